// Well-known products, and the places that name one with a version: prose, workflows and container images.
import type { Technology } from "../../ports.js";
import { sight, type Sighting } from "./sighting.js";

interface Product extends Technology {
  /** How prose spells it, in this letter case. */
  spellings: string[];
  /** Its official container image. */
  image?: string;
  /** What its versions look like, where other numbers often follow the word: "Node 2", "Go 5 steps". */
  versions?: RegExp;
}

const eol = (name: string, spellings: string[], more: Partial<Product> = {}): Product => ({
  source: "eol",
  name,
  spellings,
  ...more,
});
const npm = (name: string, ...spellings: string[]): Product => ({ source: "npm", name, spellings });
const pypi = (name: string, ...spellings: string[]): Product => ({ source: "pypi", name, spellings });

/** The technologies that are recognised by name alone. */
export const PRODUCTS: readonly Product[] = [
  eol("nodejs", ["Node.js", "NodeJS", "Node"], { image: "node", versions: /^(?:\d\d|\d\.)/ }),
  eol("python", ["Python"], { image: "python", versions: /^[23](?:\.|$)/ }),
  eol("go", ["Go", "Golang"], { image: "golang", versions: /^1\.\d/ }),
  eol("rust", ["Rust"], { image: "rust", versions: /^1\.\d/ }),
  eol("ruby", ["Ruby"], { image: "ruby" }),
  eol("php", ["PHP"], { image: "php" }),
  eol("dotnet", [".NET", ".NET Core"], { versions: /^(?!4|3\.5)/ }),
  eol("deno", ["Deno"]),
  eol("django", ["Django"]),
  eol("rails", ["Rails"]),
  eol("laravel", ["Laravel"]),
  eol("spring-boot", ["Spring Boot"]),
  eol("kubernetes", ["Kubernetes"], { versions: /^1\.\d/ }),
  eol("terraform", ["Terraform"]),
  eol("postgresql", ["PostgreSQL", "Postgres"], { image: "postgres" }),
  eol("mysql", ["MySQL"], { image: "mysql" }),
  eol("mariadb", ["MariaDB"], { image: "mariadb" }),
  eol("mongodb", ["MongoDB"], { image: "mongo" }),
  eol("redis", ["Redis"], { image: "redis" }),
  eol("nginx", ["nginx", "NGINX"], { image: "nginx" }),
  eol("ubuntu", ["Ubuntu"], { image: "ubuntu" }),
  eol("debian", ["Debian"], { image: "debian" }),
  eol("alpine-linux", ["Alpine Linux"], { image: "alpine" }),
  { ...npm("@angular/core", "Angular"), versions: /^(?!1\b)/ },
  npm("@docusaurus/core", "Docusaurus"),
  npm("@reduxjs/toolkit", "Redux Toolkit"),
  npm("astro", "Astro"),
  npm("bootstrap", "Bootstrap"),
  npm("electron", "Electron"),
  npm("eslint", "ESLint"),
  npm("express", "Express.js"),
  npm("firebase", "Firebase", "Firebase JS SDK"),
  npm("jest", "Jest"),
  npm("jquery", "jQuery"),
  npm("next", "Next.js"),
  npm("nuxt", "Nuxt"),
  npm("react", "React"),
  npm("react-native", "React Native"),
  npm("react-redux", "React Redux", "React-Redux"),
  npm("react-router", "React Router"),
  npm("redux", "Redux"),
  npm("svelte", "Svelte"),
  npm("tailwindcss", "Tailwind CSS", "Tailwind"),
  npm("typescript", "TypeScript"),
  npm("vite", "Vite"),
  npm("vitest", "Vitest"),
  npm("vue", "Vue.js", "Vue"),
  npm("webpack", "webpack", "Webpack"),
  pypi("fastapi", "FastAPI"),
  pypi("flask", "Flask"),
  pypi("numpy", "NumPy"),
  pypi("pandas", "pandas"),
  pypi("pydantic", "Pydantic"),
  pypi("sphinx", "Sphinx"),
  pypi("sqlalchemy", "SQLAlchemy"),
  pypi("tensorflow", "TensorFlow"),
  pypi("torch", "PyTorch"),
  { source: "rubygems", name: "jekyll", spellings: ["Jekyll"] },
];

const BY_SPELLING = new Map(PRODUCTS.flatMap((product) => product.spellings.map((word) => [word, product])));

const NAME = [...BY_SPELLING.keys()].join("|").replaceAll(".", "\\.");
// Two digits at most, which leaves out years, ports and status codes.
const NUMBER = String.raw`\d{1,2}(?:\.\d{1,3}){0,2}(?![\w%/]|[.,:-]\d| (?:times|[a-z]{0,5}seconds|minutes|hours|days|years|[kKMG]B)\b)`;
const MORE = String.raw`(?:(?:\.x|\+)?(?:, |,? (?:and|or) | \/ )v?${NUMBER}){0,5}`;
const NAMED_VERSION = new RegExp(
  String.raw`(?<![\w./@-])(${NAME})[*_\x60]{0,2}\s(?:versions?\s)?[*_\x60]{0,2}(?:>= ?)?v?(${NUMBER}${MORE})`,
  "g",
);

/** Well-known names that a version follows: "Firebase v9", "Node.js 20 or 22". */
export function namedIn(prose: string): Sighting[] {
  const withoutTargets = prose.replace(/\]\([^\s()[\]]{0,300}\)/g, "");
  return [...withoutTargets.matchAll(NAMED_VERSION)].flatMap(([, spelling = "", list = ""]) => {
    const product = BY_SPELLING.get(spelling);
    if (!product) return [];
    return (list.match(/\d+(?:\.\d+)*/g) ?? [])
      .filter((version) => product.versions?.test(version) ?? true)
      .flatMap((version) => sight(product.source, product.name, version));
  });
}

const BY_IMAGE = new Map(PRODUCTS.map((product) => [product.image, product]));

const USES = /^(?:- )?uses: ["']?([\w-]+\/[\w.-]+)[\w./-]*@([\w.-]+)["']?(?: +# ?(\S+))?/;
/** The official actions need no `uses:` to be recognised, as in "add `actions/cache@v4`". */
const OFFICIAL_ACTION = /^(actions\/[\w-]+)@(v[\d.]+)$/;
const TAKES_IMAGE = /^(?:FROM |(?:- )?(?:image|container): )|\b(?:docker|podman) (?:run|pull) /;
const IMAGE = /[ "']([a-z]+):(\d{1,2}(?:\.\d+){0,2})(?=$|[ "'@-])/g;
const RUNTIME = /^(node|python|go|ruby|php)-version: (.+)/;

/** Actions, container images and runtimes in one trimmed line of a workflow, a Dockerfile or a shell. */
export function usedBy(line: string): Sighting[] {
  const [, action, ref = "", comment] = USES.exec(line) ?? OFFICIAL_ACTION.exec(line) ?? [];
  if (action) return sight("action", action, /^[\da-f]{40}$/.test(ref) ? comment : ref);

  const [, runtime, values = ""] = RUNTIME.exec(line) ?? [];
  if (runtime) {
    const versions = values.split(/[#$]/)[0]?.match(/(?<![\w.-])\d{1,2}(?:\.\d+){0,2}/g) ?? [];
    return versions.flatMap((version) => sight("eol", runtime === "node" ? "nodejs" : runtime, version));
  }

  if (!TAKES_IMAGE.test(line)) return [];
  return [...line.matchAll(IMAGE)].flatMap(([, image = "", tag]) => {
    const product = BY_IMAGE.get(image);
    return product ? sight(product.source, product.name, tag) : [];
  });
}
