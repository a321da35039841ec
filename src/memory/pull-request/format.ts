// The memory stands in the summary's first line. When it outgrows that, its pages overflow into hidden text in the
// bodies of reviews, which is never edited. The summary then holds only the pages that differ from the overflow.
//
// Version 1 keeps the first release's names, and only this file knows them:
//
//   stored                          in memory.ts
//   shown, rejection, accepted      a finding's `state`
//   fixed, halfway                  hashesWithFix, hashesWithPart
//   rounds, retry                   reviews, unfinishedBlocks
//   written, mended                 ownBlocks, and their causes
//   besideDrift                     nonDriftSeverity
//   layer                           a batch of overflow
import * as z from "zod";
import { SetupError } from "../../config/parse.js";
import { digest } from "../../document/digest.js";
import { adviceSchema } from "../../review/result.js";
import type { KeptAdvice } from "../finding.js";
import { keptFixSchema } from "../kept-fix.js";
import { pack, readMarker, unpack, writeMarker } from "../marker.js";
import {
  commonSchema,
  knownFindingSchema,
  NO_MEMORY,
  pageMemorySchema,
  type Memory,
  type PageMemory,
} from "./memory.js";

const VERSION = 1;
/** Of a comment's 65,536 characters, half are left for the summary's prose. */
const IN_SUMMARY = 32_000;
const IN_REVIEW = 64_000;

/** A fix that is new text for the finding's block is stored as `patch`, and any other as `edits`. */
const storedAdviceSchema = adviceSchema.omit({ nonDriftSeverity: true }).extend({
  besideDrift: adviceSchema.shape.nonDriftSeverity,
  patch: z.string().nullable(),
  edits: keptFixSchema.optional(),
});
type StoredAdvice = z.infer<typeof storedAdviceSchema>;

const adviceFromStored = ({ patch, edits, besideDrift, ...advice }: StoredAdvice): KeptAdvice => ({
  ...advice,
  nonDriftSeverity: besideDrift,
  fix: patch === null ? (edits ?? null) : [{ op: "replace", content: patch }],
});

function adviceToStored({ fix, nonDriftSeverity, ...rest }: KeptAdvice): StoredAdvice {
  const advice = { ...rest, besideDrift: nonDriftSeverity };
  const [edit, ...others] = fix ?? [];
  const isPatch = edit?.op === "replace" && !edit.translates && !edit.where && others.length === 0;
  return isPatch ? { ...advice, patch: edit.content } : { ...advice, patch: null, edits: fix ?? undefined };
}

const storedPageSchema = pageMemorySchema
  .omit({ reviews: true, unfinishedBlocks: true, ownBlocks: true })
  .extend({
    rounds: pageMemorySchema.shape.reviews,
    retry: z.array(z.string()),
    written: z.array(z.string()),
    mended: z.array(z.object({ block: z.string(), causes: z.array(z.string()) })).default([]),
    findings: z.array(
      knownFindingSchema.omit({ state: true, hashesWithFix: true, hashesWithPart: true }).extend({
        shown: z.boolean(),
        advice: storedAdviceSchema.nullable(),
        fixed: z.array(z.string()),
        halfway: z.array(z.string()),
      }),
    ),
    closed: z.array(knownFindingSchema.pick({ id: true, metrics: true }).extend({ accepted: z.boolean() })),
  });
type StoredPageMemory = z.infer<typeof storedPageSchema>;

const fromStored = ({
  rounds,
  retry,
  written,
  mended,
  findings,
  closed,
  ...rest
}: StoredPageMemory): PageMemory => ({
  ...rest,
  reviews: rounds,
  unfinishedBlocks: retry,
  ownBlocks: Object.fromEntries(
    written.map((hash) => [hash, mended.find(({ block }) => block === hash)?.causes ?? []]),
  ),
  findings: findings.map(({ shown, fixed, halfway, ...one }) => ({
    ...one,
    hashesWithFix: fixed,
    hashesWithPart: halfway,
    advice: one.advice && adviceFromStored(one.advice),
    state: one.rejection ? "rejected" : shown ? "shown" : "new",
  })),
  closed: closed.map(({ accepted, ...one }) => ({ ...one, state: accepted ? "fixed" : "gone" })),
});

/** Parsing puts the keys in the schema's order, so that equal pages give equal text. */
const toStored = ({ reviews, ownBlocks, findings, closed, ...rest }: PageMemory): StoredPageMemory =>
  storedPageSchema.parse({
    ...rest,
    rounds: reviews,
    retry: rest.unfinishedBlocks,
    written: Object.keys(ownBlocks),
    mended: Object.entries(ownBlocks).flatMap(([block, causes]) =>
      causes.length > 0 ? { block, causes } : [],
    ),
    findings: findings.map((one) => ({
      ...one,
      fixed: one.hashesWithFix,
      halfway: one.hashesWithPart,
      advice: one.advice && adviceToStored(one.advice),
      shown: one.state !== "new",
    })),
    closed: closed.map((one) => ({ ...one, accepted: one.state === "fixed" })),
  });

