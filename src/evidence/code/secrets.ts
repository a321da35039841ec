// Hides the secrets in source text. It knows no language, only names and values: near a name that means a secret,
// every literal value is hidden, unless it belongs to another name or is plainly a setting.
//
//   variable "db_password" {      shown: it holds no value
//     min_length = 8              shown: this name is about the secret
//     default    = "sesame"       hidden
//   }
//
// A value's whole line goes, since only a parser of its language could tell where the value ends.
import { isMadeUp, isOrdinary, looksLikeKey, Secrecy, secrecyOf, secrecyOfKey } from "./secret-words.js";

export const HIDDEN = "…";
const MAX_LINE = 2000;
/** How far the other fields of a record, or the `return` of a function, may be from the name. */
const NEAR_LINES = 8;

/** In these, a bare word is a variable. In any other file it may be a value, as in `password sesame`. */
const PROGRAM = /\.(?:[cm]?[jt]sx?|pyi?|go|rs|java|kts?|scala|cs|swift|dart|php|rb|c|cc|[ch]pp|h|exs?|lua)$/i;
/** A string is read with its escapes, or else without, as `'C:\'` must be. Mixing the two would take exponential time. */
const TOKEN =
  /(["'`])(?<!\w\w\w')(?:(?:\\.|(?!\1)[^\\])*|.*?)\1|==+|!=+|::|=>|:[=-]|[?+]=|[^\s"'`=:,;(){}[\]<>|&?]+|\S/g;
const SIGN = /^(?:=>?|:[=-]?|[?+]=|\|)$/;
const COMMENT = /^\s*(?:#(?!define|\[)|\/[/*]|\*|;|-- |<!--)/;
const PROSE = /(?:^|\s)(?:the|an?|is|are|be|to|of|if|in|for|with|and|or|not|no|your?|this)\s/i;
const OPENS_CODE =
  /^[\s}]*(?:if|elif|else|for|while|with|case|switch|except|catch)\b|\b(?:def|class|func|function|fn|impl)\s|(?:\)|\)[^=]*[\w>]|=>)\s*\{\s*$/;

/** What the lines around it say of a line's values. */
interface Context {
  /** Of the values that have no name of their own. */
  unnamed: Secrecy;
  /** Of those under a name that says nothing, such as `alice` below `passwords:`. */
  named: Secrecy;
  /** Of those under a name such as `value` or `default`, which carries the value of a name nearby. */
  carried: Secrecy;
}
const ALONE: Context = { unnamed: Secrecy.None, named: Secrecy.None, carried: Secrecy.None };

export const looksSecret = (line: string): boolean => withoutSecrets([line])[0] === HIDDEN;

/** A file's lines, with `HIDDEN` in place of each that holds a secret or a part of one. */
export function withoutSecrets(all: readonly string[], path = ""): string[] {
  const lines = all.map((line) => line.slice(0, MAX_LINE));
  const isTable = /\.[ct]sv$/i.test(path) && highest(tokensOf(lines[0] ?? "")) >= Secrecy.Likely;
  if (isTable || lines.some((line) => /^\s*["']?kind["']?:\s*["']?Secret\b/.test(line))) {
    return lines.map(() => HIDDEN);
  }
  const contexts = lines.map(() => ALONE);
  const found = lines.map((line) => ({ line, tokens: tokensOf(line) }));
  let hiddenUntil = -1;
  const inLongString = found.map(({ tokens }, at) => {
    if (at <= hiddenUntil) return true;
    const secrecy = highest(tokens);
    hiddenUntil = endOfLongString(lines, at, Math.max(secrecy, contexts[at]?.carried ?? 0) >= Secrecy.Likely);
    if (secrecy >= Secrecy.Likely) spread(lines, at, secrecy, contexts);
    return hiddenUntil > at;
  });
  return found.map(({ line, tokens }, at) => {
    const isCode =
      PROGRAM.test(path) &&
      !COMMENT.test(line) &&
      /[(){}[\],;]|\w\.\w+$|^\s*(?:if|return|import|from)\b/.test(line);
    const isSecret =
      inLongString[at] || looksLikeKey(line) || hasSecret(tokens, contexts[at] ?? ALONE, isCode, line);
    return isSecret ? HIDDEN : line;
  });
}

/** Markup is read as settings, so `<password>x</password>` is `password: x`. Quotes and variables get one form. */
function tokensOf(line: string): string[] {
  const isMarkup = /^\s*<|<\//.test(line);
  const text = isMarkup ? line.replace(/<\/[\w:.-]+>|<string>/g, ";").replace(/<([\w.-]+)>/g, ";$1:") : line;
  return (
    text
      .replace(/\$?\{\{ *([\w.]+) *\}\}|\$\{(\w+)\}/g, "$$$1$2")
      .replace(/(?<=[=(,] ?)(?:%[qQw]?[({[]|\[\[)([^\])}]*)[\])}]+/g, '"$1"')
      .match(TOKEN) ?? []
  );
}

const isQuoted = (token: string): boolean => token.length > 1 && /^["'`]/.test(token);
const unquoted = (token: string): string => (isQuoted(token) ? token.slice(1, -1) : token);
const highest = (tokens: readonly string[]): Secrecy =>
  tokens.reduce<Secrecy>((most, token) => Math.max(most, secrecyOf(unquoted(token))), Secrecy.None);

/** Walks along a line, and keeps track of the name that its values belong to. */
function hasSecret(tokens: readonly string[], context: Context, isCode: boolean, line: string): boolean {
  const onLine = highest(tokens);
  const carried = Math.max(context.carried, onLine);
  // A string can be a small file of its own: a connection string, a command, a tag of a Go field.
  const inner = tokens.filter(isQuoted).map((token) => unquoted(token).replace(/\\(["'])/g, "$1"));
  const holdsOne = (text: string): boolean =>
    /[\s=:]/.test(text) && !isOrdinary(text) && hasSecret(tokensOf(text), { ...ALONE, carried }, false, text);
  if (inner.some(holdsOne)) return true;
  if (carried === Secrecy.None) return false;

  const outsideStrings = tokens.filter((token) => !isQuoted(token)).join(" ");
  const isProse = !isCode && (PROSE.test(outsideStrings) || (COMMENT.test(line) && tokens.length > 3));
  const enclosing: Secrecy[] = [];
  let owner: Secrecy = Math.max(context.unnamed, isProse ? Math.min(onLine, Secrecy.Possible) : onLine);
  /** Whether a secret's name has come, and whether it still waits for its value. */
  let isNamed = context.unnamed >= Secrecy.Likely;
  let waits = isNamed && tokens.filter((token) => /\w/.test(token)).length === 1;
  return tokens.some((token, at) => {
    const [text, before = "", after = ""] = [unquoted(token), tokens[at - 1], tokens[at + 1]];
    if (/^[([{]$/.test(token)) enclosing.push(owner);
    if (/^[)\]}]$/.test(token)) owner = Math.max(owner, enclosing.pop() ?? 0);
    if (token === "," || token === "(") waits = false;
    if (!/[\p{L}\d]/u.test(text)) return false;

    // In `password: str = "x"` the value is still the password's. In `password="", mode="x"` it is not.
    const startsItem =
      /^[-,;({[&]?$/.test(before) ||
      (!SIGN.test(before) && (line.includes(`${token}:"`) || (!waits && line.includes(`${token}=`))));
    const isFlag = /^--?[a-z][\w-]*$/i.test(text) && !SIGN.test(before);
    if (
      isFlag ||
      token === "return" ||
      (startsItem && /^(?:=>?|:=?|[?+]=)$/.test(after) && !text.includes(" "))
    ) {
      const inherited = Math.max(context.named, isNamed && !isCode ? (enclosing.at(-1) ?? 0) : 0);
      owner = secrecyOfKey(text, inherited, carried);
      waits = owner >= Secrecy.Likely;
      isNamed ||= waits;
      return false;
    }

    const own = secrecyOf(text);
    const isGiven =
      (isNamed && SIGN.test(before)) || (waits && (!isProse || before.startsWith("-"))) || after === "|";
    // `DB_PASSWORD` in `password = env("DB_PASSWORD")` is a name. `secret` in `password = "secret"` is a value.
    const isName =
      own > Secrecy.None && !/\d/.test(text) && (!isNamed || (/^[A-Z_]+$/.test(text) && !SIGN.test(before)));
    // The words of a message or a tag were judged above, one by one.
    const followsName =
      isGiven || SIGN.test(before) || secrecyOf(unquoted(tokens[at - 2] ?? "")) === Secrecy.Certain;
    const isMessage = isQuoted(token) && !followsName && (PROSE.test(text) || /: %\w|^\w+:"/.test(text));
    const isLiteral = isQuoted(token) || (!isCode && !/^[([]$/.test(after));
    if (/^[\d_.]+$/.test(text)) {
      if (owner === Secrecy.Certain && (isGiven || isQuoted(token)) && /^\d{4,}$/.test(text)) return true;
    } else if (isLiteral && !isName && !isMessage && !isOrdinary(text)) {
      if (owner >= Secrecy.Likely && (isQuoted(token) || isGiven)) return true;
      // As in `login(user, "x")` and `jwt.sign(claims, "x")`.
      const isLaterArgument =
        isQuoted(token) && before === "," && enclosing.length > 0 && onLine > Secrecy.None;
      if (owner >= Secrecy.Possible && (isMadeUp(text) || isLaterArgument)) return true;
    }
    waits = own >= Secrecy.Likely || (waits && !isOrdinary(text.padEnd(3, "_")) && !isProse);
    isNamed ||= waits;
    owner = Math.max(owner, own);
    return false;
  });
}

/** Tells the lines that belong with a secret's name: those below it, and the other fields of its record. */
function spread(lines: readonly string[], at: number, secrecy: Secrecy, contexts: Context[]): void {
  const line = lines[at] ?? "";
  const tell = (other: number, told: Partial<Context> = {}): boolean => {
    const { unnamed, named, carried } = contexts[other] ?? ALONE;
    contexts[other] = {
      unnamed: Math.max(unnamed, told.unnamed ?? 0),
      named: Math.max(named, told.named ?? 0),
      carried: Math.max(carried, told.carried ?? secrecy),
    };
    return true;
  };
  /** Visits the lines one way, without blanks and comments, for as long as `visit` says. */
  const walk = (step: 1 | -1, most: number, visit: (text: string, other: number) => boolean): void => {
    for (let other = at + step, seen = 0; other in lines && seen < most; other += step) {
      const text = lines[other] ?? "";
      if (text.trim() === "" || COMMENT.test(text)) continue;
      if (!visit(text, other)) return;
      seen++;
    }
  };
  if (COMMENT.test(line)) {
    walk(1, 1, (_, other) => tell(other, { carried: Secrecy.Possible }));
    return;
  }
  const indent = indentOf(line);
  const isSection = /^\[+[\w. "-]+\]+\s*$/.test(line);
  const isBelow = (text: string): boolean =>
    isSection ? !text.startsWith("[") : indentOf(text) > indent || /^\s*\{\s*$/.test(text);
  const opensCode = OPENS_CODE.test(line);
  const asValues = opensCode ? {} : { unnamed: secrecy, named: Secrecy.Likely };
  walk(1, opensCode ? NEAR_LINES : Infinity, (text, other) => isBelow(text) && tell(other, asValues));

  // Where the name ends its line, as in `name: DB_PASSWORD` or `"--password",`, its value is on another.
  const last = tokensOf(line).findLast((token) => /\w/.test(token)) ?? "";
  if (opensCode || (secrecyOf(unquoted(last)) < Secrecy.Likely && !/[\\+]\s*$/.test(line))) return;
  const isNext = (text: string): boolean => isBelow(text) || indentOf(text) === indent;
  if (!last.startsWith("$")) walk(1, 1, (text, other) => isNext(text) && tell(other, { unnamed: secrecy }));
  if (/[:={[]\s*$/.test(line)) return;
  const startsRecord = (text: string): boolean => /^\s*- /.test(text);
  const isField = (text: string): boolean => indentOf(text) >= indent && !/^\W*(?:name|key)\b/i.test(text);
  walk(1, NEAR_LINES, (text, other) => isField(text) && !startsRecord(text) && tell(other));
  if (startsRecord(line)) return;
  walk(-1, NEAR_LINES, (text, other) => isField(text) && tell(other) && !startsRecord(text));
}

/** The dash of a list item counts as indentation. */
const indentOf = (line: string): number => /^\s*(?:- +)?/.exec(line)?.[0].length ?? 0;

/** The last line of a key, or of a secret's string or here-document, that opens here. One that never closes takes the rest. */
function endOfLongString(lines: readonly string[], at: number, isSecret: boolean): number {
  const line = lines[at] ?? "";
  const opened =
    isSecret && !COMMENT.test(line)
      ? /\S.*?("{3}|'{3}|`)|<<[-~<]?\s?["']?([A-Za-z]\w*)|[:=]\s*[|>][-+\d]*\s*$/.exec(line)
      : null;
  const closer = line.includes("-----BEGIN ") ? "-----END " : (opened?.[1] ?? opened?.[2]);
  const rest = line.slice(opened ? opened.index + opened[0].length : 0);
  if (closer ? rest.includes(closer) : !opened) return at;
  const ends = (text: string): boolean =>
    closer ? text.includes(closer) : text.trim() !== "" && text.search(/\S/) <= indentOf(line);
  let end = at + 1;
  while (end < lines.length && !ends(lines[end] ?? "")) end++;
  return closer ? end : end - 1;
}
