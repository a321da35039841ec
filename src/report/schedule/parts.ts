// The links and phrases that a scheduled run's texts share: its proposals, its dashboard and its job summary.
import { count } from "../../document/wording.js";
import type { Schedule } from "../../memory/schedule/due.js";
import { isWaiting, proposalOn } from "../../memory/schedule/proposal.js";
import type { PageState, Proposal, Reason, State } from "../../memory/schedule/state.js";
import { labelOf } from "../../review/scores.js";
import type { Setup } from "../../review/setup.js";
import { code, inert, link } from "../prose.js";

export const PULLS_SETTING =
  'Turn on "Allow GitHub Actions to create and approve pull requests" in Settings > Actions > General, and give the workflow pull-requests: write.';

export interface Links {
  /** The repository's page on GitHub. */
  url: string;
  defaultBranch: string;
}

export type LinkedSchedule = Schedule & { links: Links; setup: Setup };

const encoded = (path: string): string => path.split("/").map(encodeURIComponent).join("/");

export function pageLink({ url, defaultBranch }: Links, path: string): string {
  return link(code(path), `${url}/blob/${encoded(defaultBranch)}/${encoded(path)}`);
}

/** Where a person can open a pull request from the branch. */
export function compareUrl({ url, defaultBranch }: Links, branch: string): string {
  return `${url}/compare/${encoded(defaultBranch)}...${encoded(branch)}?expand=1`;
}

export function proposalStatus(links: Links, { stage, number, branch }: Proposal): string {
  if (number !== null) return `#${number}`;
  return stage === "blocked" ? link("open it from the branch", compareUrl(links, branch)) : "not opened yet";
}

/** Where the page's fixes are. Null when it has none. */
export function fixesStatus(links: Links, state: State, known: PageState | undefined): string | null {
  const proposal = proposalOn(state, known?.proposal);
  if (proposal) return proposalStatus(links, proposal);
  return known?.findings.some(isWaiting)
    ? "waits for room under `max_open_prs`, or for another proposal"
    : null;
}

export function scoreText(score: number | null): string {
  return score === null ? "no score" : `${score} (${labelOf(score)})`;
}

/** A link to a reader's post shows up there as a reference, so only a proposal has `links`. */
export function reasonText(reason: Reason, links = false): string {
  switch (reason.kind) {
    case "named":
      return "It was named in a manual run.";
    case "new":
      return "It had no review yet.";
    case "unfinished":
      return "Its last review was not finished.";
    case "feedback": {
      const posts = reason.urls.map((url, n) => link(`post ${n + 1}`, url)).join(", ");
      return `Reader feedback: ${links ? posts : count(reason.urls.length, "new post")}.`;
    }
    case "code": {
      const changes = reason.urls.map((url, n) => link(n === 0 ? "see the change" : "and another", url));
      return `The code that it describes has changed: ${changes.join(", ")}.`;
    }
    case "source":
      return `Its source, ${code(reason.path)}, has changed.`;
    case "major":
      return `${code(reason.name)} has a new major version, ${inert(reason.to)}. It was ${inert(reason.from)} at the last review.`;
    case "low":
      return `It scored ${reason.score} on ${inert(reason.last)}, and low scores come back sooner.`;
    case "interval":
      return `Its last review was on ${inert(reason.last)}, and \`interval_days\` have passed.`;
  }
}
