import { sight, sightPythonRequirement, type Sighting } from "./sighting.js";

type Reader = (line: string) => Sighting[];

const MAVEN =
  /<groupId>([^<]{1,100})<\/groupId>\s{0,200}<artifactId>([^<]{1,100})<\/artifactId>(?:\s{0,200}<version>([^<]{1,40}))?/g;

/** Lines that say by themselves whose dependency they declare. */
const DECLARATIONS: [Sighting["source"], RegExp][] = [
  ["rubygems", /^gem ["']([^"']+)["'](?:, ?["']([^"']+))?/],
  ["nuget", /^<PackageReference Include="([^"]+)"(?: Version="([^"]+))?/],
  ["maven", /^(?:implementation|api|classpath|\w+Implementation|\w+Only)[ (]["']([^:"']+:[^:"']+):?([^"']*)/],
  ["go", /^(?:require )?(\S+\/\S+) (v\d+\.\d+\.\d+)(?: \/\/ indirect)?$/],
];

/** A list of dependencies runs from the line that opens it to the line that ends it, or to a TOML header. */
const LISTS: { languages: RegExp; opens: RegExp; ends?: RegExp; read: Reader }[] = [
  {
    languages: /^(?:|js.*|text)$/,
    opens: /"(?:d|devD|peerD|optionalD)ependencies": ?\{/,
    ends: /\}/,
    read: npmEntries,
  },
  { languages: /^(?:|toml)$/, opens: /^\[(?:workspace\.|dev-|build-)?dependencies\]$/, read: crate },
  { languages: /^toml$/, opens: /^dependencies = \[/, ends: /\],?$/, read: pythonEntries },
];

/** The dependencies that the trimmed lines of a manifest's snippet declare. */
export function declaredIn(lines: readonly string[], language: string): Sighting[] {
  // Pixi lists conda packages under the same header as Cargo lists crates.
  if (language === "toml" && lines.some((line) => /^(?:channels|python) ?=/.test(line))) return [];
  let list: (typeof LISTS)[number] | undefined;
  const lists = LISTS.filter(({ languages }) => languages.test(language));
  const requirements = /^(?:|te?xt|requirements.*|pip.*)$/.test(language);
  const found = lines.flatMap((line) => {
    const opened = lists.find(({ opens }) => opens.test(line));
    list = opened ?? list;
    const listed = list?.read(opened ? line.slice(line.search(opened.opens)) : line);
    if (list?.ends?.test(line) || /^\[.*\]$/.test(opened ? "" : line)) list = undefined;
    if (listed) return listed;
    if (requirements && /^[\w.[\],-]+[=~>]=\d+\.[\d.]+$/.test(line)) return sightPythonRequirement(line);
    return DECLARATIONS.flatMap(([source, pattern]) => {
      const [, name = "", requirement] = pattern.exec(line) ?? [];
      return sight(source, name, requirement);
    });
  });
  const artifacts = [...lines.join("\n").matchAll(MAVEN)].flatMap(([, group = "", artifact = "", version]) =>
    version?.endsWith("SNAPSHOT") ? [] : sight("maven", `${group}:${artifact}`, version),
  );
  return [...found, ...artifacts];
}

function npmEntries(line: string): Sighting[] {
  const entries = (line.split("}")[0] ?? "").matchAll(/"([^"]+)": ?"([\^~>=]*\d[^"]*|latest)"/g);
  return [...entries].flatMap(([, name = "", range]) => sight("npm", name, range));
}

function crate(line: string): Sighting[] {
  if (/\b(?:path|git|package|registry) ?=/.test(line)) return [];
  const [, name = "", version] = /^([\w-]+) ?= ?(?:\{.*?version ?= ?)?"([^"]+)"/.exec(line) ?? [];
  return sight("cargo", name, version);
}

function pythonEntries(line: string): Sighting[] {
  return [...line.matchAll(/"([^"]+)"/g)].flatMap(([, text = ""]) => sightPythonRequirement(text));
}
