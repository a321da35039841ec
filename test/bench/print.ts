export const whole = (value: number) => Math.round(value).toLocaleString("en-US");
export const seconds = (value: number) => `${value.toFixed(2)} s`;
export const megabytes = (value: number) => `${whole(value)} MB`;
export const times = (value: number) => `${value.toFixed(2)}×`;
export const percent = (share: number) => `${(share * 100).toFixed(1)}%`;
export const met = (holds: boolean) => (holds ? "yes" : "**no**");

/** The last two cells of a row that is only reported. */
export const NO_TARGET = ["none", ""];

export function table(head: string[], rows: (string | number)[][]) {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
