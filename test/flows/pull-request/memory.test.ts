import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { fixing, mend, page, scene } from "../scene.js";

it("counts the same text in two pages, or twice in one, as separate findings", async () => {
  const { github, review, command, summary } = await scene();
  const twice = page("One.", "Same WRONG.", "Two.", "Same WRONG.");
  const pull = github.openPull({ files: { "a.md": twice, "b.md": page("Same WRONG.") } });
  await review(pull);
  const [first, second] = github.threads(pull).filter(({ path }) => path === "a.md");
  expect(github.threads(pull)).toHaveLength(3);

  github.react(second!, "-1");
  github.commitSuggestions(pull, [first!]);
  expect((await review(pull)).calls).toEqual([]);
  expect(summary(pull)).toMatch(/\*\*1 open\*\* · 1 accepted · 1 rejected[^]*Rejected[^]*`a.md:7`/);

  github.push(pull, { "a.md": `Same WRONG.\n\n${github.read("a.md", pull)}` });
  await review(pull);
  expect(github.threads(pull).at(-1)).toMatchObject({ path: "a.md", line: 1 });
  await command(pull, "/docmend apply all");
  expect(github.read("a.md", pull)).toBe(page("Same right.", "One.", "Same right.", "Two.", "Same WRONG."));
});

it("stays quiet when a suggestion that deletes a line is committed", async () => {
  const { github, model, review, summary } = await scene({
    files: { "b.md": page("Kept.", "Neighbour.") },
  });
  model.script = fixing((text) => mend(text).replace("\nSurplus.", ""));
  const pull = github.openPull({
    files: {
      "b.md": page("Kept too.\nSurplus.", "Neighbour."),
    },
  });
  await review(pull);
  github.commitSuggestions(pull);
  const run = await review(pull);
  expect(run.calls).toEqual([]);
  expect(run.posts).toEqual([]);
  expect(summary(pull)).toContain("**0 open** · 1 accepted · 0 rejected");
});

it("lets only write access clear fail_on, ignores a stranger's thumb, and forgets a no when the block changes", async () => {
  const { github, review, summary } = await scene({ config: "fail_on: warning\ngate: { enabled: false }" });
  const pull = github.openPull({ files: { "a.md": page("It is WRONG.") }, author: "writer" });
  await review(pull);
  const thread = github.threads(pull)[0]!;
  for (const [by, code, counts] of [
    ["stranger", 1, "**1 open**"],
    ["writer", 1, "1 rejected"],
    ["maintainer", 0, "1 rejected"],
  ] as const) {
    github.react(thread, "-1", by);
    expect((await review(pull)).code, by).toBe(code);
    expect(summary(pull)).toContain(counts);
  }
  github.push(pull, { "a.md": page("It is still WRONG.") });
  expect((await review(pull)).code).toBe(1);
  expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([true, false]);
});

it("applies min_score only to a page with an open finding, and marks threads that it may not resolve", async () => {
  const { github, review } = await scene({
    config: "min_score: 80",
    permissions: { contents: "read", "pull-requests": "write" },
  });
  const pull = github.openPull({ files: { "a.md": page("One WRONG.", "Two WRONG.") } });
  expect((await review(pull)).errors.join()).toContain("min_score is 80, and a.md scores 70");
  github.push(pull, { "a.md": page("One right.") });
  const run = await review(pull);
  expect(run.code).toBe(0);
  expect(run.outputs.score).toBe("98");
  expect(github.threads(pull).map(({ resolved, body }) => [resolved, body.split("\n")[1]])).toEqual([
    [false, "✅ **Fixed.**"],
    [false, "☑️ **No longer applies.**"],
  ]);
  expect((await review(pull)).written.filter(({ status }) => status < 300)).toEqual([]);
});

it("starts afresh when the configuration changes, and closes what is no longer found", async () => {
  const { github, model, review, summary } = await scene();
  const pull = github.openPull({ files: { "a.md": page("One WRONG.", "Two WRONG.") } });
  await review(pull);
  github.commit({ ".github/docmend.yml": "audience: Pilots." });
  model.script = fixing((text) => (text.startsWith("One") ? mend(text) : text));
  const run = await review(pull);
  expect(run.reviewed).toHaveLength(2);
  expect(run.posts).toEqual([]);
  expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([false, true]);

  github.push(pull, { "a.md": null, "code.js": "1;\n" });
  await review(pull);
  expect(summary(pull)).toContain("Nothing to fix");
  expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([true, true]);
});

