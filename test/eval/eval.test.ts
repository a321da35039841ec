import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openPage } from "../../src/document/index-page.js";
import { startOpenRouter } from "../servers/openrouter.js";
import { folder } from "../support/folder.js";
import { evaluate } from "./evaluate.js";
import { fixOf, patchMeets } from "./fix.js";
import { printReport } from "./print.js";

const caseOf = (name, before, after, hunks) => ({
  [`${name}/case.json`]: JSON.stringify({ path: "docs/a.md", date: "2021-03-04", hunks, what: "SECRET" }),
  [`${name}/before.md`]: before,
  [`${name}/after.md`]: after,
});
const clock = (n) => `# Clock\n\nAn hour has ${n} minutes.\nIt is a unit.\n\nSee [more](gone.md).\n`;
const kettle = (slug) => `# Kettle\n\nSee [boiling](#${slug}).\n\n## Boiling\n\nWait.\n`;
const CASES = {
  ...caseOf("wrong-number", clock(50), clock(60), [[3, 3]]),
  ...caseOf("wrong-anchor", kettle("boilng"), kettle("boiling"), [[3, 3]]),
};
const cases = folder(CASES);

const RESOLUTION = {
  patches: [{ block_id: "B002", content: "An hour has 60 minutes.\nIt is a unit." }],
  changelog: [{ block_id: "B002", what: "Says 60.", why: "It has.", triggered_by: [], severity: "critical" }],
  dismissed: [],
};
const NOTE = { block_id: "B002", severity: "critical", description: "Not 50.", suggestion: "Say 60." };
function script({ name, user }) {
  if (name === "resolution") return RESOLUTION;
  const faulty = user.includes("50 minutes");
  return { issues: faulty ? [NOTE] : [], summary: "Read.", score: faulty ? 60 : 95 };
}

async function live(answer, settings = "") {
  const server = await startOpenRouter({ script: answer });
  onTestFinished(server.close);
  const config = join(folder({ "c.yml": `version_lookups: false\n${settings}` }), "c.yml");
  const env = { OPENROUTER_API_KEY: server.key, OPENROUTER_BASE_URL: server.url };
  return { server, report: await evaluate(cases, { config }, env) };
}

test("the command runs the checks alone, without the links check", () => {
  const args = ["--import", "tsx", join(import.meta.dirname, "main.ts"), cases, "--format", "json"];
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: "utf8", env: {} });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    mode: "checks",
    totals: { done: 2, found: 1, patched: 1, commentsAPage: { before: 0.5, after: 0 }, cost: 0 },
  });
});

test("a live model reviews on the case's date", async () => {
  const { server, report } = await live(script);
  expect(report.totals).toMatchObject({ found: 2, patched: 2, score: { rose: 1, stayed: 1, fell: 0 } });
  expect(report.totals.cost).toBeCloseTo(server.usage.cost, 8);
  expect(server.requests[0].user).toContain("2021-03-04");
  expect(printReport(report, true)).toMatch(/\[patches the fix's lines\][^=]*It has[^=]*\+An hour has 60/);
});

test.each([
  [{ patches: [], changelog: [], dismissed: [{ block_id: "B002", why: "Fine." }] }, false],
  [{ ...RESOLUTION, patches: [{ block_id: "B002", content: "An hour has 50 minutes.\nIt is long." }] }, true],
])("neither a dismissal nor a patch of another line patches the fault: %#", async (resolution, found) => {
  const { report } = await live((request) => (request.name === "resolution" ? resolution : script(request)));
  expect(report.rows[1].outcome).toMatchObject({ found, patched: false });
});

test("a case that max_cost leaves out is neither found nor missed", async () => {
  const { report } = await live(script, "max_cost: 0");
  expect(report.totals).toMatchObject({ done: 0, incomplete: 2 });
  expect(report.rows[0].reason).toContain("max_cost");
});

test("an exchange asks the reviewers, then the resolver, and replays", async () => {
  const exchange = folder({ "c.yml": "max_cost: 0" });
  const run = (dir = exchange) =>
    evaluate(cases, { exchange: dir, only: ["wrong-number"], config: join(exchange, "c.yml") }, {});
  const text = (file, dir = exchange) => readFileSync(join(dir, file), "utf8");
  const reply = ({ file, name }, value = script({ name, user: text(file) })) =>
    writeFileSync(join(exchange, file.replace(/requests(.*)md/, "replies$1json")), JSON.stringify(value));

  const { waiting, totals } = await run();
  expect(totals).toMatchObject({ done: 0, waiting: 1 });
  expect(JSON.parse(text("waiting.json"))).toEqual(waiting);
  const other = folder();
  expect((await run(other)).waiting).toEqual(waiting);
  for (const { file } of waiting) {
    expect(text(file)).toBe(text(file, other));
    expect(text(file)).not.toMatch(/SECRET|wrong-number|(before|after)\.md/);
  }

  const last = waiting.find(({ side }) => side === "before");
  for (const request of waiting) reply(request);
  reply(last, { score: "high" });
  expect((await run()).waiting).toEqual([{ ...last, invalid: expect.stringContaining("score") }]);
  expect(readdirSync(join(exchange, "requests"))).toHaveLength(waiting.length);

  reply(last);
  const resolving = await run();
  expect(resolving.waiting).toMatchObject([{ name: "resolution", side: "before" }]);
  expect(resolving.totals.done).toBe(0);

  reply(resolving.waiting[0]);
  const done = await run();
  expect(done.totals).toMatchObject({ found: 1, patched: 1, score: { before: 60, after: 95 } });
  expect(printReport(done, false)).toMatch(/an estimate from sizes[^]*No requests wait/);
  expect(await run()).toEqual(done);
});

test("an insertion is placed between the lines of text around it", () => {
  const before = "One.\n\nTwo.\n\nFour.\n";
  const fix = fixOf(before, "One.\n\nTwo.\n\nThree.\n\nFour.\n", []);
  const [, two, four] = openPage("a.md", Buffer.from(before)).blocks;
  expect(fix.hunks).toEqual([[3, 5]]);
  expect(patchMeets(fix, two, "Two.\n\nThree.")).toBe(true);
  expect(patchMeets(fix, four, "Three.\n\nFour.")).toBe(true);
  expect(patchMeets(fix, four, "Four.\n\nFive.")).toBe(false);
});

test.each([
  [{ "notes.txt": "" }, "holds no cases"],
  [{ "case.json": "{}" }, "is one case"],
  [{ ...CASES, "x/case.json": "{" }, "x is malformed: case.json is not JSON"],
  [{ ...CASES, "x/before.md": "" }, "case.json is missing"],
  [caseOf("x", "A\n", "B\n", [[2, 1]]), "hunks"],
  [caseOf("x", "A\n", "B\n", [[9, 9]]), "past the last line"],
  [caseOf("x", "A\n", "B\n", []), "hunks is empty"],
  [caseOf("x", "A\n", "A\n", [[1, 1]]), "the same lines"],
])("bad cases get a clear error: %#", async (files, message) => {
  await expect(evaluate(folder(files), {}, {})).rejects.toThrow(message);
});

test("a wrong folder or name gets a clear error", async () => {
  await expect(evaluate(join(cases, "none"), {}, {})).rejects.toThrow("is not a folder");
  await expect(evaluate(cases, { only: ["none"] }, {})).rejects.toThrow('--only names "none"');
});
