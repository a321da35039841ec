// Reads what people have said in the findings' threads. A resolved thread or a thumbs-down can be taken back, so
// neither is stored. A finding has several threads only where an earlier release split its suggestion into parts.
import { indexBy } from "../../document/collections.js";
import { findingsOfThread, revisionKey, type FindingState } from "../finding.js";
import type { KnownFinding, Rejection } from "./memory.js";
import type { Thread } from "./ports.js";

/** Strangers can react too, and each name costs a request. */
const MAX_REACTIONS = 20;

export interface Threads {
  all: readonly Thread[];
  /** Those of the finding's present revision. */
  of: (finding: KnownFinding) => Thread[];
  /** Threads outlive a summary that was deleted. */
  lastRevision: (id: string) => number;
  /** By command, by a thumbs-down, or by resolving its thread. */
  rejectionOf: (finding: KnownFinding) => Rejection | null;
}

/** The stored state, unless the finding's thread rejects it at present. */
export const stateNow = (finding: KnownFinding, { rejectionOf }: Threads): FindingState =>
  rejectionOf(finding) ? "rejected" : finding.state;

export async function readThreads(
  threads: readonly Thread[],
  author: string,
  canWrite: (login: string) => Promise<boolean>,
): Promise<Threads> {
  const judge = async (by: string | null): Promise<Rejection> => ({
    by,
    binding: by !== null && (await canWrite(by)),
  });

  async function byThumbs(parts: readonly Thread[]): Promise<Rejection[]> {
    const all = parts.flatMap(({ thumbsDown }) => thumbsDown.slice(0, MAX_REACTIONS).map(judge));
    return (await Promise.all(all)).filter(({ by, binding }) => binding || by === author);
  }

  /** Committing one part resolves its thread, so all must be resolved. It binds only if all who did so can write. */
  async function byResolving(parts: readonly Thread[]): Promise<Rejection[]> {
    if (!parts.every(({ resolved }) => resolved)) return [];
    const all = await Promise.all(parts.map(({ resolvedBy }) => judge(resolvedBy)));
    return all.toSorted((a, b) => Number(a.binding) - Number(b.binding)).slice(0, 1);
  }

  const groups = indexBy(threads, ({ body }) => findingsOfThread(body).map(revisionKey));
  const byKey = new Map<string, Rejection[]>();
  for (const [key, parts] of groups) {
    byKey.set(key, [...(await byThumbs(parts)), ...(await byResolving(parts))]);
  }
  const revisions = new Map(
    threads.flatMap(({ body }) => findingsOfThread(body)).map(({ id, revision }) => [id, revision]),
  );
  return {
    all: threads,
    of: (finding) => groups.get(revisionKey(finding)) ?? [],
    lastRevision: (id) => revisions.get(id) ?? 0,
    rejectionOf(finding) {
      const all = [
        ...(finding.rejection ? [finding.rejection] : []),
        ...(byKey.get(revisionKey(finding)) ?? []),
      ];
      return all.find(({ binding }) => binding) ?? all[0] ?? null;
    },
  };
}
