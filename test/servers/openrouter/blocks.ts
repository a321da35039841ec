export interface PromptBlock {
  id: string;
  kind: string;
  underReview: boolean;
  text: string;
}

const LABEL = /^\[(B\d{3,})\] (.+) (review|context) (#\S+)$/;

/** Reads a page as a model would: only lines that carry the message's tag are structure. */
export function parseBlocks(user: string): PromptBlock[] {
  const lines = user.split("\n");
  const tag = lines
    .map((line) => LABEL.exec(line)?.[4])
    .find((candidate) => candidate !== undefined && lines.includes(`</page ${candidate}>`));

  const blocks: PromptBlock[] = [];
  let open: { label: RegExpExecArray; start: number } | null = null;
  lines.forEach((line, index) => {
    const found = LABEL.exec(line);
    const label = found && found[4] === tag ? found : null;
    if (!label && line !== `[...] ${tag}` && line !== `</page ${tag}>`) return;
    if (open) {
      const [, id, kind, role] = open.label;
      const text = lines.slice(open.start, lines[index - 1] === "" ? index - 1 : index).join("\n");
      blocks.push({ id, kind, underReview: role === "review", text });
    }
    open = label && { label, start: index + 1 };
  });
  return blocks;
}
