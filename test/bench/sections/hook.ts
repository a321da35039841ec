import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { folder } from "../../support/folder.js";
import { commitAll } from "../../support/git.js";
import { article, articles } from "../generated.js";
import { ensure, measureScript, medians } from "../measure.js";
import { met, NO_TARGET, percent, seconds, table, times, whole } from "../print.js";

const PAGES = 2000;
const BYTES = 5000;
const ROUNDS = 5;
const HOOK = ["review", "--staged", "--no-model", "--fail-on", "warning"];
const CHANGED = "docs/0/page-1.md";

export async function hook() {
  const pages = Object.entries(articles(PAGES, BYTES)).map(([path, text], n) => {
    const next = (n + 1) % PAGES;
    return [path, `${text}\nGo on to [the next](/${Math.floor(next / 100)}/page-${next}#part-1).\n`];
  });
  const files = { ...Object.fromEntries(pages), "docs/.vitepress/config.js": "export default {};\n" };
  const site = folder(files);
  const git = commitAll(site);
  const lone = folder({ "page.md": article("Guide", BYTES) });

  const review = (args: string[], cwd: string, expected: string) => async () => {
    const run = await measureScript("cli.js", args, cwd);
    ensure(run.stdout.includes(expected), `Expected "${expected}": ${(run.stdout + run.stderr).slice(-500)}`);
    return run;
  };
  const committing = (text: string, expected: string) => () => {
    writeFileSync(join(site, CHANGED), text);
    git("add", CHANGED);
    writeFileSync(join(site, CHANGED), files[CHANGED]);
    return review(HOOK, site, expected)();
  };
  const linking = (target: string) => `${files[CHANGED]}\nSee [this](${target}).\n`;
  const contenders = {
    "`review` of a lone page": review(["review"], lone, "1 page reviewed · no findings"),
    "`review` of the whole site": review(["review"], site, `${PAGES} pages reviewed · no findings`),
    "The hook, one changed page": committing(linking("/7/page-700#part-2"), "1 page reviewed · no findings"),
    "The same, with a broken link": committing(linking("/7/pgae-700"), "1 finding"),
  };
  const used = await medians(ROUNDS, Object.values(contenders));
  const rows = Object.keys(contenders).map((name, n) => {
    const [ofLone, ofWhole] = [used[n].seconds / used[0].seconds, used[n].seconds / used[1].seconds];
    const target = n < 2 ? NO_TARGET : ["≤ 20%, < 3×", met(ofWhole <= 0.2 && ofLone < 3)];
    return [
      name,
      seconds(used[n].seconds),
      seconds(used[n].cpuSeconds),
      percent(ofWhole),
      times(ofLone),
      ...target,
    ];
  });
  return [
    `A VitePress site of ${whole(PAGES)} generated pages of ${BYTES / 1000} KB, with no key. The median of ${ROUNDS} runs.`,
    table(["Run", "Time", "CPU time", "Of the whole", "Of a lone page", "Target", "Met"], rows),
  ];
}
