import { expect, test } from "vitest";
import { decodePlain, encode } from "../../src/document/encoding.js";
import { MAX_PAGE_BYTES, openPage } from "../../src/document/index-page.js";
import { PageRefused } from "../../src/document/page.js";

const open = (content: string | Uint8Array) => openPage("a.md", Buffer.from(content));

test.each([
  ["Latin-1", Buffer.from("# A\n\ncafé\n", "latin1"), /not valid UTF-8 \(line 3\); save it as UTF-8$/],
  ["Shift JIS", Buffer.from([0x93, 0xfa, 0x96, 0x7b]), /not valid UTF-8/],
  ["a bad byte below a real U+FFFD", Buffer.from([0xef, 0xbf, 0xbd, 10, 0xe9]), /\(line 2\)/],
  ["UTF-16 without a BOM", Buffer.from("# A\n", "utf16le"), /UTF-16 without a BOM/],
  ["UTF-16 that is cut off", Buffer.from([0xff, 0xfe, 0x41]), /not valid UTF-16LE/],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]), /UTF-32/],
  ["an LFS pointer", "version https://git-lfs.github.com/spec/v1\noid sha256:ab\nsize 9\n", /Git LFS/],
  ["too many bytes", "a".repeat(MAX_PAGE_BYTES + 1), /larger than 2.5 MB; split it/],
  ["deep quotes", ">".repeat(50_000), /nested over 64 quotes/],
  ["one quote too many", "> ".repeat(65) + "a", /nested over 64 quotes/],
  ["deep lists", "- ".repeat(50_000) + "a", /32 lists deep/],
  ["quotes that are read again and again", "> # a\nb\n".repeat(5000), /too tangled/],
])("refuses %s in one line", (_, content, message) => {
  expect(() => open(content)).toThrow(PageRefused);
  expect(() => open(content)).toThrow(message);
  expect(() => open(content)).not.toThrow("\n");
});

test.each([
  ["nothing", "", 0],
  ["only blank lines", "\n \n", 1],
  ["lines that end in CR alone", "# A\r\rb\r", 2],
  ["one line at the size limit", "a".repeat(MAX_PAGE_BYTES), 1],
  ["quotes at the nesting limit", "> ".repeat(64) + "a", 1],
  ["lists at the nesting limit", "- ".repeat(32) + "a", 1],
  ["70 KB of nested emphasis", "*a ".repeat(12_000) + " a*".repeat(12_000), 1],
  ["a long table", "a|b\n-|-\n" + "1|2\n".repeat(20_000), 1],
  ["many short lists", "- a\n\nb\n\n".repeat(5000), 10_000],
  ...["[a\n", "<A\n", "<A b={\n", "<!--\n", "{% a\n", "{{< a\n", "```a\n"].map(
    (opening): [string, string, number] => [`${JSON.stringify(opening)} repeated`, opening.repeat(10_000), 1],
  ),
])("indexes %s", (_, source, count) => {
  const { blocks } = open(source);
  expect(blocks).toHaveLength(count);
  expect(blocks.map(({ raw }) => raw).join("")).toBe(source);
});

test.each(["utf-8", "utf-16le", "utf-16be"] as const)(
  "a plain file in %s loses its BOM and CRs",
  (encoding) => {
    expect(decodePlain(encode("\uFEFFż😀\r\nb\rc\n", encoding))).toBe("ż😀\nb\nc\n");
  },
);
