import * as z from "zod";

type Schema = z.core.JSONSchema.JSONSchema;

/**
 * The JSON Schema that both Anthropic's and OpenAI's strict modes accept: closed objects with every
 * property required, and no bounds or defaults. The zod schema still checks those in the reply.
 */
export function wireSchema(schema: z.ZodType): Schema {
  const side = (io: "input" | "output"): Schema =>
    z.toJSONSchema(schema, { io, unrepresentable: "any", cycles: "throw" });
  return tighten(side("output"), side("input"));
}

/** The output side is asked for, being the narrower. A transform's has no known type, so its input stands in. */
function tighten(output: unknown, input: unknown): Schema {
  const node = typed(output) ?? typed(input);
  if (node === undefined || node.propertyNames !== undefined) {
    throw new Error("Strict structured output has no form for a map or an untyped field.");
  }
  const fallback = typed(input);
  const description = node.description === undefined ? {} : { description: node.description };

  const options = node.anyOf ?? node.oneOf;
  if (options) {
    const inputs = fallback?.anyOf ?? fallback?.oneOf;
    return { ...description, anyOf: options.map((option, i) => tighten(option, inputs?.[i])) };
  }

  const wire: Schema = { ...description, type: node.type };
  if (node.enum) wire.enum = node.enum;
  if (node.const !== undefined) wire.enum = [node.const];
  if (node.type === "array") wire.items = tighten(node.items, fallback?.items);
  if (node.type === "object") {
    const properties = Object.entries(node.properties ?? {});
    wire.properties = Object.fromEntries(
      properties.map(([name, value]) => [name, tighten(value, fallback?.properties?.[name])]),
    );
    wire.required = properties.map(([name]) => name);
    wire.additionalProperties = false;
  }
  return wire;
}

function typed(node: unknown): Schema | undefined {
  if (typeof node !== "object" || node === null) return undefined;
  return ["type", "anyOf", "oneOf"].some((keyword) => keyword in node) ? (node as Schema) : undefined;
}
