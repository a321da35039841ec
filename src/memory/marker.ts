// Everything that docmend posts opens with a hidden line. Only that first line is ever read back, and only
// from docmend's own identity, since the rest quotes other people's text.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { ifReadable } from "../document/calls.js";

const MARKER = /^<!-- docmend:([a-z]+) v(\d{1,6})(?: ([\w+/=.:-]+))? -->(?:\r?\n|$)/;
const MAX_UNPACKED = 64 * 1024 * 1024;

export const MAX_NAME = 40;
/** The characters that GitHub takes in a comment, a review or an issue, less the room for a step's name. */
export const MAX_BODY = 65_536 - "/".length - MAX_NAME;

interface Marker {
  kind: string;
  version: number;
  data: string;
}

export function writeMarker({ kind, version, data }: Marker): string {
  return `<!-- docmend:${kind} v${version}${data && ` ${data}`} -->`;
}

export function readMarker(body: string): Marker | null {
  const [, kind, version, data = ""] = MARKER.exec(body) ?? [];
  return kind === undefined ? null : { kind, version: Number(version), data };
}

/** Whether any step of docmend wrote this, whatever its name. */
export const hasMarker = (body: string): boolean =>
  MARKER.test(body.replace(/^<!-- docmend\/[\w-]+:/, "<!-- docmend:"));

/** The step `api` posts `<!-- docmend/api:summary`. This turns that into `<!-- docmend:summary`, and the reverse. */
export function swapName(name: string, body: string): string {
  const [plain, named] = ["<!-- docmend:", `<!-- docmend${name && `/${name}`}:`];
  if (body.startsWith(plain)) return named + body.slice(plain.length);
  return body.startsWith(named) ? plain + body.slice(named.length) : body;
}

export const withoutMarker = (body: string): string => body.replace(MARKER, "");

/** Any JSON value, in characters that a marker can hold. */
export function pack(value: unknown): string {
  return deflateRawSync(JSON.stringify(value)).toString("base64");
}

/** Undefined for damaged data. */
export function unpack(data: string): unknown {
  const unpacked = (): Buffer =>
    inflateRawSync(Buffer.from(data, "base64"), { maxOutputLength: MAX_UNPACKED });
  return ifReadable<unknown>(() => JSON.parse(unpacked().toString()));
}
