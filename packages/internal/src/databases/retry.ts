import { pause } from '../time/timeout.ts';

/** Runs a statement again, for up to `timeout`, while the server undoes it in favour of another. */
export async function retrying<Result>(
  statement: () => Promise<Result>,
  wasUndone: (error: unknown) => boolean,
  timeout: number,
  randomWord: () => number,
): Promise<Result> {
  const deadline = performance.now() + timeout;
  for (let attempt = 0; ; attempt++) {
    try {
      return await statement();
    } catch (error) {
      if (!wasUndone(error) || performance.now() > deadline) throw error;
    }
    // A random wait, so that the same transactions do not collide again.
    if (attempt > 0) await pause((randomWord() >>> 0) % 2 ** Math.min(attempt, 6));
  }
}
