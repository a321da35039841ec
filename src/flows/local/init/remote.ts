// What a git remote's address says about where the workflows would run.

export interface Remote {
  /** `other` is a service that runs no GitHub workflows, such as GitLab. */
  kind: "github.com" | "enterprise" | "other";
  host: string;
}

const OTHER_SERVICE = /gitlab|bitbucket|codeberg|gitea|forgejo|(?:dev\.azure|visualstudio)\.com$|\bsr\.ht$/;
/** Unlike `github-work` and `github.com-work`, which are aliases in someone's SSH configuration. */
const FULL_HOST_NAME = /\.(?:[a-z]+|\d+)$/;

/** An address that names no host, such as a folder or an SSH alias, is taken for github.com. */
export function readRemote(address: string | null, hasGitLabCi: boolean): Remote {
  const host = hostOf(address ?? "").toLowerCase();
  if (OTHER_SERVICE.test(host)) return { kind: "other", host };
  const isHost = /^https?:/i.test(address ?? "") || FULL_HOST_NAME.test(host);
  if (!isHost || /(?:^|\.)github\.com$/.test(host)) return { kind: "github.com", host: "github.com" };
  return { kind: hasGitLabCi && !host.includes("github") ? "other" : "enterprise", host };
}

/** Of a URL, or of git's short form `user@host:path`. One letter before the colon is a drive. */
function hostOf(address: string): string {
  if (address.includes("://")) return URL.canParse(address) ? new URL(address).hostname : "";
  return /^(?:[^@/]+@)?([\w.-]{2,}):/.exec(address)?.[1] ?? "";
}
