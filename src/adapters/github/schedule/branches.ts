// The branches of proposals and of the scheduled run's state.
import { GitHubError, Refused, unless, type GitHub } from "../../../flows/ports.js";
import type { Branches } from "../../../flows/schedule/ports.js";
import { read, writeOnce, type Client } from "../client.js";
import { commitSchema, withSha } from "../schemas.js";

export function createBranches(client: Client, github: GitHub): Branches {
  const { octokit, repo } = client;

  /** A git object that is stored twice does no harm, so there is nothing to look for. */
  async function store(write: () => Promise<{ data: unknown }>): Promise<string> {
    return (await read(withSha, writeOnce(write))).sha;
  }

  return {
    readCommit: (sha) => read(commitSchema, octokit.git.getCommit({ ...repo, commit_sha: sha })),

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
        return await writeOnce(write, async () => (await github.headOf(branch)) === sha || undefined);
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        if ((await github.headOf(branch)) !== null) return false;
        throw new Refused(
          `The branch ${branch} can't be created. Rename any branch called just "docmend", and exempt docmend/** from rulesets. ${error.message}`,
        );
      }
    },

    async remove(branch) {
      // It is gone already, or a rule keeps it. Neither is a reason to stop.
      await unless(GitHubError, octokit.git.deleteRef({ ...repo, ref: `heads/${branch}` }));
    },
  };
}
