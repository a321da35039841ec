import { structuredPatch } from "diff";
import { fenced, folded, paragraphs } from "./prose.js";

const MAX_REPLY = 60_000;
/** Keeps the diff of a rewritten page from taking quadratic time. So many lines would hardly fit anyway. */
const MAX_LINES = 3000;
const TOO_LONG = "The patch is too long for a comment. Name a few findings at a time.";

export interface FileChange {
  path: string;
  before: string;
  after: string;
}

/** Markdown that offers the changes as a patch for `git apply`. */
export function offerPatch(changes: readonly FileChange[]): string {
  const patches = changes.filter(({ before, after }) => before !== after).map(filePatch);
  if (patches.includes(null)) return TOO_LONG;
  const patch = patches.join("");
  const plain = paragraphs(
    "Save this as `docmend.patch`, and run `git apply docmend.patch` on the branch:",
    fenced(patch.slice(0, -1), "diff"),
  );
  const base64 = Buffer.from(patch)
    .toString("base64")
    .replace(/.{1,76}/g, "$&\n");
  const exact = folded(
    "The patch holds characters that a browser may not copy. This command has it exactly.",
    fenced(`base64 -d <<'END' | git apply\n${base64}END`, "sh"),
  );
  const offer = /[\r\uFEFF]/.test(patch) ? paragraphs(plain, exact) : plain;
  return offer.length <= MAX_REPLY ? offer : TOO_LONG;
}

function filePatch({ path, before, after }: FileChange): string | null {
  const [a, b] = [quote(`a/${path}`), quote(`b/${path}`)];
  const diff = structuredPatch(a, b, before, after, "", "", { context: 3, maxEditLength: MAX_LINES });
  if (!diff) return null;
  const hunks = diff.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  return [`diff --git ${a} ${b}`, `--- ${a}`, `+++ ${b}`, ...hunks, ""].join("\n");
}

/** As git quotes a path. */
function quote(path: string): string {
  const escaped = path.replace(
    /["\\]|(?=\p{ASCII})\p{Cc}/gu,
    (mark) => `\\${mark.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return escaped === path && !path.includes(" ") ? path : `"${escaped}"`;
}
