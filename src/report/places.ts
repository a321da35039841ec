// What `docmend affected` prints. The text is for a person or an agent who has to choose what to open:
//
//   docs/api.md:73-73 stale: It shares `retryDelay` with the change to src/client.js.
//     ## Options › `retryDelay` is 100 ms unless you set it.
import { count, groupBy } from "../document/groups.js";
import { printJson } from "./json.js";
import { oneLine } from "./prose.js";

const MAX_EXCERPT = 120;

export interface ListedPlace {
  kind: string;
  path: string;
  start_line: number;
  end_line: number;
  why: string;
  /** Its heading and its text. Only the text format shows them. */
  excerpt?: readonly string[];
}

export const writePlaces = (places: readonly ListedPlace[]): string =>
  printJson({ version: 1, places: places.map((place) => ({ ...place, excerpt: undefined })) });

/** The places come kind after kind, the best of each first. A page is shown as early as its best place ranks. */
export function showPlaces(places: readonly ListedPlace[]): string {
  if (places.length === 0) return "The change touches no place in the docs.\n";
  const ranked = [...groupBy(places, ({ kind }) => kind).values()]
    .flatMap((ofKind) => ofKind.map((place, rank) => ({ ...place, rank })))
    .sort((a, b) => a.rank - b.rank);
  const lines = [...groupBy(ranked, ({ path }) => path).values()]
    .flatMap((onPage) => onPage.sort((a, b) => a.start_line - b.start_line))
    .flatMap(({ kind, path, start_line: start, end_line: end, why, excerpt }) => [
      oneLine(`${path}:${start}-${end} ${kind}: ${why}`),
      ...(excerpt ? [`  ${oneLine(excerpt.join(" › "), MAX_EXCERPT)}`] : []),
    ]);
  return `${lines.join("\n")}\n\n${count(places.length, "place")} to look at. Only the likeliest are listed, and most need nothing.\n`;
}
