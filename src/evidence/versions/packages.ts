// Finds the packages in a sample: those that it installs, declares as dependencies, or imports.
// `pip install "httpx>=0.27"` gives the sighting `{ source: "pypi", name: "httpx", version: "0.27" }`.
import { isBuiltin } from "node:module";
import type { Technology } from "../ports.js";
import { PRODUCTS } from "./products.js";

/** One place where a page names a technology. */
export interface Sighting extends Technology {
  version: string | null;
}

type Registry = Technology["source"];

const PLAIN_NAME = /^[a-z\d][\w.-]*$/i;
const NAMES: Record<Registry, RegExp> = {
  npm: /^(?:@[a-z\d][\w.-]*\/)?[a-z\d][a-z\d_.-]*$/,
  pypi: PLAIN_NAME,
  cargo: /^[a-z][\w-]*$/i,
  go: /^[a-z\d-]+\.[a-z\d.-]+(?:\/\w[\w.-]*)+$/,
  maven: /^\w[\w-]*\.[\w.-]+:\w[\w.-]*$/,
  nuget: PLAIN_NAME,
  rubygems: PLAIN_NAME,
  eol: PLAIN_NAME,
  action: /^\w[\w-]*\/\w[\w.-]*$/,
};

// Most of these are also real packages, whose versions would mislead a reviewer.
const PLACEHOLDER_WORD =
  /(?:^|[@/:._-])(?:my|your|our|some|another|examples?|samples?|foo|bar|baz|acme|xxx+|xyz|myorg|mycompany)(?:$|[/:._-])/i;
const PLACEHOLDER_PART =
  /^(?:my|your|some)?(?:package|pkg|module|library|lib|project|app|plugin|dependency|dep|gem|crate|scope|org|owner|user|repo|name|thing|where|external)(?:[-_]?name|[-_]?\d|[-_][a-c])?$/i;
const FILE = /\.(?:txt|toml|json|ya?ml|lock|whl|tgz|gz|zip|gem|py|[cm]js|tsx?|sh|csproj)$|\.$/i;

/** Nothing, unless the name is one that the source could hold and doesn't look like a stand-in. */
export function sight(source: Registry, name: string, requirement = ""): Sighting[] {
  if (name.length < 2 || name.length > 150 || !NAMES[source].test(name)) return [];
  if (PLACEHOLDER_WORD.test(name) || FILE.test(name)) return [];
  if (name.split(/[@/]/).some((part) => PLACEHOLDER_PART.test(part))) return [];
  // An alias, a workspace or an address: the name is not the public package's.
  if (/[:/]/.test(requirement)) return [];
  return [{ source, name: canonical(source, name), version: versionIn(requirement) }];
}

/** A package such as `example.org/tool/cmd/run` belongs to a module whose end only some hosts reveal. */
function sightGoPackage(path: string, requirement = ""): Sighting[] {
  const module = /^(?:github\.com\/[^/]+\/[^/]+|golang\.org\/x\/[^/]+)(?:\/v\d+(?=\/|$))?/.exec(path)?.[0];
  // A folder can be a module of its own, with its own versions.
  return module ? sight("go", module, module === path ? requirement : "") : [];
}

/** A requirement as pip reads it: `httpx[http2]>=0.27`. */
function sightPythonRequirement(text: string): Sighting[] {
  const [, name = "", requirement] = /^([\w.-]+)(?:\[[\w, -]*\])? ?([=<>~!].*)?$/.exec(text) ?? [];
  return sight("pypi", name, requirement);
}

function canonical(source: Registry, name: string): string {
  if (source === "pypi") return name.toLowerCase().replace(/[._]/g, "-");
  return source === "action" ? name.toLowerCase() : name;
}

/** The version that a requirement starts from. Upper bounds, tags and commit hashes give none. */
function versionIn(requirement: string): string | null {
  return /^[\s^~=>]{0,4}v?(\d{1,8}(?:\.\d{1,8}){0,3})(?![\da-z]|\.\d)/i.exec(requirement)?.[1] ?? null;
}

interface Installer {
  command: RegExp;
  /** Options that take no value. Any other ends the reading, since its value could pass for a package. */
  flags: RegExp;
  read: (word: string, version: string | undefined) => Sighting[];
}

const withAt = (word: string): [string, string] => {
  const at = word.indexOf("@", 1);
  return at < 0 ? [word, ""] : [word.slice(0, at), word.slice(at + 1)];
};

const INSTALLERS: Installer[] = [
  {
    command: /^(?:(?:npm|pnpm|bun) (?:install|i|add)|yarn (?:global )?add) /,
    flags: /^(?:-[DdgSEPO]|--(?:save[a-z-]*|no-save|dev|global|exact|force|legacy-peer-deps))$/,
    read: (word) => sight("npm", ...withAt(word)),
  },
  {
    command: /^(?:(?:(?:python3?|py) -m |uv )?pip[3x]? install|(?:uv|poetry|pdm) add|uv tool install) /,
    flags: /^(?:-[Uq]|--(?:upgrade|user|pre|dev|quiet|no-cache-dir|force-reinstall))$/,
    read: sightPythonRequirement,
  },
  {
    command: /^cargo (?:add|install) /,
    flags: /^--(?:dev|build|locked|force)$/,
    read: (word, version) => sight("cargo", withAt(word)[0], version ?? withAt(word)[1]),
  },
  { command: /^go (?:get|install) /, flags: /^-[uv]$/, read: (word) => sightGoPackage(...withAt(word)) },
  {
    command: /^(?:gem install|bundle add) /,
    flags: /^--(?:no-document|user-install)$/,
    read: (word, version) => sight("rubygems", word, version),
  },
  {
    command: /^dotnet (?:add (?:\S+ )?package|package add|tool install) /,
    flags: /^(?:-g|--global|--prerelease)$/,
    read: (word, version) => sight("nuget", word, version),
  },
];

