import { expect, it } from "vitest";
import { fault } from "../../servers/openrouter.js";
import { fixing, page, scene } from "../scene.js";

const FILES = { "a.md": page("It is WRONG.") };
const isCurrency = ({ model }) => model.includes("sonnet");

it("stops paying for a review that keeps failing, and goes on saying that it is incomplete", async () => {
  const { github, model, review, command, summary } = await scene();
  const pull = github.openPull({ files: FILES });
  model.script = () => fault("no-credit");
  await review(pull);
  model.script = (request) => (isCurrency(request) ? fault("bad-request") : fixing()(request));
  const calls = [];
  for (let n = 0; n < 4; n++) calls.push((await review(pull)).calls.length);
  expect(calls).toEqual([3, 3, 3, 0]);
  expect(github.threads(pull)).toHaveLength(1);
  expect(summary(pull)).toMatch(/Incomplete review[^]*waits for \/docmend review[^]*Currency failed/);

  model.script = fixing();
  await command(pull, "/docmend review");
  expect(summary(pull)).toContain("docmend: 1 open finding");
});

it("keeps a failed review failed when a fix on its page is revised", async () => {
  const { github, model, review, command, status, idOf } = await scene();
  const pull = github.openPull({ files: FILES });
  await review(pull);
  model.script = () => fault("no-credit");
  github.push(pull, { "a.md": page("It is WRONG.", "Nobody has read this.") });
  await review(pull);
  expect(status(pull)!.state).toBe("error");
  model.script = fixing((text) => text.replace("WRONG", "brief"));
  expect((await command(pull, `/docmend revise ${idOf(pull, "right")} be brief`)).calls).toEqual([
    "resolution",
  ]);
  expect(status(pull)!.state).toBe("error");
});

it("pays once for a patch that is refused, and keeps its finding", async () => {
  const { github, model, review, summary } = await scene();
  model.script = fixing((text) => `${text} <script>run()</script>`);
  const pull = github.openPull({ files: FILES });
  expect((await review(pull)).warnings.join()).toContain("was left out");
  expect((await review(pull)).calls).toEqual([]);
  expect(summary(pull)).toContain("**1 open**");
});

it("raises a graver fault that a reviewer finds in a block once it works again", async () => {
  const { github, model, review } = await scene({ config: "fail_on: critical" });
  const pull = github.openPull({ files: FILES });
  model.script = (request) => (isCurrency(request) ? fault("bad-request") : fixing()(request));
  expect((await review(pull)).code).toBe(0);
  model.script = (request) =>
    JSON.stringify(fixing()(request))
      .replace("warning", "critical")
      .replace("weryfikacja_techniczna", "aktualnosc");
  expect((await review(pull)).code).toBe(1);
  expect(github.threads(pull).map(({ resolved }) => resolved)).toEqual([true, false]);
});

it("keeps a command's result when only its reaction, a thread or the refresh fails", async () => {
  const { github, review, command, status } = await scene();
  const pull = github.openPull({ files: { "a.md": page("One WRONG.", "Two WRONG.") } });
  await review(pull);
  github.fail("POST /issues/comments/:id/reactions", { status: 502 });
  github.fail("GET /pulls/:n", { status: 401, skip: 1 });
  expect((await command(pull, "/docmend apply all")).reply).toMatch(/Committed 2 fixes[^]*catch up/);
  github.fail(({ body }) => /resolveReviewThread/.test(body?.query), { status: 502 });
  expect((await review(pull)).code).toBe(0);
  expect(status(pull)!.state).toBe("success");
});

it("keeps a revised suggestion when the summary is deleted, and posts no deleted thread again", async () => {
  const { github, model, review, command, summaries, summary, threadOn, idOf } = await scene();
  const pull = github.openPull({ files: FILES });
  await review(pull);
  model.script = fixing(() => "Briefly.");
  await command(pull, `/docmend revise ${idOf(pull, "right")} be brief`);
  github.deleteComment(summaries(pull)[0]!);
  await review(pull);
  expect(github.threads(pull)).toHaveLength(2);
  expect(summary(pull)).toContain("**1 open**");
  await review(pull);
  github.deleteComment(threadOn(pull, "Briefly"));
  expect((await review(pull)).posts).toEqual([]);
});
