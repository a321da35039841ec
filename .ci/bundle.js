// Builds dist/ with ncc. With --check, writes nothing and fails unless dist/ is what the source gives.
import ncc from "@vercel/ncc";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import * as z from "zod";
import { configSchema } from "../src/config/schema.ts";

const ENTRIES = { index: "src/action.ts", cli: "src/cli.ts" };
const LICENSES = ".licenses.txt";

const schema = {
  title: "docmend configuration",
  ...z.toJSONSchema(configSchema, { io: "input", target: "draft-7" }),
};
const files = new Map([["config.schema.json", `${JSON.stringify(schema, null, 2)}\n`]]);
for (const [name, entry] of Object.entries(ENTRIES)) {
  const options = {
    cache: false,
    filename: `${name}.js`,
    quiet: true,
    transpileOnly: true,
    target: "es2022",
    // One file a chunk: under one name, each would overwrite the last.
    license: `[id]${LICENSES}`,
  };
  // Uncaught, an error of ncc would print its whole minified source.
  const { code, assets } = await ncc(resolve(entry), options).catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
  const ending = (suffix) =>
    Object.keys(assets)
      .filter((asset) => asset.endsWith(suffix))
      .sort();
  // What the source loads with import(), such as a parser of samples, is a chunk: Node reads it only then.
  const chunks = ending(`.${name}.js`);
  const known = ["package.json", ...ending(LICENSES), ...chunks];
  const extra = Object.keys(assets).filter((asset) => !known.includes(asset));
  if (extra.length > 0) {
    throw new Error(`${entry} must build to JavaScript alone, but also needs ${extra.join(", ")}.`);
  }
  for (const chunk of chunks) files.set(chunk, String(assets[chunk].source));
  files.set(`${name}.js`, code);
  files.set(
    name + LICENSES,
    ending(LICENSES)
      .map((asset) => String(assets[asset].source))
      .filter((text) => text.trim())
      .join("\n"),
  );
}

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
