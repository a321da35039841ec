import type { Leaf } from "../document/page.js";
import { jsonFault } from "./json.js";
import { quoted, type CheckNote, type Fault } from "./note.js";
import { tomlFault, yamlFault } from "./syntax.js";

const READERS = [
  { name: "JSON", language: /^jsonc?(?![\w+-])/i, read: jsonFault },
  { name: "YAML", language: /^ya?ml(?![\w+-])/i, read: yamlFault },
  { name: "TOML", language: /^toml(?![\w+-])/i, read: tomlFault },
];

/** Longer samples are dumps that nobody types. */
const MAX_LENGTH = 20_000;
/** The parsers recurse once a level, and a stack overflow inside the YAML parser can abort Node. */
const mayNestDeeply = (text: string): boolean =>
  text.split(/[[{]/).length > 200 ||
  text.split("\n").some((line) => /^[\s?:-]{100}/.test(line) || line.split(/[?:-]\s/).length > 50);
const WRONG_ON_PURPOSE =
  /\b(?:invalid|incorrect|wrong|bad|broken|malformed|mistakes?|(?:syntax|pars\w+) errors?|not (?:valid|work|parse)|won't|will fail|pseudo\w*)\b|[❌✗✘🚫👎]/iu;

/** `lead` is the text just before the leaf, and `lineAt` gives a line of the page. */
export function badData(
  leaf: Leaf,
  lead: string,
  lineAt: (line: number) => string,
): (Fault & Pick<CheckNote, "line">) | null {
  const { kind, info, content } = leaf;
  const reader = READERS.find(({ language }) => language.test(info));
  if (!reader || content.length > MAX_LENGTH || mayNestDeeply(content)) return null;
  // Text that ran into a fence is a fault of the fence, not of the sample.
  if (leaf.unclosed || /^ {0,3}(?:```|~~~)/m.test(content)) return null;
  const context = `${lead.slice(-300)}\n${info}`;
  const fault = reader.read(content, context);
  if (!fault) return null;
  const comments = content.match(/(?:#|\/\/) .*/g) ?? [];
  if (WRONG_ON_PURPOSE.test([context, ...comments].join("\n"))) return null;

  const before = content.slice(0, fault.offset).split("\n");
  const own = content.split("\n")[before.length - 1] ?? "";
  const line = leaf.line + before.length;
  const column = lineAt(line).length - own.length + (before.at(-1)?.length ?? 0);
  const { edit } = fault;
  const subject = kind === "frontmatter" ? "front matter" : "sample";
  return {
    line,
    severity: "warning",
    description: `The ${reader.name} ${subject} does not parse${own.trim() ? ` at ${quoted(own.trim())}` : ""}: ${fault.cause}.`,
    suggestion: `Correct the syntax${kind === "frontmatter" ? "" : ", so that readers can copy it"}.`,
    ...(edit && lineAt(line).startsWith(edit.from, column) ? { fix: { column, ...edit } } : {}),
  };
}
