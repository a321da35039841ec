import { expect, it } from "vitest";
import { code, docs, drafting, PROJECT } from "../drafts.js";
import { startWorld } from "./world.js";

const OPTIONS = "docs/options.md";

it.each([
  ["a new option", { maxSockets: 3 }, docs({ added: ["maxSockets"] })],
  ["a removed option", { verboseLogs: null }, docs({ others: ["keepAlive"] })],
])("proposes the draft for %s, marked as one, from here or from a source", async (_, changes, wanted) => {
  for (const source of [null, "acme/engine"]) {
    const world = await (source
      ? startWorld(docs(), { sources: [{ repository: source }] })
      : startWorld(PROJECT));
    const { github, model } = world;
    const commit = (files) => (source ? github.commitElsewhere(source, files) : github.commit(files));
    model.script = drafting;
    if (source) commit(code());
    await world.run();

    commit(code(changes));
    expect((await world.runAfter(1)).code).toBe(0);
    const proposal = world.proposalFor(OPTIONS);
    for (const [path, text] of Object.entries(wanted)) expect(github.read(path, proposal), path).toBe(text);
    expect(proposal.body).toMatch(/draft/i);
    expect((await world.runAfter(1)).asked).toEqual([]);
  }
});

it("proposes a second option that came while the draft for the first was open", async () => {
  const { github, model, run, runAfter, open } = await startWorld(PROJECT);
  model.script = drafting;
  await run();
  github.commit(code({ maxSockets: 3 }));
  await runAfter(1);
  github.commit(code({ maxSockets: 3, proxyHost: 1 }));
  await runAfter(1);
  github.merge(open()[0]);
  await runAfter(1);
  expect(open().map((pull) => github.read(OPTIONS, pull))).toEqual([
    expect.stringContaining("## `proxyHost`"),
  ]);
});

it("names a generated page on the dashboard, and proposes nothing for it", async () => {
  const path = "docs/faq.md";
  const world = await startWorld({
    ...PROJECT,
    [path]: `<!-- Generated. DO NOT EDIT. -->\n\n${docs()[path]}`,
  });
  world.model.script = drafting;
  await world.run();
  world.github.commit(code({ retryDelay: 500 }));
  await world.runAfter(1);
  expect(world.proposalFor(path)).toBeUndefined();
  expect(world.dashboards()[0].body).toMatch(/faq\.md.*make it again/);
});

it("names on the dashboard the link that holds a removal back", async () => {
  const world = await startWorld({
    ...PROJECT,
    "docs/a.md": "Turn on [logs](options.md#verboselogs) first.\n",
  });
  world.model.script = drafting;
  await world.run();
  world.github.commit(code({ verboseLogs: null }));
  await world.runAfter(1);
  expect(world.dashboards()[0].body).toMatch(/options\.md.*would break 1 link.*docs\/a\.md:1/);
});
