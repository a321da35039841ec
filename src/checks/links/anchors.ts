import { anchorBefore, type Heading } from "../../document/anchors.js";
import { cached, cachedWeakly, groupBy } from "../../document/groups.js";
import { wholeUrl, type Link } from "../../document/inline.js";
import type { Address } from "../../repository/address.js";
import { lettersOf, nearMatcher, only, wordsOf } from "../../repository/near.js";
import type { Outline } from "../../sites/outline.js";
import type { Site } from "../../sites/site.js";
import { isForeignLabel, type Labels } from "./labels.js";
import { quoted, replacing, type Fault } from "../note.js";

/** Offered by browsers, GitHub or a theme, numbered by a generator, or read by a script, as DocFX's tabs are. */
const PROVIDED =
  /^(?:_?top|readme|toc|table-of-contents|main|content|footer|comments|footnotes|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?|_\d+|id\d+|__.*|fn(?:ref)?[:-]?\d+|gh-(?:dark|light)-mode-only|(?:[/!]|tab\/).*|.*[=&].*)$/is;
const SAFE_ID = /^[\p{L}\p{M}\p{N}_.:/-]+$/u;

/** Something that a fragment can name: a heading, or an id or a label that its author set. */
type Target = Pick<Heading, "title" | "ids" | "aliases" | "explicit">;
type Finder = (fragment: string, text: string) => Target | undefined;

const findersIn = cachedWeakly((outline: Outline) => cached((labels: Labels) => finderFor(outline, labels)));

/** For a fragment that the outline lacks. Null when it may work all the same. `labels` hold across the site. */
export function missingAnchor(
  address: Address<Link>,
  outline: Outline,
  site: Site,
  labels: Labels,
): Fault | null {
  const { fragment, link } = address;
  if (outline.incomplete || outline.headings.length + labels.all.length === 0) return null;
  const onGitHub = site.showsFiles;
  if (PROVIDED.test(fragment) || (!onGitHub && outline.widgets().title(fragment))) return null;
  const meant = findersIn(outline)(labels)(fragment, link.text);
  const mayBeLabel = site.labels === "fragments" && address.target === "";
  if (mayBeLabel && isForeignLabel(site, fragment, labels, meant !== undefined)) return null;
  if (!meant && !onGitHub && mayBeMadeUnseen(address, outline, site)) return null;

  const recased = outline.has(fragment.toLowerCase()) ? fragment.toLowerCase() : undefined;
  const id = recased ?? (meant && sureId(meant, site));
  const advice = id
    ? quoted(`#${id}`)
    : meant
      ? `the heading ${quoted(meant.title)}`
      : "a heading that exists";
  const fault = brokenAnchor(address, `Link to ${advice}.`, id);
  // GitHub forgives letter case.
  return recased && onGitHub && !meant?.explicit ? { ...fault, severity: "info" } : fault;
}

/** By a widget, or by a script of a site of which nothing is known. */
function mayBeMadeUnseen({ fragment, link }: Address, outline: Outline, site: Site): boolean {
  const widgets = outline.widgets();
  return widgets.bringText || widgets.mayMake(fragment) || (link.kind === "html" && site.isGuess);
}

/** Undefined where it depends on a generator that is not known, or on how its markup is read. */
export function sureId({ ids, aliases }: Target, site: Site): string | undefined {
  const trimmed = (id: string): string => id.replace(/^-+|-+$/g, "");
  const rivals = site.styles.length > 1 ? [] : aliases.filter((id) => trimmed(id) !== trimmed(ids[0] ?? ""));
  return only([...new Set([...ids, ...rivals])]);
}

const ownId = (id: string): Target => ({ title: id, ids: [id], aliases: [], explicit: true });

function finderFor({ headings, anchors, parts }: Outline, labels: Labels): Finder {
  const ofHeadings = new Set(headings.flatMap(({ ids, aliases }) => [...ids, ...aliases]));
  const others = [...new Set([...anchors, ...labels.all])].filter((id) => !ofHeadings.has(id)).map(ownId);
  const near = nearMatcher<Target>([...headings, ...others], ({ ids }) => ids);
  const nearTitle = cached(() => nearMatcher(headings, ({ title }) => [title]));
  const byTitle = groupBy(headings, ({ title }) => lettersOf(title));
  // An anchor that the author put before a heading is how they mean it to be linked.
  const titled = (text: string): Target | undefined => {
    const heading = wordsOf(text).length > 1 ? only(byTitle.get(lettersOf(text))) : undefined;
    const id = heading && parts[0] && anchorBefore(parts[0], heading);
    return id ? ownId(id) : heading;
  };
  return (fragment, text) => near(fragment) ?? nearTitle()(fragment) ?? titled(text);
}

export function brokenAnchor(
  { link, written, fragment }: Address<Link>,
  suggestion: string,
  id?: string,
): Fault {
  const whole = { ...link, url: wholeUrl(link) };
  return {
    severity: "warning",
    description: `${quoted(`#${fragment}`)} matches no heading ${written ? `in ${quoted(written)}` : "on this page"}.`,
    suggestion,
    ...(id && SAFE_ID.test(id) ? replacing(whole, `#${id}`, whole.url.indexOf("#")) : {}),
  };
}
