/** A package with thousands of versions stays well below this. */
const MAX_BYTES = 8 * 1024 * 1024;
const MAX_REDIRECTS = 2;

/** Null for a 404, whose body is text or HTML. Throws on any other failure. */
export async function getJson(send: typeof fetch, start: URL, signal: AbortSignal): Promise<unknown> {
  let url = start;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await send(url, { signal, redirect: "manual", headers: { accept: "application/json" } });
    if (response.ok) return JSON.parse(await readText(response));
    await response.body?.cancel();
    if (response.status === 404) return null;
    const location = response.headers.get("location");
    if (location === null) throw new Error(`${start.host} answered ${response.status}`);
    // An alias redirects to its product. No answer may send us to another host.
    url = new URL(location, url);
    if (url.origin !== start.origin) break;
  }
  throw new Error(`${start.host} redirected too far`);
}

async function readText(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error("the answer is too large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString("utf8");
}
