// `/docmend apply`: commits the findings' fixes, or gives them as a patch where it can't.
import { setTimeout as sleep } from "node:timers/promises";
import { encode } from "../../document/encoding.js";
import { count } from "../../document/wording.js";
import { assemble } from "../../fixes/assemble.js";
import { setOf, type Edit, type Fix } from "../../fixes/fix.js";
import { withoutLapsedAdvice } from "../../memory/pull-request/drift.js";
import type { ModelReview } from "../../memory/pull-request/reviews.js";
import type { TrackedFinding } from "../../memory/pull-request/update.js";
import { offerPatch } from "../../report/diffs.js";
import { applyCommand, draftsLeft } from "../../report/labels.js";
import { bullets, code, inert, paragraphs } from "../../report/prose.js";
import type { Repository } from "../../repository/repository.js";
import { fixesOf, isTranslation } from "../../review/result.js";
import type { Outcome } from "../outcome.js";
import { Forbidden, GitHubError, Refused, signedOff, unless } from "../ports.js";
import { openPullRequest, updateWith, type PullRun } from "../pull-request/open.js";
import { readAgain, withSpending } from "../pull-request/overtaken.js";
import { NO_COMMENTS, publish } from "../pull-request/publish.js";
import { withTranslations } from "../pull-request/review.js";
import { UNREVIEWED } from "../status.js";
import { findTargets, refreshAndReply, type Done, type Order } from "./targets.js";

/** GitHub moves a pull request's head a moment after its branch. */
const HEAD_POLLS = 5;

export async function apply(run: PullRun, order: Order): Promise<Done> {
  const { action, pull } = run;
  const { update, targets, skipped } = await findTargets(run, order);
  const wanted = targets.filter(
    ({ finding }) =>
      order.sets?.includes(isTranslation(finding) ? "translations" : setOf(finding.fix ?? [])) ?? true,
  );
  const left = fixesOf(targets.filter((one) => !wanted.includes(one)).map(({ finding }) => finding));
  const drafts = left.filter((fix) => setOf(fix) === "drafts");
  const others = left.filter((fix) => !drafts.includes(fix));
  const manual = wanted.filter(({ finding }) => !finding.fix);
  const conflicting = await rewrittenOnBase(run, wanted);
  const fitting = wanted.filter((one) => !conflicting.includes(one));
  const { ids, fixes, refusals } = await guardAgain(run, fitting);
  const conflict = `${code(pull.base.branch)} has since rewritten its block, so the fix will conflict. Update this branch first.`;
  const leftOut = bullets(
    [
      ...skipped,
      ...manual.map(({ id }) => `\`${id}\` has no patch, so it needs a person.`),
      ...conflicting.map(({ id }) => `\`${id}\` was skipped: ${conflict}`),
      ...refusals,
      draftsLeft(drafts.length, `To take those, use ${applyCommand(drafts)}.`),
      others.length > 0
        ? `To take ${count(others.length, "other fix", "other fixes")}, use ${applyCommand(others)}.`
        : "",
    ].filter(Boolean),
  );
  if (fixes.length === 0) {
    return refreshAndReply(run, update, paragraphs("There is nothing to apply.", leftOut));
  }

  const files = assemble(fixes).map(({ before, after }) => ({ ...after, before: before.source }));
  const many = count(fixes.length, "fix", "fixes");
  const asPatch = (cause: string): Promise<Done> => {
    const inUtf8 = files.filter(({ encoding }) => encoding === "utf-8");
    const byHand = files
      .filter((file) => !inUtf8.includes(file))
      .map(({ path }) => `${code(path)} is UTF-16, which a patch can't hold. Its diffs are in the summary.`);
    const offer = inUtf8.length > 0 && offerPatch(inUtf8.map((file) => ({ ...file, after: file.source })));
    return refreshAndReply(run, update, paragraphs(cause, offer, bullets(byHand), leftOut));
  };
  if (pull.fork) return asPatch("docmend can't write to a fork's branch.");
  if (action.dryRun) return asPatch(`A dry run commits nothing. It would commit ${many}.`);

  const message = `Apply ${many} from docmend\n\nAsked for by ${order.by}: ${ids.join(", ")}`;
  const signed = await signedOff(action.github, run.setup.config, message);
  const contents = new Map(files.map(({ path, source, encoding }) => [path, encode(source, encoding)]));
  let commit: string | null;
  try {
    commit = await action.github.commit(pull.head.branch, pull.head.sha, signed, contents);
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
  const outcome = (await unless(GitHubError, refreshAt(run, commit))) ?? undefined;
  const behind = !outcome && "The summary and the status will catch up in the next run.";
  const committed = `Committed ${many} as ${commit.slice(0, 7)}.`;
  const lag =
    !targets.some(({ finding }) => isTranslation(finding)) &&
    outcome?.translations?.some(({ fix }) => fix) &&
    "Translations now lag. The summary has their fixes, which `/docmend apply translations` commits.";
  return { reply: paragraphs(committed, behind, !run.reviewed && UNREVIEWED, lag, leftOut), outcome };
}

/** The findings whose fix edits a block that the pull request left alone, and that the base branch no longer has. */
async function rewrittenOnBase(run: PullRun, targets: TrackedFinding[]): Promise<TrackedFinding[]> {
  const isIn = async (repository: Repository, { page, block }: Edit): Promise<boolean> =>
    (await repository.page(page.path))?.blocks.some(({ text }) => text === block.text) ?? false;
  const conflicts = async (edit: Edit): Promise<boolean> =>
    !(await isIn(run.trusted, edit)) && isIn(run.comparison.base, edit);
  const asked = targets.map(({ finding }) => Promise.all((finding.fix ?? []).map(conflicts)));
  const found = await Promise.all(asked);
  return targets.filter((_, n) => found[n]?.includes(true));
}

/** Pages and links may have changed since the fixes were written. The checks have just made their own. */
async function guardAgain(
  { pipeline }: PullRun,
  targets: readonly TrackedFinding[],
): Promise<{ ids: string[]; fixes: Fix[]; refusals: string[] }> {
  const offered = fixesOf(targets.map(({ finding }) => finding));
  const byChecks = fixesOf(targets.filter(({ stored }) => !stored.advice?.fix).map(({ finding }) => finding));
  const rulings = await pipeline.guard(offered, new Set(byChecks));
  const judged = targets.flatMap(({ id, finding: { fix } }) =>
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
  let run = { ...opened, reviewed: before.reviewed && sameTerms };
  // The translations of the pages that it mends now lag, and only this run can write their fixes.
  const [{ memory }, reviews] = [run.posted, new Map<string, ModelReview>()];
  if (memory.gate?.verdict !== "failed") {
    run = await readAgain(await withTranslations(run, withoutLapsedAdvice(memory, run.lapsed), reviews));
  }
  return publish(run, await updateWith(run, withSpending(run), reviews), { only: NO_COMMENTS });
}
