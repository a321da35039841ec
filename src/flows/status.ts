// The commit status, which a branch may require. Only this file sets it, and it holds one rule: success is earned.
// A commit gets success from a review of that commit, for that base and that configuration, and only once every open
// pull request that has the commit as its head has earned it. A review that went through in part counts, and says so.
import { digest } from "../document/digest.js";
import { didWrite, Forbidden, unless, type Action, type CommitStatus, type Pull } from "./ports.js";

export const UNREVIEWED = "The latest changes wait for a review. `/docmend review` starts one.";

/** What a review was of. `changes` is a hash of the head, its diff and the configuration. */
export const subjectOf = (pull: Pull, changes: string): string => digest(`${pull.base.branch}\n${changes}`);

/** `earned` says that what passed is the pull request as it is now. Without that, a pass leaves it pending. */
type NewStatus = Pick<CommitStatus, "state" | "description" | "note"> & {
  earned?: boolean;
  /** This run has just made the commit, so no other review has a say, and two requests are spared. */
  isNewCommit?: boolean;
};
type Shown = Pick<CommitStatus, "state" | "description">;

const WAITING: Shown = { state: "pending", description: UNREVIEWED.replaceAll("`", "") };

/** Gives a pull request's head its verdict. False when nothing was written. */
export async function setVerdict(action: Action, pull: Pull, verdict: NewStatus): Promise<boolean> {
  if (action.dryRun) return false;
  const own = verdict.state === "success" && !verdict.earned ? WAITING : verdict;
  const about = { pull: pull.number, base: pull.base.branch, config: action.config, verdict: own.state };
  const show = ({ state, description }: Shown): Promise<boolean> =>
    write(action, pull.head.sha, { state, description, note: verdict.note, about });
  if (own.state !== "success" || verdict.isNewCommit) return show(own);

  const shared = await sharedVerdict(action, pull, own);
  if (!(await show(shared ?? own))) return false;
  if (!shared) return true;
  // One push starts a run for each of its pull requests, and the other may have ended while this one wrote.
  const now = (await sharedVerdict(action, pull, own)) ?? own;
  return now.state === shared.state || show(now);
}

/** For a commit that this review has passed: `own`, or what holds it back. Null when no other review has a say. */
async function sharedVerdict(action: Action, pull: Pull, own: Shown): Promise<Shown | null> {
  const { pulls, config, runUrl } = action;
  const { head } = pull;
  const [statuses, sameBranch] = await Promise.all([statusesOf(action, head.sha), pulls.find(head)]);
  const otherStep = statuses.find(({ run, about }) => run === runUrl && about && about.config !== config);
  if (otherStep?.about?.pull === pull.number && otherStep.about.verdict !== "success") {
    action.warn(SET_NAME);
    return otherStep;
  }

  const numbers = new Set([...sameBranch, ...statuses.flatMap(({ about }) => about?.pull ?? [])]);
  numbers.delete(pull.number);
  const others = await Promise.all([...numbers].map((number) => pulls.get(number)));
  const verdicts = others
    .filter((other) => other.open && other.head.sha === head.sha)
    .map((other) => ({ other, state: verdictOn(other, statuses) }));
  const blocking =
    verdicts.find(({ state }) => state === "failure" || state === "error") ??
    // A draft can't be merged, and gets no review until it is ready.
    verdicts.find(({ state, other }) => state === "pending" && !other.draft);
  if (!blocking) return verdicts.length > 0 ? own : null;
  const { state, other } = blocking;
  const trouble = state === "pending" ? "waits for its review" : "did not pass";
  const description = `Passed for #${pull.number}, but #${other.number} has this commit too and ${trouble}.`;
  return { state, description };
}

/** A pull request's own verdict. The statuses of earlier releases don't say whose they are, so they count for any. */
function verdictOn(pull: Pull, statuses: readonly CommitStatus[]): CommitStatus["state"] {
  const about = statuses.find((status) => status.about?.pull === pull.number)?.about;
  if (about) return about.base === pull.base.branch ? about.verdict : "pending";
  return statuses.find((status) => !status.about)?.state ?? "pending";
}

/** A merge queue's commit gets what its pull request has earned. Those ahead of it have commits of their own. */
export async function setQueueVerdict(action: Action, commit: string, number: number): Promise<Shown> {
  const pull = await action.pulls.get(number);
  const passed = verdictOn(pull, await statusesOf(action, pull.head.sha)) === "success";
  const status: Shown = passed
    ? { state: "success", description: `#${number} passed its review before it joined the queue.` }
    : { state: "failure", description: `#${number} has not passed its review.` };
  if (!action.dryRun) await write(action, commit, status);
  return status;
}

export const SET_NAME =
  "Another docmend step reviews this pull request with another `config`, and this one must not undo its work. Give each step its own `name`. If there is only one step, delete docmend's summary to start afresh.";

/** Newest first. A token that may not read them may not write one either, which `write` reports. */
export async function statusesOf({ pulls }: Action, commit: string): ReturnType<Action["pulls"]["statuses"]> {
  return (await unless(Forbidden, pulls.statuses(commit))) ?? [];
}

async function write(action: Action, commit: string, status: CommitStatus): Promise<boolean> {
  const limit = action.withoutSecrets ? "No model ran, as Dependabot gets no secrets. " : "";
  const description = limit + status.description;
  const isSet = await didWrite(action.pulls.setStatus(commit, { ...status, description }));
  if (!isSet) action.warn("The token may not set the commit status. Give the job `statuses: write`.");
  return isSet;
}
