// Records what a release stores, by running its own bundles against the test servers. Once for each release:
//
//     npx tsx test/memory/releases/record.ts COMMIT
//
// The files in the commit's folder are never written again. ../releases.test.ts goes on from them.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { client, PROJECT, STALE, isDriftCall, watchful } from "../../flows/drift.js";
import { PAGE, portScript } from "../../flows/local/setup.js";
import { fixing, page } from "../../flows/scene.js";
import { page as scored, script as scoring } from "../../flows/schedule/world.js";
import { startGitHub } from "../../servers/github/server.js";
import { fault, startOpenRouter } from "../../servers/openrouter.js";
import { runAction } from "../../support/action.js";
import { ROOT } from "../../support/bundle.js";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";

const release = process.argv[2];
const checkout = folder();
const archive = execFileSync("git", ["archive", release], { cwd: ROOT, maxBuffer: 2 ** 28 });
execFileSync("tar", ["-x"], { cwd: checkout, input: archive });
process.env.DOCMEND_TEST_DIST = join(checkout, "dist");
process.env.DOCMEND_TEST_BUNDLES = "1";

const target = join(ROOT, "test/memory/releases", release);
mkdirSync(target, { recursive: true });
const save = (name: string, text: string) =>
  writeFileSync(join(target, `${name}.json`), text, { flag: "wx" });

async function record(name: string, files: Record<string, string>, script, story) {
  const github = await startGitHub({ files, now: "2027-01-04T06:00:00Z" });
  const model = await startOpenRouter({ script });
  async function run(event) {
    const inputs = { "api-key": model.key, "base-url": model.url };
    const { code, log } = await runAction({ github, event, inputs });
    if (code !== 0) throw new Error(`${name}: ${log}`);
  }
  await story({
    github,
    model,
    review: (pull) => run(github.events.pullRequest(pull, "synchronize")),
    reply: (thread, text) => run(github.events.reviewComment(github.reply(thread, text))),
    nextDay: () => (github.advanceDays(1), run(github.events.schedule())),
  });
  save(name, JSON.stringify(github.snapshot(), null, 2));
  await Promise.all([github.close(), model.close()]);
}

const README = { "README.md": "# Acme\n" };
const list = (word?: string) =>
  page(
    Array.from({ length: 30 }, (_, n) => `- ${word && (n === 1 || n === 28) ? word : "item"} ${n}`).join(
      "\n",
    ),
  );

await record("pull-request", README, fixing(), async ({ github, review, reply }) => {
  const blocks = ["Alpha WRONG.", "Beta WRONG.", "Gamma WRONG.", "Delta WRONG.", "See [it](#titel)."];
  const pull = github.openPull({ files: { "a.md": page("# Title", ...blocks) } });
  await review(pull);
  const on = (text: string) => github.threads(pull).find(({ body }) => body.includes(text));
  github.commitSuggestions(pull, [on("Alpha")]);
  github.react(on("Delta"), "-1");
  await review(pull);
  await reply(on("Beta"), "/docmend reject");
});

for (const name of ["parts", "half-committed"]) {
  await record(name, { "list.md": list() }, fixing(), async ({ github, review }) => {
    const pull = github.openPull({ files: { "list.md": list("WRONG") } });
    await review(pull);
    if (name === "parts") return;
    github.commitSuggestions(pull, [github.threads(pull)[0]]);
    await review(pull);
  });
}

await record("layers", README, fixing(), async ({ github, review }) => {
  const steps = Array.from({ length: 4200 }, (_, n) => `${n}x`);
  await review(github.openPull({ files: { "a.md": page("Alpha WRONG.", ...steps) } }));
});

const PAGES = {
  "guide.md": scored("Guide", 60, "One is wrong.", "Two is wrong.", "Three is unclear."),
  "kept.md": scored("Kept", 75, "It is wrong."),
  "sound.md": scored("Sound", 95),
};
await record("schedule", PAGES, scoring, async ({ github, nextDay }) => {
  await nextDay();
  github.closePull(github.pulls().find(({ title }) => title.includes("kept.md")));
  await nextDay();
});

if (existsSync(join(checkout, "prompts/drift.md"))) {
  const CHANGE = { "src/client.js": client(500) };
  const FAQ = { "docs/faq.md": page("# FAQ", STALE.replace("The", "Yes, the")) };
  await record("drift", { ...PROJECT, ...FAQ }, watchful, async ({ github, review, reply }) => {
    const pull = github.openPull({ files: CHANGE });
    await review(pull);
    await reply(
      github.threads(pull).find(({ body }) => body.includes("docs/faq.md")),
      "/docmend reject",
    );
  });
  await record("status-note", PROJECT, watchful, ({ github, review }) =>
    review(github.openPull({ files: { "src/client.js": `${client(250)}use(DEFAULTS.retryDelay);\n` } })),
  );
  for (const name of ["drift-proposal", "drift-note"]) {
    await record(name, PROJECT, watchful, async ({ github, model, nextDay }) => {
      await nextDay();
      github.commit(CHANGE);
      if (name === "drift-note") {
        model.script = (call) => (isDriftCall(call) ? watchful(call) : fault("no-credit"));
      }
      // With no credit the run fails, after it has stored its note.
      await nextDay().catch((error) => name === "drift-note" || Promise.reject(error));
    });
  }
}

const model = await startOpenRouter({ script: portScript });
const env = { OPENROUTER_API_KEY: model.key, OPENROUTER_BASE_URL: model.url };
save("report", (await runCli(["review", "--format", "json"], { cwd: folder({ "a.md": PAGE }), env })).stdout);
await model.close();
