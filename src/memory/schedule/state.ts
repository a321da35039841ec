import * as z from "zod";
import { SEVERITIES } from "../../config/schema.js";
import { digest } from "../../document/digest.js";
import type { ReaderPost } from "../../sites/mentions.js";
import { MAX_FEEDBACK_ITEMS, MAX_FEEDBACK_TEXT } from "../../review/models/context.js";
import { driftSchema } from "../../review/result.js";
import { proposalSchema, shareSchema, type Proposal } from "./proposal.js";

export const VERSION = 1;

export const FEEDBACK_SOURCES = ["issues", "comments", "discussions"] as const;

const day = z.iso.date();

/** A block that a change to the code has made false. It is kept until its review, or its proposal, is over. */
const storedDriftSchema = driftSchema.omit({ causes: true }).extend({
  key: z.string(),
  /** The change's address, its codebase, and the commit before it. */
  change: z.string(),
  codebase: z.string(),
  from: z.string(),
  /** The changed lines that it rests on: the digest of each, and how often its file held it after the change. */
  lines: z.array(z.object({ path: z.string(), hash: z.string(), count: z.int() })),
  /** The digest of the settings under which `hunks` could be shown. */
  rules: z.string(),
  proposed: z.literal(true).optional(),
});
export type StoredDrift = z.infer<typeof storedDriftSchema>;

export const pageSchema = z.object({
  path: z.string(),
  /** The blob as last seen, by which a moved page is found again. */
  sha: z.string(),
  /** The last complete review by models. */
  review: z.object({ day, score: z.number().nullable() }).optional(),
  /** The last run of the checks alone. It doesn't count once there is a model. */
  checked: day.optional(),
  /** Reviews that failed or were incomplete since the last complete one. A page that is `stuck` loses its turn. */
  unfinished: z
    .object({ day, why: z.string(), tries: z.int(), stuck: z.boolean(), paid: z.boolean() })
    .optional(),
  optedOut: z.literal(true).optional(),
  /** The latest major of each technology at the last review. Null when it was unknown. */
  majors: z.record(z.string(), z.string().nullable()).optional(),
  /** Those that no proposal holds. */
  findings: z
    .array(
      z.object({
        key: z.string(),
        line: z.int(),
        severity: z.enum(SEVERITIES),
        text: z.string(),
        byModel: z.boolean(),
        share: shareSchema,
      }),
    )
    .optional(),
  drift: z.array(storedDriftSchema).optional(),
  /** What readers said that no review has seen yet. */
  feedback: z.array(z.object({ url: z.string(), date: z.iso.datetime(), text: z.string() })).optional(),
  /** Digests of the addresses of posts that were taken in, so that none counts twice. */
  heard: z.array(z.string()).optional(),
  /** Digests of blocks that a maintainer chose to keep as they are. */
  rejected: z.array(z.string()).optional(),
  /** Those of them whose fix was for drift. Any other may still be made false by the code. */
  rejectedDrift: z.array(z.string()).optional(),
  proposal: proposalSchema.optional(),
  decided: z.enum(["merged", "closed"]).optional(),
});

export const headSchema = z.object({
  version: z.literal(VERSION),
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
});

export type PageState = z.infer<typeof pageSchema>;
export type State = z.infer<typeof headSchema> & { pages: Map<string, PageState> };

export function emptyState(today: string): State {
  const nothing = {
    commit: null,
    code: {},
    cursors: {},
    releases: {},
    turns: {},
    spending: {},
    dashboard: null,
  };
  return { version: VERSION, started: today, ...nothing, pages: new Map() };
}

/** What is known of the page, which is added if nothing is. */
export function pageIn(state: State, { path, sha }: { path: string; sha: string }): PageState {
  const known = state.pages.get(path) ?? { path, sha };
  state.pages.set(path, known);
  return known;
}

/** By its branch, which stays the same when the page moves. */
export function pageProposing(
  state: State,
  branch: string,
): (PageState & { proposal: Proposal }) | undefined {
  return [...state.pages.values()].find(
    (known): known is PageState & { proposal: Proposal } => known.proposal?.branch === branch,
  );
}

/** Edits the state in place. After a conflict it runs again on the newer state, so it must be safe to repeat. */
export type StateChange = (state: State) => void;

export function giveBack({ review }: PageState, closed: readonly { share?: number }[]): void {
  const points = closed.reduce((sum, { share = 0 }) => sum + share, 0);
  if (review?.score != null) review.score = Math.min(100, Math.round((review.score + points) * 10) / 10);
}

const MAX_HEARD = 200;

/** Keeps a reader's post for the page's next review. */
export function addFeedback(known: PageState, { url, date, title, body }: ReaderPost): void {
  const { heard = [], feedback = [] } = known;
  if (heard.includes(digest(url))) return;
  // An issue template's instructions would crowd out the rest.
  const text = `${title}\n${body}`
    .replace(/<!--[^<>]*-->/g, "")
    .trim()
    .slice(0, MAX_FEEDBACK_TEXT);
  known.heard = [...heard, digest(url)].slice(-MAX_HEARD);
  known.feedback = [...feedback, { url, date, text }].slice(-MAX_FEEDBACK_ITEMS);
}
