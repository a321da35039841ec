import * as z from "zod";
import { KRAMDOWN, LIKE_GITHUB } from "../../document/anchors-slugs.js";
import { folderOf, joined, within } from "../../repository/address.js";
import { nameOf } from "../../repository/tree.js";
import { baseOf, filled, listOf, pageUrl, stemIn, textOf, urlOf } from "../routes.js";
import { lenient, those } from "../settings.js";
import { beside, type Front, type Generator } from "../site.js";

const PAGE = /\.(?:md|markdown|html)$/;
const POST = /^(?:(.*)\/)?_posts\/(?:.*\/)?(\d{4})-(\d\d?)-(\d\d?)-(.+)$/;
const PERMALINKS: Record<string, string | undefined> = {
  date: "/:categories/:year/:month/:day/:title:output_ext",
  pretty: "/:categories/:year/:month/:day/:title/",
  ordinal: "/:categories/:year/:y_day/:title:output_ext",
  none: "/:categories/:title:output_ext",
};

export const jekyll: Generator = {
  name: "jekyll",
  betrayedBy: /\{%-? *(?:link|post_url) |\| *relative_url/,
  config: /_config\.ya?ml$/,
  // Jupyter Book's file has the same name.
  claims: (root, _, tree) => !tree.has(joined(root, "_toc.yml")),
  describe({ root, settings, tree, ...file }) {
    const permalink = lenient(z.string());
    const config = z
      .looseObject({
        source: z.string().default("."),
        baseurl: lenient(z.string()),
        permalink,
        plugins: lenient(z.array(z.string())),
        collections_dir: lenient(z.string()),
        collections: lenient(z.record(z.string(), z.object({ permalink }).catch({}))),
        kramdown: lenient(z.object({ input: z.string() })),
      })
      .parse(settings);
    // So has Hexo's.
    if ("source_dir" in config) return null;
    const content = file.content ?? joined(root, config.source);
    const style = PERMALINKS[config.permalink ?? "date"] ?? config.permalink ?? "";
    const ending = style.endsWith("/") ? "/" : ".html";
    const scope = z.object({ path: lenient(z.string()), type: lenient(z.string()) }).default({});
    const defaults = those(z.object({ scope, values: z.object({ permalink: z.string() }) }), config.defaults);

    function urlFor(written: string, front: Front): string | undefined {
      const stem = within(config.collections_dir ?? "", written) ?? written;
      const post = POST.exec(stem);
      const [, collection = post ? "posts" : "pages", inner = stem] =
        (!post && /^_([^/]+)\/(.*)/.exec(stem)) || [];
      const isPage = collection === "pages" && inner === stem;
      if (!post && !isPage && !config.collections?.[collection]) return undefined;
      const byDefault = defaults.findLast(
        ({ scope }) => (scope.type ?? collection) === collection && written.startsWith(scope.path ?? ""),
      );
      const pattern =
        textOf(front.permalink) ?? byDefault?.values.permalink ?? config.collections?.[collection]?.permalink;
      if (isPage && !pattern) return pageUrl(stem, ending, /(?<=^|\/)(?:index|README)$/);
      const name = post?.[5] ?? inner.split("/").at(-1) ?? "";
      const title = textOf(front.slug) ?? name;
      const [year, month, day] = (
        /^(\d{4})-(\d\d)-(\d\d)/.exec(textOf(front.date) ?? "")?.slice(1) ??
        post?.slice(2, 5) ??
        []
      ).map((part) => part.padStart(2, "0"));
      const categories = [post?.[1], front.category, front.categories].flatMap(listOf).join(" ");
      return filled(pattern ?? (post ? style : `/:collection/:path${ending}`), {
        ...{ collection, name, title, year, month, day, basename: name, output_ext: ".html" },
        path: isPage ? folderOf(stem) : inner,
        slug: title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-"),
        categories: categories.toLowerCase().replaceAll(" ", "/"),
      });
    }

    return {
      content: [content],
      runsCode: tree.hasFolder(joined(content, "_plugins")),
      base: baseOf(config.baseurl),
      frontKeys: ["permalink", "slug", "date", "category", "categories", "redirect_from"],
      routes(path, front) {
        const stem = stemIn(content, path, PAGE);
        const url = stem === undefined ? undefined : urlFor(stem, front);
        return url === undefined ? [] : [url, ...listOf(front.redirect_from).map((from) => urlOf(from))];
      },
      files(page, address) {
        const { link, target, names } = address;
        if (link.tag === "post_url") {
          return tree.named(nameOf(target)).filter((path) => path.includes("_posts/"));
        }
        const fromTop = link.tag === "link" || (names === "page" && target.startsWith("/"));
        if (!fromTop) return beside(page, address);
        return [joined(content, target), joined(content, config.collections_dir ?? "", target)];
      },
      statics: [[content, "/"]],
      // A site with no Gemfile is built by GitHub Pages, which has that plugin on.
      mayLeavePaths:
        !config.plugins?.includes("jekyll-relative-links") &&
        [root, ""].some((top) => tree.has(joined(top, "Gemfile"))),
      tags: ["link", "post_url", "relative"],
      styles: [(config.kramdown?.input.toLowerCase() ?? "gfm") === "gfm" ? LIKE_GITHUB : KRAMDOWN],
      plainWidgets:
        /^\{%-? *(?:(?:end)?(?:raw|highlight|if|unless|comment|capture)|else|elsif|assign|link|post_url)$|^\{\{/,
      includes: [joined(content, "_includes")],
      syntax: "lax",
    };
  },
};
