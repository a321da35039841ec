// A proposal is a set of findings, of one page or several, whose fixes go into one pull request. This is its part of
// the state: which findings it takes, and what they end as. changes.ts is what the pull request itself remembers.
import { posix } from "node:path";
import { worstFirst } from "../../config/schema.js";
import { digest } from "../../document/digest.js";
import { firstThatFit } from "../../document/collections.js";
import { placeOf, type Fix } from "../../fixes/fix.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { knownBlocks } from "../blocks.js";
import { addTally } from "../decisions.js";
import { afterEvent, findingId, type FindingEvent } from "../finding.js";
import { isMade, recallFix, tracesOf, type Fate, type PageAt, type Trace } from "../kept-fix.js";
import { lessonOf, withLessons } from "../lessons.js";
import { readProposalMarker } from "./changes.js";
import { fixFor } from "./drift.js";
import { hasProposal, type Schedule } from "./due.js";
import { inShard } from "./shards.js";
import { dropFindings, type PageFinding, type PageState, type Proposal, type State } from "./state.js";

/** Each change gets a comment, and larger reviews have been seen to hit GitHub's limit on new content. */
export const MAX_CHANGES = 100;
/** GitHub compares up to 300 files, and the list of the edited blocks must fit into the pull request's body. */
export const MAX_SIZE = 299;
/** In blocks. One with a very long path takes the room of several. */
export const sizeOf = (blocks: readonly { path: string }[]): number =>
  blocks.reduce((size, { path }) => size + Math.ceil(Buffer.byteLength(path) / 80), 0);

export const proposalOn = ({ proposals }: State, branch?: string): Proposal | undefined =>
  proposals.find((one) => one.branch === branch);

export const pagesOf = ({ pages }: State, { branch }: Pick<Proposal, "branch">): PageState[] =>
  [...pages.values()]
    .filter(({ proposal }) => proposal === branch)
    .sort((a, b) => (a.path < b.path ? -1 : 1));

export const shownOn = ({ findings }: PageState): PageFinding[] =>
  findings.filter(({ state }) => state === "shown");

/** Its fix waits for a proposal. */
export const isWaiting = ({ state, advice }: PageFinding): boolean => state === "new" && advice.fix !== null;

/** The proposals that this job sees to. */
export const ownProposals = ({ shard }: Schedule, state: State): Proposal[] =>
  state.proposals.filter((proposal) => inShard(shard, pagesOf(state, proposal)[0]?.path ?? ""));

/** How many more proposals this job may open. */
export function freeSlots(schedule: Schedule, state: State): number {
  const forAll = schedule.config.sweep.max_open_prs - state.proposals.length - schedule.untracked.length;
  return Math.min(schedule.limits.proposals - ownProposals(schedule, state).length, forAll);
}

/**
 * Puts the waiting fixes of these pages into a new proposal, the worst first. That happens in the state before anything
 * is pushed, so that runs at once can't pass `max_open_prs` together, and no two proposals edit the same block.
 */
export function propose(schedule: Schedule, state: State, branch: string, paths: readonly string[]): void {
  const waiting = paths
    .flatMap((path) => (hasProposal(schedule, state, path) ? [] : (state.pages.get(path) ?? [])))
    .flatMap((known) => known.findings.filter(isWaiting).map((finding) => ({ known, finding })));
  if (waiting.length === 0 || freeSlots(schedule, state) <= 0 || proposalOn(state, branch)) return;

  const held = [...state.pages.values()].flatMap(shownOn).flatMap(({ traces }) => traces);
  const isHeld = ({ path, block }: Trace): boolean =>
    held.some((one) => one.block === block && one.path === path) || schedule.untracked.flat().includes(path);
  const free = waiting
    .filter(({ finding }) => !finding.traces.some(isHeld))
    .sort((a, b) => worstFirst(a.finding.advice, b.finding.advice));
  const chosen = firstThatFit(free.slice(0, MAX_CHANGES), MAX_SIZE, ({ finding }) => sizeOf(finding.traces));
  const ids = new Set<string>();
  for (const { known, finding } of chosen) {
    Object.assign(finding, afterEvent("show", finding), { id: findingId(known.path, finding, ids) });
    known.proposal = branch;
  }
  if (chosen.length > 0) state.proposals.push({ branch, stage: "opening", number: null, commit: null });
}

/** The records with only the proposed findings whose blocks are all as they were, and whose fixes pass the guards once more. */
export async function applicable(
  stored: readonly PageState[],
  pageAt: PageAt,
  guard: Guard,
): Promise<{ pages: PageState[]; fixes: Fix[] }> {
  const recalled = stored.flatMap((known) => {
    const [page, findings] = [pageAt(known.path), shownOn(known)];
    const blocks = knownBlocks(page).match(findings);
    return findings.flatMap((finding, n) => {
      const fix =
        page && blocks[n] && recallFix(finding.advice.fix ?? [], { page, block: blocks[n] }, pageAt);
      return fix?.length ? { known, finding, fix } : [];
    });
  });
  const offered = recalled.map(({ fix }) => fix);
  const [rulings, places] = [await guard(offered, new Set(offered)), new Set(offered.flat().map(placeOf))];
  // A link that has come since would add a block to the fix, and another proposal may hold that block.
  const passed = recalled.flatMap((one, n) => {
    const { fix = [], why } = rulings[n] ?? {};
    return why === null && fix.every((edit) => places.has(placeOf(edit))) ? { ...one, fix } : [];
  });
  const pages = stored.map((known) => ({
    ...known,
    findings: passed.flatMap((one) =>
      one.known === known ? { ...one.finding, traces: tracesOf(one.fix) } : [],
    ),
  }));
  return { pages: pages.filter(({ findings }) => findings.length > 0), fixes: passed.map(({ fix }) => fix) };
}

