// The part of the work that falls to one job: its shard's pages, its share of the limits, and the pages that it names.
import picomatch from "picomatch";
import { didYouMean, SetupError } from "../../config/parse.js";
import type { Config } from "../../config/schema.js";
import { digest } from "../../document/digest.js";

/** Job `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface Limits {
  pages: number;
  proposals: number;
  dollars: number;
}

const hashOf = (text: string): number => parseInt(digest(text), 16);

export function parseShard(input: string): Shard {
  if (input.trim() === "") return { index: 1, count: 1 };
  const [, index = 0, count = 0] = /^(\d{1,4})\s*\/\s*(\d{1,4})$/.exec(input.trim())?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new SetupError(
    `The shard input is "${input.slice(0, 40)}". Give this job's number, from 1, and the number of jobs, such as 2/8.`,
  );
}

/** Under this a job keeps what is its own: its turn in the queue, and how far it has judged a codebase. */
export const shardKey = ({ index, count }: Shard, codebase = ""): string =>
  `${index}/${count} ${codebase}`.trim();

export function inShard({ index, count }: Shard, path: string): boolean {
  return count === 1 || hashOf(path) % count === index - 1;
}

/** The shares add up to the limits. What doesn't divide goes to other shards each day, so that none is left with 0 for good. */
export function limitsOf(
  { sweep, max_cost: maxCost }: Config,
  { index, count }: Shard,
  today: string,
): Limits {
  const turn = (index + hashOf(today)) % count;
  const share = (total: number): number => Math.floor(total / count) + (turn < total % count ? 1 : 0);
  const pages = share(sweep.max_pages);
  return {
    pages,
    proposals: share(sweep.max_open_prs),
    dollars: pages && maxCost * (pages / sweep.max_pages),
  };
}

/** The pages that the `paths` input names as files, folders or globs. Null when it is empty. */
export function namedPages(input: string, pages: readonly string[]): Set<string> | null {
  const matching = (given: string): string[] => {
    const name = given.replace(/^\.?\//, "").replace(/\/$/, "");
    if (name === "" || name === ".") return [...pages];
    const literal = pages.filter((path) => path === name || path.startsWith(`${name}/`));
    if (literal.length > 0) return literal;
    const matches = picomatch(name, { dot: true });
    return pages.filter((path) => matches(path));
  };
  // The form of a manual run has one line, so spaces divide too, unless they are part of a name.
  const names = input
    .split(/\n|,(?![^{]*\})/)
    .map((name) => name.trim())
    .filter(Boolean)
    .flatMap((name) => (matching(name).length > 0 ? name : name.split(/\s+/)));
  const named = names.flatMap((name) => {
    const found = matching(name);
    if (found.length > 0) return found;
    const hint = pages.length > 0 ? `; ${didYouMean(name, pages)}` : ".";
    throw new SetupError(
      `The paths input names "${name.slice(0, 200)}", which is no page of the default branch that include and exclude allow${hint}`,
    );
  });
  return names.length > 0 ? new Set(named) : null;
}
