// What scheduled runs remember of drift: how far each codebase is judged, and the notes that wait for a review.
// A pull request always has its whole diff, so there a finding lapses when its cause leaves that. Here the diff moves on
// with each run, so a note instead counts the lines behind it in the code as it is now.
import type { Config } from "../../config/schema.js";
import { digest } from "../../document/digest.js";
import type { Page } from "../../document/page.js";
import type { Place, Spot } from "../../drift/places.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import { DRIFT, isDrift, type DriftNote } from "../../review/result.js";
import { knownBlocks } from "../blocks.js";
import { lessonsOn } from "../lessons.js";
import type { PageFinding, PageState, State, StoredDrift } from "./state.js";

type Progress = State["code"][string];

export const hashOfHunk = ({ lines }: Hunk): string => digest(lines.map(({ cause = "" }) => cause).join(""));

/** A shard that is new starts where those before it stood, so that a change in their number loses no commit. */
export function progressOf({ code }: State, key: string): Progress | undefined {
  const parts = (one: string): { shards: string; codebase: string } => {
    const [, shards = "", codebase = ""] = /^\d+\/(\d+) ?(.*)/.exec(one) ?? [];
    return { shards, codebase };
  };
  const own = parts(key);
  const isEarlier = ({ shards, codebase }: typeof own): boolean =>
    codebase === own.codebase && shards !== own.shards;
  const other = Object.entries(code).findLast(([one]) => isEarlier(parts(one)))?.[1];
  return code[key] ?? (other && { commit: other.commit, judged: [] });
}

/**
 * A maintainer has decided on its fix, or the change since the commit `from` has given it a note already. A list may
 * always lack one more entry.
 */
export function isSettled(
  { pages, lessons }: State,
  { page, block }: Spot,
  kind: Place["kind"],
  from: string,
): boolean {
  if (kind === "missing") return false;
  const hash = digest(block.text);
  const isDecided = lessonsOn(lessons, page.path, hash).some(({ metrics }) => metrics.includes(DRIFT));
  const notes = pages.get(page.path)?.drift?.filter((note) => note.from === from) ?? [];
  return isDecided || notes.some(({ metric, where }) => metric === DRIFT && where.block === hash);
}

/** What the stored notes say that the docs lack. */
export const draftedIn = ({ pages }: State): string[] =>
  [...pages.values()].flatMap(({ drift = [] }) =>
    drift.flatMap((note) => (note.metric === DRIFT ? [] : note.description)),
  );

/** The finding that a note has become, if it has a fix. Until there is one, the note makes its page due. */
export const fixFor = (
  { where, isLate }: StoredDrift,
  findings: readonly PageFinding[],
): PageFinding | undefined =>
  findings.find(({ block, advice }) => !isLate && block === where.block && advice.fix && isDrift(advice));

export const isSameNote = (a: StoredDrift, b: StoredDrift): boolean =>
  a.where.block === b.where.block && a.description === b.description;

export const rulesOf = ({ code_context, code_exclude, sources, drift }: Config): string =>
  digest(JSON.stringify([code_context, code_exclude, sources, drift.enabled]));

export const countLines = (text: string, hash: string): number =>
  text.split("\n").filter((line) => digest(line.trim()) === hash).length;

export function addDrift(
  known: PageState,
  page: Page,
  note: DriftNote,
  origin: Pick<StoredDrift, "change" | "codebase" | "from" | "lines" | "rules">,
): void {
  const { metric, generated, severity, description, suggestion, source, hunks } = note;
  const where = knownBlocks(page).whereabouts(note.blockId);
  const others = (known.drift ?? []).filter(
    (other) => other.description !== description || knownBlocks(page).find(other.where)?.id !== note.blockId,
  );
  const stored = { metric, generated, severity, description, suggestion, source, hunks, where, ...origin };
  const isLate = fixFor(stored, known.findings) && true;
  // A change may be judged twice. A note that rests on the same lines as one that has its fix is no news.
  const answered = (known.drift ?? []).flatMap((other) =>
    other.where.block === where.block ? other.lines : [],
  );
  if (isLate && origin.lines.every(({ hash }) => answered.some((line) => line.hash === hash))) return;
  known.drift = [...others, { ...stored, isLate }];
}

/** The stored notes whose block is still on the page, and whose code may still be shown. */
export function driftNotes(stored: readonly StoredDrift[], page: Page, config: Config): DriftNote[] {
  return stored.flatMap((note) => {
    const block = note.rules === rulesOf(config) && knownBlocks(page).find(note.where);
    return block ? { ...note, blockId: block.id, line: block.startLine, causes: [] } : [];
  });
}
