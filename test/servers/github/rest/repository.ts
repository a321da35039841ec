import type { Status } from "../records.js";
import { found, invalid, Refusal } from "../refusals.js";
import type { State } from "../state.js";
import { repoView, userView } from "../views.js";
import { created, ok, paged, type Route } from "./route.js";

const statusView = (state: State, status: Status) => ({
  id: status.id,
  state: status.state,
  context: status.context,
  description: status.description,
  target_url: status.targetUrl,
  creator: userView(state, status.author),
  created_at: status.createdAt,
});

export const repositoryRoutes: Route[] = [
  ["GET /", null, ({ state, repo }) => ok(repoView(state, repo))],
  [
    "GET /collaborators/:login/permission",
    null,
    ({ state, params }) => {
      const role = state.role(params.login!);
      const permission = role === "maintain" ? "write" : role === "triage" ? "read" : role;
      return ok({ permission, role_name: role === "none" ? "" : role, user: userView(state, params.login!) });
    },
  ],
  [
    "POST /statuses/:sha",
    "statuses",
    ({ state, token, params, body }) => {
      const { context = "default", description = null, target_url: targetUrl = null } = body;
      const sha = params.sha!;
      if (!state.git.commits.has(sha)) throw new Refusal(422, `No commit found for SHA: ${sha}`);
      if (!["error", "failure", "pending", "success"].includes(body.state)) throw invalid("Status", "state");
      if ([...(description ?? "")].length > 140) {
        throw invalid("Status", "description", "description is too long (maximum is 140 characters)");
      }
      if (/[\u{10000}-\u{10ffff}]/u.test(description ?? "")) {
        throw invalid("Status", "description", "description doesn't accept 4-byte Unicode");
      }
      if (targetUrl && !/^https?:\/\//.test(targetUrl)) {
        throw invalid("Status", "target_url", "target_url must use http(s) scheme");
      }
      const status = {
        ...state.post(token.login, ""),
        sha,
        state: body.state,
        context,
        description,
        targetUrl,
      };
      state.statuses.push(status);
      return created(statusView(state, status));
    },
  ],
  [
    "GET /commits/:ref/statuses",
    "statuses",
    (call) => {
      const sha = found(call.state.resolve(call.params.ref!));
      const statuses = call.state.statuses.filter((status) => status.sha === sha).reverse();
      return paged(call, statuses, (status) => statusView(call.state, status));
    },
  ],
];
