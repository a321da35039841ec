import type { Script } from "../../servers/openrouter.js";
import type { Change, Data } from "../data.js";
import { articles } from "../generated.js";
import { ensure, sum } from "../measure.js";
import { met, percent, table, whole } from "../print.js";
import { editing, oneFix } from "../reviewers.js";
import { characters, NO_LIMITS, onEachChange, onStage } from "../stage.js";

const CALLS_A_PAGE = 3;

/** Of two reviewers and the resolver, as they are sent. */
const promptCharacters = () =>
  onStage({ script: editing(oneFix) }, async ({ github, review }) => {
    const { calls } = await review(github.openPull({ files: articles(1) }));
    ensure(calls.length === CALLS_A_PAGE, `One page took ${calls.length} calls.`);
    return sum(calls.map(({ system }) => system.length));
  });

/** What each change sends on its first push, and over that and two more. */
const sent = (changes: Change[], script?: Script) =>
  onEachChange(changes, { config: NO_LIMITS, script }, async ({ github, model, review }, pull) => {
    const first = characters((await review(pull)).calls);
    github.push(pull, { "src/limit.js": "export const limit = 10;\n" });
    await review(pull);
    github.commit({ "src/other.js": "export const other = 1;\n" });
    github.rebase(pull);
    await review(pull);
    return { first, all: characters(model.requests) };
  });

export async function text({ changes }: Data) {
  const prompts = await promptCharacters();
  const baseline = (beside: number) =>
    changes.map(({ head }) =>
      sum(Object.values(head).map((page) => CALLS_A_PAGE * `${page}`.length + beside)),
    );
  const [clean, faulty] = [await sent(changes), await sent(changes, editing(oneFix))];
  const scenarios = [
    { name: "First push, nothing to fix", pushes: 1, sizes: clean.map(({ first }) => first) },
    { name: "Three pushes, nothing to fix", pushes: 3, sizes: clean.map(({ all }) => all) },
    { name: "Three pushes, a fix on every page", pushes: 3, sizes: faulty.map(({ all }) => all) },
  ];

  // Both targets come to the same size: what the baseline sends for one push.
  const rows = scenarios.flatMap(({ name, pushes, sizes }) =>
    Object.entries({ "same prompts": baseline(prompts), "bare pages": baseline(0) }).map(([kind, once]) => [
      name,
      whole(sum(sizes)),
      `${whole(pushes * sum(once))} (${kind})`,
      percent(sum(sizes) / (pushes * sum(once))),
      `≤ ${percent(1 / pushes)}`,
      met(sum(sizes) <= sum(once)),
      `${sizes.filter((size, n) => size <= once[n]).length} of ${changes.length}`,
    ]),
  );
  return [
    `Characters sent to models for ${changes.length} real pull requests, prompts and evidence included. The second push changes only code, and the third is a rebase. The baseline sends every changed page whole to two reviewers and the resolver at every push, with no evidence: either with docmend's prompts (${whole(prompts)} characters for the three) or as bare pages. The repositories hold only the changed pages, so the evidence has versions but no manifests.`,
    table(["Scenario", "docmend", "Baseline", "Share", "Target", "Met in total", "Met singly"], rows),
  ];
}
