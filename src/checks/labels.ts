// Labels that hold across a site, as in Sphinx and mkdocs-autorefs.
import type { Link } from "../document/inline.js";
import type { Address } from "../repository/address.js";
import { nearMatcher } from "../repository/near.js";
import type { Site } from "../repository/sites/site.js";
import { quoted, replacing, type Fault } from "./note.js";

/** `Kettle.boil`, `Kettle` or `max_heat`. */
const OBJECT = /^(?=.*[._A-Z])[\w.]+$/;

const namespaceOf = (label: string): string | undefined => /^[\w-]+[/:]/.exec(label)?.[0];

const sharesNamespace = (label: string, labels: readonly string[]): boolean =>
  namespaceOf(label) !== undefined && labels.some((other) => namespaceOf(other) === namespaceOf(label));

/** Whether a label that no page sets may name an object of the code, or something in another project's docs. */
export function isForeignLabel(
  { foreignLabels, labels: kind }: Site,
  label: string,
  labels: readonly string[],
  isNearMiss: boolean,
): boolean {
  if (foreignLabels === null) return false;
  // In brackets, any one word may be a function or a built-in type.
  if ((kind === "references" ? /^[\w.]+$/ : OBJECT).test(label)) return true;
  return foreignLabels === "any" && !isNearMiss && !sharesNamespace(label, labels);
}

/** For `[text](label)`. Null unless the site's labels show that it was meant as one. */
export function missingLabel({ link, target }: Address<Link>, labels: readonly string[]): Fault | null {
  const meant = nearMatcher(labels, (label) => [label])(target);
  if (!meant && !sharesNamespace(target, labels)) return null;
  return {
    severity: "warning",
    description: `${quoted(target)} is neither a page nor a label.`,
    suggestion: meant ? `Link to ${quoted(meant)}.` : "Link to one that exists, or remove the link.",
    ...(meant ? replacing(link, meant) : {}),
  };
}
