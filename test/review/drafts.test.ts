import { describe, expect, it } from "vitest";
import { assemble } from "../../src/fixes/assemble.js";
import { isDraft } from "../../src/fixes/fix.js";
import { fixesOf, patchOf } from "../../src/review/result.js";
import { thresholdHit } from "../../src/review/scores.js";
import { configSchema } from "../../src/config/schema.js";
import { bench, noting, pageOf, patching } from "./bench.js";

const BLOCKS = [
  "# Options",
  "- [delay](#delay)\n- [verbose](#verbose)",
  "## delay",
  "```js\nconnect({ delay: 250 });\n```",
  "It defaults to 250.",
  "## verbose",
  "Logs more.",
];
const PAGE = pageOf(...BLOCKS);
const SECTION = "## retries\n\nHow often to try.";

const note = (metric, blockId, more = {}) => ({
  metric,
  blockId,
  line: PAGE.blocks.find(({ id }) => id === blockId)?.startLine ?? 1,
  severity: "warning",
  description: "The code has changed.",
  suggestion: "Follow it.",
  causes: ["cause"],
  hunks: "src/a.js @@\n4 +retries: 3",
  ...more,
});
const entry = (block_id, metric = "drift") => ({
  block_id,
  what: "Followed it.",
  why: `About ${block_id}.`,
  triggered_by: [metric],
  severity: "warning",
});
/** Each edit is `[op, id, content]`. */
const fixing = (id, edits, changelog = [entry(id)]) => ({
  patches: [],
  fixes: [
    { block_id: id, edits: edits.map(([op, block_id, content = null]) => ({ op, block_id, content })) },
  ],
  changelog,
  dismissed: [],
});
const removing = (...ids) => ids.map((id) => ["remove", id]);

/** The answer is given twice, in case it is refused. */
async function followed(drift, answer, { page = PAGE, files = {} } = {}) {
  const made = await bench({ resolutions: [answer, answer], files: { "page.md": page.source, ...files } });
  const result = await made.pipeline.review(page, { blockIds: new Set(), drift });
  const after = Object.fromEntries(
    assemble(fixesOf(result.findings)).map(({ after }) => [after.path, after.source]),
  );
  return { result, after, requests: made.asked("resolution") };
}
const editable = ({ blocks }) => blocks.filter(({ underReview }) => underReview).map(({ id }) => id);

describe("what the resolver is asked", () => {
  it("gets a stale block's section, and what links to it, to edit", async () => {
    const { requests } = await followed([note("drift", "B005")], patching([]));
    expect(editable(requests[0])).toEqual(["B002", "B003", "B004", "B005"]);
    expect(requests[0].system).toContain("What is only deprecated keeps its own entry");
  });

  it("gets the section of a long page whole, but only the introduction under the title", async () => {
    const filler = Array.from({ length: 60 }, (_, n) => `## Other ${n}\n\n${"word ".repeat(100)}${n}`);
    const body = Array.from({ length: 20 }, (_, n) => `${"text ".repeat(100)}${n}`);
    const page = pageOf("# Title", "Intro.", "## Long", ...body, "### Example", "Last.", ...filler);
    const long = await followed([note("drift", "B004")], patching([]), { page });
    expect(editable(long.requests[0])).toEqual(page.blocks.slice(2, 25).map(({ id }) => id));
    const intro = await followed([note("drift", "B002")], patching([]), { page });
    expect(editable(intro.requests[0])).toEqual(["B001", "B002"]);
  });

  it("may not edit a generated part of the section", async () => {
    const page = pageOf(
      "# A",
      "## B",
      "One.",
      "Two.",
      "<!-- BEGIN GENERATED -->",
      "Made.",
      "<!-- END GENERATED -->",
    );
    const { requests } = await followed([note("drift", "B003")], patching([]), { page });
    expect(editable(requests[0])).toEqual(["B002", "B003", "B004"]);
  });

  it("is offered no fixes in a review by the metrics, and any that it gives are not taken", async () => {
    const { pipeline, asked } = await bench({
      technical: noting("B005"),
      resolutions: [fixing("B005", [["add", "B005", "More."]])],
    });
    expect(fixesOf((await pipeline.review(PAGE)).findings)).toEqual([]);
    const [request] = asked("resolution");
    expect(request.body.response_format.json_schema.schema.properties).not.toHaveProperty("fixes");
    expect(request.system).not.toContain("`fixes`");
    expect(editable(request)).toEqual(["B005"]);
  });

  it("may not draft for a reviewer's note that shares a call with a change", async () => {
    const answer = fixing("B007", [["add", "B007", "More."]]);
    const { pipeline } = await bench({ technical: noting("B007"), resolutions: [answer, answer] });
    const result = await pipeline.review(PAGE, { drift: [note("drift", "B005")] });
    expect(result.refused).toEqual([{ blockId: "B007", why: expect.stringContaining("a review may not") }]);
  });
});