/** Null removes a page that an earlier batch holds. */
const pagesSchema = z.array(z.tuple([z.string(), storedPageSchema.nullable()]));
const payloadSchema = commonSchema.extend({ layers: z.array(z.string()), pages: pagesSchema });
const noteSchema = commonSchema.pick({ usage: true, drift: true });
type Pages = z.infer<typeof pagesSchema>;

/** The batches that reviews hold, and the pages that they add up to. */
export interface Overflow {
  ids: string[];
  pages: ReadonlyMap<string, PageMemory>;
}

export const NO_OVERFLOW: Overflow = { ids: [], pages: new Map() };

export const isSummary = (body: string): boolean => readMarker(body)?.kind === "summary";

/** Null when it is damaged. Throws `SetupError` for a later release's, which must not be overwritten. */
export async function readMemory(
  summary: string,
  reviewBodies: () => Promise<string[]>,
): Promise<{ memory: Memory; overflow: Overflow } | null> {
  const { version = 0, data = "" } = readMarker(summary) ?? {};
  if (version > VERSION) {
    throw new SetupError(
      "A newer docmend wrote this pull request's summary. Update the action, or delete the summary to start afresh.",
    );
  }
  const payload = payloadSchema.safeParse(unpack(data)).data;
  if (!payload) return null;

  const bodies = payload.layers.length > 0 ? await reviewBodies() : [];
  let below = NO_OVERFLOW.pages;
  for (const id of payload.layers) {
    const batch = readBatch(id, bodies);
    if (!batch) return null;
    below = overlay(below, batch);
  }
  const { layers: ids, pages, ...common } = payload;
  return { memory: { ...common, pages: overlay(below, pages) }, overflow: { ids, pages: below } };
}

/**
 * A pull request with nothing to report has no summary, so what it has cost and what was judged is kept in the
 * address of its commit status, after the `#`.
 */
export function writeStatusNote({ usage, drift }: Memory): string {
  const packed = Buffer.from(pack({ usage, drift }), "base64").toString("base64url");
  return `docmend-v${VERSION}-${packed}`;
}

/** `notes` are newest first. Any that can't be read only costs a call. */
export function readStatusNotes(notes: readonly string[]): Memory {
  const prefix = `docmend-v${VERSION}-`;
  const read = notes.flatMap(
    (note) => (note.startsWith(prefix) && noteSchema.safeParse(unpack(note.slice(prefix.length))).data) || [],
  );
  const [dearest] = read.toSorted((a, b) => b.usage.spent - a.usage.spent);
  return { ...NO_MEMORY, drift: read[0]?.drift ?? null, usage: dearest?.usage ?? NO_MEMORY.usage };
}

/** The summary's first line, and the first lines of the reviews that must be posted before it. */
export function writeMemory(
  memory: Memory,
  overflow: Overflow,
): { marker: string; spill: string[]; overflow: Overflow } {
  const stored = (page: PageMemory | undefined): StoredPageMemory | null => (page ? toStored(page) : null);
  const differing = [...new Set([...overflow.pages.keys(), ...memory.pages.keys()])]
    .sort()
    .map((path) => [path, stored(memory.pages.get(path))] as const)
    .filter(([path, page]) => JSON.stringify(page) !== JSON.stringify(stored(overflow.pages.get(path))));
  const marker = (ids: string[], pages: unknown): string => {
    const payload = payloadSchema.parse({ ...memory, layers: ids, pages });
    return writeMarker({ kind: "summary", version: VERSION, data: pack(payload) });
  };

  const whole = marker(overflow.ids, differing);
  if (whole.length <= IN_SUMMARY) return { marker: whole, spill: [], overflow };

  const packed = pack(differing);
  const id = digest(packed);
  const spill = Array.from({ length: Math.ceil(packed.length / IN_REVIEW) }, (_, n) => {
    const data = `${id}.${n}.${packed.slice(n * IN_REVIEW, (n + 1) * IN_REVIEW)}`;
    return writeMarker({ kind: "layer", version: VERSION, data });
  });
  const ids = [...overflow.ids, id];
  return { marker: marker(ids, []), spill, overflow: { ids, pages: memory.pages } };
}

function readBatch(id: string, bodies: readonly string[]): Pages | undefined {
  const pieces = new Map<number, string>();
  for (const marker of bodies.map(readMarker)) {
    const [batch, n, piece = ""] = marker?.kind === "layer" ? marker.data.split(".") : [];
    if (batch === id) pieces.set(Number(n), piece);
  }
  const packed = Array.from({ length: pieces.size }, (_, n) => pieces.get(n)).join("");
  return digest(packed) === id ? pagesSchema.safeParse(unpack(packed)).data : undefined;
}

function overlay(below: ReadonlyMap<string, PageMemory>, pages: Pages): Map<string, PageMemory> {
  const all = new Map(below);
  for (const [path, page] of pages) {
    if (page) all.set(path, fromStored(page));
    else all.delete(path);
  }
  return all;
}
