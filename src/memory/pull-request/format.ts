// The memory stands in the summary's first line. When it outgrows that, its pages move into a layer: hidden
// text in the bodies of reviews, never edited. The summary then holds only the pages that differ from its layers.
import * as z from "zod";
import { SetupError } from "../../config/parse.js";
import { digest } from "../../document/digest.js";
import { adviceSchema } from "../../review/result.js";
import { keptFixSchema } from "../kept-fix.js";
import { pack, readMarker, unpack, writeMarker } from "../marker.js";
import {
  commonSchema,
  findingSchema,
  NO_MEMORY,
  pageMemorySchema,
  type KeptAdvice,
  type Memory,
  type PageMemory,
} from "./memory.js";

const VERSION = 1;
/** Of a comment's 65,536 characters, half are left for the summary's prose. */
const IN_SUMMARY = 32_000;
const IN_REVIEW = 64_000;

/** A fix that is new text for the finding's block is stored as `patch`, and any other as `edits`. */
const storedAdviceSchema = adviceSchema.extend({
  patch: z.string().nullable(),
  edits: keptFixSchema.optional(),
});
type StoredAdvice = z.infer<typeof storedAdviceSchema>;

const adviceFromStored = ({ patch, edits, ...advice }: StoredAdvice): KeptAdvice => ({
  ...advice,
  fix: patch === null ? (edits ?? null) : [{ op: "replace", content: patch }],
});

function adviceToStored({ fix, ...advice }: KeptAdvice): StoredAdvice {
  const [edit, ...others] = fix ?? [];
  const isPatch = edit?.op === "replace" && !edit.where && others.length === 0;
  return isPatch ? { ...advice, patch: edit.content } : { ...advice, patch: null, edits: fix ?? undefined };
}

/** Version 1 spells the states of findings as `shown`, `rejection` and `accepted`, and calls reviews `rounds`. */
const storedPageSchema = pageMemorySchema.omit({ reviews: true }).extend({
  rounds: pageMemorySchema.shape.reviews,
  findings: z.array(
    findingSchema.omit({ state: true }).extend({ shown: z.boolean(), advice: storedAdviceSchema.nullable() }),
  ),
  closed: z.array(z.object({ id: z.string(), accepted: z.boolean() })),
});
type StoredPageMemory = z.infer<typeof storedPageSchema>;

const fromStored = ({ rounds, findings, closed, ...rest }: StoredPageMemory): PageMemory => ({
  ...rest,
  reviews: rounds,
  findings: findings.map(({ shown, ...one }) => ({
    ...one,
    advice: one.advice && adviceFromStored(one.advice),
    state: one.rejection ? "rejected" : shown ? "shown" : "new",
  })),
  closed: closed.map(({ id, accepted }) => ({ id, state: accepted ? "fixed" : "gone" })),
});

/** Parsing puts the keys in the schema's order, so that equal pages give equal text. */
const toStored = ({ reviews, findings, closed, ...rest }: PageMemory): StoredPageMemory =>
  storedPageSchema.parse({
    ...rest,
    rounds: reviews,
    findings: findings.map((one) => ({
      ...one,
      advice: one.advice && adviceToStored(one.advice),
      shown: one.state !== "new",
    })),
    closed: closed.map(({ id, state }) => ({ id, accepted: state === "fixed" })),
  });

/** Null removes a page that an earlier layer holds. */
const pagesSchema = z.array(z.tuple([z.string(), storedPageSchema.nullable()]));
const payloadSchema = commonSchema.extend({ layers: z.array(z.string()), pages: pagesSchema });
const noteSchema = commonSchema.pick({ usage: true, drift: true });
type Pages = z.infer<typeof pagesSchema>;

export interface Layers {
  ids: string[];
  pages: ReadonlyMap<string, PageMemory>;
}

export const NO_LAYERS: Layers = { ids: [], pages: new Map() };

export const isSummary = (body: string): boolean => readMarker(body)?.kind === "summary";

/** Null when it is damaged. Throws `SetupError` for a later release's, which must not be overwritten. */
export async function readMemory(
  summary: string,
  reviewBodies: () => Promise<string[]>,
): Promise<{ memory: Memory; layers: Layers } | null> {
  const { version = 0, data = "" } = readMarker(summary) ?? {};
  if (version > VERSION) {
    throw new SetupError(
      "A newer docmend wrote this pull request's summary. Update the action, or delete the summary to start afresh.",
    );
  }
  const payload = payloadSchema.safeParse(unpack(data)).data;
  if (!payload) return null;

  const bodies = payload.layers.length > 0 ? await reviewBodies() : [];
  let below = NO_LAYERS.pages;
  for (const id of payload.layers) {
    const layer = readLayer(id, bodies);
    if (!layer) return null;
    below = overlay(below, layer);
  }
  const { layers: ids, pages, ...common } = payload;
  return { memory: { ...common, pages: overlay(below, pages) }, layers: { ids, pages: below } };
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
  layers: Layers,
): { marker: string; spill: string[]; layers: Layers } {
  const stored = (page: PageMemory | undefined): StoredPageMemory | null => (page ? toStored(page) : null);
  const differing = [...new Set([...layers.pages.keys(), ...memory.pages.keys()])]
    .sort()
    .map((path) => [path, stored(memory.pages.get(path))] as const)
    .filter(([path, page]) => JSON.stringify(page) !== JSON.stringify(stored(layers.pages.get(path))));
  const marker = (ids: string[], pages: unknown): string => {
    const payload = payloadSchema.parse({ ...memory, layers: ids, pages });
    return writeMarker({ kind: "summary", version: VERSION, data: pack(payload) });
  };

  const whole = marker(layers.ids, differing);
  if (whole.length <= IN_SUMMARY) return { marker: whole, spill: [], layers };

  const packed = pack(differing);
  const id = digest(packed);
  const spill = Array.from({ length: Math.ceil(packed.length / IN_REVIEW) }, (_, n) => {
    const data = `${id}.${n}.${packed.slice(n * IN_REVIEW, (n + 1) * IN_REVIEW)}`;
    return writeMarker({ kind: "layer", version: VERSION, data });
  });
  const ids = [...layers.ids, id];
  return { marker: marker(ids, []), spill, layers: { ids, pages: memory.pages } };
}

function readLayer(id: string, bodies: readonly string[]): Pages | undefined {
  const pieces = new Map<number, string>();
  for (const marker of bodies.map(readMarker)) {
    const [layer, n, piece = ""] = marker?.kind === "layer" ? marker.data.split(".") : [];
    if (layer === id) pieces.set(Number(n), piece);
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
