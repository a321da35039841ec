import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { code, docs, drafting, PROJECT } from "../drafts.js";
import { commitAll, read, startModel } from "./setup.js";

const MENDED = docs({ delay: 500 });
const FINISHED = docs({ delay: 500, others: ["keepAlive"] });

/** A default is changed, and an option removed. */
async function changed(files = {}) {
  const { env } = await startModel({ script: drafting });
  const cwd = folder({ ...PROJECT, ...files });
  commitAll(cwd);
  writeFileSync(join(cwd, "src/client.js"), code({ retryDelay: 500, verboseLogs: null })["src/client.js"]);
  return {
    cwd,
    review: (flags: string[], stdin?: string) =>
      runCli(["review", "--since", "HEAD", ...flags], { cwd, env, stdin }),
    pages: () => Object.fromEntries(Object.keys(docs()).map((path) => [path, read(cwd, path)])),
  };
}

it("--write takes no draft, and says how to", async () => {
  const { review, pages } = await changed();
  expect((await review(["--write"])).stderr).toMatch(/1 draft is left.*--drafts/);
  expect(pages()).toEqual(MENDED);
});

it("--write --drafts takes everything", async () => {
  const { review, pages } = await changed();
  expect((await review(["--write", "--drafts"])).stderr).not.toContain("left");
  expect(pages()).toEqual(FINISHED);
});

it("--interactive asks about a draft as about any fix", async () => {
  const { review, pages } = await changed();
  expect((await review(["--interactive"], "n\ny\nn\n")).stderr).toMatch(
    /- │ ## `verboseLogs`[^]*\(2\/3\) Apply/,
  );
  expect(pages()).toEqual(docs({ others: ["keepAlive"] }));
});

it("a saved report holds the drafts, which apply takes only when asked", async () => {
  const { cwd, review, pages } = await changed();
  const { stdout } = await review(["--format", "json"]);
  expect(JSON.parse(stdout).fixes.map(({ kind }) => kind)).toEqual(["linked", "draft"]);
  writeFileSync(join(cwd, "report.json"), stdout);
  expect((await runCli(["apply", "report.json"], { cwd })).stderr).toMatch(/1 draft is left.*--drafts/);
  expect(pages()).toEqual(MENDED);
  expect((await runCli(["apply", "report.json", "--drafts"], { cwd })).code).toBe(0);
  expect(pages()).toEqual(FINISHED);
});

it("SARIF holds a draft's edits on every page", async () => {
  const { review } = await changed();
  const { results } = JSON.parse((await review(["--format", "sarif"])).stdout).runs[0];
  const { fixes } = results.find(({ message }) => message.text.includes("It is gone."));
  const paths = fixes[0].artifactChanges.map(({ artifactLocation }) => artifactLocation.uri);
  expect(paths.sort()).toEqual(["docs/index.md", "docs/options.md"]);
});

it("says so when the code's folder holds no page to check", async () => {
  const { cwd, review } = await changed();
  expect((await review([join(cwd, "src")])).stderr).toContain("Name the docs' folder");
  expect((await review([])).stderr).not.toContain("Name the docs' folder");
});

it("--write says that the translations of what it mends now lag", async () => {
  const { review } = await changed({ "docs/faq.pl.md": "# Pytania\n\n`retryDelay` to 250.\n" });
  expect((await review(["--write"])).stderr).toContain("Run this again");
  expect((await review(["--no-model"])).stderr).toContain("lags behind: docs/faq.pl.md:3");
});
