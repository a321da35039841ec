// Links by label: `[text][label]`, and the labels that hold across a site, as in Sphinx and mkdocs-autorefs.
import type { Link } from "../../document/inline.js";
import { cachedWeakly } from "../../document/calls.js";
import { isSample } from "../../document/leaves.js";
import { folderOf } from "../../repository/address.js";
import { isTypo, nearMatcher } from "../../repository/near.js";
import type { Outline } from "../../sites/outline.js";
import type { Site } from "../../sites/site.js";
import type { Sites } from "../../sites/sites.js";
import { takesLabels, type Trace } from "../../sites/view.js";
import { quoted, replacing, warning, type Fault } from "../note.js";
import type { DeadLink } from "./targets.js";

/** The labels that a site's authors have set. */
export interface Labels {
  all: readonly string[];
  /** The one that a name clearly meant. */
  near(name: string): string | undefined;
  /** Whether a name starts as some of them do, such as with `syntax/`. */
  shareNamespace(name: string): boolean;
}

/** `Kettle.boil`, `Kettle` or `max_heat`. */
const OBJECT = /^(?=.*[._A-Z])[\w.]+$/;

const NO_LABELS = labelsOf([]);

function labelsOf(all: readonly string[]): Labels {
  const namespaceOf = (label: string): string => /^[\w-]+[/:]/.exec(label)?.[0] ?? "";
  const namespaces = new Set(all.map(namespaceOf).filter(Boolean));
  const near = nearMatcher(all, (label) => [label]);
  return { all, near, shareNamespace: (name) => namespaces.has(namespaceOf(name)) };
}

const ownLabels = cachedWeakly((all: Awaited<ReturnType<Sites["labels"]>>) =>
  labelsOf([...all.values()].filter(({ explicit }) => explicit).map(({ label }) => label)),
);

/** Those that a link may name: as `[](#label)`, or as `[](label)`, on a site that takes them. */
export async function labelsFor(sites: Sites, { site, address }: Trace): Promise<Labels> {
  const { target, fragment, names } = address;
  const isBare = !target || (!fragment && names === "route" && !/^[./]/.test(target));
  return isBare && takesLabels(site, address) ? ownLabels(await sites.labels(site)) : NO_LABELS;
}

/** Whether a label that no page sets may name an object of the code, or something in another project's docs. */
export function isForeignLabel(site: Site, label: string, looksOwn: boolean): boolean {
  if (site.foreignLabels === null) return false;
  // In brackets, any one word may be a function or a built-in type.
  if ((site.labels === "references" ? /^[\w.]+$/ : OBJECT).test(label)) return true;
  return site.foreignLabels === "any" && !looksOwn;
}

/** A missing page may have been meant as a label, of this project or another. Otherwise its `fault` stands. */
export async function asLabel(sites: Sites, dead: DeadLink, fault: Fault | null): Promise<Fault | null> {
  const { link, target } = dead.address;
  const labels = await labelsFor(sites, dead);
  if (labels === NO_LABELS) return fault;
  const meant = labels.near(target);
  if (!meant && !labels.shareNamespace(target)) {
    const isInOwnFolder = target.includes("/") && sites.tree.hasFolder(folderOf(dead.reach.paths[0] ?? ""));
    return isForeignLabel(dead.site, target, isInOwnFolder) ? null : fault;
  }
  const advice = meant ? `Link to ${quoted(meant)}.` : "Link to one that exists, or remove the link.";
  return warning(`${quoted(target)} is neither a page nor a label.`, advice, replacing(link, meant));
}

/** Looser than CommonMark, because a definition whose address is a template is one by the time it is read. */
const DEFINED = /\[([^[\]]{1,300})\]:/g;
/** Code that mkdocstrings or rustdoc resolves, a footnote, a citation, a range or a template. */
const NOT_A_LABEL = /\w\.\w|::|[`^@{}<>()$\\=*+|"']|^\W*$|^\w-\w|^[a-z]$|^\w*_\w*$|^[A-Z][a-z]+[A-Z]\w*$/;
const COMMENT = /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/|$)/g;

const normal = (label: string): string =>
  label
    .trim()
    .replace(/[\s>]+/g, " ")
    .toLowerCase();

const definitionsIn = cachedWeakly(({ parts, site }: Outline) => {
  const leaves = parts.flatMap(({ blocks }) => blocks.flatMap((block) => block.leaves));
  // Python-Markdown and kramdown also find a definition that is indented.
  const texts = leaves.filter(
    (leaf) => !isSample(leaf) || (leaf.kind === "verbatim" && site.syntax === "lax"),
  );
  const labels = texts.flatMap(({ content }) =>
    [...content.replace(COMMENT, "").matchAll(DEFINED)].map(([, label = ""]) => label),
  );
  return {
    defined: new Set(labels.map(normal)),
    usesDefinitions: leaves.some(({ kind }) => kind === "definition"),
    near: nearMatcher([...new Set(labels)], (label) => [label]),
  };
});

/** For `[text][label]`, by the definitions on its page. */
export function missingDefinition(link: Link, outline: Outline, site: Site): Fault | null {
  const { url: label, text } = link;
  const { defined, usesDefinitions, near } = definitionsIn(outline);
  if (outline.incomplete || defined.has(normal(label))) return null;
  const meant = label === text ? undefined : near(label);
  if (isForeignLabel(site, label, meant !== undefined)) return null;
  // Neither `[1][2]` nor `[INFO][main]` is meant as a link.
  if (!meant && (NOT_A_LABEL.test(label) || !/\p{Ll}{2}|\p{Lo}/u.test(text))) return null;
  // A one-word label may be one that the site's own code, or its generator, finds elsewhere.
  const mayBeSupplied = !/\s|^\d+$/.test(label) && (site.runsCode || (site.isGuess && !usesDefinitions));
  if (mayBeSupplied && !(meant && isTypo(label, meant))) return null;
  const fault = `The reference ${quoted(`[${label}]`)} has no definition, so it shows as plain text.`;
  const advice = meant ? `Use ${quoted(`[${meant}]`)}.` : `Add a line ${quoted(`[${label}]: URL`)}.`;
  return warning(fault, advice, meant?.includes("\n") ? undefined : replacing(link, meant));
}
