import type { Repair, Scene } from "./grammar.js";
import { indentAt, lineAround, lineStart } from "./lines.js";
import {
  bracketRepairs,
  breaksLine,
  doubledMark,
  insert,
  missingComma,
  missingMark,
  missingOpener,
  missingQuote,
  misspeltKeyword,
  type Gap,
} from "./repairs.js";

const KEYWORDS = "async await class def except from import lambda raise return while with yield".split(" ");

const GAPS: Gap[] = [
  [/^\s+\w+$/, /^\w+(?:\[| = )/, ":"],
  [/(?:^\s+|[{,] ?)["'][\w-]+["']$/, /./, ":"],
  [/^\s*[\w.]+$/, /^(?:await )?[\w.]+\(/, "="],
  [/[(,] ?(?:\w+=)?[\w.]+$/, /^\w+=/, ","],
];

export function pythonRepairs(scene: Scene): Repair[] {
  return [
    ...doubledMark(scene),
    ...misspeltKeyword(scene, KEYWORDS),
    ...missingQuote(scene),
    ...headerRepairs(scene),
    ...missingComma(scene),
    ...bracketRepairs(scene),
    ...missingMark(scene, GAPS),
    ...missingOpener(scene),
  ];
}

/** The line that opens a block. */
function headerRepairs(scene: Scene): Repair[] {
  const { text, end, next } = scene;
  const line = lineAround(text, end);
  if (/^\s*(?:(?:async )?def|class) .*:$/.test(line)) {
    return [insert(lineStart(text, end) + line.length - 1, ")", "a closing `)` is missing")];
  }
  if (breaksLine(scene)) {
    const hasBody = next < text.length && indentAt(text, next) > indentAt(text, end);
    return hasBody ? [{ ...insert(end, ":", "a colon is missing"), clear: true }] : [];
  }
  if (/^\s*(?:(?:async )?with|except) /.test(line) && /^\w+:/.test(text.slice(next))) {
    return [{ ...insert(end, " as", "`as` is missing"), clear: text[end - 1] === ")" }];
  }
  return /^\s*(?:if|elif|while) /.test(line) && text[next] === "="
    ? [insert(next, "=", "a condition holds `=`, not `==`")]
    : [];
}
