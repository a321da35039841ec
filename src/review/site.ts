import { addressOf, type Address } from "../checks/address.js";
import { outlineOf, type Outline } from "../checks/anchors.js";
import { ignoredBy } from "../checks/generated.js";
import { malformedLink, missingFile } from "../checks/links.js";
import type { CheckNote, Fault } from "../checks/note.js";
import { referenceJudge } from "../checks/references.js";
import { checkSamples } from "../checks/samples.js";
import { treeOf } from "../checks/tree.js";
import { MARKDOWN } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import { openPage, type StoredPage } from "../document/index-page.js";
import { linksOf, type Link } from "../document/inline.js";
import type { Page } from "../document/page.js";
import type { Files } from "./ports.js";

export interface Checker {
  /** Runs the enabled checks on those blocks. The notes are in the order of the page. */
  check(page: Page, blockIds: ReadonlySet<string>): Promise<CheckNote[]>;
}

type Verdict = [CheckNote["metric"], Fault | null];

/** `maxReads` caps the pages that are read for their headings, since on GitHub each is a request. */
export function createChecker(files: Files, { checks }: Config, maxReads = 50): Checker {
  const tree = once(async () => {
    const paths = await files.list().catch(() => null);
    return paths && treeOf(paths);
  });
  const ignored = once(async () => {
    const bytes = await files.read(".gitignore").catch(() => null);
    return ignoredBy(new TextDecoder().decode(bytes ?? undefined));
  });
  const outlines = new Map<string, Promise<Outline | null>>();

  function outlineAt(path: string): Promise<Outline | null> | undefined {
    if (!outlines.has(path) && outlines.size < maxReads) {
      outlines.set(
        path,
        peekAtPage(files, path).then((page) => page && outlineOf(page)),
      );
    }
    return outlines.get(path);
  }

  async function judgeAddress(page: Page, address: Address, own: () => Outline): Promise<Verdict | null> {
    const wantsAnchor = checks.anchors && address.fragment !== "" && address.link.kind !== "image";
    if (address.path === page.path) return wantsAnchor ? ["check:anchors", own().judge(address)] : null;
    const known = wantsAnchor || checks.links ? await tree() : null;
    if (!known) return null;
    const target = known.resolve(address);
    if (!target) {
      const fault = checks.links ? missingFile(page.path, address, known) : null;
      return fault && !(await ignored())(address.path) ? ["check:links", fault] : null;
    }
    if (!wantsAnchor || !MARKDOWN.test(target)) return null;
    const outline = target === page.path ? own() : await outlineAt(target);
    return ["check:anchors", outline?.judge(address) ?? null];
  }

  async function check(page: Page, blockIds: ReadonlySet<string>): Promise<CheckNote[]> {
    const own = once(() => outlineOf(page));
    const references = once(() => referenceJudge(page));
    const judge = async (link: Link): Promise<Verdict | null> => {
      if (link.kind === "reference") return checks.links ? ["check:links", references()(link)] : null;
      const malformed = checks.links && malformedLink(link);
      if (malformed) return ["check:links", malformed];
      const address = addressOf(page.path, link);
      return address && judgeAddress(page, address, own);
    };

    const notes: CheckNote[] = [];
    for (const [n, block] of page.blocks.entries()) {
      if (!blockIds.has(block.id)) continue;
      for (const note of checkSamples(block, page.blocks[n - 1], checks)) notes.push(note);
      for (const link of checks.anchors || checks.links ? linksOf(block) : []) {
        const [metric, fault] = (await judge(link)) ?? [];
        if (metric && fault) notes.push({ metric, blockId: block.id, line: link.line, ...fault });
      }
    }
    return notes.sort((a, b) => a.line - b.line);
  }
  return { check };
}

/** Null for a page that can't be had: a check that can't see stays silent, and fails no review. */
export async function peekAtPage(files: Files, path: string): Promise<StoredPage | null> {
  try {
    const bytes = await files.read(path);
    return bytes && openPage(path, bytes);
  } catch {
    return null;
  }
}

function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
