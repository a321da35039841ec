// Measures following a source page against real catch-ups of its translation.
import { readFileSync } from "node:fs";
import * as z from "zod";
import { findLagging } from "../../src/drift/translations/lags.js";
import { writeTranslations } from "../../src/drift/translations/write.js";
import { blockDiff, diffsOf } from "../../src/report/diffs.js";
import { paragraphs } from "../../src/report/prose.js";
import { Pipeline } from "../../src/review/pipeline.js";
import type { Model } from "../../src/review/ports.js";
import type { Setup } from "../../src/review/setup.js";
import type { Clone } from "./drift/clone.js";
import { table } from "./print.js";

const id = z.string().regex(/^[\da-f]{7,64}$/);
const caseSchema = z.object({
  name: z.string(),
  repo: z.string().regex(/^[\w.-]+\/[\w.-]+$/),
  commit: id,
  source: z.string(),
  translation: z.string(),
  source_before: id,
  source_after: id,
  before: id,
  after: id,
  lines: z.array(z.tuple([z.int(), z.int()])),
});
type Case = z.infer<typeof caseSchema>;
type Row = Awaited<ReturnType<typeof evaluateTranslation>>;

export function loadTranslationCases(file: string): Case[] {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => caseSchema.parse(JSON.parse(line)));
}

/** The change is the source's edit alone, in the tree of the catch-up, with the translation as it was before. */
export async function evaluateTranslation(one: Case, clone: Clone, setup: Setup, model: Model | null) {
  const [{ git }, entries] = [clone, clone.entriesAt(one.commit)];
  const withSource = (sha: string) => {
    const blobs = { [one.source]: sha, [one.translation]: one.before };
    return clone.repositoryOf(entries.map((entry) => ({ ...entry, sha: blobs[entry.path] ?? entry.sha })));
  };
  const [head, base] = [withSource(one.source_after), withSource(one.source_before)];
  const comparison = { head, base, changes: [{ path: one.source, status: "modified" }], isPage: () => true };
  // Only this translation is known to have been in step with the old source.
  const lagging = await findLagging(comparison, setup.config, (path) => path === one.translation);
  const bare = { versions: null, today: new Date(), commitDates: async () => [] };
  const pipeline = new Pipeline({ setup, repository: head, model, ...bare });
  const { findings } = await writeTranslations({ pipeline, pages: [], lagging });
  const [found] = lagging;

  const real = git("cat-file", "blob", one.after).replaceAll("\r\n", "\n");
  const lags = found?.lags ?? [];
  const named = [...new Set(lags.flatMap(({ blocks }) => blocks))];
  const changed = named.filter(({ startLine, endLine }) =>
    one.lines.some(([first, last]) => first <= endLine && startLine <= last),
  );
  // Where new text is to follow a block, the real commit must have something else below it.
  const spots = lags.filter(({ blocks }) => blocks.length === 0).map(({ block }) => block);
  const below = (at: number) =>
    found.page.blocks.find(({ startLine }) => startLine > at)?.text.split("\n")[0];
  const filled = spots.filter(({ raw, endLine }) =>
    below(endLine) ? !real.includes(raw.replaceAll("\r\n", "\n") + below(endLine)) : !real.endsWith(raw),
  );
  return {
    case: one.name,
    named: found !== undefined,
    aligned: found?.remark === undefined,
    blocks: { named: named.length, changed: changed.length },
    spots: { named: spots.length, changed: filled.length },
    carried: lags.flatMap(({ block, carried }) =>
      carried === null
        ? []
        : { diff: blockDiff(block.text, carried), same: `${real}\n`.includes(`${carried}\n`) },
    ),
    fixes: findings.map((finding) => ({
      said: finding.refused ?? finding.problems.join(" "),
      diff: diffsOf(finding).flatMap(({ rows }) => rows),
    })),
    real: git("diff", "-U1", one.before, one.after).replace(/^[^]*?(?=@@)/, ""),
  };
}

export function printTranslations(rows: readonly Row[], details: boolean): string {
  const share = (test: (row: Row) => boolean) => `${rows.filter(test).length} of ${rows.length}`;
  const sum = (of: (row: Row) => number) => rows.reduce((all, row) => all + of(row), 0);
  const carried = rows.flatMap((row) => row.carried);
  const describe = (row: Row) =>
    paragraphs(
      `== ${row.case}`,
      ...row.carried.map(({ diff, same }) =>
        [`Carried${same ? ", as the translator did" : ""}:`, diff].flat().join("\n"),
      ),
      ...row.fixes.map(({ said, diff }) => [`Offered: ${said}`, ...diff].join("\n")),
      `The translator's:\n${row.real}`,
    );
  return paragraphs(
    details && paragraphs(...rows.map(describe)),
    table([
      ["case", "page", "blocks changed / named", "spots filled / named", "carried the same / all"],
      ...rows.map((row) => [
        row.case,
        row.named ? (row.aligned ? "named" : "unaligned") : "-",
        `${row.blocks.changed} / ${row.blocks.named}`,
        `${row.spots.changed} / ${row.spots.named}`,
        `${row.carried.filter(({ same }) => same).length} / ${row.carried.length}`,
      ]),
    ]),
    [
      `The translation was named in ${share((row) => row.named)} cases.`,
      `A block that the translator changed was named in ${share((row) => row.blocks.changed > 0)}; with the spots for new text, in ${share((row) => row.blocks.changed + row.spots.changed > 0)}.`,
      `The translator changed ${sum((row) => row.blocks.changed)} of the ${sum((row) => row.blocks.named)} named blocks, and added text at ${sum((row) => row.spots.changed)} of the ${sum((row) => row.spots.named)} spots.`,
      `${carried.filter(({ same }) => same).length} of ${carried.length} carried edits are the translator's, letter for letter.`,
      `${sum((row) => row.fixes.filter(({ diff }) => diff.length > 0).length)} fixes passed the guards.`,
    ].join("\n"),
  );
}
