// A repository on GitHub: its branches, history, people and releases.
import * as z from "zod";
import { cached } from "../../document/calls.js";
import { Forbidden, GitHubError, unless, type GitHub } from "../../flows/ports.js";
import { Repository } from "../../repository/repository.js";
import { Conflict, NotFound, parse, read, writeOnce, type Client } from "./client.js";
import { filesAt } from "./files.js";
import { changedFilesSchema, commitSchema, withSha } from "./schemas.js";

const CREATE_COMMIT =
  "mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";
const VIEWER = "query { viewer { login databaseId } }";
const COMMIT_DATES = 20;
/** Enterprise Server ships snapshots of these owners' actions, which say nothing about their latest release. */
const BUNDLED_OWNERS = ["actions", "github"];

const text = z
  .string()
  .nullish()
  .transform((value) => value ?? "");
const schemas = {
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
  messages: z.object({ commits: z.array(z.object({ commit: z.object({ message: z.string() }) })) }),
  release: z.object({ tag_name: z.string(), html_url: z.string() }),
  created: z.object({ createCommitOnBranch: z.object({ commit: z.object({ oid: z.string() }) }) }),
  viewer: z.object({ viewer: z.object({ login: z.string(), databaseId: z.number() }) }),
  permission: z.object({ permission: z.string() }),
};

export function createGitHub(client: Client, serverUrl: string): GitHub {
  const { octokit, repo, self } = client;
  const name = `${repo.owner}/${repo.repo}`;
  const blobs = new Map<string, Uint8Array>();

  async function headOf(branch: string): Promise<string | null> {
    const request = octokit.git.getRef({ ...repo, ref: `heads/${branch}` });
    return (await unless(NotFound, read(schemas.ref, request)))?.object.sha ?? null;
  }

  return {
    name,
    url: `${serverUrl}/${name}`,
    self,
    at: cached((commit: string) => new Repository(filesAt(client, commit, blobs))),
    headOf,

    author: cached(async () => {
      const { viewer } = parse(schemas.viewer, await octokit.graphql(VIEWER));
      return `${viewer.login} <${viewer.databaseId}+${viewer.login}@users.noreply.${new URL(serverUrl).hostname}>`;
    }),

    about: cached(async () => {
      const about = await read(schemas.about, octokit.repos.get(repo));
      const { default_branch: defaultBranch, private: isPrivate, ...rest } = about;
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
      const found = await read(schemas.compare, octokit.repos.compareCommitsWithBasehead(request));
      return { mergeBase: found.merge_base_commit.sha, changes: found.files };
    },

    async subjects(base, head) {
      const request = { ...repo, basehead: `${base}...${head}`, per_page: 100 };
      const compared = octokit.repos.compareCommitsWithBasehead(request);
      const found = await read(schemas.messages, compared).catch(() => null);
      return found?.commits.map(({ commit }) => commit.message.split("\n", 1)[0] ?? "") ?? [];
    },

    async commitDates(sha, path) {
      const request = octokit.repos.listCommits({ ...repo, sha, path, per_page: COMMIT_DATES });
      const commits = await read(schemas.commits, request).catch(() => []);
      return commits.map(({ commit }) => commit.committer.date);
    },

    // `author_association` would not do: it hides private members, and doesn't imply write access.
    canWrite: cached(async (username: string) => {
      const request = octokit.repos.getCollaboratorPermissionLevel({ ...repo, username });
      const found = await unless(Forbidden, unless(NotFound, read(schemas.permission, request)));
      return found?.permission === "admin" || found?.permission === "write";
    }),

    commit: committer(client, headOf),
  };
}

/** Commits files to a branch, but only while its head is the one that was read. */
function committer({ octokit, repo }: Client, headOf: GitHub["headOf"]): GitHub["commit"] {
  const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64");
  return async (branch, head, message, files) => {
    const [headline = "", ...body] = message.split("\n\n");
    const input = {
      branch: { repositoryNameWithOwner: `${repo.owner}/${repo.repo}`, branchName: branch },
      expectedHeadOid: head,
      message: { headline, body: body.join("\n\n") },
      fileChanges: { additions: [...files].map(([path, bytes]) => ({ path, contents: base64(bytes) })) },
    };
    let writes = 0;
    const write = async (): Promise<string> => {
      writes++;
      const answer = parse(schemas.created, await octokit.graphql(CREATE_COMMIT, { input }));
      return answer.createCommitOnBranch.commit.oid;
    };
    const find = async (): Promise<string | undefined> => {
      const sha = await headOf(branch);
      if (sha === null || sha === head) return undefined;
      const tip = await read(commitSchema, octokit.git.getCommit({ ...repo, commit_sha: sha }));
      return tip.parents[0] === head && tip.message.trim() === message.trim() ? sha : undefined;
    };
    const created = await unless(Conflict, writeOnce(write, find));
    // A repeated write can conflict with our own first one, if that became visible only after `find` had looked.
    return created === null && writes > 1 ? ((await find()) ?? null) : created;
  };
}

/** Null when the repository has no release, or it can't be read. Asks no server but the run's own. */
export async function latestRelease(
  { octokit }: Client,
  owner: string,
  repo: string,
): Promise<{ tag: string; url: string } | null> {
  const enterprise = octokit.request.endpoint.DEFAULTS.baseUrl.endsWith("/api/v3");
  if (enterprise && BUNDLED_OWNERS.includes(owner.toLowerCase())) return null;
  const request = octokit.repos.getLatestRelease({ owner, repo });
  const release = await unless(GitHubError, read(schemas.release, request));
  return release && { tag: release.tag_name, url: release.html_url };
}
