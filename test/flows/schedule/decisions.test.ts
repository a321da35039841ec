import { expect, test } from "vitest";
import { idIn, page, startWorld, STATE } from "./world.js";

const GUIDE = page("Guide", 75, "One is wrong.", "Fine.", "Two is wrong.");

test("a block that is restored before the merge is not proposed again until it changes", async () => {
  const world = await startWorld({ "guide.md": GUIDE });
  const { github } = world;
  await world.run();
  const [pull] = world.open();
  const threads = github.threads(pull);
  expect(threads.map(({ suggestion }) => suggestion)).toEqual(["One is wrong.", "Two is wrong."]);
  expect(threads[0].body).toContain("It said wrong.");

  github.commitSuggestions(pull, [threads[1]]);
  expect((await world.run({}, { event: github.events.pullRequest(pull, "synchronize") })).asked).toEqual([]);
  github.merge(pull, { squash: true });
  const kept = page("Guide", 75, "One is right.", "Fine.", "Two is wrong.");
  expect(github.read("guide.md")).toBe(kept);

  expect((await world.runAfter(7)).paths).toEqual([]);
  expect(github.branches().sort()).toEqual([STATE, "main"]);
  expect(world.dashboards()[0].body).toContain("average score 98");
  expect((await world.runAfter(90)).paths).toEqual(["guide.md"]);
  expect(world.open()).toEqual([]);

  github.commit({ "guide.md": kept.replace("Two is", "Two is still") });
  await world.runAfter(90);
  expect(github.read("guide.md", world.open()[0])).toContain("Two is still right.");
});

test("closing rejects every block, and a person's commit on the branch is kept", async () => {
  const world = await startWorld({ "guide.md": GUIDE });
  const { github } = world;
  await world.run();
  const [pull] = world.open();
  const own = github.push(pull, { "notes.txt": "Mine.\n" });
  expect((await world.runAfter(100)).asked).toEqual([]);
  github.closePull(pull);
  github.commit({ "guide.md": GUIDE.replace("One", "New and wrong.\n\nOne").replaceAll("\n", "\r\n") });

  await world.runAfter(7);
  expect(github.sha(pull.head.ref)).toBe(own);
  expect(world.open()).toHaveLength(1);
  expect(github.threads(world.open()[0]).map(({ suggestion }) => suggestion)).toEqual(["New and wrong."]);
});

test("commands restore blocks byte for byte, also where no suggestion fits, and spare a person's edit", async () => {
  const original = page(
    "Guide",
    75,
    "```wrong\nls\n```",
    "Same wrong.",
    "Same wrong.",
    "Last wrong.",
  ).replaceAll("\n", "\r\n");
  const world = await startWorld({ "guide.md": original });
  const { github } = world;
  await world.run();
  const [pull] = world.open();
  const threads = github.threads(pull);
  const [fence, , second, last] = threads.map(idIn);
  expect(threads[0].suggestion).toBeUndefined();
  expect(threads[0].body).toContain(`/docmend reject ${fence}`);

  expect(await world.command(pull, `/docmend reject ${fence} ${second}`)).toContain(
    `Restored \`${fence}\`, \`${second}\`.`,
  );
  expect(github.log(pull)).toHaveLength(3);
  const partly = original.replace("Same wrong", "Same right").replace("Last wrong", "Last right");
  expect(github.read("guide.md", pull)).toBe(partly);

  await world.run({}, { event: github.events.reviewComment(github.reply(threads[2], "/docmend reject")) });
  expect(github.threads(pull)[2].comments.at(-1)!.body).toContain("Already as in the original");
  expect(await world.command(pull, "/docmend reject 00000")).toContain("has no change `00000`");
  expect(await world.command(pull, "/docmend apply all")).toContain("merge to accept all");
  expect(github.log(pull)).toHaveLength(3);

  const edit = (text: string) => text.replace(/Last \w+/, "My own words").replace("```", "Intro.\r\n\r\n```");
  github.push(pull, { "guide.md": edit(partly) });
  expect(await world.command(pull, "/docmend reject all")).toContain(
    `someone has edited the block: \`${last}\``,
  );
  expect(github.read("guide.md", pull)).toBe(edit(original));
});
