// What a failed request means: a wait, another try, or an error that names the way out.
import * as z from "zod";
import { Forbidden, GitHubError, Refused } from "../../flows/ports.js";

/** A write that got no clear answer, and may have been stored. */
export class Uncertain extends GitHubError {}
export class NotFound extends GitHubError {}
/** A branch is not where the request expected it. */
export class Conflict extends GitHubError {}

const detail = z.object({
  message: z.string().optional(),
  code: z.string().optional(),
  type: z.string().optional(),
});
const answerSchema = z.object({
  status: z.number(),
  headers: z.record(z.string(), z.coerce.string()),
  data: z
    .object({
      message: z.string().optional(),
      errors: z
        .array(z.union([z.string().transform((message) => detail.parse({ message })), detail]))
        .default([]),
    })
    .catch({ errors: [] }),
});

/** An error status, or a GraphQL answer with errors. Status 0 is no answer at all. */
export type Failure = z.infer<typeof answerSchema>;

export function failureOf(error: unknown): Failure {
  const response = z.object({ response: answerSchema }).safeParse(error).data?.response;
  return response ?? { status: 0, headers: {}, data: { message: (error as Error).message, errors: [] } };
}

export function graphqlFailure(response: unknown): Failure | null {
  const answer = answerSchema.parse(response);
  return answer.data.errors.length > 0 ? answer : null;
}

/** GraphQL reports its own faults inside a 200, and mostly gives them no type. */
const isServerFault = ({ type = "", message = "" }: z.infer<typeof detail>): boolean =>
  ["INTERNAL", "SERVICE_UNAVAILABLE"].includes(type) || /^(something went wrong|timedout)/i.test(message);

export const isTransient = ({ status, data }: Failure): boolean =>
  status === 0 || status >= 500 || (status === 200 && data.errors.some(isServerFault));

/** Milliseconds that a rate limit asks for, or null when the failure is something else. */
export function rateLimitWait(
  { status, headers, data }: Failure,
  attempt: number,
  now: number,
): number | null {
  const spent = headers["x-ratelimit-remaining"] === "0";
  // A secondary limit can come as a 403 with no header, or as a 422. Only its words tell it from a refusal.
  const said = /rate limit|RATE_LIMIT|"abuse"|submitted too quickly/i.test(JSON.stringify(data));
  if (!(status === 429 || said || (status === 403 && (spent || "retry-after" in headers)))) return null;
  const after = Number(headers["retry-after"]);
  if (after >= 0) return after * 1000;
  const reset = Number(headers["x-ratelimit-reset"]);
  return spent && reset > 0 ? Math.max(0, reset * 1000 - now) + 1000 : 60_000 * 2 ** attempt;
}

export function toError(failure: Failure, request: string, write: boolean): GitHubError {
  const { status, data } = failure;
  const said = [data.message, ...data.errors.map((error) => error.message ?? error.code)]
    .filter(Boolean)
    .join(": ");
  const answered = status === 0 ? "gave no answer" : `answered ${status === 200 ? "with an error" : status}`;
  const message = `GitHub ${answered} to ${request}${said && ` (${said.slice(0, 300)})`}.`;
  const type = data.errors[0]?.type;

  if (rateLimitWait(failure, 0, 0) !== null) {
    return new GitHubError(`${message} Run again once the rate limit is over.`);
  }
  if (isTransient(failure)) return new (write ? Uncertain : GitHubError)(`${message} Run the job again.`);
  if (status === 401) return new GitHubError(`${message} Check the github-token input.`);
  // GitHub answers 404 to a write that the token may not make.
  if (status === 403 || type === "FORBIDDEN" || (status === 404 && write)) {
    return new Forbidden(`${message} Check the workflow's permissions.`);
  }
  if (status === 404 || type === "NOT_FOUND") return new NotFound(message);
  return status === 409 || type === "STALE_DATA" ? new Conflict(message) : new Refused(message);
}
