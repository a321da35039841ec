const SECRET_FILES = [
  /(?:^|\/)(?:\.env[^/]*|\.(?:npmrc|yarnrc(?:\.yml)?|pypirc|netrc|pgpass|htpasswd|dockercfg|dev\.vars)|kubeconfig|id_(?:rsa|dsa|ecdsa|ed25519)[^/]*)$/i,
  /\.(?:env|pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|asc|tfvars(?:\.json)?|tfstate(?:\.backup)?)$/i,
  /(?:^|\/)\.(?:ssh|aws|kube|gnupg|docker)\//i,
  /(?:^|[/._-])(?:secrets?|credentials?|service[-_]?account)(?:$|[/._-])/i,
];

const SECRET_NAME = String.raw`(?:secret|passw(?:or)?d|passphrase|pwd|_pass|\bpass\b|token|credential|(?:api|access|private|account|signing|encryption|[_-])key)\w{0,30}`;

const SECRET_LINES = [
  new RegExp(String.raw`(?:--|\bENV )[\w-]{0,30}${SECRET_NAME} [^\s$<-]|${SECRET_NAME}>[^<$]{4,200}</`, "i"),
  /PRIVATE KEY/,
  /\b(?:gh[pousr]_|github_pat_|glpat-|npm_|pypi-|hf_|xox[a-z]-|[sr]k[-_]|AIza|eyJ)[\w-]{16}|\bA[KS]IA[A-Z\d]{16}/,
  /:\/\/[^\s/@]{1,200}@/,
  /\b(?:Bearer|Basic) [\w+/.=-]{12}/,
  // A secret's name that is given a quoted value, or a bare one in YAML, an INI file or a shell.
  new RegExp(
    String.raw`${SECRET_NAME}["'\]]{0,2}(?:: ?\w{1,20})? {0,20}(?::=|=>|[:=,]) ?["'\x60][^"'\x60]{4}`,
    "i",
  ),
  new RegExp(String.raw`${SECRET_NAME}(?:=|: {1,40}| {1,40}= {1,40})[^\s$<{(][^\s(;,]{3,200}(?:$|\s)`, "i"),
  // In a connection string or a query, and as a shell variable's default.
  new RegExp(
    String.raw`["';?&][\w-]{0,30}${SECRET_NAME}=[^\s$<{%"';&]{4}|${SECRET_NAME}.{0,40}:-[^\s}]{4}`,
    "i",
  ),
  // As a fallback, a setter's argument, or the value beside a name.
  new RegExp(
    String.raw`(?:${SECRET_NAME}["'\])]{0,3} (?:\|\||\?\?|or) |\b(?:set|with)\w{0,30}${SECRET_NAME}\(|${SECRET_NAME}["'] value=)["'][^"']{4}`,
    "i",
  ),
];

/** A setting about secrets is none: `tokenTtl = 3600`, `max_tokens: 4096`, `useCredentials: true`. */
const PLAIN_SETTING =
  /(?:(?<=[\w-](?:ttl|timeout|length|size|count|limit|age|seconds|ms|lifetime|expiry|tokens))["']?\s*(?::=|[:=])\s*[\d_.]+|(?::=|[:=])\s*(?:true|false|null|none|nil))(?=[\s,;)]*$)/i;

/** A secret's name whose value starts on the next line, or runs on past this one. */
const OPENS_VALUE = new RegExp(
  String.raw`${SECRET_NAME}["'\]]{0,2}(?:: ?\w{1,20})?\s*(?:(?::=|=>|[:=])\s*(?:[|>][-+\d]{0,2}|[([]|.*[\\+])?|>)\s*$`,
  "i",
);
const OPENS_STRING = new RegExp(
  String.raw`${SECRET_NAME}.{0,40}?(?:[:=]\s*[a-z@]?("{3}|'{3}|\x60)|<<[-~<]?["']?(\w+))`,
  "i",
);
/** As in Kubernetes: `name: DB_PASSWORD`, and the value on the next line. */
const NAMES_SECRET = new RegExp(
  String.raw`\b(?:name|key)["']?\s*[:=]\s*["']?[\w.-]{0,40}${SECRET_NAME}`,
  "i",
);
const ENCODED = /^[\s"'`#*/]*[A-Za-z\d+/_-]{40,}={0,2}(?:\\n)?[\s"'`,;+\\]*$/;
const MAX_READ = 2000;

export const HIDDEN = "…";

export function isSecretFile(path: string): boolean {
  return SECRET_FILES.some((pattern) => pattern.test(path));
}

/** Errs toward yes: a line that is wrongly left out costs little. */
export function looksSecret(line: string): boolean {
  const isRandom = (run: string): boolean => (run.match(/\d/g)?.length ?? 0) >= 3 && /[a-z]/i.test(run);
  return (
    SECRET_LINES.some((pattern) => pattern.test(line.replace(PLAIN_SETTING, ""))) ||
    (ENCODED.test(line) && /[A-Z].*[a-z]|[a-z].*[A-Z]/.test(line) && /[\d+/=]/.test(line)) ||
    (line.match(/[a-z\d+/]{24,}/gi) ?? []).some(isRandom)
  );
}

/** A file's lines, with `HIDDEN` in place of each that holds a secret or a part of one. */
export function withoutSecrets(lines: readonly string[]): string[] {
  const starts = lines.map((line) => line.slice(0, MAX_READ));
  if (starts.some((line) => /^\s*["']?kind["']?:\s*["']?Secret\b/.test(line))) return lines.map(() => HIDDEN);
  let hiddenUntil = -1;
  return starts.map((line, at) => {
    const continues = at <= hiddenUntil;
    if (!continues) hiddenUntil = lastLineOfSecret(starts, at);
    return continues || looksSecret(line) ? HIDDEN : line;
  });
}

/** Where a secret that opens on this line ends. One that is never closed takes the rest. */
function lastLineOfSecret(lines: readonly string[], at: number): number {
  const line = lines[at] ?? "";
  const firstBelow = (test: (line: string) => boolean): number => {
    let next = at + 1;
    while (next < lines.length && !test(lines[next] ?? "")) next++;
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
    const ends = (below: string): boolean => below.trim() !== "" && below.search(/\S/) <= indent;
    return Math.max(
      firstBelow(ends) - 1,
      /[\\+=]\s*$/.test(line) ? firstBelow((below) => !/[\\+]\s*$/.test(below)) : at,
    );
  }
  return NAMES_SECRET.test(line) && /^\W*value\b/.test(lines[at + 1] ?? "") ? at + 1 : at;
}
