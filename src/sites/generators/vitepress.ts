import * as z from "zod";
import { STYLES, VITEPRESS } from "../../document/anchors-slugs.js";
import { joined } from "../../repository/address.js";
import { baseOf, pageUrl, stemIn } from "../routes.js";
import { lenient } from "../settings.js";
import { beside, type Generator } from "../site.js";

export const vitepress: Generator = {
  name: "vitepress",
  config: /\.vitepress\/config(?:\/index)?\.m?[jt]s$/,
  describe({ root, settings, text, ...project }) {
    const { srcDir, base, rewrites } = z
      .object({
        srcDir: z.string().default("."),
        base: lenient(z.string()),
        rewrites: z.record(z.string(), z.string()).default({}),
      })
      .parse(settings);
    const content = project.content ?? joined(root, srcDir);
    const rules = Object.entries(rewrites);
    return {
      content: [content],
      base: baseOf(base),
      addsBase: "always",
      routes(path) {
        const stem = stemIn(content, path);
        if (stem === undefined) return [];
        const moved = rules.map((rule) => rewritten(`${stem}.md`, rule)).find(Boolean);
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
    };
  },
};

/** Takes `packages/:name/:rest*` to `:name/:rest*`, a segment at a time. */
function rewritten(path: string, [from, to]: [string, string]): string | undefined {
  const segments = path.split("/");
  const values = new Map<string, string>();
  for (const part of from.split("/")) {
    const [, name, rest] = /^:(\w+)(.*)$/.exec(part) ?? [];
    const taken = segments.splice(0, rest && /[*+]/.test(rest) ? segments.length : 1).join("/");
    if (name) values.set(name, taken);
    if (taken === "" || (!name && taken !== part)) return undefined;
  }
  if (segments.length > 0) return undefined;
  return to.replace(/:(\w+)(?:\([^()]*\)|[*+])?/g, (_, name: string) => values.get(name) ?? "");
}
