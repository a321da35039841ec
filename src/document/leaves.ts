// Makes leaves from the parser's tokens, and from front matter, which the parser never sees.
import type { Token } from "markdown-it";
import type { Leaf } from "./page.js";

const KINDS: Record<string, Leaf["kind"] | undefined> = {
  inline: "text",
  opening_line: "text",
  tr_open: "row",
  fence: "fence",
  code_block: "verbatim",
  math: "verbatim",
  highlight: "verbatim",
  html_block: "html",
  reference_definition: "definition",
  directive: "directive",
  esm: "esm",
};

const FENCE_AT_MARGIN = /^(?:```|~~~)/;

/** Null for a token that only holds others. */
export function leafOf(token: Token, previous: Token | undefined, lines: readonly string[]): Leaf | null {
  const kind = KINDS[token.type];
  if (!kind || !token.map) return null;
  const [start, end] = token.map;
  const content = token.content.replace(/\n$/, "");
  const leaf: Leaf = {
    kind,
    line: start + 1,
    content,
    info: "",
    markup: "",
    unclosed: token.meta?.unclosed === true,
  };
  if (kind === "text" && previous?.type === "heading_open") {
    return { ...leaf, kind: "heading", markup: "#".repeat(Number(previous.tag.slice(1))) };
  }
  if (kind === "fence") {
    const unclosed = end - start === token.content.split("\n").length;
    return { ...leaf, info: token.info.trim(), markup: token.markup, unclosed };
  }
  if (kind === "row" || kind === "definition") {
    // These tokens carry no content, so the containers' markers are taken off here.
    const own = lines.slice(start, end).map((line) => line.replace(/^(?:[\s>]|[-+*]\s|\d{1,9}[.)]\s)+/, ""));
    return { ...leaf, content: own.join("\n") };
  }
  return leaf;
}

export function opensFrontMatter(text: string): boolean {
  return ["---", "+++"].includes(text.split("\n", 1)[0]?.trimEnd() ?? "");
}

/** The lines of a text that decide whether, and where, front matter above it ends. */
export function frontMatterMarks(text: string): string {
  return text
    .split("\n")
    .flatMap(
      (line) => FENCE_AT_MARGIN.exec(line)?.[0] ?? /^(?:---|\+\+\+|\.\.\.)$/.exec(line.trimEnd())?.[0] ?? [],
    )
    .join();
}

/** YAML between `---` lines or TOML between `+++` lines, and the number of lines that it takes. */
export function frontMatter(lines: readonly string[]): { leaf: Leaf; length: number } | null {
  const markup = lines[0]?.trimEnd() ?? "";
  if (!opensFrontMatter(markup)) return null;
  const closers = markup === "---" ? [markup, "..."] : [markup];
  const last = lines.findIndex((line, n) => n > 0 && closers.includes(line.trimEnd()));
  const body = lines.slice(1, Math.max(last, 1));
  // A page may open with a rule, and the next `---` may then lie inside a fence.
  if (last < 0 || body.some((line) => FENCE_AT_MARGIN.test(line))) return null;
  const info = markup === "---" ? "yaml" : "toml";
  return {
    leaf: { kind: "frontmatter", line: 1, content: body.join("\n"), info, markup, unclosed: false },
    length: last + 1,
  };
}

export function isSample(leaf: Leaf): boolean {
  return leaf.kind === "fence" || leaf.kind === "verbatim";
}

export function isProse(leaf: Leaf): boolean {
  return ["text", "heading", "row", "html"].includes(leaf.kind);
}

export function codeSpans(prose: string): string[] {
  return [...prose.matchAll(/`([^`]+)`/g)].map(([, code = ""]) => code.trim());
}
