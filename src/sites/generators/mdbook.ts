import * as z from "zod";
import { LIKE_GITHUB } from "../../document/anchors-slugs.js";
import { joined } from "../../repository/address.js";
import { baseOf, pageUrl, stemIn } from "../routes.js";
import { keysOf, lenient } from "../settings.js";
import type { Generator } from "../site.js";

const schema = z.object({
  book: z.object({ src: z.string().optional() }).optional(),
  output: lenient(z.object({ html: z.looseObject({ "site-url": lenient(z.string()) }) })),
});

export const mdbook: Generator = {
  name: "mdbook",
  betrayedBy: /\{\{#include /,
  config: /book\.toml$/,
  describe({ root, settings, ...file }) {
    const { book, output } = schema.parse(settings);
    const content = file.content ?? joined(root, book?.src ?? "src");
    return {
      content: [content],
      base: baseOf(output?.html["site-url"]),
      routes(path) {
        const stem = stemIn(content, path);
        return stem === undefined ? [] : [pageUrl(stem, ".html", /(?<=^|\/)(?:index|readme)$/i)];
      },
      // A link to `index.md` becomes one to `index.html`, which a README gives too.
      variants: (route) => [route.replace(/\.md$/, "")],
      statics: [[content, "/"]],
      served: ["/", "/print", ...keysOf(output?.html.redirect)],
      styles: [LIKE_GITHUB],
      tags: ["handlebars"],
      plainWidgets: /^</,
      braces: false,
    };
  },
};
