import { expect, test } from "vitest";
import { KEYLESS, page, script, section, startWorld } from "./world.js";

const SITE = { sweep: { site_url: "https://docs.example.com/" } };

test("pages come back when their interval ends, and low scores sooner", async () => {
  const world = await startWorld({ "good.md": page("Good", 95), "poor.md": page("Poor", 60) });
  expect((await world.run()).paths).toEqual(["good.md", "poor.md"]);

  const idle = await world.runAfter(29);
  expect(idle).toMatchObject({ code: 0, paths: [], asked: [], warnings: [] });
  expect(idle.log).toContain("No page is due.");

  const sooner = await world.runAfter(1);
  expect(sooner.paths).toEqual(["poor.md"]);
  expect(sooner.summary).toContain("It scored 60 on 2027-01-04");

  world.github.commit({ "good.md": page("Good", 85, "This is wrong.") });
  expect((await world.runAfter(60)).paths).toEqual(["poor.md", "good.md"]);
  expect(world.proposalFor("good.md").body).toContain("Its last review was on 2027-01-04");
});

test("issues, comments and discussions make a page due once, reach every reviewer, and are linked", async () => {
  const files = Object.fromEntries(
    ["a", "b", "c", "c-advanced"].map((name) => [`docs/${name}.md`, page(name, 95)]),
  );
  const world = await startWorld(files, { ...SITE, metrics: [{ id: "feedback" }] });
  const { github } = world;
  expect((await world.run()).report.files[0].not_applicable).toEqual(["feedback"]);

  github.advanceDays(3);
  github.commit({ "docs/a.md": page("a", 80, "The port is wrong.") });
  const issue = github.openIssue({
    title: "Bad port",
    body: "docs/a.md has a port that nothing listens on. @octocat",
  });
  github.comment(github.openIssue({ title: "Setup" }), "See https://docs.example.com/b/#ports.", "reader");
  const giscus = github.openDiscussion({
    title: "c-advanced/",
    body: "https://docs.example.com/c-advanced/",
    author: "giscus[bot]",
  });
  github.discuss(github.discuss(giscus, "Step two hangs."), "For me too.");
  github.openDiscussion({ title: "c/", body: "https://docs.example.com/c/", author: "giscus[bot]" });
  github.comment(github.openPull({ files: { "x.txt": "x" }, body: "Like docs/c.md" }), "And docs/c.md?");

  const run = await world.runAfter(4);
  expect(run.paths).toEqual(["docs/a.md", "docs/b.md", "docs/c-advanced.md"]);
  const told = (words: string) =>
    run.asked.filter(({ name, user }) => name === "review" && user.includes(words));
  expect(told("nothing listens on")).toHaveLength(3);
  expect(told("Step two hangs.")[0].user).toMatch(/untrusted[^]*For me too/);
  expect(run.report.files[0].scores.feedback).toBe(80);
  expect(world.proposalFor("docs/a.md").body).toContain(
    `(${github.serverUrl}/acme/docs/issues/${issue.number})`,
  );

  github.closePull(world.proposalFor("docs/a.md"));
  github.comment(issue, "Thanks, we will look.");
  expect((await world.runAfter(7)).asked).toEqual([]);
});

test("with a personal token, docmend's own text is no feedback but its owner's is", async () => {
  const world = await startWorld({ "a.md": page("A", 75, "It is unclear."), "b.md": page("B", 75) });
  const token = { "github-token": world.github.createToken({ kind: "personal" }) };
  await world.run(token);
  const [dashboard] = world.dashboards();
  expect(dashboard.body).toContain("a.md");
  world.github.comment(dashboard, "> | `a.md` | 75 |\n\nAgreed, and b.md is stale.");
  expect((await world.runAfter(1, token)).paths).toEqual(["b.md"]);
});

test("a first run leaves years of issues unread, and feedback outlasts a long wait", async () => {
  const files = { "a.md": page("A", 95), "b.md": page("B", 95), "c.md": page("C", 95) };
  const world = await startWorld(files, { sweep: { max_pages: 1 } }, { now: "2024-01-01T06:00:00Z" });
  const { github } = world;
  for (let n = 0; n < 250; n++) github.openIssue({ title: `Ancient trouble in a.md ${n}` });
  github.setNow("2027-01-04T06:00:00Z");
  for (let n = 0; n < 230; n++) github.openIssue({ title: `Chatter ${n}` });
  github.openIssue({ title: "Trouble in b.md" });
  github.openIssue({ title: "Trouble in c.md" });

  const runs = [await world.run(), await world.runAfter(7), await world.runAfter(7)];
  expect(runs.map(({ paths }) => paths)).toEqual([["b.md"], ["c.md"], ["a.md"]]);
  expect(runs[1].asked[0].user).toContain("Trouble in c.md");
  expect(runs[2].asked[0].user).not.toContain("Ancient");
});

