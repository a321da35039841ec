// What a file is, as far as its path or its first lines tell.

const BINARY =
  /\.(?:png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|psd|pdf|mp[34]|mov|webm|wav|ogg|woff2?|[ot]tf|eot|zip|[tg]?gz|bz2|xz|7z|jar|wasm|so|dll|exe|bin|pyc|class|db|sqlite3?)$/i;
const LOCK_FILE =
  /(?:[.-]lock(?:\.\w+|b|file)?|shrinkwrap\.(?:json|yaml)|go(?:\.work)?\.sum|Package\.resolved)$/i;
const NOT_WRITTEN_HERE = /\.(?:min\.\w+|map|snap|svg)$|(?:^|\/)(?:dist|vendor|node_modules)\//i;

/** Text that the project's people write: no binary, lock file, or vendored, minified or generated file. */
export function isOwnText(path: string): boolean {
  return !BINARY.test(path) && !LOCK_FILE.test(path) && !NOT_WRITTEN_HERE.test(path);
}

const SECRET_FILES = [
  /(?:^|\/)(?:\.env[^/]*|\.(?:npmrc|yarnrc(?:\.yml)?|pypirc|netrc|pgpass|htpasswd|dockercfg|dev\.vars)|kubeconfig|id_(?:rsa|dsa|ecdsa|ed25519)[^/]*)$/i,
  /\.(?:env|pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|asc|tfvars(?:\.json)?|tfstate(?:\.backup)?)$/i,
  /(?:^|\/)\.(?:ssh|aws|kube|gnupg|docker)\//i,
  /(?:^|[/._-])(?:secrets?|credentials?|service[-_]?account)(?:$|[/._-])/i,
];

export const isSecretFile = (path: string): boolean => SECRET_FILES.some((pattern) => pattern.test(path));

const GENERATED =
  /@generated\b|<auto-?generated|generated\b[^]{0,200}do not (?:edit|modify)|do not (?:edit|modify)[^]{0,200}generated|^\W*(?:this (?:file|code) (?:is|was|has been) [\w-]* ?generated|auto-?generated (?:by|code|file|from))/im;

/** Whether the comments at the top say that a tool wrote the file. */
export function saysGenerated(text: string): boolean {
  const top = text.slice(0, 4000).split("\n", 40);
  return GENERATED.test(
    top
      .filter((line) => /^\s*(?:[#*;%]|\/[/*]|--|<!--|\(\*|"{3}|"(?:\/\/|[_$]comment)")/.test(line))
      .join("\n"),
  );
}
