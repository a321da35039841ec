import { describe, expect, it } from "vitest";
import { patched } from "../../fixes/fixes.js";
import { encode } from "../../../src/document/encoding.js";
import { openPage } from "../../../src/document/index-page.js";
import { MACHINE_NODE, NODE_24 } from "../../support/bundle.js";
import { fixing, mend, page, scene } from "../scene.js";

const list = (edits: Record<number, string> = {}) =>
  Array.from({ length: 30 }, (_, n) => `- ${edits[n + 1] ?? `item ${n + 1}`}`).join("\n");
const crlf = (text: string) => text.replaceAll("\n", "\r\n");
const nested = (word: string) => page("# Nested", "````md\nBefore.\n\n```js\nrun(" + word + ");\n```\n````");
const PAYLOAD = "![The right chart](chart.png) by @octocat <!-- keep: this --> fixes #12";

const CASES: Record<string, { base?: string; head: string; lines: [number, number][]; fixed?: string }> = {
  "docs/one item.md": {
    base: page("# List", list()),
    head: page("# List", list({ 15: "WRONG" })),
    lines: [[17, 17]],
  },
  "docs/two#hunks.md": {
    base: page("# List", list()),
    head: page("# List", list({ 2: "edited", 28: "WRONG late" })),
    lines: [[30, 30]],
  },
  "docs/żółć.md": { head: page("# Fence", "```js\nconst a = 1;\nrun(WRONG);\n```"), lines: [[5, 5]] },
  "docs/nested.md": { base: nested("old"), head: nested("WRONG"), lines: [[7, 7]] },
  "docs/crlf.md": {
    head: crlf(page("# CRLF", "One WRONG\nand another WRONG\nand a sound line.")),
    lines: [[3, 4]],
  },
  "docs/unended.md": { base: "# End\n\nOld.", head: "# End\n\nIt is WRONG.", lines: [[3, 3]] },
  "docs/payload.md": {
    head: page("# Payload", "PAYLOAD"),
    lines: [[3, 3]],
    fixed: page("# Payload", PAYLOAD),
  },
  "zz/last.md": { head: page("# Last", "It is WRONG."), lines: [[3, 3]] },
};

describe.each([
  ["this machine's Node", MACHINE_NODE],
  ["Node 24", NODE_24],
])("on %s", (_, node) => {
  it("posts the smallest suggestions, and committing them gives the assembler's bytes", async () => {
    const cases = Object.entries(CASES);
    const { github, model, review } = await scene({
      files: {
        "docs/chart.png": "",
        ...Object.fromEntries(cases.flatMap(([path, { base }]) => (base ? [[path, base]] : []))),
      },
    });
    model.script = fixing((text) => mend(text).replace("PAYLOAD", PAYLOAD));
    const code = Array.from({ length: 320 }, (_, n) => [`src/${n}.txt`, `${n}\n`]);
    const pull = github.openPull({
      files: Object.fromEntries([...code, ...cases.map(([path, { head }]) => [path, head])]),
    });

    const run = await review(pull, { node });
    expect(run.code).toBe(0);
    expect(run.refusals).toEqual([]);
    expect(run.warnings).toEqual([]);
    expect(github.reviews(pull)).toHaveLength(1);
    for (const [path, { lines }] of cases) {
      const threads = github.threads(pull).filter((thread) => thread.path === path);
      expect(
        threads.map(({ startLine, line }) => [startLine ?? line, line]),
        path,
      ).toEqual(lines);
    }

    github.commitSuggestions(pull);
    for (const [path, { head, fixed = mend(head) }] of cases) {
      const { patches } = run.report.files.find((file) => file.path === path);
      expect(patched(openPage(path, Buffer.from(head)), new Map(Object.entries(patches)))).toBe(fixed);
      expect(github.read(path, pull), path).toBe(fixed);
    }
  });
});

it("shows what can't be a suggestion as a diff, and commits it by command in the file's own encoding", async () => {
  const { github, model, review, command, summary } = await scene({
    files: { "far.md": page(list({ 1: "WRONG" })), "huge.md": page("Old.", "Sound.") },
    withoutPatch: ["huge.md"],
  });
  const fix = (text: string) => mend(text).replace("```jsn", "```json");
  model.script = fixing(fix);
  const wide = "\uFEFF" + crlf(page("# Wide", "It is WRONG."));
  const files = {
    "far.md": page(list({ 1: "WRONG", 30: "edited" })),
    "fence.md": page("```jsn\n{}\n```"),
    "bom.md": `\uFEFF${page("WRONG at once.")}`,
    "huge.md": page("Now WRONG.", "Sound."),
  };
  const pull = github.openPull({ files: { ...files, "wide.md": encode(wide, "utf-16le") } });

  const run = await review(pull);
  expect(run.refusals).toEqual([]);
  expect(run.reviewed).not.toContain("Sound.");
  expect(
    github
      .threads(pull)
      .map(({ path, suggestion }) => [path, suggestion])
      .sort(),
  ).toEqual([
    ["bom.md", undefined],
    ["far.md", undefined],
    ["fence.md", undefined],
  ]);
  for (const { body } of github.threads(pull)) expect(body).toMatch(/`diff\n[^]*\/docmend apply \w{5}/);
  expect(summary(pull)).toContain("+Now right.");
  expect(summary(pull)).toContain("+It is right.");

  const commits = github.log(pull).length;
  expect((await command(pull, "/docmend apply all")).reply).toContain("Committed 5 fixes");
  expect(github.log(pull)).toHaveLength(commits + 1);
  for (const [path, text] of Object.entries(files)) expect(github.read(path, pull)).toBe(fix(text));
  expect(github.bytes("wide.md", pull)).toEqual(encode(mend(wide), "utf-16le"));
});
