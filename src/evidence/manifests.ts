// What package.json and its like say of the things that a page mentions.
import { posix } from "node:path";
import type { Config } from "../config/schema.js";
import { cached } from "../document/groups.js";
import { gateOf, type Codebase } from "./code/codebase.js";
import { looksSecret } from "./code/secrets.js";
import { MANIFEST_FORMATS, type Manifest } from "./manifest-formats.js";
import type { Topics } from "./topics.js";

const MAX_ENTRIES = 12;
const MAX_ENTRY_LENGTH = 160;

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
    const listed = (await repository.list()) ?? Object.keys(MANIFEST_FORMATS);
    const gate = gateOf(config, { repository, paths: [] });
    const existing = new Set(
      listed.filter((path) => posix.basename(path) in MANIFEST_FORMATS && gate.allows(path)),
    );
    const manifestAt = cached(async (path: string) => {
      const found = await gate.read(path);
      const manifest = "text" in found && readManifest(path, found.text);
      return manifest ? [{ path: posix.join(name, path), manifest }] : [];
    });
    return async (pagePath: string) =>
      (await Promise.all(pathsFor(name ? "" : pagePath, existing).map(manifestAt))).flat();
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

function pathsFor(pagePath: string, existing: ReadonlySet<string>): string[] {
  const inFolder = (folder: string[]): string[] =>
    Object.keys(MANIFEST_FORMATS)
      .map((name) => [...folder, name].join("/"))
      .filter((path) => existing.has(path));
  const folder = pagePath.split("/").slice(0, -1);
  while (folder.length > 0 && inFolder(folder).length === 0) folder.pop();
  return [...new Set([...inFolder(folder), ...inFolder([])])];
}

function readManifest(path: string, text: string): Manifest | undefined {
  try {
    return MANIFEST_FORMATS[posix.basename(path)]?.(text.replaceAll("\r\n", "\n"));
  } catch {
    return undefined;
  }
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
    .slice(0, MAX_ENTRIES);
}

function isShowable(text: string | undefined): boolean {
  return text !== undefined && text.length <= MAX_ENTRY_LENGTH && !text.includes("\n") && !looksSecret(text);
}
