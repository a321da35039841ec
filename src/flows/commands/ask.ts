// `/docmend ask`: answers a question. Nothing is written but the reply and what it cost.
import { worstFirst } from "../../config/schema.js";
import { groupBy } from "../../document/groups.js";
import { hunksBehind } from "../../drift/judge.js";
import { withoutMarker } from "../../memory/marker.js";
import type { Post } from "../../memory/pull-request/ports.js";
import type { TrackedFinding } from "../../memory/pull-request/update.js";
import { inert } from "../../report/prose.js";
import { answerQuestion, type Inquiry } from "../../review/models/commands.js";
import type { Models } from "../../review/models/context.js";
import { idle } from "../outcome.js";
import type { CommentEvent } from "../ports.js";
import type { PullRun } from "../pull-request/open.js";
import { readAgain, saveSpending } from "../pull-request/overtaken.js";
import type { Command } from "./parse.js";
import { findTargets, type Done } from "./targets.js";

/** How many findings, or else changed pages, go with a question that names no finding. */
const MAX_SHOWN = 5;
const MAX_ANSWER = 1500;

export async function ask(
  run: PullRun,
  models: Models,
  { ids, question }: Extract<Command, { name: "ask" }>,
  comment: CommentEvent,
): Promise<Done> {
  const { targets, skipped } = await findTargets(run, { ids: ids.length > 0 ? ids : "all", at: Infinity });
  if (ids.length > 0 && targets.length === 0) return { reply: skipped.join(" ") };

  const findings = targets.toSorted((a, b) => worstFirst(a.finding, b.finding)).slice(0, MAX_SHOWN);
  const causes = (await Promise.all(findings.map(({ finding }) => hunksBehind(finding, run.change)))).flat();
  const replies = await threadSoFar(run, comment, ids.length > 0 ? findings[0] : undefined);
  const pages = pagesOf(run, findings);
  const result = await answerQuestion(models, { question, findings, pages, causes, replies });
  await saveSpending(await readAgain(run));
  const reply = "error" in result ? inert(result.error) : inert(result.answer, MAX_ANSWER);
  return { reply, outcome: idle("Answered the command ask.", run.pipeline.usage) };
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
async function threadSoFar(run: PullRun, comment: CommentEvent, named?: TrackedFinding): Promise<Post[]> {
  const threadId = comment.threadId ?? (named && run.posted.threads.of(named.stored)[0]?.id);
  const replies = threadId === undefined ? [] : await run.conversation.replies(threadId);
  return replies
    .filter(({ id }) => comment.threadId === null || id < comment.id)
    .map((reply) => ({ ...reply, body: withoutMarker(reply.body) }));
}
