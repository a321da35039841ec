import * as z from "zod";
import { LIKE_GITHUB } from "../../document/anchors-slugs.js";
import { joined } from "../../repository/address.js";
import { pageUrl, stemIn } from "../routes.js";
import { those } from "../settings.js";
import type { Generator } from "../site.js";

export const docfx: Generator = {
  name: "docfx",
  config: /docfx\.json$/,
  describe({ root, settings, ...file }) {
    const { metadata } = z.looseObject({}).parse(settings);
    const content = file.content ?? root;
    const made = those(z.object({ dest: z.string().optional(), output: z.string().optional() }), metadata);
    return {
      content: [content],
      routes(path) {
        const stem = stemIn(content, path, /\.(?:md|yml)$/);
        return stem === undefined ? [] : [pageUrl(stem, ".html")];
      },
      statics: [[content, "/"]],
      served: made.map(({ dest, output }) => `${joined(output ?? dest ?? "api")}/*`),
      styles: [LIKE_GITHUB],
      tags: ["bracket"],
      includes: [content],
      braces: false,
    };
  },
};
