// `/docmend reject`: drops findings. A rejection is `binding` when it comes from someone with write access, and
// only then is it kept as a lesson.
import { firstThatFit } from "../../document/collections.js";
import { count } from "../../document/wording.js";
import { afterEvent } from "../../memory/finding.js";
import { excerpt } from "../../memory/lessons.js";
import { mapFindings } from "../../memory/pull-request/memory.js";
import { bullets, paragraphs } from "../../report/prose.js";
import { changeLine } from "../../report/summary.js";
import { lessonFrom, teach } from "../learn.js";
import { updateWith, type PullRun } from "../pull-request/open.js";
import { findTargets, refreshAndReply, type Done, type Order } from "./targets.js";

const MAX_FEEDBACK = 50_000;

export async function reject(
  run: PullRun,
  order: Order & { reason?: string },
  binding: boolean,
): Promise<Done> {
  const { ids, by, reason = "" } = order;
  const { update: before, targets, skipped } = await findTargets(run, order);
  // A maintainer's `all` also confirms what the author has rejected.
  const confirmed =
    ids === "all" && binding ? before.entries.filter(({ rejection }) => rejection?.binding === false) : [];
  const rejected = new Set([...targets, ...confirmed].map(({ id }) => id));
  if (rejected.size === 0) {
    return refreshAndReply(run, before, paragraphs("There is nothing to reject.", bullets(skipped)));
  }

  const memory = mapFindings(before.memory, (finding) =>
    rejected.has(finding.id) && (binding || !finding.rejection?.binding)
      ? { ...afterEvent("reject", finding), rejection: { by, binding, reason: excerpt(reason) } }
      : finding,
  );

  const update = await updateWith(run, memory);
  const lessons = update.entries.filter(({ id }) => rejected.has(id)).map((entry) => lessonFrom(run, entry));

  const changelog = ids === "all" ? targets.map(changeLine) : [];
  const fitting = firstThatFit(changelog, MAX_FEEDBACK, (line) => line.length).length;
  const stillCounts = !binding && run.setup.config.fail_on !== "never";
  const reply = paragraphs(
    `Rejected ${count(rejected.size, "finding")}. docmend won't raise ${rejected.size === 1 ? "it" : "them"} again while the text stays the same.`,
    binding && (await teach(run.action, run.setup.config, lessons)),
    stillCounts && "Only a rejection by someone with write access clears `fail_on`.",
    changelog.length > 0 &&
      `As feedback for the author, this is what was proposed:\n${bullets(changelog, fitting)}`,
    bullets(skipped),
  );
  return refreshAndReply(run, update, reply);
}
