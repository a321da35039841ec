const DAY = 86_400_000;

// The schedule counts whole days in UTC, so that a run that starts a minute early misses no page.

export function dayOf(date: Date): string {
  return date.toISOString().slice(0, 10);
}

/** Stays within four-digit years, in which days compare as text. */
export function addDays(day: string, days: number): string {
  return dayOf(new Date(Math.min(Math.max(0, Date.parse(day) + days * DAY), Date.UTC(9999, 0))));
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}
