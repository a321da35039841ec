import { isProposal, OWN_PROPOSAL } from "../memory/schedule/proposal.js";
import { runCommand } from "./commands/run.js";
import { idle, type Outcome } from "./outcome.js";
import type { Action, Pull, Trigger } from "./ports.js";
import { TAKEN_OVER } from "./pull-request/overtaken.js";
import { passUnreviewed, reviewPull } from "./pull-request/review.js";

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
    case "pull": {
      const pull = await action.pulls.get(trigger.number);
      const withoutSecrets = !trigger.privileged && (pull.fork || trigger.actor === DEPENDABOT);
      if (!withoutSecrets || action.hasKey) return onPush(action, pull, trigger.sha, false);
      // A `base-url` reaches this run, but its key doesn't, and nothing here could record what is spent.
      const keyless = { ...action, hasModel: false, connect: () => ({ model: null, versions: null }) };
      return { ...(await onPush(keyless, pull, trigger.sha, true)), modelOff: true };
    }
    case "run": {
      const { head, actor } = trigger;
      if (head.repository === action.github.name && actor !== DEPENDABOT) {
        return idle("This pull request's own run had the secrets, and has reviewed it.");
      }
      const [number] = await action.pulls.find(head);
      if (number === undefined) {
        return idle("No open pull request has that head any more, so nothing was posted.");
      }
      return onPush(action, await action.pulls.get(number), head.sha, false);
    }
  }
}

async function onPush(action: Action, pull: Pull, sha: string, preview: boolean): Promise<Outcome> {
  if (!pull.open) return idle("The pull request is closed.");
  if (pull.head.sha !== sha) return idle(TAKEN_OVER);
  if (pull.draft) {
    return idle("A draft waits until it is ready for review, or until someone comments /docmend review.");
  }
  if (isProposal(pull, await action.github.self())) {
    return passUnreviewed(action, pull, OWN_PROPOSAL, preview);
  }
  return reviewPull(action, pull, { preview });
}
