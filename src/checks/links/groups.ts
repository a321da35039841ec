// The groups in which witness.ts counts a link: by how it is written, and by what would have to be true for it to
// work. `/api/pot#kiln.Heat` is among the "links into `/api/`", and the "fragments that start with `kiln.`".
import type { Heading } from "../../document/anchors.js";
import { cachedWeakly } from "../../document/calls.js";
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
  /** So many different dead targets can be a habit, if not the usual number. */
  least?: number;
  /** Names its links in `ignore_links`. */
  glob?: string;
}

/** Fragments are counted together, and apart from the files and routes before them. */
export const FRAGMENT_FORM = "#";

/** One link as a witness, either for its fragment or for what stands before that. */
export interface Case {
  page: string;
  /** That of `formOf`, or `FRAGMENT_FORM`. */
  form: string;
  /** The same for links that lead to the same place. */
  target: string;
  works: boolean;
  /** The widest last. */
  groups: Group[];
  /** What may supply the target unseen, such as a wildcard redirect or a component. One that works does without. */
  excuses: string[];
}

export const FRAGMENTS: Group = { name: "fragments", least: 5 };

export const formGroup = (address: Address): Group => ({
  name: `links of the form "${formOf(address)}"`,
  least: 5,
});

const placeOf = (page: string, { target }: Address): string =>
  keyOf(urlOf(/^@?\//.test(target) ? "" : folderOf(page), target));

export function folderGroup(page: string, address: Address): Group {
  const folder = folderOf(placeOf(page, address));
  const glob = `${folderOf(address.target.replace(/\/$/, ""))}/*`.replace(/^\/(?=\*)|^(?:\.\.?\/)+/, "");
  return { name: `links into ${quoted(`${folder}/`)}`, glob };
}

/** Generators differ in what they make of capitals, and of each mark in a title. */
export function titleGroups({ title }: Pick<Heading, "title">): [capitals: Group, marks: Group] {
  const marks = [...new Set(title.replace(/[^\0-\x7f]/gu, "é").match(/^\d|[^a-z\d ]/gi))].sort().join("");
  return [
    { name: `links to headings ${title === title.toLowerCase() ? "without" : "with"} capitals` },
    { name: `links to headings with ${marks ? quoted(marks.replace(/\d/, "0")) : "plain words"}` },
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
  const meetsWildcard = reach.to === "nothing" ? reach.wildcard : reach.to === "file";
  return {
    page,
    form: formOf(address),
    target: placeOf(page, address),
    works: reach.to !== "nothing",
    groups: [folder, formGroup(address)],
    excuses: [
      ...(meetsWildcard ? [`a wildcard for ${folder.name}`] : []),
      ...(isUntranslated ? ["another language"] : []),
    ],
  };
}

function fragmentCase({ page, address, site, holder }: Trace, outline: Outline, file: string): Case | null {
  const { fragment, link, target } = address;
  if (!holder && outline.widgets().give(fragment)) return null;
  const heading = headingSpelt(outline, fragment);
  const [prefix] = /^[^\W_]+[-_.:/]/.exec(fragment) ?? [];
  const [capitals, marks] = heading ? titleGroups(heading) : [];
  const isRecased = outline.has(fragment.toLowerCase());
  // A translation whose links were left in English is no sign of a page that the build adds to.
  const isOriginal = languageOf(file) === "";
  const own = `#${fragment}`;
  const groups = [
    // A dead one is evidence only about the way in which it differs from the id.
    ...(holder ? [capitals, marks] : [isRecased ? capitals : marks]),
    fragment !== fragment.toLowerCase() && { name: "fragments with capitals" },
    prefix && { name: `fragments that start with ${quoted(prefix)}`, glob: `#${prefix}*` },
    // Two pages that lack the same section of their own both get it from the build.
    isOriginal &&
      !target &&
      !heading && { name: `links to their page's ${quoted(own)}`, glob: own, least: 2 },
    isOriginal && !isExact(site) && { name: `fragments of ${quoted(file)}` },
    FRAGMENTS,
  ];
  // A home page is often written in the application's own code.
  const isScripted = site.isGuess && (link.kind === "html" || target === "/");
  return {
    page,
    form: FRAGMENT_FORM,
    // Versions and translations of a page have the same fault.
    target: `${target === "" && !holder ? nameOf(file).split(".")[0] : file}#${fragment}`,
    works: holder !== undefined,
    groups: groups.flatMap((group) => group || []),
    // What only spells a heading in another way needs nothing unseen.
    excuses: heading && !holder ? [] : [...unseenOn(outline), ...(isScripted ? ["a script"] : [])],
  };
}
