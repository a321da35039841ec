export const id = 19;
export const ids = [19];
export const modules = {

/***/ 1019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   grammar: () => (/* binding */ grammar)
/* harmony export */ });
/* harmony import */ var _lezer_python__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1283);
/* harmony import */ var _grammar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8760);
/* harmony import */ var _repairs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1011);
// The grammar of Python: the ways to read a sample, and the slips to try undoing.



const strict = _lezer_python__WEBPACK_IMPORTED_MODULE_0__/* .parser */ .K.configure({ strict: true });
/** Strings and comments. The last choice is a quote that nothing closes, which Lezer would let pass. */
const LITERAL = /#.*|("""|''')(?:\\[^]|[^\\])*?\1|(["'])(?:\\[^]|[^\\\n])*?\2|["']/g;
/** Valid Python that Lezer's grammar lacks, and what it takes in its place, at the same length. */
const GAPS = [
    [/(?<=\d)\.(?![\d.])/g, () => "0"],
    [/\byield\b(?=[ \t]*(?:$|\)))/gm, () => "_____"],
    [/(?<=\bwith\b.* as )(?:\([\w, ]*\)|[\w.]+)/g, (target) => "_".repeat(target.length)],
    [/\bwith ?\(.*\)(?=:)/g, (header) => `if  ${header.slice(4).replaceAll(" as ", " or ")}`],
    [/(?<=\bcase .*)(?:\(\)|\[\]|\{\})/g, () => "__"],
    [/(?<=^[ \t]*)@.*[[\]].*\)$/gm, (decorator) => "@".padEnd(decorator.length, "_")],
];
const module = (text) => {
    // What strings hold is no business of the check, and Lezer is wrong about some format strings.
    const bare = text.replace(LITERAL, (literal) => {
        if (literal.startsWith("#"))
            return (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .hQ)(literal);
        return literal.length === 1 ? "?" : `"${"_".repeat(literal.length - 2)}"`;
    });
    try {
        const code = GAPS.reduce((known, [gap, standIn]) => known.replace(gap, standIn), bare);
        strict.parse(`${code.replace(/\b[ft](?=")/gi, "r")}\n`);
        return null;
    }
    catch (error) {
        // Lezer gives the place only in its message.
        const offset = error instanceof SyntaxError ? /\d+$/.exec(error.message)?.[0] : undefined;
        return offset === undefined ? null : { offset: Math.min(Number(offset), text.length) };
    }
};
const PROMPT = /^(?:>>>|\.\.\.)(?: |$)/;
/** Of a transcript, only what was typed is code. */
function plain(sample) {
    if (!/^>>> /m.test(sample))
        return sample;
    const lines = sample.split("\n");
    const continuesBare = lines.some((line, n) => PROMPT.test(line) && /[:,([{\\]\s*$|"""|'''/.test(line) && !PROMPT.test(lines[n + 1] ?? ""));
    if (continuesBare)
        return null;
    return lines.map((line) => (PROMPT.test(line) ? line.replace(PROMPT, _grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .hQ) : (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .hQ)(line))).join("\n");
}
const grammar = {
    readings: [
        module,
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)("_(", "\n)", module),
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)("{", "\n}", module),
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)("def _(", "\n): _", module),
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)("try: _\n", "", module),
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)("if _: _\n", "", module),
        // A header whose body is left out, a decorator alone, and a bare signature.
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)("", `\n${" ".repeat(40)}_`, module),
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)("", "\ndef _(): _", module),
        (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)("", ": _", module),
    ],
    trailingComment: /(?:^|\s)#.*$/,
    plain,
    keywords: "async await class def except from import lambda raise return while with yield".split(" "),
    missingMarks: [
        [/^\s+\w+$/, /^\w+(?:\[| = )/, ":"],
        [/(?:^\s+|[{,] ?)["'][\w-]+["']$/, /./, ":"],
        [/^\s*[\w.]+$/, /^(?:await )?[\w.]+\(/, "="],
        [/[(,] ?(?:\w+=)?[\w.]+$/, /^\w+=/, ","],
    ],
    ownRepairs: headerRepairs,
};
/** The line that opens a block. */
function headerRepairs(scene) {
    const { text, end, next } = scene;
    const line = (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAround */ .kk)(text, end);
    if (/^\s*(?:(?:async )?def|class) .*:$/.test(line)) {
        return [(0,_repairs_js__WEBPACK_IMPORTED_MODULE_1__/* .insert */ .Yr)((0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .lineStart */ .PT)(text, end) + line.length - 1, ")", "a closing `)` is missing")];
    }
    if ((0,_repairs_js__WEBPACK_IMPORTED_MODULE_1__/* .breaksLine */ .hN)(scene)) {
        const hasBody = next < text.length && (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .indentAt */ .oY)(text, next) > (0,_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .indentAt */ .oY)(text, end);
        return hasBody ? [{ ...(0,_repairs_js__WEBPACK_IMPORTED_MODULE_1__/* .insert */ .Yr)(end, ":", "a colon is missing"), clear: true }] : [];
    }
    if (/^\s*(?:(?:async )?with|except) /.test(line) && /^\w+:/.test(text.slice(next))) {
        return [{ ...(0,_repairs_js__WEBPACK_IMPORTED_MODULE_1__/* .insert */ .Yr)(end, " as", "`as` is missing"), clear: text[end - 1] === ")" }];
    }
    return /^\s*(?:if|elif|while) /.test(line) && text[next] === "="
        ? [(0,_repairs_js__WEBPACK_IMPORTED_MODULE_1__/* .insert */ .Yr)(next, "=", "a condition holds `=`, not `==`")]
        : [];
}


/***/ })

};
