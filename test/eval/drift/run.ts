// Reviews one commit's change to the code, in this process, as `docmend review --since` would. It sees no label.
import { setTimeout } from "node:timers/promises";
import { createPatch } from "diff";
import { builtInPrompts } from "../../../src/connect.js";
import { blockOf } from "../../../src/document/index-page.js";
import { lineEdits } from "../../../src/document/lines.js";
import { reviewLocal } from "../../../src/flows/local/review.js";
import { changesBetween, type Repository } from "../../../src/repository/repository.js";
import { NO_USAGE, type Model } from "../../../src/review/ports.js";
import { loadSetup } from "../../../src/review/setup.js";
import { parseBlocks } from "../../servers/openrouter/blocks.js";
import type { DriftCase } from "./cases.js";
import type { Clone } from "./clone.js";

export type DriftRun = Awaited<ReturnType<typeof runCommit>>;

const CONFIG = ".github/docmend.json";
const NOTHING = { issues: [], summary: "", score: 100 };

class Unanswered extends Error {}

/** With no model, every reply is that the docs need nothing. */
export async function runCommit(
  { commit, date }: Pick<DriftCase, "commit" | "date">,
  clone: Clone,
  model: Model | null,
  config: string,
) {
  const { head, base } = clone.sidesOf(commit);
  const read = async (path: string) => (path === CONFIG ? Buffer.from(config) : base.files.read(path));
  const setup = await loadSetup({ read }, builtInPrompts(), CONFIG);
  const requests: { name: string; bytes: number; seeksMissing: boolean; underReview: string[] }[] = [];
  let unanswered = null as string | null;

  const ask: Model["ask"] = async (question) => {
    const { name, system, user, schema } = question;
    requests.push({
      name,
      bytes: Buffer.byteLength(system + user),
      seeksMissing: system === setup.roles.missing.system,
      underReview:
        name === "review" ? parseBlocks(user).flatMap((one) => (one.underReview ? one.text : [])) : [],
    });
    if (!model) return { ok: true, value: schema.parse(NOTHING), model: "none", usage: NO_USAGE };
    const answer = await model.ask(question);
    if (!answer.ok) unanswered ??= answer.error;
    if (answer.ok || name !== "review") return answer;
    // The round's other call is still asked, but no time is spent on resolving half of the notes.
    await setTimeout(20);
    throw new Unanswered();
  };

  let printed = '{ "files": [], "fixes": [] }';
  const ignore = () => undefined;
  const project = {
    repository: head,
    targets: async () => ({ files: [], inFolders: await head.list() }),
    covers: () => true,
    changesSince: async () => ({
      changes: await changesBetween(base, head),
      base,
      titles: [clone.subjectOf(commit)],
    }),
    commitDates: async () => [],
    shown: (path: string) => path,
  };
  const terminal = { out: (text: string) => (printed = text), say: ignore, progress: ignore };
  const connect = () => ({ model: { ask }, versions: null });
  await reviewLocal(
    { setup, project, terminal, connect, sources: [], now: new Date(date) },
    { since: `${commit}^`, format: "json" },
    "",
  ).catch((error) => {
    if (!(error instanceof Unanswered)) throw error;
  });

  const report = JSON.parse(printed);
  const findings = report.files.flatMap(({ path, findings }) => findings.map((one) => ({ path, ...one })));
  const patches = report.files.flatMap(({ path, patches }) =>
    Object.entries(patches).map(([id, content]) => ({
      path,
      block_id: id,
      edits: [{ op: "replace", path, block_id: id, content }],
    })),
  );
  const fixes = [...patches, ...report.fixes].map(async ({ path, block_id: id, edits }) => {
    const own = findings.find((one) => one.path === path && one.block_id === id);
    return {
      isDraft: own.metrics.includes("missing"),
      message: own.message,
      ...(await effectOf(edits, head)),
    };
  });
  return {
    unanswered,
    requests,
    findings: findings.map(({ path, line, severity, metrics, message }) => ({
      path,
      line,
      severity,
      metrics,
      message,
    })),
    fixes: await Promise.all(fixes),
  };
}

/** The parent's lines that a fix changes or removes, and its diff. */
async function effectOf(edits, head: Repository) {
  const touched: { path: string; from: number; to: number }[] = [];
  const diffs: string[] = [];
  for (const path of new Set<string>(edits.map((edit) => edit.path))) {
    const page = (await head.open(path))!;
    const before = page.source.split(/\r?\n/);
    const after = [...before];
    const own = edits
      .filter((edit) => edit.path === path)
      .map((edit) => ({ ...edit, ...blockOf(page, edit.block_id) }))
      .sort((a, b) => a.startLine - b.startLine || Number(a.op === "add") - Number(b.op === "add"));
    for (const { op, content, text, startLine, endLine } of own.reverse()) {
      const lines = content?.split("\n") ?? [];
      if (op === "add") after.splice(endLine, 0, "", ...lines);
      else after.splice(startLine - 1, endLine - startLine + (op === "remove" ? 2 : 1), ...lines);
      for (const { start, end } of op === "add" ? [] : lineEdits(text.split("\n"), lines)) {
        // An insertion touches the lines on both sides of it.
        touched.push({
          path,
          from: startLine + start - Number(start === end),
          to: startLine + Math.max(start, end - 1),
        });
      }
    }
    diffs.push(
      createPatch(path, before.join("\n"), after.join("\n"), "", "", { context: 8 }).replace(
        /^[^]*?\n\+\+\+ /,
        "",
      ),
    );
  }
  return { touched, diff: diffs.join("") };
}
