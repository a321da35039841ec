// `/docmend revise`: has the resolver write another version of a finding's fix, and offers that in its place.
import { hunksBehind } from "../../drift/judge.js";
import { keepAdvice } from "../../memory/pull-request/advice.js";
import { after } from "../../memory/pull-request/life.js";
import { mapFindings, type KnownFinding } from "../../memory/pull-request/memory.js";
import { fixDiff } from "../../report/comment.js";
import { inert, paragraphs } from "../../report/prose.js";
import { reviseBlock } from "../../review/models/commands.js";
import type { Models } from "../../review/models/context.js";
import { isDrift } from "../../review/result.js";
import { idle } from "../outcome.js";
import { updateWith, type PullRun } from "../pull-request/open.js";
import { isStale, readAgain, TAKEN_OVER, withSpending } from "../pull-request/overtaken.js";
import { publish } from "../pull-request/publish.js";
import type { Command } from "./parse.js";
import { findTargets, refreshAndReply, type Done } from "./targets.js";

export async function revise(
  opened: PullRun,
  models: Models,
  { id, wish }: Extract<Command, { name: "revise" }>,
  at: number,
): Promise<Done> {
  const { targets, skipped } = await findTargets(opened, { ids: [id], at });
  if (!targets[0]) return { reply: skipped.join(" ") };
  const { checked, finding } = targets[0];
  if (!checked.page || !(checked.scope.has(finding.blockId) || isDrift(finding))) {
    const why = "is in text that this pull request doesn't change, which the models don't rewrite.";
    return { reply: `\`${id}\` ${why}` };
  }

  const cause = await hunksBehind(finding, opened.change);
  const revised = await reviseBlock(models, checked.page, finding, wish, cause);
  const run = await readAgain(opened);
  const spent = withSpending(run);
  if (await isStale(run)) return { reply: TAKEN_OVER, outcome: idle(TAKEN_OVER, run.pipeline.usage) };
  if ("error" in revised) return refreshAndReply(run, await updateWith(run, spent), inert(revised.error));

  const renew = (stored: KnownFinding): KnownFinding => ({
    ...after("revise", stored),
    // The fault is the same one, whatever the resolver now calls it.
    advice: {
      ...keepAdvice(revised),
      severity: finding.severity,
      metrics: stored.advice?.metrics ?? [],
      problems: stored.advice?.problems ?? [],
      causes: stored.advice?.causes,
      besideDrift: stored.advice?.besideDrift,
      sources: isDrift(finding) ? finding.sources : revised.sources,
    },
  });
  const memory = mapFindings(spent, (stored) => (stored.id === id ? renew(stored) : stored));
  const update = await updateWith(run, memory);
  const offered = update.entries.find((one) => one.id === id)?.finding ?? revised;
  const offer = `Here is another version. To commit it, use its suggestion or \`/docmend apply ${id}\`.`;
  // The problems are where the resolver says what it left out of the wish.
  const reply = paragraphs(offer, fixDiff(offered), inert(revised.problems.join(" ")));
  return { reply, outcome: await publish(run, update, { only: new Set([id]) }) };
}
