import { groupBy } from "../../document/groups.js";
import { readFindingMarker } from "../finding-marker.js";
import type { KnownFinding, Rejection } from "./memory.js";
import type { Thread } from "./ports.js";

/** Strangers can react too, and each name costs a request. */
const MAX_REACTIONS = 20;

/** What the threads of a pull request say of its findings. */
export interface Threads {
  all: readonly Thread[];
  /** Those for the finding's present patch: one, or one for each part. */
  of: (finding: KnownFinding) => Thread[];
  /** Threads outlive a summary that was deleted. */
  lastRevision: (id: string) => number;
  /** By command, by a thumbs-down, or by resolving its thread. */
  rejectionOf: (finding: KnownFinding) => Rejection | null;
}

const keyOf = ({ id, revision }: { id: string; revision: number }): string => `${id}.${revision}`;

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

  const markers = threads.map(({ body }) => readFindingMarker(body));
  const groups = groupBy(threads, (thread) =>
    keyOf(readFindingMarker(thread.body) ?? { id: "", revision: 0 }),
  );
  const found = await Promise.all(
    [...groups]
      .filter(([key]) => !key.startsWith("."))
      .map(
        async ([key, parts]) => [key, [...(await byThumbs(parts)), ...(await byResolving(parts))]] as const,
      ),
  );
  const byKey = new Map(found);
  const revisions = new Map(markers.map((marker) => [marker?.id, marker?.revision]));
  return {
    all: threads,
    of: (finding) => groups.get(keyOf(finding)) ?? [],
    lastRevision: (id) => revisions.get(id) ?? 0,
    rejectionOf(finding) {
      const all = [...(finding.rejection ? [finding.rejection] : []), ...(byKey.get(keyOf(finding)) ?? [])];
      return all.find(({ binding }) => binding) ?? all[0] ?? null;
    },
  };
}
