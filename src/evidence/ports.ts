// What evidence needs from outside: the current versions of technologies. adapters/versions/ provides it.
export interface Technology {
  /** A package system, `eol` for a product that endoflife.date follows, or `action` for a GitHub action. */
  source: "npm" | "pypi" | "cargo" | "go" | "maven" | "nuget" | "rubygems" | "eol" | "action";
  name: string;
}

/** A line of releases that is supported as one, such as Node.js 22 or Python 3.13. */
export interface Cycle {
  name: string;
  lts: boolean;
  ended: boolean;
  /** The day, past or planned, on which support ends. */
  end: string | null;
}

export interface Release {
  latest: string;
  /** A page that a person can read to confirm these facts. */
  url: string;
  /** The publisher's reason, possibly empty, by version. A package is deprecated when `latest` is. */
  deprecations?: ReadonlyMap<string, string>;
  /** Newest first. */
  cycles?: readonly Cycle[];
}

export interface Versions {
  /** Never rejects. Null is "unknown", whatever the cause. */
  lookUp(technology: Technology): Promise<Release | null>;
}
