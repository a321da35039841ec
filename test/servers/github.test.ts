import { Octokit } from "@octokit/rest";
import { describe, expect, onTestFinished, test } from "vitest";
import { runAction } from "../support/action.js";
import { runCli } from "../support/cli.js";
import { parseCommands } from "../support/runner.js";
import { startGitHub, type GitHubOptions } from "./github/server.js";

const silent = { debug() {}, info() {}, warn() {}, error() {} };
const page = (edits: Record<number, string> = {}) =>
  Array.from({ length: 30 }, (_, index) => `${edits[index + 1] ?? `- item ${index + 1}`}\n`).join("");
const suggestion = (payload: string, fence = "```") => `Try this.\n\n${fence}suggestion\n${payload}${fence}`;

/** By default a pull request with two hunks, over lines 2-8 and 22-28. */
async function setup(options: GitHubOptions = {}, changed = page({ 5: "- five", 25: "- twenty-five" })) {
  const github = await startGitHub({ files: { "a.md": page() }, ...options });
  onTestFinished(github.close);
  const client = (auth = github.token) => new Octokit({ auth, baseUrl: github.url, log: silent });
  const pull = github.openPull({ files: { "a.md": changed } });
  const repo = { owner: github.owner, repo: github.repo };
  const at = { ...repo, pull_number: pull.number };
  const review = (comments: object[], extra = {}) =>
    client().pulls.createReview({
      ...at,
      event: "COMMENT",
      comments: comments.map((comment) => ({ path: "a.md", body: "A note", ...comment })),
      ...extra,
    });
  return { github, client, api: client(), pull, repo, at, review };
}

describe("reviews", () => {
  test.each([
    [{ line: 9 }, "Line could not be resolved"],
    [{ line: 5, path: "b.md" }, "Path could not be resolved"],
    [{ start_line: 6, line: 5 }, "Start position could not be resolved"],
    [{ start_line: 5, line: 5 }, "must precede the end line"],
    [{ start_line: 5, line: 25 }, "same hunk"],
    [{ line: 5, subject_type: "line" }, "1.subjectType"],
    [{ line: 5, body: "x".repeat(65_537) }, "too long"],
  ])("one bad item refuses them all (%#)", async (bad, reason) => {
    const { github, pull, review } = await setup();
    await expect(review([{ line: 8 }, bad])).rejects.toMatchObject({
      status: 422,
      message: expect.stringContaining(reason),
    });
    expect(github.reviews(pull)).toEqual([]);
  });

  test("lines are checked against the named commit, and threads follow a rebase", async () => {
    const { github, api, at, pull, review } = await setup();
    const commit_id = pull.head.sha;
    github.push(pull, { "a.md": page({ 25: "- twenty-five" }) });
    await expect(review([{ line: 5 }])).rejects.toMatchObject({ status: 422 });
    await review([{ line: 5 }, { start_line: 24, line: 25 }], { commit_id });
    github.commit({ "a.md": `# Title\n\n${page()}` });
    github.rebase(pull);
    expect((await api.pulls.listReviewComments(at)).data).toMatchObject([
      { line: null, original_line: 5 },
      { start_line: 26, line: 27 },
    ]);
    github.merge(pull);
    expect(github.read("a.md")).toBe(`# Title\n\n${page({ 25: "- twenty-five" })}`);
  });

  test("a fault can follow a review that was stored", async () => {
    const { github, pull, review } = await setup();
    github.fail("POST /pulls/:n/reviews", { status: 502, after: true });
    await expect(review([{ line: 5 }])).rejects.toMatchObject({ status: 502 });
    await review([{ line: 6 }]);
    expect(github.threads(pull).map(({ line }) => line)).toEqual([5, 6]);
  });
});

describe("committing suggestions", () => {
  test.each([
    ["several lines", "a\nb\nc\n", 2, suggestion("ż\ny\n"), "a\nż\ny\nc\n"],
    ["LF into CRLF", "a\r\nb\r\n", 1, suggestion("x\ny\n"), "x\r\ny\r\nb\r\n"],
    ["CRLF into CRLF", "a\r\nb\r\n", 1, suggestion("x\r\n"), "x\r\r\nb\r\n"],
    ["no final newline", "a\nb", 2, suggestion("x\n"), "a\nx"],
    ["deleting a last line with no newline", "a\nb", 2, suggestion(""), "a"],
    ["a lone blank line", "a\nb\n", 1, suggestion("\n"), "b\n"],
    ["a fence in the payload", "a\nb\n", 1, suggestion("```js\nx\n```\n", "````"), "b\n"],
  ])("%s", async (_, before, line, body, after) => {
    const { github, pull, review } = await setup({}, before);
    await review([{ line, body }]);
    github.commitSuggestions(pull);
    expect(github.read("a.md", pull)).toBe(after);
    expect(github.threads(pull)).toMatchObject([{ resolved: true }]);
  });

  test("overlapping and outdated ones are refused", async () => {
    const { github, pull, review } = await setup();
    await review([
      { start_line: 4, line: 5, body: suggestion("x\n") },
      { line: 5, body: suggestion("y\n") },
    ]);
    const [first, second] = github.threads(pull);
    expect(() => github.commitSuggestions(pull)).toThrow("Only one suggestion per line");
    github.commitSuggestions(pull, [first!]);
    expect(() => github.commitSuggestions(pull, [second!])).toThrow("Outdated");
  });
});

