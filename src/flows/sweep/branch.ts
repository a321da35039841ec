import { posix } from "node:path";
import { digest } from "../../document/digest.js";

const OURS = /^(docmend\/[a-z\d-]+-[\da-f]{6})[\da-f]{6}$/;

/** The start that the branches of all proposals for one page share. */
export function branchStem(path: string): string {
  const slug =
    posix
      .parse(path)
      .name.toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-")
      .slice(0, 40) ?? "page";
  return `docmend/${slug}-${digest(path).slice(0, 6)}`;
}

/** No name is used twice, so no branch is ever reset. */
export function branchFor(path: string, runId: string): string {
  return branchStem(path) + runId.slice(0, 6);
}

/** Null for a branch that docmend did not name. */
export function stemOf(branch: string): string | null {
  return OURS.exec(branch)?.[1] ?? null;
}
