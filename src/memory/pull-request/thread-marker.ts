// The first line of a thread names the findings that it speaks for.
import { readFindingMarker } from "../finding-marker.js";
import { readMarker, writeMarker } from "../marker.js";

interface Revision {
  id: string;
  revision: number;
}

const keyOf = ({ id, revision }: Revision): string => `${id}.${revision}`;

/**
 * A thread's first line. The comment on a cause speaks for several findings, which follow the first one's state:
 * `4f2a9.0.open.b71c0.0`. `closed` marks a thread that couldn't be resolved.
 */
export function threadMarker(findings: readonly Revision[], closed = false): string {
  const [first, ...others] = findings.map(keyOf);
  const state = closed ? "closed" : others.length > 0 ? "open" : [];
  return writeMarker({ kind: "finding", version: 1, data: [first, state, others].flat().join(".") });
}

/** Empty for a thread that is not docmend's. */
export function findingsOfThread(body: string): Revision[] {
  const first = readFindingMarker(body);
  const others =
    readMarker(body)
      ?.data.split(".")
      .slice(3)
      .join(".")
      .matchAll(/(\w+)\.(\d+)/g) ?? [];
  return first
    ? [first, ...[...others].map(([, id = "", revision]) => ({ id, revision: Number(revision) }))]
    : [];
}
