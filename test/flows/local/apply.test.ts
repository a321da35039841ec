import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { FIXED, fixFirst, fixSecond, PAGE, read } from "./setup.js";

/** A version 1 report on `PAGE`. Users keep theirs, so this one must apply for good. */
const SAVED = readFileSync(new URL("fixtures/report-v1.json", import.meta.url), "utf8");
const [ENTRY] = JSON.parse(SAVED).files;
const ALL_FIXED = FIXED.replace("port 80", "port 8080");

const reportOn = (...files: object[]) =>
  JSON.stringify({ version: 1, files: files.map((file) => ({ ...ENTRY, ...file })) });
const apply = (cwd: string, ...args: string[]) => runCli(["apply", "report.json", ...args], { cwd });

it("applies a saved version 1 report, in steps, and only once", async () => {
  const cwd = folder({ "a.md": PAGE, "report.json": SAVED });
  expect(await apply(cwd, "--only", "b004")).toMatchObject({
    code: 0,
    stdout: "",
    stderr: "Wrote 1 fix to 1 file.\n",
  });
  expect(read(cwd, "a.md")).toBe(fixSecond(PAGE));
  expect((await apply(cwd)).stderr).toBe("Wrote 2 fixes to 1 file.\n");
  expect(await apply(cwd)).toMatchObject({ code: 2, stderr: expect.stringContaining("already in them") });
  expect(read(cwd, "a.md")).toBe(ALL_FIXED);
});

it("picks by path and block, and refuses a pick that is ambiguous or unknown", async () => {
  const cwd = folder({ "a.md": PAGE, "d/x,y.md": PAGE, "report.json": reportOn({}, { path: "d/x,y.md" }) });
  expect((await apply(cwd, "--only", "B002")).stderr).toContain(
    "is in several files. Name one such as a.md:B002, d/x,y.md:B002.",
  );
  expect(await apply(cwd, "--only", "a.md:B004,a.md:B001")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--only a.md:B001 names no patch"),
  });
  await apply(cwd, "--only", "./a.md:B002, d/x,y.md:B004", "--only", "d\\x,y.md:B002");
  expect(read(cwd, "a.md")).toEqual(fixFirst(PAGE));
  expect(read(cwd, "d/x,y.md")).toEqual(FIXED);
});

it("writes a page that is not Markdown when include lists it", async () => {
  const files = { "a.qmd": PAGE, ".github/docmend.yml": 'include: ["*.qmd"]' };
  const cwd = folder({ ...files, "report.json": reportOn({ path: "a.qmd" }) });
  await apply(cwd);
  expect(read(cwd, "a.qmd")).toBe(ALL_FIXED);
});

describe("changes nothing and exits 2", () => {
  const patch = (text: string) => ({ patches: { B005: text } });
  const unhashed = ENTRY.diff.map((entry) => ({ ...entry, hash: undefined }));

  it.each([
    ["a patched block was edited", PAGE.replace("Listen", "Wait"), {}, "B005 was edited since"],
    ["another block was edited", PAGE.replace("## Usage", "## Use"), {}, "B003 was edited since"],
    ["a block was added", `Hello.\n\n${PAGE}`, {}, "it has 6 blocks, not 5"],
    ["a patch splits its block", PAGE, patch("One.\n\nTwo."), "the patch for B005"],
    ["a patch adds a script", PAGE, patch("Listen <script>go()</script>."), "the patch for B005 adds"],
    ["a patch names no block", PAGE, { patches: { B099: "Text." } }, "the page doesn't have"],
    ["a patch has no original", PAGE, { patches: { B003: "## Usage!" } }, "B003 was edited since"],
    [
      "a block is ignored",
      PAGE.replace("# Crème brûlée", "<!-- docmend-ignore -->"),
      { diff: unhashed },
      "B002 changes an ignored block",
    ],
    ["a page is listed twice", PAGE, { path: "./a.md" }, "lists a.md twice"],
    ["a page is gone", PAGE, { path: "gone.md" }, "gone.md can't be read"],
  ])("when %s", async (_, page, entry, cause) => {
    const cwd = folder({
      "a.md": PAGE,
      "b.md": page,
      "report.json": reportOn({}, { path: "b.md", ...entry }),
    });
    expect(await apply(cwd)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
    expect(read(cwd, "a.md")).toEqual(PAGE);
    expect(read(cwd, "b.md")).toEqual(page);
  });

  it.each([
    ["../outside/a.md", "outside the files of this folder"],
    ["ROOT/outside/a.md", "outside the files of this folder"],
    [".git/a.md", "outside the files of this folder"],
    ["link.md", "symbolic link"],
    ["linked/a.md", "symbolic link"],
    ["run.sh", "is not Markdown"],
  ])("when the path is %s", async (path, cause) => {
    const targets = ["outside/a.md", "here/.git/a.md", "here/run.sh"];
    const root = folder({
      ...Object.fromEntries(targets.map((target) => [target, PAGE])),
      "here/link.md": { symlink: "../outside/a.md" },
      "here/linked": { symlink: "../outside" },
    });
    const report = join(folder({ "r.json": reportOn({ path: path.replace("ROOT", root) }) }), "r.json");
    const run = await runCli(["apply", report], { cwd: join(root, "here") });
    expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
    for (const target of targets) expect(read(root, target)).toBe(PAGE);
  });

  it.each([
    [SAVED.slice(0, 500), "report.json is not JSON"],
    ['{"version": 1, "files": [{"path": "a.md"}]}', '"files[0].patches" is missing or wrong'],
    ['{"version": 2}', "Update docmend"],
  ])("on a file that is no report it knows (%#)", async (report, cause) => {
    const run = await apply(folder({ "report.json": report }));
    expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  });
});
