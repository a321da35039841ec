// A flow is the order of a run's reads and writes. This file picks the action's, by what started the run:
//
//   a push to a pull request   pull-request/review.ts
//   `/docmend apply all`       commands/run.ts
//   a closed pull request      learn.ts
//   a schedule                 schedule/run.ts
//
// The command line's flows are in local/.
import { answerComment } from "./commands/run.js";
import { onClosed } from "./learn.js";
import { idle, joinOutcomes, type Outcome } from "./outcome.js";
import type { Action, Pull, Trigger } from "./ports.js";
import { TAKEN_OVER } from "./pull-request/overtaken.js";
import { reviewPull, type ReviewOptions } from "./pull-request/review.js";
import { setQueueVerdict } from "./status.js";
import { workflowsOfDocmend } from "./workflows.js";

const DEPENDABOT = "dependabot[bot]";
const NO_MODEL = { hasModel: false, connect: () => ({ model: null, versions: null }) };

type Flow = () => Promise<Outcome>;

export async function route(action: Action, trigger: Trigger, schedule: Flow): Promise<Outcome> {
  switch (trigger.kind) {
    case "none":
      return idle(trigger.reason);
    case "schedule":
      return schedule();
    case "comment":
      return answerComment(action, trigger);
    case "closed":
      return onClosed(action, await action.pulls.get(trigger.number));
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
      const keyless = { ...action, ...NO_MODEL, withoutSecrets: true };
      // Dependabot's token may write, so its run gives the verdict, unless a full review is to follow.
      const preview = pull.fork || (await hasWorkflowForForks(action));
      const outcome = await onPush(keyless, pull, sha, { preview, retargeted });
      // The workflow for forks starts only after a success.
      return { ...outcome, failed: false, modelOff: true };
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
      if (outcomes.length > 0) return outcomes.reduce(joinOutcomes);
      return idle("No open pull request has that head any more, so nothing was posted.");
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
