import { describe, expect, it } from "vitest";
import { configSchema } from "../../src/config/schema.js";
import { brokenByChange } from "../../src/checks/links/broken-by-change.js";
import { repositoryOf } from "../repository/in-memory.js";
import { check, withFixes } from "./repository.js";

/** `edits` gives each changed path's new text, or null; `renames` maps new paths to old. */
async function run(before, edits, renames = {}, checks = {}) {
  const gone = (path) => edits[path] === null || Object.values(renames).includes(path);
  const after = Object.fromEntries(Object.entries({ ...before, ...edits }).filter(([path]) => !gone(path)));
  const changes = Object.entries(edits).map(([path, text]) => ({
    path,
    previousPath: renames[path],
    status: renames[path] ? "renamed" : text === null ? "removed" : path in before ? "modified" : "added",
  }));
  const head = repositoryOf(after);
  const config = configSchema.parse({ checks });
  const isPage = (path) => path.endsWith(".md");
  const result = await brokenByChange({ head, base: repositoryOf(before), changes, isPage }, config);
  const fixed = Object.fromEntries(
    [...result.notes].map(([path, notes]) => [path, withFixes(after[path], notes)]),
  );
  return { ...result, fixed, notes: [...result.notes.values()].flat(), calls: head.files.calls };
}

describe("links that a change breaks", () => {
  it("follows a renamed page, by file and by route", async () => {
    const before = { "a.md": "[x](pot.md#lid) [y](./pot) [z](long-gone.md)", "pot.md": "# Lid" };
    const { fixed } = await run(before, { "ware/urn.md": "# Lid" }, { "ware/urn.md": "pot.md" });
    expect(fixed).toEqual({ "a.md": "[x](ware/urn.md#lid) [y](./ware/urn) [z](long-gone.md)" });
  });

  it("leaves a route that the page's front matter keeps", async () => {
    const before = { "a.md": "[y](./pot)", "pot.md": "# Lid" };
    expect(
      (await run(before, { "urn.md": "---\nslug: pot\n---\n# Lid" }, { "urn.md": "pot.md" })).notes,
    ).toEqual([]);
  });

  it("mends the links of a page that moves", async () => {
    const text = "# A\n\n![x](cup.png) [y](#a)";
    const { fixed } = await run(
      { "a.md": text, "cup.png": "" },
      { "docs/a.md": text },
      { "docs/a.md": "a.md" },
    );
    expect(fixed).toEqual({ "docs/a.md": "# A\n\n![x](../cup.png) [y](#a)" });
  });

  it("reports a deleted file as the checker would, with no fix", async () => {
    const { notes } = await run({ "a.md": "![x](cup.png)", "cup.png": "" }, { "cup.png": null });
    const [own] = await check("![x](cup.png)", {}, { path: "a.md" });
    expect(notes).toEqual([{ ...own, suggestion: "This change deletes it: change or remove the link." }]);
  });

  it("follows a renamed heading, on its own page and from others", async () => {
    const pot = (title) => `# Pot\n\n[x](#washing)\n\n## ${title}\n\nRinse it.`;
    const { fixed } = await run(
      { "a.md": "[x](pot.md#washing)", "pot.md": pot("Washing") },
      { "pot.md": pot("Care") },
    );
    expect(fixed).toEqual({ "a.md": "[x](pot.md#care)", "pot.md": pot("Care").replace("#washing", "#care") });
  });

  it("follows a page and a heading that are renamed together", async () => {
    const before = { "a.md": "[x](pot.md#wash)", "pot.md": "# Wash\n\nRinse." };
    const { fixed } = await run(before, { "urn.md": "# Care\n\nRinse." }, { "urn.md": "pot.md" });
    expect(fixed).toEqual({ "a.md": "[x](urn.md#care)" });
  });

  it("offers no fix when another section takes a heading's place", async () => {
    const { notes } = await run(
      { "a.md": "[x](pot.md#wash)", "pot.md": "# Wash\n\nRinse." },
      { "pot.md": "# Price\n\nLow." },
    );
    expect(notes.map(({ metric, fix }) => [metric, fix])).toEqual([["check:anchors", undefined]]);
  });

  it.each([
    ["a page with text that can't be seen", { "mkdocs.yml": "" }, "::: tea.Pot", "#wash"],
    ["a site with ids of its own", { "mkdocs.yml": "hooks: [a.py]" }, "", "#Wash"],
  ])("is its own witness on %s", async (_, site, more, fragment) => {
    const pot = (title) => `# ${title}\n\n${more}`;
    const before = { ...site, "docs/a.md": `[x](pot.md${fragment})`, "docs/pot.md": pot("Wash") };
    expect((await run(before, { "docs/pot.md": pot("Care") })).notes).toMatchObject([
      { metric: "check:anchors" },
    ]);
  });

  it("finds an include of a file that moves, and leaves the mending to a person", async () => {
    const before = { "book.toml": "", "src/a.md": "```rust\n{{#include brew.rs}}\n```", "src/brew.rs": "" };
    const { notes } = await run(before, { "src/pour.rs": "" }, { "src/pour.rs": "src/brew.rs" });
    expect(notes).toMatchObject([{ line: 2, suggestion: expect.stringContaining("pour.rs") }]);
    expect(notes[0]).not.toHaveProperty("fix");
  });

  it("spares a route for which the change brings a redirect", async () => {
    const before = { ".vitepress/config.js": "export default {}", "a.md": "[x](/old/pot)", "old/pot.md": "" };
    const edits = { "new/pot.md": "", _redirects: "/old/* /new/:splat" };
    expect((await run(before, edits, { "new/pot.md": "old/pot.md" })).notes).toEqual([]);
  });

  it("reads no other page when nothing linkable goes", async () => {
    const result = await run(
      { "a.md": "[x](pot.md#pot)", "pot.md": "# Pot" },
      { "pot.md": "# Pot\n\n## More", "new.md": "" },
    );
    expect(result).toMatchObject({ calls: ["pot.md", "list"], searched: 0 });
  });

  it("searches every page, and says how many", async () => {
    const far = Object.fromEntries(Array.from({ length: 80 }, (_, n) => [`blog/${n}.md`, ""]));
    const before = {
      ...far,
      "README.md": "[x](docs/a/pot.md)",
      "docs/a/near.md": "[x](pot.md)",
      "docs/a/pot.md": "",
    };
    const result = await run(before, { "docs/a/pot.md": null });
    expect(Object.keys(result.fixed)).toEqual(["README.md", "docs/a/near.md"]);
    expect(result).toMatchObject({ searched: 82 });
  });

  it("honours the switches", async () => {
    const before = { "a.md": "[x](pot.md#pot) [y](cup.md)", "pot.md": "# Pot", "cup.md": "" };
    const metrics = async (checks) =>
      (await run(before, { "pot.md": "# Urn", "cup.md": null }, {}, checks)).notes.map(
        ({ metric }) => metric,
      );
    expect(await metrics({ links: false })).toEqual(["check:anchors"]);
    expect(await metrics({ anchors: false })).toEqual(["check:links"]);
  });
});
