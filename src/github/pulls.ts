import * as z from "zod";
import type { Pulls } from "../flows/ports.js";
import { parse, writeOnce, type Client } from "./client.js";
import { createConversation } from "./conversation.js";
import { loginSchema, sideSchema } from "./schemas.js";

const STATUS_CONTEXT = "docmend";
const MAX_DESCRIPTION = 140;

const listedSchema = z.object({ number: z.number(), head: sideSchema });
const pullSchema = listedSchema.extend({
  title: z.string(),
  body: z.string().nullable(),
  user: loginSchema,
  state: z.string(),
  draft: z.boolean().default(false),
  base: sideSchema,
  changed_files: z.number(),
});
const filesSchema = z.array(
  z.object({
    filename: z.string(),
    previous_filename: z.string().optional(),
    status: z.string(),
    patch: z.string().optional(),
  }),
);

export function createPulls(client: Client, self: () => Promise<string>, runUrl: string): Pulls {
  const { octokit, repo } = client;
  return {
    conversation: (number) => createConversation(client, self, number),

    async get(number) {
      const pull = parse(pullSchema, (await octokit.pulls.get({ ...repo, pull_number: number })).data);
      const { title, body, user, state, draft, head, base } = pull;
      return {
        number,
        title,
        body: body ?? "",
        author: user,
        open: state === "open",
        draft,
        fork: head.repo?.full_name !== base.repo?.full_name,
        head: { branch: head.ref, sha: head.sha },
        base: { branch: base.ref, sha: base.sha },
        changedFiles: pull.changed_files,
      };
    },

    // A `workflow_run` event lists no pull request for a fork.
    async find({ repository, branch, sha }) {
      const head = `${repository.split("/")[0] ?? ""}:${branch}`;
      const pulls = await octokit.paginate(octokit.pulls.list, {
        ...repo,
        state: "open",
        head,
        per_page: 100,
      });
      return parse(z.array(listedSchema), pulls)
        .filter(({ head }) => head.repo?.full_name === repository && head.ref === branch && head.sha === sha)
        .map(({ number }) => number);
    },

    async changes(number) {
      const files = await octokit.paginate(octokit.pulls.listFiles, {
        ...repo,
        pull_number: number,
        per_page: 100,
      });
      return parse(filesSchema, files).map(
        ({ filename, previous_filename: previousPath, status, patch }) => ({
          path: filename,
          previousPath,
          status,
          patch,
        }),
      );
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
