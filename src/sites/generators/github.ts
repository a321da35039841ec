import { GITHUB as GITHUB_IDS } from "../../document/anchors-slugs.js";
import { folderOf, joined } from "../../repository/address.js";
import { DEFAULT_RULES, type Site } from "../site.js";

/** A page in no site is read on GitHub, where a leading slash is the repository's root. */
export const GITHUB: Site = {
  ...DEFAULT_RULES,
  generator: "github",
  showsFiles: true,
  root: "",
  foundBy: "default",
  files: (page, { target }) => [joined(target.startsWith("/") ? "" : folderOf(page), target)],
  styles: [{ ...GITHUB_IDS, showsBraces: true }],
  plainWidgets: /^/,
  braces: false,
};
