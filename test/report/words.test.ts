import { expect, test } from "vitest";
import { configSchema } from "../../src/config/schema.js";
import { openPage } from "../../src/document/index-page.js";
import { commentOnBlock } from "../../src/report/comment.js";
import { writeSummary } from "../../src/report/summary.js";
import { showResults } from "../../src/report/terminal.js";
import { findingOf, OPTIONS } from "./finding.js";

const page = openPage("a.md", Buffer.from("Old.\n"));
const usage = { calls: 2, inputTokens: 900, outputTokens: 50, cost: 0.01, spent: 0.01, models: [] };

const resultOf = (findings) =>
  ({
    path: "a.md",
    status: "reviewed",
    page,
    scores: { aktualnosc: 85 },
    failures: [],
    notApplicable: [],
    remarks: [],
    findings,
  }) as never;

function summaryOf(...findings): string {
  const entry = { id: "1a2b3", path: "a.md", original: "Old.", checked: { change: "none" } };
  const view = {
    config: configSchema.parse({}),
    metrics: [],
    results: [resultOf(findings)],
    entries: findings.map((finding) => ({ ...entry, finding })),
    accepted: 0,
    lagging: [],
    translations: [],
    addedDirectives: [],
    warnings: [],
    notices: [],
    usage,
    commit: "abcdef012",
  };
  return writeSummary(view as never, 60_000);
}

const unfolded = (summary: string) => summary.replace(/<details>[^]*?<\/details>/g, "");

test("advice to use a command says who may", () => {
  const finding = findingOf({ page, patch: "```\nNew.\n```" });
  expect(summaryOf(finding)).toMatch(/Someone with write access can [^.]*`\/docmend apply all`/);
  for (const fork of [true, false]) {
    const comment = commentOnBlock(page, [{ start: 1, end: 1 }], finding, { ...OPTIONS, fork });
    expect(comment!.body).toMatch(/write access[^.]*`\/docmend apply 1a2b3`/);
    expect(comment!.body).toMatch(/write access[^.]*`\/docmend revise/);
  }
});

test("a page's label has its critical findings beside it", () => {
  const critical = findingOf({ severity: "critical" });
  expect(summaryOf(critical)).toContain("**85** High quality, with 1 critical finding |");
  expect(summaryOf(findingOf({}))).toContain("**85** High quality |");
  expect(
    showResults([resultOf([critical])], usage, { colour: false, metrics: [], shown: String }, new Set(), []),
  ).toContain("a.md 85 High quality, with 1 critical finding (");
});

test("a drift finding stands once in the summary, with its diff in sight", () => {
  const summary = summaryOf(findingOf({ metrics: ["drift"], page, patch: "New." }));
  expect(summary.match(/a\.md:1|It is wrong\.|\+New\./g)).toEqual(["a.md:1", "It is wrong.", "+New."]);
  expect(unfolded(summary)).toMatch(/apply 1a2b3[^]*\+New\./);
});

test("a clean pull request's scores and tokens are folded", () => {
  expect(summaryOf()).toMatch(/High quality[^]*900 tokens/);
  expect(unfolded(summaryOf())).not.toMatch(/High quality|tokens/);
  expect(unfolded(summaryOf(findingOf({})))).toMatch(/High quality[^]*900 tokens/);
});
