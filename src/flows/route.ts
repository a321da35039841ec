import { runCommand } from "./commands/run.js";
import { idle, joined, type Outcome } from "./outcome.js";
import type { Action, Pull, Trigger } from "./ports.js";
import { TAKEN_OVER } from "./pull-request/overtaken.js";
import { reviewPull, type ReviewOptions } from "./pull-request/review.js";
import { setQueueVerdict } from "./status.js";
import { workflowsOfDocmend } from "./workflows.js";

const DEPENDABOT = "dependabot[bot]";

/** Picks the flow for what started the run. */
export async function route(
  action: Action,
  trigger: Trigger,
  schedule: () => Promise<Outcome>,
): Promise<Outcome> {
  switch (trigger.kind) {
    case "none":
      return idle(trigger.reason);
    case "schedule":
      return schedule();
    case "comment":
      return runCommand(action, trigger);
    case "queue": {
      const { state, description } = await setQueueVerdict(action, trigger.sha, trigger.number);
      return { ...idle(description), failed: state !== "success" };
    }
    case "pull": {
      const { sha, retargeted } = trigger;
      const pull = await action.pulls.get(trigger.number);
      const withoutSecrets = !trigger.privileged && (pull.fork || trigger.actor === DEPENDABOT);
      if (!withoutSecrets || action.hasKey) return onPush(action, pull, sha, { retargeted });
      // A `base-url` reaches this run, but its key doesn't, and nothing here could record what is spent.
      const keyless = {
        ...action,
        withoutSecrets: true,
        hasModel: false,
        connect: () => ({ model: null, versions: null }),
      };
      // Dependabot's token may write, so its run gives the verdict, unless a full review is to follow.
      const preview = pull.fork || (await hasWorkflowForForks(action));
      // The workflow for forks starts only after a success.
      return {
        ...(await onPush(keyless, pull, sha, { preview, retargeted })),
        failed: false,
        modelOff: true,
      };
    }
    case "run": {
      const { head, actor } = trigger;
      if (head.repository === action.github.name && actor !== DEPENDABOT) {
        return idle("This pull request's own run had the secrets, and has reviewed it.");
      }
      const outcomes: Outcome[] = [];
      for (const number of await action.pulls.find(head)) {
        outcomes.push(await onPush(action, await action.pulls.get(number), head.sha, {}));
      }
      return outcomes.length > 0
        ? outcomes.reduce(joined)
        : idle("No open pull request has that head any more, so nothing was posted.");
    }
  }
}

async function hasWorkflowForForks({ github }: Action): Promise<boolean> {
  const commit = await github.headOf((await github.about()).defaultBranch);
  const workflows = commit === null ? [] : await workflowsOfDocmend(github.at(commit));
  return workflows.some(({ events }) => events.includes("workflow_run"));
}

async function onPush(action: Action, pull: Pull, sha: string, options: ReviewOptions): Promise<Outcome> {
  if (!pull.open) return idle("The pull request is closed.");
  if (pull.head.sha !== sha) return idle(TAKEN_OVER);
  if (pull.draft) {
    return idle("A draft waits until it is ready for review, or until someone comments /docmend review.");
  }
  return reviewPull(action, pull, options);
}
