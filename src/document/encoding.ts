// Bytes to text and back, with no loss: UTF-8, or UTF-16 with a byte order mark (BOM).
import { isUtf8 } from "node:buffer";
import { ifReadable } from "./calls.js";
import { PageRefused } from "./page.js";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export const BOM = "\uFEFF";

export const withoutBom = (text: string): string => (text.startsWith(BOM) ? text.slice(BOM.length) : text);

const WAY_OUT = "save it as UTF-8";

/** The BOM stays in the text, so that `encode` gives the same bytes back. Nothing is guessed. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const encoding = declaredEncoding(bytes);
  const text = ifReadable(() => new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes));
  if (text === undefined) {
    const where = encoding === "utf-8" ? ` (line ${firstBadLine(bytes)})` : "";
    throw new PageRefused(`it is not valid ${encoding.toUpperCase()}${where}; ${WAY_OUT}`);
  }
  if (text.includes("\0")) {
    throw new PageRefused(`it holds NUL bytes, so it is binary, UTF-32 or UTF-16 without a BOM; ${WAY_OUT}`);
  }
  return { text, encoding };
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return Buffer.from(text, "utf8");
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** For files that are only read, such as configuration and prompts: no BOM, and LF line ends. */
export function decodePlain(bytes: Uint8Array): string {
  return decode(bytes)
    .text.replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
}

/** For searching: a byte that is not valid spoils only itself. */
export function decodeLoosely(bytes: Uint8Array): string {
  return new TextDecoder(declaredEncoding(bytes)).decode(bytes);
}

function declaredEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return "utf-8";
}

function firstBadLine(bytes: Uint8Array): number {
  const lines = Buffer.from(bytes).toString("latin1").split("\n");
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
}