describe("what is missing", () => {
  it.each(["B005", "B003"])("is drafted after its sibling's section, when added after %s", async (id) => {
    const { result, after } = await followed(
      [note("missing", "B003")],
      fixing("B003", [["add", id, SECTION]]),
    );
    expect(after["page.md"]).toBe(pageOf(...BLOCKS.toSpliced(5, 0, SECTION)).source);
    expect(result.findings).toMatchObject([
      { metrics: ["missing"], causes: ["cause"], introduces: ["retries"] },
    ]);
    expect(isDraft(result.findings[0].fix)).toBe(true);
  });

  it("can follow another sibling of the outline, to keep their order", async () => {
    const { after } = await followed([note("missing", "B003")], fixing("B003", [["add", "B006", SECTION]]));
    expect(after["page.md"]).toBe(pageOf(...BLOCKS, SECTION).source);
  });

  it("is an ordinary patch when it is an item", async () => {
    const page = pageOf("# Flags", "- `-a`: all");
    const list = "- `-a`: all\n- `-b`: bare";
    const { result } = await followed(
      [note("missing", "B002")],
      fixing("B002", [["replace", "B002", list]]),
      { page },
    );
    expect(patchOf(result.findings[0])).toBe(list);
  });

  it.each([
    ["no draft", { ...patching([]), changelog: [entry("B003", "missing")] }, undefined],
    ["a script", fixing("B003", [["add", "B005", "<script>x()</script>"]]), "script"],
    ["an open fence", fixing("B003", [["add", "B005", "```js\nx"]]), "fence"],
    ["a dead link", fixing("B003", [["add", "B005", "See [this](#nowhere)."]]), "adds a fault"],
    [
      "a guessed version",
      fixing("B003", [["add", "B005", `${SECTION}\n\n**Added in:** v2.1`]]),
      "came in 2.1",
    ],
    ["an edit out of reach", fixing("B003", [["replace", "B007", "Logs less."]]), "out of its note's reach"],
    ["an unknown block", fixing("B003", [["add", "B099", SECTION]]), "doesn't have"],
    ["no text", fixing("B003", [["add", "B005"]]), "adds no text"],
  ])("is silence with %s", async (_, answer, why) => {
    const { result } = await followed([note("missing", "B003")], answer);
    expect(result.findings).toEqual([]);
    expect(result.refused.map((one) => one.why)).toEqual(why ? [expect.stringContaining(why)] : []);
  });

  it("has its addresses marked, unless the change shows them", async () => {
    const hunks = "a.js @@\n1 +// https://example.com/real";
    const text = "See https://example.com/real and https://example.com/invented.";
    const { result } = await followed(
      [note("missing", "B003", { hunks })],
      fixing("B003", [["add", "B005", text]]),
    );
    expect(result.findings[0].unverified).toEqual(["https://example.com/invented"]);
  });

  it("never fails a run, even with drift.blocking", () => {
    const config = configSchema.parse({ fail_on: "warning", drift: { blocking: true } });
    const hit = (...metrics) =>
      thresholdHit(config, [{ path: "a.md", scores: {}, findings: [{ severity: "critical", metrics }] }]);
    expect(hit("missing")).toBeNull();
    expect(hit("drift")).toContain("fail_on");
  });
});

