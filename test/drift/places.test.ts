// Which places a change leads to, with no model.
import { describe, expect, it } from "vitest";
import { pageFilter } from "../../src/config/pages.js";
import { configSchema } from "../../src/config/schema.js";
import { generatedBlocks } from "../../src/document/generated.js";
import { indexPage } from "../../src/document/index-page.js";
import { findPlaces, hunksToJudge } from "../../src/drift/drift.js";
import { judgeBatch } from "../../src/drift/judge.js";
import { declaredOn } from "../../src/drift/missing/additions.js";
import { readCodeChange } from "../../src/evidence/code/change.js";
import { page } from "../flows/scene.js";
import { repositoryOf } from "../repository/in-memory.js";

const options = (...names: string[]) =>
  `export const DEFAULTS = {\n${names.map((name) => `  ${name}: 1,\n`).join("")}};\n`;
const TABLE = "| Option | Does |\n| --- | --- |\n| `retryDelay` | Waits |\n| `keepAlive` | Holds on |";
const PROJECT = {
  "src/client.js": options("retryDelay", "keepAlive"),
  "docs/options.md": page("# Options", TABLE),
  "docs/install.md": page("# Install", "Unpack the archive.", "## Proxies", "Tunnels are opened on demand."),
};
const ADDED = { "src/client.js": options("retryDelay", "keepAlive", "maxSockets") };

async function searched(edits, { files = {}, titles = [], wish = undefined, settings = {} } = {}) {
  const before = { ...PROJECT, ...files };
  const config = configSchema.parse(settings);
  const filter = pageFilter(config, "");
  const [base, head] = [repositoryOf(before), repositoryOf({ ...before, ...edits })];
  const changes = Object.keys(edits).map((path) => ({ path, status: path in before ? "modified" : "added" }));
  const sides = { head: { name: "", repository: head, url: "", paths: [] }, base, baseUrl: async () => "" };
  const change = await readCodeChange(changes, sides, config);
  const comparison = { head, base, changes, isPage: filter.isPage };
  const hunks = hunksToJudge({ config }, change);
  return { change, ...(await findPlaces({ config, filter }, comparison, hunks, { titles, wish })) };
}

/** The text of each block where something may be missing. */
async function missing(edits, more = {}) {
  const { batches } = await searched(edits, more);
  return batches.flatMap(({ places }) =>
    places.flatMap(({ kind, block }) => (kind === "missing" ? block.text : [])),
  );
}

it.each([
  ["  timeout: 30,", "timeout"],
  ["  maxAge?: number", "maxAge"],
  ['    "to_upper" => Unary(to_upper),', "to_upper"],
  ["  .option('-d, --dry-run', 'print only')", "dry-run"],
  ['      .long("depth")', "depth"],
  ['\tflags.BoolVar(&quiet, "quiet", false)', "quiet"],
  ["    async def close(self):", "close"],
  ["func (c *Client) Ping() error {", "Ping"],
  ['\tRetries int `yaml:"retries"`', "Retries"],
  ["  pub(crate) shell: Option<String>,", "shell"],
  ["module.exports.connect = connect", "connect"],
  ["  if (ready) {", undefined],
  ["  // timeout: 30", undefined],
])("reads the name that %j declares", (line, name) => {
  expect(declaredOn(line)?.name).toBe(name);
});

describe("a new name", () => {
  it("leads to every list of its siblings, at the nearest one", async () => {
    const flags = "- `--retry-delay`: waits\n- `--keep-alive`: holds on";
    const files = {
      "docs/flags.md": page("# Flags", flags),
      "docs/api.md": page("# API", "## `client.retryDelay`", "Waits.", "## `client.keepAlive`", "Holds on."),
    };
    expect((await missing(ADDED, { files })).sort()).toEqual(["## `client.keepAlive`", flags, TABLE]);
  });

  it("finds siblings beyond its block when they open with the same call", async () => {
    const flags = (...names) =>
      names.map((name) => `.arg(\n  Arg::new()\n    .long("${name}")\n)\n`).join("");
    const files = { "src/cli.rs": flags("keep-alive") };
    expect(await missing({ "src/cli.rs": flags("keep-alive", "max-sockets") }, { files })).toEqual([TABLE]);
  });

  it.each([
    ["the change documents it", { ...ADDED, "docs/install.md": "Set `max-sockets` first.\n" }, {}],
    ["its list has it", ADDED, { files: { "docs/options.md": `${TABLE}\n| \`maxSockets\` | Limits |\n` } }],
    ["no sibling is documented", ADDED, { files: { "docs/options.md": "# Options\n\nThere are some.\n" } }],
    ["it only gets a new value", { "src/client.js": PROJECT["src/client.js"].replace("1", "2") }, {}],
    [
      "it is in an example",
      { "examples/a.js": ADDED["src/client.js"] },
      { files: { "examples/a.js": PROJECT["src/client.js"] } },
    ],
    ["drift.missing is off", ADDED, { settings: { drift: { missing: false } } }],
  ])("leads nowhere when %s", async (_, edits, more) => {
    expect(await missing(edits, more)).toEqual([]);
  });
});

