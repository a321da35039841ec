import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export async function listen(listener: RequestListener) {
  // Idle connections stay open, or a client on a busy machine could reuse one just as it closes.
  const server = createServer({ keepAliveTimeout: 0 }, listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

const ADDRESS_VARIABLE =
  /^(INPUT_BASE-URL|OPENROUTER_BASE_URL|DOCMEND_\w+_URL|GITHUB_(API|GRAPHQL)_URL|(HTTPS?|ALL)_PROXY)$/i;
const ALWAYS_SET = ["DOCMEND_DEPSDEV_URL", "DOCMEND_EOL_URL"];

const isLoopback = (url = "") =>
  URL.canParse(url) && ["127.0.0.1", "localhost", "[::1]"].includes(new URL(url).hostname);

/** Throws unless every address that the bundle would use is on this machine. */
export function requireLoopback(env: Record<string, string | undefined>, alsoNeeded: string[]) {
  const given = Object.keys(env).filter((name) => ADDRESS_VARIABLE.test(name) && env[name]);
  const outside = [...ALWAYS_SET, ...alsoNeeded, ...given].find((name) => !isLoopback(env[name]));
  if (outside) {
    throw new Error(
      `Refusing to run: ${outside} must be a loopback address, and is "${env[outside] ?? ""}".`,
    );
  }
}
