import { expect } from "vitest";
import { check, withFixes } from "../repository.js";

export const LID = "# Pot\n\n## Lid\n";
export const front = (keys: string) => `---\n${keys}\n---\n\n## Lid\n`;

interface Targets {
  works?: string[];
  /** Reported with no fix. */
  broken?: string[];
  /** Each with what its fix makes of it, which must then pass. */
  mended?: Record<string, string>;
}

/** Puts each target into a link on the page at `path`, one at a time. A target with a bracket is the whole link. */
export async function expectLinks(files: Record<string, string>, path: string, targets: Targets) {
  const { works = [], broken = [], mended = {} } = targets;
  const pageWith = (target: string) =>
    `${files[path] ?? ""}\n${/^[<[!(]/.test(target) ? target : `[a](${target})`}\n`;
  const others = Object.fromEntries(Object.entries(files).filter(([other]) => other !== path));
  const outcome = async (target: string) => {
    const notes = await check(pageWith(target), others, { path });
    if (notes.length === 0) return [target, "works"];
    return [target, notes.some(({ fix }) => fix) ? withFixes(pageWith(target), notes) : "broken"];
  };
  const expected = [
    ...[...works, ...Object.values(mended)].map((target) => [target, "works"]),
    ...broken.map((target) => [target, "broken"]),
    ...Object.entries(mended).map(([target, to]) => [target, pageWith(to)]),
  ];
  expect(await Promise.all(expected.map(([target]) => outcome(target)))).toEqual(expected);
}
