import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { diskAt } from "../../../src/adapters/workspace/disk.js";
import { folderFiles } from "../../../src/adapters/workspace/files.js";
import { openProject } from "../../../src/adapters/workspace/project.js";
import { builtInPrompts } from "../../../src/connect.js";
import { runInit, type InitFlags } from "../../../src/flows/local/init.js";
import { Settings } from "../../../src/flows/local/settings.js";
import { faultsOf } from "../../package/workflow-faults.js";
import { ROOT } from "../../support/bundle.js";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { commitAll, read, reviewJson, startModel } from "./setup.js";

const SHIPPED = join(ROOT, "examples/workflows");
const REVIEW = ".github/workflows/docmend.yml";
const CONFIG = ".github/docmend.yml";
const SITE = { "mkdocs.yml": "site_name: A\n", "docs/a.md": "# A\n", "docs/b.md": "# B\n" };

/** In this process. With `answers`, a person is at the terminal. */
async function init(cwd: string, flags: InitFlags = {}, answers?: (string | null)[]) {
  const shown: string[] = [];
  const show = (text: string) => void shown.push(text);
  const ask = async (question: string) => (show(question), answers!.shift() ?? null);
  const terminal = { colour: false, attended: !!answers, out: show, say: show, progress: show, ask };
  const project = await openProject(cwd, []);
  const places = { project, disk: diskAt(cwd), prompts: builtInPrompts() };
  const settings = new Settings({ ...places, given: undefined });
  await runInit({ project, settings, terminal, shipped: folderFiles(SHIPPED) }, flags);
  return shown.join("");
}

it("writes valid workflows and a configuration at the root, and says what is left and what it would cost", async () => {
  const root = folder({ ...SITE, "docs/c.md": "Long text. ".repeat(5000), "notes/a.md": "# Notes\n" });
  commitAll(root)("remote", "add", "origin", "https://me:s3cret@git.corp.test/acme/docs.git");
  const { model, env } = await startModel();
  const { code, stdout, stderr } = await runCli(["init", "--uses", "acme/bot@v2"], {
    cwd: join(root, "docs"),
    env,
  });

  expect(code).toBe(0);
  expect(stderr).toBe("");
  expect(model.requests).toEqual([]);
  for (const name of readdirSync(SHIPPED)) {
    const text = read(root, `.github/workflows/${name}`);
    expect(await faultsOf(text)).toEqual([]);
    expect(text).toContain("uses: acme/bot@v2\n");
    expect(text).not.toContain("queue");
    expect(stdout).toContain(`Wrote ../.github/workflows/${name}`);
  }
  expect(read(root, CONFIG)).toMatch(
    /^# yaml-language-server: \$schema=\S+acme\/bot\/v2\/dist\/config.schema.json\n/,
  );
  expect(parse(read(root, CONFIG)).include).toEqual(["docs/**", "README.*"]);
  expect(stdout).toMatch(
    /mkdocs, 3 pages[^]*leaves out 1 other[^]*OPENROUTER_API_KEY[^]*approve pull requests/,
  );
  expect(stdout).not.toMatch(/s3cret|OWNER/);

  const tight = join(folder({ "tight.yml": "include: [docs]\nmax_cost: 0\n" }), "tight.yml");
  const { report } = await reviewJson(["--config", tight], { cwd: root, env });
  const budgeted = report.files.reduce((sum, { reason }) => sum + Number(/\$([\d.]+)/.exec(reason)![1]), 0);
  expect(Math.abs(Number(/\$([\d.]+) with a fix/.exec(stdout)![1]) - budgeted)).toBeLessThan(0.021);
});

it.each([
  ["git@github.com:a/b.git", true],
  ["ssh://git@ssh.github.com:443/a/b.git", true],
  ["https://token@GitHub.com/a/b", true],
  ["../a/folder", true],
  ["git@github-work:o/r", true],
  ["ssh://git@github.com-work/o/r", true],
  ["git@work.github.com:o/r", true],
  ["https://ghe/o/r", false],
  ["git@github.corp.test:a/b.git", false],
  ["https://github.com.corp.test/github.com/b", false],
])("with the remote %s, keeps the queue: %s", async (remote, kept) => {
  const cwd = folder(SITE);
  commitAll(cwd)("remote", "add", "upstream", remote);
  await init(cwd);
  if (kept) expect(read(cwd, REVIEW)).toBe(read(SHIPPED, "docmend.yml"));
  else expect(read(cwd, REVIEW)).not.toBe(read(SHIPPED, "docmend.yml"));
});

