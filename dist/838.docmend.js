export const id = 838;
export const ids = [838];
export const modules = {

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 8838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCommand: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/adapters/model/client.ts + 4 modules
var model_client = __webpack_require__(1264);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/config/parse.ts
var parse = __webpack_require__(8353);
// EXTERNAL MODULE: ./src/adapters/workspace/files.ts
var workspace_files = __webpack_require__(8201);
;// CONCATENATED MODULE: ./src/adapters/workspace/disk.ts
// Every write of the command line. None leaves a file half written.





const CAUSES = {
    ENOENT: "it does not exist",
    EISDIR: "it is a folder; name a file",
    EACCES: "permission is denied",
    EROFS: "the file system is read-only",
    ENOSPC: "the disk is full",
};
const failing = (path, verb) => (error) => {
    const { code = "", message } = error;
    throw new parse/* SetupError */.w3(`${path} can't be ${verb}: ${CAUSES[code] ?? message}.`);
};
/** Never overwrites, and follows no symbolic link, which could lead out of the root. */
async function createInside(root, path, text) {
    let folder = root;
    for (const name of path.split("/").slice(0, -1)) {
        folder = (0,external_node_path_.join)(folder, name);
        const found = await promises_.lstat(folder).catch(() => null);
        if (!found)
            await promises_.mkdir(folder).catch(failing(path, "written"));
        else if (!found.isDirectory()) {
            throw new parse/* SetupError */.w3(`${path} can't be written: ${name} is a file or a symbolic link. Make it a folder.`);
        }
    }
    await promises_.writeFile((0,external_node_path_.join)(root, path), text, { flag: "wx" }).catch(failing(path, "written"));
}
function diskAt(cwd) {
    const read = (path) => promises_.readFile((0,external_node_path_.resolve)(cwd, path)).catch(failing(path, "read"));
    async function stage(file, draft, bytes) {
        await promises_.access(file, promises_.constants.W_OK);
        const { mode, uid, gid } = await promises_.stat(file);
        await promises_.writeFile(draft, bytes, { flag: "wx", flush: true, mode: 0o600 });
        // Only root may, and only root needs to: in a container it would take the file from its owner.
        await promises_.chown(draft, uid, gid).catch(() => undefined);
        await promises_.chmod(draft, mode);
    }
    return {
        read,
        async readInside(path) {
            const file = (0,external_node_path_.resolve)(cwd, path);
            if (!(0,workspace_files/* isInside */.FK)(cwd, file) || (0,external_node_path_.relative)(cwd, file).split(external_node_path_.sep).includes(".git")) {
                throw new parse/* SetupError */.w3(`${path} is outside the files of this folder, so apply won't write it. Review and apply in a folder that holds it.`);
            }
            const real = await promises_.realpath(file).catch(failing(path, "read"));
            if (real !== (0,external_node_path_.join)(await promises_.realpath(cwd), (0,external_node_path_.relative)(cwd, file))) {
                throw new parse/* SetupError */.w3(`${path} is reached through a symbolic link, so apply won't write it.`);
            }
            return read(path);
        },
        async replace(files) {
            const moves = files.map((replacement) => {
                const file = (0,external_node_path_.resolve)(cwd, replacement.path);
                return { ...replacement, file, draft: (0,external_node_path_.join)((0,external_node_path_.dirname)(file), `.docmend-${(0,external_node_crypto_.randomUUID)()}`) };
            });
            try {
                for (const { path, file, draft, after } of moves) {
                    await stage(file, draft, after).catch(failing(path, "written"));
                }
                for (const { path, before } of moves) {
                    if (!(await read(path)).equals(before)) {
                        throw new parse/* SetupError */.w3(`${path} changed during the review, so no file was written. Review it again.`);
                    }
                }
                for (const { path, file, draft } of moves) {
                    await promises_.rename(draft, file).catch(failing(path, "written"));
                }
            }
            finally {
                await Promise.all(moves.map(({ draft }) => promises_.rm(draft, { force: true })));
            }
        },
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/repository/repository.ts
var repository_repository = __webpack_require__(7346);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
// EXTERNAL MODULE: ./src/document/index-page.ts + 3 modules
var index_page = __webpack_require__(9445);
// EXTERNAL MODULE: ./src/repository/ports.ts
var ports = __webpack_require__(752);
;// CONCATENATED MODULE: ./src/adapters/workspace/git.ts
// What the command line asks of git. It only reads.








const STATUSES = {
    A: "added",
    D: "removed",
    R: "renamed",
    U: "unmerged",
};
const AT_ONCE = 8;
/** What git sets for a hook, so that the hook's own git finds the repository and the index of that commit. */
const OF_THE_HOOK = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
/** `isOther` is for a checkout other than the one under review. */
function gitIn(root, isOther = false) {
    const limit = (0,p_limit/* default */.A)(AT_ONCE);
    const env = { ...process.env, ...(isOther && OF_THE_HOOK) };
    /** Null when the command fails. */
    const feed = (args, input) => limit(() => {
        const options = { cwd: root, env, encoding: "buffer", maxBuffer: 2 ** 30 };
        const running = (0,external_node_util_.promisify)(external_node_child_process_.execFile)("git", ["--literal-pathspecs", ...args], options);
        // A git that fails closes its input early, and its exit code says so.
        running.child.stdin?.on("error", () => undefined).end(input);
        return running;
    }).then(({ stdout }) => stdout, () => null);
    const run = (...args) => feed(args, "");
    const fields = async (...args) => (await run(...args))?.toString().split("\0").filter(Boolean) ?? null;
    const log = async (...args) => (await fields("log", "-z", "--no-show-signature", ...args)) ?? [];
    const catFile = (option) => (0,calls/* together */.bs)(async (ids) => {
        const output = await feed(["cat-file", option], ids.join("\n"));
        if (output)
            return blobsIn(output, option === "--batch");
        throw new parse/* SetupError */.w3(`git can't read the files that it stores in ${root}. "git fsck" may say why.`);
    });
    const [sizes, contents] = [catFile("--batch-check"), catFile("--batch")];
    // Asked file by file, since `ls-tree -l` opens every blob, and a partial clone would download them all.
    const sizeOf = (0,calls/* cached */.PO)(async (sha) => (await sizes(sha)).get(sha)?.size ?? 0);
    function storedFiles(stored) {
        const entry = async (path) => {
            const { mode = "", sha } = stored.get(path) ?? {};
            const kind = (0,ports/* kindOfMode */.z)(mode);
            return sha ? { path, sha, kind, size: kind === "file" ? await sizeOf(sha) : 0 } : null;
        };
        return {
            list: (0,calls/* cached */.PO)(() => Promise.resolve([...stored.keys()].sort())),
            entry,
            async read(path) {
                const found = await entry(path);
                if (found?.kind !== "file" || found.size > index_page/* MAX_PAGE_BYTES */.rd)
                    return null;
                return (await contents(found.sha)).get(found.sha)?.bytes ?? null;
            },
        };
    }
    /** Empty before the first commit. */
    const treeAt = async (commit) => storedIn((await fields("ls-tree", "-z", "-r", commit)) ?? []);
    const diff = (from) => fields("diff", "-z", "--raw", "--no-abbrev", "--find-renames", from, "--");
    return {
        async list() {
            const [all, deleted] = await Promise.all([
                fields("ls-files", "-z", "--cached", "--others", "--exclude-standard"),
                fields("ls-files", "-z", "--deleted"),
            ]);
            const gone = new Set(deleted);
            return (all &&
                [...new Set(all.filter((path) => !gone.has(path)).map((path) => path.replace(/\/$/, "")))].sort());
        },
        async changesSince(ref, working) {
            if (!(await run("rev-parse", "--git-dir"))) {
                throw new parse/* SetupError */.w3(`--since needs git and a repository, and "git status" fails in ${root}.`);
            }
            const base = (await run("merge-base", "--end-of-options", ref, "HEAD"))?.toString().trim();
            if (!base) {
                throw new parse/* SetupError */.w3(`--since ${ref} is no branch, tag or commit that shares history with HEAD. In a shallow clone, fetch more of it.`);
            }
            const [listed, untracked, tree] = await Promise.all([
                diff(base),
                fields("ls-files", "-z", "--others", "--exclude-standard"),
                treeAt(base),
            ]);
            if (!listed || !untracked) {
                throw new parse/* SetupError */.w3(`git can't list the changes since ${ref}. "git status" may say why.`);
            }
            const changes = [
                ...changesIn(listed),
                ...untracked.map((path) => ({ path, status: "added" })),
            ];
            const touched = new Set(changes.flatMap(({ path, previousPath }) => [path, previousPath]));
            const before = storedFiles(tree);
            const holder = (path) => (touched.has(path) ? before : working);
            const files = {
                list: () => before.list(),
                entry: (path) => holder(path).entry(path),
                read: (path) => holder(path).read(path),
            };
            const titles = await log("--no-merges", "-100", "--format=%s", `${base}..`);
            return { changes, base: new repository_repository/* Repository */.LN(files), titles };
        },
        async staged() {
            // Listing the index itself would take in what `git add --intent-to-add` leaves out of the commit.
            const [tree, listed, unlikeMerged] = await Promise.all([
                treeAt("HEAD"),
                diff("--cached"),
                fields("diff", "-z", "--cached", "--name-only", "--no-renames", "MERGE_HEAD", "--"),
            ]);
            if (!listed) {
                throw new parse/* SetupError */.w3(`--staged needs git and a repository, and "git status" fails in ${root}.`);
            }
            const [all, index] = [changesIn(listed), new Map(tree)];
            for (const { path, previousPath, status, mode, sha } of all) {
                if (status === "unmerged") {
                    throw new parse/* SetupError */.w3(`${path} has a conflict, so git can't commit. Resolve it, and stage the file.`);
                }
                index.delete(previousPath ?? path);
                if (status !== "removed")
                    index.set(path, { mode, sha });
            }
            // What a merge takes as it is from the other branch is not the work of whoever merges.
            const own = unlikeMerged && new Set(unlikeMerged);
            const changes = all.filter(({ path }) => own?.has(path) ?? true);
            return { files: storedFiles(index), changes, base: new repository_repository/* Repository */.LN(storedFiles(tree)), titles: [] };
        },
        commitDates: (path) => log("-20", "--format=%cI", "--", path),
        async remoteAddress() {
            const names = (await run("remote"))?.toString().split("\n").filter(Boolean) ?? [];
            const name = names.includes("origin") ? "origin" : names[0];
            const address = name && (await run("remote", "get-url", "--", name))?.toString().trim();
            return address || null;
        },
    };
}
/** Reads the rows of `git ls-tree`: mode, type and id, then a tab and the path. */
function storedIn(rows) {
    return new Map(rows.map((row) => {
        const [, mode = "", sha = "", path = ""] = /^(\d+) \w+ (\w+)\t(.*)/s.exec(row) ?? [];
        return [path, { mode, sha }];
    }));
}
/** Reads `git diff --raw -z`: the old and the new mode, the old and the new id and a letter, then one path or two. */
function changesIn(fields) {
    const changes = [];
    for (let at = 0; at < fields.length;) {
        const [, mode = "", , sha = "", letter = ""] = fields[at++]?.split(" ") ?? [];
        const status = STATUSES[letter.charAt(0)] ?? "modified";
        const previousPath = status === "renamed" ? fields[at++] : undefined;
        changes.push({ path: fields[at++] ?? "", previousPath, status, mode, sha });
    }
    return changes;
}
/** Reads `git cat-file`: for each blob a line with its id, type and size and then, with `--batch`, its bytes. */
function blobsIn(output, withBytes) {
    const blobs = new Map();
    for (let at = 0; output.includes("\n", at);) {
        const start = output.indexOf("\n", at) + 1;
        const [id = "", , digits] = output.toString("latin1", at, start).split(" ");
        const size = Number(digits);
        if (digits)
            blobs.set(id, { size, bytes: output.subarray(start, start + size) });
        at = digits && withBytes ? start + size + 1 : start;
    }
    return blobs;
}

;// CONCATENATED MODULE: ./src/adapters/workspace/project.ts
// The command line's view of the disk. `docmend review docs/*.md`, typed in a folder of a git repository, opens
// that repository as a `Project`: its files (files.ts), its history (git.ts), and the paths that were asked for.
// Only disk.ts writes.









/**
 * Finds what holds the named paths: their git repository, or else the current folder, or else their own.
 * With `isStaged`, its files are those that git will commit, whatever is on the disk.
 */
async function openProject(cwd, names, isStaged = false) {
    const targets = await Promise.all((names.length > 0 ? names : ["."]).map((name) => locate(cwd, name)));
    const holdsAll = (folder) => targets.every(({ path }) => (0,workspace_files/* isInside */.FK)(folder, path));
    const first = targets[0]?.takes ? targets[0].path : (0,external_node_path_.dirname)(targets[0]?.path ?? cwd);
    const above = ancestors(first).filter(holdsAll);
    const repository = above.find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, ".git")));
    const root = repository ?? (holdsAll(cwd) ? cwd : (above[0] ?? first));
    const git = gitIn(root);
    const files = (0,workspace_files/* folderFiles */.kf)(root, repository === undefined ? undefined : () => git.list());
    const onDisk = new repository_repository/* Repository */.LN(files);
    const staged = isStaged ? await git.staged() : null;
    const named = targets.map((target) => ({ ...target, path: (0,workspace_files/* slashed */.df)((0,external_node_path_.relative)(root, target.path)) }));
    const namedFiles = new Set(named.filter(({ takes }) => !takes).map(({ path }) => path));
    const folders = named.filter(({ takes }) => takes);
    /** A folder that git ignores altogether was still asked for. */
    async function contentsOf(folder) {
        const listed = (await files.list()).filter((path) => below(folder, path));
        const paths = listed.length > 0 ? listed : await (0,workspace_files/* walk */.GG)(root, folder.path);
        return paths.filter((path) => holds(folder, path));
    }
    return {
        repository: staged ? new repository_repository/* Repository */.LN(staged.files) : onDisk,
        staged: staged && { ...staged, onDisk },
        targets: async () => ({
            files: [...namedFiles],
            inFolders: staged ? [] : (await Promise.all(folders.map(contentsOf))).flat(),
        }),
        covers: (path) => namedFiles.has(path) || folders.some((folder) => holds(folder, path)),
        changesSince: (ref) => git.changesSince(ref, files),
        commitDates: (path) => git.commitDates(path),
        remoteAddress: () => git.remoteAddress(),
        create: (path, text) => createInside(root, path, text),
        shown(path) {
            const file = (0,external_node_path_.join)(root, path);
            return (0,workspace_files/* slashed */.df)((0,workspace_files/* isInside */.FK)(cwd, file) || !names.some(external_node_path_.isAbsolute) ? (0,external_node_path_.relative)(cwd, file) : file);
        },
        fromRoot: (path) => (0,workspace_files/* slashed */.df)((0,external_node_path_.relative)(root, (0,external_node_path_.resolve)(cwd, path))),
    };
}
const below = (folder, path) => folder.path === "" || path.startsWith(`${folder.path}/`);
const holds = (folder, path) => below(folder, path) && folder.takes?.(path.slice(folder.path === "" ? 0 : folder.path.length + 1)) === true;
/** A link to a folder is followed. A link to a file stays one, and is skipped like any other. */
async function locate(cwd, name) {
    const wayOut = "Name a Markdown file, or a folder that holds some.";
    // An unset variable in a script must not buy a review of everything.
    if (name === "")
        throw new parse/* SetupError */.w3(`A path is empty. ${wayOut}`);
    const path = (0,external_node_path_.resolve)(cwd, name);
    const found = await (0,promises_.stat)(path).catch(() => null);
    if (found?.isDirectory())
        return { path: await (0,promises_.realpath)(path), takes: () => true };
    if (found)
        return { path: (0,external_node_path_.join)(await (0,promises_.realpath)((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path)) };
    // Windows shells and quoted arguments leave globs to us.
    const { base, glob, negated } = picomatch_default().scan((0,workspace_files/* slashed */.df)(name));
    if (!glob || negated)
        throw new parse/* SetupError */.w3(`${name} does not exist. ${wayOut}`);
    const folder = await (0,promises_.realpath)((0,external_node_path_.resolve)(cwd, base)).catch(() => null);
    const matches = picomatch_default()(glob, { dot: true });
    const takes = (inner) => matches(inner);
    if (folder && (await (0,workspace_files/* walk */.GG)(folder, "")).some(takes))
        return { path: folder, takes };
    throw new parse/* SetupError */.w3(`${name} matches no file. ${wayOut}`);
}
function ancestors(folder) {
    return (0,external_node_path_.dirname)(folder) === folder ? [folder] : [folder, ...ancestors((0,external_node_path_.dirname)(folder))];
}
/** The folders that `--source` names, each under its own name, and a warning for each that is none. */
async function openSources(cwd, names) {
    const [sources, warnings] = [[], []];
    for (const name of names) {
        // An unset variable in a script must not send the current folder.
        const root = name && (await (0,promises_.realpath)((0,external_node_path_.resolve)(cwd, name)).catch(() => ""));
        if (root && (await (0,promises_.stat)(root)).isDirectory()) {
            const files = (0,workspace_files/* folderFiles */.kf)(root, () => gitIn(root, true).list());
            sources.push({ name: (0,external_node_path_.basename)(root), repository: new repository_repository/* Repository */.LN(files) });
        }
        else {
            warnings.push(`--source "${name}" is not a folder, so it was not read. Name a checkout of the code.`);
        }
    }
    return { sources, warnings };
}

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
;// CONCATENATED MODULE: ./src/adapters/workspace/terminal.ts
// The terminal: results go to stdout, and progress and questions to stderr.

const CLEAR_LINE = "\r\u001B[K";
function openTerminal({ stdin, stdout, stderr, env }) {
    let input;
    let progressShown = false;
    function clear() {
        if (progressShown)
            stderr.write(CLEAR_LINE);
        progressShown = false;
    }
    // The reader of a pipe, such as `head`, may leave early.
    stdout.on("error", (error) => {
        if (error.code !== "EPIPE")
            throw error;
    });
    return {
        colour: !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : stdout.isTTY && env.TERM !== "dumb"),
        attended: stdin.isTTY && stderr.isTTY,
        out(text) {
            clear();
            stdout.write(text);
        },
        say(text) {
            clear();
            stderr.write(`${text}\n`);
        },
        progress(text) {
            clear();
            progressShown = stderr.isTTY && env.TERM !== "dumb";
            stderr.write(progressShown ? text.slice(0, (stderr.columns || 80) - 1) : `${text}\n`);
        },
        async ask(question) {
            stderr.write(question);
            if (!input) {
                const source = (0,external_node_readline_.createInterface)({ input: stdin, terminal: false });
                input = { source, lines: source[Symbol.asyncIterator]() };
            }
            const { value = null } = await input.lines.next();
            if (!stdin.isTTY || value === null)
                stderr.write("\n");
            return value;
        },
        close: () => input?.source.close(),
    };
}

