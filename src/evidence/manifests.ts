import { posix } from "node:path";
import { cached } from "../document/groups.js";
import type { Repository } from "../repository/repository.js";
import { MANIFEST_FORMATS, type Manifest } from "./manifest-formats.js";
import { looksSecret } from "./secrets.js";
import type { Topics } from "./topics.js";

const MAX_ENTRIES = 12;
const MAX_ENTRY_LENGTH = 160;

/** Gives what the manifests at the root, and those nearest to a page, say about its topics. */
export function createManifestFacts(
  repository: Repository,
): (pagePath: string, topics: Topics) => Promise<string[]> {
  // With no listing, only the root is tried.
  const existing = cached(async () => new Set((await repository.list()) ?? Object.keys(MANIFEST_FORMATS)));
  const manifestAt = cached(async (path: string) => readManifest(path, await repository.text(path)));

  return async (pagePath, topics) => {
    const described = pathsFor(pagePath, await existing()).map(async (path) => {
      const manifest = await manifestAt(path);
      return manifest ? describe(path, manifest, topics) : [];
    });
    return (await Promise.all(described)).flat();
  };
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

function readManifest(path: string, text: string | null): Manifest | undefined {
  try {
    return text ? MANIFEST_FORMATS[posix.basename(path)]?.(text.replaceAll("\r\n", "\n")) : undefined;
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
    ...entries("requires", engines, aboutEngine),
    ...entries("depends on", dependencies, (key) => named.has(key) || topics.code.has(key)),
    ...entries("script", scripts, (key) => topics.scripts.has(key)),
    // Part of the list would suggest that the rest are missing.
    ...(scriptNames.length > 0 && scriptNames.length <= 40
      ? [`  all scripts: ${scriptNames.join(", ")}`]
      : []),
  ];
  const aboutIt = name !== undefined && version !== undefined && topics.words.has(name.toLowerCase());
  if (facts.length === 0 && !aboutIt) return [];
  return [`${path}: ${[name, version].filter(isShowable).join(" ")}`.trimEnd(), ...facts];
}

function entries(label: string, table: Manifest["scripts"], wanted: (key: string) => boolean): string[] {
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