it("finds the uses of a renamed function whose name is an everyday word of the docs", async () => {
  const sample = "```python\ntop = schema([Model])\n```";
  const prose = Array.from({ length: 60 }, (_, n) => `The schema has rule ${n}.`);
  const files = { "lib.py": "def schema(models):\n", "docs/schema.md": page("# Guide", ...prose, sample) };
  const { batches } = await searched(
    { "lib.py": "def build(models):\n" },
    { files: { ...files, "docs/b.md": page(...prose.map((text) => `${text} A model.`)) } },
  );
  expect(batches[0]?.places[0]).toMatchObject({
    block: { text: sample },
    why: expect.stringContaining("`schema`"),
  });
});

describe("a note", () => {
  /** The judge is shown only the hunk of src/client.js, and notes the first block, which is a heading. */
  async function judged(edits) {
    const { change, batches } = await searched({ ...ADDED, ...edits });
    const hunks = change.hunks.filter(({ file }) => file.path === "src/client.js");
    const description = "`maxSockets` limits the pool.";
    const issue = {
      block_id: "B001",
      kind: "missing",
      severity: "warning",
      description,
      suggestion: "",
      source: null,
    };
    const models = {
      setup: { roles: { missing: { model: "", system: "" } } },
      budget: { attempt: async () => ({ value: { issues: [issue] } }) },
    };
    return (await judgeBatch(models, change, { ...batches[0], hunks, around: [] }, { titles: [], known: [] }))
      .noted;
  }

  it("may be on the heading above a place", async () => {
    expect(await judged({})).toMatchObject([{ place: { block: { text: "# Options" } } }]);
  });

  it("takes the code that bears on it from the whole change, and a repeated edit once", async () => {
    const [{ note }] = await judged({
      "src/a.js": "pass(maxSockets);\n",
      "src/b.js": "pass(maxSockets);\n",
      "src/pool.js": "const size = maxSockets ?? 8;\n",
      "src/other.js": "unrelated();\n",
      "test/pool.test.js": "check(maxSockets);\n",
    });
    expect(note.hunks.match(/^\S+(?= @@)/gm)).toEqual(["src/client.js", "src/pool.js", "src/a.js"]);
  });
});

describe("words", () => {
  const code = { "src/net.js": "open(socks);\n" };
  const SECTION = "Tunnels are opened on demand.";

  it.each(["feat(net): SOCKS tunnels", "Allow SOCKS tunnels"])(
    "of the title %j lead to a section",
    async (title) => {
      expect(await missing(code, { titles: [title] })).toEqual([SECTION]);
    },
  );

  it.each(["Fix a leak in tunnels", "Add tests for tunnels", "chore: add tunnels to CI"])(
    "of %j don't",
    async (title) => {
      expect(await missing(code, { titles: [title] })).toEqual([]);
    },
  );

  it("of a title don't lead once the change has docs for them", async () => {
    const edits = { ...code, "docs/socks.md": "# SOCKS tunnels\n" };
    expect(await missing(edits, { titles: ["Add SOCKS tunnels"] })).toEqual([]);
  });

  it("of a wish lead with no code and no gate, also to a page that it only names", async () => {
    const settings = { drift: { missing: false } };
    expect(await missing({}, { wish: "explain tunnels", settings })).toEqual([SECTION]);
    expect(await missing({}, { wish: "make options.md friendlier" })).toContain("# Options");
    expect(await missing(code, { wish: "", titles: ["Fix a leak in tunnels"] })).toEqual([SECTION]);
  });
});

it.each([
  [
    "a comment at the top",
    ["<!-- Generated by flags.js. Do not edit. -->", "# A", "b", "c", "d"],
    ["b", "c", "d"],
  ],
  ["a notice", ["# A", "> This page is auto-generated.", "b"], ["b"]],
  ["a footer", ["# A", "b", "c", "###### Auto generated by spf13/cobra"], ["b", "c"]],
  ["a region", ["# A", "b", "<!-- BEGIN GENERATED -->", "c", "<!-- END GENERATED -->", "d"], ["c"]],
  ["a region with a closing tag", ["<!-- generated:a -->", "b", "<!-- /generated:a -->", "c"], ["b"]],
  [
    "a header above another tool's end",
    ["<!-- @generated -->", "b", "<!-- prettier-ignore-end -->", "c"],
    ["b", "c"],
  ],
  ["a mark on one block", ["# A", "b", "c", "<!-- generated with dot -->", "d", "e"], ["d"]],
  [
    "a page about generated code",
    ["# Generated code", "```go\n// Code generated. DO NOT EDIT.\n```", "b"],
    [],
  ],
])("knows what is generated from %s", (_, blocks, expected) => {
  const indexed = indexPage("a.md", page(...blocks));
  const generated = indexed.blocks.filter(
    ({ id, text }) => generatedBlocks(indexed).has(id) && text.length === 1,
  );
  expect(generated.map(({ text }) => text)).toEqual(expected);
});
