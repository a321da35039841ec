// The fragments that a page offers to links: `## Set up` gives `set-up`, and `<a id="old">` gives `old`.
import { slug as github } from "github-slugger";
import { STYLES, type Style } from "./anchors-slugs.js";
import type { Leaf, Page } from "./page.js";
import { spansOf } from "./spans.js";

export interface Heading {
  /** Its text as a reader sees it. */
  title: string;
  /** Of its block, in `page.blocks`. */
  position: number;
  /** Its author gave it an id, which replaces the generators' own. */
  explicit: boolean;
  /** Its fragment in each of the styles, in their order. */
  ids: string[];
  /** Fragments under rarer readings of its markup. */
  aliases: string[];
}

const MAX_HEADING = 1000;
/** `{#id}`, `{: .class #id}`, `[#id]` or an MDX comment at the end of a heading. */
const HEADING_ID =
  /\\?\{(?::?\s*(?:[^{}\s#]+\s+)*#+([^\s{}]+)[^{}]*|\s*\/\*\s*#?([^\s*]+)\s*\*\/\s*)\}\s*$|\[#([^\s[\]]+)\]\s*$/;
/** An HTML attribute, `{#id}` anywhere, and MyST's `(id)=` and `:name: id`. */
const OTHER_IDS = [
  /(?:id|name|anchor)\s*=\s*\{?["']?([^\s"'<>{}]+)/gi,
  /\{:?\s?(?:[.\w="-]{1,50} ){0,5}#([^\s{}]+)/g,
  /^\(([^\s()]+)\)=$/gm,
  /^[ \t]*:(?:name|label): +(\S+)/gm,
];
const LONE_ANCHOR = /^(?:<\w+ (?:id|name)="([^"\s]+)" ?\/?>(?:<\/\w+>)?|\(([^\s()]+)\)=)$/;
const STRESS = /(`+)[^`]*\1|(?<![\p{L}\p{N}_\\])(__?)([^_\s](?:[^_]*[^_\s\\])?)\2(?![\p{L}\p{N}_])/gu;
const FOOTNOTE = /^\[\^([^\]\s]+)\]:/;
const HTML_HEADING = /<h([1-6])\b[^<>]*>(.{1,300}?)<\/h\1>/gis;

/** Every fragment that the page offers: unless headings are given, under any common generator. */
export function anchorsOf(page: Page, headings: readonly Heading[] = headingsOf(page)): Set<string> {
  const anchors = new Set(headings.flatMap(({ ids, aliases }) => [...ids, ...aliases]));
  for (const leaf of page.blocks.flatMap((block) => block.leaves)) {
    for (const id of idsIn(leaf)) anchors.add(id);
  }
  anchors.delete("");
  return anchors;
}

export function headingsOf(page: Page, styles: readonly Style[] = STYLES): Heading[] {
  const counts = styles.map(() => new Map<string, number>());
  const numbered = (title: string): string[] =>
    styles.map(({ slug, repeated }, n) => {
      const id = slug(title);
      const seen = counts[n]?.get(id) ?? 0;
      counts[n]?.set(id, seen + 1);
      return seen ? repeated(id, seen) : id;
    });

  return page.blocks.flatMap((block, position) =>
    block.leaves.flatMap(headingsIn).map((text): Heading => {
      const marker = HEADING_ID.exec(text);
      const id = marker?.slice(1).find(Boolean);
      const [title = "", ...others] = readings(text.slice(0, marker?.index).trim());
      if (id) {
        // GitHub shows the braces as text.
        const aliases = styles.some(({ showsBraces }) => showsBraces)
          ? [github(readings(text)[0] ?? "")]
          : [];
        return { title, position, explicit: true, ids: styles.map(() => id), aliases };
      }
      const aliases = styles.flatMap(({ slug, variants }) => [
        ...others.map(slug),
        ...(variants?.(title, text) ?? []),
      ]);
      return { title, position, explicit: false, ids: numbered(title), aliases };
    }),
  );
}

/** The id of an element or a label that stands alone on the line before a heading. */
export function anchorBefore({ blocks }: Page, { position }: Heading): string | undefined {
  const own = blocks[position];
  const lines = (own?.kind === "html" ? own : blocks[position - 1])?.text.trim().split("\n") ?? [];
  const isAlone = lines.length === 1 || (own?.kind === "html" && own.leaves.flatMap(headingsIn).length === 1);
  return isAlone
    ? LONE_ANCHOR.exec(lines[0] ?? "")
        ?.slice(1)
        .join("")
    : undefined;
}

function headingsIn({ kind, content }: Leaf): string[] {
  if (kind === "heading") return [content.slice(0, MAX_HEADING)];
  if (kind !== "html") return [];
  // MDX reads a heading right under a component's tag.
  const marked = content.matchAll(/^[ \t]*(#{1,6}) (.{1,300})/gm);
  return [...content.matchAll(HTML_HEADING), ...marked].map(([, , text = ""]) => text.trim());
}

/** The heading's plain text, then the other ways in which generators read its markup. */
function readings(markdown: string): string[] {
  if (!/[[<&\\`_:{]/.test(markdown)) return [markdown];
  const text = plainText(markdown);
  // Underscores stress a word, unless they stand in code.
  const unstressed = markdown.replace(STRESS, (whole, _code, _marks, word?: string) => word ?? whole);
  const title = unstressed === markdown ? text : plainText(unstressed);
  const undecorated = title.replace(/:[\w+-]+(?::|\[[^[\]]*\])|\{[^{}]*\}+|\[\^[^[\]]*\]/g, "");
  const all = [title, text, undecorated];
  return [...new Set([title.trim(), ...all.flatMap((reading) => [reading, reading.trim()])])];
}

function plainText(markdown: string): string {
  const spans = /[<&\\]|\]\(/.test(markdown) ? spansOf({ text: markdown, offset: 0 }) : null;
  const plain = spans
    ?.map(({ node }) => (node.type !== "html" && "value" in node ? node.value : ""))
    .join("");
  return (plain ?? markdown.replaceAll("`", "")).replace(/\]\[[^[\]]*\]/g, "]");
}

function idsIn({ kind, content, info }: Leaf): string[] {
  // A MyST directive is written as a fence, and may name itself.
  if (kind === "verbatim" || (kind === "fence" && !info.includes("{"))) return [];
  const text = kind === "fence" ? `${info}\n${content}` : content;
  const ids = OTHER_IDS.flatMap((pattern) => [...text.matchAll(pattern)].map(([, id = ""]) => id));
  const [, note] = FOOTNOTE.exec(content) ?? [];
  const notes = note ? ["fn:", "fn-", "fn", "fnref:", "fnref-", "fnref", "footnote-", ""] : [];
  return ids.concat(notes.map((prefix) => `${prefix}${note ?? ""}`));
}
