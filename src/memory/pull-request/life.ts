// A finding's life on a pull request. It starts `new`, and ends `fixed` or `gone`.
import type { FindingState, KnownFinding } from "./memory.js";
import type { Threads } from "./threads.js";

export type FindingEvent =
  /** It got its inline comment, or can get none and stays in the summary. `planReview` */
  | "show"
  /** A model has more to say of the block than the comment does. `updatePage` */
  | "worsen"
  /** `/docmend reject`. A resolved thread or a thumbs-down can be taken back, so see `stateNow` for those. */
  | "reject"
  /** `/docmend revise` brought another fix. */
  | "revise"
  /** Its block now reads as a fix that was offered, whether that was committed or typed. `followFindings` */
  | "commit"
  /** Its block was edited otherwise or deleted (`followFindings`), or nothing finds the fault any more (`updatePage`). */
  | "vanish";

/** An event that a state doesn't list changes nothing. */
const LIFE: Record<FindingState, Partial<Record<FindingEvent, FindingState>>> = {
  new: { show: "shown", reject: "rejected", revise: "new", commit: "fixed", vanish: "gone" },
  shown: { worsen: "new", reject: "rejected", revise: "new", commit: "fixed", vanish: "gone" },
  rejected: { revise: "new", commit: "fixed", vanish: "gone" },
  fixed: {},
  gone: {},
};

/** A finding that becomes `new` again is a new revision, which gets a thread of its own. */
export function after(event: FindingEvent, finding: KnownFinding): KnownFinding {
  const state = LIFE[finding.state][event];
  if (state === "new") return { ...finding, state, revision: finding.revision + 1, rejection: null };
  return state ? { ...finding, state } : finding;
}

/** The stored state, unless the finding's thread rejects it at present. */
export function stateNow(finding: KnownFinding, { rejectionOf }: Threads): FindingState {
  return rejectionOf(finding) ? "rejected" : finding.state;
}
