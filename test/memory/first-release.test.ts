// The fixtures in v1/ are what the first release's bundles wrote. They are never written again.
import { expect, it } from "vitest";
import { readFindingMarker } from "../../src/memory/finding.js";
import { readStatusNotes } from "../../src/memory/pull-request/format.js";
import { readProposalMarker } from "../../src/memory/schedule/changes.js";
import { page, scene } from "../flows/scene.js";
import { startWorld, STATE } from "../flows/schedule/world.js";
import large from "./v1/layers.json";
import small from "./v1/pull-request.json";
import scheduled from "./v1/schedule.json";

const BOT = "github-actions[bot]";

const post = (github, path: string, body: object) =>
  fetch(`${github.url}/repos/${github.repository}/${path}`, {
    method: "POST",
    headers: { authorization: `token ${github.token}` },
    body: JSON.stringify(body),
  }).then((response) => response.json());

it("goes on with a pull request's summary, review, threads and reply", async () => {
  const { github, review, command, summary } = await scene();
  const pull = github.openPull({ files: { "a.md": small.page } });
  for (const body of [small.summary, small.reply]) github.comment(pull, body, BOT);
  const comments = small.threads.map((thread) => ({ path: "a.md", ...thread }));
  await post(github, `pulls/${pull.number}/reviews`, { event: "COMMENT", body: small.review, comments });

  expect((await review(pull)).posts).toEqual([]);
  expect(summary(pull)).toContain("**1 open** · 1 accepted · 1 rejected");
  await command(pull, "/docmend apply", { thread: github.threads(pull)[2] });
  expect(github.read("a.md", pull)).toBe(small.page.replace("Gamma WRONG", "Gamma right"));
  expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([false, false, true, false]);
});

it("opens a memory that is kept in layers", async () => {
  const { github, command } = await scene();
  const steps = Array.from({ length: 4200 }, (_, n) => `Step ${n}.`);
  const pull = github.openPull({ files: { "a.md": page("Alpha WRONG.", ...steps) } });
  github.comment(pull, large.summary, BOT);
  for (const body of large.layers) {
    await post(github, `pulls/${pull.number}/reviews`, { event: "COMMENT", body });
  }
  await command(pull, "/docmend apply all");
  expect(github.read("a.md", pull)).toBe(page("Alpha right.", ...steps));
});

it("goes on with the scheduled state, its dashboard and its proposal", async () => {
  const { proposal, state, dashboard, withdrawn } = scheduled;
  const world = await startWorld(scheduled.pages);
  const { github } = world;
  for (const title of ["gone.md", "kept.md"]) {
    github.closePull(github.openIssue({ title, body: withdrawn, author: BOT }));
  }
  const files = { "guide.md": proposal.page };
  const pull = github.openPull({ files, branch: proposal.branch, body: proposal.body, author: BOT });
  github.openIssue({ title: "Documentation health", body: dashboard, author: BOT });
  github.commit(state, { branch: STATE });

  expect(await world.runAfter(2)).toMatchObject({ code: 0, asked: [], warnings: [] });
  expect(world.open()).toEqual([pull]);
  expect(world.dashboards()).toHaveLength(1);
  for (const text of ["merge or close #3", "closed since", "It says unclear"]) {
    expect(world.dashboards()[0].body).toContain(text);
  }
  expect(await world.command(pull, `/docmend reject ${readFindingMarker(proposal.threads[0]).id}`)).toContain(
    "Restored",
  );
  expect(github.read("guide.md", pull)).toBe(proposal.page.replace("One is right", "One is wrong"));
  expect(readProposalMarker(proposal.review)).toEqual({ ...readProposalMarker(proposal.body), part: 1 });
});

it("opens the note in a commit status", () => {
  const note =
    "docmend-v1-VcyxDsIgFEbhd_lnBkqqsTyHm3GAy6VpikAEpoZ3b6iT4_mGc6AVszL0ATIhFGgpsMXc6jPtHH-dWv0HSqVCxxaCQMkc66Wf5HgcXu8u4L6br9c2OYbGpB7k5H3xyi8QyGblMpjsTHZSs71JCNiQaB-O3k8";
  expect(readStatusNotes(["docmend-v9-x", note]).drift).toMatchObject({ code: "128cd069f2f9", blocks: "" });
});