const PROMPT = /^(?:[$>%❯] |RUN |(?:- )?run: |sudo |!)+/;
/** A package from elsewhere than the public index is not the public package of that name. */
const OTHER_ORIGIN = / (?:--(?:registry|index-url|index|git|path|source|workspace)\b|-i |@ )/;

/** The packages that one line of shell installs. */
export function installedBy(line: string): Sighting[] {
  const commands = line.replace(/\s+/g, " ").split(/&&|;/);
  return commands.flatMap((command) => packagesIn(command.trim().replace(PROMPT, "")));
}

function packagesIn(command: string): Sighting[] {
  const installer = INSTALLERS.find((candidate) => candidate.command.test(command));
  if (!installer || OTHER_ORIGIN.test(command)) return [];
  const words = command.replace(installer.command, "");
  const version = / (?:--version|-v)[ =]["']?([^"']+)/.exec(words)?.[1];
  const found: Sighting[] = [];
  for (const word of words.split(" ")) {
    if (installer.flags.test(word)) continue;
    if (/^(?:[-#|&<>(]|\/\/|\d>|(?:or|and|to|then|in|for|with)$)/.test(word)) break;
    found.push(...installer.read(word.replace(/["']/g, ""), version));
  }
  return found;
}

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
const LISTS: { languages: RegExp; opens: RegExp; ends?: RegExp; read: (line: string) => Sighting[] }[] = [
  {
    languages: /^(?:|js.*|text)$/,
    opens: /"(?:d|devD|peerD|optionalD)ependencies": ?\{/,
    ends: /\}/,
    read: npmDependencies,
  },
  {
    languages: /^(?:|toml)$/,
    opens: /^\[(?:workspace\.|dev-|build-)?dependencies\]$/,
    read: cargoDependency,
  },
  { languages: /^toml$/, opens: /^dependencies = \[/, ends: /\],?$/, read: pythonDependencies },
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

function npmDependencies(line: string): Sighting[] {
  const pairs = (line.split("}")[0] ?? "").matchAll(/"([^"]+)": ?"([\^~>=]*\d[^"]*|latest)"/g);
  return [...pairs].flatMap(([, name = "", range]) => sight("npm", name, range));
}

function cargoDependency(line: string): Sighting[] {
  if (/\b(?:path|git|package|registry) ?=/.test(line)) return [];
  const [, name = "", version] = /^([\w-]+) ?= ?(?:\{.*?version ?= ?)?"([^"]+)"/.exec(line) ?? [];
  return sight("cargo", name, version);
}

function pythonDependencies(line: string): Sighting[] {
  return [...line.matchAll(/"([^"]+)"/g)].flatMap(([, text = ""]) => sightPythonRequirement(text));
}

const JAVASCRIPT = /^(?:[cm]?[jt]sx?|javascript|typescript|vue|svelte|astro)$/;
const SPECIFIER = /(?:^import |^(?:import\b|export\b|\})[^'"]* from |\brequire\()['"]([^'"]+)['"]/;

/** Bundlers let a project import its own folders as if they were packages. */
const OWN_FOLDER =
  /^@?(?:src|apps?|api|assets|actions|common|components?|config|constants|context|core|data|db|database|features|generated|helpers|hooks|layouts?|libs?|models|pages|reducers|routes|server|services|shared|site|state|store|styles|tests?|theme|theme-original|types|ui|utils?|views)(?:\/|$)/;

/** An import's name need not be its package's, so only those known to match are taken. */
const PYTHON_PACKAGES = new Map([
  ...`aiohttp anthropic anyio boto3 celery click django fastapi flask httpx jinja2 langchain matplotlib numpy
      openai pandas polars pydantic pymongo pytest redis requests scipy sqlalchemy sqlmodel starlette streamlit
      tensorflow torch transformers trio typer uvicorn`
    .split(/\s+/)
    .map((name) => [name, name] as const),
  ...Object.entries({ bs4: "beautifulsoup4", PIL: "pillow", sklearn: "scikit-learn", yaml: "pyyaml" }),
]);

/** The package that one trimmed line of a sample imports. */
export function importedBy(line: string, language: string): Sighting[] {
  if (JAVASCRIPT.test(language)) return javascriptImport(SPECIFIER.exec(line)?.[1] ?? "");
  if (/^(?:go|golang)$/.test(language)) {
    return sightGoPackage(/^(?:import )?(?:[\w.]+ )?"([^"]+)"$/.exec(line)?.[1] ?? "");
  }
  if (!/^(?:py|python3?|pycon)$/.test(language)) return [];
  return sight("pypi", PYTHON_PACKAGES.get(/^(?:>>> )?(?:from|import) (\w+)/.exec(line)?.[1] ?? "") ?? "");
}

function javascriptImport(specifier: string): Sighting[] {
  if (isBuiltin(specifier) || OWN_FOLDER.test(specifier)) return [];
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  // `widgets/button` is as likely a folder, unlike `react-dom/client` and `firebase/app`.
  const mayBeFolder = /^\w+\//.test(specifier) && !PRODUCTS.some((product) => product.name === name);
  return mayBeFolder || /\.\w+$/.test(name) ? [] : sight("npm", name);
}
