import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { startOpenRouter } from "../../servers/openrouter.js";
import { runBundle } from "../../support/bundle.js";
import { folder } from "../../support/folder.js";
import { commitAll } from "../../support/git.js";
import { article } from "../generated.js";
import { ensure, measure, medians, succeeded } from "../measure.js";
import { megabytes, met, seconds, table, times } from "../print.js";

const range = (count: number) => Array.from({ length: count }, (_, n) => n);
const option = (file: number, n: number) => `valve${file}Limit${n}`;

/** 40 functions, in 240 lines. */
const source = (file: number) =>
  range(40)
    .map(
      (n) =>
        `export function open${n}(server) {\n  const ${option(file, n)} = 250;\n  server.log('request', 'step ${n}');\n  return server.listen('port', ${option(file, n)});\n}\n`,
    )
    .join("\n");

const page = (n: number) =>
  article(`Guide ${n}`, 5000) +
  range(10)
    .map((k) => `\n\`${option(n % 300, k * 4)}\` is 250.\n`)
    .join("");

const EDITS = {
  "The quotes are swapped": (text: string) => text.replaceAll("'", '"'),
  "Four defaults change in each": (text: string) => text.replace(/(Limit(?:0|12|24|36) = )250/g, "$1500"),
};

function repository(files: number, edit: (text: string) => string) {
  const cwd = folder({
    ...Object.fromEntries(range(400).map((n) => [`docs/page-${n}.md`, page(n)])),
    ...Object.fromEntries(range(300).map((n) => [`src/part-${n}.js`, source(n)])),
  });
  commitAll(cwd);
  for (const n of range(files)) writeFileSync(join(cwd, `src/part-${n}.js`), edit(source(n)));
  return cwd;
}

export async function changeSize() {
  const model = await startOpenRouter();
  const keys = { OPENROUTER_API_KEY: model.key, OPENROUTER_BASE_URL: model.url };
  const review = (cwd: string) => async () =>
    succeeded(
      await measure(({ env, node }) =>
        runBundle("cli.js", {
          node,
          env: { ...env, ...keys },
          args: ["review", "--since", "HEAD"],
          cwd,
          neededAddresses: ["OPENROUTER_BASE_URL"],
        }),
      ),
    );
  const rows = [];
  try {
    for (const [name, edit] of Object.entries(EDITS)) {
      const before = model.requests.length;
      const [few, many] = await medians(
        3,
        [30, 300].map((files) => review(repository(files, edit))),
      );
      const calls = (model.requests.length - before) / 6;
      ensure(calls === (name.includes("quotes") ? 0 : 2), `${name}: ${calls} model calls a run.`);
      const growth = many.cpuSeconds / few.cpuSeconds;
      rows.push([
        name,
        seconds(few.cpuSeconds),
        seconds(many.cpuSeconds),
        megabytes(many.peakMb),
        times(growth),
        met(growth <= 3),
      ]);
    }
  } finally {
    await model.close();
  }
  return [
    "CPU time of `review --since` beside 400 pages, the median of 3 runs. The aim is at most 3 times.",
    table(["Change", "30 files", "300 files", "Peak memory", "Growth", "Met"], rows),
  ];
}
