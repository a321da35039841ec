// Reads samples of code. Parsers are large, so each is loaded only when a page has a sample for it.
import { createContext, Script } from "node:vm";
import { cached } from "../../document/groups.js";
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

/** Like the modules themselves, a grammar stays once it is loaded. */
const loaded = new Map<Load, Grammar>();

const languageOf = (info: string): (typeof LANGUAGES)[number] | undefined =>
  LANGUAGES.find(({ language }) => language.test(info));

/** Loads the parser for a fence with this info string, if there is one. */
export async function loadParser(info: string): Promise<void> {
  const load = languageOf(info)?.load;
  if (load && !loaded.has(load)) loaded.set(load, (await load()).grammar);
}

/** Null until `loadParser` has loaded the language. */
export function codeReader(info: string): Reader | null {
  const language = languageOf(info);
  const grammar = language && loaded.get(language.load);
  return grammar ? { name: language.name, read: (text) => codeFault(text, grammar) } : null;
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
  try {
    script.runInContext(context, { timeout: LIMIT_MS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  }
}
