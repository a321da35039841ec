// A heading is mended together with the links to it, on every page.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runCli } from "../support/cli.js";
import { folder } from "../support/folder.js";
import { read, reviewJson, startModel } from "./local/setup.js";
import { fixing, page, scene } from "./scene.js";

const GUIDE = page(
  "# Guide",
  "- [First](#instal)\n- [Then](#usag)",
  "## Instal",
  "Run it.",
  "## Usag",
  "Use it.",
);
const OTHERS = {
  "b.md": page("# B", "Read [it](guide.md#instal).", "Kept."),
  "sub/c.md": "# C\r\n\r\n[It][it]\r\n\r\n[it]: ../guide.md#instal\r\n",
};
const ALL = { "guide.md": GUIDE, ...OTHERS };
const mended = (text: string) => text.replace(/([Ii])nstal\b/g, "$1nstall");
const heading = (text: string) => (text.startsWith("#") ? mended(text) : text);
const each = (make) => Object.fromEntries(Object.keys(ALL).map((path) => [path, make(path)]));
const MENDED = each((path) => mended(ALL[path]));

describe("on a pull request", () => {
  async function reviewed(fix = heading, others = OTHERS) {
    const all = await scene({ files: others });
    all.model.script = fixing(fix);
    const pull = all.github.openPull({ files: { "guide.md": GUIDE } });
    const run = await all.review(pull);
    return { ...all, pull, run, pages: () => each((path) => all.github.read(path, pull)) };
  }

  it("shows one fix that can't be committed in part, applies it whole, and pays no more", async () => {
    const { github, pull, run, command, review, pages, summary, status } = await reviewed();
    const [thread, ...others] = github.threads(pull);
    expect(others).toEqual([]);
    expect(thread.suggestion).toBeUndefined();
    expect(thread.body).toMatch(/\+## Install[^]*`b.md:3`[^]*\+Read[^]*`sub\/c.md:5`[^]*docmend apply/);
    expect(run.report.files[0].patches).toEqual({});
    expect(run.report.fixes).toMatchObject([{ kind: "linked", path: "guide.md", block_id: "B003" }]);
    expect((await review(pull)).posts).toEqual([]);

    expect((await command(pull, "/docmend apply all")).reply).toContain("Committed 1 fix");
    expect(pages()).toEqual(MENDED);
    expect(status(pull)).toMatchObject({ state: "success", description: "No open findings" });
    expect((await review(pull)).calls).toEqual([]);
    expect(summary(pull)).toContain("**0 open** · 1 accepted");
  });

  it("applies none of it when one of its blocks was edited since", async () => {
    const { github, pull, command, pages, idOf } = await reviewed();
    const edited = OTHERS["b.md"].replace("Read", "Do read");
    github.push(pull, { "b.md": edited });
    const { reply } = await command(pull, `/docmend apply ${idOf(pull, "## Install")}`);
    expect(reply).toContain("edited since");
    expect(pages()).toEqual({ ...ALL, "b.md": edited });
  });

  it("joins two headings that one table of contents lists", async () => {
    const both = (text: string) => mended(text).replace(/([Uu])sag\b/g, "$1sage");
    const { pull, run, command, pages, idOf } = await reviewed((text) =>
      text.startsWith("#") ? both(text) : text,
    );
    expect(run.report.fixes).toHaveLength(1);
    await command(pull, `/docmend apply ${idOf(pull, "## Install")}`);
    expect(pages()).toEqual(each((path) => both(ALL[path])));
  });

  it("is one fix too when the resolver has mended a link itself", async () => {
    const { github, pull, run, command, pages } = await reviewed(mended);
    expect(run.calls).toEqual(["review", "review", "resolution"]);
    expect(github.threads(pull).filter(({ suggestion }) => suggestion !== undefined)).toEqual([]);
    await command(pull, "/docmend apply all");
    expect(pages()).toEqual(MENDED);
  });

  it("withholds the fix, and names the link, when that may not be edited", async () => {
    const ignored = page("# B", "<!-- docmend-ignore -->", "Read [it](guide.md#instal).");
    const { github, pull, run } = await reviewed(heading, { ...OTHERS, "b.md": ignored });
    expect(run.calls).toEqual(["review", "review", "resolution"]);
    expect(run.warnings).toEqual([]);
    expect(github.threads(pull)[0].body).toContain(
      "would break 1 link, which would have to change with it: `b.md:5`",
    );
  });
});

describe("on the command line", () => {
  async function project() {
    const { env } = await startModel({ script: fixing(heading) });
    const cwd = folder({ ...ALL, ".git/HEAD": "" });
    return { cwd, env, pages: () => each((path) => read(cwd, path)) };
  }
  async function saved() {
    const made = await project();
    const { stdout } = await reviewJson(["guide.md"], made);
    writeFileSync(join(made.cwd, "report.json"), stdout);
    return made;
  }

  it("writes all of it, also on pages that were not named", async () => {
    const { cwd, env, pages } = await project();
    const { stdout, stderr } = await runCli(["review", "guide.md", "--write"], { cwd, env });
    expect(stdout).toMatch(/b\.md:3\n.*\n {2}\+ │ Read \[it\]\(guide.md#install\)/);
    expect(stderr).toContain("Wrote 1 fix to 3 files.");
    expect(pages()).toEqual(MENDED);
  });

  it.each([[[]], [["--only", "guide.md:B003"]]])("applies it from a saved report, with %j", async (flags) => {
    const { cwd, pages } = await saved();
    expect(await runCli(["apply", "report.json", ...flags], { cwd })).toMatchObject({ code: 0 });
    expect(pages()).toEqual(MENDED);
  });

  it.each([
    ["one of its blocks was edited", OTHERS["b.md"].replace("Read", "Do read"), "B002 was edited since"],
    ["a link has come", `${OTHERS["b.md"]}\n[New](guide.md#instal)\n`, "edits that the report doesn't hold"],
  ])("applies none of it when %s since", async (_, edited, why) => {
    const { cwd, pages } = await saved();
    writeFileSync(join(cwd, "b.md"), edited);
    expect(await runCli(["apply", "report.json"], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(why),
    });
    expect(pages()).toEqual({ ...ALL, "b.md": edited });
  });

  it("is one fix over three files in SARIF", async () => {
    const { cwd, env } = await project();
    const { stdout } = await runCli(["review", "guide.md", "--format", "sarif"], { cwd, env });
    const [{ artifactChanges }] = JSON.parse(stdout).runs[0].results[0].fixes;
    const changed = artifactChanges.map(({ artifactLocation: { uri }, replacements }) => [
      uri,
      replacements.reduceRight(
        (text, { deletedRegion: { charOffset, charLength }, insertedContent }) =>
          text.slice(0, charOffset) + insertedContent.text + text.slice(charOffset + charLength),
        ALL[uri],
      ),
    ]);
    expect(Object.fromEntries(changed)).toEqual(MENDED);
  });
});
