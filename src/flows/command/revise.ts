import { diffBlock } from "../../report/comment.js";
import { inert, paragraphs } from "../../report/prose.js";
import { reviseBlock } from "../../review/revise.js";
import { idle } from "../outcome.js";
import { mapFindings, type StoredFinding } from "../pull/memory.js";
import { publish } from "../pull/publish.js";
import { catchUp, isStale, TAKEN_OVER, withSpending } from "../pull/review-pull.js";
import { ledgerOf, type Visit } from "../pull/visit.js";
import { findTargets, refreshAndReply, type Done } from "./targets.js";

export async function revise(opened: Visit, id: string, wish: string, at: number): Promise<Done> {
  const { models } = opened.pipeline;
  if (!models) {
    return { reply: "Model review is off, so there is no resolver to ask. Give the job an `api-key`." };
  }
  const { entries, skipped } = findTargets(
    opened.record.memory,
    await ledgerOf(opened, opened.record.memory),
    { ids: [id], at },
  );
  const [entry] = entries;
  if (!entry) return { reply: skipped.join(" ") };
  const { subject, finding, original } = entry;
  if (!subject.page || !subject.scope.has(finding.blockId)) {
    return {
      reply: `\`${id}\` is in text that this pull request doesn't change, which the models don't rewrite.`,
    };
  }

  const revised = await reviseBlock(models, subject.page, finding, wish);
  const visit = await catchUp(opened);
  const spent = withSpending(visit);
  if (await isStale(visit, spent)) {
    return { reply: TAKEN_OVER, outcome: { ...idle(TAKEN_OVER), usage: visit.pipeline.usage } };
  }
  if ("error" in revised) return refreshAndReply(visit, await ledgerOf(visit, spent), inert(revised.error));

  const renew = (stored: StoredFinding): StoredFinding => ({
    ...stored,
    // The fault is the same one, whatever the resolver now calls it.
    advice: {
      ...revised,
      severity: finding.severity,
      metrics: stored.advice?.metrics ?? [],
      problems: stored.advice?.problems ?? [],
    },
    revision: stored.revision + 1,
    shown: false,
    rejection: null,
  });
  const memory = mapFindings(spent, (stored) => (stored.id === id ? renew(stored) : stored));
  const ledger = await ledgerOf(visit, memory);
  const patch = ledger.entries.find((standing) => standing.id === id)?.finding.patch ?? original;
  return {
    reply: paragraphs(
      `Here is another version. To commit it, use its suggestion or \`/docmend apply ${id}\`.`,
      diffBlock(original, patch),
    ),
    outcome: await publish(visit, ledger, { only: new Set([id]) }),
  };
}
