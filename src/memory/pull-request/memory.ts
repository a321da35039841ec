// What docmend remembers of a pull request. After a push, follow.ts finds each finding's block again, reviews.ts says
// which blocks no model has read, update.ts joins in what this run found, and format.ts stores the result.
import * as z from "zod";
import { checkNoteSchema } from "../../checks/note.js";
import { NO_RUN_USAGE, usageSchema } from "../../review/budget.js";
import { remarkSchema } from "../../review/result.js";
import { afterEvent, findingSchema, type FindingState } from "../finding.js";
import type { Lesson } from "../lessons.js";

const strings = z.array(z.string());
const hashes = strings;
const scores = z.record(z.string(), z.number());

const rejectionSchema = z.object({
  by: z.string().nullable(),
  /** Made with write access, so that `fail_on` and `min_score` no longer count the finding. */
  binding: z.boolean(),
  reason: z.string().optional(),
});

/**
 * Its `advice` is the models' part alone. The checks' part, and the edits that make links follow a heading, are made
 * anew in every run. A patch needs no `traces`, as `hashesWithFix` tell when it is in the page.
 */
export const knownFindingSchema = findingSchema.extend({
  /** For "npm instal", the hash of "npm install": its block's with each fix that it has had, the present one last. */
  hashesWithFix: hashes,
  /** Earlier releases split some suggestions. These are the block's hashes with only some parts committed. */
  hashesWithPart: hashes,
  /** Of the models and the checks, to count it once it has ended. */
  metrics: strings.default([]),
  revision: z.int(),
  /** The newest command's comment id when the present fix was first shown. Commands up to it can't mean it. */
  since: z.number(),
  /** Who made it `rejected` by command, and why. */
  rejection: rejectionSchema.nullable(),
});

export const pageMemorySchema = z.object({
  /** Of the setup under which the reviews ran. */
  fingerprint: z.string(),
  /** Each model review, with those of its blocks that are still on the page, and `Finding.shares` by block hash. */
  reviews: z.array(z.object({ scores, blocks: hashes, shares: z.record(z.string(), scores).optional() })),
  /** The blocks to read again, as when one of two reviewers timed out on them. They need have no finding. */
  unfinishedBlocks: hashes,
  /** Reviews in a row that were paid for and left unfinished blocks. */
  tries: z.int(),
  /**
   * The blocks that docmend's own fixes wrote, which need no review. Each has the changed lines of code that it is
   * right only with: "It defaults to 500." is read again once `delay = 500` leaves the pull request.
   */
  ownBlocks: z.record(z.string(), strings),
  findings: z.array(knownFindingSchema),
  closed: z.array(knownFindingSchema.pick({ id: true, state: true, metrics: true })),
  /** The checks' notes on the changes that `Memory.checked` names. */
  checks: z.array(checkNoteSchema).default([]),
  notApplicable: strings,
  remarks: z.array(remarkSchema),
  /** What went wrong in the last review. */
  trouble: z
    .object({
      status: z.enum(["partial", "failed", "skipped"]),
      reason: z.string(),
      failures: z.array(z.object({ metric: z.string(), error: z.string() })),
    })
    .nullable(),
});

const gateMemorySchema = z.object({
  verdict: z.enum(["passed", "failed"]),
  /** Pages that a maintainer let through. They are not judged again. */
  overruled: strings,
  /** The hash of the contribution that it judged. */
  judged: z.string(),
  feedback: z.string(),
  scores: z.object({ originality: z.number(), relevance: z.number(), quality: z.number() }).nullable(),
});

/** What drift was last judged on, which spares the next push a call. */
const judgedSchema = z.object({
  /** Hashes of the changed lines, and of all the pages. */
  code: z.string(),
  pages: z.string(),
  /** The short hashes, run together, of the blocks that were found sound or were next in line. */
  blocks: z.string(),
  /** Once there has been a finding: the base's commit then, and the short hashes of all blocks that have had one. */
  found: z.object({ base: z.string(), blocks: z.string() }).optional(),
  /** How many hunks of a large change went to no model. */
  unjudged: z.int().default(0),
});

/** What belongs to no one page. */
export const commonSchema = z.object({
  /** Over the pull request's life. */
  usage: usageSchema,
  gate: gateMemorySchema.nullable(),
  /** The hash of the changes that the checks last ran on, which spares a rerun the search of the repository. */
  checked: z.object({ changes: z.string(), searched: z.int() }).nullable().default(null),
  drift: judgedSchema.nullable().default(null),
  /** What the last review was of, by `subjectOf`. Earlier releases stored none. */
  reviewed: z.string().optional(),
  /** The `config` input of the step that this memory belongs to. Empty for the usual file. */
  config: z.string().optional(),
});

/** `learned` is one that was made on another pull request. */
export type Rejection = z.infer<typeof rejectionSchema> & { learned?: Lesson };
export type KnownFinding = z.infer<typeof knownFindingSchema>;
export type PageMemory = z.infer<typeof pageMemorySchema>;
export type Judged = z.infer<typeof judgedSchema>;
export type GateMemory = z.infer<typeof gateMemorySchema>;

export type Memory = z.infer<typeof commonSchema> & { pages: ReadonlyMap<string, PageMemory> };

export const NO_MEMORY: Memory = {
  pages: new Map(),
  usage: NO_RUN_USAGE,
  gate: null,
  checked: null,
  drift: null,
};

export const NEW_PAGE: PageMemory = {
  fingerprint: "",
  reviews: [],
  unfinishedBlocks: [],
  tries: 0,
  ownBlocks: {},
  findings: [],
  closed: [],
  checks: [],
  notApplicable: [],
  remarks: [],
  trouble: null,
};

/** Changes whenever a finding's fix does. */
export const offerOf = ({
  hashesWithFix,
  traces,
}: Pick<KnownFinding, "hashesWithFix" | "traces">): string | undefined =>
  traces.length > 0
    ? traces
        .map(({ path, block, after }) => [path, block, ...after].join())
        .sort()
        .join()
    : hashesWithFix.at(-1);

/** A finding that must be shown again is a new revision, which gets a thread of its own. */
export const renewed = (finding: KnownFinding): KnownFinding => ({
  ...afterEvent("renew", finding),
  revision: finding.revision + 1,
  rejection: null,
});

/** The pages that have something to remember, and those that their fixes edit. */
export function pathsIn({ pages }: Memory): string[] {
  const findings = [...pages.values()].flatMap((page) => page.findings);
  const edits = findings.flatMap(({ advice, traces }) => [...(advice?.fix ?? []), ...traces]);
  return [...new Set([...pages.keys(), ...edits.flatMap(({ path }) => path ?? [])])];
}

export function mapFindings(memory: Memory, change: (finding: KnownFinding) => KnownFinding): Memory {
  const changed = (page: PageMemory): PageMemory => ({ ...page, findings: page.findings.map(change) });
  return { ...memory, pages: new Map([...memory.pages].map(([path, page]) => [path, changed(page)])) };
}

/** The state of every finding that the pull request has had, by id. */
export function statesIn({ pages }: Memory): Map<string, FindingState> {
  const all = [...pages.values()].flatMap(({ findings, closed }) => [...closed, ...findings]);
  return new Map(all.map(({ id, state }) => [id, state]));
}
