import { indexPage } from "../../../src/document/index-page.js";
import { lineEdits } from "../../../src/document/lines.js";
import { estimateCall } from "../../../src/review/budget.js";
import { resolutionSchema, reviewSchema } from "../../../src/review/models/replies.js";
import type { Model } from "../../../src/review/ports.js";
import { sum } from "../../bench/measure.js";
import { startGitHub } from "../../servers/github/server.js";
import { fault, startOpenRouter, type ModelRequest } from "../../servers/openrouter.js";
import { runAction } from "../../support/action.js";
import type { DriftCase, filesOfCase } from "./cases.js";

/** Runs the built action on the case's pull request, on loopback. With no model, every reply is "nothing is stale". */
export async function runDriftCase(
  { date, stale }: DriftCase,
  { base, changes }: ReturnType<typeof filesOfCase>,
  model: Model | null,
  config: string,
) {
  let unanswered: string | null = null;
  async function relay({ name, system, user, body }: ModelRequest) {
    const schema = name === "review" ? reviewSchema : resolutionSchema;
    const question = {
      name,
      schema,
      system,
      user,
      model: body.model,
      setting: "--config",
      maxTokens: 12_000,
    };
    const answer = await model?.ask(question as Parameters<Model["ask"]>[0]);
    if (answer?.ok !== false) return answer?.value;
    unanswered ??= answer.error;
    return fault("refusal");
  }
  const github = await startGitHub({ files: { ...base, ".github/docmend.yml": config } });
  const server = await startOpenRouter({ script: relay });
  try {
    const pull = github.openPull({ files: changes });
    const { report, code, log } = await runAction({
      bundle: true,
      github,
      event: github.events.pullRequest(pull, "opened"),
      inputs: { "api-key": server.key, "base-url": server.url },
      now: date,
    });
    if (code !== 0) throw new Error(`The action failed:\n${log}`);

    const reviews = server.requests.filter(({ name }) => name === "review");
    const underReview = new Set(
      reviews.flatMap(({ blocks }) => blocks.filter((one) => one.underReview).map(({ text }) => text)),
    );
    const blocksOf = (path: string) => indexPage(path, String(base[path] ?? "")).blocks;
    const isStale = (path: string, start: number, end: number) =>
      stale.some((one) => one.path === path && start <= one.lines[1] && one.lines[0] <= end);
    const staleBlocks = [...new Set(stale.map(({ path }) => path))].flatMap((path) =>
      blocksOf(path).filter(({ startLine, endLine }) => isStale(path, startLine, endLine)),
    );

    const findings = report.files.flatMap(({ path, findings, patches }) =>
      findings.map(({ block_id: id, message, severity }) => {
        const { text, startLine, endLine } = blocksOf(path).find((block) => block.id === id)!;
        const edits = lineEdits(text.split("\n"), (patches[id] ?? text).split("\n"));
        const patched = edits.some(({ start, end }) =>
          isStale(path, startLine + start - Number(start === end), startLine + Math.max(start, end - 1)),
        );
        return {
          path,
          line: startLine,
          severity,
          message,
          text,
          patch: patches[id] ?? null,
          found: isStale(path, startLine, endLine),
          patched,
        };
      }),
    );
    return {
      unanswered,
      staleBlocks: staleBlocks.length,
      shownBlocks: staleBlocks.filter(({ text }) => underReview.has(text)).length,
      requestBytes: reviews.map(({ system, user }) => Buffer.byteLength(system + user)),
      calls: server.requests.length,
      estimate: sum(
        server.requests.map((call) => estimateCall(call.model, call.system.length + call.user.length)),
      ),
      githubRequests: github.requests.length + github.downloads.length,
      posts: github.comments(pull).length + github.threads(pull).length,
      onCode: github.threads(pull).length,
      findings,
    };
  } finally {
    await Promise.all([github.close(), server.close()]);
  }
}
