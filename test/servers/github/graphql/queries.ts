import { isBinary } from "../lines.js";
import type { Token } from "../records.js";
import { permit } from "../refusals.js";
import { ordered } from "../rest/route.js";
import type { State } from "../state.js";
import { threadsOf } from "../threads.js";
import { connection, TypedError, type Paging } from "./connection.js";
import { commitNode, discussionNode, threadNode, userNode } from "./nodes.js";

const MAX_TEXT_BYTES = 512_000;

function objectNode(state: State, { expression, oid }: { expression?: string; oid?: string }) {
  const { git } = state;
  const [ref, ...path] = (expression ?? oid ?? "").split(":") as [string, ...string[]];
  const root = state.resolve(ref) ?? ref;
  const sha = path.length > 0 ? (git.entryAt(root, path.join(":"))?.sha ?? "") : root;
  if (git.commits.has(sha)) return { __typename: "Commit", oid: sha };
  if (git.trees.has(sha)) return { __typename: "Tree", oid: sha };
  const bytes = git.blobs.get(sha);
  if (!bytes) return null;
  return {
    __typename: "Blob",
    oid: sha,
    byteSize: bytes.length,
    isBinary: isBinary(bytes),
    isTruncated: bytes.length > MAX_TEXT_BYTES,
    text: isBinary(bytes) ? null : bytes.subarray(0, MAX_TEXT_BYTES).toString(),
  };
}

const repositoryNode = (state: State, token: Token) => ({
  id: `R_${state.repo.id}`,
  nameWithOwner: state.repo.fullName,
  hasDiscussionsEnabled: state.settings.discussionsEnabled,

  object(args: { expression?: string; oid?: string }) {
    permit(token, "read", "contents");
    return objectNode(state, args);
  },

  pullRequest({ number }: { number: number }) {
    permit(token, "read", "pull-requests");
    const pull = state.pulls().find((pull) => pull.number === number);
    if (!pull) {
      throw new TypedError("NOT_FOUND", `Could not resolve to a PullRequest with the number of ${number}.`);
    }
    function commit(sha: string) {
      permit(token, "read", "statuses");
      return commitNode(state, sha);
    }
    return {
      id: `PR_${pull.id}`,
      number,
      headRefOid: pull.head.sha,
      commits: (args: Paging) =>
        connection(state.git.between(pull.base.sha, pull.head.sha), args, ({ sha }) => ({
          commit: commit(sha),
        })),
      timelineItems(args: Paging & { itemTypes?: string[] }) {
        if (args.itemTypes?.join() !== "HEAD_REF_FORCE_PUSHED_EVENT") {
          throw new Error("The test server has only forced pushes");
        }
        return connection(pull.replaced ?? [], args, (sha) => ({
          __typename: "HeadRefForcePushedEvent",
          beforeCommit: commit(sha),
        }));
      },
      reviewThreads: (args: Paging) =>
        connection(threadsOf(state, number), args, (thread) => threadNode(state, token.login, thread)),
    };
  },

  discussions(args: Paging & { orderBy: { field: string; direction: string } }) {
    permit(token, "read", "discussions");
    const { field, direction } = args.orderBy;
    const all = state.settings.discussionsEnabled ? state.discussions : [];
    const sorted = ordered(all, field === "UPDATED_AT" ? "updated" : "created", direction.toLowerCase());
    return connection(sorted, args, (discussion) => discussionNode(state, token.login, discussion));
  },
});

export const queries = (state: State, token: Token) => ({
  viewer: userNode(state, token.login),
  repository({ owner, name }: { owner: string; name: string }) {
    if (`${owner}/${name}` === state.repo.fullName) return repositoryNode(state, token);
    const other = state.repos.get(`${owner}/${name}`);
    if (other?.unrelated && state.canSee(token, other)) {
      return { object: repositoryNode(state, token).object };
    }
    throw new TypedError("NOT_FOUND", `Could not resolve to a Repository with the name '${owner}/${name}'.`);
  },
});
