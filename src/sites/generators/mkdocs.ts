import * as z from "zod";
import { pythonMarkdown, STYLES } from "../../document/anchors-slugs.js";
import { joined } from "../../repository/address.js";
import { languagesIn } from "../../repository/languages.js";
import { baseOf, listOf, pageUrl, stemIn, textOf, urlOf } from "../routes.js";
import { keysOf, lenient, mappingOf } from "../settings.js";
import { beside, type Generator } from "../site.js";

const LANGUAGE_SUFFIX = /\.[a-z]{2}(?:[-_][a-z]{2,4})?$/i;
/** Plugins that find a linked page by its name alone. */
const FINDS_BY_NAME = ["autolinks", "ezlinks", "roamlinks"];

export const mkdocs: Generator = {
  name: "mkdocs",
  betrayedBy: /^(?:!!! \w|=== ")/m,
  config: /mkdocs\.ya?ml$/,
  async describe(file) {
    const { root, settings, tree } = file;
    const schema = z.looseObject({
      INHERIT: lenient(z.string()),
      docs_dir: z.string().optional(),
      site_url: lenient(z.string()),
      use_directory_urls: lenient(z.boolean()),
    });
    const own = schema.parse(settings);
    const config = { ...schema.parse((own.INHERIT && (await file.read(own.INHERIT))) ?? {}), ...own };
    const content = file.content ?? joined(root, config.docs_dir ?? "docs");
    const [plugins, extensions] = [optionsOf(config.plugins), optionsOf(config.markdown_extensions)];
    const toc = extensions.get("toc") ?? extensions.get("markdown.extensions.toc");
    const snippets = extensions.get("pymdownx.snippets");
    const includes = [...listOf(snippets?.base_path), "."].map((folder) => joined(root, folder));
    const url = (stem: string): string =>
      pageUrl(stem, config.use_directory_urls === false ? ".html" : "/", /(?<=^|\/)(?:index|README)$/);
    const apiDocs = plugins.get("mkdocstrings");
    const translated = plugins.has("i18n");
    const findsByName = FINDS_BY_NAME.some((plugin) => plugins.has(plugin));

    return {
      content: [content],
      base: baseOf(config.site_url),
      // A version or a language often comes between the host and the base, so that the base is not sure.
      addsBase: true,
      routes(path) {
        const stem = stemIn(content, path, /\.(?:md|markdown|ipynb)$/);
        return stem === undefined ? [] : [url(translated ? stem.replace(LANGUAGE_SUFFIX, "") : stem)];
      },
      variants: (route) => (translated ? [route, route.replace(/^\/[a-z]{2}(?:-\w+)?\//, "/")] : [route]),
      files(page, address) {
        // MkDocs rewrites Markdown's links only. Those in HTML are relative to the page's URL.
        if (address.link.kind === "html") return [];
        const name = address.target.split("/").at(-1) ?? "";
        const paths = address.target.startsWith("/")
          ? [joined(content, address.target)]
          : beside(page, address);
        const isIt = (path: string): boolean =>
          findsByName
            ? path.endsWith(`/${name}`)
            : paths.some((wanted) => anyLanguage(wanted) === anyLanguage(path));
        const searched = translated || findsByName;
        return searched && !paths.some((path) => tree.has(path))
          ? [...paths, ...tree.paths.filter(isIt)]
          : paths;
      },
      statics: [[content, "/"]],
      served: [
        ...keysOf(plugins.get("redirects")?.redirect_maps).map((path) => url(path.replace(/\.md$/, ""))),
        ...(plugins.has("blog") ? [urlOf(textOf(plugins.get("blog")?.blog_dir) ?? "blog", "*")] : []),
      ],
      styles: toc && "slugify" in toc ? STYLES : [pythonMarkdown(textOf(toc?.separator) ?? "-")],
      includes: [...includes, content],
      tags: [
        ...(snippets ? ["snippet"] : []),
        ...(plugins.has("include-markdown") ? ["relative"] : []),
        "bang",
      ],
      appended: listOf(snippets?.auto_append),
      labels: plugins.has("autorefs") || apiDocs ? "references" : null,
      foreignLabels: apiDocs ? (JSON.stringify(apiDocs).includes(".inv") ? "any" : "objects") : null,
      syntax: "lax",
      braces:
        ["macros", "markdownextradata", "include-markdown", "jinja2"].some((name) => plugins.has(name)) ||
        "hooks" in config,
    };
  },
};

const anyLanguage = (path: string): string => languagesIn(path)[0]?.plain ?? path;

/** Plugins and extensions are listed by name, with or without options, in a list or a mapping. */
function optionsOf(listed: unknown): Map<string, Record<string, unknown>> {
  const entries = [listed]
    .flat()
    .flatMap((item) => Object.entries(typeof item === "string" ? { [item]: {} } : mappingOf(item)));
  return new Map(entries.map(([name, options]) => [name.replace(/^material\//, ""), mappingOf(options)]));
}
