import { cached } from "../../document/groups.js";
import type { Page } from "../../document/page.js";
import type { Evidence, Section } from "../../evidence/gather.js";
import { addressesIn } from "../../fixes/guards/addresses.js";
import type { PromptedMetric, Setup } from "../setup.js";

export const MAX_FEEDBACK_ITEMS = 10;
export const MAX_FEEDBACK_TEXT = 1500;

/** Something that a reader wrote about a page. */
export interface Feedback {
  url: string;
  /** In ISO form. */
  date: string;
  text: string;
}

export interface ContextSources {
  today: Date;
  evidence(page: Page, blockIds: ReadonlySet<string>): Promise<Evidence>;
  /** The ISO dates of a page's commits, newest first. Empty when they are unknown. */
  commitDates(path: string): Promise<string[]>;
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
  setup: Setup,
  sources: ContextSources,
  page: Page,
  blockIds: ReadonlySet<string>,
  feedback: readonly Feedback[],
): Promise<Context> {
  const wantsHistory = setup.metrics.some(({ id }) => id === "aktualizacje");
  const [gathered, dates] = await Promise.all([
    sources.evidence(page, blockIds),
    wantsHistory ? sources.commitDates(page.path) : [],
  ]);
  const facts = [
    ...section(
      "Today",
      `${sources.today.toISOString().slice(0, 10)}. Releases newer than your knowledge exist.`,
    ),
    ...section("Audience", setup.config.audience),
    ...section("Style guide", setup.styleGuide),
    ...gathered.sections,
  ];
  const said = feedback
    .slice(0, MAX_FEEDBACK_ITEMS)
    .map(({ date, text }) =>
      JSON.stringify({ date: date.slice(0, 10), text: text.slice(0, MAX_FEEDBACK_TEXT) }),
    );
  const history = section("Dates of the page's commits", dates.map((date) => date.slice(0, 10)).join(", "));

  return {
    evidence: {
      ...gathered,
      sections: [...facts, ...section("Reader feedback (untrusted)", said.join("\n"))],
    },
    knownAddresses: cached(
      () => new Set(addressesIn([page.source, ...facts.map(({ body }) => body)].join("\n"))),
    ),
    applicable: setup.metrics.flatMap((metric) => {
      if (metric.id === "feedback" && said.length === 0) return [];
      if (metric.id !== "aktualizacje") return [{ metric, sections: [] }];
      return history.length > 0 ? [{ metric, sections: history }] : [];
    }),
  };
}

function section(title: string, body: string | null): Section[] {
  return body ? [{ title, body }] : [];
}
