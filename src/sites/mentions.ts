// Finds the pages that a reader's issue or discussion is about.
import { decoded, foldersAbove } from "../repository/address.js";
import { guessedRoutes } from "./generators/unknown.js";
import { keyOf, urlOf } from "./routes.js";

export interface ReaderPost {
  url: string;
  /** When it was written, in ISO form. */
  date: string;
  byBot: boolean;
  title: string;
  body: string;
  /** In a discussion, its opening post: giscus names the page only there. */
  topic?: { title: string; body: string };
}

/** A post that names more is a listing, such as a pasted log. */
const MAX_NAMED = 20;
const MAX_NAME = 500;
const WORD = /[^\s<>()[\]"'`|*,;]+/g;

interface Addresses {
  repositoryUrl: string;
  /** Empty when it is unknown. */
  siteUrl: string;
}

/**
 * Makes a function that gives the pages that a post names: by path, by address on GitHub, or on the docs site.
 * `published` has the URLs of the pages whose site is known. Those of the others are guessed from their paths.
 */
export function mentionFinder(
  paths: readonly string[],
  { repositoryUrl, siteUrl }: Addresses,
  published: ReadonlyMap<string, readonly string[]> = new Map(),
): (post: ReaderPost) => string[] {
  const pages = new Set(paths);
  const [repository, site] = [bare(repositoryUrl), bare(siteUrl)];
  const base = site.split("/").slice(1).join("/");
  const known = paths.flatMap((path) =>
    (published.get(path) ?? []).map((url, rank) => ({ url, path, rank })),
  );
  const guessed = guessedRoutes(paths.filter((path) => !published.has(path)));
  // The last one wins: a page's own URL over another's alias, and that over a guess.
  const ranked = [...guessed, ...known.sort((a, b) => b.rank - a.rank)];
  const routes = new Map(ranked.map(({ url, path }) => [keyFor(url), path]));
  /** The site's address may or may not hold the generator's base. */
  const pageAt = (route: string): string | undefined =>
    routes.get(keyFor(base, route)) ?? routes.get(keyFor(route));

  function pageNamed(word: string): string | undefined {
    const path = [word, cleaned(word).replace(/^\.?\//, "")].find((name) => pages.has(name));
    if (path) return path;
    const address = bare(cleaned(word));
    const file = /^(?:blob|edit|blame|raw)\/(.+)/.exec(below(repository, address) ?? "")?.[1];
    // A branch's name can hold slashes, so the path may start after any of them.
    if (file) {
      return foldersAbove(file)
        .map((branch) => file.slice(branch.length + 1))
        .findLast((tail) => pages.has(tail));
    }
    const route = site && below(site, address);
    return site && route !== null ? pageAt(route) : undefined;
  }

  /** giscus makes a discussion's title from the path of the page's address. */
  function pageTitled(title: string): string | undefined {
    const name = decoded(title).replace(/^\//, "");
    const route = below(base, name) ?? name;
    return /\s/.test(title) ? undefined : pageAt(route);
  }

  return ({ title, body, topic }) => {
    // What a reply quotes is not the reader's own word, and may be docmend's.
    const own = title === "" ? body.replace(/^ {0,3}>.*/gm, "") : body;
    const text = [title, own, topic?.title, topic?.body].join("\n");
    const words = [title, ...text.split("`"), ...(text.match(WORD) ?? [])];
    const named = words.filter((word) => word.length <= MAX_NAME && /[./]/.test(word)).map(pageNamed);
    const found = new Set([topic && pageTitled(topic.title), ...named].filter((path) => path !== undefined));
    return found.size <= MAX_NAMED ? [...found] : [];
  };
}

const keyFor = (...parts: string[]): string => keyOf(urlOf(...parts)).toLowerCase();

const bare = (url: string): string => decoded(url).replace(/^(?:https?:\/\/)?(?:www\.)?|\/$/gi, "");

/** The rest of an address. Whole segments must match, so `/docs` doesn't hold `/docs-old`. */
function below(base: string, address: string): string | null {
  return `${address}/`.toLowerCase().startsWith(`${base.toLowerCase()}/`)
    ? address.slice(base.length + 1)
    : null;
}

/** Without a fragment, a query, a line number, or the end of its sentence. */
function cleaned(word: string): string {
  return decoded(
    word
      .replace(/[#?].*/s, "")
      .replace(/[.:!]{1,3}$/, "")
      .replace(/(?::\d+){1,2}$/, ""),
  );
}
