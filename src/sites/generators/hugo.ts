import * as z from "zod";
import { LIKE_GITHUB, STYLES } from "../../document/anchors-slugs.js";
import { folderOf, joined, within } from "../../repository/address.js";
import { nameOf } from "../../repository/tree.js";
import { baseOf, filled, listOf, stemIn, textOf, urlOf } from "../routes.js";
import { beside, type Front, type Generator } from "../site.js";
import { hugoSettings, type HugoSettings } from "./hugo-settings.js";

const PAGE = /\.(?:md|markdown|html|adoc|org|rst)$/;

export const hugo: Generator = {
  name: "hugo",
  betrayedBy: /\{\{[<%] *(?:rel)?ref /,
  config: /(?:config\/_default\/)?(?:hugo|config)\.(?:toml|ya?ml|json)$/,
  claims: (root, path, tree) =>
    /hugo\.\w+$|_default\//.test(path) ||
    (tree.hasFolder(joined(root, "content")) &&
      ["layouts", "archetypes", "themes"].some((name) => tree.hasFolder(joined(root, name)))),
  async describe(project) {
    const { root, tree } = project;
    if (z.object({ base_url: z.string() }).safeParse(project.settings).success) return null;
    const config = await hugoSettings(project);
    const { mounts, languages } = config;
    const locate = (path: string): { stem: string; language: string; top: string } | undefined => {
      const mount = mounts.find(({ folder }) => within(folder, path) !== undefined);
      const stem = mount && stemIn(mount.folder, path, PAGE);
      if (!mount || stem === undefined) return undefined;
      const suffix = languages.find((language) => stem.endsWith(`.${language}`));
      const bare = suffix ? stem.slice(0, -suffix.length - 1) : stem;
      return { stem: joined(mount.at, bare), language: suffix ?? mount.language, top: mount.folder };
    };
    const hasHook = config.embedsHooks || tree.named("render-link").some((path) => within(root, path));
    const inContent = tree.paths.flatMap((path) =>
      mounts.flatMap(({ folder }) => within(folder, path) ?? []),
    );

    return {
      content: mounts.map(({ folder }) => folder),
      base: baseOf(config.baseurl),
      runsCode: tree.named("render-heading").length > 0 || !config.githubIds,
      mayLeavePaths: !hasHook,
      // A hook, the theme's among them, may put the base before a link.
      addsBase: hasHook || config.hasTheme || config.rewritesUrls,
      ignoresCase: true,
      frontKeys: ["slug", "url", "aliases", ...(config.permalinks.size > 0 ? ["date", "title"] : [])],
      routes(path, front) {
        const page = locate(path);
        if (!page) return [];
        const prefix = config.prefixOf(page.language);
        const url = textOf(front.url);
        const own = url?.startsWith("/") ? url : urlOf(prefix, url ?? urlFor(page.stem, front, config));
        const aliases = listOf(front.aliases).flatMap((alias) =>
          alias.startsWith("/") ? [alias, urlOf(prefix, alias)] : urlOf(own, "..", alias),
        );
        return [own, ...aliases];
      },
      variants: (route, page) => [urlOf(config.prefixOf(locate(page)?.language ?? ""), route), route],
      files(page, address) {
        const { target, link, names } = address;
        const isRef = link.tag === "ref";
        const fromRoot = target.startsWith("/");
        // A link hook looks pages up as `ref` does. A theme that is not in the repository may have one.
        const looksUp = isRef || names === "page" || hasHook || (config.hasTheme && !fromRoot);
        if (!looksUp || link.kind === "html") return beside(page, address);
        const { top = root, language = "" } = locate(page) ?? {};
        const isBundle = /\/index\.[^/]+$/.test(page);
        const near = fromRoot ? [] : [folderOf(page), ...(isBundle ? [folderOf(folderOf(page))] : [])];
        const tops = target.startsWith(".") ? [] : [top, ...mounts.map(({ folder }) => folder)];
        const paths = [...near, ...tops].map((folder) => joined(folder, target));
        const stems = paths.map((path) => path.replace(/(?:\/_?index)?\.md$/, ""));
        const endings = ["", "/index", "/_index"].flatMap((end) => [`${end}.${language}.md`, `${end}.md`]);
        const byName = isRef && !target.includes("/") ? tree.named(nameOf(target)) : [];
        return [
          ...paths,
          ...stems.flatMap((stem) => endings.map((end) => stem + end)),
          ...byName.filter(locate),
        ];
      },
      statics: [...config.statics, ...mounts.map(({ folder, at }) => [folder, urlOf(at)] as const)],
      served: ["", ...languages].flatMap((language) =>
        [
          "/",
          ...config.taxonomies.map((name) => `${name}/*`),
          // A folder at the top is a section even without an index, and an adapter makes pages from data.
          ...new Set(inContent.flatMap((path) => /^[^/]+(?=\/)/.exec(path) ?? [])),
          ...inContent
            .filter((path) => path.endsWith("_content.gotmpl"))
            .map((path) => `${folderOf(path)}/*`),
        ].map((route) => urlOf(language, route)),
      ),
      tags: ["ref"],
      styles: config.githubIds ? [LIKE_GITHUB] : STYLES,
      plainWidgets: /^\{\{[<%] *\/?(?:ref|relref|figure|highlight|youtube|vimeo|param|details|qr)$/,
      includes: [...mounts.map(({ folder }) => folder), root],
    };
  },
};

function urlFor(stem: string, front: Front, { permalinks, uglyurls }: HugoSettings): string {
  const path = stem.replace(/(?:^|\/)_?index$/, "");
  if (path === "" || stem.endsWith("_index")) return urlized(`${path}/`);
  const [section = ""] = path.split("/");
  const name = path.split("/").at(-1) ?? "";
  const [slug, title] = [textOf(front.slug), textOf(front.title)];
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(textOf(front.date) ?? "") ?? [];
  const url = filled(permalinks.get(section) ?? "/:sections/:slugorfilename/", {
    ...{ year, month, day, section, title, sections: folderOf(path), slug: slug ?? title },
    ...{
      filename: name,
      contentbasename: name,
      slugorfilename: slug ?? name,
      slugorcontentbasename: slug ?? name,
    },
  });
  return urlized(uglyurls ? url.replace(/\/$/, ".html") : url);
}

const urlized = (url: string): string =>
  url
    .toLowerCase()
    .replace(/\s+/g, "-")
    .replace(/(?<!\/):|[^\p{L}\p{M}\p{N}./_#+~@:-]/gu, "");
