// The state as files on its branch: state.json, decisions.json, and the pages' records spread over pages/.
import * as z from "zod";
import { SetupError } from "../../config/parse.js";
import { decisionsSchema, noDecisions, type Decisions } from "../decisions.js";
import { emptyState, headSchema, pageSchema, VERSION, type PageState, type State } from "./state.js";
import { addOldPage, oldPageSchema } from "./version-1.js";

export const STATE_BRANCH = "docmend/state";
const HEAD_FILE = "state.json";
export const DECISIONS_FILE = "decisions.json";
const DECISIONS_VERSION = 1;

/** A save sends only the files that changed. One file of 10,000 pages would be megabytes after every review. */
const PAGE_FILES = 32;

const pageFile = (n: number): string => `pages/${n}.json`;
export const STATE_FILES = [
  HEAD_FILE,
  DECISIONS_FILE,
  ...Array.from({ length: PAGE_FILES }, (_, n) => pageFile(n)),
];

/** Runs for every page at every save, so it is cheaper than a digest. */
function fileOf(path: string): number {
  let hash = 0;
  for (let at = 0; at < path.length; at++) hash = (hash * 31 + path.charCodeAt(at)) % 65_521;
  return hash % PAGE_FILES;
}

const asFile = (value: object): string => `${JSON.stringify(value, null, 1)}\n`;

/** The files that differ from those stored. One page a line, so that the branch's history reads well. */
export function changedFiles(
  { pages, lessons, tallies, ...head }: State,
  stored: ReadonlyMap<string, string>,
): Map<string, string> {
  const groups = Array.from({ length: PAGE_FILES }, (): PageState[] => []);
  for (const known of pages.values()) groups[fileOf(known.path)]?.push(known);
  const changed = changedDecisions({ lessons, tallies }, stored);
  const put = (name: string, text: string): void => {
    if (text !== stored.get(name)) changed.set(name, text);
  };
  const lines = (records: PageState[]): string =>
    `[\n${records.map((known) => JSON.stringify(known)).join(",\n")}\n]\n`;
  // Parsing puts the keys in the schema's order, so that equal records give equal text.
  put(HEAD_FILE, asFile(headSchema.parse(head)));
  for (const [n, records] of groups.entries()) {
    if (lines(records) !== (stored.get(pageFile(n)) ?? lines([]))) {
      put(pageFile(n), lines(z.array(pageSchema).parse(records)));
    }
  }
  return changed;
}

export function changedDecisions(
  { lessons, tallies }: Decisions,
  stored: ReadonlyMap<string, string>,
): Map<string, string> {
  const write = (decisions: Decisions): string => asFile({ version: DECISIONS_VERSION, ...decisions });
  const text = write(decisionsSchema.parse({ lessons, tallies }));
  const isSame = text === (stored.get(DECISIONS_FILE) ?? write(noDecisions()));
  return new Map(isSame ? [] : [[DECISIONS_FILE, text]]);
}

/** Throws `SetupError`, as `readState` does. */
export function readDecisions(files: ReadonlyMap<string, string>): Decisions {
  const text = files.get(DECISIONS_FILE);
  if (text === undefined) return noDecisions();
  versionOf(DECISIONS_FILE, text, DECISIONS_VERSION);
  return readFile(DECISIONS_FILE, text, decisionsSchema);
}

/** Throws `SetupError`, so that what can't be understood is never overwritten. */
export function readState(files: ReadonlyMap<string, string>, today: string): State {
  const [text, decisions] = [files.get(HEAD_FILE), readDecisions(files)];
  const pageFiles = [...files].filter(([name]) => name !== HEAD_FILE && name !== DECISIONS_FILE);
  // A pull request's run may have made the branch.
  if (text === undefined && pageFiles.length === 0) return { ...emptyState(today), ...decisions };
  if (text === undefined) throw damaged(HEAD_FILE, "it is missing");
  const version = versionOf(HEAD_FILE, text, VERSION);
  const head = readFile(HEAD_FILE, text, headSchema);
  const state: State = { ...head, ...decisions, version: VERSION, pages: new Map() };
  const records = <T>(schema: z.ZodType<T>): T[] =>
    pageFiles.flatMap((file) => readFile(...file, z.array(schema)));
  if (version === 1) for (const old of records(oldPageSchema)) addOldPage(state, old);
  else for (const known of records(pageSchema)) state.pages.set(known.path, known);
  return state;
}

function versionOf(name: string, text: string, latest: number): number {
  const { version } = readFile(name, text, z.object({ version: z.number() }));
  if (version <= latest) return version;
  throw new SetupError(
    `${name} on the branch ${STATE_BRANCH} is version ${version}, from a newer docmend. It was left as it is. Update the action.`,
  );
}

function readFile<T>(name: string, text: string, schema: z.ZodType<T>): T {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw damaged(name, "it is not JSON");
  }
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  throw damaged(name, `see ${z.core.toDotPath(result.error.issues[0]?.path ?? []) || "its top level"}`);
}

function damaged(name: string, how: string): SetupError {
  return new SetupError(
    `${name} on the branch ${STATE_BRANCH} is damaged: ${how}. It was left as it is. Restore it from the branch's history, or delete the branch to start afresh.`,
  );
}
