// The way into this folder, which knows Markdown and nothing else of docmend: a file's bytes become numbered blocks.
//
//   # Setup          B001 heading
//                    (a blank line belongs to the `raw` text of the block above)
//   - Install it.    B002 list, with two leaves: the paragraph of each item
//   - Run it.
//
// The blocks' `raw` texts add up to the file, so one can be replaced while every other byte stays. blocks/ finds where
// each starts, inline.ts reads the links in them, and anchors.ts the fragments that lead to them.
import { tokenize } from "./blocks/tokenize.js";
import { BOM, decode, type Encoding } from "./encoding.js";
import { frontMatter, leafOf } from "./leaves.js";
import { isBlank, joinLines, splitLines, usualLineEnd } from "./lines.js";
import { PageRefused, type Block, type BlockKind, type Leaf, type Page } from "./page.js";

export const MAX_PAGE_BYTES = 2.5 * 1024 * 1024;
export const TOO_LARGE = `it is larger than ${MAX_PAGE_BYTES / 1024 / 1024} MB; split it or exclude it`;

const KINDS: Record<string, BlockKind | undefined> = {
  heading_open: "heading",
  paragraph_open: "paragraph",
  fence: "code",
  code_block: "code",
  highlight: "code",
  bullet_list_open: "list",
  ordered_list_open: "list",
  blockquote_open: "quote",
  hr: "rule",
  table_open: "table",
  html_block: "html",
  reference_definition: "definition",
  footnote: "footnote",
  admonition: "admonition",
  directive: "directive",
  math: "math",
  esm: "esm",
};

export interface StoredPage extends Page {
  encoding: Encoding;
}

/** What the reading of some lines depends on, beside the lines themselves. */
interface Surroundings {
  path: string;
  /** Only the top of a page can hold front matter. */
  top: boolean;
  wrapped: boolean;
}

export type FoundBlock = Omit<Block, "id" | "raw">;

/** Throws `PageRefused` for bytes that are not a page docmend can write back. */
export function openPage(path: string, bytes: Uint8Array): StoredPage {
  if (bytes.length > MAX_PAGE_BYTES) throw new PageRefused(TOO_LARGE);
  const { text, encoding } = decode(bytes);
  if (/^version https:\/\/git-lfs\.\S+\r?\noid /.test(text)) {
    throw new PageRefused("it is a Git LFS pointer, not the page itself; store it in git or exclude it");
  }
  return { ...indexPage(path, text), encoding };
}

/** Each block runs to the start of the next, so no text can fall between two. */
export function indexPage(path: string, source: string): Page {
  const bom = source.startsWith(BOM) ? BOM : "";
  const lines = splitLines(source.slice(bom.length), usualLineEnd(source));
  const texts = lines.map((line) => line.text);
  const found = findBlocks(texts, { path, top: true, wrapped: false });
  if (source && found.length === 0) {
    found.push({ kind: "blank", startLine: 1, endLine: 1, text: texts[0] ?? "", leaves: [] });
  }

  const blocks = found.map(({ kind, startLine, endLine, text, leaves, wrapped }, n): Block => {
    const next = (found[n + 1]?.startLine ?? Infinity) - 1;
    const raw = n === 0 ? bom + joinLines(lines.slice(0, next)) : joinLines(lines.slice(startLine - 1, next));
    return { id: `B${String(n + 1).padStart(3, "0")}`, kind, startLine, endLine, text, raw, leaves, wrapped };
  });
  return { path, source, blocks };
}

/** The position of a block in `page.blocks`, or -1. */
export function positionOf(page: Page, id: string): number {
  const position = Number(id.slice(1)) - 1;
  return page.blocks[position]?.id === id ? position : -1;
}

export function blockOf(page: Page, id: string): Block | undefined {
  return page.blocks[positionOf(page, id)];
}

export function findBlocks(lines: readonly string[], { path, top, wrapped }: Surroundings): FoundBlock[] {
  const front = top ? frontMatter(lines) : null;
  const starts: { kind: BlockKind; line: number; leaves: Leaf[] }[] = [];
  if (front) starts.push({ kind: "frontmatter", line: 0, leaves: [front.leaf] });
  const body = front ? [...lines].fill("", 0, front.length) : lines;
  const { tokens, wrappedLines } = tokenize(body, /\.mdx$/i.test(path), wrapped);
  for (const [n, token] of tokens.entries()) {
    const previous = tokens[n - 1];
    const kind = token.level === 0 ? KINDS[token.type] : undefined;
    const line = token.map?.[0] ?? 0;
    const moreDefinitions =
      kind === "definition" && starts.at(-1)?.kind === kind && previous?.map?.[1] === line;
    if (kind && !moreDefinitions) starts.push({ kind, line, leaves: [] });
    const leaf = leafOf(token, previous, lines);
    if (leaf) starts.at(-1)?.leaves.push(leaf);
  }

  return starts.map(({ kind, line, leaves }, n) => {
    let end = starts[n + 1]?.line ?? lines.length;
    while (end > line + 1 && isBlank(lines[end - 1] ?? "")) end--;
    const text = lines.slice(line, end).join("\n");
    return { kind, startLine: line + 1, endLine: end, text, leaves, wrapped: wrappedLines.has(line) };
  });
}

/** The block as it would be with the new text, in its place on the page. Throws `PageRefused`. */
export function reread(path: string, block: Block, text: string): Block {
  const lines = text.split("\n");
  const shift = block.startLine - 1;
  const leaves = findBlocks(lines, { path, top: shift === 0, wrapped: block.wrapped ?? false })
    .flatMap((found) => found.leaves)
    .map((leaf) => ({ ...leaf, line: leaf.line + shift }));
  return { ...block, text, leaves, endLine: shift + lines.length };
}