// EXTERNAL MODULE: ./src/connect.ts + 1 modules
var src_connect = __webpack_require__(2437);
// EXTERNAL MODULE: ./src/document/collections.ts
var collections = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/document/wording.ts
var wording = __webpack_require__(1001);
// EXTERNAL MODULE: ./src/drift/drift.ts + 4 modules
var drift_drift = __webpack_require__(5000);
// EXTERNAL MODULE: ./src/drift/places.ts
var drift_places = __webpack_require__(4787);
// EXTERNAL MODULE: ./src/drift/translations/lags.ts + 1 modules
var translations_lags = __webpack_require__(363);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/report/labels.ts
var labels = __webpack_require__(7923);
// EXTERNAL MODULE: ./src/report/prose.ts
var prose = __webpack_require__(5693);
// EXTERNAL MODULE: ./src/sites/pages.ts
var sites_pages = __webpack_require__(7808);
// EXTERNAL MODULE: ./src/sites/sites.ts + 3 modules
var sites_sites = __webpack_require__(7749);
// EXTERNAL MODULE: ./src/sites/view.ts + 1 modules
var view = __webpack_require__(5580);
// EXTERNAL MODULE: ./src/checks/links/followed.ts
var followed = __webpack_require__(4803);
// EXTERNAL MODULE: ./src/checks/links/witness.ts
var links_witness = __webpack_require__(2244);
;// CONCATENATED MODULE: ./src/checks/links/describe.ts





/** Reads every page. */
async function describeSites(repository, config) {
    const sites = await (0,sites_sites/* sitesOf */.Y)(repository, config);
    const witness = (0,links_witness/* witnessOf */.X)(sites);
    const paths = [...sites.found.sites.flatMap(sites.pagesOf), ...sites.unclaimed()];
    const traces = await Promise.all(paths.map((path) => witness.tracesOn(path)));
    for (const trace of traces.flat().filter(view/* isDead */.XU)) {
        const switches = { ...config.checks, ...sites.switchesOn(trace.page) };
        const isChecked = switches[trace.outline ? "anchors" : "links"] !== false;
        if (isChecked && !(0,followed/* ignoredBy */.gP)(config.ignore_links)(trace.address.link))
            await witness.about(trace);
    }
    const summaries = await Promise.all((await (0,sites_pages/* publishedSites */.vg)(sites)).map((site) => summaryOf(sites, site)));
    const habits = await habitsMet(repository, config);
    return {
        sites: summaries,
        warnings: [...sites.found.warnings, ...habits, ...(await (0,sites_pages/* betrayedGenerators */.N9)(sites))],
    };
}
/** A sentence for each habit that has kept a link from being reported. */
async function habitsMet(repository, config) {
    return [...(0,links_witness/* witnessOf */.X)(await (0,sites_sites/* sitesOf */.Y)(repository, config)).habits.values()].sort();
}
async function summaryOf(sites, site) {
    const { generator, content, base, foundBy } = site;
    const [router, pages] = await Promise.all([
        sites.router(site),
        Promise.all(sites.pagesOf(site).map(sites.linksOn)),
    ]);
    const reaches = pages.flatMap(([path, links]) => links
        .filter((address) => address.target && (0,followed/* isFollowed */.bJ)(path, address))
        .map((address) => router.follow(path, address)));
    const counts = {
        pages: pages.length,
        links: reaches.length,
        resolved: reaches.filter(({ to }) => to === "file").length,
    };
    return { generator, content: content[0] || ".", base: `${base}/`, ...counts, foundBy };
}

// EXTERNAL MODULE: ./src/config/pages.ts
var config_pages = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/drift/translations/write.ts
var write = __webpack_require__(4523);
// EXTERNAL MODULE: ./src/evidence/code/change.ts + 2 modules
var code_change = __webpack_require__(1465);
// EXTERNAL MODULE: ./src/fixes/fix.ts
var fixes_fix = __webpack_require__(4076);
// EXTERNAL MODULE: ./src/document/digest.ts
var digest = __webpack_require__(1433);
// EXTERNAL MODULE: ./src/review/findings.ts
var review_findings = __webpack_require__(7212);
// EXTERNAL MODULE: ./src/review/result.ts
var review_result = __webpack_require__(2015);
// EXTERNAL MODULE: ./src/checks/check.ts + 6 modules
var check = __webpack_require__(5762);
// EXTERNAL MODULE: ./src/checks/note.ts
var note = __webpack_require__(897);
// EXTERNAL MODULE: ./src/document/encoding.ts
var encoding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/document/lines.ts
var document_lines = __webpack_require__(498);
// EXTERNAL MODULE: ./src/fixes/assemble.ts
var assemble = __webpack_require__(3351);
;// CONCATENATED MODULE: ./src/report/sarif.ts
// What `--format sarif` prints: SARIF 2.1.0, with a result for each finding.
















