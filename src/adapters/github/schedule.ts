// All that a scheduled run needs of GitHub, beside what every run does: branches for its state and its proposals,
// their pull requests, and the issue that is its dashboard.
import * as z from "zod";
import { GitHubError, Refused, unless, type Branches, type GitHub, type Pull } from "../../flows/ports.js";
import type { Issue, Issues, Proposals, SchedulePorts } from "../../flows/schedule/ports.js";
import { NotFound, read, writeOnce, type Client } from "./client.js";
import { createReaders } from "./readers.js";
import { commitSchema, pullSchema, withSha } from "./schemas.js";

const MAX_PAGES = 3;

type PullFilter = { state: "open" | "closed" | "all"; head?: string; page?: number; sort?: "updated" };

const issueSchema = z
  .object({ number: z.number(), body: z.string().nullish(), html_url: z.string() })
  .transform(({ number, body, html_url: url }): Issue => ({ number, body: body ?? "", url }));

export function createSchedulePorts(client: Client, github: GitHub): SchedulePorts {
  return {
    proposals: createProposals(client),
    issues: createIssues(client, github),
    readers: createReaders(client),
  };
}

export function createBranches({ octokit, repo }: Client, github: GitHub): Branches {
  /** A git object that is stored twice does no harm, so there is nothing to look for. */
  async function store(write: () => Promise<{ data: unknown }>): Promise<string> {
    return (await read(withSha, writeOnce(write))).sha;
  }

  return {
    readCommit: (sha) => read(commitSchema, octokit.git.getCommit({ ...repo, commit_sha: sha })),

    async readFile(ref, path) {
      const request = octokit.repos.getContent({ ...repo, ref, path, mediaType: { format: "raw" } });
      return unless(NotFound, read(z.string(), request));
    },

    async rootCommit(message, files) {
      const blob = { mode: "100644", type: "blob" } as const;
      const entries = [...files].map(([path, content]) => ({ ...blob, path, content }));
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

function createProposals({ octokit, repo }: Client): Proposals {
  function list(filter: PullFilter): Promise<Pull[]> {
    const request = { ...repo, ...filter, direction: "desc" as const, per_page: 100 };
    return read(z.array(pullSchema), octokit.pulls.list(request));
  }

  async function from(branch: string): Promise<Pull | null> {
    const pulls = await list({ state: "all", head: `${repo.owner}:${branch}` });
    const own = pulls.filter(({ fork, head }) => !fork && head.branch === branch);
    return own.find(({ open }) => open) ?? own[0] ?? null;
  }

  return {
    async listOpen() {
      const pulls: Pull[] = [];
      for (let page = 1; page <= MAX_PAGES && pulls.length === (page - 1) * 100; page++) {
        pulls.push(...(await list({ state: "open", page })));
      }
      return pulls;
    },

    async listClosed(since) {
      const pulls: Pull[] = [];
      for (let page = 1; page <= MAX_PAGES; page++) {
        const listed = await list({ state: "closed", sort: "updated", page });
        const recent = listed.filter(({ closedAt }) => closedAt !== null && closedAt >= since);
        pulls.push(...recent);
        if (listed.length < 100 || recent.length === 0) break;
      }
      return pulls;
    },

    async find(branch, number) {
      if (number === null) return from(branch);
      const request = octokit.pulls.get({ ...repo, pull_number: number });
      return (await unless(NotFound, read(pullSchema, request))) ?? from(branch);
    },

    async open({ branch, ...pull }) {
      try {
        const write = (): Promise<Pull> =>
          read(pullSchema, octokit.pulls.create({ ...repo, ...pull, head: branch }));
        return await writeOnce(write, async () => (await from(branch)) ?? undefined);
      } catch (error) {
        if (error instanceof Refused && (await from(branch))) return null;
        throw error;
      }
    },

    async label(number, name) {
      await writeOnce(() => octokit.issues.addLabels({ ...repo, issue_number: number, labels: [name] }));
    },

    async close(number) {
      await octokit.pulls.update({ ...repo, pull_number: number, state: "closed" });
    },
  };
}

function createIssues({ octokit, repo }: Client, github: GitHub): Issues {
  async function find(marker: string): Promise<Issue | null> {
    const request = { ...repo, creator: await github.self(), state: "all" as const, per_page: 100 };
    for (let page = 1; page <= MAX_PAGES; page++) {
      const issues = await read(z.array(issueSchema), octokit.issues.listForRepo({ ...request, page }));
      const found = issues.find(({ body }) => body.startsWith(marker));
      if (found || issues.length < 100) return found ?? null;
    }
    return null;
  }

  return {
    find,

    async get(number) {
      const request = octokit.issues.get({ ...repo, issue_number: number });
      // A deleted issue answers 410, and a transferred one answers through a redirect.
      const issue = await unless(Refused, unless(NotFound, read(issueSchema, request)));
      const isHere = issue?.url.toLowerCase().endsWith(`/${github.name.toLowerCase()}/issues/${number}`);
      return isHere ? issue : null;
    },

    create: (title, body) =>
      writeOnce(
        () => read(issueSchema, octokit.issues.create({ ...repo, title, body })),
        async () => (await find(body.split("\n", 1)[0] ?? "")) ?? undefined,
      ),

    async edit(number, body) {
      await octokit.issues.update({ ...repo, issue_number: number, body });
    },
  };
}
