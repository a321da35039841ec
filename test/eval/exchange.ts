import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { parseModelJson } from "../../src/adapters/model/reply.js";
import { wireSchema } from "../../src/adapters/model/request.js";
import { NO_USAGE, type Answer, type Model, type Question } from "../../src/review/ports.js";
import type { Side } from "./cases.js";

export interface Waiting {
  /** Relative to the exchange's folder. */
  file: string;
  case: string;
  side: Side;
  name: string;
  model: string;
  characters: number;
  /** Why the reply that is there doesn't count. */
  invalid?: string;
}

interface Request {
  entry: Waiting;
  text: string;
  answered: boolean;
}

/** A folder of requests and replies that stands in for the network. */
export class Exchange {
  private readonly pages: Request[][] = [];
  /** The files that were looked for. */
  readonly replies: string[] = [];

  constructor(private readonly folder: string) {
    for (const name of ["requests", "replies"]) mkdirSync(join(folder, name), { recursive: true });
  }

  modelFor(name: string, side: Side): Model {
    const requests: Request[] = [];
    this.pages.push(requests);
    return {
      ask: async <T>(question: Question<T>): Promise<Answer<T>> => {
        const text = writeRequest(question);
        const hash = createHash("sha256").update(text).digest("hex").slice(0, 16);
        this.replies.push(`replies/${hash}.json`);
        const reply = readReply(join(this.folder, "replies", `${hash}.json`), question.schema);
        const { model } = question;
        const file = `requests/${hash}.md`;
        const entry = { file, case: name, side, name: question.name, model, characters: text.length };
        if (!("value" in reply)) {
          requests.push({ entry: { ...entry, ...reply }, text, answered: false });
          return { ok: false, error: `${file} waits for a reply.`, fatal: false, usage: NO_USAGE };
        }
        requests.push({ entry, text, answered: true });
        // For a call with no tokens and no cost, the budget estimates from the request's size.
        return { ok: true, value: reply.value, model, usage: { ...NO_USAGE, calls: 1 } };
      },
    };
  }

  /** Writes the requests and `waiting.json`, and gives those that wait. */
  save(): Waiting[] {
    const waiting = this.writeRequests();
    writeFileSync(join(this.folder, "waiting.json"), `${JSON.stringify(waiting, null, 2)}\n`);
    return waiting;
  }

  writeRequests(): Waiting[] {
    const requests = this.pages.flatMap((page) => {
      const reviews = page.filter(({ entry }) => entry.name === "review");
      // The pipeline goes on without a reviewer that fails, but those notes would be incomplete.
      return reviews.every(({ answered }) => answered) ? page : reviews;
    });
    // In the order of the hashes, so that the files' times don't tell before from after.
    requests.sort((a, b) => a.entry.file.localeCompare(b.entry.file));
    const distinct = [...new Map(requests.map((request) => [request.entry.file, request])).values()];
    for (const { entry, text } of distinct) writeFileSync(join(this.folder, entry.file), text);
    return distinct.filter(({ answered }) => !answered).map(({ entry }) => entry);
  }
}

function writeRequest({ system, user, schema }: Question<unknown>): string {
  return [
    "===== SYSTEM PROMPT =====",
    system,
    "===== USER MESSAGE =====",
    user,
    "===== JSON SCHEMA OF THE REPLY =====",
    `${JSON.stringify(wireSchema(schema))}\n`,
  ].join("\n\n");
}

function readReply<T>(file: string, schema: z.ZodType<T>): { value: T } | { invalid?: string } {
  if (!existsSync(file)) return {};
  const json = parseModelJson(readFileSync(file, "utf8"));
  if (json === undefined) return { invalid: "It is not JSON." };
  const parsed = schema.safeParse(json);
  return parsed.success
    ? { value: parsed.data }
    : { invalid: z.prettifyError(parsed.error).replace(/\s+/g, " ") };
}
