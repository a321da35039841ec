import { sight, sightGoPackage, sightPythonRequirement, type Sighting } from "./sighting.js";

interface Installer {
  command: RegExp;
  /** Options that take no value. Any other ends the reading, since its value could pass for a package. */
  flags: RegExp;
  read: (word: string, version: string | undefined) => Sighting[];
}

const withAt = (word: string): [string, string] => {
  const at = word.indexOf("@", 1);
  return at < 0 ? [word, ""] : [word.slice(0, at), word.slice(at + 1)];
};

const INSTALLERS: Installer[] = [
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
export function installedBy(line: string): Sighting[] {
  return line
    .replace(/\s+/g, " ")
    .split(/&&|;/)
    .flatMap((part) => {
      const command = part.trim().replace(PROMPT, "");
      const installer = INSTALLERS.find((candidate) => candidate.command.test(command));
      if (!installer || OTHER_ORIGIN.test(command)) return [];
      return packagesIn(command.replace(installer.command, ""), installer);
    });
}

function packagesIn(words: string, installer: Installer): Sighting[] {
  const version = / (?:--version|-v)[ =]["']?([^"']+)/.exec(words)?.[1];
  const found: Sighting[] = [];
  for (const word of words.split(" ")) {
    if (installer.flags.test(word)) continue;
    if (/^(?:[-#|&<>(]|\/\/|\d>|(?:or|and|to|then|in|for|with)$)/.test(word)) break;
    found.push(...installer.read(word.replace(/["']/g, ""), version));
  }
  return found;
}
