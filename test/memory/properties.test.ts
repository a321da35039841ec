import fc from "fast-check";
import { expect, it } from "vitest";
import { RUNS } from "../document/generators.js";
import { isFaulty, mend, MODES, pageLife, threadsOn } from "./page-life.js";

const BASE = ["Kept one.", "Alpha WRONG.", "Kept two."];
/** Few, so that twins are common, and among them the base's fault and what a fix would write. */
const TEXTS = [
  "Alpha WRONG.",
  "Alpha right.",
  "Beta WRONG.",
  "Sound.",
  "A [link](BROKEN).",
  "Both [it](BROKEN) and WRONG.",
  "First WRONG,\nthen this,\nlast WRONG.",
  "<!-- docmend-ignore -->",
];
const EDITS = ["insert", "insert", "delete", "move", "duplicate", "edit", "rename", "ends", "retarget"];
const DECISIONS = ["accept", "revert", "reject", "reject"];

const step = fc.record({
  act: fc.constantFrom(...EDITS, ...DECISIONS),
  at: fc.nat(11),
  to: fc.nat(11),
  mode: fc.oneof(fc.constant("whole"), fc.constantFrom(...MODES)),
});
const lives = fc.tuple(
  fc.array(fc.constantFrom(...TEXTS), { minLength: 1, maxLength: 5 }),
  fc.constantFrom(...MODES),
  fc.array(step, { maxLength: 10, size: "max" }),
);

async function live([added, firstMode, steps]) {
  const { run, threads } = pageLife();
  const blocks = [...BASE, ...added].map((text) => ({ text, was: text }));
  let [path, lineEnd, base] = ["a.md", "\n", BASE];
  /** Texts that a model has read, or that docmend's own fix of such a text wrote. */
  const read = new Set<string>();
  const markers = new Set<string>();
  const join = (texts) => `${texts.join("\n\n")}\n`;

  async function push(mode) {
    const source = join(blocks.map(({ text }) => text)).replaceAll("\n", lineEnd);
    const now = await run(mode, path, join(base), source);
    for (const { text } of now.read) read.add(text);
    for (const marker of new Set(now.posted.map(({ body }) => body.split("\n")[0]))) {
      expect(markers, "posted twice").not.toContain(marker);
      markers.add(marker);
    }
    const places = now.page.blocks.map(({ id, text }, n) => ({
      block: blocks[n],
      text,
      inScope: now.scope.has(id),
      // Next to docmend's own fix, a deletion's neighbour is left alone.
      optional: now.beside.has(id),
      entries: now.entries.filter(({ finding }) => finding.blockId === id),
    }));
    const complete = mode !== "keyless" && now.status === "reviewed";
    if (mode === "whole" || mode === "afresh") expect(complete).toBe(true);
    for (const { text, inScope, entries } of places.filter(({ optional }) => complete && !optional)) {
      const patches = entries.map(({ finding }) => finding.fix?.[0].content);
      expect(patches, text).toEqual(inScope && isFaulty(text) ? [mend(text)] : []);
      if (inScope) expect(read, "looks clean unread").toContain(text);
    }

    const again = await run(complete ? "whole" : "keyless", path, join(base), source);
    expect(again.asked.size, "rerun").toBe(0);
    expect(again.posted, "rerun").toEqual([]);
    expect(again.stored, "rerun's memory").toBe(now.stored);
    return { ...now, places, complete };
  }

  let before = await push(firstMode);
  for (const { act, at, to, mode } of steps) {
    const [n, m] = [at % blocks.length, to % (blocks.length + 1)];
    const open = before.places.filter(
      ({ entries: [entry] }) => entry?.finding.fix?.[0].content && !entry.rejection,
    );
    const { block, text, entries: [entry] = [] } = open[at % open.length] ?? {};
    const own = entry ? (await threadsOn(threads)).of(entry.stored).filter(({ resolved }) => !resolved) : [];
    const resolve = (some) => some.map((one) => Object.assign(one, { resolved: true, resolvedBy: "author" }));
    const accepts = entry && act === "accept";

    if (act === "insert") blocks.splice(m, 0, { text: TEXTS[at % TEXTS.length] });
    if (act === "delete" && blocks.length > 1) blocks.splice(n, 1);
    if (act === "move") blocks.splice(m, 0, ...blocks.splice(n, 1));
    if (act === "duplicate") blocks.splice(m, 0, { text: blocks[n].text });
    if (act === "edit") blocks[n].text = blocks[n].text.replace(/\.$/, " too.");
    if (act === "rename") path = `${to}.md`;
    if (act === "ends") lineEnd = lineEnd === "\n" ? "\r\n" : "\n";
    if (act === "retarget") base = base === BASE ? blocks.slice(0, m).map((one) => one.text) : BASE;
    if (act === "revert") blocks[n].text = blocks[n].was ?? blocks[n].text;
    if (act === "reject") resolve(own);
    if (accepts) {
      block.was = text;
      block.text = entry.finding.fix?.[0].content;
      resolve(own);
      if (read.has(text)) read.add(block.text);
    }

    const now = await push(mode);
    const scopeOf = ({ places }) => places.map(({ inScope }) => inScope).join();
    const costsNothing = accepts || ["rename", "ends", "reject"].includes(act);
    if (costsNothing && before.complete && mode !== "afresh" && scopeOf(now) === scopeOf(before)) {
      expect(now.asked.size, act).toBe(0);
      expect(now.posted, act).toEqual([]);
    }

    // Twins can't always be told apart, so a text's findings are followed together, while all its blocks stay.
    const stays = (old) => now.places.some((p) => p.block === old.block && p.text === old.text && p.inScope);
    for (const same of new Set(before.places.map((place) => place.text))) {
      const [earlier, later] = [before, now].map(({ places }) => places.filter((p) => p.text === same));
      const findings = (places) => places.flatMap(({ entries }) => entries);
      if (!earlier.every((place) => stays(place) || !place.inScope)) continue;
      for (const { id, rejection } of findings(earlier)) {
        const kept = findings(later).find((one) => one.id === id);
        expect(kept, `${same} lost its finding`).toBeDefined();
        if (rejection) expect(kept.rejection, `${same} lost its rejection`).not.toBeNull();
      }
    }
    before = now;
  }
}

const then = (act: string, at: number, to = 0) => ({ act, at, to, mode: "whole" });
/** Twins that a longer search found hard to tell apart. */
const examples = [
  [[TEXTS[6], TEXTS[6], TEXTS[0]], "whole", [then("accept", 0), then("move", 9, 11)]],
  [[TEXTS[0], TEXTS[0], TEXTS[1], TEXTS[1]], "whole", [then("accept", 0)]],
  [
    [TEXTS[0], TEXTS[0]],
    "whole",
    [then("move", 0, 4), then("accept", 4), then("delete", 1), then("delete", 7)],
  ],
].map((life) => [life]);

it("keeps every finding, once, through random lives of a page", async () => {
  await fc.assert(fc.asyncProperty(lives, live), { ...RUNS, examples, numRuns: Math.ceil(RUNS.numRuns / 3) });
});
