// What a site is: the rules by which it turns files into routes and headings into ids, and the generator that gives them.
import { STYLES, type Style } from "../document/anchors-slugs.js";
import { folderOf, foldersAbove, joined, within, type Address } from "../repository/address.js";
import type { Tree } from "../repository/tree.js";

/** The keys of a page's front matter that bear on its routes. */
export type Front = Readonly<Record<string, unknown>>;

/** How a site turns files into routes and headings into ids. Folders and files are paths of the repository. */
export interface Rules {
  /** They are not one generator's, and accept what any common generator would. */
  isGuess: boolean;
  /** Its configuration runs code that may change routes or ids. */
  runsCode: boolean;
  /** Nothing is built: a link names a file or a folder of the repository, and there are no routes. */
  showsFiles: boolean;
  /** The folders that hold its pages, the main one first. */
  content: readonly string[];
  /** The path under which it is served, with no slash at its end. Routes don't hold it. */
  base: string;
  /** A link from the root may leave the base out. If it is `always` added, one in Markdown must. */
  addsBase: boolean | "always";
  /** A file's own URL, then others that lead to it. None for a file that is no page. */
  routes(path: string, front: Front): string[];
  frontKeys: readonly string[];
  /** The routes to try for one that a page links to, where languages fall back on each other. */
  variants(route: string, page: string): string[];
  /** The language that its translations are made from. */
  language: string;
  /** The page that this one translates, where the paths differ by more than a language. */
  sourceOf(path: string): string | undefined;
  /** The files that a link may name, tried before any route. */
  files(page: string, address: Address): string[];
  /** Folders that are served as they are, each with the route of its top. */
  statics: readonly (readonly [folder: string, route: string])[];
  /** Routes that no file gives: redirects, and what the build makes. `:name` is a segment, and `*` the rest. */
  served: readonly string[];
  /** A route to a folder that has no index works too. */
  servesFolders: boolean;
  ignoresCase: boolean;
  /** A Markdown link to a page must name its file, with or without the ending. */
  wantsPaths: boolean;
  /** A plain link to a Markdown file may go out as it is written, and then leads nowhere. */
  mayLeavePaths: boolean;
  /** The files whose links it gives a page's ending, so that they lead nowhere. */
  takesForPage?: RegExp;
  /** The tags that name a file, such as `ref`, and the syntaxes of include that it reads (document/includes.ts). */
  tags: readonly string[];
  styles: readonly Style[];
  /** The openings of the components and shortcodes that make no ids, or only ids from their titles. */
  plainWidgets: RegExp | null;
  /** Where an included file is looked for, after the page's own folder. */
  includes: readonly string[];
  /** Files that are added to every page. */
  appended: readonly string[];
  /** Which links may name a label on any page: `[](#label)`, or `[text][label]`. */
  labels: "fragments" | "references" | null;
  /** Labels may also name objects of the code, or anything in other projects' docs. */
  foreignLabels: "objects" | "any" | null;
  /** `strict` is CommonMark, `mdx` also reads Markdown in tags, and `lax` takes spaces in a URL as well. */
  syntax: "strict" | "mdx" | "lax";
  /** Braces in prose mean something. */
  braces: boolean;
}

export interface Site extends Rules {
  /** Its name, for people. Nothing is decided by it. */
  generator: string;
  /** The folder of its configuration. */
  root: string;
  /** Its configuration file, or else `sites`, `links` or `default`. */
  foundBy: string;
}

/** What a generator is told about one of its configuration files. */
export interface ConfigFile {
  root: string;
  /** The file. This and the next two are empty for a site that only `sites` names. */
  path: string;
  settings: unknown;
  /** Its text, for what data can't show. */
  text: string;
  /** The content folder that `sites` gives. */
  content?: string;
  tree: Tree;
  /** Another file as data, by its path from the root. Undefined if it is absent. */
  read(path: string): Promise<unknown>;
}

export type Description = Pick<Rules, "content"> & Partial<Rules>;

export interface Generator {
  name: string;
  aliases?: readonly string[];
  /** Matches the path of a configuration file, from the site's root on. */
  config: RegExp;
  /** Text in a page that only this generator reads. */
  betrayedBy?: RegExp;
  /** Where other tools have a file of that name: whether what lies around it makes it worth reading. */
  claims?(root: string, path: string, tree: Tree): boolean;
  /** Null if the file belongs to something else. Throws if it can't be understood. */
  describe(file: ConfigFile): Description | null | Promise<Description | null>;
}

/** The file that a relative link names, as Markdown has it everywhere. */
export function beside(page: string, { target }: Address): string[] {
  return target.startsWith("/") ? [] : [joined(folderOf(page), target)];
}

export const DEFAULT_RULES: Rules = {
  isGuess: false,
  runsCode: false,
  showsFiles: false,
  content: [],
  base: "",
  addsBase: false,
  routes: () => [],
  frontKeys: [],
  variants: (route) => [route],
  language: "en",
  sourceOf: () => undefined,
  files: beside,
  statics: [],
  served: [],
  servesFolders: false,
  ignoresCase: false,
  wantsPaths: false,
  mayLeavePaths: false,
  tags: [],
  styles: STYLES,
  plainWidgets: null,
  includes: [],
  appended: [],
  labels: null,
  foreignLabels: null,
  syntax: "strict",
  braces: true,
};

export const holds = (site: Rules, path: string): boolean =>
  site.content.some((folder) => within(folder, path) !== undefined);

/** Whether its rules can be trusted without a witness. */
export const isExact = ({ isGuess, runsCode }: Rules): boolean => !isGuess && !runsCode;

/** Where an included file is looked for. */
export function placesOfInclude(site: Rules, page: string, name: string): string[] {
  return [folderOf(page), ...site.includes, ...foldersAbove(page)].map((folder) => joined(folder, name));
}
