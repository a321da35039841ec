// Versions of a site hold the same text many times over, and one edit is often made in all of them.
import { posix } from "node:path";
import { digest } from "../../document/digest.js";
import { cached } from "../../document/calls.js";
import { groupBy } from "../../document/collections.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Block } from "../../document/page.js";
import { patch } from "../../fixes/fix.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { leadFirst } from "../../repository/page-kinds.js";
import { fixesOf, patchOf, type PageResult } from "../result.js";
import { givenBack } from "../scores.js";
import type { Models } from "./context.js";
import { joinResults, reviewWithModels, type Answered, type PageTask } from "./review-page.js";

/** A block, and the id of the block on another page that is reviewed in its place. */
interface Copy {
  block: Block;
  original: { task: PageTask; id: string };
}

/** Reviews a block once when another page has it too, between the same neighbours, and gives each copy the result. */
export function reviewOnce(models: Models, tasks: readonly PageTask[]): Promise<PageTask & Answered>[] {
  const copies = findCopies(tasks);
  const ownReview = cached(async (task: PageTask): Promise<Answered> => {
    const copied = new Set(copies.get(task)?.map(({ block }) => block.id));
    const asked = new Set([...task.asked].filter((id) => !copied.has(id)));
    return { asked, result: await reviewWithModels(models, { ...task, asked }) };
  });
  return tasks.map(async (task) => {
    const own = await ownReview(task);
    const parts = [own];
    const all = copies.get(task) ?? [];
    for (const from of new Set(all.map(({ original }) => original.task))) {
      const theirs = all.filter(({ original }) => original.task === from);
      parts.push(copyOf(await ownReview(from), task.page, theirs));
    }
    const result =
      parts.length === 1 ? own.result : await guarded(models.guard, joinResults(task.page, parts));
    return { ...task, result };
  });
}

function findCopies(tasks: readonly PageTask[]): Map<PageTask, Copy[]> {
  const originals = new Map<string, Copy["original"]>();
  const copies = new Map<PageTask, Copy[]>();
  for (const task of tasks.length > 1 ? tasks.toSorted((a, b) => leadFirst(a.page.path, b.page.path)) : []) {
    const { page, asked, checks, drift = [] } = task;
    // A fix that follows a change may edit a whole section, which its copy on another page need not match.
    if (drift.length > 0) continue;
    const found = page.blocks.flatMap((block, at): Copy[] => {
      if (!asked.has(block.id) || block.kind === "blank") return [];
      const around = [at - 1, at, at + 1].map((n) => page.blocks[n]?.text);
      const faults = checks.filter(({ blockId }) => blockId === block.id).map(({ metric }) => metric);
      const key = digest(JSON.stringify([posix.extname(page.path), around, faults]));
      const original = originals.get(key) ?? { task, id: block.id };
      originals.set(key, original);
      return original.task === task ? [] : [{ block, original }];
    });
    copies.set(task, found);
  }
  return copies;
}

/** What a result says of the originals, said of their copies. Its score loses nothing for its other blocks. */
function copyOf({ asked, result }: Answered, page: StoredPage, copies: readonly Copy[]): Answered {
  const byOriginal = groupBy(copies, ({ original }) => original.id);
  const blocksFor = (id: string): Block[] => byOriginal.get(id)?.map(({ block }) => block) ?? [];
  const moved = <T extends { blockId: string }>(items: readonly T[]): T[] =>
    items.flatMap((item) =>
      blocksFor(item.blockId).map(({ id, startLine: line }) => ({
        ...item,
        blockId: id,
        ...("line" in item && { line }),
      })),
    );
  const ids = (list: readonly string[]): string[] => list.flatMap(blocksFor).map(({ id }) => id);
  const findings = result.findings.flatMap((finding) =>
    blocksFor(finding.blockId).map((block) => {
      const text = patchOf(finding);
      const fix = text === null ? null : patch(page, block, text);
      const lost = finding.fix && !fix && { refused: `rests on other edits of ${result.path}` };
      return { ...finding, path: page.path, blockId: block.id, line: block.startLine, fix, ...lost };
    }),
  );
  const elsewhere = result.findings
    .filter(({ blockId }) => !byOriginal.has(blockId))
    .map((one) => one.shares);
  const copy = {
    ...result,
    scores: givenBack(result.scores, elsewhere),
    summaries: asked.size === byOriginal.size ? result.summaries : {},
    remarks: [],
    notes: moved(result.notes),
    findings,
    dismissed: moved(result.dismissed),
    refused: moved(result.refused),
    reviewed: ids(result.reviewed),
    unreviewed: ids(result.unreviewed),
  };
  return { asked: new Set(copies.map(({ block }) => block.id)), result: copy };
}

/** A patch that suits the original may break a link to its copy, or meet another site's rules there. */
async function guarded(guard: Guard, result: PageResult): Promise<PageResult> {
  const fixes = fixesOf(result.findings);
  const rulings = await guard(fixes);
  const findings = result.findings.map((finding) => {
    const why = finding.fix && rulings[fixes.indexOf(finding.fix)]?.why;
    return why ? { ...finding, fix: null, refused: why } : finding;
  });
  return { ...result, findings };
}
