import { onTestFinished } from "vitest";
import { readFindingMarker } from "../../src/memory/finding.js";
import type { GitHubEvent } from "../servers/github/events.js";
import { startGitHub, type GitHubOptions } from "../servers/github/server.js";
import { startOpenRouter, type ModelRequest } from "../servers/openrouter.js";
import { runAction, type ActionOptions } from "../support/action.js";

type PullRef = { number: number };
type RunOptions = Partial<Omit<ActionOptions, "github" | "event">>;

const SEVERITIES = { FATAL: "critical", WRONG: "warning", MINOR: "info" };

/** Mends the words that stand for a fault in these tests. */
export const mend = (text: string) => text.replace(/FATAL|WRONG|MINOR/g, "right");

/** Plays models that find fault with each block under review that `fix` would change. */
export function fixing(fix = mend) {
  return ({ name, blocks }: ModelRequest) => {
    const faulty = blocks.filter(({ underReview, text }) => underReview && fix(text) !== text);
    const severity = (text: string) => SEVERITIES[/FATAL|WRONG|MINOR/.exec(text)?.[0] ?? "WRONG"];
    if (name === "review") {
      const issues = faulty.map(({ id, text }) => ({
        block_id: id,
        severity: severity(text),
        description: "It is not so.",
        suggestion: "Correct it.",
      }));
      return { score: issues.length > 0 ? 70 : 96, issues, summary: "Read." };
    }
    if (name !== "resolution") return undefined;
    return {
      patches: faulty.map(({ id, text }) => ({ block_id: id, content: fix(text) })),
      changelog: faulty.map(({ id, text }) => ({
        block_id: id,
        what: "Corrected it.",
        why: "A reader would be misled.",
        triggered_by: ["weryfikacja_techniczna"],
        severity: severity(text),
      })),
      dismissed: [],
    };
  };
}

export const page = (...blocks: string[]) => `${blocks.join("\n\n")}\n`;

/** A repository and a model server for one test, and short ways to do what people do. */
export async function scene(options: GitHubOptions & { config?: string } = {}) {
  const { config, files, ...rest } = options;
  const github = await startGitHub({
    files: {
      "README.md": "# Acme\n\nThe manual of Acme.\n",
      ...(config && { ".github/docmend.yml": config }),
      ...files,
    },
    ...rest,
  });
  const model = await startOpenRouter({ script: fixing() });
  onTestFinished(async () => void (await Promise.all([github.close(), model.close()])));
  const keys = { "api-key": model.key, "base-url": model.url };

  /** A run that gets no secrets gets no key. The result also holds what this run alone asked and wrote. */
  async function run(event: GitHubEvent, { inputs, ...more }: RunOptions = {}) {
    const [calls, writes, requests] = [model.requests.length, github.writes().length, github.requests.length];
    const result = await runAction({
      github,
      event,
      inputs: { ...(event.secrets ? keys : {}), ...inputs },
      ...more,
    });
    const asked = model.requests.slice(calls);
    const written = github.writes().slice(writes);
    return {
      ...result,
      asked,
      calls: asked.map(({ name }) => name),
      reviewed: [
        ...new Set(
          asked
            .filter(({ name }) => name === "review")
            .flatMap(({ blocks }) => blocks.filter((block) => block.underReview).map(({ text }) => text)),
        ),
      ],
      written,
      /** New comments and reviews. */
      posts: written.filter(
        ({ method, path, status }) =>
          method === "POST" && status < 300 && /(comments|reviews|replies)$/.test(path),
      ),
      refusals: github.requests.slice(requests).filter(({ status }) => status === 422),
    };
  }

  const prose = (body = "") => body.replace(/^.*\n/, "");
  const summaries = (pull: PullRef) =>
    github.comments(pull).filter(({ body }) => body.startsWith("<!-- docmend:summary"));
  const threadOn = (pull: PullRef, text: string) =>
    github.threads(pull).findLast(({ body }) => body.includes(text))!;

  return {
    github,
    model,
    run,
    /** Runs only if the event starts a job of the workflows. */
    deliver: async (event: GitHubEvent, more?: RunOptions) =>
      github.starts(event) ? run(event, more) : null,
    summaries,
    summary: (pull: PullRef) => prose(summaries(pull)[0]?.body),
    status: (pull: PullRef) => github.statuses(pull).at(-1),
    threadOn,
    idOf: (pull: PullRef, text: string) => readFindingMarker(threadOn(pull, text).body)!.id,
    review: (pull: PullRef, more?: RunOptions) => run(github.events.pullRequest(pull, "synchronize"), more),

    /** In the conversation, or in a thread. */
    async command(
      pull: PullRef,
      body: string,
      { by, thread, ...more }: RunOptions & { by?: string; thread?: { id: number } } = {},
    ) {
      const comment = thread ? github.reply(thread, body, by) : github.comment(pull, body, by);
      const result = await run(
        "anchor" in comment ? github.events.reviewComment(comment) : github.events.issueComment(comment),
        more,
      );
      const reply = result.posts.findLast((post) => post.body.body.startsWith("<!-- docmend:reply"));
      return { ...result, comment, reply: prose(reply?.body.body) };
    },
  };
}
