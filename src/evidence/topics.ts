import { codeSpans, isProse, isSample } from "../document/leaves.js";
import type { Page } from "../document/page.js";
import { technologiesOf, type Mention } from "./versions/technologies.js";

/** What the blocks under review talk about. Evidence is chosen by it. */
export interface Topics {
  mentions: Mention[];
  /** Every word, in lower case. */
  words: Set<string>;
  /** The names and paths in samples and inline code. */
  code: Set<string>;
  /** Names that are unlikely to turn up in unrelated code by chance. */
  identifiers: Set<string>;
  /** Package scripts that the blocks run. */
  scripts: Set<string>;
}

const RUNS_SCRIPT = /\b(?:(?:npm|pnpm|yarn|bun) run|npm(?= (?:test|start)\b)|pnpm|yarn) (\w[\w:-]*)/g;
const MANAGER_COMMAND = /^(?:add|install|i|create|dlx|exec|global|init|link|remove|run|update|upgrade)$/;

export function topicsOf(page: Page, blockIds: ReadonlySet<string>): Topics {
  const blocks = page.blocks.filter((block) => blockIds.has(block.id));
  const leaves = blocks.flatMap((block) => block.leaves);
  const spans = leaves.filter(isProse).flatMap((leaf) => codeSpans(leaf.content));
  const code = [...spans, ...leaves.filter(isSample).map((leaf) => leaf.content)].join("\n");
  const text = blocks.map((block) => block.text).join("\n");
  const singleNames = spans.flatMap((span) => /^[-.]{0,2}([\w-]{4,})(?:\(\))?$/.exec(span)?.[1] ?? []);
  const scripts = [...code.matchAll(RUNS_SCRIPT)].map(([, name = ""]) => name);
  return {
    mentions: technologiesOf({ ...page, blocks }),
    words: new Set([...pathsIn(text.toLowerCase()), ...spellingsIn(text.toLowerCase())]),
    code: new Set(pathsIn(code)),
    identifiers: new Set([
      ...singleNames.filter(
        (name) => !/^(?:true|false|null|none|undefined|string|number|boolean)$/i.test(name),
      ),
      ...spellingsIn(code).filter((name) => /[a-z][A-Z]|[a-zA-Z][_-][a-zA-Z]/.test(name)),
      ...(code.match(/(?<=\s--)[a-z]{3,}\b(?!-)/g) ?? []),
    ]),
    scripts: new Set(scripts.filter((name) => !MANAGER_COMMAND.test(name))),
  };
}

/** Unlike the names of code/words.ts, these are compared as they are spelled. */
export function spellingsIn(text: string): string[] {
  return text.match(/\w(?:[\w-]*\w)?/g) ?? [];
}

function pathsIn(text: string): string[] {
  return text.match(/@?\w(?:[\w./-]*\w)?/g) ?? [];
}
