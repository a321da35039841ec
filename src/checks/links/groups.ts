// The groups in which witness.ts counts a link: by how it is written, and by what would have to be true for it to
// work. `/api/pot#kiln.Heat` is among the "links into `/api/`", and the "fragments that start with `kiln.`".
import type { Heading } from "../../document/anchors.js";
import { cachedWeakly } from "../../document/groups.js";
import { folderOf, formOf, languageOf, type Address } from "../../repository/address.js";
import { lettersOf } from "../../repository/near.js";
import { nameOf, type Tree } from "../../repository/tree.js";
import type { Outline } from "../../sites/outline.js";
import { keyOf, urlOf } from "../../sites/routes.js";
import { isExact } from "../../sites/site.js";
import type { Trace } from "../../sites/view.js";
import { quoted } from "../note.js";

export interface Group {
  name: string;
  /** So many different dead targets can be a habit. Any number of links to one target are one fault. */
  least: number;
  /** What to set, if it is a habit. */
  wayOut: string;
}

/** Fragments are counted together, and apart from the files and routes before them. */
export const FRAGMENT_FORM = "#";

/** One link as a witness, either for its fragment or for what stands before that. */
export interface Case {
  page: string;
  link: Address["link"];
  /** That of `formOf`, or `FRAGMENT_FORM`. */
  form: string;
  /** The same for links that lead to the same place. */
  target: string;
  works: boolean;
  /** The widest last. */
  groups: Group[];
  /** What may supply the target unseen, such as a wildcard redirect or a component. One that works does without. */
  excuses: string[];
  /** No known generator would make it work, so only the pages beside its own are asked about it. */
  isPlain?: boolean;
}

const NO_ANCHORS = "To say so, set `checks: { anchors: false }` for it in `sites`.";
const narrow = (name: string, wayOut = NO_ANCHORS): Group => ({ name, least: 3, wayOut });
const ignoring = (glob: string): string =>
  `If the build makes them, add ${quoted(glob)} to \`ignore_links\`.`;

export const FRAGMENTS: Group = { name: "fragments", least: 5, wayOut: NO_ANCHORS };

export const formGroup = (address: Address): Group => ({
  name: `links of the form "${formOf(address)}"`,
  least: 5,
  wayOut: "If its `generator`, `content` or `base` is wrong, correct it in `sites`.",
});

const placeOf = (page: string, { target }: Address): string =>
  keyOf(urlOf(/^@?\//.test(target) ? "" : folderOf(page), target));

export function folderGroup(page: string, address: Address): Group {
  const folder = folderOf(placeOf(page, address));
  const glob = `${folderOf(address.target.replace(/\/$/, ""))}/*`.replace(/^\/(?=\*)|^(?:\.\.?\/)+/, "");
  return narrow(`links into ${quoted(`${folder}/`)}`, ignoring(glob));
}

/** Generators differ in what they make of capitals, and of each mark in a title. */
export function titleGroups({ title }: Pick<Heading, "title">): [capitals: Group, marks: Group] {
  const marks = [...new Set(title.replace(/[^\0-\x7f]/gu, "é").match(/^\d|[^a-z\d ]/gi))].sort().join("");
  return [
    narrow(`links to headings ${title === title.toLowerCase() ? "without" : "with"} capitals`),
    narrow(`links to headings with ${marks ? quoted(marks.replace(/\d/, "0")) : "plain words"}`),
  ];
}

const byLetters = cachedWeakly(
  ({ headings }: Outline) =>
    new Map(headings.flatMap((heading) => (heading.explicit ? [] : [[lettersOf(heading.title), heading]]))),
);

/** The heading whose title has the fragment's letters, whatever their case and the marks between them. */
export const headingSpelt = (outline: Outline, fragment: string): Heading | undefined =>
  byLetters(outline).get(lettersOf(fragment));

/** What may add ids that can't be seen in a page: the build, or a widget, by its name. */
export const unseenOn = ({ incomplete, widgets }: Outline): string[] => [
  ...(incomplete ? ["the build"] : []),
  ...widgets().lone,
];

/** For its fragment, if that was followed. Null where the link can't be judged. */
export function caseOf(trace: Trace, tree: Tree): Case | null {
  const { page, address, site, reach, outline } = trace;
  if (reach.to === "file" && outline) return fragmentCase(trace, outline, reach.file);
  const { target } = address;
  const language = languageOf(target) || languageOf(page);
  const isUntranslated =
    reach.to === "nothing" &&
    language !== "" &&
    !site.showsFiles &&
    tree.named(nameOf(target)).some((file) => languageOf(file) !== language);
  const folder = folderGroup(page, address);
  return {
    page,
    link: address.link,
    form: formOf(address),
    target: placeOf(page, address),
    works: reach.to !== "nothing",
    groups: [folder, formGroup(address)],
    excuses: [
      ...(reach.to === "file" || (reach.to === "nothing" && reach.wildcard)
        ? [`a wildcard for ${folder.name}`]
        : []),
      ...(isUntranslated ? ["another language"] : []),
    ],
  };
}

function fragmentCase({ page, address, site, holder }: Trace, outline: Outline, file: string): Case | null {
  const { fragment, link, target } = address;
  if (!holder && outline.widgets().give(fragment)) return null;
  const heading = headingSpelt(outline, fragment);
  const titles = heading ? titleGroups(heading) : [];
  const [prefix] = /^[^\W_]+[-_.:/]/.exec(fragment) ?? [];
  // Two pages that lack the same section of their own both get it from the build.
  const section = {
    ...narrow(`links to their page's ${quoted(`#${fragment}`)}`, ignoring(`#${fragment}`)),
    least: 2,
  };
  const built = [
    ...(target || heading ? [] : [section]),
    ...(isExact(site) ? [] : [narrow(`fragments of ${quoted(file)}`)]),
  ];
  // A home page is often written in the application's own code.
  const isScripted = site.isGuess && (link.kind === "html" || target === "/");
  return {
    page,
    link,
    form: FRAGMENT_FORM,
    // Versions and translations of a page have the same fault.
    target: `${target === "" && !holder ? nameOf(file).split(".")[0] : file}#${fragment}`,
    works: holder !== undefined,
    groups: [
      // A dead one is evidence only about the way in which it differs from the id.
      ...(holder ? titles : titles.splice(outline.has(fragment.toLowerCase()) ? 0 : 1, 1)),
      ...(fragment === fragment.toLowerCase() ? [] : [narrow("fragments with capitals")]),
      ...(prefix ? [narrow(`fragments that start with ${quoted(prefix)}`, ignoring(`#${prefix}*`))] : []),
      // A translation whose links were left in English is no sign of a page that the build adds to.
      ...(languageOf(file) ? [] : built),
      FRAGMENTS,
    ],
    // What only spells a heading in another way needs nothing unseen.
    excuses: heading && !holder ? [] : [...unseenOn(outline), ...(isScripted ? ["a script"] : [])],
    isPlain: isExact(site) && !heading && /^[a-z-]+$/.test(fragment),
  };
}
