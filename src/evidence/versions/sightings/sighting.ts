import type { Technology } from "../../ports.js";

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
export function sightGoPackage(path: string, requirement = ""): Sighting[] {
  const module = /^(?:github\.com\/[^/]+\/[^/]+|golang\.org\/x\/[^/]+)(?:\/v\d+(?=\/|$))?/.exec(path)?.[0];
  // A folder can be a module of its own, with its own versions.
  return module ? sight("go", module, module === path ? requirement : "") : [];
}

/** A requirement as pip reads it: `httpx[http2]>=0.27`. */
export function sightPythonRequirement(text: string): Sighting[] {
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
