export interface Entry {
  path: string;
  kind: "file" | "symlink" | "submodule";
  size: number;
  /** The blob's id. Empty for a file on disk. */
  sha: string;
}

export const kindOfMode = (gitMode: string): Entry["kind"] =>
  gitMode === "120000" ? "symlink" : gitMode === "160000" ? "submodule" : "file";

/** The files of one commit, or of a folder on disk. Paths are relative to its root, with `/`. */
export interface Files {
  /** Every file, with submodules and symbolic links as one path each. */
  list(): Promise<readonly string[]>;
  entry(path: string): Promise<Entry | null>;
  /** Null unless it is a regular file within `maxBytes`, by default a page's limit. Reads at once share requests. */
  read(path: string, maxBytes?: number): Promise<Uint8Array | null>;
}

export interface ChangedFile {
  path: string;
  previousPath?: string;
  /** As GitHub names it: added, removed, modified, renamed, copied, changed or unchanged. */
  status: string;
  /** Unified diff hunks. There are none for a binary or very large file. */
  patch?: string;
}
