// CommonMark reads four spaces as code. Inside a wrapper, authors indent for looks.
import { closesComponent } from "./mdx.js";
import { envOf, firstLine, indentOf, lineAt, type Rule } from "./rule.js";

/** A definition's body may start with a fence, right after its colon. */
export const FENCE = /^(:[ \t]+)?(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;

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
