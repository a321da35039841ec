import picocolors from "picocolors";
import { SetupError } from "../../../config/parse.js";
import { oneLine } from "../../../report/prose.js";

const TINTS = { ok: "green", warn: "yellow", FAIL: "red", off: "dim" } as const;
const TOPIC_WIDTH = "Configuration".length;

/** One thing that the doctor looked at. Unless all is well, the text names the way out. */
export interface Line {
  state: keyof typeof TINTS;
  topic: string;
  text: string;
}

export function showLine({ state, topic, text }: Line, colour: boolean): string {
  const tint = picocolors.createColors(colour)[TINTS[state]];
  return `${tint(state.padEnd(4))}  ${topic.padEnd(TOPIC_WIDTH)}  ${oneLine(text)}\n`;
}

/** What the user must put right becomes a line. Any other error is docmend's own fault. */
export function failureOf(topic: string, error: unknown): Line {
  if (error instanceof SetupError) return { state: "FAIL", topic, text: error.message };
  throw error;
}
