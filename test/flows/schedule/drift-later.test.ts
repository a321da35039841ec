// What becomes of drift that waits, as a note or a proposal, while the repository goes on changing.
import { expect, it } from "vitest";
import { fault } from "../../servers/openrouter.js";
import { client, GUIDE, isDriftCall, PROJECT, watchful } from "../drift.js";
import { startWorld } from "./world.js";

/** The code has changed, and no run has seen that yet. */
async function changed() {
  const world = await startWorld(PROJECT);
  world.model.script = watchful;
  await world.run();
  world.github.commit({ "src/client.js": client(500) });
  const proposed = () => world.open().map((pull) => world.github.read("docs/options.md", pull));
  return { ...world, proposed };
}

it("withdraws a proposal when the code moves on, and proposes what is then true", async () => {
  const { github, runAfter, proposed } = await changed();
  await runAfter(1);
  github.commit({ "src/client.js": client(750) });
  await runAfter(1);
  expect(proposed()).toEqual([GUIDE.replace("250", "750")]);
  expect(github.comments(github.pulls()[0]).at(-1)!.body).toContain("withdrawn");
  github.commit({ "src/client.js": client(250) });
  await runAfter(1);
  expect(proposed()).toEqual([]);
});

it("finishes a withdrawal that GitHub failed, and takes it for no rejection", async () => {
  const { github, runAfter, proposed } = await changed();
  await runAfter(1);
  github.commit({ "src/client.js": client(750) });
  github.fail("PATCH /pulls/:n", { status: 422 });
  expect((await runAfter(1)).warnings).toEqual([expect.stringContaining("The next run closes")]);
  await runAfter(1);
  expect(proposed()).toEqual([GUIDE.replace("250", "750")]);
});

it("keeps a second change to a block whose fix for the first is still proposed", async () => {
  const table = (delay, verbose) =>
    `# Options\n\n\`retryDelay\` defaults to ${delay}, and \`verbose\` is ${verbose}.\n`;
  const { github, model, run, runAfter, open } = await startWorld({
    ...PROJECT,
    "docs/options.md": table(250, false),
  });
  model.script = watchful;
  await run();
  github.commit({ "src/client.js": client(500) });
  await runAfter(1);

  model.script = (request) => {
    const { name, user, blocks } = request;
    const stale = blocks.filter(
      (block) => block.underReview && block.text.includes("is false") && /\+ +verbose: true/.test(user),
    );
    const said = {
      severity: "warning",
      description: "It is true now.",
      suggestion: "Update it.",
      source: "src/client.js:5",
    };
    if (name === "review") {
      const issues = isDriftCall(request) ? stale.map(({ id }) => ({ block_id: id, ...said })) : [];
      return { score: 100, summary: "Read.", issues };
    }
    return {
      patches: stale.map(({ id, text }) => ({ block_id: id, content: text.replace("false", "true") })),
      changelog: stale.map(({ id }) => ({
        block_id: id,
        what: "Updated.",
        why: said.description,
        triggered_by: ["drift"],
        severity: "warning",
      })),
      dismissed: [],
    };
  };
  github.commit({ "src/client.js": client(500).replace("false", "true") });
  await runAfter(1);
  github.merge(open()[0]);
  await runAfter(1);
  expect(open().map((pull) => github.read("docs/options.md", pull))).toEqual([table(500, true)]);
});

it.each([
  ["is reverted", { "src/client.js": client(250) }, []],
  ["may no longer be shown", { ".github/docmend.json": '{"code_context": false}' }, []],
  ["is excluded", { ".github/docmend.json": '{"code_exclude": ["src"]}' }, []],
  ["has its block reworded", { "docs/options.md": GUIDE.replace("milliseconds", "ms") }, [/500 ms/]],
])("with a note that waits for a change which %s", async (_, files, proposals) => {
  const { github, model, runAfter, proposed } = await changed();
  model.script = (request) => (isDriftCall(request) ? watchful(request) : fault("no-credit"));
  await runAfter(1);
  model.script = watchful;
  github.commit(files);
  const { asked } = await runAfter(1);
  expect(proposed()).toEqual(proposals.map((text) => expect.stringMatching(text)));
  expect(asked.some(({ user }) => user.includes("retryDelay: 500"))).toBe(proposals.length > 0);
});

it.each([[["1/2", "2/2"]], [["2/2", "1/2"]]])("loses no change when one job becomes %j", async (shards) => {
  const { runAfter, proposed } = await changed();
  for (const shard of shards) await runAfter(1, { shard });
  expect(proposed()).toHaveLength(1);
});

it("looks for drift in a block whose rewording was rejected, and not in one whose drift was", async () => {
  const guide = GUIDE.replace("# Options", "# Options 70").replace("seconds.", "seconds, wrong or not.");
  const { github, model, run, runAfter, open } = await startWorld({ ...PROJECT, "docs/options.md": guide });
  await run();
  model.script = watchful;
  for (const [delay, proposals] of [
    [500, 1],
    [750, 0],
  ]) {
    github.closePull(open()[0]);
    github.commit({ "src/client.js": client(delay) });
    await runAfter(1);
    expect(open()).toHaveLength(proposals);
  }
});
