import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { decode, encode } from "../../../src/document/encoding.js";
import { openPage } from "../../../src/document/index-page.js";
import { writeSarif } from "../../../src/report/sarif.js";
import { findingOf } from "../../report/finding.js";
import { fault } from "../../servers/openrouter.js";
import { runCli, type CliOptions } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { commitAll, PAGE, PORT_PAGE, portScript, startModel, utf16 } from "./setup.js";

const load = createRequire(import.meta.url);
const ajv = new Ajv({ schemaId: "auto", format: "full", allErrors: true });
ajv.addMetaSchema(load("ajv/lib/refs/json-schema-draft-04.json"));
const validate = ajv.compile(load("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));

async function reviewSarif(args: string[], options: CliOptions) {
  const { stdout, stderr, code } = await runCli(["review", "--format", "sarif", ...args], options);
  const log = JSON.parse(stdout);
  validate(log);
  expect(validate.errors).toBeNull();
  const [run] = log.runs;
  const rules = run.tool.driver.rules.map(({ id }) => id);
  expect(rules).toEqual(expect.arrayContaining(run.results.map(({ ruleId }) => ruleId)));
  return { ...run, code, stderr };
}

const placeOf = ({ locations }) => locations[0].physicalLocation;
const pathOf = (result) => decodeURIComponent(placeOf(result).artifactLocation.uri);

/** As a reader of SARIF would, once by lines and columns and once by offsets. */
function applied(bytes: Uint8Array, replacements) {
  const { text, encoding } = decode(bytes);
  const bom = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  let body = text.slice(bom.length);
  const starts = [0, ...[...body.matchAll(/\n/g)].map(({ index }) => index + 1)];
  for (const { deletedRegion: at, insertedContent } of replacements.toReversed()) {
    const [from, to] = [
      starts[at.startLine - 1] + at.startColumn - 1,
      starts[at.endLine - 1] + at.endColumn - 1,
    ];
    expect(at.charOffset).toEqual(from);
    expect(at.charLength).toEqual(to - from);
    body = body.slice(0, from) + insertedContent.text + body.slice(to);
  }
  return Buffer.from(encode(bom + body, encoding));
}

it("gives fixes that make the very bytes that --write makes, under paths from the root", async () => {
  const first =
    "😀 [Über](#overveiw) 😀\n\n# Overview\n\n- [a](#overveiw)\n- b\n- [c](#overveiw)\n\n😀 Listen on port 80.";
  const pages = {
    "docs/lf.md": PAGE,
    "docs/crlf #1 100%.md": PAGE.replaceAll("\n", "\r\n"),
    "docs/żółw/bom.md": `\uFEFF${first}`,
    "docs/blank-top.md": `\uFEFF\r\n\r\n${PAGE}`,
    "docs/mixed.md": PAGE.replace("(#usag).\n", "(#usag).\r\nA lone\rCR.\n"),
    "docs/cr.md": PAGE.replaceAll("\n", "\r"),
    "docs/utf16.md": utf16(PAGE),
    "docs/open.md":
      '# Open\r\n\r\nListen on port 80.\r\n\r\n```json\r\n{\r\n  "a": 1\r\n  "b": 2\r\n}\r\n```',
  };
  const root = folder(pages);
  commitAll(root);
  const { env } = await startModel();
  const { results, artifacts, code } = await reviewSarif(["--write"], { cwd: join(root, "docs"), env });

  expect(code).toBe(0);
  for (const [path, content] of Object.entries(pages)) {
    const changes = results.filter((one) => pathOf(one) === path).flatMap(({ fixes = [] }) => fixes);
    const replacements = changes.flatMap(({ artifactChanges }) => artifactChanges[0].replacements);
    expect(replacements.length, path).toBeGreaterThan(1);
    expect(applied(Buffer.from(content), replacements), path).toEqual(readFileSync(join(root, path)));
  }
  expect(artifacts.map(({ location, encoding }) => `${location.uri} ${encoding}`)).toEqual(
    expect.arrayContaining(["docs/crlf%20%231%20100%25.md utf-8", "docs/utf16.md utf-16le"]),
  );
  expect(
    results
      .filter((one) => pathOf(one) === "docs/blank-top.md")
      .map((one) => [one.ruleId, one.level, placeOf(one).region]),
  ).toMatchObject([
    ["check:anchors", "warning", { startLine: 5, startColumn: 1, endLine: 5, endColumn: 20 }],
    ["check:anchors", "warning", { startLine: 9, endLine: 9 }],
    ["weryfikacja_techniczna", "error", { startLine: 11, endLine: 11 }],
  ]);
});

it("keeps fingerprints when lines move or change their ends, and tells twins apart", async () => {
  const page = "# Usage\n\nSee [it](#usag).\n\nSee [it](#usag).\n";
  const prints = async (text: string) => {
    const { results, invocations } = await reviewSarif([], { cwd: folder({ "a.md": text, "b.md": text }) });
    expect(invocations[0].executionSuccessful).toBe(true);
    return results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
  };
  const before = await prints(page);
  expect(new Set(before).size).toBe(4);
  expect(await prints(`New text.\n\n${page}`.replaceAll("\n", "\r\n"))).toEqual(before);
});

it("counts a run with a page in Latin-1 as successful, since the page is a result", async () => {
  const cwd = folder({ "latin.md": Buffer.from("# Caf\xe9\n", "latin1") });
  expect(await reviewSarif([], { cwd })).toMatchObject({
    code: 2,
    invocations: [{ executionSuccessful: true }],
    results: [
      { ruleId: "review:incomplete", partialFingerprints: { primaryLocationLineHash: expect.any(String) } },
    ],
  });
});

it("gives code scanning the gravest 25,000 results, and says how many it left out", () => {
  const page = openPage("a.md", Buffer.from("Text.\n"));
  const resultOf = (severity, n) => ({
    path: `${severity}-${n}.md`,
    status: "reviewed",
    page,
    notes: [],
    findings: [findingOf({ severity })],
  });
  const results = [...Array.from({ length: 25_001 }, (_, n) => resultOf("info", n)), resultOf("critical", 0)];
  const [run] = JSON.parse(
    writeSarif({ version: "1", results: results as never, metrics: [], modelReview: true, warnings: [] }),
  ).runs;
  expect(run.results.length).toBe(25_000);
  expect(pathOf(run.results[0])).toBe("critical-0.md");
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain("the 2 mildest results");
});

it("lets no failed or skipped page look clean, and no model write a link or a placeholder", async () => {
  const { env } = await startModel({
    script: (request) => {
      if (request.user.includes("Doomed")) return fault("refusal");
      return JSON.parse(
        JSON.stringify(portScript(request)).replace("The server", "[Here](https://a.test) {0}"),
      );
    },
  });
  const cwd = folder({
    "failed.md": "# Doomed\n",
    "latin.md": Buffer.from("# Caf\xe9\n", "latin1"),
    "opted-out.md": "---\ndocmend: false\n---\n",
    "port.md": PORT_PAGE,
  });
  const { results, invocations, code, stderr } = await reviewSarif([], { cwd, env });

  expect(code).toBe(2);
  expect(invocations[0].executionSuccessful).toBe(false);
  expect(results.map((one) => [pathOf(one), one.ruleId, one.level])).toEqual([
    ["failed.md", "review:incomplete", "error"],
    ["latin.md", "review:incomplete", "warning"],
    ["port.md", "weryfikacja_techniczna", "error"],
  ]);
  expect(invocations[0].toolExecutionNotifications.map(pathOf)).toEqual([
    "failed.md",
    "latin.md",
    "opted-out.md",
  ]);
  expect(results[1].message.text).toContain("save it as UTF-8");
  expect(results[2].message.text).toContain("\\[Here\\](https://a.test) {{0}}");
  expect(stderr).toContain("1 failed");
});
