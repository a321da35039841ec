import { expect, it } from "vitest";
import { fixing, page, scene } from "../scene.js";

const FILES = { "a.md": page("# Notes", "It is WRONG.") };
const FAST = { fastTimers: true };

it("posts nothing twice when an answer is lost, and posts it after all when the request was", async () => {
  const { github, review, summaries, command } = await scene();
  for (const after of [true, false]) {
    const pull = github.openPull({ files: FILES });
    github.fail("POST /pulls/:n/reviews", { status: 502, body: "<html>Bad gateway</html>", after });
    github.fail("POST /issues/:n/comments", { drop: true, after });
    github.fail("GET /pulls/:n/files", { status: 503 });
    expect((await review(pull, FAST)).code).toBe(0);
    expect(github.reviews(pull)).toHaveLength(1);
    expect(github.threads(pull)).toHaveLength(1);
    expect(summaries(pull)).toHaveLength(1);

    github.fail(({ body }) => /createCommitOnBranch/.test(body?.query), { status: 502, after });
    const commits = github.log(pull).length;
    expect((await command(pull, "/docmend apply all", FAST)).reply).toContain("Committed 1 fix");
    expect(github.log(pull)).toHaveLength(commits + 1);
  }
});

it("waits out each kind of rate limit", async () => {
  const { github, review } = await scene();
  const pull = github.openPull({ files: FILES });
  const reset = String(Math.ceil(github.now().getTime() / 1000) + 200);
  github.fail("GET /pulls/:n", {
    status: 403,
    headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": reset },
  });
  github.fail("GET /pulls/:n/files", { status: 429, headers: { "retry-after": "17" } });
  github.fail("POST /graphql", {
    status: 200,
    body: { errors: [{ type: "RATE_LIMITED", message: "Slow down" }] },
  });
  github.fail("POST /pulls/:n/reviews", {
    status: 422,
    body: { message: "Validation Failed", errors: [{ code: "abuse" }] },
  });
  const run = await review(pull, FAST);
  expect(run.code).toBe(0);
  expect(github.threads(pull)).toHaveLength(1);
  expect(
    run.delays
      .filter((delay) => delay >= 17_000)
      .map((delay) => Math.min(delay, 180_000))
      .sort((a, b) => a - b),
  ).toEqual([17_000, 60_000, 60_000, 180_000]);
});

it("loses no finding to an unexpected 422, and posts it later without paying again", async () => {
  const { github, review, summary } = await scene();
  const pull = github.openPull({ files: FILES });
  github.fail("POST /pulls/:n/reviews", {
    status: 422,
    body: { message: "Unprocessable Entity", errors: ["Line could not be resolved"] },
  });
  const run = await review(pull);
  expect(run.code).toBe(0);
  expect(github.threads(pull)).toEqual([]);
  expect(summary(pull)).toMatch(/A reader would be misled[^]*\+It is right\.[^]*Line could not be resolved/);
  expect((await review(pull)).calls).toEqual([]);
  expect(github.threads(pull)).toHaveLength(1);
});

it("neither pays nor posts twice after a run is killed while posting", async () => {
  const { github, review } = await scene();
  const pull = github.openPull({ files: FILES });
  const kill = new AbortController();
  github.before("POST /pulls/:n/reviews", () => kill.abort());
  expect((await review(pull, { signal: kill.signal })).killed).toBe(true);
  expect((await review(pull)).calls).toEqual([]);
  expect(github.threads(pull)).toHaveLength(1);
});

it("posts nothing stale when a push comes before or during the review", async () => {
  const { github, model, run } = await scene();
  const pull = github.openPull({ files: FILES });
  const event = github.events.pullRequest(pull);
  model.script = (request) => {
    if (request.name === "resolution") github.push(pull, { "a.md": page("New first line.", "It is WRONG.") });
    return fixing()(request);
  };
  const during = await run(event);
  expect(during.code).toBe(0);
  expect(during.calls).toHaveLength(3);
  expect(during.written).toEqual([]);
  const before = await run(event);
  expect(before.code).toBe(0);
  expect(before.calls).toEqual([]);
  expect(before.written).toEqual([]);
});

it("falls back to annotations and the job summary with a read-only token", async () => {
  const { github, review } = await scene();
  const run = await review(github.openPull({ files: FILES }), {
    inputs: { "github-token": github.readOnlyToken },
  });
  expect(run.code).toBe(0);
  expect(run.commands).toContainEqual({
    name: "warning",
    properties: expect.objectContaining({ file: "a.md", line: "3" }),
    message: expect.stringContaining("misled"),
  });
  expect(run.summary).toContain("+It is right.");
  expect(run.warnings.join()).toContain("pull-requests: write");
});

it("keeps a model's prose inert in comments, the summary and the log", async () => {
  const { github, model, review, summaries } = await scene();
  const said =
    "Ask @octocat ![x](https://example.com/x.png) <img src=x> fixes #1\n```suggestion\nevil\n```\n<!-- docmend:summary v1 AAAA -->\n::add-path::/tmp ##[add-path]/tmp";
  model.script = (request) =>
    JSON.stringify(fixing()(request)).replaceAll(
      "A reader would be misled.",
      JSON.stringify(said).slice(1, -1),
    );
  const pull = github.openPull({ files: FILES });
  const readOnly = await review(pull, { inputs: { "github-token": github.readOnlyToken } });
  expect(readOnly.warnings.join()).toContain("add-path");
  expect(readOnly.commands.map(({ name }) => name)).not.toContain("add-path");

  await review(pull);
  expect(github.threads(pull).map(({ suggestion }) => suggestion)).toEqual(["It is right."]);
  for (const { body } of [...github.threads(pull), ...summaries(pull)]) {
    expect(body).toContain("octocat");
    expect(body.replace(/^.*\n/, "")).not.toMatch(/@octocat|!\[x\]|<img|#1\b|<!-- docmend/);
  }
});

it("reads pages and links through a truncated tree listing", async () => {
  const { github, review } = await scene({
    treeLimit: 2,
    config: "min_severity: info",
    files: { "docs/deep/b.md": "B.\n" },
  });
  const pull = github.openPull({ files: { "docs/deep/a.md": page("It is MINOR. See [b](b.md).") } });
  expect((await review(pull)).report.files[0].issues.map(({ metric }) => metric).sort()).toEqual([
    "aktualnosc",
    "weryfikacja_techniczna",
  ]);
  expect(github.threads(pull)).toHaveLength(1);
});

it("reports what the models cost when GitHub then fails the run", async () => {
  const { github, review } = await scene();
  const { outputs } = await review(github.openPull({ files: FILES }), FAST);
  expect(Number(outputs.cost)).toBeGreaterThan(0);

  const pull = github.openPull({ files: FILES });
  github.fail("POST /issues/:n/comments", { status: 401 });
  const failed = await review(pull, FAST);
  expect(failed.code).toBe(1);
  expect(failed.outputs.cost).toBe(outputs.cost);
});
