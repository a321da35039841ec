import { CATALOGUE, MODELS } from "../../../src/config/catalogue.js";
import type { ModelRequest } from "../../servers/openrouter.js";
import type { Data } from "../data.js";
import { ensure, median, sum } from "../measure.js";
import { table, whole } from "../print.js";
import { editing, oneFix } from "../reviewers.js";
import { characters, NO_LIMITS, onEachChange, onStage } from "../stage.js";

/** List prices of December 2026, in dollars for a million tokens in and out. */
const PRICES = { opus: [4, 20], sonnet: [2, 10], haiku: [0.1, 0.5] };
const CHARACTERS_A_TOKEN = 3.5;
const OUTPUT_TOKENS = 1500;

function dollars(call: ModelRequest) {
  const [, [input, output]] = Object.entries(PRICES).find(([family]) => MODELS[family] === call.model)!;
  return ((characters([call]) / CHARACTERS_A_TOKEN) * input + OUTPUT_TOKENS * output) / 1e6;
}

function row(name: string, metrics: number, runs: ModelRequest[][]) {
  const middle = (of: (calls: ModelRequest[]) => number) => median(runs.map(of));
  const estimate = (wanted: (call: ModelRequest) => boolean) =>
    `$${middle((calls) => sum(calls.filter(wanted).map(dollars))).toFixed(2)}`;
  return [
    name,
    metrics,
    middle((calls) => calls.length),
    whole(middle(characters)),
    estimate((call) => call.name === "review"),
    estimate(() => true),
  ];
}

export async function cost({ changes, pages }: Data) {
  const bySize = Object.entries(pages).sort(([, a], [, b]) => a.length - b.length);
  const [path, bytes] = bySize[Math.floor(bySize.length / 2)];
  const rows: (string | number)[][] = [];
  for (const metrics of [CATALOGUE.filter(({ enabled }) => enabled), CATALOGUE]) {
    const options = {
      config: { ...NO_LIMITS, metrics: metrics.map(({ id }) => ({ id })) },
      script: editing(oneFix),
    };
    const pulls = await onEachChange(
      changes,
      options,
      async ({ review }, pull) => (await review(pull)).calls,
    );
    const { calls } = await onStage({ ...options, files: { [path]: bytes } }, ({ github, run }) => {
      github.openIssue({ title: "A step fails", body: `The second step of ${path} fails for me.` });
      return run(github.events.schedule());
    });
    ensure(calls.length > metrics.length, `The article took only ${calls.length} calls.`);
    rows.push(
      row(`The median of ${changes.length} pull requests`, metrics.length, pulls),
      row(`The median article, ${whole(bytes.length / 1000)} KB`, metrics.length, [calls]),
    );
  }
  const prices = Object.entries(PRICES).map(
    ([family, [input, output]]) => `${family} $${input} and $${output}`,
  );
  return [
    `These are estimates: no real model ran. Request sizes are measured. The rest is assumed: ${CHARACTERS_A_TOKEN} characters a token, ${whole(OUTPUT_TOKENS)} output tokens a call with its reasoning, no caching, and list prices for a million tokens in and out (${prices.join(", ")}). The resolver runs only for a page with something to fix. A pull request has no reader feedback, so that metric makes no call there.`,
    table(
      [
        "Review",
        "Metrics",
        "Calls",
        "Characters",
        "Estimate, no resolver",
        "Estimate, resolver on every page",
      ],
      rows,
    ),
  ];
}
