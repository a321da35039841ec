// What docmend remembers between runs, so that it pays for nothing twice and says nothing twice. Pull requests and the
// schedule remember the same thing, a finding, and it lives the same life in both:
//
//   run 1  "Run npm instal." is wrong     a `new` finding, known by its block's hash (blocks.ts), with its fix (kept-fix.ts)
//          it gets a comment or a proposal  `shown`
//   run 2  the block reads "…npm install."  `fixed`, however the text got there
//     or   a maintainer said no             `rejected`, and kept as a lesson (lessons.ts)
//     or   someone rewrote the block        `gone`
//
// Code that asks where a finding stands reads `state`. All else here is evidence, from which a run tells what happened.
// On a pull request a no has three sources. A command's is stored. A thread's or a lesson's can be taken back, so it
// shows only in the `state` of the run's `TrackedFinding`.
//
//   Advice          what is said of a block                                   review/result.ts
//   Finding         advice, with its place and fix in this commit             review/result.ts
//   KeptAdvice      advice, with a fix that outlasts the commit               here
//   KnownFinding    a pull request's record, in its summary's first line      pull-request/memory.ts
//   TrackedFinding  that record beside this run's `Finding`                   pull-request/update.ts
//   PageFinding     the schedule's record, on the branch docmend/state        schedule/state.ts
import * as z from "zod";
import { digest } from "../document/digest.js";
import { adviceSchema, type Finding } from "../review/result.js";
import { whereaboutsSchema } from "./blocks.js";
import { keepFix, keptFixSchema, traceSchema } from "./kept-fix.js";
import { readMarker, writeMarker } from "./marker.js";

export const keptAdviceSchema = adviceSchema.extend({ fix: keptFixSchema.nullable() });
export type KeptAdvice = z.infer<typeof keptAdviceSchema>;

export const keepAdvice = (finding: Finding): KeptAdvice =>
  keptAdviceSchema.parse({ ...finding, fix: finding.fix && keepFix(finding.fix, finding) });

export const findingSchema = whereaboutsSchema.extend({
  id: z.string(),
  state: z.enum(["new", "shown", "rejected", "fixed", "gone"]),
  advice: keptAdviceSchema.nullable(),
  /** By these a later run sees whether the fix is in the pages. */
  traces: z.array(traceSchema).default([]),
});
export type FindingState = z.infer<typeof findingSchema>["state"];

/** `renew` is for a finding that must be shown again: it has another fix or a graver fault, or its proposal was withdrawn. */
export type FindingEvent = "show" | "renew" | "reject" | "commit" | "vanish";

/** An event that a state doesn't list changes nothing. */
const LIFE: Record<FindingState, Partial<Record<FindingEvent, FindingState>>> = {
  new: { show: "shown", reject: "rejected", commit: "fixed", vanish: "gone" },
  shown: { renew: "new", reject: "rejected", commit: "fixed", vanish: "gone" },
  rejected: { renew: "new", commit: "fixed", vanish: "gone" },
  fixed: {},
  gone: {},
};

export function afterEvent<T extends { state: FindingState }>(event: FindingEvent, finding: T): T {
  return { ...finding, state: LIFE[finding.state][event] ?? finding.state };
}

export const FINDING_ID = /^[\da-f]{5}$/;

/** The same for the same block of the same page, unless that id is in `taken`. It is added there. */
export function findingId(
  path: string,
  { block, nth }: { block: string; nth: number },
  taken: Set<string>,
): string {
  // Without `nth`, each twin would try the ids of all those before it.
  let seed = digest(`${path}\n${block}\n${nth}`);
  while (taken.has(seed.slice(0, 5))) seed = digest(seed);
  taken.add(seed.slice(0, 5));
  return seed.slice(0, 5);
}

/** `revision` counts the finding's earlier threads. */
interface Revision {
  id: string;
  revision: number;
}

export const revisionKey = ({ id, revision }: Revision): string => `${id}.${revision}`;

/**
 * A thread's first line. The comment on a cause speaks for several findings, which follow the first one's state:
 * `4f2a9.0.open.b71c0.0`. `closed` marks a thread that couldn't be resolved.
 */
export function threadMarker(findings: readonly Revision[], closed = false): string {
  const [first, ...others] = findings.map(revisionKey);
  const state = closed ? "closed" : others.length > 0 ? "open" : [];
  return writeMarker({ kind: "finding", version: 1, data: [first, state, others].flat().join(".") });
}

/** Empty for a thread that is not docmend's. */
export function findingsOfThread(body: string): (Revision & { closed: boolean })[] {
  const marker = readMarker(body);
  const data = marker?.kind === "finding" ? marker.data : "";
  const closed = data.split(".")[2] === "closed";
  return [...data.matchAll(/\b([\da-f]{5})\.(\d+)/g)].map(([, id = "", n]) => ({
    id,
    revision: Number(n),
    closed,
  }));
}

export const readFindingMarker = (body: string): (Revision & { closed: boolean }) | null =>
  findingsOfThread(body)[0] ?? null;
