import * as z from "zod";
import { GitHubError, unless } from "../../flows/ports.js";
import type { Client } from "./client.js";

const releaseSchema = z.object({ tag_name: z.string(), html_url: z.string() });

/** Enterprise Server ships snapshots of these owners' actions, which say nothing about their latest release. */
const BUNDLED_OWNERS = ["actions", "github"];

/** Null when the repository has no release, or it can't be read. Asks no server but the run's own. */
export async function latestRelease(
  { octokit }: Client,
  owner: string,
  repo: string,
): Promise<{ tag: string; url: string } | null> {
  const enterprise = octokit.request.endpoint.DEFAULTS.baseUrl.endsWith("/api/v3");
  if (enterprise && BUNDLED_OWNERS.includes(owner.toLowerCase())) return null;
  const response = await unless(GitHubError, octokit.repos.getLatestRelease({ owner, repo }));
  const release = releaseSchema.safeParse(response?.data).data;
  return release ? { tag: release.tag_name, url: release.html_url } : null;
}
