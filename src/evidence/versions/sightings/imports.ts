import { isBuiltin } from "node:module";
import { PRODUCTS } from "./products.js";
import { sight, sightGoPackage, type Sighting } from "./sighting.js";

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
  ["bs4", "beautifulsoup4"],
  ["PIL", "pillow"],
  ["sklearn", "scikit-learn"],
  ["yaml", "pyyaml"],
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
