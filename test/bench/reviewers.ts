import type { ModelRequest, Script } from "../servers/openrouter.js";
import type { PromptBlock } from "../servers/openrouter/blocks.js";

/** A block's new text, or undefined to leave it alone. */
export type Edit = (block: PromptBlock, path: string, request: ModelRequest) => string | undefined;

const pathIn = (user: string): string => JSON.parse(/^<page #\w+ path=(".*")>$/m.exec(user)![1]);

/** Plays reviewers that object to each block under review that has an edit, and a resolver that makes it. */
export function editing(edit: Edit): Script {
  return (request) => {
    if (request.name === "gate") return undefined;
    const path = pathIn(request.user);
    const patches = request.blocks.flatMap((block) => {
      const content = block.underReview ? edit(block, path, request) : undefined;
      return content === undefined ? [] : [{ block_id: block.id, content }];
    });
    const each = (fields: object) =>
      patches.map(({ block_id }) => ({ block_id, severity: "warning", ...fields }));
    if (request.name === "review") {
      const issues = each({ description: "A word here is wrong.", suggestion: "Correct the word." });
      return { score: patches.length > 0 ? 75 : 95, issues, summary: "Read." };
    }
    const reason = { what: "Corrected a word.", why: "It misled.", triggered_by: ["aktualnosc"] };
    return { patches, changelog: each(reason), dismissed: [] };
  };
}

/** The line with one letter added to a word, for each of its words. Those that stand alone come first. */
export function rewordings(line: string) {
  const words = [/(?<=^|\s)\p{L}{3,}(?=[.,]?(\s|$))/gu, /\p{L}{2,}/gu].flatMap((word) => [
    ...line.matchAll(word),
  ]);
  return words.map(
    ({ index, 0: word }) => `${line.slice(0, index)}${word}s${line.slice(index + word.length)}`,
  );
}

/** One fix in each call: in the first paragraph under review, or else in the first block that has a word. */
export const oneFix: Edit = (block, _, { blocks }) => {
  const open = blocks.filter(({ underReview, text }) => underReview && /\p{L}{2}/u.test(text));
  const chosen = open.find(({ kind }) => kind === "paragraph") ?? open[0];
  return block === chosen ? rewordings(block.text)[0] : undefined;
};
