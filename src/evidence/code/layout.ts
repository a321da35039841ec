// Tells a change of layout from a change of meaning, by writing code as no formatter would change it:
//
//   retry( 'a  b',        becomes    retry("a  b",3)
//     3, );
//
// What is inside a string stays as it is, and so does indentation where it can have a meaning.

const SCRIPT = /\.(?:[cm]?[jt]sx?|json[c5]?)$/i;
const BRACES = /\.(?:go|rs|java|kts?|cs|swift|dart|php|c|cc|[ch]pp|h|proto)$/i;
const PYTHON = /\.pyi?$/i;

const STRING = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const TEMPLATE = String.raw`\x60(?:\\[^]|[^\x60\\])*\x60`;
const REGEX = String.raw`/(?<=[=(,:!&|?] ?/)(?![*/])(?:\\.|[^/\\\n])+/`;
const LAST_COMMA = String.raw`,(?=[ \t]*\n\s*[)\]}])`;
const SPACE = String.raw`(?<!\w)[ \t]+|[ \t]+(?![ \t\w])`;
const pieces = (...parts: string[]): RegExp => new RegExp(parts.join("|"), "gm");
const IN_BRACES = [String.raw`(//.*|/\*[^]*?\*/)`, `(${STRING}|${TEMPLATE}|${REGEX})`, LAST_COMMA, SPACE];
/** Each matches a comment, a string, or something to drop. */
const PIECES = {
  script: pieces(...IN_BRACES, ";$"),
  braces: pieces(...IN_BRACES),
  python: pieces("(#.*)", `(${STRING})`, LAST_COMMA, String.raw`(?<=\S)(?:${SPACE})`),
  other: pieces("(#.*)", `((?<![\\w"'])(?:${STRING}))`, String.raw`(?<![ \t])[ \t]+$`),
};

/** A file before or after a change. */
export interface Version {
  lines: readonly string[];
  /** The same lines without their layout, one for one. */
  plain: readonly string[];
}

export const versionOf = (text: string, path: string): Version => ({
  lines: text.split(/\r?\n/),
  plain: plainLines(text, path),
});

function plainLines(text: string, path: string): string[] {
  const kind = SCRIPT.test(path)
    ? "script"
    : BRACES.test(path)
      ? "braces"
      : PYTHON.test(path)
        ? "python"
        : "other";
  const plainString = (string: string): string => {
    // In a shell, PHP or Ruby, the quotes decide what `$name` and `\n` mean.
    const quotesMatter = kind !== "script" && kind !== "python" && /[$\\#`]/.test(string);
    const plain =
      quotesMatter || !/^["']/.test(string)
        ? string
        : string.replace(/\\?["']/g, (quote, at: number) =>
            at === 0 || at === string.length - 1 ? '"' : quote.slice(-1),
          );
    return plain.replaceAll("\n", "\\n\n");
  };
  const lines = text
    .replaceAll("\r\n", "\n")
    .replace(PIECES[kind], (_, comment?: string, string?: string) =>
      string ? plainString(string) : (comment?.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") ?? ""),
    )
    .split("\n");
  if (kind === "python") return withDepths(lines);
  return kind === "other" ? lines.map((line) => line && `${line}¶`) : lines;
}

/** Python's indentation counts by its depth, and not at all inside brackets. */
function withDepths(lines: readonly string[]): string[] {
  const indents = [0];
  let open = 0;
  return lines.map((line) => {
    const [indent, wasOpen] = [line.search(/\S/), open > 0];
    if (indent < 0) return "";
    const brackets = line.replace(/"[^"]*"|#.*|[^()[\]{}]/g, "");
    open = Math.max(0, open + 2 * brackets.replace(/[)\]}]/g, "").length - brackets.length);
    if (line.endsWith("\\n")) return line;
    if (wasOpen) return line.trim();
    while (indent < (indents.at(-1) ?? 0)) indents.pop();
    if (indent > (indents.at(-1) ?? 0)) indents.push(indent);
    return "\t".repeat(indents.length) + line.trim();
  });
}

/** Whether two lists of plain lines say the same, wherever their lines are broken. */
export function sayTheSame(before: readonly string[], after: readonly string[]): boolean {
  const joined = (lines: readonly string[]): string =>
    lines
      .join("\n")
      .replace(/\b\n+\b/g, " ")
      .replaceAll("\n", "");
  return joined(before) === joined(after);
}
