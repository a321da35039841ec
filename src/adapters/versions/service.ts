import pLimit from "p-limit";

const CONCURRENCY = 4;
const MAX_FAILURES = 3;

/**
 * Runs the look-ups of one service, a few at a time, and turns a failure or a missed deadline into null.
 * After three failures in a row it asks no more, so a closed network delays a run only once.
 */
export function createService(
  deadlineMs: number,
): <T>(lookUp: (signal: AbortSignal) => Promise<T | null>) => Promise<T | null> {
  const limit = pLimit(CONCURRENCY);
  let failures = 0;

  return (lookUp) =>
    limit(async () => {
      if (failures >= MAX_FAILURES) return null;
      try {
        const answer = await withDeadline(lookUp, deadlineMs);
        failures = 0;
        return answer;
      } catch (error) {
        // Silence costs the whole deadline each time, so once is enough unless another answer arrives.
        failures += error instanceof Overdue ? MAX_FAILURES : 1;
        return null;
      }
    });
}

class Overdue extends Error {}

/** Ends on time even when the work ignores the signal. */
async function withDeadline<T>(work: (signal: AbortSignal) => Promise<T>, ms: number): Promise<T> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const overdue = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Overdue()), ms);
  });
  try {
    return await Promise.race([work(controller.signal), overdue]);
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
