// Opens what the first two releases stored. They named a block by a key, its hash and which of its twins it is, and
// kept a page's proposal, with one patch for each change, and its rejections in the page's record.
import * as z from "zod";
import { SEVERITIES } from "../../config/schema.js";
import { digest } from "../../document/digest.js";
import { adviceSchema, DRIFT } from "../../review/result.js";
import type { Whereabouts } from "../blocks.js";
import {
  basisSchema,
  pageSchema,
  proposalSchema,
  storedDriftSchema,
  type PageFinding,
  type State,
} from "./state.js";

/** Its neighbours are unknown, so it is told from its twins by their order alone. */
function whereaboutsOf(key: string): Whereabouts {
  const [block = "", nth = "1"] = key.split(".");
  return { block, above: "?", below: "?", nth: Number(nth) - 1, twins: Number(nth), mended: 0 };
}

const keyed = z.object({ key: z.string().regex(/^\w+\.\d+$/), share: z.number().optional() });
const hashes = z.array(z.string()).default([]);

export const oldListSchema = z
  .object({ path: z.string(), changes: z.array(keyed.extend({ id: z.string(), after: z.string() })) })
  .transform(({ path, changes }) =>
    changes.map(({ id, key, after }) => ({ id, traces: [{ ...whereaboutsOf(key), path, after: [after] }] })),
  );

const findingSchema = keyed.extend({
  line: z.int(),
  severity: z.enum(SEVERITIES),
  text: z.string(),
  byModel: z.boolean(),
});
const changeSchema = adviceSchema
  .omit({ vetted: true })
  .extend({ ...keyed.shape, id: z.string(), patch: z.string(), besideDrift: z.enum(SEVERITIES).optional() });

export const oldPageSchema = pageSchema.extend({
  findings: z.array(findingSchema).default([]),
  drift: z.array(storedDriftSchema.omit({ where: true }).extend(keyed.shape)).optional(),
  proposal: proposalSchema
    .extend({
      ...basisSchema.shape,
      stage: proposalSchema.shape.stage.or(z.literal("waiting")),
      changes: z.array(changeSchema),
    })
    .optional(),
  rejected: hashes,
  rejectedDrift: hashes,
  decided: z.enum(["merged", "closed"]).optional(),
});

export function addOldPage(state: State, old: z.infer<typeof oldPageSchema>): void {
  const { proposal, rejected, rejectedDrift, decided, ...rest } = old;
  const { path, review, drift } = rest;
  // One that waited for room was only a list of fixes.
  const opened = proposalSchema.safeParse(proposal).data;
  const changes = (proposal?.changes ?? []).map(
    ({ key, id, share, patch, besideDrift, ...said }): PageFinding => {
      const traces = [{ ...whereaboutsOf(key), path, after: [digest(patch)] }];
      const advice = {
        ...said,
        nonDriftSeverity: besideDrift,
        vetted: true,
        fix: [{ op: "replace" as const, content: patch }],
      };
      return {
        ...whereaboutsOf(key),
        id,
        state: opened ? "shown" : "new",
        advice,
        traces,
        line: 0,
        text: "",
        share,
      };
    },
  );
  const listed = old.findings.map(({ key, line, share, severity, text, byModel }): PageFinding => {
    const said = { severity, metrics: byModel ? ["model"] : [], problems: [text], remedy: "" };
    const advice = { ...said, unverified: [], sources: [], vetted: true, fix: null };
    return { ...whereaboutsOf(key), id: "", state: "new", advice, traces: [], line, text: "", share };
  });
  state.pages.set(path, {
    ...rest,
    review: review && { ...review, decided },
    findings: [...changes, ...listed],
    drift: drift?.map(({ key, ...note }) => ({ ...note, where: whereaboutsOf(key) })),
    basis: basisSchema.safeParse(proposal).data,
    proposal: opened?.branch,
  });
  if (opened) state.proposals.push(opened);
  const unknown = { id: "", pull: null, text: "", problem: "", reason: "", severity: "critical" } as const;
  const lesson = {
    ...unknown,
    state: decided === "merged" ? "fixed" : "rejected",
    path,
    anywhere: false,
  } as const;
  for (const block of rejected) state.lessons.push({ ...lesson, block, metrics: [], faults: [] });
  for (const block of rejectedDrift) state.lessons.push({ ...lesson, block, metrics: [DRIFT], faults: [] });
}
