import type { ServerResponse } from "node:http";
import { listen } from "../support/loopback.js";

/** Oldest first. The last one that is no prerelease is the default. */
type PackageVersion = string | { version: string; deprecated: string };
/** Newest first. `eol` is the day on which support ends, and `ended` says that it has. */
type Cycle = { name: string; latest?: string; lts?: boolean; eol?: string; ended?: boolean };
type Product = { cycles: Cycle[]; aliases?: string[] };

export type VersionsOptions = {
  /** By system and name: `{ "npm/@scope/name": ["1.0.0", "2.0.0"] }`. */
  packages?: Record<string, PackageVersion[]>;
  products?: Record<string, Product>;
};

const FAULTS = {
  "rate-limit": (response) => response.writeHead(429, { "retry-after": "60" }).end("Too Many Requests"),
  error: (response) => response.writeHead(503).end("Service Unavailable"),
  stall: () => {},
  "stall-body": (response) => response.writeHead(200, { "content-type": "application/json" }).write("{"),
} satisfies Record<string, (response: ServerResponse) => unknown>;

type Fault = keyof typeof FAULTS | ((response: ServerResponse) => unknown);

// A name is one segment: the slash of a scope or a module path must be encoded.
const PACKAGE = /^\/v3\/systems\/(npm|pypi|cargo|go|maven|nuget|rubygems)\/packages\/([^/?]+)$/;
const PRODUCT = /^\/api\/v1\/products\/([^/?]+)$/;

/** deps.dev and endoflife.date on one loopback port. */
export async function startVersions(options: VersionsOptions = {}) {
  const packages = new Map(Object.entries(structuredClone(options.packages ?? {})));
  const products = new Map(Object.entries(structuredClone(options.products ?? {})));
  const requests: string[] = [];
  const faults: { fault: Fault; times: number }[] = [];

  const server = await listen(({ method, url = "", headers }, response) => {
    requests.push(url);
    const next = faults.find(({ times }) => times > 0);
    if (next) {
      next.times--;
      return void (typeof next.fault === "string" ? FAULTS[next.fault] : next.fault)(response);
    }
    if (method !== "GET") return void response.writeHead(405).end("method not allowed");
    if (headers.authorization) return void response.writeHead(400).end("these services take no key");

    const [, system, encoded] = PACKAGE.exec(url) ?? [];
    if (system) {
      const name = decodeURIComponent(encoded);
      const versions = packages.get(`${system}/${name}`);
      if (versions) return json(response, packageBody(system, name, versions));
      return void response.writeHead(404, { "content-type": "text/plain" }).end("package not found");
    }

    const name = PRODUCT.exec(url)?.[1] ?? "";
    const product = products.get(name);
    if (product) return json(response, productBody(name, product));
    const [target] = [...products].find(([, { aliases }]) => aliases?.includes(name)) ?? [];
    if (target) return void response.writeHead(301, { location: `/api/v1/products/${target}` }).end();
    response.writeHead(404, { "content-type": "text/html" }).end("<!DOCTYPE html><h1>Page not found</h1>");
  });

  return {
    ...server,
    env: { DOCMEND_DEPSDEV_URL: server.url, DOCMEND_EOL_URL: server.url },
    /** The path of every request, in order. */
    requests,
    /** `publish("npm/react", "20.0.0")` */
    publish(key: string, version: PackageVersion) {
      packages.set(key, [...(packages.get(key) ?? []), version]);
    },
    publishCycle(name: string, cycle: Cycle) {
      const product = products.get(name);
      products.set(name, { ...product, cycles: [cycle, ...(product?.cycles ?? [])] });
    },
    /** Answers the next requests with a fault. */
    fail(fault: Fault, times = Infinity) {
      faults.push({ fault, times });
    },
  };
}

function json(response: ServerResponse, body: unknown) {
  response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(body));
}

/** False and empty fields are left out, as JSON made from protocol buffers may do. */
function packageBody(system: string, name: string, given: PackageVersion[]) {
  const packageKey = { system: system.toUpperCase(), name };
  const versions = given.map((one) => (typeof one === "string" ? { version: one, deprecated: null } : one));
  const latest = versions.findLast(({ version }) => /^v?[\d.]+$/.test(version));
  return {
    packageKey,
    versions: versions.map((one) => ({
      versionKey: { ...packageKey, version: one.version },
      isDefault: one === latest || undefined,
      isDeprecated: one.deprecated !== null || undefined,
      deprecatedReason: one.deprecated || undefined,
    })),
  };
}

function productBody(name: string, { cycles, aliases = [] }: Product) {
  const releases = cycles.map(({ name, latest, lts = false, eol = null, ended = false }) => ({
    name,
    label: name,
    isLts: lts,
    isEol: ended,
    eolFrom: eol,
    isMaintained: !ended,
    latest: latest ? { name: latest, date: null, link: null } : null,
  }));
  return { schema_version: "1.2.1", result: { name, aliases, label: name, releases } };
}
