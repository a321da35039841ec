export { commitAll } from "../../support/git.js";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { startOpenRouter, type OpenRouterOptions, type Script } from "../../servers/openrouter.js";
import { runCli, type CliOptions } from "../../support/cli.js";

/** The checks can fix B002 and B004. Only a model can fix B005. */
export const PAGE = `# Crème brûlée

See [usage](#usag).

## Usage

See [usage](#usagge) again.

Listen on port 80.
`;

export const fixFirst = (page: string) => page.replace("#usag)", "#usage)");
export const fixSecond = (page: string) => page.replace("#usagge)", "#usage)");
export const FIXED = fixFirst(fixSecond(PAGE));
export const PORT_PAGE = "# Server\n\nListen on port 80.\n";

export const read = (cwd: string, path: string) => readFileSync(join(cwd, path), "utf8");
export const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");

/** A model that wants port 8080 in each block under review that says port 80. */
export const portScript: Script = ({ name, blocks }) => {
  const faulty = blocks.filter(({ underReview, text }) => underReview && text.includes("port 80."));
  const [severity, why] = ["critical", "The server listens on 8080."];
  if (name === "review") {
    const issues = faulty.map(({ id }) => ({
      block_id: id,
      severity,
      description: why,
      suggestion: "Say 8080.",
    }));
    return { score: issues.length > 0 ? 72 : 96, issues, summary: "Checked the ports." };
  }
  return {
    patches: faulty.map(({ id, text }) => ({
      block_id: id,
      content: text.replace("port 80.", "port 8080."),
    })),
    changelog: faulty.map(({ id }) => ({
      block_id: id,
      what: "Changed the port.",
      why,
      triggered_by: ["weryfikacja_techniczna"],
      severity,
    })),
    dismissed: [],
  };
};

export async function startModel(options: OpenRouterOptions = {}) {
  const model = await startOpenRouter({ script: portScript, ...options });
  onTestFinished(model.close);
  return { model, env: { OPENROUTER_API_KEY: model.key, OPENROUTER_BASE_URL: model.url } };
}

export async function reviewJson(args: string[], options: CliOptions) {
  const run = await runCli(["review", ...args, "--format", "json"], options);
  if (run.stdout === "") throw new Error(`No report was printed: ${run.stderr}`);
  const report = JSON.parse(run.stdout);
  return { ...run, report, files: Object.fromEntries(report.files.map((file) => [file.path, file])) };
}
