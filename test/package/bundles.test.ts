// Most flows are tested in the test's own process. Here each kind of event and each command starts the real bundle.
// install.test.ts does that for `init` and `doctor`, and the tests of killed runs, parsers and Node's versions do too.
import { expect, it } from "vitest";
import { FIXED, fixSecond, PAGE, read } from "../flows/local/setup.js";
import { page, scene } from "../flows/scene.js";
import { page as scored, startWorld } from "../flows/schedule/world.js";
import { runCli } from "../support/cli.js";
import { folder } from "../support/folder.js";
import { listen } from "../support/loopback.js";

const bundle = true;
const FILES = { "a.md": page("One WRONG.", "Two WRONG.") };

it("reviews a pull request, fails its job, and takes a command in a thread and in the conversation", async () => {
  const { github, review, command, threadOn } = await scene({ config: "fail_on: warning" });
  const pull = github.openPull({ files: FILES });
  expect(await review(pull, { bundle })).toMatchObject({
    code: 1,
    outputs: { suggestions: "2" },
    errors: [expect.stringContaining("fail_on")],
  });
  await command(pull, "/docmend reject", { bundle, thread: threadOn(pull, "One") });
  await command(pull, "/docmend apply all", { bundle });
  expect(github.read("a.md", pull)).toBe(page("One WRONG.", "Two right."));
});

it.each(["workflowRun", "pullRequestTarget"] as const)(
  "reviews a fork's pull request on %s",
  async (event) => {
    const { github, run } = await scene();
    const pull = github.openPull({ files: FILES, fork: true });
    expect(await run(github.events[event](pull), { bundle })).toMatchObject({ code: 0, warnings: [] });
    expect(github.threads(pull)).toHaveLength(2);
  },
);

it("proposes a fix on a schedule, and reviews a page on request", async () => {
  const files = { "a.md": scored("A", 70, "It is wrong."), "b.md": scored("B", 95) };
  const { github, run, proposalFor } = await startWorld(files);
  expect(await run({}, { bundle })).toMatchObject({ code: 0, warnings: [] });
  expect(github.read("a.md", proposalFor("a.md"))).toContain("It is right.");
  expect(await run({ paths: "b.md" }, { bundle })).toMatchObject({ code: 0, paths: ["b.md"] });
});

it("reaches servers on its own machine directly when a proxy is set", async () => {
  const proxied: string[] = [];
  const proxy = await listen((request, response) => {
    proxied.push(request.url!);
    response.writeHead(502).end();
  });
  const { github, review } = await scene();
  const env = { HTTP_PROXY: proxy.url, HTTPS_PROXY: proxy.url };
  const run = await review(github.openPull({ files: FILES }), { bundle, env }).finally(proxy.close);
  expect(run).toMatchObject({ code: 0, stderr: "", outputs: { suggestions: "2" } });
  expect(proxied).toEqual([]);
});

it("prints a report, and applies it", async () => {
  const { stdout } = await runCli(["review", "--format", "json"], { bundle, cwd: folder({ "a.md": PAGE }) });
  const cwd = folder({ "a.md": PAGE, "report.json": stdout });
  expect(await runCli(["apply", "report.json"], { bundle, cwd })).toMatchObject({ code: 0 });
  expect(read(cwd, "a.md")).toBe(FIXED);
});

it("reads answers from its input", async () => {
  const cwd = folder({ "a.md": PAGE });
  await runCli(["review", "--interactive"], { bundle, cwd, stdin: "n\ny\n" });
  expect(read(cwd, "a.md")).toBe(fixSecond(PAGE));
});

it.each([
  [["index", "a.md"], { code: 0, stdout: expect.stringContaining("B005") }],
  [["--help"], { code: 0, stdout: expect.stringContaining("Exit codes") }],
  [["review", "--wirte"], { code: 2, stderr: expect.stringContaining("--write") }],
])("answers %j", async (args, expected) => {
  expect(await runCli(args, { bundle, cwd: folder({ "a.md": PAGE }) })).toMatchObject(expected);
});
