// The shapes that several of GitHub's answers share.
import * as z from "zod";

/** A deleted account is null. */
export const loginSchema = z
  .object({ login: z.string() })
  .nullable()
  .transform((user) => user?.login ?? "ghost");

/** `repo` is null once a fork is deleted. */
export const sideSchema = z.object({
  ref: z.string(),
  sha: z.string(),
  repo: z.object({ full_name: z.string() }).nullable(),
});

export const withSha = z.object({ sha: z.string() });

export const commitSchema = z.object({
  message: z.string(),
  parents: z.array(withSha.transform(({ sha }) => sha)),
});
