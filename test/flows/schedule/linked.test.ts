// Proposals carry whole fixes: a heading with its links, and drafts.
import { expect, test } from "vitest";
import { client, GUIDE as OPTIONS, MENDED, PROJECT, watchful } from "../drift.js";
import { idIn, mended, page, script, startWorld } from "./world.js";

const FILES = {
  "guide.md": page("Guide", 75, "## The wrong way", "Walk.", "It is clumsy and wrong."),
  "b.md": page("B", 95, "Read [it](guide.md#the-wrong-way).", "Kept."),
  "sub/c.md": "# C 95\r\n\r\n[It][it]\r\n\r\n[it]: ../guide.md#the-wrong-way",
};
const each = (make) => Object.fromEntries(Object.keys(FILES).map((path) => [path, make(path)]));

async function proposed(files = {}, options = {}) {
  const world = await startWorld({ ...FILES, ...files }, {}, options);
  const run = await world.run({ paths: "guide.md" });
  const [pull] = world.open();
  const pages = (at = pull) => each((path) => world.github.read(path, at));
  const states = () => world.github.statuses(pull).map(({ state }) => state);
  return { ...world, first: run, pull, pages, states, threads: pull && world.github.threads(pull) };
}

test("a heading and its links are one change, which only a command undoes, byte for byte", async () => {
  const { first, pull, pages, states, threads, command } = await proposed();
  expect(first.warnings).toEqual([]);
  expect(pages()).toEqual(each((path) => mended(FILES[path])));
  expect(pull.body).toContain("It also edits `b.md`, `sub/c.md`.");
  expect(threads.map(({ suggestion }) => suggestion)).toEqual([undefined, "It is clumsy and wrong."]);

  expect(await command(pull, `/docmend reject ${idIn(threads[0])}`)).toContain("Restored");
  const rest = FILES["guide.md"].replace("clumsy and wrong", "neat and right");
  expect(pages()).toEqual({ ...FILES, "guide.md": rest });
  expect(states()).toEqual(["success"]);
});

test("a proposal that holds only part of a fix is reviewed like any pull request", async () => {
  const { github, run, pull, pages, threads, command } = await proposed();
  github.push(pull, { "b.md": FILES["b.md"] });
  const { log } = await run({}, { event: github.events.pullRequest(pull, "synchronize") });
  expect(log).not.toContain("doesn't review its own proposals");
  expect(await command(pull, "/docmend reject all")).toContain(`Restored \`${idIn(threads[0])}\``);
  expect(pages()).toEqual(FILES);
});

test("nothing of a fix is undone once someone has edited one of its blocks", async () => {
  const { github, pull, pages, threads, command } = await proposed();
  github.push(pull, { "b.md": mended(FILES["b.md"]).replace("Read", "Do read") });
  const before = pages();
  expect(await command(pull, `/docmend reject ${idIn(threads[0])}`)).toContain("Left alone");
  expect(pages()).toEqual(before);
});

test("nothing of a fix is proposed once one of its blocks was edited, and its page is due again", async () => {
  const world = await startWorld(FILES);
  const { github } = world;
  github.fail("POST /git/refs", { status: 422, skip: 1 });
  await world.run({ paths: "guide.md" });
  const edited = FILES["b.md"].replace("Read", "Do read");
  github.commit({ "b.md": edited });
  await world.runAfter(1);
  expect(github.read("guide.md", world.open()[0])).toContain("## The wrong way\n\nWalk.\n\nIt is neat");
  github.merge(world.open()[0]);
  expect((await world.runAfter(1)).paths).toContain("guide.md");
  expect(github.read("b.md", world.open()[0])).toBe(mended(edited));
});

test("two open proposals never edit the same block", async () => {
  const linking = page("B", 75, "A fatal [link](guide.md#the-wrong-way).", "Kept, but fatal.");
  const { github, model, run, runAfter, open, pull } = await proposed({ "b.md": linking });
  model.script = (request) => JSON.stringify(script(request)).replace("#the-right-way", "#the-wrong-way");
  await run({ paths: "b.md" });
  expect(github.read("b.md", open()[1])).toBe(linking.replace("but fatal", "but safe"));
  for (const one of [pull, open()[1]]) github.closePull(one);
  await runAfter(1);
  expect(github.read("b.md", open()[0])).toBe(linking.replace("A fatal", "A safe"));
});

test("a draft is marked as one, passes, and is undone whole", async () => {
  const { github, model, run, runAfter, open, command } = await startWorld(PROJECT);
  const edits = [
    { op: "replace", block_id: "B002", content: MENDED },
    { op: "add", block_id: "B002", content: "## Waiting\n\nIt doubles each time." },
    { op: "remove", block_id: "B003", content: null },
  ];
  model.script = (request) =>
    request.name === "resolution"
      ? { ...watchful(request), patches: [], fixes: [{ block_id: "B002", edits }] }
      : watchful(request);
  await run();
  github.commit({ "src/client.js": client(500) });
  await runAfter(1);
  const [pull] = open();
  const [thread] = github.threads(pull);
  expect(github.read("docs/options.md", pull)).toBe(`# Options\n\n${MENDED}\n\n${edits[1].content}\n`);
  for (const { body } of [pull, thread]) expect(body).toContain("**Draft:**");
  expect(thread.suggestion).toBeUndefined();
  const { asked } = await run({}, { event: github.events.pullRequest(pull, "synchronize") });
  expect(asked).toEqual([]);
  expect(await command(pull, `/docmend reject ${idIn(thread)}`)).toContain("can be closed");
  expect(github.read("docs/options.md", pull)).toBe(OPTIONS);
});
