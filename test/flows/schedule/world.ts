import { onTestFinished } from "vitest";
import type { Files } from "../../servers/github/git.js";
import { startGitHub, type GitHubOptions } from "../../servers/github/server.js";
import { startOpenRouter, type Script } from "../../servers/openrouter.js";
import { startVersions } from "../../servers/versions.js";
import { runAction, type ActionOptions } from "../../support/action.js";

export const STATE = "docmend/state";

/** The scripted reviewers object to these words, and the resolver replaces those that have a `fix`. */
const FAULTS = [
  { word: "fatal", severity: "critical", fix: "safe" },
  { word: "wrong", severity: "warning", fix: "right" },
  { word: "unclear", severity: "warning" },
  { word: "clumsy", severity: "info", fix: "neat" },
];

/** The reviewers give a page the score in its title. */
export const page = (title: string, score: number, ...blocks: string[]) =>
  `${[`# ${title} ${score}`, ...blocks].join("\n\n")}\n`;

export const pages = (size: number, text: string) =>
  Object.fromEntries(
    Array.from({ length: size }, (_, n) => [`docs/part-${n % 3}/p${n}.md`, `${text}\nPage ${n}.\n`]),
  );

export const mended = (text: string) =>
  FAULTS.reduce((all, { word, fix }) => all.replaceAll(word, fix ?? word), text);

export const script: Script = ({ name, blocks }) => {
  const faulty = blocks
    .filter(({ underReview }) => underReview)
    .flatMap(({ id, text }) => {
      const fault = FAULTS.find(({ word }) => text.includes(word));
      return fault ? [{ ...fault, block_id: id, text }] : [];
    });
  if (name === "review") {
    const issues = faulty.map(({ block_id, severity, word }) => ({
      block_id,
      severity,
      description: `It says ${word}.`,
      suggestion: "Reword it.",
    }));
    return { issues, summary: "Read it all.", score: Number(/\d+$/.exec(blocks[0].text)?.[0] ?? 95) };
  }
  const fixed = faulty.filter(({ fix }) => fix);
  return {
    patches: fixed.map(({ block_id, text }) => ({ block_id, content: mended(text) })),
    changelog: fixed.map(({ block_id, severity, word, fix }) => ({
      block_id,
      severity,
      what: `Says ${fix}.`,
      why: `It said ${word}.`,
      triggered_by: ["aktualnosc"],
    })),
    dismissed: [],
  };
};

/** A repository, a model and a version service, on Monday 4 January 2027. */
export async function startWorld(files: Files, config: object = {}, options: GitHubOptions = {}) {
  const github = await startGitHub({
    files: { ".github/docmend.json": JSON.stringify(config), ...files },
    now: "2027-01-04T06:00:00Z",
    ...options,
  });
  const model = await startOpenRouter({ script });
  const versions = await startVersions({ packages: { "npm/vite": ["6.0.0"] } });
  onTestFinished(async () => void (await Promise.all([github.close(), model.close(), versions.close()])));

  async function run(inputs: ActionOptions["inputs"] = {}, rest: Partial<ActionOptions> = {}) {
    const [calls, requests] = [model.requests.length, github.requests.length];
    const ran = await runAction({
      github,
      event: inputs.paths ? github.events.workflowDispatch() : github.events.schedule(),
      inputs: { "api-key": model.key, "base-url": model.url, ...inputs },
      env: versions.env,
      ...rest,
    });
    return {
      ...ran,
      paths: (ran.report?.files ?? []).map(({ path }) => path) as string[],
      asked: model.requests.slice(calls).map(({ name, user }) => ({ name, user })),
      requests: github.requests.slice(requests),
    };
  }

  return {
    github,
    model,
    versions,
    run,
    runAfter(days: number, inputs: ActionOptions["inputs"] = {}) {
      github.advanceDays(days);
      return run(inputs);
    },
    /** Comments on a pull request, and gives docmend's reply. */
    async command(pull: { number: number }, text: string) {
      await run({}, { event: github.events.issueComment(github.comment(pull, text)) });
      return github.comments(pull).at(-1)!.body;
    },
    open: () => github.pulls().filter(({ state }) => state === "open"),
    proposalFor: (path: string) => github.pulls().findLast(({ title }) => title.includes(path))!,
    dashboards: () => github.issues().filter(({ body }) => body.startsWith("<!-- docmend:dashboard ")),
    /** The pages that the state has a record of. */
    recorded: () =>
      github
        .paths(STATE)
        .filter((name) => name.startsWith("pages/"))
        .flatMap((name) => JSON.parse(github.read(name, STATE)!))
        .map(({ path }) => path)
        .sort(),
  };
}

export const KEYLESS = { "api-key": "", "base-url": "" };

/** The text under one heading of the dashboard. */
export const section = (body: string, title: string) =>
  body.split("\n## ").find((part) => part.startsWith(title)) ?? "";

export const idIn = ({ body }: { body: string }) => /docmend:finding v1 (\w+)/.exec(body)![1];
