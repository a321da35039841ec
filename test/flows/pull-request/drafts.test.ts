import { describe, expect, it } from "vitest";
import { code, docs, drafting, notesIn, PROJECT } from "../drafts.js";
import { scene } from "../scene.js";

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
