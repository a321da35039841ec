// Pull requests and their changed files, with their conversations and statuses.
import * as z from "zod";
import type { Pulls } from "../../flows/ports.js";
import { parse, read, type Client } from "./client.js";
import { createConversation } from "./conversation.js";
import { changedFilesSchema, pullSchema } from "./schemas.js";
import { createStatuses } from "./statuses.js";

export function createPulls(client: Client, step: { runUrl: string; name: string }): Pulls {
  const { octokit, repo } = client;
  return {
    ...createStatuses(client, step),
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
  };
}
