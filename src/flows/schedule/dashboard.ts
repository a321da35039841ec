// Keeps one issue on the health of the docs, also when several jobs run at once.
import { setTimeout as sleep } from "node:timers/promises";
import { swapName } from "../../memory/marker.js";
import {
  DASHBOARD_MARKER,
  DASHBOARD_TITLE,
  dashboardBody,
  isWorthAnIssue,
} from "../../report/schedule/dashboard.js";
import { orWarn, type ScheduledRun } from "./open.js";
import type { Issue } from "./ports.js";

const MAX_ATTEMPTS = 6;
/** How long a job that said it would open the issue is given to do so. */
const PATIENCE = { times: 10, ms: 3000 };

/** Brings the one issue up to date. Its address is null when there is none. */
export async function updateDashboard(run: ScheduledRun): Promise<{ url: string | null; body: string }> {
  const outcome = "The dashboard is only in the job summary. It takes issues: write, and Issues turned on.";
  const issue = run.action.dryRun ? null : await orWarn(run, outcome, writeIssue(run));
  return { url: issue?.url ?? null, body: dashboardBody(run, run.store.state) };
}

/** Whoever writes looks at the state again afterwards, so the last of several jobs leaves the newest picture. */
async function writeIssue(run: ScheduledRun): Promise<Issue | null> {
  const { action, ports, store } = run;
  let issue: Issue | null = null;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    await store.refresh();
    const body = swapName(action.name, dashboardBody(run, store.state));
    const known = store.state.dashboard;
    issue = typeof known === "number" ? await ports.issues.get(known) : null;
    if (issue ? issue.body.replaceAll("\r\n", "\n").trim() === body : !isWorthAnIssue(run, store.state)) {
      break;
    }
    await (issue ? ports.issues.edit(issue.number, body) : open(run, body));
  }
  return issue;
}

/** GitHub would take the same issue twice, so the right to open it is won in the state first. */
async function open({ action: { name }, ports, store, id }: ScheduledRun, body: string): Promise<void> {
  const seen = store.state.dashboard;
  for (let waited = 0; typeof seen === "string" && waited < PATIENCE.times; waited++) {
    await sleep(PATIENCE.ms);
    await store.refresh();
    if (store.state.dashboard !== seen) return;
  }
  await store.update((state) => {
    if (state.dashboard === seen) state.dashboard = id;
  });
  if (store.state.dashboard !== id) return;

  let issue: Issue | undefined;
  try {
    const title = name ? `${DASHBOARD_TITLE}: ${name}` : DASHBOARD_TITLE;
    issue =
      (await ports.issues.find(swapName(name, DASHBOARD_MARKER))) ?? (await ports.issues.create(title, body));
  } finally {
    await store.update((state) => void (state.dashboard = issue?.number ?? null));
  }
}
