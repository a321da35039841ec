// Block rules for what documentation generators add to CommonMark. They only need to find where a
// construct starts and ends, so one rule serves every generator that spells it alike.
import type { StateBlock } from "markdown-it";
import {
  beforeFence,
  emit,
  envOf,
  FENCE,
  firstLine,
  indentOf,
  leftContainer,
  lineAt,
  openWrapper,
  type Rule,
} from "./rule.js";

/** Lines that are not Markdown. A `tight` region also ends at a blank line, as its opening may be prose. */
const REGIONS = [
  { type: "math", open: /^\$\$$/, close: /^\$\$\s|\$\$$/ },
  { type: "math", open: /^\$\$(?!.*\$\$)/, close: /\$\$/, tight: true },
  { type: "math", open: /^:{3,}\{math\}/, close: /^:{3,}$/ },
  { type: "highlight", open: /^:{3,}\{(?:code|code-block|code-cell|sourcecode)\}/, close: /^:{3,}$/ },
  { type: "highlight", open: /^\{%-?\s*highlight\s[^%]*%\}$/, close: /\{%-?\s*endhighlight\b/ },
  { type: "highlight", open: /^\{\{<\s*highlight\s[^>]*>\}\}$/, close: /\{\{<\s*\/\s*highlight\b/ },
  { type: "directive", open: /^\{\{[<%](?!.*\}\})/, close: /\}\}/, tight: true },
  { type: "directive", open: /^\{%(?!.*%\})/, close: /%\}/, tight: true },
  { type: "directive", open: /^\{\/\*(?!.*\*\/)/, close: /\*\//, tight: true },
];

/** A line that opens or closes a wrapper. What it wraps is ordinary Markdown, in blocks of its own. */
const DIRECTIVES = [
  /^:{3,}/,
  /^\/{3,}( |$)/,
  /^\{%(?:(?!%\}).)*%\}$/,
  /^\{\{[<%](?:(?!\}\}).)*\}\}$/,
  /^\{\/\*(?:(?!\*\/).)*\*\/\}$/,
  /^\([\w.:/-]+\)=$/,
];
const LONGEST_DIRECTIVE = 1000;
const OPENS_WRAPPER = /^(?:(?::{3,}|\/{3,}) *[\w{]|\{\{[<%] *\w)/;
const MYST_OPTION = /^:[\w-]+:(?: |$)/;
const INDENTED_OPTION = /^:?[a-z_-]+:(?: |$)/;

/** A line whose body follows it, indented by four. */
const INDENTED_BODIES = [
  { type: "admonition", open: /^(?:(?:!!!|\?\?\?\+?) +[\w"]|===[!+]? +")/ },
  { type: "footnote", open: /^\[\^[^\]\s]+\]:/ },
];

/** HTML that runs to its own closing mark, whatever lies between. */
const RAW_HTML = /^<(?:[!?]|(?:script|pre|style|textarea)(?:[\s>]|$))/i;
/** A definition, or a field such as `:param x:`. A bare `:name:` is more often an emoji. */
const TAKES_A_BODY = /^:(?:[ \t]|\w+ [^:\n]+: |\w+:.*\n[ \t])/m;

/** CommonMark lets HTML run over an unseparated fence. Authors mean the fence. */
export function html(builtIn: Rule): Rule {
  return (state, start, end, silent) =>
    builtIn(state, start, RAW_HTML.test(lineAt(state, start)) ? end : beforeFence(state, start, end), silent);
}

/** A paragraph or an underlined heading ends at a fence or a JSX tag, however far that is indented. */
export function prose(builtIn: Rule): Rule {
  return (state, start, end, silent) => {
    if (!builtIn(state, start, Math.min(end, envOf(state).nextBreak[start + 1] ?? end), silent)) return false;
    if (TAKES_A_BODY.test(state.tokens.at(-1)?.content ?? "")) openWrapper(state);
    return true;
  };
}

export const region: Rule = (state, start, end, silent) => {
  const text = lineAt(state, start);
  const found = REGIONS.find(({ open }) => open.test(text));
  if (!found || indentOf(state, start) >= 4) return false;
  if (silent) return true;
  const limit = beforeFence(state, start, end);
  const closes = (line: number): boolean =>
    !leftContainer(state, line) && found.close.test(lineAt(state, line));
  const stops = (line: number): boolean => (state.isEmpty(line) ? !!found.tight : leftContainer(state, line));
  const last = firstLine(start + 1, limit, (line) => stops(line) || closes(line));
  const closed = last < limit && closes(last);
  return emit(state, found.type, start, closed ? last + 1 : last, !closed && !found.tight);
};

/** Takes along the options right below it: MyST's `:class: tip`, or mkdocstrings' indented YAML. */
export const directive: Rule = (state, start, end, silent) => {
  const text = lineAt(state, start);
  if (indentOf(state, start) >= 4 || text.length > LONGEST_DIRECTIVE) return false;
  if (!DIRECTIVES.some((pattern) => pattern.test(text))) return false;
  if (silent) return true;
  if (!OPENS_WRAPPER.test(text)) return emit(state, "directive", start, start + 1);

  openWrapper(state);
  const indented = (line: number): boolean =>
    !state.isEmpty(line) && indentOf(state, line) > indentOf(state, start);
  const myst = (line: number): boolean =>
    text.includes(":{") && !leftContainer(state, line) && MYST_OPTION.test(lineAt(state, line));
  const yaml = indented(start + 1) && INDENTED_OPTION.test(lineAt(state, start + 1));
  const isOption = yaml ? indented : myst;
  const last = firstLine(start + 1, beforeFence(state, start, end), (line) => !isOption(line));
  return emit(state, "directive", start, last);
};

export const indentedBody: Rule = (state, start, end, silent) => {
  const text = lineAt(state, start);
  const found = INDENTED_BODIES.find(({ open }) => open.test(text));
  if (!found || indentOf(state, start) >= 4) return false;
  if (silent) return true;
  state.push(found.type, "", 1).map = [start, start + 1];
  emit(state, "opening_line", start, start + 1);
  const outer = state.blkIndent;
  state.blkIndent = (state.sCount[start] ?? 0) + 4;
  state.md.block.tokenize(state, start + 1, end);
  state.blkIndent = outer;
  state.push(`${found.type}_close`, "", -1);
  return true;
};

/** Reads one indented block as if it were not indented. A wrapper lasts until a block starts at the margin. */
export const wrappedBlock: Rule = (state, start, end) => {
  const { mdx, wrapped, wrappedLines } = envOf(state);
  const { level, blkIndent } = state;
  const indent = indentOf(state, start);
  while (wrapped.length > level + 1) wrapped.pop();
  if (indent === 0) wrapped[level] = false;
  if (level === 0 && wrapped[0] && !mdx) wrappedLines.add(start);
  if (indent < 4) return false;

  const text = lineAt(state, start);
  if (FENCE.test(text) || !(mdx || wrapped[level] || closesComponent(text))) return false;
  state.blkIndent += indent;
  state.md.block.ruler.getRules("").some((rule) => rule !== wrappedBlock && rule(state, start, end, false));
  state.blkIndent = blkIndent;
  return true;
};

/**
 * A fence indented by four or more. Outside a wrapper it ends where indented code would.
 * MDX has no indented code, so there this reads every fence, and a closing line may have any indentation.
 */
export const indentedFence: Rule = (state, start, end) => {
  const [, colon = "", markup, info = ""] = FENCE.exec(lineAt(state, start)) ?? [];
  const { mdx, wrapped } = envOf(state);
  if (!markup || (!colon && !mdx && indentOf(state, start) < 4)) return false;
  const least = mdx || colon || wrapped[state.level] ? 0 : 4;
  const outside = (line: number): boolean => !state.isEmpty(line) && indentOf(state, line) < least;
  const closes = (line: number): boolean => {
    const text = lineAt(state, line);
    const shown = !mdx && indentOf(state, line) >= indentOf(state, start) + colon.length + 4;
    return !shown && text.startsWith(markup) && /^(`+|~+)$/.test(text);
  };
  const last = firstLine(start + 1, end, (line) => outside(line) || closes(line));
  state.line = last < end && !outside(last) ? last + 1 : last;
  const token = state.push("fence", "", 0);
  const content = state.getLines(start + 1, last, (state.sCount[start] ?? 0) + colon.length, true);
  Object.assign(token, { map: [start, state.line], markup, info, content });
  return true;
};

// MDX's tags and statements are found without parsing JavaScript, so that a page a strict parser rejects is read too.
const COMPONENT = /^<\/?(?:[A-Z][\w.]*(?:\s|\/?>|$)|>)/;
const ELEMENT = /^<\/?(?!(?:script|pre|style|textarea)\b)[a-z][\w.-]*(?:\s|\/?>|$)/;
const SYNTAX = /"[^"]*"|'[^']*'|\\.|<[A-Za-z/]|[`{}>]/g;
const ESM =
  /^(?:import\s+(?:type\s+)?(?:[{*'"]|[\w$]+(?:\s*,\s*[{*]|\s+from\s+['"]))|export\s+(?:[{*]|(?:const|let|var|default|function|async|class)\s))/;

interface Scan {
  inTag: boolean;
  inTemplate: boolean;
  braces: number;
}

const unfinished = (scan: Scan): boolean => scan.inTag || scan.braces > 0;

function scanLine(text: string, scan: Scan = { inTag: false, inTemplate: false, braces: 0 }): Scan {
  for (const [mark] of text.matchAll(SYNTAX)) {
    if (mark === "`") scan.inTemplate = scan.braces > 0 && !scan.inTemplate;
    else if (scan.inTemplate) continue;
    else if (mark === "{") scan.braces++;
    else if (mark === "}") scan.braces = Math.max(0, scan.braces - 1);
    else if (scan.braces === 0 && /^[<>]/.test(mark)) scan.inTag = mark !== ">";
  }
  return scan;
}

function startsWithTag(text: string, mdx: boolean): boolean {
  return COMPONENT.test(text) || (mdx && ELEMENT.test(text));
}

/** A line of JSX with no prose on it. It ends the paragraph, list or table above. */
export function onlyTags(text: string, mdx: boolean): boolean {
  if (!startsWithTag(text, mdx)) return false;
  return !text.includes(">") || (text.endsWith(">") && !/>[^<>]+<\//.test(text));
}

/** An indented closing tag belongs to a wrapper: a code sample hardly starts with one. */
function closesComponent(text: string): boolean {
  return text.startsWith("</") && COMPONENT.test(text);
}

/** After a blank line, code goes on only with an indented line or a closing bracket. */
function codeResumes(state: StateBlock, line: number, start: number): boolean {
  if (state.isEmpty(line)) return false;
  return indentOf(state, line) > indentOf(state, start) || /^(?:[})\]]|\/>)/.test(lineAt(state, line));
}

/** The line after the last that belongs to the tags which open on `start`. */
function endOfTags(state: StateBlock, start: number, end: number): number {
  const scan = scanLine(lineAt(state, start));
  return firstLine(start + 1, end, (line) => {
    if (!unfinished(scan)) return true;
    // Props may be indented less than their tag, but a tag can't leave its list item.
    if (state.level > 0 && leftContainer(state, line)) return true;
    if (state.isEmpty(line)) return !scan.inTemplate && !codeResumes(state, line + 1, start);
    scanLine(lineAt(state, line), scan);
    return false;
  });
}

/**
 * A component's tag is a block of its own, and its children are read as Markdown. The tag may span lines and
 * hold expressions, which CommonMark's HTML may not. Lines of plain elements, such as a table's, stay together.
 */
export const jsx: Rule = (state, start, end, silent) => {
  const { mdx } = envOf(state);
  const text = lineAt(state, start);
  if (silent) return onlyTags(text, mdx);
  if (!startsWithTag(text, mdx) || !(text.endsWith(">") || unfinished(scanLine(text)))) return false;
  const limit = beforeFence(state, start, end);
  const element = (line: number): boolean =>
    ELEMENT.test(lineAt(state, line)) && (state.level === 0 || !leftContainer(state, line));
  let last = endOfTags(state, start, limit);
  if (element(start)) while (last < limit && element(last)) last = endOfTags(state, last, limit);
  openWrapper(state);
  return emit(state, "html_block", start, last);
};

export const esm: Rule = (state, start, end) => {
  if (state.level > 0 || state.sCount[start] !== 0 || !ESM.test(lineAt(state, start))) return false;
  let open = 0;
  const last = firstLine(start, beforeFence(state, start, end), (line) => {
    const text = lineAt(state, line);
    open += text.split(/[{([]/).length - text.split(/[})\]]/).length;
    return state.isEmpty(line) && (open <= 0 || !codeResumes(state, line + 1, start));
  });
  return emit(state, "esm", start, last);
};
