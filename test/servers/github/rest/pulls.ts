import { addPull } from "../posts.js";
import { found, permit, Refusal, required } from "../refusals.js";
import { commitView, listedPullView, pullView } from "../views.js";
import { inState, updateIssue } from "./issues.js";
import { created, ok, ordered, paged, type Call, type Route } from "./route.js";

export const pullOf = ({ state, params }: Call) =>
  found(state.pulls().find(({ number }) => String(number) === params.n));

function list(call: Call) {
  const { state, query } = call;
  const { sort = "created", direction = sort === "created" ? "desc" : "asc", head, base } = query;
  const pulls = inState(state.pulls(), query.state)
    // GitHub ignores a head filter that lacks its "owner:".
    .filter((pull) => !head?.includes(":") || head === `${pull.head.repo.split("/")[0]}:${pull.head.ref}`)
    .filter((pull) => !base || base === pull.base.ref);
  return paged(call, ordered(pulls, sort, direction), (pull) => listedPullView(state, pull));
}

function create({ state, token, body }: Call) {
  permit(token, "read", "contents");
  if (token.kind === "workflow" && !state.settings.actionsMayOpenPulls) {
    throw new Refusal(403, "GitHub Actions is not permitted to create or approve pull requests.");
  }
  const head = required(body.head, "head");
  const [owner, branch] = head.includes(":") ? head.split(":") : [state.repo.owner, head];
  const pull = addPull(state, token.login, {
    title: body.title,
    body: body.body,
    repo: state.repos.get(`${owner}/${state.repo.name}`),
    branch: branch!,
    base: required(body.base, "base"),
    draft: body.draft,
  });
  return created(pullView(state, pull));
}

export const pullRoutes: Route[] = [
  ["GET /pulls", "pull-requests", list],
  ["POST /pulls", "pull-requests", create],
  ["GET /pulls/:n", "pull-requests", (call) => ok(pullView(call.state, pullOf(call)))],
  [
    "PATCH /pulls/:n",
    "pull-requests",
    (call) => {
      updateIssue(call, pullOf(call));
      return ok(pullView(call.state, pullOf(call)));
    },
  ],
  [
    "GET /pulls/:n/files",
    "pull-requests",
    (call) => paged(call, call.state.pullFiles(pullOf(call)).slice(0, 3000)),
  ],
  [
    "GET /pulls/:n/commits",
    "pull-requests",
    (call) => {
      const { base, head } = pullOf(call);
      const commits = call.state.git.between(base.sha, head.sha).slice(0, 250);
      return paged(call, commits, ({ sha }) => commitView(call.state, sha));
    },
  ],
];
