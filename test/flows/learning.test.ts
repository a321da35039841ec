// A maintainer's no outlives its pull request.
import { describe, expect, it } from "vitest";
import { addTally, noDecisions } from "../../src/memory/decisions.js";
import { lessonOf, withLessons } from "../../src/memory/lessons.js";
import { code, drafting, PROJECT } from "./drafts.js";
import { fixing, page, scene } from "./scene.js";
import { section, STATE } from "./schedule/world.js";

const FAULT = "The server listens on the WRONG port.";

async function started(options = {}) {
  const all = await scene({ config: "fail_on: warning\ngate: { enabled: false }", ...options });
  const { github, run, review } = all;
  return {
    ...all,
    async opened(files = { "a.md": page(FAULT) }, more = {}) {
      const pull = github.openPull({ files, ...more });
      const first = await review(pull);
      const threads = github.threads(pull);
      return { pull, first, threads, ids: threads.map(({ body }) => /finding v1 (\w+)/.exec(body)![1]) };
    },
    close(pull, merge = false) {
      if (merge) github.merge(pull);
      else github.closePull(pull);
      return all.deliver(github.events.pullRequest(pull, "closed"));
    },
    sweep: () => run(github.events.schedule()),
    dashboard: (title: string) => section(github.issues()[0].body, title),
  };
}

describe("a rejection with write access", () => {
  it("by command holds at once, on any page, until the text changes", async () => {
    const { opened, command, summary } = await started();
    const { pull, ids } = await opened();
    expect((await command(pull, `/docmend reject ${ids[0]} It is our word.`)).reply).toContain(
      "other pull requests",
    );
    const next = await opened({ "b.md": page("# B", FAULT) });
    expect(next.threads).toEqual([]);
    expect(next.first.code).toBe(0);
    expect(summary(next.pull)).toContain(`rejected earlier, as \`${ids[0]}\``);
    expect((await opened({ "a.md": page(`${FAULT} Really.`) })).threads).toHaveLength(1);
  });

  const ways = {
    resolving: (github, thread) => github.resolve(thread),
    thumb: (github, thread) => github.react(thread, "-1"),
  };
  it.each(Object.keys(ways))("by %s is gathered when its pull request closes", async (way) => {
    const { github, opened, close } = await started();
    const { pull, threads } = await opened();
    ways[way](github, threads[0]);
    expect(await close(pull)).toMatchObject({ code: 0, calls: [], posts: [], warnings: [] });
    expect((await opened()).threads).toEqual([]);
  });

  it("is gathered by the schedule where closing started no run, and holds there too", async () => {
    const { github, opened, sweep, dashboard } = await started();
    const { pull, threads, ids } = await opened({
      "a.md": page(FAULT, "Also WRONG.", "See [it](#titel).", "# Title"),
    });
    for (const thread of threads) if (!thread.body.includes("Also")) github.resolve(thread);
    github.merge(pull);
    expect((await sweep()).warnings).toEqual([]);
    expect(github.read("a.md", github.pulls().at(-1))).toBe(
      page(FAULT, "Also right.", "See [it](#titel).", "# Title"),
    );
    expect(dashboard("Learned")).toContain(`| \`${ids[0]}\` | \`a.md\` | A reader would be misled. |`);
    const files = ({ written }) =>
      written.flatMap(({ body }) => body.variables.input.fileChanges.additions.map(({ path }) => path));
    expect(files(await sweep()).filter((path) => path !== "state.json")).toEqual([]);
  });

  it("doesn't hide another fault of the checks in the same text", async () => {
    const { github, opened, command } = await started({ files: { "b.md": page("# Kept") } });
    const files = { "a.md": page("See [one](gone.md) and [two](b.md).") };
    await command((await opened(files)).pull, "/docmend reject all");
    expect((await opened(files)).threads).toEqual([]);
    github.commit({ "b.md": null });
    expect((await opened(files)).threads).toHaveLength(1);
  });

  it.each([
    ["drift", { retryDelay: 500 }, { verboseLogs: null }],
    ["missing docs", { maxRetries: 3 }, { proxyHost: 1 }],
  ])("of %s holds too, and not for another change", async (_, change, other) => {
    const { model, opened, command } = await started({ files: PROJECT, config: undefined });
    model.script = drafting;
    const { pull, threads } = await opened(code(change));
    expect(threads).not.toEqual([]);
    await command(pull, "/docmend reject all");
    expect((await opened(code(change))).threads).toEqual([]);
    expect((await opened(code(other))).threads).not.toEqual([]);
  });
});

