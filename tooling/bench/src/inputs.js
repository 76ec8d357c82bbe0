const COUNT = 1024;

/** A lookup from a call's number to one of many inputs, so that no contender sees one input alone. */
export function varied(make, count = COUNT) {
  // The copy makes every string flat, as one read from a file or a socket would be.
  const inputs = Array.from({ length: count }, (_, at) => make(at)).map((input) =>
    typeof input === 'string' ? Buffer.from(input).toString() : input,
  );
  return (turn) => inputs[turn % count];
}

export async function variedAsync(make) {
  const inputs = await Promise.all(Array.from({ length: COUNT }, (_, at) => make(at)));
  return varied((at) => inputs[at]);
}
