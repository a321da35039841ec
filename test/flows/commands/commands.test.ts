import { describe, expect, it } from "vitest";
import { commandText, parseCommand } from "../../../src/flows/commands/parse.js";
import { fixing, page, scene } from "../scene.js";

const HEAD = page("Alpha WRONG.", "Beta WRONG.", "Gamma WRONG.");

async function reviewed(options?: Parameters<typeof scene>[0]) {
  const all = await scene(options);
  const pull = all.github.openPull({ files: { "a.md": HEAD }, branch: "topic" });
  await all.review(pull);
  return { ...all, pull };
}

describe("reading a comment", () => {
  it.each([
    "> /docmend apply all",
    "`/docmend apply all`",
    "```\n/docmend apply all\n```",
    "    /docmend apply all",
    "Try `this\n/docmend apply all\n` once",
    "<!--\n/docmend apply all\n-->",
    "Type /docmend apply all to accept",
    "/docmendous",
    "<!-- docmend:reply v1 1 -->\n\n/docmend apply all",
    `${">".repeat(500)} /docmend apply all`,
  ])("finds no command in %j", (body) => expect(commandText(body)).toBeNull());

  it.each([
    ["Thanks!\r\n/Docmend APPLY all", null, { name: "apply", ids: "all" }],
    ["> quoted\n\n/docmend apply `a1b2c`, 0d3e4", null, { name: "apply", ids: ["a1b2c", "0d3e4"] }],
    ["/docmend apply", "a1b2c", { name: "apply", ids: ["a1b2c"] }],
    ["/docmend reject we added this on purpose", "a1b2c", { name: "reject", ids: ["a1b2c"] }],
    ["/docmend reject added on purpose", "a1b2c", { name: "reject", ids: ["a1b2c"] }],
    ["/docmend reject a1b2c as it was added on purpose", null, { name: "reject", ids: ["a1b2c"] }],
    [
      "/docmend revise added words\nare too many",
      "a1b2c",
      { name: "revise", ids: ["a1b2c"], wish: "added words\nare too many" },
    ],
    ["/docmend ask a1b2c why?", null, { name: "ask", ids: ["a1b2c"], question: "why?" }],
    ["/docmend ask is it\nso?", null, { name: "ask", ids: [], question: "is it\nso?" }],
    ["/docmend ask added when?", "a1b2c", { name: "ask", ids: ["a1b2c"], question: "added when?" }],
    ["/docmend ask 0d3e4 why?", "a1b2c", { name: "ask", ids: ["0d3e4"], question: "why?" }],
    ["/docmend ask a1b2c", null, { name: "mistake" }],
    ["/docmend apply drafts", "a1b2c", { name: "apply", ids: "all", sets: ["drafts"] }],
    ["/docmend apply drafts, all", null, { name: "apply", ids: "all", sets: ["all", "drafts"] }],
    [
      "/docmend reject a1b2c, 0d3e4 We say so.\nAlways.",
      null,
      { ids: ["a1b2c", "0d3e4"], reason: "We say so.\nAlways." },
    ],
    ["/docmend reject all, it is a quotation", null, { ids: "all", reason: "it is a quotation" }],
    ["/docmend reject added on purpose", "a1b2c", { reason: "added on purpose" }],
    ["/docmend forget `a1b2c`", null, { name: "forget", id: "a1b2c" }],
    ["/docmend forget it", null, { name: "mistake" }],
    ["/docmend reject drafts", "a1b2c", { name: "mistake" }],
    ["/docmend update", null, { name: "update", wish: "" }],
    ["/docmend update add a\nsample", null, { name: "update", wish: "add a\nsample" }],
    ["/docmend", null, { name: "help" }],
    ["/docmend apply", null, { name: "mistake" }],
    ["/docmend apply all but a1b2c", null, { name: "mistake" }],
    ["/docmend reject all but a1b2c", "0d3e4", { name: "mistake" }],
    ["/docmend revise a1b2c", null, { name: "mistake" }],
    ["/docmend ignore a1b2c", null, { reply: expect.stringContaining("mean `/docmend reject a1b2c`?") }],
    ["/docmend dismis", "a1b2c", { reply: expect.stringContaining("mean `/docmend reject`?") }],
    ["/docmend accept all", null, { reply: expect.stringContaining("mean `/docmend apply all`?") }],
    ["/docmend merge", null, { reply: "`merge` is not a command. See `/docmend help`." }],
    ["/docmend aply all", null, { name: "mistake", reply: expect.stringContaining("`/docmend apply all`") }],
  ])("reads %j", (body, thread, command) =>
    expect(parseCommand(commandText(body)!, thread ? [thread] : [])).toMatchObject(command),
  );
});

it("cherry-picks in one commit, after a reaction, and names a block that was edited since", async () => {
  const { github, pull, command, idOf, threadOn } = await reviewed();
  const [alpha, beta] = [idOf(pull, "Alpha"), idOf(pull, "Beta")];
  const edited = github.push(pull, { "a.md": HEAD.replace("Beta WRONG", "Beta, rewritten, WRONG") });

  const run = await command(pull, `/docmend apply ${alpha} ${beta} fffff`);
  expect(run.written[0]!.body.content).toBe("eyes");
  expect(run.calls).toEqual([]);
  expect(github.log(pull)[0]!.parents).toEqual([edited]);
  expect(run.reply).toMatch(new RegExp(`Committed 1 fix[^]*${beta}.*edited since[^]*fffff.*not a finding`));
  expect(github.statuses(pull).at(-1)!.description).toContain("wait for a review");

  const thread = threadOn(pull, "Gamma");
  await command(pull, "/docmend apply", { thread });
  expect(github.read("a.md", pull)).toBe(page("Alpha right.", "Beta, rewritten, WRONG.", "Gamma right."));
  expect(threadOn(pull, "Gamma").comments.at(-1)!.body).toContain("Committed 1 fix");
});

