import { createRequire } from "node:module";
import * as graphql from "graphql";
import type { Token } from "../records.js";
import { Refusal } from "../refusals.js";
import type { State } from "../state.js";
import { TypedError } from "./connection.js";
import { mutations } from "./mutations.js";
import { queries } from "./queries.js";

type Request = { query?: string; variables?: Record<string, unknown>; operationName?: string };

const MAX_NODES = 500_000;

let schema: graphql.GraphQLSchema | undefined;
/** Validating against so large a schema is slow, and the same few queries come again and again. */
const valid = new Set<string>();

function loadSchema() {
  // The package's entry point would parse this large file in every test process, needed or not.
  const json = createRequire(import.meta.url)("../../../../node_modules/@octokit/graphql-schema/schema.json");
  const built = graphql.buildClientSchema(json.data ?? json, { assumeValid: true });
  // GitHub sends ids beyond 32 bits in these Int fields, which graphql-js would refuse to serialise.
  for (const type of Object.values(built.getTypeMap()).filter(graphql.isObjectType)) {
    const field = type.getFields().databaseId;
    if (field) field.type = built.getType("BigInt") as graphql.GraphQLScalarType;
  }
  return built;
}

/** A field that this server lacks is an error, so that no test passes on a silent null. */
const fieldResolver: graphql.GraphQLFieldResolver<object, unknown> = (source, args, context, info) => {
  if (!(info.fieldName in source)) {
    throw new Error(`The test server does not implement ${info.parentType.name}.${info.fieldName}`);
  }
  return graphql.defaultFieldResolver(source, args, context, info);
};

/** GitHub counts the nodes that a query could return, whatever the data is. */
function possibleNodes(document: graphql.DocumentNode, variables: Request["variables"]) {
  const fragments = document.definitions.filter((node) => node.kind === graphql.Kind.FRAGMENT_DEFINITION);
  const count = (set?: graphql.SelectionSetNode): number =>
    (set?.selections ?? []).reduce((sum, node) => {
      if (node.kind === graphql.Kind.FRAGMENT_SPREAD) {
        return sum + count(fragments.find(({ name }) => name.value === node.name.value)!.selectionSet);
      }
      const args = node.kind === graphql.Kind.FIELD ? node.arguments : [];
      const limit = args?.find(({ name }) => ["first", "last"].includes(name.value));
      const size = Number(limit && graphql.valueFromASTUntyped(limit.value, variables));
      return sum + (size ? size * (1 + count(node.selectionSet)) : count(node.selectionSet));
    }, 0);
  return count(graphql.getOperationAST(document)?.selectionSet);
}

function errorView(error: graphql.GraphQLError) {
  const cause = error.originalError;
  const type = cause instanceof TypedError ? cause.type : cause instanceof Refusal ? "FORBIDDEN" : undefined;
  return { type, ...error.toJSON() };
}

export function answerGraphql(state: State, token: Token, { query = "", variables, operationName }: Request) {
  schema ??= loadSchema();
  let document;
  try {
    document = graphql.parse(query);
  } catch (error) {
    return { errors: [errorView(error as graphql.GraphQLError)] };
  }
  const faults = valid.has(query) ? [] : graphql.validate(schema, document);
  if (faults.length > 0) return { errors: faults.map(errorView) };
  valid.add(query);
  const nodes = possibleNodes(document, variables);
  if (nodes > MAX_NODES) {
    const message = `This query requests up to ${nodes} possible nodes which exceeds the maximum limit of 500,000.`;
    return { errors: [{ type: "MAX_NODE_LIMIT_EXCEEDED", message }] };
  }

  const rootValue = { ...queries(state, token), ...mutations(state, token) };
  const options = { schema, document, rootValue, variableValues: variables, operationName, fieldResolver };
  const { data, errors } = graphql.executeSync(options);
  return { data, errors: errors?.map(errorView) };
}
