// The well-known products that docmend recognises by name alone, in prose and as container images.
import type { Technology } from "../ports.js";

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
