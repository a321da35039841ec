import { runCommand } from "./command/run-command.js";
import { idle, type Outcome } from "./outcome.js";
import type { Host, Pull, Trigger } from "./ports.js";
import { reviewPull, TAKEN_OVER } from "./pull/review-pull.js";
import { isProposal } from "./sweep/proposal-command.js";

const DEPENDABOT = "dependabot[bot]";

/** Picks the flow for what started the run. */
export async function route(host: Host, trigger: Trigger, sweep: () => Promise<Outcome>): Promise<Outcome> {
  switch (trigger.kind) {
    case "none":
      return idle(trigger.reason);
    case "sweep":
      return sweep();
    case "comment":
      return runCommand(host, trigger);
    case "pull": {
      const pull = await host.pulls.get(trigger.number);
      const withoutSecrets = !trigger.privileged && (pull.fork || trigger.actor === DEPENDABOT);
      if (!withoutSecrets || host.hasKey) return onPush(host, pull, trigger.sha, false);
      // A `base-url` reaches this run, but its key doesn't, and nothing here could record what is spent.
      const keyless = { ...host, hasModel: false, connect: () => ({ model: null, versions: null }) };
      return { ...(await onPush(keyless, pull, trigger.sha, true)), modelOff: true };
    }
    case "run": {
      const { head, actor } = trigger;
      if (head.repository === host.repository.name && actor !== DEPENDABOT) {
        return idle("This pull request's own run had the secrets, and has reviewed it.");
      }
      const [number] = await host.pulls.find(head);
      if (number === undefined) {
        return idle("No open pull request has that head any more, so nothing was posted.");
      }
      return onPush(host, await host.pulls.get(number), head.sha, false);
    }
  }
}

async function onPush(host: Host, pull: Pull, sha: string, preview: boolean): Promise<Outcome> {
  if (!pull.open) return idle("The pull request is closed.");
  if (pull.head.sha !== sha) return idle(TAKEN_OVER);
  if (pull.draft) {
    return idle("A draft waits until it is ready for review, or until someone comments /docmend review.");
  }
  if (isProposal(pull, await host.repository.self())) {
    return idle("docmend doesn't review its own proposals.");
  }
  return reviewPull(host, pull, { preview });
}
