export const id = 695;
export const ids = [695];
export const modules = {

/***/ 1264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kQ: () => (/* binding */ createModel)
});

// UNUSED EXPORTS: Traffic, describeFailure, retryDelay

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/review/ports.ts
var ports = __webpack_require__(8392);
;// CONCATENATED MODULE: ./src/adapters/model/attempt.ts
const KEY_SETTING = "the api-key input or OPENROUTER_API_KEY";
const URL_SETTING = "the base-url input or OPENROUTER_BASE_URL";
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

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(2503);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var errors = __webpack_require__(7428);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
;// CONCATENATED MODULE: ./src/adapters/model/refusals.ts
// Says what a server's error means for an attempt: whether another can succeed, and what the user should do.
// The error bodies of OpenRouter, OpenAI, Azure, vLLM, Ollama and LiteLLM are first read into one shape.



const optionalText = schemas/* string */.YjP().optional().catch(undefined);
const scalar = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()]).optional().catch(undefined);
const errorSchema = schemas/* object */.Ikc({
    message: optionalText,
    code: scalar,
    type: optionalText,
    error_type: optionalText,
    http_status: scalar,
    availability: schemas/* object */.Ikc({ retry_after: scalar }).optional().catch(undefined),
    metadata: schemas/* object */.Ikc({
        error_type: optionalText,
        reason: optionalText,
        limit_source: optionalText,
        raw: optionalText,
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
    const { error_type: type, reason, limit_source: limit } = metadata ?? {};
    const codes = [fields.code, fields.type, fields.error_type, type, reason, limit];
    return {
        status: reply.status === 200 ? (inner ?? 502) : reply.status,
        codes: codes.filter((code) => typeof code === "string"),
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
/** Undefined for anything but JSON. */
const parseJson = (text) => (0,calls/* ifReadable */.G5)(() => JSON.parse(text));
// Statuses and codes decide where they can.
const IN_FLIGHT = ["in_flight_budget_exhausted", "openrouter_in_flight_budget"];
const SPENT = ["openrouter_credits", "openrouter_key_limit", "insufficient_quota", "budget_exceeded"];
const NO_MODEL = ["model_not_found", "DeploymentNotFound"];
// Some causes come with no code, and servers state their limits only in prose.
const NO_MODEL_WORDS = /not a valid model|invalid model name|no healthy deployments/i;
/** The last is Ollama's answer to `reasoning`. */
const UNKNOWN_FIELD = /unrecognized request argument|unknown parameter|does not support thinking/i;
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
function explainRefusal(error, attempt) {
    const { status, text, retryAfterMs } = error;
    const failure = accountOrLoad(error, attempt) ?? beyondLimits(error, attempt) ?? rejected(wrongSetting(error, attempt));
    return { ...failure, retryAfterMs, detail: text === "" ? `HTTP ${status}` : `HTTP ${status}: ${text}` };
}
const rejected = (message) => ({ kind: "rejected", message });
/** The key, the credit, or a server that is busy or down. */
function accountOrLoad({ status, text, codes }, { model, setting }) {
    const coded = (known) => codes.some((code) => known.includes(code));
    const failure = (kind, message) => ({ kind, message });
    // Before the status, since LiteLLM can answer 401 to a good key that may not use this one model.
    if (codes.some((code) => code.endsWith("_model_access_denied")) ||
        /not allowed to access model/i.test(text)) {
        return rejected(`The key may not use ${model}. Grant it that model, or change ${setting}.`);
    }
    if (status === 401)
        return failure("fatal", `The API key is missing or was refused. Check ${KEY_SETTING}.`);
    if (coded(IN_FLIGHT)) {
        return failure("throttled", "The credit can't cover the calls under way. Add credit or lower concurrency.");
    }
    const overLimit = status === 403 && /(key|budget) limit|budget exceeded/i.test(text);
    if (status === 402 || overLimit || coded(SPENT) || /crossed budget/i.test(text)) {
        return failure("fatal", "The credit is spent. Add credit or raise the key's limit.");
    }
    if (status === 429) {
        return failure("throttled", "The server is rate limiting. Lower concurrency or try later.");
    }
    // llama.cpp's slots share one context, so prompts that each fit can overflow it together.
    if (/context size has been exceeded/i.test(text)) {
        return failure("crowded", "The server ran out of context. Lower concurrency, or raise its context size.");
    }
    if (status === 408 || status >= 500)
        return failure("transient", "The model's server failed. Try later.");
    return null;
}
/** The request asks more than this model gives. Where asking for less may succeed, the failure says how. */
function beyondLimits({ status, text, codes }, attempt) {
    const stated = (patterns) => patterns.map((pattern) => Number(pattern.exec(text)?.[1])).find((tokens) => tokens > 0);
    const askForLess = (how, message) => how ? { kind: "asks-too-much", message, ...how } : rejected(message);
    const badCap = "The server refused the limit on output tokens.";
    if (/unsupported|not supported/i.test(text) && text.includes("max_completion_tokens")) {
        const capField = "max_completion_tokens";
        return askForLess(attempt.limits.capField !== capField && { limits: { capField } }, badCap);
    }
    // The second says that the cap is below the least budget for thinking.
    if (/no endpoints .*requested parameters|budget_tokens/i.test(text)) {
        const demands = DEMANDS[DEMANDS.indexOf(attempt.limits.demands) + 1];
        const message = `No provider of ${attempt.model} takes the request. Lower max_output_tokens, or change ${attempt.setting}.`;
        return askForLess(demands !== undefined && attempt.provider === "openrouter" && { limits: { demands } }, message);
    }
    const output = stated(OUTPUT);
    if (output !== undefined) {
        return askForLess(output < attempt.maxTokens && { limits: { output } }, `${badCap} Lower max_output_tokens.`);
    }
    const tooLong = `The page is too long for ${attempt.model}. Raise its context size, or set ${attempt.setting} to a larger model.`;
    const context = stated(CONTEXT);
    if (context !== undefined) {
        const total = stated(PROMPT_AND_CAP);
        const maxTokens = roomIn(context, stated(PROMPT) ?? (total && total - attempt.maxTokens), attempt);
        const helps = maxTokens >= MIN_ANSWER_TOKENS && maxTokens < attempt.maxTokens;
        return askForLess(helps && { limits: { context }, retryWith: { maxTokens } }, tooLong);
    }
    if (status === 413 || codes.includes("context_length_exceeded") || TOO_LONG.test(text)) {
        return rejected(tooLong);
    }
    const namesCap = /max_(completion_|new_|output_)?tokens/.test(text);
    return namesCap ? rejected(`${badCap} Lower max_output_tokens.`) : null;
}
function roomIn(context, promptTokens, attempt) {
    if (promptTokens !== undefined)
        return context - promptTokens;
    const guess = guessRoom(context, attempt);
    return guess < attempt.maxTokens ? guess : Math.floor(attempt.maxTokens / 2);
}
/** The message for a refusal that only a change of settings can end. */
function wrongSetting({ status, text, codes }, attempt) {
    const { model, setting } = attempt;
    if (/data policy|guardrail restrictions|no allowed providers/i.test(text)) {
        return `The OpenRouter account's privacy settings rule out every provider of ${model}. Allow one at openrouter.ai/settings/privacy.`;
    }
    const notFound = status === 404 && /model|no endpoints/i.test(text);
    if (notFound || codes.some((code) => NO_MODEL.includes(code)) || NO_MODEL_WORDS.test(text)) {
        const inOpenRoutersWords = /not a valid model ID|no endpoints/i.test(text);
        return attempt.mayNotBeOpenRouter && !inOpenRoutersWords
            ? `${model} is unavailable. Unless the server is OpenRouter, set provider to openai-compatible, and ${setting} to a model that it lists.`
            : `${model} is retired or unavailable. Set ${setting} to ${replacement(attempt)}.`;
    }
    if (status < 400 || status === 404 || status === 405) {
        return `No chat completions API is at that address. Check ${URL_SETTING}.`;
    }
    if (attempt.provider === "openrouter" && UNKNOWN_FIELD.test(text)) {
        return "The server refused OpenRouter's fields. Set provider to openai-compatible.";
    }
    if (/response_format/.test(text) && /support/i.test(text)) {
        return `${model} takes no JSON Schema there. Have the server drop it (LiteLLM: drop_params), or change ${setting}.`;
    }
    return "The server refused the request.";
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

;// CONCATENATED MODULE: ./src/adapters/model/reply.ts
// Reads a server's reply to an attempt: the answer or the failure, and what it cost. It also notices a prompt that
// the server read only in part, and an answer that reached its cap.




const reply_text = schemas/* string */.YjP().catch("");
const tokens = schemas/* int */.Whr().nonnegative().catch(0);
const dollars = schemas/* number */.aig().nonnegative().nullable().catch(null);
const choiceSchema = schemas/* object */.Ikc({
    error: schemas/* unknown */.L5J().optional(),
    finish_reason: reply_text,
    message: schemas/* object */.Ikc({ content: reply_text, refusal: reply_text }).catch({ content: "", refusal: "" }),
});
const usageSchema = schemas/* object */.Ikc({
    prompt_tokens: tokens,
    completion_tokens: tokens,
    cost: dollars,
    is_byok: schemas/* boolean */.zMY().catch(false),
    cost_details: schemas/* object */.Ikc({ upstream_inference_cost: dollars }).nullable().catch(null),
});
const completionSchema = schemas/* object */.Ikc({
    error: schemas/* unknown */.L5J().optional(),
    model: reply_text,
    choices: schemas/* array */.YOg(choiceSchema).catch([]),
    usage: usageSchema.catch(usageSchema.parse({})),
});
function readReply(reply, attempt) {
    const body = parseJson(reply.body);
    const refused = (error) => failed(explainRefusal(readServerError(error, reply), attempt));
    if (reply.status !== 200) {
        const error = body ?? (reply.body.trimStart().startsWith("<") ? "an HTML page" : reply.body);
        return { ...refused(error), usage: ports/* NO_USAGE */.y };
    }
    const completion = completionSchema.safeParse(body).data ?? completionSchema.parse({});
    const usage = usageOf(completion);
    const [choice] = completion.choices;
    const error = completion.error ?? choice?.error;
    const isError = Boolean(error) || choice?.finish_reason === "error";
    return { ...(isError ? refused(error) : readAnswer(completion, attempt, usage)), usage };
}
function usageOf({ usage }) {
    // With the account's own provider key, `cost` is only OpenRouter's fee.
    const upstream = usage.is_byok ? (usage.cost_details?.upstream_inference_cost ?? null) : null;
    const cost = upstream === null ? usage.cost : upstream + (usage.cost ?? 0);
    return { calls: 1, inputTokens: usage.prompt_tokens, outputTokens: usage.completion_tokens, cost };
}
function readAnswer({ choices, model }, attempt, { inputTokens, cost }) {
    const [choice] = choices;
    if (!choice) {
        const message = `The server's answer was not a chat completion. Check ${URL_SETTING}.`;
        return failed({ kind: "transient", message });
    }
    // OpenRouter cuts nothing, and always reports a cost. Ollama can answer with `provider` left at its default.
    if (attempt.provider !== "openrouter" || cost === null) {
        const message = `The server read only ${inputTokens} tokens of the prompt. Raise its context size (Ollama: OLLAMA_CONTEXT_LENGTH).`;
        if (promptWasCut(attempt, inputTokens))
            return failed({ kind: "rejected", message });
        if (mayBeFullContext(attempt, inputTokens)) {
            return failed({ kind: "maybe-cut", message, retryWith: { roundCount: inputTokens } });
        }
    }
    const { content, refusal } = choice.message;
    const blame = (kind, what, detail) => failed({
        kind,
        message: `${attempt.model} ${what}. If that persists, change ${attempt.setting}.`,
        detail,
    });
    if (refusal !== "" || choice.finish_reason === "content_filter") {
        return blame("rejected", "refused to answer", refusal);
    }
    if (choice.finish_reason === "length")
        return failed(answerWasCut(attempt, inputTokens));
    if (content.trim() === "")
        return blame("malformed", "gave an empty answer");
    const json = parseModelJson(content);
    if (json === undefined)
        return blame("malformed", "did not answer in JSON");
    const parsed = attempt.schema.safeParse(json);
    if (!parsed.success) {
        const issues = parsed.error.issues.map((issue) => `${errors/* toDotPath */.sR(issue.path) || "answer"}: ${issue.message}`);
        return blame("malformed", "did not follow the schema", issues.join("; "));
    }
    return { ok: true, value: parsed.data, model: model || attempt.model };
}
const failed = (failure) => ({ ok: false, failure });
/**
 * Takes JSON that is bare, after a local model's thoughts, or in a fence among remarks. Only the outer
 * fence goes: patches hold fences.
 */
function parseModelJson(content) {
    // Some chat templates write the opening tag themselves.
    const answer = /^\s*(```|\{)/.test(content) ? content : content.replace(/^[^]*?<\/think>/, "");
    const fenced = answer.slice(answer.indexOf("```"), answer.lastIndexOf("```"));
    return parseJson(answer.trim()) ?? parseJson(fenced.replace(/^```\w*/, ""));
}
/** Each match takes at least a token: a short word with the mark before it, up to three digits, or some marks. */
const PIECE = /[^\s\p{L}\p{N}]?(?:[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]{1,2}|\p{L}[\p{L}\p{M}]{0,9})|\p{N}{1,3}|[^\s\p{L}\p{N}]+/gu;
/** Room for a tokenizer with longer words than those. */
const MARGIN = 0.9;
/** Context sizes, and their halves, are multiples of one of these. */
const ROUND_SIZES = [512, 500];
/** Ollama keeps a few tokens of the start beside that half: 2,050 for a context of 4,096. */
const KEPT_TOKENS = 8;
/**
 * Ollama cuts a prompt that exceeds its context to half of the context, or to all of it in older versions, and
 * answers anyway. Some servers count loosely or leave out cached tokens, so a count must be both too low for the
 * text and at such a size.
 */
function promptWasCut({ system, user, roundCount }, inputTokens) {
    return (inputTokens === roundCount ||
        (ROUND_SIZES.some((size) => inputTokens >= size && inputTokens % size <= KEPT_TOKENS) &&
            inputTokens < MARGIN * (`${system} ${user}`.match(PIECE)?.length ?? 0)));
}
/**
 * A small cut leaves a count that is plausible for the text, such as 4,096 of 4,844. One whole prompt in 250 has
 * such a count by chance, so the question is asked again with `FILLER`: only a cut prompt's count stays the same.
 */
function mayBeFullContext({ roundCount }, inputTokens) {
    const isRound = (size) => inputTokens % size === 0 || (inputTokens + 1) % size === 0;
    return roundCount === undefined && inputTokens >= 2000 && [1024, 1000].some(isRound);
}
const FILLER = "\n\nThat is the end of the request.";
/** An answer that reached its cap is paid for again only if the cap can rise. */
function answerWasCut(attempt, inputTokens) {
    const { limits, allowedTokens, maxTokens: cap } = attempt;
    const maxTokens = Math.min(2 * cap, allowedTokens, limits.output, limits.context - inputTokens);
    const cut = `${attempt.model} was cut off at ${cap} tokens`;
    if (maxTokens > cap) {
        const message = `${cut}. If that persists, change ${attempt.setting}.`;
        return { kind: "cut-off", message, retryWith: { maxTokens } };
    }
    const message = cap >= allowedTokens
        ? `${cut}. Raise max_output_tokens.`
        : `${cut}, all that its server has room for. Raise that limit, or change ${attempt.setting}.`;
    return { kind: "rejected", message };
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(8439);
// EXTERNAL MODULE: ./src/config/parse.ts
var parse = __webpack_require__(8353);
;// CONCATENATED MODULE: ./src/adapters/model/request.ts
// Sends one attempt: the server's address, the headers, and the body with the shape that the answer must have.





const DEFAULT_BASE_URL = "https://openrouter.ai/api/v1";
/** Null when neither is set. Errors quote neither value, since a key is easily pasted into the wrong one. */
function resolveEndpoint(apiKey, baseUrl) {
    const key = apiKey?.trim() ?? "";
    const base = baseUrl?.trim() ?? "";
    if (key === "" && base === "")
        return null;
    if (/[^\x21-\x7e]/.test(key)) {
        throw new parse/* SetupError */.w3(`The API key holds a space, a line break or a non-ASCII character. Check ${KEY_SETTING}.`);
    }
    return { url: completionsUrl(base || DEFAULT_BASE_URL), key };
}
function completionsUrl(base) {
    if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
        throw new parse/* SetupError */.w3(`The base URL is not an address such as http://localhost:11434/v1. Check ${URL_SETTING}.`);
    }
    const url = new URL(base);
    if (url.username !== "" || url.password !== "") {
        throw new parse/* SetupError */.w3(`The base URL holds a user name or password. Put the key in ${KEY_SETTING} instead.`);
    }
    // The query stays, for Azure's api-version.
    url.pathname = `${url.pathname.replace(/(\/chat\/completions)?\/?$/, "")}/chat/completions`;
    return url.href;
}
/** One request. The deadline covers the body too: OpenRouter sends its headers early and pads while it waits. */
async function send(attempt, connection) {
    const { url, fetch, deadlineMs } = connection;
    const request = {
        method: "POST",
        headers: {
            "content-type": "application/json",
            ...keyHeaders(connection),
            ...(attempt.provider === "openrouter" ? { "x-openrouter-title": "docmend" } : {}),
        },
        body: requestBody(attempt),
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
            ? { kind: "timeout", message: `${attempt.model} did not finish within ${deadlineMs / 1000} s.` }
            : { kind: "transient", message: `The connection failed. Check ${URL_SETTING}.`, detail: cause(error) };
        return { ok: false, failure, usage: { ...ports/* NO_USAGE */.y, calls: response?.status === 200 ? 1 : 0 } };
    }
    const retryAfter = response.headers.get("retry-after");
    return readReply({ status: response.status, retryAfter, body, receivedAt: Date.now() }, attempt);
}
/** Azure's dated API takes a key only as `api-key`, and an Entra token, which is a JWT, only as a bearer token. */
function keyHeaders({ url, key }) {
    if (key === "")
        return {};
    const azureKey = url.includes("/openai/deployments/") && !key.startsWith("eyJ");
    return { authorization: `Bearer ${key}`, ...(azureKey && { "api-key": key }) };
}
/** No temperature, which current models refuse. No caching: parallel calls would all pay to write it. */
function requestBody(attempt) {
    return JSON.stringify({
        model: attempt.model,
        messages: [
            { role: "system", content: attempt.system },
            { role: "user", content: attempt.user },
        ],
        [attempt.limits.capField]: attempt.maxTokens,
        response_format: {
            type: "json_schema",
            json_schema: { name: attempt.name, strict: true, schema: wireSchema(attempt.schema) },
        },
        ...(attempt.provider === "openrouter" ? openRouterFields(attempt.limits) : {}),
    });
}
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
/** fetch says only "fetch failed". The reason is further down. */
function cause(error) {
    if (error instanceof AggregateError)
        return cause(error.errors[0]);
    if (!(error instanceof Error))
        return String(error);
    return error.cause instanceof Error ? cause(error.cause) : error.message;
}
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

;// CONCATENATED MODULE: ./src/adapters/model/client.ts
// Asks a model a question over OpenAI's chat completions API, and gives a checked answer or one line that says why not.
//
// A question takes one or more attempts. Each failure says whether to try again, and what to change:
//
//   attempt 1   max_tokens: 16000   400 "supports at most 4096"   the model's limit is noted for the whole run
//   attempt 2   max_tokens: 4096    429                           all attempts pause, and fewer run at once
//   attempt 3   max_tokens: 4096    200                           the JSON passes the question's schema
//
// `Traffic` says when an attempt goes out, request.ts sends it, reply.ts reads what comes back, and refusals.ts
// explains an error.







const DEFAULT_DEADLINE_MS = 600_000;
const MAX_QUOTE = 160;
/** Null with neither a key nor a base URL. Throws when one of them is malformed. */
function createModel(options) {
    const { apiKey, baseUrl, fetch, provider, deadlineMs = DEFAULT_DEADLINE_MS } = options;
    const endpoint = resolveEndpoint(apiKey, baseUrl);
    if (endpoint === null)
        return null;
    const connection = { ...endpoint, fetch, deadlineMs };
    const atOpenRouter = /(^|\.)openrouter\.ai$/.test(new URL(endpoint.url).hostname);
    const mayNotBeOpenRouter = provider === "openrouter" && !atOpenRouter;
    const allowedTokens = options.max_output_tokens ?? Infinity;
    const traffic = new Traffic(options.concurrency);
    const limitsByModel = new Map();
    const limitsOf = (model) => limitsByModel.get(model) ?? NO_LIMITS;
    let fatal = null;
    /** The question as the earlier failures have amended it. */
    function attemptAt(question, { maxTokens, roundCount } = {}) {
        const limits = limitsOf(question.model);
        const user = `${question.user}\n\n${askForJson(question.schema)}${roundCount ? FILLER : ""}`;
        const wanted = maxTokens ?? Math.min(question.maxTokens, guessRoom(limits.context, { ...question, user }));
        const settings = { provider, mayNotBeOpenRouter, allowedTokens, limits, roundCount };
        return { ...question, ...settings, user, maxTokens: Math.min(wanted, limits.output, allowedTokens) };
    }
    /** Never rejects, even for a schema that has no wire form or whose transform throws. */
    async function tryOnce(question, changes) {
        if (fatal)
            return { ok: false, failure: fatal, usage: ports/* NO_USAGE */.y };
        try {
            return await send(attemptAt(question, changes), connection);
        }
        catch (error) {
            const message = "docmend could not apply its own schema. Please report this.";
            return { ok: false, failure: { kind: "rejected", message, detail: String(error) }, usage: ports/* NO_USAGE */.y };
        }
    }
    async function ask(question) {
        const earlier = [];
        let usage = ports/* NO_USAGE */.y;
        let changes;
        for (;;) {
            // A failure takes effect while its attempt still holds its place, so that no waiting one slips out first.
            const { outcome, delay } = await traffic.run(async (slowDown) => {
                const outcome = await tryOnce(question, changes);
                if (outcome.ok) {
                    traffic.succeeded();
                    return { outcome, delay: null };
                }
                const { kind, limits } = outcome.failure;
                const delay = retryDelay(outcome.failure, earlier, Math.random());
                if (limits)
                    limitsByModel.set(question.model, narrow(limitsOf(question.model), limits));
                if (kind === "throttled" || kind === "crowded")
                    slowDown(delay ?? 0);
                if (kind === "crowded")
                    traffic.stayThisSlow();
                if (kind === "fatal") {
                    fatal = outcome.failure;
                    traffic.stop();
                }
                return { outcome, delay };
            });
            usage = (0,ports/* sumOf */.X)(usage, outcome.usage);
            if (outcome.ok)
                return { ...outcome, model: quote(outcome.model, connection.key), usage };
            const { failure } = outcome;
            if (delay === null) {
                const error = describeFailure(failure, connection.key);
                return { ok: false, error, fatal: failure.kind === "fatal", usage };
            }
            earlier.push(failure.kind);
            changes = { ...changes, ...failure.retryWith };
            await traffic.sleep(delay);
        }
    }
    return { ask };
}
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
/** A question's retries for each kind of failure. Those that are billed, or take a whole deadline, get one. */
const RETRIES = {
    fatal: 0,
    rejected: 0,
    timeout: 1,
    malformed: 1,
    "cut-off": 1,
    "maybe-cut": 1,
    transient: 3,
    crowded: 5,
    throttled: 6,
    "asks-too-much": 8,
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
/** What all attempts share: the limit on attempts at once, a pause that the server asked for, and a full stop. */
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
        // Every sleeping attempt listens, and Node warns of a leak from the eleventh.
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
                // Attempts that went out together are throttled together, and that is one signal.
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
    /** Wins back no more places, for a server that is no roomier later. */
    stayThisSlow() {
        this.#ceiling = Math.min(this.#ceiling, this.#limit.concurrency);
    }
    /** Ends every wait, now and later. Attempts under way are already paid for, so they finish. */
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


/***/ }),

/***/ 8201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   kf: () => (/* binding */ folderFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _config_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8353);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3616);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9445);
/* harmony import */ var _repository_file_kinds_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6942);
// Lists and reads the files of a folder on disk.







/** Outside git, a page in a home folder must not set off a walk of all that is in it. */
const MAX_WALKED = 1_000_000;
const NOT_ENTERED = [".git", "node_modules"];
const slashed = (path) => path.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join("/");
function isInside(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, path);
    return way.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] !== ".." && !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(way);
}
/** The files of a folder. No symbolic link is followed out of it, to a secret, or to what git ignores. */
function folderFiles(root, tracked = () => Promise.resolve(null)) {
    const list = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .cached */ .PO)(async () => (await tracked()) ?? walk(root, ""));
    const realRoot = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .cached */ .PO)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(root));
    // A page is small, and reading it at once costs a fraction of handing each step to another thread.
    async function read(path) {
        const [folder, file] = [realRoot(), node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path))];
        const found = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
        if (!isInside(folder, file) || !found.isFile() || found.size > _document_index_page_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_PAGE_BYTES */ .rd)
            return null;
        const target = slashed((0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, file));
        const isLink = file !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path);
        return isLink && ((0,_repository_file_kinds_js__WEBPACK_IMPORTED_MODULE_6__/* .isSecretFile */ .D0)(target) || !(await list()).includes(target)) ? null : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
    }
    function entry(path) {
        const found = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path));
        const kind = found.isSymbolicLink() ? "symlink" : found.isDirectory() ? "submodule" : "file";
        return { path, sha: "", kind, size: found.size };
    }
    return {
        list,
        read: (path) => read(path).catch(() => null),
        entry: (path) => Promise.resolve((0,_document_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .ifReadable */ .G5)(() => entry(path)) ?? null),
    };
}
/** The paths below a folder of the root, sorted. */
async function walk(root, start) {
    const paths = [];
    const folders = [start];
    for (const folder of folders) {
        for (const entry of await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, folder), { withFileTypes: true }).catch(() => [])) {
            const path = folder ? `${folder}/${entry.name}` : entry.name;
            (entry.isDirectory() && !NOT_ENTERED.includes(entry.name) ? folders : paths).push(path);
        }
        if (paths.length > MAX_WALKED) {
            throw new _config_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`${root} holds over a million files. Run docmend in a git repository or a smaller folder.`);
        }
    }
    return paths.sort();
}


/***/ }),

/***/ 5762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ui: () => (/* binding */ CHECKS),
  EG: () => (/* binding */ checkOf),
  tj: () => (/* binding */ checkerIn),
  wj: () => (/* binding */ createChecker),
  Mz: () => (/* binding */ fileSchema),
  gZ: () => (/* binding */ recheck)
});

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
// EXTERNAL MODULE: ./src/sites/view.ts + 1 modules
var sites_view = __webpack_require__(5580);
// EXTERNAL MODULE: ./src/document/index-page.ts + 3 modules
var index_page = __webpack_require__(9445);
// EXTERNAL MODULE: ./src/checks/note.ts
var note = __webpack_require__(897);
;// CONCATENATED MODULE: ./src/checks/fences.ts
// Finds a code fence that is never closed, so that the text after it shows as code.


/** Samples of Markdown may show an opening line alone. */
const SHOWS_MARKDOWN = /^(?:\{|md|markdown|text|txt|plain|diff)/i;
/** How many blocks above a stray fence line its cause is looked for. */
const LOOK_BACK = 20;
const fences = {
    name: "fences",
    description: "Code fences that are never closed.",
    run: (page, blocks) => blocks.flatMap(({ id, leaves }) => leaves.flatMap((leaf, n) => {
        const fault = unclosedFence(leaf, () => {
            const above = page.blocks.slice(0, (0,index_page/* positionOf */.df)(page, id)).slice(-LOOK_BACK);
            return [...above.flatMap((block) => block.leaves), ...leaves.slice(0, n)];
        });
        return fault ? { blockId: id, line: leaf.line, ...fault } : [];
    })),
};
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
    const name = first ? `The code fence that starts with ${(0,note/* quoted */.TL)(first)}` : "An empty code fence";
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

// EXTERNAL MODULE: ./src/repository/address.ts
var repository_address = __webpack_require__(6540);
// EXTERNAL MODULE: ./src/checks/links/anchors.ts
var links_anchors = __webpack_require__(2562);
// EXTERNAL MODULE: ./src/checks/links/followed.ts
var followed = __webpack_require__(4803);
// EXTERNAL MODULE: ./src/checks/links/labels.ts
var labels = __webpack_require__(524);
// EXTERNAL MODULE: ./src/checks/links/targets.ts
var targets = __webpack_require__(2021);
;// CONCATENATED MODULE: ./src/checks/links/malformed.ts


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
    const advice = cause === "space" && !mended ? 'Write `[text](address "title")`.' : wayOut;
    const fix = leadsSomewhere ? (0,note/* replacing */.mi)(link, mended) : undefined;
    return (0,note/* warning */.$e)(`${(0,note/* quoted */.TL)(link.url)} shows as plain text, because ${why}.`, advice, fix);
}
function malformedLink(link) {
    if (link.kind !== "inline" && link.kind !== "image")
        return null;
    const [, inner] = /^\(((?:https?:|[./#])[^()\s]*)\)$/.exec(link.url) ?? [];
    const schemeless = /^www\.[\w-]+\.[a-z]{2}/i.test(link.url) && !targets/* COMMITTED */.x_.test(link.url.replace(/\/.*/, ""));
    const meant = inner ?? (schemeless ? `https://${link.url}` : undefined);
    if (!meant)
        return null;
    const cause = inner ? "has a second pair of parentheses" : "has no `https://`, so it is read as a file";
    const fault = `The link to ${(0,note/* quoted */.TL)(link.url)} ${cause}.`;
    return (0,note/* warning */.$e)(fault, `Link to ${(0,note/* quoted */.TL)(meant)}.`, (0,note/* replacing */.mi)(link, meant));
}
/** For a link to a file that exists. One with attributes, as in `[a](b.crt){target=_self}`, is left as it is. */
function mangledLink({ source }, { link, target, names }, site) {
    const isPlain = names === "asset" && link.kind === "inline" && !source.includes(`${link.url}){`);
    if (!isPlain || !site.takesForPage?.test(target))
        return null;
    const fault = `The site does not know the ending of ${(0,note/* quoted */.TL)(target)}, and adds \`.html\` to the link.`;
    return (0,note/* warning */.$e)(fault, "Write the link in HTML, with `download`.");
}

;// CONCATENATED MODULE: ./src/checks/links/links.ts







const links = {
    name: "links",
    description: "Links to files that don't exist, and undefined references.",
    run: eachLink(judgeTarget),
};
const links_links_anchors = {
    name: "anchors",
    description: "Links to headings that don't exist.",
    run: eachLink(judgeFragment),
};
function eachLink(judge) {
    return async (page, blocks, around) => {
        const isIgnored = (0,followed/* ignoredBy */.gP)(around.config.ignore_links);
        const faults = blocks.flatMap((block) => (0,followed/* linksIn */.Lf)(block).map(async (link) => {
            const fault = isIgnored(link) || (0,followed/* isKept */.t8)(page, link) ? null : await judge(around, page, link);
            return fault ? { blockId: block.id, line: link.line, ...fault } : [];
        }));
        return (await Promise.all(faults)).flat();
    };
}
async function judgeTarget(around, page, link) {
    if (link.stray)
        return judgeStray(await around.view(), page, link, link.stray);
    if (link.kind === "reference")
        return judgeReference(await around.view(), page, link);
    const [malformed, address] = [malformedLink(link), (0,followed/* addressOn */.cK)(page.path, link)];
    if (malformed || !address?.target)
        return malformed;
    const view = await around.view();
    const trace = await view.trace(page, address, false);
    const { site, reach } = trace;
    if (reach.to !== "nothing")
        return reach.to === "file" ? mangledLink(page, address, site) : null;
    const dead = { ...trace, reach };
    const fault = around.withDoubtful ? (0,targets/* brokenPath */.JR)(address, "") : await (0,targets/* missingTarget */.Ic)(view.sites, dead);
    return fault?.fix ? fault : (0,labels/* asLabel */.PX)(view.sites, dead, fault);
}
async function judgeFragment(around, page, link) {
    const address = (0,followed/* addressOn */.cK)(page.path, link);
    if (!address?.fragment)
        return null;
    const view = await around.view();
    const trace = await view.trace(page, address);
    if (!trace.outline || trace.holder)
        return null;
    return around.withDoubtful ? (0,links_anchors/* brokenAnchor */.nP)(address, "") : (0,links_anchors/* missingAnchor */.Cv)(view.sites, trace, trace.outline);
}
async function judgeReference(view, page, link) {
    if (followed/* PARTIAL */.yP.test(page.path) || !view.sites.knowsRulesOf(page.path))
        return null;
    const site = view.siteOf(page);
    const fault = (0,labels/* missingDefinition */.M0)(link, await view.outline(page, site), site);
    return fault && site.labels === "references" && (await view.labelled(site, link.url)) ? null : fault;
}
async function judgeStray(view, page, link, stray) {
    // Templates are filled in first, so `[a]: {{< ref "a" >}}` is a definition, and so are those below it.
    if (stray.cause === "definition" && /^ *\[.+\]:.*\{[{%]/m.test(page.source))
        return null;
    // A shortcode renders the Markdown in it, whatever lies around it.
    if (stray.cause === "html" && /^\{\{[<%]/m.test(page.source))
        return null;
    // `[label] (address)` is a link and a remark, where the label is defined.
    const isRemark = stray.cause === "gap" && page.source.toLowerCase().includes(`[${link.text.toLowerCase()}]:`);
    if (isRemark || !view.sites.knowsRulesOf(page.path))
        return null;
    const address = (0,repository_address/* addressOf */.ci)({ kind: "inline", url: stray.target });
    const mayWork = !address || !(0,sites_view/* isDead */.XU)(await view.trace(page, address));
    const { syntax } = view.siteOf(page);
    return strayLink(link, stray, syntax === "strict" && page.path.endsWith(".mdx") ? "mdx" : syntax, mayWork);
}

// EXTERNAL MODULE: ./src/document/includes.ts
var includes = __webpack_require__(6652);
// EXTERNAL MODULE: ./src/repository/page-kinds.ts
var page_kinds = __webpack_require__(7687);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: ./src/checks/samples/grammar.ts
var grammar = __webpack_require__(8760);
// EXTERNAL MODULE: ./src/checks/samples/repairs.ts
var repairs = __webpack_require__(1011);
;// CONCATENATED MODULE: ./src/checks/samples/code.ts
// Finds the fault of a sample of code, in any language that has a `Grammar`. Parsers are large, so each is loaded
// only when a page has a sample for it.




const javascript = () => Promise.all(/* import() */[__webpack_require__.e(429), __webpack_require__.e(418)]).then(__webpack_require__.bind(__webpack_require__, 8418));
const python = () => Promise.all(/* import() */[__webpack_require__.e(283), __webpack_require__.e(19)]).then(__webpack_require__.bind(__webpack_require__, 1019));
const LANGUAGES = [
    { name: "JavaScript", language: /^(?:[cm]?js|jsx|javascript)(?![\w+.-])/i, load: javascript },
    { name: "TypeScript", language: /^(?:[cm]?ts|tsx|typescript)(?![\w+.-])/i, load: javascript },
    { name: "Python", language: /^(?:py|python3?|pycon)(?![\w+.-])/i, load: python },
];
/** A grammar stays once it is loaded, and so do its verdicts: translations and versions repeat their samples. */
const loaded = new Map();
const languageOf = (info) => LANGUAGES.find(({ language }) => language.test(info));
/** Loads the parser for a fence with this info string, if there is one. */
async function loadParser(info) {
    const load = languageOf(info)?.load;
    if (!load || loaded.has(load))
        return;
    const { grammar } = await load();
    const read = (0,calls/* cached */.PO)((text) => codeFault(text, grammar));
    loaded.set(load, read);
}
/** Null until `loadParser` has loaded the language. */
function codeReader(info) {
    const language = languageOf(info);
    const read = language && loaded.get(language.load);
    return read ? { name: language.name, read } : null;
}
/** Far above what a real page takes, so that a busy machine finds the same faults. */
const LIMIT_MS = 5000;
const runner = (0,calls/* cached */.PO)(() => ({ script: new external_node_vm_.Script("work()"), context: (0,external_node_vm_.createContext)({}) }));
/**
 * Abandons the work when its time is up. Babel backtracks, so a few lines of nested generics can keep it busy
 * for good, and only `vm` can interrupt a synchronous call. No code of a sample is run.
 */
function withinTimeLimit(work) {
    const { script, context } = runner();
    context.work = work;
    // A parser throws for each reading that fails, and most of what that costs is the stack trace.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
        script.runInContext(context, { timeout: LIMIT_MS });
    }
    catch (error) {
        if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT")
            throw error;
    }
    finally {
        Error.stackTraceLimit = stackTraceLimit;
    }
}
/**
 * The same for many pages, since each limit starts a thread. Work that is cut off is begun again under a new limit,
 * unless it has had one to itself.
 */
const withinSharedLimit = (0,calls/* together */.bs)((works) => {
    for (let next = 0; next < works.length;) {
        const first = next;
        withinTimeLimit(() => {
            for (; next < works.length; next++)
                works[next]?.();
        });
        if (next === first)
            next++;
    }
    return Promise.resolve();
});
const ELLIPSIS = /\.{3}(?![\p{L}_$[{(])|…|(?:\/\/|\/\*|#) ?\.\./u;
const OPENS_IN_COMMENT = /(?:\/\/|#) .*[([{]$/m;
/** As in `brew(leaves [, water])`. */
const OPTIONAL_ARGUMENT = /\(.*[\w\]] ?\[ ?,/;
/** A comment that stands for code, or between alternatives. */
const INTERRUPTS = /\/\*|(?:\/\/|#) ?(?:or|etc|and so on)\b/i;
/** Diffs and templates. */
const NOT_PLAIN_CODE = /^[+-](?:\s|$)|\[!code --|(?:remove|delete|diff)-(?:next|start|remove)|\{%|<%/m;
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
    for (const repair of whole.flatMap((scene) => (0,repairs/* repairsAt */.eg)(scene, grammar))) {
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
    const around = sample.slice((0,grammar/* lineStart */.PT)(text, end), next) + (0,grammar/* lineAround */.kk)(sample.slice(next), 0);
    const bare = around.replace(/(["'`]).*?\1/g, "");
    return ELLIPSIS.test(bare) || OPTIONAL_ARGUMENT.test(bare) || INTERRUPTS.test(text.slice(end, next));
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
    const starts = text.matchAll(new RegExp(`^[ \\t]{0,${(0,grammar/* marginOf */.OB)(text)}}[^\\s)\\]}]`, "gm"));
    const cuts = [...starts].map(({ index }) => index).filter((index) => index > first && index <= offset);
    return cuts.slice(-MAX_CUTS).reverse();
}

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./src/checks/samples/data.ts
// Reads samples of JSON, YAML and TOML. What a parser refuses is a fault, unless the author clearly meant it.





const READERS = [
    { name: "JSON", language: /^jsonc?(?![\w+-])/i, read: jsonFault },
    { name: "YAML", language: /^ya?ml(?![\w+-])/i, read: (0,calls/* cached */.PO)(yamlFault) },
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
const CAUSES = {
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
    const cause = CAUSES[first.code];
    if (!cause)
        return null;
    if (first.code !== "CommaExpected") {
        return { offset: Math.min(first.offset, text.trimEnd().length - 1), cause };
    }
    const last = text.charAt(end - 1);
    const ownLine = text.slice(end, first.offset).includes("\n");
    const key = (0,grammar/* keyAt */.f5)(text, first.offset);
    // One key on two lines shows alternatives.
    if (ownLine && key && key === (0,grammar/* keyAt */.f5)(text, end))
        return null;
    const sure = ownLine && errors.every(({ code }) => code === first.code);
    return { offset: end - 1, cause, edit: sure ? { from: last, to: `${last},` } : undefined };
}
/** Ellipses, templates, placeholders, diffs, prompts and comments in another language's style. */
const DELIBERATE = /\.\.\.|…|\{\{|\{%|<%|\$[{(]|(?<![\w"'])<[a-z][^<>\n]{0,80}>|\[!code|^[ \t]*(?:[+$]|\/\/|\/\*|\.\.$)|\s\/\/ /im;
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
/** A key with a plain or simply quoted value. Most front matter has only such lines, and needs no parser. */
const PLAIN_ENTRY = /^[\w-]+: (?:[\w/](?:[^:#\p{C}]|:\w)*|"[^"\\\p{C}]*"|'[^'\p{C}]*')$/u;
function yamlFault(sample) {
    if (sample.split("\n").every((line) => PLAIN_ENTRY.test(line)))
        return null;
    // An expression of GitHub Actions is plain text to YAML.
    const text = sample.replace(/\$\{\{[^{}\n]*\}\}/g, (expression) => "x".repeat(expression.length));
    const lines = meaningful(text);
    const indent = (line) => line.search(/\S/);
    const [top = ""] = lines;
    const cutOut = lines.some((line) => indent(line) < indent(top));
    if (!/^\s*(?:- |["']?[\w./-]+["']?:(?:\s|$))/.test(top) || cutOut || DELIBERATE.test(text))
        return null;
    const [error] = (0,yaml_dist/* parseAllDocuments */.hR)(text, {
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
    // A key with no value is a blank for the reader to fill in, and `true / false` lists the choices.
    if (/=[ \t]*(?:#.*)?$|= *(?:\w+|"[^"]*") *[/|] *[\w"]/m.test(meaningful(text).join("\n")))
        return null;
    try {
        (0,dist/* parse */.qg)(text, { integersAsBigInt: "asNeeded" });
        return null;
    }
    catch (error) {
        // Samples often set one key twice, to show alternatives.
        if (!(error instanceof dist/* TomlError */.zx) || /redefine|nested/.test(error.message))
            return null;
        const offset = text.split("\n", error.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
        const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "") ?? "";
        return { offset: Math.min(offset, text.trimEnd().length - 1), cause };
    }
}

;// CONCATENATED MODULE: ./src/checks/samples/samples.ts
// Two checks of the samples in fences: `data` for JSON, YAML and TOML, which also reads front matter, and `code`
// for JavaScript, TypeScript and Python. A sample's language picks a `Reader`, which gives its first syntax error.
// For `{"cups": 2,}` that is "a comma follows the last item", with an edit that removes the comma.






/** Longer samples are dumps that nobody types. */
const MAX_LENGTH = 20_000;
/** The fence marks some lines as removed, so old and new text stand side by side. */
const SHOWS_CHANGE = /\s(?:(?:del|remove)=|diff\b)/;
const WRONG_ON_PURPOSE = /\b(?:invalid|incorrect|wrong|bad|broken|malformed|mistakes?|(?:syntax ?|pars\w+ )errors?|not (?:valid|work|parse)|won't|will fail|pseudo\w*)\b|@errors|[❌✗✘🚫👎🔴🚩]/iu;
/** What tells a linter, a formatter or a runner of samples to leave this one alone: in its info string, or just above. */
const SKIP_IN_INFO = /[\s,{](?:ignore|skip|no-?(?:check|test|lint|run)|(?:test|lint)=["']?(?:skip|false))(?![\w.=-])/i;
const SKIP_ABOVE = /(?:<!--|\{\/\*|^%)\s*(?:eslint-skip|prettier-ignore|blacken-docs:off|skip(?:-\w+|: next)?|no-?test|pytest\.mark\.skip|\w+-(?:skip|ignore))(?![\w-])[^\n]*\s*$/im;
const data = {
    name: "data",
    description: "JSON, YAML and TOML that doesn't parse.",
    modelCanMend: true,
    run: (page, blocks) => withSamples(page, blocks).flatMap((block) => faultsIn(block, dataReader, page)),
    rerun: (block) => faultsIn(block, dataReader),
};
const code = {
    name: "code",
    description: "JavaScript, TypeScript, JSX and Python that doesn't parse.",
    modelCanMend: true,
    async run(page, blocks) {
        const wanted = withSamples(page, blocks);
        const infos = new Set(wanted.flatMap(({ leaves }) => leaves.map(({ info }) => info)));
        await Promise.all([...infos].map(loadParser));
        if (![...infos].some(codeReader))
            return [];
        // As many as are found in time.
        const faults = [];
        await withinSharedLimit(() => wanted.forEach((block, n) => (faults[n] = faultsIn(block, codeReader, page))));
        return faults.flat();
    },
    rerun(block) {
        let faults = [];
        withinTimeLimit(() => (faults = faultsIn(block, codeReader)));
        return faults;
    },
};
/** A release note may quote what used to fail. Its own front matter must parse all the same. */
function withSamples({ path }, blocks) {
    const kinds = (0,page_kinds/* describesThePast */.Cu)(path) ? ["frontmatter"] : ["frontmatter", "fence"];
    return blocks.filter(({ leaves }) => leaves.some(({ kind }) => kinds.includes(kind)));
}
function faultsIn(block, readerOf, page) {
    const previous = page?.blocks[(0,index_page/* positionOf */.df)(page, block.id) - 1];
    return block.leaves.flatMap((leaf, n) => {
        const reader = leaf.info === "" ? null : readerOf(leaf.info);
        return ((reader && faultOf(block, leaf, reader, block.leaves[n - 1]?.content ?? previous?.text ?? "")) ?? []);
    });
}
/** `lead` is the text just before the sample. */
function faultOf(block, leaf, reader, lead) {
    const { kind, info, content } = leaf;
    if (content.length > MAX_LENGTH || SHOWS_CHANGE.test(info))
        return null;
    if (SKIP_IN_INFO.test(info) || SKIP_ABOVE.test(lead.trimEnd().split("\n").at(-1) ?? ""))
        return null;
    // Text that ran into a fence is a fault of the fence, not of the sample.
    if (leaf.unclosed || /^ {0,3}(?:```|~~~)/m.test(content))
        return null;
    const context = `${lead.slice(-300)}\n${info}`;
    const fault = reader.read(content, context);
    if (!fault || (0,includes/* holdsInclude */.dj)(content))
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
    const written = block.text.split("\n")[line - block.startLine] ?? "";
    const column = written.length - own.length + (before.at(-1)?.length ?? 0);
    const { edit } = fault;
    const subject = kind === "frontmatter" ? "front matter" : "sample";
    return {
        blockId: block.id,
        line,
        severity: "warning",
        description: `The ${reader.name} ${subject} does not parse${own.trim() ? ` at ${(0,note/* quoted */.TL)(own.trim())}` : ""}: ${fault.cause}.`,
        suggestion: `Correct the syntax${kind === "frontmatter" ? "" : ", so that readers can copy it"}.`,
        ...(edit && written.startsWith(edit.from, column) ? { fix: { column, ...edit } } : {}),
    };
}

;// CONCATENATED MODULE: ./src/checks/check.ts
// The built-in checks: reviewers that need no model. Each is one value in `CHECKS`, and its name is both its
// switch in the configuration and its metric in reports. For a page that holds
//
//     See [the guide](gide.md).
//
// the checker gives one note: the metric `check:links`, "The linked file `gide.md` does not exist.", and a fix
// that turns `gide.md` into `guide.md`. To add a check, write a `Check` (note.ts) and list it here.







const CHECKS = [links_links_anchors, links, fences, data, code];
/** What a configuration file may hold, with a switch for each check. */
const fileSchema = (0,schema/* schemaWith */.oK)(CHECKS);
/** Undefined for the metric of a model. */
const checkOf = (metric) => CHECKS.find((one) => (0,note/* metricOf */.ak)(one) === metric);
function createChecker(source, config) {
    return checkerIn((0,calls/* cached */.PO)(() => (0,sites_view/* viewOf */.du)(source, config)), config);
}
/** The view is not asked for until a link needs it. */
function checkerIn(view, config, withDoubtful = false) {
    return async (page, blockIds) => {
        const blocks = page.blocks.filter(({ id }) => blockIds.has(id));
        const switches = {
            ...config.checks,
            ...(config.sites.length > 0 && (await view()).sites.switchesOn(page.path)),
        };
        const notes = CHECKS.filter(({ name }) => switches[name] !== false).map(async (check) => (await check.run(page, blocks, { config, view, withDoubtful })).map((fault) => ({
            metric: (0,note/* metricOf */.ak)(check),
            ...fault,
        })));
        const column = ({ fix }) => fix?.column ?? 0;
        return (await Promise.all(notes)).flat().sort((a, b) => a.line - b.line || column(a) - column(b));
    };
}
/** Looks in a block's new text for the kinds of fault that it had, where a check needs no other block for that. */
function recheck(block, had) {
    return [...new Set(had.map(({ metric }) => metric))].flatMap((metric) => (checkOf(metric)?.rerun?.(block) ?? []).map((fault) => ({ metric, ...fault })));
}


/***/ }),

/***/ 2562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ missingAnchor),
/* harmony export */   dE: () => (/* binding */ sureId),
/* harmony export */   nP: () => (/* binding */ brokenAnchor)
/* harmony export */ });
/* harmony import */ var _document_anchors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2815);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3616);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9060);
/* harmony import */ var _document_inline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8871);
/* harmony import */ var _repository_near_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1424);
/* harmony import */ var _sites_site_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9089);
/* harmony import */ var _note_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(897);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3359);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(524);
/* harmony import */ var _witness_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2244);
// Decides whether a fragment that its page lacks is a finding, and whether it gets a fix.










/** A site's links to one kind of title may be broken in numbers, so they vouch only at so many to one. */
const CLEAR_MAJORITY = 4;
const SAFE_ID = /^[\p{L}\p{M}\p{N}_.:/-]+$/u;
const findersIn = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .cachedWeakly */ .k5)((outline) => (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .cached */ .PO)((labels) => finderFor(outline, labels)));
/** Null when it may work all the same. */
async function missingAnchor(sites, trace, outline) {
    const { address, site } = trace;
    const { fragment, link, target } = address;
    const { headings, widgets } = outline;
    const labels = await (0,_labels_js__WEBPACK_IMPORTED_MODULE_6__/* .labelsFor */ .dS)(sites, trace);
    if (headings.length + labels.all.length === 0 || widgets().give(fragment))
        return null;
    const meant = findersIn(outline)(labels)(fragment, link.text);
    if (site.labels === "fragments" && target === "") {
        const isOwn = labels.shareNamespace(fragment) || headings.some(({ title }) => (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .mostlyShared */ .gd)(title, fragment));
        if ((0,_labels_js__WEBPACK_IMPORTED_MODULE_6__/* .isForeignLabel */ .Dw)(site, fragment, isOwn || meant !== undefined))
            return null;
    }
    if (!meant && widgets().mayMake(fragment))
        return null;
    const recased = outline.has(fragment.toLowerCase());
    const id = recased ? fragment.toLowerCase() : meant && sureId(retyped(meant, fragment), site);
    const spelt = (0,_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .headingSpelt */ .Re)(outline, fragment);
    const isNear = (0,_sites_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isExact */ .u0)(site) && !spelt && (0,_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .unseenOn */ .M5)(outline).length === 0 ? _repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .isAlike */ .HI : _repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .isTypo */ .Xs;
    const isSlip = meant && [meant.title, ...meant.ids].some((name) => isNear(fragment, name));
    // The fix changes more than letters, so it rests on how the site makes an id of that title.
    const restsOnStyle = meant && !meant.explicit && marksOf(id ?? "") !== marksOf(fragment);
    const isSure = (0,_sites_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isExact */ .u0)(site) && !restsOnStyle;
    // Plain words that spell no heading can't be a habit of spelling, only one of a prefix such as `#param-`.
    const prefix = isSure && !spelt && /^[a-z-]+$/.test(fragment) ? fragment.split("-")[0] : undefined;
    const others = isSure && isSlip ? undefined : await (0,_witness_js__WEBPACK_IMPORTED_MODULE_7__/* .witnessOf */ .X)(sites).about(trace, prefix);
    const vouches = (group) => {
        const { working = 0, dead = 0 } = others?.count(group) ?? {};
        return working > dead * (group === _groups_js__WEBPACK_IMPORTED_MODULE_5__/* .FRAGMENTS */ .s6 ? 1 : CLEAR_MAJORITY) || ((0,_sites_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isExact */ .u0)(site) && dead === 0);
    };
    // `#Set-Up` under "Set Up" may be just what the site makes of that title, until other links show that it is not.
    const mayBeSpeltRight = spelt &&
        !(0,_sites_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isExact */ .u0)(site) &&
        (partsAtCapital(fragment, spelt) || !vouches((0,_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .titleGroups */ .$P)(spelt)[recased ? 0 : 1]));
    if (mayBeSpeltRight || (others?.isExplained && !isSlip))
        return null;
    const isVouched = restsOnStyle ? (0,_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .titleGroups */ .$P)(meant).every(vouches) : (0,_sites_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isExact */ .u0)(site) || vouches(_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .FRAGMENTS */ .s6);
    const fix = isVouched ? id : undefined;
    const heading = meant ? `the heading ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(meant.title)}` : "a heading that exists";
    const advice = fix ? (0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(`#${fix}`) : heading;
    const fault = brokenAnchor(address, `Link to ${advice}.`, fix);
    // GitHub forgives letter case.
    return recased && site.showsFiles && !meant?.explicit ? { ...fault, severity: "info" } : fault;
}
/** Of the ids that several generators would give, a typo shows which its author had in mind. */
function retyped(meant, fragment) {
    const ids = meant.ids.filter((id) => (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .isTypo */ .Xs)(fragment, id) && marksOf(id) === marksOf(fragment));
    return ids.length > 0 ? { ...meant, ids } : meant;
}
/** No hand writes `#java-script` for "JavaScript". Eleventy's slugify does. */
const partsAtCapital = (fragment, { title }) => (title.match(/[a-z][A-Z]/g) ?? []).some((pair) => fragment.includes(pair.toLowerCase().split("").join("-")));
const marksOf = (id) => id.replace(/[a-z]+/g, "a");
/** Undefined where it depends on a generator that is not known, or on how its markup is read. */
function sureId({ ids, aliases }, site) {
    const trimmed = (id) => id.replace(/^-+|-+$/g, "");
    const rivals = site.styles.length > 1 ? [] : aliases.filter((id) => trimmed(id) !== trimmed(ids[0] ?? ""));
    return (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .only */ .j6)([...new Set([...ids, ...rivals])]);
}
const ownId = (id) => ({ title: id, ids: [id], aliases: [], explicit: true });
function finderFor(outline, labels) {
    const { headings, parts } = outline;
    const ofHeadings = new Set(headings.flatMap(({ ids, aliases }) => [...ids, ...aliases]));
    const others = [...new Set([...outline.anchors(), ...labels.all])]
        .filter((id) => !ofHeadings.has(id))
        .map(ownId);
    const near = (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMatcher */ .dp)([...headings, ...others], ({ ids }) => ids);
    const nearTitle = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .cached */ .PO)(() => (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMatcher */ .dp)(headings, ({ title }) => [title]));
    // A link whose text is the page's title meant some part of it, and not its top.
    const sections = headings.filter(({ position }) => parts[0]?.blocks[position]?.leaves[0]?.markup !== "#");
    const byTitle = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(sections, ({ title }) => (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .lettersOf */ .bi)(title));
    // An anchor that the author put before a heading is how they mean it to be linked.
    const titled = (text) => {
        const heading = /\S\s+\S/.test(text) ? (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .only */ .j6)(byTitle.get((0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .lettersOf */ .bi)(text))) : undefined;
        const id = heading && parts[0] && (0,_document_anchors_js__WEBPACK_IMPORTED_MODULE_0__/* .anchorBefore */ .rQ)(parts[0], heading);
        return id ? ownId(id) : heading;
    };
    // Where a heading and an id are both near, the author set that id to be linked.
    const nearOther = (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMatcher */ .dp)(others, ({ ids }) => ids);
    return (fragment, text) => near(fragment) ?? nearOther(fragment) ?? nearTitle()(fragment) ?? titled(text);
}
function brokenAnchor(address, suggestion, id = "") {
    const { link, written, fragment } = address;
    const url = (0,_document_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .wholeUrl */ .tE)(link);
    const fix = SAFE_ID.test(id) ? (0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .replacing */ .mi)({ ...link, url }, `#${id}`, url.indexOf("#")) : undefined;
    const place = written ? `in ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(written)}` : "on this page";
    return (0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)(`${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(`#${fragment}`)} matches no heading ${place}.`, suggestion, fix);
}


/***/ }),

/***/ 8221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ brokenLinks),
/* harmony export */   EZ: () => (/* binding */ frontMatterOf),
/* harmony export */   PR: () => (/* binding */ lostNames),
/* harmony export */   eV: () => (/* binding */ routesOf)
/* harmony export */ });
/* harmony import */ var _document_inline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8871);
/* harmony import */ var _document_lines_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(498);
/* harmony import */ var _repository_near_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1424);
/* harmony import */ var _repository_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2530);
/* harmony import */ var _sites_routes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7016);
/* harmony import */ var _sites_site_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9089);
/* harmony import */ var _sites_skim_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8606);
/* harmony import */ var _sites_view_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5580);
/* harmony import */ var _note_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(897);
/* harmony import */ var _anchors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2562);
/* harmony import */ var _followed_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4803);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3359);
/* harmony import */ var _meant_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(604);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2021);
// Judges one link before and after a change, and finds the new target of one that the change broke.














/** The names that a link must spell to be broken by an edit of this page: its lost ids, and its lost routes. */
async function lostNames(effects, { before, after }) {
    const site = effects.after.siteOf(after);
    const [old, now] = await Promise.all([
        effects.before.outline(before, site),
        effects.after.outline(after, site),
    ]);
    const ids = now.incomplete && !old.incomplete ? [] : [...old.anchors()].filter((id) => !now.has(id));
    if (before.path === after.path && frontMatterOf(before) === frontMatterOf(after)) {
        return { ids, routes: [] };
    }
    const [had, has] = await Promise.all([routesOf(effects.before, before), routesOf(effects.after, after)]);
    return { ids, routes: had.filter((route) => !has.includes(route)).map(_repository_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .V) };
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
    const known = before === after ? null : new Set(before.blocks.flatMap(_followed_js__WEBPACK_IMPORTED_MODULE_9__/* .linksIn */ .Lf).map(_document_inline_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeUrl */ .tE));
    const notes = after.blocks.flatMap((block) => (0,_followed_js__WEBPACK_IMPORTED_MODULE_9__/* .linksIn */ .Lf)(block).map(async (link) => {
        const address = (known?.has((0,_document_inline_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeUrl */ .tE)(link)) ?? true) && mayBreak(link) ? (0,_followed_js__WEBPACK_IMPORTED_MODULE_9__/* .addressOn */ .cK)(after.path, link) : null;
        const is = address && (await effects.after.trace(after, address));
        const fault = is && (0,_sites_view_js__WEBPACK_IMPORTED_MODULE_6__/* .isDead */ .XU)(is) && (await brokenLink(effects, versions, is));
        const metric = is?.outline ? "check:anchors" : "check:links";
        return fault ? { metric, blockId: block.id, line: link.line, ...fault } : [];
    }));
    return (await Promise.all(notes)).flat();
}
async function brokenLink(effects, page, is) {
    const { address } = is;
    const was = await effects.before.trace(page.before, address);
    if (was.reach.to !== "file")
        return null;
    if (is.reach.to === "nothing" && is.reach.wildcard) {
        const isNewRedirect = !(await effects.before.sites.router(was.site)).patternFor(is.reach.route ?? "");
        if (isNewRedirect)
            return null;
    }
    const target = was.reach.file;
    const successor = effects.moved.has(target) ? effects.moved.get(target) : target;
    const newId = async () => {
        const now = successor && was.outline && (await effects.after.page(successor));
        const outline = now && (await effects.after.outline(now, is.site));
        return was.outline && outline ? renamed(was.outline, outline, address.fragment, is.site) : undefined;
    };
    if (is.reach.to === "file") {
        // Where the site makes ids in a way of its own, a link worked if it spelt a heading.
        const spells = ({ outline }) => !(0,_sites_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isExact */ .u0)(is.site) && outline !== undefined && (0,_groups_js__WEBPACK_IMPORTED_MODULE_10__/* .headingSpelt */ .Re)(outline, address.fragment) !== undefined;
        const worked = was.holder !== undefined || (spells(was) && !spells(is));
        const mayBeIncluded = is.outline?.incomplete && !was.outline?.incomplete;
        if (!worked || is.reach.file !== successor || mayBeIncluded)
            return null;
        const id = await newId();
        const advice = id ? `renames it: link to ${(0,_note_js__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL)(`#${id}`)}` : "removes it: change or remove the link";
        return (0,_anchors_js__WEBPACK_IMPORTED_MODULE_8__/* .brokenAnchor */ .nP)(address, `This change ${advice}.`, id);
    }
    if (!successor)
        return (0,_targets_js__WEBPACK_IMPORTED_MODULE_12__/* .brokenPath */ .JR)(address, "This change deletes it: change or remove the link.");
    const site = was.site.foundBy === "default" ? was.site : is.site;
    if (site === effects.after.sites.anySite && (await keepsName(effects.after, successor, address))) {
        return null;
    }
    const to = (0,_meant_js__WEBPACK_IMPORTED_MODULE_11__/* .linkTo */ .u)({ ...is, router: await effects.after.sites.router(site) }, successor);
    const what = successor === target && page.before.path !== page.after.path ? "this page" : "it";
    const advice = to ? `link to ${(0,_note_js__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL)(to)}` : `it is now ${(0,_note_js__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL)(successor)}`;
    const fault = (0,_targets_js__WEBPACK_IMPORTED_MODULE_12__/* .brokenPath */ .JR)(address, `This change moves ${what}: ${advice}.`, to);
    // A page and its heading may be renamed together.
    const { link, written } = address;
    const id = to && (await newId());
    const whole = { ...link, url: (0,_document_inline_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeUrl */ .tE)(link) };
    const between = whole.url.slice(written.length, whole.url.indexOf("#"));
    const fix = id && (0,_note_js__WEBPACK_IMPORTED_MODULE_7__/* .replacing */ .mi)(whole, `${to}${between}#${encodeURIComponent(id)}`);
    return fix ? { ...fault, fix } : fault;
}
/** Where the site's routes are not known, front matter that spells a route's name may well keep that route. */
async function keepsName({ sites }, file, { names, target }) {
    const routes = Object.values((0,_sites_skim_js__WEBPACK_IMPORTED_MODULE_5__/* .frontOf */ .fX)(await sites.text(file), sites.anySite.frontKeys)).flatMap(_sites_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3);
    return names === "route" && routes.some((route) => (0,_repository_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .V)(route) === (0,_repository_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .V)(target));
}
/** The id that took a lost one's place. Only headings that were replaced one for one can have been renamed. */
function renamed(old, now, id, site) {
    const at = now.has(id) ? -1 : old.headings.findIndex(({ ids }) => ids.includes(id));
    const keys = ({ headings }) => headings.map(({ ids }) => ids[0] ?? "");
    let shift = 0;
    for (const { start, end, lines } of at < 0 ? [] : (0,_document_lines_js__WEBPACK_IMPORTED_MODULE_13__/* .lineEdits */ .AL)(keys(old), keys(now))) {
        if (at >= start && at < end && lines.length === end - start) {
            const [from, to] = [old.headings[at], now.headings[at + shift]];
            if (!from || !to || old.has(to.ids[0] ?? ""))
                return undefined;
            const body = ({ parts }, position) => parts[0]?.blocks[position + 1]?.text;
            const sameBody = body(old, from.position) !== undefined && body(old, from.position) === body(now, to.position);
            if (!sameBody && !(0,_repository_near_js__WEBPACK_IMPORTED_MODULE_1__/* .mostlyShared */ .gd)(from.title, to.title))
                return undefined;
            // Where the generator is not known, the old id rules some of them out.
            const ids = to.ids.filter((_, style) => from.ids[style] === id);
            return (0,_anchors_js__WEBPACK_IMPORTED_MODULE_8__/* .sureId */ .dE)({ ...to, ids }, site);
        }
        shift += lines.length - (end - start);
    }
    return undefined;
}


/***/ }),

/***/ 8675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N0: () => (/* binding */ isAdded),
/* harmony export */   RA: () => (/* binding */ brokenBy),
/* harmony export */   SF: () => (/* binding */ undone),
/* harmony export */   h8: () => (/* binding */ brokenByChange)
/* harmony export */ });
/* harmony import */ var _config_pages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _document_inline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8871);
/* harmony import */ var _repository_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2530);
/* harmony import */ var _breakage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8221);
/* harmony import */ var _sites_view_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5580);
/* harmony import */ var _followed_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4803);
// Finds the links, on any page, that worked until a change moved a file or renamed a heading. Such a link is broken
// whatever the site's rules lack, so no other link is asked.






const oldPathOf = ({ path, previousPath, status }) => status === "renamed" ? (previousPath ?? path) : path;
const isAdded = ({ status }) => status === "added" || status === "copied";
/** On any site. */
const checksLinks = ({ checks, sites }) => ["links", "anchors"].some((name) => checks[name] !== false || sites.some((site) => site.checks?.[name]));
const nothing = () => ({ notes: new Map(), searched: 0 });
/**
 * Links that worked at `base` and that the changes break, by page. A fault that the checker finds too has the
 * same line and description here, with a better-informed suggestion and fix. `searched` counts the pages.
 */
async function brokenByChange(comparison, config) {
    const { head, base, changes, isPage } = comparison;
    const moved = movesIn(changes);
    const kept = changes.filter((change) => !isAdded(change) && change.status !== "removed");
    const pages = kept.filter(({ path }) => _config_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .MARKDOWN */ .yQ.test(path) && isPage(path));
    if (!checksLinks(config) || moved.size + pages.length === 0)
        return nothing();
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
        (0,_sites_view_js__WEBPACK_IMPORTED_MODULE_4__/* .viewOf */ .du)(undone(comparison), config),
        (0,_sites_view_js__WEBPACK_IMPORTED_MODULE_4__/* .viewOf */ .du)(head, config),
    ]);
    const changed = new Set(changes.map(({ path }) => path));
    const isOther = (path) => !changed.has(path) && isPage(path);
    return brokenBy({ before, after, moved }, edited.flat(), { repository: head, config, isOther });
}
/** Searches the edited pages, and those of the others that spell something which was lost. */
async function brokenBy(effects, edited, search) {
    const { repository, config, isOther } = search;
    const lost = await Promise.all(edited.map((versions) => (0,_breakage_js__WEBPACK_IMPORTED_MODULE_3__/* .lostNames */ .PR)(effects, versions)));
    const gone = [...effects.moved].map(async ([path, to]) => {
        const page = to === null && _config_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .MARKDOWN */ .yQ.test(path) ? await effects.before.page(path) : null;
        return [path, ...(page ? await (0,_breakage_js__WEBPACK_IMPORTED_MODULE_3__/* .routesOf */ .eV)(effects.before, page) : [])].map(_repository_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .V);
    });
    const names = [
        ...(await Promise.all(gone)).flat(),
        ...lost.flatMap(({ routes, ids }) => [...routes, ...ids]),
    ];
    if (names.length === 0 || !checksLinks(config) || !effects.after.sites.listed)
        return nothing();
    const others = effects.after.sites.tree.paths.filter(isOther);
    const spells = spelling(names);
    const linking = await repository.pagesWith(others, spells);
    const isIgnored = (0,_followed_js__WEBPACK_IMPORTED_MODULE_5__/* .ignoredBy */ .gP)(config.ignore_links);
    const found = [...edited, ...linking.map((page) => ({ before: page, after: page }))].map(async (versions, n) => {
        // Every relative link of a page that moves may break.
        const hasMoved = versions.before.path !== versions.after.path || Boolean(lost[n]?.routes.length);
        const notes = await (0,_breakage_js__WEBPACK_IMPORTED_MODULE_3__/* .brokenLinks */ .B4)(effects, versions, (link) => !isIgnored(link) && (hasMoved || spells((0,_document_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .wholeUrl */ .tE)(link))));
        const switches = { ...config.checks, ...effects.after.sites.switchesOn(versions.after.path) };
        return [
            versions.after.path,
            notes.filter(({ metric }) => switches[metric.replace("check:", "")] !== false),
        ];
    });
    const notes = (await Promise.all(found)).filter(([, all]) => all.length > 0);
    return { notes: new Map(notes), searched: edited.length + others.length };
}
function movesIn(changes) {
    const gone = changes.filter(({ status }) => status === "removed" || status === "renamed");
    return new Map(gone.map((change) => [oldPathOf(change), change.status === "removed" ? null : change.path]));
}
/** The repository before the changes. Only the files that they touch are read from `base`. */
function undone({ head, base, changes }) {
    const arrived = new Set(changes.filter((change) => isAdded(change) || change.status === "renamed").map(({ path }) => path));
    const touched = new Set(changes.filter((change) => !isAdded(change)).map(oldPathOf));
    const holder = (path) => (touched.has(path) ? base : head);
    return {
        list: async () => (await head.list())?.filter((path) => !arrived.has(path)).concat([...movesIn(changes).keys()]) ?? null,
        text: (path) => holder(path).text(path),
        page: (path) => holder(path).page(path),
    };
}
/** Makes a test for text that may link to one of these files, routes or fragments. A link must spell what it names. */
function spelling(names) {
    const pattern = new RegExp([...new Set(names.map(neverEscaped))].join("|"), "i");
    return (text) => pattern.test(text);
}
/** The longest part of a name that every link writes as it is. */
function neverEscaped(name) {
    return name.split(/[^a-z\d-]/i).reduce((longest, part) => (part.length > longest.length ? part : longest));
}


/***/ }),

/***/ 4803:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lf: () => (/* binding */ linksIn),
/* harmony export */   Zh: () => (/* binding */ isGitIgnored),
/* harmony export */   bJ: () => (/* binding */ isFollowed),
/* harmony export */   cK: () => (/* binding */ addressOn),
/* harmony export */   gP: () => (/* binding */ ignoredBy),
/* harmony export */   t8: () => (/* binding */ isKept),
/* harmony export */   wu: () => (/* binding */ FOR_GITHUB),
/* harmony export */   yP: () => (/* binding */ PARTIAL)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3616);
/* harmony import */ var _document_inline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8871);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6540);
// Which links are followed at all, and which missing files are left alone.





/** Text that is shown inside another page, whose path, headings and definitions then count. A menu is no partial. */
const PARTIAL = /(?:^|\/)(?:_?(?:includes?|partials?|snippets?|reusables?|shortcodes|archetypes)\/|_(?:common|templates?)\/|_(?!(?:index|sidebar|navbar|coverpage)\.)[^/]*$|(?:issue|pull_request)_template)/i;
/** Whatever else may show them, these are written for GitHub. */
const FOR_GITHUB = /^\.github\/|(?:^|\/)(?:readme|contributing|security|support|code_of_conduct)\b[^/]*$/i;
const linksIn = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cachedWeakly */ .k5)((block) => [...(0,_document_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .linksAndStraysOf */ .SM)(block), ...(0,_document_inline_js__WEBPACK_IMPORTED_MODULE_1__/* .includeLinks */ .eo)(block)]);
/** Text that a template keeps for later is most often shown as a sample. */
const KEPT = /\{%-? *set +\w+ *-?%\}[^]*?(?:endset|$)/g;
const linesShown = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cachedWeakly */ .k5)(({ source }) => source.includes("endset") ? source.replace(KEPT, (kept) => kept.replace(/.+/g, "")).split("\n") : null);
const isKept = (page, { line }) => linesShown(page)?.[line - 1]?.trim() === "";
/** In a partial, only a link from the root can be followed. */
const isFollowed = (page, { target }) => target.startsWith("/") || !PARTIAL.test(page);
function addressOn(page, link) {
    const address = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)(link);
    return address && isFollowed(page, address) ? address : null;
}
/** `../api/a.md#x` is named by `../api/a.md#x`, `../api/a.md`, `api/a.md` and `#x`, and by globs of these. */
const ignoredBy = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cachedWeakly */ .k5)((globs) => {
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_4___default()([...globs], { dot: true });
    return ({ url, stray, suffix = "" }) => {
        if (globs.length === 0)
            return false;
        const written = stray?.target ?? url;
        const path = written.replace(/[?#].*/s, "");
        const fragment = /#.*/s.exec(written + suffix)?.[0];
        return [written, path, path.replace(/^(?:\.\.?\/)+/, ""), fragment].some((one) => one && matches(one));
    };
});
const gitignoresOf = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cachedWeakly */ .k5)((sites) => (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(async (folder) => {
    const lines = (await sites.text((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(folder, ".gitignore"))).split(/\r?\n/, 1000);
    // Many stars make matching slow.
    return ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false }).add(lines.filter((line) => line.length < 200 && line.split(/\*+/).length <= 4));
}));
/** What git ignores is absent from the repository, but a build may write it. */
async function isGitIgnored(sites, paths) {
    const verdicts = paths
        .filter((path) => ignore__WEBPACK_IMPORTED_MODULE_0___default().isPathValid(path))
        .flatMap((path) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersAbove */ .Zv)(path)
        .filter((folder) => sites.tree.has((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(folder, ".gitignore")))
        .map(async (folder) => {
        const [rules, inner] = [await gitignoresOf(sites)(folder), (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(folder, path) ?? path];
        return rules.ignores(inner) || rules.ignores(`${inner}/`);
    }));
    return (await Promise.all(verdicts)).includes(true);
}


/***/ }),

/***/ 3359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ titleGroups),
/* harmony export */   KC: () => (/* binding */ caseOf),
/* harmony export */   M5: () => (/* binding */ unseenOn),
/* harmony export */   Re: () => (/* binding */ headingSpelt),
/* harmony export */   cD: () => (/* binding */ FRAGMENT_FORM),
/* harmony export */   eH: () => (/* binding */ formGroup),
/* harmony export */   qc: () => (/* binding */ folderGroup),
/* harmony export */   s6: () => (/* binding */ FRAGMENTS)
/* harmony export */ });
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3616);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6540);
/* harmony import */ var _repository_near_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1424);
/* harmony import */ var _repository_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2530);
/* harmony import */ var _sites_routes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7016);
/* harmony import */ var _sites_site_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9089);
/* harmony import */ var _note_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(897);







/** Fragments are counted together, and apart from the files and routes before them. */
const FRAGMENT_FORM = "#";
const FRAGMENTS = { name: "fragments", least: 5 };
const formGroup = (address) => ({
    name: `links of the form "${(0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .formOf */ .QU)(address)}"`,
    least: 5,
});
const placeOf = (page, { target }) => (0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)((0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .urlOf */ .rs)(/^@?\//.test(target) ? "" : (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(page), target));
function folderGroup(page, address) {
    const folder = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(placeOf(page, address));
    const glob = `${(0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(address.target.replace(/\/$/, ""))}/*`.replace(/^\/(?=\*)|^(?:\.\.?\/)+/, "");
    return { name: `links into ${(0,_note_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(`${folder}/`)}`, glob };
}
/** Generators differ in what they make of capitals, and of each mark in a title. */
function titleGroups({ title }) {
    const marks = [...new Set(title.replace(/[^\0-\x7f]/gu, "é").match(/^\d|[^a-z\d ]/gi))].sort().join("");
    return [
        { name: `links to headings ${title === title.toLowerCase() ? "without" : "with"} capitals` },
        { name: `links to headings with ${marks ? (0,_note_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(marks.replace(/\d/, "0")) : "plain words"}` },
    ];
}
const byLetters = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .cachedWeakly */ .k5)(({ headings }) => new Map(headings.flatMap((heading) => (heading.explicit ? [] : [[(0,_repository_near_js__WEBPACK_IMPORTED_MODULE_1__/* .lettersOf */ .bi)(heading.title), heading]]))));
/** The heading whose title has the fragment's letters, whatever their case and the marks between them. */
const headingSpelt = (outline, fragment) => byLetters(outline).get((0,_repository_near_js__WEBPACK_IMPORTED_MODULE_1__/* .lettersOf */ .bi)(fragment));
/** What may add ids that can't be seen in a page: the build, or a widget, by its name. */
const unseenOn = ({ incomplete, widgets }) => [
    ...(incomplete ? ["the build"] : []),
    ...widgets().lone,
];
/** For its fragment, if that was followed. Null where the link can't be judged. */
function caseOf(trace, tree) {
    const { page, address, site, reach, outline } = trace;
    if (reach.to === "file" && outline)
        return fragmentCase(trace, outline, reach.file);
    const { target } = address;
    const language = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(target) || (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(page);
    const isUntranslated = reach.to === "nothing" &&
        language !== "" &&
        !site.showsFiles &&
        tree.named((0,_repository_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .V)(target)).some((file) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) !== language);
    const folder = folderGroup(page, address);
    const meetsWildcard = reach.to === "nothing" ? reach.wildcard : reach.to === "file";
    return {
        page,
        form: (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .formOf */ .QU)(address),
        target: placeOf(page, address),
        works: reach.to !== "nothing",
        groups: [folder, formGroup(address)],
        excuses: [
            ...(meetsWildcard ? [`a wildcard for ${folder.name}`] : []),
            ...(isUntranslated ? ["another language"] : []),
        ],
    };
}
function fragmentCase({ page, address, site, holder }, outline, file) {
    const { fragment, link, target } = address;
    if (!holder && outline.widgets().give(fragment))
        return null;
    const heading = headingSpelt(outline, fragment);
    const [prefix] = /^[^\W_]+[-_.:/]/.exec(fragment) ?? [];
    const [capitals, marks] = heading ? titleGroups(heading) : [];
    const isRecased = outline.has(fragment.toLowerCase());
    // A translation whose links were left in English is no sign of a page that the build adds to.
    const isOriginal = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) === "";
    const own = `#${fragment}`;
    const groups = [
        // A dead one is evidence only about the way in which it differs from the id.
        ...(holder ? [capitals, marks] : [isRecased ? capitals : marks]),
        fragment !== fragment.toLowerCase() && { name: "fragments with capitals" },
        prefix && { name: `fragments that start with ${(0,_note_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(prefix)}`, glob: `#${prefix}*` },
        // Two pages that lack the same section of their own both get it from the build.
        isOriginal &&
            !target &&
            !heading && { name: `links to their page's ${(0,_note_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(own)}`, glob: own, least: 2 },
        isOriginal && !(0,_sites_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isExact */ .u0)(site) && { name: `fragments of ${(0,_note_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(file)}` },
        FRAGMENTS,
    ];
    // A home page is often written in the application's own code.
    const isScripted = site.isGuess && (link.kind === "html" || target === "/");
    return {
        page,
        form: FRAGMENT_FORM,
        // Versions and translations of a page have the same fault.
        target: `${target === "" && !holder ? (0,_repository_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .V)(file).split(".")[0] : file}#${fragment}`,
        works: holder !== undefined,
        groups: groups.flatMap((group) => group || []),
        // What only spells a heading in another way needs nothing unseen.
        excuses: heading && !holder ? [] : [...unseenOn(outline), ...(isScripted ? ["a script"] : [])],
    };
}


/***/ }),

/***/ 524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ isForeignLabel),
/* harmony export */   M0: () => (/* binding */ missingDefinition),
/* harmony export */   PX: () => (/* binding */ asLabel),
/* harmony export */   dS: () => (/* binding */ labelsFor)
/* harmony export */ });
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3616);
/* harmony import */ var _document_leaves_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9765);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6540);
/* harmony import */ var _repository_near_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1424);
/* harmony import */ var _sites_view_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5580);
/* harmony import */ var _note_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(897);






/** `Kettle.boil`, `Kettle` or `max_heat`. */
const OBJECT = /^(?=.*[._A-Z])[\w.]+$/;
const NO_LABELS = labelsOf([]);
function labelsOf(all) {
    const namespaceOf = (label) => /^[\w-]+[/:]/.exec(label)?.[0] ?? "";
    const namespaces = new Set(all.map(namespaceOf).filter(Boolean));
    const near = (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMatcher */ .dp)(all, (label) => [label]);
    return { all, near, shareNamespace: (name) => namespaces.has(namespaceOf(name)) };
}
const ownLabels = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .cachedWeakly */ .k5)((all) => labelsOf([...all.values()].filter(({ explicit }) => explicit).map(({ label }) => label)));
/** Those that a link may name: as `[](#label)`, or as `[](label)`, on a site that takes them. */
async function labelsFor(sites, { site, address }) {
    const { target, fragment, names } = address;
    const isBare = !target || (!fragment && names === "route" && !/^[./]/.test(target));
    return isBare && (0,_sites_view_js__WEBPACK_IMPORTED_MODULE_3__/* .takesLabels */ .OQ)(site, address) ? ownLabels(await sites.labels(site)) : NO_LABELS;
}
/** Whether a label that no page sets may name an object of the code, or something in another project's docs. */
function isForeignLabel(site, label, looksOwn) {
    if (site.foreignLabels === null)
        return false;
    // In brackets, any one word may be a function or a built-in type.
    if ((site.labels === "references" ? /^[\w.]+$/ : OBJECT).test(label))
        return true;
    return site.foreignLabels === "any" && !looksOwn;
}
/** A missing page may have been meant as a label, of this project or another. Otherwise its `fault` stands. */
async function asLabel(sites, dead, fault) {
    const { link, target } = dead.address;
    const labels = await labelsFor(sites, dead);
    if (labels === NO_LABELS)
        return fault;
    const meant = labels.near(target);
    if (!meant && !labels.shareNamespace(target)) {
        const isInOwnFolder = target.includes("/") && sites.tree.hasFolder((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(dead.reach.paths[0] ?? ""));
        return isForeignLabel(dead.site, target, isInOwnFolder) ? null : fault;
    }
    const advice = meant ? `Link to ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(meant)}.` : "Link to one that exists, or remove the link.";
    return (0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)(`${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(target)} is neither a page nor a label.`, advice, (0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .replacing */ .mi)(link, meant));
}
/** Looser than CommonMark, because a definition whose address is a template is one by the time it is read. */
const DEFINED = /\[([^[\]]{1,300})\]:/g;
/** Code that mkdocstrings or rustdoc resolves, a footnote, a citation, a range or a template. */
const NOT_A_LABEL = /\w\.\w|::|[`^@{}<>()$\\=*+|"']|^\W*$|^\w-\w|^[a-z]$|^\w*_\w*$|^[A-Z][a-z]+[A-Z]\w*$/;
const COMMENT = /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/|$)/g;
const normal = (label) => label
    .trim()
    .replace(/[\s>]+/g, " ")
    .toLowerCase();
const definitionsIn = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .cachedWeakly */ .k5)(({ parts, site }) => {
    const leaves = parts.flatMap(({ blocks }) => blocks.flatMap((block) => block.leaves));
    // Python-Markdown and kramdown also find a definition that is indented.
    const texts = leaves.filter((leaf) => !(0,_document_leaves_js__WEBPACK_IMPORTED_MODULE_0__/* .isSample */ .RN)(leaf) || (leaf.kind === "verbatim" && site.syntax === "lax"));
    const labels = texts.flatMap(({ content }) => [...content.replace(COMMENT, "").matchAll(DEFINED)].map(([, label = ""]) => label));
    return {
        defined: new Set(labels.map(normal)),
        usesDefinitions: leaves.some(({ kind }) => kind === "definition"),
        near: (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMatcher */ .dp)([...new Set(labels)], (label) => [label]),
    };
});
/** For `[text][label]`, by the definitions on its page. */
function missingDefinition(link, outline, site) {
    const { url: label, text } = link;
    const { defined, usesDefinitions, near } = definitionsIn(outline);
    if (outline.incomplete || defined.has(normal(label)))
        return null;
    const meant = label === text ? undefined : near(label);
    if (isForeignLabel(site, label, meant !== undefined))
        return null;
    // Neither `[1][2]` nor `[INFO][main]` is meant as a link.
    if (!meant && (NOT_A_LABEL.test(label) || !/\p{Ll}{2}|\p{Lo}/u.test(text)))
        return null;
    // A one-word label may be one that the site's own code, or its generator, finds elsewhere.
    const mayBeSupplied = !/\s|^\d+$/.test(label) && (site.runsCode || (site.isGuess && !usesDefinitions));
    if (mayBeSupplied && !(meant && (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_2__/* .isTypo */ .Xs)(label, meant)))
        return null;
    const fault = `The reference ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(`[${label}]`)} has no definition, so it shows as plain text.`;
    const advice = meant ? `Use ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(`[${meant}]`)}.` : `Add a line ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(`[${label}]: URL`)}.`;
    return (0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)(fault, advice, meant?.includes("\n") ? undefined : (0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .replacing */ .mi)(link, meant));
}


/***/ }),

/***/ 604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ meantBy),
/* harmony export */   u: () => (/* binding */ linkTo)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2082);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3616);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6540);
/* harmony import */ var _repository_near_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1424);
/* harmony import */ var _repository_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2530);
/* harmony import */ var _sites_routes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7016);
// Finds what a broken link was meant to reach, and writes a link to that in the same style. Each way of writing it
// is tried on the site before it is offered.







const ENDING = /\.(?:mdx?|markdown|html?)$/i;
const INDEX = /(?:^|\/)(?:_?index|readme)\.\w+$/i;
const VERSION = /(?<=^|\/)(?:v|version-)?\d+(?:\.[\dx]+)*(?=\/)/i;
/** One name in hundreds of folders is no clue, and trying them all is slow. */
const MAX_NAMESAKES = 200;
const nearNamesOn = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .cachedWeakly */ .k5)((router) => {
    const names = new Set([...router.tree.paths, ...router.table().keys()].flatMap((path) => path.split("/")));
    return (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_3__/* .nearNames */ .$l)([...names].map((name) => name.replace(ENDING, "")));
});
/** The one target that a broken link clearly meant. */
async function meantBy(sites, origin) {
    const { router, page, address } = origin;
    const based = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .encoded */ .dS)(router.site.base + address.target);
    const underBase = address.target.startsWith("/") ? reached(origin, based) : undefined;
    if (underBase !== undefined)
        return { written: based, file: underBase, clue: "path", moved: true };
    const slips = slipsOf(origin);
    const all = [
        ...new Map([...(await namesakesOf(sites, origin)), ...slips].map((one) => [one.file, one])).values(),
    ];
    const recased = (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_3__/* .only */ .j6)(all.filter(({ written }) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .decoded */ .DH)(written).toLowerCase() === address.target.toLowerCase()));
    if (recased) {
        return { ...recased, clue: "case", moved: (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(recased.written) !== (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(address.written) };
    }
    // A file of the very name elsewhere is a rival only to a slip in that name.
    return ((0,_repository_near_js__WEBPACK_IMPORTED_MODULE_3__/* .only */ .j6)(all.filter((one) => one.moved && slips.includes(one))) ??
        (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_3__/* .only */ .j6)(all.filter(({ file }) => file !== page)));
}
/** The targets that differ from the written one by a slip in one segment, the likeliest last. */
function slipsOf(origin) {
    const segments = origin.address.written.split("/");
    const slips = segments.flatMap((segment, n) => {
        const [own, stem] = [ENDING.exec(segment)?.[0] ?? "", (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .decoded */ .DH)(segment.replace(ENDING, ""))];
        const endings = _config_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN */ .yQ.test(own) ? new Set([own, ".md", ".mdx", ".markdown"]) : [own];
        const moved = segments.slice(n + 1).some(Boolean);
        return nearNamesOn(origin.router)(stem).flatMap((name) => [...endings].flatMap((ending) => {
            const written = segments.with(n, (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .encoded */ .dS)(name) + ending).join("/");
            const file = reached(origin, written);
            return file === undefined
                ? []
                : [{ written, file, clue: (0,_repository_near_js__WEBPACK_IMPORTED_MODULE_3__/* .isTypo */ .Xs)(stem, name) ? "typo" : "near", moved }];
        }));
    });
    return slips.reverse();
}
/** The published files that go by the target's name: those whose path ends with all of it, if any do. */
async function namesakesOf(sites, origin) {
    const { router, page, address } = origin;
    const [{ site, tree }, { target, names, link }] = [router, address];
    const tail = `/${((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(site.base, target) ?? target).replace(/^(?:(?:\.{0,2}|@)\/)+/, "")}`;
    const isPage = names !== "asset" && link.kind !== "include";
    const all = tree.named((0,_repository_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .V)(target)).filter((file) => !isPage || _config_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN */ .yQ.test(file));
    if (all.length > MAX_NAMESAKES || /^\/(?:(?:_?index|readme)\.\w+)?$/i.test(tail))
        return [];
    // Another language's or version's copy is not what was meant. A file that has neither may serve them all.
    const fits = (file, of) => of(file) === (of(tail) || of(page)) || (!isPage && of(file) === "");
    const alike = all.filter((file) => fits(file, _repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX) && fits(file, (path) => VERSION.exec(path)?.[0] ?? ""));
    const published = await Promise.all(alike.map(async (file) => link.kind === "include" || (await sites.publishes(site, file))));
    const files = alike.filter((_, n) => published[n]);
    const whole = files.filter((file) => (0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_5__/* .endsLike */ .Ml)(file, tail));
    const clue = whole.length > 0 && tail.lastIndexOf("/", tail.length - 2) > 0 ? "path" : "name";
    return (clue === "path" ? whole : files).flatMap((file) => {
        const written = linkTo(origin, file);
        return written === undefined ? [] : { written, file, clue, moved: true };
    });
}
/** The file that a link would reach with another target, whatever its host. A folder counts as one. */
function reached({ router, page, address: { link } }, written) {
    const address = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)({ ...link, url: written });
    const reach = address && router.follow(page, address);
    if (!address || !reach || reach.to === "nothing")
        return undefined;
    if (reach.to === "file")
        return needsLenientHost(router, written, reach.file) ? undefined : reach.file;
    return router.pathsOf(page, address).find((path) => router.tree.hasFolder(path));
}
/** Only some hosts serve `setup.html` for `setup/`, or the other way round. */
function needsLenientHost(router, written, file) {
    const [url = ""] = router.site.isGuess ? [] : router.routesOf(file);
    return url.endsWith("/")
        ? /(?<!index)\.html$/.test(written)
        : url.endsWith(".html") && written.endsWith("/");
}
/** Undefined if no link in the address's style reaches the file. */
function linkTo(origin, file) {
    return waysTo(origin, file)
        .map(_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .encoded */ .dS)
        .find((way) => reached(origin, way) === file);
}
/** The likeliest first. */
function waysTo(origin, file) {
    const { router, address } = origin;
    const [{ site }, { target, names, link }] = [router, address];
    if (link.tag === "post_url")
        return [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(file).name];
    const paths = pathsTo(origin, file);
    if (names === "route" && _config_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN */ .yQ.test(file)) {
        const [url = ""] = router.routesOf(file);
        const stems = paths.map((path) => path.replace(/(?:\/_?index)?\.\w+$/, ""));
        if (site.wantsPaths && link.kind !== "html")
            return address.fragment ? paths : [...stems, ...paths];
        const takesRoute = (link.tag ?? "base") === "base" && url !== "" && !(0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_5__/* .isPattern */ .Pt)(url);
        const ways = [...(takesRoute ? spellings(origin, (0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_5__/* .keyOf */ .TN)(url)) : []), ...stems];
        const isIndex = url.endsWith("/") && INDEX.test(file);
        return [target, url].flatMap((model) => ways.map((way) => endedLike(model, way, isIndex)));
    }
    const served = [
        ...site.statics.flatMap(([folder, top]) => {
            const inner = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(folder, file);
            return inner === undefined ? [] : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(top, inner);
        }),
        ...(names === "route" ? router.routesOf(file).slice(0, 1) : []),
    ].flatMap((route) => spellings(origin, route));
    return target.startsWith("/") ? [...served, ...paths] : [...paths, ...served];
}
function pathsTo({ router, page, address: { target, link } }, file) {
    const [root = ""] = /^@?\//.exec(target) ?? [];
    const fromTops = [...router.site.content, ...(0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersAbove */ .Zv)(file).reverse()]
        .flatMap((top) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(top, file) ?? [])
        .map((path) => root + path);
    return root || link.tag === "link"
        ? fromTops
        : [between((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(page), file, target), ...fromTops.slice(0, 1)];
}
/** From the root or from the page's own URL, and with the base or without, as the address is. */
function spellings({ router, page, address: { target, link } }, route) {
    const { base } = router.site;
    if (target.startsWith("/")) {
        return base && target.startsWith(`${base}/`) ? [base + route, route] : [route, base + route];
    }
    if (link.tag === "base")
        return [route.slice(1)];
    const [own] = router.routesOf(page);
    return own === undefined ? [] : [between((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(own), route, target)];
}
function between(folder, to, model) {
    const way = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${to}`);
    return way === "" || (model.startsWith(".") && !way.startsWith("..")) ? `./${way}` : way;
}
function endedLike(model, way, isIndex) {
    const bare = way.replace(/\/$/, "");
    if (model.endsWith(".html"))
        return isIndex ? `${bare}/index.html` : `${bare}.html`;
    return model.endsWith("/") || /(?:^|\/)\.{0,2}$/.test(bare) ? `${bare}/` : bare;
}


/***/ }),

/***/ 2021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ missingTarget),
/* harmony export */   JR: () => (/* binding */ brokenPath),
/* harmony export */   x_: () => (/* binding */ COMMITTED)
/* harmony export */ });
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3616);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6540);
/* harmony import */ var _repository_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2530);
/* harmony import */ var _sites_routes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7016);
/* harmony import */ var _sites_site_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9089);
/* harmony import */ var _note_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(897);
/* harmony import */ var _followed_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4803);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3359);
/* harmony import */ var _meant_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(604);
/* harmony import */ var _witness_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2244);
// Decides whether a link whose file or route is missing is a finding, and whether it gets a fix.










const STAND_IN = /(?:^|\/)(?:path\/to|your|link-to|url)(?:[/_.-]|$)|^(?:link|todo|tbd|x+)$/i;
/** GitHub's own pages, reached from a file's address, or from that of a comment which the text is used for. */
const GITHUB_PAGE = /^(?:\.\.\/|\/)+(?:tree|blob|raw|issues|pulls?|wiki|releases|discussions|actions|commits?|compare|labels|graphs)(?:\/|$)/;
/** Files that people commit. Any other may be one that a build writes. */
const COMMITTED = /\.(?:md|mdx|markdown|rst|ipynb|png|jpe?g|gif|svg|webp|avif|mp4|[cm]?[jt]sx?|pyi?|rs|go|rb|java|kt|cs|c|cpp|h|sh|ps1|ya?ml|toml)$/i;
/** The working targets beside a missing one that vouch for guessed rules. An application has other pages at its top. */
const NEIGHBOURS = { below: 2, top: 8 };
const namesIn = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_9__/* .cachedWeakly */ .k5)(({ paths }) => new Set(paths.flatMap((path) => path.toLowerCase().split(/[/.]/))));
/** Null when the link may work all the same. */
async function missingTarget(sites, link) {
    const { site, page, address } = link;
    if (STAND_IN.test(address.target) || (site.showsFiles && GITHUB_PAGE.test(address.target)))
        return null;
    if (_followed_js__WEBPACK_IMPORTED_MODULE_5__/* .FOR_GITHUB */ .wu.test(page) && worksOnGitHub(link, sites.tree))
        return null;
    // An image may be found by its route, which front matter can change.
    const isPath = namesFile(link) && (site.showsFiles || address.names !== "asset");
    const router = isPath ? sites.quickRouter(site) : await sites.router(site);
    const meant = await (0,_meant_js__WEBPACK_IMPORTED_MODULE_7__/* .meantBy */ .P)(sites, { router, page, address });
    // Some setting that was not read names the folder that includes start from.
    if (address.link.kind === "include" && meant?.clue === "path")
        return null;
    // The links of a file that a page includes start from that page.
    if (meant?.moved && site.showsFiles && !_followed_js__WEBPACK_IMPORTED_MODULE_5__/* .FOR_GITHUB */ .wu.test(page) && (await sites.includes(meant.file, page))) {
        return null;
    }
    // No other page is read for a plain path that has a slip in its name, or that GitHub is known to show dead.
    const isSure = isPath && (0,_sites_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isExact */ .u0)(site) && (meant ? !meant.moved : site.showsFiles);
    const others = isSure ? undefined : await (0,_witness_js__WEBPACK_IMPORTED_MODULE_8__/* .witnessOf */ .X)(sites).about(link);
    if (meant?.clue !== "typo") {
        // What is absent proves something only if the meant target or its neighbours are in sight.
        const isInSight = (meant && isBeyondDoubt(link, meant)) || hasNeighbours(link, router, others);
        if (others?.isExplained || !isInSight)
            return null;
        if ((await (0,_followed_js__WEBPACK_IMPORTED_MODULE_5__/* .isGitIgnored */ .Zh)(sites, sourcesOf(link))) || (await isInMenu(sites, link)))
            return null;
    }
    if (!meant)
        return brokenPath(address, `Link to a ${nounFor(address)} that exists, or remove the link.`);
    if (others && !vouchesFor(others, link, meant, sites.tree)) {
        return brokenPath(address, `It may mean ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(meant.file)}.`);
    }
    const reason = meant.clue === "case" ? ": letter case matters" : "";
    return brokenPath(address, `Link to ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(meant.written)}${reason}.`, meant.written);
}
/** A route that the configuration spells, in a menu or for a plugin, is one that the site means to have. */
async function isInMenu(sites, { site, reach: { route } }) {
    if (route === undefined || !sites.tree.has(site.foundBy))
        return false;
    const words = (await sites.text(site.foundBy)).split(/["'`\s]+/);
    return words.some((word) => word.startsWith("/") && (0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(word) === (0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(route));
}
/** The files that would make the link work. */
function sourcesOf({ site, address, reach: { paths, route } }) {
    if (address.names !== "route")
        return paths;
    const pages = route === undefined ? [] : site.content.map((folder) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .joined */ .oR)(folder, (0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(route)));
    return [...paths, ...pages].flatMap((path) => [path, `${path}.md`, `${path}.mdx`]);
}
/** Whether the link is a path to a file, which every generator reads alike, and no route. */
function namesFile({ site, page, address: { link, target, names } }) {
    if (link.tag !== undefined && link.tag !== "base")
        return !site.isGuess;
    const isRelative = !target.startsWith("/");
    if (!site.showsFiles)
        return isRelative && COMMITTED.test(target);
    if (_followed_js__WEBPACK_IMPORTED_MODULE_5__/* .FOR_GITHUB */ .wu.test(page))
        return COMMITTED.test(target) || (isRelative && !/\.html?$/.test(target));
    return COMMITTED.test(target) && (isRelative || names === "page");
}
/** Whether a near miss shows that the link is wrong. A namesake does not, as the build may write another. */
function isBeyondDoubt(link, { clue }) {
    const { site, reach } = link;
    if (clue === "name")
        return false;
    if (clue === "near")
        return namesFile(link) && !reach.leaves;
    return clue === "case" || namesFile(link) || knowsRoutes(site);
}
/** A whole folder that is absent is most often written by the build, and so is a file of a kind that none commits. */
function hasNeighbours(link, router, others) {
    const { site, page, address, reach } = link;
    const { target, names } = address;
    const hasFolder = reach.paths.some((path) => router.tree.hasFolder((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)));
    if (reach.leaves)
        return false;
    if (namesFile(link))
        return site.showsFiles || hasFolder;
    if (names === "asset" && !COMMITTED.test(target))
        return false;
    if (knowsRoutes(site)) {
        const hasPages = reach.route !== undefined && router.hasBelow((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)((0,_sites_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(reach.route)));
        return names === "asset" ? hasFolder : hasPages || (hasFolder && !target.startsWith("/"));
    }
    // Where the routes are guessed, only links that work show the neighbours.
    const { working = 0, dead = 0 } = others?.count((0,_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .folderGroup */ .qc)(page, address)) ?? {};
    if (names !== "route")
        return working > dead;
    // A guess misses some pages. Such a page has a file of its name, several links, or more of its kind beside it.
    const isMissed = namesIn(router.tree).has((0,_repository_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .V)(target)) || (others?.pages ?? 0) > 1 || dead > 1;
    return !isMissed && working >= (/^\/[^/]*\/?$/.test(target) ? NEIGHBOURS.top : NEIGHBOURS.below);
}
const knowsRoutes = ({ isGuess, showsFiles }) => !isGuess && !showsFiles;
/** A fix needs a witness: links that are written as it writes must work, unless the rules leave no doubt. */
function vouchesFor(others, link, { written, moved, clue }, tree) {
    const { site, page, address } = link;
    // It would no longer work there after the fix.
    if (worksOnGitHub(link, tree))
        return false;
    // A route that several pages use may be one that the build makes, so a page of its name elsewhere proves little.
    if (clue === "name" && address.names === "route" && others.pages > 1)
        return false;
    // Some builds leave a link to a `.md` file as it is, so that even the right path would lead nowhere.
    const mayStayDead = moved && site.mayLeavePaths && address.link.tag === undefined && address.names === "page";
    // A link from the root suggests a site that was not found.
    const mayBeOnSite = moved && site.showsFiles && address.target.startsWith("/");
    if ((0,_sites_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isExact */ .u0)(site) && !mayStayDead && !mayBeOnSite)
        return true;
    const fixed = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .addressOf */ .ci)({ ...address.link, url: written }) ?? address;
    const { working, dead } = others.count(moved && site.isGuess ? (0,_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .folderGroup */ .qc)(page, fixed) : (0,_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .formGroup */ .eH)(address));
    return working > dead;
}
const worksOnGitHub = ({ page, address: { names, target } }, tree) => names === "page" && tree.has((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .joined */ .oR)(target.startsWith("/") ? "" : (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(page), target));
const nounFor = ({ names, link }) => names === "route" && link.kind !== "image" && link.kind !== "include" ? "page" : "file";
function brokenPath(address, suggestion, to) {
    const { link, written } = address;
    const verb = link.kind === "include" ? "included" : "linked";
    const noun = link.kind === "image" ? "image" : `${verb} ${nounFor(address)}`;
    const fix = (0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .replacing */ .mi)(link, to, 0, written.length);
    return (0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)(`The ${noun} ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(written)} does not exist.`, suggestion, fix);
}


/***/ }),

/***/ 2244:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ witnessOf)
/* harmony export */ });
/* unused harmony export Witness */
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3616);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9060);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6540);
/* harmony import */ var _sites_site_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9089);
/* harmony import */ var _sites_skim_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8606);
/* harmony import */ var _sites_view_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5580);
/* harmony import */ var _note_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(897);
/* harmony import */ var _followed_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4803);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3359);
// A site is published and most of its links work, so they show where our rules for it fall short. Each link is put
// in groups, such as "links into `/api/`", and the working and dead targets of each group are counted.
//
// Say `/api/pot` is dead. If 40 other links into `/api/` work, it is a slip. If they are dead too, the build makes
// those pages: that is a habit of the site, and gives no findings. No page is read for this until a link fails,
// and then pages are skimmed, not indexed.









/** So many different dead targets can be a habit. Any number of links to one target are one fault. */
const LEAST = 3;
/** So many working targets show that an excuse is not needed. */
const UNNEEDED = 3;
const INDEX = /\/_?index\.\w+$/;
const HABIT = "That is taken for a habit of the site, and they are not reported.";
const witnessOf = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cachedWeakly */ .k5)((sites) => new Witness(sites));
class Witness {
    sites;
    /** A sentence for each habit that has been met, by its first words. */
    habits = new Map();
    skimmed = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)(async (path) => (0,_sites_skim_js__WEBPACK_IMPORTED_MODULE_2__/* .skimPage */ ._7)(path, await this.sites.text(path)));
    view = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)(() => new _sites_view_js__WEBPACK_IMPORTED_MODULE_3__/* .View */ .Ss(this.sites, this.skimmed));
    constructor(sites) {
        this.sites = sites;
    }
    /**
     * Undefined where there is nothing to ask. A README has no habits: GitHub shows it, by rules that are known.
     * With a `prefix`, only the fragments that start so are heard, on the pages beside the link's own. That is quick.
     */
    async about(trace, prefix) {
        const found = (0,_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .caseOf */ .KC)(trace, this.sites.tree);
        if (!found || (trace.site.showsFiles && _followed_js__WEBPACK_IMPORTED_MODULE_5__/* .FOR_GITHUB */ .wu.test(trace.page)))
            return undefined;
        const makesNoIds = await Promise.all(found.excuses.map(this.sites.isPlainWidget));
        const own = { ...found, excuses: found.excuses.filter((_, n) => !makesNoIds[n]) };
        const site = this.view().siteOf(await this.skimmed(own.page));
        const isQuick = prefix !== undefined && own.excuses.length === 0;
        const folder = isQuick ? (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(own.page.replace(INDEX, "")) : "";
        const heard = await this.heard(site)((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(own.page))(folder);
        const { excuses, groups, linking } = await this.counts(heard)(isQuick ? _groups_js__WEBPACK_IMPORTED_MODULE_6__/* .FRAGMENT_FORM */ .cD + prefix : own.form);
        // Where links are plain paths, what only one page gets wrong is that page's fault, however often.
        const leastPages = site.showsFiles || ((0,_sites_site_js__WEBPACK_IMPORTED_MODULE_1__/* .isExact */ .u0)(site) && own.form === "relative page") ? 2 : 0;
        const isHabit = ({ name, least = LEAST }) => {
            const { working, dead } = countIn(groups, name, own);
            return dead + 1 >= least && dead + 1 > working && (groups.get(name)?.pages.size ?? 0) >= leastPages;
        };
        const excused = isExcused(excuses, own);
        const habit = excused ? undefined : own.groups.findLast(isHabit);
        if (habit) {
            const subject = `${site.content[0] ? `In ${site.content[0]}, most` : "Most"} ${habit.name}`;
            this.habits.set(subject, `${subject} lead nowhere by the known rules. ${HABIT} ${wayOut(habit, own)}`);
        }
        return {
            isExplained: excused || habit !== undefined,
            count: ({ name }) => countIn(groups, name, own),
            pages: new Set(linking.get(own.target)?.map(({ page }) => page)).size,
        };
    }
    /** A page's links of one form, or of all. The form `#a` stands for the fragments that start with `a`. */
    async tracesOn(path, form) {
        const [page, [, links]] = await Promise.all([this.skimmed(path), this.sites.linksOn(path)]);
        const followed = links.filter((address) => (0,_followed_js__WEBPACK_IMPORTED_MODULE_5__/* .isFollowed */ .bJ)(path, address));
        const targets = followed.filter((one) => one.target && (!form || form === (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .formOf */ .QU)(one)));
        const fragments = followed.filter((one) => one.fragment && (_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .FRAGMENT_FORM */ .cD + one.fragment).startsWith(form ?? ""));
        return Promise.all([...targets, ...fragments].map((one, n) => this.view().trace(page, one, n >= targets.length)));
    }
    /** A translation is heard together with its original, and no other language is read. */
    heard = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)((site) => (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)((language) => (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)(async (folder) => {
        const isHeard = (path) => [language, ""].includes((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path));
        const paths = this.sites.pagesOf(site).filter((path) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(folder, path) && isHeard(path));
        const pages = await Promise.all(paths.map(this.skimmed));
        return pages.filter((page) => this.view().siteOf(page) === site);
    })));
    counts = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cachedWeakly */ .k5)((pages) => (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)(async (form) => {
        const all = await Promise.all(pages.map(({ path }) => this.casesOn(form)(path)));
        const cases = all.flat().filter((one) => form.startsWith(one.form));
        const excuses = countsOf(cases, (one) => one.excuses);
        const unexcused = cases.filter((one) => one.works || !isExcused(excuses, one));
        const groups = countsOf(unexcused, (one) => one.groups.map(({ name }) => name));
        return { excuses, groups, linking: (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(cases, ({ target }) => target) };
    }));
    casesOn = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)((form) => (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)(async (path) => (await this.tracesOn(path, form)).flatMap((one) => (0,_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .caseOf */ .KC)(one, this.sites.tree) ?? [])));
}
function wayOut({ glob }, { form }) {
    if (glob)
        return `If the build makes them, add ${(0,_note_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(glob)} to \`ignore_links\`.`;
    return form === _groups_js__WEBPACK_IMPORTED_MODULE_6__/* .FRAGMENT_FORM */ .cD
        ? "To say so, set `checks: { anchors: false }` for it in `sites`."
        : "If its `generator`, `content` or `base` is wrong, correct it in `sites`.";
}
function countsOf(cases, namesOf) {
    const counts = new Map();
    for (const one of cases) {
        for (const name of namesOf(one)) {
            const count = counts.get(name) ?? { working: new Set(), dead: new Set(), pages: new Set() };
            counts.set(name, count);
            (one.works ? count.working : count.dead).add(one.target);
            if (!one.works)
                count.pages.add(one.page);
        }
    }
    return counts;
}
function countIn(counts, name, { target }) {
    const others = (targets) => (targets?.size ?? 0) - Number(targets?.has(target) ?? 0);
    return { working: others(counts.get(name)?.working), dead: others(counts.get(name)?.dead) };
}
/** An excuse holds if another link needs it too, or if too few links do without it to tell. */
function isExcused(counts, one) {
    return one.excuses.some((name) => {
        const { working, dead } = countIn(counts, name, one);
        return dead > 0 || working < UNNEEDED;
    });
}


/***/ }),

/***/ 897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   Qf: () => (/* binding */ checkNoteSchema),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   ak: () => (/* binding */ metricOf),
/* harmony export */   e7: () => (/* binding */ distinctNotes),
/* harmony export */   mi: () => (/* binding */ replacing)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2503);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
// What a check is, and what it says.


const checkNoteSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    metric: zod__WEBPACK_IMPORTED_MODULE_1__/* .templateLiteral */ .Uy$(["check:", zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()]),
    blockId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** The faulty line of the page. */
    line: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(),
    severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC),
    /** One sentence: what is wrong. Page text in it stands in code spans. */
    description: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** One short sentence: the way out. */
    suggestion: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** On that line of the block's text, `from` at `column` (counted from 0) becomes `to`. */
    fix: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ column: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), from: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), to: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).optional(),
});
const metricOf = ({ name }) => `check:${name}`;
const MAX_QUOTED = 100;
/** Page text as a code span that it can't break out of. */
function quoted(text) {
    const short = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED).replace(/[\ud800-\udbff]$/, "")}…` : text;
    return `\`${short.replaceAll("`", "'").replace(/\s+/g, " ").trim()}\``;
}
const warning = (description, suggestion, fix) => ({
    severity: "warning",
    description,
    suggestion,
    ...(fix && { fix }),
});
/** Replaces the URL's text from `start` to `end`, if there is something to write and no escape hides where that is. */
function replacing(link, to, start = 0, end = link.url.length) {
    return to && link.literal
        ? { column: link.column + start, from: link.url.slice(start, end), to }
        : undefined;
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


/***/ }),

/***/ 8760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OB: () => (/* binding */ marginOf),
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   Tq: () => (/* binding */ between),
/* harmony export */   f5: () => (/* binding */ keyAt),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   kk: () => (/* binding */ lineAround),
/* harmony export */   oY: () => (/* binding */ indentAt)
/* harmony export */ });
// What the readers of samples share: their types, and a few questions about lines of text.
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
const blank = (text) => text.replace(/[^\n]/g, " ");
const lineStart = (text, offset) => offset <= 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
const lineAround = (text, offset) => text.slice(lineStart(text, offset)).split("\n", 1)[0] ?? "";
const indentAt = (text, offset) => lineAround(text, offset).search(/\S|$/);
/** The name that the line's member, parameter or keyword argument starts with. */
const keyAt = (text, offset) => /^\s*("[^"]*"|'[^']*'|[\w$]+)\?? ?(?::|=(?![=>]))/.exec(lineAround(text, offset))?.[1];
/** The indentation of the first line that has any text. */
const marginOf = (text) => indentAt(text, text.search(/\S/));


/***/ }),

/***/ 1011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yr: () => (/* binding */ insert),
/* harmony export */   eg: () => (/* binding */ repairsAt),
/* harmony export */   hN: () => (/* binding */ breaksLine)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _grammar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8760);
// The slips that look alike in every language.


/** Every repair that is worth trying at a stop. The likeliest comes first. */
function repairsAt(scene, grammar) {
    const inWords = [doubledMark, misspeltKeyword, missingQuote];
    const betweenTokens = [missingComma, bracketRepairs, missingMark, missingOpener];
    return [...inWords, grammar.ownRepairs, ...betweenTokens].flatMap((repairsOf) => repairsOf(scene, grammar));
}
function insert(offset, to, cause) {
    return { offset, from: "", to, cause };
}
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
        ? (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, next) > (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .marginOf */ .OB)(text)
        : /[([{,]/.test(text.slice((0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, end), end));
    if (!opensItem || !inBrackets || end === next || betweenWords(scene))
        return [];
    if (!ownLine)
        return [insert(end, ",", "a comma is missing")];
    const key = (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .keyAt */ .f5)(text, next);
    // One key on two lines shows alternatives.
    if (key && key === (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .keyAt */ .f5)(text, end))
        return [];
    if (!key && !STARTS_ITEM.test((0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAround */ .kk)(text, next))) {
        return [insert(end, ",", "a comma or an operator is missing")];
    }
    // Items of one list start in one column.
    return [{ ...insert(end, ",", "a comma is missing"), clear: (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, end) === (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, next) }];
}
const CLOSERS = [")", "]", "}"];
/** Where a bracket belongs is seldom certain, so none of these is clear. */
function bracketRepairs(scene) {
    const { text, end, next, elides } = scene;
    const token = text.charAt(next);
    const missing = (closers) => closers.map((to) => insert(end, to, `a closing \`${to}\` is missing`));
    if (token === "") {
        // An excerpt may stop anywhere, but a sample that has come back to its margin was meant to be whole.
        const isWhole = (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, end) <= (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .marginOf */ .OB)(text) && !/[([{,]/.test(text.charAt(end - 1));
        return isWhole ? missing(elides ? [")", "]"] : CLOSERS) : [];
    }
    if (!CLOSERS.includes(token))
        return betweenWords(scene) ? [] : missing(CLOSERS);
    const mayCloseUnseen = breaksLine(scene) && (elides || (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, next) < (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .marginOf */ .OB)(text));
    const stray = { offset: next, from: token, to: "", cause: `a \`${token}\` closes nothing` };
    return [
        ...missing(CLOSERS),
        ...CLOSERS.map((to) => ({ ...stray, to, cause: `a \`${token}\` stands where a \`${to}\` belongs` })),
        ...(mayCloseUnseen ? [] : [stray]),
    ];
}
/** The places on the line of the stop at which a pattern matches. */
function onLine({ text, next }, pattern) {
    const start = (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, next);
    return [...(0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAround */ .kk)(text, next).matchAll(pattern)].map(({ index }) => start + index);
}
function missingOpener(scene) {
    const { text, end, next } = scene;
    if (breaksLine(scene)) {
        return (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, next) > (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .indentAt */ .oY)(text, end) ? [insert(end, " {", "an opening `{` is missing")] : [];
    }
    return end === next || text[next] === ")" ? [insert(next, "(", "an opening `(` is missing")] : [];
}
/** The parser may stop well before or after such a quote belongs, so each likely place on the line is tried. */
function missingQuote(scene) {
    const line = (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAround */ .kk)(scene.text, scene.next);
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
function misspeltKeyword(scene, { keywords }) {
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
function missingMark(scene, { missingMarks }) {
    const { text, end, next } = scene;
    if (breaksLine(scene) || end === next)
        return [];
    const [before, after] = [text.slice((0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, end), end), text.slice(next).split("\n", 1)[0] ?? ""];
    return missingMarks
        .filter(([left, right]) => left.test(before) && right.test(after))
        .map(([, , to]) => insert(end, to, `a \`${to}\` is missing`));
}


/***/ }),

/***/ 5755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ MODELS),
/* harmony export */   y: () => (/* binding */ CATALOGUE)
/* harmony export */ });
// The built-in metrics, and the default models. Those are aliases, because fixed model ids get retired.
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


/***/ }),

/***/ 3843:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ driftModel),
/* harmony export */   l: () => (/* binding */ enabledMetrics)
/* harmony export */ });
/* harmony import */ var _catalogue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5755);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8353);
// The metrics that a configuration turns on, and each one's model.


/** Drift is judged by the Currency metric's model, even when that metric is off. */
function driftModel({ drift, metrics }) {
    return (drift.model ?? metrics.find(({ id }) => id === "aktualnosc" || id === "currency")?.model ?? _catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .MODELS */ .L.sonnet);
}
/** The user's entries merged over the catalogue. Listing a metric turns it on, unless the entry says otherwise. */
function enabledMetrics(config) {
    const listed = new Map();
    for (const entry of config.metrics) {
        const id = _catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .CATALOGUE */ .y.find(({ alias }) => alias === entry.id)?.id ?? entry.id;
        if (listed.has(id))
            throw new _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`"metrics" lists "${entry.id}" twice; merge the two entries.`);
        listed.set(id, entry);
    }
    return [...new Set([..._catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .CATALOGUE */ .y.map(({ id }) => id), ...listed.keys()])].flatMap((id) => {
        const known = _catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .CATALOGUE */ .y.find((metric) => metric.id === id);
        const entry = listed.get(id);
        if (!known && !entry?.description && !entry?.prompt_template) {
            const names = _catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .CATALOGUE */ .y.flatMap((metric) => [metric.id, metric.alias]);
            throw new _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`"metrics" names "${id}", which is not built in; ${(0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(id, names)} A new metric needs a description or a prompt_template.`);
        }
        if (!(entry ? (entry.enabled ?? true) : known?.enabled))
            return [];
        return {
            id,
            name: entry?.name ?? known?.name ?? id,
            description: entry?.description ?? known?.description ?? "",
            model: entry?.model ?? known?.model ?? _catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .MODELS */ .L.sonnet,
            template: entry?.prompt_template,
            builtInPrompt: known && `${known.alias}.md`,
        };
    });
}


/***/ }),

/***/ 2082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yv: () => (/* binding */ pageFilter),
/* harmony export */   kZ: () => (/* binding */ pathMatcher),
/* harmony export */   yQ: () => (/* binding */ MARKDOWN)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
// Which files are pages: those that `include` takes, less `exclude` and what .gitattributes calls generated.


const ALWAYS_EXCLUDED = ["**/CHANGELOG*", "**/LICENSE*", "**/node_modules/**", "**/vendor/**"];
const MARKDOWN = /\.(?:md|mdx|markdown)$/i;
/** `gitattributes` is the text of the repository's root `.gitattributes`. */
function pageFilter(config, gitattributes) {
    const within = pathMatcher(config.include, {
        ignoreCase: true,
        takesContents: (glob) => !glob.endsWith("*"),
    });
    // `docs/**` means the folder's pages, not its images. Other files are pages only where a glob spells their ending.
    const spelledOut = pathMatcher(config.include.filter((glob) => !/[*/]$/.test(glob)), { ignoreCase: true, takesContents: () => false });
    const included = (path) => within(path) && (MARKDOWN.test(path) || spelledOut(path));
    const listed = pathMatcher([...ALWAYS_EXCLUDED, ...config.exclude], {
        takesContents: (glob) => !ALWAYS_EXCLUDED.includes(glob),
    });
    const generated = generatedPaths(gitattributes);
    const excluded = (path) => listed(path) || generated(path);
    return {
        included,
        excluded,
        isPage: (path) => included(path) && !excluded(path),
        isGenerated: (path) => included(path) && !listed(path) && generated(path),
    };
}
function generatedPaths(gitattributes) {
    const rules = gitattributes.split("\n").flatMap((line) => {
        const [first = "", ...attributes] = line.match(/"[^"]*"|\S+/g) ?? [];
        const pattern = first.replace(/^"|"$/g, "");
        const attribute = attributes.findLast((name) => /^[-!]?linguist-generated(=|$)/.test(name));
        if (!attribute || pattern.startsWith("#"))
            return [];
        // Unlike in .gitignore, a pattern that matches a folder says nothing of the files in it.
        const patterns = ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false, allowRelativePaths: true }).add([pattern, "!*/"]);
        return { patterns, generated: /^linguist-generated(=true)?$/.test(attribute) };
    });
    return (path) => rules.findLast((rule) => rule.patterns.ignores(path))?.generated ?? false;
}
/** `docs/old` and `docs/old/` mean the folder. A glob that starts with `!` takes paths out again. */
function pathMatcher(globs, { ignoreCase = false, takesContents = () => true } = {}) {
    const patternsOf = (glob) => {
        const bare = glob.replace(/^!?(\.?\/)?|\/$/g, "");
        const contents = takesContents(glob) && glob !== "" ? [bare ? `${bare}/**` : "**"] : [];
        return bare ? [bare, ...contents] : contents;
    };
    // A backslash is an escape in `app/\[id\]`, and a Windows separator in `src\internal`. Both readings count.
    const spellings = [...new Set(globs.flatMap((glob) => [glob, glob.replaceAll("\\", "/")]))];
    const negated = spellings.filter((glob) => glob.startsWith("!"));
    const plain = spellings.filter((glob) => !glob.startsWith("!"));
    const options = { dot: true, nocase: ignoreCase, ignore: negated.flatMap(patternsOf) };
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_1___default()(plain.flatMap(patternsOf), options);
    return (path) => matches(path);
}


/***/ }),

/***/ 8353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   o4: () => (/* binding */ parseConfig),
/* harmony export */   w3: () => (/* binding */ SetupError)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7428);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2503);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3616);
/* harmony import */ var _document_page_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8962);
/* harmony import */ var _catalogue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5755);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(131);
// Reads a configuration file, YAML or JSON, and words each mistake in it with its way out. It forgives settings as
// people type them: `Max Cost: $1,50` becomes `max_cost: 1.5`. What could mean two things, such as `1,500`, is left
// for the schema to refuse.








/** Something the user must put right. The message names the cause and the way out. */
class SetupError extends Error {
}
/** Names the file when reading it is refused. */
function readable(path, read) {
    try {
        return read();
    }
    catch (error) {
        throw error instanceof _document_page_js__WEBPACK_IMPORTED_MODULE_5__/* .PageRefused */ .W ? new SetupError(`${path} can't be read: ${error.message}.`) : error;
    }
}
const SHAPES = {
    array: "a list, such as [a, b]",
    boolean: "true or false",
    int: "a whole number",
    number: "a plain number, such as 2",
    string: "text",
};
function parseConfig(path, text, schema = _schema_js__WEBPACK_IMPORTED_MODULE_4__/* .configSchema */ .Qn) {
    const data = (/\.jsonc?$/i.test(path) ? readJson(path, unpaste(text)) : readYaml(path, text)) ?? {};
    const result = schema.safeParse(respell(data, schema), { reportInput: true });
    if (result.success)
        return result.data;
    throw new SetupError(`${path}: ${result.error.issues.flatMap((issue) => explain(issue, schema)).join(" ")}`);
}
function readYaml(path, text) {
    const plain = untab(unpaste(text));
    try {
        return parseYamlFile(path, plain);
    }
    catch (error) {
        // Tidying can break a valid file: `audience: Note: all` is YAML only while its second colon has a no-break space.
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(text).errors.length > 0 || plain === text)
            throw error;
        return parseYamlFile(path, text);
    }
}
function parseYamlFile(path, text) {
    try {
        return (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(text, { logLevel: "error" });
    }
    catch (error) {
        const cause = error.message.split("\n")[0]?.replace(/:$/, "") ?? "";
        const hint = /alias/i.test(cause) ? " Put quotes around a glob that starts with *." : "";
        throw new SetupError(`${path} is not valid YAML: ${cause}.${hint}`);
    }
}
function readJson(path, text) {
    const errors = [];
    const options = { allowTrailingComma: true, allowEmptyContent: true };
    const data = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .ifReadable */ .G5)(() => (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)(text, errors, options) ?? {});
    if (data === undefined)
        throw new SetupError(`${path} is not valid JSON: it is nested too deeply.`);
    const [first] = errors;
    if (!first)
        return data;
    const line = text.slice(0, first.offset).split("\n").length;
    throw new SetupError(`${path} is not valid JSON: ${(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.printParseErrorCode)(first.error)} at line ${line}.`);
}
function explain(issue, schema) {
    if (issue.code === "unrecognized_keys") {
        const prefix = issue.path.length > 0 ? `${zod__WEBPACK_IMPORTED_MODULE_7__/* .toDotPath */ .sR(issue.path)}.` : "";
        return issue.keys.map((key) => `unknown key ${show(prefix + key)}; ${didYouMean(key, keysAt(schema, issue.path))}`);
    }
    if (issue.path.length === 0)
        return ["it must hold keys and values, such as `max_cost: 2`."];
    const key = zod__WEBPACK_IMPORTED_MODULE_7__/* .toDotPath */ .sR(issue.path);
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
        return [`"${key}" is ${given}, but takes keys and values: ${keysAt(schema, issue.path).join(", ")}.`];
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
function keysAt(root, path) {
    let schema = root;
    for (const key of path) {
        schema = schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodObject */ .bvH ? schema.shape[String(key)] : schema.element;
        schema = innerSchema(schema);
    }
    return Object.keys(schema.shape);
}
function didYouMean(given, valid) {
    return `did you mean "${(0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(given.toLowerCase(), valid)}"?`;
}
const BOOLEANS = new Map([
    ...["true", "yes", "on"].map((word) => [word, true]),
    ...["false", "no", "off"].map((word) => [word, false]),
]);
const METRIC_IDS = _catalogue_js__WEBPACK_IMPORTED_MODULE_3__/* .CATALOGUE */ .y.flatMap(({ id, alias }) => [id, alias]);
/** Text that is pasted from a web page or a chat brings its own spaces, and sometimes its fence. Lines keep their numbers. */
function unpaste(text) {
    return (text
        .replace(/[\u200b\u2060\ufeff]/g, "")
        // Between two letters such a space is part of a value, as in a file's name.
        .replace(/(?<![\p{L}\p{N}])\p{Zs}|\p{Zs}(?![\p{L}\p{N}])/gu, " ")
        .replace(/^(\s*)```\w*([^]*\n)```\s*$/, "$1$2"));
}
/** YAML forbids tabs as indentation. They stay where other lines use spaces, since their width would be a guess. */
const untab = (yaml) => /^ +[^\s#]/m.test(yaml) ? yaml : yaml.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
function innerSchema(schema) {
    const wraps = schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodDefault */ .XiL ||
        schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodPrefault */ .xgV ||
        schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodOptional */ .IiU ||
        schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodNullable */ .l1C;
    return wraps ? innerSchema(schema.unwrap()) : schema;
}
/** Follows the schema, not the data, since YAML can make a collection that holds itself. */
function respell(value, outer) {
    const schema = innerSchema(outer);
    if (value === null)
        return isEmptyByDefault(outer) ? undefined : null;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodObject */ .bvH)
        return isMapping(value) ? respellKeys(value, schema.shape) : value;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodArray */ .naA)
        return respellList(value, schema.element);
    if (typeof value !== "string")
        return value;
    const text = value.trim().replace(/^[“„‘]([^“”‘’]*)[”“’]$/, "$1");
    const word = text.normalize("NFKC").replace(/\.$/, "");
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodBoolean */ .WFD)
        return BOOLEANS.get(word.toLowerCase()) ?? value;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodNumber */ .rSt)
        return readNumber(word, schema.format === "safeint") ?? value;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodEnum */ .Vb4)
        return spelling(word, schema.options.map(String)) ?? value;
    return text;
}
/** A key whose entries are all commented out is null. `exclude:` then means none, but `include:` may mean the default. */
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
    return single && element instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodString */ .NDH ? [respell(value, element)] : value;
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


/***/ }),

/***/ 131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qn: () => (/* binding */ configSchema),
/* harmony export */   jZ: () => (/* binding */ atLeast),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   oK: () => (/* binding */ schemaWith)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2503);
/* harmony import */ var _catalogue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5755);
// Every key of .github/docmend.yml, with its default and the description that editors show. parse.ts reads a file:
//
//   Fail-On: Warning   it becomes `fail_on: warning`, and this schema adds the other keys' defaults
//   max_cots: 1        a `SetupError`: unknown key "max_cots"; did you mean "max_cost"?
//
// metrics.ts and pages.ts then say which metrics are on, and which files are pages.


const SEVERITIES = ["critical", "warning", "info"];
const text = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().trim().min(1);
const dollars = zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().min(0);
const promptTemplate = text
    .optional()
    .describe("A prompt file in the repository, or the name of a built-in one.");
const on = (description) => zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().default(true).describe(description);
const metricSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()
        .regex(/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,63}$/u, "expected up to 64 letters, digits, _ or -")
        .describe("A built-in metric's id or alias, or a new id."),
    name: text.optional().describe("The name that people see."),
    description: text.optional().describe("What the metric asks. It reaches the prompt."),
    model: text.optional().describe("The model that reviews."),
    enabled: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional().describe("A listed metric is on unless this is false."),
    prompt_template: promptTemplate,
});
const siteSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    generator: text.optional().describe("The generator that builds the site, such as docusaurus."),
    content: text.optional().describe("The folder that holds its pages."),
    base: text.optional().describe("The path under which it is served, such as /docs/."),
    checks: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY()).optional(),
});
const sourceSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    repository: text.regex(/^[\w-]+\/[\w.-]+$/, "expected owner/name").describe("Its owner/name on GitHub."),
    ref: text.optional().describe("A branch, tag or commit. Unless given, its default branch."),
    paths: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text).default([]).describe("Globs or folders of its code. Unless given, all of it."),
});
const configSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    $schema: text.optional().describe("For editors; docmend ignores it."),
    include: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text)
        .default(["**/*.md", "**/*.mdx", "**/*.markdown"])
        .describe("Globs of the pages to review."),
    exclude: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text).default([]).describe("Globs to leave out, beside the built-in exclusions."),
    metrics: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(metricSchema).default([]).describe("Merged over the catalogue by id."),
    resolver: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        model: text.default(_catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .MODELS */ .L.opus).describe("The model that rewrites blocks."),
        prompt_template: promptTemplate,
    })
        .prefault({}),
    gate: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        enabled: on("Judge outside contributions before any reviewer runs."),
        model: text.default(_catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .MODELS */ .L.haiku).describe("The model that judges."),
        max_cost: dollars.default(3).describe("Dollars over one outside pull request's life."),
        prompt_template: promptTemplate,
    })
        .prefault({}),
    // `schemaWith` names the keys.
    checks: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY()).default({}),
    sites: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(siteSchema).default([]).describe("Corrects the sites that docmend finds by itself."),
    ignore_links: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text).default([]).describe("Globs of link targets that the checks leave alone."),
    drift: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        enabled: on("Look for text that a change to the code makes false."),
        missing: on("Draft the docs for what a change adds."),
        blocking: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().default(false).describe("Count drift findings for fail_on."),
        model: text.optional().describe("The model that judges. Unless given, that of the Currency metric."),
        prompt_template: promptTemplate,
    })
        .prefault({}),
    translations: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        enabled: on("List the translations that a change to their source page leaves behind."),
        languages: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text.regex(/^[A-Za-z]{2}(?:[-_]\w{2,4})?$/, "expected a language's code, such as pl or zh-CN"))
            .default([])
            .describe("The languages into which a model translates what lags."),
    })
        .prefault({}),
    sources: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(sourceSchema).default([]).describe("Other repositories whose code the docs describe."),
    code_exclude: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text).default([]).describe("Globs of files that no model is shown."),
    max_output_tokens: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr()
        .min(1)
        .nullable()
        .default(null)
        .describe("The most tokens that one answer may take."),
    provider: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["openrouter", "openai-compatible"])
        .default("openrouter")
        .describe("The kind of model server."),
    scope: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["changed", "file"])
        .default("changed")
        .describe("Review the changed blocks, or whole changed pages."),
    min_severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(SEVERITIES).default("warning").describe("Findings below it stay in the summary."),
    max_comments: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(0).default(25).describe("Inline comments a run, the worst first."),
    max_cost: dollars.default(2).describe("Dollars a run."),
    concurrency: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).default(16).describe("Model calls at once."),
    fail_on: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["never", "critical", "warning"])
        .default("never")
        .describe("Fail on an open finding this severe."),
    min_score: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()
        .min(0)
        .max(100)
        .default(0)
        .describe("Fail when a page with open findings scores less."),
    audience: text.nullable().default(null).describe("A sentence on who reads the docs."),
    style_guide: text.nullable().default(null).describe("The path of a style guide in the repository."),
    code_context: on("Show models the repository's code, manifests and changes."),
    version_lookups: on("Look up the current versions of what a page names."),
    sign_off: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().default(false).describe("Add a Signed-off-by line to docmend's commits."),
    sweep: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        interval_days: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).default(90).describe("Days after which a page is due again."),
        max_pages: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(0).default(20).describe("Pages a scheduled run reviews."),
        max_open_prs: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(0).default(5).describe("Proposals open at once."),
        group: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["page", "run"])
            .default("page")
            .describe("One proposal for each page, or one for a run's fixes."),
        title_prefix: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()
            .regex(/^\P{Cc}{0,80}$/u, "expected one line of up to 80 characters")
            .default("")
            .describe("Opens the titles of proposals and their commits."),
        site_url: zod__WEBPACK_IMPORTED_MODULE_1__/* .url */ .OZ5({ protocol: /^https?$/ })
            .nullable()
            .default(null)
            .describe("Where the docs are published."),
    })
        .prefault({}),
});
/** The schema that takes only these checks' names. They come from a layer above, so that each is written once. */
function schemaWith(checks) {
    const switches = Object.fromEntries(checks.map(({ name, description }) => [name, on(description)]));
    const own = Object.fromEntries(checks.map(({ name }) => [name, zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional()]));
    const site = siteSchema
        .extend({ checks: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej(own).optional().describe("Turns checks off, or on, for this site.") })
        .refine((entry) => entry.generator !== undefined || (entry.checks !== undefined && entry.base === undefined), "it needs a `generator`, unless it only sets `checks`");
    const sites = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(site)
        .default([])
        .describe(configSchema.shape.sites.description ?? "");
    return configSchema.extend({ checks: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej(switches).prefault({}), sites });
}
function atLeast(severity, threshold) {
    return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}
function worstFirst(a, b) {
    return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}


/***/ }),

/***/ 2437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f0: () => (/* binding */ builtInPrompts),
  M3: () => (/* binding */ connector),
  n4: () => (/* binding */ packageFolder)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/adapters/model/client.ts + 4 modules
var client = __webpack_require__(1264);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(2503);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/iso.js
var iso = __webpack_require__(4377);
// EXTERNAL MODULE: ./src/config/parse.ts
var parse = __webpack_require__(8353);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
;// CONCATENATED MODULE: ./src/adapters/versions/client.ts
// Looks up today's version of something that a page names: a package at deps.dev, a product at endoflife.date,
// an action at GitHub. `{ source: "npm", name: "vite" }` gives `{ latest: "7.1.0", url, deprecations }`.
// Versions are only evidence, so whatever goes wrong gives null and the review goes on.




/** No part starts with a dot: `.` and `..` would change a path even when encoded. */
const NAME = /^@?\w[\w.~-]*(?:[/:]\w[\w.~-]*)*$/;
const AT_ONCE = 4;
const MAX_FAILURES = 3;
/** One for a run. Throws `SetupError` when a variable that should hold an origin doesn't. */
function createVersions(options) {
    const { fetch, env, latestRelease, maxLookups = 60, deadlineMs = 4000 } = options;
    const depsDevOrigin = originOf(env, "DOCMEND_DEPSDEV_URL", "https://api.deps.dev");
    const eolOrigin = originOf(env, "DOCMEND_EOL_URL", "https://endoflife.date");
    const serviceAt = (0,calls/* cached */.PO)(() => createService(deadlineMs));
    const answers = new Map();
    function ask({ source, name }) {
        if (source === "action") {
            const [owner = "", repo] = name.split("/");
            return serviceAt("github")(async () => {
                const release = repo && (await latestRelease?.(owner, repo));
                return release && PLAIN_TAG.test(release.tag) ? { latest: release.tag, url: release.url } : null;
            });
        }
        const [service, url, read] = source === "eol"
            ? ["eol", `${eolOrigin}/api/v1/products`, readProduct]
            : ["deps.dev", `${depsDevOrigin}/v3/systems/${source}/packages`, readPackage];
        return serviceAt(service)(async (signal) => {
            const body = await getJson(fetch, new URL(`${url}/${encodeURIComponent(name)}`), signal);
            return body === undefined ? null : read(body, { source, name });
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
    throw new parse/* SetupError */.w3(`${variable} must be an origin with no path, such as ${standard}. Correct it or unset it.`);
}
/** Runs a few look-ups at a time. After three failures in a row it asks no more, so a closed network delays a run once. */
function createService(deadlineMs) {
    const limit = (0,p_limit/* default */.A)(AT_ONCE);
    let failures = 0;
    return (lookUp) => limit(async () => {
        if (failures >= MAX_FAILURES)
            return null;
        const signal = AbortSignal.timeout(deadlineMs);
        // The look-up at GitHub takes no signal, so the deadline is raced as well.
        const overdue = new Promise((_, reject) => signal.addEventListener("abort", reject));
        try {
            const release = await Promise.race([lookUp(signal), overdue]);
            failures = 0;
            return release;
        }
        catch {
            // Silence costs the whole deadline each time, so once is enough unless another answer arrives.
            failures += signal.aborted ? MAX_FAILURES : 1;
            return null;
        }
    });
}
/** Versions reach prompts and comments, so nothing else may pass for one. */
const VERSION = /^v?\d[\w.+!-]{0,63}$/;
/** A package with thousands of versions stays well below this. */
const MAX_BYTES = 8 * 1024 * 1024;
const MAX_REDIRECTS = 2;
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
const PLAIN_TAG = /^v?\d{1,8}(?:\.\d{1,8}){0,2}$/;
/** Undefined for a 404, whose body is text or HTML. Throws on any other failure. */
async function getJson(send, start, signal) {
    let url = start;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
        const response = await send(url, { signal, redirect: "manual", headers: { accept: "application/json" } });
        if (response.ok)
            return JSON.parse(await readText(response));
        await response.body?.cancel();
        if (response.status === 404)
            return undefined;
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

// EXTERNAL MODULE: ./src/adapters/workspace/files.ts
var files = __webpack_require__(8201);
;// CONCATENATED MODULE: ./src/connect.ts
// The wiring that the action and the command line share.





/** `dist/` and `src/` both stand beside `prompts/`. */
const packageFolder = () => (0,external_node_path_.dirname)((0,external_node_path_.dirname)((0,external_node_url_.fileURLToPath)(import.meta.url)));
const builtInPrompts = () => (0,files/* folderFiles */.kf)((0,external_node_path_.join)(packageFolder(), "prompts"));
/** Versions are evidence for a model, so without one none is looked up. */
function connector(access, env) {
    return ({ config }) => {
        const model = (0,client/* createModel */.kQ)({ ...config, ...access });
        return { model, versions: model && config.version_lookups ? createVersions({ ...access, env }) : null };
    };
}


/***/ }),

/***/ 9428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ alignVersions),
/* harmony export */   MM: () => (/* binding */ align),
/* harmony export */   O3: () => (/* binding */ wordingOf),
/* harmony export */   ak: () => (/* binding */ LITERAL),
/* harmony export */   tO: () => (/* binding */ isPair),
/* harmony export */   ww: () => (/* binding */ literalsIn)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9060);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(498);
// Says which blocks of two pages belong together, by what no language changes: kind, heading depth, samples, code
// spans, link targets and numbers. It serves a page and its translation, and a page before and after a change.
//
//   ## Retries                  ## Ponawianie                  a pair: the only heading of this depth
//   `retries` defaults to 3.    Domyślnie `retries` to 3.      a pair: the same code and number
//   Each waits longer.          Każde czeka dłużej.            one stretch, with no guess at what matches what
//   The last one throws.



/** Text that a translator leaves as it is. */
const LITERAL = new RegExp([
    /^[ \t>]*(?<fence>`{3,}|~{3,})[^`\n]*$[^]*?(?:^[ \t>]*\k<fence>|(?![^]))/,
    /(?<!`)(?<ticks>`+)(?!`)[^]{1,999}?(?<!`)\k<ticks>(?!`)/,
    /(?<=\]\(|\b(?:href|src)="|^\[[^\]^]{1,99}\]: )[^\s)"]+/,
    /https?:\/\/[\w./?#=&%@:+~-]*[\w/]/,
    // A number, but neither a part of a name nor the marker of a list's item.
    /(?<![\w.,])(?!(?<=^[ \t>]{0,20})\d+[.)] )v?\d+(?:[.,]\d+)*/,
]
    .map(({ source }) => source)
    .join("|"), "gm");
const literalsIn = (text) => text.match(LITERAL) ?? [];
const isPair = ([a, b]) => a.length === 1 && b.length === 1;
const shapeOf = ({ kind, leaves }) => (kind === "heading" ? (leaves[0]?.markup ?? "") : kind);
const shapesOf = (blocks) => blocks.map(shapeOf).join();
/** All the blocks of both, in order. Two blocks are a stretch of their own only where it is certain that they match. */
function align(a, b) {
    if (shapesOf(a) === shapesOf(b))
        return a.map((block, n) => [[block], b.slice(n, n + 1)]);
    const stretches = [];
    let [i, j] = [0, 0];
    for (const [one, other] of landmarks(a, b)) {
        const [k, l] = [a.indexOf(one, i), b.indexOf(other, j)];
        stretches.push(...align(a.slice(i, k), b.slice(j, l)), [[one], [other]]);
        [i, j] = [k + 1, l + 1];
    }
    return i === 0 ? [[a, b]] : [...stretches, ...align(a.slice(i), b.slice(j))];
}
/** Pairs in the order of both pages: blocks with the same literals, or else the headings, if their depths agree. */
function landmarks(a, b) {
    const [these, those] = [distinctive(a), distinctive(b)];
    const keysIn = (own, other) => [...own.keys()].filter((key) => other.has(key));
    const shared = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(keysIn(these, those), keysIn(those, these)).flatMap(({ added, removed, value }) => added || removed ? [] : value.map((key) => [these.get(key), those.get(key)]));
    const [own = [], other = []] = [a, b].map((blocks) => blocks.filter(({ kind }) => kind === "heading"));
    const headings = shapesOf(own) === shapesOf(other) ? own.map((heading, n) => [heading, other[n]]) : [];
    return (shared.length > 0 ? shared : headings);
}
/** The blocks that their shape and literals tell apart from all the others, by those. */
function distinctive(blocks) {
    const groups = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(blocks, (block) => {
        const literals = block.kind === "frontmatter" ? ["top"] : literalsIn(block.text).sort();
        return literals.length > 0 ? [shapeOf(block), ...literals].join("\n") : "";
    });
    return new Map([...groups].flatMap(([key, [block, twin]]) => (key && block && !twin ? [[key, block]] : [])));
}
/** A block's text, but for how its prose is wrapped. */
const wordingOf = ({ text, leaves }) => leaves.every(({ kind }) => ["text", "heading", "row"].includes(kind)) ? text.replace(/\s+/g, " ") : text;
/** Like `align`, for two versions of one page, where a block that kept its wording is certain. */
function alignVersions(old, now) {
    const stretches = [];
    let [i, j] = [0, 0];
    for (const { start, end, lines } of (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEdits */ .AL)(old.map(wordingOf), now.map(wordingOf))) {
        const from = j + start - i;
        stretches.push(align(old.slice(i, start), now.slice(j, from)));
        [i, j] = [end, from + lines.length];
        stretches.push(align(old.slice(start, end), now.slice(from, j)));
    }
    return [...stretches.flat(), ...align(old.slice(i), now.slice(j))];
}


/***/ }),

/***/ 7226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U0: () => (/* binding */ GITHUB),
/* harmony export */   UA: () => (/* binding */ DOCUTILS),
/* harmony export */   Yk: () => (/* binding */ KRAMDOWN),
/* harmony export */   es: () => (/* binding */ LIKE_GITHUB),
/* harmony export */   qv: () => (/* binding */ pythonMarkdown),
/* harmony export */   rY: () => (/* binding */ STYLES),
/* harmony export */   wq: () => (/* binding */ VITEPRESS)
/* harmony export */ });
/* harmony import */ var github_slugger__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2710);
// The rules by which generators make a heading's id: `1. Café` is `1-café` on GitHub, and `_1-cafe` on VitePress.

const unaccented = (title) => title.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
const dashed = (title, between) => title.toLowerCase().split(between).filter(Boolean).join("-");
const hyphenated = (slug) => ({ slug, repeated: (id, seen) => `${id}-${seen}` });
const underscored = (slug) => ({ slug, repeated: (id, seen) => `${id}_${seen}` });
const GITHUB = hyphenated((title) => (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(title));
/** GitHub's, where `--` may have become a dash first, or the id is made from the heading's source. */
const LIKE_GITHUB = {
    ...GITHUB,
    variants: (title, source) => [
        (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(source.includes("`") ? title : title.replace(/-{2,3}/g, "–")),
        (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(source.replace(/\]\([^()]*\)/g, "]")),
    ],
};
const VITEPRESS = hyphenated((title) => dashed(unaccented(title), /[\s!-/:-@[-`{-~“”‘’]/).replace(/^\d/, "_$&"));
const pythonMarkdown = (separator) => underscored((title) => unaccented(title)
    .replace(/[^\w\s-]/g, "")
    .trim()
    .toLowerCase()
    .replaceAll(separator || " ", " ")
    .replace(/\s+/g, () => separator));
const KRAMDOWN = hyphenated((title) => (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(title.replace(/^[^a-z]+/i, "").replace(/[^a-z\d -]/gi, "")) || "section");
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
    underscored((title) => (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(title).replace(/^-/, "")),
];


/***/ }),

/***/ 2815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ anchorsOf),
/* harmony export */   rQ: () => (/* binding */ anchorBefore),
/* harmony export */   z: () => (/* binding */ headingsOf)
/* harmony export */ });
/* harmony import */ var github_slugger__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2710);
/* harmony import */ var _anchors_slugs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7226);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2704);
// The fragments that a page offers to links: `## Set up` gives `set-up`, and `<a id="old">` gives `old`.



const MAX_HEADING = 1000;
/** `{#id}`, `{: .class #id}`, `[#id]` or an MDX comment at the end of a heading. */
const HEADING_ID = /\\?\{(?::?\s*(?:[^{}\s#]+\s+)*#+([^\s{}]+)[^{}]*|\s*\/\*\s*#?([^\s*]+)\s*\*\/\s*)\}\s*$|\[#([^\s[\]]+)\]\s*$/;
/** An HTML attribute, `{#id}` anywhere, and MyST's `(id)=` and `:name: id`. */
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
function headingsOf(page, styles = _anchors_slugs_js__WEBPACK_IMPORTED_MODULE_1__/* .STYLES */ .rY) {
    const counts = styles.map(() => new Map());
    const numbered = (title) => styles.map(({ slug, repeated }, n) => {
        const id = slug(title);
        const seen = counts[n]?.get(id) ?? 0;
        counts[n]?.set(id, seen + 1);
        return seen ? repeated(id, seen) : id;
    });
    return page.blocks.flatMap((block, position) => block.leaves.flatMap(headingsIn).map((text) => {
        const marker = HEADING_ID.exec(text);
        const id = marker?.slice(1).find(Boolean);
        const [title = "", ...others] = readings(text.slice(0, marker?.index).trim());
        if (id) {
            // GitHub shows the braces as text.
            const aliases = styles.some(({ showsBraces }) => showsBraces)
                ? [(0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(readings(text)[0] ?? "")]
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
    const undecorated = title.replace(/:[\w+-]+(?::|\[[^[\]]*\])|\{[^{}]*\}+|\[\^[^[\]]*\]/g, "");
    const all = [title, text, undecorated];
    return [...new Set([title.trim(), ...all.flatMap((reading) => [reading, reading.trim()])])];
}
function plainText(markdown) {
    const spans = /[<&\\]|\]\(/.test(markdown) ? (0,_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .spansOf */ .Ly)({ text: markdown, offset: 0 }) : null;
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


/***/ }),

/***/ 3616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ ifReadable),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   bs: () => (/* binding */ together),
/* harmony export */   k5: () => (/* binding */ cachedWeakly)
/* harmony export */ });
// Changes how a function is called: once for a key, once for many items, or without its error.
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
/** Makes one call of `work` for all the items that are asked for in one turn of the event loop. */
function together(work) {
    const waiting = [];
    let result;
    return (item) => {
        if (waiting.push(item) === 1)
            result = new Promise(setImmediate).then(() => work(waiting.splice(0)));
        return result;
    };
}
/** What `read` makes of outside data, or undefined where it throws. */
function ifReadable(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 9992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AY: () => (/* binding */ diffBetween),
/* harmony export */   FR: () => (/* binding */ parseDiff),
/* harmony export */   Hq: () => (/* binding */ isChanged),
/* harmony export */   ce: () => (/* binding */ readHunks),
/* harmony export */   jN: () => (/* binding */ numbered),
/* harmony export */   ky: () => (/* binding */ runsOf),
/* harmony export */   xe: () => (/* binding */ changedBlocks)
/* harmony export */ });
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1300);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(498);
// The one reader of diffs, for pages and code alike, and which blocks of a page a diff touches.


const isChanged = ({ mark }) => mark !== " ";
/**
 * A patch's hunks, each with the range that its header gives in the new file. The `diff` package's own reader
 * won't do: it drops the headings, and throws on a patch that GitHub has cut short.
 */
function readHunks(patch) {
    return patch.split(/(?:^|\n)(?=@@ )/).flatMap((hunk) => {
        const [header = "", ...rows] = hunk.split(/\r?\n/);
        const [, old, first, length = "1", heading = ""] = /^@@ -(\d+)(?:,\d+)? \+(\d{1,9})(?:,(\d{1,9}))? @@ ?(.*)/s.exec(header) ?? [];
        // An empty range names the line before it.
        const start = Math.max(1, Number(first) + (length === "0" ? 1 : 0));
        const end = start + Number(length) - 1;
        return first ? { start, end, heading, lines: numbered(rows, Number(old), start) } : [];
    });
}
/** Reads rows that start with their mark, from these line numbers on. */
function numbered(rows, old, now) {
    return rows.flatMap((row) => {
        const [mark, text] = [row.charAt(0), row.slice(1).replace(/^\uFEFF|\r$/g, "")];
        if (mark === " ")
            old++;
        if (mark === "-")
            return { number: old++, mark, text };
        return mark === "+" || mark === " " ? { number: now++, mark, text } : [];
    });
}
/** Each unbroken run of changed lines together, and every other line alone. */
function runsOf(lines) {
    const runs = [];
    for (const line of lines) {
        const run = runs.at(-1);
        if (run?.[0] && isChanged(run[0]) && isChanged(line))
            run.push(line);
        else
            runs.push([line]);
    }
    return runs;
}
/** What a page's `patch` says. A hunk covers only lines that are really there. */
function parseDiff(patch) {
    const diff = { hunks: [], added: [], removedAfter: [] };
    for (const { start, end, lines } of readHunks(patch)) {
        let next = start;
        for (const run of runsOf(lines)) {
            const without = (sign) => run.filter(({ mark }) => mark !== sign).map(({ text }) => text);
            addChanges(diff, without("+"), without("-"), next);
            next += without("-").length;
        }
        if (next > start && end >= start)
            diff.hunks.push({ start, end: Math.min(end, next - 1) });
    }
    return diff;
}
/** For a page that has no `patch`. Nothing can be commented on, so there are no hunks. */
function diffBetween(before, after) {
    const split = (source) => (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)((0,_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBom */ .vA)(source), (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .usualLineEnd */ .es)(source)).map((line) => line.text);
    const diff = { hunks: [], added: [], removedAfter: [] };
    addChanges(diff, split(before), split(after), 1);
    return diff;
}
/** Compares lines without their ends, since a line whose only change is its line end says nothing new. */
function addChanges(diff, before, after, firstLine) {
    let shift = firstLine;
    for (const { start, end, lines } of (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEdits */ .AL)(before, after)) {
        lines.forEach((_, n) => diff.added.push(start + shift + n));
        if (lines.every(_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3) && !before.slice(start, end).every(_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)) {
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


/***/ }),

/***/ 9060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   f: () => (/* binding */ firstThatFit),
/* harmony export */   tI: () => (/* binding */ surplus),
/* harmony export */   wQ: () => (/* binding */ indexBy)
/* harmony export */ });
// Groups, counts and cuts lists.
function groupBy(items, keyOf) {
    return indexBy(items, (item) => [keyOf(item)]);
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
/** Like `groupBy`, for items that go under several keys: the texts that hold each word. */
function indexBy(items, keysOf) {
    const index = new Map();
    for (const item of items) {
        for (const key of keysOf(item))
            if (!index.get(key)?.push(item))
                index.set(key, [item]);
    }
    return index;
}
/** The items before the first that makes their sizes add up to more than `room`. */
function firstThatFit(items, room, sizeOf) {
    return items.filter((item) => (room -= sizeOf(item)) >= 0);
}


/***/ }),

/***/ 1433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** A short, stable name for a text: 12 hex digits. */
function digest(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("hex").slice(0, 12);
}


/***/ }),

/***/ 1300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ decodeLoosely),
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   Lz: () => (/* binding */ decodePlain),
/* harmony export */   bh: () => (/* binding */ BOM),
/* harmony export */   lF: () => (/* binding */ encode),
/* harmony export */   vA: () => (/* binding */ withoutBom)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3616);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8962);
// Bytes to text and back, with no loss: UTF-8, or UTF-16 with a byte order mark (BOM).



const BOM = "\uFEFF";
const withoutBom = (text) => (text.startsWith(BOM) ? text.slice(BOM.length) : text);
const WAY_OUT = "save it as UTF-8";
/** The BOM stays in the text, so that `encode` gives the same bytes back. Nothing is guessed. */
function decode(bytes) {
    const encoding = declaredEncoding(bytes);
    const text = (0,_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .ifReadable */ .G5)(() => new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes));
    if (text === undefined) {
        const where = encoding === "utf-8" ? ` (line ${firstBadLine(bytes)})` : "";
        throw new _page_js__WEBPACK_IMPORTED_MODULE_2__/* .PageRefused */ .W(`it is not valid ${encoding.toUpperCase()}${where}; ${WAY_OUT}`);
    }
    if (text.includes("\0")) {
        throw new _page_js__WEBPACK_IMPORTED_MODULE_2__/* .PageRefused */ .W(`it holds NUL bytes, so it is binary, UTF-32 or UTF-16 without a BOM; ${WAY_OUT}`);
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
    return lines.findIndex((line) => !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(line, "latin1"))) + 1;
}


/***/ }),

/***/ 9432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ generatedBlocks)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3616);
// The blocks that a tool writes, as far as the page says so. An edit to them would be lost when the tool next runs.
//
//   <!-- Generated by scripts/flags.js. Do not edit. -->     near the top: the whole page
//   <!-- BEGIN GENERATED --> … <!-- END GENERATED -->        anywhere: what lies between

const COMMENT = /^\s*(?:<!--|\{\/\*|\[(?:\/\/|comment)\]:)/;
const MARK = /generated|autogen|do not (?:edit|modify)|BEGIN_TF_DOCS|\[\[\[cog|automd:/i;
const OPENS = /(?<![a-z])(?:begin|start)(?![a-z])|\[\[\[cog|automd:/i;
const CLOSES = /(?<![a-z])(?:end|stop)(?![a-z])|\/(?:auto|generated)/i;
/** In prose or front matter the word alone says too little: many pages are about generated code. */
const NOTICE = /\bthis (?:page|file|document|reference) (?:is|was|has been) (?:auto\w*[ -]?)?generated\b|^#+ (?:auto[ -]?|code )generated by|^(?:auto_?)?generated: *true/im;
/** Front matter, a title and a notice. */
const TOP_BLOCKS = 3;
const comments = ({ leaves }) => leaves.flatMap(({ kind, content }) => (kind !== "fence" && COMMENT.test(content) ? content : []));
const isMark = (text) => MARK.test(text) && (OPENS.test(text) || !CLOSES.test(text));
const generatedBlocks = (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .cachedWeakly */ .k5)(({ blocks }) => {
    const edges = [...blocks.slice(0, TOP_BLOCKS), ...blocks.slice(-1)];
    let isWhole = edges.some(({ kind, text }) => kind !== "code" && NOTICE.test(text));
    const lastEnd = blocks.findLastIndex((block) => comments(block).some((text) => MARK.test(text) && !isMark(text)));
    const ids = new Set();
    let inRegion = false;
    for (const [at, block] of blocks.entries()) {
        const mark = inRegion ? undefined : comments(block).find(isMark);
        if (inRegion || mark !== undefined)
            ids.add(block.id);
        if (mark === undefined)
            inRegion &&= !comments(block).some((text) => CLOSES.test(text));
        else if (OPENS.test(mark) || at < lastEnd)
            inRegion = true;
        else if (at < TOP_BLOCKS)
            isWhole = true;
        // Further down, a mark that opens no region speaks of the block below it.
        else
            ids.add(blocks[at + 1]?.id ?? block.id);
    }
    return isWhole ? new Set(blocks.map(({ id }) => id)) : ids;
});


/***/ }),

/***/ 5403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RK: () => (/* binding */ reviewable),
/* harmony export */   hg: () => (/* binding */ ignoreDirectives),
/* harmony export */   p7: () => (/* binding */ protectedBlocks)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3616);
// The blocks that an author has kept from review, with `<!-- docmend-ignore -->` or `docmend: false` in front matter.

/** A reason may follow the directive's name. */
const COMMENT = /(?:<!--|\{\/\*)\s*docmend-ignore(?:-(start|end))?(?=[\s:]|-->|\*\/)/g;
const CODE_SPAN = /(?<!`)(`{1,3})(?!`).*?(?<!`)\1(?!`)/g;
const OPT_OUT = /^["']?docmend["']?\s*[:=]\s*["']?false["']?\s*(?:#.*)?$/i;
function ignoreDirectives(page) {
    return page.source.includes("docmend")
        ? page.blocks.flatMap((block) => block.leaves.flatMap(directivesIn))
        : [];
}
/** Blocks that get no finding and no patch. A directive inside a list or a quote protects that whole block. */
const protectedBlocks = (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .cachedWeakly */ .k5)((page) => {
    const all = ignoreDirectives(page);
    if (all.some(({ form }) => form === "page"))
        return new Set(page.blocks.map((block) => block.id));
    const ids = new Set();
    if (all.length === 0)
        return ids;
    const wrapperEnds = closingBlocks(page.blocks);
    let inRange = false;
    let protectsNext = false;
    let wrapperEnd = -1;
    for (const [at, block] of page.blocks.entries()) {
        const own = block.leaves.flatMap(directivesIn);
        // To its author a `:::` container or a JSX element is one block, though it is indexed as several.
        if (protectsNext)
            wrapperEnd = Math.max(wrapperEnd, wrapperEnds.get(at) ?? at);
        if (own.length > 0 || inRange || at <= wrapperEnd)
            ids.add(block.id);
        // Another tool's comment may stand between the directive and its block.
        const comment = /^\s*(?:<!--|\{\/\*)/.test(block.text);
        const asks = own.some(({ form, line }) => form === "next" && (comment || line === block.endLine));
        protectsNext = asks || (protectsNext && comment);
        for (const { form } of own)
            if (form !== "next")
                inRange = form === "start";
    }
    return ids;
});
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


/***/ }),

/***/ 6652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dj: () => (/* binding */ holdsInclude),
/* harmony export */   dr: () => (/* binding */ includesIn),
/* harmony export */   t2: () => (/* binding */ withoutAlias),
/* harmony export */   zD: () => (/* binding */ includesOf)
/* harmony export */ });
/* harmony import */ var _leaves_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9765);
// The ways in which a page pulls in another file. This is the only list of them: the checks read included
// headings, models are shown included samples, and a fix may not add or alter an include.

/** Each syntax's opening, then what follows it: the file, and what picks a part of that file. */
const SYNTAXES = {
    /** `--8<-- "a.md:part"`, in MkDocs. */
    snippet: [/-8<-+(?<=^[ \t>]*-+8<-+)/, / +["']([^"':\n]+)([^"'\n]*)/],
    /** `{!a.md!}`, and FastAPI's `{* a.py *}`. */
    bang: [/\{!(?:(?<=^[ \t>]*\{!)|(?=.{1,500}!\}))|\{\*(?=.{1,500}\*\})/, />? *([^\s!*{}]+)([^\n!*}]*)[!*]\}/],
    /** `{{#include a.rs:2:9}}`, in mdBook. */
    handlebars: [/\{\{\s*#(?:\w*include|playground)/, /\s+([^\s:{}]+)([^}\n]*)/],
    /** `<<< @/a.js#part` and `<!--@include: a.md-->`, in VitePress. */
    arrows: [/<<<(?= )(?<=^[ \t>]*<<<)/, / +([^\s#{[]+)(#[\w-]+)?/],
    comment: [/<!--\s*@include/, /:\s*([^\s{#]+?)(?=[\s{#]|-->)/],
    /** A fence or a directive of MyST and Sphinx. */
    directive: [/(?<=[`:~]{3})\{(?:literal)?include\}|literalinclude::/, / +(\S+)((?:\n[ \t>]*:[\w-]+:.*)*)/],
    /** A fence with `file=a.js#L2-L9`, in remark-code-import. */
    fence: [/[`~]{3}(?<=^[ \t>]*[`~]{3}).*?\sfile=/, /["']?([^\s#"']+)(#[\w-]+)?/],
    /** `{% include_relative a.md %}` in Jekyll, and `{% include-markdown "a.md" %}` in MkDocs. */
    relative: [/\{%-?\s*include(?:_relative|-markdown)\b/, /\s+["']?([^\s"'%]+)/],
    /** `{% include a.md %}`, and Hugo's `{{< include "a.md" >}}`. The file may belong to a theme. */
    template: [/\{%-?\s*(?:include|render)(?=\s)/, /\s+["']?([^\s"'%]+)/],
    shortcode: [/\{\{[<%]\s*(?:include|readfile)[\w-]*/, /\s+(?:\w+=)?["']?([^\s"'>%]+)/],
    /** `[!INCLUDE [title](a.md)]`, in DocFX. */
    bracket: [/\[!include ?\[/, /[^[\]]*\]\(([^()\s]+)/],
    /** `import A from "./a.mdx"` and `<Snippet file="a.mdx" />`, in MDX. */
    module: [/\bfrom(?=\s+["'][^"'\n]+\.mdx?["'])|<Snippet\s+file=/, /\s*["']([^"'\n]+)/],
};
const PATTERNS = Object.entries(SYNTAXES).map(([syntax, [opening, rest]]) => ({
    syntax: syntax,
    pattern: new RegExp(`(?:${opening.source})(?:${rest.source})?`, "gim"),
}));
const ANY = new RegExp(Object.values(SYNTAXES)
    .map(([opening]) => opening.source)
    .join("|"), "im");
/** MkDocs also takes a file a line, between two markers. */
const SNIPPET_LIST = /^[ \t]*-+8<-+\n([^]*?)\n[ \t]*-+8<-+$/gm;
/** Far quicker than `ANY`, and true of all that it matches. */
const HINT = /8<|<<<|\{[!*]|include|playground|render|file|\.mdx?["']/i;
const holdsInclude = (text) => HINT.test(text) && ANY.test(text);
function includesIn(text) {
    if (!holdsInclude(text))
        return [];
    const found = (syntax, at, file, part = "") => {
        const end = text.indexOf("\n", at);
        return { syntax, file: file ?? null, part, at, written: text.slice(at, end < 0 ? undefined : end) };
    };
    const listed = [...text.matchAll(SNIPPET_LIST)].flatMap(({ 0: whole, index: start }) => [...whole.matchAll(/(?<=\n)[ \t]*(?![-\s])([^\s:;]+)(.*)/g)].map(({ 1: file, 2: part, index }) => found("snippet", start + index, file, part)));
    const others = PATTERNS.flatMap(({ syntax, pattern }) => [...text.matchAll(pattern)].map(({ 1: file, 2: part, index }) => found(syntax, index, file, part)));
    return [...others, ...listed];
}
/** The path in an include, without the alias that stands for a site's root. */
const withoutAlias = (file) => file.replace(/^(?:@site|[@~]|<rootDir>)\//, "");
const LOOP = /\{%-?\s*for\s/;
const MAKES_IDS = /\sid=|<h\d|^[ \t]*#|markdownify/m;
/** The directives of mkdocstrings, Sphinx and their like. */
const GENERATES = /^::: ?[\w-]+\.[\w.]+$|^::: [a-z_]\w*\n\s+(?:options|handler):|^::: ?mkdocs-|^:{3,}\{auto/m;
const GENERATING_FENCE = /^\{(?:eval-rst|auto|glossary|click|argparse)/;
const CONTAINER = /^::: (?!tip|info|note|warning|danger|caution|details|important|code-group|raw|v-pre|tabs?\b)[a-z_]\w*$/;
/** The files whose text the built page holds too, as it names them. Null for text that comes from no file. */
function includesOf(page) {
    return page.blocks.flatMap((block) => block.leaves.flatMap(textIncludedBy));
}
function textIncludedBy(leaf) {
    const { kind, info, content, markup } = leaf;
    if (kind === "frontmatter")
        return /^(?:open|async)api[\w-]* *:/m.test(content) ? [null] : [];
    if ((0,_leaves_js__WEBPACK_IMPORTED_MODULE_0__/* .isSample */ .RN)(leaf)) {
        return GENERATING_FENCE.test(info) ? [null] : (/^\{include\} +(\S+)/.exec(info)?.slice(1) ?? []);
    }
    if (!/[{<]|\[!|:::|from\s/.test(content))
        return [];
    const text = content.replace(/`[^`]*`/g, "");
    // No link needs the id of the title.
    if (kind === "heading")
        return markup !== "#" && /\{\{|\{%|\{\w+\.\w/.test(text) ? [null] : [];
    const loopsOverIds = LOOP.test(text) && (MAKES_IDS.test(text) || !text.includes("endfor"));
    if (loopsOverIds || GENERATES.test(text) || CONTAINER.test(text))
        return [null];
    // These two make a sample of the file, so its headings are not the page's.
    const isText = ({ syntax, written }) => syntax !== "arrows" && !written.includes("literal");
    return includesIn(text)
        .filter(isText)
        .map(({ file }) => file);
}


/***/ }),

/***/ 9445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rd: () => (/* binding */ MAX_PAGE_BYTES),
  PH: () => (/* binding */ TOO_LARGE),
  VN: () => (/* binding */ blockOf),
  yM: () => (/* binding */ findBlocks),
  mM: () => (/* binding */ indexPage),
  we: () => (/* binding */ openPage),
  df: () => (/* binding */ positionOf),
  Ws: () => (/* binding */ reread)
});

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(5251);
// EXTERNAL MODULE: ./src/document/page.ts
var page = __webpack_require__(8962);
;// CONCATENATED MODULE: ./src/document/blocks/rule.ts
/** A definition's body may start with a fence, right after its colon. */
const FENCE = /^(:[ \t]+)?(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;
const envOf = (state) => state.env;
const indentOf = (state, line) => (state.sCount[line] ?? 0) - state.blkIndent;
/** The line is indented too little to belong to the list item or admonition that is being read. */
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
/** Makes a token of the lines from `start` up to `end`, and moves the parser past them. */
function emit(state, type, start, end, unclosed = false) {
    const token = state.push(type, "", 0);
    token.map = [start, end];
    token.content = state.getLines(start, end, state.blkIndent, false);
    token.meta = { unclosed };
    state.line = end;
    return true;
}

;// CONCATENATED MODULE: ./src/document/blocks/dialects.ts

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
const INDENTED_BODIES = [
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
const indentedBody = (state, start, end, silent) => {
    const text = lineAt(state, start);
    const found = INDENTED_BODIES.find(({ open }) => open.test(text));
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
// MDX's tags and statements are found without parsing JavaScript, so that a page a strict parser rejects is read too.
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

;// CONCATENATED MODULE: ./src/document/blocks/tokenize.ts
// Finds where blocks start: markdown-it's block parser, with rules of our own for what site generators add.
// To CommonMark `:::tip`, `Text.` and `:::` on three lines are one paragraph. Here they are a directive, a paragraph
// and a directive, so that a fix to the text can't damage the lines around it.
// markdown-it's block parser is linear, whereas remark-parse is quadratic on many lists and long tables.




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
        throw new page/* PageRefused */.W("its structure is too tangled to read in reasonable time; simplify or exclude it");
    }
    return false;
}
/** A rule that matches nothing. It comes first, to count each time that the parser looks at a line. */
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
    ruler.after("fence", "indented_body", startingWith("!?=[", indentedBody), INTERRUPTS);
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
                throw new page/* PageRefused */.W(`it is nested over ${MAX_LEVELS} quotes or ${MAX_LEVELS / 2} lists deep; flatten it`);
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

// EXTERNAL MODULE: ./src/document/encoding.ts
var document_encoding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/document/leaves.ts
var leaves = __webpack_require__(9765);
// EXTERNAL MODULE: ./src/document/lines.ts
var document_lines = __webpack_require__(498);
;// CONCATENATED MODULE: ./src/document/index-page.ts
// The way into this folder, which knows Markdown and nothing else of docmend: a file's bytes become numbered blocks.
//
//   # Setup          B001 heading
//                    (a blank line belongs to the `raw` text of the block above)
//   - Install it.    B002 list, with two leaves: the paragraph of each item
//   - Run it.
//
// The blocks' `raw` texts add up to the file, so one can be replaced while every other byte stays. blocks/ finds where
// each starts, inline.ts reads the links in them, and anchors.ts the fragments that lead to them.





const MAX_PAGE_BYTES = 2.5 * 1024 * 1024;
const TOO_LARGE = `it is larger than ${MAX_PAGE_BYTES / 1024 / 1024} MB; split it or exclude it`;
const KINDS = {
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
    if (bytes.length > MAX_PAGE_BYTES)
        throw new page/* PageRefused */.W(TOO_LARGE);
    const { text, encoding } = (0,document_encoding/* decode */.D4)(bytes);
    if (/^version https:\/\/git-lfs\.\S+\r?\noid /.test(text)) {
        throw new page/* PageRefused */.W("it is a Git LFS pointer, not the page itself; store it in git or exclude it");
    }
    return { ...indexPage(path, text), encoding };
}
/** Each block runs to the start of the next, so no text can fall between two. */
function indexPage(path, source) {
    const bom = source.startsWith(document_encoding/* BOM */.bh) ? document_encoding/* BOM */.bh : "";
    const lines = (0,document_lines/* splitLines */.uz)(source.slice(bom.length), (0,document_lines/* usualLineEnd */.es)(source));
    const texts = lines.map((line) => line.text);
    const found = findBlocks(texts, { path, top: true, wrapped: false });
    if (source && found.length === 0) {
        found.push({ kind: "blank", startLine: 1, endLine: 1, text: texts[0] ?? "", leaves: [] });
    }
    const blocks = found.map(({ kind, startLine, endLine, text, leaves, wrapped }, n) => {
        const next = (found[n + 1]?.startLine ?? Infinity) - 1;
        const raw = n === 0 ? bom + (0,document_lines/* joinLines */.cT)(lines.slice(0, next)) : (0,document_lines/* joinLines */.cT)(lines.slice(startLine - 1, next));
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
    const front = top ? (0,leaves/* frontMatter */.Z2)(lines) : null;
    const starts = [];
    if (front)
        starts.push({ kind: "frontmatter", line: 0, leaves: [front.leaf] });
    const body = front ? [...lines].fill("", 0, front.length) : lines;
    const { tokens, wrappedLines } = tokenize(body, /\.mdx$/i.test(path), wrapped);
    for (const [n, token] of tokens.entries()) {
        const previous = tokens[n - 1];
        const kind = token.level === 0 ? KINDS[token.type] : undefined;
        const line = token.map?.[0] ?? 0;
        const moreDefinitions = kind === "definition" && starts.at(-1)?.kind === kind && previous?.map?.[1] === line;
        if (kind && !moreDefinitions)
            starts.push({ kind, line, leaves: [] });
        const leaf = (0,leaves/* leafOf */.eo)(token, previous, lines);
        if (leaf)
            starts.at(-1)?.leaves.push(leaf);
    }
    return starts.map(({ kind, line, leaves }, n) => {
        let end = starts[n + 1]?.line ?? lines.length;
        while (end > line + 1 && (0,document_lines/* isBlank */.z3)(lines[end - 1] ?? ""))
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


/***/ }),

/***/ 8871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  eo: () => (/* binding */ includeLinks),
  SM: () => (/* binding */ linksAndStraysOf),
  hP: () => (/* binding */ linksOf),
  jv: () => (/* binding */ proseOf),
  tE: () => (/* binding */ wholeUrl)
});

// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
// EXTERNAL MODULE: ./src/document/includes.ts
var includes = __webpack_require__(6652);
// EXTERNAL MODULE: ./src/document/spans.ts
var document_spans = __webpack_require__(2704);
;// CONCATENATED MODULE: ./src/document/stray-links.ts
// Text that was meant as a link, and that CommonMark shows as it is written.
const TEXT = String.raw `(?<![\\\]])\[((?:[^[\]\n]|\[[^[\]\n]{0,100}\]){0,300})(?<!\\)\]`;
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

// EXTERNAL MODULE: ./src/document/tag-links.ts
var tag_links = __webpack_require__(2153);
;// CONCATENATED MODULE: ./src/document/inline.ts
// Finds a block's links, however they are written, each with the line and column of its URL.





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
/** After this text a backtick may open no code span: MDX is still inside `{a` or `<B`, or GFM inside a bare URL. */
const swallows = (before) => /\{[^{}]*$|<[A-Za-z][^<>]*$/.test(before) || /\/\/|www\./i.test(before.split(/\s/).at(-1) ?? "");
/** The leaf's content with its code spans blanked out. Whatever may be live text stays as it is. */
function proseOf(leaf) {
    if (!leaf.content.includes("`"))
        return leaf.content;
    const code = (0,document_spans/* piecesOf */.Xe)(leaf).flatMap((piece) => sureCode(leaf, piece));
    return (0,document_spans/* blankOut */.bO)(leaf.content, code);
}
/** The code spans up to the first that some renderer may not take for one. */
function sureCode(leaf, piece) {
    if (!piece.text.includes("`"))
        return [];
    const code = ((0,document_spans/* spansOf */.Ly)(piece) ?? []).filter(({ node }) => node.type === "inlineCode");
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
const linksAndStraysOf = (0,calls/* cachedWeakly */.k5)((block) => {
    let lines;
    return block.leaves.flatMap((leaf) => {
        const found = findIn(leaf).sort((a, b) => a.at - b.at);
        if (found.length === 0)
            return [];
        lines ??= block.text.split("\n");
        return locate(found, leaf, (line) => lines?.[line - block.startLine] ?? "");
    });
});
function findIn(leaf) {
    const { kind, content } = leaf;
    if (kind === "html")
        return inHtml(content);
    if (kind === "directive")
        return (0,tag_links/* inTemplateTags */.f)(content);
    if (kind !== "definition")
        return (0,document_spans/* piecesOf */.Xe)(leaf).flatMap(inPiece);
    const [, label, angled, bare] = inline_DEFINITION.exec(content) ?? [];
    if (!label || label.startsWith("[^"))
        return [];
    const own = { kind, url: angled ?? bare ?? "", text: "", at: label.length + (bare ? 0 : 1) };
    return [own, ...(0,tag_links/* inTemplateTags */.f)(content)];
}
function inHtml(html) {
    if (html.includes("](") && HOLDS_MARKDOWN.test(html))
        return inPiece({ text: html, offset: 0 });
    const text = html.replace(INERT, (part) => part.replace(/[^\n]/g, " "));
    return [...(0,tag_links/* inAttributes */.B)(text), ...(0,tag_links/* inTemplateTags */.f)(text), ...(text === html ? straysInHtml(html) : [])];
}
function inPiece(piece) {
    const { text, offset } = piece;
    if (!MAY_LINK.test(text) || /\{\/\*.*\]\(/.test(text.slice(0, 1000)))
        return [];
    const spans = (0,document_spans/* plainSpans */.iK)(text) ?? (0,document_spans/* spansOf */.Ly)({ text, offset: 0 });
    if (!spans)
        return (0,document_spans/* linesOf */.Dx)(piece).flatMap(inPiece);
    const found = spans.flatMap(({ node, start, end }) => {
        if ((node.type !== "link" && node.type !== "image") || text[start] === "<")
            return [];
        const opening = text.lastIndexOf("](", end - 2) + 2;
        const at = opening + (/^\s*<?/.exec(text.slice(opening, end))?.[0].length ?? 0);
        const label = text.slice(text.indexOf("[", start) + 1, opening - 2);
        return [{ kind: node.type === "link" ? "inline" : "image", url: node.url, text: label, at }];
    });
    const inert = spans.filter(({ node }) => node.type === "inlineCode" || node.type === "html");
    const prose = (0,document_spans/* blankOut */.bO)(text, inert);
    // Tags stay in `live`, since their attributes may be links.
    const codeAndComments = inert.filter(({ start }) => text[start] === "`" || text.startsWith("<!", start));
    const live = (0,document_spans/* blankOut */.bO)(text, codeAndComments);
    found.push(...straysIn(text, prose, found), ...(0,tag_links/* inAttributes */.B)(live), ...(0,tag_links/* inTemplateTags */.f)(live));
    for (const { 0: whole, 1: shown = "", 2: label = "", index } of prose.matchAll(REFERENCE)) {
        const end = index + whole.length - (label ? 1 : 3);
        const at = label ? end - label.length : index + 1;
        const words = text.slice(index + 1, index + 1 + shown.length);
        found.push({ kind: "reference", url: text.slice(at, end), text: words, at });
    }
    return found.map((link) => ({ ...link, at: link.at + offset }));
}
/** Turns offsets in a leaf's content, which must be in order, into lines and columns of the page. */
function locate(found, leaf, lineAt) {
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
/** A block's includes, as links to their files. They are not `literal`, since no fix may alter an include. */
function includeLinks(block) {
    if (!(0,includes/* holdsInclude */.dj)(block.text))
        return [];
    return block.leaves.flatMap((leaf) => {
        const { kind, markup, info, content } = leaf;
        const text = kind === "fence" ? `${markup}${info}\n${content}` : content.replace(/`[^`\n]*`/g, "");
        return (0,includes/* includesIn */.dr)(text).flatMap(({ syntax, file, at }) => {
            const above = text.slice(0, at).split("\n").length - 1;
            // Two syntaxes work inside a sample too, but a sample of Markdown only shows them.
            const isLive = ["snippet", "handlebars"].includes(syntax) && !/^(?:md|markdown|text|hbs)/.test(info);
            const isShown = kind === "verbatim" || (kind === "fence" && above > 0 && !isLive) || text[at - 1] === "\\";
            if (file === null || isShown)
                return [];
            const url = (0,includes/* withoutAlias */.t2)(file).replace(/#.*/, "");
            const line = leaf.line + above;
            return [{ kind: "include", tag: syntax, url, text: "", line, column: 0, literal: false }];
        });
    });
}


/***/ }),

/***/ 9765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RN: () => (/* binding */ isSample),
/* harmony export */   Z2: () => (/* binding */ frontMatter),
/* harmony export */   eo: () => (/* binding */ leafOf),
/* harmony export */   fL: () => (/* binding */ frontMatterMarks),
/* harmony export */   mu: () => (/* binding */ opensFrontMatter),
/* harmony export */   tE: () => (/* binding */ codeSpans),
/* harmony export */   y6: () => (/* binding */ isProse)
/* harmony export */ });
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


/***/ }),

/***/ 498:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ lineEdits),
/* harmony export */   cT: () => (/* binding */ joinLines),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   es: () => (/* binding */ usualLineEnd),
/* harmony export */   h1: () => (/* binding */ merge),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);
// Text as lines that keep their own line ends, and the edits that turn one list of lines into another.

/** Keeps the diff of two long and unrelated texts from taking quadratic time. */
const MAX_EDITS = 1000;
/** The commonest line end. As in git, a lone CR is text, unless the file has no other line end. */
function usualLineEnd(source) {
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
function joinLines(lines) {
    return lines.map((line) => line.text + line.end).join("");
}
function isBlank(line) {
    return /^[ \t\r]*$/.test(line);
}
function lineEdits(before, after) {
    const changes = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)([...before], [...after], { maxEditLength: MAX_EDITS });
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
/** Both versions' changes to the original, as git merges lines. Null when they collide, or with `margin` 1 even touch. */
function merge(original, a, b, margin = 0) {
    const all = [a, b].flatMap((version) => lineEdits(original, version));
    const changes = [...new Map(all.map((change) => [JSON.stringify(change), change])).values()];
    changes.sort((one, other) => one.start - other.start || one.end - other.end);
    const collides = changes.some(({ start }, n) => start < (changes[n - 1]?.end ?? -margin) + margin);
    return collides ? null : applyEdits(original, changes);
}


/***/ }),

/***/ 8962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ PageRefused)
/* harmony export */ });
/** A page that docmend declines to read. The message is one line, and leaves out the path. */
class PageRefused extends Error {
}


/***/ }),

/***/ 2704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Ly: () => (/* binding */ spansOf),
/* harmony export */   Xe: () => (/* binding */ piecesOf),
/* harmony export */   bO: () => (/* binding */ blankOut),
/* harmony export */   iK: () => (/* binding */ plainSpans)
/* harmony export */ });
/* harmony import */ var remark_parse__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1242);
/* harmony import */ var unified__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9337);


// remark is quadratic in a piece's length and in these marks, so a piece past any limit is not read.
const MAX_LENGTH = 10_000;
const MAX_MARKS = [
    [/[[<]/, 300],
    [/`+/, 400],
    [/<[!?]/, 20],
];
// The blocks are known already, and emphasis, the slowest construct, moves no link or code span.
const DISABLED = "attention blockQuote codeFenced codeIndented definition headingAtx htmlFlow list setextUnderline thematicBreak";
const CODE = /`[^`]+`/g;
const LINK = /(!?)\[((?:[^[\]`\\<]|`[^`]+`)*)\]\(([^\s\p{C}()<>`\\&]*)\)/u;
const TAG = /<[A-Za-z][A-Za-z\d-]*(?: +[A-Za-z_:][\w.:-]*(?:="[^"\n]*")?)* *\/?>|<\/[A-Za-z][A-Za-z\d-]*>/;
/** A code span, a simple link, image or tag, or a mark that only the parser can read. */
const TOKEN = new RegExp(`${CODE.source}|${LINK.source}|${TAG.source}|[\`\\\\]|<(?! )|\\]\\(`, "gu");
const MAX_PLAIN_LENGTH = 2000;
const parser = (0,unified__WEBPACK_IMPORTED_MODULE_0__/* .unified */ .l)()
    .use(remark_parse__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)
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
    if (text.length > MAX_LENGTH || MAX_MARKS.some(([mark, most]) => text.split(mark).length > most)) {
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
    walk(parser.parse(text.replace(/^\uFEFF/, " ")));
    return spans;
}
/** The links, images, tags and code spans that the slow `spansOf` would give. Null where only it can tell, which is rare. */
function plainSpans(text) {
    if (text.length > MAX_PLAIN_LENGTH || /``|\r|\n[ \t]*\n/.test(text))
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
            spans.push(whole.startsWith("<") ? { node: { type: "html", value: whole }, start, end } : code(start, whole));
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
/** The spans must be in order and must not overlap. Lengths and lines stay as they are. */
function blankOut(text, spans) {
    const kept = spans.map(({ start, end }, n) => text.slice(spans[n - 1]?.end ?? 0, start) + text.slice(start, end).replace(/[^\n]/g, " "));
    return kept.join("") + text.slice(spans.at(-1)?.end ?? 0);
}


/***/ }),

/***/ 2153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ inAttributes),
/* harmony export */   f: () => (/* binding */ inTemplateTags)
/* harmony export */ });
// Links that Markdown's own syntax doesn't make: attributes of HTML and JSX, and the tags of templates.
const ELEMENT = /<(a|img|source|video|audio|iframe|[A-Z][\w.]*)\s(?:[^<>"]|"[^"<]{0,500}"|(?<==)>){1,1000}/g;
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
    return [...text.matchAll(ELEMENT)].flatMap(({ 0: element, 1: name = "", index }) => [...element.matchAll(ATTRIBUTE)].flatMap(({ 1: attribute, 3: url = "", indices }) => {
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


/***/ }),

/***/ 1001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ firstFew),
/* harmony export */   U: () => (/* binding */ count)
/* harmony export */ });
// Counts and short lists, as they stand in a sentence.
/** As in `a, b and 3 more`. */
function firstFew(names, most = 5) {
    const named = names.slice(0, most);
    return named.join(", ") + (names.length > named.length ? ` and ${names.length - named.length} more` : "");
}
function count(number, noun, plural = `${noun}s`) {
    return `${number} ${number === 1 ? noun : plural}`;
}


/***/ }),

/***/ 5000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xk: () => (/* binding */ CALLS_A_ROUND),
  o0: () => (/* binding */ NO_DRIFT),
  Ch: () => (/* binding */ findPlaces),
  al: () => (/* binding */ hunksToJudge),
  UK: () => (/* binding */ isGenerated),
  e0: () => (/* binding */ judgePlaces)
});

// EXTERNAL MODULE: ./src/document/generated.ts
var generated = __webpack_require__(9432);
// EXTERNAL MODULE: ./src/document/collections.ts
var collections = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/evidence/code/codebase.ts
var codebase = __webpack_require__(7299);
// EXTERNAL MODULE: ./src/repository/page-kinds.ts
var page_kinds = __webpack_require__(7687);
// EXTERNAL MODULE: ./src/review/result.ts
var result = __webpack_require__(2015);
// EXTERNAL MODULE: ./src/sites/pages.ts
var sites_pages = __webpack_require__(7808);
// EXTERNAL MODULE: ./src/drift/judge.ts
var drift_judge = __webpack_require__(7364);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/evidence/code/words.ts
var code_words = __webpack_require__(4654);
// EXTERNAL MODULE: ./src/drift/places.ts
var drift_places = __webpack_require__(4787);
// EXTERNAL MODULE: ./src/drift/search.ts
var search = __webpack_require__(8003);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
// EXTERNAL MODULE: ./src/evidence/code/secrets.ts + 1 modules
var secrets = __webpack_require__(7480);
;// CONCATENATED MODULE: ./src/drift/missing/additions.ts
// What a change adds, and its siblings: the unchanged names that are declared around it in the same way.
//
//     retryDelay: 250,     a sibling
//   + timeout: 30,         the addition
//
// It reads lines and not syntax, so it works alike in every language.



const SIBLINGS_A_SIDE = 10;
const LINES_A_SIDE = 600;
const MAX_LINE = 300;
const MAX_ADDITIONS = 300;
const NAME = String.raw `[A-Za-z][\w-]*`;
const MODIFIERS = String.raw `(?:(?:export|default|declare|pub(?:\(\w+\))?|public|static|final|readonly|async|get|const) +)*`;
/** The first that matches gives the name. In turn: `"--dry-run"`, `.option("depth"`, `def close(`, `timeout: 30`. */
const DECLARATIONS = [
    String.raw `^[^"']*["'](?:-\w["', ]+)?--(${NAME})`,
    String.raw `^(?:[\w.:]+\((?:&[\w.]+, *)?|case +)["'](${NAME})["']`,
    String.raw `^${MODIFIERS}(?:def|fn|func|function|class|interface|type|struct|enum|const|let|var|val) +(?:\([^()]*\) )?(${NAME})`,
    String.raw `^${MODIFIERS}(?:(?:module\.)?exports\.|this\.|self\.)?["']?(${NAME})["']?(?:[?!]? *(?:[:=(<,{]|$)| +[\w.*[\]]+ +\x60)`,
].map((pattern) => new RegExp(pattern));
const STATEMENT = /^(?:if|else|elif|for|while|switch|match|return|try|catch|except|finally|import|from|end|break)\b/;
/** Indented, these declare a function's own variables. */
const LOCAL = /^\s+(?:const|let|var) /;
const NOT_THE_PRODUCT = /(?:^|\/)(?:\.[\w-]+|docs?|examples?|playground|bench(?:marks?)?|scripts)\//i;
/** The name that a line of code declares, and the text before it. */
function declaredOn(line) {
    const text = line.slice(0, MAX_LINE).trim();
    if (STATEMENT.test(text) || /^(?:[#*]|\/[/*])/.test(text))
        return null;
    const name = DECLARATIONS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
    return name ? { name, opening: text.slice(0, text.indexOf(name)) } : null;
}
/** Examples and the project's own tooling add nothing that its users could use. */
const addsToProduct = ({ file, lines }) => !NOT_THE_PRODUCT.test(file.path) && lines.some(({ mark }) => mark === "+");
/** A name that the change also takes out of a declaration has only moved, or has a new value. */
function additionsIn(hunks) {
    const marked = (sign, some) => some.flatMap((hunk) => hunk.lines.flatMap(({ mark, number, text }) => (mark === sign ? { hunk, line: number, text } : [])));
    const old = new Set(marked("-", hunks).map(({ text }) => (0,code_words/* fold */.AU)(declaredOn(text)?.name ?? "")));
    // A line that only gains a comma still declares a sibling.
    const added = marked("+", hunks.filter(addsToProduct)).filter(({ text }) => !old.has((0,code_words/* fold */.AU)(declaredOn(text)?.name ?? "")));
    const isAdded = new Set(added.map(({ hunk, line }) => `${hunk.file.path}:${line}`));
    const declared = added.flatMap(({ hunk, line, text }) => {
        const name = LOCAL.test(text) ? undefined : declaredOn(text)?.name;
        return name && !(0,secrets/* looksSecret */.n0)(text) ? { name, hunk, line } : [];
    });
    // A new file has no siblings, so it comes last.
    const isNewFile = ({ hunk }) => Number(hunk.file.status === "added");
    return declared
        .sort((a, b) => isNewFile(a) - isNewFile(b))
        .slice(0, MAX_ADDITIONS)
        .map(({ name, hunk, line }) => ({
        name,
        hunk,
        line,
        siblings: siblingsOf(hunk.fileLines, line - 1, (at) => isAdded.has(`${hunk.file.path}:${at + 1}`)),
    }));
}
const declarationsIn = (0,calls/* cachedWeakly */.k5)((lines) => lines.map(declaredOn));
/** Those in its block, and beyond it those that open with the same call, as each flag's `.long("` does. */
function siblingsOf(lines, at, isAdded) {
    const depthOf = (n) => lines[n]?.search(/\S/) ?? -1;
    const declarations = declarationsIn(lines);
    const opening = declarations[at]?.opening ?? "";
    const siblings = new Map();
    for (const step of [-1, 1]) {
        let [between, inBlock] = [0, true];
        for (let n = at + step; between < SIBLINGS_A_SIDE && Math.abs(n - at) < LINES_A_SIDE; n += step) {
            if (depthOf(n) >= 0 && depthOf(n) < depthOf(at))
                inBlock = false;
            const other = depthOf(n) === depthOf(at) && !isAdded(n) ? declarations[n] : null;
            if (!other || !(inBlock || (opening.includes("(") && other.opening === opening)))
                continue;
            siblings.set(other.name, Math.min(between++, siblings.get(other.name) ?? Infinity));
        }
    }
    return siblings;
}

// EXTERNAL MODULE: ./src/document/leaves.ts
var leaves = __webpack_require__(9765);
;// CONCATENATED MODULE: ./src/drift/missing/entries.ts
// Where a page documents names, and which of those entries form one list: the rows of a section's table, the
// headings under one parent, the lines of one sample.





/** How sure it is that the name is documented there, and not only used. */
const WEIGHT = { entry: 1, subject: 0.7, sample: 0.5, mention: 0.3 };
/** What an item or a row opens with: `` `name` ``, `**name**`, `[name](…)`, `name:` or a first cell. */
const LEAD = /^[\s|*_[]*(?:`([^`]+)`|([\w.-]+)(?=[*_]{2}|\]|\s*[:|(]| [-–—] ))/;
/** As in "The `timeout` option". */
const SUBJECT = /^(?:\w+ ){0,2}\W{0,2}`([^`]+)`/;
const entriesOn = (0,calls/* cachedWeakly */.k5)((page) => {
    const parents = [];
    return (0,drift_places/* spotsOn */.b8)(page).flatMap((spot) => {
        const { block, heading } = spot;
        let list = block.kind === "code" ? block.id : `in ${heading?.id ?? ""}`;
        if (block.kind === "heading") {
            const level = block.leaves[0]?.markup.length ?? 1;
            parents.length = level;
            list = `under ${parents.findLast(Boolean) ?? ""}`;
            parents.push(block.id);
        }
        return block.leaves
            .flatMap((leaf) => namedIn(leaf, block))
            .map(([name, weight]) => ({ name: (0,code_words/* fold */.AU)(name), weight, spot, list: `${page.path} ${list}` }));
    });
});
function namedIn(leaf, block) {
    const { content } = leaf;
    const each = (text, weight) => (0,code_words/* namesIn */.wX)(text ?? "").map((name) => [name, weight]);
    if ((0,leaves/* isSample */.RN)(leaf)) {
        // The output of `--help` lists flags without quotes.
        const nameOn = (line) => /^\s*(?:-\w,? +)?--([\w-]+)/.exec(line)?.[1] ?? declaredOn(line)?.name;
        return content.split("\n").flatMap((line) => each(nameOn(line), WEIGHT.sample));
    }
    if (!(0,leaves/* isProse */.y6)(leaf))
        return [];
    const spans = (0,leaves/* codeSpans */.tE)(content);
    if (leaf.kind === "heading" && spans.length === 0) {
        const names = (0,code_words/* namesIn */.wX)(content);
        const isTitle = content.split(" ").length > 2;
        return each([names.join("_"), ...(isTitle ? names.filter(code_words/* isCompound */.cB) : names)].join(" "), WEIGHT.entry);
    }
    const [, code, word] = LEAD.exec(content) ?? [];
    const own = block.kind === "paragraph"
        ? each(SUBJECT.exec(content)?.[1], WEIGHT.subject)
        : each(code ?? word ?? spans[0], WEIGHT.entry);
    return [...own, ...each(spans.join(" "), WEIGHT.mention)];
}

;// CONCATENATED MODULE: ./src/drift/missing/batches.ts
// Finds where the docs for what a change adds belong. Two things lead there: the lists that document its siblings,
// and the sections that match its title or a maintainer's wish. With neither, there is no place and nothing is sent.







// Sizes in characters.
const A_CALL = { bySiblings: 5, byWords: 3, hunks: 10_000, places: 30_000 };
const A_PLACE = { section: 1500, outline: 700 };
const RUNNERS_UP = 10;
/** The gate: about one adjacent sibling with an entry of its own, or several that are further off. */
const LEAST_SCORE = 0.45;
/** A name that more lists than this hold, such as `path`, says less of each. */
const FEW_LISTS = 3;
/** `verbose` is likelier than `retryDelay` to be there by chance. */
const PLAIN_WORD = 0.7;
const SEARCH_WEIGHT = { sibling: 6, said: 8, name: 3 };
const ADDS = /^feat\b|^(?:[^:]{1,40}: *)?(?:add|allow|support|introduce|expose|export|implement|new\b)/i;
const HOUSEKEEPING = /^(?:test|ci|chore|build|docs?|refactor|style|perf)\b|\b(?:test|benchmark|comment)s?\b/i;
/** `written` is the text that the change has already added to the docs, or has a draft for. */
async function findMissing(docs, hunks, leads, written) {
    const all = additionsIn(hunks);
    const documented = new Set((0,code_words/* namesIn */.wX)(written).map(code_words/* fold */.AU));
    const additions = all.filter(({ name }) => !documented.has((0,code_words/* fold */.AU)(name)));
    const said = sayings(leads, hunks, written, additions.length < all.length);
    const weigh = (words, weight) => new Map([...words].map((word) => [word, weight]));
    // The names of a change with many titles can't be told to belong to any one of them.
    const names = (0,code_words/* wordsIn */.Hn)(said.length === 1 ? additions.map(({ name }) => name).join(" ") : "");
    const queries = new Map([
        ...said.map((text) => {
            const weights = [...weigh(names, SEARCH_WEIGHT.name), ...weigh(subjectOf(text), SEARCH_WEIGHT.said)];
            return [text, new Map(weights)];
        }),
        ...additions.flatMap((one) => one.siblings.size > 0
            ? [[one, weigh([...one.siblings.keys()].map(code_words/* fold */.AU), SEARCH_WEIGHT.sibling)]]
            : []),
    ]);
    if (queries.size === 0)
        return [];
    const { matches, pages } = await (0,search/* searchDocs */._L)(docs, queries);
    const sections = said.map((text) => sectionsFor(text, matches([text]), text !== leads.wish));
    const byWords = [
        ...(await pagesNamedIn(leads.wish ?? "", docs, matches([leads.wish ?? ""]))),
        ...bestFirst(sections.flat()),
    ];
    const saidWords = (0,code_words/* wordsIn */.Hn)([...leads.titles, leads.wish].join(" "));
    const bySiblings = bestFirst(listsFor(additions, pages).map((one) => {
        const isAnnounced = [...(0,code_words/* wordsIn */.Hn)(one.addition?.name ?? "")].some((word) => saidWords.has(word));
        const section = byWords.find(({ place }) => place.heading === one.place.heading);
        return { ...one, score: one.score * (isAnnounced ? 3 : 1) * (1 + (section?.score ?? 0)) };
    }));
    return inBatches(bySiblings, byWords, (chosen) => evidenceFor(chosen, hunks, saidWords));
}
/** A title always matches something. So it leads only if it says that something is added, and that has no docs yet. */
function sayings({ titles, wish }, hunks, written, hasDocs) {
    if (wish !== undefined)
        return wish ? [wish, ...titles] : [...titles];
    if (!hunks.some(addsToProduct) || (hasDocs && titles.length === 1))
        return [];
    const words = (0,code_words/* wordsIn */.Hn)(written);
    const isWritten = (subject) => subject.filter((word) => words.has(word)).length * 2 >= subject.length;
    return titles.filter((title) => ADDS.test(title) && !HOUSEKEEPING.test(title) && !isWritten(subjectOf(title)));
}
/** Of "feat(cli): add dry runs (#12)": cli, dry and run. */
const subjectOf = (title) => [
    ...(0,code_words/* wordsIn */.Hn)(title.replace(/#\d+|\b(?:feat|fix|add(?:s|ed)?|allow|support|introduce|implement|document)\b/gi, "")),
];
function bestFirst(candidates) {
    return candidates.toSorted((a, b) => b.score - a.score);
}
/** Each section at its best block, scored from 1 for the best down. */
function sectionsFor(text, matches, byTitle) {
    const why = `Its section matches ${JSON.stringify(text)}.`;
    const sections = (0,collections/* groupBy */.$z)(matches, ({ of }) => `${of.page.path} ${of.heading?.id ?? ""}`);
    const scored = [...sections.values()].flatMap((own) => {
        const score = (0,search/* scoreOf */.uw)(own.slice(0, 3).map((match) => match.score));
        return own[0] ? [{ place: { ...own[0].of, kind: "missing", why, byTitle }, score }] : [];
    });
    const best = bestFirst(scored)[0]?.score ?? 1;
    return scored.map((one) => ({ ...one, score: one.score / best }));
}
/** A page that the wish names is shown whatever its words: at its best block, or else from its top. */
async function pagesNamedIn(wish, docs, matches) {
    const given = new Set(wish.match(/[\w./-]+\.\w+/g));
    const named = docs.paths.filter((path) => given.has(path) || given.has(external_node_path_.posix.basename(path)));
    const pages = await Promise.all(named.slice(0, A_CALL.byWords).map((path) => docs.repository.page(path)));
    return pages.flatMap((page) => {
        const spot = page && (matches.find(({ of }) => of.page === page)?.of ?? (0,drift_places/* spotsOn */.b8)(page)[0]);
        return spot ? [{ place: { ...spot, kind: "missing", why: "The wish names its page." }, score: 1 }] : [];
    });
}
/** Every list that documents an addition's siblings and lacks it, at the entry of the nearest sibling. */
function listsFor(additions, pages) {
    const byName = (0,collections/* groupBy */.$z)(pages.flatMap(entriesOn), ({ name }) => name);
    const listsOf = (name) => [
        ...new Set(byName.get(name)?.flatMap(({ weight, list }) => (weight > WEIGHT.mention ? list : []))),
    ];
    return additions.flatMap((addition) => {
        const { name, hunk, line, siblings } = addition;
        const found = [...siblings].flatMap(([spelled, between]) => {
            const sibling = (0,code_words/* fold */.AU)(spelled);
            const rarity = Math.min(1, FEW_LISTS / listsOf(sibling).length);
            const worth = (rarity * ((0,code_words/* isCompound */.cB)(spelled) ? 1 : PLAIN_WORD)) / (1 + between / 4);
            return (byName.get(sibling) ?? []).map((entry) => ({ ...entry, weight: entry.weight * worth }));
        });
        const lists = [
            ...(0,collections/* groupBy */.$z)(found.sort((a, b) => b.weight - a.weight), ({ list }) => list).values(),
        ]
            .map((entries) => {
            const best = [...(0,collections/* groupBy */.$z)(entries, (entry) => entry.name).values()].map(([one]) => one?.weight ?? 0);
            return { nearest: entries[0], score: (0,search/* scoreOf */.uw)(best) };
        })
            .sort((a, b) => b.score - a.score);
        const holders = new Set(listsOf((0,code_words/* fold */.AU)(name)));
        // Where its best list has it already, the change only passes on something that is documented.
        if (holders.has(lists[0]?.nearest.list ?? ""))
            return [];
        const why = `\`${name}\` is new in ${hunk.file.path}:${line}, and its siblings are documented here.`;
        const least = Math.max(LEAST_SCORE, (lists[0]?.score ?? 0) / 3);
        return lists
            .filter(({ nearest, score }) => score >= least && !holders.has(nearest.list))
            .map(({ nearest, score }) => ({
            place: { ...nearest.spot, kind: "missing", why },
            score,
            addition,
        }));
    });
}
/** One call for the best places. Another follows only for additions that have had no place yet. */
function inBatches(bySiblings, byWords, hunksFor) {
    const first = (some, most) => (0,drift_places/* distinct */.dM)(some.map(({ place }) => place)).slice(0, most);
    const wanted = (0,drift_places/* distinct */.dM)([...first(bySiblings, A_CALL.bySiblings), ...first(byWords, A_CALL.byWords)]);
    const places = (0,collections/* firstThatFit */.f)(wanted.filter((one) => (0,drift_places/* sizeOfSpot */.vx)(one) <= A_CALL.places), A_CALL.places, drift_places/* sizeOfSpot */.vx);
    if (places.length === 0)
        return [];
    const chosen = bySiblings.filter(({ place }) => places.some(({ block }) => block === place.block));
    const served = new Set(chosen.map(({ addition }) => addition?.name));
    const others = bySiblings.filter((one) => !chosen.includes(one));
    const unserved = others.filter(({ addition, score }) => !served.has(addition?.name) && score >= 1);
    const batch = {
        hunks: hunksFor(chosen),
        places,
        around: places.flatMap(aroundOf),
        runnersUp: first(others, RUNNERS_UP),
    };
    return [batch, ...inBatches(unserved, [], hunksFor)];
}
/** Its section shows the shape of an entry, and the headings nearby show the page's order. */
const aroundOf = (place) => [
    ...(0,drift_places/* near */.Zh)(place, A_PLACE.section, ({ heading }) => heading === place.heading),
    ...(0,drift_places/* near */.Zh)(place, A_PLACE.outline, ({ block }) => block.kind === "heading"),
];
/** The hunks that declare the additions, then those that use them or match the title: their implementation. */
function evidenceFor(chosen, hunks, said) {
    const additions = chosen.flatMap(({ addition }) => addition ?? []);
    const sought = new Set([...said, ...additions.map(({ name }) => (0,code_words/* fold */.AU)(name))]);
    const product = hunks.filter(addsToProduct);
    const wanted = [...additions.map(({ hunk }) => hunk), ...(0,search/* closestHunks */.J2)(product, sought), ...product];
    return (0,drift_places/* hunksThatFit */.Mo)([...wanted, ...(0,search/* closestHunks */.J2)(hunks, sought), ...hunks], A_CALL.hunks);
}

// EXTERNAL MODULE: ./src/document/changes.ts
var changes = __webpack_require__(9992);
;// CONCATENATED MODULE: ./src/drift/stale/batches.ts
// Finds the places that a change may have made false, and splits the work into calls.







// Sizes in characters.
const HUNKS_A_CALL = { count: 12, size: 8000 };
const BLOCKS_A_CALL = { count: 25, size: 8500 };
/** A longer block is shown only as a hunk's closest match. */
const LONG_BLOCK = 4000;
/** The resolver can't mend a longer one. */
const MAX_BLOCK = 30_000;
const batches_RUNNERS_UP = 20;
/** Something is known to be stale by then, so a second look may cost more than the first. */
const SECOND_LOOK = { count: 40, size: 14_000, section: 4000 };
/** The words of a stale block that its note repeats are the false statement. */
const LIKENESS = { noted: 6, other: 2 };
async function findStale(docs, hunks) {
    const weighed = weighHunks(hunks);
    if (weighed.size === 0)
        return { batches: [], unsearched: [] };
    const { matches, unsearched } = await (0,search/* searchDocs */._L)(docs, weighed);
    const matched = [...weighed.keys()]
        .filter((hunk) => !unsearched.includes(hunk))
        .map((hunk) => ({ hunk, best: matches([hunk])[0] }))
        .sort((a, b) => (b.best?.score ?? 0) - (a.best?.score ?? 0));
    const groups = [];
    let size = 0;
    for (const one of matched) {
        const group = groups.at(-1);
        size += (0,drift_places/* sizeOfHunk */.Xt)(one.hunk);
        if (group && group.length < HUNKS_A_CALL.count && size <= HUNKS_A_CALL.size)
            group.push(one);
        // A hunk that matches nothing can explain the others, but gets no call of its own.
        else if (one.best) {
            groups.push([one]);
            size = (0,drift_places/* sizeOfHunk */.Xt)(one.hunk);
        }
    }
    const batches = groups.map((group) => {
        const members = hunks.filter((hunk) => group.some((one) => one.hunk === hunk));
        const closest = group.flatMap(({ best }) => best ?? []);
        const placeOf = ({ of, word }) => {
            const name = (0,code_words/* namesIn */.wX)(`${of.block.text} ${of.heading?.text ?? ""}`).find((one) => (0,search/* termsIn */.L2)(`${one}(`).includes(word));
            const path = members.find((hunk) => weighed.get(hunk)?.has(word))?.file.path ?? "";
            return { ...of, kind: "stale", why: `It shares \`${name ?? word}\` with the change to ${path}.` };
        };
        const { chosen, runnersUp } = choose(closest, matches(members), BLOCKS_A_CALL);
        return { hunks: members, places: chosen.map(placeOf), around: [], runnersUp: runnersUp.map(placeOf) };
    });
    return { batches, unsearched };
}
/**
 * The other places that say what the stale blocks say, and the rest of their sections. Those share words with the
 * stale text, and perhaps none with the change: a sample that waits for the old default, an entry in a table of contents.
 */
async function secondLook(docs, stale, isNew) {
    const queries = new Map(stale.map(({ place, note }) => {
        const noted = (0,search/* termsIn */.L2)(note.description);
        const weightOf = (term) => LIKENESS[noted.includes(term) ? "noted" : "other"];
        return [place.block, new Map((0,search/* termsIn */.L2)(place.block.text).map((term) => [term, weightOf(term)]))];
    }));
    const { matches } = await (0,search/* searchDocs */._L)(docs, queries);
    const alike = (blocks) => matches(blocks).filter(({ of }) => isNew(of.block));
    const closest = [...queries.keys()].flatMap((block) => alike([block])[0] ?? []);
    const { chosen } = choose(closest, alike([...queries.keys()]), SECOND_LOOK);
    const sections = stale.flatMap(({ place }) => (0,drift_places/* near */.Zh)(place, SECOND_LOOK.section, ({ heading, block }) => heading === place.heading && isNew(block)));
    const around = (0,collections/* firstThatFit */.f)((0,drift_places/* distinct */.dM)(sections), SECOND_LOOK.size, drift_places/* sizeOfSpot */.vx);
    // Prose that shares nothing with a stale block is worth no call of its own. The resolver reads it anyway.
    const samples = around.filter(({ block }) => block.leaves.some(leaves/* isSample */.RN));
    const places = (0,drift_places/* distinct */.dM)([...samples, ...chosen.map(({ of }) => of)]);
    return {
        places: places.map((spot) => ({ ...spot, kind: "stale", why: "It is like a stale block." })),
        around,
    };
}
/** Each query's closest block is sure to be there, so that none is crowded out by the others. */
function choose(closest, ranked, most) {
    const lengthOf = ({ of }) => of.block.text.length;
    const chosen = new Map(closest.filter((one) => lengthOf(one) <= MAX_BLOCK).map((one) => [one.of, one]));
    const runnersUp = [];
    let size = [...chosen.values()].reduce((sum, one) => sum + Math.min(lengthOf(one), LONG_BLOCK), 0);
    for (const match of ranked) {
        if (chosen.has(match.of))
            continue;
        if (chosen.size < most.count && lengthOf(match) <= LONG_BLOCK && size + lengthOf(match) <= most.size) {
            chosen.set(match.of, match);
            size += lengthOf(match);
        }
        else if (runnersUp.push(match) === batches_RUNNERS_UP)
            break;
    }
    return { chosen: [...chosen.values()], runnersUp };
}
/** A word that the change takes out is the likeliest to be stale: the first of `-allowRedirects` `+followRedirects`. */
const batches_WEIGHT = { removed: 3, changed: 2, nearby: 1 };
/** A word on many changed lines is what the change is about. Each doubling of them adds this much. */
const PER_DOUBLING = 0.5;
const MAX_DOUBLINGS = 4;
/** How much each word of each hunk says of what has changed. Hunks that only move lines are left out. */
function weighHunks(hunks) {
    const lines = hunks.flatMap((hunk) => hunk.lines.filter(changes/* isChanged */.Hq));
    const wordsOn = (0,calls/* cached */.PO)(search/* termsIn */.L2);
    const textsMarked = (sign) => [
        ...new Set(lines.filter(({ mark }) => mark === sign).map(({ text }) => text.trim())),
    ];
    const stillThere = new Set(textsMarked("+").flatMap(wordsOn));
    const lineCounts = (0,collections/* tally */.N4)([...textsMarked("-"), ...textsMarked("+")].flatMap(wordsOn));
    const stress = (word) => 1 + PER_DOUBLING * Math.min(Math.log2(lineCounts.get(word) ?? 1), MAX_DOUBLINGS);
    // Lines that are indented under a new `if` say less than the `if`. Where nothing else changed, their depth is the news.
    const rewritten = unmoved(lines, ({ plain, text }) => (plain ?? text).trim());
    const indented = unmoved(lines, ({ plain, text }) => plain ?? text);
    const weighed = new Map();
    for (const hunk of hunks) {
        const changed = [rewritten, indented]
            .map((some) => hunk.lines.filter((line) => some.has(line)))
            .find((some) => some.length > 0);
        if (!changed)
            continue;
        const all = [hunk.file.path, hunk.heading, ...hunk.lines.map(({ text }) => text.trim())];
        const weights = new Map(all.flatMap(wordsOn).map((word) => [word, batches_WEIGHT.nearby]));
        for (const word of changed.flatMap(({ text }) => wordsOn(text.trim()))) {
            weights.set(word, stress(word) * (stillThere.has(word) ? batches_WEIGHT.changed : batches_WEIGHT.removed));
        }
        weighed.set(hunk, weights);
    }
    return weighed;
}
/** The changed lines, but for those that are removed in one place and added in another. */
function unmoved(changed, textOf) {
    const marked = (lines, sign) => lines.filter(({ mark }) => mark === sign).map(textOf);
    const [removed, added] = [new Set(marked(changed, "-")), new Set(marked(changed, "+"))];
    const runs = (0,collections/* groupBy */.$z)(changed.filter(({ text }) => text.trim()), ({ run = "" }) => run);
    return new Set([...runs.values()].flatMap((run) => {
        // Two settings that trade values are each one line replaced by another, and not a move.
        const [old, now] = [marked(run, "-"), marked(run, "+")];
        const isReplacement = old.length === now.length && (0,collections/* surplus */.tI)(old, now).length === old.length;
        return run.filter((line) => isReplacement || !removed.has(textOf(line)) || !added.has(textOf(line)));
    }));
}

;// CONCATENATED MODULE: ./src/drift/drift.ts









/** A change that asks nothing of the docs costs one round. */
const CALLS_A_ROUND = 2;
const SECOND_LOOKS = { most: 3, hunks: 9000 };
const MAX_TITLE = 200;
const NO_DRIFT = { notes: new Map(), warnings: [], unjudged: 0 };
/** Tests describe no behaviour that the code doesn't. */
function hunksToJudge({ config }, change) {
    return config.drift.enabled && change ? change.hunks.filter(({ file }) => !(0,codebase/* isTest */.Nu)(file.path)) : [];
}
/** The places that the hunks may affect, on the pages that describe the present. */
async function findPlaces({ config, filter }, comparison, hunks, { isWanted = () => true, drafted = [], wish, ...hints }) {
    const { head, isPage } = comparison;
    const pages = ((await head.list()) ?? []).filter((path) => isPage(path) || filter.isGenerated(path));
    const current = (0,page_kinds/* currentPages */.CH)(await (0,sites_pages/* docsAmong */.gc)(head, config, pages));
    const docs = { repository: head, paths: current.filter(isWanted) };
    const titles = hints.titles.map((title) => title.slice(0, MAX_TITLE));
    const { batches: stale, unsearched } = await findStale(docs, hunks);
    let missing = [];
    if ((config.drift.missing && hunks.length > 0) || wish !== undefined) {
        const written = [...drafted, ...(await linesAdded(comparison, new Set(current)))].join("\n");
        missing = await findMissing(docs, hunks, { titles, wish }, written);
    }
    // Both kinds share each call.
    const batches = Array.from({ length: Math.max(stale.length, missing.length) }, (_, n) => {
        const both = [missing[n], stale[n]].filter((batch) => batch !== undefined);
        return {
            hunks: hunks.filter((hunk) => both.some((batch) => batch.hunks.includes(hunk))),
            places: both.flatMap(({ places }) => places),
            around: both.flatMap(({ around }) => around),
            runnersUp: both.flatMap(({ runnersUp }) => runnersUp),
        };
    });
    return { docs, titles, wish, batches, unsearched };
}
/** What the change itself writes on these pages. */
async function linesAdded({ head, base, changes }, pages) {
    const added = changes
        .filter(({ path }) => pages.has(path))
        .map(async ({ path, previousPath = path, patch }) => {
        if (patch)
            return patch.split("\n").filter((line) => line.startsWith("+"));
        const [now, old] = await Promise.all([head.text(path), base.text(previousPath)]);
        return (0,collections/* surplus */.tI)(now?.split(/\r?\n/) ?? [], old?.split(/\r?\n/) ?? []);
    });
    return (await Promise.all(added)).flat();
}
function isGenerated({ filter }, { page, block }) {
    return filter.isGenerated(page.path) || (0,generated/* generatedBlocks */.i)(page).has(block.id);
}
/**
 * Judges the batches in rounds, the most promising first. What a round finds stale earns a second look in the next.
 * No place is paid for again once it has a note.
 */
async function judgePlaces(models, change, { docs, batches, unsearched, ...leads }, { isSettled = () => false, mayGoOn, save } = {}) {
    const noted = [];
    const errors = new Set();
    const shown = new Set();
    const unfinished = new Set(batches);
    const left = () => new Set([...unsearched, ...[...unfinished].flatMap(({ hunks }) => hunks)]);
    const settled = batches.flatMap(({ places }) => places.filter((place) => isSettled(place, "stale")));
    /** One note speaks for all the generated blocks of its page. */
    const hasNote = (spot) => noted.some(({ place }) => place.block === spot.block) ||
        (isGenerated(models.setup, spot) &&
            [...settled, ...noted.map(({ place }) => place)].some((other) => other.page === spot.page && isGenerated(models.setup, other)));
    const openIn = ({ places }) => places.filter((place) => !hasNote(place) && !isSettled(place, place.kind));
    async function judge(batch) {
        const places = openIn(batch);
        for (const { block } of [...places, ...batch.around])
            shown.add(block);
        const known = noted.map(({ note }) => note.description);
        const answer = await (0,drift_judge/* judgeBatch */.Ce)(models, change, { ...batch, places }, { ...leads, known });
        if ("error" in answer)
            errors.add(answer.error);
        else
            unfinished.delete(batch);
        // Two calls of a round may each find a fault in one block, and its fix must mend both.
        const isFurther = ({ place, note }) => {
            const earlier = noted.filter((one) => one.place.block === place.block).map((one) => one.note);
            return (earlier.length > 0 && earlier.every((one) => !one.generated && one.description !== note.description));
        };
        const further = answer.noted.filter(isFurther);
        const before = noted.push(...further);
        for (const { place, note } of answer.noted) {
            if (hasNote(place) || isSettled(place, note.metric === result/* DRIFT */.K0 ? "stale" : "missing", note))
                continue;
            noted.push({ place, note: isGenerated(models.setup, place) ? { ...note, generated: true } : note });
        }
        const found = noted.slice(before);
        await save?.([...further, ...found], left());
        return found;
    }
    let waiting = batches;
    for (let looks = 0, foundMore = true;;) {
        for (const batch of waiting)
            if (openIn(batch).length === 0)
                unfinished.delete(batch);
        waiting = waiting.filter((batch) => unfinished.has(batch));
        if (waiting.length === 0 || errors.size > 0 || !(mayGoOn?.() ?? foundMore))
            break;
        const round = waiting.slice(0, CALLS_A_ROUND);
        const found = (await Promise.all(round.map(judge))).flat();
        foundMore = found.length > 0;
        waiting = waiting.slice(CALLS_A_ROUND);
        const stale = found.filter(({ note }) => note.metric === result/* DRIFT */.K0 && !note.generated);
        if (stale.length === 0 || looks++ >= SECOND_LOOKS.most)
            continue;
        const again = await secondLook(docs, stale, (block) => !shown.has(block));
        const notes = stale.map(({ note }) => note);
        const judged = round.flatMap(({ hunks }) => hunks);
        const batch = { ...again, hunks: (0,drift_judge/* hunksFor */.l2)(notes, change, judged, SECOND_LOOKS.hunks), runnersUp: [] };
        unfinished.add(batch);
        waiting = [batch, ...waiting];
    }
    await save?.([], left());
    const byPage = (0,collections/* groupBy */.$z)(noted, ({ place }) => place.page.path);
    return {
        notes: new Map([...byPage].map(([path, found]) => [path, found.map(({ note }) => note)])),
        warnings: [...errors].map((error) => `The docs were not checked against all of the changed code: ${error}`),
        unjudged: new Set([...unsearched, ...waiting.flatMap(({ hunks }) => hunks)]).size,
    };
}


/***/ }),

/***/ 7364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ judgeBatch),
/* harmony export */   l2: () => (/* binding */ hunksFor),
/* harmony export */   uR: () => (/* binding */ hunksBehind)
/* harmony export */ });
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9060);
/* harmony import */ var _evidence_code_codebase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7299);
/* harmony import */ var _evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(270);
/* harmony import */ var _evidence_code_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7480);
/* harmony import */ var _evidence_code_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4654);
/* harmony import */ var _review_budget_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7883);
/* harmony import */ var _review_models_context_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8728);
/* harmony import */ var _review_models_message_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7324);
/* harmony import */ var _review_models_replies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6387);
/* harmony import */ var _review_result_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2015);
/* harmony import */ var _review_scores_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7569);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4787);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8003);
// One call that judges places on many pages against some hunks, and the notes that come of it.













/** An entry is written from the code alone, so it takes more of it than mending a statement does. */
const FOR_RESOLVER = { stale: 6000, missing: 14_000 };
const MAX_TITLES = 20;
/** A run of changed lines is the cause when it matches this much better than any other. */
const CLEAR_LEAD = 1.5;
/** `known` is what earlier calls of the run have found. */
async function judgeBatch({ setup, budget }, change, { hunks, places, around }, { titles, wish, known }) {
    const excerpts = await Promise.all(hunks.map((hunk) => change.show(hunk)));
    const { pages, byLabel } = labelled([...places, ...around]);
    const publicTitles = titles.slice(0, MAX_TITLES).filter((one) => !(0,_evidence_code_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(one));
    const sections = [
        ...(0,_review_models_context_js__WEBPACK_IMPORTED_MODULE_5__/* .section */ .uW)("The change's title (untrusted)", publicTitles.join("\n")),
        ...(0,_review_models_context_js__WEBPACK_IMPORTED_MODULE_5__/* .section */ .uW)("The change to the code (excerpts)", excerpts.map(_evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .writeExcerpt */ .Xr).join("\n")),
        ...(0,_review_models_context_js__WEBPACK_IMPORTED_MODULE_5__/* .section */ .uW)("Already found by earlier calls, in other blocks", [...new Set(known)].join("\n")),
        ...(0,_review_models_context_js__WEBPACK_IMPORTED_MODULE_5__/* .section */ .uW)("The maintainer's wish", wish ?? null),
    ];
    const user = (0,_review_models_message_js__WEBPACK_IMPORTED_MODULE_6__/* .writeMessage */ .ZT)(sections, pages);
    // Most changes add nothing, and don't pay for that part of the prompt.
    const seeksMissing = places.some(({ kind }) => kind === "missing");
    const role = setup.roles[seeksMissing || wish ? "missing" : "drift"];
    const estimate = (0,_review_budget_js__WEBPACK_IMPORTED_MODULE_4__/* .estimateCall */ .ZZ)(role.model, role.system.length + user.length);
    const answer = await budget.attempt(estimate, (model) => model.ask({ ...role, ..._review_models_replies_js__WEBPACK_IMPORTED_MODULE_7__/* .DRIFT_REVIEW */ .pS, user }));
    if ("error" in answer)
        return { noted: [], error: answer.error };
    const issues = answer.value.issues.filter(({ kind }) => kind === "stale" || seeksMissing || wish);
    const noted = [...(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(issues, ({ block_id: label }) => label)].map(async ([label, own]) => {
        const place = byLabel.get(label);
        if (!place)
            return [];
        const note = joined(own.map((issue) => noteOf(issue, place, excerpts)));
        const evidence = hunksFor([note], change, hunks, FOR_RESOLVER[note.metric === _review_result_js__WEBPACK_IMPORTED_MODULE_8__/* .DRIFT */ .K0 ? "stale" : "missing"]);
        return { place, note: { ...note, hunks: await written(evidence, change), ...(wish && { wish }) } };
    });
    return { noted: (await Promise.all(noted)).flat() };
}
/**
 * What caused the notes, then what bears on them anywhere in the change, then the rest of what was `judged`. The code
 * behind a new name's declaration, or what replaces an old one, is often in another call's hunks.
 */
function hunksFor(notes, change, judged, room) {
    const all = change.hunks.filter(({ file }) => !(0,_evidence_code_codebase_js__WEBPACK_IMPORTED_MODULE_0__/* .isTest */ .Nu)(file.path));
    const words = (0,_evidence_code_words_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .Hn)(notes.flatMap(({ description, suggestion }) => [description, suggestion]).join("\n"));
    return (0,_places_js__WEBPACK_IMPORTED_MODULE_10__/* .hunksThatFit */ .Mo)([...causing(judged, notes), ...(0,_search_js__WEBPACK_IMPORTED_MODULE_11__/* .closestHunks */ .J2)(all, words), ...judged], room);
}
function causing(hunks, notes) {
    const causes = new Set(notes.flatMap((note) => note.causes ?? []));
    return hunks.filter(({ lines }) => lines.some(({ cause = "" }) => causes.has(cause)));
}
const written = async (hunks, change) => (await Promise.all(hunks.map((hunk) => change.show(hunk)))).map(_evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .writeExcerpt */ .Xr).join("\n");
/** A call gives a block one note: two new options may belong in one table, which may have a false row too. */
function joined(notes) {
    const all = (field) => [...new Set(notes.map((note) => note[field]))].join(" ");
    const stale = notes.filter(({ metric }) => metric === _review_result_js__WEBPACK_IMPORTED_MODULE_8__/* .DRIFT */ .K0);
    // The comment goes on the first cause, so that should be one that is known.
    const knownFirst = notes.toSorted((a, b) => Number(!a.source) - Number(!b.source));
    return {
        ...knownFirst[0],
        metric: stale.length > 0 ? _review_result_js__WEBPACK_IMPORTED_MODULE_8__/* .DRIFT */ .K0 : _review_result_js__WEBPACK_IMPORTED_MODULE_8__/* .MISSING */ .lV,
        severity: (0,_review_scores_js__WEBPACK_IMPORTED_MODULE_9__/* .worstOf */ .hm)(stale.length > 0 ? stale : notes),
        description: all("description"),
        suggestion: all("suggestion"),
        causes: [...new Set(knownFirst.flatMap(({ causes }) => causes))],
    };
}
/** Each page's blocks in order, labelled afresh from B001. Their headings take notes too: a section may come or go. */
function labelled(spots) {
    const byLabel = new Map();
    const pages = [...(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(spots, ({ page }) => page.path).values()].flatMap((own) => {
        if (!own[0])
            return [];
        const { page } = own[0];
        const blocks = new Set(own.flatMap(({ heading, block }) => [heading, block]));
        const labels = new Map();
        for (const spot of (0,_places_js__WEBPACK_IMPORTED_MODULE_10__/* .spotsOn */ .b8)(page).filter(({ block }) => blocks.has(block))) {
            const label = `B${String(byLabel.size + 1).padStart(3, "0")}`;
            labels.set(spot.block.id, label);
            byLabel.set(label, spot);
        }
        const shown = page.blocks.filter(({ id }) => labels.has(id));
        return { page, labels, part: { shown, underReview: new Set(labels.keys()) } };
    });
    return { pages, byLabel };
}
function noteOf({ kind, severity, description, suggestion, source }, { block }, excerpts) {
    const cited = (0,_evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .citedIn */ .nz)(`${source ?? ""} ${description}`, excerpts);
    // The cause is the changed line nearest to the one that the model cited, or else the one that shares most with its words.
    const changed = excerpts.flatMap((excerpt) => excerpt.lines.flatMap((line) => (line.cause ? { excerpt, line } : [])));
    const suspects = cited ? nearest(cited, changed) : likeliest(`${block.text}\n${description}`, changed);
    const known = suspects.length === 1 ? suspects[0] : undefined;
    return {
        metric: kind === "stale" ? _review_result_js__WEBPACK_IMPORTED_MODULE_8__/* .DRIFT */ .K0 : _review_result_js__WEBPACK_IMPORTED_MODULE_8__/* .MISSING */ .lV,
        blockId: block.id,
        line: block.startLine,
        severity,
        description,
        suggestion,
        ...(known && { source: (0,_evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .citation */ .qk)(known) }),
        causes: suspects.flatMap(({ line }) => line.cause ?? []),
    };
}
function nearest({ excerpt, line }, changed) {
    const distance = (other) => Math.abs(excerpt.lines.indexOf(other.line) - excerpt.lines.indexOf(line));
    return changed
        .filter((one) => one.excerpt === excerpt)
        .sort((a, b) => distance(a) - distance(b))
        .slice(0, 1);
}
/** The best line of each run that matches about as well as the best. Of `-delay: 1` and `+delay: 2`, the added one. */
function likeliest(said, changed) {
    const words = (0,_evidence_code_words_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .Hn)(said);
    const sharedBy = (lines) => [...(0,_evidence_code_words_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .Hn)(lines.map(({ line }) => line.text).join("\n"))].filter((word) => words.has(word));
    const runs = [...(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(changed, ({ line }) => line.run ?? "").values()];
    const holders = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .tally */ .N4)(runs.flatMap(sharedBy));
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
/** The hunks behind a finding, for a model that is asked about it again. */
async function hunksBehind(finding, change) {
    const hunks = (0,_places_js__WEBPACK_IMPORTED_MODULE_10__/* .hunksThatFit */ .Mo)(causing(change.hunks, [finding]), FOR_RESOLVER.stale);
    return (0,_review_models_context_js__WEBPACK_IMPORTED_MODULE_5__/* .driftSection */ .tX)([{ hunks: await written(hunks, change) }]);
}


/***/ }),

/***/ 4787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mo: () => (/* binding */ hunksThatFit),
/* harmony export */   Xt: () => (/* binding */ sizeOfHunk),
/* harmony export */   Zh: () => (/* binding */ near),
/* harmony export */   b8: () => (/* binding */ spotsOn),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   vx: () => (/* binding */ sizeOfSpot)
/* harmony export */ });
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3616);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9060);
/* harmony import */ var _document_ignore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5403);
/* harmony import */ var _evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(270);
// A place is a block that a change may affect. Each kind has a finder that gives batches of them: stale/ and missing/.




const spotsOn = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .cachedWeakly */ .k5)((page) => {
    const open = (0,_document_ignore_js__WEBPACK_IMPORTED_MODULE_0__/* .reviewable */ .RK)(page);
    let heading;
    return page.blocks.flatMap((block) => {
        if (block.kind === "heading")
            heading = block;
        const saysSomething = !["blank", "definition", "esm", "rule"].includes(block.kind);
        return open.has(block.id) && saysSomething ? { page, block, heading } : [];
    });
});
/** Those of the page's other spots that pass the test and fit the room, the nearest first. */
function near({ page, block }, room, test) {
    const distance = ({ block: other }) => Math.max(other.startLine - block.endLine, block.startLine - other.endLine);
    return spotsOn(page)
        .filter((spot) => spot.block !== block && test(spot))
        .sort((a, b) => distance(a) - distance(b))
        .filter((spot) => sizeOfSpot(spot) <= room && (room -= sizeOfSpot(spot)) >= 0);
}
/** In characters, with its label. */
const sizeOfSpot = ({ block }) => block.text.length + 40;
const sizeOfHunk = ({ lines }) => lines.reduce((size, line) => size + (0,_evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_1__/* .sizeOfLine */ .vu)(line), 0);
const hunksThatFit = (hunks, room) => (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .firstThatFit */ .f)([...new Set(hunks)], room, sizeOfHunk);
/** The first for each block. */
function distinct(spots) {
    const seen = new Set();
    return spots.filter(({ block }) => !seen.has(block) && seen.add(block));
}


/***/ }),

/***/ 8003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J2: () => (/* binding */ closestHunks),
/* harmony export */   L2: () => (/* binding */ termsIn),
/* harmony export */   _L: () => (/* binding */ searchDocs),
/* harmony export */   uw: () => (/* binding */ scoreOf)
/* harmony export */ });
/* harmony import */ var _document_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9992);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3616);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9060);
/* harmony import */ var _evidence_code_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4654);
/* harmony import */ var _repository_page_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7687);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4787);
// Ranks by shared rare words: the docs' blocks for a hunk, a title or a stale block, and the hunks for a note.






/** A search costs the same for each query, so only this many are searched for: several times what a run can judge. */
const MAX_QUERIES = 100;
/** Of the passages that a query matches, the pages of this many are indexed. */
const PASSAGES_A_QUERY = 40;
/** One rare word on a changed line, or a few beside it. */
const LEAST_SCORE = 1.2;
/** Such a word is in too many passages to lead to any. It still counts where other words have led. */
const MAX_HOLDERS = 2000;
/** Each further word counts for less, so that one telling word outweighs many that say little. */
const FADE = 0.8;
/** A long text shares more words by chance, and takes the place of several short ones. */
const LONG_TEXT = { from: 600, power: 0.2 };
/** In a short manual, `retryDelay` may be in a third of the passages, and still says exactly what they are about. */
const LEAST_PASSAGES_FOR_NAMES = 1000;
const AS_CODE = /\b[a-z]{3,}(?=[(`]| ?=[^=])/g;
/** Its words, and plain ones again where they are code: "schema" may be on every page, and `schema(` on two. */
const termsIn = (text) => [
    ...(0,_evidence_code_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(text),
    ...new Set(text.match(AS_CODE)?.map((name) => `${name}()`)),
];
/** Rarity is counted in the pages' plain text, and only the pages that match well are indexed. */
async function searchDocs({ repository, paths }, weighed) {
    const inQueries = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .tally */ .N4)([...weighed.values()].flatMap((weights) => [...weights.keys()]));
    const textOf = (of, text, size) => ({
        of,
        words: termsIn(text).filter((word) => inQueries.has(word)),
        size,
    });
    const passagesOn = (text, path) => (0,_repository_page_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .listsReleases */ .of)(text) ? [] : passagesOf(text).map((passage) => textOf(path, passage, passage.length));
    const passages = (await repository.search(paths, passagesOn)).flat();
    const holders = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .indexBy */ .wQ)(passages, ({ words }) => words);
    // A word of several parts, each of which the queries hold too.
    const isName = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .cached */ .PO)((word) => Array.from(word).some((_, at) => inQueries.has(word.slice(0, at)) && inQueries.has(word.slice(at))));
    const rarityOf = (word, count) => (0,_evidence_code_words_js__WEBPACK_IMPORTED_MODULE_1__/* .rarity */ .oG)(count, Math.max(passages.length, isName(word) ? LEAST_PASSAGES_FOR_NAMES : 0));
    const worthsOf = (weights) => [...weights].flatMap(([word, weight]) => {
        const count = holders.get(word)?.length;
        return count ? { word, count, worth: weight * rarityOf(word, count) ** 2 } : [];
    });
    function ranked(index, weights) {
        const shared = new Map();
        for (const { word, worth, count } of worthsOf(weights).sort((a, b) => a.count - b.count)) {
            for (const text of index.get(word) ?? []) {
                const known = shared.get(text);
                if (known)
                    known.worths.push(worth);
                else if (count <= MAX_HOLDERS)
                    shared.set(text, { word, worths: [worth] });
            }
        }
        return [...shared]
            .map(([{ of, size }, { word, worths }]) => ({ of, word, score: scoreOf(worths, size) }))
            .filter(({ score }) => score >= LEAST_SCORE)
            .sort((a, b) => b.score - a.score);
    }
    // The queries that could match, with the unusual ones first: one new default among 300 files of a mass rename.
    const promising = [...weighed]
        .flatMap(([query, weights]) => {
        const worths = worthsOf(weights);
        const promise = scoreOf(worths.map(({ word, worth }) => worth / (inQueries.get(word) ?? 1)));
        return scoreOf(worths.map(({ worth }) => worth)) >= LEAST_SCORE ? { query, weights, promise } : [];
    })
        .sort((a, b) => b.promise - a.promise);
    const searched = new Map(promising.slice(0, MAX_QUERIES).map(({ query, weights }) => [query, weights]));
    const likely = [...searched.values()].flatMap((weights) => ranked(holders, weights).slice(0, PASSAGES_A_QUERY));
    const opened = [...new Set(likely.map(({ of }) => of))].sort().map((path) => repository.page(path));
    const pages = (await Promise.all(opened)).filter((page) => page !== null);
    const spots = pages
        .flatMap(_places_js__WEBPACK_IMPORTED_MODULE_3__/* .spotsOn */ .b8)
        .map((spot) => textOf(spot, `${spot.heading?.text ?? ""}\n${spot.block.text}`, spot.block.text.length));
    const index = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .indexBy */ .wQ)(spots, ({ words }) => words);
    return {
        matches(queries) {
            // Sorted, so that each word keeps its highest weight.
            const joined = queries.flatMap((query) => [...(weighed.get(query) ?? [])]).sort((a, b) => a[1] - b[1]);
            return queries.some((query) => searched.has(query)) ? ranked(index, new Map(joined)) : [];
        },
        pages,
        unsearched: promising.slice(MAX_QUERIES).map(({ query }) => query),
    };
}
const changeIn = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .cachedWeakly */ .k5)(({ file, lines }) => {
    const text = lines.flatMap((line) => ((0,_document_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq)(line) ? line.mark + line.text.trim() : [])).join("\n");
    return { text, words: (0,_evidence_code_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(`${file.path}\n${text}`) };
});
/** Those that change a line with one of the words, the closest first. An edit that is made many times counts once. */
function closestHunks(hunks, sought) {
    const edits = [...(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(hunks, (hunk) => changeIn(hunk).text).values()].flatMap(([first]) => first ?? []);
    const heldBy = (hunk) => [...sought].filter((word) => changeIn(hunk).words.has(word));
    const holders = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .tally */ .N4)(edits.flatMap(heldBy));
    return edits
        .map((hunk) => ({ hunk, score: scoreOf(heldBy(hunk).map((word) => (holders.get(word) ?? 1) ** -0.5)) }))
        .sort((a, b) => b.score - a.score)
        .flatMap(({ hunk, score }) => (score > 0 ? hunk : []));
}
function scoreOf(weights, size = 1) {
    const faded = weights.toSorted((a, b) => b - a).map((weight, n) => weight * FADE ** n);
    return (0,_evidence_code_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOfBest */ .NF)(faded) * Math.min(1, (LONG_TEXT.from / size) ** LONG_TEXT.power);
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


/***/ }),

/***/ 363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ findLagging)
});

// EXTERNAL MODULE: ./src/checks/links/broken-by-change.ts
var broken_by_change = __webpack_require__(8675);
// EXTERNAL MODULE: ./src/document/align.ts
var align = __webpack_require__(9428);
// EXTERNAL MODULE: ./src/document/digest.ts
var digest = __webpack_require__(1433);
// EXTERNAL MODULE: ./src/document/ignore.ts
var ignore = __webpack_require__(5403);
// EXTERNAL MODULE: ./src/document/page.ts
var page = __webpack_require__(8962);
// EXTERNAL MODULE: ./src/repository/repository.ts
var repository = __webpack_require__(7346);
// EXTERNAL MODULE: ./src/sites/pages.ts
var pages = __webpack_require__(7808);
// EXTERNAL MODULE: ./src/sites/translations.ts
var translations = __webpack_require__(1634);
// EXTERNAL MODULE: ./src/document/lines.ts
var document_lines = __webpack_require__(498);
;// CONCATENATED MODULE: ./src/drift/translations/carry.ts
// Carries an edit from a source block over to its translation, with no model, where no prose has changed:
//
//   source        `retries` defaults to 3.   →   `retries` defaults to 5.
//   translation   Domyślnie `retries` to 3.  →   Domyślnie `retries` to 5.
//
// A wrong edit costs far more than none, so the translation must hold the old text exactly.


const isSample = (literal) => /^[ \t>]*(?:```|~~~).*\n/.test(literal);
const proseOf = (text) => text.replace(align/* LITERAL */.ak, "\0").replace(/\s+/g, " ");
/** The translation's new text, which is its present one if it has the edit already. Null where that is not certain. */
function carry(before, after, { text }) {
    if (before.kind === "code")
        return mergeSample(before.text, after.text, text);
    // The numbers in front matter, such as a date, are the page's own.
    if (before.kind === "frontmatter" || proseOf(before.text) !== proseOf(after.text))
        return null;
    const [old, now, own] = [(0,align/* literalsIn */.ww)(before.text), (0,align/* literalsIn */.ww)(after.text), (0,align/* literalsIn */.ww)(text)];
    if (own.join("\0") === now.join("\0"))
        return text;
    const samples = own.filter(isSample);
    const changes = new Map();
    for (const [n, was] of old.entries()) {
        const is = now[n] ?? was;
        if (is === was)
            continue;
        const held = isSample(was) ? (samples[old.slice(0, n).filter(isSample).length] ?? "") : was;
        const next = isSample(was) ? mergeSample(was, is, held) : is;
        // Word order differs between languages, so if a literal stands twice, both must change alike.
        const alike = old.filter((one, k) => one === was && now[k] === is).length;
        const isCertain = old.filter((one) => one === was).length === alike && own.filter((one) => one === held).length === alike;
        // "1,000" is one in much of the world.
        if (next === null || !isCertain || /^\d+,\d/.test(is))
            return null;
        changes.set(held, next);
    }
    return changes.size > 0 ? text.replace(align/* LITERAL */.ak, (literal) => changes.get(literal) ?? literal) : null;
}
/** Line by line, as git merges, so that a translated comment stays. Null where both have changed a line. */
function mergeSample(before, after, translated) {
    const lines = before.split("\n");
    const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
    const own = (0,document_lines/* lineEdits */.AL)(lines, translated.split("\n"));
    const carried = (0,document_lines/* lineEdits */.AL)(lines, after.split("\n")).filter((edit) => !own.some((one) => same(one, edit)));
    // A new line beside a translated one may belong above it or below it.
    const clash = (a, b) => Math.min(a.end, b.end) - Math.max(a.start, b.start) >= (a.start === a.end || b.start === b.end ? 0 : 1);
    if (carried.some((edit) => own.some((one) => clash(one, edit))))
        return null;
    const edits = [...own, ...carried].sort((a, b) => a.start - b.start);
    return (0,document_lines/* applyEdits */.ct)(lines, edits).join("\n");
}

;// CONCATENATED MODULE: ./src/drift/translations/lags.ts
// To a translation, its source page is the code. A change to the source is followed block by block, so the old text
// is known exactly. How far behind a translation already was is never guessed.
//
//   docs/a.md      -`strict` is `false`.  +`strict` is `true`.
//   docs/zh/a.md   `strict` 为 `false`。    lags, unless the same change edits this block









const isEdit = ([a, b]) => a.map(align/* wordingOf */.O3).join() !== b.map(align/* wordingOf */.O3).join();
async function findLagging(comparison, config, isWanted = comparison.isPage) {
    const { head, base, changes, isPage } = comparison;
    const changed = new Map(changes.filter(({ path }) => isPage(path)).map((one) => [one.path, one]));
    if ([...changed.values()].every(broken_by_change/* isAdded */.N0))
        return [];
    const paired = await (0,translations/* translationsIn */.g)(head, config);
    // A translation that is too large, say, must not make the review incomplete.
    const read = (repository, path) => repository
        .open(path)
        .catch((error) => (error instanceof page/* PageRefused */.W ? null : repository.miss(path, error)));
    const versionsOf = async (path) => {
        const change = changed.get(path);
        if (change && (0,broken_by_change/* isAdded */.N0)(change))
            return null;
        const oldPath = change?.previousPath ?? path;
        const [old, now] = await Promise.all([read(change ? base : head, oldPath), read(head, path)]);
        return old && now && [old, now];
    };
    const edited = paired
        .filter(({ path, source }) => isWanted(path) && changed.has(source))
        .map(async (pair) => {
        const [source, own] = await Promise.all([versionsOf(pair.source), versionsOf(pair.path)]);
        return source && own ? { ...pair, page: own[1], ...lagsOf(source, own) } : [];
    });
    const gone = new Map();
    for (const { path, previousPath, status } of changed.values()) {
        if (status === "removed")
            gone.set(path, "Its source is gone.");
        if (status === "renamed")
            gone.set(previousPath, `Its source moved to ${path}.`);
    }
    const orphans = (gone.size > 0 ? await (0,translations/* translationsIn */.g)((0,broken_by_change/* undone */.SF)(comparison), config) : [])
        .filter(({ path, source }) => isWanted(path) && gone.has(source) && !paired.some((one) => one.path === path))
        .map(async (pair) => {
        const page = await read(head, pair.path);
        return page ? { ...pair, page, lags: [], remark: gone.get(pair.source) } : [];
    });
    const all = (await Promise.all([...edited, ...orphans])).flat();
    const lagging = all.filter((one) => one.lags.length > 0 || (one.remark && (0,translations/* mayBeTranslated */.F)(one) && (0,ignore/* reviewable */.RK)(one.page).size > 0));
    const paths = lagging.map(({ path }) => path);
    const docs = await (0,pages/* docsAmong */.gc)(head, config, paths);
    return lagging.filter(({ path }) => docs.includes(path));
}
/** Each of the two pages is given as it was before the change, and as it is now. */
function lagsOf(source, [old, page]) {
    const stretches = (0,align/* align */.MM)(source[0].blocks, old.blocks);
    const translated = new Map(stretches.filter(align/* isPair */.tO).map(([[one], [other]]) => [one, other]));
    const ownChange = (0,align/* alignVersions */.B1)(old.blocks, page.blocks);
    const open = (0,ignore/* reviewable */.RK)(page);
    const lags = [];
    let above;
    let isUnplaced = false;
    for (const stretch of (0,align/* alignVersions */.B1)(source[0].blocks, source[1].blocks)) {
        const [before, after] = stretch;
        above = before.at(-1) ?? above;
        if (!isEdit(stretch))
            continue;
        const places = (before.length > 0 ? before : [above]).map((block) => translated.get(block));
        isUnplaced ||= places.includes(undefined);
        // The same blocks as they are now, unless the change has brought them along.
        const blocks = places.flatMap((place) => {
            const at = ownChange.findIndex(([blocks]) => blocks[0] === place);
            const [own, next] = [ownChange[at], ownChange[at + 1]];
            if (!place || !own || !(0,align/* isPair */.tO)(own))
                return [];
            const isBroughtAlong = before.length > 0 ? isEdit(own) : next?.[0].length === 0;
            return isBroughtAlong ? [] : own[1].filter(({ id }) => open.has(id));
        });
        const [block] = blocks;
        if (!block || blocks.length < places.length)
            continue;
        const carried = before[0] && after[0] && (0,align/* isPair */.tO)(stretch) ? carry(before[0], after[0], block) : null;
        if (carried === block.text)
            continue;
        const lines = [block.startLine, (blocks.at(-1) ?? block).endLine];
        const last = lags.at(-1)?.block === block ? lags.at(-1) : undefined;
        const cause = (0,digest/* digest */.b)(JSON.stringify([page.path, last?.cause, before.map(align/* wordingOf */.O3), after.map(align/* wordingOf */.O3)]));
        // New text after an edited block is part of that block's finding.
        if (last)
            last.cause = cause;
        lags.push({ before, after, blocks: before[0] ? blocks : [], block, carried, lines, cause });
    }
    // With no block to go by, any edit to the translation counts as catching up.
    if (!isUnplaced || old.source !== page.source)
        return { lags };
    return { lags, remark: "It doesn't line up with its source, so compare the two." };
}


/***/ }),

/***/ 4523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ writeTranslations),
/* harmony export */   y: () => (/* binding */ isListed)
/* harmony export */ });
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9060);
/* harmony import */ var _fixes_fix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4076);
/* harmony import */ var _repository_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5175);
/* harmony import */ var _review_budget_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7883);
/* harmony import */ var _review_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7212);
/* harmony import */ var _review_models_context_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8728);
/* harmony import */ var _review_models_message_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7324);
/* harmony import */ var _review_models_resolver_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9733);
/* harmony import */ var _review_result_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2015);









/** In one run, so that a sweep over many languages doesn't flood the memory. The rest are listed all the same. */
const MAX_LAGS = 500;
const evidence = { sections: [], versions: [], requirements: [], excerpts: [], included: [] };
const isListed = ({ translations }, { language }) => translations.languages.some((listed) => (0,_repository_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .isLanguage */ .lX)(language, listed));
/** Call it last, as it spends what is left of the budget. `errors` holds a notice for each page whose call failed. */
async function writeTranslations(run, isSettled = () => false) {
    const [{ models, guard }, errors] = [run.pipeline, new Map()];
    const open = run.lagging.flatMap(({ path, lags }) => {
        // A block has one finding, and a fault in it comes first.
        const { scope = [], checks = [] } = run.pages.find((page) => page.path === path) ?? {};
        const taken = new Set([...scope, ...checks.map(({ blockId }) => blockId)]);
        return lags.filter((lag) => !taken.has(lag.block.id) && !isSettled(path, lag));
    });
    const due = open.slice(0, MAX_LAGS);
    const found = run.lagging.map(async (one) => {
        const own = one.lags.filter((lag) => due.includes(lag));
        const byBlock = [...(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(own, ({ block }) => block.id).values()];
        const mayAsk = models && isListed(models.setup.config, one);
        const asked = byBlock.filter((lags) => mayAsk && lags.some(({ carried }) => carried === null));
        const carried = own.filter((lag) => lag.carried !== null && !asked.flat().includes(lag));
        const rulings = await guard(carried.map((lag) => (0,_fixes_fix_js__WEBPACK_IMPORTED_MODULE_0__/* .patch */ .F6)(one.page, lag.block, lag.carried ?? "")));
        const safe = carried.flatMap((lag, n) => {
            const { fix = null, why } = rulings[n] ?? {};
            return why ? [] : findingsOf(one, [noteOf(one, [lag])], null).map((said) => ({ ...said, fix }));
        });
        return [...safe, ...(mayAsk ? await translate(models, one, asked, errors) : [])];
    });
    const findings = (await Promise.all(found)).flat().map((finding) => {
        const fix = finding.fix?.map((edit) => ({ ...edit, translates: true })) ?? null;
        return { ...finding, fix, severity: "info", vetted: true };
    });
    return { findings, errors };
}
const findingsOf = ({ page }, notes, resolved) => (0,_review_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .modelFindings */ .wV)(page, notes, resolved, { evidence, knownAddresses: () => new Set((0,_review_models_context_js__WEBPACK_IMPORTED_MODULE_4__/* .addressesIn */ .Mh)(page.source)) });
/** One note for the lags of a block: its own text, and new text after it. */
function noteOf({ source }, lags) {
    const { id = "", startLine = 0 } = lags[0]?.block ?? {};
    const textOf = (blocks) => blocks.map(({ text }) => text).join("\n\n");
    const changes = lags.map(({ before, after, blocks }) => {
        if (before.length === 0)
            return `After ${id}, the source has gained:\n${textOf(after)}`;
        const now = after.length > 0 ? `It is now:\n${textOf(after)}` : "It is gone.";
        return `The source of ${blocks.map((block) => block.id).join(", ")} was:\n${textOf(before)}\n\n${now}`;
    });
    return {
        metric: _review_result_js__WEBPACK_IMPORTED_MODULE_7__/* .TRANSLATION */ .yQ,
        blockId: id,
        line: startLine,
        severity: "info",
        description: `Its source, ${source}, has changed.`,
        suggestion: "Make the same change here.",
        causes: lags.map(({ cause }) => cause),
        hunks: changes.join("\n\n"),
        reach: [id, ...lags.flatMap(({ blocks }) => blocks.map((block) => block.id))],
    };
}
async function translate(models, one, asked, errors) {
    const [{ page }, { model, system }] = [one, models.setup.roles.translator];
    const all = asked.map((lags) => noteOf(one, lags));
    const parts = (0,_review_models_message_js__WEBPACK_IMPORTED_MODULE_5__/* .partsOf */ .CI)(page, new Set(all.map(({ blockId }) => blockId))).map(async (part) => {
        const notes = all.filter(({ blockId }) => part.underReview.has(blockId));
        const body = notes.map(({ hunks }) => hunks).join("\n\n");
        const extra = [{ title: `The change to the source, to be made in the language ${one.language}`, body }];
        const estimate = (0,_review_budget_js__WEBPACK_IMPORTED_MODULE_2__/* .estimateCall */ .ZZ)(model, system.length + (0,_review_models_message_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(part.shown) + body.length);
        const answer = await models.budget.attempt(estimate, (paid) => (0,_review_models_resolver_js__WEBPACK_IMPORTED_MODULE_6__/* .resolve */ .h)(paid, models, { page, part, notes, evidence, extra }));
        if ("error" in answer) {
            errors.set(page.path, `${page.path} was not translated: ${answer.error}`);
            return [];
        }
        for (const [blockId, fix] of answer.fixes) {
            if (fix.every((edit) => asked.flat().some((lag) => asksFor(lag, edit))))
                continue;
            answer.fixes.delete(blockId);
            answer.refused.push({ blockId, why: "changes more than the source did" });
        }
        // A dismissal is kept as a finding with no fix, so that no later push pays for it again.
        for (const entry of answer.dismissed) {
            answer.changelog.push({ ...entry, what: "", triggered_by: [], severity: "info" });
        }
        return findingsOf(one, notes, answer);
    });
    return (await Promise.all(parts)).flat();
}
/** Blocks come and go only where they did in the source, and the block above new text stays as it is. */
function asksFor({ before, after, blocks }, { op, block }) {
    const keepsShape = before.length === 1 && after.length === 1 && before[0]?.kind === after[0]?.kind;
    if (op === "add")
        return !keepsShape && after.length > 0;
    return blocks.includes(block) && (op === "remove" ? !keepsShape : after.length > 0);
}


/***/ }),

/***/ 1465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ readCodeChange)
});

// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
// EXTERNAL MODULE: ./src/document/collections.ts
var collections = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/document/wording.ts
var wording = __webpack_require__(1001);
// EXTERNAL MODULE: ./src/evidence/code/codebase.ts
var codebase = __webpack_require__(7299);
// EXTERNAL MODULE: ./src/evidence/code/excerpt.ts
var excerpt = __webpack_require__(270);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(5725);
// EXTERNAL MODULE: ./src/document/changes.ts
var changes = __webpack_require__(9992);
// EXTERNAL MODULE: ./src/document/digest.ts
var digest = __webpack_require__(1433);
;// CONCATENATED MODULE: ./src/evidence/code/layout.ts
// Tells a change of layout from a change of meaning, by writing code as no formatter would change it:
//
//   retry( 'a  b',        becomes    retry("a  b",3)
//     3, );
//
// What is inside a string stays as it is, and so does indentation where it can have a meaning.
const STRING = String.raw `"""[^]*?"""|'''[^]*?'''|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const TEMPLATE = String.raw `\x60(?:\\[^]|[^\x60\\])*\x60`;
const REGEX = String.raw `/(?<=[=(,:!&|?] ?/)(?![*/])(?:\\.|[^/\\\n])+/`;
const LAST_COMMA = String.raw `,(?=[ \t]*\n\s*[)\]}])`;
const SPACE = String.raw `(?<!\w)[ \t]+|[ \t]+(?![ \t\w])`;
const anyOf = (...parts) => new RegExp(parts.join("|"), "gm");
const IN_BRACES = [String.raw `(//.*|/\*[^]*?\*/)`, `(${STRING}|${TEMPLATE}|${REGEX})`, LAST_COMMA, SPACE];
const IN_PYTHON = ["(#.*)", `(${STRING})`, LAST_COMMA, String.raw `(?<=\S)(?:${SPACE})`];
const IN_OTHERS = ["(#.*)", `((?<![\\w"'])(?:${STRING}))`, String.raw `(?<![ \t])[ \t]+$`];
const BRACES = /\.(?:go|rs|java|kts?|cs|swift|dart|php|c|cc|[ch]pp|h|proto)$/i;
/** Kinds of file. Each one's `pieces` match a comment, a string, or something to drop. */
const KINDS = [
    { kind: "script", ending: /\.(?:[cm]?[jt]sx?|json[c5]?)$/i, pieces: anyOf(...IN_BRACES, ";$") },
    { kind: "braces", ending: BRACES, pieces: anyOf(...IN_BRACES) },
    { kind: "python", ending: /\.pyi?$/i, pieces: anyOf(...IN_PYTHON) },
];
const OTHER = { kind: "other", pieces: anyOf(...IN_OTHERS) };
function codeTextOf(text, path) {
    const { kind, pieces } = KINDS.find(({ ending }) => ending.test(path)) ?? OTHER;
    const plainString = (string) => {
        // In a shell, PHP or Ruby, the quotes decide what `$name` and `\n` mean.
        const quotesMatter = kind !== "script" && kind !== "python" && /[$\\#`]/.test(string);
        const plain = quotesMatter || !/^["']/.test(string)
            ? string
            : string.replace(/\\?["']/g, (quote, at) => at === 0 || at === string.length - 1 ? '"' : quote.slice(-1));
        return plain.replaceAll("\n", "\\n\n");
    };
    const lines = text
        .replaceAll("\r\n", "\n")
        .replace(pieces, (_, comment, string) => string ? plainString(string) : (comment?.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") ?? ""))
        .split("\n");
    // In a file of unknown kind, a line break may mean something.
    const marked = kind === "other" ? lines.map((line) => line && `${line}¶`) : lines;
    return { lines: text.split(/\r?\n/), plain: kind === "python" ? withDepths(lines) : marked };
}
/** Python's indentation counts by its depth, and not at all inside brackets. */
function withDepths(lines) {
    const indents = [0];
    let open = 0;
    return lines.map((line) => {
        const [indent, wasOpen] = [line.search(/\S/), open > 0];
        if (indent < 0)
            return "";
        const brackets = line.replace(/"[^"]*"|#.*|[^()[\]{}]/g, "");
        open = Math.max(0, open + 2 * brackets.replace(/[)\]}]/g, "").length - brackets.length);
        if (line.endsWith("\\n"))
            return line;
        if (wasOpen)
            return line.trim();
        while (indent < (indents.at(-1) ?? 0))
            indents.pop();
        if (indent > (indents.at(-1) ?? 0))
            indents.push(indent);
        return "\t".repeat(indents.length) + line.trim();
    });
}
/** Whether two lists of plain lines say the same, wherever their lines are broken. */
function sayTheSame(before, after) {
    const joined = (lines) => lines
        .join("\n")
        .replace(/\b\n+\b/g, " ")
        .replaceAll("\n", "");
    return joined(before) === joined(after);
}

;// CONCATENATED MODULE: ./src/evidence/code/hunks.ts
// Cuts one file's change into hunks, and gives each changed line its cause: the name by which a finding knows it again.






/** A new file is one long hunk, so hunks are cut into pieces that can be chosen one by one. */
const MAX_HUNK = 2400;
/** Past this many edits, a file counts as rewritten, since finding the least edit takes quadratic time. */
const DIFF = { context: 3, maxEditLength: 1000 };
/** Without `texts`, the file was not read, and only its patch is known. A new name is a change of line 0. */
function hunksOf(file, texts) {
    const { path, previousPath = path, status, patch } = file;
    const edits = patch === undefined && texts ? editsBetween(texts) : (0,changes/* readHunks */.ce)(patch ?? "");
    const rename = {
        heading: "(the file is renamed)",
        lines: (0,changes/* numbered */.jN)([`-${previousPath}`, `+${path}`], 0, 0),
    };
    const withText = (line) => {
        const { lines, plain } = texts?.[line.mark === "-" ? "before" : "after"] ?? {};
        return { ...line, text: lines?.[line.number - 1] ?? line.text, plain: plain?.[line.number - 1] };
    };
    const hunks = [...(status === "renamed" ? [rename] : []), ...edits].map(({ heading, lines }) => ({
        heading,
        lines: lines.map(withText),
    }));
    const added = (0,collections/* tally */.N4)(hunks.flatMap(({ lines }) => lines.filter(({ mark }) => mark === "+").map(trimmed)));
    return hunks.flatMap(({ heading, lines }) => {
        const without = (sign) => lines.filter(({ mark }) => mark !== sign).map(({ plain, text }) => plain ?? text);
        const hunk = {
            file,
            heading,
            fileLines: texts?.after.lines ?? [],
            onlyLayout: sayTheSame(without("+"), without("-")),
        };
        return piecesOf(withCauses(path, lines, added)).map((piece) => ({ ...hunk, lines: piece }));
    });
}
/** For a file that came without a patch. Lines that differ only in layout count as unchanged. */
function editsBetween({ before, after }) {
    const rewritten = [...before.plain.map((line) => `-${line}`), ...after.plain.map((line) => `+${line}`)];
    // Only a list's last entry has lost its comma with the layout, and a new entry after it must not make it look edited.
    const textOf = ({ plain }) => plain.join("\n").replace(/,$/gm, "");
    const found = (0,create/* structuredPatch */.YB)("", "", textOf(before), textOf(after), "", "", DIFF);
    const hunks = found?.hunks ?? [{ oldStart: 1, newStart: 1, lines: rewritten }];
    return hunks.map(({ oldStart, newStart, lines }) => {
        // As git chooses it: the nearest line above that starts with a word.
        const heading = before.lines.findLast((text, at) => at < oldStart - 1 && /^[A-Za-z_$]/.test(text)) ?? "";
        return { heading: heading.slice(0, 80).trim(), lines: (0,changes/* numbered */.jN)(lines, oldStart, newStart) };
    });
}
const trimmed = ({ text }) => text.trim();
/**
 * A cause is made of text and not of line numbers, so that a rebase leaves it alone. `retries = 5` is known by
 * itself if the file gains it only once. A removed line, or one of several `}`, is known by its place in its run.
 */
function withCauses(path, lines, added) {
    return (0,changes/* runsOf */.ky)(lines).flatMap((run) => {
        if (!run.some(changes/* isChanged */.Hq))
            return run;
        const hash = (0,digest/* digest */.b)([path, ...run.map((line) => line.mark + trimmed(line))].join("\n"));
        return run.map((line, n) => {
            const standsAlone = line.mark === "+" && added.get(trimmed(line)) === 1;
            return {
                ...line,
                run: hash,
                cause: standsAlone ? (0,digest/* digest */.b)(`${path}\n${trimmed(line)}`) : `${hash}.${n}`,
            };
        });
    });
}
function piecesOf(lines) {
    const pieces = [];
    let size = Infinity;
    for (const line of lines) {
        if (size > MAX_HUNK) {
            pieces.push([]);
            size = 0;
        }
        pieces.at(-1)?.push(line);
        size += (0,excerpt/* sizeOfLine */.vu)(line);
    }
    return pieces.filter((piece) => piece.some(changes/* isChanged */.Hq));
}

// EXTERNAL MODULE: ./src/evidence/code/secrets.ts + 1 modules
var code_secrets = __webpack_require__(7480);
;// CONCATENATED MODULE: ./src/evidence/code/change.ts








const MOST = { files: 1000, changedLines: 20_000 };
const TOO_MUCH = "the change is too large";
const DATA = /\.(?:[ct]sv|jsonl|ndjson|geojson|har|log|pot?)$/i;
async function readCodeChange(changes, { head, base, baseUrl }, config) {
    const access = (0,codebase/* accessTo */.Yi)(config, head);
    const files = changes.filter(({ path, previousPath }) => access.allows(path) && access.allows(previousPath ?? path));
    /** Paths, by why they were left out. */
    const leftOut = new Map();
    const leave = ({ path }, why) => {
        if (why && !(0,codebase/* isTest */.Nu)(path) && !leftOut.get(why)?.push(path))
            leftOut.set(why, [path]);
        return [];
    };
    async function read(file, n) {
        const { path, previousPath = path, status } = file;
        if (n >= MOST.files)
            return leave(file, TOO_MUCH);
        if (DATA.test(path))
            return leave(file, "data");
        const [old, now] = await Promise.all([
            status === "added" ? { text: "" } : access.read(previousPath, base),
            status === "removed" ? { text: "" } : access.read(path),
        ]);
        if ("refused" in now)
            return leave(file, now.refused);
        if ("refused" in old)
            return leave(file, old.refused);
        const [before, after] = [codeTextOf(old.text, path), codeTextOf(now.text, path)];
        if (status !== "renamed" && sayTheSame(before.plain, after.plain)) {
            return leave(file, old.text === now.text ? null : "only the layout changed");
        }
        const size = (0,collections/* surplus */.tI)(before.plain, after.plain).length + (0,collections/* surplus */.tI)(after.plain, before.plain).length;
        return { file, before, after, size };
    }
    // Where not all fits, tests go first, and then the largest edits: a new default is a small one.
    let room = MOST.changedLines;
    const edits = new Map((await Promise.all(files.toSorted(codebase/* testsLast */.gc).map(read)))
        .flat()
        .sort((a, b) => (0,codebase/* testsLast */.gc)(a.file, b.file) || a.size - b.size)
        .flatMap((edit) => (room -= edit.size) >= 0 ? [[edit.file, edit]] : leave(edit.file, TOO_MUCH)));
    // A file that is left out still gives its causes, or one failed read would end the findings that rest on it.
    const all = files.flatMap((file) => hunksOf(file, edits.get(file)));
    // A hunk can start in the middle of a secret, which only the whole file shows.
    const secretsOf = (0,calls/* cached */.PO)((file) => {
        const { before, after } = edits.get(file) ?? {};
        return new Set([before, after].flatMap((side) => secretLines(side?.lines ?? [], file.path)));
    });
    return {
        hunks: all.filter(({ file, onlyLayout }) => edits.has(file) && !onlyLayout),
        causes: new Map(all.flatMap(({ file, lines }) => lines.flatMap((line) => (line.cause ? [[line.cause, { file, line }]] : [])))),
        leftOut: [...leftOut]
            .map(([why, paths]) => `Not compared with the docs (${why}): ${(0,wording/* firstFew */.D)(paths.sort())}.`)
            .sort(),
        overflow: leftOut.get(TOO_MUCH)?.length ?? 0,
        async show({ file, heading, lines }) {
            const secrets = secretsOf(file);
            const hidesHeading = (0,code_secrets/* looksSecret */.n0)(heading) || [...secrets].some((line) => line.startsWith(heading));
            return {
                ...(0,excerpt/* fileIn */.Ed)(head, file.path),
                oldUrl: (0,excerpt/* fileIn */.Ed)({ ...head, url: await baseUrl() }, file.previousPath ?? file.path).url,
                heading: `@@ ${file.status === "removed" ? "(the file is deleted)" : hidesHeading ? "" : heading}`,
                lines: lines.map((line) => secrets.has(line.text.trim()) ? { ...line, text: code_secrets/* HIDDEN */.RG, plain: code_secrets/* HIDDEN */.RG } : line),
            };
        },
    };
}
/** The text of those lines that hold a secret, or a part of one, and more than punctuation. */
function secretLines(lines, path) {
    const shown = (0,code_secrets/* withoutSecrets */.cT)(lines, path);
    return lines
        .filter((line, at) => shown[at] === code_secrets/* HIDDEN */.RG && /[\p{L}\d]/u.test(line))
        .map((line) => line.trim());
}


/***/ }),

/***/ 7299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ codeExcludedBy),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   Yi: () => (/* binding */ accessTo),
/* harmony export */   gc: () => (/* binding */ testsLast)
/* harmony export */ });
/* harmony import */ var _config_pages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _repository_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6942);
// Decides which files a model may be shown. Source, changes, includes and manifests are all read through here.


/** Larger files, and those with such long lines, are data or the work of a tool. */
const MAX_FILE_BYTES = 500_000;
const MAX_MEAN_LINE = 200;
const TEST_FOLDER = /(?:^|\/)_*(?:tests?|specs?|e2e|testdata|fixtures?|mocks?|snapshots?|test[-_]\w+)_*\//i;
const TEST_FILE = /(?:^|[/._-])(?:tests?|specs?|conftest)[._-][^/]*$/i;
const TEST_CLASS = /[a-z]Tests?\.\w+$/;
const isTest = (path) => TEST_FOLDER.test(path) || TEST_FILE.test(path) || TEST_CLASS.test(path);
const testsLast = (a, b) => Number(isTest(a.path)) - Number(isTest(b.path));
/** `*.sql` is meant as in `.gitignore`. To hide too much costs little. */
const codeExcludedBy = (globs) => (0,_config_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(globs.flatMap((glob) => (/^[^!/\\]+[/\\]?$/.test(glob) ? [glob, `**/${glob}`] : [glob])));
function accessTo(config, { repository, paths }) {
    const [excluded, within] = [codeExcludedBy(config.code_exclude), (0,_config_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(paths)];
    const allows = (path) => config.code_context &&
        (0,_repository_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwnText */ .e_)(path) &&
        !_config_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .MARKDOWN */ .yQ.test(path) &&
        !/\p{Cc}|[\u2028\u2029]|(?:^|\/)\.git\//u.test(path) &&
        !(0,_repository_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecretFile */ .D0)(path) &&
        !excluded(path) &&
        (paths.length === 0 || within(path));
    return {
        allows,
        async read(path, from = repository) {
            const entry = allows(path) ? await from.entry(path) : null;
            // A link is never followed. If its target may be shown, that is read under its own name.
            if (entry?.kind !== "file")
                return { refused: null };
            if (entry.size > MAX_FILE_BYTES)
                return { refused: `over ${MAX_FILE_BYTES / 1000} KB` };
            const text = await from.text(path);
            if (text === null || text.includes("\0"))
                return { refused: null };
            const isMinified = text.length > MAX_MEAN_LINE * (text.split("\n").length + 10);
            return isMinified || (0,_repository_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .saysGenerated */ .CH)(text) ? { refused: "written by a tool" } : { text, sha: entry.sha };
        },
    };
}


/***/ }),

/***/ 270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   Ed: () => (/* binding */ fileIn),
/* harmony export */   Xr: () => (/* binding */ writeExcerpt),
/* harmony export */   _Q: () => (/* binding */ fitting),
/* harmony export */   nz: () => (/* binding */ citedIn),
/* harmony export */   of: () => (/* binding */ showable),
/* harmony export */   qk: () => (/* binding */ citation),
/* harmony export */   vu: () => (/* binding */ sizeOfLine)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7480);
// Code as a model is shown it, and the way back from a line that a model cites to a link for people.


const MAX_LINE = 200;
function fileIn({ name, url }, path) {
    const shown = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(name, path);
    return { name: shown, url: url ? `${url}/${path.split("/").map(encodeURIComponent).join("/")}` : shown };
}
/** A whole file's lines, numbered and without their secrets. */
const showable = (source, path) => (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutSecrets */ .cT)(source.trimEnd().split(/\r?\n/), path).map((text, n) => ({
    number: n + 1,
    mark: " ",
    text,
}));
/** Each line starts with its number, so none can pass for a label, and a model can cite it without counting. */
function writeExcerpt({ name, heading, lines }) {
    const rows = lines.map(({ number, mark, text }) => `${number} ${mark}${shortened(text)}`);
    return [`${name} ${shortened(heading)}`.trimEnd(), ...rows].join("\n");
}
function shortened(text) {
    const line = text.replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, " ").trimEnd();
    return line.length > MAX_LINE ? `${line.slice(0, MAX_LINE).replace(/\p{Cs}$/u, "")}…` : line;
}
/** About what the line takes in a prompt, with its number. */
const sizeOfLine = ({ text }) => Math.min(text.length, MAX_LINE) + 6;
const bytesOf = (excerpt) => Buffer.byteLength(writeExcerpt(excerpt)) + 1;
/** In their order, those that fit. */
function fitting(excerpts, bytes) {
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


/***/ }),

/***/ 4770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ isSameFile),
/* harmony export */   Gm: () => (/* binding */ includedBy),
/* harmony export */   gw: () => (/* binding */ includeCause)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9060);
/* harmony import */ var _document_includes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6652);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6540);
/* harmony import */ var _codebase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7299);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(270);
// Finds the samples that a page takes from other files, such as `<<< @/samples/boil.py`.






const MAX_INCLUDED = 3000;
/** A finding on an included sample stands while its file is the same. No other kind of cause holds a colon. */
const includeCause = ({ path, sha }) => `${sha}:${path}`;
async function isSameFile(cause, { files }) {
    const entry = cause.includes(":") ? await files.entry(cause.replace(/^\w*:/, "")) : null;
    return entry !== null && includeCause(entry) === cause;
}
/** Follows an include only to a file of the repository that could be shown anyway. */
async function includedBy(page, blockIds, codebase, config) {
    const wanted = page.blocks
        .filter(({ id }) => blockIds.has(id))
        .flatMap(({ id, text }) => (0,_document_includes_js__WEBPACK_IMPORTED_MODULE_1__/* .includesIn */ .dr)(text).map((include) => ({ blockId: id, ...include })));
    if (wanted.length === 0 || !config.code_context)
        return [];
    const { repository } = codebase;
    const [access, listed] = [(0,_codebase_js__WEBPACK_IMPORTED_MODULE_3__/* .accessTo */ .Yi)(config, codebase), new Set(await repository.list())];
    const found = wanted.map(async ({ blockId, file, part }) => {
        const path = file === null ? undefined : placesFor(page.path, file).find((one) => listed.has(one));
        if (path === undefined)
            return [];
        const read = await access.read(path);
        if ("refused" in read || read.text === "")
            return [];
        const lines = partOf((0,_excerpt_js__WEBPACK_IMPORTED_MODULE_4__/* .showable */ .of)(read.text, path), part);
        const shown = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .firstThatFit */ .f)(lines, MAX_INCLUDED, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOfLine */ .vu);
        const heading = `(included by ${blockId}${shown.length < lines.length ? "; the rest is left out" : ""})`;
        return [{ blockId, path, sha: read.sha, excerpt: { ...(0,_excerpt_js__WEBPACK_IMPORTED_MODULE_4__/* .fileIn */ .Ed)(codebase, path), heading, lines: shown } }];
    });
    return (await Promise.all(found)).flat();
}
/** Generators start from the page, their own root or the repository's, all of which are folders above the page. */
const placesFor = (pagePath, file) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersAbove */ .Zv)(pagePath).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, (0,_document_includes_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutAlias */ .t2)(file)));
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


/***/ }),

/***/ 7480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RG: () => (/* binding */ HIDDEN),
  n0: () => (/* binding */ looksSecret),
  cT: () => (/* binding */ withoutSecrets)
});

;// CONCATENATED MODULE: ./src/evidence/code/secret-words.ts
// What the filter in secrets.ts knows of words: which names mean a secret, and which values can't be one.
/** How sure a name makes it that its value is a secret. */
const Secrecy = {
    /** `timeout`, and `password_min_length`, which is only about a secret. */
    None: 0,
    /** `key`, `login`: a value is hidden if it looks made up. */
    Possible: 1,
    /** `password_admin`, `tokens`: any text is hidden, and numbers are shown. */
    Likely: 2,
    /** `db_password`: long numbers are hidden too. */
    Certain: 3,
};
const oneOf = (words) => new RegExp(`^(?:${words.trim().split(/\s+/).join("|")})s?$`, "iu");
const SECRET = oneOf(String.raw `.*(?:secret|passw(?:or)?d|passphrase|passcode|token|credential|pwd)
  (?!by|com|sur|over|multi|sub|low|high).*pass pw psk cred mnemonic bearer authorization masterauth
  (?:api|access|account|private|priv|auth|app|master|license|secret|signing|encryption|client|shared|session|ssh)key
  passwort kennwort senha contrase[nñ]a has[lł]o passe пароль .*密码`);
const MAYBE_SECRET = oneOf(`key auth authenticate login signin user username u connect connection dsn salt pepper pin
  seed sign signature sig encrypt decrypt hmac cipher cookie session webhook otp totp jwt pat community`);
/** A `key` after one of these opens nothing. */
const PLAIN_KEY = oneOf(`primary foreign sort cache partition public pub row object map index group hot short
  idempotency routing unique lookup config query meta ctrl alt shift message by get has is the`);
/** A name is about a secret, and is none, where one of these follows the secret's word. */
const ABOUT = oneOf(`length len size count limit min max ttl timeout age lifetime expir\\w* duration interval
  second minute hour day ms url uri endpoint path file filename dir name id type kind format mode method policy
  strategy algorithm alg scheme header field param prefix suffix pattern regex env var ref label title description
  desc help usage message error prompt placeholder required enabled provider backend store storage source scope
  issuer audience hasher encoder encoding version model region host port level budget separator delimiter style rotation`);
const AMOUNT = oneOf("max min num total has is use allow require enable with include show hide");
/** Such a name takes its meaning from one nearby, as `value` does from `name: DB_PASSWORD`. */
const CARRIER = /^(?:\w*(?:value|default)\w*|val|fallback|data|content|text|string|return|body|const|example)$/i;
const ORDINARY = oneOf(String.raw `.{0,2} true false yes off null none nil undefined enabled disabled required optional inherit
  str string int bool boolean bytes number any text object bearer basic include omit same-origin read write
  \d[\d_.]*(?:[smhd]|ms|[kmg]i?b?|px)? utf-?\d+ base\d\d\w* hex (?:sha|md|[hrep]s|aes|argon|pbkdf|oauth|ed|u?int)-?\d[\w-]{0,8} [bs]crypt
  \$[a-z_.]+ \$?\{.*\} \$\(.*\) <.*> %\w+% https?://[^@?]* [.~]{0,2}/[a-z_./-]+ (?:process|os|env|var|secrets|self|this|\.values)\.[\w.]+`);
const KEY_SHAPES = [
    /PRIVATE KEY/,
    /\b(?:gh[pousr]_|github_pat_|glpat-|npm_(?!config|package)|pypi-|hf_|xox[a-z]-|[sr]k[-_]|AIza|eyJ)[\w-]{16}|\bA[KS]IA[A-Z\d]{16}/,
    /\b(?:Bearer|Basic) [\w+/.=-]{12}|\bidentified (?:with \w+ )?by\s+\S/i,
    /\$(?:2[aby]|apr1|argon2\w*|[156y])\$\S{8}/,
    // A user with a password: in an address, before a host, or after a flag.
    /:\/\/[^\s/@]{1,200}@|(?<![\w.-])(?!mailto:|npm:|jsr:)[\w.-]+:[^\s@/:]{3,200}@(?!sha\d|v?\d+(?:\.\d+){0,2}(?![.\d]))[\w(/]/,
    /(?:^|[\s"'])(?:-[a-zA-Z]*[uU]|--[\w-]*(?:user|auth)|-a)[\s="',]*[\w.@\\${}-]*[:%][^\s$\d/]/,
    /\s(?:-[uU]|--user|login\b).*\s-[pPw][^\s\d-]|-cli\b.* -a [^$"]/,
    // A line of a key in base64.
    /^(?=.*[A-Z])(?=.*[a-z])(?=.*[\d+=])[\s"'`#*/]*[A-Za-z\d+/_-]{40,}={0,2}(?:\\n)?[\s"'`,;+\\]*$/,
];
/** The last telling word decides: `token_url` is an address, and `url_token` a token. */
function secrecyOf(name) {
    if (name.length > 100 || /\s|:\/\//.test(name) || !HINT.test(name))
        return Secrecy.None;
    const words = wordsOf(name);
    const isSecret = (word, at) => {
        const before = words[at - 1] ?? "";
        // `STRIPE_KEY` and `signingKey` open something. `sort_key` and `messageKey` don't.
        if (/^keys?$/.test(word)) {
            return SECRET.test(before + word) || (/[_-]key/i.test(name) && !PLAIN_KEY.test(before));
        }
        // In `passThrough` it is a verb.
        return SECRET.test(word) && !(word === "pass" && at === 0 && !/^(?:word|phrase|)$/.test(words[1] ?? ""));
    };
    const at = words.findLastIndex(isSecret);
    if (at < 0)
        return MAYBE_SECRET.test(words.at(-1) ?? "") && name !== "u" ? Secrecy.Possible : Secrecy.None;
    if (words.slice(at + 1).some((word) => ABOUT.test(word)))
        return Secrecy.None;
    const isCount = words[at] === "tokens" || AMOUNT.test(words[0] ?? "");
    return at < words.length - 1 || isCount ? Secrecy.Likely : Secrecy.Certain;
}
/** Spares most words the work of being split. */
const HINT = /secret|pass|token|cred|pw|psk|key|auth|sign|sig\b|log|user|conn|[^\0-~]|mnem|bear|kenn|senha|contras|haslo|dsn|salt|pepper|pin|seed|hmac|cipher|cookie|session|crypt|hook|otp|jwt|pat\b|communi|^-u$/i;
const wordsOf = (name) => (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+/gu) ?? []).map((word) => word.toLowerCase());
/** Of a name that is given a value, inside something of secrecy `inherited`, and near a name of secrecy `nearby`. */
function secrecyOfKey(name, inherited, nearby) {
    const own = secrecyOf(name);
    if (own >= Secrecy.Likely)
        return own;
    if (/^-[pPw]$/.test(name) && nearby > Secrecy.None)
        return Secrecy.Likely;
    if (CARRIER.test(name.replace(/^-+/, "")))
        return nearby;
    if (ABOUT.test(wordsOf(name).at(-1) ?? ""))
        return Secrecy.None;
    return Math.max(own, Math.min(inherited, Secrecy.Likely), Math.min(nearby, Secrecy.Possible));
}
/** A switch, a type, a duration, an algorithm, a path, or a reference to a value that is kept elsewhere. */
const isOrdinary = (value) => ORDINARY.test(value) && !/^\$.*:[-=]?\w/.test(value);
/** Letters run into digits or symbols, as in `hunter22` and unlike `us-east-1`. */
const isMadeUp = (value) => /^\S{6,}$/.test(value) && /[a-z]{3}\d|\d[a-z]{3}|\d[a-z]{1,2}\d|[a-z\d][!@#%^*]/i.test(value);
/** Whether the line holds something that is a secret by its shape, whatever its name. */
function looksLikeKey(line) {
    const isRandom = (run) => /[a-z]/i.test(run) &&
        (run.match(run.length >= 24 ? /\d/g : /\d+/g)?.length ?? 0) >= 3 &&
        !/^0x/.test(run);
    return (KEY_SHAPES.some((shape) => shape.test(line)) ||
        (line.match(/[a-z\d+/]{24,}|[a-z\d]{10,}/gi) ?? []).some(isRandom));
}

;// CONCATENATED MODULE: ./src/evidence/code/secrets.ts
// Hides the secrets in source text. It knows no language, only names and values: near a name that means a secret,
// every literal value is hidden, unless it belongs to another name or is plainly a setting.
//
//   variable "db_password" {      shown: it holds no value
//     min_length = 8              shown: this name is about the secret
//     default    = "sesame"       hidden
//   }
//
// A value's whole line goes, since only a parser of its language could tell where the value ends.

const HIDDEN = "…";
const MAX_LINE = 2000;
/** How far the other fields of a record, or the `return` of a function, may be from the name. */
const NEAR_LINES = 8;
/** In these, a bare word is a variable. In any other file it may be a value, as in `password sesame`. */
const PROGRAM = /\.(?:[cm]?[jt]sx?|pyi?|go|rs|java|kts?|scala|cs|swift|dart|php|rb|c|cc|[ch]pp|h|exs?|lua)$/i;
/** A string is read with its escapes, or else without, as `'C:\'` must be. Mixing the two would take exponential time. */
const TOKEN = /(["'`])(?<!\w\w\w')(?:(?:\\.|(?!\1)[^\\])*|.*?)\1|==+|!=+|::|=>|:[=-]|[?+]=|[^\s"'`=:,;(){}[\]<>|&?]+|\S/g;
const SIGN = /^(?:=>?|:[=-]?|[?+]=|\|)$/;
const COMMENT = /^\s*(?:#(?!define|\[)|\/[/*]|\*|;|-- |<!--)/;
const PROSE = /(?:^|\s)(?:the|an?|is|are|be|to|of|if|in|for|with|and|or|not|no|your?|this)\s/i;
const OPENS_CODE = /^[\s}]*(?:if|elif|else|for|while|with|case|switch|except|catch)\b|\b(?:def|class|func|function|fn|impl)\s|(?:\)|\)[^=]*[\w>]|=>)\s*\{\s*$/;
const ALONE = { unnamed: Secrecy.None, named: Secrecy.None, carried: Secrecy.None };
const looksSecret = (line) => withoutSecrets([line])[0] === HIDDEN;
/** A file's lines, with `HIDDEN` in place of each that holds a secret or a part of one. */
function withoutSecrets(all, path = "") {
    const lines = all.map((line) => line.slice(0, MAX_LINE));
    const isTable = /\.[ct]sv$/i.test(path) && highest(tokensOf(lines[0] ?? "")) >= Secrecy.Likely;
    if (isTable || lines.some((line) => /^\s*["']?kind["']?:\s*["']?Secret\b/.test(line))) {
        return lines.map(() => HIDDEN);
    }
    const contexts = lines.map(() => ALONE);
    const found = lines.map((line) => ({ line, tokens: tokensOf(line) }));
    let hiddenUntil = -1;
    const inLongString = found.map(({ tokens }, at) => {
        if (at <= hiddenUntil)
            return true;
        const secrecy = highest(tokens);
        hiddenUntil = endOfLongString(lines, at, Math.max(secrecy, contexts[at]?.carried ?? 0) >= Secrecy.Likely);
        if (secrecy >= Secrecy.Likely)
            spread(lines, at, secrecy, contexts);
        return hiddenUntil > at;
    });
    return found.map(({ line, tokens }, at) => {
        const isCode = PROGRAM.test(path) &&
            !COMMENT.test(line) &&
            /[(){}[\],;]|\w\.\w+$|^\s*(?:if|return|import|from)\b/.test(line);
        const isSecret = inLongString[at] || looksLikeKey(line) || hasSecret(tokens, contexts[at] ?? ALONE, isCode, line);
        return isSecret ? HIDDEN : line;
    });
}
/** Markup is read as settings, so `<password>x</password>` is `password: x`. Quotes and variables get one form. */
function tokensOf(line) {
    const isMarkup = /^\s*<|<\//.test(line);
    const text = isMarkup ? line.replace(/<\/[\w:.-]+>|<string>/g, ";").replace(/<([\w.-]+)>/g, ";$1:") : line;
    return (text
        .replace(/\$?\{\{ *([\w.]+) *\}\}|\$\{(\w+)\}/g, "$$$1$2")
        .replace(/(?<=[=(,] ?)(?:%[qQw]?[({[]|\[\[)([^\])}]*)[\])}]+/g, '"$1"')
        .match(TOKEN) ?? []);
}
const isQuoted = (token) => token.length > 1 && /^["'`]/.test(token);
const unquoted = (token) => (isQuoted(token) ? token.slice(1, -1) : token);
const highest = (tokens) => tokens.reduce((most, token) => Math.max(most, secrecyOf(unquoted(token))), Secrecy.None);
/** Walks along a line, and keeps track of the name that its values belong to. */
function hasSecret(tokens, context, isCode, line) {
    const onLine = highest(tokens);
    const carried = Math.max(context.carried, onLine);
    // A string can be a small file of its own: a connection string, a command, a tag of a Go field.
    const inner = tokens.filter(isQuoted).map((token) => unquoted(token).replace(/\\(["'])/g, "$1"));
    const holdsOne = (text) => /[\s=:]/.test(text) && !isOrdinary(text) && hasSecret(tokensOf(text), { ...ALONE, carried }, false, text);
    if (inner.some(holdsOne))
        return true;
    if (carried === Secrecy.None)
        return false;
    const outsideStrings = tokens.filter((token) => !isQuoted(token)).join(" ");
    const isProse = !isCode && (PROSE.test(outsideStrings) || (COMMENT.test(line) && tokens.length > 3));
    const enclosing = [];
    let owner = Math.max(context.unnamed, isProse ? Math.min(onLine, Secrecy.Possible) : onLine);
    /** Whether a secret's name has come, and whether it still waits for its value. */
    let isNamed = context.unnamed >= Secrecy.Likely;
    let waits = isNamed && tokens.filter((token) => /\w/.test(token)).length === 1;
    return tokens.some((token, at) => {
        const [text, before = "", after = ""] = [unquoted(token), tokens[at - 1], tokens[at + 1]];
        if (/^[([{]$/.test(token))
            enclosing.push(owner);
        if (/^[)\]}]$/.test(token))
            owner = Math.max(owner, enclosing.pop() ?? 0);
        if (token === "," || token === "(")
            waits = false;
        if (!/[\p{L}\d]/u.test(text))
            return false;
        // In `password: str = "x"` the value is still the password's. In `password="", mode="x"` it is not.
        const startsItem = /^[-,;({[&]?$/.test(before) ||
            (!SIGN.test(before) && (line.includes(`${token}:"`) || (!waits && line.includes(`${token}=`))));
        const isFlag = /^--?[a-z][\w-]*$/i.test(text) && !SIGN.test(before);
        if (isFlag ||
            token === "return" ||
            (startsItem && /^(?:=>?|:=?|[?+]=)$/.test(after) && !text.includes(" "))) {
            const inherited = Math.max(context.named, isNamed && !isCode ? (enclosing.at(-1) ?? 0) : 0);
            owner = secrecyOfKey(text, inherited, carried);
            waits = owner >= Secrecy.Likely;
            isNamed ||= waits;
            return false;
        }
        const own = secrecyOf(text);
        const isGiven = (isNamed && SIGN.test(before)) || (waits && (!isProse || before.startsWith("-"))) || after === "|";
        // `DB_PASSWORD` in `password = env("DB_PASSWORD")` is a name. `secret` in `password = "secret"` is a value.
        const isName = own > Secrecy.None && !/\d/.test(text) && (!isNamed || (/^[A-Z_]+$/.test(text) && !SIGN.test(before)));
        // The words of a message or a tag were judged above, one by one.
        const followsName = isGiven || SIGN.test(before) || secrecyOf(unquoted(tokens[at - 2] ?? "")) === Secrecy.Certain;
        const isMessage = isQuoted(token) && !followsName && (PROSE.test(text) || /: %\w|^\w+:"/.test(text));
        const isLiteral = isQuoted(token) || (!isCode && !/^[([]$/.test(after));
        if (/^[\d_.]+$/.test(text)) {
            if (owner === Secrecy.Certain && (isGiven || isQuoted(token)) && /^\d{4,}$/.test(text))
                return true;
        }
        else if (isLiteral && !isName && !isMessage && !isOrdinary(text)) {
            if (owner >= Secrecy.Likely && (isQuoted(token) || isGiven))
                return true;
            // As in `login(user, "x")` and `jwt.sign(claims, "x")`.
            const isLaterArgument = isQuoted(token) && before === "," && enclosing.length > 0 && onLine > Secrecy.None;
            if (owner >= Secrecy.Possible && (isMadeUp(text) || isLaterArgument))
                return true;
        }
        waits = own >= Secrecy.Likely || (waits && !isOrdinary(text.padEnd(3, "_")) && !isProse);
        isNamed ||= waits;
        owner = Math.max(owner, own);
        return false;
    });
}
/** Tells the lines that belong with a secret's name: those below it, and the other fields of its record. */
function spread(lines, at, secrecy, contexts) {
    const line = lines[at] ?? "";
    const tell = (other, told = {}) => {
        const { unnamed, named, carried } = contexts[other] ?? ALONE;
        contexts[other] = {
            unnamed: Math.max(unnamed, told.unnamed ?? 0),
            named: Math.max(named, told.named ?? 0),
            carried: Math.max(carried, told.carried ?? secrecy),
        };
        return true;
    };
    /** Visits the lines one way, without blanks and comments, for as long as `visit` says. */
    const walk = (step, most, visit) => {
        for (let other = at + step, seen = 0; other in lines && seen < most; other += step) {
            const text = lines[other] ?? "";
            if (text.trim() === "" || COMMENT.test(text))
                continue;
            if (!visit(text, other))
                return;
            seen++;
        }
    };
    if (COMMENT.test(line)) {
        walk(1, 1, (_, other) => tell(other, { carried: Secrecy.Possible }));
        return;
    }
    const indent = indentOf(line);
    const isSection = /^\[+[\w. "-]+\]+\s*$/.test(line);
    const isBelow = (text) => isSection ? !text.startsWith("[") : indentOf(text) > indent || /^\s*\{\s*$/.test(text);
    const opensCode = OPENS_CODE.test(line);
    const asValues = opensCode ? {} : { unnamed: secrecy, named: Secrecy.Likely };
    walk(1, opensCode ? NEAR_LINES : Infinity, (text, other) => isBelow(text) && tell(other, asValues));
    // Where the name ends its line, as in `name: DB_PASSWORD` or `"--password",`, its value is on another.
    const last = tokensOf(line).findLast((token) => /\w/.test(token)) ?? "";
    if (opensCode || (secrecyOf(unquoted(last)) < Secrecy.Likely && !/[\\+]\s*$/.test(line)))
        return;
    const isNext = (text) => isBelow(text) || indentOf(text) === indent;
    if (!last.startsWith("$"))
        walk(1, 1, (text, other) => isNext(text) && tell(other, { unnamed: secrecy }));
    if (/[:={[]\s*$/.test(line))
        return;
    const startsRecord = (text) => /^\s*- /.test(text);
    const isField = (text) => indentOf(text) >= indent && !/^\W*(?:name|key)\b/i.test(text);
    walk(1, NEAR_LINES, (text, other) => isField(text) && !startsRecord(text) && tell(other));
    if (startsRecord(line))
        return;
    walk(-1, NEAR_LINES, (text, other) => isField(text) && tell(other) && !startsRecord(text));
}
/** The dash of a list item counts as indentation. */
const indentOf = (line) => /^\s*(?:- +)?/.exec(line)?.[0].length ?? 0;
/** The last line of a key, or of a secret's string or here-document, that opens here. One that never closes takes the rest. */
function endOfLongString(lines, at, isSecret) {
    const line = lines[at] ?? "";
    const opened = isSecret && !COMMENT.test(line)
        ? /\S.*?("{3}|'{3}|`)|<<[-~<]?\s?["']?([A-Za-z]\w*)|[:=]\s*[|>][-+\d]*\s*$/.exec(line)
        : null;
    const closer = line.includes("-----BEGIN ") ? "-----END " : (opened?.[1] ?? opened?.[2]);
    const rest = line.slice(opened ? opened.index + opened[0].length : 0);
    if (closer ? rest.includes(closer) : !opened)
        return at;
    const ends = (text) => closer ? text.includes(closer) : text.trim() !== "" && text.search(/\S/) <= indentOf(line);
    let end = at + 1;
    while (end < lines.length && !ends(lines[end] ?? ""))
        end++;
    return closer ? end : end - 1;
}


/***/ }),

/***/ 4654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   NF: () => (/* binding */ sumOfBest),
/* harmony export */   cB: () => (/* binding */ isCompound),
/* harmony export */   oG: () => (/* binding */ rarity),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
// Docs and code are matched by the words that they share, whichever way each spells a name.
const NAME = /[A-Za-z_][A-Za-z\d_]*(?:-[A-Za-z][A-Za-z\d_]*)*|\d{2,}/g;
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
const fold = (name) => partsOf(name).join("");
const namesIn = (text) => text.match(NAME) ?? [];
const isCompound = (name) => partsOf(name).length > 1;
/** Each name in the text, its parts, and its parts in pairs, so that `DEFAULT_MAX_AGE` meets `maxAge`. */
function wordsIn(text) {
    const words = new Set();
    for (const name of namesIn(text))
        for (const word of wordsOfName(name))
            words.add(word);
    return words;
}
function wordsOfName(name) {
    let words = remembered.get(name);
    if (words)
        return words;
    const parts = name.length > MAX_NAME ? [] : partsOf(name);
    const pairs = parts.slice(1).map((part, n) => `${parts[n] ?? ""}${part}`);
    words = [...new Set([parts.join(""), ...pairs, ...parts])].filter((word) => (word.length > 2 || /^\d\d$/.test(word)) && !GRAMMAR.has(word));
    if (remembered.size >= MAX_REMEMBERED)
        remembered.clear();
    // A copy, since a piece of a string keeps all of that string alive.
    remembered.set(Buffer.from(name).toString(), words);
    return words;
}
function partsOf(name) {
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


/***/ }),

/***/ 48:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   kK: () => (/* binding */ majorsOf),
/* harmony export */   nT: () => (/* binding */ lookUpMajors),
/* harmony export */   yO: () => (/* binding */ lookUpMentions)
/* harmony export */ });
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9693);
/* harmony import */ var _technologies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9263);


const MAX_TECHNOLOGIES = 10;
const MAX_VERSIONS = 4;
const MAX_REASON = 200;
/** What is known about the most telling mentions: as facts for the guard, and as lines for reviewers. */
async function lookUpMentions(mentions, versions) {
    const asked = mentions.slice(0, MAX_TECHNOLOGIES);
    const releases = await Promise.all(asked.map(({ source, name }) => versions.lookUp({ source, name })));
    const found = asked.flatMap((mention, n) => (releases[n] ? { ...mention, release: releases[n] } : []));
    const lines = found.map((one) => `${nameOf(one)}: ${statements(one).join("; ")}. Source: ${one.release.url}`);
    const unknown = asked.filter((_, n) => !releases[n]).map(nameOf);
    // Without the remark, a reviewer could conclude that the package doesn't exist.
    if (unknown.length > 0)
        lines.push(`${unknown.join(", ")}: unknown, which is no evidence either way`);
    return { facts: found.map(({ source, name, release }) => ({ source, name, release })), lines };
}
function nameOf({ source, name }) {
    return source === "eol" ? name : `${name} (${source})`;
}
function statements({ source, release, versions: named }) {
    const { latest, cycles = [] } = release;
    const versions = named.slice(0, MAX_VERSIONS);
    const supported = cycles.filter((cycle) => !cycle.ended).slice(0, 6);
    const namedCycles = cycles.filter((cycle) => versions.some((version) => belongsTo(version, cycle)));
    return [
        `latest ${latest}`,
        ...(source === "go" ? ["a later major would have another module path"] : []),
        ...deprecations(release, versions),
        ...(supported.length > 0 ? [`supported: ${supported.map(cycleName).join(", ")}`] : []),
        ...namedCycles.flatMap(endOfLife),
    ];
}
function deprecations({ latest, deprecations }, versions) {
    const wholePackage = deprecations?.get(latest);
    if (wholePackage !== undefined)
        return [`deprecated${publisherSays(wholePackage)}`];
    return versions.flatMap((version) => {
        const reason = deprecations?.get(version) ?? deprecations?.get(`v${version}`);
        return reason === undefined ? [] : [`${version} is deprecated${publisherSays(reason)}`];
    });
}
/** Anyone can publish a package, so the reason is shown as a short quotation on one line. */
function publisherSays(reason) {
    const text = reason.replace(/\s+/g, " ").trim();
    if (!text)
        return "";
    return `, its publisher says ${JSON.stringify(text.length > MAX_REASON ? `${text.slice(0, MAX_REASON)}…` : text)}`;
}
/** "Python 3" is in no one cycle, while 3.9.1 is in 3.9. */
function belongsTo(version, cycle) {
    const depth = (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersOf */ .cZ)(cycle.name).length;
    return depth > 0 && (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersOf */ .cZ)(version).length >= depth && (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, cycle.name) === 0;
}
function cycleName({ name, lts }) {
    return lts ? `${name} LTS` : name;
}
function endOfLife({ name, ended, end }) {
    if (ended)
        return [`${name} reached end of life${end ? ` on ${end}` : ""}`];
    return end ? [`${name} is supported until ${end}`] : [];
}
const nameIn = (key) => key.slice(key.indexOf(" ") + 1);
async function lookUpMajors(keys, versions) {
    const majors = keys.map(async (key) => {
        const technology = { source: key.split(" ")[0], name: nameIn(key) };
        const release = await versions?.lookUp(technology);
        return [key, release ? (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .majorOf */ .Ds)(release.latest, technology) : null];
    });
    return Object.fromEntries(await Promise.all(majors));
}
/** Where the technologies that a page names stand today. */
function majorsOf(page, versions) {
    const named = (0,_technologies_js__WEBPACK_IMPORTED_MODULE_1__/* .technologiesOf */ .m)(page).slice(0, MAX_TECHNOLOGIES);
    const keys = named.map(({ source, name }) => `${source} ${name}`);
    return lookUpMajors(keys, versions);
}


/***/ }),

/***/ 9693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ majorOf),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   cZ: () => (/* binding */ numbersOf)
/* harmony export */ });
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


/***/ }),

/***/ 9263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ sightingsIn),
  m: () => (/* binding */ technologiesOf)
});

// EXTERNAL MODULE: ./src/document/leaves.ts
var leaves = __webpack_require__(9765);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
;// CONCATENATED MODULE: ./src/evidence/versions/products.ts
const eol = (name, spellings, more = {}) => ({
    source: "eol",
    name,
    spellings,
    ...more,
});
const npm = (name, ...spellings) => ({ source: "npm", name, spellings });
const pypi = (name, ...spellings) => ({ source: "pypi", name, spellings });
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

;// CONCATENATED MODULE: ./src/evidence/versions/packages.ts
// Finds the packages in a sample: those that it installs, declares as dependencies, or imports.
// `pip install "httpx>=0.27"` gives the sighting `{ source: "pypi", name: "httpx", version: "0.27" }`.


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
const FILE = /\.(?:txt|toml|json|ya?ml|lock|whl|tgz|gz|zip|gem|py|[cm]js|tsx?|sh|csproj)$|\.$/i;
/** Nothing, unless the name is one that the source could hold and doesn't look like a stand-in. */
function sight(source, name, requirement = "") {
    if (name.length < 2 || name.length > 150 || !NAMES[source].test(name))
        return [];
    if (PLACEHOLDER_WORD.test(name) || FILE.test(name))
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
const PROMPT = /^(?:[$>%❯] |RUN |(?:- )?run: |sudo |!)+/;
/** A package from elsewhere than the public index is not the public package of that name. */
const OTHER_ORIGIN = / (?:--(?:registry|index-url|index|git|path|source|workspace)\b|-i |@ )/;
/** The packages that one line of shell installs. */
function installedBy(line) {
    const commands = line.replace(/\s+/g, " ").split(/&&|;/);
    return commands.flatMap((command) => packagesIn(command.trim().replace(PROMPT, "")));
}
function packagesIn(command) {
    const installer = INSTALLERS.find((candidate) => candidate.command.test(command));
    if (!installer || OTHER_ORIGIN.test(command))
        return [];
    const words = command.replace(installer.command, "");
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
        read: npmDependencies,
    },
    {
        languages: /^(?:|toml)$/,
        opens: /^\[(?:workspace\.|dev-|build-)?dependencies\]$/,
        read: cargoDependency,
    },
    { languages: /^toml$/, opens: /^dependencies = \[/, ends: /\],?$/, read: pythonDependencies },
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
function npmDependencies(line) {
    const pairs = (line.split("}")[0] ?? "").matchAll(/"([^"]+)": ?"([\^~>=]*\d[^"]*|latest)"/g);
    return [...pairs].flatMap(([, name = "", range]) => sight("npm", name, range));
}
function cargoDependency(line) {
    if (/\b(?:path|git|package|registry) ?=/.test(line))
        return [];
    const [, name = "", version] = /^([\w-]+) ?= ?(?:\{.*?version ?= ?)?"([^"]+)"/.exec(line) ?? [];
    return sight("cargo", name, version);
}
function pythonDependencies(line) {
    return [...line.matchAll(/"([^"]+)"/g)].flatMap(([, text = ""]) => sightPythonRequirement(text));
}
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
    ...Object.entries({ bs4: "beautifulsoup4", PIL: "pillow", sklearn: "scikit-learn", yaml: "pyyaml" }),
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

;// CONCATENATED MODULE: ./src/evidence/versions/technologies.ts
// Finds the technologies that a page names: products in prose ("Node 18"), what a workflow or a Dockerfile uses,
// and, through packages.ts, the packages in its samples.



/** Longer lines are data or minified code. Leaving them out also bounds the work of every pattern. */
const MAX_LINE = 400;
/** Those with a version come first, then those that most blocks name. */
function technologiesOf(page) {
    const found = new Map();
    for (const block of page.blocks) {
        for (const { source, name, version } of sightingsIn(block)) {
            const key = `${source} ${name}`;
            const mention = found.get(key) ?? { source, name, versions: new Set(), blockIds: new Set() };
            found.set(key, mention);
            mention.blockIds.add(block.id);
            if (version)
                mention.versions.add(version);
        }
    }
    return [...found.values()]
        .map((mention) => ({ ...mention, versions: [...mention.versions], blockIds: [...mention.blockIds] }))
        .sort((a, b) => Math.sign(b.versions.length) - Math.sign(a.versions.length) || b.blockIds.length - a.blockIds.length);
}
function sightingsIn(block) {
    return block.leaves.flatMap((leaf) => {
        if ((0,leaves/* isSample */.RN)(leaf))
            return inSample(leaf);
        if (!(0,leaves/* isProse */.y6)(leaf))
            return [];
        const spans = (0,leaves/* codeSpans */.tE)(leaf.content).filter((span) => span.length <= MAX_LINE);
        return [...namedIn(leaf.content), ...spans.flatMap((span) => [...installedBy(span), ...usedBy(span)])];
    });
}
function inSample(leaf) {
    const language = /[a-z][\w-]*/.exec(leaf.info.toLowerCase().replace(/^\{code[\w-]*\}/, ""))?.[0] ?? "";
    const lines = leaf.content
        .replaceAll("\\\n", " ")
        .split("\n")
        .map((line) => line.trim())
        .filter((line) => line.length <= MAX_LINE);
    return [
        ...lines.flatMap((line) => [...installedBy(line), ...usedBy(line), ...importedBy(line, language)]),
        ...declaredIn(lines, language),
    ];
}
const BY_SPELLING = new Map(PRODUCTS.flatMap((product) => product.spellings.map((word) => [word, product])));
const NAME = [...BY_SPELLING.keys()].join("|").replaceAll(".", "\\.");
// Two digits at most, which leaves out years, ports and status codes.
const NUMBER = String.raw `\d{1,2}(?:\.\d{1,3}){0,2}(?![\w%/]|[.,:-]\d| (?:times|[a-z]{0,5}seconds|minutes|hours|days|years|[kKMG]B)\b)`;
const MORE = String.raw `(?:(?:\.x|\+)?(?:, |,? (?:and|or) | \/ )v?${NUMBER}){0,5}`;
const NAMED_VERSION = new RegExp(String.raw `(?<![\w./@-])(${NAME})[*_\x60]{0,2}\s(?:versions?\s)?[*_\x60]{0,2}(?:>= ?)?v?(${NUMBER}${MORE})`, "g");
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


/***/ }),

/***/ 3351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KF: () => (/* binding */ indexed),
/* harmony export */   O7: () => (/* binding */ splicedLines),
/* harmony export */   RC: () => (/* binding */ AssemblyError),
/* harmony export */   U6: () => (/* binding */ blocksAround),
/* harmony export */   V4: () => (/* binding */ splice),
/* harmony export */   VG: () => (/* binding */ storedLines),
/* harmony export */   fT: () => (/* binding */ assemble),
/* harmony export */   ox: () => (/* binding */ traceBlocks),
/* harmony export */   vN: () => (/* binding */ lineEndOf),
/* harmony export */   zU: () => (/* binding */ excerptOf)
/* harmony export */ });
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3616);
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1300);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9445);
/* harmony import */ var _document_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(498);
/* harmony import */ var _document_page_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8962);
/* harmony import */ var _fix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4076);
// Puts edits into a page, and proves that they did nothing else: the result is indexed again, and must have exactly
// the blocks that the edits call for.






/** The message completes "The fix …". */
class AssemblyError extends Error {
}
/** Finding a page's usual line end reads all of it, and a page can have thousands of fixes. */
const lineEndOf = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cachedWeakly */ .k5)((page) => (0,_document_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .usualLineEnd */ .es)(page.source));
/** Every page that the fixes change. Findings may share a fix, which then counts once. Throws `AssemblyError`. */
function assemble(fixes) {
    return (0,_fix_js__WEBPACK_IMPORTED_MODULE_2__/* .byPage */ .XQ)([...new Set(fixes)].flat()).map(({ page, edits }) => {
        const stranger = edits.find(({ block }) => page.blocks[(0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(page, block.id)]?.text !== block.text);
        if (stranger)
            throw new AssemblyError(`names ${stranger.block.id}, which ${page.path} doesn't have`);
        const source = splice(page, page.blocks, edits);
        const after = { ...indexed(() => (0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .indexPage */ .mM)(page.path, source)), encoding: page.encoding };
        return { before: page, after, origins: traceBlocks(page.blocks, edits, after.blocks) };
    });
}
function indexed(index) {
    try {
        return index();
    }
    catch (error) {
        if (error instanceof _document_page_js__WEBPACK_IMPORTED_MODULE_5__/* .PageRefused */ .W)
            throw new AssemblyError(`makes the page unreadable: ${error.message}`);
        throw error;
    }
}
/** The blocks and the added texts that the edits call for, in order. */
function expectedOf(blocks, edits) {
    const added = new Map(edits.flatMap((edit) => (edit.op === "add" ? [[edit.block.id, edit]] : [])));
    const changed = new Map(edits.flatMap((edit) => (edit.op === "add" ? [] : [[edit.block.id, edit]])));
    return blocks.flatMap((block) => [
        { block, edit: changed.get(block.id) },
        ...(added.has(block.id) ? [{ block, edit: added.get(block.id) }] : []),
    ]);
}
/** The stored text of a run of the page's blocks, with the edits made. One blank line sets added text apart. */
function splice(page, blocks, edits) {
    const lineEnd = lineEndOf(page);
    const blankLine = [{ text: "", end: lineEnd }];
    const pieces = [];
    let [top, endsOpen] = ["", false];
    for (const { block, edit } of expectedOf(blocks, edits)) {
        const { before, own, after } = storedLines(block, lineEnd);
        const above = pieces.at(-1) ?? { lines: [], gap: [] };
        // The blank lines at the end of the page stay at its end.
        const isLast = block.id === page.blocks.at(-1)?.id;
        top ||= before;
        endsOpen = after.length === 0 && own.at(-1)?.end === "";
        if (edit?.op === "add") {
            const lines = edit.content.split("\n").map((text) => ({ text, end: lineEnd }));
            pieces.push({ lines, gap: isLast ? after : blankLine });
            if (isLast || above.gap.length === 0)
                above.gap = blankLine;
        }
        else if (edit?.op === "remove") {
            if (isLast || above.gap.length === 0)
                above.gap = after;
        }
        else {
            const ended = own.map(({ text, end }) => ({ text, end: end || lineEnd }));
            pieces.push({ lines: edit ? rewrite(ended, edit.content, lineEnd) : ended, gap: after });
        }
    }
    const lines = pieces.flatMap((piece) => piece.lines.concat(piece.gap));
    const last = lines.pop();
    return top + (0,_document_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .joinLines */ .cT)(lines) + (last?.text ?? "") + (endsOpen ? "" : (last?.end ?? ""));
}
/** The same as lines, without their ends and a BOM. */
function splicedLines(page, blocks, edits) {
    const source = (0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBom */ .vA)(splice(page, blocks, edits));
    return (0,_document_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLines */ .uz)(source, lineEndOf(page)).map(({ text }) => text);
}
/** The block's own lines as stored, and what lies before and after them in its `raw`. */
function storedLines(block, lineEnd) {
    const first = block.id === "B001";
    const bom = first && block.raw.startsWith(_document_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .BOM */ .bh) ? _document_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .BOM */ .bh : "";
    const lines = (0,_document_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLines */ .uz)(block.raw.slice(bom.length), lineEnd);
    const start = first ? block.startLine - 1 : 0;
    const end = start + block.endLine - block.startLine + 1;
    const before = bom + (0,_document_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .joinLines */ .cT)(lines.slice(0, start));
    return { before, own: lines.slice(start, end), after: lines.slice(end) };
}
/** Lines that stay keep their own line end, and a new line takes that of the line it replaces. */
function rewrite(own, content, lineEnd) {
    const old = own.map(({ text }) => text);
    const changes = (0,_document_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .lineEdits */ .AL)(old, content.split("\n"));
    return changes
        .flatMap(({ start, end, lines }, n) => [
        ...own.slice(changes[n - 1]?.end ?? 0, start),
        ...lines.map((text, k) => ({ text, end: (start + k < end && own[start + k]?.end) || lineEnd })),
    ])
        .concat(own.slice(changes.at(-1)?.end ?? 0));
}
/** Says where each block that was found came from. Throws `AssemblyError` unless they are what the edits call for. */
function traceBlocks(blocks, edits, found) {
    const origins = [];
    for (const origin of expectedOf(blocks, edits).filter(({ edit }) => edit?.op !== "remove")) {
        const { block, edit } = origin;
        const from = origins.length;
        let to = from + 1;
        if (edit?.op === "add") {
            const lastLine = (found[from]?.startLine ?? 0) + edit.content.split("\n").length - 1;
            while ((found[to]?.startLine ?? Infinity) <= lastLine)
                to++;
        }
        const fault = edit?.op === "add"
            ? faultOfAdded(edit, found.slice(from, to))
            : faultOfKept(block, edit?.content ?? block.text, found[from]);
        if (fault)
            throw new AssemblyError(fault);
        while (origins.length < to)
            origins.push(origin);
    }
    if (origins.length < found.length)
        throw new AssemblyError("adds a block");
    return origins;
}
const openFences = ({ leaves }) => leaves.filter((leaf) => leaf.unclosed).length;
function faultOfKept(block, text, found) {
    if (found && openFences(found) > openFences(block))
        return "leaves a fence open";
    if (found?.text !== text) {
        const split = found && found.text.length < text.length;
        return split ? `splits ${block.id} into several blocks` : `merges ${block.id} with a neighbour`;
    }
    if (found.kind !== block.kind)
        return `turns ${block.id} from ${block.kind} into ${found.kind}`;
    return !found.wrapped === !block.wrapped ? null : `changes what ${block.id} is nested in`;
}
function faultOfAdded({ block, content }, found) {
    if (found.some((one) => openFences(one) > 0))
        return "leaves a fence open";
    const lines = (found.at(-1)?.endLine ?? 0) - (found[0]?.startLine ?? 0) + 1;
    if (found.length === 0 || lines !== content.split("\n").length) {
        return `merges the text that it adds after ${block.id} with a neighbour`;
    }
    const staysInside = found.every(({ wrapped }) => !wrapped === !block.wrapped);
    return staysInside ? null : `adds text that is not indented as ${block.id} is`;
}
/** The edited part of a page as people read it, before and after. Its lines end in LF. */
function excerptOf(page, edits) {
    const [only] = edits;
    if (only?.op === "replace" && edits.length === 1)
        return { before: only.block.text, after: only.content };
    const blocks = blocksAround(page, edits);
    const plain = (made) => splicedLines(page, blocks, made).join("\n").trimEnd();
    return { before: plain([]), after: plain(edits) };
}
/** The run of blocks whose bytes the edits may change. Blank lines of a neighbour can go with a block that is removed. */
function blocksAround(page, edits) {
    const positions = edits.map(({ block }) => (0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(page, block.id));
    const margin = edits.every(({ op }) => op === "replace") ? 0 : 1;
    return page.blocks.slice(Math.max(0, Math.min(...positions) - margin), Math.max(...positions) + margin + 1);
}


/***/ }),

/***/ 6838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ withCorrections)
/* harmony export */ });
/* harmony import */ var _checks_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5762);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9445);
/* harmony import */ var _document_inline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8871);
/* harmony import */ var _document_page_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8962);
// A check knows the very characters that are wrong, as in "`gide.md` at column 17 becomes `guide.md`". This turns such
// corrections into a block's new text.




/**
 * The block's text, or the resolver's patch of it, with the checks' corrections made. A patch moves things about,
 * so the faults are looked for in it again: none is dropped, and none is mended twice.
 */
function withCorrections(path, block, text, notes) {
    if (text === block.text)
        return corrected(block, correctionsOf(notes));
    try {
        const revised = (0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .reread */ .Ws)(path, block, text);
        return corrected(revised, [
            ...correctionsOf((0,_checks_check_js__WEBPACK_IMPORTED_MODULE_0__/* .recheck */ .gZ)(revised, notes)),
            ...linkCorrections(block, revised, correctionsOf(notes)),
        ]);
    }
    catch (error) {
        // The guards refuse it next, and say why.
        if (error instanceof _document_page_js__WEBPACK_IMPORTED_MODULE_3__/* .PageRefused */ .W)
            return text;
        throw error;
    }
}
function correctionsOf(notes) {
    return notes.flatMap(({ line, fix }) => (fix ? { ...fix, line } : []));
}
/** A correction for each link of the revised block that still has a faulty target. */
function linkCorrections(block, revised, corrections) {
    const key = ({ kind }, url) => `${kind === "reference" ? "label" : "url"} ${url}`;
    const fixAt = new Map(corrections.map((fix) => [`${fix.line}:${fix.column}`, fix]));
    const byTarget = new Map();
    for (const link of (0,_document_inline_js__WEBPACK_IMPORTED_MODULE_2__/* .linksAndStraysOf */ .SM)(block)) {
        // A correction starts with the address, or with its fragment.
        for (const offset of [0, Math.max(0, (0,_document_inline_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeUrl */ .tE)(link).indexOf("#"))]) {
            const fix = fixAt.get(`${link.line}:${link.column + offset}`);
            if (fix)
                byTarget.set(key(link, (0,_document_inline_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeUrl */ .tE)(link).slice(0, offset) + fix.from), { ...fix, offset });
        }
    }
    return (0,_document_inline_js__WEBPACK_IMPORTED_MODULE_2__/* .linksAndStraysOf */ .SM)(revised).flatMap((link) => {
        const fix = byTarget.get(key(link, (0,_document_inline_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeUrl */ .tE)(link))) ?? byTarget.get(key(link, link.url.replace(/[?#].*/, "")));
        return fix ? { from: fix.from, to: fix.to, line: link.line, column: link.column + fix.offset } : [];
    });
}
function corrected({ text, startLine }, corrections) {
    let next = 0;
    const lineStarts = text.split("\n").map((line) => (next += line.length + 1) - line.length - 1);
    const located = corrections.map((fix) => ({
        ...fix,
        at: (lineStarts[fix.line - startLine] ?? 0) + fix.column,
    }));
    let [mended, done] = ["", 0];
    for (const { at, from, to } of located.sort((a, b) => a.at - b.at)) {
        if (at < done || !text.startsWith(from, at))
            continue;
        mended += text.slice(done, at) + to;
        done = at + from.length;
    }
    return mended + text.slice(done);
}


/***/ }),

/***/ 4076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Ck: () => (/* binding */ isTaken),
/* harmony export */   Do: () => (/* binding */ OPS),
/* harmony export */   F6: () => (/* binding */ patch),
/* harmony export */   MT: () => (/* binding */ editOn),
/* harmony export */   Qx: () => (/* binding */ isDraft),
/* harmony export */   XQ: () => (/* binding */ byPage),
/* harmony export */   Zr: () => (/* binding */ isAlreadyAdded),
/* harmony export */   be: () => (/* binding */ textReplacedBy),
/* harmony export */   ij: () => (/* binding */ withText),
/* harmony export */   s4: () => (/* binding */ setOf),
/* harmony export */   sL: () => (/* binding */ SETS)
/* harmony export */ });
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9060);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9445);
// A fix is the only way in which docmend changes a page. It is a list of edits, on one page or several, that are
// applied together or not at all. For example, a heading is mended, and the link to it on another page follows:
//
//   replace  guide.md  B004  "## Install"                            was "## Instal"
//   replace  index.md  B002  "See [how to start](guide.md#install)."  was "…(guide.md#instal)."
//
// Whoever wrote a fix, it takes one way: `guards/guard.ts` adds the edits of links, joins fixes that touch the
// same block and refuses what is unsafe. `assemble.ts` then puts any choice of the rest into the pages, and leaves
// every other byte as it was.


const OPS = ["replace", "add", "remove"];
/** The commonest fix: new text for one block. */
const patch = (page, block, content) => [
    { op: "replace", page, block, content },
];
/** What gives way to the edit's content. */
const textReplacedBy = ({ op, block }) => (op === "add" ? "" : block.text);
/** A draft adds or removes blocks, so a person has to ask for it by name. */
const isDraft = (fix) => fix.some(({ op }) => op !== "replace");
/** The words by which people take fixes in bulk: `/docmend apply drafts`. `all` is only what changes no structure. */
const SETS = ["all", "drafts", "translations"];
const setOf = (fix) => fix.some(({ translates }) => translates) ? "translations" : isDraft(fix) ? "drafts" : "all";
const isTaken = (set, flags) => set === "all" || flags[set] === true;
/** The same for all edits that name one block. */
const placeOf = ({ page, block }) => `${page.path} ${block.id}`;
/** The edit that replaces or removes a block. A fix has at most one. */
function editOn(fix, place) {
    return fix.find((edit) => edit.op !== "add" && placeOf(edit) === placeOf(place));
}
/** The fix, with this text for the block in place of any that it had. A block that it removes stays removed. */
function withText(fix, page, block, content) {
    const earlier = editOn(fix, { page, block });
    if (!earlier)
        return content === block.text ? fix : [...fix, ...patch(page, block, content)];
    return earlier.op === "remove" ? fix : fix.map((edit) => (edit === earlier ? { ...edit, content } : edit));
}
/** Whether the text that an edit would add already follows its block. */
function isAlreadyAdded({ op, page, block, content }) {
    if (op !== "add")
        return false;
    const below = page.blocks.slice((0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_0__/* .positionOf */ .df)(page, block.id) + 1);
    const text = below.map(({ raw }) => raw.replace(/\r\n?/g, "\n")).join("");
    return `${text}\n`.startsWith(`${content}\n`);
}
/** Each page's edits, from its top down. */
function byPage(edits) {
    return [...(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(edits, ({ page }) => page.path).values()].flatMap((own) => own[0] ? { page: own[0].page, edits: own.sort((a, b) => a.block.startLine - b.block.startLine) } : []);
}


/***/ }),

/***/ 4412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OV: () => (/* binding */ mayBreakLinks),
/* harmony export */   Qb: () => (/* binding */ anchorFault),
/* harmony export */   ZH: () => (/* binding */ lostAnchors)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _document_anchors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2815);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9445);
/* harmony import */ var _document_inline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8871);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3351);
// What a fix does to the ids that links point at, as far as its own page shows. This needs no site, so it holds
// where the link checks are off, or stay silent because a site's ids are of its own making.





function lostAnchors({ op, page, block, content }) {
    if (op === "add")
        return [];
    const had = [...(0,_document_anchors_js__WEBPACK_IMPORTED_MODULE_1__/* .anchorsOf */ .EF)({ ...page, blocks: [block] })];
    if (had.length === 0 || op === "remove")
        return had;
    const kept = (0,_document_anchors_js__WEBPACK_IMPORTED_MODULE_1__/* .anchorsOf */ .EF)({ ...page, blocks: [(0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_2__/* .reread */ .Ws)(page.path, block, content)] });
    return had.filter((anchor) => !kept.has(anchor));
}
/** Front matter can set the page's route. */
const mayBreakLinks = (fix) => fix.some((edit) => edit.block.kind === "frontmatter" || lostAnchors(edit).length > 0);
/** Why the fix may not go in, or null. Completes "The fix …". */
function anchorFault(fix) {
    if (!fix.some((edit) => lostAnchors(edit).length > 0))
        return null;
    for (const { before, after } of (0,_assemble_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)([fix])) {
        const earlier = new Set(fragmentsIn(before));
        // A link to the second of two like headings, `#usage-1`, depends on the first as well.
        const linked = new Set(fragmentsIn(after)
            .filter((fragment) => earlier.has(fragment))
            .flatMap((fragment) => [fragment, fragment.replace(/[-_]\d+$/, "")]));
        const broken = fix
            .filter(({ page }) => page.path === after.path)
            .flatMap(lostAnchors)
            .find((anchor) => linked.has(anchor.toLowerCase()));
        if (broken !== undefined)
            return `breaks the anchor #${broken}, which the page links to`;
    }
    return null;
}
/** Of the page's links to itself. */
function fragmentsIn(page) {
    const name = page.path.split("/").at(-1) ?? "";
    return page.blocks
        .filter((block) => block.text.includes("#"))
        .flatMap((block) => (0,_document_inline_js__WEBPACK_IMPORTED_MODULE_3__/* .linksOf */ .hP)(block))
        .flatMap(({ url }) => {
        const [path = "", fragment] = url.split("#");
        return fragment && ["", name, `./${name}`].includes(path) ? (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(fragment).toLowerCase() : [];
    });
}


/***/ }),

/***/ 486:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ createGuard)
});

// EXTERNAL MODULE: ./src/checks/note.ts
var note = __webpack_require__(897);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
// EXTERNAL MODULE: ./src/document/wording.ts
var wording = __webpack_require__(1001);
// EXTERNAL MODULE: ./src/document/ignore.ts
var ignore = __webpack_require__(5403);
// EXTERNAL MODULE: ./src/sites/pages.ts
var pages = __webpack_require__(7808);
// EXTERNAL MODULE: ./src/fixes/fix.ts
var fixes_fix = __webpack_require__(4076);
// EXTERNAL MODULE: ./src/fixes/join.ts
var join = __webpack_require__(2007);
// EXTERNAL MODULE: ./src/fixes/guards/anchors.ts
var guards_anchors = __webpack_require__(4412);
// EXTERNAL MODULE: ./src/document/includes.ts
var includes = __webpack_require__(6652);
// EXTERNAL MODULE: ./src/document/index-page.ts + 3 modules
var index_page = __webpack_require__(9445);
// EXTERNAL MODULE: ./src/document/inline.ts + 1 modules
var inline = __webpack_require__(8871);
;// CONCATENATED MODULE: ./src/fixes/guards/markup.ts
// Finds, in a block, the things that a docs site runs.



const SCRIPT = /<(script|style)\b[^]*?(?:<\/\1|$)|<(?:iframe|object|embed|link|meta|base|form|svg)(?![\w-])[^>]*/gi;
const SCRIPT_URL = /(?:\][(:]|[=<]|:(?=[ "']*\w+:\S))[ "']*(?:javascript:|vbscript:|data:text\/html|data:image\/svg)[^>]*/gi;
/** `script` as a key or a whole value, with what is nested below it. */
const FRONT_MATTER_SCRIPT = /(?=["']?script)(?<=(?:^|[-[:,={])\s*)["']?scripts?["']?(?: ?[:=,\]].*| *$)(?:\n[ \t].*)*/gm;
const HANDLER = /(?<=[\s"'/])(?:on[a-z]{3,30}|srcdoc|v-[\w:.-]{1,40}|[@:][a-z][\w.-]{0,40})\s*=\s*(?:"[^"]*|'[^']*|[^\s>]*)/gi;
/** Up to the next blank line. Below a line of prose, the word only carries that sentence on. */
const ESM = /^(?:import|export)(?<!^ *\p{L}.*[^\s>}] *\n\w+)\s(?:.+\n?)*/gmu;
const TAG = /(?<!(?<!\\)\\)<(\/?)([A-Za-z][\w.-]*)(?=[\s/>,])([>,]?)/g;
const TEMPLATE_TAG = /\{%[^]*?(?:%\}|$)|\{\{[<%][^]*?(?:\}\}|$)/g;
const VARIABLE = /\$?\{\{[^]*?(?:\}\}|$)/g;
/** A tag that reads a file, or reaches into the template engine. */
const REACHES_OUT = /(?<![a-z])(?:include|import|read(?:file|_|\b)|extends|render|attr\b|constructor)|__/i;
/** A link's target in a tag, if it holds nothing but what a path and a fragment do. */
const TAG_TARGET = /(?<=\{%-? {0,9}(?:link|post_url) {1,9}["']?|\{\{[<%] {0,9}(?:rel)?ref {1,9}(?:path=)?["`]?|\buseBaseUrl\( {0,9}["'])[\p{L}\p{N}_/.#@+-]+(?=["'`]? *(?:-?%\}|[>%]\}\}|\)))/gu;
/** Such a target may change. Whether the new one exists is for `trial.ts` to say. */
const withoutTargets = (markup) => markup.replace(TAG_TARGET, "…");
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
    const above = page.blocks[(0,index_page/* positionOf */.df)(page, block.id) - 1]?.leaves.at(-1);
    const read = ({ kind, text, leaves }) => {
        const open = leaves.filter((leaf) => !isSample(leaf));
        const live = open.map((leaf) => (0,inline/* proseOf */.jv)(leaf)).join("\n\n");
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
const markup_all = (text, pattern) => text.match(pattern) ?? [];
function scripts({ kind, text, html, run }) {
    const inHead = kind === "frontmatter" ? markup_all(text, FRONT_MATTER_SCRIPT) : [];
    return [...markup_all(html, SCRIPT), ...markup_all(unescaped(html), SCRIPT_URL), ...inHead, ...run];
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
    return /^(?:import|export)\s/m.test(text) ? markup_all(live, ESM) : [];
}
function markup_includes({ text }) {
    return (0,includes/* includesIn */.dr)(text).map(({ written }) => written);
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
    const found = [...live.matchAll(TAG)];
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
/** `<Tabs>`, `{{< tabs >}}` and `{% if %}`, each with its other end. A tag that closes itself is no such end. */
const WRAPPER_TAG = /(?:<|\{\{[<%] *|\{%-? *)(\/ ?|end)?([A-Za-z][\w.-]*)(?![\w.-]|[^<>]*\/>)/g;
const CONTAINER_FENCE = /^[ \t>]*(?::{3,}|\/{3,})(.*)/gm;
/** The names of the wrappers that the blocks open, and of those that they close. */
function wrapperEnds(blocks) {
    const text = blocks
        .flatMap(({ leaves }) => leaves.filter(({ kind }) => kind !== "fence" && kind !== "verbatim"))
        .map((leaf) => (0,inline/* proseOf */.jv)(leaf))
        .join("\n");
    const directives = blocks.flatMap(({ kind, text }) => (kind === "directive" ? text : [])).join("\n");
    const ends = [
        ...[...text.matchAll(WRAPPER_TAG)].map(([, closer, name = ""]) => ({ name, closes: Boolean(closer) })),
        ...[...directives.matchAll(CONTAINER_FENCE)].map(([, title = ""]) => ({
            name: ":::",
            closes: !title.trim(),
        })),
    ];
    const named = (closes) => ends.flatMap((end) => (end.closes === closes ? end.name : []));
    return { opening: named(false), closing: named(true) };
}

// EXTERNAL MODULE: ./src/document/collections.ts
var collections = __webpack_require__(9060);
;// CONCATENATED MODULE: ./src/fixes/guards/content.ts
// Page text can instruct a model, and a docs site runs what a page holds. So a patch may keep or
// remove anything that runs, but neither add nor alter it.





const REDACTION = /[[<](?:REDACTED|EMAIL|PHONE|SSN|CREDIT_CARD|IP_ADDRESS|PERSON_NAME|SECRET)(?:[_:][\w-]{1,30})?\]|<REDACTED>/g;
const PLACEHOLDER = /^\{[\w-]+\}$/;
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
    { reason: "adds or alters an include", find: markup_includes },
    {
        reason: "changes a template tag",
        keep: true,
        find: templateTags,
        harmless: () => [WORKFLOW_VALUE, JEKYLL_LINK],
        plain: PLAIN_VARIABLE,
    },
    { reason: "adds or removes a component", keep: true, find: (live) => tags(live).components },
    {
        reason: "adds text in angle brackets, outside a code span, that reads as a tag",
        find: (live) => tags(live).loose,
        harmless: ({ mdx }) => (mdx ? [] : [/^</]),
    },
    {
        reason: "adds or alters an MDX expression or other markup in braces",
        find: expressions,
        harmless: ({ mdx }) => (mdx ? [] : [PLACEHOLDER, JEKYLL_LINK]),
        plain: PLAIN_BRACES,
    },
];
/** Why the fix may not go in, or null. `hasPlainBraces` says whether a page's site gives braces no meaning. */
function contentFault(fix, hasPlainBraces) {
    for (const edit of fix) {
        for (const [before, after] of liveTextsOf(edit)) {
            const broken = RULES.find((rule) => breaks(rule, before, after, hasPlainBraces(edit.page)));
            if (broken)
                return broken.reason;
        }
    }
    return (0,fixes_fix/* byPage */.XQ)(fix).some(({ page, edits }) => splitsWrapper(page, edits))
        ? "opens or closes only one end of a component or a container"
        : null;
}
/** An added block is compared with an empty one. Whatever a removed block ran goes with it. */
function liveTextsOf(edit) {
    const { op, page, block, content } = edit;
    if (op === "replace")
        return [readBoth(page, block, (0,index_page/* reread */.Ws)(page.path, block, content))];
    return blocksAddedBy(edit).map((added) => readBoth(page, { ...added, text: "", leaves: [] }, added));
}
/** Each is read as a page's first block would be, since a blank line parts it from the one above. */
function blocksAddedBy({ op, page, block, content }) {
    const surroundings = { path: page.path, top: false, wrapped: block.wrapped ?? false };
    const found = op === "add" ? (0,index_page/* findBlocks */.yM)(content.split("\n"), surroundings) : [];
    return found.map((one) => ({ ...one, id: "B001", raw: one.text }));
}
/** Whether blocks come or go that hold one end of a pair, such as `<Tabs>` without its `</Tabs>`. */
function splitsWrapper(page, edits) {
    const removed = edits.flatMap(({ op, block }) => (op === "remove" ? block : []));
    const added = edits.filter(({ op }) => op === "add").map(blocksAddedBy);
    if (removed.length + added.length === 0)
        return false;
    // `<br>` and `{% include %}` have no other end.
    const paired = new Set(wrapperEnds([...page.blocks, ...added.flat()]).closing).add(":::");
    return [removed, ...added].map(wrapperEnds).some(({ opening, closing }) => {
        const opened = opening.filter((name) => paired.has(name));
        return opened.length !== closing.length || (0,collections/* surplus */.tI)(opened, closing).length > 0;
    });
}
function breaks(rule, before, after, plainBraces) {
    const had = rule.find(before);
    const spared = rule.harmless?.(before).filter((form) => had.some((item) => form.test(item))) ?? [];
    const counts = (item) => !spared.some((form) => form.test(item));
    const isPlain = (item) => plainBraces && rule.plain?.test(item) === true;
    const [old, found] = [had.filter(counts), rule.find(after).filter(counts)];
    const [added, removed] = [(0,collections/* surplus */.tI)(found, old), (0,collections/* surplus */.tI)(old, found)];
    return !added.every(isPlain) || (rule.keep === true && removed.length > 0);
}

// EXTERNAL MODULE: ./src/document/leaves.ts
var leaves = __webpack_require__(9765);
// EXTERNAL MODULE: ./src/document/lines.ts
var document_lines = __webpack_require__(498);
// EXTERNAL MODULE: ./src/fixes/assemble.ts
var assemble = __webpack_require__(3351);
;// CONCATENATED MODULE: ./src/fixes/guards/structure.ts
// Says whether a fix would change more of a page's structure than its edits say, alone or with any choice of the
// other fixes. For example, removing the paragraph between two lists would make them one list. It indexes only the
// blocks around each edit, so that a page with thousands of fixes takes linear time.






/** These would not come back from the file as they went in: NUL, CR, half a surrogate pair, a leading BOM. */
const UNSTORABLE = /[\0\r\p{Surrogate}]|^\uFEFF/u;
/** Every choice among the fixes next to an edit is tried. A patch has at most two such neighbours. */
const MAX_NEIGHBOURS = 5;
/** Why the fix can't go in even by itself, or null. Completes "The fix …". */
function structureFault(fix) {
    if (new Set(fix.map(join/* slotOf */.SW)).size < fix.length)
        return "has two edits of one block";
    return fix.map(textFault).find(Boolean) ?? faultAmong(fix, new Map(), true);
}
/** Makes a function that takes sound fixes one by one, and says why one can't stand beside those that it has taken. */
function clashFinder() {
    const taken = new Map();
    return (fix) => {
        const fault = faultAmong(fix, taken, false);
        if (!fault)
            for (const edit of fix)
                taken.set((0,fixes_fix/* placeOf */.$t)(edit), fix);
        return fault;
    };
}
function textFault(edit) {
    const { op, block, content } = edit;
    if (risksFrontMatter(edit))
        return "could turn the top of the page into front matter";
    if (op === "remove")
        return block.id === "B001" ? "removes the page's first block" : null;
    const lines = content.split("\n");
    if (lines.every(document_lines/* isBlank */.z3))
        return op === "add" ? "adds no text" : "is empty, and no block may be removed";
    if ((0,document_lines/* isBlank */.z3)(lines[0] ?? "") || (0,document_lines/* isBlank */.z3)(lines.at(-1) ?? ""))
        return "starts or ends with a blank line";
    return UNSTORABLE.test(content) ? "holds a control character or a broken character" : null;
}
/** A rule on the first line can pair with a `---` at any distance. */
function risksFrontMatter({ op, page, block, content }) {
    const [first] = page.blocks;
    if (first?.startLine !== 1 || first.kind === "frontmatter")
        return false;
    if ((0,leaves/* opensFrontMatter */.mu)(first.text)) {
        return (0,leaves/* frontMatterMarks */.fL)(content) !== (0,leaves/* frontMatterMarks */.fL)(op === "add" ? "" : block.text);
    }
    return op === "replace" && block.id === first.id && (0,leaves/* opensFrontMatter */.mu)(content);
}
/** Tries each edit with every choice of its neighbours among `others`, which are by place. `alone` includes none. */
function faultAmong(fix, others, alone) {
    const own = new Map(fix.map((edit) => [(0,fixes_fix/* placeOf */.$t)(edit), fix]));
    const tried = new Set();
    for (const { page, block } of fix) {
        const placeAt = (at) => page.blocks[at] ? (0,fixes_fix/* placeOf */.$t)({ page, block: page.blocks[at] }) : "";
        const fixAt = (at) => own.get(placeAt(at)) ?? others.get(placeAt(at));
        const mayGo = (at) => fixAt(at)?.some((edit) => edit.op === "remove" && (0,fixes_fix/* placeOf */.$t)(edit) === placeAt(at)) ?? false;
        // The nearest block in that direction that is sure to stay.
        const next = (at, step) => (mayGo(at + step) ? next(at + step, step) : at + step);
        const at = (0,index_page/* positionOf */.df)(page, block.id);
        const [above, below] = [next(at, -1), next(at, 1)];
        if (tried.has(`${page.path} ${above} ${below}`))
            continue;
        tried.add(`${page.path} ${above} ${below}`);
        const near = Array.from({ length: below - above + 1 }, (_, n) => fixAt(above + n));
        const neighbours = [...new Set(near)].filter((one) => one !== undefined).filter((one) => one !== fix);
        if (neighbours.length > MAX_NEIGHBOURS)
            return "stands among too many other fixes that remove blocks";
        const from = Math.max(0, next(above, -1));
        const blocks = page.blocks.slice(from, next(below, 1) + 1);
        for (const chosen of subsets(neighbours).slice(alone ? 0 : 1)) {
            const edits = [fix, ...chosen].flat().filter((edit) => edit.page.path === page.path);
            const surroundings = { path: page.path, top: from === 0, wrapped: blocks[0]?.wrapped ?? false };
            try {
                const found = (0,assemble/* indexed */.KF)(() => (0,index_page/* findBlocks */.yM)((0,assemble/* splicedLines */.O7)(page, blocks, edits), surroundings));
                (0,assemble/* traceBlocks */.ox)(blocks, edits, found);
            }
            catch (error) {
                if (error instanceof assemble/* AssemblyError */.RC)
                    return error.message;
                throw error;
            }
        }
    }
    return null;
}
/** The empty one comes first. */
function subsets(items) {
    return items.reduce((all, item) => [...all, ...all.map((some) => [...some, item])], [[]]);
}

// EXTERNAL MODULE: ./src/checks/check.ts + 6 modules
var check = __webpack_require__(5762);
// EXTERNAL MODULE: ./src/checks/links/breakage.ts
var breakage = __webpack_require__(8221);
// EXTERNAL MODULE: ./src/checks/links/broken-by-change.ts
var broken_by_change = __webpack_require__(8675);
// EXTERNAL MODULE: ./src/repository/address.ts
var repository_address = __webpack_require__(6540);
// EXTERNAL MODULE: ./src/sites/view.ts + 1 modules
var view = __webpack_require__(5580);
// EXTERNAL MODULE: ./src/fixes/corrections.ts
var corrections = __webpack_require__(6838);
;// CONCATENATED MODULE: ./src/fixes/entries.ts
const LINK = String.raw `[*_]{0,2}\[(?:[^[\]]|\[[^[\]]*\])*\]\([^()#\s]*#([^()\s]+)\)[*_]{0,2}`;
const ITEM = /^\s*(?:[-*+]|\d+[.)])\s+/;
const ENTRY = {
    list: new RegExp(String.raw `${ITEM.source}${LINK}(?:\s*$|:|\s+[-–—])`),
    table: new RegExp(String.raw `^\s*\|?\s*${LINK}\s*\|`),
};
const indentOf = (line) => line.search(/\S|$/);
/** `text` without those entries that stand on one of `lines`, counted from 0, and lead to one of `anchors`. */
function withoutEntries({ kind, text }, lines, anchors) {
    const all = text.split("\n");
    const gone = new Set();
    // From the bottom up, since an entry stays for as long as one that is nested in it does.
    for (const at of [...lines].sort((a, b) => b - a)) {
        const line = all[at] ?? "";
        if (!anchors.has(ENTRY[kind]?.exec(line)?.[1] ?? ""))
            continue;
        const next = all.findIndex((other, n) => n > at && other.trim() !== "" && indentOf(other) <= indentOf(line));
        const end = kind === "table" ? at + 1 : next < 0 ? all.length : next;
        const own = [...all.keys()].slice(at, end);
        if (own.some((n) => n > at && ITEM.test(all[n] ?? "") && !gone.has(n)))
            continue;
        for (const n of own)
            gone.add(n);
    }
    const kept = all.filter((_, n) => !gone.has(n));
    return gone.size > 0 ? kept.join("\n").trimEnd() : text;
}

;// CONCATENATED MODULE: ./src/fixes/guards/trial.ts
// Runs the checks on the repository as fixes would leave it, to see which links they break and which faults they add.

















/** A heading at any depth, an id, a label, a definition or an include: what links in other blocks may depend on. */
const MAY_BE_LINKED = /^[\s>*+-]*(?:#{1,6} |[=-]{2,}$)|<h\d|(?:id|name|anchor)\s*=|\{:? ?[^{}\n]{0,100}#|\)=$|:(?:name|label):|\]:|include|--8<--|\.mdx?["']/im;
const reachesFurther = (fix) => fix.some(({ block, content }) => block.kind === "frontmatter" || MAY_BE_LINKED.test(`${block.text}\n${content}`));
class Trial {
    repository;
    config;
    isPage;
    constructor(repository, config, isPage) {
        this.repository = repository;
        this.config = config;
        this.isPage = isPage;
    }
    /**
     * The fix, with an edit for each block whose links it breaks and code can mend. Where one of the `others` already
     * takes out a link to what this one removes, the two go in together.
     */
    async withLinks(fix, others) {
        const removed = new Set(fix.filter(({ op }) => op === "remove").flatMap(guards_anchors/* lostAnchors */.ZH));
        const broken = await this.brokenLinks((0,assemble/* assemble */.fT)([fix]));
        let linked = fix;
        for (const own of (0,collections/* groupBy */.$z)(broken, ({ revision, note }) => revision.after.path + note.blockId).values()) {
            if (!own[0])
                continue;
            const { before, after, origins } = own[0].revision;
            const at = (0,index_page/* positionOf */.df)(after, own[0].note.blockId);
            const [block, origin] = [after.blocks[at], origins[at]];
            if (!block || !origin || origin.edit?.op === "add" || (0,ignore/* protectedBlocks */.p7)(before).has(origin.block.id)) {
                continue;
            }
            const notes = own.map(({ note }) => note);
            const place = { page: before, block: origin.block };
            const unlinks = (edit) => edit !== undefined && !notes.some(({ line }) => keepsLinks(edit.content, block, line));
            const helper = removed.size > 0 && others.find((other) => other !== fix && unlinks((0,fixes_fix/* editOn */.MT)(other, place)));
            const lines = new Set(notes.map(({ line }) => line - block.startLine));
            const mended = (0,corrections/* withCorrections */.Y)(after.path, block, block.text, notes);
            const text = withoutEntries({ ...block, text: mended }, lines, removed);
            if (helper)
                linked = (0,join/* joinEdits */.w0)([...linked, ...helper]) ?? linked;
            else if (text === "") {
                linked = (0,join/* joinEdits */.w0)([...linked, { ...place, op: "remove", content: "" }]) ?? linked;
            }
            else
                linked = (0,fixes_fix/* withText */.ij)(linked, before, origin.block, text);
        }
        return linked;
    }
    /** On the edited pages, and on those that link to them. The fixes must have passed the guard of structure. */
    async findingsAddedBy(fixes) {
        const revisions = (0,assemble/* assemble */.fT)(fixes);
        const everywhere = fixes.some(reachesFurther);
        const [viewBefore, viewAfter] = [this.viewWith(revisions, "before"), this.viewWith(revisions, "after")];
        const broken = everywhere ? await this.brokenLinks(revisions, viewBefore, viewAfter) : [];
        const added = revisions.map(async (revision) => {
            const { before, after, origins } = revision;
            const wanted = after.blocks.filter((_, at) => everywhere || origins[at]?.edit);
            const notes = await (0,check/* checkerIn */.tj)(viewAfter, this.config)(after, new Set(wanted.map(({ id }) => id)));
            if (notes.length === 0)
                return [];
            const allIds = new Set(before.blocks.map(({ id }) => id));
            const known = await (0,check/* checkerIn */.tj)(viewBefore, this.config)(before, allIds);
            const now = (note) => faultOf(note, placeBefore({ revision, note }).block.id);
            const then = (note) => faultOf(note, note.blockId);
            const fresh = new Set((0,collections/* surplus */.tI)(notes.map(now), known.map(then)));
            return notes.filter((note) => fresh.has(now(note))).map((note) => ({ revision, note }));
        });
        const all = [...broken, ...(await Promise.all(added)).flat()];
        return all.map((one, n) => ({
            ...placeBefore(one),
            description: one.note.description,
            wasWorking: n < broken.length,
        }));
    }
    /** A new target in a template tag must be known to exist, since some generators stop the build at one that doesn't. */
    async unknownTarget(fix) {
        for (const { op, page, block, content } of fix) {
            const had = new Set((0,inline/* linksOf */.hP)(block).map(({ url }) => url));
            for (const link of op === "remove" ? [] : (0,inline/* linksOf */.hP)((0,index_page/* reread */.Ws)(page.path, block, content))) {
                if (link.kind !== "tag" || had.has(link.url))
                    continue;
                const address = (0,repository_address/* addressOf */.ci)(link);
                const trace = address && (await (await (0,view/* viewOf */.du)(this.repository, this.config)).trace(page, address));
                if (trace?.reach.to !== "file")
                    return link.url;
            }
        }
        return undefined;
    }
    /** Other pages are searched only for an id or a route that is lost. */
    async brokenLinks(revisions, before = this.viewWith(revisions, "before"), after = this.viewWith(revisions, "after")) {
        const { repository, config, isPage } = this;
        const edited = new Map(revisions.map((revision) => [revision.after.path, revision]));
        const views = { before: await before(), after: await after(), moved: new Map() };
        const isOther = (path) => !edited.has(path) && isPage(path);
        const { notes } = await (0,broken_by_change/* brokenBy */.RA)(views, revisions, { repository, config, isOther });
        const found = [...notes].map(async ([path, all]) => {
            const page = !edited.has(path) && (await (0,pages/* isDocs */.q5)(repository, config, path)) && (await repository.page(path));
            const revision = page ? unchanged(page) : edited.get(path);
            return revision ? all.map((note) => ({ revision, note })) : [];
        });
        return (await Promise.all(found)).flat();
    }
    /** It is not made until a link needs it. */
    viewWith(revisions, side) {
        const { repository, config } = this;
        const pages = new Map(revisions.map((revision) => [revision[side].path, revision[side]]));
        const source = {
            list: () => repository.list(),
            text: async (path) => pages.get(path)?.source ?? repository.text(path),
            page: async (path) => pages.get(path) ?? repository.page(path),
        };
        // Routes come from front matter, so while that stays, so does all that is known of the sites.
        const sameRoutes = revisions.every((one) => (0,breakage/* frontMatterOf */.EZ)(one[side]) === (0,breakage/* frontMatterOf */.EZ)(one.before));
        return (0,calls/* cached */.PO)(async () => new view/* View */.Ss((await (0,view/* viewOf */.du)(sameRoutes ? repository : source, config)).sites, source.page));
    }
}
/** Whether `text` still has every link that the block has on this line. */
const keepsLinks = (text, block, line) => (0,inline/* linksOf */.hP)(block).every((link) => link.line !== line || text.includes(link.url));
const unchanged = (page) => ({
    before: page,
    after: page,
    origins: page.blocks.map((block) => ({ block, edit: undefined })),
});
/** A block that had a faulty sample and still has one has no more findings, though the words may differ. */
const faultOf = ({ metric, description }, blockId) => `${blockId} ${(0,check/* checkOf */.EG)(metric)?.rerun ? metric : description}`;
function placeBefore({ revision, note }) {
    const at = (0,index_page/* positionOf */.df)(revision.after, note.blockId);
    const [now, block] = [revision.after.blocks[at], revision.origins[at]?.block];
    if (!now || !block)
        throw new Error(`${revision.after.path} has no block ${note.blockId}`);
    const line = Math.min(block.endLine, block.startLine + note.line - now.startLine);
    return { page: revision.before, block, line };
}

;// CONCATENATED MODULE: ./src/fixes/guards/guard.ts
// Every fix passes here before it is shown, and again before it is applied. Any subset of those that pass can be
// assembled, runs nothing new on the site, and adds no finding on any page.
//
//   1. By itself, each fix must keep its page's structure (`structure.ts`) and add nothing that runs (`content.ts`).
//   2. A fix that renames or removes a heading gains the edits that mend the links to it (`trial.ts`).
//   3. Fixes that touch one block are joined (`../join.ts`).
//   4. The checks run on the pages as the fixes would leave them (`trial.ts`).











const MAX_LISTED = 8;
function createGuard(repository, config, isPage) {
    const trial = new Trial(repository, config, isPage);
    const ownFault = (0,calls/* cachedWeakly */.k5)(async (fix) => {
        if (fix.some(({ page, block }) => (0,ignore/* protectedBlocks */.p7)(page).has(block.id)))
            return "changes an ignored block";
        const fault = structureFault(fix);
        if (fault !== null || contentFault(fix, () => false) === null)
            return fault;
        // Finding a page's site takes reads, so it is put off until its rules could matter.
        const plain = new Set();
        for (const { page } of fix) {
            if (!(await (0,pages/* markupOf */.CE)(repository, config, page.path)).braces)
                plain.add(page.path);
        }
        return contentFault(fix, (page) => plain.has(page.path));
    });
    return async (fixes, tried = new Set()) => {
        const faults = await Promise.all(fixes.map(ownFault));
        const others = fixes.filter((_, n) => faults[n] === null);
        const rulings = await Promise.all(fixes.map(async (fix, n) => {
            const why = faults[n] ?? null;
            return { fix: why === null && (0,guards_anchors/* mayBreakLinks */.OV)(fix) ? await trial.withLinks(fix, others) : fix, why };
        }));
        const passing = () => rulings.filter(({ why }) => why === null);
        const refuse = (fix, refusal) => {
            for (const ruling of rulings)
                if (ruling.fix === fix)
                    Object.assign(ruling, refusal);
        };
        const sound = passing();
        const joined = (0,join/* joinFixes */.g7)(sound.map(({ fix }) => fix));
        for (const [n, ruling] of sound.entries()) {
            if (joined[n])
                ruling.fix = joined[n];
            else
                ruling.why = "changes words that another fix changes in another way";
        }
        const clashOf = clashFinder();
        const onTrial = [];
        for (const fix of new Set(passing().map((ruling) => ruling.fix))) {
            const needsTrial = !tried.has(fix) || (0,guards_anchors/* mayBreakLinks */.OV)(fix);
            const fault = await ownFault(fix);
            const refusal = fault === null && needsTrial ? await tryAlone(trial, fix) : null;
            const why = refusal?.why ?? fault ?? (0,guards_anchors/* anchorFault */.Qb)(fix) ?? clashOf(fix);
            if (why !== null)
                refuse(fix, { ...refusal, why });
            else if (needsTrial)
                onTrial.push(fix);
        }
        // Two fixes may add a finding only together, as when they give two headings the same title.
        while (onTrial.length > 1) {
            const added = await trial.findingsAddedBy(onTrial);
            if (added.length === 0)
                break;
            const holder = onTrial.findLastIndex((fix) => added.some((finding) => (0,fixes_fix/* editOn */.MT)(fix, finding)));
            for (const fix of onTrial.splice(holder, 1))
                refuse(fix, refusalFor(fix, added));
        }
        return rulings;
    };
}
async function tryAlone(trial, fix) {
    const unknown = await trial.unknownTarget(fix);
    if (unknown)
        return { why: `links to ${(0,note/* quoted */.TL)(unknown)}, which is not known to exist` };
    const added = await trial.findingsAddedBy([fix]);
    return added.length > 0 ? refusalFor(fix, added) : null;
}
function refusalFor(fix, added) {
    const edited = new Set(fix.map(fixes_fix/* placeOf */.$t));
    const broken = added.filter((finding) => finding.wasWorking || !edited.has((0,fixes_fix/* placeOf */.$t)(finding)));
    if (broken.length === 0)
        return { why: `adds a fault: ${added[0]?.description.replace(/\.$/, "") ?? ""}` };
    const lines = [...new Set(broken.map(({ page, line }) => (0,note/* quoted */.TL)(`${page.path}:${line}`)))];
    return {
        why: `would break ${(0,wording/* count */.U)(broken.length, "link")}, which would have to change with it: ${(0,wording/* firstFew */.D)(lines, MAX_LISTED)}`,
        withheld: true,
    };
}


/***/ }),

/***/ 3949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ versionSources),
/* harmony export */   Z2: () => (/* binding */ guessedVersion),
/* harmony export */   l2: () => (/* binding */ lowersVersion)
/* harmony export */ });
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9060);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9445);
/* harmony import */ var _evidence_versions_facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48);
/* harmony import */ var _evidence_versions_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9693);
/* harmony import */ var _evidence_versions_technologies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9263);
/* harmony import */ var _fix_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4076);
// Holds the version numbers in a fix to what was looked up, or to what the change shows.






/** "Added in v2.1", "**Since:** 2.1", `{versionadded} 2.1` */
const SINCE = /\b(?:since|(?:added|new|introduced) in|versionadded)\W{1,6}(?:version\W+)?v?(\d+(?:\.\d+)+)/gi;
/**
 * Why a block's new text must be refused, or null. A model takes releases after its training for typos.
 * A version may come down only as far as the latest, or to one that the repository's own manifest supports.
 */
function lowersVersion(before, after, facts, requirements = []) {
    for (const { fact, removed, added } of changes(before, after, facts)) {
        const [from, to] = [removed, added].map((versions) => versions.toSorted(_evidence_versions_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy).at(-1));
        const { latest } = fact.release;
        if (!from || !to || requirements.some((requirement) => supports(requirement, fact, to)))
            continue;
        if ((0,_evidence_versions_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(to, from) < 0 && (0,_evidence_versions_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(to, latest) < 0) {
            return `it lowers ${(0,_evidence_versions_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(fact)} from ${from} to ${to}, but the latest release is ${latest}`;
        }
    }
    return null;
}
/** Only a version that the range names, or any above a `>=` that nothing bounds. */
function supports({ name, range }, technology, version) {
    if (name !== technology.name.toLowerCase())
        return false;
    return [...range.matchAll(/([<>!]?=?) *v?(\d+(?:\.\d+)*)/g)].some(([, sign = "", named = ""]) => {
        const order = (0,_evidence_versions_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(version, named);
        if (sign === ">=" && !range.includes("<"))
            return order >= 0;
        return order === 0 && !["<", ">", "!="].includes(sign);
    });
}
/** Why the fix must be refused, or null. A sibling's "Added in 1.2" tempts a model to guess the next release. */
function guessedVersion(fix, evidence) {
    const versionsIn = (texts) => [...texts.join("\n\n").matchAll(SINCE)].map(([, version = ""]) => version);
    const added = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .surplus */ .tI)(versionsIn(fix.map(({ content }) => content)), versionsIn(fix.map(_fix_js__WEBPACK_IMPORTED_MODULE_4__/* .textReplacedBy */ .be)));
    const guess = added.find((version) => !evidence.includes(version));
    return guess === undefined ? null : `says that something came in ${guess}, which the change doesn't show`;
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
    const sightings = (text) => (0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_0__/* .indexPage */ .mM)("block.md", text).blocks.flatMap(_evidence_versions_technologies_js__WEBPACK_IMPORTED_MODULE_3__/* .sightingsIn */ .U);
    const [old, revised] = [sightings(before), sightings(after)];
    return facts.map((fact) => {
        const versionsIn = (all) => all
            .filter((one) => one.source === fact.source && one.name === fact.name)
            .map((one) => one.version ?? "");
        const [was, is] = [versionsIn(old), versionsIn(revised)];
        // Repeats count, so that lowering one of two equal lines is seen.
        const [removed, added] = [(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .surplus */ .tI)(was, is).filter(Boolean), (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .surplus */ .tI)(is, was).filter(Boolean)];
        return { fact, removed, added, dropped: is.length < was.length };
    });
}


/***/ }),

/***/ 2007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SW: () => (/* binding */ slotOf),
/* harmony export */   g7: () => (/* binding */ joinFixes),
/* harmony export */   w0: () => (/* binding */ joinEdits)
/* harmony export */ });
/* harmony import */ var _document_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(498);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9060);
/* harmony import */ var _fix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4076);
// Two fixes that touch one block are one fix. Otherwise taking the first would leave the second with no block to
// edit. For example, two headings are mended, and one table of contents links to both.



/** What each fix has become: itself, or a fix that it shares with others. Null when it contradicts an earlier one. */
function joinFixes(fixes) {
    const byPlace = new Map();
    const places = fixes.map((fix) => {
        const earlier = new Set(fix.map((edit) => byPlace.get((0,_fix_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(edit))).filter((one) => one !== undefined));
        const joined = earlier.size === 0 ? fix : joinEdits([...earlier, fix].flat());
        if (!joined?.[0])
            return null;
        for (const edit of joined)
            byPlace.set((0,_fix_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(edit), joined);
        return (0,_fix_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(joined[0]);
    });
    return places.map((place) => (place === null ? null : (byPlace.get(place) ?? null)));
}
/** Null when two of them contradict each other. */
function joinEdits(edits) {
    const joined = new Map();
    for (const edit of edits) {
        const slot = slotOf(edit);
        const earlier = joined.get(slot);
        const both = earlier ? joinTwo(earlier, edit) : edit;
        if (!both)
            return null;
        joined.set(slot, both);
    }
    return [...joined.values()];
}
/** A block has two slots, each for one edit: its own text, and the room after it. */
const slotOf = (edit) => `${(0,_fix_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(edit)} ${edit.op === "add" ? "after" : "text"}`;
const holds = (whole, part) => `\n\n${whole.content}\n\n`.includes(`\n\n${part.content}\n\n`);
function joinTwo(a, b) {
    if (a.op === "remove" || a.content === b.content)
        return a;
    if (b.op === "remove")
        return b;
    // Findings that share a fix each remember all of it.
    if (a.op === "add" && holds(a, b))
        return a;
    if (a.op === "add" && holds(b, a))
        return b;
    const content = a.op === "add"
        ? `${a.content}\n\n${b.content}`
        : (mergeWords(a.block.text, a.content, b.content) ?? withLinesCut(a, b) ?? withLinesCut(b, a));
    return content === null ? null : { ...a, content };
}
/** Null when the two versions change the same words differently. */
function mergeWords(original, a, b) {
    const wordsOf = (text) => text.match(/[\p{L}\p{N}]+|[^]/gu) ?? [];
    return (0,_document_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .merge */ .h1)(wordsOf(original), wordsOf(a), wordsOf(b), 1)?.join("") ?? null;
}
/** For a table of contents that loses an entry right where it gains one. Null unless `cut` only takes out whole lines. */
function withLinesCut(cut, other) {
    const [original = [], kept = [], lines = []] = [cut.block.text, cut.content, other.content].map((text) => text.split("\n"));
    const gone = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .surplus */ .tI)(original, kept);
    const isSingle = (line) => lines.filter((one) => one === line).length <= 1;
    return (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .surplus */ .tI)(kept, original).length === 0 && gone.length > 0 && gone.every(isSingle)
        ? (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .surplus */ .tI)(lines, gone).join("\n")
        : null;
}


/***/ }),

/***/ 6107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uy: () => (/* binding */ workflowsOfDocmend),
/* harmony export */   k8: () => (/* binding */ runsOn),
/* harmony export */   vY: () => (/* binding */ gapsIn)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2503);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3616);
// The workflows in which a repository runs docmend, as far as `init`, `doctor` and the action need to know them.



const permissionsSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())]).optional();
const names = zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().transform((name) => [name]), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())]);
const eventSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ types: names }).catch({ types: [] });
const stepSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    uses: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().default(""),
    with: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).catch({}),
});
const workflowSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    on: zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([
        names.transform((events) => Object.fromEntries(events.map((event) => [event, eventSchema.parse(null)]))),
        zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), eventSchema),
    ]),
    permissions: permissionsSchema,
    jobs: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        if: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch(""),
        permissions: permissionsSchema,
        steps: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(stepSchema).default([]),
    })),
});
/** `alias` is docmend's repository, where that has another name. */
async function workflowsOfDocmend(repository, alias) {
    const isDocmend = ({ uses }) => /\/docmend@/i.test(uses) || uses.split("@")[0] === alias;
    const paths = (await repository.files.list()).filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path));
    return repository.search(paths, (text, path) => {
        const workflow = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .ifReadable */ .G5)(() => workflowSchema.parse((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { logLevel: "error" })));
        // GitHub could not run it either.
        if (!workflow)
            return null;
        const { name = path, on, jobs } = workflow;
        const steps = Object.values(jobs).flatMap(({ if: condition, permissions = workflow.permissions, steps }) => steps.filter(isDocmend).map((step) => ({ inputs: step.with, condition, permissions })));
        const pullTypes = (on.pull_request ?? on.pull_request_target)?.types ?? [];
        return steps.length > 0 ? { path, name, events: Object.keys(on), pullTypes, steps } : null;
    });
}
const PULL_EVENTS = ["pull_request", "pull_request_target"];
const runsOn = ({ events }, ...wanted) => wanted.some((event) => events.includes(event));
/** What a workflow lacks, next to those that docmend ships today. Each completes "It lacks …". */
function gapsIn(workflow, all) {
    const { steps, pullTypes } = workflow;
    const reviews = runsOn(workflow, ...PULL_EVENTS);
    const scopes = [
        "statuses",
        "pull-requests",
        ...(runsOn(workflow, "schedule") ? ["contents"] : []),
        ...(runsOn(workflow, "schedule", "issue_comment") ? ["issues"] : []),
    ];
    const lacks = (scope) => steps.some(({ permissions = "write-all" }) => typeof permissions === "string" ? permissions !== "write-all" : permissions[scope] !== "write");
    // The condition that earlier releases shipped lets through only pull requests and commands.
    const takesQueue = (one) => runsOn(one, "merge_group") &&
        one.steps.some(({ condition }) => !/event_name == 'pull_request/.test(condition) || condition.includes("merge_group"));
    const unnamed = all
        .filter((one) => one === workflow || (reviews && runsOn(one, ...PULL_EVENTS)))
        .flatMap((one) => one.steps.filter(({ inputs }) => !inputs.name));
    return [
        ...scopes.filter(lacks).map((scope) => `the permission \`${scope}: write\``),
        reviews &&
            !pullTypes.includes("edited") &&
            "the type `edited`, so a pull request keeps its status when its base is changed",
        reviews &&
            !pullTypes.includes("closed") &&
            "the type `closed`, so a resolved thread or a 👎 teaches docmend only in the next scheduled run",
        reviews &&
            !all.some(takesQueue) &&
            "`merge_group`, in `on` or in the job's `if`, so a merge queue would wait for the status for ever",
        new Set(unnamed.map(({ inputs }) => inputs.config)).size > 1 &&
            "a `name` for each step that has its own `config`",
    ].filter((gap) => gap !== false);
}


/***/ }),

/***/ 61:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _D: () => (/* binding */ MAX_BODY),
/* harmony export */   en: () => (/* binding */ writeMarker),
/* harmony export */   l1: () => (/* binding */ unpack),
/* harmony export */   qq: () => (/* binding */ pack),
/* harmony export */   rR: () => (/* binding */ withoutMarker),
/* harmony export */   t7: () => (/* binding */ readMarker),
/* harmony export */   vB: () => (/* binding */ swapName),
/* harmony export */   xY: () => (/* binding */ hasMarker),
/* harmony export */   zB: () => (/* binding */ MAX_NAME)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3616);
// Everything that docmend posts opens with a hidden line. Only that first line is ever read back, and only
// from docmend's own identity, since the rest quotes other people's text.


const MARKER = /^<!-- docmend:([a-z]+) v(\d{1,6})(?: ([\w+/=.:-]+))? -->(?:\r?\n|$)/;
const MAX_UNPACKED = 64 * 1024 * 1024;
const MAX_NAME = 40;
/** The characters that GitHub takes in a comment, a review or an issue, less the room for a step's name. */
const MAX_BODY = 65_536 - "/".length - MAX_NAME;
function writeMarker({ kind, version, data }) {
    return `<!-- docmend:${kind} v${version}${data && ` ${data}`} -->`;
}
function readMarker(body) {
    const [, kind, version, data = ""] = MARKER.exec(body) ?? [];
    return kind === undefined ? null : { kind, version: Number(version), data };
}
/** Whether any step of docmend wrote this, whatever its name. */
const hasMarker = (body) => MARKER.test(body.replace(/^<!-- docmend\/[\w-]+:/, "<!-- docmend:"));
/** The step `api` posts `<!-- docmend/api:summary`. This turns that into `<!-- docmend:summary`, and the reverse. */
function swapName(name, body) {
    const [plain, named] = ["<!-- docmend:", `<!-- docmend${name && `/${name}`}:`];
    if (body.startsWith(plain))
        return named + body.slice(plain.length);
    return body.startsWith(named) ? plain + body.slice(named.length) : body;
}
const withoutMarker = (body) => body.replace(MARKER, "");
/** Any JSON value, in characters that a marker can hold. */
function pack(value) {
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(JSON.stringify(value)).toString("base64");
}
/** Undefined for damaged data. */
function unpack(data) {
    const unpacked = () => (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(data, "base64"), { maxOutputLength: MAX_UNPACKED });
    return (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .ifReadable */ .G5)(() => JSON.parse(unpacked().toString()));
}


/***/ }),

/***/ 7522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tr: () => (/* binding */ offerPatch),
/* harmony export */   eP: () => (/* binding */ diffsOf)
/* harmony export */ });
/* unused harmony export blockDiff */
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5725);
/* harmony import */ var _fixes_assemble_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3351);
/* harmony import */ var _fixes_fix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4076);
/* harmony import */ var _review_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2015);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5693);
// A fix as a diff: in rows for people to read, and as a patch for `git apply`.





const MAX_REPLY = 60_000;
/** Keeps the diff of a rewritten page from taking quadratic time. So many lines would hardly fit anyway. */
const MAX_LINES = 3000;
const TOO_LONG = "The patch is too long for a comment. Name a few findings at a time.";
/** The rows of a diff, each starting with a space, `-` or `+`. `@@` stands for lines left out. */
function blockDiff(before, after) {
    const options = { context: 2, maxEditLength: MAX_LINES };
    const diff = (0,diff__WEBPACK_IMPORTED_MODULE_4__/* .structuredPatch */ .YB)("", "", `${before}\n`, `${after}\n`, "", "", options);
    const marked = (sign, text) => text.split("\n").map((line) => sign + line);
    if (!diff)
        return [...marked("-", before), ...marked("+", after)];
    return diff.hunks.flatMap(({ lines }, n) => (n > 0 ? ["@@", ...lines] : lines));
}
/** A finding's fix, page by page. `line` is null for a patch, which is at the finding's own place. */
function diffsOf(finding) {
    return (0,_fixes_fix_js__WEBPACK_IMPORTED_MODULE_1__/* .byPage */ .XQ)(finding.fix ?? []).map(({ page, edits }) => {
        const { before, after } = (0,_fixes_assemble_js__WEBPACK_IMPORTED_MODULE_0__/* .excerptOf */ .zU)(page, edits);
        const line = (0,_review_result_js__WEBPACK_IMPORTED_MODULE_2__/* .patchOf */ .gn)(finding) === null ? (edits[0]?.block.startLine ?? 1) : null;
        return { path: page.path, line, rows: blockDiff(before, after) };
    });
}
/** Markdown that offers the changes as a patch for `git apply`. */
function offerPatch(changes) {
    const patches = changes.filter(({ before, after }) => before !== after).map(filePatch);
    if (patches.includes(null))
        return TOO_LONG;
    const patch = patches.join("");
    const plain = (0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)("Save this as `docmend.patch`, and run `git apply docmend.patch` on the branch:", (0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(patch.slice(0, -1), "diff"));
    const base64 = Buffer.from(patch).toString("base64");
    const exact = (0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .folded */ .TM)("The patch holds characters that a browser may not copy. This command has it exactly.", (0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(`base64 -d <<'END' | git apply\n${base64.replace(/.{1,76}/g, "$&\n")}END`, "sh"));
    const offer = /[\r\uFEFF]/.test(patch) ? (0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(plain, exact) : plain;
    return offer.length <= MAX_REPLY ? offer : TOO_LONG;
}
function filePatch({ path, before, after }) {
    const [a, b] = [quote(`a/${path}`), quote(`b/${path}`)];
    const diff = (0,diff__WEBPACK_IMPORTED_MODULE_4__/* .structuredPatch */ .YB)(a, b, before, after, "", "", { context: 3, maxEditLength: MAX_LINES });
    if (!diff)
        return null;
    const hunks = diff.hunks.flatMap((hunk) => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
    ]);
    return [`diff --git ${a} ${b}`, `--- ${a}`, `+++ ${b}`, ...hunks, ""].join("\n");
}
/** As git quotes a path. */
function quote(path) {
    const octal = (mark) => `\\${mark.charCodeAt(0).toString(8).padStart(3, "0")}`;
    const escaped = path.replace(/["\\]|(?=\p{ASCII})\p{Cc}/gu, octal);
    return escaped === path && !path.includes(" ") ? path : `"${escaped}"`;
}


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   tL: () => (/* binding */ readReport),
/* harmony export */   u5: () => (/* binding */ writeReport)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2503);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7428);
/* harmony import */ var _config_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8353);
/* harmony import */ var _document_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1433);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3616);
/* harmony import */ var _fixes_fix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4076);
/* harmony import */ var _review_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2015);
/* harmony import */ var _review_scores_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7569);
// The JSON report: its writer, and the reader that `docmend apply` uses.







const VERSION = 1;
const KINDS = { all: "linked", drafts: "draft", translations: "translation" };
/** The report of a run, as `--format json` prints it and the action's `report` output names it. */
function writeReport(results, usage, modelReview, warnings, translations = [], shown = (path) => path) {
    return printJson({
        version: VERSION,
        model_review: modelReview,
        files: results.map((result) => fileEntry({ ...result, path: shown(result.path) })),
        fixes: fixEntries([...results.flatMap(({ findings }) => findings), ...translations], shown),
        warnings,
        usage: {
            calls: usage.calls,
            input_tokens: usage.inputTokens,
            output_tokens: usage.outputTokens,
            cost: usage.cost,
            budget_spent: usage.spent,
            models: usage.models,
        },
    });
}
/** The same data, spelled so that neither a terminal nor the Actions runner obeys the text in it. */
function printJson(data) {
    const escape = (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return `${JSON.stringify(data, null, 2).replace(/[\x7F-\x9F\u202A-\u202E\u2066-\u2069\uFEFF]|(?<=##)\[/g, escape)}\n`;
}
function changelogOf({ findings, remarks }) {
    const changes = findings
        .filter((finding) => (0,_review_result_js__WEBPACK_IMPORTED_MODULE_3__/* .patchOf */ .gn)(finding) !== null)
        .map((one) => ({ ...one, what: one.remedy, why: one.problems.join(" "), triggeredBy: one.metrics }));
    return [...changes, ...remarks].map(({ blockId, what, why, triggeredBy, severity }) => ({
        block_id: blockId,
        what,
        why,
        triggered_by: triggeredBy,
        severity,
    }));
}
/** Every fix that is no patch. One that findings share stands once, under the first of them. */
function fixEntries(all, shown) {
    const findings = all.filter((one) => (0,_review_result_js__WEBPACK_IMPORTED_MODULE_3__/* .patchOf */ .gn)(one) === null);
    return (0,_review_result_js__WEBPACK_IMPORTED_MODULE_3__/* .fixesOf */ .jv)(findings).map((fix) => {
        const own = findings.filter((finding) => finding.fix === fix);
        return {
            kind: KINDS[(0,_fixes_fix_js__WEBPACK_IMPORTED_MODULE_2__/* .setOf */ .s4)(fix)],
            path: shown(own[0]?.path ?? ""),
            block_id: own[0]?.blockId,
            what: own.map(({ remedy }) => remedy).join(" "),
            why: own.flatMap(({ problems }) => problems).join(" "),
            edits: fix.map(({ op, page, block, content }) => ({
                op,
                path: shown(page.path),
                block_id: block.id,
                line: block.startLine,
                original: block.text,
                content: op === "remove" ? null : content,
            })),
        };
    });
}
function fileEntry(result) {
    const blocks = result.page?.blocks ?? [];
    const texts = result.findings.map((finding) => [finding.blockId, (0,_review_result_js__WEBPACK_IMPORTED_MODULE_3__/* .patchOf */ .gn)(finding)]);
    const patches = new Map(texts.filter(([, text]) => text !== null));
    const average = (0,_review_scores_js__WEBPACK_IMPORTED_MODULE_4__/* .averageOf */ .pQ)(result.scores);
    const setAside = ({ blockId, why }) => ({ block_id: blockId, why });
    return {
        path: result.path,
        status: result.status,
        reason: result.reason,
        scores: result.scores,
        average_score: average,
        label: average === null ? null : (0,_review_scores_js__WEBPACK_IMPORTED_MODULE_4__/* .labelOf */ .Wy)(average),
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
            const change = revised ? { status: "changed", original: text, revised } : { status: "unchanged" };
            return { block_id: id, ...change, hash: (0,_document_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(text) };
        }),
        stats: {
            total_blocks: blocks.length,
            changed_blocks: patches.size,
            unchanged_blocks: blocks.length - patches.size,
        },
    };
}
const savedEditSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    op: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_fixes_fix_js__WEBPACK_IMPORTED_MODULE_2__/* .OPS */ .Do),
    path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().min(1),
    block_id: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    original: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    content: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().nullable(),
});
const savedSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(VERSION),
    files: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
        path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().min(1),
        patches: zod__WEBPACK_IMPORTED_MODULE_5__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
        diff: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ block_id: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), original: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(), hash: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional() })),
    })),
    fixes: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
        kind: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
        path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        block_id: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        edits: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(savedEditSchema).min(1),
    }))
        .default([]),
});
/** What `apply` needs of a saved report. Throws `SetupError`. */
function readReport(name, text) {
    const wayOut = `Make one with "docmend review --format json > report.json".`;
    const data = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .ifReadable */ .G5)(() => JSON.parse(text));
    if (data === undefined)
        throw new _config_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${name} is not JSON. ${wayOut}`);
    const version = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ version: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig() }).safeParse(data).data?.version ?? VERSION;
    if (version > VERSION) {
        throw new _config_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${name} is a version ${version} report. Update docmend to read it.`);
    }
    const saved = savedSchema.safeParse(data);
    if (saved.success)
        return saved.data;
    const where = `"${zod__WEBPACK_IMPORTED_MODULE_7__/* .toDotPath */ .sR(saved.error.issues[0]?.path ?? []) || "version"}"`;
    throw new _config_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${name} is not a docmend report: ${where} is missing or wrong. ${wayOut}`);
}


/***/ }),

/***/ 7923:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ SEVERITY),
/* harmony export */   E9: () => (/* binding */ dollars),
/* harmony export */   Eb: () => (/* binding */ MODEL_OFF),
/* harmony export */   Hf: () => (/* binding */ searchNotice),
/* harmony export */   Kh: () => (/* binding */ metricName),
/* harmony export */   P_: () => (/* binding */ describeUsage),
/* harmony export */   TT: () => (/* binding */ saidBy),
/* harmony export */   Uv: () => (/* binding */ WITH_ACCESS),
/* harmony export */   WI: () => (/* binding */ criticalRemark),
/* harmony export */   Xy: () => (/* binding */ unjudgedNotice),
/* harmony export */   YJ: () => (/* binding */ placeNames),
/* harmony export */   Y_: () => (/* binding */ cautionsOf),
/* harmony export */   nV: () => (/* binding */ lineRanges),
/* harmony export */   on: () => (/* binding */ troublesOf),
/* harmony export */   q0: () => (/* binding */ draftsLeft),
/* harmony export */   sz: () => (/* binding */ applyCommand)
/* harmony export */ });
/* harmony import */ var _config_catalogue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5755);
/* harmony import */ var _document_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1001);
/* harmony import */ var _fixes_fix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4076);
/* harmony import */ var _review_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2015);
// The plain words that every kind of report uses for the same thing.




const MODEL_OFF = "Model review is off, so only the built-in checks ran.";
/** Opens advice to use a command, since the reader is often a contributor who may not. */
const WITH_ACCESS = "Someone with write access can";
const SEVERITY = {
    critical: { icon: "🔴", name: "Critical" },
    warning: { icon: "🟡", name: "Warning" },
    info: { icon: "🔵", name: "Info" },
};
/** The name that people see. */
function metricName(metrics, id) {
    if (id.startsWith("check:"))
        return `${id.slice("check:".length)} check`;
    const known = [
        ...metrics,
        ..._config_catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .CATALOGUE */ .y,
        { id: _review_result_js__WEBPACK_IMPORTED_MODULE_2__/* .DRIFT */ .K0, name: "Drift" },
        { id: _review_result_js__WEBPACK_IMPORTED_MODULE_2__/* .MISSING */ .lV, name: "Missing docs" },
        { id: _review_result_js__WEBPACK_IMPORTED_MODULE_2__/* .TRANSLATION */ .yQ, name: "Translation" },
    ];
    return known.find((metric) => metric.id === id)?.name ?? id;
}
/** The one command that takes all of these fixes. */
const applyCommand = (fixes) => `\`/docmend apply ${_fixes_fix_js__WEBPACK_IMPORTED_MODULE_1__/* .SETS */ .sL.filter((set) => fixes.some((fix) => (0,_fixes_fix_js__WEBPACK_IMPORTED_MODULE_1__/* .setOf */ .s4)(fix) === set)).join(" ")}\``;
/** For a command that took fixes in bulk. Empty when it left no draft. */
const draftsLeft = (drafts, wayOut) => drafts > 0
    ? `${(0,_document_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U)(drafts, "draft is", "drafts are")} left, since a draft adds or removes blocks. ${wayOut}`
    : "";
/** From each first and last line, as in `4` and `10-12`. */
const lineRanges = (lines) => [
    ...new Set(lines.map((ends) => [...new Set(ends)].join("-"))),
];
/** As in `docs/pl/a.md:4`. With no lines, the page as a whole. */
const placeNames = (path, lags) => lags.length > 0 ? lineRanges(lags.map(({ lines }) => lines)).map((range) => `${path}:${range}`) : [path];
/** Whose notes a finding rests on. */
const saidBy = (names, { metrics }) => metrics.map((metric) => metricName(names, metric)).join(", ");
/** What a reader should know beside a finding's problems and its remedy. `cite` words a source. */
function cautionsOf(advice, cite) {
    return [
        ...(advice.refused ? [`No fix is offered: it ${advice.refused}.`] : []),
        ...(advice.vetted ? [] : ["Unchecked, as the resolver failed."]),
        ...advice.sources.map((source) => `Source: ${cite(source)}`),
        ...advice.unverified.map((address) => `Unverified link: ${address}`),
    ];
}
/** Follows a page's label: the average can be high although one statement is badly wrong. */
function criticalRemark({ findings }) {
    const critical = findings.filter(({ severity }) => severity === "critical").length;
    return critical > 0 ? `, with ${(0,_document_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U)(critical, "critical finding")}` : "";
}
function dollars(amount) {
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
        estimated ? `${dollars(spent)} (estimated from tokens)` : dollars(cost),
        (0,_document_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U)(calls, "model call"),
        `${inputTokens.toLocaleString("en")} tokens in, ${outputTokens.toLocaleString("en")} out`,
        ...models,
    ].join(" · ");
}
const unjudgedNotice = (hunks) => hunks > 0
    ? [`The change is large: ${(0,_document_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U)(hunks, "hunk")} that match the docs least went to no model.`]
    : [];
const searchNotice = (pages) => pages > 0 ? [`Searched ${(0,_document_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U)(pages, "page")} for links that these changes break.`] : [];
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


/***/ }),

/***/ 5693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ fitted),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   fh: () => (/* binding */ quotation),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tJ: () => (/* binding */ inert),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* unused harmony export cell */
/* harmony import */ var _memory_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61);
// The pieces of Markdown that docmend writes. In all of them, text from models, pages and people stays text:
// `inert("Ask @ana, fixes #4")` mentions nobody and closes nothing.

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
            return piece === "" && n > 0 && n < pieces.length - 1 ? " " : escape(piece);
        return piece.startsWith("`") ? piece : `\`${piece}\``;
    })
        .join("")
        .replace(/^(?:[-+=]|\d+(?=[.)](?: |$)))/, (start) => (/\d/.test(start) ? `${start}\\` : `\\${start}`));
}
function escape(text) {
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
function quotation(text, language) {
    return fenced(text.replaceAll("\r", " ").replace(LOOKALIKE, `$&${GAP}`), language);
}
function longerThanAnyIn(text, least) {
    return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
/** For addresses that docmend built or looked up, never a model's. */
function link(markdown, url) {
    return `[${markdown}](${url.replace(/[\s()<>|]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, "0")}`)})`;
}
function folded(title, body) {
    return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function paragraphs(...parts) {
    return parts.filter(Boolean).join("\n\n");
}
function bullets(lines, max = 15) {
    const rest = lines.length > max ? [`and ${lines.length - max} more`] : [];
    return [...lines.slice(0, max), ...rest].map((line) => `- ${line}`).join("\n");
}
/** Empty when there are no rows. */
function table(head, rows, alignment = head.map(() => "---")) {
    if (rows.length === 0)
        return "";
    return [head, alignment, ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}
/** The text at the first size, from the largest down, at which it fits. */
function fitted(sizes, render, maxLength = _memory_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_BODY */ ._D) {
    let text = "";
    for (const size of sizes)
        if ((text = render(size)).length <= maxLength)
            break;
    return text;
}


/***/ }),

/***/ 6540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: () => (/* binding */ decoded),
/* harmony export */   QU: () => (/* binding */ formOf),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   dS: () => (/* binding */ encoded),
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2082);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3616);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5175);
// Reads a link's URL as a path: `../a%20b.md#top` has the target `../a b.md` and the fragment `top`.




const MAX_URL = 500;
/** Another site, a bundler's alias, or something that a template fills in. */
const NOT_A_PATH = /^(?:[a-z][a-z\d+.-]*:|\/\/|[@~?!:]|www\.)|[{}<>$*|\\^]|%(?![\da-f]{2})|\.{3}|…|::/i;
/** Zola's `@/a.md`, and a version in `/docs/{{version}}/a`, which inference takes for part of the base. */
const FOLLOWED = /^@(?=\/[^#]*\.md(?:#|$))|(?<=^\/(?:[\w-]+\/)?)\{\{\w+\}\}(?=\/[^.]*$)/;
function addressOf(link) {
    if (link.kind === "reference" || link.kind === "stray")
        return null;
    if (link.url.length > MAX_URL || NOT_A_PATH.test(link.url.replace(FOLLOWED, "")))
        return null;
    const [, written = "", own] = /^([^?#]*)[^#]*(?:#(.*))?$/s.exec(link.url) ?? [];
    const fragment = own ?? link.suffix?.replace(/^[^#]*#/, "") ?? "";
    const isAsset = /\.(?!html?$)[a-z][a-z\d]{0,5}$/i.test(written);
    const names = _config_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN */ .yQ.test(written) ? "page" : isAsset ? "asset" : "route";
    return { link, written, target: decoded(written), fragment: decoded(fragment), names };
}
/** Links of one form work by one rule. */
function formOf({ link, target, names }) {
    if (link.tag && link.tag !== "base")
        return link.tag;
    if (/^\w+$/.test(target))
        return "bare word";
    return `${target.startsWith("/") ? "root" : "relative"} ${names}`;
}
/** That of `docs/fr/a.md` and of `a.fr.md` is `fr`. Empty for English, and where the path shows none. */
const languageOf = (path) => (0,_languages_js__WEBPACK_IMPORTED_MODULE_2__/* .languagesIn */ .LG)(path).find(({ language }) => !(0,_languages_js__WEBPACK_IMPORTED_MODULE_2__/* .isLanguage */ .lX)(language, "en"))?.language ?? "";
/** Text that is not valid percent-encoding stays as it is. */
function decoded(text) {
    return text.includes("%") ? ((0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .ifReadable */ .G5)(() => decodeURIComponent(text)) ?? text) : text;
}
function encoded(path) {
    return path.replace(/[^\w./@+\u00a1-\uffff-]/g, (character) => /[!'()*~]/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character));
}
/** A path of the repository, whose root is the empty folder. It starts with `..` if it leaves the repository. */
function joined(...parts) {
    // Most need no tidying, and `posix.join` is slow.
    const plain = parts.filter(Boolean).join("/");
    if (!/(?:^|\/)\.{0,2}(?:\/|$)/.test(plain))
        return plain;
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(".", ...parts).replace(/^\.\/?$|\/$/, "");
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


/***/ }),

/***/ 6942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CH: () => (/* binding */ saysGenerated),
/* harmony export */   D0: () => (/* binding */ isSecretFile),
/* harmony export */   e_: () => (/* binding */ isOwnText)
/* harmony export */ });
// What a file is, as far as its path or its first lines tell.
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|psd|pdf|mp[34]|mov|webm|wav|ogg|woff2?|[ot]tf|eot|zip|[tg]?gz|bz2|xz|7z|jar|wasm|so|dll|exe|bin|pyc|class|db|sqlite3?)$/i;
const LOCK_FILE = /(?:[.-]lock(?:\.\w+|b|file)?|shrinkwrap\.(?:json|yaml)|go(?:\.work)?\.sum|Package\.resolved)$/i;
const NOT_WRITTEN_HERE = /\.(?:min\.\w+|map|snap|svg)$|(?:^|\/)(?:dist|vendor|node_modules)\//i;
/** Text that the project's people write: no binary, lock file, or vendored, minified or generated file. */
function isOwnText(path) {
    return !BINARY.test(path) && !LOCK_FILE.test(path) && !NOT_WRITTEN_HERE.test(path);
}
const SECRET_FILES = [
    /(?:^|\/)(?:\.env[^/]*|\.(?:npmrc|yarnrc(?:\.yml)?|pypirc|netrc|pgpass|htpasswd|dockercfg|dev\.vars)|kubeconfig|id_(?:rsa|dsa|ecdsa|ed25519)[^/]*)$/i,
    /\.(?:env|pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|asc|tfvars(?:\.json)?|tfstate(?:\.backup)?)$/i,
    /(?:^|\/)\.(?:ssh|aws|kube|gnupg|docker)\//i,
    /(?:^|[/._-])(?:secrets?|credentials?|service[-_]?account)(?:$|[/._-])/i,
];
const isSecretFile = (path) => SECRET_FILES.some((pattern) => pattern.test(path));
const GENERATED = /@generated\b|<auto-?generated|generated\b[^]{0,200}do not (?:edit|modify)|do not (?:edit|modify)[^]{0,200}generated|^\W*(?:this (?:file|code) (?:is|was|has been) [\w-]* ?generated|auto-?generated (?:by|code|file|from))/im;
/** Whether the comments at the top say that a tool wrote the file. */
function saysGenerated(text) {
    const top = text.slice(0, 4000).split("\n", 40);
    return GENERATED.test(top
        .filter((line) => /^\s*(?:[#*;%]|\/[/*]|--|<!--|\(\*|"{3}|"(?:\/\/|[_$]comment)")/.test(line))
        .join("\n"));
}


/***/ }),

/***/ 5175:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LG: () => (/* binding */ languagesIn),
/* harmony export */   Np: () => (/* binding */ LANGUAGE),
/* harmony export */   lX: () => (/* binding */ isLanguage)
/* harmony export */ });
/* unused harmony export languageCode */
// The one table of languages, and the ways in which a path names one:
//
//   docs/pl/a.md   docs/a.pl.md   README_zh-CN.md   i18n/pl/docusaurus-plugin-content-docs/current/a.md
const CODES = "en|ar|az|bg|bn|ca|cn|cs|da|de|el|es|fa|fi|fr|he|hi|hu|id|it|ja|jp|ko|kr|nb|nl|no|pl|pt|ro|ru|sk|sr|sv|th|tr|uk|ur|uz|vi|zh";
/** With its region or script, if it has one. */
const LANGUAGE = String.raw `(?:${CODES})(?:[-_](?:[a-z]{2}|han[st]|latn|cyrl|419))?`;
/** After `_` or `-` only in a name such as README, since `user-id.md` is not Indonesian. */
const MARK = new RegExp(String.raw `(?<=^|/)(${LANGUAGE})/|(?:\.|(?<=readme|contributing)[_-])(${LANGUAGE})(?=\.\w+$)`, "gi");
const PLUGIN_FOLDER = /(?<=^|\/)i18n\/[\w-]+-content-docs\/current\//;
/** `zh_CN` and `zh-cn` are one language. */
const languageCode = (written) => written.toLowerCase().replace("_", "-");
/** Each language that the path may name, with the path that is left without it. */
function languagesIn(path) {
    return [...path.matchAll(MARK)].map(({ 0: mark, 1: folder, 2: suffix = "", index }) => ({
        language: languageCode(folder ?? suffix),
        plain: (path.slice(0, index) + path.slice(index + mark.length)).replace(PLUGIN_FOLDER, "docs/"),
    }));
}
/** Whether it is that language, or a regional form of it: `pt-br` is `pt`. */
const isLanguage = (language, wanted) => `${language}-`.startsWith(`${languageCode(wanted)}-`);


/***/ }),

/***/ 1424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $l: () => (/* binding */ nearNames),
/* harmony export */   HI: () => (/* binding */ isAlike),
/* harmony export */   Xs: () => (/* binding */ isTypo),
/* harmony export */   bi: () => (/* binding */ lettersOf),
/* harmony export */   dp: () => (/* binding */ nearMatcher),
/* harmony export */   gd: () => (/* binding */ mostlyShared),
/* harmony export */   j6: () => (/* binding */ only)
/* harmony export */ });
/* unused harmony export wordsOf */
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3616);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9060);
// Finds the name that a mistyped one meant: `instalation` for `installation`, but never `v2` for `v3`.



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
    const spellings = items.flatMap((item) => [...new Set(namesOf(item))].map((name) => ({ item, words: wordsOf(name) })));
    const byLetters = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(spellings, ({ words }) => words.join(""));
    const answers = new Map();
    return (name) => {
        if (!answers.has(name) && answers.size < MAX_SEARCHES) {
            const words = wordsOf(name);
            const matches = byLetters.get(words.join("")) ?? spellings.filter((spelling) => allAlike(words, spelling.words));
            answers.set(name, words.length > 0 ? only([...new Set(matches.map(({ item }) => item))]) : undefined);
        }
        return answers.get(name);
    };
}
/** Makes a function that gives all the names that one may be a slip for. */
function nearNames(names) {
    const spellings = [...new Set(names)].map((name) => ({ name, words: wordsOf(name) }));
    const byInitial = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(spellings, ({ words }) => words[0]?.[0] ?? "");
    return (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)((name) => {
        const words = wordsOf(name);
        return (byInitial.get(words[0]?.[0] ?? " ") ?? [])
            .filter((spelling) => spelling.words.join("") === words.join("") || allAlike(words, spelling.words))
            .map((spelling) => spelling.name);
    });
}
/** Word for word the same, but for endings and typos. */
const isAlike = (one, other) => allAlike(wordsOf(one), wordsOf(other));
/** `tirmming` for `trimming`. A word with another ending, such as `router` for `route`, may be another thing. */
function isTypo(written, meant) {
    const [a, b] = [wordsOf(written), wordsOf(meant)];
    const last = (word = "") => word.replace(/s$/, "").slice(-1) + String(word.endsWith("s"));
    return a.join("") !== b.join("") && allAlike(a, b) && a.every((word, n) => last(word) === last(b[n]));
}
function mostlyShared(one, other) {
    const [a, b] = [wordsOf(one), wordsOf(other)];
    return a.filter((word) => b.includes(word)).length * 2 > Math.max(a.length, b.length);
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
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b);
    return edits === 1 || (edits === 2 && sorted(a) === sorted(b));
}


/***/ }),

/***/ 7687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CH: () => (/* binding */ currentPages),
/* harmony export */   Cu: () => (/* binding */ describesThePast),
/* harmony export */   Dw: () => (/* binding */ leadFirst),
/* harmony export */   LU: () => (/* binding */ asideFolder),
/* harmony export */   of: () => (/* binding */ listsReleases)
/* harmony export */ });
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9060);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5175);
// What a page is, as far as its path or its headings tell.


/** A folder or a file of that name, and no other: `guides/blog.md` is about blogs. */
const FOLDER = /(?:^|\/)(?:_posts|blogs?|news|releases|changelogs?|\.changeset|announcements)\//i;
/** Deeper down, such a name is as likely a part of the product. */
const FILE = /^(?:docs?\/)?(?:changes|history|news|releases)\.\w+$/i;
const ANYWHERE_IN_A_NAME = /change-?log|release[-_ ]?notes|whats[-_]?new|(?:^|[/_-])(?:migrat(?:ion|ing|e)|upgrad(?:ing|e))(?:$|[/_.-])/i;
/** A release note, a blog post or a migration guide: it tells how things were, and is not kept up. */
function describesThePast(path) {
    return FOLDER.test(path) || FILE.test(path) || ANYWHERE_IN_A_NAME.test(path);
}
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
const MIN_RELEASES = 3;
const ARCHIVED = /(?:^|\/)(?:versioned_docs|i18n|translations?|archived?)\//i;
const VERSION = String.raw `(?:v|version-)?\d+(?:\.(?:\d+|x))+|(?:v|version-)\d+|\d+x|latest|next|current|stable`;
/** A folder, or the part of a file's name before its ending, that says which language or version a page is. */
const VARIANT = new RegExp(String.raw `(?<=^|/)(?:${_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .LANGUAGE */ .Np}|${VERSION})/|[._-](?:${_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .LANGUAGE */ .Np}|[^\x00-\x7F]+)(?=\.\w+$)`, "gi");
/** The pages that describe the code as it is now. Translations and older versions follow another page. */
function currentPages(paths) {
    const present = paths.filter((path) => !describesThePast(path) && !ARCHIVED.test(path));
    const variants = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(present, (path) => path.replace(VARIANT, ""));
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


/***/ }),

/***/ 752:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ kindOfMode)
/* harmony export */ });
const kindOfMode = (gitMode) => gitMode === "120000" ? "symlink" : gitMode === "160000" ? "submodule" : "file";


/***/ }),

/***/ 7346:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $D: () => (/* binding */ MAX_TEXT_BYTES),
/* harmony export */   LN: () => (/* binding */ Repository),
/* harmony export */   iv: () => (/* binding */ changesBetween)
/* harmony export */ });
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1300);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3616);
/* harmony import */ var _document_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1001);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9445);
/* harmony import */ var _document_page_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8962);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2530);
// A repository is all the files of one commit, from GitHub or from a disk. It searches bytes before it parses:
//
//   await repository.pagesWith(paths, (text) => text.includes("first-steps"))
//
// reads 3,000 pages together, and indexes only the few that spell those words. Beside it lie the questions that
// need no reading: what kind of file a path is (file-kinds.ts), and where a link points (address.ts, tree.ts).






/** The text that one search reads. 100,000 files of usual size are a quarter of it. */
const MAX_TEXT_BYTES = 4 * 1024 ** 3;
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
    list = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(() => this.files.list().catch((error) => this.miss("the list of files", error)));
    tree = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(async () => {
        const paths = await this.list();
        return paths && new _tree_js__WEBPACK_IMPORTED_MODULE_2__/* .Tree */ .P(paths);
    });
    /** Indexes a page, once. Null when there is no file to read. Throws `PageRefused`. */
    open = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(async (path) => {
        const bytes = await this.files.read(path);
        return bytes && (0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .openPage */ .we)(path, bytes);
    });
    async entries() {
        const entries = await Promise.all((await this.files.list()).map((path) => this.files.entry(path)));
        return entries.filter((entry) => entry !== null);
    }
    entry(path) {
        return this.files.entry(path).catch((error) => this.miss(path, error));
    }
    page(path) {
        return this.open(path).catch((error) => this.miss(path, error));
    }
    async text(path) {
        const bytes = await this.files.read(path).catch((error) => this.miss(path, error));
        return bytes && (0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeLoosely */ .Al)(bytes);
    }
    /** What `read` makes of each file's text, where that is something. */
    async search(paths, read) {
        const entries = await Promise.all(paths.map((path) => this.entry(path)));
        let left = MAX_TEXT_BYTES;
        const found = entries.map(async (entry) => {
            if (entry?.kind !== "file")
                return null;
            if (entry.size > _document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_PAGE_BYTES */ .rd)
                return this.miss(entry.path, _document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_LARGE */ .PH);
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
        return [...this.unseen].map(([cause, paths]) => `docmend could not look at ${(0,_document_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .firstFew */ .D)([...paths].sort())}: ${cause}.`);
    }
    miss(what, why) {
        this.hadFailure ||= why instanceof Error && !(why instanceof _document_page_js__WEBPACK_IMPORTED_MODULE_5__/* .PageRefused */ .W);
        const cause = (why instanceof Error ? why.message : String(why)).replace(/\.$/, "");
        this.unseen.set(cause, (this.unseen.get(cause) ?? new Set()).add(what));
        return null;
    }
}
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


/***/ }),

/***/ 2530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Tree),
/* harmony export */   V: () => (/* binding */ nameOf)
/* harmony export */ });
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3616);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9060);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6540);



/** The files of a repository, indexed for the questions that links raise. */
class Tree {
    paths;
    files;
    byLowerCase = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(() => new Map(this.paths.map((path) => [path.toLowerCase(), path])));
    byName = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(() => (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(this.paths, nameOf));
    folders = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(() => {
        const parents = [...new Set(this.paths.map(_address_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS))];
        return new Set([...parents, ...parents.flatMap(_address_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)]);
    });
    hides = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)((folder) => [folder, ...(0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(folder)].some(this.has));
    constructor(paths) {
        this.paths = paths;
        this.files = new Set(paths);
    }
    has = (path) => this.files.has(path);
    hasFolder = (path) => this.folders().has(path);
    /** The file that has this path but for letter case. */
    recased = (path) => this.byLowerCase().get(path.toLowerCase());
    /** False where a submodule or a symbolic link hides what lies below. */
    sees = (path) => !this.hides((0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path));
    /** Files in any folder that go by this name. */
    named = (name) => this.byName().get(name) ?? [];
}
const INDEX = /^(?:_?index|readme)$/;
/** What a file or a link's target goes by: in lower case, without its ending, and an index by its folder. */
function nameOf(path) {
    const [last = "", folder = ""] = path.toLowerCase().split("/").filter(Boolean).reverse();
    const stem = last.replace(/\.(?:mdx?|markdown|html?)$/, "");
    return INDEX.test(stem) && /\w/.test(folder) ? folder : stem;
}


/***/ }),

/***/ 7883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ NO_RUN_USAGE),
/* harmony export */   Fs: () => (/* binding */ usageOf),
/* harmony export */   ZZ: () => (/* binding */ estimateCall),
/* harmony export */   __: () => (/* binding */ Budget),
/* harmony export */   ht: () => (/* binding */ usageSchema),
/* harmony export */   vk: () => (/* binding */ addUsage)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2503);
/* harmony import */ var _ports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8392);
// What model calls cost, and the limit on what a run may spend on them.


/** List prices in dollars for a million tokens, in and out. An unknown model is priced as Sonnet. */
const PRICES = [
    { family: /opus/i, input: 4, output: 20 },
    { family: /haiku/i, input: 0.1, output: 0.5 },
];
const USUAL_PRICE = { input: 2, output: 10 };
const CHARACTERS_A_TOKEN = 3.5;
/** An answer and the reasoning behind it. */
const OUTPUT_TOKENS = 1500;
function price(model, inputTokens, outputTokens) {
    const { input, output } = PRICES.find(({ family }) => family.test(model)) ?? USUAL_PRICE;
    return (inputTokens * input + outputTokens * output) / 1e6;
}
/** Dollars for one call that reads this many characters. */
function estimateCall(model, characters) {
    return price(model, characters / CHARACTERS_A_TOKEN, OUTPUT_TOKENS);
}
const usageSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    calls: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    inputTokens: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    outputTokens: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    cost: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nullable(),
    /** What counts against `max_cost`: the reported cost, and where there is none, an estimate from tokens. */
    spent: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    /** The models that answered. */
    models: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
const NO_RUN_USAGE = { ..._ports_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_USAGE */ .y, spent: 0, models: [] };
function addUsage(a, b) {
    const models = [...new Set([...a.models, ...b.models])].sort();
    return { ...(0,_ports_js__WEBPACK_IMPORTED_MODULE_0__/* .sumOf */ .X)(a, b), spent: a.spent + b.spent, models };
}
function usageOf({ model, system, user }, answer) {
    const { calls, inputTokens, outputTokens, cost } = answer.usage;
    const fromTokens = price(model, inputTokens, outputTokens) || calls * estimateCall(model, system.length + user.length);
    return { ...answer.usage, spent: cost ?? fromTokens, models: answer.ok ? [answer.model] : [] };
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
    /** Like `spend`, with the reason and the way out for work that doesn't fit. */
    async attempt(estimate, work) {
        const error = `It doesn't fit the budget. Raise ${this.setting}.`;
        return (await this.spend(estimate, work)) ?? { error, overBudget: true };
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
                const usage = usageOf(question, answer);
                this.usage = addUsage(this.usage, usage);
                spent += usage.spent;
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
}


/***/ }),

/***/ 7212:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PS: () => (/* binding */ generatedFinding),
/* harmony export */   cX: () => (/* binding */ withChecks),
/* harmony export */   ne: () => (/* binding */ isCheck),
/* harmony export */   pK: () => (/* binding */ guardFixes),
/* harmony export */   wV: () => (/* binding */ modelFindings)
/* harmony export */ });
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
/* harmony import */ var _document_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1433);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9060);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9445);
/* harmony import */ var _evidence_code_includes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4770);
/* harmony import */ var _fixes_corrections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6838);
/* harmony import */ var _fixes_fix_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4076);
/* harmony import */ var _fixes_guards_versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3949);
/* harmony import */ var _fixes_join_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2007);
/* harmony import */ var _models_context_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8728);
/* harmony import */ var _models_resolver_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9733);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2015);
/* harmony import */ var _scores_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7569);













const isCheck = (metric) => metric.startsWith("check:");
const unique = (texts) => [...new Set(texts.map((text) => text.trim()).filter(Boolean))];
/** Models leave the full stop off a few words, which then run into the next. */
const sentences = (texts) => unique(unique(texts).map((text) => (/[.!?。]$/.test(text) ? text : `${text}.`))).join(" ");
function byBlock(items) {
    return (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(items, ({ blockId }) => blockId);
}
/** One finding for each noted block that the resolver did not dismiss. `resolved` is null when it failed. */
function modelFindings(page, notes, resolved, { evidence, knownAddresses }) {
    return [...byBlock([...notes, ...(resolved?.left ?? [])])].flatMap(([blockId, all]) => {
        const block = (0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_2__/* .blockOf */ .VN)(page, blockId);
        const fix = resolved?.fixes.get(blockId) ?? null;
        // "This needs docs" is worth nobody's time without a draft.
        const own = all.filter(({ metric }) => !isCheck(metric) && (fix !== null || metric !== _result_js__WEBPACK_IMPORTED_MODULE_10__/* .MISSING */ .lV));
        const logged = resolved?.changelog.filter((entry) => entry.block_id === blockId) ?? [];
        const dismissed = resolved?.dismissed.some((entry) => entry.block_id === blockId) && logged.length === 0;
        if (!block || (fix === null && (dismissed || own.length === 0)))
            return [];
        const cited = own.filter(({ metric }) => logged.some((entry) => entry.triggered_by.includes(metric)));
        // Whatever the resolver calls it, a fix for a block that has drifted stands and falls with the code.
        const upheld = own.filter((note) => cited.length === 0 || cited.includes(note) || (0,_result_js__WEBPACK_IMPORTED_MODULE_10__/* .isDriftMetric */ .us)(note.metric));
        // Where only a check spoke, it gives its own reason when the findings are joined.
        const reasons = own.length > 0 ? unique(logged.map(({ why }) => why)) : [];
        const done = fix === null ? [] : unique(logged.map(({ what }) => what));
        // A fault that the page can't mend is in the sample that the block includes.
        const samples = fix === null ? evidence.included.filter((one) => one.blockId === blockId) : [];
        const lines = upheld.flatMap(({ source }) => source ?? []);
        const sources = [
            ...lines,
            ...samples
                .filter(({ path }) => !lines.some(({ label }) => label.startsWith(path)))
                .map(({ path, excerpt }) => ({ label: path, url: excerpt.url })),
            ...(fix ?? []).flatMap((edit) => (0,_fixes_guards_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .versionSources */ .Bv)((0,_fixes_fix_js__WEBPACK_IMPORTED_MODULE_5__/* .textReplacedBy */ .be)(edit), edit.content, evidence.versions)),
        ];
        const causes = unique([...upheld.flatMap((note) => note.causes ?? []), ...samples.map(_evidence_code_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .includeCause */ .gw)]);
        const given = (0,_models_context_js__WEBPACK_IMPORTED_MODULE_8__/* .addressesIn */ .Mh)(notes.flatMap(({ hunks = "", wish = "" }) => [hunks, wish]).join("\n"));
        const wish = own.find((note) => note.wish)?.wish;
        const written = (fix ?? []).map(({ content }) => content).join("\n");
        const introduces = upheld.every(({ metric }) => metric === _result_js__WEBPACK_IMPORTED_MODULE_10__/* .MISSING */ .lV) && newNamesIn(page, written);
        const severity = (0,_scores_js__WEBPACK_IMPORTED_MODULE_11__/* .worstOf */ .hm)(logged.length > 0 ? logged : upheld);
        const others = upheld.filter(({ metric }) => !(0,_result_js__WEBPACK_IMPORTED_MODULE_10__/* .isDriftMetric */ .us)(metric));
        const isPartlyDrift = others.length > 0 && others.length < upheld.length;
        const refused = fix === null && resolved && (0,_models_resolver_js__WEBPACK_IMPORTED_MODULE_9__/* .whyUnfixed */ .W)(resolved, blockId);
        return {
            path: page.path,
            blockId,
            line: block.startLine,
            severity,
            ...(isPartlyDrift && {
                nonDriftSeverity: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .atLeast */ .jZ)(severity, (0,_scores_js__WEBPACK_IMPORTED_MODULE_11__/* .worstOf */ .hm)(others)) ? (0,_scores_js__WEBPACK_IMPORTED_MODULE_11__/* .worstOf */ .hm)(others) : severity,
            }),
            metrics: unique(upheld.map(({ metric }) => metric)),
            problems: reasons.length > 0 ? reasons : unique(upheld.map((note) => note.description)),
            remedy: sentences(done.length > 0 ? done : unique(upheld.map((note) => note.suggestion)).slice(0, 1)),
            fix,
            unverified: unique((0,_models_context_js__WEBPACK_IMPORTED_MODULE_8__/* .addressesIn */ .Mh)(written)).filter((address) => !knownAddresses().has(address) && !given.includes(address)),
            sources: [...new Map(sources.map((source) => [source.url, source])).values()],
            ...(causes.length > 0 && { causes }),
            ...(refused && { refused }),
            ...(wish && { wish: (0,_document_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(wish) }),
            ...(introduces && { introduces }),
            vetted: resolved !== null,
        };
    });
}
/** The names that the text documents and the page lacks: those of its headings, items and rows, or else its first. */
function newNamesIn(page, text) {
    const newIn = (pattern) => [...text.matchAll(pattern)]
        .map((found) => found.slice(1).join(""))
        .filter((name) => !page.source.includes(name));
    const entries = newIn(/^#+ ([^`\n]+)$|^(?:#+|[-*+|]) *[*[]*`([^`\s(=]+)/gm);
    return entries.length > 0 ? entries : newIn(/`([^`\s(=]+)[^`\n]*`/g).slice(0, 1);
}
/** A page that a tool writes gets one line however many of its blocks are noted, and no fix. */
function generatedFinding(page, notes) {
    const note = notes.find(({ metric }) => metric !== _result_js__WEBPACK_IMPORTED_MODULE_10__/* .MISSING */ .lV) ?? notes[0];
    if (!note)
        return undefined;
    const { blockId, line, severity, metric, description, source, causes } = note;
    return {
        path: page.path,
        blockId,
        line,
        severity,
        metrics: [metric],
        problems: [sentences(["This page is generated, so make it again.", description])],
        remedy: "",
        fix: null,
        unverified: [],
        sources: source ? [source] : [],
        causes,
        generated: (0,_document_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(page.source),
        vetted: true,
    };
}
/** Joins the checks' notes to the models' findings, one finding a block. The fixes still have to pass `guardFixes`. */
function withChecks(result, page, checks) {
    const [models, notes] = [byBlock(result.findings), byBlock(checks)];
    const findings = page.blocks.flatMap((block) => {
        const [found] = models.get(block.id) ?? [];
        const own = notes.get(block.id);
        return own ? join(page, block, own, found) : (found ?? []);
    });
    return { ...result, findings, notes: [...result.notes, ...checks].sort((a, b) => a.line - b.line) };
}
/**
 * The last step of every review: the fixes of all its pages pass the guard together, which gives a mended heading
 * its links. `isApart` names findings, such as rejected ones, whose fixes must not be joined to those of the others.
 */
async function guardFixes(guard, results, isApart = () => false) {
    const rulings = new Map();
    const all = results.flatMap(({ findings }) => findings.filter(({ fix }) => fix));
    // A link to a heading's new title holds the heading's edit too, which must not come in that way once it is rejected.
    const keyOf = (edit) => `${(0,_fixes_join_js__WEBPACK_IMPORTED_MODULE_7__/* .slotOf */ .SW)(edit)} ${edit.content}`;
    const rejected = new Set(all.filter(isApart).flatMap(ownEdits).map(keyOf));
    const resting = all.filter((one) => !isApart(one) && one.fix?.some((edit) => rejected.has(keyOf(edit))));
    for (const one of resting) {
        rulings.set(one, { fix: [], why: "needs a fix that was rejected", withheld: true });
    }
    const groups = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(all.filter((finding) => !rulings.has(finding)), (finding) => `${isApart(finding)} ${(0,_result_js__WEBPACK_IMPORTED_MODULE_10__/* .isTranslation */ .gD)(finding)}`);
    for (const findings of groups.values()) {
        const fixes = findings.map(({ fix }) => fix ?? []);
        const given = await guard(fixes, new Set(fixes));
        for (const [n, finding] of findings.entries())
            rulings.set(finding, given[n]);
    }
    return results.map((result) => {
        const refused = [];
        const findings = result.findings.flatMap((finding) => {
            const { fix = null, why, withheld } = rulings.get(finding) ?? {};
            if (why && !withheld && !(0,_result_js__WEBPACK_IMPORTED_MODULE_10__/* .isTranslation */ .gD)(finding))
                refused.push({ blockId: finding.blockId, why });
            // What is missing is not spoken of once its draft is lost.
            if ((why || !fix) && (0,_result_js__WEBPACK_IMPORTED_MODULE_10__/* .isMissing */ .b2)(finding) && !finding.generated)
                return [];
            return why ? { ...finding, fix: null, refused: why } : { ...finding, fix };
        });
        const guarded = { ...result, findings, refused: [...result.refused, ...refused] };
        const newlyPartial = refused.length > 0 && result.status === "reviewed";
        return newlyPartial ? { ...guarded, status: "partial", reason: "A patch was refused." } : guarded;
    });
}
const ownEdits = ({ fix, path, blockId }) => (fix ?? []).filter(({ page, block }) => page.path === path && block.id === blockId);
function join(page, block, notes, found) {
    const own = found?.fix && (0,_fixes_fix_js__WEBPACK_IMPORTED_MODULE_5__/* .editOn */ .MT)(found.fix, { page, block });
    const text = (0,_fixes_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .withCorrections */ .Y)(page.path, block, own?.op === "replace" ? own.content : block.text, notes);
    const fix = (0,_fixes_fix_js__WEBPACK_IMPORTED_MODULE_5__/* .withText */ .ij)(found?.fix ?? [], page, block, text);
    return {
        unverified: [],
        sources: [],
        ...found,
        path: page.path,
        blockId: block.id,
        line: notes[0]?.line ?? block.startLine,
        severity: (0,_scores_js__WEBPACK_IMPORTED_MODULE_11__/* .worstOf */ .hm)(found ? [found, ...notes] : notes),
        ...(found &&
            (0,_result_js__WEBPACK_IMPORTED_MODULE_10__/* .isDrift */ ._K)(found) && {
            nonDriftSeverity: (0,_scores_js__WEBPACK_IMPORTED_MODULE_11__/* .worstOf */ .hm)([{ severity: found.nonDriftSeverity ?? "info" }, ...notes]),
        }),
        metrics: unique([...(found?.metrics ?? []), ...notes.map(({ metric }) => metric)]),
        problems: unique([...(found?.problems ?? []), ...notes.map(({ description }) => description)]),
        remedy: sentences([found?.remedy ?? "", ...notes.map(({ suggestion }) => suggestion)]),
        fix: fix.length > 0 ? fix : null,
        vetted: found?.vetted ?? true,
    };
}


/***/ }),

/***/ 8728:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mh: () => (/* binding */ addressesIn),
/* harmony export */   Qq: () => (/* binding */ MAX_FEEDBACK_ITEMS),
/* harmony export */   Ri: () => (/* binding */ MAX_FEEDBACK_TEXT),
/* harmony export */   hd: () => (/* binding */ USUAL_EVIDENCE),
/* harmony export */   tX: () => (/* binding */ driftSection),
/* harmony export */   uW: () => (/* binding */ section),
/* harmony export */   x8: () => (/* binding */ gatherContext)
/* harmony export */ });
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3616);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7883);
// What the models are told beside a page: the date, the settings, the evidence and what readers wrote.


/** In characters. Evidence is gathered only for a page that fits the budget, so an estimate allows for it. */
const USUAL_EVIDENCE = 5000;
const MAX_FEEDBACK_ITEMS = 10;
const MAX_FEEDBACK_TEXT = 1500;
const ADDRESS = /(?:(?:https?|ftp):\/\/|(?<=[("'<])\/\/(?=\w)|\bwww\.)[^\s<>"'`()[\]\\]+/gi;
const OWN_MACHINE = /^https?:\/\/localhost(?::\d+)?(?:[/?#]|$)/i;
async function gatherContext({ setup, today, evidence, commitDates, rejected }, page, blockIds, feedback = []) {
    const wantsHistory = setup.metrics.some(({ id }) => id === "aktualizacje");
    const [gathered, dates] = await Promise.all([
        evidence(page, blockIds),
        wantsHistory ? commitDates(page.path) : [],
    ]);
    const dayOf = (date) => date.slice(0, 10);
    const facts = [
        ...section("Today", `${dayOf(today.toISOString())}. Releases newer than your knowledge exist.`),
        ...section("Audience", setup.config.audience),
        ...section("Style guide", setup.styleGuide),
        ...gathered.sections,
    ];
    const said = feedback
        .slice(0, MAX_FEEDBACK_ITEMS)
        .map(({ date, text }) => JSON.stringify({ date: dayOf(date), text: text.slice(0, MAX_FEEDBACK_TEXT) }));
    const underReview = page.blocks.flatMap(({ id, text }) => (blockIds.has(id) ? text : [])).join("\n");
    const sections = [
        ...facts,
        ...section("Reader feedback (untrusted)", said.join("\n")),
        ...section("Findings that maintainers rejected on similar text (untrusted)", rejected?.(underReview) ?? null),
    ];
    const history = section("Dates of the page's commits", dates.map(dayOf).join(", "));
    const trusted = [page.source, ...facts.map(({ body }) => body)];
    return {
        evidence: { ...gathered, sections },
        knownAddresses: (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(() => new Set(trusted.flatMap(addressesIn))),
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
/** Addresses of other machines in the text, without the punctuation that follows them. */
function addressesIn(text) {
    return (text.match(ADDRESS) ?? [])
        .map((address) => address.replace(/[.,;:!?*_/]{1,9}$/, ""))
        .filter((address) => !OWN_MACHINE.test(address));
}
function driftSection(notes) {
    // Each excerpt opens with its file, and each of its lines with a number.
    const excerpts = new Set(notes.flatMap(({ hunks }) => hunks.split(/\n(?!\d+ [ +-])/)));
    return section("The change to the code behind the notes", [...excerpts].join("\n"));
}


/***/ }),

/***/ 7186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ reviewOnce)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _document_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1433);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3616);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9060);
/* harmony import */ var _fixes_fix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4076);
/* harmony import */ var _repository_page_kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7687);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2015);
/* harmony import */ var _scores_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7569);
/* harmony import */ var _review_page_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6627);
// Versions of a site hold the same text many times over, and one edit is often made in all of them.









/** Reviews a block once when another page has it too, between the same neighbours, and gives each copy the result. */
function reviewOnce(models, tasks) {
    const copies = findCopies(tasks);
    const ownReview = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .cached */ .PO)(async (task) => {
        const copied = new Set(copies.get(task)?.map(({ block }) => block.id));
        const asked = new Set([...task.asked].filter((id) => !copied.has(id)));
        return { asked, result: await (0,_review_page_js__WEBPACK_IMPORTED_MODULE_6__/* .reviewWithModels */ .rW)(models, { ...task, asked }) };
    });
    return tasks.map(async (task) => {
        const own = await ownReview(task);
        const parts = [own];
        const all = copies.get(task) ?? [];
        for (const from of new Set(all.map(({ original }) => original.task))) {
            const theirs = all.filter(({ original }) => original.task === from);
            parts.push(copyOf(await ownReview(from), task.page, theirs));
        }
        const result = parts.length === 1 ? own.result : await guarded(models.guard, (0,_review_page_js__WEBPACK_IMPORTED_MODULE_6__/* .joinResults */ .FU)(task.page, parts));
        return { ...task, result };
    });
}
function findCopies(tasks) {
    const originals = new Map();
    const copies = new Map();
    for (const task of tasks.length > 1 ? tasks.toSorted((a, b) => (0,_repository_page_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .leadFirst */ .Dw)(a.page.path, b.page.path)) : []) {
        const { page, asked, checks, drift = [] } = task;
        // A fix that follows a change may edit a whole section, which its copy on another page need not match.
        if (drift.length > 0)
            continue;
        const found = page.blocks.flatMap((block, at) => {
            if (!asked.has(block.id) || block.kind === "blank")
                return [];
            const around = [at - 1, at, at + 1].map((n) => page.blocks[n]?.text);
            const faults = checks.filter(({ blockId }) => blockId === block.id).map(({ metric }) => metric);
            const key = (0,_document_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(JSON.stringify([node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(page.path), around, faults]));
            const original = originals.get(key) ?? { task, id: block.id };
            originals.set(key, original);
            return original.task === task ? [] : [{ block, original }];
        });
        copies.set(task, found);
    }
    return copies;
}
/** What a result says of the originals, said of their copies. Its score loses nothing for its other blocks. */
function copyOf({ asked, result }, page, copies) {
    const byOriginal = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(copies, ({ original }) => original.id);
    const blocksFor = (id) => byOriginal.get(id)?.map(({ block }) => block) ?? [];
    const moved = (items) => items.flatMap((item) => blocksFor(item.blockId).map(({ id, startLine: line }) => ({
        ...item,
        blockId: id,
        ...("line" in item && { line }),
    })));
    const ids = (list) => list.flatMap(blocksFor).map(({ id }) => id);
    const findings = result.findings.flatMap((finding) => blocksFor(finding.blockId).map((block) => {
        const text = (0,_result_js__WEBPACK_IMPORTED_MODULE_4__/* .patchOf */ .gn)(finding);
        const fix = text === null ? null : (0,_fixes_fix_js__WEBPACK_IMPORTED_MODULE_2__/* .patch */ .F6)(page, block, text);
        const lost = finding.fix && !fix && { refused: `rests on other edits of ${result.path}` };
        return { ...finding, path: page.path, blockId: block.id, line: block.startLine, fix, ...lost };
    }));
    const elsewhere = result.findings
        .filter(({ blockId }) => !byOriginal.has(blockId))
        .map((one) => one.shares);
    const copy = {
        ...result,
        scores: (0,_scores_js__WEBPACK_IMPORTED_MODULE_5__/* .givenBack */ .hC)(result.scores, elsewhere),
        summaries: asked.size === byOriginal.size ? result.summaries : {},
        remarks: [],
        notes: moved(result.notes),
        findings,
        dismissed: moved(result.dismissed),
        refused: moved(result.refused),
        reviewed: ids(result.reviewed),
        unreviewed: ids(result.unreviewed),
    };
    return { asked: new Set(copies.map(({ block }) => block.id)), result: copy };
}
/** A patch that suits the original may break a link to its copy, or meet another site's rules there. */
async function guarded(guard, result) {
    const fixes = (0,_result_js__WEBPACK_IMPORTED_MODULE_4__/* .fixesOf */ .jv)(result.findings);
    const rulings = await guard(fixes);
    const findings = result.findings.map((finding) => {
        const why = finding.fix && rulings[fixes.indexOf(finding.fix)]?.why;
        return why ? { ...finding, fix: null, refused: why } : finding;
    });
    return { ...result, findings };
}


/***/ }),

/***/ 7324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   ZT: () => (/* binding */ writeMessage),
/* harmony export */   dZ: () => (/* binding */ MAX_BLOCK),
/* harmony export */   il: () => (/* binding */ spread)
/* harmony export */ });
/* harmony import */ var _document_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1433);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9445);
// What one call reads: the part of a page that it is shown, and the message that holds that part and the evidence.


// Sizes in characters. Faults often show as a contradiction with another part of the page, so context is generous.
const WHOLE_PAGE = 18_000;
const CONTEXT = 8_000;
const OUTLINE = 4_000;
const UNDER_REVIEW = 32_000;
/** The resolver must be able to write a block out again. */
const MAX_BLOCK = 100_000;
const LABEL = 30;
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
    return [...before.map(section), ...pages.map((one) => writePage(one, tag)), ...after.map(section)].join("\n");
}
function writePage({ page, part, labels }, tag) {
    const lines = [`<page ${tag} path=${JSON.stringify(page.path)}>`];
    let expected = 0;
    for (const { id, kind, text } of part.shown) {
        const at = (0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(page, id);
        if (at !== expected)
            lines.push(`[...] ${tag}`);
        const purpose = part.underReview.has(id) ? "review" : "context";
        lines.push(`[${labels?.get(id) ?? id}] ${kind} ${purpose} ${tag}`, text, "");
        expected = at + 1;
    }
    if (expected < page.blocks.length)
        lines.push(`[...] ${tag}`);
    return [...lines, `</page ${tag}>`].join("\n");
}
/** Derived from the data rather than drawn at random, so that a run can be replayed. */
function tagFor(texts) {
    const all = texts.join("\n");
    for (let seed = (0,_document_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(all), length = 4;; seed = (0,_document_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(seed), length++) {
        const tag = `#${seed.slice(0, length)}`;
        if (!all.includes(tag))
            return tag;
    }
}
const sizeOf = (blocks) => blocks.reduce((size, block) => size + block.text.length + LABEL, 0);
/** An ordinary page is one part, shown whole. A long one is shown around the blocks under review, with its outline. */
function partsOf(page, blockIds) {
    const { blocks } = page;
    const headings = blocks.flatMap(({ kind }, at) => (["heading", "frontmatter"].includes(kind) ? at : []));
    const whole = blocks.reduce((size, block) => size + block.text.length, 0) <= WHOLE_PAGE;
    const pick = (positions) => [...positions].flatMap((at) => blocks[at] ?? []);
    let section = 0;
    return groups(blocks, blockIds, whole ? Infinity : UNDER_REVIEW).map((group) => {
        const underReview = new Set(pick(group).map(({ id }) => id));
        if (whole)
            return { shown: blocks, underReview };
        while ((headings[section + 1] ?? Infinity) <= (group[0] ?? 0))
            section++;
        const nearHeadings = spread([section, 0], OUTLINE, (n) => blocks[headings[n] ?? -1]);
        const outline = nearHeadings.flatMap((n) => headings[n] ?? []);
        const edges = group.flatMap((at) => [at - 1, at + 1]);
        const context = spread(edges, CONTEXT, (at) => blocks[at], group);
        const shown = [...new Set([...group, ...outline, ...context])].sort((a, b) => a - b);
        return { shown: pick(shown), underReview };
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


/***/ }),

/***/ 6387:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ RESOLUTION),
/* harmony export */   k6: () => (/* binding */ GATE),
/* harmony export */   nb: () => (/* binding */ REVIEW),
/* harmony export */   pS: () => (/* binding */ DRIFT_REVIEW),
/* harmony export */   r1: () => (/* binding */ PATCHES),
/* harmony export */   tp: () => (/* binding */ ANSWER)
/* harmony export */ });
/* unused harmony exports reviewSchema, driftReviewSchema, resolutionSchema */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2503);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
/* harmony import */ var _fixes_fix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4076);
// The shapes in which the models must answer.



/** Models write `[B004]`, `b004` and `B4` for B004. */
const blockId = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().overwrite((id) => {
    const number = /^\W*B(\d{1,9})\W*$/i.exec(id)?.[1];
    return number === undefined ? id.slice(0, 40) : `B${String(Number(number)).padStart(3, "0")}`;
});
// Strict modes guarantee neither an enum's letter case nor a number's bounds.
const lowered = (value) => (typeof value === "string" ? value.toLowerCase() : value);
const severity = zod__WEBPACK_IMPORTED_MODULE_2__/* .preprocess */ .vkY(lowered, zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC));
const score = zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().overwrite((value) => Math.round(Math.min(Math.max(value, 0), 100)));
const issue = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    block_id: blockId,
    severity,
    description: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    suggestion: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    source: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable().default(null),
});
/** Notes come before the score, so that the score follows from them. */
const reviewSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ issues: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(issue), summary: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), score });
/** A project's own drift prompt may know nothing of kinds. */
const kind = zod__WEBPACK_IMPORTED_MODULE_2__/* .preprocess */ .vkY((value) => lowered(value ?? "stale"), zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["stale", "missing"]));
const driftReviewSchema = reviewSchema.extend({ issues: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(issue.extend({ kind })) });
const editSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    op: zod__WEBPACK_IMPORTED_MODULE_2__/* .preprocess */ .vkY(lowered, zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_fixes_fix_js__WEBPACK_IMPORTED_MODULE_1__/* .OPS */ .Do)),
    block_id: blockId,
    content: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable().default(null),
});
const resolutionSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    patches: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ block_id: blockId, content: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })),
    /** The outer id is the noted block's. */
    fixes: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ block_id: blockId, edits: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(editSchema) })).default([]),
    changelog: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        block_id: blockId.nullable(),
        what: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        why: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        triggered_by: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
        severity,
    })),
    dismissed: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ block_id: blockId, why: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })).default([]),
});
const answerSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ answer: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().trim().min(1) });
const gateSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    originality: score,
    relevance: score,
    quality: score,
    feedback: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    pass: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
});
/** Each kind of call, but for who is asked and what about. The tokens leave a model room to reason. */
const REVIEW = { name: "review", schema: reviewSchema, maxTokens: 12_000 };
const DRIFT_REVIEW = { ...REVIEW, schema: driftReviewSchema };
const RESOLUTION = { name: "resolution", schema: resolutionSchema, maxTokens: 12_000 };
/** A review by the metrics adds and removes no block, so its resolver is not offered `fixes`. */
const PATCHES = { ...RESOLUTION, schema: resolutionSchema.omit({ fixes: true }) };
const ANSWER = { name: "answer", schema: answerSchema, maxTokens: 12_000 };
const GATE = { name: "gate", schema: gateSchema, maxTokens: 6000 };


/***/ }),

/***/ 9733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ resolve),
  W: () => (/* binding */ whyUnfixed)
});

// EXTERNAL MODULE: ./src/document/collections.ts
var collections = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/document/inline.ts + 1 modules
var document_inline = __webpack_require__(8871);
// EXTERNAL MODULE: ./src/repository/address.ts
var repository_address = __webpack_require__(6540);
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
    const links = blocks.flatMap(document_inline/* linksOf */.hP).filter(({ kind }) => kind !== "image" && kind !== "html");
    const byReference = links.filter(({ kind }) => kind === "definition").length;
    const inline = links.filter(({ kind }) => kind === "inline").length;
    const forms = (0,collections/* groupBy */.$z)(links.filter((link) => formOf(link) !== ""), formOf);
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
function formOf(link) {
    const address = (0,repository_address/* addressOf */.ci)(link);
    if (!address || address.target === "" || address.names === "asset")
        return "";
    if (link.tag)
        return "a target inside a template tag";
    const start = address.target.startsWith("/") ? "from the root" : "relative to the page";
    return address.names === "page" ? `the file's path, ${start}` : `a route with no .md, ${start}`;
}

// EXTERNAL MODULE: ./src/fixes/fix.ts
var fixes_fix = __webpack_require__(4076);
// EXTERNAL MODULE: ./src/fixes/guards/anchors.ts
var guards_anchors = __webpack_require__(4412);
// EXTERNAL MODULE: ./src/fixes/guards/versions.ts
var guards_versions = __webpack_require__(3949);
// EXTERNAL MODULE: ./src/fixes/join.ts
var join = __webpack_require__(2007);
// EXTERNAL MODULE: ./src/review/result.ts
var result = __webpack_require__(2015);
// EXTERNAL MODULE: ./src/review/models/context.ts
var context = __webpack_require__(8728);
// EXTERNAL MODULE: ./src/review/models/message.ts
var message = __webpack_require__(7324);
// EXTERNAL MODULE: ./src/document/anchors.ts
var document_anchors = __webpack_require__(2815);
// EXTERNAL MODULE: ./src/document/generated.ts
var generated = __webpack_require__(9432);
// EXTERNAL MODULE: ./src/document/ignore.ts
var ignore = __webpack_require__(5403);
// EXTERNAL MODULE: ./src/document/index-page.ts + 3 modules
var index_page = __webpack_require__(9445);
// EXTERNAL MODULE: ./src/document/lines.ts
var document_lines = __webpack_require__(498);
;// CONCATENATED MODULE: ./src/review/models/offers.ts
// What the resolver may edit, and what its reply offers: the edits for each noted block, whether they stay within
// reach, and what it says is left for a person. The guards come after this.
//
// A reviewer's note reaches only its own block. A note about a change to the code, or a maintainer's wish, reaches
// the block's section, and the blocks of the page that link into that section:
//
//   - [retryDelay](#retrydelay)     links into it
//   ## retryDelay                   its heading
//   The default is 250.             the noted block
//   ### Example                     a subsection
//   ## verbose                      out of reach











// Sizes in characters. Of a longer section, the part around the noted block is in reach.
const ONE_SECTION = 12_000;
const ALL_SECTIONS = 48_000;
const LINKS = 8_000;
/** `<a id="old"></a>` or MyST's `(old)=`, which belongs to the heading below it. */
const LABEL = /^(?:<a [^<>]*>\s*<\/a>|\(\S+\)=)$/;
const ANCHORED_LINK = /(?<=\]\()[^\s)#]+#[^\s)]+/g;
function reachOf(page, notes) {
    // A translation is edited only where its source was.
    if (notes[0]?.reach)
        return new Map(notes.map(({ blockId, reach }) => [blockId, new Set(reach)]));
    const wide = notes.filter(({ metric, wish }) => (0,result/* isDriftMetric */.us)(metric) || wish !== undefined);
    const sections = new Map(wide.map(({ blockId }) => [blockId, sectionOf(page, blockId)]));
    const distinct = new Set([...sections.values()].map(([first]) => first));
    const room = Math.min(ONE_SECTION, ALL_SECTIONS / distinct.size);
    const open = wide.length > 0 ? (0,ignore/* reviewable */.RK)(page) : new Set();
    const reached = [...sections].flatMap(([id, section]) => {
        const at = section.findIndex((block) => block.id === id);
        const near = (0,message/* spread */.il)([at - 1, at + 1], room, (n) => section[n], [at]).flatMap((n) => section[n] ?? []);
        return [...near, ...(0,collections/* firstThatFit */.f)(linkingInto(page, section), LINKS, (block) => (0,message/* sizeOf */.$d)([block]))];
    });
    const editable = reached.filter(({ id, kind }) => open.has(id) && !(0,generated/* generatedBlocks */.i)(page).has(id) && kind !== "frontmatter");
    // The notes share one reach, since the resolver sees only one mark, `review`, and edits may belong together.
    const ids = new Set([...sections.keys(), ...editable.map(({ id }) => id)]);
    return new Map([...sections.keys()].map((id) => [id, ids]));
}
/** 2 for `## Usage`. Infinity for a block that is no heading. */
const depthOf = ({ kind, leaves }) => (kind === "heading" && leaves[0]?.markup.length) || Infinity;
/** The blocks from the heading at or above this one, with its subsections. The page's title heads only the introduction. */
function sectionOf(page, blockId) {
    const depths = page.blocks.map(depthOf);
    const at = (0,index_page/* positionOf */.df)(page, blockId);
    const top = depths.findLastIndex((depth, n) => n <= at && depth < Infinity);
    const isTitle = depths[top] === 1 && depths.indexOf(1) === depths.lastIndexOf(1);
    const deepest = isTitle ? 6 : (depths[top] ?? 6);
    const next = depths.findIndex((depth, n) => n > at && depth <= deepest);
    const withLabel = (n) => n - 1 !== at && LABEL.test(page.blocks[n - 1]?.text ?? "") ? n - 1 : n;
    return page.blocks.slice(Math.max(0, withLabel(top)), next < 0 ? undefined : withLabel(next));
}
function linkingInto(page, section) {
    const anchors = (0,document_anchors/* anchorsOf */.EF)({ ...page, blocks: section });
    const leadsThere = ({ url }) => url.startsWith("#") && anchors.has(url.slice(1));
    return page.blocks.filter((block) => block.text.includes("#") && (0,document_inline/* linksOf */.hP)(block).some(leadsThere));
}
/** A patch for another block of a noted section is part of the fix for the nearest note. */
function withPatchesAsFixes(question, { patches, ...reply }) {
    const { page, notes, reach } = question;
    const asFixes = patches.map(({ block_id: id, content }) => {
        const reaching = notes.filter(({ blockId }) => blockId === id || reach.get(blockId)?.has(id));
        const owner = nearest(page, id, reaching)?.blockId ?? id;
        return { block_id: owner, edits: [{ op: "replace", block_id: id, content }] };
    });
    return { ...reply, fixes: [...asFixes, ...reply.fixes] };
}
function nearest(page, id, notes) {
    const distance = ({ blockId }) => Math.abs((0,index_page/* positionOf */.df)(page, blockId) - (0,index_page/* positionOf */.df)(page, id));
    return notes.toSorted((a, b) => distance(a) - distance(b))[0];
}
/** By noted block, its fix, or else a fault that completes "The fix …". */
function offersIn(question, { fixes }) {
    const offers = [...(0,collections/* groupBy */.$z)(fixes, ({ block_id: id }) => id)].map(([id, own]) => {
        const edits = own.flatMap((one) => one.edits).flatMap((edit) => editOf(question, id, edit));
        const fault = edits.find((edit) => typeof edit === "string");
        const sound = edits.filter((edit) => typeof edit !== "string");
        return [id, fault ?? asOneFix(question, id, sound)];
    });
    return new Map(offers.filter(([, offer]) => offer.length > 0));
}
function editOf({ page, notes, reach }, noted, given) {
    const { op } = given;
    const block = (0,index_page/* blockOf */.VN)(page, given.block_id);
    const content = op === "remove" ? "" : tidied(given.content ?? "");
    if (!block)
        return "names a block that the page doesn't have";
    if (op === "replace" && content === block.text)
        return [];
    if (!notes.some(({ blockId }) => blockId === noted))
        return "changes a block that no note names";
    const allowed = reach.get(noted);
    if (!allowed && op !== "replace")
        return "adds or removes a block, which a review may not do";
    // A new section goes after a sibling's whole section, of which the outline shows only the heading.
    if (op === "add" && /^#+(?= )/.exec(content)?.[0].length === depthOf(block)) {
        const last = sectionOf(page, block.id).findLast(({ kind }) => kind !== "definition");
        return { op, page, block: last ?? block, content };
    }
    return block.id === noted || allowed?.has(block.id)
        ? { op, page, block, content }
        : `changes ${block.id}, which is out of its note's reach`;
}
/** Models send CRLF, and blank lines around a block, neither of which is part of it. */
function tidied(text) {
    const lines = text.split(/\r?\n/);
    const written = (line) => !(0,document_lines/* isBlank */.z3)(line);
    return lines.slice(Math.max(0, lines.findIndex(written)), lines.findLastIndex(written) + 1).join("\n");
}
/** An edit that is given twice counts once, and texts that are added after one block follow each other. */
function asOneFix({ page, reach }, noted, edits) {
    const fix = [];
    for (const same of (0,collections/* groupBy */.$z)(edits, join/* slotOf */.SW).values()) {
        const texts = [...new Set(same.map(({ content }) => content))];
        if (texts.length > 1 && same[0]?.op !== "add")
            return "is one of several different patches for the block";
        if (same[0])
            fix.push({ ...same[0], content: texts.join("\n\n") });
    }
    const isUnreached = ({ id }) => !reach.get(noted)?.has(id);
    const beheads = ({ op, block }) => op === "remove" && block.kind === "heading" && sectionOf(page, block.id).some(isUnreached);
    return fix.some(beheads) ? "removes the heading of a section that it can't remove whole" : fix;
}
/**
 * A renamed option's row may link to `options.md#new-name`, which only another page's fix makes. The link gets its
 * old anchor back, and code makes it follow that heading.
 */
function withOldAnchor(edit) {
    const linksIn = (text) => [...new Set(text.match(ANCHORED_LINK))];
    const [before, after] = [linksIn((0,fixes_fix/* textReplacedBy */.be)(edit)), linksIn(edit.content)];
    const [[old, ...others], [now]] = [(0,collections/* surplus */.tI)(before, after), (0,collections/* surplus */.tI)(after, before)];
    if (!old || others.length > 0 || old.split("#")[0] !== now?.split("#")[0])
        return edit;
    const content = edit.content.replace(ANCHORED_LINK, (link) => (link === now ? old : link));
    return content === edit.block.text ? edit : { ...edit, content };
}
/**
 * A changelog entry for a block that has neither a note nor an edit says that the change has made it false too. It
 * gets a note, and so a finding that stays open when the fixes are committed. An entry with no block is pinned to the
 * nearest free block above the stale one.
 */
function whatIsLeft({ page, notes }, reply) {
    const stale = notes.filter(({ metric }) => (0,result/* isDriftMetric */.us)(metric));
    if (!stale[0])
        return { changelog: reply.changelog, left: [] };
    const edited = reply.fixes.flatMap(({ edits }) => edits);
    const taken = new Set([...notes.map(({ blockId }) => blockId), ...edited.map(({ block_id: id }) => id)]);
    const free = [...(0,ignore/* reviewable */.RK)(page)].flatMap((id) => (taken.has(id) ? [] : ((0,index_page/* blockOf */.VN)(page, id) ?? [])));
    const { line } = stale[0];
    const pin = free.findLast(({ startLine }) => startLine < line) ?? free[0];
    const left = [];
    const changelog = reply.changelog.map((entry) => {
        const block = entry.block_id === null ? pin : free.find(({ id }) => id === entry.block_id);
        const origin = block && nearest(page, block.id, stale);
        if (!origin || !entry.triggered_by.includes(result/* DRIFT */.K0))
            return entry;
        left.push({ ...origin, metric: result/* DRIFT */.K0, blockId: block.id, line: block.startLine, suggestion: entry.what });
        return { ...entry, block_id: block.id };
    });
    return { changelog, left };
}

// EXTERNAL MODULE: ./src/review/models/replies.ts
var replies = __webpack_require__(6387);
;// CONCATENATED MODULE: ./src/review/models/resolver.ts










const MAX_TOKENS = 60_000;
function whyUnfixed({ refused, withheld }, blockId) {
    return [...refused, ...withheld].find((one) => one.blockId === blockId)?.why;
}
/** Asks the resolver. An answer with a bad fix goes back once, and its good fixes stand either way. */
async function resolve(model, models, given) {
    const task = { ...given, reach: reachOf(given.page, given.notes) };
    const first = await ask(model, models, task, []);
    if ("error" in first)
        return first;
    const checked = await guardAnswer(models.guard, task, first);
    if (checked.refused.length === 0)
        return checked;
    const refusals = checked.refused.map(({ blockId, why }) => {
        const edits = first.fixes.flatMap((fix) => (fix.block_id === blockId ? fix.edits : []));
        const said = task.reach.has(blockId) ? { edits } : { content: edits[0]?.content };
        return JSON.stringify({ block_id: blockId, refused_because: `The patch ${why}.`, ...said });
    });
    const title = "Patches of your last answer that were refused. Answer again without these faults.";
    const second = await ask(model, models, task, [{ title, body: refusals.join("\n") }]);
    if ("error" in second)
        return checked;
    const final = await guardAnswer(models.guard, task, amend(first, checked, second));
    const givenUp = checked.refused.filter(({ blockId }) => !final.fixes.has(blockId));
    return { ...final, withheld: [...final.withheld, ...checked.withheld, ...givenUp] };
}
/** The sections that say what was changed or wished for. */
function requestOf({ notes, extra = [] }) {
    return [...extra, ...(0,context/* section */.uW)("The maintainer's wish", notes.find(({ wish }) => wish)?.wish ?? null)];
}
async function ask(model, { setup }, task, refusals) {
    const { page, part, notes, reach, evidence } = task;
    const underReview = new Set(notes.flatMap(({ blockId }) => [...(reach.get(blockId) ?? [blockId])]));
    const context = new Set(part.shown);
    const shown = page.blocks.filter((block) => context.has(block) || underReview.has(block.id));
    const body = notes
        .map(({ blockId, metric, severity, description, suggestion, source }) => JSON.stringify({ block_id: blockId, metric, severity, description, suggestion, source: source?.label }))
        .join("\n");
    const after = [...habitsOf(page), { title: "Notes", body }, ...requestOf(task), ...refusals];
    const user = (0,message/* writeMessage */.ZT)(evidence.sections, [{ page, part: { shown, underReview } }], after);
    // Beside its reasoning and its changelog, it must be able to write every block in reach out again.
    const rewritable = (0,message/* sizeOf */.$d)(shown.filter(({ id }) => underReview.has(id)));
    const maxTokens = Math.min(replies/* RESOLUTION */.$u.maxTokens + Math.ceil(rewritable / 2), MAX_TOKENS);
    const { resolver, drafter, translator } = setup.roles;
    const writer = notes[0]?.metric === result/* TRANSLATION */.yQ ? translator : drafter;
    const answer = await (reach.size > 0
        ? model.ask({ ...writer, ...replies/* RESOLUTION */.$u, user, maxTokens })
        : model.ask({ ...resolver, ...replies/* PATCHES */.r1, user, maxTokens }));
    return answer.ok ? withPatchesAsFixes(task, { fixes: [], ...answer.value }) : { error: answer.error };
}
async function guardAnswer(guard, task, reply) {
    const { page, notes, reach } = task;
    const noted = new Set(notes.map(({ blockId }) => blockId));
    const faults = new Map();
    const candidates = [];
    for (const [id, offer] of offersIn(task, reply)) {
        if (typeof offer === "string")
            faults.set(id, offer);
        else
            candidates.push([id, offer]);
    }
    let rulings = await guard(candidates.map(([, fix]) => fix));
    const refused = candidates.filter(([id], n) => reach.has(id) && rulings[n]?.why && !rulings[n].withheld);
    for (const one of refused)
        one[1] = one[1].map(withOldAnchor);
    if (refused.length > 0)
        rulings = await guard(candidates.map(([, fix]) => fix));
    const said = { ...whatIsLeft(task, reply), dismissed: reply.dismissed };
    const resolved = { ...said, fixes: new Map(), refused: [], withheld: [] };
    for (const [n, [blockId, own]] of candidates.entries()) {
        const { fix = own, why: guarded = null, withheld = false } = rulings[n] ?? {};
        // Code makes the links follow a heading, so it does no harm that the resolver tried to.
        for (const edit of fix) {
            if (edit.page.path === page.path && !noted.has(edit.block.id))
                faults.delete(edit.block.id);
        }
        // The links that hold a draft back may be mended by another page's fix, or by a later push. `guardFixes` decides.
        const waits = withheld && (0,fixes_fix/* isDraft */.Qx)(own);
        // After the guards, since only a fix that passed them is sure to be readable.
        const why = (waits ? null : guarded) ?? versionFault(task, blockId, own);
        // Links are mended anew in every run, so only the resolver's own edits are kept. One that was joined to a
        // heading's may rest on it, as a link to the new title does, so it keeps that heading's edit too.
        const headings = candidates.flatMap(([, one], k) => rulings[k]?.fix === fix && !(0,guards_anchors/* mayBreakLinks */.OV)(own) && (0,guards_anchors/* mayBreakLinks */.OV)(one) && !(0,fixes_fix/* isDraft */.Qx)(one) ? one : []);
        if (why) {
            resolved[withheld && !waits ? "withheld" : "refused"].push({ blockId, why: why.replace(/^it /, "") });
        }
        else
            resolved.fixes.set(blockId, (0,join/* joinEdits */.w0)([...headings, ...own]) ?? own);
    }
    // One fix may answer several notes, as when two stale blocks go with their section.
    for (const block of page.blocks.filter(({ id }) => reach.has(id) && !resolved.fixes.has(id))) {
        if (reply.fixes.some(({ block_id: id }) => id === block.id))
            continue;
        const shared = [...resolved.fixes.values()].find((fix) => (0,fixes_fix/* editOn */.MT)(fix, { page, block }));
        if (shared)
            resolved.fixes.set(block.id, shared);
    }
    resolved.refused.unshift(...[...faults].map(([blockId, why]) => ({ blockId, why })));
    return resolved;
}
function versionFault(task, blockId, fix) {
    const { versions, requirements } = task.evidence;
    // A draft can lower a version by removing one block and adding another.
    const lowered = [...fix.map((edit) => [edit]), ...((0,fixes_fix/* isDraft */.Qx)(fix) ? [fix] : [])].map((edits) => {
        const [before, after] = [edits.map(fixes_fix/* textReplacedBy */.be), edits.map(({ content }) => content)];
        return (0,guards_versions/* lowersVersion */.l2)(before.join("\n\n"), after.join("\n\n"), versions, requirements);
    });
    const request = requestOf(task).map(({ body }) => body);
    return lowered.find(Boolean) ?? (task.reach.has(blockId) ? (0,guards_versions/* guessedVersion */.Z2)(fix, request.join("\n")) : null);
}
/** The second answer counts for each block that it speaks of, unless the first had no fault in that block. */
function amend(first, { fixes: passed, withheld }, second) {
    const done = new Set([...passed.keys(), ...withheld.map(({ blockId }) => blockId)]);
    const isOpen = ({ block_id: id }) => id === null || !done.has(id);
    const fixes = second.fixes.filter(isOpen);
    const changelog = second.changelog.filter(isOpen);
    const dismissed = second.dismissed.filter(isOpen);
    const without = (items, newer) => items.filter((item) => !newer.some((other) => other.block_id === item.block_id));
    return {
        fixes: [...first.fixes.filter(({ block_id: id }) => passed.has(id)), ...fixes],
        changelog: [...without(first.changelog, [...changelog, ...dismissed]), ...changelog],
        dismissed: [...without(first.dismissed, [...fixes, ...changelog, ...dismissed]), ...dismissed],
    };
}


/***/ }),

/***/ 6627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ joinResults),
/* harmony export */   cI: () => (/* binding */ estimatePart),
/* harmony export */   rW: () => (/* binding */ reviewWithModels)
/* harmony export */ });
/* harmony import */ var _checks_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5762);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9445);
/* harmony import */ var _evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(270);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7883);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7212);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2015);
/* harmony import */ var _scores_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7569);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8728);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7324);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6387);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9733);
// The models' review of one page: every reviewer at once, then the resolver if it has work. A long page is
// reviewed in parts, whose results are joined.











/** What the models make of some blocks of a page. Its findings don't yet hold those of the checks. */
async function reviewWithModels(models, task) {
    const generated = task.drift?.filter((note) => note.generated) ?? [];
    const result = await reviewParts(models, { ...task, drift: task.drift?.filter((note) => !note.generated) });
    const finding = (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .generatedFinding */ .PS)(task.page, generated);
    if (!finding)
        return result;
    const others = result.findings.filter(({ blockId }) => blockId !== finding.blockId);
    const findings = [finding, ...others].sort((a, b) => a.line - b.line);
    return { ...result, notes: [...result.notes, ...generated], findings };
}
async function reviewParts(models, task) {
    const { setup, budget } = models;
    const { page, asked, drift = [] } = task;
    const wanted = page.blocks.filter(({ id, kind }) => asked.has(id) && kind !== "blank");
    const tooLong = wanted.filter(({ text }) => text.length > _message_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_BLOCK */ .dZ).map(({ id }) => id);
    const readable = wanted.filter(({ text }) => text.length <= _message_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_BLOCK */ .dZ && setup.metrics.length > 0);
    const blockIds = new Set([...readable.map(({ id }) => id), ...drift.map(({ blockId }) => blockId)]);
    const parts = (0,_message_js__WEBPACK_IMPORTED_MODULE_8__/* .partsOf */ .CI)(page, blockIds).map((part) => ({
        ...task,
        part,
        asked: new Set([...part.underReview].filter((id) => asked.has(id))),
        drift: drift.filter(({ blockId }) => part.underReview.has(blockId)),
    }));
    if (parts.length === 0)
        return joinResults(page, [], tooLong);
    const estimate = parts.reduce((sum, one) => {
        const { reviewers, resolver } = estimatePart(setup, one.part);
        return sum + ((one.asked.size > 0 ? reviewers : 0) + resolver);
    }, 0);
    const done = await budget.spend(estimate, (model) => Promise.all(parts.map(async (one) => ({ ...one, result: await reviewPart(model, models, one) }))));
    const reason = `No model read it: its estimated $${estimate.toFixed(2)} doesn't fit what is left of the $${budget.limit.toFixed(2)} budget. Raise ${budget.setting}.`;
    const result = done
        ? joinResults(page, done, tooLong)
        : { ...(0,_result_js__WEBPACK_IMPORTED_MODULE_5__/* .skippedResult */ .ky)(page.path, reason), page, unreviewed: wanted.map(({ id }) => id) };
    // What goes wrong over drift alone is a warning, so that it fails no pull request that changes only code.
    return asked.size === 0 && result.status !== "reviewed" ? { ...result, status: "partial" } : result;
}
/** In dollars. */
function estimatePart(setup, part) {
    const size = (0,_message_js__WEBPACK_IMPORTED_MODULE_8__/* .sizeOf */ .$d)(part.shown) + (setup.styleGuide?.length ?? 0) + _context_js__WEBPACK_IMPORTED_MODULE_7__/* .USUAL_EVIDENCE */ .hd;
    const reviewers = setup.metrics.map(({ model, prompt }) => (0,_budget_js__WEBPACK_IMPORTED_MODULE_3__/* .estimateCall */ .ZZ)(model, size + prompt.length));
    const { model, system } = setup.roles.resolver;
    return {
        reviewers: reviewers.reduce((a, b) => a + b, 0),
        resolver: (0,_budget_js__WEBPACK_IMPORTED_MODULE_3__/* .estimateCall */ .ZZ)(model, size + system.length),
    };
}
async function reviewPart(model, models, task) {
    const { page, part, asked, drift } = task;
    const context = await (0,_context_js__WEBPACK_IMPORTED_MODULE_7__/* .gatherContext */ .x8)(models, page, part.underReview, task.feedback);
    const { shares, ...read } = await askReviewers(model, task, context);
    const notes = [...read.notes, ...drift];
    const result = read.status === "failed"
        ? { ...read, notes, findings: (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .modelFindings */ .wV)(page, notes, null, context), unreviewed: [...asked] }
        : await askResolver(model, models, task, context, { ...read, notes });
    // A finding with no metric only mends what a check found, so no reviewer's note stands behind it.
    const standing = new Set(result.findings.flatMap(({ metrics, blockId }) => (metrics.length > 0 ? blockId : [])));
    const dismissed = [...shares].filter(([blockId]) => !standing.has(blockId)).map(([, share]) => share);
    const idle = models.setup.metrics.filter((one) => !context.applicable.some(({ metric }) => metric === one));
    return {
        ...result,
        scores: (0,_scores_js__WEBPACK_IMPORTED_MODULE_6__/* .givenBack */ .hC)(result.scores, dismissed),
        notApplicable: asked.size > 0 ? idle.map(({ id }) => id) : [],
        findings: result.findings.map((finding) => standing.has(finding.blockId) ? { ...finding, shares: shares.get(finding.blockId) } : finding),
    };
}
/** `shares` holds, by block, the points that each reviewer took off for it. */
async function askReviewers(model, { page, part, asked }, { evidence, applicable }) {
    const result = { ...(0,_result_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyResult */ .$)(page.path, page), shares: new Map() };
    if (asked.size === 0 || applicable.length === 0)
        return result;
    const shown = [{ page, part: { ...part, underReview: asked } }];
    const calls = applicable.map(async ({ metric, sections }) => {
        const { id, model: name, prompt } = metric;
        const role = { model: name, setting: `the model of the metric ${id}`, system: prompt };
        const user = (0,_message_js__WEBPACK_IMPORTED_MODULE_8__/* .writeMessage */ .ZT)([...evidence.sections, ...sections], shown);
        return { metric: id, answer: await model.ask({ ...role, ..._replies_js__WEBPACK_IMPORTED_MODULE_9__/* .REVIEW */ .nb, user }) };
    });
    let reason;
    for (const { metric, answer } of await Promise.all(calls)) {
        if (!answer.ok) {
            result.failures.push({ metric, error: answer.error });
            if (answer.fatal)
                reason = answer.error;
            continue;
        }
        const { score, summary, issues } = answer.value;
        result.scores[metric] = score;
        result.summaries[metric] = summary;
        const noted = issues.map(({ block_id: blockId, ...issue }) => ({ blockId, ...issue }));
        for (const [id, share] of (0,_scores_js__WEBPACK_IMPORTED_MODULE_6__/* .sharesOf */ .AR)(score, noted)) {
            if ((0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .blockOf */ .VN)(page, id))
                result.shares.set(id, { ...result.shares.get(id), [metric]: share });
        }
        for (const { source, ...note } of noted) {
            const { blockId, description } = note;
            const block = (0,_document_index_page_js__WEBPACK_IMPORTED_MODULE_1__/* .blockOf */ .VN)(page, blockId);
            const cited = (0,_evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .citedIn */ .nz)(`${source ?? ""} ${description}`, evidence.excerpts);
            if (!block) {
                const error = `It named a block that the page doesn't have, ${blockId}, and said: ${description}`;
                result.failures.push({ metric, error });
            }
            else if (asked.has(blockId)) {
                const rests = cited && { source: (0,_evidence_code_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .citation */ .qk)(cited) };
                result.notes.push({ metric, line: block.startLine, ...note, ...rests });
            }
            else {
                const why = `The block is not under review. The note was: ${description}`;
                result.dismissed.push({ blockId, why });
            }
        }
    }
    if (Object.keys(result.scores).length === 0) {
        reason ??= `Every reviewer failed: ${result.failures[0]?.error ?? ""}`;
    }
    return reason ? { ...result, status: "failed", reason } : result;
}
async function askResolver(model, models, { page, part, asked, drift, checks }, context, read) {
    const result = { ...read };
    const found = checks.filter(({ blockId }) => asked.has(blockId));
    const notes = [...read.notes, ...found];
    if (read.notes.length > 0 || found.some(({ metric, fix }) => !fix && (0,_checks_check_js__WEBPACK_IMPORTED_MODULE_0__/* .checkOf */ .EG)(metric)?.modelCanMend)) {
        const extra = (0,_context_js__WEBPACK_IMPORTED_MODULE_7__/* .driftSection */ .tX)(drift);
        const answer = await (0,_resolver_js__WEBPACK_IMPORTED_MODULE_10__/* .resolve */ .h)(model, models, { page, part, notes, evidence: context.evidence, extra });
        result.findings = (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .modelFindings */ .wV)(page, notes, "error" in answer ? null : answer, context);
        if ("error" in answer) {
            return { ...result, status: "failed", reason: `The resolver failed: ${answer.error}` };
        }
        const noted = new Set(read.notes.map(({ blockId }) => blockId));
        const dismissed = answer.dismissed.map(({ block_id: blockId, why }) => ({ blockId, why }));
        result.dismissed = [...read.dismissed, ...dismissed.filter(({ blockId }) => noted.has(blockId))];
        result.refused = answer.refused;
        result.remarks = answer.changelog
            .filter((entry) => entry.block_id === null)
            .map((entry) => ({ ...entry, blockId: null, triggeredBy: entry.triggered_by }));
    }
    if (result.failures.length > 0)
        return result;
    const refused = new Set(result.refused.map(({ blockId }) => blockId));
    return { ...result, reviewed: [...asked].filter((id) => !refused.has(id)) };
}
/** One result for a page, from those for its parts. Each counts for the scores by its number of blocks. */
function joinResults(page, parts, tooLong = []) {
    const results = parts.map(({ result }) => result);
    const failures = results.flatMap((result) => result.failures);
    const blocks = parts.reduce((sum, { asked }) => sum + asked.size, 0);
    const findings = parts.flatMap(({ asked, result }) => result.findings.map((one) => one.shares ? { ...one, shares: (0,_scores_js__WEBPACK_IMPORTED_MODULE_6__/* .weighted */ .Y1)(one.shares, asked.size / blocks) } : one));
    const joined = {
        ...(0,_result_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyResult */ .$)(page.path, page),
        scores: (0,_scores_js__WEBPACK_IMPORTED_MODULE_6__/* .combineScores */ .LP)(parts.map(({ asked, result }) => ({ scores: result.scores, blocks: asked.size }))),
        summaries: Object.fromEntries(results.toReversed().flatMap((result) => Object.entries(result.summaries))),
        failures: [...new Map(failures.map((one) => [`${one.metric} ${one.error}`, one])).values()],
        notApplicable: [...new Set(results.flatMap((result) => result.notApplicable))],
        notes: results.flatMap((result) => result.notes),
        dismissed: results.flatMap((result) => result.dismissed),
        refused: results.flatMap((result) => result.refused),
        remarks: results.flatMap((result) => result.remarks),
        findings: findings.sort((a, b) => a.line - b.line),
        reviewed: results.flatMap((result) => result.reviewed),
        unreviewed: [...tooLong, ...results.flatMap((result) => result.unreviewed)],
    };
    const failed = results.find(({ status }) => status === "failed");
    if (failed)
        return { ...joined, status: "failed", reason: failed.reason };
    const reasons = [
        failures.length > 0 && "A reviewer failed.",
        joined.refused.length > 0 && "A patch was refused.",
        tooLong.length > 0 &&
            `No model read ${tooLong.join(", ")}: a block may hold ${_message_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_BLOCK */ .dZ / 1000} KB. Split it.`,
    ].filter(Boolean);
    const status = parts.length > 0 ? "partial" : "skipped";
    if (reasons.length > 0)
        return { ...joined, status, reason: reasons.join(" ") };
    const unread = results.find(({ unreviewed }) => unreviewed.length > 0);
    return unread ? { ...joined, status: unread.status, reason: unread.reason } : joined;
}


/***/ }),

/***/ 5804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C3: () => (/* binding */ reviewablePage),
/* harmony export */   JR: () => (/* binding */ isSkipped),
/* harmony export */   SP: () => (/* binding */ readPage),
/* harmony export */   U4: () => (/* binding */ withUnchanged),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   n4: () => (/* binding */ readPages),
/* harmony export */   tL: () => (/* binding */ addedDirectives),
/* harmony export */   to: () => (/* binding */ checkPages)
/* harmony export */ });
/* harmony import */ var _checks_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5762);
/* harmony import */ var _checks_links_broken_by_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8675);
/* harmony import */ var _checks_note_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(897);
/* harmony import */ var _document_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9992);
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3616);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9060);
/* harmony import */ var _document_ignore_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5403);
/* harmony import */ var _document_index_page_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9445);
/* harmony import */ var _document_lines_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(498);
/* harmony import */ var _document_page_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8962);
/* harmony import */ var _sites_pages_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7808);
/* harmony import */ var _sites_view_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5580);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2015);
// Which pages a change gives a run to review, which of their blocks, and what the checks find in those.













const NO_DIFF = { hunks: [], added: [], removedAfter: [] };
const NONE = new Set();
const UNCHANGED = { skipped: null, diff: NO_DIFF, edited: NONE, scope: NONE, beside: NONE, checks: [] };
const isSkipped = (read) => "status" in read;
/** Indexes a page, or says why it is skipped. */
async function readPage(repository, path) {
    const entry = await repository.files.entry(path);
    if (!entry)
        return (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .skippedResult */ .ky)(path, "It is no longer there.");
    if (entry.kind !== "file") {
        return (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .skippedResult */ .ky)(path, `It is a ${entry.kind === "symlink" ? "symbolic link" : "submodule"}.`, true);
    }
    try {
        if (entry.size > _document_index_page_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_PAGE_BYTES */ .rd)
            throw new _document_page_js__WEBPACK_IMPORTED_MODULE_9__/* .PageRefused */ .W(_document_index_page_js__WEBPACK_IMPORTED_MODULE_5__/* .TOO_LARGE */ .PH);
        const page = await repository.open(path);
        if (!page)
            return (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .skippedResult */ .ky)(path, "It can't be read. Check its permissions.");
        const optedOut = (0,_document_ignore_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoreDirectives */ .hg)(page).some(({ form }) => form === "page");
        return optedOut ? { ...(0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .skippedResult */ .ky)(path, "Its front matter says docmend: false.", true), page } : page;
    }
    catch (error) {
        if (error instanceof _document_page_js__WEBPACK_IMPORTED_MODULE_9__/* .PageRefused */ .W)
            return (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .skippedResult */ .ky)(path, `It can't be reviewed: ${error.message}.`);
        throw error;
    }
}
/** Null for a page that is gone or skipped. */
async function reviewablePage(repository, path) {
    const read = await readPage(repository, path);
    return isSkipped(read) ? null : read;
}
/** Reads pages together, which takes few requests, and gives a way to look them up. */
async function readPages(repository, paths) {
    const read = await Promise.all(paths.map((path) => reviewablePage(repository, path)));
    const pages = new Map(read.map((page) => [page?.path, page]));
    return (path) => pages.get(path) ?? null;
}
/** Reads and checks the changed pages, those whose links the changes break, and those of earlier runs. */
async function checkPages(comparison, config, check, earlier = { paths: [] }) {
    const { head, changes, isPage, isNamed } = comparison;
    const docsIn = async (paths) => new Set([...(await (0,_sites_pages_js__WEBPACK_IMPORTED_MODULE_6__/* .docsAmong */ .gc)(head, config, paths)), ...paths.filter((path) => isNamed?.(path))]);
    const kept = changes.filter(({ path, status }) => status !== "removed" && isPage(path));
    const paths = await docsIn(kept.map(({ path }) => path));
    const files = kept.filter(({ path }) => paths.has(path));
    const [changed, broken] = await Promise.all([
        Promise.all(files.map((file) => changedPage(comparison, file, config))),
        earlier.checks ? { notes: earlier.checks, searched: 0 } : (0,_checks_links_broken_by_change_js__WEBPACK_IMPORTED_MODULE_1__/* .brokenByChange */ .h8)(comparison, config),
    ]);
    const others = [...(await docsIn([...broken.notes.keys()])), ...earlier.paths];
    const viewOfBase = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_10__/* .cached */ .PO)(() => (0,_sites_view_js__WEBPACK_IMPORTED_MODULE_7__/* .viewOf */ .du)((0,_checks_links_broken_by_change_js__WEBPACK_IMPORTED_MODULE_1__/* .undone */ .SF)(comparison), config));
    const checkBase = (0,_checks_check_js__WEBPACK_IMPORTED_MODULE_0__/* .checkerIn */ .tj)(viewOfBase, config, true);
    const pages = (await withUnchanged(changed, others, head)).map(async (one) => {
        if (!one.page)
            return one;
        const allowed = (0,_document_ignore_js__WEBPACK_IMPORTED_MODULE_4__/* .reviewable */ .RK)(one.page);
        const inbound = broken.notes.get(one.path)?.filter(({ blockId }) => allowed.has(blockId)) ?? [];
        const own = earlier.checks ? [] : await check(one.page, one.scope);
        const mayBeOld = own.length > 0 && one.change === "edited" && config.scope === "changed";
        const old = mayBeOld ? await comparison.base.page(one.previousPath ?? one.path) : null;
        const had = old ? await checkBase(old, counterparts(old, one.page, one.scope)) : [];
        return { ...one, checks: (0,_checks_note_js__WEBPACK_IMPORTED_MODULE_2__/* .distinctNotes */ .e7)([...inbound, ...lowered(own, had)]) };
    });
    return { pages: await Promise.all(pages), searched: broken.searched };
}
/** The old page's blocks, but for those that still stand outside the scope: copying a fault makes a new one. */
function counterparts(old, page, scope) {
    const outside = new Set(page.blocks.filter(({ id }) => !scope.has(id)).map(({ text }) => text));
    return new Set(old.blocks.filter(({ text }) => !outside.has(text)).map(({ id }) => id));
}
/** A fault that the base already had is not the author's doing, so it is only `info`. */
function lowered(notes, had) {
    const left = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .tally */ .N4)(had.map(({ description }) => description));
    return notes.map((note) => {
        const count = left.get(note.description) ?? 0;
        left.set(note.description, count - 1);
        return count > 0
            ? { ...note, severity: "info", suggestion: `${note.suggestion} It was so before this change.` }
            : note;
    });
}
/** The pages, and those of `paths` that they lack: a finding may stand on a page that the change leaves alone. */
async function withUnchanged(pages, paths, head) {
    const known = new Set(pages.map(({ path }) => path));
    const read = async (path) => ({
        ...UNCHANGED,
        path,
        change: "none",
        page: await reviewablePage(head, path),
    });
    return [...pages, ...(await Promise.all([...new Set(paths)].filter((path) => !known.has(path)).map(read)))];
}
async function changedPage({ head, base, isPage }, file, config) {
    const { path, previousPath } = file;
    const read = await readPage(head, path);
    const [page, skipped] = isSkipped(read) ? [read.page, read] : [read, null];
    // What a rename brings in from outside the docs is new to them.
    const change = (0,_checks_links_broken_by_change_js__WEBPACK_IMPORTED_MODULE_1__/* .isAdded */ .N0)(file) || !isPage(previousPath ?? path) ? "added" : "edited";
    const named = { ...UNCHANGED, path, previousPath };
    const unread = { ...named, change, page: skipped ? null : page, skipped };
    if (!page)
        return unread;
    // To git, a file whose lines end in CR is one line.
    const patch = (0,_document_lines_js__WEBPACK_IMPORTED_MODULE_12__/* .usualLineEnd */ .es)(page.source) === "\r" ? undefined : file.patch;
    let diff = patch ? (0,_document_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDiff */ .FR)(patch) : NO_DIFF;
    if (!patch && change === "edited") {
        diff = (0,_document_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .diffBetween */ .AY)((await base.text(previousPath ?? path)) ?? "", page.source);
    }
    const { edited, beside } = change === "added"
        ? { edited: new Set(page.blocks.map(({ id }) => id)), beside: NONE }
        : (0,_document_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .changedBlocks */ .xe)(page, diff);
    if (config.scope === "file")
        return { ...unread, diff, edited, scope: (0,_document_ignore_js__WEBPACK_IMPORTED_MODULE_4__/* .reviewable */ .RK)(page) };
    return { ...unread, diff, edited, beside, scope: (0,_document_ignore_js__WEBPACK_IMPORTED_MODULE_4__/* .reviewable */ .RK)(page, new Set([...edited, ...beside])) };
}
/** The page also when it is skipped for opting out, since that hides it from neither the gate nor the summary. */
const textOf = ({ page, skipped }) => page ?? skipped?.page ?? null;
/** Where the change adds an ignore directive. */
function addedDirectives(checked) {
    const [page, added] = [textOf(checked), new Set(checked.diff.added)];
    return (page ? (0,_document_ignore_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoreDirectives */ .hg)(page) : [])
        .filter(({ line }) => checked.change === "added" || added.has(line))
        .map(({ line }) => ({ path: checked.path, line }));
}


/***/ }),

/***/ 3540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ Pipeline)
});

// EXTERNAL MODULE: ./src/checks/check.ts + 6 modules
var check = __webpack_require__(5762);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
// EXTERNAL MODULE: ./src/document/ignore.ts
var ignore = __webpack_require__(5403);
// EXTERNAL MODULE: ./src/config/pages.ts
var pages = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/document/align.ts
var align = __webpack_require__(9428);
// EXTERNAL MODULE: ./src/document/collections.ts
var collections = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/repository/languages.ts
var languages = __webpack_require__(5175);
// EXTERNAL MODULE: ./src/sites/translations.ts
var sites_translations = __webpack_require__(1634);
// EXTERNAL MODULE: ./src/evidence/code/excerpt.ts
var code_excerpt = __webpack_require__(270);
// EXTERNAL MODULE: ./src/evidence/code/includes.ts
var code_includes = __webpack_require__(4770);
// EXTERNAL MODULE: ./src/document/leaves.ts
var document_leaves = __webpack_require__(9765);
// EXTERNAL MODULE: ./src/evidence/code/codebase.ts
var code_codebase = __webpack_require__(7299);
// EXTERNAL MODULE: ./src/evidence/code/words.ts
var code_words = __webpack_require__(4654);
;// CONCATENATED MODULE: ./src/evidence/code/source.ts






const FILES_A_BLOCK = 20;
const MAX_WINDOWS = 40;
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
    const index = (0,calls/* cached */.PO)(async () => {
        const files = (await Promise.all((await codebases()).map((one) => sourceFilesOf(one, config)))).flat();
        return { holders: (0,collections/* indexBy */.wQ)(files, ({ words }) => words), files: files.length };
    });
    const read = (0,calls/* cached */.PO)(async ({ codebase, path }) => {
        const found = await (0,code_codebase/* accessTo */.Yi)(config, codebase).read(path);
        const lines = "text" in found ? (0,code_excerpt/* showable */.of)(found.text, path) : [];
        return { lines, words: lines.map(({ text }) => [...(0,code_words/* wordsIn */.Hn)(text)]) };
    });
    async function windowsFor({ names, weights }, around) {
        const { holders, files } = await index();
        const worth = new Map([...weights].map(([word, weight]) => [word, weight * (0,code_words/* rarity */.oG)(holders.get(word)?.length ?? 1, files)]));
        const shared = new Map([...names].flatMap((name) => holders.get(name) ?? []).map((file) => [file, []]));
        for (const [word, weight] of worth) {
            for (const file of holders.get(word) ?? [])
                shared.get(file)?.push(weight);
        }
        const likely = [...shared]
            .map(([file, found]) => ({ file, score: (0,code_words/* sumOfBest */.NF)(found) * worthOf(file) }))
            .sort((a, b) => b.score - a.score)
            .slice(0, FILES_A_BLOCK);
        const scoreOf = (words) => (0,code_words/* sumOfBest */.NF)([...words].flatMap((word) => worth.get(word) ?? []));
        const found = likely.map(async ({ file }) => {
            const { lines, words } = await read(file);
            return lines.flatMap(({ text }, at) => {
                if (!words[at]?.some((word) => names.has(word)))
                    return [];
                const [start, end] = [Math.max(0, at - around.above), Math.min(lines.length, at + around.below + 1)];
                const defined = definedBy(text).filter((name) => names.has(name));
                const score = (scoreOf(defined) + scoreOf(words[at]) + scoreOf(new Set(words.slice(start, end).flat()))) *
                    worthOf(file);
                return score >= LEAST_SCORE ? [{ file, start, end, score }] : [];
            });
        });
        const windows = (await Promise.all(found)).flat().sort((a, b) => b.score - a.score);
        return windows.filter(({ score }) => score >= (windows[0]?.score ?? 0) * LEAST_SHARE);
    }
    return async (page, blockIds) => {
        const naming = namingsOf(page, blockIds).filter(({ names }) => names.size > 0);
        const lists = await Promise.all(naming.map((one) => windowsFor(one, naming.length > MANY_BLOCKS ? NARROW : WIDE)));
        const excerpts = inTurns(lists).map(async ({ file, start, end }) => {
            const lines = (await read(file)).lines.slice(start, end).filter(({ text }) => text.trim());
            return { ...(0,code_excerpt/* fileIn */.Ed)(file.codebase, file.path), heading: "", lines };
        });
        return Promise.all(excerpts);
    };
}
const definedBy = (line) => [...line.matchAll(DECLARED), ...line.matchAll(SET)].map(([, name, flag]) => (0,code_words/* fold */.AU)(name ?? flag ?? ""));
/** Examples and scripts count for less than the product. */
const worthOf = ({ path }) => (NOT_THE_PRODUCT.test(path) ? 0.6 : 1);
/** Each list in turn gives its best window that overlaps none taken. */
function inTurns(lists) {
    const taken = [];
    const isFree = ({ file, start, end }) => !taken.some((other) => other.file === file && other.start < end && start < other.end);
    let open = lists.toSorted((a, b) => (b[0]?.score ?? 0) - (a[0]?.score ?? 0));
    while (open.length > 0 && taken.length < MAX_WINDOWS) {
        open = open.filter((list) => {
            const next = taken.length < MAX_WINDOWS ? list.find(isFree) : undefined;
            return next && taken.push(next);
        });
    }
    return taken;
}
/** Every file that may be shown, but for tests. */
async function sourceFilesOf(codebase, config) {
    const access = (0,code_codebase/* accessTo */.Yi)(config, codebase);
    const paths = ((await codebase.repository.list()) ?? []).filter((path) => !(0,code_codebase/* isTest */.Nu)(path));
    const files = paths.map(async (path) => {
        const found = await access.read(path);
        return "text" in found ? { codebase, path, words: [...(0,code_words/* wordsIn */.Hn)(found.text)] } : [];
    });
    return (await Promise.all(files)).flat();
}
const WEIGHT = { subject: 4, name: 3, code: 1.5, prose: 1 };
const DOTTED = /(?<![\w./])[A-Za-z]\w{1,40}(?:\.[a-z]\w{2,40}){1,5}/g;
const VALUE = /^(?:true|false|null|none|nil|undefined|string|number|boolean|object|str|int|bool|\d+)$/;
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
    const { names, weights } = wordsOf(heading ? [heading, block] : [block]);
    const subjects = heading ? wordsOf([heading]).names : [];
    return { names, weights: new Map([...weights, ...weighted(subjects, WEIGHT.subject)]) };
}
const weighted = (words, weight) => [...words].map((word) => [word, weight]);
function wordsOf(blocks) {
    const leaves = blocks.flatMap((block) => block.leaves);
    const prose = leaves.filter(document_leaves/* isProse */.y6).map(({ content }) => content.replace(/\]\([^)]*\)|https?:\S+/g, " "));
    const spans = prose.flatMap((text) => (0,document_leaves/* codeSpans */.tE)(text)).join("\n");
    const samples = leaves
        .filter(document_leaves/* isSample */.RN)
        .map(({ content }) => content)
        .join("\n");
    const named = [
        ...(0,code_words/* namesIn */.wX)(spans),
        ...(0,code_words/* namesIn */.wX)(samples).filter(code_words/* isCompound */.cB),
        // In a sample, a plain word is a name where it is called, set or passed as a flag.
        ...(samples.match(/(?<=--)[a-z]+\b(?!-)|\b[A-Za-z]+(?=\(|["']?\s?[:=])/g) ?? []),
        ...(0,code_words/* namesIn */.wX)(prose.join("\n")).filter((name) => /[a-z][A-Z]|\w_\w/.test(name)),
        ...(0,code_words/* namesIn */.wX)(prose.join("\n").match(DOTTED)?.join(" ") ?? ""),
    ];
    const names = new Set(named.map(code_words/* fold */.AU).filter((name) => (0,code_words/* wordsIn */.Hn)(name).size > 0 && !VALUE.test(name)));
    const weights = new Map([
        ...weighted((0,code_words/* wordsIn */.Hn)(prose.join("\n")), WEIGHT.prose),
        ...weighted((0,code_words/* wordsIn */.Hn)(`${spans}\n${samples}`), WEIGHT.code),
        ...weighted(names, WEIGHT.name),
    ]);
    return { names, weights };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(2503);
// EXTERNAL MODULE: ./src/repository/address.ts
var address = __webpack_require__(6540);
// EXTERNAL MODULE: ./src/evidence/code/secrets.ts + 1 modules
var secrets = __webpack_require__(7480);
;// CONCATENATED MODULE: ./src/evidence/manifests.ts
// What package.json, pyproject.toml, Cargo.toml and go.mod say of the things that a page mentions.







// A field of an unexpected shape, such as a version inherited from a workspace, costs only that field.
const manifests_text = schemas/* string */.YjP().optional().catch(undefined);
const table = schemas/* record */.g1P(schemas/* string */.YjP(), manifests_text).catch({});
const crates = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([schemas/* object */.Ikc({ version: manifests_text }).transform((crate) => crate.version), manifests_text]))
    .catch({});
const npm = schemas/* object */.Ikc({
    name: manifests_text,
    version: manifests_text,
    engines: table,
    scripts: table,
    dependencies: table,
    devDependencies: table,
    peerDependencies: table,
});
const pyproject = schemas/* object */.Ikc({
    project: schemas/* object */.Ikc({
        name: manifests_text,
        version: manifests_text,
        "requires-python": manifests_text,
        dependencies: schemas/* array */.YOg(schemas/* string */.YjP()).catch([]),
    }),
});
const cargo = schemas/* object */.Ikc({
    package: schemas/* object */.Ikc({ name: manifests_text, version: manifests_text, "rust-version": manifests_text }),
    dependencies: crates,
});
/** Readers by file name. Each throws on a file that it can't make sense of. */
const FORMATS = {
    "package.json"(source) {
        const { dependencies, devDependencies, peerDependencies, ...rest } = npm.parse(JSON.parse(source));
        return { ...rest, dependencies: { ...devDependencies, ...dependencies, ...peerDependencies } };
    },
    "pyproject.toml"(source) {
        const { name, version, dependencies, ...project } = pyproject.parse((0,dist/* parse */.qg)(source)).project;
        return {
            name,
            version,
            engines: { python: project["requires-python"] },
            scripts: {},
            dependencies: pairs(dependencies.join("\n").toLowerCase(), /^([\w.-]+) ?(.*)/gm),
        };
    },
    "Cargo.toml"(source) {
        const { package: crate, dependencies } = cargo.parse((0,dist/* parse */.qg)(source));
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
const MAX_LINES = 12;
const MAX_LINE = 160;
/** Gives what the manifests at each root, and those nearest to a page, say about its topics. */
function createManifestFacts(codebases, config) {
    const readerOf = (0,calls/* cached */.PO)(async (codebase) => {
        const { name, repository } = codebase;
        // With no listing, only the root is tried.
        const listed = new Set((await repository.list()) ?? Object.keys(FORMATS));
        const access = (0,code_codebase/* accessTo */.Yi)(config, { repository, paths: [] });
        const pathsIn = (folder) => Object.keys(FORMATS)
            .map((file) => (0,address/* joined */.oR)(folder, file))
            .filter((path) => listed.has(path) && access.allows(path));
        const manifestAt = (0,calls/* cached */.PO)(async (path) => {
            const [found, parse] = [await access.read(path), FORMATS[external_node_path_.posix.basename(path)]];
            const manifest = "text" in found && (0,calls/* ifReadable */.G5)(() => parse?.(found.text.replaceAll("\r\n", "\n")));
            return manifest ? [{ path: external_node_path_.posix.join(name, path), manifest }] : [];
        });
        return async (pagePath) => {
            // The page lies in none of `sources`, so only their roots count.
            const nearest = (0,address/* foldersAbove */.Zv)(name ? "" : pagePath).find((folder) => pathsIn(folder).length > 0);
            return (await Promise.all([...new Set([nearest ?? "", ""])].flatMap(pathsIn).map(manifestAt))).flat();
        };
    });
    return async (pagePath, topics) => {
        const read = (await codebases()).map(async (codebase) => (await readerOf(codebase))(pagePath));
        const found = (await Promise.all(read)).flat();
        return {
            lines: found.flatMap(({ path, manifest }) => describe(path, manifest, topics)),
            requirements: found.flatMap(({ manifest }) => requirementsOf(manifest)),
        };
    };
}
function requirementsOf({ name = "", version, engines, dependencies }) {
    return Object.entries({ ...dependencies, ...engines, nodejs: engines.node, [name]: version }).flatMap(([key, range]) => (range ? { name: key.toLowerCase(), range } : []));
}
function describe(path, manifest, topics) {
    const { name, version, engines, scripts, dependencies } = manifest;
    const named = new Set(topics.mentions.map((mention) => mention.name));
    // "go" is an everyday word, so it counts only with a version.
    const aboutEngine = (engine) => named.has(engine) ||
        (engine === "node" && named.has("nodejs")) ||
        (engine !== "go" && topics.words.has(engine));
    const scriptNames = topics.scripts.size > 0 ? Object.keys(scripts).filter(isShowable) : [];
    const facts = [
        ...linesOf("requires", engines, aboutEngine),
        ...linesOf("depends on", dependencies, (key) => named.has(key) || topics.code.has(key)),
        ...linesOf("script", scripts, (key) => topics.scripts.has(key)),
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
function linesOf(label, table, wanted) {
    return Object.entries(table)
        .flatMap(([key, value]) => value !== undefined && wanted(key) ? `  ${label} ${key}: ${value || "*"}` : [])
        .filter(isShowable)
        .slice(0, MAX_LINES);
}
function isShowable(text) {
    return text !== undefined && text.length <= MAX_LINE && !text.includes("\n") && !(0,secrets/* looksSecret */.n0)(text);
}

// EXTERNAL MODULE: ./src/document/changes.ts
var changes = __webpack_require__(9992);
// EXTERNAL MODULE: ./src/evidence/versions/technologies.ts + 2 modules
var technologies = __webpack_require__(9263);
;// CONCATENATED MODULE: ./src/evidence/topics.ts
// What the blocks under review talk about, and the hunks of a pull request that change those things.







const RUNS_SCRIPT = /\b(?:(?:npm|pnpm|yarn|bun) run|npm(?= (?:test|start)\b)|pnpm|yarn) (\w[\w:-]*)/g;
const MANAGER_COMMAND = /^(?:add|install|i|create|dlx|exec|global|init|link|remove|run|update|upgrade)$/;
function topicsOf(page, blockIds) {
    const blocks = page.blocks.filter((block) => blockIds.has(block.id));
    const leaves = blocks.flatMap((block) => block.leaves);
    const spans = leaves.filter(document_leaves/* isProse */.y6).flatMap((leaf) => (0,document_leaves/* codeSpans */.tE)(leaf.content));
    const code = [...spans, ...leaves.filter(document_leaves/* isSample */.RN).map((leaf) => leaf.content)].join("\n");
    const text = blocks.map((block) => block.text).join("\n");
    const singleNames = spans.flatMap((span) => /^[-.]{0,2}([\w-]{4,})(?:\(\))?$/.exec(span)?.[1] ?? []);
    const scripts = [...code.matchAll(RUNS_SCRIPT)].map(([, name = ""]) => name);
    return {
        mentions: (0,technologies/* technologiesOf */.m)({ ...page, blocks }),
        words: new Set([...pathsIn(text.toLowerCase()), ...spellingsIn(text.toLowerCase())]),
        code: new Set(pathsIn(code)),
        identifiers: new Set([
            ...singleNames.filter((name) => !/^(?:true|false|null|none|undefined|string|number|boolean)$/i.test(name)),
            ...spellingsIn(code).filter((name) => /[a-z][A-Z]|[a-zA-Z][_-][a-zA-Z]/.test(name)),
            ...(code.match(/(?<=\s--)[a-z]{3,}\b(?!-)/g) ?? []),
        ]),
        scripts: new Set(scripts.filter((name) => !MANAGER_COMMAND.test(name))),
    };
}
/** Unlike the names of code/words.ts, these are compared as they are spelled. */
function spellingsIn(text) {
    return text.match(/\w(?:[\w-]*\w)?/g) ?? [];
}
function pathsIn(text) {
    return text.match(/@?\w(?:[\w./-]*\w)?/g) ?? [];
}
const MAX_HUNKS = 5;
const MAX_EXCERPT = 1150;
const AROUND = 4;
/** A name that many hunks change says little about any of them. */
const MAX_HUNKS_A_NAME = 20;
const changedNames = (line) => ((0,changes/* isChanged */.Hq)(line) ? spellingsIn(line.text) : []);
/** Gives excerpts of the hunks that change what the blocks mention, the closest first. */
function createHunkFinder(change) {
    const byName = (0,collections/* indexBy */.wQ)(change.hunks, ({ lines }) => new Set(lines.flatMap(changedNames)));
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
        const closest = [...scores].sort(([a, aScore], [b, bScore]) => (0,code_codebase/* testsLast */.gc)(a.file, b.file) || bScore - aScore);
        return Promise.all(closest.slice(0, MAX_HUNKS).map(async ([hunk]) => around(await change.show(hunk), identifiers)));
    };
}
/** Of a long hunk, only the lines around the names. */
function around(excerpt, identifiers) {
    const { lines } = excerpt;
    const hits = lines.map((line) => changedNames(line).some((name) => identifiers.has(name)));
    const whole = (0,collections/* firstThatFit */.f)(lines, MAX_EXCERPT, code_excerpt/* sizeOfLine */.vu).length === lines.length || !hits.includes(true);
    const near = lines.filter((_, at) => whole || hits.slice(Math.max(0, at - AROUND), at + AROUND + 1).includes(true));
    return { ...excerpt, lines: (0,collections/* firstThatFit */.f)(near, MAX_EXCERPT, code_excerpt/* sizeOfLine */.vu) };
}

// EXTERNAL MODULE: ./src/evidence/versions/facts.ts
var facts = __webpack_require__(48);
;// CONCATENATED MODULE: ./src/evidence/gather.ts
// Evidence is what the models are told beside a page, chosen by what its blocks mention. For the block
//
//   On Node 18, `retryDelay` defaults to 250.
//
// it is that Node 18 has reached its end of life (versions/), that package.json requires Node 22 (manifests.ts),
// and the lines of src/client.js that set `retryDelay` (code/). code/codebase.ts says which files may be shown,
// and code/secrets.ts hides their secrets.












/** Every reviewer and the resolver are sent these bytes, so each is paid for several times. */
const MAX_BYTES = { versions: 2500, manifests: 1500, changes: 4000, included: 6000, source: 6000 };
const MAX_ORIGINAL_BYTES = 32_000;
/** One for a run, since it remembers what it has read. What it returns never rejects. */
function createEvidence(input) {
    const { repository, url = "", sources, change, config } = input;
    const own = { name: "", repository, url, paths: [] };
    const versions = config.version_lookups ? input.versions : null;
    const codebases = (0,calls/* cached */.PO)(async () => (config.code_context ? [own, ...((await sources?.()) ?? [])] : []));
    const manifestFacts = createManifestFacts(codebases, config);
    const findHunks = change && createHunkFinder(change);
    const findSource = createSourceFinder(codebases, config);
    const translations = (0,calls/* cached */.PO)(() => (0,sites_translations/* translationsIn */.g)(repository, config));
    /** For a translation, what its source page says in the place of these blocks. */
    async function sourceBlocksOf(page, blockIds) {
        const pair = (0,languages/* languagesIn */.LG)(page.path)[0] && (await translations()).find(({ path }) => path === page.path);
        const source = pair && (0,pages/* pageFilter */.Yv)(config, "").isPage(pair.source) && (await repository.page(pair.source));
        return (0,align/* align */.MM)(page.blocks, source ? source.blocks : []).flatMap(([own, theirs]) => {
            const ids = own.map(({ id }) => id).filter((id) => blockIds.has(id));
            const text = theirs.map((block) => block.text).join("\n\n");
            return ids.length > 0 && text ? `For ${ids.join(", ")}:\n${text}\n` : [];
        });
    }
    return async (page, blockIds) => {
        const topics = topicsOf(page, blockIds);
        const [known, manifests, hunks = [], includes, windows, original] = await Promise.all([
            versions && (0,facts/* lookUpMentions */.yO)(topics.mentions, versions),
            manifestFacts(page.path, topics),
            findHunks?.(topics),
            (0,code_includes/* includedBy */.Gm)(page, blockIds, own, config),
            findSource(page, blockIds),
            sourceBlocksOf(page, blockIds),
        ]);
        const changes = (0,code_excerpt/* fitting */._Q)(hunks, MAX_BYTES.changes);
        const samples = (0,code_excerpt/* fitting */._Q)(includes.map(({ excerpt }) => excerpt), MAX_BYTES.included);
        const isNew = (window) => !samples.some(({ name }) => name === window.name);
        const left = MAX_BYTES.source - samples.reduce((sum, excerpt) => sum + (0,code_excerpt/* bytesOf */.$$)(excerpt), 0) / 2;
        const source = (0,code_excerpt/* fitting */._Q)(windows.filter(isNew), left);
        const sections = [
            { title: "Current versions", body: fit(known?.lines ?? [], MAX_BYTES.versions) },
            {
                title: "This repository's manifests (a sample may be about the reader's project instead)",
                body: fit(manifests.lines, MAX_BYTES.manifests),
            },
            { title: "The source page that this page translates", body: fit(original, MAX_ORIGINAL_BYTES) },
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
    return { title, body: excerpts.map(code_excerpt/* writeExcerpt */.Xr).join("\n") };
}
/** Whole items only: half a fact can say something else. */
function fit(items, bytes) {
    return (0,collections/* firstThatFit */.f)(items, bytes, (item) => Buffer.byteLength(item) + 1).join("\n");
}

// EXTERNAL MODULE: ./src/fixes/guards/guard.ts + 5 modules
var guard = __webpack_require__(486);
// EXTERNAL MODULE: ./src/review/budget.ts
var budget = __webpack_require__(7883);
// EXTERNAL MODULE: ./src/review/findings.ts
var findings = __webpack_require__(7212);
// EXTERNAL MODULE: ./src/review/models/copies.ts
var copies = __webpack_require__(7186);
// EXTERNAL MODULE: ./src/review/result.ts
var review_result = __webpack_require__(2015);
;// CONCATENATED MODULE: ./src/review/pipeline.ts
// The way from a page to its findings, for every flow. For the block "`retries` defaults to 3":
//
//   checks/                 find nothing in it, with no model
//   models/review-page.ts   a reviewer's note: "src/client.js:4 sets it to 5"
//   models/resolver.ts      upholds the note, and writes the fix "`retries` defaults to 5"
//   findings.ts             makes one finding of the block's notes and its fix, which must pass the guards
//
// A pull request joins its memory to the models' answers before that last step, in memory/pull-request/update.ts.
// setup.ts reads the settings and prompts, pages.ts finds the blocks to review, and result.ts has the shapes.









/** One run's reviews. Pages may be reviewed at once: they share the budget and the model's limit on calls. */
class Pipeline {
    /** Null when model review is off. */
    models;
    check;
    guard;
    constructor(options) {
        const { setup, repository, model, versions, today, commitDates, code } = options;
        const { config } = setup;
        this.check = (0,check/* createChecker */.wj)(repository, config);
        this.guard = (0,guard/* createGuard */.o)(repository, config, setup.filter.isPage);
        this.models = model && {
            setup,
            guard: this.guard,
            budget: new budget/* Budget */.__(model, options.maxCost ?? config.max_cost, options.maxCostSetting ?? "max_cost"),
            today,
            rejected: options.rejected,
            commitDates: (0,calls/* cached */.PO)(commitDates),
            evidence: createEvidence({ versions, repository, config, ...code }),
        };
    }
    get usage() {
        return this.models?.budget.usage ?? budget/* NO_RUN_USAGE */.CI;
    }
    /** The checks on a whole page, and the reviewers and the resolver on the given blocks or on all. */
    async review(page, { blockIds, isDecided, ...more } = {}) {
        const [asked, checks] = [(0,ignore/* reviewable */.RK)(page, blockIds), await this.check(page, (0,ignore/* reviewable */.RK)(page))];
        const [result] = await this.reviewAll([{ page, asked, checks, ...more }], undefined, isDecided);
        return result ?? (0,review_result/* emptyResult */.$)(page.path, page);
    }
    /** Reviews pages that the checks have run on. `onAnswer` is told as the models finish each. */
    async reviewAll(tasks, onAnswer, isDecided) {
        const answers = this.models
            ? (0,copies/* reviewOnce */.g)(this.models, tasks)
            : tasks.map((task) => Promise.resolve({ ...task, result: (0,review_result/* emptyResult */.$)(task.page.path, task.page) }));
        const results = answers.map(async (pending) => {
            const { page, checks, result } = await pending;
            if (this.models)
                onAnswer?.(page.path);
            const joined = (0,findings/* withChecks */.cX)(result, page, checks);
            return { ...joined, findings: joined.findings.filter((finding) => !isDecided?.(finding)) };
        });
        return (0,findings/* guardFixes */.pK)(this.guard, await Promise.all(results));
    }
}


/***/ }),

/***/ 8392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ sumOf),
/* harmony export */   y: () => (/* binding */ NO_USAGE)
/* harmony export */ });
const NO_USAGE = { calls: 0, inputTokens: 0, outputTokens: 0, cost: null };
const sumOf = (a, b) => ({
    calls: a.calls + b.calls,
    inputTokens: a.inputTokens + b.inputTokens,
    outputTokens: a.outputTokens + b.outputTokens,
    cost: b.cost === null ? a.cost : (a.cost ?? 0) + b.cost,
});


/***/ }),

/***/ 2015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ emptyResult),
/* harmony export */   K0: () => (/* binding */ DRIFT),
/* harmony export */   _K: () => (/* binding */ isDrift),
/* harmony export */   b2: () => (/* binding */ isMissing),
/* harmony export */   e_: () => (/* binding */ needsAttention),
/* harmony export */   gD: () => (/* binding */ isTranslation),
/* harmony export */   gn: () => (/* binding */ patchOf),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   jU: () => (/* binding */ driftSchema),
/* harmony export */   jv: () => (/* binding */ fixesOf),
/* harmony export */   ky: () => (/* binding */ skippedResult),
/* harmony export */   lV: () => (/* binding */ MISSING),
/* harmony export */   o0: () => (/* binding */ adviceSchema),
/* harmony export */   us: () => (/* binding */ isDriftMetric),
/* harmony export */   yQ: () => (/* binding */ TRANSLATION),
/* harmony export */   yv: () => (/* binding */ remarkSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2503);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
// The shapes of a review: notes, the findings that are made of them, and the result for a page.


const citationSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ label: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
/** The metrics of notes that follow a change to the code, or to a translation's source. None gives a score. */
const DRIFT = "drift";
const MISSING = "missing";
const TRANSLATION = "translation";
/** What a change to the code asks of a block. It is stored as it is. */
const driftSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** `drift`: the block has become false. `missing`: an entry for something new belongs in it, or after it. */
    metric: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n([DRIFT, MISSING]).default(DRIFT),
    /** A tool writes the block, so it is to be made again. Such a note goes to no resolver. */
    generated: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz(true).optional(),
    severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC),
    description: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    suggestion: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    source: citationSchema.optional(),
    /** The changed line that did it. Where that is not known, all that may have. */
    causes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The hunks that it rests on, for the resolver. */
    hunks: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    wish: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
/** The resolver's word on a page as a whole. */
const remarkSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    blockId: zod__WEBPACK_IMPORTED_MODULE_1__/* ["null"] */ .chJ(),
    what: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    why: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    triggeredBy: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC),
});
/** All that there is to say about one block, wherever on the page it stands. It is stored as it is. */
const adviceSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC),
    metrics: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** What is wrong, a sentence or two each. */
    problems: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** What the fix does. Without a fix, the way out. */
    remedy: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Addresses in the fix that are in neither the page nor the evidence. */
    unverified: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    sources: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(citationSchema),
    /** Changed lines and included files that it stands and falls with. */
    causes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** For critical drift in a block that is also wordy, `info`: what `fail_on` counts when drift does not block. */
    nonDriftSeverity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC).optional(),
    /** For a page that a tool writes, its hash. The advice is to make it again, and ends when the page changes. */
    generated: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The hash of the maintainer's wish that it answers. */
    wish: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The missing names that its fix documents. The advice ends when someone else documents one of them. */
    introduces: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** Why the resolver's fix was refused. Completes "It …". */
    refused: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The resolver has weighed the reviewers' notes. False when it failed, so that they may be wrong. */
    vetted: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
});
const isDriftMetric = (metric) => [DRIFT, MISSING, TRANSLATION].includes(metric);
const isTranslation = ({ metrics }) => metrics.join() === TRANSLATION;
const isMissing = ({ metrics }) => metrics.join() === MISSING;
/** Any of the three kinds that follow a change: text that has become false, docs that are missing, a translation. */
const isDrift = ({ metrics }) => metrics.some(isDriftMetric);
const needsAttention = ({ status, harmless }) => status !== "reviewed" && !harmless;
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
/** A fix that findings share is there once. */
function fixesOf(findings) {
    return [...new Set(findings.map(({ fix }) => fix))].filter((fix) => fix !== null);
}
/** The new text of the finding's block, if that is all of its fix. Only such a fix can be a suggestion. */
function patchOf({ path, blockId, fix }) {
    const [edit, ...others] = fix ?? [];
    const isOwn = edit?.op === "replace" && !edit.translates && edit.page.path === path && edit.block.id === blockId;
    return isOwn && others.length === 0 ? edit.content : null;
}
/** The notes that a finding stands for, when those that it was made from are no longer at hand. */
function notesOf(finding) {
    const { blockId, line, severity, metrics, problems, remedy: suggestion, causes, sources } = finding;
    const said = { blockId, line, severity, description: problems.join(" "), suggestion };
    return metrics.map((metric) => ({
        metric,
        ...said,
        ...(isDriftMetric(metric) && { causes, source: sources[0] }),
    }));
}


/***/ }),

/***/ 7569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ sharesOf),
/* harmony export */   LP: () => (/* binding */ combineScores),
/* harmony export */   Tp: () => (/* binding */ thresholdHit),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   Y1: () => (/* binding */ weighted),
/* harmony export */   ZN: () => (/* binding */ BANDS),
/* harmony export */   hC: () => (/* binding */ givenBack),
/* harmony export */   hm: () => (/* binding */ worstOf),
/* harmony export */   i2: () => (/* binding */ mean),
/* harmony export */   pQ: () => (/* binding */ averageOf)
/* harmony export */ });
/* harmony import */ var _checks_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5762);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(131);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9060);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2015);
// Scores, which go back up as their notes are dealt with, and the thresholds that fail a run.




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
const mapScores = (scores, change) => Object.fromEntries(Object.entries(scores).map(([metric, score]) => [metric, change(score, metric)]));
/** Joins the scores of several reviews of one page, each weighted by the number of blocks that it stands for. */
function combineScores(reviews) {
    const sums = new Map();
    const weights = new Map();
    for (const { scores, blocks } of reviews.filter((review) => review.blocks > 0)) {
        for (const [metric, score] of Object.entries(scores)) {
            sums.set(metric, (sums.get(metric) ?? 0) + score * blocks);
            weights.set(metric, (weights.get(metric) ?? 0) + blocks);
        }
    }
    return mapScores(Object.fromEntries(sums), (sum, metric) => Math.round(sum / (weights.get(metric) ?? 1)));
}
/** What reviewers give blocks with no note, and what their prompt has them take off for a first fault. */
const FLAWLESS = 98;
const COST = { critical: 22, warning: 10, info: 1 };
/** The points that a reviewer took off for its notes, by the block that each names. */
function sharesOf(score, notes) {
    const costOf = (some) => some.reduce((sum, { severity }) => sum + COST[severity], 0);
    const lost = Math.max(0, FLAWLESS - score);
    const byBlock = [...(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(notes, ({ blockId }) => blockId)];
    return new Map(byBlock.map(([blockId, own]) => [blockId, (lost * costOf(own)) / costOf(notes)]));
}
/** A score stands while its notes do. These shares are of notes that were dismissed, mended or rejected. */
function givenBack(scores, shares) {
    const back = (metric) => shares.reduce((sum, share) => sum + (share?.[metric] ?? 0), 0);
    return mapScores(scores, (score, metric) => Math.round(score + back(metric)));
}
/** Shares of one review, as shares of a page's score in which that review has this weight. */
function weighted(shares, weight) {
    return shares && mapScores(shares, (share) => Math.round(share * weight * 100) / 100);
}
function worstOf(items) {
    return items.toSorted(_config_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .md)[0]?.severity ?? "info";
}
/** What only a check says, as `info`: most often a fault that was there before the change. */
const isAside = ({ severity, metrics = [] }) => severity === "info" && metrics.length > 0 && metrics.every((metric) => (0,_checks_check_js__WEBPACK_IMPORTED_MODULE_0__/* .checkOf */ .EG)(metric));
/** Why `fail_on` or `min_score` fails the run, given each page's open findings. Null when neither does. */
function thresholdHit(config, pages) {
    // What is only missing never counts.
    const blocks = (metrics) => !metrics.some(_result_js__WEBPACK_IMPORTED_MODULE_2__/* .isDriftMetric */ .us) || (config.drift.blocking && metrics.includes(_result_js__WEBPACK_IMPORTED_MODULE_2__/* .DRIFT */ .K0));
    const counted = (findings) => findings
        .filter((finding) => !isAside(finding))
        .flatMap(({ severity, metrics = [], nonDriftSeverity }) => blocks(metrics) ? severity : (nonDriftSeverity ?? []));
    const { fail_on: failOn, min_score: minScore } = config;
    const severe = pages
        .flatMap((page) => counted(page.findings))
        .filter((severity) => failOn !== "never" && (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .atLeast */ .jZ)(severity, failOn)).length;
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


/***/ }),

/***/ 3233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bb: () => (/* binding */ loadFilter),
/* harmony export */   Mm: () => (/* binding */ loadSetup),
/* harmony export */   Z9: () => (/* binding */ loadConfig),
/* harmony export */   jx: () => (/* binding */ hasConfig),
/* harmony export */   kB: () => (/* binding */ configName)
/* harmony export */ });
/* harmony import */ var _checks_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5762);
/* harmony import */ var _config_metrics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3843);
/* harmony import */ var _config_pages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2082);
/* harmony import */ var _config_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8353);
/* harmony import */ var _document_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1433);
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1300);
// Loads what a repository's maintainers decide: the configuration, the prompts and the style guide.






const DEFAULT_CONFIGS = [".github/docmend.yml", ".github/docmend.yaml", ".github/docmend.json"];
const MAX_STYLE_GUIDE = 32_000;
const fromRoot = (path) => path.replace(/^\.?\//, "");
/** `trusted` must never be a pull request's files. `builtIn` is docmend's own `prompts/`. Throws `SetupError`. */
async function loadSetup(trusted, builtIn, configPath) {
    const { config } = await loadConfig(trusted, configPath);
    async function builtInPrompt(name) {
        const text = await readText(builtIn, name);
        if (text === null) {
            throw new _config_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`docmend's own prompts/${name} is missing. Install docmend again.`);
        }
        return text.trim();
    }
    async function prompt(setting, template, fallback) {
        if (template === undefined)
            return fallback === undefined ? "" : builtInPrompt(fallback);
        const name = fromRoot(template);
        const text = (await readText(trusted, name)) ??
            (await readText(trusted, `prompts/${name}`)) ??
            (await readText(builtIn, name.replace(/^prompts\//, "")));
        if (text?.trim())
            return text.trim();
        const fault = text === null ? "neither in the repository nor a built-in prompt" : "empty";
        throw new _config_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`${setting} is "${template}", which is ${fault}.`);
    }
    const rubric = await builtInPrompt("reviewer.md");
    const metrics = await Promise.all((0,_config_metrics_js__WEBPACK_IMPORTED_MODULE_1__/* .enabledMetrics */ .l)(config).map(async (metric) => {
        const { id, name, description, template } = metric;
        const own = await prompt(`The prompt_template of "${id}"`, template, metric.builtInPrompt);
        const heading = `Your metric: ${name}. ${description}`.trim();
        return { ...metric, prompt: [rubric, heading, own].filter(Boolean).join("\n\n") };
    }));
    const role = async (key, model) => {
        const system = await prompt(`${key}.prompt_template`, config[key].prompt_template, `${key}.md`);
        return { model, setting: `${key}.model`, system };
    };
    const resolver = await role("resolver", config.resolver.model);
    const gate = await role("gate", config.gate.model);
    const drift = await role("drift", (0,_config_metrics_js__WEBPACK_IMPORTED_MODULE_1__/* .driftModel */ .L)(config));
    const missing = { ...drift, system: `${drift.system}\n\n${await builtInPrompt("missing.md")}` };
    const styleGuide = await loadStyleGuide(trusted, config.style_guide);
    const answer = { ...resolver, system: await builtInPrompt("answer.md") };
    // The resolver, when it follows a change or a wish. Other reviews don't pay for these instructions.
    const drafter = {
        ...resolver,
        system: `${resolver.system}\n\n${await builtInPrompt("resolver-drafts.md")}`,
    };
    const translator = { ...resolver, system: await builtInPrompt("translator.md") };
    const roles = { resolver, drafter, translator, gate, drift, missing, answer };
    // Open pull requests remember the fingerprint, so a change to these keys would have them all reviewed again.
    const prompts = { resolverPrompt: resolver.system, gatePrompt: gate.system, driftPrompt: missing.system };
    const fingerprint = (0,_document_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)(JSON.stringify([config, { metrics, ...prompts, styleGuide }]));
    return { config, filter: await loadFilter(trusted, config), metrics, roles, styleGuide, fingerprint };
}
/** One spelling for the input `config`, which is empty for the usual file. */
const configName = (given) => DEFAULT_CONFIGS.includes(fromRoot(given)) ? "" : fromRoot(given);
async function hasConfig(trusted, name) {
    const files = await Promise.all((name ? [name] : DEFAULT_CONFIGS).map((path) => trusted.read(path)));
    return files.some(Boolean);
}
/** `path` is null when there is no file, and the defaults hold. */
async function loadConfig(trusted, given) {
    for (const path of given ? [given] : DEFAULT_CONFIGS) {
        const text = await readText(trusted, path);
        if (text !== null)
            return { path, config: (0,_config_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseConfig */ .o4)(path, text, _checks_check_js__WEBPACK_IMPORTED_MODULE_0__/* .fileSchema */ .Mz) };
    }
    if (given && !DEFAULT_CONFIGS.includes(given)) {
        throw new _config_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`The configuration file ${given} was not found. Check its path; the action reads it from the base branch.`);
    }
    return { path: null, config: (0,_config_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseConfig */ .o4)("", "", _checks_check_js__WEBPACK_IMPORTED_MODULE_0__/* .fileSchema */ .Mz) };
}
async function loadFilter(trusted, config) {
    // Only patterns are read from it, so a stray byte in a comment does no harm.
    return (0,_config_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .pageFilter */ .Yv)(config, new TextDecoder().decode((await trusted.read(".gitattributes")) ?? undefined));
}
async function loadStyleGuide(trusted, path) {
    if (path === null)
        return null;
    const text = await readText(trusted, fromRoot(path));
    if (text === null)
        throw new _config_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`style_guide is "${path}", which is not a file in the repository.`);
    if (text.length <= MAX_STYLE_GUIDE)
        return text.trim();
    throw new _config_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`style_guide "${path}" is over ${MAX_STYLE_GUIDE / 1000} KB, and every model call would pay for it. Name a shorter digest of it.`);
}
async function readText(files, path) {
    const bytes = await files.read(path);
    return bytes && (0,_config_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .readable */ .HD)(path, () => (0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decodePlain */ .Lz)(bytes));
}


/***/ }),

/***/ 8432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ GITHUB)
/* harmony export */ });
/* harmony import */ var _document_anchors_slugs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7226);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6540);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9089);



/** A page in no site is read on GitHub, where a leading slash is the repository's root. */
const GITHUB = {
    ..._site_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RULES */ .ck,
    generator: "github",
    showsFiles: true,
    root: "",
    foundBy: "default",
    files: (page, { target }) => [(0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(target.startsWith("/") ? "" : (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(page), target)],
    styles: [{ ..._document_anchors_slugs_js__WEBPACK_IMPORTED_MODULE_0__/* .GITHUB */ .U0, showsBraces: true }],
    plainWidgets: /^/,
    braces: false,
};


/***/ }),

/***/ 4346:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  DY: () => (/* binding */ GENERATORS),
  Zs: () => (/* binding */ OWN_CODE),
  sR: () => (/* binding */ foldersOfOthers),
  y6: () => (/* binding */ plainSite)
});

// EXTERNAL MODULE: ./src/repository/address.ts
var repository_address = __webpack_require__(6540);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(2503);
// EXTERNAL MODULE: ./src/document/anchors-slugs.ts
var anchors_slugs = __webpack_require__(7226);
// EXTERNAL MODULE: ./src/sites/routes.ts
var routes = __webpack_require__(7016);
// EXTERNAL MODULE: ./src/sites/settings.ts
var sites_settings = __webpack_require__(431);
;// CONCATENATED MODULE: ./src/sites/generators/docfx.ts





const docfx = {
    name: "docfx",
    config: /docfx\.json$/,
    describe({ root, settings, ...file }) {
        const { metadata } = schemas/* looseObject */._H3({}).parse(settings);
        const content = file.content ?? root;
        const made = (0,sites_settings/* those */.K$)(schemas/* object */.Ikc({ dest: schemas/* string */.YjP().optional(), output: schemas/* string */.YjP().optional() }), metadata);
        return {
            content: [content],
            routes(path) {
                const stem = (0,routes/* stemIn */.RN)(content, path, /\.(?:md|yml)$/);
                return stem === undefined ? [] : [(0,routes/* pageUrl */.fi)(stem, ".html")];
            },
            statics: [[content, "/"]],
            served: made.map(({ dest, output }) => `${(0,repository_address/* joined */.oR)(output ?? dest ?? "api")}/*`),
            styles: [anchors_slugs/* LIKE_GITHUB */.es],
            tags: ["bracket"],
            includes: [content],
            braces: false,
        };
    },
};

;// CONCATENATED MODULE: ./src/sites/generators/docsify.ts


const docsify = {
    name: "docsify",
    config: /index\.html$/,
    claims: (root, _, tree) => [".nojekyll", "_sidebar.md", "_navbar.md"].some((name) => tree.has((0,repository_address/* joined */.oR)(root, name))),
    describe({ root, text, ...file }) {
        if (text !== "" && (!text.includes("$docsify") || /\b(?:basePath|alias):/.test(text)))
            return null;
        const content = file.content ?? root;
        return {
            content: [content],
            runsCode: true,
            routes(path) {
                const stem = (0,routes/* stemIn */.RN)(content, path);
                return stem === undefined ? [] : [(0,routes/* pageUrl */.fi)(stem, "", /(?<=^|\/)README$/)];
            },
            // Unless `relativePath` is on, a link to a page starts at the top, and one to an image beside its page.
            files(page, { target, names }) {
                const isBeside = /relativePath: *true/.test(text) || names === "asset" || target.startsWith(".");
                return [...(isBeside && !target.startsWith("/") ? [(0,repository_address/* folderOf */.yS)(page)] : []), content]
                    .map((folder) => (0,repository_address/* joined */.oR)(folder, target))
                    .flatMap((path) => (names === "route" ? [path, `${path}.md`, (0,repository_address/* joined */.oR)(path, "README.md")] : path));
            },
            syntax: "lax",
        };
    },
};

// EXTERNAL MODULE: ./src/sites/site.ts
var site = __webpack_require__(9089);
;// CONCATENATED MODULE: ./src/sites/generators/docusaurus.ts






const NUMBER_PREFIX = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;
const DATED = /^(.*?)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/;
const siteSchema = schemas/* looseObject */._H3({
    baseUrl: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
    trailingSlash: (0,sites_settings/* lenient */.W_)(schemas/* boolean */.zMY()),
    staticDirectories: (0,sites_settings/* lenient */.W_)(schemas/* array */.YOg(schemas/* string */.YjP())),
});
const docusaurus = {
    name: "docusaurus",
    betrayedBy: /["']@(?:theme|site|docusaurus)\//,
    config: /docusaurus\.config\.[cm]?[jt]s$/,
    async describe(file) {
        const { root, settings, text } = file;
        const { baseUrl, trailingSlash, staticDirectories, plugins } = siteSchema.parse(settings);
        const sections = await sectionsOf(file);
        const sectionOf = (path) => sections.find(({ folder }) => (0,repository_address/* within */.ux)(folder, path) !== undefined);
        const locales = new Set(sections.flatMap(({ locale }) => locale ?? []));
        const redirects = (0,sites_settings/* those */.K$)(schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ redirects: schemas/* unknown */.L5J() })]), plugins)
            .flatMap(([, options]) => (0,sites_settings/* those */.K$)(schemas/* object */.Ikc({ from: schemas/* unknown */.L5J() }), options.redirects))
            .flatMap(({ from }) => (0,routes/* listOf */.c3)(from));
        return {
            content: sections.map(({ folder }) => folder),
            base: (0,routes/* baseOf */.bx)(baseUrl),
            addsBase: true,
            frontKeys: ["id", "slug", "date", "parse_number_prefixes"],
            routes(path, front) {
                const section = sectionOf(path);
                const ending = section?.kind === "pages" ? /\.(?:mdx?|[jt]sx?)$/ : undefined;
                const stem = section && (0,routes/* stemIn */.RN)(section.folder, path, ending);
                if (!section || stem === undefined || /(?:^|\/)_/.test(stem))
                    return [];
                const inSection = URLS[section.kind](stem, { ...section.front, ...front });
                const url = (0,routes/* urlOf */.rs)(section.locale ?? "", section.route, inSection);
                return [trailingSlash === undefined ? url : url.replace(/\/?$/, trailingSlash ? "/" : "") || "/"];
            },
            // Each language is built as a site of its own, from the default language's pages where it has none.
            variants(route, page) {
                const [, first = ""] = route.split("/");
                if (locales.has(first))
                    return [route, route.slice(first.length + 1)];
                return [(0,routes/* urlOf */.rs)(sectionOf(page)?.locale ?? "", route), route];
            },
            sourceOf(path) {
                const section = sectionOf(path);
                return section?.original && (0,repository_address/* joined */.oR)(section.original, (0,repository_address/* within */.ux)(section.folder, path) ?? "");
            },
            files(page, address) {
                const { target, names } = address;
                const section = sectionOf(page);
                const tops = [section?.folder ?? root, section?.original ?? root, root];
                const inner = (0,repository_address/* within */.ux)(section?.folder ?? root, page) ?? page;
                const nearby = tops.slice(1, 2).flatMap((top) => (0,site/* beside */.vY)((0,repository_address/* joined */.oR)(top, inner), address));
                const fromTop = names === "page" && !target.startsWith(".") ? tops : [];
                return [...(0,site/* beside */.vY)(page, address), ...nearby, ...fromTop.map((top) => (0,repository_address/* joined */.oR)(top, target))];
            },
            statics: (staticDirectories ?? ["static"]).map((folder) => [(0,repository_address/* joined */.oR)(root, folder), "/"]),
            served: [
                "/search",
                ...redirects,
                ...sections.flatMap(({ kind, route }) => MADE[kind].map((made) => (0,routes/* urlOf */.rs)(route, made))),
                ...(text.includes("createRedirects") ? sections.map(({ route }) => (0,routes/* urlOf */.rs)(route, "*")) : []),
            ],
            styles: [anchors_slugs/* GITHUB */.U0],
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
        const slug = (0,routes/* textOf */.b6)(front.slug);
        const folder = (0,repository_address/* folderOf */.yS)(parts.join("/"));
        if (slug !== undefined)
            return slug.startsWith("/") ? slug : (0,routes/* urlOf */.rs)(folder, slug);
        if (["index", "readme", parent].includes(name))
            return (0,routes/* urlOf */.rs)(folder, "/");
        return (0,routes/* urlOf */.rs)(folder, (0,routes/* textOf */.b6)(front.id) ?? parts.at(-1) ?? "");
    },
    blog(stem, front) {
        const name = stem.replace(/\/index$/, "");
        return (0,routes/* textOf */.b6)(front.slug) ?? name.replace(DATED, "$2/$3/$4/$1$5");
    },
    pages: (stem, front) => (0,routes/* textOf */.b6)(front.slug) ?? (0,routes/* pageUrl */.fi)(stem, ""),
};
const unnumbered = (name) => name.replace(NUMBER_PREFIX, "");
const KINDS = ["docs", "blog", "pages"];
const FOLDERS = { docs: "docs", blog: "blog", pages: "src/pages" };
const ROUTES = { docs: "docs", blog: "blog", pages: "" };
async function sectionsOf(file) {
    const { root, settings, tree } = file;
    const entry = schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J())]);
    const { presets, plugins } = (0,sites_settings/* mappingOf */.GS)(settings);
    const preset = (0,sites_settings/* those */.K$)(entry, presets)[0]?.[1] ?? {};
    const instances = KINDS.flatMap((kind) => {
        const added = (0,sites_settings/* those */.K$)(entry, plugins).filter(([name]) => name.endsWith(`content-${kind}`));
        const all = [...added.map(([, options]) => options), preset[kind] ?? {}];
        return all
            .filter((options) => options !== false)
            .map((options, n) => ({ kind, options, first: n === 0 }));
    });
    const sections = await Promise.all(instances.map(({ kind, options, first }) => versionsOf(file, kind, options, kind === "docs" && first ? file.content : undefined)));
    const i18n = (0,repository_address/* joined */.oR)(root, "i18n");
    const locales = new Set(tree.paths.flatMap((path) => (0,repository_address/* within */.ux)(i18n, path)?.split("/", 1) ?? []));
    const translate = (section, locale) => {
        return { ...section, locale, original: section.folder, folder: (0,repository_address/* joined */.oR)(i18n, locale, section.translated) };
    };
    const translations = sections.flat().flatMap((one) => [...locales].map((locale) => translate(one, locale)));
    return [...sections.flat(), ...translations].filter(({ folder }) => tree.hasFolder(folder));
}
async function versionsOf(file, kind, options, content) {
    const { id, path, routeBasePath, lastVersion, versions, disableVersioning, numberPrefixParser } = schemas/* object */.Ikc({
        id: schemas/* string */.YjP().default("default"),
        path: schemas/* string */.YjP().default(FOLDERS[kind]),
        routeBasePath: schemas/* string */.YjP().default(ROUTES[kind]),
        lastVersion: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
        versions: (0,sites_settings/* lenient */.W_)(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ path: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()) }))),
        disableVersioning: (0,sites_settings/* lenient */.W_)(schemas/* boolean */.zMY()),
        numberPrefixParser: (0,sites_settings/* lenient */.W_)(schemas/* boolean */.zMY()),
    })
        .parse(options);
    const folder = content ?? (0,repository_address/* joined */.oR)(file.root, path);
    const plugin = `docusaurus-plugin-content-${kind}${id === "default" ? "" : `-${id}`}`;
    if (kind !== "docs")
        return [{ kind, folder, route: routeBasePath, translated: plugin }];
    const prefix = id === "default" ? "" : `${id}_`;
    const released = disableVersioning ? [] : (0,sites_settings/* those */.K$)(schemas/* string */.YjP(), await file.read(`${prefix}versions.json`));
    const last = lastVersion ?? released[0] ?? "current";
    return ["current", ...released].map((version) => {
        const isCurrent = version === "current";
        const name = isCurrent ? version : `version-${version}`;
        const segment = versions?.[version]?.path ?? (version === last ? "" : isCurrent ? "next" : version);
        return {
            kind,
            folder: isCurrent ? folder : (0,repository_address/* joined */.oR)(file.root, `${prefix}versioned_docs`, name),
            route: (0,routes/* urlOf */.rs)(routeBasePath, segment),
            front: { parse_number_prefixes: numberPrefixParser },
            translated: `${plugin}/${name}`,
        };
    });
}

// EXTERNAL MODULE: ./src/sites/generators/github.ts
var github = __webpack_require__(8432);
// EXTERNAL MODULE: ./src/repository/tree.ts
var repository_tree = __webpack_require__(2530);
;// CONCATENATED MODULE: ./src/sites/generators/hugo.ts
// Hugo: its rules first, then the reading of its settings, which may be spread over several files and languages.







const PAGE = /\.(?:md|markdown|html|adoc|org|rst)$/;
const hugo = {
    name: "hugo",
    betrayedBy: /\{\{[<%] *(?:rel)?ref /,
    config: /(?:config\/_default\/)?(?:hugo|config)\.(?:toml|ya?ml|json)$/,
    claims: (root, path, tree) => /hugo\.\w+$|_default\//.test(path) ||
        (tree.hasFolder((0,repository_address/* joined */.oR)(root, "content")) &&
            ["layouts", "archetypes", "themes"].some((name) => tree.hasFolder((0,repository_address/* joined */.oR)(root, name)))),
    async describe(file) {
        const { root, tree } = file;
        if (schemas/* object */.Ikc({ base_url: schemas/* string */.YjP() }).safeParse(file.settings).success)
            return null;
        const config = await hugoSettings(file);
        const { mounts, languages } = config;
        const locate = (path) => {
            const mount = mounts.find(({ folder }) => (0,repository_address/* within */.ux)(folder, path) !== undefined);
            const stem = mount && (0,routes/* stemIn */.RN)(mount.folder, path, PAGE);
            if (!mount || stem === undefined)
                return undefined;
            const suffix = languages.find((language) => stem.endsWith(`.${language}`));
            const bare = suffix ? stem.slice(0, -suffix.length - 1) : stem;
            return { stem: (0,repository_address/* joined */.oR)(mount.at, bare), language: suffix ?? mount.language, top: mount.folder };
        };
        const hasHook = config.embedsHooks || tree.named("render-link").some((path) => (0,repository_address/* within */.ux)(root, path));
        const inContent = tree.paths.flatMap((path) => mounts.flatMap(({ folder }) => (0,repository_address/* within */.ux)(folder, path) ?? []));
        return {
            content: mounts.map(({ folder }) => folder),
            base: (0,routes/* baseOf */.bx)(config.baseurl),
            runsCode: tree.named("render-heading").length > 0 || !config.githubIds,
            mayLeavePaths: !hasHook,
            // A hook, the theme's among them, may put the base before a link.
            addsBase: hasHook || config.hasTheme || config.rewritesUrls,
            ignoresCase: true,
            language: config.main,
            frontKeys: ["slug", "url", "aliases", ...(config.permalinks.size > 0 ? ["date", "title"] : [])],
            routes(path, front) {
                const page = locate(path);
                if (!page)
                    return [];
                const prefix = config.prefixOf(page.language);
                const url = (0,routes/* textOf */.b6)(front.url);
                const own = url?.startsWith("/") ? url : (0,routes/* urlOf */.rs)(prefix, url ?? urlFor(page.stem, front, config));
                const aliases = (0,routes/* listOf */.c3)(front.aliases).flatMap((alias) => alias.startsWith("/") ? [alias, (0,routes/* urlOf */.rs)(prefix, alias)] : (0,routes/* urlOf */.rs)(own, "..", alias));
                return [own, ...aliases];
            },
            variants: (route, page) => [(0,routes/* urlOf */.rs)(config.prefixOf(locate(page)?.language ?? ""), route), route],
            files(page, address) {
                const { target, link, names } = address;
                const isRef = link.tag === "ref";
                const fromRoot = target.startsWith("/");
                // A link hook looks pages up as `ref` does. A theme that is not in the repository may have one.
                const looksUp = isRef || names === "page" || hasHook || (config.hasTheme && !fromRoot);
                if (!looksUp || link.kind === "html")
                    return (0,site/* beside */.vY)(page, address);
                const { top = root, language = "" } = locate(page) ?? {};
                const isBundle = /\/index\.[^/]+$/.test(page);
                const near = fromRoot ? [] : [(0,repository_address/* folderOf */.yS)(page), ...(isBundle ? [(0,repository_address/* folderOf */.yS)((0,repository_address/* folderOf */.yS)(page))] : [])];
                const tops = target.startsWith(".") ? [] : [top, ...mounts.map(({ folder }) => folder)];
                const paths = [...near, ...tops].map((folder) => (0,repository_address/* joined */.oR)(folder, target));
                const stems = paths.map((path) => path.replace(/(?:\/_?index)?\.md$/, ""));
                const endings = ["", "/index", "/_index"].flatMap((end) => [`${end}.${language}.md`, `${end}.md`]);
                const byName = isRef && !target.includes("/") ? tree.named((0,repository_tree/* nameOf */.V)(target)) : [];
                return [
                    ...paths,
                    ...stems.flatMap((stem) => endings.map((end) => stem + end)),
                    ...byName.filter(locate),
                ];
            },
            statics: [...config.statics, ...mounts.map(({ folder, at }) => [folder, (0,routes/* urlOf */.rs)(at)])],
            served: ["", ...languages].flatMap((language) => [
                "/",
                ...config.taxonomies.map((name) => `${name}/*`),
                // A folder at the top is a section even without an index, and an adapter makes pages from data.
                ...new Set(inContent.flatMap((path) => /^[^/]+(?=\/)/.exec(path) ?? [])),
                ...inContent
                    .filter((path) => path.endsWith("_content.gotmpl"))
                    .map((path) => `${(0,repository_address/* folderOf */.yS)(path)}/*`),
            ].map((route) => (0,routes/* urlOf */.rs)(language, route))),
            tags: ["ref"],
            styles: config.githubIds ? [anchors_slugs/* LIKE_GITHUB */.es] : anchors_slugs/* STYLES */.rY,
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
    const [slug, title] = [(0,routes/* textOf */.b6)(front.slug), (0,routes/* textOf */.b6)(front.title)];
    const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec((0,routes/* textOf */.b6)(front.date) ?? "") ?? [];
    const names = { filename: name, contentbasename: name, slug: slug ?? title };
    const slugs = { slugorfilename: slug ?? name, slugorcontentbasename: slug ?? name };
    const values = { year, month, day, section, title, sections: (0,repository_address/* folderOf */.yS)(path), ...names, ...slugs };
    const url = (0,routes/* filled */.Bq)(permalinks.get(section) ?? "/:sections/:slugorfilename/", values);
    return urlized(uglyurls ? url.replace(/\/$/, ".html") : url);
}
const urlized = (url) => url
    .toLowerCase()
    .replace(/\s+/g, "-")
    .replace(/(?<!\/):|[^\p{L}\p{M}\p{N}./_#+~@:-]/gu, "");
/** Keys that may each have a file of their own in `config/_default`. */
const SPLIT = /^(languages|module|markup|permalinks|taxonomies)\.(?:toml|ya?ml|json)$/;
async function hugoSettings(file) {
    const { root, tree } = file;
    const mapping = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J());
    const parts = tree.paths.flatMap((path) => {
        const [name, key] = SPLIT.exec((0,repository_address/* within */.ux)((0,repository_address/* joined */.oR)(root, "config/_default"), path) ?? "") ?? [];
        return key ? file.read(`config/_default/${name}`).then((data) => [key, data]) : [];
    });
    const whole = { ...mapping.parse(file.settings), ...Object.fromEntries(await Promise.all(parts)) };
    const config = schemas/* looseObject */._H3({
        baseurl: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
        uglyurls: (0,sites_settings/* lenient */.W_)(schemas/* boolean */.zMY()),
        canonifyurls: (0,sites_settings/* lenient */.W_)(schemas/* boolean */.zMY()),
        relativeurls: (0,sites_settings/* lenient */.W_)(schemas/* boolean */.zMY()),
        contentdir: schemas/* string */.YjP().default("content"),
        staticdir: schemas/* unknown */.L5J().default("static"),
        defaultcontentlanguage: schemas/* string */.YjP().default("en"),
        defaultcontentlanguageinsubdir: (0,sites_settings/* lenient */.W_)(schemas/* boolean */.zMY()),
        languages: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ contentdir: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()) }).catch({})).default({}),
        module: (0,sites_settings/* lenient */.W_)(schemas/* object */.Ikc({ mounts: schemas/* unknown */.L5J().optional(), imports: schemas/* unknown */.L5J().optional() })),
        permalinks: (0,sites_settings/* lenient */.W_)(mapping),
        taxonomies: (0,sites_settings/* lenient */.W_)(mapping),
    })
        .parse(lowerKeys(whole));
    const main = config.defaultcontentlanguage.toLowerCase();
    const languages = Object.keys(config.languages);
    const mounted = (0,sites_settings/* those */.K$)(schemas/* object */.Ikc({ source: schemas/* string */.YjP(), target: schemas/* string */.YjP(), lang: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()) }), config.module?.mounts);
    const mountedAt = (top) => mounted.flatMap(({ source, target, lang }) => {
        const at = (0,repository_address/* within */.ux)(top, `${target}/`);
        const language = lang ?? languages.find((name) => source.endsWith(`/${name}`)) ?? main;
        return at === undefined ? [] : { folder: (0,repository_address/* joined */.oR)(root, source), at, language };
    });
    const own = [
        ...mountedAt("content"),
        ...Object.entries(config.languages).flatMap(([language, { contentdir }]) => contentdir ? { folder: (0,repository_address/* joined */.oR)(root, contentdir), at: "", language } : []),
    ];
    const usual = { folder: file.content ?? (0,repository_address/* joined */.oR)(root, config.contentdir), at: "", language: main };
    const hasMain = file.content === undefined && own.some(({ at, language }) => at === "" && language === main);
    const markup = JSON.stringify(config.markup ?? {});
    const patterns = { ...config.permalinks, ...(0,sites_settings/* mappingOf */.GS)(config.permalinks?.page) };
    return {
        baseurl: config.baseurl,
        uglyurls: config.uglyurls,
        mounts: (hasMain ? own : [...own, usual]).sort((a, b) => b.folder.length - a.folder.length),
        statics: [
            ...[...(0,routes/* listOf */.c3)(config.staticdir), "assets"].map((folder) => [(0,repository_address/* joined */.oR)(root, folder), "/"]),
            ...(0,routes/* listOf */.c3)(config.theme).map((theme) => [(0,repository_address/* joined */.oR)(root, "themes", theme, "static"), "/"]),
            ...mountedAt("static").map(({ folder, at }) => [folder, (0,routes/* urlOf */.rs)(at)]),
        ],
        languages,
        main,
        prefixOf: (language) => (language === main && !config.defaultcontentlanguageinsubdir ? "" : language),
        permalinks: new Map(Object.entries(patterns).flatMap(([key, value]) => (0,routes/* listOf */.c3)(value).map((url) => [key, url]))),
        taxonomies: Object.values(config.taxonomies ?? { tag: "tags", category: "categories" }).flatMap((name) => (0,routes/* textOf */.b6)(name) ?? []),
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

;// CONCATENATED MODULE: ./src/sites/generators/jekyll.ts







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
    betrayedBy: /\{%-? *(?:link|post_url) |\| *relative_url/,
    config: /_config\.ya?ml$/,
    // Jupyter Book's file has the same name.
    claims: (root, _, tree) => !tree.has((0,repository_address/* joined */.oR)(root, "_toc.yml")),
    describe({ root, settings, tree, ...file }) {
        const permalink = (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP());
        const config = schemas/* looseObject */._H3({
            source: schemas/* string */.YjP().default("."),
            baseurl: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
            permalink,
            plugins: (0,sites_settings/* lenient */.W_)(schemas/* array */.YOg(schemas/* string */.YjP())),
            collections_dir: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
            collections: (0,sites_settings/* lenient */.W_)(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ permalink }).catch({}))),
            kramdown: (0,sites_settings/* lenient */.W_)(schemas/* object */.Ikc({ input: schemas/* string */.YjP() })),
        })
            .parse(settings);
        // So has Hexo's.
        if ("source_dir" in config)
            return null;
        const content = file.content ?? (0,repository_address/* joined */.oR)(root, config.source);
        const style = PERMALINKS[config.permalink ?? "date"] ?? config.permalink ?? "";
        const ending = style.endsWith("/") ? "/" : ".html";
        const scope = schemas/* object */.Ikc({ path: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()), type: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()) }).default({});
        const defaults = (0,sites_settings/* those */.K$)(schemas/* object */.Ikc({ scope, values: schemas/* object */.Ikc({ permalink: schemas/* string */.YjP() }) }), config.defaults);
        function urlFor(written, front) {
            const stem = (0,repository_address/* within */.ux)(config.collections_dir ?? "", written) ?? written;
            const post = POST.exec(stem);
            const [, collection = post ? "posts" : "pages", inner = stem] = (!post && /^_([^/]+)\/(.*)/.exec(stem)) || [];
            const isPage = collection === "pages" && inner === stem;
            if (!post && !isPage && !config.collections?.[collection])
                return undefined;
            const byDefault = defaults.findLast(({ scope }) => (scope.type ?? collection) === collection && written.startsWith(scope.path ?? ""));
            const pattern = (0,routes/* textOf */.b6)(front.permalink) ?? byDefault?.values.permalink ?? config.collections?.[collection]?.permalink;
            if (isPage && !pattern)
                return (0,routes/* pageUrl */.fi)(stem, ending, /(?<=^|\/)(?:index|README)$/);
            const name = post?.[5] ?? inner.split("/").at(-1) ?? "";
            const title = (0,routes/* textOf */.b6)(front.slug) ?? name;
            const [year, month, day] = (/^(\d{4})-(\d\d)-(\d\d)/.exec((0,routes/* textOf */.b6)(front.date) ?? "")?.slice(1) ??
                post?.slice(2, 5) ??
                []).map((part) => part.padStart(2, "0"));
            const categories = [post?.[1], front.category, front.categories].flatMap(routes/* listOf */.c3).join(" ");
            return (0,routes/* filled */.Bq)(pattern ?? (post ? style : `/:collection/:path${ending}`), {
                ...{ collection, name, title, year, month, day, basename: name, output_ext: ".html" },
                path: isPage ? (0,repository_address/* folderOf */.yS)(stem) : inner,
                slug: title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-"),
                categories: categories.toLowerCase().replaceAll(" ", "/"),
            });
        }
        return {
            content: [content],
            runsCode: tree.hasFolder((0,repository_address/* joined */.oR)(content, "_plugins")),
            base: (0,routes/* baseOf */.bx)(config.baseurl),
            frontKeys: ["permalink", "slug", "date", "category", "categories", "redirect_from"],
            routes(path, front) {
                const stem = (0,routes/* stemIn */.RN)(content, path, jekyll_PAGE);
                const url = stem === undefined ? undefined : urlFor(stem, front);
                return url === undefined ? [] : [url, ...(0,routes/* listOf */.c3)(front.redirect_from).map((from) => (0,routes/* urlOf */.rs)(from))];
            },
            files(page, address) {
                const { link, target, names } = address;
                if (link.tag === "post_url") {
                    return tree.named((0,repository_tree/* nameOf */.V)(target)).filter((path) => path.includes("_posts/"));
                }
                const fromTop = link.tag === "link" || (names === "page" && target.startsWith("/"));
                if (!fromTop)
                    return (0,site/* beside */.vY)(page, address);
                return [(0,repository_address/* joined */.oR)(content, target), (0,repository_address/* joined */.oR)(content, config.collections_dir ?? "", target)];
            },
            statics: [[content, "/"]],
            // A site with no Gemfile is built by GitHub Pages, which has that plugin on.
            mayLeavePaths: !config.plugins?.includes("jekyll-relative-links") &&
                [root, ""].some((top) => tree.has((0,repository_address/* joined */.oR)(top, "Gemfile"))),
            tags: ["link", "post_url", "relative"],
            styles: [(config.kramdown?.input.toLowerCase() ?? "gfm") === "gfm" ? anchors_slugs/* LIKE_GITHUB */.es : anchors_slugs/* KRAMDOWN */.Yk],
            plainWidgets: /^\{%-? *(?:(?:end)?(?:raw|highlight|if|unless|comment|capture)|else|elsif|assign|link|post_url)$|^\{\{/,
            includes: [(0,repository_address/* joined */.oR)(content, "_includes")],
            syntax: "lax",
        };
    },
};

;// CONCATENATED MODULE: ./src/sites/generators/mdbook.ts





const schema = schemas/* object */.Ikc({
    book: schemas/* object */.Ikc({ src: schemas/* string */.YjP().optional() }).optional(),
    output: (0,sites_settings/* lenient */.W_)(schemas/* object */.Ikc({ html: schemas/* looseObject */._H3({ "site-url": (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()) }) })),
});
const mdbook = {
    name: "mdbook",
    betrayedBy: /\{\{#include /,
    config: /book\.toml$/,
    describe({ root, settings, ...file }) {
        const { book, output } = schema.parse(settings);
        const content = file.content ?? (0,repository_address/* joined */.oR)(root, book?.src ?? "src");
        return {
            content: [content],
            base: (0,routes/* baseOf */.bx)(output?.html["site-url"]),
            routes(path) {
                const stem = (0,routes/* stemIn */.RN)(content, path);
                return stem === undefined ? [] : [(0,routes/* pageUrl */.fi)(stem, ".html", /(?<=^|\/)(?:index|readme)$/i)];
            },
            // A link to `index.md` becomes one to `index.html`, which a README gives too.
            variants: (route) => [route.replace(/\.md$/, "")],
            statics: [[content, "/"]],
            served: ["/", "/print", ...(0,sites_settings/* keysOf */.YD)(output?.html.redirect)],
            styles: [anchors_slugs/* LIKE_GITHUB */.es],
            tags: ["handlebars"],
            plainWidgets: /^</,
            braces: false,
        };
    },
};

;// CONCATENATED MODULE: ./src/sites/generators/mintlify.ts




/** What a URL would escape is kept, but for some punctuation and emoji, which go once the words are joined. */
const slug = (title) => title
    .toLowerCase()
    .replace(/[\s.!~*'()-]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/[?,;:"[\]{}\u200d]|\ufe0f|\p{Extended_Pictographic}/gu, "");
const IDS = {
    slug,
    repeated: (id, seen) => `${id}-${seen + 1}`,
    variants: (title) => [
        ...["’", ""].map((apostrophe) => slug(title.replaceAll("'", apostrophe))),
        // Its earlier ids kept a colon.
        slug(title.replaceAll(":", "\0")).replaceAll("\0", ":"),
    ],
};
const mintlify = {
    name: "mintlify",
    config: /(?:docs|mint)\.json$/,
    async describe(file) {
        const config = (0,sites_settings/* mappingOf */.GS)(file.settings);
        if (file.text !== "" && !("navigation" in config) && !file.text.includes("mintlify"))
            return null;
        const content = file.content ?? file.root;
        const moved = schemas/* object */.Ikc({ $ref: schemas/* string */.YjP() }).safeParse(config.redirects).data;
        const redirects = moved ? await file.read(moved.$ref) : config.redirects;
        const directories = [...file.text.matchAll(/"directory": *"([^"]+)"/g)].map(([, name = ""]) => name);
        return {
            content: [content],
            addsBase: true,
            routes(path) {
                const stem = (0,routes/* stemIn */.RN)(content, path);
                if (stem === undefined || stem.startsWith("snippets/"))
                    return [];
                // An index is also served under its own name, and links on it start from there.
                return [(0,routes/* urlOf */.rs)(stem), (0,routes/* pageUrl */.fi)(stem, "")];
            },
            // Each page is also served as Markdown.
            variants: (route) => [route.replace(/\.mdx?$/, "")],
            statics: [[content, "/"]],
            served: [
                "/",
                "/mcp",
                ...(0,sites_settings/* those */.K$)(schemas/* object */.Ikc({ source: schemas/* string */.YjP() }), redirects).map(({ source }) => source),
                ...(/"(?:open|async)api"/.test(file.text) ? ["api-reference", ...directories] : []).map((name) => `${name}/*`),
            ],
            // A folder leads to its first page.
            servesFolders: true,
            styles: [IDS],
            plainWidgets: /^</,
            includes: [content, (0,repository_address/* joined */.oR)(content, "snippets")],
            syntax: "mdx",
        };
    },
};

// EXTERNAL MODULE: ./src/repository/languages.ts
var languages = __webpack_require__(5175);
;// CONCATENATED MODULE: ./src/sites/generators/mkdocs.ts







const LANGUAGE_SUFFIX = /\.[a-z]{2}(?:[-_][a-z]{2,4})?$/i;
/** Plugins that find a linked page by its name alone. */
const FINDS_BY_NAME = ["autolinks", "ezlinks", "roamlinks"];
const mkdocs = {
    name: "mkdocs",
    betrayedBy: /^(?:!!! \w|=== ")/m,
    config: /mkdocs\.ya?ml$/,
    async describe(file) {
        const { root, settings, tree } = file;
        const schema = schemas/* looseObject */._H3({
            INHERIT: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
            docs_dir: schemas/* string */.YjP().optional(),
            site_url: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
            use_directory_urls: (0,sites_settings/* lenient */.W_)(schemas/* boolean */.zMY()),
        });
        const own = schema.parse(settings);
        const config = { ...schema.parse((own.INHERIT && (await file.read(own.INHERIT))) ?? {}), ...own };
        const content = file.content ?? (0,repository_address/* joined */.oR)(root, config.docs_dir ?? "docs");
        const [plugins, extensions] = [optionsOf(config.plugins), optionsOf(config.markdown_extensions)];
        const toc = extensions.get("toc") ?? extensions.get("markdown.extensions.toc");
        const snippets = extensions.get("pymdownx.snippets");
        const includes = [...(0,routes/* listOf */.c3)(snippets?.base_path), "."].map((folder) => (0,repository_address/* joined */.oR)(root, folder));
        const url = (stem) => (0,routes/* pageUrl */.fi)(stem, config.use_directory_urls === false ? ".html" : "/", /(?<=^|\/)(?:index|README)$/);
        const apiDocs = plugins.get("mkdocstrings");
        const translated = plugins.has("i18n");
        const findsByName = FINDS_BY_NAME.some((plugin) => plugins.has(plugin));
        return {
            content: [content],
            base: (0,routes/* baseOf */.bx)(config.site_url),
            // A version or a language often comes between the host and the base, so that the base is not sure.
            addsBase: true,
            routes(path) {
                const stem = (0,routes/* stemIn */.RN)(content, path, /\.(?:md|markdown|ipynb)$/);
                return stem === undefined ? [] : [url(translated ? stem.replace(LANGUAGE_SUFFIX, "") : stem)];
            },
            variants: (route) => (translated ? [route, route.replace(/^\/[a-z]{2}(?:-\w+)?\//, "/")] : [route]),
            files(page, address) {
                // MkDocs rewrites Markdown's links only. Those in HTML are relative to the page's URL.
                if (address.link.kind === "html")
                    return [];
                const name = address.target.split("/").at(-1) ?? "";
                const paths = address.target.startsWith("/")
                    ? [(0,repository_address/* joined */.oR)(content, address.target)]
                    : (0,site/* beside */.vY)(page, address);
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
                ...(0,sites_settings/* keysOf */.YD)(plugins.get("redirects")?.redirect_maps).map((path) => url(path.replace(/\.md$/, ""))),
                ...(plugins.has("blog") ? [(0,routes/* urlOf */.rs)((0,routes/* textOf */.b6)(plugins.get("blog")?.blog_dir) ?? "blog", "*")] : []),
            ],
            styles: toc && "slugify" in toc ? anchors_slugs/* STYLES */.rY : [(0,anchors_slugs/* pythonMarkdown */.qv)((0,routes/* textOf */.b6)(toc?.separator) ?? "-")],
            includes: [...includes, content],
            tags: [
                ...(snippets ? ["snippet"] : []),
                ...(plugins.has("include-markdown") ? ["relative"] : []),
                "bang",
            ],
            appended: (0,routes/* listOf */.c3)(snippets?.auto_append),
            labels: plugins.has("autorefs") || apiDocs ? "references" : null,
            foreignLabels: apiDocs ? (JSON.stringify(apiDocs).includes(".inv") ? "any" : "objects") : null,
            syntax: "lax",
            braces: ["macros", "markdownextradata", "include-markdown", "jinja2"].some((name) => plugins.has(name)) ||
                "hooks" in config,
        };
    },
};
const anyLanguage = (path) => (0,languages/* languagesIn */.LG)(path)[0]?.plain ?? path;
/** Plugins and extensions are listed by name, with or without options, in a list or a mapping. */
function optionsOf(listed) {
    const entries = [listed]
        .flat()
        .flatMap((item) => Object.entries(typeof item === "string" ? { [item]: {} } : (0,sites_settings/* mappingOf */.GS)(item)));
    return new Map(entries.map(([name, options]) => [name.replace(/^material\//, ""), (0,sites_settings/* mappingOf */.GS)(options)]));
}

;// CONCATENATED MODULE: ./src/sites/generators/myst.ts




const DOCUMENT = /\.(?:md|rst|ipynb)$/;
const API_DOCS = /auto(?:doc|api|summary)/;
const OTHER_PROJECTS = /intersphinx_mapping|^ *references:/m;
/** MyST's own engine, Jupyter Book, and Sphinx with MyST-Parser, whose `conf.py` is only searched for words. */
const myst = {
    name: "myst",
    aliases: ["sphinx"],
    betrayedBy: /^(?:```|:::)\{(?:toctree|note|eval-rst)\}/m,
    config: /(?:myst\.yml|_toc\.yml|conf\.py)$/,
    describe({ root, path, text, ...file }) {
        const isSphinx = path.endsWith(".py");
        if (isSphinx && !text.includes("myst"))
            return null;
        const content = file.content ?? root;
        const [, extra = ""] = /^html_extra_path *= *\[\s*["']([^"']+)/m.exec(text) ?? [];
        return {
            content: [content],
            routes(page) {
                const stem = (0,routes/* stemIn */.RN)(content, page, DOCUMENT);
                return stem === undefined ? [] : [(0,routes/* pageUrl */.fi)(stem, ".html")];
            },
            files: (page, address) => (address.target.startsWith("/") ? [(0,repository_address/* joined */.oR)(content, address.target)] : (0,site/* beside */.vY)(page, address)).flatMap((stem) => [stem, `${stem}.md`, `${stem}.rst`, `${stem}.ipynb`]),
            statics: [[(0,repository_address/* joined */.oR)(content, extra), "/"]],
            served: ["/genindex", "/py-modindex", "/search", "/_static/*", "/_images/*"],
            styles: text.includes("heading_slug_func") ? anchors_slugs/* STYLES */.rY : [anchors_slugs/* GITHUB */.U0, anchors_slugs/* DOCUTILS */.UA],
            wantsPaths: true,
            includes: [content],
            tags: ["directive"],
            labels: "fragments",
            foreignLabels: OTHER_PROJECTS.test(text) ? "any" : API_DOCS.test(text) ? "objects" : null,
            plainWidgets: /^/,
        };
    },
};

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(2710);
;// CONCATENATED MODULE: ./src/sites/generators/starlight.ts






const starlight = {
    name: "starlight",
    betrayedBy: /["']@astrojs\/starlight/,
    config: /astro\.config\.[cm]?[jt]s$/,
    describe({ root, settings, text, tree, ...file }) {
        if (text !== "" && !text.includes("starlight"))
            return null;
        const config = schemas/* looseObject */._H3({
            srcDir: schemas/* string */.YjP().default("src"),
            publicDir: schemas/* string */.YjP().default("public"),
            base: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
            trailingSlash: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
            build: (0,sites_settings/* lenient */.W_)(schemas/* object */.Ikc({ format: schemas/* string */.YjP() })),
        })
            .parse(settings);
        const [options] = (0,sites_settings/* those */.K$)(schemas/* looseObject */._H3({ $call: schemas/* literal */.euz("starlight"), defaultLocale: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()) }), config.integrations);
        const content = file.content ?? (0,repository_address/* joined */.oR)(root, config.srcDir, "content/docs");
        const pages = (0,repository_address/* joined */.oR)(root, config.srcDir, "pages");
        const ending = config.trailingSlash === "never" || config.build?.format === "file" ? "" : "/";
        const named = (0,sites_settings/* keysOf */.YD)(options?.locales);
        // Where the languages are computed, they are the folders that look like one.
        const isLocale = (name) => named.length > 0
            ? named.includes(name)
            : options?.locales !== undefined && /^[a-z]{2}(?:-[a-z]{2,4})?$/.test(name);
        const main = options?.defaultLocale ?? (tree.hasFolder((0,repository_address/* joined */.oR)(content, "en")) ? "en" : "root");
        return {
            content: [content, pages],
            base: (0,routes/* baseOf */.bx)(config.base),
            frontKeys: ["slug"],
            language: main,
            routes(path, front) {
                const own = (0,routes/* stemIn */.RN)(pages, path, /\.(?:astro|mdx?|html|[jt]s)$/);
                if (own !== undefined)
                    return [(0,routes/* pageUrl */.fi)(own, ending)];
                const stem = (0,routes/* stemIn */.RN)(content, path, /\.(?:mdx?|markdown|mdoc)$/);
                if (stem === undefined || /(?:^|\/)_[^/]*$/.test(stem))
                    return [];
                const slugged = stem.split("/").map((part) => (0,github_slugger/* slug */.y)(part));
                return [(0,routes/* pageUrl */.fi)((0,routes/* textOf */.b6)(front.slug) ?? slugged.join("/"), ending)];
            },
            // A page that is not translated is served from the default language.
            variants(route) {
                const [, first = "", ...rest] = route.split("/");
                return isLocale(first) ? [route, (0,routes/* urlOf */.rs)(main, ...rest), (0,routes/* urlOf */.rs)(...rest)] : [route];
            },
            statics: [[(0,repository_address/* joined */.oR)(root, config.publicDir), "/"]],
            // A plugin may write a folder's index, as starlight-openapi does.
            servesFolders: options?.plugins !== undefined,
            served: (0,sites_settings/* keysOf */.YD)(config.redirects),
            styles: [anchors_slugs/* LIKE_GITHUB */.es],
            plainWidgets: /^<(?:Aside|Badge|Card|CardGrid|Code|FileTree|Fragment|Icon|Image|LinkButton|LinkCard|Steps|TabItem|Tabs)$/,
            includes: [(0,repository_address/* joined */.oR)(root, config.srcDir)],
            syntax: "mdx",
        };
    },
};

// EXTERNAL MODULE: ./src/sites/generators/unknown.ts
var unknown = __webpack_require__(6945);
// EXTERNAL MODULE: ./node_modules/path-to-regexp/dist/index.js
var dist = __webpack_require__(4868);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
;// CONCATENATED MODULE: ./src/sites/generators/vitepress.ts








/** Any but those that VitePress lists as files' endings. */
const UNKNOWN_ENDING = /\.(?!(?:3g[2p]|aac|ai|apng|au|avif|bin|bmp|cer|class|conf|cr[lt]|css|csv|dll|doc|eps|epub|exe|gif|gz|ics|ief|jar|jpe?g?|m?js|json(?:ld)?|m4a|man|midi?|mov|mp[234egp]|mpeg|og[agvx]|opus|otf|p10|p7[cms]|pdf|png|ps|qt|roff|rt[fx]|ser|svg|t|tiff?|tr|tsv?|ttf|txt|vtt|wav|web[amp]|woff2?|xhtml|xml|ya?ml|zip)$)\w+$/i;
const vitepress = {
    name: "vitepress",
    betrayedBy: /^::: code-group/m,
    config: /\.vitepress\/config(?:\/index)?\.m?[jt]s$/,
    describe({ root, settings, text, ...file }) {
        const { srcDir, base, rewrites, cleanUrls } = schemas/* object */.Ikc({
            srcDir: schemas/* string */.YjP().default("."),
            cleanUrls: schemas/* unknown */.L5J().optional(),
            base: (0,sites_settings/* lenient */.W_)(schemas/* string */.YjP()),
            rewrites: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).default({}),
        })
            .parse(settings);
        const content = file.content ?? (0,repository_address/* joined */.oR)(root, srcDir);
        const rules = Object.entries(rewrites).map(rewriter);
        return {
            content: [content],
            base: (0,routes/* baseOf */.bx)(base),
            addsBase: "always",
            routes(path) {
                const stem = (0,routes/* stemIn */.RN)(content, path);
                if (stem === undefined)
                    return [];
                const moved = rules.map((rewrite) => rewrite(`${stem}.md`)).find(Boolean);
                return [(0,routes/* pageUrl */.fi)(moved?.replace(/\.md$/, "") ?? stem, ".html")];
            },
            // A link to `setup.md` becomes one to `setup.html`, so it may also name a rewritten page.
            variants: (route) => [route.replace(/\.md$/, "")],
            files: (page, address) => address.target.startsWith("/") && address.names === "asset"
                ? [(0,repository_address/* joined */.oR)(content, address.target)]
                : (0,site/* beside */.vY)(page, address),
            statics: [[(0,repository_address/* joined */.oR)(content, "public"), "/"]],
            styles: /\bslugify\b/.test(text) ? anchors_slugs/* STYLES */.rY : [anchors_slugs/* VITEPRESS */.wq],
            plainWidgets: /^<(?:Badge|ClientOnly|script)$/,
            includes: [content],
            tags: ["arrows", "comment"],
            ...(!cleanUrls && !/\.\.\.|extends/.test(text) && { takesForPage: UNKNOWN_ENDING }),
        };
    },
};
/**
 * Takes `packages/:name/:rest*` to `:name/:rest*`. A pull request can write these patterns, so a group's own
 * expression is not run, and a pattern that could take very long is refused.
 */
function rewriter([from, to]) {
    const tame = (pattern) => pattern.replace(/\([^()]*\)/g, "(.*)");
    if (from.split(/[*+(]/).length > 5 || /[{}]|\)[*+]/.test(from))
        throw new Error("a rewrite is too complex");
    const [matches, write] = [(0,dist/* match */.YW)(tame(from)), (0,dist/* compile */.wE)(tame(to), { validate: false })];
    return (path) => {
        const found = matches(path);
        // It may name a part that it doesn't match, and then the build fails too.
        return found ? (0,calls/* ifReadable */.G5)(() => write(found.params)) : undefined;
    };
}

;// CONCATENATED MODULE: ./src/sites/generators/list.ts
// The generators by name. To add one, write a `Generator` (../site.ts) and list it here; mdbook.ts is a short one.














/** Of two that claim one folder, the first has it. */
const GENERATORS = [
    docusaurus,
    vitepress,
    starlight,
    mkdocs,
    hugo,
    mdbook,
    mintlify,
    docfx,
    myst,
    jekyll,
    docsify,
];
/** In a configuration: code of the site's own that makes ids or pages, or settings that come from another file. */
const OWN_CODE = /slugify|slug_func|^hooks:|gen-files|rehypePlugins|^\[preprocessor|\.\.\.\w*(?:[cC]onfig|shared)\b|\bextends:/m;
/** Files of generators that have no description here. */
const OTHERS = /(?<=^|\/)(?:_sidebar\.md|(?<=\/)\.nojekyll|\.vuepress\/config\.\w+|(?:_quarto|retype|\.gitbook)\.ya?ml|(?:zola|zensical)\.toml|\.?eleventy\.(?:config\.)?[cm]?js)$/;
/** The folders in which one of those others builds a site. */
function foldersOfOthers(tree) {
    const roots = tree.paths.flatMap((path) => (OTHERS.test(path) ? (0,repository_address/* joined */.oR)(path.replace(OTHERS, "")) : []));
    // This is how docsify and its like are served from the root.
    return tree.has(".nojekyll") && tree.has("index.html") ? [...roots, ""] : roots;
}
/** For an entry of `sites` whose name is not one of `GENERATORS`. */
function plainSite(name, content = "", base = "") {
    if (name === "github")
        return { site: { ...github/* GITHUB */.U, content: [content], foundBy: "sites" }, warnings: [] };
    const known = GENERATORS.map((one) => one.name).join(", ");
    const warning = `\`sites\` names ${name}, which is read as unknown. Known are: ${known}, github.`;
    return { site: (0,unknown/* unknownSite */.AA)([[content, base]], "sites"), warnings: name === "unknown" ? [] : [warning] };
}


/***/ }),

/***/ 6945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ unknownSite),
/* harmony export */   EL: () => (/* binding */ inferSite),
/* harmony export */   Fs: () => (/* binding */ SOME_SITE),
/* harmony export */   lG: () => (/* binding */ guessedRoutes)
/* harmony export */ });
/* harmony import */ var _config_pages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9060);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6540);
/* harmony import */ var _routes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7016);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9089);
// A site whose generator is not known: rules that accept what any common generator would, and the way in which its
// content folders are inferred from its links.





const STATIC_FOLDERS = ["", "public", "static", ".vuepress/public"];
/** Folders that generators publish from. */
const USUAL = /(?:^|\/)(?:_?docs?|content|pages|src|source|en)$/i;
const PAGE_ENDINGS = [
    ".md",
    ".mdx",
    "/index.md",
    "/index.mdx",
    "/README.md",
    "/_index.md",
    "/page.mdx",
    "/page.md",
];
/** The route that most generators give a page: `02-guide/(basics)/README` is `/guide/`. */
function usualUrl(stem) {
    const plain = stem.replace(/(?<=^|\/)(?:\d{1,3}[-_.](?=\p{L})|\([^/]*\)\/)/gu, "");
    return (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .pageUrl */ .fi)(plain, "/", /(?<=^|\/)(?:_?index|readme|\+?page)$/i);
}
/** A site whose generator is not known accepts what any of them would. */
function unknownSite(mounts, foundBy) {
    const routes = (path, front) => mounts.flatMap(([folder, route]) => {
        const stem = (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .stemIn */ .RN)(folder, path);
        if (stem === undefined)
            return [];
        const slug = (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(front.slug);
        const own = [front.permalink, front.url, front.aliases, front.redirect_from].flatMap(_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3);
        const slugs = slug ? [(0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .urlOf */ .rs)(route, (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(stem), slug), (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .urlOf */ .rs)(route, slug)] : [];
        const usual = (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .urlOf */ .rs)(route, usualUrl(stem));
        return [usual, usual.toLowerCase(), (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .urlOf */ .rs)(route, stem), ...slugs, ...own.map((url) => (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .urlOf */ .rs)(url))];
    });
    return {
        ..._site_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_RULES */ .ck,
        generator: "unknown",
        isGuess: true,
        root: "",
        foundBy,
        content: mounts.map(([folder]) => folder),
        routes,
        frontKeys: ["slug", "permalink", "url", "aliases", "redirect_from"],
        files(page, { target, names, link }) {
            const above = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(page);
            // Zola's content folder.
            const contents = above.filter((folder) => /(?:^|\/)content$/.test(folder));
            if (target.startsWith("@/"))
                return contents.map((folder) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(folder, target.slice(2)));
            if (names === "asset") {
                const statics = above.flatMap((folder) => STATIC_FOLDERS.map((name) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(folder, name)));
                const fromRoot = statics.map((folder) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(folder, target.replace(/^(?:\.\.\/)+/, "")));
                return target.startsWith("/") ? fromRoot : [(0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(page), target), ...fromRoot];
            }
            const isLookedUp = names === "page" || link.tag === "ref";
            // Eleventy also reads `./blog/a.md` from the top of its pages.
            const near = isLookedUp && !/^\.\.|^\.\/[^/]*$/.test(target) ? [...above] : [(0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(page)];
            // A page's URL may end with a slash, and so be a folder of its own. That of a folder's page may lack one.
            if (names === "route") {
                near.push(/\/(?:index|page)\.\w+$/.test(page) ? (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(page)) : page.replace(_config_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .MARKDOWN */ .yQ, ""));
            }
            const paths = (target.startsWith("/") ? (isLookedUp ? above : [""]) : near).map((folder) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(folder, target));
            const endings = names === "route" ? PAGE_ENDINGS : [];
            return paths.flatMap((path) => [
                path,
                ...endings.map((end) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(path.replace(/\.html$/, "") + end)),
            ]);
        },
        tags: ["ref"],
        servesFolders: true,
        syntax: "mdx",
    };
}
/** For a page that shows signs of a site, where the links reveal none. */
const SOME_SITE = unknownSite([], "default");
/** A folder is a site's content if it explains this many different routes. */
const MIN_ROUTES = 3;
const MAX_MOUNTS = 12;
/** A base path has up to this many segments. */
const MAX_BASE = 3;
/** The routes that a page may have, one for each folder above it that a site may publish from. */
function tailsOf(path) {
    const urlIn = (folder) => (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(usualUrl(((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(folder, path) ?? "").replace(_config_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .MARKDOWN */ .yQ, "")));
    return (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(path).map((folder) => ({ path, folder, url: urlIn(folder) }));
}
/** For each route that some page may have, the likeliest: one in a usual folder, then the shallowest. A tie has none. */
function guessedRoutes(paths) {
    const all = paths.flatMap(tailsOf).filter(({ url, folder }) => url !== "/" || USUAL.test(folder));
    const cost = (folder) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(folder).length + (USUAL.test(folder) ? 0 : 100);
    return [...(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(all, ({ url }) => url).values()].flatMap((rivals) => {
        const [best, next] = rivals.sort((a, b) => cost(a.folder) - cost(b.folder));
        return best && (!next || cost(next.folder) > cost(best.folder)) ? best : [];
    });
}
/** The site that the pages' links from the root reveal: the folders in which their routes are pages. */
function inferSite(pages) {
    const tails = pages.flatMap(([path]) => tailsOf(path));
    const folders = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(tails, ({ url }) => url);
    const links = pages.flatMap(([, all]) => all.filter(({ target, names }) => names === "route" && target.startsWith("/")));
    let votes = [...new Set(links.map(({ target }) => (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)((0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .urlOf */ .rs)(target))))].flatMap((route) => {
        const segments = route.split("/").slice(1);
        return segments.slice(0, MAX_BASE + 1).flatMap((_, n) => (route === "/" ? [] : (folders.get((0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .urlOf */ .rs)(...segments.slice(n))) ?? [])).map(({ folder }) => ({
            route,
            mount: [folder, (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .urlOf */ .rs)(...segments.slice(0, n))],
        })));
    });
    const mounts = [];
    while (mounts.length < MAX_MOUNTS) {
        const [best] = [...(0,_document_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(votes, ({ mount }) => mount.join("\n")).values()]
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


/***/ }),

/***/ 7808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* binding */ markupOf),
/* harmony export */   N9: () => (/* binding */ betrayedGenerators),
/* harmony export */   Td: () => (/* binding */ settingsWarnings),
/* harmony export */   gc: () => (/* binding */ docsAmong),
/* harmony export */   ps: () => (/* binding */ routesByPage),
/* harmony export */   q5: () => (/* binding */ isDocs),
/* harmony export */   vg: () => (/* binding */ publishedSites)
/* harmony export */ });
/* harmony import */ var _document_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1001);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6540);
/* harmony import */ var _repository_page_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7687);
/* harmony import */ var _generators_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4346);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7749);
/* harmony import */ var _skim_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8606);






/** Test inputs, fixtures and templates are not docs, unless a site publishes them or `include` names their folder. */
async function isDocs(repository, config, path) {
    const folder = (0,_repository_page_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .asideFolder */ .LU)(path);
    if (folder === undefined)
        return true;
    const name = folder.split("/").at(-1) ?? "";
    if (config.include.some((glob) => !glob.startsWith("!") && glob.split(/[/{},]/).includes(name))) {
        return true;
    }
    const sites = await (0,_sites_js__WEBPACK_IMPORTED_MODULE_3__/* .sitesOf */ .Y)(repository, config);
    const site = sites.configuredFor(path);
    if (!site || site.foundBy === "sites")
        return site !== undefined;
    // A site that is itself a fixture publishes nothing, and one at the root leaves most of the repository out.
    const isOwn = site.content.some((top) => top !== "" && (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(top, folder) !== undefined);
    const isPublished = isOwn || (site.content.includes("") && /^templates?$/i.test(name));
    return (isPublished &&
        (0,_repository_page_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .asideFolder */ .LU)(`${site.root}/`) === undefined &&
        sites.quickRouter(site).routesOf(path).length > 0);
}
async function docsAmong(repository, config, paths) {
    const verdicts = await Promise.all(paths.map((path) => isDocs(repository, config, path)));
    return paths.filter((_, n) => verdicts[n]);
}
/** What is wrong with the `sites` setting, which would otherwise fall back on inference without a word. */
async function settingsWarnings(repository, config) {
    return config.sites.length > 0 ? (await (0,_sites_js__WEBPACK_IMPORTED_MODULE_3__/* .sitesOf */ .Y)(repository, config)).found.warnings : [];
}
/** Whether braces in the page's prose mean something to what renders it. Where that is not known, they may. */
async function markupOf(repository, config, path) {
    const sites = await (0,_sites_js__WEBPACK_IMPORTED_MODULE_3__/* .sitesOf */ .Y)(repository, config);
    return {
        braces: /\.mdx$/i.test(path) || !sites.listed || sites.siteOf(path, await sites.text(path)).braces,
    };
}
/** Each page's URLs, base included. A page that is in no site is left out. */
async function routesByPage(repository, config) {
    const sites = await (0,_sites_js__WEBPACK_IMPORTED_MODULE_3__/* .sitesOf */ .Y)(repository, config);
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
    return [...sites.found.sites, ...(inferred ? [inferred] : [])].filter((site) => !site.showsFiles && (0,_repository_page_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .asideFolder */ .LU)(`${site.root}/`) === undefined && sites.pagesOf(site).length > 0);
}
/** A sentence for each generator that the unclaimed pages are written for. */
async function betrayedGenerators(sites) {
    const pages = await Promise.all(sites.unclaimed().map(async (path) => ({ path, text: (0,_skim_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutFences */ .V)(await sites.text(path)) })));
    return _generators_list_js__WEBPACK_IMPORTED_MODULE_2__/* .GENERATORS */ .DY.flatMap(({ name, betrayedBy }) => {
        const paths = pages.filter(({ text }) => betrayedBy?.test(text)).map(({ path }) => path);
        if (paths.length < 2)
            return [];
        const folder = (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(paths[0] ?? "").find((top) => paths.every((path) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(top, path))) || ".";
        return `${(0,_document_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U)(paths.length, "page")} in ${folder} are written for ${name}. If it builds them, add \`{ generator: ${name}, content: ${folder} }\` to \`sites\`.`;
    });
}


/***/ }),

/***/ 7016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ filled),
/* harmony export */   Ml: () => (/* binding */ endsLike),
/* harmony export */   Pt: () => (/* binding */ isPattern),
/* harmony export */   RN: () => (/* binding */ stemIn),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   bx: () => (/* binding */ baseOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   fi: () => (/* binding */ pageUrl),
/* harmony export */   l2: () => (/* binding */ patternMatcher),
/* harmony export */   rs: () => (/* binding */ urlOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2082);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6540);
// Routes are the paths of a site's URLs, without its base. These are the ways to build and compare them.



/** Joins parts into a URL's path. It ends with a slash if the last part does. */
function urlOf(...parts) {
    const url = `/${parts.filter(Boolean).join("/")}`.replace(/\/{2,}/g, "/");
    return url.includes("/.") ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(url) : url;
}
/** Hosts serve one page for `/setup`, `/setup/`, `/setup.html` and `/setup/index.html`. */
function keyOf(route) {
    return route.replace(/(?:\/index)?(?:\.html?)?\/?$/, "") || "/";
}
/** Whether a file's path ends with all of a link's target, whatever their endings and number prefixes. */
function endsLike(file, target) {
    const stemOf = (path) => keyOf(`/${path.replace(/^(?:\.{0,2}\/)+/, "")}`
        .replace(_config_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN */ .yQ, "")
        .replace(/\/\d{1,3}[-_.](?=\p{L})/gu, "/")
        .replace(/\/(?:_index|readme)$/i, ""));
    return stemOf(file).endsWith(stemOf(target));
}
/** A base path, from a path or a whole URL. */
function baseOf(url = "") {
    return urlOf(url.replace(/^(?:[a-z]+:)?\/\/[^/]*/i, "")).replace(/\/$/, "");
}
/** A page's path in a folder, without its ending. Undefined for any other file. */
function stemIn(folder, path, ending = _config_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN */ .yQ) {
    return ending.test(path) ? (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(folder, path)?.replace(ending, "") : undefined;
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
/**
 * Makes a function that gives the pattern which a route matches, in the forms of Netlify, Vercel, Astro and Next.js.
 * One that matches everything is a 404 page, and `/:path*.md` takes only routes that end so.
 */
function patternMatcher(patterns) {
    const keys = patterns.map((pattern) => keyOf(urlOf(pattern)));
    const plain = new Set(keys);
    const wild = keys
        .filter(isPattern)
        .map((pattern) => {
        const parts = pattern.split("/").slice(1);
        const rest = parts.findIndex((part) => REST.test(part));
        const [ending = ""] = /\.\w+$/.exec(pattern) ?? [];
        return { pattern, ending, open: rest >= 0, parts: rest < 0 ? parts : parts.slice(0, rest) };
    })
        .filter(({ parts }) => parts.some((part) => !ONE.test(part)));
    return (key) => {
        if (plain.has(key))
            return key;
        const segments = key.split("/").slice(1);
        return wild.find(({ open, parts, ending }) => key.endsWith(ending) &&
            (open ? segments.length >= parts.length : segments.length === parts.length) &&
            parts.every((part, n) => part === segments[n] || ONE.test(part)))?.pattern;
    };
}


/***/ }),

/***/ 431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GS: () => (/* binding */ mappingOf),
/* harmony export */   K$: () => (/* binding */ those),
/* harmony export */   W_: () => (/* binding */ lenient),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   f5: () => (/* binding */ settingsOf),
/* harmony export */   qu: () => (/* binding */ dataOf)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3292);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2503);




const MAX_LENGTH = 1_000_000;
/** The YAML parser recurses once a level, and a stack overflow inside it can abort Node. */
const TOO_DEEP = /(?:[[{]\s*){100}|(?:[?:-] ){100}/;
/** A configuration file as data. Nothing in it is run. Throws if it doesn't parse. */
async function settingsOf(path, text) {
    if (text.length > MAX_LENGTH)
        throw new Error("it is too large");
    return (/\.[cm]?[jt]s$/.test(path) ? await scriptData(text) : dataOf(path, text)) ?? {};
}
function dataOf(path, written) {
    const text = written.replace(/\r\n?/g, "\n");
    if (TOO_DEEP.test(text))
        throw new Error("it is nested too deeply");
    if (path.endsWith(".toml"))
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(text);
    if (/\.ya?ml$/.test(path))
        return (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(text, { logLevel: "error", uniqueKeys: false, merge: true });
    if (!path.endsWith(".json"))
        return undefined;
    const errors = [];
    const data = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parse)(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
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
/** Anything but keys and values counts as none. */
const mappingOf = (value) => zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J()).safeParse(value).data ?? {};
const keysOf = (value) => Object.keys(mappingOf(value));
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


/***/ }),

/***/ 9089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mb: () => (/* binding */ placesOfInclude),
/* harmony export */   ck: () => (/* binding */ DEFAULT_RULES),
/* harmony export */   u0: () => (/* binding */ isExact),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   vY: () => (/* binding */ beside)
/* harmony export */ });
/* harmony import */ var _document_anchors_slugs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7226);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6540);
// What a site is: the rules by which it turns files into routes and headings into ids, and the generator that gives them.


/** The file that a relative link names, as Markdown has it everywhere. */
function beside(page, { target }) {
    return target.startsWith("/") ? [] : [(0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)((0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(page), target)];
}
const DEFAULT_RULES = {
    isGuess: false,
    runsCode: false,
    showsFiles: false,
    content: [],
    base: "",
    addsBase: false,
    routes: () => [],
    frontKeys: [],
    variants: (route) => [route],
    language: "en",
    sourceOf: () => undefined,
    files: beside,
    statics: [],
    served: [],
    servesFolders: false,
    ignoresCase: false,
    wantsPaths: false,
    mayLeavePaths: false,
    tags: [],
    styles: _document_anchors_slugs_js__WEBPACK_IMPORTED_MODULE_0__/* .STYLES */ .rY,
    plainWidgets: null,
    includes: [],
    appended: [],
    labels: null,
    foreignLabels: null,
    syntax: "strict",
    braces: true,
};
const holds = (site, path) => site.content.some((folder) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(folder, path) !== undefined);
/** Whether its rules can be trusted without a witness. */
const isExact = ({ isGuess, runsCode }) => !isGuess && !runsCode;
/** Where an included file is looked for. */
function placesOfInclude(site, page, name) {
    return [(0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(page), ...site.includes, ...(0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(page)].map((folder) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(folder, name));
}


/***/ }),

/***/ 7749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ sitesOf)
});

// UNUSED EXPORTS: Sites

// EXTERNAL MODULE: ./src/config/pages.ts
var pages = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
// EXTERNAL MODULE: ./src/document/includes.ts
var includes = __webpack_require__(6652);
// EXTERNAL MODULE: ./src/repository/address.ts
var repository_address = __webpack_require__(6540);
// EXTERNAL MODULE: ./src/repository/page-kinds.ts
var page_kinds = __webpack_require__(7687);
// EXTERNAL MODULE: ./src/repository/tree.ts
var repository_tree = __webpack_require__(2530);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/errors.js
var errors = __webpack_require__(3342);
// EXTERNAL MODULE: ./src/repository/near.ts
var near = __webpack_require__(1424);
// EXTERNAL MODULE: ./src/sites/generators/list.ts + 11 modules
var list = __webpack_require__(4346);
// EXTERNAL MODULE: ./src/sites/routes.ts
var sites_routes = __webpack_require__(7016);
// EXTERNAL MODULE: ./src/sites/settings.ts
var sites_settings = __webpack_require__(431);
// EXTERNAL MODULE: ./src/sites/site.ts
var sites_site = __webpack_require__(9089);
;// CONCATENATED MODULE: ./src/sites/find.ts
// Finds a repository's sites: those that the `sites` setting names, and those that a generator's configuration describes.








/** Configuration files that are read. Each costs a read and a parse. */
const MAX_CONFIGS = 1000;
const NONE = { sites: [], unclear: [], unread: [], switches: [], warnings: [] };
/** The sites that `sites` names come first, then those that configuration files describe. */
async function findSites(tree, read, given) {
    const every = candidatesIn(tree);
    const candidates = every.slice(0, MAX_CONFIGS);
    const entries = given.map((entry) => givenSite(entry, every));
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
        unclear: [...(0,list/* foldersOfOthers */.sR)(tree), ...all.flatMap(({ unclear }) => unclear)],
        unread: every.slice(MAX_CONFIGS).map(({ root }) => root),
        switches: given.flatMap(({ checks }, n) => {
            const folder = entries[n]?.content;
            return checks
                ? { checks, folders: folder === undefined ? (named[n]?.sites[0]?.content ?? [""]) : [folder] }
                : [];
        }),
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
        const file = (0,repository_address/* joined */.oR)(root, name);
        return tree.has(file) ? (0,sites_settings/* settingsOf */.f5)(file, (await read(file)) ?? "") : undefined;
    };
    try {
        const text = path && ((await read(path)) ?? "");
        const settings = await (0,sites_settings/* settingsOf */.f5)(path, text);
        const rules = await generator.describe({ root, path, text, settings, content, tree, read: dataAt });
        const site = rules && {
            ...sites_site/* DEFAULT_RULES */.ck,
            runsCode: list/* OWN_CODE */.Zs.test(text),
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
        const warning = `${path} was not understood: ${reasonOf(error)}. Its site is inferred from its links; \`sites\` can name it.`;
        return { ...NONE, unclear: [root], warnings: (0,page_kinds/* asideFolder */.LU)(path) === undefined ? [warning] : [] };
    }
}
function givenSite(entry, candidates) {
    const name = entry.generator?.toLowerCase() ?? "";
    const content = entry.content === undefined ? undefined : (0,repository_address/* joined */.oR)(entry.content.replaceAll("\\", "/"));
    const base = entry.base === undefined ? undefined : (0,sites_routes/* baseOf */.bx)(entry.base);
    const generator = list/* GENERATORS */.DY.find((one) => one.name === name || one.aliases?.includes(name));
    if (!generator)
        return { name, content, base };
    const own = candidates.filter((one) => one.generator === generator);
    const [nearest] = (0,repository_address/* foldersAbove */.Zv)(`${content ?? ""}/`).flatMap((folder) => own.filter(({ root }) => root === folder));
    const candidate = nearest ?? (0,near/* only */.j6)(own) ?? { generator, root: (0,repository_address/* folderOf */.yS)(content ?? ""), path: "" };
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
    if (name === "")
        return { ...NONE, warnings };
    const plain = (0,list/* plainSite */.y6)(name, content, base);
    return { ...NONE, sites: [plain.site], warnings: [...warnings, ...plain.warnings] };
}
function candidatesIn(tree) {
    return list/* GENERATORS */.DY.flatMap((generator) => {
        const pattern = new RegExp(`(?<=^|/)(?:${generator.config.source})`);
        return tree.paths
            .filter((path) => generator.config.test(path) && pattern.test(path))
            .map((path) => ({ generator, path, root: (0,repository_address/* joined */.oR)(path.replace(pattern, "")) }))
            .filter(({ root, path }) => generator.claims?.(root, path, tree) ?? true);
    }).sort((a, b) => a.root.length - b.root.length);
}
function reasonOf(error) {
    if (!(error instanceof errors/* ZodError */.G)) {
        return String(error instanceof Error ? error.message : error).replace(/[:.]?(?:\n.*)?$/s, "");
    }
    const key = error.issues[0]?.path.join(".");
    return key ? `"${key}" is not a plain value` : "its settings are not plain keys and values";
}

// EXTERNAL MODULE: ./src/sites/generators/github.ts
var github = __webpack_require__(8432);
// EXTERNAL MODULE: ./src/sites/generators/unknown.ts
var unknown = __webpack_require__(6945);
;// CONCATENATED MODULE: ./src/sites/redirects.ts
// Finds the redirects of a site's host and of its own code, which make routes work that no file gives.

const FILES = ["_redirects", "layouts/index.redirects", "netlify.toml", "vercel.json", "firebase.json"];
/** Code and data that list redirects in a shape of their own. */
const SCRIPT = /(?:redirects?(?:\/[^/]+|[^/]*)|(?:next|astro|nuxt)\.config)\.(?:[cm]?[jt]s|json|ya?ml)$/i;
/** `source: "/a"`, `from = "/a"`, `["/a", …]` or `"/a": …`. */
const SOURCE = /(?:\b(?:source|from)["']? *[:=] *|\[\s*)["']?(\/[^\s"',]+)|(?:^|["'])(\/[^\s"']+)["']?:\s/gm;
const MAX_SCRIPTS = 20;
/** The routes that the site's host redirects or rewrites. They hold the base. */
async function hostRedirects(site, tree, read) {
    const above = [site.root, ...site.content].flatMap((folder) => (0,repository_address/* foldersAbove */.Zv)(`${folder}/`));
    const folders = [
        ...above,
        ...above.map((folder) => (0,repository_address/* joined */.oR)(folder, "public")),
        ...site.statics.map(([folder]) => folder),
    ];
    const paths = [...new Set(folders.flatMap((folder) => FILES.map((name) => (0,repository_address/* joined */.oR)(folder, name))))];
    const scripts = tree.paths
        .filter((path) => SCRIPT.test(path) && (0,repository_address/* within */.ux)(site.root, path))
        .slice(0, MAX_SCRIPTS);
    const found = [...paths.filter((path) => tree.has(path)), ...scripts].map(async (path) => sourcesIn(path, (await read(path)) ?? ""));
    return (await Promise.all(found)).flat().filter((source) => source.startsWith("/"));
}
function sourcesIn(path, text) {
    if (path.endsWith("redirects")) {
        return text.split("\n").flatMap((line) => (/\s404!?\s*$/.test(line) ? [] : line.trim().split(/\s/, 1)));
    }
    return [...text.matchAll(SOURCE)].map(([, named, key]) => named ?? key ?? "");
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/sites/router.ts
// Follows a link to a file: first as a path, then as a route, a static file or a redirect.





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
    routesOf = (0,calls/* cached */.PO)((path) => this.site.routes(path, this.fronts.get(path) ?? {}));
    /** Files by their routes' keys. A page's own URL wins over another's alias. */
    table = (0,calls/* cached */.PO)(() => {
        const pages = this.tree.paths.filter((path) => (0,sites_site/* holds */.v9)(this.site, path));
        const all = pages.flatMap((path) => this.routesOf(path).map((route, n) => ({ route, path, n })));
        all.sort((a, b) => Math.min(b.n, 1) - Math.min(a.n, 1));
        return new Map(all.map(({ route, path }) => [this.keyOf(route), path]));
    });
    prefixes = (0,calls/* cached */.PO)(() => new Set([...this.table().keys()].filter((key) => !(0,sites_routes/* isPattern */.Pt)(key)).flatMap(repository_address/* foldersAbove */.Zv)));
    isRedirected = (0,calls/* cached */.PO)(() => (0,sites_routes/* patternMatcher */.l2)(this.redirects));
    isServed = (0,calls/* cached */.PO)(() => (0,sites_routes/* patternMatcher */.l2)([...this.site.served, ...[...this.table().keys()].filter(sites_routes/* isPattern */.Pt)]));
    /** Whether any page's route lies below this one. */
    hasBelow(route) {
        return this.prefixes().has(this.keyOf(route).replace(/^\/$/, ""));
    }
    /** The files that a link may name, tried before any route. */
    pathsOf(page, address) {
        const { site } = this;
        return address.link.kind === "include"
            ? (0,sites_site/* placesOfInclude */.Mb)(site, page, address.target)
            : site.files(page, address);
    }
    /** `url` is the page's own, where it is known better than here. */
    follow(page, address, url = this.routesOf(page)[0]) {
        const { site, tree } = this;
        const { target, link } = address;
        if (target === "")
            return { to: "file", file: page, by: "path" };
        const namesFile = link.tag !== undefined && link.tag !== "base";
        const isUnread = namesFile
            ? !site.tags.includes(link.tag ?? "")
            : target.startsWith("@") && !site.isGuess;
        if (isUnread)
            return ELSEWHERE;
        const paths = this.pathsOf(page, address);
        // GitHub shows a folder with its README.
        const readmes = site.showsFiles && address.fragment ? paths.map((path) => (0,repository_address/* joined */.oR)(path, "README.md")) : [];
        const file = this.firstOf([...paths, ...readmes]);
        if (file !== undefined)
            return { to: "file", file, by: "path" };
        const showsFolder = (path) => namesFile || site.isGuess || site.showsFiles || !(0,sites_site/* holds */.v9)(site, `${path}/`);
        if (paths.some((path) => !tree.sees(path) || (tree.hasFolder(path) && showsFolder(path)))) {
            return ELSEWHERE;
        }
        const fromRoot = target.startsWith("/") || link.tag === "base";
        const leaves = paths[0]?.startsWith("..") ?? false;
        if (namesFile || site.showsFiles || (!fromRoot && url === undefined)) {
            return { to: "nothing", paths, leaves };
        }
        const way = fromRoot ? (0,repository_address/* joined */.oR)((0,sites_routes/* urlOf */.rs)(target)) : (0,repository_address/* joined */.oR)((0,repository_address/* folderOf */.yS)(url ?? ""), target);
        // A page above the site's top may belong to another site on the same host.
        const isAbove = way.startsWith("..") &&
            (address.names === "route" || (address.names === "page" && !(0,sites_site/* holds */.v9)(site, paths[0] ?? "")));
        return this.followRoute(page, address, (0,sites_routes/* urlOf */.rs)(way), { to: "nothing", paths, leaves: leaves || isAbove });
    }
    /** `written` is the route that the link spells. `deadEnd` is the answer if nothing has it. */
    followRoute(page, address, written, deadEnd) {
        const { site, tree } = this;
        const routes = this.withoutBase(address, written);
        const tried = routes.flatMap((route) => site.variants(route, page));
        const paged = tried.map((route) => this.table().get(this.keyOf(route))).find(Boolean);
        const statics = paged ? [] : tried.flatMap((route) => this.staticsAt(route));
        const file = paged ??
            this.firstOf(statics.flatMap((path) => [path, `${path}.html`, external_node_path_.posix.join(path, "index.html")]));
        if (file !== undefined)
            return { to: "file", file, by: "route" };
        const patterns = [...tried.map((route) => this.patternFor(route)), this.isRedirected()((0,sites_routes/* keyOf */.TN)(written))];
        const wildcard = patterns.find(Boolean) ?? statics.find((path) => !tree.sees(path));
        const isServed = patterns.some((pattern) => pattern !== undefined && !(0,sites_routes/* isPattern */.Pt)(pattern)) ||
            (site.servesFolders && tried.some((route) => this.hasBelow(route)));
        if (isServed)
            return ELSEWHERE;
        const paths = [...deadEnd.paths, ...statics];
        const route = tried.find((one) => this.hasBelow((0,repository_address/* folderOf */.yS)((0,sites_routes/* keyOf */.TN)(one)))) ?? routes[0] ?? written;
        return { ...deadEnd, paths, route, wildcard, leaves: deadEnd.leaves || routes.length === 0 };
    }
    /** The site's own routes that a written one may be. None if it lies outside the base. */
    withoutBase({ target, link }, written) {
        const { base, addsBase } = this.site;
        const getsBase = link.tag === "base" || (addsBase === "always" && link.kind !== "html");
        if (!base || !target.startsWith("/") || getsBase)
            return [written];
        const inner = (0,repository_address/* within */.ux)(base, `${written}/`);
        return [...(inner === undefined ? [] : [(0,sites_routes/* urlOf */.rs)((0,repository_address/* joined */.oR)(inner))]), ...(addsBase ? [written] : [])];
    }
    staticsAt(route) {
        return this.site.statics.flatMap(([folder, top]) => {
            const inner = (0,repository_address/* within */.ux)((0,repository_address/* joined */.oR)(top), (0,repository_address/* joined */.oR)(route));
            return inner === undefined ? [] : (0,repository_address/* joined */.oR)(folder, inner);
        });
    }
    /** The redirect, or the route that the build makes, that a route matches. */
    patternFor(route) {
        const found = [this.isServed()(this.keyOf(route)), this.isRedirected()((0,sites_routes/* keyOf */.TN)(this.site.base + route))];
        return found.find((pattern) => pattern && !(0,sites_routes/* isPattern */.Pt)(pattern)) ?? found.find(Boolean);
    }
    firstOf(paths) {
        const exact = paths.find((path) => this.tree.has(path));
        return (exact ??
            (this.site.ignoresCase ? paths.map((path) => this.tree.recased(path)).find(Boolean) : undefined));
    }
    keyOf(route) {
        return (0,sites_routes/* keyOf */.TN)(this.site.ignoresCase ? route.toLowerCase() : route);
    }
}

// EXTERNAL MODULE: ./src/sites/skim.ts
var skim = __webpack_require__(8606);
;// CONCATENATED MODULE: ./src/sites/sites.ts
// Sites answer one question: where does this link lead? That depends on what renders the page. On docs/guide/a.md,
// `[x](../setup#lid)` leads to the heading "Lid" of docs/setup.md under VitePress, and to nothing on GitHub.
//
//   find.ts     finds the sites, and generators/ gives each its rules (site.ts)
//   sites.ts    says which site a page is on, and reads what following a link needs
//   router.ts   follows a link to a file
//   outline.ts  lists the ids on that file
//   view.ts     puts these together: `View.trace` is the question
//
// Whether a link that leads nowhere is reported is decided in checks/links/.













/** GitHub shows these itself, even where a site's content is the whole repository. */
const COMMUNITY = /^(?:\.github\/|(?:readme|contributing|code_of_conduct|security|support|agents|claude)\b[^/]*$)/i;
/** What GitHub would not render, or has no use for. */
const SITE_FOLDER = /\.mdx$|(?:^|\/)(?:content|pages|_posts)\//;
/** Around each line of a notebook's cell. */
const NOTEBOOK_QUOTES = /^ *"|(?:\\n)?",?$/gm;
/** In the source of a component: a heading, an id, or something that may hold either. */
const MAKES_IDS = /<h\d|\bid\b|<[A-Z]|html|slot|markdown|content|render|partial|include|inner|read|children/;
const known = (0,calls/* cachedWeakly */.k5)((source) => (0,calls/* cachedWeakly */.k5)(async (given) => {
    const paths = await source.list();
    const tree = new repository_tree/* Tree */.P(paths ?? []);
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
    /** The rules for a page that is on some site, of which nothing more is known. */
    anySite = unknown/* SOME_SITE */.Fs;
    /** The pages that no configuration claims. */
    unclaimed = () => this.pagesOf(github/* GITHUB */.U);
    text = (0,calls/* cached */.PO)(async (path) => (await this.source.text(path)) ?? "");
    /** The site that a configuration gives a page to. */
    configuredFor = (0,calls/* cached */.PO)((path) => this.found.sites.find((site) => (0,sites_site/* holds */.v9)(site, path) && (site.showsFiles || !COMMUNITY.test(path))));
    /** False for a page of a site whose configuration was not read. The run then says so. */
    knowsRulesOf(path) {
        const root = this.found.unread.find((folder) => (0,repository_address/* within */.ux)(folder, path) !== undefined);
        if (root === undefined || this.configuredFor(path)?.foundBy === "sites")
            return true;
        const wayOut = "name those that matter in `sites`";
        this.source.miss?.(`the links in ${root}`, `it reads up to ${MAX_CONFIGS} sites' configuration; ${wayOut}`);
        return false;
    }
    /** Without inference. `text` is the page's own. */
    siteOf(path, text) {
        const isUnclear = () => this.found.unclear.some((root) => (0,repository_address/* within */.ux)(root, path) !== undefined);
        const showsSigns = () => !COMMUNITY.test(path) && (SITE_FOLDER.test(path) || this.hasSiteSyntax(text) || isUnclear());
        return this.configuredFor(path) ?? (showsSigns() ? unknown/* SOME_SITE */.Fs : github/* GITHUB */.U);
    }
    /** The site that links reveal, among the pages that no configuration claims. It reads them all. */
    inferred = (0,calls/* cached */.PO)(async () => (0,unknown/* inferSite */.EL)(await Promise.all(this.unclaimed().map(this.linksOn))));
    /** Like `siteOf`, with inference. */
    async revealedFor(path, text) {
        const site = this.siteOf(path, text);
        if (site.foundBy !== "default" || COMMUNITY.test(path))
            return site;
        const inferred = await this.inferred();
        return inferred && (site === unknown/* SOME_SITE */.Fs || (0,sites_site/* holds */.v9)(inferred, path)) ? inferred : site;
    }
    pagesOf = (0,calls/* cached */.PO)((site) => this.tree.paths.filter((path) => {
        if (!pages/* MARKDOWN */.yQ.test(path))
            return false;
        if (site.foundBy !== "default" && site.foundBy !== "links")
            return this.configuredFor(path) === site;
        return (!this.configuredFor(path) &&
            (0,page_kinds/* asideFolder */.LU)(path) === undefined &&
            (site.content.length === 0 || (0,sites_site/* holds */.v9)(site, path)));
    }));
    /** Knows the routes that paths give, and none that front matter or the host does. */
    quickRouter = (0,calls/* cached */.PO)((site) => new Router(site, this.tree));
    router = (0,calls/* cached */.PO)(async (site) => {
        const paths = site.frontKeys.length > 0
            ? this.tree.paths.filter((path) => /\.(?:mdx?|markdown|html)$/i.test(path) && (0,sites_site/* holds */.v9)(site, path))
            : [];
        const [fronts, redirects] = await Promise.all([
            Promise.all(paths.map(async (path) => [path, await this.front(site)(path)])),
            site.content.length > 0 ? hostRedirects(site, this.tree, this.text) : [],
        ]);
        return new Router(site, this.tree, new Map(fronts), redirects);
    });
    /** Whether a reader of the site can get the file. */
    async publishes(site, path) {
        if (site.showsFiles)
            return true;
        if (!pages/* MARKDOWN */.yQ.test(path)) {
            return site.isGuess || (0,sites_site/* holds */.v9)(site, path) || site.statics.some(([top]) => (0,repository_address/* within */.ux)(top, path));
        }
        const text = await this.text(path);
        if (/^draft *[:=] *true|^published: *false/m.test(text.slice(0, 2000)))
            return false;
        if (site.content.length === 0)
            return this.siteOf(path, text) === site;
        return (0,sites_site/* holds */.v9)(site, path) && (await this.routesOf(site, path)).length > 0;
    }
    /** Whether a page on the same site as `page` includes the file. It reads them all. */
    async includes(page, file) {
        const site = this.configuredFor(page);
        const texts = await Promise.all((site ? this.pagesOf(site) : []).map(this.text));
        const name = file.slice(file.lastIndexOf("/") + 1);
        return texts.some((text) => text.includes(name) && (0,includes/* includesIn */.dr)(text).some((one) => one.file?.endsWith(name)));
    }
    /** Whether the repository has the source of a widget, such as `<Video`, and that makes no id. */
    isPlainWidget = (0,calls/* cached */.PO)(async (opening) => {
        const name = `/${opening.replace(/^\W+/, "")}.`;
        const paths = this.tree.paths.filter((path) => path.includes(name) && /\.(?:vue|[jt]sx|astro|svelte|html)$/.test(path));
        const sources = await Promise.all(paths.map(this.text));
        return (sources.length > 0 &&
            !sources.some((text) => MAKES_IDS.test(text) || MAKES_IDS.test(text.toLowerCase())));
    });
    /** The checks that `sites` turns on or off for a page. */
    switchesOn(path) {
        const own = this.found.switches.filter(({ folders }) => folders.some((top) => (0,repository_address/* within */.ux)(top, path)));
        return Object.fromEntries(own.flatMap(({ checks }) => Object.entries(checks)));
    }
    /** The pages that may set each label, which is in lower case. Those of headings are not `explicit`. */
    labels = (0,calls/* cached */.PO)(async (site) => {
        const paths = this.tree.paths.filter((path) => /\.(?:md|rst|ipynb)$/.test(path) && (0,sites_site/* holds */.v9)(site, path));
        const pages = paths.map(async (path) => {
            const text = await this.text(path);
            const { labels, titles } = (0,skim/* skimLabels */.ez)(path.endsWith(".ipynb") ? text.replace(NOTEBOOK_QUOTES, "") : text);
            const ids = titles.flatMap((title) => [title, ...site.styles.map(({ slug }) => slug(title))]);
            return [...ids, ...labels].map((label, n) => [label.toLowerCase(), { label, path, explicit: n >= ids.length }]);
        });
        return new Map((await Promise.all(pages)).flat().sort(([, a], [, b]) => Number(a.explicit) - Number(b.explicit)));
    });
    async routesOf(site, path) {
        return site.routes(path, pages/* MARKDOWN */.yQ.test(path) ? await this.front(site)(path) : {});
    }
    /** A page links to one target many times, and each link is followed for its file and again for its fragment. */
    follow(site, page, address) {
        const { link, target, names, fragment } = address;
        const key = [page, link.kind, link.tag, names, fragment !== "", target].join("\0");
        const known = this.followed(site);
        const reach = known.get(key) ?? this.followAnew(site, page, address);
        known.set(key, reach);
        return reach;
    }
    followed = (0,calls/* cachedWeakly */.k5)(() => new Map());
    async followAnew(site, page, address) {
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
    hasSiteSyntax = (0,calls/* cached */.PO)(skim/* hasSiteSyntax */.dj);
    front = (0,calls/* cached */.PO)((site) => (0,calls/* cached */.PO)(async (path) => site.frontKeys.length > 0 ? (0,skim/* frontOf */.fX)(await this.text(path), site.frontKeys) : {}));
    linksOn = (0,calls/* cached */.PO)(async (path) => [
        path,
        (0,skim/* skimLinks */.gy)(await this.text(path)),
    ]);
}


/***/ }),

/***/ 8606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ withoutFences),
/* harmony export */   _7: () => (/* binding */ skimPage),
/* harmony export */   d8: () => (/* binding */ hasDirectives),
/* harmony export */   dj: () => (/* binding */ hasSiteSyntax),
/* harmony export */   ez: () => (/* binding */ skimLabels),
/* harmony export */   fX: () => (/* binding */ frontOf),
/* harmony export */   gy: () => (/* binding */ skimLinks)
/* harmony export */ });
/* harmony import */ var _document_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3616);
/* harmony import */ var _document_leaves_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9765);
/* harmony import */ var _document_tag_links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2153);
/* harmony import */ var _repository_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6540);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(431);
// A quick look at a page's text, for questions about a whole site. Nothing is indexed.





const MAX_FRONT = 20_000;
const FRONT_MATTER = /^\uFEFF?(?:---|\+\+\+)[ \t]*\r?\n/;
const DIRECTIVE = /^\([^\s()]+\)=\r?$|^(?:`{3,9}|:{3,9})\{[a-z][\w-]+\}/m;
const SITE_BLOCK = /^(?:!!! \w|::: ?\w|\{\{[<%])/m;
const LINK = /\]\(<?([^\s()<>]+)[\s)>]|^ {0,3}\[[^\]\n^]{1,300}\]: +(\S+)|\s(?:href|src)=["']([^"'\s]+)/gm;
const HEADING = /^[ \t]*(#{1,6}) +(.{1,300})/gm;
const LABEL = /^[ \t>]*\(([^\s()]+)\)=$|^[ \t]*(?::|#\| ?)?(?:name|label): +(\S+)|\{ ?#([^\s{}]+)|^\.\. _([^:\n]+):|\sid=["']([^"'\n]+)/gm;
/** Only the keys asked for are parsed, so that a fault elsewhere in it doesn't hide them. */
function frontOf(text, keys) {
    const leaf = (0,_document_leaves_js__WEBPACK_IMPORTED_MODULE_0__/* .frontMatter */ .Z2)(text
        .slice(0, MAX_FRONT)
        .replace(/^\uFEFF/, "")
        .split(/\r?\n/))?.leaf;
    if (!leaf)
        return {};
    const top = leaf.info === "toml" ? leaf.content.replace(/^\[.*/ms, "") : leaf.content;
    const wanted = top
        .split(/\n(?=\w)/)
        .filter((entry) => keys.includes(/^\w+/.exec(entry)?.[0].toLowerCase() ?? ""));
    const entries = wanted.flatMap((entry) => Object.entries((0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)((0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .ifReadable */ .G5)(() => (0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .dataOf */ .qu)(`.${leaf.info}`, entry)))));
    return Object.fromEntries(entries.map(([key, value]) => [key.toLowerCase(), value instanceof Date ? value.toISOString() : value]));
}
/** Nearly the links that indexing would find, less those that lead to other hosts. */
function skimLinks(text) {
    const prose = withoutCode(text);
    const links = [...prose.matchAll(LINK)].map(([, inline, defined, attribute]) => ({
        kind: attribute ? "html" : "inline",
        url: inline ?? defined ?? attribute ?? "",
    }));
    return [...links, ...(0,_document_tag_links_js__WEBPACK_IMPORTED_MODULE_4__/* .inTemplateTags */ .f)(prose.replace(/\{%-? *raw\b/g, ""))].flatMap((link) => (0,_repository_address_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(link) ?? []);
}
/** Stands in for an indexed page where only its ids matter: one block, with its headings and the rest of its prose. */
function skimPage(path, source) {
    const blocks = (0,_document_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(() => {
        const text = withoutFences(source);
        const leaf = (kind, content = "", markup = "") => ({
            kind,
            content,
            markup,
            line: 1,
            info: "",
            unclosed: false,
        });
        const headings = [...text.matchAll(HEADING)].map(([, marks, title]) => leaf("heading", title?.trim(), marks));
        const leaves = [...headings, leaf("html", text.replace(HEADING, ""))];
        return [{ id: "", kind: "html", startLine: 1, endLine: 1, text, raw: text, leaves }];
    });
    return {
        path,
        source,
        get blocks() {
            return blocks();
        },
    };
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
        hasDirectives(text) ||
        (SITE_BLOCK.test(text) && SITE_BLOCK.test(withoutCode(text))));
}
const hasDirectives = (text) => DIRECTIVE.test(text);
const withoutCode = (text) => withoutFences(text).replace(/`[^`\n]*`/g, "");
function withoutFences(text) {
    let [kept, from, fence] = ["", 0, ""];
    for (const { 0: line, 1: marks = "", index } of text.matchAll(/^[ \t>]*(`{3,}|~{3,})[^`\n]*$/gm)) {
        if (!fence)
            kept += text.slice(from, index);
        if (marks.startsWith(fence))
            fence = fence ? "" : marks;
        from = index + line.length;
    }
    return fence ? kept : kept + text.slice(from);
}


/***/ }),

/***/ 1634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ mayBeTranslated),
/* harmony export */   g: () => (/* binding */ translationsIn)
/* harmony export */ });
/* harmony import */ var _config_pages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _document_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9060);
/* harmony import */ var _repository_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5175);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7749);
// Pairs each translation with its source page. Of pages whose paths differ only by a language, the source is the one
// that names none, or else the one in its site's main language. A site may also say where a page's source lies.




/** Where no path names a language, it reads nothing but the list of files. */
async function translationsIn(repository, config) {
    const paths = config.translations.enabled ? ((await repository.list()) ?? []) : [];
    const pages = paths.filter((path) => _config_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .MARKDOWN */ .yQ.test(path));
    const marked = pages.flatMap((path) => (0,_repository_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .languagesIn */ .LG)(path).map((mark) => ({ path, ...mark })));
    if (marked.length === 0)
        return [];
    const sites = await (0,_sites_js__WEBPACK_IMPORTED_MODULE_2__/* .sitesOf */ .Y)(repository, config);
    const stemOf = (path) => path.replace(_config_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .MARKDOWN */ .yQ, "");
    const byStem = new Map(pages.map((path) => [stemOf(path), path]));
    const editions = (0,_document_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(marked, ({ plain }) => stemOf(plain));
    return marked.flatMap(({ path, language, plain }) => {
        const site = sites.configuredFor(path);
        const source = byStem.get(stemOf(site?.sourceOf(path) ?? plain)) ??
            editions.get(stemOf(plain))?.find((one) => (0,_repository_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .isLanguage */ .lX)(one.language, site?.language ?? "en"))?.path;
        return source === undefined || source === path ? [] : { path, language, source };
    });
}
/** Tells `docs/ca/index.md`, on certificates, from a page in Catalan. Quotes give far fewer English words than one in twenty. */
function mayBeTranslated({ page, language }) {
    const prose = page.blocks.flatMap(({ kind, text }) => (kind === "paragraph" ? text : [])).join(" ");
    const common = prose.match(/\b(?:the|and|with|this|that|you|your|from)\b/gi) ?? [];
    return (0,_repository_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .isLanguage */ .lX)(language, "en") || common.length * 20 <= prose.split(/\s+|\p{Script=Han}/u).length;
}


/***/ }),

/***/ 5580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ss: () => (/* binding */ View),
  XU: () => (/* binding */ isDead),
  OQ: () => (/* binding */ takesLabels),
  du: () => (/* binding */ viewOf)
});

// EXTERNAL MODULE: ./src/config/pages.ts
var pages = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/document/calls.ts
var calls = __webpack_require__(3616);
// EXTERNAL MODULE: ./src/repository/address.ts
var repository_address = __webpack_require__(6540);
// EXTERNAL MODULE: ./src/repository/tree.ts
var tree = __webpack_require__(2530);
// EXTERNAL MODULE: ./src/document/anchors.ts
var document_anchors = __webpack_require__(2815);
// EXTERNAL MODULE: ./src/document/collections.ts
var collections = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/document/includes.ts
var includes = __webpack_require__(6652);
// EXTERNAL MODULE: ./src/document/leaves.ts
var document_leaves = __webpack_require__(9765);
// EXTERNAL MODULE: ./src/repository/near.ts
var near = __webpack_require__(1424);
// EXTERNAL MODULE: ./src/sites/site.ts
var sites_site = __webpack_require__(9089);
// EXTERNAL MODULE: ./src/sites/skim.ts
var skim = __webpack_require__(8606);
;// CONCATENATED MODULE: ./src/sites/outline.ts
// What a fragment can reach on a page: its headings and ids, those of the files that it includes, and what its
// widgets may add.








/** Offered by browsers, GitHub or a theme, numbered by a generator, or read by a script, as DocFX's tabs are. */
const GIVEN = /^(?:_?top|readme|toc|table-of-contents|main|content|footer|comments|footnotes|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?|_\d+|id\d+|__.*|fn(?:ref)?[:-]?\d+|gh-(?:dark|light)-mode-only|(?:[/!]|tab\/).*|.*[=&].*)$/is;
const MAX_PARTS = 50;
async function outlineOf(page, site, pages) {
    const { parts, incomplete } = await withIncluded(page, site, pages);
    const whole = { ...page, blocks: parts.flatMap(({ blocks }) => blocks) };
    const headings = (0,document_anchors/* headingsOf */.z)(whole, site.styles);
    const anchors = (0,calls/* cached */.PO)(() => (0,document_anchors/* anchorsOf */.EF)(whole, headings));
    // Most fragments name a heading, which spares the search for other ids.
    const usual = new Set(headings.flatMap(({ ids }) => ids));
    return {
        site,
        parts,
        headings,
        anchors,
        incomplete,
        has: (fragment) => usual.has(fragment) || anchors().has(fragment.replace(/^user-content-|:~:.*/g, "")),
        widgets: (0,calls/* cached */.PO)(() => widgetsIn(site.showsFiles ? [] : whole.blocks, site)),
    };
}
async function withIncluded(page, site, pages) {
    const parts = [page];
    let incomplete = false;
    for (const part of parts) {
        // What Sphinx's directives write is reached by labels, and never by a heading's id.
        const own = (0,includes/* includesOf */.zD)(part).filter((name) => name !== null || site.labels !== "fragments");
        const names = [...own, ...(part === page ? site.appended : [])];
        const files = names.map((name) => (name === null ? [] : (0,sites_site/* placesOfInclude */.Mb)(site, part.path, (0,includes/* withoutAlias */.t2)(name)))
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
/** At the start of a line. Among words, a widget is a badge, a link or an icon. */
const OPENING = /^[ \t]*(<[A-Z][\w.]*|<[a-z]+-[a-z-]+|<script|\{\{[<%] *[\w-][\w/-]*|\{\{(?![<%#]) *[\w.]*|\{%-? *(?!end)\w+)/gm;
const CLOSING = /(?:<\/|\{\{[<%] *\/|\{%-? *end)([\w./-]+)/g;
const TITLE = /(?:^title *[:=]|^=== |^\/\/\/ tab \|)(.+)|\s(?:title|label|name|path|query|body|header)=["']([^"\n]+)|^(.+)\n+: /gm;
const TAG = /(?:<[A-Z]|<[a-z]+-|\{\{[<%]|\{%)[^<>]{0,500}(?:>[^<>\n]{1,100}<\/)?/g;
const VALUE = /["'>]([^"'<>\n]+)["'<]/g;
/** A shorter value is part of too many ids. */
const MIN_VALUE = 4;
const MAX_VALUES = 1000;
function widgetsIn(blocks, { isGuess, plainWidgets }) {
    const prose = blocks
        .flatMap(({ leaves }) => leaves.filter((leaf) => !(0,document_leaves/* isSample */.RN)(leaf)))
        .map(({ content }) => content.replace(/`[^`]*`/g, (code) => code.replace(/[<{]/g, "")))
        .join("\n");
    const groups = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1).join(""));
    const isPlain = (tag) => plainWidgets?.test(tag.replace(/[^\w-]+$/, "")) ?? false;
    const wrappers = new Set(groups(prose, CLOSING).filter((name) => name !== "script"));
    const used = [...(0,collections/* tally */.N4)(groups(prose, OPENING))].filter(([tag]) => !isPlain(tag) && !(0,includes/* holdsInclude */.dj)(`${tag} `));
    // One that wraps text shows that text, and one that comes again and again is an ornament.
    const lone = used.flatMap(([tag, times]) => times < 3 && !wrappers.has(tag.replace(/^\W+/, "")) ? tag : []);
    // MyST's labels hold on every page, and without its configuration the pages are not known.
    const takesLabels = isGuess && blocks.some(({ text }) => (0,skim/* hasDirectives */.d8)(text));
    const titles = new Set(groups(prose, TITLE).map(near/* lettersOf */.bi));
    const values = (prose.match(TAG) ?? [])
        .filter((tag) => !isPlain(/^\W+[\w./-]*/.exec(tag)?.[0] ?? ""))
        .flatMap((tag) => groups(tag, VALUE).map(near/* lettersOf */.bi))
        .filter((value) => value.length >= MIN_VALUE);
    return {
        lone: takesLabels ? [...lone, "labels"] : lone,
        give: (fragment) => GIVEN.test(fragment) ||
            [fragment, fragment.replace(/^param-|[-_]\d+$/g, "")].some((name) => titles.has((0,near/* lettersOf */.bi)(name))),
        mayMake: (fragment) => {
            const letters = (0,near/* lettersOf */.bi)(fragment);
            return values.length > MAX_VALUES || values.some((value) => letters.includes(value));
        },
    };
}

// EXTERNAL MODULE: ./src/sites/routes.ts
var routes = __webpack_require__(7016);
// EXTERNAL MODULE: ./src/sites/sites.ts + 3 modules
var sites = __webpack_require__(7749);
;// CONCATENATED MODULE: ./src/sites/view.ts
// Follows a link all the way: to a file under the right site's rules, and then to an id on it.







const MAX_COPIES = 50;
const isDead = ({ reach, outline, holder }) => reach.to === "nothing" || (outline !== undefined && holder === undefined);
async function viewOf(source, config) {
    return new View(await (0,sites/* sitesOf */.Y)(source, config), (path) => source.page(path));
}
/** The pages of a repository as their readers get them. */
class View {
    sites;
    page;
    outlines = (0,calls/* cachedWeakly */.k5)((page) => (0,calls/* cached */.PO)((site) => outlineOf(page, site, { tree: this.sites.tree, page: this.page })));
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
        const under = async (site) => {
            const trace = { page: page.path, address, site, reach: await this.reach(site, page.path, address) };
            return withFragment ? { ...trace, ...(await this.fragmentOf(trace, page)) } : trace;
        };
        const first = await under(this.siteOf(page));
        if (first.site.foundBy !== "default" || !isDead(first))
            return first;
        const lacksFile = first.reach.to === "nothing";
        if (lacksFile && address.names !== "route" && !address.target.startsWith("/"))
            return first;
        // Inference reads every page, so rules that accept what any generator would are tried before it.
        const lenient = await under(this.sites.anySite);
        if (lacksFile && address.names === "route" && lenient.reach.to !== "nothing")
            return lenient;
        return lacksFile || lenient.holder ? under(await this.sites.revealedFor(page.path, page.source)) : first;
    }
    /** The page that sets a label which holds across the site. */
    async labelled(site, label) {
        const found = (await this.sites.labels(site)).get(label.toLowerCase());
        const page = found && pages/* MARKDOWN */.yQ.test(found.path) ? await this.page(found.path) : null;
        // The page may be a patched one, which no longer sets it.
        return page && found?.explicit && !page.source.includes(found.label) ? undefined : found?.path;
    }
    async reach(site, page, address) {
        if (!this.sites.knowsRulesOf(page))
            return { to: "elsewhere" };
        const reach = await this.sites.follow(site, page, address);
        const mayBeLabel = reach.to === "nothing" && takesLabels(site, address);
        return mayBeLabel && (await this.labelled(site, address.target)) ? { to: "elsewhere" } : reach;
    }
    async fragmentOf(trace, page) {
        const { site, reach, address } = trace;
        const { fragment, target, link } = address;
        if (reach.to !== "file" || fragment === "" || link.kind === "image")
            return {};
        const reached = reach.file === page.path ? page : pages/* MARKDOWN */.yQ.test(reach.file) && (await this.page(reach.file));
        if (!reached)
            return {};
        const outline = await this.outline(reached, site);
        if (outline.has(fragment))
            return { outline, holder: reach.file };
        if (takesLabels(site, address) && !target) {
            return { outline, holder: await this.labelled(site, fragment) };
        }
        if (site.foundBy !== "links" || reach.by !== "route")
            return { outline };
        // An inferred site may serve another version or language of the page than the one that its links suggest.
        const copies = this.sites.tree.named((0,tree/* nameOf */.V)(reach.file)).filter((path) => (0,routes/* endsLike */.Ml)(path, target));
        const translated = reach.file.replace(/(?=\.\w+$)/, `.${(0,repository_address/* languageOf */.eX)(page.path)}`);
        for (const path of [translated, ...copies.slice(0, MAX_COPIES)]) {
            const copy = this.sites.tree.has(path) && (await this.page(path));
            if (copy && (await this.outline(copy, site)).has(fragment))
                return { outline, holder: path };
        }
        return { outline };
    }
}
const takesLabels = (site, { link }) => site.labels === "fragments" && link.kind !== "html" && link.kind !== "include";


/***/ })

};
