import { worstFirst } from "../../config/schema.js";
import { groupBy } from "../../document/groups.js";
import { hunksBehind } from "../../drift/judge.js";
import { withoutMarker } from "../../memory/marker.js";
import type { Post } from "../../memory/pull-request/ports.js";
import type { TrackedFinding } from "../../memory/pull-request/update-page.js";
import { inert } from "../../report/prose.js";
import { findTargets } from "../../report/targets.js";
import { answerQuestion, type Inquiry } from "../../review/models/commands.js";
import { idle } from "../outcome.js";
import type { CommentEvent } from "../ports.js";
import { updateWith, type PullRun } from "../pull-request/open.js";
import { readAgain, saveSpending } from "../pull-request/overtaken.js";
import type { Reply } from "./reply.js";

/** How many findings, or else changed pages, go with a question that names no finding. */
const MAX_SHOWN = 5;
const MAX_ANSWER = 1500;

/** Answers a question. Nothing is written but what it cost. */
export async function ask(
  run: PullRun,
  id: string | null,
  question: string,
  comment: CommentEvent,
): Promise<Reply> {
  const { models } = run.pipeline;
  if (!models) {
    return { reply: "Model review is off, so there is no model to ask. Give the job an `api-key`." };
  }
  const update = await updateWith(run, run.posted.memory);
  const { entries, skipped } = findTargets(run.posted.memory, update, {
    ids: id ? [id] : "all",
    at: Infinity,
  });
  if (id && entries.length === 0) return { reply: skipped.join(" ") };

  const findings = entries.toSorted((a, b) => worstFirst(a.finding, b.finding)).slice(0, MAX_SHOWN);
  const causes = await Promise.all(findings.map(({ finding }) => hunksBehind(finding, run.change)));
  const result = await answerQuestion(models, {
    question,
    findings,
    pages: pagesOf(run, findings),
    causes: causes.flat(),
    replies: await threadSoFar(run, comment, id ? findings[0] : undefined),
  });
  await saveSpending(await readAgain(run));
  return {
    reply: "error" in result ? inert(result.error) : inert(result.answer, MAX_ANSWER),
    outcome: { ...idle("Answered the command ask."), usage: run.pipeline.usage },
  };
}

function pagesOf({ pages }: PullRun, findings: readonly TrackedFinding[]): Inquiry["pages"] {
  const byPath = groupBy(findings, ({ path }) => path);
  return pages
    .flatMap(({ path, page, scope }) => {
      const noted = new Set(byPath.get(path)?.map(({ finding }) => finding.blockId));
      const blockIds = findings.length > 0 ? noted : scope;
      return page && blockIds.size > 0 ? { page, blockIds } : [];
    })
    .slice(0, MAX_SHOWN);
}

/** The thread in which the question stands, or else that of the finding which it names. */
async function threadSoFar(
  { conversation, posted }: PullRun,
  comment: CommentEvent,
  named: TrackedFinding | undefined,
): Promise<Post[]> {
  const threadId = comment.threadId ?? (named && posted.threads.of(named.stored)[0]?.id);
  const replies = threadId === undefined ? [] : await conversation.replies(threadId);
  return replies
    .filter(({ id }) => comment.threadId === null || id < comment.id)
    .map((reply) => ({ ...reply, body: withoutMarker(reply.body) }));
}
