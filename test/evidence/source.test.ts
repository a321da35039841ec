import { expect, test } from "vitest";
import { currentPages, listsReleases } from "../../src/repository/page-kinds.js";
import { noting, pageOf, patching, reviewed } from "../review/bench.js";

const POOL = "import os\n\nclass Pool:\n    def __init__(self, max_idle=8):\n        self.size = 0\n";
const citing = (source) => ({ ...noting("B001"), issues: [{ ...noting("B001").issues[0], source }] });

test("the reviewers and the resolver see the lines that define a name, and a finding links to them", async () => {
  const { server, result } = await reviewed(pageOf("`max_idle` is 4."), {
    files: { "lib/pool.py": POOL, "tests/test_pool.py": "Pool(max_idle=1)\n", "lib/other.py": "x = 1\n" },
    code: { url: "https://example.test/blob/abc" },
    technical: citing("lib/pool.py:4"),
    resolutions: [patching([["B001", "`max_idle` is 8."]])],
  });
  expect(server.requests).toHaveLength(3);
  for (const { user } of server.requests) {
    expect(user).toContain("4      def __init__(self, max_idle=8):");
    expect(user).not.toMatch(/test_pool|other\.py/);
  }
  expect(result.findings[0].sources).toEqual([
    { label: "lib/pool.py:4", url: "https://example.test/blob/abc/lib/pool.py#L4" },
  ]);
});

test.each(["lib/pool.py:400", "lib/other.py:1", "b/pool.py:4"])(
  "%s was not shown, so it is not cited",
  async (source) => {
    const { result } = await reviewed(pageOf("`max_idle` is 4."), {
      files: { "lib/pool.py": POOL, "lib/other.py": "x = 1\n" },
      technical: citing(source),
      resolutions: [patching([["B001", "`max_idle` is 8."]])],
    });
    expect(result.findings[0].sources).toEqual([]);
  },
);

test("source stays near 6 KB, and there is none when nothing fits", async () => {
  const names = Array.from({ length: 80 }, (_, n) => `max_idle_${n}`);
  const files = Object.fromEntries(names.map((name) => [`lib/${name}.py`, POOL.replace("max_idle", name)]));
  const source = async (text) =>
    /title="Source code.*\n([^]*?)\n<\/data/.exec(
      (await reviewed(pageOf(text), { files })).server.requests[0].user,
    )?.[1];
  expect((await source(names.map((name) => `\`${name}\``).join(" "))).length).toSatisfy(
    (n) => n > 2000 && n <= 6000,
  );
  expect(await source("Enjoy your `weekend`.")).toBeUndefined();
});

test.each([
  '```py\n--8<-- "samples/boil.py"\n```',
  "```py\n{{#include samples/boil.py}}\n```",
  "<<< @/samples/boil.py",
  "```{literalinclude} samples/boil.py\n```",
  "```py file=./samples/boil.py\n```",
])("%j shows its sample, and a fault there names the file", async (block) => {
  const unmendable = { ...patching([["B001", ""]]), patches: [] };
  const { server, result } = await reviewed(pageOf(block), {
    files: { "samples/boil.py": "heat(to=101)\n" },
    technical: noting("B001"),
    resolutions: [unmendable],
  });
  expect(server.requests[0].user).toContain("1  heat(to=101)");
  expect(result.findings).toMatchObject([{ patch: null, sources: [{ label: "samples/boil.py" }] }]);
});

test.each([
  [".env", {}],
  ["private/plan.py", { code_exclude: ["private"] }],
])("an include does not reach %s", async (path, config) => {
  const { server } = await reviewed(pageOf(`<<< ./${path}`), { files: { [path]: "unsaid = 1\n" }, config });
  expect(server.requests[0].user).not.toContain("unsaid");
});

test("drift is looked for only on pages that describe the present", () => {
  const present = ["README.md", "docs/en/setup.md", "api/v2/client.md"];
  const others = [
    "CHANGELOG.md",
    "blog/2024-news.md",
    "docs/migration.md",
    "docs/fr/setup.md",
    "README.zh-CN.md",
    "api/v1/client.md",
    "versioned_docs/version-1/a.md",
  ];
  expect(currentPages([...others, ...present]).sort()).toEqual(present.sort());
});

test("a changelog is known by its headings, whatever its name", () => {
  const headed = (...titles) => titles.map((title) => `## ${title}\n\nText.\n`).join("\n");
  expect(listsReleases(headed("4.1.0 / 2026-01-02", "[4.0.1]", "v4.0.0"))).toBe(true);
  expect(listsReleases(headed("1. Install", "2.1 Set up", "2.2 Run", "Since 4.0.0"))).toBe(false);
});
