import { MODE, type Edits } from "../git.js";
import { found, Refusal, required } from "../refusals.js";
import type { State } from "../state.js";
import { gitCommitView } from "../views.js";
import { raw, wantsRaw, wrappedBase64 } from "./contents.js";
import { created, ok, type Call, type Route } from "./route.js";

type NewEntry = { path: string; mode: string; sha?: string | null; content?: string };

function treeView({ git, settings }: State, sha: string, recursive: boolean) {
  const entries = [...(recursive ? git.walk(sha) : git.trees.get(sha)!)];
  const limit = recursive ? settings.treeLimit : Infinity;
  const tree = entries.slice(0, limit).map(([path, entry]) => ({
    path,
    ...entry,
    type: entry.mode === MODE.tree ? "tree" : entry.mode === MODE.submodule ? "commit" : "blob",
    size: git.blobs.get(entry.sha)?.length,
  }));
  return { sha, tree, truncated: entries.length > limit };
}

function getTree({ state, repo, params, query }: Call) {
  const [ref, ...path] = params.ref!.split(":") as [string, ...string[]];
  const entry = state.git.entryAt(state.resolve(ref, repo) ?? ref, path.join(":"));
  if (!entry || !state.git.trees.has(entry.sha)) throw new Refusal(404, "Not Found");
  // Any value turns recursion on, "false" and "0" included.
  return ok(treeView(state, entry.sha, query.recursive !== undefined));
}

function createTree({ state, body }: Call) {
  const { git } = state;
  const base = body.base_tree && git.entryAt(body.base_tree, "")!.sha;
  if (base && !git.trees.has(base)) throw new Refusal(422, "base_tree is not a valid tree oid");
  if (!Array.isArray(body.tree) || body.tree.length === 0) throw new Refusal(422, "Invalid tree info");
  const edits: Edits = body.tree.map(({ path, mode, sha, content }: NewEntry) => {
    const names = required(path, "path").split("/");
    if (names.some((name) => ["", ".", "..", ".git"].includes(name))) {
      throw new Refusal(422, "tree.path contains a malformed path component");
    }
    if (![...Object.values(MODE), "100755"].includes(mode)) {
      throw new Refusal(422, "Must supply a valid tree.mode");
    }
    if ((sha === undefined) === (content === undefined)) {
      throw new Refusal(
        422,
        "Must supply either tree.sha or tree.content. Request will be rejected if both are present.",
      );
    }
    if (sha === null) {
      if (!base || !git.entryAt(base, path)) throw new Refusal(422, "GitRPC::BadObjectState");
      return [path, null];
    }
    if (sha && mode !== MODE.submodule && !(mode === MODE.tree ? git.trees : git.blobs).has(sha)) {
      throw new Refusal(422, `tree.sha ${sha} is not a valid blob`);
    }
    return [path, { mode, sha: sha ?? git.putBlob(content!) }];
  });
  return created(treeView(state, git.editTree(base, edits), false));
}

function createCommit({ state, token, body }: Call) {
  const { git } = state;
  const parents: string[] = body.parents ?? [];
  if (!git.trees.has(required(body.tree, "tree"))) throw new Refusal(422, "Tree SHA does not exist");
  if (!parents.every((parent) => git.commits.has(parent))) {
    throw new Refusal(422, "Parent SHA does not exist or is not a commit object");
  }
  const sha = state.commit(
    token.login,
    body.tree,
    parents,
    required(body.message, "message"),
    body.author?.date,
  );
  return created(gitCommitView(state, sha));
}

export const objectRoutes: Route[] = [
  [
    "GET /git/blobs/:sha",
    "contents",
    ({ state, params: { sha }, accept }) => {
      const bytes = found(state.git.blobs.get(sha!));
      if (wantsRaw(accept)) return raw(bytes, "text/plain");
      return ok({ sha, size: bytes.length, encoding: "base64", content: wrappedBase64(bytes) });
    },
  ],
  [
    "POST /git/blobs",
    "contents",
    ({ state, body }) => {
      const bytes = Buffer.from(
        required(body.content, "content"),
        body.encoding === "base64" ? "base64" : "utf8",
      );
      return created({ sha: state.git.putBlob(bytes) });
    },
  ],
  ["GET /git/trees/*ref", "contents", getTree],
  ["POST /git/trees", "contents", createTree],
  [
    "GET /git/commits/:sha",
    "contents",
    ({ state, params }) => ok(gitCommitView(state, found(state.git.commits.get(params.sha!)).sha)),
  ],
  ["POST /git/commits", "contents", createCommit],
];
