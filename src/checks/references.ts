import type { Link } from "../document/inline.js";
import { isSample } from "../document/leaves.js";
import { nearMatcher } from "../repository/near.js";
import type { Site } from "../sites/site.js";
import { isForeignLabel, NO_LABELS } from "./labels.js";
import { quoted, replacing, type Fault } from "./note.js";
import type { Outline } from "./outline.js";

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

/** Makes a function that judges one `[text][label]` of the page, by the definitions on it. */
export function referenceJudge({ parts, incomplete }: Outline, site: Site): (link: Link) => Fault | null {
  if (incomplete) return () => null;
  const leaves = parts.flatMap(({ blocks }) => blocks.flatMap((block) => block.leaves));
  // Python-Markdown and kramdown also find a definition that is indented.
  const texts = leaves.filter(
    (leaf) => !isSample(leaf) || (leaf.kind === "verbatim" && site.syntax === "lax"),
  );
  const labels = texts.flatMap(({ content }) =>
    [...content.replace(COMMENT, "").matchAll(DEFINED)].map(([, label = ""]) => label),
  );
  const defined = new Set(labels.map(normal));
  const usesDefinitions = leaves.some(({ kind }) => kind === "definition");
  const near = nearMatcher([...new Set(labels)], (label) => [label]);

  return (link) => {
    const { url: label, text } = link;
    if (defined.has(normal(label))) return null;
    const meant = label === text ? undefined : near(label);
    if (isForeignLabel(site, label, NO_LABELS, meant !== undefined)) return null;
    if (!meant) {
      // Neither `[1][2]` nor `[INFO][main]` is meant as a link.
      if (NOT_A_LABEL.test(label) || !/\p{Ll}{2}|\p{Lo}/u.test(text)) return null;
      // A one-word label may be an id that the generator finds elsewhere.
      if (site.generator === "unknown" && !usesDefinitions && !/\s|^\d+$/.test(label)) return null;
    }
    return {
      severity: "warning",
      description: `The reference ${quoted(`[${label}]`)} has no definition, so it shows as plain text.`,
      suggestion: meant ? `Use ${quoted(`[${meant}]`)}.` : `Add a line ${quoted(`[${label}]: URL`)}.`,
      ...(meant && !meant.includes("\n") ? replacing(link, meant) : {}),
    };
  };
}
