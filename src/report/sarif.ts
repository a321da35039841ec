// What `--format sarif` prints: SARIF 2.1.0, with a result for each finding.
import { CHECKS } from "../checks/check.js";
import { metricOf } from "../checks/note.js";
import type { Metric } from "../config/metrics.js";
import type { Severity } from "../config/schema.js";
import { cachedWeakly } from "../document/calls.js";
import { groupBy } from "../document/collections.js";
import { digest } from "../document/digest.js";
import { withoutBom } from "../document/encoding.js";
import { blockOf, positionOf } from "../document/index-page.js";
import { joinLines, lineEdits } from "../document/lines.js";
import type { Block, Page } from "../document/page.js";
import { count } from "../document/wording.js";
import { blocksAround, lineEndOf, splice, storedLines } from "../fixes/assemble.js";
import { byPage, type Edit } from "../fixes/fix.js";
import { isCheck } from "../review/findings.js";
import {
  DRIFT,
  isDriftMetric,
  MISSING,
  needsAttention,
  type Finding,
  type Note,
  type PageResult,
} from "../review/result.js";
import { printJson } from "./json.js";
import { cautionsOf, metricName, MODEL_OFF, troublesOf } from "./labels.js";
import { oneLine } from "./prose.js";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const LEVELS: Record<Severity, string> = { critical: "error", warning: "warning", info: "note" };
/** Most viewers show no notifications, so a page that was not wholly reviewed is also a result. */
export const INCOMPLETE = "review:incomplete";
/** Code scanning refuses the whole upload for one result more. */
const MAX_RESULTS = 25_000;

type SarifResult = { level: string } & Record<string, unknown>;

interface SarifRun {
  version: string;
  /** Their paths are relative to the repository's root. */
  results: readonly PageResult[];
  metrics: readonly Metric[];
  modelReview: boolean;
  warnings: readonly string[];
}

export function writeSarif({ version, results, metrics, modelReview, warnings }: SarifRun): string {
  const unfinished = results.filter(needsAttention).map((result) => incomplete(result, metrics));
  const found = results.flatMap((result) => (result.page ? findingResults(result, result.page) : []));
  const leftOut = Math.max(0, unfinished.length + found.length - MAX_RESULTS);
  const tooMany = `Left out the ${count(leftOut, "mildest result")}, since code scanning takes ${MAX_RESULTS}. --format json gives all.`;
  // Code scanning refuses an unsuccessful run, and keeps the alerts that it has. That is right when a model was
  // down, but a page that is skipped, say for its encoding, would stop every upload.
  const executionSuccessful = results.every(({ status }) => status !== "failed");
  const allWarnings = leftOut > 0 ? [...warnings, tooMany] : warnings;
  const notifications = [
    ...(modelReview ? [] : [{ level: "note", message: message(MODEL_OFF) }]),
    ...allWarnings.map((warning) => ({ level: "warning", message: message(warning) })),
    ...results.filter(({ status }) => status !== "reviewed").map((result) => trouble(result, metrics)),
  ];
  const run = {
    tool: { driver: { name: "docmend", version, rules: rulesOf(metrics) } },
    invocations: [{ executionSuccessful, toolExecutionNotifications: notifications }],
    columnKind: "utf16CodeUnits",
    artifacts: results.map(({ path, page }) => ({ location: artifact(path), encoding: page?.encoding })),
    results: [...unfinished, ...(leftOut > 0 ? gravestFirst(found) : found)].slice(0, MAX_RESULTS),
  };
  return printJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}

function gravestFirst(results: readonly SarifResult[]): SarifResult[] {
  return Object.values(LEVELS).flatMap((level) => results.filter((result) => result.level === level));
}

const twinsOn = cachedWeakly((page: Page) => groupBy(page.blocks, ({ text }) => text));

/** Knows a block again after edits elsewhere on its page. */
export const identityOf = (page: Page, block: Block): string =>
  JSON.stringify([page.path, block.text, twinsOn(page).get(block.text)?.indexOf(block)]);

/** Code scanning reads only `primaryLocationLineHash`, and without it knows an alert by the text that follows. */
function fingerprints(name: string, identity: string): Record<string, string> {
  return { [name]: digest(identity), primaryLocationLineHash: `${digest(identity)}:1` };
}

function rulesOf(metrics: readonly Metric[]): object[] {
  const rule = (id: string, description: string, name = metricName(metrics, id)): object => {
    const text = message(description || name);
    return { id, name, shortDescription: text, fullDescription: text, help: text };
  };
  return [
    ...CHECKS.map((check) => rule(metricOf(check), check.description)),
    ...metrics.filter(({ id }) => !isDriftMetric(id)).map(({ id, description }) => rule(id, description)),
    rule(DRIFT, "Text that a change to the code has made false."),
    rule(MISSING, "An entry for something that a change to the code adds."),
    rule(INCOMPLETE, "A page that was not wholly reviewed.", "Incomplete review"),
  ];
}

