export type Paging = { first?: number; last?: number; after?: string; before?: string };

/** GitHub puts a `type` beside an error's message. */
export class TypedError extends Error {
  constructor(
    public type: string,
    message: string,
  ) {
    super(message);
  }
}

const cursor = (index: number) => Buffer.from(`cursor:${index}`).toString("base64");

function indexOf(text: string) {
  const index = /^cursor:(\d+)$/.exec(Buffer.from(text, "base64").toString())?.[1];
  if (!index) {
    throw new TypedError("INVALID_CURSOR_ARGUMENTS", `\`${text}\` does not appear to be a valid cursor.`);
  }
  return Number(index);
}

export function connection<T>(items: T[], { first, last, after, before }: Paging, view: (item: T) => object) {
  const size = first ?? last;
  const page = () => {
    if (size == null) {
      throw new TypedError(
        "MISSING_PAGINATION_BOUNDARIES",
        "You must provide a `first` or `last` value to properly paginate the connection.",
      );
    }
    const from = after ? indexOf(after) + 1 : 0;
    const to = before ? indexOf(before) : items.length;
    const [start, end] = first != null ? [from, Math.min(to, from + size)] : [Math.max(from, to - size), to];
    const edges = items
      .slice(start, end)
      .map((item, index) => ({ node: view(item), cursor: cursor(start + index) }));
    const pageInfo = {
      hasNextPage: end < items.length,
      hasPreviousPage: start > 0,
      startCursor: edges[0]?.cursor ?? null,
      endCursor: edges.at(-1)?.cursor ?? null,
    };
    return { edges, pageInfo };
  };
  if (size != null && size > 100) {
    throw new TypedError(
      "EXCESSIVE_PAGINATION",
      `Requesting ${size} records on the connection exceeds the limit of 100 records.`,
    );
  }
  return {
    totalCount: items.length,
    edges: () => page().edges,
    nodes: () => page().edges.map(({ node }) => node),
    pageInfo: () => page().pageInfo,
  };
}
