import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, it, onTestFinished, vi } from "vitest";
import { configSchema } from "../../src/config/schema.js";
import { page, scene } from "../flows/scene.js";
import { ROOT } from "../support/bundle.js";
import { runCli } from "../support/cli.js";
import { folder } from "../support/folder.js";

const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd })).stdout;
const npm = (cwd: string, ...args: string[]) =>
  run(cwd, "npm", ...args, "--offline", "--no-audit", "--no-fund", "--no-update-notifier");

/** The project's files as a repository of their own, with no node_modules in or above it. */
async function clone() {
  const copy = folder();
  for (const name of readdirSync(ROOT).filter((name) => ![".git", "node_modules"].includes(name))) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  await run(copy, "git", "init", "--quiet");
  await run(copy, "git", "add", ".");
  await run(
    copy,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--no-gpg-sign",
    "-m",
    "Copy",
  );
  return copy;
}

function useBundlesIn(root: string) {
  vi.stubEnv("DOCMEND_TEST_DIST", join(root, "dist"));
  onTestFinished(() => void vi.unstubAllEnvs());
}

it.each([
  ["npm pack", async (copy: string) => join(copy, (await npm(copy, "pack", "--silent")).trim())],
  ["a git URL", async (copy: string) => `git+${pathToFileURL(copy)}`],
])("reviews with its prompts when installed from %s", async (_, sourceOf) => {
  const cwd = folder({ "package.json": "{}", "a.md": page("It is WRONG.") });
  await npm(cwd, "install", await sourceOf(await clone()));
  expect(await run(cwd, join(cwd, "node_modules/.bin/docmend"), "index", "a.md")).toContain("[B001]");

  const { model } = await scene();
  useBundlesIn(join(cwd, "node_modules/docmend"));
  const result = await runCli(["review", "--write"], {
    cwd,
    env: { OPENROUTER_API_KEY: model.key, OPENROUTER_BASE_URL: model.url },
  });
  expect([result.code, readFileSync(join(cwd, "a.md"), "utf8")]).toEqual([0, page("It is right.")]);
  expect(model.requests.at(-1)!.system).toBe(readFileSync(join(ROOT, "prompts/resolver.md"), "utf8").trim());
});

it("runs the action from a clone that has no node_modules", async () => {
  const { github, review } = await scene({
    files: { ".github/docmend.json": '{ "metrics": [], /* none */ "resolver": {} }' },
  });
  useBundlesIn(await clone());
  const pull = github.openPull({ files: { "a.md": page("It is WRONG.") } });
  expect((await review(pull)).code).toBe(0);
  expect(github.threads(pull)).toHaveLength(1);
});

it("ships its dependencies' licences, and a schema in which every key is optional and no other is allowed", () => {
  const dist = (name: string) => readFileSync(join(ROOT, "dist", name), "utf8");
  expect(dist("index.licenses.txt")).toMatch(/^@octokit\/rest\nMIT/m);
  expect(dist("cli.licenses.txt")).toMatch(/^commander\nMIT/m);
  const schema = JSON.parse(dist("config.schema.json"));
  expect([Object.keys(schema.properties), schema.required, schema.additionalProperties]).toEqual([
    Object.keys(configSchema.shape),
    undefined,
    false,
  ]);
});
