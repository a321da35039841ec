import type { Page } from "../document/page.js";
import type { Technology, Versions } from "./ports.js";
import { technologiesOf } from "./versions/technologies.js";
import { majorOf } from "./versions/numbers.js";

/** Those that reviewers are told about, so that their look-ups serve here too. */
const MAX_A_PAGE = 10;

/** The latest major version of technologies, by `source name`. Null where it is unknown. */
export type Majors = Record<string, string | null>;

export const nameIn = (key: string): string => key.slice(key.indexOf(" ") + 1);

export async function lookUpMajors(keys: readonly string[], versions: Versions | null): Promise<Majors> {
  const majors = keys.map(async (key): Promise<[string, string | null]> => {
    const technology = { source: key.split(" ")[0], name: nameIn(key) } as Technology;
    const release = await versions?.lookUp(technology);
    return [key, release ? majorOf(release.latest, technology) : null];
  });
  return Object.fromEntries(await Promise.all(majors));
}

/** Where the technologies that a page names stand today. */
export function majorsOf(page: Page, versions: Versions | null): Promise<Majors> {
  const named = technologiesOf(page).slice(0, MAX_A_PAGE);
  return lookUpMajors(
    named.map(({ source, name }) => `${source} ${name}`),
    versions,
  );
}
