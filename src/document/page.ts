// The shapes of an indexed page: its blocks, and the leaves in them.
export type BlockKind =
  | "heading"
  | "paragraph"
  | "code"
  | "list"
  | "quote"
  | "rule"
  | "table"
  | "frontmatter"
  | "html"
  | "definition"
  | "footnote"
  | "admonition"
  | "directive"
  | "math"
  | "esm"
  | "blank";

/** Content that holds no other block, at any depth: the paragraph in a list item, the fence in a tab. */
export interface Leaf {
  /** `text` is a paragraph, `row` one row of a table; `verbatim` is indented code, math or a highlight tag. */
  kind:
    | "heading"
    | "text"
    | "row"
    | "fence"
    | "verbatim"
    | "html"
    | "frontmatter"
    | "definition"
    | "directive"
    | "esm";
  /** The page's line, from 1, on which the leaf starts. A fence's and front matter's content start one later. */
  line: number;
  /** Without the markers of the leaf and its containers. Each line is part of the matching line of the page. */
  content: string;
  /** A fence's info string; `yaml` or `toml` for front matter. */
  info: string;
  /** The characters that open a fence, or one `#` for each level of a heading. */
  markup: string;
  /** A fence, math or highlight region that ended without its closing line. */
  unclosed: boolean;
}

export interface Block {
  id: string;
  kind: BlockKind;
  /** Lines count from 1, as git counts them. */
  startLine: number;
  endLine: number;
  /** The block's lines, joined by LF. */
  text: string;
  /** The text as stored, with the blank lines after it, and for the first block all that comes before. */
  raw: string;
  leaves: Leaf[];
  /** Indented below a JSX tag, a directive or a definition, where indentation doesn't make code. */
  wrapped?: boolean;
}

export interface Page {
  path: string;
  /** The decoded file, with its BOM and line ends. */
  source: string;
  blocks: Block[];
}

/** A page that docmend declines to read. The message is one line, and leaves out the path. */
export class PageRefused extends Error {}
