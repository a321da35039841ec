import { createHash } from "node:crypto";
import { changedFiles, readState, STATE_BRANCH } from "../../../src/memory/schedule/format.js";
import { articles } from "../generated.js";
import { ensure } from "../measure.js";
import { megabytes, met, seconds, table, whole } from "../print.js";
import { editing, oneFix } from "../reviewers.js";
import { onStage, type Stage } from "../stage.js";

const PAGES = 10_000;
const MAX_REQUESTS = 200;
const MAX_MB = 300;

const blobSha = (text: string) =>
  createHash("sha1")
    .update(`blob ${Buffer.byteLength(text)}\0${text}`)
    .digest("hex");

/** Copies a real record to the other pages, since reviewing them all would take 500 runs. */
function recordAllAsReviewed(github: Stage["github"], pages: Record<string, string>) {
  const stored = new Map(github.paths(STATE_BRANCH).map((name) => [name, github.read(name, STATE_BRANCH)!]));
  const state = readState(stored);
  const sample = [...state.pages.values()].find(({ review, proposal }) => review && !proposal);
  ensure(sample, "The first run recorded no clean page.");
  for (const [path, text] of Object.entries(pages)) {
    if (!state.pages.get(path)?.review) state.pages.set(path, { ...sample, path, sha: blobSha(text) });
  }
  github.commit(Object.fromEntries(changedFiles(state, stored)), { branch: STATE_BRANCH });
}

export async function sweep() {
  const files = articles(PAGES, 2000);
  const script = editing((block, path, request) =>
    parseInt(blobSha(path)[0], 16) < 4 ? oneFix(block, path, request) : undefined,
  );
  return onStage({ files, script }, async ({ github, run }) => {
    async function row(name: string, due: boolean) {
      const proposals = github.pulls().length;
      const { requests, calls, peakMb, cpuSeconds, report } = await run(github.events.schedule());
      ensure(!due || calls.length > 0, "Pages were due, and none was reviewed.");
      return [
        name,
        report?.files.length ?? 0,
        github.pulls().length - proposals,
        calls.length,
        requests.length,
        megabytes(peakMb),
        seconds(cpuSeconds),
        `≤ ${MAX_REQUESTS} requests, < ${MAX_MB} MB${due ? "" : ", no model call"}`,
        met(requests.length <= MAX_REQUESTS && peakMb < MAX_MB && (due || calls.length === 0)),
      ];
    }

    const rows = [await row("The first run", true)];
    recordAllAsReviewed(github, files);
    github.advanceDays(7);
    rows.push(await row("All on record, nothing due", false));
    for (const pull of github.pulls()) github.merge(pull);
    github.advanceDays(90);
    rows.push(await row("All on record, all due", true));
    return [
      `Scheduled runs with the default settings over ${whole(PAGES)} generated pages, of which a quarter need a fix.`,
      table(
        ["Run", "Pages", "Proposals", "Model calls", "Requests", "Peak memory", "CPU time", "Target", "Met"],
        rows,
      ),
    ];
  });
}
