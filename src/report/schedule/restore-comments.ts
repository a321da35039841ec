import type { LineRange } from "../../document/changes.js";
import type { StoredPage } from "../../document/index-page.js";
import { lineEdits } from "../../document/lines.js";
import type { Block } from "../../document/page.js";
import { findingMarker } from "../../memory/finding-marker.js";
import type { ProposedChange } from "../../memory/schedule/proposal.js";
import { caveats, describe, suggestionBlock, type InlineComment } from "../comment.js";
import { metricName, type Names } from "../labels.js";
import { code, inert, paragraphs } from "../prose.js";
import { commentLine, suggestionFor } from "../suggestions.js";

export interface ChangedBlock {
  change: ProposedChange;
  /** In the page that the proposal starts from, and in the page as proposed. */
  original: Block;
  current: Block;
}

/** A changed block's reason, with a suggestion that restores the original. None where GitHub shows no diff. */
export function restoreComments(
  page: StoredPage,
  hunks: readonly LineRange[],
  { change, original, current }: ChangedBlock,
  metrics: Names,
): InlineComment[] {
  const { path } = page;
  const reason = paragraphs(describe(change), caveats(change));
  const names = change.metrics.map((metric) => inert(metricName(metrics, metric), 80)).join(", ");
  const body = (...parts: string[]): string =>
    `${findingMarker(change.id)}\n${paragraphs(...parts, `<sub>${names} · ${code(change.id)}</sub>`)}`;

  const suggestion = suggestionFor(page, current, original.text, hunks);
  if (suggestion) {
    const how = "To reject this change, commit the suggestion. It restores the original.";
    return [
      {
        path,
        start: suggestion.start,
        end: suggestion.end,
        body: body(reason, how, suggestionBlock(suggestion)),
      },
    ];
  }

  const firstEdit = lineEdits(current.text.split("\n"), original.text.split("\n"))[0]?.start ?? 0;
  const line = commentLine(current, Math.min(current.startLine + firstEdit, current.endLine), hunks);
  const how = `GitHub can't take the original as a suggestion. To restore it, comment \`/docmend reject ${change.id}\`.`;
  return line === null ? [] : [{ path, start: line, end: line, body: body(reason, how) }];
}
