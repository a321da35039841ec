// Two checks of the samples in fences: `data` for JSON, YAML and TOML, which also reads front matter, and `code`
// for JavaScript, TypeScript and Python. A sample's language picks a `Reader`, which gives its first syntax error.
// For `{"cups": 2,}` that is "a comma follows the last item", with an edit that removes the comma.
import { holdsInclude } from "../../document/includes.js";
import { positionOf } from "../../document/index-page.js";
import type { Block, Leaf, Page } from "../../document/page.js";
import { describesThePast } from "../../repository/page-kinds.js";
import { quoted, type Check, type PlacedFault } from "../note.js";
import { codeReader, loadParser, withinSharedLimit, withinTimeLimit } from "./code.js";
import { dataReader } from "./data.js";
import type { Reader } from "./grammar.js";

/** Longer samples are dumps that nobody types. */
const MAX_LENGTH = 20_000;
/** The fence marks some lines as removed, so old and new text stand side by side. */
const SHOWS_CHANGE = /\s(?:(?:del|remove)=|diff\b)/;
const WRONG_ON_PURPOSE =
  /\b(?:invalid|incorrect|wrong|bad|broken|malformed|mistakes?|(?:syntax ?|pars\w+ )errors?|not (?:valid|work|parse)|won't|will fail|pseudo\w*)\b|@errors|[❌✗✘🚫👎🔴🚩]/iu;

/** What tells a linter, a formatter or a runner of samples to leave this one alone: in its info string, or just above. */
const SKIP_IN_INFO =
  /[\s,{](?:ignore|skip|no-?(?:check|test|lint|run)|(?:test|lint)=["']?(?:skip|false))(?![\w.=-])/i;
const SKIP_ABOVE =
  /(?:<!--|\{\/\*|^%)\s*(?:eslint-skip|prettier-ignore|blacken-docs:off|skip(?:-\w+|: next)?|no-?test|pytest\.mark\.skip|\w+-(?:skip|ignore))(?![\w-])[^\n]*\s*$/im;

export const data: Check = {
  name: "data",
  description: "JSON, YAML and TOML that doesn't parse.",
  modelCanMend: true,
  run: (page, blocks) => withSamples(page, blocks).flatMap((block) => faultsIn(block, dataReader, page)),
  rerun: (block) => faultsIn(block, dataReader),
};

export const code: Check = {
  name: "code",
  description: "JavaScript, TypeScript, JSX and Python that doesn't parse.",
  modelCanMend: true,
  async run(page, blocks) {
    const wanted = withSamples(page, blocks);
    const infos = new Set(wanted.flatMap(({ leaves }) => leaves.map(({ info }) => info)));
    await Promise.all([...infos].map(loadParser));
    if (![...infos].some(codeReader)) return [];
    // As many as are found in time.
    const faults: PlacedFault[][] = [];
    await withinSharedLimit(() =>
      wanted.forEach((block, n) => (faults[n] = faultsIn(block, codeReader, page))),
    );
    return faults.flat();
  },
  rerun(block) {
    let faults: PlacedFault[] = [];
    withinTimeLimit(() => (faults = faultsIn(block, codeReader)));
    return faults;
  },
};

/** A release note may quote what used to fail. Its own front matter must parse all the same. */
function withSamples({ path }: Page, blocks: readonly Block[]): Block[] {
  const kinds = describesThePast(path) ? ["frontmatter"] : ["frontmatter", "fence"];
  return blocks.filter(({ leaves }) => leaves.some(({ kind }) => kinds.includes(kind)));
}

function faultsIn(block: Block, readerOf: (info: string) => Reader | null, page?: Page): PlacedFault[] {
  const previous = page?.blocks[positionOf(page, block.id) - 1];
  return block.leaves.flatMap((leaf, n) => {
    const reader = leaf.info === "" ? null : readerOf(leaf.info);
    return (
      (reader && faultOf(block, leaf, reader, block.leaves[n - 1]?.content ?? previous?.text ?? "")) ?? []
    );
  });
}

/** `lead` is the text just before the sample. */
function faultOf(block: Block, leaf: Leaf, reader: Reader, lead: string): PlacedFault | null {
  const { kind, info, content } = leaf;
  if (content.length > MAX_LENGTH || SHOWS_CHANGE.test(info)) return null;
  if (SKIP_IN_INFO.test(info) || SKIP_ABOVE.test(lead.trimEnd().split("\n").at(-1) ?? "")) return null;
  // Text that ran into a fence is a fault of the fence, not of the sample.
  if (leaf.unclosed || /^ {0,3}(?:```|~~~)/m.test(content)) return null;
  const context = `${lead.slice(-300)}\n${info}`;
  const fault = reader.read(content, context);
  if (!fault || holdsInclude(content)) return null;
  // Sites that split front matter into lines themselves take a handle or a package's name bare. The others fail to build.
  if (kind === "frontmatter" && content[fault.offset] === "@") return null;
  const comments = content.match(/(?:#|\/\/) .*/g) ?? [];
  if (WRONG_ON_PURPOSE.test([context, ...comments].join("\n"))) return null;

  const before = content.slice(0, fault.offset).split("\n");
  const own = content.split("\n")[before.length - 1] ?? "";
  const line = leaf.line + before.length;
  const written = block.text.split("\n")[line - block.startLine] ?? "";
  const column = written.length - own.length + (before.at(-1)?.length ?? 0);
  const { edit } = fault;
  const subject = kind === "frontmatter" ? "front matter" : "sample";
  return {
    blockId: block.id,
    line,
    severity: "warning",
    description: `The ${reader.name} ${subject} does not parse${own.trim() ? ` at ${quoted(own.trim())}` : ""}: ${fault.cause}.`,
    suggestion: `Correct the syntax${kind === "frontmatter" ? "" : ", so that readers can copy it"}.`,
    ...(edit && written.startsWith(edit.from, column) ? { fix: { column, ...edit } } : {}),
  };
}
