import { DOCUTILS, GITHUB, STYLES } from "../../document/anchors-slugs.js";
import { joined } from "../../repository/address.js";
import { pageUrl, stemIn } from "../routes.js";
import { beside, type Generator } from "../site.js";

const DOCUMENT = /\.(?:md|rst|ipynb)$/;
const API_DOCS = /auto(?:doc|api|summary)/;
const OTHER_PROJECTS = /intersphinx_mapping|^ *references:/m;

/** MyST's own engine, Jupyter Book, and Sphinx with MyST-Parser, whose `conf.py` is only searched for words. */
export const myst: Generator = {
  name: "myst",
  aliases: ["sphinx"],
  betrayedBy: /^(?:```|:::)\{(?:toctree|note|eval-rst)\}/m,
  config: /(?:myst\.yml|_toc\.yml|conf\.py)$/,
  describe({ root, path, text, ...file }) {
    const isSphinx = path.endsWith(".py");
    if (isSphinx && !text.includes("myst")) return null;
    const content = file.content ?? root;
    const [, extra = ""] = /^html_extra_path *= *\[\s*["']([^"']+)/m.exec(text) ?? [];
    return {
      content: [content],
      routes(page) {
        const stem = stemIn(content, page, DOCUMENT);
        return stem === undefined ? [] : [pageUrl(stem, ".html")];
      },
      files: (page, address) =>
        (address.target.startsWith("/") ? [joined(content, address.target)] : beside(page, address)).flatMap(
          (stem) => [stem, `${stem}.md`, `${stem}.rst`, `${stem}.ipynb`],
        ),
      statics: [[joined(content, extra), "/"]],
      served: ["/genindex", "/py-modindex", "/search", "/_static/*", "/_images/*"],
      styles: text.includes("heading_slug_func") ? STYLES : [GITHUB, DOCUTILS],
      wantsPaths: true,
      includes: [content],
      tags: ["directive"],
      labels: "fragments",
      foreignLabels: OTHER_PROJECTS.test(text) ? "any" : API_DOCS.test(text) ? "objects" : null,
      plainWidgets: /^/,
    };
  },
};
