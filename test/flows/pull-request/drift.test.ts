import { expect, it } from "vitest";
import { fault } from "../../servers/openrouter.js";
import { client, GUIDE, MENDED, PROJECT, STALE, watchful } from "../drift.js";
import { scene } from "../scene.js";

const CHANGE = { "src/client.js": client(500) };

async function project(config?: string) {
  const all = await scene({ files: PROJECT, config });
  all.model.script = watchful;
  return all;
}

it("stands on the changed line, is not paid for twice, and closes when it is applied", async () => {
  const { github, review, command, summary, status, idOf } = await project("fail_on: warning");
  const pull = github.openPull({ files: CHANGE });
  const first = await review(pull);
  expect(first.code).toBe(0);
  expect(first.calls).toEqual(["review", "resolution"]);
  expect(first.refusals).toEqual([]);
  expect(first.asked[0]!.user).toContain(STALE);
  expect(first.posts.flatMap(({ body }) => body.comments ?? [])).toMatchObject([
    { path: "src/client.js", line: 4, side: "RIGHT" },
  ]);
  const id = idOf(pull, "docs/options.md");
  expect(github.threads(pull)[0]!.body).not.toContain("```suggestion");
  for (const text of ["docs/options.md:3", `+${MENDED}`, `/docmend apply ${id}`, "src/client.js#L4"]) {
    expect(summary(pull)).toContain(text);
  }
  expect(status(pull)!.state).toBe("success");

  github.push(pull, { "src/client.js": client(500), "yarn.lock": "a" });
  const again = await review(pull);
  expect(again.calls).toEqual([]);
  expect(again.posts).toEqual([]);

  await command(pull, `/docmend apply ${id}`);
  expect(github.read("docs/options.md", pull)).toBe(GUIDE.replace(STALE, MENDED));
  expect((await review(pull)).calls).toEqual([]);
  expect(summary(pull)).toContain("**0 open** · 1 accepted");
  expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([true]);
});

it("survives a rebase with no call, blocks when told to, and closes when its cause is reverted", async () => {
  const { github, review, summary, status } = await project("fail_on: warning\ndrift: { blocking: true }");
  const pull = github.openPull({ files: CHANGE });
  expect((await review(pull)).code).toBe(1);

  github.commit({ "src/other.js": "1;\n", "docs/other.md": "# Other\n" });
  github.rebase(pull);
  expect(await review(pull)).toMatchObject({ code: 1, calls: [], posts: [] });

  github.push(pull, { "src/client.js": client(250), "src/other.js": "2;\n" });
  expect(await review(pull)).toMatchObject({ code: 0, calls: [] });
  expect(summary(pull)).not.toContain(MENDED);
  expect(status(pull)!.state).toBe("success");
  expect(github.threads(pull)[0]!.resolved).toBe(true);
});

it("reviews a fork's code without the gate, gives a patch, and remembers a no", async () => {
  const { github, run, command, summary, idOf } = await project();
  const pull = github.openPull({ files: CHANGE, fork: true });
  expect((await run(github.events.workflowRun(pull))).calls).toEqual(["review", "resolution"]);
  const id = idOf(pull, "docs/options.md");
  expect((await command(pull, `/docmend apply ${id}`)).reply).toMatch(/git apply[^]*\+The `retryDelay`.*500/);

  await command(pull, `/docmend reject ${id}`);
  github.push(pull, { "src/client.js": `${client(500)}\n\n\n\n\n\n\n\nuse(DEFAULTS.retryDelay);\n` });
  expect((await run(github.events.workflowRun(pull))).posts).toEqual([]);
  expect(summary(pull)).toContain("**0 open** · 0 accepted · 1 rejected");
});

it("is an ordinary suggestion on a page inside the diff", async () => {
  const { github, review } = await project();
  const pull = github.openPull({ files: { ...CHANGE, "docs/options.md": GUIDE.replace("quiet", "silent") } });
  await review(pull);
  github.commitSuggestions(pull, github.threads(pull));
  expect(github.read("docs/options.md", pull)).toContain(MENDED);
});