function findingResults({ path, findings, notes }: PageResult, page: Page): SarifResult[] {
  if (findings.length === 0) return [];
  const notesOn = groupBy(notes, ({ blockId }) => blockId);
  const artifactLocation = artifact(path);
  return findings.flatMap((finding) => {
    const block = blockOf(page, finding.blockId);
    if (!block) return [];
    const { metrics, severity, fix, problems, remedy } = finding;
    const region = regionOfLines(page, block, ...faultyLines(finding, block, notesOn.get(block.id) ?? []));
    const artifactChanges = byPage(fix ?? []).map(({ page: edited, edits }) => ({
      artifactLocation: artifact(edited.path),
      replacements: replacementsOf(edited, edits),
    }));
    return {
      // A check says the same on every run, so its rule keeps an alert the same whatever the models add.
      ruleId: metrics.find(isCheck) ?? metrics[0],
      level: LEVELS[severity],
      // Code scanning shows no fixes, so the remedy is always said.
      message: message(...problems, remedy, ...cautionsOf(finding, ({ label }) => `${label}.`)),
      locations: [{ physicalLocation: { artifactLocation, region } }],
      partialFingerprints: fingerprints("docmendBlock/v1", identityOf(page, block)),
      fixes: fix ? [{ description: message(remedy), artifactChanges }] : undefined,
      properties: { blockId: block.id, metrics },
    };
  });
}

/** A check knows its line. A model names only a block. */
function faultyLines({ metrics, line }: Finding, block: Block, notes: readonly Note[]): [number, number] {
  if (!metrics.every(isCheck)) return [block.startLine, block.endLine];
  const lines = notes.filter(({ metric }) => isCheck(metric)).map((note) => note.line);
  return [lines[0] ?? line, lines.at(-1) ?? line];
}

function trouble(result: PageResult, metrics: readonly Metric[]): SarifResult {
  const physicalLocation = { artifactLocation: artifact(result.path), region: { startLine: 1 } };
  return {
    level: result.status === "failed" ? "error" : needsAttention(result) ? "warning" : "note",
    message: message(result.path, ...troublesOf(result, metrics)),
    locations: [{ physicalLocation }],
  };
}

function incomplete(result: PageResult, metrics: readonly Metric[]): SarifResult {
  const partialFingerprints = fingerprints("docmendPage/v1", result.path);
  return { ruleId: INCOMPLETE, ...trouble(result, metrics), partialFingerprints };
}

function artifact(path: string): { uri: string; uriBaseId: string } {
  return { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}

/** Even in plain text, SARIF reads `{0}` as a placeholder and `[a](b)` as a link (sections 3.11.5 and 3.11.6). */
function message(...sentences: string[]): { text: string } {
  const text = oneLine(sentences.join(" ")).replace(/[{}]/g, "$&$&");
  return { text: text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text };
}

/** Counts UTF-16 code units, after the BOM. Some readers know only lines and others only offsets, so it has both. */
type Region = Record<
  "startLine" | "startColumn" | "endLine" | "endColumn" | "charOffset" | "charLength",
  number
>;

/** Only the first block can hold the file's BOM. */
const rawOf = ({ id, raw }: Block): string => (id === "B001" ? withoutBom(raw) : raw);
/** SARIF ends a line with LF or CRLF, as git does. */
const linesWithEnds = (text: string): string[] => text.split(/(?<=\n)/);

const offsetsOf = cachedWeakly((page: Page) => {
  const lines = startsOf(linesWithEnds(withoutBom(page.source)), 0);
  // The end of the text starts a line only after a line end.
  if (!page.source.endsWith("\n")) lines.pop();
  return { lines, blocks: startsOf(page.blocks.map(rawOf), 0) };
});

const startOf = (page: Page, { id }: Block): number => offsetsOf(page).blocks[positionOf(page, id)] ?? 0;

function between(page: Page, start: number, end: number): Region {
  const [startLine, startColumn] = lineAndColumn(page, start);
  const [endLine, endColumn] = lineAndColumn(page, end);
  return { startLine, startColumn, endLine, endColumn, charOffset: start, charLength: end - start };
}

/** From one of a block's lines to another, without the last line end. */
function regionOfLines(page: Page, block: Block, first: number, last: number): Region {
  const { before, own } = storedLines(block, lineEndOf(page));
  const top = startOf(page, block) + withoutBom(before).length;
  const offsetOf = (line: number): number => top + joinLines(own.slice(0, line - block.startLine)).length;
  return between(page, offsetOf(first), offsetOf(last) + (own[last - block.startLine]?.text.length ?? 0));
}

/** What turns the page's bytes into those that `--write` gives it for these edits. */
function replacementsOf(page: Page, edits: readonly Edit[]): object[] {
  const blocks = blocksAround(page, edits);
  const lines = linesWithEnds(blocks.map(rawOf).join(""));
  const starts = startsOf(lines, blocks[0] ? startOf(page, blocks[0]) : 0);
  const edited = splice(page, blocks, edits);
  const wanted = linesWithEnds(blocks[0]?.id === "B001" ? withoutBom(edited) : edited);
  return lineEdits(lines, wanted).map((edit) => ({
    deletedRegion: between(page, starts[edit.start] ?? 0, starts[edit.end] ?? 0),
    insertedContent: { text: edit.lines.join("") },
  }));
}

/** Where each piece starts, and where the last one ends. */
function startsOf(pieces: readonly string[], first: number): number[] {
  let offset = first;
  return [first, ...pieces.map(({ length }) => (offset += length))];
}

function lineAndColumn(page: Page, offset: number): [number, number] {
  const { lines } = offsetsOf(page);
  const at = lines.findLastIndex((start) => start <= offset);
  return [at + 1, offset - (lines[at] ?? 0) + 1];
}
