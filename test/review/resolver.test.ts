import { expect, test } from "vitest";
import { reviseFixes } from "../../src/flows/commands/revise.js";
import { fault } from "../servers/openrouter.js";
import { CURRENCY, noting, pageOf, patching, reviewed, TECHNICAL } from "./bench.js";

const PAGE = pageOf("# Kettles", "Water boils at 90.", "Ice melts at 10.");
const BOILS = ["B002", "Water boils at 100."];
const MELTS = ["B003", "Ice melts at 0."];
const SPLIT = ["B003", "Ice melts.\n\nAt 0."];
const both = noting("B002", "B003");

test("a sound page costs no call of the resolver", async () => {
  const { result, asked } = await reviewed(PAGE);
  expect(asked("resolution")).toEqual([]);
  expect(result).toMatchObject({ status: "reviewed", findings: [], reviewed: ["B001", "B002", "B003"] });
  expect(result.scores).toEqual({ [TECHNICAL]: 95, [CURRENCY]: 95 });
});

test("two reviewers' notes on a block become one finding, however they spell its id", async () => {
  const resolutions = [patching([["b2", `\r\n${BOILS[1]}\r\n`]])];
  const { result } = await reviewed(PAGE, {
    technical: noting("[B002]"),
    currency: noting("B2"),
    resolutions,
  });
  expect(result.notes).toHaveLength(2);
  expect(result.findings).toMatchObject([
    {
      blockId: "B002",
      line: 3,
      patch: BOILS[1],
      problems: ["It misleads."],
      metrics: [TECHNICAL],
      vetted: true,
    },
  ]);
});

test("a bad patch goes back with its reason, and the good one stands", async () => {
  const resolutions = [patching([BOILS, SPLIT]), patching([["B002", "Second thoughts."], MELTS])];
  const { result, patches, asked } = await reviewed(PAGE, { technical: both, resolutions });
  expect(asked("resolution")[1].user).toContain("The patch splits B003 into several blocks.");
  expect(patches).toEqual(Object.fromEntries([BOILS, MELTS]));
  expect(result).toMatchObject({ status: "reviewed", refused: [] });
});

test.each([
  ["is still bad", patching([SPLIT])],
  ["fails", fault("bad-request")],
])("when the second answer %s, the patch is named and the page is partial", async (_, second) => {
  const resolutions = [patching([BOILS, SPLIT]), second];
  const { result, patches, asked } = await reviewed(PAGE, { technical: both, resolutions });
  expect(asked("resolution")).toHaveLength(2);
  expect(patches).toEqual({ B002: BOILS[1], B003: null });
  expect(result).toMatchObject({
    status: "partial",
    refused: [{ blockId: "B003" }],
    reviewed: ["B001", "B002"],
  });
});

test.each([
  ["doesn't have", [["B099", "Text."]]],
  ["no note names", [["B001", "# Pots"]]],
  ["several different patches", [MELTS, ["B003", "Ice melts at 1."]]],
  ["unreadable", [["B003", `${">".repeat(100)} Ice`]]],
])("refuses a patch for: %s", async (reason, bad) => {
  const resolutions = [patching([BOILS, ...bad]), patching(bad)];
  const { result, patches } = await reviewed(PAGE, { technical: both, resolutions });
  expect(result.refused).toEqual([{ blockId: bad[0][0], why: expect.stringContaining(reason) }]);
  expect(patches).toEqual({ B002: BOILS[1], B003: null });
});

test("a patch given twice, or one that changes nothing, is no fault", async () => {
  const resolutions = [patching([BOILS, BOILS, ["B001", "# Kettles"]])];
  const { patches, asked } = await reviewed(PAGE, { technical: noting("B002"), resolutions });
  expect(patches).toEqual({ B002: BOILS[1] });
  expect(asked("resolution")).toHaveLength(1);
});

test("a dismissed note stays in the result and gives no finding", async () => {
  const { result, patches } = await reviewed(PAGE, {
    technical: both,
    resolutions: [patching([BOILS], ["B003"])],
  });
  expect(patches).toEqual({ B002: BOILS[1] });
  expect(result.notes.map(({ blockId }) => blockId)).toEqual(["B002", "B003"]);
  expect(result.dismissed).toEqual([{ blockId: "B003", why: "The page is right." }]);
});

