// Knows a block again across commits. Ids and lines shift, so a block is known by the hash of its text. Twins,
// which have the same text, are told apart by their order and their neighbours.
import * as z from "zod";
import { digest } from "../document/digest.js";
import { cachedWeakly, groupBy } from "../document/groups.js";
import { positionOf } from "../document/index-page.js";
import { lineEdits } from "../document/lines.js";
import type { Block, Page } from "../document/page.js";
import { isDrift } from "../review/result.js";

/** How far among its twins a block is looked for, which keeps a page of like blocks from taking quadratic time. */
const TWIN_REACH = 20;

/** What is noted of a block, to know it again when the page that it was on is no longer at hand. */
export const whereaboutsSchema = z.object({
  block: z.string(),
  above: z.string(),
  below: z.string(),
  /** Its position among its twins and the blocks that read like its fix, and how many of each there were. */
  nth: z.int(),
  twins: z.int(),
  mended: z.int(),
});
type Whereabouts = z.infer<typeof whereaboutsSchema>;

/** `fixed` and `halfway` are the hashes that the block has once a fix is committed, whole or in part. */
type Sought = Whereabouts & { fixed: string[]; halfway: string[]; advice: { metrics: string[] } | null };

interface Pair {
  finding: Sought;
  id: string;
  /** Lower is likelier, and the earlier numbers weigh more. */
  doubts: number[];
}

export class KnownBlocks {
  private readonly hashes: string[];
  private readonly indexes: Map<string, number>;
  private readonly positions: Map<string, number[]>;
  private readonly families = new Map<string, { members: number[]; nths: Map<number, number> }>();

  constructor(private readonly blocks: readonly Block[]) {
    this.hashes = blocks.map(({ text }) => digest(text));
    this.indexes = new Map(blocks.map(({ id }, at) => [id, at]));
    this.positions = groupBy(this.hashes.keys(), (at) => this.hashes[at] ?? "");
  }

  hashOf(id: string): string {
    return this.hashes[this.indexes.get(id) ?? -1] ?? "";
  }

  count(hash: string): number {
    return this.positions.get(hash)?.length ?? 0;
  }

  /** The name by which scheduled runs store a block: its hash, and which of its twins it is. */
  keyOf(id: string): string {
    const hash = this.hashOf(id);
    return `${hash}.${(this.family([hash]).nths.get(this.indexes.get(id) ?? -1) ?? 0) + 1}`;
  }

  withKey(key: string): Block | undefined {
    const [hash = "", nth] = key.split(".");
    return this.blocks[this.positions.get(hash)?.[Number(nth) - 1] ?? -1];
  }

  /** Twins are counted together with blocks that read like the fix, so that committing one moves none of them. */
  whereabouts(id: string, fixed: readonly string[]): Whereabouts {
    const [at, block] = [this.indexes.get(id) ?? -1, this.hashOf(id)];
    const { members, nths } = this.family([block, ...fixed]);
    const [above = "", below = ""] = [this.hashes[at - 1], this.hashes[at + 1]];
    const twins = this.count(block);
    return { block, above, below, nth: nths.get(at) ?? 0, twins, mended: members.length - twins };
  }

  find(where: Whereabouts): Block | undefined {
    const [id] = this.match([{ ...where, fixed: [], halfway: [], advice: null }], new Set()).values();
    return this.blocks[this.indexes.get(id ?? "") ?? -1];
  }

  /** Gives each finding at most one block, and each block at most one finding, the likeliest pairs first. */
  match(findings: readonly Sought[], scope: ReadonlySet<string>): Map<Sought, string> {
    // A half-fixed block has a finding of its own, which its unfixed twin's must not displace.
    const held = new Set(findings.flatMap(({ block, twins }) => (this.count(block) <= twins ? block : [])));
    const displaces = ({ finding, id }: Pair): boolean => {
      const hash = this.hashOf(id);
      return hash !== finding.block && held.has(hash) && finding.halfway.includes(hash);
    };
    const pairs = findings
      .flatMap((finding) => this.candidates(finding, scope))
      .filter((pair) => !displaces(pair));
    pairs.sort((a, b) => a.doubts.reduce((order, doubt, n) => order || doubt - (b.doubts[n] ?? 0), 0));
    const matches = new Map<Sought, string>();
    const taken = new Set<string>();
    for (const { finding, id } of pairs) {
      if (matches.has(finding) || taken.has(id)) continue;
      matches.set(finding, id);
      taken.add(id);
    }
    return matches;
  }

