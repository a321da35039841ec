// Knows a block again in a later commit. Ids and lines shift, so a block is known by the hash of its text. Twins,
// which have the same text, are told apart by their neighbours and then by their order.
import * as z from "zod";
import { digest } from "../document/digest.js";
import { cachedWeakly } from "../document/calls.js";
import { groupBy } from "../document/collections.js";
import type { Block, Page } from "../document/page.js";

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
export type Whereabouts = z.infer<typeof whereaboutsSchema>;

interface Sought extends Whereabouts {
  /** The other hashes that the block may have by now: those that a fix would give it. */
  hashesWithFix?: readonly string[];
  /** Its unchanged text counts only on a block of the scope. */
  onlyInScope?: boolean;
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

  /** Twins are counted together with blocks that read like the fix, so that committing one moves none of them. */
  whereabouts(id: string, hashesWithFix: readonly string[] = []): Whereabouts {
    const [at, block] = [this.indexes.get(id) ?? -1, this.hashOf(id)];
    const { members, nths } = this.family([block, ...hashesWithFix]);
    const [above = "", below = ""] = [this.hashes[at - 1], this.hashes[at + 1]];
    const twins = this.count(block);
    return { block, above, below, nth: nths.get(at) ?? 0, twins, mended: members.length - twins };
  }

  find(where: Whereabouts): Block | undefined {
    return this.match([where])[0];
  }

  /** A block for each that is sought and still there, the likeliest pairs first. No block is given twice. */
  match(sought: readonly Sought[], scope?: ReadonlySet<string>): (Block | undefined)[] {
    const pairs = sought.flatMap((one, n) => this.candidates(one, scope).map((pair) => ({ ...pair, n })));
    pairs.sort((a, b) => a.doubts.reduce((order, doubt, n) => order || doubt - (b.doubts[n] ?? 0), 0));
    const matches = sought.map((): Block | undefined => undefined);
    const taken = new Set<number>();
    for (const { n, at } of pairs) {
      if (matches[n] || taken.has(at)) continue;
      matches[n] = this.blocks[at];
      taken.add(at);
    }
    return matches;
  }

  /**
   * A block with no twin matches by its own hash, or by one that was offered. After any other edit it matches
   * nothing. All the rest here tells twins apart. Lower `doubts` are likelier, and the earlier ones weigh more.
   */
  private candidates(sought: Sought, scope?: ReadonlySet<string>): { at: number; doubts: number[] }[] {
    const texts = [sought.block, ...(sought.hashesWithFix ?? [])];
    const { members } = this.family(texts);
    const twins = this.count(sought.block);
    // A neighbour that is a twin may have been fixed since.
    const same = (then: string, now = ""): boolean =>
      now === then || (texts.includes(now) && texts.includes(then));
    const neighboursAt = (at: number): number =>
      Number(same(sought.above, this.hashes[at - 1])) + Number(same(sought.below, this.hashes[at + 1]));
    const moreMended = members.length - twins > sought.mended;
    const from = Math.max(0, Math.min(sought.nth, members.length) - TWIN_REACH);
    const near = members.slice(from, from + 2 * TWIN_REACH);
    const mayHaveStayed = near.some((at) => this.hashes[at] === sought.block && neighboursAt(at) > 0);

    return near.flatMap((at, n) => {
      const [altered, neighbours] = [this.hashes[at] !== sought.block, neighboursAt(at)];
      // When one of several twins is gone, it may be the one that is sought.
      if (twins < sought.twins && !moreMended && neighbours === 0) return [];
      // Text that reads like the fix is another block, unless it is new, and stands where a faulty one stood.
      const replacedIt = twins < sought.twins || (neighbours === 2 && !mayHaveStayed);
      if (altered && !(moreMended && replacedIt)) return [];
      const outside = !altered && scope?.has(this.blocks[at]?.id ?? "") === false;
      if (outside && sought.onlyInScope) return [];
      return { at, doubts: [Number(outside), -neighbours, Math.abs(from + n - sought.nth), Number(altered)] };
    });
  }

  /** The positions of the blocks that have one of these hashes. */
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

const indexed = cachedWeakly((page: Page) => new KnownBlocks(page.blocks));

/** A page that is gone has no blocks. */
export const knownBlocks = (page: Page | null | undefined): KnownBlocks =>
  page ? indexed(page) : new KnownBlocks([]);
