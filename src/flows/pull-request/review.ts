import { NO_DRIFT, withDriftedPages, type Drift } from "../../drift/drift.js";
import { withoutLapsedAdvice } from "../../memory/pull-request/drift.js";
import { writeStatusNote } from "../../memory/pull-request/format.js";
import { blocksToReview, type ModelReview } from "../../memory/pull-request/reviews.js";
import { OWN_PROPOSAL } from "../../memory/schedule/proposal.js";
import { oneLine } from "../../report/prose.js";
import { reviewOnce } from "../../review/models/copies.js";
import type { PageResult } from "../../review/result.js";
import { idle, type Outcome } from "../outcome.js";
import type { Action, Pull } from "../ports.js";
import { SET_NAME, setVerdict } from "../status.js";
import { lookForDrift, rememberDrift, type PullDrift } from "./drift.js";
import { askGate } from "./gate.js";
import { openPullRequest, updateWith, type PullRun } from "./open.js";
import { isStale, readAgain, TAKEN_OVER, withSpending } from "./overtaken.js";
import { findManifest, isAsProposed } from "./proposal.js";
import { publish } from "./publish.js";

export interface ReviewOptions {
  /** A maintainer asked: review every changed block again, whatever the gate said. */
  asked?: boolean;
  /** A fork's run with no secret: show what the checks find, write nothing, and succeed. */
  preview?: boolean;
  /** It has a new base, so its head still bears the verdict for the old one. */
  retargeted?: boolean;
}

/** One review of a pull request, from reading it to posting. */
async function review(
  action: Action,
  pull: Pull,
  { asked = false, preview = false, retargeted = false }: ReviewOptions,
): Promise<Outcome> {
  const pass = async (description: string): Promise<Outcome> => {
    if (!preview) await setVerdict(action, pull, { state: "success", description, earned: true });
    return idle(description);
  };
  if (await isAsProposed(action, pull, await findManifest(action, pull))) return pass(OWN_PROPOSAL);
  const found = await openPullRequest(action, pull, asked);
  if (!found) return pass("This pull request changes no Markdown page.");
  if (found.foreign) return { ...idle(SET_NAME), warnings: [SET_NAME] };
  if (retargeted && !preview) {
    const note = found.posted.summary ? undefined : writeStatusNote(found.posted.memory);
    await setVerdict(action, pull, {
      state: "pending",
      description: "Reviewing against the new base.",
      note,
    });
  }

  const remembered = withoutLapsedAdvice(found.posted.memory, found.lapsed);
  const unread = blocksToReview(remembered, found.pages, found.setup.fingerprint, asked);
  const { gate, error } = await askGate(found, unread.size > 0, asked);
  if (error) {
    found.notices.push(`The gate could not judge this contribution, so it was let through: ${error}`);
  }
  const turnedBack = gate?.verdict === "failed";
  const drift: PullDrift = turnedBack ? NO_DRIFT : await lookForDrift(found, asked);
  const opened = {
    ...found,
    pages: await withDriftedPages(found.pages, drift, found.comparison, found),
    lapsed: new Set([...found.lapsed, ...(drift.cleared ?? [])]),
    warnings: drift.warnings,
    reviewed: true,
  };
  const reviews = await askModels(opened, turnedBack ? new Map() : unread, drift);

  const run = await readAgain(opened);
  const memory = { ...withSpending(run), gate };
  if (await isStale(run)) return { ...idle(TAKEN_OVER), usage: run.pipeline.usage };

  const update = rememberDrift(run, drift, await updateWith(run, memory, reviews));
  const outcome = await publish(run, update, { preview, only: turnedBack ? new Set() : undefined });
  return error ? { ...outcome, warnings: [...outcome.warnings, `The gate failed: ${error}`] } : outcome;
}

async function askModels(
  { pages, pipeline }: PullRun,
  unread: ReadonlyMap<string, ReadonlySet<string>>,
  { notes }: Drift,
): Promise<Map<string, ModelReview>> {
  const tasks = pages.flatMap(({ path, page, scope, checks }) => {
    const drift = notes.get(path) ?? [];
    // A changed block that has drifted is read again, so that one patch mends all that is wrong with it.
    const again = drift.map(({ blockId }) => blockId).filter((id) => scope.has(id));
    const asked = new Set([...(unread.get(path) ?? []), ...again]);
    return page && asked.size + drift.length > 0 ? { page, asked, checks, drift } : [];
  });
  const answers = pipeline.models ? await Promise.all(reviewOnce(pipeline.models, tasks)) : [];
  const isPaid = ({ status }: PageResult): boolean => status !== "skipped" && pipeline.usage.outputTokens > 0;
  return new Map(answers.map(({ asked, result }) => [result.path, { asked, result, paid: isPaid(result) }]));
}

/** A run that a comment or another workflow started doesn't show on the pull request, so a failure sets the status. */
export function reviewPull(action: Action, pull: Pull, options: ReviewOptions): Promise<Outcome> {
  return review(action, pull, options).catch(async (error: unknown) => {
    const description = `The review failed: ${oneLine((error as Error).message)}`;
    if (!options.preview) await setVerdict(action, pull, { state: "error", description }).catch(() => false);
    throw error;
  });
}