  /**
   * A block with no twin matches by its own hash, or by that of a fix that was offered. After any other edit it
   * matches nothing. All the rest here tells twins apart.
   */
  private candidates(finding: Sought, scope: ReadonlySet<string>): Pair[] {
    const texts = [finding.block, ...finding.fixed, ...finding.halfway];
    const { members } = this.family(texts);
    const twins = this.count(finding.block);
    // A neighbour that is a twin may have been fixed since.
    const same = (then: string, now = ""): boolean =>
      now === then || (texts.includes(now) && texts.includes(then));
    const neighboursAt = (at: number): number =>
      Number(same(finding.above, this.hashes[at - 1])) + Number(same(finding.below, this.hashes[at + 1]));
    const moreMended = members.length - twins > finding.mended;
    const from = Math.max(0, Math.min(finding.nth, members.length) - TWIN_REACH);
    const near = members.slice(from, from + 2 * TWIN_REACH);
    const mayHaveStayed = near.some((at) => this.hashes[at] === finding.block && neighboursAt(at) > 0);

    return near.flatMap((at, n) => {
      const [id, neighbours] = [this.blocks[at]?.id ?? "", neighboursAt(at)];
      const altered = this.hashes[at] !== finding.block;
      // When one of several twins is gone, it may be this finding's own.
      if (twins < finding.twins && !moreMended && neighbours === 0) return [];
      // Text that reads like the fix is another block, unless it is new, and stands where a faulty one stood.
      const replacedIt = twins < finding.twins || (neighbours === 2 && !mayHaveStayed);
      if (altered && !(moreMended && replacedIt)) return [];
      // Reviewers speak only of what the pull request changes.
      const outside = !altered && !scope.has(id);
      if (outside && finding.advice && !isDrift(finding.advice)) return [];
      const distance = Math.abs(from + n - finding.nth);
      return { finding, id, doubts: [Number(outside), -neighbours, distance, Number(altered)] };
    });
  }

  private family(texts: readonly string[]): { members: number[]; nths: Map<number, number> } {
    const present = [...new Set(texts)].filter((hash) => this.positions.has(hash)).sort();
    const known = this.families.get(present.join());
    if (known) return known;
    const members = present.flatMap((hash) => this.positions.get(hash) ?? []).sort((a, b) => a - b);
    const family = { members, nths: new Map(members.map((at, n) => [at, n])) };
    this.families.set(present.join(), family);
    return family;
  }
}

export const knownBlocks = cachedWeakly((page: Page) => new KnownBlocks(page.blocks));

export const hashIn = (key: string): string => key.split(".")[0] ?? "";

/**
 * With both versions at hand, a diff says what each changed block has become, by its key: itself, or the text
 * with the hash `after`. A block that a person has made something else of is left out.
 */
export function counterparts(
  original: Page,
  current: Page,
  changes: readonly { key: string; after: string }[],
): Map<string, { was: Block; now: Block }> {
  // A block counts as the same in either form, so that only people's own edits show in the comparison.
  const alike = new Map<string, string>();
  for (const { key, after } of changes) {
    const name = alike.get(hashIn(key)) ?? alike.get(after) ?? after;
    alike.set(hashIn(key), name).set(after, name);
  }
  const names = ({ blocks }: Page): string[] =>
    blocks.map(({ text }) => digest(text)).map((hash) => alike.get(hash) ?? hash);
  const edits = lineEdits(names(original), names(current));
  const known = new KnownBlocks(original.blocks);

  const found = new Map<string, { was: Block; now: Block }>();
  for (const { key, after } of changes) {
    const was = known.withKey(key);
    const at = was ? positionOf(original, was.id) : -1;
    if (!was || edits.some(({ start, end }) => start <= at && at < end)) continue;
    const shift = edits.reduce(
      (sum, { start, end, lines }) => sum + (end <= at ? lines.length - end + start : 0),
      0,
    );
    const now = current.blocks[at + shift];
    if (now && (now.text === was.text || digest(now.text) === after)) found.set(key, { was, now });
  }
  return found;
}
