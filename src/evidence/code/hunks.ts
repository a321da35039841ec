// Cuts one file's change into hunks, and gives each changed line its cause: the name by which a finding knows it again.
import { structuredPatch } from "diff";
import { isChanged, numbered, readHunks, runsOf } from "../../document/changes.js";
import { digest } from "../../document/digest.js";
import { tally } from "../../document/collections.js";
import type { ChangedFile } from "../../repository/ports.js";
import { sizeOfLine, type CodeLine } from "./excerpt.js";
import { sayTheSame, type CodeText } from "./layout.js";

/** A new file is one long hunk, so hunks are cut into pieces that can be chosen one by one. */
const MAX_HUNK = 2400;
/** Past this many edits, a file counts as rewritten, since finding the least edit takes quadratic time. */
const DIFF = { context: 3, maxEditLength: 1000 };

/** Not yet rid of secrets: see `CodeChange.show`. */
export interface Hunk {
  file: ChangedFile;
  /** The function or section above it. */
  heading: string;
  lines: CodeLine[];
  onlyLayout: boolean;
  /** The whole file after the change. */
  fileLines: readonly string[];
}

export type CodeTexts = Record<"before" | "after", CodeText>;

/** Without `texts`, the file was not read, and only its patch is known. A new name is a change of line 0. */
export function hunksOf(file: ChangedFile, texts: CodeTexts | undefined): Hunk[] {
  const { path, previousPath = path, status, patch } = file;
  const edits = patch === undefined && texts ? editsBetween(texts) : readHunks(patch ?? "");
  const rename = {
    heading: "(the file is renamed)",
    lines: numbered([`-${previousPath}`, `+${path}`], 0, 0),
  };
  const withText = (line: CodeLine): CodeLine => {
    const { lines, plain } = texts?.[line.mark === "-" ? "before" : "after"] ?? {};
    return { ...line, text: lines?.[line.number - 1] ?? line.text, plain: plain?.[line.number - 1] };
  };
  const hunks = [...(status === "renamed" ? [rename] : []), ...edits].map(({ heading, lines }) => ({
    heading,
    lines: lines.map(withText),
  }));
  const added = tally(hunks.flatMap(({ lines }) => lines.filter(({ mark }) => mark === "+").map(trimmed)));
  return hunks.flatMap(({ heading, lines }) => {
    const without = (sign: string): string[] =>
      lines.filter(({ mark }) => mark !== sign).map(({ plain, text }) => plain ?? text);
    const hunk = {
      file,
      heading,
      fileLines: texts?.after.lines ?? [],
      onlyLayout: sayTheSame(without("+"), without("-")),
    };
    return piecesOf(withCauses(path, lines, added)).map((piece) => ({ ...hunk, lines: piece }));
  });
}

/** For a file that came without a patch. Lines that differ only in layout count as unchanged. */
function editsBetween({ before, after }: CodeTexts): Pick<Hunk, "heading" | "lines">[] {
  const rewritten = [...before.plain.map((line) => `-${line}`), ...after.plain.map((line) => `+${line}`)];
  // Only a list's last entry has lost its comma with the layout, and a new entry after it must not make it look edited.
  const textOf = ({ plain }: CodeText): string => plain.join("\n").replace(/,$/gm, "");
  const found = structuredPatch("", "", textOf(before), textOf(after), "", "", DIFF);
  const hunks = found?.hunks ?? [{ oldStart: 1, newStart: 1, lines: rewritten }];
  return hunks.map(({ oldStart, newStart, lines }) => {
    // As git chooses it: the nearest line above that starts with a word.
    const heading = before.lines.findLast((text, at) => at < oldStart - 1 && /^[A-Za-z_$]/.test(text)) ?? "";
    return { heading: heading.slice(0, 80).trim(), lines: numbered(lines, oldStart, newStart) };
  });
}

const trimmed = ({ text }: CodeLine): string => text.trim();

/**
 * A cause is made of text and not of line numbers, so that a rebase leaves it alone. `retries = 5` is known by
 * itself if the file gains it only once. A removed line, or one of several `}`, is known by its place in its run.
 */
function withCauses(
  path: string,
  lines: readonly CodeLine[],
  added: ReadonlyMap<string, number>,
): CodeLine[] {
  return runsOf(lines).flatMap((run) => {
    if (!run.some(isChanged)) return run;
    const hash = digest([path, ...run.map((line) => line.mark + trimmed(line))].join("\n"));
    return run.map((line, n) => {
      const standsAlone = line.mark === "+" && added.get(trimmed(line)) === 1;
      return {
        ...line,
        run: hash,
        cause: standsAlone ? digest(`${path}\n${trimmed(line)}`) : `${hash}.${n}`,
      };
    });
  });
}

function piecesOf(lines: readonly CodeLine[]): CodeLine[][] {
  const pieces: CodeLine[][] = [];
  let size = Infinity;
  for (const line of lines) {
    if (size > MAX_HUNK) {
      pieces.push([]);
      size = 0;
    }
    pieces.at(-1)?.push(line);
    size += sizeOfLine(line);
  }
  return pieces.filter((piece) => piece.some(isChanged));
}
