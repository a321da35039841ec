import { peekAtPage } from "../../review/site.js";
import { blocksByKey } from "./blocks.js";
import type { Run } from "./run.js";
import type { PageRecord } from "./state.js";
import type { Change } from "./store.js";

/** Two requests. The rest are read by the next runs. */
const MAX_REREAD = 100;

export interface Followed {
  change: Change;
  /** Records of deleted pages that stay until their proposal is withdrawn. */
  deleted: Set<string>;
}

/** Keeps the records in step with the default branch, as pages are moved, deleted and edited. */
export async function followPages(run: Run): Promise<Followed> {
  const { files, store } = run;
  const records = [...store.state.pages.values()];
  const gone = records.filter(({ path }) => !files.has(path));
  const moves = await findMoves(run, gone);
  const edited = records.filter(({ path, sha }) => (files.get(path)?.sha ?? sha) !== sha);
  const lines = await linesOfFindings(
    run,
    edited.filter(({ findings }) => findings?.length).slice(0, MAX_REREAD),
  );

  const change: Change = (state) => {
    for (const { path } of gone) {
      const [record, to] = [state.pages.get(path), moves.get(path)];
      if (!record || (to === undefined && record.proposal)) continue;
      state.pages.delete(path);
      if (to !== undefined) state.pages.set(to, { ...state.pages.get(to), ...record, path: to });
    }
    for (const { path } of edited) {
      const [record, sha] = [state.pages.get(path), files.get(path)?.sha];
      if (record && sha && record.sha !== sha) noteEdit(record, sha, lines.get(path));
    }
    state.commit = run.commit;
  };
  return { change, deleted: new Set(gone.map(({ path }) => path).filter((path) => !moves.has(path))) };
}

/** Equal blobs find a move of any size for nothing. GitHub's comparison finds those with edits, among 300 files. */
async function findMoves(
  { pages, store, ports, commit }: Run,
  gone: readonly PageRecord[],
): Promise<Map<string, string>> {
  if (gone.length === 0) return new Map();
  const { state } = store;
  const fresh = pages.filter(({ path }) => !state.pages.has(path));
  const bySha = new Map(fresh.map(({ path, sha }) => [sha, path]));
  const unexplained = state.commit !== null && fresh.length > 0 && gone.some(({ sha }) => !bySha.has(sha));
  const renames = unexplained ? await ports.branches.renames(state.commit ?? "", commit) : null;

  const free = new Set(fresh.map(({ path }) => path));
  const moves = new Map<string, string>();
  for (const { path, sha } of gone) {
    const to = renames?.get(path) ?? bySha.get(sha);
    if (to !== undefined && free.delete(to)) moves.set(path, to);
  }
  return moves;
}

/** For each page that could be read, the line on which each block now starts. */
async function linesOfFindings(
  { host, commit }: Run,
  records: readonly PageRecord[],
): Promise<Map<string, Map<string, number>>> {
  const read = records.map(async ({ path }): Promise<[string, Map<string, number>][]> => {
    const page = await peekAtPage(host.repository.at(commit), path);
    return page
      ? [[path, new Map([...blocksByKey(page)].map(([key, block]) => [key, block.startLine]))]]
      : [];
  });
  return new Map((await Promise.all(read)).flat());
}

/** A finding goes when its block is edited. An edit may also have mended what kept the page from a review. */
function noteEdit(record: PageRecord, sha: string, lines: ReadonlyMap<string, number> | undefined): void {
  delete record.optedOut;
  if (record.unfinished) record.unfinished.stuck = false;
  if (record.findings?.length && !lines) return;
  record.sha = sha;
  record.findings = record.findings?.flatMap((finding) => {
    const line = lines?.get(finding.key);
    return line === undefined ? [] : { ...finding, line };
  });
}
