// What the blocks under review talk about, and the hunks of a pull request that change those things.
import { posix } from "node:path";
import { isChanged } from "../document/changes.js";
import { firstThatFit, indexBy } from "../document/collections.js";
import { codeSpans, isProse, isSample } from "../document/leaves.js";
import type { Page } from "../document/page.js";
import type { CodeChange } from "./code/change.js";
import { testsLast } from "./code/codebase.js";
import { sizeOfLine, type CodeLine, type Excerpt } from "./code/excerpt.js";
import type { Hunk } from "./code/hunks.js";
import { technologiesOf, type Mention } from "./versions/technologies.js";

/** Evidence is chosen by these. */
export interface Topics {
  mentions: Mention[];
  /** Every word, in lower case. */
  words: Set<string>;
  /** The names and paths in samples and inline code. */
  code: Set<string>;
  /** Names that are unlikely to turn up in unrelated code by chance. */
  identifiers: Set<string>;
  /** Package scripts that the blocks run. */
  scripts: Set<string>;
}

const RUNS_SCRIPT = /\b(?:(?:npm|pnpm|yarn|bun) run|npm(?= (?:test|start)\b)|pnpm|yarn) (\w[\w:-]*)/g;
const MANAGER_COMMAND = /^(?:add|install|i|create|dlx|exec|global|init|link|remove|run|update|upgrade)$/;

export function topicsOf(page: Page, blockIds: ReadonlySet<string>): Topics {
  const blocks = page.blocks.filter((block) => blockIds.has(block.id));
  const leaves = blocks.flatMap((block) => block.leaves);
  const spans = leaves.filter(isProse).flatMap((leaf) => codeSpans(leaf.content));
  const code = [...spans, ...leaves.filter(isSample).map((leaf) => leaf.content)].join("\n");
  const text = blocks.map((block) => block.text).join("\n");
  const singleNames = spans.flatMap((span) => /^[-.]{0,2}([\w-]{4,})(?:\(\))?$/.exec(span)?.[1] ?? []);
  const scripts = [...code.matchAll(RUNS_SCRIPT)].map(([, name = ""]) => name);
  return {
    mentions: technologiesOf({ ...page, blocks }),
    words: new Set([...pathsIn(text.toLowerCase()), ...spellingsIn(text.toLowerCase())]),
    code: new Set(pathsIn(code)),
    identifiers: new Set([
      ...singleNames.filter(
        (name) => !/^(?:true|false|null|none|undefined|string|number|boolean)$/i.test(name),
      ),
      ...spellingsIn(code).filter((name) => /[a-z][A-Z]|[a-zA-Z][_-][a-zA-Z]/.test(name)),
      ...(code.match(/(?<=\s--)[a-z]{3,}\b(?!-)/g) ?? []),
    ]),
    scripts: new Set(scripts.filter((name) => !MANAGER_COMMAND.test(name))),
  };
}

/** Unlike the names of code/words.ts, these are compared as they are spelled. */
function spellingsIn(text: string): string[] {
  return text.match(/\w(?:[\w-]*\w)?/g) ?? [];
}

function pathsIn(text: string): string[] {
  return text.match(/@?\w(?:[\w./-]*\w)?/g) ?? [];
}

const MAX_HUNKS = 5;
const MAX_EXCERPT = 1150;
const AROUND = 4;
/** A name that many hunks change says little about any of them. */
const MAX_HUNKS_A_NAME = 20;

const changedNames = (line: CodeLine): string[] => (isChanged(line) ? spellingsIn(line.text) : []);

/** Gives excerpts of the hunks that change what the blocks mention, the closest first. */
export function createHunkFinder(change: CodeChange): (topics: Topics) => Promise<Excerpt[]> {
  const byName = indexBy(change.hunks, ({ lines }) => new Set(lines.flatMap(changedNames)));

  return ({ identifiers, code }) => {
    const isNamed = ({ file: { path } }: Hunk): boolean => code.has(path) || code.has(posix.basename(path));
    const scores = new Map(change.hunks.filter(isNamed).map((hunk) => [hunk, 0.1]));
    for (const name of identifiers) {
      const holders = byName.get(name) ?? [];
      if (holders.length > MAX_HUNKS_A_NAME) continue;
      for (const hunk of holders) scores.set(hunk, (scores.get(hunk) ?? 0) + 1 / holders.length);
    }
    const closest = [...scores].sort(
      ([a, aScore], [b, bScore]) => testsLast(a.file, b.file) || bScore - aScore,
    );
    return Promise.all(
      closest.slice(0, MAX_HUNKS).map(async ([hunk]) => around(await change.show(hunk), identifiers)),
    );
  };
}

/** Of a long hunk, only the lines around the names. */
function around(excerpt: Excerpt, identifiers: ReadonlySet<string>): Excerpt {
  const { lines } = excerpt;
  const hits = lines.map((line) => changedNames(line).some((name) => identifiers.has(name)));
  const whole = firstThatFit(lines, MAX_EXCERPT, sizeOfLine).length === lines.length || !hits.includes(true);
  const near = lines.filter(
    (_, at) => whole || hits.slice(Math.max(0, at - AROUND), at + AROUND + 1).includes(true),
  );
  return { ...excerpt, lines: firstThatFit(near, MAX_EXCERPT, sizeOfLine) };
}
