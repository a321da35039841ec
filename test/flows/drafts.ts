// A project whose options can be changed, removed and added, and models that follow what they are shown of that.
import type { ModelRequest } from "../servers/openrouter.js";
import { isDriftCall } from "./drift.js";
import { page } from "./scene.js";

const DEFAULTS = { retryDelay: 250, verboseLogs: false, keepAlive: true };

/** An option that is null is removed. */
export function code(changes = {}) {
  const options = Object.entries({ ...DEFAULTS, ...changes }).filter(([, value]) => value !== null);
  return {
    "src/client.js": `export const DEFAULTS = {\n${options.map(([name, value]) => `  ${name}: ${value},\n`).join("")}};\n`,
  };
}

export const sectionFor = (name: string) => `## \`${name}\`\n\nSets \`${name}\`.`;
const toc = (names: string[], path = "") =>
  names.map((name) => `- [${name}](${path}#${name.toLowerCase()})`).join("\n");

export function docs({ delay = 250, others = ["verboseLogs", "keepAlive"], added = [] as string[] } = {}) {
  const names = ["retryDelay", ...others];
  const sample = `\`\`\`js\nconnect({ wait: ${delay} }); // the default\n\`\`\``;
  const stated = `The \`retryDelay\` option defaults to ${delay} milliseconds.`;
  return {
    "docs/options.md": page(
      "# Options",
      toc(names),
      "## `retryDelay`",
      sample,
      stated,
      ...[...others, ...added].map(sectionFor),
    ),
    "docs/faq.md": page("# Questions", `Why so slow? \`retryDelay\` defaults to ${delay}.`),
    "docs/index.md": page("# Contents", toc(names, "options.md"), "That is all."),
  };
}

export const PROJECT = { ...code(), ...docs() };

/** The options on the changed lines that a request shows. */
function changesIn(user: string) {
  const all = [...user.matchAll(/^(\d+) ([+-]) +(\w+): (\w+)/gm)].map(([, line, mark, name, value]) => {
    return { mark, name, value, source: `${/^\S*src\/client\.js(?= @@)/m.exec(user)?.[0]}:${line}` };
  });
  const alone = all.filter((one) => !all.some(({ name, mark }) => name === one.name && mark !== one.mark));
  return {
    delay: all.find(({ name, mark }) => name === "retryDelay" && mark === "+"),
    gone: alone.filter(({ mark }) => mark === "-"),
    added: alone.filter(({ mark }) => mark === "+"),
  };
}

function judge({ user, blocks }: ModelRequest) {
  const { delay, gone, added } = changesIn(user);
  const undocumented = added.filter(({ name }) => !blocks.some(({ text }) => text.includes(name)));
  return blocks
    .filter(({ underReview }) => underReview)
    .flatMap(({ id, text }) => {
      const issue = (kind, description, source) => ({
        block_id: id,
        kind,
        severity: "warning",
        description,
        suggestion: "Follow.",
        source,
      });
      return [
        ...(delay && /defaults to \d/.test(text) && !text.includes(delay.value)
          ? [issue("stale", "The default changed.", delay.source)]
          : []),
        ...gone
          .filter(({ name }) => text === `## \`${name}\``)
          .map(({ source }) => issue("stale", "It is gone.", source)),
        ...(text === "## `keepAlive`"
          ? undocumented.map(({ name, source }) => issue("missing", `\`${name}\` is new.`, source))
          : []),
      ];
    });
}

export const notesIn = (user: string) =>
  user.match(/^\{"block_id":"B\d+","metric".*/gm)?.map((line) => JSON.parse(line)) ?? [];

function editsFor({ block_id: id, metric, description }, { user, blocks }: ModelRequest) {
  const { delay, gone } = changesIn(user);
  const at = blocks.findIndex((block) => block.id === id);
  if (metric === "missing") {
    const names = description.match(/(?<=`)\w+(?=`)/g);
    return [{ op: "add", block_id: id, content: [...new Set<string>(names)].map(sectionFor).join("\n\n") }];
  }
  if (gone.some(({ name }) => blocks[at].text === `## \`${name}\``)) {
    return blocks.slice(at, at + 2).map((block) => ({ op: "remove", block_id: block.id, content: null }));
  }
  return blocks
    .filter(({ underReview, text }) => underReview && /\b250\b/.test(text))
    .map((block) => ({
      op: "replace",
      block_id: block.id,
      content: block.text.replace("250", delay?.value),
    }));
}

export function drafting(request: ModelRequest) {
  if (request.name === "review") {
    return { score: 100, summary: "Read.", issues: isDriftCall(request) ? judge(request) : [] };
  }
  if (request.name !== "resolution") return undefined;
  const notes = notesIn(request.user);
  return {
    patches: [],
    fixes: notes.map((note) => ({ block_id: note.block_id, edits: editsFor(note, request) })),
    changelog: notes.map(({ block_id, metric, description }) => {
      return {
        block_id,
        what: "Followed the code.",
        why: description,
        triggered_by: [metric],
        severity: "warning",
      };
    }),
    dismissed: [],
  };
}
