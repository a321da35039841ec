import { jsonFault } from "./json.js";
import { tomlFault, yamlFault, type Reader } from "./syntax.js";

const READERS = [
  { name: "JSON", language: /^jsonc?(?![\w+-])/i, read: jsonFault },
  { name: "YAML", language: /^ya?ml(?![\w+-])/i, read: yamlFault },
  { name: "TOML", language: /^toml(?![\w+-])/i, read: tomlFault },
];

/** The parsers recurse once a level, and a stack overflow inside the YAML parser can abort Node. */
const mayNestDeeply = (text: string): boolean =>
  text.split(/[[{]/).length > 200 ||
  text.split("\n").some((line) => /^[\s?:-]{100}/.test(line) || line.split(/[?:-]\s/).length > 50);

export function dataReader(info: string): Reader | null {
  const reader = READERS.find(({ language }) => language.test(info));
  if (!reader) return null;
  return { ...reader, read: (text, context) => (mayNestDeeply(text) ? null : reader.read(text, context)) };
}
