// The trial on commits from end to end: drawing, labelling, replying and judging, all through folders.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { code, docs, drafting, PROJECT } from "../../flows/drafts.js";
import { parseBlocks } from "../../servers/openrouter/blocks.js";
import { folder } from "../../support/folder.js";
import { commitAll } from "../../support/git.js";
import { drawCases, evaluateCommits } from "../evaluate.js";
import { loadDriftCases } from "./cases.js";
import { printDrift } from "./evaluate.js";

function answer(waiting, reply) {
  for (const { file, name } of waiting) {
    const user = readFileSync(file, "utf8").split("===== USER MESSAGE =====")[1];
    const value = reply({ name, user, blocks: parseBlocks(user) });
    writeFileSync(file.replace(/requests(.\w+)\.md$/, "replies$1.json"), JSON.stringify(value));
  }
}

it("draws commits, and measures their fixes against labels and verdicts", async () => {
  const clones = folder(
    Object.fromEntries(Object.entries(PROJECT).map(([path, text]) => [`a+b/${path}`, text])),
  );
  const git = commitAll(join(clones, "a+b"));
  for (const [subject, files] of Object.entries({
    Slower: { ...code({ retryDelay: 500 }), ...docs({ delay: 500 }) },
    More: { ...code({ retryDelay: 500, maxSockets: 4 }), ...docs({ delay: 500, added: ["maxSockets"] }) },
    "Code alone": { "src/other.js": "1;\n" },
  })) {
    for (const [path, text] of Object.entries(files)) writeFileSync(join(clones, "a+b", path), text);
    git("add", ".");
    git("commit", "--quiet", "--message", subject);
  }
  const work = folder();
  const [file, labels, exchange, judge] = ["cases.jsonl", "labels", "replies", "verdicts"].map((name) =>
    join(work, name),
  );

  const draw = { clones, draw: 5, repos: ["a/b"], seed: "1", exchange: labels };
  answer(await drawCases(file, draw, {}), ({ user }) =>
    user.includes("Slower")
      ? {
          label: "drift",
          stale: [7, 11].map((line) => ({ path: "docs/options.md", lines: [line, line + 4] })),
        }
      : { label: "missing", added: [{ path: "docs/options.md", after: 21 }] },
  );
  expect(await drawCases(file, draw, {})).toEqual([]);
  expect(
    loadDriftCases(file)
      .map(({ label }) => label)
      .sort(),
  ).toEqual(["drift", "missing"]);
  expect(
    await drawCases(join(work, "none.jsonl"), { ...draw, exchange: folder(), except: [file] }, {}),
  ).toEqual([]);

  const verdict = ({ user }) => ({
    fixes: user.match(/^## Fix/gm).map((_, n) => ({ number: n + 1, why: "", verdict: "as_is" })),
    left_stale: "",
    all_mended: true,
  });
  let report = await evaluateCommits(file, { clones, exchange, judge }, {});
  for (let round = 0; report.waiting.length > 0 && round < 6; round++) {
    answer(report.waiting, (request) => (request.name === "verdict" ? verdict(request) : drafting(request)));
    report = await evaluateCommits(file, { clones, exchange, judge }, {});
  }
  expect(report.waiting).toEqual([]);
  const printed = printDrift(report.rows, { ...report, details: true });
  expect(printed).toContain("+## `maxSockets`");
  for (const row of [
    /by place +1 of 1/,
    /it got a draft +1 of 1/,
    /as they stand +1 of 1/,
    /drafts that are false +0 of 1/,
  ]) {
    expect(printed).toMatch(row);
  }

  const shard = await evaluateCommits(file, { clones, shard: "2/2" }, {});
  expect(shard.rows).toMatchObject([{ case: loadDriftCases(file)[1].name, fixes: [] }]);
});
