export const id = 929;
export const ids = [929,461];
export const modules = {

/***/ 6814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 3 modules
var dist_src = __webpack_require__(1267);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./node_modules/p-throttle/index.js
var p_throttle = __webpack_require__(5992);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(2503);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/coerce.js
var coerce = __webpack_require__(9567);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
;// CONCATENATED MODULE: ./src/flows/ports.ts
/** GitHub failed or refused a request. The message is one line. */
class GitHubError extends Error {
}
/** The token may not do this. */
class Forbidden extends GitHubError {
}
/** GitHub refused what was sent, and stored nothing. */
class Refused extends GitHubError {
}
/** For a step that a run can do without: null when it fails in that way. */
function unless(failure, step) {
    return step.catch((error) => {
        if (error instanceof failure)
            return null;
        throw error;
    });
}
/** False when the token may not make this write. */
const didWrite = async (write) => (await unless(Forbidden, write)) !== null;
/** `sign_off` adds the line that checks for a Developer Certificate of Origin look for. */
const signedOff = async (github, config, message) => (config?.sign_off ? `${message}\n\nSigned-off-by: ${await github.author()}` : message);
/** For a command that has no pull request's base to go by. */
async function defaultConfig(action) {
    const { defaultBranch } = await action.github.about();
    const commit = (await action.github.headOf(defaultBranch)) ?? defaultBranch;
    return (await action.loadSetup(action.github.at(commit))).config;
}

;// CONCATENATED MODULE: ./src/adapters/github/client.ts
// The way to GitHub's API. The other files here turn its answers into the values that flows/ports.ts describes:
// github.ts for the repository, pulls.ts for pull requests, and schedule.ts for scheduled runs.
//
// Every request passes through this client. A read that gets a 502 is sent again. A review that gets one may have been
// stored all the same, so `writeOnce` first looks for it by its marker, and posts it again only if it isn't there.







const AT_ONCE = 8;
/** GitHub's secondary limit on creating content. */
const WRITES_A_MINUTE = 80;
const DEADLINE_MS = 120_000;
const RETRIES = 3;
const RATE_LIMIT_RETRIES = 5;
/** The primary limit resets within the hour. */
const MAX_WAIT_MS = 62 * 60_000;
const VIEWER = "query { viewer { login } }";
const viewerSchema = schemas/* object */.Ikc({ viewer: schemas/* object */.Ikc({ login: schemas/* string */.YjP() }) });
function createClient({ token, apiUrl, repo, fetch, log }) {
    const silent = () => undefined;
    const octokit = new dist_src/* Octokit */.E({
        auth: token,
        baseUrl: apiUrl.replace(/\/$/, ""),
        userAgent: "docmend",
        log: { debug: silent, info: silent, warn: silent, error: silent },
        request: { fetch: withDeadline(fetch) },
    });
    const limit = (0,p_limit/* default */.A)(AT_ONCE);
    const writeTurn = (0,p_throttle/* default */.A)({ limit: WRITES_A_MINUTE, interval: 60_000, strict: true })(() => Promise.resolve());
    // Octokit's retry plugin would repeat a write after a 502, which can follow a review that was stored.
    octokit.hook.wrap("request", (request, options) => limit(async () => {
        const graphql = typeof options.query === "string";
        const write = graphql ? /^\s*mutation/.test(options.query) : options.method !== "GET";
        const repeatable = !write || options.method === "PATCH";
        for (let [limited, failed] = [0, 0];;) {
            if (write)
                await writeTurn();
            let failure;
            try {
                const response = await request(options);
                failure = graphql && graphqlFailure(response);
                if (!failure)
                    return response;
            }
            catch (error) {
                failure = failureOf(error);
            }
            const wait = rateLimitWait(failure, limited, Date.now());
            if (wait !== null && wait <= MAX_WAIT_MS && limited++ < RATE_LIMIT_RETRIES) {
                log(`Waiting ${Math.ceil(wait / 1000)} s for GitHub's rate limit.`);
                await (0,external_node_timers_promises_.setTimeout)(wait);
            }
            else if (repeatable && isTransient(failure) && failed < RETRIES)
                await (0,external_node_timers_promises_.setTimeout)(500 * 3 ** failed++);
            else {
                const { pathname } = new URL(octokit.request.endpoint(options).url);
                throw toError(failure, `${options.method} ${pathname}`, write);
            }
        }
    }));
    // `GET /user` is closed to workflow and App tokens, but `viewer` answers for every kind.
    const self = (0,calls/* cached */.PO)(async () => parse(viewerSchema, await octokit.graphql(VIEWER)).viewer.login);
    return { octokit, repo, self, fetch };
}
/** Reads the body here, since Octokit takes one that breaks off for an empty answer. */
function withDeadline(send) {
    return async (input, init) => {
        const response = await send(input, { ...init, signal: AbortSignal.timeout(DEADLINE_MS) });
        const body = await response.arrayBuffer();
        const whole = new Response(body.byteLength > 0 ? body : null, {
            status: response.status,
            headers: [...response.headers],
        });
        return Object.defineProperty(whole, "url", { value: response.url });
    };
}
/** GitHub's data becomes our own type here. */
function parse(schema, data) {
    const result = schema.safeParse(data);
    if (result.success)
        return result.data;
    const where = result.error.issues[0]?.path.join(".") ?? "";
    throw new GitHubError(`GitHub's answer has an unexpected form${where && ` at ${where}`}. Check GITHUB_API_URL.`);
}
/** The same, for the body of a REST request's answer. */
const read = async (schema, request) => parse(schema, (await request).data);
/**
 * Makes a write happen once. When its answer is lost, `find` looks for its result before it is sent again.
 * A write that does no harm twice needs no `find`.
 */
async function writeOnce(write, find) {
    for (let attempt = 0;; attempt++) {
        try {
            return await write();
        }
        catch (error) {
            if (!(error instanceof Uncertain))
                throw error;
            await (0,external_node_timers_promises_.setTimeout)(1000 * 3 ** attempt);
            const stored = await find?.();
            if (stored !== undefined)
                return stored;
            if (attempt === RETRIES - 1)
                throw error;
        }
    }
}
/** A write that got no clear answer, and may have been stored. */
class Uncertain extends GitHubError {
}
class NotFound extends GitHubError {
}
/** A branch is not where the request expected it. */
class Conflict extends GitHubError {
}
const detail = schemas/* object */.Ikc({
    message: schemas/* string */.YjP().optional(),
    code: schemas/* string */.YjP().optional(),
    type: schemas/* string */.YjP().optional(),
});
const answerSchema = schemas/* object */.Ikc({
    status: schemas/* number */.aig(),
    headers: schemas/* record */.g1P(schemas/* string */.YjP(), coerce/* string */.Yj()),
    data: schemas/* object */.Ikc({
        message: schemas/* string */.YjP().optional(),
        errors: schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP().transform((message) => detail.parse({ message })), detail]))
            .default([]),
    })
        .catch({ errors: [] }),
});
function failureOf(error) {
    const response = schemas/* object */.Ikc({ response: answerSchema }).safeParse(error).data?.response;
    return response ?? { status: 0, headers: {}, data: { message: error.message, errors: [] } };
}
function graphqlFailure(response) {
    const answer = answerSchema.parse(response);
    return answer.data.errors.length > 0 ? answer : null;
}
/** GraphQL reports its own faults inside a 200, and mostly gives them no type. */
const isServerFault = ({ type = "", message = "" }) => ["INTERNAL", "SERVICE_UNAVAILABLE"].includes(type) || /^(something went wrong|timedout)/i.test(message);
const isTransient = ({ status, data }) => status === 0 || status >= 500 || (status === 200 && data.errors.some(isServerFault));
/** Milliseconds that a rate limit asks for, or null when the failure is something else. */
function rateLimitWait({ status, headers, data }, attempt, now) {
    const spent = headers["x-ratelimit-remaining"] === "0";
    // A secondary limit can come as a 403 with no header, or as a 422. Only its words tell it from a refusal.
    const said = /rate limit|RATE_LIMIT|"abuse"|submitted too quickly/i.test(JSON.stringify(data));
    if (!(status === 429 || said || (status === 403 && (spent || "retry-after" in headers))))
        return null;
    const after = Number(headers["retry-after"]);
    if (after >= 0)
        return after * 1000;
    const reset = Number(headers["x-ratelimit-reset"]);
    return spent && reset > 0 ? Math.max(0, reset * 1000 - now) + 1000 : 60_000 * 2 ** attempt;
}
function toError(failure, request, write) {
    const { status, data } = failure;
    const said = [data.message, ...data.errors.map((error) => error.message ?? error.code)]
        .filter(Boolean)
        .join(": ");
    const answered = status === 0 ? "gave no answer" : `answered ${status === 200 ? "with an error" : status}`;
    const message = `GitHub ${answered} to ${request}${said && ` (${said.slice(0, 300)})`}.`;
    const type = data.errors[0]?.type;
    if (rateLimitWait(failure, 0, 0) !== null) {
        return new GitHubError(`${message} Run again once the rate limit is over.`);
    }
    if (isTransient(failure))
        return new (write ? Uncertain : GitHubError)(`${message} Run the job again.`);
    if (status === 401)
        return new GitHubError(`${message} Check the github-token input.`);
    // GitHub answers 404 to a write that the token may not make.
    if (status === 403 || type === "FORBIDDEN" || (status === 404 && write)) {
        return new Forbidden(`${message} Check the workflow's permissions.`);
    }
    if (status === 404 || type === "NOT_FOUND")
        return new NotFound(message);
    return status === 409 || type === "STALE_DATA" ? new Conflict(message) : new Refused(message);
}

// EXTERNAL MODULE: ./src/repository/repository.ts
var repository = __webpack_require__(7346);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(8321);
// EXTERNAL MODULE: ./node_modules/modern-tar/dist/web/index.js + 1 modules
var web = __webpack_require__(3498);
// EXTERNAL MODULE: ./src/document/index-page.ts + 3 modules
var index_page = __webpack_require__(9445);
// EXTERNAL MODULE: ./src/repository/file-kinds.ts
var file_kinds = __webpack_require__(6942);
// EXTERNAL MODULE: ./src/repository/ports.ts
var ports = __webpack_require__(752);
;// CONCATENATED MODULE: ./src/adapters/github/files.ts
// One commit's files, read through the API with no checkout and with few requests, since a workflow's token gets 1,000
// an hour. 300 pages that are asked for together take three GraphQL requests, and 3,000 take one archive.











const treeSchema = schemas/* object */.Ikc({
    truncated: schemas/* boolean */.zMY(),
    tree: schemas/* array */.YOg(schemas/* object */.Ikc({
        path: schemas/* string */.YjP(),
        mode: schemas/* string */.YjP(),
        type: schemas/* string */.YjP(),
        sha: schemas/* string */.YjP().regex(/^[\da-f]+$/),
        size: schemas/* number */.aig().default(0),
    })),
});
/** Reads through trees and blobs. The contents endpoint would follow symbolic links, and stops at 1 MB. */
function filesAt(client, commit, blobs) {
    const fetchTree = (sha, recursive) => read(treeSchema, client.octokit.git.getTree({ ...client.repo, tree_sha: sha, recursive }));
    /** A folder's files, and where GitHub won't list them all at once, its own files and the folders in it. */
    const folder = (0,calls/* cached */.PO)(async (sha) => {
        const whole = await fetchTree(sha, "1");
        const { tree } = whole.truncated ? await fetchTree(sha) : whole;
        const folders = whole.truncated ? tree.filter(({ type }) => type === "tree") : [];
        return { files: new Map(filesIn(tree).map((entry) => [entry.path, entry])), folders };
    });
    async function find(sha, path) {
        const { files, folders } = await folder(sha);
        const child = folders.find((one) => path.startsWith(`${one.path}/`));
        return child ? find(child.sha, path.slice(child.path.length + 1)) : files.get(path);
    }
    async function walk(sha, prefix) {
        const { files, folders } = await folder(sha);
        const below = await Promise.all(folders.map((child) => walk(child.sha, `${prefix}${child.path}/`)));
        return [...files.values()].map((entry) => ({ ...entry, path: prefix + entry.path })).concat(below.flat());
    }
    const readBlob = blobReader(client, commit, () => walk(commit, ""), blobs);
    return {
        list: (0,calls/* cached */.PO)(async () => (await walk(commit, "")).map(({ path }) => path)),
        async entry(path) {
            const found = await find(commit, path);
            return found ? { ...found, path } : null;
        },
        async read(path, maxBytes = index_page/* MAX_PAGE_BYTES */.rd) {
            const found = await find(commit, path.replace(/^\.?\//, ""));
            return found?.kind === "file" && found.size <= maxBytes ? readBlob(found) : null;
        },
    };
}
function filesIn(tree) {
    return tree
        .filter(({ type }) => type !== "tree")
        .map(({ path, mode, sha, size }) => ({ path, sha, size, kind: (0,ports/* kindOfMode */.z)(mode) }));
}
const BATCH = { files: 100, bytes: 2_000_000 };
/** GraphQL cuts the text of a large blob, which therefore takes a request of its own. */
const MAX_BATCHED_BYTES = 200_000;
/** An archive is worth it only when it saves more requests than the first, and is at most the second for each. */
const FEW_REQUESTS = 8;
const BYTES_A_REQUEST = 20_000_000;
const blobSchema = schemas/* object */.Ikc({ content: schemas/* string */.YjP(), encoding: schemas/* literal */.euz("base64") });
const batchSchema = schemas/* object */.Ikc({
    repository: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ text: schemas/* string */.YjP().nullish() }).nullable()),
});
/** `blobs` is by id, and serves every commit. */
function blobReader(client, commit, list, blobs) {
    let archive;
    const missing = (entries) => entries.filter(({ sha }) => !blobs.has(sha));
    const single = (0,calls/* cached */.PO)(async (sha) => {
        const { content } = await read(blobSchema, client.octokit.git.getBlob({ ...client.repo, file_sha: sha }));
        return Buffer.from(content, "base64");
    });
    async function readTogether(entries) {
        const requests = batchesOf(entries).length;
        if (requests > FEW_REQUESTS)
            archive ??= download(requests);
        await archive;
        const batches = batchesOf(missing(entries)).filter((batch) => batch.length > 1);
        const failed = (await Promise.allSettled(batches.map(readBatch))).find((read) => read.status === "rejected");
        // A few files can be read one by one when their batch fails. Thousands would use up the hour.
        return failed && batches.length > 1 ? failed.reason : null;
    }
    /** Keeps all the text that a later question may be about, so that no run downloads a commit twice. */
    async function download(requests) {
        const entries = await list();
        if (entries.reduce((sum, { size }) => sum + size, 0) > requests * BYTES_A_REQUEST)
            return;
        let left = repository/* MAX_TEXT_BYTES */.$D;
        const wanted = entries.filter(({ path, size }) => (0,file_kinds/* isOwnText */.e_)(path) && size <= index_page/* MAX_PAGE_BYTES */.rd && (left -= size) >= 0);
        await readArchive(client, commit, { entries, wanted }, blobs);
    }
    /** GraphQL gives text rather than bytes, so a blob counts only if its hash is right. */
    async function readBatch(batch) {
        const fields = batch
            .map(({ sha }, n) => `b${n}: object(oid: "${sha}") { ... on Blob { text } }`)
            .join(" ");
        const query = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields} } }`;
        const { repository } = parse(batchSchema, await client.octokit.graphql(query, client.repo));
        for (const [n, { sha }] of batch.entries()) {
            const bytes = Buffer.from(repository[`b${n}`]?.text ?? "");
            if (blobIdOf(bytes) === sha)
                blobs.set(sha, bytes);
        }
    }
    /** Joins the files that are asked for in this turn of the event loop. */
    const ask = (0,calls/* together */.bs)((entries) => readTogether([...new Map(entries.map((one) => [one.sha, one])).values()]));
    return async (entry) => {
        const failure = blobs.has(entry.sha) ? null : await ask(entry);
        if (failure && !blobs.has(entry.sha))
            throw failure;
        const bytes = blobs.get(entry.sha) ?? (await single(entry.sha));
        blobs.set(entry.sha, bytes);
        return bytes;
    };
}
function batchesOf(entries) {
    const batches = entries.filter(({ size }) => size > MAX_BATCHED_BYTES).map((entry) => [entry]);
    let [batch, bytes] = [[], 0];
    for (const entry of entries.filter(({ size }) => size <= MAX_BATCHED_BYTES)) {
        if (batch.length === BATCH.files || (bytes += entry.size) > BATCH.bytes) {
            [batch, bytes] = [[], entry.size];
        }
        if (batch.push(entry) === 1)
            batches.push(batch);
    }
    return batches;
}
const files_DEADLINE_MS = 10 * 60_000;
/** Beside its bytes, a file takes padding, a header, and perhaps headers for a long path and for its folders. */
const OVERHEAD_A_FILE = 4096;
const OVERHEAD = 1024 * 1024;
const blobIdOf = (bytes) => (0,external_node_crypto_.createHash)("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
/**
 * Streams a commit's archive, and puts each wanted file that hashes to the tree's id into `blobs`. An archive
 * can leave files out, alter them or break off, so this promises nothing: the caller reads the rest as blobs.
 */
async function readArchive({ octokit, repo, fetch }, commit, { entries, wanted }, blobs) {
    const byPath = new Map(wanted.map((entry) => [entry.path, entry]));
    const stop = new AbortController();
    const deadline = setTimeout(() => stop.abort(), files_DEADLINE_MS);
    try {
        // GitHub redirects to a signed address on another host, which must not get the token.
        const request = { ...repo, ref: commit, request: { redirect: "manual" } };
        const { headers } = await octokit.repos.downloadTarballArchive(request);
        const response = await fetch(headers.location ?? "", { signal: stop.signal });
        if (!response.ok || !response.body)
            return;
        const files = response.body
            .pipeThrough(new DecompressionStream("gzip"))
            .pipeThrough(atMost(entries.reduce((sum, { size }) => sum + size + OVERHEAD_A_FILE, OVERHEAD)))
            .pipeThrough((0,web/* createTarDecoder */.uK)(), { signal: stop.signal });
        for await (const { header, body } of files) {
            // The name of the one top folder varies.
            const entry = byPath.get(header.name.replace(/^[^/]*\//, ""));
            if (entry?.size === header.size) {
                const bytes = await (0,consumers_.buffer)(body);
                if (blobIdOf(bytes) === entry.sha)
                    blobs.set(entry.sha, bytes);
            }
            else {
                // To cancel a body that has wholly arrived makes the decoder drop the next one, which then never ends.
                await body.pipeTo(new WritableStream());
            }
        }
    }
    catch {
        // What has arrived is sound.
    }
    finally {
        clearTimeout(deadline);
        stop.abort();
    }
}
function atMost(bytes) {
    return new TransformStream({
        transform(chunk, controller) {
            if ((bytes -= chunk.length) < 0)
                throw new GitHubError("The archive holds more than its tree says.");
            controller.enqueue(chunk);
        },
    });
}

;// CONCATENATED MODULE: ./src/adapters/github/schemas.ts
// The shapes that several of GitHub's answers share.

/** A deleted account is null. */
const loginSchema = schemas/* object */.Ikc({ login: schemas/* string */.YjP() })
    .nullable()
    .transform((user) => user?.login ?? "ghost");
/** `repo` is null once a fork is deleted. */
const sideSchema = schemas/* object */.Ikc({
    ref: schemas/* string */.YjP(),
    sha: schemas/* string */.YjP(),
    repo: schemas/* object */.Ikc({ full_name: schemas/* string */.YjP() }).nullable(),
});
const withSha = schemas/* object */.Ikc({ sha: schemas/* string */.YjP() });
const commitSchema = schemas/* object */.Ikc({
    message: schemas/* string */.YjP(),
    parents: schemas/* array */.YOg(withSha.transform(({ sha }) => sha)),
});
const pullSchema = schemas/* object */.Ikc({
    number: schemas/* number */.aig(),
    title: schemas/* string */.YjP(),
    body: schemas/* string */.YjP().nullable(),
    user: loginSchema,
    state: schemas/* string */.YjP(),
    draft: schemas/* boolean */.zMY().default(false),
    locked: schemas/* boolean */.zMY().default(false),
    merged_at: schemas/* string */.YjP().nullish(),
    closed_at: schemas/* string */.YjP().nullish(),
    head: sideSchema,
    base: sideSchema,
    changed_files: schemas/* number */.aig().default(0),
})
    .transform(({ number, body, user, state, draft, head, base, ...pull }) => ({
    number,
    title: pull.title,
    body: body ?? "",
    author: user,
    open: state === "open",
    draft,
    locked: pull.locked,
    fork: head.repo?.full_name !== base.repo?.full_name,
    head: { repository: head.repo?.full_name ?? "", branch: head.ref, sha: head.sha },
    base: { branch: base.ref, sha: base.sha },
    merged: Boolean(pull.merged_at),
    closedAt: pull.closed_at ?? null,
    changedFiles: pull.changed_files,
}));
const changedFilesSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    filename: schemas/* string */.YjP(),
    previous_filename: schemas/* string */.YjP().optional(),
    status: schemas/* string */.YjP(),
    patch: schemas/* string */.YjP().optional(),
})
    .transform(({ filename, previous_filename: previousPath, ...rest }) => ({
    path: filename,
    previousPath,
    ...rest,
})));
const pageInfo = schemas/* object */.Ikc({ hasNextPage: schemas/* boolean */.zMY(), endCursor: schemas/* string */.YjP().nullable() });
/** One page of a list in GraphQL. */
const pageOf = (node) => schemas/* object */.Ikc({ nodes: schemas/* array */.YOg(node), pageInfo });

;// CONCATENATED MODULE: ./src/adapters/github/github.ts
// A repository on GitHub: its branches, history, people and releases.







const CREATE_COMMIT = "mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";
const github_VIEWER = "query { viewer { login databaseId } }";
const COMMIT_DATES = 20;
/** Enterprise Server ships snapshots of these owners' actions, which say nothing about their latest release. */
const BUNDLED_OWNERS = ["actions", "github"];
const github_text = schemas/* string */.YjP()
    .nullish()
    .transform((value) => value ?? "");
const github_schemas = {
    about: schemas/* object */.Ikc({
        default_branch: schemas/* string */.YjP(),
        private: schemas/* boolean */.zMY(),
        description: github_text,
        homepage: github_text,
        topics: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    }),
    ref: schemas/* object */.Ikc({ object: withSha }),
    compare: schemas/* object */.Ikc({ merge_base_commit: withSha, files: changedFilesSchema.default([]) }),
    commits: schemas/* array */.YOg(schemas/* object */.Ikc({ commit: schemas/* object */.Ikc({ committer: schemas/* object */.Ikc({ date: schemas/* string */.YjP() }) }) })),
    messages: schemas/* object */.Ikc({ commits: schemas/* array */.YOg(schemas/* object */.Ikc({ commit: schemas/* object */.Ikc({ message: schemas/* string */.YjP() }) })) }),
    release: schemas/* object */.Ikc({ tag_name: schemas/* string */.YjP(), html_url: schemas/* string */.YjP() }),
    created: schemas/* object */.Ikc({ createCommitOnBranch: schemas/* object */.Ikc({ commit: schemas/* object */.Ikc({ oid: schemas/* string */.YjP() }) }) }),
    viewer: schemas/* object */.Ikc({ viewer: schemas/* object */.Ikc({ login: schemas/* string */.YjP(), databaseId: schemas/* number */.aig() }) }),
    permission: schemas/* object */.Ikc({ permission: schemas/* string */.YjP() }),
};
function createGitHub(client, serverUrl) {
    const { octokit, repo, self } = client;
    const name = `${repo.owner}/${repo.repo}`;
    const blobs = new Map();
    async function headOf(branch) {
        const request = octokit.git.getRef({ ...repo, ref: `heads/${branch}` });
        return (await unless(NotFound, read(github_schemas.ref, request)))?.object.sha ?? null;
    }
    return {
        name,
        url: `${serverUrl}/${name}`,
        self,
        at: (0,calls/* cached */.PO)((commit) => new repository/* Repository */.LN(filesAt(client, commit, blobs))),
        headOf,
        author: (0,calls/* cached */.PO)(async () => {
            const { viewer } = parse(github_schemas.viewer, await octokit.graphql(github_VIEWER));
            return `${viewer.login} <${viewer.databaseId}+${viewer.login}@users.noreply.${new URL(serverUrl).hostname}>`;
        }),
        about: (0,calls/* cached */.PO)(async () => {
            const about = await read(github_schemas.about, octokit.repos.get(repo));
            const { default_branch: defaultBranch, private: isPrivate, ...rest } = about;
            return { defaultBranch, isPrivate, ...rest };
        }),
        other(name) {
            const [owner = "", repo = ""] = name.split("/");
            return createGitHub({ ...client, repo: { owner, repo } }, serverUrl);
        },
        async commitOf(ref) {
            const response = await unless(NotFound, octokit.repos.listCommits({ ...repo, sha: ref, per_page: 1 }));
            return response && (parse(schemas/* array */.YOg(withSha), response.data)[0]?.sha ?? null);
        },
        async compare(base, head) {
            const request = { ...repo, basehead: `${base}...${head}`, per_page: 1 };
            const found = await read(github_schemas.compare, octokit.repos.compareCommitsWithBasehead(request));
            return { mergeBase: found.merge_base_commit.sha, changes: found.files };
        },
        async subjects(base, head) {
            const request = { ...repo, basehead: `${base}...${head}`, per_page: 100 };
            const compared = octokit.repos.compareCommitsWithBasehead(request);
            const found = await read(github_schemas.messages, compared).catch(() => null);
            return found?.commits.map(({ commit }) => commit.message.split("\n", 1)[0] ?? "") ?? [];
        },
        async commitDates(sha, path) {
            const request = octokit.repos.listCommits({ ...repo, sha, path, per_page: COMMIT_DATES });
            const commits = await read(github_schemas.commits, request).catch(() => []);
            return commits.map(({ commit }) => commit.committer.date);
        },
        // `author_association` would not do: it hides private members, and doesn't imply write access.
        canWrite: (0,calls/* cached */.PO)(async (username) => {
            const request = octokit.repos.getCollaboratorPermissionLevel({ ...repo, username });
            const found = await unless(Forbidden, unless(NotFound, read(github_schemas.permission, request)));
            return found?.permission === "admin" || found?.permission === "write";
        }),
        commit: committer(client, headOf),
    };
}
/** Commits files to a branch, but only while its head is the one that was read. */
function committer({ octokit, repo }, headOf) {
    const base64 = (bytes) => Buffer.from(bytes).toString("base64");
    return async (branch, head, message, files) => {
        const [headline = "", ...body] = message.split("\n\n");
        const input = {
            branch: { repositoryNameWithOwner: `${repo.owner}/${repo.repo}`, branchName: branch },
            expectedHeadOid: head,
            message: { headline, body: body.join("\n\n") },
            fileChanges: { additions: [...files].map(([path, bytes]) => ({ path, contents: base64(bytes) })) },
        };
        let writes = 0;
        const write = async () => {
            writes++;
            const answer = parse(github_schemas.created, await octokit.graphql(CREATE_COMMIT, { input }));
            return answer.createCommitOnBranch.commit.oid;
        };
        const find = async () => {
            const sha = await headOf(branch);
            if (sha === null || sha === head)
                return undefined;
            const tip = await read(commitSchema, octokit.git.getCommit({ ...repo, commit_sha: sha }));
            return tip.parents[0] === head && tip.message.trim() === message.trim() ? sha : undefined;
        };
        const created = await unless(Conflict, writeOnce(write, find));
        // A repeated write can conflict with our own first one, if that became visible only after `find` had looked.
        return created === null && writes > 1 ? ((await find()) ?? null) : created;
    };
}
/** Null when the repository has no release, or it can't be read. Asks no server but the run's own. */
async function latestRelease({ octokit }, owner, repo) {
    const enterprise = octokit.request.endpoint.DEFAULTS.baseUrl.endsWith("/api/v3");
    if (enterprise && BUNDLED_OWNERS.includes(owner.toLowerCase()))
        return null;
    const request = octokit.repos.getLatestRelease({ owner, repo });
    const release = await unless(GitHubError, read(github_schemas.release, request));
    return release && { tag: release.tag_name, url: release.html_url };
}

;// CONCATENATED MODULE: ./src/adapters/github/conversation.ts
// A pull request's comments, reviews and threads: reading docmend's own, and writing each once.



const postSchema = schemas/* object */.Ikc({
    id: schemas/* number */.aig(),
    user: loginSchema,
    body: schemas/* string */.YjP().nullish(),
    html_url: schemas/* string */.YjP(),
    // Only an inline comment has this.
    in_reply_to_id: schemas/* number */.aig().nullish(),
    reactions: schemas/* object */.Ikc({ "-1": schemas/* number */.aig() }).optional(),
})
    .transform(({ user, body, html_url: url, ...rest }) => ({ ...rest, author: user, body: body ?? "", url }));
const THREADS = `query($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { reviewThreads(first: 100, after: $after) {
    pageInfo { hasNextPage endCursor }
    nodes { id isResolved resolvedBy { login } comments(first: 1) { nodes { fullDatabaseId } } }
  } } }
}`;
const RESOLVE = "mutation($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }";
const threadSchema = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    isResolved: schemas/* boolean */.zMY(),
    resolvedBy: schemas/* object */.Ikc({ login: schemas/* string */.YjP() }).nullable(),
    comments: schemas/* object */.Ikc({ nodes: schemas/* array */.YOg(schemas/* object */.Ikc({ fullDatabaseId: coerce/* number */.ai() })) }),
});
const threadPageSchema = schemas/* object */.Ikc({
    repository: schemas/* object */.Ikc({ pullRequest: schemas/* object */.Ikc({ reviewThreads: pageOf(threadSchema) }) }),
});
function createConversation({ octokit, repo, self }, number) {
    const issue = { ...repo, issue_number: number };
    const pull = { ...repo, pull_number: number };
    async function byAuthor(list) {
        const [login, data] = await Promise.all([self(), list]);
        const all = parse(schemas/* array */.YOg(postSchema), data);
        const own = all.filter(({ author }) => author === login);
        return { own, others: all.filter(({ author }) => author !== login) };
    }
    const comments = () => byAuthor(octokit.paginate(octokit.issues.listComments, { ...issue, per_page: 100 }));
    const reviews = () => byAuthor(octokit.paginate(octokit.pulls.listReviews, { ...pull, per_page: 100 }));
    const inlineComments = () => byAuthor(octokit.paginate(octokit.pulls.listReviewComments, { ...pull, per_page: 100 }));
    /** `list` is where the post will be found by its marker, should the answer to `write` be lost. */
    function create(body, write, list) {
        const marker = body.split("\n", 1)[0] ?? "";
        return writeOnce(() => read(postSchema, write()), async () => (await list()).own.findLast((post) => post.body.startsWith(marker)));
    }
    /** Only GraphQL says whether a thread is resolved. */
    async function threadStates(after = null) {
        const data = await octokit.graphql(THREADS, { ...repo, number, after });
        const { nodes, pageInfo } = parse(threadPageSchema, data).repository.pullRequest.reviewThreads;
        return pageInfo.hasNextPage ? [...nodes, ...(await threadStates(pageInfo.endCursor))] : nodes;
    }
    async function thumbsDown(id) {
        const request = { ...repo, comment_id: id, content: "-1", per_page: 100 };
        const reactions = await octokit.paginate(octokit.reactions.listForPullRequestReviewComment, request);
        return parse(schemas/* array */.YOg(schemas/* object */.Ikc({ user: loginSchema })), reactions).map(({ user }) => user);
    }
    return {
        comments,
        reviews: async () => (await reviews()).own,
        async threads() {
            const firsts = (await inlineComments()).own.filter((comment) => !comment.in_reply_to_id);
            const states = firsts.length > 0 ? await threadStates() : [];
            const byComment = new Map(states.map((state) => [state.comments.nodes[0]?.fullDatabaseId, state]));
            return Promise.all(firsts.map(async (first) => {
                const state = byComment.get(first.id);
                return {
                    ...first,
                    nodeId: state?.id ?? null,
                    resolved: state?.isResolved ?? false,
                    resolvedBy: state?.resolvedBy?.login ?? null,
                    thumbsDown: first.reactions?.["-1"] === 0 ? [] : await thumbsDown(first.id),
                };
            }));
        },
        async replies(threadId) {
            const { own, others } = await inlineComments();
            return [...own, ...others].filter((one) => one.in_reply_to_id === threadId).sort((a, b) => a.id - b.id);
        },
        comment: (body) => create(body, () => octokit.issues.createComment({ ...issue, body }), comments),
        review(commit, body, inline) {
            const items = inline.map(({ path, start, end, body, removed }) => ({
                path,
                body,
                line: end,
                side: removed ? "LEFT" : "RIGHT",
                // A range of one line has been refused.
                ...(start < end && { start_line: start, start_side: "RIGHT" }),
            }));
            const request = { ...pull, commit_id: commit, event: "COMMENT", body, comments: items };
            return create(body, () => octokit.pulls.createReview(request), reviews);
        },
        reply(id, body) {
            const request = { ...pull, comment_id: id, body };
            return create(body, () => octokit.pulls.createReplyForReviewComment(request), inlineComments);
        },
        async editComment(id, body) {
            await octokit.issues.updateComment({ ...repo, comment_id: id, body });
        },
        async editThread(id, body) {
            await octokit.pulls.updateReviewComment({ ...repo, comment_id: id, body });
        },
        async resolve(id) {
            await writeOnce(() => octokit.graphql(RESOLVE, { id }));
        },
        async acknowledge({ id, inThread }) {
            const request = { ...repo, comment_id: id, content: "eyes" };
            await (inThread
                ? octokit.reactions.createForPullRequestReviewComment(request)
                : octokit.reactions.createForIssueComment(request));
        },
    };
}

;// CONCATENATED MODULE: ./src/adapters/github/pulls.ts
// Pull requests, their changed files and their commit statuses. A status's link to the run also says what was judged,
// and can carry a note.





const MAX_DESCRIPTION = 140;
/** A forced push takes the old commits out of the pull request, but its event still names the old head. */
const NOTES = `query($owner: String!, $repo: String!, $number: Int!, $context: String!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    commits(last: 100) { nodes { commit { ...status } } }
    timelineItems(last: 20, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT]) {
      nodes { ... on HeadRefForcePushedEvent { commit: beforeCommit { ...status } } }
    }
  } }
}
fragment status on Commit { status { context(name: $context) { targetUrl createdAt creator { login } } } }`;
const statusSchema = schemas/* object */.Ikc({
    targetUrl: schemas/* string */.YjP().nullable(),
    createdAt: schemas/* string */.YjP(),
    creator: schemas/* object */.Ikc({ login: schemas/* string */.YjP() }).nullable(),
});
const commitsSchema = schemas/* object */.Ikc({
    nodes: schemas/* array */.YOg(schemas/* object */.Ikc({
        commit: schemas/* object */.Ikc({ status: schemas/* object */.Ikc({ context: statusSchema.nullable() }).nullable() }).nullish(),
    })),
});
const notesSchema = schemas/* object */.Ikc({
    repository: schemas/* object */.Ikc({ pullRequest: schemas/* object */.Ikc({ commits: commitsSchema, timelineItems: commitsSchema }) }),
});
const stateSchema = schemas/* enum */.k5n(["success", "failure", "error", "pending"]);
const listedSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    context: schemas/* string */.YjP(),
    state: stateSchema,
    description: schemas/* string */.YjP().nullable(),
    target_url: schemas/* string */.YjP().nullable(),
}));
/** `CommitStatus.about` is the query of the status's address, in version 1 of its format. */
const aboutSchema = schemas/* object */.Ikc({
    v: schemas/* literal */.euz("1"),
    pull: coerce/* number */.ai(),
    base: schemas/* string */.YjP(),
    config: schemas/* string */.YjP(),
    verdict: stateSchema,
});
function createPulls(client, { runUrl, name }) {
    const { octokit, repo, self } = client;
    const context = name ? `docmend/${name}` : "docmend";
    return {
        conversation: (number) => createConversation(client, number),
        get: (number) => read(pullSchema, octokit.pulls.get({ ...repo, pull_number: number })),
        // A `workflow_run` event lists no pull request for a fork.
        async find({ repository, branch, sha }) {
            const head = `${repository.split("/")[0] ?? ""}:${branch}`;
            const request = { ...repo, state: "open", head, per_page: 100 };
            return parse(schemas/* array */.YOg(pullSchema), await octokit.paginate(octokit.pulls.list, request))
                .filter(({ head }) => head.repository === repository && head.branch === branch && head.sha === sha)
                .map(({ number }) => number);
        },
        async changes(number) {
            const request = { ...repo, pull_number: number, per_page: 100 };
            return parse(changedFilesSchema, await octokit.paginate(octokit.pulls.listFiles, request));
        },
        async setStatus(sha, { state, description, note, about }) {
            // GitHub refuses a description that holds four-byte characters.
            const short = description.replace(/[\u{10000}-\u{10FFFF}]/gu, "").slice(0, MAX_DESCRIPTION);
            const status = { ...repo, sha, state, description: short, context };
            const query = about && new URLSearchParams({ v: "1", ...about, pull: String(about.pull) });
            const address = query ? `${runUrl}?${query.toString()}` : runUrl;
            // A second, equal status shows as one, so there is nothing to look for.
            const set = (url) => writeOnce(() => octokit.repos.createCommitStatus({ ...status, target_url: url }));
            // No limit on the address's length is documented, and the verdict matters more than the note.
            if (!note || !(await unless(Refused, set(`${address}#${note}`))))
                await set(address);
        },
        async statuses(ref) {
            const request = { ...repo, ref, per_page: 100 };
            return parse(listedSchema, await octokit.paginate(octokit.repos.listCommitStatusesForRef, request))
                .filter((status) => status.context === context)
                .map(({ state, description, target_url: url }) => {
                const [run = "", query] = url?.split("#")[0]?.split("?") ?? [];
                const about = aboutSchema.safeParse(Object.fromEntries(new URLSearchParams(query))).data;
                return { state, description: description ?? "", run, about };
            });
        },
        async statusNotes(number) {
            const [answer, login] = await Promise.all([
                unless(GitHubError, octokit.graphql(NOTES, { ...repo, number, context })),
                self(),
            ]);
            const { commits, timelineItems } = notesSchema.safeParse(answer).data?.repository.pullRequest ?? {};
            // As an author, a bot has no "[bot]" in GraphQL.
            const own = [login, login.replace(/\[bot\]$/, "")];
            return [...(timelineItems?.nodes ?? []), ...(commits?.nodes ?? [])]
                .flatMap(({ commit }) => commit?.status?.context ?? [])
                .filter(({ creator }) => own.includes(creator?.login ?? ""))
                .reverse()
                .sort((a, b) => b.createdAt.localeCompare(a.createdAt))
                .flatMap(({ targetUrl }) => targetUrl?.split("#")[1] ?? []);
        },
    };
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/iso.js
var iso = __webpack_require__(4377);
;// CONCATENATED MODULE: ./src/adapters/github/readers.ts
// What readers have posted since the last run, in issues, their comments and discussions.



const MAX_REQUESTS = { issues: 15, discussions: 10 };
const OLDEST_FIRST = { sort: "updated", direction: "asc", per_page: 100 };
const postsSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    html_url: schemas/* string */.YjP(),
    created_at: iso/* datetime */.w$(),
    updated_at: iso/* datetime */.w$(),
    user: schemas/* object */.Ikc({ type: schemas/* string */.YjP() }).nullable(),
    title: schemas/* string */.YjP().default(""),
    body: schemas/* string */.YjP().nullish(),
}));
/** Both lists also hold what is said on pull requests, which is about a change and not the published page. */
const ON_PULL_REQUEST = /\/pull\/\d+(?:#[\w-]*)?$/;
function createReaders(client) {
    const { issues } = client.octokit;
    const request = { ...client.repo, ...OLDEST_FIRST };
    return {
        issues: (since) => readSince(since, (from) => issues.listForRepo({ ...request, ...from, state: "open" })),
        comments: (since) => readSince(since, (from) => issues.listCommentsForRepo({ ...request, ...from })),
        discussions: (since) => readDiscussions(client, since),
    };
}
/** Pages by time and not by number, since a post that is edited meanwhile would shift another out of sight. */
async function readSince(since, list) {
    const heard = { posts: [], cursor: since, more: true };
    for (let [requests, page] = [0, 1]; heard.more && requests < MAX_REQUESTS.issues; requests++) {
        const posts = await read(postsSchema, list({ since: heard.cursor, page }));
        for (const { html_url: url, created_at: date, user, title, body } of posts) {
            if (!ON_PULL_REQUEST.test(url)) {
                heard.posts.push({ url, date, byBot: user?.type === "Bot", title, body: body ?? "" });
            }
        }
        const last = posts.at(-1)?.updated_at ?? heard.cursor;
        page = last === heard.cursor ? page + 1 : 1;
        heard.cursor = last;
        heard.more = posts.length === OLDEST_FIRST.per_page;
    }
    return heard;
}
/** Only GraphQL gives discussions. */
const POST = "url createdAt body author { __typename }";
const QUERY = `query($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 50, after: $after, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { ${POST} title updatedAt
        comments(last: 50) { nodes { ${POST} isMinimized replies(last: 10) { nodes { ${POST} isMinimized } } } } }
    }
  }
}`;
const readers_postSchema = schemas/* object */.Ikc({
    url: schemas/* string */.YjP(),
    createdAt: iso/* datetime */.w$(),
    body: schemas/* string */.YjP(),
    author: schemas/* object */.Ikc({ __typename: schemas/* string */.YjP() }).nullable(),
    isMinimized: schemas/* boolean */.zMY().default(false),
});
const discussionSchema = readers_postSchema.extend({
    title: schemas/* string */.YjP(),
    updatedAt: iso/* datetime */.w$(),
    comments: schemas/* object */.Ikc({
        nodes: schemas/* array */.YOg(readers_postSchema.extend({ replies: schemas/* object */.Ikc({ nodes: schemas/* array */.YOg(readers_postSchema) }) })),
    }),
});
const readers_answerSchema = schemas/* object */.Ikc({ repository: schemas/* object */.Ikc({ discussions: pageOf(discussionSchema) }) });
/** Discussions have no filter by time, so they are read from the newest back. */
async function readDiscussions({ octokit, repo }, since) {
    const heard = { posts: [], cursor: since, more: true };
    let after = null;
    for (let requests = 0; heard.more && requests < MAX_REQUESTS.discussions; requests++) {
        const data = await octokit.graphql(QUERY, { ...repo, after });
        const { nodes, pageInfo } = parse(readers_answerSchema, data).repository.discussions;
        const recent = nodes.filter(({ updatedAt }) => updatedAt >= since);
        for (const post of recent.flatMap(postsIn))
            if (post.date >= since)
                heard.posts.push(post);
        if (requests === 0)
            heard.cursor = recent[0]?.updatedAt ?? since;
        heard.more = pageInfo.hasNextPage && recent.length === nodes.length;
        after = pageInfo.endCursor;
    }
    return heard;
}
function postsIn(discussion) {
    const topic = { title: discussion.title, body: discussion.body };
    return [discussion, ...discussion.comments.nodes.flatMap((comment) => [comment, ...comment.replies.nodes])]
        .filter(({ isMinimized }) => !isMinimized)
        .map(({ url, createdAt, author, body }) => ({
        url,
        date: createdAt,
        byBot: author?.__typename === "Bot",
        title: url === discussion.url ? topic.title : "",
        body,
        topic,
    }));
}

;// CONCATENATED MODULE: ./src/adapters/github/schedule.ts
// All that a scheduled run needs of GitHub, beside what every run does: branches for its state and its proposals,
// their pull requests, and the issue that is its dashboard.





const MAX_PAGES = 3;
const issueSchema = schemas/* object */.Ikc({ number: schemas/* number */.aig(), body: schemas/* string */.YjP().nullish(), html_url: schemas/* string */.YjP() })
    .transform(({ number, body, html_url: url }) => ({ number, body: body ?? "", url }));
function createSchedulePorts(client, github) {
    return {
        proposals: createProposals(client),
        issues: createIssues(client, github),
        readers: createReaders(client),
    };
}
function createBranches({ octokit, repo }, github) {
    /** A git object that is stored twice does no harm, so there is nothing to look for. */
    async function store(write) {
        return (await read(withSha, writeOnce(write))).sha;
    }
    return {
        readCommit: (sha) => read(commitSchema, octokit.git.getCommit({ ...repo, commit_sha: sha })),
        async readFile(ref, path) {
            const request = octokit.repos.getContent({ ...repo, ref, path, mediaType: { format: "raw" } });
            return unless(NotFound, read(schemas/* string */.YjP(), request));
        },
        async rootCommit(message, files) {
            const blob = { mode: "100644", type: "blob" };
            const entries = [...files].map(([path, content]) => ({ ...blob, path, content }));
            const tree = await store(() => octokit.git.createTree({ ...repo, tree: entries }));
            return store(() => octokit.git.createCommit({ ...repo, message, tree, parents: [] }));
        },
        async create(branch, sha) {
            const write = async () => {
                await octokit.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha });
                return true;
            };
            try {
                return await writeOnce(write, async () => (await github.headOf(branch)) === sha || undefined);
            }
            catch (error) {
                if (!(error instanceof Refused))
                    throw error;
                if ((await github.headOf(branch)) !== null)
                    return false;
                throw new Refused(`The branch ${branch} can't be created. Rename any branch called just "docmend", and exempt docmend/** from rulesets. ${error.message}`);
            }
        },
        async remove(branch) {
            // It is gone already, or a rule keeps it. Neither is a reason to stop.
            await unless(GitHubError, octokit.git.deleteRef({ ...repo, ref: `heads/${branch}` }));
        },
    };
}
function createProposals({ octokit, repo }) {
    function list(filter) {
        const request = { ...repo, ...filter, direction: "desc", per_page: 100 };
        return read(schemas/* array */.YOg(pullSchema), octokit.pulls.list(request));
    }
    async function from(branch) {
        const pulls = await list({ state: "all", head: `${repo.owner}:${branch}` });
        const own = pulls.filter(({ fork, head }) => !fork && head.branch === branch);
        return own.find(({ open }) => open) ?? own[0] ?? null;
    }
    return {
        async listOpen() {
            const pulls = [];
            for (let page = 1; page <= MAX_PAGES && pulls.length === (page - 1) * 100; page++) {
                pulls.push(...(await list({ state: "open", page })));
            }
            return pulls;
        },
        async listClosed(since) {
            const pulls = [];
            for (let page = 1; page <= MAX_PAGES; page++) {
                const listed = await list({ state: "closed", sort: "updated", page });
                const recent = listed.filter(({ closedAt }) => closedAt !== null && closedAt >= since);
                pulls.push(...recent);
                if (listed.length < 100 || recent.length === 0)
                    break;
            }
            return pulls;
        },
        async find(branch, number) {
            if (number === null)
                return from(branch);
            const request = octokit.pulls.get({ ...repo, pull_number: number });
            return (await unless(NotFound, read(pullSchema, request))) ?? from(branch);
        },
        async open({ branch, ...pull }) {
            try {
                const write = () => read(pullSchema, octokit.pulls.create({ ...repo, ...pull, head: branch }));
                return await writeOnce(write, async () => (await from(branch)) ?? undefined);
            }
            catch (error) {
                if (error instanceof Refused && (await from(branch)))
                    return null;
                throw error;
            }
        },
        async label(number, name) {
            await writeOnce(() => octokit.issues.addLabels({ ...repo, issue_number: number, labels: [name] }));
        },
        async close(number) {
            await octokit.pulls.update({ ...repo, pull_number: number, state: "closed" });
        },
    };
}
function createIssues({ octokit, repo }, github) {
    async function find(marker) {
        const request = { ...repo, creator: await github.self(), state: "all", per_page: 100 };
        for (let page = 1; page <= MAX_PAGES; page++) {
            const issues = await read(schemas/* array */.YOg(issueSchema), octokit.issues.listForRepo({ ...request, page }));
            const found = issues.find(({ body }) => body.startsWith(marker));
            if (found || issues.length < 100)
                return found ?? null;
        }
        return null;
    }
    return {
        find,
        async get(number) {
            const request = octokit.issues.get({ ...repo, issue_number: number });
            // A deleted issue answers 410, and a transferred one answers through a redirect.
            const issue = await unless(Refused, unless(NotFound, read(issueSchema, request)));
            const isHere = issue?.url.toLowerCase().endsWith(`/${github.name.toLowerCase()}/issues/${number}`);
            return isHere ? issue : null;
        },
        create: (title, body) => writeOnce(() => read(issueSchema, octokit.issues.create({ ...repo, title, body })), async () => (await find(body.split("\n", 1)[0] ?? "")) ?? undefined),
        async edit(number, body) {
            await octokit.issues.update({ ...repo, issue_number: number, body });
        },
    };
}

// EXTERNAL MODULE: ./src/config/parse.ts
var config_parse = __webpack_require__(8353);
;// CONCATENATED MODULE: ./src/adapters/github/trigger.ts
// Reads the event that started the run.



const user = schemas/* object */.Ikc({ login: schemas/* string */.YjP(), type: schemas/* string */.YjP().optional() });
const numbered = schemas/* object */.Ikc({ number: schemas/* number */.aig() });
const pullEvent = schemas/* object */.Ikc({
    action: schemas/* string */.YjP().optional(),
    pull_request: numbered.extend({ head: schemas/* object */.Ikc({ sha: schemas/* string */.YjP() }) }),
    changes: schemas/* object */.Ikc({ base: schemas/* object */.Ikc({}).optional() }).optional(),
});
const queueEvent = schemas/* object */.Ikc({ merge_group: schemas/* object */.Ikc({ head_sha: schemas/* string */.YjP(), head_ref: schemas/* string */.YjP() }) });
const runEvent = schemas/* object */.Ikc({
    workflow_run: schemas/* object */.Ikc({
        event: schemas/* string */.YjP(),
        conclusion: schemas/* string */.YjP().nullish(),
        head_branch: schemas/* string */.YjP().nullable(),
        head_sha: schemas/* string */.YjP(),
        head_repository: schemas/* object */.Ikc({ full_name: schemas/* string */.YjP() }).nullable(),
        actor: user.optional(),
    }),
});
const commentEvent = schemas/* object */.Ikc({
    action: schemas/* string */.YjP(),
    comment: schemas/* object */.Ikc({ id: schemas/* number */.aig(), body: schemas/* string */.YjP(), user, in_reply_to_id: schemas/* number */.aig().nullish() }),
    issue: numbered.extend({ pull_request: schemas/* object */.Ikc({}).nullish() }).optional(),
    pull_request: numbered.optional(),
});
const none = (reason) => ({ kind: "none", reason });
/** Throws `SetupError` for an event that docmend has no use for. */
function readTrigger(name, actor, payload) {
    switch (name) {
        case "pull_request":
        case "pull_request_target": {
            const { action, pull_request: pull, changes } = parse(pullEvent, payload);
            if (action === "closed")
                return { kind: "closed", number: pull.number };
            const [privileged, retargeted] = [name === "pull_request_target", changes?.base !== undefined];
            return { kind: "pull", number: pull.number, sha: pull.head.sha, actor, privileged, retargeted };
        }
        case "merge_group": {
            // Only the branch names the pull request: gh-readonly-queue/main/pr-12-<commit>.
            const { head_sha: sha, head_ref: ref } = parse(queueEvent, payload).merge_group;
            const number = /\/pr-(\d+)[^/]*$/.exec(ref)?.[1];
            if (number)
                return { kind: "queue", number: Number(number), sha };
            throw new config_parse/* SetupError */.w3(`The merge queue's branch ${ref} names no pull request. Please report it.`);
        }
        case "workflow_run":
            return readRun(parse(runEvent, payload), actor);
        case "issue_comment":
        case "pull_request_review_comment":
            return readComment(parse(commentEvent, payload));
        case "schedule":
        case "workflow_dispatch":
            return { kind: "schedule" };
        default:
            throw new config_parse/* SetupError */.w3(`docmend doesn't run on "${name}". Use pull_request, pull_request_target, workflow_run, merge_group, issue_comment, pull_request_review_comment, schedule or workflow_dispatch.`);
    }
}
function readRun({ workflow_run: run }, actor) {
    if (run.event !== "pull_request")
        return none("That run was not started by a pull request.");
    if (run.conclusion === "skipped")
        return none("That run started no job.");
    // A run that waits for approval counts as completed. Once approved, it completes again.
    if (run.conclusion === "action_required") {
        return none("That run waits for a maintainer's approval, and so does the review.");
    }
    const repository = run.head_repository?.full_name ?? "";
    const head = { repository, branch: run.head_branch ?? "", sha: run.head_sha };
    return { kind: "run", head, actor: run.actor?.login ?? actor };
}
function readComment({ action, comment, issue, pull_request: pull }) {
    const number = (issue ?? pull)?.number;
    // Someone else may have edited the comment, and an edit must not run a command twice.
    if (number === undefined || action !== "created") {
        return none("This is not a new comment.");
    }
    const { id, body, user, in_reply_to_id: first } = comment;
    const byBot = user.type === "Bot" || user.login.endsWith("[bot]");
    const threadId = issue ? null : (first ?? id);
    const onIssue = !!issue && !issue.pull_request;
    return { kind: "comment", number, id, body, author: user.login, byBot, threadId, onIssue };
}

// EXTERNAL MODULE: ./src/adapters/http/fetch.ts
var http_fetch = __webpack_require__(5842);
// EXTERNAL MODULE: ./src/connect.ts + 1 modules
var src_connect = __webpack_require__(2437);
// EXTERNAL MODULE: ./src/memory/marker.ts
var memory_marker = __webpack_require__(61);
;// CONCATENATED MODULE: ./src/flows/named.ts
// Keeps apart the steps of a repository that runs docmend more than once, by the input `name`.


/** It goes into a status, a hidden marker and the names of branches. Throws `SetupError`. */
function readName(input) {
    if (/^[\w-]*$/.test(input) && input.length <= memory_marker/* MAX_NAME */.zB)
        return input;
    throw new config_parse/* SetupError */.w3(`The name input is ${JSON.stringify(input)}, but takes up to ${memory_marker/* MAX_NAME */.zB} letters, digits, - and _.`);
}
/** The conversation as a named step sees it: what it wrote has plain markers, and what other steps wrote has not. */
function conversationOf(name, shared) {
    const swap = (body) => (0,memory_marker/* swapName */.vB)(name, body);
    const read = (post) => ({ ...post, body: swap(post.body) });
    return {
        ...shared,
        comments: () => shared.comments().then(({ own, others }) => ({ own: own.map(read), others })),
        reviews: async () => (await shared.reviews()).map(read),
        threads: async () => (await shared.threads()).map(read),
        replies: async (id) => (await shared.replies(id)).map(read),
        comment: (body) => shared.comment(swap(body)).then(read),
        editComment: (id, body) => shared.editComment(id, swap(body)),
        review: (commit, body, comments) => shared.review(commit, swap(body), comments.map(read)).then(read),
        reply: (id, body) => shared.reply(id, swap(body)).then(read),
        editThread: (id, body) => shared.editThread(id, swap(body)),
    };
}

;// CONCATENATED MODULE: ./src/flows/outcome.ts
/** A run that had nothing to review. */
function idle(message) {
    return { failed: false, message, warnings: [], summary: "", annotations: [], results: [] };
}
/** Of a run that reviewed two pull requests. */
function joinOutcomes(first, second) {
    return {
        failed: first.failed || second.failed,
        message: `${first.message} | ${second.message}`,
        warnings: [...first.warnings, ...second.warnings],
        summary: `${first.summary}\n\n${second.summary}`.trim(),
        annotations: [...first.annotations, ...second.annotations],
        results: [...first.results, ...second.results],
        translations: [first, second].flatMap(({ translations = [] }) => translations),
    };
}

// EXTERNAL MODULE: ./src/document/wording.ts
var wording = __webpack_require__(1001);
// EXTERNAL MODULE: ./src/document/digest.ts
var digest = __webpack_require__(1433);
// EXTERNAL MODULE: ./src/review/result.ts
var review_result = __webpack_require__(2015);
// EXTERNAL MODULE: ./src/document/collections.ts
var collections = __webpack_require__(9060);
;// CONCATENATED MODULE: ./src/memory/blocks.ts
// Knows a block again in a later commit. Ids and lines shift, so a block is known by the hash of its text. Twins,
// which have the same text, are told apart by their neighbours and then by their order.




/** How far among its twins a block is looked for, which keeps a page of like blocks from taking quadratic time. */
const TWIN_REACH = 20;
/** What is noted of a block, to know it again when the page that it was on is no longer at hand. */
const whereaboutsSchema = schemas/* object */.Ikc({
    block: schemas/* string */.YjP(),
    above: schemas/* string */.YjP(),
    below: schemas/* string */.YjP(),
    /** Its position among its twins and the blocks that read like its fix, and how many of each there were. */
    nth: schemas/* int */.Whr(),
    twins: schemas/* int */.Whr(),
    mended: schemas/* int */.Whr(),
});
class KnownBlocks {
    blocks;
    hashes;
    indexes;
    positions;
    families = new Map();
    constructor(blocks) {
        this.blocks = blocks;
        this.hashes = blocks.map(({ text }) => (0,digest/* digest */.b)(text));
        this.indexes = new Map(blocks.map(({ id }, at) => [id, at]));
        this.positions = (0,collections/* groupBy */.$z)(this.hashes.keys(), (at) => this.hashes[at] ?? "");
    }
    hashOf(id) {
        return this.hashes[this.indexes.get(id) ?? -1] ?? "";
    }
    count(hash) {
        return this.positions.get(hash)?.length ?? 0;
    }
    /** Twins are counted together with blocks that read like the fix, so that committing one moves none of them. */
    whereabouts(id, hashesWithFix = []) {
        const [at, block] = [this.indexes.get(id) ?? -1, this.hashOf(id)];
        const { members, nths } = this.family([block, ...hashesWithFix]);
        const [above = "", below = ""] = [this.hashes[at - 1], this.hashes[at + 1]];
        const twins = this.count(block);
        return { block, above, below, nth: nths.get(at) ?? 0, twins, mended: members.length - twins };
    }
    find(where) {
        return this.match([where])[0];
    }
    /** A block for each that is sought and still there, the likeliest pairs first. No block is given twice. */
    match(sought, scope) {
        const pairs = sought.flatMap((one, n) => this.candidates(one, scope).map((pair) => ({ ...pair, n })));
        pairs.sort((a, b) => a.doubts.reduce((order, doubt, n) => order || doubt - (b.doubts[n] ?? 0), 0));
        const matches = sought.map(() => undefined);
        const taken = new Set();
        for (const { n, at } of pairs) {
            if (matches[n] || taken.has(at))
                continue;
            matches[n] = this.blocks[at];
            taken.add(at);
        }
        return matches;
    }
    /**
     * A block with no twin matches by its own hash, or by one that was offered. After any other edit it matches
     * nothing. All the rest here tells twins apart. Lower `doubts` are likelier, and the earlier ones weigh more.
     */
    candidates(sought, scope) {
        const texts = [sought.block, ...(sought.hashesWithFix ?? [])];
        const { members } = this.family(texts);
        const twins = this.count(sought.block);
        // A neighbour that is a twin may have been fixed since.
        const same = (then, now = "") => now === then || (texts.includes(now) && texts.includes(then));
        const neighboursAt = (at) => Number(same(sought.above, this.hashes[at - 1])) + Number(same(sought.below, this.hashes[at + 1]));
        const moreMended = members.length - twins > sought.mended;
        const from = Math.max(0, Math.min(sought.nth, members.length) - TWIN_REACH);
        const near = members.slice(from, from + 2 * TWIN_REACH);
        const mayHaveStayed = near.some((at) => this.hashes[at] === sought.block && neighboursAt(at) > 0);
        return near.flatMap((at, n) => {
            const [altered, neighbours] = [this.hashes[at] !== sought.block, neighboursAt(at)];
            // When one of several twins is gone, it may be the one that is sought.
            if (twins < sought.twins && !moreMended && neighbours === 0)
                return [];
            // Text that reads like the fix is another block, unless it is new, and stands where a faulty one stood.
            const replacedIt = twins < sought.twins || (neighbours === 2 && !mayHaveStayed);
            if (altered && !(moreMended && replacedIt))
                return [];
            const outside = !altered && scope?.has(this.blocks[at]?.id ?? "") === false;
            if (outside && sought.onlyInScope)
                return [];
            return { at, doubts: [Number(outside), -neighbours, Math.abs(from + n - sought.nth), Number(altered)] };
        });
    }
    /** The positions of the blocks that have one of these hashes. */
    family(texts) {
        const present = [...new Set(texts)].filter((hash) => this.positions.has(hash)).sort();
        const known = this.families.get(present.join());
        if (known)
            return known;
        const members = present.flatMap((hash) => this.positions.get(hash) ?? []).sort((a, b) => a - b);
        const family = { members, nths: new Map(members.map((at, n) => [at, n])) };
        this.families.set(present.join(), family);
        return family;
    }
}
const indexed = (0,calls/* cachedWeakly */.k5)((page) => new KnownBlocks(page.blocks));
/** A page that is gone has no blocks. */
const knownBlocks = (page) => page ? indexed(page) : new KnownBlocks([]);

// EXTERNAL MODULE: ./src/fixes/assemble.ts
var assemble = __webpack_require__(3351);
// EXTERNAL MODULE: ./src/fixes/fix.ts
var fixes_fix = __webpack_require__(4076);
;// CONCATENATED MODULE: ./src/memory/kept-fix.ts
// A fix as it is kept between runs. Block ids shift from one commit to the next, so a kept edit names its block by
// its whereabouts, and is put back on the pages as they are when it is recalled.








/** With no `path` it is on its finding's page, and with no `where` on its finding's block, wherever those move. */
const keptFixSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    op: schemas/* enum */.k5n(fixes_fix/* OPS */.Do),
    content: schemas/* string */.YjP(),
    translates: schemas/* literal */.euz(true).optional(),
    path: schemas/* string */.YjP().optional(),
    where: whereaboutsSchema.optional(),
}));
function keepFix(fix, finding) {
    return fix.map(({ page, block, ...edit }) => {
        // A removal needs its neighbours even on the finding's own block, for `hasGainedText`.
        if (page.path === finding.path && block.id === finding.blockId && edit.op !== "remove")
            return edit;
        const where = knownBlocks(page).whereabouts(block.id);
        return { ...edit, ...(page.path !== finding.path && { path: page.path }), where };
    });
}
/** The edits that are still to be made. Null when one of their blocks was edited since, so that none may be made. */
function recallFix(kept, own, pageAt) {
    const edits = [];
    for (const { path, where, ...edit } of kept) {
        const page = path === undefined ? own.page : pageAt(path);
        if (!page)
            return null;
        const block = where ? knownBlocks(page).find(where) : own.block;
        if (block && where && edit.op === "remove" && hasGainedText(page, block, where))
            return null;
        if (block)
            edits.push({ ...edit, page, block });
        else if (edit.op !== "replace" || knownBlocks(page).count((0,digest/* digest */.b)(edit.content)) === 0)
            return null;
    }
    return edits.filter((edit) => !(0,fixes_fix/* isAlreadyAdded */.Zr)(edit));
}
/** Whether text has come between a block and its old neighbour. Removing the section around it would leave that behind. */
function hasGainedText(page, block, { above, below }) {
    const at = (0,index_page/* positionOf */.df)(page, block.id);
    // Where the old neighbour is gone, it was only edited.
    const isNew = (now, then) => now !== undefined && (0,digest/* digest */.b)(now.text) !== then && (then === "" || knownBlocks(page).count(then) > 0);
    const [previous, next] = [page.blocks[at - 1], page.blocks[at + 1]];
    return ((next?.kind !== "heading" && isNew(next, below)) || (block.kind !== "heading" && isNew(previous, above)));
}
/** What a fix does to one block, in hashes: it gives way to the blocks `after`. That is none if the fix removes it. */
const traceSchema = whereaboutsSchema.extend({ path: schemas/* string */.YjP(), after: schemas/* array */.YOg(schemas/* string */.YjP()) });
/** Names its block. Findings that share a fix have traces with the same keys. */
const traceKey = ({ path, block, nth }) => `${path} ${block} ${nth}`;
const traceOf = (page, { id }, after) => ({
    ...knownBlocks(page).whereabouts(id, after.slice(0, 1)),
    path: page.path,
    after,
});
const tracesOf = (0,calls/* cachedWeakly */.k5)((fix) => (0,assemble/* assemble */.fT)([fix]).flatMap(({ before, after, origins }) => {
    const edited = new Set(fix.flatMap(({ page, block }) => (page.path === before.path ? block.id : [])));
    const hashesFrom = ({ id }) => after.blocks.filter((_, at) => origins[at]?.block.id === id).map(({ text }) => (0,digest/* digest */.b)(text));
    return before.blocks
        .filter(({ id }) => edited.has(id))
        .map((block) => traceOf(before, block, hashesFrom(block)));
}));
/** Looks for all the traces at once, so that two twins are never taken for the same block. */
function fatesOf(traces, pageAt) {
    const distinct = new Map(traces.map((trace) => [traceKey(trace), trace])).values();
    const fates = new Map();
    for (const [path, own] of (0,collections/* groupBy */.$z)(distinct, (trace) => trace.path)) {
        const page = pageAt(path);
        if (!page)
            continue;
        const found = knownBlocks(page).match(own.map((trace) => ({ ...trace, hashesWithFix: trace.after.slice(0, 1) })));
        for (const [n, trace] of own.entries()) {
            const at = found[n] ? (0,index_page/* positionOf */.df)(page, found[n].id) : Infinity;
            const blocks = page.blocks.slice(at, at + Math.max(1, trace.after.length));
            const hashes = blocks.map(({ text }) => (0,digest/* digest */.b)(text));
            // Where the fix adds text, any new block in that place may be the text, reworded.
            const isAsBefore = hashes[0] === trace.block && (hashes[1] ?? trace.below) === trace.below;
            fates.set(traceKey(trace), hashes.join() === trace.after.join() ? blocks : isAsBefore ? "untouched" : "edited");
        }
    }
    return (trace) => fates.get(traceKey(trace)) ?? "edited";
}
const isMade = (fate) => Array.isArray(fate);

;// CONCATENATED MODULE: ./src/memory/finding.ts
// What docmend remembers between runs, so that it pays for nothing twice and says nothing twice. Pull requests and the
// schedule remember the same thing, a finding, and it lives the same life in both:
//
//   run 1  "Run npm instal." is wrong     a `new` finding, known by its block's hash (blocks.ts), with its fix (kept-fix.ts)
//          it gets a comment or a proposal  `shown`
//   run 2  the block reads "…npm install."  `fixed`, however the text got there
//     or   a maintainer said no             `rejected`, and kept as a lesson (lessons.ts)
//     or   someone rewrote the block        `gone`
//
// Code that asks where a finding stands reads `state`. All else here is evidence, from which a run tells what happened.
// On a pull request a no has three sources. A command's is stored. A thread's or a lesson's can be taken back, so it
// shows only in the `state` of the run's `TrackedFinding`.
//
//   Advice          what is said of a block                                   review/result.ts
//   Finding         advice, with its place and fix in this commit             review/result.ts
//   KeptAdvice      advice, with a fix that outlasts the commit               here
//   KnownFinding    a pull request's record, in its summary's first line      pull-request/memory.ts
//   TrackedFinding  that record beside this run's `Finding`                   pull-request/update.ts
//   PageFinding     the schedule's record, on the branch docmend/state        schedule/state.ts






const keptAdviceSchema = review_result/* adviceSchema */.o0.extend({ fix: keptFixSchema.nullable() });
const keepAdvice = (finding) => keptAdviceSchema.parse({ ...finding, fix: finding.fix && keepFix(finding.fix, finding) });
const findingSchema = whereaboutsSchema.extend({
    id: schemas/* string */.YjP(),
    state: schemas/* enum */.k5n(["new", "shown", "rejected", "fixed", "gone"]),
    advice: keptAdviceSchema.nullable(),
    /** By these a later run sees whether the fix is in the pages. */
    traces: schemas/* array */.YOg(traceSchema).default([]),
});
/** An event that a state doesn't list changes nothing. */
const LIFE = {
    new: { show: "shown", reject: "rejected", commit: "fixed", vanish: "gone" },
    shown: { renew: "new", reject: "rejected", commit: "fixed", vanish: "gone" },
    rejected: { renew: "new", commit: "fixed", vanish: "gone" },
    fixed: {},
    gone: {},
};
function afterEvent(event, finding) {
    return { ...finding, state: LIFE[finding.state][event] ?? finding.state };
}
const FINDING_ID = /^[\da-f]{5}$/;
/** The same for the same block of the same page, unless that id is in `taken`. It is added there. */
function findingId(path, { block, nth }, taken) {
    // Without `nth`, each twin would try the ids of all those before it.
    let seed = (0,digest/* digest */.b)(`${path}\n${block}\n${nth}`);
    while (taken.has(seed.slice(0, 5)))
        seed = (0,digest/* digest */.b)(seed);
    taken.add(seed.slice(0, 5));
    return seed.slice(0, 5);
}
const revisionKey = ({ id, revision }) => `${id}.${revision}`;
/**
 * A thread's first line. The comment on a cause speaks for several findings, which follow the first one's state:
 * `4f2a9.0.open.b71c0.0`. `closed` marks a thread that couldn't be resolved.
 */
function threadMarker(findings, closed = false) {
    const [first, ...others] = findings.map(revisionKey);
    const state = closed ? "closed" : others.length > 0 ? "open" : [];
    return (0,memory_marker/* writeMarker */.en)({ kind: "finding", version: 1, data: [first, state, others].flat().join(".") });
}
/** Empty for a thread that is not docmend's. */
function findingsOfThread(body) {
    const marker = (0,memory_marker/* readMarker */.t7)(body);
    const data = marker?.kind === "finding" ? marker.data : "";
    const closed = data.split(".")[2] === "closed";
    return [...data.matchAll(/\b([\da-f]{5})\.(\d+)/g)].map(([, id = "", n]) => ({
        id,
        revision: Number(n),
        closed,
    }));
}
const readFindingMarker = (body) => findingsOfThread(body)[0] ?? null;

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
// EXTERNAL MODULE: ./src/review/findings.ts
var review_findings = __webpack_require__(7212);
;// CONCATENATED MODULE: ./src/memory/lessons.ts
// A lesson is what stays of a finding once people have decided on it, so that it is not raised again on the same text.







const MAX_LESSONS = 1000;
const MAX_EXCERPT = 200;
const MAX_CAUSES = 20;
/** What the models are shown: how many lessons, in how many bytes, and which share of its words one must have in common. */
const SHOWN = { lessons: 5, bytes: 1900, likeness: 0.25 };
const lessonSchema = schemas/* object */.Ikc({
    /**
     * A fix that was merged leaves a lesson too, for the schedule alone: if the old text is back, someone has reverted the
     * fix. One that is `forgotten` stays, so that closing its pull request doesn't teach it again.
     */
    state: schemas/* enum */.k5n(["rejected", "fixed", "forgotten"]),
    /** That of its finding. Empty, as are the words below, in what earlier releases stored. */
    id: schemas/* string */.YjP(),
    pull: schemas/* int */.Whr().nullable(),
    path: schemas/* string */.YjP(),
    /** A no to a finding holds on any page. Closing a proposal may be a no to its page, so that holds only there. */
    anywhere: schemas/* boolean */.zMY(),
    block: schemas/* string */.YjP(),
    /** The start of the block, of what was said to be wrong, and of the maintainer's answer. */
    text: schemas/* string */.YjP(),
    problem: schemas/* string */.YjP(),
    reason: schemas/* string */.YjP(),
    /** Empty where an earlier release didn't say. That stands for all but drift. */
    metrics: schemas/* array */.YOg(schemas/* string */.YjP()),
    severity: schemas/* enum */.k5n(schema/* SEVERITIES */.oC),
    /** The hashes of what tells its faults from others on the same text. */
    faults: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** For drift on a pull request, the changed lines behind it. Another change may truly make the same text false. */
    causes: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
});
/** A check words the same fault in the same way, and what is missing has a name. A model's other words vary. */
function faultsOf({ metrics, problems, introduces = [], causes = [] }) {
    // Rejecting one change to a source page says nothing of the next.
    if ((0,review_result/* isTranslation */.gD)({ metrics }))
        return causes;
    if (metrics.join() === review_result/* MISSING */.lV)
        return (introduces.length > 0 ? introduces : [""]).map(digest/* digest */.b);
    return metrics.some(review_findings/* isCheck */.ne) ? problems.map(digest/* digest */.b) : [];
}
const excerpt = (text) => text.slice(0, MAX_EXCERPT).replace(/\p{Cs}$/u, "");
function lessonOf({ id, block, text, advice }, { reason = "", ...no }) {
    const { metrics, severity, problems } = advice;
    const words = { text: excerpt(text), problem: excerpt(problems.join(" ")), reason: excerpt(reason) };
    const causes = metrics.includes(review_result/* DRIFT */.K0) ? advice.causes?.slice(0, MAX_CAUSES) : undefined;
    return { ...no, id, block, ...words, metrics, severity, faults: faultsOf(advice), causes };
}
/**
 * Adds those that their pull request has not taught yet, or with `again` replaces them. When there are too many, the
 * oldest go, and rejections last. It gives a new list, since `lessonsOn` keeps an index of each.
 */
function withLessons(known, fresh, again = false) {
    const keyOf = ({ pull, id, path, block, metrics }) => (pull === null ? [path, block, metrics] : [pull, id]).join();
    const [had, brought] = [new Set(known.map(keyOf)), new Set(fresh.map(keyOf))];
    const all = again
        ? [...known.filter((one) => !brought.has(keyOf(one))), ...fresh]
        : [...known, ...fresh.filter((one) => !had.has(keyOf(one)))];
    return all
        .sort((a, b) => Number(a.state === "rejected") - Number(b.state === "rejected"))
        .slice(-MAX_LESSONS);
}
const byBlock = (0,calls/* cachedWeakly */.k5)((lessons) => (0,collections/* groupBy */.$z)(lessons, ({ block }) => block));
/** Those that hold for the block with this hash. */
const lessonsOn = (lessons, path, block) => byBlock(lessons)
    .get(block)
    ?.filter((one) => one.state !== "forgotten" && (one.anywhere || one.path === path)) ?? [];
/** The rejection that covers what is said of the block with this hash. */
const rejectionFor = (lessons, path, block, said) => lessonsOn(lessons, path, block).find((one) => one.state === "rejected" && isSameFinding(one, said));
/** Those that people and models can be told of, newest first. */
const rejections = (lessons) => lessons.filter(({ state, id }) => state === "rejected" && id !== "").reverse();
/** Short words say little. Chinese and Japanese have no spaces, so any two of their signs count as a word. */
const WORD = /[\p{sc=Han}\p{sc=Katakana}]{2}|(?:(?![\p{sc=Han}\p{sc=Katakana}])[\p{L}\p{N}]){4,}/gu;
const wordsOf = (text) => new Set(text.toLowerCase().match(WORD));
/** For the models: the few rejections whose text is most like the one under review, a line of JSON each. */
function rejectionsLike(lessons, underReview) {
    const words = wordsOf(underReview);
    const alike = rejections(lessons)
        .filter(({ metrics }) => !metrics.every(review_findings/* isCheck */.ne) && !(0,review_result/* isTranslation */.gD)({ metrics }))
        .flatMap(({ text, problem, reason }) => {
        const own = [...wordsOf(text)];
        const likeness = own.filter((word) => words.has(word)).length / own.length;
        return { likeness, line: JSON.stringify({ text, finding: problem, reason }) };
    })
        .filter(({ likeness }) => likeness >= SHOWN.likeness)
        .sort((a, b) => b.likeness - a.likeness);
    const lines = [...new Set(alike.map(({ line }) => line))].slice(0, SHOWN.lessons);
    return (0,collections/* firstThatFit */.f)(lines, SHOWN.bytes, (line) => Buffer.byteLength(line) + 1).join("\n");
}
/** A reviewer's metric, as opposed to a check's name or a kind of drift. */
const isReviewer = (metric) => !(0,review_findings/* isCheck */.ne)(metric) && !(0,review_result/* isDriftMetric */.us)(metric);
/** Whether the lesson is about what the block says, so that reviewers have nothing to add. */
const bindsReviewers = ({ metrics }) => metrics.length === 0 || metrics.some((metric) => metric === review_result/* DRIFT */.K0 || isReviewer(metric));
/**
 * Whether this is the finding that the lesson is about, given that it is on the same text. Models credit one fault
 * now to this metric and now to that, so between reviewers only a graver fault is another one.
 */
function isSameFinding(lesson, said) {
    const { metrics, severity, causes = [] } = said;
    if (lesson.metrics.length === 0)
        return metrics.every((metric) => (0,review_findings/* isCheck */.ne)(metric) || isReviewer(metric));
    if (metrics.every(review_findings/* isCheck */.ne) || metrics.join() === review_result/* MISSING */.lV || (0,review_result/* isTranslation */.gD)(said)) {
        return faultsOf(said).every((fault) => lesson.faults.includes(fault));
    }
    const knowsCauses = metrics.includes(review_result/* DRIFT */.K0) && causes.length > 0 && lesson.causes?.length;
    if (knowsCauses && !causes.some((cause) => lesson.causes?.includes(cause)))
        return false;
    const isNoGraver = bindsReviewers(lesson) && (0,schema/* atLeast */.jZ)(lesson.severity, severity);
    return metrics.every((metric) => lesson.metrics.includes(metric) || (isReviewer(metric) && isNoGraver));
}

;// CONCATENATED MODULE: ./src/memory/decisions.ts
// What people have decided, over all pull requests and proposals: the lessons, and how many findings were taken. It is
// one file on the state's branch, so that a pull request's run reads and writes it without the pages' records.


const ACCEPTANCE_DAYS = 90;
const MAX_TALLIES = 1000;
const tallySchema = schemas/* object */.Ikc({
    day: iso/* date */.p6(),
    /** What the pull request's reviews cost. A proposal's are in the state's `spending`. */
    dollars: schemas/* number */.aig(),
    /** By metric. The findings that were neither fixed nor rejected were left unanswered. */
    counts: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ all: schemas/* int */.Whr(), fixed: schemas/* int */.Whr(), rejected: schemas/* int */.Whr() })),
});
const decisionsSchema = schemas/* object */.Ikc({
    lessons: schemas/* array */.YOg(lessonSchema),
    /** By a closed pull request's number or a proposal's branch, so that counting one twice changes nothing. */
    tallies: schemas/* record */.g1P(schemas/* string */.YjP(), tallySchema),
});
const noDecisions = () => ({ lessons: [], tallies: {} });
/** Counts how the findings of one pull request or proposal ended. A finding counts for each of its metrics. */
function addTally(decisions, key, { day, dollars }, findings) {
    const counts = {};
    for (const { state, metrics } of findings) {
        for (const metric of metrics) {
            const count = (counts[metric] ??= { all: 0, fixed: 0, rejected: 0 });
            count.all++;
            if (state === "fixed" || state === "rejected")
                count[state]++;
        }
    }
    const all = Object.entries({ ...decisions.tallies, [key]: { day, dollars, counts } });
    const recent = all.filter(([, tally]) => daysBetween(tally.day, day) < ACCEPTANCE_DAYS);
    decisions.tallies = Object.fromEntries(recent.sort(([, a], [, b]) => a.day.localeCompare(b.day)).slice(-MAX_TALLIES));
}
// Days are whole days in UTC, so that a run that starts a minute early misses no page.
const DAY = 86_400_000;
const dayOf = (date) => date.toISOString().slice(0, 10);
const daysBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / DAY;
/** Stays within four-digit years, in which days compare as text. */
const addDays = (from, days) => dayOf(new Date(Math.min(Math.max(0, Date.parse(from) + days * DAY), Date.UTC(9999, 0))));

// EXTERNAL MODULE: ./src/document/lines.ts
var document_lines = __webpack_require__(498);
// EXTERNAL MODULE: ./src/fixes/join.ts
var join = __webpack_require__(2007);
;// CONCATENATED MODULE: ./src/memory/schedule/state.ts
// What scheduled runs remember: a record for each page, the open proposals, and the decisions. A page's way:
//
//   due.ts       it is due, as 90 days have passed or the code has changed
//   reviews.ts   its review leaves `new` findings in its record
//   proposal.ts  a proposal takes those that have a fix, and once it is merged or closed they end as lessons
//
// The state is changed only through a `StateChange`, and format.ts stores it.





const VERSION = 2;
const FEEDBACK_SOURCES = ["issues", "comments", "discussions"];
const day = iso/* date */.p6();
const reasonSchema = schemas/* discriminatedUnion */.gMt("kind", [
    schemas/* object */.Ikc({ kind: schemas/* enum */.k5n(["named", "new", "unfinished"]) }),
    schemas/* object */.Ikc({ kind: schemas/* enum */.k5n(["feedback", "code"]), urls: schemas/* array */.YOg(schemas/* string */.YjP()) }),
    schemas/* object */.Ikc({ kind: schemas/* literal */.euz("major"), name: schemas/* string */.YjP(), from: schemas/* string */.YjP(), to: schemas/* string */.YjP() }),
    schemas/* object */.Ikc({ kind: schemas/* literal */.euz("source"), path: schemas/* string */.YjP() }),
    schemas/* object */.Ikc({ kind: schemas/* literal */.euz("low"), score: schemas/* number */.aig(), last: schemas/* string */.YjP() }),
    schemas/* object */.Ikc({ kind: schemas/* literal */.euz("interval"), last: schemas/* string */.YjP() }),
]);
/** It is `shown` while its page's proposal holds it, and gets its id from that proposal. */
const pageFindingSchema = findingSchema.extend({
    advice: keptAdviceSchema,
    line: schemas/* int */.Whr(),
    /** The start of the block, for the lesson that it may become. */
    text: schemas/* string */.YjP().default(""),
    /** The points that the page's average gets back once the finding ends. */
    share: schemas/* number */.aig().optional(),
});
/** What a proposal tells of the review that a page's fixes come from. */
const basisSchema = schemas/* object */.Ikc({
    reasons: schemas/* array */.YOg(reasonSchema),
    modelReview: schemas/* boolean */.zMY(),
    scores: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* number */.aig()),
    summaries: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()),
    /** Why the review was not complete. */
    incomplete: schemas/* string */.YjP().nullable(),
    remarks: schemas/* array */.YOg(schemas/* string */.YjP()),
});
const proposalSchema = schemas/* object */.Ikc({
    branch: schemas/* string */.YjP(),
    /** `blocked`: the branch is pushed, but Actions may not open pull requests. */
    stage: schemas/* enum */.k5n(["opening", "blocked", "open"]),
    number: schemas/* int */.Whr().nullable(),
    /** docmend's own commit on the branch. */
    commit: schemas/* string */.YjP().nullable(),
});
/** A block that a change to the code has made false. It is kept until its review, and any finding of it, is over. */
const storedDriftSchema = review_result/* driftSchema */.jU.omit({ causes: true }).extend({
    where: whereaboutsSchema,
    /** The change's address, its codebase, and the commit before it. */
    change: schemas/* string */.YjP(),
    codebase: schemas/* string */.YjP(),
    from: schemas/* string */.YjP(),
    /** The changed lines that it rests on: the digest of each, and how often its file held it after the change. */
    lines: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), hash: schemas/* string */.YjP(), count: schemas/* int */.Whr() })),
    /** The digest of the settings under which `hunks` could be shown. */
    rules: schemas/* string */.YjP(),
    /** It came after its block's fix was written, so that fix doesn't answer it. */
    isLate: schemas/* literal */.euz(true).optional(),
});
const pageSchema = schemas/* object */.Ikc({
    path: schemas/* string */.YjP(),
    /** The blob as last seen, by which a moved page is found again. */
    sha: schemas/* string */.YjP(),
    /** The last complete review by models, and what became of its proposal. */
    review: schemas/* object */.Ikc({ day, score: schemas/* number */.aig().nullable(), decided: schemas/* enum */.k5n(["merged", "closed"]).optional() })
        .optional(),
    /** The last run of the checks alone. It doesn't count once there is a model. */
    checked: day.optional(),
    /** Reviews that failed or were incomplete since the last complete one. A page that is `stuck` loses its turn. */
    unfinished: schemas/* object */.Ikc({ day, why: schemas/* string */.YjP(), tries: schemas/* int */.Whr(), stuck: schemas/* boolean */.zMY(), paid: schemas/* boolean */.zMY() })
        .optional(),
    optedOut: schemas/* literal */.euz(true).optional(),
    /** The latest major of each technology at the last review. Null when it was unknown. */
    majors: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP().nullable()).optional(),
    findings: schemas/* array */.YOg(pageFindingSchema),
    basis: basisSchema.optional(),
    /** The branch of the proposal that holds its `shown` findings. */
    proposal: schemas/* string */.YjP().optional(),
    drift: schemas/* array */.YOg(storedDriftSchema).optional(),
    /** For a translation: what lags since the commit `from`, as of these two blobs. `waits` until its fixes are written. */
    behind: schemas/* object */.Ikc({
        source: schemas/* string */.YjP(),
        from: schemas/* string */.YjP(),
        lines: schemas/* array */.YOg(schemas/* array */.YOg(schemas/* int */.Whr())),
        remark: schemas/* string */.YjP().optional(),
        waits: schemas/* boolean */.zMY(),
        sha: schemas/* string */.YjP(),
        sourceSha: schemas/* string */.YjP(),
    })
        .optional(),
    /** What readers said that no review has seen yet. */
    feedback: schemas/* array */.YOg(schemas/* object */.Ikc({ url: schemas/* string */.YjP(), date: iso/* datetime */.w$(), text: schemas/* string */.YjP() })).optional(),
    /** Digests of the addresses of posts that were taken in, so that none counts twice. */
    heard: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
});
const headSchema = schemas/* object */.Ikc({
    version: schemas/* int */.Whr(),
    started: day,
    /** The default branch at the last run. */
    commit: schemas/* string */.YjP().nullable(),
    /** By shard and codebase: the commit up to which drift is judged, and the hashes of later hunks that are too. */
    code: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ commit: schemas/* string */.YjP(), judged: schemas/* array */.YOg(schemas/* string */.YjP()) })).default({}),
    cursors: schemas/* partialRecord */.jgl(schemas/* enum */.k5n(FEEDBACK_SOURCES), iso/* datetime */.w$()),
    releases: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ major: schemas/* string */.YjP().nullable(), asked: day })),
    /** How many pages each shard has taken from its queue. */
    turns: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* int */.Whr()),
    /** By run, so that saving twice counts nothing twice. */
    spending: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ day, dollars: schemas/* number */.aig(), calls: schemas/* int */.Whr() })),
    /** The issue's number, or the run that is about to open it. */
    dashboard: schemas/* union */.KCZ([schemas/* int */.Whr(), schemas/* string */.YjP()]).nullable(),
    proposals: schemas/* array */.YOg(proposalSchema).default([]),
    /** Proposals that docmend has given up, until their pull requests are closed. */
    withdrawn: schemas/* array */.YOg(proposalSchema.extend({ why: schemas/* string */.YjP() })).optional(),
    /** Pull requests that were closed up to then have been gathered. */
    gathered: iso/* datetime */.w$().optional(),
});
function emptyState(today) {
    const nothing = { commit: null, cursors: {}, releases: {}, turns: {}, spending: {}, dashboard: null };
    return {
        ...headSchema.parse({ version: VERSION, started: today, ...nothing }),
        ...noDecisions(),
        pages: new Map(),
    };
}
/** The page's record, which is added if there is none. */
function pageIn(state, { path, sha }) {
    const known = state.pages.get(path) ?? { path, sha, findings: [] };
    state.pages.set(path, known);
    return known;
}
/** Takes findings that have ended off the page, and gives its score their points back. */
function dropFindings(known, ended) {
    const [{ review }, points] = [known, ended.reduce((sum, { share = 0 }) => sum + share, 0)];
    if (review?.score != null)
        review.score = Math.min(100, Math.round((review.score + points) * 10) / 10);
    known.findings = known.findings.filter((finding) => !ended.includes(finding));
}

;// CONCATENATED MODULE: ./src/memory/schedule/version-1.ts
// Opens what the first two releases stored. They named a block by a key, its hash and which of its twins it is, and
// kept a page's proposal, with one patch for each change, and its rejections in the page's record.





/** Its neighbours are unknown, so it is told from its twins by their order alone. */
function whereaboutsOf(key) {
    const [block = "", nth = "1"] = key.split(".");
    return { block, above: "?", below: "?", nth: Number(nth) - 1, twins: Number(nth), mended: 0 };
}
const keyed = schemas/* object */.Ikc({ key: schemas/* string */.YjP().regex(/^\w+\.\d+$/), share: schemas/* number */.aig().optional() });
const hashes = schemas/* array */.YOg(schemas/* string */.YjP()).default([]);
const oldListSchema = schemas/* object */.Ikc({ path: schemas/* string */.YjP(), changes: schemas/* array */.YOg(keyed.extend({ id: schemas/* string */.YjP(), after: schemas/* string */.YjP() })) })
    .transform(({ path, changes }) => changes.map(({ id, key, after }) => ({ id, traces: [{ ...whereaboutsOf(key), path, after: [after] }] })));
const version_1_findingSchema = keyed.extend({
    line: schemas/* int */.Whr(),
    severity: schemas/* enum */.k5n(schema/* SEVERITIES */.oC),
    text: schemas/* string */.YjP(),
    byModel: schemas/* boolean */.zMY(),
});
const changeSchema = review_result/* adviceSchema */.o0
    .omit({ vetted: true })
    .extend({ ...keyed.shape, id: schemas/* string */.YjP(), patch: schemas/* string */.YjP(), besideDrift: schemas/* enum */.k5n(schema/* SEVERITIES */.oC).optional() });
const oldPageSchema = pageSchema.extend({
    findings: schemas/* array */.YOg(version_1_findingSchema).default([]),
    drift: schemas/* array */.YOg(storedDriftSchema.omit({ where: true }).extend(keyed.shape)).optional(),
    proposal: proposalSchema
        .extend({
        ...basisSchema.shape,
        stage: proposalSchema.shape.stage.or(schemas/* literal */.euz("waiting")),
        changes: schemas/* array */.YOg(changeSchema),
    })
        .optional(),
    rejected: hashes,
    rejectedDrift: hashes,
    decided: schemas/* enum */.k5n(["merged", "closed"]).optional(),
});
function addOldPage(state, old) {
    const { proposal, rejected, rejectedDrift, decided, ...rest } = old;
    const { path, review, drift } = rest;
    // One that waited for room was only a list of fixes.
    const opened = proposalSchema.safeParse(proposal).data;
    const changes = (proposal?.changes ?? []).map(({ key, id, share, patch, besideDrift, ...said }) => {
        const traces = [{ ...whereaboutsOf(key), path, after: [(0,digest/* digest */.b)(patch)] }];
        const advice = {
            ...said,
            nonDriftSeverity: besideDrift,
            vetted: true,
            fix: [{ op: "replace", content: patch }],
        };
        return {
            ...whereaboutsOf(key),
            id,
            state: opened ? "shown" : "new",
            advice,
            traces,
            line: 0,
            text: "",
            share,
        };
    });
    const listed = old.findings.map(({ key, line, share, severity, text, byModel }) => {
        const said = { severity, metrics: byModel ? ["model"] : [], problems: [text], remedy: "" };
        const advice = { ...said, unverified: [], sources: [], vetted: true, fix: null };
        return { ...whereaboutsOf(key), id: "", state: "new", advice, traces: [], line, text: "", share };
    });
    state.pages.set(path, {
        ...rest,
        review: review && { ...review, decided },
        findings: [...changes, ...listed],
        drift: drift?.map(({ key, ...note }) => ({ ...note, where: whereaboutsOf(key) })),
        basis: basisSchema.safeParse(proposal).data,
        proposal: opened?.branch,
    });
    if (opened)
        state.proposals.push(opened);
    const unknown = { id: "", pull: null, text: "", problem: "", reason: "", severity: "critical" };
    const lesson = {
        ...unknown,
        state: decided === "merged" ? "fixed" : "rejected",
        path,
        anywhere: false,
    };
    for (const block of rejected)
        state.lessons.push({ ...lesson, block, metrics: [], faults: [] });
    for (const block of rejectedDrift)
        state.lessons.push({ ...lesson, block, metrics: [review_result/* DRIFT */.K0], faults: [] });
}

;// CONCATENATED MODULE: ./src/memory/schedule/changes.ts
// The list of a proposal's changes, in the hidden first line of its pull request. It holds hashes and no text:
// with the pages before and after, those tell which bytes are docmend's, and so how to take one fix out again.










const changes_VERSION = 2;
const listSchema = schemas/* array */.YOg(findingSchema.pick({ id: true, traces: true }));
/** `part` tells apart the reviews of one proposal. The pull request's own body is part 0. */
const proposalMarker = (changeList, part) => (0,memory_marker/* writeMarker */.en)({ kind: "proposal", version: changes_VERSION, data: `${part}.${(0,memory_marker/* pack */.qq)(listSchema.parse(changeList))}` });
function readProposalMarker(body) {
    const marker = (0,memory_marker/* readMarker */.t7)(body);
    if (marker?.kind !== "proposal" || marker.version > changes_VERSION)
        return null;
    const [part, packed = ""] = marker.data.split(".");
    const changeList = (marker.version === 1 ? oldListSchema : listSchema).safeParse((0,memory_marker/* unpack */.l1)(packed)).data;
    return changeList ? { part: Number(part), changeList } : null;
}
const pathsOf = (changes) => [
    ...new Set(changes.flatMap(({ traces }) => traces.map(({ path }) => path))),
];
const fixKey = (traces) => traces.map(traceKey).sort().join();
/** The ids, with those of the findings that have the same fix. */
function sharingFixes(changeList, ids) {
    const fixes = new Set(changeList.filter(({ id }) => ids.includes(id)).map(({ traces }) => fixKey(traces)));
    return new Set(changeList.filter(({ traces }) => fixes.has(fixKey(traces))).map(({ id }) => id));
}
function standingsOf(changeList, original, current) {
    // The branch may have been rebased, so each block is first found in the original as that is now.
    const changes = changeList.map(({ id, traces }) => ({
        id,
        places: traces.map((trace) => {
            const page = original(trace.path);
            const block = knownBlocks(page).find(trace);
            return page && block && { page, block, trace: traceOf(page, block, trace.after) };
        }),
    }));
    const fateOf = fatesOf(changes.flatMap(({ places }) => places.flatMap((place) => place?.trace ?? [])), current);
    return changes.map(({ id, places }) => ({
        id,
        fates: places.map((place) => (place ? fateOf(place.trace) : "edited")),
        edits: places.flatMap((place) => (place ? editsFor(place, fateOf(place.trace)) : [])),
    }));
}
function editsFor({ page, block }, fate) {
    if (!isMade(fate))
        return [];
    const [own, ...added] = fate;
    const edit = (op, content) => ({ op, page, block, content });
    if (!own)
        return [edit("remove", "")];
    const text = added
        .map((one) => (one === added.at(-1) ? one.text : one.raw.replace(/\r\n?/g, "\n")))
        .join("");
    return [
        ...(own.text === block.text ? [] : [edit("replace", own.text)]),
        ...(text ? [edit("add", text)] : []),
    ];
}
/** The source of each original page with only these changes made. Null if they don't fit together. */
function sourcesWith(standings) {
    try {
        // Findings that share a fix have the same edits.
        const revisions = (0,assemble/* assemble */.fT)([(0,join/* joinEdits */.w0)(standings.flatMap(({ edits }) => edits)) ?? []]);
        return new Map(revisions.map(({ after }) => [after.path, after.source]));
    }
    catch (error) {
        if (error instanceof assemble/* AssemblyError */.RC)
            return null;
        throw error;
    }
}
/**
 * Takes some changes out of the branch, as `git revert` would: the difference between the pages with and without them
 * is made in the pages as they are. Gives the pages that change, or null if someone has edited those very lines.
 */
function withoutChanges(all, unwanted, current) {
    const [from, to] = [sourcesWith(all), sourcesWith(all.filter((one) => !unwanted.includes(one)))];
    const pages = (0,fixes_fix/* byPage */.XQ)(unwanted.flatMap(({ edits }) => edits)).map(({ page }) => {
        const now = current(page.path);
        const lines = (source = "") => source.split(/(?<=\n|\r(?!\n))/);
        const merged = (0,document_lines/* merge */.h1)(lines(from?.get(page.path)), lines(now?.source), lines(to?.get(page.path) ?? page.source));
        return from && to && now && merged && { ...now, source: merged.join("") };
    });
    return pages.every((page) => !!page) ? pages : null;
}

;// CONCATENATED MODULE: ./src/memory/schedule/drift.ts




const hashOfHunk = ({ lines }) => (0,digest/* digest */.b)(lines.map(({ cause = "" }) => cause).join(""));
/** A shard that is new starts where those before it stood, so that a change in their number loses no commit. */
function progressOf({ code }, key) {
    const parts = (one) => {
        const [, shards = "", codebase = ""] = /^\d+\/(\d+) ?(.*)/.exec(one) ?? [];
        return { shards, codebase };
    };
    const own = parts(key);
    const isEarlier = ({ shards, codebase }) => codebase === own.codebase && shards !== own.shards;
    const other = Object.entries(code).findLast(([one]) => isEarlier(parts(one)))?.[1];
    return code[key] ?? (other && { commit: other.commit, judged: [] });
}
/**
 * A maintainer has decided on its fix, or the change since the commit `from` has given it a note already. A list may
 * always lack one more entry.
 */
function isSettled({ pages, lessons }, { page, block }, kind, from) {
    if (kind === "missing")
        return false;
    const hash = (0,digest/* digest */.b)(block.text);
    const isDecided = lessonsOn(lessons, page.path, hash).some(({ metrics }) => metrics.includes(review_result/* DRIFT */.K0));
    const notes = pages.get(page.path)?.drift?.filter((note) => note.from === from) ?? [];
    return isDecided || notes.some(({ metric, where }) => metric === review_result/* DRIFT */.K0 && where.block === hash);
}
/** What the stored notes say that the docs lack. */
const draftedIn = ({ pages }) => [...pages.values()].flatMap(({ drift = [] }) => drift.flatMap((note) => (note.metric === review_result/* DRIFT */.K0 ? [] : note.description)));
/** The finding that a note has become, if it has a fix. Until there is one, the note makes its page due. */
const fixFor = ({ where, isLate }, findings) => findings.find(({ block, advice }) => !isLate && block === where.block && advice.fix && (0,review_result/* isDrift */._K)(advice));
const isSameNote = (a, b) => a.where.block === b.where.block && a.description === b.description;
const rulesOf = ({ code_context, code_exclude, sources, drift }) => (0,digest/* digest */.b)(JSON.stringify([code_context, code_exclude, sources, drift.enabled]));
const countLines = (text, hash) => text.split("\n").filter((line) => (0,digest/* digest */.b)(line.trim()) === hash).length;
function addDrift(known, page, note, origin) {
    const { metric, generated, severity, description, suggestion, source, hunks } = note;
    const where = knownBlocks(page).whereabouts(note.blockId);
    const others = (known.drift ?? []).filter((other) => other.description !== description || knownBlocks(page).find(other.where)?.id !== note.blockId);
    const stored = { metric, generated, severity, description, suggestion, source, hunks, where, ...origin };
    const isLate = fixFor(stored, known.findings) && true;
    // A change may be judged twice. A note that rests on the same lines as one that has its fix is no news.
    const answered = (known.drift ?? []).flatMap((other) => other.where.block === where.block ? other.lines : []);
    if (isLate && origin.lines.every(({ hash }) => answered.some((line) => line.hash === hash)))
        return;
    known.drift = [...others, { ...stored, isLate }];
}
/** The stored notes whose block is still on the page, and whose code may still be shown. */
function driftNotes(stored, page, config) {
    return stored.flatMap((note) => {
        const block = note.rules === rulesOf(config) && knownBlocks(page).find(note.where);
        return block ? { ...note, blockId: block.id, line: block.startLine, causes: [] } : [];
    });
}

// EXTERNAL MODULE: ./src/evidence/versions/facts.ts
var facts = __webpack_require__(48);
// EXTERNAL MODULE: ./src/evidence/versions/numbers.ts
var numbers = __webpack_require__(9693);
// EXTERNAL MODULE: ./src/review/scores.ts
var review_scores = __webpack_require__(7569);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/memory/schedule/shards.ts
// The part of the work that falls to one job: its shard's pages, its share of the limits, and the pages that it names.



const hashOf = (text) => parseInt((0,digest/* digest */.b)(text), 16);
function parseShard(input) {
    if (input.trim() === "")
        return { index: 1, count: 1 };
    const [, index = 0, count = 0] = /^(\d{1,4})\s*\/\s*(\d{1,4})$/.exec(input.trim())?.map(Number) ?? [];
    if (index >= 1 && index <= count)
        return { index, count };
    throw new config_parse/* SetupError */.w3(`The shard input is "${input.slice(0, 40)}". Give this job's number, from 1, and the number of jobs, such as 2/8.`);
}
/** Under this a job keeps what is its own: its turn in the queue, and how far it has judged a codebase. */
const shardKey = ({ index, count }, codebase = "") => `${index}/${count} ${codebase}`.trim();
function inShard({ index, count }, path) {
    return count === 1 || hashOf(path) % count === index - 1;
}
/** The shares add up to the limits. What doesn't divide goes to other shards each day, so that none is left with 0 for good. */
function limitsOf({ sweep, max_cost: maxCost }, { index, count }, today) {
    const turn = (index + hashOf(today)) % count;
    const share = (total) => Math.floor(total / count) + (turn < total % count ? 1 : 0);
    const pages = share(sweep.max_pages);
    return {
        pages,
        proposals: share(sweep.max_open_prs),
        dollars: pages && maxCost * (pages / sweep.max_pages),
    };
}
/** The pages that the `paths` input names as files, folders or globs. Null when it is empty. */
function namedPages(input, pages) {
    const matching = (given) => {
        const name = given.replace(/^\.?\//, "").replace(/\/$/, "");
        if (name === "" || name === ".")
            return [...pages];
        const literal = pages.filter((path) => path === name || path.startsWith(`${name}/`));
        if (literal.length > 0)
            return literal;
        const matches = picomatch_default()(name, { dot: true });
        return pages.filter((path) => matches(path));
    };
    // The form of a manual run has one line, so spaces divide too, unless they are part of a name.
    const names = input
        .split(/\n|,(?![^{]*\})/)
        .map((name) => name.trim())
        .filter(Boolean)
        .flatMap((name) => (matching(name).length > 0 ? name : name.split(/\s+/)));
    const named = names.flatMap((name) => {
        const found = matching(name);
        if (found.length > 0)
            return found;
        const hint = pages.length > 0 ? `; ${(0,config_parse/* didYouMean */.au)(name, pages)}` : ".";
        throw new config_parse/* SetupError */.w3(`The paths input names "${name.slice(0, 200)}", which is no page of the default branch that include and exclude allow${hint}`);
    });
    return names.length > 0 ? new Set(named) : null;
}

;// CONCATENATED MODULE: ./src/memory/schedule/due.ts






/** Once a page has waited a whole interval, one turn in this many goes to the longest wait. */
const FAIR_TURN = 4;
const MAX_WATCHED = 50;
/** Each of these is a GitHub request. */
const MAX_ACTIONS = 15;
const PRESSING = ["code", "feedback", "major", "low"];
/** Such a page waits until its proposal is decided. */
const hasProposal = ({ untracked }, state, path) => state.pages.get(path)?.proposal !== undefined || untracked.some((paths) => paths.includes(path));
const isLow = (score) => score !== null && (0,review_scores/* labelOf */.Wy)(score) === "Needs update";
function queued(state, page, { today, intervalDays, modelReview }) {
    const known = state.pages.get(page.path) ?? {};
    const { review, checked, unfinished, findings = [], feedback = [], majors = {} } = known;
    const drift = known.drift?.filter((note) => !fixFor(note, findings)) ?? [];
    const sooner = Math.ceil(intervalDays / 3);
    const last = modelReview ? review?.day : (checked ?? review?.day);
    const score = modelReview ? (review?.score ?? null) : null;
    const ends = last === undefined ? state.started : addDays(last, isLow(score) ? sooner : intervalDays);
    const reasons = [];
    if (modelReview && drift.length > 0) {
        reasons.push({ kind: "code", urls: [...new Set(drift.map(({ change }) => change))] });
    }
    if (modelReview && feedback.length > 0) {
        reasons.push({ kind: "feedback", urls: feedback.map(({ url }) => url) });
    }
    if (modelReview)
        reasons.push(...newMajors(majors, state.releases));
    if (last === undefined)
        reasons.push({ kind: "new" });
    else if (ends <= today) {
        reasons.push(score !== null && isLow(score) ? { kind: "low", score, last } : { kind: "interval", last });
    }
    if (unfinished)
        reasons.push({ kind: "unfinished" });
    // A page that fails every time must not hold the front of the queue, nor be paid for in every run.
    if (unfinished?.stuck) {
        const from = addDays(unfinished.day, unfinished.paid ? sooner : 0);
        return { page, reasons: from <= today ? reasons : [], from, rank: PRESSING.length };
    }
    const rank = PRESSING.findIndex((kind) => reasons.some((reason) => reason.kind === kind));
    const from = unfinished && unfinished.day < ends ? unfinished.day : ends;
    return { page, reasons, from, rank: rank < 0 ? PRESSING.length : rank };
}
const compare = (a, b) => Number(a > b) - Number(a < b);
const byWait = (a, b) => compare(a.from, b.from) || compare(a.page.path, b.page.path);
/** The pages that are due, in order. `turn` counts the pages that earlier runs took, so that small runs are fair too. */
function queueOf(candidates, { today, intervalDays }, turn) {
    const due = candidates.filter(({ reasons }) => reasons.length > 0).sort(byWait);
    const overdue = addDays(today, -intervalDays);
    const starving = due.filter(({ from }) => from <= overdue).values();
    const pressing = due.toSorted((a, b) => a.rank - b.rank).values();
    const queue = new Set();
    while (queue.size < due.length) {
        const fair = (turn + queue.size) % FAIR_TURN === FAIR_TURN - 1;
        const next = (fair ? starving.next().value : undefined) ?? pressing.next().value;
        if (next)
            queue.add(next);
    }
    return [...queue];
}
/** This job's queue: its pages that are due, or only those that the run names. `blocked` are named and have a proposal. */
function selectPages(schedule, state) {
    const { named, shard } = schedule;
    const own = schedule.pages.filter(({ path }) => (named ? named.has(path) : !state.pages.get(path)?.optedOut) && inShard(shard, path));
    const candidates = own
        .filter(({ path }) => !hasProposal(schedule, state, path))
        .map((page) => queued(state, page, schedule))
        .map((one) => (named ? { ...one, reasons: [{ kind: "named" }, ...one.reasons] } : one));
    const queue = queueOf(candidates, schedule, state.turns[shardKey(shard)] ?? 0);
    return { queue, blocked: named ? own.filter(({ path }) => hasProposal(schedule, state, path)) : [] };
}
/** The technologies of reviewed pages take turns, and those that many pages name come up sooner. */
function dueForLookUp({ pages, releases, started }, shard, today) {
    const urgency = new Map();
    for (const { path, majors = {} } of pages.values()) {
        for (const key of inShard(shard, path) ? Object.keys(majors) : []) {
            urgency.set(key, (urgency.get(key) ?? 0) + daysBetween(releases[key]?.asked ?? started, today));
        }
    }
    let actions = 0;
    return [...urgency]
        .sort((a, b) => b[1] - a[1])
        .map(([key]) => key)
        .filter((key) => !key.startsWith("action ") || actions++ < MAX_ACTIONS)
        .slice(0, MAX_WATCHED);
}
function noteMajors(state, found, today) {
    for (const [key, major] of Object.entries(found)) {
        state.releases[key] = { major: major ?? state.releases[key]?.major ?? null, asked: today };
    }
    // What was unknown at the review starts from the first answer, and is no new release.
    for (const { majors = {} } of state.pages.values()) {
        for (const key of Object.keys(majors))
            majors[key] ??= found[key] ?? null;
    }
}
/** What a review stores: never less than is known, or a failed look-up would bring the page back at once. */
function atLeastKnown(majors, releases) {
    return Object.fromEntries(Object.entries(majors).map(([key, major]) => {
        const known = releases[key]?.major ?? null;
        return [key, major === null || (known !== null && (0,numbers/* compareVersions */.Zy)(known, major) > 0) ? known : major];
    }));
}
function newMajors(majors, releases) {
    return Object.entries(majors).flatMap(([key, from]) => {
        const to = releases[key]?.major;
        return from && to && (0,numbers/* compareVersions */.Zy)(to, from) > 0
            ? [{ kind: "major", name: (0,facts/* nameIn */.ZC)(key), from, to }]
            : [];
    });
}

;// CONCATENATED MODULE: ./src/memory/schedule/proposal.ts
// A proposal is a set of findings, of one page or several, whose fixes go into one pull request. This is its part of
// the state: which findings it takes, and what they end as. changes.ts is what the pull request itself remembers.















/** Each change gets a comment, and larger reviews have been seen to hit GitHub's limit on new content. */
const MAX_CHANGES = 100;
/** GitHub compares up to 300 files, and the list of the edited blocks must fit into the pull request's body. */
const MAX_SIZE = 299;
/** In blocks. One with a very long path takes the room of several. */
const sizeOf = (blocks) => blocks.reduce((size, { path }) => size + Math.ceil(Buffer.byteLength(path) / 80), 0);
const proposalOn = ({ proposals }, branch) => proposals.find((one) => one.branch === branch);
const pagesOf = ({ pages }, { branch }) => [...pages.values()]
    .filter(({ proposal }) => proposal === branch)
    .sort((a, b) => (a.path < b.path ? -1 : 1));
const shownOn = ({ findings }) => findings.filter(({ state }) => state === "shown");
/** Its fix waits for a proposal. */
const isWaiting = ({ state, advice }) => state === "new" && advice.fix !== null;
/** The proposals that this job sees to. */
const ownProposals = ({ shard }, state) => state.proposals.filter((proposal) => inShard(shard, pagesOf(state, proposal)[0]?.path ?? ""));
/** How many more proposals this job may open. */
function freeSlots(schedule, state) {
    const forAll = schedule.config.sweep.max_open_prs - state.proposals.length - schedule.untracked.length;
    return Math.min(schedule.limits.proposals - ownProposals(schedule, state).length, forAll);
}
/**
 * Puts the waiting fixes of these pages into a new proposal, the worst first. That happens in the state before anything
 * is pushed, so that runs at once can't pass `max_open_prs` together, and no two proposals edit the same block.
 */
function propose(schedule, state, branch, paths) {
    const waiting = paths
        .flatMap((path) => (hasProposal(schedule, state, path) ? [] : (state.pages.get(path) ?? [])))
        .flatMap((known) => known.findings.filter(isWaiting).map((finding) => ({ known, finding })));
    if (waiting.length === 0 || freeSlots(schedule, state) <= 0 || proposalOn(state, branch))
        return;
    const held = [...state.pages.values()].flatMap(shownOn).flatMap(({ traces }) => traces);
    const isHeld = ({ path, block }) => held.some((one) => one.block === block && one.path === path) || schedule.untracked.flat().includes(path);
    const free = waiting
        .filter(({ finding }) => !finding.traces.some(isHeld))
        .sort((a, b) => (0,schema/* worstFirst */.md)(a.finding.advice, b.finding.advice));
    const chosen = (0,collections/* firstThatFit */.f)(free.slice(0, MAX_CHANGES), MAX_SIZE, ({ finding }) => sizeOf(finding.traces));
    const ids = new Set();
    for (const { known, finding } of chosen) {
        Object.assign(finding, afterEvent("show", finding), { id: findingId(known.path, finding, ids) });
        known.proposal = branch;
    }
    if (chosen.length > 0)
        state.proposals.push({ branch, stage: "opening", number: null, commit: null });
}
/** The records with only the proposed findings whose blocks are all as they were, and whose fixes pass the guards once more. */
async function applicable(stored, pageAt, guard) {
    const recalled = stored.flatMap((known) => {
        const [page, findings] = [pageAt(known.path), shownOn(known)];
        const blocks = knownBlocks(page).match(findings);
        return findings.flatMap((finding, n) => {
            const fix = page && blocks[n] && recallFix(finding.advice.fix ?? [], { page, block: blocks[n] }, pageAt);
            return fix?.length ? { known, finding, fix } : [];
        });
    });
    const offered = recalled.map(({ fix }) => fix);
    const [rulings, places] = [await guard(offered, new Set(offered)), new Set(offered.flat().map(fixes_fix/* placeOf */.$t))];
    // A link that has come since would add a block to the fix, and another proposal may hold that block.
    const passed = recalled.flatMap((one, n) => {
        const { fix = [], why } = rulings[n] ?? {};
        return why === null && fix.every((edit) => places.has((0,fixes_fix/* placeOf */.$t)(edit))) ? { ...one, fix } : [];
    });
    const pages = stored.map((known) => ({
        ...known,
        findings: passed.flatMap((one) => one.known === known ? { ...one.finding, traces: tracesOf(one.fix) } : []),
    }));
    return { pages: pages.filter(({ findings }) => findings.length > 0), fixes: passed.map(({ fix }) => fix) };
}
/** Notes how far a proposal has got. A page with a fix that was left out is due again. */
function notePushed(state, pushed, pages, today) {
    const proposal = proposalOn(state, pushed.branch);
    if (!proposal || proposal.stage === "open")
        return;
    Object.assign(proposal, pushed);
    for (const known of pagesOf(state, proposal)) {
        const kept = pages.find(({ path }) => path === known.path)?.findings ?? [];
        const why = "A fix no longer applied when its proposal was to be opened.";
        if (kept.length < shownOn(known).length) {
            known.unfinished = { day: today, why, tries: 0, stuck: false, paid: false };
        }
        known.findings = [...kept, ...known.findings.filter((finding) => finding.state !== "shown")];
        if (kept.length === 0)
            known.proposal = undefined;
    }
    if (pages.length === 0)
        endProposal(state, proposal, () => "vanish");
}
/** A fix that is not in the pages was turned down, unless people merged words of their own in its place. */
function decide(state, proposal, decided, fateOf, day) {
    const eventOf = ({ traces }) => {
        if (traces.map(fateOf).every(isMade))
            return "commit";
        return decided === "merged" && !traces.map(fateOf).includes("untouched") ? "vanish" : "reject";
    };
    const findings = pagesOf(state, proposal).flatMap(shownOn);
    endProposal(state, proposal, eventOf, decided);
    const ends = findings.map((one) => ({ state: one.state, metrics: one.advice.metrics }));
    if (ends.length > 0)
        addTally(state, proposal.branch, { day, dollars: 0 }, ends);
}
/** Ends a proposal. `eventOf` says what that means for each of its findings, whose `state` it sets. */
function endProposal(state, proposal, eventOf, decided) {
    for (const known of pagesOf(state, proposal)) {
        const held = shownOn(known);
        for (const finding of held)
            finding.state = afterEvent(eventOf(finding), finding).state;
        const ended = held.filter((finding) => finding.state !== "new");
        const origin = { pull: proposal.number, path: known.path, anywhere: false };
        const lessons = ended.flatMap((finding) => {
            const { state: end, block, traces } = finding;
            // A merged fix teaches that its old text, if seen again, was reverted. A fix that only adds text leaves that text.
            const isReplaced = traces.some((one) => one.block === block && one.after[0] !== block);
            const teaches = end === "rejected" || (end === "fixed" && isReplaced);
            return teaches ? lessonOf(finding, { ...origin, state: end }) : [];
        });
        state.lessons = withLessons(state.lessons, lessons);
        known.drift = known.drift?.filter((note) => !fixFor(note, ended));
        dropFindings(known, ended);
        if (known.review)
            known.review.decided = decided;
        known.proposal = undefined;
        if (!known.findings.some(isWaiting))
            known.basis = undefined;
    }
    state.proposals = state.proposals.filter(({ branch }) => branch !== proposal.branch);
}
/** A named step's branches end in its name: `docmend/state_api`. */
const ownBranch = (branch, name) => (name ? `${branch}_${name}` : branch);
/** Such as `docmend/setup-5231f86fbffa`. No name is used twice, so no branch is ever reset. */
function branchFor(path, runId, name = "") {
    const { name: file } = external_node_path_.posix.parse(path.toLowerCase());
    const words = (file.match(/[a-z\d]+/g)?.join("-") ?? "page").slice(0, 40);
    return ownBranch(`docmend/${words}-${(0,digest/* digest */.b)(path).slice(0, 6)}${runId.slice(0, 6)}`, name);
}
/** With a personal token docmend's login is a person's too, so the author alone proves nothing. */
function isProposal({ fork, head, author, body }, self, name = "") {
    const [, stem, owner = ""] = /^docmend\/([^_]*)(?:_(.*))?$/.exec(head.branch) ?? [];
    if (fork || stem === undefined || owner !== name)
        return false;
    return /^[a-z\d-]+-[\da-f]{12}$/.test(stem) || (author === self && readProposalMarker(body) !== null);
}

// EXTERNAL MODULE: ./src/report/labels.ts
var report_labels = __webpack_require__(7923);
// EXTERNAL MODULE: ./src/report/prose.ts
var report_prose = __webpack_require__(5693);
// EXTERNAL MODULE: ./src/checks/note.ts
var note = __webpack_require__(897);
// EXTERNAL MODULE: ./src/review/budget.ts
var review_budget = __webpack_require__(7883);
;// CONCATENATED MODULE: ./src/memory/pull-request/memory.ts
// What docmend remembers of a pull request. After a push, follow.ts finds each finding's block again, reviews.ts says
// which blocks no model has read, update.ts joins in what this run found, and format.ts stores the result.





const strings = schemas/* array */.YOg(schemas/* string */.YjP());
const memory_hashes = strings;
const scores = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* number */.aig());
const rejectionSchema = schemas/* object */.Ikc({
    by: schemas/* string */.YjP().nullable(),
    /** Made with write access, so that `fail_on` and `min_score` no longer count the finding. */
    binding: schemas/* boolean */.zMY(),
    reason: schemas/* string */.YjP().optional(),
});
/**
 * Its `advice` is the models' part alone. The checks' part, and the edits that make links follow a heading, are made
 * anew in every run. A patch needs no `traces`, as `hashesWithFix` tell when it is in the page.
 */
const knownFindingSchema = findingSchema.extend({
    /** For "npm instal", the hash of "npm install": its block's with each fix that it has had, the present one last. */
    hashesWithFix: memory_hashes,
    /** Earlier releases split some suggestions. These are the block's hashes with only some parts committed. */
    hashesWithPart: memory_hashes,
    /** Of the models and the checks, to count it once it has ended. */
    metrics: strings.default([]),
    revision: schemas/* int */.Whr(),
    /** The newest command's comment id when the present fix was first shown. Commands up to it can't mean it. */
    since: schemas/* number */.aig(),
    /** Who made it `rejected` by command, and why. */
    rejection: rejectionSchema.nullable(),
});
const pageMemorySchema = schemas/* object */.Ikc({
    /** Of the setup under which the reviews ran. */
    fingerprint: schemas/* string */.YjP(),
    /** Each model review, with those of its blocks that are still on the page, and `Finding.shares` by block hash. */
    reviews: schemas/* array */.YOg(schemas/* object */.Ikc({ scores, blocks: memory_hashes, shares: schemas/* record */.g1P(schemas/* string */.YjP(), scores).optional() })),
    /** The blocks to read again, as when one of two reviewers timed out on them. They need have no finding. */
    unfinishedBlocks: memory_hashes,
    /** Reviews in a row that were paid for and left unfinished blocks. */
    tries: schemas/* int */.Whr(),
    /**
     * The blocks that docmend's own fixes wrote, which need no review. Each has the changed lines of code that it is
     * right only with: "It defaults to 500." is read again once `delay = 500` leaves the pull request.
     */
    ownBlocks: schemas/* record */.g1P(schemas/* string */.YjP(), strings),
    findings: schemas/* array */.YOg(knownFindingSchema),
    closed: schemas/* array */.YOg(knownFindingSchema.pick({ id: true, state: true, metrics: true })),
    /** The checks' notes on the changes that `Memory.checked` names. */
    checks: schemas/* array */.YOg(note/* checkNoteSchema */.Qf).default([]),
    notApplicable: strings,
    remarks: schemas/* array */.YOg(review_result/* remarkSchema */.yv),
    /** What went wrong in the last review. */
    trouble: schemas/* object */.Ikc({
        status: schemas/* enum */.k5n(["partial", "failed", "skipped"]),
        reason: schemas/* string */.YjP(),
        failures: schemas/* array */.YOg(schemas/* object */.Ikc({ metric: schemas/* string */.YjP(), error: schemas/* string */.YjP() })),
    })
        .nullable(),
});
const gateMemorySchema = schemas/* object */.Ikc({
    verdict: schemas/* enum */.k5n(["passed", "failed"]),
    /** Pages that a maintainer let through. They are not judged again. */
    overruled: strings,
    /** The hash of the contribution that it judged. */
    judged: schemas/* string */.YjP(),
    feedback: schemas/* string */.YjP(),
    scores: schemas/* object */.Ikc({ originality: schemas/* number */.aig(), relevance: schemas/* number */.aig(), quality: schemas/* number */.aig() }).nullable(),
});
/** What drift was last judged on, which spares the next push a call. */
const judgedSchema = schemas/* object */.Ikc({
    /** Hashes of the changed lines, and of all the pages. */
    code: schemas/* string */.YjP(),
    pages: schemas/* string */.YjP(),
    /** The short hashes, run together, of the blocks that were found sound or were next in line. */
    blocks: schemas/* string */.YjP(),
    /** Once there has been a finding: the base's commit then, and the short hashes of all blocks that have had one. */
    found: schemas/* object */.Ikc({ base: schemas/* string */.YjP(), blocks: schemas/* string */.YjP() }).optional(),
    /** How many hunks of a large change went to no model. */
    unjudged: schemas/* int */.Whr().default(0),
});
/** What belongs to no one page. */
const commonSchema = schemas/* object */.Ikc({
    /** Over the pull request's life. */
    usage: review_budget/* usageSchema */.ht,
    gate: gateMemorySchema.nullable(),
    /** The hash of the changes that the checks last ran on, which spares a rerun the search of the repository. */
    checked: schemas/* object */.Ikc({ changes: schemas/* string */.YjP(), searched: schemas/* int */.Whr() }).nullable().default(null),
    drift: judgedSchema.nullable().default(null),
    /** What the last review was of, by `subjectOf`. Earlier releases stored none. */
    reviewed: schemas/* string */.YjP().optional(),
    /** The `config` input of the step that this memory belongs to. Empty for the usual file. */
    config: schemas/* string */.YjP().optional(),
});
const NO_MEMORY = {
    pages: new Map(),
    usage: review_budget/* NO_RUN_USAGE */.CI,
    gate: null,
    checked: null,
    drift: null,
};
const NEW_PAGE = {
    fingerprint: "",
    reviews: [],
    unfinishedBlocks: [],
    tries: 0,
    ownBlocks: {},
    findings: [],
    closed: [],
    checks: [],
    notApplicable: [],
    remarks: [],
    trouble: null,
};
/** Changes whenever a finding's fix does. */
const offerOf = ({ hashesWithFix, traces, }) => traces.length > 0
    ? traces
        .map(({ path, block, after }) => [path, block, ...after].join())
        .sort()
        .join()
    : hashesWithFix.at(-1);
/** A finding that must be shown again is a new revision, which gets a thread of its own. */
const renewed = (finding) => ({
    ...afterEvent("renew", finding),
    revision: finding.revision + 1,
    rejection: null,
});
/** The pages that have something to remember, and those that their fixes edit. */
function pathsIn({ pages }) {
    const findings = [...pages.values()].flatMap((page) => page.findings);
    const edits = findings.flatMap(({ advice, traces }) => [...(advice?.fix ?? []), ...traces]);
    return [...new Set([...pages.keys(), ...edits.flatMap(({ path }) => path ?? [])])];
}
function mapFindings(memory, change) {
    const changed = (page) => ({ ...page, findings: page.findings.map(change) });
    return { ...memory, pages: new Map([...memory.pages].map(([path, page]) => [path, changed(page)])) };
}
/** The state of every finding that the pull request has had, by id. */
function statesIn({ pages }) {
    const all = [...pages.values()].flatMap(({ findings, closed }) => [...closed, ...findings]);
    return new Map(all.map(({ id, state }) => [id, state]));
}

;// CONCATENATED MODULE: ./src/memory/pull-request/format.ts
// The memory stands in the summary's first line. When it outgrows that, its pages overflow into hidden text in the
// bodies of reviews, which is never edited. The summary then holds only the pages that differ from the overflow.
//
// Version 1 keeps the first release's names, and only this file knows them:
//
//   stored                          in memory.ts
//   shown, rejection, accepted      a finding's `state`
//   fixed, halfway                  hashesWithFix, hashesWithPart
//   rounds, retry                   reviews, unfinishedBlocks
//   written, mended                 ownBlocks, and their causes
//   besideDrift                     nonDriftSeverity
//   layer                           a batch of overflow







const format_VERSION = 1;
/** Of a comment's 65,536 characters, half are left for the summary's prose. */
const IN_SUMMARY = 32_000;
const IN_REVIEW = 64_000;
/** A fix that is new text for the finding's block is stored as `patch`, and any other as `edits`. */
const storedAdviceSchema = review_result/* adviceSchema */.o0.omit({ nonDriftSeverity: true }).extend({
    besideDrift: review_result/* adviceSchema */.o0.shape.nonDriftSeverity,
    patch: schemas/* string */.YjP().nullable(),
    edits: keptFixSchema.optional(),
});
const adviceFromStored = ({ patch, edits, besideDrift, ...advice }) => ({
    ...advice,
    nonDriftSeverity: besideDrift,
    fix: patch === null ? (edits ?? null) : [{ op: "replace", content: patch }],
});
function adviceToStored({ fix, nonDriftSeverity, ...rest }) {
    const advice = { ...rest, besideDrift: nonDriftSeverity };
    const [edit, ...others] = fix ?? [];
    const isPatch = edit?.op === "replace" && !edit.translates && !edit.where && others.length === 0;
    return isPatch ? { ...advice, patch: edit.content } : { ...advice, patch: null, edits: fix ?? undefined };
}
const storedPageSchema = pageMemorySchema
    .omit({ reviews: true, unfinishedBlocks: true, ownBlocks: true })
    .extend({
    rounds: pageMemorySchema.shape.reviews,
    retry: schemas/* array */.YOg(schemas/* string */.YjP()),
    written: schemas/* array */.YOg(schemas/* string */.YjP()),
    mended: schemas/* array */.YOg(schemas/* object */.Ikc({ block: schemas/* string */.YjP(), causes: schemas/* array */.YOg(schemas/* string */.YjP()) })).default([]),
    findings: schemas/* array */.YOg(knownFindingSchema.omit({ state: true, hashesWithFix: true, hashesWithPart: true }).extend({
        shown: schemas/* boolean */.zMY(),
        advice: storedAdviceSchema.nullable(),
        fixed: schemas/* array */.YOg(schemas/* string */.YjP()),
        halfway: schemas/* array */.YOg(schemas/* string */.YjP()),
    })),
    closed: schemas/* array */.YOg(knownFindingSchema.pick({ id: true, metrics: true }).extend({ accepted: schemas/* boolean */.zMY() })),
});
const fromStored = ({ rounds, retry, written, mended, findings, closed, ...rest }) => ({
    ...rest,
    reviews: rounds,
    unfinishedBlocks: retry,
    ownBlocks: Object.fromEntries(written.map((hash) => [hash, mended.find(({ block }) => block === hash)?.causes ?? []])),
    findings: findings.map(({ shown, fixed, halfway, ...one }) => ({
        ...one,
        hashesWithFix: fixed,
        hashesWithPart: halfway,
        advice: one.advice && adviceFromStored(one.advice),
        state: one.rejection ? "rejected" : shown ? "shown" : "new",
    })),
    closed: closed.map(({ accepted, ...one }) => ({ ...one, state: accepted ? "fixed" : "gone" })),
});
/** Parsing puts the keys in the schema's order, so that equal pages give equal text. */
const toStored = ({ reviews, ownBlocks, findings, closed, ...rest }) => storedPageSchema.parse({
    ...rest,
    rounds: reviews,
    retry: rest.unfinishedBlocks,
    written: Object.keys(ownBlocks),
    mended: Object.entries(ownBlocks).flatMap(([block, causes]) => causes.length > 0 ? { block, causes } : []),
    findings: findings.map((one) => ({
        ...one,
        fixed: one.hashesWithFix,
        halfway: one.hashesWithPart,
        advice: one.advice && adviceToStored(one.advice),
        shown: one.state !== "new",
    })),
    closed: closed.map((one) => ({ ...one, accepted: one.state === "fixed" })),
});
/** Null removes a page that an earlier batch holds. */
const pagesSchema = schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* string */.YjP(), storedPageSchema.nullable()]));
const payloadSchema = commonSchema.extend({ layers: schemas/* array */.YOg(schemas/* string */.YjP()), pages: pagesSchema });
const noteSchema = commonSchema.pick({ usage: true, drift: true });
const NO_OVERFLOW = { ids: [], pages: new Map() };
const isSummary = (body) => (0,memory_marker/* readMarker */.t7)(body)?.kind === "summary";
/** Null when it is damaged. Throws `SetupError` for a later release's, which must not be overwritten. */
async function readMemory(summary, reviewBodies) {
    const { version = 0, data = "" } = (0,memory_marker/* readMarker */.t7)(summary) ?? {};
    if (version > format_VERSION) {
        throw new config_parse/* SetupError */.w3("A newer docmend wrote this pull request's summary. Update the action, or delete the summary to start afresh.");
    }
    const payload = payloadSchema.safeParse((0,memory_marker/* unpack */.l1)(data)).data;
    if (!payload)
        return null;
    const bodies = payload.layers.length > 0 ? await reviewBodies() : [];
    let below = NO_OVERFLOW.pages;
    for (const id of payload.layers) {
        const batch = readBatch(id, bodies);
        if (!batch)
            return null;
        below = overlay(below, batch);
    }
    const { layers: ids, pages, ...common } = payload;
    return { memory: { ...common, pages: overlay(below, pages) }, overflow: { ids, pages: below } };
}
/**
 * A pull request with nothing to report has no summary, so what it has cost and what was judged is kept in the
 * address of its commit status, after the `#`.
 */
function writeStatusNote({ usage, drift }) {
    const packed = Buffer.from((0,memory_marker/* pack */.qq)({ usage, drift }), "base64").toString("base64url");
    return `docmend-v${format_VERSION}-${packed}`;
}
/** `notes` are newest first. Any that can't be read only costs a call. */
function readStatusNotes(notes) {
    const prefix = `docmend-v${format_VERSION}-`;
    const read = notes.flatMap((note) => (note.startsWith(prefix) && noteSchema.safeParse((0,memory_marker/* unpack */.l1)(note.slice(prefix.length))).data) || []);
    const [dearest] = read.toSorted((a, b) => b.usage.spent - a.usage.spent);
    return { ...NO_MEMORY, drift: read[0]?.drift ?? null, usage: dearest?.usage ?? NO_MEMORY.usage };
}
/** The summary's first line, and the first lines of the reviews that must be posted before it. */
function writeMemory(memory, overflow) {
    const stored = (page) => (page ? toStored(page) : null);
    const differing = [...new Set([...overflow.pages.keys(), ...memory.pages.keys()])]
        .sort()
        .map((path) => [path, stored(memory.pages.get(path))])
        .filter(([path, page]) => JSON.stringify(page) !== JSON.stringify(stored(overflow.pages.get(path))));
    const marker = (ids, pages) => {
        const payload = payloadSchema.parse({ ...memory, layers: ids, pages });
        return (0,memory_marker/* writeMarker */.en)({ kind: "summary", version: format_VERSION, data: (0,memory_marker/* pack */.qq)(payload) });
    };
    const whole = marker(overflow.ids, differing);
    if (whole.length <= IN_SUMMARY)
        return { marker: whole, spill: [], overflow };
    const packed = (0,memory_marker/* pack */.qq)(differing);
    const id = (0,digest/* digest */.b)(packed);
    const spill = Array.from({ length: Math.ceil(packed.length / IN_REVIEW) }, (_, n) => {
        const data = `${id}.${n}.${packed.slice(n * IN_REVIEW, (n + 1) * IN_REVIEW)}`;
        return (0,memory_marker/* writeMarker */.en)({ kind: "layer", version: format_VERSION, data });
    });
    const ids = [...overflow.ids, id];
    return { marker: marker(ids, []), spill, overflow: { ids, pages: memory.pages } };
}
function readBatch(id, bodies) {
    const pieces = new Map();
    for (const marker of bodies.map(memory_marker/* readMarker */.t7)) {
        const [batch, n, piece = ""] = marker?.kind === "layer" ? marker.data.split(".") : [];
        if (batch === id)
            pieces.set(Number(n), piece);
    }
    const packed = Array.from({ length: pieces.size }, (_, n) => pieces.get(n)).join("");
    return (0,digest/* digest */.b)(packed) === id ? pagesSchema.safeParse((0,memory_marker/* unpack */.l1)(packed)).data : undefined;
}
function overlay(below, pages) {
    const all = new Map(below);
    for (const [path, page] of pages) {
        if (page)
            all.set(path, fromStored(page));
        else
            all.delete(path);
    }
    return all;
}

// EXTERNAL MODULE: ./src/drift/drift.ts + 4 modules
var drift_drift = __webpack_require__(5000);
// EXTERNAL MODULE: ./src/drift/translations/lags.ts + 1 modules
var lags = __webpack_require__(363);
// EXTERNAL MODULE: ./src/evidence/code/change.ts + 2 modules
var code_change = __webpack_require__(1465);
// EXTERNAL MODULE: ./src/evidence/code/includes.ts
var includes = __webpack_require__(4770);
;// CONCATENATED MODULE: ./src/memory/pull-request/follow.ts





function pagesByPath(pages) {
    const byPath = new Map(pages.map(({ path, page }) => [path, page]));
    return (path) => byPath.get(path);
}
function followFindings(memory, pages) {
    const [remembered, pageAt] = [followRenames(memory, pages), pagesByPath(pages)];
    const isInPages = ({ traces }) => traces.length > 0 && traces.map(fatesOf(traces, pageAt)).every(isMade);
    const committed = new Set(pages.flatMap((page) => remembered(page).findings).filter(isInPages));
    return pages.map((page) => followPage(remembered(page), page, committed, pageAt));
}
/** `committed` are the findings, of any page, whose fix of several edits is now in the pages. */
function followPage(memory, checked, committed, pageAt) {
    const { path, page, scope } = checked;
    const [known, next] = [knownBlocks(page), structuredClone(memory)];
    for (const { traces, advice } of committed) {
        for (const { block, above, after } of traces.filter((trace) => trace.path === path)) {
            // The block above a draft counts as docmend's too, or the gap or the new text below it would have it read again.
            for (const hash of after.length > 0 ? after : [above]) {
                rewritten(next, hash === after[0] && hash !== block ? block : null, hash, advice?.causes);
            }
        }
    }
    next.closed.push(...memory.findings.filter((one) => committed.has(one)).map((one) => afterEvent("commit", one)));
    const others = memory.findings.filter((finding) => !committed.has(finding));
    const sought = others.map((finding) => ({
        ...finding,
        hashesWithFix: [...finding.hashesWithFix, ...finding.hashesWithPart],
        // Reviewers speak only of what the pull request changes.
        onlyInScope: finding.advice !== null && !(0,review_result/* isDrift */._K)(finding.advice),
    }));
    const matches = known.match(sought, scope);
    const open = new Map();
    for (const [n, finding] of others.entries()) {
        const block = matches[n];
        if (!page || !block) {
            next.closed.push(afterEvent("vanish", finding));
            if (finding.advice)
                markUnread(next, finding.block);
            continue;
        }
        const { advice } = finding;
        const hash = known.hashOf(block.id);
        const readsAsFix = hash !== finding.block && finding.hashesWithFix.includes(hash);
        if (hash !== finding.block)
            rewritten(next, finding.block, hash, readsAsFix ? advice?.causes : undefined);
        // Someone may have made only some of a fix's edits by hand. The finding then stays open, for the rest.
        const rest = advice?.fix?.filter(({ op, where }) => !readsAsFix || op === "add" || where);
        const left = rest && recallFix(rest, { page, block }, pageAt);
        if (left ? left.length === 0 : readsAsFix)
            next.closed.push(afterEvent("commit", finding));
        else
            open.set(block.id, advice && rest ? { ...finding, advice: { ...advice, fix: rest } } : finding);
    }
    // Text that left the scope with its review incomplete starts anew if it comes back.
    const inScope = new Set([...scope].map((id) => known.hashOf(id)));
    const left = new Set(next.unfinishedBlocks.filter((hash) => !inScope.has(hash)));
    const present = (hash) => known.count(hash) > 0 && !left.has(hash);
    next.reviews = next.reviews
        .map((review) => ({ ...review, blocks: review.blocks.filter(present) }))
        .filter(({ blocks }) => blocks.length > 0);
    next.unfinishedBlocks = [...new Set(next.unfinishedBlocks)].filter(present);
    next.ownBlocks = Object.fromEntries(Object.entries(next.ownBlocks).filter(([hash]) => present(hash)));
    return { checked, memory: next, open, known };
}
/** A block that docmend's own fix wrote is as reviewed as the one that it replaced. */
function rewritten(memory, from, to, causes = []) {
    memory.ownBlocks[to] = [...(memory.ownBlocks[to] ?? []), ...causes];
    if (from === null)
        return;
    if (memory.unfinishedBlocks.includes(from))
        memory.unfinishedBlocks.push(to);
    const review = memory.reviews.find(({ blocks }) => blocks.includes(from));
    review?.blocks.splice(review.blocks.indexOf(from), 1, to);
    if (!review?.shares?.[from])
        return;
    review.shares[to] = review.shares[from];
    Reflect.deleteProperty(review.shares, from);
}
/** The review goes with its finding. Otherwise the same text, back in scope or as a twin, would look clean. */
function markUnread(memory, hash) {
    Reflect.deleteProperty(memory.ownBlocks, hash);
    const review = memory.reviews.find(({ blocks }) => blocks.includes(hash));
    review?.blocks.splice(review.blocks.indexOf(hash), 1);
}
/**
 * A renamed page keeps its memory. GitHub names only the path on the base branch, so a page that the pull request
 * adds, or renames a second time, is known by holding most of the blocks remembered of one that is gone.
 */
function followRenames(memory, pages) {
    const gone = new Map();
    for (const { path } of pages.filter(({ page, change }) => !page && change === "none")) {
        const { reviews, findings } = memory.pages.get(path) ?? NEW_PAGE;
        gone.set(path, [
            ...new Set([...reviews.flatMap(({ blocks }) => blocks), ...findings.map(({ block }) => block)]),
        ]);
    }
    const moves = new Map();
    for (const { path, previousPath, page } of pages) {
        if (gone.size === 0 || !page || memory.pages.has(path))
            continue;
        const shareOf = (blocks) => blocks.filter((hash) => knownBlocks(page).count(hash) > 0).length / (blocks.length || 1);
        const [best] = [...gone]
            .map(([from, blocks]) => ({ from, share: from === previousPath ? Infinity : shareOf(blocks) }))
            .sort((a, b) => b.share - a.share);
        if (!best || best.share < 0.5)
            continue;
        gone.delete(best.from);
        moves.set(path, best.from).set(best.from, null);
    }
    return ({ path }) => {
        const from = moves.has(path) ? moves.get(path) : path;
        return (from && memory.pages.get(from)) || NEW_PAGE;
    };
}

;// CONCATENATED MODULE: ./src/memory/pull-request/drift.ts
// What a pull request remembers of drift: the causes of its findings, and what needs no second look.




/** Short, since a commit status may have to hold a hundred. One new block in 600 passes for one that was judged. */
const SHORT_HASH = 4;
const keyOf = (path, hash) => `${path}\n${hash}`;
const keyIn = ({ page, block }) => keyOf(page.path, (0,digest/* digest */.b)(block.text));
/** Without the page's path, which a rename changes. */
const drift_short = ({ block }) => (0,digest/* digest */.b)(block.text).slice(0, SHORT_HASH);
const hashesIn = (joined = "") => new Set(joined.match(new RegExp(`.{${SHORT_HASH}}`, "g")));
const causesOf = ({ advice }) => advice?.causes ?? [];
const causesIn = ({ pages }) => [...pages.values()].flatMap(({ findings, ownBlocks }) => [...findings.map(causesOf), ...Object.values(ownBlocks)].flat());
/**
 * Advice lapses when a line of code that caused it leaves the change: "the default is now 500" is void once that
 * edit is reverted. Its finding then ends, unless this run finds the fault again. If its fix was already
 * committed, the reviewers read that block afresh.
 */
function withoutLapsedAdvice(memory, lapsed) {
    if (lapsed.size === 0)
        return memory;
    const hasLapsed = (causes) => causes.some((cause) => lapsed.has(cause));
    const pages = [...memory.pages].map(([path, page]) => {
        const next = structuredClone(page);
        for (const finding of next.findings.filter((one) => hasLapsed(causesOf(one)))) {
            finding.advice = null;
            markUnread(next, finding.block);
        }
        for (const [block, causes] of Object.entries(next.ownBlocks)) {
            if (hasLapsed(causes))
                markUnread(next, block);
        }
        return [path, next];
    });
    return { ...memory, pages: new Map(pages) };
}
/** The causes of the drift findings whose blocks were judged again, and found sound this time. */
function causesCleared(memory, sound) {
    const keys = new Set(sound.map(keyIn));
    return [...memory.pages].flatMap(([path, { findings }]) => findings.filter((one) => hasDrift(one) && keys.has(keyOf(path, one.block))).flatMap(causesOf));
}
/** A mended block may get its old text back. So once a drift finding ends, the pages must be searched again. */
function judgedAfter(before, after) {
    const standing = drifted(after);
    const hasEnded = [...drifted(before).keys()].some((key) => !standing.has(key));
    return after.drift && hasEnded ? { ...after.drift, pages: "" } : after.drift;
}
const hasDrift = ({ advice }) => advice !== null && advice.vetted && (0,review_result/* isDrift */._K)(advice);
/** The drift findings, by the keys of their blocks. */
function drifted({ pages }) {
    return new Map([...pages].flatMap(([path, { findings }]) => findings.filter(hasDrift).map((one) => [keyOf(path, one.block), one])));
}
function driftFindingOn(memory) {
    const found = drifted(memory);
    return (place) => found.get(keyIn(place));
}
/** What the findings, rejected ones too, say that the docs lack. */
const drift_draftedIn = ({ pages }) => [...pages.values()]
    .flatMap(({ findings }) => findings)
    .flatMap(({ advice }) => (advice?.vetted && advice.metrics.includes(review_result/* MISSING */.lV) ? advice.problems : []));
/**
 * For code that was judged before: the first round's batches that hold a block which is new, and not docmend's own
 * text. A place that only the title leads to is never new, or editing the title would buy a call.
 */
function batchesWithNews(batches, memory, { base, isEdited }) {
    const isFound = driftFindingOn(memory);
    const judged = hashesIn(memory.drift?.blocks);
    const ours = new Set([...memory.pages].flatMap(([path, { ownBlocks, findings }]) => [
        ...[...Object.keys(ownBlocks), ...findings.flatMap((one) => one.hashesWithFix)].map((hash) => keyOf(path, hash)),
        ...findings.flatMap(({ traces }) => traces.flatMap((trace) => trace.after.map((hash) => keyOf(trace.path, hash)))),
    ]));
    // A committed fix changes which words are rare, and so brings in blocks that the first search passed over.
    const found = memory.drift?.found;
    const hadFinding = hashesIn(found?.blocks);
    const wasPassedOver = (place) => found?.base === base && !isEdited(place) && !hadFinding.has(drift_short(place));
    const isNew = (place) => !place.byTitle &&
        !wasPassedOver(place) &&
        !isFound(place) &&
        !judged.has(drift_short(place)) &&
        !ours.has(keyIn(place));
    return batches.slice(0, drift_drift/* CALLS_A_ROUND */.xk).filter(({ places }) => places.some(isNew));
}
/** The value of `Judged.found`. */
function foundSoFar(memory, base) {
    const now = [...drifted(memory).values()].map(({ block }) => block.slice(0, SHORT_HASH));
    const blocks = [...new Set([...hashesIn(memory.drift?.found?.blocks), ...now])].join("");
    return blocks ? { base, blocks } : undefined;
}
/** The value of `Judged.blocks`: the hashes of the first round's blocks that got no finding. */
function soundBlocks(batches, memory) {
    const all = batches.slice(0, drift_drift/* CALLS_A_ROUND */.xk).flatMap(({ places, runnersUp }) => [...places, ...runnersUp]);
    const stale = new Set(all.filter(driftFindingOn(memory)).map(drift_short));
    return [...new Set(all.map(drift_short))]
        .filter((hash) => !stale.has(hash))
        .sort()
        .join("");
}

;// CONCATENATED MODULE: ./src/memory/pull-request/reviews.ts
// Which blocks the models have read, so that a push pays only for the others, and the scores that they gave.




/** A reviewer that always fails on a page must not make every push pay for the others again. */
const MAX_TRIES = 3;
/** The blocks that the models should read now, by path. */
function blocksToReview(memory, pages, fingerprint, afresh) {
    const unread = followFindings(memory, pages).map((followed) => {
        const { path, scope } = followed.checked;
        return [path, afresh ? scope : unreadOn(followed, fingerprint)];
    });
    return new Map(unread.filter(([, blocks]) => blocks.size > 0));
}
/** Blocks that keep failing are only taken along with new ones. */
function unreadOn(followed, fingerprint) {
    const { memory, known } = followed;
    const waiting = waitingBlocks(followed, fingerprint);
    if (memory.tries < MAX_TRIES || memory.fingerprint !== fingerprint)
        return waiting;
    const unfinishedBlocks = new Set(memory.unfinishedBlocks);
    return [...waiting].every((id) => unfinishedBlocks.has(known.hashOf(id))) ? new Set() : waiting;
}
/** The blocks in scope that lack a whole review. With other settings or prompts, that is all of them. */
function waitingBlocks({ checked, memory, open, known }, fingerprint) {
    if (memory.fingerprint !== fingerprint && memory.reviews.length > 0)
        return new Set(checked.scope);
    const blocks = checked.page?.blocks ?? [];
    const hashesOf = (ids) => [...ids].map((id) => known.hashOf(id));
    const isOurs = (id = "") => known.hashOf(id) in memory.ownBlocks;
    // A committed suggestion that deletes a line must not send its neighbours to review.
    const isBesideOurs = (id, at) => checked.beside.has(id) && [at - 1, at, at + 1].some((n) => isOurs(blocks[n]?.id));
    const scope = blocks.flatMap(({ id, kind }, at) => checked.scope.has(id) && kind !== "blank" && !isBesideOurs(id, at) ? id : []);
    const advised = new Set([...open].flatMap(([id, { advice }]) => (advice ? id : [])));
    const [faulty, unfinishedBlocks] = [new Set(hashesOf(advised)), new Set(memory.unfinishedBlocks)];
    const [done, wanted] = [
        (0,collections/* tally */.N4)(memory.reviews.flatMap((review) => review.blocks)),
        (0,collections/* tally */.N4)(hashesOf(new Set([...scope, ...advised]))),
    ];
    const isWaiting = (id) => {
        const hash = known.hashOf(id);
        const reviewed = done.get(hash) ?? 0;
        if (unfinishedBlocks.has(hash))
            return true;
        // docmend's own text needs no review, unless it still has a finding, as when only part of a fix was committed.
        if ((isOurs(id) && !faulty.has(hash)) || reviewed >= (wanted.get(hash) ?? 0))
            return false;
        // There are more blocks with this text than were reviewed. One that has a finding is not the new one.
        return reviewed === 0 || !advised.has(id);
    };
    return new Set(scope.filter(isWaiting));
}
/** The page's memory after a model review of the blocks that were asked for. */
function addReview({ memory, known, checked }, { result, asked, paid }, fingerprint) {
    const hashesOf = (ids) => [...ids].map((id) => known.hashOf(id));
    // The resolver has had its second try at a refused patch, and the finding stands without one.
    const refused = result.failures.length > 0 ? [] : result.refused.map(({ blockId }) => blockId);
    const [reviewed, unread] = [new Set([...result.reviewed, ...refused]), new Set(result.unreviewed)];
    const read = hashesOf([...asked].filter((id) => !unread.has(id)));
    const failed = result.status === "reviewed" ? [] : hashesOf([...asked].filter((id) => !reviewed.has(id)));
    const [again, askedFor] = [new Set(read), new Set(hashesOf(asked))];
    const twinsLeftOut = (0,collections/* tally */.N4)(hashesOf([...checked.scope].filter((id) => !asked.has(id))));
    const stays = (hash) => {
        const left = twinsLeftOut.get(hash) ?? 0;
        twinsLeftOut.set(hash, left - 1);
        return !again.has(hash) || left > 0;
    };
    const earlier = memory.fingerprint === fingerprint ? memory.reviews : [];
    const reviews = [
        ...earlier.map((review) => ({ ...review, blocks: review.blocks.filter(stays) })),
        { scores: result.scores, blocks: read, shares: sharesByHash(result, known) },
    ];
    const tries = memory.fingerprint === fingerprint && memory.unfinishedBlocks.length > 0 ? memory.tries : 0;
    const { status, reason = "", failures, notApplicable, remarks } = result;
    return {
        ...memory,
        fingerprint,
        reviews: reviews.filter(({ blocks }) => blocks.length > 0),
        unfinishedBlocks: [
            ...new Set([...memory.unfinishedBlocks.filter((hash) => !askedFor.has(hash)), ...failed]),
        ],
        tries: failed.length > 0 ? tries + Number(paid) : 0,
        notApplicable,
        remarks,
        trouble: status === "reviewed" ? null : { status, reason, failures },
    };
}
/** Twins share one entry. Undefined when there is none, which keeps the memory short. */
function sharesByHash({ findings }, known) {
    const twins = (0,collections/* groupBy */.$z)(findings.filter(({ shares }) => shares), ({ blockId }) => known.hashOf(blockId));
    const entries = [...twins].map(([hash, all]) => [hash, (0,review_scores/* weighted */.Y1)(all[0]?.shares, all.length) ?? {}]);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
/** The page's scores, in which only the findings on the blocks with these hashes still count. */
function scoresOf({ reviews }, standing) {
    return (0,review_scores/* combineScores */.LP)(reviews.map(({ scores, blocks, shares = {} }) => ({
        scores: (0,review_scores/* givenBack */.hC)(scores, Object.keys(shares).map((hash) => (standing.has(hash) ? undefined : shares[hash]))),
        blocks: blocks.length,
    })));
}
/** Blocks that still wait for the reviewers must not look clean, whatever else this run has done on their page. */
function withWaiting(result, { trouble, tries }, unreviewed) {
    if (unreviewed.length === 0)
        return result;
    if (!trouble) {
        const reason = `No model has read ${(0,wording/* count */.U)(unreviewed.length, "changed block")} yet.`;
        return { ...result, unreviewed, status: "partial", reason };
    }
    const givenUp = tries >= MAX_TRIES ? `It went wrong ${tries} times, so it waits for /docmend review. ` : "";
    return { ...result, ...trouble, unreviewed, reason: givenUp + trouble.reason };
}

;// CONCATENATED MODULE: ./src/memory/pull-request/threads.ts
// Reads what people have said in the findings' threads. A resolved thread or a thumbs-down can be taken back, so
// neither is stored. A finding has several threads only where an earlier release split its suggestion into parts.


/** Strangers can react too, and each name costs a request. */
const MAX_REACTIONS = 20;
/** The stored state, unless the finding's thread rejects it at present. */
const stateNow = (finding, { rejectionOf }) => rejectionOf(finding) ? "rejected" : finding.state;
async function readThreads(threads, author, canWrite) {
    const judge = async (by) => ({
        by,
        binding: by !== null && (await canWrite(by)),
    });
    async function byThumbs(parts) {
        const all = parts.flatMap(({ thumbsDown }) => thumbsDown.slice(0, MAX_REACTIONS).map(judge));
        return (await Promise.all(all)).filter(({ by, binding }) => binding || by === author);
    }
    /** Committing one part resolves its thread, so all must be resolved. It binds only if all who did so can write. */
    async function byResolving(parts) {
        if (!parts.every(({ resolved }) => resolved))
            return [];
        const all = await Promise.all(parts.map(({ resolvedBy }) => judge(resolvedBy)));
        return all.toSorted((a, b) => Number(a.binding) - Number(b.binding)).slice(0, 1);
    }
    const groups = (0,collections/* indexBy */.wQ)(threads, ({ body }) => findingsOfThread(body).map(revisionKey));
    const byKey = new Map();
    for (const [key, parts] of groups) {
        byKey.set(key, [...(await byThumbs(parts)), ...(await byResolving(parts))]);
    }
    const revisions = new Map(threads.flatMap(({ body }) => findingsOfThread(body)).map(({ id, revision }) => [id, revision]));
    return {
        all: threads,
        of: (finding) => groups.get(revisionKey(finding)) ?? [],
        lastRevision: (id) => revisions.get(id) ?? 0,
        rejectionOf(finding) {
            const all = [
                ...(finding.rejection ? [finding.rejection] : []),
                ...(byKey.get(revisionKey(finding)) ?? []),
            ];
            return all.find(({ binding }) => binding) ?? all[0] ?? null;
        },
    };
}

;// CONCATENATED MODULE: ./src/memory/pull-request/advice.ts
// When a block is reviewed again, decides between the advice that is remembered and the new one.






/** What the models have to say, by block: the remembered advice, or that of this run's review. */
function chooseAdvice(followed, review, threads) {
    const chosen = new Map(review?.findings.map((finding) => [finding.blockId, keepAdvice(finding)]));
    const reviewed = new Set(review?.reviewed);
    const checked = new Set(followed.checked.checks.map(({ blockId }) => blockId));
    for (const [blockId, finding] of followed.open) {
        const [old, now, state] = [finding.advice, chosen.get(blockId), stateNow(finding, threads)];
        // The resolver's fix for what only a check found lasts as long as the check finds it.
        const forCheck = old?.metrics.length === 0;
        if (!old || (forCheck && !checked.has(blockId)) || isSeenTo(old, followed))
            continue;
        // A generated page has one finding, whichever of its blocks a later run notes.
        if (old.generated)
            for (const [id, { generated }] of chosen)
                if (generated)
                    chosen.delete(id);
        const withdrawn = !forCheck && !(0,review_result/* isDrift */._K)(old) && reviewed.has(blockId) && state !== "rejected";
        if (now && !now.generated ? outlasts(old, now, state) : !withdrawn)
            chosen.set(blockId, old);
    }
    return chosen;
}
/** Someone has made the page again, or has documented the name in their own words. */
function isSeenTo({ generated, introduces = [] }, { checked: { page }, memory, known }) {
    if (generated)
        return generated !== (0,digest/* digest */.b)(page?.source ?? "");
    const theirs = (name) => page?.blocks.some(({ id, text }) => text.includes(name) && !(known.hashOf(id) in memory.ownBlocks)) ??
        false;
    return introduces.some(theirs);
}
/** A maintainer has asked for something else since. */
const answersNewWish = (old, now) => now?.wish !== undefined && now.vetted && now.wish !== old?.wish;
/**
 * A no to a block's wording says nothing of a link in it that dies later, or of a change that makes it false. Findings
 * of earlier releases have no `metrics`, so there a no covers all.
 */
const isAnotherKind = (old, now) => old.metrics.length > 0 &&
    now.metrics.some((metric) => !old.metrics.includes(metric) && ((0,review_findings/* isCheck */.ne)(metric) || (0,review_result/* isDriftMetric */.us)(metric)));
/** What was shown or rejected stays, however a later review words it. */
function outlasts(old, now, state) {
    if (!old.vetted || answersNewWish(old, now))
        return false;
    if (!now.vetted)
        return true;
    if (state === "rejected")
        return !isAnotherKind(old, now);
    const gainsFix = old.fix === null && now.fix !== null;
    return state === "shown" && !addsTo(old, now) && !gainsFix;
}
/**
 * Whether `now` is worth a new comment: a model's first word on the block, drift, one more missing name or cause,
 * or a graver fault from another metric.
 */
function addsTo(old, now) {
    if (!now?.vetted)
        return false;
    if (!old?.vetted || (old.introduces && (now.introduces?.length ?? 0) > old.introduces.length))
        return true;
    const added = now.metrics.filter((metric) => !old.metrics.includes(metric));
    const gainsCause = old.causes?.every((cause) => now.causes?.includes(cause)) &&
        now.causes?.some((cause) => !old.causes?.includes(cause));
    if (gainsCause || added.some(review_result/* isDriftMetric */.us))
        return true;
    return added.length > 0 && (old.metrics.length === 0 || !(0,schema/* atLeast */.jZ)(old.severity, now.severity));
}

;// CONCATENATED MODULE: ./src/memory/pull-request/update.ts
// Joins a pull request's memory with what this run has found: the checks' notes, and the reviews if models ran.














/** Earlier suggestions for a block can still be committed, so a few are recognised. */
const MAX_OFFERED = 8;
/** `reviews` holds this run's model reviews, by path. Updating the resulting memory again changes nothing. */
async function updateMemory(memory, pages, reviews, circumstances) {
    const { guard } = circumstances;
    // A fresh fix may edit a page that the run has no other business with.
    const fresh = (0,review_result/* fixesOf */.jv)([...reviews.values()].flatMap(({ result }) => result.findings)).flat();
    const pageAt = pagesByPath([...fresh.map(({ page }) => ({ path: page.path, page })), ...pages]);
    const gathered = followFindings(memory, pages).map((followed) => gatherFindings(followed, reviews.get(followed.checked.path), circumstances, pageAt));
    const byPath = new Map(gathered.map((page) => [page.checked.path, page]));
    const isRejected = (finding) => {
        const page = byPath.get(finding.path);
        return page !== undefined && rejectionOf(finding, page, circumstances) !== null;
    };
    const results = await (0,review_findings/* guardFixes */.pK)(guard, gathered.map(({ result }) => result), isRejected);
    const taken = new Set(statesIn(memory).keys());
    const edited = new Set((0,review_result/* fixesOf */.jv)(results.flatMap(({ findings }) => findings))
        .flat()
        .flatMap(({ page, ...edit }) => (0,assemble/* blocksAround */.U6)(page, [{ page, ...edit }]).map((block) => (0,fixes_fix/* placeOf */.$t)({ page, block }))));
    const updates = gathered.map((page, n) => ({
        checked: page.checked,
        ...rememberPage({ ...page, result: results[n] ?? page.result }, circumstances, { taken, edited }),
    }));
    const kept = updates.filter(({ memory: { reviews, unfinishedBlocks, ownBlocks, findings, closed } }) => [reviews, unfinishedBlocks, Object.keys(ownBlocks), findings, closed].some((list) => list.length > 0));
    return {
        memory: { ...memory, pages: new Map(kept.map(({ checked, memory }) => [checked.path, memory])) },
        results: updates
            .filter(({ checked, result }) => checked.change !== "none" || result.findings.length > 0 || result.status !== "reviewed")
            .map(({ result }) => result),
        entries: updates.flatMap(({ entries }) => entries),
    };
}
function gatherFindings(followed, review, { fingerprint, expectModels, threads }, pageAt) {
    const { page, path, checks, skipped } = followed.checked;
    if (!page) {
        return { ...followed, result: skipped ?? (0,review_result/* emptyResult */.$)(path, null), advice: new Map(), waiting: new Set() };
    }
    // A page that only has drift notes goes to no reviewer.
    const wasRead = review !== undefined && review.asked.size > 0;
    const memory = wasRead ? addReview(followed, review, fingerprint) : followed.memory;
    const waiting = wasRead ? new Set() : waitingBlocks(followed, fingerprint);
    const advice = chooseAdvice(followed, review?.result, threads);
    const findings = [...advice].flatMap(([blockId, said]) => {
        const block = (0,index_page/* blockOf */.VN)(page, blockId);
        if (!block)
            return [];
        const fix = said.fix && recallFix(said.fix, { page, block }, pageAt);
        const refused = said.fix && !fix ? "edits a block that has changed since" : said.refused;
        return [{ ...said, path, blockId, line: block.startLine, fix: fix?.length ? fix : null, refused }];
    });
    const unread = expectModels ? [...waiting] : [];
    const base = withWaiting(review?.result ?? (0,review_result/* emptyResult */.$)(path, page), memory, unread);
    const result = (0,review_findings/* withChecks */.cX)({ ...base, findings, notes: notesFor(findings, base) }, page, checks);
    return { ...followed, memory, result, advice, waiting };
}
/** Writes the findings into the page's memory. `taken` gains the ids given out; `edited` holds every fix's places. */
function rememberPage(gathered, circumstances, { taken, edited }) {
    const { checked, memory, result, waiting, known, open } = gathered;
    const { page, path, checks } = checked;
    if (!page)
        return { memory: { ...memory, findings: [], checks: [] }, result, entries: [] };
    const entries = result.findings.map((finding) => {
        const stored = remember(finding, gathered, circumstances, taken);
        const original = (0,index_page/* blockOf */.VN)(page, finding.blockId)?.text ?? "";
        const rejection = rejectionOf(finding, gathered, circumstances, stored);
        const { id, state } = rejection ? afterEvent("reject", stored) : stored;
        return { id, path, finding, stored, state, checked, original, rejection };
    });
    const found = new Set(entries.map(({ id }) => id));
    const gone = [...open.values()].filter(({ id }) => !found.has(id)).map((one) => afterEvent("vanish", one));
    // What a translation lacks is no fault of the pull request.
    const apart = new Set(entries.flatMap(({ finding, state }) => state === "rejected" || (0,review_result/* isTranslation */.gD)(finding) ? finding.blockId : []));
    const isOpen = ({ blockId }) => !apart.has(blockId);
    const standing = entries.filter(({ stored, rejection }) => stored.advice && !rejection?.binding);
    // Committing a fix must not pass a block that it edits off as read.
    const unread = page.blocks
        .filter((block) => waiting.has(block.id) && edited.has((0,fixes_fix/* placeOf */.$t)({ page, block })))
        .map(({ id }) => known.hashOf(id));
    return {
        entries,
        memory: {
            ...memory,
            unfinishedBlocks: [...new Set([...memory.unfinishedBlocks, ...unread])],
            findings: entries.map(({ stored }) => stored),
            closed: [...memory.closed, ...gone],
            checks: [...checks],
        },
        result: {
            ...result,
            scores: scoresOf(memory, new Set(standing.map(({ stored }) => stored.block))),
            notApplicable: memory.notApplicable,
            remarks: memory.remarks,
            findings: result.findings.filter(isOpen),
            notes: result.notes.filter(isOpen),
        },
    };
}
/** This pull request's own no, or else a lesson's. That is not stored here, so it ends when the lesson is forgotten. */
function rejectionOf(finding, { open, known }, { threads, lessons }, stored = open.get(finding.blockId)) {
    const own = stored ? threads.rejectionOf(stored) : null;
    // A maintainer who asks for a text has changed their mind.
    if (own?.binding || finding.wish !== undefined)
        return own;
    const learned = rejectionFor(lessons, finding.path, known.hashOf(finding.blockId), finding);
    return learned ? { by: null, binding: true, learned } : own;
}
/** A finding's life starts here, or goes on if its block had a finding in the last run. */
function remember(finding, gathered, { threads, lastCommand }, taken) {
    const [{ path, blockId, fix }, { open, known, memory }] = [finding, gathered];
    const earlier = open.get(blockId);
    const advice = gathered.advice.get(blockId) ?? null;
    const own = fix?.find(({ op, page, block }) => op === "replace" && page.path === path && block.id === blockId);
    const hash = own ? [(0,digest/* digest */.b)(own.content)] : [];
    const hashesWithFix = [
        ...(earlier?.hashesWithFix ?? []).filter((other) => !hash.includes(other)),
        ...hash,
    ].slice(-MAX_OFFERED);
    const traces = fix && (0,review_result/* patchOf */.gn)(finding) === null ? tracesOf(fix) : [];
    const now = {
        ...known.whereabouts(blockId, hashesWithFix),
        advice,
        hashesWithFix,
        traces,
        metrics: finding.metrics,
        since: lastCommand,
    };
    if (!earlier) {
        const id = findingId(path, now, taken);
        const born = {
            ...now,
            id,
            state: "new",
            revision: threads.lastRevision(id),
            hashesWithPart: [],
            rejection: null,
        };
        // What a check still finds in a block that our own suggestion wrote was said in that suggestion's comment.
        return advice === null && now.block in memory.ownBlocks ? afterEvent("show", born) : born;
    }
    const sameFix = offerOf(earlier) === offerOf(now);
    const next = { ...earlier, ...now, since: sameFix ? earlier.since : lastCommand };
    // Drift whose cause was rewritten, and that calls for the same fix, is no news.
    const foundAgain = sameFix && fix !== null && advice !== null && (0,review_result/* isDrift */._K)(advice);
    const worse = stateNow(earlier, threads) === "rejected"
        ? isAnotherKind(earlier, finding)
        : earlier.state === "shown" && addsTo(earlier.advice, advice) && !foundAgain;
    return worse || (!sameFix && answersNewWish(earlier.advice, advice)) ? renewed(next) : next;
}
/** This run's notes, and for the report's sake one for each metric of a finding from an earlier run. */
function notesFor(findings, { notes }) {
    const noted = new Set(notes.map(({ blockId }) => blockId));
    return [...notes, ...findings.filter(({ blockId }) => !noted.has(blockId)).flatMap(review_result/* notesOf */.h$)];
}

// EXTERNAL MODULE: ./src/review/pages.ts
var review_pages = __webpack_require__(5804);
// EXTERNAL MODULE: ./src/review/pipeline.ts + 4 modules
var review_pipeline = __webpack_require__(3540);
// EXTERNAL MODULE: ./src/review/setup.ts
var setup = __webpack_require__(3233);
// EXTERNAL MODULE: ./src/sites/pages.ts
var sites_pages = __webpack_require__(7808);
;// CONCATENATED MODULE: ./src/flows/sources.ts


const filesUrl = ({ url }, commit) => `${url}/blob/${commit}`;
const unseenIn = ({ name, repository }) => repository.leftOut().map((said) => `In the source ${name}, ${said}`);
function sourcesOf(own, { sources, code_context: wanted }) {
    const opened = [];
    const warnings = [];
    async function open({ repository: name, ref, paths }) {
        const github = own.other(name);
        const [about, docs] = await Promise.all([github.about(), own.about()]);
        // Comments, proposals and logs would quote it in public.
        if (about.isPrivate && !docs.isPrivate)
            return "it is private, and this repository is public.";
        const commit = await github.commitOf(ref ?? about.defaultBranch);
        if (commit === null)
            return `it has no branch, tag or commit ${ref ?? about.defaultBranch}.`;
        return { name, paths, github, commit, repository: github.at(commit), url: filesUrl(github, commit) };
    }
    function explain(error) {
        if (!(error instanceof GitHubError))
            throw error;
        return `${error.message} Check its name. A private source takes a github-token that may read it.`;
    }
    return {
        open: (0,calls/* cached */.PO)(async () => {
            for (const source of wanted ? sources : []) {
                const found = await open(source).catch(explain);
                if (typeof found !== "string")
                    opened.push(found);
                else
                    warnings.push(`The source ${source.repository} was not read: ${found}`);
            }
            return opened;
        }),
        warnings: () => [...warnings, ...opened.flatMap(unseenIn)],
    };
}

;// CONCATENATED MODULE: ./src/flows/status.ts
// The commit status, which a branch may require. Only this file sets it, and it holds one rule: success is earned.
// A commit gets success from a review of that commit, for that base and that configuration, and only once every open
// pull request that has the commit as its head has earned it. A review that went through in part counts, and says so.


const UNREVIEWED = "The latest changes wait for a review. `/docmend review` starts one.";
/** What a review was of. `changes` is a hash of the head, its diff and the configuration. */
const subjectOf = (pull, changes) => (0,digest/* digest */.b)(`${pull.base.branch}\n${changes}`);
const WAITING = { state: "pending", description: UNREVIEWED.replaceAll("`", "") };
/** Gives a pull request's head its verdict. False when nothing was written. */
async function setVerdict(action, pull, verdict) {
    if (action.dryRun)
        return false;
    const own = verdict.state === "success" && !verdict.earned ? WAITING : verdict;
    const about = { pull: pull.number, base: pull.base.branch, config: action.config, verdict: own.state };
    const show = ({ state, description }) => write(action, pull.head.sha, { state, description, note: verdict.note, about });
    if (own.state !== "success" || verdict.isNewCommit)
        return show(own);
    const shared = await sharedVerdict(action, pull, own);
    if (!(await show(shared ?? own)))
        return false;
    if (!shared)
        return true;
    // One push starts a run for each of its pull requests, and the other may have ended while this one wrote.
    const now = (await sharedVerdict(action, pull, own)) ?? own;
    return now.state === shared.state || show(now);
}
/** For a commit that this review has passed: `own`, or what holds it back. Null when no other review has a say. */
async function sharedVerdict(action, pull, own) {
    const { pulls, config, runUrl } = action;
    const { head } = pull;
    const [statuses, sameBranch] = await Promise.all([statusesOf(action, head.sha), pulls.find(head)]);
    const otherStep = statuses.find(({ run, about }) => run === runUrl && about && about.config !== config);
    if (otherStep?.about?.pull === pull.number && otherStep.about.verdict !== "success") {
        action.warn(SET_NAME);
        return otherStep;
    }
    const numbers = new Set([...sameBranch, ...statuses.flatMap(({ about }) => about?.pull ?? [])]);
    numbers.delete(pull.number);
    const others = await Promise.all([...numbers].map((number) => pulls.get(number)));
    const verdicts = others
        .filter((other) => other.open && other.head.sha === head.sha)
        .map((other) => ({ other, state: verdictOn(other, statuses) }));
    const blocking = verdicts.find(({ state }) => state === "failure" || state === "error") ??
        // A draft can't be merged, and gets no review until it is ready.
        verdicts.find(({ state, other }) => state === "pending" && !other.draft);
    if (!blocking)
        return verdicts.length > 0 ? own : null;
    const { state, other } = blocking;
    const trouble = state === "pending" ? "waits for its review" : "did not pass";
    const description = `Passed for #${pull.number}, but #${other.number} has this commit too and ${trouble}.`;
    return { state, description };
}
/** A pull request's own verdict. The statuses of earlier releases don't say whose they are, so they count for any. */
function verdictOn(pull, statuses) {
    const about = statuses.find((status) => status.about?.pull === pull.number)?.about;
    if (about)
        return about.base === pull.base.branch ? about.verdict : "pending";
    return statuses.find((status) => !status.about)?.state ?? "pending";
}
/** A merge queue's commit gets what its pull request has earned. Those ahead of it have commits of their own. */
async function setQueueVerdict(action, commit, number) {
    const pull = await action.pulls.get(number);
    const passed = verdictOn(pull, await statusesOf(action, pull.head.sha)) === "success";
    const status = passed
        ? { state: "success", description: `#${number} passed its review before it joined the queue.` }
        : { state: "failure", description: `#${number} has not passed its review.` };
    if (!action.dryRun)
        await write(action, commit, status);
    return status;
}
const SET_NAME = "Another docmend step reviews this pull request with another `config`, and this one must not undo its work. Give each step its own `name`. If there is only one step, delete docmend's summary to start afresh.";
/** Newest first. A token that may not read them may not write one either, which `write` reports. */
async function statusesOf({ pulls }, commit) {
    return (await unless(Forbidden, pulls.statuses(commit))) ?? [];
}
async function write(action, commit, status) {
    const limit = action.withoutSecrets ? "No model ran, as Dependabot gets no secrets. " : "";
    const description = limit + status.description;
    const isSet = await didWrite(action.pulls.setStatus(commit, { ...status, description }));
    if (!isSet)
        action.warn("The token may not set the commit status. Give the job `statuses: write`.");
    return isSet;
}

// EXTERNAL MODULE: ./src/document/encoding.ts
var document_encoding = __webpack_require__(1300);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var errors = __webpack_require__(7428);
;// CONCATENATED MODULE: ./src/memory/schedule/format.ts
// The state as files on its branch: state.json, decisions.json, and the pages' records spread over pages/.





const STATE_BRANCH = "docmend/state";
const HEAD_FILE = "state.json";
const DECISIONS_FILE = "decisions.json";
const DECISIONS_VERSION = 1;
/** A save sends only the files that changed. One file of 10,000 pages would be megabytes after every review. */
const PAGE_FILES = 32;
const pageFile = (n) => `pages/${n}.json`;
const STATE_FILES = [
    HEAD_FILE,
    DECISIONS_FILE,
    ...Array.from({ length: PAGE_FILES }, (_, n) => pageFile(n)),
];
/** Runs for every page at every save, so it is cheaper than a digest. */
function fileOf(path) {
    let hash = 0;
    for (let at = 0; at < path.length; at++)
        hash = (hash * 31 + path.charCodeAt(at)) % 65_521;
    return hash % PAGE_FILES;
}
const asFile = (value) => `${JSON.stringify(value, null, 1)}\n`;
/** The files that differ from those stored. One page a line, so that the branch's history reads well. */
function changedFiles({ pages, lessons, tallies, ...head }, stored) {
    const groups = Array.from({ length: PAGE_FILES }, () => []);
    for (const known of pages.values())
        groups[fileOf(known.path)]?.push(known);
    const changed = changedDecisions({ lessons, tallies }, stored);
    const put = (name, text) => {
        if (text !== stored.get(name))
            changed.set(name, text);
    };
    const lines = (records) => `[\n${records.map((known) => JSON.stringify(known)).join(",\n")}\n]\n`;
    // Parsing puts the keys in the schema's order, so that equal records give equal text.
    put(HEAD_FILE, asFile(headSchema.parse(head)));
    for (const [n, records] of groups.entries()) {
        if (lines(records) !== (stored.get(pageFile(n)) ?? lines([]))) {
            put(pageFile(n), lines(schemas/* array */.YOg(pageSchema).parse(records)));
        }
    }
    return changed;
}
function changedDecisions({ lessons, tallies }, stored) {
    const write = (decisions) => asFile({ version: DECISIONS_VERSION, ...decisions });
    const text = write(decisionsSchema.parse({ lessons, tallies }));
    const isSame = text === (stored.get(DECISIONS_FILE) ?? write(noDecisions()));
    return new Map(isSame ? [] : [[DECISIONS_FILE, text]]);
}
/** Throws `SetupError`, as `readState` does. */
function readDecisions(files) {
    const text = files.get(DECISIONS_FILE);
    if (text === undefined)
        return noDecisions();
    versionOf(DECISIONS_FILE, text, DECISIONS_VERSION);
    return readFile(DECISIONS_FILE, text, decisionsSchema);
}
/** Throws `SetupError`, so that what can't be understood is never overwritten. */
function readState(files, today) {
    const [text, decisions] = [files.get(HEAD_FILE), readDecisions(files)];
    const pageFiles = [...files].filter(([name]) => name !== HEAD_FILE && name !== DECISIONS_FILE);
    // A pull request's run may have made the branch.
    if (text === undefined && pageFiles.length === 0)
        return { ...emptyState(today), ...decisions };
    if (text === undefined)
        throw damaged(HEAD_FILE, "it is missing");
    const version = versionOf(HEAD_FILE, text, VERSION);
    const head = readFile(HEAD_FILE, text, headSchema);
    const state = { ...head, ...decisions, version: VERSION, pages: new Map() };
    const records = (schema) => pageFiles.flatMap((file) => readFile(...file, schemas/* array */.YOg(schema)));
    if (version === 1)
        for (const old of records(oldPageSchema))
            addOldPage(state, old);
    else
        for (const known of records(pageSchema))
            state.pages.set(known.path, known);
    return state;
}
function versionOf(name, text, latest) {
    const { version } = readFile(name, text, schemas/* object */.Ikc({ version: schemas/* number */.aig() }));
    if (version <= latest)
        return version;
    throw new config_parse/* SetupError */.w3(`${name} on the branch ${STATE_BRANCH} is version ${version}, from a newer docmend. It was left as it is. Update the action.`);
}
function readFile(name, text, schema) {
    let data;
    try {
        data = JSON.parse(text);
    }
    catch {
        throw damaged(name, "it is not JSON");
    }
    const result = schema.safeParse(data);
    if (result.success)
        return result.data;
    throw damaged(name, `see ${errors/* toDotPath */.sR(result.error.issues[0]?.path ?? []) || "its top level"}`);
}
function damaged(name, how) {
    return new config_parse/* SetupError */.w3(`${name} on the branch ${STATE_BRANCH} is damaged: ${how}. It was left as it is. Restore it from the branch's history, or delete the branch to start afresh.`);
}

;// CONCATENATED MODULE: ./src/flows/store.ts
// The branch docmend/state. Scheduled runs keep all of it, and a pull request's run reads and writes only the decisions.
// A commit is made only on top of the one that was read, and never in a dry run.









const MESSAGE = "Update docmend's state [skip ci]";
const MAX_ATTEMPTS = 20;
class Store {
    action;
    format;
    state;
    /** It says whether commits are signed off, and is known only after the state is read. */
    config;
    branch;
    head = null;
    stored = new Map();
    batch = null;
    turn = Promise.resolve();
    constructor(action, format) {
        this.action = action;
        this.format = format;
        this.branch = ownBranch(STATE_BRANCH, action.name);
        this.state = format.read(this.stored);
    }
    /** Takes in what other runs have saved. */
    refresh() {
        return this.inTurn(async () => {
            const head = await this.action.github.headOf(this.branch);
            if (head !== this.head)
                await this.load(head);
        });
    }
    /** Resolves once the change is stored. Those that arrive during one save share the next. */
    update(change) {
        const changes = [];
        this.batch ??= {
            changes,
            saved: this.inTurn(() => {
                this.batch = null;
                return this.save(changes);
            }),
        };
        this.batch.changes.push(change);
        return this.batch.saved;
    }
    inTurn(work) {
        const done = this.turn.then(work);
        this.turn = done.catch(() => undefined);
        return done;
    }
    async load(head) {
        const files = head === null ? new Map() : await this.format.fetch(head);
        this.state = this.format.read(files);
        [this.head, this.stored] = [head, files];
    }
    async save(changes) {
        for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
            for (const change of changes)
                change(this.state);
            if (this.action.dryRun)
                return;
            const files = this.format.changed(this.state, this.stored);
            if (files.size === 0)
                return;
            const commit = await this.commit(files).catch((error) => explain(this.branch, error));
            if (commit !== null) {
                [this.head, this.stored] = [commit, new Map([...this.stored, ...files])];
                return;
            }
            await (0,external_node_timers_promises_.setTimeout)(Math.random() * 250 * attempt);
            await this.load(await this.action.github.headOf(this.branch));
        }
        throw new GitHubError(`Other runs kept changing the branch ${this.branch}. Run fewer jobs at once.`);
    }
    /** Null when another run came first. */
    async commit(files) {
        const { github, branches } = this.action;
        // After a lost answer a commit is known by its message, which must therefore differ from another run's.
        const message = await signedOff(github, this.config, `${MESSAGE}\n\n${(0,digest/* digest */.b)(JSON.stringify([...files]))}`);
        if (this.head === null) {
            const root = await branches.rootCommit(message, files);
            return (await branches.create(this.branch, root)) ? root : null;
        }
        try {
            const bytes = new Map([...files].map(([name, text]) => [name, Buffer.from(text)]));
            return await github.commit(this.branch, this.head, message, bytes);
        }
        catch (error) {
            // Whatever words GitHub has for a lost race, the branch shows it.
            if (error instanceof GitHubError && (await github.headOf(this.branch)) !== this.head)
                return null;
            throw error;
        }
    }
}
async function openState(action) {
    const store = new Store(action, {
        fetch: (commit) => readFiles(action, commit),
        read: (files) => readState(files, dayOf(action.now)),
        changed: changedFiles,
    });
    await store.refresh();
    return store;
}
/** The decisions alone, read once in a run, with two requests however many pages there are. */
const decisionsOf = (0,calls/* cachedWeakly */.k5)(async (action) => {
    const fetch = async (commit) => {
        const text = await action.branches.readFile(commit, DECISIONS_FILE);
        return new Map(text === null ? [] : [[DECISIONS_FILE, text]]);
    };
    const store = new Store(action, { fetch, read: readDecisions, changed: changedDecisions });
    await store.refresh();
    return store;
});
/** A pull request's run can do without the store. If the step fails, this warns of the `outcome` and gives that warning. */
async function tryStore(action, outcome, step) {
    try {
        await step();
        return null;
    }
    catch (error) {
        if (!(error instanceof GitHubError || error instanceof config_parse/* SetupError */.w3))
            throw error;
        action.warn(`${outcome} ${error.message}`);
        return `${outcome} ${error.message}`;
    }
}
async function lessonsOf(action) {
    const outcome = "Earlier rejections could not be read, so they may be raised again.";
    return (await tryStore(action, outcome, () => decisionsOf(action)))
        ? []
        : (await decisionsOf(action)).state.lessons;
}
async function readFiles({ github }, commit) {
    const { files } = github.at(commit);
    const texts = STATE_FILES.map(async (path) => {
        const bytes = await files.read(path, Infinity);
        return bytes ? [[path, (0,document_encoding/* decodeLoosely */.Al)(bytes)]] : [];
    });
    return new Map((await Promise.all(texts)).flat());
}
function explain(branch, error) {
    if (!(error instanceof Forbidden))
        throw error;
    throw new Forbidden(`docmend keeps its state on the branch ${branch}, which takes contents: write. ${error.message}`);
}

;// CONCATENATED MODULE: ./src/flows/pull-request/posted.ts
// Reads and stores docmend's memory of a pull request, which is hidden in its own comments.




const OVERFLOW_TEXT = "docmend keeps part of its memory of this large pull request here. There is nothing to do.";
async function readPosted(action, pull) {
    const conversation = action.pulls.conversation(pull.number);
    const [{ own, others }, threads] = await Promise.all([conversation.comments(), threadsOn(action, pull)]);
    const summary = own.find(({ body }) => isSummary(body)) ?? null;
    const stored = summary &&
        (await readMemory(summary.body, async () => (await conversation.reviews()).map(({ body }) => body)));
    return {
        summary,
        threads,
        // With a personal token, its owner's commands are among docmend's own comments.
        lastCommand: [...own, ...others]
            .filter(({ body }) => /\/docmend/i.test(body) && !(0,memory_marker/* hasMarker */.xY)(body))
            .reduce((last, { id }) => Math.max(last, id), 0),
        memory: NO_MEMORY,
        overflow: NO_OVERFLOW,
        ...stored,
        damaged: summary !== null && !stored,
    };
}
async function threadsOn({ github, pulls }, { number, author }) {
    return readThreads(await pulls.conversation(number).threads(), author, (login) => github.canWrite(login));
}
/** Stores the memory, with the prose that `write` gives for the length that is left. Edits only what differs. */
async function saveMemory({ conversation, pull, posted }, memory, write) {
    const { marker, spill, overflow } = writeMemory(memory, posted.overflow);
    for (const piece of spill)
        await conversation.review(pull.head.sha, `${piece}\n${OVERFLOW_TEXT}`, []);
    const body = `${marker}\n${write(memory_marker/* MAX_BODY */._D - marker.length - 1)}`;
    if (posted.summary && posted.summary.body !== body)
        await conversation.editComment(posted.summary.id, body);
    const summary = posted.summary ? { ...posted.summary, body } : await conversation.comment(body);
    return { ...posted, summary, memory, overflow };
}

;// CONCATENATED MODULE: ./src/flows/pull-request/open.ts





















/**
 * Null when it has no summary yet, and changes nothing that bears on the docs. `afresh` runs the checks even if they
 * have run on these changes. `wished` is `/docmend update`, which has work even without a change to the code.
 */
async function openPullRequest(action, pull, afresh = false, wished = false) {
    const { github, pulls } = action;
    const loadTrusted = async () => {
        const trusted = github.at((await github.headOf(pull.base.branch)) ?? pull.base.sha);
        return { trusted, setup: await action.loadSetup(trusted) };
    };
    const [{ trusted, setup }, changes, posted] = await Promise.all([
        loadTrusted(),
        pulls.changes(pull.number),
        readPosted(action, pull),
    ]);
    const { config, filter } = setup;
    // An image that moves, or a script that goes, can break the links to it.
    const touchesDocs = changes.some(({ path, status }) => filter.isPage(path) || status === "removed" || status === "renamed");
    const head = github.at(pull.head.sha);
    const [url, mergeBase] = [filesUrl(github, pull.head.sha), mergeBaseOf(action, pull)];
    const code = action.hasModel || posted.summary ? changes.filter(({ path }) => !filter.included(path)) : [];
    const sides = { head: { name: "", repository: head, url, paths: [] }, ...mergeBase };
    const change = await (0,code_change/* readCodeChange */.M)(code, sides, config);
    const hasCode = wished || (0,drift_drift/* hunksToJudge */.al)(setup, change).length > 0 || (config.drift.enabled && change.leftOut.length > 0);
    if (!posted.summary && !touchesDocs && !hasCode && changes.length >= pull.changedFiles)
        return null;
    // Until there is a summary, the commit statuses hold what little there is to remember.
    if (hasCode && !posted.summary)
        posted.memory = readStatusNotes(await pulls.statusNotes(pull.number));
    const { memory } = posted;
    const sources = sourcesOf(github, config);
    const [canWrite, allLessons] = await Promise.all([github.canWrite(pull.author), lessonsOf(action)]);
    const [outside, lessons] = [!canWrite, allLessons.filter((lesson) => lesson.pull !== pull.number)];
    const left = Math.max(0, config.gate.max_cost - memory.usage.spent);
    const pipeline = new review_pipeline/* Pipeline */.$({
        setup,
        repository: head,
        ...action.connect(setup),
        today: action.now,
        commitDates: (path) => github.commitDates(pull.base.sha, path),
        code: { url, change, sources: sources.open },
        rejected: (text) => rejectionsLike(lessons, text),
        ...(outside && left < config.max_cost && { maxCost: left, maxCostSetting: "gate.max_cost" }),
    });
    const hash = (0,digest/* digest */.b)(JSON.stringify([pull.head.sha, setup.fingerprint, changes]));
    const unchanged = !afresh && memory.checked?.changes === hash ? memory.checked : null;
    const comparison = { head, base: mergeBase.base, changes, isPage: filter.isPage };
    const checks = new Map([...memory.pages].map(([path, page]) => [path, page.checks]));
    const earlier = { paths: pathsIn(memory), checks: unchanged ? checks : undefined };
    const toCheck = touchesDocs ? comparison : { ...comparison, changes: [] };
    const { pages, searched } = await (0,review_pages/* checkPages */.to)(toCheck, config, pipeline.check, earlier);
    const lagging = await (0,lags/* findLagging */.P)(comparison, config);
    const causes = new Set([
        ...change.causes.keys(),
        ...lagging.flatMap(({ lags }) => lags.map(({ cause }) => cause)),
    ]);
    const checked = unchanged ?? { changes: hash, searched };
    const subject = subjectOf(pull, hash);
    // Earlier releases didn't note what they had reviewed, but their memory shows whether anything is left to read.
    const leftNothing = () => unchanged !== null &&
        (!action.hasModel || blocksToReview(memory, pages, setup.fingerprint, false).size === 0);
    const notices = [...change.leftOut, ...(await (0,sites_pages/* settingsWarnings */.Td)(head, config))];
    if (posted.damaged) {
        notices.unshift("The memory in this summary was damaged, so the review started afresh.");
    }
    return {
        action,
        pull,
        conversation: pulls.conversation(pull.number),
        setup,
        pipeline,
        trusted,
        comparison,
        change,
        sources,
        lagging,
        lapsed: await lapsedCauses(memory, causes, head),
        pages,
        checked,
        posted,
        lessons,
        subject,
        reviewed: memory.reviewed === undefined ? leftNothing() : memory.reviewed === subject,
        ownedByOtherStep: await isForeign(action, pull, trusted, memory.config),
        outside,
        notices,
        warnings: [],
    };
}
/** Whether another step wrote the summary, with `config`. If that file was only moved, it is gone and no step uses it. */
async function isForeign(action, pull, trusted, config) {
    if (action.name || config === undefined || config === action.config)
        return false;
    if (await (0,setup/* hasConfig */.jx)(trusted.files, config))
        return true;
    const statuses = await statusesOf(action, pull.head.sha);
    return statuses.some(({ run, about }) => run === action.runUrl && about?.config === config);
}
async function lapsedCauses(memory, causes, head) {
    const lapsed = causesIn(memory).map(async (cause) => causes.has(cause) || (await (0,includes/* isSameFile */.Dl)(cause, head)) ? [] : cause);
    return new Set((await Promise.all(lapsed)).flat());
}
/** What the run did not see, which makes the review incomplete. */
function unseenBy({ pull, trusted, comparison: { head, base, changes } }) {
    const unlisted = `GitHub lists only ${changes.length} of the ${pull.changedFiles} changed files. Split the pull request.`;
    return [
        ...(changes.length < pull.changedFiles ? [unlisted] : []),
        ...[...new Set([head, base, trusted])].flatMap((one) => one.leftOut()),
    ];
}
/** Joins a memory with what the run has read, and with its model reviews if there are any. */
async function updateWith(run, memory, reviews = new Map()) {
    const { action, setup, posted, pages } = run;
    const checked = unseenBy(run).length === 0 ? run.checked : null;
    const update = await updateMemory({ ...withoutLapsedAdvice(memory, run.lapsed), checked }, pages, reviews, {
        fingerprint: setup.fingerprint,
        expectModels: action.hasModel && setup.metrics.length > 0 && memory.gate?.verdict !== "failed",
        lastCommand: posted.lastCommand,
        threads: posted.threads,
        guard: run.pipeline.guard,
        lessons: run.lessons,
    });
    const noted = {
        drift: judgedAfter(memory, update.memory),
        reviewed: run.reviewed ? run.subject : (memory.reviewed ?? ""),
        // A step that has no page here leaves the summary to one that has.
        config: update.results.length > 0 ? action.config : memory.config,
    };
    return { ...update, memory: { ...update.memory, ...noted } };
}
/** Costs no request until it is read. */
function mergeBaseOf({ github }, pull) {
    const commit = (0,calls/* cached */.PO)(async () => (await github.compare(pull.base.sha, pull.head.sha)).mergeBase);
    const files = async () => github.at(await commit()).files;
    const base = new repository/* Repository */.LN({
        list: async () => (await files()).list(),
        entry: async (path) => (await files()).entry(path),
        read: async (path) => (await files()).read(path),
    });
    return { base, baseUrl: async () => filesUrl(github, await commit().catch(() => pull.base.sha)) };
}

;// CONCATENATED MODULE: ./src/flows/learn.ts









const NOT_STORED = "This run could not store what was decided.";
/** Stores a change to the decisions. If that fails, the run goes on, and this gives the warning. */
const keepDecision = (action, config, change) => tryStore(action, NOT_STORED, async () => {
    const store = await decisionsOf(action);
    store.config = config;
    await store.update(change);
});
/** Keeps the lessons of a command. Gives what its reply says of that. */
async function teach(action, config, lessons) {
    const warning = await keepDecision(action, config, (decisions) => {
        decisions.lessons = withLessons(decisions.lessons, lessons, true);
    });
    return warning === null
        ? "The rejection holds for other pull requests and scheduled runs too. `/docmend forget ID` takes it back."
        : `${(0,report_prose/* inert */.tJ)(warning)} A scheduled run catches up on what was rejected before a pull request closed.`;
}
function lessonFrom({ pull }, entry, reason = entry.rejection?.reason) {
    const { path, stored, finding, original } = entry;
    const no = { state: "rejected", pull: pull.number, path, anywhere: true, reason };
    return lessonOf({ ...stored, text: original, advice: finding }, no);
}
/** As `teach`. Null when the state, which has the findings' words, lacks them: the proposal is settled, or was reopened. */
async function teachFromProposal(action, pull, { ids, reason }, config) {
    const lessons = [];
    const warning = await tryStore(action, NOT_STORED, async () => {
        const { state } = await openState(action);
        const no = { state: "rejected", pull: pull.number, anywhere: true, reason };
        for (const known of pagesOf(state, pull.head)) {
            const named = shownOn(known).filter(({ id }) => ids === "all" || ids.includes(id));
            lessons.push(...named.map((one) => lessonOf(one, { ...no, path: known.path })));
        }
    });
    return lessons.length > 0 ? teach(action, config, lessons) : warning && (0,report_prose/* inert */.tJ)(warning);
}
/**
 * What a closed pull request teaches, and how its findings ended. Null if docmend said nothing there. Its last commit
 * may have had no run, and committing a suggestion resolves its thread too, so the findings are first followed to there.
 */
async function gather(action, pull) {
    const { own } = await action.pulls.conversation(pull.number).comments();
    const run = own.some(({ body }) => isSummary(body)) ? await openPullRequest(action, pull) : null;
    if (!run || run.ownedByOtherStep)
        return null;
    const { memory, entries } = await updateWith(run, run.posted.memory);
    const raised = entries.filter(({ rejection }) => !rejection?.learned);
    const lessons = raised.filter(({ rejection }) => rejection?.binding).map((entry) => lessonFrom(run, entry));
    const closed = [...memory.pages.values()].flatMap((page) => page.closed);
    // A rejected fix may have been applied or revised after all.
    const takenBack = new Set([
        ...closed.filter(({ state }) => state === "fixed").map(({ id }) => id),
        ...raised.filter(({ stored, state }) => stored.revision > 0 && state !== "rejected").map(({ id }) => id),
    ]);
    const isOwn = (lesson) => lesson.pull === pull.number;
    const change = (decisions) => {
        const kept = decisions.lessons.filter((lesson) => !isOwn(lesson) || !takenBack.has(lesson.id));
        decisions.lessons = withLessons(kept, lessons);
        // Only a no that teaches is counted, or any stranger could make the dashboard advise against a check.
        const taught = new Set(decisions.lessons.filter(isOwn).map(({ id }) => id));
        const ends = [...closed, ...raised.map(({ stored }) => stored)].map(({ id, state, metrics }) => ({ metrics, state: state === "fixed" ? state : taught.has(id) ? "rejected" : "shown" }));
        const day = pull.closedAt?.slice(0, 10) ?? dayOf(action.now);
        addTally(decisions, String(pull.number), { day, dollars: memory.usage.spent }, ends);
    };
    return { run, raised, change };
}
/**
 * A maintainer's `/docmend reject` on a closed pull request, as with "Close with comment", changes nothing there but
 * still teaches. Gives the reply, or null if it names no finding that was left.
 */
async function rejectClosed(action, pull, no) {
    if (isProposal(pull, await action.github.self(), action.name)) {
        return pull.merged ? null : teachFromProposal(action, pull, no, await defaultConfig(action));
    }
    const gathered = await gather(action, pull);
    if (!gathered)
        return null;
    const { run, raised, change } = gathered;
    const named = raised.filter(({ id, rejection }) => no.ids === "all" ? !rejection?.binding : no.ids.includes(id));
    if (named.length === 0)
        return null;
    const reply = await teach(action, run.setup.config, named.map((one) => lessonFrom(run, one, no.reason ?? "")));
    await keepDecision(action, run.setup.config, change);
    return reply;
}
async function onClosed(action, pull) {
    const gathered = await gather(action, pull);
    const isKept = gathered && (await keepDecision(action, gathered.run.setup.config, gathered.change)) === null;
    return idle(`The pull request is closed.${isKept ? " docmend has noted what was taken and rejected." : ""}`);
}
/** `/docmend forget`. Gives the reply. */
async function forget(action, id) {
    const isMeant = (lesson) => lesson.id === id && lesson.state === "rejected";
    if (!(await decisionsOf(action)).state.lessons.some(isMeant)) {
        return `docmend has learned nothing under \`${id}\`. The dashboard lists the IDs.`;
    }
    const warning = await keepDecision(action, await defaultConfig(action), (decisions) => {
        decisions.lessons = decisions.lessons.map((one) => (isMeant(one) ? { ...one, state: "forgotten" } : one));
    });
    if (warning !== null)
        return (0,report_prose/* inert */.tJ)(warning);
    return `${action.dryRun ? "A real run would forget" : "Forgot"} \`${id}\`, so that finding may be raised again. The dashboard follows in the next scheduled run.`;
}

// EXTERNAL MODULE: ./src/document/changes.ts
var changes = __webpack_require__(9992);
// EXTERNAL MODULE: ./src/report/diffs.ts
var report_diffs = __webpack_require__(7522);
;// CONCATENATED MODULE: ./src/report/suggestions.ts



/** Leaves room for the longest prose in a comment of 65,536 characters. */
const MAX_PAYLOAD = 30_000;
/** The smallest suggestion that GitHub accepts and applies exactly, or null when there is none. */
function suggestionFor(page, block, patch, hunks) {
    const old = block.text.split("\n");
    const edits = (0,document_lines/* lineEdits */.AL)(old, patch.split("\n"));
    const edit = edits.length > 0 && widenings(old, span(old, edits)).find(fitter(page, block, hunks));
    return edit
        ? { start: block.startLine + edit.start, end: block.startLine + edit.end - 1, lines: edit.lines }
        : null;
}
/** The line for a comment with no suggestion: the wanted one, or the block's nearest that GitHub accepts. */
function commentLine(block, wanted, hunks) {
    const lines = hunks
        .filter(({ start, end }) => start <= block.endLine && end >= block.startLine)
        .map(({ start, end }) => Math.min(Math.max(wanted, start), end));
    return lines.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0] ?? null;
}
/** One edit that does the work of several. */
function span(old, group) {
    const [start, end] = [group[0]?.start ?? 0, group.at(-1)?.end ?? 0];
    const shifted = group.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return { start, end, lines: (0,document_lines/* applyEdits */.ct)(old.slice(start, end), shifted) };
}
/** The edit as it is, then with ever more neighbours repeated, for an insertion or a payload that is blank at an end. */
function widenings(old, { start, end, lines }) {
    return [0, 1, 2]
        .flatMap((down) => [0, 1, 2].map((up) => ({ up, down })))
        .filter(({ up, down }) => start - up >= 0 && end + down <= old.length)
        .sort((a, b) => Math.hypot(a.up, a.down) - Math.hypot(b.up, b.down))
        .map(({ up, down }) => ({
        start: start - up,
        end: end + down,
        lines: [...old.slice(start - up, start), ...lines, ...old.slice(end, end + down)],
    }));
}
/**
 * GitHub refuses a whole review for one range outside its hunks. It has been seen to cut a payload at three
 * backticks and to read a lone blank line as a deletion, and it gives every new line the same line end.
 */
function fitter(page, block, hunks) {
    const lineEnd = (0,assemble/* lineEndOf */.vN)(page);
    // To GitHub, a page whose lines end in CR alone is a single line.
    if (page.encoding !== "utf-8" || lineEnd === "\r")
        return () => false;
    const near = hunks.filter(({ start, end }) => start <= block.endLine && end >= block.startLine);
    const firstEnd = page.source[page.source.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
    const { own } = (0,assemble/* storedLines */.VG)(block, lineEnd);
    return ({ start, end, lines }) => {
        const [first, last] = [block.startLine + start, block.startLine + end - 1];
        if (end <= start || !near.some((hunk) => hunk.start <= first && last <= hunk.end))
            return false;
        const payload = lines.join("\n");
        return (!(first === 1 && page.source.startsWith(document_encoding/* BOM */.bh)) &&
            own.slice(start, end).every((line) => (line.end || firstEnd) === lineEnd) &&
            !(lines.length > 0 && (0,document_lines/* isBlank */.z3)(lines.at(-1) ?? "")) &&
            payload.length <= MAX_PAYLOAD &&
            !/```|\r/.test(payload));
    };
}

;// CONCATENATED MODULE: ./src/report/comment.ts









const MAX_PROBLEMS = 6;
/** The characters that one page of a fix is given at least. */
const LEAST_DIFF = 1000;
/** GitHub takes 65,536 characters in a comment. */
const MAX_DIFFS = 40_000;
const MAX_FINDINGS_TEXT = 55_000;
/** A finding's comment on its block: with a suggestion if its fix can be one. Null if no line takes a comment. */
function commentOnBlock(page, hunks, finding, options) {
    const [block, patch] = [(0,index_page/* blockOf */.VN)(page, finding.blockId), (0,review_result/* patchOf */.gn)(finding)];
    if (!block)
        return null;
    const { id } = options;
    const comment = ({ start, end }, remedy) => {
        const body = bodyOf([{ id, finding }], options, describe(finding), remedy, caveats(finding));
        return { path: page.path, start, end, body };
    };
    const suggestion = patch === null ? null : suggestionFor(page, block, patch, hunks);
    if (suggestion)
        return comment(suggestion, suggestionBlock(suggestion));
    const line = commentLine(block, finding.line, hunks);
    if (line === null)
        return null;
    const why = patch === null ? "These edits go in together." : "GitHub can't take this as a suggestion.";
    const howToTake = `${why} ${report_labels/* WITH_ACCESS */.Uv} take the fix with \`/docmend apply ${id}\`.`;
    const remedy = finding.fix ? (0,report_prose/* paragraphs */.qN)(fixDiff(finding), howToTake) : (0,report_prose/* inert */.tJ)(finding.remedy);
    return comment({ start: line, end: line }, remedy);
}
/** One comment on a changed line of code, with all that it asks of the docs and the command that does it. */
function commentOnCause({ path, line }, all, options) {
    const findings = all.map(({ finding }) => finding);
    const fixes = (0,review_result/* fixesOf */.jv)(findings);
    const placeOf = (finding) => (0,report_prose/* code */.aY)(`${finding.path}:${finding.line}`);
    const placesOf = (some) => (0,wording/* firstFew */.D)(some.map(placeOf), MAX_PROBLEMS);
    const missing = placesOf(findings.filter(review_result/* isMissing */.b2));
    const stale = placesOf(findings.filter((finding) => !(0,review_result/* isMissing */.b2)(finding)));
    const lead = [
        stale && `makes ${stale} out of date`,
        missing && `adds something that belongs at ${missing}`,
    ];
    const parts = all.map(({ id, finding }) => {
        const said = describe(finding) + (all.length > 1 ? ` · ${placeOf(finding)} \`${id}\`` : "");
        // A fix or a source that findings share stands under the last of them.
        const isLast = findings.findLast(({ fix }) => fix === finding.fix) === finding;
        const diff = isLast && fixDiff(finding, Math.max(LEAST_DIFF, MAX_DIFFS / fixes.length));
        const citesLast = ({ url }) => findings.findLast(({ sources }) => sources.some((source) => source.url === url)) === finding;
        const sources = finding.sources.filter(citesLast);
        return (0,report_prose/* paragraphs */.qN)(said, finding.fix ? diff : (0,report_prose/* inert */.tJ)(finding.remedy), caveats({ ...finding, sources }));
    });
    const shown = (0,collections/* firstThatFit */.f)(parts, MAX_FINDINGS_TEXT, (part) => part.length);
    const what = fixes.length > 1 ? "these fixes" : fixes.some(fixes_fix/* isDraft */.Qx) ? "this draft" : "this fix";
    const ids = all.flatMap(({ id, finding }) => (finding.fix ? id : [])).join(" ");
    const body = bodyOf(all, options, `This change ${lead.filter(Boolean).join(", and ")}.`, ...shown, shown.length < all.length && `And ${all.length - shown.length} more, in the summary.`, ids && `${report_labels/* WITH_ACCESS */.Uv} take ${what} with \`/docmend apply ${ids}\`.`);
    return { path, start: line.number, end: line.number, removed: line.mark === "-", body };
}
function bodyOf(all, options, ...parts) {
    const { marker, id, metrics, fork } = options;
    const ids = all.map((one) => one.id).join(" ");
    const commands = fork
        ? `In the conversation: \`/docmend reject ${ids}\`, or with write access \`/docmend revise ${id} <wish>\``
        : "Resolve to reject, or with write access reply `/docmend revise <wish>`";
    const names = (0,report_labels/* saidBy */.TT)(metrics, { metrics: [...new Set(all.flatMap(({ finding }) => finding.metrics))] });
    return `${marker}\n${(0,report_prose/* paragraphs */.qN)(...parts, `<sub>${(0,report_prose/* inert */.tJ)(names, 300)} · \`${ids}\` · ${commands}</sub>`)}`;
}
/** The severity, and what is wrong. */
function describe({ severity, problems }) {
    const { icon, name } = report_labels/* SEVERITY */.C$[severity];
    const lines = problems.slice(0, MAX_PROBLEMS).map((problem) => (0,report_prose/* inert */.tJ)(problem));
    if (problems.length > MAX_PROBLEMS) {
        lines.push(`And ${problems.length - MAX_PROBLEMS} more, in the JSON report.`);
    }
    if (lines.length <= 1)
        return `${icon} **${name}:** ${lines.join("")}`;
    return `${icon} **${name}:**\n${lines.map((line) => `- ${line}`).join("\n")}`;
}
/** The payload is committed as it stands, so nothing in it is ever altered. */
function suggestionBlock({ lines }) {
    return ["```suggestion", ...lines, "```"].join("\n");
}
/** The diff of a finding's fix, in about `max` characters. Unless the fix is a patch, each page is named. */
function fixDiff(finding, max = 20_000) {
    const pages = (0,report_diffs/* diffsOf */.eP)(finding);
    const shown = pages.slice(0, Math.ceil(max / LEAST_DIFF));
    const diffs = shown.map(({ path, line, rows }) => (0,report_prose/* paragraphs */.qN)(line !== null && (0,report_prose/* code */.aY)(`${path}:${line}`), diffBlock(rows.join("\n"), max / shown.length)));
    const rest = pages.length - shown.length;
    if (rest > 0)
        diffs.push(`It edits ${(0,wording/* count */.U)(rest, "more page")}. The JSON report holds all of it.`);
    return (0,report_prose/* paragraphs */.qN)(...diffs);
}
function diffBlock(rows, max) {
    if (rows.length <= max)
        return (0,report_prose/* quotation */.fh)(rows, "diff");
    return `${(0,report_prose/* quotation */.fh)(rows.slice(0, max).replace(/\p{Cs}$/u, ""), "diff")}\n\nThe diff is cut short here. The JSON report holds all of it.`;
}
function caveats(advice) {
    const { sources, unverified, refused } = advice;
    const cited = sources
        .slice(0, 5)
        .map(({ label, url }) => (0,report_prose/* link */.nf)(/^\S+$/.test(label) ? (0,report_prose/* code */.aY)(label) : (0,report_prose/* inert */.tJ)(label, 100), url));
    const addresses = unverified.slice(0, 5).map(report_prose/* code */.aY).join(", ") + (unverified.length > 5 ? " and more" : "");
    return (0,report_prose/* paragraphs */.qN)(refused && `No fix is offered: it ${(0,report_prose/* inert */.tJ)(refused)}.`, cited.length > 0 && `Source: ${cited.join(", ")}`, unverified.length > 0 && `⚠️ Unverified link, in neither the page nor the evidence: ${addresses}`);
}

;// CONCATENATED MODULE: ./src/report/schedule/parts.ts
// The links and phrases that a scheduled run's texts share: its proposals, its dashboard and its job summary.




const PULLS_SETTING = 'Turn on "Allow GitHub Actions to create and approve pull requests" in Settings > Actions > General, and give the workflow pull-requests: write.';
const encoded = (path) => path.split("/").map(encodeURIComponent).join("/");
function pageLink({ url, defaultBranch }, path) {
    return (0,report_prose/* link */.nf)((0,report_prose/* code */.aY)(path), `${url}/blob/${encoded(defaultBranch)}/${encoded(path)}`);
}
/** Where a person can open a pull request from the branch. */
function compareUrl({ url, defaultBranch }, branch) {
    return `${url}/compare/${encoded(defaultBranch)}...${encoded(branch)}?expand=1`;
}
function proposalStatus(links, { stage, number, branch }) {
    if (number !== null)
        return `#${number}`;
    return stage === "blocked" ? (0,report_prose/* link */.nf)("open it from the branch", compareUrl(links, branch)) : "not opened yet";
}
/** Where the page's fixes are. Null when it has none. */
function fixesStatus(links, state, known) {
    const proposal = proposalOn(state, known?.proposal);
    if (proposal)
        return proposalStatus(links, proposal);
    return known?.findings.some(isWaiting)
        ? "waits for room under `max_open_prs`, or for another proposal"
        : null;
}
function scoreText(score) {
    return score === null ? "no score" : `${score} (${(0,review_scores/* labelOf */.Wy)(score)})`;
}
/** A link to a reader's post shows up there as a reference, so only a proposal has `links`. */
function reasonText(reason, links = false) {
    switch (reason.kind) {
        case "named":
            return "It was named in a manual run.";
        case "new":
            return "It had no review yet.";
        case "unfinished":
            return "Its last review was not finished.";
        case "feedback": {
            const posts = reason.urls.map((url, n) => (0,report_prose/* link */.nf)(`post ${n + 1}`, url)).join(", ");
            return `Reader feedback: ${links ? posts : (0,wording/* count */.U)(reason.urls.length, "new post")}.`;
        }
        case "code": {
            const changes = reason.urls.map((url, n) => (0,report_prose/* link */.nf)(n === 0 ? "see the change" : "and another", url));
            return `The code that it describes has changed: ${changes.join(", ")}.`;
        }
        case "source":
            return `Its source, ${(0,report_prose/* code */.aY)(reason.path)}, has changed.`;
        case "major":
            return `${(0,report_prose/* code */.aY)(reason.name)} has a new major version, ${(0,report_prose/* inert */.tJ)(reason.to)}. It was ${(0,report_prose/* inert */.tJ)(reason.from)} at the last review.`;
        case "low":
            return `It scored ${reason.score} on ${(0,report_prose/* inert */.tJ)(reason.last)}, and low scores come back sooner.`;
        case "interval":
            return `Its last review was on ${(0,report_prose/* inert */.tJ)(reason.last)}, and \`interval_days\` have passed.`;
    }
}

;// CONCATENATED MODULE: ./src/report/schedule/proposal.ts














const MAX_TITLE_PATH = 120;
const HOW_TO_DECIDE = [
    "- **Accept all:** merge.",
    "- **Reject one:** commit the suggestion in its comment, which restores the original, or comment `/docmend reject ID`.",
    "- **Reject all:** close. A rejected block is not proposed again while it stays the same.",
].join("\n");
const changesOf = (pages) => pages.flatMap(({ findings }) => findings);
const namePages = (pages) => pages.length === 1 ? (pages[0]?.path ?? "") : (0,wording/* count */.U)(pages.length, "page");
const prefixed = ({ sweep }, title) => `${sweep.title_prefix.trim()} ${title}`.trimStart();
/** Also the commit's subject. It holds no model text, since a commit message can't be made inert by Markdown. */
function proposalTitle(pages, config) {
    const name = namePages(pages);
    const short = name.length > MAX_TITLE_PATH ? `…${name.slice(-MAX_TITLE_PATH).replace(/^\p{Cs}/u, "")}` : name;
    return prefixed(config, `Update ${pages.length === 1 ? (0,report_prose/* code */.aY)(short) : short}`);
}
function commitMessage(pages, config) {
    const blocks = new Set(changesOf(pages).flatMap(({ traces }) => traces.map(traceKey)));
    return `${proposalTitle(pages, config)}\n\nA scheduled docmend review changed ${(0,wording/* count */.U)(blocks.size, "block")}.`;
}
/** The pull request's body, or with `part` 1 the review that stands in for it. */
function proposalBody(pages, { setup, modelReview }, part = 0) {
    const marker = proposalMarker(changesOf(pages), part);
    return (0,report_prose/* fitted */.$5)([600, 150, 0], (length) => {
        const sections = pages.map((known) => describePage(known, setup.metrics, length));
        return `${marker}\n${(0,report_prose/* paragraphs */.qN)(!modelReview && report_labels/* MODEL_OFF */.Eb, ...sections, HOW_TO_DECIDE)}`;
    });
}
const reviewBody = (pages, part) => `${proposalMarker(changesOf(pages), part)}\nEach comment says why a block was changed, and how to restore it.`;
/** What sets a fix apart from new text for its own block. */
function reachOf(path, { advice, traces }) {
    const others = pathsOf([{ traces }]).filter((other) => other !== path);
    const draft = (0,fixes_fix/* isDraft */.Qx)(advice.fix ?? []) ? "**Draft:** it adds or removes text. " : "";
    return draft + (others.length > 0 ? `It also edits ${(0,wording/* firstFew */.D)(others.map(report_prose/* code */.aY), 3)}. ` : "");
}
/** `length` bounds each piece of a model's prose. At 0 all of it is left to the comments. */
function describePage({ path, basis, findings }, metrics, length) {
    const heading = `### ${(0,report_prose/* code */.aY)(path)}: ${(0,wording/* count */.U)(findings.length, "change")}`;
    const idOf = ({ id, advice }) => (0,report_prose/* code */.aY)(id) + ((0,fixes_fix/* isDraft */.Qx)(advice.fix ?? []) ? " (draft)" : "");
    if (!basis || length === 0)
        return (0,report_prose/* paragraphs */.qN)(heading, findings.map(idOf).join(", "));
    const { reasons, scores, summaries, remarks, incomplete } = basis;
    const prose = (text = "") => (0,report_prose/* inert */.tJ)(text, length);
    const scoreRows = Object.entries(scores).map(([id, score]) => [
        (0,report_prose/* inert */.tJ)((0,report_labels/* metricName */.Kh)(metrics, id), 80),
        String(score),
        prose(summaries[id]),
    ]);
    const changeRows = findings.map((finding) => {
        const { severity, remedy, problems } = finding.advice;
        const { icon, name } = report_labels/* SEVERITY */.C$[severity];
        return [
            (0,report_prose/* code */.aY)(finding.id),
            `${icon} ${name}`,
            reachOf(path, finding) + prose(remedy),
            prose(problems.join(" ")),
        ];
    });
    return (0,report_prose/* paragraphs */.qN)(heading, reasons.length > 0 && `**Why it was due**\n${(0,report_prose/* bullets */.e5)(reasons.map((reason) => reasonText(reason, true)))}`, incomplete !== null && `⚠️ The page stays due. ${(0,report_prose/* inert */.tJ)(incomplete)}`, basis.modelReview && `**Score before these changes:** ${scoreText((0,review_scores/* averageOf */.pQ)(scores))}`, (0,report_prose/* table */.tp)(["Metric", "Score", "Summary"], scoreRows), (0,report_prose/* table */.tp)(["ID", "Severity", "What", "Why"], changeRows), caveats({ sources: [], unverified: [...new Set(findings.flatMap(({ advice }) => advice.unverified))] }), (0,report_prose/* bullets */.e5)(remarks.map(prose)));
}
/** A comment on each change that GitHub's diff shows. `files` is that diff. */
function changeComments({ pages, original, current }, files, metrics) {
    const fateOf = fatesOf(changesOf(pages).flatMap(({ traces }) => traces), current);
    const commentOn = (own, finding) => {
        const { id, advice, traces } = finding;
        const written = traces
            .flatMap((trace) => [fateOf(trace)].filter(isMade).map((blocks) => ({ trace, block: blocks.at(-1) })))
            .filter(({ block }) => block);
        const { trace, block } = written.find((one) => one.trace.block === finding.block) ?? written[0] ?? {};
        const page = trace && current(trace.path);
        if (!trace || !block || !page)
            return [];
        const { path } = page;
        const { hunks } = (0,changes/* parseDiff */.FR)(files.find((file) => file.path === path)?.patch ?? "");
        const names = (0,report_prose/* inert */.tJ)((0,report_labels/* saidBy */.TT)(metrics, advice), 300);
        const body = (...how) => `${threadMarker([{ id, revision: 0 }])}\n${(0,report_prose/* paragraphs */.qN)(describe(advice), reachOf(own, finding), caveats(advice), ...how, `<sub>${names} · ${(0,report_prose/* code */.aY)(id)}</sub>`)}`;
        // A suggestion undoes one block's edit, so it is offered only where that is the whole fix.
        const was = traces.length === 1 && trace.after.length === 1 && knownBlocks(original(path)).find(trace);
        const suggestion = was && suggestionFor(page, block, was.text, hunks);
        if (suggestion) {
            const how = "To reject this change, commit the suggestion. It restores the original.";
            return {
                path,
                start: suggestion.start,
                end: suggestion.end,
                body: body(how, suggestionBlock(suggestion)),
            };
        }
        const firstEdit = was ? (0,document_lines/* lineEdits */.AL)(block.text.split("\n"), was.text.split("\n"))[0]?.start : 0;
        const line = commentLine(block, Math.min(block.startLine + (firstEdit ?? 0), block.endLine), hunks);
        const how = `No suggestion can undo this change. To restore the original, comment \`/docmend reject ${id}\`.`;
        return line === null ? [] : { path, start: line, end: line, body: body(how) };
    };
    return pages.flatMap(({ path, findings }) => findings.flatMap((finding) => commentOn(path, finding)));
}

;// CONCATENATED MODULE: ./src/flows/pull-request/proposal.ts












const OWN_PROPOSAL = "docmend doesn't review its own proposals.";
const ATTEMPTS = 3;
const WHAT_WORKS = "On a proposal, merge to accept all, close to reject all, or comment `/docmend reject ID` to undo one change.";
const MAX_LISTED = 30;
const idsOf = (changes) => changes.map(({ id }) => id);
const list = (ids) => (0,wording/* firstFew */.D)(ids.map(report_prose/* code */.aY), MAX_LISTED);
const passProposal = (action, pull, how = {}) => setVerdict(action, pull, { state: "success", description: OWN_PROPOSAL, earned: true, ...how });
/** docmend's list of its changes. Undefined unless this is one of this step's proposals, and has the list. */
async function findChangeList(action, pull) {
    const self = await action.github.self();
    if (!isProposal(pull, self, action.name))
        return undefined;
    const inBody = pull.author === self ? readProposalMarker(pull.body) : null;
    if (inBody)
        return inBody.changeList;
    // A pull request that a person opened from the branch has it in docmend's review, and until then in the state.
    const reviews = await action.pulls.conversation(pull.number).reviews();
    const inReview = reviews.map(({ body }) => readProposalMarker(body)).find(Boolean);
    if (inReview)
        return inReview.changeList;
    const { state } = await openState(action);
    return proposalOn(state, pull.head.branch) && pagesOf(state, pull.head).flatMap(shownOn);
}
async function readBranch({ github }, pull, changeList) {
    const { mergeBase, changes } = await github.compare(pull.base.sha, pull.head.sha);
    const read = (commit) => (0,review_pages/* readPages */.n4)(github.at(commit), pathsOf(changeList));
    const [original, current] = await Promise.all([read(mergeBase), read(pull.head.sha)]);
    return { changes, standings: standingsOf(changeList, original, current), current };
}
/** Whether it brings the default branch some of the proposed fixes, each whole, and not a byte more. */
async function isAsProposed(action, pull, changeList) {
    if (!changeList || pull.base.branch !== (await action.github.about()).defaultBranch)
        return false;
    const { changes, standings, current } = await readBranch(action, pull, changeList);
    const sources = sourcesWith(standings);
    return (standings.every(({ fates, edits }) => edits.length === 0 || fates.every(isMade)) &&
        changes.every(({ path, previousPath }) => !previousPath && current(path) && current(path)?.source === sources?.get(path)));
}
/**
 * Carries out a command that someone with write access gave on a proposal. Gives the reply, in Markdown. Null for one
 * that is meant for the review that a proposal gets once a person has changed it.
 */
async function runProposalCommand(action, pull, command) {
    const changeList = await findChangeList(action, pull);
    const known = idsOf(changeList ?? []);
    if (command.name !== "reject" || !(command.ids === "all" || command.ids.some((id) => known.includes(id)))) {
        if (!(await isAsProposed(action, pull, changeList)))
            return null;
        await passProposal(action, pull);
    }
    if (command.name !== "reject") {
        return `\`/docmend ${command.name}\` is for people's pull requests. ${WHAT_WORKS}`;
    }
    if (!changeList) {
        return "docmend's list of these changes is missing. Edit the page here, or close to reject all.";
    }
    const ids = command.ids === "all" ? known : command.ids;
    const unknown = ids.filter((id) => !known.includes(id));
    if (unknown.length > 0) {
        return `This proposal has no change ${list(unknown)}, so nothing was restored. It has ${list(known)}.`;
    }
    const config = await defaultConfig(action);
    const no = { ids, reason: command.reason };
    let sha = pull.head.sha;
    for (let attempt = 0; attempt < ATTEMPTS && sha !== null; attempt++) {
        const reply = await restore(action, { ...pull, head: { ...pull.head, sha } }, changeList, ids, config);
        if (reply !== null)
            return (0,report_prose/* paragraphs */.qN)(reply, await teachFromProposal(action, pull, no, config));
        sha = await action.github.headOf(pull.head.branch);
    }
    return "The branch kept changing, so nothing was restored. Give the command again.";
}
/** Null when the branch has moved on. */
async function restore(action, pull, changeList, ids, config) {
    const { changes, standings, current } = await readBranch(action, pull, changeList);
    const meant = sharingFixes(changeList, ids);
    const named = standings.filter(({ id }) => meant.has(id));
    const edited = named.filter(({ fates }) => fates.includes("edited"));
    const already = named.filter(({ fates }) => fates.every((fate) => fate === "untouched"));
    const unwanted = named.filter((one) => !edited.includes(one) && !already.includes(one));
    const pages = withoutChanges(standings, unwanted, current);
    if (!pages) {
        return `Nothing was restored, since someone has edited the lines of ${list(idsOf(unwanted))}. Edit them by hand.`;
    }
    let earned = true;
    if (pages.length > 0 && !action.dryRun) {
        const text = `Undo ${(0,wording/* count */.U)(unwanted.length, "change")}\n\nRejected by command: ${idsOf(unwanted).join(", ")}.`;
        const message = await signedOff(action.github, config, prefixed(config, text));
        const files = new Map(pages.map(({ path, source, encoding }) => [path, (0,document_encoding/* encode */.lF)(source, encoding)]));
        const sha = await action.github.commit(pull.head.branch, pull.head.sha, message, files);
        if (sha === null)
            return null;
        // A commit by the workflow's token starts no run, which would set the status.
        const moved = { ...pull, head: { ...pull.head, sha } };
        earned = await isAsProposed(action, moved, changeList);
        await passProposal(action, moved, { earned });
    }
    const isEmpty = earned &&
        changes.length === pages.length &&
        standings.every((one) => unwanted.includes(one) || one.edits.length === 0);
    return (0,report_prose/* paragraphs */.qN)(unwanted.length > 0 &&
        `${action.dryRun ? "A real run would restore" : "Restored"} ${list(idsOf(unwanted))}.`, already.length > 0 && `Already as in the original: ${list(idsOf(already))}.`, edited.length > 0 &&
        `Left alone, since someone has edited the block: ${list(idsOf(edited))}. Edit it by hand.`, isEmpty && "No change is left, so this pull request can be closed.", !earned && UNREVIEWED);
}

;// CONCATENATED MODULE: ./src/report/summary-view.ts




function verdictOf(view) {
    const { config, results, entries } = view;
    if (view.turnedBack)
        return { state: "failure", icon: "✋", headline: "Not ready for a full review yet" };
    const open = entries.filter(({ state }) => state !== "rejected");
    const critical = open.filter(({ finding }) => finding.severity === "critical").length;
    const found = `${(0,wording/* count */.U)(open.length, "open finding")}${critical > 0 ? `, ${critical} critical` : ""}`;
    const andFound = open.length > 0 ? `; ${found}` : "";
    const failed = results.filter(({ status }) => status === "failed").length;
    if (failed > 0) {
        const headline = `The review failed on ${(0,wording/* count */.U)(failed, "page")}${andFound}`;
        return { state: "error", icon: "❌", headline };
    }
    const counting = entries.filter(({ rejection }) => !rejection?.binding);
    const scores = new Map(results.map((result) => [result.path, result.scores]));
    const hit = (0,review_scores/* thresholdHit */.Tp)(config, counting.map(({ path, finding }) => ({ path, scores: scores.get(path) ?? {}, findings: [finding] })));
    if (hit)
        return { state: "failure", icon: "❌", headline: `Changes needed: ${hit}` };
    const isIncomplete = results.some(review_result/* needsAttention */.e_) || view.warnings.length > 0;
    if (isIncomplete)
        return { state: "success", icon: "⚠️", headline: `Incomplete review${andFound}` };
    if (open.length > 0)
        return { state: "success", icon: "📝", headline: found };
    const clean = entries.length + view.accepted > 0 ? "No open findings" : "Nothing to fix";
    const inPart = view.partlyJudged ? " (a large change, judged in part)" : "";
    const limit = view.modelOff ? " (built-in checks only)" : inPart;
    return { state: "success", icon: "✅", headline: clean + limit };
}
/** Findings that say the same of the same text are one to a reader. The groups keep the order of their first. */
function groupCopies(findings) {
    const seen = new Map();
    const keyOf = ({ path, original, finding: { fix, problems } }) => {
        const key = JSON.stringify([original, fix?.map(({ content }) => content), problems]);
        // Twins on one page are no copies of each other.
        const nth = (seen.get(path + key) ?? 0) + 1;
        seen.set(path + key, nth);
        return `${nth}${key}`;
    };
    return [...(0,collections/* groupBy */.$z)(findings, keyOf).values()];
}

;// CONCATENATED MODULE: ./src/report/review.ts
// This folder turns results into text, and does no I/O. One finding, "`gide.md` does not exist", becomes
//
//   on a pull request   a comment with a suggestion (comment.ts), and a line of the summary (summary.ts)
//   in a terminal       `index.md:3 warning`, with a diff below it (terminal.ts)
//   for programs        an entry of the JSON report (json.ts), or a SARIF result (sarif.ts)
//
// This file plans a pull request's review: which findings get a comment, and which threads are over.










/** Picks the findings that get an inline comment, the worst first. `only` names them outright. */
function planReview({ config, metrics }, pull, update, threads, only) {
    const fresh = update.entries
        .filter(({ finding }) => !(0,review_result/* isTranslation */.gD)(finding))
        .filter(({ state, finding }) => state === "new" && finding.vetted)
        .filter(({ id }) => only?.has(id) ?? true)
        .sort((a, b) => (0,schema/* worstFirst */.md)(a.finding, b.finding));
    const worst = fresh.filter(({ finding }) => only ?? (0,schema/* atLeast */.jZ)(finding.severity, config.min_severity));
    const unposted = fresh.filter(({ stored }) => threads.of(stored).length === 0);
    const byCause = groupByCause(unposted, pull.causes);
    // A copy gets a comment only once every distinct finding has one.
    const groups = groupCopies(worst);
    const due = [...groups.map(([first]) => first), ...groups.flatMap((group) => group.slice(1))];
    const comments = [];
    const posting = new Set();
    for (const entry of due) {
        const { id, stored, finding, checked } = entry;
        const isFull = !only && comments.length >= config.max_comments;
        if (!checked.page || isFull || posting.has(id) || threads.of(stored).length > 0)
            continue;
        const { cause, all } = byCause.find((group) => group.all.includes(entry)) ?? { all: [entry] };
        const options = { marker: threadMarker(all.map((one) => one.stored)), id, metrics, fork: pull.fork };
        const onBlock = commentOnBlock(checked.page, checked.diff.hunks, finding, options);
        // A cause's only fix is best offered as a suggestion, where it can be one.
        const comment = !cause || (all.length === 1 && isSuggestion(onBlock)) ? onBlock : commentOnCause(cause, all, options);
        if (!comment)
            continue;
        comments.push(comment);
        for (const one of all)
            posting.add(one.id);
    }
    // A finding that gets no comment is shown already, in the summary.
    const inSummary = new Set(due.map(({ id }) => id).filter((id) => !posting.has(id)));
    const shown = (memory, ids) => mapFindings(memory, (finding) => (ids.has(finding.id) ? afterEvent("show", finding) : finding));
    const memoryBefore = shown(update.memory, inSummary);
    const data = (0,digest/* digest */.b)(JSON.stringify([pull.head.sha, comments]));
    const marker = (0,memory_marker/* writeMarker */.en)({ kind: "review", version: 1, data });
    const suggests = comments.some(isSuggestion);
    const body = `${marker}\ndocmend has ${(0,wording/* count */.U)(posting.size, "new finding")}. ${suggests ? "Commit the suggestions" : "Take the fixes"} that you agree with, and resolve the rest.`;
    return { body, comments, memoryBefore, memoryAfter: shown(memoryBefore, posting) };
}
const isSuggestion = (comment) => comment?.body.includes("```suggestion") ?? false;
/** Each cause with all its findings. Those that share a fix go together, whichever line they cite. */
function groupByCause(entries, causes) {
    const cited = entries.map(({ finding }) => finding).filter((finding) => causeOf(finding, causes));
    const caused = entries.flatMap((entry) => {
        const { finding } = entry;
        const first = cited.find((other) => other === finding || (other.fix && other.fix === finding.fix));
        const cause = first && causeOf(first, causes);
        return cause ? { entry, cause } : [];
    });
    // The lines of something that is removed are one cause. So are a line and the one that replaces it.
    const runs = (0,collections/* tally */.N4)([...(causes?.values() ?? [])].map(({ line }) => `${line.mark}${line.run ?? ""}`));
    const isSwap = (run = "") => runs.get(`-${run}`) === 1 && runs.get(`+${run}`) === 1;
    const groups = (0,collections/* groupBy */.$z)(caused, ({ cause: { line } }) => (line.mark === "-" || isSwap(line.run) ? line.run : line.cause) ?? "");
    return [...groups.values()].map((own) => ({ cause: own[0]?.cause, all: own.map(({ entry }) => entry) }));
}
/** The changed line of code that a finding rests on, if that is known and takes a comment. */
function causeOf(finding, causes) {
    const [cause, ...others] = (finding.causes ?? []).flatMap((one) => causes?.get(one) ?? []);
    const isKnown = cause && (others.length === 0 || finding.sources.length > 0);
    // GitHub takes a comment only on a line of the patch that it gave.
    if (!isKnown || cause.file.patch === undefined || cause.line.number === 0)
        return undefined;
    return { path: cause.file.path, line: cause.line };
}
/** Open threads that have nothing left to say, each with the body that marks it where it can't be resolved. */
function threadsToClose({ all }, { memory, entries }) {
    const states = statesIn(memory);
    const byId = new Map(entries.map(({ id, stored }) => [id, stored]));
    return all.flatMap((thread) => {
        if (thread.resolved || readFindingMarker(thread.body)?.closed !== false)
            return [];
        const findings = findingsOfThread(thread.body);
        const notes = findings.map(({ id, revision }) => {
            const stored = byId.get(id);
            return [
                states.get(id) === "fixed" && "✅ **Fixed.**",
                states.get(id) === "gone" && "☑️ **No longer applies.**",
                stored && stored.revision > revision && "☑️ **Replaced by a newer suggestion.**",
                stored?.rejection?.binding && "☑️ **Rejected.**",
            ].find(Boolean);
        });
        if (!notes.every(Boolean))
            return [];
        const text = thread.body.slice(thread.body.indexOf("\n") + 1);
        return { thread, marked: `${threadMarker(findings, true)}\n${[...new Set(notes)].join(" ")}\n\n${text}` };
    });
}

;// CONCATENATED MODULE: ./src/report/summary.ts
// The one comment that sums up a pull request's review, and is rewritten by every run.










/** Findings past this many are folded, so that the scores stay in sight. */
const UNFOLDED = 10;
/** What is given up, in order, until the summary fits. */
const STEPS = [
    { rows: Infinity, prose: 400, changelog: true, diffs: "all" },
    { rows: Infinity, prose: 400, changelog: true, diffs: "unposted" },
    { rows: Infinity, prose: 200, changelog: false, diffs: "unposted" },
    { rows: Infinity, prose: 120, changelog: false, diffs: "none" },
    { rows: 100, prose: 120, changelog: false, diffs: "none" },
    { rows: 30, prose: 120, changelog: false, diffs: "none" },
    { rows: 5, prose: 80, changelog: false, diffs: "none" },
    { rows: 0, prose: 0, changelog: false, diffs: "none" },
];
/** The pull request's summary, in at most `maxLength` characters. */
function writeSummary(view, maxLength) {
    const shortened = "Shortened to fit. The job summary and the JSON report hold more.";
    return (0,report_prose/* fitted */.$5)(STEPS, (step) => (0,report_prose/* paragraphs */.qN)(render(view, step), step !== STEPS[0] && shortened), maxLength);
}
function render(view, step) {
    const { icon, headline } = verdictOf(view);
    const open = view.entries
        .filter(({ state }) => state !== "rejected")
        .sort((a, b) => (0,schema/* worstFirst */.md)(a.finding, b.finding));
    const rejected = view.entries.filter(({ state }) => state === "rejected");
    const fixable = open.filter(({ finding }) => finding.fix);
    // A drift finding's page is mostly outside the diff, so this is where people see its fix.
    const drifted = groupCopies(fixable.filter(({ finding }) => (0,review_result/* isDrift */._K)(finding)));
    const withDiff = drifted.slice(0, step.diffs === "none" ? 0 : UNFOLDED);
    const isLastOfFix = (copies) => withDiff.findLast(([{ finding }]) => finding.fix === copies[0].finding.fix) === copies;
    const shown = new Set(withDiff.flat());
    const listed = open.filter((entry) => !shown.has(entry));
    const foldedFixes = fixable.filter((entry) => !shown.has(entry));
    const lines = findingLines(listed, view, step);
    const scores = scoreTable(view, step.rows);
    const cost = view.usage.calls > 0 && `Cost of this pull request so far: ${(0,report_prose/* inert */.tJ)((0,report_labels/* describeUsage */.P_)(view.usage))}.`;
    const isClean = open.length === 0;
    const directives = view.addedDirectives.map(({ path, line }) => (0,report_prose/* code */.aY)(`${path}:${line}`));
    const counts = `**${open.length} open** · ${view.accepted} accepted · ${rejected.length} rejected`;
    return (0,report_prose/* paragraphs */.qN)(`### ${icon} docmend${view.name ? ` ${(0,report_prose/* code */.aY)(view.name)}` : ""}: ${(0,report_prose/* inert */.tJ)(headline)}`, view.turnedBack
        ? gateFeedback(view.turnedBack)
        : view.entries.length + view.accepted > 0 && `${counts}${nextStep(fixable)}`, (0,report_prose/* bullets */.e5)(lines.slice(0, UNFOLDED), step.rows), lines.length > UNFOLDED &&
        (0,report_prose/* folded */.TM)((0,wording/* count */.U)(lines.length - UNFOLDED, "more finding"), (0,report_prose/* bullets */.e5)(lines.slice(UNFOLDED), step.rows)), ...withDiff.map((copies) => (0,report_prose/* paragraphs */.qN)(...findingLines(copies, view, step), isLastOfFix(copies) && fixOf(copies))), troubles(view, step), isClean ? section("Scores and cost", (0,report_prose/* paragraphs */.qN)(scores, cost)) : scores, directives.length > 0 &&
        `This pull request adds ignore directives, so some text was not reviewed:\n${(0,report_prose/* bullets */.e5)(directives, step.rows)}`, step.changelog && section("Changelog", changelog(view, foldedFixes)), section("Diffs", diffs(foldedFixes, step)), section("Rejected", (0,report_prose/* bullets */.e5)(findingLines(rejected, view, step), step.rows)), translationsLine(view, step), view.modelOff && report_labels/* MODEL_OFF */.Eb, ...view.notices.map((notice) => (0,report_prose/* inert */.tJ)(notice)), `<sub>At commit ${view.commit.slice(0, 7)}.${cost && !isClean ? ` ${cost}` : ""}</sub>`);
}
function nextStep(fixable) {
    if (fixable.length === 0)
        return "";
    const isSuggested = ({ url, checked, finding }) => Boolean(url) && checked.change !== "none" && (0,review_result/* patchOf */.gn)(finding) !== null;
    const commit = fixable.some(isSuggested) ? "Commit the suggestions that you agree with. " : "";
    const command = (0,report_labels/* applyCommand */.sz)((0,review_result/* fixesOf */.jv)(fixable.map(({ finding }) => finding)));
    return `\n\n${commit}${report_labels/* WITH_ACCESS */.Uv} take all the fixes with ${command}. For more, see \`/docmend help\`.`;
}
function gateFeedback({ feedback, scores }) {
    const judged = Object.entries(scores ?? {}).map(([name, score]) => `${name} ${score}`);
    return (0,report_prose/* paragraphs */.qN)("Thank you for contributing. An automatic first look found something to work on before the full review:", `> ${(0,report_prose/* inert */.tJ)(feedback, 2000)}`, `Scores out of 100: ${judged.join(", ")}. It compares with this repository's pages only, and doesn't search the web.`, "Push a change to have it look again. It can be wrong: a maintainer can overrule it with `/docmend review`.");
}
/** Copies share a line. */
function findingLines(entries, view, step) {
    return groupCopies(entries).map(([first, ...copies]) => {
        const places = copies.map((copy) => `${whereIs(copy)} \`${copy.id}\``);
        const same = copies.length > 0 ? ` · The same in ${(0,wording/* firstFew */.D)(places, step.rows)}` : "";
        return findingLine(first, view, step) + same;
    });
}
function whereIs({ path, finding, url }) {
    const where = (0,report_prose/* code */.aY)(`${path}:${finding.line}`);
    return url ? (0,report_prose/* link */.nf)(where, url) : where;
}
function findingLine(entry, { config }, step) {
    const { id, finding, rejection } = entry;
    const threshold = config.fail_on !== "never" ? "fail_on" : config.min_score > 0 && "min_score";
    const [source] = finding.sources;
    const remarks = [
        !finding.fix && !entry.url && source && `see ${(0,report_prose/* link */.nf)((0,report_prose/* code */.aY)(source.label), source.url)}`,
        (0,fixes_fix/* isDraft */.Qx)(finding.fix ?? []) && "a draft",
        !finding.vetted && "unchecked, as the resolver failed",
        rejection?.by && `rejected by ${(0,report_prose/* code */.aY)(rejection.by)}`,
        rejection?.learned && `rejected earlier${rejection.learned.id && `, as ${(0,report_prose/* code */.aY)(rejection.learned.id)}`}`,
        rejection?.binding === false && threshold && `still counts toward \`${threshold}\``,
    ].filter(Boolean);
    const tail = remarks.length > 0 ? ` (${remarks.join("; ")})` : "";
    return `${report_labels/* SEVERITY */.C$[finding.severity].icon} ${whereIs(entry)} ${(0,report_prose/* inert */.tJ)(finding.problems.join(" "), step.prose)} · \`${id}\`${tail}`;
}
/** Scores by page and metric. Past `maxRows`, the lowest averages are the ones shown. Empty when nothing has a score. */
function scoreTable({ results, metrics }, maxRows) {
    const scored = results.filter(({ scores, failures }) => Object.keys(scores).length + failures.length > 0);
    const others = scored.flatMap(({ scores }) => Object.keys(scores));
    const ids = [...new Set([...metrics.map(({ id }) => id), ...others])];
    const lowestFirst = (a, b) => ((0,review_scores/* averageOf */.pQ)(a.scores) ?? -1) - ((0,review_scores/* averageOf */.pQ)(b.scores) ?? -1);
    const shown = scored.length > maxRows ? scored.toSorted(lowestFirst).slice(0, maxRows) : scored;
    const rows = shown.map(({ path, status, scores, failures, notApplicable, findings }) => {
        const average = (0,review_scores/* averageOf */.pQ)(scores);
        const score = (id) => {
            if (Object.hasOwn(scores, id))
                return String(scores[id]);
            if (failures.some(({ metric }) => metric === id))
                return "failed";
            return notApplicable.includes(id) ? "n/a" : "–";
        };
        const remarks = (0,report_labels/* criticalRemark */.WI)({ findings }) + (status === "reviewed" ? "" : " (incomplete)");
        const overall = average === null ? "–" : `**${average}** ${(0,review_scores/* labelOf */.Wy)(average)}${remarks}`;
        return [(0,report_prose/* code */.aY)(path), ...ids.map(score), overall];
    });
    const header = ["Page", ...ids.map((id) => (0,report_prose/* inert */.tJ)((0,report_labels/* metricName */.Kh)(metrics, id), 60)), "Average"];
    const alignment = [":--", ...ids.map(() => "--:"), ":--"];
    const rest = scored.length - shown.length;
    const more = rest > 0 && `And ${(0,wording/* count */.U)(rest, "page")} that score as high or higher.`;
    return (0,report_prose/* paragraphs */.qN)((0,report_prose/* table */.tp)(header, rows, alignment), more);
}
/** Pages with the same trouble share a line, since one retired model or bad key fails them all. */
function troubles({ results, metrics, warnings }, step) {
    const troubled = results.filter(({ status }) => status !== "reviewed");
    const groups = (0,collections/* groupBy */.$z)(troubled, (result) => (0,report_labels/* troublesOf */.on)(result, metrics).join(" "));
    const pages = [...groups].map(([said, group]) => {
        const [first = "", ...others] = group.map(({ path }) => (0,report_prose/* code */.aY)(path));
        const named = (0,wording/* firstFew */.D)(others, Math.min(step.rows, step.prose / 4));
        return `${first} ${(0,report_prose/* inert */.tJ)(said, step.prose * 3)}${others.length > 0 ? ` The same goes for ${named}.` : ""}`;
    });
    const all = [...warnings.map((warning) => (0,report_prose/* inert */.tJ)(warning)), ...pages];
    return all.length > 0 ? `**Not fully reviewed**\n${(0,report_prose/* bullets */.e5)(all, step.rows)}` : "";
}
function changelog({ results }, fixable) {
    const remarks = results.flatMap(({ path, remarks }) => remarks.map(({ what, why }) => `- ${(0,report_prose/* code */.aY)(path)} ${(0,report_prose/* inert */.tJ)(what)} ${(0,report_prose/* inert */.tJ)(why)}`));
    return [...groupCopies(fixable).map(([first]) => `- ${changeLine(first)}`), ...remarks].join("\n");
}
function changeLine({ id, path, finding }) {
    return `${(0,report_prose/* code */.aY)(`${path}:${finding.line}`)} \`${id}\` ${(0,report_prose/* inert */.tJ)(finding.remedy)} **Why:** ${(0,report_prose/* inert */.tJ)(finding.problems.join(" "))}`;
}
function diffs(fixable, step) {
    const shown = fixable.filter(({ url }) => step.diffs === "all" || (step.diffs === "unposted" && !url));
    const placesOf = (copies) => copies.map(({ path, finding }) => (0,report_prose/* code */.aY)(`${path}:${finding.line}`)).join(", ");
    return (0,report_prose/* paragraphs */.qN)(...groupCopies(shown).map((copies) => `${placesOf(copies)} · ${fixOf(copies)}`));
}
/** The command that takes the fix in all its copies, and its diff. */
function fixOf(copies) {
    const [{ finding }] = copies;
    const command = `\`/docmend apply ${copies.map(({ id }) => id).join(" ")}\``;
    return (0,report_prose/* paragraphs */.qN)(command, fixDiff(finding, 8000), caveats(finding));
}
/** Translators own their pages, so this one folded line is all that the pull request says of them. */
function translationsLine({ lagging, translations }, step) {
    const fixable = translations.filter(({ finding }) => finding.fix);
    const pages = lagging.map(({ path, lags, remark = "" }) => {
        const unfixed = translations
            .filter((entry) => entry.path === path && !entry.finding.fix)
            .map(({ finding: { line, refused, problems } }) => `Line ${line} has no fix: ${refused ? `it ${refused}.` : problems.join(" ")}`);
        const places = (0,wording/* firstFew */.D)((0,report_labels/* placeNames */.YJ)(path, lags).map(report_prose/* code */.aY), step.rows);
        return `${places} ${(0,report_prose/* inert */.tJ)([remark, ...unfixed].join(" "), step.prose * 3)}`.trim();
    });
    const offer = `${report_labels/* WITH_ACCESS */.Uv} take ${(0,wording/* count */.U)(fixable.length, "fix", "fixes")} with \`/docmend apply translations\`.`;
    const body = (0,report_prose/* paragraphs */.qN)((0,report_prose/* bullets */.e5)(pages, step.rows), fixable.length > 0 && offer, diffs(fixable, step));
    return section(`${(0,wording/* count */.U)(pages.length, "translation lags", "translations lag")} behind`, body);
}
function section(title, body) {
    return body && (0,report_prose/* folded */.TM)(title, body);
}

;// CONCATENATED MODULE: ./src/flows/pull-request/publish.ts
// All that a run writes on a pull request: the review, the summary with its memory, and the commit status.













/** The runner drops a job summary over 1 MiB, and a character can take three bytes. */
const MAX_JOB_SUMMARY = 340_000;
/** For `publish`, when new findings are to stand in the summary alone. */
const NO_COMMENTS = new Set();
/**
 * Plans the review, carries the plan out unless the run may not write, and says how the run ends. With `only`, just
 * the findings with those ids get a comment, whatever `min_severity` and `max_comments` say.
 */
async function publish(run, update, { preview = false, only } = {}) {
    const { action, pull, setup, posted } = run;
    const posts = !action.dryRun && !preview && !(await setStatusAlone(run, update));
    const plan = planReview(setup, { ...pull, causes: run.change.causes }, update, posted.threads, only);
    const inline = posts ? await post(run, update, plan) : { threads: posted.threads };
    const view = viewOf(run, update, inline);
    const { state, headline } = verdictOf(view);
    if (posts)
        await setVerdict(action, pull, { state, description: headline, earned: run.reviewed });
    const troubles = update.results
        .filter(review_result/* needsAttention */.e_)
        .map((result) => `${result.path} ${(0,report_labels/* troublesOf */.on)(result, setup.metrics).join(" ")}`);
    const annotate = !action.dryRun && (preview || inline.problem !== undefined);
    const unposted = (annotate ? view.entries : [])
        .flatMap(({ state, finding }) => (state === "rejected" ? [] : finding))
        .filter(({ severity }) => (0,schema/* atLeast */.jZ)(severity, setup.config.min_severity));
    return {
        failed: state !== "success" && !preview,
        message: headline,
        warnings: [inline.problem ?? [], view.warnings, run.sources.warnings(), troubles].flat(),
        summary: writeSummary(view, MAX_JOB_SUMMARY),
        annotations: unposted.map((finding) => ({
            ...finding,
            title: `docmend: ${(0,report_labels/* saidBy */.TT)(setup.metrics, finding)}`,
            message: [...finding.problems, finding.remedy].join(" "),
        })),
        results: update.results,
        translations: view.translations.map(({ finding }) => finding),
    };
}
/** With no page to speak of, docmend posts nothing, and only sets the status. False when a summary is called for. */
async function setStatusAlone(run, update) {
    const { action, pull, posted, comparison, outside, pipeline } = run;
    const changed = new Set(run.pages.flatMap(({ path, change }) => (change === "none" ? [] : path)));
    const hasNews = update.results.some(({ path, findings }) => findings.length > 0 || changed.has(path));
    if (posted.summary || hasNews || run.lagging.length > 0 || comparison.changes.length < pull.changedFiles) {
        return false;
    }
    const { state, headline } = verdictOf(viewOf(run, update, { threads: posted.threads }));
    const status = { state, description: headline, earned: run.reviewed, note: writeStatusNote(update.memory) };
    const isSet = await setVerdict(action, pull, status);
    // What an outside contributor's pushes cost must be kept somewhere.
    return isSet || !outside || pipeline.usage.calls === 0;
}
/** The memory is stored before the review, so that a run that dies between the two has paid for nothing twice. */
async function post(run, update, plan) {
    let { posted } = run;
    let inline = { threads: posted.threads };
    const save = async (memory) => {
        const view = viewOf(run, update, inline);
        posted = await saveMemory({ ...run, posted }, memory, (maxLength) => writeSummary(view, maxLength));
    };
    try {
        if (plan.comments.length > 0) {
            await save(plan.memoryBefore);
            inline = await postReview(run, plan);
        }
        await save(inline.problem ? plan.memoryBefore : plan.memoryAfter);
        // A thread that stays open is closed by the next run.
        await unless(GitHubError, closeThreads(run, update));
        return inline;
    }
    catch (error) {
        if (!(error instanceof Forbidden))
            throw error;
        const problem = `docmend may not write to the pull request, so findings are shown as annotations and in the job summary. ${refusalOn(run.pull)}`;
        return { ...inline, problem };
    }
}
/** GitHub refuses a comment in a locked conversation as it refuses a token. */
const refusalOn = ({ locked }) => locked
    ? "Its conversation is locked. Unlock it, and run the job again."
    : "Give the job `pull-requests: write`.";
async function postReview(run, plan) {
    try {
        await run.conversation.review(run.pull.head.sha, plan.body, plan.comments);
    }
    catch (error) {
        if (!(error instanceof GitHubError))
            throw error;
        const problem = `The inline comments could not be posted, so the summary has the findings and their diffs. ${error.message}`;
        return { threads: run.posted.threads, problem };
    }
    return { threads: await threadsOn(run.action, run.pull) };
}
/** Resolving a thread needs `contents: write`. Without it, the thread's text says that it is over. */
async function closeThreads({ conversation, posted }, update) {
    let mayResolve = true;
    for (const { thread, marked } of threadsToClose(posted.threads, update)) {
        if (mayResolve && thread.nodeId)
            mayResolve = await didWrite(conversation.resolve(thread.nodeId));
        if (!mayResolve || !thread.nodeId)
            await unless(Forbidden, conversation.editThread(thread.id, marked));
    }
}
function viewOf(run, { memory, results, entries }, inline) {
    const { action, pull, setup, pages, checked } = run;
    return {
        config: setup.config,
        metrics: setup.metrics,
        results,
        lagging: run.lagging,
        translations: entries.filter(({ finding, state }) => (0,review_result/* isTranslation */.gD)(finding) && state !== "rejected"),
        entries: entries
            .filter(({ finding }) => !(0,review_result/* isTranslation */.gD)(finding))
            .map((entry) => ({ ...entry, url: inline.threads.of(entry.stored)[0]?.url })),
        accepted: [...statesIn(memory).values()].filter((state) => state === "fixed").length,
        turnedBack: memory.gate?.verdict === "failed" ? memory.gate : null,
        addedDirectives: pages.flatMap(review_pages/* addedDirectives */.tL),
        warnings: [...unseenBy(run), ...run.warnings, ...(run.reviewed ? [] : [UNREVIEWED])],
        notices: [
            inline.problem ?? [],
            (0,report_labels/* searchNotice */.Hf)(checked.searched),
            (0,report_labels/* unjudgedNotice */.Xy)(memory.drift?.unjudged ?? 0),
            run.notices,
            run.sources.warnings(),
        ].flat(),
        partlyJudged: Boolean(memory.drift?.unjudged) || run.change.overflow > 0,
        modelOff: !action.hasModel,
        usage: memory.usage,
        commit: pull.head.sha,
        name: action.name,
    };
}

// EXTERNAL MODULE: ./src/drift/translations/write.ts
var translations_write = __webpack_require__(4523);
// EXTERNAL MODULE: ./src/review/models/copies.ts
var copies = __webpack_require__(7186);
;// CONCATENATED MODULE: ./src/flows/pull-request/drift.ts
// Drift on a pull request: a push pays only for the code or the pages that are new since the last.








/** Has the change to the code judged against the docs, as far as that has not been done. A `wish` is from `/docmend update`. */
async function lookForDrift(run, afresh, wish) {
    const { pull, setup, pipeline, change, posted, comparison } = run;
    const hunks = (0,drift_drift/* hunksToJudge */.al)(setup, change);
    if (!pipeline.models || (hunks.length === 0 && !wish))
        return drift_drift/* NO_DRIFT */.o0;
    const standing = withoutLapsedAdvice(posted.memory, run.lapsed);
    const remembered = followRenames(standing, run.pages);
    const memory = { ...standing, pages: new Map(run.pages.map((page) => [page.path, remembered(page)])) };
    const docs = (await comparison.head.entries()).filter(({ path, kind }) => kind === "file" && comparison.isPage(path));
    const causes = hunks.flatMap(({ lines }) => lines.flatMap(({ cause }) => cause ?? []));
    // Two pull requests can share a commit, and with it a status. The title is left out, so that editing it is free.
    const code = (0,digest/* digest */.b)(JSON.stringify([pull.number, setup.fingerprint, causes]));
    const pages = (0,digest/* digest */.b)(docs.map(({ path, sha }) => path + sha).join());
    const sameCode = !afresh && memory.drift?.code === code;
    if (sameCode && memory.drift?.pages === pages)
        return drift_drift/* NO_DRIFT */.o0;
    const drafted = afresh ? [] : drift_draftedIn(memory);
    const found = await (0,drift_drift/* findPlaces */.Ch)(setup, comparison, hunks, { titles: [pull.title], wish, drafted });
    const { batches } = found;
    const isEdited = ({ page, block }) => run.pages.some(({ path, edited }) => path === page.path && edited.has(block.id));
    const news = () => batchesWithNews(batches, memory, { base: pull.base.sha, isEdited });
    const places = sameCode ? { ...found, batches: news() } : found;
    const findingOn = driftFindingOn(afresh ? NO_MEMORY : memory);
    const isSettled = (spot, kind, note) => {
        const advice = findingOn(spot)?.advice;
        if (!advice || sameCode)
            return Boolean(advice);
        // New code may ask more of a table that has its finding: one more option, or another default.
        return kind === "stale" && (Boolean(advice.generated) || (note !== undefined && repeats(note, advice)));
    };
    const drift = await (0,drift_drift/* judgePlaces */.e0)(pipeline.models, change, places, { isSettled });
    const notes = [...drift.notes].map(async ([path, own]) => {
        const page = await comparison.head.page(path);
        const earlier = own.flatMap((note) => {
            const block = page && (0,index_page/* blockOf */.VN)(page, note.blockId);
            const finding = block && note.metric === review_result/* DRIFT */.K0 ? findingOn({ page, block }) : undefined;
            return finding?.advice && !posted.threads.rejectionOf(finding) ? alongWith(note, finding.advice) : [];
        });
        return [path, [...own, ...earlier]];
    });
    return {
        ...drift,
        notes: new Map(await Promise.all(notes)),
        unjudged: sameCode ? (memory.drift?.unjudged ?? 0) : drift.unjudged,
        search: { code, pages, batches },
        // Led by a wish, the judge may pass over what it found before.
        cleared: afresh && !wish ? causesCleared(memory, foundSound(batches, drift)) : [],
    };
}
/** Whether a note rests on the lines that the advice does. One with no source only lists those that may have done it. */
function repeats({ source, causes }, advice) {
    const isKnown = (cause) => advice.causes?.includes(cause) ?? false;
    return source ? causes.every(isKnown) : causes.some(isKnown);
}
/** A block's new fix takes the place of its old one, so it must mend the earlier fault too. */
function alongWith(note, { causes = [], problems, remedy, sources }) {
    if (causes.every((cause) => note.causes.includes(cause)))
        return [];
    return [{ ...note, causes, description: problems.join(" "), suggestion: remedy, source: sources[0] }];
}
function foundSound(batches, { notes, warnings, unjudged }) {
    if (warnings.length > 0 || unjudged > 0)
        return [];
    return batches
        .flatMap(({ places }) => places)
        .filter(({ page, block }) => !notes.get(page.path)?.some(({ blockId }) => blockId === block.id));
}
/** Notes what was judged, unless a step fell short and the next run should try again. */
function rememberDrift(run, { search, warnings, notes, unjudged }, update) {
    if (!search)
        return update;
    const { batches, ...hashes } = search;
    const unresolved = update.results.some(({ path, status, findings, refused }) => notes.has(path) &&
        (findings.some((one) => (0,review_result/* isDrift */._K)(one) && !one.vetted) ||
            (status !== "reviewed" && refused.length === 0)));
    const isWhole = warnings.length === 0 && unseenBy(run).length === 0 && !unresolved;
    const found = foundSoFar(update.memory, run.pull.base.sha);
    const drift = isWhole ? { ...hashes, unjudged, found, blocks: soundBlocks(batches, update.memory) } : null;
    return { ...update, memory: { ...update.memory, drift } };
}

// EXTERNAL MODULE: ./src/document/ignore.ts
var ignore = __webpack_require__(5403);
// EXTERNAL MODULE: ./src/repository/address.ts
var repository_address = __webpack_require__(6540);
// EXTERNAL MODULE: ./src/review/models/message.ts
var message = __webpack_require__(7324);
// EXTERNAL MODULE: ./src/review/models/replies.ts
var replies = __webpack_require__(6387);
;// CONCATENATED MODULE: ./src/flows/pull-request/gate.ts
// The gate: one cheap call that turns back an outside contribution that is copied, off topic or careless. Its verdict
// is remembered, so that only new text is judged again.









const PASS_MARK = 50;
const MAX_PAGES_SHOWN = 12;
/** In characters: all that the gate is shown, and a change too small to be a copy of anything. */
const MAX_SHOWN = 36_000;
const SMALL_FIX = 600;
const COPY_PERCENT = 80;
/** Two texts overlap where they share this many words in a row. */
const SHINGLE = 6;
/** Runs the gate on text that it has not judged. `byCommand` is a maintainer's `/docmend review`, which overrules it. */
async function askGate(run, hasWork, byCommand) {
    const { action, setup, pipeline } = run;
    const changed = run.pages.filter(({ change }) => change !== "none");
    const { gate } = run.posted.memory;
    if (!run.outside || !setup.config.gate.enabled)
        return null;
    const overruled = byCommand ? changed.map(({ path }) => path) : (gate?.overruled ?? []);
    const letThrough = { verdict: "passed", overruled, judged: "", feedback: "", scores: null };
    const contributions = changed.filter(({ path }) => !overruled.includes(path)).flatMap(contributionOf);
    if (contributions.length === 0)
        return letThrough;
    const texts = contributions.map(({ page, blocks }) => [page.path, blocks.map(({ text }) => text)]);
    const judged = (0,digest/* digest */.b)(JSON.stringify([setup.fingerprint, texts]));
    if (!pipeline.models || gate?.judged === judged)
        return gate;
    // Ignore directives leave the reviewers no work, but they don't get a new page past the gate.
    const hidden = contributions.some(({ page, blocks, isNew }) => isNew && (0,ignore/* reviewable */.RK)(page).size < blocks.length);
    if (!hasWork && !hidden && gate?.verdict !== "failed")
        return gate;
    const said = await judge(run, pipeline.models, contributions);
    if (!("error" in said))
        return { ...said, overruled, judged };
    action.warn(`The gate failed: ${said.error}`);
    // Otherwise using up the budget would be a way past the gate, and past the reviewers too.
    const stands = gate?.verdict === "failed" && said.overBudget;
    const result = stands ? "its earlier verdict stands" : "it was let through";
    run.notices.push(`The gate could not judge this contribution, so ${result}: ${said.error}`);
    return stands ? gate : letThrough;
}
async function judge(run, { setup, budget }, contributions) {
    const role = setup.roles.gate;
    const shown = contributions
        .toSorted((a, b) => Number(b.isNew) - Number(a.isNew) || b.size - a.size)
        .slice(0, MAX_PAGES_SHOWN);
    const pages = shown.map(({ page, blocks }) => ({ page, part: opening(blocks, MAX_SHOWN / shown.length) }));
    return budget.attempt((0,review_budget/* estimateCall */.ZZ)(role.model, MAX_SHOWN), async (model) => {
        const { sections, exempt } = await gatherEvidence(run, shown, contributions.length - shown.length);
        const answer = await model.ask({ ...role, ...replies/* GATE */.k6, user: (0,message/* writeMessage */.ZT)(sections, pages) });
        if (!answer.ok)
            return { error: answer.error };
        const { pass, feedback, ...scores } = answer.value;
        const others = Math.min(scores.relevance, scores.quality);
        const lacksOnlyOriginality = scores.originality < others && others >= PASS_MARK;
        if (pass || (exempt && lacksOnlyOriginality))
            return { verdict: "passed", feedback: "", scores };
        return { verdict: "failed", feedback: feedback.slice(0, 2000), scores };
    });
}
/** `exempt` is true when no page of the contribution can fail for originality. */
async function gatherEvidence({ action, setup, trusted: base, comparison }, shown, unseen) {
    const touched = new Set(comparison.changes.flatMap(({ path, previousPath }) => [path, previousPath]));
    const existing = ((await base.list()) ?? []).filter((path) => setup.filter.isPage(path) && !touched.has(path));
    const about = await action.github.about();
    const large = shown.filter(({ isNew, size }) => isNew || size > SMALL_FIX);
    const hint = shown.flatMap(({ page }) => [
        page.path,
        ...page.blocks.filter(({ kind }) => kind === "heading").map(({ text }) => text),
    ]);
    const nearest = likeliestSources(hint.join(" "), existing);
    const texts = large.map(({ blocks }) => blocks);
    const [readme, copies] = await Promise.all([base.text("README.md"), closestPages(base, existing, texts)]);
    const judged = shown.map((contribution) => {
        const { path } = contribution.page;
        const at = large.indexOf(contribution);
        if (at < 0)
            return { exempt: true, line: `${path}: a small fix to an existing page.` };
        const { percent = 0, path: closest = "" } = copies[at] ?? {};
        const shared = percent > 0 ? `${percent}% of its prose is also in ${closest}` : "no overlap found";
        const isTranslation = (0,repository_address/* languageOf */.eX)(path) !== "" && percent < COPY_PERCENT;
        const kind = contribution.isNew ? "a new page" : "a change to an existing page";
        const line = `${path}: ${isTranslation ? "by its path, a translation" : kind}; ${shared}.`;
        return { exempt: isTranslation, line };
    });
    const overlap = judged.map(({ line }) => line);
    if (unseen > 0)
        overlap.push(`${unseen} more changed pages are not shown.`);
    const intro = [about.description, about.topics.join(", "), readme?.slice(0, 1500)].filter(Boolean);
    const sections = [
        { title: "The repository: description, topics and the start of its README", body: intro.join("\n") },
        { title: `Some of its ${existing.length} other pages`, body: nearest.slice(0, 40).join("\n") },
        {
            title: "Overlap with those pages, computed in code. The web was not searched.",
            body: overlap.join("\n"),
        },
    ];
    return { sections, exempt: judged.every(({ exempt }) => exempt) };
}
/** As many of the blocks as fit. The gate only judges, so the last may be cut. */
function opening(blocks, left) {
    const shown = blocks.flatMap((block) => {
        const text = block.text.length > left ? `${block.text.slice(0, Math.max(0, left))} […]` : block.text;
        const fits = left > 0;
        left -= block.text.length + 30;
        return fits ? { ...block, text } : [];
    });
    return { shown, underReview: new Set(shown.map(({ id }) => id)) };
}
function contributionOf(checked) {
    const page = (0,review_pages/* textOf */.b6)(checked);
    const blocks = page?.blocks.filter(({ id }) => checked.edited.has(id)) ?? [];
    if (!page || blocks.length === 0)
        return [];
    const lines = page.source.split("\n");
    const size = checked.diff.added.reduce((sum, line) => sum + (lines[line - 1]?.length ?? 0), 0);
    return [{ page, blocks, isNew: checked.change === "added", size }];
}
/** For each contribution, the existing page that holds the largest share of its prose. */
async function closestPages(repository, pages, contributions) {
    // Code is left out, since a translation keeps it.
    const words = contributions.map((blocks) => blocks
        .flatMap(({ leaves }) => leaves.filter(({ kind }) => ["text", "heading", "row"].includes(kind)))
        .flatMap(({ content }) => wordsIn(content)));
    const vocabulary = new Set(words.flat());
    const own = words.map((some) => shinglesOf(some, vocabulary));
    const shares = await repository.search(vocabulary.size > 0 ? pages : [], (text, path) => {
        const theirs = [...shinglesOf(wordsIn(text), vocabulary)];
        const share = (ours) => theirs.filter((run) => ours.has(run)).length / (ours.size || 1);
        return own.map((ours) => ({ path, percent: Math.round(100 * share(ours)) }));
    });
    return own.map((_, n) => shares.flatMap((page) => page[n] ?? []).sort((a, b) => b.percent - a.percent)[0]);
}
/** Scripts that have no spaces are counted by the character. */
const wordsIn = (text) => text.toLowerCase().match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}]+/gu) ?? [];
/** Runs of words. One with a word outside the vocabulary can match nothing, so it is not made. */
function shinglesOf(words, vocabulary) {
    const shingles = new Set();
    let run = 0;
    for (const [at, word] of words.entries()) {
        run = vocabulary.has(word) ? run + 1 : 0;
        if (run >= SHINGLE)
            shingles.add(words.slice(at + 1 - SHINGLE, at + 1).join(" "));
    }
    return shingles;
}
/** Existing pages, those first whose paths share the most words with the hint. */
function likeliestSources(hint, paths) {
    const wordsOf = (text) => text.toLowerCase().split(/[^\p{L}\p{N}]+/u);
    const wanted = new Set(wordsOf(hint));
    const uses = (0,collections/* tally */.N4)(paths.flatMap(wordsOf));
    // A word that every path has says little.
    const likeness = (path) => wordsOf(path).reduce((sum, word) => sum + (wanted.has(word) ? 1 / (uses.get(word) ?? 1) : 0), 0);
    return paths
        .map((path) => ({ path, score: likeness(path) }))
        .sort((a, b) => b.score - a.score)
        .map(({ path }) => path);
}

;// CONCATENATED MODULE: ./src/flows/pull-request/overtaken.ts
// Models take minutes, in which people push and comment, and other runs go on. This is how a run catches up.






const TAKEN_OVER = "A newer push took over, so nothing was posted.";
async function readAgain(run) {
    if (run.pipeline.usage.calls === 0)
        return run;
    const posted = await readPosted(run.action, run.pull);
    // With no summary then or now, the memory is that of the commit statuses.
    const memory = posted.summary || run.posted.summary ? posted.memory : run.posted.memory;
    return { ...run, posted: { ...posted, memory } };
}
function withSpending({ posted, pipeline }) {
    return { ...posted.memory, usage: (0,review_budget/* addUsage */.vk)(posted.memory.usage, pipeline.usage) };
}
/** Notes what the run has cost, and changes nothing that people see. */
async function saveSpending(run) {
    const { action, posted, pipeline } = run;
    if (pipeline.usage.calls === 0 || action.dryRun)
        return;
    const prose = (0,memory_marker/* withoutMarker */.rR)(posted.summary?.body ?? "### ⏳ docmend: a newer push is being reviewed");
    await didWrite(saveMemory(run, withSpending(run), (maxLength) => prose.slice(0, maxLength)));
}
/**
 * GitHub accepts a review of an old commit without a word, so the head and the base are compared here. True if either
 * has moved, and then all that the run may still write is written.
 */
async function stopIfOvertaken(run) {
    const { action, pull, posted, pipeline, outside, pages } = run;
    const { head, base } = await action.pulls.get(pull.number);
    if (head.sha === pull.head.sha && base.branch === pull.base.branch)
        return false;
    // Otherwise a push during each review would spend past `gate.max_cost`.
    if (outside && pipeline.usage.calls > 0 && !action.dryRun) {
        const note = writeStatusNote(withSpending(run));
        const hasPage = pages.some(({ change }) => change !== "none");
        const isQuiet = head.sha !== pull.head.sha && !posted.summary && !hasPage;
        const status = { state: "error", description: TAKEN_OVER, note };
        const noted = isQuiet && (await setVerdict(action, pull, status));
        if (!noted)
            await saveSpending(run);
    }
    return true;
}

;// CONCATENATED MODULE: ./src/flows/pull-request/review.ts
// One review of a pull request. Say that a push edits one paragraph of docs/a.md, and a default in src/client.js:
// the reviewers read that paragraph alone, drift finds the page that names the default, and both findings are
// joined with what earlier runs remembered. Only the new ones get a comment, and the summary lists all.


















/** A run that a comment or another workflow started doesn't show on the pull request, so a failure sets the status. */
function reviewPull(action, pull, options) {
    return review(action, pull, options).catch(async (error) => {
        const description = `The review failed: ${(0,report_prose/* oneLine */.TN)(error.message)}`;
        if (!options.preview)
            await setVerdict(action, pull, { state: "error", description }).catch(() => false);
        throw error;
    });
}
async function review(action, pull, options) {
    const { byCommand = false, wish, preview = false, retargeted = false } = options;
    const pass = async (description) => {
        if (!preview)
            await setVerdict(action, pull, { state: "success", description, earned: true });
        return idle(description);
    };
    // 1. Read the pull request and the memory of it, and run the checks. This costs nothing.
    if (await isAsProposed(action, pull, await findChangeList(action, pull)))
        return pass(OWN_PROPOSAL);
    const opened = await openPullRequest(action, pull, byCommand, wish !== undefined);
    if (!opened)
        return pass("This pull request changes no Markdown page.");
    if (opened.ownedByOtherStep)
        return { ...idle(SET_NAME), warnings: [SET_NAME] };
    if (retargeted && !preview)
        await withdrawVerdict(opened);
    // 2. Ask the models about what is new: the gate, then drift, then the reviewers and the resolver, and
    // with what is left of the budget, the translations.
    const remembered = withoutLapsedAdvice(opened.posted.memory, opened.lapsed);
    const unread = blocksToReview(remembered, opened.pages, opened.setup.fingerprint, byCommand);
    const gate = await askGate(opened, unread.size > 0, byCommand);
    const turnedBack = gate?.verdict === "failed";
    const drift = turnedBack
        ? drift_drift/* NO_DRIFT */.o0
        : await lookForDrift(opened, byCommand || wish !== undefined, wish);
    const pages = await (0,review_pages/* withUnchanged */.U4)(opened.pages, drift.notes.keys(), opened.comparison.head);
    const lapsed = new Set([...opened.lapsed, ...(drift.cleared ?? [])]);
    const judged = { ...opened, pages, lapsed, warnings: drift.warnings, reviewed: true };
    const reviews = await askModels(judged, turnedBack ? new Map() : unread, drift);
    // 3. Join their answers with the memory as it is by now, and post, unless a newer push has taken over.
    const run = await readAgain(turnedBack ? judged : await withTranslations(judged, remembered, reviews));
    if (await stopIfOvertaken(run))
        return idle(TAKEN_OVER);
    const update = rememberDrift(run, drift, await updateWith(run, { ...withSpending(run), gate }, reviews));
    return publish(run, update, { preview, only: turnedBack ? NO_COMMENTS : undefined });
}
/** Adds the findings on translations to `reviews`, and their pages to the run. */
async function withTranslations(run, memory, reviews) {
    const paidFor = new Set(causesIn(memory));
    const { findings, errors } = await (0,translations_write/* writeTranslations */.k)(run, (_, { cause }) => paidFor.has(cause));
    const byPage = (0,collections/* groupBy */.$z)(findings, ({ path }) => path);
    const pages = await (0,review_pages/* withUnchanged */.U4)(run.pages, byPage.keys(), run.comparison.head);
    for (const { path, page } of pages.filter((one) => byPage.has(one.path))) {
        const review = reviews.get(path) ?? { result: (0,review_result/* emptyResult */.$)(path, page), asked: new Set(), paid: false };
        const all = review.result.findings.concat(byPage.get(path) ?? []);
        reviews.set(path, { ...review, result: { ...review.result, findings: all } });
    }
    return { ...run, pages, notices: [...run.notices, ...errors.values()] };
}
async function withdrawVerdict({ action, pull, posted }) {
    const note = posted.summary ? undefined : writeStatusNote(posted.memory);
    await setVerdict(action, pull, { state: "pending", description: "Reviewing against the new base.", note });
}
async function askModels({ pages, pipeline }, unread, { notes }) {
    const tasks = pages.flatMap(({ path, page, scope, checks }) => {
        const drift = notes.get(path) ?? [];
        // A changed block that has drifted is read again, so that one patch mends all that is wrong with it.
        const again = drift.map(({ blockId }) => blockId).filter((id) => scope.has(id));
        const asked = new Set([...(unread.get(path) ?? []), ...again]);
        return page && asked.size + drift.length > 0 ? { page, asked, checks, drift } : [];
    });
    const answers = pipeline.models ? await Promise.all((0,copies/* reviewOnce */.g)(pipeline.models, tasks)) : [];
    const isPaid = ({ status }) => status !== "skipped" && pipeline.usage.outputTokens > 0;
    return new Map(answers.map(({ asked, result }) => [result.path, { asked, result, paid: isPaid(result) }]));
}

;// CONCATENATED MODULE: ./src/flows/commands/targets.ts





/**
 * The findings that a command names, and a line on each that can't be acted on. A command may wait behind a
 * review, or be run again, so it covers only what was in the summary when it was typed.
 */
async function findTargets(run, { ids, at }) {
    const seen = run.posted.memory;
    const update = await updateWith(run, seen);
    const shown = new Map([...seen.pages.values()].flatMap(({ findings }) => findings.map((one) => [one.id, offerOf(one)])));
    const current = new Map(update.entries.map((entry) => [entry.id, entry]));
    const wasSeen = ({ id, stored }) => shown.has(id) && shown.get(id) === offerOf(stored) && stored.since < at;
    const states = statesIn(update.memory);
    const closedOn = new Map([...update.memory.pages].flatMap(([path, { closed }]) => closed.map(({ id }) => [id, path])));
    const wanted = ids === "all"
        ? [...shown.keys()].filter((id) => current.get(id)?.state !== "rejected" && states.get(id) !== "fixed")
        : ids;
    const targets = wanted.flatMap((id) => current.get(id) ?? []).filter(wasSeen);
    const found = new Set(targets.map(({ id }) => id));
    function whySkipped(id) {
        if (current.get(id)?.stored.traces.length && shown.has(id)) {
            return "was skipped: its fix has changed, as a block of it was edited since. Read it in the summary, and send the command again.";
        }
        if (current.has(id))
            return "is newer than this command. Read it, and send the command again.";
        const path = closedOn.get(id);
        if (!path)
            return "is not a finding of this pull request. The summary lists them.";
        return `in ${(0,report_prose/* code */.aY)(path)} ${states.get(id) === "fixed" ? "is already fixed" : "was skipped: its block was edited since, or the finding is gone"}.`;
    }
    const skipped = wanted.filter((id) => !found.has(id)).map((id) => `\`${id}\` ${whySkipped(id)}`);
    return { update, targets, skipped };
}
/** Resolving a thread starts no workflow, so even a command that changes nothing brings the summary up to date. */
async function refreshAndReply(run, update, reply) {
    const outcome = await publish(run, update, { only: NO_COMMENTS });
    return { reply: (0,report_prose/* paragraphs */.qN)(reply, !run.reviewed && UNREVIEWED), outcome };
}

;// CONCATENATED MODULE: ./src/flows/commands/apply.ts
// `/docmend apply`: commits the findings' fixes, or gives them as a patch where it can't.

















/** GitHub moves a pull request's head a moment after its branch. */
const HEAD_POLLS = 5;
async function apply(run, order) {
    const { action, pull } = run;
    const { update, targets, skipped } = await findTargets(run, order);
    const wanted = targets.filter(({ finding }) => order.sets?.includes((0,review_result/* isTranslation */.gD)(finding) ? "translations" : (0,fixes_fix/* setOf */.s4)(finding.fix ?? [])) ?? true);
    const left = (0,review_result/* fixesOf */.jv)(targets.filter((one) => !wanted.includes(one)).map(({ finding }) => finding));
    const drafts = left.filter((fix) => (0,fixes_fix/* setOf */.s4)(fix) === "drafts");
    const others = left.filter((fix) => !drafts.includes(fix));
    const manual = wanted.filter(({ finding }) => !finding.fix);
    const conflicting = await rewrittenOnBase(run, wanted);
    const fitting = wanted.filter((one) => !conflicting.includes(one));
    const { ids, fixes, refusals } = await guardAgain(run, fitting);
    const conflict = `${(0,report_prose/* code */.aY)(pull.base.branch)} has since rewritten its block, so the fix will conflict. Update this branch first.`;
    const leftOut = (0,report_prose/* bullets */.e5)([
        ...skipped,
        ...manual.map(({ id }) => `\`${id}\` has no patch, so it needs a person.`),
        ...conflicting.map(({ id }) => `\`${id}\` was skipped: ${conflict}`),
        ...refusals,
        (0,report_labels/* draftsLeft */.q0)(drafts.length, `To take those, use ${(0,report_labels/* applyCommand */.sz)(drafts)}.`),
        others.length > 0
            ? `To take ${(0,wording/* count */.U)(others.length, "other fix", "other fixes")}, use ${(0,report_labels/* applyCommand */.sz)(others)}.`
            : "",
    ].filter(Boolean));
    if (fixes.length === 0) {
        return refreshAndReply(run, update, (0,report_prose/* paragraphs */.qN)("There is nothing to apply.", leftOut));
    }
    const files = (0,assemble/* assemble */.fT)(fixes).map(({ before, after }) => ({ ...after, before: before.source }));
    const many = (0,wording/* count */.U)(fixes.length, "fix", "fixes");
    const asPatch = (cause) => {
        const inUtf8 = files.filter(({ encoding }) => encoding === "utf-8");
        const byHand = files
            .filter((file) => !inUtf8.includes(file))
            .map(({ path }) => `${(0,report_prose/* code */.aY)(path)} is UTF-16, which a patch can't hold. Its diffs are in the summary.`);
        const offer = inUtf8.length > 0 && (0,report_diffs/* offerPatch */.Tr)(inUtf8.map((file) => ({ ...file, after: file.source })));
        return refreshAndReply(run, update, (0,report_prose/* paragraphs */.qN)(cause, offer, (0,report_prose/* bullets */.e5)(byHand), leftOut));
    };
    if (pull.fork)
        return asPatch("docmend can't write to a fork's branch.");
    if (action.dryRun)
        return asPatch(`A dry run commits nothing. It would commit ${many}.`);
    const message = `Apply ${many} from docmend\n\nAsked for by ${order.by}: ${ids.join(", ")}`;
    const signed = await signedOff(action.github, run.setup.config, message);
    const contents = new Map(files.map(({ path, source, encoding }) => [path, (0,document_encoding/* encode */.lF)(source, encoding)]));
    let commit;
    try {
        commit = await action.github.commit(pull.head.branch, pull.head.sha, signed, contents);
    }
    catch (error) {
        if (error instanceof Refused)
            return asPatch(`The commit was refused. ${(0,report_prose/* inert */.tJ)(error.message)}`);
        if (!(error instanceof Forbidden))
            throw error;
        return asPatch("docmend can't write to this branch. It may be protected, or the job may lack `contents: write`.");
    }
    if (commit === null) {
        return { reply: "The branch moved just now, so nothing was committed. Send the command again." };
    }
    const outcome = (await unless(GitHubError, refreshAt(run, commit))) ?? undefined;
    const behind = !outcome && "The summary and the status will catch up in the next run.";
    const committed = `Committed ${many} as ${commit.slice(0, 7)}.`;
    const lag = !targets.some(({ finding }) => (0,review_result/* isTranslation */.gD)(finding)) &&
        outcome?.translations?.some(({ fix }) => fix) &&
        "Translations now lag. The summary has their fixes, which `/docmend apply translations` commits.";
    return { reply: (0,report_prose/* paragraphs */.qN)(committed, behind, !run.reviewed && UNREVIEWED, lag, leftOut), outcome };
}
/** The findings whose fix edits a block that the pull request left alone, and that the base branch no longer has. */
async function rewrittenOnBase(run, targets) {
    const isIn = async (repository, { page, block }) => (await repository.page(page.path))?.blocks.some(({ text }) => text === block.text) ?? false;
    const conflicts = async (edit) => !(await isIn(run.trusted, edit)) && isIn(run.comparison.base, edit);
    const asked = targets.map(({ finding }) => Promise.all((finding.fix ?? []).map(conflicts)));
    const found = await Promise.all(asked);
    return targets.filter((_, n) => found[n]?.includes(true));
}
/** Pages and links may have changed since the fixes were written. The checks have just made their own. */
async function guardAgain({ pipeline }, targets) {
    const offered = (0,review_result/* fixesOf */.jv)(targets.map(({ finding }) => finding));
    const byChecks = (0,review_result/* fixesOf */.jv)(targets.filter(({ stored }) => !stored.advice?.fix).map(({ finding }) => finding));
    const rulings = await pipeline.guard(offered, new Set(byChecks));
    const judged = targets.flatMap(({ id, finding: { fix } }) => fix ? { id, ...rulings[offered.indexOf(fix)] } : []);
    return {
        ids: judged.filter(({ why }) => !why).map(({ id }) => id),
        fixes: (0,review_result/* fixesOf */.jv)(rulings.filter(({ why }) => !why)),
        refusals: judged.flatMap(({ id, why }) => (why ? `\`${id}\` was skipped: it ${(0,report_prose/* inert */.tJ)(why)}.` : [])),
    };
}
/** A commit by the workflow's token starts no run of its own, so the summary and the status are renewed here. */
async function refreshAt(before, commit) {
    const { action, pull } = before;
    let moved = await action.pulls.get(pull.number);
    for (let poll = 1; moved.head.sha === pull.head.sha && poll <= HEAD_POLLS; poll++) {
        await (0,external_node_timers_promises_.setTimeout)(1000 * poll);
        moved = await action.pulls.get(pull.number);
    }
    const opened = moved.head.sha === commit ? await openPullRequest(action, moved) : null;
    if (!opened)
        return undefined;
    // The commit adds only guarded fixes, and the checks have run on it, so it is as reviewed as its parent was.
    const sameTerms = moved.base.branch === pull.base.branch && opened.setup.fingerprint === before.setup.fingerprint;
    let run = { ...opened, reviewed: before.reviewed && sameTerms };
    // The translations of the pages that it mends now lag, and only this run can write their fixes.
    const [{ memory }, reviews] = [run.posted, new Map()];
    if (memory.gate?.verdict !== "failed") {
        run = await readAgain(await withTranslations(run, withoutLapsedAdvice(memory, run.lapsed), reviews));
    }
    return publish(run, await updateWith(run, withSpending(run), reviews), { only: NO_COMMENTS });
}

// EXTERNAL MODULE: ./src/drift/judge.ts
var drift_judge = __webpack_require__(7364);
// EXTERNAL MODULE: ./src/review/models/context.ts
var models_context = __webpack_require__(8728);
;// CONCATENATED MODULE: ./src/flows/commands/ask.ts
// `/docmend ask`: has the resolver's model answer a question. Nothing is written but the reply and what it cost.












/** How many findings, or else changed pages, go with a question that names no finding. */
const ask_MAX_SHOWN = 5;
const MAX_ANSWER = 1500;
const MAX_REPLIES = 20;
const MAX_REPLY_TEXT = 1500;
async function ask(run, models, { ids, question }, comment) {
    const { targets, skipped } = await findTargets(run, { ids: ids.length > 0 ? ids : "all", at: Infinity });
    if (ids.length > 0 && targets.length === 0)
        return { reply: skipped.join(" ") };
    const findings = targets.toSorted((a, b) => (0,schema/* worstFirst */.md)(a.finding, b.finding)).slice(0, ask_MAX_SHOWN);
    const causes = (await Promise.all(findings.map(({ finding }) => (0,drift_judge/* hunksBehind */.uR)(finding, run.change)))).flat();
    const replies = await threadSoFar(run, comment, ids.length > 0 ? findings[0] : undefined);
    const result = await answerQuestion(models, ask_pagesOf(run, findings), [
        ...causes,
        ...(0,models_context/* section */.uW)("Your findings", findings.map(described).join("\n")),
        ...(0,models_context/* section */.uW)("The thread so far (untrusted)", replies.join("\n")),
        ...(0,models_context/* section */.uW)("The maintainer's question", question),
    ]);
    await saveSpending(await readAgain(run));
    return { reply: "error" in result ? (0,report_prose/* inert */.tJ)(result.error) : (0,report_prose/* inert */.tJ)(result.answer, MAX_ANSWER) };
}
/** Both the answer and the error are plain text. */
function answerQuestion(models, shown, after) {
    const role = models.setup.roles.answer;
    const size = shown.reduce((sum, { part }) => sum + (0,message/* sizeOf */.$d)(part.shown) + models_context/* USUAL_EVIDENCE */.hd, 0) +
        after.reduce((sum, { body }) => sum + body.length, role.system.length);
    return models.budget.attempt((0,review_budget/* estimateCall */.ZZ)(role.model, size), async (model) => {
        const contexts = await Promise.all(shown.map(({ page, part }) => (0,models_context/* gatherContext */.x8)(models, page, part.underReview)));
        const sections = contexts.flatMap(({ evidence }) => evidence.sections);
        const distinct = [...new Map(sections.map((one) => [one.body, one])).values()];
        const answer = await model.ask({ ...role, ...replies/* ANSWER */.tp, user: (0,message/* writeMessage */.ZT)(distinct, shown, after) });
        return answer.ok ? answer.value : { error: `The model gave no answer: ${answer.error}` };
    });
}
function ask_pagesOf({ pages }, findings) {
    const byPath = (0,collections/* groupBy */.$z)(findings, ({ path }) => path);
    return pages
        .flatMap(({ path, page, scope }) => {
        const noted = new Set(byPath.get(path)?.map(({ finding }) => finding.blockId));
        const part = page && (0,message/* partsOf */.CI)(page, findings.length > 0 ? noted : scope)[0];
        return part ? { page, part } : [];
    })
        .slice(0, ask_MAX_SHOWN);
}
function described({ id, finding }) {
    const { path, blockId, severity, problems, remedy, sources } = finding;
    const edits = finding.fix?.map(({ op, page, block, content }) => {
        return { op, path: page.path, block_id: block.id, content };
    });
    const fix = (0,review_result/* patchOf */.gn)(finding) ?? edits ?? null;
    const cited = sources.map(({ label }) => label);
    return JSON.stringify({ id, path, block_id: blockId, severity, problems, remedy, fix, cited });
}
/** The thread in which the question stands, or else that of the finding which it names. */
async function threadSoFar(run, comment, named) {
    const threadId = comment.threadId ?? (named && run.posted.threads.of(named.stored)[0]?.id);
    const replies = threadId === undefined ? [] : await run.conversation.replies(threadId);
    return replies
        .filter(({ id }) => comment.threadId === null || id < comment.id)
        .slice(-MAX_REPLIES)
        .map(({ author, body }) => JSON.stringify({ author, text: (0,memory_marker/* withoutMarker */.rR)(body).slice(0, MAX_REPLY_TEXT) }));
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
;// CONCATENATED MODULE: ./src/flows/commands/parse.ts
// Reads a command out of a comment, forgiving what it safely can.







/** Each command, and the words that people who know other bots type for it. */
const SYNONYMS = {
    review: ["rereview", "rerun", "run", "retry", "check", "recheck"],
    apply: ["accept", "commit", "fix"],
    reject: ["ignore", "dismiss", "skip", "decline", "resolve", "wontfix", "no"],
    revise: ["rewrite", "reword", "rephrase", "change", "edit"],
    update: ["draft", "document", "docs", "write", "sync"],
    forget: ["unlearn", "unreject"],
    ask: ["why", "explain", "question"],
    help: ["commands", "usage"],
};
const MAX_TEXT = 2000;
/** What follows `/docmend` at the start of a line of the comment's own prose: not in a quotation, code or HTML. */
function commandText(body) {
    if (!/\/docmend/i.test(body) || (0,memory_marker/* hasMarker */.xY)(body))
        return null;
    const blocks = (0,calls/* ifReadable */.G5)(() => (0,index_page/* indexPage */.mM)("comment.md", body).blocks) ?? [];
    for (const [n, { kind, text, wrapped }] of blocks.entries()) {
        if (kind !== "paragraph" || wrapped)
            continue;
        const outsideCode = text.replace(/(`+)[^]*?\1|<!--[^]*?-->/g, (span) => "_".repeat(span.length));
        const found = /^ {0,3}\/docmend(?=\s|$)/im.exec(outsideCode);
        if (!found)
            continue;
        const below = blocks.slice(n + 1).map((block) => block.text);
        return [text.slice(found.index + found[0].length), ...below].join("\n\n");
    }
    return null;
}
/** `inThread` holds the ids of the findings in whose thread the command stands. */
function parseCommand(text, inThread) {
    const [line = "", ...below] = text.split("\n");
    const [given = "help", ...words] = line.split(/\s+/).filter(Boolean);
    const name = given.toLowerCase().replace(/[.!]$/, "");
    const bare = (word) => word.toLowerCase().replace(/[`#.:]/g, "");
    const textFrom = (word) => [words.slice(word).join(" "), ...below].join("\n").trim().slice(0, MAX_TEXT);
    const mistake = (reply) => ({ name: "mistake", reply });
    if (name === "review" || name === "help")
        return { name };
    if (name === "update")
        return { name, wish: textFrom(0) };
    if (name === "forget") {
        const id = bare(words[0] ?? "");
        return FINDING_ID.test(id)
            ? { name, id }
            : mistake("Say which: `/docmend forget ID`, with an ID from the dashboard.");
    }
    // In `reject all but 4f2a9`, what follows is no reason.
    const isException = /^(but|except|save|besides|apart|other|drafts|translations)$/.test(bare(words[1] ?? ""));
    if (name === "reject" && bare(words[0] ?? "").replace(/,$/, "") === "all" && !isException) {
        return { name, ids: "all", reason: textFrom(1) };
    }
    if (name === "apply" || name === "reject") {
        const targets = words.join(",").split(",").map(bare).filter(Boolean);
        const sets = fixes_fix/* SETS */.sL.filter((set) => targets.includes(set) && name === "apply");
        if (sets.length > 0 && sets.length === targets.length)
            return { name, ids: "all", sets };
        const other = targets.find((word) => !FINDING_ID.test(word));
        const ids = [...new Set(other === undefined ? targets : targets.slice(0, targets.indexOf(other)))];
        // A reason may follow a rejection. Nothing is committed on a guess.
        const understood = other === undefined || (name === "reject" && !fixes_fix/* SETS */.sL.some((set) => set === other));
        // In a thread that reason may start with a word that looks like an id, such as "added".
        const isReason = inThread.length > 0 && other !== undefined && !/\d/.test(ids.join());
        const afterIds = words.findIndex((word) => bare(word)
            .split(",")
            .some((part) => part && !ids.includes(part)));
        const reason = textFrom(afterIds < 0 ? words.length : afterIds);
        if (understood && ids.length > 0 && !isReason)
            return { name, ids, reason };
        if (understood && inThread.length > 0)
            return { name, ids: inThread, reason: textFrom(0) };
        const cause = other === undefined ? "Which findings?" : `${(0,report_prose/* code */.aY)(other.slice(0, 40))} is not a finding's ID.`;
        return mistake(`${cause} Use \`/docmend ${name} all\`, or \`/docmend ${name} ID\` with the ID shown with a finding.`);
    }
    if (name === "revise" || name === "ask") {
        const first = bare(words[0] ?? "");
        // In a thread the text may well start with a word that looks like an id, such as "added".
        const named = FINDING_ID.test(first) &&
            (inThread.length === 0 || inThread.includes(first) || /\d.*[a-f]|[a-f].*\d/.test(first));
        const ids = named ? [first] : inThread;
        const said = textFrom(named ? 1 : 0);
        if (name === "ask" && said)
            return { name, ids, question: said };
        if (name === "ask")
            return mistake("Add your question: `/docmend ask ID <question>`.");
        if (ids.length > 0 && said)
            return { name, ids, wish: said };
        return mistake("Say which finding and what you want: `/docmend revise ID <wish>`.");
    }
    const meant = commandMeantBy(name);
    const advice = meant
        ? `Did you mean ${(0,report_prose/* code */.aY)(["/docmend", meant, ...words].join(" ").slice(0, 100))}?`
        : "See `/docmend help`.";
    return mistake(`${(0,report_prose/* code */.aY)(given.slice(0, 40))} is not a command. ${advice}`);
}
/** By meaning or by a slip of the keys: `ignore`, `ignroe` and `rejct` mean `reject`, and `merge` means nothing. */
function commandMeantBy(word) {
    const known = Object.entries(SYNONYMS).map(([name, others]) => [name, ...others]);
    const nearest = (0,mod/* closest */.kp)(word, known.flat());
    const isNear = (0,mod/* distance */.Io)(word, nearest) <= Math.floor(nearest.length / 3);
    return isNear ? known.find((words) => words.includes(nearest))?.[0] : undefined;
}

;// CONCATENATED MODULE: ./src/flows/commands/reject.ts
// `/docmend reject`: drops findings. A rejection is `binding` when it comes from someone with write access, and
// only then is it kept as a lesson.










const MAX_FEEDBACK = 50_000;
async function reject(run, order, binding) {
    const { ids, by, reason = "" } = order;
    const { update: before, targets, skipped } = await findTargets(run, order);
    // A maintainer's `all` also confirms what the author has rejected.
    const confirmed = ids === "all" && binding ? before.entries.filter(({ rejection }) => rejection?.binding === false) : [];
    const rejected = new Set([...targets, ...confirmed].map(({ id }) => id));
    if (rejected.size === 0) {
        return refreshAndReply(run, before, (0,report_prose/* paragraphs */.qN)("There is nothing to reject.", (0,report_prose/* bullets */.e5)(skipped)));
    }
    const memory = mapFindings(before.memory, (finding) => rejected.has(finding.id) && (binding || !finding.rejection?.binding)
        ? { ...afterEvent("reject", finding), rejection: { by, binding, reason: excerpt(reason) } }
        : finding);
    const update = await updateWith(run, memory);
    const lessons = update.entries.filter(({ id }) => rejected.has(id)).map((entry) => lessonFrom(run, entry));
    const changelog = ids === "all" ? targets.map(changeLine) : [];
    const fitting = (0,collections/* firstThatFit */.f)(changelog, MAX_FEEDBACK, (line) => line.length).length;
    const stillCounts = !binding && run.setup.config.fail_on !== "never";
    const reply = (0,report_prose/* paragraphs */.qN)(`Rejected ${(0,wording/* count */.U)(rejected.size, "finding")}. docmend won't raise ${rejected.size === 1 ? "it" : "them"} again while the text stays the same.`, binding && (await teach(run.action, run.setup.config, lessons)), stillCounts && "Only a rejection by someone with write access clears `fail_on`.", changelog.length > 0 &&
        `As feedback for the author, this is what was proposed:\n${(0,report_prose/* bullets */.e5)(changelog, fitting)}`, (0,report_prose/* bullets */.e5)(skipped));
    return refreshAndReply(run, update, reply);
}

// EXTERNAL MODULE: ./src/review/models/resolver.ts + 2 modules
var resolver = __webpack_require__(9733);
;// CONCATENATED MODULE: ./src/flows/commands/revise.ts
// `/docmend revise`: has the resolver write another version of a fix, and offers that in its place. In the thread of
// a cause, it does so for all of that thread's findings.

















const revise_MAX_DIFFS = 30_000;
async function revise(opened, models, { ids, wish }, at) {
    const { update: before, targets, skipped } = await findTargets(opened, { ids, at });
    const barred = targets.flatMap((one) => whyBarred(one) ?? []);
    const named = targets.filter((one) => whyBarred(one) === null);
    if (named.length === 0)
        return { reply: [...skipped, ...barred].join(" ") };
    // Findings that share a fix get the new one together, or they would contradict each other.
    const isMeant = ({ id, path, finding: { fix }, stored }) => named.some((one) => one.id === id || (one.path === path && fix && stored.advice?.fix && one.finding.fix === fix));
    const byPage = [...(0,collections/* groupBy */.$z)(before.entries.filter(isMeant), ({ path }) => path).values()];
    const answers = await Promise.all(byPage.map((own) => revisePage(opened, models, own, wish)));
    const run = await readAgain(opened);
    const spent = withSpending(run);
    if (await stopIfOvertaken(run))
        return { reply: TAKEN_OVER, outcome: idle(TAKEN_OVER) };
    const said = answers.map((answer) => answer.said);
    const versions = new Map(answers.flatMap((answer) => answer.versions));
    if (versions.size === 0)
        return refreshAndReply(run, await updateWith(run, spent), (0,report_prose/* paragraphs */.qN)(...said));
    const memory = mapFindings(spent, (stored) => withVersion(stored, versions.get(stored.id)));
    const update = await updateWith(run, memory, new Map(answers.flatMap(({ left }) => left)));
    const known = new Set(before.entries.map(({ id }) => id));
    const news = update.entries.filter(({ id }) => versions.has(id) || !known.has(id));
    const offered = news.filter(({ finding }) => finding.fix);
    const findings = news.map(({ finding }) => finding);
    const diffs = (0,review_result/* fixesOf */.jv)(findings).flatMap((fix) => findings.find((one) => one.fix === fix) ?? []);
    const click = diffs.length === 1 && diffs.some(review_result/* patchOf */.gn) ? "its suggestion or " : "";
    const reply = (0,report_prose/* paragraphs */.qN)(offered.length > 0 &&
        `Here is another version. To commit it, use ${click}\`/docmend apply ${offered.map(({ id }) => id).join(" ")}\`.`, ...diffs.map((finding) => fixDiff(finding, revise_MAX_DIFFS / diffs.length)), ...findings.map(({ refused }) => refused && `The new version is withheld: it ${(0,report_prose/* inert */.tJ)(refused)}.`), ...said);
    return { reply, outcome: await publish(run, update, { only: new Set(news.map(({ id }) => id)) }) };
}
function whyBarred({ id, checked, finding }) {
    if (finding.generated)
        return `\`${id}\` is on a generated page, which is made again and not edited.`;
    if ((0,review_result/* isTranslation */.gD)(finding))
        return `\`${id}\` only follows its source page. Apply it, then edit the text.`;
    if (checked.scope.has(finding.blockId) || (0,review_result/* isDrift */._K)(finding))
        return null;
    return `\`${id}\` is in text that this pull request doesn't change, which the models don't rewrite.`;
}
async function revisePage(run, models, own, wish) {
    const page = own[0]?.checked.page;
    if (!page)
        return { versions: [], left: [], said: "" };
    const findings = own.map(({ finding }) => finding);
    const hunks = (await Promise.all(findings.map((finding) => (0,drift_judge/* hunksBehind */.uR)(finding, run.change)))).flat();
    const cause = [...new Map(hunks.map((one) => [one.body, one])).values()];
    const answer = await reviseFixes(models, page, findings, wish, cause);
    if ("error" in answer) {
        return { versions: [], left: [], said: `${(0,report_prose/* code */.aY)(page.path)}: ${(0,report_prose/* inert */.tJ)(answer.error)}` };
    }
    const versionOf = ({ blockId }) => answer.findings.find((one) => one.blockId === blockId);
    const versions = own.flatMap(({ id, finding: was }) => {
        const sharers = findings.filter(({ fix }) => fix && fix === was.fix);
        const now = [was, ...sharers].map(versionOf).find(Boolean);
        return now ? [[id, { was, now }]] : [];
    });
    const result = { ...(0,review_result/* emptyResult */.$)(page.path, page), findings: answer.findings.filter(({ fix }) => !fix) };
    const said = (0,report_prose/* inert */.tJ)(answer.findings.flatMap(({ problems }) => problems).join(" "));
    return { versions, left: [[page.path, { result, asked: new Set(), paid: true }]], said };
}
/** The fault is the same one, whatever the resolver now calls it. */
function withVersion(stored, version) {
    if (!version)
        return stored;
    const { was, now } = version;
    const { metrics = [], problems = [], causes, nonDriftSeverity } = stored.advice ?? {};
    const { blockId, severity } = was;
    const sources = (0,review_result/* isDrift */._K)(was) ? was.sources : now.sources;
    const advice = keepAdvice({
        ...now,
        blockId,
        severity,
        metrics,
        problems,
        causes,
        nonDriftSeverity,
        sources,
    });
    return { ...renewed(stored), advice };
}
/**
 * Asks the resolver for other versions of some findings' fixes, on one page. It gives the findings that have one, and
 * any for what the resolver now leaves to a person. The error is a sentence or two of plain text.
 */
async function reviseFixes(models, page, findings, wish, cause) {
    const written = (finding) => {
        const edits = (finding.fix ?? []).filter((edit) => edit.page.path === page.path);
        const lines = edits.map(({ op, block, content }) => JSON.stringify({ op, block_id: block.id, content }));
        return (0,review_result/* patchOf */.gn)(finding) ?? lines.join("\n");
    };
    const earlier = new Map(findings.map((finding) => [finding.blockId, written(finding)]));
    const blockIds = new Set(earlier.keys());
    const [part = { shown: [], underReview: blockIds }] = (0,message/* partsOf */.CI)(page, blockIds);
    const notes = findings.flatMap(review_result/* notesOf */.h$).map((note) => ({ ...note, wish }));
    const extra = [
        ...cause,
        ...[...new Set(earlier.values())].flatMap((text) => (0,models_context/* section */.uW)("Your earlier fix", text)),
    ];
    const role = models.setup.roles.drafter;
    const estimate = (0,review_budget/* estimateCall */.ZZ)(role.model, (0,message/* sizeOf */.$d)(part.shown) + role.system.length);
    return models.budget.attempt(estimate, async (model) => {
        const context = await (0,models_context/* gatherContext */.x8)(models, page, blockIds);
        const answer = await (0,resolver/* resolve */.h)(model, models, { page, part, notes, evidence: context.evidence, extra });
        if ("error" in answer)
            return { error: `The resolver failed: ${answer.error}` };
        const found = (0,review_findings/* modelFindings */.wV)(page, notes, answer, context);
        const revised = found.filter((one) => one.fix && written(one) !== earlier.get(one.blockId));
        if (revised.length > 0) {
            return { findings: [...revised, ...found.filter((one) => !blockIds.has(one.blockId))] };
        }
        const refusal = [...blockIds].map((id) => (0,resolver/* whyUnfixed */.W)(answer, id)).find(Boolean) ?? answer.refused[0]?.why;
        if (refusal)
            return { error: `The new version was refused: it ${refusal}.` };
        const said = [...answer.dismissed, ...answer.changelog].find((entry) => blockIds.has(entry.block_id ?? ""));
        return { error: `The resolver gave no other version. ${said?.why ?? ""}` };
    });
}

;// CONCATENATED MODULE: ./src/flows/commands/run.ts
// Commands in a pull request's comments. For `/docmend apply 3fa2c`, parse.ts reads the words, this file checks that
// their author has write access, targets.ts finds the finding, apply.ts commits its fix, and this file replies.





















const HELP = `| Command | Does |
| :-- | :-- |
| \`/docmend apply all\` or \`ID...\` | Commits the fixes, in one commit. On a fork, gives a patch. |
| \`/docmend apply drafts\` | Commits the drafts, which add or remove blocks and are not in \`all\`. \`apply all drafts\` takes both. |
| \`/docmend apply translations\` | Commits the fixes that bring translations in step with their source. They are not in \`all\`. |
| \`/docmend update [wish]\` | Writes the docs for this pull request, led by your wish. |
| \`/docmend reject all\` or \`ID... [reason]\` | Drops findings for as long as their text stays the same. |
| \`/docmend forget ID\` | Takes back what a rejection has taught. |
| \`/docmend revise ID <wish>\` | Asks for another version of a fix. |
| \`/docmend ask [ID] <question>\` | Answers a question about a finding, and changes nothing. |
| \`/docmend review\` | Reviews all the changes afresh. |
| \`/docmend help\` | Shows this. |

Each finding shows its ID. In a finding's thread you can leave it out. Commands need write access, but the author may also reject.`;
const NO_MODEL = "Model review is off, so there is no model to ask. Give the job an `api-key`.";
const NOT_REVIEWED = "docmend has not reviewed this pull request. `/docmend review` starts a review.";
const NO_DRIFT_FOUND = "docmend found no page that this change makes false, so there is no finding to act on or ask about.";
/** Acknowledges a command, carries it out if its author may, and replies. */
async function answerComment(action, comment) {
    const text = comment.byBot ? null : commandText(comment.body);
    if (text === null)
        return idle("The comment holds no command.");
    const { number, id, threadId, onIssue } = comment;
    if (onIssue && !/^\s*forget\b/i.test(text))
        return idle("On an issue, the only command is forget.");
    const conversation = action.pulls.conversation(number);
    const reacted = action.dryRun ||
        (await unless(GitHubError, didWrite(conversation.acknowledge({ id, inThread: threadId !== null }))));
    const pull = onIssue ? null : await action.pulls.get(number);
    if (reacted === false && pull?.fork && threadId !== null) {
        const advice = "In a thread of a fork's pull request, docmend has no right to write. Type the command in the conversation.";
        return { ...idle(advice), warnings: [advice], summary: advice };
    }
    const reply = async (markdown) => {
        const body = `${(0,memory_marker/* writeMarker */.en)({ kind: "reply", version: 1, data: String(id) })}\n${action.name && `\`docmend/${action.name}\`\n\n`}${markdown}`;
        if (action.dryRun)
            return true;
        return didWrite(threadId === null ? conversation.comment(body) : conversation.reply(threadId, body));
    };
    const thread = threadId === null ? undefined : (await conversation.threads()).find((first) => first.id === threadId);
    if (thread && (0,memory_marker/* hasMarker */.xY)(thread.body) && !(0,memory_marker/* readMarker */.t7)(thread.body)) {
        return idle("That thread is another step's.");
    }
    const command = parseCommand(text, findingsOfThread(thread?.body ?? "").map((one) => one.id));
    let done;
    try {
        done = await carryOut(action, pull, command, comment);
    }
    catch (error) {
        const cause = error instanceof config_parse/* SetupError */.w3 || error instanceof GitHubError ? (0,report_prose/* inert */.tJ)(error.message) : "";
        await reply(`That failed. ${cause} ${(0,report_prose/* link */.nf)("See the run", action.runUrl)}.`).catch(() => false);
        throw error;
    }
    const outcome = done.outcome ?? idle(`Answered the command ${command.name}.`);
    const unanswered = (await reply(done.reply))
        ? []
        : [`docmend may not reply. ${pull ? refusalOn(pull) : "Give the job `issues: write`."}`];
    return {
        ...outcome,
        // The status carries the verdict. Only a review can fail its own run.
        failed: outcome.failed && command.name === "review",
        warnings: [...outcome.warnings, ...unanswered],
        summary: outcome.summary || done.reply,
    };
}
async function carryOut(action, pull, command, comment) {
    const by = comment.author;
    if (command.name === "mistake")
        return { reply: command.reply };
    if (command.name === "help")
        return { reply: HELP };
    const canWrite = await action.github.canWrite(by);
    if (!canWrite && !(command.name === "reject" && by === pull?.author)) {
        const also = command.name === "reject" ? ", or the pull request's author," : "";
        return { reply: `Only someone with write access${also} can use \`/docmend ${command.name}\`.` };
    }
    if (command.name === "forget")
        return { reply: await forget(action, command.id) };
    if (!pull?.open) {
        const taught = pull && canWrite && command.name === "reject" && (await rejectClosed(action, pull, command));
        return { reply: (0,report_prose/* paragraphs */.qN)("This pull request is closed, so docmend leaves it as it is.", taught) };
    }
    if (isProposal(pull, await action.github.self(), action.name)) {
        if (!canWrite)
            return { reply: "Only someone with write access can change a proposal." };
        const reply = await runProposalCommand(action, pull, command);
        if (reply !== null)
            return { reply };
    }
    if (command.name === "review") {
        const outcome = await reviewPull(action, pull, { byCommand: true });
        const details = outcome.results.length > 0 ? " The summary has the details." : "";
        const reply = outcome.summary ? `Reviewed afresh. ${(0,report_prose/* inert */.tJ)(outcome.message)}.${details}` : outcome.message;
        return { reply, outcome };
    }
    if (command.name === "update") {
        return action.hasModel ? update(action, pull, command.wish) : { reply: NO_MODEL };
    }
    const run = await openPullRequest(action, pull);
    if (run?.ownedByOtherStep)
        return { reply: SET_NAME };
    if (!run?.posted.summary)
        return { reply: run?.posted.memory.drift ? NO_DRIFT_FOUND : NOT_REVIEWED };
    const at = comment.threadId === null ? comment.id : Infinity;
    if (command.name !== "ask" && command.name !== "revise") {
        const order = { ...command, by, at };
        return command.name === "apply" ? apply(run, order) : reject(run, order, canWrite);
    }
    const { models } = run.pipeline;
    if (!models)
        return { reply: NO_MODEL };
    return command.name === "ask" ? ask(run, models, command, comment) : revise(run, models, command, at);
}
/** `/docmend update` follows the change afresh. It commits nothing, since a draft is there to be read first. */
async function update(action, pull, wish) {
    const outcome = await reviewPull(action, pull, { wish });
    if (!outcome.summary)
        return { reply: outcome.message, outcome };
    const findings = outcome.results.flatMap((result) => result.findings).filter(review_result/* isDrift */._K);
    const fixes = (0,review_result/* fixesOf */.jv)(findings);
    const reply = (0,report_prose/* paragraphs */.qN)(fixes.length > 0
        ? `The summary has ${(0,wording/* count */.U)(fixes.length, "fix", "fixes")} for the docs. To commit, use ${(0,report_labels/* applyCommand */.sz)(fixes)}.`
        : `docmend has nothing to write for this${wish ? "" : " change. Try a wish that says what belongs where"}.`, `${(0,report_prose/* inert */.tJ)(outcome.message)}.`, ...outcome.warnings.slice(0, 3).map((warning) => (0,report_prose/* inert */.tJ)(warning)));
    return { reply, outcome };
}

// EXTERNAL MODULE: ./src/flows/workflows.ts
var flows_workflows = __webpack_require__(6107);
;// CONCATENATED MODULE: ./src/flows/route.ts
// A flow is the order of a run's reads and writes. This file picks the action's, by what started the run:
//
//   a push to a pull request   pull-request/review.ts
//   `/docmend apply all`       commands/run.ts
//   a closed pull request      learn.ts
//   a schedule                 schedule/run.ts
//
// The command line's flows are in local/.







const DEPENDABOT = "dependabot[bot]";
const route_NO_MODEL = { hasModel: false, connect: () => ({ model: null, versions: null }) };
async function route(action, trigger, schedule) {
    switch (trigger.kind) {
        case "none":
            return idle(trigger.reason);
        case "schedule":
            return schedule();
        case "comment":
            return answerComment(action, trigger);
        case "closed":
            return onClosed(action, await action.pulls.get(trigger.number));
        case "queue": {
            const { state, description } = await setQueueVerdict(action, trigger.sha, trigger.number);
            return { ...idle(description), failed: state !== "success" };
        }
        case "pull": {
            const { sha, retargeted } = trigger;
            const pull = await action.pulls.get(trigger.number);
            const withoutSecrets = !trigger.privileged && (pull.fork || trigger.actor === DEPENDABOT);
            if (!withoutSecrets || action.hasKey)
                return onPush(action, pull, sha, { retargeted });
            // A `base-url` reaches this run, but its key doesn't, and nothing here could record what is spent.
            const keyless = { ...action, ...route_NO_MODEL, withoutSecrets: true };
            // Dependabot's token may write, so its run gives the verdict, unless a full review is to follow.
            const preview = pull.fork || (await hasWorkflowForForks(action));
            const outcome = await onPush(keyless, pull, sha, { preview, retargeted });
            // The workflow for forks starts only after a success.
            return { ...outcome, failed: false, modelOff: true };
        }
        case "run": {
            const { head, actor } = trigger;
            if (head.repository === action.github.name && actor !== DEPENDABOT) {
                return idle("This pull request's own run had the secrets, and has reviewed it.");
            }
            const outcomes = [];
            for (const number of await action.pulls.find(head)) {
                outcomes.push(await onPush(action, await action.pulls.get(number), head.sha, {}));
            }
            if (outcomes.length > 0)
                return outcomes.reduce(joinOutcomes);
            return idle("No open pull request has that head any more, so nothing was posted.");
        }
    }
}
async function hasWorkflowForForks({ github }) {
    const commit = await github.headOf((await github.about()).defaultBranch);
    const workflows = commit === null ? [] : await (0,flows_workflows/* workflowsOfDocmend */.Uy)(github.at(commit));
    return workflows.some(({ events }) => events.includes("workflow_run"));
}
async function onPush(action, pull, sha, options) {
    if (!pull.open)
        return idle("The pull request is closed.");
    if (pull.head.sha !== sha)
        return idle(TAKEN_OVER);
    if (pull.draft) {
        return idle("A draft waits until it is ready for review, or until someone comments /docmend review.");
    }
    return reviewPull(action, pull, options);
}

;// CONCATENATED MODULE: ./src/report/schedule/summary.ts
// The job summary of a scheduled run. It alone shows every finding, also those that led to no action.







function runSummary({ links, modelReview }, state, view) {
    const { reviewed, dashboard } = view;
    // Of the pages that only the checks saw, most have nothing to show.
    const pages = reviewed.filter(({ reasons, result }) => reasons.length > 0 || result.findings.length > 0);
    const row = ({ result, reasons }) => {
        const [isWhole, fixes] = [
            result.status === "reviewed",
            fixesStatus(links, state, state.pages.get(result.path)),
        ];
        return [
            pageLink(links, result.path),
            reasons.map((reason) => reasonText(reason)).join(" "),
            isWhole ? scoreText((0,review_scores/* averageOf */.pQ)(result.scores)) + (0,report_labels/* criticalRemark */.WI)(result) : "no score",
            (isWhole ? (0,wording/* count */.U)(result.findings.length, "finding") : `**${result.status}**`) +
                (fixes ? `, proposal: ${fixes}` : ""),
        ];
    };
    const sizes = [
        { rows: 200, findings: 50, diffs: true },
        { rows: 200, findings: 20, diffs: false },
        { rows: 40, findings: 2, diffs: false },
        { rows: 20, findings: 0, diffs: false },
    ];
    const run = (0,report_prose/* fitted */.$5)(sizes, ({ rows, findings, diffs }) => (0,report_prose/* paragraphs */.qN)("## docmend: scheduled review", (0,report_prose/* inert */.tJ)(view.message), view.dryRun && "This is a dry run, so nothing was written.", !modelReview && `${report_labels/* MODEL_OFF */.Eb} They give no score.`, (0,report_prose/* bullets */.e5)(view.warnings.map((warning) => `⚠️ ${(0,report_prose/* inert */.tJ)(warning)}`), rows), (0,report_prose/* table */.tp)(["Page", "Why it was due", "Score", "Result"], pages.slice(0, rows).map(row)), pages.length > rows && `The JSON report holds the other ${(0,wording/* count */.U)(pages.length - rows, "page")}.`, (0,report_prose/* paragraphs */.qN)(...pages.slice(0, rows).map(({ result }) => findingsOf(result, findings, diffs))), `<sub>${(0,report_prose/* inert */.tJ)((0,report_labels/* describeUsage */.P_)(view.usage))}</sub>`));
    return (0,report_prose/* paragraphs */.qN)(run, dashboard.url === null ? (0,report_prose/* folded */.TM)("Dashboard", dashboard.body) : (0,report_prose/* link */.nf)("Dashboard", dashboard.url));
}
function findingsOf({ path, findings }, max, diffs) {
    if (findings.length === 0 || max === 0)
        return "";
    const shown = findings.slice(0, max).map((finding) => {
        return (0,report_prose/* paragraphs */.qN)(`Line ${finding.line} · ${describe(finding)}`, !finding.vetted && "No resolver has checked this.", diffs && finding.fix ? fixDiff(finding, 3000) : (0,report_prose/* inert */.tJ)(finding.remedy));
    });
    const rest = findings.length > max && `And ${findings.length - max} more, in the JSON report.`;
    return (0,report_prose/* paragraphs */.qN)(`### ${(0,report_prose/* code */.aY)(path)}`, ...shown, rest);
}
/** One line for the log. */
function describeRun(run, state, due, reviewed) {
    if (due === 0)
        return "No page is due.";
    const results = reviewed.map(({ result }) => result);
    const finished = results.filter(({ status }) => status === "reviewed").length;
    const left = due - finished - results.filter(({ harmless }) => harmless).length;
    const failure = results.find(({ status }) => status === "failed");
    const full = run.config.sweep.max_open_prs > 0 && freeSlots(run, state) <= 0;
    return [
        `Reviewed ${finished} of ${(0,wording/* count */.U)(due, run.named ? "named page" : "due page")}.`,
        left > 0 && `${left} left for another run.`,
        left > 0 && full && "There is no room under max_open_prs: merge or close a proposal.",
        failure && `${failure.path} failed: ${failure.reason ?? ""}`,
    ]
        .filter(Boolean)
        .join(" ");
}

;// CONCATENATED MODULE: ./src/memory/schedule/reviews.ts
// Writes what a scheduled run has seen into the pages' records: reviews, edits and moves, and what readers said.
















/** Of a page's findings that have no fix to propose. */
const reviews_MAX_LISTED = 20;
const reviews_MAX_TEXT = 400;
const MAX_REMARKS = 5;
const MAX_HEARD = 200;
const TRIES = 3;
const SPENDING_DAYS = 125;
/** Safe to repeat. */
function saveReview({ config, today }, state, known, review) {
    const { result, modelReview, seen = {}, majors = {} } = review;
    if (result.harmless) {
        known.optedOut = true;
        known.findings = shownOn(known);
        known.drift = known.feedback = known.unfinished = undefined;
        return;
    }
    if (result.status === "reviewed" || result.status === "partial") {
        saveFindings(known, review, config);
        const blocks = knownBlocks(result.page);
        state.lessons = state.lessons.filter(({ path, block, anywhere }) => anywhere || path !== known.path || blocks.count(block) > 0);
    }
    if (result.status !== "reviewed") {
        const tries = (known.unfinished?.tries ?? 0) + 1;
        const stuck = result.status === "skipped" || tries >= TRIES;
        const paid = modelReview && result.status === "partial";
        known.unfinished = { day: today, why: review.trouble.slice(0, reviews_MAX_TEXT), tries, stuck, paid };
        return;
    }
    known.unfinished = undefined;
    known.checked = modelReview ? undefined : today;
    if (!modelReview)
        return;
    known.review = { day: today, score: (0,review_scores/* averageOf */.pQ)(result.scores) };
    known.majors = atLeastKnown(majors, state.releases);
    known.feedback = known.feedback?.filter(({ url }) => !seen.feedback?.some((post) => post.url === url));
    known.drift = known.drift?.filter((note) => {
        const wasSeen = seen.drift?.some((other) => isSameNote(note, other));
        if (wasSeen)
            delete note.isLate;
        return fixFor(note, known.findings) ?? !wasSeen;
    });
}
/** The findings that call for action, the worst first. An excellent page calls for none unless one is critical. */
function actionable({ status, scores, findings }, config) {
    const average = (0,review_scores/* averageOf */.pQ)(scores);
    const excellent = status === "reviewed" && average !== null && (0,review_scores/* labelOf */.Wy)(average) === "Excellent";
    const calm = excellent && !findings.some(({ severity }) => severity === "critical");
    // Drift has no part in the score, and with `group: run` the checks speak whatever the models say.
    const isChecked = ({ metrics }) => config.sweep.group === "run" && metrics.some(review_findings/* isCheck */.ne);
    return findings
        .filter((finding) => !calm || (0,review_result/* isDrift */._K)(finding) || isChecked(finding))
        .filter((finding) => (0,schema/* atLeast */.jZ)(finding.severity, config.min_severity) || (0,review_result/* isTranslation */.gD)(finding))
        .sort(schema/* worstFirst */.md);
}
/** A review replaces the page's findings, but for those in a proposal, and those of models if none ran. */
function saveFindings(known, { result, reasons, modelReview, trouble }, config) {
    const { status, scores, summaries } = result;
    const blocks = knownBlocks(result.page);
    // Following a source page is no review: neither replaces what the other has found.
    const isReview = reasons[0]?.kind !== "source";
    const kept = known.findings.filter(({ state, advice }) => state === "shown" ||
        !isReview ||
        (0,review_result/* isTranslation */.gD)(advice) ||
        !(modelReview || advice.metrics.every(review_findings/* isCheck */.ne)));
    const taken = new Set(blocks.match(kept).map((block) => block?.id));
    // A workflow's token may not write below .github/workflows.
    const mayPropose = ({ fix }) => config.sweep.max_open_prs > 0 &&
        fix !== null &&
        sizeOf(fix.map(({ page }) => page)) <= MAX_SIZE &&
        !fix.some(({ page }) => page.path.startsWith(".github/workflows/"));
    const fresh = actionable(result, config).filter(({ blockId }) => !taken.has(blockId));
    const fixable = fresh.filter(mayPropose).slice(0, MAX_CHANGES);
    const listed = fresh.filter((one) => !fixable.includes(one)).slice(0, reviews_MAX_LISTED);
    const found = [...fixable, ...listed.map((one) => ({ ...one, fix: null }))].map((finding) => {
        const { blockId, line, fix, shares } = finding;
        // Only a complete review sets the page's score.
        const points = shares && status === "reviewed" ? Object.keys(scores).map((metric) => shares[metric] ?? 0) : [];
        const said = { advice: keepAdvice(finding), traces: fix ? tracesOf(fix) : [] };
        return {
            ...blocks.whereabouts(blockId),
            id: "",
            state: "new",
            ...said,
            line,
            text: excerpt((result.page && (0,index_page/* blockOf */.VN)(result.page, blockId)?.text) ?? ""),
            share: (0,review_scores/* mean */.i2)(points) ?? undefined,
        };
    });
    known.findings = [...kept, ...found].sort((a, b) => a.line - b.line);
    if (kept.some(({ advice }) => advice.fix))
        return;
    const remarks = result.remarks.slice(0, MAX_REMARKS).map(({ what, why }) => `${what} ${why}`);
    const incomplete = status === "reviewed" ? null : trouble;
    known.basis =
        fixable.length > 0 ? { reasons, modelReview, scores, summaries, incomplete, remarks } : undefined;
}
/** A finding that waits may have been rejected on a pull request since its review. */
function dropRejected({ pages, lessons }) {
    for (const known of pages.values()) {
        const isRejected = ({ state, block, advice }) => state === "new" && rejectionFor(lessons, known.path, block, advice) !== undefined;
        if (known.findings.some(isRejected))
            dropFindings(known, known.findings.filter(isRejected));
    }
}
/** By run, so that saving twice counts nothing twice. */
function noteSpending(state, runId, today, { spent, calls }) {
    const recent = Object.entries(state.spending).filter(([, { day }]) => day > addDays(today, -SPENDING_DAYS));
    state.spending = { ...Object.fromEntries(recent), [runId]: { day: today, dollars: spent, calls } };
}
/** A finding that no proposal holds goes when its block is edited. The edit may also have mended what kept the page from a review. */
function noteEdit(known, sha, page) {
    if (!known || known.sha === sha)
        return;
    delete known.optedOut;
    if (known.unfinished)
        known.unfinished.stuck = false;
    if (known.findings.length > 0 && !page)
        return;
    known.sha = sha;
    const blocks = knownBlocks(page).match(known.findings);
    for (const [n, finding] of known.findings.entries())
        finding.line = blocks[n]?.startLine ?? finding.line;
    dropFindings(known, known.findings.filter(({ state }, n) => state === "new" && !blocks[n]));
}
/** Where each page that is gone has moved. Equal blobs find a move for nothing, and `changes` those with edits. */
function movesOf(gone, arrived, changes = []) {
    const bySha = new Map(arrived.map(({ path, sha }) => [sha, path]));
    const free = new Set(arrived.map(({ path }) => path));
    const moves = new Map();
    for (const { path, sha } of gone) {
        const to = changes.find((file) => file.status === "renamed" && file.previousPath === path)?.path ?? bySha.get(sha);
        if (to !== undefined && free.delete(to))
            moves.set(path, to);
    }
    return moves;
}
/** With no `to` the page was deleted. Its record then stays until its proposal is withdrawn. */
function noteMove(state, from, to) {
    const known = state.pages.get(from);
    if (!known || (to === undefined && known.proposal))
        return;
    state.pages.delete(from);
    if (to === undefined)
        return;
    state.pages.set(to, { ...state.pages.get(to), ...known, path: to });
    for (const lesson of state.lessons)
        if (lesson.path === from)
            lesson.path = to;
}
/** Keeps a reader's post for the page's next review. */
function addFeedback(known, { url, date, title, body }) {
    const { heard = [], feedback = [] } = known;
    if (heard.includes((0,digest/* digest */.b)(url)))
        return;
    // An issue template's instructions would crowd out the rest.
    const text = `${title}\n${body}`.replace(/<!--[^<>]*-->/g, "").trim();
    known.heard = [...heard, (0,digest/* digest */.b)(url)].slice(-MAX_HEARD);
    known.feedback = [...feedback, { url, date, text: text.slice(0, models_context/* MAX_FEEDBACK_TEXT */.Ri) }].slice(-models_context/* MAX_FEEDBACK_ITEMS */.Qq);
}

// EXTERNAL MODULE: ./src/sites/generators/unknown.ts
var unknown = __webpack_require__(6945);
// EXTERNAL MODULE: ./src/sites/routes.ts
var routes = __webpack_require__(7016);
;// CONCATENATED MODULE: ./src/sites/mentions.ts
// Finds the pages that a reader's issue or discussion is about.



/** A post that names more is a listing, such as a pasted log. */
const MAX_NAMED = 20;
const MAX_NAME = 500;
const mentions_WORD = /[^\s<>()[\]"'`|*,;]+/g;
/**
 * Makes a function that gives the pages that a post names: by path, by address on GitHub, or on the docs site.
 * `published` has the URLs of the pages whose site is known. Those of the others are guessed from their paths.
 */
function mentionFinder(paths, { repositoryUrl, siteUrl }, published = new Map()) {
    const pages = new Set(paths);
    const [repository, site] = [bare(repositoryUrl), bare(siteUrl)];
    const base = site.split("/").slice(1).join("/");
    const known = paths.flatMap((path) => (published.get(path) ?? []).map((url, rank) => ({ url, path, rank })));
    const guessed = (0,unknown/* guessedRoutes */.lG)(paths.filter((path) => !published.has(path)));
    // The last one wins: a page's own URL over another's alias, and that over a guess.
    const ranked = [...guessed, ...known.sort((a, b) => b.rank - a.rank)];
    const routes = new Map(ranked.map(({ url, path }) => [keyFor(url), path]));
    /** The site's address may or may not hold the generator's base. */
    const pageAt = (route) => routes.get(keyFor(base, route)) ?? routes.get(keyFor(route));
    function pageNamed(word) {
        const path = [word, cleaned(word).replace(/^\.?\//, "")].find((name) => pages.has(name));
        if (path)
            return path;
        const address = bare(cleaned(word));
        const file = /^(?:blob|edit|blame|raw)\/(.+)/.exec(below(repository, address) ?? "")?.[1];
        // A branch's name can hold slashes, so the path may start after any of them.
        if (file) {
            return (0,repository_address/* foldersAbove */.Zv)(file)
                .map((branch) => file.slice(branch.length + 1))
                .findLast((tail) => pages.has(tail));
        }
        const route = site && below(site, address);
        return site && route !== null ? pageAt(route) : undefined;
    }
    /** giscus makes a discussion's title from the path of the page's address. */
    function pageTitled(title) {
        const name = (0,repository_address/* decoded */.DH)(title).replace(/^\//, "");
        const route = below(base, name) ?? name;
        return /\s/.test(title) ? undefined : pageAt(route);
    }
    return ({ title, body, topic }) => {
        // What a reply quotes is not the reader's own word, and may be docmend's.
        const own = title === "" ? body.replace(/^ {0,3}>.*/gm, "") : body;
        const text = [title, own, topic?.title, topic?.body].join("\n");
        const words = [title, ...text.split("`"), ...(text.match(mentions_WORD) ?? [])];
        const named = words.filter((word) => word.length <= MAX_NAME && /[./]/.test(word)).map(pageNamed);
        const found = new Set([topic && pageTitled(topic.title), ...named].filter((path) => path !== undefined));
        return found.size <= MAX_NAMED ? [...found] : [];
    };
}
const keyFor = (...parts) => (0,routes/* keyOf */.TN)((0,routes/* urlOf */.rs)(...parts)).toLowerCase();
const bare = (url) => (0,repository_address/* decoded */.DH)(url).replace(/^(?:https?:\/\/)?(?:www\.)?|\/$/gi, "");
/** The rest of an address. Whole segments must match, so `/docs` doesn't hold `/docs-old`. */
function below(base, address) {
    return `${address}/`.toLowerCase().startsWith(`${base.toLowerCase()}/`)
        ? address.slice(base.length + 1)
        : null;
}
/** Without a fragment, a query, a line number, or the end of its sentence. */
function cleaned(word) {
    return (0,repository_address/* decoded */.DH)(word
        .replace(/[#?].*/s, "")
        .replace(/[.:!]{1,3}$/, "")
        .replace(/(?::\d+){1,2}$/, ""));
}

// EXTERNAL MODULE: ./src/repository/page-kinds.ts
var page_kinds = __webpack_require__(7687);
;// CONCATENATED MODULE: ./src/flows/schedule/open.ts
// Reads what a scheduled run stands on: its state, the default branch, the configuration and the list of pages.











/** Throws `SetupError` before anything is written. */
async function startRun(action, ports, options) {
    const { github } = action;
    const shard = parseShard(options.shard);
    // The state is read before the branch, so that it never knows of a page that is newer than our listing.
    const [{ defaultBranch }, store] = await Promise.all([github.about(), openState(action)]);
    const commit = await github.headOf(defaultBranch);
    if (commit === null) {
        throw new config_parse/* SetupError */.w3(`The default branch ${defaultBranch} has no commit. Push the docs first.`);
    }
    const repository = github.at(commit);
    const setup = await action.loadSetup(repository);
    store.config = setup.config;
    const files = (await repository.entries()).filter(({ kind }) => kind === "file");
    const included = files.map(({ path }) => path).filter((path) => setup.filter.isPage(path));
    const docs = new Set(await (0,sites_pages/* docsAmong */.gc)(repository, setup.config, included));
    const isNamedFixture = (path) => options.paths.includes((0,page_kinds/* asideFolder */.LU)(path) ?? path);
    // An open proposal is seen through, whatever its page is now taken for.
    const paths = new Set(included.filter((path) => docs.has(path) || isNamedFixture(path) || store.state.pages.get(path)?.proposal));
    const today = dayOf(action.now);
    const limits = limitsOf(setup.config, shard, today);
    const sources = sourcesOf(github, setup.config);
    const { model, versions } = action.connect(setup);
    const pipeline = new review_pipeline/* Pipeline */.$({
        setup,
        repository,
        model,
        versions,
        today: action.now,
        commitDates: (path) => github.commitDates(commit, path),
        code: { url: filesUrl(github, commit), sources: sources.open },
        rejected: (text) => rejectionsLike(store.state.lessons, text),
        maxCost: limits.dollars,
    });
    return {
        action,
        pipeline,
        versions,
        sources,
        ports,
        store,
        setup,
        id: (0,digest/* digest */.b)(`${action.runUrl} ${shard.index} ${action.now.toISOString()}`),
        today,
        config: setup.config,
        intervalDays: setup.config.sweep.interval_days,
        modelReview: action.hasModel,
        untracked: [],
        links: { url: github.url, defaultBranch },
        commit,
        repository,
        files: new Map(files.map((file) => [file.path, file])),
        pages: files.filter(({ path }) => paths.has(path)),
        named: namedPages(options.paths, [...paths]),
        shard,
        limits,
        warnings: [],
    };
}
/** For a step that the run can do without. If GitHub fails it, this warns of the `outcome` and gives null. */
function orWarn({ warnings }, outcome, step) {
    return step.catch((error) => {
        if (!(error instanceof GitHubError))
            throw error;
        warnings.push(`${outcome} ${error.message}`);
        return null;
    });
}

;// CONCATENATED MODULE: ./src/flows/schedule/decisions.ts
// Learns what maintainers made of proposals and pull requests since the last run, and clears away what is over.










const PAGE_DELETED = "A page that it edits is no longer on the default branch, so this proposal is withdrawn.";
const LANDED = "The default branch already has these changes, so this proposal is closed.";
/** In requests, about: a pull request on which docmend spoke takes ten, and any other takes one. */
const GATHERING = { spoken: 10, most: 300, firstDays: 30, retryDays: 15 };
/** For the pull requests whose closing started no run that could write, as on a fork. The next run goes on with the rest. */
async function gatherClosed(run) {
    const { action, ports, store, shard, today, warnings } = run;
    if (shard.index > 1)
        return [];
    const since = store.state.gathered ?? `${addDays(today, -GATHERING.firstDays)}T00:00:00Z`;
    const closed = (await ports.proposals.listClosed(since)).sort((a, b) => (a.closedAt ?? "").localeCompare(b.closedAt ?? ""));
    const changes = [];
    let left = GATHERING.most;
    for (const pull of closed) {
        const day = pull.closedAt?.slice(0, 10) ?? today;
        // One that was reopened has a tally of another day.
        if (store.state.tallies[pull.number]?.day !== day) {
            if (left <= 0)
                break;
            try {
                const gathered = await gather(action, pull);
                if (gathered)
                    changes.push(gathered.change);
                left -= gathered ? GATHERING.spoken : 1;
            }
            catch (error) {
                if (!(error instanceof GitHubError || error instanceof config_parse/* SetupError */.w3))
                    throw error;
                warnings.push(`Nothing was learned from #${pull.number}. ${error.message}`);
                // An outage must lose nothing, and a pull request that can never be read must not hold up the rest for good.
                if (error instanceof GitHubError && daysBetween(day, today) < GATHERING.retryDays)
                    break;
            }
        }
        changes.push((state) => void (state.gathered = pull.closedAt ?? since));
    }
    return changes;
}
/** Also gives the proposals that are still open, by branch. */
async function settleProposals(run, deleted) {
    const { action, ports, store, repository, today } = run;
    if (run.shard.index === 1)
        for (const one of store.state.withdrawn ?? [])
            await closeWithdrawn(run, one);
    const [self, listed] = await Promise.all([action.github.self(), ports.proposals.listOpen()]);
    const open = new Map(listed.filter((pull) => isProposal(pull, self, action.name)).map((pull) => [pull.head.branch, pull]));
    const untracked = [...open.values()].filter(({ head }) => !proposalOn(store.state, head.branch));
    const edited = await Promise.all(untracked.map(({ number }) => action.pulls.changes(number)));
    run.untracked = edited.map((files) => files.map(({ path }) => path));
    const changes = [];
    const own = ownProposals(run, store.state).map(({ branch }) => branch);
    // Read together, the pages of all proposals take one request.
    await (0,review_pages/* readPages */.n4)(repository, pathsOf([...store.state.pages.values()].flatMap(shownOn)));
    for (const proposal of store.state.proposals) {
        const { branch, number } = proposal;
        const pages = pagesOf(store.state, proposal);
        const traces = pages.flatMap(shownOn).flatMap((finding) => finding.traces);
        const fatesIn = async (commit) => fatesOf(traces, await (0,review_pages/* readPages */.n4)(commit, pathsOf([{ traces }])));
        const pull = open.get(branch) ?? (await ports.proposals.find(branch, number));
        if (pull?.open)
            open.set(branch, pull);
        if (pull ? !pull.open : await isAbandoned(run, proposal)) {
            // A merge may be newer than the commit that this run has read.
            const fateOf = await fatesIn(pull?.merged ? action.github.at(pull.head.sha) : repository);
            await clearAway(run, proposal, pull);
            changes.push((state) => decide(state, proposal, pull?.merged ? "merged" : "closed", fateOf, today));
        }
        else if (!own.includes(branch))
            continue;
        else if (pages.some(({ path }) => deleted.has(path))) {
            await withdraw(run, proposal, PAGE_DELETED, (state) => endProposal(state, proposal, () => "renew"));
        }
        else if (pull) {
            const fateOf = await fatesIn(repository);
            if (!(await isNeedless(run, proposal, pull, traces.map(fateOf))))
                continue;
            await withdraw(run, proposal, LANDED, (state) => decide(state, proposal, "merged", fateOf, today));
        }
    }
    return { open, changes };
}
/** Whether all that it would bring has reached the default branch by other means. */
async function isNeedless({ action, files }, { commit }, pull, fates) {
    if (!fates.some(isMade))
        return false;
    if (pull.head.sha === commit)
        return fates.every(isMade);
    // People have rejected some of its changes, or added their own.
    const theirs = action.github.at(pull.head.sha).files;
    const same = (await action.pulls.changes(pull.number)).map(async ({ path }) => (await theirs.entry(path))?.sha === files.get(path)?.sha);
    return (await Promise.all(same)).every(Boolean);
}
/** Deleting the branch is how a maintainer says no where there is no pull request to close. */
async function isAbandoned({ action }, { stage, branch }) {
    return stage === "open" || (stage === "blocked" && (await action.github.headOf(branch)) === null);
}
/** `end` takes the proposal out of the state. That comes first, or its closing would count as a rejection. */
async function withdraw(run, proposal, why, end) {
    await run.store.update((state) => {
        end(state);
        state.withdrawn = [...(state.withdrawn ?? []), { ...proposal, why }];
    });
    await closeWithdrawn(run, { ...proposal, why });
}
async function closeWithdrawn(run, proposal) {
    const [{ action, ports, store }, { branch, number, why }] = [run, proposal];
    const close = async () => {
        const pull = await ports.proposals.find(branch, number);
        if (pull?.open) {
            await ports.proposals.close(pull.number);
            const marker = (0,memory_marker/* writeMarker */.en)({ kind: "withdrawn", version: 1, data: "" });
            await action.pulls.conversation(pull.number).comment(`${marker}\n${why}`);
        }
        await clearAway(run, proposal, pull);
        await store.update((state) => {
            state.withdrawn = state.withdrawn?.filter((one) => one.branch !== branch);
        });
    };
    if (!action.dryRun)
        await orWarn(run, `The next run closes the outdated proposal ${branch}.`, close());
}
/** A branch is deleted only if it holds no person's commit that would be lost. */
async function clearAway({ action }, { branch, commit }, pull) {
    if (action.dryRun)
        return;
    const head = await action.github.headOf(branch);
    if (head !== null && (head === commit || (pull?.merged && head === pull.head.sha))) {
        await action.branches.remove(branch);
    }
}

;// CONCATENATED MODULE: ./src/flows/schedule/catch-up.ts
// Takes in all that has happened since the last run, and saves it in one commit: pages that moved, what readers
// said, new releases, and what maintainers decided (decisions.ts).











/** Gives the open proposals, by branch. */
async function catchUp(run) {
    const [followed, feedback, releases, gathered] = await Promise.all([
        followPages(run),
        gatherFeedback(run),
        watchReleases(run),
        gatherClosed(run),
    ]);
    const { open, changes } = await settleProposals(run, followed.deleted);
    await run.store.update((state) => {
        for (const change of [...gathered, ...changes, followed.change, feedback, releases])
            change(state);
        dropRejected(state);
    });
    return open;
}
/** Keeps the state in step with the default branch, as pages are moved, deleted and edited. */
async function followPages(run) {
    const [{ pages, files, repository, action, commit }, { state }] = [run, run.store];
    const known = [...state.pages.values()];
    const gone = known.filter(({ path }) => !files.has(path));
    const arrived = pages.filter(({ path }) => !state.pages.has(path));
    let moves = movesOf(gone, arrived);
    if (state.commit !== null && moves.size < Math.min(gone.length, arrived.length)) {
        // After a forced push the older commit can be gone.
        const compared = await unless(GitHubError, action.github.compare(state.commit, commit));
        moves = movesOf(gone, arrived, compared?.changes);
    }
    const edited = known.flatMap(({ path, sha }) => files.get(path)?.sha === sha ? [] : (files.get(path) ?? []));
    const read = await Promise.all(edited.map(async ({ path }) => (state.pages.get(path)?.findings.length ? repository.page(path) : null)));
    const change = (next) => {
        for (const { path } of gone)
            noteMove(next, path, moves.get(path));
        for (const [n, { path, sha }] of edited.entries())
            noteEdit(next.pages.get(path), sha, read[n] ?? null);
        next.commit = commit;
    };
    return { change, deleted: new Set(gone.map(({ path }) => path).filter((path) => !moves.has(path))) };
}
async function watchReleases({ action, setup, store, shard, today }) {
    // A connection of its own, since each has a cap on look-ups and the reviews need theirs.
    const { versions } = action.connect(setup);
    const found = await (0,facts/* lookUpMajors */.nT)(versions ? dueForLookUp(store.state, shard, today) : [], versions);
    return (state) => noteMajors(state, found, today);
}
/**
 * Files what readers have said with the pages that they name, of whichever shard. The cursors move in the
 * same commit, so a post is never lost, however long its page has to wait.
 */
async function gatherFeedback(run) {
    const readings = await Promise.all(FEEDBACK_SOURCES.map(async (source) => ({ source, ...(await readPosts(run, source)) })));
    // With a personal token docmend's login is a person's, so its own text is told by the marker.
    const posts = readings
        .flatMap(({ posts }) => posts)
        .filter(({ byBot, body }) => !byBot && !(0,memory_marker/* hasMarker */.xY)(body));
    const siteUrl = run.config.sweep.site_url ?? (await run.action.github.about()).homepage;
    const paths = posts.length > 0 ? run.pages.map(({ path }) => path) : [];
    const published = posts.length > 0 ? await (0,sites_pages/* routesByPage */.ps)(run.repository, run.config) : undefined;
    const pagesIn = mentionFinder(paths, { repositoryUrl: run.links.url, siteUrl }, published);
    const said = posts
        .sort((a, b) => a.date.localeCompare(b.date))
        .flatMap((post) => pagesIn(post)
        .flatMap((path) => run.files.get(path) ?? [])
        .map((page) => ({ page, post })));
    return (state) => {
        for (const { page, post } of said)
            addFeedback(pageIn(state, page), post);
        for (const { source, cursor } of readings) {
            if (cursor > (state.cursors[source] ?? ""))
                state.cursors[source] = cursor;
        }
    };
}
async function readPosts(run, source) {
    // A first run looks back one interval, and not through years of issues.
    const since = run.store.state.cursors[source] ?? `${addDays(run.today, -run.intervalDays)}T00:00:00Z`;
    const [permission, rest] = source === "discussions"
        ? ["discussions", "The least recent were left out; run more often."]
        : ["issues", "The next run goes on."];
    const outcome = `Feedback in ${source} was not read, which takes ${permission}: read.`;
    const heard = await orWarn(run, outcome, run.ports.readers[source](since));
    if (heard?.more)
        run.warnings.push(`There were more new ${source} than one run reads. ${rest}`);
    return heard ?? { posts: [], cursor: since, more: false };
}

;// CONCATENATED MODULE: ./src/report/schedule/dashboard.ts
// The dashboard's text. It is made from the state alone, for the pages of all shards, so that every job arrives at the
// same. It holds no time of day and no link to the run, so that it changes only when the docs' health does.














const DASHBOARD_TITLE = "Documentation health";
const DASHBOARD_MARKER = (0,memory_marker/* writeMarker */.en)({ kind: "dashboard", version: 1, data: "" });
const MONTHS = 4;
/** Fewer rejections than this say nothing of a whole kind. */
const TELLING = 3;
const recordsOf = ({ pages }, state) => pages.flatMap(({ path }) => state.pages.get(path) ?? []).filter(({ optedOut }) => !optedOut);
/** Lowest first. A page whose last review did not finish has no score. */
const scored = (records) => records
    .flatMap((known) => known.review?.score == null || known.unfinished ? [] : { known, score: known.review.score })
    .sort((a, b) => a.score - b.score);
const isWorthAnIssue = (run, state) => news(run, state).some(({ rows }) => rows.length > 0);
function dashboardBody(run, state) {
    const pages = run.pages.filter(({ path }) => !state.pages.get(path)?.optedOut);
    const queue = pages
        .filter(({ path }) => !hasProposal(run, state, path))
        .map((page) => queued(state, page, run));
    const due = queueOf(queue, run, 0);
    const next = [...due, ...queue.filter(({ reasons }) => reasons.length === 0).sort(byWait)];
    const dueNext = next
        .slice(0, 10)
        .map(({ page, from, reasons: [reason] }) => [
        pageLink(run.links, page.path),
        ...(reason ? ["now", reasonText(reason)] : [from, "Its interval ends."]),
    ]);
    const sections = [
        ...news(run, state),
        { title: "Due next", head: ["Page", "When", "Why"], rows: dueNext },
        { title: "Cost", head: ["Month", "Model calls", "Spent"], rows: costByMonth(state) },
    ];
    const open = state.proposals.flatMap(({ number }) => (number === null ? [] : `#${number}`));
    const scores = scored(recordsOf(run, state)).map(({ score }) => score);
    return (0,report_prose/* fitted */.$5)([50, 20, 5, 1], (max) => {
        const text = (0,report_prose/* paragraphs */.qN)(open.length > 0 && `**To do:** merge or close ${open.slice(0, max).join(", ")}.`, health(pages.length, due.length, scores, run.modelReview), ...sections.flatMap(({ title, head, rows, note }) => [
            rows.length > 0 && `## ${title}`,
            (0,report_prose/* table */.tp)(head, rows.slice(0, max)),
            rows.length > max && `And ${rows.length - max} more.`,
            note,
        ]), "<sub>docmend rewrites this issue when something changes.</sub>");
        return `${DASHBOARD_MARKER}\n${text}`;
    });
}
/** The sections that are worth a maintainer's look. */
function news(run, state) {
    const [{ links, config }, records] = [run, recordsOf(run, state)];
    const page = ({ path }) => pageLink(links, path);
    const band = (title, label) => ({
        title,
        head: ["Page", "Score", "Reviewed", "Proposal"],
        rows: scored(records)
            .filter(({ score }) => (0,review_scores/* labelOf */.Wy)(score) === label)
            .map(({ known, score }) => {
            const { day = "", decided } = known.review ?? {};
            return [
                page(known),
                String(score),
                day,
                fixesStatus(links, state, known) ?? (decided ? `${decided} since` : "none"),
            ];
        }),
    });
    const proposals = state.proposals.map((proposal) => {
        const pages = pagesOf(state, proposal);
        return [
            (0,wording/* firstFew */.D)(pages.map(page), 3),
            String(pages.flatMap(shownOn).length),
            proposalStatus(links, proposal),
        ];
    });
    const findings = records
        .flatMap((known) => known.findings.filter((one) => one.state === "new").map((one) => ({ known, ...one })))
        .sort((a, b) => (0,schema/* worstFirst */.md)(a.advice, b.advice))
        .map(({ known, line, advice: { severity, problems, remedy, fix, refused } }) => [
        page(known),
        line > 0 ? String(line) : "",
        `${report_labels/* SEVERITY */.C$[severity].icon} ${(0,report_prose/* inert */.tJ)([...problems, refused ? `No fix is offered: it ${refused}.` : remedy].join(" "), 400)}${fix ? " Its fix waits for a proposal." : ""}`,
    ]);
    const isFull = config.sweep.max_open_prs > 0 && proposals.length + run.untracked.length >= config.sweep.max_open_prs;
    const note = (0,report_prose/* paragraphs */.qN)(state.proposals.some(({ stage }) => stage === "blocked") &&
        `⚠️ docmend may not open pull requests. ${PULLS_SETTING}`, isFull && "`max_open_prs` is reached. Reviews go on once a proposal is merged or closed.");
    const unfinished = records.flatMap((known) => known.unfinished ? [[page(known), (0,report_prose/* inert */.tJ)(known.unfinished.why, 300)]] : []);
    const lagging = records.flatMap((known) => {
        const { source, lines = [], remark = "" } = known.behind ?? {};
        return source ? [[page(known), (0,report_labels/* lineRanges */.nV)(lines).join(", "), `${(0,report_prose/* code */.aY)(source)} ${(0,report_prose/* inert */.tJ)(remark)}`]] : [];
    });
    return [
        band("Priority pages", "Needs update"),
        band("Planned updates", "Good quality"),
        { title: "Open proposals", head: ["Page", "Changes", "Proposal"], rows: proposals, note },
        { title: "Findings without a patch", head: ["Page", "Line", "Finding"], rows: findings },
        { title: "Reviews that did not finish", head: ["Page", "Why"], rows: unfinished },
        { title: "Translations that lag", head: ["Page", "Lines", "Source"], rows: lagging },
        acceptance(run, state),
        learned(run, state),
    ];
}
function health(pages, due, scores, modelReview) {
    const bands = [
        ...review_scores/* BANDS */.ZN.map(({ label }) => ({ label, size: scores.filter((score) => (0,review_scores/* labelOf */.Wy)(score) === label).length })),
        { label: "No score", size: pages - scores.length },
    ];
    const [labels, sizes] = [bands.map(({ label }) => label), bands.map(({ size }) => String(size))];
    const slices = bands.filter(({ size }) => size > 0).map(({ label, size }) => `  "${label}" : ${size}`);
    const average = (0,review_scores/* mean */.i2)(scores);
    return (0,report_prose/* paragraphs */.qN)(`**${(0,wording/* count */.U)(pages, "page")}** · ${due} due${average === null ? "" : ` · average score ${average}`}`, !modelReview && `${report_labels/* MODEL_OFF */.Eb} They give no score.`, average !== null && (0,report_prose/* table */.tp)(labels, [sizes]), average !== null && ["```mermaid", "pie showData", ...slices, "```"].join("\n"));
}
function costByMonth({ spending }) {
    const paid = Object.values(spending).filter(({ calls }) => calls > 0);
    const months = [...(0,collections/* groupBy */.$z)(paid, ({ day }) => day.slice(0, 7))].sort(([a], [b]) => b.localeCompare(a));
    return months.slice(0, MONTHS).map(([month, runs]) => {
        return [month, String(sum(runs.map(({ calls }) => calls))), (0,report_labels/* dollars */.E9)(sum(runs.map((run) => run.dollars)))];
    });
}
function settingFor(metric) {
    if ((0,review_findings/* isCheck */.ne)(metric))
        return `checks: { ${metric.slice("check:".length)}: false }`;
    if (metric === review_result/* TRANSLATION */.yQ)
        return "translations: { enabled: false }";
    if ((0,review_result/* isDriftMetric */.us)(metric))
        return `drift: { ${metric === review_result/* MISSING */.lV ? "missing" : "enabled"}: false }`;
    return `metrics: [{ id: ${metric}, enabled: false }]`;
}
function acceptance({ today, setup }, { tallies, spending }) {
    const isRecent = ({ day }) => daysBetween(day, today) < ACCEPTANCE_DAYS;
    const recent = Object.values(tallies).filter(isRecent);
    const counted = (0,collections/* groupBy */.$z)(recent.flatMap(({ counts }) => Object.entries(counts)), ([metric]) => metric);
    const kinds = [...counted].map(([metric, own]) => {
        const total = (key) => sum(own.map(([, counts]) => counts[key]));
        const name = (0,report_prose/* inert */.tJ)((0,report_labels/* metricName */.Kh)(setup.metrics, metric), 80);
        return { metric, name, all: total("all"), taken: total("fixed"), rejected: total("rejected") };
    });
    // One call of the resolver serves every metric, so no bill names one.
    const spent = sum([...recent, ...Object.values(spending).filter(isRecent)].map((one) => one.dollars));
    const aFinding = spent / sum(kinds.filter(({ metric }) => !(0,review_findings/* isCheck */.ne)(metric)).map(({ all }) => all));
    const rows = kinds
        .sort((a, b) => b.all - a.all)
        .map(({ metric, name, taken, rejected, all }) => {
        const cost = taken === 0 ? "none taken" : (0,report_labels/* dollars */.E9)((aFinding * all) / taken);
        return [
            name,
            ...[taken, rejected, all - taken - rejected].map(String),
            (0,review_findings/* isCheck */.ne)(metric) ? "free" : cost,
        ];
    });
    const unwanted = kinds
        .filter(({ rejected, all }) => rejected >= TELLING && rejected * 2 > all)
        .map(({ metric, name }) => `${name}: most are rejected. ${(0,report_prose/* code */.aY)(settingFor(metric))} turns them off.`);
    const method = `Over the last ${ACCEPTANCE_DAYS} days. The ${(0,report_labels/* dollars */.E9)(spent)} spent is shared out by the number of findings.`;
    const note = rows.length > 0 && (0,report_prose/* paragraphs */.qN)((0,report_prose/* bullets */.e5)(unwanted), method);
    return {
        title: "Acceptance",
        head: ["Found by", "Taken", "Rejected", "Unanswered", "Cost for each taken"],
        rows,
        note,
    };
}
function learned({ links }, { lessons }) {
    const rows = rejections(lessons).map(({ id, path, problem, reason, pull }) => [
        (0,report_prose/* code */.aY)(id),
        (0,report_prose/* code */.aY)(path),
        (0,report_prose/* inert */.tJ)(problem),
        (0,report_prose/* inert */.tJ)(reason),
        pull === null ? "" : (0,report_prose/* link */.nf)(`pull request ${pull}`, `${links.url}/pull/${pull}`),
    ]);
    const note = rows.length > 0 &&
        "These are not raised again on the same text. To take one back, comment `/docmend forget ID`.";
    return { title: "Learned", head: ["ID", "Page", "Rejected finding", "Reason", "In"], rows, note };
}
const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);

;// CONCATENATED MODULE: ./src/flows/schedule/dashboard.ts
// Keeps one issue on the health of the docs, also when several jobs run at once.




const dashboard_MAX_ATTEMPTS = 6;
/** How long a job that said it would open the issue is given to do so. */
const PATIENCE = { times: 10, ms: 3000 };
/** Brings the one issue up to date. Its address is null when there is none. */
async function updateDashboard(run) {
    const outcome = "The dashboard is only in the job summary. It takes issues: write, and Issues turned on.";
    const issue = run.action.dryRun ? null : await orWarn(run, outcome, writeIssue(run));
    return { url: issue?.url ?? null, body: dashboardBody(run, run.store.state) };
}
/** Whoever writes looks at the state again afterwards, so the last of several jobs leaves the newest picture. */
async function writeIssue(run) {
    const { action, ports, store } = run;
    let issue = null;
    for (let attempt = 0; attempt < dashboard_MAX_ATTEMPTS; attempt++) {
        await store.refresh();
        const body = (0,memory_marker/* swapName */.vB)(action.name, dashboardBody(run, store.state));
        const known = store.state.dashboard;
        issue = typeof known === "number" ? await ports.issues.get(known) : null;
        if (issue ? issue.body.replaceAll("\r\n", "\n").trim() === body : !isWorthAnIssue(run, store.state)) {
            break;
        }
        await (issue ? ports.issues.edit(issue.number, body) : dashboard_open(run, body));
    }
    return issue;
}
/** GitHub would take the same issue twice, so the right to open it is won in the state first. */
async function dashboard_open({ action: { name }, ports, store, id }, body) {
    const seen = store.state.dashboard;
    for (let waited = 0; typeof seen === "string" && waited < PATIENCE.times; waited++) {
        await (0,external_node_timers_promises_.setTimeout)(PATIENCE.ms);
        await store.refresh();
        if (store.state.dashboard !== seen)
            return;
    }
    await store.update((state) => {
        if (state.dashboard === seen)
            state.dashboard = id;
    });
    if (store.state.dashboard !== id)
        return;
    let issue;
    try {
        const title = name ? `${DASHBOARD_TITLE}: ${name}` : DASHBOARD_TITLE;
        issue =
            (await ports.issues.find((0,memory_marker/* swapName */.vB)(name, DASHBOARD_MARKER))) ?? (await ports.issues.create(title, body));
    }
    finally {
        await store.update((state) => void (state.dashboard = issue?.number ?? null));
    }
}

;// CONCATENATED MODULE: ./src/flows/schedule/drift.ts
// Drift on a schedule: each run judges what the code has done since the last, and stores the notes for the reviews.















const CODE_MOVED_ON = "The code behind this proposal has changed again, so it is withdrawn. If the page is still wrong, a new one follows.";
/** The rest of the budget is for the reviews that turn drift into proposals. */
const SHARE_OF_BUDGET = 0.5;
/** Judges what has changed in the code since the last run, and makes the pages that it has made false due. */
async function watchCode(run) {
    const { action, config, pipeline, commit, repository } = run;
    const { github } = action;
    if (!pipeline.models || !config.drift.enabled || !config.code_context || run.named)
        return;
    const own = { name: "", paths: [], github, commit, repository, url: filesUrl(github, commit) };
    for (const source of [own, ...(await run.sources.open())]) {
        const outcome = `The changes to ${source.github.name} are left for the next run.`;
        await orWarn(run, outcome, watchSource(run, pipeline.models, source));
    }
}
async function watchSource(run, models, source) {
    const { store, setup } = run;
    const { github, commit, name } = source;
    const key = shardKey(run.shard, name);
    const caughtUp = () => store.update((state) => void (state.code[key] = { commit, judged: [] }));
    await dropOutdated(run, source);
    const from = progressOf(store.state, key);
    if (!from || from.commit === commit)
        return caughtUp();
    if ((await github.commitOf(from.commit)) === null) {
        run.warnings.push(`The history of ${github.name} was rewritten, so its changes since the last run can't be judged.`);
        return caughtUp();
    }
    const base = github.at(from.commit);
    const all = await (0,repository/* changesBetween */.iv)(base, source.repository);
    const changes = all.filter(({ path }) => name !== "" || !setup.filter.included(path));
    const baseUrl = () => Promise.resolve(filesUrl(github, from.commit));
    const change = await (0,code_change/* readCodeChange */.M)(changes, { head: source, base, baseUrl }, setup.config);
    const done = new Set(from.judged);
    const hunks = (0,drift_drift/* hunksToJudge */.al)(setup, change).filter((hunk) => !done.has(hashOfHunk(hunk)));
    const docs = {
        head: run.repository,
        base,
        changes: name === "" ? all : [],
        isPage: (path) => setup.filter.isPage(path),
    };
    const places = await (0,drift_drift/* findPlaces */.Ch)(setup, docs, hunks, {
        titles: hunks.length > 0 ? await github.subjects(from.commit, commit) : [],
        drafted: draftedIn(store.state),
        isWanted: (path) => inShard(run.shard, path),
    });
    const origin = {
        change: `${github.url}/compare/${from.commit}...${commit}`,
        codebase: name,
        from: from.commit,
        rules: rulesOf(setup.config),
    };
    let left = 0;
    const save = async (found, waiting) => {
        left = waiting.size;
        if (places.batches.length + left === 0)
            return;
        // The state keeps nothing of a page that .gitattributes calls generated.
        const noted = found.filter(({ place }) => setup.filter.isPage(place.page.path));
        for (const { place, note } of found.filter((one) => !noted.includes(one))) {
            run.warnings.push(`${place.page.path} is generated: make it again. ${note.description}`);
        }
        const lines = await Promise.all(noted.map(({ note }) => linesBehind(note, change, source)));
        await store.update((state) => {
            for (const [n, { place, note }] of noted.entries()) {
                const { path } = place.page;
                const known = pageIn(state, { path, sha: run.files.get(path)?.sha ?? "" });
                addDrift(known, place.page, note, { ...origin, lines: lines[n] ?? [] });
            }
            const judged = [...done, ...hunks.filter((hunk) => !waiting.has(hunk)).map(hashOfHunk)];
            state.code[key] = { commit: from.commit, judged };
            noteSpending(state, run.id, run.today, models.budget.usage);
        });
    };
    const { warnings } = await (0,drift_drift/* judgePlaces */.e0)(models, change, places, {
        isSettled: (spot, kind) => isSettled(store.state, spot, kind, from.commit),
        mayGoOn: () => run.limits.pages > 0 && models.budget.usage.spent < run.limits.dollars * SHARE_OF_BUDGET,
        save,
    });
    run.warnings.push(...warnings, ...base.leftOut(), ...change.leftOut);
    if (left > 0) {
        run.warnings.push(`The next run takes up ${(0,wording/* count */.U)(left, "hunk")} of the change to ${github.name}.`);
    }
    else if (![base, source.repository, run.repository].some((one) => one.hadFailure))
        await caughtUp();
}
/** How often each line that caused the note stands in its file. When that changes, the note is outdated. */
function linesBehind({ causes }, change, { repository }) {
    const lines = causes
        .flatMap((cause) => change.causes.get(cause) ?? [])
        .map(async ({ file: { path }, line }) => {
        const hash = (0,digest/* digest */.b)(line.text.trim());
        return { path, hash, count: countLines((await repository.text(path)) ?? "", hash) };
    });
    return Promise.all(lines);
}
/**
 * Drops the drift notes that the code or their page has left behind, with any proposal made of them. Their change
 * is then judged again, from where it began up to now.
 */
async function dropOutdated(run, source) {
    const { store, shard } = run;
    for (const known of [...store.state.pages.values()].filter(({ path }) => inShard(shard, path))) {
        const notes = known.drift?.filter(({ codebase }) => codebase === source.name) ?? [];
        const verdicts = await Promise.all(notes.map((note) => isOutdated(run, source, known, note)));
        const outdated = notes.filter((_, n) => verdicts[n]);
        if (outdated.length === 0 || source.repository.hadFailure || run.repository.hadFailure)
            continue;
        const key = shardKey(run.shard, source.name);
        const since = outdated.map(({ from }) => from);
        const commit = await oldestOf(source, progressOf(store.state, key)?.commit ?? source.commit, since);
        const ended = outdated.flatMap((note) => fixFor(note, known.findings) ?? []);
        const proposal = ended.some(({ state }) => state === "shown")
            ? proposalOn(store.state, known.proposal)
            : undefined;
        const drop = (state) => {
            state.code[key] = { commit, judged: [] };
            if (proposal)
                endProposal(state, proposal, () => "renew");
            const page = state.pages.get(known.path);
            const isOver = ({ block }) => outdated.some(({ where }) => where.block === block);
            if (!page)
                return;
            page.drift = page.drift?.filter((note) => !outdated.some((other) => isSameNote(note, other)));
            page.findings = page.findings.filter((one) => one.state === "shown" || !isOver(one));
        };
        await (proposal ? withdraw(run, proposal, CODE_MOVED_ON, drop) : store.update(drop));
    }
}
/** A commit that a forced push has removed doesn't count. */
async function oldestOf({ github }, first, others) {
    let oldest = first;
    for (const other of new Set(others)) {
        oldest = (await unless(GitHubError, github.compare(other, oldest)))?.mergeBase ?? oldest;
    }
    return oldest;
}
async function isOutdated({ repository, config }, source, known, note) {
    for (const { path, hash, count } of note.lines) {
        if (countLines((await source.repository.text(path)) ?? "", hash) !== count)
            return true;
    }
    if (fixFor(note, known.findings))
        return false;
    const page = await repository.page(known.path);
    return note.rules !== rulesOf(config) || !knownBlocks(page).find(note.where);
}

// EXTERNAL MODULE: ./src/fixes/guards/guard.ts + 5 modules
var guards_guard = __webpack_require__(486);
;// CONCATENATED MODULE: ./src/flows/schedule/publish.ts
// Takes a proposal from the state to GitHub: its branch, its commit, its pull request, its status and its comments.
// Every step can be repeated, so whatever fails here is finished by the next run.















const PRIORITY_LABEL = "docmend: priority";
/** Larger reviews have been seen to hit GitHub's limit on content. */
const COMMENTS_A_REVIEW = 30;
/** Takes up the proposals that earlier runs could not finish. */
async function resumeProposals(run, open) {
    for (const proposal of ownProposals(run, run.store.state)) {
        const pull = open.get(proposal.branch);
        if (proposal.stage !== "open")
            await publishProposal(run, proposal.branch, pull);
        // It was opened while the workflow lacked `statuses: write`.
        else if (pull && (await statusesOf(run.action, pull.head.sha)).length === 0) {
            await pass(run, proposal, pagesOf(run.store.state, proposal), pull);
        }
    }
}
/** Proposes the fixes that wait: all in one proposal with `sweep.group: run`, and otherwise one page at a time. */
async function proposeWaiting(run) {
    const { store, shard, config } = run;
    const paths = run.pages
        .map(({ path }) => path)
        .filter((path) => inShard(shard, path) && store.state.pages.get(path)?.findings.some(isWaiting));
    const groups = (0,collections/* groupBy */.$z)(paths, (path) => (config.sweep.group === "run" ? "fixes" : path));
    for (const [name, group] of groups) {
        if (freeSlots(run, store.state) <= 0)
            return;
        const branch = branchFor(name, run.id, run.action.name);
        await store.update((state) => propose(run, state, branch, group));
        await publishProposal(run, branch);
    }
}
async function publishProposal(run, branch, existing) {
    const stored = proposalOn(run.store.state, branch);
    if (!stored || stored.stage === "open" || run.action.dryRun)
        return;
    const pages = pagesOf(run.store.state, stored);
    let pushed;
    try {
        pushed = await push(run, { ...stored }, pages);
        if (pushed.pages.length > 0)
            await present(run, pushed, existing);
    }
    catch (error) {
        if (!(error instanceof GitHubError))
            throw error;
        run.warnings.push(`The proposal for ${namePages(pages)} is kept for the next run. ${error.message}`);
    }
    const done = pushed;
    if (done)
        await run.store.update((state) => notePushed(state, done.proposal, done.pages, run.today));
}
/** Brings the branch into being, from wherever an earlier run stopped. A branch that has a commit is never written again. */
async function push(run, proposal, stored) {
    const [{ github, branches }, { branch }] = [run.action, proposal];
    const found = await github.headOf(branch);
    const base = found === null ? run.commit : (await github.compare(run.commit, found)).mergeBase;
    const paths = [...stored.map(({ path }) => path), ...pathsOf(stored.flatMap(shownOn))];
    const original = await (0,review_pages/* readPages */.n4)(github.at(base), paths);
    const guard = (0,guards_guard/* createGuard */.o)(github.at(base), run.config, (path) => run.setup.filter.isPage(path));
    const { pages, fixes } = await applicable(stored, original, guard);
    if (pages.length === 0) {
        if (found === base)
            await branches.remove(branch);
        return { proposal, pages, head: base, original, current: original };
    }
    const message = await signedOff(github, run.config, commitMessage(pages, run.config));
    if (found !== null && found !== base) {
        // A killed run may have made the commit. Knowing it lets the branch be deleted in the end.
        const commit = proposal.commit === null ? await branches.readCommit(found) : null;
        if (commit?.parents.join() === base && commit.message.trim() === message)
            proposal.commit = found;
        return { proposal, pages, head: found, original, current: await (0,review_pages/* readPages */.n4)(github.at(found), paths) };
    }
    const written = new Map((0,assemble/* assemble */.fT)(fixes).map(({ after }) => [after.path, after]));
    const files = new Map([...written].map(([path, { source, encoding }]) => [path, (0,document_encoding/* encode */.lF)(source, encoding)]));
    if (found === null)
        await branches.create(branch, base);
    proposal.commit = await github.commit(branch, base, message, files);
    if (proposal.commit === null)
        throw new GitHubError(`Another run is writing to ${branch}.`);
    return {
        proposal,
        pages,
        head: proposal.commit,
        isNew: true,
        original,
        current: (path) => written.get(path),
    };
}
/** Opens the pull request, comments and labels, and notes in the proposal how far it got. */
async function present(run, pushed, existing) {
    const [{ ports, links }, { proposal, pages }] = [run, pushed];
    const { branch } = proposal;
    let pull;
    try {
        const [title, body] = [proposalTitle(pages, run.config), proposalBody(pages, run)];
        pull = existing ?? (await ports.proposals.open({ branch, base: links.defaultBranch, title, body }));
    }
    catch (error) {
        if (!(error instanceof Forbidden))
            throw error;
        proposal.stage = "blocked";
        run.warnings.push(`docmend may not open a pull request for ${namePages(pages)}. ${PULLS_SETTING} Or open it yourself: ${compareUrl(links, branch)}`);
        return;
    }
    // Another run has just opened it, and does the rest.
    if (pull === null)
        return;
    proposal.number = pull.number;
    proposal.stage = "opening";
    await pass(run, proposal, pages, pull, pushed.isNew);
    await comment(run, pushed, proposal.number, existing);
    if (pages.some(({ basis }) => isLow((0,review_scores/* averageOf */.pQ)(basis?.scores ?? {})))) {
        await ports.proposals.label(proposal.number, PRIORITY_LABEL);
    }
    proposal.stage = "open";
}
/** A pull request that the workflow's token opens starts no run, which would set the status. A person's push does. */
async function pass({ action, links }, { commit }, pages, pull, isNew = false) {
    const isOwnCommit = pull.head.sha === commit && pull.base.branch === links.defaultBranch;
    if (isOwnCommit || (await isAsProposed(action, pull, pages.flatMap(shownOn)))) {
        await passProposal(action, pull, { isNewCommit: isNew && isOwnCommit });
    }
}
async function comment(run, pushed, number, existing) {
    const [{ pulls }, { metrics }, { pages, head }] = [run.action, run.setup, pushed];
    const conversation = pulls.conversation(number);
    const [files, reviews] = await Promise.all([pulls.changes(number), existing ? conversation.reviews() : []]);
    const comments = changeComments(pushed, files, metrics);
    // Where a person opened the pull request, the first review stands in for its body.
    const described = !existing || readProposalMarker(existing.body) !== null;
    const parts = Math.max(Math.ceil(comments.length / COMMENTS_A_REVIEW), described ? 0 : 1);
    for (let part = 1; part <= parts; part++) {
        if (reviews.some(({ body }) => readProposalMarker(body)?.part === part))
            continue;
        const body = described || part > 1 ? reviewBody(pages, part) : proposalBody(pages, run, part);
        try {
            await conversation.review(head, body, comments.slice((part - 1) * COMMENTS_A_REVIEW, part * COMMENTS_A_REVIEW));
        }
        catch (error) {
            if (!(error instanceof Refused))
                throw error;
            run.warnings.push(`The proposal for ${namePages(pages)} lacks comments. /docmend reject ID still works. ${error.message}`);
            if (!described && part === 1)
                await conversation.review(head, body, []);
        }
    }
}

;// CONCATENATED MODULE: ./src/flows/schedule/reviews.ts











/** Pages that opt out cost no turn, so more are read instead, this many times. */
const MAX_READ_AHEADS = 5;
async function reviewQueue(run, queue) {
    const { pipeline, store } = run;
    const pages = atOnce(run) > 0 ? await readAhead(run, queue) : [];
    // A token that can't keep a review is found out before any is paid for.
    if (pages.length > 0)
        await store.update((state) => noteSpending(state, run.id, run.today, pipeline.usage));
    const started = [];
    const underWay = new Set();
    const budget = { spent: false };
    for (const page of pages) {
        while (underWay.size > 0 && underWay.size >= atOnce(run))
            await Promise.race(underWay);
        if (atOnce(run) <= 0 || budget.spent)
            break;
        const work = reviewOne(run, page).then(({ result, tooLate }) => {
            underWay.delete(work);
            budget.spent ||= tooLate;
            return { result, reasons: page.reasons };
        });
        underWay.add(work);
        started.push(work);
    }
    return Promise.all(started);
}
/**
 * With `sweep.group: run` the checks, which are free, cover every page that no model has just reviewed. Gives all the
 * run's results. `due` are the pages for which this counts as their review, since there is no model.
 */
async function checkTheRest(run, reviewed, due) {
    const { store, repository, named, shard } = run;
    const byPath = new Map(reviewed.map((one) => [one.result.path, one]));
    const isDone = (path) => ["reviewed", "partial"].includes(byPath.get(path)?.result.status ?? "");
    const pages = run.pages.filter(({ path }) => (named?.has(path) ?? true) && inShard(shard, path) && !isDone(path));
    const checked = await Promise.all(pages.map(async (page) => {
        const read = await (0,review_pages/* readPage */.SP)(repository, page.path);
        return { page, result: (0,review_pages/* isSkipped */.JR)(read) ? read : await reviewPage(run, read, {}, []) };
    }));
    const duePages = new Set(due.map(({ page }) => page));
    await store.update((state) => {
        for (const { page, result } of checked) {
            const review = { result, reasons: [], modelReview: false, trouble: troubleOf(run, result) };
            // A page that is sound, and was so before, leaves the state as it is.
            const hasNews = result.findings.length > 0 || state.pages.get(page.path)?.findings.length;
            if (duePages.has(page))
                saveReview(run, state, pageIn(state, page), review);
            else if (hasNews && result.status !== "skipped")
                saveFindings(pageIn(state, page), review, run.config);
        }
    });
    const others = checked.filter(({ page }) => !byPath.has(page.path));
    return [...reviewed, ...others.map(({ result }) => ({ result, reasons: [] }))];
}
const troubleOf = ({ setup }, result) => ["It", ...(0,report_labels/* troublesOf */.on)(result, setup.metrics)].join(" ");
/** Any review may end in a proposal, so no more are under way than could be opened. */
function atOnce(run) {
    const { concurrency, sweep } = run.config;
    if (run.named || sweep.max_open_prs === 0)
        return concurrency;
    const slots = freeSlots(run, run.store.state);
    return sweep.group === "run" && slots > 0 ? concurrency : Math.min(concurrency, slots);
}
async function reviewOne(run, { page, reasons, read }) {
    const { pipeline, versions, store, modelReview } = run;
    const seen = { ...store.state.pages.get(page.path) };
    const result = (0,review_pages/* isSkipped */.JR)(read) ? read : await reviewPage(run, read, seen);
    // A page that only came too late for the budget keeps its turn. One that no run could afford is saved.
    if (!(0,review_pages/* isSkipped */.JR)(read) && result.status === "skipped" && pipeline.usage.spent > 0) {
        return { result, tooLate: true };
    }
    const majors = result.status === "reviewed" && result.page && versions ? await (0,facts/* majorsOf */.kK)(result.page, versions) : {};
    const branch = branchFor(page.path, run.id, run.action.name);
    const [trouble, turn] = [troubleOf(run, result), shardKey(run.shard)];
    await store.update((state) => {
        const known = Object.assign(pageIn(state, page), { sha: page.sha });
        saveReview(run, state, known, { result, reasons, modelReview, trouble, seen, majors });
        if (run.config.sweep.group === "page")
            propose(run, state, branch, [page.path]);
        if (!result.harmless)
            state.turns[turn] = (state.turns[turn] ?? 0) + 1;
        noteSpending(state, run.id, run.today, pipeline.usage);
    });
    await publishProposal(run, branch);
    return { result, tooLate: false };
}
/** What people have decided on is not reported again, and where they settled the wording, not paid for either. */
function reviewPage({ pipeline, store, config }, page, { feedback, drift = [] }, blocks = page.blocks) {
    const on = (id) => lessonsOn(store.state.lessons, page.path, knownBlocks(page).hashOf(id));
    return pipeline.review(page, {
        feedback,
        drift: driftNotes(drift, page, config),
        blockIds: new Set(blocks.map(({ id }) => id).filter((id) => !on(id).some(bindsReviewers))),
        isDecided: (finding) => on(finding.blockId).some((lesson) => isSameFinding(lesson, finding)),
    });
}
/** The front of the queue, read together so that it takes few requests. */
async function readAhead({ repository, limits }, queue) {
    const pages = [];
    for (let n = 0; n < MAX_READ_AHEADS; n++) {
        const wanted = limits.pages - pages.filter(({ read }) => !((0,review_pages/* isSkipped */.JR)(read) && read.harmless)).length;
        const next = queue.slice(pages.length, pages.length + wanted);
        pages.push(...(await Promise.all(next.map(async (one) => ({ ...one, read: await (0,review_pages/* readPage */.SP)(repository, one.page.path) })))));
    }
    return pages;
}

// EXTERNAL MODULE: ./src/sites/translations.ts
var translations = __webpack_require__(1634);
;// CONCATENATED MODULE: ./src/flows/schedule/translations.ts
// Translations on a schedule. Each run notes what the source pages have left behind since the last, for the
// dashboard, and makes fixes for the listed languages. A translation stays on the list until it is edited.













/** True when there are new fixes to propose. */
const watchTranslations = (run) => orWarn(run, "The translations are left for the next run.", followSources(run));
async function followSources(run) {
    const { action, store, repository: head, config, commit, shard, pipeline } = run;
    const key = shardKey(shard, "(translations)");
    const last = progressOf(store.state, key)?.commit;
    if (run.named || (!last && (await (0,translations/* translationsIn */.g)(head, config)).length === 0))
        return false;
    const shaOf = (path) => run.files.get(path)?.sha ?? "";
    const standing = (path) => {
        const { behind } = store.state.pages.get(path) ?? {};
        return config.translations.enabled && (behind?.waits || behind?.sha === shaOf(path)) ? behind : undefined;
    };
    /** The commit to compare a page from: where it fell behind. None while nothing has happened to it since. */
    const startOf = (path) => {
        const behind = standing(path);
        if (!behind)
            return last;
        return behind.waits || behind.sourceSha !== shaOf(behind.source) ? behind.from : undefined;
    };
    const paths = run.pages.map(({ path }) => path).filter((path) => inShard(shard, path));
    const starts = new Map(paths.map((path) => [path, startOf(path)]));
    const found = [];
    for (const from of new Set(starts.values())) {
        // After a forced push the commit can be gone.
        if (!from || from === commit || (await action.github.commitOf(from)) === null)
            continue;
        const base = action.github.at(from);
        const changes = await (0,repository/* changesBetween */.iv)(base, head);
        const comparison = { head, base, changes, isPage: (path) => run.setup.filter.isPage(path) };
        const lagging = await (0,lags/* findLagging */.P)(comparison, config, (path) => starts.get(path) === from);
        run.warnings.push(...base.leftOut());
        if (base.hadFailure || head.hadFailure)
            return false;
        found.push(...lagging.map((one) => ({ ...one, from })));
    }
    const listed = found.filter((one) => (0,translations_write/* isListed */.y)(config, one) && config.sweep.max_open_prs > 0);
    const lagging = listed
        .filter(({ path }) => !hasProposal(run, store.state, path))
        .slice(0, run.limits.pages);
    const { findings, errors } = await (0,translations_write/* writeTranslations */.k)({ pipeline, pages: [], lagging }, (path, { block, cause }) => lessonsOn(store.state.lessons, path, (0,digest/* digest */.b)(block.text)).some((one) => one.state === "rejected" && one.faults.includes(cause)));
    run.warnings.push(...errors.values());
    const fixable = findings.filter(({ fix }) => fix);
    await store.update((state) => {
        for (const known of state.pages.values()) {
            if (starts.get(known.path) === undefined)
                continue;
            delete known.behind;
            known.findings = known.findings.filter((one) => one.state !== "new" || !(0,review_result/* isTranslation */.gD)(one.advice));
        }
        for (const one of found) {
            const { path, page, source, from, remark } = one;
            const known = pageIn(state, { path, sha: shaOf(path) });
            const waits = listed.includes(one) && (!lagging.includes(one) || errors.has(path));
            const lines = one.lags.map((lag) => lag.lines);
            known.behind = { source, from, lines, remark, waits, sha: shaOf(path), sourceSha: shaOf(source) };
            const result = { ...(0,review_result/* emptyResult */.$)(path, page), findings: fixable.filter((fixed) => fixed.path === path) };
            const reasons = [{ kind: "source", path: source }];
            if (result.findings[0]) {
                saveFindings(known, { result, reasons, modelReview: false, trouble: "" }, config);
            }
        }
        state.code[key] = { commit, judged: [] };
        if (pipeline.usage.calls > 0)
            noteSpending(state, run.id, run.today, pipeline.usage);
    });
    return fixable.length > 0;
}

;// CONCATENATED MODULE: ./src/flows/schedule/run.ts
// A scheduled or manual run, from start to end. On a Monday it may find that last week's proposal was merged (catch-up.ts),
// that a commit has made docs/api.md false (drift.ts), and that docs/faq.md has had no review for 90 days. It reviews
// both (reviews.ts), proposes their fixes (publish.ts), and brings one issue up to date (dashboard.ts).
// The configuration calls these runs `sweep`.












/** `paths` and `shard` are the action's inputs. */
async function runSchedule(action, ports, options) {
    const run = await startRun(action, ports, options);
    await resumeProposals(run, await catchUp(run));
    await watchCode(run);
    const { reviewed, message } = await (run.config.sweep.group === "run" ? allTogether(run) : pageByPage(run));
    const dashboard = await updateDashboard(run);
    const [{ state }, { usage }] = [run.store, run.pipeline];
    const results = reviewed.map(({ result }) => result);
    const warnings = [
        ...new Set(run.warnings),
        ...run.repository.leftOut(),
        ...run.sources.warnings(),
        ...results
            .filter(review_result/* needsAttention */.e_)
            .map((result) => [result.path, ...(0,report_labels/* troublesOf */.on)(result, run.setup.metrics)].join(" ")),
    ];
    return {
        failed: results.some(({ status }) => status === "failed"),
        message: run.modelReview ? message : `${message} ${report_labels/* MODEL_OFF */.Eb}`,
        warnings,
        summary: runSummary(run, state, { message, warnings, dryRun: action.dryRun, reviewed, usage, dashboard }),
        annotations: [],
        results,
    };
}
/** `sweep.group: page`. Each review opens its own proposal, and fixes that have waited for room come first. */
async function pageByPage(run) {
    await proposeWaiting(run);
    const queue = queueFor(run);
    const reviewed = await reviewQueue(run, queue);
    if (await watchTranslations(run))
        await proposeWaiting(run);
    return { reviewed, message: describeRun(run, run.store.state, queue.length, reviewed) };
}
/** `sweep.group: run`. The models take the queue, the checks all other pages, and one proposal all the fixes. */
async function allTogether(run) {
    const queue = queueFor(run);
    const byModels = run.modelReview ? await reviewQueue(run, queue) : [];
    const reviewed = await checkTheRest(run, byModels, run.modelReview ? [] : queue);
    await watchTranslations(run);
    await proposeWaiting(run);
    const ofModels = run.modelReview ? `${describeRun(run, run.store.state, queue.length, byModels)} ` : "";
    const covered = (0,wording/* count */.U)(reviewed.filter(({ result }) => result.page).length, "page");
    return { reviewed, message: `${ofModels}The checks covered ${covered}.` };
}
function queueFor(run) {
    const { queue, blocked } = selectPages(run, run.store.state);
    for (const { path } of blocked) {
        run.warnings.push(`${path} was not reviewed, since it has a proposal. Merge or close that first.`);
    }
    return queue;
}

// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
;// CONCATENATED MODULE: ./src/action-run.ts
// One run of the action: reads its inputs, wires the adapters, starts the event's flow, and shows how that ended.






















const ANNOTATE = { critical: core/* error */.z3, warning: core/* warning */.$e, info: core/* notice */.lm };
/** Gives the exit code. Whatever happens, the job gets its log, annotations, summary and outputs. */
async function runAction(context, env) {
    const [apiKey, baseUrl] = [core/* getInput */.V4("api-key"), core/* getInput */.V4("base-url")];
    const hasModel = apiKey !== "" || baseUrl !== "";
    const soFar = { usage: review_budget/* NO_RUN_USAGE */.CI, warnings: new Set() };
    const inputs = { apiKey, baseUrl, hasModel };
    const outcome = await runFlow(context, env, inputs, soFar).catch(failure);
    const [{ results, failed }, { usage }] = [outcome, soFar];
    const warnings = [...outcome.warnings, ...soFar.warnings];
    for (const warning of warnings)
        core/* warning */.$e((0,report_prose/* oneLine */.TN)(warning, 2000));
    for (const { path, line, severity, title, message } of outcome.annotations) {
        ANNOTATE[severity]((0,report_prose/* oneLine */.TN)(message, 2000), { file: path, startLine: line, title: (0,report_prose/* oneLine */.TN)(title, 200) });
    }
    const summary = outcome.summary || `docmend: ${(0,report_prose/* inert */.tJ)(outcome.message)}`;
    if (env.GITHUB_STEP_SUMMARY)
        await (0,promises_.appendFile)(env.GITHUB_STEP_SUMMARY, `${summary}\n`);
    const report = (0,external_node_path_.join)(await (0,promises_.mkdtemp)((0,external_node_path_.join)(env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), "docmend-")), "report.json");
    await (0,promises_.writeFile)(report, (0,json/* writeReport */.u5)(results, usage, hasModel && !outcome.modelOff, warnings, outcome.translations));
    core/* setOutput */.uH("score", (0,review_scores/* mean */.i2)(results.flatMap(({ scores }) => (0,review_scores/* averageOf */.pQ)(scores) ?? [])) ?? "");
    core/* setOutput */.uH("suggestions", results.flatMap(({ findings }) => findings.filter(({ fix }) => fix)).length);
    core/* setOutput */.uH("cost", Number(usage.spent.toFixed(6)));
    core/* setOutput */.uH("report", report);
    (failed ? core/* error */.z3 : core/* info */.pq)((0,report_prose/* oneLine */.TN)(outcome.message, 4000));
    return failed ? 1 : 0;
}
function failure(error) {
    const message = error instanceof config_parse/* SetupError */.w3 || error instanceof GitHubError
        ? error.message
        : `docmend hit a fault of its own. Please report it: ${error.stack ?? String(error)}`;
    const summary = `### ❌ docmend failed\n\n${(0,report_prose/* inert */.tJ)(message, 2000)}`;
    return { ...idle(message), failed: true, summary };
}
async function runFlow(context, env, { apiKey, baseUrl, hasModel }, soFar) {
    if (apiKey)
        core/* setSecret */.Pq(apiKey);
    const token = core/* getInput */.V4("github-token");
    if (!token) {
        throw new config_parse/* SetupError */.w3("The github-token input is empty. Leave it out to use the workflow's token.");
    }
    const dryRun = core/* getInput */.V4("dry-run").toLowerCase() || "false";
    if (dryRun !== "true" && dryRun !== "false") {
        throw new config_parse/* SetupError */.w3(`The dry-run input is "${dryRun}", but takes true or false.`);
    }
    const trigger = readTrigger(context.eventName, context.actor, context.payload);
    const fetch = (0,http_fetch.createFetch)(env);
    const client = createClient({ token, apiUrl: context.apiUrl, repo: context.repo, fetch, log: core/* info */.pq });
    const github = createGitHub(client, context.serverUrl);
    const runUrl = `${github.url}/actions/runs/${context.runId}`;
    const name = readName(core/* getInput */.V4("name"));
    const connect = (0,src_connect/* connector */.M3)({ apiKey, baseUrl, fetch, latestRelease: (...project) => latestRelease(client, ...project) }, env);
    const pulls = createPulls(client, { runUrl, name });
    const action = {
        github,
        pulls: { ...pulls, conversation: (number) => conversationOf(name, pulls.conversation(number)) },
        branches: createBranches(client, github),
        hasModel,
        hasKey: apiKey !== "",
        name,
        config: (0,setup/* configName */.kB)(core/* getInput */.V4("config")),
        warn: (message) => void soFar.warnings.add(message),
        loadSetup: (trusted) => (0,setup/* loadSetup */.Mm)(trusted.files, (0,src_connect/* builtInPrompts */.f0)(), core/* getInput */.V4("config")),
        connect(setup) {
            const { model, versions } = connect(setup);
            return { model: model && counted(model, soFar), versions };
        },
        dryRun: dryRun === "true",
        now: new Date(),
        runUrl,
    };
    const options = { paths: core/* getInput */.V4("paths"), shard: core/* getInput */.V4("shard") };
    return route(action, trigger, () => runSchedule(action, createSchedulePorts(client, github), options));
}
const counted = (model, soFar) => ({
    async ask(question) {
        const answer = await model.ask(question);
        soFar.usage = (0,review_budget/* addUsage */.vk)(soFar.usage, (0,review_budget/* usageOf */.Fs)(question, answer));
        return answer;
    },
});


/***/ }),

/***/ 2929:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(722);
/* harmony import */ var _action_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6814);
// The action's entry point, built to dist/index.js. docs/how-it-works.md maps the folders, and names the file to read
// first in each. A run goes from action-run.ts to flows/route.ts.



// On a large site Node 24 would grow its space for short-lived objects to 128 MB, twice what the run keeps.
(0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)("--semi-space-growth-factor=1");
process.exitCode = await (0,_action_run_js__WEBPACK_IMPORTED_MODULE_2__/* .runAction */ .C)(_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .context */ ._, process.env);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 5842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createFetch: () => (/* binding */ createFetch),
/* harmony export */   proxyFor: () => (/* binding */ proxyFor)
/* harmony export */ });
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6752);
// The one `fetch` that every adapter is given. It honours the proxy variables: with
// `https_proxy=proxy:3128 no_proxy=.corp.test`, openrouter.ai is reached through the proxy, and git.corp.test and
// localhost directly.

/** It never times out, so callers pass a `signal`. It takes a string or a URL, not Node's own `Request`. */
function createFetch(env) {
    // Routing by origin, rather than by call, also routes each hop of a redirect.
    const dispatcher = new undici__WEBPACK_IMPORTED_MODULE_0__.Agent({
        factory(origin) {
            const proxy = proxyFor(new URL(origin), env);
            if (proxy === null)
                return patientPool(origin, {});
            // Many proxies allow CONNECT only to port 443, so plain HTTP is not tunnelled.
            return new undici__WEBPACK_IMPORTED_MODULE_0__.ProxyAgent({ uri: proxy.href, proxyTunnel: false, factory: patientPool });
        },
    });
    // A dispatcher is only sure to fit the fetch of its own undici version, and Node 24 ships another.
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- no caller uses instanceof
    return (input, init) => (0,undici__WEBPACK_IMPORTED_MODULE_0__.fetch)(input, { ...init, dispatcher });
}
/** undici gives up after 300 s of silence whatever the signal says, and a local model can take longer. */
function patientPool(origin, options) {
    return new undici__WEBPACK_IMPORTED_MODULE_0__.Pool(origin, { ...options, headersTimeout: 0, bodyTimeout: 0 });
}
/**
 * The proxy that the environment names for an address, or null to connect directly.
 * undici's EnvHttpProxyAgent is not used: it prints a warning, and sends loopback through the proxy.
 */
function proxyFor(target, env) {
    const read = (name) => (env[name] || env[name.toUpperCase()] || "").trim();
    const variable = target.protocol === "https:" ? "https_proxy" : "http_proxy";
    const value = read(variable);
    if (value === "" || isLoopback(target.hostname))
        return null;
    const exemptions = read("no_proxy").toLowerCase().split(/[\s,]/);
    if (exemptions.some((entry) => exempts(entry, target)))
        return null;
    const address = value.includes("://") ? value : `http://${value}`;
    if (!/^https?:/i.test(address) || !URL.canParse(address)) {
        // The value may hold a password, so it stays out of the message.
        throw new Error(`${variable} is not an HTTP proxy's address. Use the form http://host:port.`);
    }
    return new URL(address);
}
function isLoopback(hostname) {
    return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}
function exempts(entry, target) {
    if (entry === "*")
        return true;
    const domain = entry.replace(/^\*?\./, "");
    const port = target.port || (target.protocol === "https:" ? "443" : "80");
    const names = [target.hostname, `${target.hostname}:${port}`];
    return domain !== "" && names.some((name) => name === domain || name.endsWith(`.${domain}`));
}


/***/ })

};
