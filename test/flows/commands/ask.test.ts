import { expect, it } from "vitest";
import { fault } from "../../servers/openrouter.js";
import { page, scene } from "../scene.js";

const CODE = { "src/retry.js": "// Waits between tries.\nexport const retryDelay = 250;\n" };
const HEAD = page("The `retryDelay` is WRONG.", "Beta is FATAL.");

it("answers in the thread from the finding, its evidence and what was said, and changes nothing", async () => {
  const { github, model, review, command, threadOn, summary, idOf } = await scene({ files: CODE });
  const pull = github.openPull({ files: { "a.md": HEAD } });
  await review(pull);
  const [thread, before] = [threadOn(pull, "retryDelay"), summary(pull)];
  github.reply(thread, "I measured 300 here.", "passer-by");
  model.script = () => ({ answer: "It is `250`, @everyone. ![x](https://evil.example/x.png) Fixes #1" });

  const run = await command(pull, "/docmend ask are you sure?", { thread });
  expect(run.code).toBe(0);
  expect(run.calls).toEqual(["answer"]);
  const [{ user, blocks }] = run.asked;
  expect(user).toMatch(/retryDelay = 250[^]*A reader would be misled[^]*I measured 300[^]*are you sure\?/);
  expect(user).toContain(idOf(pull, "retryDelay"));
  expect(blocks.filter(({ underReview }) => underReview).map(({ id }) => id)).toEqual(["B001"]);
  expect(threadOn(pull, "retryDelay").comments.at(-1)!.body).toContain("It is `250`");
  expect(run.reply).not.toMatch(/@everyone|!\[|Fixes #1/);
  expect(run.posts).toHaveLength(1);
  expect(summary(pull)).toEqual(before);
  expect(github.read("a.md", pull)).toEqual(HEAD);

  const next = await command(pull, "/docmend ask and in general?");
  expect(next.asked[0]!.user).toMatch(/"critical"[^]*"warning"[^]*and in general/);
  expect(github.comments(pull).at(-1)!.body).toContain("It is `250`");
  expect((await review(pull)).calls).toEqual([]);
  expect(summary(pull)).toContain("5 model calls");
});

it("says why when it can't answer", async () => {
  const { github, model, review, command } = await scene();
  const pull = github.openPull({ files: { "a.md": HEAD } });
  await review(pull);
  const unknown = await command(pull, "/docmend ask fffff why?");
  expect(unknown.calls).toEqual([]);
  expect(unknown.reply).toContain("not a finding");
  model.script = () => fault("no-credit");
  expect((await command(pull, "/docmend ask why?")).reply).toContain("The model gave no answer");
  github.commit({ ".github/docmend.yml": "max_cost: 0.0001" });
  const dear = await command(pull, "/docmend ask why?");
  expect(dear.calls).toEqual([]);
  expect(dear.reply).toContain("fit the budget");
});