describe("a rejection that comes late", () => {
  it.each([true, false])(
    "teaches on a closed pull request (its closing has had its run: %s)",
    async (ran) => {
      const { github, opened, command, close, deliver, sweep, dashboard } = await started();
      const { pull, ids } = await opened();
      if (ran) await close(pull);
      else github.closePull(pull);
      const run = await command(pull, `/docmend reject ${ids[0]} It is our word.`);
      expect(run.reply).toContain("other pull requests");
      expect(run.written.filter(({ path }) => path.startsWith("/statuses"))).toEqual([]);
      if (!ran) await deliver(github.events.pullRequest(pull, "closed"));
      expect((await opened()).threads).toEqual([]);
      await sweep();
      expect(dashboard("Learned")).toContain("It is our word.");
      expect(dashboard("Acceptance")).toContain("| Technical correctness | 0 | 1 | 0 |");
    },
  );

  it("is gathered from a pull request that was reopened, and after an outage", async () => {
    const { github, opened, close, sweep } = await started();
    const { pull, threads } = await opened();
    await close(pull);
    github.advanceDays(1);
    github.reopen(pull);
    github.resolve(threads[0]);
    github.closePull(pull);
    github.advanceDays(1);
    github.closePull(github.openPull({ files: { "later.txt": "x" } }));
    github.fail(`GET /pulls/${pull.number}/files`, { status: 422 });
    expect((await sweep()).warnings).toEqual([expect.stringContaining("Nothing was learned")]);
    await sweep();
    expect((await opened()).threads).toEqual([]);
  });

  it("stops a scheduled fix that waits for room", async () => {
    const broken = (word: string) => page(`See [${word}](#instal).`, "## Install");
    const config = "sweep: { group: run, max_open_prs: 1 }";
    const { github, opened, command, sweep } = await started({ files: { "a.md": broken("this") }, config });
    await sweep();
    const [proposal] = github.pulls();
    github.commit({ "b.md": broken("that"), "c.md": broken("more") });
    await sweep();
    await command((await opened({ "d.md": broken("that") })).pull, "/docmend reject all");
    github.commit({ ".github/docmend.yml": "sweep: { group: page, max_pages: 1 }" });
    github.merge(proposal);
    await sweep();
    const titles = github.pulls().map(({ title }) => title);
    expect(titles.filter((title) => title.startsWith("Update `"))).toEqual([
      "Update `a.md`",
      "Update `c.md`",
    ]);
  });
});

it("raises a link that dies later in a block whose wording the pull request has rejected", async () => {
  const { github, opened, command, review } = await started({ files: { "b.md": page("# Kept") } });
  const { pull } = await opened({ "a.md": page(`${FAULT} See [this](b.md).`) });
  await command(pull, "/docmend reject all");
  github.push(pull, { "b.md": null });
  expect((await review(pull)).code).toBe(1);
  expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([true, false]);
  await command(pull, "/docmend reject all");
  expect(await review(pull)).toMatchObject({ code: 0, posts: [] });
});

it("raises drift on a text again for another change to the code", async () => {
  const { model, opened, command } = await started({ files: PROJECT, config: undefined });
  model.script = drafting;
  await command((await opened(code({ retryDelay: 500 }))).pull, "/docmend reject all");
  expect((await opened(code({ retryDelay: 9000 }))).threads).not.toEqual([]);
});

