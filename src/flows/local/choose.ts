import { showFinding, type Style } from "../../report/terminal.js";
import type { Finding, PageResult } from "../../review/result.js";
import type { Terminal } from "./ports.js";

const ANSWERS = { y: "yes", n: "no", a: "all", q: "quit" };

/** Asks about each patch in turn. Quitting keeps what was accepted so far. */
export async function choose(
  terminal: Terminal,
  results: readonly PageResult[],
  style: Style,
): Promise<{ accepted: Set<Finding>; shown: Set<Finding> }> {
  const offers = results.flatMap((result) =>
    result.findings.filter(({ patch }) => patch !== null).map((finding) => ({ result, finding })),
  );
  const [accepted, shown] = [new Set<Finding>(), new Set<Finding>()];
  let answer = "";
  for (const [n, { result, finding }] of offers.entries()) {
    if (answer !== "all") {
      terminal.say(`\n${showFinding(result, finding, style)}`);
      shown.add(finding);
      answer = await askOnce(
        terminal,
        `(${n + 1}/${offers.length}) Apply? [y]es, [n]o, [a]ll the rest, [q]uit: `,
      );
    }
    if (answer === "quit") break;
    if (answer !== "no") accepted.add(finding);
  }
  if (offers.length > 0) terminal.say("");
  return { accepted, shown };
}

async function askOnce(terminal: Terminal, question: string): Promise<string> {
  const typed = ((await terminal.ask(question)) ?? "q").trim().toLowerCase();
  const answer = Object.entries(ANSWERS).find((spellings) => spellings.includes(typed));
  return answer?.[1] ?? askOnce(terminal, question);
}
