import { groupBy } from "../../document/groups.js";
import { findingMarker, readFindingMarker } from "../../report/finding-marker.js";
import type { Thread } from "../ports.js";
import type { Ledger } from "./ledger.js";
import type { Rejection, StoredFinding } from "./memory.js";

/** Strangers can react too, and each name costs a request. */
const MAX_REACTIONS = 20;

const keyOf = ({ id, revision }: { id: string; revision: number }): string => `${id}.${revision}`;

/** A finding's threads for its present patch: one, or one for each part. */
export function threadsByFinding(threads: readonly Thread[]): (finding: StoredFinding) => Thread[] {
  const groups = group(threads);
  return (finding) => groups.get(keyOf(finding)) ?? [];
}

export function lastRevisions(threads: readonly Thread[]): (id: string) => number {
  const markers = threads.flatMap(({ body }) => readFindingMarker(body) ?? []);
  const newest = new Map(markers.map(({ id, revision }) => [id, revision]));
  return (id) => newest.get(id) ?? 0;
}

function group(threads: readonly Thread[]): Map<string, Thread[]> {
  const groups = groupBy(threads, ({ body }) => {
    const marker = readFindingMarker(body);
    return marker ? keyOf(marker) : "";
  });
  groups.delete("");
  return groups;
}

/** Whether a finding that is still on the page was rejected: by command, by a thumbs-down, or by resolving its thread. */
export async function readRejections(
  threads: readonly Thread[],
  author: string,
  canWrite: (login: string) => Promise<boolean>,
): Promise<(finding: StoredFinding) => Rejection | null> {
  const judge = async (by: string | null): Promise<Rejection> => ({
    by,
    binding: by !== null && (await canWrite(by)),
  });

  const found = await Promise.all(
    [...group(threads)].map(async ([key, parts]) => {
      const thumbs = await Promise.all(
        parts.flatMap(({ thumbsDown }) => thumbsDown.slice(0, MAX_REACTIONS).map(judge)),
      );
      // Committing one part resolves its thread, which says nothing about the rest.
      const resolvers = parts.every(({ resolved }) => resolved)
        ? await Promise.all(parts.map(({ resolvedBy }) => judge(resolvedBy)))
        : [];
      const weakest = resolvers.find(({ binding }) => !binding) ?? resolvers[0];
      return [
        key,
        [...thumbs.filter(({ by, binding }) => binding || by === author), ...(weakest ? [weakest] : [])],
      ] as const;
    }),
  );
  const byKey = new Map(found);
  return (finding) => {
    const all = [...(finding.rejection ? [finding.rejection] : []), ...(byKey.get(keyOf(finding)) ?? [])];
    return all.find(({ binding }) => binding) ?? all[0] ?? null;
  };
}

/** Open threads that have nothing left to say, each with the body that marks it where it can't be resolved. */
export function threadsToClose(
  threads: readonly Thread[],
  { memory, entries }: Ledger,
): { thread: Thread; marked: string }[] {
  const closed = new Map(
    [...memory.pages.values()].flatMap((page) => page.closed.map(({ id, accepted }) => [id, accepted])),
  );
  const standing = new Map(entries.map(({ id, stored }) => [id, stored]));

  return threads.flatMap((thread) => {
    const marker = readFindingMarker(thread.body);
    if (!marker || marker.closed || thread.resolved) return [];
    const stored = standing.get(marker.id);
    const note = [
      closed.get(marker.id) === true && "✅ **Fixed.**",
      closed.get(marker.id) === false && "☑️ **No longer applies.**",
      stored && stored.revision > marker.revision && "☑️ **Replaced by a newer suggestion.**",
      stored?.rejection?.binding && "☑️ **Rejected.**",
    ].find(Boolean);
    if (!note) return [];
    const text = thread.body.slice(thread.body.indexOf("\n") + 1);
    return { thread, marked: `${findingMarker(marker.id, marker.revision, true)}\n${note}\n\n${text}` };
  });
}