describe("what is gone", () => {
  const gone = [note("drift", "B003")];
  const removal = fixing("B003", removing("B003", "B004", "B005"));

  it("goes with its entries in tables of contents, on any page", async () => {
    const files = {
      "index.md":
        "# Index\n\n- [Options](page.md)\n  - [`delay`](page.md#delay): how long\n    to wait\n  - [verbose](page.md#verbose)\n",
      "table.md":
        "# Table\n\n| Option | Default |\n| - | - |\n| [delay](page.md#delay) | 250 |\n| other | 1 |\n",
      "only.md": "# Only\n\n- [delay](page.md#delay)\n\nThe end.\n",
    };
    expect((await followed(gone, removal, { files })).after).toEqual({
      "page.md": "# Options\n\n- [verbose](#verbose)\n\n## verbose\n\nLogs more.\n",
      "index.md": "# Index\n\n- [Options](page.md)\n  - [verbose](page.md#verbose)\n",
      "table.md": "# Table\n\n| Option | Default |\n| - | - |\n| other | 1 |\n",
      "only.md": "# Only\n\nThe end.\n",
    });
  });

  it.each([
    "Set [the delay](page.md#delay) first.",
    "- [delay](page.md#delay) must be set first.",
    "- [delay](page.md#delay)\n  - [verbose](page.md#verbose)",
  ])("is withheld, and names the link in %j", async (text) => {
    const { result, requests } = await followed(gone, removal, {
      files: { "guide.md": `# Guide\n\n${text}\n` },
    });
    expect(result.findings).toMatchObject([{ fix: null, refused: expect.stringContaining("guide.md:3") }]);
    expect(requests).toHaveLength(1);
  });

  it("makes room in the table of contents for a section that takes its place", async () => {
    const toc = BLOCKS[1].replace("\n", "\n- [retries](#retries)\n");
    const addition = fixing(
      "B006",
      [
        ["add", "B003", SECTION],
        ["replace", "B002", toc],
      ],
      [entry("B006", "missing")],
    );
    const answer = { ...removal, fixes: [...removal.fixes, ...addition.fixes] };
    const { after, result } = await followed([...gone, note("missing", "B006")], answer);
    expect(result.refused).toEqual([]);
    expect(after["page.md"]).toBe(
      pageOf("# Options", "- [retries](#retries)\n- [verbose](#verbose)", SECTION, ...BLOCKS.slice(5)).source,
    );
  });

  it("is one fix for all the notes in its section", async () => {
    const { result } = await followed([...gone, note("drift", "B005")], removal);
    expect(result.findings.map(({ blockId }) => blockId)).toEqual(["B003", "B005"]);
    expect(result.findings[1].fix).toBe(result.findings[0].fix);
  });

  it("does not lose its heading while an ignored block stays", async () => {
    const page = pageOf("# Options", "## delay", "<!-- docmend-ignore -->", "Kept.");
    const { result } = await followed([note("drift", "B002")], fixing("B002", removing("B002")), { page });
    expect(result.findings).toMatchObject([{ fix: null, refused: expect.stringContaining("remove whole") }]);
  });
});

describe("every place", () => {
  const stale = [note("drift", "B005")];
  const [sentence, sample] = [BLOCKS[4], BLOCKS[3]].map((text) => text.replace("250", "500"));

  it.each([
    [
      "edits",
      fixing("B005", [
        ["replace", "B005", sentence],
        ["replace", "B004", sample],
      ]),
    ],
    [
      "patches",
      {
        ...patching([
          ["B005", sentence],
          ["B004", sample],
        ]),
        changelog: [entry("B005"), entry("B004")],
      },
    ],
  ])("mends a sentence and its sample in one linked fix, given as %s", async (_, answer) => {
    const { result, after } = await followed(stale, answer);
    expect(result.findings).toHaveLength(1);
    expect(isDraft(result.findings[0].fix)).toBe(false);
    expect(after["page.md"]).toBe(PAGE.source.replaceAll("250", "500"));
  });

  it.each(["B004", null])(
    "keeps what the resolver names (%s) and leaves as a finding of its own",
    async (id) => {
      const answer = fixing("B005", [["replace", "B005", sentence]], [entry("B005"), entry(id)]);
      expect((await followed(stale, answer)).result.findings).toMatchObject([
        { blockId: "B004", fix: null, problems: [`About ${id}.`], metrics: ["drift"], causes: ["cause"] },
        { blockId: "B005" },
      ]);
    },
  );

  it("keeps what the resolver finds false while it drafts an entry", async () => {
    const answer = fixing("B003", [["add", "B005", SECTION]], [entry("B003", "missing"), entry("B007")]);
    expect((await followed([note("missing", "B003")], answer)).result.findings).toMatchObject([
      { blockId: "B003", metrics: ["missing"] },
      { blockId: "B007", fix: null, metrics: ["drift"] },
    ]);
  });

  it("lets one fix edit the sections of two notes", async () => {
    const edits = [
      ["replace", "B005", sentence],
      ["replace", "B007", "Logs less."],
    ];
    const { result, after } = await followed([...stale, note("drift", "B007")], fixing("B005", edits));
    expect(result.refused).toEqual([]);
    expect(after["page.md"]).toContain(`${sentence}\n\n## verbose\n\nLogs less.`);
  });

  it("gives a generated page one line, and asks no resolver", async () => {
    const notes = ["B004", "B005"].map((id) => note("drift", id, { generated: true }));
    const { result, requests } = await followed(notes, patching([]));
    expect(result.findings).toMatchObject([
      { fix: null, problems: [expect.stringContaining("make it again")] },
    ]);
    expect(requests).toEqual([]);
  });
});
