// Commits files to a branch, but only while its head is the one that was read.
import * as z from "zod";
import { unless, type GitHub } from "../../flows/ports.js";
import { parse, read, writeOnce, type Client } from "./client.js";
import { Conflict } from "./failures.js";
import { commitSchema } from "./schemas.js";

const createdSchema = z.object({ createCommitOnBranch: z.object({ commit: z.object({ oid: z.string() }) }) });

const CREATE_COMMIT =
  "mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";

export function committer({ octokit, repo }: Client, headOf: GitHub["headOf"]): GitHub["commit"] {
  return async (branch, head, message, files) => {
    const [headline = "", ...body] = message.split("\n\n");
    const input = {
      branch: { repositoryNameWithOwner: `${repo.owner}/${repo.repo}`, branchName: branch },
      expectedHeadOid: head,
      message: { headline, body: body.join("\n\n") },
      fileChanges: {
        additions: [...files].map(([path, bytes]) => ({
          path,
          contents: Buffer.from(bytes).toString("base64"),
        })),
      },
    };
    let writes = 0;
    const write = async (): Promise<string> => {
      writes++;
      const answer = parse(createdSchema, await octokit.graphql(CREATE_COMMIT, { input }));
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
