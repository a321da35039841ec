// `/docmend ask`: has the resolver's model answer a question. Nothing is written but the reply and what it cost.
import { worstFirst } from "../../config/schema.js";
import { groupBy } from "../../document/collections.js";
import { hunksBehind } from "../../drift/judge.js";
import type { Section } from "../../evidence/gather.js";
import { withoutMarker } from "../../memory/marker.js";
import type { TrackedFinding } from "../../memory/pull-request/update.js";
import { inert } from "../../report/prose.js";
import { estimateCall } from "../../review/budget.js";
import { gatherContext, section, USUAL_EVIDENCE, type Models } from "../../review/models/context.js";
import { partsOf, sizeOf, writeMessage, type ShownPage } from "../../review/models/message.js";
import { ANSWER } from "../../review/models/replies.js";
import { patchOf } from "../../review/result.js";
import type { CommentEvent } from "../ports.js";
import type { PullRun } from "../pull-request/open.js";
import { readAgain, saveSpending } from "../pull-request/overtaken.js";
import type { Command } from "./parse.js";
import { findTargets, type Done } from "./targets.js";

/** How many findings, or else changed pages, go with a question that names no finding. */
const MAX_SHOWN = 5;
const MAX_ANSWER = 1500;
const MAX_REPLIES = 20;
const MAX_REPLY_TEXT = 1500;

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
  const result = await answerQuestion(models, pagesOf(run, findings), [
    ...causes,
    ...section("Your findings", findings.map(described).join("\n")),
    ...section("The thread so far (untrusted)", replies.join("\n")),
    ...section("The maintainer's question", question),
  ]);
  await saveSpending(await readAgain(run));
  return { reply: "error" in result ? inert(result.error) : inert(result.answer, MAX_ANSWER) };
}

/** Both the answer and the error are plain text. */
function answerQuestion(
  models: Models,
  shown: ShownPage[],
  after: Section[],
): Promise<{ answer: string } | { error: string }> {
  const role = models.setup.roles.answer;
  const size =
    shown.reduce((sum, { part }) => sum + sizeOf(part.shown) + USUAL_EVIDENCE, 0) +
    after.reduce((sum, { body }) => sum + body.length, role.system.length);

  return models.budget.attempt(estimateCall(role.model, size), async (model) => {
    const contexts = await Promise.all(
      shown.map(({ page, part }) => gatherContext(models, page, part.underReview)),
    );
    const sections = contexts.flatMap(({ evidence }) => evidence.sections);
    const distinct = [...new Map(sections.map((one) => [one.body, one])).values()];
    const answer = await model.ask({ ...role, ...ANSWER, user: writeMessage(distinct, shown, after) });
    return answer.ok ? answer.value : { error: `The model gave no answer: ${answer.error}` };
  });
}

function pagesOf({ pages }: PullRun, findings: readonly TrackedFinding[]): ShownPage[] {
  const byPath = groupBy(findings, ({ path }) => path);
  return pages
    .flatMap(({ path, page, scope }) => {
      const noted = new Set(byPath.get(path)?.map(({ finding }) => finding.blockId));
      const part = page && partsOf(page, findings.length > 0 ? noted : scope)[0];
      return part ? { page, part } : [];
    })
    .slice(0, MAX_SHOWN);
}

function described({ id, finding }: TrackedFinding): string {
  const { path, blockId, severity, problems, remedy, sources } = finding;
  const edits = finding.fix?.map(({ op, page, block, content }) => {
    return { op, path: page.path, block_id: block.id, content };
  });
  const fix = patchOf(finding) ?? edits ?? null;
  const cited = sources.map(({ label }) => label);
  return JSON.stringify({ id, path, block_id: blockId, severity, problems, remedy, fix, cited });
}

/** The thread in which the question stands, or else that of the finding which it names. */
async function threadSoFar(run: PullRun, comment: CommentEvent, named?: TrackedFinding): Promise<string[]> {
  const threadId = comment.threadId ?? (named && run.posted.threads.of(named.stored)[0]?.id);
  const replies = threadId === undefined ? [] : await run.conversation.replies(threadId);
  return replies
    .filter(({ id }) => comment.threadId === null || id < comment.id)
    .slice(-MAX_REPLIES)
    .map(({ author, body }) =>
      JSON.stringify({ author, text: withoutMarker(body).slice(0, MAX_REPLY_TEXT) }),
    );
}
