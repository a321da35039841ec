// Finds where the docs for what a change adds belong. Two things lead there: the lists that document its siblings,
// and the sections that match its title or a maintainer's wish. With neither, there is no place and nothing is sent.
import { posix } from "node:path";
import { firstThatFit, groupBy } from "../../document/collections.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import { fold, isCompound, namesIn, wordsIn } from "../../evidence/code/words.js";
import {
  distinct,
  near,
  hunksThatFit,
  sizeOfSpot,
  spotsOn,
  type Batch,
  type Docs,
  type Leads,
  type Place,
  type Spot,
} from "../places.js";
import { closestHunks, scoreOf, searchDocs, type Match, type Weights } from "../search.js";
import { additionsIn, addsToProduct, type Addition } from "./additions.js";
import { entriesOn, WEIGHT, type ListEntry } from "./entries.js";

// Sizes in characters.
const A_CALL = { bySiblings: 5, byWords: 3, hunks: 10_000, places: 30_000 };
const A_PLACE = { section: 1500, outline: 700 };
const RUNNERS_UP = 10;
/** The gate: about one adjacent sibling with an entry of its own, or several that are further off. */
const LEAST_SCORE = 0.45;
/** A name that more lists than this hold, such as `path`, says less of each. */
const FEW_LISTS = 3;
/** `verbose` is likelier than `retryDelay` to be there by chance. */
const PLAIN_WORD = 0.7;
const SEARCH_WEIGHT = { sibling: 6, said: 8, name: 3 };

const ADDS = /^feat\b|^(?:[^:]{1,40}: *)?(?:add|allow|support|introduce|expose|export|implement|new\b)/i;
const HOUSEKEEPING = /^(?:test|ci|chore|build|docs?|refactor|style|perf)\b|\b(?:test|benchmark|comment)s?\b/i;

interface Candidate {
  place: Place;
  score: number;
  /** What it would document. */
  addition?: Addition;
}

/** `written` is the text that the change has already added to the docs, or has a draft for. */
export async function findMissing(
  docs: Docs,
  hunks: readonly Hunk[],
  leads: Leads,
  written: string,
): Promise<Batch[]> {
  const all = additionsIn(hunks);
  const documented = new Set(namesIn(written).map(fold));
  const additions = all.filter(({ name }) => !documented.has(fold(name)));
  const said = sayings(leads, hunks, written, additions.length < all.length);
  const weigh = (words: Iterable<string>, weight: number): Weights =>
    new Map([...words].map((word) => [word, weight]));
  // The names of a change with many titles can't be told to belong to any one of them.
  const names = wordsIn(said.length === 1 ? additions.map(({ name }) => name).join(" ") : "");
  const queries = new Map<Addition | string, Weights>([
    ...said.map((text) => {
      const weights = [...weigh(names, SEARCH_WEIGHT.name), ...weigh(subjectOf(text), SEARCH_WEIGHT.said)];
      return [text, new Map(weights)] as const;
    }),
    ...additions.flatMap((one) =>
      one.siblings.size > 0
        ? [[one, weigh([...one.siblings.keys()].map(fold), SEARCH_WEIGHT.sibling)] as const]
        : [],
    ),
  ]);
  if (queries.size === 0) return [];

  const { matches, pages } = await searchDocs(docs, queries);
  const sections = said.map((text) => sectionsFor(text, matches([text]), text !== leads.wish));
  const byWords = [
    ...(await pagesNamedIn(leads.wish ?? "", docs, matches([leads.wish ?? ""]))),
    ...bestFirst(sections.flat()),
  ];
  const saidWords = wordsIn([...leads.titles, leads.wish].join(" "));
  const bySiblings = bestFirst(
    listsFor(additions, pages).map((one) => {
      const isAnnounced = [...wordsIn(one.addition?.name ?? "")].some((word) => saidWords.has(word));
      const section = byWords.find(({ place }) => place.heading === one.place.heading);
      return { ...one, score: one.score * (isAnnounced ? 3 : 1) * (1 + (section?.score ?? 0)) };
    }),
  );
  return inBatches(bySiblings, byWords, (chosen) => evidenceFor(chosen, hunks, saidWords));
}

/** A title always matches something. So it leads only if it says that something is added, and that has no docs yet. */
function sayings(
  { titles, wish }: Leads,
  hunks: readonly Hunk[],
  written: string,
  hasDocs: boolean,
): string[] {
  if (wish !== undefined) return wish ? [wish, ...titles] : [...titles];
  if (!hunks.some(addsToProduct) || (hasDocs && titles.length === 1)) return [];
  const words = wordsIn(written);
  const isWritten = (subject: string[]): boolean =>
    subject.filter((word) => words.has(word)).length * 2 >= subject.length;
  return titles.filter(
    (title) => ADDS.test(title) && !HOUSEKEEPING.test(title) && !isWritten(subjectOf(title)),
  );
}

