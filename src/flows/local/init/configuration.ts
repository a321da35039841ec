import { configSchema } from "../../../config/schema.js";
import type { SiteSummary } from "../../../repository/sites/describe.js";
import { PLACEHOLDER, type Uses } from "./uses.js";

/** The sites' folders and the README. Null leaves every page in: the sites are everything, or not the main docs. */
export function includeFor(sites: readonly SiteSummary[], allPages: number): string[] | null {
  const holdMostPages = sites.reduce((sum, { pages }) => sum + pages, 0) * 2 > allPages;
  if (!holdMostPages || sites.some(({ content }) => content === ".")) return null;
  const folders = sites.map(({ content }) => `${content.replace(/[\\*?!()[\]{}]/g, "\\$&")}/**`);
  return [...new Set(folders), "README.md"];
}

/** A short configuration, which changes no default but `include`. */
export function writeConfiguration(uses: Uses | null, include: readonly string[] | null): string {
  const { repository, ref } = uses ?? PLACEHOLDER;
  const defaults = configSchema.parse({});
  const globs = (include ?? defaults.include).map((glob) => JSON.stringify(glob));
  return [
    `# yaml-language-server: $schema=https://raw.githubusercontent.com/${repository}/${ref}/dist/config.schema.json`,
    `include: [${globs.join(", ")}]`,
    `max_cost: ${defaults.max_cost} # dollars a run`,
    `fail_on: ${defaults.fail_on} # or critical, or warning`,
    "# audience: Developers who are new to this project.",
    "",
  ].join("\n");
}
