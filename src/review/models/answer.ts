import type { StoredPage } from "../../document/index-page.js";
import type { Section } from "../../evidence/gather.js";
import { estimateCall } from "../budget.js";
import { patchOf, type Finding } from "../result.js";
import { gatherContext } from "./context.js";
import { writeMessage } from "./message.js";
import { partsOf, sizeOf } from "./parts.js";
import { answerSchema } from "./replies.js";
import { USUAL_EVIDENCE, type Models } from "./review-page.js";
import { REVIEW_TOKENS } from "./review-part.js";

const MAX_REPLIES = 20;
const MAX_REPLY_TEXT = 1500;

/** A maintainer's question, and all that it is about. */
export interface Inquiry {
  question: string;
  pages: readonly { page: StoredPage; blockIds: ReadonlySet<string> }[];
  findings: readonly { id: string; path: string; finding: Finding }[];
  /** The hunks behind drift findings. */
  causes: readonly Section[];
  /** The thread so far, oldest first. */
  replies: readonly { author: string; body: string }[];
}

/** Asks the resolver's model. Both the answer and the error are plain text. */
export async function answerQuestion(
  { setup, budget, sources }: Models,
  inquiry: Inquiry,
): Promise<{ answer: string } | { error: string }> {
  const shown = inquiry.pages.flatMap(({ page, blockIds }) =>
    partsOf(page, blockIds)
      .slice(0, 1)
      .map((part) => ({ page, part })),
  );
  const after = sectionsOf(inquiry);
  const size =
    shown.reduce((sum, { part }) => sum + sizeOf(part.shown) + USUAL_EVIDENCE, 0) +
    after.reduce((sum, { body }) => sum + body.length, setup.answerPrompt.length);

  const result = await budget.spend(estimateCall(setup.config.resolver.model, size), async (model) => {
    const contexts = await Promise.all(
      shown.map(({ page, part }) => gatherContext(setup, sources, page, part.underReview, [])),
    );
    const evidence = new Map(
      contexts.flatMap(({ evidence }) => evidence.sections).map((one) => [one.body, one]),
    );
    const answer = await model.ask({
      name: "answer",
      schema: answerSchema,
      model: setup.config.resolver.model,
      setting: "resolver.model",
      system: setup.answerPrompt,
      user: writeMessage([...evidence.values()], shown, after),
      maxTokens: REVIEW_TOKENS,
    });
    return answer.ok ? answer.value : { error: `The model gave no answer: ${answer.error}` };
  });
  return result ?? { error: `That doesn't fit the budget. Raise ${budget.setting}.` };
}

function sectionsOf({ question, findings, causes, replies }: Inquiry): Section[] {
  const described = findings.map(({ id, path, finding }) => {
    const { blockId, severity, problems, remedy, sources } = finding;
    const edits = finding.fix?.map(({ op, page, block, content }) => ({
      op,
      path: page.path,
      block_id: block.id,
      content,
    }));
    const cited = sources.map(({ label }) => label);
    return JSON.stringify({
      id,
      path,
      block_id: blockId,
      severity,
      problems,
      remedy,
      fix: patchOf(finding) ?? edits ?? null,
      cited,
    });
  });
  const said = replies
    .slice(-MAX_REPLIES)
    .map(({ author, body }) => JSON.stringify({ author, text: body.slice(0, MAX_REPLY_TEXT) }));
  return [
    ...causes,
    { title: "Your findings", body: described.join("\n") },
    { title: "The thread so far (untrusted)", body: said.join("\n") },
    { title: "The maintainer's question", body: question },
  ].filter(({ body }) => body !== "");
}
