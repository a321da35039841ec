import { found, Refusal, required } from "../refusals.js";
import type { State } from "../state.js";
import { commitView } from "../views.js";
import { created, ok, type Call, type Route } from "./route.js";

// eslint-disable-next-line no-control-regex -- git forbids control characters in a ref
const BAD_NAME = /[\x00-\x20\x7f~^:?*[\\]|\.\.|@\{|\/[/.]|\.lock(\/|$)|[/.]$/;

const refView = (ref: string, sha: string) => ({ ref, object: { type: "commit", sha } });
const isProtected = (state: State, ref: string) =>
  state.settings.protectedBranches.some((branch) => ref === `refs/heads/${branch}`);

export function checkWritable(state: State, ref: string, status = 422) {
  if (isProtected(state, ref)) {
    throw new Refusal(
      status,
      `Protected branch update failed for ${ref}. Changes must be made through a pull request.`,
    );
  }
}

function targetOf({ state, body }: Call) {
  if (!state.git.commits.has(required(body.sha, "sha"))) throw new Refusal(422, "Object does not exist");
  return body.sha as string;
}

function existing({ state, repo, params }: Call) {
  const ref = `refs/${params.ref}`;
  if (!repo.refs.has(ref)) throw new Refusal(422, "Reference does not exist");
  checkWritable(state, ref);
  return ref;
}

function create(call: Call) {
  const ref = required(call.body.ref, "ref");
  const sha = targetOf(call);
  if (!/^refs\/[^/]+\/./.test(ref) || BAD_NAME.test(ref)) {
    throw new Refusal(422, `${ref} is not a valid ref name.`);
  }
  if (call.repo.refs.has(ref)) throw new Refusal(422, "Reference already exists");
  // Refs are paths: "a" and "a/b" can't both exist.
  if (
    [...call.repo.refs.keys()].some((other) => other.startsWith(`${ref}/`) || ref.startsWith(`${other}/`))
  ) {
    throw new Refusal(422, "Reference update failed");
  }
  call.state.setRef(call.repo, ref, sha);
  return created(refView(ref, sha));
}

function update(call: Call) {
  const { state, repo, body } = call;
  const ref = existing(call);
  const sha = targetOf(call);
  const old = repo.refs.get(ref)!;
  if (body.force !== true && state.git.mergeBase(old, sha) !== old) {
    throw new Refusal(422, "Update is not a fast forward");
  }
  state.setRef(repo, ref, sha);
  return ok(refView(ref, sha));
}

export const refRoutes: Route[] = [
  [
    "GET /git/ref/*ref",
    "contents",
    ({ repo, params }) => ok(refView(`refs/${params.ref}`, found(repo.refs.get(`refs/${params.ref}`)))),
  ],
  [
    "GET /git/matching-refs/*ref",
    "contents",
    ({ repo, params }) => {
      const refs = [...repo.refs.keys()].filter((ref) => ref.startsWith(`refs/${params.ref}`)).sort();
      return ok(refs.map((ref) => refView(ref, repo.refs.get(ref)!)));
    },
  ],
  [
    "GET /branches/*name",
    "contents",
    ({ state, repo, params: { name } }) => {
      const ref = `refs/heads/${name}`;
      const commit = commitView(state, found(repo.refs.get(ref), "Branch not found"));
      return ok({ name, commit, protected: isProtected(state, ref) });
    },
  ],
  ["POST /git/refs", "contents", create],
  ["PATCH /git/refs/*ref", "contents", update],
  [
    "DELETE /git/refs/*ref",
    "contents",
    (call) => {
      call.state.setRef(call.repo, existing(call), null);
      return { status: 204 };
    },
  ],
];
