// The state as files on its branch: state.json, and the pages' records spread over pages/.
import * as z from "zod";
import { SetupError } from "../../config/parse.js";
import { headSchema, pageSchema, VERSION, type PageState, type State } from "./state.js";
import { addOldPage, oldPageSchema } from "./version-1.js";

export const STATE_BRANCH = "docmend/state";
const HEAD_FILE = "state.json";

/** A save sends only the files that changed. One file of 10,000 pages would be megabytes after every review. */
const PAGE_FILES = 32;

const pageFile = (n: number): string => `pages/${n}.json`;
export const STATE_FILES = [HEAD_FILE, ...Array.from({ length: PAGE_FILES }, (_, n) => pageFile(n))];

/** Runs for every page at every save, so it is cheaper than a digest. */
function fileOf(path: string): number {
  let hash = 0;
  for (let at = 0; at < path.length; at++) hash = (hash * 31 + path.charCodeAt(at)) % 65_521;
  return hash % PAGE_FILES;
}

/** The files that differ from those stored. One page a line, so that the branch's history reads well. */
export function changedFiles(
  { pages, ...head }: State,
  stored: ReadonlyMap<string, string>,
): Map<string, string> {
  const groups = Array.from({ length: PAGE_FILES }, (): PageState[] => []);
  for (const known of pages.values()) groups[fileOf(known.path)]?.push(known);
  const changed = new Map<string, string>();
  const put = (name: string, text: string): void => {
    if (text !== stored.get(name)) changed.set(name, text);
  };
  put(HEAD_FILE, `${JSON.stringify(head, null, 1)}\n`);
  for (const [n, known] of groups.entries()) {
    if (known.length === 0 && !stored.has(pageFile(n))) continue;
    put(pageFile(n), `[\n${known.map((known) => JSON.stringify(known)).join(",\n")}\n]\n`);
  }
  return changed;
}

/** Throws `SetupError`, so that what can't be understood is never overwritten. */
export function readState(files: ReadonlyMap<string, string>): State {
  const text = files.get(HEAD_FILE);
  if (text === undefined) throw damaged(HEAD_FILE, "it is missing");
  const { version } = readFile(HEAD_FILE, text, z.object({ version: z.number() }));
  if (version > VERSION) {
    throw new SetupError(
      `The state on the branch ${STATE_BRANCH} is version ${version}, from a newer docmend. It was left as it is. Update the action.`,
    );
  }
  const state: State = { ...readFile(HEAD_FILE, text, headSchema), version: VERSION, pages: new Map() };
  for (const [name, records] of files) {
    if (name === HEAD_FILE) continue;
    if (version === 1)
      for (const old of readFile(name, records, z.array(oldPageSchema))) addOldPage(state, old);
    else for (const known of readFile(name, records, z.array(pageSchema))) state.pages.set(known.path, known);
  }
  return state;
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
