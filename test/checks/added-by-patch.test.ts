import { expect, test } from "vitest";
import { findingsAddedBy } from "../../src/checks/added-by-patch.js";
import { configSchema } from "../../src/config/schema.js";
import { repositoryOf } from "../repository/in-memory.js";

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
  const isPage = (path: string) => path.endsWith(".md");
  const { alone, together } = await findingsAddedBy(
    repository,
    configSchema.parse({}),
    page,
    new Map(Object.entries(patches)),
    isPage,
  );
  return {
    alone: [...alone.keys()],
    together: together.map(({ path, line, metric }) => `${path}:${line} ${metric}`),
  };
}

test.each([
  ["a dead link", { B003: "See [more](gone.md) and [less](lost.md)." }, "docs/teapot.md:7 check:links"],
  ["a sample that doesn't parse", { B005: '```json\n{"a" 1}\n```' }, "docs/teapot.md:12 check:data"],
  ["a heading that its page links to", { B002: "## Cover" }, "docs/teapot.md:7 check:anchors"],
  ["a heading that another page links to", { B004: "## Nose" }, "docs/other.md:3 check:anchors"],
  ["a slug", { B001: "---\nslug: urn\n---" }, "docs/other.md:3 check:links"],
])("a patch adds a finding by %s", async (_, patches, finding) => {
  expect(await added(patches)).toEqual({ alone: Object.keys(patches), together: [finding] });
});

test("a finding that was there is not added", async () => {
  expect(await added({ B003: "Read [more](gone.md)." })).toEqual({ alone: [], together: [] });
});

test("a heading and the link to it add nothing together", async () => {
  const patches = { B002: "## Cover", B003: "See [the cover](#cover)." };
  expect(await added(patches)).toEqual({ alone: ["B002", "B003"], together: [] });
});
