// A case is a real commit, with labels that say what its change to the code asked of the docs.
import { readFileSync } from "node:fs";
import * as z from "zod";
import { SetupError } from "../../../src/config/parse.js";

export const labelsSchema = z.object({
  what: z.string().default(""),
  stale: z.array(z.object({ path: z.string(), lines: z.array(z.int()).length(2) })).default([]),
  added: z.array(z.object({ path: z.string(), after: z.int() })).default([]),
  label: z.enum(["drift", "missing", "quiet"]),
});

const caseSchema = labelsSchema.extend({
  name: z.string().regex(/^[\w.-]+$/),
  repo: z.string().regex(/^[\w.-]+\/[\w.-]+$/),
  commit: z.string().regex(/^[\da-f]{7,64}$/),
  date: z.iso.date(),
});
export type DriftCase = z.infer<typeof caseSchema>;

export function loadDriftCases(file: string, only?: readonly string[]): DriftCase[] {
  const cases = readFileSync(file, "utf8")
    .split("\n")
    .flatMap((line, n) => {
      if (line.trim() === "") return [];
      try {
        return caseSchema.parse(JSON.parse(line));
      } catch (error) {
        const why = error instanceof z.ZodError ? z.prettifyError(error) : "It is not JSON.";
        throw new SetupError(`Line ${n + 1} of ${file} is no case. ${why}`);
      }
    });
  const unknown = only?.find((name) => !cases.some((one) => one.name === name));
  if (unknown !== undefined) throw new SetupError(`--only names "${unknown}", which is not in ${file}.`);
  return cases.filter(({ name }) => only?.includes(name) ?? true);
}
