export const id = 461;
export const ids = [461];
export const modules = {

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
