import { setTimeout as sleep } from "node:timers/promises";
import { assemble } from "../../document/assemble.js";
import { encode, type Encoding } from "../../document/encoding.js";
import { count, groupBy } from "../../document/groups.js";
import type { TrackedFinding } from "../../memory/pull-request/update.js";
import { offerPatch, type FileChange } from "../../report/git-patch.js";
import { bullets } from "../../report/layout.js";
import { code, inert, paragraphs } from "../../report/prose.js";
import { findTargets, type Request } from "../../report/targets.js";
import type { Repository } from "../../repository/repository.js";
import { patchesOf } from "../../review/result.js";
import type { Outcome } from "../outcome.js";
import { Forbidden, GitHubError, Refused, unless } from "../ports.js";
import { openPullRequest, updateWith, type PullRun } from "../pull-request/open.js";
import { publish } from "../pull-request/publish.js";
import { UNREVIEWED } from "../status.js";
import { refreshAndReply, type Reply } from "./reply.js";

/** GitHub moves a pull request's head a moment after its branch. */
const HEAD_POLLS = 5;

type Rewritten = FileChange & { encoding: Encoding };

/** Commits the findings' patches. */
export async function apply(run: PullRun, request: Request): Promise<Reply> {
  const { action, pull, posted } = run;
  const update = updateWith(run, posted.memory);
  const { entries, skipped } = findTargets(posted.memory, update, request);
  const conflicting = await rewrittenOnBase(run, entries);
  const { patched, refusals } = await guardAgain(
    run,
    entries.filter((entry) => !conflicting.includes(entry)),
  );
  const conflicts = conflicting.map(
    ({ id }) =>
      `\`${id}\` was skipped: ${code(pull.base.branch)} has since rewritten its block, so the fix will conflict. Update this branch first.`,
  );
  const manual = entries
    .filter(({ finding }) => finding.patch === null)
    .map(({ id }) => `\`${id}\` has no patch, so it needs a person.`);
  const leftOut = bullets([...skipped, ...manual, ...conflicts, ...refusals]);
  if (patched.length === 0) {
    return refreshAndReply(run, update, paragraphs("There is nothing to apply.", leftOut));
  }

  const files = rewrite(patched);
  const fixes = count(patched.length, "fix", "fixes");
  const asPatch = (cause: string): Promise<Reply> => {
    const [text, binary] = [
      files.filter(({ encoding }) => encoding === "utf-8"),
      files.filter(({ encoding }) => encoding !== "utf-8"),
    ];
    const byHand = bullets(
      binary.map(
        ({ path }) => `${code(path)} is UTF-16, which a patch can't hold. Its diffs are in the summary.`,
      ),
    );
    return refreshAndReply(
      run,
      update,
      paragraphs(cause, text.length > 0 && offerPatch(text), byHand, leftOut),
    );
  };
  if (pull.fork) return asPatch("docmend can't write to a fork's branch.");
  if (action.dryRun) return asPatch(`A dry run commits nothing. It would commit ${fixes}.`);

  const message = `Apply ${fixes} from docmend\n\nAsked for by ${request.by}: ${patched.map(({ id }) => id).join(", ")}`;
  const contents = new Map(files.map(({ path, after, encoding }) => [path, encode(after, encoding)]));
  let commit: string | null;
  try {
    commit = await action.github.commit(pull.head.branch, pull.head.sha, message, contents);
  } catch (error) {
    if (error instanceof Refused) return asPatch(`The commit was refused. ${inert(error.message)}`);
    if (!(error instanceof Forbidden)) throw error;
    return asPatch(
      "docmend can't write to this branch. It may be protected, or the job may lack `contents: write`.",
    );
  }
  if (commit === null) {
    return { reply: "The branch moved just now, so nothing was committed. Send the command again." };
  }
  const outcome = await unless(GitHubError, refreshAt(run, commit));
  const behind = !outcome && "The summary and the status will catch up in the next run.";
  return {
    reply: paragraphs(
      `Committed ${fixes} as ${commit.slice(0, 7)}.`,
      behind,
      !run.reviewed && UNREVIEWED,
      leftOut,
    ),
    outcome: outcome ?? undefined,
  };
}

/** The findings with a patch for a block that the pull request left alone, and that the base branch no longer has. */
async function rewrittenOnBase(
  { trusted, comparison }: PullRun,
  entries: readonly TrackedFinding[],
): Promise<TrackedFinding[]> {
  const found = entries.map(async (entry) => {
    const isIn = async (repository: Repository): Promise<boolean> =>
      (await repository.page(entry.path))?.blocks.some(({ text }) => text === entry.original) ?? false;
    return entry.finding.patch !== null && !(await isIn(trusted)) && (await isIn(comparison.base))
      ? entry
      : [];
  });
  return (await Promise.all(found)).flat();
}

/** Pages and links may have changed since the patches were written. */
async function guardAgain(
  { pipeline }: PullRun,
  entries: readonly TrackedFinding[],
): Promise<{ patched: TrackedFinding[]; refusals: string[] }> {
  const byPage = groupBy(entries, ({ path }) => path);
  const verdicts = [...byPage.values()].map(async (own) => {
    const page = own[0]?.checked.page;
    // The checks have just made their own fixes, from the repository as it is.
    const fromModels = own.filter(({ stored }) => stored.advice?.patch).map(({ finding }) => finding);
    if (!page || fromModels.length === 0) return [];
    const { refused, withheld } = await pipeline.guard(page, patchesOf(fromModels));
    return [...refused, ...withheld].flatMap(({ blockId, why }) =>
      own.filter(({ finding }) => finding.blockId === blockId).map(({ id }) => ({ id, why })),
    );
  });
  const unfit = new Map((await Promise.all(verdicts)).flat().map(({ id, why }) => [id, why]));
  return {
    patched: entries.filter(({ id, finding }) => finding.patch !== null && !unfit.has(id)),
    refusals: [...unfit].map(([id, why]) => `\`${id}\` was skipped: it ${inert(why)}.`),
  };
}

function rewrite(entries: readonly TrackedFinding[]): Rewritten[] {
  return [...new Set(entries.map(({ checked }) => checked))].flatMap(({ page, path }) => {
    const findings = entries.filter((entry) => entry.path === path).map(({ finding }) => finding);
    return page
      ? { path, encoding: page.encoding, before: page.source, after: assemble(page, patchesOf(findings)) }
      : [];
  });
}

/** A commit by the workflow's token starts no run of its own, so the summary and the status are renewed here. */
async function refreshAt(before: PullRun, commit: string): Promise<Outcome | undefined> {
  const { action, pull } = before;
  let moved = await action.pulls.get(pull.number);
  for (let poll = 1; moved.head.sha === pull.head.sha && poll <= HEAD_POLLS; poll++) {
    await sleep(1000 * poll);
    moved = await action.pulls.get(pull.number);
  }
  const opened = moved.head.sha === commit ? await openPullRequest(action, moved) : null;
  if (!opened) return undefined;
  // The commit adds only guarded patches, and the checks have run on it, so it is as reviewed as its parent was.
  const sameTerms =
    moved.base.branch === pull.base.branch && opened.setup.fingerprint === before.setup.fingerprint;
  const run = { ...opened, reviewed: before.reviewed && sameTerms };
  return publish(run, updateWith(run, run.posted.memory), { only: new Set() });
}
