import { expect, test } from "vitest";
import { idIn, mended, page, startWorld } from "./world.js";

const GUIDE = page("Guide", 75, "One is wrong.", "Fine.", "Two is wrong.");

async function proposed(options = {}) {
  const world = await startWorld({ "guide.md": GUIDE }, { fail_on: "warning" }, options);
  await world.run();
  const [pull] = world.open();
  const states = () => world.github.statuses(pull).map(({ state }) => state);
  return { ...world, pull, states, ids: world.github.threads(pull).map(idIn) };
}

test("a proposal passes, also after a command or a suggestion has restored a block", async () => {
  const { github, run, command, pull, states, ids } = await proposed();
  expect(states()).toEqual(["success"]);
  expect(await command(pull, `/docmend reject ${ids[0]}`)).toContain("Restored");
  expect(states()).toEqual(["success"]);
  github.commitSuggestions(pull, [github.threads(pull)[1]]);
  expect((await run({}, { event: github.events.pullRequest(pull, "synchronize") })).asked).toEqual([]);
  expect(states()).toEqual(["success"]);
});

test.each([
  ["its page", { "guide.md": mended(GUIDE).replace("Fine.", "This is fatal.") }],
  ["a proposed block", { "guide.md": mended(GUIDE).replace("Two is right.", "Two is fatal.") }],
  ["another page", { "new.md": "This is fatal.\n" }],
])("a person's push to %s is reviewed like any other", async (_, files) => {
  const { github, run, command, pull, states, ids } = await proposed();
  github.push(pull, files);
  await run();
  expect(states()).toEqual([]);
  await command(pull, `/docmend reject ${ids[0]}`);
  expect(states()).toEqual(["pending"]);
  await run({}, { event: github.events.pullRequest(pull, "synchronize") });
  expect(states().at(-1)).toBe("failure");
  await command(pull, "/docmend apply all");
  expect(states()).toEqual(["success"]);
});

test("a proposal that was opened without the permission gets its status in the next run", async () => {
  const world = await startWorld({ "guide.md": GUIDE });
  world.github.fail("POST /statuses/:sha", { status: 403, times: 1 });
  expect((await world.run()).warnings).toEqual([expect.stringContaining("`statuses: write`")]);
  await world.runAfter(7);
  expect(world.github.statuses(world.open()[0])).toMatchObject([{ state: "success" }]);
});

test("a proposal is closed once all that it brings is on the default branch", async () => {
  const { github, runAfter, open, pull } = await proposed();
  github.commit({ "guide.md": GUIDE.replace("One is wrong", "One is right") });
  await runAfter(7);
  expect(open()).toEqual([pull]);
  github.commit({ "guide.md": `${mended(GUIDE)}\nMore.\n` });
  await runAfter(7);
  expect(open()).toEqual([]);
  expect(github.comments(pull).at(-1)!.body).toContain("already has these changes");
  expect(github.branches()).not.toContain(pull.head.ref);
});

test("named steps have their own state, dashboard, proposals and limit", async () => {
  const names = ["api", "web"];
  const files = names.flatMap((name) => [
    [`${name}/guide.md`, GUIDE],
    [`${name}.yml`, `include: [${name}]\nsweep: { max_open_prs: 1 }`],
  ]);
  const { github, run, open } = await startWorld(Object.fromEntries(files));
  for (const name of [...names, ...names]) await run({ name, config: `${name}.yml` });
  expect(github.branches()).toEqual(expect.arrayContaining(["docmend/state_api", "docmend/state_web"]));
  expect(github.issues().map(({ title }) => title)).toEqual(
    names.map((name) => `Documentation health: ${name}`),
  );
  expect(open().flatMap((pull) => github.statuses(pull))).toMatchObject(
    names.map((name) => ({ context: `docmend/${name}`, state: "success" })),
  );
});
