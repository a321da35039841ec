// What becomes of a drift finding when the code and the page go on changing.
import { expect, it } from "vitest";
import { fault } from "../../servers/openrouter.js";
import * as options from "../drafts.js";
import { client, GUIDE, isDriftCall, MENDED, PROJECT, watchful } from "../drift.js";
import { page, scene } from "../scene.js";

const CHANGE = { "src/client.js": client(500) };

async function found() {
  const all = await scene({ files: PROJECT, config: "fail_on: warning\ndrift: { blocking: true }" });
  all.model.script = watchful;
  const pull = all.github.openPull({ files: { ...CHANGE, "test/a.test.js": "1;\n" } });
  expect((await all.review(pull)).code).toBe(1);
  const push = (files) => (all.github.push(pull, files), all.review(pull));
  return { ...all, pull, push };
}

it("comes back when its fix is dropped, and when its cause returns", async () => {
  const { pull, command, push } = await found();
  await command(pull, "/docmend apply all");
  expect((await push({ "docs/options.md": GUIDE })).code).toBe(1);
  expect((await push({ "src/client.js": client(250) })).code).toBe(0);
  expect((await push(CHANGE)).code).toBe(1);
});

it("has its committed fix reviewed once the code moves on", async () => {
  const { pull, command, push } = await found();
  await command(pull, "/docmend apply all");
  expect((await push({ "src/client.js": client(250) })).reviewed).toEqual([MENDED]);
});

it("outlasts a rename of its page, and an edit beside its cause while the model is down", async () => {
  const { github, model, pull, push } = await found();
  expect((await push({ "docs/options.md": null, "docs/settings.md": GUIDE })).calls).toEqual([]);
  model.script = () => fault("no-credit");
  const beside = await push({ "src/client.js": client(500).replace("false,", "false, // quiet") });
  expect(beside.code).toBe(1);
  expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([false]);
});

it("ends when a fresh review no longer upholds it, and not when that review fails", async () => {
  const { model, pull, command, status } = await found();
  model.script = () => fault("no-credit");
  await command(pull, "/docmend review");
  expect(status(pull)!.state).toBe("failure");
  model.script = () => undefined;
  await command(pull, "/docmend review");
  expect(status(pull)!.state).toBe("success");
});

it("lends no severity to a reviewer's note on its block", async () => {
  const { github, model, review } = await scene({ files: PROJECT, config: "fail_on: warning" });
  const wordy = { block_id: "B002", severity: "info", description: "Wordy.", suggestion: "Trim." };
  model.script = (request) => {
    const answer = watchful(request)!;
    answer.changelog?.[0].triggered_by.push("aktualnosc");
    return request.name === "review" && !isDriftCall(request) ? { ...answer, issues: [wordy] } : answer;
  };
  const files = { ...CHANGE, "docs/options.md": GUIDE.replace("option defaults", "setting defaults") };
  const { code, report } = await review(github.openPull({ files }));
  expect(report.files[0].findings).toMatchObject([{ severity: "warning", metrics: ["aktualnosc", "drift"] }]);
  expect(code).toBe(0);
});

it("judges two defaults that trade values, and never calls a change clean that it judged in part", async () => {
  const names = Array.from({ length: 60 }, (_, n) => `valve${"abcdefgh"[n % 8]}x${"abcdefgh"[n >> 3]}`);
  const valves = (value) =>
    Object.fromEntries(names.map((name) => [`src/${name}.js`, `${name} = ${value};\n`]));
  const options = (a, b) => ({
    "src/options.yml": `redirects:\n  default: ${a}\n  most: 5\ncookies:\n  default: ${b}\n`,
  });
  const docs = page("`redirects` is true by default.", ...names.map((name) => `Set \`${name}\`.`));
  const { github, review, command, status } = await scene({
    files: { ...valves(1), ...options(true, false), "a.md": docs },
  });
  const traded = github.openPull({ files: options(false, true) });
  expect((await review(traded)).calls).toEqual(["review"]);
  expect((await command(traded, "/docmend ask why?")).reply).toContain("found no page");

  const large = github.openPull({ files: valves(2) });
  expect((await review(large)).calls).toHaveLength(2);
  expect(await review(large)).toMatchObject({ calls: [], summary: expect.stringContaining("36 hunks") });
  expect(status(large)!.description).toBe("Nothing to fix (a large change, judged in part)");
});

