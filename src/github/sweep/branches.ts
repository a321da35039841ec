import * as z from "zod";
import { GitHubError, Refused, type Repository } from "../../flows/ports.js";
import type { Branches } from "../../flows/sweep/ports.js";
import { fetchBlob } from "../blobs.js";
import { parse, writeOnce, type Client } from "../client.js";
import { commitSchema, withSha } from "../schemas.js";

const schemas = {
  compare: z.object({
    files: z.array(
      z.object({ filename: z.string(), status: z.string(), previous_filename: z.string().optional() }),
    ),
  }),
};

export function createBranches(client: Client, repository: Repository): Branches {
  const { octokit, repo } = client;

  /** A git object that is stored twice does no harm, so there is nothing to look for. */
  async function store(write: () => Promise<{ data: unknown }>): Promise<string> {
    return parse(withSha, (await writeOnce(write)).data).sha;
  }

  return {
    readBlob: (sha) => fetchBlob(client, sha),

    async readCommit(sha) {
      return parse(commitSchema, (await octokit.git.getCommit({ ...repo, commit_sha: sha })).data);
    },

    async rootCommit(message, files) {
      const entries = [...files].map(
        ([path, content]) => ({ path, content, mode: "100644", type: "blob" }) as const,
      );
      const tree = await store(() => octokit.git.createTree({ ...repo, tree: entries }));
      return store(() => octokit.git.createCommit({ ...repo, message, tree, parents: [] }));
    },

    async create(branch, sha) {
      const write = async (): Promise<boolean> => {
        await octokit.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha });
        return true;
      };
      try {
        return await writeOnce(write, async () => (await repository.headOf(branch)) === sha || undefined);
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        if ((await repository.headOf(branch)) !== null) return false;
        throw new Refused(
          `The branch ${branch} can't be created. Rename any branch called just "docmend", and exempt docmend/** from rulesets. ${error.message}`,
        );
      }
    },

    async remove(branch) {
      // It is gone already, or a rule keeps it. Neither is a reason to stop.
      await octokit.git.deleteRef({ ...repo, ref: `heads/${branch}` }).catch((error: unknown) => {
        if (!(error instanceof GitHubError)) throw error;
      });
    },

    async renames(from, to) {
      // After a forced push the older commit can be gone.
      const response = await octokit.repos
        .compareCommitsWithBasehead({ ...repo, basehead: `${from}...${to}`, per_page: 1 })
        .catch(() => null);
      const files = schemas.compare.safeParse(response?.data).data?.files ?? [];
      return new Map(
        files.flatMap(({ filename, status, previous_filename: old }) =>
          old && status === "renamed" ? [[old, filename]] : [],
        ),
      );
    },
  };
}
