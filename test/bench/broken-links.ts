// Breaks links on purpose. They are found by patterns of its own, so that what docmend can't see counts as missed.
import { createHash } from "node:crypto";

export interface Breakage {
  path: string;
  /** From 1. */
  line: number;
  form: string;
  how: "slip" | "gone";
  original: string;
  broken: string;
}

const LINKS = {
  tag: /\{%-? *(?:link|post_url) +([^\s%]+)|\{\{[<%] *(?:rel)?ref +"([^"]+)"|\{\{ *["'](\/[^"']+)["'] *\| *relative_url|useBaseUrl\(["']([^"']+)/dg,
  attribute: /<\w+\s(?:[^<>]*\s)?(?:href|src)="([^"{}\s]+)"/dg,
  definition: /^\[[^\]^]+\]: +([^\s{}]+)$/dg,
  inline: /\]\(([^\s(){}<>]+)[) ]/dg,
};
const OTHER_HOST = /^<?(?:[a-z]+:|\/\/|\$)/i;
const SEED = "docmend";

const hash = (text: string) => createHash("sha256").update(`${SEED} ${text}`).digest("hex");

/** The lines outside code and comments, with code spans blanked. */
function proseLines(text: string): string[] {
  let fence = "";
  const blank = (part: string) => part.replace(/[^\n]/g, " ");
  return text
    .replace(/<!--[^]*?-->|\{\/\*[^]*?\*\/\}/g, blank)
    .split("\n")
    .map((line) => {
      const [, marks] = /^[\s>]*(`{3,}|~{3,})/.exec(line) ?? [];
      if (marks?.startsWith(fence)) fence = fence ? "" : marks;
      return fence || marks ? "" : line.replace(/`[^`]*`/g, blank);
    });
}

function pathForm(syntax: string, path: string): string {
  if (syntax === "tag") return "Template tag";
  if (syntax === "attribute") return "`href` or `src`";
  if (syntax === "definition") return "Definition";
  if (/\.(?:mdx?|markdown)$/.test(path)) return "Path of a page";
  if (/\.(?!html$)[a-z]\w{1,4}$/.test(path)) return "Image or other file";
  return path.startsWith("/") ? "Route from the root" : "Relative route";
}

/** Swaps two letters in the name's longest word, or puts another word in its stead. */
function spoiled(name: string, how: Breakage["how"]): string {
  const [word] = (name.match(/[a-z]{5,}/gi) ?? []).sort((a, b) => b.length - a.length);
  if (!word) return name;
  return name.replace(word, how === "gone" ? "quokka" : word.slice(0, 2) + word[3] + word[2] + word.slice(4));
}

function breakagesOn(path: string, text: string): Breakage[] {
  const lines = text.split("\n");
  return proseLines(text).flatMap((prose, n) =>
    Object.entries(LINKS).flatMap(([syntax, pattern]) =>
      [...prose.matchAll(pattern)].flatMap(({ indices }) => {
        const [start, end] = indices!.slice(1).find(Boolean)!;
        const original = lines[n];
        const url = original.slice(start, end);
        if (OTHER_HOST.test(url)) return [];
        const [, folder, name, ending, fragment] = /^([^#]*\/(?=[^#]))?([^#./]*)([^#]*)(.*)$/
          .exec(url)!
          .map((part) => part ?? "");
        const target = folder + name + ending;
        const how = hash(`${path} ${n} ${start}`) < "8" ? "slip" : "gone";
        const ways = [
          [pathForm(syntax, target), folder + spoiled(name, how) + ending + fragment],
          [target ? "Fragment on another page" : "Fragment on its page", target + spoiled(fragment, how)],
        ];
        return ways
          .filter(([, written]) => written !== url)
          .map(([form, written]): Breakage => {
            const broken = original.slice(0, start) + written + original.slice(end);
            return { path, line: n + 1, form, how, original, broken };
          });
      }),
    ),
  );
}

/** Every way to break one link of the pages, in an order that is random and always the same. */
export function breakagesIn(pages: ReadonlyMap<string, string>): Breakage[] {
  return [...pages]
    .flatMap(([path, text]) => breakagesOn(path, text))
    .map((breakage) => ({ breakage, order: hash(`${breakage.path} ${breakage.line} ${breakage.broken}`) }))
    .sort((a, b) => a.order.localeCompare(b.order))
    .map(({ breakage }) => breakage);
}
