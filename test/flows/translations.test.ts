import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fault, type ModelRequest } from "../servers/openrouter.js";
import { runCli } from "../support/cli.js";
import { folder } from "../support/folder.js";
import { commitAll, read, reviewJson } from "./local/setup.js";
import { fixing, page, scene } from "./scene.js";
import { KEYLESS, section, startWorld } from "./schedule/world.js";

const [SOURCE, POLISH, CHINESE] = ["docs/a.md", "docs/pl/a.md", "docs/zh/a.md"];
const EN = page(
  "# Options",
  "`strict` is `false`.",
  "It is fast.",
  "An old remark.",
  "## Logs",
  "They are quiet.",
);
const PL = page("# Opcje", "`strict` to `false`.", "Jest szybko.", "Stara uwaga.", "## Logi", "Są ciche.");
const ZH = page("# 选项", "`strict` 为 `false`。", "很快。", "旧的备注。", "## 日志", "很安静。");
const FILES = { [SOURCE]: EN, [POLISH]: PL, [CHINESE]: ZH };
const flipped = (text: string) => text.replace("false", "true");
const SLOW = EN.replace("fast", "slow");
const REWRITTEN = `${flipped(EN).replace("An old remark.\n\n", "")}\nSee more.\n`;
const PL_REWRITTEN = `${flipped(PL).replace("Stara uwaga.\n\n", "")}\nZobacz więcej.\n`;
const LISTED = "translations: { languages: [pl] }";
const QUIET = { calls: [], posts: [] };

const isTranslating = ({ user }: { user: string }) => user.includes("The change to the source");

