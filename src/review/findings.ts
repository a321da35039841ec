// Turns notes into findings: one for a block, whoever spoke of it, with at most one fix.
import type { CheckNote } from "../checks/note.js";
import { atLeast } from "../config/schema.js";
import { digest } from "../document/digest.js";
import { groupBy } from "../document/collections.js";
import { blockOf, type StoredPage } from "../document/index-page.js";
import type { Block, Page } from "../document/page.js";
import { includeCause } from "../evidence/code/includes.js";
import { withCorrections } from "../fixes/corrections.js";
import { editOn, textReplacedBy, withText, type Edit } from "../fixes/fix.js";
import type { Guard, Ruling } from "../fixes/guards/guard.js";
import { versionSources } from "../fixes/guards/versions.js";
import { slotOf } from "../fixes/join.js";
import { addressesIn, type Context } from "./models/context.js";
import { whyUnfixed, type Resolved } from "./models/resolver.js";
import {
  isDrift,
  isDriftMetric,
  isMissing,
  isTranslation,
  MISSING,
  type DriftNote,
  type Finding,
  type Note,
  type PageResult,
  type SetAside,
} from "./result.js";
import { worstOf } from "./scores.js";

export const isCheck = (metric: string): boolean => metric.startsWith("check:");

const unique = (texts: string[]): string[] => [...new Set(texts.map((text) => text.trim()).filter(Boolean))];

/** Models leave the full stop off a few words, which then run into the next. */
const sentences = (texts: string[]): string =>
  unique(unique(texts).map((text) => (/[.!?。]$/.test(text) ? text : `${text}.`))).join(" ");

function byBlock<T extends { blockId: string }>(items: readonly T[]): Map<string, T[]> {
  return groupBy(items, ({ blockId }) => blockId);
}

/** One finding for each noted block that the resolver did not dismiss. `resolved` is null when it failed. */
export function modelFindings(
  page: Page,
  notes: readonly Note[],
  resolved: Resolved | null,
  { evidence, knownAddresses }: Pick<Context, "evidence" | "knownAddresses">,
): Finding[] {
  return [...byBlock([...notes, ...(resolved?.left ?? [])])].flatMap(([blockId, all]): Finding | [] => {
    const block = blockOf(page, blockId);
    const fix = resolved?.fixes.get(blockId) ?? null;
    // "This needs docs" is worth nobody's time without a draft.
    const own = all.filter(({ metric }) => !isCheck(metric) && (fix !== null || metric !== MISSING));
    const logged = resolved?.changelog.filter((entry) => entry.block_id === blockId) ?? [];
    const dismissed = resolved?.dismissed.some((entry) => entry.block_id === blockId) && logged.length === 0;
    if (!block || (fix === null && (dismissed || own.length === 0))) return [];

    const cited = own.filter(({ metric }) => logged.some((entry) => entry.triggered_by.includes(metric)));
    // Whatever the resolver calls it, a fix for a block that has drifted stands and falls with the code.
    const upheld = own.filter(
      (note) => cited.length === 0 || cited.includes(note) || isDriftMetric(note.metric),
    );
    // Where only a check spoke, it gives its own reason when the findings are joined.
    const reasons = own.length > 0 ? unique(logged.map(({ why }) => why)) : [];
    const done = fix === null ? [] : unique(logged.map(({ what }) => what));
    // A fault that the page can't mend is in the sample that the block includes.
    const samples = fix === null ? evidence.included.filter((one) => one.blockId === blockId) : [];
    const lines = upheld.flatMap(({ source }) => source ?? []);
    const sources = [
      ...lines,
      ...samples
        .filter(({ path }) => !lines.some(({ label }) => label.startsWith(path)))
        .map(({ path, excerpt }) => ({ label: path, url: excerpt.url })),
      ...(fix ?? []).flatMap((edit) => versionSources(textReplacedBy(edit), edit.content, evidence.versions)),
    ];
    const causes = unique([...upheld.flatMap((note) => note.causes ?? []), ...samples.map(includeCause)]);
    const given = addressesIn(notes.flatMap(({ hunks = "", wish = "" }) => [hunks, wish]).join("\n"));
    const wish = own.find((note) => note.wish)?.wish;
    const written = (fix ?? []).map(({ content }) => content).join("\n");
    const introduces = upheld.every(({ metric }) => metric === MISSING) && newNamesIn(page, written);
    const severity = worstOf(logged.length > 0 ? logged : upheld);
    const others = upheld.filter(({ metric }) => !isDriftMetric(metric));
    const isPartlyDrift = others.length > 0 && others.length < upheld.length;
    const refused = fix === null && resolved && whyUnfixed(resolved, blockId);
    return {
      path: page.path,
      blockId,
      line: block.startLine,
      severity,
      ...(isPartlyDrift && {
        nonDriftSeverity: atLeast(severity, worstOf(others)) ? worstOf(others) : severity,
      }),
      metrics: unique(upheld.map(({ metric }) => metric)),
      problems: reasons.length > 0 ? reasons : unique(upheld.map((note) => note.description)),
      remedy: sentences(done.length > 0 ? done : unique(upheld.map((note) => note.suggestion)).slice(0, 1)),
      fix,
      unverified: unique(addressesIn(written)).filter(
        (address) => !knownAddresses().has(address) && !given.includes(address),
      ),
      sources: [...new Map(sources.map((source) => [source.url, source])).values()],
      ...(causes.length > 0 && { causes }),
      ...(refused && { refused }),
      ...(wish && { wish: digest(wish) }),
      ...(introduces && { introduces }),
      vetted: resolved !== null,
    };
  });
}

