import { expect, test } from "vitest";
import type { Matcher } from "../servers/github/faults.js";
import { fault } from "../servers/openrouter.js";
import { mended, page, script, section, startWorld, STATE } from "./world.js";

const GUIDE = page("Guide", 60, "One is wrong.");
const pages = (size: number, text: string) =>
  Object.fromEntries(
    Array.from({ length: size }, (_, n) => [`docs/part-${n % 3}/p${n}.md`, `${text}\nPage ${n}.\n`]),
  );

const commitTo =
  (toState: boolean): Matcher =>
  ({ body }) => {
    const branch = body?.variables?.input?.branch?.branchName;
    return branch !== undefined && (branch === STATE) === toState;
  };

test.each<[string, Matcher, number]>([
  ["its branch", "POST /git/refs", 1],
  ["its commit", commitTo(false), 0],
  ["its pull request", "POST /pulls", 0],
  ["its comments", "POST /pulls/:n/reviews", 0],
  ["its label", "POST /issues/:n/labels", 0],
  ["noting the pull request", commitTo(true), 2],
  ["the dashboard", "POST /issues", 0],
  ["noting the dashboard", commitTo(true), 4],
])("a run that is killed before %s loses no review and doubles nothing", async (_, step, skip) => {
  const world = await startWorld({ "guide.md": GUIDE });
  const { github } = world;
  const killer = new AbortController();
  github.before(step, () => new Promise(() => killer.abort()), { skip });
  expect((await world.run({}, { signal: killer.signal })).killed).toBe(true);

  github.commit({ "other.txt": "The default branch moves on.\n" });
  expect(await world.run({}, { fastTimers: true })).toMatchObject({ code: 0, asked: [], warnings: [] });
  expect(github.pulls()).toMatchObject([{ labels: ["docmend: priority"] }]);
  expect(github.read("guide.md", github.pulls()[0])).toBe(mended(GUIDE));
  expect(github.threads(github.pulls()[0])).toHaveLength(1);
  expect(world.dashboards()).toHaveLength(1);

  github.closePull(github.pulls()[0]);
  await world.run();
  expect(github.branches().sort()).toEqual([STATE, "main"]);
});

test("a run that is killed among its reviews keeps those that were finished", async () => {
  const world = await startWorld({ "a.md": page("A", 95), "b.md": page("B", 95) }, { concurrency: 1 });
  const killer = new AbortController();
  world.model.script = (request) => void (request.user.includes("# B") && killer.abort());
  expect((await world.run({}, { signal: killer.signal })).killed).toBe(true);
  expect((await world.run()).paths).toEqual(["b.md"]);
});

test("answers that are lost after the write double nothing", async () => {
  const world = await startWorld({ "guide.md": GUIDE });
  const { github } = world;
  for (const step of ["POST /git/refs", commitTo(true), commitTo(false), "POST /pulls", "POST /issues"]) {
    github.fail(step, { status: 502, after: true });
  }
  expect(await world.run({}, { fastTimers: true })).toMatchObject({ code: 0, warnings: [] });
  expect(github.pulls()).toHaveLength(1);
  expect(github.threads(github.pulls()[0])).toHaveLength(1);
  expect(world.dashboards()).toHaveLength(1);
});

test("two runs at once make one proposal a page, within max_open_prs", async () => {
  const world = await startWorld(pages(4, GUIDE), { sweep: { max_open_prs: 3 } });
  world.model.delayMs = 300;
  const runs = await Promise.all([world.run(), world.run()]);
  expect(runs.map(({ code }) => code)).toEqual([0, 0]);
  expect(new Set(world.open().map(({ title }) => title)).size).toBe(3);
  expect(world.open().map((pull) => world.github.threads(pull).length)).toEqual([1, 1, 1]);
  expect(world.github.branches()).toHaveLength(5);
  expect(world.dashboards()).toHaveLength(1);
});

test("two shards at once divide pages and limits, hear all feedback, and keep one dashboard", async () => {
  const files = pages(10, page("Page", 75, "It is unclear."));
  const world = await startWorld(files, { sweep: { max_pages: 6, max_open_prs: 2 } });
  const both = () => Promise.all([world.run({ shard: "1/2" }), world.run({ shard: "2/2" })]);
  const first = await both();
  expect(first.map(({ code, paths }) => [code, paths.length])).toEqual([
    [0, 3],
    [0, 3],
  ]);
  expect(world.dashboards()).toHaveLength(1);
  expect(world.dashboards()[0].body).toContain('"Good quality" : 6\n  "No score" : 4');

  world.github.advanceDays(7);
  const all = [...first, ...(await both()), ...(await both())].flatMap(({ paths }) => paths);
  expect(all.sort()).toEqual(Object.keys(files).sort());
  expect(section(world.dashboards()[0].body, "Cost")).toContain(`| ${world.model.usage.calls} |`);

  const theirs = first[1].paths;
  world.github.commit(Object.fromEntries(theirs.map((path) => [path, GUIDE])));
  world.github.openIssue({ title: "Stale", body: theirs.join(" ") });
  expect((await world.runAfter(7, { shard: "1/2" })).paths).toEqual([]);
  expect((await world.run({ shard: "2/2" })).paths).toHaveLength(1);
  expect(world.open()).toHaveLength(1);
});

