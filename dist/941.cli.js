export const id = 941;
export const ids = [941];
export const modules = {

/***/ 1192:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OB: () => (/* binding */ marginOf),
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   f5: () => (/* binding */ keyAt),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   kk: () => (/* binding */ lineAround),
/* harmony export */   oY: () => (/* binding */ indentAt)
/* harmony export */ });
const blank = (text) => text.replace(/[^\n]/g, " ");
const lineStart = (text, offset) => offset <= 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
const lineAround = (text, offset) => text.slice(lineStart(text, offset)).split("\n", 1)[0] ?? "";
const indentAt = (text, offset) => lineAround(text, offset).search(/\S|$/);
/** The name that the line's member, parameter or keyword argument starts with. */
const keyAt = (text, offset) => /^\s*("[^"]*"|'[^']*'|[\w$]+)\?? ?(?::|=(?![=>]))/.exec(lineAround(text, offset))?.[1];
/** The indentation of the first line that has any text. */
const marginOf = (text) => indentAt(text, text.search(/\S/));


/***/ }),

/***/ 6941:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCommand: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(6752);
;// CONCATENATED MODULE: ./src/adapters/http/proxy.ts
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

;// CONCATENATED MODULE: ./src/adapters/http/fetch.ts


/**
 * A `fetch` that honours the proxy variables and never times out an answer: callers pass a `signal`.
 * It takes a string or a URL, not Node's own `Request`.
 */
function createFetch(env) {
    // Routing by origin, rather than by call, also routes each hop of a redirect.
    const dispatcher = new undici/* Agent */.g6({
        factory(origin) {
            const proxy = proxyFor(new URL(origin), env);
            if (proxy === null)
                return patientPool(origin, {});
            // Many proxies allow CONNECT only to port 443, so plain HTTP is not tunnelled.
            return new undici/* ProxyAgent */.kT({ uri: proxy.href, proxyTunnel: false, factory: patientPool });
        },
    });
    // A dispatcher is only sure to fit the fetch of its own undici version, and Node 24 ships another.
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- no caller uses instanceof
    return (input, init) => (0,undici/* fetch */.hd)(input, { ...init, dispatcher });
}
/** undici gives up after 300 s of silence whatever the signal says, and a local model can take longer. */
function patientPool(origin, options) {
    return new undici/* Pool */.bC(origin, { ...options, headersTimeout: 0, bodyTimeout: 0 });
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var errors = __webpack_require__(7428);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(2503);
;// CONCATENATED MODULE: ./src/document/page.ts
/** A page that docmend declines to read. The message is one line, and leaves out the path. */
class PageRefused extends Error {
}

;// CONCATENATED MODULE: ./src/config/catalogue.ts
const MODELS = {
    opus: "~anthropic/claude-opus-latest",
    sonnet: "~anthropic/claude-sonnet-latest",
    haiku: "~anthropic/claude-haiku-latest",
};
const metric = ([id, alias], name, description, model, enabled = false) => ({ id, alias, name, description, model: MODELS[model], enabled });
const CATALOGUE = [
    metric(["weryfikacja_techniczna", "technical_correctness"], "Technical correctness", "Is it true, and do the samples work as described?", "opus", true),
    metric(["aktualnosc", "currency"], "Currency", "Does it match today's versions, APIs and standards?", "sonnet", true),
    metric(["praktycznosc", "practicality"], "Practicality", "Are the samples runnable and about real problems?", "sonnet"),
    metric(["przystepnosc", "accessibility"], "Accessibility", "Can its audience follow it?", "haiku"),
    metric(["kompletnosc", "completeness"], "Completeness", "Is something a reader needs missing?", "sonnet"),
    metric(["dostepnosc", "formatting"], "Formatting", "Are structure, alt text, link text and fence languages sound?", "haiku"),
    metric(["feedback", "feedback"], "Community feedback", "Does it answer what readers reported?", "haiku"),
    metric(["aktualizacje", "update_frequency"], "Update frequency", "Has it been kept up, given how fast its subject moves?", "haiku"),
];

;// CONCATENATED MODULE: ./src/config/schema.ts


const SEVERITIES = ["critical", "warning", "info"];
const schema_text = schemas/* string */.YjP().trim().min(1);
const dollars = schemas/* number */.aig().min(0);
const promptTemplate = schema_text
    .optional()
    .describe("A prompt file in the repository, or the name of a built-in one.");
const on = (description) => schemas/* boolean */.zMY().default(true).describe(description);
const metricSchema = schemas/* strictObject */.rej({
    id: schemas/* string */.YjP()
        .regex(/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,63}$/u, "expected up to 64 letters, digits, _ or -")
        .describe("A built-in metric's id or alias, or a new id."),
    name: schema_text.optional().describe("The name that people see."),
    description: schema_text.optional().describe("What the metric asks. It reaches the prompt."),
    model: schema_text.optional().describe("The model that reviews."),
    enabled: schemas/* boolean */.zMY().optional().describe("A listed metric is on unless this is false."),
    prompt_template: promptTemplate,
});
const siteSchema = schemas/* strictObject */.rej({
    generator: schema_text.describe("The generator that builds the site, such as docusaurus."),
    content: schema_text.optional().describe("The folder that holds its pages."),
    base: schema_text.optional().describe("The path under which it is served, such as /docs/."),
});
const sourceSchema = schemas/* strictObject */.rej({
    repository: schema_text.regex(/^[\w-]+\/[\w.-]+$/, "expected owner/name").describe("Its owner/name on GitHub."),
    ref: schema_text.optional().describe("A branch, tag or commit. Unless given, its default branch."),
    paths: schemas/* array */.YOg(schema_text).default([]).describe("Globs or folders of its code. Unless given, all of it."),
});
const configSchema = schemas/* strictObject */.rej({
    $schema: schema_text.optional().describe("For editors; docmend ignores it."),
    include: schemas/* array */.YOg(schema_text)
        .default(["**/*.md", "**/*.mdx", "**/*.markdown"])
        .describe("Globs of the pages to review."),
    exclude: schemas/* array */.YOg(schema_text).default([]).describe("Globs to leave out, beside the built-in exclusions."),
    metrics: schemas/* array */.YOg(metricSchema).default([]).describe("Merged over the catalogue by id."),
    resolver: schemas/* strictObject */.rej({
        model: schema_text.default(MODELS.opus).describe("The model that rewrites blocks."),
        prompt_template: promptTemplate,
    })
        .prefault({}),
    gate: schemas/* strictObject */.rej({
        enabled: on("Judge outside contributions before any reviewer runs."),
        model: schema_text.default(MODELS.haiku).describe("The model that judges."),
        max_cost: dollars.default(3).describe("Dollars over one outside pull request's life."),
        prompt_template: promptTemplate,
    })
        .prefault({}),
    checks: schemas/* strictObject */.rej({
        anchors: on("Links to headings that don't exist."),
        links: on("Links to files that don't exist, and undefined references."),
        fences: on("Code fences that are never closed."),
        data: on("JSON, YAML and TOML that doesn't parse."),
        code: on("JavaScript, TypeScript, JSX and Python that doesn't parse."),
    })
        .prefault({}),
    sites: schemas/* array */.YOg(siteSchema).default([]).describe("Corrects the sites that docmend finds by itself."),
    ignore_links: schemas/* array */.YOg(schema_text).default([]).describe("Globs of link targets that the checks leave alone."),
    drift: schemas/* strictObject */.rej({
        enabled: on("Look for text that a change to the code makes false."),
        blocking: schemas/* boolean */.zMY().default(false).describe("Count drift findings for fail_on."),
        model: schema_text.optional().describe("The model that judges. Unless given, that of the Currency metric."),
        prompt_template: promptTemplate,
    })
        .prefault({}),
    sources: schemas/* array */.YOg(sourceSchema).default([]).describe("Other repositories whose code the docs describe."),
    code_exclude: schemas/* array */.YOg(schema_text).default([]).describe("Globs of files that no model is shown."),
    max_output_tokens: schemas/* int */.Whr()
        .min(1)
        .nullable()
        .default(null)
        .describe("The most tokens that one answer may take."),
    provider: schemas/* enum */.k5n(["openrouter", "openai-compatible"])
        .default("openrouter")
        .describe("The kind of model server."),
    scope: schemas/* enum */.k5n(["changed", "file"])
        .default("changed")
        .describe("Review the changed blocks, or whole changed pages."),
    min_severity: schemas/* enum */.k5n(SEVERITIES).default("warning").describe("Findings below it stay in the summary."),
    max_comments: schemas/* int */.Whr().min(0).default(25).describe("Inline comments a run, the worst first."),
    max_cost: dollars.default(2).describe("Dollars a run."),
    concurrency: schemas/* int */.Whr().min(1).default(16).describe("Model calls at once."),
    fail_on: schemas/* enum */.k5n(["never", "critical", "warning"])
        .default("never")
        .describe("Fail on an open finding this severe."),
    min_score: schemas/* number */.aig()
        .min(0)
        .max(100)
        .default(0)
        .describe("Fail when a page with open findings scores less."),
    audience: schema_text.nullable().default(null).describe("A sentence on who reads the docs."),
    style_guide: schema_text.nullable().default(null).describe("The path of a style guide in the repository."),
    code_context: on("Show models the repository's code, manifests and changes."),
    version_lookups: on("Look up the current versions of what a page names."),
    sweep: schemas/* strictObject */.rej({
        interval_days: schemas/* int */.Whr().min(1).default(90).describe("Days after which a page is due again."),
        max_pages: schemas/* int */.Whr().min(0).default(20).describe("Pages a scheduled run reviews."),
        max_open_prs: schemas/* int */.Whr().min(0).default(5).describe("Proposals open at once."),
        site_url: schemas/* url */.OZ5({ protocol: /^https?$/ })
            .nullable()
            .default(null)
            .describe("Where the docs are published."),
    })
        .prefault({}),
});
function atLeast(severity, threshold) {
    return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}
function worstFirst(a, b) {
    return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}

;// CONCATENATED MODULE: ./src/config/typed.ts
// Settings as people type them. What can mean only one thing gets the schema's spelling; the rest is left to be refused.


const BOOLEANS = new Map([
    ...["true", "yes", "on"].map((word) => [word, true]),
    ...["false", "no", "off"].map((word) => [word, false]),
]);
const METRIC_IDS = CATALOGUE.flatMap(({ id, alias }) => [id, alias]);
/** Text that is pasted from a web page or a chat brings its own spaces, and sometimes its fence. Lines keep their numbers. */
function unpaste(text) {
    return (text
        .replace(/[\u200b\u2060\ufeff]/g, "")
        // Between two letters such a space is part of a value, as in a file's name.
        .replace(/(?<![\p{L}\p{N}])\p{Zs}|\p{Zs}(?![\p{L}\p{N}])/gu, " ")
        .replace(/^(\s*)```\w*([^]*\n)```\s*$/, "$1$2"));
}
/** YAML forbids tabs there. Beside lines that spaces indent, their width would be a guess. */
const untab = (yaml) => /^ +[^\s#]/m.test(yaml) ? yaml : yaml.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
function innerSchema(schema) {
    const wraps = schema instanceof schemas/* ZodDefault */.XiL ||
        schema instanceof schemas/* ZodPrefault */.xgV ||
        schema instanceof schemas/* ZodOptional */.IiU ||
        schema instanceof schemas/* ZodNullable */.l1C;
    return wraps ? innerSchema(schema.unwrap()) : schema;
}
/** Follows the schema, not the data, since YAML can make a collection that holds itself. */
function respell(value, outer) {
    const schema = innerSchema(outer);
    if (value === null)
        return isEmptyByDefault(outer) ? undefined : null;
    if (schema instanceof schemas/* ZodObject */.bvH)
        return isMapping(value) ? respellKeys(value, schema.shape) : value;
    if (schema instanceof schemas/* ZodArray */.naA)
        return respellList(value, schema.element);
    if (typeof value !== "string")
        return value;
    const text = value.trim().replace(/^[“„‘]([^“”‘’]*)[”“’]$/, "$1");
    const word = text.normalize("NFKC").replace(/\.$/, "");
    if (schema instanceof schemas/* ZodBoolean */.WFD)
        return BOOLEANS.get(word.toLowerCase()) ?? value;
    if (schema instanceof schemas/* ZodNumber */.rSt)
        return readNumber(word, schema.format === "safeint") ?? value;
    if (schema instanceof schemas/* ZodEnum */.Vb4)
        return spelling(word, schema.options.map(String)) ?? value;
    return text;
}
/** A key whose entries are all commented out. Where the default has entries, that could mean those or none. */
function isEmptyByDefault(schema) {
    const standard = schema.safeParse(undefined).data;
    return isMapping(standard) || (Array.isArray(standard) && standard.length === 0);
}
function respellKeys(given, shape) {
    const known = Object.keys(shape);
    const taken = new Set(Object.keys(given));
    const entries = Object.entries(given).map(([typed, value]) => {
        const meant = spelling(typed, known);
        // A second spelling of one key stays unknown.
        const key = meant === undefined || taken.has(meant) ? typed : meant;
        taken.add(key);
        const schema = known.includes(key) ? shape[key] : undefined;
        return [key, schema ? respell(value, schema) : value];
    });
    const entry = Object.fromEntries(entries);
    // With a description or a prompt, an id in another spelling names a new metric.
    if (typeof entry.id === "string" && !entry.description && !entry.prompt_template) {
        entry.id = spelling(entry.id, METRIC_IDS) ?? entry.id;
    }
    return entry;
}
function respellList(value, element) {
    if (Array.isArray(value))
        return value.map((item) => respell(item, element));
    // `a, b` and `a b` could be one glob or two.
    const single = typeof value === "string" && !/[\s;]|,(?![^{]*\})/.test(value.trim());
    return single && element instanceof schemas/* ZodString */.NDH ? [respell(value, element)] : value;
}
function readNumber(text, whole) {
    if (/^\d+$/.test(text))
        return Number(text);
    if (whole)
        return /^\d{1,3}([,_\s]\d{3})+$/.test(text) ? Number(text.replace(/\D/g, "")) : undefined;
    // `1,500` could be one and a half or fifteen hundred.
    const amount = /^\$? ?(\d+|\d*\.\d+|\d+,\d{1,2})$/.exec(text)?.[1];
    return amount === undefined ? undefined : Number(amount.replace(",", "."));
}
function spelling(typed, valid) {
    const fold = (name) => name.toLowerCase().replace(/[\s_\p{Pd}]/gu, "");
    return valid.find((name) => fold(name) === fold(typed));
}
const isMapping = (value) => typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

;// CONCATENATED MODULE: ./src/config/parse.ts







/** Something the user must put right. The message names the cause and the way out. */
class SetupError extends Error {
}
/** Names the file when reading it is refused. */
function readable(path, read) {
    try {
        return read();
    }
    catch (error) {
        throw error instanceof PageRefused ? new SetupError(`${path} can't be read: ${error.message}.`) : error;
    }
}
const SHAPES = {
    array: "a list, such as [a, b]",
    boolean: "true or false",
    int: "a whole number",
    number: "a plain number, such as 2",
    string: "text",
};
function parseConfig(path, text) {
    const data = (/\.jsonc?$/i.test(path) ? readJson(path, unpaste(text)) : readYaml(path, text)) ?? {};
    const result = configSchema.safeParse(respell(data, configSchema), { reportInput: true });
    if (result.success)
        return result.data;
    throw new SetupError(`${path}: ${result.error.issues.flatMap(explain).join(" ")}`);
}
function readYaml(path, text) {
    const plain = untab(unpaste(text));
    try {
        return parseYamlFile(path, plain);
    }
    catch (error) {
        // After a colon in a sentence, a no-break space is what keeps the sentence from being a key.
        if ((0,dist/* parseDocument */.Tp)(text).errors.length > 0 || plain === text)
            throw error;
        return parseYamlFile(path, text);
    }
}
function parseYamlFile(path, text) {
    try {
        return (0,dist/* parse */.qg)(text, { logLevel: "error" });
    }
    catch (error) {
        const cause = error.message.split("\n")[0]?.replace(/:$/, "") ?? "";
        const hint = /alias/i.test(cause) ? " Put quotes around a glob that starts with *." : "";
        throw new SetupError(`${path} is not valid YAML: ${cause}.${hint}`);
    }
}
function readJson(path, text) {
    const errors = [];
    let data;
    try {
        data = (0,main.parse)(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    }
    catch {
        throw new SetupError(`${path} is not valid JSON: it is nested too deeply.`);
    }
    const [first] = errors;
    if (!first)
        return data;
    const line = text.slice(0, first.offset).split("\n").length;
    throw new SetupError(`${path} is not valid JSON: ${(0,main.printParseErrorCode)(first.error)} at line ${line}.`);
}
function explain(issue) {
    if (issue.code === "unrecognized_keys") {
        const prefix = issue.path.length > 0 ? `${errors/* toDotPath */.sR(issue.path)}.` : "";
        return issue.keys.map((key) => `unknown key ${show(prefix + key)}; ${didYouMean(key, keysAt(issue.path))}`);
    }
    if (issue.path.length === 0)
        return ["it must hold keys and values, such as `max_cost: 2`."];
    const key = errors/* toDotPath */.sR(issue.path);
    if (issue.input === undefined)
        return [`"${key}" is missing.`];
    if (issue.input === null || issue.input === "")
        return [`"${key}" is empty; give it a value or remove it.`];
    const given = show(issue.input);
    if (issue.code === "invalid_value") {
        const valid = issue.values.map(String);
        return [`"${key}" is ${given}, but takes ${valid.join(", ")}; ${didYouMean(given, valid)}`];
    }
    if (issue.code === "invalid_type" && issue.expected === "object") {
        return [`"${key}" is ${given}, but takes keys and values: ${keysAt(issue.path).join(", ")}.`];
    }
    const shape = issue.code === "invalid_type" ? SHAPES[issue.expected] : undefined;
    if (shape)
        return [`"${key}" is ${given}, but takes ${shape}.`];
    return [`"${key}" is ${given}: ${issue.message.replace(/^Invalid input: /, "")}.`];
}
/** Collections are only named, because YAML can make one that holds itself. */
function show(value) {
    if (typeof value === "string")
        return JSON.stringify(value.slice(0, 80));
    if (typeof value === "object")
        return Array.isArray(value) ? "a list" : "a mapping";
    return typeof value === "number" ? String(value) : JSON.stringify(value);
}
function keysAt(path) {
    let schema = configSchema;
    for (const key of path) {
        schema = schema instanceof schemas/* ZodObject */.bvH ? schema.shape[String(key)] : schema.element;
        schema = innerSchema(schema);
    }
    return Object.keys(schema.shape);
}
function didYouMean(given, valid) {
    return `did you mean "${(0,mod/* closest */.kp)(given.toLowerCase(), valid)}"?`;
}

;// CONCATENATED MODULE: ./src/adapters/model/endpoint.ts

const DEFAULT_BASE_URL = "https://openrouter.ai/api/v1";
const KEY_SETTING = "the api-key input or OPENROUTER_API_KEY";
const URL_SETTING = "the base-url input or OPENROUTER_BASE_URL";
/** Null when neither is set. Errors quote neither value, since a key is easily pasted into the wrong one. */
function resolveEndpoint(apiKey, baseUrl) {
    const key = apiKey?.trim() ?? "";
    const base = baseUrl?.trim() ?? "";
    if (key === "" && base === "")
        return null;
    if (/[^\x21-\x7e]/.test(key)) {
        throw new SetupError(`The API key holds a space, a line break or a non-ASCII character. Check ${KEY_SETTING}.`);
    }
    return { url: completionsUrl(base || DEFAULT_BASE_URL), key };
}
/** Azure's dated API takes a key only as `api-key`, and an Entra token, which is a JWT, only as a bearer token. */
function keyHeaders({ url, key }) {
    if (key === "")
        return {};
    const azureKey = url.includes("/openai/deployments/") && !key.startsWith("eyJ");
    return { authorization: `Bearer ${key}`, ...(azureKey && { "api-key": key }) };
}
function completionsUrl(base) {
    if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
        throw new SetupError(`The base URL is not an address such as http://localhost:11434/v1. Check ${URL_SETTING}.`);
    }
    const url = new URL(base);
    if (url.username !== "" || url.password !== "") {
        throw new SetupError(`The base URL holds a user name or password. Put the key in ${KEY_SETTING} instead.`);
    }
    // The query stays, for Azure's api-version.
    url.pathname = `${url.pathname.replace(/(\/chat\/completions)?\/?$/, "")}/chat/completions`;
    return url.href;
}

;// CONCATENATED MODULE: ./src/adapters/model/failure.ts
const MAX_QUOTE = 160;
function describeFailure(failure, key) {
    const detail = quote(failure.detail ?? "", key);
    return detail === "" ? failure.message : `${failure.message} (${detail})`;
}
/** One short line without the key, which is removed first so that the cut can't leave a part of it. */
function quote(text, key) {
    const spellings = key === "" ? [] : [key, JSON.stringify(key).slice(1, -1), encodeURIComponent(key)];
    const line = spellings
        .reduce((rest, spelling) => rest.replaceAll(spelling, "***"), text)
        .replace(/[\s\p{C}]+/gu, " ")
        .trim();
    return line.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE)}…` : line;
}

;// CONCATENATED MODULE: ./src/adapters/model/limits.ts
/** From most to least. */
const DEMANDS = ["reasoning", "schema", "nothing"];
const NO_LIMITS = {
    capField: "max_tokens",
    demands: "reasoning",
    output: Infinity,
    context: Infinity,
};
/** Only ever narrows, since calls that went out together are refused in any order. */
function narrow(known, learnt) {
    const { capField, demands, output, context } = { ...known, ...learnt };
    return {
        capField,
        demands: DEMANDS.indexOf(demands) > DEMANDS.indexOf(known.demands) ? demands : known.demands,
        output: Math.min(output, known.output),
        context: Math.min(context, known.context),
    };
}
/** Fewer than most text has, so that the first guess usually fits. */
const CHARACTERS_A_TOKEN = 3;
/** When the guess leaves less than this, only the server can tell whether the prompt fits. */
const WORTH_TRYING = 1000;
/** The tokens that a prompt probably leaves of a context. */
function guessRoom(context, { system, user }) {
    return Math.max(context - Math.ceil((system.length + user.length) / CHARACTERS_A_TOKEN), WORTH_TRYING);
}

;// CONCATENATED MODULE: ./src/adapters/model/retry.ts
/** A question's retries for each kind of failure. Those that are billed, or take a whole deadline, get one. */
const RETRIES = {
    fatal: 0,
    rejected: 0,
    timeout: 1,
    malformed: 1,
    "cut-off": 1,
    transient: 3,
    throttled: 6,
    unfit: 8,
};
const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 30_000;
/** The in-flight 402 asks for 120 s. A wait far beyond that means a daily quota, which no run should sit out. */
const MAX_RETRY_AFTER_MS = 300_000;
/** Milliseconds until the next attempt, or null to give up. `jitter` is from 0 to 1. */
function retryDelay(failure, earlier, jitter) {
    const repeats = earlier.filter((kind) => kind === failure.kind).length;
    if (repeats >= RETRIES[failure.kind])
        return null;
    if (failure.kind !== "transient" && failure.kind !== "throttled")
        return 0;
    if (failure.retryAfterMs !== undefined) {
        return failure.retryAfterMs <= MAX_RETRY_AFTER_MS ? failure.retryAfterMs : null;
    }
    return Math.min(FIRST_BACKOFF_MS * 3 ** repeats, MAX_BACKOFF_MS) * (1 - jitter / 2);
}

;// CONCATENATED MODULE: ./src/adapters/model/unfit.ts

// Servers state their limits only in prose.
const OUTPUT = [
    /supports at most (\d+) completion tokens/i,
    /> (\d+), which is the maximum allowed number of output tokens/i,
    /max_(?:completion_)?tokens\W* must be less than or equal to \W?(\d+)/i,
];
const CONTEXT = [/maximum context length is (\d+)/i, /greater than max_model_len=[a-z_=]*(\d+)/i];
/** Not vLLM's "at least N input tokens": that is where it stopped counting. */
const PROMPT = [/(?:request has|prompt contains) (\d+) input tokens/i, /messages resulted in (\d+) tokens/i];
const PROMPT_AND_CAP = [/you requested (?:about )?(\d+) tokens/i];
const TOO_LONG = /ContextWindowExceeded|exceeds the available context|prompt is too long/i;
/** No review fits in less. */
const MIN_ANSWER_TOKENS = 500;
/** A refusal of what the request asks of this model. It has a lesson when asking for less may succeed. */
function readUnfit({ status, text, codes }, call) {
    const stated = (patterns) => patterns.map((pattern) => Number(pattern.exec(text)?.[1])).find((tokens) => tokens > 0);
    const unfit = (lesson, message) => lesson ? { kind: "unfit", message, lesson } : { kind: "rejected", message };
    if (/unsupported|not supported/i.test(text) && text.includes("max_completion_tokens")) {
        const limits = { capField: "max_completion_tokens" };
        const untried = call.limits.capField !== limits.capField;
        return unfit(untried ? { limits } : null, "The server refused the limit on output tokens.");
    }
    if (/no endpoints .*requested parameters/i.test(text)) {
        const demands = DEMANDS[DEMANDS.indexOf(call.limits.demands) + 1];
        return unfit(demands && call.provider === "openrouter" ? { limits: { demands } } : null, `No provider of ${call.model} takes the request. Lower max_output_tokens, or change ${call.setting}.`);
    }
    const output = stated(OUTPUT);
    if (output !== undefined) {
        return unfit(output < call.maxTokens ? { limits: { output } } : null, "The server refused the limit on output tokens. Lower max_output_tokens.");
    }
    const tooLong = `The page is too long for ${call.model}. Raise its context size, or set ${call.setting} to a larger model.`;
    const context = stated(CONTEXT);
    if (context !== undefined) {
        const total = stated(PROMPT_AND_CAP);
        const maxTokens = roomIn(context, stated(PROMPT) ?? (total && total - call.maxTokens), call);
        const helps = maxTokens >= MIN_ANSWER_TOKENS && maxTokens < call.maxTokens;
        return unfit(helps ? { limits: { context }, maxTokens } : null, tooLong);
    }
    if (status === 413 || codes.includes("context_length_exceeded") || TOO_LONG.test(text)) {
        return unfit(null, tooLong);
    }
    return /max_(completion_|new_|output_)?tokens/.test(text)
        ? unfit(null, "The server refused the limit on output tokens. Lower max_output_tokens.")
        : null;
}
function roomIn(context, promptTokens, call) {
    if (promptTokens !== undefined)
        return context - promptTokens;
    const guess = guessRoom(context, call);
    return guess < call.maxTokens ? guess : Math.floor(call.maxTokens / 2);
}

;// CONCATENATED MODULE: ./src/adapters/model/classify.ts


const IN_FLIGHT = ["in_flight_budget_exhausted", "openrouter_in_flight_budget"];
const SPENT = ["openrouter_credits", "openrouter_key_limit", "insufficient_quota", "budget_exceeded"];
const NO_MODEL = ["model_not_found", "DeploymentNotFound"];
/** Statuses and codes decide where they can. Some causes come with no code, and are known only by their words. */
function classify(error, call) {
    const { status, text } = error;
    const coded = (codes) => error.codes.some((code) => codes.includes(code));
    const failure = (kind, message) => ({
        kind,
        message,
        detail: text === "" ? `HTTP ${status}` : `HTTP ${status}: ${text}`,
        retryAfterMs: error.retryAfterMs,
    });
    // Before the status, since LiteLLM can answer 401 to a good key that may not use this one model.
    if (error.codes.some((code) => code.endsWith("_model_access_denied")) ||
        /not allowed to access model/i.test(text)) {
        return failure("rejected", `The key may not use ${call.model}. Grant it that model, or change ${call.setting}.`);
    }
    if (status === 401)
        return failure("fatal", `The API key is missing or was refused. Check ${KEY_SETTING}.`);
    if (coded(IN_FLIGHT)) {
        return failure("throttled", "The credit can't cover the calls under way. Add credit or lower concurrency.");
    }
    if (status === 402 ||
        coded(SPENT) ||
        /crossed budget/i.test(text) ||
        (status === 403 && /(key|budget) limit|budget exceeded/i.test(text))) {
        return failure("fatal", "The credit is spent. Add credit or raise the key's limit.");
    }
    if (status === 429) {
        return failure("throttled", "The server is rate limiting. Lower concurrency or try later.");
    }
    if (status === 408 || status >= 500)
        return failure("transient", "The model's server failed. Try later.");
    const unfit = readUnfit(error, call);
    if (unfit)
        return { ...failure(unfit.kind, unfit.message), ...unfit };
    if (/data policy|guardrail restrictions|no allowed providers/i.test(text)) {
        return failure("rejected", `The OpenRouter account's privacy settings rule out every provider of ${call.model}. Allow one at openrouter.ai/settings/privacy.`);
    }
    if (coded(NO_MODEL) ||
        /not a valid model|invalid model name|no healthy deployments/i.test(text) ||
        (status === 404 && /model|no endpoints/i.test(text))) {
        return failure("rejected", `${call.model} is retired or unavailable. Set ${call.setting} to ${replacement(call)}.`);
    }
    if (status < 400 || status === 404 || status === 405) {
        return failure("rejected", `No chat completions API is at that address. Check ${URL_SETTING}.`);
    }
    if (call.provider === "openrouter" && /unrecognized request argument|unknown parameter/i.test(text)) {
        return failure("rejected", "The server refused OpenRouter's fields. Set provider to openai-compatible.");
    }
    if (/response_format/.test(text) && /support/i.test(text)) {
        return failure("rejected", `${call.model} takes no JSON Schema there. Have the server drop it (LiteLLM: drop_params), or change ${call.setting}.`);
    }
    return failure("rejected", "The server refused the request.");
}
function replacement({ provider, model }) {
    if (provider !== "openrouter")
        return "a model that the server lists at /models";
    const alias = (family) => `~anthropic/claude-${family}-latest`;
    const nearest = alias(/opus|haiku/.exec(model)?.[0] ?? "sonnet");
    if (nearest !== model)
        return `"${nearest}"`;
    return `"${alias(model === alias("sonnet") ? "opus" : "sonnet")}"`;
}

;// CONCATENATED MODULE: ./src/adapters/model/cuts.ts
/** Short runs of characters that a tokenizer doesn't join: a word with the mark before it, digits, or marks. */
const PIECE = /[^\s\p{L}\p{N}]?(?:[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]{1,2}|\p{L}[\p{L}\p{M}]{0,9})|\p{N}{1,3}|[^\s\p{L}\p{N}]+/gu;
/** Room for a tokenizer with longer words than those. */
const MARGIN = 0.9;
/** Context sizes, and their halves, are multiples of one of these. */
const ROUND_SIZES = [512, 500];
const KEPT_TOKENS = 8;
/**
 * Ollama cuts a prompt that exceeds its context to half of the context, or to all of it in older versions, and
 * answers anyway. Some servers count loosely or leave out cached tokens, so a count must be both too low for the
 * text and at such a size.
 */
function promptWasCut({ provider, system, user }, inputTokens) {
    return (provider === "openai-compatible" &&
        ROUND_SIZES.some((size) => inputTokens >= size && inputTokens % size <= KEPT_TOKENS) &&
        inputTokens < MARGIN * (`${system} ${user}`.match(PIECE)?.length ?? 0));
}
/** An answer that reached its cap is paid for again only if the cap can rise. */
function answerWasCut(call, inputTokens) {
    const { limits, allowedTokens, maxTokens: cap } = call;
    const maxTokens = Math.min(2 * cap, allowedTokens, limits.output, limits.context - inputTokens);
    const cut = `${call.model} was cut off at ${cap} tokens`;
    if (maxTokens > cap) {
        const message = `${cut}. If that persists, change ${call.setting}.`;
        return { kind: "cut-off", message, lesson: { maxTokens } };
    }
    const message = cap >= allowedTokens
        ? `${cut}. Raise max_output_tokens.`
        : `${cut}, all that its server has room for. Raise that limit, or change ${call.setting}.`;
    return { kind: "rejected", message };
}

;// CONCATENATED MODULE: ./src/adapters/model/json.ts
/** Undefined for anything but JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/**
 * Also takes JSON after a local model's thoughts, or in a fence with or without a remark around it. Only the
 * outer fence goes: patches hold fences.
 */
function parseModelJson(content) {
    // Some chat templates write the opening tag themselves.
    const answer = /^\s*(```|\{)/.test(content) ? content : content.replace(/^[^]*?<\/think>/, "");
    const fenced = answer.slice(answer.indexOf("```"), answer.lastIndexOf("```"));
    return parseJson(answer.trim()) ?? parseJson(fenced.replace(/^```\w*/, ""));
}

;// CONCATENATED MODULE: ./src/adapters/model/server-error.ts


const server_error_text = schemas/* string */.YjP().optional().catch(undefined);
const scalar = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()]).optional().catch(undefined);
const errorSchema = schemas/* object */.Ikc({
    message: server_error_text,
    code: scalar,
    type: server_error_text,
    error_type: server_error_text,
    http_status: scalar,
    availability: schemas/* object */.Ikc({ retry_after: scalar }).optional().catch(undefined),
    metadata: schemas/* object */.Ikc({
        error_type: server_error_text,
        reason: server_error_text,
        limit_source: server_error_text,
        raw: server_error_text,
        headers: schemas/* object */.Ikc({ "Retry-After": scalar }).optional().catch(undefined),
    })
        .optional()
        .catch(undefined),
});
const wrappedSchema = schemas/* object */.Ikc({ error: schemas/* union */.KCZ([errorSchema, schemas/* string */.YjP()]) });
function readServerError(error, reply) {
    const fields = errorFields(error);
    const { metadata } = fields;
    const inner = [fields.code, fields.http_status].map(Number).find((code) => code >= 400 && code < 600);
    // "Provider returned error" says nothing. The cause is in `raw`.
    const upstream = metadata?.raw && (errorFields(parseJson(metadata.raw)).message ?? metadata.raw);
    const wait = reply.retryAfter ?? metadata?.headers?.["Retry-After"] ?? fields.availability?.retry_after;
    return {
        status: reply.status === 200 ? (inner ?? 502) : reply.status,
        codes: [
            fields.code,
            fields.type,
            fields.error_type,
            metadata?.error_type,
            metadata?.reason,
            metadata?.limit_source,
        ].filter((code) => typeof code === "string"),
        text: [fields.message, upstream].filter(Boolean).join(": "),
        retryAfterMs: waitMs(String(wait ?? ""), reply.receivedAt),
    };
}
function errorFields(value) {
    const error = wrappedSchema.safeParse(value).data?.error ?? value;
    return typeof error === "string" ? { message: error } : (errorSchema.safeParse(error).data ?? {});
}
function waitMs(retryAfter, now) {
    if (/^\d+(\.\d+)?$/.test(retryAfter))
        return Number(retryAfter) * 1000;
    const date = retryAfter.endsWith("GMT") ? Date.parse(retryAfter) : NaN;
    return Number.isNaN(date) ? undefined : Math.max(0, date - now);
}

;// CONCATENATED MODULE: ./src/adapters/model/usage.ts

const NO_USAGE = { calls: 0, inputTokens: 0, outputTokens: 0, cost: null };
const tokens = schemas/* int */.Whr().nonnegative().catch(0);
const usage_dollars = schemas/* number */.aig().nonnegative().nullable().catch(null);
const bodySchema = schemas/* object */.Ikc({
    usage: schemas/* object */.Ikc({
        prompt_tokens: tokens,
        completion_tokens: tokens,
        cost: usage_dollars,
        is_byok: schemas/* boolean */.zMY().catch(false),
        cost_details: schemas/* object */.Ikc({ upstream_inference_cost: usage_dollars }).nullable().catch(null),
    }),
});
/** The usage of one call that was answered with 200, whatever its body. */
function readUsage(body) {
    const usage = bodySchema.safeParse(body).data?.usage;
    if (usage === undefined)
        return { ...NO_USAGE, calls: 1 };
    // With the account's own provider key, `cost` is only OpenRouter's fee.
    const upstream = usage.is_byok ? (usage.cost_details?.upstream_inference_cost ?? null) : null;
    return {
        calls: 1,
        inputTokens: usage.prompt_tokens,
        outputTokens: usage.completion_tokens,
        cost: addCost(usage.cost, upstream),
    };
}
function addUsage(a, b) {
    return {
        calls: a.calls + b.calls,
        inputTokens: a.inputTokens + b.inputTokens,
        outputTokens: a.outputTokens + b.outputTokens,
        cost: addCost(a.cost, b.cost),
    };
}
function addCost(a, b) {
    return a === null ? b : a + (b ?? 0);
}

;// CONCATENATED MODULE: ./src/adapters/model/reply.ts







const reply_text = schemas/* string */.YjP().catch("");
const choiceSchema = schemas/* object */.Ikc({
    error: schemas/* unknown */.L5J().optional(),
    finish_reason: reply_text,
    message: schemas/* object */.Ikc({ content: reply_text, refusal: reply_text }).catch({ content: "", refusal: "" }),
});
const completionSchema = schemas/* object */.Ikc({
    error: schemas/* unknown */.L5J().optional(),
    model: reply_text,
    choices: schemas/* array */.YOg(choiceSchema).catch([]),
});
function readReply(reply, call) {
    const body = parseJson(reply.body);
    if (reply.status !== 200) {
        const error = body ?? (reply.body.trimStart().startsWith("<") ? "an HTML page" : reply.body);
        return { ok: false, failure: classify(readServerError(error, reply), call), usage: NO_USAGE };
    }
    const usage = readUsage(body);
    return { ...readCompletion(body, reply, call, usage), usage };
}
function readCompletion(body, reply, call, usage) {
    const completion = completionSchema.safeParse(body).data;
    const choice = completion?.choices[0];
    const error = completion?.error ?? choice?.error;
    if (error || choice?.finish_reason === "error") {
        return { ok: false, failure: classify(readServerError(error, reply), call) };
    }
    if (!completion || !choice) {
        return failed("transient", `The server's answer was not a chat completion. Check ${URL_SETTING}.`);
    }
    if (promptWasCut(call, usage.inputTokens)) {
        return failed("rejected", `The server read only ${usage.inputTokens} tokens of the prompt. Raise its context size (Ollama: OLLAMA_CONTEXT_LENGTH).`);
    }
    const { content, refusal } = choice.message;
    const blame = (kind, what, detail) => failed(kind, `${call.model} ${what}. If that persists, change ${call.setting}.`, detail);
    if (refusal !== "" || choice.finish_reason === "content_filter") {
        return blame("rejected", "refused to answer", refusal);
    }
    if (choice.finish_reason === "length")
        return { ok: false, failure: answerWasCut(call, usage.inputTokens) };
    if (content.trim() === "")
        return blame("malformed", "gave an empty answer");
    const json = parseModelJson(content);
    if (json === undefined)
        return blame("malformed", "did not answer in JSON");
    const parsed = call.schema.safeParse(json);
    if (!parsed.success) {
        const issues = parsed.error.issues.map((issue) => `${errors/* toDotPath */.sR(issue.path) || "answer"}: ${issue.message}`);
        return blame("malformed", "did not follow the schema", issues.join("; "));
    }
    return { ok: true, value: parsed.data, model: completion.model || call.model };
}
function failed(kind, message, detail) {
    return { ok: false, failure: { kind, message, detail } };
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(8439);
;// CONCATENATED MODULE: ./src/adapters/model/wire-schema.ts

/**
 * The JSON Schema that both Anthropic's and OpenAI's strict modes accept: closed objects with every
 * property required, and no bounds or defaults. The zod schema still checks those in the reply.
 */
function wireSchema(schema) {
    return tighten(json_schema_processors/* toJSONSchema */.bl(schema, { io: "output", cycles: "throw" }));
}
/** Some servers accept `response_format` and ignore it, so the prompt says the same in a line. */
function askForJson(schema) {
    return `Reply with one JSON object and nothing else, in this shape: ${sketch(wireSchema(schema))}`;
}
function sketch({ anyOf, enum: values, type, items, properties = {} }) {
    if (anyOf)
        return anyOf.map(sketch).join("|");
    if (values)
        return values.map((value) => JSON.stringify(value)).join("|");
    if (type === "array")
        return `[${sketch(items)}]`;
    if (type !== "object")
        return [type].flat().join("|");
    const fields = Object.entries(properties).map(([name, value]) => `"${name}": ${sketch(value)}`);
    return `{${fields.join(", ")}}`;
}
function tighten(given) {
    const node = given;
    const options = node.anyOf ?? node.oneOf;
    if (options)
        return { anyOf: options.map(tighten) };
    if (node.type === undefined || node.propertyNames !== undefined) {
        throw new Error("Strict structured output has no form for a map or an untyped field.");
    }
    const wire = { type: node.type };
    if (node.enum)
        wire.enum = node.enum;
    if (node.type === "array")
        wire.items = tighten(node.items);
    if (node.type === "object") {
        const properties = Object.entries(node.properties ?? {});
        wire.properties = Object.fromEntries(properties.map(([name, value]) => [name, tighten(value)]));
        wire.required = properties.map(([name]) => name);
        wire.additionalProperties = false;
    }
    return wire;
}

;// CONCATENATED MODULE: ./src/adapters/model/request.ts

/** Other servers answer 400 to these. */
function openRouterFields({ demands }) {
    return {
        ...(demands === "reasoning" && { reasoning: { effort: "medium", exclude: true } }),
        // Without this the schema is only a routing preference.
        ...(demands !== "nothing" && { provider: { require_parameters: true } }),
        // An account can turn this on by default, and it cuts the middle out of a long prompt.
        plugins: [{ id: "context-compression", enabled: false }],
    };
}
/** No temperature, which current models refuse. No caching: parallel calls would all pay to write it. */
function requestBody(call) {
    return JSON.stringify({
        model: call.model,
        messages: [
            { role: "system", content: call.system },
            { role: "user", content: call.user },
        ],
        [call.limits.capField]: call.maxTokens,
        response_format: {
            type: "json_schema",
            json_schema: { name: call.name, strict: true, schema: wireSchema(call.schema) },
        },
        ...(call.provider === "openrouter" ? openRouterFields(call.limits) : {}),
    });
}

;// CONCATENATED MODULE: ./src/adapters/model/send.ts




/** One request. The deadline covers the body too: OpenRouter sends its headers early and pads while it waits. */
async function send(call, { url, key, fetch, deadlineMs }) {
    const request = {
        method: "POST",
        headers: {
            "content-type": "application/json",
            ...keyHeaders({ url, key }),
            ...(call.provider === "openrouter" ? { "x-openrouter-title": "docmend" } : {}),
        },
        body: requestBody(call),
        // Pages go only to the address that the user gave.
        redirect: "manual",
        signal: AbortSignal.timeout(deadlineMs),
    };
    let response;
    let body;
    try {
        response = await fetch(url, request);
        body = await response.text();
    }
    catch (error) {
        const failure = request.signal?.aborted
            ? { kind: "timeout", message: `${call.model} did not finish within ${deadlineMs / 1000} s.` }
            : { kind: "transient", message: `The connection failed. Check ${URL_SETTING}.`, detail: cause(error) };
        return { ok: false, failure, usage: { ...NO_USAGE, calls: response?.status === 200 ? 1 : 0 } };
    }
    const retryAfter = response.headers.get("retry-after");
    return readReply({ status: response.status, retryAfter, body, receivedAt: Date.now() }, call);
}
/** fetch says only "fetch failed". The reason is further down. */
function cause(error) {
    if (error instanceof AggregateError)
        return cause(error.errors[0]);
    if (!(error instanceof Error))
        return String(error);
    return error.cause instanceof Error ? cause(error.cause) : error.message;
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
;// CONCATENATED MODULE: ./src/adapters/model/traffic.ts



/** What all calls share: the limit on calls at once, a pause that the server asked for, and a full stop. */
class Traffic {
    #limit;
    #ceiling;
    #stop = new AbortController();
    #resumeAt = 0;
    #slowdowns = 0;
    #successes = 0;
    constructor(concurrency) {
        this.#limit = (0,p_limit/* default */.A)(concurrency);
        this.#ceiling = concurrency;
        // Every sleeping call listens, and Node warns of a leak from the eleventh.
        (0,external_node_events_.setMaxListeners)(0, this.#stop.signal);
    }
    /** Runs the task when a place is free and no pause is on. The task calls `slowDown` if it was throttled. */
    run(task) {
        return this.#limit(async () => {
            while (!this.#stop.signal.aborted && performance.now() < this.#resumeAt) {
                await this.sleep(this.#resumeAt - performance.now());
            }
            const slowdownsAtStart = this.#slowdowns;
            return task((pauseMs) => {
                this.#resumeAt = Math.max(this.#resumeAt, performance.now() + pauseMs);
                // Calls that went out together are throttled together, and that is one signal.
                if (slowdownsAtStart === this.#slowdowns)
                    this.#halve();
            });
        });
    }
    /** Wins back one place for each full round of successes. */
    succeeded() {
        if (this.#limit.concurrency >= this.#ceiling || ++this.#successes < this.#limit.concurrency)
            return;
        this.#successes = 0;
        this.#limit.concurrency++;
    }
    /** Ends every wait, now and later. Calls under way are already paid for, so they finish. */
    stop() {
        this.#stop.abort();
        this.#limit.concurrency = Infinity;
    }
    async sleep(ms) {
        await (0,promises_.setTimeout)(ms, undefined, { signal: this.#stop.signal }).catch(() => undefined);
    }
    #halve() {
        if (this.#stop.signal.aborted)
            return;
        this.#slowdowns++;
        this.#successes = 0;
        this.#limit.concurrency = Math.ceil(Math.min(this.#limit.concurrency, this.#limit.activeCount) / 2);
    }
}

;// CONCATENATED MODULE: ./src/adapters/model/client.ts








const DEFAULT_DEADLINE_MS = 600_000;
/** Null with neither a key nor a base URL. Throws when one of them is malformed. */
function createModel(options) {
    const endpoint = resolveEndpoint(options.apiKey, options.baseUrl);
    if (endpoint === null)
        return null;
    const { fetch, provider, concurrency, maxOutputTokens, deadlineMs = DEFAULT_DEADLINE_MS } = options;
    const settings = { provider, allowedTokens: maxOutputTokens ?? Infinity };
    return new Client({ ...endpoint, fetch, deadlineMs }, settings, new Traffic(concurrency));
}
class Client {
    connection;
    settings;
    traffic;
    /** By model. */
    limits = new Map();
    fatal = null;
    constructor(connection, settings, traffic) {
        this.connection = connection;
        this.settings = settings;
        this.traffic = traffic;
    }
    async ask(question) {
        const { key } = this.connection;
        const earlier = [];
        let usage = NO_USAGE;
        let maxTokens;
        for (;;) {
            const { outcome, delay } = await this.traffic.run(async (slowDown) => {
                const outcome = await this.attempt(question, maxTokens).catch(schemaThrew);
                const delay = outcome.ok ? null : retryDelay(outcome.failure, earlier, Math.random());
                // While this call still holds its place, so that no waiting call slips out first.
                if (!outcome.ok && outcome.failure.kind === "throttled")
                    slowDown(delay ?? 0);
                return { outcome, delay };
            });
            usage = addUsage(usage, outcome.usage);
            if (outcome.ok)
                return { ok: true, value: outcome.value, model: quote(outcome.model, key), usage };
            const { failure } = outcome;
            if (delay === null) {
                return { ok: false, error: describeFailure(failure, key), fatal: failure.kind === "fatal", usage };
            }
            earlier.push(failure.kind);
            maxTokens = failure.lesson?.maxTokens ?? maxTokens;
            await this.traffic.sleep(delay);
        }
    }
    /** Sends the question, amended by what earlier failures taught, and notes what this outcome teaches. */
    async attempt(question, maxTokens) {
        if (this.fatal)
            return { ok: false, failure: this.fatal, usage: NO_USAGE };
        const known = () => this.limits.get(question.model) ?? NO_LIMITS;
        const limits = known();
        const prompt = { system: question.system, user: `${question.user}\n\n${askForJson(question.schema)}` };
        const wanted = maxTokens ?? Math.min(question.maxTokens, guessRoom(limits.context, prompt));
        const cap = Math.min(wanted, limits.output, this.settings.allowedTokens);
        const call = { ...question, ...prompt, ...this.settings, limits, maxTokens: cap };
        const outcome = await send(call, this.connection);
        if (outcome.ok)
            this.traffic.succeeded();
        else if (outcome.failure.lesson?.limits) {
            this.limits.set(call.model, narrow(known(), outcome.failure.lesson.limits));
        }
        else if (outcome.failure.kind === "fatal") {
            this.fatal = outcome.failure;
            this.traffic.stop();
        }
        return outcome;
    }
}
/** `ask` never rejects, even for a schema that has no wire form or whose transform throws. */
function schemaThrew(error) {
    const message = "docmend could not apply its own schema. Please report this.";
    return { ok: false, failure: { kind: "rejected", message, detail: String(error) }, usage: NO_USAGE };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(1455);
;// CONCATENATED MODULE: ./src/document/groups.ts
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (!groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}
function tally(items) {
    const counts = new Map();
    for (const item of items)
        counts.set(item, (counts.get(item) ?? 0) + 1);
    return counts;
}
/** The items that are left once each of the others has cancelled one equal to it. */
function surplus(items, others) {
    const spare = tally(others);
    return items.filter((item) => {
        const left = spare.get(item) ?? 0;
        spare.set(item, left - 1);
        return left <= 0;
    });
}
/** Makes each key's value once. Without a key, there is one value. */
function cached(make) {
    const made = new Map();
    return (key) => {
        if (!made.has(key))
            made.set(key, make(key));
        return made.get(key);
    };
}
/** Like `cached`, but a value goes when its key does, so the cache may last as long as the process. */
function cachedWeakly(make) {
    const made = new WeakMap();
    return (key) => {
        if (!made.has(key))
            made.set(key, make(key));
        return made.get(key);
    };
}
/** As in `a, b and 3 more`. */
function firstFew(names, most) {
    const named = names.slice(0, most);
    return named.join(", ") + (names.length > named.length ? ` and ${names.length - named.length} more` : "");
}
function groups_count(number, noun, plural = `${noun}s`) {
    return `${number} ${number === 1 ? noun : plural}`;
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./src/document/encoding.ts


const BOM = "\uFEFF";
const WAY_OUT = "save it as UTF-8";
/** The BOM stays in the text, so that `encode` gives the same bytes back. Nothing is guessed. */
function decode(bytes) {
    const encoding = declaredEncoding(bytes);
    let text;
    try {
        text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    }
    catch {
        const where = encoding === "utf-8" ? ` (line ${firstBadLine(bytes)})` : "";
        throw new PageRefused(`it is not valid ${encoding.toUpperCase()}${where}; ${WAY_OUT}`);
    }
    if (text.includes("\0")) {
        throw new PageRefused(`it holds NUL bytes, so it is binary, UTF-32 or UTF-16 without a BOM; ${WAY_OUT}`);
    }
    return { text, encoding };
}
function encode(text, encoding) {
    if (encoding === "utf-8")
        return Buffer.from(text, "utf8");
    const bytes = Buffer.from(text, "utf16le");
    return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
/** For files that are only read, such as configuration and prompts: no BOM, and LF line ends. */
function decodePlain(bytes) {
    return decode(bytes)
        .text.replace(/^\uFEFF/, "")
        .replace(/\r\n?/g, "\n");
}
/** For searching: a byte that is not valid spoils only itself. */
function decodeLoosely(bytes) {
    return new TextDecoder(declaredEncoding(bytes)).decode(bytes);
}
function declaredEncoding(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return "utf-16le";
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return "utf-16be";
    return "utf-8";
}
function firstBadLine(bytes) {
    const lines = Buffer.from(bytes).toString("latin1").split("\n");
    return lines.findIndex((line) => !(0,external_node_buffer_.isUtf8)(Buffer.from(line, "latin1"))) + 1;
}

;// CONCATENATED MODULE: ./src/document/leaves.ts
const KINDS = {
    inline: "text",
    opening_line: "text",
    tr_open: "row",
    fence: "fence",
    code_block: "verbatim",
    math: "verbatim",
    highlight: "verbatim",
    html_block: "html",
    reference_definition: "definition",
    directive: "directive",
    esm: "esm",
};
const FENCE_AT_MARGIN = /^(?:```|~~~)/;
/** Null for a token that only holds others. */
function leafOf(token, previous, lines) {
    const kind = KINDS[token.type];
    if (!kind || !token.map)
        return null;
    const [start, end] = token.map;
    const content = token.content.replace(/\n$/, "");
    const leaf = {
        kind,
        line: start + 1,
        content,
        info: "",
        markup: "",
        unclosed: token.meta?.unclosed === true,
    };
    if (kind === "text" && previous?.type === "heading_open") {
        return { ...leaf, kind: "heading", markup: "#".repeat(Number(previous.tag.slice(1))) };
    }
    if (kind === "fence") {
        const unclosed = end - start === token.content.split("\n").length;
        return { ...leaf, info: token.info.trim(), markup: token.markup, unclosed };
    }
    if (kind === "row" || kind === "definition") {
        // These tokens carry no content, so the containers' markers are taken off here.
        const own = lines.slice(start, end).map((line) => line.replace(/^(?:[\s>]|[-+*]\s|\d{1,9}[.)]\s)+/, ""));
        return { ...leaf, content: own.join("\n") };
    }
    return leaf;
}
function opensFrontMatter(text) {
    return ["---", "+++"].includes(text.split("\n", 1)[0]?.trimEnd() ?? "");
}
/** The lines of a text that decide whether, and where, front matter above it ends. */
function frontMatterMarks(text) {
    return text
        .split("\n")
        .flatMap((line) => FENCE_AT_MARGIN.exec(line)?.[0] ?? /^(?:---|\+\+\+|\.\.\.)$/.exec(line.trimEnd())?.[0] ?? [])
        .join();
}
/** YAML between `---` lines or TOML between `+++` lines, and the number of lines that it takes. */
function frontMatter(lines) {
    const markup = lines[0]?.trimEnd() ?? "";
    if (!opensFrontMatter(markup))
        return null;
    const closers = markup === "---" ? [markup, "..."] : [markup];
    const last = lines.findIndex((line, n) => n > 0 && closers.includes(line.trimEnd()));
    const body = lines.slice(1, Math.max(last, 1));
    // A page may open with a rule, and the next `---` may then lie inside a fence.
    if (last < 0 || body.some((line) => FENCE_AT_MARGIN.test(line)))
        return null;
    const info = markup === "---" ? "yaml" : "toml";
    return {
        leaf: { kind: "frontmatter", line: 1, content: body.join("\n"), info, markup, unclosed: false },
        length: last + 1,
    };
}
function isSample(leaf) {
    return leaf.kind === "fence" || leaf.kind === "verbatim";
}
function isProse(leaf) {
    return ["text", "heading", "row", "html"].includes(leaf.kind);
}
function codeSpans(prose) {
    return [...prose.matchAll(/`([^`]+)`/g)].map(([, code = ""]) => code.trim());
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
;// CONCATENATED MODULE: ./src/document/lines.ts

/** Keeps the diff of two long and unrelated texts from taking quadratic time. */
const MAX_EDITS = 1000;
/** The commonest line end. As in git, a lone CR is text, unless the file has no other line end. */
function lines_usualLineEnd(source) {
    const all = source.split("\n").length - 1;
    if (all === 0)
        return source.includes("\r") ? "\r" : "\n";
    return (source.split("\r\n").length - 1) * 2 > all ? "\r\n" : "\n";
}
function splitLines(source, usualEnd) {
    const pieces = source.split(usualEnd === "\r" ? /(\r)/ : /(\r?\n)/);
    const lines = [];
    for (let at = 0; at < pieces.length; at += 2) {
        const line = { text: pieces[at] ?? "", end: pieces[at + 1] ?? "" };
        if (line.text || line.end)
            lines.push(line);
    }
    return lines;
}
function lines_joinLines(lines) {
    return lines.map((line) => line.text + line.end).join("");
}
function isBlank(line) {
    return /^[ \t\r]*$/.test(line);
}
function lineEdits(before, after) {
    const changes = (0,array/* diffArrays */.E)([...before], [...after], { maxEditLength: MAX_EDITS });
    if (!changes)
        return [{ start: 0, end: before.length, lines: [...after] }];
    const edits = [];
    let at = 0;
    for (const { added, removed, value } of changes) {
        const start = at;
        if (!added)
            at += value.length;
        if (!added && !removed)
            continue;
        const lines = added ? value : [];
        const previous = edits.at(-1);
        if (previous?.end === start)
            Object.assign(previous, { end: at, lines: previous.lines.concat(lines) });
        else
            edits.push({ start, end: at, lines });
    }
    return edits;
}
/** The edits must be in order and must not overlap. */
function applyEdits(before, edits) {
    const edited = edits.flatMap((edit, n) => before.slice(edits[n - 1]?.end ?? 0, edit.start).concat(edit.lines));
    return edited.concat(before.slice(edits.at(-1)?.end ?? 0));
}

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(5251);
;// CONCATENATED MODULE: ./src/document/rule.ts
const envOf = (state) => state.env;
const indentOf = (state, line) => (state.sCount[line] ?? 0) - state.blkIndent;
const leftContainer = (state, line) => !state.isEmpty(line) && indentOf(state, line) < 0;
function lineAt(state, line) {
    return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]).trimEnd();
}
function firstLine(from, end, matches) {
    let line = from;
    while (line < end && !matches(line))
        line++;
    return line;
}
function beforeFence(state, start, end) {
    return Math.min(end, envOf(state).nextFence[start + 1] ?? end);
}
function openWrapper(state) {
    envOf(state).wrapped[state.level] = true;
}
function emit(state, type, start, end, unclosed = false) {
    const token = state.push(type, "", 0);
    token.map = [start, end];
    token.content = state.getLines(start, end, state.blkIndent, false);
    token.meta = { unclosed };
    state.line = end;
    return true;
}

;// CONCATENATED MODULE: ./src/document/dialects.ts
// Block rules for what documentation generators add to CommonMark. They only need to find where a
// construct starts and ends, so one rule serves every generator that spells it alike.

/** Lines that are not Markdown. A `tight` region also ends at a blank line, as its opening may be prose. */
const REGIONS = [
    { type: "math", open: /^\$\$$/, close: /^\$\$\s|\$\$$/ },
    { type: "math", open: /^\$\$(?!.*\$\$)/, close: /\$\$/, tight: true },
    { type: "math", open: /^:{3,}\{math\}/, close: /^:{3,}$/ },
    { type: "highlight", open: /^:{3,}\{(?:code|code-block|code-cell|sourcecode)\}/, close: /^:{3,}$/ },
    { type: "highlight", open: /^\{%-?\s*highlight\s[^%]*%\}$/, close: /\{%-?\s*endhighlight\b/ },
    { type: "highlight", open: /^\{\{<\s*highlight\s[^>]*>\}\}$/, close: /\{\{<\s*\/\s*highlight\b/ },
    { type: "directive", open: /^\{\{[<%](?!.*\}\})/, close: /\}\}/, tight: true },
    { type: "directive", open: /^\{%(?!.*%\})/, close: /%\}/, tight: true },
    { type: "directive", open: /^\{\/\*(?!.*\*\/)/, close: /\*\//, tight: true },
];
/** A line that opens or closes a wrapper. What it wraps is ordinary Markdown, in blocks of its own. */
const DIRECTIVES = [
    /^:{3,}/,
    /^\/{3,}( |$)/,
    /^\{%(?:(?!%\}).)*%\}$/,
    /^\{\{[<%](?:(?!\}\}).)*\}\}$/,
    /^\{\/\*(?:(?!\*\/).)*\*\/\}$/,
    /^\([\w.:/-]+\)=$/,
];
const LONGEST_DIRECTIVE = 1000;
const OPENS_WRAPPER = /^(?:(?::{3,}|\/{3,}) *[\w{]|\{\{[<%] *\w)/;
const MYST_OPTION = /^:[\w-]+:(?: |$)/;
const INDENTED_OPTION = /^:?[a-z_-]+:(?: |$)/;
/** A line whose body follows it, indented by four. */
const CONTAINERS = [
    { type: "admonition", open: /^(?:(?:!!!|\?\?\?\+?) +[\w"]|===[!+]? +")/ },
    { type: "footnote", open: /^\[\^[^\]\s]+\]:/ },
];
/** HTML that runs to its own closing mark, whatever lies between. */
const RAW_HTML = /^<(?:[!?]|(?:script|pre|style|textarea)(?:[\s>]|$))/i;
/** A definition, or a field such as `:param x:`. A bare `:name:` is more often an emoji. */
const TAKES_A_BODY = /^:(?:[ \t]|\w+ [^:\n]+: |\w+:.*\n[ \t])/m;
/** CommonMark lets HTML run over an unseparated fence. Authors mean the fence. */
function html(builtIn) {
    return (state, start, end, silent) => builtIn(state, start, RAW_HTML.test(lineAt(state, start)) ? end : beforeFence(state, start, end), silent);
}
/** A paragraph or an underlined heading ends at a fence or a JSX tag, however far that is indented. */
function prose(builtIn) {
    return (state, start, end, silent) => {
        if (!builtIn(state, start, Math.min(end, envOf(state).nextBreak[start + 1] ?? end), silent))
            return false;
        if (TAKES_A_BODY.test(state.tokens.at(-1)?.content ?? ""))
            openWrapper(state);
        return true;
    };
}
const region = (state, start, end, silent) => {
    const text = lineAt(state, start);
    const found = REGIONS.find(({ open }) => open.test(text));
    if (!found || indentOf(state, start) >= 4)
        return false;
    if (silent)
        return true;
    const limit = beforeFence(state, start, end);
    const closes = (line) => !leftContainer(state, line) && found.close.test(lineAt(state, line));
    const stops = (line) => (state.isEmpty(line) ? !!found.tight : leftContainer(state, line));
    const last = firstLine(start + 1, limit, (line) => stops(line) || closes(line));
    const closed = last < limit && closes(last);
    return emit(state, found.type, start, closed ? last + 1 : last, !closed && !found.tight);
};
/** Takes along the options right below it: MyST's `:class: tip`, or mkdocstrings' indented YAML. */
const directive = (state, start, end, silent) => {
    const text = lineAt(state, start);
    if (indentOf(state, start) >= 4 || text.length > LONGEST_DIRECTIVE)
        return false;
    if (!DIRECTIVES.some((pattern) => pattern.test(text)))
        return false;
    if (silent)
        return true;
    if (!OPENS_WRAPPER.test(text))
        return emit(state, "directive", start, start + 1);
    openWrapper(state);
    const indented = (line) => !state.isEmpty(line) && indentOf(state, line) > indentOf(state, start);
    const myst = (line) => text.includes(":{") && !leftContainer(state, line) && MYST_OPTION.test(lineAt(state, line));
    const yaml = indented(start + 1) && INDENTED_OPTION.test(lineAt(state, start + 1));
    const isOption = yaml ? indented : myst;
    const last = firstLine(start + 1, beforeFence(state, start, end), (line) => !isOption(line));
    return emit(state, "directive", start, last);
};
const container = (state, start, end, silent) => {
    const text = lineAt(state, start);
    const found = CONTAINERS.find(({ open }) => open.test(text));
    if (!found || indentOf(state, start) >= 4)
        return false;
    if (silent)
        return true;
    state.push(found.type, "", 1).map = [start, start + 1];
    emit(state, "opening_line", start, start + 1);
    const outer = state.blkIndent;
    state.blkIndent = (state.sCount[start] ?? 0) + 4;
    state.md.block.tokenize(state, start + 1, end);
    state.blkIndent = outer;
    state.push(`${found.type}_close`, "", -1);
    return true;
};

;// CONCATENATED MODULE: ./src/document/mdx.ts

const COMPONENT = /^<\/?(?:[A-Z][\w.]*(?:\s|\/?>|$)|>)/;
const ELEMENT = /^<\/?(?!(?:script|pre|style|textarea)\b)[a-z][\w.-]*(?:\s|\/?>|$)/;
const SYNTAX = /"[^"]*"|'[^']*'|\\.|<[A-Za-z/]|[`{}>]/g;
const ESM = /^(?:import\s+(?:type\s+)?(?:[{*'"]|[\w$]+(?:\s*,\s*[{*]|\s+from\s+['"]))|export\s+(?:[{*]|(?:const|let|var|default|function|async|class)\s))/;
const unfinished = (scan) => scan.inTag || scan.braces > 0;
function scanLine(text, scan = { inTag: false, inTemplate: false, braces: 0 }) {
    for (const [mark] of text.matchAll(SYNTAX)) {
        if (mark === "`")
            scan.inTemplate = scan.braces > 0 && !scan.inTemplate;
        else if (scan.inTemplate)
            continue;
        else if (mark === "{")
            scan.braces++;
        else if (mark === "}")
            scan.braces = Math.max(0, scan.braces - 1);
        else if (scan.braces === 0 && /^[<>]/.test(mark))
            scan.inTag = mark !== ">";
    }
    return scan;
}
function startsWithTag(text, mdx) {
    return COMPONENT.test(text) || (mdx && ELEMENT.test(text));
}
/** A line of JSX with no prose on it. It ends the paragraph, list or table above. */
function onlyTags(text, mdx) {
    if (!startsWithTag(text, mdx))
        return false;
    return !text.includes(">") || (text.endsWith(">") && !/>[^<>]+<\//.test(text));
}
/** An indented closing tag belongs to a wrapper: a code sample hardly starts with one. */
function closesComponent(text) {
    return text.startsWith("</") && COMPONENT.test(text);
}
/** After a blank line, code goes on only with an indented line or a closing bracket. */
function codeResumes(state, line, start) {
    if (state.isEmpty(line))
        return false;
    return indentOf(state, line) > indentOf(state, start) || /^(?:[})\]]|\/>)/.test(lineAt(state, line));
}
/** The line after the last that belongs to the tags which open on `start`. */
function endOfTags(state, start, end) {
    const scan = scanLine(lineAt(state, start));
    return firstLine(start + 1, end, (line) => {
        if (!unfinished(scan))
            return true;
        // Props may be indented less than their tag, but a tag can't leave its list item.
        if (state.level > 0 && leftContainer(state, line))
            return true;
        if (state.isEmpty(line))
            return !scan.inTemplate && !codeResumes(state, line + 1, start);
        scanLine(lineAt(state, line), scan);
        return false;
    });
}
/**
 * A component's tag is a block of its own, and its children are read as Markdown. The tag may span lines and
 * hold expressions, which CommonMark's HTML may not. Lines of plain elements, such as a table's, stay together.
 */
const jsx = (state, start, end, silent) => {
    const { mdx } = envOf(state);
    const text = lineAt(state, start);
    if (silent)
        return onlyTags(text, mdx);
    if (!startsWithTag(text, mdx) || !(text.endsWith(">") || unfinished(scanLine(text))))
        return false;
    const limit = beforeFence(state, start, end);
    const element = (line) => ELEMENT.test(lineAt(state, line)) && (state.level === 0 || !leftContainer(state, line));
    let last = endOfTags(state, start, limit);
    if (element(start))
        while (last < limit && element(last))
            last = endOfTags(state, last, limit);
    openWrapper(state);
    return emit(state, "html_block", start, last);
};
const esm = (state, start, end) => {
    if (state.level > 0 || state.sCount[start] !== 0 || !ESM.test(lineAt(state, start)))
        return false;
    let open = 0;
    const last = firstLine(start, beforeFence(state, start, end), (line) => {
        const text = lineAt(state, line);
        open += text.split(/[{([]/).length - text.split(/[})\]]/).length;
        return state.isEmpty(line) && (open <= 0 || !codeResumes(state, line + 1, start));
    });
    return emit(state, "esm", start, last);
};

;// CONCATENATED MODULE: ./src/document/indentation.ts
// CommonMark reads four spaces as code. Inside a wrapper, authors indent for looks.


/** A definition's body may start with a fence, right after its colon. */
const FENCE = /^(:[ \t]+)?(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;
/** Reads one indented block as if it were not indented. A wrapper lasts until a block starts at the margin. */
const wrappedBlock = (state, start, end) => {
    const { mdx, wrapped, wrappedLines } = envOf(state);
    const { level, blkIndent } = state;
    const indent = indentOf(state, start);
    while (wrapped.length > level + 1)
        wrapped.pop();
    if (indent === 0)
        wrapped[level] = false;
    if (level === 0 && wrapped[0] && !mdx)
        wrappedLines.add(start);
    if (indent < 4)
        return false;
    const text = lineAt(state, start);
    if (FENCE.test(text) || !(mdx || wrapped[level] || closesComponent(text)))
        return false;
    state.blkIndent += indent;
    state.md.block.ruler.getRules("").some((rule) => rule !== wrappedBlock && rule(state, start, end, false));
    state.blkIndent = blkIndent;
    return true;
};
/**
 * A fence indented by four or more. Outside a wrapper it ends where indented code would.
 * MDX has no indented code, so there this reads every fence, and a closing line may have any indentation.
 */
const indentedFence = (state, start, end) => {
    const [, colon = "", markup, info = ""] = FENCE.exec(lineAt(state, start)) ?? [];
    const { mdx, wrapped } = envOf(state);
    if (!markup || (!colon && !mdx && indentOf(state, start) < 4))
        return false;
    const least = mdx || colon || wrapped[state.level] ? 0 : 4;
    const outside = (line) => !state.isEmpty(line) && indentOf(state, line) < least;
    const closes = (line) => {
        const text = lineAt(state, line);
        const shown = !mdx && indentOf(state, line) >= indentOf(state, start) + colon.length + 4;
        return !shown && text.startsWith(markup) && /^(`+|~+)$/.test(text);
    };
    const last = firstLine(start + 1, end, (line) => outside(line) || closes(line));
    state.line = last < end && !outside(last) ? last + 1 : last;
    const token = state.push("fence", "", 0);
    const content = state.getLines(start + 1, last, (state.sCount[start] ?? 0) + colon.length, true);
    Object.assign(token, { map: [start, state.line], markup, info, content });
    return true;
};

;// CONCATENATED MODULE: ./src/document/tokenize.ts
// markdown-it finds the blocks because its block parser is linear and takes new rules. remark-parse is
// quadratic on many lists and long tables, so it reads only inline content, in small pieces.






/** A quote or an admonition is one level, and a list two. */
const MAX_LEVELS = 64;
/** Past this many steps, the parser is going over lines again and again. */
const STEPS_A_LINE = 10;
const STEPS_A_CHARACTER = 3;
/** Each quote looks ahead over the lines that lack its `>`, which is where time and memory can run away. */
const STEPS_A_LAZY_LINE = 8;
const RAW_TAG = /\{%-? ?(?:end)?raw ?-?%\}/;
const INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };
const parser = createParser();
/**
 * Block tokens, without closing tokens, list items and table cells. Line numbers count from 0.
 * `wrapped` says that the lines start among the children of a wrapper.
 */
function tokenize(written, mdx, wrapped) {
    const lines = written.map(withoutRawTag);
    const source = lines.join("\n").replaceAll("\r", " ") + "\n";
    const nextFence = new Array(lines.length + 1).fill(lines.length);
    const nextBreak = [...nextFence];
    for (let line = lines.length - 1; line >= 0; line--) {
        const text = lines[line]?.trim() ?? "";
        const fence = FENCE.test(text);
        nextFence[line] = fence ? line : (nextFence[line + 1] ?? 0);
        nextBreak[line] = fence || onlyTags(text, mdx) ? line : (nextBreak[line + 1] ?? 0);
    }
    const stepsLeft = 100_000 + STEPS_A_LINE * lines.length + STEPS_A_CHARACTER * source.length;
    const wrappedLines = new Set();
    const env = { mdx, wrapped: [wrapped], wrappedLines, nextFence, nextBreak, stepsLeft };
    const tokens = [];
    parser.block.parse(source, parser, env, tokens);
    return { tokens, wrappedLines };
}
/** Jekyll removes these tags before it reads Markdown, so a fence may share its line with one. */
function withoutRawTag(line) {
    if (!line.includes("raw"))
        return line;
    const bare = line.replace(RAW_TAG, "");
    return FENCE.test(bare.trim()) ? bare : line;
}
function spend(state, steps) {
    if ((envOf(state).stepsLeft -= steps) < 0) {
        throw new PageRefused("its structure is too tangled to read in reasonable time; simplify or exclude it");
    }
    return false;
}
function meter(state, _start, _end, silent) {
    return spend(state, silent && state.parentType === "blockquote" ? STEPS_A_LAZY_LINE : 1);
}
/** Most lines are prose, and skip the rule at the cost of one character. */
function startingWith(characters, rule) {
    return (state, start, end, silent) => characters.includes(state.src.charAt((state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0))) &&
        rule(state, start, end, silent);
}
/** A plain object is several times cheaper to make than markdown-it's own class. */
function newToken(type, tag, level) {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- block rules call no method of it
    return { type, tag, level, map: null, content: "", markup: "", info: "", meta: null };
}
function builtInRule(name) {
    const { ruler } = (0,markdown_it/* default */.A)().block;
    ruler.enableOnly(name);
    return ruler.getRules("")[0];
}
function createParser() {
    const md = (0,markdown_it/* default */.A)({ html: true, maxNesting: Infinity });
    // Nothing is rendered, so a definition is one whatever its address.
    md.validateLink = () => true;
    md.normalizeLink = (url) => url;
    const { ruler } = md.block;
    ruler.before("table", "meter", meter, INTERRUPTS);
    ruler.before("table", "wrapped_block", wrappedBlock);
    ruler.before("table", "indented_fence", startingWith("`~:", indentedFence));
    // A fence's info string may hold `|`, and then its first two lines can pass for a table.
    ruler.before("table", "first_fence", builtInRule("fence"));
    ruler.after("fence", "container", startingWith("!?=[", container), INTERRUPTS);
    ruler.after("fence", "directive", startingWith(":/{(", directive), INTERRUPTS);
    ruler.after("fence", "region", startingWith("$:{", region), INTERRUPTS);
    ruler.before("html_block", "jsx", startingWith("<", jsx), INTERRUPTS);
    ruler.before("html_block", "esm", startingWith("ie", esm));
    ruler.at("html_block", startingWith("<", html(builtInRule("html_block"))), {
        alt: ["paragraph", "reference", "blockquote"],
    });
    for (const name of ["lheading", "paragraph"])
        ruler.at(name, prose(builtInRule(name)));
    md.block.State = class extends md.block.State {
        push(type, tag, nesting) {
            spend(this, 1);
            // A paragraph's text lies one level below the paragraph.
            if (this.level > MAX_LEVELS + 1) {
                throw new PageRefused(`it is nested over ${MAX_LEVELS} quotes or ${MAX_LEVELS / 2} lists deep; flatten it`);
            }
            const token = newToken(type, tag, this.level);
            this.level += nesting;
            const cell = this.parentType === "table" && type !== "table_open" && type !== "tr_open";
            if (nesting >= 0 && !cell && type !== "list_item_open")
                this.tokens.push(token);
            return token;
        }
    };
    return md;
}

;// CONCATENATED MODULE: ./src/document/index-page.ts





const MAX_PAGE_BYTES = 2.5 * 1024 * 1024;
const TOO_LARGE = `it is larger than ${MAX_PAGE_BYTES / 1024 / 1024} MB; split it or exclude it`;
const index_page_KINDS = {
    heading_open: "heading",
    paragraph_open: "paragraph",
    fence: "code",
    code_block: "code",
    highlight: "code",
    bullet_list_open: "list",
    ordered_list_open: "list",
    blockquote_open: "quote",
    hr: "rule",
    table_open: "table",
    html_block: "html",
    reference_definition: "definition",
    footnote: "footnote",
    admonition: "admonition",
    directive: "directive",
    math: "math",
    esm: "esm",
};
/** Throws `PageRefused` for bytes that are not a page docmend can write back. */
function openPage(path, bytes) {
    if (bytes.length > MAX_PAGE_BYTES) {
        throw new PageRefused(TOO_LARGE);
    }
    const { text, encoding } = decode(bytes);
    if (/^version https:\/\/git-lfs\.\S+\r?\noid /.test(text)) {
        throw new PageRefused("it is a Git LFS pointer, not the page itself; store it in git or exclude it");
    }
    return { ...indexPage(path, text), encoding };
}
/** Each block runs to the start of the next, so no text can fall between two. */
function indexPage(path, source) {
    const bom = source.startsWith(BOM) ? BOM : "";
    const lines = splitLines(source.slice(bom.length), lines_usualLineEnd(source));
    const texts = lines.map((line) => line.text);
    const found = findBlocks(texts, { path, top: true, wrapped: false });
    if (source && found.length === 0) {
        found.push({ kind: "blank", startLine: 1, endLine: 1, text: texts[0] ?? "", leaves: [] });
    }
    const blocks = found.map(({ kind, startLine, endLine, text, leaves, wrapped }, n) => {
        const next = (found[n + 1]?.startLine ?? Infinity) - 1;
        const raw = n === 0 ? bom + lines_joinLines(lines.slice(0, next)) : lines_joinLines(lines.slice(startLine - 1, next));
        return { id: `B${String(n + 1).padStart(3, "0")}`, kind, startLine, endLine, text, raw, leaves, wrapped };
    });
    return { path, source, blocks };
}
/** The position of a block in `page.blocks`, or -1. */
function positionOf(page, id) {
    const position = Number(id.slice(1)) - 1;
    return page.blocks[position]?.id === id ? position : -1;
}
function blockOf(page, id) {
    return page.blocks[positionOf(page, id)];
}
function findBlocks(lines, { path, top, wrapped }) {
    const front = top ? frontMatter(lines) : null;
    const starts = [];
    if (front)
        starts.push({ kind: "frontmatter", line: 0, leaves: [front.leaf] });
    const body = front ? [...lines].fill("", 0, front.length) : lines;
    const { tokens, wrappedLines } = tokenize(body, /\.mdx$/i.test(path), wrapped);
    for (const [n, token] of tokens.entries()) {
        const previous = tokens[n - 1];
        const kind = token.level === 0 ? index_page_KINDS[token.type] : undefined;
        const line = token.map?.[0] ?? 0;
        const moreDefinitions = kind === "definition" && starts.at(-1)?.kind === kind && previous?.map?.[1] === line;
        if (kind && !moreDefinitions)
            starts.push({ kind, line, leaves: [] });
        const leaf = leafOf(token, previous, lines);
        if (leaf)
            starts.at(-1)?.leaves.push(leaf);
    }
    return starts.map(({ kind, line, leaves }, n) => {
        let end = starts[n + 1]?.line ?? lines.length;
        while (end > line + 1 && isBlank(lines[end - 1] ?? ""))
            end--;
        const text = lines.slice(line, end).join("\n");
        return { kind, startLine: line + 1, endLine: end, text, leaves, wrapped: wrappedLines.has(line) };
    });
}
/** The block as it would be with the new text, in its place on the page. Throws `PageRefused`. */
function reread(path, block, text) {
    const lines = text.split("\n");
    const shift = block.startLine - 1;
    const leaves = findBlocks(lines, { path, top: shift === 0, wrapped: block.wrapped ?? false })
        .flatMap((found) => found.leaves)
        .map((leaf) => ({ ...leaf, line: leaf.line + shift }));
    return { ...block, text, leaves, endLine: shift + lines.length };
}

;// CONCATENATED MODULE: ./src/adapters/workspace/files.ts






const OPEN_AT_ONCE = 32;
/** Outside git, a page in a home folder must not set off a walk of all that is in it. */
const MAX_WALKED = 1_000_000;
const NOT_ENTERED = [".git", "node_modules"];
const slashed = (path) => path.split(external_node_path_.sep).join("/");
function isInside(folder, path) {
    const way = (0,external_node_path_.relative)(folder, path);
    return way.split(external_node_path_.sep)[0] !== ".." && !(0,external_node_path_.isAbsolute)(way);
}
/** The files of a folder. Nothing outside it is ever read, not even through a symbolic link. */
function folderFiles(root, tracked = () => Promise.resolve(null)) {
    const limit = (0,p_limit/* default */.A)(OPEN_AT_ONCE);
    async function read(path) {
        const [folder, file] = await Promise.all([(0,external_node_fs_promises_.realpath)(root), (0,external_node_fs_promises_.realpath)((0,external_node_path_.join)(root, path))]);
        const found = await (0,external_node_fs_promises_.stat)(file);
        return isInside(folder, file) && found.isFile() && found.size <= MAX_PAGE_BYTES ? (0,external_node_fs_promises_.readFile)(file) : null;
    }
    return {
        list: cached(async () => (await tracked()) ?? walk(root, "")),
        read: (path) => limit(read, path).catch(() => null),
        async entry(path) {
            const found = await (0,external_node_fs_promises_.lstat)((0,external_node_path_.join)(root, path)).catch(() => null);
            return (found && {
                path,
                sha: "",
                kind: found.isSymbolicLink() ? "symlink" : found.isDirectory() ? "submodule" : "file",
                size: found.size,
            });
        },
    };
}
/** The paths below a folder of the root, sorted. */
async function walk(root, start) {
    const paths = [];
    const folders = [start];
    for (const folder of folders) {
        for (const entry of await (0,external_node_fs_promises_.readdir)((0,external_node_path_.join)(root, folder), { withFileTypes: true }).catch(() => [])) {
            const path = folder ? `${folder}/${entry.name}` : entry.name;
            (entry.isDirectory() && !NOT_ENTERED.includes(entry.name) ? folders : paths).push(path);
        }
        if (paths.length > MAX_WALKED) {
            throw new SetupError(`${root} holds over a million files. Run docmend in a git repository or a smaller folder.`);
        }
    }
    return paths.sort();
}

;// CONCATENATED MODULE: ./src/adapters/workspace/disk.ts





const CAUSES = {
    ENOENT: "it does not exist",
    EISDIR: "it is a folder; name a file",
    EACCES: "permission is denied",
    EROFS: "the file system is read-only",
    ENOSPC: "the disk is full",
};
const failing = (path, verb) => (error) => {
    const { code = "", message } = error;
    throw new SetupError(`${path} can't be ${verb}: ${CAUSES[code] ?? message}.`);
};
/** Never overwrites, and follows no symbolic link, which could lead out of the root. */
async function createInside(root, path, text) {
    let folder = root;
    for (const name of path.split("/").slice(0, -1)) {
        folder = (0,external_node_path_.join)(folder, name);
        const found = await (0,external_node_fs_promises_.lstat)(folder).catch(() => null);
        if (!found)
            await (0,external_node_fs_promises_.mkdir)(folder).catch(failing(path, "written"));
        else if (!found.isDirectory()) {
            throw new SetupError(`${path} can't be written: ${name} is a file or a symbolic link. Make it a folder.`);
        }
    }
    await (0,external_node_fs_promises_.writeFile)((0,external_node_path_.join)(root, path), text, { flag: "wx" }).catch(failing(path, "written"));
}
function diskAt(cwd) {
    const read = (path) => (0,external_node_fs_promises_.readFile)((0,external_node_path_.resolve)(cwd, path)).catch(failing(path, "read"));
    async function stage(file, draft, bytes) {
        await (0,external_node_fs_promises_.access)(file, external_node_fs_promises_.constants.W_OK);
        const { mode, uid, gid } = await (0,external_node_fs_promises_.stat)(file);
        await (0,external_node_fs_promises_.writeFile)(draft, bytes, { flag: "wx", flush: true, mode: 0o600 });
        // Only root may, and only root needs to: in a container it would take the file from its owner.
        await (0,external_node_fs_promises_.chown)(draft, uid, gid).catch(() => undefined);
        await (0,external_node_fs_promises_.chmod)(draft, mode);
    }
    return {
        read,
        async readInside(path) {
            const file = (0,external_node_path_.resolve)(cwd, path);
            if (!isInside(cwd, file) || (0,external_node_path_.relative)(cwd, file).split(external_node_path_.sep).includes(".git")) {
                throw new SetupError(`${path} is outside the files of this folder, so apply won't write it. Review and apply in a folder that holds it.`);
            }
            if ((await (0,external_node_fs_promises_.realpath)(file).catch(failing(path, "read"))) !== (0,external_node_path_.join)(await (0,external_node_fs_promises_.realpath)(cwd), (0,external_node_path_.relative)(cwd, file))) {
                throw new SetupError(`${path} is reached through a symbolic link, so apply won't write it.`);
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
                        throw new SetupError(`${path} changed during the review, so no file was written. Review it again.`);
                    }
                }
                for (const { path, file, draft } of moves)
                    await (0,external_node_fs_promises_.rename)(draft, file).catch(failing(path, "written"));
            }
            finally {
                await Promise.all(moves.map(({ draft }) => (0,external_node_fs_promises_.rm)(draft, { force: true })));
            }
        },
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/config/globs.ts

/** `docs/old` and `docs/old/` mean the folder. A glob that starts with `!` takes paths out again. */
function pathMatcher(globs, { ignoreCase = false, takesContents = () => true } = {}) {
    const patternsOf = (glob) => {
        const bare = glob.replace(/^!?(\.?\/)?|\/$/g, "");
        return [
            ...(bare ? [bare] : []),
            ...(takesContents(glob) && glob !== "" ? [bare ? `${bare}/**` : "**"] : []),
        ];
    };
    const [negated, plain] = [
        globs.filter((glob) => glob.startsWith("!")),
        globs.filter((glob) => !glob.startsWith("!")),
    ];
    const matches = picomatch_default()(plain.flatMap(patternsOf), {
        dot: true,
        nocase: ignoreCase,
        ignore: negated.flatMap(patternsOf),
    });
    return (path) => matches(path);
}

;// CONCATENATED MODULE: ./src/config/pages.ts

const ALWAYS_EXCLUDED = ["**/CHANGELOG*", "**/LICENSE*", "**/node_modules/**", "**/vendor/**"];
const AS_WRITTEN = { takesContents: () => false };
const MARKDOWN = /\.(?:md|mdx|markdown)$/i;
/** `gitattributes` is the text of the repository's root `.gitattributes`. */
function pageFilter(config, gitattributes) {
    const within = pathMatcher(config.include, {
        ignoreCase: true,
        takesContents: (glob) => !glob.endsWith("*"),
    });
    // `docs/**` means the folder's pages, not its images. Other files are pages only where a glob spells their ending.
    const spelledOut = pathMatcher(config.include.filter((glob) => !/[*/]$/.test(glob)), { ignoreCase: true, ...AS_WRITTEN });
    const included = (path) => within(path) && (MARKDOWN.test(path) || spelledOut(path));
    const listed = pathMatcher([...ALWAYS_EXCLUDED, ...config.exclude], {
        takesContents: (glob) => !ALWAYS_EXCLUDED.includes(glob),
    });
    const generated = generatedPaths(gitattributes);
    const excluded = (path) => listed(path) || generated(path);
    return { included, excluded, isPage: (path) => included(path) && !excluded(path) };
}
function generatedPaths(gitattributes) {
    const rules = gitattributes.split("\n").flatMap((line) => {
        const [first = "", ...attributes] = line.match(/"[^"]*"|\S+/g) ?? [];
        const pattern = first.replace(/^"|"$/g, "");
        const attribute = attributes.findLast((name) => /^[-!]?linguist-generated(=|$)/.test(name));
        if (!attribute || pattern.startsWith("#"))
            return [];
        const matches = pathMatcher([pattern.includes("/") ? pattern : `**/${pattern}`], AS_WRITTEN);
        return { matches, generated: /^linguist-generated(=true)?$/.test(attribute) };
    });
    return (path) => rules.findLast((rule) => rule.matches(path))?.generated ?? false;
}

;// CONCATENATED MODULE: ./src/repository/address.ts


const MAX_URL = 500;
/** Another site, a bundler's alias, or something that a template fills in. */
const NOT_A_PATH = /^(?:[a-z][a-z\d+.-]*:|\/\/|[@~?!:]|www\.)|[{}<>$*|\\^]|%(?![\da-f]{2})|\.{3}|…|::/i;
function addressOf(link) {
    if (link.kind === "reference" || link.kind === "stray")
        return null;
    if (link.url.length > MAX_URL || NOT_A_PATH.test(link.url))
        return null;
    const [, written = "", own] = /^([^?#]*)[^#]*(?:#(.*))?$/s.exec(link.url) ?? [];
    const fragment = own ?? link.suffix?.replace(/^[^#]*#/, "") ?? "";
    const isAsset = /\.(?!html?$)[a-z][a-z\d]{0,5}$/i.test(written);
    const names = MARKDOWN.test(written) ? "page" : isAsset ? "asset" : "route";
    return { link, written, target: decoded(written), fragment: decoded(fragment), names };
}
/** Links of one form work by one rule. */
function formOf({ link, target, names }) {
    if (link.tag && link.tag !== "base")
        return link.tag;
    return `${target.startsWith("/") ? "root" : "relative"} ${names}`;
}
/** Text that is not valid percent-encoding stays as it is. */
function decoded(text) {
    try {
        return text.includes("%") ? decodeURIComponent(text) : text;
    }
    catch {
        return text;
    }
}
function encoded(path) {
    return path.replace(/[^\w./@+\u00a1-\uffff-]/g, (character) => /[!'()*~]/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character));
}
/** A path of the repository, whose root is the empty folder. It starts with `..` if it leaves the repository. */
function joined(...parts) {
    return external_node_path_.posix.join(".", ...parts).replace(/^\.\/?$|\/$/, "");
}
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
/** The path as seen from a folder, or undefined if it lies elsewhere. */
function within(folder, path) {
    if (folder === "")
        return path;
    return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}
/** From the nearest to the root. */
function foldersAbove(path) {
    return path === "" ? [] : [folderOf(path), ...foldersAbove(folderOf(path))];
}

;// CONCATENATED MODULE: ./src/repository/tree.ts


const INDEX = /^(?:_?index|readme)$/;
/** What a file or a link's target goes by: in lower case, without its ending, and an index by its folder. */
function nameOf(path) {
    const [last = "", folder = ""] = path.toLowerCase().split("/").filter(Boolean).reverse();
    const stem = last.replace(/\.(?:mdx?|markdown|html?)$/, "");
    return INDEX.test(stem) && /\w/.test(folder) ? folder : stem;
}
function treeOf(paths) {
    const files = new Set(paths);
    const folders = cached(() => {
        const parents = [...new Set(paths.map(folderOf))];
        return new Set([...parents, ...parents.flatMap(foldersAbove)]);
    });
    const byLowerCase = cached(() => new Map(paths.map((path) => [path.toLowerCase(), path])));
    const byName = cached(() => groupBy(paths, nameOf));
    return {
        paths,
        has: (path) => files.has(path),
        recased: (path) => byLowerCase().get(path.toLowerCase()),
        hasFolder: (path) => folders().has(path),
        sees: (path) => !foldersAbove(path).some((folder) => files.has(folder)),
        named: (name) => byName().get(name) ?? [],
    };
}

;// CONCATENATED MODULE: ./src/repository/repository.ts





/** The text that one search reads. 100,000 files of usual size are a quarter of it. */
const MAX_TEXT_BYTES = 4 * 1024 ** 3;
const MAX_NAMED = 5;
/**
 * A repository at one commit, whether it came from GitHub or a disk. `open`, `entries` and `files` fail when
 * a read does. Every other question is answered as far as it can be, and `leftOut` says what was not seen.
 */
class Repository {
    files;
    /** Paths, by why they were not read. */
    unseen = new Map();
    /** A read failed, and may not the next time. A file that is too large or can't be indexed stays so. */
    hadFailure = false;
    constructor(files) {
        this.files = files;
    }
    /** Null when the files can't be listed. */
    list = cached(() => this.files.list().catch((error) => this.miss("the list of files", error)));
    tree = cached(async () => {
        const paths = await this.list();
        return paths && treeOf(paths);
    });
    /** Indexes a page, once. Null when there is no file to read. Throws `PageRefused`. */
    open = cached(async (path) => {
        const bytes = await this.files.read(path);
        return bytes && openPage(path, bytes);
    });
    async entries() {
        const entries = await Promise.all((await this.files.list()).map((path) => this.files.entry(path)));
        return entries.filter((entry) => entry !== null);
    }
    page(path) {
        return this.open(path).catch((error) => this.miss(path, error));
    }
    async text(path) {
        const bytes = await this.files.read(path).catch((error) => this.miss(path, error));
        return bytes && decodeLoosely(bytes);
    }
    /** What `read` makes of each file's text, where that is something. Files over `maxBytes` are of no interest. */
    async search(paths, read, maxBytes = Infinity) {
        const entries = await Promise.all(paths.map((path) => this.files.entry(path).catch((error) => this.miss(path, error))));
        let left = MAX_TEXT_BYTES;
        const found = entries.map(async (entry) => {
            if (entry?.kind !== "file" || entry.size > maxBytes)
                return null;
            if (entry.size > MAX_PAGE_BYTES)
                return this.miss(entry.path, TOO_LARGE);
            if ((left -= entry.size) < 0) {
                return this.miss(entry.path, "a search reads up to 4 GB; narrow `include`");
            }
            const text = await this.text(entry.path);
            return text === null ? null : read(text, entry.path);
        });
        return (await Promise.all(found)).filter((item) => item !== null);
    }
    /** Those of the pages whose text passes the test. Only they are indexed. */
    async pagesWith(paths, test) {
        const matching = await this.search(paths, (text, path) => (test(text) ? path : null));
        return (await Promise.all(matching.map((path) => this.page(path)))).filter((page) => page !== null);
    }
    /** A sentence for each reason why something was not seen. */
    leftOut() {
        return [...this.unseen].map(([cause, paths]) => `docmend could not look at ${firstFew([...paths].sort(), MAX_NAMED)}: ${cause}.`);
    }
    miss(what, why) {
        this.hadFailure ||= why instanceof Error && !(why instanceof PageRefused);
        const cause = (why instanceof Error ? why.message : String(why)).replace(/\.$/, "");
        this.unseen.set(cause, (this.unseen.get(cause) ?? new Set()).add(what));
        return null;
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/adapters/workspace/git.ts





const STATUSES = { A: "added", D: "removed", R: "renamed" };
const MAX_CODE_PATCHES = 200;
const AT_ONCE = 8;
function gitIn(root) {
    const limit = (0,p_limit/* default */.A)(AT_ONCE);
    /** Null when the command fails. */
    const run = (...args) => limit((0,external_node_util_.promisify)(external_node_child_process_.execFile), "git", ["--literal-pathspecs", ...args], {
        cwd: root,
        encoding: "buffer",
        maxBuffer: 2 ** 29,
    }).then(({ stdout }) => Buffer.from(stdout), () => null);
    const fields = async (...args) => (await run(...args))?.toString().split("\0").filter(Boolean) ?? null;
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
        async changesSince(ref, wantsPatch, working) {
            if (!(await run("rev-parse", "--git-dir"))) {
                throw new SetupError(`--since needs git and a repository, and "git status" fails in ${root}.`);
            }
            const base = (await run("merge-base", "--end-of-options", ref, "HEAD"))?.toString().trim();
            if (!base) {
                throw new SetupError(`--since ${ref} is no branch, tag or commit that shares history with HEAD. In a shallow clone, fetch more of it.`);
            }
            const listed = await fields("diff", "-z", "--name-status", "--find-renames", base, "--");
            const untracked = await fields("ls-files", "-z", "--others", "--exclude-standard");
            if (!listed || !untracked) {
                throw new SetupError(`git can't list the changes since ${ref}. "git status" may say why.`);
            }
            const changes = [];
            for (let at = 0; at < listed.length;) {
                const status = STATUSES[listed[at++]?.charAt(0) ?? ""] ?? "modified";
                const previousPath = status === "renamed" ? listed[at++] : undefined;
                changes.push({ path: listed[at++] ?? "", previousPath, status });
            }
            await Promise.all(changes
                .filter(({ path }) => wantsPatch(path))
                .slice(0, MAX_CODE_PATCHES)
                .map(async (change) => {
                const patch = await run("diff", "--no-color", "--no-ext-diff", "--no-textconv", base, "--", change.path);
                change.patch = /^@@ [^]*/m.exec(patch?.toString() ?? "")?.[0];
            }));
            changes.push(...untracked.map((path) => ({ path, status: "added" })));
            const touched = new Set(changes.flatMap(({ path, previousPath }) => [path, previousPath]));
            const stored = (path) => run("cat-file", "blob", `${base}:${path}`);
            const files = {
                list: async () => (await fields("ls-tree", "-z", "-r", "--name-only", base)) ?? [],
                read: (path) => (touched.has(path) ? stored(path) : working.read(path)),
                async entry(path) {
                    if (!touched.has(path))
                        return working.entry(path);
                    const bytes = await stored(path);
                    return bytes && { path, kind: "file", size: bytes.length, sha: "" };
                },
            };
            return { changes, base: new Repository(files) };
        },
        commitDates: async (path) => (await fields("log", "-z", "--no-show-signature", "-20", "--format=%cI", "--", path)) ?? [],
        async remoteHost() {
            const names = (await run("remote"))?.toString().split("\n").filter(Boolean) ?? [];
            const name = names.includes("origin") ? "origin" : names[0];
            const address = name && (await run("remote", "get-url", "--", name))?.toString().trim();
            return address ? hostOf(address) : null;
        },
    };
}
/** Of a URL, or of git's short form `user@host:path`. One letter before the colon is a drive. */
function hostOf(address) {
    const host = URL.canParse(address) && address.includes("://")
        ? new URL(address).hostname
        : /^(?:[^@/]+@)?([\w.-]{2,}):(?!\/\/)/.exec(address)?.[1];
    return host ? host.toLowerCase() : null;
}

;// CONCATENATED MODULE: ./src/adapters/workspace/project.ts









/** Finds what holds the named paths: their git repository, or else the current folder, or else their own. */
async function openProject(cwd, names) {
    const targets = await Promise.all((names.length > 0 ? names : ["."]).map((name) => locate(cwd, name)));
    const holdsAll = (folder) => targets.every(({ path }) => isInside(folder, path));
    const first = targets[0]?.takes ? targets[0].path : (0,external_node_path_.dirname)(targets[0]?.path ?? cwd);
    const above = ancestors(first).filter(holdsAll);
    const repository = above.find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, ".git")));
    const root = repository ?? (holdsAll(cwd) ? cwd : (above[0] ?? first));
    const git = gitIn(root);
    const files = folderFiles(root, repository === undefined ? undefined : () => git.list());
    const named = targets.map((target) => ({ ...target, path: slashed((0,external_node_path_.relative)(root, target.path)) }));
    const namedFiles = new Set(named.filter(({ takes }) => !takes).map(({ path }) => path));
    const folders = named.filter(({ takes }) => takes);
    /** A folder that git ignores altogether was still asked for. */
    async function contentsOf(folder) {
        const listed = (await files.list()).filter((path) => below(folder, path));
        const paths = listed.length > 0 ? listed : await walk(root, folder.path);
        return paths.filter((path) => holds(folder, path));
    }
    return {
        repository: new Repository(files),
        targets: async () => ({
            files: [...namedFiles],
            inFolders: (await Promise.all(folders.map(contentsOf))).flat(),
        }),
        covers: (path) => namedFiles.has(path) || folders.some((folder) => holds(folder, path)),
        changesSince: (ref, wantsPatch) => git.changesSince(ref, wantsPatch, files),
        commitDates: (path) => git.commitDates(path),
        remoteHost: () => git.remoteHost(),
        create: (path, text) => createInside(root, path, text),
        shown(path) {
            const file = (0,external_node_path_.join)(root, path);
            return slashed(isInside(cwd, file) || !names.some(external_node_path_.isAbsolute) ? (0,external_node_path_.relative)(cwd, file) : file);
        },
        fromRoot: (path) => slashed((0,external_node_path_.relative)(root, (0,external_node_path_.resolve)(cwd, path))),
    };
}
const below = (folder, path) => folder.path === "" || path.startsWith(`${folder.path}/`);
const holds = (folder, path) => below(folder, path) && folder.takes?.(path.slice(folder.path === "" ? 0 : folder.path.length + 1)) === true;
/** A link to a folder is followed. A link to a file stays one, and is skipped like any other. */
async function locate(cwd, name) {
    const wayOut = "Name a Markdown file, or a folder that holds some.";
    // An unset variable in a script must not buy a review of everything.
    if (name === "")
        throw new SetupError(`A path is empty. ${wayOut}`);
    const path = (0,external_node_path_.resolve)(cwd, name);
    const found = await (0,external_node_fs_promises_.stat)(path).catch(() => null);
    if (found?.isDirectory())
        return { path: await (0,external_node_fs_promises_.realpath)(path), takes: () => true };
    if (found)
        return { path: (0,external_node_path_.join)(await (0,external_node_fs_promises_.realpath)((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path)) };
    // Windows shells and quoted arguments leave globs to us.
    const { base, glob, negated } = picomatch_default().scan(slashed(name));
    if (!glob || negated)
        throw new SetupError(`${name} does not exist. ${wayOut}`);
    const folder = await (0,external_node_fs_promises_.realpath)((0,external_node_path_.resolve)(cwd, base)).catch(() => null);
    const matches = picomatch_default()(glob, { dot: true });
    const takes = (inner) => matches(inner);
    if (folder && (await walk(folder, "")).some(takes))
        return { path: folder, takes };
    throw new SetupError(`${name} matches no file. ${wayOut}`);
}
function ancestors(folder) {
    return (0,external_node_path_.dirname)(folder) === folder ? [folder] : [folder, ...ancestors((0,external_node_path_.dirname)(folder))];
}

;// CONCATENATED MODULE: ./src/adapters/workspace/sources.ts





/** The folders that `--source` names, each under its own name, and a warning for each that is none. */
async function openSources(cwd, names) {
    const opened = { sources: [], warnings: [] };
    for (const name of names) {
        // An unset variable in a script must not send the current folder.
        const root = name && (await (0,external_node_fs_promises_.realpath)((0,external_node_path_.resolve)(cwd, name)).catch(() => ""));
        if (root && (await (0,external_node_fs_promises_.stat)(root)).isDirectory()) {
            opened.sources.push({
                name: (0,external_node_path_.basename)(root),
                repository: new Repository(folderFiles(root, () => gitIn(root).list())),
            });
        }
        else {
            opened.warnings.push(`--source "${name}" is not a folder, so it was not read. Name a checkout of the code.`);
        }
    }
    return opened;
}

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
;// CONCATENATED MODULE: ./src/adapters/workspace/terminal.ts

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

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/iso.js
var iso = __webpack_require__(4377);
;// CONCATENATED MODULE: ./src/adapters/versions/answers.ts

/** Versions reach prompts and comments, so nothing else may pass for one. */
const VERSION = /^v?\d[\w.+!-]{0,63}$/;
const packageSchema = schemas/* object */.Ikc({
    versions: schemas/* array */.YOg(schemas/* object */.Ikc({
        versionKey: schemas/* object */.Ikc({ version: schemas/* string */.YjP() }),
        isDefault: schemas/* boolean */.zMY().default(false),
        isDeprecated: schemas/* boolean */.zMY().default(false),
        deprecatedReason: schemas/* string */.YjP().default(""),
    }))
        .default([]),
});
const productSchema = schemas/* object */.Ikc({
    result: schemas/* object */.Ikc({
        name: schemas/* string */.YjP().regex(/^[\w.-]{1,100}$/),
        releases: schemas/* array */.YOg(schemas/* object */.Ikc({
            name: schemas/* string */.YjP(),
            isLts: schemas/* boolean */.zMY().default(false),
            isEol: schemas/* boolean */.zMY(),
            eolFrom: iso/* date */.p6().nullish(),
            latest: schemas/* object */.Ikc({ name: schemas/* string */.YjP() }).nullish(),
        })),
    }),
});
/** deps.dev's answer. With no default version the latest is unknown: the highest may be a prerelease. */
function readPackage(body, { source, name }) {
    const { versions } = packageSchema.parse(body);
    const latest = versions.find((version) => version.isDefault)?.versionKey.version ?? "";
    if (!VERSION.test(latest))
        return null;
    const deprecated = versions.filter((version) => version.isDeprecated);
    return {
        latest,
        url: `https://deps.dev/${source}/${encodeURIComponent(name)}`,
        deprecations: new Map(deprecated.map((one) => [one.versionKey.version, one.deprecatedReason])),
    };
}
/** endoflife.date's answer, which lists the newest cycle first. */
function readProduct(body) {
    const { name, releases } = productSchema.parse(body).result;
    const numbered = releases.filter((release) => VERSION.test(release.name));
    const latest = numbered[0]?.latest?.name ?? numbered[0]?.name ?? "";
    if (!VERSION.test(latest))
        return null;
    return {
        latest,
        url: `https://endoflife.date/${name}`,
        cycles: numbered.map((one) => ({
            name: one.name,
            lts: one.isLts,
            ended: one.isEol,
            end: one.eolFrom ?? null,
        })),
    };
}
/** The latest release can be of something else (`bundle-v2.20.0`), or a backport (`v3.1.0-node20`). */
function readActionRelease(release) {
    return release && /^v?\d{1,8}(?:\.\d{1,8}){0,2}$/.test(release.tag)
        ? { latest: release.tag, url: release.url }
        : null;
}

;// CONCATENATED MODULE: ./src/adapters/versions/get-json.ts
/** A package with thousands of versions stays well below this. */
const MAX_BYTES = 8 * 1024 * 1024;
const MAX_REDIRECTS = 2;
/** Null for a 404, whose body is text or HTML. Throws on any other failure. */
async function getJson(send, start, signal) {
    let url = start;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
        const response = await send(url, { signal, redirect: "manual", headers: { accept: "application/json" } });
        if (response.ok)
            return JSON.parse(await readText(response));
        await response.body?.cancel();
        if (response.status === 404)
            return null;
        const location = response.headers.get("location");
        if (location === null)
            throw new Error(`${start.host} answered ${response.status}`);
        // An alias redirects to its product. No answer may send us to another host.
        url = new URL(location, url);
        if (url.origin !== start.origin)
            break;
    }
    throw new Error(`${start.host} redirected too far`);
}
async function readText(response) {
    const chunks = [];
    let size = 0;
    for await (const chunk of (response.body ?? [])) {
        size += chunk.length;
        if (size > MAX_BYTES)
            throw new Error("the answer is too large");
        chunks.push(chunk);
    }
    return Buffer.concat(chunks).toString("utf8");
}

;// CONCATENATED MODULE: ./src/adapters/versions/service.ts

const CONCURRENCY = 4;
const MAX_FAILURES = 3;
/**
 * Runs the look-ups of one service, a few at a time, and turns a failure or a missed deadline into null.
 * After three failures in a row it asks no more, so a closed network delays a run only once.
 */
function createService(deadlineMs) {
    const limit = (0,p_limit/* default */.A)(CONCURRENCY);
    let failures = 0;
    return (lookUp) => limit(async () => {
        if (failures >= MAX_FAILURES)
            return null;
        try {
            const answer = await withDeadline(lookUp, deadlineMs);
            failures = 0;
            return answer;
        }
        catch (error) {
            // Silence costs the whole deadline each time, so once is enough unless another answer arrives.
            failures += error instanceof Overdue ? MAX_FAILURES : 1;
            return null;
        }
    });
}
class Overdue extends Error {
}
/** Ends on time even when the work ignores the signal. */
async function withDeadline(work, ms) {
    const controller = new AbortController();
    let timer;
    const overdue = new Promise((_, reject) => {
        timer = setTimeout(() => reject(new Overdue()), ms);
    });
    try {
        return await Promise.race([work(controller.signal), overdue]);
    }
    finally {
        clearTimeout(timer);
        controller.abort();
    }
}

;// CONCATENATED MODULE: ./src/adapters/versions/client.ts




/** No part starts with a dot: `.` and `..` would change a path even when encoded. */
const NAME = /^@?\w[\w.~-]*(?:[/:]\w[\w.~-]*)*$/;
/** One for a run. Throws `SetupError` when a variable that should hold an origin doesn't. */
function createVersions(options) {
    const { fetch, env, latestRelease, maxLookups = 60, deadlineMs = 4000 } = options;
    const depsDevOrigin = originOf(env, "DOCMEND_DEPSDEV_URL", "https://api.deps.dev");
    const eolOrigin = originOf(env, "DOCMEND_EOL_URL", "https://endoflife.date");
    const depsDev = createService(deadlineMs);
    const eol = createService(deadlineMs);
    const github = createService(deadlineMs);
    const answers = new Map();
    function ask({ source, name }) {
        const encoded = encodeURIComponent(name);
        if (source === "action") {
            const [owner = "", repo] = name.split("/");
            return github(async () => repo && latestRelease ? readActionRelease(await latestRelease(owner, repo)) : null);
        }
        if (source === "eol") {
            return eol(async (signal) => {
                const body = await getJson(fetch, new URL(`/api/v1/products/${encoded}`, eolOrigin), signal);
                return body === null ? null : readProduct(body);
            });
        }
        return depsDev(async (signal) => {
            const body = await getJson(fetch, new URL(`/v3/systems/${source}/packages/${encoded}`, depsDevOrigin), signal);
            return body === null ? null : readPackage(body, { source, name });
        });
    }
    return {
        async lookUp(technology) {
            const key = `${technology.source} ${technology.name}`;
            if (!answers.has(key) && answers.size < maxLookups && NAME.test(technology.name)) {
                answers.set(key, ask(technology));
            }
            return answers.get(key) ?? null;
        },
    };
}
function originOf(env, variable, standard) {
    const given = env[variable]?.trim();
    if (!given)
        return standard;
    const url = URL.canParse(given) ? new URL(given) : null;
    if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`)
        return url.origin;
    throw new SetupError(`${variable} must be an origin with no path, such as ${standard}. Correct it or unset it.`);
}

;// CONCATENATED MODULE: ./src/connect.ts
// The wiring that the action and the command line share.





/** `dist/` and `src/` both stand beside `prompts/`. */
const packageFolder = () => (0,external_node_path_.dirname)((0,external_node_path_.dirname)((0,external_node_url_.fileURLToPath)(import.meta.url)));
const builtInPrompts = () => folderFiles((0,external_node_path_.join)(packageFolder(), "prompts"));
function connector({ apiKey, baseUrl, fetch, latestRelease }, env) {
    return ({ config }) => {
        const { provider, concurrency, max_output_tokens: maxOutputTokens, version_lookups: lookups } = config;
        const model = createModel({ apiKey, baseUrl, provider, concurrency, maxOutputTokens, fetch });
        return { model, versions: model && lookups ? createVersions({ fetch, env, latestRelease }) : null };
    };
}

;// CONCATENATED MODULE: ./src/document/digest.ts

/** A short, stable name for a text: 12 hex digits. */
function digest(text) {
    return (0,external_node_crypto_.createHash)("sha256").update(text).digest("hex").slice(0, 12);
}

;// CONCATENATED MODULE: ./src/review/result.ts


const citationSchema = schemas/* object */.Ikc({ label: schemas/* string */.YjP(), url: schemas/* string */.YjP() });
const DRIFT = "drift";
/** A change to the code has made the block false. It is stored as it is. */
const driftSchema = schemas/* object */.Ikc({
    severity: schemas/* enum */.k5n(SEVERITIES),
    description: schemas/* string */.YjP(),
    suggestion: schemas/* string */.YjP(),
    source: citationSchema.optional(),
    /** The changed line that did it. Where that is not known, all that may have. */
    causes: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** The hunks that it rests on, for the resolver. */
    hunks: schemas/* string */.YjP(),
});
/** The resolver's word on a page as a whole. */
const remarkSchema = schemas/* object */.Ikc({
    blockId: schemas/* null */.chJ(),
    what: schemas/* string */.YjP(),
    why: schemas/* string */.YjP(),
    triggeredBy: schemas/* array */.YOg(schemas/* string */.YjP()),
    severity: schemas/* enum */.k5n(SEVERITIES),
});
/** All that there is to say about one block, wherever on the page it stands. It is stored as it is. */
const adviceSchema = schemas/* object */.Ikc({
    severity: schemas/* enum */.k5n(SEVERITIES),
    metrics: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** What is wrong, a sentence or two each. */
    problems: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** What the patch does. Without a patch, the way out. */
    remedy: schemas/* string */.YjP(),
    /** The block's new text. */
    patch: schemas/* string */.YjP().nullable(),
    /** Addresses in the patch that are in neither the page nor the evidence. */
    unverified: schemas/* array */.YOg(schemas/* string */.YjP()),
    sources: schemas/* array */.YOg(citationSchema),
    /** Changed lines and included files that it stands and falls with. */
    causes: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    /** On a finding that is partly drift, the severity of the rest. */
    besideDrift: schemas/* enum */.k5n(SEVERITIES).optional(),
    /** Why the resolver's fix was refused. Completes "It …". */
    refused: schemas/* string */.YjP().optional(),
    /** The page's site gives braces no meaning, so the patch may add some. */
    plainBraces: schemas/* boolean */.zMY().optional(),
    /** False when the resolver failed, so that nothing has checked the reviewers' notes. */
    vetted: schemas/* boolean */.zMY(),
});
const isDrift = ({ metrics }) => metrics.includes(DRIFT);
function emptyResult(path, page) {
    return {
        path,
        status: "reviewed",
        page,
        scores: {},
        summaries: {},
        failures: [],
        notApplicable: [],
        notes: [],
        dismissed: [],
        refused: [],
        remarks: [],
        findings: [],
        reviewed: [],
        unreviewed: [],
    };
}
function skippedResult(path, reason, harmless = false) {
    return { ...emptyResult(path, null), status: "skipped", reason, harmless };
}
function patchesOf(findings) {
    return new Map(findings.flatMap(({ blockId, patch }) => (patch === null ? [] : [[blockId, patch]])));
}
/** The notes that a finding stands for, when those that it was made from are no longer at hand. */
function notesOf({ blockId, line, severity, metrics, problems, remedy }) {
    const description = problems.join(" ");
    return metrics.map((metric) => ({ metric, blockId, line, severity, description, suggestion: remedy }));
}

;// CONCATENATED MODULE: ./src/review/scores.ts


const BANDS = [
    { from: 90, label: "Excellent" },
    { from: 80, label: "High quality" },
    { from: 70, label: "Good quality" },
    { from: 0, label: "Needs update" },
];
/** To one decimal, and null for no scores. */
function mean(scores) {
    if (scores.length === 0)
        return null;
    return Math.round((scores.reduce((sum, score) => sum + score, 0) / scores.length) * 10) / 10;
}
function averageOf(scores) {
    return mean(Object.values(scores));
}
function labelOf(average) {
    return BANDS.find(({ from }) => average >= from)?.label ?? "Needs update";
}
/** Joins the scores of several reviews of one page, each weighted by the number of blocks that it stands for. */
function combineScores(reviews) {
    const totals = new Map();
    for (const { scores, blocks } of reviews.filter((review) => review.blocks > 0)) {
        for (const [metric, score] of Object.entries(scores)) {
            const total = totals.get(metric) ?? { sum: 0, blocks: 0 };
            totals.set(metric, { sum: total.sum + score * blocks, blocks: total.blocks + blocks });
        }
    }
    return Object.fromEntries([...totals].map(([metric, { sum, blocks }]) => [metric, Math.round(sum / blocks)]));
}
/** What reviewers give blocks with no note, and what their prompt has them take off for a first fault. */
const FLAWLESS = 98;
const COST = { critical: 22, warning: 10, info: 1 };
/** The points that a reviewer took off for its notes, by the block that each names. */
function sharesOf(score, notes) {
    const total = notes.reduce((sum, { severity }) => sum + COST[severity], 0);
    const shares = new Map();
    for (const { blockId, severity } of notes) {
        shares.set(blockId, (shares.get(blockId) ?? 0) + (Math.max(0, FLAWLESS - score) * COST[severity]) / total);
    }
    return shares;
}
/** A score stands while its notes do. These shares are of notes that were dismissed, mended or rejected. */
function givenBack(scores, shares) {
    const back = (metric) => shares.reduce((sum, share) => sum + (share?.[metric] ?? 0), 0);
    return Object.fromEntries(Object.entries(scores).map(([metric, score]) => [metric, Math.round(score + back(metric))]));
}
/** Shares of one review, as shares of a page's score in which that review has this weight. */
function weighted(shares, weight) {
    const scaled = Object.entries(shares ?? {}).map(([metric, share]) => [metric, Math.round(share * weight * 100) / 100]);
    return shares && Object.fromEntries(scaled);
}
function worstOf(items) {
    return items.reduce((worst, { severity }) => (atLeast(severity, worst) ? severity : worst), "info");
}
/** Why `fail_on` or `min_score` fails the run, given each page's open findings. Null when neither does. */
function scores_thresholdHit(config, pages) {
    const counted = (findings) => findings.flatMap(({ severity, metrics = [], besideDrift }) => config.drift.blocking || !metrics.includes(DRIFT) ? severity : (besideDrift ?? []));
    const { fail_on: failOn, min_score: minScore } = config;
    const severe = pages
        .flatMap((page) => counted(page.findings))
        .filter((severity) => failOn !== "never" && atLeast(severity, failOn)).length;
    if (severe > 0) {
        return `fail_on is ${failOn}, and ${severe} open ${severe === 1 ? "finding reaches" : "findings reach"} it`;
    }
    for (const { path, scores, findings } of pages) {
        const average = averageOf(scores);
        if (counted(findings).length > 0 && average !== null && average < minScore) {
            return `min_score is ${minScore}, and ${path} scores ${average}`;
        }
    }
    return null;
}

;// CONCATENATED MODULE: ./src/report/json.ts





const json_VERSION = 1;
/** The report of a run, as `--format json` prints it and the action's `report` output names it. */
function writeReport(results, usage, modelReview, warnings) {
    const report = {
        version: json_VERSION,
        model_review: modelReview,
        files: results.map(fileEntry),
        warnings,
        usage: {
            calls: usage.calls,
            input_tokens: usage.inputTokens,
            output_tokens: usage.outputTokens,
            cost: usage.cost,
            budget_spent: usage.spent,
            models: usage.models,
        },
    };
    return printJson(report);
}
/** The same data, spelled so that neither a terminal nor the Actions runner obeys the text in it. */
function printJson(data) {
    const escape = (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return `${JSON.stringify(data, null, 2).replace(/[\x7F-\x9F\u202A-\u202E\u2066-\u2069\uFEFF]|(?<=##)\[/g, escape)}\n`;
}
function changelogOf({ findings, remarks }) {
    const changes = findings
        .filter(({ patch }) => patch !== null)
        .map((finding) => ({
        ...finding,
        what: finding.remedy,
        why: finding.problems.join(" "),
        triggeredBy: finding.metrics,
    }));
    return [...changes, ...remarks].map(({ blockId, what, why, triggeredBy, severity }) => ({
        block_id: blockId,
        what,
        why,
        triggered_by: triggeredBy,
        severity,
    }));
}
function fileEntry(result) {
    const blocks = result.page?.blocks ?? [];
    const patches = patchesOf(result.findings);
    const average = averageOf(result.scores);
    const setAside = ({ blockId, why }) => ({ block_id: blockId, why });
    return {
        path: result.path,
        status: result.status,
        reason: result.reason,
        scores: result.scores,
        average_score: average,
        label: average === null ? null : labelOf(average),
        summaries: result.summaries,
        missing_metrics: [...new Set(result.failures.map(({ metric }) => metric))],
        failures: result.failures,
        not_applicable: result.notApplicable,
        issues: result.notes.map(({ metric, blockId, line, severity, description, suggestion }) => ({
            metric,
            block_id: blockId,
            line,
            severity,
            description,
            suggestion,
        })),
        findings: result.findings.map(({ blockId, line, severity, metrics, problems, unverified, sources }) => ({
            block_id: blockId,
            line,
            severity,
            metrics,
            message: problems.join(" "),
            unverified_urls: unverified,
            sources,
        })),
        patches: Object.fromEntries(patches),
        changelog: changelogOf(result),
        dismissed: result.dismissed.map(setAside),
        refused_patches: result.refused.map(setAside),
        unreviewed_blocks: result.unreviewed,
        diff: blocks.map(({ id, text }) => {
            const revised = patches.get(id);
            const change = revised === undefined ? { status: "unchanged" } : { status: "changed", original: text, revised };
            return { block_id: id, ...change, hash: digest(text) };
        }),
        stats: {
            total_blocks: blocks.length,
            changed_blocks: patches.size,
            unchanged_blocks: blocks.length - patches.size,
        },
    };
}
const savedSchema = schemas/* object */.Ikc({
    version: schemas/* literal */.euz(json_VERSION),
    files: schemas/* array */.YOg(schemas/* object */.Ikc({
        path: schemas/* string */.YjP().min(1),
        patches: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()),
        diff: schemas/* array */.YOg(schemas/* object */.Ikc({ block_id: schemas/* string */.YjP(), original: schemas/* string */.YjP().optional(), hash: schemas/* string */.YjP().optional() })),
    })),
});
/** What `apply` needs of a saved report. Throws `SetupError`. */
function readReport(name, text) {
    const wayOut = `Make one with "docmend review --format json > report.json".`;
    let data;
    try {
        data = JSON.parse(text);
    }
    catch {
        throw new SetupError(`${name} is not JSON. ${wayOut}`);
    }
    const version = schemas/* object */.Ikc({ version: schemas/* number */.aig() }).safeParse(data).data?.version ?? json_VERSION;
    if (version > json_VERSION) {
        throw new SetupError(`${name} is a version ${version} report. Update docmend to read it.`);
    }
    const saved = savedSchema.safeParse(data);
    if (saved.success)
        return saved.data.files;
    const where = `"${errors/* toDotPath */.sR(saved.error.issues[0]?.path ?? []) || "version"}"`;
    throw new SetupError(`${name} is not a docmend report: ${where} is missing or wrong. ${wayOut}`);
}

;// CONCATENATED MODULE: ./src/document/ignore.ts
/** A reason may follow the directive's name. */
const COMMENT = /(?:<!--|\{\/\*)\s*docmend-ignore(?:-(start|end))?(?=[\s:]|-->|\*\/)/g;
const CODE_SPAN = /(?<!`)(`{1,3})(?!`).*?(?<!`)\1(?!`)/g;
const OPT_OUT = /^["']?docmend["']?\s*[:=]\s*["']?false["']?\s*(?:#.*)?$/i;
function ignore_ignoreDirectives(page) {
    return page.source.includes("docmend")
        ? page.blocks.flatMap((block) => block.leaves.flatMap(directivesIn))
        : [];
}
/** Blocks that get no finding and no patch. A directive inside a list or a quote protects that whole block. */
function protectedBlocks(page) {
    const all = ignore_ignoreDirectives(page);
    if (all.some(({ form }) => form === "page"))
        return new Set(page.blocks.map((block) => block.id));
    const ids = new Set();
    if (all.length === 0)
        return ids;
    const wrapperEnds = closingBlocks(page.blocks);
    let inRange = false;
    let next = false;
    let through = -1;
    for (const [at, block] of page.blocks.entries()) {
        const own = block.leaves.flatMap(directivesIn);
        // To its author a `:::` container or a JSX element is one block, though it is indexed as several.
        if (next)
            through = Math.max(through, wrapperEnds.get(at) ?? at);
        if (own.length > 0 || inRange || at <= through)
            ids.add(block.id);
        // Another tool's comment may stand between the directive and its block.
        const comment = /^\s*(?:<!--|\{\/\*)/.test(block.text);
        const asks = own.some(({ form, line }) => form === "next" && (comment || line === block.endLine));
        next = asks || (next && comment);
        for (const { form } of own)
            if (form !== "next")
                inRange = form === "start";
    }
    return ids;
}
/** From the position of each block that opens a wrapper to that of the block that closes it. */
function closingBlocks(blocks) {
    const open = new Map();
    const ends = new Map();
    for (const [at, block] of blocks.entries()) {
        const mark = wrapperMark(block);
        if (!mark)
            continue;
        const openers = open.get(mark.name) ?? [];
        open.set(mark.name, openers);
        if (mark.opens)
            openers.push(at);
        else
            ends.set(openers.pop() ?? at, at);
    }
    return ends;
}
function wrapperMark(block) {
    if (block.kind !== "directive" && block.kind !== "html")
        return null;
    const text = block.text.trim();
    if (/^(?::::|\/\/\/)/.test(text))
        return { name: text.charAt(0), opens: /[^:/]/.test(text) };
    const [, closer, name] = /^(?:<|\{\{[<%] *|\{%-? *)(\/|end)?([\w.-]+)/.exec(text) ?? [];
    if (!name || (!closer && (/\/>(?:\}\})?$/.test(text) || text.endsWith(`</${name}>`))))
        return null;
    return { name, opens: !closer };
}
function directivesIn({ kind, content, line }) {
    if (kind === "fence" || kind === "verbatim" || !content.includes("docmend"))
        return [];
    if (kind === "frontmatter") {
        const at = content.split("\n").findIndex((text) => OPT_OUT.test(text));
        return at < 0 ? [] : [{ form: "page", line: line + at + 1 }];
    }
    const text = content.replace(CODE_SPAN, " ");
    let read = 0;
    return [...text.matchAll(COMMENT)].map(({ 1: form, index }) => {
        line += text.slice(read, index).split("\n").length - 1;
        read = index;
        return { form: form === "start" || form === "end" ? form : "next", line };
    });
}
/** The given blocks, or all, without those that an ignore directive protects. */
function reviewable(page, blockIds) {
    const ignored = protectedBlocks(page);
    return new Set(page.blocks.map(({ id }) => id).filter((id) => (blockIds?.has(id) ?? true) && !ignored.has(id)));
}

;// CONCATENATED MODULE: ./src/report/saved-patches.ts



/** The patches of a saved report that `--only` names, or all. */
function pickPatches(files, only) {
    const offers = files.flatMap((file) => Object.keys(file.patches).map((id) => ({ file, id, name: `${file.path}:${id}` })));
    const picked = only?.flatMap((given) => {
        const pick = given.replace(/^\.[/\\]/, "").replace(/b\d+$/, (id) => id.toUpperCase());
        const matching = offers.filter(({ id, name }) => [id, name, name.replaceAll("/", "\\")].includes(pick));
        if (matching.length === 1)
            return matching;
        const names = (matching.length > 0 ? matching : offers).slice(0, 10).map(({ name }) => name);
        const cause = matching.length > 0 ? "is in several files" : "names no patch of the report";
        throw new SetupError(`--only ${given} ${cause}. ${names.length > 0 ? `Name one such as ${names.join(", ")}.` : "It has none."}`);
    });
    const wanted = new Set((picked ?? offers).map(({ name }) => name));
    return files.map((file) => ({
        file,
        ids: Object.keys(file.patches).filter((id) => wanted.has(`${file.path}:${id}`)),
    }));
}
/** Every block must read as it did in the review, or as the report's own patch left it. */
async function patchesToApply({ path, patches, diff }, page, ids, guard) {
    const stale = (cause) => new SetupError(`${path} no longer matches the report: ${cause}. Nothing was changed. Review it again.`);
    if (diff.length !== page.blocks.length) {
        throw stale(`it has ${page.blocks.length} blocks, not ${diff.length}`);
    }
    const texts = new Map(page.blocks.map(({ id, text }) => [id, text]));
    const saved = new Map(diff.map((entry) => [entry.block_id, entry]));
    for (const [id, text] of texts) {
        const { original, hash } = saved.get(id) ?? {};
        const same = original === undefined
            ? !(id in patches) && (hash ?? digest(text)) === digest(text)
            : original === text;
        if (!same && patches[id] !== text)
            throw stale(`${id} was edited since`);
    }
    const allowed = reviewable(page);
    const due = new Map(ids.filter((id) => patches[id] !== texts.get(id)).map((id) => [id, patches[id] ?? ""]));
    const ignored = [...due.keys()]
        .filter((id) => texts.has(id) && !allowed.has(id))
        .map((blockId) => ({ blockId, why: "changes an ignored block" }));
    const { refused, withheld } = await guard(page, due);
    const [refusal] = [...ignored, ...refused, ...withheld];
    if (refusal) {
        throw new SetupError(`${path}: the patch for ${refusal.blockId} ${refusal.why}. Nothing was changed. Leave it out with --only.`);
    }
    return due;
}

;// CONCATENATED MODULE: ./src/document/assemble.ts





class AssemblyError extends Error {
}
/** These would not come back from the file as they went in: NUL, CR, half a surrogate pair, a leading BOM. */
const UNSTORABLE = /[\0\r\p{Surrogate}]|^\uFEFF/u;
/** The page with the patches put in. Indexes the result, and throws unless it has exactly the expected blocks. */
function assemble(page, patches) {
    for (const id of patches.keys()) {
        if (!blockOf(page, id))
            throw new AssemblyError(`${page.path} has no block ${id}`);
    }
    const source = splice(page.blocks, patches, lines_usualLineEnd(page.source));
    const fault = compare(page.blocks, patches, () => indexPage(page.path, source).blocks);
    if (fault)
        throw new AssemblyError(`${page.path}: the change ${fault}`);
    return source;
}
/**
 * Makes a function that says why a block's new text would change the page's structure, alone or
 * together with the accepted patches of its neighbours, and gives null when it would not. It reads only
 * the blocks nearby, so that checking every patch of a page takes linear time.
 */
function structureGuard(page) {
    return (block, text, accepted = new Map()) => {
        const lines = text.split("\n");
        if (isBlank(text.replaceAll("\n", "")))
            return `empties ${block.id}`;
        if (isBlank(lines[0] ?? "") || isBlank(lines.at(-1) ?? ""))
            return "starts or ends with a blank line";
        if (UNSTORABLE.test(text))
            return "holds a control character or a broken character";
        if (risksFrontMatter(page, block, text))
            return "could turn the top of the page into front matter";
        const at = positionOf(page, block.id);
        let combinations = [new Map([[block.id, text]])];
        for (const neighbour of [page.blocks[at - 1], page.blocks[at + 1]]) {
            const patch = neighbour && accepted.get(neighbour.id);
            if (!patch)
                continue;
            combinations = combinations.flatMap((set) => [set, new Map([...set, [neighbour.id, patch]])]);
        }
        return combinations.map((patches) => checkAround(page, at, patches)).find(Boolean) ?? null;
    };
}
/** A rule on the first line can pair with a `---` at any distance. */
function risksFrontMatter({ blocks: [first] }, block, text) {
    if (first?.startLine !== 1 || first.kind === "frontmatter")
        return false;
    if (opensFrontMatter(first.text))
        return frontMatterMarks(text) !== frontMatterMarks(block.text);
    return block.id === first.id && opensFrontMatter(text);
}
function checkAround({ path, blocks }, at, patches) {
    const from = Math.max(0, at - 2);
    const nearby = blocks.slice(from, at + 3);
    const lines = nearby.flatMap((block, n) => {
        const blankLines = (nearby[n + 1]?.startLine ?? block.endLine + 1) - block.endLine - 1;
        return ((patches.get(block.id) ?? block.text) + "\n".repeat(blankLines)).split("\n");
    });
    const surroundings = { path, top: nearby[0]?.startLine === 1, wrapped: nearby[0]?.wrapped ?? false };
    return compare(nearby, patches, () => findBlocks(lines, surroundings));
}
function compare(expected, patches, read) {
    let actual;
    try {
        actual = read();
    }
    catch (error) {
        if (error instanceof PageRefused)
            return `makes the page unreadable: ${error.message}`;
        throw error;
    }
    const unclosed = ({ leaves }) => leaves.filter((leaf) => leaf.unclosed).length;
    for (const [n, block] of expected.entries()) {
        const found = actual[n];
        const text = patches.get(block.id) ?? block.text;
        if (found && unclosed(found) > unclosed(block))
            return "leaves a fence open";
        if (found?.text !== text) {
            const split = found && found.text.length < text.length;
            return split ? `splits ${block.id} into several blocks` : `merges ${block.id} with a neighbour`;
        }
        if (found.kind !== block.kind)
            return `turns ${block.id} from ${block.kind} into ${found.kind}`;
        if (!found.wrapped !== !block.wrapped)
            return `changes what ${block.id} is nested in`;
    }
    return actual.length === expected.length ? null : "adds a block";
}
function splice(blocks, patches, lineEnd) {
    return blocks
        .map((block) => {
        const text = patches.get(block.id);
        return text === undefined ? block.raw : rewrite(block, text, lineEnd);
    })
        .join("");
}
/** The block's own lines as stored, and what lies before and after them in its `raw`. */
function storedLines(block, lineEnd) {
    const first = block.id === "B001";
    const bom = first && block.raw.startsWith(BOM) ? BOM : "";
    const lines = splitLines(block.raw.slice(bom.length), lineEnd);
    const start = first ? block.startLine - 1 : 0;
    const end = start + block.endLine - block.startLine + 1;
    return {
        before: bom + lines_joinLines(lines.slice(0, start)),
        own: lines.slice(start, end),
        after: lines_joinLines(lines.slice(end)),
    };
}
/** Lines that stay keep their own line end, and a new line takes that of the line it replaces. */
function rewrite(block, text, lineEnd) {
    const { before, own, after } = storedLines(block, lineEnd);
    const ended = own.map((line) => ({ text: line.text, end: line.end || lineEnd }));
    const edits = lineEdits(block.text.split("\n"), text.split("\n"));
    const lines = edits
        .flatMap(({ start, end, lines: added }, n) => [
        ...ended.slice(edits[n - 1]?.end ?? 0, start),
        ...added.map((line, k) => ({ text: line, end: (start + k < end && ended[start + k]?.end) || lineEnd })),
    ])
        .concat(ended.slice(edits.at(-1)?.end ?? 0));
    const last = lines.at(-1);
    if (last && own.at(-1)?.end === "")
        last.end = "";
    return before + lines_joinLines(lines) + after;
}
/** The page with some blocks back at the original's own bytes. `originals` is by the id of the current block. */
function restored(original, current, originals) {
    const lineEnd = usualLineEnd(current.source);
    const originalEnd = usualLineEnd(original.source);
    return current.blocks
        .map((block) => {
        const wanted = originals.get(block.id);
        if (!wanted)
            return block.raw;
        const { before, own, after } = storedLines(block, lineEnd);
        const lines = storedLines(wanted, originalEnd).own;
        const last = { text: lines.at(-1)?.text ?? "", end: own.at(-1)?.end ?? "" };
        return before + joinLines([...lines.slice(0, -1), last]) + after;
    })
        .join("");
}

;// CONCATENATED MODULE: ./src/flows/local/write.ts



/** Writes the accepted patches into their files, each in its own encoding, and says so. */
async function writeAccepted(disk, terminal, accepted) {
    const files = accepted.filter(({ patches }) => patches.size > 0);
    await disk.replace(files.map(({ path, page, patches }) => ({
        path,
        before: encode(page.source, page.encoding),
        after: encode(assemble(page, patches), page.encoding),
    })));
    const fixes = files.reduce((sum, { patches }) => sum + patches.size, 0);
    terminal.say(fixes > 0
        ? `Wrote ${groups_count(fixes, "fix", "fixes")} to ${groups_count(files.length, "file")}.`
        : "No file was changed.");
}

;// CONCATENATED MODULE: ./src/flows/local/apply.ts








/** `docmend apply`. Throws `SetupError`, with no file changed, unless every chosen patch can go in. */
async function applyReport({ disk, terminal, included, guard }, name, only) {
    const bytes = await disk.read(name);
    const files = readReport(name, readable(name, () => decodePlain(bytes)));
    const chosen = pickPatches(files, only).filter(({ ids }) => ids.length > 0);
    const accepted = [];
    const seen = new Set();
    for (const { file, ids } of chosen) {
        const path = external_node_path_.posix.normalize(file.path);
        if (seen.has(path))
            throw new SetupError(`${name} lists ${path} twice. Nothing was changed.`);
        seen.add(path);
        const stored = await disk.readInside(path);
        // A report may come from someone else's run, and must not reach a script or a workflow.
        if (!MARKDOWN.test(path) && !included(path)) {
            throw new SetupError(`${path} is not Markdown, and \`include\` doesn't list it. Nothing was changed.`);
        }
        const page = readable(path, () => openPage(path, stored));
        accepted.push({ path, page, patches: await patchesToApply(file, page, ids, guard) });
    }
    if (chosen.length > 0 && accepted.every(({ patches }) => patches.size === 0)) {
        throw new SetupError("The report no longer matches the files: these patches are already in them. Nothing was changed.");
    }
    await writeAccepted(disk, terminal, accepted);
}

;// CONCATENATED MODULE: ./src/config/metrics.ts


/** Drift is judged by the Currency metric's model, even when that metric is off. */
function driftModel({ drift, metrics }) {
    return (drift.model ?? metrics.find(({ id }) => id === "aktualnosc" || id === "currency")?.model ?? MODELS.sonnet);
}
/** The user's entries merged over the catalogue. Listing a metric turns it on, unless the entry says otherwise. */
function enabledMetrics(config) {
    const entries = new Map();
    for (const entry of config.metrics) {
        const id = CATALOGUE.find(({ alias }) => alias === entry.id)?.id ?? entry.id;
        if (entries.has(id))
            throw new SetupError(`"metrics" lists "${entry.id}" twice; merge the two entries.`);
        entries.set(id, entry);
    }
    return [...new Set([...CATALOGUE.map(({ id }) => id), ...entries.keys()])].flatMap((id) => {
        const known = CATALOGUE.find((metric) => metric.id === id);
        const entry = entries.get(id);
        if (!known && !entry?.description && !entry?.prompt_template) {
            const names = CATALOGUE.flatMap((metric) => [metric.id, metric.alias]);
            throw new SetupError(`"metrics" names "${id}", which is not built in; ${didYouMean(id, names)} A new metric needs a description or a prompt_template.`);
        }
        if (!(entry ? (entry.enabled ?? true) : known?.enabled))
            return [];
        return {
            id,
            name: entry?.name ?? known?.name ?? id,
            description: entry?.description ?? known?.description ?? "",
            model: entry?.model ?? known?.model ?? MODELS.sonnet,
            template: entry?.prompt_template,
            builtInPrompt: known && `${known.alias}.md`,
        };
    });
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
;// CONCATENATED MODULE: ./src/report/prose.ts
// Text from models, pages and people stays text in everything that docmend writes.
const GAP = "\u200B";
/** A code span, or what could become a link: a web address or an email address. */
const CODE_OR_ADDRESS = /(`[^`]+`|(?:(?:https?:|ftp:)?\/\/|www\.|mailto:|xmpp:|[^\s`(]{1,64}@)(?:[^\s`]*[^\s`.,;:!?)])?)/iu;
const CLOSING_KEYWORD = /\b(clos|fix|resolv)(?=(?:e|es|ed)?:? \S{0,200}?(?:#|GH-|\/(?:issues|pull)\/)\d)/gi;
const LOOKALIKE = /`{20}|[`~](?=suggestion)|<(?=!-- ?docmend:)|##(?=\[)|:(?<=^\s*:)(?=:[\w-])/gim;
/** One line with no control characters, in which the Actions runner finds no command. For logs and terminals. */
function oneLine(text, max = Infinity) {
    const line = text.replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, " ").trim();
    const short = line.length > max ? `${line.slice(0, max).replace(/\p{Cs}$/u, "")}…` : line;
    return short.replace(/^::/, `:${GAP}:`).replaceAll("##[", `##${GAP}[`);
}
/** A code span is not enough against mentions, since replies by email are parsed again. */
function defuse(text) {
    return text
        .replace(CLOSING_KEYWORD, (word) => word.slice(0, 1) + GAP + word.slice(1))
        .replace(/@(?=[\p{L}\p{N}_-])|#(?=\d)|GH-(?=\d)|<(?=!--)|[`~]{3}(?=suggestion)/giu, `$&${GAP}`);
}
/** Markdown that shows the text, keeps its code spans, and can't mention, link, load, close or forge anything. */
function inert(text, max = 600) {
    const pieces = defuse(oneLine(text, max)).split(CODE_OR_ADDRESS);
    return pieces
        .map((piece, n) => {
        if (n % 2 === 0)
            return piece === "" && n > 0 && n < pieces.length - 1 ? " " : prose_escape(piece);
        return piece.startsWith("`") ? piece : `\`${piece}\``;
    })
        .join("")
        .replace(/^(?:[-+=]|\d+(?=[.)](?: |$)))/, (start) => (/\d/.test(start) ? `${start}\\` : `\\${start}`));
}
function prose_escape(text) {
    return text
        .replace(/[\\`*[\]|~$]|^#|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
        .replace(/[&<>]/g, (mark) => ({ "&": "&amp;", "<": "&lt;" })[mark] ?? "&gt;");
}
/** A path or another name, as a code span. */
function code(text) {
    const line = defuse(oneLine(text, 300));
    const ticks = longerThanAnyIn(line, 1);
    return line.includes("`") ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}
/** In a table, a bare pipe ends the cell even inside a code span. */
function cell(markdown) {
    return markdown.replace(/\\?\|/g, "\\|");
}
/** The text exactly, in a fence that nothing in it can close. */
function fenced(text, language) {
    const fence = longerThanAnyIn(text, 3);
    return `${fence}${language}\n${text}\n${fence}`;
}
/**
 * For a quotation that is only read: nothing in it looks like a suggestion, a marker or a workflow command,
 * even to a careless parser. A long run of backticks is broken too, since the fence would have to outdo it twice.
 */
function quoted(text, language) {
    return fenced(text.replaceAll("\r", " ").replace(LOOKALIKE, `$&${GAP}`), language);
}
function longerThanAnyIn(text, least) {
    return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
/** For addresses that docmend built or looked up, never a model's. */
function prose_link(markdown, url) {
    return `[${markdown}](${url.replace(/[\s()<>|]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, "0")}`)})`;
}
function folded(title, body) {
    return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function paragraphs(...parts) {
    return parts.filter(Boolean).join("\n\n");
}

;// CONCATENATED MODULE: ./src/flows/local/doctor/line.ts



const TINTS = { ok: "green", warn: "yellow", FAIL: "red", off: "dim" };
const SUBJECT_WIDTH = "Configuration".length;
function showLine({ state, topic, text }, colour) {
    const tint = picocolors_default().createColors(colour)[TINTS[state]];
    return `${tint(state.padEnd(4))}  ${topic.padEnd(SUBJECT_WIDTH)}  ${oneLine(text)}\n`;
}
/** What the user must put right becomes a line. Any other error is docmend's own fault. */
function failureOf(topic, error) {
    if (error instanceof SetupError)
        return { state: "FAIL", topic, text: error.message };
    throw error;
}

;// CONCATENATED MODULE: ./src/report/labels.ts



const MODEL_OFF = "Model review is off, so only the built-in checks ran.";
const SEVERITY = {
    critical: { icon: "🔴", name: "Critical" },
    warning: { icon: "🟡", name: "Warning" },
    info: { icon: "🔵", name: "Info" },
};
/** The name that people see. */
function metricName(metrics, id) {
    if (id.startsWith("check:"))
        return `${id.slice("check:".length)} check`;
    return ([...metrics, ...CATALOGUE, { id: DRIFT, name: "Drift" }].find((metric) => metric.id === id)?.name ?? id);
}
function labels_dollars(amount) {
    if (amount > 0 && amount < 0.001)
        return "under $0.001";
    return `$${amount.toFixed(amount > 0 && amount < 0.1 ? 3 : 2)}`;
}
/** Plain text. */
function describeUsage({ calls, inputTokens, outputTokens, cost, spent, models }) {
    if (calls === 0)
        return "no model calls";
    const estimated = cost === null || spent - cost > 1e-9;
    return [
        estimated ? `${labels_dollars(spent)} (estimated from tokens)` : labels_dollars(cost),
        groups_count(calls, "model call"),
        `${inputTokens.toLocaleString("en")} tokens in, ${outputTokens.toLocaleString("en")} out`,
        ...models,
    ].join(" · ");
}
const unjudgedNotice = (hunks) => hunks > 0
    ? [`The change is large: ${groups_count(hunks, "hunk")} that match the docs least went to no model.`]
    : [];
const searchNotice = (pages) => pages > 0 ? [`Searched ${pages} of ${pages} pages for links that these changes break.`] : [];
const LEAD = { reviewed: "", partial: "was reviewed in part.", failed: "failed.", skipped: "was skipped." };
/** What went wrong on a page, as plain sentences. The first follows the page's path. Empty when nothing did. */
function troublesOf({ status, reason = "", failures, refused }, metrics) {
    if (status === "reviewed")
        return [];
    return [
        `${LEAD[status]} ${reason}`,
        ...failures
            .filter(({ error }) => !reason.includes(error))
            .map(({ metric, error }) => `${metricName(metrics, metric)} failed: ${error}`),
        ...refused.map(({ blockId, why }) => `The patch for ${blockId} was left out: it ${why}.`),
    ];
}

;// CONCATENATED MODULE: ./src/review/budget.ts

/** List prices in dollars for a million tokens, in and out. An unknown model is priced as Sonnet. */
const PRICES = [
    { family: /opus/i, input: 4, output: 20 },
    { family: /haiku/i, input: 0.1, output: 0.5 },
];
const USUAL_PRICE = { input: 2, output: 10 };
const budget_CHARACTERS_A_TOKEN = 3.5;
/** An answer and the reasoning behind it. */
const OUTPUT_TOKENS = 1500;
function price(model, inputTokens, outputTokens) {
    const { input, output } = PRICES.find(({ family }) => family.test(model)) ?? USUAL_PRICE;
    return (inputTokens * input + outputTokens * output) / 1e6;
}
/** Dollars for one call that reads this many characters. */
function estimateCall(model, characters) {
    return price(model, characters / budget_CHARACTERS_A_TOKEN, OUTPUT_TOKENS);
}
const usageSchema = schemas/* object */.Ikc({
    calls: schemas/* number */.aig(),
    inputTokens: schemas/* number */.aig(),
    outputTokens: schemas/* number */.aig(),
    cost: schemas/* number */.aig().nullable(),
    /** What counts against `max_cost`: the reported cost, and where there is none, an estimate from tokens. */
    spent: schemas/* number */.aig(),
    /** The models that answered. */
    models: schemas/* array */.YOg(schemas/* string */.YjP()),
});
const NO_RUN_USAGE = {
    calls: 0,
    inputTokens: 0,
    outputTokens: 0,
    cost: null,
    spent: 0,
    models: [],
};
function budget_addUsage(a, b) {
    return {
        calls: a.calls + b.calls,
        inputTokens: a.inputTokens + b.inputTokens,
        outputTokens: a.outputTokens + b.outputTokens,
        cost: b.cost === null ? a.cost : (a.cost ?? 0) + b.cost,
        spent: a.spent + b.spent,
        models: [...new Set([...a.models, ...b.models])].sort(),
    };
}
/** Counts what a run spends, and lets work start only if its estimate fits beside what is spent and under way. */
class Budget {
    model;
    limit;
    setting;
    usage = NO_RUN_USAGE;
    underWay = new Map();
    finished = { estimated: 0, spent: 0 };
    turn = Promise.resolve();
    constructor(model, limit, 
    /** The configuration key that set the limit. */
    setting) {
        this.model = model;
        this.limit = limit;
        this.setting = setting;
    }
    /** Null when the work doesn't fit even after all that is under way has ended. Work starts in the order asked. */
    async spend(estimate, work) {
        const started = this.turn.then(async () => {
            while (!this.fits(estimate) && this.underWay.size > 0)
                await Promise.race(this.underWay.keys());
            return this.fits(estimate) ? { result: this.start(estimate, work) } : null;
        });
        this.turn = started;
        return (await started)?.result ?? null;
    }
    fits(estimate) {
        const { estimated, spent } = this.finished;
        // When work has cost more than its estimate, so will the rest.
        const scale = estimated > 0 ? Math.max(1, spent / estimated) : 1;
        const pending = [...this.underWay.values()].reduce((sum, each) => sum + each, estimate);
        return spent + pending * scale <= this.limit;
    }
    start(estimate, work) {
        let spent = 0;
        const result = work({
            ask: async (question) => {
                const answer = await this.model.ask(question);
                const characters = question.system.length + question.user.length;
                spent += this.count(question.model, characters, answer.usage, answer.ok ? [answer.model] : []);
                return answer;
            },
        });
        const ended = Promise.allSettled([result]).then(() => {
            this.underWay.delete(ended);
            this.finished.estimated += estimate;
            this.finished.spent += spent;
        });
        this.underWay.set(ended, estimate);
        return result;
    }
    count(model, characters, usage, answeredBy) {
        const { calls, inputTokens, outputTokens, cost } = usage;
        const fromTokens = price(model, inputTokens, outputTokens) || calls * estimateCall(model, characters);
        const spent = cost ?? fromTokens;
        this.usage = budget_addUsage(this.usage, { ...usage, spent, models: answeredBy });
        return spent;
    }
}

;// CONCATENATED MODULE: ./src/review/models/replies.ts


/** Models write `[B004]`, `b004` and `B4` for B004. */
const blockId = schemas/* string */.YjP().overwrite((id) => {
    const number = /^\W*B(\d{1,9})\W*$/i.exec(id)?.[1];
    return number === undefined ? id.slice(0, 40) : `B${String(Number(number)).padStart(3, "0")}`;
});
// Strict modes guarantee neither an enum's letter case nor a number's bounds.
const severity = schemas/* preprocess */.vkY((value) => (typeof value === "string" ? value.toLowerCase() : value), schemas/* enum */.k5n(SEVERITIES));
const score = schemas/* number */.aig().overwrite((value) => Math.round(Math.min(Math.max(value, 0), 100)));
/** Notes come before the score, so that the score follows from them. */
const reviewSchema = schemas/* object */.Ikc({
    issues: schemas/* array */.YOg(schemas/* object */.Ikc({
        block_id: blockId,
        severity,
        description: schemas/* string */.YjP(),
        suggestion: schemas/* string */.YjP(),
        source: schemas/* string */.YjP().nullable().default(null),
    })),
    summary: schemas/* string */.YjP(),
    score,
});
const resolutionSchema = schemas/* object */.Ikc({
    patches: schemas/* array */.YOg(schemas/* object */.Ikc({ block_id: blockId, content: schemas/* string */.YjP() })),
    changelog: schemas/* array */.YOg(schemas/* object */.Ikc({
        block_id: blockId.nullable(),
        what: schemas/* string */.YjP(),
        why: schemas/* string */.YjP(),
        triggered_by: schemas/* array */.YOg(schemas/* string */.YjP()),
        severity,
    })),
    dismissed: schemas/* array */.YOg(schemas/* object */.Ikc({ block_id: blockId, why: schemas/* string */.YjP() })).default([]),
});
const answerSchema = schemas/* object */.Ikc({ answer: schemas/* string */.YjP().trim().min(1) });
const gateSchema = schemas/* object */.Ikc({
    originality: score,
    relevance: score,
    quality: score,
    feedback: schemas/* string */.YjP(),
    pass: schemas/* boolean */.zMY(),
});

;// CONCATENATED MODULE: ./src/flows/local/doctor/models.ts





/** A review's own schema, since that is what a server must take. It holds nothing from the repository. */
const PROBE = {
    name: "review",
    schema: reviewSchema,
    system: "This is a test of the connection. There is no page to review.",
    user: 'Give no issues, the summary "OK" and the score 100.',
    // A model that reasons needs room even for this.
    maxTokens: 1000,
};
/** The key, then each model that a run could call, asked once however many roles it has. */
async function checkModels(access, config, terminal) {
    const client = access.connect(config);
    if (!client)
        return [{ state: "off", topic: "Key", text: withoutKey(config) }];
    terminal.progress("Asking the models…");
    const budget = new Budget(client, Infinity, "max_cost");
    const models = [...groupBy(rolesOf(config), ({ model }) => model)];
    const ask = (counted) => Promise.all(models.map(async ([model, roles]) => {
        const setting = roles.map((role) => role.setting).join(" and ");
        return { model, roles, answer: await counted.ask({ ...PROBE, model, setting }) };
    }));
    const probes = (await budget.spend(0, ask)) ?? [];
    const cost = describeUsage({ ...budget.usage, models: [] });
    return [
        keyLine(access, probes),
        ...probes.map(modelLine),
        ...(budget.usage.calls > 0 ? [{ state: "ok", topic: "Cost", text: cost }] : []),
    ];
}
function rolesOf(config) {
    const { resolver, gate, drift } = config;
    return [
        ...enabledMetrics(config).map(({ id, name, model }) => ({
            name,
            model,
            setting: `the model of the metric ${id}`,
        })),
        { name: "resolver", model: resolver.model, setting: "resolver.model" },
        ...(gate.enabled ? [{ name: "gate", model: gate.model, setting: "gate.model" }] : []),
        ...(drift.enabled ? [{ name: "drift", model: driftModel(config), setting: "drift.model" }] : []),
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
    if (!probes.some(({ answer }) => answer.ok)) {
        return {
            state: "warn",
            topic,
            text: `${hasKey ? "Set" : "Not set"}, and no model of ${server} has answered.`,
        };
    }
    return {
        state: "ok",
        topic,
        text: hasKey ? `Accepted by ${server}.` : `None, and ${server} needs none.`,
    };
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

;// CONCATENATED MODULE: ./src/report/summary-view.ts


const needsAttention = ({ status, harmless }) => status !== "reviewed" && !harmless;
function verdictOf(view) {
    const { config, results, entries } = view;
    if (view.turnedBack)
        return { state: "failure", icon: "✋", headline: "Not ready for a full review yet" };
    const open = entries.filter(({ rejection }) => !rejection);
    const critical = open.filter(({ finding }) => finding.severity === "critical").length;
    const found = `${count(open.length, "open finding")}${critical > 0 ? `, ${critical} critical` : ""}`;
    const failed = results.filter(({ status }) => status === "failed").length;
    if (failed > 0) {
        return {
            state: "error",
            icon: "❌",
            headline: `The review failed on ${count(failed, "page")}${open.length > 0 ? `; ${found}` : ""}`,
        };
    }
    const counting = entries.filter(({ rejection }) => !rejection?.binding);
    const scores = new Map(results.map((result) => [result.path, result.scores]));
    const hit = thresholdHit(config, counting.map(({ path, finding }) => ({ path, scores: scores.get(path) ?? {}, findings: [finding] })));
    if (hit)
        return { state: "failure", icon: "❌", headline: `Changes needed: ${hit}` };
    if (results.some(needsAttention) || view.warnings.length > 0) {
        return {
            state: "success",
            icon: "⚠️",
            headline: `Incomplete review${open.length > 0 ? `; ${found}` : ""}`,
        };
    }
    if (open.length > 0)
        return { state: "success", icon: "📝", headline: found };
    const clean = entries.length + view.accepted > 0 ? "No open findings" : "Nothing to fix";
    const limit = view.modelOff
        ? " (built-in checks only)"
        : view.partlyJudged && " (a large change, judged in part)";
    return { state: "success", icon: "✅", headline: clean + (limit || "") };
}

;// CONCATENATED MODULE: ./src/repository/sites/aside.ts
const FIXTURES = /^_*(?:(?:test[-_]?)?fixtures?|test[-_]?(?:data|cases|files)|snapshots|mocks|golden|archetypes|node_modules|(?:issue|pull_request)_template(?:\.md)?)_*$/i;
/** In a folder of docs, these are topics. */
const TOPICS = /^_*(?:tests?|e2e|(?:\w+[-_])?templates?|template-[\w-]+)_*$/i;
const DOCS = /^_?(?:docs?|documentation|content|guides?|manual|handbook|wiki)$/i;
/** The folder of tests, fixtures or templates that a path lies in, if it does. */
function asideFolder(path) {
    const parts = path.split("/");
    const docs = parts.findIndex((part) => DOCS.test(part));
    const at = parts.findIndex((part, n) => FIXTURES.test(part) || ((docs < 0 || n < docs) && TOPICS.test(part)));
    // A README at the top of such a folder explains it.
    const explains = /^readme\.\w+$/i.test(parts[at + 1] ?? "") && !/template/i.test(parts[at] ?? "");
    return at < 0 || explains ? undefined : parts.slice(0, at + 1).join("/");
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/errors.js
var classic_errors = __webpack_require__(3342);
;// CONCATENATED MODULE: ./src/repository/near.ts


/** A search reads every name, so only this many are made for one set of names. */
const MAX_SEARCHES = 100;
const MAX_LENGTH = 200;
const ENDING = /(?<=.{3})(?:uration|ation|ion|ing|ed|es|e|s)$/;
const wordsOf = (name) => name
    .slice(0, MAX_LENGTH)
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
const lettersOf = (name) => wordsOf(name).join("");
function only(items) {
    return items?.length === 1 ? items[0] : undefined;
}
/**
 * Makes a function that gives the one item that a name clearly meant: the same but for case and
 * punctuation, or else word for word the same but for endings and slips of the hand.
 */
function nearMatcher(items, namesOf) {
    const entries = items.flatMap((item) => [...new Set(namesOf(item))].map((name) => ({ item, words: wordsOf(name) })));
    const byLetters = groupBy(entries, ({ words }) => words.join(""));
    const answers = new Map();
    return (name) => {
        if (!answers.has(name) && answers.size < MAX_SEARCHES) {
            const words = wordsOf(name);
            const matches = byLetters.get(words.join("")) ?? entries.filter((entry) => allAlike(words, entry.words));
            answers.set(name, words.length > 0 ? only([...new Set(matches.map(({ item }) => item))]) : undefined);
        }
        return answers.get(name);
    };
}
/** Makes a function that gives all the names that one may be a slip for. */
function nearNames(names) {
    const entries = [...new Set(names)].map((name) => ({ name, words: wordsOf(name) }));
    const byInitial = groupBy(entries, ({ words }) => words[0]?.[0] ?? "");
    return cached((name) => {
        const words = wordsOf(name);
        return (byInitial.get(words[0]?.[0] ?? " ") ?? [])
            .filter((entry) => entry.words.join("") === words.join("") || allAlike(words, entry.words))
            .map((entry) => entry.name);
    });
}
function allAlike(a, b) {
    return a.length === b.length && a.every((word, n) => alike(word, b[n] ?? ""));
}
/** A different number or first letter, as in `v2` and `v3` or `sync` and `async`, is a different thing. */
function alike(a, b) {
    if (a === b)
        return true;
    if (a[0] !== b[0] || /[^a-z]/.test(a + b))
        return false;
    if (a.replace(ENDING, "") === b.replace(ENDING, ""))
        return true;
    if (Math.max(a.length, b.length) < 5)
        return false;
    const sorted = (word) => word.split("").sort().join("");
    const edits = (0,mod/* distance */.Io)(a, b);
    return edits === 1 || (edits === 2 && sorted(a) === sorted(b));
}

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(2710);
;// CONCATENATED MODULE: ./src/document/anchors-slugs.ts

const unaccented = (title) => title.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
const dashed = (title, between) => title.toLowerCase().split(between).filter(Boolean).join("-");
const hyphenated = (slug) => ({ slug, repeated: (id, seen) => `${id}-${seen}` });
const underscored = (slug) => ({ slug, repeated: (id, seen) => `${id}_${seen}` });
const GITHUB = hyphenated((title) => (0,github_slugger/* slug */.y)(title));
/** GitHub's, where `--` may have become a dash first, or the id is made from the heading's source. */
const LIKE_GITHUB = {
    ...GITHUB,
    variants: (title, source) => [
        (0,github_slugger/* slug */.y)(source.includes("`") ? title : title.replace(/-{2,3}/g, "–")),
        (0,github_slugger/* slug */.y)(source.replace(/\]\([^()]*\)/g, "]")),
    ],
};
const VITEPRESS = hyphenated((title) => dashed(unaccented(title), /[\s!-/:-@[-`{-~“”‘’]/).replace(/^\d/, "_$&"));
const pythonMarkdown = (separator) => underscored((title) => unaccented(title)
    .replace(/[^\w\s-]/g, "")
    .trim()
    .toLowerCase()
    .replaceAll(separator || " ", " ")
    .replace(/\s+/g, () => separator));
const KRAMDOWN = hyphenated((title) => (0,github_slugger/* slug */.y)(title.replace(/^[^a-z]+/i, "").replace(/[^a-z\d -]/gi, "")) || "section");
const ZOLA = hyphenated((title) => dashed(unaccented(title), /[^a-z\d]/i));
const DOCUTILS = hyphenated((title) => ZOLA.slug(title).replace(/^[\d-]+/, ""));
/** For a page whose generator is not known. GitHub's is the first. */
const STYLES = [
    {
        ...LIKE_GITHUB,
        showsBraces: true,
        // A site's own generator may keep punctuation, join words with `_`, or take a code such as `E042:` for the id.
        variants: (title, source) => [
            ...(LIKE_GITHUB.variants?.(title, source) ?? []),
            title.toLowerCase().replace(/\s+/g, "-"),
            pythonMarkdown("_").slug(title),
            ...(/^[A-Z]+\d+(?=:)/.exec(title) ?? []),
        ],
    },
    VITEPRESS,
    pythonMarkdown("-"),
    KRAMDOWN,
    ZOLA,
    DOCUTILS,
    // MkDocs with the Unicode slugs of PyMdown Extensions.
    underscored((title) => (0,github_slugger/* slug */.y)(title).replace(/^-/, "")),
];

;// CONCATENATED MODULE: ./src/repository/sites/routes.ts



/** Joins parts into a URL's path. It ends with a slash if the last part does. */
const urlOf = (...parts) => external_node_path_.posix.join("/", ...parts);
/** Hosts serve one page for `/setup`, `/setup/`, `/setup.html` and `/setup/index.html`. */
function keyOf(route) {
    return route.replace(/(?:\/index)?(?:\.html?)?\/?$/, "") || "/";
}
/** Whether a file's path ends with all of a link's target, whatever their endings. */
function endsLike(file, target) {
    const stemOf = (path) => keyOf(`/${path.replace(/^(?:\.{0,2}\/)+/, "")}`.replace(MARKDOWN, "").replace(/\/(?:_index|readme)$/i, ""));
    return stemOf(file).endsWith(stemOf(target));
}
/** A base path, from a path or a whole URL. */
function baseOf(url = "") {
    return urlOf(url.replace(/^(?:[a-z]+:)?\/\/[^/]*/i, "")).replace(/\/$/, "");
}
/** A page's path in a folder, without its ending. Undefined for any other file. */
function stemIn(folder, path, ending = MARKDOWN) {
    return ending.test(path) ? within(folder, path)?.replace(ending, "") : undefined;
}
/** `guide/index` is `guide/`. Any other stem gets the ending. */
function pageUrl(stem, ending, index = /(?<=^|\/)index$/) {
    return urlOf(index.test(stem) ? stem.replace(index, "") : stem + ending);
}
/** Fills in a pattern such as `/:year/:slug/`. A name without a value stays, and then matches any segment. */
function filled(pattern, values) {
    return urlOf(pattern.replace(/:([a-z_]+)/g, (whole, name) => values[name] ?? whole));
}
/** A front matter value that is text or a number. */
const textOf = (value) => typeof value === "string" || typeof value === "number" ? String(value) : undefined;
const listOf = (value) => [value].flat().flatMap((item) => textOf(item) ?? []);
const REST = /\*|\[\.\.\.|^:\w+\+|\(/;
const ONE = /:[a-z]|\[/i;
const isPattern = (route) => REST.test(route) || ONE.test(route);
/** Takes the patterns of Netlify, Vercel, Astro and Next.js. One that matches everything is a 404 page. */
function patternMatcher(patterns) {
    const keys = patterns.map((pattern) => keyOf(urlOf(pattern)));
    const plain = new Set(keys);
    const wild = keys
        .filter(isPattern)
        .map((key) => key.split("/").slice(1))
        .map((parts) => {
        const rest = parts.findIndex((part) => REST.test(part));
        return { open: rest >= 0, parts: rest < 0 ? parts : parts.slice(0, rest) };
    })
        .filter(({ parts }) => parts.some((part) => !ONE.test(part)));
    return (key) => {
        const segments = key.split("/").slice(1);
        return (plain.has(key) ||
            wild.some(({ open, parts }) => (open ? segments.length >= parts.length : segments.length === parts.length) &&
                parts.every((part, n) => part === segments[n] || ONE.test(part))));
    };
}

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var smol_toml_dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/repository/sites/script.ts
/** Stands for a value that only running the file would give. */
const COMPUTED = Symbol("computed");
/** A constant may refer to itself, or to another many times over. */
const MAX_STEPS = 200_000;
const MAX_DEPTH = 60;
/** What the file exports. A call such as `starlight({…})` is its argument, with the function's name as `$call`. */
async function scriptData(text) {
    const babel = await __webpack_require__.e(/* import() */ 429).then(__webpack_require__.bind(__webpack_require__, 5429));
    const { body } = babel.parse(text, { sourceType: "unambiguous", plugins: ["typescript"] }).program;
    const names = new Map();
    let steps = 0;
    /** Notes the statements' constants, and gives what they export or return. */
    function resultOf(statements) {
        let result;
        for (const outer of statements) {
            const node = (outer.type === "ExportNamedDeclaration" && outer.declaration) || outer;
            if (node.type === "VariableDeclaration") {
                for (const { id, init } of node.declarations)
                    if (id.type === "Identifier")
                        names.set(id.name, init);
            }
            else if (node.type === "FunctionDeclaration" && node.id)
                names.set(node.id.name, node);
            else if (node.type === "ExportDefaultDeclaration")
                result = node.declaration;
            else if (node.type === "ReturnStatement")
                result = node.argument;
            else if (node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression") {
                const { left, right } = node.expression;
                if (text.slice(left.start ?? 0, left.end ?? 0) === "module.exports")
                    result = right;
            }
        }
        return result;
    }
    function valueOf(found, depth) {
        if (!found || depth > MAX_DEPTH || ++steps > MAX_STEPS)
            return COMPUTED;
        const node = found;
        const inner = (child) => valueOf(child, depth + 1);
        switch (node.type) {
            case "StringLiteral":
            case "NumericLiteral":
            case "BooleanLiteral":
                return node.value;
            case "TemplateLiteral":
                return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : COMPUTED;
            case "Identifier":
                return node.name === "undefined" ? undefined : inner(names.get(node.name));
            case "TSAsExpression":
            case "TSSatisfiesExpression":
                return inner(node.expression);
            case "ArrayExpression":
                return node.elements.flatMap((item) => item?.type === "SpreadElement" ? inner(item.argument) : [inner(item)]);
            case "ObjectExpression":
                return Object.fromEntries(node.properties.flatMap((property) => {
                    if (property.type === "SpreadElement")
                        return Object.entries(inner(property.argument) ?? {});
                    const key = property.key.type === "Identifier" ? property.key.name : inner(property.key);
                    return [[String(key), property.type === "ObjectProperty" ? inner(property.value) : COMPUTED]];
                }));
            case "ArrowFunctionExpression":
            case "FunctionExpression":
            case "FunctionDeclaration":
                if (node.params.length > 0 && depth > 2)
                    return COMPUTED;
                return inner(node.body.type === "BlockStatement" ? resultOf(node.body.body) : node.body);
            case "CallExpression": {
                const argument = inner(node.arguments[0]);
                const $call = text.slice(node.callee.start ?? 0, node.callee.end ?? 0);
                if ($call === "require.resolve")
                    return argument;
                return typeof argument === "object" && !Array.isArray(argument) ? { ...argument, $call } : COMPUTED;
            }
            default:
                return COMPUTED;
        }
    }
    const exported = valueOf(resultOf(body), 0);
    if (exported === COMPUTED)
        throw new Error("only running it would show what it exports");
    return exported;
}

;// CONCATENATED MODULE: ./src/repository/sites/settings.ts





const settings_MAX_LENGTH = 1_000_000;
/** The YAML parser recurses once a level, and a stack overflow inside it can abort Node. */
const TOO_DEEP = /(?:[[{]\s*){100}|(?:[?:-] ){100}/;
/** A configuration file as data. Nothing in it is run. Throws if it doesn't parse. */
async function settingsOf(path, text) {
    if (text.length > settings_MAX_LENGTH)
        throw new Error("it is too large");
    return (/\.[cm]?[jt]s$/.test(path) ? await scriptData(text) : dataOf(path, text)) ?? {};
}
function dataOf(path, written) {
    const text = written.replace(/\r\n?/g, "\n");
    if (TOO_DEEP.test(text))
        throw new Error("it is nested too deeply");
    if (path.endsWith(".toml"))
        return (0,smol_toml_dist/* parse */.qg)(text);
    if (/\.ya?ml$/.test(path))
        return (0,dist/* parse */.qg)(text, { logLevel: "error", uniqueKeys: false, merge: true });
    if (!path.endsWith(".json"))
        return undefined;
    const errors = [];
    const data = (0,main.parse)(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length > 0)
        throw new Error("it is not valid JSON");
    return data;
}
/** A setting that the site can do without: a value of another shape counts as none. */
function lenient(schema) {
    return schema.optional().catch(undefined);
}
/** The items of a list that have the shape. */
function those(schema, list) {
    return (Array.isArray(list) ? list : []).flatMap((item) => {
        const parsed = schema.safeParse(item);
        return parsed.success ? [parsed.data] : [];
    });
}
function keysOf(value) {
    return Object.keys(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).safeParse(value).data ?? {});
}

;// CONCATENATED MODULE: ./src/repository/sites/generators/docfx.ts





const docfx = {
    name: "docfx",
    config: /docfx\.json$/,
    describe({ root, settings, ...project }) {
        const { metadata } = schemas/* looseObject */._H3({}).parse(settings);
        const content = project.content ?? root;
        const made = those(schemas/* object */.Ikc({ dest: schemas/* string */.YjP().optional(), output: schemas/* string */.YjP().optional() }), metadata);
        return {
            content: [content],
            // It is often one of many on its host, as on Microsoft Learn.
            sharesHost: true,
            routes(path) {
                const stem = stemIn(content, path, /\.(?:md|yml)$/);
                return stem === undefined ? [] : [pageUrl(stem, ".html")];
            },
            statics: [[content, "/"]],
            served: made.map(({ dest, output }) => `${joined(output ?? dest ?? "api")}/*`),
            styles: [LIKE_GITHUB],
            includes: [content],
            braces: false,
        };
    },
};

;// CONCATENATED MODULE: ./src/repository/sites/site.ts


/** The file that a relative link names, as Markdown has it everywhere. */
function beside(page, { target }) {
    return target.startsWith("/") ? [] : [joined(folderOf(page), target)];
}
const DEFAULT_RULES = {
    content: [],
    base: "",
    addsBase: false,
    routes: () => [],
    frontKeys: [],
    variants: (route) => [route],
    files: beside,
    statics: [],
    served: [],
    servesFolders: false,
    sharesHost: false,
    ignoresCase: false,
    wantsPaths: false,
    mayLeavePaths: false,
    tags: [],
    styles: STYLES,
    plainWidgets: null,
    includes: [],
    appended: [],
    labels: null,
    foreignLabels: null,
    syntax: "strict",
    braces: true,
};
const site_holds = (site, path) => site.content.some((folder) => within(folder, path) !== undefined);

;// CONCATENATED MODULE: ./src/repository/sites/generators/docusaurus-sections.ts




const docusaurus_sections_KINDS = ["docs", "blog", "pages"];
const FOLDERS = { docs: "docs", blog: "blog", pages: "src/pages" };
const ROUTES = { docs: "docs", blog: "blog", pages: "" };
async function sectionsOf(project) {
    const { root, settings, tree } = project;
    const entry = schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J())]);
    const { presets, plugins } = schemas/* object */.Ikc({ presets: schemas/* unknown */.L5J().optional(), plugins: schemas/* unknown */.L5J().optional() })
        .parse(settings);
    const preset = those(entry, presets)[0]?.[1] ?? {};
    const instances = docusaurus_sections_KINDS.flatMap((kind) => {
        const added = those(entry, plugins).filter(([name]) => name.endsWith(`content-${kind}`));
        const all = [...added.map(([, options]) => options), preset[kind] ?? {}];
        return all
            .filter((options) => options !== false)
            .map((options, n) => ({ kind, options, first: n === 0 }));
    });
    const sections = await Promise.all(instances.map(({ kind, options, first }) => versionsOf(project, kind, options, kind === "docs" && first ? project.content : undefined)));
    const i18n = joined(root, "i18n");
    const locales = new Set(tree.paths.flatMap((path) => within(i18n, path)?.split("/", 1) ?? []));
    const translations = sections.flat().flatMap((section) => [...locales].map((locale) => {
        return {
            ...section,
            locale,
            original: section.folder,
            folder: joined(i18n, locale, section.translated),
        };
    }));
    return [...sections.flat(), ...translations].filter(({ folder }) => tree.hasFolder(folder));
}
async function versionsOf(project, kind, options, content) {
    const { id, path, routeBasePath, lastVersion, versions, disableVersioning } = schemas/* object */.Ikc({
        id: schemas/* string */.YjP().default("default"),
        path: schemas/* string */.YjP().default(FOLDERS[kind]),
        routeBasePath: schemas/* string */.YjP().default(ROUTES[kind]),
        lastVersion: lenient(schemas/* string */.YjP()),
        versions: lenient(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ path: lenient(schemas/* string */.YjP()) }))),
        disableVersioning: lenient(schemas/* boolean */.zMY()),
    })
        .parse(options);
    const folder = content ?? joined(project.root, path);
    const plugin = `docusaurus-plugin-content-${kind}${id === "default" ? "" : `-${id}`}`;
    if (kind !== "docs")
        return [{ kind, folder, route: routeBasePath, translated: plugin }];
    const prefix = id === "default" ? "" : `${id}_`;
    const released = disableVersioning ? [] : those(schemas/* string */.YjP(), await project.read(`${prefix}versions.json`));
    const last = lastVersion ?? released[0] ?? "current";
    return ["current", ...released].map((version) => {
        const isCurrent = version === "current";
        const name = isCurrent ? version : `version-${version}`;
        const segment = versions?.[version]?.path ?? (version === last ? "" : isCurrent ? "next" : version);
        return {
            kind,
            folder: isCurrent ? folder : joined(project.root, `${prefix}versioned_docs`, name),
            route: urlOf(routeBasePath, segment),
            translated: `${plugin}/${name}`,
        };
    });
}

;// CONCATENATED MODULE: ./src/repository/sites/generators/docusaurus.ts







const NUMBER_PREFIX = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;
const DATED = /^(.*?)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/;
const docusaurus = {
    name: "docusaurus",
    config: /docusaurus\.config\.[cm]?[jt]s$/,
    async describe(project) {
        const { root, settings, text } = project;
        const { baseUrl, trailingSlash, staticDirectories, plugins } = schemas/* object */.Ikc({
            baseUrl: lenient(schemas/* string */.YjP()),
            trailingSlash: lenient(schemas/* boolean */.zMY()),
            staticDirectories: lenient(schemas/* array */.YOg(schemas/* string */.YjP())),
            plugins: schemas/* unknown */.L5J().optional(),
        })
            .parse(settings);
        const sections = await sectionsOf(project);
        const sectionOf = (path) => sections.find(({ folder }) => within(folder, path) !== undefined);
        const locales = new Set(sections.flatMap(({ locale }) => locale ?? []));
        const redirects = those(schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ redirects: schemas/* unknown */.L5J() })]), plugins)
            .flatMap(([, options]) => those(schemas/* object */.Ikc({ from: schemas/* unknown */.L5J() }), options.redirects))
            .flatMap(({ from }) => listOf(from));
        return {
            content: sections.map(({ folder }) => folder),
            base: baseOf(baseUrl),
            addsBase: true,
            frontKeys: ["id", "slug", "date", "parse_number_prefixes"],
            routes(path, front) {
                const section = sectionOf(path);
                const ending = section?.kind === "pages" ? /\.(?:mdx?|[jt]sx?)$/ : undefined;
                const stem = section && stemIn(section.folder, path, ending);
                if (!section || stem === undefined || /(?:^|\/)_/.test(stem))
                    return [];
                const url = urlOf(section.locale ?? "", section.route, URLS[section.kind](stem, front));
                return [trailingSlash === undefined ? url : url.replace(/\/?$/, trailingSlash ? "/" : "") || "/"];
            },
            // Each language is built as a site of its own, from the default language's pages where it has none.
            variants(route, page) {
                const [, first = ""] = route.split("/");
                if (locales.has(first))
                    return [route, route.slice(first.length + 1)];
                return [urlOf(sectionOf(page)?.locale ?? "", route), route];
            },
            files(page, address) {
                const { target, names } = address;
                const section = sectionOf(page);
                const tops = [section?.folder ?? root, section?.original ?? root, root];
                const inner = within(section?.folder ?? root, page) ?? page;
                const nearby = tops.slice(1, 2).flatMap((top) => beside(joined(top, inner), address));
                const fromTop = names === "page" && !target.startsWith(".") ? tops : [];
                return [...beside(page, address), ...nearby, ...fromTop.map((top) => joined(top, target))];
            },
            statics: (staticDirectories ?? ["static"]).map((folder) => [joined(root, folder), "/"]),
            served: [
                "/search",
                ...redirects,
                ...sections.flatMap(({ kind, route }) => MADE[kind].map((made) => urlOf(route, made))),
                ...(text.includes("createRedirects") ? sections.map(({ route }) => urlOf(route, "*")) : []),
            ],
            styles: [GITHUB],
            plainWidgets: /^<(?:Tabs|TabItem|Admonition|CodeBlock|Link|Details|DocCardList|ThemedImage|TOCInline)$/,
            includes: [root],
            syntax: "mdx",
        };
    },
};
const MADE = {
    docs: ["category/*", "tags/*"],
    blog: ["", "archive", "tags/*", "authors/*", "page/*"],
    pages: [],
};
const URLS = {
    docs(stem, front) {
        const written = stem.split("/");
        const parts = front.parse_number_prefixes === false ? written : written.map(unnumbered);
        const [name = "", parent] = written.map((part) => part.toLowerCase()).reverse();
        const slug = textOf(front.slug);
        const folder = folderOf(parts.join("/"));
        if (slug !== undefined)
            return slug.startsWith("/") ? slug : urlOf(folder, slug);
        if (["index", "readme", parent].includes(name))
            return urlOf(folder, "/");
        return urlOf(folder, textOf(front.id) ?? parts.at(-1) ?? "");
    },
    blog(stem, front) {
        const name = stem.replace(/\/index$/, "");
        return textOf(front.slug) ?? name.replace(DATED, "$2/$3/$4/$1$5");
    },
    pages: (stem, front) => textOf(front.slug) ?? pageUrl(stem, ""),
};
const unnumbered = (name) => name.replace(NUMBER_PREFIX, "");

;// CONCATENATED MODULE: ./src/repository/sites/generators/github.ts



/** A page in no site is read on GitHub, where a leading slash is the repository's root. */
const github_GITHUB = {
    ...DEFAULT_RULES,
    generator: "github",
    root: "",
    foundBy: "default",
    files: (page, { target }) => [joined(target.startsWith("/") ? "" : folderOf(page), target)],
    styles: [{ ...GITHUB, showsBraces: true }],
    plainWidgets: /^/,
    braces: false,
};

;// CONCATENATED MODULE: ./src/repository/sites/generators/hugo-settings.ts




/** Keys that may each have a file of their own in `config/_default`. */
const SPLIT = /^(languages|module|markup|permalinks|taxonomies)\.(?:toml|ya?ml|json)$/;
async function hugoSettings(project) {
    const { root, tree } = project;
    const mapping = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J());
    const parts = tree.paths
        .flatMap((path) => [SPLIT.exec(within(joined(root, "config/_default"), path) ?? "") ?? []].filter(([file]) => file))
        .map(async ([file = "", key = ""]) => [key, await project.read(`config/_default/${file}`)]);
    const whole = { ...mapping.parse(project.settings), ...Object.fromEntries(await Promise.all(parts)) };
    const config = schemas/* object */.Ikc({
        baseurl: lenient(schemas/* string */.YjP()),
        uglyurls: lenient(schemas/* boolean */.zMY()),
        canonifyurls: lenient(schemas/* boolean */.zMY()),
        relativeurls: lenient(schemas/* boolean */.zMY()),
        contentdir: schemas/* string */.YjP().default("content"),
        staticdir: schemas/* unknown */.L5J().default("static"),
        theme: schemas/* unknown */.L5J().optional(),
        defaultcontentlanguage: schemas/* string */.YjP().default("en"),
        defaultcontentlanguageinsubdir: lenient(schemas/* boolean */.zMY()),
        languages: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ contentdir: lenient(schemas/* string */.YjP()) }).catch({})).default({}),
        module: lenient(schemas/* object */.Ikc({ mounts: schemas/* unknown */.L5J().optional(), imports: schemas/* unknown */.L5J().optional() })),
        permalinks: lenient(mapping),
        taxonomies: lenient(mapping),
        markup: schemas/* unknown */.L5J().optional(),
    })
        .parse(lowerKeys(whole));
    const main = config.defaultcontentlanguage.toLowerCase();
    const languages = Object.keys(config.languages);
    const mounted = those(schemas/* object */.Ikc({ source: schemas/* string */.YjP(), target: schemas/* string */.YjP(), lang: lenient(schemas/* string */.YjP()) }), config.module?.mounts);
    const mountedAt = (top) => mounted.flatMap(({ source, target, lang }) => {
        const at = within(top, `${target}/`);
        const language = lang ?? languages.find((name) => source.endsWith(`/${name}`)) ?? main;
        return at === undefined ? [] : { folder: joined(root, source), at, language };
    });
    const own = [
        ...mountedAt("content"),
        ...Object.entries(config.languages).flatMap(([language, { contentdir }]) => contentdir ? { folder: joined(root, contentdir), at: "", language } : []),
    ];
    const usual = { folder: project.content ?? joined(root, config.contentdir), at: "", language: main };
    const hasMain = project.content === undefined && own.some(({ at, language }) => at === "" && language === main);
    const markup = JSON.stringify(config.markup ?? {});
    const patterns = { ...config.permalinks, ...mapping.safeParse(config.permalinks?.page).data };
    return {
        baseurl: config.baseurl,
        uglyurls: config.uglyurls,
        mounts: (hasMain ? own : [...own, usual]).sort((a, b) => b.folder.length - a.folder.length),
        statics: [
            ...[...listOf(config.staticdir), "assets"].map((folder) => [joined(root, folder), "/"]),
            ...listOf(config.theme).map((theme) => [joined(root, "themes", theme, "static"), "/"]),
            ...mountedAt("static").map(({ folder, at }) => [folder, urlOf(at)]),
        ],
        languages,
        prefixOf: (language) => (language === main && !config.defaultcontentlanguageinsubdir ? "" : language),
        permalinks: new Map(Object.entries(patterns).flatMap(([key, value]) => listOf(value).map((url) => [key, url]))),
        taxonomies: Object.values(config.taxonomies ?? { tag: "tags", category: "categories" }).flatMap((name) => textOf(name) ?? []),
        githubIds: !/"auto(?:heading)?idtype":"(?!github")/.test(markup),
        embedsHooks: languages.length > 1 || /"enabledefault":true|"useembedded":"(?:always|fallback)/.test(markup),
        rewritesUrls: config.canonifyurls === true || config.relativeurls === true,
        hasTheme: config.theme !== undefined || config.module?.imports !== undefined,
    };
}
/** Hugo's keys are in any letter case. */
function lowerKeys(value) {
    if (Array.isArray(value))
        return value.map(lowerKeys);
    if (typeof value !== "object" || value === null)
        return value;
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key.toLowerCase(), lowerKeys(inner)]));
}

;// CONCATENATED MODULE: ./src/repository/sites/generators/hugo.ts







const PAGE = /\.(?:md|markdown|html|adoc|org|rst)$/;
const hugo = {
    name: "hugo",
    config: /(?:config\/_default\/)?(?:hugo|config)\.(?:toml|ya?ml|json)$/,
    claims: (root, path, tree) => /hugo\.\w+$|_default\//.test(path) ||
        (tree.hasFolder(joined(root, "content")) &&
            ["layouts", "archetypes", "themes"].some((name) => tree.hasFolder(joined(root, name)))),
    async describe(project) {
        const { root, tree } = project;
        if (schemas/* object */.Ikc({ base_url: schemas/* string */.YjP() }).safeParse(project.settings).success)
            return null;
        const config = await hugoSettings(project);
        const { mounts, languages } = config;
        const locate = (path) => {
            const mount = mounts.find(({ folder }) => within(folder, path) !== undefined);
            const stem = mount && stemIn(mount.folder, path, PAGE);
            if (!mount || stem === undefined)
                return undefined;
            const suffix = languages.find((language) => stem.endsWith(`.${language}`));
            const bare = suffix ? stem.slice(0, -suffix.length - 1) : stem;
            return { stem: joined(mount.at, bare), language: suffix ?? mount.language, top: mount.folder };
        };
        const hasHook = config.embedsHooks || tree.named("render-link").some((path) => within(root, path));
        const inContent = tree.paths.flatMap((path) => mounts.flatMap(({ folder }) => within(folder, path) ?? []));
        return {
            content: mounts.map(({ folder }) => folder),
            base: baseOf(config.baseurl),
            mayLeavePaths: !hasHook,
            // A hook, the theme's among them, may put the base before a link.
            addsBase: hasHook || config.hasTheme || config.rewritesUrls,
            ignoresCase: true,
            frontKeys: ["slug", "url", "aliases", ...(config.permalinks.size > 0 ? ["date", "title"] : [])],
            routes(path, front) {
                const page = locate(path);
                if (!page)
                    return [];
                const prefix = config.prefixOf(page.language);
                const url = textOf(front.url);
                const own = url?.startsWith("/") ? url : urlOf(prefix, url ?? urlFor(page.stem, front, config));
                const aliases = listOf(front.aliases).flatMap((alias) => alias.startsWith("/") ? [alias, urlOf(prefix, alias)] : urlOf(own, "..", alias));
                return [own, ...aliases];
            },
            variants: (route, page) => [urlOf(config.prefixOf(locate(page)?.language ?? ""), route), route],
            files(page, address) {
                const { target, link, names } = address;
                const isRef = link.tag === "ref";
                const fromRoot = target.startsWith("/");
                // A link hook looks pages up as `ref` does. A theme that is not in the repository may have one.
                const looksUp = isRef || names === "page" || hasHook || (config.hasTheme && !fromRoot);
                if (!looksUp || link.kind === "html")
                    return beside(page, address);
                const { top = root, language = "" } = locate(page) ?? {};
                const isBundle = /\/index\.[^/]+$/.test(page);
                const near = fromRoot ? [] : [folderOf(page), ...(isBundle ? [folderOf(folderOf(page))] : [])];
                const tops = target.startsWith(".") ? [] : [top, ...mounts.map(({ folder }) => folder)];
                const paths = [...near, ...tops].map((folder) => joined(folder, target));
                const stems = paths.map((path) => path.replace(/(?:\/_?index)?\.md$/, ""));
                const endings = ["", "/index", "/_index"].flatMap((end) => [`${end}.${language}.md`, `${end}.md`]);
                const byName = isRef && !target.includes("/") ? tree.named(nameOf(target)) : [];
                return [
                    ...paths,
                    ...stems.flatMap((stem) => endings.map((end) => stem + end)),
                    ...byName.filter(locate),
                ];
            },
            statics: [...config.statics, ...mounts.map(({ folder, at }) => [folder, urlOf(at)])],
            served: ["", ...languages].flatMap((language) => [
                "/",
                ...config.taxonomies.map((name) => `${name}/*`),
                // A folder at the top is a section even without an index, and an adapter makes pages from data.
                ...new Set(inContent.flatMap((path) => /^[^/]+(?=\/)/.exec(path) ?? [])),
                ...inContent
                    .filter((path) => path.endsWith("_content.gotmpl"))
                    .map((path) => `${folderOf(path)}/*`),
            ].map((route) => urlOf(language, route))),
            tags: ["ref"],
            styles: config.githubIds ? [LIKE_GITHUB] : STYLES,
            plainWidgets: /^\{\{[<%] *\/?(?:ref|relref|figure|highlight|youtube|vimeo|param|details|qr)$/,
            includes: [...mounts.map(({ folder }) => folder), root],
        };
    },
};
function urlFor(stem, front, { permalinks, uglyurls }) {
    const path = stem.replace(/(?:^|\/)_?index$/, "");
    if (path === "" || stem.endsWith("_index"))
        return urlized(`${path}/`);
    const [section = ""] = path.split("/");
    const name = path.split("/").at(-1) ?? "";
    const [slug, title] = [textOf(front.slug), textOf(front.title)];
    const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(textOf(front.date) ?? "") ?? [];
    const url = filled(permalinks.get(section) ?? "/:sections/:slugorfilename/", {
        ...{ year, month, day, section, title, sections: folderOf(path), slug: slug ?? title },
        ...{
            filename: name,
            contentbasename: name,
            slugorfilename: slug ?? name,
            slugorcontentbasename: slug ?? name,
        },
    });
    return urlized(uglyurls ? url.replace(/\/$/, ".html") : url);
}
const urlized = (url) => url
    .toLowerCase()
    .replace(/\s+/g, "-")
    .replace(/(?<!\/):|[^\p{L}\p{M}\p{N}./_#+~@:-]/gu, "");

;// CONCATENATED MODULE: ./src/repository/sites/generators/jekyll.ts







const jekyll_PAGE = /\.(?:md|markdown|html)$/;
const POST = /^(?:(.*)\/)?_posts\/(?:.*\/)?(\d{4})-(\d\d?)-(\d\d?)-(.+)$/;
const PERMALINKS = {
    date: "/:categories/:year/:month/:day/:title:output_ext",
    pretty: "/:categories/:year/:month/:day/:title/",
    ordinal: "/:categories/:year/:y_day/:title:output_ext",
    none: "/:categories/:title:output_ext",
};
const jekyll = {
    name: "jekyll",
    config: /_config\.ya?ml$/,
    // Jupyter Book's file has the same name.
    claims: (root, _, tree) => !tree.has(joined(root, "_toc.yml")),
    describe({ root, settings, tree, ...project }) {
        const permalink = lenient(schemas/* string */.YjP());
        const config = schemas/* looseObject */._H3({
            source: schemas/* string */.YjP().default("."),
            baseurl: lenient(schemas/* string */.YjP()),
            permalink,
            plugins: lenient(schemas/* array */.YOg(schemas/* string */.YjP())),
            collections_dir: lenient(schemas/* string */.YjP()),
            collections: lenient(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ permalink }).catch({}))),
            kramdown: lenient(schemas/* object */.Ikc({ input: schemas/* string */.YjP() })),
        })
            .parse(settings);
        // So has Hexo's.
        if ("source_dir" in config)
            return null;
        const content = project.content ?? joined(root, config.source);
        const style = PERMALINKS[config.permalink ?? "date"] ?? config.permalink ?? "";
        const ending = style.endsWith("/") ? "/" : ".html";
        const scope = schemas/* object */.Ikc({ path: lenient(schemas/* string */.YjP()), type: lenient(schemas/* string */.YjP()) }).default({});
        const defaults = those(schemas/* object */.Ikc({ scope, values: schemas/* object */.Ikc({ permalink: schemas/* string */.YjP() }) }), config.defaults);
        function urlFor(written, front) {
            const stem = within(config.collections_dir ?? "", written) ?? written;
            const post = POST.exec(stem);
            const [, collection = post ? "posts" : "pages", inner = stem] = (!post && /^_([^/]+)\/(.*)/.exec(stem)) || [];
            const isPage = collection === "pages" && inner === stem;
            if (!post && !isPage && !config.collections?.[collection])
                return undefined;
            const byDefault = defaults.findLast(({ scope }) => (scope.type ?? collection) === collection && written.startsWith(scope.path ?? ""));
            const pattern = textOf(front.permalink) ?? byDefault?.values.permalink ?? config.collections?.[collection]?.permalink;
            if (isPage && !pattern)
                return pageUrl(stem, ending, /(?<=^|\/)(?:index|README)$/);
            const name = post?.[5] ?? inner.split("/").at(-1) ?? "";
            const title = textOf(front.slug) ?? name;
            const [year, month, day] = (/^(\d{4})-(\d\d)-(\d\d)/.exec(textOf(front.date) ?? "")?.slice(1) ??
                post?.slice(2, 5) ??
                []).map((part) => part.padStart(2, "0"));
            const categories = [post?.[1], front.category, front.categories].flatMap(listOf).join(" ");
            return filled(pattern ?? (post ? style : `/:collection/:path${ending}`), {
                ...{ collection, name, title, year, month, day, basename: name, output_ext: ".html" },
                path: isPage ? folderOf(stem) : inner,
                slug: title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-"),
                categories: categories.toLowerCase().replaceAll(" ", "/"),
            });
        }
        return {
            content: [content],
            base: baseOf(config.baseurl),
            frontKeys: ["permalink", "slug", "date", "category", "categories", "redirect_from"],
            routes(path, front) {
                const stem = stemIn(content, path, jekyll_PAGE);
                const url = stem === undefined ? undefined : urlFor(stem, front);
                return url === undefined ? [] : [url, ...listOf(front.redirect_from).map((from) => urlOf(from))];
            },
            files(page, address) {
                const { link, target, names } = address;
                if (link.tag === "post_url") {
                    return tree.named(nameOf(target)).filter((path) => path.includes("_posts/"));
                }
                const fromTop = link.tag === "link" || (names === "page" && target.startsWith("/"));
                if (!fromTop)
                    return beside(page, address);
                return [joined(content, target), joined(content, config.collections_dir ?? "", target)];
            },
            statics: [[content, "/"]],
            // A site with no Gemfile is built by GitHub Pages, which has that plugin on.
            mayLeavePaths: !config.plugins?.includes("jekyll-relative-links") &&
                [root, ""].some((top) => tree.has(joined(top, "Gemfile"))),
            tags: ["link", "post_url"],
            styles: [(config.kramdown?.input.toLowerCase() ?? "gfm") === "gfm" ? LIKE_GITHUB : KRAMDOWN],
            plainWidgets: /^\{%-? *(?:(?:end)?(?:raw|highlight|if|unless|comment|capture)|else|elsif|assign|link|post_url)$|^\{\{/,
            includes: [joined(content, "_includes")],
            syntax: "lax",
        };
    },
};

;// CONCATENATED MODULE: ./src/repository/sites/generators/mdbook.ts





const mdbook = {
    name: "mdbook",
    config: /book\.toml$/,
    describe({ root, settings, ...project }) {
        const html = schemas/* object */.Ikc({ "site-url": lenient(schemas/* string */.YjP()), redirect: schemas/* unknown */.L5J().optional() });
        const { book, output } = schemas/* object */.Ikc({
            book: schemas/* object */.Ikc({ src: schemas/* string */.YjP().optional() }).optional(),
            output: lenient(schemas/* object */.Ikc({ html })),
        })
            .parse(settings);
        const content = project.content ?? joined(root, book?.src ?? "src");
        return {
            content: [content],
            base: baseOf(output?.html["site-url"]),
            routes(path) {
                const stem = stemIn(content, path);
                return stem === undefined ? [] : [pageUrl(stem, ".html", /(?<=^|\/)(?:index|readme)$/i)];
            },
            // A link to `index.md` becomes one to `index.html`, which a README gives too.
            variants: (route) => [route.replace(/\.md$/, "")],
            statics: [[content, "/"]],
            served: ["/", "/print", ...keysOf(output?.html.redirect)],
            styles: [LIKE_GITHUB],
            plainWidgets: /^</,
            braces: false,
        };
    },
};

;// CONCATENATED MODULE: ./src/repository/sites/generators/mintlify.ts




/** What a URL would escape is kept, but for some punctuation and emoji, which go once the words are joined. */
const slug = (title) => title
    .toLowerCase()
    .replace(/[\s.!~*'()-]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/[?,;:"[\]{}\u200d]|\ufe0f|\p{Extended_Pictographic}/gu, "");
const IDS = {
    slug,
    repeated: (id, seen) => `${id}-${seen + 1}`,
    variants: (title) => ["’", ""].map((apostrophe) => slug(title.replaceAll("'", apostrophe))),
};
const mintlify = {
    name: "mintlify",
    config: /(?:docs|mint)\.json$/,
    async describe(project) {
        const config = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).safeParse(project.settings).data ?? {};
        if (project.text !== "" && !("navigation" in config) && !project.text.includes("mintlify"))
            return null;
        const content = project.content ?? project.root;
        const moved = schemas/* object */.Ikc({ $ref: schemas/* string */.YjP() }).safeParse(config.redirects).data;
        const redirects = moved ? await project.read(moved.$ref) : config.redirects;
        const directories = [...project.text.matchAll(/"directory": *"([^"]+)"/g)].map(([, name = ""]) => name);
        return {
            content: [content],
            addsBase: true,
            routes(path) {
                const stem = stemIn(content, path);
                if (stem === undefined || stem.startsWith("snippets/"))
                    return [];
                // An index is also served under its own name, and links on it start from there.
                return [urlOf(stem), pageUrl(stem, "")];
            },
            // Each page is also served as Markdown.
            variants: (route) => [route.replace(/\.mdx?$/, "")],
            statics: [[content, "/"]],
            served: [
                "/",
                "/mcp",
                ...those(schemas/* object */.Ikc({ source: schemas/* string */.YjP() }), redirects).map(({ source }) => source),
                ...(/"(?:open|async)api"/.test(project.text) ? ["api-reference", ...directories] : []).map((name) => `${name}/*`),
            ],
            // A folder leads to its first page.
            servesFolders: true,
            styles: [IDS],
            plainWidgets: /^</,
            includes: [content, joined(content, "snippets")],
            syntax: "mdx",
        };
    },
};

;// CONCATENATED MODULE: ./src/repository/sites/generators/mkdocs.ts






const LANGUAGE_SUFFIX = /\.[a-z]{2}(?:[-_][a-z]{2,4})?$/i;
/** Plugins that find a linked page by its name alone. */
const FINDS_BY_NAME = ["autolinks", "ezlinks", "roamlinks"];
const mkdocs = {
    name: "mkdocs",
    config: /mkdocs\.ya?ml$/,
    async describe(project) {
        const { root, settings, tree } = project;
        const schema = schemas/* looseObject */._H3({
            INHERIT: lenient(schemas/* string */.YjP()),
            docs_dir: schemas/* string */.YjP().optional(),
            site_url: lenient(schemas/* string */.YjP()),
            use_directory_urls: lenient(schemas/* boolean */.zMY()),
        });
        const own = schema.parse(settings);
        const config = { ...schema.parse((own.INHERIT && (await project.read(own.INHERIT))) ?? {}), ...own };
        const content = project.content ?? joined(root, config.docs_dir ?? "docs");
        const [plugins, extensions] = [optionsOf(config.plugins), optionsOf(config.markdown_extensions)];
        const toc = extensions.get("toc") ?? extensions.get("markdown.extensions.toc");
        const snippets = extensions.get("pymdownx.snippets");
        const includes = [...listOf(snippets?.base_path), "."].map((folder) => joined(root, folder));
        const url = (stem) => pageUrl(stem, config.use_directory_urls === false ? ".html" : "/", /(?<=^|\/)(?:index|README)$/);
        const apiDocs = plugins.get("mkdocstrings");
        const translated = plugins.has("i18n");
        const findsByName = FINDS_BY_NAME.some((plugin) => plugins.has(plugin));
        return {
            content: [content],
            base: baseOf(config.site_url),
            // A version or a language often comes between the host and the base, so that the base is not sure.
            addsBase: true,
            routes(path) {
                const stem = stemIn(content, path, /\.(?:md|markdown|ipynb)$/);
                return stem === undefined ? [] : [url(translated ? stem.replace(LANGUAGE_SUFFIX, "") : stem)];
            },
            variants: (route) => (translated ? [route, route.replace(/^\/[a-z]{2}(?:-\w+)?\//, "/")] : [route]),
            files(page, address) {
                // MkDocs rewrites Markdown's links only. Those in HTML are relative to the page's URL.
                if (address.link.kind === "html")
                    return [];
                const name = address.target.split("/").at(-1) ?? "";
                const paths = address.target.startsWith("/")
                    ? [joined(content, address.target)]
                    : beside(page, address);
                const isIt = (path) => findsByName
                    ? path.endsWith(`/${name}`)
                    : paths.some((wanted) => anyLanguage(wanted) === anyLanguage(path));
                const searched = translated || findsByName;
                return searched && !paths.some((path) => tree.has(path))
                    ? [...paths, ...tree.paths.filter(isIt)]
                    : paths;
            },
            statics: [[content, "/"]],
            served: [
                ...keysOf(plugins.get("redirects")?.redirect_maps).map((path) => url(path.replace(/\.md$/, ""))),
                ...(plugins.has("blog") ? [urlOf(textOf(plugins.get("blog")?.blog_dir) ?? "blog", "*")] : []),
            ],
            styles: toc && "slugify" in toc ? STYLES : [pythonMarkdown(textOf(toc?.separator) ?? "-")],
            includes: [...includes, content],
            appended: listOf(snippets?.auto_append),
            labels: plugins.has("autorefs") || apiDocs ? "references" : null,
            foreignLabels: apiDocs ? (JSON.stringify(apiDocs).includes(".inv") ? "any" : "objects") : null,
            syntax: "lax",
            braces: ["macros", "markdownextradata", "include-markdown", "jinja2"].some((name) => plugins.has(name)) ||
                "hooks" in config,
        };
    },
};
const anyLanguage = (path) => path.replace(/(?<=^|\/)[a-z]{2}(?:[-_][a-z]{2,4})?\/|\.[a-z]{2}(?:[-_][a-z]{2,4})?(?=\.\w+$)/gi, "");
/** Plugins and extensions are listed by name, with or without options, in a list or a mapping. */
function optionsOf(listed) {
    const mapping = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).catch({});
    const entries = [listed]
        .flat()
        .flatMap((item) => Object.entries(typeof item === "string" ? { [item]: {} } : mapping.parse(item)));
    return new Map(entries.map(([name, options]) => [name.replace(/^material\//, ""), mapping.parse(options)]));
}

;// CONCATENATED MODULE: ./src/repository/sites/generators/myst.ts




const DOCUMENT = /\.(?:md|rst|ipynb)$/;
const OTHER_PROJECTS = /intersphinx_mapping|^ *references:/m;
/** MyST's own engine, Jupyter Book, and Sphinx with MyST-Parser, whose `conf.py` is only searched for words. */
const myst = {
    name: "myst",
    aliases: ["sphinx"],
    config: /(?:myst\.yml|_toc\.yml|conf\.py)$/,
    describe({ root, path, text, ...project }) {
        const isSphinx = path.endsWith(".py");
        if (isSphinx && !text.includes("myst"))
            return null;
        const content = project.content ?? root;
        const [, extra = ""] = /^html_extra_path *= *\[\s*["']([^"']+)/m.exec(text) ?? [];
        return {
            content: [content],
            routes(file) {
                const stem = stemIn(content, file, DOCUMENT);
                return stem === undefined ? [] : [pageUrl(stem, ".html")];
            },
            files: (page, address) => (address.target.startsWith("/") ? [joined(content, address.target)] : beside(page, address)).flatMap((file) => [file, `${file}.md`, `${file}.rst`, `${file}.ipynb`]),
            statics: [[joined(content, extra), "/"]],
            served: ["/genindex", "/py-modindex", "/search", "/_static/*", "/_images/*"],
            styles: text.includes("heading_slug_func") ? STYLES : [GITHUB, DOCUTILS],
            wantsPaths: true,
            includes: [content],
            labels: "fragments",
            foreignLabels: OTHER_PROJECTS.test(text)
                ? "any"
                : /auto(?:doc|api|summary)/.test(text)
                    ? "objects"
                    : null,
            plainWidgets: /^/,
        };
    },
};

;// CONCATENATED MODULE: ./src/repository/sites/generators/starlight.ts






const starlight = {
    name: "starlight",
    config: /astro\.config\.[cm]?[jt]s$/,
    describe({ root, settings, text, tree, ...project }) {
        if (text !== "" && !text.includes("starlight"))
            return null;
        const config = schemas/* looseObject */._H3({
            srcDir: schemas/* string */.YjP().default("src"),
            publicDir: schemas/* string */.YjP().default("public"),
            base: lenient(schemas/* string */.YjP()),
            trailingSlash: lenient(schemas/* string */.YjP()),
            build: lenient(schemas/* object */.Ikc({ format: schemas/* string */.YjP() })),
        })
            .parse(settings);
        const [options] = those(schemas/* looseObject */._H3({ $call: schemas/* literal */.euz("starlight"), defaultLocale: lenient(schemas/* string */.YjP()) }), config.integrations);
        const content = project.content ?? joined(root, config.srcDir, "content/docs");
        const pages = joined(root, config.srcDir, "pages");
        const ending = config.trailingSlash === "never" || config.build?.format === "file" ? "" : "/";
        const named = keysOf(options?.locales);
        // Where the languages are computed, they are the folders that look like one.
        const isLocale = (name) => named.length > 0
            ? named.includes(name)
            : options?.locales !== undefined && /^[a-z]{2}(?:-[a-z]{2,4})?$/.test(name);
        const main = options?.defaultLocale ?? (tree.hasFolder(joined(content, "en")) ? "en" : "root");
        return {
            content: [content, pages],
            base: baseOf(config.base),
            frontKeys: ["slug"],
            routes(path, front) {
                const own = stemIn(pages, path, /\.(?:astro|mdx?|html|[jt]s)$/);
                if (own !== undefined)
                    return [pageUrl(own, ending)];
                const stem = stemIn(content, path, /\.(?:mdx?|markdown|mdoc)$/);
                if (stem === undefined || /(?:^|\/)_[^/]*$/.test(stem))
                    return [];
                const slugged = stem.split("/").map((part) => (0,github_slugger/* slug */.y)(part));
                return [pageUrl(textOf(front.slug) ?? slugged.join("/"), ending)];
            },
            // A page that is not translated is served from the default language.
            variants(route) {
                const [, first = "", ...rest] = route.split("/");
                return isLocale(first) ? [route, urlOf(main, ...rest), urlOf(...rest)] : [route];
            },
            statics: [[joined(root, config.publicDir), "/"]],
            served: keysOf(config.redirects),
            styles: [LIKE_GITHUB],
            plainWidgets: /^<(?:Aside|Badge|Card|CardGrid|Code|FileTree|Fragment|Icon|Image|LinkButton|LinkCard|Steps|TabItem|Tabs)$/,
            includes: [joined(root, config.srcDir)],
            syntax: "mdx",
        };
    },
};

;// CONCATENATED MODULE: ./src/repository/sites/generators/unknown.ts




const STATIC_FOLDERS = ["", "public", "static", ".vuepress/public"];
const PAGE_ENDINGS = [".md", ".mdx", "/index.md", "/index.mdx", "/README.md"];
/** The route that most generators give a page: `02-guide/(basics)/README` is `/guide/`. */
function usualUrl(stem) {
    const plain = stem.replace(/(?<=^|\/)(?:\d{1,3}[-_.](?=\p{L})|\([^/]*\)\/)/gu, "");
    return pageUrl(plain, "/", /(?<=^|\/)(?:_?index|readme|\+?page)$/i);
}
/** A site whose generator is not known accepts what any of them would. */
function unknownSite(mounts, foundBy) {
    const routes = (path, front) => mounts.flatMap(([folder, route]) => {
        const stem = stemIn(folder, path);
        if (stem === undefined)
            return [];
        const slug = textOf(front.slug);
        const own = [front.permalink, front.url, front.aliases, front.redirect_from].flatMap(listOf);
        const slugs = slug ? [urlOf(route, folderOf(stem), slug), urlOf(route, slug)] : [];
        const usual = urlOf(route, usualUrl(stem));
        return [usual, usual.toLowerCase(), urlOf(route, stem), ...slugs, ...own.map((url) => urlOf(url))];
    });
    return {
        ...DEFAULT_RULES,
        generator: "unknown",
        root: "",
        foundBy,
        content: mounts.map(([folder]) => folder),
        routes,
        frontKeys: ["slug", "permalink", "url", "aliases", "redirect_from"],
        files(page, { target, names }) {
            const above = foldersAbove(page);
            const statics = above.flatMap((folder) => STATIC_FOLDERS.map((name) => joined(folder, name)));
            if (names === "asset") {
                const fromRoot = statics.map((folder) => joined(folder, target.replace(/^(?:\.\.\/)+/, "")));
                return target.startsWith("/") ? fromRoot : [joined(folderOf(page), target), ...fromRoot];
            }
            const near = names === "page" && !target.startsWith(".") ? above : [folderOf(page)];
            // The page's URL may end with a slash, and so be a folder of its own.
            if (names === "route")
                near.push(page.replace(MARKDOWN, ""));
            const paths = (target.startsWith("/") ? (names === "page" ? above : [""]) : near).map((folder) => joined(folder, target));
            const endings = names === "route" ? PAGE_ENDINGS : [];
            return paths.flatMap((path) => [
                path,
                ...endings.map((end) => joined(path.replace(/\.html$/, "") + end)),
            ]);
        },
        syntax: "mdx",
    };
}
/** For a page that shows signs of a site, where the links reveal none. */
const SOME_SITE = unknownSite([], "default");

;// CONCATENATED MODULE: ./src/repository/sites/generators/vitepress.ts






const vitepress = {
    name: "vitepress",
    config: /\.vitepress\/config(?:\/index)?\.m?[jt]s$/,
    describe({ root, settings, text, ...project }) {
        const { srcDir, base, rewrites } = schemas/* object */.Ikc({
            srcDir: schemas/* string */.YjP().default("."),
            base: lenient(schemas/* string */.YjP()),
            rewrites: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).default({}),
        })
            .parse(settings);
        const content = project.content ?? joined(root, srcDir);
        const rules = Object.entries(rewrites);
        return {
            content: [content],
            base: baseOf(base),
            addsBase: "always",
            routes(path) {
                const stem = stemIn(content, path);
                if (stem === undefined)
                    return [];
                const moved = rules.map((rule) => rewritten(`${stem}.md`, rule)).find(Boolean);
                return [pageUrl(moved?.replace(/\.md$/, "") ?? stem, ".html")];
            },
            // A link to `setup.md` becomes one to `setup.html`, so it may also name a rewritten page.
            variants: (route) => [route.replace(/\.md$/, "")],
            files: (page, address) => address.target.startsWith("/") && address.names === "asset"
                ? [joined(content, address.target)]
                : beside(page, address),
            statics: [[joined(content, "public"), "/"]],
            styles: /\bslugify\b/.test(text) ? STYLES : [VITEPRESS],
            plainWidgets: /^<(?:Badge|ClientOnly|script)$/,
            includes: [content],
        };
    },
};
/** Takes `packages/:name/:rest*` to `:name/:rest*`, a segment at a time. */
function rewritten(path, [from, to]) {
    const segments = path.split("/");
    const values = new Map();
    for (const part of from.split("/")) {
        const [, name, rest] = /^:(\w+)(.*)$/.exec(part) ?? [];
        const taken = segments.splice(0, rest && /[*+]/.test(rest) ? segments.length : 1).join("/");
        if (name)
            values.set(name, taken);
        if (taken === "" || (!name && taken !== part))
            return undefined;
    }
    if (segments.length > 0)
        return undefined;
    return to.replace(/:(\w+)(?:\([^()]*\)|[*+])?/g, (_, name) => values.get(name) ?? "");
}

;// CONCATENATED MODULE: ./src/repository/sites/find.ts



















/** Of two that claim one folder, the first has it. */
const GENERATORS = [docusaurus, vitepress, starlight, mkdocs, hugo, mdbook, mintlify, docfx, myst, jekyll];
/** Files of generators that have no description here. */
const OTHERS = /(?<=^|\/)(?:_sidebar\.md|(?<=\/)\.nojekyll|\.vuepress\/config\.\w+|(?:_quarto|retype|\.gitbook)\.ya?ml|(?:zola|zensical)\.toml|\.?eleventy\.(?:config\.)?[cm]?js)$/;
const MAX_CONFIGS = 200;
const NONE = { sites: [], unclear: [], warnings: [] };
/** The sites that `sites` names come first, then those that configuration files describe. */
async function findSites(tree, read, given) {
    const candidates = candidatesIn(tree);
    const entries = given.map((entry) => entryOf(entry, candidates));
    const others = candidates.filter((one) => entries.every(({ candidate }) => candidate !== one));
    const [named, found] = await Promise.all([
        Promise.all(entries.map((entry) => namedSite(entry, tree, read))),
        Promise.all(others.map((candidate) => describe(candidate, tree, read))),
    ]);
    const built = found
        .flatMap(({ sites }) => sites)
        .filter(({ content }) => content.some((folder) => tree.hasFolder(folder)));
    const all = [...named, ...found];
    return {
        sites: [named.flatMap(({ sites }) => sites), built].flatMap(deepestFirst),
        unclear: [
            ...tree.paths.flatMap((path) => (OTHERS.test(path) ? joined(path.replace(OTHERS, "")) : [])),
            // This is how docsify and its like are served from the root.
            ...(tree.has(".nojekyll") && tree.has("index.html") ? [""] : []),
            ...all.flatMap(({ unclear }) => unclear),
        ],
        warnings: all.flatMap(({ warnings }) => warnings).sort(),
    };
}
function deepestFirst(sites) {
    const depth = ({ content }) => content[0]?.length ?? 0;
    return sites.sort((a, b) => depth(b) - depth(a));
}
async function describe(candidate, tree, read, content) {
    const { generator, root, path } = candidate;
    const dataAt = async (name) => {
        const file = joined(root, name);
        return tree.has(file) ? settingsOf(file, (await read(file)) ?? "") : undefined;
    };
    try {
        const text = path && ((await read(path)) ?? "");
        const settings = await settingsOf(path, text);
        const rules = await generator.describe({ root, path, text, settings, content, tree, read: dataAt });
        const site = rules && {
            ...DEFAULT_RULES,
            ...rules,
            generator: generator.name,
            root,
            foundBy: path || "sites",
        };
        return { ...NONE, sites: site ? [site] : [] };
    }
    catch (error) {
        if (content !== undefined && path)
            return describe({ ...candidate, path: "" }, tree, read, content);
        const warning = `${path} was not understood: ${causeOf(error)}. Its site is inferred from its links; \`sites\` can name it.`;
        return { sites: [], unclear: [root], warnings: asideFolder(path) === undefined ? [warning] : [] };
    }
}
function entryOf(entry, candidates) {
    const name = entry.generator.toLowerCase();
    const content = entry.content === undefined ? undefined : joined(entry.content.replaceAll("\\", "/"));
    const base = entry.base === undefined ? undefined : baseOf(entry.base);
    const generator = GENERATORS.find((one) => one.name === name || one.aliases?.includes(name));
    if (!generator)
        return { name, content, base };
    const own = candidates.filter((one) => one.generator === generator);
    const [nearest] = foldersAbove(`${content ?? ""}/`).flatMap((folder) => own.filter(({ root }) => root === folder));
    const candidate = nearest ?? only(own) ?? { generator, root: folderOf(content ?? ""), path: "" };
    return { name, content, base, candidate };
}
async function namedSite({ name, content, base, candidate }, tree, read) {
    const warnings = content && !tree.hasFolder(content)
        ? [`\`sites\` names the folder ${content}, which does not exist.`]
        : [];
    if (candidate) {
        const found = await describe(candidate, tree, read, content);
        const sites = found.sites.map((site) => ({ ...site, base: base ?? site.base }));
        return { ...found, sites, warnings: [...warnings, ...found.warnings] };
    }
    if (name === "github") {
        return { ...NONE, warnings, sites: [{ ...github_GITHUB, content: [content ?? ""], foundBy: "sites" }] };
    }
    if (name !== "unknown") {
        const known = GENERATORS.map((one) => one.name).join(", ");
        warnings.push(`\`sites\` names ${name}, which is read as unknown. Known are: ${known}, github.`);
    }
    return { ...NONE, warnings, sites: [unknownSite([[content ?? "", base ?? ""]], "sites")] };
}
function candidatesIn(tree) {
    return GENERATORS.flatMap((generator) => {
        const pattern = new RegExp(`(?<=^|/)(?:${generator.config.source})`);
        return tree.paths
            .filter((path) => generator.config.test(path) && pattern.test(path))
            .map((path) => ({ generator, path, root: joined(path.replace(pattern, "")) }))
            .filter(({ root, path }) => generator.claims?.(root, path, tree) ?? true);
    })
        .sort((a, b) => a.root.length - b.root.length)
        .slice(0, MAX_CONFIGS);
}
function causeOf(error) {
    if (!(error instanceof classic_errors/* ZodError */.G)) {
        return String(error instanceof Error ? error.message : error).replace(/[:.]?(?:\n.*)?$/s, "");
    }
    const key = error.issues[0]?.path.join(".");
    return key ? `"${key}" is not a plain value` : "its settings are not plain keys and values";
}

;// CONCATENATED MODULE: ./src/repository/sites/infer.ts





/** A folder is a site's content if it explains this many different routes. */
const MIN_ROUTES = 3;
const MAX_MOUNTS = 12;
/** A base path has up to this many segments. */
const MAX_BASE = 3;
/** The site that the pages' links from the root reveal: the folders in which their routes are pages. */
function inferSite(pages) {
    const tails = pages.flatMap(([path]) => foldersAbove(path).map((folder) => ({
        folder,
        key: keyOf(usualUrl((within(folder, path) ?? "").replace(MARKDOWN, ""))),
    })));
    const folders = groupBy(tails, ({ key }) => key);
    const links = pages.flatMap(([, all]) => all.filter(({ target, names }) => names === "route" && target.startsWith("/")));
    let votes = [...new Set(links.map(({ target }) => keyOf(urlOf(target))))].flatMap((route) => {
        const segments = route.split("/").slice(1);
        return segments.slice(0, MAX_BASE + 1).flatMap((_, n) => (route === "/" ? [] : (folders.get(urlOf(...segments.slice(n))) ?? [])).map(({ folder }) => ({
            route,
            mount: [folder, urlOf(...segments.slice(0, n))],
        })));
    });
    const mounts = [];
    while (mounts.length < MAX_MOUNTS) {
        const [best] = [...groupBy(votes, ({ mount }) => mount.join("\n")).values()]
            .map((all) => ({
            mount: all[0]?.mount ?? ["", ""],
            routes: new Set(all.map(({ route }) => route)),
        }))
            .sort((a, b) => b.routes.size - a.routes.size || rank(a.mount) - rank(b.mount));
        if (!best || best.routes.size < MIN_ROUTES)
            break;
        mounts.push(best.mount);
        votes = votes.filter(({ route }) => !best.routes.has(route));
    }
    return mounts.length > 0 ? unknownSite(mounts, "links") : null;
}
/** Of mounts that explain as much: English before its translations, and the widest folder but for the root. */
function rank([folder]) {
    return (/(?:^|\/)en(?:\/|$)/.test(folder) ? 0 : 100) + (folder === "" ? 50 : folder.split("/").length);
}

;// CONCATENATED MODULE: ./src/document/tag-links.ts
const tag_links_ELEMENT = /<(a|img|source|video|audio|iframe|[A-Z][\w.]*)\s(?:[^<>"]|"[^"<]{0,500}"|(?<==)>){1,1000}/g;
const ATTRIBUTE = /\s(href|src|to)=\{?(["'])([^"'<>\n]*)(?=\2(?! *\+))/dg;
/** Each has the target as its first group, and ends with the tag. */
const TAGS = [
    ["link", /\{%-? *link +["']?([^\s"'{}%]+)["']? *-?%\}/dg],
    ["post_url", /\{%-? *post_url +([^\s"'{}%]+) *-?%\}/dg],
    ["ref", /\{\{[<%] *(?:rel)?ref +(?:path=)?["`]?([^\s"`{}=<>%]+)["`]? *[>%]\}\}/dg],
    ["base", /\{\{-? *["'](\/[^"'\n]*)["'] *\| *(?:relative|absolute)_url *-?\}\}/dg],
    ["base", /\{\{ *site\.baseurl *\}\}(\/[^\s"'()<>{}]*)(?=[\s"')>]|$)/dg],
    ["base", /\buseBaseUrl\( *["']([^"'\n]+)["'] *\)/dg],
];
const FRAGMENT = /^\/?#[^\s"'()<>{}]+(?=[\s"')>]|$)/;
function inAttributes(text) {
    if (!/(?:href|src|to)=/.test(text))
        return [];
    return [...text.matchAll(tag_links_ELEMENT)].flatMap(({ 0: element, 1: name = "", index }) => [...element.matchAll(ATTRIBUTE)].flatMap(({ 1: attribute, 3: url = "", indices }) => {
        // A component may give any meaning to a value that doesn't look like an address.
        const isLink = /^[a-z]/.test(name)
            ? attribute !== "to"
            : (attribute === "src" ? /^\/.*\.(?:png|jpe?g|gif|svg|webp|avif|mp4)$/ : /^[./#]/).test(url);
        return isLink ? [{ kind: "html", url, text: "", at: index + (indices?.[3]?.[0] ?? 0) }] : [];
    }));
}
function inTemplateTags(text) {
    if (!/\{[{%]|useBaseUrl/.test(text) || /\{%-? *raw\b/.test(text))
        return [];
    return TAGS.flatMap(([tag, pattern]) => [...text.matchAll(pattern)].map(({ 0: whole, 1: url = "", index, indices }) => {
        const [at, end] = [indices?.[1]?.[0] ?? 0, index + whole.length];
        const fragment = url.includes("#") ? undefined : FRAGMENT.exec(text.slice(end, end + 300))?.[0];
        const suffix = fragment && text.slice(at + url.length, end) + fragment;
        return { kind: "tag", tag, url, text: "", at, ...(suffix && { suffix }) };
    }));
}

;// CONCATENATED MODULE: ./src/repository/sites/skim.ts
// A quick look at a page's text, for questions about a whole site. Nothing is indexed.





const MAX_FRONT = 20_000;
const FRONT_MATTER = /^\uFEFF?(?:---|\+\+\+)[ \t]*\r?\n/;
const MYST = /^\([^\s()]+\)=\r?$|^(?:`{3,9}|:{3,9})\{[a-z][\w-]+\}/m;
const SITE_BLOCK = /^(?:!!! \w|::: ?\w|\{\{[<%])/m;
const LINK = /\]\(<?([^\s()<>]+)[\s)>]|^ {0,3}\[[^\]\n^]{1,300}\]: +(\S+)|\s(?:href|src)=["']([^"'\s]+)/gm;
const LABEL = /^[ \t>]*\(([^\s()]+)\)=$|^[ \t]*(?::|#\| ?)?(?:name|label): +(\S+)|\{ ?#([^\s{}]+)|^\.\. _([^:\n]+):|\sid=["']([^"'\n]+)/gm;
/** Only the keys asked for are parsed, so that a fault elsewhere in it doesn't hide them. */
function frontOf(text, keys) {
    const leaf = frontMatter(text
        .slice(0, MAX_FRONT)
        .replace(/^\uFEFF/, "")
        .split(/\r?\n/))?.leaf;
    if (!leaf)
        return {};
    const top = leaf.info === "toml" ? leaf.content.replace(/^\[.*/ms, "") : leaf.content;
    const wanted = top
        .split(/\n(?=\w)/)
        .filter((entry) => keys.includes(/^\w+/.exec(entry)?.[0].toLowerCase() ?? ""));
    const entries = wanted.flatMap((entry) => {
        try {
            return Object.entries(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).parse(dataOf(`.${leaf.info}`, entry)));
        }
        catch {
            return [];
        }
    });
    return Object.fromEntries(entries.map(([key, value]) => [key.toLowerCase(), value instanceof Date ? value.toISOString() : value]));
}
/** Nearly the links that indexing would find, less those that lead to other hosts or stay on the page. */
function skimLinks(text) {
    const prose = withoutCode(text);
    const links = [...prose.matchAll(LINK)].map(([, inline, defined, attribute]) => ({
        kind: attribute ? "html" : "inline",
        url: inline ?? defined ?? attribute ?? "",
    }));
    return [...links, ...inTemplateTags(prose.replace(/\{%-? *raw\b/g, ""))]
        .flatMap((link) => addressOf(link) ?? [])
        .filter(({ written }) => written !== "");
}
/** The labels that a page sets, and the titles of its headings. */
function skimLabels(text) {
    return {
        labels: [...text.matchAll(LABEL)].map((match) => match.slice(1).join("")),
        titles: [...withoutCode(text).matchAll(/^#{1,6} +(.{1,300})/gm)].map(([, title = ""]) => title.trim()),
    };
}
/** Whether a page has front matter, or blocks that GitHub would show as text: MyST's, admonitions and shortcodes. */
function hasSiteSyntax(text) {
    return (FRONT_MATTER.test(text) ||
        hasMystSyntax(text) ||
        (SITE_BLOCK.test(text) && SITE_BLOCK.test(withoutCode(text))));
}
const hasMystSyntax = (text) => MYST.test(text);
function withoutCode(text) {
    let fence;
    const lines = text.split("\n").filter((line) => {
        const [, marks] = /^[\s>]*(`{3,}|~{3,})/.exec(line) ?? [];
        if (marks && (!fence || marks.startsWith(fence)))
            fence = fence ? undefined : marks;
        return !fence && !marks;
    });
    return lines.join("\n").replace(/`[^`\n]*`/g, "");
}

;// CONCATENATED MODULE: ./src/repository/sites/known-ids.ts


const OWN_FRAGMENT = /\]\(#([^\s()]+)\)/g;
/** Fewer links than this are no evidence. */
const ENOUGH = 10;
/** Translations leave many links behind, so only a rule that explains very few is taken for wrong. */
const FEW = 0.25;
/** Whether the styles explain too few of the pages' links to their own headings to be the site's. */
function refutesStyles(texts, styles) {
    const verdicts = texts.flatMap((text) => {
        const fragments = new Set([...text.matchAll(OWN_FRAGMENT)].map(([, fragment = ""]) => decoded(fragment)));
        if (fragments.size === 0)
            return [];
        const { labels, titles } = skimLabels(text);
        const ids = new Set([...labels, ...titles.flatMap((title) => styles.map(({ slug }) => slug(title)))]);
        return [...fragments].map((fragment) => ids.has(fragment));
    });
    return verdicts.length >= ENOUGH && verdicts.filter(Boolean).length < verdicts.length * FEW;
}

;// CONCATENATED MODULE: ./src/repository/sites/redirects.ts



const FILES = ["_redirects", "netlify.toml", "vercel.json", "firebase.json"];
/** Code and data that list redirects in a shape of their own. */
const SCRIPT = /(?:redirects?(?:\/[^/]+|[^/]*)|(?:next|astro|nuxt)\.config)\.(?:[cm]?[jt]s|json|ya?ml)$/i;
const SOURCE = /(?:\b(?:source|from)["']?: *|\[\s*)["']?(\/[^\s"',]+)|(?:^|["'])(\/[^\s"']+)["']?:\s/gm;
const MAX_SCRIPTS = 20;
/** The routes that the site's host redirects or rewrites. They hold the base. */
async function hostRedirects(site, tree, read) {
    const above = [site.root, ...site.content].flatMap((folder) => foldersAbove(`${folder}/`));
    const folders = [
        ...above,
        ...above.map((folder) => joined(folder, "public")),
        ...site.statics.map(([folder]) => folder),
    ];
    const paths = [...new Set(folders.flatMap((folder) => FILES.map((name) => joined(folder, name))))];
    const scripts = tree.paths
        .filter((path) => SCRIPT.test(path) && within(site.root, path))
        .slice(0, MAX_SCRIPTS);
    const found = [...paths.filter((path) => tree.has(path)), ...scripts].map(async (path) => sourcesIn(path, (await read(path)) ?? ""));
    return (await Promise.all(found)).flat().filter((source) => source.startsWith("/"));
}
function sourcesIn(path, text) {
    if (path.endsWith("_redirects")) {
        return text.split("\n").flatMap((line) => (/\s404!?\s*$/.test(line) ? [] : line.trim().split(/\s/, 1)));
    }
    if (SCRIPT.test(path))
        return [...text.matchAll(SOURCE)].map(([, named, key]) => named ?? key ?? "");
    try {
        const data = schemas/* looseObject */._H3({}).parse(dataOf(path, text));
        const { redirects, rewrites } = schemas/* looseObject */._H3({}).safeParse(data.hosting).data ?? data;
        const rule = schemas/* object */.Ikc({ from: schemas/* string */.YjP().optional(), source: schemas/* string */.YjP().optional() });
        return [redirects, rewrites]
            .flatMap((list) => those(rule, list))
            .flatMap(({ from, source }) => from ?? source ?? []);
    }
    catch {
        // The host would refuse it too.
        return [];
    }
}

;// CONCATENATED MODULE: ./src/repository/sites/router.ts





const ELSEWHERE = { to: "elsewhere" };
/** Follows the links of one site, given the front matter and redirects that have been read. */
class Router {
    site;
    tree;
    fronts;
    redirects;
    constructor(site, tree, fronts = new Map(), redirects = []) {
        this.site = site;
        this.tree = tree;
        this.fronts = fronts;
        this.redirects = redirects;
    }
    routesOf = cached((path) => this.site.routes(path, this.fronts.get(path) ?? {}));
    /** Files by their routes' keys. A page's own URL wins over another's alias. */
    table = cached(() => {
        const pages = this.tree.paths.filter((path) => site_holds(this.site, path));
        const all = pages.flatMap((path) => this.routesOf(path).map((route, n) => ({ route, path, n })));
        all.sort((a, b) => Math.min(b.n, 1) - Math.min(a.n, 1));
        return new Map(all.map(({ route, path }) => [this.keyOf(route), path]));
    });
    prefixes = cached(() => new Set([...this.table().keys()].flatMap(foldersAbove)));
    isRedirected = cached(() => patternMatcher(this.redirects));
    isServed = cached(() => patternMatcher([...this.site.served, ...[...this.table().keys()].filter(isPattern)]));
    /** Whether any page's route lies below this one. */
    hasBelow(route) {
        return this.prefixes().has(this.keyOf(route).replace(/^\/$/, ""));
    }
    /** `url` is the page's own, where it is known better than here. */
    follow(page, address, url = this.routesOf(page)[0]) {
        const { site, tree } = this;
        const { target, link } = address;
        if (target === "")
            return { to: "file", file: page, by: "path" };
        const namesFile = link.tag !== undefined && link.tag !== "base";
        if (namesFile && !site.tags.includes(link.tag ?? ""))
            return ELSEWHERE;
        const paths = site.files(page, address);
        const file = this.firstOf(paths);
        if (file !== undefined)
            return { to: "file", file, by: "path" };
        const showsFolder = (path) => namesFile || site.generator === "unknown" || site.generator === "github" || !site_holds(site, `${path}/`);
        if (paths.some((path) => !tree.sees(path) || (tree.hasFolder(path) && showsFolder(path)))) {
            return ELSEWHERE;
        }
        const fromRoot = target.startsWith("/") || link.tag === "base";
        const leaves = paths[0]?.startsWith("..") ?? false;
        if (namesFile || site.generator === "github" || (!fromRoot && url === undefined)) {
            return { to: "nothing", paths, leaves };
        }
        const way = fromRoot ? joined(urlOf(target)) : joined(folderOf(url ?? ""), target);
        return this.followRoute(page, address, urlOf(way), {
            to: "nothing",
            paths,
            leaves: leaves || (address.names === "route" && way.startsWith("..")),
        });
    }
    /** `written` is the route that the link spells. `deadEnd` is the answer if nothing has it. */
    followRoute(page, address, written, deadEnd) {
        const { site, tree } = this;
        const routes = this.withoutBase(address, written);
        const tried = routes.flatMap((route) => site.variants(route, page));
        const statics = tried.flatMap((route) => this.staticsAt(route));
        const file = tried.map((route) => this.table().get(this.keyOf(route))).find(Boolean) ??
            this.firstOf(statics.flatMap((path) => [path, `${path}.html`, external_node_path_.posix.join(path, "index.html")]));
        if (file !== undefined)
            return { to: "file", file, by: "route" };
        const hasNoFile = tried.some((route) => this.servesWithoutFile(route)) || this.isRedirected()(keyOf(written));
        if (hasNoFile || statics.some((path) => !tree.sees(path)))
            return ELSEWHERE;
        const paths = [...deadEnd.paths, ...statics];
        const route = tried.find((one) => this.hasBelow(folderOf(keyOf(one)))) ?? routes[0] ?? written;
        return { ...deadEnd, paths, route, leaves: deadEnd.leaves || routes.length === 0 };
    }
    /** The site's own routes that a written one may be. None if it lies outside the base. */
    withoutBase({ target, link }, written) {
        const { base, addsBase } = this.site;
        const getsBase = link.tag === "base" || (addsBase === "always" && link.kind !== "html");
        if (!base || !target.startsWith("/") || getsBase)
            return [written];
        const inner = within(base, `${written}/`);
        return [...(inner === undefined ? [] : [urlOf(joined(inner))]), ...(addsBase ? [written] : [])];
    }
    staticsAt(route) {
        return this.site.statics.flatMap(([folder, top]) => {
            const inner = within(joined(top), joined(route));
            return inner === undefined ? [] : joined(folder, inner);
        });
    }
    servesWithoutFile(route) {
        return (this.isServed()(this.keyOf(route)) ||
            this.isRedirected()(keyOf(this.site.base + route)) ||
            (this.site.servesFolders && this.hasBelow(route)));
    }
    firstOf(paths) {
        const exact = paths.find((path) => this.tree.has(path));
        return (exact ??
            (this.site.ignoresCase ? paths.map((path) => this.tree.recased(path)).find(Boolean) : undefined));
    }
    keyOf(route) {
        return keyOf(this.site.ignoresCase ? route.toLowerCase() : route);
    }
}

;// CONCATENATED MODULE: ./src/repository/sites/link-counts.ts
// Most of a site's links work. So its own links show whether a rule is the right one for it.



/** Fewer different targets than this are no evidence either way. */
const link_counts_ENOUGH = 5;
const NEARLY_ALL = 0.8;
const wordOf = ({ target }) => /^\w+$/.exec(target)?.[0];
function countLinks(router, pages) {
    const followed = pages.flatMap(([page, links]) => links.map((address) => {
        const reach = router.follow(page, address);
        const path = urlOf(address.target.startsWith("/") ? "" : folderOf(page), address.target);
        const route = reach.to === "file"
            ? router.routesOf(reach.file)[0]
            : reach.to === "nothing"
                ? reach.route
                : undefined;
        const works = reach.to !== "nothing";
        // What lies under a prefix that has no page is made by the build, and says nothing about the rule.
        const counts = works || !(reach.leaves || (route !== undefined && !router.hasBelow(folderOf(keyOf(route)))));
        return {
            form: formOf(address),
            path,
            word: wordOf(address),
            route: route && keyOf(route),
            works,
            counts,
        };
    }));
    const distinct = [
        ...new Map(followed.map((link) => [`${link.form} ${link.path} ${link.works}`, link])).values(),
    ];
    const byForm = groupBy(distinct.filter(({ counts }) => counts), ({ form }) => form);
    const byParent = groupBy(distinct, ({ route }) => (route === undefined ? "none" : folderOf(route)));
    const deadWords = tally(distinct.filter(({ works }) => !works).map(({ word }) => word));
    return {
        isKeyword: (address) => wordOf(address) !== undefined && (deadWords.get(wordOf(address)) ?? 0) >= link_counts_ENOUGH,
        links: followed.length,
        resolved: followed.filter(({ works }) => works).length,
        trustIn(address) {
            const all = byForm.get(formOf(address)) ?? [];
            const working = all.filter(({ works }) => works).length;
            if (working >= all.length * NEARLY_ALL)
                return working >= link_counts_ENOUGH ? "confirmed" : "untested";
            // A generator's own rule is given more credit than a guess.
            const isKnown = router.site.generator !== "unknown" && router.site.generator !== "github";
            const failing = all.length - working;
            return failing >= link_counts_ENOUGH && (!isKnown || failing > working) ? "refuted" : "untested";
        },
        missingBeside(route) {
            const all = byParent.get(folderOf(keyOf(route))) ?? [];
            const count = (works) => new Set(all.filter((link) => link.works === works).map((link) => link.route)).size;
            return { missing: count(false), found: count(true) };
        },
    };
}

;// CONCATENATED MODULE: ./src/repository/sites/sites.ts















/** GitHub shows these itself, even where a site's content is the whole repository. */
const COMMUNITY = /^(?:\.github\/|(?:readme|contributing|code_of_conduct|security|support|agents|claude)\b[^/]*$)/i;
/** What GitHub would not render, or has no use for. */
const SITE_FOLDER = /\.mdx$|(?:^|\/)(?:content|pages|_posts)\//;
const known = cachedWeakly((source) => cachedWeakly(async (given) => {
    const paths = await source.list();
    const tree = treeOf(paths ?? []);
    return new Sites(source, tree, paths !== null, await findSites(tree, (path) => source.text(path), given));
}));
/** Reads the list of files and the generators' configuration, once for each repository. */
function sitesOf(source, { sites: given }) {
    return known(source)(given);
}
/** The sites of a repository. Each question reads no more than it needs: a link that works, just its target. */
class Sites {
    source;
    tree;
    listed;
    found;
    constructor(source, tree, 
    /** False when the files can't be listed, and so no link can be followed. */
    listed, found) {
        this.source = source;
        this.tree = tree;
        this.listed = listed;
        this.found = found;
    }
    text = cached(async (path) => (await this.source.text(path)) ?? "");
    /** The site that a configuration gives a page to. */
    configuredFor = cached((path) => this.found.sites.find((site) => site_holds(site, path) && (site.generator === "github" || !COMMUNITY.test(path))));
    /** Without inference. `text` is the page's own. */
    siteOf(path, text) {
        const isUnclear = () => this.found.unclear.some((root) => within(root, path) !== undefined);
        const showsSigns = () => !COMMUNITY.test(path) && (SITE_FOLDER.test(path) || this.hasSiteSyntax(text) || isUnclear());
        return this.configuredFor(path) ?? (showsSigns() ? SOME_SITE : github_GITHUB);
    }
    /** The site that links reveal, among the pages that no configuration claims. It reads them all. */
    inferred = cached(async () => inferSite(await this.skim(github_GITHUB)));
    /** Like `siteOf`, with inference. */
    async revealedFor(path, text) {
        const site = this.siteOf(path, text);
        if (site.foundBy !== "default" || COMMUNITY.test(path))
            return site;
        const inferred = await this.inferred();
        return inferred && (site === SOME_SITE || site_holds(inferred, path)) ? inferred : site;
    }
    pagesOf = cached((site) => this.tree.paths.filter((path) => {
        if (!MARKDOWN.test(path))
            return false;
        if (site.foundBy !== "default" && site.foundBy !== "links")
            return this.configuredFor(path) === site;
        return (!this.configuredFor(path) &&
            asideFolder(path) === undefined &&
            (site.content.length === 0 || site_holds(site, path)));
    }));
    /** Knows the routes that paths give, and none that front matter or the host does. */
    quickRouter = cached((site) => new Router(site, this.tree));
    router = cached(async (site) => {
        const paths = site.frontKeys.length > 0
            ? this.tree.paths.filter((path) => /\.(?:mdx?|markdown|html)$/i.test(path) && site_holds(site, path))
            : [];
        const [fronts, redirects] = await Promise.all([
            Promise.all(paths.map(async (path) => [path, await this.front(site)(path)])),
            site.content.length > 0 ? hostRedirects(site, this.tree, this.text) : [],
        ]);
        return new Router(site, this.tree, new Map(fronts), redirects);
    });
    linkCounts = cached(async (site) => countLinks(await this.router(site), await this.skim(site)));
    /** Whether a site of an unknown generator makes ids that none of the known ones does. */
    hasStrangeIds = cached(async (site) => {
        if (site.generator !== "unknown")
            return false;
        const pages = await Promise.all(this.pagesOf(site).map(async (path) => ({ path, text: await this.text(path) })));
        const own = pages.filter(({ path, text }) => site !== SOME_SITE || this.siteOf(path, text) === site);
        return refutesStyles(own.map(({ text }) => text), site.styles);
    });
    /** The pages that may set each label, which is in lower case. Those of headings are not `explicit`. */
    labels = cached(async (site) => {
        const paths = this.tree.paths.filter((path) => /\.(?:md|rst|ipynb)$/.test(path) && site_holds(site, path));
        const pages = paths.map(async (path) => {
            const { labels, titles } = skimLabels(await this.text(path));
            const ids = titles.flatMap((title) => [title, ...site.styles.map(({ slug }) => slug(title))]);
            return [...ids, ...labels].map((label, n) => [label.toLowerCase(), { label, path, explicit: n >= ids.length }]);
        });
        return new Map((await Promise.all(pages)).flat().sort(([, a], [, b]) => Number(a.explicit) - Number(b.explicit)));
    });
    async routesOf(site, path) {
        return site.routes(path, MARKDOWN.test(path) ? await this.front(site)(path) : {});
    }
    async follow(site, page, address) {
        if (!this.listed && address.target !== "")
            return { to: "elsewhere" };
        const quick = this.quickRouter(site);
        const guess = quick.follow(page, address);
        if (guess.to === "file" && guess.by === "path")
            return guess;
        const [url] = await this.routesOf(site, page);
        const reach = url === quick.routesOf(page)[0] ? guess : quick.follow(page, address, url);
        if (reach.to === "elsewhere")
            return reach;
        // Front matter may move the page that a route seems to name, and may give a route that seems missing.
        const isSure = reach.to === "file"
            ? (await this.routesOf(site, reach.file))[0] === quick.routesOf(reach.file)[0]
            : address.names !== "route" && !address.target.startsWith("/");
        return isSure ? reach : (await this.router(site)).follow(page, address, url);
    }
    hasSiteSyntax = cached(hasSiteSyntax);
    front = cached((site) => cached(async (path) => site.frontKeys.length > 0 ? frontOf(await this.text(path), site.frontKeys) : {}));
    linksIn = cached(async (path) => [
        path,
        skimLinks(await this.text(path)),
    ]);
    skim(site) {
        return Promise.all(this.pagesOf(site).map(this.linksIn));
    }
}

;// CONCATENATED MODULE: ./src/repository/sites/describe.ts


/** Reads every page. */
async function describeSites(repository, config) {
    const sites = await sitesOf(repository, config);
    const summaries = (await publishedSites(sites)).map(async (site) => {
        const { generator, content, base, foundBy } = site;
        const { links, resolved } = await sites.linkCounts(site);
        const pages = sites.pagesOf(site).length;
        return { generator, content: content[0] || ".", base: `${base}/`, pages, links, resolved, foundBy };
    });
    return { sites: await Promise.all(summaries), warnings: sites.found.warnings };
}
/** Each page's URLs, base included. A page that is in no site is left out. */
async function routesByPage(repository, config) {
    const sites = await sitesOf(repository, config);
    const routes = (await publishedSites(sites)).map(async (site) => {
        const router = await sites.router(site);
        return sites
            .pagesOf(site)
            .map((path) => [path, router.routesOf(path).map((route) => site.base + route)]);
    });
    return new Map((await Promise.all(routes)).flat());
}
async function publishedSites(sites) {
    const inferred = await sites.inferred();
    return [...sites.found.sites, ...(inferred ? [inferred] : [])].filter((site) => site.generator !== "github" &&
        asideFolder(`${site.root}/`) === undefined &&
        sites.pagesOf(site).length > 0);
}

// EXTERNAL MODULE: ./node_modules/remark-parse/lib/index.js + 53 modules
var lib = __webpack_require__(1242);
// EXTERNAL MODULE: ./node_modules/unified/lib/index.js + 8 modules
var unified_lib = __webpack_require__(9337);
;// CONCATENATED MODULE: ./src/document/inline-parse.ts


// remark is quadratic in a piece's length and in these marks, so a piece past any limit is not read.
const inline_parse_MAX_LENGTH = 10_000;
const MAX_MARKS = [
    [/[[<]/, 300],
    [/`+/, 400],
    [/<[!?]/, 20],
];
// The blocks are known already, and emphasis, the slowest construct, moves no link or code span.
const DISABLED = "attention blockQuote codeFenced codeIndented definition headingAtx htmlFlow list setextUnderline thematicBreak";
const inline_parse_parser = (0,unified_lib/* unified */.l)()
    .use(lib/* default */.A)
    .data("micromarkExtensions", [{ disable: { null: DISABLED.split(" ") } }])
    .freeze();
/** A table's cells are found before its code spans, so a pipe ends a cell even between backticks. */
function piecesOf(leaf) {
    if (leaf.kind === "text" || leaf.kind === "heading")
        return [{ text: leaf.content, offset: 0 }];
    return leaf.kind === "row" ? divide({ text: leaf.content, offset: 0 }, /(?<!\\)\|/) : [];
}
/** The lines of a piece that is too large to read whole. None if a code span or a comment may span two. */
function linesOf(piece) {
    const lines = divide(piece, /\n/);
    const standsAlone = ({ text }) => text.split(/`+/).length % 2 === 1 && !text.includes("<!");
    return lines.length > 1 && lines.every(standsAlone) ? lines : [];
}
/** The separator is one character. */
function divide({ text, offset }, separator) {
    let next = offset;
    return text.split(separator).map((part) => {
        const start = next;
        next += part.length + 1;
        return { text: part, offset: start };
    });
}
/** In the order of the text, a link before its children. Null for a piece that is too large. */
function spansOf({ text, offset }) {
    if (text.length > inline_parse_MAX_LENGTH || MAX_MARKS.some(([mark, most]) => text.split(mark).length > most)) {
        return null;
    }
    const spans = [];
    const walk = (node) => {
        const { start, end } = node.position ?? {};
        if (node.type !== "root" && node.type !== "paragraph") {
            spans.push({ node, start: offset + (start?.offset ?? 0), end: offset + (end?.offset ?? 0) });
        }
        if ("children" in node)
            node.children.forEach(walk);
    };
    // remark drops a leading BOM from its offsets.
    walk(inline_parse_parser.parse(text.replace(/^\uFEFF/, " ")));
    return spans;
}
/** The spans must be in order and must not overlap. Lengths and lines stay as they are. */
function blankOut(text, spans) {
    const kept = spans.map(({ start, end }, n) => text.slice(spans[n - 1]?.end ?? 0, start) + text.slice(start, end).replace(/[^\n]/g, " "));
    return kept.join("") + text.slice(spans.at(-1)?.end ?? 0);
}

;// CONCATENATED MODULE: ./src/document/inline-plain.ts
const CODE = /`[^`]+`/g;
const TOKEN = /`[^`]+`|(!?)\[((?:[^[\]`\\<]|`[^`]+`)*)\]\(([^\s\p{C}()<>`\\&]*)\)|[`\\<]|\]\(/gu;
const inline_plain_MAX_LENGTH = 2000;
/** The links, images and code spans that `spansOf` would give. Null where only the parser can tell. */
function plainSpans(text) {
    if (text.length > inline_plain_MAX_LENGTH || /``|\r|\n[ \t]*\n/.test(text))
        return null;
    const spans = [];
    const code = (start, { length }) => ({
        node: { type: "inlineCode", value: "" },
        start,
        end: start + length,
    });
    for (const { 0: whole, 1: mark, 2: label = "", 3: url, index: start } of text.matchAll(TOKEN)) {
        const end = start + whole.length;
        if (url === undefined) {
            if (whole.length <= 2)
                return null;
            spans.push(code(start, whole));
        }
        else if (mark)
            spans.push({ node: { type: "image", url }, start, end });
        else {
            spans.push({ node: { type: "link", url, children: [] }, start, end });
            for (const inner of label.matchAll(CODE))
                spans.push(code(start + 1 + inner.index, inner[0]));
        }
    }
    return spans;
}

;// CONCATENATED MODULE: ./src/document/stray-links.ts
const TEXT = String.raw `(?<![\\\]])\[((?:[^[\]\n]|\[[^[\]\n]{0,100}\]){0,300})\]`;
const ATTEMPT = new RegExp(String.raw `${TEXT}( ?[(（])((?:[^()（）\n]|\([^()\n]{0,100}\)){1,500})([)）]?)`, "g");
const REVERSED = /(?<![\w\\\])])\(([^()[\]\n]{1,300})\)\[([^\s[\]]{1,500})\](?![[(])/g;
const DEFINITION = /^ {0,3}\[([^[\]\n^]{1,300})\]: *(\S[^\n]{0,500})$/gm;
const ADDRESS = /^<?(?:https?:\/\/\w|\.{1,2}\/\w|\.\.\/|[/#][a-z][\w-])/i;
const FILE = /^[\w%][^"',;:=]*\.(?:mdx?|markdown|html|pdf|png|jpe?g|gif|svg|webp)(?:#\S*)?(?: +["'“].*)?$/i;
const TEMPLATE = /[{}$]|<%|<\?/;
const isTarget = (text) => (ADDRESS.test(text) || FILE.test(text)) && !TEMPLATE.test(text);
/** `prose` is the text without its code and HTML, and `links` are those that the parser found in it. */
function straysIn(text, prose, links) {
    const found = [];
    const add = ({ 0: whole, 1: label = "", index }, stray) => {
        const url = text.slice(index, index + whole.length);
        found.push({ kind: "stray", url, text: label, at: index, stray });
    };
    for (const match of prose.matchAll(ATTEMPT)) {
        const { 1: label = "", 2: opening = "", 3: inside = "", 4: closing, index } = match;
        const start = index + label.length + 2 + opening.length;
        const end = start + inside.length;
        if (!isTarget(inside.trim()) || links.some(({ at }) => at >= start && at < end))
            continue;
        // Code or a tag among the words makes them a remark in parentheses.
        if (opening !== "(" && (/\s/.test(inside) || !closing || !/\p{L}{2}/u.test(label)))
            continue;
        const target = text.slice(start, end).trim();
        const linkTo = (url) => `${text.slice(index, start - opening.length)}(${url})`;
        if (opening.startsWith(" "))
            add(match, { cause: "gap", target, mended: linkTo(target) });
        else if (opening === "（" || closing === "）") {
            add(match, { cause: "brackets", target, mended: linkTo(target) });
        }
        else if (!closing)
            add(match, { cause: "unclosed", target });
        else {
            const [, path = target, title = ""] = /^(.*?)( +"[^"]*")?$/.exec(target) ?? [];
            const url = path.replaceAll(" ", "%20");
            // Words after another host's address may be a title or a remark, and nothing can be looked up.
            const isPath = !/["'“”<>]|#.*%20/.test(url) && (!url.includes("://") || /\.[a-z]{2,4}$/i.test(url));
            add(match, { cause: "space", target: url, ...(isPath && { mended: linkTo(url + title) }) });
        }
    }
    for (const match of prose.matchAll(REVERSED)) {
        const { 1: label = "", 2: target = "", index } = match;
        const shown = text.slice(index + 1, index + 1 + label.length);
        if (isTarget(target))
            add(match, { cause: "reversed", target, mended: `[${shown}](${target})` });
    }
    for (const match of prose.matchAll(DEFINITION)) {
        const { 2: target = "" } = match;
        if (isTarget(target))
            add(match, { cause: "definition", target });
    }
    return found;
}
/** An HTML block runs to the next blank line, and Markdown in it is not read. */
function straysInHtml(html) {
    if (!html.includes("](") || /\smarkdown\b|<code\b|^\s*<\/?[A-Z]/.test(html))
        return [];
    const text = html.replace(/<[^<>]*>/g, (tag) => " ".repeat(tag.length));
    return [...text.matchAll(ATTEMPT)]
        .filter(({ 2: opening, 3: target = "", 4: closing }) => opening === "(" && closing && isTarget(target))
        .map(({ 0: whole, 1: label = "", 3: target = "", index }) => ({
        kind: "stray",
        url: html.slice(index, index + whole.length),
        text: label,
        at: index,
        stray: { cause: "html", target },
    }));
}

;// CONCATENATED MODULE: ./src/document/inline.ts





/** The URL with all that follows it in a tag, so that it holds the fragment. */
const wholeUrl = ({ url, suffix = "" }) => url + suffix;
const inline_DEFINITION = /^(\[(?:[^\]\\]|\\.){1,999}\]:\s*)(?:<([^>\n]*)>|(\S+))/;
const MAY_LINK = /\](?:[([:（]| \()|\)\[|(?:href|src|to)=|\{[{%]/;
/** Tags in a comment or a sample are not links. */
const INERT = /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/|$)|<(pre|script|style|textarea)\b[^]*?(?:<\/\1>|$)|`[^`]*`?/gi;
/** An element that asks Python-Markdown or kramdown for it, or a component with no expression in it. */
const HOLDS_MARKDOWN = /^[^>]*\smarkdown\b|^\s*<[A-Z][^{]*$/;
/** Not after a word or a bracket, as in `grid[x][y]`. */
const REFERENCE = /(?<![\w\\\])])\[([^[\]]{1,300})\]\[([^[\]\n]{0,100})\](?![[(])/g;
/** To MDX an open expression or tag, and to GFM a bare URL, swallows the backtick that follows. */
const swallows = (before) => /\{[^{}]*$|<[A-Za-z][^<>]*$/.test(before) || /\/\/|www\./i.test(before.split(/\s/).at(-1) ?? "");
/** The leaf's content with its code spans blanked out. Whatever may be live text stays as it is. */
function proseOf(leaf) {
    return leaf.content.includes("`")
        ? blankOut(leaf.content, piecesOf(leaf).flatMap((piece) => sureCode(leaf, piece)))
        : leaf.content;
}
function sureCode(leaf, piece) {
    if (!piece.text.includes("`"))
        return [];
    const code = (spansOf(piece) ?? []).filter(({ node }) => node.type === "inlineCode");
    let depth = 0;
    const unsure = code.findIndex(({ start }, n) => {
        const before = leaf.content.slice(code[n - 1]?.end ?? piece.offset, start);
        depth += before.split("{").length - before.split("}").length;
        return depth > 0 || swallows(before);
    });
    return unsure < 0 ? code : code.slice(0, unsure);
}
function linksOf(block) {
    return linksAndStraysOf(block).filter(({ kind }) => kind !== "stray");
}
const linksAndStraysOf = cachedWeakly((block) => {
    let lines;
    return block.leaves.flatMap((leaf) => {
        const found = findIn(leaf).sort((a, b) => a.at - b.at);
        if (found.length === 0)
            return [];
        lines ??= block.text.split("\n");
        return inline_locate(found, leaf, (line) => lines?.[line - block.startLine] ?? "");
    });
});
function findIn(leaf) {
    const { kind, content } = leaf;
    if (kind === "html")
        return inHtml(content);
    if (kind === "directive")
        return inTemplateTags(content);
    if (kind !== "definition")
        return piecesOf(leaf).flatMap(inPiece);
    const [, label, angled, bare] = inline_DEFINITION.exec(content) ?? [];
    if (!label || label.startsWith("[^"))
        return [];
    const own = { kind, url: angled ?? bare ?? "", text: "", at: label.length + (bare ? 0 : 1) };
    return [own, ...inTemplateTags(content)];
}
function inHtml(html) {
    if (html.includes("](") && HOLDS_MARKDOWN.test(html))
        return inPiece({ text: html, offset: 0 });
    const text = html.replace(INERT, (part) => part.replace(/[^\n]/g, " "));
    return [...inAttributes(text), ...inTemplateTags(text), ...(text === html ? straysInHtml(html) : [])];
}
function inPiece(piece) {
    const { text, offset } = piece;
    if (!MAY_LINK.test(text) || /\{\/\*.*\]\(/.test(text.slice(0, 1000)))
        return [];
    const spans = plainSpans(text) ?? spansOf({ text, offset: 0 });
    if (!spans)
        return linesOf(piece).flatMap(inPiece);
    const found = spans.flatMap(({ node, start, end }) => {
        if ((node.type !== "link" && node.type !== "image") || text[start] === "<")
            return [];
        const opening = text.lastIndexOf("](", end - 2) + 2;
        const at = opening + (/^\s*<?/.exec(text.slice(opening, end))?.[0].length ?? 0);
        const label = text.slice(text.indexOf("[", start) + 1, opening - 2);
        return [{ kind: node.type === "link" ? "inline" : "image", url: node.url, text: label, at }];
    });
    const inert = spans.filter(({ node }) => node.type === "inlineCode" || node.type === "html");
    const prose = blankOut(text, inert);
    const live = blankOut(text, inert.filter(({ start }) => text[start] === "`" || text.startsWith("<!", start)));
    found.push(...straysIn(text, prose, found), ...inAttributes(live), ...inTemplateTags(live));
    for (const { 0: whole, 1: shown = "", 2: label = "", index } of prose.matchAll(REFERENCE)) {
        const end = index + whole.length - (label ? 1 : 3);
        const at = label ? end - label.length : index + 1;
        found.push({
            kind: "reference",
            url: text.slice(at, end),
            text: text.slice(index + 1, index + 1 + shown.length),
            at,
        });
    }
    return found.map((link) => ({ ...link, at: link.at + offset }));
}
/** Turns offsets in a leaf's content, which must be in order, into lines and columns of the page. */
function inline_locate(found, leaf, lineAt) {
    const links = [];
    let start = 0;
    for (const [n, own] of leaf.content.split("\n").entries()) {
        const line = leaf.line + n;
        const text = lineAt(line);
        const shift = text.lastIndexOf(own.trim()) - (own.length - own.trimStart().length) - start;
        start += own.length + 1;
        for (let next = found[links.length]; next && next.at < start; next = found[links.length]) {
            const { at, ...link } = next;
            const column = Math.max(0, at + shift);
            links.push({ ...link, line, column, literal: text.startsWith(link.url, column) });
        }
    }
    return links;
}

;// CONCATENATED MODULE: ./src/repository/inbound.ts
/** Makes a test for text that may link to one of these files, routes or fragments. A link must spell what it names. */
function inbound_spelling(names) {
    const pattern = new RegExp([...new Set(names.map(neverEscaped))].join("|"), "i");
    return (text) => pattern.test(text);
}
/** The longest part of a name that every link writes as it is. */
function neverEscaped(name) {
    return name.split(/[^a-z\d-]/i).reduce((longest, part) => (part.length > longest.length ? part : longest));
}

;// CONCATENATED MODULE: ./src/repository/sites/link-to.ts
// A link to a file, in the style of one that was written. Each way is tried on the site before it is offered.




const link_to_INDEX = /(?:^|\/)(?:_?index|readme)\.\w+$/i;
/** The file that a link would reach with another target, whatever its host. A folder counts as one. */
function reached(router, page, { link }, written) {
    const address = addressOf({ ...link, url: written });
    if (!address)
        return undefined;
    const reach = router.follow(page, address);
    if (reach.to === "file")
        return needsLenientHost(router, written, reach.file) ? undefined : reach.file;
    return reach.to === "elsewhere"
        ? router.site.files(page, address).find((path) => router.tree.hasFolder(path))
        : undefined;
}
/** Only some hosts serve `setup.html` for `setup/`, or the other way round. */
function needsLenientHost(router, written, file) {
    const [url = ""] = router.site.generator === "unknown" ? [] : router.routesOf(file);
    return url.endsWith("/")
        ? /(?<!index)\.html$/.test(written)
        : url.endsWith(".html") && written.endsWith("/");
}
/** Undefined if no link in the address's style reaches the file. */
function linkTo(router, page, address, file) {
    return waysTo(router, page, address, file)
        .map(encoded)
        .find((way) => reached(router, page, address, way) === file);
}
/** The likeliest first. */
function waysTo(router, page, address, file) {
    const { site } = router;
    const { target, names, link } = address;
    if (link.tag === "post_url")
        return [external_node_path_.posix.parse(file).name];
    const paths = pathsTo(router, page, address, file);
    if (names === "route" && MARKDOWN.test(file)) {
        const [url = ""] = router.routesOf(file);
        const stems = paths.map((path) => path.replace(/(?:\/_?index)?\.\w+$/, ""));
        if (site.wantsPaths && link.kind !== "html")
            return address.fragment ? paths : [...stems, ...paths];
        const takesRoute = (link.tag ?? "base") === "base" && url !== "" && !isPattern(url);
        const ways = [...(takesRoute ? spellings(router, page, address, keyOf(url)) : []), ...stems];
        const isIndex = url.endsWith("/") && link_to_INDEX.test(file);
        return [target, url].flatMap((model) => ways.map((way) => endedLike(model, way, isIndex)));
    }
    const served = [
        ...site.statics.flatMap(([folder, top]) => {
            const inner = within(folder, file);
            return inner === undefined ? [] : external_node_path_.posix.join(top, inner);
        }),
        ...(names === "route" ? router.routesOf(file).slice(0, 1) : []),
    ].flatMap((route) => spellings(router, page, address, route));
    return target.startsWith("/") ? [...served, ...paths] : [...paths, ...served];
}
function pathsTo({ site }, page, { target, link }, file) {
    const fromRoot = target.startsWith("/");
    if (!fromRoot && link.tag !== "link")
        return [between(folderOf(page), file, target)];
    return [...site.content, ...foldersAbove(file).reverse()]
        .flatMap((top) => within(top, file) ?? [])
        .map((path) => (fromRoot ? `/${path}` : path));
}
/** From the root or from the page's own URL, and with the base or without, as the address is. */
function spellings(router, page, { target, link }, route) {
    const { base } = router.site;
    if (target.startsWith("/")) {
        return base && target.startsWith(`${base}/`) ? [base + route, route] : [route, base + route];
    }
    if (link.tag === "base")
        return [route.slice(1)];
    const [own] = router.routesOf(page);
    return own === undefined ? [] : [between(folderOf(own), route, target)];
}
function between(folder, to, model) {
    const way = external_node_path_.posix.relative(`/${folder}`, `/${to}`);
    return way === "" || (model.startsWith(".") && !way.startsWith("..")) ? `./${way}` : way;
}
function endedLike(model, way, isIndex) {
    const bare = way.replace(/\/$/, "");
    if (model.endsWith(".html"))
        return isIndex ? `${bare}/index.html` : `${bare}.html`;
    return model.endsWith("/") || /(?:^|\/)\.{0,2}$/.test(bare) ? `${bare}/` : bare;
}

;// CONCATENATED MODULE: ./src/document/anchors.ts



const MAX_HEADING = 1000;
const HEADING_ID = /\\?\{(?::?\s*(?:[^{}\s#]+\s+)*#+([^\s{}]+)[^{}]*|\/\*\s*#?([^\s*]+)\s*\*\/)\}\s*$/;
const OTHER_IDS = [
    /(?:id|name|anchor)\s*=\s*\{?["']?([^\s"'<>{}]+)/gi,
    /\{:?\s?(?:[.\w="-]{1,50} ){0,5}#([^\s{}]+)/g,
    /^\(([^\s()]+)\)=$/gm,
    /^[ \t]*:(?:name|label): +(\S+)/gm,
];
const LONE_ANCHOR = /^(?:<\w+ (?:id|name)="([^"\s]+)" ?\/?>(?:<\/\w+>)?|\(([^\s()]+)\)=)$/;
const STRESS = /(`+)[^`]*\1|(?<![\p{L}\p{N}_\\])(__?)([^_\s](?:[^_]*[^_\s\\])?)\2(?![\p{L}\p{N}_])/gu;
const FOOTNOTE = /^\[\^([^\]\s]+)\]:/;
const HTML_HEADING = /<h([1-6])\b[^<>]*>(.{1,300}?)<\/h\1>/gis;
/** Every fragment that the page offers: unless headings are given, under any common generator. */
function anchorsOf(page, headings = headingsOf(page)) {
    const anchors = new Set(headings.flatMap(({ ids, aliases }) => [...ids, ...aliases]));
    for (const leaf of page.blocks.flatMap((block) => block.leaves)) {
        for (const id of idsIn(leaf))
            anchors.add(id);
    }
    anchors.delete("");
    return anchors;
}
function headingsOf(page, styles = STYLES) {
    const counts = styles.map(() => new Map());
    const numbered = (title) => styles.map(({ slug, repeated }, n) => {
        const id = slug(title);
        const seen = counts[n]?.get(id) ?? 0;
        counts[n]?.set(id, seen + 1);
        return seen ? repeated(id, seen) : id;
    });
    return page.blocks.flatMap((block, position) => block.leaves.flatMap(headingsIn).map((text) => {
        const marker = HEADING_ID.exec(text);
        const id = marker?.[1] ?? marker?.[2];
        const [title = "", ...others] = readings(text.slice(0, marker?.index).trim());
        if (id) {
            // GitHub shows the braces as text.
            const aliases = styles.some(({ showsBraces }) => showsBraces)
                ? [(0,github_slugger/* slug */.y)(readings(text)[0] ?? "")]
                : [];
            return { title, position, explicit: true, ids: styles.map(() => id), aliases };
        }
        const aliases = styles.flatMap(({ slug, variants }) => [
            ...others.map(slug),
            ...(variants?.(title, text) ?? []),
        ]);
        return { title, position, explicit: false, ids: numbered(title), aliases };
    }));
}
/** The id of an element or a label that stands alone on the line before a heading. */
function anchorBefore({ blocks }, { position }) {
    const own = blocks[position];
    const lines = (own?.kind === "html" ? own : blocks[position - 1])?.text.trim().split("\n") ?? [];
    const isAlone = lines.length === 1 || (own?.kind === "html" && own.leaves.flatMap(headingsIn).length === 1);
    return isAlone
        ? LONE_ANCHOR.exec(lines[0] ?? "")
            ?.slice(1)
            .join("")
        : undefined;
}
function headingsIn({ kind, content }) {
    if (kind === "heading")
        return [content.slice(0, MAX_HEADING)];
    if (kind !== "html")
        return [];
    // MDX reads a heading right under a component's tag.
    const marked = content.matchAll(/^[ \t]*(#{1,6}) (.{1,300})/gm);
    return [...content.matchAll(HTML_HEADING), ...marked].map(([, , text = ""]) => text.trim());
}
/** The heading's plain text, then the other ways in which generators read its markup. */
function readings(markdown) {
    if (!/[[<&\\`_:{]/.test(markdown))
        return [markdown];
    const text = plainText(markdown);
    // Underscores stress a word, unless they stand in code.
    const unstressed = markdown.replace(STRESS, (whole, _code, _marks, word) => word ?? whole);
    const title = unstressed === markdown ? text : plainText(unstressed);
    const undecorated = title.replace(/:[\w+-]+:|\{[^{}]*\}+|\[\^[^[\]]*\]/g, "");
    const all = [title, text, undecorated];
    return [...new Set([title.trim(), ...all.flatMap((reading) => [reading, reading.trim()])])];
}
function plainText(markdown) {
    const spans = /[[<&\\]/.test(markdown) ? spansOf({ text: markdown, offset: 0 }) : null;
    const plain = spans
        ?.map(({ node }) => (node.type !== "html" && "value" in node ? node.value : ""))
        .join("");
    return (plain ?? markdown.replaceAll("`", "")).replace(/\]\[[^[\]]*\]/g, "]");
}
function idsIn({ kind, content, info }) {
    // A MyST directive is written as a fence, and may name itself.
    if (kind === "verbatim" || (kind === "fence" && !info.includes("{")))
        return [];
    const text = kind === "fence" ? `${info}\n${content}` : content;
    const ids = OTHER_IDS.flatMap((pattern) => [...text.matchAll(pattern)].map(([, id = ""]) => id));
    const [, note] = FOOTNOTE.exec(content) ?? [];
    const notes = note ? ["fn:", "fn-", "fn", "fnref:", "fnref-", "fnref", "footnote-", ""] : [];
    return ids.concat(notes.map((prefix) => `${prefix}${note ?? ""}`));
}

;// CONCATENATED MODULE: ./src/checks/note.ts


const checkNoteSchema = schemas/* object */.Ikc({
    metric: schemas/* templateLiteral */.Uy$(["check:", schemas/* string */.YjP()]),
    blockId: schemas/* string */.YjP(),
    /** The faulty line of the page. */
    line: schemas/* int */.Whr(),
    severity: schemas/* enum */.k5n(SEVERITIES),
    /** One sentence: what is wrong. Page text in it stands in code spans. */
    description: schemas/* string */.YjP(),
    /** One short sentence: the way out. */
    suggestion: schemas/* string */.YjP(),
    /** On that line of the block's text, `from` at `column` (counted from 0) becomes `to`. */
    fix: schemas/* object */.Ikc({ column: schemas/* int */.Whr(), from: schemas/* string */.YjP(), to: schemas/* string */.YjP() }).optional(),
});
const MAX_QUOTED = 100;
/** Page text as a code span that it can't break out of. */
function note_quoted(text) {
    const short = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED).replace(/[\ud800-\udbff]$/, "")}…` : text;
    return `\`${short.replaceAll("`", "'").replace(/\s+/g, " ").trim()}\``;
}
/** Replaces the URL's text from `start` to `end`, unless escapes hide where that is. */
function replacing(link, to, start = 0, end = link.url.length) {
    return link.literal ? { fix: { column: link.column + start, from: link.url.slice(start, end), to } } : {};
}
/** Of two notes on one fault, the first stays. A link may be broken in the same way twice on one line. */
function distinctNotes(notes) {
    const fault = ({ line, description }) => `${line} ${description}`;
    const kept = new Map();
    for (const note of notes) {
        const same = kept.get(fault(note)) ?? [];
        if (same.every(({ fix }) => fix && note.fix && fix.column !== note.fix.column)) {
            kept.set(fault(note), [...same, note]);
        }
    }
    return [...kept.values()].flat().sort((a, b) => a.line - b.line);
}

;// CONCATENATED MODULE: ./src/checks/labels.ts


/** `Kettle.boil`, `Kettle` or `max_heat`. */
const OBJECT = /^(?=.*[._A-Z])[\w.]+$/;
function labelsOf(all) {
    const namespaceOf = (label) => /^[\w-]+[/:]/.exec(label)?.[0] ?? "";
    const namespaces = new Set(all.map(namespaceOf).filter(Boolean));
    return {
        all,
        near: nearMatcher(all, (label) => [label]),
        shareNamespace: (name) => namespaces.has(namespaceOf(name)),
    };
}
const NO_LABELS = labelsOf([]);
/** Whether a label that no page sets may name an object of the code, or something in another project's docs. */
function isForeignLabel(site, label, own, isNearMiss) {
    if (site.foreignLabels === null)
        return false;
    // In brackets, any one word may be a function or a built-in type.
    if ((site.labels === "references" ? /^[\w.]+$/ : OBJECT).test(label))
        return true;
    return site.foreignLabels === "any" && !isNearMiss && !own.shareNamespace(label);
}
/** For `[text](label)`. Null unless the site's labels show that it was meant as one. */
function missingLabel({ link, target }, own) {
    const meant = own.near(target);
    if (!meant && !own.shareNamespace(target))
        return null;
    return {
        severity: "warning",
        description: `${note_quoted(target)} is neither a page nor a label.`,
        suggestion: meant ? `Link to ${note_quoted(meant)}.` : "Link to one that exists, or remove the link.",
        ...(meant ? replacing(link, meant) : {}),
    };
}

;// CONCATENATED MODULE: ./src/checks/anchors.ts






/** Offered by browsers, GitHub or a theme, numbered by a generator, or read by a script, as DocFX's tabs are. */
const PROVIDED = /^(?:_?top|readme|toc|table-of-contents|main|content|footer|comments|footnotes|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?|_\d+|id\d+|__.*|fn(?:ref)?[:-]?\d+|gh-(?:dark|light)-mode-only|(?:[/!]|tab\/).*|.*[=&].*)$/is;
const SAFE_ID = /^[\p{L}\p{M}\p{N}_.:/-]+$/u;
const findersIn = cachedWeakly((outline) => cached((labels) => finderFor(outline, labels)));
/** For a fragment that the outline lacks. Null when it may work all the same. `labels` hold across the site. */
function missingAnchor(address, outline, site, labels) {
    const { fragment, link } = address;
    if (outline.incomplete || outline.headings.length + labels.all.length === 0)
        return null;
    const onGitHub = site.generator === "github";
    if (PROVIDED.test(fragment) || (!onGitHub && outline.widgets().title(fragment)))
        return null;
    const meant = findersIn(outline)(labels)(fragment, link.text);
    const mayBeLabel = site.labels === "fragments" && address.target === "";
    if (mayBeLabel && isForeignLabel(site, fragment, labels, meant !== undefined))
        return null;
    if (!meant && !onGitHub && mayBeMadeUnseen(address, outline, site))
        return null;
    const recased = outline.has(fragment.toLowerCase()) ? fragment.toLowerCase() : undefined;
    const id = recased ?? (meant && sureId(meant, site));
    const advice = id
        ? note_quoted(`#${id}`)
        : meant
            ? `the heading ${note_quoted(meant.title)}`
            : "a heading that exists";
    const fault = brokenAnchor(address, `Link to ${advice}.`, id);
    // GitHub forgives letter case.
    return recased && onGitHub && !meant?.explicit ? { ...fault, severity: "info" } : fault;
}
/** By a widget, or by a script of a site of which nothing is known. */
function mayBeMadeUnseen({ fragment, link }, outline, site) {
    const widgets = outline.widgets();
    return (widgets.bringText || widgets.mayMake(fragment) || (link.kind === "html" && site.generator === "unknown"));
}
/** Undefined where it depends on a generator that is not known, or on how its markup is read. */
function sureId({ ids, aliases }, site) {
    const trimmed = (id) => id.replace(/^-+|-+$/g, "");
    const rivals = site.styles.length > 1 ? [] : aliases.filter((id) => trimmed(id) !== trimmed(ids[0] ?? ""));
    return only([...new Set([...ids, ...rivals])]);
}
const ownId = (id) => ({ title: id, ids: [id], aliases: [], explicit: true });
function finderFor({ headings, anchors, parts }, labels) {
    const ofHeadings = new Set(headings.flatMap(({ ids, aliases }) => [...ids, ...aliases]));
    const others = [...new Set([...anchors, ...labels.all])].filter((id) => !ofHeadings.has(id)).map(ownId);
    const near = nearMatcher([...headings, ...others], ({ ids }) => ids);
    const nearTitle = cached(() => nearMatcher(headings, ({ title }) => [title]));
    const byTitle = groupBy(headings, ({ title }) => lettersOf(title));
    // An anchor that the author put before a heading is how they mean it to be linked.
    const titled = (text) => {
        const heading = wordsOf(text).length > 1 ? only(byTitle.get(lettersOf(text))) : undefined;
        const id = heading && parts[0] && anchorBefore(parts[0], heading);
        return id ? ownId(id) : heading;
    };
    return (fragment, text) => near(fragment) ?? nearTitle()(fragment) ?? titled(text);
}
function brokenAnchor({ link, written, fragment }, suggestion, id) {
    const whole = { ...link, url: wholeUrl(link) };
    return {
        severity: "warning",
        description: `${note_quoted(`#${fragment}`)} matches no heading ${written ? `in ${note_quoted(written)}` : "on this page"}.`,
        suggestion,
        ...(id && SAFE_ID.test(id) ? replacing(whole, `#${id}`, whole.url.indexOf("#")) : {}),
    };
}

;// CONCATENATED MODULE: ./src/repository/sites/meant.ts
// What a broken link was meant to reach.








const meant_ENDING = /\.(?:mdx?|markdown|html?)$/i;
const LANGUAGE = /(?<=^|\/)[a-z]{2}(?:[-_][a-z]{2,4})?(?=\/)/i;
/** One name in hundreds of folders is no clue, and trying them all is slow. */
const MAX_NAMESAKES = 200;
const nearNamesOn = cachedWeakly((router) => nearNames([...router.tree.paths, ...router.table().keys()]
    .flatMap((path) => path.split("/"))
    .map((name) => name.replace(meant_ENDING, ""))));
/** The one target that a broken link clearly meant. */
function meantBy(router, page, address) {
    const based = encoded(router.site.base + address.target);
    const underBase = address.target.startsWith("/") ? reached(router, page, address, based) : undefined;
    if (underBase !== undefined)
        return { written: based, file: underBase, clue: "path" };
    const slips = slipsOf(router, page, address);
    const recased = slips.filter(({ clue }) => clue === "case");
    if (recased.length > 0)
        return only(recased);
    const { files, clue } = namesakesOf(router, page, address);
    const moved = files.flatMap((file) => {
        const written = linkTo(router, page, address, file);
        return written === undefined ? [] : { written, file, clue };
    });
    const all = [...new Map([...moved, ...slips].map((meant) => [meant.file, meant])).values()];
    // A file of the very name elsewhere is a rival only to a slip in that name.
    const inFolder = only(slips.filter(({ file }) => nameOf(file) === nameOf(address.target)));
    return inFolder ?? only(all.filter(({ file }) => file !== page));
}
/** The targets that differ from the written one by a slip in one segment, or by letter case throughout. */
function slipsOf(router, page, address) {
    const { site, tree } = router;
    const near = nearNamesOn(router);
    const segments = address.target.split("/");
    const slips = segments.flatMap((segment, n) => {
        const own = meant_ENDING.exec(segment)?.[0] ?? "";
        const endings = MARKDOWN.test(own) ? new Set([own, ".md", ".mdx", ".markdown"]) : [own];
        return near(segment.replace(meant_ENDING, "")).flatMap((name) => [...endings].map((ending) => segments.map((one, at) => (at === n ? name + ending : one)).join("/")));
    });
    const recased = site.files(page, address).flatMap((path) => tree.recased(path) ?? []);
    const ways = [
        ...slips.map(encoded),
        ...recased.flatMap((file) => linkTo(router, page, address, file) ?? []),
    ];
    const found = ways.flatMap((written) => {
        const file = reached(router, page, address, written);
        const clue = written.toLowerCase() === encoded(address.target).toLowerCase() ? "case" : "slip";
        return file === undefined ? [] : [{ written, file, clue }];
    });
    return [...new Map(found.reverse().map((meant) => [meant.file, meant])).values()];
}
/** The files that go by the target's name: those whose path ends with all of it, if any do. */
function namesakesOf({ site, tree }, page, address) {
    const { target, names } = address;
    const tail = `/${(within(site.base, target) ?? target).replace(/^(?:\.{0,2}\/)+/, "")}`;
    const all = tree.named(nameOf(target)).filter((file) => names === "asset" || MARKDOWN.test(file));
    const onSite = all.filter((file) => names === "asset" || site.content.length === 0 || site_holds(site, file));
    const language = (path) => LANGUAGE.exec(path)?.[0];
    const wanted = language(tail) ?? language(page);
    const inLanguage = onSite.filter((file) => language(file) === wanted);
    const files = all.length > MAX_NAMESAKES ? [] : inLanguage.length > 0 ? inLanguage : onSite;
    const whole = files.filter((file) => endsLike(file, tail));
    if (/^\/(?:(?:_?index|readme)\.\w+)?$/i.test(tail))
        return { files: [], clue: "name" };
    return whole.length > 0 && tail.lastIndexOf("/", tail.length - 2) > 0
        ? { files: whole, clue: "path" }
        : { files, clue: "name" };
}

;// CONCATENATED MODULE: ./src/checks/certainty.ts
// A link that leads nowhere in the repository may still work, where a build or a host supplies its target.



/** The near misses that show a link to be broken, weakest first. */
const CLUES = ["none", "name", "path", "slip", "case"];
/** Files that people commit. Any other may be one that a build writes. */
const COMMITTED = /\.(?:md|mdx|markdown|rst|ipynb|png|jpe?g|gif|svg|webp|avif|mp4|[cm]?[jt]sx?|pyi?|rs|go|rb|java|kt|cs|c|cpp|h|sh|ps1|ya?ml|toml)$/i;
/** Whatever else may show them, these are written for GitHub. */
const FOR_GITHUB = /^\.github\/|(?:^|\/)(?:readme|contributing|security|support|code_of_conduct)\b[^/]*$/i;
/** So many missing routes in one folder are made by the build, if they outnumber those that exist. */
const MANY_MISSING = 3;
function isSurelyBroken(link, meant) {
    if (link.counts?.isKeyword(link.address) || mayBeServedUnseen(link))
        return false;
    return CLUES.indexOf(meant?.clue ?? "none") >= CLUES.indexOf(clueNeeded(link));
}
/** An inferred site may serve a page from a folder that too few links have revealed. */
function mayBeServedUnseen({ router: { site, tree }, address: { names, target } }) {
    if (site.foundBy !== "links" || names !== "route")
        return false;
    return tree.named(nameOf(target)).some((file) => endsLike(file, target));
}
function clueNeeded(link) {
    const { router, counts, address, reach } = link;
    const onGitHub = router.site.generator === "github";
    if (onGitHub && !reach.leaves && isFileOnGitHub(link))
        return "none";
    if (counts?.trustIn(address) === "refuted")
        return "slip";
    if (reach.leaves)
        return "path";
    // A route, or a file that builds write, suggests that the page is also on a site that was not found.
    if (onGitHub) {
        return address.names === "route" && counts?.trustIn(address) === "confirmed" ? "none" : "slip";
    }
    if (address.names === "asset" && !COMMITTED.test(address.target))
        return "case";
    if (router.site.sharesHost && address.target.startsWith("/"))
        return "slip";
    const isRoute = address.names === "route" || (address.names === "page" && router.site.generator !== "unknown");
    return counts && isRoute ? clueForRoute(link, counts) : clueForFile(link);
}
function isFileOnGitHub({ counts, page, address }) {
    if (FOR_GITHUB.test(page) && !/^\/|\.html?$/.test(address.target))
        return true;
    return COMMITTED.test(address.target) && counts?.trustIn(address) !== "refuted";
}
function clueForFile({ router, counts, address, reach }) {
    const isGuess = router.site.generator === "unknown" && address.target.startsWith("/");
    if (isGuess && counts?.trustIn(address) !== "confirmed")
        return "slip";
    // Only a tag names a file without its ending, and then the build fails too.
    if (address.names === "route")
        return "none";
    // A whole folder that is absent is most often written by the build.
    return isInFolder(router, reach) ? "none" : "name";
}
function clueForRoute({ router, address, reach }, counts) {
    if (reach.route === undefined || router.site.content.length === 0)
        return "slip";
    const isKnown = router.site.generator !== "unknown";
    const parent = folderOf(keyOf(reach.route));
    const { missing, found } = counts.missingBeside(reach.route);
    if (missing >= MANY_MISSING && missing > found)
        return "slip";
    const staysNear = isKnown && !address.target.startsWith("/") && isInFolder(router, reach);
    if (!router.hasBelow(parent) && !staysNear)
        return isKnown ? "path" : "slip";
    // An application has pages that are not Markdown, most of them at the top.
    return isKnown || (parent !== "" && counts.trustIn(address) === "confirmed") ? "none" : "slip";
}
const isInFolder = ({ tree }, { paths }) => paths.some((path) => tree.hasFolder(folderOf(path)));

;// CONCATENATED MODULE: ./src/checks/ignored.ts



/** Makes a function that tells the links which `ignore_links` names: as written, or without `../` and the fragment. */
function ignoredLinks(globs) {
    const matches = picomatch_default()([...globs], { dot: true });
    return ({ url, stray }) => {
        const written = stray?.target ?? url;
        const path = written.replace(/[?#].*/s, "");
        return (globs.length > 0 &&
            [written, path, path.replace(/^(?:\.\.?\/)+/, "")].some((one) => one && matches(one)));
    };
}
const gitignoresOf = cachedWeakly((sites) => cached(async (folder) => matcherOf(await sites.text(joined(folder, ".gitignore")))));
/** What git ignores is absent from the repository, but a build may write it. */
async function isGitIgnored(sites, path) {
    const rulesIn = gitignoresOf(sites);
    const folders = foldersAbove(path).filter((folder) => sites.tree.has(joined(folder, ".gitignore")));
    const verdicts = folders.map(async (folder) => (await rulesIn(folder))(within(folder, path) ?? path));
    return (await Promise.all(verdicts)).includes(true);
}
function matcherOf(gitignore) {
    const globs = gitignore
        .split("\n", 1000)
        .map((line) => line.trim().replace(/\/$/, ""))
        // Many stars make matching slow.
        .filter((line) => /^[^#!]/.test(line) && line.length < 200 && line.split(/\*+/).length <= 4)
        .map((line) => (line.includes("/") ? line.replace(/^\//, "") : `**/${line}`))
        .filter(Boolean);
    const matches = picomatch_default()(globs.flatMap((glob) => [glob, `${glob}/**`]), { dot: true, noextglob: true, nobrace: true });
    return (path) => matches(path);
}

;// CONCATENATED MODULE: ./src/checks/links.ts




const STAND_IN = /(?:^|\/)(?:path\/to|your|link-to|url)(?:[/_.-]|$)|^(?:link|todo|tbd|x+)$/i;
/** GitHub's own pages, reached from a file's address, or from that of a comment which the text is used for. */
const GITHUB_PAGE = /^(?:\.\.\/|\/)+(?:tree|blob|raw|issues|pulls?|wiki|releases|discussions|actions|commits?|compare|labels|graphs)(?:\/|$)/;
/** For a link that leads to nothing by the site's rules. Null when it may work all the same. */
async function missingTarget(sites, site, page, address, reach) {
    const { names, target } = address;
    if (STAND_IN.test(target) || (site.generator === "github" && GITHUB_PAGE.test(target)))
        return null;
    const [router, counts] = isPath(address, site)
        ? [sites.quickRouter(site)]
        : await Promise.all([sites.router(site), sites.linkCounts(site)]);
    const meant = meantBy(router, page, address);
    if (!isSurelyBroken({ router, counts, page, address, reach }, meant))
        return null;
    const ends = names === "route" ? ["", ".md"] : [""];
    const built = reach.paths.flatMap((path) => path.startsWith("..") ? [] : ends.map((end) => isGitIgnored(sites, path + end)));
    if ((await Promise.all(built)).includes(true))
        return null;
    const isSlip = meant?.clue === "case" || meant?.clue === "slip";
    if (!meant || (!isSlip && (await mayStayDead(sites, site, address)))) {
        return brokenPath(address, `Link to a ${nounFor(address)} that exists, or remove the link.`);
    }
    const reason = meant.clue === "case" ? ": letter case matters" : "";
    return brokenPath(address, `Link to ${note_quoted(meant.written)}${reason}.`, meant.written);
}
/** The right file's path would not mend it, unless the site's other links show that it takes such paths. */
async function mayStayDead(sites, site, address) {
    if (!site.mayLeavePaths || address.link.tag !== undefined || address.names !== "page")
        return false;
    return (await sites.linkCounts(site)).trustIn(address) !== "confirmed";
}
/** Such a link names a file beyond doubt, so no other page need be read to confirm the rule for it. */
function isPath({ link, target, names }, { generator }) {
    if (link.tag !== undefined)
        return link.tag !== "base";
    return !target.startsWith("/") && (names === "page" || (names === "asset" && generator === "github"));
}
const nounFor = ({ names, link }) => names === "route" && link.kind !== "image" ? "page" : "file";
function brokenPath(address, suggestion, to) {
    const { link, written } = address;
    return {
        severity: "warning",
        description: `The ${link.kind === "image" ? "image" : `linked ${nounFor(address)}`} ${note_quoted(written)} does not exist.`,
        suggestion,
        ...(to ? replacing(link, to, 0, written.length) : {}),
    };
}

;// CONCATENATED MODULE: ./src/checks/malformed.ts


/** Each cause with its way out, and the syntaxes that make a link of it all the same. */
const STRAYS = {
    space: [
        "its address holds a space, or a title that is not in plain quotes",
        "Write each space as `%20`.",
        ["lax"],
    ],
    gap: ["a space parts its text from its address", "Remove the space.", []],
    reversed: ["its brackets and parentheses are swapped", "Write `[text](address)`.", []],
    brackets: ["its parentheses are full-width", "Use plain parentheses.", []],
    unclosed: ["its parenthesis is not closed on that line", "Close it with `)`.", ["lax"]],
    definition: [
        "a definition can't continue a paragraph, or have a bracket in its label or a space in its address",
        "Give it a paragraph of its own, a label without brackets and an address without spaces.",
        ["lax"],
    ],
    html: [
        "Markdown is not read inside an HTML block",
        "Put a blank line after the opening tag, or write the link in HTML.",
        ["lax", "mdx"],
    ],
};
/** `leadsSomewhere` says that its target is not known to be missing, so that the fix makes a link that works. */
function strayLink(link, { cause, mended }, syntax, leadsSomewhere) {
    const [why, wayOut, forgivenBy] = STRAYS[cause];
    if (forgivenBy.includes(syntax))
        return null;
    return {
        severity: "warning",
        description: `${note_quoted(link.url)} shows as plain text, because ${why}.`,
        suggestion: cause === "space" && !mended ? 'Write `[text](address "title")`.' : wayOut,
        ...(mended && leadsSomewhere ? replacing(link, mended) : {}),
    };
}
function malformedLink(link) {
    if (link.kind !== "inline" && link.kind !== "image")
        return null;
    const [, inner] = /^\(((?:https?:|[./#])[^()\s]*)\)$/.exec(link.url) ?? [];
    const schemeless = /^www\.[\w-]+\.[a-z]{2}/i.test(link.url) && !COMMITTED.test(link.url.replace(/\/.*/, ""));
    const meant = inner ?? (schemeless ? `https://${link.url}` : undefined);
    if (!meant)
        return null;
    const cause = inner ? "has a second pair of parentheses" : "has no `https://`, so it is read as a file";
    return {
        severity: "warning",
        description: `The link to ${note_quoted(link.url)} ${cause}.`,
        suggestion: `Link to ${note_quoted(meant)}.`,
        ...replacing(link, meant),
    };
}

;// CONCATENATED MODULE: ./src/checks/references.ts




/** Looser than CommonMark, because a definition whose address is a template is one by the time it is read. */
const DEFINED = /\[([^[\]]{1,300})\]:/g;
/** Code that mkdocstrings or rustdoc resolves, a footnote, a citation, a range or a template. */
const NOT_A_LABEL = /\w\.\w|::|[`^@{}<>()$\\=*+|"']|^\W*$|^\w-\w|^[a-z]$|^\w*_\w*$|^[A-Z][a-z]+[A-Z]\w*$/;
const references_COMMENT = /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/|$)/g;
const normal = (label) => label
    .trim()
    .replace(/[\s>]+/g, " ")
    .toLowerCase();
/** Makes a function that judges one `[text][label]` of the page, by the definitions on it. */
function referenceJudge({ parts, incomplete }, site) {
    if (incomplete)
        return () => null;
    const leaves = parts.flatMap(({ blocks }) => blocks.flatMap((block) => block.leaves));
    // Python-Markdown and kramdown also find a definition that is indented.
    const texts = leaves.filter((leaf) => !isSample(leaf) || (leaf.kind === "verbatim" && site.syntax === "lax"));
    const labels = texts.flatMap(({ content }) => [...content.replace(references_COMMENT, "").matchAll(DEFINED)].map(([, label = ""]) => label));
    const defined = new Set(labels.map(normal));
    const usesDefinitions = leaves.some(({ kind }) => kind === "definition");
    const near = nearMatcher([...new Set(labels)], (label) => [label]);
    return (link) => {
        const { url: label, text } = link;
        if (defined.has(normal(label)))
            return null;
        const meant = label === text ? undefined : near(label);
        if (isForeignLabel(site, label, NO_LABELS, meant !== undefined))
            return null;
        if (!meant) {
            // Neither `[1][2]` nor `[INFO][main]` is meant as a link.
            if (NOT_A_LABEL.test(label) || !/\p{Ll}{2}|\p{Lo}/u.test(text))
                return null;
            // A one-word label may be an id that the generator finds elsewhere.
            if (site.generator === "unknown" && !usesDefinitions && !/\s|^\d+$/.test(label))
                return null;
        }
        return {
            severity: "warning",
            description: `The reference ${note_quoted(`[${label}]`)} has no definition, so it shows as plain text.`,
            suggestion: meant ? `Use ${note_quoted(`[${meant}]`)}.` : `Add a line ${note_quoted(`[${label}]: URL`)}.`,
            ...(meant && !meant.includes("\n") ? replacing(link, meant) : {}),
        };
    };
}

;// CONCATENATED MODULE: ./src/checks/judge.ts







/** Text that is shown inside another page, whose path, headings and definitions then count. */
const PARTIAL = /(?:^|\/)(?:_?(?:includes?|partials?|snippets?|reusables?|shortcodes|archetypes)\/|_(?:common|templates?)\/|_(?!index\.)[^/]*$|(?:issue|pull_request)_template)/i;
/** Null for a link that can't be followed from this page. In a partial, only one from the root can. */
function addressOn(page, link) {
    const address = addressOf(link);
    return address && (address.target.startsWith("/") || !PARTIAL.test(page)) ? address : null;
}
/** Makes a function that says what is wrong with one link of the page, if anything is. */
function linkJudge(open, page, checks) {
    const references = cached(async (view) => {
        const site = view.siteOf(page);
        return referenceJudge(await view.outline(page, site), site);
    });
    async function judgeReference(view, link) {
        const site = view.siteOf(page);
        const fault = PARTIAL.test(page.path) ? null : (await references(view))(link);
        return fault && site.labels === "references" && (await view.labelled(site, link.url)) ? null : fault;
    }
    async function judgeStray(view, link, stray) {
        // `[label] (address)` is a link and a remark, where the label is defined.
        if (stray.cause === "gap" && page.source.toLowerCase().includes(`[${link.text.toLowerCase()}]:`)) {
            return null;
        }
        const address = addressOf({ kind: "inline", url: stray.target });
        const trace = address && (await view.trace(page, address));
        const isDead = trace?.reach.to === "nothing" || (trace?.outline !== undefined && !trace.holder);
        const { syntax } = view.siteOf(page);
        return strayLink(link, stray, syntax === "strict" && page.path.endsWith(".mdx") ? "mdx" : syntax, !isDead);
    }
    async function judgeAddress(view, address) {
        const { site, reach, outline, holder } = await view.trace(page, address, checks.anchors);
        if (reach.to === "nothing") {
            return checks.links ? of("check:links", await judgeDeadEnd(view, site, address, reach)) : null;
        }
        if (!outline || holder)
            return null;
        const labels = address.target ? NO_LABELS : await view.ownLabels(site);
        const fault = missingAnchor(address, outline, site, labels);
        return fault && (await view.sites.hasStrangeIds(site)) ? null : of("check:anchors", fault);
    }
    async function judgeDeadEnd(view, site, address, reach) {
        const asPath = () => missingTarget(view.sites, site, page.path, address, reach);
        const mayBeLabel = site.labels === "fragments" && address.link.kind !== "html" && !/^[./]/.test(address.target);
        if (!mayBeLabel || address.names !== "route" || address.fragment)
            return asPath();
        const labels = await view.ownLabels(site);
        const fault = await asPath();
        if (fault?.fix)
            return fault;
        return (missingLabel(address, labels) ?? (isForeignLabel(site, address.target, labels, false) ? null : fault));
    }
    return async (link) => {
        const address = addressOn(page.path, link);
        if (checks.links) {
            if (link.stray)
                return of("check:links", await judgeStray(await open(), link, link.stray));
            if (link.kind === "reference")
                return of("check:links", await judgeReference(await open(), link));
            const malformed = malformedLink(link);
            if (malformed)
                return of("check:links", malformed);
        }
        return address && judgeAddress(await open(), address);
    };
}
const of = (metric, fault) => fault && { metric, ...fault };

;// CONCATENATED MODULE: ./src/checks/breakage.ts












/** The names that a link must spell to be broken by an edit of this page: its lost ids, and its lost routes. */
async function lostNames(effects, { before, after }) {
    const site = effects.after.siteOf(after);
    const [old, now] = await Promise.all([
        effects.before.outline(before, site),
        effects.after.outline(after, site),
    ]);
    const ids = now.incomplete ? [] : [...old.anchors].filter((id) => !now.has(id));
    if (before.path === after.path && frontMatterOf(before) === frontMatterOf(after)) {
        return { ids, routes: [] };
    }
    const [had, has] = await Promise.all([routesOf(effects.before, before), routesOf(effects.after, after)]);
    return { ids, routes: had.filter((route) => !has.includes(route)).map(nameOf) };
}
const frontMatterOf = ({ blocks: [first] }) => first?.kind === "frontmatter" ? first.text : "";
async function routesOf({ sites }, { path, source }) {
    const site = sites.siteOf(path, source);
    // Where no configuration says so, only a page that sets its route is worth finding the site for.
    const setsRoute = /^(?:slug|permalink|url) *[:=]/m.test(source);
    return sites.routesOf(setsRoute ? await sites.revealedFor(path, source) : site, path);
}
/** Judges the links that a page had before the changes too. `mayBreak` spares following the others. */
async function brokenLinks(effects, versions, mayBreak) {
    const { before, after } = versions;
    const known = before === after ? null : new Set(before.blocks.flatMap(linksOf).map(wholeUrl));
    const notes = after.blocks.flatMap((block) => linksOf(block).map(async (link) => {
        const address = (known?.has(wholeUrl(link)) ?? true) && mayBreak(link) ? addressOn(after.path, link) : null;
        const verdict = address && (await brokenLink(effects, versions, address));
        return verdict ? { blockId: block.id, line: link.line, ...verdict } : [];
    }));
    return (await Promise.all(notes)).flat();
}
async function brokenLink(effects, page, address) {
    const is = await effects.after.trace(page.after, address);
    if (is.reach.to === "elsewhere" || (is.reach.to === "file" && (!is.outline || is.holder)))
        return null;
    const was = await effects.before.trace(page.before, address);
    if (was.reach.to !== "file")
        return null;
    const target = was.reach.file;
    const successor = effects.moved.has(target) ? effects.moved.get(target) : target;
    const newId = async () => {
        const now = successor && was.outline && (await effects.after.page(successor));
        const outline = now && (await effects.after.outline(now, is.site));
        return was.outline && outline ? renamed(was.outline, outline, address.fragment, is.site) : undefined;
    };
    if (is.reach.to === "file") {
        if (!was.holder || is.reach.file !== successor || is.outline?.incomplete)
            return null;
        const id = await newId();
        const advice = id ? `renames it: link to ${note_quoted(`#${id}`)}` : "removes it: change or remove the link";
        return { metric: "check:anchors", ...brokenAnchor(address, `This pull request ${advice}.`, id) };
    }
    if (!successor) {
        return {
            metric: "check:links",
            ...brokenPath(address, "This pull request deletes it: change or remove the link."),
        };
    }
    const site = was.site.foundBy === "default" ? was.site : is.site;
    if (site === SOME_SITE && (await keepsName(effects.after, successor, address)))
        return null;
    const to = linkTo(await effects.after.sites.router(site), page.after.path, address, successor);
    const what = successor === target && page.before.path !== page.after.path ? "this page" : "it";
    const advice = to ? `link to ${note_quoted(to)}` : `it is now ${note_quoted(successor)}`;
    const fault = brokenPath(address, `This pull request moves ${what}: ${advice}.`, to);
    // A page and its heading may be renamed together.
    const { link, written } = address;
    const id = to && (await newId());
    const whole = { ...link, url: wholeUrl(link) };
    const between = whole.url.slice(written.length, whole.url.indexOf("#"));
    return {
        metric: "check:links",
        ...fault,
        ...(id && replacing(whole, `${to}${between}#${encodeURIComponent(id)}`)),
    };
}
/** Where the site's routes are not known, front matter that spells a route's name may well keep that route. */
async function keepsName({ sites }, file, { names, target }) {
    const routes = Object.values(frontOf(await sites.text(file), SOME_SITE.frontKeys)).flatMap(listOf);
    return names === "route" && routes.some((route) => nameOf(route) === nameOf(target));
}
/** The id that took a lost one's place. Only headings that were replaced one for one can have been renamed. */
function renamed(old, now, id, site) {
    const at = now.has(id) ? -1 : old.headings.findIndex(({ ids }) => ids.includes(id));
    const keys = ({ headings }) => headings.map(({ ids }) => ids[0] ?? "");
    let shift = 0;
    for (const { start, end, lines } of at < 0 ? [] : lineEdits(keys(old), keys(now))) {
        if (at >= start && at < end && lines.length === end - start) {
            const [from, to] = [old.headings[at], now.headings[at + shift]];
            if (!from || !to || old.has(to.ids[0] ?? ""))
                return undefined;
            const body = ({ parts }, position) => parts[0]?.blocks[position + 1]?.text;
            const sameBody = body(old, from.position) !== undefined && body(old, from.position) === body(now, to.position);
            if (!sameBody && !mostlyShared(wordsOf(from.title), wordsOf(to.title)))
                return undefined;
            // Where the generator is not known, the old id rules some of them out.
            const ids = to.ids.filter((_, style) => from.ids[style] === id);
            return sureId({ ...to, ids }, site);
        }
        shift += lines.length - (end - start);
    }
    return undefined;
}
function mostlyShared(a, b) {
    return a.filter((word) => b.includes(word)).length * 2 > Math.max(a.length, b.length);
}

;// CONCATENATED MODULE: ./src/repository/page-kinds.ts
/** A folder or a file of that name, and no other: `guides/blog.md` is about blogs. */
const FOLDER = /(?:^|\/)(?:_posts|blogs?|news|releases|changelogs?|\.changeset|announcements)\//i;
/** Deeper down, such a name is as likely a part of the product. */
const page_kinds_FILE = /^(?:docs?\/)?(?:changes|history|news|releases)\.\w+$/i;
const ANYWHERE_IN_A_NAME = /change-?log|release[-_ ]?notes|whats[-_]?new|(?:^|[/_-])(?:migrat(?:ion|ing|e)|upgrad(?:ing|e))(?:$|[/_.-])/i;
/** A release note, a blog post or a migration guide: it tells how things were, and is not kept up. */
function describesThePast(path) {
    return FOLDER.test(path) || page_kinds_FILE.test(path) || ANYWHERE_IN_A_NAME.test(path);
}

// EXTERNAL MODULE: ./src/checks/code/lines.ts
var lines = __webpack_require__(1192);
;// CONCATENATED MODULE: ./src/checks/code/pieces.ts

/** Each piece and each cut costs a parse by every reading. */
const MAX_PIECES = 12;
const MAX_CUTS = 3;
/**
 * A sample often strings together pieces from different places: an import, then an object's member. So where
 * no reading takes all of it, what parses is cut off at a line that starts at the margin, and the rest is read anew.
 */
function firstFailure(text, readings) {
    for (let start = 0, pieces = 0;; pieces++) {
        const rest = text.slice(start);
        const stops = stopsOf(rest, readings);
        if (stops.length === 0)
            return null;
        const furthest = stops.reduce((best, stop) => (stop.offset > best.offset ? stop : best));
        const cuts = pieces < MAX_PIECES ? cutsBefore(rest, furthest.offset) : [];
        const cut = cuts.find((end) => stopsOf(rest.slice(0, end), readings).length === 0);
        if (cut === undefined)
            return { start, furthest, likeliest: stops.slice(0, 2) };
        start += cut;
    }
}
/** Empty if one of the readings takes the text. */
function stopsOf(text, readings) {
    const stops = [];
    for (const reading of readings) {
        const stop = reading(text);
        if (!stop)
            return [];
        stops.push(stop);
    }
    return stops;
}
/** The nearest first. */
function cutsBefore(text, offset) {
    const first = text.search(/\S/);
    const starts = text.matchAll(new RegExp(`^[ \\t]{0,${(0,lines/* marginOf */.OB)(text)}}[^\\s)\\]}]`, "gm"));
    const cuts = [...starts].map(({ index }) => index).filter((index) => index > first && index <= offset);
    return cuts.slice(-MAX_CUTS).reverse();
}

;// CONCATENATED MODULE: ./src/checks/code/fault.ts


const ELLIPSIS = /\.{3}(?![\p{L}_$[{(])|…|(?:\/\/|\/\*|#) ?\.\./u;
const OPENS_IN_COMMENT = /(?:\/\/|#) .*[([{]$/m;
/** As in `brew(leaves [, water])`. */
const OPTIONAL_ARGUMENT = /\(.*[\w\]] ?\[ ?,/;
/** A comment that stands for code, or between alternatives. */
const fault_INTERRUPTS = /\/\*|(?:\/\/|#) ?(?:or|etc|and so on)\b/i;
/** Diffs, templates and includes. */
const NOT_PLAIN_CODE = /^[+-](?:\s|$)|\[!code --|(?:remove|delete|diff)-(?:next|start|remove)|\{%|<%|\{!|--8<--/m;
/** Nobody types such a line, and the patterns that read lines would be slow on it. */
const MINIFIED = /^.{500}/m;
/**
 * The first syntax error of a sample. Docs have more notations than any list of readings, and a parser has gaps.
 * So that a sample does not parse proves nothing: it is at fault only if undoing one known slip makes it parse.
 */
function codeFault(sample, grammar) {
    const text = NOT_PLAIN_CODE.test(sample) ? null : grammar.plain(sample);
    if (text === null || MINIFIED.test(sample))
        return null;
    const failure = firstFailure(text, grammar.readings);
    if (!failure)
        return null;
    const { start, furthest, likeliest } = failure;
    const stops = [furthest, ...likeliest];
    const offsets = [...new Set(stops.map(({ offset }) => start + offset))];
    const elides = ELLIPSIS.test(sample) || OPENS_IN_COMMENT.test(sample);
    const scenes = offsets.map((offset) => sceneOf(text, offset, grammar, elides));
    const whole = scenes.filter((scene) => !isAtOmission(sample, scene));
    if (whole[0] !== scenes[0])
        return null;
    for (const repair of whole.flatMap(grammar.repairs)) {
        const { offset, from, to, cause, clear } = repair;
        if (offset < start || from === to)
            continue;
        const piece = text.slice(start, offset) + to + text.slice(offset + from.length);
        const left = firstFailure(piece, grammar.readings);
        if (!left)
            return clear ? withEdit(sample, repair) : { offset, cause };
        // The parser got over this line and the next, to another fault.
        const gained = piece.slice(furthest.offset, left.start + left.furthest.offset);
        if (clear && gained.split("\n").length > 2)
            return { offset, cause };
    }
    const { offset, cause } = stops.find((stop) => stop.cause) ?? furthest;
    return cause && !elides ? { offset: start + offset, cause } : null;
}
/** An ellipsis, a comment or a notation at the stop may stand for the very token that the parser missed. */
function isAtOmission(sample, { text, end, next }) {
    const around = sample.slice((0,lines/* lineStart */.PT)(text, end), next) + (0,lines/* lineAround */.kk)(sample.slice(next), 0);
    const bare = around.replace(/(["'`]).*?\1/g, "");
    return ELLIPSIS.test(bare) || OPTIONAL_ARGUMENT.test(bare) || fault_INTERRUPTS.test(text.slice(end, next));
}
function sceneOf(text, offset, { trailingComment }, elides) {
    const code = (line) => line.replace(trailingComment, "").trimEnd();
    let [start, end] = [0, 0];
    let next = text.length;
    for (const line of text.split("\n")) {
        const column = Math.max(offset - start, 0);
        const own = code(line);
        const before = own.slice(0, column).trimEnd();
        if (before)
            end = start + before.length;
        if (own.length > column) {
            next = start + column + own.slice(column).search(/\S/);
            break;
        }
        start += line.length + 1;
    }
    return { text, next, end, elides };
}
/** An edit replaces some text, so one that only inserts takes in the character before it. */
function withEdit(sample, { offset, from, to, cause }) {
    if (from)
        return { offset, cause, edit: { from, to } };
    const last = sample.charAt(offset - 1);
    return { offset: offset - 1, cause, edit: { from: last, to: last + to } };
}

;// CONCATENATED MODULE: ./src/checks/code/languages.ts

const javascript = () => Promise.all(/* import() */[__webpack_require__.e(429), __webpack_require__.e(419)]).then(__webpack_require__.bind(__webpack_require__, 8419));
const python = () => Promise.all(/* import() */[__webpack_require__.e(283), __webpack_require__.e(933)]).then(__webpack_require__.bind(__webpack_require__, 3933));
const LANGUAGES = [
    { name: "JavaScript", language: /^(?:[cm]?js|jsx|javascript)(?![\w+.-])/i, load: javascript },
    { name: "TypeScript", language: /^(?:[cm]?ts|tsx|typescript)(?![\w+.-])/i, load: javascript },
    { name: "Python", language: /^(?:py|python3?|pycon)(?![\w+.-])/i, load: python },
];
/** Like the modules themselves, a grammar stays once it is loaded. */
const loaded = new Map();
const languageOf = (info) => LANGUAGES.find(({ language }) => language.test(info));
/** Loads the parser for a fence with this info string, if there is one. */
async function loadParser(info) {
    const load = languageOf(info)?.load;
    if (load && !loaded.has(load))
        loaded.set(load, (await load()).grammar);
}
/** Null until `loadParser` has loaded the language. */
function codeReader(info) {
    const language = languageOf(info);
    const grammar = language && loaded.get(language.load);
    return grammar ? { name: language.name, read: (text) => codeFault(text, grammar) } : null;
}

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
;// CONCATENATED MODULE: ./src/checks/code/time-limit.ts


/** Far above what a real page takes, so that a busy machine finds the same faults. */
const LIMIT_MS = 5000;
const runner = cached(() => ({ script: new external_node_vm_.Script("work()"), context: (0,external_node_vm_.createContext)({}) }));
/**
 * Abandons the work when its time is up. Babel backtracks, so a few lines of nested generics can keep it busy
 * for good, and only `vm` can interrupt a synchronous call. No code of a sample is run.
 */
function withinTimeLimit(work) {
    const { script, context } = runner();
    context.work = work;
    try {
        script.runInContext(context, { timeout: LIMIT_MS });
    }
    catch (error) {
        if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT")
            throw error;
    }
}

;// CONCATENATED MODULE: ./src/checks/json.ts


const json_CAUSES = {
    CommaExpected: "a comma is missing",
    ColonExpected: "a colon is missing",
    CloseBraceExpected: "a closing brace is missing",
    CloseBracketExpected: "a closing bracket is missing",
    UnexpectedEndOfString: "a string is not closed",
    InvalidEscapeCharacter: "a backslash is not doubled",
};
/** Files whose readers allow a comma after the last item. */
const LENIENT = /jsonc|[tj]sconfig|compilerOptions|vscode|devcontainer|"(?:editor|files|configurations)[."]|settings\.json/i;
function jsonFault(text, context) {
    if (!/^\s*[{[]/.test(text.replace(/^(?:\s*\/\/.*\n)+/, "")) || !/[}\]]$/.test(text.trimEnd()))
        return null;
    const errors = [];
    const comments = [];
    (0,main.visit)(text, {
        onError: (error, offset) => errors.push({ code: (0,main.printParseErrorCode)(error), offset }),
        onComment: (offset) => {
            comments.push(offset);
        },
    });
    const [first] = errors;
    // A bare word is an ellipsis, a placeholder, a template or JavaScript, and all are deliberate.
    if (!first || errors.some(({ code }) => code === "InvalidSymbol" || code === "InvalidNumberFormat")) {
        return null;
    }
    const end = text.slice(0, first.offset).trimEnd().length;
    // A comment there may stand for items that were left out.
    if (comments.some((offset) => offset < end && !text.slice(offset, end).includes("\n")))
        return null;
    if (text[end - 1] === "," && /[}\]]/.test(text.charAt(first.offset))) {
        if (comments.length > 0 || LENIENT.test(`${context}\n${text}`))
            return null;
        return { offset: end - 1, cause: "a comma follows the last item", edit: { from: ",", to: "" } };
    }
    const cause = json_CAUSES[first.code];
    if (!cause)
        return null;
    if (first.code !== "CommaExpected") {
        return { offset: Math.min(first.offset, text.trimEnd().length - 1), cause };
    }
    const last = text.charAt(end - 1);
    const ownLine = text.slice(end, first.offset).includes("\n");
    const key = (0,lines/* keyAt */.f5)(text, first.offset);
    // One key on two lines shows alternatives.
    if (ownLine && key && key === (0,lines/* keyAt */.f5)(text, end))
        return null;
    const sure = ownLine && errors.every(({ code }) => code === first.code);
    return { offset: end - 1, cause, edit: sure ? { from: last, to: `${last},` } : undefined };
}

;// CONCATENATED MODULE: ./src/checks/syntax.ts


/** Ellipses, templates, placeholders, includes, diffs, prompts and comments in another language's style. */
const DELIBERATE = /\.\.\.|…|\{\{|\{%|<%|\$[{(]|\{!|--8<--|(?<![\w"'])<[a-z][^<>\n]{0,80}>|\[!code|^[ \t]*(?:[+$]|\/\/|\/\*|\.\.$)|\s\/\/ /im;
const YAML_CAUSES = {
    BAD_INDENT: "the indentation is uneven",
    TAB_AS_INDENT: "a tab indents a line",
    BLOCK_AS_IMPLICIT_KEY: "a value holds an unquoted colon, or the next line is indented too far",
    MULTILINE_IMPLICIT_KEY: "a key lacks its colon and space, or is indented wrongly",
    MISSING_CHAR: "a colon, dash or closing quote is missing",
    BAD_SCALAR_START: "a value starts with a reserved character and needs quotes",
    BAD_DQ_ESCAPE: "a backslash is not doubled",
    UNEXPECTED_TOKEN: "text stands where none can",
};
const HOLDS_TEXT = /(?:title|description|summary|excerpt|caption|label|name)$/i;
const meaningful = (text) => text.split("\n").filter((line) => /^\s*[^\s#]/.test(line));
function yamlFault(sample) {
    // An expression of GitHub Actions is plain text to YAML.
    const text = sample.replace(/\$\{\{[^{}\n]*\}\}/g, (expression) => "x".repeat(expression.length));
    const lines = meaningful(text);
    const indent = (line) => line.search(/\S/);
    const [top = ""] = lines;
    const cutOut = lines.some((line) => indent(line) < indent(top));
    if (!/^\s*(?:- |["']?[\w./-]+["']?:(?:\s|$))/.test(top) || cutOut || DELIBERATE.test(text))
        return null;
    const [error] = (0,dist/* parseAllDocuments */.hR)(text, {
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: "silent",
    }).flatMap((document) => document.errors.slice(0, 1));
    const cause = error && YAML_CAUSES[error.code];
    if (!cause)
        return null;
    const offset = Math.min(error.pos[0], text.trimEnd().length - 1);
    // Most parsers let brackets and quotes continue on a line that the specification finds too little indented.
    if (/^Flow/.test(error.message) && /^\s*[\]}]|[\]}],?$/m.test(text.slice(offset)))
        return null;
    if (/quote/.test(error.message) && /^[^"'\n]*["']$/m.test(text.slice(offset + 1)))
        return null;
    const [value = "", after = ""] = sample.slice(offset).split("\n", 2);
    const key = /^([\w-]+): +$/.exec(sample.slice(sample.lastIndexOf("\n", offset) + 1, offset))?.[1];
    // In `sass: style: compact`, the second key belongs on a line of its own.
    const isText = key && !/^\s/.test(after) && (HOLDS_TEXT.test(key) || !/^\S+: /.test(value));
    if (isText && error.code === "BLOCK_AS_IMPLICIT_KEY" && /^\w[^"\\#]*: [^"\\#]*$/.test(value)) {
        const from = value.trimEnd();
        return { offset, cause: "a value holds an unquoted colon", edit: { from, to: `"${from}"` } };
    }
    return { offset, cause };
}
function tomlFault(text) {
    if (!/^\s*(?:\[|[\w."'-]+\s*=)/.test(meaningful(text)[0] ?? "") || DELIBERATE.test(text))
        return null;
    // A key with no value is a blank for the reader to fill in.
    if (/=[ \t]*(?:#.*)?$/m.test(meaningful(text).join("\n")))
        return null;
    try {
        (0,smol_toml_dist/* parse */.qg)(text, { integersAsBigInt: "asNeeded" });
        return null;
    }
    catch (error) {
        // Samples often set one key twice, to show alternatives.
        if (!(error instanceof smol_toml_dist/* TomlError */.zx) || /redefine|nested/.test(error.message))
            return null;
        const offset = text.split("\n", error.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
        const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "") ?? "";
        return { offset: Math.min(offset, text.trimEnd().length - 1), cause };
    }
}

;// CONCATENATED MODULE: ./src/checks/data.ts


const READERS = [
    { name: "JSON", language: /^jsonc?(?![\w+-])/i, read: jsonFault },
    { name: "YAML", language: /^ya?ml(?![\w+-])/i, read: yamlFault },
    { name: "TOML", language: /^toml(?![\w+-])/i, read: tomlFault },
];
/** The parsers recurse once a level, and a stack overflow inside the YAML parser can abort Node. */
const mayNestDeeply = (text) => text.split(/[[{]/).length > 200 ||
    text.split("\n").some((line) => /^[\s?:-]{100}/.test(line) || line.split(/[?:-]\s/).length > 50);
function dataReader(info) {
    const reader = READERS.find(({ language }) => language.test(info));
    if (!reader)
        return null;
    return { ...reader, read: (text, context) => (mayNestDeeply(text) ? null : reader.read(text, context)) };
}

;// CONCATENATED MODULE: ./src/checks/fences.ts

/** Samples of Markdown may show an opening line alone. */
const SHOWS_MARKDOWN = /^(?:\{|md|markdown|text|txt|plain|diff)/i;
const holdsOpener = ({ markup, content }) => new RegExp(`^ {0,3}${markup} ?[a-z][^\`\\n]*$`, "im").test(content);
/** `earlier` gives the leaves just before this one. */
function unclosedFence(leaf, earlier) {
    if (leaf.kind !== "fence")
        return null;
    const { markup, info, content, unclosed } = leaf;
    // A fence that lacks its closing line usually ends at that of the next sample.
    const runsOn = !SHOWS_MARKDOWN.test(info) && holdsOpener(leaf);
    if (!unclosed && !runsOn)
        return null;
    const first = content.split("\n").find((line) => line.trim());
    const name = first ? `The code fence that starts with ${note_quoted(first)}` : "An empty code fence";
    // A closing line that is too short does no harm where nothing follows it.
    const body = content.trimEnd().replace(/\n[ \t]*`+$/, "");
    const swallows = runsOn || /\n\n(?:#{2,6} \S|\p{Lu}\p{Ll}* .*[.:]$)|``/mu.test(body);
    const marks = markup.startsWith("`") ? "backticks" : "tildes";
    const remedy = first
        ? `End the code with a line of ${markup.length} ${marks}, indented like the first.`
        : "Remove the stray fence line.";
    return {
        // Where only code follows, the page still looks right.
        severity: swallows ? "critical" : "info",
        description: `${name} is never closed${swallows ? ", so the text after it shows as code" : ""}.`,
        suggestion: endsMarkdownSample(leaf, earlier)
            ? `The Markdown sample above ends early, at a fence that it shows. Open and close it with ${markup.length + 1} ${marks}.`
            : remedy,
    };
}
/** The line was meant to close a sample of Markdown, which an inner fence of the same length has closed already. */
function endsMarkdownSample({ info, markup }, earlier) {
    if (info !== "")
        return false;
    const outer = earlier().findLast((leaf) => leaf.kind === "heading" || SHOWS_MARKDOWN.test(leaf.info));
    return outer?.markup === markup && holdsOpener(outer);
}

;// CONCATENATED MODULE: ./src/checks/syntax-note.ts

/** Longer samples are dumps that nobody types. */
const syntax_note_MAX_LENGTH = 20_000;
/** The fence marks some lines as removed, so old and new text stand side by side. */
const SHOWS_CHANGE = /\s(?:(?:del|remove)=|diff\b)/;
const WRONG_ON_PURPOSE = /\b(?:invalid|incorrect|wrong|bad|broken|malformed|mistakes?|(?:syntax ?|pars\w+ )errors?|not (?:valid|work|parse)|won't|will fail|pseudo\w*)\b|@errors|[❌✗✘🚫👎🔴🚩]/iu;
/** `lead` is the text just before the leaf, and `lineAt` gives a line of the page. */
function badSample(leaf, reader, lead, lineAt) {
    const { kind, info, content } = leaf;
    if (content.length > syntax_note_MAX_LENGTH || SHOWS_CHANGE.test(info))
        return null;
    // Text that ran into a fence is a fault of the fence, not of the sample.
    if (leaf.unclosed || /^ {0,3}(?:```|~~~)/m.test(content))
        return null;
    const context = `${lead.slice(-300)}\n${info}`;
    const fault = reader.read(content, context);
    if (!fault)
        return null;
    // Sites that split front matter into lines themselves take a handle or a package's name bare. The others fail to build.
    if (kind === "frontmatter" && content[fault.offset] === "@")
        return null;
    const comments = content.match(/(?:#|\/\/) .*/g) ?? [];
    if (WRONG_ON_PURPOSE.test([context, ...comments].join("\n")))
        return null;
    const before = content.slice(0, fault.offset).split("\n");
    const own = content.split("\n")[before.length - 1] ?? "";
    const line = leaf.line + before.length;
    const column = lineAt(line).length - own.length + (before.at(-1)?.length ?? 0);
    const { edit } = fault;
    const subject = kind === "frontmatter" ? "front matter" : "sample";
    return {
        line,
        severity: "warning",
        description: `The ${reader.name} ${subject} does not parse${own.trim() ? ` at ${note_quoted(own.trim())}` : ""}: ${fault.cause}.`,
        suggestion: `Correct the syntax${kind === "frontmatter" ? "" : ", so that readers can copy it"}.`,
        ...(edit && lineAt(line).startsWith(edit.from, column) ? { fix: { column, ...edit } } : {}),
    };
}

;// CONCATENATED MODULE: ./src/checks/samples.ts







const samples_READERS = { "check:data": dataReader, "check:code": codeReader };
/** How many blocks above a stray fence line its cause is looked for. */
const LOOK_BACK = 20;
/** A time limit is dear to set, so all of a page's code is read under one. */
const codeNotesOn = cachedWeakly((page) => loadParsers(page).then(() => codeNotes(page.blocks)));
/** What the checks find in the samples of the page's block at `position`. */
async function sampleNotes(page, position, checks) {
    const block = page.blocks[position];
    if (!block?.leaves.some(({ kind }) => kind === "fence" || kind === "frontmatter"))
        return [];
    // A release note may quote what used to fail. Its own front matter must parse all the same.
    const isSpared = block.kind !== "frontmatter" && describesThePast(page.path);
    const data = checks.data && !isSpared;
    const notes = [
        ...(checks.fences
            ? fenceNotes(block, page.blocks.slice(Math.max(position - LOOK_BACK, 0), position))
            : []),
        ...checkSamples(block, page.blocks[position - 1], { data }),
    ];
    if (!checks.code || isSpared || block.kind === "frontmatter")
        return notes;
    return [...notes, ...((await codeNotesOn(page))[position] ?? [])];
}
/**
 * The `data` and `code` checks, which need nothing but a block and the one before it.
 * `code` reads only the languages of the pages that `sampleNotes` has met.
 */
function checkSamples(block, previous, checks) {
    return [
        ...(checks.data ? syntaxNotes("check:data", block, previous) : []),
        ...(checks.code ? codeNotes([block], previous).flat() : []),
    ];
}
async function loadParsers({ blocks }) {
    const infos = new Set(blocks.flatMap(({ leaves }) => leaves.map(({ info }) => info)));
    await Promise.all([...infos].map(loadParser));
}
function fenceNotes({ id, leaves }, above) {
    return leaves.flatMap((leaf, n) => {
        const earlier = () => [...above.flatMap((block) => block.leaves), ...leaves.slice(0, n)];
        const fault = unclosedFence(leaf, earlier);
        return fault ? { metric: "check:fences", blockId: id, line: leaf.line, ...fault } : [];
    });
}
/** The notes of each block, as far as the time lasts. */
function codeNotes(blocks, previous) {
    const notes = [];
    if (!blocks.some(({ leaves }) => leaves.some(({ info }) => codeReader(info))))
        return notes;
    withinTimeLimit(() => {
        blocks.forEach((block, n) => notes.push(syntaxNotes("check:code", block, blocks[n - 1] ?? previous)));
    });
    return notes;
}
function syntaxNotes(metric, block, previous) {
    let lines;
    const lineAt = (line) => (lines ??= block.text.split("\n"))[line - block.startLine] ?? "";
    return block.leaves.flatMap((leaf, n) => {
        const reader = leaf.info === "" ? null : samples_READERS[metric](leaf.info);
        const lead = block.leaves[n - 1]?.content ?? previous?.text ?? "";
        const fault = reader && badSample(leaf, reader, lead, lineAt);
        return fault ? { metric, blockId: block.id, ...fault } : [];
    });
}

;// CONCATENATED MODULE: ./src/document/includes.ts

/** Each has the included file as its first group. */
const INCLUDES = [
    /\{\{\s*#\w*include\s+([^\s{}:]+)/g,
    /\{%-?\s*(?:include(?:_relative|-markdown)?|render)\s+["']?([^\s"'%]+)/g,
    /\{\{[<%]\s*(?:include|readfile)[\w-]*\s+(?:\w+=)?["']?([^\s"'>%]+)/gi,
    /--8<--(?: +["']([^"':\n]+))?/g,
    /<!--\s*@include:\s*([^\s{#]+?)(?:[\s{#]|-->)/g,
    /\{!>?\s*([^\s!{}]+)/g,
    /\[!include ?\[[^[\]]*\]\(([^()\s]+)/gi,
    /\bfrom\s+["']([^"'\n]+\.mdx?)["']/g,
    /<Snippet\s+file=["']([^"'\n]+)/g,
    /^:{3,}\{include\} +(\S+)/gm,
];
const LOOP = /\{%-?\s*for\s/;
const MAKES_IDS = /\sid=|<h\d|^[ \t]*#|markdownify/m;
/** The directives of mkdocstrings, Sphinx and their like. */
const GENERATES = /^::: ?[\w-]+\.[\w.]+$|^::: [a-z_]\w*\n\s+(?:options|handler):|^::: ?mkdocs-|^:{3,}\{auto/m;
const GENERATING_FENCE = /^\{(?:eval-rst|auto|glossary|click|argparse)/;
const CONTAINER = /^::: (?!tip|info|note|warning|danger|caution|details|important|code-group|raw|v-pre|tabs?\b)[a-z_]\w*$/;
/** The files whose text the built page holds too, as it names them. Null for text that comes from no file. */
function includesOf(page) {
    return page.blocks.flatMap((block) => block.leaves.flatMap(includesIn));
}
function includesIn(leaf) {
    const { kind, info, content } = leaf;
    if (kind === "frontmatter")
        return /^(?:open|async)api[\w-]* *:/m.test(content) ? [null] : [];
    if (isSample(leaf)) {
        return GENERATING_FENCE.test(info) ? [null] : (/^\{include\} +(\S+)/.exec(info)?.slice(1) ?? []);
    }
    if (!/[{<]|\[!|:::|from\s/.test(content))
        return [];
    const text = content.replace(/`[^`]*`/g, "");
    if (kind === "heading")
        return /\{\{|\{%|\{\w+\.\w/.test(text) ? [null] : [];
    const loopsOverIds = LOOP.test(text) && (MAKES_IDS.test(text) || !text.includes("endfor"));
    if (loopsOverIds || GENERATES.test(text) || CONTAINER.test(text))
        return [null];
    return INCLUDES.flatMap((pattern) => [...text.matchAll(pattern)].map(([, file]) => file ?? null));
}

;// CONCATENATED MODULE: ./src/checks/widgets.ts
// Components, custom elements, shortcodes and template tags: what they make of a page can't be seen in it.




/** At the start of a line. Among words, a widget is a badge, a link or an icon. */
const OPENING = /^[ \t]*(<[A-Z][\w.]*|<[a-z]+-[a-z-]+|<script|\{\{[<%] *[\w-][\w/-]*|\{\{(?![<%#])|\{%-? *(?!end)\w+)/gm;
/** What these bring is part of the outline. */
const INCLUDE = /^\{.*\b(?:include|include_relative|readfile)$/;
const CLOSING = /(?:<\/|\{\{[<%] *\/|\{%-? *end)([\w./-]+)/g;
const TITLE = /(?:^title *[:=]|^=== |^\/\/\/ tab \|)(.+)|\s(?:title|label|name|path|query|body|header)=["']([^"\n]+)|^(.+)\n+: /gm;
const TAG = /(?:<[A-Z]|<[a-z]+-|\{\{[<%]|\{%)[^<>]{0,500}(?:>[^<>\n]{1,100}<\/)?/g;
const VALUE = /["'>]([^"'<>\n]+)["'<]/g;
/** A shorter value is part of too many ids. */
const MIN_VALUE = 4;
const MAX_VALUES = 1000;
function widgetsIn(blocks, { generator, plainWidgets }) {
    const prose = blocks
        .flatMap(({ leaves }) => leaves.filter((leaf) => !isSample(leaf)))
        .map(({ content }) => content.replace(/`[^`]*`/g, (code) => code.replace(/[<{]/g, "")))
        .join("\n");
    const groups = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1).join(""));
    const isPlain = (tag) => plainWidgets?.test(tag.replace(/[^\w-]+$/, "")) ?? false;
    const wrappers = new Set(groups(prose, CLOSING).filter((name) => name !== "script"));
    const used = [...tally(groups(prose, OPENING))].filter(([tag]) => !isPlain(tag) && !INCLUDE.test(tag));
    // One that wraps text shows that text, and one that comes again and again is an ornament.
    const bringText = used.some(([tag, times]) => times < 3 && !wrappers.has(tag.replace(/^\W+/, "")));
    // MyST's labels hold on every page, and without its configuration the pages are not known.
    const takesLabels = generator === "unknown" && blocks.some(({ text }) => hasMystSyntax(text));
    const titles = new Set(groups(prose, TITLE).map(lettersOf));
    const values = (prose.match(TAG) ?? [])
        .filter((tag) => !isPlain(/^\W+[\w./-]*/.exec(tag)?.[0] ?? ""))
        .flatMap((tag) => groups(tag, VALUE).map(lettersOf))
        .filter((value) => value.length >= MIN_VALUE);
    return {
        bringText: bringText || takesLabels,
        title: (fragment) => [fragment, fragment.replace(/^param-|[-_]\d+$/g, "")].some((name) => titles.has(lettersOf(name))),
        mayMake: (fragment) => {
            const letters = lettersOf(fragment);
            return values.length > MAX_VALUES || values.some((value) => letters.includes(value));
        },
    };
}

;// CONCATENATED MODULE: ./src/checks/outline.ts





const MAX_PARTS = 50;
async function outlineOf(page, site, pages) {
    const { parts, incomplete } = await withIncluded(page, site, pages);
    const whole = { ...page, blocks: parts.flatMap(({ blocks }) => blocks) };
    const headings = headingsOf(whole, site.styles);
    const anchors = anchorsOf(whole, headings);
    return {
        parts,
        headings,
        anchors,
        incomplete,
        has: (fragment) => anchors.has(fragment.replace(/^user-content-|:~:.*/g, "")),
        widgets: cached(() => widgetsIn(whole.blocks, site)),
    };
}
async function withIncluded(page, site, pages) {
    const parts = [page];
    let incomplete = false;
    for (const part of parts) {
        const folders = [folderOf(part.path), ...site.includes, ...foldersAbove(part.path)];
        // What Sphinx's directives write is reached by labels, and never by a heading's id.
        const own = includesOf(part).filter((name) => name !== null || site.labels !== "fragments");
        const names = [...own, ...(part === page ? site.appended : [])];
        const files = names.map((name) => folders
            .flatMap((folder) => (name === null ? [] : joined(folder, name.replace(/^(?:@site|[@~])\//, ""))))
            .flatMap((path) => [path, `${path}.md`])
            .find((path) => pages.tree.has(path)));
        for (const file of new Set(files)) {
            // Code has no headings, but it may be anything when it isn't in a fence.
            const included = file &&
                /\.(?:mdx?|markdown|html)$/i.test(file) &&
                parts.length < MAX_PARTS &&
                (await pages.page(file));
            if (!included)
                incomplete = true;
            else if (!parts.some(({ path }) => path === file))
                parts.push(included);
        }
    }
    return { parts, incomplete };
}

;// CONCATENATED MODULE: ./src/checks/view.ts








const MAX_COPIES = 50;
/** The pages of a repository as their readers get them. */
class View {
    sites;
    page;
    outlines = cachedWeakly((page) => cached((site) => outlineOf(page, site, { tree: this.sites.tree, page: this.page })));
    constructor(sites, page) {
        this.sites = sites;
        this.page = page;
    }
    siteOf(page) {
        return this.sites.siteOf(page.path, page.source);
    }
    outline(page, site) {
        return this.outlines(page)(site);
    }
    /** A link that fails on a page which no configuration claims may show that the page is on a site after all. */
    async trace(page, address, withFragment = true) {
        const under = (site) => this.traceUnder(site, page, address, withFragment);
        const revealed = () => this.sites.revealedFor(page.path, page.source);
        const first = await under(this.siteOf(page));
        if (first.site.foundBy !== "default")
            return first;
        if (first.reach.to === "nothing") {
            if (address.names !== "route" && !address.target.startsWith("/"))
                return first;
            const byRoute = first.site === github_GITHUB && address.names === "route" ? await under(SOME_SITE) : first;
            if (byRoute.reach.to !== "nothing")
                return byRoute;
            const site = await revealed();
            return site === first.site ? first : under(site);
        }
        const mayDiffer = first.site === github_GITHUB && first.outline && !first.holder && (await under(SOME_SITE)).holder;
        return mayDiffer ? under(await revealed()) : first;
    }
    /** The page that sets a label which holds across the site. */
    async labelled(site, label) {
        const found = (await this.sites.labels(site)).get(label.toLowerCase());
        const page = found && MARKDOWN.test(found.path) ? await this.page(found.path) : null;
        // The page may be a patched one, which no longer sets it.
        return page && found?.explicit && !page.source.includes(found.label) ? undefined : found?.path;
    }
    /** The labels that authors have set, where a fragment or a path may name one. */
    ownLabels = cached(async (site) => {
        if (site.labels !== "fragments")
            return NO_LABELS;
        const all = [...(await this.sites.labels(site)).values()];
        return labelsOf(all.filter(({ explicit }) => explicit).map(({ label }) => label));
    });
    async traceUnder(site, page, address, withFragment) {
        const { fragment, target, link } = address;
        const reach = await this.sites.follow(site, page.path, address);
        const takesLabels = site.labels === "fragments" && link.kind !== "html";
        if (reach.to === "nothing" && takesLabels && (await this.labelled(site, target))) {
            return { site, reach: { to: "elsewhere" } };
        }
        const wanted = withFragment && fragment !== "" && link.kind !== "image";
        if (reach.to !== "file" || !wanted || !(MARKDOWN.test(reach.file) || reach.file === page.path)) {
            return { site, reach };
        }
        const reached = reach.file === page.path ? page : await this.page(reach.file);
        if (!reached)
            return { site, reach };
        const outline = await this.outline(reached, site);
        if (outline.has(fragment))
            return { site, reach, outline, holder: reach.file };
        if (takesLabels && !target)
            return { site, reach, outline, holder: await this.labelled(site, fragment) };
        const isGuess = site.foundBy === "links" && reach.by === "route";
        return {
            site,
            reach,
            outline,
            holder: isGuess ? await this.copyWith(site, address, reach.file) : undefined,
        };
    }
    /** An inferred site may serve another version or language of the page than the one that its links suggest. */
    async copyWith(site, { target, fragment }, file) {
        const copies = this.sites.tree
            .named(nameOf(file))
            .filter((path) => path !== file && endsLike(path, target));
        const holders = copies.slice(0, MAX_COPIES).map(async (path) => {
            const copy = await this.page(path);
            return copy && (await this.outline(copy, site)).has(fragment) ? path : undefined;
        });
        return (await Promise.all(holders)).find(Boolean);
    }
}

;// CONCATENATED MODULE: ./src/checks/check.ts







function createChecker(repository, config) {
    return checkerIn(cached(() => viewOf(repository, config)), config);
}
async function viewOf(source, config) {
    return new View(await sitesOf(source, config), (path) => source.page(path));
}
/** The view is not asked for until a link needs it. */
function checkerIn(view, { checks, ignore_links }) {
    const isIgnored = ignoredLinks(ignore_links);
    return async (page, blockIds) => {
        const judge = linkJudge(view, page, checks);
        const notes = page.blocks.map(async (block, n) => {
            if (!blockIds.has(block.id))
                return [];
            const links = (checks.anchors || checks.links ? linksAndStraysOf(block) : []).map(async (link) => {
                const verdict = isIgnored(link) ? null : await judge(link);
                return verdict ? { blockId: block.id, line: link.line, ...verdict } : [];
            });
            return [...(await sampleNotes(page, n, checks)), ...(await Promise.all(links)).flat()];
        });
        return (await Promise.all(notes)).flat().sort((a, b) => a.line - b.line);
    };
}

;// CONCATENATED MODULE: ./src/checks/broken-by-change.ts







const oldPathOf = ({ path, previousPath, status }) => status === "renamed" ? (previousPath ?? path) : path;
const isAdded = ({ status }) => status === "added" || status === "copied";
/**
 * Links that worked at `base` and that the changes break, by page. A fault that the checker finds too has the
 * same line and description here, with a better-informed suggestion and fix. `searched` counts the pages.
 */
async function brokenByChange(comparison, config) {
    const { head, base, changes, isPage } = comparison;
    const { links, anchors } = config.checks;
    const moved = new Map();
    for (const change of changes) {
        if (change.status === "removed")
            moved.set(change.path, null);
        else if (change.status === "renamed")
            moved.set(oldPathOf(change), change.path);
    }
    const kept = changes.filter((change) => !isAdded(change) && change.status !== "removed");
    const pages = kept.filter(({ path }) => MARKDOWN.test(path) && isPage(path));
    if ((!links && !anchors) || moved.size + pages.length === 0)
        return { notes: new Map(), searched: 0 };
    const versions = pages.map(async (change) => {
        const [before, after] = await Promise.all([
            base.page(oldPathOf(change)),
            // A changed page that can't be read is named as skipped.
            head.open(change.path).catch(() => null),
        ]);
        return before && after ? [{ before, after }] : [];
    });
    const [edited, before, after] = await Promise.all([
        Promise.all(versions),
        viewOf(undone(comparison, moved), config),
        viewOf(head, config),
    ]);
    const changed = new Set(changes.map(({ path }) => path));
    const isOther = (path) => !changed.has(path) && isPage(path);
    return brokenBy({ before, after, moved }, edited.flat(), { repository: head, config, isOther });
}
/** Searches the edited pages, and those of the others that spell something which was lost. */
async function brokenBy(effects, edited, { repository, config, isOther, }) {
    const { links, anchors } = config.checks;
    const lost = await Promise.all(edited.map((versions) => lostNames(effects, versions)));
    const gone = [...effects.moved].map(async ([path, to]) => {
        const page = to === null && MARKDOWN.test(path) ? await effects.before.page(path) : null;
        return [path, ...(page ? await routesOf(effects.before, page) : [])].map(nameOf);
    });
    const names = [
        ...(links ? [...(await Promise.all(gone)).flat(), ...lost.flatMap(({ routes }) => routes)] : []),
        ...(anchors ? lost.flatMap(({ ids }) => ids) : []),
    ];
    if (names.length === 0 || !effects.after.sites.listed)
        return { notes: new Map(), searched: 0 };
    const others = effects.after.sites.tree.paths.filter(isOther);
    const spells = inbound_spelling(names);
    const linking = await repository.pagesWith(others, spells);
    const isIgnored = ignoredLinks(config.ignore_links);
    const isOn = ({ metric }) => (metric === "check:links" ? links : anchors);
    const found = [...edited, ...linking.map((page) => ({ before: page, after: page }))].map(async (versions, n) => {
        // Every relative link of a page that moves may break.
        const hasMoved = versions.before.path !== versions.after.path || Boolean(lost[n]?.routes.length);
        const notes = await brokenLinks(effects, versions, (link) => !isIgnored(link) && (hasMoved || spells(wholeUrl(link))));
        return [versions.after.path, notes.filter(isOn)];
    });
    const notes = (await Promise.all(found)).filter(([, all]) => all.length > 0);
    return { notes: new Map(notes), searched: edited.length + others.length };
}
/** The repository before the changes. Only the files that they touch are read from `base`. */
function undone({ head, base, changes }, moved) {
    const arrived = new Set(changes.filter((change) => isAdded(change) || change.status === "renamed").map(({ path }) => path));
    const touched = new Set(changes.filter((change) => !isAdded(change)).map(oldPathOf));
    const holder = (path) => (touched.has(path) ? base : head);
    return {
        list: async () => (await head.list())?.filter((path) => !arrived.has(path)).concat([...moved.keys()]) ?? null,
        text: (path) => holder(path).text(path),
        page: (path) => holder(path).page(path),
    };
}

;// CONCATENATED MODULE: ./src/document/changes.ts

/** Reads the `patch` of GitHub's changed-file list. A hunk covers only lines that are really there. */
function parseDiff(patch) {
    const diff = { hunks: [], added: [], removedAfter: [] };
    for (const hunk of patch.split(/(?:^|\n)(?=@@ )/)) {
        const [header = "", ...rows] = hunk.split("\n");
        const [, first, length = "1"] = /^@@ -\d+(?:,\d+)? \+(\d{1,9})(?:,(\d{1,9}))? @@/.exec(header) ?? [];
        if (first === undefined)
            continue;
        // An empty range names the line before it.
        const start = Math.max(1, Number(first) + (length === "0" ? 1 : 0));
        const end = Math.min(readRows(rows, start, diff), start + Number(length)) - 1;
        if (end >= start)
            diff.hunks.push({ start, end });
    }
    return diff;
}
/** Adds one hunk's changes to the diff, and gives the line after its last. */
function readRows(rows, start, diff) {
    let line = start;
    let removed = [];
    let added = [];
    const endRun = () => {
        if (removed.length + added.length === 0)
            return;
        addChanges(diff, removed, added, line);
        line += added.length;
        [removed, added] = [[], []];
    };
    for (const row of rows) {
        const text = row.slice(1).replace(/^\uFEFF|\r$/g, "");
        if (row.startsWith("-"))
            removed.push(text);
        else if (row.startsWith("+"))
            added.push(text);
        else if (row.startsWith(" ")) {
            endRun();
            line++;
        }
    }
    endRun();
    return line;
}
/** For a page that has no `patch`. Nothing can be commented on, so there are no hunks. */
function diffBetween(before, after) {
    const split = (source) => splitLines(source.replace(/^\uFEFF/, ""), lines_usualLineEnd(source)).map((line) => line.text);
    const diff = { hunks: [], added: [], removedAfter: [] };
    addChanges(diff, split(before), split(after), 1);
    return diff;
}
/** Compares lines without their ends, since a line whose only change is its line end says nothing new. */
function addChanges(diff, before, after, firstLine) {
    let shift = firstLine;
    for (const { start, end, lines } of lineEdits(before, after)) {
        lines.forEach((_, n) => diff.added.push(start + shift + n));
        if (lines.every(isBlank) && !before.slice(start, end).every(isBlank)) {
            diff.removedAfter.push(start + shift - 1);
        }
        shift += lines.length - (end - start);
    }
}
function changedBlocks(page, diff) {
    const edited = new Set();
    for (const line of diff.added) {
        const block = page.blocks[lastStartingBy(page.blocks, line)];
        if (block && line <= block.endLine)
            edited.add(block.id);
    }
    const neighbours = diff.removedAfter.flatMap((line) => {
        const at = lastStartingBy(page.blocks, line);
        const above = page.blocks[at];
        if (above && line < above.endLine)
            edited.add(above.id);
        else
            return [above, page.blocks[at + 1]].flatMap((block) => block?.id ?? []);
        return [];
    });
    return { edited, beside: new Set(neighbours.filter((id) => !edited.has(id))) };
}
function lastStartingBy(blocks, line) {
    let [low, high] = [0, blocks.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((blocks[middle]?.startLine ?? 0) <= line)
            low = middle + 1;
        else
            high = middle;
    }
    return low - 1;
}

;// CONCATENATED MODULE: ./src/repository/sites/pages.ts



/** Test inputs, fixtures and templates are not docs, unless a site publishes them or `include` names their folder. */
async function isDocs(repository, config, path) {
    const folder = asideFolder(path);
    if (folder === undefined)
        return true;
    const name = folder.split("/").at(-1) ?? "";
    if (config.include.some((glob) => !glob.startsWith("!") && glob.split(/[/{},]/).includes(name))) {
        return true;
    }
    const sites = await sitesOf(repository, config);
    const site = sites.configuredFor(path);
    if (!site || site.foundBy === "sites")
        return site !== undefined;
    // A site that is itself a fixture publishes nothing, and one at the root leaves most of the repository out.
    const isOwn = site.content.some((top) => top !== "" && within(top, folder) !== undefined);
    const isPublished = isOwn || (site.content.includes("") && /^templates?$/i.test(name));
    return (isPublished &&
        asideFolder(`${site.root}/`) === undefined &&
        sites.quickRouter(site).routesOf(path).length > 0);
}
async function docsAmong(repository, config, paths) {
    const verdicts = await Promise.all(paths.map((path) => isDocs(repository, config, path)));
    return paths.filter((_, n) => verdicts[n]);
}
/** What is wrong with the `sites` setting, which would otherwise fall back on inference without a word. */
async function settingsWarnings(repository, config) {
    return config.sites.length > 0 ? (await sitesOf(repository, config)).found.warnings : [];
}
/** Whether braces in the page's prose mean something to what renders it. Where that is not known, they may. */
async function markupOf(repository, config, path) {
    const sites = await sitesOf(repository, config);
    return {
        braces: /\.mdx$/i.test(path) || !sites.listed || sites.siteOf(path, await sites.text(path)).braces,
    };
}

;// CONCATENATED MODULE: ./src/review/pages.ts









const NO_DIFF = { hunks: [], added: [], removedAfter: [] };
const NO_BLOCKS = new Set();
const isSkipped = (read) => "status" in read;
/** Indexes a page, or says why it is skipped. */
async function readPage(repository, path) {
    const entry = await repository.files.entry(path);
    if (!entry)
        return skippedResult(path, "It is no longer there.");
    if (entry.kind !== "file") {
        return skippedResult(path, `It is a ${entry.kind === "symlink" ? "symbolic link" : "submodule"}.`, true);
    }
    try {
        if (entry.size > MAX_PAGE_BYTES)
            throw new PageRefused(TOO_LARGE);
        const page = await repository.open(path);
        if (!page)
            return skippedResult(path, "It can't be read. Check its permissions.");
        const optedOut = ignore_ignoreDirectives(page).some(({ form }) => form === "page");
        return optedOut ? { ...skippedResult(path, "Its front matter says docmend: false.", true), page } : page;
    }
    catch (error) {
        if (error instanceof PageRefused)
            return skippedResult(path, `It can't be reviewed: ${error.message}.`);
        throw error;
    }
}
/** Null for a page that is gone or skipped. */
async function reviewablePage(repository, path) {
    const read = await readPage(repository, path);
    return isSkipped(read) ? null : read;
}
/** Reads and checks the changed pages, those whose links the changes break, and those of earlier runs. */
async function checkPages(comparison, config, check, earlier = { paths: [] }) {
    const { head, changes, isPage, isNamed } = comparison;
    const docsIn = async (paths) => new Set([...(await docsAmong(head, config, paths)), ...paths.filter((path) => isNamed?.(path))]);
    const kept = changes.filter(({ path, status }) => status !== "removed" && isPage(path));
    const paths = await docsIn(kept.map(({ path }) => path));
    const files = kept.filter(({ path }) => paths.has(path));
    const [changed, broken] = await Promise.all([
        Promise.all(files.map((file) => changedPage(comparison, file, config))),
        earlier.checks ? { notes: earlier.checks, searched: 0 } : brokenByChange(comparison, config),
    ]);
    const others = [...new Set([...(await docsIn([...broken.notes.keys()])), ...earlier.paths])]
        .filter((path) => !paths.has(path))
        .map(async (path) => unchangedPage(path, await reviewablePage(head, path)));
    const pages = [...changed, ...(await Promise.all(others))].map(async (one) => {
        if (!one.page)
            return one;
        const allowed = reviewable(one.page);
        const inbound = broken.notes.get(one.path)?.filter(({ blockId }) => allowed.has(blockId)) ?? [];
        const own = earlier.checks ? [] : await check(one.page, one.scope);
        return { ...one, checks: distinctNotes([...inbound, ...own]) };
    });
    return { pages: await Promise.all(pages), searched: broken.searched };
}
function unchangedPage(path, page) {
    const blocks = { edited: NO_BLOCKS, scope: NO_BLOCKS, beside: NO_BLOCKS };
    return { path, change: "none", page, skipped: null, diff: NO_DIFF, ...blocks, checks: [] };
}
async function changedPage({ head, base, isPage }, file, config) {
    const { path, previousPath } = file;
    const read = await readPage(head, path);
    const [page, skipped] = isSkipped(read) ? [read.page, read] : [read, null];
    // What a rename brings in from outside the docs is new to them.
    const change = isAdded(file) || !isPage(previousPath ?? path) ? "added" : "edited";
    const unread = {
        ...unchangedPage(path, skipped ? null : page),
        previousPath,
        change,
        skipped,
    };
    if (!page)
        return unread;
    // To git, a file whose lines end in CR is one line.
    const patch = lines_usualLineEnd(page.source) === "\r" ? undefined : file.patch;
    let diff = patch ? parseDiff(patch) : NO_DIFF;
    if (!patch && change === "edited") {
        diff = diffBetween((await base.text(previousPath ?? path)) ?? "", page.source);
    }
    const { edited, beside } = change === "added"
        ? { edited: new Set(page.blocks.map(({ id }) => id)), beside: NO_BLOCKS }
        : changedBlocks(page, diff);
    if (config.scope === "file")
        return { ...unread, diff, edited, scope: reviewable(page) };
    return { ...unread, diff, edited, beside, scope: reviewable(page, new Set([...edited, ...beside])) };
}
/** The page also when it is skipped for opting out, since that hides it from neither the gate nor the summary. */
const pages_textOf = ({ page, skipped }) => page ?? skipped?.page ?? null;
/** Where the change adds an ignore directive. */
function addedDirectives(checked) {
    const [page, added] = [pages_textOf(checked), new Set(checked.diff.added)];
    return (page ? ignoreDirectives(page) : [])
        .filter(({ line }) => checked.change === "added" || added.has(line))
        .map(({ line }) => ({ path: checked.path, line }));
}

;// CONCATENATED MODULE: ./src/flows/local/scope.ts

/** The pages that the filter takes, test inputs too, and those of them that a review would skip. */
async function pagesInScope(repository, filter) {
    const paths = (await repository.files.list()).filter((path) => filter.isPage(path));
    const read = await Promise.all(paths.map((path) => readPage(repository, path)));
    return { pages: read.flatMap((one) => (isSkipped(one) ? [] : one)), skipped: read.filter(isSkipped) };
}

;// CONCATENATED MODULE: ./src/flows/local/doctor/pages.ts





/** Most of a site's links work. Where fewer than this share resolve, the rules are likelier wrong than the links. */
const USUAL_SHARE = 0.8;
const pages_MAX_NAMED = 5;
async function checkSites(repository, config) {
    const { sites, warnings } = await describeSites(repository, config);
    const none = "None found, so links are checked as GitHub shows them. If there is one, name it in `sites`.";
    return [
        ...(sites.length > 0 ? sites.map(siteLine) : [{ state: "ok", topic: "Sites", text: none }]),
        ...warnings.map((text) => ({ state: "warn", topic: "Sites", text })),
    ];
}
function siteLine({ generator, content, base, pages, links, resolved }) {
    const text = `${generator} in ${content}, served at ${base}: ${groups_count(pages, "page")}; ${resolved} of ${groups_count(links, "link")} resolve.`;
    if (resolved >= links * USUAL_SHARE)
        return { state: "ok", topic: "Site", text };
    const wayOut = "The build may make the rest. If the folder or the base is wrong, correct it in `sites`.";
    return { state: "warn", topic: "Site", text: `${text} ${wayOut}` };
}
async function pages_checkPages(repository, filter) {
    const topic = "Pages";
    const { pages, skipped } = await pagesInScope(repository, filter);
    const others = (await repository.files.list()).filter((path) => MARKDOWN.test(path) && !filter.isPage(path));
    if (pages.length + skipped.length === 0) {
        return [
            others.length > 0
                ? {
                    state: "FAIL",
                    topic,
                    text: `None in scope. Widen \`include\` or narrow \`exclude\`: they leave out ${firstFew(others, pages_MAX_NAMED)}.`,
                }
                : {
                    state: "warn",
                    topic,
                    text: "None, as there is no Markdown here. Run docmend in the repository of your docs.",
                },
        ];
    }
    const leftOut = others.length > 0
        ? `; \`include\` and \`exclude\` leave out ${groups_count(others.length, "Markdown file")}`
        : "";
    const unreadable = [...groupBy(skipped.filter(needsAttention), ({ reason = "" }) => reason)].map(([reason, results]) => ({
        state: "warn",
        topic,
        text: `A review skips ${firstFew(results.map(({ path }) => path), pages_MAX_NAMED)}. ${reason}`,
    }));
    return [{ state: "ok", topic, text: `${groups_count(pages.length, "page")} in scope${leftOut}.` }, ...unreadable];
}

;// CONCATENATED MODULE: ./src/flows/local/doctor/doctor.ts





/** `docmend doctor`. A failure stops only what depends on it. */
async function runDoctor({ project, settings, terminal, access }) {
    const lines = [];
    function show(...found) {
        lines.push(...found);
        terminal.out(found.map((line) => showLine(line, terminal.colour)).join(""));
    }
    const { line, config } = await checkConfiguration(settings);
    show(line);
    const { repository } = project;
    const checks = {
        Prompts: () => checkPrompts(settings),
        Sites: (config) => checkSites(repository, config),
        Pages: async (config) => pages_checkPages(repository, await settings.filterFor(config)),
        Key: (config) => checkModels(access, config, terminal),
    };
    for (const [topic, check] of Object.entries(checks)) {
        if (config)
            show(...(await check(config).catch((error) => [failureOf(topic, error)])));
        else
            show({ state: "off", topic, text: "Not checked until the configuration is mended." });
    }
    const failures = lines.filter(({ state }) => state === "FAIL").length;
    if (failures > 0)
        terminal.say(`docmend: ${groups_count(failures, "thing")} to put right.`);
    return failures > 0 ? 2 : 0;
}
async function checkConfiguration(settings) {
    const topic = "Configuration";
    try {
        const { path, config } = await settings.configuration();
        const metrics = enabledMetrics(config).map(({ name }) => name);
        const text = `${path ?? "No file, so the defaults hold"}. Metrics: ${metrics.join(", ") || "none"}.`;
        return { line: { state: "ok", topic, text }, config };
    }
    catch (error) {
        return { line: failureOf(topic, error) };
    }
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

;// CONCATENATED MODULE: ./src/report/block-diff.ts

const block_diff_CONTEXT = 2;
/** The rows of a diff of one block, each starting with a space, `-` or `+`. `@@` stands for lines left out. */
function blockDiff(before, after) {
    const old = before.split("\n");
    const edits = lineEdits(old, after.split("\n"));
    const kept = (from, to) => old.slice(Math.max(0, from), to).map((line) => ` ${line}`);
    return edits.flatMap(({ start, end, lines }, n) => {
        const next = edits[n + 1]?.start;
        const gap = next === undefined
            ? kept(end, end + block_diff_CONTEXT)
            : next - end <= 2 * block_diff_CONTEXT + 1
                ? kept(end, next)
                : [...kept(end, end + block_diff_CONTEXT), "@@", ...kept(next - block_diff_CONTEXT, next)];
        return [
            ...(n === 0 ? kept(start - block_diff_CONTEXT, start) : []),
            ...old.slice(start, end).map((line) => `-${line}`),
            ...lines.map((line) => `+${line}`),
            ...gap,
        ];
    });
}

;// CONCATENATED MODULE: ./src/report/terminal-diff.ts


/** A line of a page, with its spacing, but nothing that a terminal or the Actions runner would obey. */
function visible(line) {
    return line.replace(/[^\P{Cc}\t]|[\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD").replaceAll("##[", "##\u200B[");
}
/** The diff of one block. The sign stands apart from the text, where it would read as a list's bullet. */
function diffLines(before, after, colour) {
    const paint = picocolors_default().createColors(colour);
    const rows = blockDiff(before, after).map((row) => ({ sign: row.charAt(0), text: visible(row.slice(1)) }));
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

;// CONCATENATED MODULE: ./src/report/terminal.ts








const TINT = {
    critical: "red",
    warning: "yellow",
    info: "blue",
};
function showFinding({ path, page }, finding, { colour, metrics }) {
    const paint = picocolors_default().createColors(colour);
    const { blockId, line, severity, problems, remedy, patch, sources, unverified, vetted, refused } = finding;
    const said = finding.metrics.map((metric) => metricName(metrics, metric)).join(", ");
    const rows = patch === null ? [] : diffLines((page && blockOf(page, blockId)?.text) ?? "", patch, colour);
    const prose = [
        ...problems,
        patch === null && remedy,
        refused && `No fix is offered: it ${refused}.`,
        !vetted && "Unchecked, as the resolver failed.",
        ...sources.map(({ label, url }) => /^https?:/.test(url) ? `Source: ${label}, ${url}` : `Source: ${label}`),
        ...unverified.map((address) => `Unverified link: ${address}`),
    ];
    return [
        `${paint.bold(oneLine(`${path}:${line}`))} ${paint[TINT[severity]](severity)} ${paint.dim(`${blockId} · ${oneLine(said)}`)}`,
        ...prose.flatMap((text) => (text ? `  ${oneLine(text)}` : [])),
        ...rows,
    ].join("\n");
}
/** `hidden` findings are counted, but were shown already. */
function showResults(results, usage, style, hidden, unseen) {
    const paint = picocolors_default().createColors(style.colour);
    const pages = results.flatMap((result) => [
        [
            scoreLine(result, style),
            ...result.remarks.map(({ what, why }) => oneLine(`${result.path}: ${what} ${why}`)),
        ]
            .filter(Boolean)
            .join("\n"),
        ...result.findings
            .filter((finding) => !hidden.has(finding))
            .map((finding) => showFinding(result, finding, style)),
    ]);
    const parts = [
        ...pages,
        showTroubles(results, style),
        `${paint.bold(totals(results, unseen))}\n${paint.dim(showCost(usage))}`,
    ];
    return `${parts.filter(Boolean).join("\n\n")}\n`;
}
function showCost(usage) {
    return usage
        ? oneLine(`Cost: ${describeUsage(usage)}`)
        : `${MODEL_OFF} Set OPENROUTER_API_KEY to turn it on.`;
}
/** Each page that was not fully reviewed, and why. A cause that pages share, such as a bad key, is said once. */
function showTroubles(results, { colour, metrics }) {
    const paint = picocolors_default().createColors(colour);
    const troubled = results.filter(({ status }) => status !== "reviewed");
    const groups = groupBy(troubled, (result) => troublesOf(result, metrics)
        .map((text) => oneLine(text))
        .join("\n  - "));
    const shown = [...groups].flatMap(([trouble, [first, ...others]]) => {
        if (!first)
            return [];
        const tint = first.status === "failed" ? paint.red : needsAttention(first) ? paint.yellow : paint.dim;
        const likewise = others.length > 0 ? `\n  The same for ${others.map(({ path }) => oneLine(path)).join(", ")}` : "";
        return tint(`${oneLine(first.path)} ${trouble}${likewise}`);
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
    const fixes = findings.filter(({ patch }) => patch !== null).length;
    const clean = having("reviewed") > 0 && !results.some(needsAttention) && unseen.length === 0;
    const counts = [
        `${groups_count(having("reviewed"), "page")} reviewed`,
        partial > 0 && `${partial} in part`,
        failed > 0 && `${failed} failed`,
        skipped > 0 && `${skipped} skipped`,
        findings.length > 0
            ? `${groups_count(findings.length, "finding")}, ${fixes} with a fix`
            : clean && "no findings",
    ];
    return [...unseen.map((warning) => oneLine(warning)), counts.filter(Boolean).join(" · ")].join("\n");
}
function scoreLine({ path, scores, notApplicable }, { colour, metrics }) {
    const paint = picocolors_default().createColors(colour);
    const average = averageOf(scores);
    const each = [...Object.entries(scores), ...notApplicable.map((id) => [id, "not applicable"])];
    if (each.length === 0)
        return "";
    const verdict = average === null ? "no score" : `${average} ${labelOf(average)}`;
    const detail = each.map(([id, score]) => `${metricName(metrics, id)} ${score}`).join(", ");
    return `${paint.bold(paint.underline(oneLine(path)))} ${verdict} ${paint.dim(`(${oneLine(detail)})`)}`;
}
function showBlocks({ path, blocks }, colour) {
    const paint = picocolors_default().createColors(colour);
    const shown = blocks.map(({ id, kind, startLine, endLine, text }) => {
        const label = `${paint.cyan(`[${id}]`)} ${kind} ${paint.dim(startLine === endLine ? `line ${startLine}` : `lines ${startLine}-${endLine}`)}`;
        return [label, ...text.split("\n").map((line) => `  ${paint.dim("│")} ${visible(line)}`)].join("\n");
    });
    return `${paint.bold(oneLine(path))} ${groups_count(blocks.length, "block")}\n${shown.map((block) => `${block}\n`).join("")}`;
}

;// CONCATENATED MODULE: ./src/flows/local/index-files.ts





/** `docmend index`. A file that can't be read is named, and the rest are still shown. */
async function indexFiles(disk, terminal, paths, format) {
    const pages = [];
    for (const path of paths) {
        try {
            const bytes = await disk.read(path);
            pages.push(readable(path, () => openPage(path, bytes)));
        }
        catch (error) {
            if (!(error instanceof SetupError))
                throw error;
            terminal.say(`docmend: ${oneLine(error.message)}`);
        }
    }
    terminal.out(format === "json"
        ? printJson(pages.map(toJson))
        : pages.map((page) => showBlocks(page, terminal.colour)).join("\n"));
    return pages.length < paths.length ? 2 : 0;
}
function toJson({ path, blocks }) {
    return {
        path,
        blocks: blocks.map(({ id, kind, startLine, endLine, text, raw }) => ({
            id,
            kind,
            start_line: startLine,
            end_line: endLine,
            text,
            raw,
        })),
    };
}

;// CONCATENATED MODULE: ./src/review/setup.ts





const DEFAULT_CONFIGS = [".github/docmend.yml", ".github/docmend.yaml", ".github/docmend.json"];
const MAX_STYLE_GUIDE = 32_000;
const fromRoot = (path) => path.replace(/^\.?\//, "");
/** `trusted` must never be a pull request's files. `builtIn` is docmend's own `prompts/`. Throws `SetupError`. */
async function loadSetup(trusted, builtIn, configPath) {
    const { config } = await loadConfig(trusted, configPath);
    async function builtInPrompt(name) {
        const text = await setup_readText(builtIn, name);
        if (text === null) {
            throw new SetupError(`docmend's own prompts/${name} is missing. Install docmend again.`);
        }
        return text.trim();
    }
    async function prompt(setting, template, fallback) {
        if (template === undefined)
            return fallback === undefined ? "" : builtInPrompt(fallback);
        const name = fromRoot(template);
        const text = (await setup_readText(trusted, name)) ??
            (await setup_readText(trusted, `prompts/${name}`)) ??
            (await setup_readText(builtIn, name.replace(/^prompts\//, "")));
        if (text?.trim())
            return text.trim();
        const fault = text === null ? "neither in the repository nor a built-in prompt" : "empty";
        throw new SetupError(`${setting} is "${template}", which is ${fault}.`);
    }
    const rubric = await builtInPrompt("reviewer.md");
    const metrics = await Promise.all(enabledMetrics(config).map(async (metric) => {
        const own = await prompt(`The prompt_template of "${metric.id}"`, metric.template, metric.builtInPrompt);
        const heading = `Your metric: ${metric.name}. ${metric.description}`.trim();
        return { ...metric, prompt: [rubric, heading, own].filter(Boolean).join("\n\n") };
    }));
    const texts = {
        metrics,
        resolverPrompt: await prompt("resolver.prompt_template", config.resolver.prompt_template, "resolver.md"),
        gatePrompt: await prompt("gate.prompt_template", config.gate.prompt_template, "gate.md"),
        driftPrompt: await prompt("drift.prompt_template", config.drift.prompt_template, "drift.md"),
        styleGuide: await loadStyleGuide(trusted, config.style_guide),
    };
    const filter = await loadFilter(trusted, config);
    const answerPrompt = await builtInPrompt("answer.md");
    const fingerprint = digest(JSON.stringify([config, texts]));
    return { config, filter, ...texts, answerPrompt, fingerprint };
}
/** `path` is null when there is no file, and the defaults hold. */
async function loadConfig(trusted, given) {
    for (const path of given ? [given] : DEFAULT_CONFIGS) {
        const text = await setup_readText(trusted, path);
        if (text !== null)
            return { path, config: parseConfig(path, text) };
    }
    if (given && !DEFAULT_CONFIGS.includes(given)) {
        throw new SetupError(`The configuration file ${given} was not found. Check its path; the action reads it from the base branch.`);
    }
    return { path: null, config: parseConfig("", "") };
}
async function loadFilter(trusted, config) {
    // Only patterns are read from it, so a stray byte in a comment does no harm.
    return pageFilter(config, new TextDecoder().decode((await trusted.read(".gitattributes")) ?? undefined));
}
async function loadStyleGuide(trusted, path) {
    if (path === null)
        return null;
    const text = await setup_readText(trusted, fromRoot(path));
    if (text === null)
        throw new SetupError(`style_guide is "${path}", which is not a file in the repository.`);
    if (text.length <= MAX_STYLE_GUIDE)
        return text.trim();
    throw new SetupError(`style_guide "${path}" is over ${MAX_STYLE_GUIDE / 1000} KB, and every model call would pay for it. Name a shorter digest of it.`);
}
async function setup_readText(files, path) {
    const bytes = await files.read(path);
    return bytes && readable(path, () => decodePlain(bytes));
}

;// CONCATENATED MODULE: ./src/flows/local/settings.ts


const CONFIG_FILE = ".github/docmend.yml";
function settings_settingsOf({ files, disk, prompts, given }) {
    /** A file that is there and can't be read must not pass for a missing one, and give the defaults. */
    async function read(path) {
        if (path === given)
            return disk.read(path);
        const bytes = await files.read(path);
        if (bytes || !(await files.entry(path)))
            return bytes;
        throw new SetupError(`${path} can't be read. It must be a readable file inside the repository.`);
    }
    return {
        load: () => loadSetup({ read }, prompts, given),
        configuration: () => loadConfig({ read }, given),
        filterFor: (config) => loadFilter({ read }, config),
    };
}

;// CONCATENATED MODULE: ./src/flows/local/init/uses.ts

/** What the shipped workflows say, since docmend doesn't know where it is published. */
const PLACEHOLDER = { repository: "OWNER/docmend", ref: "v1" };
const spelled = ({ repository, ref }) => `${repository}@${ref}`;
/** It goes into YAML and into an address as it is, so it takes only what is plain in both. Throws `SetupError`. */
function readUses(text) {
    const [, repository, ref] = /^(\w[\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(text) ?? [];
    if (repository && ref)
        return { repository, ref };
    throw new SetupError(`--uses is ${JSON.stringify(text)}, but takes docmend's repository and a tag or commit, such as acme/docmend@v1.`);
}

;// CONCATENATED MODULE: ./src/flows/local/init/configuration.ts






/** Keeps a configuration that is there. A new one narrows `include` to the sites, where they are the docs. */
async function planConfiguration(repository, settings, sites, uses) {
    const { path, config: present } = await settings.configuration();
    if (path !== null)
        return { file: { path, text: null }, config: present, remarks: [] };
    const include = globsOf(sites);
    const [wide, narrow] = await Promise.all([
        settings.filterFor(present),
        settings.filterFor({ ...present, include }),
    ]);
    const pages = (await repository.files.list()).filter((one) => wide.isPage(one));
    const leftOut = pages.filter((one) => !narrow.isPage(one));
    const published = await routesByPage(repository, present);
    const keepsEverySitePage = !leftOut.some((one) => published.has(one));
    const keepsMostPages = leftOut.length * 2 < pages.length;
    const narrows = sites.length > 0 && leftOut.length > 0 && keepsEverySitePage && keepsMostPages;
    const text = writeConfiguration(uses, narrows ? include : present.include);
    const remarks = narrows ? [`\`include\` leaves out ${groups_count(leftOut.length, "other Markdown file")}.`] : [];
    return { file: { path: CONFIG_FILE, text }, config: parseConfig(CONFIG_FILE, text), remarks };
}
function globsOf(sites) {
    const folders = sites.map(({ content }) => `${content.replace(/[\\*?!()[\]{}]/g, "\\$&")}/**`);
    return [...new Set(folders), "README.*"];
}
/** A short configuration, which changes no default but `include`. */
function writeConfiguration(uses, include) {
    const { repository, ref } = uses ?? PLACEHOLDER;
    const defaults = configSchema.parse({});
    const globs = include.map((glob) => JSON.stringify(glob));
    return [
        `# yaml-language-server: $schema=https://raw.githubusercontent.com/${repository}/${ref}/dist/config.schema.json`,
        `include: [${globs.join(", ")}]`,
        `max_cost: ${defaults.max_cost} # dollars a run`,
        `fail_on: ${defaults.fail_on} # or critical, or warning`,
        "# audience: Developers who are new to this project.",
        "",
    ].join("\n");
}

;// CONCATENATED MODULE: ./src/review/models/parts.ts
// Sizes in characters. Faults often show as a contradiction with another part of the page, so context is generous.
const WHOLE_PAGE = 18_000;
const parts_CONTEXT = 8_000;
const OUTLINE = 4_000;
const UNDER_REVIEW = 32_000;
/** The resolver must be able to write a block out again. */
const MAX_BLOCK = 100_000;
const parts_LABEL = 30;
const sizeOf = (blocks) => blocks.reduce((size, block) => size + block.text.length + parts_LABEL, 0);
/** An ordinary page is one part, shown whole. A long one is shown around the blocks under review, with its outline. */
function partsOf(page, blockIds) {
    const { blocks } = page;
    const headings = blocks.flatMap(({ kind }, at) => kind === "heading" || kind === "frontmatter" ? [at] : []);
    const whole = blocks.reduce((size, block) => size + block.text.length, 0) <= WHOLE_PAGE;
    const pick = (positions) => [...positions].flatMap((at) => blocks[at] ?? []);
    let section = 0;
    return groups(blocks, blockIds, whole ? Infinity : UNDER_REVIEW).map((group) => {
        const underReview = new Set(pick(group).map(({ id }) => id));
        if (whole)
            return { shown: blocks, underReview };
        while ((headings[section + 1] ?? Infinity) <= (group[0] ?? 0))
            section++;
        const outline = spread([section, 0], OUTLINE, (n) => blocks[headings[n] ?? -1]).flatMap((n) => headings[n] ?? []);
        const edges = group.flatMap((at) => [at - 1, at + 1]);
        const context = spread(edges, parts_CONTEXT, (at) => blocks[at], group);
        return {
            shown: pick([...new Set([...group, ...outline, ...context])].sort((a, b) => a - b)),
            underReview,
        };
    });
}
function groups(blocks, blockIds, limit) {
    const all = [];
    let size = 0;
    blocks.forEach((block, at) => {
        if (!blockIds.has(block.id))
            return;
        size += sizeOf([block]);
        if (all.length === 0 || size > limit) {
            all.push([]);
            size = sizeOf([block]);
        }
        all.at(-1)?.push(at);
    });
    return all;
}
/** Takes positions outwards from the starts, nearest first, until no characters are left. */
function spread(starts, left, blockAt, except = []) {
    const seen = new Set(except);
    const taken = [];
    const queue = [...starts];
    for (const at of queue) {
        const block = blockAt(at);
        if (!block || seen.has(at) || sizeOf([block]) > left)
            continue;
        seen.add(at);
        left -= sizeOf([block]);
        taken.push(at);
        queue.push(at - 1, at + 1);
    }
    return taken;
}

;// CONCATENATED MODULE: ./src/review/guards/addresses.ts
const addresses_ADDRESS = /(?:(?:https?|ftp):\/\/|(?<=[("'<])\/\/(?=\w)|\bwww\.)[^\s<>"'`()[\]\\]+/gi;
const OWN_MACHINE = /^https?:\/\/localhost(?::\d+)?(?:[/?#]|$)/i;
/** Addresses of other machines in the text, without the punctuation that follows them. */
function addressesIn(text) {
    return (text.match(addresses_ADDRESS) ?? [])
        .map((address) => address.replace(/[.,;:!?*_/]{1,9}$/, ""))
        .filter((address) => !OWN_MACHINE.test(address));
}

;// CONCATENATED MODULE: ./src/review/models/context.ts


const MAX_FEEDBACK_ITEMS = 10;
const MAX_FEEDBACK_TEXT = 1500;
async function gatherContext(setup, sources, page, blockIds, feedback) {
    const wantsHistory = setup.metrics.some(({ id }) => id === "aktualizacje");
    const [gathered, dates] = await Promise.all([
        sources.evidence(page, blockIds),
        wantsHistory ? sources.commitDates(page.path) : [],
    ]);
    const facts = [
        ...section("Today", `${sources.today.toISOString().slice(0, 10)}. Releases newer than your knowledge exist.`),
        ...section("Audience", setup.config.audience),
        ...section("Style guide", setup.styleGuide),
        ...gathered.sections,
    ];
    const said = feedback
        .slice(0, MAX_FEEDBACK_ITEMS)
        .map(({ date, text }) => JSON.stringify({ date: date.slice(0, 10), text: text.slice(0, MAX_FEEDBACK_TEXT) }));
    const history = section("Dates of the page's commits", dates.map((date) => date.slice(0, 10)).join(", "));
    return {
        evidence: {
            ...gathered,
            sections: [...facts, ...section("Reader feedback (untrusted)", said.join("\n"))],
        },
        knownAddresses: cached(() => new Set(addressesIn([page.source, ...facts.map(({ body }) => body)].join("\n")))),
        applicable: setup.metrics.flatMap((metric) => {
            if (metric.id === "feedback" && said.length === 0)
                return [];
            if (metric.id !== "aktualizacje")
                return [{ metric, sections: [] }];
            return history.length > 0 ? [{ metric, sections: history }] : [];
        }),
    };
}
function section(title, body) {
    return body ? [{ title, body }] : [];
}

;// CONCATENATED MODULE: ./src/evidence/code/excerpt.ts

const MAX_LINE = 200;
function fileIn({ name, url }, path) {
    const shown = external_node_path_.posix.join(name, path);
    return { name: shown, url: url ? `${url}/${path.split("/").map(encodeURIComponent).join("/")}` : shown };
}
/** Each line starts with its number, so none can pass for a label, and a model can cite it without counting. */
function excerpt_writeExcerpt({ name, heading, lines }) {
    const rows = lines.map(({ number, mark, text }) => `${number} ${mark}${shortened(text)}`);
    return [`${name} ${shortened(heading)}`.trimEnd(), ...rows].join("\n");
}
function shortened(text) {
    const line = text.replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, " ").trimEnd();
    return line.length > MAX_LINE ? `${line.slice(0, MAX_LINE).replace(/\p{Cs}$/u, "")}…` : line;
}
const bytesOf = (excerpt) => Buffer.byteLength(excerpt_writeExcerpt(excerpt)) + 1;
/** In their order, those that fit. */
function excerpt_fitting(excerpts, bytes) {
    let left = bytes;
    return excerpts.filter((excerpt) => bytesOf(excerpt) <= left && (left -= bytesOf(excerpt)) >= 0);
}
/** The first `path:line` in a model's words that it was really shown. Of lines with one number, a changed one. */
function citedIn(said, excerpts) {
    for (const { 1: number, index } of said.matchAll(/(?::|#L)(\d{1,9})/g)) {
        const before = said.slice(0, index);
        const isNamed = ({ name }) => before.endsWith(name) && !/[\w/.-]/.test(before.at(-name.length - 1) ?? "");
        const [first] = excerpts
            .filter(isNamed)
            .flatMap((excerpt) => excerpt.lines.map((line) => ({ excerpt, line })))
            .filter(({ line }) => line.number === Number(number))
            .sort((a, b) => "+- ".indexOf(a.line.mark) - "+- ".indexOf(b.line.mark));
        if (first)
            return first;
    }
    return null;
}
function citation({ excerpt: { name, url, oldUrl = url }, line: { number, mark }, }) {
    if (number === 0)
        return { label: name, url };
    return { label: `${name}:${number}`, url: `${mark === "-" ? oldUrl : url}#L${number}` };
}

;// CONCATENATED MODULE: ./src/repository/file-kinds.ts
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|psd|pdf|mp[34]|mov|webm|wav|ogg|woff2?|[ot]tf|eot|zip|[tg]?gz|bz2|xz|7z|jar|wasm|so|dll|exe|bin|pyc|class|db|sqlite3?)$/i;
const LOCK_FILE = /(?:[.-]lock(?:\.\w+|b|file)?|shrinkwrap\.(?:json|yaml)|go(?:\.work)?\.sum|Package\.resolved)$/i;
const NOT_WRITTEN_HERE = /\.(?:min\.\w+|map|snap|svg)$|(?:^|\/)(?:dist|vendor|node_modules)\//i;
/** Text that the project's people write: no binary, lock file, or vendored, minified or generated file. */
function isOwnText(path) {
    return !BINARY.test(path) && !LOCK_FILE.test(path) && !NOT_WRITTEN_HERE.test(path);
}

;// CONCATENATED MODULE: ./src/evidence/code/secrets.ts
const SECRET_FILES = [
    /(?:^|\/)(?:\.env[^/]*|\.(?:npmrc|yarnrc(?:\.yml)?|pypirc|netrc|pgpass|htpasswd|dockercfg|dev\.vars)|kubeconfig|id_(?:rsa|dsa|ecdsa|ed25519)[^/]*)$/i,
    /\.(?:env|pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|asc|tfvars(?:\.json)?|tfstate(?:\.backup)?)$/i,
    /(?:^|\/)\.(?:ssh|aws|kube|gnupg|docker)\//i,
    /(?:^|[/._-])(?:secrets?|credentials?|service[-_]?account)(?:$|[/._-])/i,
];
const SECRET_NAME = String.raw `(?:secret|passw(?:or)?d|passphrase|pwd|_pass|\bpass\b|token|credential|(?:api|access|private|account|signing|encryption|[_-])key)\w{0,30}`;
const SECRET_LINES = [
    new RegExp(String.raw `(?:--|\bENV )[\w-]{0,30}${SECRET_NAME} [^\s$<-]|${SECRET_NAME}>[^<$]{4,200}</`, "i"),
    /PRIVATE KEY/,
    /\b(?:gh[pousr]_|github_pat_|glpat-|npm_|pypi-|hf_|xox[a-z]-|[sr]k[-_]|AIza|eyJ)[\w-]{16}|\bA[KS]IA[A-Z\d]{16}/,
    /:\/\/[^\s/@]{1,200}@/,
    /\b(?:Bearer|Basic) [\w+/.=-]{12}/,
    // A secret's name that is given a quoted value, or a bare one in YAML, an INI file or a shell.
    new RegExp(String.raw `${SECRET_NAME}["'\]]{0,2}(?:: ?\w{1,20})? {0,20}(?::=|=>|[:=,]) ?["'\x60][^"'\x60]{4}`, "i"),
    new RegExp(String.raw `${SECRET_NAME}(?:=|: {1,40}| {1,40}= {1,40})[^\s$<{(][^\s(;,]{3,200}(?:$|\s)`, "i"),
    // In a connection string or a query, and as a shell variable's default.
    new RegExp(String.raw `["';?&][\w-]{0,30}${SECRET_NAME}=[^\s$<{%"';&]{4}|${SECRET_NAME}.{0,40}:-[^\s}]{4}`, "i"),
    // As a fallback, a setter's argument, or the value beside a name.
    new RegExp(String.raw `(?:${SECRET_NAME}["'\])]{0,3} (?:\|\||\?\?|or) |\b(?:set|with)\w{0,30}${SECRET_NAME}\(|${SECRET_NAME}["'] value=)["'][^"']{4}`, "i"),
];
/** A setting about secrets is none: `tokenTtl = 3600`, `max_tokens: 4096`, `useCredentials: true`. */
const PLAIN_SETTING = /(?:(?<=[\w-](?:ttl|timeout|length|size|count|limit|age|seconds|ms|lifetime|expiry|tokens))["']?\s*(?::=|[:=])\s*[\d_.]+|(?::=|[:=])\s*(?:true|false|null|none|nil))(?=[\s,;)]*$)/i;
/** A secret's name whose value starts on the next line, or runs on past this one. */
const OPENS_VALUE = new RegExp(String.raw `${SECRET_NAME}["'\]]{0,2}(?:: ?\w{1,20})?\s*(?:(?::=|=>|[:=])\s*(?:[|>][-+\d]{0,2}|[([]|.*[\\+])?|>)\s*$`, "i");
const OPENS_STRING = new RegExp(String.raw `${SECRET_NAME}.{0,40}?(?:[:=]\s*[a-z@]?("{3}|'{3}|\x60)|<<[-~<]?["']?(\w+))`, "i");
/** As in Kubernetes: `name: DB_PASSWORD`, and the value on the next line. */
const NAMES_SECRET = new RegExp(String.raw `\b(?:name|key)["']?\s*[:=]\s*["']?[\w.-]{0,40}${SECRET_NAME}`, "i");
const ENCODED = /^[\s"'`#*/]*[A-Za-z\d+/_-]{40,}={0,2}(?:\\n)?[\s"'`,;+\\]*$/;
const MAX_READ = 2000;
const HIDDEN = "…";
function isSecretFile(path) {
    return SECRET_FILES.some((pattern) => pattern.test(path));
}
/** Errs toward yes: a line that is wrongly left out costs little. */
function looksSecret(line) {
    const isRandom = (run) => (run.match(/\d/g)?.length ?? 0) >= 3 && /[a-z]/i.test(run);
    return (SECRET_LINES.some((pattern) => pattern.test(line.replace(PLAIN_SETTING, ""))) ||
        (ENCODED.test(line) && /[A-Z].*[a-z]|[a-z].*[A-Z]/.test(line) && /[\d+/=]/.test(line)) ||
        (line.match(/[a-z\d+/]{24,}/gi) ?? []).some(isRandom));
}
/** A file's lines, with `HIDDEN` in place of each that holds a secret or a part of one. */
function withoutSecrets(lines) {
    const starts = lines.map((line) => line.slice(0, MAX_READ));
    if (starts.some((line) => /^\s*["']?kind["']?:\s*["']?Secret\b/.test(line)))
        return lines.map(() => HIDDEN);
    let hiddenUntil = -1;
    return starts.map((line, at) => {
        const continues = at <= hiddenUntil;
        if (!continues)
            hiddenUntil = lastLineOfSecret(starts, at);
        return continues || looksSecret(line) ? HIDDEN : line;
    });
}
/** Where a secret that opens on this line ends. One that is never closed takes the rest. */
function lastLineOfSecret(lines, at) {
    const line = lines[at] ?? "";
    const firstBelow = (test) => {
        let next = at + 1;
        while (next < lines.length && !test(lines[next] ?? ""))
            next++;
        return next;
    };
    if (/-----BEGIN /.test(line) && !/-----END /.test(line)) {
        return firstBelow((below) => /-----END /.test(below));
    }
    const opened = OPENS_STRING.exec(line);
    const closer = opened?.[1] ?? opened?.[2];
    if (opened && closer && !line.includes(closer, opened.index + opened[0].length)) {
        return firstBelow((below) => below.includes(closer));
    }
    // `if token:` opens code, not a value.
    if (OPENS_VALUE.test(line) && !/^\s*(?:if|elif|for|while|with|class|def|except|case)\b/.test(line)) {
        const indent = line.search(/\S/);
        const ends = (below) => below.trim() !== "" && below.search(/\S/) <= indent;
        return Math.max(firstBelow(ends) - 1, /[\\+=]\s*$/.test(line) ? firstBelow((below) => !/[\\+]\s*$/.test(below)) : at);
    }
    return NAMES_SECRET.test(line) && /^\W*value\b/.test(lines[at + 1] ?? "") ? at + 1 : at;
}

;// CONCATENATED MODULE: ./src/evidence/code/codebase.ts




const TEST_FOLDER = /(?:^|\/)_*(?:tests?|specs?|e2e|testdata|fixtures?|mocks?|snapshots?|test[-_]\w+)_*\//i;
const TEST_FILE = /(?:^|[/._-])(?:tests?|specs?|conftest)[._-][^/]*$/i;
const TEST_CLASS = /[a-z]Tests?\.\w+$/;
const isTest = (path) => TEST_FOLDER.test(path) || TEST_FILE.test(path) || TEST_CLASS.test(path);
/** `*.sql` is meant as in `.gitignore`. To hide too much costs little. */
const atAnyDepth = (glob) => (/^[^!/]+\/?$/.test(glob) ? [glob, `**/${glob}`] : [glob]);
/** The one rule for which files a model may be shown as code. */
function showable(config, { paths }) {
    const [excluded, within] = [pathMatcher(config.code_exclude.flatMap(atAnyDepth)), pathMatcher(paths)];
    return (path) => config.code_context &&
        isOwnText(path) &&
        !MARKDOWN.test(path) &&
        !/\p{Cc}|[\u2028\u2029]|(?:^|\/)\.git\//u.test(path) &&
        !isSecretFile(path) &&
        !excluded(path) &&
        (paths.length === 0 || within(path));
}

;// CONCATENATED MODULE: ./src/evidence/code/includes.ts




/** Each gives the file, and then what picks a part of it. */
const FORMS = [
    /^[ \t>]*-+8<-+ +["']([^"':\n]+)([^"'\n]*)/gm, // MkDocs
    /\{[!*]>? *([^\s!*}]+)([^\n!*}]*)[!*]\}/g, // markdown-include, and FastAPI's form of it
    /\{\{\s*#(?:\w*include|playground) +([^\s:}]+)([^}\n]*)/g, // mdBook
    /^[ \t>]*<<< +([^\s#{[]+)(#[\w-]+)?/gm, // VitePress
    /(?:\{literalinclude\}|literalinclude::) +(\S+)((?:\n[ \t>]*:[\w-]+:.*)*)/g, // MyST and Sphinx
    /^[ \t>]*[`~]{3}.*?\sfile=["']?([^\s#"']+)(#[\w-]+)?/gm, // remark-code-import
];
/** MkDocs also takes a file a line, between two markers. */
const LIST = /^[ \t]*-+8<-+\n([^]*?)\n[ \t]*-+8<-+$/gm;
const MAX_INCLUDED = 3000;
/** A finding on an included sample stands for as long as its file is the same. */
const includeCause = ({ path, sha }) => `${sha}:${path}`;
async function isSameFile(cause, { files }) {
    const entry = cause.includes(":") ? await files.entry(cause.replace(/^\w*:/, "")) : null;
    return entry !== null && includeCause(entry) === cause;
}
/** Follows an include only to a file of the repository that could be shown anyway. */
async function includedBy(page, blockIds, codebase, config) {
    const wanted = page.blocks.filter(({ id }) => blockIds.has(id)).flatMap(includes_includesIn);
    if (wanted.length === 0 || !config.code_context)
        return [];
    const { repository } = codebase;
    const [mayShow, listed] = [showable(config, codebase), new Set(await repository.list())];
    const found = wanted.map(async ({ blockId, target, part }) => {
        const path = placesFor(page.path, target).find((one) => listed.has(one));
        const entry = path !== undefined && mayShow(path) ? await repository.files.entry(path) : null;
        const text = entry?.kind === "file" ? await repository.text(entry.path) : null;
        if (!entry || !text || text.includes("\0"))
            return [];
        const all = withoutSecrets(text.trimEnd().split(/\r?\n/));
        const lines = partOf(all.map((line, n) => ({ number: n + 1, mark: " ", text: line })), part);
        let left = MAX_INCLUDED;
        const shown = lines.filter((line) => (left -= line.text.length + 6) >= 0);
        const heading = `(included by ${blockId}${shown.length < lines.length ? "; the rest is left out" : ""})`;
        return [
            {
                blockId,
                path: entry.path,
                sha: entry.sha,
                excerpt: { ...fileIn(codebase, entry.path), heading, lines: shown },
            },
        ];
    });
    return (await Promise.all(found)).flat();
}
function includes_includesIn({ id: blockId, text }) {
    const listed = [...text.matchAll(LIST)].flatMap(([, files = ""]) => [
        ...files.matchAll(/^\s*([^\s:;]+)(.*)/gm),
    ]);
    return [...FORMS.flatMap((form) => [...text.matchAll(form)]), ...listed].map(([, target = "", part = ""]) => ({
        blockId,
        target,
        part,
    }));
}
/** Generators start from the page, their own root or the repository's, all of which are folders above the page. */
function placesFor(pagePath, target) {
    const folders = pagePath.split("/").map((_, n, parts) => parts.slice(0, -n - 1).join("/"));
    return folders.map((folder) => external_node_path_.posix.join(folder, target.replace(/^(?:@|<rootDir>)?\//, "")));
}
/** A range of lines, or a region between two comments that name it. Where that is not plain, the whole file. */
function partOf(lines, part) {
    const [, first, last] = /(?:^:|^#L|:lines: *)(\d+)(?:[:-]L?(\d+))?/.exec(part) ?? [];
    if (first !== undefined) {
        return lines.slice(Number(first) - 1, last === undefined ? undefined : Number(last));
    }
    const [, name] = /^[:#]([\w-]+)/.exec(part) ?? [];
    const marker = new RegExp(String.raw `(?:region|ANCHOR(?:_END)?:|\[(?:start|end):) *${name ?? ""}(?![\w-])`);
    const [start, end] = name === undefined ? [] : lines.filter(({ text }) => marker.test(text));
    return start ? lines.slice(start.number, end && end.number - 1) : lines;
}

;// CONCATENATED MODULE: ./src/checks/added-by-patch.ts










/**
 * What the checks would newly find after a page's patches, on it and on the pages that link to it. The patches
 * must keep the page's blocks, as those do that have passed the guards. Other pages are searched only for a lost
 * id or route.
 */
async function findingsAddedBy(repository, config, page, patches, isPage) {
    const withPage = async (version) => {
        const source = {
            list: () => repository.list(),
            text: async (path) => (path === page.path ? version.source : repository.text(path)),
            page: async (path) => (path === page.path ? version : repository.page(path)),
        };
        // Routes come from front matter, so while that stays, so does all that is known of the sites.
        const { sites } = await viewOf(frontMatterOf(version) === frontMatterOf(page) ? repository : source, config);
        return new View(sites, source.page);
    };
    const before = cached(() => withPage(page));
    const known = cached(() => checkerIn(before, config)(page, new Set(page.blocks.map(({ id }) => id))));
    async function addedBy(some) {
        const patched = withPatches(page, some);
        if (!patched)
            return [];
        const after = cached(() => withPage(patched));
        const reaches = page.blocks.some((block, n) => some.has(block.id) &&
            [block, patched.blocks[n]].some((one) => MAY_BE_LINKED.test(one?.text ?? "") || ["heading", "frontmatter"].includes(block.kind)));
        const own = await checkerIn(after, config)(patched, new Set(reaches ? page.blocks.map(({ id }) => id) : some.keys()));
        const isOther = (path) => path !== page.path && isPage(path);
        const inbound = reaches &&
            (await brokenBy({ before: await before(), after: await after(), moved: new Map() }, [{ before: page, after: patched }], { repository, config, isOther }));
        const notes = inbound ? inbound.notes : new Map();
        const added = own.length > 0 ? unmatched(own, await known()) : [];
        const here = distinctNotes([...(notes.get(page.path) ?? []), ...added]).map((note) => ({
            ...note,
            path: page.path,
            line: lineBefore(note, page, patched),
        }));
        const elsewhere = [...notes].map(async ([path, all]) => path !== page.path && (await isDocs(repository, config, path))
            ? all.map((note) => ({ ...note, path }))
            : []);
        return [...here, ...(await Promise.all(elsewhere)).flat()];
    }
    const each = await Promise.all([...patches].map(async ([id, text]) => [id, await addedBy(new Map([[id, text]]))]));
    return {
        alone: new Map(each.filter(([, added]) => added.length > 0)),
        together: each.length > 1 ? await addedBy(patches) : (each[0]?.[1] ?? []),
    };
}
/** A heading at any depth, an id, a label, a definition or an include. */
const MAY_BE_LINKED = /^[\s>*+-]*(?:#{1,6} |[=-]{2,}$)|<h\d|(?:id|name|anchor)\s*=|\{:? ?[^{}\n]{0,100}#|\)=$|:(?:name|label):|\]:|include|--8<--|\.mdx?["']/im;
function withPatches(page, patches) {
    try {
        return indexPage(page.path, assemble(page, patches));
    }
    catch (error) {
        if (error instanceof AssemblyError || error instanceof PageRefused)
            return null;
        throw error;
    }
}
/** A block that had a faulty sample and still has one has no more findings, though the words may differ. */
function unmatched(notes, known) {
    const isOfLink = ({ metric }) => metric === "check:links" || metric === "check:anchors";
    const key = (note) => `${note.blockId} ${isOfLink(note) ? note.description : note.metric}`;
    const added = new Set(surplus(notes.map(key), known.map(key)));
    return notes.filter((note) => added.has(key(note)));
}
function lineBefore({ blockId, line }, page, patched) {
    const [old, now] = [blockOf(page, blockId), blockOf(patched, blockId)];
    return old && now ? Math.min(old.endLine, old.startLine + line - now.startLine) : line;
}

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
;// CONCATENATED MODULE: ./src/review/guards/live-text.ts


/** Fences that a site generator runs, or passes through unread. */
const RUN_FENCE = /^(?:=|eval|\{(?:code-cell|eval|raw|jupyter|r|python|julia|ojs|bash)\b)|\s(?:live|exec|eval)(?![\w.-])/i;
/** Fences that hold markup: MDX, and the MyST directives that don't just show code. */
const MARKUP_FENCE = /^(?:mdx-code-block|\{(?!(?:code|code-block|sourcecode)\})[a-z])/i;
/** Reads a block and its revision in the same way, so that they can be compared. */
function readBoth(page, block, revised) {
    const mdx = /\.mdx$/i.test(page.path);
    // MDX has no indented code, and some generators read `.md` as MDX. Only the author can vouch for it.
    const hasVerbatim = !mdx && block.leaves.some(({ kind }) => kind === "verbatim");
    const isSample = ({ kind, info }) => kind === "fence" ? !MARKUP_FENCE.test(info) : kind === "verbatim" && hasVerbatim;
    const above = page.blocks[positionOf(page, block.id) - 1]?.leaves.at(-1);
    const read = ({ kind, text, leaves }) => {
        const open = leaves.filter((leaf) => !isSample(leaf));
        const live = open.map((leaf) => proseOf(leaf)).join("\n\n");
        const inHtml = leaves.filter((leaf, n) => !mdx && isSample(leaf) && follows(leaves[n - 1] ?? above, leaf));
        return {
            kind,
            mdx,
            text,
            live,
            unfenced: open.map((leaf) => leaf.content).join("\n\n"),
            html: [live, ...inHtml.map((leaf) => leaf.content)].join("\n\n"),
            run: leaves.flatMap(({ info, content }) => (RUN_FENCE.test(info) ? `${info}\n${content}` : [])),
        };
    };
    return [read(block), read(revised)];
}
/** Straight after HTML, CommonMark reads a fence as more HTML. */
function follows(previous, leaf) {
    return previous?.kind === "html" && previous.line + previous.content.split("\n").length === leaf.line;
}

;// CONCATENATED MODULE: ./src/review/guards/markup.ts
const markup_SCRIPT = /<(script|style)\b[^]*?(?:<\/\1|$)|<(?:iframe|object|embed|link|meta|base|form|svg)(?![\w-])[^>]*/gi;
const SCRIPT_URL = /(?:\][(:]|[=<]|:(?=[ "']*\w+:\S))[ "']*(?:javascript:|vbscript:|data:text\/html|data:image\/svg)[^>]*/gi;
/** `script` as a key or a whole value, with what is nested below it. */
const FRONT_MATTER_SCRIPT = /(?=["']?script)(?<=(?:^|[-[:,={])\s*)["']?scripts?["']?(?: ?[:=,\]].*| *$)(?:\n[ \t].*)*/gm;
const HANDLER = /(?<=[\s"'/])(?:on[a-z]{3,30}|srcdoc|v-[\w:.-]{1,40}|[@:][a-z][\w.-]{0,40})\s*=\s*(?:"[^"]*|'[^']*|[^\s>]*)/gi;
/** Up to the next blank line. Below a line of prose, the word only carries that sentence on. */
const markup_ESM = /^(?:import|export)(?<!^ *\p{L}.*[^\s>}] *\n\w+)\s(?:.+\n?)*/gmu;
const markup_INCLUDE = /^[ \t>]*(?:-+8<-+|<<< |\{!|[`:~]{3,20}\{(?:literal)?include\}|[`~]{3}.*\sfile=).*|<!--\s*@include.*|\{\{\s*#(?:\w*include|playground).*/gm;
const markup_TAG = /(?<!(?<!\\)\\)<(\/?)([A-Za-z][\w.-]*)(?=[\s/>,])([>,]?)/g;
const TEMPLATE_TAG = /\{%[^]*?(?:%\}|$)|\{\{[<%][^]*?(?:\}\}|$)/g;
const VARIABLE = /\$?\{\{[^]*?(?:\}\}|$)/g;
/** A tag that reads a file, or reaches into the template engine. */
const REACHES_OUT = /(?<![a-z])(?:include|import|read(?:file|_|\b)|extends|render|attr\b|constructor)|__/i;
/** A link's target in a tag, if it holds nothing but what a path and a fragment do. */
const TAG_TARGET = /(?<=\{%-? {0,9}(?:link|post_url) {1,9}["']?|\{\{[<%] {0,9}(?:rel)?ref {1,9}(?:path=)?["`]?|\buseBaseUrl\( {0,9}["'])[\p{L}\p{N}_/.#@+-]+(?=["'`]? *(?:-?%\}|[>%]\}\}|\)))/gu;
/** Such a target may change. Whether the new one exists is for `siteGuard` to say. */
const withoutTargets = (markup) => markup.replace(TAG_TARGET, "…");
const markup_all = (text, pattern) => text.match(pattern) ?? [];
function scripts({ kind, text, html, run }) {
    const inHead = kind === "frontmatter" ? markup_all(text, FRONT_MATTER_SCRIPT) : [];
    return [...markup_all(html, markup_SCRIPT), ...markup_all(unescaped(html), SCRIPT_URL), ...inHead, ...run];
}
/** An address as a browser reads it, without entities, escapes and line breaks. */
function unescaped(text) {
    return text
        .replace(/&#(x[\da-f]+|\d+);?/gi, (_, code) => String.fromCharCode(Number(`0${code}`)))
        .replace(/&colon;/gi, ":")
        .replace(/&(?:tab|newline);|[\\\p{Cc}]/giu, "");
}
function handlers({ html }) {
    return html.includes("<") ? markup_all(html, HANDLER) : [];
}
/** MDX finds them only at the margin. */
function statements({ kind, text, live }) {
    if (kind === "esm")
        return [text];
    return /^(?:import|export)\s/m.test(text) ? markup_all(live, markup_ESM) : [];
}
function includes({ text }) {
    return markup_all(text, markup_INCLUDE);
}
/** In a sample, a tag's arguments may be corrected, unless it reaches out. Elsewhere tags stay as they are. */
function templateTags({ text, unfenced }) {
    const shape = (tag) => REACHES_OUT.test(tag) ? tag : `${/^\W*\w*/.exec(tag)?.[0] ?? ""}${tag.slice(-2)}`;
    const variables = markup_all(text, VARIABLE).flatMap((variable) => {
        if (!variable.endsWith("}}"))
            return "{{";
        return /__|\battr\b|constructor/.test(variable) ? variable : [];
    });
    return [
        ...markup_all(text, TEMPLATE_TAG).map(withoutTargets).map(shape),
        ...variables,
        ...markup_all(unfenced, TEMPLATE_TAG).map(withoutTargets),
        ...markup_all(unfenced, VARIABLE).map(withoutTargets),
    ];
}
/** `loose` tags are bare and never closed, as in `List<String>` or `<your-key>`. They can be no working component. */
function tags({ kind, mdx, live }) {
    const found = [...live.matchAll(markup_TAG)];
    const closed = new Set(found.flatMap(([, slash, name]) => (slash ? name : [])));
    const [components, loose] = [[], []];
    for (const [tag, slash = "", name = "", bare] of found) {
        const capital = /^[A-Z]/.test(name);
        if (kind !== "html" && bare && !closed.has(name)) {
            if (capital || mdx)
                loose.push(tag);
        }
        else if (capital)
            components.push(slash + name);
    }
    return { components, loose };
}
/** Outermost `{…}`, but for heading ids, classes and numbers, which can do no harm in any dialect. */
function expressions({ kind, live }) {
    if (kind === "frontmatter")
        return [];
    const found = [];
    let [depth, start] = [0, 0];
    for (const { 0: mark, index } of live.matchAll(/\\[^]|[{}]/g)) {
        if (mark === "{" && depth++ === 0)
            start = index;
        if (mark === "}" && depth > 0 && --depth === 0)
            found.push(live.slice(start, index + 1));
    }
    if (depth > 0)
        found.push(live.slice(start));
    return found
        .map(withoutTargets)
        .filter((expression) => !/^\{(?::? ?(?:[#.][\w-]+ ?)+|\d+)\}$/.test(expression));
}

;// CONCATENATED MODULE: ./src/review/guards/content.ts
// Page text can instruct a model, and a docs site runs what a page holds. So a patch may keep or
// remove anything that runs, but neither add nor alter it.



const REDACTION = /[[<](?:REDACTED|EMAIL|PHONE|SSN|CREDIT_CARD|IP_ADDRESS|PERSON_NAME|SECRET)(?:[_:][\w-]{1,30})?\]|<REDACTED>/g;
const content_PLACEHOLDER = /^\{[\w-]+\}$/;
const WORKFLOW_VALUE = /^\$\{\{ *[\w.-]+ *\}\}$/;
const JEKYLL_LINK = /^\{\{ *["'][\w/.#-]*["'] *\| *(?:relative|absolute)_url *\}\}$/;
/** Pages also get published by tools that we don't see, so even plain braces hold no call and no event handler. */
const PLAIN_VARIABLE = /^\$?\{\{(?![^]*__) *[\w.-]+ *\}\}$/;
const PLAIN_BRACES = /^\{(?![^]*(?:\bon\w+\s*=|\())[^]*\}$/i;
const RULES = [
    {
        reason: "adds a control character",
        find: ({ text }) => markup_all(text, /[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069\uFEFF]|\p{Cs}/gu),
    },
    {
        reason: "repeats a block label",
        find: ({ text }) => markup_all(text, /^\[B\d{3,}\](?= |$)|^(?:\[\.\.\.\]|<\/?(?:page|data)) #/gm),
    },
    { reason: "adds a redaction placeholder", find: ({ text }) => markup_all(text, REDACTION) },
    {
        reason: "adds a docmend directive",
        find: ({ kind, live }) => markup_all(live, kind === "frontmatter" ? /^["']?docmend\b.*/gim : /docmend-ignore/g),
    },
    { reason: "adds or alters a script", find: scripts },
    { reason: "adds or alters an event handler", find: handlers },
    { reason: "adds or alters an MDX import or export", find: statements },
    { reason: "adds or alters an include", find: includes },
    {
        reason: "changes a template tag",
        keep: true,
        find: templateTags,
        harmless: () => [WORKFLOW_VALUE, JEKYLL_LINK],
        plain: PLAIN_VARIABLE,
    },
    { reason: "adds or removes a component", keep: true, find: (reading) => tags(reading).components },
    {
        reason: "adds text in angle brackets, outside a code span, that reads as a tag",
        find: (reading) => tags(reading).loose,
        harmless: ({ mdx }) => (mdx ? [] : [/^</]),
    },
    {
        reason: "adds or alters an MDX expression or other markup in braces",
        find: expressions,
        harmless: ({ mdx }) => (mdx ? [] : [content_PLACEHOLDER, JEKYLL_LINK]),
        plain: PLAIN_BRACES,
    },
];
/** Why the revised block may not go into the page, or null. */
function contentFault(page, block, revised, markup) {
    const [before, after] = readBoth(page, block, revised);
    return RULES.find((rule) => breaks(rule, before, after, markup))?.reason ?? null;
}
function breaks(rule, before, after, { plainBraces }) {
    const had = rule.find(before);
    const spared = rule.harmless?.(before).filter((form) => had.some((item) => form.test(item))) ?? [];
    const counts = (item) => !spared.some((form) => form.test(item));
    const isPlain = (item) => Boolean(plainBraces && rule.plain?.test(item));
    const [old, found] = [had.filter(counts), rule.find(after).filter(counts)];
    const [added, removed] = [surplus(found, old), surplus(old, found)];
    return !added.every(isPlain) || (rule.keep === true && removed.length > 0);
}

;// CONCATENATED MODULE: ./src/review/guards/guard.ts








/** Models send CRLF, and blank lines around a block, neither of which is part of it. */
function tidyPatch(text) {
    const lines = text.split(/\r?\n/);
    const written = (line) => !isBlank(line);
    return lines.slice(Math.max(0, lines.findIndex(written)), lines.findLastIndex(written) + 1).join("\n");
}
/**
 * Sorts patches into those that may go into the page and those that may not. Any subset of the accepted
 * ones assembles. Every patch passes here before it is shown, and again before it is applied.
 */
function vetPatches(page, patches, markup = {}) {
    return vetBlocks(page, patches, markup, anchorGuard(page));
}
/** By default, only what each patch does to its own block. */
function vetBlocks(page, patches, markup, anchorFault = () => null) {
    const accepted = new Map();
    const refused = [...patches.keys()]
        .filter((id) => !blockOf(page, id))
        .map((blockId) => ({ blockId, why: "names a block that the page doesn't have" }));
    const structureFault = structureGuard(page);
    const fault = (block, text) => {
        if (text.trim() === "")
            return "is empty, and no block may be removed";
        try {
            const broken = structureFault(block, text, accepted);
            if (broken !== null)
                return broken;
            const revised = reread(page.path, block, text);
            return contentFault(page, block, revised, markup) ?? anchorFault(block, revised);
        }
        catch (error) {
            if (error instanceof PageRefused)
                return `can't be read: ${error.message}`;
            throw error;
        }
    };
    const patched = [...patches].flatMap(([id, text]) => {
        const block = blockOf(page, id);
        return block ? { block, text } : [];
    });
    for (const { block, text } of patched.sort((a, b) => a.block.startLine - b.block.startLine)) {
        const why = fault(block, text);
        if (why === null)
            accepted.set(block.id, text);
        else
            refused.push({ blockId: block.id, why });
    }
    return { accepted, refused };
}
/** What was known of the site when these patches of one page were first let through. */
const markupIn = (advice) => ({
    plainBraces: advice.some(({ plainBraces }) => plainBraces),
});
function anchorGuard(page) {
    let linked;
    return (block, revised) => {
        const kept = anchorsOf({ ...page, blocks: [revised] });
        const lost = [...anchorsOf({ ...page, blocks: [block] })].filter((anchor) => !kept.has(anchor));
        if (lost.length === 0)
            return null;
        const targets = (linked ??= linkedFragments(page));
        const broken = lost.find((anchor) => targets.has(anchor.toLowerCase()));
        return broken === undefined ? null : `breaks the anchor #${broken}, which the page links to`;
    };
}
/** A link to the second of two like headings, `#usage-1`, depends on the first as well. */
function linkedFragments(page) {
    const name = page.path.split("/").at(-1) ?? "";
    const fragments = page.blocks
        .filter((block) => block.text.includes("#"))
        .flatMap((block) => linksOf(block))
        .flatMap(({ url }) => {
        const [path = "", fragment] = url.split("#");
        if (!fragment || !["", name, `./${name}`].includes(path))
            return [];
        const plain = (0,external_node_querystring_.unescape)(fragment).toLowerCase();
        return [plain, plain.replace(/[-_]\d+$/, "")];
    });
    return new Set(fragments);
}

;// CONCATENATED MODULE: ./src/review/guards/site.ts
// The guards that need the repository: the checks, run on the page as a patch would leave it.









const MAX_LISTED = 8;
function whyUnpatched({ refused, withheld }, blockId) {
    return [...refused, ...withheld].find((one) => one.blockId === blockId)?.why;
}
function siteGuard(repository, config, isPage) {
    /** A target in a tag must be known to exist, since some generators stop the build at one that doesn't. */
    async function unknownTarget(page, id, text) {
        const block = blockOf(page, id);
        if (!block)
            return undefined;
        const had = new Set(linksOf(block).map(({ url }) => url));
        for (const link of linksOf(reread(page.path, block, text))) {
            if (link.kind !== "tag" || had.has(link.url))
                continue;
            const address = addressOf(link);
            const trace = address && (await (await viewOf(repository, config)).trace(page, address));
            if (trace?.reach.to !== "file")
                return link;
        }
        return undefined;
    }
    return async (page, patches) => {
        const strict = vetBlocks(page, patches, {});
        const plainBraces = strict.refused.length > 0 && !(await markupOf(repository, config, page.path)).braces;
        const { accepted, refused } = plainBraces ? vetBlocks(page, patches, { plainBraces }) : strict;
        for (const [blockId, text] of accepted) {
            const link = await unknownTarget(page, blockId, text);
            if (!link)
                continue;
            refused.push({ blockId, why: `links to ${note_quoted(link.url)}, which is not known to exist` });
            accepted.delete(blockId);
        }
        const withheld = [];
        while (accepted.size > 0) {
            const { alone, together } = await findingsAddedBy(repository, config, page, accepted, isPage);
            const faults = alone.size > 0 ? alone : blamed(together, accepted);
            if (faults.size === 0)
                break;
            const sorted = sortFaults(page, faults);
            withheld.push(...sorted.withheld);
            refused.push(...sorted.refused);
            for (const blockId of faults.keys())
                accepted.delete(blockId);
        }
        const last = vetPatches(page, accepted, { plainBraces });
        return { accepted: last.accepted, refused: [...refused, ...last.refused], withheld, plainBraces };
    };
}
/** Of patches that add findings only together, those in whose blocks they stand, or else the last. */
function blamed(added, patches) {
    const own = (id) => added.filter(({ blockId }) => blockId === id);
    const holders = [...patches.keys()].filter((id) => own(id).length > 0);
    if (holders.length > 0)
        return new Map(holders.map((id) => [id, own(id)]));
    return new Map(added.length > 0 ? [...patches.keys()].slice(-1).map((id) => [id, [...added]]) : []);
}
function sortFaults(page, faults) {
    const isOn = (id, { path, blockId }) => path === page.path && blockId === id;
    const leaders = [...faults].flatMap(([blockId, added]) => {
        const broken = added.filter((one) => !isOn(blockId, one));
        const dependents = broken.filter(({ path }) => path === page.path).map((one) => one.blockId);
        return broken.length > 0 ? { blockId, why: mustChangeWith(broken), dependents } : [];
    });
    const sorted = { withheld: [...leaders], refused: [] };
    for (const [blockId, [first]] of faults) {
        if (leaders.some((leader) => leader.blockId === blockId))
            continue;
        const leader = leaders.find(({ dependents }) => dependents.includes(blockId));
        const line = leader && blockOf(page, leader.blockId)?.startLine;
        if (line) {
            sorted.withheld.push({
                blockId,
                why: `works only together with a change to line ${line}`,
                dependents: [],
            });
        }
        else {
            sorted.refused.push({ blockId, why: `adds a fault: ${first?.description.replace(/\.$/, "") ?? ""}` });
        }
    }
    return sorted;
}
function mustChangeWith(broken) {
    const lines = [...new Set(broken.map(({ path, line }) => note_quoted(`${path}:${line}`)))];
    return `would break ${groups_count(broken.length, "link")}, which would have to change with it: ${firstFew(lines, MAX_LISTED)}`;
}

;// CONCATENATED MODULE: ./src/evidence/sightings/sighting.ts
const PLAIN_NAME = /^[a-z\d][\w.-]*$/i;
const NAMES = {
    npm: /^(?:@[a-z\d][\w.-]*\/)?[a-z\d][a-z\d_.-]*$/,
    pypi: PLAIN_NAME,
    cargo: /^[a-z][\w-]*$/i,
    go: /^[a-z\d-]+\.[a-z\d.-]+(?:\/\w[\w.-]*)+$/,
    maven: /^\w[\w-]*\.[\w.-]+:\w[\w.-]*$/,
    nuget: PLAIN_NAME,
    rubygems: PLAIN_NAME,
    eol: PLAIN_NAME,
    action: /^\w[\w-]*\/\w[\w.-]*$/,
};
// Most of these are also real packages, whose versions would mislead a reviewer.
const PLACEHOLDER_WORD = /(?:^|[@/:._-])(?:my|your|our|some|another|examples?|samples?|foo|bar|baz|acme|xxx+|xyz|myorg|mycompany)(?:$|[/:._-])/i;
const PLACEHOLDER_PART = /^(?:my|your|some)?(?:package|pkg|module|library|lib|project|app|plugin|dependency|dep|gem|crate|scope|org|owner|user|repo|name|thing|where|external)(?:[-_]?name|[-_]?\d|[-_][a-c])?$/i;
const sighting_FILE = /\.(?:txt|toml|json|ya?ml|lock|whl|tgz|gz|zip|gem|py|[cm]js|tsx?|sh|csproj)$|\.$/i;
/** Nothing, unless the name is one that the source could hold and doesn't look like a stand-in. */
function sight(source, name, requirement = "") {
    if (name.length < 2 || name.length > 150 || !NAMES[source].test(name))
        return [];
    if (PLACEHOLDER_WORD.test(name) || sighting_FILE.test(name))
        return [];
    if (name.split(/[@/]/).some((part) => PLACEHOLDER_PART.test(part)))
        return [];
    // An alias, a workspace or an address: the name is not the public package's.
    if (/[:/]/.test(requirement))
        return [];
    return [{ source, name: canonical(source, name), version: versionIn(requirement) }];
}
/** A package such as `example.org/tool/cmd/run` belongs to a module whose end only some hosts reveal. */
function sightGoPackage(path, requirement = "") {
    const module = /^(?:github\.com\/[^/]+\/[^/]+|golang\.org\/x\/[^/]+)(?:\/v\d+(?=\/|$))?/.exec(path)?.[0];
    // A folder can be a module of its own, with its own versions.
    return module ? sight("go", module, module === path ? requirement : "") : [];
}
/** A requirement as pip reads it: `httpx[http2]>=0.27`. */
function sightPythonRequirement(text) {
    const [, name = "", requirement] = /^([\w.-]+)(?:\[[\w, -]*\])? ?([=<>~!].*)?$/.exec(text) ?? [];
    return sight("pypi", name, requirement);
}
function canonical(source, name) {
    if (source === "pypi")
        return name.toLowerCase().replace(/[._]/g, "-");
    return source === "action" ? name.toLowerCase() : name;
}
/** The version that a requirement starts from. Upper bounds, tags and commit hashes give none. */
function versionIn(requirement) {
    return /^[\s^~=>]{0,4}v?(\d{1,8}(?:\.\d{1,8}){0,3})(?![\da-z]|\.\d)/i.exec(requirement)?.[1] ?? null;
}

;// CONCATENATED MODULE: ./src/evidence/sightings/commands.ts

const withAt = (word) => {
    const at = word.indexOf("@", 1);
    return at < 0 ? [word, ""] : [word.slice(0, at), word.slice(at + 1)];
};
const INSTALLERS = [
    {
        command: /^(?:(?:npm|pnpm|bun) (?:install|i|add)|yarn (?:global )?add) /,
        flags: /^(?:-[DdgSEPO]|--(?:save[a-z-]*|no-save|dev|global|exact|force|legacy-peer-deps))$/,
        read: (word) => sight("npm", ...withAt(word)),
    },
    {
        command: /^(?:(?:(?:python3?|py) -m |uv )?pip[3x]? install|(?:uv|poetry|pdm) add|uv tool install) /,
        flags: /^(?:-[Uq]|--(?:upgrade|user|pre|dev|quiet|no-cache-dir|force-reinstall))$/,
        read: sightPythonRequirement,
    },
    {
        command: /^cargo (?:add|install) /,
        flags: /^--(?:dev|build|locked|force)$/,
        read: (word, version) => sight("cargo", withAt(word)[0], version ?? withAt(word)[1]),
    },
    { command: /^go (?:get|install) /, flags: /^-[uv]$/, read: (word) => sightGoPackage(...withAt(word)) },
    {
        command: /^(?:gem install|bundle add) /,
        flags: /^--(?:no-document|user-install)$/,
        read: (word, version) => sight("rubygems", word, version),
    },
    {
        command: /^dotnet (?:add (?:\S+ )?package|package add|tool install) /,
        flags: /^(?:-g|--global|--prerelease)$/,
        read: (word, version) => sight("nuget", word, version),
    },
];
const commands_PROMPT = /^(?:[$>%❯] |RUN |(?:- )?run: |sudo |!)+/;
/** A package from elsewhere than the public index is not the public package of that name. */
const OTHER_ORIGIN = / (?:--(?:registry|index-url|index|git|path|source|workspace)\b|-i |@ )/;
/** The packages that one line of shell installs. */
function installedBy(line) {
    return line
        .replace(/\s+/g, " ")
        .split(/&&|;/)
        .flatMap((part) => {
        const command = part.trim().replace(commands_PROMPT, "");
        const installer = INSTALLERS.find((candidate) => candidate.command.test(command));
        if (!installer || OTHER_ORIGIN.test(command))
            return [];
        return packagesIn(command.replace(installer.command, ""), installer);
    });
}
function packagesIn(words, installer) {
    const version = / (?:--version|-v)[ =]["']?([^"']+)/.exec(words)?.[1];
    const found = [];
    for (const word of words.split(" ")) {
        if (installer.flags.test(word))
            continue;
        if (/^(?:[-#|&<>(]|\/\/|\d>|(?:or|and|to|then|in|for|with)$)/.test(word))
            break;
        found.push(...installer.read(word.replace(/["']/g, ""), version));
    }
    return found;
}

;// CONCATENATED MODULE: ./src/evidence/sightings/dependencies.ts

const MAVEN = /<groupId>([^<]{1,100})<\/groupId>\s{0,200}<artifactId>([^<]{1,100})<\/artifactId>(?:\s{0,200}<version>([^<]{1,40}))?/g;
/** Lines that say by themselves whose dependency they declare. */
const DECLARATIONS = [
    ["rubygems", /^gem ["']([^"']+)["'](?:, ?["']([^"']+))?/],
    ["nuget", /^<PackageReference Include="([^"]+)"(?: Version="([^"]+))?/],
    ["maven", /^(?:implementation|api|classpath|\w+Implementation|\w+Only)[ (]["']([^:"']+:[^:"']+):?([^"']*)/],
    ["go", /^(?:require )?(\S+\/\S+) (v\d+\.\d+\.\d+)(?: \/\/ indirect)?$/],
];
/** A list of dependencies runs from the line that opens it to the line that ends it, or to a TOML header. */
const LISTS = [
    {
        languages: /^(?:|js.*|text)$/,
        opens: /"(?:d|devD|peerD|optionalD)ependencies": ?\{/,
        ends: /\}/,
        read: npmEntries,
    },
    { languages: /^(?:|toml)$/, opens: /^\[(?:workspace\.|dev-|build-)?dependencies\]$/, read: crate },
    { languages: /^toml$/, opens: /^dependencies = \[/, ends: /\],?$/, read: pythonEntries },
];
/** The dependencies that the trimmed lines of a manifest's snippet declare. */
function declaredIn(lines, language) {
    // Pixi lists conda packages under the same header as Cargo lists crates.
    if (language === "toml" && lines.some((line) => /^(?:channels|python) ?=/.test(line)))
        return [];
    let list;
    const lists = LISTS.filter(({ languages }) => languages.test(language));
    const requirements = /^(?:|te?xt|requirements.*|pip.*)$/.test(language);
    const found = lines.flatMap((line) => {
        const opened = lists.find(({ opens }) => opens.test(line));
        list = opened ?? list;
        const listed = list?.read(opened ? line.slice(line.search(opened.opens)) : line);
        if (list?.ends?.test(line) || /^\[.*\]$/.test(opened ? "" : line))
            list = undefined;
        if (listed)
            return listed;
        if (requirements && /^[\w.[\],-]+[=~>]=\d+\.[\d.]+$/.test(line))
            return sightPythonRequirement(line);
        return DECLARATIONS.flatMap(([source, pattern]) => {
            const [, name = "", requirement] = pattern.exec(line) ?? [];
            return sight(source, name, requirement);
        });
    });
    const artifacts = [...lines.join("\n").matchAll(MAVEN)].flatMap(([, group = "", artifact = "", version]) => version?.endsWith("SNAPSHOT") ? [] : sight("maven", `${group}:${artifact}`, version));
    return [...found, ...artifacts];
}
function npmEntries(line) {
    const entries = (line.split("}")[0] ?? "").matchAll(/"([^"]+)": ?"([\^~>=]*\d[^"]*|latest)"/g);
    return [...entries].flatMap(([, name = "", range]) => sight("npm", name, range));
}
function crate(line) {
    if (/\b(?:path|git|package|registry) ?=/.test(line))
        return [];
    const [, name = "", version] = /^([\w-]+) ?= ?(?:\{.*?version ?= ?)?"([^"]+)"/.exec(line) ?? [];
    return sight("cargo", name, version);
}
function pythonEntries(line) {
    return [...line.matchAll(/"([^"]+)"/g)].flatMap(([, text = ""]) => sightPythonRequirement(text));
}

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
;// CONCATENATED MODULE: ./src/evidence/sightings/products.ts
const eol = (name, spellings, more = {}) => ({
    source: "eol",
    name,
    spellings,
    ...more,
});
const npm = (name, ...spellings) => ({ source: "npm", name, spellings });
const pypi = (name, ...spellings) => ({ source: "pypi", name, spellings });
/** The technologies that are recognised by name alone. */
const PRODUCTS = [
    eol("nodejs", ["Node.js", "NodeJS", "Node"], { image: "node", versions: /^(?:\d\d|\d\.)/ }),
    eol("python", ["Python"], { image: "python", versions: /^[23](?:\.|$)/ }),
    eol("go", ["Go", "Golang"], { image: "golang", versions: /^1\.\d/ }),
    eol("rust", ["Rust"], { image: "rust", versions: /^1\.\d/ }),
    eol("ruby", ["Ruby"], { image: "ruby" }),
    eol("php", ["PHP"], { image: "php" }),
    eol("dotnet", [".NET", ".NET Core"], { versions: /^(?!4|3\.5)/ }),
    eol("deno", ["Deno"]),
    eol("django", ["Django"]),
    eol("rails", ["Rails"]),
    eol("laravel", ["Laravel"]),
    eol("spring-boot", ["Spring Boot"]),
    eol("kubernetes", ["Kubernetes"], { versions: /^1\.\d/ }),
    eol("terraform", ["Terraform"]),
    eol("postgresql", ["PostgreSQL", "Postgres"], { image: "postgres" }),
    eol("mysql", ["MySQL"], { image: "mysql" }),
    eol("mariadb", ["MariaDB"], { image: "mariadb" }),
    eol("mongodb", ["MongoDB"], { image: "mongo" }),
    eol("redis", ["Redis"], { image: "redis" }),
    eol("nginx", ["nginx", "NGINX"], { image: "nginx" }),
    eol("ubuntu", ["Ubuntu"], { image: "ubuntu" }),
    eol("debian", ["Debian"], { image: "debian" }),
    eol("alpine-linux", ["Alpine Linux"], { image: "alpine" }),
    { ...npm("@angular/core", "Angular"), versions: /^(?!1\b)/ },
    npm("@docusaurus/core", "Docusaurus"),
    npm("@reduxjs/toolkit", "Redux Toolkit"),
    npm("astro", "Astro"),
    npm("bootstrap", "Bootstrap"),
    npm("electron", "Electron"),
    npm("eslint", "ESLint"),
    npm("express", "Express.js"),
    npm("firebase", "Firebase", "Firebase JS SDK"),
    npm("jest", "Jest"),
    npm("jquery", "jQuery"),
    npm("next", "Next.js"),
    npm("nuxt", "Nuxt"),
    npm("react", "React"),
    npm("react-native", "React Native"),
    npm("react-redux", "React Redux", "React-Redux"),
    npm("react-router", "React Router"),
    npm("redux", "Redux"),
    npm("svelte", "Svelte"),
    npm("tailwindcss", "Tailwind CSS", "Tailwind"),
    npm("typescript", "TypeScript"),
    npm("vite", "Vite"),
    npm("vitest", "Vitest"),
    npm("vue", "Vue.js", "Vue"),
    npm("webpack", "webpack", "Webpack"),
    pypi("fastapi", "FastAPI"),
    pypi("flask", "Flask"),
    pypi("numpy", "NumPy"),
    pypi("pandas", "pandas"),
    pypi("pydantic", "Pydantic"),
    pypi("sphinx", "Sphinx"),
    pypi("sqlalchemy", "SQLAlchemy"),
    pypi("tensorflow", "TensorFlow"),
    pypi("torch", "PyTorch"),
    { source: "rubygems", name: "jekyll", spellings: ["Jekyll"] },
];

;// CONCATENATED MODULE: ./src/evidence/sightings/imports.ts



const JAVASCRIPT = /^(?:[cm]?[jt]sx?|javascript|typescript|vue|svelte|astro)$/;
const SPECIFIER = /(?:^import |^(?:import\b|export\b|\})[^'"]* from |\brequire\()['"]([^'"]+)['"]/;
/** Bundlers let a project import its own folders as if they were packages. */
const OWN_FOLDER = /^@?(?:src|apps?|api|assets|actions|common|components?|config|constants|context|core|data|db|database|features|generated|helpers|hooks|layouts?|libs?|models|pages|reducers|routes|server|services|shared|site|state|store|styles|tests?|theme|theme-original|types|ui|utils?|views)(?:\/|$)/;
/** An import's name need not be its package's, so only those known to match are taken. */
const PYTHON_PACKAGES = new Map([
    ...`aiohttp anthropic anyio boto3 celery click django fastapi flask httpx jinja2 langchain matplotlib numpy
      openai pandas polars pydantic pymongo pytest redis requests scipy sqlalchemy sqlmodel starlette streamlit
      tensorflow torch transformers trio typer uvicorn`
        .split(/\s+/)
        .map((name) => [name, name]),
    ["bs4", "beautifulsoup4"],
    ["PIL", "pillow"],
    ["sklearn", "scikit-learn"],
    ["yaml", "pyyaml"],
]);
/** The package that one trimmed line of a sample imports. */
function importedBy(line, language) {
    if (JAVASCRIPT.test(language))
        return javascriptImport(SPECIFIER.exec(line)?.[1] ?? "");
    if (/^(?:go|golang)$/.test(language)) {
        return sightGoPackage(/^(?:import )?(?:[\w.]+ )?"([^"]+)"$/.exec(line)?.[1] ?? "");
    }
    if (!/^(?:py|python3?|pycon)$/.test(language))
        return [];
    return sight("pypi", PYTHON_PACKAGES.get(/^(?:>>> )?(?:from|import) (\w+)/.exec(line)?.[1] ?? "") ?? "");
}
function javascriptImport(specifier) {
    if ((0,external_node_module_.isBuiltin)(specifier) || OWN_FOLDER.test(specifier))
        return [];
    const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
    // `widgets/button` is as likely a folder, unlike `react-dom/client` and `firebase/app`.
    const mayBeFolder = /^\w+\//.test(specifier) && !PRODUCTS.some((product) => product.name === name);
    return mayBeFolder || /\.\w+$/.test(name) ? [] : sight("npm", name);
}

;// CONCATENATED MODULE: ./src/evidence/sightings/pipelines.ts


const BY_IMAGE = new Map(PRODUCTS.map((product) => [product.image, product]));
const USES = /^(?:- )?uses: ["']?([\w-]+\/[\w.-]+)[\w./-]*@([\w.-]+)["']?(?: +# ?(\S+))?/;
/** The official actions need no `uses:` to be recognised, as in "add `actions/cache@v4`". */
const OFFICIAL_ACTION = /^(actions\/[\w-]+)@(v[\d.]+)$/;
const TAKES_IMAGE = /^(?:FROM |(?:- )?(?:image|container): )|\b(?:docker|podman) (?:run|pull) /;
const IMAGE = /[ "']([a-z]+):(\d{1,2}(?:\.\d+){0,2})(?=$|[ "'@-])/g;
const RUNTIME = /^(node|python|go|ruby|php)-version: (.+)/;
/** Actions, container images and runtimes in one trimmed line of a workflow, a Dockerfile or a shell. */
function usedBy(line) {
    const [, action, ref = "", comment] = USES.exec(line) ?? OFFICIAL_ACTION.exec(line) ?? [];
    if (action)
        return sight("action", action, /^[\da-f]{40}$/.test(ref) ? comment : ref);
    const [, runtime, values = ""] = RUNTIME.exec(line) ?? [];
    if (runtime) {
        const versions = values.split(/[#$]/)[0]?.match(/(?<![\w.-])\d{1,2}(?:\.\d+){0,2}/g) ?? [];
        return versions.flatMap((version) => sight("eol", runtime === "node" ? "nodejs" : runtime, version));
    }
    if (!TAKES_IMAGE.test(line))
        return [];
    return [...line.matchAll(IMAGE)].flatMap(([, image = "", tag]) => {
        const product = BY_IMAGE.get(image);
        return product ? sight(product.source, product.name, tag) : [];
    });
}

;// CONCATENATED MODULE: ./src/evidence/sightings/prose.ts


const BY_SPELLING = new Map(PRODUCTS.flatMap((product) => product.spellings.map((word) => [word, product])));
const prose_NAME = [...BY_SPELLING.keys()].join("|").replaceAll(".", "\\.");
// Two digits at most, which leaves out years, ports and status codes.
const NUMBER = String.raw `\d{1,2}(?:\.\d{1,3}){0,2}(?![\w%/]|[.,:-]\d| (?:times|[a-z]{0,5}seconds|minutes|hours|days|years|[kKMG]B)\b)`;
const MORE = String.raw `(?:(?:\.x|\+)?(?:, |,? (?:and|or) | \/ )v?${NUMBER}){0,5}`;
const NAMED_VERSION = new RegExp(String.raw `(?<![\w./@-])(${prose_NAME})[*_\x60]{0,2}\s(?:versions?\s)?[*_\x60]{0,2}(?:>= ?)?v?(${NUMBER}${MORE})`, "g");
/** Well-known names that a version follows: "Firebase v9", "Node.js 20 or 22". */
function namedIn(prose) {
    const withoutTargets = prose.replace(/\]\([^\s()[\]]{0,300}\)/g, "");
    return [...withoutTargets.matchAll(NAMED_VERSION)].flatMap(([, spelling = "", list = ""]) => {
        const product = BY_SPELLING.get(spelling);
        if (!product)
            return [];
        return (list.match(/\d+(?:\.\d+)*/g) ?? [])
            .filter((version) => product.versions?.test(version) ?? true)
            .flatMap((version) => sight(product.source, product.name, version));
    });
}

;// CONCATENATED MODULE: ./src/evidence/technologies.ts






/** Longer lines are data or minified code. Leaving them out also bounds the work of every pattern. */
const technologies_MAX_LINE = 400;
/** Those with a version come first, then those that most blocks name. */
function technologiesOf(page) {
    const found = new Map();
    for (const block of page.blocks) {
        for (const { source, name, version } of sightingsIn(block)) {
            const key = `${source} ${name}`;
            const entry = found.get(key) ?? { source, name, versions: new Set(), blockIds: new Set() };
            found.set(key, entry);
            entry.blockIds.add(block.id);
            if (version)
                entry.versions.add(version);
        }
    }
    return [...found.values()]
        .map((entry) => ({ ...entry, versions: [...entry.versions], blockIds: [...entry.blockIds] }))
        .sort((a, b) => Math.sign(b.versions.length) - Math.sign(a.versions.length) || b.blockIds.length - a.blockIds.length);
}
function sightingsIn(block) {
    return block.leaves.flatMap((leaf) => {
        if (isSample(leaf))
            return inSample(leaf);
        if (!isProse(leaf))
            return [];
        const spans = codeSpans(leaf.content).filter((span) => span.length <= technologies_MAX_LINE);
        return [...namedIn(leaf.content), ...spans.flatMap((span) => [...installedBy(span), ...usedBy(span)])];
    });
}
function inSample(leaf) {
    const language = /[a-z][\w-]*/.exec(leaf.info.toLowerCase().replace(/^\{code[\w-]*\}/, ""))?.[0] ?? "";
    const lines = leaf.content
        .replaceAll("\\\n", " ")
        .split("\n")
        .map((line) => line.trim())
        .filter((line) => line.length <= technologies_MAX_LINE);
    return [
        ...lines.flatMap((line) => [...installedBy(line), ...usedBy(line), ...importedBy(line, language)]),
        ...declaredIn(lines, language),
    ];
}

;// CONCATENATED MODULE: ./src/evidence/version-number.ts
/** Products whose first number stays for a decade, so that the second marks their big releases. */
const TWO_PART_MAJORS = new Set(["python", "go", "php", "ruby", "kubernetes"]);
const PRERELEASE = /\d[-.]?(?:a\d|b\d|m\d|alpha|beta|rc|dev|pre|next|canary|nightly|snapshot)/i;
/** The leading numbers of `v1.2.3-rc.1` or `18.x`; none when it doesn't start with one. */
function numbersOf(version) {
    return /^v?(\d+(?:\.\d+){0,5})/i.exec(version)?.[1]?.split(".").map(Number) ?? [];
}
/** Only as far as both go, since `v4` stands for the newest 4.x and is not below 4.2.1. */
function compareVersions(a, b) {
    const others = numbersOf(b);
    const differences = numbersOf(a).map((number, n) => number - (others[n] ?? number));
    return differences.find((difference) => difference !== 0) ?? 0;
}
/**
 * What changes when a release is worth a new review: `19` for 19.2.0, `3.13` for Python, the year of a
 * calendar version. All of 0.x is one major, because some projects raise its minor every week.
 * Null for a prerelease, and for what is no version.
 */
function majorOf(version, technology) {
    const [major, minor] = numbersOf(version);
    if (major === undefined || PRERELEASE.test(version))
        return null;
    const twoParts = technology?.source === "eol" && TWO_PART_MAJORS.has(technology.name);
    if (twoParts && minor !== undefined)
        return `${major}.${minor}`;
    return /^20\d\d(?=\d{2,}$)/.exec(String(major))?.[0] ?? String(major);
}

;// CONCATENATED MODULE: ./src/evidence/version-facts.ts

const MAX_TECHNOLOGIES = 10;
const MAX_VERSIONS = 4;
const MAX_REASON = 200;
/** What is known about the most telling mentions: as facts for the guard, and as lines for reviewers. */
async function lookUpMentions(mentions, versions) {
    const answers = await Promise.all(mentions.slice(0, MAX_TECHNOLOGIES).map(async ({ source, name, versions: named }) => ({
        source,
        name,
        named,
        release: await versions.lookUp({ source, name }),
    })));
    const facts = [];
    const lines = [];
    const unknown = [];
    for (const { named, release, ...technology } of answers) {
        const label = version_facts_labelOf(technology);
        if (release) {
            facts.push({ ...technology, release });
            lines.push(`${label}: ${version_facts_statements(technology, release, named).join("; ")}. Source: ${release.url}`);
        }
        else
            unknown.push(label);
    }
    // Without the remark, a reviewer could conclude that the package doesn't exist.
    if (unknown.length > 0)
        lines.push(`${unknown.join(", ")}: unknown, which is no evidence either way`);
    return { facts, lines };
}
function version_facts_labelOf({ source, name }) {
    return source === "eol" ? name : `${name} (${source})`;
}
function version_facts_statements(technology, release, named) {
    const { latest, cycles = [] } = release;
    const versions = named.slice(0, MAX_VERSIONS);
    const supported = cycles.filter((cycle) => !cycle.ended).slice(0, 6);
    const namedCycles = cycles.filter((cycle) => versions.some((version) => belongsTo(version, cycle)));
    return [
        `latest ${latest}`,
        ...(technology.source === "go" ? ["a later major would have another module path"] : []),
        ...deprecations(release, versions),
        ...(supported.length > 0 ? [`supported: ${supported.map(cycleName).join(", ")}`] : []),
        ...namedCycles.flatMap(endOfLife),
    ];
}
function deprecations({ latest, deprecations }, versions) {
    const wholePackage = deprecations?.get(latest);
    if (wholePackage !== undefined)
        return [`deprecated${version_facts_quoted(wholePackage)}`];
    return versions.flatMap((version) => {
        const reason = deprecations?.get(version) ?? deprecations?.get(`v${version}`);
        return reason === undefined ? [] : [`${version} is deprecated${version_facts_quoted(reason)}`];
    });
}
/** Anyone can publish a package, so the reason is shown as a short quotation on one line. */
function version_facts_quoted(reason) {
    const text = reason.replace(/\s+/g, " ").trim();
    if (!text)
        return "";
    return `, its publisher says ${JSON.stringify(text.length > MAX_REASON ? `${text.slice(0, MAX_REASON)}…` : text)}`;
}
/** "Python 3" is in no one cycle, while 3.9.1 is in 3.9. */
function belongsTo(version, cycle) {
    const depth = numbersOf(cycle.name).length;
    return depth > 0 && numbersOf(version).length >= depth && compareVersions(version, cycle.name) === 0;
}
function cycleName({ name, lts }) {
    return lts ? `${name} LTS` : name;
}
function endOfLife({ name, ended, end }) {
    if (ended)
        return [`${name} reached end of life${end ? ` on ${end}` : ""}`];
    return end ? [`${name} is supported until ${end}`] : [];
}

;// CONCATENATED MODULE: ./src/review/guards/versions.ts





/**
 * Why a block's new text must be refused, or null. A model takes releases after its training for typos.
 * A version may come down only as far as the latest, or to one that the repository's own manifest supports.
 */
function lowersVersion(before, after, facts, requirements = []) {
    for (const { fact, removed, added } of changes(before, after, facts)) {
        const [from, to] = [highest(removed), highest(added)];
        const { latest } = fact.release;
        if (!from || !to || requirements.some((requirement) => supports(requirement, fact, to)))
            continue;
        if (compareVersions(to, from) < 0 && compareVersions(to, latest) < 0) {
            return `it lowers ${version_facts_labelOf(fact)} from ${from} to ${to}, but the latest release is ${latest}`;
        }
    }
    return null;
}
/** Only a version that the range names, or any above a `>=` that nothing bounds. */
function supports({ name, range }, technology, version) {
    if (name !== technology.name.toLowerCase())
        return false;
    return [...range.matchAll(/([<>!]?=?) *v?(\d+(?:\.\d+)*)/g)].some(([, sign = "", named = ""]) => {
        const order = compareVersions(version, named);
        if (sign === ">=" && !range.includes("<"))
            return order >= 0;
        return order === 0 && !["<", ">", "!="].includes(sign);
    });
}
/** What to cite for new text that brings in a version, or takes out a deprecated package. */
function versionSources(before, after, facts) {
    return changes(before, after, facts).flatMap(({ fact: { name, release }, added, dropped }) => {
        const { latest, url, deprecations } = release;
        if (dropped && deprecations?.has(latest))
            return [{ label: `${name} is deprecated`, url }];
        return added.length > 0 ? [{ label: `${name} ${latest}`, url }] : [];
    });
}
function changes(before, after, facts) {
    if (facts.length === 0)
        return [];
    const [old, revised] = [sightings(before), sightings(after)];
    return facts.map((fact) => {
        const [was, is] = [versions_versionsOf(fact, old), versions_versionsOf(fact, revised)];
        return { fact, removed: without(was, is), added: without(is, was), dropped: is.length < was.length };
    });
}
function sightings(text) {
    return indexPage("block.md", text).blocks.flatMap(sightingsIn);
}
function versions_versionsOf({ source, name }, all) {
    return all.filter((one) => one.source === source && one.name === name).map((one) => one.version);
}
/** Counts repeats, so that lowering one of two equal lines is seen. */
function without(versions, others) {
    return surplus(versions, others).filter((version) => version !== null);
}
function highest(versions) {
    return versions.toSorted(compareVersions).at(-1);
}

;// CONCATENATED MODULE: ./src/review/fixes.ts




/**
 * The block's text, or the resolver's patch of it, with the checks' fixes made. A patch moves things about,
 * so the faults are looked for in it again: none is dropped, and none is mended twice.
 */
function applyFixes(path, block, text, notes) {
    if (text === block.text)
        return withFixes(block, fixesOf(notes));
    try {
        const revised = reread(path, block, text);
        const had = (name) => notes.some(({ metric }) => metric === name);
        const faults = checkSamples(revised, undefined, { data: had("check:data"), code: had("check:code") });
        return withFixes(revised, [...fixesOf(faults), ...linkFixes(block, revised, fixesOf(notes))]);
    }
    catch (error) {
        // The guards refuse it next, and say why.
        if (error instanceof PageRefused)
            return text;
        throw error;
    }
}
function fixesOf(notes) {
    return notes.flatMap(({ line, fix }) => (fix ? { ...fix, line } : []));
}
/** A fix for each link of the revised block that still has a faulty target. */
function linkFixes(block, revised, fixes) {
    const key = ({ kind }, url) => `${kind === "reference" ? "label" : "url"} ${url}`;
    const fixAt = new Map(fixes.map((fix) => [`${fix.line}:${fix.column}`, fix]));
    const byTarget = new Map();
    for (const link of linksAndStraysOf(block)) {
        // A fix starts with the address, or with its fragment.
        for (const offset of [0, Math.max(0, wholeUrl(link).indexOf("#"))]) {
            const fix = fixAt.get(`${link.line}:${link.column + offset}`);
            if (fix)
                byTarget.set(key(link, wholeUrl(link).slice(0, offset) + fix.from), { ...fix, offset });
        }
    }
    return linksAndStraysOf(revised).flatMap((link) => {
        const fix = byTarget.get(key(link, wholeUrl(link))) ?? byTarget.get(key(link, link.url.replace(/[?#].*/, "")));
        return fix ? { from: fix.from, to: fix.to, line: link.line, column: link.column + fix.offset } : [];
    });
}
function withFixes({ text, startLine }, fixes) {
    let next = 0;
    const lineStarts = text.split("\n").map((line) => (next += line.length + 1) - line.length - 1);
    const located = fixes.map((fix) => ({ ...fix, at: (lineStarts[fix.line - startLine] ?? 0) + fix.column }));
    let [mended, done] = ["", 0];
    for (const { at, from, to } of located.sort((a, b) => a.at - b.at)) {
        if (at < done || !text.startsWith(from, at))
            continue;
        mended += text.slice(done, at) + to;
        done = at + from.length;
    }
    return mended + text.slice(done);
}

;// CONCATENATED MODULE: ./src/review/findings.ts











const isCheck = (metric) => metric.startsWith("check:");
const unique = (texts) => [
    ...new Set(texts.map((text) => text.trim()).filter(Boolean)),
];
/** Models leave the full stop off a few words, which then run into the next. */
const sentences = (texts) => unique(unique(texts).map((text) => (/[.!?。]$/.test(text) ? text : `${text}.`))).join(" ");
function byBlock(items) {
    return groupBy(items, ({ blockId }) => blockId);
}
/** One finding for each noted block that the resolver did not dismiss. `resolved` is null when it failed. */
function modelFindings(page, notes, resolved, { evidence, knownAddresses }) {
    return [...byBlock(notes)].flatMap(([blockId, all]) => {
        const block = blockOf(page, blockId);
        const own = all.filter(({ metric }) => !isCheck(metric));
        const patch = resolved?.patches.get(blockId) ?? null;
        const entries = resolved?.changelog.filter((entry) => entry.block_id === blockId) ?? [];
        const dismissed = resolved?.dismissed.some((entry) => entry.block_id === blockId) && entries.length === 0;
        if (!block || (patch === null && (dismissed || own.length === 0)))
            return [];
        const cited = own.filter(({ metric }) => entries.some((entry) => entry.triggered_by.includes(metric)));
        // Whatever the resolver calls it, a patch on a block that has drifted stands and falls with the code.
        const upheld = cited.length > 0 ? own.filter((note) => cited.includes(note) || note.metric === DRIFT) : own;
        const reasons = unique(entries.map(({ why }) => why));
        const done = patch === null ? [] : unique(entries.map(({ what }) => what));
        // A fault that the page can't mend is in the sample that the block includes.
        const samples = patch === null ? evidence.included.filter((one) => one.blockId === blockId) : [];
        const lines = upheld.flatMap(({ source }) => source ?? []);
        const sources = [
            ...lines,
            ...samples
                .filter(({ path }) => !lines.some(({ label }) => label.startsWith(path)))
                .map(({ path, excerpt }) => ({ label: path, url: excerpt.url })),
            ...(patch === null ? [] : versionSources(block.text, patch, evidence.versions)),
        ];
        const causes = unique([...upheld.flatMap((note) => note.causes ?? []), ...samples.map(includeCause)]);
        const severity = worstOf(entries.length > 0 ? entries : upheld);
        const others = upheld.filter(({ metric }) => metric !== DRIFT);
        const isMixed = others.length > 0 && others.length < upheld.length;
        const refused = patch === null && resolved && whyUnpatched(resolved, blockId);
        return [
            {
                blockId,
                line: block.startLine,
                severity,
                ...(isMixed && { besideDrift: atLeast(severity, worstOf(others)) ? worstOf(others) : severity }),
                metrics: unique(upheld.map(({ metric }) => metric)),
                // A check speaks for itself when the findings are joined.
                problems: own.length > 0 && reasons.length > 0 ? reasons : unique(upheld.map((note) => note.description)),
                remedy: sentences(done.length > 0 ? done : unique(upheld.map((note) => note.suggestion)).slice(0, 1)),
                patch,
                unverified: unique(addressesIn(patch ?? "").filter((address) => !knownAddresses().has(address))),
                sources: [...new Map(sources.map((source) => [source.url, source])).values()],
                ...(causes.length > 0 && { causes }),
                ...(refused && { refused }),
                ...(patch !== null && resolved?.plainBraces && { plainBraces: true }),
                vetted: resolved !== null,
            },
        ];
    });
}
/** Joins the checks' notes to the models' findings, one finding a block, and vets all their patches together. */
function withChecks(page, fromModels, checks) {
    const [models, notes] = [byBlock(fromModels), byBlock(checks)];
    const joined = page.blocks.flatMap((block) => {
        const [found] = models.get(block.id) ?? [];
        const own = notes.get(block.id);
        return own ? join(page, block, found, own) : (found ?? []);
    });
    const { accepted, refused } = vetPatches(page, patchesOf(joined), markupIn(joined));
    return {
        findings: joined.map((found) => {
            const why = refused.find(({ blockId }) => blockId === found.blockId)?.why;
            return { ...found, patch: accepted.get(found.blockId) ?? null, ...(why && { refused: why }) };
        }),
        refused,
    };
}
function join(page, block, found, notes) {
    const text = applyFixes(page.path, block, found?.patch ?? block.text, notes);
    return {
        unverified: [],
        sources: [],
        ...found,
        blockId: block.id,
        line: notes[0]?.line ?? block.startLine,
        severity: worstOf(found ? [found, ...notes] : notes),
        ...(found &&
            isDrift(found) && { besideDrift: worstOf([{ severity: found.besideDrift ?? "info" }, ...notes]) }),
        metrics: unique([...(found?.metrics ?? []), ...notes.map(({ metric }) => metric)]),
        problems: unique([...(found?.problems ?? []), ...notes.map(({ description }) => description)]),
        remedy: sentences([found?.remedy ?? "", ...notes.map(({ suggestion }) => suggestion)]),
        patch: text === block.text ? null : text,
        vetted: found?.vetted ?? true,
    };
}

;// CONCATENATED MODULE: ./src/review/models/message.ts


/**
 * The user message of a call: data sections, the page's blocks, then more data. Every line that gives it
 * structure carries a tag that occurs nowhere in the data, so no text can pass for a label or end a section.
 */
function writeMessage(before, pages, after = []) {
    const tag = tagFor([
        ...[...before, ...after].flatMap(({ title, body }) => [title, body]),
        ...pages.flatMap(({ page, part }) => [page.path, ...part.shown.map(({ text }) => text)]),
    ]);
    const section = ({ title, body }) => `<data ${tag} title=${JSON.stringify(title)}>\n${body}\n</data ${tag}>`;
    const shown = pages.map(({ page, part, labels }) => writePage(page, part, tag, labels));
    return [...before.map(section), ...shown, ...after.map(section)].join("\n");
}
/** `labels` stand in for block ids, which repeat when a message holds several pages. */
function writePage(page, { shown, underReview }, tag, labels) {
    const lines = [`<page ${tag} path=${JSON.stringify(page.path)}>`];
    let expected = 0;
    for (const { id, kind, text } of shown) {
        const at = positionOf(page, id);
        if (at !== expected)
            lines.push(`[...] ${tag}`);
        lines.push(`[${labels?.get(id) ?? id}] ${kind} ${underReview.has(id) ? "review" : "context"} ${tag}`, text, "");
        expected = at + 1;
    }
    if (expected < page.blocks.length)
        lines.push(`[...] ${tag}`);
    return [...lines, `</page ${tag}>`].join("\n");
}
/** Derived from the data rather than drawn at random, so that a run can be replayed. */
function tagFor(texts) {
    const all = texts.join("\n");
    for (let seed = digest(all), length = 4;; seed = digest(seed), length++) {
        const tag = `#${seed.slice(0, length)}`;
        if (!all.includes(tag))
            return tag;
    }
}

;// CONCATENATED MODULE: ./src/evidence/habits.ts
// How a page is written, so that a patch can be committed as it stands.



/** A shorter paragraph fits on one line under any habit. */
const LONG_PARAGRAPH = 130;
/** The share of cases that makes a habit. */
const MOST = 0.7;
const SENTENCE_END = /[.!?:。！？]["'”’)*_`]*$/;
function habitsOf(page) {
    const body = [wrapping(page), linking(page)].filter(Boolean).join("\n");
    return body ? [{ title: "The page's habits", body }] : [];
}
function wrapping({ blocks }) {
    const paragraphs = blocks
        .filter(({ kind, text }) => kind === "paragraph" && (text.length > LONG_PARAGRAPH || text.includes("\n")))
        .map(({ text }) => text.split("\n"));
    const wrapped = paragraphs.filter((lines) => lines.length > 1);
    if (paragraphs.length < 2)
        return null;
    if (wrapped.length <= paragraphs.length * (1 - MOST))
        return "A paragraph is one line, however long.";
    if (wrapped.length < paragraphs.length * MOST)
        return null;
    const broken = wrapped.flatMap((lines) => lines.slice(0, -1));
    if (broken.filter((line) => SENTENCE_END.test(line.trimEnd())).length >= broken.length * MOST) {
        return "Each sentence starts a new line.";
    }
    // An address can't be broken, so its line says nothing of the width.
    const widths = broken
        .filter((line) => !/\]\(|:\/\//.test(line))
        .map((line) => line.length)
        .sort((a, b) => a - b);
    const width = widths[Math.floor(widths.length * 0.9)];
    return width === undefined ? null : `Prose is wrapped: a line holds at most about ${width} characters.`;
}
function linking({ blocks }) {
    const links = blocks.flatMap(linksOf).filter(({ kind }) => kind !== "image" && kind !== "html");
    const byReference = links.filter(({ kind }) => kind === "definition").length;
    const inline = links.filter(({ kind }) => kind === "inline").length;
    const forms = groupBy(links.filter((link) => habits_formOf(link) !== ""), habits_formOf);
    const total = [...forms.values()].flat().length;
    const [form, [example] = []] = [...forms].find(([, same]) => same.length >= total * MOST) ?? [];
    const habits = [
        byReference > inline &&
            "Links are written by reference, as `[text][label]`. A patch can't add a definition.",
        example && `A link to another page is ${form}, such as ${JSON.stringify(example.url)}.`,
    ];
    return habits.filter(Boolean).join("\n");
}
/** Empty unless it leads to another page. */
function habits_formOf(link) {
    const address = addressOf(link);
    if (!address || address.target === "" || address.names === "asset")
        return "";
    if (link.tag)
        return "a target inside a template tag";
    const start = address.target.startsWith("/") ? "from the root" : "relative to the page";
    return address.names === "page" ? `the file's path, ${start}` : `a route with no .md, ${start}`;
}

;// CONCATENATED MODULE: ./src/review/models/resolver.ts







/** Room to reason and to write a changelog, beside the blocks themselves. */
const BASE_TOKENS = 12_000;
const MAX_TOKENS = 60_000;
/** Asks the resolver. An answer with a bad patch goes back once, and its good patches stand either way. */
async function resolve(model, { setup, guard }, task) {
    const first = await ask(model, setup, task, []);
    if (!first.ok)
        return { error: first.error };
    const checked = await check(guard, task, first.value);
    if (checked.refused.length === 0)
        return checked;
    const refusals = checked.refused.map(({ blockId, why }) => {
        const content = first.value.patches.find((patch) => patch.block_id === blockId)?.content;
        return JSON.stringify({ block_id: blockId, refused_because: `The patch ${why}.`, content });
    });
    const title = "Patches of your last answer that were refused. Answer again without these faults.";
    const second = await ask(model, setup, task, [{ title, body: refusals.join("\n") }]);
    if (!second.ok)
        return checked;
    const final = await check(guard, task, amend(checked, second.value));
    const givenUp = checked.refused.filter(({ blockId }) => !final.patches.has(blockId));
    return { ...final, withheld: [...final.withheld, ...checked.withheld, ...givenUp] };
}
function ask(model, setup, task, refusals) {
    const { page, part, notes, evidence, extra = [] } = task;
    const underReview = new Set(notes.map(({ blockId }) => blockId));
    const body = notes
        .map(({ blockId, metric, severity, description, suggestion, source }) => JSON.stringify({ block_id: blockId, metric, severity, description, suggestion, source: source?.label }))
        .join("\n");
    const after = [...habitsOf(page), { title: "Notes", body }, ...extra, ...refusals];
    const rewritable = sizeOf(part.shown.filter(({ id }) => underReview.has(id)));
    return model.ask({
        name: "resolution",
        schema: resolutionSchema,
        model: setup.config.resolver.model,
        setting: "resolver.model",
        system: setup.resolverPrompt,
        user: writeMessage(evidence.sections, [{ page, part: { ...part, underReview } }], after),
        maxTokens: Math.min(BASE_TOKENS + Math.ceil(rewritable / 2), MAX_TOKENS),
    });
}
async function check(guard, { page, notes, evidence }, answer) {
    const noted = new Set(notes.map(({ blockId }) => blockId));
    const candidates = new Map();
    const faults = new Map();
    for (const { block_id: id, content } of answer.patches) {
        const [block, text] = [blockOf(page, id), tidyPatch(content)];
        if (text === block?.text)
            continue;
        if (block && !noted.has(id))
            faults.set(id, "changes a block that no note names");
        else if ((candidates.get(id) ?? text) !== text) {
            faults.set(id, "is one of several different patches for the block");
        }
        candidates.set(id, text);
    }
    const { accepted, refused, withheld, plainBraces } = await guard(page, new Map([...candidates].filter(([id]) => !faults.has(id))));
    // A patch that only makes a link follow a heading falls with that heading's.
    for (const id of withheld.flatMap(({ dependents }) => dependents))
        faults.delete(id);
    // After the guards, since only a patch that passed them is sure to be readable.
    for (const [id, text] of accepted) {
        const lowers = lowersVersion(blockOf(page, id)?.text ?? "", text, evidence.versions, evidence.requirements);
        if (lowers === null)
            continue;
        faults.set(id, lowers.replace(/^it /, ""));
        accepted.delete(id);
    }
    return {
        patches: accepted,
        refused: [...[...faults].map(([blockId, why]) => ({ blockId, why })), ...refused],
        withheld,
        plainBraces,
        changelog: answer.changelog,
        dismissed: answer.dismissed,
    };
}
/** The second answer counts for each block that it speaks of, unless the first had no fault in that block. */
function amend(first, second) {
    const done = new Set([...first.patches.keys(), ...first.withheld.map(({ blockId }) => blockId)]);
    const open = (items) => items.filter(({ block_id: id }) => id === null || !done.has(id));
    const [patches, changelog, dismissed] = [
        open(second.patches),
        open(second.changelog),
        open(second.dismissed),
    ];
    const without = (items, newer) => items.filter((item) => !newer.some((other) => other.block_id === item.block_id));
    return {
        patches: [...[...first.patches].map(([id, content]) => ({ block_id: id, content })), ...patches],
        changelog: [...without(first.changelog, [...changelog, ...dismissed]), ...changelog],
        dismissed: [...without(first.dismissed, [...patches, ...changelog, ...dismissed]), ...dismissed],
    };
}

;// CONCATENATED MODULE: ./src/review/models/review-part.ts








const REVIEW_TOKENS = 12_000;
/** For one part of a page: every reviewer at once, then the resolver if it has work. */
async function reviewPart(model, models, task) {
    const { shares, ...reviewed } = await askReviewers(model, task);
    const drift = task.drift.filter(({ blockId }) => task.part.underReview.has(blockId));
    const noted = { ...reviewed, notes: [...reviewed.notes, ...drift] };
    const result = noted.error
        ? {
            ...noted,
            findings: modelFindings(task.page, noted.notes, null, task.context),
            unreviewed: [...task.asked],
        }
        : await askResolver(model, models, { ...task, drift }, noted);
    const standing = new Set(result.findings.filter(isByReviewers).map(({ blockId }) => blockId));
    const dismissed = [...shares].filter(([blockId]) => !standing.has(blockId)).map(([, share]) => share);
    return {
        ...result,
        scores: givenBack(result.scores, dismissed),
        findings: result.findings.map((finding) => standing.has(finding.blockId) ? { ...finding, shares: shares.get(finding.blockId) } : finding),
    };
}
const isByReviewers = ({ metrics }) => metrics.length > 0;
async function askResolver(model, models, task, reviewed) {
    const { page, part, asked, context } = task;
    const result = { ...reviewed };
    const checks = task.checks.filter(({ blockId }) => asked.has(blockId));
    const notes = [...result.notes, ...checks];
    // Other faults that the checks find bring their own fix, or have none that a model could know.
    const needsMending = ({ metric, fix }) => !fix && (metric === "check:data" || metric === "check:code");
    if (result.notes.length > 0 || checks.some(needsMending)) {
        const extra = review_part_driftSection(task.drift);
        const answer = await resolve(model, models, { page, part, notes, evidence: context.evidence, extra });
        result.findings = modelFindings(page, notes, "error" in answer ? null : answer, context);
        if ("error" in answer)
            return { ...result, error: `The resolver failed: ${answer.error}` };
        const noted = new Set(notes.filter(({ metric }) => !isCheck(metric)).map(({ blockId }) => blockId));
        const dismissed = answer.dismissed.flatMap(({ block_id: blockId, why }) => noted.has(blockId) ? { blockId, why } : []);
        result.refused = answer.refused;
        result.dismissed = [...result.dismissed, ...dismissed];
        result.remarks = answer.changelog
            .filter((entry) => entry.block_id === null)
            .map((entry) => ({ ...entry, blockId: null, triggeredBy: entry.triggered_by }));
    }
    if (result.failures.length > 0)
        return result;
    const refused = new Set(result.refused.map(({ blockId }) => blockId));
    return { ...result, reviewed: [...asked].filter((id) => !refused.has(id)) };
}
function review_part_driftSection(notes) {
    // Each excerpt opens with its file, and each of its lines with a number.
    const excerpts = new Set(notes.flatMap(({ hunks }) => hunks.split(/\n(?!\d+ [ +-])/)));
    return excerpts.size > 0
        ? [{ title: "The change to the code behind the drift notes", body: [...excerpts].join("\n") }]
        : [];
}
async function askReviewers(model, { page, part, asked, context }) {
    const { evidence, applicable } = context;
    const result = { ...emptyResult(page.path, null), shares: new Map() };
    if (asked.size === 0 || applicable.length === 0)
        return result;
    const answers = await Promise.all(applicable.map(async ({ metric, sections }) => ({
        metric: metric.id,
        answer: await model.ask({
            name: "review",
            schema: reviewSchema,
            model: metric.model,
            setting: `the model of the metric ${metric.id}`,
            system: metric.prompt,
            user: writeMessage([...evidence.sections, ...sections], [{ page, part: { ...part, underReview: asked } }]),
            maxTokens: REVIEW_TOKENS,
        }),
    })));
    for (const { metric, answer } of answers) {
        if (!answer.ok) {
            result.failures.push({ metric, error: answer.error });
            if (answer.fatal)
                result.error = answer.error;
            continue;
        }
        const { score, summary, issues } = answer.value;
        result.scores[metric] = score;
        result.summaries[metric] = summary;
        const noted = issues.map(({ block_id: blockId, ...issue }) => ({ blockId, ...issue }));
        for (const [blockId, share] of sharesOf(score, noted)) {
            if (blockOf(page, blockId)) {
                result.shares.set(blockId, { ...result.shares.get(blockId), [metric]: share });
            }
        }
        for (const { source, ...note } of noted) {
            const { blockId, description } = note;
            const block = blockOf(page, blockId);
            const cited = citedIn(`${source ?? ""} ${description}`, evidence.excerpts);
            if (!block) {
                const error = `It named a block that the page doesn't have, ${blockId}, and said: ${description}`;
                result.failures.push({ metric, error });
            }
            else if (asked.has(blockId)) {
                result.notes.push({
                    metric,
                    line: block.startLine,
                    ...note,
                    ...(cited && { source: citation(cited) }),
                });
            }
            else {
                result.dismissed.push({
                    blockId,
                    why: `The block is not under review. The note was: ${description}`,
                });
            }
        }
    }
    if (Object.keys(result.scores).length === 0) {
        result.error ??= `Every reviewer failed: ${result.failures[0]?.error ?? ""}`;
    }
    return result;
}

;// CONCATENATED MODULE: ./src/review/models/review-page.ts






/** Evidence is gathered only for a page that fits the budget, so the estimate allows for it. */
const USUAL_EVIDENCE = 5000;
/** What the models make of some blocks of a page. Its findings don't yet hold those of the checks. */
async function reviewWithModels(models, task) {
    const result = await reviewParts(models, task);
    // What goes wrong over drift alone is a warning, so that it fails no pull request that changes only code.
    const onlyDrift = task.asked.size === 0 && (result.status === "failed" || result.status === "skipped");
    return onlyDrift ? { ...result, status: "partial" } : result;
}
async function reviewParts(models, task) {
    const { setup, budget, sources } = models;
    const { page, checks, feedback = [], drift = [] } = task;
    const wanted = page.blocks.filter(({ id, kind }) => task.asked.has(id) && kind !== "blank");
    const tooLong = wanted.filter(({ text }) => text.length > MAX_BLOCK).map(({ id }) => id);
    const readable = wanted.filter(({ text }) => text.length <= MAX_BLOCK && setup.metrics.length > 0);
    const parts = partsOf(page, new Set([...readable.map(({ id }) => id), ...drift.map(({ blockId }) => blockId)]));
    const askedIn = ({ underReview }) => new Set([...underReview].filter((id) => task.asked.has(id)));
    if (parts.length === 0)
        return joinParts(page, [], tooLong);
    const estimate = parts.reduce((sum, part) => {
        const { reviewers, resolver } = estimatePart(setup, part);
        return sum + ((askedIn(part).size > 0 ? reviewers : 0) + resolver);
    }, 0);
    const result = await budget.spend(estimate, async (model) => {
        const done = await Promise.all(parts.map(async (part) => {
            const [asked, context] = [
                askedIn(part),
                await gatherContext(setup, sources, page, part.underReview, feedback),
            ];
            return {
                asked,
                context,
                result: await reviewPart(model, models, { page, part, asked, context, checks, drift }),
            };
        }));
        const judged = new Set(done.flatMap(({ context }) => context.applicable.map(({ metric }) => metric.id)));
        const notApplicable = setup.metrics
            .map(({ id }) => id)
            .filter((id) => wanted.length > 0 && !judged.has(id));
        return { ...joinParts(page, done, tooLong), notApplicable };
    });
    if (result)
        return result;
    const reason = `No model read it: its estimated $${estimate.toFixed(2)} doesn't fit what is left of the $${budget.limit.toFixed(2)} budget. Raise ${budget.setting}.`;
    return {
        ...emptyResult(page.path, page),
        status: "skipped",
        reason,
        unreviewed: wanted.map(({ id }) => id),
    };
}
/** In dollars. */
function estimatePart(setup, part) {
    const size = sizeOf(part.shown) + (setup.styleGuide?.length ?? 0) + USUAL_EVIDENCE;
    return {
        reviewers: setup.metrics.reduce((sum, { model, prompt }) => sum + estimateCall(model, size + prompt.length), 0),
        resolver: estimateCall(setup.config.resolver.model, size + setup.resolverPrompt.length),
    };
}
function joinParts(page, done, tooLong) {
    const results = done.map(({ result }) => result);
    const failures = results.flatMap((result) => result.failures);
    const blocks = done.reduce((sum, { asked }) => sum + asked.size, 0);
    const joined = {
        ...emptyResult(page.path, page),
        scores: combineScores(done.map(({ asked, result }) => ({ scores: result.scores, blocks: asked.size }))),
        summaries: Object.fromEntries(results.toReversed().flatMap((result) => Object.entries(result.summaries))),
        failures: [
            ...new Map(failures.map((failure) => [`${failure.metric} ${failure.error}`, failure])).values(),
        ],
        notes: results.flatMap((result) => result.notes),
        dismissed: results.flatMap((result) => result.dismissed),
        refused: results.flatMap((result) => result.refused),
        remarks: results.flatMap((result) => result.remarks),
        findings: done.flatMap(({ asked, result }) => result.findings.map((one) => one.shares ? { ...one, shares: weighted(one.shares, asked.size / blocks) } : one)),
        reviewed: results.flatMap((result) => result.reviewed),
        unreviewed: [...tooLong, ...results.flatMap((result) => result.unreviewed)],
    };
    const error = results.find((result) => result.error)?.error;
    if (error)
        return { ...joined, status: "failed", reason: error };
    const reasons = [
        failures.length > 0 && "A reviewer failed.",
        joined.refused.length > 0 && "A patch was refused.",
        tooLong.length > 0 &&
            `No model read ${tooLong.join(", ")}: a block may hold ${MAX_BLOCK / 1000} KB. Split it.`,
    ].filter(Boolean);
    if (reasons.length === 0)
        return joined;
    return { ...joined, status: done.length > 0 ? "partial" : "skipped", reason: reasons.join(" ") };
}

;// CONCATENATED MODULE: ./src/flows/local/init/cost.ts





/** What reviewing every page once would cost, by the budget's own prices. */
function firstPassCost(setup, pages) {
    if (pages.length === 0)
        return ["No page is in scope yet, so a scheduled run costs nothing."];
    const { config, metrics } = setup;
    const estimates = pages.flatMap((page) => {
        const readable = page.blocks.filter(({ kind, text }) => kind !== "blank" && text.length <= MAX_BLOCK);
        const parts = partsOf(page, reviewable(page, new Set(readable.map(({ id }) => id))));
        return parts.map((part) => estimatePart(setup, part));
    });
    const reviewers = estimates.reduce((sum, one) => sum + one.reviewers, 0);
    const resolver = metrics.length > 0 ? estimates.reduce((sum, one) => sum + one.resolver, 0) : 0;
    return [
        `A first scheduled pass over the ${groups_count(pages.length, "page")} would cost about ${labels_dollars(reviewers)} with nothing to fix, and ${labels_dollars(reviewers + resolver)} with a fix on every page.`,
        `One run takes at most ${groups_count(config.sweep.max_pages, "page")} (sweep.max_pages) and ${labels_dollars(config.max_cost)} (max_cost).`,
    ];
}

;// CONCATENATED MODULE: ./src/flows/local/init/next-steps.ts

/** What `init` can't do from a disk. */
function nextSteps(files, enterprise) {
    const wrote = (pattern) => files.some(({ text }) => text?.includes(pattern));
    const steps = [
        wrote(PLACEHOLDER.repository) &&
            `In the new files, put docmend's repository and a tag or commit for ${spelled(PLACEHOLDER)}. (--uses does that.)`,
        enterprise !== null &&
            wrote("runs-on:") &&
            `Set runs-on to a runner that ${enterprise} has. As it is not github.com, the workflows do without concurrency's queue.`,
        "Add the secret OPENROUTER_API_KEY, in Settings > Secrets and variables > Actions. Without it, only the built-in checks run.",
        'For scheduled runs, turn on "Allow GitHub Actions to create and approve pull requests", in Settings > Actions > General.',
        'Run "docmend doctor" with OPENROUTER_API_KEY set, then commit the files to the default branch.',
    ];
    return ["Left to do:", ...steps.filter((step) => step !== false).map((step, n) => `${n + 1}. ${step}`)];
}

;// CONCATENATED MODULE: ./src/flows/local/init/workflows.ts





const workflows_FOLDER = ".github/workflows";
/** Each shipped workflow, and the event that tells it from the others. */
const SHIPPED = [
    { stem: "docmend", event: "pull_request" },
    { stem: "docmend-forks", event: "workflow_run" },
    { stem: "docmend-sweep", event: "schedule" },
];
const GITHUB_COM = /^(?:www\.|ssh\.)?github\.com$/;
const workflowSchema = schemas/* object */.Ikc({
    name: schemas/* string */.YjP().optional(),
    on: schemas/* union */.KCZ([
        schemas/* string */.YjP().transform((event) => [event]),
        schemas/* array */.YOg(schemas/* string */.YjP()),
        schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).transform((events) => Object.keys(events)),
    ]),
    jobs: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ steps: schemas/* array */.YOg(schemas/* object */.Ikc({ uses: schemas/* string */.YjP().default("") })).default([]) })),
});
/** The remote's host, unless it is github.com. */
const enterpriseHost = (host) => host === null || GITHUB_COM.test(host) ? null : host;
/** A workflow that already runs docmend on an event is kept under any name, since a second would pay twice. */
async function planWorkflows(repository, shipped, target) {
    const present = await workflowsOfDocmend(repository, target.uses);
    const runningOn = (event) => present.find(({ events }) => events.includes(event));
    const planned = SHIPPED.map(async ({ stem, event }) => {
        const namesakes = await Promise.all(["yml", "yaml"].map((end) => repository.files.entry(`${workflows_FOLDER}/${stem}.${end}`)));
        const kept = runningOn(event) ?? namesakes.find(Boolean);
        if (kept)
            return { path: kept.path, text: null };
        const text = adapted(await readShipped(shipped, `${stem}.yml`), target, runningOn("pull_request")?.name);
        return { path: `${workflows_FOLDER}/${stem}.yml`, text };
    });
    return Promise.all(planned);
}
/** `reviewName` is that of the workflow which the one for forks must follow, when it is not the shipped one. */
function adapted(text, { uses, enterprise }, reviewName) {
    // `concurrency.queue` makes a workflow invalid on Enterprise Server.
    const accepted = enterprise === null ? text : text.replace(/^ *queue:.*\n/gm, "");
    const placed = accepted.replaceAll(spelled(PLACEHOLDER), spelled(uses ?? PLACEHOLDER));
    if (reviewName === undefined)
        return placed;
    return placed.replace("workflows: [docmend]", () => `workflows: [${JSON.stringify(reviewName)}]`);
}
async function readShipped(shipped, name) {
    const bytes = await shipped.read(name);
    if (bytes)
        return decodePlain(bytes);
    throw new SetupError(`docmend's own examples/workflows/${name} is missing. Install docmend again.`);
}
async function workflowsOfDocmend(repository, uses) {
    const isDocmend = (step) => /\/docmend@/i.test(step.uses) || step.uses.split("@")[0] === uses?.repository;
    const paths = (await repository.files.list()).filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path));
    return repository.search(paths, (text, path) => {
        const workflow = readWorkflow(text);
        if (!workflow || !Object.values(workflow.jobs).some(({ steps }) => steps.some(isDocmend)))
            return null;
        return { path, name: workflow.name ?? path, events: workflow.on };
    });
}
/** Undefined for one that GitHub could not run either. */
function readWorkflow(text) {
    try {
        return workflowSchema.parse((0,dist/* parse */.qg)(text, { logLevel: "error" }));
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/flows/local/init/init.ts










/** `docmend init`. It opens no connection. Throws `SetupError`. */
async function runInit(run, flags) {
    const { project, settings, terminal, shipped } = run;
    const { repository } = project;
    const say = (...lines) => terminal.out(lines.map((line) => `${oneLine(line)}\n`).join(""));
    const asks = terminal.attended && !flags.yes;
    const given = flags.uses === undefined ? null : readUses(flags.uses);
    const setup = await settings.load();
    const { sites, warnings } = await describeSites(repository, setup.config);
    const found = sites.map(({ generator, content, pages }) => `Found a site: ${generator}, ${groups_count(pages, "page")} in ${content}`);
    say(...(found.length > 0 ? found : ["Found no site, so links are checked as GitHub shows them."]), ...warnings);
    const uses = given ?? (asks ? await askUses(terminal) : null);
    const enterprise = enterpriseHost(await project.remoteHost());
    const configuration = await planConfiguration(repository, settings, sites, uses);
    const files = [...(await planWorkflows(repository, shipped, { uses, enterprise })), configuration.file];
    const fresh = files.flatMap((file) => (file.text === null ? [] : project.shown(file.path)));
    if (asks && fresh.length > 0 && !(await init_confirm(terminal, `Write ${fresh.join(", ")}? [Y/n] `))) {
        say("Nothing was written.");
        return;
    }
    for (const { path, text } of files) {
        if (text !== null)
            await project.create(path, text);
        say(text === null ? `Kept ${project.shown(path)}, which is already there` : `Wrote ${project.shown(path)}`);
    }
    const { config } = configuration;
    const { pages } = await pagesInScope(repository, await settings.filterFor(config));
    say("", ...configuration.remarks, ...firstPassCost({ ...setup, config }, pages));
    say("", ...nextSteps(files, enterprise));
}
async function askUses(terminal) {
    const answer = (await terminal.ask("Which docmend shall the workflows run? (OWNER/REPO@REF, or Enter for later) "))?.trim();
    try {
        return answer ? readUses(answer) : null;
    }
    catch (error) {
        if (!(error instanceof SetupError))
            throw error;
        terminal.say(oneLine(error.message));
        return askUses(terminal);
    }
}
async function init_confirm(terminal, question) {
    const answer = await terminal.ask(question);
    return answer !== null && /^(?:y|yes)?$/i.test(answer.trim());
}

;// CONCATENATED MODULE: ./src/report/sarif-regions.ts




const withoutBom = (text) => (text.startsWith(BOM) ? text.slice(BOM.length) : text);
/** Only the first block can hold the file's BOM. */
const rawOf = ({ id, raw }) => (id === "B001" ? withoutBom(raw) : raw);
/** SARIF ends a line with LF or CRLF, as git does. */
const linesWithEnds = (text) => text.split(/(?<=\n)/);
const sarif_regions_linesOf = (block) => linesWithEnds(rawOf(block));
function regionsOf(page, patches) {
    const lineEnd = lines_usualLineEnd(page.source);
    const lineStarts = startsOf(linesWithEnds(withoutBom(page.source)), 0);
    // The end of the text starts a line only after a line end.
    if (!page.source.endsWith("\n"))
        lineStarts.pop();
    const blockStarts = startsOf(page.blocks.map(rawOf), 0);
    const patched = patches.size > 0 ? indexPage(page.path, assemble(page, patches)) : page;
    const startOf = (block) => blockStarts[positionOf(page, block.id)] ?? 0;
    function between(start, end) {
        const [from, to] = [placeOf(lineStarts, start), placeOf(lineStarts, end)];
        return {
            startLine: from.line,
            startColumn: from.column,
            endLine: to.line,
            endColumn: to.column,
            charOffset: start,
            charLength: end - start,
        };
    }
    return {
        ofLines(block, first, last) {
            const { before, own } = storedLines(block, lineEnd);
            const offsetOf = (line) => startOf(block) + withoutBom(before).length + lines_joinLines(own.slice(0, line - block.startLine)).length;
            return between(offsetOf(first), offsetOf(last) + (own[last - block.startLine]?.text.length ?? 0));
        },
        replacementsOf(block) {
            const lines = sarif_regions_linesOf(block);
            const starts = startsOf(lines, startOf(block));
            return lineEdits(lines, sarif_regions_linesOf(blockOf(patched, block.id) ?? block)).map((edit) => ({
                deletedRegion: between(starts[edit.start] ?? 0, starts[edit.end] ?? 0),
                insertedContent: { text: edit.lines.join("") },
            }));
        },
    };
}
/** Where each piece starts, and where the last one ends. */
function startsOf(pieces, first) {
    let offset = first;
    return [first, ...pieces.map(({ length }) => (offset += length))];
}
function placeOf(lineStarts, offset) {
    const at = lineStarts.findLastIndex((start) => start <= offset);
    return { line: at + 1, column: offset - (lineStarts[at] ?? 0) + 1 };
}

;// CONCATENATED MODULE: ./src/report/sarif.ts











const LEVELS = { critical: "error", warning: "warning", info: "note" };
/** Most viewers show no notifications, so a page that was not wholly reviewed is also a result. */
const INCOMPLETE = "review:incomplete";
/** What `--format sarif` prints: SARIF 2.1.0, with a result for each finding. */
function writeSarif({ version, results, metrics, modelReview, warnings, finished }) {
    const notifications = [
        ...(modelReview ? [] : [{ level: "note", message: message(MODEL_OFF) }]),
        ...warnings.map((warning) => ({ level: "warning", message: message(warning) })),
        ...results.filter(({ status }) => status !== "reviewed").map((result) => trouble(result, metrics)),
    ];
    const run = {
        tool: { driver: { name: "docmend", version, rules: rulesOf(metrics).map(describeRule) } },
        invocations: [{ executionSuccessful: finished, toolExecutionNotifications: notifications }],
        columnKind: "utf16CodeUnits",
        artifacts: results.map(({ path, page }) => ({ location: artifact(path), encoding: page?.encoding })),
        results: results.flatMap((result) => [
            ...(needsAttention(result) ? [incomplete(result, metrics)] : []),
            ...(result.page ? findingResults(result, result.page) : []),
        ]),
    };
    return printJson({
        $schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [run],
    });
}
function rulesOf(metrics) {
    const named = (id, description = "") => ({ id, name: metricName(metrics, id), description });
    const checks = Object.entries(configSchema.shape.checks.unwrap().shape);
    return [
        ...checks.map(([key, { description }]) => named(`check:${key}`, description)),
        ...metrics.filter(({ id }) => id !== DRIFT),
        named(DRIFT, "Text that a change to the code has made false."),
        { id: INCOMPLETE, name: "Incomplete review", description: "A page that was not wholly reviewed." },
    ];
}
function describeRule({ id, name, description }) {
    const text = message(description || name);
    return { id, name, shortDescription: text, fullDescription: text, help: text };
}
function findingResults({ path, findings, notes }, page) {
    if (findings.length === 0)
        return [];
    const regions = regionsOf(page, patchesOf(findings));
    const twins = groupBy(page.blocks, ({ text }) => text);
    const notesOn = groupBy(notes, ({ blockId }) => blockId);
    const artifactLocation = artifact(path);
    return findings.flatMap((finding) => {
        const block = blockOf(page, finding.blockId);
        if (!block)
            return [];
        const { metrics, severity, patch, remedy } = finding;
        const region = regions.ofLines(block, ...faultyLines(finding, block, notesOn.get(block.id) ?? []));
        const identity = [path, block.text, twins.get(block.text)?.indexOf(block)];
        const artifactChanges = [{ artifactLocation, replacements: regions.replacementsOf(block) }];
        return {
            // A check says the same on every run, so its rule keeps an alert the same whatever the models add.
            ruleId: metrics.find(isCheck) ?? metrics[0],
            level: LEVELS[severity],
            message: message(...sentencesOf(finding)),
            locations: [{ physicalLocation: { artifactLocation, region } }],
            partialFingerprints: { "docmendBlock/v1": digest(JSON.stringify(identity)) },
            fixes: patch === null ? undefined : [{ description: message(remedy), artifactChanges }],
            properties: { blockId: block.id, metrics },
        };
    });
}
/** A check knows its line. A model names only a block. */
function faultyLines({ metrics, line }, block, notes) {
    if (!metrics.every(isCheck))
        return [block.startLine, block.endLine];
    const lines = notes.filter(({ metric }) => isCheck(metric)).map((note) => note.line);
    return [lines[0] ?? line, lines.at(-1) ?? line];
}
/** Code scanning shows no fixes, so the remedy is always said. */
function sentencesOf({ problems, remedy, refused, vetted, sources, unverified }) {
    return [
        ...problems,
        remedy,
        refused ? `No fix is offered: it ${refused}.` : "",
        vetted ? "" : "Unchecked, as the resolver failed.",
        ...sources.map(({ label }) => `Source: ${label}.`),
        ...unverified.map((address) => `Unverified link: ${address}`),
    ];
}
function trouble(result, metrics) {
    const physicalLocation = { artifactLocation: artifact(result.path), region: { startLine: 1 } };
    return {
        level: result.status === "failed" ? "error" : needsAttention(result) ? "warning" : "note",
        message: message(result.path, ...troublesOf(result, metrics)),
        locations: [{ physicalLocation }],
    };
}
function incomplete(result, metrics) {
    const partialFingerprints = { "docmendPage/v1": digest(result.path) };
    return { ruleId: INCOMPLETE, ...trouble(result, metrics), partialFingerprints };
}
function artifact(path) {
    return { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}
/** Even in plain text, SARIF reads `{0}` as a placeholder and `[a](b)` as a link (sections 3.11.5 and 3.11.6). */
function message(...sentences) {
    const text = oneLine(sentences.join(" ")).replace(/[{}]/g, "$&$&");
    return { text: text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text };
}

;// CONCATENATED MODULE: ./src/evidence/topics.ts


const RUNS_SCRIPT = /\b(?:(?:npm|pnpm|yarn|bun) run|npm(?= (?:test|start)\b)|pnpm|yarn) (\w[\w:-]*)/g;
const MANAGER_COMMAND = /^(?:add|install|i|create|dlx|exec|global|init|link|remove|run|update|upgrade)$/;
function topicsOf(page, blockIds) {
    const blocks = page.blocks.filter((block) => blockIds.has(block.id));
    const leaves = blocks.flatMap((block) => block.leaves);
    const spans = leaves.filter(isProse).flatMap((leaf) => codeSpans(leaf.content));
    const code = [...spans, ...leaves.filter(isSample).map((leaf) => leaf.content)].join("\n");
    const text = blocks.map((block) => block.text).join("\n");
    const singleNames = spans.flatMap((span) => /^[-.]{0,2}([\w-]{4,})(?:\(\))?$/.exec(span)?.[1] ?? []);
    const scripts = [...code.matchAll(RUNS_SCRIPT)].map(([, name = ""]) => name);
    return {
        mentions: technologiesOf({ ...page, blocks }),
        words: new Set([...pathsIn(text.toLowerCase()), ...namesIn(text.toLowerCase())]),
        code: new Set(pathsIn(code)),
        identifiers: new Set([
            ...singleNames.filter((name) => !/^(?:true|false|null|none|undefined|string|number|boolean)$/i.test(name)),
            ...namesIn(code).filter((name) => /[a-z][A-Z]|[a-zA-Z][_-][a-zA-Z]/.test(name)),
            ...(code.match(/(?<=\s--)[a-z]{3,}\b(?!-)/g) ?? []),
        ]),
        scripts: new Set(scripts.filter((name) => !MANAGER_COMMAND.test(name))),
    };
}
function namesIn(text) {
    return text.match(/\w(?:[\w-]*\w)?/g) ?? [];
}
function pathsIn(text) {
    return text.match(/@?\w(?:[\w./-]*\w)?/g) ?? [];
}

;// CONCATENATED MODULE: ./src/evidence/code/hunks.ts


/** A new file is one long hunk, so hunks are cut into pieces that can be chosen one by one. */
const MAX_HUNK = 2400;
const MAX_COUNTED = 200;
const isChanged = ({ mark }) => mark !== " ";
/** A new name is a change too. It stands as line 0. */
function hunksOf(file, patch) {
    const { path, previousPath, status } = file;
    const hunks = [];
    if (status === "renamed" && previousPath !== undefined) {
        const lines = [
            { number: 0, mark: "-", text: previousPath },
            { number: 0, mark: "+", text: path },
        ];
        hunks.push({ file, heading: "(the file is renamed)", lines });
    }
    let [old, now] = [0, 0];
    for (const row of patch.split(/\r?\n/)) {
        const header = /^@@ -(\d+)\S* \+(\d+)\S* @@ ?(.*)/s.exec(row);
        const [mark, text] = [row.charAt(0), row.slice(1)];
        if (header) {
            [old, now] = [Number(header[1]), Number(header[2])];
            hunks.push({ file, heading: header[3] ?? "", lines: [] });
        }
        else if (mark === "-")
            hunks.at(-1)?.lines.push({ number: old++, mark, text });
        else if (mark === "+" || mark === " ")
            hunks.at(-1)?.lines.push({ number: now++, mark, text });
        if (mark === " ")
            old++;
    }
    const added = tally(hunks.flatMap(({ lines }) => lines.filter(({ mark }) => mark === "+").map(trimmed)));
    return hunks.flatMap((hunk) => hunks_piecesOf({ ...hunk, lines: withCauses(path, hunk.lines, added) }));
}
const trimmed = ({ text }) => text.trim();
/**
 * A changed line is known by text, which a rebase leaves alone. An added line that has no twin is known by its own.
 * Any other says too little by itself, and is known by the unbroken run of changes that it is in.
 */
function withCauses(path, lines, added) {
    const runs = [];
    lines.forEach((line, at) => {
        const above = lines[at - 1];
        if (above && isChanged(above) && isChanged(line))
            runs.at(-1)?.push(line);
        else
            runs.push([line]);
    });
    return runs.flatMap((run) => {
        if (!run.some(isChanged))
            return run;
        const hash = digest([path, ...run.map(({ mark, text }) => mark + text.trim())].join("\n"));
        return run.map((line, n) => {
            const standsAlone = line.mark === "+" && added.get(trimmed(line)) === 1;
            return {
                ...line,
                run: hash,
                cause: standsAlone ? digest(`${path}\n${trimmed(line)}`) : `${hash}.${n}`,
            };
        });
    });
}
function hunks_piecesOf(hunk) {
    const pieces = [];
    let size = Infinity;
    for (const line of hunk.lines) {
        if (size > MAX_HUNK) {
            pieces.push({ ...hunk, lines: [] });
            size = 0;
        }
        pieces.at(-1)?.lines.push(line);
        size += Math.min(line.text.length, MAX_COUNTED) + 6;
    }
    return pieces.filter(({ lines }) => lines.some(isChanged));
}

;// CONCATENATED MODULE: ./src/evidence/code/mentioned.ts




const MAX_HUNKS = 5;
const MAX_EXCERPT = 1000;
const AROUND = 4;
/** A name that many hunks change says little about any of them. */
const MAX_HUNKS_A_NAME = 20;
const changedNames = (line) => (isChanged(line) ? namesIn(line.text) : []);
/** Gives excerpts of the hunks that change what the blocks mention, the closest first. */
function createHunkFinder(change) {
    const byName = new Map();
    for (const hunk of change.hunks) {
        for (const name of new Set(hunk.lines.flatMap(changedNames))) {
            if (!byName.get(name)?.push(hunk))
                byName.set(name, [hunk]);
        }
    }
    return ({ identifiers, code }) => {
        const isNamed = ({ file: { path } }) => code.has(path) || code.has(external_node_path_.posix.basename(path));
        const scores = new Map(change.hunks.filter(isNamed).map((hunk) => [hunk, 0.1]));
        for (const name of identifiers) {
            const holders = byName.get(name) ?? [];
            if (holders.length > MAX_HUNKS_A_NAME)
                continue;
            for (const hunk of holders)
                scores.set(hunk, (scores.get(hunk) ?? 0) + 1 / holders.length);
        }
        const testsLast = (a, b) => Number(isTest(a.file.path)) - Number(isTest(b.file.path));
        const closest = [...scores].sort(([a, aScore], [b, bScore]) => testsLast(a, b) || bScore - aScore);
        return Promise.all(closest.slice(0, MAX_HUNKS).map(async ([hunk]) => around(await change.show(hunk), identifiers)));
    };
}
/** Of a long hunk, only the lines around the names. */
function around(excerpt, identifiers) {
    const { lines } = excerpt;
    const hits = lines.map((line) => changedNames(line).some((name) => identifiers.has(name)));
    const whole = lines.map(({ text }) => text).join("\n").length <= MAX_EXCERPT || !hits.includes(true);
    const isNear = (at) => whole || hits.slice(Math.max(0, at - AROUND), at + AROUND + 1).includes(true);
    let left = MAX_EXCERPT;
    return {
        ...excerpt,
        lines: lines.filter(({ text }, at) => isNear(at) && (left -= Math.min(text.length, 200) + 1) >= -1),
    };
}

;// CONCATENATED MODULE: ./src/evidence/code/words.ts
// Docs and code are matched by the words that they share, whichever way each spells a name.
const words_NAME = /[A-Za-z_][A-Za-z\d_]*(?:-[A-Za-z][A-Za-z\d_]*)*|\d{2,}/g;
const PART = /[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g;
const MAX_NAME = 80;
const MAX_REMEMBERED = 200_000;
/** Only its best words count for a match, or the longest text would always win. */
const BEST_WORDS = 6;
/** The grammar of English and of programming languages, which says nothing of a subject. */
const GRAMMAR = new Set(`the and for are but not you your all any can has have had was were will with this that these those from its
  into than then there they them when where which while who why how what also only each other some such may must
  should would could does did been being use used using via per one out our see get set new now
  const let var function func def class return import export else elif end self pub mut impl struct void
  async await public private static final try catch throw raise nil err`.split(/\s+/));
const remembered = new Map();
/** A name as one word: `maxRetries`, `MAX_RETRIES` and `max-retries` are the same. */
const fold = (name) => words_partsOf(name).join("");
const words_namesIn = (text) => text.match(words_NAME) ?? [];
const isCompound = (name) => words_partsOf(name).length > 1;
/** Each name in the text, its parts, and its parts in pairs, so that `DEFAULT_MAX_AGE` meets `maxAge`. */
function wordsIn(text) {
    const words = new Set();
    for (const name of words_namesIn(text))
        for (const word of wordsOfName(name))
            words.add(word);
    return words;
}
function wordsOfName(name) {
    let words = remembered.get(name);
    if (words)
        return words;
    const parts = name.length > MAX_NAME ? [] : words_partsOf(name);
    const pairs = parts.slice(1).map((part, n) => `${parts[n] ?? ""}${part}`);
    words = [...new Set([parts.join(""), ...pairs, ...parts])].filter((word) => (word.length > 2 || /^\d\d$/.test(word)) && !GRAMMAR.has(word));
    if (remembered.size >= MAX_REMEMBERED)
        remembered.clear();
    // A copy, since a piece of a string keeps all of that string alive.
    remembered.set(Buffer.from(name).toString(), words);
    return words;
}
function words_partsOf(name) {
    return (name.match(PART) ?? []).map((part) => singular(part.toLowerCase()));
}
function singular(word) {
    if (word.length < 4 || GRAMMAR.has(word))
        return word;
    return word.replace(/ies$/, "y").replace(/(?<![sui])s$/, "");
}
/** From 1, for a word that one text in all of them holds, down to about 0 for one that all hold. */
function rarity(holders, texts) {
    return Math.log((texts + 1) / Math.max(1, holders)) / Math.log(texts + 1);
}
function sumOfBest(weights) {
    const best = weights.length > BEST_WORDS ? weights.toSorted((a, b) => b - a).slice(0, BEST_WORDS) : weights;
    return best.reduce((sum, weight) => sum + weight, 0);
}

;// CONCATENATED MODULE: ./src/evidence/code/naming.ts


const WEIGHT = { subject: 4, name: 3, code: 1.5, prose: 1 };
const DOTTED = /(?<![\w./])[A-Za-z]\w{1,40}(?:\.[a-z]\w{2,40}){1,5}/g;
const naming_VALUE = /^(?:true|false|null|none|nil|undefined|string|number|boolean|object|str|int|bool|\d+)$/;
function namingsOf(page, blockIds) {
    let heading;
    return page.blocks.flatMap((block) => {
        if (block.kind === "heading")
            heading = block;
        return blockIds.has(block.id) ? namingOf(block, heading) : [];
    });
}
/** What a heading names is the subject of all that stands below it. */
function namingOf(block, heading) {
    const { names, weights } = naming_wordsOf(heading ? [heading, block] : [block]);
    const subjects = heading ? naming_wordsOf([heading]).names : [];
    return { names, weights: new Map([...weights, ...naming_weighted(subjects, WEIGHT.subject)]) };
}
const naming_weighted = (words, weight) => [...words].map((word) => [word, weight]);
function naming_wordsOf(blocks) {
    const leaves = blocks.flatMap((block) => block.leaves);
    const prose = leaves.filter(isProse).map(({ content }) => content.replace(/\]\([^)]*\)|https?:\S+/g, " "));
    const spans = prose.flatMap((text) => codeSpans(text)).join("\n");
    const samples = leaves
        .filter(isSample)
        .map(({ content }) => content)
        .join("\n");
    const named = [
        ...words_namesIn(spans),
        ...words_namesIn(samples).filter(isCompound),
        // In a sample, a plain word is a name where it is called, set or passed as a flag.
        ...(samples.match(/(?<=--)[a-z]+\b(?!-)|\b[A-Za-z]+(?=\(|["']?\s?[:=])/g) ?? []),
        ...words_namesIn(prose.join("\n")).filter((name) => /[a-z][A-Z]|\w_\w/.test(name)),
        ...words_namesIn(prose.join("\n").match(DOTTED)?.join(" ") ?? ""),
    ];
    const names = new Set(named.map(fold).filter((name) => wordsIn(name).size > 0 && !naming_VALUE.test(name)));
    const weights = new Map([
        ...naming_weighted(wordsIn(prose.join("\n")), WEIGHT.prose),
        ...naming_weighted(wordsIn(`${spans}\n${samples}`), WEIGHT.code),
        ...naming_weighted(names, WEIGHT.name),
    ]);
    return { names, weights };
}

;// CONCATENATED MODULE: ./src/evidence/code/source.ts





/** Larger files, and those with such long lines, are data or the work of a tool. */
const MAX_FILE_BYTES = 500_000;
const MAX_MEAN_LINE = 200;
const FILES_A_BLOCK = 20;
/** With many blocks to serve, each window is narrower. */
const WIDE = { above: 4, below: 7 };
const NARROW = { above: 1, below: 2 };
const MANY_BLOCKS = 12;
const LEAST_SCORE = 1;
/** Of the score of its block's best window. */
const LEAST_SHARE = 0.4;
const DECLARED = /\b(?:def|fn|func|function|class|interface|type|struct|enum|const|let|var)\s+(?:\([^()]*\) )?([\w$]+)/g;
const SET = /(?<![\w$-])([\w$-]+)["'\]?]{0,2}\s{0,20}(?::=?|=>?|\?\?=?|\|\|=?)(?![=:])|["'`]--?([\w-]+)/g;
const NOT_THE_PRODUCT = /(?:^|\/)(?:\.\w+|docs?(?:[-_]\w+)?|www|website|examples?|samples?|demos?|playground|bench(?:marks?)?)\//i;
/** Gives the lines that define or set what some blocks name: each block's best first, then each one's second. */
function createSourceFinder(codebases, config) {
    const index = cached(async () => indexWords(await codebases(), config));
    const read = cached(async ({ codebase, path }) => {
        const lines = withoutSecrets(((await codebase.repository.text(path)) ?? "").split(/\r?\n/));
        return { lines, words: lines.map((line) => [...wordsIn(line)]) };
    });
    async function windowsFor({ names, weights }, around) {
        const { holders, files } = await index();
        const worth = new Map([...weights].map(([word, weight]) => [word, weight * rarity(holders.get(word)?.length ?? 1, files)]));
        const shared = new Map([...names].flatMap((name) => holders.get(name) ?? []).map((file) => [file, []]));
        for (const [word, weight] of worth) {
            for (const file of holders.get(word) ?? [])
                shared.get(file)?.push(weight);
        }
        const likely = [...shared]
            .map(([file, found]) => ({ file, score: sumOfBest(found) * standing(file) }))
            .sort((a, b) => b.score - a.score)
            .slice(0, FILES_A_BLOCK);
        const scoreOf = (words) => sumOfBest([...words].flatMap((word) => worth.get(word) ?? []));
        const found = likely.map(async ({ file }) => {
            const { lines, words } = await read(file);
            return lines.flatMap((line, at) => {
                if (!words[at]?.some((word) => names.has(word)))
                    return [];
                const [start, end] = [Math.max(0, at - around.above), Math.min(lines.length, at + around.below + 1)];
                const defined = definedBy(line).filter((name) => names.has(name));
                const score = (scoreOf(defined) + scoreOf(words[at]) + scoreOf(new Set(words.slice(start, end).flat()))) *
                    standing(file);
                return score >= LEAST_SCORE ? [{ file, start, end, score }] : [];
            });
        });
        const windows = (await Promise.all(found)).flat().sort((a, b) => b.score - a.score);
        return windows.filter(({ score }) => score >= (windows[0]?.score ?? 0) * LEAST_SHARE);
    }
    return async (blocks, most) => {
        const naming = blocks.filter(({ names }) => names.size > 0);
        const lists = await Promise.all(naming.map((one) => windowsFor(one, naming.length > MANY_BLOCKS ? NARROW : WIDE)));
        const excerpts = inTurns(lists, most).map(async ({ file, start, end }) => {
            const lines = (await read(file)).lines.slice(start, end);
            return {
                ...fileIn(file.codebase, file.path),
                heading: "",
                lines: lines
                    .map((text, n) => ({ number: start + n + 1, mark: " ", text }))
                    .filter(({ text }) => text.trim()),
            };
        });
        return Promise.all(excerpts);
    };
}
const definedBy = (line) => [...line.matchAll(DECLARED), ...line.matchAll(SET)].map(([, name, flag]) => fold(name ?? flag ?? ""));
const standing = ({ path }) => (NOT_THE_PRODUCT.test(path) ? 0.6 : 1);
/** Each list in turn gives its best window that overlaps none taken. */
function inTurns(lists, most) {
    const taken = [];
    const isFree = ({ file, start, end }) => !taken.some((other) => other.file === file && other.start < end && start < other.end);
    let open = lists.toSorted((a, b) => (b[0]?.score ?? 0) - (a[0]?.score ?? 0));
    while (open.length > 0 && taken.length < most) {
        open = open.filter((list) => {
            const next = taken.length < most ? list.find(isFree) : undefined;
            return next && taken.push(next);
        });
    }
    return taken;
}
async function indexWords(codebases, config) {
    const holders = new Map();
    let files = 0;
    for (const codebase of codebases) {
        const mayShow = showable(config, codebase);
        const paths = ((await codebase.repository.list()) ?? []).filter((path) => mayShow(path) && !isTest(path));
        const read = (text, path) => text.includes("\0") || text.length > MAX_MEAN_LINE * text.split("\n").length
            ? null
            : { path, words: [...wordsIn(text)] };
        for (const { path, words } of await codebase.repository.search(paths, read, MAX_FILE_BYTES)) {
            const file = { codebase, path };
            for (const word of words)
                if (!holders.get(word)?.push(file))
                    holders.set(word, [file]);
            files++;
        }
    }
    return { holders, files };
}

;// CONCATENATED MODULE: ./src/evidence/manifest-formats.ts


// A field of an unexpected shape, such as a version inherited from a workspace, costs only that field.
const manifest_formats_text = schemas/* string */.YjP().optional().catch(undefined);
const table = schemas/* record */.g1P(schemas/* string */.YjP(), manifest_formats_text).catch({});
const crates = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([schemas/* object */.Ikc({ version: manifest_formats_text }).transform((crate) => crate.version), manifest_formats_text]))
    .catch({});
const packageJson = schemas/* object */.Ikc({
    name: manifest_formats_text,
    version: manifest_formats_text,
    engines: table,
    scripts: table,
    dependencies: table,
    devDependencies: table,
    peerDependencies: table,
});
const pyproject = schemas/* object */.Ikc({
    project: schemas/* object */.Ikc({
        name: manifest_formats_text,
        version: manifest_formats_text,
        "requires-python": manifest_formats_text,
        dependencies: schemas/* array */.YOg(schemas/* string */.YjP()).catch([]),
    }),
});
const cargo = schemas/* object */.Ikc({
    package: schemas/* object */.Ikc({ name: manifest_formats_text, version: manifest_formats_text, "rust-version": manifest_formats_text }),
    dependencies: crates,
});
/** Readers by file name. Each throws on a file that it can't make sense of. */
const MANIFEST_FORMATS = {
    "package.json"(source) {
        const { dependencies, devDependencies, peerDependencies, ...rest } = packageJson.parse(JSON.parse(source));
        return { ...rest, dependencies: { ...devDependencies, ...dependencies, ...peerDependencies } };
    },
    "pyproject.toml"(source) {
        const { name, version, dependencies, ...project } = pyproject.parse((0,smol_toml_dist/* parse */.qg)(source)).project;
        return {
            name,
            version,
            engines: { python: project["requires-python"] },
            scripts: {},
            dependencies: pairs(dependencies.join("\n").toLowerCase(), /^([\w.-]+) ?(.*)/gm),
        };
    },
    "Cargo.toml"(source) {
        const { package: crate, dependencies } = cargo.parse((0,smol_toml_dist/* parse */.qg)(source));
        const { name, version } = crate;
        return { name, version, engines: { rust: crate["rust-version"] }, scripts: {}, dependencies };
    },
    "go.mod": (source) => ({
        name: /^module (\S+)/m.exec(source)?.[1],
        engines: { go: /^go (\S+)/m.exec(source)?.[1] },
        scripts: {},
        dependencies: pairs(source, /^(?:require |\t)(\S+) (v\S+)$/gm),
    }),
};
function pairs(source, pattern) {
    return Object.fromEntries([...source.matchAll(pattern)].map(([, name = "", value]) => [name, value]));
}

;// CONCATENATED MODULE: ./src/evidence/manifests.ts





const MAX_ENTRIES = 12;
const MAX_ENTRY_LENGTH = 160;
/** Gives what the manifests at each root, and those nearest to a page, say about its topics. */
function createManifestFacts(codebases, config) {
    const readerOf = cached(async (codebase) => {
        const { name, repository } = codebase;
        // With no listing, only the root is tried.
        const listed = (await repository.list()) ?? Object.keys(MANIFEST_FORMATS);
        const existing = new Set(listed
            .filter((path) => external_node_path_.posix.basename(path) in MANIFEST_FORMATS)
            .filter(showable(config, { paths: [] })));
        const manifestAt = cached(async (path) => {
            const manifest = readManifest(path, await repository.text(path));
            return manifest ? [{ path: external_node_path_.posix.join(name, path), manifest }] : [];
        });
        return async (pagePath) => (await Promise.all(pathsFor(name ? "" : pagePath, existing).map(manifestAt))).flat();
    });
    return async (pagePath, topics) => {
        const read = (await codebases()).map(async (codebase) => (await readerOf(codebase))(pagePath));
        const found = (await Promise.all(read)).flat();
        return {
            lines: found.flatMap(({ path, manifest }) => manifests_describe(path, manifest, topics)),
            requirements: found.flatMap(({ manifest }) => requirementsOf(manifest)),
        };
    };
}
function requirementsOf({ name = "", version, engines, dependencies }) {
    return Object.entries({ ...dependencies, ...engines, nodejs: engines.node, [name]: version }).flatMap(([key, range]) => (range ? { name: key.toLowerCase(), range } : []));
}
function pathsFor(pagePath, existing) {
    const inFolder = (folder) => Object.keys(MANIFEST_FORMATS)
        .map((name) => [...folder, name].join("/"))
        .filter((path) => existing.has(path));
    const folder = pagePath.split("/").slice(0, -1);
    while (folder.length > 0 && inFolder(folder).length === 0)
        folder.pop();
    return [...new Set([...inFolder(folder), ...inFolder([])])];
}
function readManifest(path, text) {
    try {
        return text ? MANIFEST_FORMATS[external_node_path_.posix.basename(path)]?.(text.replaceAll("\r\n", "\n")) : undefined;
    }
    catch {
        return undefined;
    }
}
function manifests_describe(path, manifest, topics) {
    const { name, version, engines, scripts, dependencies } = manifest;
    const named = new Set(topics.mentions.map((mention) => mention.name));
    // "go" is an everyday word, so it counts only with a version.
    const aboutEngine = (engine) => named.has(engine) ||
        (engine === "node" && named.has("nodejs")) ||
        (engine !== "go" && topics.words.has(engine));
    const scriptNames = topics.scripts.size > 0 ? Object.keys(scripts).filter(isShowable) : [];
    const facts = [
        ...entries("requires", engines, aboutEngine),
        ...entries("depends on", dependencies, (key) => named.has(key) || topics.code.has(key)),
        ...entries("script", scripts, (key) => topics.scripts.has(key)),
        // Part of the list would suggest that the rest are missing.
        ...(scriptNames.length > 0 && scriptNames.length <= 40
            ? [`  all scripts: ${scriptNames.join(", ")}`]
            : []),
    ];
    const aboutIt = name !== undefined && version !== undefined && topics.words.has(name.toLowerCase());
    if (facts.length === 0 && !aboutIt)
        return [];
    return [`${path}: ${[name, version].filter(isShowable).join(" ")}`.trimEnd(), ...facts];
}
function entries(label, table, wanted) {
    return Object.entries(table)
        .flatMap(([key, value]) => value !== undefined && wanted(key) ? `  ${label} ${key}: ${value || "*"}` : [])
        .filter(isShowable)
        .slice(0, MAX_ENTRIES);
}
function isShowable(text) {
    return text !== undefined && text.length <= MAX_ENTRY_LENGTH && !text.includes("\n") && !looksSecret(text);
}

;// CONCATENATED MODULE: ./src/evidence/gather.ts









/** Every reviewer and the resolver are sent these bytes, so each is paid for several times. */
const gather_MAX_BYTES = { versions: 2500, manifests: 1500, changes: 4000, included: 6000, source: 6000 };
const MAX_WINDOWS = 40;
/** One for a run, since it remembers what it has read. What it returns never rejects. */
function createEvidence(input) {
    const { repository, url = "", sources, change, config } = input;
    const own = { name: "", repository, url, paths: [] };
    const versions = config.version_lookups ? input.versions : null;
    const codebases = cached(async () => (config.code_context ? [own, ...((await sources?.()) ?? [])] : []));
    const manifestFacts = createManifestFacts(codebases, config);
    const findHunks = change && createHunkFinder(change);
    const findSource = createSourceFinder(codebases, config);
    return async (page, blockIds) => {
        const topics = topicsOf(page, blockIds);
        const [known, manifests, hunks = [], includes, windows] = await Promise.all([
            versions && lookUpMentions(topics.mentions, versions),
            manifestFacts(page.path, topics),
            findHunks?.(topics),
            includedBy(page, blockIds, own, config),
            findSource(namingsOf(page, blockIds), MAX_WINDOWS),
        ]);
        const changes = excerpt_fitting(hunks, gather_MAX_BYTES.changes);
        const samples = excerpt_fitting(includes.map(({ excerpt }) => excerpt), gather_MAX_BYTES.included);
        const isNew = (window) => !samples.some(({ name }) => name === window.name);
        const left = gather_MAX_BYTES.source - samples.reduce((sum, excerpt) => sum + bytesOf(excerpt), 0) / 2;
        const source = excerpt_fitting(windows.filter(isNew), left);
        const sections = [
            { title: "Current versions", body: fit(known?.lines ?? [], gather_MAX_BYTES.versions) },
            {
                title: "This repository's manifests (a sample may be about the reader's project instead)",
                body: fit(manifests.lines, gather_MAX_BYTES.manifests),
            },
            codeSection("Code that this pull request changes (excerpts)", changes),
            codeSection("Samples that the page includes from other files", samples),
            codeSection("Source code as it is now, found by the names in the blocks (excerpts; some may be unrelated)", source),
        ];
        return {
            sections: sections.filter(({ body }) => body !== ""),
            versions: known?.facts ?? [],
            requirements: manifests.requirements,
            excerpts: [...changes, ...samples, ...source],
            included: includes.filter(({ excerpt }) => samples.includes(excerpt)),
        };
    };
}
function codeSection(title, excerpts) {
    return { title, body: excerpts.map(excerpt_writeExcerpt).join("\n") };
}
/** Whole items only: half a fact can say something else. */
function fit(items, bytes) {
    let left = bytes;
    return items.filter((item) => (left -= Buffer.byteLength(item) + 1) >= 0).join("\n");
}

;// CONCATENATED MODULE: ./src/evidence/drift/pages.ts


const MIN_RELEASES = 3;
const ARCHIVED = /(?:^|\/)(?:versioned_docs|i18n|translations?|archived?)\//i;
const pages_LANGUAGES = "en|ar|az|bg|bn|ca|cs|da|de|el|es|fa|fi|fr|he|hi|hu|id|it|ja|ko|nl|no|pl|pt|ro|ru|sk|sv|th|tr|uk|vi|zh|cn|jp|kr";
const pages_LANGUAGE = String.raw `(?:${pages_LANGUAGES})(?:[-_][a-z]{2,4})?`;
const pages_VERSION = String.raw `(?:v|version-)?\d+(?:\.(?:\d+|x))+|(?:v|version-)\d+|\d+x|latest|next|current|stable`;
/** A folder, or the part of a file's name before its ending, that says which language or version a page is. */
const VARIANT = new RegExp(String.raw `(?<=^|/)(?:${pages_LANGUAGE}|${pages_VERSION})/|[._-](?:${pages_LANGUAGE}|[^\x00-\x7F]+)(?=\.\w+$)`, "gi");
/** The pages that describe the code as it is now. Translations and older versions follow another page. */
function currentPages(paths) {
    const present = paths.filter((path) => !describesThePast(path) && !ARCHIVED.test(path));
    const variants = groupBy(present, (path) => path.replace(VARIANT, ""));
    return [...variants.values()].flatMap((group) => group.toSorted(leadFirst)[0] ?? []);
}
/** A changelog by another name: most of its top headings are versions. */
function listsReleases(text) {
    const headings = text.match(/^## .*/gm) ?? [];
    const releases = headings.filter((heading) => /^## \W{0,3}(?:[\w-]+[ @])?v?\d+\.\d+\.\d+/.test(heading));
    return releases.length >= MIN_RELEASES && releases.length * 2 > headings.length;
}
/** The plain page, or else the English one of the newest version. */
function leadFirst(a, b) {
    const distance = (path) => (path.match(VARIANT) ?? []).reduce((sum, mark) => sum + (/^\W?(?:en\b|latest|next|current|stable)/i.test(mark) ? 1 : 2), ARCHIVED.test(path) ? 2 : 0);
    const versionOf = (path) => (path.match(VARIANT) ?? []).filter((mark) => /\d/.test(mark)).join();
    return distance(a) - distance(b) || versionOf(b).localeCompare(versionOf(a), "en", { numeric: true });
}

;// CONCATENATED MODULE: ./src/review/models/copies.ts
// Versions of a site hold the same text many times over, and one edit is often made in all of them.








/** Reviews a block once when another page has it too, between the same neighbours, and gives each copy the result. */
function reviewOnce(tasks, guard, review) {
    const copies = findCopies(tasks);
    const own = new Map(tasks.map((task) => {
        const copied = new Set(copies.get(task)?.map(({ block }) => block.id));
        const asked = new Set([...task.asked].filter((id) => !copied.has(id)));
        return [task, { asked, result: review({ ...task, asked }) }];
    }));
    return [...own].map(async ([task, { asked, result }]) => {
        const byOriginal = [
            ...groupBy(copies.get(task) ?? [], ({ original }) => original.task.page.path).values(),
        ];
        const taken = byOriginal.map(async (group) => {
            const from = group[0] && own.get(group[0].original.task);
            const blocks = new Set(group.map(({ block }) => block.id));
            return from ? [{ asked: blocks, result: copyOf(await from.result, group, from.asked.size) }] : [];
        });
        const parts = [{ asked, result: await result }, ...(await Promise.all(taken)).flat()];
        return parts.length === 1 ? result : guarded(guard, task, joinResults(task, parts));
    });
}
function findCopies(tasks) {
    const originals = new Map();
    const copies = new Map();
    for (const task of tasks.length > 1 ? tasks.toSorted((a, b) => leadFirst(a.page.path, b.page.path)) : []) {
        const { page, asked, checks, drift = [] } = task;
        const drifted = new Set(drift.map(({ blockId }) => blockId));
        const found = page.blocks.flatMap((block, at) => {
            if (!asked.has(block.id) || block.kind === "blank" || drifted.has(block.id))
                return [];
            const around = [at - 1, at, at + 1].map((n) => page.blocks[n]?.text);
            const faults = checks.filter(({ blockId }) => blockId === block.id).map(({ metric }) => metric);
            const key = digest(JSON.stringify([external_node_path_.posix.extname(page.path), around, faults]));
            const original = originals.get(key) ?? { task, id: block.id };
            originals.set(key, original);
            return original.task === task ? [] : [{ block, original }];
        });
        copies.set(task, found);
    }
    return copies;
}
/** What a result says of the originals, said of their copies. Its score loses nothing for its other blocks. */
function copyOf(result, copies, reviewed) {
    const byOriginal = groupBy(copies, ({ original }) => original.id);
    const blocksFor = (id) => byOriginal.get(id)?.map(({ block }) => block) ?? [];
    const moved = (items) => items.flatMap((item) => blocksFor(item.blockId).map(({ id, startLine }) => ({
        ...item,
        blockId: id,
        ...("line" in item && { line: startLine }),
    })));
    const ids = (list) => list.flatMap(blocksFor).map(({ id }) => id);
    const others = result.findings.filter(({ blockId }) => !byOriginal.has(blockId));
    return {
        ...result,
        scores: givenBack(result.scores, others.map(({ shares }) => shares)),
        summaries: reviewed === byOriginal.size ? result.summaries : {},
        remarks: [],
        notes: moved(result.notes),
        findings: moved(result.findings),
        dismissed: moved(result.dismissed),
        refused: moved(result.refused),
        reviewed: ids(result.reviewed),
        unreviewed: ids(result.unreviewed),
    };
}
/** A patch that suits the original may break a link to its copy, or meet another site's rules there. */
async function guarded(guard, { page }, result) {
    const vetted = await guard(page, patchesOf(result.findings));
    const findings = result.findings.map((finding) => {
        const why = whyUnpatched(vetted, finding.blockId);
        return why ? { ...finding, patch: null, refused: why } : finding;
    });
    return { ...result, findings };
}
function joinResults({ page }, parts) {
    const asParts = parts.map(({ asked, result }) => {
        const part = result.status === "failed" ? { ...result, error: result.reason } : result;
        return { asked, result: part };
    });
    const joined = joinParts(page, asParts, []);
    const notApplicable = [...new Set(parts.flatMap(({ result }) => result.notApplicable))];
    const findings = joined.findings.toSorted((a, b) => a.line - b.line);
    const unread = joined.status === "reviewed" && parts.find(({ result }) => result.unreviewed.length > 0)?.result;
    return {
        ...joined,
        notApplicable,
        findings,
        ...(unread && { status: unread.status, reason: unread.reason }),
    };
}

;// CONCATENATED MODULE: ./src/review/pipeline.ts










/** One run's reviews. Pages may be reviewed at once: they share the budget and the model's limit on calls. */
class Pipeline {
    /** Null when model review is off. */
    models;
    check;
    guard;
    constructor(options) {
        const { setup, repository, model, versions, today, commitDates, code } = options;
        const { config } = setup;
        this.check = createChecker(repository, config);
        this.guard = siteGuard(repository, config, (path) => setup.filter.isPage(path));
        this.models = model && {
            setup,
            guard: this.guard,
            budget: new Budget(model, options.maxCost ?? config.max_cost, options.maxCostSetting ?? "max_cost"),
            sources: {
                today,
                commitDates: cached(commitDates),
                evidence: createEvidence({ versions, repository, config, ...code }),
            },
        };
    }
    get usage() {
        return this.models?.budget.usage ?? NO_RUN_USAGE;
    }
    /** The checks, the reviewers and the resolver, on the given blocks or on the whole page. */
    async review(page, { blockIds, ...more } = {}) {
        const asked = reviewable(page, blockIds);
        const checks = await this.check(page, asked);
        const [result = emptyResult(page.path, page)] = await Promise.all(this.askModels([{ page, asked, checks, ...more }]));
        return addChecks(result, page, checks);
    }
    /** A result for each task, in their order. */
    askModels(tasks) {
        const { models } = this;
        if (!models)
            return tasks.map(({ page }) => Promise.resolve(emptyResult(page.path, page)));
        return reviewOnce(tasks, this.guard, (task) => reviewWithModels(models, task));
    }
}
function addChecks(result, page, checks) {
    const { findings, refused } = withChecks(page, result.findings, checks);
    const notes = [...result.notes, ...checks].sort((a, b) => a.line - b.line);
    const joined = { ...result, notes, findings, refused: [...result.refused, ...refused] };
    const newlyPartial = refused.length > 0 && result.status === "reviewed";
    return newlyPartial ? { ...joined, status: "partial", reason: "A patch was refused." } : joined;
}

;// CONCATENATED MODULE: ./src/flows/local/choose.ts

const ANSWERS = { y: "yes", n: "no", a: "all", q: "quit" };
/** Asks about each patch in turn. Quitting keeps what was accepted so far. */
async function choose(terminal, results, style) {
    const offers = results.flatMap((result) => result.findings.filter(({ patch }) => patch !== null).map((finding) => ({ result, finding })));
    const [accepted, shown] = [new Set(), new Set()];
    let answer = "";
    for (const [n, { result, finding }] of offers.entries()) {
        if (answer !== "all") {
            terminal.say(`\n${showFinding(result, finding, style)}`);
            shown.add(finding);
            answer = await askOnce(terminal, `(${n + 1}/${offers.length}) Apply? [y]es, [n]o, [a]ll the rest, [q]uit: `);
        }
        if (answer === "quit")
            break;
        if (answer !== "no")
            accepted.add(finding);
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

;// CONCATENATED MODULE: ./src/evidence/drift/search.ts



/** Of the passages that a hunk matches, the pages of this many are indexed. */
const PASSAGES_A_HUNK = 40;
/** One rare word on a changed line, or a few beside it. */
const search_LEAST_SCORE = 1.2;
/** Such a word is in too many passages to lead to any. It still counts where other words have led. */
const MAX_HOLDERS = 2000;
/** Each further word counts for less, so that one telling word outweighs many that say little. */
const FADE = 0.8;
/** A long text shares more words by chance, and takes the place of several short ones. */
const LONG_TEXT = { from: 600, power: 0.2 };
/** Rarity is counted in the pages' plain text, and only the pages that match well are indexed. */
async function searchDocs(repository, paths, hunks) {
    const wanted = new Map(hunks.flatMap((weights) => [...weights.keys()].map((word) => [word, word])));
    const shared = (text) => [...wordsIn(text)].flatMap((word) => wanted.get(word) ?? []);
    const passages = (await repository.search(paths, (text, path) => passagesOf(listsReleases(text) ? "" : text).map((one) => ({
        path,
        words: shared(one),
        size: one.length,
    })))).flat();
    const holders = holdersOf(passages);
    const rarityOf = (word) => rarity(holders.get(word)?.length ?? 1, passages.length);
    function ranked(index, weights) {
        const lists = [...weights.keys()].map((word) => index.get(word) ?? []);
        return [...new Set(lists.filter((list) => list.length <= MAX_HOLDERS).flat())]
            .map((item) => ({
            item,
            score: scoreOf(item.words.map((word) => (weights.get(word) ?? 0) * rarityOf(word) ** 2), item.size),
        }))
            .filter(({ score }) => score >= search_LEAST_SCORE)
            .sort((a, b) => b.score - a.score);
    }
    const likely = new Set(hunks.flatMap((weights) => ranked(holders, weights)
        .slice(0, PASSAGES_A_HUNK)
        .map(({ item }) => item.path)));
    const pages = await Promise.all([...likely].sort().map((path) => repository.page(path)));
    const blocks = holdersOf(pages
        .flatMap((page) => (page ? candidatesOn(page) : []))
        .map((candidate) => ({
        candidate,
        size: candidate.block.text.length,
        words: shared(`${candidate.heading?.text ?? ""}\n${candidate.block.text}`),
    })));
    return (weights) => ranked(blocks, weights).map(({ item, score }) => ({ candidate: item.candidate, score }));
}
function scoreOf(weights, size) {
    const faded = weights.toSorted((a, b) => b - a).map((weight, n) => weight * FADE ** n);
    return sumOfBest(faded) * Math.min(1, (LONG_TEXT.from / size) ** LONG_TEXT.power);
}
/** Text between blank lines, each with the heading above it: near enough to the blocks, at no cost. */
function passagesOf(text) {
    let heading = "";
    return text.split(/\n\s*\n/).map((passage) => {
        if (/^#+ /.test(passage))
            heading = passage.split("\n", 1)[0] ?? "";
        return `${heading}\n${passage}`;
    });
}
function candidatesOn(page) {
    const open = reviewable(page);
    let heading;
    return page.blocks.flatMap((block) => {
        const candidate = { page, block, heading: block.kind === "heading" ? undefined : heading };
        if (block.kind === "heading")
            heading = block;
        return open.has(block.id) && !["blank", "definition", "esm", "rule"].includes(block.kind)
            ? candidate
            : [];
    });
}
function holdersOf(items) {
    const holders = new Map();
    for (const item of items) {
        for (const word of item.words)
            if (!holders.get(word)?.push(item))
                holders.set(word, [item]);
    }
    return holders;
}

;// CONCATENATED MODULE: ./src/evidence/drift/weights.ts



/** A word that the change takes out of the code is the likeliest to be stale in the docs. */
const weights_WEIGHT = { removed: 3, changed: 2, nearby: 1 };
/** A word on many changed lines is what the change is about. Each doubling of them adds this much. */
const PER_DOUBLING = 0.5;
const MAX_DOUBLINGS = 4;
/** How much each word of each hunk says of what has changed. Hunks that only move or indent lines are left out. */
function weighHunks(hunks) {
    const textsMarked = (mark) => new Set(hunks.flatMap(({ lines }) => lines.flatMap((line) => (line.mark === mark ? line.text.trim() : []))));
    const [removed, added] = [textsMarked("-"), textsMarked("+")];
    const stillThere = wordsIn([...added].join("\n"));
    const lineCounts = tally([...removed, ...added].flatMap((text) => [...wordsIn(text)]));
    const stress = (word) => 1 + PER_DOUBLING * Math.min(Math.log2(lineCounts.get(word) ?? 1), MAX_DOUBLINGS);
    const weighed = new Map();
    for (const hunk of hunks) {
        const runs = groupBy(hunk.lines.filter((line) => isChanged(line) && line.text.trim()), ({ run = "" }) => run);
        // Two settings that trade values are each one line replaced by another, and not a move.
        const isMoved = ({ text, run = "" }) => removed.has(text.trim()) && added.has(text.trim()) && !isReplacement(runs.get(run) ?? []);
        const changed = [...runs.values()].flat().filter((line) => !isMoved(line));
        if (changed.length === 0)
            continue;
        const all = [hunk.file.path, hunk.heading, ...hunk.lines.map(({ text }) => text)].join("\n");
        const weights = new Map([...wordsIn(all)].map((word) => [word, weights_WEIGHT.nearby]));
        for (const word of wordsIn(changed.map(({ text }) => text).join("\n"))) {
            weights.set(word, stress(word) * (stillThere.has(word) ? weights_WEIGHT.changed : weights_WEIGHT.removed));
        }
        weighed.set(hunk, weights);
    }
    return weighed;
}
/** Every removed line gives way to a different added one, in its place. */
function isReplacement(run) {
    const texts = (sign) => run.filter(({ mark }) => mark === sign).map(({ text }) => text.trim());
    const [old, now] = [texts("-"), texts("+")];
    return old.length === now.length && !old.some((text) => now.includes(text));
}
/** Each word at its highest weight. */
function joinWeights(all) {
    const joined = new Map();
    for (const weights of all) {
        for (const [word, weight] of weights)
            joined.set(word, Math.max(weight, joined.get(word) ?? 0));
    }
    return joined;
}

;// CONCATENATED MODULE: ./src/evidence/drift/batches.ts




// Sizes in characters.
const HUNKS_A_CALL = { count: 12, size: 8000 };
const BLOCKS_A_CALL = { count: 25, size: 9000 };
/** A block this long is shown only as a hunk's closest match. Longer than the second, the resolver can't mend it. */
const LONG_BLOCK = 4000;
const batches_MAX_BLOCK = 30_000;
const RUNNERS_UP = 25;
/** Tests describe no behaviour that the code doesn't. */
const driftingHunks = (hunks) => hunks.filter(({ file }) => !isTest(file.path));
/** Picks the blocks that the hunks may have made false, and splits the work into calls, the most promising first. */
async function batchesFor(hunks, repository, pages, isWanted = () => true) {
    const weighed = weighHunks(hunks);
    if (weighed.size === 0)
        return [];
    const search = await searchDocs(repository, currentPages(pages).filter(isWanted), [...weighed.values()]);
    const matched = [...weighed]
        .map(([hunk, weights]) => ({ hunk, weights, best: search(weights)[0] }))
        .sort((a, b) => (b.best?.score ?? 0) - (a.best?.score ?? 0));
    const groups = [];
    let size = 0;
    for (const one of matched) {
        const group = groups.at(-1);
        size += batches_sizeOf(one.hunk);
        if (group && group.length < HUNKS_A_CALL.count && size <= HUNKS_A_CALL.size)
            group.push(one);
        // A hunk that matches nothing can explain the others, but gets no call of its own.
        else if (one.best) {
            groups.push([one]);
            size = batches_sizeOf(one.hunk);
        }
    }
    return groups.map((group) => {
        const members = new Set(group.map(({ hunk }) => hunk));
        const closest = group.flatMap(({ best }) => best?.candidate ?? []);
        return {
            hunks: hunks.filter((hunk) => members.has(hunk)),
            ...batches_choose(closest, search, joinWeights(group.map(({ weights }) => weights))),
        };
    });
}
const batches_sizeOf = ({ lines }) => lines.reduce((size, { text }) => size + Math.min(text.length, 200) + 6, 0);
/** Each hunk's closest block is sure to be there, so that none is crowded out by the others. */
function batches_choose(closest, search, weights) {
    const candidates = new Set(closest.filter(({ block }) => block.text.length <= batches_MAX_BLOCK));
    const runnersUp = [];
    let size = [...candidates].reduce((sum, { block }) => sum + Math.min(block.text.length, LONG_BLOCK), 0);
    for (const { candidate } of search(weights)) {
        const { length } = candidate.block.text;
        if (candidates.has(candidate))
            continue;
        if (candidates.size < BLOCKS_A_CALL.count &&
            length <= LONG_BLOCK &&
            size + length <= BLOCKS_A_CALL.size) {
            candidates.add(candidate);
            size += length;
        }
        else if (runnersUp.push(candidate) === RUNNERS_UP)
            break;
    }
    return { candidates: [...candidates], runnersUp };
}

;// CONCATENATED MODULE: ./src/evidence/drift/cause.ts


/** A run of changed lines is the cause when it matches this much better than any other. */
const CLEAR_LEAD = 1.5;
const runOf = ({ line }) => line.run ?? "";
/**
 * The changed line that made a block false: the one that the model cited, or else the one that clearly shares
 * most with what it `said`. Where neither is known, `causes` has a line of each run that may be it.
 */
function cause_causeOf(cited, said, excerpts) {
    const changed = excerpts.flatMap((excerpt) => excerpt.lines.flatMap((line) => (line.cause ? { excerpt, line } : [])));
    const suspects = cited ? nearest(cited, changed) : likeliest(said, changed);
    const known = suspects.length === 1 ? (suspects[0] ?? null) : null;
    return { known, causes: suspects.flatMap(({ line }) => line.cause ?? []) };
}
function nearest({ excerpt, line }, changed) {
    const distance = (other) => Math.abs(excerpt.lines.indexOf(other.line) - excerpt.lines.indexOf(line));
    return changed
        .filter((one) => one.excerpt === excerpt)
        .sort((a, b) => distance(a) - distance(b))
        .slice(0, 1);
}
/** The best line of each run that matches about as well as the best. Of two like lines, the added one. */
function likeliest(said, changed) {
    const words = wordsIn(said);
    const sharedBy = (lines) => [...wordsIn(lines.map(({ line }) => line.text).join("\n"))].filter((word) => words.has(word));
    const runs = [...groupBy(changed, runOf).values()];
    const holders = tally(runs.flatMap(sharedBy));
    const scoreOf = (lines) => sharedBy(lines).reduce((sum, word) => sum + 1 / (holders.get(word) ?? 1), 0);
    const best = Math.max(...runs.map(scoreOf));
    return runs
        .filter((run) => scoreOf(run) * CLEAR_LEAD >= best)
        .flatMap((run) => {
        const added = run.filter(({ line }) => line.mark === "+");
        const choice = scoreOf(added) > 0 || (added.length > 0 && scoreOf(run) === 0) ? added : run;
        return choice.toSorted((a, b) => scoreOf([b]) - scoreOf([a])).slice(0, 1);
    });
}

;// CONCATENATED MODULE: ./src/review/models/drift.ts










/** A change that makes nothing stale costs no more calls than this. */
const FIRST_CALLS = 2;
const drift_FOR_RESOLVER_BYTES = 6000;
/** The first calls are always made. Further ones follow for as long as the last found a block that is new. */
async function judgeChange(models, change, batches) {
    const stale = [];
    let unjudged = [...batches];
    let error;
    while (unjudged.length > 0) {
        const done = await Promise.all(unjudged.splice(0, FIRST_CALLS).map((batch) => judgeBatch(models, change, batch)));
        const found = done.flatMap((judgement) => judgement.stale);
        error ??= done.find((judgement) => judgement.error)?.error;
        if (found.length === 0)
            break;
        stale.push(...found);
        const isOpen = (one) => !found.some(({ candidate }) => candidate === one);
        unjudged = unjudged
            .map((batch) => ({ ...batch, candidates: batch.candidates.filter(isOpen) }))
            .filter(({ candidates }) => candidates.length > 0);
    }
    return { stale, error, unjudged };
}
/** One reviewer call on blocks from many pages. */
async function judgeBatch({ setup, budget }, change, batch) {
    const excerpts = await Promise.all(batch.hunks.map((hunk) => change.show(hunk)));
    const { pages, byLabel } = labelled(batch.candidates);
    const [model, system] = [driftModel(setup.config), setup.driftPrompt];
    const user = writeMessage([codeSection("The change to the code (excerpts)", excerpts)], pages);
    const answer = await budget.spend(estimateCall(model, system.length + user.length), (asker) => asker.ask({
        name: "review",
        schema: reviewSchema,
        model,
        setting: "drift.model",
        system,
        user,
        maxTokens: REVIEW_TOKENS,
    }));
    if (!answer) {
        return { stale: [], error: `It doesn't fit what is left of the budget. Raise ${budget.setting}.` };
    }
    if (!answer.ok)
        return { stale: [], error: answer.error };
    return {
        stale: answer.value.issues.flatMap((issue) => {
            const candidate = byLabel.get(issue.block_id);
            return candidate ? { candidate, note: noteOf(issue, candidate, excerpts) } : [];
        }),
    };
}
/** Each page's blocks in order, under their headings, and labelled afresh from B001. */
function labelled(candidates) {
    const byLabel = new Map();
    let last = 0;
    const pages = [...groupBy(candidates, ({ page }) => page.path).values()].flatMap((own) => {
        const page = own[0]?.page;
        const blocks = new Set(own.flatMap(({ heading, block }) => (heading ? [heading, block] : [block])));
        const shown = [...blocks].sort((a, b) => a.startLine - b.startLine);
        const labels = new Map(shown.map(({ id }) => [id, `B${String(++last).padStart(3, "0")}`]));
        for (const candidate of own)
            byLabel.set(labels.get(candidate.block.id) ?? "", candidate);
        return page
            ? { page, labels, part: { shown, underReview: new Set(own.map(({ block }) => block.id)) } }
            : [];
    });
    return { pages, byLabel };
}
function noteOf({ severity, description, suggestion, source }, { block }, excerpts) {
    const cited = citedIn(`${source ?? ""} ${description}`, excerpts);
    const { known, causes } = cause_causeOf(cited, `${block.text}\n${description}`, excerpts);
    const closestFirst = [...new Set([...(known ? [known.excerpt] : []), ...excerpts])];
    return {
        metric: DRIFT,
        blockId: block.id,
        line: block.startLine,
        severity,
        description,
        suggestion,
        ...(known && { source: citation(known) }),
        causes,
        hunks: excerpt_fitting(closestFirst, drift_FOR_RESOLVER_BYTES).map(excerpt_writeExcerpt).join("\n"),
    };
}

;// CONCATENATED MODULE: ./src/review/drift.ts






const NO_DRIFT = { notes: new Map(), warnings: [], unjudged: 0 };
function hunksToJudge({ config }, change) {
    return config.drift.enabled && change ? driftingHunks(change.hunks) : [];
}
async function findDrift(models, change, batches) {
    const { stale, error, unjudged } = await judgeChange(models, change, batches);
    const byPage = groupBy(stale, ({ candidate }) => candidate.page.path);
    return {
        notes: new Map([...byPage].map(([path, found]) => [path, found.map(({ note }) => note)])),
        warnings: error ? [`The docs were not checked against all of the changed code: ${error}`] : [],
        unjudged: unjudged.reduce((sum, { hunks }) => sum + hunks.length, 0),
    };
}
/** The run's pages, and those that only drift brings in. */
async function withDrifted(pages, { notes }, comparison, { setup, pipeline }) {
    const paths = [...notes.keys()].filter((path) => !pages.some((page) => page.path === path));
    const added = await checkPages({ ...comparison, changes: [] }, setup.config, pipeline.check, {
        paths,
        checks: new Map(),
    });
    return [...pages, ...added.pages];
}
/** The hunks behind a finding, for a model that is asked about it again. */
async function drift_causeOf({ causes = [] }, change) {
    const hunks = change.hunks.filter(({ lines }) => lines.some(({ cause = "" }) => causes.includes(cause)));
    const excerpts = fitting(await Promise.all(hunks.map((hunk) => change.show(hunk))), FOR_RESOLVER_BYTES);
    return driftSection(excerpts.map((excerpt) => ({ hunks: writeExcerpt(excerpt) })));
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(5725);
;// CONCATENATED MODULE: ./src/repository/changes.ts

/** Past this many edits, a file counts as rewritten, since finding the least edit takes quadratic time. */
const changes_MAX_EDITS = 2000;
/** The files that differ, with no patches. GitHub's own comparison stops at 300 files. */
async function changesBetween(before, after) {
    const byPath = async (repository) => new Map((await repository.entries()).filter(({ kind }) => kind === "file").map((one) => [one.path, one]));
    const [old, now] = await Promise.all([byPath(before), byPath(after)]);
    const gone = [...old.values()].filter(({ path }) => !now.has(path));
    const goneBySha = new Map(gone.map(({ sha, path }) => [sha, path]));
    const changes = [...now.values()].flatMap(({ path, sha }) => {
        if (old.has(path))
            return old.get(path)?.sha === sha ? [] : [{ path, status: "modified" }];
        const previousPath = goneBySha.get(sha);
        return [{ path, previousPath, status: goneBySha.delete(sha) ? "renamed" : "added" }];
    });
    const moved = new Set(changes.map(({ previousPath }) => previousPath));
    return [
        ...changes,
        ...gone.filter(({ path }) => !moved.has(path)).map(({ path }) => ({ path, status: "removed" })),
    ];
}
/** A file's lines before and after its change. */
async function changes_versionsOf({ path, previousPath, status }, { base, head }) {
    const [before, after] = await Promise.all([
        status === "added" ? "" : base.text(previousPath ?? path),
        status === "removed" ? "" : head.text(path),
    ]);
    return { before, after };
}
/** The change's own patch, or else one made from its two versions. Empty for a file that is not text. */
async function patchOf(change, sides) {
    if (change.patch !== undefined)
        return change.patch;
    const { before, after } = await changes_versionsOf(change, sides);
    if (before === null || after === null || `${before}${after}`.includes("\0"))
        return "";
    const marked = (mark, text) => text ? text.split("\n").map((line) => mark + line) : [];
    const { hunks } = (0,create/* structuredPatch */.YB)("", "", before, after, "", "", {
        context: 3,
        maxEditLength: changes_MAX_EDITS,
    }) ?? {
        hunks: [{ oldStart: 1, newStart: 1, lines: [...marked("-", before), ...marked("+", after)] }],
    };
    return hunks
        .flatMap(({ oldStart, newStart, lines }) => [`@@ -${oldStart} +${newStart} @@`, ...lines])
        .join("\n");
}

;// CONCATENATED MODULE: ./src/evidence/code/change.ts






async function readCodeChange(changes, { head, base, baseUrl }, config) {
    const [mayShow, sides] = [showable(config, head), { base, head: head.repository }];
    const files = changes.filter(({ path, previousPath }) => mayShow(path) && mayShow(previousPath ?? path));
    const hunks = (await Promise.all(files.map(async (file) => hunksOf(file, await patchOf(file, sides))))).flat();
    // A hunk can start in the middle of a secret, which only the whole file shows.
    const secretsOf = cached(async (file) => {
        const { before, after } = await changes_versionsOf(file, sides);
        return { "-": secretLines(before), "+": secretLines(after), " ": secretLines(after) };
    });
    return {
        hunks,
        causes: new Map(hunks.flatMap(({ file, lines }) => lines.flatMap((line) => (line.cause ? [[line.cause, { file, line }]] : [])))),
        async show({ file, heading, lines }) {
            const [secrets, url] = await Promise.all([secretsOf(file), baseUrl()]);
            const alone = withoutSecrets(lines.map(({ text }) => text));
            const isSecret = ({ mark, text }, at) => alone[at] === HIDDEN || secrets[mark].has(text.trim());
            const hidesHeading = looksSecret(heading) || [...secrets["-"]].some((line) => line.startsWith(heading));
            return {
                ...fileIn(head, file.path),
                oldUrl: fileIn({ ...head, url }, file.previousPath ?? file.path).url,
                heading: `@@ ${file.status === "removed" ? "(the file is deleted)" : hidesHeading ? "" : heading}`,
                lines: lines.map((line, at) => (isSecret(line, at) ? { ...line, text: HIDDEN } : line)),
            };
        },
    };
}
/** The text of those lines that hold a secret, or a part of one, and more than punctuation. */
function secretLines(text) {
    const lines = text?.split(/\r?\n/) ?? [];
    const shown = withoutSecrets(lines);
    return new Set(lines.filter((line, at) => shown[at] === HIDDEN && /\w/.test(line)).map((line) => line.trim()));
}

;// CONCATENATED MODULE: ./src/flows/local/code.ts




/** The code that the models may see: what has changed since the ref, and the folders that `--source` names. */
async function localCode({ setup, sources, terminal }, { head, base, changes, isPage }) {
    if (sources.length === 0 && setup.config.sources.length > 0) {
        terminal.say("The command line doesn't fetch `sources`. To show the models their code, add --source DIR.");
    }
    const own = { name: "", repository: head, url: "", paths: [] };
    const code = changes.filter(({ path }) => !setup.filter.included(path) && !isPage(path));
    return {
        change: await readCodeChange(code, { head: own, base, baseUrl: () => Promise.resolve("") }, setup.config),
        sources: () => Promise.resolve(sources.map((source) => ({ ...source, url: "", paths: [] }))),
    };
}
async function lookForDrift({ setup, project, terminal }, { models }, change, { head, isPage }) {
    const hunks = hunksToJudge(setup, change);
    if (!models || !change || hunks.length === 0)
        return NO_DRIFT;
    terminal.progress("Checking the docs against the changed code…");
    const pages = await docsAmong(head, setup.config, ((await head.list()) ?? []).filter(isPage));
    return findDrift(models, change, await batchesFor(hunks, head, pages, (path) => project.covers(path)));
}

;// CONCATENATED MODULE: ./src/flows/local/prepare.ts












const EXCLUDED = "It is excluded: by `exclude`, by default, or as linguist-generated.";
const NOT_INCLUDED = "It is not Markdown, and `include` doesn't list it.";
/** Fewer than these are checked before anyone starts to wait. */
const MANY_PAGES = 100;
/** Finds the pages and blocks to review, and runs the checks. `passedOver` were named, but are not pages. */
async function prepare(run, since) {
    const { setup, project, terminal } = run;
    const { filter } = setup;
    const { files: named, inFolders } = await project.targets();
    const namedFiles = new Set(named);
    // A folder of tests was asked for if the same page would not be taken from outside it.
    const isNamed = (path) => namedFiles.has(path) ||
        (project.covers(path) &&
            !project.covers(joined(folderOf(asideFolder(path) ?? ""), external_node_path_.posix.basename(path))));
    const isPage = (path) => filter.isPage(path) || (namedFiles.has(path) && MARKDOWN.test(path) && !filter.excluded(path));
    const passedOver = named
        .filter((path) => !isPage(path))
        .map((path) => skippedResult(path, filter.excluded(path) ? EXCLUDED : NOT_INCLUDED, true));
    const { changes, base } = since === undefined
        ? {
            changes: [...new Set([...named, ...inFolders])]
                .filter(isPage)
                .map((path) => ({ path, status: "added" })),
            base: project.repository,
        }
        : await project.changesSince(since, (path) => !isPage(path));
    const size = changes.filter(({ path }) => isPage(path) && project.covers(path)).length;
    if (size >= MANY_PAGES)
        terminal.progress(`Checking ${size} pages…`);
    const comparison = { head: project.repository, base, changes, isPage, isNamed };
    const connection = run.connect(setup);
    const code = connection.model ? await localCode(run, comparison) : undefined;
    const pipeline = new Pipeline({
        setup,
        repository: project.repository,
        ...connection,
        today: run.now,
        commitDates: (path) => project.commitDates(path),
        code,
    });
    const { pages, searched } = await checkPages(comparison, setup.config, pipeline.check);
    const warnings = await settingsWarnings(project.repository, setup.config);
    for (const notice of [...warnings, ...searchNotice(searched)])
        terminal.say(oneLine(notice));
    const drift = await lookForDrift(run, pipeline, code?.change, comparison);
    const covered = pages.filter(({ path }) => project.covers(path));
    return {
        pipeline,
        pages: await withDrifted(covered, drift, comparison, { setup, pipeline }),
        passedOver,
        drift,
    };
}

;// CONCATENATED MODULE: ./src/flows/local/review.ts












/** `docmend review`. */
async function reviewLocal(run, flags) {
    const { setup, project, disk, terminal, version } = run;
    const { pipeline, pages, passedOver, drift } = await prepare(run, flags.since);
    const fromRoot = [...(await reviewAll(pipeline, pages, drift, terminal)), ...passedOver];
    const results = fromRoot.map((one) => ({ ...one, path: project.shown(one.path) }));
    for (const notice of unjudgedNotice(drift.unjudged))
        terminal.say(notice);
    const repositories = [project, ...run.sources].map(({ repository }) => repository);
    const unseen = [...repositories.flatMap((one) => one.leftOut()), ...drift.warnings];
    const style = { colour: terminal.colour, metrics: setup.metrics };
    const all = new Set(flags.write ? results.flatMap(({ findings }) => findings.filter(({ patch }) => patch !== null)) : []);
    const { accepted, shown } = flags.interactive
        ? await choose(terminal, results, style)
        : { accepted: all, shown: new Set() };
    const usage = pipeline.models && pipeline.usage;
    const modelReview = usage !== null;
    const finished = !results.some((result) => needsAttention(result) && result.status !== "partial");
    const formats = {
        text: () => showResults(results, usage, style, shown, unseen),
        json: () => writeReport(results, pipeline.usage, modelReview, unseen),
        sarif: () => writeSarif({
            version,
            results: fromRoot,
            metrics: setup.metrics,
            modelReview,
            warnings: unseen,
            finished,
        }),
    };
    // Printed before anything is written, so that a failed write loses no review.
    terminal.out(formats[flags.format]());
    if (flags.format !== "text") {
        const lines = [
            showTroubles(results, { ...style, colour: false }),
            totals(results, unseen),
            showCost(usage),
        ];
        terminal.say(lines.filter(Boolean).join("\n"));
    }
    if (flags.write || flags.interactive) {
        const chosen = results.flatMap(({ path, page, findings }) => page ? { path, page, patches: patchesOf(findings.filter((finding) => accepted.has(finding))) } : []);
        await writeAccepted(disk, terminal, chosen);
    }
    else if (flags.format === "text" && results.some(({ findings }) => patchesOf(findings).size > 0)) {
        terminal.say("No file was changed. Add --write to accept all fixes, or --interactive to pick.");
    }
    const open = results.map((result) => ({
        ...result,
        scores: givenBack(result.scores, result.findings.map((finding) => (accepted.has(finding) ? finding.shares : undefined))),
        findings: result.findings.filter((finding) => !accepted.has(finding)),
    }));
    const hit = scores_thresholdHit(setup.config, open);
    if (hit)
        terminal.say(oneLine(`Failed: ${hit}.`));
    if (!finished)
        return 2;
    return hit ? 1 : 0;
}
async function reviewAll(pipeline, pages, { notes }, terminal) {
    let done = 0;
    const tasks = pages.flatMap(({ path, page, scope, checks }) => page ? { page, asked: scope, checks, drift: notes.get(path) } : []);
    if (pipeline.models && tasks.length > 0)
        terminal.progress(`[0/${tasks.length}] Asking the models…`);
    const asked = pipeline.askModels(tasks).map(async (pending) => {
        const result = await pending;
        if (pipeline.models)
            terminal.progress(oneLine(`[${++done}/${tasks.length}] ${result.path}`));
        return [result.path, result];
    });
    const results = new Map(await Promise.all(asked));
    return pages.flatMap(({ path, page, skipped, checks }) => {
        const result = results.get(path);
        return page && result ? addChecks(result, page, checks) : (skipped ?? []);
    });
}

;// CONCATENATED MODULE: ./src/cli-commands.ts
// Wires the adapters to each command's flow.


















async function runCommand(command, program) {
    const terminal = openTerminal(process);
    try {
        return await command(commandsFor(terminal, program));
    }
    catch (error) {
        if (!(error instanceof SetupError))
            throw error;
        terminal.say(`docmend: ${oneLine(error.message)}`);
        return 2;
    }
    finally {
        terminal.close();
    }
}
function commandsFor(terminal, { version, config }) {
    const { env } = process;
    const cwd = process.cwd();
    const disk = diskAt(cwd);
    const model = { apiKey: env.OPENROUTER_API_KEY, baseUrl: env.OPENROUTER_BASE_URL };
    const connect = (setup) => connector({ ...model, fetch: createFetch(env) }, env)(setup);
    async function open(paths) {
        const project = await openProject(cwd, paths);
        const { files } = project.repository;
        return { project, settings: settings_settingsOf({ files, disk, prompts: builtInPrompts(), given: config }) };
    }
    return {
        async init(flags) {
            if (config !== undefined) {
                throw new SetupError("init takes no --config, since its workflows read .github/docmend.yml. Leave it out.");
            }
            const shipped = folderFiles((0,external_node_path_.join)(packageFolder(), "examples", "workflows"));
            await runInit({ ...(await open([])), shipped, terminal }, flags);
            return 0;
        },
        async doctor() {
            const access = {
                hasKey: Boolean(model.apiKey?.trim()),
                hasAddress: Boolean(model.baseUrl?.trim()),
                connect: ({ provider, concurrency, max_output_tokens: maxOutputTokens }) => createModel({ ...model, provider, concurrency, maxOutputTokens, fetch: createFetch(env) }),
            };
            return runDoctor({ ...(await open([])), access, terminal });
        },
        async review(paths, flags) {
            const { project, settings } = await open(paths);
            const setup = await settings.load();
            const { sources, warnings } = await openSources(cwd, flags.source ?? []);
            for (const warning of warnings)
                terminal.say(oneLine(warning));
            return reviewLocal({ setup, project, disk, terminal, sources, connect, now: new Date(), version }, flags);
        },
        async apply(report, only) {
            const { project, settings } = await open([]);
            const { config, filter } = await settings.load();
            const atRoot = siteGuard(project.repository, config, (path) => filter.isPage(path));
            const guard = (page, patches) => atRoot({ ...page, path: project.fromRoot(page.path) }, patches);
            const included = (path) => filter.included(project.fromRoot(path));
            await applyReport({ disk, terminal, included, guard }, report, only);
            return 0;
        },
        index: (paths, format) => indexFiles(disk, terminal, paths, format),
    };
}


/***/ })

};
