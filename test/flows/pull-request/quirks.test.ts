import { expect, it } from "vitest";
import { WENT_WRONG } from "../../servers/github/faults.js";
import { page, scene } from "../scene.js";

const FILES = { "a.md": page("# Notes", "It is WRONG.") };
const FAST = { fastTimers: true };
const asking =
  (field: string) =>
  ({ body }) =>
    Boolean(body?.query?.includes(field));
const COMMIT = asking("createCommitOnBranch");

it("repeats what GraphQL fails inside a 200, and commits once", async () => {
  const { github, review, command } = await scene();
  for (const after of [true, false]) {
    const pull = github.openPull({ files: FILES });
    github.fail(asking("viewer"), { ...WENT_WRONG, times: 2 });
    expect((await review(pull, FAST)).code).toBe(0);

    github.fail(asking("reviewThreads"), WENT_WRONG);
    github.fail(COMMIT, { ...WENT_WRONG, after });
    github.fail(asking("resolveReviewThread"), { ...WENT_WRONG, after });
    const commits = github.log(pull).length;
    expect((await command(pull, "/docmend apply all", FAST)).reply).toMatch(/^Committed 1 fix as \w+\.$/);
    expect(github.log(pull)).toHaveLength(commits + 1);
    expect(github.threads(pull)[0]!.resolvedBy).toBeTruthy();
  }
});

it("blames no protected branch for GitHub's faults, and knows its own commit when that shows late", async () => {
  const { github, review, command } = await scene();
  const pull = github.openPull({ files: FILES });
  await review(pull);
  const lift = github.fail(COMMIT, { ...WENT_WRONG, times: Infinity });
  const broken = await command(pull, "/docmend apply all", FAST);
  lift();
  github.fail(COMMIT, {
    status: 200,
    body: { errors: [{ type: "UNPROCESSABLE", message: "It is too large" }] },
  });
  const refused = await command(pull, "/docmend apply all");
  expect(broken.reply).toContain("Something went wrong");
  expect(refused.reply).toMatch(/It is too large[^]*git apply/);
  expect(broken.reply + refused.reply).not.toContain("protected");

  github.fail(COMMIT, { ...WENT_WRONG, after: true });
  const stale = { status: 200, body: { object: { sha: pull.head.sha } } };
  github.before(COMMIT, () => github.fail("GET /git/ref/*", stale));
  expect((await command(pull, "/docmend apply all", FAST)).reply).toContain("Committed 1 fix");
});

it("spends nothing on a fork's run that nobody has approved", async () => {
  const { github, run } = await scene();
  const pull = github.openPull({ files: FILES, fork: true });
  const waiting = await run(github.events.workflowRun(pull, { conclusion: "action_required" }));
  expect(waiting.code).toBe(0);
  expect(waiting.calls).toEqual([]);
  expect(waiting.written).toEqual([]);
  expect(waiting.summary).toContain("approval");
});

it.each([
  [false, ["v3.1.4", "v7.2.0"]],
  [true, ["v7.2.0"]],
])("trusts no bundled snapshot for an action's release (Enterprise Server: %s)", async (enterprise, told) => {
  const releases = { "actions/checkout": "v3.1.4", "kettles/deploy": "v7.2.0" };
  const { github, review } = await scene({ enterprise, releases });
  const steps = "```yaml\nsteps:\n  - uses: actions/checkout@v2\n  - uses: kettles/deploy@v6\n```";
  const { asked } = await review(github.openPull({ files: { "a.md": page(steps) } }));
  expect(Object.values(releases).filter((tag) => asked[0]!.user.includes(tag))).toEqual(told);
});

it("follows settings as people type them", async () => {
  const config = 'fail_on: WARNING\nmax_cost: "1.5"\nmax_comments:\u00a00\n';
  const { github, review, status } = await scene({ config });
  const pull = github.openPull({ files: FILES });
  const { code, calls } = await review(pull);
  expect(code).toBe(1);
  expect(calls).toHaveLength(3);
  expect(status(pull)!.state).toBe("failure");
  expect(github.threads(pull)).toEqual([]);
});
