import { positionOf } from "../../document/index-page.js";
import { proseOf } from "../../document/inline.js";
import type { Block, BlockKind, Leaf, Page } from "../../document/page.js";

/** Fences that a site generator runs, or passes through unread. */
const RUN_FENCE =
  /^(?:=|eval|\{(?:code-cell|eval|raw|jupyter|r|python|julia|ojs|bash)\b)|\s(?:live|exec|eval)(?![\w.-])/i;
/** Fences that hold markup: MDX, and the MyST directives that don't just show code. */
const MARKUP_FENCE = /^(?:mdx-code-block|\{(?!(?:code|code-block|sourcecode)\})[a-z])/i;

/** A block's text, as the different readers of a page see it. */
export interface Reading {
  kind: BlockKind;
  mdx: boolean;
  text: string;
  /** What a generator may read as markup: the text without samples and code spans. */
  live: string;
  /** The same with code spans, in which Liquid, Jinja and Vue still find their tags. */
  unfenced: string;
  /** What may reach a browser as HTML. */
  html: string;
  /** The fences that run, each with its info string. */
  run: string[];
}

/** Reads a block and its revision in the same way, so that they can be compared. */
export function readBoth(page: Page, block: Block, revised: Block): [Reading, Reading] {
  const mdx = /\.mdx$/i.test(page.path);
  // MDX has no indented code, and some generators read `.md` as MDX. Only the author can vouch for it.
  const hasVerbatim = !mdx && block.leaves.some(({ kind }) => kind === "verbatim");
  const isSample = ({ kind, info }: Leaf): boolean =>
    kind === "fence" ? !MARKUP_FENCE.test(info) : kind === "verbatim" && hasVerbatim;
  const above = page.blocks[positionOf(page, block.id) - 1]?.leaves.at(-1);

  const read = ({ kind, text, leaves }: Block): Reading => {
    const open = leaves.filter((leaf) => !isSample(leaf));
    const live = open.map((leaf) => proseOf(leaf)).join("\n\n");
    const inHtml = leaves.filter(
      (leaf, n) => !mdx && isSample(leaf) && follows(leaves[n - 1] ?? above, leaf),
    );
    return {
      kind,
      mdx,
      text,
      live,
      unfenced: open.map((leaf) => leaf.content).join("\n\n"),
      html: [live, ...inHtml.map((leaf) => leaf.content)].join("\n\n"),
      run: leaves.flatMap(({ info, content }) => (RUN_FENCE.test(info) ? `${info}\n${content}` : [])),
    };
  };
  return [read(block), read(revised)];
}

/** Straight after HTML, CommonMark reads a fence as more HTML. */
function follows(previous: Leaf | undefined, leaf: Leaf): boolean {
  return previous?.kind === "html" && previous.line + previous.content.split("\n").length === leaf.line;
}
