// `sweep.group: run`, and the titles and sign-offs of docmend's commits.
import { expect, test } from "vitest";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { read } from "../local/setup.js";
import { idIn, KEYLESS, mended, page, section, startWorld, STATE } from "./world.js";

const RUN = { sweep: { group: "run", max_pages: 1 } };
const broken = (n: number, score = 95) => page(`Page ${n}`, score, "## Install", `See [step ${n}](#instal).`);
const linked = (text: string) => text.replace("#instal)", "#install)");
const site = (size: number) =>
  Object.fromEntries(Array.from({ length: size }, (_, n) => [`p${n}.md`, broken(n)]));

test("a run's fixes go into one proposal, by page, and each can be rejected by itself", async () => {
  const files = { ...site(3), "sound.md": page("Sound", 95) };
  const { github, run, runAfter, open, command, dashboards } = await startWorld(files, RUN);
  expect(await run(KEYLESS)).toMatchObject({
    code: 0,
    warnings: [],
    log: expect.stringContaining("covered 4 pages"),
  });
  expect(open()).toMatchObject([{ title: "Update 3 pages" }]);
  const [pull] = open();
  expect(pull.body.match(/^### .*/gm)).toEqual([0, 1, 2].map((n) => `### \`p${n}.md\`: 1 change`));

  const threads = github.threads(pull);
  await command(pull, `/docmend reject ${idIn(threads[0])} The build adds that id.`);
  github.commitSuggestions(pull, [threads[1]]);
  await run(KEYLESS, { event: github.events.pullRequest(pull, "synchronize") });
  expect(github.statuses(pull)).toMatchObject([{ state: "success" }]);
  github.merge(pull);
  expect([0, 1, 2].map((n) => github.read(`p${n}.md`))).toEqual([broken(0), broken(1), linked(broken(2))]);

  await runAfter(7, KEYLESS);
  expect(open()).toEqual([]);
  expect(section(dashboards()[0].body, "Learned")).toMatch(/p1.md[^]*p0.md.*The build adds that id/);
  expect(section(dashboards()[0].body, "Acceptance")).toContain("| anchors check | 1 | 2 | 0 | free |");
});

test("the checks cover every page in every run, and max_pages counts the models' reviews", async () => {
  const files = { "a.md": page("A", 75, "It is wrong."), "b.md": page("B", 75, "It is wrong."), ...site(2) };
  const { github, run, runAfter, open } = await startWorld(files, RUN);
  expect((await run()).asked.map(({ name }) => name)).toEqual(["review", "review", "resolution"]);
  const [pull] = open();
  const expected = {
    ...files,
    "a.md": mended(files["a.md"]),
    "p0.md": linked(broken(0)),
    "p1.md": linked(broken(1)),
  };
  expect(Object.fromEntries(Object.keys(files).map((path) => [path, github.read(path, pull)]))).toEqual(
    expected,
  );

  github.merge(pull);
  github.commit({ "a.md": broken(9) });
  await runAfter(7);
  expect(open()).toHaveLength(1);
  expect(github.read("a.md", open()[0])).toBe(linked(broken(9)));
  expect(github.read("b.md", open()[0])).toBe(mended(files["b.md"]));
});

test("no second proposal repeats an open one's fixes, even once the state is lost", async () => {
  const { github, run, runAfter, open } = await startWorld(site(2), RUN);
  await run(KEYLESS);
  expect(
    (await runAfter(1, KEYLESS)).requests.filter(
      ({ method, path }) => method !== "GET" && path !== "/graphql",
    ),
  ).toEqual([]);
  github.deleteBranch(STATE);
  github.commit({ "new.md": broken(7) });
  await runAfter(1, KEYLESS);
  expect(open().map(({ title }) => title)).toEqual(["Update 2 pages", "Update `new.md`"]);
});

test("what doesn't fit waits for the next proposal", async () => {
  const { github, run, runAfter, open, dashboards } = await startWorld(site(110), RUN);
  const first = await run(KEYLESS);
  expect(first.warnings).toEqual([]);
  expect(first.requests.length).toBeLessThan(100);
  expect(github.threads(open()[0])).toHaveLength(100);
  expect(dashboards()[0].body.match(/Its fix waits/g)).toHaveLength(10);
  await runAfter(7, KEYLESS);
  expect(open().map(({ title }) => title)).toEqual(["Update 100 pages", "Update 10 pages"]);
});

test("a fix that edits a block which another page's fix edits is one change with it", async () => {
  const files = {
    "a.md": page("A", 75, "## The wrong way"),
    "b.md": page("B", 95, "## Install", "See [this](a.md#the-wrong-way) and [that](#instal)."),
  };
  const { github, run, open, command } = await startWorld(files, RUN);
  await run();
  const [pull] = open();
  expect(github.read("b.md", pull)).toBe(linked(mended(files["b.md"])));
  const ids = github.threads(pull).map(idIn);
  expect(await command(pull, `/docmend reject ${ids[1]}`)).toContain(`Restored \`${ids[0]}\`, \`${ids[1]}\``);
  expect(Object.keys(files).map((path) => github.read(path, pull))).toEqual(Object.values(files));
});

test("when one of its pages is deleted, the others' fixes are proposed anew", async () => {
  const { github, run, runAfter, open } = await startWorld(site(3), RUN);
  await run(KEYLESS);
  github.commit({ "p0.md": null });
  await runAfter(1, KEYLESS);
  expect(open().map(({ title }) => title)).toEqual(["Update 2 pages"]);
});

test("a proposal that is closed with a comment teaches its reason", async () => {
  const { github, run, open, command, dashboards } = await startWorld(site(1), RUN);
  await run(KEYLESS);
  const [pull] = open();
  const head = github.sha(pull);
  github.closePull(pull);
  expect(await command(pull, "/docmend reject all The build adds that id.")).toContain("other pull requests");
  expect(github.sha(pull)).toBe(head);
  await run(KEYLESS);
  expect(section(dashboards()[0].body, "Learned").match(/p0\.md.*/g)).toEqual([
    expect.stringContaining("The build adds"),
  ]);
});

test("a change is restored though the state is damaged, and the reply says what was not stored", async () => {
  const { github, run, open, command } = await startWorld(site(1), RUN);
  await run(KEYLESS);
  github.commit({ "state.json": "{" }, { branch: STATE });
  expect(await command(open()[0], "/docmend reject all")).toMatch(/Restored[^]*could not store/);
});

test("a new proposal gets its status without asking what else has its commit", async () => {
  const { github, run, open } = await startWorld(site(1), RUN);
  const { requests } = await run(KEYLESS);
  expect(github.statuses(open()[0])).toMatchObject([{ state: "success" }]);
  const asked = requests.filter(({ path, query }) => /\/statuses$|^\/pulls\/\d+$/.test(path) || query.head);
  expect(asked.map(({ url }) => url)).toEqual([]);
});

test("title_prefix opens a proposal's title and commits, and sign_off ends every commit", async () => {
  const config = { sign_off: true, sweep: { title_prefix: "docs:" } };
  const { github, run, open, command } = await startWorld({ "a.md": page("A", 75, "It is wrong.") }, config);
  await run();
  const [proposal] = open();
  await command(proposal, "/docmend reject all");
  const pull = github.openPull({ files: { "b.md": page("B", 75, "It is fatal.") } });
  await run({}, { event: github.events.pullRequest(pull) });
  await command(pull, "/docmend apply all");

  const own = github.log(proposal).slice(0, 2);
  for (const text of [proposal.title, ...own.map(({ message }) => message)]) expect(text).toMatch(/^docs: U/);
  for (const { message } of [...own, github.log(pull)[0], ...github.log(STATE)]) {
    expect(message.trim()).toMatch(
      /\n\nSigned-off-by: github-actions\[bot\] <\d+\+github-actions\[bot\]@users\.noreply\.[\w.]+>$/,
    );
  }
});

test("init chooses one proposal for a run", async () => {
  const cwd = folder({ "a.md": "# A\n", ".git/HEAD": "" });
  await runCli(["init", "--uses", "acme/docmend@v1"], { cwd });
  expect(read(cwd, ".github/docmend.yml")).toContain("sweep: { group: run }");
});
