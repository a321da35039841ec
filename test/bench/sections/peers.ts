import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { folder } from "../../support/folder.js";
import type { Data } from "../data.js";
import { ensure, measureScript, medians, sum, type Used } from "../measure.js";
import { megabytes, met, seconds, table, times, whole } from "../print.js";

const VERSIONS = { "remark-cli": "12.0.1", "remark-validate-links": "13.1.0", "markdownlint-cli2": "0.24.2" };
const ROUNDS = 5;

export async function peers({ pages }: Data) {
  const home = folder({
    "package.json": JSON.stringify({ private: true, dependencies: VERSIONS }),
    ...Object.fromEntries(Object.entries(pages).map(([path, bytes]) => [`pages/${path}`, bytes])),
  });
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund"], {
    cwd: home,
    stdio: "pipe",
  });
  const site = process.env.DOCMEND_BENCH_SITE;
  // The other tools would run a configuration that they find in a hidden file or in `package.json`.
  const isData = (path: string) =>
    path === site || !/^\.|^package\.json$|^node_modules$/.test(basename(path));
  if (site) cpSync(site, join(home, "site"), { recursive: true, filter: isData });
  return [
    `The median of ${ROUNDS} runs. The tools check different things: remark checks links, and markdownlint style.`,
    ...(await race(home, "pages", "real pages")),
    ...(site
      ? await race(home, "site", `pages of ${basename(site)}`)
      : ["A whole site is measured too if `DOCMEND_BENCH_SITE` names its folder."]),
  ];
}

async function race(home: string, name: string, what: string) {
  const cwd = join(home, name);
  const paths = readdirSync(cwd, { recursive: true, encoding: "utf8" }).filter((path) =>
    /\.mdx?$/.test(path),
  );

  function binOf(name: string) {
    const root = join(home, "node_modules", name);
    const { bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    return join(root, Object.values<string>(bin)[0]);
  }

  /** `read` finds in a tool's output how many pages it read. docmend leaves out a few, such as changelogs. */
  const tool = (script: string, args: string[], read: (output: string) => number) => async () => {
    const run = await measureScript(script, args, cwd);
    const output = run.stdout + run.stderr;
    const fault = `${script} read ${read(output)} of ${paths.length} pages: ${output.slice(-500)}`;
    ensure(read(output) >= paths.length * 0.995, fault);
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

  const figures = (used: Used) => [
    seconds(used.seconds),
    times(used.seconds / docmend.seconds),
    megabytes(used.peakMb),
  ];
  const named = (name: keyof typeof VERSIONS) => `${name} ${VERSIONS[name]}`;
  const rival = (name: string, used: Used) => [
    name,
    ...figures(used),
    "docmend is faster",
    met(docmend.seconds < used.seconds),
  ];
  const kilobytes = whole(sum(paths.map((path) => readFileSync(join(cwd, path)).length)) / 1000);
  return [
    `${whole(paths.length)} ${what}, ${kilobytes} KB.`,
    table(
      ["Tool", "Time", "Of docmend's time", "Peak memory", "Target", "Met"],
      [
        ["`docmend review`, no key", ...figures(docmend), "", ""],
        rival(`${named("remark-cli")} with ${named("remark-validate-links")}`, remark),
        rival(named("markdownlint-cli2"), markdownlint),
      ],
    ),
  ];
}
