import { digest } from "../../document/digest.js";
import { positionOf } from "../../document/index-page.js";
import type { Page } from "../../document/page.js";
import type { Section } from "../../evidence/gather.js";
import type { Part } from "./parts.js";

export interface ShownPage {
  page: Page;
  part: Part;
  /** They stand in for block ids, which repeat when a message holds several pages. */
  labels?: ReadonlyMap<string, string>;
}

/**
 * The user message of a call: data sections, the page's blocks, then more data. Every line that gives it
 * structure carries a tag that occurs nowhere in the data, so no text can pass for a label or end a section.
 */
export function writeMessage(before: Section[], pages: ShownPage[], after: Section[] = []): string {
  const tag = tagFor([
    ...[...before, ...after].flatMap(({ title, body }) => [title, body]),
    ...pages.flatMap(({ page, part }) => [page.path, ...part.shown.map(({ text }) => text)]),
  ]);
  const section = ({ title, body }: Section): string =>
    `<data ${tag} title=${JSON.stringify(title)}>\n${body}\n</data ${tag}>`;
  return [...before.map(section), ...pages.map((one) => writePage(one, tag)), ...after.map(section)].join(
    "\n",
  );
}

function writePage({ page, part, labels }: ShownPage, tag: string): string {
  const lines = [`<page ${tag} path=${JSON.stringify(page.path)}>`];
  let expected = 0;
  for (const { id, kind, text } of part.shown) {
    const at = positionOf(page, id);
    if (at !== expected) lines.push(`[...] ${tag}`);
    const purpose = part.underReview.has(id) ? "review" : "context";
    lines.push(`[${labels?.get(id) ?? id}] ${kind} ${purpose} ${tag}`, text, "");
    expected = at + 1;
  }
  if (expected < page.blocks.length) lines.push(`[...] ${tag}`);
  return [...lines, `</page ${tag}>`].join("\n");
}

/** Derived from the data rather than drawn at random, so that a run can be replayed. */
function tagFor(texts: readonly string[]): string {
  const all = texts.join("\n");
  for (let seed = digest(all), length = 4; ; seed = digest(seed), length++) {
    const tag = `#${seed.slice(0, length)}`;
    if (!all.includes(tag)) return tag;
  }
}
