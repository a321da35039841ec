import { posix } from "node:path";
import { MODE, type Entry, type Git } from "../git.js";
import { found, Refusal, required } from "../refusals.js";
import { gitCommitView } from "../views.js";
import { checkWritable } from "./refs.js";
import { ok, type Call, type Reply, type Route } from "./route.js";

const MAX_INLINE_BYTES = 1024 * 1024;

export const wantsRaw = (accept: string) => /vnd\.github(\.v3)?\.raw/.test(accept);
export const wrappedBase64 = (bytes: Buffer) => bytes.toString("base64").replace(/.{1,60}/g, "$&\n");

/** The charset matters: Octokit decodes such a body as UTF-8, whatever its bytes are. */
export const raw = (bytes: Buffer, type: string): Reply => ({
  status: 200,
  body: bytes,
  headers: { "content-type": `${type}; charset=utf-8` },
});

const describe = (git: Git, path: string, { mode, sha }: Entry) => ({
  type: mode === MODE.tree ? "dir" : mode === MODE.symlink ? "symlink" : "file",
  name: posix.basename(path),
  path,
  sha,
  size: git.blobs.get(sha)?.length ?? 0,
});

function read({ state, repo, params, query, accept }: Call) {
  const { git } = state;
  const commit = found(state.resolve(query.ref ?? "HEAD", repo), `No commit found for the ref ${query.ref}`);
  let path = params.path ?? "";
  let entry = found(git.entryAt(commit, path));
  if (entry.mode === MODE.tree) {
    const entries = [...git.trees.get(entry.sha)!].slice(0, 1000);
    return ok(entries.map(([name, child]) => describe(git, posix.join(path, name), child)));
  }
  if (entry.mode === MODE.submodule) {
    return ok({
      ...describe(git, path, entry),
      type: "submodule",
      submodule_git_url: `${state.origin}/${path}.git`,
    });
  }
  if (entry.mode === MODE.symlink) {
    const target = git.blobs.get(entry.sha)!.toString();
    const targetPath = posix.join(posix.dirname(path), target);
    const linked = target.startsWith("/") ? undefined : git.entryAt(commit, targetPath);
    if (!linked?.mode.startsWith("100")) return ok({ ...describe(git, path, entry), target });
    [path, entry] = [targetPath, linked];
  }

  const bytes = git.blobs.get(entry.sha)!;
  if (wantsRaw(accept)) return raw(bytes, "application/vnd.github.raw");
  const inline = bytes.length <= MAX_INLINE_BYTES;
  const content = inline
    ? { encoding: "base64", content: wrappedBase64(bytes) }
    : { encoding: "none", content: "" };
  return ok({ ...describe(git, path, entry), ...content });
}

function write({ state, repo, token, params, body }: Call) {
  const { git } = state;
  const path = params.path!;
  const branch = body.branch ?? state.defaultBranch;
  const parent = found(repo.refs.get(`refs/heads/${branch}`), `Branch ${branch} not found`);
  checkWritable(state, `refs/heads/${branch}`, 409);
  const old = git.entryAt(parent, path);
  if (old && required(body.sha, "sha") !== old.sha) {
    throw new Refusal(409, `${path} does not match ${body.sha}`);
  }
  const bytes = Buffer.from(required(body.content, "content"), "base64");
  const tree = git.putFiles(git.commit(parent).tree, { [path]: bytes });
  const sha = state.commit(token.login, tree, [parent], required(body.message, "message"));
  state.setRef(repo, `refs/heads/${branch}`, sha);
  const content = describe(git, path, git.entryAt(sha, path)!);
  return { status: old ? 200 : 201, body: { content, commit: gitCommitView(state, sha) } };
}

export const contentRoutes: Route[] = [
  ["GET /contents", "contents", read],
  ["GET /contents/*path", "contents", read],
  ["PUT /contents/*path", "contents", write],
];
