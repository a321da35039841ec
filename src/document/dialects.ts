// Block rules for what documentation generators add to CommonMark. They only need to find where a
// construct starts and ends, so one rule serves every generator that spells it alike.
import type { StateBlock } from "markdown-it";

export type Rule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean;

export interface DialectEnv {
  /** MDX has no indented code. A `.md` page counts as MDX from its first component on. */
  mdx: boolean;
  /** For each line, the first line from there on that looks like a fence. */
  nextFence: number[];
}

export const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;

const REGIONS = [
  { type: "math", open: /^\$\$$/, close: /^\$\$(\s.*)?$|\$\$$/ },
  { type: "highlight", open: /^\{%-?\s*highlight\s[^%]*%\}$/, close: /\{%-?\s*endhighlight\s/ },
  { type: "highlight", open: /^\{\{<\s*highlight\s[^>]*>\}\}$/, close: /\{\{<\s*\/\s*highlight\b/ },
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

/** A line whose body follows it, indented by four. */
const CONTAINERS = [
  { type: "admonition", open: /^(?:(?:!!!|\?\?\?\+?) +[\w"]|===[!+]? +")/ },
  { type: "footnote", open: /^\[\^[^\]\s]+\]:/ },
];

const COMPONENT = /^<\/?(?:[A-Z][\w.]*(?:\s|\/?>|$)|>)/;
const ESM =
  /^(?:import\s+(?:[{*'"]|[\w$]+(?:\s*,\s*[{*]|\s+from\s+['"]))|export\s+(?:[{*]|(?:const|let|var|default|function|async|class)\s))/;

const envOf = (state: StateBlock): DialectEnv => state.env as unknown as DialectEnv;
const indentOf = (state: StateBlock, line: number): number => (state.sCount[line] ?? 0) - state.blkIndent;
const leftContainer = (state: StateBlock, line: number): boolean =>
  !state.isEmpty(line) && indentOf(state, line) < 0;

export function lineAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]).trimEnd();
}

function firstLine(from: number, end: number, matches: (line: number) => boolean): number {
  let line = from;
  while (line < end && !matches(line)) line++;
  return line;
}

function beforeFence(state: StateBlock, start: number, end: number): number {
  return Math.min(end, envOf(state).nextFence[start + 1] ?? end);
}

function emit(state: StateBlock, type: string, start: number, end: number, unclosed = false): true {
  const token = state.push(type, "", 0);
  token.map = [start, end];
  token.content = state.getLines(start, end, state.blkIndent, false);
  token.meta = { unclosed };
  state.line = end;
  return true;
}

function readBody(state: StateBlock, start: number, end: number, indent: number): void {
  const outer = state.blkIndent;
  state.blkIndent = indent;
  state.line = start;
  state.md.block.tokenize(state, start, end);
  state.blkIndent = outer;
}

/** CommonMark lets HTML, and a paragraph, run over an indented or unseparated fence. Authors mean the fence. */
export function endingAtFence(rule: Rule, unless?: RegExp): Rule {
  return (state, start, end, silent) =>
    rule(state, start, unless?.test(lineAt(state, start)) ? end : beforeFence(state, start, end), silent);
}

/** A fence indented by four or more, as inside JSX. Outside MDX it ends where indented code would. */
export const indentedFence: Rule = (state, start, end) => {
  const [, markup, info = ""] = (indentOf(state, start) >= 4 && FENCE.exec(lineAt(state, start))) || [];
  if (!markup) return false;
  const least = envOf(state).mdx ? 0 : 4;
  const outside = (line: number): boolean => !state.isEmpty(line) && indentOf(state, line) < least;
  const closes = (line: number): boolean => {
    const text = lineAt(state, line);
    return text.startsWith(markup) && /^(`+|~+)$/.test(text);
  };
  const last = firstLine(start + 1, end, (line) => outside(line) || closes(line));
  state.line = last < end && !outside(last) ? last + 1 : last;
  const token = state.push("fence", "", 0);
  const content = state.getLines(start + 1, last, state.sCount[start] ?? 0, true);
  Object.assign(token, { map: [start, state.line], markup, info, content });
  return true;
};

export const indentedMdx: Rule = (state, start, end) => {
  if (!envOf(state).mdx || indentOf(state, start) < 4) return false;
  readBody(state, start, beforeFence(state, start, end), state.sCount[start] ?? 0);
  return true;
};

export const region: Rule = (state, start, end, silent) => {
  const text = lineAt(state, start);
  const found = REGIONS.find(({ open }) => open.test(text));
  if (!found || indentOf(state, start) >= 4) return false;
  if (silent) return true;
  const limit = beforeFence(state, start, end);
  const last = firstLine(
    start + 1,
    limit,
    (line) => leftContainer(state, line) || found.close.test(lineAt(state, line)),
  );
  const closed = last < limit && !leftContainer(state, last);
  return emit(state, found.type, start, closed ? last + 1 : last, !closed);
};

export const directive: Rule = (state, start, _end, silent) => {
  const text = lineAt(state, start);
  if (indentOf(state, start) >= 4 || text.length > 1000) return false;
  return (
    DIRECTIVES.some((pattern) => pattern.test(text)) && (silent || emit(state, "directive", start, start + 1))
  );
};

export const container: Rule = (state, start, end, silent) => {
  const text = lineAt(state, start);
  const found = CONTAINERS.find(({ open }) => open.test(text));
  if (!found || indentOf(state, start) >= 4) return false;
  if (silent) return true;
  state.push(found.type, "", 1).map = [start, start + 1];
  emit(state, "opening_line", start, start + 1);
  readBody(state, start + 1, end, (state.sCount[start] ?? 0) + 4);
  state.push(`${found.type}_close`, "", -1);
  return true;
};

/** A component's tag may span lines and hold expressions, which CommonMark's HTML may not. */
export const component: Rule = (state, start, end) => {
  if (!COMPONENT.test(lineAt(state, start))) return false;
  envOf(state).mdx = true;
  const ends = (line: number): boolean => state.isEmpty(line) || leftContainer(state, line);
  return emit(state, "html_block", start, firstLine(start + 1, beforeFence(state, start, end), ends));
};

/** Runs to a blank line that is followed by something other than the statement's own indented body. */
export const esm: Rule = (state, start, end) => {
  if (state.level > 0 || state.sCount[start] !== 0 || !ESM.test(lineAt(state, start))) return false;
  let open = 0;
  const last = firstLine(start, beforeFence(state, start, end), (line) => {
    const text = lineAt(state, line);
    open += text.split(/[{([]/).length - text.split(/[})\]]/).length;
    return !text && (open <= 0 || /^[^\s})\]]/.test(state.src.charAt(state.bMarks[line + 1] ?? 0)));
  });
  return emit(state, "esm", start, last);
};
