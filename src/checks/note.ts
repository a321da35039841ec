import type { Severity } from "../config/schema.js";

export interface CheckNote {
  metric: "check:anchors" | "check:links" | "check:fences" | "check:data";
  blockId: string;
  /** The faulty line of the page. */
  line: number;
  severity: Severity;
  /** One sentence: what is wrong. Page text in it stands in code spans. */
  description: string;
  /** One short sentence: the way out. */
  suggestion: string;
  /** On that line of the block's text, `from` at `column` (counted from 0) becomes `to`. */
  fix?: { column: number; from: string; to: string };
}

/** What a check says about one place. */
export type Fault = Pick<CheckNote, "severity" | "description" | "suggestion" | "fix">;

const MAX_QUOTED = 100;

/** Page text as a code span that it can't break out of. */
export function quoted(text: string): string {
  const short =
    text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED).replace(/[\ud800-\udbff]$/, "")}…` : text;
  return `\`${short.replaceAll("`", "'").replace(/\s+/g, " ").trim()}\``;
}
