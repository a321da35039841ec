// Reads a generator's configuration as data. One in JavaScript or TypeScript is read as far as its literals go.
import type { parse, parseExpression } from "@babel/parser";
import { parse as parseJson, type ParseError } from "jsonc-parser";
import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import * as z from "zod";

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

/** Anything but keys and values counts as none. */
export const mappingOf = (value: unknown): Record<string, unknown> =>
  z.record(z.string(), z.unknown()).safeParse(value).data ?? {};

export const keysOf = (value: unknown): string[] => Object.keys(mappingOf(value));

type Statement = ReturnType<typeof parse>["program"]["body"][number];
type Expression =
  ReturnType<typeof parseExpression> extends infer Result ? Exclude<Result, undefined> : never;
type Node = Statement | Expression | { type: "other" };

/** Stands for a value that only running the file would give. */
const COMPUTED = Symbol("computed");
/** A constant may refer to itself, or to another many times over. */
const MAX_STEPS = 200_000;
const MAX_DEPTH = 60;

/** What the file exports. A call such as `starlight({…})` is its argument, with the function's name as `$call`. */
async function scriptData(text: string): Promise<unknown> {
  const babel = await import("@babel/parser");
  const { body } = babel.parse(text, { sourceType: "unambiguous", plugins: ["typescript"] }).program;
  const names = new Map<string, unknown>();
  let steps = 0;

  /** Notes the statements' constants, and gives what they export or return. */
  function resultOf(statements: readonly Statement[]): unknown {
    let result: unknown;
    for (const outer of statements) {
      const node = (outer.type === "ExportNamedDeclaration" && outer.declaration) || outer;
      if (node.type === "VariableDeclaration") {
        for (const { id, init } of node.declarations) if (id.type === "Identifier") names.set(id.name, init);
      } else if (node.type === "FunctionDeclaration" && node.id) names.set(node.id.name, node);
      else if (node.type === "ExportDefaultDeclaration") result = node.declaration;
      else if (node.type === "ReturnStatement") result = node.argument;
      else if (node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression") {
        const { left, right } = node.expression;
        if (text.slice(left.start ?? 0, left.end ?? 0) === "module.exports") result = right;
      }
    }
    return result;
  }

  function valueOf(found: unknown, depth: number): unknown {
    if (!found || depth > MAX_DEPTH || ++steps > MAX_STEPS) return COMPUTED;
    const node = found as Node;
    const inner = (child: unknown): unknown => valueOf(child, depth + 1);
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return node.value;
      case "TemplateLiteral":
        return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : COMPUTED;
      case "Identifier":
        return node.name === "undefined" ? undefined : inner(names.get(node.name));
      case "TSAsExpression":
      case "TSSatisfiesExpression":
        return inner(node.expression);
      case "ArrayExpression":
        return node.elements.flatMap((item) =>
          item?.type === "SpreadElement" ? inner(item.argument) : [inner(item)],
        );
      case "ObjectExpression":
        return Object.fromEntries(
          node.properties.flatMap((property): [string, unknown][] => {
            if (property.type === "SpreadElement") return Object.entries(inner(property.argument) ?? {});
            const key = property.key.type === "Identifier" ? property.key.name : inner(property.key);
            return [[String(key), property.type === "ObjectProperty" ? inner(property.value) : COMPUTED]];
          }),
        );
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
        if (node.params.length > 0 && depth > 2) return COMPUTED;
        return inner(node.body.type === "BlockStatement" ? resultOf(node.body.body) : node.body);
      case "CallExpression": {
        const argument = inner(node.arguments[0]);
        const $call = text.slice(node.callee.start ?? 0, node.callee.end ?? 0);
        if ($call === "require.resolve") return argument;
        return typeof argument === "object" && !Array.isArray(argument) ? { ...argument, $call } : COMPUTED;
      }
      default:
        return COMPUTED;
    }
  }

  const exported = valueOf(resultOf(body), 0);
  if (exported === COMPUTED) throw new Error("only running it would show what it exports");
  return exported;
}
