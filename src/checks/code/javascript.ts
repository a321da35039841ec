import { parse, type ParseError, type ParserOptions, type ParserPlugin } from "@babel/parser";
import { between, type Grammar, type Reading } from "./grammar.js";
import { javascriptRepairs } from "./javascript-repairs.js";
import { blank } from "./lines.js";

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
function firstError(text: string, options: ParserOptions): ParseError | null {
  try {
    const { errors } = parse(text, {
      sourceType: "module",
      strictMode: false,
      attachComment: false,
      ...options,
    });
    return (errors ?? []).filter(isSlip).sort((a, b) => a.pos - b.pos)[0] ?? null;
  } catch (error) {
    // Anything else is the parser's own trouble, such as a full stack, and says nothing about the sample.
    if (!(error instanceof SyntaxError && "reasonCode" in error)) return null;
    // Babel throws away the errors that it had read past.
    const earlier = options.errorRecovery ? firstError(text, { ...options, errorRecovery: false }) : null;
    return earlier && isSlip(earlier) ? earlier : (error as ParseError);
  }
}

function dialect(...plugins: ParserPlugin[]): Reading {
  return (text) => {
    const error = firstError(text, { errorRecovery: true, plugins: [...plugins, ...PROPOSALS] });
    return error && { offset: error.pos, cause: CAUSES[error.reasonCode] };
  };
}

// Authors mix up the names of the dialects, so each sample may be any of them.
const tsx = dialect("typescript", "jsx");

const READINGS: Reading[] = [
  tsx,
  between("({", "\n})", tsx),
  between("[", "\n]", tsx),
  between("class _ {", "\n}", tsx),
  between("interface _ {", "\n}", tsx),
  between("type _ = ", "", tsx),
  between("function _(", "\n) {}", tsx),
  between("switch (_) {", "\n}", tsx),
  between("if (_) {} ", "", tsx),
  dialect("typescript"),
  dialect("flow", "jsx"),
];

/** Dots that spread nothing. */
const ELLIPSIS = /(?:\.{3,}|…)(?![\p{L}_$[{(.])/gu;
const ELIDED_LINE = new RegExp(`^[ \\t]*${ELLIPSIS.source}.*`, "gmu");
/** A page or a component file, marked as its script. */
const MARKUP = /^\s*(?:---|<(?:!|html|head|body|script|template|style))/;

export const grammar: Grammar = {
  readings: READINGS,
  trailingComment: /(?:^|\s)(?:\/\/.*|\/\*.*\*\/\s*)$/,
  plain: (sample) =>
    MARKUP.test(sample)
      ? null
      : sample.replace(ELIDED_LINE, blank).replace(ELLIPSIS, (dots) => "_".repeat(dots.length)),
  repairs: javascriptRepairs,
};
