import { expect, it } from "vitest";
import { fault } from "../../servers/openrouter.js";
import { fixing, page, scene } from "../scene.js";

const GUIDE = ["# Guide", "First.", "Second.", "Third.", "Fourth.", "Fifth WRONG of old."];
const KEYLESS = { inputs: { "api-key": "", "base-url": "" } };

it("reviews changed blocks with the page as context, and reports scores, cost and outputs", async () => {
  const { github, model, review, summary, status } = await scene({
    files: { "guide.md": page(...GUIDE), "old.md": page("# Old", "Kept.", "Also kept.", "And this.") },
    enterprise: true,
  });
  const pull = github.openPull({
    files: {
      "guide.md": page(...GUIDE)
        .replace("First.", "First is FATAL.")
        .replace("Third.\n\n", ""),
      "old.md": null,
      "moved.md": page("# Old", "Kept.", "Also kept.", "And this.", "New."),
      "CHANGELOG.md": "WRONG\n",
    },
  });
  const run = await review(pull);

  expect(run.code).toBe(0);
  expect(run.reviewed.sort()).toEqual(["First is FATAL.", "Fourth.", "New.", "Second."]);
  expect(run.asked.find(({ name }) => name === "resolution")!.user).toContain("Fifth WRONG of old.");
  expect(run.calls.sort()).toEqual(["resolution", "review", "review", "review", "review"]);
  const [thread, ...others] = github.threads(pull);
  expect(others).toEqual([]);
  expect(thread!.body).toMatch(
    /Critical:\*\* A reader would be misled\.[^]*First is right\.[^]*Technical correctness/,
  );

  expect(summary(pull)).toMatch(/^### .* docmend: 1 open finding, 1 critical/);
  expect(summary(pull)).toContain("| `guide.md` | 70 | 70 | **70** Good quality, with 1 critical finding |");
  expect(summary(pull)).toContain("| `moved.md` | 96 | 96 | **96** Excellent |");
  expect(summary(pull)).toMatch(/<summary>Changelog[^]*<summary>Diffs[^]*5 model calls.*claude-opus/);
  expect(run.summary.trim()).toBe(summary(pull));
  expect(status(pull)).toMatchObject({
    state: "success",
    context: "docmend",
    description: "1 open finding, 1 critical",
  });
  expect(run.outputs).toMatchObject({ score: "83", suggestions: "1" });
  expect(Number(run.outputs.cost)).toBeCloseTo(model.usage.cost, 5);
  expect(run.report.usage).toMatchObject({ calls: 5, input_tokens: model.usage.inputTokens });
  expect(run.log).not.toContain(model.key);
});

it("calls no model and writes only the status with no Markdown changed, and nothing on a draft or in a dry run", async () => {
  const { github, review, command } = await scene();
  const code = await review(github.openPull({ files: { "a.ts": "WRONG\n" } }));
  expect(code.code).toBe(0);
  expect(code.calls).toEqual([]);
  expect(code.outputs.suggestions).toBe("0");
  expect(code.written).toMatchObject([{ body: { context: "docmend", state: "success" } }]);

  const draft = github.openPull({ files: { "a.md": "WRONG\n" }, draft: true });
  const waited = await review(draft);
  expect(waited.code).toBe(0);
  expect(waited.calls).toEqual([]);
  expect(waited.written).toEqual([]);
  await command(draft, "/docmend review");
  expect(github.threads(draft)).toHaveLength(1);

  const dry = await review(github.openPull({ files: { "b.md": "WRONG\n" } }), {
    inputs: { "dry-run": true },
  });
  expect(dry.written).toEqual([]);
  expect(dry.outputs.suggestions).toBe("1");
  expect(dry.summary).toContain("+right");
});

it("fixes links with no key, says that model review is off, and asks the models once there is a key", async () => {
  const { github, review, summary } = await scene({
    files: {
      "index.md": page("# Index", "See [setup](setup.md)."),
      "setup.md": page("# Setup", "Do this, and then that."),
    },
  });
  const pull = github.openPull({
    files: {
      "setup.md": null,
      "install.md": page("# Setup", "Do this, and then that."),
      "a.md": page("# Usage notes", "See [it](#usage-note)."),
    },
  });
  const run = await review(pull, KEYLESS);
  expect(run.code).toBe(0);
  expect(run.calls).toEqual([]);
  expect(run.report.model_review).toBe(false);
  expect(run.outputs.score).toBe("");
  expect(github.threads(pull).map(({ suggestion }) => suggestion)).toEqual(["See [it](#usage-notes)."]);
  expect(summary(pull)).toMatch(
    /`index.md:3`[^]*\+See \[setup\]\(install\.md\)[^]*Model review is off[^]*Searched \d+ pages/,
  );

  const keyed = await review(pull);
  expect(keyed.calls).toEqual(["review", "review"]);
  expect(keyed.posts).toEqual([]);
});

it("posts the worst findings up to max_comments, and a finding with no patch as a plain comment", async () => {
  const { github, model, review, summary } = await scene({ config: "max_comments: 2" });
  const script = fixing();
  model.script = (request) => {
    const reply = script(request)!;
    return request.name === "resolution"
      ? { ...reply, patches: reply.patches!.filter(({ content }) => !content.startsWith("D")) }
      : reply;
  };
  const pull = github.openPull({ files: { "a.md": page("A MINOR.", "B WRONG.", "C FATAL.", "D FATAL.") } });
  await review(pull);
  expect(github.threads(pull).map(({ line, suggestion }) => [line, suggestion])).toEqual([
    [5, "C right."],
    [7, undefined],
  ]);
  expect(summary(pull)).toContain("**4 open**");
  expect((await review(pull)).posts).toEqual([]);
});

it("takes its configuration and prompts from the base branch, never from the pull request", async () => {
  const { github, review, status } = await scene({
    config:
      "fail_on: warning\nstyle_guide: STYLE.txt\nmetrics:\n  - { id: currency, prompt_template: ours.txt }",
    files: { "ours.txt": "The maintainers' prompt.", "STYLE.txt": "The maintainers' style." },
  });
  const planted = {
    ".github/docmend.yml": "exclude: ['**']",
    "ours.txt": "Planted prompt.",
    "STYLE.txt": "Planted style.",
  };
  const pull = github.openPull({ files: { ...planted, "a.md": "WRONG\n" } });
  const run = await review(pull);
  expect(run.asked.map(({ system }) => system).join()).toContain("The maintainers' prompt.");
  expect(run.asked[0]!.user).toContain("The maintainers' style.");
  expect(JSON.stringify(run.asked.map(({ body }) => body))).not.toContain("Planted");
  expect(run.code).toBe(1);
  expect(status(pull)!.state).toBe("failure");
  expect(run.errors.join()).toContain("fail_on is warning");
});

it("names what it skips and what the pull request hides, and reviews the rest", async () => {
  const { github, review, summary } = await scene();
  const pull = github.openPull({
    files: {
      "link.md": { symlink: "README.md" },
      "module.md": { submodule: "a".repeat(40) },
      "lfs.md": "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n",
      "latin.md": Buffer.from("caf\xe9\n", "latin1"),
      "large.md": "word ".repeat(600_000),
      "out.md": page("---\ndocmend: false\n---", "WRONG"),
      "some.md": page("<!-- docmend-ignore -->", "Hidden WRONG.", "Seen WRONG."),
    },
  });
  const run = await review(pull);
  expect(run.code).toBe(0);
  expect(run.reviewed).toEqual(["Seen WRONG."]);
  expect(run.warnings.map((warning) => warning.split(" ")[0]).sort()).toEqual([
    "large.md",
    "latin.md",
    "lfs.md",
  ]);
  for (const said of [
    "Incomplete review",
    "symbolic link",
    "submodule",
    "LFS",
    "not valid UTF-8",
    "larger than",
    "`out.md:2`",
    "`some.md:1`",
  ]) {
    expect(summary(pull)).toContain(said);
  }
});

it("never calls a failed review clean, and tries again what failed", async () => {
  const { github, model, review, summary, status, command } = await scene();
  const pull = github.openPull({
    files: { "a.md": page("# Notes here", "It is WRONG.", "[Go](#notes-her)") },
  });
  const failing = (fails: (request) => boolean) =>
    (model.script = (request) => (fails(request) ? fault("bad-request") : fixing()(request)));

  failing(() => true);
  expect((await review(pull)).code).toBe(1);
  expect(status(pull)!.state).toBe("error");
  expect(summary(pull)).toMatch(/The review failed[^]*Every reviewer failed/);
  expect(github.threads(pull)).toHaveLength(1);
  await command(pull, "/docmend reject all");
  expect(status(pull)!.state).toBe("error");

  failing(({ name }) => name === "resolution");
  expect((await review(pull)).code).toBe(1);
  expect(summary(pull)).toMatch(/It is not so\.[^]*The resolver failed/);
  expect(github.threads(pull)).toHaveLength(1);

  failing((request) => request.model.includes("sonnet"));
  const partial = await review(pull);
  expect(partial.code).toBe(0);
  expect(partial.report.files[0].missing_metrics).toEqual(["aktualnosc"]);
  expect(partial.warnings.join()).toContain("Currency failed");
  expect(summary(pull)).toContain("| 70 | failed |");
  expect(github.threads(pull)).toHaveLength(2);

  failing(() => false);
  const whole = await review(pull);
  expect(whole.calls).toHaveLength(3);
  expect(whole.posts).toEqual([]);
  expect(whole.warnings).toEqual([]);
  expect((await review(pull)).calls).toEqual([]);
});

it("keeps to max_cost, and reviews what it left in the next run", async () => {
  const { github, model, review, summary } = await scene({ config: "max_cost: 0.11" });
  model.script = () => ({ score: 95, issues: [], summary: "long ".repeat(2000) });
  const pull = github.openPull({ files: { "a.md": "One.\n", "b.md": "Two.\n" } });
  const first = await review(pull);
  expect(first.code).toBe(0);
  expect(first.reviewed).toEqual(["One."]);
  expect(summary(pull)).toMatch(/Incomplete review[^]*`b.md` was skipped.*max_cost/);
  expect((await review(pull)).reviewed).toEqual(["Two."]);
  expect(summary(pull)).toContain("Nothing to fix");
});

it("fails with the cause and a status on a bad key, configuration or input", async () => {
  const { github, review, status } = await scene();
  const pull = github.openPull({ files: { "a.md": "One.\n" } });
  const badKey = await review(pull, { inputs: { "api-key": "sk-or-v1-not-the-key" } });
  expect(badKey.code).toBe(1);
  expect(status(pull)!.state).toBe("error");
  expect(badKey.warnings.join()).toContain("api-key");
  expect(badKey.log + badKey.summary).not.toContain("not-the-key");

  expect((await review(pull, { inputs: { config: "absent.yml" } })).errors.join()).toContain(
    "absent.yml was not found",
  );
  expect((await review(pull, { inputs: { "dry-run": "maybe" } })).errors.join()).toContain("true or false");
  github.commit({ ".github/docmend.yml": "max_coment: 3" });
  const badConfig = await review(pull);
  expect(badConfig.code).toBe(1);
  expect(badConfig.calls).toEqual([]);
  expect(status(pull)).toMatchObject({
    state: "error",
    description: expect.stringContaining("max_comments"),
  });
});

it("finds the link that a moved image breaks, though no page changes", async () => {
  const files = {
    "docs/a.md": "# A\n\n![The valve](valve.png)\n",
    "docs/valve.png": "A valve.\n",
    "notes.txt": "Old.\n",
  };
  const { github, review, summary } = await scene({ files });
  const pull = github.openPull({
    files: { "docs/valve.png": null, "docs/img/valve.png": files["docs/valve.png"] },
  });
  await review(pull);
  expect(summary(pull)).toContain("+![The valve](img/valve.png)");
  const harmless = github.openPull({ files: { "notes.txt": null } });
  await review(harmless);
  expect(summary(harmless)).toBeFalsy();
});
