import { expect, test } from "vitest";
import type { Matcher } from "../../servers/github/faults.js";
import { mended, page, pages, section, startWorld, STATE } from "./world.js";

const GUIDE = page("Guide", 60, "One is wrong.");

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
  ["noting the pull request", commitTo(true), 3],
  ["the dashboard", "POST /issues", 0],
  ["noting the dashboard", commitTo(true), 5],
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
