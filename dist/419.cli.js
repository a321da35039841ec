export const id = 419;
export const ids = [419];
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

/***/ 8419:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  grammar: () => (/* binding */ javascript_grammar)
});

// EXTERNAL MODULE: ./node_modules/@babel/parser/lib/index.js
var lib = __webpack_require__(5429);
// EXTERNAL MODULE: ./src/checks/code/grammar.ts
var grammar = __webpack_require__(7042);
// EXTERNAL MODULE: ./src/checks/code/lines.ts
var lines = __webpack_require__(1192);
// EXTERNAL MODULE: ./src/checks/code/repairs.ts
var repairs = __webpack_require__(3437);
;// CONCATENATED MODULE: ./src/checks/code/javascript-repairs.ts


const KEYWORDS = "async await class const default export extends from function import interface return".split(" ");
const GAPS = [
    [/(?:^\s+|[{,] ?)["']?[\w$-]+["']?$/, /^(?:["'`[{\d]|true|false|null|[\w$.]+[,(])/, ":"],
    [/^\s+(?:async )?[\w$]+\(.*\)$/, /^\w.*\{$/, ":"],
    [/^\s*(?:export )?(?:const|let|var) [^=]+$/, /./, "="],
    [/\)$/, /^\{/, "=>"],
    [/\(.*[\w$]$/, /^=>/, ")"],
    [/^import .*\{[^}]*$/, /^from /, "}"],
];
function javascriptRepairs(scene) {
    return [
        ...renamedImport(scene),
        ...closingTag(scene),
        ...(0,repairs/* doubledMark */.fR)(scene),
        ...(0,repairs/* misspeltKeyword */.tm)(scene, KEYWORDS),
        ...(0,repairs/* missingQuote */.Hl)(scene),
        ...(0,repairs/* missingComma */.WB)(scene),
        ...wrongSeparator(scene),
        ...(0,repairs/* bracketRepairs */.Fh)(scene),
        ...(0,repairs/* missingMark */.qr)(scene, GAPS),
        ...(0,repairs/* missingOpener */.Ij)(scene),
    ];
}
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
function wrongSeparator({ text, next }) {
    const from = text.charAt(next);
    const endsLine = /^.[ \t]*(?:\/\/.*)?\n/.test(text.slice(next));
    if (from === ";" && endsLine) {
        return [{ offset: next, from, to: ",", cause: "a semicolon stands in a list or an object" }];
    }
    const followsKey = /^\s+["']?[\w$-]+["']?\s*$/.test(text.slice((0,lines/* lineStart */.PT)(text, next), next));
    return from === "=" && followsKey
        ? [{ offset: next, from, to: ":", cause: "a key is followed by `=`, not by a colon" }]
        : [];
}

;// CONCATENATED MODULE: ./src/checks/code/javascript.ts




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
function firstError(text, options) {
    try {
        const { errors } = (0,lib.parse)(text, {
            sourceType: "module",
            strictMode: false,
            attachComment: false,
            ...options,
        });
        return (errors ?? []).filter(isSlip).sort((a, b) => a.pos - b.pos)[0] ?? null;
    }
    catch (error) {
        // Anything else is the parser's own trouble, such as a full stack, and says nothing about the sample.
        if (!(error instanceof SyntaxError && "reasonCode" in error))
            return null;
        // Babel throws away the errors that it had read past.
        const earlier = options.errorRecovery ? firstError(text, { ...options, errorRecovery: false }) : null;
        return earlier && isSlip(earlier) ? earlier : error;
    }
}
function dialect(...plugins) {
    return (text) => {
        const error = firstError(text, { errorRecovery: true, plugins: [...plugins, ...PROPOSALS] });
        return error && { offset: error.pos, cause: CAUSES[error.reasonCode] };
    };
}
// Authors mix up the names of the dialects, so each sample may be any of them.
const tsx = dialect("typescript", "jsx");
const READINGS = [
    tsx,
    (0,grammar/* between */.T)("({", "\n})", tsx),
    (0,grammar/* between */.T)("[", "\n]", tsx),
    (0,grammar/* between */.T)("class _ {", "\n}", tsx),
    (0,grammar/* between */.T)("interface _ {", "\n}", tsx),
    (0,grammar/* between */.T)("type _ = ", "", tsx),
    (0,grammar/* between */.T)("function _(", "\n) {}", tsx),
    (0,grammar/* between */.T)("switch (_) {", "\n}", tsx),
    (0,grammar/* between */.T)("if (_) {} ", "", tsx),
    dialect("typescript"),
    dialect("flow", "jsx"),
];
/** Dots that spread nothing. */
const ELLIPSIS = /(?:\.{3,}|…)(?![\p{L}_$[{(.])/gu;
const ELIDED_LINE = new RegExp(`^[ \\t]*${ELLIPSIS.source}.*`, "gmu");
/** A page or a component file, marked as its script. */
const MARKUP = /^\s*(?:---|<(?:!|html|head|body|script|template|style))/;
const javascript_grammar = {
    readings: READINGS,
    trailingComment: /(?:^|\s)(?:\/\/.*|\/\*.*\*\/\s*)$/,
    plain: (sample) => MARKUP.test(sample)
        ? null
        : sample.replace(ELIDED_LINE, lines/* blank */.hQ).replace(ELLIPSIS, (dots) => "_".repeat(dots.length)),
    repairs: javascriptRepairs,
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
