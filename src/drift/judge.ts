// One call that judges places on many pages against some hunks, and the notes that come of it.
import { groupBy, tally } from "../document/groups.js";
import type { CodeChange } from "../evidence/code/change.js";
import {
  citation,
  citedIn,
  fitting,
  writeExcerpt,
  type Excerpt,
  type ShownLine,
} from "../evidence/code/excerpt.js";
import { wordsIn } from "../evidence/code/words.js";
import { codeSection, type Section } from "../evidence/gather.js";
import { estimateCall } from "../review/budget.js";
import { driftSection, type Models } from "../review/models/context.js";
import { writeMessage, type ShownPage } from "../review/models/message.js";
import { REVIEW, type Issue } from "../review/models/replies.js";
import { DRIFT, type Advice, type DriftNote } from "../review/result.js";
import type { Batch, Place } from "./places.js";

const FOR_RESOLVER_BYTES = 6000;
/** A run of changed lines is the cause when it matches this much better than any other. */
const CLEAR_LEAD = 1.5;

export interface Noted {
  place: Place;
  note: DriftNote;
}

export async function judgeBatch(
  { setup, budget }: Models,
  change: CodeChange,
  batch: Batch,
): Promise<{ noted: Noted[] } | { noted: []; error: string }> {
  const excerpts = await Promise.all(batch.hunks.map((hunk) => change.show(hunk)));
  const { pages, byLabel } = labelled(batch.places);
  const role = setup.roles.drift;
  const user = writeMessage([codeSection("The change to the code (excerpts)", excerpts)], pages);
  const estimate = estimateCall(role.model, role.system.length + user.length);
  const answer = await budget.attempt(estimate, (model) => model.ask({ ...role, ...REVIEW, user }));
  if ("error" in answer) return { noted: [], error: answer.error };
  return {
    noted: answer.value.issues.flatMap((issue) => {
      const place = byLabel.get(issue.block_id);
      return place ? { place, note: noteOf(issue, place, excerpts) } : [];
    }),
  };
}

/** Each page's blocks in order, under their headings, and labelled afresh from B001. */
function labelled(places: readonly Place[]): { pages: ShownPage[]; byLabel: Map<string, Place> } {
  const byLabel = new Map<string, Place>();
  let last = 0;
  const pages = [...groupBy(places, ({ page }) => page.path).values()].flatMap((own) => {
    const page = own[0]?.page;
    const blocks = new Set(own.flatMap(({ heading, block }) => (heading ? [heading, block] : [block])));
    const shown = [...blocks].sort((a, b) => a.startLine - b.startLine);
    const labels = new Map(shown.map(({ id }) => [id, `B${String(++last).padStart(3, "0")}`]));
    for (const place of own) byLabel.set(labels.get(place.block.id) ?? "", place);
    return page
      ? { page, labels, part: { shown, underReview: new Set(own.map(({ block }) => block.id)) } }
      : [];
  });
  return { pages, byLabel };
}

function noteOf(
  { severity, description, suggestion, source }: Issue,
  { block }: Place,
  excerpts: readonly Excerpt[],
): DriftNote {
  const cited = citedIn(`${source ?? ""} ${description}`, excerpts);
  // The cause is the changed line nearest to the one that the model cited, or else the one that shares most with its words.
  const changed = excerpts.flatMap((excerpt) =>
    excerpt.lines.flatMap((line) => (line.cause ? { excerpt, line } : [])),
  );
  const suspects = cited ? nearest(cited, changed) : likeliest(`${block.text}\n${description}`, changed);
  const known = suspects.length === 1 ? suspects[0] : undefined;
  const closestFirst = [...new Set([...(known ? [known.excerpt] : []), ...excerpts])];
  return {
    metric: DRIFT,
    blockId: block.id,
    line: block.startLine,
    severity,
    description,
    suggestion,
    ...(known && { source: citation(known) }),
    causes: suspects.flatMap(({ line }) => line.cause ?? []),
    hunks: fitting(closestFirst, FOR_RESOLVER_BYTES).map(writeExcerpt).join("\n"),
  };
}

function nearest({ excerpt, line }: ShownLine, changed: readonly ShownLine[]): ShownLine[] {
  const distance = (other: ShownLine): number =>
    Math.abs(excerpt.lines.indexOf(other.line) - excerpt.lines.indexOf(line));
  return changed
    .filter((one) => one.excerpt === excerpt)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 1);
}

/** The best line of each run that matches about as well as the best. Of `-delay: 1` and `+delay: 2`, the added one. */
function likeliest(said: string, changed: readonly ShownLine[]): ShownLine[] {
  const words = wordsIn(said);
  const sharedBy = (lines: readonly ShownLine[]): string[] =>
    [...wordsIn(lines.map(({ line }) => line.text).join("\n"))].filter((word) => words.has(word));
  const runs = [...groupBy(changed, ({ line }) => line.run ?? "").values()];
  const holders = tally(runs.flatMap(sharedBy));
  const scoreOf = (lines: readonly ShownLine[]): number =>
    sharedBy(lines).reduce((sum, word) => sum + 1 / (holders.get(word) ?? 1), 0);
  const best = Math.max(...runs.map(scoreOf));
  return runs
    .filter((run) => scoreOf(run) * CLEAR_LEAD >= best)
    .flatMap((run) => {
      const added = run.filter(({ line }) => line.mark === "+");
      const choice = scoreOf(added) > 0 || (added.length > 0 && scoreOf(run) === 0) ? added : run;
      return choice.toSorted((a, b) => scoreOf([b]) - scoreOf([a])).slice(0, 1);
    });
}

/** The hunks behind a finding, for a model that is asked about it again. */
export async function hunksBehind({ causes = [] }: Advice, change: CodeChange): Promise<Section[]> {
  const hunks = change.hunks.filter(({ lines }) => lines.some(({ cause = "" }) => causes.includes(cause)));
  const excerpts = fitting(await Promise.all(hunks.map((hunk) => change.show(hunk))), FOR_RESOLVER_BYTES);
  return driftSection(excerpts.map((excerpt) => ({ hunks: writeExcerpt(excerpt) })));
}
