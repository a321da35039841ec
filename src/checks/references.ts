import type { Link } from "../document/inline.js";
import type { Page } from "../document/page.js";
import { nearMatcher } from "../repository/near.js";
import { includesText } from "./generated.js";
import { quoted, replacing, type Fault } from "./note.js";

/** Looser than CommonMark, because a definition whose address is a template is one by the time it is read. */
const DEFINED = /\[([^[\]]{1,300})\]:/g;
/** Code that mkdocstrings or rustdoc resolves, a footnote, a citation, a range or a template. */
const NOT_A_LABEL = /\w\.\w|::|[`^@{}<>()$\\=*+|"']|^\W*$|^\w-\w|^[a-z]$|^\w*_\w*$|^[A-Z][a-z]+[A-Z]\w*$/;

const normal = (label: string): string =>
  label
    .trim()
    .replace(/[\s>]+/g, " ")
    .toLowerCase();

/** Makes a function that judges one `[text][label]` of the page. */
export function referenceJudge(page: Page): (link: Link) => Fault | null {
  if (includesText(page)) return () => null;
  const labels = [...page.source.matchAll(DEFINED)].map(([, label = ""]) => label);
  const defined = new Set(labels.map(normal));
  const usesDefinitions = page.blocks.some((block) => block.leaves.some(({ kind }) => kind === "definition"));
  const near = nearMatcher([...new Set(labels)], (label) => [label]);

  return (link) => {
    const { url: label, text } = link;
    if (defined.has(normal(label)) || NOT_A_LABEL.test(label)) return null;
    // Neither `[1][2]` nor `[INFO][main]` is meant as a link.
    if (!/\p{Ll}{2}|\p{Lo}/u.test(text)) return null;
    // On a page with no definitions, a one-word label is likely an id that the generator finds elsewhere.
    if (!usesDefinitions && !/\s|^\d+$/.test(label)) return null;
    const meant = label === text ? undefined : near(label);
    return {
      severity: "warning",
      description: `The reference ${quoted(`[${label}]`)} has no definition, so it shows as plain text.`,
      suggestion: meant ? `Use ${quoted(`[${meant}]`)}.` : `Add a line ${quoted(`[${label}]: URL`)}.`,
      ...(meant && !meant.includes("\n") ? replacing(link, meant) : {}),
    };
  };
}
