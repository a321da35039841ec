import { digest } from "../document/digest.js";
import { readMarker, writeMarker } from "./marker.js";

const VERSION = 1;
const ID_LENGTH = 5;

export const FINDING_ID = new RegExp(`^[\\da-f]{${ID_LENGTH}}$`);

/** The same for the same block of the same page, unless that id is taken. */
export function findingId(path: string, block: string, taken: ReadonlySet<string>): string {
  for (let seed = digest(`${path}\n${block}`); ; seed = digest(seed)) {
    const id = seed.slice(0, ID_LENGTH);
    if (!taken.has(id)) return id;
  }
}

/** Opens a finding's thread. `revision` counts its earlier threads; `closed` marks a thread that couldn't be resolved. */
export function findingMarker(id: string, revision = 0, closed = false): string {
  return writeMarker({
    kind: "finding",
    version: VERSION,
    data: `${id}.${revision}${closed ? ".closed" : ""}`,
  });
}

export function readFindingMarker(body: string): { id: string; revision: number; closed: boolean } | null {
  const marker = readMarker(body);
  const [id = "", revision, state] = marker?.kind === "finding" ? marker.data.split(".") : [];
  return FINDING_ID.test(id) ? { id, revision: Number(revision) || 0, closed: state === "closed" } : null;
}
