import { expect, it } from "vitest";
import { fault } from "../../servers/openrouter.js";
import { client, GUIDE, isDriftCall, MENDED, PROJECT, STALE, watchful } from "../drift.js";
import { startWorld } from "./world.js";

it("notes where the code stands, then proposes a fix that links to the change, and loses none to a failure", async () => {
  const world = await startWorld(PROJECT);
  const { github, model } = world;
  model.script = watchful;
  expect((await world.run()).asked.some(isDriftCall)).toBe(false);

  const commit = github.commit({ "src/client.js": client(500) });
  model.script = () => fault("off-schema");
  expect((await world.runAfter(1)).warnings.join()).toContain("The next run takes up 1 hunk");
  model.script = watchful;
  expect(await world.runAfter(1)).toMatchObject({ code: 0, paths: ["docs/options.md"] });
  const proposal = world.proposalFor("docs/options.md");
  expect(github.read("docs/options.md", proposal)).toBe(GUIDE.replace(STALE, MENDED));
  expect(proposal.body).toContain(commit);
  expect((await world.runAfter(1)).asked).toEqual([]);
});

it("does the same for code in another repository, which is evidence in every review", async () => {
  const sources = [{ repository: "acme/engine", paths: ["src"] }];
  const world = await startWorld({ "docs/options.md": GUIDE }, { sources });
  const { github, model } = world;
  model.script = watchful;
  github.commitElsewhere("acme/engine", { "src/client.js": client(250), "tools/old.js": client(7) });
  const { asked } = await world.run();
  expect(asked[0].user).toMatch(/acme\/engine\/src\/client\.js[^]*retryDelay: 250/);
  expect(asked[0].user).not.toContain("tools/old.js");

  const commit = github.commitElsewhere("acme/engine", { "src/client.js": client(500) });
  await world.runAfter(1);
  const proposal = world.proposalFor("docs/options.md");
  expect(github.read("docs/options.md", proposal)).toContain(MENDED);
  expect(proposal.body).toMatch(new RegExp(`acme/engine/\\S*${commit}`));
});

it("warns of a source that it can't read, and reads no private one for a public repository", async () => {
  const sources = [{ repository: "acme/gone" }, { repository: "acme/vault" }];
  const world = await startWorld({ "docs/options.md": GUIDE }, { sources });
  world.github.commitElsewhere("acme/vault", { "src/client.js": client(250) }, { private: true });
  const run = await world.run({ "github-token": world.github.createToken({ kind: "personal" }) });
  expect(run.code).toBe(0);
  expect(run.warnings.join("\n")).toMatch(
    /acme\/gone was not read[^]*acme\/vault was not read: it is private/,
  );
  expect(run.requests.filter(({ path }) => path.includes("acme/vault/"))).toEqual([]);
  expect(run.asked[0].user).not.toContain("client.js");
});

it("carries a change that is too large for one call over, and judges each hunk once", async () => {
  const names = Array.from({ length: 60 }, (_, n) => `valve${"abcdefgh"[n % 8]}x${"abcdefgh"[n >> 3]}`);
  const files = (value: number) =>
    Object.fromEntries(names.map((name) => [`src/${name}.js`, `${name} = ${value};\n`]));
  const world = await startWorld({
    ...files(1),
    "docs/valves.md": names.map((name) => `Set \`${name}\`.\n`).join("\n"),
  });
  await world.run();
  world.github.commit(files(2));
  let calls = 0;
  world.model.script = () => (++calls > 2 ? fault("no-credit") : undefined);
  const first = await world.runAfter(1);
  world.model.script = () => undefined;
  const second = await world.runAfter(1);
  const shown = [...first.asked.slice(0, 2), ...second.asked].flatMap(
    ({ user }) => user.match(/(?<=^1 \+)\w+/gm) ?? [],
  );
  expect(shown.sort()).toEqual(names.sort());
});

it("takes a test's input for a page only when it is named", async () => {
  const world = await startWorld({ ...PROJECT, "test/fixtures/options.md": GUIDE });
  world.model.script = watchful;
  expect((await world.run()).paths).toEqual(["docs/options.md"]);
  world.github.commit({ "src/client.js": client(500) });
  expect((await world.runAfter(1)).paths).toEqual(["docs/options.md"]);
  expect((await world.run({ paths: "test/fixtures" })).paths).toEqual(["test/fixtures/options.md"]);
});

it("catches up with a change of more hunks than one search takes", async () => {
  const names = Array.from({ length: 130 }, (_, n) => `valve${n}x`);
  const files = (value: number) =>
    Object.fromEntries(names.map((name) => [`src/${name}.js`, `${name} = ${value};\n`]));
  const docs = names.map((name) => `Set \`${name}\`.\n`).join("\n");
  const world = await startWorld({ ...files(1), "docs/valves.md": docs }, { max_cost: 100 });
  await world.run();
  world.github.commit(files(2));
  const [first, second] = [await world.runAfter(1), await world.runAfter(1)];
  expect(first.warnings.join()).toContain("The next run takes up 30 hunks");
  const shown = [...first.asked, ...second.asked].flatMap(({ user }) => user.match(/(?<=^1 \+)\w+/gm) ?? []);
  expect(shown.sort()).toEqual(names.sort());
});