/** Of "feat(cli): add dry runs (#12)": cli, dry and run. */
const subjectOf = (title: string): string[] => [
  ...wordsIn(
    title.replace(/#\d+|\b(?:feat|fix|add(?:s|ed)?|allow|support|introduce|implement|document)\b/gi, ""),
  ),
];

function bestFirst(candidates: readonly Candidate[]): Candidate[] {
  return candidates.toSorted((a, b) => b.score - a.score);
}

/** Each section at its best block, scored from 1 for the best down. */
function sectionsFor(text: string, matches: readonly Match[], byTitle: boolean): Candidate[] {
  const why = `Its section matches ${JSON.stringify(text)}.`;
  const sections = groupBy(matches, ({ of }) => `${of.page.path} ${of.heading?.id ?? ""}`);
  const scored = [...sections.values()].flatMap((own): Candidate[] => {
    const score = scoreOf(own.slice(0, 3).map((match) => match.score));
    return own[0] ? [{ place: { ...own[0].of, kind: "missing", why, byTitle }, score }] : [];
  });
  const best = bestFirst(scored)[0]?.score ?? 1;
  return scored.map((one) => ({ ...one, score: one.score / best }));
}

/** A page that the wish names is shown whatever its words: at its best block, or else from its top. */
async function pagesNamedIn(wish: string, docs: Docs, matches: readonly Match[]): Promise<Candidate[]> {
  const given = new Set(wish.match(/[\w./-]+\.\w+/g));
  const named = docs.paths.filter((path) => given.has(path) || given.has(posix.basename(path)));
  const pages = await Promise.all(named.slice(0, A_CALL.byWords).map((path) => docs.repository.page(path)));
  return pages.flatMap((page): Candidate[] => {
    const spot = page && (matches.find(({ of }) => of.page === page)?.of ?? spotsOn(page)[0]);
    return spot ? [{ place: { ...spot, kind: "missing", why: "The wish names its page." }, score: 1 }] : [];
  });
}

/** Every list that documents an addition's siblings and lacks it, at the entry of the nearest sibling. */
function listsFor(additions: readonly Addition[], pages: readonly StoredPage[]): Candidate[] {
  const byName = groupBy(pages.flatMap(entriesOn), ({ name }) => name);
  const listsOf = (name: string): string[] => [
    ...new Set(byName.get(name)?.flatMap(({ weight, list }) => (weight > WEIGHT.mention ? list : []))),
  ];
  return additions.flatMap((addition) => {
    const { name, hunk, line, siblings } = addition;
    const found = [...siblings].flatMap(([spelled, between]) => {
      const sibling = fold(spelled);
      const rarity = Math.min(1, FEW_LISTS / listsOf(sibling).length);
      const worth = (rarity * (isCompound(spelled) ? 1 : PLAIN_WORD)) / (1 + between / 4);
      return (byName.get(sibling) ?? []).map((entry) => ({ ...entry, weight: entry.weight * worth }));
    });
    const lists = [
      ...groupBy(
        found.sort((a, b) => b.weight - a.weight),
        ({ list }) => list,
      ).values(),
    ]
      .map((entries) => {
        const best = [...groupBy(entries, (entry) => entry.name).values()].map(([one]) => one?.weight ?? 0);
        return { nearest: entries[0] as ListEntry, score: scoreOf(best) };
      })
      .sort((a, b) => b.score - a.score);
    const holders = new Set(listsOf(fold(name)));
    // Where its best list has it already, the change only passes on something that is documented.
    if (holders.has(lists[0]?.nearest.list ?? "")) return [];
    const why = `\`${name}\` is new in ${hunk.file.path}:${line}, and its siblings are documented here.`;
    const least = Math.max(LEAST_SCORE, (lists[0]?.score ?? 0) / 3);
    return lists
      .filter(({ nearest, score }) => score >= least && !holders.has(nearest.list))
      .map(({ nearest, score }): Candidate => ({
        place: { ...nearest.spot, kind: "missing", why },
        score,
        addition,
      }));
  });
}

/** One call for the best places. Another follows only for additions that have had no place yet. */
function inBatches(
  bySiblings: Candidate[],
  byWords: Candidate[],
  hunksFor: (chosen: Candidate[]) => Hunk[],
): Batch[] {
  const first = (some: Candidate[], most: number): Place[] =>
    distinct(some.map(({ place }) => place)).slice(0, most);
  const wanted = distinct([...first(bySiblings, A_CALL.bySiblings), ...first(byWords, A_CALL.byWords)]);
  const places = firstThatFit(
    wanted.filter((one) => sizeOfSpot(one) <= A_CALL.places),
    A_CALL.places,
    sizeOfSpot,
  );
  if (places.length === 0) return [];
  const chosen = bySiblings.filter(({ place }) => places.some(({ block }) => block === place.block));
  const served = new Set(chosen.map(({ addition }) => addition?.name));
  const others = bySiblings.filter((one) => !chosen.includes(one));
  const unserved = others.filter(({ addition, score }) => !served.has(addition?.name) && score >= 1);
  const batch = {
    hunks: hunksFor(chosen),
    places,
    around: places.flatMap(aroundOf),
    runnersUp: first(others, RUNNERS_UP),
  };
  return [batch, ...inBatches(unserved, [], hunksFor)];
}

/** Its section shows the shape of an entry, and the headings nearby show the page's order. */
const aroundOf = (place: Place): Spot[] => [
  ...near(place, A_PLACE.section, ({ heading }) => heading === place.heading),
  ...near(place, A_PLACE.outline, ({ block }) => block.kind === "heading"),
];

/** The hunks that declare the additions, then those that use them or match the title: their implementation. */
function evidenceFor(
  chosen: readonly Candidate[],
  hunks: readonly Hunk[],
  said: ReadonlySet<string>,
): Hunk[] {
  const additions = chosen.flatMap(({ addition }) => addition ?? []);
  const sought = new Set([...said, ...additions.map(({ name }) => fold(name))]);
  const product = hunks.filter(addsToProduct);
  const wanted = [...additions.map(({ hunk }) => hunk), ...closestHunks(product, sought), ...product];
  return hunksThatFit([...wanted, ...closestHunks(hunks, sought), ...hunks], A_CALL.hunks);
}
