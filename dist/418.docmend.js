export const id = 418;
export const ids = [418];
export const modules = {

/***/ 8418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   grammar: () => (/* binding */ grammar)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _babel_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5429);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3616);
/* harmony import */ var _grammar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8760);
// The grammar of JavaScript, TypeScript and JSX: the ways to read a sample, and the slips to try undoing.




const PROPOSALS = [
    "decorators",
    "decoratorAutoAccessors",
    "deprecatedImportAssert",
    "exportDefaultFrom",
    "sourcePhaseImports",
    "deferredImportEvaluation",
];
/** Errors that no surrounding code would excuse. */
const CAUSES = {
    MissingClosingTagElement: "a JSX tag is not closed, or closed by another name",
    MissingClosingTagFragment: "a JSX tag is not closed, or closed by another name",
    AwaitNotInAsyncContext: "`await` stands in a function that is not `async`",
};
/** Of the errors that Babel reads past, the slips of the pen. Others, such as a name declared twice, show alternatives. */
const SLIPS = new Set([
    ...Object.keys(CAUSES),
    "MissingSemicolon",
    "UnexpectedToken",
    "InvalidCoverInitializedName",
]);
const isSlip = ({ reasonCode }) => SLIPS.has(reasonCode);
/** The first slip, or else the error that ended the parse. */
function firstError(text, plugins, errorRecovery = false) {
    try {
        const options = { sourceType: "module", strictMode: false, attachComment: false };
        const { errors } = (0,_babel_parser__WEBPACK_IMPORTED_MODULE_1__.parse)(text, { ...options, plugins, errorRecovery });
        return (errors ?? []).filter(isSlip).sort((a, b) => a.pos - b.pos)[0] ?? null;
    }
    catch (error) {
        // Anything else is the parser's own trouble, such as a full stack, and says nothing about the sample.
        if (!(error instanceof SyntaxError && "reasonCode" in error))
            return null;
        // Most first errors are slips. Only another kind is worth a second parse, which reads past it.
        return errorRecovery || isSlip(error)
            ? error
            : firstError(text, plugins, true);
    }
}
function dialect(...plugins) {
    return (text) => {
        const error = firstError(text, [...plugins, ...PROPOSALS]);
        return error && { offset: error.pos, cause: CAUSES[error.reasonCode] };
    };
}
// Authors mix up the names of the dialects, so each sample may be any of them.
const tsx = dialect("typescript", "jsx");
/** A plain `import` line, and the `export` before a declaration, neither of which a function's body may hold. */
const MODULE_SYNTAX = /^import (?:(?:[\w$]+|\* as [\w$]+|\{ ?[\w$]+(?:, [\w$]+)* ?\}) from )?(["'])[^"'\\\n]+\1;?$|^export (?=const |function )/gm;
/** Most samples are sound JavaScript, which Node's own parser says many times sooner than Babel. Nothing is run. */
function isSoundScript(text) {
    const body = text.replace(MODULE_SYNTAX, ";").replace(/^export default (?!function|class|async)/m, ";_ = ");
    // Outside a module, `await (x)` is a call.
    return !/\bawait\s*[^\w\s]/.test(text) && (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .ifReadable */ .G5)(() => (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.compileFunction)(body)) !== undefined;
}
/** Spares a parse that, without this sign in the text, would get no further than the first reading. */
function onlyWith(sign, read) {
    return (text) => (sign.test(text) ? read(text) : { offset: 0 });
}
/** Text that does not open like `import x` or `const x`. */
const NO_STATEMENT = /^(?!(?:\s*\/\/.*\n)*\s*(?:import|export|const|let|var) [\w{])/;
/** Dots that spread nothing. */
const ELLIPSIS = /(?:\.{3,}|…)(?![\p{L}_$[{(.])/gu;
const ELIDED_LINE = new RegExp(`^[ \\t]*${ELLIPSIS.source}.*`, "gmu");
/** A page or a component file, marked as its script. */
const MARKUP = /^\s*(?:---|<(?:!|html|head|body|script|template|style))/;
const grammar = {
    readings: [
        (text) => (isSoundScript(text) ? null : tsx(text)),
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)("({", "\n})", tsx),
        onlyWith(NO_STATEMENT, (0,_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)("[", "\n]", tsx)),
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)("class _ {", "\n}", tsx),
        onlyWith(NO_STATEMENT, (0,_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)("interface _ {", "\n}", tsx)),
        onlyWith(NO_STATEMENT, (0,_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)("type _ = ", "", tsx)),
        onlyWith(NO_STATEMENT, (0,_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)("function _(", "\n) {}", tsx)),
        onlyWith(/\b(?:case|default)\b|^\s*\}/, (0,_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)("switch (_) {", "\n}", tsx)),
        onlyWith(/\belse\b/, (0,_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)("if (_) {} ", "", tsx)),
        onlyWith(/</, dialect("typescript")),
        dialect("flow", "jsx"),
    ],
    trailingComment: /(?:^|\s)(?:\/\/.*|\/\*.*\*\/\s*)$/,
    plain: (sample) => MARKUP.test(sample)
        ? null
        : sample.replace(ELIDED_LINE, _grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .blank */ .hQ).replace(ELLIPSIS, (dots) => "_".repeat(dots.length)),
    keywords: "async await class const default export extends from function import interface return".split(" "),
    missingMarks: [
        [/(?:^\s+|[{,] ?)["']?[\w$-]+["']?$/, /^(?:["'`[{\d]|true|false|null|[\w$.]+[,(])/, ":"],
        [/^\s+(?:async )?[\w$]+\(.*\)$/, /^\w.*\{$/, ":"],
        [/^\s*(?:export )?(?:const|let|var) [^=]+$/, /./, "="],
        [/\)$/, /^\{/, "=>"],
        [/\(.*[\w$]$/, /^=>/, ")"],
        [/^import .*\{[^}]*$/, /^from /, "}"],
    ],
    ownRepairs: (scene) => [...renamedImport(scene), ...closingTag(scene), ...wrongSeparator(scene)],
};
/** `import { a: b }`, as `require` would have it. The stop may be any later token of that line. */
function renamedImport({ text, next }) {
    const found = /(?<=^import (?:type )?(?:\w+, )?\{[\w$\s,]*[\w$]): /m.exec(text.slice(0, next + 2));
    const cause = "an import is renamed with `as`, not with a colon";
    return found ? [{ offset: found.index, from: ":", to: " as", cause, clear: true }] : [];
}
/** An element ends with a second opening tag, in the column of the first. */
function closingTag({ text }) {
    const tags = [...text.matchAll(/^([ \t]*)<([\w.]+)>[ \t]*$/gm)].slice(-3);
    return tags.flatMap(({ 1: indent = "", 2: name = "", index }) => {
        const above = text
            .slice(0, index)
            .split("\n")
            .findLast((line) => line.search(/\S/) === indent.length);
        if (above?.trim().split(/[\s>]/)[0] !== `<${name}` || above.includes("</") || above.endsWith("/>")) {
            return [];
        }
        const cause = "a closing tag lacks its slash";
        return { offset: index + indent.length, from: "<", to: "</", cause, clear: true };
    });
}
function wrongSeparator({ text, next, end }) {
    if (/^[\]'"}]\.\s*\n/.test(text.slice(end - 2, next))) {
        return [{ offset: end - 1, from: ".", to: ",", cause: "a full stop stands where a comma belongs" }];
    }
    const from = text.charAt(next);
    const endsLine = /^.[ \t]*(?:\/\/.*)?\n/.test(text.slice(next));
    if (from === ";" && endsLine) {
        return [{ offset: next, from, to: ",", cause: "a semicolon stands in a list or an object" }];
    }
    const followsKey = /^\s+["']?[\w$-]+["']?\s*$/.test(text.slice((0,_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .lineStart */ .PT)(text, next), next));
    return from === "=" && followsKey
        ? [{ offset: next, from, to: ":", cause: "a key is followed by `=`, not by a colon" }]
        : [];
}


/***/ })

};
