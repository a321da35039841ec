import type { Scope, Token } from "./records.js";

export class Refusal extends Error {
  constructor(
    public status: number,
    message: string,
    public errors?: unknown[],
  ) {
    super(message);
  }

  get body() {
    const { message, errors, status } = this;
    return { message, errors, documentation_url: "https://docs.github.com/rest", status: String(status) };
  }
}

const MAX_BODY = 65_536;
export const TOO_LONG = `Body is too long (maximum is ${MAX_BODY} characters)`;
export const isTooLong = (text: string) => text.length > MAX_BODY && [...text].length > MAX_BODY;

/** The review endpoint lists its errors as strings; the others list objects. */
export const unprocessable = (error: string) => new Refusal(422, "Unprocessable Entity", [error]);
export const invalid = (resource: string, field: string, message?: string) =>
  new Refusal(422, "Validation Failed", [{ resource, code: message ? "custom" : "invalid", field, message }]);

export function found<T>(value: T | undefined, message = "Not Found"): T {
  if (value === undefined) throw new Refusal(404, message);
  return value;
}

export function required(value: unknown, field: string) {
  if (typeof value !== "string") throw new Refusal(422, `Invalid request.\n\n"${field}" wasn't supplied.`);
  return value;
}

export function checkedBody(value: unknown, resource: string, mayBeBlank = false) {
  const body = required(mayBeBlank ? (value ?? "") : value, "body");
  if (!mayBeBlank && body.trim() === "") throw invalid(resource, "body", "Body cannot be blank");
  if (isTooLong(body)) throw invalid(resource, "body", TOO_LONG);
  return body;
}

export const forbidden = ({ kind }: Token) =>
  new Refusal(
    403,
    `Resource not accessible by ${kind === "personal" ? "personal access token" : "integration"}`,
  );

/** Passes when the token has the level in any one of the scopes. */
export function permit(token: Token, level: "read" | "write", ...scopes: Scope[]) {
  if (!scopes.some((scope) => [level, "write"].includes(token.permissions[scope] ?? ""))) {
    throw forbidden(token);
  }
}
