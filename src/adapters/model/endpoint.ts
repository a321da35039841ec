import { SetupError } from "../../config/parse.js";

const DEFAULT_BASE_URL = "https://openrouter.ai/api/v1";

export const KEY_SETTING = "the api-key input or OPENROUTER_API_KEY";
export const URL_SETTING = "the base-url input or OPENROUTER_BASE_URL";

export type Provider = "openrouter" | "openai-compatible";

export interface Endpoint {
  url: string;
  /** Empty for a server that needs none. */
  key: string;
}

/** Null when neither is set. Errors quote neither value, since a key is easily pasted into the wrong one. */
export function resolveEndpoint(apiKey: string | undefined, baseUrl: string | undefined): Endpoint | null {
  const key = apiKey?.trim() ?? "";
  const base = baseUrl?.trim() ?? "";
  if (key === "" && base === "") return null;
  if (/[^\x21-\x7e]/.test(key)) {
    throw new SetupError(
      `The API key holds a space, a line break or a non-ASCII character. Check ${KEY_SETTING}.`,
    );
  }
  return { url: completionsUrl(base || DEFAULT_BASE_URL), key };
}

/** Azure's dated API takes a key only as `api-key`, and an Entra token, which is a JWT, only as a bearer token. */
export function keyHeaders({ url, key }: Endpoint): Record<string, string> {
  if (key === "") return {};
  const azureKey = url.includes("/openai/deployments/") && !key.startsWith("eyJ");
  return { authorization: `Bearer ${key}`, ...(azureKey && { "api-key": key }) };
}

function completionsUrl(base: string): string {
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
    throw new SetupError(
      `The base URL is not an address such as http://localhost:11434/v1. Check ${URL_SETTING}.`,
    );
  }
  const url = new URL(base);
  if (url.username !== "" || url.password !== "") {
    throw new SetupError(
      `The base URL holds a user name or password. Put the key in ${KEY_SETTING} instead.`,
    );
  }
  // The query stays, for Azure's api-version.
  url.pathname = `${url.pathname.replace(/(\/chat\/completions)?\/?$/, "")}/chat/completions`;
  return url.href;
}
