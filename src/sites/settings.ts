import { parse as parseJson, type ParseError } from "jsonc-parser";
import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import * as z from "zod";
import { scriptData } from "./script.js";

const MAX_LENGTH = 1_000_000;
/** The YAML parser recurses once a level, and a stack overflow inside it can abort Node. */
const TOO_DEEP = /(?:[[{]\s*){100}|(?:[?:-] ){100}/;

/** A configuration file as data. Nothing in it is run. Throws if it doesn't parse. */
export async function settingsOf(path: string, text: string): Promise<unknown> {
  if (text.length > MAX_LENGTH) throw new Error("it is too large");
  return (/\.[cm]?[jt]s$/.test(path) ? await scriptData(text) : dataOf(path, text)) ?? {};
}

export function dataOf(path: string, written: string): unknown {
  const text = written.replace(/\r\n?/g, "\n");
  if (TOO_DEEP.test(text)) throw new Error("it is nested too deeply");
  if (path.endsWith(".toml")) return parseToml(text);
  if (/\.ya?ml$/.test(path)) return parseYaml(text, { logLevel: "error", uniqueKeys: false, merge: true });
  if (!path.endsWith(".json")) return undefined;
  const errors: ParseError[] = [];
  const data: unknown = parseJson(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) throw new Error("it is not valid JSON");
  return data;
}

/** A setting that the site can do without: a value of another shape counts as none. */
export function lenient<T extends z.ZodType>(schema: T): z.ZodCatch<z.ZodOptional<T>> {
  return schema.optional().catch(undefined);
}

/** The items of a list that have the shape. */
export function those<T>(schema: z.ZodType<T>, list: unknown): T[] {
  return (Array.isArray(list) ? list : []).flatMap((item) => {
    const parsed = schema.safeParse(item);
    return parsed.success ? [parsed.data] : [];
  });
}

export function keysOf(value: unknown): string[] {
  return Object.keys(z.record(z.string(), z.unknown()).safeParse(value).data ?? {});
}
