import { slug as github } from "github-slugger";

interface Style {
  slug: (title: string) => string;
  /** Stands between a repeated heading's slug and its number. */
  separator: string;
}

const unaccented = (title: string): string => title.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
const dashed = (title: string, between: RegExp): string =>
  title.toLowerCase().split(between).filter(Boolean).join("-");

const vitePress = (title: string): string =>
  dashed(unaccented(title), /[\s!-/:-@[-`{-~“”‘’]/).replace(/^\d/, "_$&");
const pythonMarkdown = (title: string): string =>
  unaccented(title)
    .replace(/[^\w\s-]/g, "")
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "-");
const kramdown = (title: string): string =>
  github(title.replace(/^[^a-z]+/i, "").replace(/[^a-z\d -]/gi, "")) || "section";
const zola = (title: string): string => dashed(unaccented(title), /[^a-z\d]/i);
const sphinx = (title: string): string => zola(title).replace(/^[\d-]+/, "");

/** How generators turn a heading into a fragment. Docusaurus, Hugo, MyST and mdBook follow GitHub, the first. */
export const STYLES: readonly Style[] = [
  { slug: github, separator: "-" },
  { slug: vitePress, separator: "-" },
  { slug: pythonMarkdown, separator: "_" },
  { slug: kramdown, separator: "-" },
  { slug: zola, separator: "-" },
  { slug: sphinx, separator: "-" },
  // MkDocs with the Unicode slugs of PyMdown Extensions.
  { slug: (title) => github(title).replace(/^-/, ""), separator: "_" },
];
