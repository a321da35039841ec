import { describe, expect, it } from "vitest";
import { code, docs, drafting, notesIn, PROJECT } from "../drafts.js";
import { isDriftCall } from "../drift.js";
import { fixing, page, scene } from "../scene.js";

const SLOWER = { retryDelay: 500 };
const WITHOUT = { verboseLogs: null };
const REMOVED = docs({ others: ["keepAlive"] });
const QUIET = { calls: [], posts: [] };

async function opened(changes, { files = {}, config = undefined, script = drafting, fork = false } = {}) {
  const all = await scene({ files: { ...PROJECT, ...files }, config });
  all.model.script = script;
  const pull = all.github.openPull({ files: code(changes), fork });
  const first = await (fork ? all.run(all.github.events.workflowRun(pull)) : all.review(pull));
  const pages = () =>
    Object.fromEntries(Object.keys(docs()).map((path) => [path, all.github.read(path, pull)]));
  const threads = () => all.github.threads(pull);
  const commandIn = ({ body }) => /\/docmend apply [\da-f ]+/.exec(body)![0];
  return { ...all, pull, first, pages, threads, commandIn };
}

describe("one comment a cause", () => {
  it("holds the whole diff of every place, and one command that commits it", async () => {
    const { pull, first, threads, command, commandIn, pages, review, summary } = await opened(SLOWER);
    expect(first.refusals).toEqual([]);
    expect(first.posts.flatMap(({ body }) => body.comments ?? [])).toMatchObject([
      { path: "src/client.js", line: 2 },
    ]);
    const [thread] = threads();
    for (const added of [/^\+connect.*500/m, /^\+The `retryDelay`.*500/m, /^\+Why so slow.*500/m]) {
      expect(thread.body).toMatch(added);
    }
    expect(thread.body.match(/\/docmend apply/g)).toHaveLength(1);
    expect(await review(pull)).toMatchObject(QUIET);

    await command(pull, commandIn(thread));
    expect(pages()).toEqual(docs({ delay: 500 }));
    expect(await review(pull)).toMatchObject(QUIET);
    expect(summary(pull)).toContain("**0 open** · 2 accepted");
    expect(threads()).toMatchObject([{ resolved: true }]);
  });

  it("is one for each of two causes", async () => {
    const { threads } = await opened({ ...SLOWER, ...WITHOUT });
    expect(
      threads()
        .map(({ body }) => body.includes("It is gone."))
        .sort(),
    ).toEqual([false, true]);
  });

  it("stays open until all its findings are over", async () => {
    const { pull, threads, command, commandIn } = await opened(SLOWER);
    const [one, other] = commandIn(threads()[0]).split(" ").slice(2);
    await command(pull, `/docmend apply ${one}`);
    expect(threads()).toMatchObject([{ resolved: false }]);
    await command(pull, `/docmend reject ${other}`);
    expect(threads()).toMatchObject([{ resolved: true }]);
  });

  it.each([
    ["apply", "0 open** · 2 accepted"],
    ["reject", "0 open** · 0 accepted · 2 rejected"],
  ])("takes %s in its thread for all its findings", async (word, counts) => {
    const { pull, threads, command, summary } = await opened(SLOWER);
    await command(pull, `/docmend ${word}`, { thread: threads()[0] });
    expect(summary(pull)).toContain(counts);
  });

  it("rejects all its findings when it is resolved", async () => {
    const { github, pull, threads, review, summary } = await opened(SLOWER);
    github.resolve(threads()[0]);
    expect(await review(pull)).toMatchObject(QUIET);
    expect(summary(pull)).toContain("0 open** · 0 accepted · 2 rejected");
  });

  it("is not repeated when the summary is deleted", async () => {
    const { github, pull, threads, review, summaries } = await opened(SLOWER);
    github.deleteComment(summaries(pull)[0]);
    await review(pull);
    expect(threads()).toHaveLength(1);
  });

  it("is revised as a whole, and the wish may reach the rest of each section", async () => {
    const { model, pull, threads, command, commandIn, pages, review } = await opened(SLOWER);
    model.script = (request) => {
      const answer = drafting(request);
      answer.fixes[0].edits.push({
        op: "add",
        block_id: notesIn(request.user)[0].block_id,
        content: "Be patient.",
      });
      return answer;
    };
    const run = await command(pull, "/docmend revise ask for patience", { thread: threads()[0] });
    expect(run.calls).toEqual(["resolution", "resolution"]);
    expect(run.asked[0].user).toContain("ask for patience");
    expect(threads()).toMatchObject([{ resolved: true }, { resolved: false }]);
    await command(pull, commandIn(threads()[1]));
    expect(pages()["docs/faq.md"]).toContain("defaults to 500.\n\nBe patient.\n");
    expect(pages()["docs/options.md"]).toMatch(/wait: 500[^]*500 milliseconds\.\n\nBe patient\.\n\n## /);
    expect(await review(pull)).toMatchObject(QUIET);
  });

  it("never reads as clean while something that the resolver named is left", async () => {
    const script = (request) => {
      const answer = drafting(request);
      const sample = request.name === "resolution" && request.blocks.find(({ kind }) => kind === "code");
      if (!sample) return answer;
      answer.fixes[0].edits.shift();
      answer.changelog.push({ ...answer.changelog[0], block_id: sample.id, why: "The sample is false too." });
      return answer;
    };
    const { github, pull, threads, command, review, summary } = await opened(SLOWER, { script });
    expect(threads()[0].body).toContain("The sample is false too.");
    expect((await command(pull, "/docmend apply all")).reply).toContain("needs a person");
    expect(await review(pull)).toMatchObject(QUIET);
    expect(summary(pull)).toMatch(/1 open finding[^]*The sample is false too/);
    expect(threads()).toMatchObject([{ resolved: false }]);

    github.push(pull, docs({ delay: 500 }));
    await review(pull);
    expect(summary(pull)).toContain("No open findings");
  });
});

describe("a removal", () => {
  it("is left by apply all, which says how to take it", async () => {
    const { pull, command, pages, summary, review } = await opened({ ...SLOWER, ...WITHOUT });
    expect(summary(pull)).toContain("`/docmend apply all drafts`");
    expect((await command(pull, "/docmend apply all")).reply).toMatch(
      /Committed 2 fixes[^]*1 draft is left.*apply drafts/,
    );
    expect(pages()).toEqual(docs({ delay: 500 }));
    await command(pull, "/docmend apply drafts");
    expect(pages()).toEqual(docs({ delay: 500, others: ["keepAlive"] }));
    expect(await review(pull)).toMatchObject(QUIET);
    expect(summary(pull)).toContain("**0 open** · 3 accepted");
  });

  it("goes in with all the rest by one comment", async () => {
    const { pull, command, pages } = await opened({ ...SLOWER, ...WITHOUT });
    await command(pull, "/docmend apply all drafts");
    expect(pages()).toEqual(docs({ delay: 500, others: ["keepAlive"] }));
  });

  it("calls no model when it is made by hand", async () => {
    const { github, pull, review, summary, threads } = await opened(WITHOUT);
    github.push(pull, REMOVED);
    expect(await review(pull)).toMatchObject(QUIET);
    expect(summary(pull)).toContain("**0 open** · 1 accepted");
    expect(threads()).toMatchObject([{ resolved: true }]);
  });

  it("lapses when its cause is reverted", async () => {
    const { github, pull, review, command, pages, threads } = await opened(WITHOUT);
    github.push(pull, { ...code(), "src/other.js": "1;\n" });
    await review(pull);
    expect(threads()).toMatchObject([{ resolved: true }]);
    expect((await command(pull, "/docmend apply drafts")).reply).toContain("nothing to apply");
    expect(pages()).toEqual(docs());
  });

  it("is a patch for git on a fork", async () => {
    const { pull, command } = await opened(WITHOUT, { fork: true });
    const { reply } = await command(pull, "/docmend apply drafts");
    expect(reply).toContain("-## `verboseLogs`");
    expect(reply).toContain("-- [verboseLogs](options.md#verboselogs)");
  });

  const linking = { "docs/guide.md": "# Guide\n\nStart, and read [the logs](options.md#verboselogs).\n" };

  it("waits for a link that only a writer can mend, and is offered once that is gone", async () => {
    const { github, pull, review, summary, threads, command, pages } = await opened(WITHOUT, {
      files: linking,
    });
    expect(threads()[0].body).toMatch(/No fix is offered.*docs\/guide\.md:3/);
    github.push(pull, { "docs/guide.md": "# Guide\n\nStart.\n" });
    expect((await review(pull)).calls).not.toContain("resolution");
    expect(summary(pull)).toContain("-## `verboseLogs`");
    await command(pull, "/docmend apply drafts");
    expect(pages()).toEqual(REMOVED);
  });

  it("is one fix with the resolver's mending of that link on another page", async () => {
    const files = { "docs/guide.md": "# Guide\n\nStart, and set [`verboseLogs`](options.md#verboselogs).\n" };
    const script = (request) => {
      const answer = drafting(request);
      const id = request.blocks.find(
        ({ text, underReview }) => underReview && text.startsWith("Start, and"),
      )?.id;
      if (id && answer.issues) answer.issues.push({ ...answer.issues[0], block_id: id });
      else if (id) answer.fixes[0].edits = [{ op: "replace", block_id: id, content: "Start." }];
      return answer;
    };
    const { github, pull, command, pages, threads, review } = await opened(WITHOUT, { files, script });
    expect(threads()).toHaveLength(1);
    expect((await command(pull, "/docmend apply drafts")).reply).toContain("Committed 1 fix ");
    expect(pages()).toEqual(REMOVED);
    expect(github.read("docs/guide.md", pull)).toBe("# Guide\n\nStart.\n");
    expect(await review(pull)).toMatchObject(QUIET);
  });
});

describe("what is missing", () => {
  const MORE = { maxSockets: 3 };
  const ADDED = docs({ added: ["maxSockets"] });

  it("is drafted on the line that adds it, fails no run, and is committed with no further call", async () => {
    const config = "fail_on: warning\ndrift: { blocking: true }";
    const { pull, first, threads, command, pages, review, summary } = await opened(MORE, { config });
    expect(first.code).toBe(0);
    expect(first.posts.flatMap(({ body }) => body.comments ?? [])).toMatchObject([
      { path: "src/client.js", line: 5 },
    ]);
    expect(threads()[0].body).toMatch(/\+## `maxSockets`[^]*take this draft[^]*Missing docs/);
    expect((await command(pull, "/docmend apply all")).reply).toMatch(/nothing to apply[^]*apply drafts/);
    await command(pull, "/docmend apply drafts");
    expect(pages()).toEqual(ADDED);
    expect(await review(pull)).toMatchObject(QUIET);
    expect(summary(pull)).toContain("**0 open** · 1 accepted");
  });

  it("calls no model when its draft is typed by hand", async () => {
    const { github, pull, review, summary } = await opened(MORE);
    github.push(pull, ADDED);
    expect(await review(pull)).toMatchObject(QUIET);
    expect(summary(pull)).toContain("**0 open** · 1 accepted");
  });

  it("is over once the author documents it in other words", async () => {
    const { github, pull, review, summary, threads } = await opened(MORE);
    github.push(pull, {
      "docs/options.md": `${docs()["docs/options.md"]}\n## maxSockets\n\nMy own words.\n`,
    });
    await review(pull);
    expect(summary(pull)).toContain("Nothing to fix");
    expect(threads()).toMatchObject([{ resolved: true }]);
  });

  it("is drafted anew when a later push adds a second name to the same place", async () => {
    const { github, pull, review, command, pages } = await opened(MORE);
    github.push(pull, code({ ...MORE, maxQueue: 9 }));
    await review(pull);
    await command(pull, "/docmend apply drafts");
    expect(pages()).toEqual(docs({ added: ["maxSockets", "maxQueue"] }));
  });

  it("stays rejected", async () => {
    const { github, pull, review, command, threads, summary } = await opened(MORE);
    await command(pull, "/docmend reject", { thread: threads()[0] });
    github.push(pull, code({ ...MORE, keepAlive: false }));
    expect((await review(pull)).posts).toEqual([]);
    await command(pull, "/docmend update");
    expect(summary(pull)).toContain("**0 open** · 0 accepted · 1 rejected");
  });

  it("is silence when the resolver brings no draft, and is not paid for twice", async () => {
    const script = (request) => ({
      ...drafting(request),
      ...(request.name === "resolution" && { fixes: [] }),
    });
    const { pull, first, review } = await opened(MORE, { script });
    expect(first).toMatchObject({ calls: ["review", "resolution"], posts: [] });
    expect(await review(pull)).toMatchObject(QUIET);
  });
});

describe("several drafts on one page", () => {
  const ALL = { ...SLOWER, ...WITHOUT, maxSockets: 3 };
  const DONE = docs({ delay: 500, others: ["keepAlive"], added: ["maxSockets"] });

  it.each([
    ["It is gone.", "is new.", "The default changed."],
    ["is new.", "The default changed.", "It is gone."],
  ])("can be taken one by one, with no call between: %s first", async (...order) => {
    const { pull, command, commandIn, threadOn, review, pages, summary } = await opened(ALL);
    for (const text of order) {
      expect((await command(pull, commandIn(threadOn(pull, text)))).reply, text).toContain("Committed");
      expect(await review(pull), text).toMatchObject(QUIET);
    }
    expect(pages()).toEqual(DONE);
    expect(summary(pull)).toContain("**0 open** · 4 accepted");
  });

  it("outlast a rebase that shifts their blocks, and keep the page's line ends", async () => {
    const path = "docs/options.md";
    const shifted = (text) => text.replace("# Options\n", "# Options\n\nRead on.\n").replaceAll("\n", "\r\n");
    const { github, pull, command, review, pages } = await opened(ALL);
    github.commit({ [path]: shifted(docs()[path]) });
    github.rebase(pull);
    expect((await review(pull)).posts).toEqual([]);
    await command(pull, "/docmend apply all drafts");
    expect(pages()).toEqual({ ...DONE, [path]: shifted(DONE[path]) });
  });

  it("are one fix where they share a table of contents, and come apart when one cause is reverted", async () => {
    const { github, pull, command, review, pages, threads } = await opened({ ...WITHOUT, keepAlive: null });
    expect(threads()).toHaveLength(1);
    github.push(pull, code(WITHOUT));
    await review(pull);
    await command(pull, "/docmend apply drafts");
    expect(pages()).toEqual(REMOVED);
  });

  it("are not committed over a block that the author has edited since", async () => {
    const { github, pull, command, review, pages } = await opened(WITHOUT);
    const edited = {
      ...docs(),
      "docs/options.md": docs()["docs/options.md"].replace("Sets `verboseLogs`.", "Mine."),
    };
    github.push(pull, edited);
    await review(pull);
    expect((await command(pull, "/docmend apply drafts")).reply).toContain("nothing to apply");
    expect(pages()).toEqual(edited);
  });
});

it("gives a generated page one line and no fix, until it is made again", async () => {
  const generated = (delay) => ({
    "docs/faq.md": `<!-- Generated by make docs. DO NOT EDIT. -->\n\n${docs({ delay })["docs/faq.md"]}\nAs said, \`retryDelay\` defaults to ${delay}.\n`,
  });
  const { github, pull, threads, command, review, summary } = await opened(SLOWER, { files: generated(250) });
  expect(threads()[0].body.match(/make it again/g)).toHaveLength(1);
  await command(pull, "/docmend apply all drafts");
  expect(github.read("docs/faq.md", pull)).toBe(generated(250)["docs/faq.md"]);

  github.push(pull, code({ ...SLOWER, keepAlive: false }));
  await review(pull);
  expect(summary(pull).match(/make it again/g)).toHaveLength(1);
  github.push(pull, generated(500));
  await review(pull);
  expect(summary(pull)).toContain("No open findings");
});

describe("/docmend update", () => {
  /** Notes the section of `keepAlive` only for a wish, and adds the wish's last word to it. */
  function wishful(request) {
    const word = /please add (\w+)/.exec(request.user)?.[1];
    const id = request.blocks.find(({ text, underReview }) => underReview && text === "## `keepAlive`")?.id;
    if (!word || !id) return drafting(request);
    const issue = {
      block_id: id,
      kind: "missing",
      severity: "warning",
      description: `\`${word}\``,
      suggestion: "Add it.",
    };
    return request.name === "review" ? { score: 100, summary: "Read.", issues: [issue] } : drafting(request);
  }

  it("drafts for a wish where nothing was posted, and a second wish replaces even a rejected draft", async () => {
    const { pull, first, command, pages } = await opened({ keepAlive: false }, { script: wishful });
    expect(first.posts).toEqual([]);
    const run = await command(pull, "/docmend update after keepAlive, please add sockets");
    expect(run.asked.at(-1).user).toContain("please add sockets");
    expect(run.reply).toContain("`/docmend apply drafts`");
    expect(pages()).toEqual(docs());

    await command(pull, "/docmend reject all");
    await command(pull, "/docmend update after keepAlive, please add pools");
    await command(pull, "/docmend apply drafts");
    expect(pages()).toEqual(docs({ added: ["pools"] }));
  });

  it("follows a wish on a pull request that changes neither code nor a page", async () => {
    const { github, model, command, summary } = await scene({ files: PROJECT });
    model.script = wishful;
    const pull = github.openPull({ files: { "yarn.lock": "a" } });
    await command(pull, "/docmend update after keepAlive, please add sockets");
    expect(summary(pull)).toContain("+## `sockets`");
  });

  it("says so when there is nothing to write", async () => {
    const { pull, command, summaries } = await opened({ keepAlive: false });
    expect((await command(pull, "/docmend update")).reply).toContain("nothing to write");
    expect(summaries(pull)).toEqual([]);
  });

  it("needs write access and a model", async () => {
    const { pull, command } = await opened(SLOWER);
    const refused = await command(pull, "/docmend update", { by: "stranger" });
    expect(refused).toMatchObject({ calls: [], reply: expect.stringContaining("write access") });
    const keyless = await command(pull, "/docmend update", { inputs: { "api-key": "", "base-url": "" } });
    expect(keyless.reply).toContain("Model review is off");
  });
});

describe("a renamed option", () => {
  const renamed = (text: string) =>
    text.replaceAll("keepAlive", "reuseSockets").replaceAll("keepalive", "reusesockets");
  /** Mends each block that names the option, links included. Only the heading's note cites the removed line. */
  function renaming(request) {
    const reply = fixing(renamed)(request);
    for (const issue of reply.issues ?? []) {
      const isHeading = request.blocks.find(({ id }) => id === issue.block_id).kind === "heading";
      issue.description = isHeading ? "`reuseSockets` is its name." : "`keepAlive` is gone.";
    }
    return reply;
  }
  const open = () => opened({ keepAlive: null, reuseSockets: true }, { script: renaming });

  it("gets one comment, whose command mends every page", async () => {
    const { pull, threads, command, commandIn, pages, summary } = await open();
    expect(threads()).toHaveLength(1);
    await command(pull, commandIn(threads()[0]));
    expect(pages()).toEqual(docs({ others: ["verboseLogs", "reuseSockets"] }));
    expect(summary(pull)).toContain("No open findings");
  });

  it("keeps a rejected heading, though the table of contents' fix holds its edit", async () => {
    const { pull, command, pages, summary } = await open();
    const [, id] = /options\.md:19`.* `(\w{5})`/.exec(summary(pull))!;
    await command(pull, `/docmend reject ${id}`);
    await command(pull, "/docmend apply all");
    expect(pages()["docs/options.md"]).toContain("## `keepAlive`");
    expect(Object.values(pages()).join()).not.toContain("#reusesockets");
  });
});

it("says nothing of a draft whose text the page already holds", async () => {
  const { pull, model, command, summary } = await opened({ maxSockets: 3 });
  await command(pull, "/docmend apply drafts");
  const isNew = (text: string) => !text.includes("maxSockets");
  model.script = (request) =>
    drafting({ ...request, blocks: request.blocks.filter(({ text }) => isNew(text)) });
  expect((await command(pull, "/docmend update document keepAlive")).calls).toContain("resolution");
  expect(summary(pull)).toContain("No open findings");
});

describe("a committed draft that makes the search rank old blocks anew", () => {
  // With the option's section gone, "verbose" becomes a rare word.
  const files = { "docs/notes.md": page("# Notes", "This one is verbose.") };

  it("costs no call, while a block that a person then writes is judged", async () => {
    const { github, pull, command, review } = await opened(WITHOUT, { files });
    await command(pull, "/docmend apply drafts");
    expect(await review(pull)).toMatchObject(QUIET);

    github.push(pull, {
      "docs/faq.md": page("# Questions", "`verboseLogs: false` is among the `DEFAULTS`."),
    });
    expect((await review(pull)).asked.filter(isDriftCall)).toHaveLength(1);
  });

  it("is drafted again when it is reverted", async () => {
    const { github, pull, command, review, summary } = await opened(WITHOUT, { files });
    await command(pull, "/docmend apply drafts");
    github.push(pull, docs());
    await review(pull);
    expect(summary(pull)).toContain("**1 open**");
  });
});

it("finds an option that a short manual names all over", async () => {
  const notes = Array.from({ length: 10 }, (_, n) => `Note ${n} is about verboseLogs.`);
  const { first } = await opened(WITHOUT, { files: { "docs/notes.md": page("# Notes", ...notes) } });
  expect(first.calls).toContain("resolution");
});
