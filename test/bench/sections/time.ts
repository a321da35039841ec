import { articles } from "../generated.js";
import { ensure } from "../measure.js";
import { met, seconds, table, times } from "../print.js";
import { editing, oneFix } from "../reviewers.js";
import { onStage } from "../stage.js";

const REPLY_SECONDS = 20;
const PAGES = 5;
const TARGET = 1.15;

export const time = () =>
  onStage({ script: editing(oneFix) }, async ({ github, model, review }) => {
    model.delayMs = REPLY_SECONDS * 1000;
    const pull = github.openPull({ files: articles(PAGES) });
    const run = await review(pull);
    ensure(github.threads(pull).length === PAGES, "Not every page got its suggestion.");

    const started = performance.now();
    for (const wanted of ["review", "resolution"]) {
      const answer = await fetch(`${model.url}/chat/completions`, {
        method: "POST",
        headers: { authorization: `Bearer ${model.key}`, "content-type": "application/json" },
        body: JSON.stringify(run.calls.find(({ name }) => name === wanted)!.body),
      });
      ensure((await answer.json()).choices, "The model server refused a call of the floor.");
    }
    const floor = (performance.now() - started) / 1000;

    const ratio = run.seconds / floor;
    const label = `${PAGES} pages, ${run.calls.length} model calls`;
    return [
      `Each model reply takes ${REPLY_SECONDS} s, and every page needs the resolver. The floor is one reviewer call and then one resolver call to the same server. GitHub answers at loopback speed.`,
      table(
        ["Pull request", "docmend", "Floor", "Ratio", "Target", "Met"],
        [[label, seconds(run.seconds), seconds(floor), times(ratio), `≤ ${TARGET}×`, met(ratio <= TARGET)]],
      ),
    ];
  });
