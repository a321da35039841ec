// Finds the packages, runtimes and actions that a page names. Each file in sightings/ reads one way of naming them.
import { codeSpans, isProse, isSample } from "../../document/leaves.js";
import type { Block, Leaf, Page } from "../../document/page.js";
import type { Technology } from "../ports.js";
import { installedBy } from "./sightings/commands.js";
import { declaredIn } from "./sightings/dependencies.js";
import { importedBy } from "./sightings/imports.js";
import { namedIn, usedBy } from "./sightings/products.js";
import type { Sighting } from "./sightings/sighting.js";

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
      const entry = found.get(key) ?? { source, name, versions: new Set(), blockIds: new Set() };
      found.set(key, entry);
      entry.blockIds.add(block.id);
      if (version) entry.versions.add(version);
    }
  }
  return [...found.values()]
    .map((entry) => ({ ...entry, versions: [...entry.versions], blockIds: [...entry.blockIds] }))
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
