// markdown-it finds the blocks because its block parser is linear and takes new rules. remark-parse is
// quadratic on many lists and long tables, so it reads only inline content, in small pieces.
import markdownIt, { type MarkdownIt, type Token } from "markdown-it";
import { container, directive, html, prose, region } from "./dialects.js";
import { FENCE, indentedFence, wrappedBlock } from "./indentation.js";
import { esm, jsx, onlyTags } from "./mdx.js";
import { PageRefused } from "./page.js";
import { step, type Env, type Rule } from "./rule.js";

/** A quote or an admonition is one level, and a list two. */
const MAX_LEVELS = 64;
/** Real pages take under ten steps a line. Past this many, the parser is going over lines again and again. */
const STEPS_A_LINE = 10;
const STEPS_A_CHARACTER = 3;

const INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };

const parser = createParser();

/**
 * Block tokens, without closing tokens and table cells. Line numbers count from 0.
 * `wrapped` says that the lines start among the children of a wrapper.
 */
export function tokenize(
  lines: readonly string[],
  mdx: boolean,
  wrapped: boolean,
): { tokens: Token[]; wrappedLines: Set<number> } {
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
  ruler.before("table", "step", step, INTERRUPTS);
  ruler.before("table", "wrapped_block", wrappedBlock);
  ruler.before("table", "indented_fence", indentedFence);
  // A fence's info string may hold `|`, and then its first two lines can pass for a table.
  ruler.before("table", "first_fence", builtInRule("fence"));
  ruler.after("fence", "container", container, INTERRUPTS);
  ruler.after("fence", "directive", directive, INTERRUPTS);
  ruler.after("fence", "region", region, INTERRUPTS);
  ruler.before("html_block", "jsx", jsx, INTERRUPTS);
  ruler.before("html_block", "esm", esm);
  ruler.at("html_block", html(builtInRule("html_block")), { alt: ["paragraph", "reference", "blockquote"] });
  for (const name of ["lheading", "paragraph"]) ruler.at(name, prose(builtInRule(name)));

  md.block.State = class extends md.block.State {
    private readonly discarded = new this.Token("", "", 0);

    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      step(this);
      if (this.level > MAX_LEVELS) {
        throw new PageRefused(
          `it is nested over ${MAX_LEVELS} quotes or ${MAX_LEVELS / 2} lists deep; flatten it`,
        );
      }
      const cell = this.parentType === "table" && type !== "table_open" && type !== "tr_open";
      if (nesting >= 0 && !cell) return super.push(type, tag, nesting);
      this.level += nesting;
      return this.discarded;
    }
  };
  return md;
}
