import { addComment, addIssue, checkedTitle, editBody, setOpen } from "../posts.js";
import { isPull, type Comment, type Issue } from "../records.js";
import { checkedBody, found, invalid, permit } from "../refusals.js";
import { commentView, issueView } from "../views.js";
import { created, ok, ordered, paged, updatedSince, withId, type Call, type Route } from "./route.js";

type Level = "read" | "write";

export const inState = <T extends Issue>(issues: T[], state = "open") =>
  issues.filter((issue) => state === "all" || issue.state === state);

/** These routes serve pull requests too, under the permission for pull requests. */
export function issueOf({ state, token, params }: Call, level: Level, number = Number(params.n)) {
  const issue = found(state.issue(number));
  permit(token, level, isPull(issue) ? "pull-requests" : "issues");
  return issue;
}

export function commentOf(call: Call, level: Level) {
  const comment = found(withId(call.state.comments, call.params.id));
  issueOf(call, level, comment.number);
  return comment;
}

function labelNames(labels: unknown) {
  if (!Array.isArray(labels)) throw invalid("Label", "labels");
  const names: string[] = labels.map((label) => label?.name ?? label);
  if (names.some((name) => typeof name !== "string" || name.length > 50)) throw invalid("Label", "name");
  return names;
}

export function updateIssue({ state, body }: Call, issue: Issue) {
  if (![undefined, "open", "closed"].includes(body.state)) throw invalid("Issue", "state");
  if (body.state === "open" && isPull(issue) && issue.mergedAt) {
    throw invalid("PullRequest", "state", "state cannot be changed. The pull request has been merged.");
  }
  Object.assign(issue, {
    title: checkedTitle(body.title ?? issue.title),
    body: checkedBody(body.body ?? issue.body, "Issue", true),
    labels: labelNames(body.labels ?? issue.labels),
  });
  setOpen(state, issue, (body.state ?? issue.state) === "open");
}

function list(call: Call) {
  const { state, query } = call;
  const issues = updatedSince(inState(state.issues, query.state), query.since)
    .filter((issue) => !query.creator || issue.author === query.creator)
    .filter((issue) => !query.labels || query.labels.split(",").every((name) => issue.labels.includes(name)));
  return paged(call, ordered(issues, query.sort, query.direction ?? "desc"), (issue) =>
    issueView(state, issue),
  );
}

const pagedComments = (call: Call, comments: Comment[]) =>
  paged(call, updatedSince(comments, call.query.since), (comment) => commentView(call.state, comment));

export const issueRoutes: Route[] = [
  [
    "GET /issues/comments",
    null,
    (call) => {
      permit(call.token, "read", "issues", "pull-requests");
      // The direction counts only beside a sort.
      const { sort, direction = "desc" } = call.query;
      return pagedComments(call, sort ? ordered(call.state.comments, sort, direction) : call.state.comments);
    },
  ],
  ["GET /issues/comments/:id", null, (call) => ok(commentView(call.state, commentOf(call, "read")))],
  [
    "PATCH /issues/comments/:id",
    null,
    (call) => {
      const comment = commentOf(call, "write");
      editBody(call.state, comment, call.body.body, "IssueComment");
      return ok(commentView(call.state, comment));
    },
  ],
  [
    "GET /issues/:n/comments",
    null,
    (call) => {
      const issue = issueOf(call, "read");
      const comments = call.state.comments.filter(({ number }) => number === issue.number);
      return pagedComments(call, comments);
    },
  ],
  [
    "POST /issues/:n/comments",
    null,
    (call) => {
      const { state, token, body } = call;
      return created(
        commentView(state, addComment(state, issueOf(call, "write").number, token.login, body.body)),
      );
    },
  ],
  ["GET /issues", "issues", list],
  [
    "POST /issues",
    "issues",
    ({ state, token, body }) => {
      const labels = labelNames(body.labels ?? []);
      return created(issueView(state, Object.assign(addIssue(state, token.login, body), { labels })));
    },
  ],
  ["GET /issues/:n", null, (call) => ok(issueView(call.state, issueOf(call, "read")))],
  [
    "PATCH /issues/:n",
    null,
    (call) => {
      const issue = issueOf(call, "write");
      updateIssue(call, issue);
      return ok(issueView(call.state, issue));
    },
  ],
  [
    "POST /issues/:n/labels",
    null,
    (call) => {
      const issue = issueOf(call, "write");
      issue.labels = [...new Set([...issue.labels, ...labelNames(call.body.labels ?? call.body)])];
      call.state.touch(issue.number);
      return ok(issue.labels.map((name) => ({ name })));
    },
  ],
];