/** Notes how far a proposal has got. A page with a fix that was left out is due again. */
export function notePushed(state: State, pushed: Proposal, pages: readonly PageState[], today: string): void {
  const proposal = proposalOn(state, pushed.branch);
  if (!proposal || proposal.stage === "open") return;
  Object.assign(proposal, pushed);
  for (const known of pagesOf(state, proposal)) {
    const kept = pages.find(({ path }) => path === known.path)?.findings ?? [];
    const why = "A fix no longer applied when its proposal was to be opened.";
    if (kept.length < shownOn(known).length) {
      known.unfinished = { day: today, why, tries: 0, stuck: false, paid: false };
    }
    known.findings = [...kept, ...known.findings.filter((finding) => finding.state !== "shown")];
    if (kept.length === 0) known.proposal = undefined;
  }
  if (pages.length === 0) endProposal(state, proposal, () => "vanish");
}

/** A fix that is not in the pages was turned down, unless people merged words of their own in its place. */
export function decide(
  state: State,
  proposal: Proposal,
  decided: "merged" | "closed",
  fateOf: (trace: Trace) => Fate,
  day: string,
): void {
  const eventOf = ({ traces }: PageFinding): FindingEvent => {
    if (traces.map(fateOf).every(isMade)) return "commit";
    return decided === "merged" && !traces.map(fateOf).includes("untouched") ? "vanish" : "reject";
  };
  const findings = pagesOf(state, proposal).flatMap(shownOn);
  endProposal(state, proposal, eventOf, decided);
  const ends = findings.map((one) => ({ state: one.state, metrics: one.advice.metrics }));
  if (ends.length > 0) addTally(state, proposal.branch, { day, dollars: 0 }, ends);
}

/** Ends a proposal. `eventOf` says what that means for each of its findings, whose `state` it sets. */
export function endProposal(
  state: State,
  proposal: Proposal,
  eventOf: (finding: PageFinding) => FindingEvent,
  decided?: "merged" | "closed",
): void {
  for (const known of pagesOf(state, proposal)) {
    const held = shownOn(known);
    for (const finding of held) finding.state = afterEvent(eventOf(finding), finding).state;
    const ended = held.filter((finding) => finding.state !== "new");
    const origin = { pull: proposal.number, path: known.path, anywhere: false };
    const lessons = ended.flatMap((finding) => {
      const { state: end, block, traces } = finding;
      // A merged fix teaches that its old text, if seen again, was reverted. A fix that only adds text leaves that text.
      const isReplaced = traces.some((one) => one.block === block && one.after[0] !== block);
      const teaches = end === "rejected" || (end === "fixed" && isReplaced);
      return teaches ? lessonOf(finding, { ...origin, state: end }) : [];
    });
    state.lessons = withLessons(state.lessons, lessons);
    known.drift = known.drift?.filter((note) => !fixFor(note, ended));
    dropFindings(known, ended);
    if (known.review) known.review.decided = decided;
    known.proposal = undefined;
    if (!known.findings.some(isWaiting)) known.basis = undefined;
  }
  state.proposals = state.proposals.filter(({ branch }) => branch !== proposal.branch);
}

/** A named step's branches end in its name: `docmend/state_api`. */
export const ownBranch = (branch: string, name: string): string => (name ? `${branch}_${name}` : branch);

/** Such as `docmend/setup-5231f86fbffa`. No name is used twice, so no branch is ever reset. */
export function branchFor(path: string, runId: string, name = ""): string {
  const { name: file } = posix.parse(path.toLowerCase());
  const words = (file.match(/[a-z\d]+/g)?.join("-") ?? "page").slice(0, 40);
  return ownBranch(`docmend/${words}-${digest(path).slice(0, 6)}${runId.slice(0, 6)}`, name);
}

/** With a personal token docmend's login is a person's too, so the author alone proves nothing. */
export function isProposal(
  { fork, head, author, body }: { fork: boolean; head: { branch: string }; author: string; body: string },
  self: string,
  name = "",
): boolean {
  const [, stem, owner = ""] = /^docmend\/([^_]*)(?:_(.*))?$/.exec(head.branch) ?? [];
  if (fork || stem === undefined || owner !== name) return false;
  return /^[a-z\d-]+-[\da-f]{12}$/.test(stem) || (author === self && readProposalMarker(body) !== null);
}
