import { describe, expect, it } from "vitest";
import { pack, readMarker, unpack } from "../../src/memory/marker.js";
import { SHIPPED, workflowsIn } from "../servers/github/workflows.js";
import { runCli } from "../support/cli.js";
import { folder } from "../support/folder.js";
import { client, GUIDE, PROJECT, STALE, watchful } from "./drift.js";
import { page, scene } from "./scene.js";

const STRICT = { config: "fail_on: warning" };
const [SOUND, FAULTY] = [page("All is well."), page("It is WRONG.")];
const RELEASES = ["2d54347", "1f61b27"];

describe("a command", () => {
  it.each(["reject all", "apply all"])("%s passes no head that was not reviewed", async (words) => {
    const { github, review, command, status, summary } = await scene(STRICT);
    const pull = github.openPull({ files: { "a.md": page("It is MINOR.") } });
    await review(pull);
    github.push(pull, { "b.md": FAULTY });
    const run = await command(pull, `/docmend ${words}`);
    expect(run).toMatchObject({ calls: [], reply: expect.stringContaining("/docmend review") });
    expect(github.statuses(pull).map(({ state }) => state)).toEqual(["pending"]);
    expect(summary(pull)).toContain("wait for a review");
    await command(pull, "/docmend review");
    expect(status(pull)!.state).toBe("failure");
  });

  it.each([
    ["base", (github, pull) => github.retarget(pull, "next")],
    ["configuration", (github) => github.commit({ ".github/docmend.yml": "fail_on: critical" })],
  ])("passes no head that was reviewed for another %s", async (_, change) => {
    const { github, review, command, status } = await scene(STRICT);
    github.commit({ "other.txt": "1" }, { branch: "next" });
    const pull = github.openPull({ files: { "a.md": FAULTY } });
    await review(pull);
    change(github, pull);
    await command(pull, "/docmend reject all");
    expect(status(pull)!.state).toBe("pending");
  });

  it.each([
    ["passes its own commit", {}, "success"],
    ["passes no later push", { "b.md": FAULTY }, "pending"],
  ])("on the memory of an earlier release %s", async (_, files, state) => {
    const { github, review, command, status, summaries } = await scene(STRICT);
    const pull = github.openPull({ files: { "a.md": FAULTY } });
    await review(pull);
    const { data } = readMarker(summaries(pull)[0].body)!;
    const earlier = pack({ ...(unpack(data) as object), reviewed: undefined, config: undefined });
    github.edit(summaries(pull)[0], summaries(pull)[0].body.replace(data, earlier));
    if (state === "pending") github.push(pull, files);
    await command(pull, "/docmend apply all");
    expect(status(pull)!.state).toBe(state);
  });

  it("commits no fix for a block that the base has since rewritten", async () => {
    const { github, model, review, command } = await scene({ files: PROJECT });
    model.script = watchful;
    const pull = github.openPull({ files: { "src/client.js": client(500) } });
    await review(pull);
    github.commit({ "docs/options.md": GUIDE.replace(STALE, "Retries wait a little.") });
    expect((await command(pull, "/docmend apply all")).reply).toMatch(
      /`main` has since rewritten.*will conflict/,
    );
    expect(github.read("docs/options.md", pull)).toBe(GUIDE);
  });
});

it.each([
  [SOUND, "success"],
  [FAULTY, "failure"],
])("gives a merge queue's commit its pull request's verdict, with no model call", async (text, state) => {
  const { github, review, deliver } = await scene(STRICT);
  const pull = github.openPull({ files: { "a.md": text } });
  await review(pull);
  const group = github.events.mergeGroup(pull);
  expect(await deliver(group)).toMatchObject({ calls: [], posts: [] });
  expect(github.statuses(group.sha)).toMatchObject([{ context: "docmend", state }]);
});

it("reviews for a new base, and starts no job for a new title", async () => {
  const { github, review, deliver } = await scene(STRICT);
  github.commit({ "b.md": FAULTY }, { branch: "next" });
  const pull = github.openPull({ files: { "a.md": SOUND }, base: "next" });
  await review(pull);
  expect(await deliver(github.events.pullRequest(pull, "edited", { title: { from: "Old" } }))).toBeNull();
  await deliver(github.events.pullRequest(pull, "edited", github.retarget(pull, "main")));
  expect(github.statuses(pull).map(({ state }) => state)).toEqual(["success", "pending", "failure"]);
});

