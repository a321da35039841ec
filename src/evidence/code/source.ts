// Finds the source behind a page. For a block that names `max_idle`, that is the lines around `max_idle = 8`.
import type { Config } from "../../config/schema.js";
import { cached } from "../../document/calls.js";
import { indexBy } from "../../document/collections.js";
import { codeSpans, isProse, isSample } from "../../document/leaves.js";
import type { Block, Page } from "../../document/page.js";
import { accessTo, isTest, type Codebase } from "./codebase.js";
import { fileIn, showable, type Excerpt } from "./excerpt.js";
import { fold, isCompound, namesIn, rarity, sumOfBest, wordsIn } from "./words.js";

const FILES_A_BLOCK = 20;
const MAX_WINDOWS = 40;
/** With many blocks to serve, each window is narrower. */
const WIDE = { above: 4, below: 7 };
const NARROW = { above: 1, below: 2 };
const MANY_BLOCKS = 12;
const LEAST_SCORE = 1;
/** Of the score of its block's best window. */
const LEAST_SHARE = 0.4;

const DECLARED =
  /\b(?:def|fn|func|function|class|interface|type|struct|enum|const|let|var)\s+(?:\([^()]*\) )?([\w$]+)/g;
const SET = /(?<![\w$-])([\w$-]+)["'\]?]{0,2}\s{0,20}(?::=?|=>?|\?\?=?|\|\|=?)(?![=:])|["'`]--?([\w-]+)/g;
const NOT_THE_PRODUCT =
  /(?:^|\/)(?:\.\w+|docs?(?:[-_]\w+)?|www|website|examples?|samples?|demos?|playground|bench(?:marks?)?)\//i;

interface SourceFile {
  codebase: Codebase;
  path: string;
  words: readonly string[];
}

interface Window {
  file: SourceFile;
  start: number;
  end: number;
  score: number;
}

/** Gives the lines that define or set what some blocks name: each block's best first, then each one's second. */
export function createSourceFinder(
  codebases: () => Promise<readonly Codebase[]>,
  config: Config,
): (page: Page, blockIds: ReadonlySet<string>) => Promise<Excerpt[]> {
  const index = cached(async () => {
    const files = (await Promise.all((await codebases()).map((one) => sourceFilesOf(one, config)))).flat();
    return { holders: indexBy(files, ({ words }) => words), files: files.length };
  });
  const read = cached(async ({ codebase, path }: SourceFile) => {
    const found = await accessTo(config, codebase).read(path);
    const lines = "text" in found ? showable(found.text, path) : [];
    return { lines, words: lines.map(({ text }) => [...wordsIn(text)]) };
  });

  async function windowsFor({ names, weights }: Naming, around: typeof WIDE): Promise<Window[]> {
    const { holders, files } = await index();
    const worth = new Map(
      [...weights].map(([word, weight]) => [word, weight * rarity(holders.get(word)?.length ?? 1, files)]),
    );
    const shared = new Map(
      [...names].flatMap((name) => holders.get(name) ?? []).map((file) => [file, [] as number[]]),
    );
    for (const [word, weight] of worth) {
      for (const file of holders.get(word) ?? []) shared.get(file)?.push(weight);
    }
    const likely = [...shared]
      .map(([file, found]) => ({ file, score: sumOfBest(found) * worthOf(file) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, FILES_A_BLOCK);

    const scoreOf = (words: Iterable<string>): number =>
      sumOfBest([...words].flatMap((word) => worth.get(word) ?? []));
    const found = likely.map(async ({ file }) => {
      const { lines, words } = await read(file);
      return lines.flatMap(({ text }, at): Window[] => {
        if (!words[at]?.some((word) => names.has(word))) return [];
        const [start, end] = [Math.max(0, at - around.above), Math.min(lines.length, at + around.below + 1)];
        const defined = definedBy(text).filter((name) => names.has(name));
        const score =
          (scoreOf(defined) + scoreOf(words[at]) + scoreOf(new Set(words.slice(start, end).flat()))) *
          worthOf(file);
        return score >= LEAST_SCORE ? [{ file, start, end, score }] : [];
      });
    });
    const windows = (await Promise.all(found)).flat().sort((a, b) => b.score - a.score);
    return windows.filter(({ score }) => score >= (windows[0]?.score ?? 0) * LEAST_SHARE);
  }

  return async (page, blockIds) => {
    const naming = namingsOf(page, blockIds).filter(({ names }) => names.size > 0);
    const lists = await Promise.all(
      naming.map((one) => windowsFor(one, naming.length > MANY_BLOCKS ? NARROW : WIDE)),
    );
    const excerpts = inTurns(lists).map(async ({ file, start, end }) => {
      const lines = (await read(file)).lines.slice(start, end).filter(({ text }) => text.trim());
      return { ...fileIn(file.codebase, file.path), heading: "", lines };
    });
    return Promise.all(excerpts);
  };
}

const definedBy = (line: string): string[] =>
  [...line.matchAll(DECLARED), ...line.matchAll(SET)].map(([, name, flag]) => fold(name ?? flag ?? ""));

/** Examples and scripts count for less than the product. */
const worthOf = ({ path }: SourceFile): number => (NOT_THE_PRODUCT.test(path) ? 0.6 : 1);

/** Each list in turn gives its best window that overlaps none taken. */
function inTurns(lists: readonly Window[][]): Window[] {
  const taken: Window[] = [];
  const isFree = ({ file, start, end }: Window): boolean =>
    !taken.some((other) => other.file === file && other.start < end && start < other.end);
  let open = lists.toSorted((a, b) => (b[0]?.score ?? 0) - (a[0]?.score ?? 0));
  while (open.length > 0 && taken.length < MAX_WINDOWS) {
    open = open.filter((list) => {
      const next = taken.length < MAX_WINDOWS ? list.find(isFree) : undefined;
      return next && taken.push(next);
    });
  }
  return taken;
}

/** Every file that may be shown, but for tests. */
async function sourceFilesOf(codebase: Codebase, config: Config): Promise<SourceFile[]> {
  const access = accessTo(config, codebase);
  const paths = ((await codebase.repository.list()) ?? []).filter((path) => !isTest(path));
  const files = paths.map(async (path) => {
    const found = await access.read(path);
    return "text" in found ? { codebase, path, words: [...wordsIn(found.text)] } : [];
  });
  return (await Promise.all(files)).flat();
}

const WEIGHT = { subject: 4, name: 3, code: 1.5, prose: 1 };
const DOTTED = /(?<![\w./])[A-Za-z]\w{1,40}(?:\.[a-z]\w{2,40}){1,5}/g;
const VALUE = /^(?:true|false|null|none|nil|undefined|string|number|boolean|object|str|int|bool|\d+)$/;

/** What one block says of the code. */
interface Naming {
  /** The names that it or its heading gives as code, folded. A line of source must hold one to be shown. */
  names: ReadonlySet<string>;
  /** All of its words, which choose among such lines. */
  weights: ReadonlyMap<string, number>;
}

function namingsOf(page: Page, blockIds: ReadonlySet<string>): Naming[] {
  let heading: Block | undefined;
  return page.blocks.flatMap((block) => {
    if (block.kind === "heading") heading = block;
    return blockIds.has(block.id) ? namingOf(block, heading) : [];
  });
}

/** What a heading names is the subject of all that stands below it. */
function namingOf(block: Block, heading: Block | undefined): Naming {
  const { names, weights } = wordsOf(heading ? [heading, block] : [block]);
  const subjects = heading ? wordsOf([heading]).names : [];
  return { names, weights: new Map([...weights, ...weighted(subjects, WEIGHT.subject)]) };
}

const weighted = (words: Iterable<string>, weight: number): [string, number][] =>
  [...words].map((word) => [word, weight]);

function wordsOf(blocks: readonly Block[]): Naming {
  const leaves = blocks.flatMap((block) => block.leaves);
  const prose = leaves.filter(isProse).map(({ content }) => content.replace(/\]\([^)]*\)|https?:\S+/g, " "));
  const spans = prose.flatMap((text) => codeSpans(text)).join("\n");
  const samples = leaves
    .filter(isSample)
    .map(({ content }) => content)
    .join("\n");
  const named = [
    ...namesIn(spans),
    ...namesIn(samples).filter(isCompound),
    // In a sample, a plain word is a name where it is called, set or passed as a flag.
    ...(samples.match(/(?<=--)[a-z]+\b(?!-)|\b[A-Za-z]+(?=\(|["']?\s?[:=])/g) ?? []),
    ...namesIn(prose.join("\n")).filter((name) => /[a-z][A-Z]|\w_\w/.test(name)),
    ...namesIn(prose.join("\n").match(DOTTED)?.join(" ") ?? ""),
  ];
  const names = new Set(named.map(fold).filter((name) => wordsIn(name).size > 0 && !VALUE.test(name)));
  const weights = new Map([
    ...weighted(wordsIn(prose.join("\n")), WEIGHT.prose),
    ...weighted(wordsIn(`${spans}\n${samples}`), WEIGHT.code),
    ...weighted(names, WEIGHT.name),
  ]);
  return { names, weights };
}
