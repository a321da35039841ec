import * as z from "zod";
import type { Pulls } from "../../flows/ports.js";
import { parse, writeOnce, type Client } from "./client.js";
import { createConversation } from "./conversation.js";
import { changedFilesSchema, pullSchema } from "./schemas.js";

const STATUS_CONTEXT = "docmend";
const MAX_DESCRIPTION = 140;

export function createPulls(client: Client, self: () => Promise<string>, runUrl: string): Pulls {
  const { octokit, repo } = client;
  return {
    conversation: (number) => createConversation(client, self, number),

    get: async (number) =>
      parse(pullSchema, (await octokit.pulls.get({ ...repo, pull_number: number })).data),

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

    async setStatus(sha, { state, description }) {
      // GitHub refuses a description that holds four-byte characters.
      const short = description.replace(/[\u{10000}-\u{10FFFF}]/gu, "").slice(0, MAX_DESCRIPTION);
      const status = { ...repo, sha, state, description: short, context: STATUS_CONTEXT, target_url: runUrl };
      // A second, equal status shows as one, so there is nothing to look for.
      await writeOnce(() => octokit.repos.createCommitStatus(status));
    },
  };
}
