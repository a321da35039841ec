import type { Leaf } from "../../document/page.js";

export function isSample(leaf: Leaf): boolean {
  return leaf.kind === "fence" || leaf.kind === "verbatim";
}

export function isProse(leaf: Leaf): boolean {
  return ["text", "heading", "row", "html"].includes(leaf.kind);
}

export function codeSpans(prose: string): string[] {
  return [...prose.matchAll(/`([^`]+)`/g)].map(([, code = ""]) => code.trim());
}
