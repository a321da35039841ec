import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { SetupError } from "../../src/config/parse.js";
import { digest } from "../../src/document/digest.js";
import { NEW_PAGE, NO_MEMORY } from "../../src/memory/pull-request/memory.js";
import { NO_OVERFLOW, readMemory, writeMemory } from "../../src/memory/pull-request/format.js";
import { pack } from "../../src/memory/marker.js";
import { RUNS } from "../document/generators.js";
import { page, scene } from "../flows/scene.js";

const noReviews = async () => [];
const memoryOf = (pages: number, seed: string) => ({
  ...NO_MEMORY,
  pages: new Map(
    Array.from({ length: pages }, (_, n) => [
      `${n}.md`,
      {
        ...NEW_PAGE,
        unfinishedBlocks: Array.from({ length: 50 }, (_, k) => digest(`${n < 2 ? seed : ""}${n}.${k}`)),
      },
    ]),
  ),
});

it("reads back what it wrote, through its overflow, and adds to that only when the summary is full", async () => {
  const reviews: string[] = [];
  let overflow = NO_OVERFLOW;
  for (const [memory, spills] of [
    [memoryOf(3, "a"), false],
    [memoryOf(300, "a"), true],
    [memoryOf(290, "b"), false],
    [memoryOf(600, "c"), true],
  ] as const) {
    const written = writeMemory(memory, overflow);
    if (spills) expect(written.spill).not.toEqual([]);
    else expect(written.spill).toEqual([]);
    reviews.push(...written.spill);
    const read = await readMemory(`${written.marker}\nProse.`, async () => reviews);
    expect(read!.memory).toEqual(memory);
    if (spills) expect(await readMemory(written.marker, async () => reviews.slice(0, -1))).toBeNull();
    ({ overflow } = read!);
  }
});

it("takes any other text for damaged or newer state, and never throws anything else", async () => {
  const { marker } = writeMemory(memoryOf(2, "a"), NO_OVERFLOW);
  const mutated = fc
    .tuple(fc.nat(marker.length), fc.nat(5), fc.string())
    .map(([at, cut, text]) => marker.slice(0, at) + text + marker.slice(at + cut));
  const wrongShape = fc.jsonValue().map((value) => `<!-- docmend:summary v1 ${pack(value)} -->`);
  const property = fc.asyncProperty(fc.oneof(fc.string(), mutated, wrongShape), async (body) => {
    const read = await readMemory(body, noReviews).catch((error) =>
      error instanceof SetupError ? null : Promise.reject(error),
    );
    if (read) expect(() => writeMemory(read.memory, read.overflow)).not.toThrow();
  });
  await fc.assert(property, RUNS);
});

it("opens the state that version 1 stored, whole", async () => {
  const { github, command, summary } = await scene();
  const pull = github.openPull({ files: { "a.md": page("Alpha right.", "Beta WRONG.", "Gamma WRONG.") } });
  github.comment(
    pull,
    readFileSync(new URL("v1/summary.txt", import.meta.url), "utf8"),
    "github-actions[bot]",
  );
  await command(pull, "/docmend apply all");
  expect(github.read("a.md", pull)).toBe(page("Alpha right.", "Beta WRONG.", "Gamma right."));
  expect(summary(pull)).toMatch(
    /\*\*0 open\*\* · 2 accepted · 1 rejected[^]*\| 70 \| 70 \|[^]*3 model calls/,
  );
});
