// Success is earned, whatever people do and whichever runs never start.
import fc from "fast-check";
import { expect, it } from "vitest";
import { page, scene } from "./scene.js";

const STEPS = [
  "push",
  "push a fault",
  "run",
  "reject all",
  "apply all",
  "retarget",
  "twin",
  "configure",
] as const;
const sequences = fc.array(fc.tuple(fc.constantFrom(...STEPS, "run"), fc.nat(1)), {
  minLength: 8,
  maxLength: 12,
});

async function play(sequence: [(typeof STEPS)[number], number][]) {
  const { github, deliver, command, status } = await scene({ config: "fail_on: warning" });
  github.commit({ "old.md": page("This is WRONG of old.") }, { branch: "next" });
  const pulls = [github.openPull({ files: { "a.md": page("It is MINOR.") }, base: "next" })];
  type Pull = (typeof pulls)[number];
  const subject = (pull: Pull) =>
    [pull.number, pull.head.sha, pull.base.ref, github.read(".github/docmend.yml", pull.base.ref)].join();
  const reviewed = new Set<string>();
  /** The head and base of each pull request that has had a verdict of its own, and whether that was a pass. */
  const passed = new Map<string, boolean>();
  const place = (pull: Pull) => [pull.number, pull.head.sha, pull.base.ref].join();
  const hasFault = (pull: Pull) =>
    github.threads(pull).some(({ resolved, body }) => !resolved && /warning/i.test(body));

  for (const [n, [step, which]] of [["run", 0] as const, ...sequence].entries()) {
    const pull = pulls[which] ?? pulls[0];
    const before = github.requestsTo("POST /statuses/:sha").length;
    const free = ["main", "next"].find((base) => pulls.every((one) => one.base.ref !== base));
    if (step.startsWith("push")) {
      github.push(pull, { [`p${n}.md`]: page(`Page ${n} is ${step === "push" ? "sound" : "WRONG"}.`) });
    } else if (step === "configure") {
      github.commit(
        { ".github/docmend.yml": `fail_on: warning\nmax_comments: ${10 + n}` },
        { branch: pull.base.ref },
      );
    } else if (step === "retarget") {
      if (free) github.retarget(pull, free);
    } else if (step === "twin") {
      if (free) pulls.push(github.openTwin(pull, free));
    } else if (step === "run") {
      const run = await deliver(github.events.pullRequest(pull, "synchronize"));
      reviewed.add(subject(pull));
      passed.set(place(pull), run!.code === 0);
      if (pulls.length === 1) expect(status(pull)!.state).toBe(run!.code === 0 ? "success" : "failure");
    } else {
      const wasReviewed = reviewed.has(subject(pull));
      expect((await command(pull, `/docmend ${step}`)).calls).toEqual([]);
      if (wasReviewed) reviewed.add(subject(pull));
      passed.set(place(pull), wasReviewed && !hasFault(pull));
    }

    const written = github.requestsTo("POST /statuses/:sha").slice(before);
    if (!written.some(({ body }) => body.state === "success")) continue;
    expect([...reviewed], `step ${n} passed what was not reviewed`).toContain(subject(pull));
    for (const one of pulls) expect(passed.get(place(one)), `step ${n} passed #${one.number}`).toBe(true);
  }
}

// A sequence is several whole runs, so there is one for every fifty of FUZZ_RUNS.
it("gives success only to what was reviewed, for every open pull request on the commit", { timeout: 0 }, () =>
  fc.assert(fc.asyncProperty(sequences, play), {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Math.ceil(Number(process.env.FUZZ_RUNS ?? 500) / 50),
    endOnFailure: true,
  }),
);
