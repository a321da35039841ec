// A fix as a diff: in rows for people to read, and as a patch for `git apply`.
import { structuredPatch } from "diff";
import { excerptOf } from "../fixes/assemble.js";
import { byPage } from "../fixes/fix.js";
import { patchOf, type Finding } from "../review/result.js";
import { fenced, folded, paragraphs } from "./prose.js";

const MAX_REPLY = 60_000;
/** Keeps the diff of a rewritten page from taking quadratic time. So many lines would hardly fit anyway. */
const MAX_LINES = 3000;
const TOO_LONG = "The patch is too long for a comment. Name a few findings at a time.";

/** The rows of a diff, each starting with a space, `-` or `+`. `@@` stands for lines left out. */
export function blockDiff(before: string, after: string): string[] {
  const options = { context: 2, maxEditLength: MAX_LINES };
  const diff = structuredPatch("", "", `${before}\n`, `${after}\n`, "", "", options);
  const marked = (sign: string, text: string): string[] => text.split("\n").map((line) => sign + line);
  if (!diff) return [...marked("-", before), ...marked("+", after)];
  return diff.hunks.flatMap(({ lines }, n) => (n > 0 ? ["@@", ...lines] : lines));
}

/** A finding's fix, page by page. `line` is null for a patch, which is at the finding's own place. */
export function diffsOf(finding: Finding): { path: string; line: number | null; rows: string[] }[] {
  return byPage(finding.fix ?? []).map(({ page, edits }) => {
    const { before, after } = excerptOf(page, edits);
    const line = patchOf(finding) === null ? (edits[0]?.block.startLine ?? 1) : null;
    return { path: page.path, line, rows: blockDiff(before, after) };
  });
}

type FileChange = Record<"path" | "before" | "after", string>;

/** Markdown that offers the changes as a patch for `git apply`. */
export function offerPatch(changes: readonly FileChange[]): string {
  const patches = changes.filter(({ before, after }) => before !== after).map(filePatch);
  if (patches.includes(null)) return TOO_LONG;
  const patch = patches.join("");
  const plain = paragraphs(
    "Save this as `docmend.patch`, and run `git apply docmend.patch` on the branch:",
    fenced(patch.slice(0, -1), "diff"),
  );
  const base64 = Buffer.from(patch).toString("base64");
  const exact = folded(
    "The patch holds characters that a browser may not copy. This command has it exactly.",
    fenced(`base64 -d <<'END' | git apply\n${base64.replace(/.{1,76}/g, "$&\n")}END`, "sh"),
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
  const octal = (mark: string): string => `\\${mark.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const escaped = path.replace(/["\\]|(?=\p{ASCII})\p{Cc}/gu, octal);
  return escaped === path && !path.includes(" ") ? path : `"${escaped}"`;
}
