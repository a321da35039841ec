import { addReaction } from "../posts.js";
import { REACTIONS, type Post, type Reaction, type Scope } from "../records.js";
import { invalid } from "../refusals.js";
import type { State } from "../state.js";
import { userView } from "../views.js";
import { commentOf, issueOf } from "./issues.js";
import { reviewCommentOf } from "./reviews.js";
import { paged, type Call, type Route } from "./route.js";

const view = (state: State, { id, author, content, createdAt }: Reaction) => ({
  id,
  user: userView(state, author),
  content,
  created_at: createdAt,
});

const routes = (
  path: string,
  scope: Scope | null,
  postOf: (call: Call, level: "read" | "write") => Post,
): Route[] => [
  [
    `GET ${path}/reactions`,
    scope,
    (call) => {
      const wanted = call.query.content;
      if (wanted && !REACTIONS.some((name) => name === wanted)) throw invalid("Reaction", "content");
      const reactions = postOf(call, "read").reactions.filter(({ content }) => !wanted || content === wanted);
      return paged(call, reactions, (reaction) => view(call.state, reaction));
    },
  ],
  [
    `POST ${path}/reactions`,
    scope,
    (call) => {
      const { state, token, body } = call;
      const post = postOf(call, "write");
      if (!REACTIONS.includes(body.content)) throw invalid("Reaction", "content");
      const { reaction, created } = addReaction(state, post, token.login, body.content);
      return { status: created ? 201 : 200, body: view(state, reaction) };
    },
  ],
];

export const reactionRoutes = [
  ...routes("/issues/comments/:id", null, commentOf),
  ...routes("/issues/:n", null, issueOf),
  ...routes("/pulls/comments/:id", "pull-requests", reviewCommentOf),
];
