import type { ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";
import { listen } from "../../support/loopback.js";
import { MODE } from "./git.js";
import { found } from "./refusals.js";
import type { Route } from "./rest/route.js";
import type { State } from "./state.js";

/** What `.gitattributes`, the network or a hostile commit can do to an archive. */
export type ArchiveFaults = {
  /** Paths that start with this are left out, as by `export-ignore`. */
  omit?: string;
  /** Paths that start with this get other bytes of the same length, as by `export-subst`. */
  alter?: string;
  /** The share of the stream that is sent before the connection drops. */
  cut?: number;
  /** Bytes of a first file that the tree doesn't have. */
  bloat?: number;
  status?: number;
};

const BLOCK = 512;
const padded = (bytes: Buffer) => [bytes, Buffer.alloc(-bytes.length & (BLOCK - 1))];

function member(name: string, type: string, bytes: Buffer) {
  const header = Buffer.alloc(BLOCK);
  header.write(name, 0, 100);
  header.write(`0000664\0${"0000000\0".repeat(2)}${bytes.length.toString(8).padStart(11, "0")}\0`, 100);
  header.write(`00000000000\0${" ".repeat(8)}${type}`, 136);
  header.write("ustar\x0000", 257);
  header.write(
    `${header
      .reduce((sum, byte) => sum + byte)
      .toString(8)
      .padStart(7, "0")}\0`,
    148,
  );
  return [header, ...padded(bytes)];
}

/** A pax record starts with its own length. */
function pax(type: string, key: string, value: string) {
  const rest = Buffer.byteLength(` ${key}=${value}\n`);
  const length = rest + String(rest + String(rest).length).length;
  return member("pax_header", type, Buffer.from(`${length} ${key}=${value}\n`));
}

/** As `git archive` writes it: a global header, one top folder, and pax headers for long paths. */
function tarOf({ git }: State, sha: string, { omit, alter, bloat }: ArchiveFaults) {
  const top = `top-${sha.slice(0, 7)}/`;
  const parts = [pax("g", "comment", sha), member(top, "5", Buffer.alloc(0))];
  if (bloat) parts.push(member(`${top}.bloat`, "0", Buffer.alloc(bloat)));
  for (const [path, { mode, sha: id }] of git.walk(git.commit(sha).tree)) {
    if (omit !== undefined && path.startsWith(omit)) continue;
    const type = mode === MODE.symlink ? "2" : git.blobs.has(id) ? "0" : "5";
    const bytes = Buffer.from(type === "0" ? git.blobs.get(id)! : []);
    if (alter !== undefined && path.startsWith(alter)) bytes.reverse();
    if (Buffer.byteLength(top + path) > 100) parts.push(pax("x", "path", top + path));
    parts.push(member(top + path, type, bytes));
  }
  return Buffer.concat([...parts.flat(), Buffer.alloc(2 * BLOCK)]);
}

export const archiveRoute: Route = [
  "GET /tarball/*ref",
  "contents",
  ({ state, repo, params }) => {
    const location = `${state.archiveOrigin}/${found(state.resolve(params.ref!, repo))}?token=signed`;
    return { status: 302, body: "", headers: { location } };
  },
];

function send(state: State, sha: string, response: ServerResponse) {
  const { status, cut } = state.settings.archive;
  if (status) return response.writeHead(status).end();
  const body = gzipSync(tarOf(state, sha, state.settings.archive), { level: 1 });
  response.writeHead(200, { "content-type": "application/x-gzip" });
  if (cut === undefined) response.end(body);
  else response.write(body.subarray(0, body.length * cut), () => response.destroy());
}

/** The other host, to which the API redirects. A token that arrives here has leaked, which fails the test. */
export async function startArchiveHost(state: State, crashes: unknown[]) {
  const downloads: string[] = [];
  const host = await listen(({ url = "", headers }, response) => {
    const [, sha] = /^\/(\w{40})\?token=signed$/.exec(url) ?? [];
    if (headers.authorization) crashes.push(new Error("The token followed the archive's redirect."));
    if (!sha) return response.writeHead(404).end();
    downloads.push(sha);
    send(state, sha, response);
  });
  state.archiveOrigin = host.url;
  return { downloads, close: host.close };
}
