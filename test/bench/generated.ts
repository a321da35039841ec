const SENTENCES = [
  "The server reads its settings once, when it starts, and keeps them until it stops.",
  "Pass `--port` to listen elsewhere, and **restart** it after every change.",
  "A request that takes longer than the limit is *cancelled* and written to the log.",
];

/** Repeats a numbered unit until the text has this many bytes. */
export function fill(bytes: number, unit: (n: number) => string) {
  let text = "";
  for (let n = 0; text.length < bytes; n++) text += unit(n);
  return text;
}

export const prose = (n: number) => `Step ${n}. ${SENTENCES[n % 3]}\n${SENTENCES[(n + 1) % 3]}`;

/** An ordinary page with no fault that a check finds. */
export function article(title: string, bytes = 12_000) {
  const install = "```sh\nnpm install vite\n```";
  const section = (n: number) =>
    `\n## Part ${n}\n\n${title}: ${prose(n)}\n\n- Open the file.\n- Read [part ${n}](#part-${n}).\n\n${install}\n`;
  return `# ${title}\n${fill(bytes, section)}`;
}

/** In folders of a hundred. */
export function articles(count: number, bytes?: number): Record<string, string> {
  const entry = (n: number) => [`docs/${Math.floor(n / 100)}/page-${n}.md`, article(`Guide ${n}`, bytes)];
  return Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));
}
