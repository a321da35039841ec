import { parse as parseToml, TomlError } from "smol-toml";
import { parseAllDocuments } from "yaml";

/** The first place at which a sample fails to parse. */
export interface SyntaxFault {
  offset: number;
  cause: string;
  /** At the offset, where the cure is certain. */
  edit?: { from: string; to: string };
}

/** Finds the fault of a sample in one language. */
export interface Reader {
  name: string;
  /** `context` is the fence's info string and the text that leads up to it. */
  read: (text: string, context: string) => SyntaxFault | null;
}

/** Ellipses, templates, placeholders, includes, diffs, prompts and comments in another language's style. */
const DELIBERATE =
  /\.\.\.|…|\{\{|\{%|<%|\$[{(]|\{!|--8<--|(?<![\w"'])<[a-z][^<>\n]{0,80}>|\[!code|^[ \t]*(?:[+$]|\/\/|\/\*|\.\.$)|\s\/\/ /im;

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

export function yamlFault(sample: string): SyntaxFault | null {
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

export function tomlFault(text: string): SyntaxFault | null {
  if (!/^\s*(?:\[|[\w."'-]+\s*=)/.test(meaningful(text)[0] ?? "") || DELIBERATE.test(text)) return null;
  // A key with no value is a blank for the reader to fill in.
  if (/=[ \t]*(?:#.*)?$/m.test(meaningful(text).join("\n"))) return null;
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
