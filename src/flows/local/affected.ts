// `docmend affected`: the places that a review of a change would show a model. It needs no key, and calls none.
// Its text is for a person or an agent who has to choose what to open:
//
//   docs/api.md:73-73 stale: It shares `retryDelay` with the change to src/client.js.
//     ## Options › `retryDelay` is 100 ms unless you set it.
import { SetupError } from "../../config/parse.js";
import { groupBy } from "../../document/collections.js";
import { count } from "../../document/wording.js";
import { findPlaces, hunksToJudge, isGenerated } from "../../drift/drift.js";
import { distinct } from "../../drift/places.js";
import { findLagging, type Lag } from "../../drift/translations/lags.js";
import { printJson } from "../../report/json.js";
import { unjudgedNotice } from "../../report/labels.js";
import { oneLine } from "../../report/prose.js";
import type { ExitCode, LocalRun } from "./ports.js";
import { readLocalChange } from "./review.js";

const KINDS = ["stale", "missing"] as const;
const TURNED_OFF = "The configuration turns drift off, by `drift.enabled` or `code_context`.";
const MAX_EXCERPT = 120;

interface ListedPlace {
  kind: string;
  path: string;
  start_line: number;
  end_line: number;
  why: string;
  /** Its heading and its text. Only the text format shows them. */
  excerpt?: readonly string[];
}

export interface AffectedFlags {
  since?: string;
  staged?: boolean;
  title?: string;
  format: "text" | "json";
}

export async function showAffected(
  run: Pick<LocalRun, "setup" | "project" | "terminal">,
  { since, title, format }: AffectedFlags,
): Promise<ExitCode> {
  const { setup, project, terminal } = run;
  const sides = since === undefined ? project.staged : await project.changesSince(since);
  if (!sides) throw new SetupError("affected needs a change. Add --since REF, or --staged.");
  const titles = title ? [title, ...sides.titles] : sides.titles;
  const comparison = { ...sides, head: project.repository, isPage: setup.filter.isPage };
  const hunks = hunksToJudge(setup, await readLocalChange(run, comparison));
  const { batches, unsearched } = await findPlaces(setup, comparison, hunks, { titles });
  const found = batches.flatMap(({ places }) => places);
  const places: ListedPlace[] = KINDS.flatMap((kind) =>
    distinct(found.filter((place) => place.kind === kind)),
  ).map((place) => ({
    kind: place.kind,
    path: project.shown(place.page.path),
    start_line: place.block.startLine,
    end_line: place.block.endLine,
    why: place.why + (isGenerated(setup, place) ? " It is generated: make it again." : ""),
    excerpt: [...new Set([place.heading ?? place.block, place.block])].map(({ text }) => text),
  }));

  for (const { path, source, page, lags, remark } of await findLagging(comparison, setup.config)) {
    const add = ([start_line, end_line]: Lag["lines"], why: string): unknown =>
      places.push({ kind: "translation", path: project.shown(path), start_line, end_line, why });
    for (const { lines, blocks } of lags) {
      const what = blocks[0] ? "changed" : "new text after this";
      add(lines, `Its source, ${project.shown(source)}, has ${what}.`);
    }
    if (remark) add([1, page.blocks.at(-1)?.endLine ?? 1], remark);
  }

  if (!setup.config.drift.enabled || !setup.config.code_context) terminal.say(TURNED_OFF);
  for (const notice of [...project.repository.leftOut(), ...unjudgedNotice(unsearched.length)]) {
    terminal.say(oneLine(notice));
  }
  const report = { version: 1, places: places.map((place) => ({ ...place, excerpt: undefined })) };
  terminal.out(format === "json" ? printJson(report) : showPlaces(places));
  return 0;
}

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
