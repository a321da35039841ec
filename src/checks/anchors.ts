import { distance } from "fastest-levenshtein";
import { anchorsOf, headingsOf, type Heading } from "../document/anchors.js";
import { groupBy } from "../document/groups.js";
import type { Page } from "../document/page.js";
import type { Address } from "../repository/address.js";
import { nearMatcher, only, wordsOf } from "../repository/near.js";
import { hasWidgets, includesText } from "./generated.js";
import { quoted, replacing, type Fault } from "./note.js";

/** What a link's fragment can reach on one page. */
export interface Outline {
  headings: Heading[];
  anchors: ReadonlySet<string>;
  has(fragment: string): boolean;
  /** The built page has headings that can't be seen here. */
  incomplete: boolean;
  /** Null when the fragment may work all the same. */
  judge(address: Address): Fault | null;
}

/** Offered by browsers, GitHub or a theme, numbered by a generator, or read by a script. */
const PROVIDED =
  /^(?:_?top|readme|toc|table-of-contents|main|content|footer|comments|footnotes|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?|_\d+|id\d+|__.*|fn(?:ref)?[:-]?\d+|gh-(?:dark|light)-mode-only|[/!].*|.*[=&].*)$/is;
const SAFE_ID = /^[\p{L}\p{M}\p{N}_.:-]+$/u;

const letters = (text: string): string => wordsOf(text).join("");

export function outlineOf(page: Page): Outline {
  const headings = headingsOf(page);
  const anchors = anchorsOf(page, headings);
  const incomplete = includesText(page);
  const front = page.blocks[0]?.kind === "frontmatter" ? page.blocks[0].text : "";
  const pageTitle = letters(/^title *[:=](.*)/m.exec(front)?.[1] ?? "");
  const has = (fragment: string): boolean => anchors.has(fragment.replace(/^user-content-|:~:.*/g, ""));
  let near: ((name: string) => Heading | undefined) | undefined;
  let byTitle: Map<string, Heading[]> | undefined;
  let widgets: boolean | undefined;

  const judge = (address: Address): Fault | null => {
    const { fragment, link } = address;
    if (has(fragment) || incomplete || headings.length === 0) return null;
    if (PROVIDED.test(fragment) || letters(fragment) === pageTitle) return null;
    near ??= nearMatcher(headings, ({ ids, title, explicit }) => (explicit ? [...ids, title] : ids));
    byTitle ??= groupBy(headings, ({ title }) => letters(title));
    widgets ??= hasWidgets(page);
    const named = wordsOf(link.text).length > 1 ? only(byTitle.get(letters(link.text))) : undefined;
    const meant = near(fragment) ?? named;
    if (!meant && (widgets || link.kind === "html")) return null;

    const recased = has(fragment.toLowerCase()) ? fragment.toLowerCase() : undefined;
    const id = recased ?? (meant && closestId(meant, fragment));
    const fault = brokenAnchor(
      address,
      id ? `Link to ${quoted(`#${id}`)}.` : "Link to a heading that exists.",
      id,
    );
    // GitHub forgives letter case, and a page without front matter may be read only there.
    const forgiven = recased && !front && !page.path.endsWith(".mdx") && !meant?.explicit;
    return forgiven ? { ...fault, severity: "info" } : fault;
  };
  return { headings, anchors, has, incomplete, judge };
}

/** Generators differ, and the fragment as written shows best which one its author had in mind. */
function closestId({ ids }: Heading, fragment: string): string | undefined {
  const cost = (id: string): number => distance(id, fragment.toLowerCase());
  return [...new Set(ids)].sort((a, b) => cost(a) - cost(b))[0];
}

export function brokenAnchor({ link, written, fragment }: Address, suggestion: string, id?: string): Fault {
  return {
    severity: "warning",
    description: `${quoted(`#${fragment}`)} matches no heading ${written ? `in ${quoted(written)}` : "on this page"}.`,
    suggestion,
    ...(id && SAFE_ID.test(id) ? replacing(link, `#${id}`, link.url.indexOf("#")) : {}),
  };
}
