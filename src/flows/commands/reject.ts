import { count } from "../../document/groups.js";
import { after } from "../../memory/pull-request/life.js";
import { mapFindings } from "../../memory/pull-request/memory.js";
import { bullets } from "../../report/layout.js";
import { paragraphs } from "../../report/prose.js";
import { changeLine } from "../../report/summary.js";
import { findTargets, type Request } from "../../report/targets.js";
import { updateWith, type PullRun } from "../pull-request/open.js";
import { refreshAndReply, type Reply } from "./reply.js";

const MAX_FEEDBACK = 50_000;

export async function reject(run: PullRun, request: Request, binding: boolean): Promise<Reply> {
  const { ids, by } = request;
  const before = await updateWith(run, run.posted.memory);
  const { entries, skipped } = findTargets(run.posted.memory, before, request);
  // A maintainer's `all` also confirms what the author has rejected.
  const confirmed =
    ids === "all" && binding ? before.entries.filter(({ rejection }) => rejection?.binding === false) : [];
  const rejected = new Set([...entries, ...confirmed].map(({ id }) => id));
  if (rejected.size === 0) {
    return refreshAndReply(run, before, paragraphs("There is nothing to reject.", bullets(skipped)));
  }

  const memory = mapFindings(before.memory, (finding) =>
    rejected.has(finding.id) && !finding.rejection?.binding
      ? { ...after("reject", finding), rejection: { by, binding } }
      : finding,
  );

  const changelog = ids === "all" ? entries.map(changeLine) : [];
  let left = MAX_FEEDBACK;
  const fitting = changelog.filter((line) => (left -= line.length) > 0).length;
  const stillCounts = !binding && run.setup.config.fail_on !== "never";
  const reply = paragraphs(
    `Rejected ${count(rejected.size, "finding")}. docmend won't raise ${rejected.size === 1 ? "it" : "them"} again while the text stays the same.`,
    stillCounts && "Only a rejection by someone with write access clears `fail_on`.",
    changelog.length > 0 &&
      `As feedback for the author, this is what was proposed:\n${bullets(changelog, fitting)}`,
    bullets(skipped),
  );
  return refreshAndReply(run, await updateWith(run, memory), reply);
}
