// What the filter in secrets.ts knows of words: which names mean a secret, and which values can't be one.

/** How sure a name makes it that its value is a secret. */
export const Secrecy = {
  /** `timeout`, and `password_min_length`, which is only about a secret. */
  None: 0,
  /** `key`, `login`: a value is hidden if it looks made up. */
  Possible: 1,
  /** `password_admin`, `tokens`: any text is hidden, and numbers are shown. */
  Likely: 2,
  /** `db_password`: long numbers are hidden too. */
  Certain: 3,
};
export type Secrecy = number;

const oneOf = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join("|")})s?$`, "iu");

const SECRET = oneOf(String.raw`.*(?:secret|passw(?:or)?d|passphrase|passcode|token|credential|pwd)
  (?!by|com|sur|over|multi|sub|low|high).*pass pw psk cred mnemonic bearer authorization masterauth
  (?:api|access|account|private|priv|auth|app|master|license|secret|signing|encryption|client|shared|session|ssh)key
  passwort kennwort senha contrase[nñ]a has[lł]o passe пароль .*密码`);
const MAYBE_SECRET =
  oneOf(`key auth authenticate login signin user username u connect connection dsn salt pepper pin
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
const CARRIER =
  /^(?:\w*(?:value|default)\w*|val|fallback|data|content|text|string|return|body|const|example)$/i;

const ORDINARY =
  oneOf(String.raw`.{0,2} true false yes off null none nil undefined enabled disabled required optional inherit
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
export function secrecyOf(name: string): Secrecy {
  if (name.length > 100 || /\s|:\/\//.test(name) || !HINT.test(name)) return Secrecy.None;
  const words = wordsOf(name);
  const isSecret = (word: string, at: number): boolean => {
    const before = words[at - 1] ?? "";
    // `STRIPE_KEY` and `signingKey` open something. `sort_key` and `messageKey` don't.
    if (/^keys?$/.test(word)) {
      return SECRET.test(before + word) || (/[_-]key/i.test(name) && !PLAIN_KEY.test(before));
    }
    // In `passThrough` it is a verb.
    return SECRET.test(word) && !(word === "pass" && at === 0 && !/^(?:word|phrase|)$/.test(words[1] ?? ""));
  };
  const at = words.findLastIndex(isSecret);
  if (at < 0) return MAYBE_SECRET.test(words.at(-1) ?? "") && name !== "u" ? Secrecy.Possible : Secrecy.None;
  if (words.slice(at + 1).some((word) => ABOUT.test(word))) return Secrecy.None;
  const isCount = words[at] === "tokens" || AMOUNT.test(words[0] ?? "");
  return at < words.length - 1 || isCount ? Secrecy.Likely : Secrecy.Certain;
}

/** Spares most words the work of being split. */
const HINT =
  /secret|pass|token|cred|pw|psk|key|auth|sign|sig\b|log|user|conn|[^\0-~]|mnem|bear|kenn|senha|contras|haslo|dsn|salt|pepper|pin|seed|hmac|cipher|cookie|session|crypt|hook|otp|jwt|pat\b|communi|^-u$/i;

const wordsOf = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+/gu) ?? []).map((word) => word.toLowerCase());

/** Of a name that is given a value, inside something of secrecy `inherited`, and near a name of secrecy `nearby`. */
export function secrecyOfKey(name: string, inherited: Secrecy, nearby: Secrecy): Secrecy {
  const own = secrecyOf(name);
  if (own >= Secrecy.Likely) return own;
  if (/^-[pPw]$/.test(name) && nearby > Secrecy.None) return Secrecy.Likely;
  if (CARRIER.test(name.replace(/^-+/, ""))) return nearby;
  if (ABOUT.test(wordsOf(name).at(-1) ?? "")) return Secrecy.None;
  return Math.max(own, Math.min(inherited, Secrecy.Likely), Math.min(nearby, Secrecy.Possible));
}

/** A switch, a type, a duration, an algorithm, a path, or a reference to a value that is kept elsewhere. */
export const isOrdinary = (value: string): boolean => ORDINARY.test(value) && !/^\$.*:[-=]?\w/.test(value);

/** Letters run into digits or symbols, as in `hunter22` and unlike `us-east-1`. */
export const isMadeUp = (value: string): boolean =>
  /^\S{6,}$/.test(value) && /[a-z]{3}\d|\d[a-z]{3}|\d[a-z]{1,2}\d|[a-z\d][!@#%^*]/i.test(value);

/** Whether the line holds something that is a secret by its shape, whatever its name. */
export function looksLikeKey(line: string): boolean {
  const isRandom = (run: string): boolean =>
    /[a-z]/i.test(run) &&
    (run.match(run.length >= 24 ? /\d/g : /\d+/g)?.length ?? 0) >= 3 &&
    !/^0x/.test(run);
  return (
    KEY_SHAPES.some((shape) => shape.test(line)) ||
    (line.match(/[a-z\d+/]{24,}|[a-z\d]{10,}/gi) ?? []).some(isRandom)
  );
}
