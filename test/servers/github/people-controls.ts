import { numberOf, pullFor, type PullRef } from "./branch-controls.js";
import { addComment, addIssue, addReaction, addReply, editBody, setOpen } from "./posts.js";
import { isPull, type Discussion, type DiscussionComment, type Reaction, type Role } from "./records.js";
import { found } from "./refusals.js";
import { MAINTAINER, type State } from "./state.js";
import { threadsOf } from "./threads.js";

type Topic = { title: string; body?: string; author?: string };
type WithId = { id: number };

const READER = "reader";

/** What people do and see in conversations. */
export function peopleControls(state: State) {
  const byId = <T extends WithId>(posts: T[], { id }: WithId) =>
    found(
      posts.find((post) => post.id === id),
      `There is no such comment as ${id}`,
    );
  const anyPost = (ref: WithId) => byId([...state.comments, ...state.reviewComments, ...state.issues], ref);
  const firstOf = (ref: WithId) =>
    byId(state.reviewComments, { id: byId(state.reviewComments, ref).inReplyTo ?? ref.id });
  const issueFor = (ref: PullRef) => found(state.issue(numberOf(ref)), `There is no issue ${numberOf(ref)}`);

  return {
    pull: (number: number) => pullFor(state, number),
    pulls: state.pulls,
    issues: () => state.issues.filter((issue) => !isPull(issue)),
    comments: (ref: PullRef) => state.comments.filter(({ number }) => number === numberOf(ref)),
    /** Includes the empty review that comes with each reply. */
    reviews: (ref: PullRef) => state.reviews.filter(({ number }) => number === numberOf(ref)),
    threads: (ref: PullRef) => threadsOf(state, numberOf(ref)),
    /** Of a commit or of a pull request's head, oldest first. */
    statuses: (ref: string | PullRef) =>
      state.statuses.filter(
        ({ sha }) => sha === (typeof ref === "string" ? ref : pullFor(state, ref).head.sha),
      ),

    setPermission: (login: string, role: Role) => void state.roles.set(login, role),
    comment: (ref: PullRef, body: string, author = MAINTAINER) =>
      addComment(state, issueFor(ref).number, author, body),
    reply: (thread: WithId, body: string, author = MAINTAINER) =>
      addReply(state, firstOf(thread), author, body),
    react: (post: WithId, content: Reaction["content"], author = MAINTAINER) =>
      void addReaction(state, anyPost(post), author, content),
    resolve: (thread: WithId, author = MAINTAINER) => void (firstOf(thread).resolvedBy = author),
    unresolve: (thread: WithId) => void delete firstOf(thread).resolvedBy,
    edit: (post: WithId, body: string) => editBody(state, anyPost(post), body, "Comment"),
    deleteComment({ id }: WithId) {
      state.comments = state.comments.filter((comment) => comment.id !== id);
      state.reviewComments = state.reviewComments.filter(
        (comment) => ![comment.id, comment.inReplyTo].includes(id),
      );
    },
    /** Closes a pull request or an issue. */
    closePull: (ref: PullRef) => setOpen(state, issueFor(ref), false),
    lock: (ref: PullRef) => void (issueFor(ref).locked = true),
    reopen: (ref: PullRef) => setOpen(state, issueFor(ref), true),

    openIssue: ({ author = READER, labels = [], ...text }: Topic & { labels?: string[] }) =>
      Object.assign(addIssue(state, author, text), { labels }),

    openDiscussion({ title, body = "", author = READER }: Topic) {
      const discussion: Discussion = {
        ...state.post(author, body),
        number: state.nextNumber(),
        title,
        comments: [],
      };
      state.discussions.push(discussion);
      return discussion;
    },

    /** Comments on a discussion, or replies to one of its comments. */
    discuss(target: Discussion | DiscussionComment, body: string, author = READER) {
      const comment: DiscussionComment = { ...state.post(author, body), replies: [] };
      ("comments" in target ? target.comments : target.replies).push(comment);
      const discussion = state.discussions.find((one) => [one, ...one.comments].includes(target));
      discussion!.updatedAt = comment.createdAt;
      return comment;
    },
  };
}
