// Which job an event starts and what its token may do, read from workflow files. GitHub's own library judges each `if`.
import { readdirSync, readFileSync } from "node:fs";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { parse } from "yaml";
import type { GitHubEvent } from "./events.js";
import type { Permissions } from "./records.js";

const DEFAULT_TYPES = { pull_request: ["opened", "synchronize", "reopened"] };

/** The workflows in a folder of this project, by the paths that they have once installed. */
export function workflowsIn(folder: string): Record<string, string> {
  const url = new URL(`../../../${folder}/`, import.meta.url);
  return Object.fromEntries(
    readdirSync(url).map((name) => [`.github/workflows/${name}`, readFileSync(new URL(name, url), "utf8")]),
  );
}

export const SHIPPED = workflowsIn("examples/workflows");

function holds(condition: string, { name, payload }: GitHubEvent, repository: string) {
  const github = { event_name: name, event: payload, repository };
  const expression = new Parser(new Lexer(`!!(${condition})`).lex().tokens, ["github"], []).parse();
  const context = JSON.parse(JSON.stringify({ github }), data.reviver);
  return new Evaluator(expression, context).evaluate().coerceString() === "true";
}

export function jobsOf(workflows: Record<string, string>, repository: string) {
  const jobs = Object.values(workflows).flatMap((text) => {
    const { on, permissions, jobs } = parse(text);
    return Object.values<object>(jobs).map((job) => ({ on, permissions, if: "true", ...job }));
  });
  // The manual has people put pull_request_target in the place of pull_request.
  const listening = (name: string) => jobs.filter(({ on }) => name.replace(/_target$/, "") in on);

  return {
    starts: (event: GitHubEvent) =>
      listening(event.name).some((job) => {
        const types = job.on[event.name]?.types ?? DEFAULT_TYPES[event.name];
        return (
          event.name in job.on &&
          (types?.includes(event.payload.action) ?? true) &&
          holds(job.if, event, repository)
        );
      }),
    /** None for an event that no workflow listens for. */
    permissionsFor: ({ name }: GitHubEvent): Permissions => listening(name)[0]?.permissions ?? {},
  };
}
