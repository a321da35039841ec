import { patched } from "../../fixes/fixes.js";
import { encode } from "../../../src/document/encoding.js";
import { blockOf, openPage } from "../../../src/document/index-page.js";
import { defaultScript } from "../../servers/openrouter.js";
import type { Change, Data } from "../data.js";
import { atBothEnds, atChangedLine, atOuterChangedLines, changedLines, type Aim } from "../edits.js";
import { sum } from "../measure.js";
import { met, NO_TARGET, table } from "../print.js";
import { editing } from "../reviewers.js";
import { NO_LIMITS, onEachChange, type Stage } from "../stage.js";

/** With the checks off, every patch is the script's, so the expected bytes owe nothing to the run. */
const CONFIG = {
  ...NO_LIMITS,
  checks: { anchors: false, links: false, fences: false, data: false, code: false },
};

async function play(aim: Aim, stage: Stage, pull: { number: number }, { name, base, head, renamed }: Change) {
  const { github, model, review, command } = stage;
  const pages = new Map(Object.entries(head).map(([path, bytes]) => [path, openPage(path, bytes)]));
  const changed = new Map(
    [...pages].map(([path, { source }]) => [
      path,
      changedLines(`${base[renamed[path] ?? path] ?? ""}`, source),
    ]),
  );
  const scripted = new Map<string, { path: string; id: string; text?: string }>();
  model.script = editing(({ id }, path) => {
    const [key, page] = [`${id} ${path}`, pages.get(path)!];
    if (!scripted.has(key)) {
      scripted.set(key, { path, id, text: aim(page, blockOf(page, id)!, changed.get(path)!) });
    }
    return scripted.get(key)!.text;
  });

  const { report } = await review(pull);
  // A copy reaches no model, and must get the patch that the script gave its original.
  const textOf = ({ path, id }) => blockOf(pages.get(path)!, id)!.text;
  const originals = [...scripted.values()];
  for (const { path, patches } of report.files) {
    for (const id of Object.keys(patches).filter((id) => !scripted.has(`${id} ${path}`))) {
      const original = originals.find((one) => textOf(one) === textOf({ path, id }));
      scripted.set(`${id} ${path}`, { path, id, text: original?.text });
    }
  }
  const threads = github.threads(pull);
  const patches = [...scripted.values()].flatMap(({ path, id, text }) => {
    const { startLine, endLine } = blockOf(pages.get(path)!, id)!;
    const own = threads.filter((one) => one.path === path && startLine <= one.line! && one.line! <= endLine);
    const refusals = report.files.find((file) => file.path === path).refused_patches;
    const fate = {
      refused: refusals.find(({ block_id }) => block_id === id)?.why as string | undefined,
      parts: own.filter(({ suggestion }) => suggestion !== undefined).length,
      diff: own.some(({ body }) => body.includes("```diff\n")),
    };
    return text === undefined ? [] : [{ path, id, text, ...fate }];
  });
  const accepted = patches.filter(({ refused }) => !refused);
  const placed = accepted.filter(({ parts }) => parts > 0);

  const differing = (applied: typeof patches) =>
    [...pages].flatMap(([path, page]) => {
      const own = applied.filter((patch) => patch.path === path).map(({ id, text }) => [id, text] as const);
      const expected = encode(patched(page, new Map(own)), page.encoding);
      return github.bytes(path, pull)?.equals(expected) ? [] : [`${name}/${path}`];
    });

  model.script = defaultScript;
  if (placed.length > 0) {
    github.commitSuggestions(pull);
    await review(pull);
  }
  const afterCommit = differing(placed);
  await command(pull, "/docmend apply all");
  const afterApply = differing(accepted);

  return {
    refusals: patches.flatMap(({ refused }) => refused ?? []),
    counts: {
      Pages: pages.size,
      "Blocks under review": scripted.size,
      Patches: patches.length,
      "Placed as a suggestion": placed.length,
      "Shown as a diff in a comment": accepted.filter(({ diff }) => diff).length,
      "Left to the summary": accepted.filter(({ parts, diff }) => parts === 0 && !diff).length,
      "Refused by a guard": patches.length - accepted.length,
    },
    faults: {
      "Requests answered with 422": github.requests.flatMap(({ status, path }) =>
        status === 422 ? [name + path] : [],
      ),
      "Pages that differ once the suggestions are committed": afterCommit,
      "Pages that differ after `/docmend apply all`": afterApply,
    },
  };
}

export async function suggestions({ changes }: Data) {
  const pass = (aim: Aim) => onEachChange(changes, { config: CONFIG }, (...scene) => play(aim, ...scene));
  const passes = [await pass(atChangedLine), await pass(atBothEnds), await pass(atOuterChangedLines)];
  const { counts, faults } = passes[0][0];
  const totals = (of: (result: (typeof passes)[0][0]) => number) => passes.map((all) => sum(all.map(of)));
  const rows = [
    ...Object.keys(counts).map((key) => [key, ...totals((result) => result.counts[key]), ...NO_TARGET]),
    ...Object.keys(faults).map((key) => {
      const found = totals((result) => result.faults[key].length);
      return [key, ...found, 0, met(sum(found) === 0)];
    }),
  ];
  const places = new Set(passes.flat().flatMap((result) => Object.values(result.faults).flat()));
  const refusals = new Set(passes.flat().flatMap((result) => result.refusals));
  if (places.size > 0) process.exitCode = 1;
  return [
    `A scripted model changes a word in every block under review of ${changes.length} real pull requests: on a changed line where it can, in a second pass on the first and the last line that hold a word, and in a third on the first and the last changed line. Limits are lifted. Pages are compared byte for byte with what the assembler makes of the script's patches.`,
    table(
      ["Count", "A changed line", "First and last line", "First and last changed line", "Target", "Met"],
      rows,
    ),
    `Why guards refused a patch: ${[...refusals].map((why) => `it ${why}`).join("; ") || "none did"}.`,
    ...[...places].map((place) => `Fault in ${place}`),
  ];
}
