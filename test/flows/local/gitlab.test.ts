import { join } from "node:path";
import { expect, it } from "vitest";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { commitAll, PAGE, PORT_PAGE, startModel } from "./setup.js";

async function codeQuality(files: Parameters<typeof folder>[0], { from = "", env = {} } = {}) {
  const root = folder(files);
  commitAll(root);
  const run = await runCli(["review", "--format", "gitlab"], { cwd: join(root, from), env });
  return { ...run, issues: JSON.parse(run.stdout) };
}
const fingerprints = ({ issues }) => issues.map(({ fingerprint }) => fingerprint);

it("gives each finding the fields that GitLab requires, with its path from the root", async () => {
  const { env } = await startModel();
  const files = { "docs/a.md": "# A\n\nSee [b](bb.md#x).\n", "docs/port.md": PORT_PAGE };
  const fingerprint = expect.stringMatching(/^[\da-f]+$/);
  expect((await codeQuality(files, { from: "docs", env })).issues).toEqual([
    {
      description: expect.stringContaining("bb.md"),
      check_name: "check:links",
      fingerprint,
      severity: "major",
      location: { path: "docs/a.md", lines: { begin: 3 } },
    },
    {
      description: "The server listens on 8080. Changed the port.",
      check_name: "weryfikacja_techniczna",
      fingerprint,
      severity: "critical",
      location: { path: "docs/port.md", lines: { begin: 3 } },
    },
  ]);
});

it("tells equal faults apart, and knows each again when lines move", async () => {
  const twice = `${PAGE}\nSee [usage](#usag).\n`;
  const before = fingerprints(await codeQuality({ "a.md": twice, "b.md": twice }));
  expect(new Set(before).size).toBe(6);
  expect(fingerprints(await codeQuality({ "a.md": `New.\n\n${twice}`, "b.md": twice }))).toEqual(before);
});

it("is an empty list for clean pages, and never for a page that could not be read", async () => {
  expect(await codeQuality({ "a.md": "# A\n" })).toMatchObject({ code: 0, issues: [] });
  expect(await codeQuality({ "a.md": Buffer.from("caf\xE9\n", "latin1") })).toMatchObject({
    code: 2,
    issues: [{ check_name: "review:incomplete", location: { path: "a.md", lines: { begin: 1 } } }],
  });
});
