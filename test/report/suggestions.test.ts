import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDiff } from "../../src/document/changes.js";
import { BOM, encode } from "../../src/document/encoding.js";
import { openPage } from "../../src/document/index-page.js";
import { commentOnBlock } from "../../src/report/comment.js";
import { suggestionFor } from "../../src/report/suggestions.js";
import { passing, patchesOn, sourceAfter } from "../fixes/fixes.js";
import { RUNS } from "../document/generators.js";
import { editedPage } from "../fixes/edited-page.js";
import { branchControls } from "../servers/github/branch-controls.js";
import { createReview } from "../servers/github/rest/create-review.js";
import { State } from "../servers/github/state.js";
import { threadsOf } from "../servers/github/threads.js";
import { findingOf, OPTIONS } from "./finding.js";

const EVERYWHERE = [{ start: 1, end: 999 }];
const place = (source, patch, hunks = EVERYWHERE, encoding = "utf-8") => {
  const page = openPage("a.md", encode(source, encoding));
  const suggestion = suggestionFor(page, page.blocks[0], patch, hunks);
  return suggestion && [suggestion];
};

test.each([
  [
    "covers only the changed line",
    "```\na\nb\n```\n",
    "```\na\nB\n```",
    [{ start: 3, end: 3, lines: ["B"] }],
  ],
  ["repeats a line to insert one", "a\nc\n", "a\nb\nc", [{ start: 1, end: 1, lines: ["a", "b"] }]],
  ["deletes with no payload", "a\nb\nc\n", "a\nc", [{ start: 2, end: 2, lines: [] }]],
  [
    "never ends in a blank line",
    "```\na\nb\n```\n",
    "```\n\nb\n```",
    [{ start: 2, end: 3, lines: ["", "b"] }],
  ],
  ["is LF in a CRLF page", "a\r\nb\r\n", "A\nB", [{ start: 1, end: 2, lines: ["A", "B"] }]],
  ["can't hold a fence", "```\na\n```\n", "```sh\na\n```", null],
  ["can't take the BOM's line", `${BOM}a\n`, "A", null],
  ["can't be made for CR line ends", "a\rb\r", "A\nb", null],
])("a suggestion %s", (_, source, patch, parts) => {
  expect(place(source, patch)).toEqual(parts);
});

test("UTF-16 and lines outside the hunks take no suggestion", () => {
  expect(place(`${BOM}a\nb\n`, "a\nB", EVERYWHERE, "utf-16le")).toBeNull();
  expect(place("a\nb\nc\n", "A\nb\nC", [{ start: 1, end: 2 }])).toBeNull();
});

/** A pull request that turns `base` into `source`, in the test server's state. */
function openPull(path, base, source) {
  const state = new State("acme/docs", "main", { withoutPatch: [], protectedBranches: [] });
  const people = branchControls(state);
  people.commit({ "other.txt": "", ...(base !== null && { [path]: base }) });
  const pull = people.openPull({ files: { [path]: source } });
  return {
    hunks: parseDiff(state.pullFiles(pull, pull.head.sha)[0]?.patch ?? "").hunks,
    commit(comments) {
      const items = comments.map(({ start, end, body }) => ({
        path,
        body,
        line: end,
        ...(start < end && { start_line: start }),
      }));
      createReview({ state, token: { login: "bot" }, body: { event: "COMMENT", comments: items } }, pull);
      if (threadsOf(state, pull.number).some(({ suggestion }) => suggestion !== undefined)) {
        people.commitSuggestions(pull);
      }
      return people.bytes(path, pull);
    },
  };
}

test("GitHub accepts every comment, and committing the suggestions equals assembling, byte for byte", async () => {
  let suggested = 0;
  await fc.assert(
    fc.asyncProperty(
      editedPage,
      fc.option(fc.integer({ min: 1, max: 12 })),
      async ({ path, source, offers }, step) => {
        const base =
          step &&
          source
            .split("\n")
            .map((line, n) => (n % step ? line : `old ${line}`))
            .join("\n");
        const pull = openPull(path, base, source);
        const page = openPage(path, Buffer.from(source));
        const fixes = await passing(patchesOn(page, offers));
        const placed = fixes.filter(([{ block, content }]) =>
          suggestionFor(page, block, content, pull.hunks),
        );
        const comments = fixes.flatMap(
          ([{ block, content: patch }]) =>
            commentOnBlock(page, pull.hunks, findingOf({ page, blockId: block.id, patch }), OPTIONS) ?? [],
        );
        suggested += placed.length;
        if (comments.length > 0) expect(pull.commit(comments).toString()).toBe(sourceAfter(page, placed));
      },
    ),
    RUNS,
  );
  expect(suggested).toBeGreaterThan(RUNS.numRuns / 5);
});
