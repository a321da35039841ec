// One call that judges places on many pages against some hunks, and the notes that come of it.
import { groupBy, tally } from "../document/collections.js";
import type { CodeChange } from "../evidence/code/change.js";
import { isTest } from "../evidence/code/codebase.js";
import { citation, citedIn, writeExcerpt, type Excerpt, type ShownLine } from "../evidence/code/excerpt.js";
import type { Hunk } from "../evidence/code/hunks.js";
import { looksSecret } from "../evidence/code/secrets.js";
import { wordsIn } from "../evidence/code/words.js";
import type { Section } from "../evidence/gather.js";
import { estimateCall } from "../review/budget.js";
import { driftSection, section, type Models } from "../review/models/context.js";
import { writeMessage, type ShownPage } from "../review/models/message.js";
import { DRIFT_REVIEW, type DriftIssue } from "../review/models/replies.js";
import { DRIFT, MISSING, type Advice, type DriftNote } from "../review/result.js";
import { worstOf } from "../review/scores.js";
import { hunksThatFit, spotsOn, type Batch, type Leads, type Noted, type Spot } from "./places.js";
import { closestHunks } from "./search.js";

/** An entry is written from the code alone, so it takes more of it than mending a statement does. */
const FOR_RESOLVER = { stale: 6000, missing: 14_000 };
const MAX_TITLES = 20;
/** A run of changed lines is the cause when it matches this much better than any other. */
const CLEAR_LEAD = 1.5;

/** A note whose hunks are still to be chosen. */
type BareNote = Omit<DriftNote, "hunks">;

/** `known` is what earlier calls of the run have found. */
export async function judgeBatch(
  { setup, budget }: Models,
  change: CodeChange,
  { hunks, places, around }: Batch,
  { titles, wish, known }: Leads & { known: readonly string[] },
): Promise<{ noted: Noted[] } | { noted: []; error: string }> {
  const excerpts = await Promise.all(hunks.map((hunk) => change.show(hunk)));
  const { pages, byLabel } = labelled([...places, ...around]);
  const publicTitles = titles.slice(0, MAX_TITLES).filter((one) => !looksSecret(one));
  const sections = [
    ...section("The change's title (untrusted)", publicTitles.join("\n")),
    ...section("The change to the code (excerpts)", excerpts.map(writeExcerpt).join("\n")),
    ...section("Already found by earlier calls, in other blocks", [...new Set(known)].join("\n")),
    ...section("The maintainer's wish", wish ?? null),
  ];
  const user = writeMessage(sections, pages);
  // Most changes add nothing, and don't pay for that part of the prompt.
  const seeksMissing = places.some(({ kind }) => kind === "missing");
  const role = setup.roles[seeksMissing || wish ? "missing" : "drift"];
  const estimate = estimateCall(role.model, role.system.length + user.length);
  const answer = await budget.attempt(estimate, (model) => model.ask({ ...role, ...DRIFT_REVIEW, user }));
  if ("error" in answer) return { noted: [], error: answer.error };

  const issues = answer.value.issues.filter(({ kind }) => kind === "stale" || seeksMissing || wish);
  const noted = [...groupBy(issues, ({ block_id: label }) => label)].map(async ([label, own]) => {
    const place = byLabel.get(label);
    if (!place) return [];
    const note = joined(own.map((issue) => noteOf(issue, place, excerpts)));
    const evidence = hunksFor(
      [note],
      change,
      hunks,
      FOR_RESOLVER[note.metric === DRIFT ? "stale" : "missing"],
    );
    return { place, note: { ...note, hunks: await written(evidence, change), ...(wish && { wish }) } };
  });
  return { noted: (await Promise.all(noted)).flat() };
}

/**
 * What caused the notes, then what bears on them anywhere in the change, then the rest of what was `judged`. The code
 * behind a new name's declaration, or what replaces an old one, is often in another call's hunks.
 */
