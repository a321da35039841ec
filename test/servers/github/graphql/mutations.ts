import type { Files } from "../git.js";
import type { Token } from "../records.js";
import { forbidden, permit } from "../refusals.js";
import { checkWritable } from "../rest/refs.js";
import type { State } from "../state.js";
import { threadsOf } from "../threads.js";
import { webUrl } from "../views.js";
import { TypedError } from "./connection.js";
import { threadNode } from "./nodes.js";

type NewCommit = {
  branch: { repositoryNameWithOwner?: string; branchName?: string };
  expectedHeadOid: string;
  message: { headline: string; body?: string };
  fileChanges?: { additions?: { path: string; contents: string }[]; deletions?: { path: string }[] };
};

function filesOf(
  state: State,
  head: string,
  { additions = [], deletions = [] }: NewCommit["fileChanges"] = {},
) {
  const files: Files = {};
  for (const { path } of deletions) {
    if (!state.git.entryAt(head, path)) {
      throw new TypedError(
        "UNPROCESSABLE",
        `A path was requested for deletion which does not exist as of commit oid \`${head}\``,
      );
    }
    files[path] = null;
  }
  for (const { path, contents } of additions) {
    const bytes = Buffer.from(contents, "base64");
    if (path in files) {
      throw new TypedError("UNPROCESSABLE", "Paths must be unique across additions and deletions");
    }
    if (bytes.toString("base64") !== contents) throw new TypedError("UNPROCESSABLE", "Invalid Base64");
    files[path] = bytes;
  }
  return files;
}

export const mutations = (state: State, token: Token) => ({
  resolveReviewThread({ input: { threadId } }: { input: { threadId: string } }) {
    const first = state.reviewComments.find(({ id, inReplyTo }) => !inReplyTo && `PRRT_${id}` === threadId);
    if (!first) {
      throw new TypedError("NOT_FOUND", `Could not resolve to a node with the global id of '${threadId}'`);
    }
    permit(token, "write", "pull-requests");
    permit(token, "write", "contents");
    first.resolvedBy ??= token.login;
    const thread = threadsOf(state, first.number).find(({ id }) => id === first.id)!;
    return { clientMutationId: null, thread: threadNode(state, token.login, thread) };
  },

  createCommitOnBranch({ input }: { input: NewCommit }) {
    const { branch, expectedHeadOid, message } = input;
    permit(token, "write", "contents");
    if (branch.repositoryNameWithOwner !== state.repo.fullName) throw forbidden(token);
    const ref = `refs/heads/${branch.branchName?.replace(/^refs\/heads\//, "")}`;
    const head = state.repo.refs.get(ref);
    if (!head) throw new TypedError("NOT_FOUND", `Could not resolve to a ref named '${ref}'`);
    checkWritable(state, ref);
    if (head !== expectedHeadOid) {
      throw new TypedError(
        "STALE_DATA",
        `Expected branch to point to "${expectedHeadOid}" but it did not.  Pull and try again.`,
      );
    }
    const files = filesOf(state, head, input.fileChanges);
    if (
      token.kind === "workflow" &&
      Object.keys(files).some((path) => path.startsWith(".github/workflows/"))
    ) {
      throw forbidden(token);
    }

    const tree = state.git.putFiles(state.git.commit(head).tree, files);
    const oid = state.commit(
      token.login,
      tree,
      [head],
      [message.headline, message.body].filter(Boolean).join("\n\n"),
    );
    state.setRef(state.repo, ref, oid);
    const commit = { oid, abbreviatedOid: oid.slice(0, 7), url: webUrl(state, `commit/${oid}`) };
    return { clientMutationId: null, commit };
  },
});
