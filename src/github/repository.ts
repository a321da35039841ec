import * as z from "zod";
import { Forbidden, GitHubError, type Repository } from "../flows/ports.js";
import { blobReader } from "./blobs.js";
import { cached, orNull, parse, writeOnce, type Client } from "./client.js";
import { Conflict, NotFound } from "./failures.js";
import { commitSchema, withSha } from "./schemas.js";
import { snapshotAt } from "./snapshot.js";

const COMMIT_DATES = 20;

const text = z
  .string()
  .nullish()
  .transform((value) => value ?? "");
const schemas = {
  viewer: z.object({ viewer: z.object({ login: z.string() }) }),
  about: z.object({
    default_branch: z.string(),
    description: text,
    homepage: text,
    topics: z.array(z.string()).default([]),
  }),
  ref: z.object({ object: withSha }),
  compare: z.object({ merge_base_commit: withSha }),
  commits: z.array(z.object({ commit: z.object({ committer: z.object({ date: z.string() }) }) })),
  permission: z.object({ permission: z.string() }),
  created: z.object({ createCommitOnBranch: z.object({ commit: z.object({ oid: z.string() }) }) }),
  release: z.object({ tag_name: z.string(), html_url: z.string() }),
};

const CREATE_COMMIT =
  "mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";

export function createRepository(client: Client, serverUrl: string): Repository {
  const { octokit, repo } = client;
  const name = `${repo.owner}/${repo.repo}`;
  const readBlob = blobReader(client);
  // `GET /user` is closed to workflow and App tokens, but `viewer` answers for every kind.
  const self = cached(async (query) => parse(schemas.viewer, await octokit.graphql(query)).viewer.login);

  async function headOf(branch: string): Promise<string | null> {
    const response = await orNull(octokit.git.getRef({ ...repo, ref: `heads/${branch}` }));
    return response && parse(schemas.ref, response.data).object.sha;
  }

  return {
    name,
    url: `${serverUrl}/${name}`,
    self: () => self("query { viewer { login } }"),
    at: cached((commit) => snapshotAt(client, readBlob, commit)),
    headOf,

    async about() {
      const { default_branch: defaultBranch, ...rest } = parse(
        schemas.about,
        (await octokit.repos.get(repo)).data,
      );
      return { defaultBranch, ...rest };
    },

    async mergeBase(base, head) {
      const { data } = await octokit.repos.compareCommitsWithBasehead({
        ...repo,
        basehead: `${base}...${head}`,
        per_page: 1,
      });
      return parse(schemas.compare, data).merge_base_commit.sha;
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
    canWrite: cached(async (username) => {
      try {
        const { data } = await octokit.repos.getCollaboratorPermissionLevel({ ...repo, username });
        return ["admin", "write"].includes(parse(schemas.permission, data).permission);
      } catch (error) {
        if (error instanceof NotFound || error instanceof Forbidden) return false;
        throw error;
      }
    }),

    async commit(branch, head, message, files) {
      const [headline = "", ...body] = message.split("\n\n");
      const input = {
        branch: { repositoryNameWithOwner: name, branchName: branch },
        expectedHeadOid: head,
        message: { headline, body: body.join("\n\n") },
        fileChanges: {
          additions: [...files].map(([path, bytes]) => ({
            path,
            contents: Buffer.from(bytes).toString("base64"),
          })),
        },
      };
      const write = async (): Promise<string> =>
        parse(schemas.created, await octokit.graphql(CREATE_COMMIT, { input })).createCommitOnBranch.commit
          .oid;
      const find = async (): Promise<string | undefined> => {
        const sha = await headOf(branch);
        if (sha === null || sha === head) return undefined;
        const tip = parse(commitSchema, (await octokit.git.getCommit({ ...repo, commit_sha: sha })).data);
        return tip.parents[0] === head && tip.message.trim() === message.trim() ? sha : undefined;
      };
      try {
        return await writeOnce(write, find);
      } catch (error) {
        if (error instanceof Conflict) return null;
        throw error;
      }
    },
  };
}

/** Null when the repository has no release, or it can't be read. */
export async function latestRelease(
  { octokit }: Client,
  owner: string,
  repo: string,
): Promise<{ tag: string; url: string } | null> {
  try {
    const release = parse(schemas.release, (await octokit.repos.getLatestRelease({ owner, repo })).data);
    return { tag: release.tag_name, url: release.html_url };
  } catch (error) {
    if (error instanceof GitHubError) return null;
    throw error;
  }
}
