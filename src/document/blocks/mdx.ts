// MDX's tags and statements, found without parsing JavaScript, so that a page a strict parser rejects is read too.
import type { StateBlock } from "markdown-it";
import {
  beforeFence,
  emit,
  envOf,
  firstLine,
  indentOf,
  leftContainer,
  lineAt,
  openWrapper,
  type Rule,
} from "./rule.js";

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
export function closesComponent(text: string): boolean {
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
