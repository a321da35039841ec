import { posix } from "node:path";
import * as z from "zod";
import { digest } from "../../document/digest.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Block } from "../../document/page.js";
import { patch, type Fix } from "../../fixes/fix.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { adviceSchema } from "../../review/result.js";
import { knownBlocks, KnownBlocks } from "../blocks.js";
import { pack, readMarker, unpack, writeMarker } from "../marker.js";

const VERSION = 1;

export const OWN_PROPOSAL = "docmend doesn't review its own proposals.";

const reasonSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["named", "new", "unfinished"]) }),
  z.object({ kind: z.enum(["feedback", "code"]), urls: z.array(z.string()) }),
  z.object({ kind: z.literal("major"), name: z.string(), from: z.string(), to: z.string() }),
  z.object({ kind: z.literal("low"), score: z.number(), last: z.string() }),
  z.object({ kind: z.literal("interval"), last: z.string() }),
]);

/** The points that the page's average gets back once a finding is mended or rejected. */
export const shareSchema = z.number().optional();

/** `key` names the original block by its content. */
export const changeSchema = adviceSchema
  .omit({ vetted: true, causes: true, besideDrift: true })
  .extend({ id: z.string(), key: z.string(), patch: z.string(), share: shareSchema });

/** All that it takes to open a pull request, so that a later run can finish what a killed one began. */
export const proposalSchema = z.object({
  path: z.string(),
  branch: z.string(),
  /** It waits for a slot under `max_open_prs`, is being opened, may not be opened by Actions, or is open. */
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

/** With a personal token docmend's login is a person's too, so the author alone proves nothing. */
export function isProposal(
  pull: { fork: boolean; head: { branch: string }; author: string; body: string },
  self: string,
  name = "",
): boolean {
  const [, owner = ""] = /_(.*)/.exec(pull.head.branch) ?? [];
  if (pull.fork || !pull.head.branch.startsWith("docmend/") || owner !== name) return false;
  return (
    stemOf(pull.head.branch) !== null || (pull.author === self && readProposalMarker(pull.body) !== null)
  );
}

const OURS = /^(docmend\/[a-z\d-]+-[\da-f]{6})[\da-f]{6}(?:_[\w-]+)?$/;

/** A named step's branches end in its name: `docmend/state_api`. */
export const ownBranch = (branch: string, name: string): string => (name ? `${branch}_${name}` : branch);

/** The start that the branches of all proposals for one page share. */
export function branchStem(path: string): string {
  const slug =
    posix
      .parse(path)
      .name.toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-")
      .slice(0, 40) ?? "page";
  return `docmend/${slug}-${digest(path).slice(0, 6)}`;
}

/** No name is used twice, so no branch is ever reset. */
export function branchFor(path: string, runId: string, name = ""): string {
  return ownBranch(branchStem(path) + runId.slice(0, 6), name);
}

/** Null for a branch that docmend did not name. */
export function stemOf(branch: string): string | null {
  return OURS.exec(branch)?.[1] ?? null;
}

/** The changes whose block is still there, and that pass the guards once more. */
export async function applicable(
  page: StoredPage,
  { changes }: Proposal,
  guard: Guard,
): Promise<{ change: ProposedChange; original: Block; fix: Fix }[]> {
  const found = changes.flatMap((change) => {
    const original = knownBlocks(page).withKey(change.key);
    return original ? { change, original, fix: patch(page, original, change.patch) } : [];
  });
  const fixes = found.map(({ fix }) => fix);
  const rulings = await guard(fixes, new Set(fixes));
  return found.filter(({ fix }, n) => rulings[n]?.why === null && rulings[n].fix === fix);
}

/** Whether the page reads as proposed in all of these changes, however that came about. */
export function hasLanded(page: StoredPage, changes: readonly ProposedChange[]): boolean {
  const known = new KnownBlocks(page.blocks);
  return changes.every(
    ({ key, patch }) => !known.withKey(key) && page.blocks.some(({ text }) => text === patch),
  );
}
