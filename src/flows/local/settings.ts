// A project's settings as the command line reads them from the disk, and the pages that they take.
import type { PageFilter } from "../../config/pages.js";
import { SetupError } from "../../config/parse.js";
import type { Config } from "../../config/schema.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Files } from "../../repository/ports.js";
import type { Repository } from "../../repository/repository.js";
import { isSkipped, readPage } from "../../review/pages.js";
import type { PageResult } from "../../review/result.js";
import { loadConfig, loadFilter, loadSetup, type Setup } from "../../review/setup.js";
import type { Disk, Project } from "./ports.js";

export const CONFIG_FILE = ".github/docmend.yml";

/** The configuration and prompts of a project on disk. Each method throws `SetupError`. */
export class Settings {
  /** `prompts` are the built-in ones, and `given` is what `--config` names. */
  constructor(
    private readonly places: { project: Project; disk: Disk; prompts: Files; given: string | undefined },
  ) {}

  load = (): Promise<Setup> => loadSetup(this, this.places.prompts, this.places.given);
  /** Reads no prompt. */
  configuration = (): ReturnType<typeof loadConfig> => loadConfig(this, this.places.given);
  filterFor = (config: Config): Promise<PageFilter> => loadFilter(this, config);

  /** A file that is there and can't be read must not pass for a missing one, and give the defaults. */
  read = async (path: string): Promise<Uint8Array | null> => {
    const { project, disk, given } = this.places;
    const { files } = project.repository;
    if (path === given) {
      return (project.staged && (await files.read(project.fromRoot(path)))) ?? disk.read(path);
    }
    const bytes = await files.read(path);
    if (bytes || !(await files.entry(path))) return bytes;
    throw new SetupError(`${path} can't be read. It must be a readable file inside the repository.`);
  };
}

/** The pages that the filter takes, test inputs too, and those of them that a review would skip. */
export async function pagesInScope(
  repository: Repository,
  filter: PageFilter,
): Promise<{ pages: StoredPage[]; skipped: PageResult[] }> {
  const paths = (await repository.files.list()).filter(filter.isPage);
  const read = await Promise.all(paths.map((path) => readPage(repository, path)));
  return { pages: read.flatMap((one) => (isSkipped(one) ? [] : one)), skipped: read.filter(isSkipped) };
}
