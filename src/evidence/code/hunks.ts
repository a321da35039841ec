import { structuredPatch } from "diff";
import { digest } from "../../document/digest.js";
import { tally } from "../../document/groups.js";
import type { ChangedFile } from "../../repository/ports.js";
import type { CodeLine } from "./excerpt.js";
import { sayTheSame } from "./layout.js";

/** A new file is one long hunk, so hunks are cut into pieces that can be chosen one by one. */
const MAX_HUNK = 2400;
const MAX_COUNTED = 200;
/** Past this many edits, a file counts as rewritten, since finding the least edit takes quadratic time. */
const MAX_EDITS = 1000;

/** Not yet rid of secrets: see `CodeChange.show`. */
export interface Hunk {
  file: ChangedFile;
  /** The function or section that git found above it. */
  heading: string;
  lines: CodeLine[];
  onlyLayout?: boolean;
}

/** A file before or after a change. */
export interface Version {
  lines: readonly string[];
  /** The same lines without their layout. */
  plain: readonly string[];
}

/** A patch for a file that came without one. Lines that differ only in layout count as unchanged. */
export function hunksBetween(before: Version, after: Version): string {
  const marked = (mark: string, { plain }: Version): string[] => plain.map((line) => mark + line);
  const found = structuredPatch("", "", before.plain.join("\n"), after.plain.join("\n"), "", "", {
    context: 3,
    maxEditLength: MAX_EDITS,
  });
  const hunks = found?.hunks ?? [
    { oldStart: 1, newStart: 1, lines: [...marked("-", before), ...marked("+", after)] },
  ];
  const headingAbove = (line: number): string =>
    before.lines
      .findLast((text, at) => at < line - 1 && /^[A-Za-z_$]/.test(text))
      ?.slice(0, 80)
      .trim() ?? "";
  return hunks
    .flatMap(({ oldStart, newStart, lines }) => [
      `@@ -${oldStart} +${newStart} @@ ${headingAbove(oldStart)}`,
      ...lines,
    ])
    .join("\n");
}

export const isChanged = ({ mark }: CodeLine): boolean => mark !== " ";

/** A new name is a change too. It stands as line 0. */
export function hunksOf(
  file: ChangedFile,
  patch: string,
  versions?: { before: Version; after: Version },
): Hunk[] {
  const { path, previousPath, status } = file;
  const hunks: Hunk[] = [];
  if (status === "renamed" && previousPath !== undefined) {
    const lines = [
      { number: 0, mark: "-", text: previousPath } as const,
      { number: 0, mark: "+", text: path } as const,
    ];
    hunks.push({ file, heading: "(the file is renamed)", lines });
  }
  let [old, now] = [0, 0];
  for (const row of patch.split(/\r?\n/)) {
    const header = /^@@ -(\d+)\S* \+(\d+)\S* @@ ?(.*)/s.exec(row);
    const [mark, text] = [row.charAt(0), row.slice(1)];
    if (header) {
      [old, now] = [Number(header[1]), Number(header[2])];
      hunks.push({ file, heading: header[3] ?? "", lines: [] });
    } else if (mark === "-") hunks.at(-1)?.lines.push({ number: old++, mark, text });
    else if (mark === "+" || mark === " ") hunks.at(-1)?.lines.push({ number: now++, mark, text });
    if (mark === " ") old++;
  }
  for (const hunk of versions ? hunks : []) {
    for (const line of hunk.lines.filter(({ number }) => number > 0)) {
      const version = line.mark === "-" ? versions?.before : versions?.after;
      line.text = version?.lines[line.number - 1] ?? "";
      line.plain = version?.plain[line.number - 1];
    }
    const without = (sign: string): string[] =>
      hunk.lines.filter(({ mark }) => mark !== sign).map(({ plain, text }) => plain ?? text);
    hunk.onlyLayout = sayTheSame(without("+"), without("-"));
  }
  const added = tally(hunks.flatMap(({ lines }) => lines.filter(({ mark }) => mark === "+").map(trimmed)));
  return hunks.flatMap((hunk) => piecesOf({ ...hunk, lines: withCauses(path, hunk.lines, added) }));
}

const trimmed = ({ text }: CodeLine): string => text.trim();

/**
 * A changed line is known by text, which a rebase leaves alone. An added line that has no twin is known by its own.
 * Any other says too little by itself, and is known by the unbroken run of changes that it is in.
 */
function withCauses(
  path: string,
  lines: readonly CodeLine[],
  added: ReadonlyMap<string, number>,
): CodeLine[] {
  const runs: CodeLine[][] = [];
  lines.forEach((line, at) => {
    const above = lines[at - 1];
    if (above && isChanged(above) && isChanged(line)) runs.at(-1)?.push(line);
    else runs.push([line]);
  });
  return runs.flatMap((run) => {
    if (!run.some(isChanged)) return run;
    const hash = digest([path, ...run.map(({ mark, text }) => mark + text.trim())].join("\n"));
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

function piecesOf(hunk: Hunk): Hunk[] {
  const pieces: Hunk[] = [];
  let size = Infinity;
  for (const line of hunk.lines) {
    if (size > MAX_HUNK) {
      pieces.push({ ...hunk, lines: [] });
      size = 0;
    }
    pieces.at(-1)?.lines.push(line);
    size += Math.min(line.text.length, MAX_COUNTED) + 6;
  }
  return pieces.filter(({ lines }) => lines.some(isChanged));
}
