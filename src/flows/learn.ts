// Carries a maintainer's no beyond its pull request. `/docmend reject` teaches at once. GitHub starts no run for a
// resolved thread or a thumbs-down, so those are gathered when the pull request closes, or else by the next scheduled run.
import type { Config } from "../config/schema.js";
import { addTally, dayOf, type Decisions } from "../memory/decisions.js";
import { lessonOf, withLessons, type Lesson } from "../memory/lessons.js";
import { isSummary } from "../memory/pull-request/format.js";
import type { TrackedFinding } from "../memory/pull-request/update.js";
import { isProposal, pagesOf, shownOn } from "../memory/schedule/proposal.js";
import { inert } from "../report/prose.js";
import { idle, type Outcome } from "./outcome.js";
import { defaultConfig, type Action, type Pull } from "./ports.js";
import { openPullRequest, updateWith, type PullRun } from "./pull-request/open.js";
import { decisionsOf, openState, tryStore } from "./store.js";

type Change = (decisions: Decisions) => void;

/** What `/docmend reject` names, and why. */
interface No {
  ids: readonly string[] | "all";
  reason?: string;
}

const NOT_STORED = "This run could not store what was decided.";

/** Stores a change to the decisions. If that fails, the run goes on, and this gives the warning. */
const keepDecision = (action: Action, config: Config, change: Change): Promise<string | null> =>
  tryStore(action, NOT_STORED, async () => {
    const store = await decisionsOf(action);
    store.config = config;
    await store.update(change);
  });

/** Keeps the lessons of a command. Gives what its reply says of that. */
export async function teach(action: Action, config: Config, lessons: readonly Lesson[]): Promise<string> {
  const warning = await keepDecision(action, config, (decisions) => {
    decisions.lessons = withLessons(decisions.lessons, lessons, true);
  });
  return warning === null
    ? "The rejection holds for other pull requests and scheduled runs too. `/docmend forget ID` takes it back."
    : `${inert(warning)} A scheduled run catches up on what was rejected before a pull request closed.`;
}

export function lessonFrom(
  { pull }: PullRun,
  entry: TrackedFinding,
  reason = entry.rejection?.reason,
): Lesson {
  const { path, stored, finding, original } = entry;
  const no = { state: "rejected", pull: pull.number, path, anywhere: true, reason } as const;
  return lessonOf({ ...stored, text: original, advice: finding }, no);
}

/** As `teach`. Null when the state, which has the findings' words, lacks them: the proposal is settled, or was reopened. */
export async function teachFromProposal(
  action: Action,
  pull: Pull,
  { ids, reason }: No,
  config: Config,
): Promise<string | null> {
  const lessons: Lesson[] = [];
  const warning = await tryStore(action, NOT_STORED, async () => {
    const { state } = await openState(action);
    const no = { state: "rejected", pull: pull.number, anywhere: true, reason } as const;
    for (const known of pagesOf(state, pull.head)) {
      const named = shownOn(known).filter(({ id }) => ids === "all" || ids.includes(id));
      lessons.push(...named.map((one) => lessonOf(one, { ...no, path: known.path })));
    }
  });
  return lessons.length > 0 ? teach(action, config, lessons) : warning && inert(warning);
}

/**
 * What a closed pull request teaches, and how its findings ended. Null if docmend said nothing there. Its last commit
 * may have had no run, and committing a suggestion resolves its thread too, so the findings are first followed to there.
 */
export async function gather(
  action: Action,
  pull: Pull,
): Promise<{ run: PullRun; raised: TrackedFinding[]; change: Change } | null> {
  const { own } = await action.pulls.conversation(pull.number).comments();
  const run = own.some(({ body }) => isSummary(body)) ? await openPullRequest(action, pull) : null;
  if (!run || run.ownedByOtherStep) return null;
  const { memory, entries } = await updateWith(run, run.posted.memory);
  const raised = entries.filter(({ rejection }) => !rejection?.learned);
  const lessons = raised.filter(({ rejection }) => rejection?.binding).map((entry) => lessonFrom(run, entry));
  const closed = [...memory.pages.values()].flatMap((page) => page.closed);
  // A rejected fix may have been applied or revised after all.
  const takenBack = new Set([
    ...closed.filter(({ state }) => state === "fixed").map(({ id }) => id),
    ...raised.filter(({ stored, state }) => stored.revision > 0 && state !== "rejected").map(({ id }) => id),
  ]);
  const isOwn = (lesson: Lesson): boolean => lesson.pull === pull.number;
  const change: Change = (decisions) => {
    const kept = decisions.lessons.filter((lesson) => !isOwn(lesson) || !takenBack.has(lesson.id));
    decisions.lessons = withLessons(kept, lessons);
    // Only a no that teaches is counted, or any stranger could make the dashboard advise against a check.
    const taught = new Set(decisions.lessons.filter(isOwn).map(({ id }) => id));
    const ends = [...closed, ...raised.map(({ stored }) => stored)].map(
      ({ id, state, metrics }) =>
        ({ metrics, state: state === "fixed" ? state : taught.has(id) ? "rejected" : "shown" }) as const,
    );
    const day = pull.closedAt?.slice(0, 10) ?? dayOf(action.now);
    addTally(decisions, String(pull.number), { day, dollars: memory.usage.spent }, ends);
  };
  return { run, raised, change };
}

/**
 * A maintainer's `/docmend reject` on a closed pull request, as with "Close with comment", changes nothing there but
 * still teaches. Gives the reply, or null if it names no finding that was left.
 */
export async function rejectClosed(action: Action, pull: Pull, no: No): Promise<string | null> {
  if (isProposal(pull, await action.github.self(), action.name)) {
    return pull.merged ? null : teachFromProposal(action, pull, no, await defaultConfig(action));
  }
  const gathered = await gather(action, pull);
  if (!gathered) return null;
  const { run, raised, change } = gathered;
  const named = raised.filter(({ id, rejection }) =>
    no.ids === "all" ? !rejection?.binding : no.ids.includes(id),
  );
  if (named.length === 0) return null;
  const reply = await teach(
    action,
    run.setup.config,
    named.map((one) => lessonFrom(run, one, no.reason ?? "")),
  );
  await keepDecision(action, run.setup.config, change);
  return reply;
}

export async function onClosed(action: Action, pull: Pull): Promise<Outcome> {
  const gathered = await gather(action, pull);
  const isKept =
    gathered && (await keepDecision(action, gathered.run.setup.config, gathered.change)) === null;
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
