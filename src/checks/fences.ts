// Finds a code fence that is never closed, so that the text after it shows as code.
import { positionOf } from "../document/index-page.js";
import type { Leaf } from "../document/page.js";
import { quoted, type Check, type Fault } from "./note.js";

/** Samples of Markdown may show an opening line alone. */
const SHOWS_MARKDOWN = /^(?:\{|md|markdown|text|txt|plain|diff)/i;

/** How many blocks above a stray fence line its cause is looked for. */
const LOOK_BACK = 20;

export const fences: Check = {
  name: "fences",
  description: "Code fences that are never closed.",
  run: (page, blocks) =>
    blocks.flatMap(({ id, leaves }) =>
      leaves.flatMap((leaf, n) => {
        const fault = unclosedFence(leaf, () => {
          const above = page.blocks.slice(0, positionOf(page, id)).slice(-LOOK_BACK);
          return [...above.flatMap((block) => block.leaves), ...leaves.slice(0, n)];
        });
        return fault ? { blockId: id, line: leaf.line, ...fault } : [];
      }),
    ),
};

const holdsOpener = ({ markup, content }: Leaf): boolean =>
  new RegExp(`^ {0,3}${markup} ?[a-z][^\`\\n]*$`, "im").test(content);

/** `earlier` gives the leaves just before this one. */
function unclosedFence(leaf: Leaf, earlier: () => Leaf[]): Fault | null {
  if (leaf.kind !== "fence") return null;
  const { markup, info, content, unclosed } = leaf;
  // A fence that lacks its closing line usually ends at that of the next sample.
  const runsOn = !SHOWS_MARKDOWN.test(info) && holdsOpener(leaf);
  if (!unclosed && !runsOn) return null;

  const first = content.split("\n").find((line) => line.trim());
  const name = first ? `The code fence that starts with ${quoted(first)}` : "An empty code fence";
  // A closing line that is too short does no harm where nothing follows it.
  const body = content.trimEnd().replace(/\n[ \t]*`+$/, "");
  const swallows = runsOn || /\n\n(?:#{2,6} \S|\p{Lu}\p{Ll}* .*[.:]$)|``/mu.test(body);
  const marks = markup.startsWith("`") ? "backticks" : "tildes";
  const remedy = first
    ? `End the code with a line of ${markup.length} ${marks}, indented like the first.`
    : "Remove the stray fence line.";
  return {
    // Where only code follows, the page still looks right.
    severity: swallows ? "critical" : "info",
    description: `${name} is never closed${swallows ? ", so the text after it shows as code" : ""}.`,
    suggestion: endsMarkdownSample(leaf, earlier)
      ? `The Markdown sample above ends early, at a fence that it shows. Open and close it with ${markup.length + 1} ${marks}.`
      : remedy,
  };
}

/** The line was meant to close a sample of Markdown, which an inner fence of the same length has closed already. */
function endsMarkdownSample({ info, markup }: Leaf, earlier: () => Leaf[]): boolean {
  if (info !== "") return false;
  const outer = earlier().findLast((leaf) => leaf.kind === "heading" || SHOWS_MARKDOWN.test(leaf.info));
  return outer?.markup === markup && holdsOpener(outer);
}
