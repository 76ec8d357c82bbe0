/** The Levenshtein distance. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (const letter of a) {
    const next = [row[0] + 1];
    for (let at = 0; at < b.length; at++)
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + (letter === b[at] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

export function suggestOption(name: string, known: readonly string[]): string {
  const given = name.toLowerCase();
  // A prefix of an option, or an option with more after it, counts as one typing error.
  function distance(option: string): number {
    const valid = option.toLowerCase();
    return Math.min(
      editDistance(given, valid),
      valid.includes(given) || given.includes(valid) ? 1.5 : Infinity,
    );
  }
  return `the nearest valid one is ${known.reduce((best, option) => (distance(option) < distance(best) ? option : best))}`;
}