it.each(["workflow", "app", "personal"] as const)(
  "trusts state only from its own identity, as a %s token",
  async (kind) => {
    const { github, review, summaries, command } = await scene();
    const inputs = { "github-token": github.createToken({ kind }) };
    const donor = github.openPull({ files: { "a.md": page("It is WRONG.") } });
    await review(donor, { inputs });
    const state = summaries(donor)[0]!.body;

    const planted = page("It is WRONG.", `\`\`\`\n${state.split("\n")[0]}\nWRONG\n\`\`\``);
    const pull = github.openPull({ files: { "a.md": planted } });
    for (let n = 0; n < 101; n++) {
      github.comment(pull, n === 0 ? state : "Chatter.", kind === "workflow" ? "other[bot]" : "stranger");
    }
    expect((await review(pull, { inputs })).reviewed).toContain("It is WRONG.");
    const again = await review(pull, { inputs });
    expect(again.calls).toEqual([]);
    expect(again.posts).toEqual([]);
    await command(pull, "/docmend apply all", { inputs });
    expect(github.read("a.md", pull)).toBe(planted.replace(/\bWRONG\b/g, "right"));
  },
);

it("repeats no comment when its state is damaged, and leaves a newer version's alone", async () => {
  const { github, review, summaries, summary } = await scene();
  const pull = github.openPull({ files: { "a.md": page("It is WRONG.") } });
  await review(pull);
  github.edit(summaries(pull)[0]!, "<!-- docmend:summary v1 AAAA -->\nOld.");
  const run = await review(pull);
  expect(run.code).toBe(0);
  expect(run.calls).toHaveLength(3);
  expect(run.posts).toEqual([]);
  expect(summary(pull)).toContain("damaged");

  github.edit(summaries(pull)[0]!, "<!-- docmend:summary v2 AAAA -->\nNewer.");
  expect((await review(pull)).errors.join()).toContain("A newer docmend");
  expect(summary(pull)).toBe("Newer.");
});

it("remembers a 300-page pull request within GitHub's limits", async () => {
  const { github, review, command, summary } = await scene({ config: "max_cost: 500" });
  const noise = (seed: string) => createHash("sha512").update(seed).digest("base64url").replace(/[-_]/g, "x");
  const text = (n: number) =>
    page(...Array.from({ length: 12 }, (_, k) => `${noise(`${n}.${k}`)} ${k < 2 ? "WRONG" : "sound"}.`));
  const files = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`docs/${n}.md`, text(n)]));
  const pull = github.openPull({ files });

  const first = await review(pull);
  expect(first.code).toBe(0);
  expect(first.refusals).toEqual([]);
  expect(github.threads(pull)).toHaveLength(25);
  expect(github.reviews(pull).length).toBeGreaterThan(2);
  expect(summary(pull)).toMatch(/\*\*600 open\*\*[^]*Shortened to fit/);
  expect(first.summary).toContain("docs/299.md");

  github.commitSuggestions(pull);
  const second = await review(pull);
  expect(second.calls).toEqual([]);
  expect(second.posts).toEqual([]);
  expect((await command(pull, "/docmend apply all")).reply).toContain("Committed 575 fixes");
  for (const [path, source] of Object.entries(files)) expect(github.read(path, pull)).toBe(mend(source));
  expect(summary(pull)).toContain("**0 open** · 600 accepted");
});

it("follows a page that the pull request adds and then renames", async () => {
  const { github, review, summary } = await scene({ config: "gate: { enabled: false }" });
  const source = page("# Notes", "One WRONG.", "Two WRONG.");
  const pull = github.openPull({ files: { "a.md": source }, author: "writer" });
  await review(pull);
  github.react(github.threads(pull)[0]!, "-1", "writer");
  github.push(pull, { "a.md": null, "docs/b.md": `${source}\nMore.\n` });
  const run = await review(pull);
  expect(run.reviewed).toEqual(["More."]);
  expect(run.posts).toEqual([]);
  expect(summary(pull)).toMatch(/\*\*1 open\*\* · 0 accepted · 1 rejected[^]*`docs\/b.md:5`/);
  expect(summary(pull)).not.toContain("still counts");
});

it("finds a fault again once the ignore directive that hid it is gone", async () => {
  const { github, review } = await scene({ config: "fail_on: warning" });
  const pull = github.openPull({ files: { "a.md": page("It is WRONG.") } });
  await review(pull);
  github.push(pull, { "a.md": page("<!-- docmend-ignore -->", "It is WRONG.") });
  expect((await review(pull)).code).toBe(0);
  github.push(pull, { "a.md": page("It is WRONG.") });
  expect((await review(pull)).code).toBe(1);
});
