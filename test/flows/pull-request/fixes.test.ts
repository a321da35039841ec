import { expect, it } from "vitest";
import { fixing, page, scene } from "../scene.js";

/** Reviews a new page with models that make `fix`, and commits what they suggest. */
async function suggesting(fix, path: string, source: string, files = {}) {
  const all = await scene({ files });
  all.model.script = fixing(fix);
  const pull = all.github.openPull({ files: { [path]: source } });
  const run = await all.review(pull);
  const threads = all.github.threads(pull);
  const fixes = threads.filter(({ suggestion }) => typeof suggestion === "string");
  if (fixes.length > 0) all.github.commitSuggestions(pull, fixes);
  const said = threads.map(({ body }) => body).join("\n");
  return { ...all, pull, run, said, after: all.github.read(path, pull) };
}

it.each([
  ["a dead link", "See the WRONG.", "See [this](gone.md).", "`gone.md` does not exist"],
  ["a sample that doesn't parse", "```json\n[1, 2]\n```", '```json\n{"a": 1,}\n```', "JSON"],
  ["a script", "See the WRONG.", "See <script>go()</script>.", "adds or alters a script"],
])("refuses a fix that adds %s, and says why", async (_, block, patch, why) => {
  const { said, after } = await suggesting(() => patch, "a.md", page(block));
  expect(after).toBe(page(block));
  expect(/No fix is offered: .*/.exec(said)?.[0]).toContain(why);
});

it("skips a stored fix whose link has died since", async () => {
  const { github, model, review, command } = await scene({ files: { "b.md": "# B\n" } });
  model.script = fixing(() => "See [this](b.md).");
  const pull = github.openPull({ files: { "a.md": "WRONG\n" } });
  await review(pull);
  github.push(pull, { "b.md": null });
  expect((await command(pull, "/docmend apply all")).reply).toMatch(
    /nothing to apply[^]*`b.md` does not exist/,
  );
});

it.each([
  [
    "content/a.md",
    '[It]({{< ref "/old.md" >}})',
    { "hugo.toml": 'title = "A"', "content/old.md": "", "content/new.md": "" },
  ],
  [
    "a.md",
    "[It]({% link old.md %})",
    {
      "_config.yml": "theme: minima",
      Gemfile: "gem 'jekyll'",
      "old.md": "---\n---\n",
      "new.md": "---\n---\n",
    },
  ],
  [
    "docs/a.mdx",
    "<img src={useBaseUrl('/old.png')} />",
    { "docusaurus.config.js": "export default {};", "static/old.png": "", "static/new.png": "" },
  ],
])("in %s, lets the target in %s change only to one that exists", async (path, block, files) => {
  const to = (name) => suggesting((text) => text.replace("old", name), path, page(block), files);
  expect((await to("new")).after).toBe(page(block.replace("old", "new")));
  expect(await to("nowhere")).toMatchObject({
    after: page(block),
    said: expect.stringContaining("No fix is offered"),
  });
});

it("allows braces in prose only where the site gives them no meaning", async () => {
  const fix = (text) => text.replace("WRONG", "/users/{id}");
  const source = page("Call WRONG.");
  expect((await suggesting(fix, "docs/a.md", source)).after).toBe(fix(source));
  const onSite = await suggesting(fix, "docs/a.md", source, { "docusaurus.config.js": "export default {};" });
  expect(onSite.after).toEqual(source);
  expect(onSite.said).toContain("in braces");
});

it("joins a check's fix of a sample to the resolver's, and tells the resolver the page's habits", async () => {
  const sample = '```js\nconst kettle = {\n  size: 2\n  lid: "WRONG",\n};\n```';
  const prose = Array(3).fill(
    `${"Water boils sooner under a lid, and so ".repeat(2).trim()}\nit goes, says [the note](README.md).`,
  );
  const { after, run } = await suggesting(undefined, "a.md", page(sample, ...prose));
  expect(after).toContain('size: 2,\n  lid: "right"');
  expect(run.asked.at(-1)!.user).toMatch(
    /at most about 77 characters\.\nA link to another page is the file's path, relative/,
  );
});

it("gives a dismissed note's share of the score back", async () => {
  const { github, model, review, summary } = await scene();
  model.script = (request) =>
    request.name === "resolution"
      ? { patches: [], changelog: [], dismissed: [{ block_id: "B001", why: "It is right." }] }
      : fixing()(request);
  const pull = github.openPull({ files: { "a.md": "WRONG\n" } });
  expect((await review(pull)).outputs.score).toBe("98");
  expect(summary(pull)).toContain("Excellent");
});

it("reviews one edit in eight versions once, and puts distinct findings first", async () => {
  const { github, review, summary, command } = await scene({ config: "max_comments: 3" });
  const versions = Array.from({ length: 8 }, (_, n) => `docs/v${n + 1}/a.md`);
  const copies = Object.fromEntries(versions.map((path) => [path, page("# Boil", "It is WRONG.")]));
  const pull = github.openPull({ files: { ...copies, "z.md": "Also WRONG.\n" } });
  expect((await review(pull)).calls).toHaveLength(6);
  expect(github.threads(pull).filter(({ body }) => body.includes("Also right"))).toHaveLength(1);
  expect(summary(pull).match(/^- 🟡/gm)).toHaveLength(2);
  await command(pull, "/docmend apply all");
  for (const path of versions) expect(github.read(path, pull)).toBe(page("# Boil", "It is right."));
});
