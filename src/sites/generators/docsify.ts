import { folderOf, joined } from "../../repository/address.js";
import { pageUrl, stemIn } from "../routes.js";
import type { Generator } from "../site.js";

export const docsify: Generator = {
  name: "docsify",
  config: /index\.html$/,
  claims: (root, _, tree) =>
    [".nojekyll", "_sidebar.md", "_navbar.md"].some((name) => tree.has(joined(root, name))),
  describe({ root, text, ...file }) {
    if (text !== "" && (!text.includes("$docsify") || /\b(?:basePath|alias):/.test(text))) return null;
    const content = file.content ?? root;
    return {
      content: [content],
      runsCode: true,
      routes(path) {
        const stem = stemIn(content, path);
        return stem === undefined ? [] : [pageUrl(stem, "", /(?<=^|\/)README$/)];
      },
      // Unless `relativePath` is on, a link to a page starts at the top, and one to an image beside its page.
      files(page, { target, names }) {
        const isBeside = /relativePath: *true/.test(text) || names === "asset" || target.startsWith(".");
        return [...(isBeside && !target.startsWith("/") ? [folderOf(page)] : []), content]
          .map((folder) => joined(folder, target))
          .flatMap((path) => (names === "route" ? [path, `${path}.md`, joined(path, "README.md")] : path));
      },
      syntax: "lax",
    };
  },
};
