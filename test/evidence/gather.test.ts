import { expect, test, vi } from "vitest";
import { configSchema } from "../../src/config/schema.js";
import { indexPage } from "../../src/document/index-page.js";
import { readCodeChange } from "../../src/evidence/code/change.js";
import { createEvidence } from "../../src/evidence/gather.js";
import { Repository } from "../../src/repository/repository.js";
import { filesOf, repositoryOf } from "../repository/in-memory.js";

const RELEASES = {
  mug: { latest: "2.0.0", url: "URL", deprecations: new Map([["2.0.0", "Use\ncup."]]) },
  cup: { latest: "3.0.0", url: "URL", deprecations: new Map([["1.0.0", ""]]) },
  nodejs: {
    latest: "24.3.0",
    url: "URL",
    cycles: [
      { name: "24", lts: true, ended: false, end: "2028-04-30" },
      { name: "18", lts: true, ended: true, end: "2025-04-30" },
    ],
  },
};

function setUp({ tree = {}, codeChanges = [], config = {} }: Record<string, object> = {}) {
  const lookUp = vi.fn(async ({ name }) => RELEASES[name] ?? null);
  const list = vi.fn(async (): Promise<string[] | null> => Object.keys(tree));
  const read = vi.fn(async (path) => (path in tree ? Buffer.from(tree[path]) : null));
  const input = {
    versions: { lookUp },
    repository: new Repository({ ...filesOf(tree), list, read }),
    config: configSchema.parse(config),
  };
  const without = (sign) =>
    repositoryOf(
      Object.fromEntries(
        codeChanges.map(({ path, patch = "" }) => [
          path,
          patch
            .split("\n")
            .slice(1)
            .flatMap((row) => (row.startsWith(sign) ? [] : row.slice(1)))
            .join("\n"),
        ]),
      ),
    );
  const head = { name: "", repository: without("-"), url: "", paths: [] };
  const sides = { head, base: without("+"), baseUrl: async () => "" };
  const evidence = readCodeChange(codeChanges, sides, input.config).then((change) =>
    createEvidence({ ...input, change }),
  );
  const gather = async (source, { path = "docs/page.md", ids = undefined } = {}) => {
    const page = indexPage(path, source);
    return (await evidence)(page, new Set(ids ?? page.blocks.map(({ id }) => id)));
  };
  const shown = async (source, options?) =>
    (await gather(source, options)).sections.map(({ body }) => body).join("\n\n");
  return { gather, shown, lookUp, list, read };
}

const change = (path, ...lines) => ({
  path,
  status: "modified",
  patch: ["@@ -1 +1 @@", ...lines].join("\n"),
});
const PACKAGE = JSON.stringify({
  name: "kettle",
  version: "1.4.0",
  engines: { node: ">=22" },
  scripts: { boil: "heat --to 100", ship: "deploy --token hunter22" },
  dependencies: { lid: "^2.0.0", spout: "1.0.0" },
});

test("versions, deprecation and end of life come with their source", async () => {
  const { sections, versions } = await setUp().gather("On Node 18, run `npm i cup@1.0.0 mug saucer`.");
  expect(sections.map(({ body }) => body.split("\n"))).toEqual([
    [
      "nodejs: latest 24.3.0; supported: 24 LTS; 18 reached end of life on 2025-04-30. Source: URL",
      "cup (npm): latest 3.0.0; 1.0.0 is deprecated. Source: URL",
      'mug (npm): latest 2.0.0; deprecated, its publisher says "Use cup.". Source: URL',
      "saucer (npm): unknown, which is no evidence either way",
    ],
  ]);
  expect(versions.map(({ name }) => name)).toEqual(["nodejs", "cup", "mug"]);
});

test("blocks that are not under review bring no evidence", async () => {
  const { gather, lookUp } = setUp({
    tree: { "package.json": PACKAGE },
    codeChanges: [change("src/a.ts", "+boilTime = 3")],
  });
  const evidence = await gather("Node 18 has `boilTime`.\n\nEnjoy.", { ids: ["B002"] });
  expect(evidence).toMatchObject({ sections: [], versions: [], excerpts: [] });
  expect(lookUp).not.toHaveBeenCalled();
});

test("the two settings turn off every look-up and read", async () => {
  const { shown, lookUp, list, read } = setUp({
    tree: { "package.json": PACKAGE },
    codeChanges: [change("src/a.ts", "+boilTime = 3")],
    config: { version_lookups: false, code_context: false },
  });
  expect(await shown("Node 18 has `boilTime`.")).toBe("");
  for (const port of [lookUp, list, read]) expect(port).not.toHaveBeenCalled();
});

test("a manifest gives only what the blocks mention, and no secret", async () => {
  const { shown } = setUp({ tree: { "package.json": PACKAGE } });
  expect((await shown("With Node and `lid`, try `npm run boil` and `yarn ship`.")).split("\n")).toEqual([
    "package.json: kettle 1.4.0",
    "  requires node: >=22",
    "  depends on lid: ^2.0.0",
    "  script boil: heat --to 100",
    "  all scripts: boil, ship",
  ]);
});

