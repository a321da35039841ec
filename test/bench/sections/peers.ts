import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folder } from "../../support/folder.js";
import type { Data } from "../data.js";
import { ensure, measureScript, medians, sum } from "../measure.js";
import { megabytes, met, NO_TARGET, seconds, table, times, whole } from "../print.js";

const VERSIONS = { "remark-cli": "12.0.1", "remark-validate-links": "13.1.0", "markdownlint-cli2": "0.24.2" };
const ROUNDS = 5;

export async function peers({ pages }: Data) {
  const count = Object.keys(pages).length;
  const home = folder({
    "package.json": JSON.stringify({ private: true, dependencies: VERSIONS }),
    ...Object.fromEntries(Object.entries(pages).map(([path, bytes]) => [`pages/${path}`, bytes])),
  });
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund"], {
    cwd: home,
    stdio: "pipe",
  });

  function binOf(name: string) {
    const root = join(home, "node_modules", name);
    const { bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    return join(root, Object.values<string>(bin)[0]);
  }

  /** `read` finds in a tool's output how many pages it read. */
  const tool = (script: string, args: string[], read: (output: string) => number) => async () => {
    const run = await measureScript(script, args, join(home, "pages"));
    const output = run.stdout + run.stderr;
    ensure(read(output) === count, `${script} read ${read(output)} of ${count} pages: ${output.slice(-500)}`);
    return run;
  };

  const remarkArgs = [
    ".",
    "--ext",
    "md,mdx",
    "--no-color",
    "--use",
    "remark-validate-links=repository:false",
  ];
  const [docmend, remark, markdownlint] = await medians(ROUNDS, [
    tool("cli.js", ["review"], (output) => Number(/(\d+) pages/.exec(output)?.[1])),
    tool(
      binOf("remark-cli"),
      remarkArgs,
      (output) => output.match(/^\S.*\.mdx?(: no issues found)?$/gm)?.length ?? 0,
    ),
    tool(binOf("markdownlint-cli2"), ["**/*.{md,mdx}"], (output) =>
      Number(/Linting: (\d+)/.exec(output)?.[1]),
    ),
  ]);

  const named = (name: keyof typeof VERSIONS) => `${name} ${VERSIONS[name]}`;
  const figures = (used: typeof docmend) => [
    seconds(used.seconds),
    times(used.seconds / docmend.seconds),
    megabytes(used.peakMb),
  ];
  const kilobytes = whole(sum(Object.values(pages).map(({ length }) => length)) / 1000);
  return [
    `${count} real pages, ${kilobytes} KB, the median of ${ROUNDS} runs. The tools check different things: remark checks links, and markdownlint style.`,
    table(
      ["Tool", "Time", "Of docmend's time", "Peak memory", "Target", "Met"],
      [
        ["`docmend review`, no key", ...figures(docmend), "", ""],
        [
          `${named("remark-cli")} with ${named("remark-validate-links")}`,
          ...figures(remark),
          "docmend is faster",
          met(docmend.seconds < remark.seconds),
        ],
        [named("markdownlint-cli2"), ...figures(markdownlint), ...NO_TARGET],
      ],
    ),
  ];
}
