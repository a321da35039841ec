import type { Leaf } from "../document/page.js";
import { quoted, type Fault } from "./note.js";

/** Samples of Markdown may show an opening line alone. */
const SHOWS_MARKDOWN = /^(?:\{|md|markdown|text|txt|plain|diff)/i;

export function unclosedFence(leaf: Leaf): Fault | null {
  if (leaf.kind !== "fence") return null;
  const { markup, info, content, unclosed } = leaf;
  // A fence that lacks its closing line usually ends at that of the next sample.
  const opener = new RegExp(`^ {0,3}${markup} ?[a-z][^\`\\n]*$`, "im");
  const runsOn = !SHOWS_MARKDOWN.test(info) && opener.test(content);
  if (!unclosed && !runsOn) return null;

  const first = content.split("\n").find((line) => line.trim());
  const name = first ? `The code fence that starts with ${quoted(first)}` : "An empty code fence";
  const swallows = runsOn || /\n\n(?:#{2,6} \S|\p{Lu}\p{Ll}* .*[.:]$)|``/mu.test(content);
  return {
    // Where only code follows, the page still looks right.
    severity: swallows ? "critical" : "info",
    description: `${name} is never closed${swallows ? ", so the text after it shows as code" : ""}.`,
    suggestion: first
      ? `End the code with a line of ${markup.length} ${markup.startsWith("`") ? "backticks" : "tildes"}, indented like the first.`
      : "Remove the stray fence line.",
  };
}