test("moved pages keep their record, and a deleted page's proposal is withdrawn", async () => {
  const long = page("Long", 75, "First.", "Second.", "Third.", "Fourth.");
  const world = await startWorld({ "same.md": page("Same", 75), "long.md": long, "gone.md": GUIDE });
  const { github } = world;
  await world.run();
  github.commit({
    "same.md": null,
    "new/same.md": page("Same", 75),
    "long.md": null,
    "new/edited.md": `${long}More.\n`,
    "gone.md": null,
  });

  expect((await world.runAfter(7)).asked).toEqual([]);
  expect(world.recorded()).toEqual(["new/edited.md", "new/same.md"]);
  expect(world.open()).toEqual([]);
  expect(github.comments(github.pulls()[0])[0].body).toContain("withdrawn");
  expect(github.branches()).toHaveLength(2);
  expect(world.dashboards()[0].body).not.toContain("gone.md");
});

test("damaged and newer state is reported and left alone, and deleting it doubles nothing", async () => {
  const world = await startWorld({ "guide.md": GUIDE });
  const { github } = world;
  await world.run();
  const cases = [
    ["pages/0.json", '[{"path":1}]', "pages/0.json on the branch docmend/state is damaged: see [0].path"],
    ["state.json", '{"version":1,"cursors":', "is damaged: it is not JSON"],
    ["state.json", '{"version":2}', "from a newer docmend"],
  ];
  for (const [name, text, said] of cases) {
    github.commit({ [name]: text }, { branch: STATE });
    const writes = github.writes().length;
    expect(await world.runAfter(100)).toMatchObject({
      code: 1,
      asked: [],
      errors: [expect.stringContaining(said)],
    });
    expect(github.writes()).toHaveLength(writes);
  }
  github.deleteBranch(STATE);
  expect(await world.run()).toMatchObject({ code: 0, asked: [] });
  expect([github.pulls().length, world.dashboards().length]).toEqual([1, 1]);
});

test("state that is larger than a page may be is read, and a truncated listing is walked", async () => {
  const world = await startWorld(pages(9, page("Page", 95)), {}, { treeLimit: 5 });
  expect((await world.run()).paths).toHaveLength(9);
  world.github.commit(
    { "state.json": world.github.read("state.json", STATE) + " ".repeat(3_000_000) },
    { branch: STATE },
  );
  expect(await world.runAfter(7)).toMatchObject({ code: 0, paths: [] });
});

test("a failed or partial review is never clean, and stays due with its feedback", async () => {
  const world = await startWorld({ "a.md": page("A", 95) });
  await world.run();
  world.github.openIssue({ title: "a.md misleads" });
  world.model.script = () => fault("bad-key");
  expect((await world.runAfter(1)).code).toBe(1);
  expect(section(world.dashboards()[0].body, "Reviews that did not finish")).toContain("a.md");

  world.model.script = (request) =>
    request.model.includes("sonnet") ? fault("bad-request") : script(request);
  const partial = await world.runAfter(1);
  expect(partial).toMatchObject({ code: 0, warnings: [expect.stringContaining("Currency failed")] });
  expect(partial.summary + world.dashboards()[0].body).not.toContain("Excellent");

  world.model.script = script;
  expect((await world.runAfter(1)).asked[0].user).toContain("a.md misleads");
  expect(world.dashboards()[0].body).toContain('"Excellent" : 1');
});

test("a token that can't keep a review pays for none, and lesser gaps are warnings", async () => {
  const world = await startWorld({ "guide.md": GUIDE });
  const { github } = world;
  expect(await world.run({ "github-token": github.readOnlyToken })).toMatchObject({
    code: 1,
    asked: [],
    errors: [expect.stringContaining("contents: write")],
  });

  const token = github.createToken({ permissions: { contents: "write", "pull-requests": "write" } });
  const run = await world.run({ "github-token": token });
  expect(run.code).toBe(0);
  expect(run.warnings.join()).toMatch(/discussions: read[^]*issues: write/);
  expect(run.summary).toContain("Priority pages");
  expect(world.open()).toHaveLength(1);
});

test("a stored patch meets the guards again before it is pushed", async () => {
  const world = await startWorld({ "guide.md": GUIDE });
  const { github } = world;
  github.fail("POST /git/refs", { status: 422, skip: 1 });
  expect((await world.run()).warnings[0]).toContain("kept for the next run");
  const name = github.paths(STATE).find((path) => path.startsWith("pages/"))!;
  const tampered = github.read(name, STATE)!.replace("One is right.", "One <script>alert(1)</script>");
  github.commit({ [name]: tampered }, { branch: STATE });

  expect((await world.runAfter(1)).paths).toEqual(["guide.md"]);
  expect(github.pulls().map((pull) => github.read("guide.md", pull))).toEqual([mended(GUIDE)]);
});
