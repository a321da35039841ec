// Reads samples of JSON, YAML and TOML. What a parser refuses is a fault, unless the author clearly meant it.
import { printParseErrorCode, visit } from "jsonc-parser";
import { parse as parseToml, TomlError } from "smol-toml";
import { parseAllDocuments } from "yaml";
import { cached } from "../../document/calls.js";
import { keyAt, type Reader, type SyntaxFault } from "./grammar.js";

const READERS = [
  { name: "JSON", language: /^jsonc?(?![\w+-])/i, read: jsonFault },
  { name: "YAML", language: /^ya?ml(?![\w+-])/i, read: cached(yamlFault) },
  { name: "TOML", language: /^toml(?![\w+-])/i, read: tomlFault },
];

/** The parsers recurse once a level, and a stack overflow inside the YAML parser can abort Node. */
const mayNestDeeply = (text: string): boolean =>
  text.split(/[[{]/).length > 200 ||
  text.split("\n").some((line) => /^[\s?:-]{100}/.test(line) || line.split(/[?:-]\s/).length > 50);

export function dataReader(info: string): Reader | null {
  const reader = READERS.find(({ language }) => language.test(info));
  if (!reader) return null;
  return { ...reader, read: (text, context) => (mayNestDeeply(text) ? null : reader.read(text, context)) };
}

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

function jsonFault(text: string, context: string): SyntaxFault | null {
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

/** Ellipses, templates, placeholders, diffs, prompts and comments in another language's style. */
const DELIBERATE =
  /\.\.\.|…|\{\{|\{%|<%|\$[{(]|(?<![\w"'])<[a-z][^<>\n]{0,80}>|\[!code|^[ \t]*(?:[+$]|\/\/|\/\*|\.\.$)|\s\/\/ /im;

const YAML_CAUSES: Record<string, string | undefined> = {
  BAD_INDENT: "the indentation is uneven",
  TAB_AS_INDENT: "a tab indents a line",
  BLOCK_AS_IMPLICIT_KEY: "a value holds an unquoted colon, or the next line is indented too far",
  MULTILINE_IMPLICIT_KEY: "a key lacks its colon and space, or is indented wrongly",
  MISSING_CHAR: "a colon, dash or closing quote is missing",
  BAD_SCALAR_START: "a value starts with a reserved character and needs quotes",
  BAD_DQ_ESCAPE: "a backslash is not doubled",
  UNEXPECTED_TOKEN: "text stands where none can",
};

const HOLDS_TEXT = /(?:title|description|summary|excerpt|caption|label|name)$/i;

const meaningful = (text: string): string[] => text.split("\n").filter((line) => /^\s*[^\s#]/.test(line));

/** A key with a plain or simply quoted value. Most front matter has only such lines, and needs no parser. */
const PLAIN_ENTRY = /^[\w-]+: (?:[\w/](?:[^:#\p{C}]|:\w)*|"[^"\\\p{C}]*"|'[^'\p{C}]*')$/u;

function yamlFault(sample: string): SyntaxFault | null {
  if (sample.split("\n").every((line) => PLAIN_ENTRY.test(line))) return null;
  // An expression of GitHub Actions is plain text to YAML.
  const text = sample.replace(/\$\{\{[^{}\n]*\}\}/g, (expression) => "x".repeat(expression.length));
  const lines = meaningful(text);
  const indent = (line: string): number => line.search(/\S/);
  const [top = ""] = lines;
  const cutOut = lines.some((line) => indent(line) < indent(top));
  if (!/^\s*(?:- |["']?[\w./-]+["']?:(?:\s|$))/.test(top) || cutOut || DELIBERATE.test(text)) return null;

  const [error] = parseAllDocuments(text, {
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "silent",
  }).flatMap((document) => document.errors.slice(0, 1));
  const cause = error && YAML_CAUSES[error.code];
  if (!cause) return null;
  const offset = Math.min(error.pos[0], text.trimEnd().length - 1);
  // Most parsers let brackets and quotes continue on a line that the specification finds too little indented.
  if (/^Flow/.test(error.message) && /^\s*[\]}]|[\]}],?$/m.test(text.slice(offset))) return null;
  if (/quote/.test(error.message) && /^[^"'\n]*["']$/m.test(text.slice(offset + 1))) return null;

  const [value = "", after = ""] = sample.slice(offset).split("\n", 2);
  const key = /^([\w-]+): +$/.exec(sample.slice(sample.lastIndexOf("\n", offset) + 1, offset))?.[1];
  // In `sass: style: compact`, the second key belongs on a line of its own.
  const isText = key && !/^\s/.test(after) && (HOLDS_TEXT.test(key) || !/^\S+: /.test(value));
  if (isText && error.code === "BLOCK_AS_IMPLICIT_KEY" && /^\w[^"\\#]*: [^"\\#]*$/.test(value)) {
    const from = value.trimEnd();
    return { offset, cause: "a value holds an unquoted colon", edit: { from, to: `"${from}"` } };
  }
  return { offset, cause };
}

function tomlFault(text: string): SyntaxFault | null {
  if (!/^\s*(?:\[|[\w."'-]+\s*=)/.test(meaningful(text)[0] ?? "") || DELIBERATE.test(text)) return null;
  // A key with no value is a blank for the reader to fill in, and `true / false` lists the choices.
  if (/=[ \t]*(?:#.*)?$|= *(?:\w+|"[^"]*") *[/|] *[\w"]/m.test(meaningful(text).join("\n"))) return null;
  try {
    parseToml(text, { integersAsBigInt: "asNeeded" });
    return null;
  } catch (error) {
    // Samples often set one key twice, to show alternatives.
    if (!(error instanceof TomlError) || /redefine|nested/.test(error.message)) return null;
    const offset = text.split("\n", error.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "") ?? "";
    return { offset: Math.min(offset, text.trimEnd().length - 1), cause };
  }
}
