// Finds the technologies that a page names: products in prose ("Node 18"), what a workflow or a Dockerfile uses,
// and, through packages.ts, the packages in its samples.
import { codeSpans, isProse, isSample } from "../../document/leaves.js";
import type { Block, Leaf, Page } from "../../document/page.js";
import type { Technology } from "../ports.js";
import { declaredIn, importedBy, installedBy, sight, type Sighting } from "./packages.js";
import { PRODUCTS } from "./products.js";

export interface Mention extends Technology {
  /** Numbers only, such as `4` for `@v4` and `18.2.0` for `^18.2.0`. */
  versions: string[];
  blockIds: string[];
}

/** Longer lines are data or minified code. Leaving them out also bounds the work of every pattern. */
const MAX_LINE = 400;

/** Those with a version come first, then those that most blocks name. */
export function technologiesOf(page: Page): Mention[] {
  const found = new Map<string, Technology & { versions: Set<string>; blockIds: Set<string> }>();
  for (const block of page.blocks) {
    for (const { source, name, version } of sightingsIn(block)) {
      const key = `${source} ${name}`;
      const mention = found.get(key) ?? { source, name, versions: new Set(), blockIds: new Set() };
      found.set(key, mention);
      mention.blockIds.add(block.id);
      if (version) mention.versions.add(version);
    }
  }
  return [...found.values()]
    .map((mention) => ({ ...mention, versions: [...mention.versions], blockIds: [...mention.blockIds] }))
    .sort(
      (a, b) =>
        Math.sign(b.versions.length) - Math.sign(a.versions.length) || b.blockIds.length - a.blockIds.length,
    );
}

export function sightingsIn(block: Block): Sighting[] {
  return block.leaves.flatMap((leaf) => {
    if (isSample(leaf)) return inSample(leaf);
    if (!isProse(leaf)) return [];
    const spans = codeSpans(leaf.content).filter((span) => span.length <= MAX_LINE);
    return [...namedIn(leaf.content), ...spans.flatMap((span) => [...installedBy(span), ...usedBy(span)])];
  });
}

function inSample(leaf: Leaf): Sighting[] {
  const language = /[a-z][\w-]*/.exec(leaf.info.toLowerCase().replace(/^\{code[\w-]*\}/, ""))?.[0] ?? "";
  const lines = leaf.content
    .replaceAll("\\\n", " ")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line.length <= MAX_LINE);
  return [
    ...lines.flatMap((line) => [...installedBy(line), ...usedBy(line), ...importedBy(line, language)]),
    ...declaredIn(lines, language),
  ];
}

const BY_SPELLING = new Map(PRODUCTS.flatMap((product) => product.spellings.map((word) => [word, product])));

const NAME = [...BY_SPELLING.keys()].join("|").replaceAll(".", "\\.");
// Two digits at most, which leaves out years, ports and status codes.
const NUMBER = String.raw`\d{1,2}(?:\.\d{1,3}){0,2}(?![\w%/]|[.,:-]\d| (?:times|[a-z]{0,5}seconds|minutes|hours|days|years|[kKMG]B)\b)`;
const MORE = String.raw`(?:(?:\.x|\+)?(?:, |,? (?:and|or) | \/ )v?${NUMBER}){0,5}`;
const NAMED_VERSION = new RegExp(
  String.raw`(?<![\w./@-])(${NAME})[*_\x60]{0,2}\s(?:versions?\s)?[*_\x60]{0,2}(?:>= ?)?v?(${NUMBER}${MORE})`,
  "g",
);

/** Well-known names that a version follows: "Firebase v9", "Node.js 20 or 22". */
function namedIn(prose: string): Sighting[] {
  const withoutTargets = prose.replace(/\]\([^\s()[\]]{0,300}\)/g, "");
  return [...withoutTargets.matchAll(NAMED_VERSION)].flatMap(([, spelling = "", list = ""]) => {
    const product = BY_SPELLING.get(spelling);
    if (!product) return [];
    return (list.match(/\d+(?:\.\d+)*/g) ?? [])
      .filter((version) => product.versions?.test(version) ?? true)
      .flatMap((version) => sight(product.source, product.name, version));
  });
}

const BY_IMAGE = new Map(PRODUCTS.map((product) => [product.image, product]));

const USES = /^(?:- )?uses: ["']?([\w-]+\/[\w.-]+)[\w./-]*@([\w.-]+)["']?(?: +# ?(\S+))?/;
/** The official actions need no `uses:` to be recognised, as in "add `actions/cache@v4`". */
const OFFICIAL_ACTION = /^(actions\/[\w-]+)@(v[\d.]+)$/;
const TAKES_IMAGE = /^(?:FROM |(?:- )?(?:image|container): )|\b(?:docker|podman) (?:run|pull) /;
const IMAGE = /[ "']([a-z]+):(\d{1,2}(?:\.\d+){0,2})(?=$|[ "'@-])/g;
const RUNTIME = /^(node|python|go|ruby|php)-version: (.+)/;

/** Actions, container images and runtimes in one trimmed line of a workflow, a Dockerfile or a shell. */
function usedBy(line: string): Sighting[] {
  const [, action, ref = "", comment] = USES.exec(line) ?? OFFICIAL_ACTION.exec(line) ?? [];
  if (action) return sight("action", action, /^[\da-f]{40}$/.test(ref) ? comment : ref);

  const [, runtime, values = ""] = RUNTIME.exec(line) ?? [];
  if (runtime) {
    const versions = values.split(/[#$]/)[0]?.match(/(?<![\w.-])\d{1,2}(?:\.\d+){0,2}/g) ?? [];
    return versions.flatMap((version) => sight("eol", runtime === "node" ? "nodejs" : runtime, version));
  }

  if (!TAKES_IMAGE.test(line)) return [];
  return [...line.matchAll(IMAGE)].flatMap(([, image = "", tag]) => {
    const product = BY_IMAGE.get(image);
    return product ? sight(product.source, product.name, tag) : [];
  });
}
