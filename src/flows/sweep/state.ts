import * as z from "zod";
import { SEVERITIES } from "../../config/schema.js";
import { proposalSchema, type Proposal } from "../../report/sweep/proposal-data.js";
import { SOURCES } from "./ports.js";

export const VERSION = 1;

const day = z.iso.date();

export const pageSchema = z.object({
  path: z.string(),
  /** The blob as last seen, by which a moved page is found again. */
  sha: z.string(),
  /** The last complete review by models. */
  review: z.object({ day, score: z.number().nullable() }).optional(),
  /** The last run of the checks alone. It doesn't count once there is a model. */
  checked: day.optional(),
  /** Reviews that failed or were incomplete since the last complete one. A page that is `stuck` loses its place. */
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
      }),
    )
    .optional(),
  /** What readers said that no review has seen yet. */
  feedback: z.array(z.object({ url: z.string(), date: z.iso.datetime(), text: z.string() })).optional(),
  /** Digests of the addresses of posts that were taken in, so that none counts twice. */
  heard: z.array(z.string()).optional(),
  /** Digests of blocks that a maintainer chose to keep as they are. */
  rejected: z.array(z.string()).optional(),
  proposal: proposalSchema.optional(),
  decided: z.enum(["merged", "closed"]).optional(),
});

export const headSchema = z.object({
  version: z.literal(VERSION),
  started: day,
  /** The default branch at the last run. */
  commit: z.string().nullable(),
  cursors: z.partialRecord(z.enum(SOURCES), z.iso.datetime()),
  releases: z.record(z.string(), z.object({ major: z.string().nullable(), asked: day })),
  /** How many pages each shard has taken from its queue. */
  turns: z.record(z.string(), z.int()),
  /** By run, so that saving twice counts nothing twice. */
  spending: z.record(z.string(), z.object({ day, dollars: z.number(), calls: z.int() })),
  /** The number, or the run that is about to open it. */
  dashboard: z.union([z.int(), z.string()]).nullable(),
});

export type PageRecord = z.infer<typeof pageSchema>;
export type State = z.infer<typeof headSchema> & { pages: Map<string, PageRecord> };

export function emptyState(today: string): State {
  const nothing = { commit: null, cursors: {}, releases: {}, turns: {}, spending: {}, dashboard: null };
  return { version: VERSION, started: today, ...nothing, pages: new Map() };
}

/** The page's record, which is added if it has none. */
export function recordOf(state: State, { path, sha }: { path: string; sha: string }): PageRecord {
  const record = state.pages.get(path) ?? { path, sha };
  state.pages.set(path, record);
  return record;
}

export function proposalsIn(state: State): Proposal[] {
  return [...state.pages.values()].flatMap(({ proposal }) => proposal ?? []);
}

/** By its branch, which stays the same when the page moves. */
export function recordProposing(
  state: State,
  branch: string,
): (PageRecord & { proposal: Proposal }) | undefined {
  return [...state.pages.values()].find(
    (record): record is PageRecord & { proposal: Proposal } => record.proposal?.branch === branch,
  );
}
