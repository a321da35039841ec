// A configuration in JavaScript or TypeScript, read as far as its literals go. None of it is run.
import type { parse, parseExpression } from "@babel/parser";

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
export async function scriptData(text: string): Promise<unknown> {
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
