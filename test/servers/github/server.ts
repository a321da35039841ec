import { listen } from "../../support/loopback.js";
import { startArchiveHost } from "./archive.js";
import { branchControls } from "./branch-controls.js";
import { eventBuilders, type GitHubEvent } from "./events.js";
import { matching, Rules, type Fault, type LoggedRequest, type Matcher, type Repeat } from "./faults.js";
import type { Files } from "./git.js";
import { serve, type Traffic } from "./http.js";
import { peopleControls } from "./people-controls.js";
import type { Permissions, Settings, Token } from "./records.js";
import { restoreSnapshot, takeSnapshot, type Snapshot } from "./snapshot.js";
import { State } from "./state.js";
import { createToken, readOnlyToken } from "./tokens.js";
import { jobsOf, SHIPPED } from "./workflows.js";

export type GitHubOptions = Partial<Settings> & {
  /** The first commit. */
  files?: Files;
  repository?: string;
  defaultBranch?: string;
  /** They say which events start a job, and what its token may do. Those that docmend ships, unless given. */
  workflows?: Record<string, string>;
  /** In place of the workflows' own. */
  permissions?: Permissions;
  /** Hand out the /api/v3 address. Both layouts are always served. */
  enterprise?: boolean;
  now?: Date | string;
};

export type GitHub = Awaited<ReturnType<typeof startGitHub>>;

const DAY = 86_400_000;

const isWrite = ({ method, path, body }: LoggedRequest) =>
  path === "/graphql" ? /^\s*mutation\b/.test(body?.query) : method !== "GET";

/** A GitHub on loopback that holds one repository and its forks, and refuses what the real one refuses. */
export async function startGitHub(options: GitHubOptions = {}) {
  const { files = {}, repository = "acme/docs", defaultBranch = "main", ...rest } = options;
  const { workflows = SHIPPED, permissions, enterprise, now, ...settings } = rest;
  const state = new State(repository, defaultBranch, {
    private: false,
    description: null,
    homepage: null,
    topics: [],
    actionsMayOpenPulls: true,
    discussionsEnabled: true,
    protectedBranches: [],
    treeLimit: 100_000,
    archive: {},
    withoutPatch: [],
    lenientAnchors: false,
    releases: {},
    ...settings,
  });
  const traffic: Traffic = { requests: [], faults: new Rules(), hooks: new Rules(), crashes: [] };
  const server = await listen((request, response) => void serve(state, traffic, request, response));
  const archives = await startArchiveHost(state, traffic.crashes);
  state.origin = server.url;
  state.apiUrl = enterprise ? `${server.url}/api/v3` : server.url;

  const setNow = (date: Date | string) => void (state.clockOffset = new Date(date).getTime() - Date.now());
  if (now) setNow(now);
  const jobs = jobsOf(workflows, repository);
  const branches = branchControls(state);
  branches.commit(files, { message: "Start the repository" });

  return {
    url: state.apiUrl,
    serverUrl: state.origin,
    graphqlUrl: `${server.url}${enterprise ? "/api" : ""}/graphql`,
    repository,
    owner: state.repo.owner,
    repo: state.repo.name,
    settings: state.settings,

    starts: jobs.starts,
    /** What a job gets. A fork's may only read. */
    tokenFor: (event: GitHubEvent) =>
      event.readOnly
        ? readOnlyToken(state)
        : createToken(state, { permissions: permissions ?? jobs.permissionsFor(event) }),
    /** For a test's own requests. */
    token: createToken(state, { permissions }),
    readOnlyToken: readOnlyToken(state),
    createToken: (token?: Partial<Token>) => createToken(state, token),

    ...branches,
    ...peopleControls(state),
    events: eventBuilders(state),

    snapshot: () => takeSnapshot(state),
    /** Replaces the branches, the conversations and the time. */
    restore: (snapshot: Snapshot) => restoreSnapshot(state, snapshot),

    /** The clock keeps running from where it is set. */
    now: state.now,
    setNow,
    advanceDays: (days: number) => void (state.clockOffset += days * DAY),

    /** The commits whose archive was asked of the other host. */
    downloads: archives.downloads,
    requests: traffic.requests,
    requestsTo: (route: Matcher) => traffic.requests.filter(matching(route)),
    writes: () => traffic.requests.filter(isWrite),
    fail: (route: Matcher, fault: Fault = {}) => traffic.faults.add(route, fault, fault),
    /** The request waits for the callback, so a promise that never settles stalls it. */
    before: (route: Matcher, callback: (request: LoggedRequest) => unknown, repeat?: Repeat) =>
      traffic.hooks.add(route, callback, repeat),

    /** Throws what went wrong inside the server or a callback, which a client's retry could hide. */
    async close() {
      await Promise.all([server.close(), archives.close()]);
      if (traffic.crashes.length > 0) throw traffic.crashes[0];
    },
  };
}
