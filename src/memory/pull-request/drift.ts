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
const short = (key: string): string => digest(key).slice(0, SHORT_HASH);

const causesOf = ({ advice }: KnownFinding): string[] => advice?.causes ?? [];

export const causesIn = ({ pages }: Memory): string[] =>
  [...pages.values()].flatMap(({ findings }) => findings.flatMap(causesOf));

/** Advice lapses with any of its causes. Its finding then ends, unless this run's review finds the fault again. */
export function withoutLapsed(memory: Memory, lapsed: ReadonlySet<string>): Memory {
  const hasLapsed = (finding: KnownFinding): boolean => causesOf(finding).some((cause) => lapsed.has(cause));
  const pages = [...memory.pages].map(([path, page]) => {
    if (!page.findings.some(hasLapsed)) return [path, page] as const;
    const next = structuredClone(page);
    for (const finding of next.findings.filter(hasLapsed)) {
      finding.advice = null;
      forget(next, finding.block);
    }
    return [path, next] as const;
  });
  return { ...memory, pages: new Map(pages) };
}

/** The keys of the blocks that have a drift finding. */
function drifted({ pages }: Memory): Set<string> {
  const hasDrift = ({ advice }: KnownFinding): boolean => advice !== null && advice.vetted && isDrift(advice);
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
  const isNew = (key: string): boolean => !sameCode || !(judged.has(short(key)) || ours.has(key));
  return open.filter(({ candidates }) => candidates.map(keyIn).some(isNew));
}

/** `Judged.blocks`, given the memory that holds this run's findings. */
export function soundBlocks(batches: readonly Batch[], memory: Memory): string {
  const found = drifted(memory);
  const keys = batches
    .slice(0, FIRST_CALLS)
    .flatMap(({ candidates, runnersUp }) => [...candidates, ...runnersUp].map(keyIn));
  return [...new Set(keys.filter((key) => !found.has(key)).map(short))].sort().join("");
}
