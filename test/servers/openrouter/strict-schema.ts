/** What Anthropic's and OpenAI's strict modes both take. Any other keyword is refused by one, or not known to work. */
const KEYWORDS = [
  "type",
  "description",
  "title",
  "enum",
  "const",
  "anyOf",
  "items",
  "minItems",
  "pattern",
  "properties",
  "required",
  "additionalProperties",
];

export function schemaProblem(root): string | undefined {
  if (root?.type !== "object") return "The root must be an object";
  const nodes = walk(root, 1);
  if (nodes.some(({ depth }) => depth > 10)) return "The schema is nested too deeply";
  if (nodes.filter(({ node }) => node.anyOf || Array.isArray(node.type)).length > 16) {
    return "Too many unions";
  }
  if (nodes.flatMap(({ node }) => node.enum ?? []).length > 1000) return "Too many enum values";
  return nodes.map(({ node }) => nodeProblem(node)).find(Boolean);
}

function walk(node, depth: number) {
  const children = [...Object.values(node.properties ?? {}), ...(node.items ? [node.items] : [])];
  return [
    { node, depth },
    ...children.flatMap((child) => walk(child, depth + 1)),
    ...(node.anyOf ?? []).flatMap((option) => walk(option, depth)),
  ];
}

function nodeProblem(node): string | undefined {
  const unsupported = Object.keys(node).filter((keyword) => !KEYWORDS.includes(keyword));
  if (node.minItems > 1) unsupported.push("minItems");
  if (unsupported.length > 0) {
    return `For '${node.type}' type, properties ${unsupported.join(", ")} are not supported`;
  }
  if (node.anyOf) {
    return node.type || node.properties ? "anyOf can't stand beside type or properties" : undefined;
  }
  if (!node.type) return "Every schema needs a type";
  if (node.type === "array" && !node.items) return "An array needs items";
  if (node.type !== "object") return undefined;
  if (node.additionalProperties !== false) return "Please set 'additionalProperties' to false";
  const optional = Object.keys(node.properties ?? {}).find((name) => !node.required?.includes(name));
  return optional && `'required' must include '${optional}'`;
}

/** A strict mode writes every property, so a nullable one that a script leaves out goes out as null. */
export function withNulls(value, node) {
  if (value === null || typeof value !== "object") return value;
  const shape = node?.anyOf?.find(({ type }) => type !== "null") ?? node;
  if (Array.isArray(value)) return value.map((item) => withNulls(item, shape?.items));
  const filled = { ...value };
  for (const [name, property] of Object.entries(shape?.properties ?? {})) {
    if (filled[name] !== undefined) filled[name] = withNulls(filled[name], property);
    else if (isNullable(property)) filled[name] = null;
  }
  return filled;
}

const isNullable = (node): boolean => node.anyOf?.some(isNullable) ?? [node.type].flat().includes("null");
