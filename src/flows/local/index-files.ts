import { readable, SetupError } from "../../config/parse.js";
import { openPage } from "../../document/index-page.js";
import type { Page } from "../../document/page.js";
import { printJson } from "../../report/json.js";
import { oneLine } from "../../report/prose.js";
import { showBlocks } from "../../report/terminal.js";
import type { Disk, ExitCode, Terminal } from "./ports.js";

/** `docmend index`. A file that can't be read is named, and the rest are still shown. */
export async function indexFiles(
  disk: Disk,
  terminal: Terminal,
  paths: readonly string[],
  format: "text" | "json",
): Promise<ExitCode> {
  const pages: Page[] = [];
  for (const path of paths) {
    try {
      const bytes = await disk.read(path);
      pages.push(readable(path, () => openPage(path, bytes)));
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      terminal.say(`docmend: ${oneLine(error.message)}`);
    }
  }
  if (format === "json") terminal.out(printJson(pages.map(toJson)));
  else terminal.out(pages.map((page) => showBlocks(page, terminal.colour)).join("\n"));
  return pages.length < paths.length ? 2 : 0;
}

function toJson({ path, blocks }: Page): object {
  const listed = blocks.map(({ id, kind, startLine, endLine, text, raw }) => {
    return { id, kind, start_line: startLine, end_line: endLine, text, raw };
  });
  return { path, blocks: listed };
}
