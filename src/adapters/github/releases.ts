import * as z from "zod";
import { GitHubError, unless } from "../../flows/ports.js";
import type { Client } from "./client.js";

const releaseSchema = z.object({ tag_name: z.string(), html_url: z.string() });

/** Null when the repository has no release, or it can't be read. */
export async function latestRelease(
  { octokit }: Client,
  owner: string,
  repo: string,
): Promise<{ tag: string; url: string } | null> {
  const response = await unless(GitHubError, octokit.repos.getLatestRelease({ owner, repo }));
  const release = releaseSchema.safeParse(response?.data).data;
  return release ? { tag: release.tag_name, url: release.html_url } : null;
}
