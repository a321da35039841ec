import fc from "fast-check";
import markdownIt from "markdown-it";
import { expect, test } from "vitest";
import { cell, code, inert, oneLine, quotation } from "../../src/report/prose.js";
import { RUNS } from "../document/generators.js";
import { parseCommands } from "../support/runner.js";

const markdown = markdownIt({ html: true, linkify: true });
// GitHub links `www.` and a scheme, but no bare name such as `notes.md`.
markdown.linkify.set({ fuzzyLink: false });

const PIECES = [
  ..."`\\*_~[]()<>!|&#@:;-+=.$/\"' \n\r\t\0\u0085\u2028\u202E1aé😀",
  ...["``", "```", "~~~", "    ", "\n\n", "---", "1.", "1)", "[^1]", "[a]: b", "![a](b)", "\ud83d"],
  ...["<b>", "<img src=a>", "<!--", "-->", "</details>", "<!-- docmend:summary v1 -->", "suggestion"],
  ...["https://", "http:", "//", "www.", "example.com", "mailto:", "/issues/1", "&#64;", "&commat;"],
  ...["@ann", "#1", "GH-1", "fixes ", "Closes: ", "::", "::error::", "##[", "##[error]"],
];
const hostile = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 });
const FORGERY = /<!-- ?docmend:|(?:```|~~~)suggestion/;

const tokensOf = (source) => markdown.parse(source, {});
const shapeOf = (source) => tokensOf(source).map(({ type }) => type);
const spansOf = (source) => tokensOf(source).flatMap(({ children }) => children ?? []);
const shown = (source) =>
  spansOf(source)
    .map(({ content }) => content)
    .join("");

const PLACES = [
  (text) => text,
  (text) => `- ${text}\n- next`,
  (text) => `| a | b |\n|---|---|\n| ${cell(text)} | next |`,
];

test.each([
  ["inert", inert],
  ["inert, cut short", (text) => inert(text, 7)],
  ["code", code],
])("%s gives only text, which stays in its paragraph, item or cell", (_, write) => {
  fc.assert(
    fc.property(hostile.filter(oneLine), (text) => {
      const written = write(text);
      for (const [n, place] of PLACES.entries()) {
        const source = place(written);
        expect(shapeOf(source)).toEqual(shapeOf(place("a")));
        expect(spansOf(source).filter(({ type }) => type !== "text" && type !== "code_inline")).toEqual([]);
        if (n > 0) expect(spansOf(source).at(-1).content).toBe("next");
      }
      const prose = spansOf(written).map(({ type, content }) => (type === "text" ? content : " "));
      expect(prose.join("")).not.toMatch(/www\.\w|https?:\/\/\w/);
      for (const { content } of spansOf(written)) expect(content).not.toMatch(/@\w|#\d|GH-\d/);
      expect(shown(written)).not.toMatch(/\b(?:fixes|closes):? \S*\/issues\/\d/i);
      expect(written).not.toMatch(FORGERY);
      expect(parseCommands(written)).toEqual([]);
    }),
    RUNS,
  );
});

test("a quotation stays one fence, and forges nothing", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const written = quotation(text, "diff");
      expect(shapeOf(`${written}\n\nnext`)).toEqual(shapeOf("```\n```\n\nnext"));
      expect(written).not.toMatch(FORGERY);
      expect(parseCommands(written)).toEqual([]);
    }),
    RUNS,
  );
});

test("a line for a log has no control character and no command", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(oneLine(text)).not.toMatch(/[\p{Cc}\u2028\u202E]/u);
      expect(parseCommands(oneLine(text))).toEqual([]);
    }),
    RUNS,
  );
});

test.each([
  "In C#, List<String> & a_b cost $5 * 2 [sic] | ~3.",
  "1. is not a list, and - is no bullet",
  "Use C:\\temp\\*.log, __init__ or &amp;",
  "See https://example.com/a_b?c=1&d=2, then retry.",
  "Zażółć 日本語 😀",
])("%j reads as written", (text) => {
  expect(shown(inert(text))).toBe(text);
  expect(shown(code(text))).toBe(text);
});

test.each(["1.", "mailto:/@ann", "ann@example.com", "https://` `", "//example.com"])(
  "%j is plain text",
  (text) => {
    expect(markdown.render(inert(text))).toMatch(/^<p>(?:[^<]|<\/?code>)*<\/p>\n$/);
  },
);

test("code spans are kept, in a cell too", () => {
  expect(inert("Use `a<b> | c_d` here.")).toBe("Use `a<b> | c_d` here.");
  expect(markdown.render(PLACES[2](inert("`a | b`")))).toContain("<code>a | b</code>");
});

test("a cut never halves a character", () => {
  expect(oneLine("a😀b", 2)).toBe("a…");
});
