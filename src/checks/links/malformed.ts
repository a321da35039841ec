// Links that are wrong whatever files exist.
import type { Link } from "../../document/inline.js";
import type { Page } from "../../document/page.js";
import type { Stray } from "../../document/stray-links.js";
import type { Address } from "../../repository/address.js";
import type { Site } from "../../sites/site.js";
import { quoted, replacing, warning, type Fault } from "../note.js";
import { COMMITTED } from "./targets.js";

/** Each cause with its way out, and the syntaxes that make a link of it all the same. */
const STRAYS: Record<Stray["cause"], [cause: string, wayOut: string, forgivenBy: Site["syntax"][]]> = {
  space: [
    "its address holds a space, or a title that is not in plain quotes",
    "Write each space as `%20`.",
    ["lax"],
  ],
  gap: ["a space parts its text from its address", "Remove the space.", []],
  reversed: ["its brackets and parentheses are swapped", "Write `[text](address)`.", []],
  brackets: ["its parentheses are full-width", "Use plain parentheses.", []],
  unclosed: ["its parenthesis is not closed on that line", "Close it with `)`.", ["lax"]],
  definition: [
    "a definition can't continue a paragraph, or have a bracket in its label or a space in its address",
    "Give it a paragraph of its own, a label without brackets and an address without spaces.",
    ["lax"],
  ],
  html: [
    "Markdown is not read inside an HTML block",
    "Put a blank line after the opening tag, or write the link in HTML.",
    ["lax", "mdx"],
  ],
};

/** `leadsSomewhere` says that its target is not known to be missing, so that the fix makes a link that works. */
export function strayLink(
  link: Link,
  { cause, mended }: Stray,
  syntax: Site["syntax"],
  leadsSomewhere: boolean,
): Fault | null {
  const [why, wayOut, forgivenBy] = STRAYS[cause];
  if (forgivenBy.includes(syntax)) return null;
  const advice = cause === "space" && !mended ? 'Write `[text](address "title")`.' : wayOut;
  const fix = leadsSomewhere ? replacing(link, mended) : undefined;
  return warning(`${quoted(link.url)} shows as plain text, because ${why}.`, advice, fix);
}

export function malformedLink(link: Link): Fault | null {
  if (link.kind !== "inline" && link.kind !== "image") return null;
  const [, inner] = /^\(((?:https?:|[./#])[^()\s]*)\)$/.exec(link.url) ?? [];
  const schemeless =
    /^www\.[\w-]+\.[a-z]{2}/i.test(link.url) && !COMMITTED.test(link.url.replace(/\/.*/, ""));
  const meant = inner ?? (schemeless ? `https://${link.url}` : undefined);
  if (!meant) return null;
  const cause = inner ? "has a second pair of parentheses" : "has no `https://`, so it is read as a file";
  const fault = `The link to ${quoted(link.url)} ${cause}.`;
  return warning(fault, `Link to ${quoted(meant)}.`, replacing(link, meant));
}

/** For a link to a file that exists. One with attributes, as in `[a](b.crt){target=_self}`, is left as it is. */
export function mangledLink({ source }: Page, { link, target, names }: Address, site: Site): Fault | null {
  const isPlain = names === "asset" && link.kind === "inline" && !source.includes(`${link.url}){`);
  if (!isPlain || !site.takesForPage?.test(target)) return null;
  const fault = `The site does not know the ending of ${quoted(target)}, and adds \`.html\` to the link.`;
  return warning(fault, "Write the link in HTML, with `download`.");
}
