// What scheduled runs remember: a record for each page, the open proposals, and the decisions. A page's way:
//
//   due.ts       it is due, as 90 days have passed or the code has changed
//   reviews.ts   its review leaves `new` findings in its record
//   proposal.ts  a proposal takes those that have a fix, and once it is merged or closed they end as lessons
//
// The state is changed only through a `StateChange`, and format.ts stores it.
import * as z from "zod";
import { driftSchema } from "../../review/result.js";
import { whereaboutsSchema } from "../blocks.js";
import { noDecisions, type Decisions } from "../decisions.js";
import { findingSchema, keptAdviceSchema } from "../finding.js";

export const VERSION = 2;

export const FEEDBACK_SOURCES = ["issues", "comments", "discussions"] as const;

const day = z.iso.date();

const reasonSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["named", "new", "unfinished"]) }),
  z.object({ kind: z.enum(["feedback", "code"]), urls: z.array(z.string()) }),
  z.object({ kind: z.literal("major"), name: z.string(), from: z.string(), to: z.string() }),
  z.object({ kind: z.literal("source"), path: z.string() }),
  z.object({ kind: z.literal("low"), score: z.number(), last: z.string() }),
  z.object({ kind: z.literal("interval"), last: z.string() }),
]);
/** Why a page is due. */
export type Reason = z.infer<typeof reasonSchema>;

/** It is `shown` while its page's proposal holds it, and gets its id from that proposal. */
const pageFindingSchema = findingSchema.extend({
  advice: keptAdviceSchema,
  line: z.int(),
  /** The start of the block, for the lesson that it may become. */
  text: z.string().default(""),
  /** The points that the page's average gets back once the finding ends. */
  share: z.number().optional(),
});
export type PageFinding = z.infer<typeof pageFindingSchema>;

/** What a proposal tells of the review that a page's fixes come from. */
export const basisSchema = z.object({
  reasons: z.array(reasonSchema),
  modelReview: z.boolean(),
  scores: z.record(z.string(), z.number()),
  summaries: z.record(z.string(), z.string()),
  /** Why the review was not complete. */
  incomplete: z.string().nullable(),
  remarks: z.array(z.string()),
});

export const proposalSchema = z.object({
  branch: z.string(),
  /** `blocked`: the branch is pushed, but Actions may not open pull requests. */
  stage: z.enum(["opening", "blocked", "open"]),
  number: z.int().nullable(),
  /** docmend's own commit on the branch. */
  commit: z.string().nullable(),
});
export type Proposal = z.infer<typeof proposalSchema>;

/** A block that a change to the code has made false. It is kept until its review, and any finding of it, is over. */
export const storedDriftSchema = driftSchema.omit({ causes: true }).extend({
  where: whereaboutsSchema,
  /** The change's address, its codebase, and the commit before it. */
  change: z.string(),
  codebase: z.string(),
  from: z.string(),
  /** The changed lines that it rests on: the digest of each, and how often its file held it after the change. */
  lines: z.array(z.object({ path: z.string(), hash: z.string(), count: z.int() })),
  /** The digest of the settings under which `hunks` could be shown. */
  rules: z.string(),
  /** It came after its block's fix was written, so that fix doesn't answer it. */
  isLate: z.literal(true).optional(),
});
export type StoredDrift = z.infer<typeof storedDriftSchema>;

export const pageSchema = z.object({
  path: z.string(),
  /** The blob as last seen, by which a moved page is found again. */
  sha: z.string(),
  /** The last complete review by models, and what became of its proposal. */
  review: z
    .object({ day, score: z.number().nullable(), decided: z.enum(["merged", "closed"]).optional() })
    .optional(),
  /** The last run of the checks alone. It doesn't count once there is a model. */
  checked: day.optional(),
  /** Reviews that failed or were incomplete since the last complete one. A page that is `stuck` loses its turn. */
  unfinished: z
    .object({ day, why: z.string(), tries: z.int(), stuck: z.boolean(), paid: z.boolean() })
    .optional(),
  optedOut: z.literal(true).optional(),
  /** The latest major of each technology at the last review. Null when it was unknown. */
  majors: z.record(z.string(), z.string().nullable()).optional(),
  findings: z.array(pageFindingSchema),
  basis: basisSchema.optional(),
  /** The branch of the proposal that holds its `shown` findings. */
  proposal: z.string().optional(),
  drift: z.array(storedDriftSchema).optional(),
  /** For a translation: what lags since the commit `from`, as of these two blobs. `waits` until its fixes are written. */
  behind: z
    .object({
      source: z.string(),
      from: z.string(),
      lines: z.array(z.array(z.int())),
      remark: z.string().optional(),
      waits: z.boolean(),
      sha: z.string(),
      sourceSha: z.string(),
    })
    .optional(),
  /** What readers said that no review has seen yet. */
  feedback: z.array(z.object({ url: z.string(), date: z.iso.datetime(), text: z.string() })).optional(),
  /** Digests of the addresses of posts that were taken in, so that none counts twice. */
  heard: z.array(z.string()).optional(),
});

export const headSchema = z.object({
  version: z.int(),
  started: day,
  /** The default branch at the last run. */
  commit: z.string().nullable(),
  /** By shard and codebase: the commit up to which drift is judged, and the hashes of later hunks that are too. */
  code: z.record(z.string(), z.object({ commit: z.string(), judged: z.array(z.string()) })).default({}),
  cursors: z.partialRecord(z.enum(FEEDBACK_SOURCES), z.iso.datetime()),
  releases: z.record(z.string(), z.object({ major: z.string().nullable(), asked: day })),
  /** How many pages each shard has taken from its queue. */
  turns: z.record(z.string(), z.int()),
  /** By run, so that saving twice counts nothing twice. */
  spending: z.record(z.string(), z.object({ day, dollars: z.number(), calls: z.int() })),
  /** The number, or the run that is about to open it. */
  dashboard: z.union([z.int(), z.string()]).nullable(),
  proposals: z.array(proposalSchema).default([]),
  /** Proposals that docmend has given up, until their pull requests are closed. */
  withdrawn: z.array(proposalSchema.extend({ why: z.string() })).optional(),
  /** Pull requests that were closed up to then have been gathered. */
  gathered: z.iso.datetime().optional(),
});

export type PageState = z.infer<typeof pageSchema>;
export type State = z.infer<typeof headSchema> & Decisions & { pages: Map<string, PageState> };

/** Edits the state in place. After a conflict it runs again on the newer state, so it must be safe to repeat. */
export type StateChange = (state: State) => void;

export function emptyState(today: string): State {
  const nothing = { commit: null, cursors: {}, releases: {}, turns: {}, spending: {}, dashboard: null };
  return {
    ...headSchema.parse({ version: VERSION, started: today, ...nothing }),
    ...noDecisions(),
    pages: new Map(),
  };
}

/** The page's record, which is added if there is none. */
export function pageIn(state: State, { path, sha }: { path: string; sha: string }): PageState {
  const known = state.pages.get(path) ?? { path, sha, findings: [] };
  state.pages.set(path, known);
  return known;
}

/** Takes findings that have ended off the page, and gives its score their points back. */
export function dropFindings(known: PageState, ended: readonly PageFinding[]): void {
  const [{ review }, points] = [known, ended.reduce((sum, { share = 0 }) => sum + share, 0)];
  if (review?.score != null) review.score = Math.min(100, Math.round((review.score + points) * 10) / 10);
  known.findings = known.findings.filter((finding) => !ended.includes(finding));
}
