import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folder } from "../../support/folder.js";
import { fixing, mend, page, scene } from "../scene.js";

const BASE = page("# Guide", "Untouched.");
const ADDED = ["Alpha is WRONG.", "Beta is WRONG.", "Gamma is WRONG.", "```jsn\n{}\n```"];
const HEAD = page("# Guide", "Untouched.", ...ADDED);
const fix = (text: string) => mend(text).replace("```jsn", "```json");
const FINAL = `Intro.\n\n${fix(HEAD).replace("Beta is right", "Beta is WRONG")}`;

it("lives through a pull request from a branch", async () => {
  const { github, model, review, command, summary, summaries, status, threadOn } = await scene({
    files: { "a.md": BASE },
    config: "fail_on: warning",
  });
  model.script = fixing(fix);
  const pull = github.openPull({ files: { "a.md": HEAD } });
  const quiet = async (counts: string) => {
    const run = await review(pull);
    expect(run.calls).toEqual([]);
    expect(run.posts).toEqual([]);
    expect(summary(pull)).toContain(counts);
    return run;
  };

  const opened = await review(pull);
  expect(opened.code).toBe(1);
  expect(opened.calls).toEqual(["review", "review", "resolution"]);
  expect(github.threads(pull)).toHaveLength(4);
  const rerun = await quiet("**4 open** · 0 accepted · 0 rejected");
  expect(rerun.written.map(({ path }) => path)).toEqual([`/statuses/${github.sha(pull)}`]);
  expect(rerun.code).toBe(1);
  expect(rerun.outputs.suggestions).toBe("4");
  expect(rerun.outputs.cost).toBe("0");

  github.commitSuggestions(pull, [threadOn(pull, "Alpha")]);
  expect(github.read("a.md", pull)).toBe(HEAD.replace("Alpha is WRONG", "Alpha is right"));
  await quiet("**3 open** · 1 accepted · 0 rejected");

  github.resolve(threadOn(pull, "Beta"));
  github.push(pull, { "code.js": "1;\n" });
  await quiet("**2 open** · 1 accepted · 1 rejected");

  github.push(pull, { "a.md": `Intro.\n\n${github.read("a.md", pull)}` });
  const shifted = await review(pull);
  expect(shifted.reviewed).toEqual(["Intro."]);
  expect(shifted.calls).toEqual(["review", "review"]);
  expect(shifted.posts).toEqual([]);
  expect(summary(pull)).toContain("`a.md:11`");
  // Four blocks at 70, of which two have given their share back, and one at 96.
  expect(summary(pull)).toContain("| 86 | 86 |");

  github.commit({ "other.md": "Elsewhere.\n" });
  github.rebase(pull);
  await quiet("**2 open** · 1 accepted · 1 rejected");

  model.script = (request) => JSON.stringify(fixing(fix)(request)).replaceAll("misled", "led astray");
  const afresh = await command(pull, "/docmend review");
  expect(afresh.calls).toHaveLength(3);
  expect(afresh.posts).toHaveLength(1);
  expect(github.threads(pull)).toHaveLength(4);
  expect(summary(pull)).toContain("**2 open** · 1 accepted · 1 rejected");

  const applied = await command(pull, "/docmend apply all");
  expect(applied.code).toBe(0);
  expect(applied.calls).toEqual([]);
  expect(applied.posts).toHaveLength(1);
  expect(github.read("a.md", pull)).toBe(FINAL);
  expect(status(pull)).toMatchObject({ state: "success", description: "No open findings" });
  expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([true, true, true, true]);
  expect((await quiet("**0 open** · 3 accepted · 1 rejected")).code).toBe(0);
  expect(summaries(pull)).toHaveLength(1);
});

it("lives through a pull request from a fork", async () => {
  const { github, model, run, command, summary, status, threadOn, idOf } = await scene({
    files: { "a.md": BASE },
    config: "fail_on: warning",
  });
  model.script = fixing(fix);
  const pull = github.openPull({ files: { "a.md": HEAD }, fork: true });
  /** A push starts the fork's own run, and its end starts the one with the secrets. */
  const pushed = async () => {
    const own = await run(github.events.pullRequest(pull, "synchronize"));
    expect(own.code).toBe(0);
    expect(own.calls).toEqual([]);
    expect(own.written).toEqual([]);
    return run(github.events.workflowRun(pull));
  };

  expect((await pushed()).calls).toEqual(["gate", "review", "review", "resolution"]);
  expect(github.threads(pull)).toHaveLength(4);
  expect(status(pull)!.state).toBe("failure");
  const beta = idOf(pull, "Beta");
  expect(threadOn(pull, "Beta").body).toContain(`/docmend reject ${beta}`);

  github.commitSuggestions(pull, [threadOn(pull, "Alpha")]);
  const accepted = await pushed();
  expect(accepted.calls).toEqual([]);
  expect(accepted.posts).toEqual([]);

  const inThread = await command(pull, "/docmend reject", {
    by: "contributor",
    thread: threadOn(pull, "Beta"),
  });
  expect(inThread.code).toBe(0);
  expect(inThread.posts).toEqual([]);
  expect((await command(pull, `/docmend reject ${beta}`, { by: "contributor" })).reply).toContain(
    "write access clears",
  );
  expect(summary(pull)).toContain("**2 open** · 1 accepted · 1 rejected");

  github.push(pull, { "a.md": `Intro.\n\n${github.read("a.md", pull)}` });
  const shifted = await pushed();
  expect(shifted.calls).toEqual(["gate", "review", "review"]);
  expect(shifted.reviewed).toEqual(["Intro."]);
  expect(shifted.posts).toEqual([]);

  github.commit({ "other.md": "Elsewhere.\n" });
  github.rebase(pull);
  const rebased = await pushed();
  expect(rebased.calls).toEqual([]);
  expect(rebased.posts).toEqual([]);

  const head = github.sha(pull);
  const { reply } = await command(pull, "/docmend apply all");
  expect(github.sha(pull)).toBe(head);
  const cwd = folder({ "a.md": github.read("a.md", pull)! });
  execFileSync("git", ["apply"], { cwd, input: /^(`+)diff\n([^]*\n)\1$/m.exec(reply)![2] });
  expect(readFileSync(join(cwd, "a.md"), "utf8")).toBe(FINAL);

  github.push(pull, { "a.md": FINAL });
  const patched = await pushed();
  expect(patched.calls).toEqual([]);
  expect(patched.posts).toEqual([]);
  expect(status(pull)!.state).toBe("failure");
  await command(pull, "/docmend reject all");
  expect(status(pull)!.state).toBe("success");
  expect(summary(pull)).toContain("**0 open** · 3 accepted · 1 rejected");
});
