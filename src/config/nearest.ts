import { closest } from "fastest-levenshtein";

export function didYouMean(given: string, valid: readonly string[]): string {
  return `did you mean "${closest(given.toLowerCase(), valid)}"?`;
}
