// Links that Markdown's own syntax doesn't make: attributes of HTML and JSX, and the tags of templates.

/** `base` stands for all tags that put the site's base before a route, such as `useBaseUrl`. */
export type Tag = "link" | "post_url" | "ref" | "base";
type FoundInTag = { kind: "html" | "tag"; url: string; text: ""; at: number; tag?: Tag; suffix?: string };

const ELEMENT = /<(a|img|source|video|audio|iframe|[A-Z][\w.]*)\s(?:[^<>"]|"[^"<]{0,500}"|(?<==)>){1,1000}/g;
const ATTRIBUTE = /\s(href|src|to)=\{?(["'])([^"'<>\n]*)(?=\2(?! *\+))/dg;

/** Each has the target as its first group, and ends with the tag. */
const TAGS: [Tag, RegExp][] = [
  ["link", /\{%-? *link +["']?([^\s"'{}%]+)["']? *-?%\}/dg],
  ["post_url", /\{%-? *post_url +([^\s"'{}%]+) *-?%\}/dg],
  ["ref", /\{\{[<%] *(?:rel)?ref +(?:path=)?["`]?([^\s"`{}=<>%]+)["`]? *[>%]\}\}/dg],
  ["base", /\{\{-? *["'](\/[^"'\n]*)["'] *\| *(?:relative|absolute)_url *-?\}\}/dg],
  ["base", /\{\{ *site\.baseurl *\}\}(\/[^\s"'()<>{}]*)(?=[\s"')>]|$)/dg],
  ["base", /\buseBaseUrl\( *["']([^"'\n]+)["'] *\)/dg],
];
const FRAGMENT = /^\/?#[^\s"'()<>{}]+(?=[\s"')>]|$)/;

export function inAttributes(text: string): FoundInTag[] {
  if (!/(?:href|src|to)=/.test(text)) return [];
  return [...text.matchAll(ELEMENT)].flatMap(({ 0: element, 1: name = "", index }) =>
    [...element.matchAll(ATTRIBUTE)].flatMap(({ 1: attribute, 3: url = "", indices }): FoundInTag[] => {
      // A component may give any meaning to a value that doesn't look like an address.
      const isLink = /^[a-z]/.test(name)
        ? attribute !== "to"
        : (attribute === "src" ? /^\/.*\.(?:png|jpe?g|gif|svg|webp|avif|mp4)$/ : /^[./#]/).test(url);
      return isLink ? [{ kind: "html", url, text: "", at: index + (indices?.[3]?.[0] ?? 0) }] : [];
    }),
  );
}

export function inTemplateTags(text: string): FoundInTag[] {
  if (!/\{[{%]|useBaseUrl/.test(text) || /\{%-? *raw\b/.test(text)) return [];
  return TAGS.flatMap(([tag, pattern]) =>
    [...text.matchAll(pattern)].map(({ 0: whole, 1: url = "", index, indices }): FoundInTag => {
      const [at, end] = [indices?.[1]?.[0] ?? 0, index + whole.length];
      const fragment = url.includes("#") ? undefined : FRAGMENT.exec(text.slice(end, end + 300))?.[0];
      const suffix = fragment && text.slice(at + url.length, end) + fragment;
      return { kind: "tag", tag, url, text: "", at, ...(suffix && { suffix }) };
    }),
  );
}
