import { archiveRoute } from "../archive.js";
import { forbidden, found, permit, Refusal } from "../refusals.js";
import { userView } from "../views.js";
import { commitRoutes } from "./commits.js";
import { contentRoutes } from "./contents.js";
import { issueRoutes } from "./issues.js";
import { objectRoutes } from "./objects.js";
import { pullRoutes } from "./pulls.js";
import { reactionRoutes } from "./reactions.js";
import { refRoutes } from "./refs.js";
import { repositoryRoutes } from "./repository.js";
import { reviewRoutes } from "./reviews.js";
import { compile, ok, type Call, type Reply, type Route } from "./route.js";

const compiled = (...groups: Route[][]) =>
  groups.flat().map(([pattern, scope, answer]) => ({ pattern: compile(pattern), scope, answer }));

const forkRoutes = compiled(repositoryRoutes, contentRoutes, objectRoutes, refRoutes, commitRoutes, [
  archiveRoute,
]);
const allRoutes = [...forkRoutes, ...compiled(reviewRoutes, pullRoutes, issueRoutes, reactionRoutes)];

export function answerRest(method: string, path: string, call: Omit<Call, "repo" | "params">): Reply {
  const { state, token } = call;
  if (method === "GET" && path === "/user") {
    if (token.kind !== "personal") throw forbidden(token);
    return ok(userView(state, token.login));
  }

  const [, fullName = "", rest = "/"] = /^\/repos\/([^/]+\/[^/]+)(\/.*)?$/.exec(path) ?? [];
  if (method === "GET" && rest === "/releases/latest") {
    const tag = found(state.settings.releases[fullName]);
    const html_url = `${state.origin}/${fullName}/releases/tag/${tag}`;
    return ok({
      tag_name: tag,
      name: tag,
      draft: false,
      prerelease: false,
      published_at: state.stamp(),
      html_url,
    });
  }

  const repo = found(state.repos.get(fullName));
  const isFork = repo !== state.repo;
  if (!state.canSee(token, repo)) throw new Refusal(404, "Not Found");
  for (const { pattern, scope, answer } of isFork ? forkRoutes : allRoutes) {
    const match = pattern.exec(`${method} ${rest}`);
    if (!match) continue;
    if (isFork && method !== "GET") throw forbidden(token);
    if (scope) permit(token, method === "GET" ? "read" : "write", scope);
    const posting = method === "POST" && /^\/(?:issues|pulls)\/(\d+)\/(?:comments|reviews)/.exec(rest);
    if (posting && state.issue(Number(posting[1]))?.locked) {
      throw new Refusal(403, "Unable to create comment because issue is locked.");
    }
    const params = Object.entries(match.groups ?? {}).map(([name, value]) => [
      name,
      decodeURIComponent(value),
    ]);
    return answer({ ...call, repo, params: Object.fromEntries(params) });
  }
  throw new Refusal(404, "Not Found");
}
