import type { Leaf, Page } from "./page.js";

export interface IgnoreDirective {
  form: "next" | "start" | "end" | "page";
  line: number;
}

const COMMENT = /(?:<!--|\{\/\*)\s*docmend-ignore(?:-(start|end))?\s*(?:-->|\*\/\})/g;
const OPT_OUT = /^["']?docmend["']?\s*[:=]\s*["']?false["']?\s*(?:#.*)?$/i;

export function ignoreDirectives(page: Page): IgnoreDirective[] {
  return page.source.includes("docmend")
    ? page.blocks.flatMap((block) => block.leaves.flatMap(directivesIn))
    : [];
}

/** Blocks that get no finding and no patch. A directive inside a list or a quote protects that whole block. */
export function protectedBlocks(page: Page): Set<string> {
  const all = ignoreDirectives(page);
  if (all.some(({ form }) => form === "page")) return new Set(page.blocks.map((block) => block.id));
  const ids = new Set<string>();
  if (all.length === 0) return ids;

  let inRange = false;
  let next = false;
  let openWrappers = 0;
  for (const block of page.blocks) {
    const own = block.leaves.flatMap(directivesIn);
    if (own.length > 0 || inRange || next || openWrappers > 0) ids.add(block.id);
    // To its author a `:::` container is one block, though it is indexed as several.
    if ((next || openWrappers > 0) && /^(:::|\/\/\/)/.test(block.text)) {
      openWrappers = Math.max(0, openWrappers + (/\w/.test(block.text) ? 1 : -1));
    }
    next = own.some(({ form, line }) => form === "next" && line === block.endLine);
    for (const { form } of own) if (form !== "next") inRange = form === "start";
  }
  return ids;
}

function directivesIn(leaf: Leaf): IgnoreDirective[] {
  if (leaf.kind === "fence" || leaf.kind === "verbatim" || !leaf.content.includes("docmend")) return [];
  return leaf.content.split("\n").flatMap((text, n): IgnoreDirective[] => {
    if (leaf.kind === "frontmatter")
      return OPT_OUT.test(text) ? [{ form: "page", line: leaf.line + n + 1 }] : [];
    return [...text.replace(/`[^`]*`/g, "").matchAll(COMMENT)].map(([, form]) => ({
      form: form === "start" || form === "end" ? form : "next",
      line: leaf.line + n,
    }));
  });
}
