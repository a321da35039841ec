// The terminal: results go to stdout, and progress and questions to stderr.
import { createInterface, type Interface } from "node:readline";
import type { Terminal } from "../../flows/local/ports.js";

const CLEAR_LINE = "\r\u001B[K";

type Streams = Pick<NodeJS.Process, "stdin" | "stdout" | "stderr" | "env">;

export function openTerminal({ stdin, stdout, stderr, env }: Streams): Terminal & { close(): void } {
  let input: { lines: AsyncIterator<string, undefined>; source: Interface } | undefined;
  let progressShown = false;
  function clear(): void {
    if (progressShown) stderr.write(CLEAR_LINE);
    progressShown = false;
  }
  // The reader of a pipe, such as `head`, may leave early.
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });

  return {
    colour:
      !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : stdout.isTTY && env.TERM !== "dumb"),
    attended: stdin.isTTY && stderr.isTTY,
    out(text) {
      clear();
      stdout.write(text);
    },
    say(text) {
      clear();
      stderr.write(`${text}\n`);
    },
    progress(text) {
      clear();
      progressShown = stderr.isTTY && env.TERM !== "dumb";
      stderr.write(progressShown ? text.slice(0, (stderr.columns || 80) - 1) : `${text}\n`);
    },
    async ask(question) {
      stderr.write(question);
      if (!input) {
        const source = createInterface({ input: stdin, terminal: false });
        input = { source, lines: source[Symbol.asyncIterator]() };
      }
      const { value = null } = await input.lines.next();
      if (!stdin.isTTY || value === null) stderr.write("\n");
      return value;
    },
    close: () => input?.source.close(),
  };
}
