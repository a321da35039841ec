import { printParseErrorCode, visit } from "jsonc-parser";
import { keyAt } from "./code/lines.js";
import type { SyntaxFault } from "./syntax.js";

const CAUSES: Record<string, string | undefined> = {
  CommaExpected: "a comma is missing",
  ColonExpected: "a colon is missing",
  CloseBraceExpected: "a closing brace is missing",
  CloseBracketExpected: "a closing bracket is missing",
  UnexpectedEndOfString: "a string is not closed",
  InvalidEscapeCharacter: "a backslash is not doubled",
};
/** Files whose readers allow a comma after the last item. */
const LENIENT =
  /jsonc|[tj]sconfig|compilerOptions|vscode|devcontainer|"(?:editor|files|configurations)[."]|settings\.json/i;

export function jsonFault(text: string, context: string): SyntaxFault | null {
  if (!/^\s*[{[]/.test(text.replace(/^(?:\s*\/\/.*\n)+/, "")) || !/[}\]]$/.test(text.trimEnd())) return null;
  const errors: { code: string; offset: number }[] = [];
  const comments: number[] = [];
  visit(text, {
    onError: (error, offset) => errors.push({ code: printParseErrorCode(error), offset }),
    onComment: (offset) => {
      comments.push(offset);
    },
  });
  const [first] = errors;
  // A bare word is an ellipsis, a placeholder, a template or JavaScript, and all are deliberate.
  if (!first || errors.some(({ code }) => code === "InvalidSymbol" || code === "InvalidNumberFormat")) {
    return null;
  }

  const end = text.slice(0, first.offset).trimEnd().length;
  // A comment there may stand for items that were left out.
  if (comments.some((offset) => offset < end && !text.slice(offset, end).includes("\n"))) return null;
  if (text[end - 1] === "," && /[}\]]/.test(text.charAt(first.offset))) {
    if (comments.length > 0 || LENIENT.test(`${context}\n${text}`)) return null;
    return { offset: end - 1, cause: "a comma follows the last item", edit: { from: ",", to: "" } };
  }
  const cause = CAUSES[first.code];
  if (!cause) return null;
  if (first.code !== "CommaExpected") {
    return { offset: Math.min(first.offset, text.trimEnd().length - 1), cause };
  }
  const last = text.charAt(end - 1);
  const ownLine = text.slice(end, first.offset).includes("\n");
  const key = keyAt(text, first.offset);
  // One key on two lines shows alternatives.
  if (ownLine && key && key === keyAt(text, end)) return null;
  const sure = ownLine && errors.every(({ code }) => code === first.code);
  return { offset: end - 1, cause, edit: sure ? { from: last, to: `${last},` } : undefined };
}
