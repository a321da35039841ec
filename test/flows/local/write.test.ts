import { appendFileSync, chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import {
  FIXED,
  fixFirst,
  fixSecond,
  PAGE,
  PORT_PAGE,
  portScript,
  read,
  reviewJson,
  startModel,
  utf16,
} from "./setup.js";

const crlf = (text: string) => text.replaceAll("\n", "\r\n");
const FORMS: Record<string, (text: string) => Buffer> = {
  "lf.md": (text) => Buffer.from(text),
  "bom.md": (text) => Buffer.from(`\uFEFF${text}`),
  "crlf.md": (text) => Buffer.from(crlf(text)),
  "mixed.md": (text) => Buffer.from(text.replaceAll("\n\n", "\r\n\n")),
  "unended.md": (text) => Buffer.from(text.trimEnd()),
  "utf-16le.md": (text) => utf16(crlf(text)),
  "utf-16be.md": (text) => utf16(text).swap16(),
};
const inEachForm = (text: string) =>
  Object.fromEntries(Object.entries(FORMS).map(([name, save]) => [name, save(text)]));
const bytesIn = (cwd: string) =>
  Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name))]));

it("finds the same in every encoding and line end, and --write and apply keep them", async () => {
  const { env } = await startModel();
  const cwd = folder(inEachForm(PAGE));
  const { code, files, stdout } = await reviewJson(["--write"], { cwd, env });
  const fixed = inEachForm(FIXED.replace("port 80", "port 8080"));
  for (const path of Object.keys(FORMS)) expect(files[path]).toEqual({ ...files["lf.md"], path });
  expect(code).toBe(0);
  expect(bytesIn(cwd)).toEqual(fixed);

  // Windows PowerShell saves redirected output as UTF-16.
  const report = join(folder({ "report.json": utf16(crlf(stdout)) }), "report.json");
  const copy = folder(inEachForm(PAGE));
  expect((await runCli(["apply", report], { cwd: copy })).stderr).toBe("Wrote 21 fixes to 7 files.\n");
  expect(bytesIn(copy)).toEqual(fixed);
});

it("names a page in another encoding, and never rewrites it", async () => {
  const pages = { "latin.md": Buffer.from(PAGE, "latin1"), "no-bom.md": Buffer.from("[a](#b)", "utf16le") };
  const cwd = folder(pages);
  const { code, stdout } = await runCli(["review", "--write"], { cwd });
  expect(stdout).toMatch(/^latin\.md was skipped\. .*not valid UTF-8 \(line 1\); save it as UTF-8/m);
  expect(stdout).toMatch(/^no-bom\.md was skipped\. .*UTF-16 without a BOM/m);
  expect(stdout).toContain("0 pages reviewed · 2 skipped\n");
  expect(code).toBe(2);
  expect(bytesIn(cwd)).toEqual(pages);
});

it("replaces a file whole with its mode, leaves no draft, and doesn't touch a clean page", async () => {
  const cwd = folder({ "a.md": PAGE, "clean.md": FIXED });
  chmodSync(join(cwd, "a.md"), 0o751);
  const stats = () => ["a.md", "clean.md"].map((name) => statSync(join(cwd, name)));
  const before = stats();
  await runCli(["review", "--write"], { cwd });
  const after = stats();
  expect(after[0].ino).not.toBe(before[0].ino);
  expect(after[0].mode).toBe(before[0].mode);
  expect(after[1].mtimeMs).toBe(before[1].mtimeMs);
  expect(readdirSync(cwd).sort()).toEqual(["a.md", "clean.md"]);
});

it("writes no file when one was edited during the review, and still prints the review", async () => {
  const cwd = folder({ "a.md": PORT_PAGE, "b.md": PORT_PAGE });
  const { env } = await startModel({
    script(request) {
      if (read(cwd, "b.md") === PORT_PAGE) appendFileSync(join(cwd, "b.md"), "More.\n");
      return portScript(request);
    },
  });
  const { code, stdout, stderr } = await runCli(["review", "--write"], { cwd, env });
  expect(stderr).toContain("b.md changed during the review, so no file was written.");
  expect(stdout).toContain("2 findings, 2 with a fix");
  expect(code).toBe(2);
  expect(bytesIn(cwd)).toEqual({
    "a.md": Buffer.from(PORT_PAGE),
    "b.md": Buffer.from(`${PORT_PAGE}More.\n`),
  });
});

it.each([
  ["no, an unknown answer, yes, then quit", "n\r\nwhat\n\nY\nq\n", { a: fixSecond(PAGE), b: PAGE }],
  ["no, then all the rest", "no\na\n", { a: fixSecond(PAGE), b: FIXED }],
  ["yes, then the end of the input", "y\n", { a: fixFirst(PAGE), b: PAGE }],
])("--interactive takes %s", async (_, stdin, expected) => {
  const cwd = folder({ "a.md": PAGE, "b.md": PAGE });
  const { code, stdout, stderr } = await runCli(["review", "--interactive"], { cwd, stdin });
  expect({ a: read(cwd, "a.md"), b: read(cwd, "b.md") }).toEqual(expected);
  expect(stderr).toContain("  + │ See [usage](#usage).\n(1/4) Apply?");
  expect(stdout).not.toContain("Apply?");
  expect(code).toBe(0);
});
