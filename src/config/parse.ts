// Reads a configuration file, YAML or JSON, and words each mistake in it with its way out. It forgives settings as
// people type them: `Max Cost: $1,50` becomes `max_cost: 1.5`. What could mean two things, such as `1,500`, is left
// for the schema to refuse.
import { closest } from "fastest-levenshtein";
import { parse as parseJson, printParseErrorCode, type ParseError } from "jsonc-parser";
import { parse as parseYaml, parseDocument } from "yaml";
import * as z from "zod";
import { ifReadable } from "../document/calls.js";
import { PageRefused } from "../document/page.js";
import { CATALOGUE } from "./catalogue.js";
import { configSchema, type Config } from "./schema.js";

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
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  const data = ifReadable<unknown>(() => parseJson(text, errors, options) ?? {});
  if (data === undefined) throw new SetupError(`${path} is not valid JSON: it is nested too deeply.`);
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

const BOOLEANS = new Map([
  ...["true", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "no", "off"].map((word) => [word, false] as const),
]);
const METRIC_IDS = CATALOGUE.flatMap(({ id, alias }) => [id, alias]);

/** Text that is pasted from a web page or a chat brings its own spaces, and sometimes its fence. Lines keep their numbers. */
function unpaste(text: string): string {
  return (
    text
      .replace(/[\u200b\u2060\ufeff]/g, "")
      // Between two letters such a space is part of a value, as in a file's name.
      .replace(/(?<![\p{L}\p{N}])\p{Zs}|\p{Zs}(?![\p{L}\p{N}])/gu, " ")
      .replace(/^(\s*)```\w*([^]*\n)```\s*$/, "$1$2")
  );
}

/** YAML forbids tabs as indentation. They stay where other lines use spaces, since their width would be a guess. */
const untab = (yaml: string): string =>
  /^ +[^\s#]/m.test(yaml) ? yaml : yaml.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));

function innerSchema(schema: unknown): unknown {
  const wraps =
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable;
  return wraps ? innerSchema(schema.unwrap()) : schema;
}

/** Follows the schema, not the data, since YAML can make a collection that holds itself. */
function respell(value: unknown, outer: z.ZodType): unknown {
  const schema = innerSchema(outer);
  if (value === null) return isEmptyByDefault(outer) ? undefined : null;
  if (schema instanceof z.ZodObject) return isMapping(value) ? respellKeys(value, schema.shape) : value;
  if (schema instanceof z.ZodArray) return respellList(value, schema.element as z.ZodType);
  if (typeof value !== "string") return value;

  const text = value.trim().replace(/^[“„‘]([^“”‘’]*)[”“’]$/, "$1");
  const word = text.normalize("NFKC").replace(/\.$/, "");
  if (schema instanceof z.ZodBoolean) return BOOLEANS.get(word.toLowerCase()) ?? value;
  if (schema instanceof z.ZodNumber) return readNumber(word, schema.format === "safeint") ?? value;
  if (schema instanceof z.ZodEnum) return spelling(word, schema.options.map(String)) ?? value;
  return text;
}

/** A key whose entries are all commented out is null. `exclude:` then means none, but `include:` may mean the default. */
function isEmptyByDefault(schema: z.ZodType): boolean {
  const standard = schema.safeParse(undefined).data;
  return isMapping(standard) || (Array.isArray(standard) && standard.length === 0);
}

function respellKeys(given: Record<string, unknown>, shape: Record<string, z.ZodType>): object {
  const known = Object.keys(shape);
  const taken = new Set(Object.keys(given));
  const entries = Object.entries(given).map(([typed, value]): [string, unknown] => {
    const meant = spelling(typed, known);
    // A second spelling of one key stays unknown.
    const key = meant === undefined || taken.has(meant) ? typed : meant;
    taken.add(key);
    const schema = known.includes(key) ? shape[key] : undefined;
    return [key, schema ? respell(value, schema) : value];
  });
  const entry = Object.fromEntries(entries);
  // With a description or a prompt, an id in another spelling names a new metric.
  if (typeof entry.id === "string" && !entry.description && !entry.prompt_template) {
    entry.id = spelling(entry.id, METRIC_IDS) ?? entry.id;
  }
  return entry;
}

function respellList(value: unknown, element: z.ZodType): unknown {
  if (Array.isArray(value)) return value.map((item) => respell(item, element));
  // `a, b` and `a b` could be one glob or two.
  const single = typeof value === "string" && !/[\s;]|,(?![^{]*\})/.test(value.trim());
  return single && element instanceof z.ZodString ? [respell(value, element)] : value;
}

function readNumber(text: string, whole: boolean): number | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  if (whole) return /^\d{1,3}([,_\s]\d{3})+$/.test(text) ? Number(text.replace(/\D/g, "")) : undefined;
  // `1,500` could be one and a half or fifteen hundred.
  const amount = /^\$? ?(\d+|\d*\.\d+|\d+,\d{1,2})$/.exec(text)?.[1];
  return amount === undefined ? undefined : Number(amount.replace(",", "."));
}

function spelling(typed: string, valid: readonly string[]): string | undefined {
  const fold = (name: string): string => name.toLowerCase().replace(/[\s_\p{Pd}]/gu, "");
  return valid.find((name) => fold(name) === fold(typed));
}

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
