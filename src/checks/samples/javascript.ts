// The grammar of JavaScript, TypeScript and JSX: the ways to read a sample, and the slips to try undoing.
import { compileFunction } from "node:vm";
import { parse, type ParseError, type ParserPlugin } from "@babel/parser";
import { ifReadable } from "../../document/calls.js";
import { between, blank, lineStart, type Grammar, type Reading, type Repair, type Scene } from "./grammar.js";

const PROPOSALS: ParserPlugin[] = [
  "decorators",
  "decoratorAutoAccessors",
  "deprecatedImportAssert",
  "exportDefaultFrom",
  "sourcePhaseImports",
  "deferredImportEvaluation",
];

/** Errors that no surrounding code would excuse. */
const CAUSES: Record<string, string | undefined> = {
  MissingClosingTagElement: "a JSX tag is not closed, or closed by another name",
  MissingClosingTagFragment: "a JSX tag is not closed, or closed by another name",
  AwaitNotInAsyncContext: "`await` stands in a function that is not `async`",
};
/** Of the errors that Babel reads past, the slips of the pen. Others, such as a name declared twice, show alternatives. */
const SLIPS = new Set([
  ...Object.keys(CAUSES),
  "MissingSemicolon",
  "UnexpectedToken",
  "InvalidCoverInitializedName",
]);

const isSlip = ({ reasonCode }: ParseError): boolean => SLIPS.has(reasonCode);

/** The first slip, or else the error that ended the parse. */
function firstError(text: string, plugins: ParserPlugin[], errorRecovery = false): ParseError | null {
  try {
    const options = { sourceType: "module", strictMode: false, attachComment: false } as const;
    const { errors } = parse(text, { ...options, plugins, errorRecovery });
    return (errors ?? []).filter(isSlip).sort((a, b) => a.pos - b.pos)[0] ?? null;
  } catch (error) {
    // Anything else is the parser's own trouble, such as a full stack, and says nothing about the sample.
    if (!(error instanceof SyntaxError && "reasonCode" in error)) return null;
    // Most first errors are slips. Only another kind is worth a second parse, which reads past it.
    return errorRecovery || isSlip(error as ParseError)
      ? (error as ParseError)
      : firstError(text, plugins, true);
  }
}

function dialect(...plugins: ParserPlugin[]): Reading {
  return (text) => {
    const error = firstError(text, [...plugins, ...PROPOSALS]);
    return error && { offset: error.pos, cause: CAUSES[error.reasonCode] };
  };
}

// Authors mix up the names of the dialects, so each sample may be any of them.
const tsx = dialect("typescript", "jsx");

/** A plain `import` line, and the `export` before a declaration, neither of which a function's body may hold. */
const MODULE_SYNTAX =
  /^import (?:(?:[\w$]+|\* as [\w$]+|\{ ?[\w$]+(?:, [\w$]+)* ?\}) from )?(["'])[^"'\\\n]+\1;?$|^export (?=const |function )/gm;

/** Most samples are sound JavaScript, which Node's own parser says many times sooner than Babel. Nothing is run. */
function isSoundScript(text: string): boolean {
  const body = text.replace(MODULE_SYNTAX, ";").replace(/^export default (?!function|class|async)/m, ";_ = ");
  // Outside a module, `await (x)` is a call.
  return !/\bawait\s*[^\w\s]/.test(text) && ifReadable(() => compileFunction(body)) !== undefined;
}

/** Spares a parse that, without this sign in the text, would get no further than the first reading. */
function onlyWith(sign: RegExp, read: Reading): Reading {
  return (text) => (sign.test(text) ? read(text) : { offset: 0 });
}

/** Text that does not open like `import x` or `const x`. */
const NO_STATEMENT = /^(?!(?:\s*\/\/.*\n)*\s*(?:import|export|const|let|var) [\w{])/;

/** Dots that spread nothing. */
const ELLIPSIS = /(?:\.{3,}|…)(?![\p{L}_$[{(.])/gu;
const ELIDED_LINE = new RegExp(`^[ \\t]*${ELLIPSIS.source}.*`, "gmu");
/** A page or a component file, marked as its script. */
const MARKUP = /^\s*(?:---|<(?:!|html|head|body|script|template|style))/;

export const grammar: Grammar = {
  readings: [
    (text) => (isSoundScript(text) ? null : tsx(text)),
    between("({", "\n})", tsx),
    onlyWith(NO_STATEMENT, between("[", "\n]", tsx)),
    between("class _ {", "\n}", tsx),
    onlyWith(NO_STATEMENT, between("interface _ {", "\n}", tsx)),
    onlyWith(NO_STATEMENT, between("type _ = ", "", tsx)),
    onlyWith(NO_STATEMENT, between("function _(", "\n) {}", tsx)),
    onlyWith(/\b(?:case|default)\b|^\s*\}/, between("switch (_) {", "\n}", tsx)),
    onlyWith(/\belse\b/, between("if (_) {} ", "", tsx)),
    onlyWith(/</, dialect("typescript")),
    dialect("flow", "jsx"),
  ],
  trailingComment: /(?:^|\s)(?:\/\/.*|\/\*.*\*\/\s*)$/,
  plain: (sample) =>
    MARKUP.test(sample)
      ? null
      : sample.replace(ELIDED_LINE, blank).replace(ELLIPSIS, (dots) => "_".repeat(dots.length)),
  keywords: "async await class const default export extends from function import interface return".split(" "),
  missingMarks: [
    [/(?:^\s+|[{,] ?)["']?[\w$-]+["']?$/, /^(?:["'`[{\d]|true|false|null|[\w$.]+[,(])/, ":"],
    [/^\s+(?:async )?[\w$]+\(.*\)$/, /^\w.*\{$/, ":"],
    [/^\s*(?:export )?(?:const|let|var) [^=]+$/, /./, "="],
    [/\)$/, /^\{/, "=>"],
    [/\(.*[\w$]$/, /^=>/, ")"],
    [/^import .*\{[^}]*$/, /^from /, "}"],
  ],
  ownRepairs: (scene) => [...renamedImport(scene), ...closingTag(scene), ...wrongSeparator(scene)],
};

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

function wrongSeparator({ text, next, end }: Scene): Repair[] {
  if (/^[\]'"}]\.\s*\n/.test(text.slice(end - 2, next))) {
    return [{ offset: end - 1, from: ".", to: ",", cause: "a full stop stands where a comma belongs" }];
  }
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
