// The two questions that a model is asked about docmend's trial: what a commit's docs needed, and how good the fixes are.
import { createHash } from "node:crypto";
import * as z from "zod";
import { isTest } from "../../../src/evidence/code/codebase.js";
import { asideFolder, describesThePast } from "../../../src/repository/page-kinds.js";
import type { Model } from "../../../src/review/ports.js";
import { labelsSchema, type DriftCase } from "./cases.js";
import { openClone, PAGE, type Clone } from "./clone.js";
import type { DriftRun } from "./run.js";

const SINCE = "2023-01-01";
const MAX_FILES = 30;
const SOURCE = /\.(?:[cm]?[jt]sx?|py|rs|go|rb|java|kt|cs|c|cpp|php|swift)$/;
const NOT_THE_PRODUCT =
  /(?:^|\/)(?:\.\w+|docs?(?:_src)?|www|website|examples?|playground|bench\w*|scripts?)\//;

const LABELLER = `You label a commit for a trial of a tool that keeps docs in step with code. The tool will get the commit's change to the code alone. Say what that change asked of the docs, using the commit's own change to the docs as the evidence. Leave out changelogs, release notes, migration guides and translations, and whatever the commit did to the docs that its code did not call for, such as rewording, typos or moving text.

- stale: each place in the parent's pages that was true, that the code change made false (or that teaches what it deprecates), and that the commit rewrote or deleted. "lines" are the first and last of the parent's lines. A removed section is one place.
- added: each addition that documents something new in the code. "after" is the parent's line that it follows, or 0 for a new page.
- label: drift if anything is stale; otherwise missing if anything is added; otherwise quiet.
- what: one sentence on what the code change does.`;

const JUDGE = `You judge a tool that was given a commit's change to the code, and wrote fixes for the docs. You see the code, what the commit's author did to the docs, and each fix. Judge as the project's maintainer would, strictly, and check each statement against the code. The author's docs are evidence, and not the only right answer: a fix may be shorter, worded otherwise, or in another fitting place. A "since" version that is left out is no fault.

Give each fix one verdict:
- as_is: true, in a fitting place and in the page's shape. You would commit it unchanged.
- needs_edit: true and wanted, but you would first move, complete or reword it.
- false: it states something that the code contradicts, or removes something that is still true.
- needless: true, but the project would not want it.

all_mended: with all the fixes applied, is every statement that the author had to correct or delete because of the code now corrected or gone? True if there was none.`;

const verdictSchema = z.object({
  fixes: z.array(
    z.object({
      number: z.int(),
      why: z.string(),
      verdict: z.enum(["as_is", "needs_edit", "false", "needless"]),
    }),
  ),
  left_stale: z.string(),
  all_mended: z.boolean(),
});
export type Verdict = z.infer<typeof verdictSchema>;

async function ask<T>(model: Model, name: string, schema: z.ZodType<T>, system: string, user: string) {
  const answer = await model.ask({ name, schema, system, user, model: "", setting: "", maxTokens: 12_000 });
  return answer.ok ? answer.value : null;
}

/** Null while it waits for the reply. */
export function judgeFixes(model: Model, clone: Clone, commit: string, { fixes }: DriftRun) {
  const each = fixes.map(({ message, diff }, n) => `## Fix ${n + 1}\n\n${message}\n\n${diff}`);
  const numbers = fixes.map((_, n) => n + 1).join();
  const schema = verdictSchema.refine(
    (verdict) => verdict.fixes.map(({ number }) => number).join() === numbers,
    `Give one verdict for each fix, in order: ${numbers}.`,
  );
  return ask(model, "verdict", schema, JUDGE, [clone.describe(commit), ...each].join("\n\n"));
}

export interface Draw {
  draw: number;
  repos: string[];
  seed: string;
  /** Those that change no page at all, in place of those that change both. */
  codeOnly?: boolean;
}

/** The same number from each repository, in an order that only the seed decides. */
export function drawCommits(
  { draw, repos, seed, codeOnly }: Draw,
  clones: string,
  known: readonly DriftCase[],
) {
  const lot = (commit: string) => createHash("sha256").update(`${seed} ${commit}`).digest("hex");
  const isCode = (path: string) => SOURCE.test(path) && !isTest(path) && !NOT_THE_PRODUCT.test(path);
  const isDocs = (path: string) => PAGE.test(path) && !describesThePast(path) && !asideFolder(path);
  const each = repos.map((repo) =>
    openClone(clones, repo)
      .git(
        "log",
        "--min-parents=1",
        "--no-merges",
        "--no-renames",
        `--since=${SINCE}T00:00Z`,
        "--name-only",
        "--format=%x00%H %cs",
      )
      .split("\0")
      .flatMap((record) => {
        const [title = "", ...paths] = record.split("\n").filter(Boolean);
        const [commit, date] = title.split(" ");
        const fits =
          paths.length <= MAX_FILES && paths.some(isCode) && paths.some(isDocs) !== Boolean(codeOnly);
        if (!fits || known.some((one) => commit.startsWith(one.commit))) return [];
        return { name: `${repo.split("/")[1]}-${commit.slice(0, 7)}`, repo, commit, date, lot: lot(commit) };
      })
      .sort((a, b) => a.lot.localeCompare(b.lot))
      .map(({ name, commit, date }, turn) => ({ turn, drawn: { name, repo, commit, date } })),
  );
  return each
    .flat()
    .sort((a, b) => a.turn - b.turn)
    .slice(0, draw)
    .map(({ drawn }) => drawn);
}

/** Null while it waits for the reply. */
export const labelCommit = (model: Model, clone: Clone, commit: string) =>
  ask(model, "labels", labelsSchema, LABELLER, clone.describe(commit));
