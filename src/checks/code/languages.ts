import type { Reader } from "../syntax.js";
import { codeFault } from "./fault.js";
import type { Grammar } from "./grammar.js";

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