describe("the API", () => {
  test("describes changed files as git does, a page at a time", async () => {
    const old = { "crlf.md": "a\r\nb\r\n", "old.md": page() };
    const { github, api, repo } = await setup({ files: old, enterprise: true });
    const many = Object.fromEntries(Array.from({ length: 120 }, (_, index) => [`z/${index}.md`, "hello\n"]));
    const files = {
      ...many,
      "crlf.md": "a\r\nc",
      "old.md": null,
      "new.md": page(),
      "image.png": Buffer.from([0, 1]),
    };
    const at = { ...repo, pull_number: github.openPull({ files, fork: true }).number };
    expect((await api.pulls.listFiles(at)).data).toHaveLength(30);
    const listed = await api.paginate(api.pulls.listFiles, { ...at, per_page: 500 });
    expect(listed).toHaveLength(123);
    expect(listed.slice(0, 4).map(({ status, patch }) => [status, patch])).toEqual([
      ["modified", "@@ -1,2 +1,2 @@\n a\r\n-b\r\n+c\n\\ No newline at end of file"],
      ["added", undefined],
      ["renamed", undefined],
      ["added", "@@ -0,0 +1 @@\n+hello"],
    ]);
    expect(listed[3]!.sha).toBe("ce013625030ba8dba906f756967f9e9ca394464a");
  });

  test("refuses bad tokens, missing permissions, unknown routes and lost updates", async () => {
    const { github, client, api, repo, pull } = await setup();
    const comment = { ...repo, issue_number: pull.number, body: "Hello" };
    const rewind = { ...repo, ref: `heads/${pull.head.ref}`, sha: github.sha() };
    await expect(client("wrong").repos.get(repo)).rejects.toMatchObject({ status: 401 });
    await expect(client(github.readOnlyToken).issues.createComment(comment)).rejects.toMatchObject({
      status: 403,
    });
    await expect(api.users.getAuthenticated()).rejects.toMatchObject({ status: 403 });
    await expect(api.repos.listTags(repo)).rejects.toMatchObject({ status: 404 });
    await expect(api.git.updateRef(rewind)).rejects.toThrow("not a fast forward");
  });

  test("runs GraphQL against GitHub's schema", async () => {
    const { github, client, api, pull, review } = await setup({ enterprise: true });
    await review([{ line: 5 }]);
    const threads = (fields: string) =>
      `{ repository(owner: "acme", name: "docs") { pullRequest(number: 1) { reviewThreads(first: 9) { nodes { ${fields} } } } } }`;
    await expect(api.graphql(threads("resolved"))).rejects.toThrow("Cannot query field");
    const { id } = github.threads(pull)[0]!;
    const answer = await api.graphql(threads("comments(first: 1) { nodes { databaseId author { login } } }"));
    expect(JSON.stringify(answer)).toContain(`{"databaseId":${id},"author":{"login":"github-actions"}}`);

    const resolve = `mutation { resolveReviewThread(input: { threadId: "PRRT_${id}" }) { thread { isResolved } } }`;
    const weak = client(github.createToken({ permissions: { "pull-requests": "write", contents: "read" } }));
    await expect(weak.graphql(resolve)).rejects.toMatchObject({ errors: [{ type: "FORBIDDEN" }] });
    expect(await api.graphql(resolve)).toEqual({ resolveReviewThread: { thread: { isResolved: true } } });

    const commit = `mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }`;
    const input = {
      branch: { repositoryNameWithOwner: github.repository, branchName: pull.head.ref },
      expectedHeadOid: pull.head.sha,
      message: { headline: "Add a page" },
      fileChanges: { additions: [{ path: "b.md", contents: btoa("New\n") }] },
    };
    await api.graphql(commit, { input });
    expect(github.read("b.md", pull)).toBe("New\n");
    await expect(api.graphql(commit, { input })).rejects.toMatchObject({ errors: [{ type: "STALE_DATA" }] });
  });
});

describe("the harness", () => {
  test("starts nothing that has a key and no loopback address", async () => {
    const { github } = await setup();
    const action = runAction({ github, event: github.events.schedule(), inputs: { "api-key": "key" } });
    await expect(action).rejects.toThrow("INPUT_BASE-URL must be a loopback address");
    await expect(runCli(["--help"], { env: { OPENROUTER_API_KEY: "key" } })).rejects.toThrow(
      "OPENROUTER_BASE_URL",
    );
  });

  test("finds workflow commands where the runner does", () => {
    const log =
      "  ::error file=a%2Cb.md::one%0Atwo\ntext ##[warning]old\n::stop-commands::end\n::error::inert\n::end::\nx ::error::no";
    expect(parseCommands(log)).toEqual([
      { name: "error", properties: { file: "a,b.md" }, message: "one\ntwo" },
      { name: "warning", properties: {}, message: "old" },
      { name: "stop-commands", properties: {}, message: "end" },
    ]);
  });
});
