import { writeFileSync } from "node:fs";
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
  expect([code, read(cwd, "docs/options.md")]).toEqual([0, GUIDE.replace(STALE, MENDED)]);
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
  expect([missing.code, missing.stderr]).toEqual([0, expect.stringContaining('"nowhere" is not a folder')]);
});

it("says so when `sites` names a folder that is not there", async () => {
  const cwd = folder({
    "a.md": "# A\n",
    ".github/docmend.yml": "sites: [{ generator: hugo, content: gone }]",
  });
  expect((await runCli(["review"], { cwd })).stderr).toContain("names the folder gone, which does not exist");
});
