import { expect, test } from "vitest";
import { mended, page, script, section, startWorld } from "./world.js";

const GUIDE = page("Guide", 75, "One is wrong.", "Fine.", "Two is wrong.");

test("each band gets its own treatment, and the default branch is never written", async () => {
  const files = {
    "excellent.md": page("Excellent", 95, "A bit wrong."),
    "critical.md": page("Critical", 92, "This is fatal."),
    "high.md": page("High", 85, "A bit wrong.", "A bit clumsy."),
    "good.md": page("Good", 75, "A bit wrong.", "A bit unclear."),
    "poor.md": page("Poor", 50, "A bit wrong."),
  };
  const world = await startWorld(files);
  const { github } = world;
  const main = github.sha();
  const run = await world.run();
  expect(run).toMatchObject({ code: 0, warnings: [] });
  expect(github.sha()).toBe(main);

  const labels = Object.fromEntries(world.open().map(({ title, labels }) => [title, labels]));
  expect(labels).toEqual({
    "Update `critical.md`": [],
    "Update `high.md`": [],
    "Update `good.md`": [],
    "Update `poor.md`": ["docmend: priority"],
  });
  expect(github.read("high.md", world.proposalFor("high.md"))).toBe(
    page("High", 85, "A bit right.", "A bit clumsy."),
  );
  expect(run.summary).toContain("It said clumsy.");
  const { body: proposal, number } = world.proposalFor("poor.md");
  for (const part of [
    "It had no review yet.",
    "50 (Needs update)",
    "| Currency | 50 |",
    "Says right. | It said wrong.",
  ]) {
    expect(proposal).toContain(part);
  }

  expect(world.dashboards()).toHaveLength(1);
  const { body } = world.dashboards()[0];
  expect(body).toContain(
    '```mermaid\npie showData\n  "Excellent" : 2\n  "High quality" : 1\n  "Good quality" : 1\n  "Needs update" : 1\n```',
  );
  expect(section(body, "Priority pages")).toMatch(new RegExp(`poor.md.* 50 .* #${number} `));
  expect(section(body, "Planned updates").match(/`.*`/g)).toEqual(["`good.md`"]);
  expect(section(body, "Findings without a patch")).toMatch(/good.md.* 5 .*It says unclear/);
  expect(section(body, "Open proposals").match(/#\d+/g)).toHaveLength(4);
  expect(section(body, "Due next")).toMatch(/excellent.md.*2027-04-04/);
  expect(section(body, "Cost")).toContain(`| 2027-01 | ${world.model.usage.calls} |`);

  const again = await world.runAfter(1);
  expect(again.requests.filter(({ method, path }) => method !== "GET" && path !== "/graphql")).toEqual([]);
});

test("a first run with nothing to report opens nothing", async () => {
  const world = await startWorld({ "a.md": page("A", 95), "b.md": page("B", 85) });
  expect((await world.run()).outputs.score).toBe("90");
  expect([...world.github.issues(), ...world.github.pulls()]).toEqual([]);
});

test("no review is paid for while max_open_prs is reached, and a named page's is kept", async () => {
  const files = Object.fromEntries(["a", "b", "c", "d"].map((name) => [`${name}.md`, GUIDE]));
  const world = await startWorld(files, { sweep: { max_open_prs: 2 } });
  const { github } = world;
  expect((await world.run()).paths).toEqual(["a.md", "b.md"]);
  const full = await world.runAfter(7);
  expect(full.asked).toEqual([]);
  expect(full.log).toContain("no room under max_open_prs");

  expect((await world.run({ paths: "d.md" })).summary).toContain("waits for room");
  expect(world.open()).toHaveLength(2);
  github.merge(world.proposalFor("a.md"));
  const changed = GUIDE.replace("One is wrong.", "One is wrong, and reworded.");
  github.commit({ "d.md": changed });
  expect((await world.runAfter(7)).asked).toEqual([]);
  expect(github.read("d.md", world.proposalFor("d.md"))).toBe(
    changed.replace("Two is wrong", "Two is right"),
  );
});

test("with max_open_prs at 0, fixes are listed on the dashboard until their block is edited", async () => {
  const world = await startWorld({ "guide.md": GUIDE }, { sweep: { max_open_prs: 0 } });
  const listed = () => section(world.dashboards()[0].body, "Findings without").match(/\| \d+ \|/g);
  await world.run();
  expect(world.github.pulls()).toEqual([]);
  expect(listed()).toEqual(["| 3 |", "| 7 |"]);
  world.github.commit({ "guide.md": GUIDE.replace("One is wrong.\n\n", "") });
  await world.runAfter(1);
  expect(listed()).toEqual(["| 5 |"]);
});

test("where Actions may not open pull requests, the branch is linked, and a person's pull request is adopted", async () => {
  const world = await startWorld(
    { "a.md": GUIDE, "b.md": GUIDE, "c.md": GUIDE },
    {},
    { actionsMayOpenPulls: false },
  );
  const { github } = world;
  const run = await world.run();
  const [a, b] = github.branches().sort();
  expect(run.code).toBe(0);
  for (const text of [run.warnings.join(), world.dashboards()[0].body]) {
    expect(text).toContain("Allow GitHub Actions to create and approve pull requests");
    expect(text).toContain(`/compare/main...${a}`);
  }

  const pull = github.openPull({ branch: a, files: {} });
  github.deleteBranch(b);
  github.settings.actionsMayOpenPulls = true;
  expect((await world.run({}, { event: github.events.pullRequest(pull) })).asked).toEqual([]);
  expect((await world.runAfter(7)).asked).toEqual([]);
  expect(world.open().map(({ title }) => title)).toEqual([pull.title, "Update `c.md`"]);
  expect(github.reviews(pull)[0].body).toContain("Why it was due");
  expect(await world.command(pull, "/docmend reject all")).toContain("can be closed");
  expect(github.read("a.md", pull)).toBe(GUIDE);
});

test("a long proposal fits GitHub's limits, and its prose can't mention or close anything", async () => {
  const text = page("Long", 60, ...Array.from({ length: 70 }, (_, n) => `Step ${n} is wrong.`));
  const path = "fixes #1 @octocat.md";
  const world = await startWorld({ [path]: text });
  world.model.script = (request) =>
    JSON.stringify(script(request)).replace(
      /It said wrong.|Says right./g,
      "Fixes #1, @octocat <b>. ".repeat(22),
    );
  expect((await world.run()).warnings).toEqual([]);
  const [pull] = world.open();
  const threads = world.github.threads(pull);
  expect(world.github.read(path, pull)).toBe(mended(text));
  expect(threads).toHaveLength(70);
  for (const written of [pull.title, pull.body, threads[0].body, world.github.log(pull)[0].message]) {
    expect(written).not.toMatch(/fixes #1|@octocat|<b>/i);
  }
  world.github.commitSuggestions(pull);
  expect(world.github.read(path, pull)).toBe(text);
});

test("a dry run writes nothing, and shows what a real one would", async () => {
  const world = await startWorld({ "guide.md": GUIDE });
  const run = await world.run({ "dry-run": true });
  expect(world.github.writes()).toEqual([]);
  expect(run.summary).toMatch(/dry run[^]*\+One is right\.[^]*Planned updates/);
});
