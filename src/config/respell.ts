// Forgives settings as people type them: `Max Cost: $1,50` becomes `max_cost: 1.5`. What could mean two things, such
// as `1,500`, is left for the schema to refuse.
import * as z from "zod";
import { CATALOGUE } from "./catalogue.js";

const BOOLEANS = new Map([
  ...["true", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "no", "off"].map((word) => [word, false] as const),
]);
const METRIC_IDS = CATALOGUE.flatMap(({ id, alias }) => [id, alias]);

/** Text that is pasted from a web page or a chat brings its own spaces, and sometimes its fence. Lines keep their numbers. */
export function unpaste(text: string): string {
  return (
    text
      .replace(/[\u200b\u2060\ufeff]/g, "")
      // Between two letters such a space is part of a value, as in a file's name.
      .replace(/(?<![\p{L}\p{N}])\p{Zs}|\p{Zs}(?![\p{L}\p{N}])/gu, " ")
      .replace(/^(\s*)```\w*([^]*\n)```\s*$/, "$1$2")
  );
}

/** YAML forbids tabs as indentation. They stay where other lines use spaces, since their width would be a guess. */
export const untab = (yaml: string): string =>
  /^ +[^\s#]/m.test(yaml) ? yaml : yaml.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));

export function innerSchema(schema: unknown): unknown {
  const wraps =
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable;
  return wraps ? innerSchema(schema.unwrap()) : schema;
}

/** Follows the schema, not the data, since YAML can make a collection that holds itself. */
export function respell(value: unknown, outer: z.ZodType): unknown {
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
