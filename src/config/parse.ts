// Reads a configuration file, YAML or JSON, and words each mistake in it with its way out.
import { closest } from "fastest-levenshtein";
import { parse as parseJson, printParseErrorCode, type ParseError } from "jsonc-parser";
import { parseDocument, parse as parseYaml } from "yaml";
import * as z from "zod";
import { PageRefused } from "../document/page.js";
import { configSchema, type Config } from "./schema.js";
import { innerSchema, respell, unpaste, untab } from "./respell.js";

/** Something the user must put right. The message names the cause and the way out. */
export class SetupError extends Error {}

/** Names the file when reading it is refused. */
export function readable<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof PageRefused ? new SetupError(`${path} can't be read: ${error.message}.`) : error;
  }
}

const SHAPES: Record<string, string | undefined> = {
  array: "a list, such as [a, b]",
  boolean: "true or false",
  int: "a whole number",
  number: "a plain number, such as 2",
  string: "text",
};

export function parseConfig(path: string, text: string, schema: z.ZodType<Config> = configSchema): Config {
  const data = (/\.jsonc?$/i.test(path) ? readJson(path, unpaste(text)) : readYaml(path, text)) ?? {};
  const result = schema.safeParse(respell(data, schema), { reportInput: true });
  if (result.success) return result.data;
  throw new SetupError(
    `${path}: ${result.error.issues.flatMap((issue) => explain(issue, schema)).join(" ")}`,
  );
}

function readYaml(path: string, text: string): unknown {
  const plain = untab(unpaste(text));
  try {
    return parseYamlFile(path, plain);
  } catch (error) {
    // Tidying can break a valid file: `audience: Note: all` is YAML only while its second colon has a no-break space.
    if (parseDocument(text).errors.length > 0 || plain === text) throw error;
    return parseYamlFile(path, text);
  }
}

function parseYamlFile(path: string, text: string): unknown {
  try {
    return parseYaml(text, { logLevel: "error" });
  } catch (error) {
    const cause = (error as Error).message.split("\n")[0]?.replace(/:$/, "") ?? "";
    const hint = /alias/i.test(cause) ? " Put quotes around a glob that starts with *." : "";
    throw new SetupError(`${path} is not valid YAML: ${cause}.${hint}`);
  }
}

function readJson(path: string, text: string): unknown {
  const errors: ParseError[] = [];
  let data: unknown;
  try {
    data = parseJson(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    throw new SetupError(`${path} is not valid JSON: it is nested too deeply.`);
  }
  const [first] = errors;
  if (!first) return data;
  const line = text.slice(0, first.offset).split("\n").length;
  throw new SetupError(`${path} is not valid JSON: ${printParseErrorCode(first.error)} at line ${line}.`);
}

function explain(issue: z.core.$ZodIssue, schema: z.ZodType): string[] {
  if (issue.code === "unrecognized_keys") {
    const prefix = issue.path.length > 0 ? `${z.core.toDotPath(issue.path)}.` : "";
    return issue.keys.map(
      (key) => `unknown key ${show(prefix + key)}; ${didYouMean(key, keysAt(schema, issue.path))}`,
    );
  }
  if (issue.path.length === 0) return ["it must hold keys and values, such as `max_cost: 2`."];
  const key = z.core.toDotPath(issue.path);
  if (issue.input === undefined) return [`"${key}" is missing.`];
  if (issue.input === null || issue.input === "") return [`"${key}" is empty; give it a value or remove it.`];
  const given = show(issue.input);
  if (issue.code === "invalid_value") {
    const valid = issue.values.map(String);
    return [`"${key}" is ${given}, but takes ${valid.join(", ")}; ${didYouMean(given, valid)}`];
  }
  if (issue.code === "invalid_type" && issue.expected === "object") {
    return [`"${key}" is ${given}, but takes keys and values: ${keysAt(schema, issue.path).join(", ")}.`];
  }
  const shape = issue.code === "invalid_type" ? SHAPES[issue.expected] : undefined;
  if (shape) return [`"${key}" is ${given}, but takes ${shape}.`];
  return [`"${key}" is ${given}: ${issue.message.replace(/^Invalid input: /, "")}.`];
}

/** Collections are only named, because YAML can make one that holds itself. */
function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 80));
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a mapping";
  return typeof value === "number" ? String(value) : JSON.stringify(value);
}

function keysAt(root: z.ZodType, path: readonly PropertyKey[]): string[] {
  let schema: unknown = root;
  for (const key of path) {
    schema = schema instanceof z.ZodObject ? schema.shape[String(key)] : (schema as z.ZodArray).element;
    schema = innerSchema(schema);
  }
  return Object.keys((schema as z.ZodObject).shape);
}

export function didYouMean(given: string, valid: readonly string[]): string {
  return `did you mean "${closest(given.toLowerCase(), valid)}"?`;
}
