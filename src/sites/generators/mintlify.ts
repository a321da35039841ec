import * as z from "zod";
import type { Style } from "../../document/anchors-slugs.js";
import { joined } from "../../repository/address.js";
import { pageUrl, stemIn, urlOf } from "../routes.js";
import { mappingOf, those } from "../settings.js";
import type { Generator } from "../site.js";

/** What a URL would escape is kept, but for some punctuation and emoji, which go once the words are joined. */
const slug = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[\s.!~*'()-]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/[?,;:"[\]{}\u200d]|\ufe0f|\p{Extended_Pictographic}/gu, "");

const IDS: Style = {
  slug,
  repeated: (id, seen) => `${id}-${seen + 1}`,
  variants: (title) => [
    ...["’", ""].map((apostrophe) => slug(title.replaceAll("'", apostrophe))),
    // Its earlier ids kept a colon.
    slug(title.replaceAll(":", "\0")).replaceAll("\0", ":"),
  ],
};

export const mintlify: Generator = {
  name: "mintlify",
  config: /(?:docs|mint)\.json$/,
  async describe(file) {
    const config = mappingOf(file.settings);
    if (file.text !== "" && !("navigation" in config) && !file.text.includes("mintlify")) return null;
    const content = file.content ?? file.root;
    const moved = z.object({ $ref: z.string() }).safeParse(config.redirects).data;
    const redirects = moved ? await file.read(moved.$ref) : config.redirects;
    const directories = [...file.text.matchAll(/"directory": *"([^"]+)"/g)].map(([, name = ""]) => name);
    return {
      content: [content],
      addsBase: true,
      routes(path) {
        const stem = stemIn(content, path);
        if (stem === undefined || stem.startsWith("snippets/")) return [];
        // An index is also served under its own name, and links on it start from there.
        return [urlOf(stem), pageUrl(stem, "")];
      },
      // Each page is also served as Markdown.
      variants: (route) => [route.replace(/\.mdx?$/, "")],
      statics: [[content, "/"]],
      served: [
        "/",
        "/mcp",
        ...those(z.object({ source: z.string() }), redirects).map(({ source }) => source),
        ...(/"(?:open|async)api"/.test(file.text) ? ["api-reference", ...directories] : []).map(
          (name) => `${name}/*`,
        ),
      ],
      // A folder leads to its first page.
      servesFolders: true,
      styles: [IDS],
      plainWidgets: /^</,
      includes: [content, joined(content, "snippets")],
      syntax: "mdx",
    };
  },
};
