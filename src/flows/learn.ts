// Carries a maintainer's no beyond its pull request. `/docmend reject` teaches at once. GitHub starts no run for a
// resolved thread or a thumbs-down, so those are gathered when the pull request closes, or else by the next scheduled run.
import { SetupError } from "../config/parse.js";
import type { Config } from "../config/schema.js";
import { addTally, dayOf, type Decisions } from "../memory/decisions.js";
import { after } from "../memory/finding.js";
import { lessonOf, withLessons, type Lesson } from "../memory/lessons.js";
import { isSummary } from "../memory/pull-request/format.js";
import type { TrackedFinding } from "../memory/pull-request/update.js";
import { inert } from "../report/prose.js";
import { idle, type Outcome } from "./outcome.js";
import { defaultConfig, GitHubError, type Action, type Pull } from "./ports.js";
import { openPullRequest, updateWith, type PullRun } from "./pull-request/open.js";
import { decisionsOf } from "./store.js";

type Change = (decisions: Decisions) => void;

/** Stores a change to the decisions. If that fails, the run goes on, and this gives the warning. */
async function keepDecision(action: Action, config: Config, change: Change): Promise<string | null> {
  try {
    const store = await decisionsOf(action);
    store.config = config;
    await store.update(change);
    return null;
  } catch (error) {
    if (!(error instanceof GitHubError || error instanceof SetupError)) throw error;
    const warning = `This run could not store what was decided. ${error.message}`;
    action.warn(warning);
    return warning;
  }
}

/** Keeps the lessons of a command. Gives what its reply says of that. */
export async function teach(action: Action, config: Config, lessons: readonly Lesson[]): Promise<string> {
  const warning = await keepDecision(action, config, (decisions) => {
    decisions.lessons = withLessons(decisions.lessons, lessons, true);
  });
  return warning === null
    ? "This holds for other pull requests and scheduled runs too. `/docmend forget ID` takes it back."
    : `${inert(warning)} A scheduled run learns it once this pull request is closed.`;
}

export function lessonFrom({ pull }: PullRun, entry: TrackedFinding): Lesson {
  const { path, stored, finding, original, rejection } = entry;
  const no = { state: "rejected", pull: pull.number, anywhere: true, reason: rejection?.reason } as const;
  return lessonOf({ ...stored, text: original, advice: finding }, { ...no, path });
}

/**
 * What a closed pull request teaches, and how its findings ended. Null if docmend said nothing there. Its last commit
 * may have had no run, and committing a suggestion resolves its thread too, so the findings are first followed to there.
 */
export async function gather(action: Action, pull: Pull): Promise<{ config: Config; change: Change } | null> {
  const { own } = await action.pulls.conversation(pull.number).comments();
  const run = own.some(({ body }) => isSummary(body)) ? await openPullRequest(action, pull) : null;
  if (!run || run.foreign) return null;
  const { memory, entries } = await updateWith(run, run.posted.memory);
  const raised = entries.filter(({ rejection }) => !rejection?.learned);
  const lessons = raised.filter(({ rejection }) => rejection?.binding).map((entry) => lessonFrom(run, entry));
  const ends = [
    ...[...memory.pages.values()].flatMap(({ closed }) => closed),
    ...raised.map(({ stored, rejection }) => (rejection ? after("reject", stored) : stored)),
  ];
  // A rejected fix may have been applied or revised after all.
  const takenBack = new Set(
    ends.filter(({ state }) => state !== "rejected" && state !== "gone").map(({ id }) => id),
  );
  const change: Change = (decisions) => {
    const kept = decisions.lessons.filter(
      (lesson) => lesson.pull !== pull.number || !takenBack.has(lesson.id),
    );
    decisions.lessons = withLessons(kept, lessons);
    const day = pull.closedAt?.slice(0, 10) ?? dayOf(action.now);
    addTally(decisions, String(pull.number), { day, dollars: memory.usage.spent }, ends);
  };
  return { config: run.setup.config, change };
}

export async function onClosed(action: Action, pull: Pull): Promise<Outcome> {
  const gathered = await gather(action, pull);
  const isKept = gathered && (await keepDecision(action, gathered.config, gathered.change)) === null;
  return idle(
    `The pull request is closed.${isKept ? " docmend has noted what was taken and rejected." : ""}`,
  );
}

/** `/docmend forget`. Gives the reply. */
export async function forget(action: Action, id: string): Promise<string> {
  const isMeant = (lesson: Lesson): boolean => lesson.id === id && lesson.state === "rejected";
  if (!(await decisionsOf(action)).state.lessons.some(isMeant)) {
    return `docmend has learned nothing under \`${id}\`. The dashboard lists the IDs.`;
  }
  const warning = await keepDecision(action, await defaultConfig(action), (decisions) => {
    decisions.lessons = decisions.lessons.map((one) => (isMeant(one) ? { ...one, state: "forgotten" } : one));
  });
  if (warning !== null) return inert(warning);
  return `${action.dryRun ? "A real run would forget" : "Forgot"} \`${id}\`, so that finding may be raised again. The dashboard follows in the next scheduled run.`;
}