const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const LEVELS = { critical: "error", warning: "warning", info: "note" };
/** Most viewers show no notifications, so a page that was not wholly reviewed is also a result. */
const INCOMPLETE = "review:incomplete";
/** Code scanning refuses the whole upload for one result more. */
const MAX_RESULTS = 25_000;
function writeSarif({ version, results, metrics, modelReview, warnings }) {
    const unfinished = results.filter(review_result/* needsAttention */.e_).map((result) => incomplete(result, metrics));
    const found = results.flatMap((result) => (result.page ? findingResults(result, result.page) : []));
    const leftOut = Math.max(0, unfinished.length + found.length - MAX_RESULTS);
    const tooMany = `Left out the ${(0,wording/* count */.U)(leftOut, "mildest result")}, since code scanning takes ${MAX_RESULTS}. --format json gives all.`;
    // Code scanning refuses an unsuccessful run, and keeps the alerts that it has. That is right when a model was
    // down, but a page that is skipped, say for its encoding, would stop every upload.
    const executionSuccessful = results.every(({ status }) => status !== "failed");
    const allWarnings = leftOut > 0 ? [...warnings, tooMany] : warnings;
    const notifications = [
        ...(modelReview ? [] : [{ level: "note", message: message(labels/* MODEL_OFF */.Eb) }]),
        ...allWarnings.map((warning) => ({ level: "warning", message: message(warning) })),
        ...results.filter(({ status }) => status !== "reviewed").map((result) => trouble(result, metrics)),
    ];
    const run = {
        tool: { driver: { name: "docmend", version, rules: rulesOf(metrics) } },
        invocations: [{ executionSuccessful, toolExecutionNotifications: notifications }],
        columnKind: "utf16CodeUnits",
        artifacts: results.map(({ path, page }) => ({ location: artifact(path), encoding: page?.encoding })),
        results: [...unfinished, ...(leftOut > 0 ? gravestFirst(found) : found)].slice(0, MAX_RESULTS),
    };
    return (0,json/* printJson */.Q2)({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}
function gravestFirst(results) {
    return Object.values(LEVELS).flatMap((level) => results.filter((result) => result.level === level));
}
const twinsOn = (0,calls/* cachedWeakly */.k5)((page) => (0,collections/* groupBy */.$z)(page.blocks, ({ text }) => text));
/** Knows a block again after edits elsewhere on its page. */
const identityOf = (page, block) => JSON.stringify([page.path, block.text, twinsOn(page).get(block.text)?.indexOf(block)]);
/** Code scanning reads only `primaryLocationLineHash`, and without it knows an alert by the text that follows. */
function fingerprints(name, identity) {
    return { [name]: (0,digest/* digest */.b)(identity), primaryLocationLineHash: `${(0,digest/* digest */.b)(identity)}:1` };
}
function rulesOf(metrics) {
    const rule = (id, description, name = (0,labels/* metricName */.Kh)(metrics, id)) => {
        const text = message(description || name);
        return { id, name, shortDescription: text, fullDescription: text, help: text };
    };
    return [
        ...check/* CHECKS */.ui.map((check) => rule((0,note/* metricOf */.ak)(check), check.description)),
        ...metrics.filter(({ id }) => !(0,review_result/* isDriftMetric */.us)(id)).map(({ id, description }) => rule(id, description)),
        rule(review_result/* DRIFT */.K0, "Text that a change to the code has made false."),
        rule(review_result/* MISSING */.lV, "An entry for something that a change to the code adds."),
        rule(INCOMPLETE, "A page that was not wholly reviewed.", "Incomplete review"),
    ];
}
function findingResults({ path, findings, notes }, page) {
    if (findings.length === 0)
        return [];
    const notesOn = (0,collections/* groupBy */.$z)(notes, ({ blockId }) => blockId);
    const artifactLocation = artifact(path);
    return findings.flatMap((finding) => {
        const block = (0,index_page/* blockOf */.VN)(page, finding.blockId);
        if (!block)
            return [];
        const { metrics, severity, fix, problems, remedy } = finding;
        const region = regionOfLines(page, block, ...faultyLines(finding, block, notesOn.get(block.id) ?? []));
        const artifactChanges = (0,fixes_fix/* byPage */.XQ)(fix ?? []).map(({ page: edited, edits }) => ({
            artifactLocation: artifact(edited.path),
            replacements: replacementsOf(edited, edits),
        }));
        return {
            // A check says the same on every run, so its rule keeps an alert the same whatever the models add.
            ruleId: metrics.find(review_findings/* isCheck */.ne) ?? metrics[0],
            level: LEVELS[severity],
            // Code scanning shows no fixes, so the remedy is always said.
            message: message(...problems, remedy, ...(0,labels/* cautionsOf */.Y_)(finding, ({ label }) => `${label}.`)),
            locations: [{ physicalLocation: { artifactLocation, region } }],
            partialFingerprints: fingerprints("docmendBlock/v1", identityOf(page, block)),
            fixes: fix ? [{ description: message(remedy), artifactChanges }] : undefined,
            properties: { blockId: block.id, metrics },
        };
    });
}
/** A check knows its line. A model names only a block. */
function faultyLines({ metrics, line }, block, notes) {
    if (!metrics.every(review_findings/* isCheck */.ne))
        return [block.startLine, block.endLine];
    const lines = notes.filter(({ metric }) => (0,review_findings/* isCheck */.ne)(metric)).map((note) => note.line);
    return [lines[0] ?? line, lines.at(-1) ?? line];
}
function trouble(result, metrics) {
    const physicalLocation = { artifactLocation: artifact(result.path), region: { startLine: 1 } };
    return {
        level: result.status === "failed" ? "error" : (0,review_result/* needsAttention */.e_)(result) ? "warning" : "note",
        message: message(result.path, ...(0,labels/* troublesOf */.on)(result, metrics)),
        locations: [{ physicalLocation }],
    };
}
function incomplete(result, metrics) {
    const partialFingerprints = fingerprints("docmendPage/v1", result.path);
    return { ruleId: INCOMPLETE, ...trouble(result, metrics), partialFingerprints };
}
function artifact(path) {
    return { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}
/** Even in plain text, SARIF reads `{0}` as a placeholder and `[a](b)` as a link (sections 3.11.5 and 3.11.6). */
function message(...sentences) {
    const text = (0,prose/* oneLine */.TN)(sentences.join(" ")).replace(/[{}]/g, "$&$&");
    return { text: text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text };
}
/** Only the first block can hold the file's BOM. */
const rawOf = ({ id, raw }) => (id === "B001" ? (0,encoding/* withoutBom */.vA)(raw) : raw);
/** SARIF ends a line with LF or CRLF, as git does. */
const linesWithEnds = (text) => text.split(/(?<=\n)/);
const offsetsOf = (0,calls/* cachedWeakly */.k5)((page) => {
    const lines = startsOf(linesWithEnds((0,encoding/* withoutBom */.vA)(page.source)), 0);
    // The end of the text starts a line only after a line end.
    if (!page.source.endsWith("\n"))
        lines.pop();
    return { lines, blocks: startsOf(page.blocks.map(rawOf), 0) };
});
const startOf = (page, { id }) => offsetsOf(page).blocks[(0,index_page/* positionOf */.df)(page, id)] ?? 0;
function between(page, start, end) {
    const [startLine, startColumn] = lineAndColumn(page, start);
    const [endLine, endColumn] = lineAndColumn(page, end);
    return { startLine, startColumn, endLine, endColumn, charOffset: start, charLength: end - start };
}
/** From one of a block's lines to another, without the last line end. */
function regionOfLines(page, block, first, last) {
    const { before, own } = (0,assemble/* storedLines */.VG)(block, (0,assemble/* lineEndOf */.vN)(page));
    const top = startOf(page, block) + (0,encoding/* withoutBom */.vA)(before).length;
    const offsetOf = (line) => top + (0,document_lines/* joinLines */.cT)(own.slice(0, line - block.startLine)).length;
    return between(page, offsetOf(first), offsetOf(last) + (own[last - block.startLine]?.text.length ?? 0));
}
/** What turns the page's bytes into those that `--write` gives it for these edits. */
function replacementsOf(page, edits) {
    const blocks = (0,assemble/* blocksAround */.U6)(page, edits);
    const lines = linesWithEnds(blocks.map(rawOf).join(""));
    const starts = startsOf(lines, blocks[0] ? startOf(page, blocks[0]) : 0);
    const edited = (0,assemble/* splice */.V4)(page, blocks, edits);
    const wanted = linesWithEnds(blocks[0]?.id === "B001" ? (0,encoding/* withoutBom */.vA)(edited) : edited);
    return (0,document_lines/* lineEdits */.AL)(lines, wanted).map((edit) => ({
        deletedRegion: between(page, starts[edit.start] ?? 0, starts[edit.end] ?? 0),
        insertedContent: { text: edit.lines.join("") },
    }));
}
/** Where each piece starts, and where the last one ends. */
function startsOf(pieces, first) {
    let offset = first;
    return [first, ...pieces.map(({ length }) => (offset += length))];
}
function lineAndColumn(page, offset) {
    const { lines } = offsetsOf(page);
    const at = lines.findLastIndex((start) => start <= offset);
    return [at + 1, offset - (lines[at] ?? 0) + 1];
}

;// CONCATENATED MODULE: ./src/report/gitlab.ts








const SEVERITIES = { critical: "critical", warning: "major", info: "info" };
/** The paths must be relative to the repository's root. */
function writeCodeQuality(results, metrics) {
    const issues = results.flatMap((result) => {
        const { path, page, findings } = result;
        const found = findings.flatMap((finding) => {
            const block = page && (0,index_page/* blockOf */.VN)(page, finding.blockId);
            if (!block)
                return [];
            const cautions = (0,labels/* cautionsOf */.Y_)(finding, ({ label }) => `${label}.`);
            return {
                description: (0,prose/* oneLine */.TN)([...finding.problems, finding.remedy, ...cautions].join(" ")),
                check_name: finding.metrics.find(review_findings/* isCheck */.ne) ?? finding.metrics[0],
                fingerprint: (0,digest/* digest */.b)(identityOf(page, block)),
                severity: SEVERITIES[finding.severity],
                location: { path, lines: { begin: finding.line } },
            };
        });
        if (!(0,review_result/* needsAttention */.e_)(result))
            return found;
        const trouble = {
            description: (0,prose/* oneLine */.TN)([path, ...(0,labels/* troublesOf */.on)(result, metrics)].join(" ")),
            check_name: INCOMPLETE,
            fingerprint: (0,digest/* digest */.b)(path),
            severity: SEVERITIES.warning,
            location: { path, lines: { begin: 1 } },
        };
        return [trouble, ...found];
    });
    return (0,json/* printJson */.Q2)(issues);
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./src/review/scores.ts
var review_scores = __webpack_require__(7569);
// EXTERNAL MODULE: ./src/report/diffs.ts
var diffs = __webpack_require__(7522);
;// CONCATENATED MODULE: ./src/report/terminal.ts
// Results and blocks as the command line shows them.









const TINT = { critical: "red", warning: "yellow", info: "blue" };
function showFinding(finding, { colour, metrics, shown }) {
    const paint = picocolors_default().createColors(colour);
    const { blockId, severity, problems, remedy, fix } = finding;
    const place = (path, line) => (0,prose/* oneLine */.TN)(`${shown(path)}:${line}`);
    const cautions = (0,labels/* cautionsOf */.Y_)(finding, ({ label, url }) => /^https?:/.test(url) ? `${label}, ${url}` : label);
    return [
        `${paint.bold(place(finding.path, finding.line))} ${paint[TINT[severity]](severity)} ${paint.dim(`${blockId} · ${(0,prose/* oneLine */.TN)((0,labels/* saidBy */.TT)(metrics, finding))}${(0,fixes_fix/* isDraft */.Qx)(fix ?? []) ? " · a draft" : ""}`)}`,
        ...[...problems, fix ? "" : remedy, ...cautions].filter(Boolean).map((text) => `  ${(0,prose/* oneLine */.TN)(text)}`),
        ...(0,diffs/* diffsOf */.eP)(finding).flatMap(({ path, line, rows }) => [
            ...(line === null ? [] : [`  ${paint.dim(place(path, line))}`]),
            ...paintDiff(rows, paint),
        ]),
    ].join("\n");
}
/** A line of a page, with its spacing, but nothing that a terminal or the Actions runner would obey. */
function visible(line) {
    return line.replace(/[^\P{Cc}\t]|[\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD").replaceAll("##[", "##\u200B[");
}
/** The diff of one block. The sign stands apart from the text, where it would read as a list's bullet. */
function paintDiff(diff, paint) {
    const rows = diff.map((row) => ({ sign: row.charAt(0), text: visible(row.slice(1)) }));
    const signs = (from) => [-1, 0, 1, 2].map((n) => rows[from + n]?.sign ?? " ").join("");
    const replacesOneLine = (at) => /^[^-]-\+[^+]$/.test(signs(at));
    return rows.map(({ sign, text }, n) => {
        if (sign === "@")
            return paint.dim("    ⋮");
        if (sign === " ")
            return paint.dim(`    │ ${text}`);
        const other = replacesOneLine(n) ? rows[n + 1] : replacesOneLine(n - 1) ? rows[n - 1] : undefined;
        const shown = other ? markDifference(text, other.text, paint.inverse) : text;
        return (sign === "+" ? paint.green : paint.red)(`  ${sign} │ ${shown}`);
    });
}
/** A paragraph is often one long line, in which one word changed. */
function markDifference(line, other, mark) {
    const wordsOf = (text) => text.match(/[\w\p{M}]+|[^]/gu) ?? [];
    const [own, others] = [wordsOf(line), wordsOf(other)];
    const most = Math.min(own.length, others.length);
    let [start, tail] = [0, 0];
    while (start < most && own[start] === others[start])
        start++;
    while (start + tail < most && own.at(-1 - tail) === others.at(-1 - tail))
        tail++;
    const end = own.length - tail;
    return own.slice(0, start).join("") + mark(own.slice(start, end).join("")) + own.slice(end).join("");
}
/** `hidden` findings are counted, but were shown already. */
function showResults(results, usage, display, hidden, unseen) {
    const paint = picocolors_default().createColors(display.colour);
    const pages = results.flatMap((result) => {
        const remarks = result.remarks.map(({ what, why }) => (0,prose/* oneLine */.TN)(`${result.path}: ${what} ${why}`));
        const heading = [scoreLine(result, display), ...remarks].filter(Boolean).join("\n");
        const findings = result.findings.filter((finding) => !hidden.has(finding));
        return [heading, ...findings.map((finding) => showFinding(finding, display))];
    });
    const end = `${paint.bold(totals(results, unseen))}\n${paint.dim(showCost(usage, display))}`;
    return `${(0,prose/* paragraphs */.qN)(...pages, showTroubles(results, display), end)}\n`;
}
function showCost(usage, { wantsNoModel }) {
    if (!usage)
        return wantsNoModel ? labels/* MODEL_OFF */.Eb : `${labels/* MODEL_OFF */.Eb} Set OPENROUTER_API_KEY to turn it on.`;
    return (0,prose/* oneLine */.TN)(`Cost: ${(0,labels/* describeUsage */.P_)(usage)}`);
}
/** Each page that was not fully reviewed, and why. A cause that pages share, such as a bad key, is said once. */
function showTroubles(results, { colour, metrics }) {
    const paint = picocolors_default().createColors(colour);
    const troubled = results.filter(({ status }) => status !== "reviewed");
    const linesOf = (result) => (0,labels/* troublesOf */.on)(result, metrics).map((text) => (0,prose/* oneLine */.TN)(text));
    const groups = (0,collections/* groupBy */.$z)(troubled, (result) => linesOf(result).join("\n  - "));
    const shown = [...groups].flatMap(([trouble, [first, ...others]]) => {
        if (!first)
            return [];
        const tint = first.status === "failed" ? paint.red : (0,review_result/* needsAttention */.e_)(first) ? paint.yellow : paint.dim;
        const likewise = others.length > 0 ? `\n  The same for ${others.map(({ path }) => (0,prose/* oneLine */.TN)(path)).join(", ")}` : "";
        return tint(`${(0,prose/* oneLine */.TN)(first.path)} ${trouble}${likewise}`);
    });
    return shown.join("\n");
}
/** `unseen` says what the run could not look at, so that it is not called clean. */
function totals(results, unseen) {
    if (results.length + unseen.length === 0)
        return "Nothing to review";
    const having = (status) => results.filter((result) => result.status === status).length;
    const [partial, failed, skipped] = [having("partial"), having("failed"), having("skipped")];
    const findings = results.flatMap((result) => result.findings);
    const fixes = findings.filter(({ fix }) => fix).length;
    const clean = having("reviewed") > 0 && !results.some(review_result/* needsAttention */.e_) && unseen.length === 0;
    const counts = [
        `${(0,wording/* count */.U)(having("reviewed"), "page")} reviewed`,
        partial > 0 && `${partial} in part`,
        failed > 0 && `${failed} failed`,
        skipped > 0 && `${skipped} skipped`,
        findings.length > 0 && `${(0,wording/* count */.U)(findings.length, "finding")}, ${fixes} with a fix`,
        findings.length === 0 && clean && "no findings",
    ];
    return [...unseen.map((warning) => (0,prose/* oneLine */.TN)(warning)), counts.filter(Boolean).join(" · ")].join("\n");
}
function scoreLine(result, { colour, metrics }) {
    const { path, scores, notApplicable } = result;
    const paint = picocolors_default().createColors(colour);
    const average = (0,review_scores/* averageOf */.pQ)(scores);
    const each = [...Object.entries(scores), ...notApplicable.map((id) => [id, "not applicable"])];
    if (each.length === 0)
        return "";
    const overall = average === null ? "no score" : `${average} ${(0,review_scores/* labelOf */.Wy)(average)}${(0,labels/* criticalRemark */.WI)(result)}`;
    const detail = each.map(([id, score]) => `${(0,labels/* metricName */.Kh)(metrics, id)} ${score}`).join(", ");
    return `${paint.bold(paint.underline((0,prose/* oneLine */.TN)(path)))} ${overall} ${paint.dim(`(${(0,prose/* oneLine */.TN)(detail)})`)}`;
}
function showBlocks({ path, blocks }, colour) {
    const paint = picocolors_default().createColors(colour);
    const shown = blocks.map(({ id, kind, startLine, endLine, text }) => {
        const label = `${paint.cyan(`[${id}]`)} ${kind} ${paint.dim(startLine === endLine ? `line ${startLine}` : `lines ${startLine}-${endLine}`)}`;
        return [label, ...text.split("\n").map((line) => `  ${paint.dim("│")} ${visible(line)}`)].join("\n");
    });
    return `${paint.bold((0,prose/* oneLine */.TN)(path))} ${(0,wording/* count */.U)(blocks.length, "block")}\n${shown.map((block) => `${block}\n`).join("")}`;
}

// EXTERNAL MODULE: ./src/repository/address.ts
var address = __webpack_require__(6540);
// EXTERNAL MODULE: ./src/repository/page-kinds.ts
var page_kinds = __webpack_require__(7687);
// EXTERNAL MODULE: ./src/review/pages.ts
var review_pages = __webpack_require__(5804);
// EXTERNAL MODULE: ./src/review/pipeline.ts + 4 modules
var review_pipeline = __webpack_require__(3540);
// EXTERNAL MODULE: ./src/sites/translations.ts
var sites_translations = __webpack_require__(1634);
// EXTERNAL MODULE: ./src/fixes/guards/guard.ts + 5 modules
var guards_guard = __webpack_require__(486);
;// CONCATENATED MODULE: ./src/flows/local/write.ts
// How the command line changes files, for `docmend review` and `docmend apply`.










const ANSWERS = { y: "yes", n: "no", a: "all", q: "quit" };
/** Writes the fixes into their files, each in its own encoding, and says so. */
async function writeFixes({ disk, terminal, project }, fixes) {
    const files = (0,assemble/* assemble */.fT)(fixes).map(({ before, after }) => ({
        path: project.shown(before.path),
        before: (0,encoding/* encode */.lF)(before.source, before.encoding),
        after: (0,encoding/* encode */.lF)(after.source, after.encoding),
    }));
    await disk.replace(files);
    const wrote = `Wrote ${(0,wording/* count */.U)(fixes.length, "fix", "fixes")} to ${(0,wording/* count */.U)(files.length, "file")}.`;
    terminal.say(fixes.length > 0 ? wrote : "No file was changed.");
}
/** After fixes were taken in bulk. `left` holds the set of each fix that was not. */
function sayWhatIsLeft(terminal, left, wayToDrafts) {
    const drafts = left.filter((set) => set === "drafts").length;
    if (drafts > 0)
        terminal.say((0,labels/* draftsLeft */.q0)(drafts, wayToDrafts));
    if (left.includes("translations")) {
        terminal.say("The fixes for translations are left. Add --translations to take those too.");
    }
}
/**
 * With `--staged`, the fixes were made for the pages in git's index, and go into the files on the disk. Each that an
 * unstaged edit is in the way of is left out, and named. The index is left alone: only its owner knows what belongs
 * in the commit.
 */
async function writeStagedFixes(run, onDisk, fixes) {
    const { setup, project, terminal } = run;
    const moved = await Promise.all(fixes.map((fix) => Promise.all(fix.map((edit) => movedTo(onDisk, edit)))));
    const whole = moved.filter((fix) => fix.every((edit) => edit !== null));
    const rulings = await (0,guards_guard/* createGuard */.o)(onDisk, setup.config, setup.filter.isPage)(whole);
    const passed = new Set(whole.filter((_, n) => rulings[n]?.why === null));
    for (const { page, block } of fixes.flatMap((fix, n) => (passed.has(moved[n]) ? [] : fix.slice(0, 1)))) {
        const place = `${project.shown(page.path)}:${block.startLine}`;
        terminal.say((0,prose/* oneLine */.TN)(`The fix for ${place} was not written, as the file on the disk differs there.`));
    }
    await writeFixes(run, [...new Set(rulings.flatMap(({ fix, why }) => (why === null ? [fix] : [])))]);
    if (passed.size > 0)
        terminal.say("The fixes are not staged. Stage them with git add.");
}
/** The same edit, of the same block on the disk. Of blocks with one text, the second is still the second. */
async function movedTo(onDisk, edit) {
    const twinsOn = ({ blocks }) => blocks.filter(({ text }) => text === edit.block.text);
    const page = await (0,review_pages/* reviewablePage */.C3)(onDisk, edit.page.path);
    const [staged, now] = [twinsOn(edit.page), page ? twinsOn(page) : []];
    const block = now[staged.findIndex(({ id }) => id === edit.block.id)];
    return page && block && now.length === staged.length ? { ...edit, page, block } : null;
}
/** Asks about each fix in turn. Quitting keeps what was accepted so far. */
async function choose(terminal, findings, display) {
    const offers = (0,review_result/* fixesOf */.jv)(findings);
    const [accepted, shown] = [new Set(), new Set()];
    let answer = "";
    for (const [n, fix] of offers.entries()) {
        if (answer !== "all") {
            for (const finding of findings.filter((one) => one.fix === fix)) {
                terminal.say(`\n${showFinding(finding, display)}`);
                shown.add(finding);
            }
            const question = `(${n + 1}/${offers.length}) Apply? [y]es, [n]o, [a]ll the rest, [q]uit: `;
            answer = await askOnce(terminal, question);
        }
        if (answer === "quit")
            break;
        if (answer !== "no")
            accepted.add(fix);
    }
    if (offers.length > 0)
        terminal.say("");
    return { accepted, shown };
}
async function askOnce(terminal, question) {
    const typed = ((await terminal.ask(question)) ?? "q").trim().toLowerCase();
    const answer = Object.entries(ANSWERS).find((spellings) => spellings.includes(typed));
    return answer?.[1] ?? askOnce(terminal, question);
}

;// CONCATENATED MODULE: ./src/flows/local/review.ts
// `docmend review`. With `--since main --write`, it finds the changed blocks and runs the checks, the models review
// them, the findings are printed, and only then does write.ts write their fixes.























const EXCLUDED = "It is excluded: by `exclude`, by default, or as linguist-generated.";
const NOT_INCLUDED = "It is not Markdown, and `include` doesn't list it.";
/** Fewer than these are checked before anyone starts to wait. */
const MANY_PAGES = 100;
async function reviewLocal(run, flags, version) {
    const { setup, project, terminal } = run;
    const { metrics } = setup;
    const { fromRoot, translations, pipeline, unseen, habits } = await findAll(run, flags.since);
    const results = fromRoot.map((one) => ({ ...one, path: project.shown(one.path) }));
    const display = { colour: terminal.colour, metrics, shown: project.shown, wantsNoModel: !flags.model };
    const offered = [...results.flatMap(({ findings }) => findings), ...translations];
    const fixes = (0,review_result/* fixesOf */.jv)(offered);
    const all = new Set(flags.write ? fixes.filter((fix) => (0,fixes_fix/* isTaken */.Ck)((0,fixes_fix/* setOf */.s4)(fix), flags)) : []);
    const { accepted, shown } = flags.interactive
        ? await choose(terminal, offered, display)
        : { accepted: all, shown: new Set() };
    const usage = pipeline.models && pipeline.usage;
    const modelReview = usage !== null;
    const finished = !results.some((result) => (0,review_result/* needsAttention */.e_)(result) && result.status !== "partial");
    const formats = {
        text: () => (0,prose/* paragraphs */.qN)(...translations.filter((one) => !shown.has(one)).map((one) => showFinding(one, display)), showResults(results, usage, display, shown, unseen)),
        json: () => (0,json/* writeReport */.u5)(fromRoot, pipeline.usage, modelReview, [...unseen, ...habits], translations, project.shown),
        sarif: () => writeSarif({ version, results: fromRoot, metrics, modelReview, warnings: unseen }),
        gitlab: () => writeCodeQuality(fromRoot, metrics),
    };
    // Printed before anything is written, so that a failed write loses no review.
    terminal.out(formats[flags.format]());
    if (flags.format !== "text") {
        const troubles = showTroubles(results, { ...display, colour: false });
        terminal.say([troubles, totals(results, unseen), showCost(usage, display)].filter(Boolean).join("\n"));
    }
    if (flags.write || flags.interactive) {
        await (project.staged
            ? writeStagedFixes(run, project.staged.onDisk, [...accepted])
            : writeFixes(run, [...accepted]));
        const left = flags.write ? fixes.filter((fix) => !accepted.has(fix)).map(fixes_fix/* setOf */.s4) : [];
        const edited = new Set([...accepted].flat().map(({ page }) => page.path));
        const paired = edited.size > 0 ? await (0,sites_translations/* translationsIn */.g)(project.repository, setup.config) : [];
        if (offered.some(review_result/* isDrift */._K) && paired.some(({ source }) => edited.has(source))) {
            terminal.say("The mended pages have translations. Run this again to see what lags in them.");
        }
        sayWhatIsLeft(terminal, left, "Add --drafts to take those too, or use --interactive.");
    }
    else if (flags.format === "text" && fixes.length > 0) {
        const write = ["--write", ...fixes_fix/* SETS */.sL.slice(1).filter((set) => fixes.map(fixes_fix/* setOf */.s4).includes(set))].join(" --");
        terminal.say(`No file was changed. Add ${write} to accept all fixes, or --interactive to pick.`);
    }
    // Until its fix is staged too, git would still commit the fault.
    const isMended = ({ fix }) => !project.staged && fix !== null && accepted.has(fix);
    const open = results.map(({ path, scores, findings }) => {
        const mended = findings.filter(isMended).map(({ shares }) => shares);
        return { path, scores: (0,review_scores/* givenBack */.hC)(scores, mended), findings: findings.filter((one) => !isMended(one)) };
    });
    const hit = (0,review_scores/* thresholdHit */.Tp)({ ...setup.config, fail_on: flags.failOn ?? setup.config.fail_on }, open);
    if (hit)
        terminal.say((0,prose/* oneLine */.TN)(`Failed: ${hit}.`));
    if (!finished)
        return 2;
    return hit ? 1 : 0;
}
/** The checks, then drift, then the reviewers and the resolver, and with what is left of the budget, the translations. */
async function findAll(run, since) {
    const { setup, project, terminal } = run;
    const { config, filter } = setup;
    const { repository, covers, commitDates } = project;
    const say = (...notices) => notices.forEach((notice) => terminal.say((0,prose/* oneLine */.TN)(notice)));
    const { files: named, inFolders } = await project.targets();
    const namedFiles = new Set(named);
    // A folder of tests was asked for if the same page would not be taken from outside it.
    const isNamed = (path) => namedFiles.has(path) ||
        (covers(path) && !covers((0,address/* joined */.oR)((0,address/* folderOf */.yS)((0,page_kinds/* asideFolder */.LU)(path) ?? ""), external_node_path_.posix.basename(path))));
    const isPage = (path) => filter.isPage(path) || (namedFiles.has(path) && config_pages/* MARKDOWN */.yQ.test(path) && !filter.excluded(path));
    const passedOver = named
        .filter((path) => !isPage(path))
        .map((path) => (0,review_result/* skippedResult */.ky)(path, filter.excluded(path) ? EXCLUDED : NOT_INCLUDED, true));
    const added = [...new Set([...named, ...inFolders])].map((path) => ({ path, status: "added" }));
    const compared = since === undefined ? project.staged : await project.changesSince(since);
    const { changes, base, titles } = compared ?? {
        changes: added.filter(({ path }) => isPage(path)),
        base: repository,
        titles: [],
    };
    const size = changes.filter(({ path }) => isPage(path) && covers(path)).length;
    if (size >= MANY_PAGES)
        terminal.progress(`Checking ${size} pages…`);
    const comparison = { head: repository, base, changes, isPage, isNamed };
    const connection = run.connect(setup);
    const code = connection.model ? await localCode(run, comparison) : undefined;
    const pipeline = new review_pipeline/* Pipeline */.$({ setup, repository, ...connection, today: run.now, commitDates, code });
    const checked = await (0,review_pages/* checkPages */.to)(comparison, config, pipeline.check);
    const isWhole = !compared && inFolders.length > 0 && checked.pages.length > 0;
    const habits = isWhole ? await habitsMet(repository, config) : [];
    say(...(await (0,sites_pages/* settingsWarnings */.Td)(repository, config)), ...habits, ...(0,labels/* searchNotice */.Hf)(checked.searched));
    const hunks = (0,drift_drift/* hunksToJudge */.al)(setup, code?.change);
    let drift = drift_drift/* NO_DRIFT */.o0;
    if (pipeline.models && code?.change && hunks.length > 0) {
        terminal.progress("Checking the docs against the changed code…");
        const places = await (0,drift_drift/* findPlaces */.Ch)(setup, comparison, hunks, { titles, isWanted: covers });
        if (places.docs.paths.length === 0) {
            say("These paths hold no page to check against it. Name the docs' folder.");
        }
        drift = await (0,drift_drift/* judgePlaces */.e0)(pipeline.models, code.change, places);
    }
    const covered = checked.pages.filter(({ path }) => covers(path));
    const pages = await (0,review_pages/* withUnchanged */.U4)(covered, drift.notes.keys(), repository);
    const fromRoot = [...(await reviewAll(pipeline, pages, drift, terminal)), ...passedOver];
    const lagging = (await (0,translations_lags/* findLagging */.P)(comparison, config)).filter((one) => [one.source, one.path].some(covers));
    const { findings: translations, errors } = await (0,write/* writeTranslations */.k)({ pipeline, pages, lagging });
    const behind = lagging.map(({ path, lags, remark = "" }) => `A translation lags behind: ${(0,labels/* placeNames */.YJ)(project.shown(path), lags).join(", ")}. ${remark}`);
    say(...(0,labels/* unjudgedNotice */.Xy)(drift.unjudged), ...behind, ...errors.values());
    const leftOut = [project, ...run.sources].flatMap((one) => one.repository.leftOut());
    return { fromRoot, translations, pipeline, unseen: [...leftOut, ...drift.warnings], habits };
}
async function reviewAll(pipeline, pages, { notes }, terminal) {
    let done = 0;
    const tasks = pages.flatMap(({ path, page, scope, checks }) => page ? { page, asked: scope, checks, drift: notes.get(path) } : []);
    if (pipeline.models && tasks.length > 0)
        terminal.progress(`[0/${tasks.length}] Asking the models…`);
    const results = await pipeline.reviewAll(tasks, (path) => terminal.progress((0,prose/* oneLine */.TN)(`[${++done}/${tasks.length}] ${path}`)));
    const byPath = new Map(results.map((result) => [result.path, result]));
    return pages.flatMap(({ path, skipped }) => byPath.get(path) ?? skipped ?? []);
}
/** The code that the models may see: what has changed since the ref, and the folders that `--source` names. */
async function localCode(run, comparison) {
    const { setup, sources, terminal } = run;
    if (sources.length === 0 && setup.config.sources.length > 0) {
        terminal.say("The command line doesn't fetch `sources`. To show the models their code, add --source DIR.");
    }
    return {
        change: await readLocalChange(run, comparison),
        sources: () => Promise.resolve(sources.map((source) => ({ ...source, url: "", paths: [] }))),
    };
}
async function readLocalChange({ setup, terminal }, { head, base, changes, isPage }) {
    const own = { name: "", repository: head, url: "", paths: [] };
    const code = changes.filter(({ path }) => !setup.filter.included(path) && !isPage(path));
    const sides = { head: own, base, baseUrl: () => Promise.resolve("") };
    const change = await (0,code_change/* readCodeChange */.M)(code, sides, setup.config);
    for (const notice of change.leftOut)
        terminal.say((0,prose/* oneLine */.TN)(notice));
    return change;
}

;// CONCATENATED MODULE: ./src/flows/local/affected.ts
// `docmend affected`: the places that a review of a change would show a model. It needs no key, and calls none.
// Its text is for a person or an agent who has to choose what to open:
//
//   docs/api.md:73-73 stale: It shares `retryDelay` with the change to src/client.js.
//     ## Options › `retryDelay` is 100 ms unless you set it.










const KINDS = ["stale", "missing"];
const TURNED_OFF = "The configuration turns drift off, by `drift.enabled` or `code_context`.";
const MAX_EXCERPT = 120;
async function showAffected(run, { since, title, format }) {
    const { setup, project, terminal } = run;
    const sides = since === undefined ? project.staged : await project.changesSince(since);
    if (!sides)
        throw new parse/* SetupError */.w3("affected needs a change. Add --since REF, or --staged.");
    const titles = title ? [title, ...sides.titles] : sides.titles;
    const comparison = { ...sides, head: project.repository, isPage: setup.filter.isPage };
    const hunks = (0,drift_drift/* hunksToJudge */.al)(setup, await readLocalChange(run, comparison));
    const { batches, unsearched } = await (0,drift_drift/* findPlaces */.Ch)(setup, comparison, hunks, { titles });
    const found = batches.flatMap(({ places }) => places);
    const places = KINDS.flatMap((kind) => (0,drift_places/* distinct */.dM)(found.filter((place) => place.kind === kind))).map((place) => ({
        kind: place.kind,
        path: project.shown(place.page.path),
        start_line: place.block.startLine,
        end_line: place.block.endLine,
        why: place.why + ((0,drift_drift/* isGenerated */.UK)(setup, place) ? " It is generated: make it again." : ""),
        excerpt: [...new Set([place.heading ?? place.block, place.block])].map(({ text }) => text),
    }));
    for (const { path, source, page, lags, remark } of await (0,translations_lags/* findLagging */.P)(comparison, setup.config)) {
        const add = ([start_line, end_line], why) => places.push({ kind: "translation", path: project.shown(path), start_line, end_line, why });
        for (const { lines, blocks } of lags) {
            const what = blocks[0] ? "changed" : "new text after this";
            add(lines, `Its source, ${project.shown(source)}, has ${what}.`);
        }
        if (remark)
            add([1, page.blocks.at(-1)?.endLine ?? 1], remark);
    }
    if (!setup.config.drift.enabled || !setup.config.code_context)
        terminal.say(TURNED_OFF);
    for (const notice of [...project.repository.leftOut(), ...(0,labels/* unjudgedNotice */.Xy)(unsearched.length)]) {
        terminal.say((0,prose/* oneLine */.TN)(notice));
    }
    const report = { version: 1, places: places.map((place) => ({ ...place, excerpt: undefined })) };
    terminal.out(format === "json" ? (0,json/* printJson */.Q2)(report) : showPlaces(places));
    return 0;
}
/** The places come kind after kind, the best of each first. A page is shown as early as its best place ranks. */
function showPlaces(places) {
    if (places.length === 0)
        return "The change touches no place in the docs.\n";
    const ranked = [...(0,collections/* groupBy */.$z)(places, ({ kind }) => kind).values()]
        .flatMap((ofKind) => ofKind.map((place, rank) => ({ ...place, rank })))
        .sort((a, b) => a.rank - b.rank);
    const lines = [...(0,collections/* groupBy */.$z)(ranked, ({ path }) => path).values()]
        .flatMap((onPage) => onPage.sort((a, b) => a.start_line - b.start_line))
        .flatMap(({ kind, path, start_line: start, end_line: end, why, excerpt }) => [
        (0,prose/* oneLine */.TN)(`${path}:${start}-${end} ${kind}: ${why}`),
        ...(excerpt ? [`  ${(0,prose/* oneLine */.TN)(excerpt.join(" › "), MAX_EXCERPT)}`] : []),
    ]);
    return `${lines.join("\n")}\n\n${(0,wording/* count */.U)(places.length, "place")} to look at. Only the likeliest are listed, and most need nothing.\n`;
}

;// CONCATENATED MODULE: ./src/flows/local/apply.ts
// `docmend apply`: puts the fixes of a saved report back on the pages, and writes them.











/** Throws `SetupError`, with no file changed, unless every chosen fix can go in. */
async function applyReport(run, name, flags) {
    const { setup, disk, project, terminal } = run;
    const bytes = await disk.read(name);
    const text = (0,parse/* readable */.HD)(name, () => (0,encoding/* decodePlain */.Lz)(bytes));
    const report = (0,json/* readReport */.tL)(name, text);
    const all = savedFixes(report);
    const chosen = flags.only
        ? fixesNamed(all, flags.only)
        : all.filter((fix) => (0,fixes_fix/* isTaken */.Ck)(setOfSaved(fix), flags));
    const open = (0,calls/* cached */.PO)(async (path) => {
        const stored = await disk.readInside(path);
        // A report may come from someone else's run, and must not reach a script or a workflow.
        if (!config_pages/* MARKDOWN */.yQ.test(path) && !setup.filter.included(project.fromRoot(path))) {
            throw new parse/* SetupError */.w3(`${path} is not Markdown, and \`include\` doesn't list it. Nothing was changed.`);
        }
        return (0,parse/* readable */.HD)(path, () => (0,index_page/* openPage */.we)(project.fromRoot(path), stored));
    });
    const seen = new Set();
    for (const file of report.files.filter(({ path }) => chosen.some((fix) => fix.path === path))) {
        const path = external_node_path_.posix.normalize(file.path);
        if (seen.has(path))
            throw new parse/* SetupError */.w3(`${name} lists ${path} twice. Nothing was changed.`);
        seen.add(path);
        requireUnchanged(file, await open(path), all);
    }
    const due = new Map();
    for (const saved of chosen) {
        const fix = await editsToMake(saved, (path) => open(external_node_path_.posix.normalize(path)));
        if (fix.length > 0)
            due.set(fix, saved);
    }
    if (chosen.length > 0 && due.size === 0) {
        throw new parse/* SetupError */.w3("The report no longer matches the files: these patches are already in them. Nothing was changed.");
    }
    const guard = (0,guards_guard/* createGuard */.o)(project.repository, setup.config, setup.filter.isPage);
    const rulings = await guard([...due.keys()]);
    for (const [n, [fix, { path, block_id: id }]] of [...due].entries()) {
        const isWhole = rulings[n]?.fix === fix;
        const why = rulings[n]?.why ?? (isWhole ? null : "needs edits that the report doesn't hold");
        const wayOut = "Nothing was changed. Leave it out with --only.";
        if (why)
            throw new parse/* SetupError */.w3(`${path}: the patch for ${id} ${why}. ${wayOut}`);
    }
    await writeFixes(run, [...due.keys()]);
    const left = flags.only ? [] : all.filter((fix) => !chosen.includes(fix)).map(setOfSaved);
    sayWhatIsLeft(terminal, left, "Run this again with --drafts, or name one with --only.");
}
const nameOf = ({ path, block_id: id }) => `${path}:${id}`;
const setOfSaved = ({ kind, edits }) => kind === "translation" ? "translations" : (0,fixes_fix/* setOf */.s4)(edits);
/** A patch is a fix of one edit. */
function savedFixes({ files, fixes }) {
    const patches = files.flatMap(({ path, patches, diff }) => Object.entries(patches).map(([id, content]) => {
        const original = diff.find((entry) => entry.block_id === id)?.original ?? "";
        const edit = { op: "replace", path, block_id: id, original, content };
        return { path, block_id: id, edits: [edit] };
    }));
    return [...patches, ...fixes];
}
/** Those that `--only` names, each by any block that it edits. */
function fixesNamed(fixes, only) {
    const picked = only.flatMap((given) => {
        const pick = given.replace(/^\.[/\\]/, "").replace(/b\d+$/, (id) => id.toUpperCase());
        const isMeant = (place) => [place.block_id, nameOf(place), nameOf(place).replaceAll("/", "\\")].includes(pick);
        const own = fixes.filter(isMeant);
        const matching = own.length > 0 ? own : fixes.filter(({ edits }) => edits.some(isMeant));
        if (matching.length === 1)
            return matching;
        const names = (matching.length > 0 ? matching : fixes).slice(0, 10).map(nameOf);
        const cause = matching.length > 0 ? "is in several files" : "names no patch of the report";
        const wayOut = names.length > 0 ? `Name one such as ${names.join(", ")}.` : "It has none.";
        throw new parse/* SetupError */.w3(`--only ${given} ${cause}. ${wayOut}`);
    });
    return fixes.filter((fix) => picked.includes(fix));
}
const stale = (path, cause) => new parse/* SetupError */.w3(`${path} no longer matches the report: ${cause}. Nothing was changed. Review it again.`);
/** A page that was reviewed must read as it did then, or as the report's own fixes have left it. */
function requireUnchanged({ path, diff }, page, all) {
    if (diff.length !== page.blocks.length) {
        throw stale(path, `it has ${page.blocks.length} blocks, not ${diff.length}`);
    }
    const saved = new Map(diff.map((entry) => [entry.block_id, entry]));
    const written = new Map(all.flatMap(({ edits }) => edits.map((edit) => [nameOf(edit), edit.content])));
    for (const { id, text } of page.blocks) {
        const { original, hash = (0,digest/* digest */.b)(text) } = saved.get(id) ?? {};
        const same = original === undefined ? hash === (0,digest/* digest */.b)(text) : original === text;
        if (!same && written.get(nameOf({ path, block_id: id })) !== text) {
            throw stale(path, `${id} was edited since`);
        }
    }
}
/** The fix's edits that are not in the pages yet. */
async function editsToMake(saved, open) {
    const edits = [];
    for (const { op, path, block_id: id, original, content } of saved.edits) {
        const page = await open(path);
        const named = (0,index_page/* blockOf */.VN)(page, id);
        if (op === "replace" && named?.text === content)
            continue;
        // Blocks may have come or gone above it, on a page that the review only followed a link from.
        const [block, ...twins] = named?.text === original ? [named] : page.blocks.filter(({ text }) => text === original);
        if (!block || twins.length > 0) {
            throw stale(path, named ? `${id} was edited since` : `the page doesn't have ${id}`);
        }
        edits.push({ op, page, block, content: op === "remove" ? "" : (content ?? "") });
    }
    return edits.filter((edit) => !(0,fixes_fix/* isAlreadyAdded */.Zr)(edit));
}

// EXTERNAL MODULE: ./src/config/metrics.ts
var config_metrics = __webpack_require__(3843);
// EXTERNAL MODULE: ./src/evidence/code/codebase.ts
var codebase = __webpack_require__(7299);
// EXTERNAL MODULE: ./src/review/budget.ts
var review_budget = __webpack_require__(7883);
// EXTERNAL MODULE: ./src/review/models/replies.ts
var replies = __webpack_require__(6387);
// EXTERNAL MODULE: ./src/flows/workflows.ts
var workflows = __webpack_require__(6107);
// EXTERNAL MODULE: ./src/review/setup.ts
var setup = __webpack_require__(3233);
;// CONCATENATED MODULE: ./src/flows/local/settings.ts



const CONFIG_FILE = ".github/docmend.yml";
/** The configuration and prompts of a project on disk. Each method throws `SetupError`. */
class Settings {
    places;
    /** `prompts` are the built-in ones, and `given` is what `--config` names. */
    constructor(places) {
        this.places = places;
    }
    load = () => (0,setup/* loadSetup */.Mm)(this, this.places.prompts, this.places.given);
    /** Reads no prompt. */
    configuration = () => (0,setup/* loadConfig */.Z9)(this, this.places.given);
    filterFor = (config) => (0,setup/* loadFilter */.Bb)(this, config);
    /** A file that is there and can't be read must not pass for a missing one, and give the defaults. */
    read = async (path) => {
        const { project, disk, given } = this.places;
        const { files } = project.repository;
        if (path === given) {
            return (project.staged && (await files.read(project.fromRoot(path)))) ?? disk.read(path);
        }
        const bytes = await files.read(path);
        if (bytes || !(await files.entry(path)))
            return bytes;
        throw new parse/* SetupError */.w3(`${path} can't be read. It must be a readable file inside the repository.`);
    };
}
/** The pages that the filter takes, test inputs too, and those of them that a review would skip. */
async function pagesInScope(repository, filter) {
    const paths = (await repository.files.list()).filter(filter.isPage);
    const read = await Promise.all(paths.map((path) => (0,review_pages/* readPage */.SP)(repository, path)));
    return { pages: read.flatMap((one) => ((0,review_pages/* isSkipped */.JR)(one) ? [] : one)), skipped: read.filter(review_pages/* isSkipped */.JR) };
}

;// CONCATENATED MODULE: ./src/flows/local/doctor.ts
// `docmend doctor` says whether a review would work, in a line for each thing that it needs:
//
//   ok    Pages          12 pages in scope.
//   FAIL  Model          acme/old (resolver): acme/old is retired or unavailable. Set resolver.model to …















const TINTS = { ok: "green", warn: "yellow", FAIL: "red", off: "dim" };
const TOPIC_WIDTH = "Configuration".length;
/** A failure stops only what depends on it. */
async function runDoctor({ project, settings, terminal, access }) {
    const colours = picocolors_default().createColors(terminal.colour);
    let failures = 0;
    function show(...lines) {
        for (const { state, topic, text } of lines) {
            if (state === "FAIL")
                failures++;
            const verdict = colours[TINTS[state]](state.padEnd(4));
            terminal.out(`${verdict}  ${topic.padEnd(TOPIC_WIDTH)}  ${(0,prose/* oneLine */.TN)(text)}\n`);
        }
    }
    /** What the user must put right becomes a line. Any other error is docmend's own fault. */
    const failure = (topic) => (error) => {
        if (!(error instanceof parse/* SetupError */.w3))
            throw error;
        show({ state: "FAIL", topic, text: error.message });
    };
    const config = await checkConfiguration(settings, show).catch(failure("Configuration"));
    const { repository } = project;
    const checks = {
        Prompts: () => checkPrompts(settings),
        Sites: (config) => checkSites(repository, config),
        Pages: async (config) => [
            ...(await checkScope(repository, await settings.filterFor(config))),
            ...(await checkCodeExclude(repository, config)),
        ],
        Key: (config) => checkModels(access, config, terminal),
    };
    for (const [topic, check] of Object.entries(checks)) {
        if (config)
            await check(config).then((found) => show(...found), failure(topic));
        else
            show({ state: "off", topic, text: "Not checked until the configuration is mended." });
    }
    show(...(await checkWorkflows(repository)));
    if (failures > 0)
        terminal.say(`docmend: ${(0,wording/* count */.U)(failures, "thing")} to put right.`);
    return failures > 0 ? 2 : 0;
}
async function checkConfiguration(settings, show) {
    const { path, config } = await settings.configuration();
    const metrics = (0,config_metrics/* enabledMetrics */.l)(config).map(({ name }) => name);
    const text = `${path ?? "No file, so the defaults hold"}. Metrics: ${metrics.join(", ") || "none"}.`;
    show({ state: "ok", topic: "Configuration", text });
    return config;
}
async function checkPrompts(settings) {
    const { config, metrics } = await settings.load();
    const { resolver, gate, drift, style_guide: styleGuide } = config;
    const own = [
        ...metrics.flatMap(({ template }) => template ?? []),
        ...[resolver, gate, drift].flatMap((role) => role.prompt_template ?? []),
    ];
    const prompts = own.length > 0 ? `Built in, and ${[...new Set(own)].join(", ")}.` : "All built in.";
    return [{ state: "ok", topic: "Prompts", text: `${prompts} Style guide: ${styleGuide ?? "none"}.` }];
}
/** Most of a site's links work. Where fewer than this share resolve, the rules are likelier wrong than the links. */
const USUAL_SHARE = 0.8;
async function checkSites(repository, config) {
    const { sites, warnings } = await describeSites(repository, config);
    const none = "None found, so links are checked as GitHub shows them. If there is one, name it in `sites`.";
    return [
        ...(sites.length > 0 ? sites.map(siteLine) : [{ state: "ok", topic: "Sites", text: none }]),
        ...warnings.map((text) => ({ state: "warn", topic: "Sites", text })),
    ];
}
function siteLine({ generator, content, base, pages, links, resolved }) {
    const text = `${generator} in ${content}, served at ${base}: ${(0,wording/* count */.U)(pages, "page")}; ${resolved} of ${(0,wording/* count */.U)(links, "link")} resolve.`;
    if (resolved >= links * USUAL_SHARE)
        return { state: "ok", topic: "Site", text };
    const wayOut = "The build may make the rest. If the folder or the base is wrong, correct it in `sites`.";
    return { state: "warn", topic: "Site", text: `${text} ${wayOut}` };
}
/** A slip in `code_exclude` would send the very files that were meant to stay at home. */
async function checkCodeExclude(repository, config) {
    const paths = await repository.files.list();
    const wayOut = config.sources.length > 0 ? "Correct it, unless it is for one of `sources`." : "Correct or remove it.";
    return config.code_exclude
        .filter((glob) => !paths.some((0,codebase/* codeExcludedBy */.$G)([glob.replace(/^!/, "")])))
        .map((glob) => `"${glob}" in \`code_exclude\` matches no file. ${wayOut}`)
        .map((text) => ({ state: "warn", topic: "Code", text }));
}
async function checkScope(repository, filter) {
    const topic = "Pages";
    const { pages, skipped } = await pagesInScope(repository, filter);
    const files = await repository.files.list();
    const others = files.filter((path) => config_pages/* MARKDOWN */.yQ.test(path) && !filter.isPage(path));
    if (pages.length + skipped.length === 0) {
        const narrow = `None in scope. Widen \`include\` or narrow \`exclude\`: they leave out ${(0,wording/* firstFew */.D)(others)}.`;
        if (others.length > 0)
            return [{ state: "FAIL", topic, text: narrow }];
        const text = "None, as there is no Markdown here. Run docmend in the repository of your docs.";
        return [{ state: "warn", topic, text }];
    }
    const leftOut = `; \`include\` and \`exclude\` leave out ${(0,wording/* count */.U)(others.length, "Markdown file")}`;
    const text = `${(0,wording/* count */.U)(pages.length, "page")} in scope${others.length > 0 ? leftOut : ""}.`;
    const byReason = (0,collections/* groupBy */.$z)(skipped.filter(review_result/* needsAttention */.e_), ({ reason = "" }) => reason);
    const unreadable = [...byReason].map(([reason, results]) => {
        const paths = results.map(({ path }) => path);
        return { state: "warn", topic, text: `A review skips ${(0,wording/* firstFew */.D)(paths)}. ${reason}` };
    });
    return [{ state: "ok", topic, text }, ...unreadable];
}
/** A review's own schema, since that is what a server must take. It holds nothing from the repository. */
const PROBE = {
    ...replies/* REVIEW */.nb,
    system: "This is a test of the connection. There is no page to review.",
    user: 'Give no issues, the summary "OK" and the score 100.',
    // A model that reasons needs room even for this: the least budget for thinking is 1,024 tokens.
    maxTokens: 3000,
};
/** The key, then each model that a run could call, asked once however many roles it has. */
async function checkModels(access, config, terminal) {
    const client = access.connect(config);
    if (!client)
        return [{ state: "off", topic: "Key", text: withoutKey(config) }];
    terminal.progress("Asking the models…");
    const budget = new review_budget/* Budget */.__(client, Infinity, "max_cost");
    const models = [...(0,collections/* groupBy */.$z)(rolesOf(config), ({ model }) => model)];
    const ask = (counted) => Promise.all(models.map(async ([model, roles]) => {
        const setting = roles.map((role) => role.setting).join(" and ");
        return { model, roles, answer: await counted.ask({ ...PROBE, model, setting }) };
    }));
    const probes = (await budget.spend(0, ask)) ?? [];
    const cost = (0,labels/* describeUsage */.P_)({ ...budget.usage, models: [] });
    return [
        keyLine(access, probes),
        ...probes.map(modelLine),
        ...(budget.usage.calls > 0 ? [{ state: "ok", topic: "Cost", text: cost }] : []),
    ];
}
function rolesOf(config) {
    const { resolver, gate, drift } = config;
    const metrics = (0,config_metrics/* enabledMetrics */.l)(config);
    return [
        ...metrics.map(({ id, name, model }) => ({ name, model, setting: `the model of the metric ${id}` })),
        { name: "resolver", model: resolver.model, setting: "resolver.model" },
        ...(gate.enabled ? [{ name: "gate", model: gate.model, setting: "gate.model" }] : []),
        ...(drift.enabled ? [{ name: "drift", model: (0,config_metrics/* driftModel */.L)(config), setting: "drift.model" }] : []),
    ];
}
function withoutKey({ checks }) {
    const names = Object.entries(checks).flatMap(([name, on]) => (on ? name : []));
    const running = names.length > 0
        ? `Only the built-in checks will run: ${names.join(", ")}.`
        : "Nothing will run, as every check is off.";
    return `None, so no connection was opened. ${running} Set OPENROUTER_API_KEY to add the models.`;
}
function keyLine({ hasKey, hasAddress }, probes) {
    const topic = "Key";
    const [fatal] = probes.flatMap(({ answer }) => (!answer.ok && answer.fatal ? answer.error : []));
    if (fatal !== undefined)
        return { state: "FAIL", topic, text: fatal };
    const server = hasAddress ? "the server at OPENROUTER_BASE_URL" : "OpenRouter";
    if (probes.some(({ answer }) => answer.ok)) {
        const text = hasKey ? `Accepted by ${server}.` : `None, and ${server} needs none.`;
        return { state: "ok", topic, text };
    }
    const text = `${hasKey ? "Set" : "Not set"}, and no model of ${server} has answered.`;
    return { state: "warn", topic, text };
}
function modelLine({ model, roles, answer }) {
    const topic = "Model";
    const name = `${model} (${roles.map((role) => role.name).join(", ")})`;
    if (answer.ok)
        return { state: "ok", topic, text: `${name} answered as ${answer.model}.` };
    if (answer.fatal)
        return { state: "off", topic, text: `${name} can't be asked until the key works.` };
    return { state: "FAIL", topic, text: `${name}: ${answer.error}` };
}
const NO_FORKS = "Nothing runs docmend on `workflow_run`, so a fork's pull request gets no status. `docmend init` adds that workflow.";
/** No line where docmend is used from the command line alone. */
async function checkWorkflows(repository) {
    const all = await (0,workflows/* workflowsOfDocmend */.Uy)(repository);
    const topic = "Workflow";
    const lines = all.flatMap((workflow) => {
        const gaps = (0,workflows/* gapsIn */.vY)(workflow, all);
        if (gaps.length === 0)
            return [{ state: "ok", topic, text: `${workflow.path} lacks nothing.` }];
        return gaps.map((gap) => ({ state: "warn", topic, text: `${workflow.path} lacks ${gap}.` }));
    });
    const missesForks = all.some((one) => (0,workflows/* runsOn */.k8)(one, "pull_request")) &&
        !all.some((one) => (0,workflows/* runsOn */.k8)(one, "workflow_run", "pull_request_target"));
    return missesForks ? [...lines, { state: "warn", topic, text: NO_FORKS }] : lines;
}

;// CONCATENATED MODULE: ./src/flows/local/index-files.ts





/** `docmend index`. A file that can't be read is named, and the rest are still shown. */
async function indexFiles(disk, terminal, paths, format) {
    const pages = [];
    for (const path of paths) {
        try {
            const bytes = await disk.read(path);
            pages.push((0,parse/* readable */.HD)(path, () => (0,index_page/* openPage */.we)(path, bytes)));
        }
        catch (error) {
            if (!(error instanceof parse/* SetupError */.w3))
                throw error;
            terminal.say(`docmend: ${(0,prose/* oneLine */.TN)(error.message)}`);
        }
    }
    if (format === "json")
        terminal.out((0,json/* printJson */.Q2)(pages.map(toJson)));
    else
        terminal.out(pages.map((page) => showBlocks(page, terminal.colour)).join("\n"));
    return pages.length < paths.length ? 2 : 0;
}
function toJson({ path, blocks }) {
    const listed = blocks.map(({ id, kind, startLine, endLine, text, raw }) => {
        return { id, kind, start_line: startLine, end_line: endLine, text, raw };
    });
    return { path, blocks: listed };
}

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
// EXTERNAL MODULE: ./src/document/ignore.ts
var ignore = __webpack_require__(5403);
// EXTERNAL MODULE: ./src/review/models/message.ts
var models_message = __webpack_require__(7324);
// EXTERNAL MODULE: ./src/review/models/review-page.ts
var review_page = __webpack_require__(6627);
;// CONCATENATED MODULE: ./src/flows/local/init.ts
// `docmend init` sets a repository up from its files alone. Beside an MkDocs site in docs/ it writes the three
// workflows and a configuration with `include: ["docs/**", "README.*"]`. Then it says what a first pass would cost
// and what is left to do on GitHub. It overwrites nothing.













/** It opens no connection. Throws `SetupError`. */
async function runInit(run, flags) {
    const { project, settings, terminal, shipped } = run;
    const { repository } = project;
    const say = (...lines) => terminal.out(lines.map((line) => `${(0,prose/* oneLine */.TN)(line)}\n`).join(""));
    const asks = terminal.attended && !flags.yes;
    const given = flags.uses === undefined ? null : readUses(flags.uses);
    const setup = await settings.load();
    const { sites, warnings } = await describeSites(repository, setup.config);
    const found = sites.map(({ generator, content, pages }) => `Found a site: ${generator}, ${(0,wording/* count */.U)(pages, "page")} in ${content}`);
    if (found.length === 0)
        say("Found no site, so links are checked as GitHub shows them.");
    say(...found, ...warnings);
    const hasGitLabCi = Boolean(await repository.files.entry(".gitlab-ci.yml"));
    const remote = readRemote(await project.remoteAddress(), hasGitLabCi);
    const uses = given ?? (asks && remote.kind !== "other" ? await askUses(terminal) : null);
    const configuration = await planConfiguration(repository, settings, sites, uses);
    const files = [...(await planWorkflows(repository, shipped, { uses, remote })), configuration.file];
    const fresh = files.flatMap((file) => (file.text === null ? [] : project.shown(file.path)));
    if (asks && fresh.length > 0 && !(await init_confirm(terminal, `Write ${fresh.join(", ")}? [Y/n] `))) {
        say("Nothing was written.");
        return;
    }
    for (const { path, text } of files) {
        if (text !== null)
            await project.create(path, text);
        const shown = project.shown(path);
        say(text === null ? `Kept ${shown}, which is already there` : `Wrote ${shown}`);
    }
    const { config } = configuration;
    const { pages } = await pagesInScope(repository, await settings.filterFor(config));
    say("", ...configuration.remarks, ...firstPassCost({ ...setup, config }, pages));
    say("", ...nextSteps(files, remote));
}
async function askUses(terminal) {
    const question = "Which docmend shall the workflows run? (OWNER/REPO@REF, or Enter for later) ";
    const answer = (await terminal.ask(question))?.trim();
    try {
        return answer ? readUses(answer) : null;
    }
    catch (error) {
        if (!(error instanceof parse/* SetupError */.w3))
            throw error;
        terminal.say((0,prose/* oneLine */.TN)(error.message));
        return askUses(terminal);
    }
}
async function init_confirm(terminal, question) {
    const answer = await terminal.ask(question);
    return answer !== null && /^(?:y|yes)?$/i.test(answer.trim());
}
const FOLDER = ".github/workflows";
/** Each shipped workflow, and the event that tells it from the others. */
const SHIPPED = [
    { stem: "docmend", event: "pull_request" },
    { stem: "docmend-forks", event: "workflow_run" },
    { stem: "docmend-sweep", event: "schedule" },
];
/** What the shipped workflows say, since docmend doesn't know where it is published. */
const PLACEHOLDER = { repository: "OWNER/docmend", ref: "v1" };
const spelled = ({ repository, ref }) => `${repository}@${ref}`;
/** It goes into YAML and into an address as it is, so it takes only what is plain in both. Throws `SetupError`. */
function readUses(text) {
    const [, repository, ref] = /^(\w[\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(text) ?? [];
    if (repository && ref)
        return { repository, ref };
    throw new parse/* SetupError */.w3(`--uses is ${JSON.stringify(text)}, but takes docmend's repository and a tag or commit, such as acme/docmend@v1.`);
}
/** A workflow that already runs docmend on an event is kept under any name, since a second would pay twice. */
async function planWorkflows(repository, shipped, target) {
    if (target.remote.kind === "other")
        return [];
    const present = await (0,workflows/* workflowsOfDocmend */.Uy)(repository, target.uses?.repository);
    const runningOn = (event) => present.find(({ events }) => events.includes(event));
    const planned = SHIPPED.map(async ({ stem, event }) => {
        const namesakes = await Promise.all(["yml", "yaml"].map((end) => repository.files.entry(`${FOLDER}/${stem}.${end}`)));
        // `pull_request_target` has the secrets for forks too, so it does the work of two shipped workflows.
        const covering = event === "schedule" ? undefined : runningOn("pull_request_target");
        const kept = runningOn(event) ?? covering ?? namesakes.find(Boolean);
        if (kept)
            return { path: kept.path, text: null };
        const bytes = await shipped.read(`${stem}.yml`);
        if (!bytes) {
            throw new parse/* SetupError */.w3(`docmend's own examples/workflows/${stem}.yml is missing. Install docmend again.`);
        }
        const text = adapted((0,encoding/* decodePlain */.Lz)(bytes), target, runningOn("pull_request")?.name);
        return { path: `${FOLDER}/${stem}.yml`, text };
    });
    return [...new Map((await Promise.all(planned)).map((file) => [file.path, file])).values()];
}
/** `reviewName` is that of the workflow which the one for forks must follow, when it is not the shipped one. */
function adapted(text, { uses, remote }, reviewName) {
    // `concurrency.queue` makes a workflow invalid on Enterprise Server.
    const accepted = remote.kind === "enterprise" ? text.replace(/^ *queue:.*\n/gm, "") : text;
    const placed = accepted.replaceAll(spelled(PLACEHOLDER), spelled(uses ?? PLACEHOLDER));
    if (reviewName === undefined)
        return placed;
    return placed.replace("workflows: [docmend]", () => `workflows: [${JSON.stringify(reviewName)}]`);
}
const OTHER_SERVICE = /gitlab|bitbucket|codeberg|gitea|forgejo|(?:dev\.azure|visualstudio)\.com$|\bsr\.ht$/;
/** Unlike `github-work` and `github.com-work`, which are aliases in someone's SSH configuration. */
const FULL_HOST_NAME = /\.(?:[a-z]+|\d+)$/;
/** An address that names no host, such as a folder or an SSH alias, is taken for github.com. */
function readRemote(address, hasGitLabCi) {
    const host = hostOf(address ?? "").toLowerCase();
    if (OTHER_SERVICE.test(host))
        return { kind: "other", host };
    const isHost = /^https?:/i.test(address ?? "") || FULL_HOST_NAME.test(host);
    if (!isHost || /(?:^|\.)github\.com$/.test(host))
        return { kind: "github.com", host: "github.com" };
    return { kind: hasGitLabCi && !host.includes("github") ? "other" : "enterprise", host };
}
/** Of a URL, or of git's short form `user@host:path`. One letter before the colon is a drive. */
function hostOf(address) {
    if (address.includes("://"))
        return URL.canParse(address) ? new URL(address).hostname : "";
    return /^(?:[^@/]+@)?([\w.-]{2,}):/.exec(address)?.[1] ?? "";
}
/** Keeps a configuration that is there. A new one narrows `include` to the sites, where they are the docs. */
async function planConfiguration(repository, settings, sites, uses) {
    const { path, config: present } = await settings.configuration();
    if (path !== null)
        return { file: { path, text: null }, config: present, remarks: [] };
    const folders = sites.map(({ content }) => `${content.replace(/[\\*?!()[\]{}]/g, "\\$&")}/**`);
    const include = [...new Set(folders), "README.*"];
    const wide = await settings.filterFor(present);
    const narrow = await settings.filterFor({ ...present, include });
    const pages = (await repository.files.list()).filter((one) => wide.isPage(one));
    const leftOut = pages.filter((one) => !narrow.isPage(one));
    const published = await (0,sites_pages/* routesByPage */.ps)(repository, present);
    const keepsEverySitePage = !leftOut.some((one) => published.has(one));
    const keepsMostPages = leftOut.length * 2 < pages.length;
    const narrows = sites.length > 0 && leftOut.length > 0 && keepsEverySitePage && keepsMostPages;
    const text = writeConfiguration(uses, narrows ? include : present.include);
    const remarks = narrows ? [`\`include\` leaves out ${(0,wording/* count */.U)(leftOut.length, "other Markdown file")}.`] : [];
    return { file: { path: CONFIG_FILE, text }, config: (0,parse/* parseConfig */.o4)(CONFIG_FILE, text), remarks };
}
/** A short configuration, which changes no default but `include` and `sweep.group`. */
function writeConfiguration(uses, include) {
    const { repository, ref } = uses ?? PLACEHOLDER;
    const defaults = schema/* configSchema */.Qn.parse({});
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
/** What reviewing every page once would cost, by the budget's own prices. */
function firstPassCost(setup, pages) {
    if (pages.length === 0)
        return ["No page is in scope yet, so a scheduled run costs nothing."];
    const { config, metrics } = setup;
    const estimates = pages.flatMap((page) => {
        const readable = page.blocks.filter(({ kind, text }) => kind !== "blank" && text.length <= models_message/* MAX_BLOCK */.dZ);
        const parts = (0,models_message/* partsOf */.CI)(page, (0,ignore/* reviewable */.RK)(page, new Set(readable.map(({ id }) => id))));
        return parts.map((part) => (0,review_page/* estimatePart */.cI)(setup, part));
    });
    const reviewers = estimates.reduce((sum, one) => sum + one.reviewers, 0);
    const resolver = metrics.length > 0 ? estimates.reduce((sum, one) => sum + one.resolver, 0) : 0;
    return [
        `A first scheduled pass over the ${(0,wording/* count */.U)(pages.length, "page")} would cost about ${(0,labels/* dollars */.E9)(reviewers)} with nothing to fix, and ${(0,labels/* dollars */.E9)(reviewers + resolver)} with a fix on every page.`,
        `One run takes at most ${(0,wording/* count */.U)(config.sweep.max_pages, "page")} (sweep.max_pages) and ${(0,labels/* dollars */.E9)(config.max_cost)} (max_cost).`,
    ];
}
/** What `init` can't do from a disk. */
function nextSteps(files, { kind, host }) {
    if (kind === "other") {
        return [`Wrote no workflows, as ${host} is not GitHub. Run "docmend review --since REF" in your own CI.`];
    }
    const wrote = (pattern) => files.some(({ text }) => text?.includes(pattern));
    const steps = [
        wrote(PLACEHOLDER.repository) &&
            `In the new files, put docmend's repository and a tag or commit for ${spelled(PLACEHOLDER)}. (--uses does that.)`,
        kind === "enterprise" &&
            wrote("runs-on:") &&
            `Set runs-on to a runner that ${host} has. As it is not github.com, the workflows do without concurrency's queue.`,
        "Add the secret OPENROUTER_API_KEY, in Settings > Secrets and variables > Actions. Without it, only the built-in checks run.",
        'For scheduled runs, turn on "Allow GitHub Actions to create and approve pull requests", in Settings > Actions > General.',
        'Run "docmend doctor", started as you started init, with OPENROUTER_API_KEY set. Then commit the files to the default branch.',
    ];
    return ["Left to do:", ...steps.filter((step) => step !== false).map((step, n) => `${n + 1}. ${step}`)];
}

;// CONCATENATED MODULE: ./src/cli-commands.ts
// Wires the adapters to each command's flow.

















async function runCommand(command, program) {
    const terminal = openTerminal(program.shell);
    try {
        return await command(commandsFor(terminal, program));
    }
    catch (error) {
        if (!(error instanceof parse/* SetupError */.w3))
            throw error;
        terminal.say(`docmend: ${(0,prose/* oneLine */.TN)(error.message)}`);
        return 2;
    }
    finally {
        terminal.close();
    }
}
function commandsFor(terminal, { shell, version, config }) {
    const { env } = shell;
    const cwd = shell.cwd();
    const disk = diskAt(cwd);
    const model = { apiKey: env.OPENROUTER_API_KEY, baseUrl: env.OPENROUTER_BASE_URL };
    // A review with no model opens no connection, so it is the first request that loads the HTTP client.
    const client = (0,calls/* cached */.PO)(async () => (await Promise.all(/* import() */[__webpack_require__.e(752), __webpack_require__.e(461)]).then(__webpack_require__.bind(__webpack_require__, 5842))).createFetch(env));
    const fetch = async (input, init) => (await client())(input, init);
    const connect = (0,src_connect/* connector */.M3)({ ...model, fetch }, env);
    async function open(paths, isStaged) {
        const project = await openProject(cwd, paths, isStaged);
        return { project, settings: new Settings({ project, disk, prompts: (0,src_connect/* builtInPrompts */.f0)(), given: config }) };
    }
    return {
        async init(flags) {
            if (config !== undefined) {
                throw new parse/* SetupError */.w3("init takes no --config, since its workflows read .github/docmend.yml. Leave it out.");
            }
            const shipped = (0,workspace_files/* folderFiles */.kf)((0,external_node_path_.join)((0,src_connect/* packageFolder */.n4)(), "examples", "workflows"));
            await runInit({ ...(await open([])), shipped, terminal }, flags);
            return 0;
        },
        async doctor() {
            const access = {
                hasKey: Boolean(model.apiKey?.trim()),
                hasAddress: Boolean(model.baseUrl?.trim()),
                connect: (config) => (0,model_client/* createModel */.kQ)({ ...config, ...model, fetch }),
            };
            return runDoctor({ ...(await open([])), access, terminal });
        },
        async review(paths, flags) {
            const { project, settings } = await open(paths, flags.staged);
            const setup = await settings.load();
            const { sources, warnings } = await openSources(cwd, flags.source ?? []);
            for (const warning of warnings)
                terminal.say((0,prose/* oneLine */.TN)(warning));
            const run = { setup, project, disk, terminal, sources, connect, now: new Date() };
            if (!flags.model)
                run.connect = () => ({ model: null, versions: null });
            return reviewLocal(run, flags, version);
        },
        async affected(flags) {
            const { project, settings } = await open([], flags.staged);
            return showAffected({ setup: await settings.load(), project, terminal }, flags);
        },
        async apply(report, flags) {
            const { project, settings } = await open([]);
            await applyReport({ setup: await settings.load(), disk, terminal, project }, report, flags);
            return 0;
        },
        index: (paths, format) => indexFiles(disk, terminal, paths, format),
    };
}


/***/ })

};
