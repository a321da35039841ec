import { Repository } from "../../src/repository/repository.js";

/** `calls` holds "list" for each listing, and the path for each read. `faults` replaces some of the methods. */
export function filesOf(contents, faults = {}) {
  const calls = [];
  return {
    calls,
    async list() {
      calls.push("list");
      return Object.keys(contents);
    },
    entry: async (path) =>
      path in contents ? { path, kind: "file", size: contents[path].length, sha: "" } : null,
    async read(path) {
      calls.push(path);
      return path in contents ? Buffer.from(contents[path]) : null;
    },
    ...faults,
  };
}

export const repositoryOf = (contents) => new Repository(filesOf(contents));