/** Plays a translator who makes, for each noted block, the edits that `editsFor` gives. */
function translating(editsFor = usualEdits) {
  return (request: ModelRequest) => {
    if (!isTranslating(request)) return fixing()(request);
    const noted = [...request.user.matchAll(/^\{"block_id":"(\w+)"/gm)].map(([, id]) => id);
    const fixes = noted.map((id) => ({ block_id: id, edits: editsFor(id, request.user) }));
    const dismissed = fixes.filter(({ edits }) => edits.length === 0);
    return {
      patches: [],
      fixes: fixes.filter((fix) => !dismissed.includes(fix)),
      changelog: [],
      dismissed: dismissed.map(({ block_id }) => ({ block_id, why: "Only the wording changed." })),
    };
  };
}

function usualEdits(id: string, user: string): object[] {
  if (user.includes(`After ${id}`)) return [{ op: "add", block_id: id, content: "Zobacz więcej." }];
  if (user.includes(`${id} was:\nAn old remark.`)) return [{ op: "remove", block_id: id, content: null }];
  return [{ op: "replace", block_id: id, content: user.includes("slow") ? "Jest wolno." : "Jest źle." }];
}

describe("on a pull request", () => {
  async function opened(
    files,
    { config = undefined, script = translating(), inputs = {}, base = FILES } = {},
  ) {
    const all = await scene({ files: base, config });
    all.model.script = script;
    const pull = all.github.openPull({ files });
    const first = await all.review(pull, { inputs });
    const folded = () =>
      /<details><summary>\d+ translations? lag[^]*?<\/details>/.exec(all.summary(pull))?.[0];
    return { ...all, pull, first, folded, text: (path: string) => all.github.read(path, pull) };
  }

  it("one folded line lists each translation and its blocks, with no comment and no part in the verdict", async () => {
    const config = "fail_on: warning\nmin_severity: info\nmin_score: 100\ndrift: { blocking: true }";
    const { first, folded, summary, status, github, pull, review } = await opened(
      { [SOURCE]: flipped(SLOW) },
      { config },
    );
    expect(folded()).toContain("2 translations lag behind");
    expect(folded()).toContain("- `docs/pl/a.md:3`, `docs/pl/a.md:5`\n- `docs/zh/a.md:3`, `docs/zh/a.md:5`");
    expect(summary(pull).replace(folded(), "")).not.toMatch(/docs\/(?:pl|zh)/);
    expect(github.threads(pull)).toEqual([]);
    expect(first).toMatchObject({ code: 0, outputs: { suggestions: "0" } });
    expect(status(pull)).toMatchObject({ state: "success", description: "Nothing to fix" });
    expect(first.asked.filter(isTranslating)).toEqual([]);
    expect(first.report.files.map(({ path }) => path)).toEqual([SOURCE]);
    expect(first.report.fixes).toMatchObject(
      [POLISH, CHINESE].map((path) => ({ kind: "translation", path })),
    );
    expect(await review(pull)).toMatchObject(QUIET);
  });

  it("leaves out a translation that the change has brought along", async () => {
    const { folded } = await opened({ [SOURCE]: flipped(EN), [POLISH]: flipped(PL) });
    expect(folded()).toContain(CHINESE);
    expect(folded()).not.toContain(POLISH);
  });

  it("carries an edit over with no key, for its ID or `apply translations` alone", async () => {
    const inputs = KEYLESS;
    const { pull, command, text, folded, review } = await opened({ [SOURCE]: flipped(EN) }, { inputs });
    expect((await command(pull, "/docmend apply all drafts", { inputs })).reply).toContain(
      "apply translations",
    );
    expect(text(POLISH)).toBe(PL);

    await command(pull, /\/docmend apply [\da-f]{5}/.exec(folded())![0], { inputs });
    expect(text(POLISH)).toBe(flipped(PL));
    expect(text(CHINESE)).toBe(ZH);
    await command(pull, "/docmend apply translations", { inputs });
    expect(text(CHINESE)).toBe(flipped(ZH));
    await review(pull, { inputs });
    expect(folded()).toBeUndefined();
  });

  it("has a model write new and removed blocks for a listed language, last and once", async () => {
    const { first, pull, command, text, review } = await opened({ [SOURCE]: REWRITTEN }, { config: LISTED });
    expect(first.asked.filter(isTranslating)).toEqual([first.asked.at(-1)]);
    const { user, blocks } = first.asked.at(-1)!;
    expect(user).toMatch(/was:\nAn old remark\.\n\nIt is gone\.[^]*gained:\nSee more\./);
    expect(blocks.filter(({ underReview }) => underReview).map((block) => block.text)).toEqual([
      "Stara uwaga.",
      "Są ciche.",
    ]);
    expect(await review(pull)).toMatchObject(QUIET);

    expect((await command(pull, "/docmend apply drafts")).reply).toContain("apply translations");
    expect(text(POLISH)).toBe(PL);
    await command(pull, "/docmend apply translations");
    expect(text(POLISH)).toBe(PL_REWRITTEN);
    expect(text(CHINESE)).toBe(flipped(ZH));
    expect(await review(pull)).toMatchObject(QUIET);
  });

  it("brings translations along after `apply`, whose commit starts no run", async () => {
    const all = await scene({ config: LISTED, files: { ...FILES, "src/a.js": "strict = false;\n" } });
    const { github, model, review, command, summary, status } = all;
    const mending = fixing((text) => flipped(text).replace("fast", "slow"));
    model.script = (request) => (isTranslating(request) ? translating() : mending)(request);
    const pull = github.openPull({ files: { "src/a.js": "strict = true; // not fast\n" } });
    await review(pull);

    expect((await command(pull, "/docmend apply all")).reply).toContain("apply translations");
    expect(summary(pull)).toContain(`${model.usage.calls} model calls`);
    expect((await command(pull, "/docmend apply translations")).calls).toEqual([]);
    expect(github.read(POLISH, pull)).toBe(flipped(PL).replace("szybko", "wolno"));
    expect(github.read(CHINESE, pull)).toBe(flipped(ZH));
    expect(status(pull)).toMatchObject({ state: "success" });
  });

  it("follows a later push, and drops the fix when the edit is undone", async () => {
    const { pull, github, review, folded } = await opened({ [SOURCE]: SLOW }, { config: LISTED });
    expect(folded()).toContain("+Jest wolno.");
    github.push(pull, { [SOURCE]: EN.replace("fast", "bad") });
    await review(pull);
    expect(folded()).toContain("+Jest źle.");
    github.push(pull, { [SOURCE]: flipped(EN) });
    await review(pull);
    expect(folded()).not.toContain("+Jest");
  });

  it.each([
    ["edits another block", { op: "replace", block_id: "B004", content: "Inna." }, "out of its note's reach"],
    ["adds a block", { op: "add", block_id: "B003", content: "Inna." }, "changes more than the source did"],
    ["adds a script", { op: "replace", block_id: "B003", content: "A <script>a()</script>" }, "a script"],
  ])("refuses an answer that %s, and stays green", async (_, edit, why) => {
    const { folded, status, pull, review } = await opened(
      { [SOURCE]: SLOW },
      { config: LISTED, script: translating(() => [edit]) },
    );
    expect(folded()).toContain(why);
    expect(folded()).not.toContain("apply");
    expect(status(pull)).toMatchObject({ state: "success", description: "Nothing to fix" });
    expect(await review(pull)).toMatchObject(QUIET);
  });

  it("says why a block needs no change, and doesn't ask again", async () => {
    const { folded, pull, review } = await opened(
      { [SOURCE]: SLOW },
      { config: LISTED, script: translating(() => []) },
    );
    expect(folded()).toContain("Line 5 has no fix: Only the wording changed.");
    expect(await review(pull)).toMatchObject(QUIET);
  });

  it("makes only a notice of a failed call, and tries again", async () => {
    const script = (request: ModelRequest) =>
      isTranslating(request) ? fault("off-schema") : fixing()(request);
    const { summary, pull, status, model, review, folded } = await opened(
      { [SOURCE]: SLOW },
      { config: LISTED, script },
    );
    expect(summary(pull)).toContain("was not translated");
    expect(status(pull)).toMatchObject({ state: "success", description: "Nothing to fix" });
    model.script = translating();
    await review(pull);
    expect(folded()).toContain("+Jest wolno.");
  });

  it("counts against the budget", async () => {
    const { first, summary, pull } = await opened(
      { [SOURCE]: SLOW },
      { config: `${LISTED}\nmax_cost: 0.001` },
    );
    expect(first.calls).toEqual([]);
    expect(summary(pull)).toMatch(/was not translated: It doesn't fit the budget/);
  });

  it("shows reviewers the source of a translated block", async () => {
    const { first } = await opened({ [POLISH]: flipped(PL) });
    expect(first.asked[0].user).toContain("For B002:\n`strict` is `false`.");
    expect(first.asked[0].user).not.toContain("They are quiet.");
  });

  it("names the translations of a page that is deleted or moved", async () => {
    expect((await opened({ [SOURCE]: null })).folded()).toContain("`docs/pl/a.md` Its source is gone.");
    expect((await opened({ [SOURCE]: null, "docs/b.md": EN })).folded()).toMatch(
      /zh\/a\.md` Its source moved to docs\/b/,
    );
  });

  it("can be turned off", async () => {
    const { folded } = await opened({ [SOURCE]: SLOW }, { config: "translations: { enabled: false }" });
    expect(folded()).toBeUndefined();
  });

  it.each([
    ["edited", SLOW],
    ["deleted", null],
  ])("makes no further request for a page that is %s where there are no translations", async (_, text) => {
    const requestsWith = async (enabled: boolean) => {
      const config = `translations: { enabled: ${enabled}, languages: [pl] }`;
      const { github, first } = await opened({ [SOURCE]: text }, { config, base: { [SOURCE]: EN } });
      return { github: github.requests.length, model: first.asked.map(({ user }) => user).sort() };
    };
    expect(await requestsWith(true)).toEqual(await requestsWith(false));
  });
});

describe("on the command line", () => {
  function changed(text: string, files = {}) {
    const cwd = folder({ ...FILES, ...files });
    commitAll(cwd);
    writeFileSync(join(cwd, SOURCE), text);
    return cwd;
  }

  it("`affected` lists the blocks, and a page that doesn't align as a whole", async () => {
    const cwd = changed(SLOW, { [CHINESE]: page("# 选项", "摘要。") });
    const { stdout } = await runCli(["affected", "--since", "main", "--format", "json"], { cwd });
    expect(JSON.parse(stdout).places).toEqual([
      {
        kind: "translation",
        path: POLISH,
        start_line: 5,
        end_line: 5,
        why: "Its source, docs/a.md, has changed.",
      },
      {
        kind: "translation",
        path: CHINESE,
        start_line: 1,
        end_line: 3,
        why: expect.stringContaining("line up"),
      },
    ]);
  });

  it("`--write` takes the fixes only with `--translations`", async () => {
    const cwd = changed(flipped(EN));
    const args = ["review", "--since", "main", "--fail-on", "warning", "--write"];
    const without = await runCli([...args, "--drafts"], { cwd });
    expect(without).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/lags behind: docs\/pl\/a\.md:3[^]*Add --translations/),
    });
    expect(read(cwd, POLISH)).toBe(PL);
    await runCli([...args, "--translations"], { cwd });
    expect(read(cwd, POLISH)).toBe(flipped(PL));
  });

  it("`apply` takes them from a report only by name or with `--translations`", async () => {
    const cwd = changed(flipped(EN));
    writeFileSync(join(cwd, "report.json"), (await reviewJson(["--since", "main"], { cwd })).stdout);
    expect((await runCli(["apply", "report.json", "--drafts"], { cwd })).stderr).toContain(
      "Add --translations",
    );
    await runCli(["apply", "report.json", "--only", `${POLISH}:B002`], { cwd });
    expect(read(cwd, POLISH)).toBe(flipped(PL));
    expect(read(cwd, CHINESE)).toBe(ZH);
    await runCli(["apply", "report.json", "--translations"], { cwd });
    expect(read(cwd, CHINESE)).toBe(flipped(ZH));
  });
});

describe("on the schedule", () => {
  async function started(config = {}, inputs = {}) {
    const world = await startWorld(FILES, config);
    world.model.script = translating();
    await world.run(inputs);
    return { ...world, listed: () => section(world.dashboards()[0]?.body ?? "", "Translations that lag") };
  }

  it("proposes the fixes for a listed language, and lists the others until they are edited", async () => {
    const { github, runAfter, open, listed } = await started({ translations: { languages: ["pl"] } });
    github.commit({ [SOURCE]: REWRITTEN });
    await runAfter(1);
    expect(open().map((proposal) => github.read(POLISH, proposal))).toEqual([PL_REWRITTEN]);
    expect(open()[0].body).toContain("Its source, `docs/a.md`, has changed.");
    expect(listed()).toMatch(/zh\/a\.md.*3, 7, 11/);
    expect((await runAfter(1)).asked).toEqual([]);
    expect(listed()).toContain(CHINESE);

    github.commit({ [CHINESE]: flipped(ZH) });
    await runAfter(1);
    expect(listed()).not.toContain(CHINESE);
  });

  it("with no key adds up the source's changes, and forgets one that is undone", async () => {
    const { github, runAfter, open, listed } = await started({}, KEYLESS);
    for (const [text, lines] of [
      [SLOW, "| 5 |"],
      [flipped(SLOW), "| 3, 5 |"],
      [flipped(EN), "| 3 |"],
    ]) {
      github.commit({ [SOURCE]: text });
      await runAfter(1, KEYLESS);
      expect(listed()).toContain(lines);
    }
    expect(open()).toEqual([]);
    github.commit({ [SOURCE]: null });
    await runAfter(1, KEYLESS);
    expect(listed()).toContain("Its source is gone.");
  });

  it("loses no change to a failed call or an open proposal", async () => {
    const { github, model, runAfter, open } = await started({ translations: { languages: ["pl"] } });
    github.commit({ [SOURCE]: SLOW });
    model.script = (request) => (isTranslating(request) ? fault("off-schema") : fixing()(request));
    expect((await runAfter(1)).warnings.join()).toContain("was not translated");
    model.script = translating();
    await runAfter(1);
    github.commit({ [SOURCE]: flipped(SLOW) });
    await runAfter(1);
    github.merge(open()[0]);
    await runAfter(1);
    expect(open().map((proposal) => github.read(POLISH, proposal))).toEqual([
      flipped(PL).replace("szybko", "wolno"),
    ]);
  });

  it("doesn't propose a rejected change again, but does the next one", async () => {
    const { github, runAfter, open } = await started({ translations: { languages: ["pl"] } });
    github.commit({ [SOURCE]: SLOW });
    await runAfter(1);
    github.closePull(open()[0]);
    github.commit({ [SOURCE]: flipped(SLOW) });
    await runAfter(1);
    expect(open().map((proposal) => github.read(POLISH, proposal))).toEqual([flipped(PL)]);

    github.closePull(open()[0]);
    github.commit({ [SOURCE]: flipped(EN).replace("fast", "bad") });
    await runAfter(1);
    expect(open().map((proposal) => github.read(POLISH, proposal))).toEqual([PL.replace("szybko", "źle")]);
  });

  it("makes no further request where there are no translations", async () => {
    const requestsWith = async (enabled: boolean) => {
      const { github, run, runAfter } = await startWorld({ [SOURCE]: EN }, { translations: { enabled } });
      await run(KEYLESS);
      github.commit({ [SOURCE]: SLOW });
      return (await runAfter(1, KEYLESS)).requests.length;
    };
    expect(await requestsWith(true)).toBe(await requestsWith(false));
  });
});