it.each([
  ["git@gitlab.com:a/b.git", {}],
  ["git@gitlab-work:a/b.git", {}],
  ["https://me:s3cret@bitbucket.org/a/b", {}],
  ["https://git.corp.test/a/b", { ".gitlab-ci.yml": "" }],
])("writes only the configuration with the remote %s, and says why", async (remote, files) => {
  const cwd = folder({ ...SITE, ...files });
  commitAll(cwd)("remote", "add", "origin", remote);
  const said = await init(cwd);
  expect(said).toContain("is not GitHub");
  expect(said).not.toMatch(/runs-on|Settings|s3cret/);
  expect(readdirSync(join(cwd, ".github"))).toEqual(["docmend.yml"]);
});

it("adds only the scheduled workflow beside one on pull_request_target", async () => {
  const mine = "on: pull_request_target\njobs: { a: { steps: [{ uses: acme/docmend@v1 }] } }\n";
  const cwd = folder({ ...SITE, ".github/workflows/mine.yml": mine });
  expect((await init(cwd)).match(/Kept.*/g)).toHaveLength(1);
  expect(readdirSync(join(cwd, ".github/workflows"))).toEqual(["docmend-sweep.yml", "mine.yml"]);
});

it("overwrites nothing, hides no configuration, and runs no event twice", async () => {
  const files = {
    ".github/docmend.json": '{ "max_cost": 7 }',
    ".github/workflows/docs.yml": read(SHIPPED, "docmend.yml").replace(
      "name: docmend",
      () => 'name: "Docs: $& more"',
    ),
    ".github/workflows/docmend-sweep.yaml": "mine: [",
  };
  const cwd = folder({ ...SITE, ...files });
  expect(await init(cwd)).toContain("$7.00");
  for (const [path, text] of Object.entries(files)) expect(read(cwd, path)).toBe(text);
  expect(existsSync(join(cwd, CONFIG))).toBe(false);
  expect(readdirSync(join(cwd, ".github/workflows"))).toEqual([
    "docmend-forks.yml",
    "docmend-sweep.yaml",
    "docs.yml",
  ]);
  expect(parse(read(cwd, ".github/workflows/docmend-forks.yml")).on.workflow_run.workflows).toEqual([
    "Docs: $& more",
  ]);
  expect(await init(cwd)).not.toContain("Wrote");
});

it("keeps every page in scope when a site is not the main docs or has several folders, and takes a folder's name as it is", async () => {
  const pages = { "a.md": "", "b.md": "", "c.md": "" };
  expect(await init(folder({ ...SITE, ...pages }))).toContain("over the 5 pages");
  const withBlog = {
    "docusaurus.config.js": 'export default { presets: [["classic", {}]] };',
    "docs/a.md": "",
    "docs/b.md": "",
    "blog/c.md": "",
  };
  expect(await init(folder(withBlog))).toMatch(/docusaurus, 3 pages[^]*over the 3 pages/);
  const odd = { "[a] (b)/mkdocs.yml": "site_name: A\n", "[a] (b)/docs/a.md": "", "[a] (b)/docs/b.md": "" };
  expect(await init(folder({ ...odd, "other.md": "" }))).toContain("over the 2 pages");
});

it("asks a person, again after a bad answer, and not with --yes", async () => {
  const [declined, ended, agreed, unasked] = [folder(SITE), folder(SITE), folder(SITE), folder(SITE)];
  await init(declined, {}, ["", "n"]);
  await init(ended, {}, []);
  expect([declined, ended].map((cwd) => existsSync(join(cwd, ".github")))).toEqual([false, false]);
  expect(await init(agreed, {}, ["docmend", " acme/docmend@v3 ", ""])).toContain("such as acme/docmend@v1");
  expect(read(agreed, REVIEW)).toContain("acme/docmend@v3");
  expect(await init(unasked, { yes: true }, ["n", "n"])).toMatch(/Wrote[^]*OWNER\/docmend@v1/);
});

it("writes nothing for a bad --uses, a bad configuration or a folder that leads elsewhere", async () => {
  const [cwd, elsewhere] = [folder(SITE), folder()];
  for (const uses of ["", "acme/docmend", "acme/docmend@v1\nrun: x", "a/b@${{ x }}"]) {
    await expect(init(cwd, { uses })).rejects.toThrow("--uses");
  }
  const misconfigured = folder({ [CONFIG]: "max_cots: 1\n" });
  await expect(init(misconfigured)).rejects.toThrow('did you mean "max_cost"');
  await expect(init(folder({ ".github": { symlink: elsewhere } }))).rejects.toThrow("symbolic link");
  expect(existsSync(join(cwd, ".github"))).toBe(false);
  expect(readdirSync(join(misconfigured, ".github"))).toEqual(["docmend.yml"]);
  expect(readdirSync(elsewhere)).toEqual([]);
});
