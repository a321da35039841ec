// Reads a command out of a comment, forgiving what it safely can.
import { closest, distance } from "fastest-levenshtein";
import { ifReadable } from "../../document/calls.js";
import { indexPage } from "../../document/index-page.js";
import { SETS, type FixSet } from "../../fixes/fix.js";
import { FINDING_ID } from "../../memory/finding.js";
import { hasMarker } from "../../memory/marker.js";
import { code } from "../../report/prose.js";

/** Each command, and the words that people who know other bots type for it. */
const SYNONYMS = {
  review: ["rereview", "rerun", "run", "retry", "check", "recheck"],
  apply: ["accept", "commit", "fix"],
  reject: ["ignore", "dismiss", "skip", "decline", "resolve", "wontfix", "no"],
  revise: ["rewrite", "reword", "rephrase", "change", "edit"],
  update: ["draft", "document", "docs", "write", "sync"],
  forget: ["unlearn", "unreject"],
  ask: ["why", "explain", "question"],
  help: ["commands", "usage"],
};
const MAX_TEXT = 2000;

export type Command =
  | { name: "review" }
  | { name: "help" }
  | { name: "update"; wish: string }
  /** With `all` for its ids, `apply` takes the fixes of `sets`. */
  | { name: "apply" | "reject"; ids: string[] | "all"; sets?: FixSet[]; reason?: string }
  | { name: "forget"; id: string }
  | { name: "revise"; ids: string[]; wish: string }
  | { name: "ask"; ids: string[]; question: string }
  /** `reply` is Markdown that says what to type instead. */
  | { name: "mistake"; reply: string };

/** What follows `/docmend` at the start of a line of the comment's own prose: not in a quotation, code or HTML. */
export function commandText(body: string): string | null {
  if (!/\/docmend/i.test(body) || hasMarker(body)) return null;
  const blocks = ifReadable(() => indexPage("comment.md", body).blocks) ?? [];
  for (const [n, { kind, text, wrapped }] of blocks.entries()) {
    if (kind !== "paragraph" || wrapped) continue;
    const outsideCode = text.replace(/(`+)[^]*?\1|<!--[^]*?-->/g, (span) => "_".repeat(span.length));
    const found = /^ {0,3}\/docmend(?=\s|$)/im.exec(outsideCode);
    if (!found) continue;
    const below = blocks.slice(n + 1).map((block) => block.text);
    return [text.slice(found.index + found[0].length), ...below].join("\n\n");
  }
  return null;
}

/** `inThread` holds the ids of the findings in whose thread the command stands. */
export function parseCommand(text: string, inThread: string[]): Command {
  const [line = "", ...below] = text.split("\n");
  const [given = "help", ...words] = line.split(/\s+/).filter(Boolean);
  const name = given.toLowerCase().replace(/[.!]$/, "");
  const bare = (word: string): string => word.toLowerCase().replace(/[`#.:]/g, "");
  const textFrom = (word: number): string =>
    [words.slice(word).join(" "), ...below].join("\n").trim().slice(0, MAX_TEXT);
  const mistake = (reply: string): Command => ({ name: "mistake", reply });

  if (name === "review" || name === "help") return { name };
  if (name === "update") return { name, wish: textFrom(0) };
  if (name === "forget") {
    const id = bare(words[0] ?? "");
    return FINDING_ID.test(id)
      ? { name, id }
      : mistake("Say which: `/docmend forget ID`, with an ID from the dashboard.");
  }
  // In `reject all but 4f2a9`, what follows is no reason.
  const isException = /^(but|except|save|besides|apart|other|drafts|translations)$/.test(
    bare(words[1] ?? ""),
  );
  if (name === "reject" && bare(words[0] ?? "").replace(/,$/, "") === "all" && !isException) {
    return { name, ids: "all", reason: textFrom(1) };
  }
  if (name === "apply" || name === "reject") {
    const targets = words.join(",").split(",").map(bare).filter(Boolean);
    const sets = SETS.filter((set) => targets.includes(set) && name === "apply");
    if (sets.length > 0 && sets.length === targets.length) return { name, ids: "all", sets };
    const other = targets.find((word) => !FINDING_ID.test(word));
    const ids = [...new Set(other === undefined ? targets : targets.slice(0, targets.indexOf(other)))];
    // A reason may follow a rejection. Nothing is committed on a guess.
    const understood = other === undefined || (name === "reject" && !SETS.some((set) => set === other));
    // In a thread that reason may start with a word that looks like an id, such as "added".
    const isReason = inThread.length > 0 && other !== undefined && !/\d/.test(ids.join());
    const afterIds = words.findIndex((word) =>
      bare(word)
        .split(",")
        .some((part) => part && !ids.includes(part)),
    );
    const reason = textFrom(afterIds < 0 ? words.length : afterIds);
    if (understood && ids.length > 0 && !isReason) return { name, ids, reason };
    if (understood && inThread.length > 0) return { name, ids: inThread, reason: textFrom(0) };
    const cause =
      other === undefined ? "Which findings?" : `${code(other.slice(0, 40))} is not a finding's ID.`;
    return mistake(
      `${cause} Use \`/docmend ${name} all\`, or \`/docmend ${name} ID\` with the ID shown with a finding.`,
    );
  }
  if (name === "revise" || name === "ask") {
    const first = bare(words[0] ?? "");
    // In a thread the text may well start with a word that looks like an id, such as "added".
    const named =
      FINDING_ID.test(first) &&
      (inThread.length === 0 || inThread.includes(first) || /\d.*[a-f]|[a-f].*\d/.test(first));
    const ids = named ? [first] : inThread;
    const said = textFrom(named ? 1 : 0);
    if (name === "ask" && said) return { name, ids, question: said };
    if (name === "ask") return mistake("Add your question: `/docmend ask ID <question>`.");
    if (ids.length > 0 && said) return { name, ids, wish: said };
    return mistake("Say which finding and what you want: `/docmend revise ID <wish>`.");
  }
  const meant = commandMeantBy(name);
  const advice = meant
    ? `Did you mean ${code(["/docmend", meant, ...words].join(" ").slice(0, 100))}?`
    : "See `/docmend help`.";
  return mistake(`${code(given.slice(0, 40))} is not a command. ${advice}`);
}

/** By meaning or by a slip of the keys: `ignore`, `ignroe` and `rejct` mean `reject`, and `merge` means nothing. */
function commandMeantBy(word: string): string | undefined {
  const known = Object.entries(SYNONYMS).map(([name, others]) => [name, ...others]);
  const nearest = closest(word, known.flat());
  const isNear = distance(word, nearest) <= Math.floor(nearest.length / 3);
  return isNear ? known.find((words) => words.includes(nearest))?.[0] : undefined;
}
