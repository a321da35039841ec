import { found, Refusal } from "../refusals.js";
import { commitView } from "../views.js";
import { ok, paged, type Call, type Route } from "./route.js";

const MAX_FILES = 300;

function list(call: Call) {
  const { state, repo, query } = call;
  const since = query.since ? Date.parse(query.since) : -Infinity;
  const until = query.until ? Date.parse(query.until) : Infinity;
  const commits = state.git
    .log(found(state.resolve(query.sha ?? "HEAD", repo)), query.path)
    .filter(({ author }) => Date.parse(author.date) >= since && Date.parse(author.date) <= until);
  return paged(call, commits, ({ sha }) => commitView(state, sha));
}

function get({ state, repo, params, accept }: Call) {
  const sha = state.resolve(params.ref!, repo);
  if (!sha) throw new Refusal(422, `No commit found for SHA: ${params.ref}`);
  if (/vnd\.github(\.v3)?\.sha/.test(accept)) return ok(sha);
  const files = state.diff(state.git.commit(sha).parents[0], sha).slice(0, MAX_FILES);
  return ok({ ...commitView(state, sha), files });
}

function compare(call: Call) {
  const { state, repo, params, query } = call;
  const [base, head] = params.range!.split("...").map((name) => {
    const [owner, ref] = name.includes(":") ? name.split(":") : [repo.owner, name];
    return state.resolve(ref!, found(state.repos.get(`${owner}/${repo.name}`)));
  });
  if (!base || !head) throw new Refusal(404, "Not Found");
  const mergeBase = found(state.git.mergeBase(base, head), `No common ancestor between ${base} and ${head}.`);
  const ahead = state.git.between(base, head);
  const behind = state.git.between(head, base).length;
  const view = ({ sha }: { sha: string }) => commitView(state, sha);
  const commits = query.per_page || query.page ? paged(call, ahead, view) : ok(ahead.slice(-250).map(view));
  const body = {
    status: ahead.length > 0 ? (behind > 0 ? "diverged" : "ahead") : behind > 0 ? "behind" : "identical",
    ahead_by: ahead.length,
    behind_by: behind,
    total_commits: ahead.length,
    base_commit: commitView(state, base),
    merge_base_commit: commitView(state, mergeBase),
    commits: commits.body,
    files: Number(query.page) > 1 ? undefined : state.diff(mergeBase, head).slice(0, MAX_FILES),
  };
  return { ...commits, body };
}

export const commitRoutes: Route[] = [
  ["GET /commits", "contents", list],
  ["GET /commits/:ref", "contents", get],
  ["GET /compare/*range", "contents", compare],
];