it("pays for no block twice when many hunks make it false", async () => {
  const users = (delay) =>
    Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`p${n}/src/client.js`, client(delay)]));
  const { github, model, review } = await scene({
    files: { ...users(250), "docs/options.md": MENDED.replace("500", "250") },
  });
  model.script = watchful;
  expect((await review(github.openPull({ files: users(500) }))).calls).toEqual([
    "review",
    "review",
    "resolution",
  ]);
});

const TWO = "The `retryDelay` is 250, and `verbose` is false.";
const FAULTS = [
  { code: /^(\S*client\.js) @@[^@]*?^(\d+) \+ +retryDelay: 500/m, was: "250", is: "500" },
  { code: /^(\S*client\.js) @@[^@]*?^(\d+) \+ +verbose: true/m, was: "false", is: "true" },
];

/** Plays a judge that reports what `reports` lets through, and a resolver that mends only what its notes say. */
const twoFaults =
  (reports = (faults) => faults) =>
  (request) => {
    const { id, text } = request.blocks.find((block) => block.text.startsWith("The `retryDelay` is")) ?? {};
    if (request.name === "resolution") {
      const noted = FAULTS.filter(({ is }) => request.user.includes(`It is now ${is}.`));
      const content = noted.reduce((all, { was, is }) => all.replace(was, is), text);
      return { patches: [{ block_id: id, content }], changelog: [], dismissed: [] };
    }
    const issues = reports(FAULTS).flatMap(({ code, is }) => {
      const [, file, line] = code.exec(request.user.replaceAll(/ @@.*/g, " @@")) ?? [];
      const said = { description: `It is now ${is}.`, suggestion: "Update it.", source: `${file}:${line}` };
      return id && line ? { block_id: id, severity: "warning", ...said } : [];
    });
    return { score: 100, issues, summary: "Read." };
  };

it.each([
  ["both faults", (faults) => faults],
  ["only the new fault", (faults) => faults.slice(1)],
])(
  "mends a second default in a block that has its finding, when the judge reports %s",
  async (_, reports) => {
    const { github, model, review, summary } = await scene({
      files: { ...PROJECT, "docs/options.md": page("# Options", TWO) },
    });
    model.script = twoFaults();
    const pull = github.openPull({ files: CHANGE });
    await review(pull);
    github.push(pull, { "src/other.js": "export const retryDelay = DEFAULTS.retryDelay;\n" });
    expect((await review(pull)).calls).toEqual(["review"]);

    model.script = twoFaults(reports);
    github.push(pull, { "src/client.js": client(500).replace("false", "true") });
    await review(pull);
    expect(summary(pull)).toContain("+The `retryDelay` is 500, and `verbose` is true.");
    expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([true, false]);
  },
);

it("gives the resolver the faults that two calls find in one block", async () => {
  const users = (code) =>
    Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`p${n}/src/client.js`, code]));
  const { github, model, review, summary } = await scene({
    files: { ...users(client(250)), "docs/options.md": page("# Options", TWO) },
  });
  let calls = 0;
  model.script = twoFaults((faults) => [faults[calls++ % 2]]);
  const pull = github.openPull({ files: users(client(500).replace("false", "true")) });
  expect((await review(pull)).calls).toEqual(["review", "review", "resolution"]);
  expect(summary(pull)).toContain("+The `retryDelay` is 500, and `verbose` is true.");
});

it.each([
  ["below its heading", "Sets `verboseLogs`.", "My own words.\n\nSets `verboseLogs`.", true],
  ["at its end", "Sets `verboseLogs`.", "Sets `verboseLogs`.\n\nMy own words.", true],
  ["above its heading", "## `verboseLogs`", "My own words.\n\n## `verboseLogs`", false],
])("removes a section only whole, when a paragraph has come %s", async (_, from, to, stays) => {
  const { github, model, review, command } = await scene({ files: options.PROJECT });
  model.script = options.drafting;
  const pull = github.openPull({ files: options.code({ verboseLogs: null }) });
  await review(pull);
  const edited = options.docs()["docs/options.md"].replace(from, to);
  github.push(pull, { "docs/options.md": edited });
  await command(pull, "/docmend apply drafts");
  const now = github.read("docs/options.md", pull);
  if (stays) expect(now).toBe(edited);
  else expect(now).toContain("My own words.\n\n## `keepAlive`");
});
