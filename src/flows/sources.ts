// The other repositories whose code the docs describe, which the setting `sources` names.
import type { Config } from "../config/schema.js";
import { cached } from "../document/calls.js";
import type { Codebase } from "../evidence/code/codebase.js";
import { GitHubError, type GitHub } from "./ports.js";

/** One of `sources`, at the commit that its `ref` now names. */
export interface Source extends Codebase {
  github: GitHub;
  commit: string;
}

export interface Sources {
  /** Those that can be read. Costs no request until it is called. */
  open: () => Promise<Source[]>;
  /** Why the others can't, and what was not seen of those that can. */
  warnings: () => string[];
}

export const filesUrl = ({ url }: GitHub, commit: string): string => `${url}/blob/${commit}`;

const unseenIn = ({ name, repository }: Source): string[] =>
  repository.leftOut().map((said) => `In the source ${name}, ${said}`);

export function sourcesOf(own: GitHub, { sources, code_context: wanted }: Config): Sources {
  const opened: Source[] = [];
  const warnings: string[] = [];

  async function open({ repository: name, ref, paths }: Config["sources"][number]): Promise<Source | string> {
    const github = own.other(name);
    const [about, docs] = await Promise.all([github.about(), own.about()]);
    // Comments, proposals and logs would quote it in public.
    if (about.isPrivate && !docs.isPrivate) return "it is private, and this repository is public.";
    const commit = await github.commitOf(ref ?? about.defaultBranch);
    if (commit === null) return `it has no branch, tag or commit ${ref ?? about.defaultBranch}.`;
    return { name, paths, github, commit, repository: github.at(commit), url: filesUrl(github, commit) };
  }

  function explain(error: unknown): string {
    if (!(error instanceof GitHubError)) throw error;
    return `${error.message} Check its name. A private source takes a github-token that may read it.`;
  }

  return {
    open: cached(async () => {
      for (const source of wanted ? sources : []) {
        const found = await open(source).catch(explain);
        if (typeof found !== "string") opened.push(found);
        else warnings.push(`The source ${source.repository} was not read: ${found}`);
      }
      return opened;
    }),
    warnings: () => [...warnings, ...opened.flatMap(unseenIn)],
  };
}
