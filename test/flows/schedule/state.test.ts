import { expect, test } from "vitest";
import { changedFiles, readState } from "../../../src/memory/schedule/format.js";
import { readProposalMarker } from "../../../src/memory/schedule/changes.js";
import { fault } from "../../servers/openrouter.js";
import stored from "../../memory/v1/state.json";
import { mended, page, pages, script, section, startWorld, STATE } from "./world.js";

const GUIDE = page("Guide", 60, "One is wrong.");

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
    ["state.json", '{"version":3}', "from a newer docmend"],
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
  expect(github.pulls()).toHaveLength(1);
  expect(world.dashboards()).toHaveLength(1);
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

test("what version 1 stored opens whole", () => {
  const { "state.json": head, ...pageFiles } = stored.files;
  const state = readState(new Map(Object.entries(stored.files)));
  const { pages: records, proposals, lessons, ...rest } = state;
  expect(rest).toEqual({ ...JSON.parse(head), version: 2, code: {}, tallies: {} });
  const [a, b] = Object.values(pageFiles).flatMap((text) => JSON.parse(text));
  const { proposal, findings, ...kept } = a;
  const { path, branch, stage, number, commit, changes, ...basis } = proposal;
  const [{ id, key, patch, ...advice }] = changes;
  expect(proposals).toEqual([{ branch, stage, number, commit }]);
  expect(records.get(path)).toMatchObject({ ...kept, basis, proposal: branch });
  const [shown, listed] = records.get(path).findings;
  expect(shown).toMatchObject({ id, state: "shown", advice: { ...advice, fix: [{ content: patch }] } });
  expect(`${shown.block}.${shown.nth + 1}`).toBe(key);
  expect(listed).toMatchObject({ state: "new", line: 5, advice: { problems: [findings[0].text] } });
  expect(records.get(b.path).review).toEqual({ ...b.review, decided: "closed" });
  expect(lessons).toMatchObject([{ state: "rejected", path: b.path, block: b.rejected[0] }]);
  expect(readProposalMarker(stored.proposalMarker).changeList).toEqual([{ id, traces: shown.traces }]);
  expect(readState(changedFiles(state, new Map()))).toEqual(state);
});
