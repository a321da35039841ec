// What a check is, and what it says.
import * as z from "zod";
import { SEVERITIES, type Config } from "../config/schema.js";
import type { Link } from "../document/inline.js";
import type { Block, Page } from "../document/page.js";
import type { View } from "../sites/view.js";

export const checkNoteSchema = z.object({
  metric: z.templateLiteral(["check:", z.string()]),
  blockId: z.string(),
  /** The faulty line of the page. */
  line: z.int(),
  severity: z.enum(SEVERITIES),
  /** One sentence: what is wrong. Page text in it stands in code spans. */
  description: z.string(),
  /** One short sentence: the way out. */
  suggestion: z.string(),
  /** On that line of the block's text, `from` at `column` (counted from 0) becomes `to`. */
  fix: z.object({ column: z.int(), from: z.string(), to: z.string() }).optional(),
});
export type CheckNote = z.infer<typeof checkNoteSchema>;

/** What a check says about one fault. */
export type Fault = Pick<CheckNote, "severity" | "description" | "suggestion" | "fix">;

export type PlacedFault = Omit<CheckNote, "metric">;

export interface Check {
  name: string;
  /** What it finds, for the configuration's schema and for SARIF. */
  description: string;
  /** `blocks` are those of the page that are under review. */
  run(page: Page, blocks: readonly Block[], around: Surroundings): PlacedFault[] | Promise<PlacedFault[]>;
  /** For a check that can judge a block alone, once `run` has seen its page. */
  rerun?(block: Block): PlacedFault[];
  /** A fault that has no fix is worth a call to the resolver. A model can't know where a dead link should lead. */
  modelCanMend?: boolean;
}

export interface Surroundings {
  config: Config;
  view: () => Promise<View>;
  /** Also give the faults that are too doubtful to report, so as to learn what a page had before a change. */
  withDoubtful?: boolean;
}

export const metricOf = ({ name }: Pick<Check, "name">): CheckNote["metric"] => `check:${name}`;

const MAX_QUOTED = 100;

/** Page text as a code span that it can't break out of. */
export function quoted(text: string): string {
  const short =
    text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED).replace(/[\ud800-\udbff]$/, "")}…` : text;
  return `\`${short.replaceAll("`", "'").replace(/\s+/g, " ").trim()}\``;
}

export const warning = (description: string, suggestion: string, fix?: Fault["fix"]): Fault => ({
  severity: "warning",
  description,
  suggestion,
  ...(fix && { fix }),
});

/** Replaces the URL's text from `start` to `end`, if there is something to write and no escape hides where that is. */
export function replacing(link: Link, to?: string, start = 0, end = link.url.length): Fault["fix"] {
  return to && link.literal
    ? { column: link.column + start, from: link.url.slice(start, end), to }
    : undefined;
}

/** Of two notes on one fault, the first stays. A link may be broken in the same way twice on one line. */
export function distinctNotes(notes: readonly CheckNote[]): CheckNote[] {
  const fault = ({ line, description }: CheckNote): string => `${line} ${description}`;
  const kept = new Map<string, CheckNote[]>();
  for (const note of notes) {
    const same = kept.get(fault(note)) ?? [];
    if (same.every(({ fix }) => fix && note.fix && fix.column !== note.fix.column)) {
      kept.set(fault(note), [...same, note]);
    }
  }
  return [...kept.values()].flat().sort((a, b) => a.line - b.line);
}
