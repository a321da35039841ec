// Versions of a site hold the same text many times over, and one edit is often made in all of them.
import { posix } from "node:path";
import { digest } from "../../document/digest.js";
import { groupBy } from "../../document/groups.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Block } from "../../document/page.js";
import { leadFirst } from "../../repository/page-kinds.js";
import { patch } from "../../fixes/fix.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { fixesOf, patchOf, type PageResult } from "../result.js";
import { givenBack } from "../scores.js";
import { joinParts, type PageTask } from "./review-page.js";
import type { PartResult } from "./review-part.js";

interface Copy {
  block: Block;
  original: { task: PageTask; id: string };
}

/** Reviews a block once when another page has it too, between the same neighbours, and gives each copy the result. */
export function reviewOnce(
  tasks: readonly PageTask[],
  guard: Guard,
  review: (task: PageTask) => Promise<PageResult>,
): Promise<PageResult>[] {
  const copies = findCopies(tasks);
  const own = new Map(
    tasks.map((task) => {
      const copied = new Set(copies.get(task)?.map(({ block }) => block.id));
      const asked = new Set([...task.asked].filter((id) => !copied.has(id)));
      return [task, { asked, result: review({ ...task, asked }) }];
    }),
  );
  return [...own].map(async ([task, { asked, result }]) => {
    const byOriginal = [
      ...groupBy(copies.get(task) ?? [], ({ original }) => original.task.page.path).values(),
    ];
    const taken = byOriginal.map(async (group) => {
      const from = group[0] && own.get(group[0].original.task);
      const blocks = new Set(group.map(({ block }) => block.id));
      return from
        ? [{ asked: blocks, result: copyOf(await from.result, task.page, group, from.asked.size) }]
        : [];
    });
    const parts = [{ asked, result: await result }, ...(await Promise.all(taken)).flat()];
    return parts.length === 1 ? result : guarded(guard, joinResults(task, parts));
  });
}

function findCopies(tasks: readonly PageTask[]): Map<PageTask, Copy[]> {
  const originals = new Map<string, Copy["original"]>();
  const copies = new Map<PageTask, Copy[]>();
  for (const task of tasks.length > 1 ? tasks.toSorted((a, b) => leadFirst(a.page.path, b.page.path)) : []) {
    const { page, asked, checks, drift = [] } = task;
    const drifted = new Set(drift.map(({ blockId }) => blockId));
    const found = page.blocks.flatMap((block, at): Copy[] => {
      if (!asked.has(block.id) || block.kind === "blank" || drifted.has(block.id)) return [];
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
function copyOf(result: PageResult, page: StoredPage, copies: readonly Copy[], reviewed: number): PageResult {
  const byOriginal = groupBy(copies, ({ original }) => original.id);
  const blocksFor = (id: string): Block[] => byOriginal.get(id)?.map(({ block }) => block) ?? [];
  const moved = <T extends { blockId: string }>(items: readonly T[]): T[] =>
    items.flatMap((item) =>
      blocksFor(item.blockId).map(({ id, startLine }) => ({
        ...item,
        blockId: id,
        ...("line" in item && { line: startLine }),
      })),
    );
  const ids = (list: readonly string[]): string[] => list.flatMap(blocksFor).map(({ id }) => id);
  const others = result.findings.filter(({ blockId }) => !byOriginal.has(blockId));
  return {
    ...result,
    scores: givenBack(
      result.scores,
      others.map(({ shares }) => shares),
    ),
    summaries: reviewed === byOriginal.size ? result.summaries : {},
    remarks: [],
    notes: moved(result.notes),
    findings: result.findings.flatMap((finding) => {
      const text = patchOf(finding);
      return blocksFor(finding.blockId).map((block) => ({
        ...finding,
        path: page.path,
        blockId: block.id,
        line: block.startLine,
        fix: text === null ? null : patch(page, block, text),
      }));
    }),
    dismissed: moved(result.dismissed),
    refused: moved(result.refused),
    reviewed: ids(result.reviewed),
    unreviewed: ids(result.unreviewed),
  };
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

function joinResults(
  { page }: PageTask,
  parts: readonly { asked: ReadonlySet<string>; result: PageResult }[],
): PageResult {
  const asParts = parts.map(({ asked, result }) => {
    const part: PartResult = result.status === "failed" ? { ...result, error: result.reason } : result;
    return { asked, result: part };
  });
  const joined = joinParts(page, asParts, []);
  const notApplicable = [...new Set(parts.flatMap(({ result }) => result.notApplicable))];
  const findings = joined.findings.toSorted((a, b) => a.line - b.line);
  const unread =
    joined.status === "reviewed" && parts.find(({ result }) => result.unreviewed.length > 0)?.result;
  return {
    ...joined,
    notApplicable,
    findings,
    ...(unread && { status: unread.status, reason: unread.reason }),
  };
}
