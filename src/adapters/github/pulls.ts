// Pull requests, their changed files and their commit statuses. A status's link to the run also says what was judged,
// and can carry a note.
import * as z from "zod";
import { GitHubError, Refused, unless, type Pulls } from "../../flows/ports.js";
import { parse, read, writeOnce, type Client } from "./client.js";
import { createConversation } from "./conversation.js";
import { changedFilesSchema, pullSchema } from "./schemas.js";

const MAX_DESCRIPTION = 140;

/** A forced push takes the old commits out of the pull request, but its event still names the old head. */
const NOTES = `query($owner: String!, $repo: String!, $number: Int!, $context: String!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    commits(last: 100) { nodes { commit { ...status } } }
    timelineItems(last: 20, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT]) {
      nodes { ... on HeadRefForcePushedEvent { commit: beforeCommit { ...status } } }
    }
  } }
}
fragment status on Commit { status { context(name: $context) { targetUrl createdAt creator { login } } } }`;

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

const stateSchema = z.enum(["success", "failure", "error", "pending"]);
const listedSchema = z.array(
  z.object({
    context: z.string(),
    state: stateSchema,
    description: z.string().nullable(),
    target_url: z.string().nullable(),
  }),
);
/** `CommitStatus.about` is the query of the status's address, in version 1 of its format. */
const aboutSchema = z.object({
  v: z.literal("1"),
  pull: z.coerce.number(),
  base: z.string(),
  config: z.string(),
  verdict: stateSchema,
});

export function createPulls(client: Client, { runUrl, name }: { runUrl: string; name: string }): Pulls {
  const { octokit, repo, self } = client;
  const context = name ? `docmend/${name}` : "docmend";
  return {
    conversation: (number) => createConversation(client, number),

    get: (number) => read(pullSchema, octokit.pulls.get({ ...repo, pull_number: number })),

    // A `workflow_run` event lists no pull request for a fork.
    async find({ repository, branch, sha }) {
      const head = `${repository.split("/")[0] ?? ""}:${branch}`;
      const request = { ...repo, state: "open" as const, head, per_page: 100 };
      return parse(z.array(pullSchema), await octokit.paginate(octokit.pulls.list, request))
        .filter(({ head }) => head.repository === repository && head.branch === branch && head.sha === sha)
        .map(({ number }) => number);
    },

    async changes(number) {
      const request = { ...repo, pull_number: number, per_page: 100 };
      return parse(changedFilesSchema, await octokit.paginate(octokit.pulls.listFiles, request));
    },

    async setStatus(sha, { state, description, note, about }) {
      // GitHub refuses a description that holds four-byte characters.
      const short = description.replace(/[\u{10000}-\u{10FFFF}]/gu, "").slice(0, MAX_DESCRIPTION);
      const status = { ...repo, sha, state, description: short, context };
      const query = about && new URLSearchParams({ v: "1", ...about, pull: String(about.pull) });
      const address = query ? `${runUrl}?${query.toString()}` : runUrl;
      // A second, equal status shows as one, so there is nothing to look for.
      const set = (url: string): Promise<unknown> =>
        writeOnce(() => octokit.repos.createCommitStatus({ ...status, target_url: url }));
      // No limit on the address's length is documented, and the verdict matters more than the note.
      if (!note || !(await unless(Refused, set(`${address}#${note}`)))) await set(address);
    },

    async statuses(ref) {
      const request = { ...repo, ref, per_page: 100 };
      return parse(listedSchema, await octokit.paginate(octokit.repos.listCommitStatusesForRef, request))
        .filter((status) => status.context === context)
        .map(({ state, description, target_url: url }) => {
          const [run = "", query] = url?.split("#")[0]?.split("?") ?? [];
          const about = aboutSchema.safeParse(Object.fromEntries(new URLSearchParams(query))).data;
          return { state, description: description ?? "", run, about };
        });
    },

    async statusNotes(number) {
      const [answer, login] = await Promise.all([
        unless(GitHubError, octokit.graphql(NOTES, { ...repo, number, context })),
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
