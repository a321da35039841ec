// Two fixes that touch one block are one fix. Otherwise taking the first would leave the second with no block to
// edit. For example, two headings are mended, and one table of contents links to both.
import { merge } from "../document/lines.js";
import { surplus } from "../document/collections.js";
import { placeOf, type Edit, type Fix } from "./fix.js";

/** What each fix has become: itself, or a fix that it shares with others. Null when it contradicts an earlier one. */
export function joinFixes(fixes: readonly Fix[]): (Fix | null)[] {
  const byPlace = new Map<string, Fix>();
  const places = fixes.map((fix) => {
    const earlier = new Set(fix.map((edit) => byPlace.get(placeOf(edit))).filter((one) => one !== undefined));
    const joined = earlier.size === 0 ? fix : joinEdits([...earlier, fix].flat());
    if (!joined?.[0]) return null;
    for (const edit of joined) byPlace.set(placeOf(edit), joined);
    return placeOf(joined[0]);
  });
  return places.map((place) => (place === null ? null : (byPlace.get(place) ?? null)));
}

/** Null when two of them contradict each other. */
export function joinEdits(edits: readonly Edit[]): Fix | null {
  const joined = new Map<string, Edit>();
  for (const edit of edits) {
    const slot = slotOf(edit);
    const earlier = joined.get(slot);
    const both = earlier ? joinTwo(earlier, edit) : edit;
    if (!both) return null;
    joined.set(slot, both);
  }
  return [...joined.values()];
}

/** A block has two slots, each for one edit: its own text, and the room after it. */
export const slotOf = (edit: Edit): string => `${placeOf(edit)} ${edit.op === "add" ? "after" : "text"}`;

const holds = (whole: Edit, part: Edit): boolean =>
  `\n\n${whole.content}\n\n`.includes(`\n\n${part.content}\n\n`);

function joinTwo(a: Edit, b: Edit): Edit | null {
  if (a.op === "remove" || a.content === b.content) return a;
  if (b.op === "remove") return b;
  // Findings that share a fix each remember all of it.
  if (a.op === "add" && holds(a, b)) return a;
  if (a.op === "add" && holds(b, a)) return b;
  const content =
    a.op === "add"
      ? `${a.content}\n\n${b.content}`
      : (mergeWords(a.block.text, a.content, b.content) ?? withLinesCut(a, b) ?? withLinesCut(b, a));
  return content === null ? null : { ...a, content };
}

/** Null when the two versions change the same words differently. */
function mergeWords(original: string, a: string, b: string): string | null {
  const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+|[^]/gu) ?? [];
  return merge(wordsOf(original), wordsOf(a), wordsOf(b), 1)?.join("") ?? null;
}

/** For a table of contents that loses an entry right where it gains one. Null unless `cut` only takes out whole lines. */
function withLinesCut(cut: Edit, other: Edit): string | null {
  const [original = [], kept = [], lines = []] = [cut.block.text, cut.content, other.content].map((text) =>
    text.split("\n"),
  );
  const gone = surplus(original, kept);
  const isSingle = (line: string): boolean => lines.filter((one) => one === line).length <= 1;
  return surplus(kept, original).length === 0 && gone.length > 0 && gone.every(isSingle)
    ? surplus(lines, gone).join("\n")
    : null;
}
