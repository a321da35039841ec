import type { Data } from "../data.js";
import { articles } from "../generated.js";
import { ensure, sum } from "../measure.js";
import { megabytes, met, seconds, table, whole } from "../print.js";
import { editing, oneFix } from "../reviewers.js";
import { NO_LIMITS, onStage } from "../stage.js";

const PAGES = 100;
const TARGET_MB = 300;

export const memory = (data?: Data) =>
  onStage(
    { config: { max_cost: NO_LIMITS.max_cost }, script: editing(oneFix) },
    async ({ github, review }) => {
      const pages = Object.entries(data?.pages ?? articles(PAGES))
        .sort(([, a], [, b]) => b.length - a.length)
        .slice(0, PAGES);
      const idle = await review(github.openPull({ files: { "a.js": "run();\n" } }));
      const add = () => review(github.openPull({ files: Object.fromEntries(pages) }));
      // The peak depends on when garbage is collected, and varies widely.
      const runs = [await add(), await add(), await add()].sort((a, b) => b.peakMb - a.peakMb);
      const [run] = runs;
      const scored = run.report.files.filter(({ average_score }) => average_score !== null).length;
      ensure(scored === pages.length, `Models read only ${scored} of ${pages.length} pages.`);

      const kilobytes = whole(sum(pages.map(([, page]) => page.length)) / 1000);
      const row = [
        `${pages.length} ${data ? "real" : "generated"} pages, ${kilobytes} KB, ${run.calls.length} model calls`,
        seconds(run.cpuSeconds),
        megabytes(run.peakMb),
        megabytes(idle.peakMb),
        `< ${TARGET_MB} MB`,
        met(run.peakMb < TARGET_MB),
      ];
      return [
        "The action on a pull request that adds every page whole, with a fix on each and `max_cost` lifted. Of three runs, the one with the highest peak.",
        table(
          ["Pull request", "CPU time", "Peak memory", "With no Markdown changed", "Target", "Met"],
          [row],
        ),
      ];
    },
  );
