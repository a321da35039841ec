// What a pull request remembers of drift: the causes of its findings, and what needs no second look.
import { digest } from "../../document/digest.js";
import { CALLS_A_ROUND } from "../../drift/drift.js";
import type { Batch, Place, Spot } from "../../drift/places.js";
import { isDrift, MISSING } from "../../review/result.js";
import { markUnread } from "./follow.js";
import type { Judged, KnownFinding, Memory } from "./memory.js";

/** Short, since a commit status may have to hold a hundred. One new block in 600 passes for one that was judged. */
const SHORT_HASH = 4;

const keyOf = (path: string, hash: string): string => `${path}\n${hash}`;
const keyIn = ({ page, block }: Pick<Spot, "page" | "block">): string => keyOf(page.path, digest(block.text));
/** Without the page's path, which a rename changes. */
const short = ({ block }: Place): string => digest(block.text).slice(0, SHORT_HASH);

const hashesIn = (joined = ""): Set<string> => new Set(joined.match(new RegExp(`.{${SHORT_HASH}}`, "g")));

const causesOf = ({ advice }: KnownFinding): string[] => advice?.causes ?? [];

export const causesIn = ({ pages }: Memory): string[] =>
  [...pages.values()].flatMap(({ findings, ownBlocks }) =>
    [...findings.map(causesOf), ...Object.values(ownBlocks)].flat(),
  );

/**
 * Advice lapses when a line of code that caused it leaves the change: "the default is now 500" is void once that
 * edit is reverted. Its finding then ends, unless this run finds the fault again. If its fix was already
 * committed, the reviewers read that block afresh.
 */
export function withoutLapsedAdvice(memory: Memory, lapsed: ReadonlySet<string>): Memory {
  if (lapsed.size === 0) return memory;
  const hasLapsed = (causes: readonly string[]): boolean => causes.some((cause) => lapsed.has(cause));
  const pages = [...memory.pages].map(([path, page]) => {
    const next = structuredClone(page);
    for (const finding of next.findings.filter((one) => hasLapsed(causesOf(one)))) {
      finding.advice = null;
      markUnread(next, finding.block);
    }
    for (const [block, causes] of Object.entries(next.ownBlocks)) {
      if (hasLapsed(causes)) markUnread(next, block);
    }
    return [path, next] as const;
  });
  return { ...memory, pages: new Map(pages) };
}

/** The causes of the drift findings whose blocks were judged again, and found sound this time. */
export function causesCleared(memory: Memory, sound: readonly Place[]): string[] {
  const keys = new Set(sound.map(keyIn));
  return [...memory.pages].flatMap(([path, { findings }]) =>
    findings.filter((one) => hasDrift(one) && keys.has(keyOf(path, one.block))).flatMap(causesOf),
  );
}

/** A mended block may get its old text back. So once a drift finding ends, the pages must be searched again. */
export function judgedAfter(before: Memory, after: Memory): Memory["drift"] {
  const standing = drifted(after);
  const hasEnded = [...drifted(before).keys()].some((key) => !standing.has(key));
  return after.drift && hasEnded ? { ...after.drift, pages: "" } : after.drift;
}

const hasDrift = ({ advice }: KnownFinding): boolean => advice !== null && advice.vetted && isDrift(advice);

/** The drift findings, by the keys of their blocks. */
function drifted({ pages }: Memory): Map<string, KnownFinding> {
  return new Map(
    [...pages].flatMap(([path, { findings }]) =>
      findings.filter(hasDrift).map((one) => [keyOf(path, one.block), one] as const),
    ),
  );
}

export function driftFindingOn(
  memory: Memory,
): (place: Pick<Spot, "page" | "block">) => KnownFinding | undefined {
  const found = drifted(memory);
  return (place) => found.get(keyIn(place));
}

/** What the findings, rejected ones too, say that the docs lack. */
export const draftedIn = ({ pages }: Memory): string[] =>
  [...pages.values()]
    .flatMap(({ findings }) => findings)
    .flatMap(({ advice }) => (advice?.vetted && advice.metrics.includes(MISSING) ? advice.problems : []));

/**
 * For code that was judged before: the first round's batches that hold a block which is new, and not docmend's own
 * text. A place that only the title leads to is never new, or editing the title would buy a call.
 */
export function batchesWithNews(
  batches: readonly Batch[],
  memory: Memory,
  { base, isEdited }: { base: string; isEdited: (place: Place) => boolean },
): Batch[] {
  const isFound = driftFindingOn(memory);
  const judged = hashesIn(memory.drift?.blocks);
  const ours = new Set(
    [...memory.pages].flatMap(([path, { ownBlocks, findings }]) => [
      ...[...Object.keys(ownBlocks), ...findings.flatMap((one) => one.hashesWithFix)].map((hash) =>
        keyOf(path, hash),
      ),
      ...findings.flatMap(({ traces }) =>
        traces.flatMap((trace) => trace.after.map((hash) => keyOf(trace.path, hash))),
      ),
    ]),
  );
  // A committed fix changes which words are rare, and so brings in blocks that the first search passed over.
  const found = memory.drift?.found;
  const hadFinding = hashesIn(found?.blocks);
  const wasPassedOver = (place: Place): boolean =>
    found?.base === base && !isEdited(place) && !hadFinding.has(short(place));
  const isNew = (place: Place): boolean =>
    !place.byTitle &&
    !wasPassedOver(place) &&
    !isFound(place) &&
    !judged.has(short(place)) &&
    !ours.has(keyIn(place));
  return batches.slice(0, CALLS_A_ROUND).filter(({ places }) => places.some(isNew));
}

/** The value of `Judged.found`. */
export function foundSoFar(memory: Memory, base: string): Judged["found"] {
  const now = [...drifted(memory).values()].map(({ block }) => block.slice(0, SHORT_HASH));
  const blocks = [...new Set([...hashesIn(memory.drift?.found?.blocks), ...now])].join("");
  return blocks ? { base, blocks } : undefined;
}

/** The value of `Judged.blocks`: the hashes of the first round's blocks that got no finding. */
export function soundBlocks(batches: readonly Batch[], memory: Memory): string {
  const all = batches.slice(0, CALLS_A_ROUND).flatMap(({ places, runnersUp }) => [...places, ...runnersUp]);
  const stale = new Set(all.filter(driftFindingOn(memory)).map(short));
  return [...new Set(all.map(short))]
    .filter((hash) => !stale.has(hash))
    .sort()
    .join("");
}