/** The names that the text documents and the page lacks: those of its headings, items and rows, or else its first. */
function newNamesIn(page: Page, text: string): string[] {
  const newIn = (pattern: RegExp): string[] =>
    [...text.matchAll(pattern)]
      .map((found) => found.slice(1).join(""))
      .filter((name) => !page.source.includes(name));
  const entries = newIn(/^#+ ([^`\n]+)$|^(?:#+|[-*+|]) *[*[]*`([^`\s(=]+)/gm);
  return entries.length > 0 ? entries : newIn(/`([^`\s(=]+)[^`\n]*`/g).slice(0, 1);
}

/** A page that a tool writes gets one line however many of its blocks are noted, and no fix. */
export function generatedFinding(page: Page, notes: readonly DriftNote[]): Finding | undefined {
  const note = notes.find(({ metric }) => metric !== MISSING) ?? notes[0];
  if (!note) return undefined;
  const { blockId, line, severity, metric, description, source, causes } = note;
  return {
    path: page.path,
    blockId,
    line,
    severity,
    metrics: [metric],
    problems: [sentences(["This page is generated, so make it again.", description])],
    remedy: "",
    fix: null,
    unverified: [],
    sources: source ? [source] : [],
    causes,
    generated: digest(page.source),
    vetted: true,
  };
}

/** Joins the checks' notes to the models' findings, one finding a block. The fixes still have to pass `guardFixes`. */
export function withChecks(result: PageResult, page: StoredPage, checks: readonly CheckNote[]): PageResult {
  const [models, notes] = [byBlock(result.findings), byBlock(checks)];
  const findings = page.blocks.flatMap((block) => {
    const [found] = models.get(block.id) ?? [];
    const own = notes.get(block.id);
    return own ? join(page, block, own, found) : (found ?? []);
  });
  return { ...result, findings, notes: [...result.notes, ...checks].sort((a, b) => a.line - b.line) };
}

/**
 * The last step of every review: the fixes of all its pages pass the guard together, which gives a mended heading
 * its links. `isApart` names findings, such as rejected ones, whose fixes must not be joined to those of the others.
 */
export async function guardFixes(
  guard: Guard,
  results: readonly PageResult[],
  isApart: (finding: Finding) => boolean = () => false,
): Promise<PageResult[]> {
  const rulings = new Map<Finding, Ruling | undefined>();
  const all = results.flatMap(({ findings }) => findings.filter(({ fix }) => fix));
  // A link to a heading's new title holds the heading's edit too, which must not come in that way once it is rejected.
  const keyOf = (edit: Edit): string => `${slotOf(edit)} ${edit.content}`;
  const rejected = new Set(all.filter(isApart).flatMap(ownEdits).map(keyOf));
  const resting = all.filter((one) => !isApart(one) && one.fix?.some((edit) => rejected.has(keyOf(edit))));
  for (const one of resting) {
    rulings.set(one, { fix: [], why: "needs a fix that was rejected", withheld: true });
  }
  const groups = groupBy(
    all.filter((finding) => !rulings.has(finding)),
    (finding) => `${isApart(finding)} ${isTranslation(finding)}`,
  );
  for (const findings of groups.values()) {
    const fixes = findings.map(({ fix }) => fix ?? []);
    const given = await guard(fixes, new Set(fixes));
    for (const [n, finding] of findings.entries()) rulings.set(finding, given[n]);
  }
  return results.map((result) => {
    const refused: SetAside[] = [];
    const findings = result.findings.flatMap((finding) => {
      const { fix = null, why, withheld } = rulings.get(finding) ?? {};
      if (why && !withheld && !isTranslation(finding)) refused.push({ blockId: finding.blockId, why });
      // What is missing is not spoken of once its draft is lost.
      if ((why || !fix) && isMissing(finding) && !finding.generated) return [];
      return why ? { ...finding, fix: null, refused: why } : { ...finding, fix };
    });
    const guarded = { ...result, findings, refused: [...result.refused, ...refused] };
    const newlyPartial = refused.length > 0 && result.status === "reviewed";
    return newlyPartial ? { ...guarded, status: "partial", reason: "A patch was refused." } : guarded;
  });
}

const ownEdits = ({ fix, path, blockId }: Finding): Edit[] =>
  (fix ?? []).filter(({ page, block }) => page.path === path && block.id === blockId);

function join(page: StoredPage, block: Block, notes: readonly CheckNote[], found?: Finding): Finding {
  const own = found?.fix && editOn(found.fix, { page, block });
  const text = withCorrections(page.path, block, own?.op === "replace" ? own.content : block.text, notes);
  const fix = withText(found?.fix ?? [], page, block, text);
  return {
    unverified: [],
    sources: [],
    ...found,
    path: page.path,
    blockId: block.id,
    line: notes[0]?.line ?? block.startLine,
    severity: worstOf(found ? [found, ...notes] : notes),
    ...(found &&
      isDrift(found) && {
        nonDriftSeverity: worstOf([{ severity: found.nonDriftSeverity ?? "info" }, ...notes]),
      }),
    metrics: unique([...(found?.metrics ?? []), ...notes.map(({ metric }) => metric)]),
    problems: unique([...(found?.problems ?? []), ...notes.map(({ description }) => description)]),
    remedy: sentences([found?.remedy ?? "", ...notes.map(({ suggestion }) => suggestion)]),
    fix: fix.length > 0 ? fix : null,
    vetted: found?.vetted ?? true,
  };
}
