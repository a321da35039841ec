import { expect, it } from "vitest";
import { fault } from "../../servers/openrouter.js";
import { fixing, page, scene } from "../scene.js";

const PROSE = Array.from(
  { length: 30 },
  (_, n) => `Step ${n} of the installation turns the valve number ${n} by hand.`,
);
const FILES = { "docs/install.md": page("# Install", ...PROSE) };
const COPY = {
  pass: false,
  originality: 10,
  relevance: 90,
  quality: 90,
  feedback: "This repeats the install page, @someone.",
};
const gating = (verdict: unknown) => (request) => (request.name === "gate" ? verdict : fixing()(request));

it("shows the checks' findings on a fork's own run, and succeeds whatever fail_on says", async () => {
  const { github, model, run } = await scene({ config: "fail_on: warning" });
  const pull = github.openPull({
    files: { "a.md": page("# Usage notes", "See [it](#usage-note).") },
    fork: true,
  });
  github.fail("GET /collaborators/:login/permission", { status: 403 });
  const own = await run(github.events.pullRequest(pull), { inputs: { "base-url": model.url } });
  expect(own.code).toBe(0);
  expect(own.calls).toEqual([]);
  expect(own.written).toEqual([]);
  expect(own.commands).toContainEqual(
    expect.objectContaining({
      name: "warning",
      properties: expect.objectContaining({ file: "a.md", line: "3" }),
    }),
  );
  expect(own.summary).toContain("Model review is off");
});

it("acts on workflow_run only for forks and Dependabot, and only at the head that started it", async () => {
  const { github, run } = await scene();
  const files = { "a.md": "WRONG\n" };
  expect((await run(github.events.workflowRun(github.openPull({ files })))).calls).toEqual([]);
  const bumped = github.openPull({ files, author: "dependabot[bot]" });
  await run(github.events.workflowRun(bumped));
  expect(github.threads(bumped)).toHaveLength(1);

  const [other, pull] = ["other", "contributor"].map((author) =>
    github.openPull({ files, fork: true, author, branch: "patch-1" }),
  );
  const old = github.events.workflowRun(pull!);
  github.push(pull!, { "a.md": "Still WRONG\n" });
  expect((await run(old)).written).toEqual([]);
  await run(github.events.workflowRun(pull!));
  expect(github.threads(other!)).toHaveLength(0);
  expect(github.threads(pull!)).toHaveLength(1);
});

