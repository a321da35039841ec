import type { Config } from "../../config/schema.js";
import { cached } from "../../document/groups.js";
import { patchOf, versionsOf } from "../../repository/changes.js";
import type { ChangedFile } from "../../repository/ports.js";
import type { Repository } from "../../repository/repository.js";
import { showable, type Codebase } from "./codebase.js";
import { fileIn, type CodeLine, type Excerpt } from "./excerpt.js";
import { hunksOf, type Hunk } from "./hunks.js";
import { HIDDEN, looksSecret, withoutSecrets } from "./secrets.js";

/** What a pull request, or the commits since the last scheduled run, did to a codebase. */
export interface CodeChange {
  /** Of the files that may be shown. */
  hunks: readonly Hunk[];
  /** Each changed line, by its `cause`. A drift finding stands for as long as its causes are here. */
  causes: ReadonlyMap<string, { file: ChangedFile; line: CodeLine }>;
  /** The hunk without its secrets. */
  show(hunk: Hunk): Promise<Excerpt>;
}

export interface Sides {
  head: Codebase;
  base: Repository;
  /** As `Codebase.url`, before the change. */
  baseUrl: () => Promise<string>;
}

export async function readCodeChange(
  changes: readonly ChangedFile[],
  { head, base, baseUrl }: Sides,
  config: Config,
): Promise<CodeChange> {
  const [mayShow, sides] = [showable(config, head), { base, head: head.repository }];
  const files = changes.filter(({ path, previousPath }) => mayShow(path) && mayShow(previousPath ?? path));
  const hunks = (
    await Promise.all(files.map(async (file) => hunksOf(file, await patchOf(file, sides))))
  ).flat();

  // A hunk can start in the middle of a secret, which only the whole file shows.
  const secretsOf = cached(async (file: ChangedFile) => {
    const { before, after } = await versionsOf(file, sides);
    return { "-": secretLines(before), "+": secretLines(after), " ": secretLines(after) };
  });

  return {
    hunks,
    causes: new Map(
      hunks.flatMap(({ file, lines }) =>
        lines.flatMap((line) => (line.cause ? [[line.cause, { file, line }]] : [])),
      ),
    ),
    async show({ file, heading, lines }) {
      const [secrets, url] = await Promise.all([secretsOf(file), baseUrl()]);
      const alone = withoutSecrets(lines.map(({ text }) => text));
      const isSecret = ({ mark, text }: CodeLine, at: number): boolean =>
        alone[at] === HIDDEN || secrets[mark].has(text.trim());
      const hidesHeading = looksSecret(heading) || [...secrets["-"]].some((line) => line.startsWith(heading));
      return {
        ...fileIn(head, file.path),
        oldUrl: fileIn({ ...head, url }, file.previousPath ?? file.path).url,
        heading: `@@ ${file.status === "removed" ? "(the file is deleted)" : hidesHeading ? "" : heading}`,
        lines: lines.map((line, at) => (isSecret(line, at) ? { ...line, text: HIDDEN } : line)),
      };
    },
  };
}

/** The text of those lines that hold a secret, or a part of one, and more than punctuation. */
function secretLines(text: string | null): Set<string> {
  const lines = text?.split(/\r?\n/) ?? [];
  const shown = withoutSecrets(lines);
  return new Set(
    lines.filter((line, at) => shown[at] === HIDDEN && /\w/.test(line)).map((line) => line.trim()),
  );
}
