// markdown-it finds the blocks because its block parser is linear and takes new rules. remark-parse is
// quadratic on many lists and long tables, so it reads only inline content, in small pieces.
import markdownIt, { type MarkdownIt, type Token } from "markdown-it";
import * as dialects from "./dialects.js";
import { PageRefused } from "./page.js";

/** A quote or an admonition is one level, and a list two. */
const MAX_LEVELS = 64;
/** Real pages take under ten steps a line. Past this many, the parser is going over lines again and again. */
const STEPS_A_LINE = 200;
const STEPS_A_CHARACTER = 3;

const INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };
/** HTML that runs to its own closing mark, whatever lies between. */
const RAW_HTML = /^<(?:[!?]|script|pre|style|textarea)/i;

interface Env extends dialects.DialectEnv {
  stepsLeft: number;
}

const parser = createParser();

/** Block tokens, without closing tokens and table cells. Line numbers in `map` count from 0. */
export function tokenize(lines: readonly string[], mdx: boolean): Token[] {
  const source = lines.join("\n").replaceAll("\r", " ") + "\n";
  const nextFence = new Array<number>(lines.length + 1).fill(lines.length);
  for (let line = lines.length - 1; line >= 0; line--) {
    nextFence[line] = dialects.FENCE.test(lines[line]?.trimStart() ?? "") ? line : (nextFence[line + 1] ?? 0);
  }
  const stepsLeft = 100_000 + STEPS_A_LINE * lines.length + STEPS_A_CHARACTER * source.length;
  const tokens: Token[] = [];
  parser.block.parse(source, parser, { mdx, nextFence, stepsLeft } satisfies Env, tokens);
  return tokens;
}

function step(env: unknown): false {
  if (--(env as Env).stepsLeft < 0) {
    throw new PageRefused("its structure is too tangled to read in reasonable time; simplify or exclude it");
  }
  return false;
}

function builtInRule(name: string): dialects.Rule {
  const { ruler } = markdownIt().block;
  ruler.enableOnly(name);
  return ruler.getRules("")[0] as dialects.Rule;
}

function createParser(): MarkdownIt {
  const md = markdownIt({ html: true, maxNesting: Infinity });
  // Nothing is rendered, so a definition is one whatever its address.
  md.validateLink = () => true;
  md.normalizeLink = (url) => url;

  const { ruler } = md.block;
  ruler.before("table", "step", (state) => step(state.env), INTERRUPTS);
  ruler.before("table", "indented_fence", dialects.indentedFence);
  ruler.before("table", "indented_mdx", dialects.indentedMdx);
  // A fence's info string may hold `|`, and then its first two lines can pass for a table.
  ruler.before("table", "first_fence", builtInRule("fence"));
  ruler.after("fence", "region", dialects.region, INTERRUPTS);
  ruler.after("fence", "directive", dialects.directive, INTERRUPTS);
  ruler.after("fence", "container", dialects.container, INTERRUPTS);
  ruler.before("html_block", "component", dialects.component);
  ruler.before("html_block", "esm", dialects.esm);
  ruler.at("html_block", dialects.endingAtFence(builtInRule("html_block"), RAW_HTML), {
    alt: ["paragraph", "reference", "blockquote"],
  });
  for (const name of ["lheading", "paragraph"]) ruler.at(name, dialects.endingAtFence(builtInRule(name)));

  md.block.State = class extends md.block.State {
    private readonly discarded = new this.Token("", "", 0);

    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      step(this.env);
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
