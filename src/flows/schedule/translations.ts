// Translations on a schedule. Each run notes what the source pages have left behind since the last, for the
// dashboard, and makes fixes for the listed languages. A translation stays on the list until it is edited.
import { digest } from "../../document/digest.js";
import { findLagging, type Lagging } from "../../drift/translations/lags.js";
import { isListed, writeTranslations } from "../../drift/translations/write.js";
import { lessonsOn } from "../../memory/lessons.js";
import { progressOf } from "../../memory/schedule/drift.js";
import { hasProposal } from "../../memory/schedule/due.js";
import { noteSpending, saveFindings } from "../../memory/schedule/reviews.js";
import { inShard, shardKey } from "../../memory/schedule/shards.js";
import { pageIn, type PageState } from "../../memory/schedule/state.js";
import { changesBetween } from "../../repository/repository.js";
import { emptyResult, isTranslation } from "../../review/result.js";
import { translationsIn } from "../../sites/translations.js";
import { orWarn, type ScheduledRun } from "./open.js";

/** True when there are new fixes to propose. */
export const watchTranslations = (run: ScheduledRun): Promise<boolean | null> =>
  orWarn(run, "The translations are left for the next run.", followSources(run));

async function followSources(run: ScheduledRun): Promise<boolean> {
  const { action, store, repository: head, config, commit, shard, pipeline } = run;
  const key = shardKey(shard, "(translations)");
  const last = progressOf(store.state, key)?.commit;
  if (run.named || (!last && (await translationsIn(head, config)).length === 0)) return false;

  const shaOf = (path: string): string => run.files.get(path)?.sha ?? "";
  const standing = (path: string): PageState["behind"] => {
    const { behind } = store.state.pages.get(path) ?? {};
    return config.translations.enabled && (behind?.waits || behind?.sha === shaOf(path)) ? behind : undefined;
  };
  /** The commit to compare a page from: where it fell behind. None while nothing has happened to it since. */
  const startOf = (path: string): string | undefined => {
    const behind = standing(path);
    if (!behind) return last;
    return behind.waits || behind.sourceSha !== shaOf(behind.source) ? behind.from : undefined;
  };
  const paths = run.pages.map(({ path }) => path).filter((path) => inShard(shard, path));
  const starts = new Map(paths.map((path) => [path, startOf(path)]));
  const found: (Lagging & { from: string })[] = [];
  for (const from of new Set(starts.values())) {
    // After a forced push the commit can be gone.
    if (!from || from === commit || (await action.github.commitOf(from)) === null) continue;
    const base = action.github.at(from);
    const changes = await changesBetween(base, head);
    const comparison = { head, base, changes, isPage: (path: string) => run.setup.filter.isPage(path) };
    const lagging = await findLagging(comparison, config, (path) => starts.get(path) === from);
    run.warnings.push(...base.leftOut());
    if (base.hadFailure || head.hadFailure) return false;
    found.push(...lagging.map((one) => ({ ...one, from })));
  }

  const listed = found.filter((one) => isListed(config, one) && config.sweep.max_open_prs > 0);
  const lagging = listed
    .filter(({ path }) => !hasProposal(run, store.state, path))
    .slice(0, run.limits.pages);
  const { findings, errors } = await writeTranslations(
    { pipeline, pages: [], lagging },
    (path, { block, cause }) =>
      lessonsOn(store.state.lessons, path, digest(block.text)).some(
        (one) => one.state === "rejected" && one.faults.includes(cause),
      ),
  );
  run.warnings.push(...errors.values());
  const fixable = findings.filter(({ fix }) => fix);
  await store.update((state) => {
    for (const known of state.pages.values()) {
      if (starts.get(known.path) === undefined) continue;
      delete known.behind;
      known.findings = known.findings.filter((one) => one.state !== "new" || !isTranslation(one.advice));
    }
    for (const one of found) {
      const { path, page, source, from, remark } = one;
      const known = pageIn(state, { path, sha: shaOf(path) });
      const waits = listed.includes(one) && (!lagging.includes(one) || errors.has(path));
      const lines = one.lags.map((lag) => lag.lines);
      known.behind = { source, from, lines, remark, waits, sha: shaOf(path), sourceSha: shaOf(source) };
      const result = { ...emptyResult(path, page), findings: fixable.filter((fixed) => fixed.path === path) };
      const reasons = [{ kind: "source" as const, path: source }];
      if (result.findings[0]) {
        saveFindings(known, { result, reasons, modelReview: false, trouble: "" }, config);
      }
    }
    state.code[key] = { commit, judged: [] };
    if (pipeline.usage.calls > 0) noteSpending(state, run.id, run.today, pipeline.usage);
  });
  return fixable.length > 0;
}
