import { folder } from "../../support/folder.js";
import { fill, prose } from "../generated.js";
import { ensure, measureScript, medians, succeeded } from "../measure.js";
import { megabytes, met, seconds, table, times, whole } from "../print.js";

const SIZES = [200_000, 2_000_000];
const ROUNDS = 3;
const TARGET = 12;

const TOP = "# Installation\n\n";
/** One link in ten is a near miss, which gets a fix. */
const link = (n: number) =>
  `[link ${n}](${n % 10 === 0 ? "#instalation" : ["#installation", "other.md#other"][n % 2]})`;

const SHAPES: Record<string, (bytes: number) => string> = {
  Prose: (bytes) => fill(bytes, (n) => `${n % 5 ? "" : `## Part ${n}\n\n`}${prose(n)} See ${link(n)}.\n\n`),
  "Short lists": (bytes) => fill(bytes, (n) => `List ${n}:\n\n- one\n- ${link(n)}\n\n`),
  "One table": (bytes) =>
    `| Name | Use | More |\n| --- | --- | --- |\n${fill(bytes, (n) => `| \`key${n}\` | Sets a limit. | ${link(n)} |\n`)}`,
};

const folderWith = (body: string) => folder({ "page.md": TOP + body, "other.md": "# Other\n" });
const review = (cwd: string, ...args: string[]) =>
  measureScript("cli.js", ["review", "page.md", ...args], cwd).then(succeeded);

/** Counts the fixes, and makes sure that there is one for every fault. */
async function fixesIn(body: string) {
  const [{ patches }] = JSON.parse((await review(folderWith(body), "--format", "json")).stdout).files;
  const count = (text: string, target: string) => text.split(`(${target})`).length - 1;
  const patched = Object.values(patches).join("\n");
  const faults = count(body, "#instalation");
  const mended = patched.match(/\[link \d*0\]\(#installation\)/g)?.length ?? 0;
  ensure(mended === faults, `Only ${mended} of ${faults} links were fixed.`);
  return mended;
}

export async function growth() {
  const rows: string[][] = [];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const bodies = SIZES.map(shape);
    const fixes = [await fixesIn(bodies[0]), await fixesIn(bodies[1])];
    const folders = ["", ...bodies].map(folderWith);
    const used = await medians(
      ROUNDS,
      folders.map((cwd) => () => review(cwd)),
    );
    for (const [label, key, print] of [
      ["CPU time", "cpuSeconds", seconds],
      ["Peak memory", "peakMb", megabytes],
    ] as const) {
      const [idle, small, large] = used.map((each) => each[key]);
      const [raw, net] = [large / small, (large - idle) / (small - idle)];
      const page = `${name}, ${fixes.map(whole).join(" and ")} fixes`;
      const figures = [...[idle, small, large].map(print), times(raw), times(net)];
      rows.push([page, label, ...figures, `≤ ${TARGET}×`, met(raw <= TARGET && net > 0 && net <= TARGET)]);
    }
  }
  return [
    `\`docmend review\` with no key on a page and on one ten times its size, the median of ${ROUNDS} runs. Start-up is the same command on a page of one line.`,
    table(["Page", "Measure", "Start-up", "200 KB", "2 MB", "Raw", "Net of start-up", "Target", "Met"], rows),
  ];
}
