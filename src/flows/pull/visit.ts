import { Pipeline } from "../../review/pipeline.js";
import type { Files } from "../../review/ports.js";
import type { Setup } from "../../review/setup.js";
import type { ChangedFile, Conversation, Host, Pull, Snapshot } from "../ports.js";
import { settle, type Ledger } from "./ledger.js";
import type { Memory } from "./memory.js";
import { readRecord, type PullRecord } from "./record.js";
import type { Fresh } from "./rounds.js";
import { gatherSubjects, type Subject } from "../subjects.js";
import { surveyPage, type ChangedPage } from "../survey.js";
import { lastRevisions, readRejections } from "./threads.js";

/** A pull request at one head, read and checked. Nothing has been spent or written. */
export interface Visit {
  host: Host;
  pull: Pull;
  conversation: Conversation;
  setup: Setup;
  pipeline: Pipeline;
  /** The base branch's tip. */
  trusted: Snapshot;
  head: Snapshot;
  changes: ChangedFile[];
  changed: ChangedPage[];
  subjects: Subject[];
  record: PullRecord;
  /** Its author has no write access. */
  outside: boolean;
  warnings: string[];
  notices: string[];
}

/** Null when it changes no page, and never did. */
export async function openVisit(host: Host, pull: Pull): Promise<Visit | null> {
  const { repository, pulls } = host;
  const conversation = pulls.conversation(pull.number);
  const loadTrusted = async (): Promise<{ trusted: Snapshot; setup: Setup }> => {
    const trusted = repository.at((await repository.headOf(pull.base.branch)) ?? pull.base.sha);
    return { trusted, setup: await host.loadSetup(trusted) };
  };
  const [{ trusted, setup }, changes, record] = await Promise.all([
    loadTrusted(),
    pulls.changes(pull.number),
    readRecord(conversation),
  ]);
  const isPage = (path: string): boolean => setup.filter.isPage(path);
  const unlisted = pull.changedFiles - changes.length;
  if (
    !record.summary &&
    unlisted <= 0 &&
    !changes.some(({ path, previousPath }) => isPage(path) || isPage(previousPath ?? path))
  ) {
    return null;
  }

  const head = repository.at(pull.head.sha);
  const base = mergeBaseOf(host, pull);
  const files = changes.filter(({ path, status }) => status !== "removed" && isPage(path));
  const [changed, canWrite] = await Promise.all([
    Promise.all(files.map((file) => surveyPage(head, base, file, isPage))),
    repository.canWrite(pull.author),
  ]);

  const { max_cost: maxCost, gate } = setup.config;
  const left = Math.max(0, gate.max_cost - record.memory.usage.spent);
  const pipeline = new Pipeline({
    setup,
    files: head,
    ...host.connect(setup),
    today: host.now,
    commitDates: (path) => repository.commitDates(pull.base.sha, path),
    codeChanges: changes.filter(({ path }) => !setup.filter.included(path)),
    ...(!canWrite && left < maxCost && { maxCost: left, maxCostSetting: "gate.max_cost" }),
  });
  const remembered = [...record.memory.pages.keys()];
  const { subjects, notices } = await gatherSubjects({
    setup,
    pipeline,
    head,
    base,
    changes,
    changed,
    remembered,
  });
  const warnings =
    unlisted > 0
      ? [
          `GitHub lists only ${changes.length} of the ${pull.changedFiles} changed files. Split the pull request.`,
        ]
      : [];
  if (record.damaged) notices.push("The memory in this summary was damaged, so the review started afresh.");
  return {
    host,
    pull,
    conversation,
    setup,
    pipeline,
    trusted,
    head,
    changes,
    changed,
    subjects,
    record,
    outside: !canWrite,
    warnings,
    notices,
  };
}

/** Where the pull request stands with this memory, and with this run's model reviews if there are any. */
export async function ledgerOf(
  visit: Visit,
  memory: Memory,
  fresh: ReadonlyMap<string, Fresh> = new Map(),
): Promise<Ledger> {
  const { host, pull, setup, record, subjects } = visit;
  return settle(memory, subjects, fresh, {
    fingerprint: setup.fingerprint,
    expectModels: host.hasModel && setup.metrics.length > 0 && memory.gate?.verdict !== "failed",
    lastCommand: record.lastCommand,
    lastRevision: lastRevisions(record.threads),
    rejectionOf: await readRejections(record.threads, pull.author, (login) =>
      host.repository.canWrite(login),
    ),
  });
}

/** Costs no request until it is read. */
function mergeBaseOf({ repository }: Host, pull: Pull): Files {
  let found: Promise<string> | undefined;
  const snapshot = async (): Promise<Snapshot> =>
    repository.at(await (found ??= repository.mergeBase(pull.base.sha, pull.head.sha)));
  return { list: async () => (await snapshot()).list(), read: async (path) => (await snapshot()).read(path) };
}
