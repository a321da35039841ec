import type { ChangedFile } from "./changes.js";
import { shiftOf } from "./lines.js";
import type { Anchor, Pull, ReviewComment, Side } from "./records.js";
import type { State } from "./state.js";

export type Suggestions = {
  path: string;
  line?: number;
  side?: Side;
  start_line?: number;
  start_side?: Side;
  position?: number;
};

type Row = { hunk: number; LEFT?: number; RIGHT?: number };

/** One for each row of the patch, so that a row's index is its legacy `position`. */
function rowsOf(patch = "") {
  let [hunk, left, right] = [0, 0, 0];
  return patch.split("\n").map((text): Row => {
    const header = /^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(text);
    if (header) [hunk, left, right] = [hunk + 1, Number(header[1]), Number(header[2])];
    return {
      hunk,
      LEFT: /^[ -]/.test(text) ? left++ : undefined,
      RIGHT: /^[ +]/.test(text) ? right++ : undefined,
    };
  });
}

/** Where the comment lands in a commit's diff, or GitHub's reason for refusing it. */
export function place(
  item: Suggestions,
  files: ChangedFile[],
  commit: string,
  lenient: boolean,
): Anchor | string {
  const file = files.find((file) => file.filename === item.path || file.previous_filename === item.path);
  if (!file) return "Path could not be resolved";
  const rows = rowsOf(file.patch);
  const positioned = item.line == null ? rows[item.position ?? -1] : undefined;
  const side = positioned ? (positioned.RIGHT ? "RIGHT" : "LEFT") : (item.side ?? "RIGHT");
  const line = item.line ?? positioned?.[side];
  if (line === undefined) return "Line could not be resolved";

  const startLine = item.start_line ?? null;
  const end = rows.findIndex((row) => row[side] === line);
  const start =
    startLine === null ? end : rows.findIndex((row) => row[item.start_side ?? side] === startLine);
  if (start < 0 || end < 0) return "Line could not be resolved";
  if (start > end) return "Start position could not be resolved";
  if (!lenient && startLine !== null && start === end) {
    return "Pull request review thread start line must precede the end line.";
  }
  if (!lenient && rows[start]!.hunk !== rows[end]!.hunk) {
    return "Pull request review thread start line must be part of the same hunk as the line.";
  }
  return { commit, path: item.path, side, line, startLine: start === end ? null : startLine };
}

/** Where a thread is at the pull request's head: it moves with its lines, and is outdated once they change. */
export function currentLines(state: State, { anchor, number }: ReviewComment) {
  const { commit, path, side, line, startLine } = anchor;
  if (line === null || side === "LEFT") return { line, startLine, outdated: false };
  const before = state.git.bytesAt(commit, path);
  const after = state.git.bytesAt((state.issue(number) as Pull).head.sha, path);
  const shift = before && after && shiftOf(before, after, startLine ?? line, line);
  if (shift === undefined) return { line: null, startLine: null, outdated: true };
  return { line: line + shift, startLine: startLine && startLine + shift, outdated: false };
}
