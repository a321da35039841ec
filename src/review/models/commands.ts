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

/**
 * Asks the resolver for other versions of some findings' fixes, on one page. It gives the findings that have one, and
 * any for what the resolver now leaves to a person. The error is a sentence or two of plain text.
 */
export async function reviseFixes(
  models: Models,
  page: StoredPage,
  findings: readonly Finding[],
  wish: string,
  cause: readonly Section[],
): Promise<{ findings: Finding[] } | { error: string }> {
  const written = (finding: Finding): string => {
    const edits = (finding.fix ?? []).filter((edit) => edit.page.path === page.path);
    const lines = edits.map(({ op, block, content }) => JSON.stringify({ op, block_id: block.id, content }));
    return patchOf(finding) ?? lines.join("\n");
  };
  const earlier = new Map(findings.map((finding) => [finding.blockId, written(finding)]));
  const blockIds = new Set(earlier.keys());
  const [part = { shown: [], underReview: blockIds }] = partsOf(page, blockIds);
  const notes = findings.flatMap(notesOf).map((note) => ({ ...note, wish }));
  const extra = [
    ...cause,
    ...[...new Set(earlier.values())].flatMap((text) => section("Your earlier fix", text)),
  ];

  const role = models.setup.roles.drafter;
  const estimate = estimateCall(role.model, sizeOf(part.shown) + role.system.length);
  return models.budget.attempt(estimate, async (model) => {
    const context = await gatherContext(models, page, blockIds);
    const answer = await resolve(model, models, { page, part, notes, evidence: context.evidence, extra });
    if ("error" in answer) return { error: `The resolver failed: ${answer.error}` };

    const found = modelFindings(page, notes, answer, context);
    const revised = found.filter((one) => one.fix && written(one) !== earlier.get(one.blockId));
    if (revised.length > 0) {
      return { findings: [...revised, ...found.filter((one) => !blockIds.has(one.blockId))] };
    }
    const refusal = [...blockIds].map((id) => whyUnfixed(answer, id)).find(Boolean) ?? answer.refused[0]?.why;
    if (refusal) return { error: `The new version was refused: it ${refusal}.` };
    const said = [...answer.dismissed, ...answer.changelog].find((entry) =>
      blockIds.has(entry.block_id ?? ""),
    );
    return { error: `The resolver gave no other version. ${said?.why ?? ""}` };
  });
}