it("overwrites no push that lands first, and gives a patch where it may not write", async () => {
  const { github, pull, command } = await reviewed();
  github.before(
    ({ body }) => /createCommitOnBranch/.test(body?.query),
    () => github.push(pull, { "code.js": "1;\n" }),
  );
  expect((await command(pull, "/docmend apply all")).reply).toContain("The branch moved");
  github.settings.protectedBranches.push("topic");
  expect((await command(pull, "/docmend apply all")).reply).toMatch(/git apply[^]*\+Alpha right\./);
  expect(github.read("a.md", pull)).toBe(HEAD);
});

it("lets nobody without write access commit, spend or reject, and no bot do anything", async () => {
  const { github, pull, command } = await reviewed();
  github.setPermission("helper", "triage");
  for (const body of ["apply all", "review", "revise a1b2c shorter", "ask why?", "reject all"]) {
    const run = await command(pull, `/docmend ${body}`, { by: "helper" });
    expect(run.calls).toEqual([]);
    expect(run.written).toHaveLength(2);
    expect(run.reply).toContain("Only someone with write access");
  }
  expect((await command(pull, "/docmend help", { by: "helper" })).reply).toContain("/docmend revise ID");
  github.setPermission("ci[bot]", "write");
  expect((await command(pull, "/docmend apply all", { by: "ci[bot]" })).written).toEqual([]);
  github.closePull(pull);
  expect((await command(pull, "/docmend apply all")).reply).toContain("closed");
  expect(github.read("a.md", pull)).toBe(HEAD);
});

it("rejects all, leaves the changelog as feedback, and remembers it through a fresh review", async () => {
  const { github, model, pull, command, summary } = await reviewed();
  expect((await command(pull, "/docmend reject all")).reply).toMatch(
    /Rejected 3[^]*`a.md:5`.*Corrected it\..*misled/,
  );
  expect(github.threads(pull).every(({ resolved }) => resolved)).toBe(true);
  for (const fix of [(text: string) => text, undefined]) {
    model.script = fixing(fix);
    await command(pull, "/docmend review");
    expect(summary(pull)).toContain("**0 open** · 0 accepted · 3 rejected");
  }
  expect(github.threads(pull)).toHaveLength(3);
  expect((await command(pull, "/docmend apply all")).reply).toContain("nothing to apply");
});

it("revises a block under the same guards, and replaces its suggestion", async () => {
  const { github, model, pull, command, review, threadOn, idOf, summary } = await reviewed();
  const [thread, id] = [threadOn(pull, "Alpha"), idOf(pull, "Alpha")];
  model.script = fixing((text) => `${text} <script>run()</script>`);
  expect((await command(pull, `/docmend revise ${id} add a script`)).reply).toContain(
    "refused: it adds or alters a script",
  );
  expect(github.threads(pull)).toHaveLength(3);

  model.script = fixing((text) => text.replace(/^Alpha.*/, "Alpha, briefly."));
  const run = await command(pull, "/docmend revise make it brief", { thread });
  expect(run.calls).toEqual(["resolution"]);
  expect(run.reply).toContain("would be misled");
  expect(run.asked[0]!.user).toMatch(/Alpha right\.[^]*make it brief/);
  expect(threadOn(pull, "Alpha right").resolved).toBe(true);
  expect(idOf(pull, "briefly")).toEqual(id);

  github.commitSuggestions(pull, [threadOn(pull, "briefly")]);
  expect((await review(pull)).calls).toEqual([]);
  expect(summary(pull)).toContain("**2 open** · 1 accepted · 0 rejected");
});

it("says so in its reply when a command fails", async () => {
  const { github, pull, command } = await reviewed();
  github.commit({ ".github/docmend.yml": "scope: files" });
  const run = await command(pull, "/docmend review");
  expect(run.code).toBe(1);
  expect(run.reply).toMatch(/That failed.*scope/);
});

it("commits nothing that a review found after the command was typed", async () => {
  const { github, pull, review, run } = await reviewed();
  github.push(pull, { "a.md": `${HEAD}\nDelta WRONG.\n` });
  const waiting = github.events.issueComment(github.comment(pull, "/docmend apply all"));
  await review(pull);
  await run(waiting);
  expect(github.read("a.md", pull)).toBe(page("Alpha right.", "Beta right.", "Gamma right.", "Delta WRONG."));
  expect(github.comments(pull).at(-1)!.body).toMatch(/Committed 3 fixes[^]*newer than this command/);
});

it("catches up with resolved threads, even when the command has nothing left to do", async () => {
  const { github, pull, command, status } = await reviewed({ config: "fail_on: warning" });
  for (const thread of github.threads(pull)) github.resolve(thread);
  expect((await command(pull, "/docmend reject all")).reply).toContain("nothing to reject");
  expect(status(pull)!.state).toBe("success");
});

it("keeps a revised fix of a check's finding for as long as the check finds the fault", async () => {
  const { github, model, review, command, summary } = await scene();
  const source = page("# Usage notes", "See [it](#usage-note).");
  const pull = github.openPull({ files: { "a.md": source } });
  await review(pull);
  model.script = fixing((text) => text.replace(/^See.*/, "See above."));
  await command(pull, "/docmend revise drop the link", { thread: github.threads(pull)[0] });
  model.script = fixing();
  await command(pull, "/docmend review");
  expect(summary(pull)).toContain("+See above.");
  github.push(pull, { "a.md": `${source}\n## Usage note\n` });
  await review(pull);
  expect(summary(pull)).toContain("Nothing to fix");
});
