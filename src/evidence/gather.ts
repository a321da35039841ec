// Evidence is what the models are told beside a page, chosen by what its blocks mention. For the block
//
//   On Node 18, `retryDelay` defaults to 250.
//
// it is that Node 18 has reached its end of life (versions/), that package.json requires Node 22 (manifests.ts),
// and the lines of src/client.js that set `retryDelay` (code/). code/codebase.ts says which files may be shown,
// and code/secrets.ts hides their secrets.
import { pageFilter } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import { align } from "../document/align.js";
import { cached } from "../document/calls.js";
import { firstThatFit } from "../document/collections.js";
import type { Page } from "../document/page.js";
import { languagesIn } from "../repository/languages.js";
import type { Repository } from "../repository/repository.js";
import { translationsIn } from "../sites/translations.js";
import type { CodeChange } from "./code/change.js";
import type { Codebase } from "./code/codebase.js";
import { bytesOf, fitting, writeExcerpt, type Excerpt } from "./code/excerpt.js";
import { includedBy, type Included } from "./code/includes.js";
import { createSourceFinder } from "./code/source.js";
import { createManifestFacts, type Requirement } from "./manifests.js";
import type { Versions } from "./ports.js";
import { createHunkFinder, topicsOf } from "./topics.js";
import { lookUpMentions, type VersionFact } from "./versions/facts.js";

export interface Section {
  title: string;
  body: string;
}

/** What the models are told, and the facts in it by which code checks their answers. */
export interface Evidence {
  sections: Section[];
  versions: VersionFact[];
  requirements: Requirement[];
  /** All the code in the sections. */
  excerpts: Excerpt[];
  included: Included[];
}

/** What a run knows of the code, beside the repository that holds the docs. */
export interface Code {
  /** That repository's `Codebase.url`. */
  url?: string;
  /** Those of `sources` that can be read. Asked for only when a block needs them. */
  sources?: () => Promise<Codebase[]>;
  change?: CodeChange;
}

/** Every reviewer and the resolver are sent these bytes, so each is paid for several times. */
const MAX_BYTES = { versions: 2500, manifests: 1500, changes: 4000, included: 6000, source: 6000 };
const MAX_ORIGINAL_BYTES = 32_000;

/** One for a run, since it remembers what it has read. What it returns never rejects. */
export function createEvidence(
  input: Code & { versions: Versions | null; repository: Repository; config: Config },
): (page: Page, blockIds: ReadonlySet<string>) => Promise<Evidence> {
  const { repository, url = "", sources, change, config } = input;
  const own = { name: "", repository, url, paths: [] };
  const versions = config.version_lookups ? input.versions : null;
  const codebases = cached(async () => (config.code_context ? [own, ...((await sources?.()) ?? [])] : []));
  const manifestFacts = createManifestFacts(codebases, config);
  const findHunks = change && createHunkFinder(change);
  const findSource = createSourceFinder(codebases, config);

  const translations = cached(() => translationsIn(repository, config));

  /** For a translation, what its source page says in the place of these blocks. */
  async function sourceBlocksOf(page: Page, blockIds: ReadonlySet<string>): Promise<string[]> {
    const pair = languagesIn(page.path)[0] && (await translations()).find(({ path }) => path === page.path);
    const source = pair && pageFilter(config, "").isPage(pair.source) && (await repository.page(pair.source));
    return align(page.blocks, source ? source.blocks : []).flatMap(([own, theirs]) => {
      const ids = own.map(({ id }) => id).filter((id) => blockIds.has(id));
      const text = theirs.map((block) => block.text).join("\n\n");
      return ids.length > 0 && text ? `For ${ids.join(", ")}:\n${text}\n` : [];
    });
  }

  return async (page, blockIds) => {
    const topics = topicsOf(page, blockIds);
    const [known, manifests, hunks = [], includes, windows, original] = await Promise.all([
      versions && lookUpMentions(topics.mentions, versions),
      manifestFacts(page.path, topics),
      findHunks?.(topics),
      includedBy(page, blockIds, own, config),
      findSource(page, blockIds),
      sourceBlocksOf(page, blockIds),
    ]);
    const changes = fitting(hunks, MAX_BYTES.changes);
    const samples = fitting(
      includes.map(({ excerpt }) => excerpt),
      MAX_BYTES.included,
    );
    const isNew = (window: Excerpt): boolean => !samples.some(({ name }) => name === window.name);
    const left = MAX_BYTES.source - samples.reduce((sum, excerpt) => sum + bytesOf(excerpt), 0) / 2;
    const source = fitting(windows.filter(isNew), left);
    const sections = [
      { title: "Current versions", body: fit(known?.lines ?? [], MAX_BYTES.versions) },
      {
        title: "This repository's manifests (a sample may be about the reader's project instead)",
        body: fit(manifests.lines, MAX_BYTES.manifests),
      },
      { title: "The source page that this page translates", body: fit(original, MAX_ORIGINAL_BYTES) },
      codeSection("Code that this pull request changes (excerpts)", changes),
      codeSection("Samples that the page includes from other files", samples),
      codeSection(
        "Source code as it is now, found by the names in the blocks (excerpts; some may be unrelated)",
        source,
      ),
    ];
    return {
      sections: sections.filter(({ body }) => body !== ""),
      versions: known?.facts ?? [],
      requirements: manifests.requirements,
      excerpts: [...changes, ...samples, ...source],
      included: includes.filter(({ excerpt }) => samples.includes(excerpt)),
    };
  };
}

export function codeSection(title: string, excerpts: readonly Excerpt[]): Section {
  return { title, body: excerpts.map(writeExcerpt).join("\n") };
}

/** Whole items only: half a fact can say something else. */
function fit(items: readonly string[], bytes: number): string {
  return firstThatFit(items, bytes, (item) => Buffer.byteLength(item) + 1).join("\n");
}
