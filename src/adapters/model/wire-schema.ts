import * as z from "zod";

type Schema = z.core.JSONSchema.JSONSchema;

/**
 * The JSON Schema that both Anthropic's and OpenAI's strict modes accept: closed objects with every
 * property required, and no bounds or defaults. The zod schema still checks those in the reply.
 */
export function wireSchema(schema: z.ZodType): Schema {
  return tighten(z.toJSONSchema(schema, { io: "output", cycles: "throw" }));
}

function tighten(given: unknown): Schema {
  const node = given as Schema;
  const options = node.anyOf ?? node.oneOf;
  if (options) return { anyOf: options.map(tighten) };
  if (node.type === undefined || node.propertyNames !== undefined) {
    throw new Error("Strict structured output has no form for a map or an untyped field.");
  }

  const wire: Schema = { type: node.type };
  if (node.enum) wire.enum = node.enum;
  if (node.type === "array") wire.items = tighten(node.items);
  if (node.type === "object") {
    const properties = Object.entries(node.properties ?? {});
    wire.properties = Object.fromEntries(properties.map(([name, value]) => [name, tighten(value)]));
    wire.required = properties.map(([name]) => name);
    wire.additionalProperties = false;
  }
  return wire;
}
