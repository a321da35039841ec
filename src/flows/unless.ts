import { Forbidden, GitHubError } from "./ports.js";

/** For a write that a run can do without. False when the token may not make it. */
export async function unlessForbidden(write: Promise<unknown>): Promise<boolean> {
  try {
    await write;
    return true;
  } catch (error) {
    if (error instanceof Forbidden) return false;
    throw error;
  }
}

/** For a step whose failure must not undo or hide what the run has done. Undefined when GitHub fails it. */
export async function unlessFailed<T>(step: Promise<T>): Promise<T | undefined> {
  try {
    return await step;
  } catch (error) {
    if (error instanceof GitHubError) return undefined;
    throw error;
  }
}