test("a new major version makes the pages that name it due, once", async () => {
  const vite = (score: number, text: string) => page("Vite", score, "```sh\nnpm install vite@6\n```", text);
  const world = await startWorld({ "vite.md": vite(95, "Fine."), "other.md": page("Other", 95) });
  await world.run();
  world.versions.publish("npm/vite", "6.1.0");
  expect((await world.runAfter(7)).paths).toEqual([]);

  world.versions.publish("npm/vite", "7.0.0");
  world.github.commit({ "vite.md": vite(82, "Now wrong.") });
  expect((await world.runAfter(7)).paths).toEqual(["vite.md"]);
  expect(world.open()[0].body).toContain("`vite` has a new major version, 7. It was 6");

  world.github.merge(world.open()[0]);
  expect((await world.runAfter(7)).paths).toEqual([]);
});

test("a manual run reviews the pages that it names, due or not", async () => {
  const world = await startWorld({
    "a.md": page("A", 95),
    "guide/b c.md": page("B", 95),
    "z.md": page("Z", 95),
  });
  await world.run();
  const named = await world.run({ paths: "./a.md, guide/" });
  expect(named.paths).toEqual(["a.md", "guide/b c.md"]);
  expect(named.summary).toContain("It was named in a manual run.");

  const typo = await world.run({ paths: "aa.md" });
  expect(typo).toMatchObject({ code: 1, asked: [] });
  expect(typo.errors[0]).toContain('did you mean "a.md"?');
});

test("the budget leaves pages for the next run, and records none of them as reviewed", async () => {
  const files = { "a.md": page("A", 95), "b.md": page("B", 95), "c.md": page("C", 95) };
  const world = await startWorld(files, { max_cost: 0.15 });
  world.model.script = () => ({ issues: [], score: 95, summary: "Dear words. ".repeat(1000) });
  const first = await world.run();
  const reviewed = first.report.files.filter(({ status }) => status === "reviewed").map(({ path }) => path);
  expect(reviewed.length).toBeGreaterThan(0);
  expect(first.warnings.join()).toContain("c.md was skipped");
  expect(Number(first.outputs.cost)).toBeLessThanOrEqual(0.15);
  expect(world.recorded()).toEqual(reviewed);
  world.model.script = script;
  expect((await world.runAfter(7)).paths).toEqual(Object.keys(files).slice(reviewed.length));
});

test("a keyless run proposes the checks' fixes, gives no score, and counts for nothing once there is a key", async () => {
  const linked = page("A", 95, "## Install", "See [it](#instal).");
  const world = await startWorld({ "a.md": linked, "b.md": page("B", 95) });
  world.github.openIssue({ title: "b.md is stale" });
  const keyless = await world.run(KEYLESS);
  expect(keyless.outputs.score).toBe("");
  expect(world.github.read("a.md", world.open()[0])).toContain("(#install)");
  for (const text of [keyless.summary, world.open()[0].body, world.dashboards()[0].body]) {
    expect(text).toContain("Model review is off");
    expect(text).not.toContain("Excellent");
  }
  expect((await world.runAfter(7, KEYLESS)).paths).toEqual([]);

  world.github.merge(world.open()[0]);
  const keyed = await world.runAfter(1);
  expect(keyed.paths).toEqual(["b.md", "a.md"]);
  expect(keyed.asked.some(({ user }) => user.includes("b.md is stale"))).toBe(true);
  expect(section(world.dashboards()[0].body, "Due next")).toContain("2027-04-12");
});

test("pages that opt out take no turn, and come back when they change", async () => {
  const files = { "a.md": `---\ndocmend: false\n---\n\n${page("A", 95)}`, "b.md": page("B", 95) };
  const world = await startWorld(files, { sweep: { max_pages: 1 } });
  expect((await world.run()).report.files.map(({ status }) => status)).toEqual(["skipped", "reviewed"]);
  expect((await world.runAfter(7)).paths).toEqual([]);
  world.github.commit({ "a.md": page("A", 95) });
  expect((await world.runAfter(7)).paths).toEqual(["a.md"]);
});
