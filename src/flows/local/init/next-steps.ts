import type { Remote } from "./remote.js";
import { PLACEHOLDER, spelled } from "./uses.js";
import type { PlannedFile } from "./workflows.js";

/** What `init` can't do from a disk. */
export function nextSteps(files: readonly PlannedFile[], { kind, host }: Remote): string[] {
  if (kind === "other") {
    return [`Wrote no workflows, as ${host} is not GitHub. Run "docmend review --since REF" in your own CI.`];
  }
  const wrote = (pattern: string): boolean => files.some(({ text }) => text?.includes(pattern));
  const steps = [
    wrote(PLACEHOLDER.repository) &&
      `In the new files, put docmend's repository and a tag or commit for ${spelled(PLACEHOLDER)}. (--uses does that.)`,
    kind === "enterprise" &&
      wrote("runs-on:") &&
      `Set runs-on to a runner that ${host} has. As it is not github.com, the workflows do without concurrency's queue.`,
    "Add the secret OPENROUTER_API_KEY, in Settings > Secrets and variables > Actions. Without it, only the built-in checks run.",
    'For scheduled runs, turn on "Allow GitHub Actions to create and approve pull requests", in Settings > Actions > General.',
    'Run "docmend doctor", started as you started init, with OPENROUTER_API_KEY set. Then commit the files to the default branch.',
  ];
  return ["Left to do:", ...steps.filter((step) => step !== false).map((step, n) => `${n + 1}. ${step}`)];
}
