import { expect, test } from "vitest";
import { indexPage } from "../../src/document/index-page.js";
import { habitsOf } from "../../src/evidence/habits.js";

const SENTENCE = "A kettle with a lid boils sooner than a kettle that has no lid at all on it.";

test.each([
  [`${SENTENCE} ${SENTENCE}`, "A paragraph is one line, however long."],
  [`${SENTENCE}\n${SENTENCE}`, "Each sentence starts a new line."],
  [SENTENCE.replace("that ", "that\n"), "Prose is wrapped: a line holds at most about 51 characters."],
  [
    "See [it](/guide/setup).",
    'A link to another page is a route with no .md, from the root, such as "/guide/setup".',
  ],
  ["See [it]({% link a.md %}).", 'A link to another page is a target inside a template tag, such as "a.md".'],
  [
    "[it]: https://example.com",
    "Links are written by reference, as `[text][label]`. A patch can't add a definition.",
  ],
  ["Short.", undefined],
])("a page of %j", (block, habit) => {
  expect(habitsOf(indexPage("a.md", Array(3).fill(block).join("\n\n")))[0]?.body).toBe(habit);
});
