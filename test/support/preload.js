// Loaded with --import ahead of a bundle, to give its process the clock that the test asked for.
import { appendFileSync } from "node:fs";
import { installClock } from "./clock.js";

const { log, ...settings } = JSON.parse(process.env.TEST_PRELOAD);
const clock = { ...settings, record: (entry) => appendFileSync(log, `${JSON.stringify(entry)}\n`) };
installClock(() => clock);
