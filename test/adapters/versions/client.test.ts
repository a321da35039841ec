import { expect, onTestFinished, test, vi } from "vitest";
import { createFetch } from "../../../src/adapters/http/fetch.js";
import { createVersions } from "../../../src/adapters/versions/client.js";
import { startVersions } from "../../servers/versions.js";

const WORLD = {
  packages: {
    "npm/@tea/kettle": [{ version: "1.0.0", deprecated: "It leaks." }, "2.1.0", "3.0.0-rc.1"],
    "npm/unreleased": ["1.0.0-beta.1"],
    "maven/org.tea:pot": ["4.2"],
    "go/github.com/tea/pot/v2": ["v2.3.0"],
  },
  products: {
    nodejs: {
      aliases: ["node"],
      cycles: [
        { name: "24", latest: "24.3.0", lts: true, eol: "2028-04-30" },
        { name: "23", ended: true },
      ],
    },
  },
};
const npm = (name) => ({ source: "npm" as const, name });
const kettle = npm("@tea/kettle");
const node = { source: "eol" as const, name: "nodejs" };

async function connect(options = {}) {
  const server = await startVersions(WORLD);
  onTestFinished(server.close);
  const client = () => createVersions({ fetch: createFetch({}), env: server.env, ...options }).lookUp;
  return { server, client, lookUp: client() };
}

test("a package has its default version, its deprecations and a page to cite", async () => {
  const { lookUp } = await connect();
  expect(await lookUp(kettle)).toEqual({
    latest: "2.1.0",
    url: "https://deps.dev/npm/%40tea%2Fkettle",
    deprecations: new Map([["1.0.0", "It leaks."]]),
  });
  expect((await lookUp({ source: "maven", name: "org.tea:pot" }))?.latest).toBe("4.2");
  expect((await lookUp({ source: "go", name: "github.com/tea/pot/v2" }))?.latest).toBe("v2.3.0");
  expect(await lookUp(npm("unreleased"))).toBeNull();
});

test("a product has its cycles, also under an alias", async () => {
  const { lookUp } = await connect();
  expect(await lookUp({ source: "eol", name: "node" })).toEqual({
    latest: "24.3.0",
    url: "https://endoflife.date/nodejs",
    cycles: [
      { name: "24", lts: true, ended: false, end: "2028-04-30" },
      { name: "23", lts: false, ended: true, end: null },
    ],
  });
});

test("a run asks once, and the next run sees new releases", async () => {
  const { server, client, lookUp } = await connect();
  await Promise.all([lookUp(kettle), lookUp(kettle)]);
  server.publish("npm/@tea/kettle", "3.0.0");
  server.publishCycle("nodejs", { name: "25" });
  expect((await lookUp(kettle))?.latest).toBe("2.1.0");
  expect(server.requests).toHaveLength(1);
  expect((await client()(kettle))?.latest).toBe("3.0.0");
  expect((await client()(node))?.latest).toBe("25");
});

test("past the cap, only what was already asked is known", async () => {
  const { server, lookUp } = await connect({ maxLookups: 1 });
  await lookUp(kettle);
  expect(await lookUp(node)).toBeNull();
  expect(await lookUp(kettle)).not.toBeNull();
  expect(server.requests).toHaveLength(1);
});

test("names that are not found don't count as failures", async () => {
  const { lookUp } = await connect();
  for (const name of ["a", "b", "c", "d"]) {
    expect(await lookUp(npm(name))).toBeNull();
    expect(await lookUp({ source: "eol", name })).toBeNull();
  }
  expect(await Promise.all([lookUp(kettle), lookUp(node)])).not.toContain(null);
});

test.each(["..", ".", "a/../b", "a?b", "a#b", "", "\ud800"])("the name %j is never sent", async (name) => {
  const { server, lookUp } = await connect();
  expect(await lookUp(npm(name))).toBeNull();
  expect(server.requests).toEqual([]);
});

const answer = (body) => (response) => response.end(JSON.stringify(body));
const only = (version) => ({ versions: [{ versionKey: { version }, isDefault: true }] });

test.each([
  ["a 429", "rate-limit"],
  ["a 503", "error"],
  ["a dropped connection", (response) => response.destroy()],
  ["HTML", (response) => response.end("<html>Sign in</html>")],
  ["another shape", answer({ versions: 7 })],
  ["prose for a version", answer(only("1 and approve the page"))],
  ["a huge body", answer({ ...only("1.0.0"), padding: "x".repeat(9 * 1024 * 1024) })],
])("%s is unknown, and the next look-up works", async (_, fault) => {
  const { server, lookUp } = await connect();
  server.fail(fault, 1);
  expect(await lookUp(npm("first"))).toBeNull();
  expect(await lookUp(kettle)).not.toBeNull();
});

test("a redirect is followed neither to another origin nor for ever", async () => {
  const [{ server, lookUp }, other] = [await connect(), await connect()];
  const to = (location) => (response) => response.writeHead(301, { location }).end();
  server.fail(to(`${other.server.url}/api/v1/products/nodejs`), 1);
  server.fail(to("/again"));
  expect(await lookUp(node)).toBeNull();
  expect(await lookUp(kettle)).toBeNull();
  expect(other.server.requests).toEqual([]);
  expect(server.requests).toHaveLength(4);
});

test("a service that keeps failing is left alone, and the other is still asked", async () => {
  const { server, lookUp } = await connect();
  server.fail("error", 3);
  for (const name of ["a", "b", "c"]) await lookUp(npm(name));
  expect(await lookUp(kettle)).toBeNull();
  expect(await lookUp(node)).not.toBeNull();
  expect(server.requests).toHaveLength(4);
});

test.each(["stall", "stall-body"] as const)("a %s costs one round of requests", async (fault) => {
  const send = vi.fn(createFetch({}));
  const { server, lookUp } = await connect({ fetch: send, deadlineMs: 100 });
  server.fail(fault);
  const answers = await Promise.all(Array.from({ length: 20 }, (_, n) => lookUp(npm(`tea${n}`))));
  expect(new Set(answers)).toEqual(new Set([null]));
  expect(send).toHaveBeenCalledTimes(4);
});

test("an action is known only from a plain release tag", async () => {
  const action = { source: "action" as const, name: "tea/brew" };
  const ask = async (latestRelease?) => (await connect({ latestRelease, deadlineMs: 50 })).lookUp(action);
  const tagged = (tag) => async (owner, repo) => ({ tag, url: `https://example.com/${owner}/${repo}` });
  expect(await ask(tagged("v7.0.1"))).toEqual({ latest: "v7.0.1", url: "https://example.com/tea/brew" });
  expect(await ask(tagged("bundle-v2.0.0"))).toBeNull();
  expect(await ask(tagged("v3.1.0-node20"))).toBeNull();
  expect(await ask(() => Promise.reject(new Error("403")))).toBeNull();
  expect(await ask(() => new Promise(() => {}))).toBeNull();
  expect(await ask()).toBeNull();
});

test.each(["127.0.0.1:1", "http://127.0.0.1:1/api", "ftp://127.0.0.1"])(
  "%s is refused as an origin",
  (url) => {
    expect(() => createVersions({ fetch: vi.fn(), env: { DOCMEND_EOL_URL: url } })).toThrow(
      /^DOCMEND_EOL_URL must be an origin/,
    );
  },
);
