import { folder } from "../../support/folder.js";
import { article, fill } from "../generated.js";
import { measureScript, succeeded } from "../measure.js";
import { megabytes, met, seconds, table, whole } from "../print.js";

const TARGET_SECONDS = 10;
const GIVE_UP_MS = 60_000;
const MB = 1_000_000;

const PAGES: [name: string, text: () => string, extension?: string][] = [
  ["Over the size limit", () => article("Large", 3 * MB)],
  ["Nested quotes", () => `${"> ".repeat(100_000)}deep\n`],
  ["Nested lists", () => fill(MB, (n) => `${"  ".repeat(n)}- item\n`)],
  ["Nested emphasis", () => `${"*a **a ".repeat(70_000)}b${" a** a*".repeat(70_000)}\n`],
  ["Open brackets", () => `${"[".repeat(MB)}\n`],
  ["Unclosed links", () => `${"[a](<b".repeat(MB / 5)}\n`],
  ["Backtick runs of every length", () => fill(MB, (n) => `a${"`".repeat(n + 1)}`)],
  ["Unclosed comments", () => `a ${"<!-- ".repeat(MB / 5)}\n`],
  ["Unclosed JSX", () => "<Tab a={\n\n".repeat(MB / 10), "mdx"],
  ["One heading, repeated", () => "# Same\n\n[a](#sane)\n\n".repeat(MB / 20)],
  ["Every link a different near miss", () => fill(MB, (n) => `# Topic ${n}\n\n[a](#topc-${n})\n\n`)],
];

async function review(files: Record<string, string>) {
  const cwd = folder({ ...files, "sound.md": article("Sound") });
  return measureScript("cli.js", ["review", "--format", "json"], cwd, AbortSignal.timeout(GIVE_UP_MS));
}

export async function pathological() {
  const alone = succeeded(await review({}));
  const rows: string[][] = [];
  for (const [name, make, extension = "md"] of PAGES) {
    const text = make();
    const run = await review({ [`page.${extension}`]: text });
    const [page, sound] = run.stdout.startsWith("{") && !run.killed ? JSON.parse(run.stdout).files : [];
    const ended = ["reviewed", "partial", "skipped"].includes(page?.status) && sound?.status === "reviewed";
    rows.push([
      name,
      `${whole(text.length / 1000)} KB`,
      page ? [page.status, page.reason].filter(Boolean).join(": ") : run.killed ? "killed" : "crashed",
      seconds(run.seconds),
      megabytes(run.peakMb),
      `≤ ${TARGET_SECONDS} s`,
      met(ended && run.seconds <= TARGET_SECONDS),
    ]);
  }
  return [
    `\`docmend review\` with no key must finish or refuse each page, and still review a sound page beside it. The sound page alone takes ${seconds(alone.seconds)} and ${megabytes(alone.peakMb)}.`,
    table(["Page", "Size", "Outcome", "Time", "Peak memory", "Target", "Met"], rows),
  ];
}
