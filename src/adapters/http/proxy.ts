/**
 * The proxy that the environment names for an address, or null to connect directly.
 * undici's EnvHttpProxyAgent is not used: it prints a warning, and sends loopback through the proxy.
 */
export function proxyFor(target: URL, env: NodeJS.ProcessEnv): URL | null {
  const read = (name: string): string => (env[name] || env[name.toUpperCase()] || "").trim();
  const variable = target.protocol === "https:" ? "https_proxy" : "http_proxy";
  const value = read(variable);
  if (value === "" || isLoopback(target.hostname)) return null;

  const exemptions = read("no_proxy").toLowerCase().split(/[\s,]/);
  if (exemptions.some((entry) => exempts(entry, target))) return null;

  const address = value.includes("://") ? value : `http://${value}`;
  if (!/^https?:/i.test(address) || !URL.canParse(address)) {
    // The value may hold a password, so it stays out of the message.
    throw new Error(`${variable} is not an HTTP proxy's address. Use the form http://host:port.`);
  }
  return new URL(address);
}

function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

function exempts(entry: string, target: URL): boolean {
  if (entry === "*") return true;
  const domain = entry.replace(/^\*?\./, "");
  const port = target.port || (target.protocol === "https:" ? "443" : "80");
  const names = [target.hostname, `${target.hostname}:${port}`];
  return domain !== "" && names.some((name) => name === domain || name.endsWith(`.${domain}`));
}
