// Labels that hold across a site, as in Sphinx and mkdocs-autorefs.
import type { Link } from "../document/inline.js";
import type { Address } from "../repository/address.js";
import { nearMatcher } from "../repository/near.js";
import type { Site } from "../sites/site.js";
import { quoted, replacing, type Fault } from "./note.js";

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

export function labelsOf(all: readonly string[]): Labels {
  const namespaceOf = (label: string): string => /^[\w-]+[/:]/.exec(label)?.[0] ?? "";
  const namespaces = new Set(all.map(namespaceOf).filter(Boolean));
  return {
    all,
    near: nearMatcher(all, (label) => [label]),
    shareNamespace: (name) => namespaces.has(namespaceOf(name)),
  };
}

export const NO_LABELS = labelsOf([]);

/** Whether a label that no page sets may name an object of the code, or something in another project's docs. */
export function isForeignLabel(site: Site, label: string, own: Labels, isNearMiss: boolean): boolean {
  if (site.foreignLabels === null) return false;
  // In brackets, any one word may be a function or a built-in type.
  if ((site.labels === "references" ? /^[\w.]+$/ : OBJECT).test(label)) return true;
  return site.foreignLabels === "any" && !isNearMiss && !own.shareNamespace(label);
}

/** For `[text](label)`. Null unless the site's labels show that it was meant as one. */
export function missingLabel({ link, target }: Address<Link>, own: Labels): Fault | null {
  const meant = own.near(target);
  if (!meant && !own.shareNamespace(target)) return null;
  return {
    severity: "warning",
    description: `${quoted(target)} is neither a page nor a label.`,
    suggestion: meant ? `Link to ${quoted(meant)}.` : "Link to one that exists, or remove the link.",
    ...(meant ? replacing(link, meant) : {}),
  };
}
