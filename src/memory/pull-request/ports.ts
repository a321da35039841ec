// What the memory reads of a pull request's conversation.
export interface Post {
  id: number;
  author: string;
  body: string;
  url: string;
}

/** A thread on the diff, by its first comment. */
export interface Thread extends Post {
  /** Null when GitHub doesn't say, and then the thread can't be resolved. */
  nodeId: string | null;
  resolved: boolean;
  resolvedBy: string | null;
  thumbsDown: string[];
}
