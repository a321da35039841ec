// The one table of languages, and the ways in which a path names one:
//
//   docs/pl/a.md   docs/a.pl.md   README_zh-CN.md   i18n/pl/docusaurus-plugin-content-docs/current/a.md

const CODES =
  "en|ar|az|bg|bn|ca|cn|cs|da|de|el|es|fa|fi|fr|he|hi|hu|id|it|ja|jp|ko|kr|nb|nl|no|pl|pt|ro|ru|sk|sr|sv|th|tr|uk|ur|uz|vi|zh";
/** With its region or script, if it has one. */
export const LANGUAGE = String.raw`(?:${CODES})(?:[-_](?:[a-z]{2}|han[st]|latn|cyrl|419))?`;

/** After `_` or `-` only in a name such as README, since `user-id.md` is not Indonesian. */
const MARK = new RegExp(
  String.raw`(?<=^|/)(${LANGUAGE})/|(?:\.|(?<=readme|contributing)[_-])(${LANGUAGE})(?=\.\w+$)`,
  "gi",
);
const PLUGIN_FOLDER = /(?<=^|\/)i18n\/[\w-]+-content-docs\/current\//;

/** `zh_CN` and `zh-cn` are one language. */
export const languageCode = (written: string): string => written.toLowerCase().replace("_", "-");

/** Each language that the path may name, with the path that is left without it. */
export function languagesIn(path: string): { language: string; plain: string }[] {
  return [...path.matchAll(MARK)].map(({ 0: mark, 1: folder, 2: suffix = "", index }) => ({
    language: languageCode(folder ?? suffix),
    plain: (path.slice(0, index) + path.slice(index + mark.length)).replace(PLUGIN_FOLDER, "docs/"),
  }));
}

/** Whether it is that language, or a regional form of it: `pt-br` is `pt`. */
export const isLanguage = (language: string, wanted: string): boolean =>
  `${language}-`.startsWith(`${languageCode(wanted)}-`);
