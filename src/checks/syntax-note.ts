import type { Leaf } from "../document/page.js";
import { quoted, type CheckNote, type Fault } from "./note.js";
import type { Reader } from "./syntax.js";

/** Longer samples are dumps that nobody types. */
const MAX_LENGTH = 20_000;
/** The fence marks some lines as removed, so old and new text stand side by side. */
const SHOWS_CHANGE = /\s(?:(?:del|remove)=|diff\b)/;
const WRONG_ON_PURPOSE =
  /\b(?:invalid|incorrect|wrong|bad|broken|malformed|mistakes?|(?:syntax ?|pars\w+ )errors?|not (?:valid|work|parse)|won't|will fail|pseudo\w*)\b|@errors|[❌✗✘🚫👎🔴🚩]/iu;

/** `lead` is the text just before the leaf, and `lineAt` gives a line of the page. */
export function badSample(
  leaf: Leaf,
  reader: Reader,
  lead: string,
  lineAt: (line: number) => string,
): (Fault & Pick<CheckNote, "line">) | null {
  const { kind, info, content } = leaf;
  if (content.length > MAX_LENGTH || SHOWS_CHANGE.test(info)) return null;
  // Text that ran into a fence is a fault of the fence, not of the sample.
  if (leaf.unclosed || /^ {0,3}(?:```|~~~)/m.test(content)) return null;
  const context = `${lead.slice(-300)}\n${info}`;
  const fault = reader.read(content, context);
  if (!fault) return null;
  // Sites that split front matter into lines themselves take a handle or a package's name bare. The others fail to build.
  if (kind === "frontmatter" && content[fault.offset] === "@") return null;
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