describe("nothing is learned from", () => {
  it("an author without write access", async () => {
    const { github, opened, command, close, sweep, dashboard } = await started();
    const { pull, threads, ids } = await opened(
      { "a.md": page(FAULT, "Two WRONG.", "Three WRONG.") },
      { author: "writer" },
    );
    await command(pull, `/docmend reject ${ids[0]}`, { by: "writer" });
    github.resolve(threads[1], "writer");
    github.react(threads[2], "-1", "writer");
    await close(pull);
    expect((await opened({ "a.md": page(FAULT, "Two WRONG.", "Three WRONG.") })).threads).toHaveLength(3);
    await sweep();
    expect(dashboard("Acceptance")).toContain("| Technical correctness | 0 | 0 | 3 |");
  });

  it("a thread that a committed suggestion resolved, or a rejected fix that was applied after all", async () => {
    const { github, opened, command, close } = await started();
    const files = { "a.md": page(FAULT, "Two WRONG.") };
    const { pull, threads, ids } = await opened(files);
    for (const name of ["reject", "apply"]) await command(pull, `/docmend ${name} ${ids[0]}`);
    github.commitSuggestions(pull, [threads[1]]);
    await close(pull);
    expect((await opened(files)).threads).toHaveLength(2);
  });
});

it("shows the models the rejections most like the text, in 2 KB, and makes no open pull request pay again", async () => {
  const { opened, command, review } = await started();
  const open = await opened({ "z.md": page(FAULT) });
  const texts = Array.from(
    { length: 8 },
    (_, n) => `Our server number ${n} listens on a WRONG port. ${"Ż".repeat(150)}`,
  );
  const { pull, ids } = await opened({
    "a.md": page("Bananas ripen quickly, WRONG or otherwise, during summer.", ...texts),
  });
  await command(pull, `/docmend reject ${ids[0]} Fruit is fine.`);
  await command(pull, `/docmend reject all Ports are examples. ${"ż".repeat(900)}`);
  expect((await review(open.pull)).calls).toEqual([]);

  const { first } = await opened({ "b.md": page("That server listens on another WRONG port.") });
  expect(first.calls).toEqual(["review", "review", "resolution"]);
  for (const { user } of first.asked) {
    const [data] = /<data \S+ title="Findings that maintainers rejected[^]*?<\/data \S+>/.exec(user)!;
    expect(data).toContain("Ports are examples.");
    expect(data).not.toContain("Fruit");
    expect(Buffer.byteLength(data)).toBeLessThanOrEqual(2048);
  }
});

it("lists a reason as text, and forgets for good on a maintainer's word under the dashboard", async () => {
  const { github, opened, command, close, sweep, dashboard } = await started();
  const { pull, ids } = await opened();
  await command(pull, `/docmend reject ${ids[0]} Ask @octocat | <b>now</b>`);
  await sweep();
  expect(dashboard("Learned")).toMatch(/Ask @\u200Boctocat \\\| &lt;b&gt;now/);

  const [issue] = github.issues();
  expect((await command(issue, `/docmend forget ${ids[0]}`, { by: "stranger" })).reply).toContain(
    "write access",
  );
  expect((await command(issue, "/docmend apply all")).written).toEqual([]);
  expect((await command(issue, "/docmend forget 00000")).reply).toContain("learned nothing");
  expect((await command(issue, `/docmend forget ${ids[0]}`)).reply).toContain("Forgot");
  await close(pull);
  expect((await opened()).threads).toHaveLength(1);
  await sweep();
  expect(dashboard("Learned")).toBe("");
});

