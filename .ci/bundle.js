// Builds dist/ with ncc. With --check, writes nothing and fails unless dist/ is what the source gives.
import ncc from "@vercel/ncc";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import * as z from "zod";
import { fileSchema } from "../src/checks/check.ts";

const LOADER = "docmend.js";
const LICENSES = ".licenses.txt";

const schema = {
  title: "docmend configuration",
  ...z.toJSONSchema(fileSchema, { io: "input", target: "draft-7" }),
};
const options = {
  cache: false,
  filename: LOADER,
  quiet: true,
  transpileOnly: true,
  target: "es2022",
  // One file a chunk: under one name, each would overwrite the last.
  license: `[id]${LICENSES}`,
};
// Uncaught, an error of ncc would print its whole minified source.
const { code, assets } = await ncc(resolve(".ci/entries.js"), options).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
const ending = (suffix) =>
  Object.keys(assets)
    .filter((asset) => asset.endsWith(suffix))
    .sort();
const textOf = (asset) => String(assets[asset].source);

// What is loaded with import(), such as an entry or a parser of samples, is in chunks: Node reads them only then.
const chunks = ending(`.${LOADER}`);
const known = ["package.json", ...ending(LICENSES), ...chunks];
const extra = Object.keys(assets).filter((asset) => !known.includes(asset));
if (extra.length > 0) {
  throw new Error(`docmend must build to JavaScript alone, but also needs ${extra.join(", ")}.`);
}

const start = (entry) => `import { ${entry} } from "./${LOADER}";\n\nawait ${entry}();\n`;
// Chunks that are loaded together have the same list.
const licenses = [...new Set(ending(LICENSES).map(textOf))];
const files = new Map([
  ["index.js", start("action")],
  ["cli.js", `#!/usr/bin/env node\n${start("cli")}`],
  [LOADER, code],
  ...chunks.map((chunk) => [chunk, textOf(chunk)]),
  ["licenses.txt", licenses.filter((text) => text.trim()).join("\n")],
  ["config.schema.json", `${JSON.stringify(schema, null, 2)}\n`],
]);

if (process.argv.includes("--check")) {
  const names = new Set([...files.keys(), ...(existsSync("dist") ? readdirSync("dist") : [])]);
  const stale = [...names].filter(
    (name) => !existsSync(`dist/${name}`) || readFileSync(`dist/${name}`, "utf8") !== files.get(name),
  );
  if (stale.length > 0) {
    console.error(`dist/ is out of date (${stale.join(", ")}). Run "npm run bundle" and commit the result.`);
    process.exitCode = 1;
  }
} else {
  rmSync("dist", { recursive: true, force: true });
  mkdirSync("dist");
  for (const [name, text] of files) {
    writeFileSync(`dist/${name}`, text, { mode: name === "cli.js" ? 0o755 : 0o644 });
  }
}
