import { expect, test } from "vitest";
import { Trial } from "../../src/fixes/guards/trial.js";
import { configSchema } from "../../src/config/schema.js";
import { repositoryOf } from "../repository/in-memory.js";
import { patchesOn } from "./fixes.js";

const POT = [
  "---\nslug: pot\n---",
  "## Lid",
  "See [the lid](#lid) and [more](gone.md).",
  "## Spout",
  "```json\n{}\n```",
];
const FILES = {
  "docusaurus.config.js": "export default {}",
  "docs/teapot.md": POT.join("\n\n"),
  "docs/other.md": "# Other\n\n[a](/docs/pot#spout)",
  "test/fixtures/a.md": "[a](../../docs/teapot.md#lid)",
};

async function added(patches: Record<string, string>) {
  const repository = repositoryOf(FILES);
  const page = (await repository.page("docs/teapot.md"))!;
  const trial = new Trial(repository, configSchema.parse({}), (path) => path.endsWith(".md"));
  const findings = await trial.findingsAddedBy(patchesOn(page, Object.entries(patches)));
  return [...new Set(findings.map(({ page, line }) => `${page.path}:${line}`))];
}

test.each([
  ["a dead link", { B003: "See [more](gone.md) and [less](lost.md)." }, "docs/teapot.md:7"],
  ["a sample that doesn't parse", { B005: '```json\n{"a" 1}\n```' }, "docs/teapot.md:12"],
  ["a heading that its page links to", { B002: "## Cover" }, "docs/teapot.md:7"],
  ["a heading that another page links to", { B004: "## Nose" }, "docs/other.md:3"],
  ["a slug", { B001: "---\nslug: urn\n---" }, "docs/other.md:3"],
])("a patch adds a finding by %s", async (_, patches, finding) => {
  expect(await added(patches)).toEqual([finding]);
});

test("a finding that was there is not added", async () => {
  expect(await added({ B003: "Read [more](gone.md)." })).toEqual([]);
});

test("a heading and the link to it add nothing together", async () => {
  expect(await added({ B002: "## Cover", B003: "See [the cover](#cover)." })).toEqual([]);
});
