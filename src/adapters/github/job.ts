// What a run shows on its own page at GitHub: the log, annotations, the job summary and the outputs.
import { appendFile, mkdtemp, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as core from "@actions/core";
import type { Job } from "../../flows/ports.js";

const ANNOTATE = { critical: core.error, warning: core.warning, info: core.notice };

export function createJob(env: NodeJS.ProcessEnv): Job {
  return {
    warn: (message) => core.warning(message),
    annotate: ({ path, line, severity, title, message }) =>
      ANNOTATE[severity](message, { file: path, startLine: line, title }),

    async writeSummary(markdown) {
      if (env.GITHUB_STEP_SUMMARY) await appendFile(env.GITHUB_STEP_SUMMARY, `${markdown}\n`);
    },

    async saveReport(json) {
      const path = join(await mkdtemp(join(env.RUNNER_TEMP ?? tmpdir(), "docmend-")), "report.json");
      await writeFile(path, json);
      return path;
    },

    setOutputs(outputs) {
      for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
    },

    end: (failed, message) => (failed ? core.error(message) : core.info(message)),
  };
}
