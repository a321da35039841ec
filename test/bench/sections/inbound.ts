import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { commitAll } from "../../support/git.js";
import { folder } from "../../support/folder.js";
import { articles } from "../generated.js";
import { ensure, measureScript, succeeded } from "../measure.js";
import { megabytes, seconds, table, whole } from "../print.js";
import { onStage } from "../stage.js";

const target = (title: string) => `# Setup\n\n## ${title}\n\nRun the installer.\n`;

/** Pages of 5 KB, of which one in ten links to the heading. */
const site = (size: number) => ({
  ...Object.fromEntries(
    Object.entries(articles(size, 5000)).map(([path, text], n) => [
      path,
      n % 10 ? text : `${text}\nSee [how](../setup.md#first-steps).\n`,
    ]),
  ),
  "docs/setup.md": target("First steps"),
});

function inAction(size: number, archive = {}) {
  return onStage({ files: site(size) }, async ({ github, review }) => {
    github.settings.archive = archive;
    const run = await review(github.openPull({ files: { "docs/setup.md": target("Getting started") } }));
    return { ...run, found: Number(run.outputs.suggestions), requests: run.requests.length };
  });
}

async function locally(size: number) {
  const cwd = folder(site(size));
  commitAll(cwd);
  writeFileSync(join(cwd, "docs/setup.md"), target("Getting started"));
  const run = succeeded(
    await measureScript("cli.js", ["review", "--since", "HEAD", "--format", "json"], cwd),
  );
  return {
    ...run,
    found: JSON.parse(run.stdout).files.flatMap(({ findings }) => findings).length,
    requests: "",
  };
}

export async function inbound() {
  const cases = [
    ["The action", 3000, inAction],
    ["The action, the archive omits the docs", 3000, (size) => inAction(size, { omit: "docs/" })],
    ["The action", 30_000, inAction],
    ["`review --since`", 3000, locally],
    ["`review --since`", 30_000, locally],
  ] as const;
  const rows = [];
  for (const [name, size, measure] of cases) {
    const run = await measure(size);
    ensure(run.found === size / 10, `${name} found ${run.found} of ${size / 10} links.`);
    rows.push([
      name,
      whole(size),
      whole(run.found),
      seconds(run.seconds),
      run.requests,
      megabytes(run.peakMb),
    ]);
  }
  return [
    "A heading is renamed that one page in ten links to. The aim for 3,000 pages is 5 s over start-up, 60 requests and 400 MB.",
    table(["Run", "Pages", "Links found", "Time", "Requests", "Peak memory"], rows),
  ];
}
