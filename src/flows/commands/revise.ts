import { hunksBehind } from "../../drift/judge.js";
import { keepAdvice } from "../../memory/pull-request/advice.js";
import { after } from "../../memory/pull-request/life.js";
import { mapFindings, type KnownFinding } from "../../memory/pull-request/memory.js";
import { fixDiff } from "../../report/comment.js";
import { inert, paragraphs } from "../../report/prose.js";
import { findTargets } from "../../report/targets.js";
import { reviseBlock } from "../../review/models/commands.js";
import { isDrift } from "../../review/result.js";
import { idle } from "../outcome.js";
import { updateWith, type PullRun } from "../pull-request/open.js";
import { isStale, readAgain, TAKEN_OVER, withSpending } from "../pull-request/overtaken.js";
import { publish } from "../pull-request/publish.js";
import { refreshAndReply, type Reply } from "./reply.js";

export async function revise(opened: PullRun, id: string, wish: string, at: number): Promise<Reply> {
  const { models } = opened.pipeline;
  if (!models) {
    return { reply: "Model review is off, so there is no resolver to ask. Give the job an `api-key`." };
  }
  const { entries, skipped } = findTargets(
    opened.posted.memory,
    await updateWith(opened, opened.posted.memory),
    {
      ids: [id],
      at,
    },
  );
  const [entry] = entries;
  if (!entry) return { reply: skipped.join(" ") };
  const { checked, finding } = entry;
  if (!checked.page || !(checked.scope.has(finding.blockId) || isDrift(finding))) {
    return {
      reply: `\`${id}\` is in text that this pull request doesn't change, which the models don't rewrite.`,
    };
  }

  const revised = await reviseBlock(
    models,
    checked.page,
    finding,
    wish,
    await hunksBehind(finding, opened.change),
  );
  const run = await readAgain(opened);
  const spent = withSpending(run);
  if (await isStale(run)) {
    return { reply: TAKEN_OVER, outcome: { ...idle(TAKEN_OVER), usage: run.pipeline.usage } };
  }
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
  return {
    reply: paragraphs(
      `Here is another version. To commit it, use its suggestion or \`/docmend apply ${id}\`.`,
      fixDiff(offered),
      // This is where the resolver says what it left out of the wish.
      inert(revised.problems.join(" ")),
    ),
    outcome: await publish(run, update, { only: new Set([id]) }),
  };
}
