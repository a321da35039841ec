// The shapes that several of GitHub's answers share.
import * as z from "zod";
import type { Pull } from "../../flows/ports.js";
import type { ChangedFile } from "../../repository/ports.js";

/** A deleted account is null. */
export const loginSchema = z
  .object({ login: z.string() })
  .nullable()
  .transform((user) => user?.login ?? "ghost");

/** `repo` is null once a fork is deleted. */
const sideSchema = z.object({
  ref: z.string(),
  sha: z.string(),
  repo: z.object({ full_name: z.string() }).nullable(),
});

export const withSha = z.object({ sha: z.string() });

export const commitSchema = z.object({
  message: z.string(),
  parents: z.array(withSha.transform(({ sha }) => sha)),
});

export const pullSchema = z
  .object({
    number: z.number(),
    title: z.string(),
    body: z.string().nullable(),
    user: loginSchema,
    state: z.string(),
    draft: z.boolean().default(false),
    locked: z.boolean().default(false),
    merged_at: z.string().nullish(),
    closed_at: z.string().nullish(),
    head: sideSchema,
    base: sideSchema,
    changed_files: z.number().default(0),
  })
  .transform(({ number, body, user, state, draft, head, base, ...pull }): Pull => ({
    number,
    title: pull.title,
    body: body ?? "",
    author: user,
    open: state === "open",
    draft,
    locked: pull.locked,
    fork: head.repo?.full_name !== base.repo?.full_name,
    head: { repository: head.repo?.full_name ?? "", branch: head.ref, sha: head.sha },
    base: { branch: base.ref, sha: base.sha },
    merged: Boolean(pull.merged_at),
    closedAt: pull.closed_at ?? null,
    changedFiles: pull.changed_files,
  }));

export const changedFilesSchema = z.array(
  z
    .object({
      filename: z.string(),
      previous_filename: z.string().optional(),
      status: z.string(),
      patch: z.string().optional(),
    })
    .transform(({ filename, previous_filename: previousPath, ...rest }): ChangedFile => ({
      path: filename,
      previousPath,
      ...rest,
    })),
);

const pageInfo = z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() });

/** One page of a list in GraphQL. */
export const pageOf = <T>(
  node: z.ZodType<T>,
): z.ZodType<{ nodes: T[]; pageInfo: z.infer<typeof pageInfo> }> =>
  z.object({ nodes: z.array(node), pageInfo });
