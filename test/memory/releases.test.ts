// Today's docmend goes on from what each release stored. releases/record.ts says how the fixtures were made.
//
// A release has prompts of its own, so the first review of a pull request after an upgrade may read its blocks
// again. It must not post again. Commands and scheduled runs have no such excuse to call a model.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runCli } from "../support/cli.js";
import { folder } from "../support/folder.js";
import { client, GUIDE, isDriftCall, MENDED, STALE, watchful } from "../flows/drift.js";
import { FIXED, fixSecond, PAGE, read } from "../flows/local/setup.js";
import { fixing, mend, page, scene } from "../flows/scene.js";
import { startWorld } from "../flows/schedule/world.js";

const fixture = (release: string, name: string) =>
  readFileSync(new URL(`releases/${release}/${name}.json`, import.meta.url), "utf8");

async function pullRequestOf(release: string, name: string, script = fixing()) {
  const all = await scene();
  all.github.restore(JSON.parse(fixture(release, name)));
  all.model.script = script;
  return { ...all, pull: all.github.pull(1) };
}

async function scheduleOf(release: string, name: string) {
  const world = await startWorld({});
  world.github.restore(JSON.parse(fixture(release, name)));
  return world;
}

const QUIET = { code: 0, posts: [], warnings: [] };

describe.each(["2d54347", "1f61b27"])("after release %s", (release) => {
  describe("a pull request", () => {
    it("keeps its findings' ids, what was accepted and what was rejected", async () => {
      const { github, pull, review, summary, summaries } = await pullRequestOf(release, "pull-request");
      expect(await review(pull)).toMatchObject(QUIET);
      expect(await review(pull)).toMatchObject({ ...QUIET, calls: [] });
      expect(summaries(pull)).toHaveLength(1);
      expect(summary(pull)).toMatch(/\*\*2 open\*\* · 1 accepted · 2 rejected[^]*`011aa`/);
      expect(summary(pull)).toContain("`27bb2`");
      const open = github.threads(pull).filter(({ resolved }) => !resolved);
      expect(open.map(({ suggestion }) => suggestion)).toEqual(
        expect.arrayContaining(["Gamma right.", "See [it](#title)."]),
      );
    });

    it("has its open fixes applied, by id and then all", async () => {
      const { github, pull, command, summary } = await pullRequestOf(release, "pull-request");
      const before = github.read("a.md", pull)!;
      expect(await command(pull, "/docmend apply 011aa")).toMatchObject({ code: 0, calls: [] });
      const withGamma = before.replace("Gamma WRONG", "Gamma right");
      expect(github.read("a.md", pull)).toBe(withGamma);
      expect(await command(pull, "/docmend apply all")).toMatchObject({ code: 0, calls: [] });
      expect(github.read("a.md", pull)).toBe(withGamma.replace("#titel", "#title"));
      expect(summary(pull)).toContain("**0 open** · 3 accepted · 2 rejected");
    });

    it("takes a no in an old thread, and a committed old suggestion", async () => {
      const { github, pull, command, review, summary, threadOn } = await pullRequestOf(
        release,
        "pull-request",
      );
      const thread = threadOn(pull, "Gamma");
      expect(await command(pull, "/docmend reject", { thread })).toMatchObject({ code: 0, calls: [] });
      github.commitSuggestions(pull, [threadOn(pull, "#titel")]);
      expect(await review(pull)).toMatchObject(QUIET);
      expect(summary(pull)).toContain("**0 open** · 2 accepted · 3 rejected");
    });

    it("opens a memory that is kept in layers", async () => {
      const { github, pull, command } = await pullRequestOf(release, "layers");
      const before = github.read("a.md", pull)!;
      expect(await command(pull, "/docmend apply 7a124")).toMatchObject({ code: 0, calls: [] });
      expect(github.read("a.md", pull)).toBe(mend(before));
    });
  });

  describe("a suggestion in two parts", () => {
    it.each(["parts", "half-committed"])("is accepted once the rest is committed (%s)", async (name) => {
      const { github, pull, review, summary } = await pullRequestOf(release, name);
      const mended = mend(github.read("list.md", pull)!);
      github.commitSuggestions(pull);
      expect(await review(pull)).toMatchObject(QUIET);
      expect(github.read("list.md", pull)).toBe(mended);
      expect(summary(pull)).toContain("**0 open** · 1 accepted · 0 rejected");
    });

    it.each([0, 1])("stays one open finding while only part %i is committed", async (first) => {
      const { github, pull, review, summary } = await pullRequestOf(release, "parts");
      expect(await review(pull)).toMatchObject(QUIET);
      const parts = github.threads(pull);
      github.commitSuggestions(pull, [parts[first]]);
      expect(await review(pull)).toMatchObject({ ...QUIET, calls: [] });
      expect(summary(pull)).toMatch(/\*\*1 open\*\* · 0 accepted · 0 rejected[^]*`df4f6`/);
      github.commitSuggestions(pull, [parts[1 - first]]);
      expect(await review(pull)).toMatchObject({ ...QUIET, calls: [] });
      expect(summary(pull)).toContain("**0 open** · 1 accepted · 0 rejected");
    });

    it.each(["parts", "half-committed"])("is applied whole by command (%s)", async (name) => {
      const { github, pull, command } = await pullRequestOf(release, name);
      const mended = mend(github.read("list.md", pull)!);
      expect(await command(pull, "/docmend apply df4f6")).toMatchObject({ code: 0, calls: [] });
      expect(github.read("list.md", pull)).toBe(mended);
      expect(github.threads(pull)).toMatchObject([{ resolved: true }, { resolved: true }]);
    });

    it("is rejected from the thread of its second part", async () => {
      const { github, pull, command, review, summary } = await pullRequestOf(release, "parts");
      await command(pull, "/docmend reject", { thread: github.threads(pull)[1] });
      expect(await review(pull)).toMatchObject(QUIET);
      expect(summary(pull)).toContain("**0 open** · 0 accepted · 1 rejected");
    });
  });

  describe("the schedule", () => {
    it("reviews nothing again, and keeps its proposal and its dashboard", async () => {
      const world = await scheduleOf(release, "schedule");
      expect(await world.runAfter(2)).toMatchObject({ code: 0, asked: [], warnings: [] });
      expect(world.open()).toMatchObject([{ number: 1 }]);
      expect(world.dashboards()).toMatchObject([{ number: 3, body: expect.stringContaining("#1") }]);
      expect(world.dashboards()[0].body).toContain("It says unclear");
    });

    it("takes a no to one change, and after the merge proposes neither it nor the closed one again", async () => {
      const world = await scheduleOf(release, "schedule");
      const { github } = world;
      const pull = github.pull(1);
      const kept = github.read("guide.md")!.replace("Two is wrong", "Two is right");
      expect(await world.command(pull, "/docmend reject e14cb")).toContain("Restored");
      expect(github.read("guide.md", pull)).toBe(kept);
      github.merge(pull, { squash: true });
      expect(await world.runAfter(1)).toMatchObject({ code: 0, asked: [], warnings: [] });
      expect((await world.runAfter(120)).paths).toEqual(expect.arrayContaining(["guide.md", "kept.md"]));
      expect(world.open()).toEqual([]);
    });

    it("takes the closing of its proposal for a no to every change", async () => {
      const world = await scheduleOf(release, "schedule");
      world.github.closePull(1);
      await world.runAfter(1);
      expect((await world.runAfter(120)).paths).toContain("guide.md");
      expect(world.open()).toEqual([]);
    });
  });

  it("applies a saved report, in steps", async () => {
    const cwd = folder({ "a.md": PAGE, "report.json": fixture(release, "report") });
    expect(await runCli(["apply", "report.json", "--only", "B004"], { cwd })).toMatchObject({ code: 0 });
    expect(read(cwd, "a.md")).toBe(fixSecond(PAGE));
    expect(await runCli(["apply", "report.json"], { cwd })).toMatchObject({ code: 0 });
    expect(read(cwd, "a.md")).toBe(FIXED.replace("port 80", "port 8080"));
  });
});

