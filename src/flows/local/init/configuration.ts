// The configuration that `init` writes.
import type { SiteSummary } from "../../../checks/links/describe.js";
import { parseConfig } from "../../../config/parse.js";
import { configSchema, type Config } from "../../../config/schema.js";
import { count } from "../../../document/groups.js";
import type { Repository } from "../../../repository/repository.js";
import { routesByPage } from "../../../sites/pages.js";
import { CONFIG_FILE, type Settings } from "../settings.js";
import { PLACEHOLDER, type PlannedFile, type Uses } from "./workflows.js";

/** Keeps a configuration that is there. A new one narrows `include` to the sites, where they are the docs. */
export async function planConfiguration(
  repository: Repository,
  settings: Settings,
  sites: readonly SiteSummary[],
  uses: Uses | null,
): Promise<{ file: PlannedFile; config: Config; remarks: string[] }> {
  const { path, config: present } = await settings.configuration();
  if (path !== null) return { file: { path, text: null }, config: present, remarks: [] };

  const include = globsOf(sites);
  const [wide, narrow] = await Promise.all([
    settings.filterFor(present),
    settings.filterFor({ ...present, include }),
  ]);
  const pages = (await repository.files.list()).filter((one) => wide.isPage(one));
  const leftOut = pages.filter((one) => !narrow.isPage(one));
  const published = await routesByPage(repository, present);
  const keepsEverySitePage = !leftOut.some((one) => published.has(one));
  const keepsMostPages = leftOut.length * 2 < pages.length;
  const narrows = sites.length > 0 && leftOut.length > 0 && keepsEverySitePage && keepsMostPages;

  const text = writeConfiguration(uses, narrows ? include : present.include);
  const remarks = narrows ? [`\`include\` leaves out ${count(leftOut.length, "other Markdown file")}.`] : [];
  return { file: { path: CONFIG_FILE, text }, config: parseConfig(CONFIG_FILE, text), remarks };
}

function globsOf(sites: readonly SiteSummary[]): string[] {
  const folders = sites.map(({ content }) => `${content.replace(/[\\*?!()[\]{}]/g, "\\$&")}/**`);
  return [...new Set(folders), "README.*"];
}

/** A short configuration, which changes no default but `include` and `sweep.group`. */
function writeConfiguration(uses: Uses | null, include: readonly string[]): string {
  const { repository, ref } = uses ?? PLACEHOLDER;
  const defaults = configSchema.parse({});
  const globs = include.map((glob) => JSON.stringify(glob));
  return [
    `# yaml-language-server: $schema=https://raw.githubusercontent.com/${repository}/${ref}/dist/config.schema.json`,
    `include: [${globs.join(", ")}]`,
    `max_cost: ${defaults.max_cost} # dollars a run`,
    `fail_on: ${defaults.fail_on} # or critical, or warning`,
    "sweep: { group: run } # one pull request for a scheduled run's fixes",
    "# audience: Developers who are new to this project.",
    "",
  ].join("\n");
}
