import type { Page } from "../../document/page.js";
import type { ChangedFile, Entry } from "../../repository/ports.js";
import { KnownBlocks } from "../blocks.js";
import { giveBack, type PageState, type State } from "./state.js";

/** Where each page that is gone has moved. Equal blobs find a move for nothing, and `changes` those with edits. */
export function movesOf(
  gone: readonly PageState[],
  arrived: readonly Entry[],
  changes: readonly ChangedFile[] = [],
): Map<string, string> {
  const bySha = new Map(arrived.map(({ path, sha }) => [sha, path]));
  const free = new Set(arrived.map(({ path }) => path));
  const moves = new Map<string, string>();
  for (const { path, sha } of gone) {
    const to =
      changes.find((file) => file.status === "renamed" && file.previousPath === path)?.path ?? bySha.get(sha);
    if (to !== undefined && free.delete(to)) moves.set(path, to);
  }
  return moves;
}

/** A deleted page stays in the state until its proposal is withdrawn. */
export function noteMove(state: State, from: string, to: string | undefined): void {
  const known = state.pages.get(from);
  if (!known || (to === undefined && known.proposal)) return;
  state.pages.delete(from);
  if (to !== undefined) state.pages.set(to, { ...state.pages.get(to), ...known, path: to });
}

export const hasOpenBlocks = ({ findings = [] }: PageState): boolean => findings.length > 0;

/** A finding goes when its block is edited. An edit may also have mended what kept the page from a review. */
export function noteEdit(known: PageState | undefined, sha: string, page: Page | null): void {
  if (!known || known.sha === sha) return;
  delete known.optedOut;
  if (known.unfinished) known.unfinished.stuck = false;
  if (hasOpenBlocks(known) && !page) return;
  const blocks = new KnownBlocks(page?.blocks ?? []);
  known.sha = sha;
  giveBack(known, known.findings?.filter(({ key }) => !blocks.withKey(key)) ?? []);
  known.findings = known.findings?.flatMap((finding) => {
    const line = blocks.withKey(finding.key)?.startLine;
    return line === undefined ? [] : { ...finding, line };
  });
}
