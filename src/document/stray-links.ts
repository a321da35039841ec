// Text that was meant as a link, and that CommonMark shows as it is written.

export interface Stray {
  /** In order: `[a](b c.md)`, `[a] (b.md)`, `(a)[b.md]`, `[a]（b.md）`, `[a](b.md`, `[a]: b.md` in a paragraph, a link in HTML. */
  cause: "space" | "gap" | "reversed" | "brackets" | "unclosed" | "definition" | "html";
  /** Where it was meant to lead. */
  target: string;
  /** The whole text as a link, where that is clear. */
  mended?: string;
}

/** A link's URL, and its offset in the text that was searched. */
type Place = { kind: string; url: string; at: number };
type FoundStray = Place & { kind: "stray"; text: string; stray: Stray };

const TEXT = String.raw`(?<![\\\]])\[((?:[^[\]\n]|\[[^[\]\n]{0,100}\]){0,300})(?<!\\)\]`;
const ATTEMPT = new RegExp(
  String.raw`${TEXT}( ?[(（])((?:[^()（）\n]|\([^()\n]{0,100}\)){1,500})([)）]?)`,
  "g",
);
const REVERSED = /(?<![\w\\\])])\(([^()[\]\n]{1,300})\)\[([^\s[\]]{1,500})\](?![[(])/g;
const DEFINITION = /^ {0,3}\[([^[\]\n^]{1,300})\]: *(\S[^\n]{0,500})$/gm;
const ADDRESS = /^<?(?:https?:\/\/\w|\.{1,2}\/\w|\.\.\/|[/#][a-z][\w-])/i;
const FILE = /^[\w%][^"',;:=]*\.(?:mdx?|markdown|html|pdf|png|jpe?g|gif|svg|webp)(?:#\S*)?(?: +["'“].*)?$/i;
const TEMPLATE = /[{}$]|<%|<\?/;

const isTarget = (text: string): boolean => (ADDRESS.test(text) || FILE.test(text)) && !TEMPLATE.test(text);

/** `prose` is the text without its code and HTML, and `links` are those that the parser found in it. */
export function straysIn(text: string, prose: string, links: readonly Place[]): FoundStray[] {
  const found: FoundStray[] = [];
  const add = ({ 0: whole, 1: label = "", index }: RegExpExecArray, stray: Stray): void => {
    const url = text.slice(index, index + whole.length);
    found.push({ kind: "stray", url, text: label, at: index, stray });
  };

  for (const match of prose.matchAll(ATTEMPT)) {
    const { 1: label = "", 2: opening = "", 3: inside = "", 4: closing, index } = match;
    const start = index + label.length + 2 + opening.length;
    const end = start + inside.length;
    if (!isTarget(inside.trim()) || links.some(({ at }) => at >= start && at < end)) continue;
    // Code or a tag among the words makes them a remark in parentheses.
    if (opening !== "(" && (/\s/.test(inside) || !closing || !/\p{L}{2}/u.test(label))) continue;
    const target = text.slice(start, end).trim();
    const linkTo = (url: string): string => `${text.slice(index, start - opening.length)}(${url})`;
    if (opening.startsWith(" ")) add(match, { cause: "gap", target, mended: linkTo(target) });
    else if (opening === "（" || closing === "）") {
      add(match, { cause: "brackets", target, mended: linkTo(target) });
    } else if (!closing) add(match, { cause: "unclosed", target });
    else {
      const [, path = target, title = ""] = /^(.*?)( +"[^"]*")?$/.exec(target) ?? [];
      const url = path.replaceAll(" ", "%20");
      // Words after another host's address may be a title or a remark, and nothing can be looked up.
      const isPath = !/["'“”<>]|#.*%20/.test(url) && (!url.includes("://") || /\.[a-z]{2,4}$/i.test(url));
      add(match, { cause: "space", target: url, ...(isPath && { mended: linkTo(url + title) }) });
    }
  }
  for (const match of prose.matchAll(REVERSED)) {
    const { 1: label = "", 2: target = "", index } = match;
    const shown = text.slice(index + 1, index + 1 + label.length);
    if (isTarget(target)) add(match, { cause: "reversed", target, mended: `[${shown}](${target})` });
  }
  for (const match of prose.matchAll(DEFINITION)) {
    const { 2: target = "" } = match;
    if (isTarget(target)) add(match, { cause: "definition", target });
  }
  return found;
}

/** An HTML block runs to the next blank line, and Markdown in it is not read. */
export function straysInHtml(html: string): FoundStray[] {
  if (!html.includes("](") || /\smarkdown\b|<code\b|^\s*<\/?[A-Z]/.test(html)) return [];
  const text = html.replace(/<[^<>]*>/g, (tag) => " ".repeat(tag.length));
  return [...text.matchAll(ATTEMPT)]
    .filter(({ 2: opening, 3: target = "", 4: closing }) => opening === "(" && closing && isTarget(target))
    .map(({ 0: whole, 1: label = "", 3: target = "", index }) => ({
      kind: "stray",
      url: html.slice(index, index + whole.length),
      text: label,
      at: index,
      stray: { cause: "html", target },
    }));
}
