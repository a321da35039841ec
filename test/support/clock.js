// Lets tests control time with no hook in the product, by replacing Date and the timers.
import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers";
import promises from "node:timers/promises";

/**
 * `current` gives the caller's clock, or nothing for the real one. A clock runs `offset` ms ahead. If it has a
 * `speed`, its waits are that much shorter, move the offset along, and are handed to its `record`.
 */
export function installClock(current) {
  const RealDate = Date;
  const { setTimeout: realTimeout } = timers;
  const { setTimeout: realSleep } = promises;
  const realDeadline = AbortSignal.timeout.bind(AbortSignal);
  const timeOn = (clock) => RealDate.now() + (clock?.offset ?? 0);
  const now = () => timeOn(current());

  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
    apply: () => new RealDate(now()).toString(),
    get: (target, key) => (key === "now" ? now : Reflect.get(target, key)),
  });

  /** Records a delay, and returns what moves the clock to its end once the shortened wait is over. */
  function begin(clock, delay) {
    clock.record({ delay });
    const due = timeOn(clock) + delay;
    return () => (clock.offset += Math.max(0, Math.ceil(due - timeOn(clock))));
  }

  /** Hurrying the HTTP client's own timers would time out healthy connections. */
  const isHousekeeping = (callback) =>
    /^(onTick|onParserTimeout)/.test(callback.name) ||
    new Error().stack.split("\n")[3]?.includes("node:internal");

  globalThis.setTimeout = timers.setTimeout = (callback, delay, ...args) => {
    const clock = current();
    if (!clock?.speed || !(delay > 1) || isHousekeeping(callback)) {
      return realTimeout(callback, delay, ...args);
    }
    const arrive = begin(clock, delay);
    return realTimeout(() => {
      arrive();
      callback(...args);
    }, delay / clock.speed);
  };

  promises.setTimeout = async (delay = 1, ...rest) => {
    const clock = current();
    if (!clock?.speed) return realSleep(delay, ...rest);
    const arrive = begin(clock, delay);
    const value = await realSleep(delay / clock.speed, ...rest);
    arrive();
    return value;
  };

  AbortSignal.timeout = (deadline) => {
    const clock = current();
    if (!clock?.speed) return realDeadline(deadline);
    clock.record({ deadline });
    return realDeadline(Math.ceil(deadline / clock.deadlineSpeed));
  };
  syncBuiltinESMExports();
}