it("turns a copy back kindly, with evidence, until a maintainer overrules it", async () => {
  const { github, model, run, command, summary, status } = await scene({
    files: FILES,
    description: "Valves for all",
  });
  model.script = gating(COPY);
  const pull = github.openPull({
    files: { "docs/setup.md": page("# Setup", ...PROSE, "It is WRONG.") },
    fork: true,
  });
  const first = await run(github.events.pullRequestTarget(pull));
  expect(first.code).toBe(1);
  expect(first.calls).toEqual(["gate"]);
  expect(status(pull)!.state).toBe("failure");
  expect(pull.state).toBe("open");
  expect(first.asked[0]!.user).toMatch(
    /Valves for all[^]*The manual of Acme[^]*9\d% of its prose is also in docs\/install\.md/,
  );
  expect(summary(pull)).toMatch(/repeats the install page, @\u200Bsomeone[^]*doesn't search the web/);
  const again = await run(github.events.pullRequestTarget(pull));
  expect(again.code).toBe(1);
  expect(again.calls).toEqual([]);
  expect(again.posts).toEqual([]);

  expect((await command(pull, "/docmend review")).calls).toEqual(["review", "review", "resolution"]);
  github.push(pull, { "docs/setup.md": page("# Setup", ...PROSE, "More.") });
  const later = await run(github.events.pullRequestTarget(pull));
  expect(later.code).toBe(0);
  expect(later.calls).toEqual(["review", "review"]);

  github.push(pull, { "docs/another.md": FILES["docs/install.md"] });
  const another = await run(github.events.pullRequestTarget(pull));
  expect(another.code).toBe(1);
  expect(another.calls).toEqual(["gate"]);
  expect(another.asked[0]!.user).not.toContain("# Setup");
});

it.each([
  ["a small fix", { "docs/install.md": FILES["docs/install.md"].replace("Step 3 ", "Stage 3 ") }, 0],
  [
    "a rename",
    { "docs/install.md": null, "docs/setup.md": FILES["docs/install.md"].replace("# Install", "# Setup") },
    0,
  ],
  [
    "a translation",
    { "docs/pl/install.md": page("# Instalacja", "Przekręć zawór ręką, krok po kroku, aż do końca.") },
    0,
  ],
  ["a copy in a language's folder", { "docs/pl/install.md": FILES["docs/install.md"] }, 1],
  ["a new page that opts out", { "docs/new.md": page("---\ndocmend: false\n---", ...PROSE) }, 1],
])("judges the originality of %s", async (_, files, code) => {
  const { github, model, run } = await scene({ files: FILES });
  model.script = gating(COPY);
  const result = await run(github.events.workflowRun(github.openPull({ files, fork: true })));
  expect(result.code).toEqual(code);
  expect(result.calls[0]).toBe("gate");
});

it("still turns back a small change that is spam, and rejects nobody when the gate fails", async () => {
  const { github, model, run, summary } = await scene({ files: FILES });
  const pull = github.openPull({
    files: { "docs/install.md": `${FILES["docs/install.md"]}\nBuy pills.\n` },
    fork: true,
  });
  model.script = gating({ ...COPY, originality: 90, relevance: 5 });
  expect((await run(github.events.workflowRun(pull))).code).toBe(1);

  github.push(pull, { "docs/install.md": `${FILES["docs/install.md"]}\nClose the valve.\n` });
  model.script = gating(fault("bad-request"));
  const errored = await run(github.events.workflowRun(pull));
  expect(errored.code).toBe(0);
  expect(errored.calls).toEqual(["gate", "review", "review"]);
  expect(errored.warnings.join()).toContain("The gate failed");
  expect(summary(pull)).toContain("The gate could not judge");
});

it("keeps a contribution turned back once the gate's budget is used up", async () => {
  const { github, model, run, summary, status } = await scene({
    files: FILES,
    config: "gate: { max_cost: 0.003 }",
  });
  const pull = github.openPull({ files: { "docs/setup.md": page("# Setup", ...PROSE) }, fork: true });
  model.script = gating({ ...COPY, feedback: "long ".repeat(3000) });
  expect((await run(github.events.workflowRun(pull))).calls).toEqual(["gate"]);
  github.push(pull, { "docs/setup.md": page("# Set up", ...PROSE) });
  expect((await run(github.events.workflowRun(pull))).calls).toEqual([]);
  expect(status(pull)!.state).toBe("failure");
  expect(summary(pull)).toMatch(/its earlier verdict stands.*gate\.max_cost/);
});

it("caps what an outside pull request spends in all, even if each review is overtaken by a push", async () => {
  const { github, model, run, summary } = await scene({ config: "gate: { max_cost: 0.2 }" });
  const pull = github.openPull({ files: { "a.md": "Version 0.\n" }, fork: true });
  let version = 0;
  model.script = (request) => {
    if (request.model.includes("opus")) github.push(pull, { "a.md": `Version ${++version}.\n` });
    return request.name === "review" ? { score: 95, issues: [], summary: "long ".repeat(2000) } : undefined;
  };
  for (let push = 0; push < 3; push++) await run(github.events.workflowRun(pull));
  expect(version).toBe(2);
  expect(model.usage.cost).toBeLessThan(0.2);
  expect(summary(pull)).toMatch(/`a.md` was skipped.*gate\.max_cost/);
});
