import { MAX_BODY } from "../memory/marker.js";
import { cell } from "./prose.js";

export function bullets(lines: readonly string[], max = 15): string {
  const rest = lines.length > max ? [`and ${lines.length - max} more`] : [];
  return [...lines.slice(0, max), ...rest].map((line) => `- ${line}`).join("\n");
}

/** Empty when there are no rows. */
export function table(
  head: readonly string[],
  rows: readonly (readonly string[])[],
  alignment = head.map(() => "---"),
): string {
  if (rows.length === 0) return "";
  return [head, alignment, ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}

/** The text at the first size, from the largest down, at which it fits. */
export function fitted<Size>(
  sizes: readonly Size[],
  render: (size: Size) => string,
  maxLength = MAX_BODY,
): string {
  let text = "";
  for (const size of sizes) if ((text = render(size)).length <= maxLength) break;
  return text;
}
