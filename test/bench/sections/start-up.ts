import { join } from "node:path";
import { folder } from "../../support/folder.js";
import { article } from "../generated.js";
import { measureScript, medians, succeeded } from "../measure.js";
import { megabytes, seconds, table } from "../print.js";
import { onStage } from "../stage.js";

const ROUNDS = 9;

export const startUp = () =>
  onStage({}, async ({ github, review }) => {
    const cwd = folder({ "empty.mjs": "", "page.md": article("Guide") });
    const pull = github.openPull({ files: { "a.js": "run();\n" } });
    const contenders = {
      "An empty Node process": () => measureScript(join(cwd, "empty.mjs"), [], cwd).then(succeeded),
      "`docmend --help`": () => measureScript("cli.js", ["--help"], cwd).then(succeeded),
      "`docmend review`, one page, no key": () => measureScript("cli.js", ["review"], cwd).then(succeeded),
      "The action, no Markdown changed": () => review(pull),
    };
    const used = await medians(ROUNDS, Object.values(contenders));
    const rows = Object.keys(contenders).map((name, n) => [
      name,
      seconds(used[n].seconds),
      seconds(used[n].seconds - used[0].seconds),
      megabytes(used[n].peakMb),
    ]);
    return [
      `From start to exit, the median of ${ROUNDS} runs. There is no target.`,
      table(["Process", "Time", "Over an empty process", "Peak memory"], rows),
    ];
  });
