// What a pull request remembers of drift: the causes of its findings, and what needs no second look.
import { digest } from "../../document/digest.js";
import type { Batch } from "../../evidence/drift/batches.js";
import type { Candidate } from "../../evidence/drift/search.js";
import { FIRST_CALLS } from "../../review/models/drift.js";
import { isDrift } from "../../review/result.js";
import { forget } from "./follow.js";
import type { KnownFinding, Memory } from "./memory.js";

/** Short, since a commit status may have to hold a hundred. One new block in 600 passes for one that was judged. */
const SHORT_HASH = 4;

const keyOf = (path: string, hash: string): string => `${path}\n${hash}`;
const keyIn = ({ page, block }: Candidate): string => keyOf(page.path, digest(block.text));
/** Without the page's path, which a rename changes. */
const short = ({ block }: Candidate): string => digest(block.text).slice(0, SHORT_HASH);

const causesOf = ({ advice }: KnownFinding): string[] => advice?.causes ?? [];

export const causesIn = ({ pages }: Memory): string[] =>
  [...pages.values()].flatMap(({ findings, mended = [] }) => [
    ...findings.flatMap(causesOf),
    ...mended.flatMap(({ causes }) => causes),
  ]);

/**
 * Advice lapses with any of its causes. Its finding then ends, unless this run's review finds the fault again.
 * If its fix was committed, the reviewers read that block.
 */
export function withoutLapsed(memory: Memory, lapsed: ReadonlySet<string>): Memory {
  if (lapsed.size === 0) return memory;
  const hasLapsed = (causes: readonly string[]): boolean => causes.some((cause) => lapsed.has(cause));
  const pages = [...memory.pages].map(([path, page]) => {
    const next = structuredClone(page);
    for (const finding of next.findings.filter((one) => hasLapsed(causesOf(one)))) {
      finding.advice = null;
      forget(next, finding.block);
    }
    for (const { block } of next.mended?.filter(({ causes }) => hasLapsed(causes)) ?? []) forget(next, block);
    next.mended = next.mended?.filter(({ causes }) => !hasLapsed(causes));
    return [path, next] as const;
  });
  return { ...memory, pages: new Map(pages) };
}

/** The causes of the drift findings whose blocks were judged again, and found sound this time. */
export function causesCleared(memory: Memory, sound: readonly Candidate[]): string[] {
  const keys = new Set(sound.map(keyIn));
  return [...memory.pages].flatMap(([path, { findings }]) =>
    findings.filter((one) => hasDrift(one) && keys.has(keyOf(path, one.block))).flatMap(causesOf),
  );
}

/** Once a drift finding has ended, the same code and pages no longer mean that all is known: its text may come back. */
export function judgedAfter(before: Memory, after: Memory): Memory["drift"] {
  const standing = drifted(after);
  const hasEnded = [...drifted(before)].some((key) => !standing.has(key));
  return after.drift && hasEnded ? { ...after.drift, pages: "" } : after.drift;
}

const hasDrift = ({ advice }: KnownFinding): boolean => advice !== null && advice.vetted && isDrift(advice);

/** The keys of the blocks that have a drift finding. */
function drifted({ pages }: Memory): Set<string> {
  return new Set(
    [...pages].flatMap(([path, { findings }]) =>
      findings.filter(hasDrift).map(({ block }) => keyOf(path, block)),
    ),
  );
}

/** The batches that are worth a call, without the blocks that have their finding. `sameCode`: as was last judged. */
export function batchesToJudge(batches: readonly Batch[], memory: Memory, sameCode: boolean): Batch[] {
  const found = drifted(memory);
  const open = (sameCode ? batches.slice(0, FIRST_CALLS) : batches).map((batch) => ({
    ...batch,
    candidates: batch.candidates.filter((candidate) => !found.has(keyIn(candidate))),
  }));
  const judged = new Set(memory.drift?.blocks.match(new RegExp(`.{${SHORT_HASH}}`, "g")));
  const ours = new Set(
    [...memory.pages].flatMap(([path, { written, findings }]) =>
      [...written, ...findings.flatMap(({ fixed, halfway }) => [...fixed, ...halfway])].map((hash) =>
        keyOf(path, hash),
      ),
    ),
  );
  const isNew = (one: Candidate): boolean => !sameCode || !(judged.has(short(one)) || ours.has(keyIn(one)));
  return open.filter(({ candidates }) => candidates.some(isNew));
}

/** `Judged.blocks`, given the memory that holds this run's findings. */
export function soundBlocks(batches: readonly Batch[], memory: Memory): string {
  const found = drifted(memory);
  const all = batches
    .slice(0, FIRST_CALLS)
    .flatMap(({ candidates, runnersUp }) => [...candidates, ...runnersUp]);
  const stale = new Set(all.filter((one) => found.has(keyIn(one))).map(short));
  return [...new Set(all.map(short))]
    .filter((hash) => !stale.has(hash))
    .sort()
    .join("");
}
