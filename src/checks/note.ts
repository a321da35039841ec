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
