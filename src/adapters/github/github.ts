import * as z from "zod";
import { cached } from "../../document/groups.js";
import { Forbidden, unless, type GitHub } from "../../flows/ports.js";
import { Repository } from "../../repository/repository.js";
import { parse, type Client } from "./client.js";
import { committer } from "./commit.js";
import { NotFound } from "./failures.js";
import { filesAt } from "./files.js";
import { changedFilesSchema, withSha } from "./schemas.js";

const COMMIT_DATES = 20;

const text = z
  .string()
  .nullish()
  .transform((value) => value ?? "");
const schemas = {
  viewer: z.object({ viewer: z.object({ login: z.string() }) }),
  about: z.object({
    default_branch: z.string(),
    private: z.boolean(),
    description: text,
    homepage: text,
    topics: z.array(z.string()).default([]),
  }),
  ref: z.object({ object: withSha }),
  compare: z.object({ merge_base_commit: withSha, files: changedFilesSchema.default([]) }),
  commits: z.array(z.object({ commit: z.object({ committer: z.object({ date: z.string() }) }) })),
  permission: z.object({ permission: z.string() }),
};

export function createGitHub(client: Client, serverUrl: string): GitHub {
  const { octokit, repo } = client;
  const name = `${repo.owner}/${repo.repo}`;
  const blobs = new Map<string, Uint8Array>();
  // `GET /user` is closed to workflow and App tokens, but `viewer` answers for every kind.
  const self = cached(
    async () => parse(schemas.viewer, await octokit.graphql("query { viewer { login } }")).viewer.login,
  );

  async function headOf(branch: string): Promise<string | null> {
    const response = await unless(NotFound, octokit.git.getRef({ ...repo, ref: `heads/${branch}` }));
    return response && parse(schemas.ref, response.data).object.sha;
  }

  return {
    name,
    url: `${serverUrl}/${name}`,
    self,
    at: cached((commit: string) => new Repository(filesAt(client, commit, blobs))),
    headOf,

    about: cached(async () => {
      const {
        default_branch: defaultBranch,
        private: isPrivate,
        ...rest
      } = parse(schemas.about, (await octokit.repos.get(repo)).data);
      return { defaultBranch, isPrivate, ...rest };
    }),

    other(name) {
      const [owner = "", repo = ""] = name.split("/");
      return createGitHub({ ...client, repo: { owner, repo } }, serverUrl);
    },

    async commitOf(ref) {
      const response = await unless(NotFound, octokit.repos.listCommits({ ...repo, sha: ref, per_page: 1 }));
      return response && (parse(z.array(withSha), response.data)[0]?.sha ?? null);
    },

    async compare(base, head) {
      const request = { ...repo, basehead: `${base}...${head}`, per_page: 1 };
      const found = parse(schemas.compare, (await octokit.repos.compareCommitsWithBasehead(request)).data);
      return { mergeBase: found.merge_base_commit.sha, changes: found.files };
    },

    async commitDates(sha, path) {
      const response = await octokit.repos
        .listCommits({ ...repo, sha, path, per_page: COMMIT_DATES })
        .catch(() => null);
      return (schemas.commits.safeParse(response?.data).data ?? []).map(
        ({ commit }) => commit.committer.date,
      );
    },

    // `author_association` would not do: it hides private members, and doesn't imply write access.
    canWrite: cached(async (username: string) => {
      const response = await unless(
        Forbidden,
        unless(NotFound, octokit.repos.getCollaboratorPermissionLevel({ ...repo, username })),
      );
      return (
        response !== null && ["admin", "write"].includes(parse(schemas.permission, response.data).permission)
      );
    }),

    commit: committer(client, headOf),
  };
}
