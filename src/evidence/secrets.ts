const SECRET_FILES = [
  /(?:^|\/)(?:\.env[^/]*|\.(?:npmrc|yarnrc(?:\.yml)?|pypirc|netrc|pgpass|htpasswd|dockercfg|dev\.vars)|kubeconfig|id_(?:rsa|dsa|ecdsa|ed25519)[^/]*)$/i,
  /\.(?:env|pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|asc|tfvars(?:\.json)?|tfstate(?:\.backup)?)$/i,
  /(?:^|\/)\.(?:ssh|aws|kube|gnupg|docker)\//i,
  /(?:^|[/._-])(?:secrets?|credentials?|service[-_]?account)(?:$|[/._-])/i,
];

const SECRET_NAME = String.raw`(?:secret|passw(?:or)?d|passphrase|pwd|_pass|token|credential|(?:api|access|private|account|signing|encryption|[_-])key)\w{0,30}`;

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
  new RegExp(String.raw`${SECRET_NAME}(?:=|: | = )[^\s$<{(][^\s(;,]{3,200}(?:$|\s)`, "i"),
];

export function isSecretFile(path: string): boolean {
  return SECRET_FILES.some((pattern) => pattern.test(path));
}

/** Errs toward yes: a line that is wrongly left out costs little. */
export function looksSecret(line: string): boolean {
  const isRandom = (run: string): boolean => (run.match(/\d/g)?.length ?? 0) >= 3 && /[a-z]/i.test(run);
  return (
    SECRET_LINES.some((pattern) => pattern.test(line)) ||
    (line.match(/[a-z\d+/]{24,}/gi) ?? []).some(isRandom)
  );
}
