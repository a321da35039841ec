import { SetupError } from "../../config/parse.js";
import { digest } from "../../document/digest.js";
import type { Place } from "../../report/sweep/parts.js";
import type { Setup } from "../../review/setup.js";
import type { Entry, Host } from "../ports.js";
import { dayOf } from "./days.js";
import { limitsOf, namedPages, parseShard, type Limits, type Shard } from "./inputs.js";
import type { SweepPorts } from "./ports.js";
import { Store } from "./store.js";

/** What every step of a scheduled run is given. */
export interface Run {
  host: Host;
  ports: SweepPorts;
  store: Store;
  setup: Setup;
  /** Tells this job from any other. */
  id: string;
  today: string;
  place: Place;
  siteUrl: string;
  /** The head of the default branch, and its files. */
  commit: string;
  files: ReadonlyMap<string, Entry>;
  /** Of all shards. */
  pages: readonly Entry[];
  named: ReadonlySet<string> | null;
  shard: Shard;
  limits: Limits;
  warnings: string[];
}

/** Throws `SetupError` before anything is written. */
export async function startRun(
  host: Host,
  ports: SweepPorts,
  options: { paths: string; shard: string },
): Promise<Run> {
  const { repository } = host;
  const shard = parseShard(options.shard);
  const store = new Store(host, ports.branches);
  // The state is read before the branch, so that it never knows of a page that is newer than our listing.
  const [{ defaultBranch, homepage }] = await Promise.all([repository.about(), store.refresh()]);
  const commit = await repository.headOf(defaultBranch);
  if (commit === null) {
    throw new SetupError(`The default branch ${defaultBranch} has no commit. Push the docs first.`);
  }

  const snapshot = repository.at(commit);
  const setup = await host.loadSetup(snapshot);
  const files = (await snapshot.entries()).filter(({ kind }) => kind === "file");
  const pages = files.filter(({ path }) => setup.filter.isPage(path));
  const today = dayOf(host.now);
  return {
    host,
    ports,
    store,
    setup,
    id: digest(`${host.runUrl} ${shard.index} ${host.now.toISOString()}`),
    today,
    place: { url: repository.url, defaultBranch },
    siteUrl: setup.config.sweep.site_url ?? homepage,
    commit,
    files: new Map(files.map((file) => [file.path, file])),
    pages,
    named: namedPages(
      options.paths,
      pages.map(({ path }) => path),
    ),
    shard,
    limits: limitsOf(setup.config, shard, today),
    warnings: [],
  };
}
