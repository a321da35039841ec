// Loaded with --import ahead of a bundle, so that tests control time with no hook in the product.
import { appendFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers";
import promises from "node:timers/promises";

const settings = JSON.parse(process.env.TEST_PRELOAD);
const record = (entry) => appendFileSync(settings.log, `${JSON.stringify(entry)}\n`);

const RealDate = Date;
let offset = settings.offset;
const now = () => RealDate.now() + offset;

globalThis.Date = new Proxy(RealDate, {
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
  apply: () => new RealDate(now()).toString(),
  get: (target, key) => (key === "now" ? now : Reflect.get(target, key)),
});

/** Records a delay, and returns what moves the clock to its end once the shortened wait is over. */
function begin(delay) {
  record({ delay });
  const due = now() + delay;
  return () => (offset += Math.max(0, Math.ceil(due - now())));
}

/** Hurrying the HTTP client's own timers would time out healthy connections. */
const isHousekeeping = (callback) =>
  /^(onTick|onParserTimeout)/.test(callback.name) ||
  new Error().stack.split("\n")[3]?.includes("node:internal");

if (settings.speed) {
  const { setTimeout: realTimeout } = timers;
  const { setTimeout: realSleep } = promises;
  const realDeadline = AbortSignal.timeout.bind(AbortSignal);

  globalThis.setTimeout = timers.setTimeout = (callback, delay, ...args) => {
    if (!(delay > 1) || isHousekeeping(callback)) return realTimeout(callback, delay, ...args);
    const arrive = begin(delay);
    return realTimeout(() => {
      arrive();
      callback(...args);
    }, delay / settings.speed);
  };

  promises.setTimeout = async (delay = 1, ...rest) => {
    const arrive = begin(delay);
    const value = await realSleep(delay / settings.speed, ...rest);
    arrive();
    return value;
  };

  AbortSignal.timeout = (deadline) => {
    record({ deadline });
    return realDeadline(Math.ceil(deadline / settings.deadlineSpeed));
  };
  syncBuiltinESMExports();
}
