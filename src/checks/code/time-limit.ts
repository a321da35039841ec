import { createContext, Script } from "node:vm";
import { cached } from "../../document/groups.js";

/** Far above what a real page takes, so that a busy machine finds the same faults. */
const LIMIT_MS = 5000;

const runner = cached(() => ({ script: new Script("work()"), context: createContext({}) }));

/**
 * Abandons the work when its time is up. Babel backtracks, so a few lines of nested generics can keep it busy
 * for good, and only `vm` can interrupt a synchronous call. No code of a sample is run.
 */
export function withinTimeLimit(work: () => void): void {
  const { script, context } = runner();
  context.work = work;
  try {
    script.runInContext(context, { timeout: LIMIT_MS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  }
}