test("a severity in capitals and a score out of bounds cost no retry", async () => {
  const [issue] = noting("B002").issues;
  const technical = { score: 104.2, summary: "", issues: [{ ...issue, severity: "Critical" }] };
  const { result, asked } = await reviewed(PAGE, { technical });
  expect(result.scores[TECHNICAL]).toBe(100);
  expect(result.notes[0].severity).toBe("critical");
  expect(asked("review")).toHaveLength(2);
});

test("a check on the same block doesn't vouch for a note that the resolver never saw", async () => {
  const page = pageOf("# Kettle care", "Water boils at 90. See [care](#kettle-car).");
  const { result } = await reviewed(page, { technical: noting("B002"), resolutions: [fault("bad-request")] });
  expect(result.findings).toMatchObject([{ vetted: false, patch: expect.stringContaining("#kettle-care") }]);
});

test("an address is unverified unless the page or the evidence has it, and feedback is no evidence", async () => {
  const page = pageOf("See <https://example.com/page/>.", "Text.");
  const patch =
    "[a](https://example.com/page), http://localhost:8080/, https://example.com/ours and https://example.com/new.";
  const options = {
    technical: noting("B002"),
    resolutions: [patching([["B002", patch]])],
    config: { audience: "Readers of https://example.com/ours" },
  };
  const feedback = [{ url: "", date: "2026-01-01", text: "Link to https://example.com/new" }];
  const { result } = await reviewed(page, options, { feedback });
  expect(result.findings[0].unverified).toEqual(["https://example.com/new"]);
});

const install = (version) => `\`\`\`sh\nnpm install kettle@${version}\n\`\`\``;
const versions = { lookUp: async () => ({ latest: "5.0.0", url: "https://example.com/kettle" }) };

test("a patch that lowers a version goes back, and one that raises it cites its source", async () => {
  const resolutions = [patching([["B001", install("3.0.0")]]), patching([["B001", install("5.0.0")]])];
  const options = { technical: noting("B001"), resolutions, versions };
  const { result, asked } = await reviewed(pageOf(install("4.0.0")), options);
  expect(asked("resolution")[1].user).toContain("The patch lowers kettle");
  expect(result.findings).toMatchObject([
    { patch: install("5.0.0"), sources: [{ label: "kettle 5.0.0", url: "https://example.com/kettle" }] },
  ]);
});

test("a patch too tangled to look for versions in is refused like any other", async () => {
  const answer = patching([["B001", `${">".repeat(100)} a`]]);
  const options = { technical: noting("B001"), resolutions: [answer, answer], versions };
  expect((await reviewed(pageOf(install("4.0.0")), options)).result.status).toBe("partial");
});

test("a failed resolver fails the page, which still shows the notes", async () => {
  const { result } = await reviewed(PAGE, { technical: both, resolutions: [fault("bad-request")] });
  expect(result).toMatchObject({
    status: "failed",
    reason: expect.stringMatching(/^The resolver failed/),
    reviewed: [],
  });
  expect(result.findings).toMatchObject([
    { problems: ["B002 is wrong."], patch: null, vetted: false },
    { problems: ["B003 is wrong."], patch: null, vetted: false },
  ]);
});

test("a revision follows the wish, and passes the same guards", async () => {
  const unsafe = patching([["B002", "Water <script>go()</script>"]]);
  const resolutions = [patching([BOILS]), patching([["B002", "Water boils at 212."]]), unsafe, unsafe];
  const { pipeline, result, asked } = await reviewed(PAGE, { technical: noting("B002"), resolutions });
  const revise = () => reviseFixes(pipeline.models, PAGE, result.findings, "In Fahrenheit", []);
  expect(await revise()).toMatchObject({ findings: [{ fix: [{ content: "Water boils at 212." }] }] });
  expect(asked("resolution")[1].user).toContain("In Fahrenheit");
  expect(await revise()).toEqual({ error: "The new version was refused: it adds or alters a script." });
});

test("CRs and the blank lines around a patch are taken off, and its indentation is kept", async () => {
  const resolutions = [patching([["B002", "\n \r\n    a\r\n\r\n    b  \n\n"]])];
  const { patches } = await reviewed(pageOf("Run:", "    old"), { technical: noting("B002"), resolutions });
  expect(patches).toEqual({ B002: "    a\n\n    b  " });
});
