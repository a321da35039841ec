import * as z from "zod";
import { joined, within } from "../../repository/address.js";
import { urlOf } from "../routes.js";
import { lenient, those } from "../settings.js";
import type { Project } from "../site.js";

/** A folder that one of Docusaurus's content plugins publishes: one version, in one language. */
export interface Section {
  kind: "docs" | "blog" | "pages";
  folder: string;
  route: string;
  /** Its translations' folder, below `i18n/LOCALE`. */
  translated: string;
  locale?: string;
  /** For a translation, the folder that it translates. */
  original?: string;
}

const KINDS = ["docs", "blog", "pages"] as const;
const FOLDERS = { docs: "docs", blog: "blog", pages: "src/pages" };
const ROUTES = { docs: "docs", blog: "blog", pages: "" };

export async function sectionsOf(project: Project): Promise<Section[]> {
  const { root, settings, tree } = project;
  const entry = z.tuple([z.string(), z.record(z.string(), z.unknown())]);
  const { presets, plugins } = z
    .object({ presets: z.unknown().optional(), plugins: z.unknown().optional() })
    .parse(settings);
  const preset = those(entry, presets)[0]?.[1] ?? {};
  const instances = KINDS.flatMap((kind) => {
    const added = those(entry, plugins).filter(([name]) => name.endsWith(`content-${kind}`));
    const all = [...added.map(([, options]) => options), preset[kind] ?? {}];
    return all
      .filter((options) => options !== false)
      .map((options, n) => ({ kind, options, first: n === 0 }));
  });
  const sections = await Promise.all(
    instances.map(({ kind, options, first }) =>
      versionsOf(project, kind, options, kind === "docs" && first ? project.content : undefined),
    ),
  );
  const i18n = joined(root, "i18n");
  const locales = new Set(tree.paths.flatMap((path) => within(i18n, path)?.split("/", 1) ?? []));
  const translations = sections.flat().flatMap((section) =>
    [...locales].map((locale) => {
      return {
        ...section,
        locale,
        original: section.folder,
        folder: joined(i18n, locale, section.translated),
      };
    }),
  );
  return [...sections.flat(), ...translations].filter(({ folder }) => tree.hasFolder(folder));
}

async function versionsOf(
  project: Project,
  kind: Section["kind"],
  options: unknown,
  content: string | undefined,
): Promise<Section[]> {
  const { id, path, routeBasePath, lastVersion, versions, disableVersioning } = z
    .object({
      id: z.string().default("default"),
      path: z.string().default(FOLDERS[kind]),
      routeBasePath: z.string().default(ROUTES[kind]),
      lastVersion: lenient(z.string()),
      versions: lenient(z.record(z.string(), z.object({ path: lenient(z.string()) }))),
      disableVersioning: lenient(z.boolean()),
    })
    .parse(options);
  const folder = content ?? joined(project.root, path);
  const plugin = `docusaurus-plugin-content-${kind}${id === "default" ? "" : `-${id}`}`;
  if (kind !== "docs") return [{ kind, folder, route: routeBasePath, translated: plugin }];

  const prefix = id === "default" ? "" : `${id}_`;
  const released = disableVersioning ? [] : those(z.string(), await project.read(`${prefix}versions.json`));
  const last = lastVersion ?? released[0] ?? "current";
  return ["current", ...released].map((version) => {
    const isCurrent = version === "current";
    const name = isCurrent ? version : `version-${version}`;
    const segment = versions?.[version]?.path ?? (version === last ? "" : isCurrent ? "next" : version);
    return {
      kind,
      folder: isCurrent ? folder : joined(project.root, `${prefix}versioned_docs`, name),
      route: urlOf(routeBasePath, segment),
      translated: `${plugin}/${name}`,
    };
  });
}
