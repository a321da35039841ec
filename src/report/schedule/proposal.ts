import { digest } from "../../document/digest.js";
import { count } from "../../document/groups.js";
import { proposalMarker, type Manifest, type Proposal } from "../../memory/schedule/proposal.js";
import { averageOf } from "../../review/scores.js";
import { caveats } from "../comment.js";
import { metricName, MODEL_OFF, SEVERITY, type Names } from "../labels.js";
import { fitted, table } from "../layout.js";
import { code, inert, paragraphs } from "../prose.js";
import { reasonText, scoreText } from "./parts.js";

const MAX_TITLE_PATH = 120;

const HOW_TO_DECIDE = [
  "- **Accept all:** merge.",
  "- **Reject one:** commit the suggestion in its comment, which restores the original, or comment `/docmend reject ID`.",
  "- **Reject all:** close. A rejected block is not proposed again while it stays the same.",
].join("\n");

/** Also the commit's subject. It holds no model text, since a commit message can't be made inert by Markdown. */
export function proposalTitle({ path }: Proposal): string {
  return `Update ${code(path.length > MAX_TITLE_PATH ? `…${path.slice(-MAX_TITLE_PATH).replace(/^\p{Cs}/u, "")}` : path)}`;
}

export function commitMessage(proposal: Proposal): string {
  return `${proposalTitle(proposal)}\n\nA scheduled docmend review changed ${count(proposal.changes.length, "block")}.`;
}

export function manifestOf({ path, changes }: Proposal): Manifest {
  return { path, changes: changes.map(({ id, key, patch }) => ({ id, key, after: digest(patch) })) };
}

/** The pull request's body, or with `part` 1 the review that stands in for it where a person opened the pull request. */
export function proposalBody(proposal: Proposal, metrics: Names, part = 0): string {
  const marker = proposalMarker(manifestOf(proposal), part);
  return fitted(
    [600, 150, 0],
    (length) => `${marker}\n${paragraphs(describeProposal(proposal, metrics, length), HOW_TO_DECIDE)}`,
  );
}

/** `length` bounds each piece of a model's prose. At 0 it is left to the comments. */
function describeProposal(proposal: Proposal, metrics: Names, length: number): string {
  const { path, reasons, scores, summaries, changes, remarks, incomplete } = proposal;
  const prose = (text: string): string => (length > 0 ? inert(text, length) : "");
  return paragraphs(
    `docmend reviewed ${code(path)} and proposes ${count(changes.length, "change")}.`,
    `**Why it was due**\n${reasons.map((reason) => `- ${reasonText(reason, true)}`).join("\n")}`,
    incomplete !== null && `⚠️ The page stays due. ${inert(incomplete)}`,
    proposal.modelReview
      ? `**Score before these changes:** ${scoreText(averageOf(scores))}`
      : `${MODEL_OFF} There is no score.`,
    table(
      ["Metric", "Score", "Summary"],
      Object.entries(scores).map(([id, score]) => [
        inert(metricName(metrics, id), 80),
        String(score),
        prose(summaries[id] ?? ""),
      ]),
    ),
    "**Changelog**",
    table(
      ["ID", "Severity", "What", "Why"],
      changes.map((change) => [
        code(change.id),
        `${SEVERITY[change.severity].icon} ${SEVERITY[change.severity].name}`,
        prose(change.remedy),
        prose(change.problems.join(" ")),
      ]),
    ),
    caveats({ sources: [], unverified: [...new Set(changes.flatMap(({ unverified }) => unverified))] }),
    length > 0 && remarks.map((remark) => `- ${prose(remark)}`).join("\n"),
  );
}
