// `/docmend revise`: has the resolver write another version of a fix, and offers that in its place. In the thread of
// a cause, it does so for all of that thread's findings.
import { groupBy } from "../../document/collections.js";
import type { StoredPage } from "../../document/index-page.js";
import { hunksBehind } from "../../drift/judge.js";
import type { Section } from "../../evidence/gather.js";
import { keepAdvice } from "../../memory/finding.js";
import { mapFindings, renewed, type KnownFinding } from "../../memory/pull-request/memory.js";
import type { ModelReview } from "../../memory/pull-request/reviews.js";
import type { TrackedFinding } from "../../memory/pull-request/update.js";
import { fixDiff } from "../../report/comment.js";
import { code, inert, paragraphs } from "../../report/prose.js";
import { estimateCall } from "../../review/budget.js";
import { modelFindings } from "../../review/findings.js";
import { gatherContext, section, type Models } from "../../review/models/context.js";
import { partsOf, sizeOf } from "../../review/models/message.js";
import { resolve, whyUnfixed } from "../../review/models/resolver.js";
import {
  emptyResult,
  fixesOf,
  isDrift,
  isTranslation,
  notesOf,
  patchOf,
  type Finding,
} from "../../review/result.js";
import { idle } from "../outcome.js";
import { updateWith, type PullRun } from "../pull-request/open.js";
import { readAgain, stopIfOvertaken, TAKEN_OVER, withSpending } from "../pull-request/overtaken.js";
import { publish } from "../pull-request/publish.js";
import type { Command } from "./parse.js";
import { findTargets, refreshAndReply, type Done } from "./targets.js";

const MAX_DIFFS = 30_000;

/** What came of asking about one page. */
interface Revised {
  /** By id, the finding as it was and as it is now. */
  versions: [string, { was: Finding; now: Finding }][];
  /** What the resolver leaves to a person, as a review of the page. */
  left: [string, ModelReview][];
  /** Markdown: why there is no version, or what the resolver left out of the wish. */
  said: string;
}

export async function revise(
  opened: PullRun,
  models: Models,
  { ids, wish }: Extract<Command, { name: "revise" }>,
  at: number,
): Promise<Done> {
  const { update: before, targets, skipped } = await findTargets(opened, { ids, at });
  const barred = targets.flatMap((one) => whyBarred(one) ?? []);
  const named = targets.filter((one) => whyBarred(one) === null);
  if (named.length === 0) return { reply: [...skipped, ...barred].join(" ") };
  // Findings that share a fix get the new one together, or they would contradict each other.
  const isMeant = ({ id, path, finding: { fix }, stored }: TrackedFinding): boolean =>
    named.some(
      (one) => one.id === id || (one.path === path && fix && stored.advice?.fix && one.finding.fix === fix),
    );
  const byPage = [...groupBy(before.entries.filter(isMeant), ({ path }) => path).values()];
  const answers = await Promise.all(byPage.map((own) => revisePage(opened, models, own, wish)));

  const run = await readAgain(opened);
  const spent = withSpending(run);
  if (await stopIfOvertaken(run)) return { reply: TAKEN_OVER, outcome: idle(TAKEN_OVER) };
  const said = answers.map((answer) => answer.said);
  const versions = new Map(answers.flatMap((answer) => answer.versions));
  if (versions.size === 0) return refreshAndReply(run, await updateWith(run, spent), paragraphs(...said));

  const memory = mapFindings(spent, (stored) => withVersion(stored, versions.get(stored.id)));
  const update = await updateWith(run, memory, new Map(answers.flatMap(({ left }) => left)));
  const known = new Set(before.entries.map(({ id }) => id));
  const news = update.entries.filter(({ id }) => versions.has(id) || !known.has(id));
  const offered = news.filter(({ finding }) => finding.fix);
  const findings = news.map(({ finding }) => finding);
  const diffs = fixesOf(findings).flatMap((fix) => findings.find((one) => one.fix === fix) ?? []);
  const click = diffs.length === 1 && diffs.some(patchOf) ? "its suggestion or " : "";
  const reply = paragraphs(
    offered.length > 0 &&
      `Here is another version. To commit it, use ${click}\`/docmend apply ${offered.map(({ id }) => id).join(" ")}\`.`,
    ...diffs.map((finding) => fixDiff(finding, MAX_DIFFS / diffs.length)),
    ...findings.map(({ refused }) => refused && `The new version is withheld: it ${inert(refused)}.`),
    ...said,
  );
  return { reply, outcome: await publish(run, update, { only: new Set(news.map(({ id }) => id)) }) };
}

function whyBarred({ id, checked, finding }: TrackedFinding): string | null {
  if (finding.generated) return `\`${id}\` is on a generated page, which is made again and not edited.`;
  if (isTranslation(finding)) return `\`${id}\` only follows its source page. Apply it, then edit the text.`;
  if (checked.scope.has(finding.blockId) || isDrift(finding)) return null;
  return `\`${id}\` is in text that this pull request doesn't change, which the models don't rewrite.`;
}

async function revisePage(
  run: PullRun,
  models: Models,
  own: TrackedFinding[],
  wish: string,
): Promise<Revised> {
  const page = own[0]?.checked.page;
  if (!page) return { versions: [], left: [], said: "" };
  const findings = own.map(({ finding }) => finding);
  const hunks = (await Promise.all(findings.map((finding) => hunksBehind(finding, run.change)))).flat();
  const cause = [...new Map(hunks.map((one) => [one.body, one])).values()];
  const answer = await reviseFixes(models, page, findings, wish, cause);
  if ("error" in answer) {
    return { versions: [], left: [], said: `${code(page.path)}: ${inert(answer.error)}` };
  }

  const versionOf = ({ blockId }: Finding): Finding | undefined =>
    answer.findings.find((one) => one.blockId === blockId);
  const versions = own.flatMap(({ id, finding: was }): Revised["versions"] => {
    const sharers = findings.filter(({ fix }) => fix && fix === was.fix);
    const now = [was, ...sharers].map(versionOf).find(Boolean);
    return now ? [[id, { was, now }]] : [];
  });
  const result = { ...emptyResult(page.path, page), findings: answer.findings.filter(({ fix }) => !fix) };
  const said = inert(answer.findings.flatMap(({ problems }) => problems).join(" "));
  return { versions, left: [[page.path, { result, asked: new Set(), paid: true }]], said };
}

/** The fault is the same one, whatever the resolver now calls it. */
function withVersion(
  stored: KnownFinding,
  version: { was: Finding; now: Finding } | undefined,
): KnownFinding {
  if (!version) return stored;
  const { was, now } = version;
  const { metrics = [], problems = [], causes, nonDriftSeverity } = stored.advice ?? {};
  const { blockId, severity } = was;
  const sources = isDrift(was) ? was.sources : now.sources;
  const advice = keepAdvice({
    ...now,
    blockId,
    severity,
    metrics,
    problems,
    causes,
    nonDriftSeverity,
    sources,
  });
  return { ...renewed(stored), advice };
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
