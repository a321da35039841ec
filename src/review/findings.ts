import type { CheckNote } from "../checks/note.js";
import { atLeast } from "../config/schema.js";
import { groupBy } from "../document/groups.js";
import { blockOf } from "../document/index-page.js";
import type { Block, Page } from "../document/page.js";
import { includeCause } from "../evidence/code/includes.js";
import { whyUnpatched } from "../fixes/guards/site.js";
import { versionSources } from "../fixes/guards/versions.js";
import { applyFixes } from "./fixes.js";
import { addressesIn } from "../fixes/guards/addresses.js";
import { markupIn, vetPatches } from "../fixes/guards/guard.js";
import type { Context } from "./models/context.js";
import type { Resolved } from "./models/resolver.js";
import { DRIFT, isDrift, patchesOf, type Finding, type Note } from "./result.js";
import type { SetAside } from "../fixes/guards/guard.js";
import { worstOf } from "./scores.js";

export const isCheck = (metric: string): boolean => metric.startsWith("check:");

const unique = (texts: readonly string[]): string[] => [
  ...new Set(texts.map((text) => text.trim()).filter(Boolean)),
];

/** Models leave the full stop off a few words, which then run into the next. */
const sentences = (texts: readonly string[]): string =>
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
  return [...byBlock(notes)].flatMap(([blockId, all]): Finding[] => {
    const block = blockOf(page, blockId);
    const own = all.filter(({ metric }) => !isCheck(metric));
    const patch = resolved?.patches.get(blockId) ?? null;
    const entries = resolved?.changelog.filter((entry) => entry.block_id === blockId) ?? [];
    const dismissed = resolved?.dismissed.some((entry) => entry.block_id === blockId) && entries.length === 0;
    if (!block || (patch === null && (dismissed || own.length === 0))) return [];

    const cited = own.filter(({ metric }) => entries.some((entry) => entry.triggered_by.includes(metric)));
    // Whatever the resolver calls it, a patch on a block that has drifted stands and falls with the code.
    const upheld =
      cited.length > 0 ? own.filter((note) => cited.includes(note) || note.metric === DRIFT) : own;
    const reasons = unique(entries.map(({ why }) => why));
    const done = patch === null ? [] : unique(entries.map(({ what }) => what));
    // A fault that the page can't mend is in the sample that the block includes.
    const samples = patch === null ? evidence.included.filter((one) => one.blockId === blockId) : [];
    const lines = upheld.flatMap(({ source }) => source ?? []);
    const sources = [
      ...lines,
      ...samples
        .filter(({ path }) => !lines.some(({ label }) => label.startsWith(path)))
        .map(({ path, excerpt }) => ({ label: path, url: excerpt.url })),
      ...(patch === null ? [] : versionSources(block.text, patch, evidence.versions)),
    ];
    const causes = unique([...upheld.flatMap((note) => note.causes ?? []), ...samples.map(includeCause)]);
    const severity = worstOf(entries.length > 0 ? entries : upheld);
    const others = upheld.filter(({ metric }) => metric !== DRIFT);
    const isMixed = others.length > 0 && others.length < upheld.length;
    const refused = patch === null && resolved && whyUnpatched(resolved, blockId);
    return [
      {
        blockId,
        line: block.startLine,
        severity,
        ...(isMixed && { besideDrift: atLeast(severity, worstOf(others)) ? worstOf(others) : severity }),
        metrics: unique(upheld.map(({ metric }) => metric)),
        // A check speaks for itself when the findings are joined.
        problems:
          own.length > 0 && reasons.length > 0 ? reasons : unique(upheld.map((note) => note.description)),
        remedy: sentences(done.length > 0 ? done : unique(upheld.map((note) => note.suggestion)).slice(0, 1)),
        patch,
        unverified: unique(addressesIn(patch ?? "").filter((address) => !knownAddresses().has(address))),
        sources: [...new Map(sources.map((source) => [source.url, source])).values()],
        ...(causes.length > 0 && { causes }),
        ...(refused && { refused }),
        ...(patch !== null && resolved?.plainBraces && { plainBraces: true }),
        vetted: resolved !== null,
      },
    ];
  });
}

/** Joins the checks' notes to the models' findings, one finding a block, and vets all their patches together. */
export function withChecks(
  page: Page,
  fromModels: readonly Finding[],
  checks: readonly CheckNote[],
): { findings: Finding[]; refused: SetAside[] } {
  const [models, notes] = [byBlock(fromModels), byBlock(checks)];
  const joined = page.blocks.flatMap((block) => {
    const [found] = models.get(block.id) ?? [];
    const own = notes.get(block.id);
    return own ? join(page, block, found, own) : (found ?? []);
  });
  const { accepted, refused } = vetPatches(page, patchesOf(joined), markupIn(joined));
  return {
    findings: joined.map((found) => {
      const why = refused.find(({ blockId }) => blockId === found.blockId)?.why;
      return { ...found, patch: accepted.get(found.blockId) ?? null, ...(why && { refused: why }) };
    }),
    refused,
  };
}

function join(page: Page, block: Block, found: Finding | undefined, notes: readonly CheckNote[]): Finding {
  const text = applyFixes(page.path, block, found?.patch ?? block.text, notes);
  return {
    unverified: [],
    sources: [],
    ...found,
    blockId: block.id,
    line: notes[0]?.line ?? block.startLine,
    severity: worstOf(found ? [found, ...notes] : notes),
    ...(found &&
      isDrift(found) && { besideDrift: worstOf([{ severity: found.besideDrift ?? "info" }, ...notes]) }),
    metrics: unique([...(found?.metrics ?? []), ...notes.map(({ metric }) => metric)]),
    problems: unique([...(found?.problems ?? []), ...notes.map(({ description }) => description)]),
    remedy: sentences([found?.remedy ?? "", ...notes.map(({ suggestion }) => suggestion)]),
    patch: text === block.text ? null : text,
    vetted: found?.vetted ?? true,
  };
}
