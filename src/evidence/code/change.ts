// Reads what a change did to the code. A change is sized here, before anything searches it: data, bundles and
// changes of layout alone are left out, the rest is bounded, and `leftOut` says so.
import type { Config } from "../../config/schema.js";
import { cached } from "../../document/calls.js";
import { surplus } from "../../document/collections.js";
import { firstFew } from "../../document/wording.js";
import type { ChangedFile } from "../../repository/ports.js";
import type { Repository } from "../../repository/repository.js";
import { accessTo, isTest, testsLast, type Codebase } from "./codebase.js";
import { fileIn, type CodeLine, type Excerpt } from "./excerpt.js";
import { hunksOf, type CodeTexts, type Hunk } from "./hunks.js";
import { codeTextOf, sayTheSame } from "./layout.js";
import { HIDDEN, looksSecret, withoutSecrets } from "./secrets.js";

const MOST = { files: 1000, changedLines: 20_000 };
const TOO_MUCH = "the change is too large";
const DATA = /\.(?:[ct]sv|jsonl|ndjson|geojson|har|log|pot?)$/i;

/** What a pull request, or the commits since the last scheduled run, did to a codebase. */
export interface CodeChange {
  /** Of the files that may be shown. Not yet rid of secrets: see `show`. */
  hunks: readonly Hunk[];
  /** Each changed line, by its `cause`. A drift finding stands for as long as its causes are here. */
  causes: ReadonlyMap<string, { file: ChangedFile; line: CodeLine }>;
  /** A sentence for each reason why files were left out. */
  leftOut: string[];
  /** How many of those files might have mattered, but did not fit. */
  overflow: number;
  /** The hunk without its secrets. */
  show(hunk: Hunk): Promise<Excerpt>;
}

export interface Sides {
  head: Codebase;
  base: Repository;
  /** As `Codebase.url`, before the change. */
  baseUrl: () => Promise<string>;
}

interface Edited extends CodeTexts {
  file: ChangedFile;
  /** About how many lines changed. */
  size: number;
}

export async function readCodeChange(
  changes: readonly ChangedFile[],
  { head, base, baseUrl }: Sides,
  config: Config,
): Promise<CodeChange> {
  const access = accessTo(config, head);
  const files = changes.filter(
    ({ path, previousPath }) => access.allows(path) && access.allows(previousPath ?? path),
  );
  /** Paths, by why they were left out. */
  const leftOut = new Map<string, string[]>();
  const leave = ({ path }: ChangedFile, why: string | null): [] => {
    if (why && !isTest(path) && !leftOut.get(why)?.push(path)) leftOut.set(why, [path]);
    return [];
  };

  async function read(file: ChangedFile, n: number): Promise<Edited | []> {
    const { path, previousPath = path, status } = file;
    if (n >= MOST.files) return leave(file, TOO_MUCH);
    if (DATA.test(path)) return leave(file, "data");
    const [old, now] = await Promise.all([
      status === "added" ? { text: "" } : access.read(previousPath, base),
      status === "removed" ? { text: "" } : access.read(path),
    ]);
    if ("refused" in now) return leave(file, now.refused);
    if ("refused" in old) return leave(file, old.refused);
    const [before, after] = [codeTextOf(old.text, path), codeTextOf(now.text, path)];
    if (status !== "renamed" && sayTheSame(before.plain, after.plain)) {
      return leave(file, old.text === now.text ? null : "only the layout changed");
    }
    const size = surplus(before.plain, after.plain).length + surplus(after.plain, before.plain).length;
    return { file, before, after, size };
  }

  // Where not all fits, tests go first, and then the largest edits: a new default is a small one.
  let room = MOST.changedLines;
  const edits = new Map(
    (await Promise.all(files.toSorted(testsLast).map(read)))
      .flat()
      .sort((a, b) => testsLast(a.file, b.file) || a.size - b.size)
      .flatMap((edit) =>
        (room -= edit.size) >= 0 ? [[edit.file, edit] as const] : leave(edit.file, TOO_MUCH),
      ),
  );
  // A file that is left out still gives its causes, or one failed read would end the findings that rest on it.
  const all = files.flatMap((file) => hunksOf(file, edits.get(file)));

  // A hunk can start in the middle of a secret, which only the whole file shows.
  const secretsOf = cached((file: ChangedFile) => {
    const { before, after } = edits.get(file) ?? {};
    return new Set([before, after].flatMap((side) => secretLines(side?.lines ?? [], file.path)));
  });

  return {
    hunks: all.filter(({ file, onlyLayout }) => edits.has(file) && !onlyLayout),
    causes: new Map(
      all.flatMap(({ file, lines }) =>
        lines.flatMap((line) => (line.cause ? [[line.cause, { file, line }]] : [])),
      ),
    ),
    leftOut: [...leftOut]
      .map(([why, paths]) => `Not compared with the docs (${why}): ${firstFew(paths.sort())}.`)
      .sort(),
    overflow: leftOut.get(TOO_MUCH)?.length ?? 0,
    async show({ file, heading, lines }) {
      const secrets = secretsOf(file);
      const hidesHeading = looksSecret(heading) || [...secrets].some((line) => line.startsWith(heading));
      return {
        ...fileIn(head, file.path),
        oldUrl: fileIn({ ...head, url: await baseUrl() }, file.previousPath ?? file.path).url,
        heading: `@@ ${file.status === "removed" ? "(the file is deleted)" : hidesHeading ? "" : heading}`,
        lines: lines.map((line) =>
          secrets.has(line.text.trim()) ? { ...line, text: HIDDEN, plain: HIDDEN } : line,
        ),
      };
    },
  };
}

/** The text of those lines that hold a secret, or a part of one, and more than punctuation. */
function secretLines(lines: readonly string[], path: string): string[] {
  const shown = withoutSecrets(lines, path);
  return lines
    .filter((line, at) => shown[at] === HIDDEN && /[\p{L}\d]/u.test(line))
    .map((line) => line.trim());
}
