import { slug } from "github-slugger";
import * as z from "zod";
import { LIKE_GITHUB } from "../../document/anchors-slugs.js";
import { joined } from "../../repository/address.js";
import { baseOf, pageUrl, stemIn, textOf, urlOf } from "../routes.js";
import { keysOf, lenient, those } from "../settings.js";
import type { Generator } from "../site.js";

export const starlight: Generator = {
  name: "starlight",
  betrayedBy: /["']@astrojs\/starlight/,
  config: /astro\.config\.[cm]?[jt]s$/,
  describe({ root, settings, text, tree, ...file }) {
    if (text !== "" && !text.includes("starlight")) return null;
    const config = z
      .looseObject({
        srcDir: z.string().default("src"),
        publicDir: z.string().default("public"),
        base: lenient(z.string()),
        trailingSlash: lenient(z.string()),
        build: lenient(z.object({ format: z.string() })),
      })
      .parse(settings);
    const [options] = those(
      z.looseObject({ $call: z.literal("starlight"), defaultLocale: lenient(z.string()) }),
      config.integrations,
    );
    const content = file.content ?? joined(root, config.srcDir, "content/docs");
    const pages = joined(root, config.srcDir, "pages");
    const ending = config.trailingSlash === "never" || config.build?.format === "file" ? "" : "/";
    const named = keysOf(options?.locales);
    // Where the languages are computed, they are the folders that look like one.
    const isLocale = (name: string): boolean =>
      named.length > 0
        ? named.includes(name)
        : options?.locales !== undefined && /^[a-z]{2}(?:-[a-z]{2,4})?$/.test(name);
    const main = options?.defaultLocale ?? (tree.hasFolder(joined(content, "en")) ? "en" : "root");

    return {
      content: [content, pages],
      base: baseOf(config.base),
      frontKeys: ["slug"],
      language: main,
      routes(path, front) {
        const own = stemIn(pages, path, /\.(?:astro|mdx?|html|[jt]s)$/);
        if (own !== undefined) return [pageUrl(own, ending)];
        const stem = stemIn(content, path, /\.(?:mdx?|markdown|mdoc)$/);
        if (stem === undefined || /(?:^|\/)_[^/]*$/.test(stem)) return [];
        const slugged = stem.split("/").map((part) => slug(part));
        return [pageUrl(textOf(front.slug) ?? slugged.join("/"), ending)];
      },
      // A page that is not translated is served from the default language.
      variants(route) {
        const [, first = "", ...rest] = route.split("/");
        return isLocale(first) ? [route, urlOf(main, ...rest), urlOf(...rest)] : [route];
      },
      statics: [[joined(root, config.publicDir), "/"]],
      // A plugin may write a folder's index, as starlight-openapi does.
      servesFolders: options?.plugins !== undefined,
      served: keysOf(config.redirects),
      styles: [LIKE_GITHUB],
      plainWidgets:
        /^<(?:Aside|Badge|Card|CardGrid|Code|FileTree|Fragment|Icon|Image|LinkButton|LinkCard|Steps|TabItem|Tabs)$/,
      includes: [joined(root, config.srcDir)],
      syntax: "mdx",
    };
  },
};
