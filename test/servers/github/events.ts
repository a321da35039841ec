import { pullFor, type PullRef } from "./branch-controls.js";
import type { Comment, Pull, ReviewComment } from "./records.js";
import { MAINTAINER, type State } from "./state.js";
import {
  commentView,
  issueView,
  listedPullView,
  pullView,
  repoView,
  reviewCommentView,
  userView,
} from "./views.js";

export type GitHubEvent = {
  name: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests may bend a payload
  payload: Record<string, any>;
  actor: string;
  ref: string;
  sha: string;
  /** The run gets a read-only token, as a fork's does. `permissions` raises Dependabot's. */
  readOnly: boolean;
  /** False for forks and Dependabot. */
  secrets: boolean;
};

/** Each event is a snapshot: one that is built before a push describes the old head. */
export function eventBuilders(state: State) {
  const isFork = (pull: Pull) => pull.head.repo !== state.repo.fullName;

  const event = (name: string, actor: string, payload: object): GitHubEvent => ({
    name,
    payload: { ...payload, repository: repoView(state, state.repo), sender: userView(state, actor) },
    actor,
    ref: `refs/heads/${state.defaultBranch}`,
    sha: state.resolve("HEAD")!,
    readOnly: false,
    secrets: true,
  });

  /** These runs start from a merge commit, which holds the pull request's files but is not its head. */
  const fromMergeRef = (pull: Pull, base: GitHubEvent): GitHubEvent => ({
    ...base,
    ref: `refs/pull/${pull.number}/merge`,
    sha: state.commit(
      MAINTAINER,
      state.git.commit(pull.head.sha).tree,
      [pull.base.sha, pull.head.sha],
      "Merge",
    ),
    readOnly: isFork(pull),
    secrets: !isFork(pull) && base.actor !== "dependabot[bot]",
  });

  const pullEvent = (name: string, pull: Pull, action: string, changes?: object) =>
    event(name, pull.author, { action, changes, number: pull.number, pull_request: pullView(state, pull) });

  return {
    pullRequest: (ref: PullRef, action = "opened", changes?: object) =>
      fromMergeRef(pullFor(state, ref), pullEvent("pull_request", pullFor(state, ref), action, changes)),

    /** The pull request joins a merge queue, which makes a commit of its own. */
    mergeGroup(ref: PullRef): GitHubEvent {
      const { number, head, base } = pullFor(state, ref);
      const sha = state.commit(MAINTAINER, state.git.commit(head.sha).tree, [base.sha, head.sha], "Queue");
      const head_ref = `refs/heads/gh-readonly-queue/${base.ref}/pr-${number}-${base.sha}`;
      const merge_group = { head_sha: sha, head_ref, base_sha: base.sha, base_ref: `refs/heads/${base.ref}` };
      return {
        ...event("merge_group", MAINTAINER, { action: "checks_requested", merge_group }),
        ref: head_ref,
        sha,
      };
    },

    pullRequestTarget: (ref: PullRef, action = "opened") =>
      pullEvent("pull_request_target", pullFor(state, ref), action),

    /** The end of the run that a pull request started. `run` overrides fields of `workflow_run`. */
    workflowRun(ref: PullRef, run: object = {}) {
      const pull = pullFor(state, ref);
      const { number, head, base } = listedPullView(state, pull);
      const workflow_run = {
        id: state.nextId(),
        event: "pull_request",
        status: "completed",
        conclusion: "success",
        head_branch: head.ref,
        head_sha: head.sha,
        head_repository: head.repo,
        repository: base.repo,
        actor: userView(state, pull.author),
        triggering_actor: userView(state, pull.author),
        pull_requests: isFork(pull) ? [] : [{ number, head, base }],
        ...run,
      };
      return event("workflow_run", pull.author, { action: "completed", workflow_run });
    },

    issueComment: (comment: Comment, action = "created") =>
      event("issue_comment", comment.author, {
        action,
        issue: issueView(state, state.issue(comment.number)!),
        comment: commentView(state, comment),
      }),

    reviewComment(comment: ReviewComment, action = "created") {
      const pull = pullFor(state, comment.number);
      const payload = {
        action,
        pull_request: listedPullView(state, pull),
        comment: reviewCommentView(state, comment),
      };
      return fromMergeRef(pull, event("pull_request_review_comment", comment.author, payload));
    },

    /** Has no `repository`, so that nothing comes to rely on it. */
    schedule: (): GitHubEvent => ({
      ...event("schedule", MAINTAINER, {}),
      payload: { schedule: "0 6 * * 1" },
    }),

    workflowDispatch: (inputs: Record<string, string> = {}) =>
      event("workflow_dispatch", MAINTAINER, { inputs, ref: `refs/heads/${state.defaultBranch}` }),
  };
}
