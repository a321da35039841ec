import { parse as parseToml } from "smol-toml";
import * as z from "zod";

export interface Manifest {
  name?: string | undefined;
  version?: string | undefined;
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

const packageJson = z.object({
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
export const MANIFEST_FORMATS: Record<string, (source: string) => Manifest> = {
  "package.json"(source) {
    const { dependencies, devDependencies, peerDependencies, ...rest } = packageJson.parse(
      JSON.parse(source),
    );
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
