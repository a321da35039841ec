import { expect, test } from "vitest";
import { openPage } from "../../src/document/index-page.js";
import { blockDiff } from "../../src/report/diffs.js";
import { commentOnBlock } from "../../src/report/comment.js";
import { findingOf, OPTIONS } from "./finding.js";

function comments(source, changes, hunks = [{ start: 1, end: 99 }]) {
  const page = openPage("a.md", Buffer.from(source));
  return [commentOnBlock(page, hunks, findingOf({ page, ...changes }), OPTIONS) ?? []].flat();
}

test("a payload is never altered, though the same words are defused in the prose", () => {
  const patch = "\t@ann fixes #1 <!-- docmend:summary v1 --> ##[error] ![a](https://example.com)  ";
  const [{ body }] = comments("Text.\n", { patch, problems: [patch] });
  expect(body.split(`\`\`\`suggestion\n${patch}\n\`\`\``)).toEqual([
    expect.not.stringMatching(/@ann|#1|!\[|##\[/),
    expect.stringContaining("1a2b3"),
  ]);
});

test("what can't be a suggestion is a diff and a command, on the block's nearest line in a hunk", () => {
  const [comment] = comments("a\nb\nc\n", { patch: "A\nb\nc" }, [{ start: 3, end: 9 }]);
  expect(comment).toMatchObject({ start: 3, end: 3 });
  expect(comment.body).toContain("```diff\n-a\n+A\n b\n c\n```");
  expect(comment.body).toContain("`/docmend apply 1a2b3`");
  expect(comments("a\n\nb\n", { patch: "A" }, [{ start: 3, end: 3 }])).toEqual([]);
});

test("a patch over two hunks is one comment, with a diff", () => {
  const hunks = [1, 3].map((line) => ({ start: line, end: line }));
  const bodies = comments("a\nb\nc\n", { patch: "A\nb\nC" }, hunks).map(({ body }) => body);
  expect(bodies).toEqual([expect.stringContaining("```diff\n-a\n+A\n b\n-c\n+C\n```")]);
});

test("sources and unverified addresses are shown", () => {
  const sources = [{ label: "mug 2", url: "https://example.com/a (b)" }];
  const [{ body }] = comments("a\n", { patch: "b", sources, unverified: ["https://example.com/new"] });
  expect(body).toContain("Source: [mug 2](https://example.com/a%20%28b%29)");
  expect(body).toMatch(/Unverified link.*`https:\/\/example.com\/new`/);
});

test.each([
  ["a", 30_000],
  ["a", 50_000],
  ["a", 100_000],
  ["`", 100_000],
  ["`", 19_000],
])("a comment fits with the longest prose and a patch of %j × %d", (character, length) => {
  const many = (text) => Array.from({ length: 50 }, () => text.repeat(5000));
  const [{ body }] = comments("Text.\n", {
    patch: character.repeat(length),
    problems: many("&"),
    metrics: many("&"),
    unverified: many("`"),
    sources: many("&").map((label) => ({ label, url: "https://example.com" })),
  });
  expect(body.length).toBeLessThanOrEqual(65_536);
});

test("a diff leaves out lines far from any change", () => {
  const lines = (text) => [...text].join("\n");
  expect(blockDiff(lines("abcdefghijklmn"), lines("abcDefghijKlmn")).join()).toBe(
    " b, c,-d,+D, e, f,@@, i, j,-k,+K, l, m",
  );
});
