import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { client, GUIDE, MENDED, PROJECT, STALE, watchful } from "../drift.js";
import { commitAll, read, reviewJson, startModel } from "./setup.js";

it("mends a page that a change to the code has made false", async () => {
  const { env } = await startModel({ script: watchful });
  const cwd = folder(PROJECT);
  commitAll(cwd);
  writeFileSync(join(cwd, "src/client.js"), client(500));
  const { code, stdout } = await runCli(["review", "--since", "HEAD", "--write"], { cwd, env });
  expect(code).toBe(0);
  expect(read(cwd, "docs/options.md")).toEqual(GUIDE.replace(STALE, MENDED));
  expect(stdout).toContain("src/client.js:4");
});

it("reads the code that --source names, and none that the configuration does", async () => {
  const { model, env } = await startModel();
  const engine = folder({ "src/client.js": client(250) });
  const cwd = folder({
    "options.md": GUIDE,
    ".github/docmend.yml": "sources: [{ repository: acme/engine }]",
  });
  await reviewJson(["."], { cwd, env });
  expect(model.requests[0].user).not.toContain("retryDelay: 250");
  await reviewJson([".", "--source", engine], { cwd, env });
  expect(model.requests.at(-1)!.user).toContain("4    retryDelay: 250");

  const missing = await runCli(["review", ".", "--source", "nowhere"], { cwd, env });
  expect(missing.code).toBe(0);
  expect(missing.stderr).toContain('"nowhere" is not a folder');
});

it("says so when `sites` names a folder that is not there", async () => {
  const cwd = folder({
    "a.md": "# A\n",
    ".github/docmend.yml": "sites: [{ generator: hugo, content: gone }]",
  });
  expect((await runCli(["review"], { cwd })).stderr).toContain("names the folder gone, which does not exist");
});

async function reviewSince(files, edit: (cwd: string, git) => void) {
  const { model, env } = await startModel({ script: watchful });
  const cwd = folder(files);
  edit(cwd, commitAll(cwd));
  const run = await runCli(["review", "--since", "HEAD"], { cwd, env });
  return { ...run, sent: model.requests.map(({ user }) => user).join("\n") };
}

it("follows no link to a file that git ignores, as a change, as source or as an include", async () => {
  const { sent } = await reviewSince({ ...PROJECT, ".gitignore": ".env\nlocal.conf\n" }, (cwd) => {
    for (const [target, link] of [
      [".env", "app.conf"],
      ["local.conf", "package.json"],
    ]) {
      writeFileSync(join(cwd, target), '{ "name": "unsaid", "version": "1.0.0", "retryDelay": 7 }\n');
      symlinkSync(target, join(cwd, link));
    }
    writeFileSync(join(cwd, "docs/options.md"), `${GUIDE}\nSet \`retryDelay\`:\n\n<<< @/app.conf\n`);
  });
  expect(sent).toContain("retryDelay: 250");
  expect(sent).not.toContain("unsaid");
});

it("finds an option that is deleted while its file is moved", async () => {
  const rest = "export const colour = 1;\nexport const weight = 2;\nexport const height = 3;\n";
  const { sent } = await reviewSince({ ...PROJECT, "src/client.js": client(250) + rest }, (cwd, git) => {
    git("mv", "src/client.js", "src/http.js");
    writeFileSync(join(cwd, "src/http.js"), client(250).replace("  retryDelay: 250,\n", "") + rest);
  });
  expect(sent).toContain("4 -  retryDelay: 250,");
  expect(sent).toContain(STALE);
});

it("names the data that it leaves out, and judges the rest", async () => {
  const { stdout, stderr, sent } = await reviewSince(PROJECT, (cwd, git) => {
    writeFileSync(join(cwd, "rows.json"), '{ "retryDelay": 1 }\n'.repeat(50_000));
    writeFileSync(join(cwd, "src/client.js"), client(500));
    git("add", ".");
  });
  expect(stderr).toContain("Not compared with the docs (over 500 KB): rows.json.");
  expect(sent).not.toContain("rows.json");
  expect(stdout).toContain("The default is now 500.");
});

it("has doctor name a glob of code_exclude that matches nothing", async () => {
  const cwd = folder({ ...PROJECT, ".github/docmend.yml": "code_exclude: [src\\client.js, scr]" });
  const { stdout } = await runCli(["doctor"], { cwd });
  expect(stdout.match(/\S+(?= in `code_exclude` matches no file)/g)).toEqual(['"scr"']);
});
