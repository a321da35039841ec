// What package.json, pyproject.toml, Cargo.toml and go.mod say of the things that a page mentions.
import { posix } from "node:path";
import { parse as parseToml } from "smol-toml";
import * as z from "zod";
import type { Config } from "../config/schema.js";
import { cached, ifReadable } from "../document/calls.js";
import { foldersAbove, joined } from "../repository/address.js";
import { accessTo, type Codebase } from "./code/codebase.js";
import { looksSecret } from "./code/secrets.js";
import type { Topics } from "./topics.js";

interface Manifest {
  name?: string;
  version?: string;
  /** The versions required, by runtime: `node`, `python`, `rust`, `go`. */
  engines: Record<string, string | undefined>;
  scripts: Record<string, string | undefined>;
  dependencies: Record<string, string | undefined>;
}

// A field of an unexpected shape, such as a version inherited from a workspace, costs only that field.
const text = z.string().optional().catch(undefined);
const table = z.record(z.string(), text).catch({});
const crates = z
  .record(z.string(), z.union([z.object({ version: text }).transform((crate) => crate.version), text]))
  .catch({});

const npm = z.object({
  name: text,
  version: text,
  engines: table,
  scripts: table,
  dependencies: table,
  devDependencies: table,
  peerDependencies: table,
});
const pyproject = z.object({
  project: z.object({
    name: text,
    version: text,
    "requires-python": text,
    dependencies: z.array(z.string()).catch([]),
  }),
});
const cargo = z.object({
  package: z.object({ name: text, version: text, "rust-version": text }),
  dependencies: crates,
});

/** Readers by file name. Each throws on a file that it can't make sense of. */
const FORMATS: Record<string, (source: string) => Manifest> = {
  "package.json"(source) {
    const { dependencies, devDependencies, peerDependencies, ...rest } = npm.parse(JSON.parse(source));
    return { ...rest, dependencies: { ...devDependencies, ...dependencies, ...peerDependencies } };
  },
  "pyproject.toml"(source) {
    const { name, version, dependencies, ...project } = pyproject.parse(parseToml(source)).project;
    return {
      name,
      version,
      engines: { python: project["requires-python"] },
      scripts: {},
      dependencies: pairs(dependencies.join("\n").toLowerCase(), /^([\w.-]+) ?(.*)/gm),
    };
  },
  "Cargo.toml"(source) {
    const { package: crate, dependencies } = cargo.parse(parseToml(source));
    const { name, version } = crate;
    return { name, version, engines: { rust: crate["rust-version"] }, scripts: {}, dependencies };
  },
  "go.mod": (source) => ({
    name: /^module (\S+)/m.exec(source)?.[1],
    engines: { go: /^go (\S+)/m.exec(source)?.[1] },
    scripts: {},
    dependencies: pairs(source, /^(?:require |\t)(\S+) (v\S+)$/gm),
  }),
};

function pairs(source: string, pattern: RegExp): Record<string, string | undefined> {
  return Object.fromEntries([...source.matchAll(pattern)].map(([, name = "", value]) => [name, value]));
}

const MAX_LINES = 12;
const MAX_LINE = 160;

/** A version, or a range of them, that a manifest asks for or has. */
export interface Requirement {
  name: string;
  range: string;
}

/** Gives what the manifests at each root, and those nearest to a page, say about its topics. */
export function createManifestFacts(
  codebases: () => Promise<readonly Codebase[]>,
  config: Config,
): (pagePath: string, topics: Topics) => Promise<{ lines: string[]; requirements: Requirement[] }> {
  const readerOf = cached(async (codebase: Codebase) => {
    const { name, repository } = codebase;
    // With no listing, only the root is tried.
    const listed = new Set((await repository.list()) ?? Object.keys(FORMATS));
    const access = accessTo(config, { repository, paths: [] });
    const pathsIn = (folder: string): string[] =>
      Object.keys(FORMATS)
        .map((file) => joined(folder, file))
        .filter((path) => listed.has(path) && access.allows(path));
    const manifestAt = cached(async (path: string) => {
      const [found, parse] = [await access.read(path), FORMATS[posix.basename(path)]];
      const manifest = "text" in found && ifReadable(() => parse?.(found.text.replaceAll("\r\n", "\n")));
      return manifest ? [{ path: posix.join(name, path), manifest }] : [];
    });
    return async (pagePath: string) => {
      // The page lies in none of `sources`, so only their roots count.
      const nearest = foldersAbove(name ? "" : pagePath).find((folder) => pathsIn(folder).length > 0);
      return (await Promise.all([...new Set([nearest ?? "", ""])].flatMap(pathsIn).map(manifestAt))).flat();
    };
  });

  return async (pagePath, topics) => {
    const read = (await codebases()).map(async (codebase) => (await readerOf(codebase))(pagePath));
    const found = (await Promise.all(read)).flat();
    return {
      lines: found.flatMap(({ path, manifest }) => describe(path, manifest, topics)),
      requirements: found.flatMap(({ manifest }) => requirementsOf(manifest)),
    };
  };
}

function requirementsOf({ name = "", version, engines, dependencies }: Manifest): Requirement[] {
  return Object.entries({ ...dependencies, ...engines, nodejs: engines.node, [name]: version }).flatMap(
    ([key, range]) => (range ? { name: key.toLowerCase(), range } : []),
  );
}

function describe(path: string, manifest: Manifest, topics: Topics): string[] {
  const { name, version, engines, scripts, dependencies } = manifest;
  const named = new Set(topics.mentions.map((mention) => mention.name));
  // "go" is an everyday word, so it counts only with a version.
  const aboutEngine = (engine: string): boolean =>
    named.has(engine) ||
    (engine === "node" && named.has("nodejs")) ||
    (engine !== "go" && topics.words.has(engine));
  const scriptNames = topics.scripts.size > 0 ? Object.keys(scripts).filter(isShowable) : [];
  const facts = [
    ...linesOf("requires", engines, aboutEngine),
    ...linesOf("depends on", dependencies, (key) => named.has(key) || topics.code.has(key)),
    ...linesOf("script", scripts, (key) => topics.scripts.has(key)),
    // Part of the list would suggest that the rest are missing.
    ...(scriptNames.length > 0 && scriptNames.length <= 40
      ? [`  all scripts: ${scriptNames.join(", ")}`]
      : []),
  ];
  const aboutIt = name !== undefined && version !== undefined && topics.words.has(name.toLowerCase());
  if (facts.length === 0 && !aboutIt) return [];
  return [`${path}: ${[name, version].filter(isShowable).join(" ")}`.trimEnd(), ...facts];
}

function linesOf(label: string, table: Manifest["scripts"], wanted: (key: string) => boolean): string[] {
  return Object.entries(table)
    .flatMap(([key, value]) =>
      value !== undefined && wanted(key) ? `  ${label} ${key}: ${value || "*"}` : [],
    )
    .filter(isShowable)
    .slice(0, MAX_LINES);
}

function isShowable(text: string | undefined): boolean {
  return text !== undefined && text.length <= MAX_LINE && !text.includes("\n") && !looksSecret(text);
}