describe("the store", () => {
  it("loses nothing when runs race", async () => {
    const { opened, command } = await started();
    const texts = ["One WRONG.", "Two WRONG.", "Three WRONG."];
    const pulls = [];
    for (const text of texts) pulls.push((await opened({ "a.md": page(text) })).pull);
    await Promise.all(pulls.map((pull) => command(pull, "/docmend reject all")));
    expect((await opened({ "a.md": page(...texts) })).threads).toEqual([]);
  });

  it("doesn't take another run's commit for its own when an answer is lost", async () => {
    const { github, opened, command } = await started();
    const texts = ["One WRONG.", "Two WRONG.", "Three WRONG."];
    const pulls = [];
    for (const text of texts) pulls.push((await opened({ "a.md": page(text) })).pull);
    await command(pulls[0], "/docmend reject all");
    const isSave = ({ body }) => body?.variables?.input?.branch?.branchName === STATE;
    github.before(isSave, async (held) => {
      await command(pulls[2], "/docmend reject all");
      github.fail((request) => request === held);
    });
    await command(pulls[1], "/docmend reject all");
    expect((await opened({ "a.md": page(...texts) })).threads).toEqual([]);
  });

  it("keeps a reason that reads like its own syntax", async () => {
    const { opened, command } = await started();
    await command((await opened()).pull, "/docmend reject all We write [{a},{");
    expect(await opened()).toMatchObject({ threads: [], first: { warnings: [] } });
  });

  it("that the token may not write is named, and the rejection holds on its pull request", async () => {
    const permissions = { contents: "read", "pull-requests": "write", statuses: "write" };
    const { opened, command, status } = await started({ permissions });
    const { pull } = await opened();
    const run = await command(pull, "/docmend reject all");
    expect(run).toMatchObject({ code: 0, warnings: [expect.stringContaining("contents: write")] });
    expect(run.reply).toMatch(/Rejected 1 finding[^]*could not store/);
    expect(status(pull)!.state).toBe("success");
  });

  it.each([
    ['{"version":2}', "a newer docmend"],
    ["{", "damaged"],
  ])("that reads %s is left alone, and the review goes on", async (text, said) => {
    const { github, opened, command } = await started();
    await command((await opened()).pull, "/docmend reject all");
    github.commit({ "decisions.json": text }, { branch: STATE });
    const { pull, first, threads } = await opened();
    expect(first.warnings).toEqual([expect.stringContaining(said)]);
    expect(threads).toHaveLength(1);
    expect((await command(pull, "/docmend reject all")).code).toBe(0);
    expect(github.read("decisions.json", STATE)).toBe(text);
  });

  it("keeps the newest 1,000 lessons, rejections first, and 90 days of tallies", () => {
    const said = { metrics: ["currency"], severity: "warning", problems: ["x".repeat(900)] };
    const lessons = Array.from({ length: 1200 }, (_, pull) =>
      lessonOf({ id: "a", text: "", advice: said }, { state: pull < 1100 ? "rejected" : "fixed", pull }),
    );
    const kept = withLessons([], lessons);
    expect(kept.map(({ pull }) => pull)).toEqual(Array.from({ length: 1000 }, (_, n) => n + 100));
    expect(kept[0].problem).toHaveLength(200);
    const decisions = noDecisions();
    for (const day of ["2027-01-01", "2027-01-02", "2027-04-01"]) {
      addTally(decisions, day, { day, dollars: 0 }, []);
    }
    expect(Object.keys(decisions.tallies)).toEqual(["2027-01-02", "2027-04-01"]);
  });
});

it("shows what was taken of each kind and at what cost, names the way to turn one off, and forgets after 90 days", async () => {
  const config = "include: [docs]\nmax_cost: 5";
  const { github, model, opened, close, sweep, dashboard } = await started({ config });
  const links = [1, 2, 3].map((n) => `See [it](gone-${n}.md).`);
  const { pull, threads } = await opened({
    "docs/a.md": page("One WRONG.", "Two WRONG.", "Three WRONG.", "Four WRONG.", ...links),
  });
  const on = (...lines: number[]) => threads.filter(({ line }) => lines.includes(line));
  github.commitSuggestions(pull, on(1, 3));
  for (const thread of on(5, 9, 11, 13)) github.resolve(thread);
  await close(pull);
  github.reopen(pull);
  await close(pull);
  model.script = fixing((text) => text);
  await sweep();
  const shown = dashboard("Acceptance");
  expect(shown).toContain(`| Technical correctness | 2 | 1 | 1 | $${(model.usage.cost / 2).toFixed(3)} |`);
  expect(shown).toContain("| links check | 0 | 3 | 0 | free |");
  expect(shown.match(/`.*` turns them off/g)).toEqual(["`checks: { links: false }` turns them off"]);
  github.advanceDays(90);
  await sweep();
  expect(dashboard("Acceptance")).toBe("");
});
