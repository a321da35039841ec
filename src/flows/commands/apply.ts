import { setTimeout as sleep } from "node:timers/promises";
import { encode } from "../../document/encoding.js";
import { count } from "../../document/groups.js";
import { assemble } from "../../fixes/assemble.js";
import { isDraft, type Edit, type Fix } from "../../fixes/fix.js";
import type { TrackedFinding } from "../../memory/pull-request/update-page.js";
import { offerPatch } from "../../report/git-patch.js";
import { bullets } from "../../report/layout.js";
import { code, inert, paragraphs } from "../../report/prose.js";
import { findTargets, type Request } from "../../report/targets.js";
import type { Repository } from "../../repository/repository.js";
import { fixesOf } from "../../review/result.js";
import type { Outcome } from "../outcome.js";
import { Forbidden, GitHubError, Refused, unless } from "../ports.js";
import { openPullRequest, updateWith, type PullRun } from "../pull-request/open.js";
import { publish } from "../pull-request/publish.js";
import { UNREVIEWED } from "../status.js";
import { refreshAndReply, type Reply } from "./reply.js";

/** GitHub moves a pull request's head a moment after its branch. */
const HEAD_POLLS = 5;

/** Commits the findings' fixes. */
export async function apply(run: PullRun, request: Request): Promise<Reply> {
  const { action, pull, posted } = run;
  const update = await updateWith(run, posted.memory);
  const targets = findTargets(posted.memory, update, request);
  const { skipped } = targets;
  const entries = targets.entries.filter(
    ({ finding }) => request.ids !== "all" || !isDraft(finding.fix ?? []),
  );
  const conflicting = await rewrittenOnBase(run, entries);
  const { ids, fixes, refusals } = await guardAgain(
    run,
    entries.filter((entry) => !conflicting.includes(entry)),
  );
  const conflicts = conflicting.map(
    ({ id }) =>
      `\`${id}\` was skipped: ${code(pull.base.branch)} has since rewritten its block, so the fix will conflict. Update this branch first.`,
  );
  const manual = entries
    .filter(({ finding }) => !finding.fix)
    .map(({ id }) => `\`${id}\` has no patch, so it needs a person.`);
  const leftOut = bullets([...skipped, ...manual, ...conflicts, ...refusals]);
  if (fixes.length === 0) {
    return refreshAndReply(run, update, paragraphs("There is nothing to apply.", leftOut));
  }

  const files = assemble(fixes).map(({ before, after }) => ({
    path: before.path,
    encoding: before.encoding,
    before: before.source,
    after: after.source,
  }));
  const many = count(fixes.length, "fix", "fixes");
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
  if (action.dryRun) return asPatch(`A dry run commits nothing. It would commit ${many}.`);

  const message = `Apply ${many} from docmend\n\nAsked for by ${request.by}: ${ids.join(", ")}`;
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
      `Committed ${many} as ${commit.slice(0, 7)}.`,
      behind,
      !run.reviewed && UNREVIEWED,
      leftOut,
    ),
    outcome: outcome ?? undefined,
  };
}

/** The findings whose fix edits a block that the pull request left alone, and that the base branch no longer has. */
async function rewrittenOnBase(
  { trusted, comparison }: PullRun,
  entries: readonly TrackedFinding[],
): Promise<TrackedFinding[]> {
  const isIn = async (repository: Repository, { page, block }: Edit): Promise<boolean> =>
    (await repository.page(page.path))?.blocks.some(({ text }) => text === block.text) ?? false;
  const conflicts = async (edit: Edit): Promise<boolean> =>
    !(await isIn(trusted, edit)) && isIn(comparison.base, edit);
  const found = entries.map(async (entry) => {
    return (await Promise.all((entry.finding.fix ?? []).map(conflicts))).includes(true) ? entry : [];
  });
  return (await Promise.all(found)).flat();
}

/** Pages and links may have changed since the fixes were written. The checks have just made their own. */
async function guardAgain(
  { pipeline }: PullRun,
  entries: readonly TrackedFinding[],
): Promise<{ ids: string[]; fixes: Fix[]; refusals: string[] }> {
  const offered = fixesOf(entries.map(({ finding }) => finding));
  const byChecks = fixesOf(entries.filter(({ stored }) => !stored.advice?.fix).map(({ finding }) => finding));
  const rulings = await pipeline.guard(offered, new Set(byChecks));
  const judged = entries.flatMap(({ id, finding: { fix } }) =>
    fix ? { id, ...rulings[offered.indexOf(fix)] } : [],
  );
  return {
    ids: judged.filter(({ why }) => !why).map(({ id }) => id),
    fixes: fixesOf(rulings.filter(({ why }) => !why)),
    refusals: judged.flatMap(({ id, why }) => (why ? `\`${id}\` was skipped: it ${inert(why)}.` : [])),
  };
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
  // The commit adds only guarded fixes, and the checks have run on it, so it is as reviewed as its parent was.
  const sameTerms =
    moved.base.branch === pull.base.branch && opened.setup.fingerprint === before.setup.fingerprint;
  const run = { ...opened, reviewed: before.reviewed && sameTerms };
  return publish(run, await updateWith(run, run.posted.memory), { only: new Set() });
}
