import * as z from "zod";
import { SEVERITIES } from "../../config/schema.js";
import { pack, readMarker, unpack, writeMarker } from "../marker.js";

const VERSION = 1;

const reasonSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["named", "new", "unfinished"]) }),
  z.object({ kind: z.literal("feedback"), urls: z.array(z.string()) }),
  z.object({ kind: z.literal("major"), name: z.string(), from: z.string(), to: z.string() }),
  z.object({ kind: z.literal("low"), score: z.number(), last: z.string() }),
  z.object({ kind: z.literal("interval"), last: z.string() }),
]);

const changeSchema = z.object({
  id: z.string(),
  /** Names the original block by its content. */
  key: z.string(),
  patch: z.string(),
  severity: z.enum(SEVERITIES),
  metrics: z.array(z.string()),
  problems: z.array(z.string()),
  remedy: z.string(),
  unverified: z.array(z.string()),
  sources: z.array(z.object({ label: z.string(), url: z.string() })),
});

/** All that it takes to open a pull request, so that a later run can finish what a killed one began. */
export const proposalSchema = z.object({
  path: z.string(),
  branch: z.string(),
  /** It waits for room under `max_open_prs`, is being opened, may not be opened by Actions, or is open. */
  stage: z.enum(["waiting", "opening", "blocked", "open"]),
  number: z.int().nullable(),
  /** docmend's own commit on the branch. */
  commit: z.string().nullable(),
  reasons: z.array(reasonSchema),
  modelReview: z.boolean(),
  scores: z.record(z.string(), z.number()),
  summaries: z.record(z.string(), z.string()),
  /** Why the review was not complete. */
  incomplete: z.string().nullable(),
  remarks: z.array(z.string()),
  changes: z.array(changeSchema),
});

/** Why a page is due. */
export type Reason = z.infer<typeof reasonSchema>;
export type ProposedChange = z.infer<typeof changeSchema>;
export type Proposal = z.infer<typeof proposalSchema>;

const manifestSchema = z.object({
  path: z.string(),
  /** `after` is the digest of the block as proposed. */
  changes: z.array(z.object({ id: z.string(), key: z.string(), after: z.string() })),
});

/** Tells a command which blocks docmend changed. It holds no text: the original is read from git. */
export type Manifest = z.infer<typeof manifestSchema>;

/** `part` tells apart the reviews of one proposal. The pull request's own body is part 0. */
export function proposalMarker(manifest: Manifest, part: number): string {
  return writeMarker({ kind: "proposal", version: VERSION, data: `${part}.${pack(manifest)}` });
}

export function readProposalMarker(body: string): { part: number; manifest: Manifest } | null {
  const marker = readMarker(body);
  if (marker?.kind !== "proposal" || marker.version !== VERSION) return null;
  const [part, packed = ""] = marker.data.split(".");
  const manifest = manifestSchema.safeParse(unpack(packed)).data;
  return manifest ? { part: Number(part), manifest } : null;
}
