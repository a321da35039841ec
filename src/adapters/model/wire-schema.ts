// Tells a model the shape of its answer: as a JSON Schema for the server, and as a line of the prompt.
import * as z from "zod";

type Schema = z.core.JSONSchema.JSONSchema;

/**
 * The JSON Schema that both Anthropic's and OpenAI's strict modes accept: closed objects with every
 * property required, and no bounds or defaults. The zod schema still checks those in the reply.
 */
export function wireSchema(schema: z.ZodType): Schema {
  return tighten(z.toJSONSchema(schema, { io: "output", cycles: "throw" }));
}

/** Some servers accept `response_format` and ignore it, so the prompt says the same in a line. */
export function askForJson(schema: z.ZodType): string {
  return `Reply with one JSON object and nothing else, in this shape: ${sketch(wireSchema(schema))}`;
}

function sketch({ anyOf, enum: values, type, items, properties = {} }: Schema): string {
  if (anyOf) return anyOf.map(sketch).join("|");
  if (values) return values.map((value) => JSON.stringify(value)).join("|");
  if (type === "array") return `[${sketch(items as Schema)}]`;
  if (type !== "object") return [type].flat().join("|");
  const fields = Object.entries(properties).map(([name, value]) => `"${name}": ${sketch(value as Schema)}`);
  return `{${fields.join(", ")}}`;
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
