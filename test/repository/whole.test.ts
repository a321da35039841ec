import { expect, it } from "vitest";
import { MAX_TEXT_BYTES, Repository } from "../../src/repository/repository.js";
import { page, scene } from "../flows/scene.js";
import { filesOf } from "./in-memory.js";

const TARGET = (title: string) => page("# Setup", `## ${title}`, "Run the installer.");
const LONG = "a-folder-whose-name-takes-a-pax-header-".repeat(3);

/** One page in ten links to the heading. */
const site = (size: number) => ({
  "docs/setup.md": TARGET("Install"),
  ...Object.fromEntries(
    Array.from({ length: size }, (_, n) => [
      `docs/${n % 100 === 0 ? LONG : n % 30}/p${n}.md`,
      page(`# Page ${n}`, n % 10 === 0 ? "See [how](../setup.md#install)." : `Text ${n}.`),
    ]),
  ),
});

async function renamed(size: number, options = {}) {
  const made = await scene({ files: site(size), ...options });
  return { ...made, pull: made.github.openPull({ files: { "docs/setup.md": TARGET("Installing") } }) };
}

it.each([
  ["is sound", {}, 30],
  ["omits the docs", { omit: "docs/" }, 60],
  ["alters them", { alter: "docs/" }, 60],
  ["is cut short", { cut: 0.5 }, 60],
  ["is refused", { status: 429 }, 60],
])("finds all 300 links to a renamed heading when the archive %s", async (_, archive, requests) => {
  const { github, review, pull } = await renamed(3000, { archive });
  const run = await review(pull);
  expect(run).toMatchObject({ code: 0, warnings: [], outputs: { suggestions: "300" } });
  expect(github.downloads).toEqual([pull.head.sha]);
  expect(github.requests.length).toBeLessThanOrEqual(requests);
});

it("drops an archive that holds more than its tree says, and reads blobs instead", async () => {
  const { github, review, pull } = await renamed(1000, { archive: { bloat: 20_000_000 } });
  expect((await review(pull)).outputs.suggestions).toBe("100");
  expect(github.requestsTo(({ body }) => /b99: object/.test(body?.query))).toHaveLength(10);
});

it("downloads nothing for a rerun or a rejection, and searches again after a push", async () => {
  const { github, review, command, pull, summary } = await renamed(1000);
  await review(pull);
  const first = summary(pull);
  expect((await review(pull)).outputs.suggestions).toBe("100");
  expect(summary(pull)).toBe(first);
  const rejected = await command(pull, `/docmend reject ${/· `(\w{5})`/.exec(first)![1]}`);
  expect(rejected.outputs.suggestions).toBe("99");
  expect(github.downloads).toHaveLength(1);

  github.push(pull, { "docs/setup.md": TARGET("Install") + "\nMore.\n" });
  expect((await review(pull)).outputs.suggestions).toBe("0");
});

it("says what it could not see, never calls that clean, and looks again in the next run", async () => {
  const { github, review, pull, status } = await renamed(1000, { archive: { status: 500 } });
  const lift = github.fail(({ body }) => /b99: object/.test(body?.query), { times: Infinity });
  const run = await review(pull, { fastTimers: true });
  expect(run.warnings).toEqual([
    expect.stringMatching(/could not look at .* and 99\d more: GitHub answered 502/),
  ]);
  expect(status(pull).description).toBe("Incomplete review");
  lift();
  expect((await review(pull)).outputs.suggestions).toBe("100");
});

it("shows the gate a copy of any page, however unlike its path is", async () => {
  const text = "Water the seedlings every second morning until the first true leaves have opened.";
  const { github, run } = await scene({ files: { ...site(200), "zz/other.md": page("# Other", text) } });
  const pull = github.openPull({ fork: true, files: { "docs/1/page.md": page(text) } });
  const [gate] = (await run(github.events.workflowRun(pull))).asked;
  expect(gate.user).toContain("100% of its prose is also in zz/other.md");
});

it("indexes a page once, and names what a search leaves out", async () => {
  const sizes = { "a.md": 3, "huge.md": 3_000_000 };
  const files = filesOf(
    { "a.md": "# A" },
    { entry: async (path) => ({ path, kind: "file", size: sizes[path] }) },
  );
  const repository = new Repository(files);
  const [found] = await repository.pagesWith(["a.md", "huge.md"], (text) => text.includes("A"));
  expect(await repository.page("a.md")).toBe(found);
  expect(repository.leftOut()).toEqual([expect.stringContaining("huge.md: it is larger than 2.5 MB")]);
});

it("stops a search at the limit on size, and says so", async () => {
  const size = 2 * 1024 ** 2;
  const paths = Array.from({ length: MAX_TEXT_BYTES / size + 1 }, (_, n) => `${n}.md`);
  const entry = async (path) => ({ path, kind: "file", size });
  const repository = new Repository(filesOf({}, { entry, read: async () => Buffer.from("x") }));
  expect(await repository.search(paths, (text) => text)).toHaveLength(paths.length - 1);
  expect(repository.leftOut()).toEqual([
    expect.stringContaining(`${paths.at(-1)}: a search reads up to 4 GB`),
  ]);
});
