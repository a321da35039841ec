import { posix } from "node:path";
import { decodePlain } from "../../document/encoding.js";
import type { Files } from "../ports.js";
import { MANIFEST_FORMATS, type Manifest } from "./manifest-formats.js";
import { looksSecret } from "./secrets.js";
import type { Subject } from "./subject.js";

const MAX_BYTES = 256 * 1024;
const MAX_READS = 20;
const MAX_ENTRIES = 12;
const MAX_ENTRY_LENGTH = 160;

/** Gives what the manifests at the root, and those nearest to a page, say about its subject. */
export function createManifestFacts(files: Files): (pagePath: string, subject: Subject) => Promise<string[]> {
  let listing: Promise<Set<string>> | undefined;
  const manifests = new Map<string, Promise<Manifest | null>>();
  const manifestAt = async (path: string): Promise<Manifest | null> => {
    if (!manifests.has(path) && manifests.size < MAX_READS) manifests.set(path, readManifest(files, path));
    return manifests.get(path) ?? null;
  };

  return async (pagePath, subject) => {
    const paths = pathsFor(pagePath, await (listing ??= listManifests(files)));
    const described = paths.map(async (path) => {
      const manifest = await manifestAt(path);
      return manifest ? describe(path, manifest, subject) : [];
    });
    return (await Promise.all(described)).flat();
  };
}

/** With no listing, only the root is tried. */
async function listManifests(files: Files): Promise<Set<string>> {
  const paths = (await files.list().catch(() => null)) ?? Object.keys(MANIFEST_FORMATS);
  return new Set(paths.filter((path) => Object.hasOwn(MANIFEST_FORMATS, posix.basename(path))));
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

async function readManifest(files: Files, path: string): Promise<Manifest | null> {
  try {
    const bytes = await files.read(path);
    if (!bytes || bytes.length > MAX_BYTES) return null;
    return MANIFEST_FORMATS[posix.basename(path)]?.(decodePlain(bytes)) ?? null;
  } catch {
    return null;
  }
}

function describe(path: string, manifest: Manifest, subject: Subject): string[] {
  const { name, version, engines, scripts, dependencies } = manifest;
  const named = new Set(subject.mentions.map((mention) => mention.name));
  // "go" is an everyday word, so it counts only with a version.
  const aboutEngine = (engine: string): boolean =>
    named.has(engine) ||
    (engine === "node" && named.has("nodejs")) ||
    (engine !== "go" && subject.words.has(engine));
  const scriptNames = subject.scripts.size > 0 ? Object.keys(scripts).filter(isShowable) : [];
  const facts = [
    ...entries("requires", engines, aboutEngine),
    ...entries("depends on", dependencies, (key) => named.has(key) || subject.code.has(key)),
    ...entries("script", scripts, (key) => subject.scripts.has(key)),
    // Part of the list would suggest that the rest are missing.
    ...(scriptNames.length > 0 && scriptNames.length <= 40
      ? [`  all scripts: ${scriptNames.join(", ")}`]
      : []),
  ];
  const aboutIt = name !== undefined && version !== undefined && subject.words.has(name.toLowerCase());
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
