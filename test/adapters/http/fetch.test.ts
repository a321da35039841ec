import { once } from "node:events";
import { createServer } from "node:http";
import { describe, expect, it, onTestFinished } from "vitest";
import { createFetch, proxyFor } from "../../../src/adapters/http/fetch.js";

/** Answers with its own name and refuses tunnels, so as a proxy it forwards nothing. */
async function listen(name) {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push({ target: request.url, login: request.headers["proxy-authorization"] });
    response.end(name);
  });
  server.on("connect", (request, socket) => {
    seen.push({ tunnel: request.url, authorization: request.headers.authorization });
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { seen, host: `127.0.0.1:${server.address().port}` };
}

describe("createFetch", () => {
  it("sends plain HTTP to the proxy, with the proxy's credentials", async () => {
    const proxy = await listen("proxy");
    const response = await createFetch({ http_proxy: `http://me:pw@${proxy.host}` })("http://docs.invalid/a");
    expect(await response.text()).toBe("proxy");
    expect(proxy.seen).toEqual([{ target: "http://docs.invalid/a", login: `Basic ${btoa("me:pw")}` }]);
  });

  it("asks for a tunnel for HTTPS, and keeps the request's headers from the proxy", async () => {
    const proxy = await listen("proxy");
    const send = createFetch({ HTTPS_PROXY: proxy.host });
    await expect(send("https://docs.invalid/", { headers: { authorization: "secret" } })).rejects.toThrow();
    expect(proxy.seen).toEqual([{ tunnel: "docs.invalid:443", authorization: undefined }]);
  });

  it("reaches loopback directly", async () => {
    const [proxy, server] = [await listen("proxy"), await listen("server")];
    const response = await createFetch({ HTTP_PROXY: proxy.host })(`http://${server.host}/`);
    expect(await response.text()).toBe("server");
    expect(proxy.seen).toEqual([]);
  });
});

describe("proxyFor", () => {
  it.each([
    ["https://api.docs.invalid", "", true],
    ["https://api.docs.invalid", "*", false],
    ["https://api.docs.invalid", "other.invalid, DOCS.invalid", false],
    ["https://api.docs.invalid", ".docs.invalid", false],
    ["https://api.docs.invalid", "*.docs.invalid", false],
    ["https://api.docs.invalid", "api.docs.invalid:443", false],
    ["https://api.docs.invalid", "api.docs.invalid:8443", true],
    ["https://mydocs.invalid", "docs.invalid", true],
    ["https://localhost:8443", "", false],
    ["https://[::1]", "", false],
    ["https://127.0.0.1.invalid", "", true],
    ["http://docs.invalid", "", false],
  ])("%s with no_proxy=%j uses https_proxy: %s", (url, list, proxied) => {
    for (const name of ["no_proxy", "NO_PROXY"]) {
      const proxy = proxyFor(new URL(url), { https_proxy: "proxy.invalid:3128", [name]: list });
      expect(proxy?.href).toBe(proxied ? "http://proxy.invalid:3128/" : undefined);
    }
  });

  it("names a bad variable without showing its value", () => {
    const env = { https_proxy: "socks5://me:pw@proxy.invalid" };
    expect(() => proxyFor(new URL("https://docs.invalid"), env)).toThrow(/^https_proxy is not(?!.*pw)/);
  });
});
