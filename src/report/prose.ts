// The pieces of Markdown that docmend writes. In all of them, text from models, pages and people stays text:
// `inert("Ask @ana, fixes #4")` mentions nobody and closes nothing.
import { MAX_BODY } from "../memory/marker.js";

const GAP = "\u200B";
/** A code span, or what could become a link: a web address or an email address. */
const CODE_OR_ADDRESS =
  /(`[^`]+`|(?:(?:https?:|ftp:)?\/\/|www\.|mailto:|xmpp:|[^\s`(]{1,64}@)(?:[^\s`]*[^\s`.,;:!?)])?)/iu;
const CLOSING_KEYWORD = /\b(clos|fix|resolv)(?=(?:e|es|ed)?:? \S{0,200}?(?:#|GH-|\/(?:issues|pull)\/)\d)/gi;
const LOOKALIKE = /`{20}|[`~](?=suggestion)|<(?=!-- ?docmend:)|##(?=\[)|:(?<=^\s*:)(?=:[\w-])/gim;

/** One line with no control characters, in which the Actions runner finds no command. For logs and terminals. */
export function oneLine(text: string, max = Infinity): string {
  const line = text.replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, " ").trim();
  const short = line.length > max ? `${line.slice(0, max).replace(/\p{Cs}$/u, "")}…` : line;
  return short.replace(/^::/, `:${GAP}:`).replaceAll("##[", `##${GAP}[`);
}

/** A code span is not enough against mentions, since replies by email are parsed again. */
function defuse(text: string): string {
  return text
    .replace(CLOSING_KEYWORD, (word) => word.slice(0, 1) + GAP + word.slice(1))
    .replace(/@(?=[\p{L}\p{N}_-])|#(?=\d)|GH-(?=\d)|<(?=!--)|[`~]{3}(?=suggestion)/giu, `$&${GAP}`);
}

/** Markdown that shows the text, keeps its code spans, and can't mention, link, load, close or forge anything. */
export function inert(text: string, max = 600): string {
  const pieces = defuse(oneLine(text, max)).split(CODE_OR_ADDRESS);
  return pieces
    .map((piece, n) => {
      if (n % 2 === 0) return piece === "" && n > 0 && n < pieces.length - 1 ? " " : escape(piece);
      return piece.startsWith("`") ? piece : `\`${piece}\``;
    })
    .join("")
    .replace(/^(?:[-+=]|\d+(?=[.)](?: |$)))/, (start) => (/\d/.test(start) ? `${start}\\` : `\\${start}`));
}

function escape(text: string): string {
  return text
    .replace(/[\\`*[\]|~$]|^#|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
    .replace(/[&<>]/g, (mark) => ({ "&": "&amp;", "<": "&lt;" })[mark] ?? "&gt;");
}

/** A path or another name, as a code span. */
export function code(text: string): string {
  const line = defuse(oneLine(text, 300));
  const ticks = longerThanAnyIn(line, 1);
  return line.includes("`") ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}

/** In a table, a bare pipe ends the cell even inside a code span. */
export function cell(markdown: string): string {
  return markdown.replace(/\\?\|/g, "\\|");
}

/** The text exactly, in a fence that nothing in it can close. */
export function fenced(text: string, language: string): string {
  const fence = longerThanAnyIn(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/**
 * For a quotation that is only read: nothing in it looks like a suggestion, a marker or a workflow command,
 * even to a careless parser. A long run of backticks is broken too, since the fence would have to outdo it twice.
 */
export function quotation(text: string, language: string): string {
  return fenced(text.replaceAll("\r", " ").replace(LOOKALIKE, `$&${GAP}`), language);
}

function longerThanAnyIn(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

/** For addresses that docmend built or looked up, never a model's. */
export function link(markdown: string, url: string): string {
  return `[${markdown}](${url.replace(/[\s()<>|]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, "0")}`)})`;
}

export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

export function paragraphs(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function bullets(lines: readonly string[], max = 15): string {
  const rest = lines.length > max ? [`and ${lines.length - max} more`] : [];
  return [...lines.slice(0, max), ...rest].map((line) => `- ${line}`).join("\n");
}

/** Empty when there are no rows. */
export function table(head: string[], rows: string[][], alignment = head.map(() => "---")): string {
  if (rows.length === 0) return "";
  return [head, alignment, ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}

/** The text at the first size, from the largest down, at which it fits. */
export function fitted<Size>(sizes: Size[], render: (size: Size) => string, maxLength = MAX_BODY): string {
  let text = "";
  for (const size of sizes) if ((text = render(size)).length <= maxLength) break;
  return text;
}