describe("two pull requests on one commit", () => {
  async function twins(fork = false) {
    const all = await scene(STRICT);
    all.github.commit({ "b.md": FAULTY }, { branch: "next" });
    const green = all.github.openPull({ files: { "a.md": SOUND }, base: "next", fork });
    return { ...all, green, red: all.github.openTwin(green, "main") };
  }

  it("pass only together, or once the other is closed", async () => {
    const { github, review, status, green, red } = await twins();
    await review(green);
    expect(status(green)!.state).toBe("pending");
    await review(red);
    await review(green);
    expect(status(red)).toMatchObject({
      state: "failure",
      description: expect.stringContaining(`#${red.number}`),
    });
    github.closePull(red);
    await review(green);
    expect(status(green)!.state).toBe("success");
  });

  it("pass when their runs end at once", async () => {
    const { github, review, command, status, green, red } = await twins();
    await review(red);
    github.before("POST /statuses/:sha", () => command(red, "/docmend reject all", { bundle: true }), {
      times: 1,
    });
    await review(green);
    expect(status(green)!.state).toBe("success");
  });

  it("are both reviewed when they come from a fork", async () => {
    const { github, deliver, summary, status, green, red } = await twins(true);
    await deliver(github.events.workflowRun(green));
    expect(summary(green)).toContain("Nothing to fix");
    expect(summary(red)).toContain("Changes needed");
    expect(status(green)!.state).toBe("failure");
  });
});

describe("two steps", () => {
  const files = {
    "api.yml": "include: [api]\nfail_on: warning",
    "web.yml": "include: [web]\nfail_on: warning",
  };
  const CHANGE = { "api/a.md": FAULTY, "web/a.md": SOUND };

  it("keep apart by name", async () => {
    const { github, review, command } = await scene({ files });
    const pull = github.openPull({ files: CHANGE });
    const [api, web] = ["api", "web"].map((name) => ({ inputs: { name, config: `${name}.yml` } }));
    for (const step of [api, web]) await review(pull, step);
    for (const step of [api, web]) expect(await review(pull, step)).toMatchObject({ calls: [], posts: [] });
    expect(github.statuses(pull).slice(-2)).toMatchObject([
      { context: "docmend/api", state: "failure" },
      { context: "docmend/web", state: "success" },
    ]);
    expect(github.comments(pull).map(({ body }) => /docmend `(\w+)`/.exec(body)?.[1])).toEqual([
      "api",
      "web",
    ]);
    expect(github.threads(pull)).toMatchObject([{ resolved: false }]);

    const thread = github.threads(pull)[0];
    expect((await command(pull, "/docmend reject", { ...web, thread })).posts).toEqual([]);
    await command(pull, "/docmend reject", { ...api, thread });
    expect(github.statuses(pull).at(-1)).toMatchObject({ context: "docmend/api", state: "success" });
  });

  it("without names leave the first one's work alone, and say to set them", async () => {
    const { github, review, status } = await scene({ files });
    const pull = github.openPull({ files: CHANGE });
    await review(pull, { inputs: { config: "api.yml" } });
    const second = await review(pull, { inputs: { config: "web.yml" } });
    expect(second).toMatchObject({ calls: [], written: [], warnings: [expect.stringContaining("`name`")] });
    expect(status(pull)!.state).toBe("failure");
  });

  it("without names keep an error of the first, which left no summary", async () => {
    const { github, review, status } = await scene({ files });
    const pull = github.openPull({ files: CHANGE });
    const env = { GITHUB_RUN_ID: "7" };
    for (const config of ["missing.yml", "web.yml"]) await review(pull, { inputs: { config }, env });
    expect(status(pull)!.state).toBe("error");
  });

  it("are not mistaken for a configuration that was moved", async () => {
    const { github, review, status } = await scene(STRICT);
    const pull = github.openPull({ files: { "a.md": FAULTY } });
    await review(pull);
    github.commit({ ".github/docmend.yml": null, "moved.yml": "fail_on: never" });
    await review(pull, { inputs: { config: "moved.yml" } });
    expect(status(pull)!.state).toBe("success");
  });

  it("refuse a name that a branch or a marker could not hold", async () => {
    const { github, review } = await scene();
    const run = await review(github.openPull({ files: CHANGE }), { inputs: { name: "a b" } });
    expect(run).toMatchObject({ code: 1, written: [], errors: [expect.stringContaining("The name input")] });
  });
});

