// Finds where blocks start: markdown-it's block parser, with rules of our own for what site generators add.
// To CommonMark `:::tip`, `Text.` and `:::` on three lines are one paragraph. Here they are a directive, a paragraph
// and a directive, so that a fix to the text can't damage the lines around it.
// markdown-it's block parser is linear, whereas remark-parse is quadratic on many lists and long tables.
import markdownIt, { type MarkdownIt, type StateBlock, type Token } from "markdown-it";
import { PageRefused } from "../page.js";
import {
  directive,
  esm,
  html,
  indentedBody,
  indentedFence,
  jsx,
  onlyTags,
  prose,
  region,
  wrappedBlock,
} from "./dialects.js";
import { envOf, FENCE, type Env, type Rule } from "./rule.js";

/** A quote or an admonition is one level, and a list two. */
const MAX_LEVELS = 64;
/** Past this many steps, the parser is going over lines again and again. */
const STEPS_A_LINE = 10;
const STEPS_A_CHARACTER = 3;
/** Each quote looks ahead over the lines that lack its `>`, which is where time and memory can run away. */
const STEPS_A_LAZY_LINE = 8;

const RAW_TAG = /\{%-? ?(?:end)?raw ?-?%\}/;
const INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };

const parser = createParser();

/**
 * Block tokens, without closing tokens, list items and table cells. Line numbers count from 0.
 * `wrapped` says that the lines start among the children of a wrapper.
 */
export function tokenize(
  written: readonly string[],
  mdx: boolean,
  wrapped: boolean,
): { tokens: Token[]; wrappedLines: Set<number> } {
  const lines = written.map(withoutRawTag);
  const source = lines.join("\n").replaceAll("\r", " ") + "\n";
  const nextFence = new Array<number>(lines.length + 1).fill(lines.length);
  const nextBreak = [...nextFence];
  for (let line = lines.length - 1; line >= 0; line--) {
    const text = lines[line]?.trim() ?? "";
    const fence = FENCE.test(text);
    nextFence[line] = fence ? line : (nextFence[line + 1] ?? 0);
    nextBreak[line] = fence || onlyTags(text, mdx) ? line : (nextBreak[line + 1] ?? 0);
  }
  const stepsLeft = 100_000 + STEPS_A_LINE * lines.length + STEPS_A_CHARACTER * source.length;
  const wrappedLines = new Set<number>();
  const env = { mdx, wrapped: [wrapped], wrappedLines, nextFence, nextBreak, stepsLeft } satisfies Env;
  const tokens: Token[] = [];
  parser.block.parse(source, parser, env, tokens);
  return { tokens, wrappedLines };
}

/** Jekyll removes these tags before it reads Markdown, so a fence may share its line with one. */
function withoutRawTag(line: string): string {
  if (!line.includes("raw")) return line;
  const bare = line.replace(RAW_TAG, "");
  return FENCE.test(bare.trim()) ? bare : line;
}

function spend(state: StateBlock, steps: number): false {
  if ((envOf(state).stepsLeft -= steps) < 0) {
    throw new PageRefused("its structure is too tangled to read in reasonable time; simplify or exclude it");
  }
  return false;
}

/** A rule that matches nothing. It comes first, to count each time that the parser looks at a line. */
function meter(state: StateBlock, _start: number, _end: number, silent: boolean): false {
  return spend(state, silent && state.parentType === "blockquote" ? STEPS_A_LAZY_LINE : 1);
}

/** Most lines are prose, and skip the rule at the cost of one character. */
function startingWith(characters: string, rule: Rule): Rule {
  return (state, start, end, silent) =>
    characters.includes(state.src.charAt((state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0))) &&
    rule(state, start, end, silent);
}

/** A plain object is several times cheaper to make than markdown-it's own class. */
function newToken(type: string, tag: string, level: number): Token {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- block rules call no method of it
  return { type, tag, level, map: null, content: "", markup: "", info: "", meta: null } as Token;
}

function builtInRule(name: string): Rule {
  const { ruler } = markdownIt().block;
  ruler.enableOnly(name);
  return ruler.getRules("")[0] as Rule;
}

function createParser(): MarkdownIt {
  const md = markdownIt({ html: true, maxNesting: Infinity });
  // Nothing is rendered, so a definition is one whatever its address.
  md.validateLink = () => true;
  md.normalizeLink = (url) => url;

  const { ruler } = md.block;
  ruler.before("table", "meter", meter, INTERRUPTS);
  ruler.before("table", "wrapped_block", wrappedBlock);
  ruler.before("table", "indented_fence", startingWith("`~:", indentedFence));
  // A fence's info string may hold `|`, and then its first two lines can pass for a table.
  ruler.before("table", "first_fence", builtInRule("fence"));
  ruler.after("fence", "indented_body", startingWith("!?=[", indentedBody), INTERRUPTS);
  ruler.after("fence", "directive", startingWith(":/{(", directive), INTERRUPTS);
  ruler.after("fence", "region", startingWith("$:{", region), INTERRUPTS);
  ruler.before("html_block", "jsx", startingWith("<", jsx), INTERRUPTS);
  ruler.before("html_block", "esm", startingWith("ie", esm));
  ruler.at("html_block", startingWith("<", html(builtInRule("html_block"))), {
    alt: ["paragraph", "reference", "blockquote"],
  });
  for (const name of ["lheading", "paragraph"]) ruler.at(name, prose(builtInRule(name)));

  md.block.State = class extends md.block.State {
    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      spend(this, 1);
      // A paragraph's text lies one level below the paragraph.
      if (this.level > MAX_LEVELS + 1) {
        throw new PageRefused(
          `it is nested over ${MAX_LEVELS} quotes or ${MAX_LEVELS / 2} lists deep; flatten it`,
        );
      }
      const token = newToken(type, tag, this.level);
      this.level += nesting;
      const cell = this.parentType === "table" && type !== "table_open" && type !== "tr_open";
      if (nesting >= 0 && !cell && type !== "list_item_open") this.tokens.push(token);
      return token;
    }
  };
  return md;
}
