/** Unlike `Promise.all`, it lets every step end before it throws. */
export async function allOrFirstError(steps: unknown[]): Promise<void> {
  for (const result of await Promise.allSettled(steps)) if (result.status === 'rejected') throw result.reason;
}