it.each([{ "a.md": SOUND }, { "a.txt": "1" }])(
  "names the permission when a status is refused",
  async (files) => {
    const { github, review } = await scene({ permissions: { contents: "write", "pull-requests": "write" } });
    expect(await review(github.openPull({ files }))).toMatchObject({
      code: 0,
      warnings: [expect.stringContaining("`statuses: write`")],
    });
  },
);

it("names the lock of a conversation, and still sets the status", async () => {
  const { github, review, command, status } = await scene(STRICT);
  const pull = github.openPull({ files: { "a.md": FAULTY } });
  github.lock(pull);
  for (const { warnings } of [await review(pull), await command(pull, "/docmend help")]) {
    expect(warnings[0]).toContain("conversation is locked");
    expect(warnings.join()).not.toContain("pull-requests: write");
  }
  expect(status(pull)!.state).toBe("failure");
});

describe("Dependabot", () => {
  const author = "dependabot[bot]";

  it.each([
    [{ "package.json": "{}" }, "success"],
    [{ "a.md": page("# Usage notes", "See [it](#usage-note).") }, "failure"],
  ])("gets the checks' verdict, which says that no model ran", async (files, state) => {
    const { github, deliver, status } = await scene(STRICT);
    const pull = github.openPull({ files, author });
    expect(await deliver(github.events.pullRequest(pull))).toMatchObject({ code: 0, calls: [] });
    expect(status(pull)).toMatchObject({ state, description: expect.stringContaining("No model ran") });
  });

  it("gets no early success where the workflow for forks follows", async () => {
    const { github, deliver } = await scene({ ...STRICT, files: SHIPPED });
    const pull = github.openPull({ files: { "a.md": FAULTY }, author });
    await deliver(github.events.pullRequest(pull));
    await deliver(github.events.workflowRun(pull));
    expect(github.statuses(pull)).toMatchObject([{ state: "failure" }]);
  });
});

it.each(RELEASES)("works with the workflows of release %s", async (release) => {
  const workflows = workflowsIn(`test/package/released/${release}`);
  const { github, deliver, status } = await scene({ ...STRICT, workflows, files: { "old.md": FAULTY } });
  const pull = github.openPull({ files: { "a.md": FAULTY } });
  await deliver(github.events.pullRequest(pull));
  expect(status(pull)!.state).toBe("failure");
  await deliver(github.events.issueComment(github.comment(pull, "/docmend apply all")));
  expect(status(pull)!.state).toBe("success");

  const fork = github.openPull({ files: { "b.md": SOUND }, fork: true });
  await deliver(github.events.workflowRun(fork));
  expect(status(fork)!.state).toBe("success");

  const sweep = await deliver(github.events.schedule());
  expect(sweep).toMatchObject({ code: 0, warnings: [expect.stringContaining("`statuses: write`")] });
  expect(github.read("old.md", github.pulls().at(-1))).toBe(page("It is right."));
});

describe("doctor", () => {
  async function gapsIn(files: Record<string, string>) {
    const { code, stdout } = await runCli(["doctor"], { cwd: folder({ "a.md": SOUND, ...files }) });
    expect(code).toBe(0);
    return stdout.match(/^warn +Workflow.*/gm)?.toSorted() ?? [];
  }
  const MAIN = ".github/workflows/docmend.yml";

  it("finds that the shipped workflows lack nothing", async () => expect(await gapsIn(SHIPPED)).toEqual([]));

  it.each(RELEASES)("says what those of release %s lack", async (release) => {
    expect(await gapsIn(workflowsIn(`test/package/released/${release}`))).toEqual(
      [/sweep.yml.*statuses: write/, /merge_group/, /issues: write/, /`closed`/, /edited/].map((gap) =>
        expect.stringMatching(gap),
      ),
    );
  });

  it("misses the workflow for forks, and the names of two steps", async () => {
    const second = "      - uses: OWNER/docmend@v1\n        with: { config: web.yml }\n";
    expect(await gapsIn({ [MAIN]: SHIPPED[MAIN] + second })).toEqual(
      [/`name`/, /workflow_run/].map((gap) => expect.stringMatching(gap)),
    );
  });
});
