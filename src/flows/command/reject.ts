import { bullets } from "../../report/layout.js";
import { count, paragraphs } from "../../report/prose.js";
import { changeLine } from "../../report/summary.js";
import { mapFindings } from "../pull/memory.js";
import { ledgerOf, type Visit } from "../pull/visit.js";
import { findTargets, refreshAndReply, type Done, type Order } from "./targets.js";

const MAX_FEEDBACK = 50_000;

export async function reject(visit: Visit, order: Order, binding: boolean): Promise<Done> {
  const { ids, by } = order;
  const before = await ledgerOf(visit, visit.record.memory);
  const { entries, skipped } = findTargets(visit.record.memory, before, order);
  // A maintainer's `all` also confirms what the author has rejected.
  const confirmed =
    ids === "all" && binding ? before.entries.filter(({ rejection }) => rejection?.binding === false) : [];
  const rejected = new Set([...entries, ...confirmed].map(({ id }) => id));
  if (rejected.size === 0) {
    return refreshAndReply(visit, before, paragraphs("There is nothing to reject.", bullets(skipped)));
  }

  const memory = mapFindings(before.memory, (finding) =>
    rejected.has(finding.id) && !finding.rejection?.binding
      ? { ...finding, rejection: { by, binding } }
      : finding,
  );

  const changelog = ids === "all" ? entries.map(changeLine) : [];
  let room = MAX_FEEDBACK;
  const fitting = changelog.filter((line) => (room -= line.length) > 0).length;
  const stillCounts = !binding && visit.setup.config.fail_on !== "never";
  const reply = paragraphs(
    `Rejected ${count(rejected.size, "finding")}. docmend won't raise ${rejected.size === 1 ? "it" : "them"} again while the text stays the same.`,
    stillCounts && "Only a rejection by someone with write access clears `fail_on`.",
    changelog.length > 0 &&
      `As feedback for the author, this is what was proposed:\n${bullets(changelog, fitting)}`,
    bullets(skipped),
  );
  return refreshAndReply(visit, await ledgerOf(visit, memory), reply);
}
