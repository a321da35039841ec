import { describe, expect, test } from "vitest";
import { parseConfig } from "../../src/config/parse.js";
import { queued, queueOf } from "../../src/memory/schedule/due.js";
import { changedFiles, readState } from "../../src/memory/schedule/format.js";
import { branchFor, isProposal } from "../../src/memory/schedule/proposal.js";
import { limitsOf, namedPages, parseShard } from "../../src/memory/schedule/shards.js";
import { addDays } from "../../src/memory/decisions.js";
import { emptyState } from "../../src/memory/schedule/state.js";
import { mentionFinder } from "../../src/sites/mentions.js";

describe("what a post names", () => {
  const paths = [
    "README.md",
    "docs/index.md",
    "docs/guide/index.md",
    "docs/guide/02-setup.mdx",
    "docs/guide-old.md",
    "docs/a b.md",
    "guide/README.md",
  ];
  const find = mentionFinder(paths, {
    repositoryUrl: "https://git.example/acme/docs",
    siteUrl: "https://example.com/manual/",
  });
  const post = { url: "", date: "", byBot: false, title: "" };

  test.each([
    ["See docs/guide-old.md:12.", ["docs/guide-old.md"]],
    ["In `docs/a b.md`", ["docs/a b.md"]],
    ["[here](https://git.example/acme/docs/blob/release/2/docs/a%20b.md?plain=1#L3)", ["docs/a b.md"]],
    ["https://example.com/manual/guide/", ["docs/guide/index.md"]],
    ["https://example.com/manual/guide/setup.html#ports", ["docs/guide/02-setup.mdx"]],
    ["(www.example.com/manual/guide-old).", ["docs/guide-old.md"]],
    ["https://example.com/manual", ["docs/index.md"]],
    ["https://example.com/manual/guide/missing", []],
    ["https://example.com/manual-old/guide/", []],
    ["https://git.example/other/docs/blob/main/README.md", []],
    ["vendor/README.md and README.mdx and 100%.", []],
  ])("%s", (body, named) => expect(find({ ...post, body })).toEqual(named));

  test.each(["manual/guide/setup", "/manual/guide/setup/"])("the giscus title %s", (title) => {
    expect(find({ ...post, body: "It hangs.", topic: { title, body: "" } })).toEqual([
      "docs/guide/02-setup.mdx",
    ]);
  });
});

describe("the queue", () => {
  const today = "2027-06-01";
  const rules = { today, intervalDays: 90, modelReview: true };
  const review = (daysAgo: number, score = 85) => ({ day: addDays(today, -daysAgo), score });
  const feedback = [{ url: "u", date: "2027-05-01T00:00:00Z", text: "t" }];

  function order(records: Record<string, Partial<PageRecord>>, turn = 0) {
    const state = emptyState(today);
    state.releases["npm vite"] = { major: "10", asked: today };
    for (const [path, record] of Object.entries(records)) {
      state.pages.set(path, { path, sha: "", findings: [], ...record });
    }
    expect(readState(changedFiles(state, new Map()), today)).toEqual(state);
    const standings = Object.keys(records).map((path) =>
      queued(state, { path, sha: "", kind: "file", size: 1 }, rules),
    );
    return queueOf(standings, rules, turn).map(({ page }) => page.path);
  }

  test("feedback, majors and low scores come first, then the longest wait", () => {
    const records = {
      fresh: { review: review(89) },
      never: {},
      old: { review: review(100) },
      low: { review: review(30, 69) },
      major: { review: review(1), majors: { "npm vite": "9" } },
      said: { review: review(1), feedback },
    };
    expect(order(records)).toEqual(["said", "major", "low", "old", "never"]);
  });

  test("a page that has waited a whole interval gets a turn, even in runs of one page", () => {
    const records = { said: { feedback }, starving: { review: review(180) } };
    expect([0, 1, 2, 3].map((turn) => order(records, turn)[0])).toEqual(["said", "said", "said", "starving"]);
  });

  test("a page that always fails loses its place, and rests if each try is paid for", () => {
    const unfinished = { day: today, why: "", tries: 3, stuck: true, paid: false };
    const records = {
      failing: { feedback, unfinished },
      paid: { unfinished: { ...unfinished, paid: true } },
      old: { review: review(100) },
    };
    expect(order(records)).toEqual(["old", "failing"]);
  });
});

describe("inputs", () => {
  test.each(["0/2", "3/2", "2", "a/b", "1/0", "1.5/2"])("the shard %s is refused", (shard) => {
    expect(() => parseShard(shard)).toThrow("such as 2/8");
  });

  test("the shards' shares add up to the limits, and none stays at nothing", () => {
    const config = parseConfig("", "");
    const sharesOn = (day: string) =>
      Array.from({ length: 8 }, (_, n) => limitsOf(config, { index: n + 1, count: 8 }, day));
    const weeks = Array.from({ length: 8 }, (_, week) => sharesOn(addDays("2027-01-04", 7 * week)));
    for (const shares of weeks) {
      const sum = (key: string) => shares.reduce((total, share) => total + share[key], 0);
      expect(sum("pages")).toBe(20);
      expect(sum("proposals")).toBe(5);
      expect(sum("dollars")).toEqual(expect.closeTo(2));
    }
    for (let n = 0; n < 8; n++) expect(weeks.some((shares) => shares[n].proposals > 0)).toBe(true);
  });

  test.each([
    ["a.md b.md", ["a.md", "b.md"]],
    ["{a,b}.md", ["a.md", "b.md"]],
    ["docs/c d.md\n/docs/[id].md", ["docs/c d.md", "docs/[id].md"]],
    ["docs/*.md", ["docs/c d.md", "docs/[id].md"]],
  ])("the paths %j", (input, named) => {
    expect([...namedPages(input, ["a.md", "b.md", "docs/c d.md", "docs/[id].md"])!]).toEqual(named);
  });
});

test("a proposal is told by its branch, not by its author or a prefix alone", () => {
  const pull = (branch: string, fork = false) => ({
    fork,
    author: "maintainer",
    body: "",
    head: { branch, sha: "" },
  });
  const branch = branchFor("docs/导言.md", "0123456789ab");
  const pulls = [pull(branch), pull(branch, true), pull("docmend/tune-config")];
  expect(pulls.map((one) => isProposal(one, "maintainer"))).toEqual([true, false, false]);
});
