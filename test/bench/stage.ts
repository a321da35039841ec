import type { GitHubEvent } from "../servers/github/events.js";
import type { Files } from "../servers/github/git.js";
import { startGitHub } from "../servers/github/server.js";
import { startOpenRouter, type ModelRequest, type Script } from "../servers/openrouter.js";
import { startVersions } from "../servers/versions.js";
import { runAction } from "../support/action.js";
import type { RunOptions } from "../support/bundle.js";
import { listen } from "../support/loopback.js";
import type { Change } from "./data.js";
import { measure, succeeded, sum } from "./measure.js";

export type Stage = Awaited<ReturnType<typeof openStage>>;
type StageOptions = { files?: Files; config?: object; script?: Script };

export const NO_LIMITS = { max_cost: 10_000, max_comments: 10_000 };

export const characters = (calls: ModelRequest[]) =>
  sum(calls.map(({ system, user }) => system.length + user.length));

/** Knows every package and product, so that evidence takes the room that it would with the real services. */
async function startKnowingVersions() {
  const versions = await startVersions();
  const front = await listen(async ({ url = "" }, response) => {
    const [, system, name] = /(?:systems\/(\w+)\/packages|products)\/(.+)$/.exec(url) ?? [];
    if (!versions.requests.includes(url)) {
      if (system) versions.publish(`${system}/${decodeURIComponent(name)}`, "24.3.1");
      for (const major of system ? [] : [18, 20, 22, 24]) {
        const support = { lts: true, eol: `${2004 + major}-04-30`, ended: major < 22 };
        versions.publishCycle(name, { name: `${major}`, latest: `${major}.3.1`, ...support });
      }
    }
    const answer = await fetch(versions.url + url);
    response.writeHead(answer.status, { "content-type": "application/json" }).end(await answer.text());
  });
  return {
    env: { DOCMEND_DEPSDEV_URL: front.url, DOCMEND_EOL_URL: front.url },
    close: () => Promise.all([front.close(), versions.close()]),
  };
}

async function openStage({ files, config = {}, script }: StageOptions) {
  const github = await startGitHub({
    files: { ".github/docmend.json": JSON.stringify(config), ...files },
    // Every action that a page names has a release.
    releases: new Proxy({}, { get: () => "v6.1.0" }),
  });
  const [model, versions] = await Promise.all([startOpenRouter({ script }), startKnowingVersions()]);

  /** Runs the action, which must succeed. `calls` and `requests` are those of this run alone. */
  async function run(event: GitHubEvent, options: RunOptions & { paths?: string } = {}) {
    const { paths, ...rest } = options;
    const [calls, requests, writes] = [model.requests, github.requests, github.writes()].map((a) => a.length);
    const inputs = { "api-key": model.key, "base-url": model.url, paths };
    const ran = await measure(({ env, node }) =>
      runAction({ github, event, inputs, node, env: { ...env, ...versions.env }, ...rest }),
    );
    return {
      ...succeeded(ran),
      calls: model.requests.slice(calls),
      requests: github.requests.slice(requests),
      writes: github.writes().length - writes,
    };
  }

  return {
    github,
    model,
    run,
    review: (pull: { number: number }) => run(github.events.pullRequest(pull, "synchronize")),
    command: (pull: { number: number }, text: string) =>
      run(github.events.issueComment(github.comment(pull, text))),
    close: () => Promise.all([github.close(), model.close(), versions.close()]),
  };
}

/** A repository, a model server and version services for the length of `work`. */
export async function onStage<T>(options: StageOptions, work: (stage: Stage) => Promise<T>) {
  const stage = await openStage(options);
  try {
    return await work(stage);
  } finally {
    await stage.close();
  }
}

/** Opens each real change as a pull request in a repository of its own, one after another. */
export async function onEachChange<T>(
  changes: Change[],
  options: StageOptions,
  work: (stage: Stage, pull: { number: number }, change: Change) => Promise<T>,
) {
  const results: T[] = [];
  for (const change of changes) {
    const gone = Object.fromEntries(Object.keys(change.base).map((path) => [path, null]));
    const result = await onStage({ ...options, files: change.base }, (stage) =>
      work(stage, stage.github.openPull({ files: { ...gone, ...change.head } }), change),
    ).catch((error) => Promise.reject(new Error(`${change.name}: ${error.message}`)));
    results.push(result);
  }
  return results;
}
