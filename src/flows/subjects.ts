import type { CheckNote } from "../checks/note.js";
import type { LineRange } from "../document/changes.js";
import type { StoredPage } from "../document/index-page.js";
import { brokenByChange } from "../review/inbound.js";
import { isSkipped, reviewable, type Pipeline } from "../review/pipeline.js";
import type { Files } from "../review/ports.js";
import type { PageResult } from "../review/result.js";
import type { Setup } from "../review/setup.js";
import type { ChangedFile, PageSource } from "./ports.js";
import { pageAt, type ChangedPage } from "./survey.js";

/** A page that a run has something to say or to settle about, with the checks done. */
export interface Subject {
  path: string;
  previousPath?: string;
  /** False for a page that only links to what changed, or that only has findings to close. */
  changed: boolean;
  /** Null when it is gone or skipped. */
  page: StoredPage | null;
  skipped: PageResult | null;
  hunks: LineRange[];
  /** The blocks under review. */
  scope: ReadonlySet<string>;
  /** Those of them that are only next to a deletion. */
  beside: ReadonlySet<string>;
  checks: CheckNote[];
}

interface Sources {
  setup: Setup;
  pipeline: Pipeline;
  head: PageSource;
  base: Files;
  changes: readonly ChangedFile[];
  changed: readonly ChangedPage[];
  /** Pages that have findings from earlier runs. */
  remembered: readonly string[];
}

export async function gatherSubjects(sources: Sources): Promise<{ subjects: Subject[]; notices: string[] }> {
  const { setup, pipeline, head, base, changes, changed, remembered } = sources;
  const isPage = (path: string): boolean => setup.filter.isPage(path);
  const inbound = await brokenByChange({ head, base, changes, isPage, config: setup.config });
  const broken = new Map(inbound.pages.map(({ page, notes }) => [page.path, notes]));
  const brokenOn = (page: StoredPage | null): CheckNote[] => {
    const notes = page && broken.get(page.path);
    const allowed = notes && reviewable(page);
    return notes?.filter(({ blockId }) => allowed?.has(blockId)) ?? [];
  };

  const own = changed.map(
    async ({ path, previousPath, skipped, diff, edited, beside, ...rest }): Promise<Subject> => {
      const page = skipped ? null : rest.page;
      const wholePage = setup.config.scope === "file";
      const scope = page
        ? reviewable(page, wholePage ? undefined : new Set([...edited, ...beside]))
        : new Set<string>();
      const checks = distinct([...brokenOn(page), ...(page ? await pipeline.check(page, scope) : [])]);
      return {
        path,
        previousPath,
        changed: true,
        page,
        skipped,
        hunks: diff.hunks,
        scope,
        beside: wholePage ? new Set() : beside,
        checks,
      };
    },
  );

  const paths = new Set(changed.map(({ path }) => path));
  const others = [...new Set([...broken.keys(), ...remembered])]
    .filter((path) => !paths.has(path))
    .map(async (path): Promise<Subject> => {
      const read = await pageAt(head, path);
      const page = read && !isSkipped(read) ? read : null;
      return {
        path,
        changed: false,
        page,
        skipped: null,
        hunks: [],
        scope: new Set(),
        beside: new Set(),
        checks: brokenOn(page),
      };
    });

  const searched = `Searched ${inbound.read} of ${inbound.candidates} pages for links that these changes break.`;
  return {
    subjects: await Promise.all([...own, ...others]),
    notices: inbound.candidates > 0 ? [searched] : [],
  };
}

/** Of two notes on one fault, the first stays. A link may be broken in the same way twice on one line. */
function distinct(notes: readonly CheckNote[]): CheckNote[] {
  const fault = ({ line, description }: CheckNote): string => `${line} ${description}`;
  const kept = new Map<string, CheckNote[]>();
  for (const note of notes) {
    const same = kept.get(fault(note)) ?? [];
    if (same.every(({ fix }) => fix && note.fix && fix.column !== note.fix.column)) {
      kept.set(fault(note), [...same, note]);
    }
  }
  return [...kept.values()].flat().sort((a, b) => a.line - b.line);
}
