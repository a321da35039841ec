import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import * as z from "zod";
import { parseJson } from "../../src/adapters/model/refusals.js";
import { SetupError } from "../../src/config/parse.js";
import type { StoredPage } from "../../src/document/index-page.js";
import { isSkipped, readPage } from "../../src/review/pages.js";
import { repositoryOf } from "../repository/in-memory.js";
import { fixOf, type Fix } from "./fix.js";

export type Side = "before" | "after";

export interface Case extends Record<Side, StoredPage> {
  name: string;
  date: Date;
  what: string;
  fix: Fix;
}

const line = z.int().min(1);
const caseSchema = z.object({
  path: z.string().min(1),
  date: z.iso.date(),
  hunks: z.array(z.tuple([line, line]).refine(([first, last]) => first <= last, "expected [first, last]")),
  what: z.string().default(""),
});

const FORM = "A case is a folder with case.json, before.md and after.md.";
const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

export function loadCases(folder: string, only?: readonly string[]): Promise<Case[]> {
  if (!isFolder(folder)) throw new SetupError(`${folder} is not a folder. Name the folder of the cases.`);
  if (existsSync(join(folder, "case.json"))) {
    throw new SetupError(`${folder} is one case. Name the folder above it, and pick the case with --only.`);
  }
  const names = readdirSync(folder)
    .filter((name) => !name.startsWith(".") && isFolder(join(folder, name)))
    .sort();
  if (!names.some((name) => existsSync(join(folder, name, "case.json")))) {
    throw new SetupError(`${folder} holds no cases. ${FORM}`);
  }
  const unknown = only?.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new SetupError(`--only names "${unknown}", which is not in ${folder}.`);
  return Promise.all(
    names.filter((name) => only?.includes(name) ?? true).map((name) => loadCase(folder, name)),
  );
}

async function loadCase(folder: string, name: string): Promise<Case> {
  const malformed = (why: string): SetupError => new SetupError(`The case ${name} is malformed: ${why}`);

  function read(...choices: string[]): Buffer {
    const file = choices.map((choice) => join(folder, name, choice)).find(existsSync);
    if (!file) throw malformed(`${choices[0]} is missing. ${FORM}`);
    return readFileSync(file);
  }

  const json = parseJson(read("case.json").toString());
  if (json === undefined) throw malformed("case.json is not JSON.");
  const parsed = caseSchema.safeParse(json);
  if (!parsed.success) throw malformed(`in case.json,\n${z.prettifyError(parsed.error)}`);
  const { path, date, hunks, what } = parsed.data;

  async function open(side: Side): Promise<StoredPage> {
    const bytes = read(side + extname(path), `${side}.md`);
    const page = await readPage(repositoryOf({ [path]: bytes }), path);
    if (isSkipped(page)) throw malformed(`the ${side} page is skipped. ${page.reason}`);
    return page;
  }

  const [before, after] = [await open("before"), await open("after")];
  const fix = fixOf(before.source, after.source, hunks);
  if (fix.diff.length === 0) throw malformed("the pages before and after have the same lines.");
  if (fix.hunks.length === 0) throw malformed("hunks is empty, but the fix does more than insert lines.");
  const end = before.blocks.at(-1)?.endLine ?? 0;
  if (hunks.some(([first]) => first > end)) throw malformed(`a hunk lies past the last line, ${end}.`);
  return { name, date: new Date(date), what, before, after, fix };
}
