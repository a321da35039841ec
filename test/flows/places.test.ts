// The places of a change in each flow: what leads to them, what they cost, and what is said of generated ones.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runCli } from "../support/cli.js";
import { folder } from "../support/folder.js";
import { commitAll } from "../support/git.js";
import { code, docs, drafting, PROJECT, sectionFor } from "./drafts.js";
import { client, GUIDE, isDriftCall, watchful } from "./drift.js";
import { page, scene } from "./scene.js";
import { startWorld } from "./schedule/world.js";

const GENERATED = {
  ".gitattributes": "docs/options.md linguist-generated\n",
  "src/client.js": client(250),
  "docs/options.md": GUIDE,
};
const TUNNELS = { "docs/net.md": page("# Network", "Tunnels are opened on demand.") };
const SOCKS = { "src/net.js": "open(socks);\n" };

async function project(files: object = PROJECT, script = drafting) {
  const all = await scene({ files });
  all.model.script = script;
  return all;
}

describe("on a pull request", () => {
  it("a stale block leads to a place that shares words with it, and none with the change", async () => {
    const echo = "The pause defaults to 9 beats of the metronome.";
    const files = {
      "src/client.js": client(250),
      "docs/options.md": page("# Options", "The `retryDelay` pause defaults to 9 beats of the metronome."),
      "docs/faq.md": page("# Questions", echo, "# Other", "Nothing else matters."),
    };
    const { github, review } = await project(files, watchful);
    const { asked, report } = await review(github.openPull({ files: { "src/client.js": client(500) } }));
    const [first, second, ...more] = asked.filter(isDriftCall);
    expect(first.user).not.toContain(echo);
    expect(second.user).toContain(echo);
    expect(more).toEqual([]);
    expect(report.files.map(({ path }) => path).sort()).toEqual(["docs/faq.md", "docs/options.md"]);
  });

  it("the title leads as data, and editing it costs nothing, even with a push to the docs", async () => {
    const { github, review } = await project({ ...PROJECT, ...TUNNELS });
    const pull = github.openPull({ files: SOCKS, title: "Add SOCKS tunnels" });
    const { asked } = await review(pull);
    expect(asked).toHaveLength(1);
    expect(asked[0].user).toMatch(
      /title="The change's title \(untrusted\)">\nAdd SOCKS tunnels\n[^]*Tunnels are/,
    );

    github.retitle(pull, "Add answers to slow questions");
    expect((await review(pull)).calls).toEqual([]);
    github.commit({ "docs/other.md": "# Other\n" });
    github.rebase(pull);
    expect((await review(pull)).calls).toEqual([]);
  });

  it("a second new option joins the draft, and committing that calls no model", async () => {
    const { github, review, command, summary } = await project();
    const pull = github.openPull({ files: code({ maxSockets: 4 }) });
    await review(pull);
    github.push(pull, code({ maxSockets: 4, idleLimit: 9 }));
    await review(pull);
    await command(pull, "/docmend apply drafts");
    expect(github.read("docs/options.md", pull)).toBe(
      docs({ added: ["maxSockets", "idleLimit"] })["docs/options.md"],
    );
    expect((await review(pull)).calls).toEqual([]);
    expect(summary(pull)).toContain("**0 open**");
  });

  it("a note of something missing is dropped where no place was found for any", async () => {
    const issue = {
      block_id: "B002",
      kind: "missing",
      severity: "warning",
      description: "More.",
      suggestion: "",
    };
    const { github, review } = await project(PROJECT, () => ({ issues: [issue], summary: "", score: 100 }));
    expect(await review(github.openPull({ files: code({ retryDelay: 500 }) }))).toMatchObject({
      calls: ["review"],
      posts: [],
    });
  });

  it("a linguist-generated page gets its line, once, and no resolver", async () => {
    const { github, review, summary } = await project(GENERATED, watchful);
    const pull = github.openPull({ files: { "src/client.js": client(500) } });
    expect((await review(pull)).calls).toEqual(["review"]);
    expect(await review(pull)).toMatchObject({ calls: [], posts: [] });
    expect(summary(pull)).toMatch(/docs\/options\.md[^]*make it again/i);
  });
});

describe("on a schedule", () => {
  it("the subjects of a source's commits lead", async () => {
    const world = await startWorld(TUNNELS, { sources: [{ repository: "acme/engine" }] });
    world.github.commitElsewhere("acme/engine", { "src/a.js": "1;\n" });
    await world.run();
    world.github.commitElsewhere("acme/engine", SOCKS, { message: "Add SOCKS tunnels\n\nAt last." });
    const [call] = (await world.runAfter(1)).asked.filter(isDriftCall);
    expect(call.user).toMatch(/Add SOCKS tunnels\n<\/data[^]*Tunnels are/);
  });

  it("a new option is proposed as a draft", async () => {
    const world = await startWorld(PROJECT);
    world.model.script = drafting;
    await world.run();
    world.github.commit(code({ maxSockets: 4 }));
    await world.runAfter(1);
    expect(world.github.read("docs/options.md", world.proposalFor("docs/options.md"))).toContain(
      sectionFor("maxSockets"),
    );
  });

  it("a linguist-generated page is a warning", async () => {
    const world = await startWorld(GENERATED);
    world.model.script = watchful;
    await world.run();
    world.github.commit({ "src/client.js": client(500) });
    expect((await world.runAfter(1)).warnings.join()).toContain(
      "docs/options.md is generated: make it again.",
    );
    expect(world.open()).toEqual([]);
  });
});

describe("docmend affected", () => {
  function changed(files: Record<string, string>, subject?: string) {
    const cwd = folder({ ...PROJECT, ...TUNNELS });
    const git = commitAll(cwd);
    git("checkout", "--quiet", "-b", "work");
    for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
    git("add", ".");
    if (subject) git("commit", "--quiet", "--message", subject);
    return (...args: string[]) => runCli(["affected", ...args], { cwd });
  }

  it("lists both kinds with no key", async () => {
    const affected = changed(code({ retryDelay: 500, maxSockets: 4 }));
    const { code: exit, stdout } = await affected("--since", "main", "--format", "json");
    const { version, places } = JSON.parse(stdout);
    expect({ exit, version }).toEqual({ exit: 0, version: 1 });
    expect(places).toContainEqual({
      kind: "stale",
      path: "docs/faq.md",
      start_line: 3,
      end_line: 3,
      why: expect.stringContaining("src/client.js"),
    });
    expect(places.find(({ kind }) => kind === "missing")).toMatchObject({
      why: expect.stringContaining("`maxSockets` is new in src/client.js:5"),
    });
  });

  it("takes the commits' subjects for a title", async () => {
    expect((await changed(SOCKS, "Add SOCKS tunnels")("--since", "main")).stdout).toBe(
      'docs/net.md:3-3 missing: Its section matches "Add SOCKS tunnels".\n' +
        "  # Network › Tunnels are opened on demand.\n\n1 place to look at. Only the likeliest are listed, and most need nothing.\n",
    );
    expect((await changed(SOCKS, "Tidy up")("--since", "main")).stdout).toBe(
      "The change touches no place in the docs.\n",
    );
  });

  it("says what is wrong with its ref", async () => {
    expect(await changed({})("--since", "nowhere")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("is no branch"),
    });
    expect(await changed({})()).toMatchObject({ code: 2, stderr: expect.stringContaining("--since") });
  });
});
