import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { satisfies } from "semver";
import { expect, it, onTestFinished, vi } from "vitest";
import { configSchema } from "../../src/config/schema.js";
import { commitAll, read, reviewJson } from "../flows/local/setup.js";
import { page, scene } from "../flows/scene.js";
import { ROOT } from "../support/bundle.js";
import { runCli } from "../support/cli.js";
import { folder } from "../support/folder.js";

const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd })).stdout;
const npm = (cwd: string, ...args: string[]) =>
  run(cwd, "npm", ...args, "--offline", "--no-audit", "--no-fund", "--no-update-notifier");

/** The project's files as a repository of their own, with no node_modules in or above it. */
function clone() {
  const copy = folder();
  for (const name of readdirSync(ROOT).filter((name) => ![".git", "node_modules"].includes(name))) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  commitAll(copy);
  return copy;
}

function useBundlesIn(root: string) {
  vi.stubEnv("DOCMEND_TEST_BUNDLES", "1");
  vi.stubEnv("DOCMEND_TEST_DIST", join(root, "dist"));
  onTestFinished(() => void vi.unstubAllEnvs());
}

it.each([
  ["npm pack", async (copy: string) => join(copy, (await npm(copy, "pack", "--silent")).trim())],
  ["a git URL", async (copy: string) => `git+${pathToFileURL(copy)}`],
])("sets up, checks and reviews a site when installed from %s", async (_, sourceOf) => {
  const home = folder({ "package.json": "{}" });
  await npm(home, "install", "--allow-git=root", await sourceOf(clone()));
  const cwd = folder({ "a.md": page("It is WRONG."), "b.md": "```python\nif ready\n    go()\n```\n" });
  cpSync(join(ROOT, "examples/site"), cwd, { recursive: true });
  commitAll(cwd);

  const setUp = await run(cwd, join(home, "node_modules/.bin/docmend"), "init", "--uses", "OWNER/docmend@v1");
  expect(setUp).toContain("vitepress");
  for (const name of readdirSync(join(ROOT, "examples/workflows"))) {
    expect(read(cwd, `.github/workflows/${name}`)).toBe(read(ROOT, `examples/workflows/${name}`));
  }

  const { model } = await scene();
  useBundlesIn(join(home, "node_modules/docmend"));
  const options = { cwd, env: { OPENROUTER_API_KEY: model.key, OPENROUTER_BASE_URL: model.url } };
  const doctor = await runCli(["doctor"], options);
  expect(doctor.code).toBe(0);
  expect(doctor.stdout.match(/^(?!ok).+/gm)).toBeNull();

  const { code, files } = await reviewJson(["--write"], options);
  expect(code).toBe(0);
  expect(read(cwd, "a.md")).toEqual(page("It is right."));
  // Each of these needs a parser that is loaded late.
  for (const path of ["b.md", "guide/plugins.md"]) {
    expect(files[path].findings[0].metrics).toEqual(["check:code"]);
  }
  expect(model.requests.map(({ system }) => system)).toContain(read(ROOT, "prompts/resolver.md").trim());
});

it("lets npm 12 fetch from git in every command of the manual that needs it", () => {
  const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
  const commands = pages.flatMap((path) => read(ROOT, path).match(/\bnp[mx] .*(github:|git URL).*/g) ?? []);
  expect(commands.length).toBeGreaterThan(3);
  expect(commands.filter((command) => !command.includes("--allow-git=root"))).toEqual([]);
});

it("runs the action from a clone that has no node_modules", async () => {
  const { github, review } = await scene({
    files: { ".github/docmend.json": '{ "metrics": [], /* none */ "resolver": {} }' },
  });
  useBundlesIn(clone());
  const pull = github.openPull({ files: { "a.md": page("It is WRONG.") } });
  expect((await review(pull)).code).toBe(0);
  expect(github.threads(pull)).toHaveLength(1);
});

it("ships its dependencies' licences, and a schema in which every key is optional and no other is allowed", () => {
  const dist = (name: string) => readFileSync(join(ROOT, "dist", name), "utf8");
  expect(dist("licenses.txt")).toMatch(/^@octokit\/rest\nMIT/m);
  expect(dist("licenses.txt")).toMatch(/^commander\nMIT/m);
  const schema = JSON.parse(dist("config.schema.json"));
  expect(Object.keys(schema.properties)).toEqual(Object.keys(configSchema.shape));
  expect(schema.required).toBeUndefined();
  expect(schema.additionalProperties).toBe(false);
});

it("holds the code that its two entries share only once", () => {
  const scripts = readdirSync(join(ROOT, "dist")).filter((name) => name.endsWith(".js"));
  const bytes = scripts.reduce((sum, name) => sum + statSync(join(ROOT, "dist", name)).size, 0);
  expect(bytes).toBeLessThan(6_000_000);
});

it("needs no package that refuses the oldest Node that the README names", () => {
  const oldest = /Node\.js (\d+\.\d+) or later/.exec(read(ROOT, "README.md"))![1];
  const { packages } = JSON.parse(read(ROOT, "package-lock.json"));
  const refusing = Object.keys(packages).filter(
    (name) => !packages[name].optional && !satisfies(`${oldest}.0`, packages[name].engines?.node ?? "*"),
  );
  expect(packages[""].engines.node).toBe(`>=${oldest}`);
  expect(refusing).toEqual([]);
});
