// `docmend affected`: the places that a review of a change would show a model. It needs no key, and calls none.
import { SetupError } from "../../config/parse.js";
import { findPlaces, hunksToJudge, isGenerated } from "../../drift/drift.js";
import { distinct } from "../../drift/places.js";
import { findLagging, type Lag } from "../../drift/translations/lags.js";
import { unjudgedNotice } from "../../report/labels.js";
import { showPlaces, writePlaces, type ListedPlace } from "../../report/places.js";
import { oneLine } from "../../report/prose.js";
import type { ExitCode } from "./ports.js";
import { readLocalChange, type LocalRun } from "./prepare.js";

const KINDS = ["stale", "missing"] as const;
const TURNED_OFF = "The configuration turns drift off, by `drift.enabled` or `code_context`.";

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
  const comparison = {
    ...sides,
    head: project.repository,
    isPage: (path: string) => setup.filter.isPage(path),
  };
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
      add(
        lines,
        `Its source, ${project.shown(source)}, has ${blocks[0] ? "changed" : "new text after this"}.`,
      );
    }
    if (remark) add([1, page.blocks.at(-1)?.endLine ?? 1], remark);
  }

  if (!setup.config.drift.enabled || !setup.config.code_context) terminal.say(TURNED_OFF);
  for (const notice of [...project.repository.leftOut(), ...unjudgedNotice(unsearched.length)]) {
    terminal.say(oneLine(notice));
  }
  terminal.out(format === "json" ? writePlaces(places) : showPlaces(places));
  return 0;
}
