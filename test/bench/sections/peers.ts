import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { folder } from "../../support/folder.js";
import type { Data } from "../data.js";
import { ensure, measureScript, medians, sum, type Used } from "../measure.js";
import { megabytes, met, NO_TARGET, seconds, table, times, whole } from "../print.js";

const VERSIONS = { "remark-cli": "12.0.1", "remark-validate-links": "13.1.0", "markdownlint-cli2": "0.24.2" };
const ROUNDS = 3;
const TARGET = 3;

export async function peers({ pages }: Data) {
  const home = folder({
    "package.json": JSON.stringify({ private: true, dependencies: VERSIONS }),
    ...Object.fromEntries(Object.entries(pages).map(([path, bytes]) => [`pages/${path}`, bytes])),
  });
  const installed = process.env.DOCMEND_BENCH_PEERS;
  const install = ["install", "--ignore-scripts", "--no-audit", "--no-fund"];
  if (installed) symlinkSync(resolve(installed, "node_modules"), join(home, "node_modules"));
  else execFileSync("npm", install, { cwd: home, stdio: "pipe" });
  const site = process.env.DOCMEND_BENCH_SITE;
  // The other tools would run a configuration that they find in a hidden file or in `package.json`.
  const isData = (path: string) =>
    path === site || !/^\.|^package\.json$|^node_modules$/.test(basename(path));
  if (site) cpSync(site, join(home, "site"), { recursive: true, filter: isData });
  return [
    `The median of ${ROUNDS} runs. The tools check different things: remark and lychee check links, and markdownlint style.`,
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
    const { bin, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    ensure(version === VERSIONS[name], `${name} is ${version}, not ${VERSIONS[name]}.`);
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
  const lycheeVersion = spawnSync("lychee", ["--version"], { encoding: "utf8" }).stdout?.trim();
  const [docmend, remark, markdownlint, lychee] = await medians(ROUNDS, [
    tool("cli.js", ["review"], (output) => Number(/(\d+) pages/.exec(output)?.[1])),
    tool(
      binOf("remark-cli"),
      remarkArgs,
      (output) => output.match(/^\S.*\.mdx?(: no issues found)?$/gm)?.length ?? 0,
    ),
    tool(binOf("markdownlint-cli2"), ["**/*.{md,mdx}"], (output) =>
      Number(/Linting: (\d+)/.exec(output)?.[1]),
    ),
    ...(lycheeVersion ? [async () => runLychee(cwd, paths)] : []),
  ]);

  const figures = (used: Used) => [
    seconds(used.seconds),
    times(used.seconds / docmend.seconds),
    ...(Number.isNaN(used.peakMb) ? ["", ""] : [seconds(used.cpuSeconds), megabytes(used.peakMb)]),
  ];
  const named = (name: keyof typeof VERSIONS) => `${name} ${VERSIONS[name]}`;
  const rival = (name: string, used: Used) => [
    name,
    ...figures(used),
    `≥ ${TARGET}×`,
    met(docmend.seconds * TARGET <= used.seconds),
  ];
  const kilobytes = whole(sum(paths.map((path) => readFileSync(join(cwd, path)).length)) / 1000);
  return [
    `${whole(paths.length)} ${what}, ${kilobytes} KB.`,
    table(
      ["Tool", "Time", "Of docmend's time", "CPU time", "Peak memory", "Target", "Met"],
      [
        ["`docmend review`, no key", ...figures(docmend), "", ""],
        rival(`${named("remark-cli")} with ${named("remark-validate-links")}`, remark),
        rival(named("markdownlint-cli2"), markdownlint),
        lychee
          ? [`${lycheeVersion}, \`--offline --include-fragments\``, ...figures(lychee), ...NO_TARGET]
          : ["lychee is not on the path", "", "", "", "", ...NO_TARGET],
      ],
    ),
  ];
}

/** It is no Node program, so only its time is measured. */
function runLychee(cwd: string, paths: string[]): Used {
  const options = [
    "--offline",
    "--include-fragments",
    "--no-progress",
    "--root-dir",
    cwd,
    "--format",
    "json",
  ];
  const started = performance.now();
  const run = spawnSync("lychee", [...options, "--", ...paths], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - started) / 1000;
  ensure(/"total": [1-9]/.test(run.stdout), `lychee found no links: ${run.stderr.slice(-500)}`);
  return { seconds, cpuSeconds: NaN, peakMb: NaN };
}
