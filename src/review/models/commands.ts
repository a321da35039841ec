// The calls behind `/docmend ask` and `/docmend revise`. Both go to the resolver's model.
import type { StoredPage } from "../../document/index-page.js";
import type { Section } from "../../evidence/gather.js";
import { estimateCall } from "../budget.js";
import { modelFindings } from "../findings.js";
import { notesOf, patchOf, type Finding } from "../result.js";
import { gatherContext, section, USUAL_EVIDENCE, type Models } from "./context.js";
import { writeMessage } from "./message.js";
import { partsOf, sizeOf } from "./parts.js";
import { ANSWER } from "./replies.js";
import { resolve, whyUnfixed } from "./resolver.js";

const MAX_REPLIES = 20;
const MAX_REPLY_TEXT = 1500;

/** A maintainer's question, and all that it is about. */
export interface Inquiry {
  question: string;
  pages: readonly { page: StoredPage; blockIds: ReadonlySet<string> }[];
  findings: readonly { id: string; finding: Finding }[];
  /** The hunks behind drift findings. */
  causes: readonly Section[];
  /** The thread so far, oldest first. */
  replies: readonly { author: string; body: string }[];
}

/** Asks the resolver's model. Both the answer and the error are plain text. */
export async function answerQuestion(
  models: Models,
  inquiry: Inquiry,
): Promise<{ answer: string } | { error: string }> {
  const role = models.setup.roles.answer;
  const shown = inquiry.pages.flatMap(({ page, blockIds }) => {
    const [part] = partsOf(page, blockIds);
    return part ? { page, part } : [];
  });
  const after = sectionsOf(inquiry);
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

function sectionsOf({ question, findings, causes, replies }: Inquiry): Section[] {
  const described = findings.map(({ id, finding }) => {
    const { path, blockId, severity, problems, remedy, sources } = finding;
    const edits = finding.fix?.map(({ op, page, block, content }) => {
      return { op, path: page.path, block_id: block.id, content };
    });
    const fix = patchOf(finding) ?? edits ?? null;
    const cited = sources.map(({ label }) => label);
    return JSON.stringify({ id, path, block_id: blockId, severity, problems, remedy, fix, cited });
  });
  const said = replies
    .slice(-MAX_REPLIES)
    .map(({ author, body }) => JSON.stringify({ author, text: body.slice(0, MAX_REPLY_TEXT) }));
  return [
    ...causes,
    ...section("Your findings", described.join("\n")),
    ...section("The thread so far (untrusted)", said.join("\n")),
    ...section("The maintainer's question", question),
  ];
}

/** Asks the resolver for another version of a finding's block. The error is a sentence or two of plain text. */
export async function reviseBlock(
  models: Models,
  page: StoredPage,
  finding: Finding,
  wish: string,
  cause: readonly Section[],
): Promise<Finding | { error: string }> {
  const { blockId } = finding;
  const ownText = ({ fix }: Finding): string | undefined =>
    fix?.find((edit) => edit.page.path === page.path && edit.block.id === blockId)?.content;
  const patch = ownText(finding) ?? null;
  const blockIds = new Set([blockId]);
  const [part = { shown: [], underReview: blockIds }] = partsOf(page, blockIds);
  const notes = notesOf(finding).map((note) => ({ ...note, wish }));
  const extra = [...cause, ...section("Your earlier patch", patch)];

  const role = models.setup.roles.resolver;
  const estimate = estimateCall(role.model, sizeOf(part.shown) + role.system.length);
  return models.budget.attempt(estimate, async (model) => {
    const context = await gatherContext(models, page, blockIds);
    const answer = await resolve(model, models, { page, part, notes, evidence: context.evidence, extra });
    if ("error" in answer) return { error: `The resolver failed: ${answer.error}` };

    const [revised] = modelFindings(page, notes, answer, context);
    if (revised?.fix && ownText(revised) !== patch) return revised;
    const refusal = whyUnfixed(answer, blockId);
    if (refusal) return { error: `The new version was refused: it ${refusal}.` };
    const said = [...answer.dismissed, ...answer.changelog].find((entry) => entry.block_id === blockId);
    return { error: `The resolver gave no other version. ${said?.why ?? ""}` };
  });
}
