// Reads samples of code. Parsers are large, so each is loaded only when a page has a sample for it.
import { createContext, Script } from "node:vm";
import { cached, together } from "../../document/groups.js";
import { codeFault } from "./fault.js";
import type { Grammar, Reader } from "./grammar.js";

type Load = () => Promise<{ grammar: Grammar }>;

const javascript: Load = () => import("./javascript.js");
const python: Load = () => import("./python.js");

const LANGUAGES = [
  { name: "JavaScript", language: /^(?:[cm]?js|jsx|javascript)(?![\w+.-])/i, load: javascript },
  { name: "TypeScript", language: /^(?:[cm]?ts|tsx|typescript)(?![\w+.-])/i, load: javascript },
  { name: "Python", language: /^(?:py|python3?|pycon)(?![\w+.-])/i, load: python },
];

/** A grammar stays once it is loaded, and so do its verdicts: translations and versions repeat their samples. */
const loaded = new Map<Load, Reader["read"]>();

const languageOf = (info: string): (typeof LANGUAGES)[number] | undefined =>
  LANGUAGES.find(({ language }) => language.test(info));

/** Loads the parser for a fence with this info string, if there is one. */
export async function loadParser(info: string): Promise<void> {
  const load = languageOf(info)?.load;
  if (!load || loaded.has(load)) return;
  const { grammar } = await load();
  loaded.set(
    load,
    cached((text: string) => codeFault(text, grammar)),
  );
}

/** Null until `loadParser` has loaded the language. */
export function codeReader(info: string): Reader | null {
  const language = languageOf(info);
  const read = language && loaded.get(language.load);
  return read ? { name: language.name, read } : null;
}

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
  // A parser throws for each reading that fails, and most of what that costs is the stack trace.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    script.runInContext(context, { timeout: LIMIT_MS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/**
 * The same for many pages, since each limit starts a thread. Work that is cut off is begun again under a new limit,
 * unless it has had one to itself.
 */
export const withinSharedLimit = together((works: (() => void)[]) => {
  for (let next = 0; next < works.length;) {
    const first = next;
    withinTimeLimit(() => {
      for (; next < works.length; next++) works[next]?.();
    });
    if (next === first) next++;
  }
  return Promise.resolve();
});
