import { SetupError } from "../config/parse.js";
import { writeReport } from "../report/json.js";
import { inert, oneLine } from "../report/prose.js";
import { averageOf, mean } from "../review/scores.js";
import { idle, type Outcome } from "./outcome.js";
import { GitHubError, type Job } from "./ports.js";

/** Runs a flow, and gives the job its log, annotations, summary, outputs and exit code, whatever happens. */
export async function runJob(job: Job, modelReview: boolean, flow: () => Promise<Outcome>): Promise<0 | 1> {
  const outcome = await flow().catch((error: unknown): Outcome => {
    const expected = error instanceof SetupError || error instanceof GitHubError;
    const message = expected
      ? error.message
      : `docmend hit a fault of its own. Please report it: ${(error as Error).stack ?? String(error)}`;
    return { ...idle(message), failed: true, summary: `### ❌ docmend failed\n\n${inert(message, 2000)}` };
  });
  const { results, usage } = outcome;

  for (const warning of outcome.warnings) job.warn(oneLine(warning, 2000));
  for (const { message, title, ...where } of outcome.annotations) {
    job.annotate({ ...where, title: oneLine(title, 200), message: oneLine(message, 2000) });
  }
  await job.writeSummary(outcome.summary || `docmend: ${inert(outcome.message)}`);
  job.setOutputs({
    score: mean(results.flatMap(({ scores }) => averageOf(scores) ?? [])) ?? "",
    suggestions: results.flatMap(({ findings }) => findings.filter(({ fix }) => fix)).length,
    cost: Number(usage.spent.toFixed(6)),
    report: await job.saveReport(
      writeReport(results, usage, modelReview && !outcome.modelOff, outcome.warnings),
    ),
  });
  job.end(outcome.failed, oneLine(outcome.message, 4000));
  return outcome.failed ? 1 : 0;
}