export function hunksFor(
  notes: readonly BareNote[],
  change: CodeChange,
  judged: readonly Hunk[],
  room: number,
): Hunk[] {
  const all = change.hunks.filter(({ file }) => !isTest(file.path));
  const words = wordsIn(notes.flatMap(({ description, suggestion }) => [description, suggestion]).join("\n"));
  return hunksThatFit([...causing(judged, notes), ...closestHunks(all, words), ...judged], room);
}

function causing(hunks: readonly Hunk[], notes: readonly Pick<Advice, "causes">[]): Hunk[] {
  const causes = new Set(notes.flatMap((note) => note.causes ?? []));
  return hunks.filter(({ lines }) => lines.some(({ cause = "" }) => causes.has(cause)));
}

const written = async (hunks: readonly Hunk[], change: CodeChange): Promise<string> =>
  (await Promise.all(hunks.map((hunk) => change.show(hunk)))).map(writeExcerpt).join("\n");

/** A call gives a block one note: two new options may belong in one table, which may have a false row too. */
function joined(notes: readonly BareNote[]): BareNote {
  const all = (field: "description" | "suggestion"): string =>
    [...new Set(notes.map((note) => note[field]))].join(" ");
  const stale = notes.filter(({ metric }) => metric === DRIFT);
  // The comment goes on the first cause, so that should be one that is known.
  const knownFirst = notes.toSorted((a, b) => Number(!a.source) - Number(!b.source));
  return {
    ...(knownFirst[0] as BareNote),
    metric: stale.length > 0 ? DRIFT : MISSING,
    severity: worstOf(stale.length > 0 ? stale : notes),
    description: all("description"),
    suggestion: all("suggestion"),
    causes: [...new Set(knownFirst.flatMap(({ causes }) => causes))],
  };
}

/** Each page's blocks in order, labelled afresh from B001. Their headings take notes too: a section may come or go. */
function labelled(spots: readonly Spot[]): { pages: ShownPage[]; byLabel: Map<string, Spot> } {
  const byLabel = new Map<string, Spot>();
  const pages = [...groupBy(spots, ({ page }) => page.path).values()].flatMap((own) => {
    if (!own[0]) return [];
    const { page } = own[0];
    const blocks = new Set(own.flatMap(({ heading, block }) => [heading, block]));
    const labels = new Map<string, string>();
    for (const spot of spotsOn(page).filter(({ block }) => blocks.has(block))) {
      const label = `B${String(byLabel.size + 1).padStart(3, "0")}`;
      labels.set(spot.block.id, label);
      byLabel.set(label, spot);
    }
    const shown = page.blocks.filter(({ id }) => labels.has(id));
    return { page, labels, part: { shown, underReview: new Set(labels.keys()) } };
  });
  return { pages, byLabel };
}

function noteOf(
  { kind, severity, description, suggestion, source }: DriftIssue,
  { block }: Spot,
  excerpts: readonly Excerpt[],
): BareNote {
  const cited = citedIn(`${source ?? ""} ${description}`, excerpts);
  // The cause is the changed line nearest to the one that the model cited, or else the one that shares most with its words.
  const changed = excerpts.flatMap((excerpt) =>
    excerpt.lines.flatMap((line) => (line.cause ? { excerpt, line } : [])),
  );
  const suspects = cited ? nearest(cited, changed) : likeliest(`${block.text}\n${description}`, changed);
  const known = suspects.length === 1 ? suspects[0] : undefined;
  return {
    metric: kind === "stale" ? DRIFT : MISSING,
    blockId: block.id,
    line: block.startLine,
    severity,
    description,
    suggestion,
    ...(known && { source: citation(known) }),
    causes: suspects.flatMap(({ line }) => line.cause ?? []),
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
export async function hunksBehind(finding: Advice, change: CodeChange): Promise<Section[]> {
  const hunks = hunksThatFit(causing(change.hunks, [finding]), FOR_RESOLVER.stale);
  return driftSection([{ hunks: await written(hunks, change) }]);
}