test.each([
  [
    "pyproject.toml",
    '[project]\nname="pot"\nrequires-python=">=3.10"\ndependencies=["Lid>=2"]',
    "pot\n  requires python: >=3.10\n  depends on lid: >=2",
  ],
  [
    "Cargo.toml",
    '[package]\nname="pot"\nversion.workspace=true\n[dependencies]\nlid={version="2"}',
    "pot\n  depends on lid: 2",
  ],
  [
    "go.mod",
    "module tea.test/pot\n\ngo 1.25\n\nrequire (\n\tlid v2.0.0\n)",
    "tea.test/pot\n  requires go: 1.25\n  depends on lid: v2.0.0",
  ],
])("%s is read", async (path, text, expected) => {
  const { gather } = setUp({ tree: { [path]: text }, config: { version_lookups: false } });
  expect((await gather("Python or Go 1.20, with `lid`.")).sections[0].body).toBe(`${path}: ${expected}`);
});

test("only the nearest and the root manifests are read, once", async () => {
  const paths = ["a/b/package.json", "package.json", "a/package.json", "z/package.json", "package-lock.json"];
  const { shown, list, read } = setUp({ tree: Object.fromEntries(paths.map((path) => [path, PACKAGE])) });
  await Promise.all(["a/b/docs/one.md", "a/b/two.md"].map((path) => shown("Kettle", { path })));
  expect(read.mock.calls.flat()).toEqual(paths.slice(0, 2));
  expect(list).toHaveBeenCalledOnce();
});

test("a failed listing, a failed read and a broken manifest cost only themselves", async () => {
  const { shown, list, read } = setUp({ tree: { "pyproject.toml": "[[", "go.mod": "go 1.25" } });
  list.mockRejectedValue(new Error("502"));
  read.mockRejectedValueOnce(new Error("502"));
  expect(await shown("Go 1.20")).toContain("requires go: 1.25");
});

test("hunks are chosen by the names and files that the blocks mention, with tests last", async () => {
  const codeChanges = [
    change("test/boil.test.ts", "+boilTime(3)"),
    change("src/boil.ts", "-boilTime = 2", "+boilTime = 3"),
    change("src/near.ts", " boilTime", "+const other = 1"),
    change("tea.config.js", "+strong: true"),
    { path: "logo.png" },
  ];
  const text = await setUp({ codeChanges }).shown("Set `const x = boilTime` in `tea.config.js`.");
  expect(text.match(/^\S+(?= @@)/gm)).toEqual(["src/boil.ts", "tea.config.js", "test/boil.test.ts"]);
  expect(text).toContain("1 -boilTime = 2\n1 +boilTime = 3");
});

test("a long hunk is cut to the lines around the name", async () => {
  const lines = Array.from({ length: 500 }, (_, n) => (n === 300 ? "+boilTime" : `+line ${n}`));
  const text = await setUp({ codeChanges: [change("src/new.ts", ...lines)] }).shown("`boilTime`");
  expect(text.split("\n").slice(1)).toEqual(lines.slice(296, 305).map((line, n) => `${297 + n} ${line}`));
});

test.each([
  "package-lock.json",
  "a/yarn.lock",
  "pnpm-lock.yaml",
  "go.sum",
  ".env.local",
  "a/tls.key",
  "k8s/secrets.yml",
  ".npmrc",
  "dist/index.js",
])("%s is never shown", async (path) => {
  expect(await setUp({ codeChanges: [change(path, "+boilTime")] }).shown(`\`boilTime\`, \`${path}\``)).toBe(
    "",
  );
});

test.each([
  'const apiKey: string = "open sesame";',
  "DB_PASSWORD=hunter22",
  "  password: hunter22",
  "STRIPE_KEY = hunter22",
  "<password>hunter22</password>",
  "ENV API_TOKEN hunter22",
  "postgres://tea:hunter22@db/tea",
  `use("ghp_${"a".repeat(36)}")`,
  `sign("${"a1B2".repeat(8)}")`,
])("the line %s is left out", async (line) => {
  const codeChanges = [change("src/a.ts", "+boilTime = readToken(env);", `+${line}`)];
  expect(await setUp({ codeChanges }).shown("`boilTime`")).toBe(
    "src/a.ts @@\n1 +boilTime = readToken(env);\n2 +…",
  );
});

test("evidence stays under 8 KB however much there is to say", async () => {
  const names = Array.from({ length: 200 }, (_, n) => `tea-${"p".repeat(90)}-${n}`);
  const { gather, lookUp } = setUp({
    tree: {
      "package.json": JSON.stringify(
        {
          dependencies: Object.fromEntries(names.map((name) => [name, "^1.0.0 || ^2.0.0 || ^3.0.0"])),
        },
        null,
        2,
      ),
    },
    codeChanges: names.map((name) =>
      change(`src/${name}.ts`, ...Array(50).fill(`+${name} ${"茶".repeat(90)}`)),
    ),
  });
  lookUp.mockResolvedValue({ latest: "1", url: "URL", deprecations: new Map([["1", "茶".repeat(5000)]]) });
  const { sections } = await gather(names.map((name) => `\`npm i ${name}\``).join("\n\n"));
  expect(sections).toHaveLength(3);
  expect(Buffer.byteLength(sections.map(({ title, body }) => title + body).join(""))).toBeLessThan(8192);
  expect(lookUp).toHaveBeenCalledTimes(10);
});
