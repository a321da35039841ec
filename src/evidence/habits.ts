// How a page is written, so that a patch can be committed as it stands.
import { groupBy } from "../document/collections.js";
import { linksOf, type Link } from "../document/inline.js";
import type { Page } from "../document/page.js";
import { addressOf } from "../repository/address.js";
import type { Section } from "./gather.js";

/** A shorter paragraph fits on one line under any habit. */
const LONG_PARAGRAPH = 130;
/** The share of cases that makes a habit. */
const MOST = 0.7;
const SENTENCE_END = /[.!?:。！？]["'”’)*_`]*$/;

export function habitsOf(page: Page): Section[] {
  const body = [wrapping(page), linking(page)].filter(Boolean).join("\n");
  return body ? [{ title: "The page's habits", body }] : [];
}

function wrapping({ blocks }: Page): string | null {
  const paragraphs = blocks
    .filter(({ kind, text }) => kind === "paragraph" && (text.length > LONG_PARAGRAPH || text.includes("\n")))
    .map(({ text }) => text.split("\n"));
  const wrapped = paragraphs.filter((lines) => lines.length > 1);
  if (paragraphs.length < 2) return null;
  if (wrapped.length <= paragraphs.length * (1 - MOST)) return "A paragraph is one line, however long.";
  if (wrapped.length < paragraphs.length * MOST) return null;

  const broken = wrapped.flatMap((lines) => lines.slice(0, -1));
  if (broken.filter((line) => SENTENCE_END.test(line.trimEnd())).length >= broken.length * MOST) {
    return "Each sentence starts a new line.";
  }
  // An address can't be broken, so its line says nothing of the width.
  const widths = broken
    .filter((line) => !/\]\(|:\/\//.test(line))
    .map((line) => line.length)
    .sort((a, b) => a - b);
  const width = widths[Math.floor(widths.length * 0.9)];
  return width === undefined ? null : `Prose is wrapped: a line holds at most about ${width} characters.`;
}

function linking({ blocks }: Page): string | null {
  const links = blocks.flatMap(linksOf).filter(({ kind }) => kind !== "image" && kind !== "html");
  const byReference = links.filter(({ kind }) => kind === "definition").length;
  const inline = links.filter(({ kind }) => kind === "inline").length;
  const forms = groupBy(
    links.filter((link) => formOf(link) !== ""),
    formOf,
  );
  const total = [...forms.values()].flat().length;
  const [form, [example] = []] = [...forms].find(([, same]) => same.length >= total * MOST) ?? [];
  const habits = [
    byReference > inline &&
      "Links are written by reference, as `[text][label]`. A patch can't add a definition.",
    example && `A link to another page is ${form}, such as ${JSON.stringify(example.url)}.`,
  ];
  return habits.filter(Boolean).join("\n");
}

/** Empty unless it leads to another page. */
function formOf(link: Link): string {
  const address = addressOf(link);
  if (!address || address.target === "" || address.names === "asset") return "";
  if (link.tag) return "a target inside a template tag";
  const start = address.target.startsWith("/") ? "from the root" : "relative to the page";
  return address.names === "page" ? `the file's path, ${start}` : `a route with no .md, ${start}`;
}
