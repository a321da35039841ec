import type { ModelRequest } from "../servers/openrouter.js";
import { page } from "./scene.js";

export const client = (delay: number) =>
  `// Talks to the server.\n\nexport const DEFAULTS = {\n  retryDelay: ${delay},\n  verbose: false,\n};\n`;

export const STALE = "The `retryDelay` option defaults to 250 milliseconds.";
export const MENDED = STALE.replace("250", "500");
export const GUIDE = page("# Options", STALE, "Logging is quiet unless you ask for more.");
export const PROJECT = { "src/client.js": client(250), "docs/options.md": GUIDE };

export const isDriftCall = ({ user }: { user: string }) => user.includes('title="The change to the code (');

/** Plays models that believe only the changed line which they are shown. */
export function watchful(request: ModelRequest) {
  const { name, user, blocks } = request;
  const [, line, delay] = /^(\d+) \+ +retryDelay: (\d+)/m.exec(user) ?? [];
  const file = /^(\S*src\/client\.js) @@/m.exec(user)?.[1];
  const stale = blocks.filter(
    ({ underReview, text }) => underReview && delay && /defaults to \d/.test(text) && !text.includes(delay),
  );
  const why = `The default is now ${delay}.`;
  if (name === "review") {
    const issues = (isDriftCall(request) ? stale : []).map(({ id }) => ({
      block_id: id,
      severity: "warning",
      description: why,
      suggestion: "Update it.",
      source: `${file}:${line}`,
    }));
    return { score: 100, issues, summary: "Read." };
  }
  if (name !== "resolution") return undefined;
  return {
    patches: stale.map(({ id, text }) => ({ block_id: id, content: text.replace(/\d+/, delay) })),
    changelog: stale.map(({ id }) => ({
      block_id: id,
      what: "Updated the default.",
      why,
      triggered_by: ["drift"],
      severity: "warning",
    })),
    dismissed: [],
  };
}
