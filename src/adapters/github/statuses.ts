import * as z from "zod";
import { GitHubError, Refused, unless, type Pulls } from "../../flows/ports.js";
import { writeOnce, type Client } from "./client.js";

const CONTEXT = "docmend";
const MAX_DESCRIPTION = 140;

/** A forced push takes the old commits out of the pull request, but its event still names the old head. */
const NOTES = `query($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    commits(last: 100) { nodes { commit { ...status } } }
    timelineItems(last: 20, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT]) {
      nodes { ... on HeadRefForcePushedEvent { commit: beforeCommit { ...status } } }
    }
  } }
}
fragment status on Commit { status { context(name: "${CONTEXT}") { targetUrl createdAt creator { login } } } }`;

const statusSchema = z.object({
  targetUrl: z.string().nullable(),
  createdAt: z.string(),
  creator: z.object({ login: z.string() }).nullable(),
});
const commitsSchema = z.object({
  nodes: z.array(
    z.object({
      commit: z.object({ status: z.object({ context: statusSchema.nullable() }).nullable() }).nullish(),
    }),
  ),
});
const notesSchema = z.object({
  repository: z.object({ pullRequest: z.object({ commits: commitsSchema, timelineItems: commitsSchema }) }),
});

export function createStatuses(
  { octokit, repo }: Client,
  self: () => Promise<string>,
  runUrl: string,
): Pick<Pulls, "setStatus" | "statusNotes"> {
  return {
    async setStatus(sha, { state, description, note }) {
      // GitHub refuses a description that holds four-byte characters.
      const short = description.replace(/[\u{10000}-\u{10FFFF}]/gu, "").slice(0, MAX_DESCRIPTION);
      const status = { ...repo, sha, state, description: short, context: CONTEXT };
      // A second, equal status shows as one, so there is nothing to look for.
      const set = (url: string): Promise<unknown> =>
        writeOnce(() => octokit.repos.createCommitStatus({ ...status, target_url: url }));
      // No limit on the address's length is documented, and the verdict matters more than the note.
      if (!note || !(await unless(Refused, set(`${runUrl}#${note}`)))) await set(runUrl);
    },

    async statusNotes(number) {
      const [answer, login] = await Promise.all([
        unless(GitHubError, octokit.graphql(NOTES, { ...repo, number })),
        self(),
      ]);
      const { commits, timelineItems } = notesSchema.safeParse(answer).data?.repository.pullRequest ?? {};
      // As an author, a bot has no "[bot]" in GraphQL.
      const own = [login, login.replace(/\[bot\]$/, "")];
      return [...(timelineItems?.nodes ?? []), ...(commits?.nodes ?? [])]
        .flatMap(({ commit }) => commit?.status?.context ?? [])
        .filter(({ creator }) => own.includes(creator?.login ?? ""))
        .reverse()
        .sort((a, b) => b.createdAt.localeCompare(a.createdAt))
        .flatMap(({ targetUrl }) => targetUrl?.split("#")[1] ?? []);
    },
  };
}