describe("drift, after release 1f61b27", () => {
  const release = "1f61b27";

  it("keeps a pull request's open finding and its rejected one", async () => {
    const { pull, review, summary } = await pullRequestOf(release, "drift", watchful);
    expect(await review(pull)).toMatchObject(QUIET);
    expect(await review(pull)).toMatchObject({ ...QUIET, calls: [] });
    expect(summary(pull)).toMatch(/\*\*1 open\*\* · 0 accepted · 1 rejected[^]*`281cd`/);
  });

  it("applies the open finding alone", async () => {
    const { github, pull, command } = await pullRequestOf(release, "drift", watchful);
    expect(await command(pull, "/docmend apply all")).toMatchObject({ code: 0, calls: [] });
    expect(github.read("docs/options.md", pull)).toBe(GUIDE.replace(STALE, MENDED));
    expect(github.read("docs/faq.md", pull)).toBe(github.read("docs/faq.md"));
  });

  it("closes the open finding when its cause is reverted", async () => {
    const { github, pull, review, threadOn } = await pullRequestOf(release, "drift", watchful);
    github.push(pull, { "src/client.js": client(250), "src/other.js": "1;\n" });
    expect(await review(pull)).toMatchObject({ ...QUIET, calls: [] });
    expect(threadOn(pull, "docs/options.md").resolved).toBe(true);
  });

  it("counts on from the cost in a commit status", async () => {
    const { github, pull, review, summary } = await pullRequestOf(release, "status-note");
    github.push(pull, { "a.md": page("It is WRONG.") });
    const { calls } = await review(pull);
    expect(summary(pull)).toContain(`${calls.length + 1} model calls`);
  });

  it("proposes the fix for a note that waited, without judging the change again", async () => {
    const world = await scheduleOf(release, "drift-note");
    world.model.script = watchful;
    expect((await world.runAfter(1)).asked.filter(isDriftCall)).toEqual([]);
    expect(world.github.read("docs/options.md", world.open()[0])).toBe(GUIDE.replace(STALE, MENDED));
  });

  it("keeps a proposal until the code moves on, and then proposes what is true", async () => {
    const { github, model, runAfter, open } = await scheduleOf(release, "drift-proposal");
    model.script = watchful;
    expect(await runAfter(1)).toMatchObject({ code: 0, asked: [], warnings: [] });
    expect(open()).toMatchObject([{ number: 1 }]);
    github.commit({ "src/client.js": client(750) });
    await runAfter(1);
    expect(open().map((pull) => github.read("docs/options.md", pull))).toEqual([GUIDE.replace("250", "750")]);
  });

  it("remembers a no to a proposal", async () => {
    const { github, model, runAfter, open } = await scheduleOf(release, "drift-proposal");
    model.script = watchful;
    github.closePull(1);
    github.commit({ "src/client.js": client(750) });
    expect(await runAfter(1)).toMatchObject({ code: 0, warnings: [] });
    expect(open()).toEqual([]);
  });
});
