import type { Repair, Scene } from "./grammar.js";
import { lineStart } from "./lines.js";
import {
  bracketRepairs,
  doubledMark,
  missingComma,
  missingMark,
  missingOpener,
  missingQuote,
  misspeltKeyword,
  type Gap,
} from "./repairs.js";

const KEYWORDS = "async await class const default export extends from function import interface return".split(
  " ",
);

const GAPS: Gap[] = [
  [/(?:^\s+|[{,] ?)["']?[\w$-]+["']?$/, /^(?:["'`[{\d]|true|false|null|[\w$.]+[,(])/, ":"],
  [/^\s+(?:async )?[\w$]+\(.*\)$/, /^\w.*\{$/, ":"],
  [/^\s*(?:export )?(?:const|let|var) [^=]+$/, /./, "="],
  [/\)$/, /^\{/, "=>"],
  [/\(.*[\w$]$/, /^=>/, ")"],
  [/^import .*\{[^}]*$/, /^from /, "}"],
];

export function javascriptRepairs(scene: Scene): Repair[] {
  return [
    ...renamedImport(scene),
    ...closingTag(scene),
    ...doubledMark(scene),
    ...misspeltKeyword(scene, KEYWORDS),
    ...missingQuote(scene),
    ...missingComma(scene),
    ...wrongSeparator(scene),
    ...bracketRepairs(scene),
    ...missingMark(scene, GAPS),
    ...missingOpener(scene),
  ];
}

/** `import { a: b }`, as `require` would have it. The stop may be any later token of that line. */
function renamedImport({ text, next }: Scene): Repair[] {
  const found = /(?<=^import (?:type )?(?:\w+, )?\{[\w$\s,]*[\w$]): /m.exec(text.slice(0, next + 2));
  const cause = "an import is renamed with `as`, not with a colon";
  return found ? [{ offset: found.index, from: ":", to: " as", cause, clear: true }] : [];
}

/** An element ends with a second opening tag, in the column of the first. */
function closingTag({ text }: Scene): Repair[] {
  const tags = [...text.matchAll(/^([ \t]*)<([\w.]+)>[ \t]*$/gm)].slice(-3);
  return tags.flatMap(({ 1: indent = "", 2: name = "", index }) => {
    const above = text
      .slice(0, index)
      .split("\n")
      .findLast((line) => line.search(/\S/) === indent.length);
    if (above?.trim().split(/[\s>]/)[0] !== `<${name}` || above.includes("</") || above.endsWith("/>")) {
      return [];
    }
    const cause = "a closing tag lacks its slash";
    return { offset: index + indent.length, from: "<", to: "</", cause, clear: true };
  });
}

function wrongSeparator({ text, next }: Scene): Repair[] {
  const from = text.charAt(next);
  const endsLine = /^.[ \t]*(?:\/\/.*)?\n/.test(text.slice(next));
  if (from === ";" && endsLine) {
    return [{ offset: next, from, to: ",", cause: "a semicolon stands in a list or an object" }];
  }
  const followsKey = /^\s+["']?[\w$-]+["']?\s*$/.test(text.slice(lineStart(text, next), next));
  return from === "=" && followsKey
    ? [{ offset: next, from, to: ":", cause: "a key is followed by `=`, not by a colon" }]
    : [];
}
