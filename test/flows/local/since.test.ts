import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { commitAll, PAGE, read, reviewJson, startModel } from "./setup.js";

const FIVE = "# Title\n\nOne.\n\nTwo.\n\nThree.\n\nFour.\n";

it("reviews the blocks that were edited, added or left beside a deletion since the merge base", async () => {
  const { model, env } = await startModel();
  const cwd = folder({
    "edited.md": FIVE,
    "cut.md": FIVE,
    "same.md": PAGE,
    "line-ends.md": FIVE,
    "on-main.md": FIVE,
    "server.js": "listen(80);\n",
    ".github/docmend.yml": "drift: { enabled: false }",
  });
  const write = (path: string, text: string) => writeFileSync(join(cwd, path), text);
  const git = commitAll(cwd);
  git("branch", "work");
  write("on-main.md", PAGE);
  git("commit", "--quiet", "--all", "--message=Move on");
  git("checkout", "--quiet", "work");
  write("edited.md", FIVE.replace("Two.", "Run `server.js`, and listen on port 80."));
  git("commit", "--quiet", "--all", "--message=Edit");
  write("cut.md", FIVE.replace("Three.\n\n", ""));
  write("line-ends.md", FIVE.replaceAll("\n", "\r\n"));
  write("new é.md", "# New\n\nText.\n");
  write("server.js", "listen(8080);\n");

  const { code, files } = await reviewJson(["--since", "main"], { cwd, env });
  const pathOf = ({ user }) => /<page \S+ path="(.*)">/.exec(user)![1];
  const asked = model.requests.map((request) => [
    pathOf(request),
    request.blocks.filter(({ underReview }) => underReview).map(({ id }) => id),
  ]);
  expect(Object.fromEntries(asked)).toEqual({
    "cut.md": ["B003", "B004"],
    "edited.md": ["B003"],
    "new é.md": ["B001", "B002"],
  });
  expect(model.requests.find((request) => pathOf(request) === "edited.md")!.user).toContain("+listen(8080);");
  expect(Object.keys(files).sort()).toEqual(["cut.md", "edited.md", "line-ends.md", "new é.md"]);
  expect(code).toBe(0);
  expect(Object.keys(files["edited.md"].patches)).toEqual(["B003"]);
});

it("finds the links elsewhere that a rename, a deletion or a new heading breaks", async () => {
  const links = "[Old](old.md)\n\n[Gone](gone.md)\n\n[Setup](guide.md#setup)\n\n[Never worked](never.md)\n";
  const guide = "# Guide\n\n## Setup\n\nText.\n";
  const cwd = folder({ "index.md": links, "old.md": PAGE, "gone.md": FIVE, "guide.md": guide });
  const git = commitAll(cwd);
  mkdirSync(join(cwd, "docs"));
  git("mv", "old.md", "docs/moved.md");
  git("rm", "--quiet", "gone.md");
  writeFileSync(join(cwd, "guide.md"), guide.replace("Setup", "Getting started"));

  const named = await reviewJson(["docs", "--since", "HEAD"], { cwd });
  expect(named.report.files).toMatchObject([{ path: "docs/moved.md", issues: [] }]);
  const { files } = await reviewJson(["--since", "HEAD", "--write"], { cwd });
  expect(files["index.md"].issues.map(({ line }) => line)).toEqual([1, 3, 5]);
  expect(read(cwd, "index.md")).toBe(
    links.replace("old.md", "docs/moved.md").replace("#setup", "#getting-started"),
  );
});

it("takes no change for nothing to review, and a bad ref or a failing git for an error", async () => {
  const cwd = folder({ "a.md": PAGE });
  const since = (ref: string) => runCli(["review", `--since=${ref}`], { cwd });
  const error = (cause: string) => ({ code: 2, stdout: "", stderr: expect.stringContaining(cause) });
  expect(await since("main")).toMatchObject(error("--since needs git and a repository"));
  commitAll(cwd);
  expect(await since("main")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Nothing to review\n/),
  });
  expect(await since("--all")).toMatchObject(error("--since --all is no branch, tag or commit"));
  writeFileSync(join(cwd, ".git/index"), "broken");
  expect(await since("main")).toMatchObject(error("git can't list the changes"));
});

it("finds all 300 links, among 3,000 pages, to a heading that is renamed", async () => {
  const pages = Array.from({ length: 3000 }, (_, n) => [
    `${n % 30}/${n}.md`,
    n % 10 ? "Text.\n" : "[How](../setup.md#install)\n",
  ]);
  const cwd = folder({ "setup.md": "# Install\n\nRun it.\n", ...Object.fromEntries(pages) });
  commitAll(cwd);
  writeFileSync(join(cwd, "setup.md"), "# Installing\n\nRun it.\n");
  const { files } = await reviewJson(["--since", "HEAD"], { cwd });
  expect(Object.values(files).flatMap(({ patches }) => Object.values(patches))).toEqual(
    Array(300).fill("[How](../setup.md#installing)"),
  );
});
