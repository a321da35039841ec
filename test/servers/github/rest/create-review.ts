import { place, type Suggestions } from "../anchors.js";
import { addReview, addReviewComment } from "../posts.js";
import type { Anchor, Pull } from "../records.js";
import { isTooLong, required, TOO_LONG, unprocessable } from "../refusals.js";
import type { Call } from "./route.js";

type Item = Suggestions & { body: string };

const STATES: Record<string, string> = {
  COMMENT: "COMMENTED",
  APPROVE: "APPROVED",
  REQUEST_CHANGES: "CHANGES_REQUESTED",
};
const ITEM_KEYS = ["path", "body", "line", "side", "start_line", "start_side", "position"];

const badVariable = (name: string, type: string, detail = "") =>
  unprocessable(`Variable $${name} of type ${type} was provided invalid value${detail}`);

export const hasPendingReview = ({ state, token }: Call, pull: Pull) =>
  state.reviews.some(
    (review) => review.number === pull.number && review.author === token.login && review.state === "PENDING",
  );

function checkItem(item: Item, index: number) {
  required(item.path, "path");
  if (required(item.body, "body").trim() === "") throw unprocessable("Body can't be blank");
  if (isTooLong(item.body)) throw unprocessable(TOO_LONG);
  const [name, type] =
    item.line === undefined
      ? ["comments", "DraftPullRequestReviewComment"]
      : ["threads", "DraftPullRequestReviewThread"];
  const faults = Object.keys(item)
    .filter((key) => !ITEM_KEYS.includes(key))
    .map((key) => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()))
    .map((key) => `${index}.${key} (Field is not defined on ${type})`);
  if (item.line === undefined && item.position === undefined) {
    faults.push(`${index}.position (Expected value to not be null)`);
  }
  if (faults.length > 0) throw badVariable(name, `[${type}]`, ` for ${faults.join(", ")}`);
}

function checkVerdict({ state, token }: Call, pull: Pull, event: string | undefined, isEmpty: boolean) {
  if (event !== undefined && !STATES[event]) throw badVariable("event", "PullRequestReviewEvent");
  const own = pull.author === token.login;
  if (event === "APPROVE" && own) throw unprocessable("Review Can not approve your own pull request");
  if (event === "APPROVE" && token.kind === "workflow" && !state.settings.actionsMayOpenPulls) {
    throw unprocessable("GitHub Actions is not permitted to approve pull requests.");
  }
  if (event === "REQUEST_CHANGES" && own) {
    throw unprocessable("Review Can not request changes on your own pull request");
  }
  if (event === "REQUEST_CHANGES" && isEmpty) {
    throw unprocessable("Review You need to leave a comment indicating the requested changes.");
  }
  if (event === "COMMENT" && isEmpty) throw unprocessable("");
}

/** One bad item refuses the whole review, and the error doesn't say which it was. */
export function createReview(call: Call, pull: Pull) {
  const { state, token } = call;
  const { event, body = "", commit_id: commit = pull.head.sha } = call.body;
  const items: Item[] = call.body.comments ?? [];
  checkVerdict(call, pull, event, body.trim() === "" && items.length === 0);
  if (!/^[0-9a-f]{40}$/.test(commit)) throw badVariable("commitOID", "GitObjectID");
  if (!state.git.commits.has(commit)) throw unprocessable("The commitOID is not part of the pull request");
  if (hasPendingReview(call, pull)) {
    throw unprocessable("User can only have one pending review per pull request");
  }
  if (isTooLong(body)) throw unprocessable(TOO_LONG);
  items.forEach(checkItem);

  const files = state.pullFiles(pull, commit);
  const anchors = items.map((item) => place(item, files, commit, state.settings.lenientAnchors));
  const faults = new Set(anchors.filter((anchor) => typeof anchor === "string"));
  if (faults.size > 0) throw unprocessable([...faults].join(" and "));

  const review = addReview(state, pull.number, token.login, commit, body);
  review.state = STATES[event] ?? "PENDING";
  items.forEach((item, index) => addReviewComment(state, review, anchors[index] as Anchor, item.body));
  return review;
}
