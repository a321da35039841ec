export const id = 581;
export const ids = [581];
export const modules = {

/***/ 6812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ runCli)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8179);
// The command line's commands, options and help. What each command does is wired in cli-commands.ts.




const AFTERWORD = `
Examples:
  docmend init && docmend doctor
  docmend review docs/
  docmend review --since main --interactive
  docmend review --staged --fail-on warning
  docmend review --format json > report.json
  docmend apply report.json --only docs/install.md:B004

Environment:
  OPENROUTER_API_KEY    turns model review on
  OPENROUTER_BASE_URL   the address of another model server
  With neither, only the built-in checks run, and no connection is opened.

Exit codes:
  0  reviewed, with or without findings
  1  fail_on or min_score is hit
  2  bad input; a page failed, or was skipped for size, encoding or budget`;
const format = (...choices) => new commander__WEBPACK_IMPORTED_MODULE_3__/* .Option */ .c$("--format <format>", "how to print the result").choices(choices).default("text");
const staged = () => new commander__WEBPACK_IMPORTED_MODULE_3__/* .Option */ .c$("--staged", "read only what git will commit, and compare it with HEAD").conflicts("since");
/** Runs the command that `argv` names, and gives the exit code. */
async function runCli(shell) {
    const manifest = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url))), "package.json");
    const { version } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(manifest, "utf8"));
    let code = 0;
    /** Loads the rest of docmend only now, so that help and a mistyped option answer at once. */
    async function run(command) {
        const { runCommand } = await Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(695), __webpack_require__.e(838)]).then(__webpack_require__.bind(__webpack_require__, 8838));
        code = await runCommand(command, { shell, version, ...program.opts() });
    }
    const program = new commander__WEBPACK_IMPORTED_MODULE_3__/* .Command */ .uB("docmend")
        .description("Finds wrong and outdated statements in Markdown, and fixes only the blocks that need it.")
        .version(version)
        .option("--config <file>", "the configuration (default: the repository's .github/docmend.yml, .yaml or .json)")
        .configureHelp({ showGlobalOptions: true })
        .addHelpText("afterAll", AFTERWORD)
        .showHelpAfterError('See "docmend --help".')
        .configureOutput({
        writeOut: (text) => shell.stdout.write(text),
        writeErr: (text) => shell.stderr.write(text),
        outputError: (text, write) => write(text.replace(/^error:/, "docmend:")),
    })
        .exitOverride();
    program
        .command("init")
        .description("write the workflows and a configuration for this repository")
        .option("--uses <owner/repo@ref>", "the docmend that the workflows run")
        .option("--yes", "ask nothing")
        .action((flags) => run(({ init }) => init(flags)));
    program
        .command("doctor")
        .description("check the configuration, the sites, the key and every model")
        .action(() => run(({ doctor }) => doctor()));
    program
        .command("review")
        .description("review pages, and show each fix as a diff")
        .argument("[path...]", "files, folders and globs (default: the current folder)")
        .option("--since <ref>", "review only what changed since the merge base with a git ref, and look for drift")
        .addOption(staged())
        .option("--source <dir>", "a checkout of code that the docs describe; may be repeated", (dir, earlier) => [...(earlier ?? []), dir])
        .option("--no-model", "run only the built-in checks, even with a key")
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_3__/* .Option */ .c$("--fail-on <level>", "override fail_on").choices(["never", "critical", "warning"]))
        .addOption(format("text", "json", "sarif", "gitlab"))
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_3__/* .Option */ .c$("--write", "accept all fixes but drafts and translations").conflicts("interactive"))
        .option("--drafts", "with --write, accept the drafts too, which add or remove blocks")
        .option("--translations", "with --write, accept the fixes for translations too")
        .option("--interactive", "ask about each fix")
        .action((paths, flags) => run(({ review }) => review(paths, flags)));
    program
        .command("affected")
        .description("list the places in the docs that a change to the code touches, with no model")
        .option("--since <ref>", "the change since the merge base with a git ref")
        .addOption(staged())
        .option("--title <text>", "what the change does, beside what its commits' subjects say")
        .addOption(format("text", "json"))
        .action((flags) => run(({ affected }) => affected(flags)));
    program
        .command("apply")
        .description("write the fixes of a saved report into the files")
        .argument("<report.json>", 'what "review --format json" printed, in the folder where it ran')
        .option("--only <[path:]block,...>", "only these patches, such as B004 or docs/a.md:B004", addPicks)
        .option("--drafts", "the drafts too, which add or remove blocks")
        .option("--translations", "the fixes for translations too")
        .action((report, flags) => run(({ apply }) => apply(report, flags)));
    program
        .command("index")
        .description("show the numbered blocks that pages are split into")
        .argument("<file...>", "Markdown files")
        .addOption(format("text", "json"))
        .action((paths, flags) => run(({ index }) => index(paths, flags.format)));
    try {
        await program.parseAsync(shell.argv);
        return code;
    }
    catch (error) {
        if (error instanceof commander__WEBPACK_IMPORTED_MODULE_3__/* .CommanderError */ .b7)
            return error.exitCode === 0 ? 0 : 2;
        shell.stderr.write(`docmend hit a fault of its own. Please report it.\n${error.stack ?? ""}\n`);
        return 2;
    }
}
/** A path may hold a comma, so only one after a block id separates. */
function addPicks(list, earlier = []) {
    return [...earlier, ...list.split(/(?<=B\d+)\s*,\s*/i).filter((pick, n) => pick !== "" || n === 0)];
}


/***/ }),

/***/ 5581:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8995);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_module__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cli_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6812);
// The command line's entry point, built to dist/cli.js.


// From 22.8, Node can keep what it has compiled for the next run, which is most of what a commit hook waits for.
node_module__WEBPACK_IMPORTED_MODULE_0___default().enableCompileCache?.();
process.exitCode = await (0,_cli_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runCli */ .a)(process);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ })

};
