import type { Config } from "../config/schema.js";
import type { Page } from "../document/page.js";
import type { ChangedFile } from "../repository/ports.js";
import type { Repository } from "../repository/repository.js";
import { createHunkFinder } from "./code-changes.js";
import { createManifestFacts } from "./manifests.js";
import type { Versions } from "./ports.js";
import { topicsOf } from "./topics.js";
import { lookUpMentions, type VersionFact } from "./version-facts.js";

export interface Section {
  title: string;
  body: string;
}

export interface Evidence {
  sections: Section[];
  versions: VersionFact[];
}

interface Sources {
  versions: Versions | null;
  repository: Repository;
  codeChanges: readonly ChangedFile[];
  config: Config;
}

/** Every reviewer and the resolver are sent these bytes, so each is paid for several times. */
const MAX_BYTES = { versions: 2500, manifests: 1500, code: 4000 };

/** One for a run, since it remembers what it has read. What it returns never rejects. */
export function createEvidence(
  input: Sources,
): (page: Page, blockIds: ReadonlySet<string>) => Promise<Evidence> {
  const { config } = input;
  const versions = config.version_lookups ? input.versions : null;
  const manifestFacts = config.code_context ? createManifestFacts(input.repository) : null;
  const findHunks = createHunkFinder(config.code_context ? input.codeChanges : []);

  return async (page, blockIds) => {
    const topics = topicsOf(page, blockIds);
    const [known, manifests] = await Promise.all([
      versions && lookUpMentions(topics.mentions, versions),
      manifestFacts?.(page.path, topics),
    ]);
    const sections = [
      { title: "Current versions", body: fit(known?.lines ?? [], MAX_BYTES.versions) },
      {
        title: "This repository's manifests (a sample may be about the reader's project instead)",
        body: fit(manifests ?? [], MAX_BYTES.manifests),
      },
      {
        title: "Code that this pull request changes (excerpts)",
        body: fit(findHunks(topics), MAX_BYTES.code),
      },
    ];
    return { sections: sections.filter(({ body }) => body !== ""), versions: known?.facts ?? [] };
  };
}

/** Whole items only: half a fact can say something else. */
function fit(items: readonly string[], bytes: number): string {
  let left = bytes;
  return items.filter((item) => (left -= Buffer.byteLength(item) + 1) >= 0).join("\n");
}
