import { compile, match } from "path-to-regexp";
import * as z from "zod";
import { STYLES, VITEPRESS } from "../../document/anchors-slugs.js";
import { ifReadable } from "../../document/calls.js";
import { joined } from "../../repository/address.js";
import { baseOf, pageUrl, stemIn } from "../routes.js";
import { lenient } from "../settings.js";
import { beside, type Generator } from "../site.js";

/** Any but those that VitePress lists as files' endings. */
const UNKNOWN_ENDING =
  /\.(?!(?:3g[2p]|aac|ai|apng|au|avif|bin|bmp|cer|class|conf|cr[lt]|css|csv|dll|doc|eps|epub|exe|gif|gz|ics|ief|jar|jpe?g?|m?js|json(?:ld)?|m4a|man|midi?|mov|mp[234egp]|mpeg|og[agvx]|opus|otf|p10|p7[cms]|pdf|png|ps|qt|roff|rt[fx]|ser|svg|t|tiff?|tr|tsv?|ttf|txt|vtt|wav|web[amp]|woff2?|xhtml|xml|ya?ml|zip)$)\w+$/i;

export const vitepress: Generator = {
  name: "vitepress",
  betrayedBy: /^::: code-group/m,
  config: /\.vitepress\/config(?:\/index)?\.m?[jt]s$/,
  describe({ root, settings, text, ...file }) {
    const { srcDir, base, rewrites, cleanUrls } = z
      .object({
        srcDir: z.string().default("."),
        cleanUrls: z.unknown().optional(),
        base: lenient(z.string()),
        rewrites: z.record(z.string(), z.string()).default({}),
      })
      .parse(settings);
    const content = file.content ?? joined(root, srcDir);
    const rules = Object.entries(rewrites).map(rewriter);
    return {
      content: [content],
      base: baseOf(base),
      addsBase: "always",
      routes(path) {
        const stem = stemIn(content, path);
        if (stem === undefined) return [];
        const moved = rules.map((rewrite) => rewrite(`${stem}.md`)).find(Boolean);
        return [pageUrl(moved?.replace(/\.md$/, "") ?? stem, ".html")];
      },
      // A link to `setup.md` becomes one to `setup.html`, so it may also name a rewritten page.
      variants: (route) => [route.replace(/\.md$/, "")],
      files: (page, address) =>
        address.target.startsWith("/") && address.names === "asset"
          ? [joined(content, address.target)]
          : beside(page, address),
      statics: [[joined(content, "public"), "/"]],
      styles: /\bslugify\b/.test(text) ? STYLES : [VITEPRESS],
      plainWidgets: /^<(?:Badge|ClientOnly|script)$/,
      includes: [content],
      tags: ["arrows", "comment"],
      ...(!cleanUrls && !/\.\.\.|extends/.test(text) && { takesForPage: UNKNOWN_ENDING }),
    };
  },
};

/**
 * Takes `packages/:name/:rest*` to `:name/:rest*`. A pull request can write these patterns, so a group's own
 * expression is not run, and a pattern that could take very long is refused.
 */
function rewriter([from, to]: [string, string]): (path: string) => string | undefined {
  const tame = (pattern: string): string => pattern.replace(/\([^()]*\)/g, "(.*)");
  if (from.split(/[*+(]/).length > 5 || /[{}]|\)[*+]/.test(from)) throw new Error("a rewrite is too complex");
  const [matches, write] = [match(tame(from)), compile(tame(to), { validate: false })];
  return (path) => {
    const found = matches(path);
    // It may name a part that it doesn't match, and then the build fails too.
    return found ? ifReadable(() => write(found.params)) : undefined;
  };
}
