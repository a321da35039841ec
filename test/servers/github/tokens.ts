import type { Permissions, Token } from "./records.js";
import { Refusal } from "./refusals.js";
import { MAINTAINER, WORKFLOW_BOT, type State } from "./state.js";

const all = (level: "read" | "write"): Permissions => ({
  contents: level,
  "pull-requests": level,
  issues: level,
  statuses: level,
  discussions: level,
});

const LOGINS = { workflow: WORKFLOW_BOT, app: "docs-app[bot]", personal: MAINTAINER };

/** As in a workflow file, a scope that `permissions` leaves out has no access. */
export function createToken(state: State, token: Partial<Token> = {}) {
  const { kind = "workflow", login = LOGINS[kind], permissions = all("write") } = token;
  const secret = `test-${kind}-token-${state.nextId()}`;
  state.tokens.set(secret, { kind, login, permissions });
  return secret;
}

export const readOnlyToken = (state: State) => createToken(state, { permissions: all("read") });

export function authenticate(state: State, header: string | undefined, isRepositoryRead: boolean): Token {
  if (header === undefined) {
    if (!isRepositoryRead) throw new Refusal(401, "Requires authentication");
    if (state.settings.private) throw new Refusal(404, "Not Found");
    return { kind: "personal", login: "", permissions: all("read") };
  }
  const token = state.tokens.get(/^(?:token|bearer) (.+)$/i.exec(header)?.[1] ?? "");
  if (!token) throw new Refusal(401, "Bad credentials");
  return token;
}
