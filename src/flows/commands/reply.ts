import type { Update } from "../../memory/pull-request/update.js";
import { paragraphs } from "../../report/prose.js";
import type { Outcome } from "../outcome.js";
import type { PullRun } from "../pull-request/open.js";
import { publish } from "../pull-request/publish.js";
import { UNREVIEWED } from "../status.js";

/** What a command did. */
export interface Reply {
  /** Markdown. */
  reply: string;
  /** Set when the command reviewed the pull request or brought its summary up to date. */
  outcome?: Outcome;
}

/** Threads are resolved with no run, so even a command that changes nothing brings the summary up to date. */
export async function refreshAndReply(run: PullRun, update: Update, reply: string): Promise<Reply> {
  return {
    reply: paragraphs(reply, !run.reviewed && UNREVIEWED),
    outcome: await publish(run, update, { only: new Set() }),
  };
}
