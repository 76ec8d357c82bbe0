export function same(what: string, actual: unknown, expected: unknown): void {
  const [found, wanted] = [actual, expected].map((value) => String(JSON.stringify(value)));
  if (found !== wanted) throw new Error(`${what} gave ${found.slice(0, 200)}, not ${wanted.slice(0, 200)}`);
}

/** How many of 20 attempts at once succeed. */
export async function winners(attempt: (index: number) => Promise<boolean>): Promise<number> {
  return (await Promise.all(Array.from({ length: 20 }, (_, index) => attempt(index)))).filter(Boolean).length;
}
