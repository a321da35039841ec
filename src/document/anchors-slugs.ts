// The rules by which generators make a heading's id: `1. Café` is `1-café` on GitHub, and `_1-cafe` on VitePress.
import { slug as github } from "github-slugger";

/** How a generator turns a heading into a fragment. */
export interface Style {
  slug: (title: string) => string;
  /** The id of a heading whose slug has been `seen` so many times before. */
  repeated: (slug: string, seen: number) => string;
  /** Other ids that it may give, depending on its version and settings. `source` has the heading's markup. */
  variants?: (title: string, source: string) => string[];
  /** It takes `{#id}` for part of the title. */
  showsBraces?: boolean;
}

const unaccented = (title: string): string => title.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
const dashed = (title: string, between: RegExp): string =>
  title.toLowerCase().split(between).filter(Boolean).join("-");
const hyphenated = (slug: Style["slug"]): Style => ({ slug, repeated: (id, seen) => `${id}-${seen}` });
const underscored = (slug: Style["slug"]): Style => ({ slug, repeated: (id, seen) => `${id}_${seen}` });

export const GITHUB: Style = hyphenated((title) => github(title));

/** GitHub's, where `--` may have become a dash first, or the id is made from the heading's source. */
export const LIKE_GITHUB: Style = {
  ...GITHUB,
  variants: (title, source) => [
    github(source.includes("`") ? title : title.replace(/-{2,3}/g, "–")),
    github(source.replace(/\]\([^()]*\)/g, "]")),
  ],
};

export const VITEPRESS = hyphenated((title) =>
  dashed(unaccented(title), /[\s!-/:-@[-`{-~“”‘’]/).replace(/^\d/, "_$&"),
);

export const pythonMarkdown = (separator: string): Style =>
  underscored((title) =>
    unaccented(title)
      .replace(/[^\w\s-]/g, "")
      .trim()
      .toLowerCase()
      .replaceAll(separator || " ", " ")
      .replace(/\s+/g, () => separator),
  );

export const KRAMDOWN = hyphenated(
  (title) => github(title.replace(/^[^a-z]+/i, "").replace(/[^a-z\d -]/gi, "")) || "section",
);
const ZOLA = hyphenated((title) => dashed(unaccented(title), /[^a-z\d]/i));
export const DOCUTILS = hyphenated((title) => ZOLA.slug(title).replace(/^[\d-]+/, ""));

/** For a page whose generator is not known. GitHub's is the first. */
export const STYLES: readonly Style[] = [
  {
    ...LIKE_GITHUB,
    showsBraces: true,
    // A site's own generator may keep punctuation, join words with `_`, or take a code such as `E042:` for the id.
    variants: (title, source) => [
      ...(LIKE_GITHUB.variants?.(title, source) ?? []),
      title.toLowerCase().replace(/\s+/g, "-"),
      pythonMarkdown("_").slug(title),
      ...(/^[A-Z]+\d+(?=:)/.exec(title) ?? []),
    ],
  },
  VITEPRESS,
  pythonMarkdown("-"),
  KRAMDOWN,
  ZOLA,
  DOCUTILS,
  // MkDocs with the Unicode slugs of PyMdown Extensions.
  underscored((title) => github(title).replace(/^-/, "")),
];
