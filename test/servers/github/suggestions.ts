import type { Edits } from "./git.js";
import { bytesOf, linesOf } from "./lines.js";
import type { Pull } from "./records.js";
import type { State } from "./state.js";
import { threadsOf, type Thread } from "./threads.js";

export type Choice = { id: number }[] | ((thread: Thread) => boolean);

const endOf = (line = "") => /\r?\n$/.exec(line)?.[0] ?? "";

function refusalOf(thread: Thread) {
  if (thread.suggestion === undefined) return "This comment holds no suggestion.";
  if (thread.resolved) return "This suggestion has been applied or marked resolved.";
  if (thread.side === "LEFT") return "Applying suggestions on deleted lines is not supported.";
  if (thread.line === null) return "Outdated suggestions cannot be applied.";
  return undefined;
}

function applyOne(lines: string[], first: number, last: number, payload: string) {
  const old = lines.slice(first - 1, last);
  const finalEnd = endOf(old.at(-1));
  // Each LF of the payload becomes the file's line end, so a CRLF payload doubles its CR.
  const end = endOf(old[0]) || endOf(lines[0]) || "\n";
  const text = Buffer.from(payload).toString("latin1").replaceAll("\n", end) + finalEnd;
  if (payload !== "") {
    if (text === old.join("")) {
      throw new Error("This suggestion is invalid because no changes were made to the code.");
    }
    lines.splice(first - 1, old.length, text);
    return;
  }
  lines.splice(first - 1, old.length);
  if (finalEnd === "" && first > 1) lines[first - 2] = lines[first - 2]!.replace(/\r?\n$/, "");
}

function applyAll(bytes: Buffer, threads: Thread[]) {
  const lines = linesOf(bytes);
  let limit = Infinity;
  for (const { line, startLine, suggestion } of threads.toSorted((a, b) => b.line! - a.line!)) {
    if (line! >= limit) throw new Error("Only one suggestion per line can be applied in a batch.");
    limit = startLine ?? line!;
    applyOne(lines, limit, line!, suggestion!);
  }
  return bytesOf(lines);
}

/** What "Commit suggestions" does in the browser. With no choice, it takes all that the page offers. */
export function commitSuggestions(state: State, pull: Pull, which: Choice | undefined, author: string) {
  if (pull.state !== "open") {
    throw new Error("Suggestions cannot be applied while the pull request is closed.");
  }
  const picks = Array.isArray(which) ? ({ id }: Thread) => which.some((pick) => pick.id === id) : which;
  const chosen = threadsOf(state, pull.number).filter(picks ?? ((thread) => !refusalOf(thread)));
  const refusal =
    chosen.length === 0 ? "There is no suggestion to commit." : chosen.map(refusalOf).find(Boolean);
  if (refusal) throw new Error(refusal);

  const { git } = state;
  const head = pull.head.sha;
  const edits: Edits = [...new Set(chosen.map(({ path }) => path))].map((path) => {
    const threads = chosen.filter((thread) => thread.path === path);
    return [
      path,
      { ...git.entryAt(head, path)!, sha: git.putBlob(applyAll(git.bytesAt(head, path)!, threads)) },
    ];
  });
  const trailers = [...new Set(chosen.map((thread) => thread.author))].map(
    (login) => `Co-authored-by: ${login} <${state.userId(login)}+${login}@users.noreply.github.com>`,
  );
  const message = `Apply suggestions from code review\n\n${trailers.join("\n")}`;
  const sha = state.commit(author, git.editTree(git.commit(head).tree, edits), [head], message);
  state.setRef(state.repos.get(pull.head.repo)!, `refs/heads/${pull.head.ref}`, sha);
  for (const thread of chosen) thread.comments[0]!.resolvedBy = author;
  return sha;
}
