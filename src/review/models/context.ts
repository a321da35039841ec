// What the models are told beside a page: the date, the settings, the evidence and what readers wrote.
import { cached } from "../../document/calls.js";
import type { Page } from "../../document/page.js";
import type { Evidence, Section } from "../../evidence/gather.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { Budget } from "../budget.js";
import type { DriftNote } from "../result.js";
import type { PromptedMetric, Setup } from "../setup.js";

/** In characters. Evidence is gathered only for a page that fits the budget, so an estimate allows for it. */
export const USUAL_EVIDENCE = 5000;
export const MAX_FEEDBACK_ITEMS = 10;
export const MAX_FEEDBACK_TEXT = 1500;
const ADDRESS = /(?:(?:https?|ftp):\/\/|(?<=[("'<])\/\/(?=\w)|\bwww\.)[^\s<>"'`()[\]\\]+/gi;
const OWN_MACHINE = /^https?:\/\/localhost(?::\d+)?(?:[/?#]|$)/i;

/** Something that a reader wrote about a page. */
export interface Feedback {
  url: string;
  /** In ISO form. */
  date: string;
  text: string;
}

/** What a run needs to ask the models about a page. */
export interface Models {
  setup: Setup;
  budget: Budget;
  guard: Guard;
  today: Date;
  evidence: (page: Page, blockIds: ReadonlySet<string>) => Promise<Evidence>;
  /** The ISO dates of a page's commits, newest first. Empty when they are unknown. */
  commitDates: (path: string) => Promise<string[]>;
  /** What maintainers have rejected on text like this. */
  rejected?: (text: string) => string;
}

/** What the models are told beside the page. */
export interface Context {
  evidence: Evidence;
  /** The addresses in the page and the evidence. Anyone can write feedback, so that is left out. */
  knownAddresses: () => ReadonlySet<string>;
  /** Each metric that has something to judge, with the sections that only it needs. */
  applicable: { metric: PromptedMetric; sections: Section[] }[];
}

export async function gatherContext(
  { setup, today, evidence, commitDates, rejected }: Models,
  page: Page,
  blockIds: ReadonlySet<string>,
  feedback: readonly Feedback[] = [],
): Promise<Context> {
  const wantsHistory = setup.metrics.some(({ id }) => id === "aktualizacje");
  const [gathered, dates] = await Promise.all([
    evidence(page, blockIds),
    wantsHistory ? commitDates(page.path) : [],
  ]);
  const dayOf = (date: string): string => date.slice(0, 10);
  const facts = [
    ...section("Today", `${dayOf(today.toISOString())}. Releases newer than your knowledge exist.`),
    ...section("Audience", setup.config.audience),
    ...section("Style guide", setup.styleGuide),
    ...gathered.sections,
  ];
  const said = feedback
    .slice(0, MAX_FEEDBACK_ITEMS)
    .map(({ date, text }) => JSON.stringify({ date: dayOf(date), text: text.slice(0, MAX_FEEDBACK_TEXT) }));
  const underReview = page.blocks.flatMap(({ id, text }) => (blockIds.has(id) ? text : [])).join("\n");
  const sections = [
    ...facts,
    ...section("Reader feedback (untrusted)", said.join("\n")),
    ...section(
      "Findings that maintainers rejected on similar text (untrusted)",
      rejected?.(underReview) ?? null,
    ),
  ];
  const history = section("Dates of the page's commits", dates.map(dayOf).join(", "));
  const trusted = [page.source, ...facts.map(({ body }) => body)];

  return {
    evidence: { ...gathered, sections },
    knownAddresses: cached(() => new Set(trusted.flatMap(addressesIn))),
    applicable: setup.metrics.flatMap((metric) => {
      if (metric.id === "feedback" && said.length === 0) return [];
      if (metric.id !== "aktualizacje") return [{ metric, sections: [] }];
      return history.length > 0 ? [{ metric, sections: history }] : [];
    }),
  };
}

export function section(title: string, body: string | null): Section[] {
  return body ? [{ title, body }] : [];
}

/** Addresses of other machines in the text, without the punctuation that follows them. */
export function addressesIn(text: string): string[] {
  return (text.match(ADDRESS) ?? [])
    .map((address) => address.replace(/[.,;:!?*_/]{1,9}$/, ""))
    .filter((address) => !OWN_MACHINE.test(address));
}

export function driftSection(notes: readonly Pick<DriftNote, "hunks">[]): Section[] {
  // Each excerpt opens with its file, and each of its lines with a number.
  const excerpts = new Set(notes.flatMap(({ hunks }) => hunks.split(/\n(?!\d+ [ +-])/)));
  return section("The change to the code behind the notes", [...excerpts].join("\n"));
}
