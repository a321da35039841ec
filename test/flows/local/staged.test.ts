import { spawnSync } from "node:child_process";
import { lstatSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { ROOT } from "../../support/bundle.js";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { commitAll, FIXED, fixSecond, PAGE, read, reviewJson, startModel } from "./setup.js";

const CLEAN = "# Title\n\nText.\n";
const linking = (target: string) => `${CLEAN}\nSee [this](${target}).\n`;
const HOOK = ["review", "--staged", "--fail-on", "warning"];

function repository(files: Record<string, string> = { "a.md": CLEAN }) {
  const cwd = folder(files);
  const git = commitAll(cwd);
  function write(path: string, text: string) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  function stage(path: string, text: string) {
    write(path, text);
    git("add", "--", path);
  }
  /** The number of findings on each page that was reviewed. */
  async function found(...args: string[]) {
    const { report } = await reviewJson(["--staged", ...args], { cwd });
    return Object.fromEntries(report.files.map(({ path, findings }) => [path, findings.length]));
  }
  return { cwd, git, write, stage, found, hook: (...args: string[]) => runCli([...HOOK, ...args], { cwd }) };
}

describe("review --staged", () => {
  it("stops a staged broken link that is mended, or deleted, only on the disk", async () => {
    const { cwd, write, stage, hook } = repository();
    stage("a.md", linking("gone.md"));
    write("a.md", CLEAN);
    expect(await hook()).toMatchObject({ code: 1, stdout: expect.stringContaining("a.md:5 warning") });
    rmSync(join(cwd, "a.md"));
    expect(await hook()).toMatchObject({ code: 1, stdout: expect.stringContaining("a.md:5 warning") });
  });

  it("reads no untracked note, unstaged edit or file that is only intended to be added", async () => {
    const { git, write, stage, found } = repository({ "a.md": CLEAN, "b.md": CLEAN });
    stage("a.md", linking("b.md#title"));
    for (const path of ["a.md", "note.md", "later.md"]) write(path, linking("gone.md"));
    write("b.md", "# Renamed\n");
    git("add", "--intent-to-add", "later.md");
    expect(await found()).toEqual({ "a.md": 0 });
  });

  it.each([[[]], [["--intent-to-add", "new.md"]]])(
    "finds a link to a file that the commit will lack, after git add %j",
    async (args) => {
      const { git, write, stage, found } = repository();
      stage("a.md", linking("new.md"));
      write("new.md", CLEAN);
      if (args.length > 0) git("add", ...args);
      expect(await found()).toEqual({ "a.md": 1 });
    },
  );

  it("reviews the first commit", async () => {
    const { git, found } = repository({ "a.md": linking("gone.md"), "é b.md": linking("a.md") });
    git("update-ref", "-d", "HEAD");
    expect(await found()).toEqual({ "a.md": 1, "é b.md": 0 });
  });

  it("finds the links that a rename and a removal break, and no old fault of a moved page", async () => {
    const links = "[Old](old.md)\n\n[Gone](gone.md)\n";
    const { git, found } = repository({ "index.md": links, "old.md": PAGE, "gone.md": CLEAN });
    git("mv", "old.md", "new.md");
    git("rm", "--quiet", "--cached", "gone.md");
    expect(await found()).toEqual({ "index.md": 2, "new.md": 0 });
    expect(await found("new.md")).toEqual({ "new.md": 0 });
  });

  it("names a conflict, and then reviews only what the merge did not take from the other branch", async () => {
    const { git, stage, found, hook } = repository();
    git("checkout", "--quiet", "-b", "other");
    stage("a.md", CLEAN.replace("Text", "Theirs"));
    stage("theirs.md", linking("gone.md"));
    git("commit", "--quiet", "--message=Theirs");
    git("checkout", "--quiet", "main");
    stage("a.md", CLEAN.replace("Text", "Ours"));
    git("commit", "--quiet", "--message=Ours");
    expect(() => git("merge", "other")).toThrow();
    expect(await hook()).toMatchObject({ code: 2, stderr: expect.stringContaining("a.md has a conflict") });
    stage("a.md", `${linking("theirs.md")}\nAnd [that](nowhere.md).\n`);
    expect(await found()).toEqual({ "a.md": 1 });
  });

  it.each([
    [".github/docmend.yml", []],
    ["ci/docs.yml", ["--config", "ci/docs.yml"]],
  ])("takes the staged %s", async (path, args) => {
    const { write, stage, found } = repository({ [path]: "{}" });
    stage("a.md", linking("gone.md"));
    write(path, "checks: { links: false }");
    expect(await found(...args)).toEqual({ "a.md": 1 });
    stage(path, "checks: { links: false }");
    write(path, "{ not valid");
    expect(await found(...args)).toEqual({ "a.md": 0 });
  });

  it("shows a model the staged code and page, and none with --no-model", async () => {
    const { model, env } = await startModel();
    const { cwd, write, stage } = repository({ "a.md": CLEAN, "server.js": "listen(80);\n" });
    stage("server.js", "listen(8080);\n");
    stage("a.md", `${CLEAN}\nRun \`server.js\`.\n`);
    write("server.js", "listen(UNSTAGED);\n");
    write("a.md", "UNSTAGED\n");
    expect((await reviewJson(["--staged", "--no-model"], { cwd, env })).report.model_review).toBe(false);
    expect(model.requests).toEqual([]);
    await reviewJson(["--staged"], { cwd, env });
    const sent = model.requests.map(({ user }) => user).join("\n");
    expect(sent).toContain("+listen(8080);");
    expect(sent).not.toContain("UNSTAGED");
  });

  it("says what is wrong outside a repository and beside --since", async () => {
    const error = (cause: string) => ({ code: 2, stdout: "", stderr: expect.stringContaining(cause) });
    expect(await runCli(HOOK)).toMatchObject(error("--staged needs git and a repository"));
    expect(await repository().hook("--since", "main")).toMatchObject(error("cannot be used with"));
  });
});

describe("--fail-on", () => {
  it.each([
    ["warning", "never", 0],
    ["warning", "critical", 0],
    ["never", "warning", 1],
    ["never", "sometimes", 2],
  ])("overrides fail_on: %s with %s, and exits %i", async (setting, level, code) => {
    const cwd = folder({ "a.md": PAGE, ".github/docmend.yml": `fail_on: ${setting}` });
    expect(await runCli(["review", "--fail-on", level], { cwd })).toMatchObject({ code });
  });
});

describe("--write with --staged", () => {
  it("writes the files, leaves the index alone, and fails until the fixes are staged", async () => {
    const { cwd, git, stage, hook } = repository();
    stage("a.md", PAGE);
    expect(await hook("--write")).toMatchObject({ code: 1, stderr: expect.stringContaining("git add") });
    expect(read(cwd, "a.md")).toBe(FIXED);
    expect(String(git("show", ":a.md"))).toBe(PAGE);
    git("add", "a.md");
    expect(await hook("--write")).toMatchObject({ code: 0 });
  });

  it.each([
    ["around the fixes", (page: string) => `${page.replace("\n\n", "\n\nNew.\n\n")}\nMore.\n`],
    ["to the line ends", (page: string) => page.replaceAll("\n", "\r\n")],
  ])("keeps an unstaged edit %s", async (_, edit) => {
    const { cwd, write, stage, hook } = repository();
    stage("a.md", PAGE);
    write("a.md", edit(PAGE));
    await hook("--write");
    expect(read(cwd, "a.md")).toBe(edit(FIXED));
  });

  it("leaves out a fix whose block has an unstaged edit, and says so", async () => {
    const { cwd, write, stage, hook } = repository();
    const edited = PAGE.replace("See [usage]", "Read [usage]");
    stage("a.md", PAGE);
    write("a.md", edited);
    expect((await hook("--write")).stderr).toContain("a.md:3 was not written");
    expect(read(cwd, "a.md")).toBe(fixSecond(edited));
  });

  it("neither brings back a deleted page nor replaces a symbolic link", async () => {
    const { cwd, stage, hook } = repository({ "other.txt": PAGE });
    for (const path of ["a.md", "b.md"]) {
      stage(path, PAGE);
      rmSync(join(cwd, path));
    }
    symlinkSync("other.txt", join(cwd, "b.md"));
    expect(await hook("--write")).toMatchObject({ code: 1 });
    expect(lstatSync(join(cwd, "a.md"), { throwIfNoEntry: false })).toBeUndefined();
    expect(lstatSync(join(cwd, "b.md")).isSymbolicLink()).toBe(true);
    expect(read(cwd, "b.md")).toBe(PAGE);
  });
});

describe("the shipped hook, run by git", () => {
  const [{ entry, always_run: alwaysRuns, pass_filenames: takesNames }] = parse(
    read(ROOT, ".pre-commit-hooks.yaml"),
  );
  const cli = resolve(ROOT, process.env.DOCMEND_TEST_DIST ?? "dist", "cli.js");

  function hooked() {
    const made = repository({ "a.md": CLEAN, "b.md": CLEAN });
    const script = `#!/bin/sh\n${entry.replace("docmend", `"${process.execPath}" "${cli}"`)}\n`;
    mkdirSync(join(made.cwd, ".git/hooks"), { recursive: true });
    writeFileSync(join(made.cwd, ".git/hooks/pre-commit"), script, { mode: 0o755 });
    function commit(args: string[], cwd = made.cwd) {
      const person = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
      const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };
      return spawnSync("git", [...person, "commit", "--message=Edit", ...args], {
        cwd,
        env,
        encoding: "utf8",
      });
    }
    return { ...made, commit };
  }
  const stopped = (path: string) => ({ status: 1, stderr: expect.stringContaining(`${path}:5 warning`) });

  it("runs for any commit, since removing an image breaks a link too", () => {
    expect({ alwaysRuns, takesNames }).toEqual({ alwaysRuns: true, takesNames: false });
  });

  it("reads what commit --all takes", () => {
    const { write, commit } = hooked();
    write("a.md", linking("gone.md"));
    expect(commit(["--all"])).toMatchObject(stopped("a.md"));
  });

  it("reads what commit PATH takes, and not what else is staged", () => {
    const { write, stage, commit } = hooked();
    stage("b.md", linking("gone.md"));
    write("a.md", linking("gone.md"));
    expect(commit(["a.md"])).toMatchObject(stopped("a.md"));
    write("a.md", linking("b.md"));
    expect(commit(["a.md"])).toMatchObject({ status: 0 });
  });

  it("reads the index of a linked work tree", () => {
    const { git, commit } = hooked();
    const linked = join(folder(), "linked");
    git("worktree", "add", "--quiet", linked);
    writeFileSync(join(linked, "a.md"), linking("gone.md"));
    expect(commit(["--all"], linked)).toMatchObject(stopped("a.md"));
  });
});
