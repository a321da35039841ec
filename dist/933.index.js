export const id = 933;
export const ids = [933];
export const modules = {

/***/ 7042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ between)
/* harmony export */ });
/** Reads a text as it would stand between `before` and `after`. */
function between(before, after, read) {
    return (text) => {
        const stop = read(before + text + after);
        if (!stop)
            return null;
        const offset = stop.offset - before.length;
        // A stop outside the text says only that this reading does not fit.
        return offset >= 0 && offset <= text.length ? { ...stop, offset } : { offset: 0 };
    };
}


/***/ }),

/***/ 3933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  grammar: () => (/* binding */ python_grammar)
});

// EXTERNAL MODULE: ./node_modules/@lezer/python/dist/index.js + 3 modules
var dist = __webpack_require__(1283);
// EXTERNAL MODULE: ./src/checks/code/grammar.ts
var grammar = __webpack_require__(7042);
// EXTERNAL MODULE: ./src/checks/code/lines.ts
var code_lines = __webpack_require__(1192);
// EXTERNAL MODULE: ./src/checks/code/repairs.ts
var repairs = __webpack_require__(3437);
;// CONCATENATED MODULE: ./src/checks/code/python-repairs.ts


const KEYWORDS = "async await class def except from import lambda raise return while with yield".split(" ");
const GAPS = [
    [/^\s+\w+$/, /^\w+(?:\[| = )/, ":"],
    [/(?:^\s+|[{,] ?)["'][\w-]+["']$/, /./, ":"],
    [/^\s*[\w.]+$/, /^(?:await )?[\w.]+\(/, "="],
    [/[(,] ?(?:\w+=)?[\w.]+$/, /^\w+=/, ","],
];
function pythonRepairs(scene) {
    return [
        ...(0,repairs/* doubledMark */.fR)(scene),
        ...(0,repairs/* misspeltKeyword */.tm)(scene, KEYWORDS),
        ...(0,repairs/* missingQuote */.Hl)(scene),
        ...headerRepairs(scene),
        ...(0,repairs/* missingComma */.WB)(scene),
        ...(0,repairs/* bracketRepairs */.Fh)(scene),
        ...(0,repairs/* missingMark */.qr)(scene, GAPS),
        ...(0,repairs/* missingOpener */.Ij)(scene),
    ];
}
/** The line that opens a block. */
function headerRepairs(scene) {
    const { text, end, next } = scene;
    const line = (0,code_lines/* lineAround */.kk)(text, end);
    if (/^\s*(?:(?:async )?def|class) .*:$/.test(line)) {
        return [(0,repairs/* insert */.Yr)((0,code_lines/* lineStart */.PT)(text, end) + line.length - 1, ")", "a closing `)` is missing")];
    }
    if ((0,repairs/* breaksLine */.hN)(scene)) {
        const hasBody = next < text.length && (0,code_lines/* indentAt */.oY)(text, next) > (0,code_lines/* indentAt */.oY)(text, end);
        return hasBody ? [{ ...(0,repairs/* insert */.Yr)(end, ":", "a colon is missing"), clear: true }] : [];
    }
    if (/^\s*(?:(?:async )?with|except) /.test(line) && /^\w+:/.test(text.slice(next))) {
        return [{ ...(0,repairs/* insert */.Yr)(end, " as", "`as` is missing"), clear: text[end - 1] === ")" }];
    }
    return /^\s*(?:if|elif|while) /.test(line) && text[next] === "="
        ? [(0,repairs/* insert */.Yr)(next, "=", "a condition holds `=`, not `==`")]
        : [];
}

;// CONCATENATED MODULE: ./src/checks/code/python.ts




const strict = dist/* parser */.K.configure({ strict: true });
/** Strings and comments. The last choice is a quote that nothing closes, which Lezer would let pass. */
const LITERAL = /#.*|("""|''')(?:\\[^]|[^\\])*?\1|(["'])(?:\\[^]|[^\\\n])*?\2|["']/g;
/** Valid Python that Lezer's grammar lacks, and what it takes in its place, at the same length. */
const python_GAPS = [
    [/(?<=\d)\.(?![\d.])/g, () => "0"],
    [/\byield\b(?=[ \t]*(?:$|\)))/gm, () => "_____"],
    [/(?<=\bwith\b.* as )(?:\([\w, ]*\)|[\w.]+)/g, (target) => "_".repeat(target.length)],
    [/\bwith ?\(.*\)(?=:)/g, (header) => `if  ${header.slice(4).replaceAll(" as ", " or ")}`],
    [/(?<=\bcase .*)(?:\(\)|\[\]|\{\})/g, () => "__"],
    [/(?<=^[ \t]*)@.*[[\]].*\)$/gm, (decorator) => "@".padEnd(decorator.length, "_")],
];
const python_module = (text) => {
    // What strings hold is no business of the check, and Lezer is wrong about some format strings.
    const bare = text.replace(LITERAL, (literal) => {
        if (literal.startsWith("#"))
            return (0,code_lines/* blank */.hQ)(literal);
        return literal.length === 1 ? "?" : `"${"_".repeat(literal.length - 2)}"`;
    });
    try {
        const code = python_GAPS.reduce((known, [gap, standIn]) => known.replace(gap, standIn), bare);
        strict.parse(`${code.replace(/\b[ft](?=")/gi, "r")}\n`);
        return null;
    }
    catch (error) {
        // Lezer gives the place only in its message.
        const offset = error instanceof SyntaxError ? /\d+$/.exec(error.message)?.[0] : undefined;
        return offset === undefined ? null : { offset: Math.min(Number(offset), text.length) };
    }
};
const READINGS = [
    python_module,
    (0,grammar/* between */.T)("_(", "\n)", python_module),
    (0,grammar/* between */.T)("{", "\n}", python_module),
    (0,grammar/* between */.T)("def _(", "\n): _", python_module),
    (0,grammar/* between */.T)("try: _\n", "", python_module),
    (0,grammar/* between */.T)("if _: _\n", "", python_module),
    // A header whose body is left out, a decorator alone, and a bare signature.
    (0,grammar/* between */.T)("", `\n${" ".repeat(40)}_`, python_module),
    (0,grammar/* between */.T)("", "\ndef _(): _", python_module),
    (0,grammar/* between */.T)("", ": _", python_module),
];
const PROMPT = /^(?:>>>|\.\.\.)(?: |$)/;
/** Of a transcript, only what was typed is code. */
function plain(sample) {
    if (!/^>>> /m.test(sample))
        return sample;
    const lines = sample.split("\n");
    const continuesBare = lines.some((line, n) => PROMPT.test(line) && /[:,([{\\]\s*$|"""|'''/.test(line) && !PROMPT.test(lines[n + 1] ?? ""));
    if (continuesBare)
        return null;
    return lines.map((line) => (PROMPT.test(line) ? line.replace(PROMPT, code_lines/* blank */.hQ) : (0,code_lines/* blank */.hQ)(line))).join("\n");
}
const python_grammar = {
    readings: READINGS,
    trailingComment: /(?:^|\s)#.*$/,
    plain,
    repairs: pythonRepairs,
};


/***/ }),

/***/ 3437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fh: () => (/* binding */ bracketRepairs),
/* harmony export */   Hl: () => (/* binding */ missingQuote),
/* harmony export */   Ij: () => (/* binding */ missingOpener),
/* harmony export */   WB: () => (/* binding */ missingComma),
/* harmony export */   Yr: () => (/* binding */ insert),
/* harmony export */   fR: () => (/* binding */ doubledMark),
/* harmony export */   hN: () => (/* binding */ breaksLine),
/* harmony export */   qr: () => (/* binding */ missingMark),
/* harmony export */   tm: () => (/* binding */ misspeltKeyword)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1192);
// The slips that look alike in every language.


const insert = (offset, to, cause) => ({
    offset,
    from: "",
    to,
    cause,
});
const breaksLine = ({ text, end, next }) => text.slice(end, next).includes("\n");
/** Two words side by side are prose, a placeholder or another language as often as they are a slip. */
const betweenWords = (scene) => !breaksLine(scene) && /^\w\w$/.test(scene.text.charAt(scene.end - 1) + scene.text.charAt(scene.next));
/**
 * An object, a spread, a method, or one word with its comma. Any other line may as well go on with an expression
 * that has lost a dot, `+` or `&&`, and a comma would make that parse and do something else.
 */
const STARTS_ITEM = /^\s*(?:\{|\.{3}|(?:async )?[\w$]+\([^()]*\) \{|(["']?)[\w$@./-]+\1,)/;
function missingComma(scene) {
    const { text, end, next } = scene;
    const ownLine = breaksLine(scene);
    const opensItem = /[\w$"'`{[.*-]/.test(text.charAt(next));
    const inBrackets = ownLine
        ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, next) > (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .marginOf */ .OB)(text)
        : /[([{,]/.test(text.slice((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, end), end));
    if (!opensItem || !inBrackets || end === next || betweenWords(scene))
        return [];
    if (!ownLine)
        return [insert(end, ",", "a comma is missing")];
    const key = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .keyAt */ .f5)(text, next);
    // One key on two lines shows alternatives.
    if (key && key === (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .keyAt */ .f5)(text, end))
        return [];
    if (!key && !STARTS_ITEM.test((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAround */ .kk)(text, next))) {
        return [insert(end, ",", "a comma or an operator is missing")];
    }
    // Items of one list start in one column.
    return [{ ...insert(end, ",", "a comma is missing"), clear: (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, end) === (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, next) }];
}
const CLOSERS = [")", "]", "}"];
/** Where a bracket belongs is seldom certain, so none of these is clear. */
function bracketRepairs(scene) {
    const { text, end, next, elides } = scene;
    const token = text.charAt(next);
    const missing = (closers) => closers.map((to) => insert(end, to, `a closing \`${to}\` is missing`));
    if (token === "") {
        // An excerpt may stop anywhere, but a sample that has come back to its margin was meant to be whole.
        const isWhole = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, end) <= (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .marginOf */ .OB)(text) && !/[([{,]/.test(text.charAt(end - 1));
        return isWhole ? missing(elides ? [")", "]"] : CLOSERS) : [];
    }
    if (!CLOSERS.includes(token))
        return betweenWords(scene) ? [] : missing(CLOSERS);
    const mayCloseUnseen = breaksLine(scene) && (elides || (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, next) < (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .marginOf */ .OB)(text));
    const stray = { offset: next, from: token, to: "", cause: `a \`${token}\` closes nothing` };
    return [
        ...missing(CLOSERS),
        ...CLOSERS.map((to) => ({ ...stray, to, cause: `a \`${token}\` stands where a \`${to}\` belongs` })),
        ...(mayCloseUnseen ? [] : [stray]),
    ];
}
/** The places on the line of the stop at which a pattern matches. */
function onLine({ text, next }, pattern) {
    const start = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, next);
    return [...(0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAround */ .kk)(text, next).matchAll(pattern)].map(({ index }) => start + index);
}
function missingOpener(scene) {
    const { text, end, next } = scene;
    if (breaksLine(scene)) {
        return (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, next) > (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, end) ? [insert(end, " {", "an opening `{` is missing")] : [];
    }
    return end === next || text[next] === ")" ? [insert(next, "(", "an opening `(` is missing")] : [];
}
/** The parser may stop well before or after such a quote belongs, so each likely place on the line is tried. */
function missingQuote(scene) {
    const line = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAround */ .kk)(scene.text, scene.next);
    const quotes = ["'", '"'].filter((quote) => line.split(quote).length % 2 === 0);
    const ends = onLine(scene, /(?<=["'].*[^\s([{])(?:[,:;)\]]| ?\}|$)/g).slice(0, 6);
    const starts = onLine(scene, /(?<=[([{=]|[,:=] |from |^\s+)[^\s"'](?=.*["'])/g).slice(-6);
    return quotes.flatMap((quote) => [...ends, ...starts].map((at) => insert(at, quote, "a string lacks a quote")));
}
function doubledMark(scene) {
    // `a, , b` may lack an item, and `(..)` is an ellipsis.
    const doubled = onLine(scene, /(?<=[^,],),(?!,)|(?<=[\w)]\.)\.(?=\w)|(?<=[^\s:]\/)\/(?=[\s,)])/g);
    return doubled.slice(0, 3).map((offset) => {
        const from = scene.text.charAt(offset);
        return { offset, from, to: "", cause: `a \`${from}\` is doubled`, clear: from === "," };
    });
}
/** The word at the stop, or one before it on its line, has two letters of a keyword swapped or one letter wrong. */
function misspeltKeyword(scene, keywords) {
    const letters = (word) => word.split("").sort().join("");
    return onLine(scene, /(?<![\w$.])[a-z]{3,9}(?= )/g)
        .filter((offset) => offset <= scene.next)
        .slice(-4)
        .flatMap((offset) => {
        const from = scene.text.slice(offset, scene.text.indexOf(" ", offset));
        const to = keywords.find((word) => letters(word) === letters(from) || (word.length > 4 && (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, from) === 1));
        return to && !keywords.includes(from) ? { offset, from, to, cause: `\`${to}\` is misspelt` } : [];
    });
}
function missingMark(scene, gaps) {
    const { text, end, next } = scene;
    if (breaksLine(scene) || end === next)
        return [];
    const [before, after] = [text.slice((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, end), end), text.slice(next).split("\n", 1)[0] ?? ""];
    return gaps
        .filter(([left, right]) => left.test(before) && right.test(after))
        .map(([, , to]) => insert(end, to, `a \`${to}\` is missing`));
}


/***/ })

};
