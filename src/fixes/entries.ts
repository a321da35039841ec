// A section that is removed takes its entries in tables of contents with it. An entry is an item or a row that is only
// the link, or the link and a description:
//
//   - [retryDelay](options.md#retrydelay): how long to wait
//   | [retryDelay](#retrydelay) | 250 |
//
// A link in a sentence is no entry. Only a writer can say what the sentence should become.
import type { Block } from "../document/page.js";

const LINK = String.raw`[*_]{0,2}\[(?:[^[\]]|\[[^[\]]*\])*\]\([^()#\s]*#([^()\s]+)\)[*_]{0,2}`;
const ITEM = /^\s*(?:[-*+]|\d+[.)])\s+/;
const ENTRY: Partial<Record<Block["kind"], RegExp>> = {
  list: new RegExp(String.raw`${ITEM.source}${LINK}(?:\s*$|:|\s+[-–—])`),
  table: new RegExp(String.raw`^\s*\|?\s*${LINK}\s*\|`),
};

const indentOf = (line: string): number => line.search(/\S|$/);

/** `text` without those entries that stand on one of `lines`, counted from 0, and lead to one of `anchors`. */
export function withoutEntries(
  { kind, text }: Pick<Block, "kind" | "text">,
  lines: ReadonlySet<number>,
  anchors: ReadonlySet<string>,
): string {
  const all = text.split("\n");
  const gone = new Set<number>();
  // From the bottom up, since an entry stays for as long as one that is nested in it does.
  for (const at of [...lines].sort((a, b) => b - a)) {
    const line = all[at] ?? "";
    if (!anchors.has(ENTRY[kind]?.exec(line)?.[1] ?? "")) continue;
    const next = all.findIndex(
      (other, n) => n > at && other.trim() !== "" && indentOf(other) <= indentOf(line),
    );
    const end = kind === "table" ? at + 1 : next < 0 ? all.length : next;
    const own = [...all.keys()].slice(at, end);
    if (own.some((n) => n > at && ITEM.test(all[n] ?? "") && !gone.has(n))) continue;
    for (const n of own) gone.add(n);
  }
  const kept = all.filter((_, n) => !gone.has(n));
  return gone.size > 0 ? kept.join("\n").trimEnd() : text;
}
