import type { Fix } from "../../fixes/fix.js";
import { showFinding, type Style } from "../../report/terminal.js";
import { fixesOf, type Finding, type PageResult } from "../../review/result.js";
import type { Terminal } from "./ports.js";

const ANSWERS = { y: "yes", n: "no", a: "all", q: "quit" };

/** Asks about each fix in turn. Quitting keeps what was accepted so far. */
export async function choose(
  terminal: Terminal,
  results: readonly PageResult[],
  style: Style,
): Promise<{ accepted: Set<Fix>; shown: Set<Finding> }> {
  const findings = results.flatMap((result) => result.findings);
  const offers = fixesOf(findings);
  const [accepted, shown] = [new Set<Fix>(), new Set<Finding>()];
  let answer = "";
  for (const [n, fix] of offers.entries()) {
    if (answer !== "all") {
      for (const finding of findings.filter((one) => one.fix === fix)) {
        terminal.say(`\n${showFinding(finding, style)}`);
        shown.add(finding);
      }
      answer = await askOnce(
        terminal,
        `(${n + 1}/${offers.length}) Apply? [y]es, [n]o, [a]ll the rest, [q]uit: `,
      );
    }
    if (answer === "quit") break;
    if (answer !== "no") accepted.add(fix);
  }
  if (offers.length > 0) terminal.say("");
  return { accepted, shown };
}

async function askOnce(terminal: Terminal, question: string): Promise<string> {
  const typed = ((await terminal.ask(question)) ?? "q").trim().toLowerCase();
  const answer = Object.entries(ANSWERS).find((spellings) => spellings.includes(typed));
  return answer?.[1] ?? askOnce(terminal, question);
}
