import type { StoredPage } from "../../document/index-page.js";
import type { Section } from "../../evidence/gather.js";
import { addressesIn } from "../../fixes/guards/addresses.js";
import { estimateCall } from "../budget.js";
import { modelFindings } from "../findings.js";
import { notesOf, type Finding } from "../result.js";
import { gatherContext } from "./context.js";
import { partsOf, sizeOf } from "./parts.js";
import { resolve, whyUnfixed } from "./resolver.js";
import type { Models } from "./review-page.js";

/** Asks the resolver for another version of a finding's block. The error is a sentence or two of plain text. */
export async function reviseBlock(
  models: Models,
  page: StoredPage,
  finding: Finding,
  wish: string,
  cause: readonly Section[],
): Promise<Finding | { error: string }> {
  const { setup, budget, sources } = models;
  const { blockId } = finding;
  const ownText = ({ fix }: Finding): string | undefined =>
    fix?.find((edit) => edit.page.path === page.path && edit.block.id === blockId)?.content;
  const patch = ownText(finding) ?? null;
  const blockIds = new Set([blockId]);
  const [part = { shown: [], underReview: blockIds }] = partsOf(page, blockIds);
  const notes = notesOf(finding);
  const extra = [
    ...cause,
    ...(patch === null ? [] : [{ title: "Your earlier patch", body: patch }]),
    { title: "A maintainer's wish", body: wish },
  ];

  const estimate = estimateCall(
    setup.config.resolver.model,
    sizeOf(part.shown) + setup.resolverPrompt.length,
  );
  const result = await budget.spend(estimate, async (model) => {
    const context = await gatherContext(setup, sources, page, blockIds, []);
    const answer = await resolve(model, models, { page, part, notes, evidence: context.evidence, extra });
    if ("error" in answer) return { error: `The resolver failed: ${answer.error}` };

    const known = new Set([...context.knownAddresses(), ...addressesIn(wish)]);
    const [revised] = modelFindings(page, notes, answer, { ...context, knownAddresses: () => known });
    if (revised?.fix && ownText(revised) !== patch) return revised;
    const refusal = whyUnfixed(answer, blockId);
    if (refusal) return { error: `The new version was refused: it ${refusal}.` };
    const said = [...answer.dismissed, ...answer.changelog].find((entry) => entry.block_id === blockId);
    return { error: `The resolver gave no other version. ${said?.why ?? ""}` };
  });
  return result ?? { error: `That doesn't fit the budget. Raise ${budget.setting}.` };
}
