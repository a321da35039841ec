import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { MACHINE_NODE, NODE_24, ROOT } from "../../support/bundle.js";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { listen } from "../../support/loopback.js";
import { parseCommands } from "../../support/runner.js";
import { commitAll, FIXED, PAGE, read, reviewJson, startModel } from "./setup.js";

describe.each([
  ["this machine's Node", MACHINE_NODE],
  ["Node 24", NODE_24],
])("on %s", (_, node) => {
  it("shows real fixes for the sample with no key, and opens no connection", async () => {
    let requests = 0;
    const { url, close } = await listen((_, response) => response.end(String(++requests)));
    onTestFinished(close);
    const env = { DOCMEND_DEPSDEV_URL: url, DOCMEND_EOL_URL: url, HTTP_PROXY: url, HTTPS_PROXY: url };
    const { code, stdout, stderr } = await runCli(["review", "examples/sample.md"], { cwd: ROOT, node, env });

    expect(stdout).toContain("examples/sample.md:6 warning B003 · anchors check");
    expect(stdout).toContain("  + │ - [Configuration](#configuration)\n");
    expect(stdout).toContain('  + │   "port": 8080,\n');
    expect(stdout).toContain("(../docs/checks.md)");
    expect(stdout).toContain("1 page reviewed · 3 findings, 3 with a fix\nModel review is off");
    expect(stdout).not.toContain("\u001B");
    expect(stderr).toBe("No file was changed. Add --write to accept all fixes, or --interactive to pick.\n");
    expect({ code, requests }).toEqual({ code: 0, requests: 0 });
  });

  it("writes the fixes of models and checks, with results on stdout and progress on stderr", async () => {
    const { model, env } = await startModel();
    const cwd = folder({ "a.md": PAGE });
    const { code, stdout, stderr } = await runCli(["review", "--write"], { cwd, node, env });

    expect(read(cwd, "a.md")).toBe(FIXED.replace("port 80", "port 8080"));
    expect(model.requests.map(({ name }) => name)).toEqual(["review", "review", "resolution"]);
    expect(stdout).toContain(
      "a.md 72 Good quality, with 1 critical finding (Technical correctness 72, Currency 72)",
    );
    expect(stdout).toContain("a.md:9 critical B005 · Technical correctness\n  The server listens on 8080.");
    expect(stdout).toMatch(/Cost: \$0\.\d+ · 3 model calls · .* · anthropic\/claude-opus-5\.5 · .*\n$/);
    expect(stderr).toBe("[0/1] Asking the models…\n[1/1] a.md\nWrote 3 fixes to 1 file.\n");
    expect(code).toBe(0);
  });
});

it("finds the repository's configuration from a subfolder, and leaves out what git ignores", async () => {
  const root = folder({
    ".github/docmend.yml": "exclude: [docs/old]",
    ".gitignore": "built/",
    ...Object.fromEntries(
      ["README.md", "docs/a b#é.md", "docs/old/x.md", "docs/built/x.md", "docs/CHANGELOG.md"].map((path) => [
        path,
        PAGE,
      ]),
    ),
    "docs/notes.txt": PAGE,
  });
  commitAll(root);
  const cwd = join(root, "docs");
  expect(Object.keys((await reviewJson([], { cwd })).files)).toEqual(["a b#é.md"]);

  const { code, files } = await reviewJson(["built", "../README.md", "old/x.md", "notes.txt"], { cwd });
  expect(files).toMatchObject({
    "built/x.md": { status: "reviewed" },
    "../README.md": { status: "reviewed" },
    "old/x.md": { status: "skipped", reason: expect.stringContaining("It is excluded") },
    "notes.txt": { status: "skipped", reason: expect.stringContaining("not Markdown") },
  });
  expect(code).toBe(0);
});

it("expands globs, reviews a page once, and keeps a path outside the folder absolute", async () => {
  const root = folder({ "docs/a.md": PAGE, "docs/b.mdx": PAGE, "docs/deep/c.md": PAGE, "[id].md": PAGE });
  const { report } = await reviewJson(["docs/*.md", "./docs/a.md", "[id].md", "**/c.*"], { cwd: root });
  expect(report.files.map(({ path }) => path).sort()).toEqual(["[id].md", "docs/a.md", "docs/deep/c.md"]);
  const outside = join(root, "docs/a.md");
  expect(Object.keys((await reviewJson([outside], {})).files)).toEqual([outside]);
});

it("skips what it can't review, says why, and reviews the rest", async () => {
  const cwd = folder({
    "good.md": PAGE,
    "link.md": { symlink: "good.md" },
    "lfs.md": `version https://git-lfs.github.com/spec/v1\noid sha256:${"a".repeat(64)}\nsize 12345\n`,
    "large.md": "word ".repeat(600_000),
    "deep.md": `${"> ".repeat(500)}text\n`,
    "off.md": `---\ndocmend: false\n---\n\n${PAGE}`,
  });
  const { code, stdout } = await runCli(["review", "--write"], { cwd });
  for (const [name, cause] of Object.entries({
    link: "symbolic link",
    lfs: "LFS",
    large: "larger than 2.5 MB",
    deep: "nested over 64",
    off: "docmend: false",
  })) {
    expect(stdout).toMatch(new RegExp(`^${name}.md was skipped\\. .*${cause}`, "m"));
  }
  expect(stdout).toContain("1 page reviewed · 5 skipped · 2 findings");
  expect(code).toBe(2);
  expect(read(cwd, "good.md")).toEqual(FIXED);
});

it("marks the changed words in colour, and lets no page command the terminal or the runner", async () => {
  const cwd = folder({ "a.md": "# Usage\n\n::error::one\n\u001B[2J \u009B2J ##[error]two [usage](#usag)\n" });
  const coloured = await runCli(["review"], { cwd, env: { FORCE_COLOR: "1" } });
  expect(coloured.stdout).toContain("[usage](#\u001B[7musage\u001B[27m)");
  const json = await reviewJson([], { cwd });
  expect(json.files["a.md"].patches.B002).toContain("\u001B[2J \u009B2J ##[error]two");
  for (const { stdout } of [coloured, json]) {
    expect(parseCommands(stdout)).toEqual([]);
    for (const sequence of ["\u001B[2J", "\u009B"]) expect(stdout).not.toContain(sequence);
  }
});

it("indexes pages so that the raw strings join to the file, and names one that it can't read", async () => {
  const source = `\uFEFF\n\n${PAGE}\n\n  - item`.replaceAll("\n", "\r\n");
  const cwd = folder({ "a.md": source });
  const { code, stdout, stderr } = await runCli(["index", "gone.md", "a.md", "--format", "json"], { cwd });
  const [{ path, blocks }] = JSON.parse(stdout);
  expect(blocks.map(({ raw }) => raw).join("")).toBe(source);
  expect(blocks[1]).toEqual({
    id: "B002",
    kind: "paragraph",
    start_line: 5,
    end_line: 5,
    text: "See [usage](#usag).",
    raw: expect.stringContaining("See [usage](#usag).\r\n"),
  });
  expect({ code, path, stderr }).toEqual({
    code: 2,
    path: "a.md",
    stderr: "docmend: gone.md can't be read: it does not exist.\n",
  });
  expect((await runCli(["index", "a.md"], { cwd })).stdout).toContain(
    "[B003] heading line 7\n  │ ## Usage\n",
  );
});
