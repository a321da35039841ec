import { Agent, type Dispatcher, Pool, ProxyAgent, fetch as undiciFetch } from "undici";
import { proxyFor } from "./proxy.js";

/**
 * A `fetch` that honours the proxy variables and never times out an answer: callers pass a `signal`.
 * It takes a string or a URL, not Node's own `Request`.
 */
export function createFetch(env: NodeJS.ProcessEnv): typeof fetch {
  // Routing by origin, rather than by call, also routes each hop of a redirect.
  const dispatcher = new Agent({
    factory(origin) {
      const proxy = proxyFor(new URL(origin), env);
      if (proxy === null) return patientPool(origin, {});
      // Many proxies allow CONNECT only to port 443, so plain HTTP is not tunnelled.
      return new ProxyAgent({ uri: proxy.href, proxyTunnel: false, factory: patientPool });
    },
  });
  // A dispatcher is only sure to fit the fetch of its own undici version, and Node 24 ships another.
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- no caller uses instanceof
  return (input, init) => undiciFetch(input, { ...init, dispatcher });
}

/** undici gives up after 300 s of silence whatever the signal says, and a local model can take longer. */
function patientPool(origin: string | URL, options: object): Dispatcher {
  return new Pool(origin, { ...options, headersTimeout: 0, bodyTimeout: 0 });
}
