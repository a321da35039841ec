import { SetupError } from "../../../config/parse.js";

/** Where the workflows find docmend. */
export interface Uses {
  repository: string;
  ref: string;
}

/** What the shipped workflows say, since docmend doesn't know where it is published. */
export const PLACEHOLDER: Uses = { repository: "OWNER/docmend", ref: "v1" };

export const spelled = ({ repository, ref }: Uses): string => `${repository}@${ref}`;

/** It goes into YAML and into an address as it is, so it takes only what is plain in both. Throws `SetupError`. */
export function readUses(text: string): Uses {
  const [, repository, ref] = /^(\w[\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(text) ?? [];
  if (repository && ref) return { repository, ref };
  throw new SetupError(
    `--uses is ${JSON.stringify(text)}, but takes docmend's repository and a tag or commit, such as acme/docmend@v1.`,
  );
}