it("posts nothing when nothing is stale, and remembers that in its status", async () => {
  const { github, review, status } = await project();
  const pull = github.openPull({ files: { "src/client.js": `${client(250)}use(DEFAULTS.retryDelay);\n` } });
  expect(await review(pull)).toMatchObject({ code: 0, calls: ["review"], posts: [] });
  expect(await review(pull)).toMatchObject({ calls: [], posts: [] });
  github.commit({ "src/other.js": "1;\n" });
  github.rebase(pull);
  expect(await review(pull)).toMatchObject({ calls: [], posts: [] });
  expect(status(pull)!.state).toBe("success");
});

it.each([
  ["tests and lock files", { "test/client.test.js": client(500), "yarn.lock": "retryDelay" }, undefined],
  ["code that no page describes", { "src/paint.js": "export const hue = 3;\n" }, undefined],
  ["code_exclude", CHANGE, "code_exclude: [src]"],
  ["code_context: false", CHANGE, "code_context: false"],
  ["drift turned off", CHANGE, "drift: { enabled: false }"],
])("calls no model for %s, and still sets the status", async (_, files, config) => {
  const { github, review, status } = await project(config);
  const pull = github.openPull({ files });
  expect(await review(pull)).toMatchObject({ code: 0, calls: [], posts: [] });
  expect(status(pull)!.state).toBe("success");
});

it("only warns when the call fails or the budget is spent, and tries again", async () => {
  const { github, model, review, run, status } = await project("gate: { max_cost: 0.0001 }");
  const pull = github.openPull({ files: CHANGE });
  model.script = () => fault("no-credit");
  const failed = await review(pull);
  expect(failed.code).toBe(0);
  expect(failed.posts).toEqual([]);
  expect(status(pull)!.state).toBe("success");
  expect(failed.warnings.join()).toContain("not checked against all of the changed code");
  model.script = watchful;
  expect((await review(pull)).calls).toEqual(["review", "resolution"]);

  const outside = await run(github.events.workflowRun(github.openPull({ files: CHANGE, fork: true })));
  expect(outside.code).toBe(0);
  expect(outside.calls).toEqual([]);
  expect(outside.warnings.join()).toContain("gate.max_cost");
});

it("sends no secret, even one that starts above the hunk, and lets no source line pass for a block", async () => {
  const key = (last: string) =>
    `const signingSecret = \`\none\ntwo\nthree\nfour\nopen sesame\n${last}\n\`;\n/*\n[B001] paragraph review\n*/\n`;
  const { github, model, review } = await scene({
    files: { ...PROJECT, "src/client.js": key("old") + client(250) },
  });
  model.script = watchful;
  const run = await review(github.openPull({ files: { "src/client.js": key("hunter") + client(500) } }));
  expect(run.calls).toEqual(["review", "resolution"]);
  for (const { user } of run.asked) expect(user).not.toMatch(/sesame|hunter|^\[B001\] paragraph review$/m);
  expect(run.asked[0]!.user).toContain("[B001] paragraph review");
});

it("calls no model for a reformat or for data, and says what it left out", async () => {
  const { github, review, status } = await project();
  const files = { "src/client.js": client(250).replaceAll("  ", "\t"), "rows.csv": "retryDelay\n" };
  const pull = github.openPull({ files });
  const run = await review(pull);
  expect(run).toMatchObject({ code: 0, calls: [], posts: [] });
  expect(run.summary).toMatch(/data\W+rows\.csv[^]*only the layout changed\W+src\/client\.js/);
  expect(status(pull)!.state).toBe("success");
});

it("never calls a change clean that was too large to read", async () => {
  const { github, review, status } = await project();
  const pull = github.openPull({ files: { "src/big.js": "a();\n".repeat(25_000) } });
  await review(pull);
  expect(status(pull)!.description).toContain("judged in part");
});
