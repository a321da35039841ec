// Reads the event that started the run.
import * as z from "zod";
import { SetupError } from "../../config/parse.js";
import type { Trigger } from "../../flows/ports.js";
import { parse } from "./client.js";

const user = z.object({ login: z.string(), type: z.string().optional() });
const numbered = z.object({ number: z.number() });

const pullEvent = z.object({
  action: z.string().optional(),
  pull_request: numbered.extend({ head: z.object({ sha: z.string() }) }),
  changes: z.object({ base: z.object({}).optional() }).optional(),
});
const queueEvent = z.object({ merge_group: z.object({ head_sha: z.string(), head_ref: z.string() }) });
const runEvent = z.object({
  workflow_run: z.object({
    event: z.string(),
    conclusion: z.string().nullish(),
    head_branch: z.string().nullable(),
    head_sha: z.string(),
    head_repository: z.object({ full_name: z.string() }).nullable(),
    actor: user.optional(),
  }),
});
const commentEvent = z.object({
  action: z.string(),
  comment: z.object({ id: z.number(), body: z.string(), user, in_reply_to_id: z.number().nullish() }),
  issue: numbered.extend({ pull_request: z.object({}).nullish() }).optional(),
  pull_request: numbered.optional(),
});

const none = (reason: string): Trigger => ({ kind: "none", reason });

/** Throws `SetupError` for an event that docmend has no use for. */
export function readTrigger(name: string, actor: string, payload: unknown): Trigger {
  switch (name) {
    case "pull_request":
    case "pull_request_target": {
      const { action, pull_request: pull, changes } = parse(pullEvent, payload);
      if (action === "closed") return { kind: "closed", number: pull.number };
      const [privileged, retargeted] = [name === "pull_request_target", changes?.base !== undefined];
      return { kind: "pull", number: pull.number, sha: pull.head.sha, actor, privileged, retargeted };
    }
    case "merge_group": {
      // Only the branch names the pull request: gh-readonly-queue/main/pr-12-<commit>.
      const { head_sha: sha, head_ref: ref } = parse(queueEvent, payload).merge_group;
      const number = /\/pr-(\d+)[^/]*$/.exec(ref)?.[1];
      if (number) return { kind: "queue", number: Number(number), sha };
      throw new SetupError(`The merge queue's branch ${ref} names no pull request. Please report it.`);
    }
    case "workflow_run":
      return readRun(parse(runEvent, payload), actor);
    case "issue_comment":
    case "pull_request_review_comment":
      return readComment(parse(commentEvent, payload));
    case "schedule":
    case "workflow_dispatch":
      return { kind: "schedule" };
    default:
      throw new SetupError(
        `docmend doesn't run on "${name}". Use pull_request, pull_request_target, workflow_run, merge_group, issue_comment, pull_request_review_comment, schedule or workflow_dispatch.`,
      );
  }
}

function readRun({ workflow_run: run }: z.infer<typeof runEvent>, actor: string): Trigger {
  if (run.event !== "pull_request") return none("That run was not started by a pull request.");
  if (run.conclusion === "skipped") return none("That run started no job.");
  // A run that waits for approval counts as completed. Once approved, it completes again.
  if (run.conclusion === "action_required") {
    return none("That run waits for a maintainer's approval, and so does the review.");
  }
  const repository = run.head_repository?.full_name ?? "";
  const head = { repository, branch: run.head_branch ?? "", sha: run.head_sha };
  return { kind: "run", head, actor: run.actor?.login ?? actor };
}

function readComment({ action, comment, issue, pull_request: pull }: z.infer<typeof commentEvent>): Trigger {
  const number = (issue ?? pull)?.number;
  // Someone else may have edited the comment, and an edit must not run a command twice.
  if (number === undefined || action !== "created") {
    return none("This is not a new comment.");
  }
  const { id, body, user, in_reply_to_id: first } = comment;
  const byBot = user.type === "Bot" || user.login.endsWith("[bot]");
  const threadId = issue ? null : (first ?? id);
  const onIssue = !!issue && !issue.pull_request;
  return { kind: "comment", number, id, body, author: user.login, byBot, threadId, onIssue };
}
