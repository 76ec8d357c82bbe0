/** Amounts that have corrupted other libraries' pools. */
export const BAD_SIZES = [1.5, -1, Number.NaN, Number.POSITIVE_INFINITY, 2 ** 32, 2 ** 53];

/** Values that are not text, some of which turn into text when asked. */
export const NOT_TEXT = [undefined, null, 12, 12n, true, [], {}, Symbol('id'), Object.create(null), () => {}];

export const fromHex = (text) => Uint8Array.from(Buffer.from(text, 'hex'));
export const toHex = (bytes) => Buffer.from(bytes).toString('hex');

/** A source that hands out the given bytes in order, round and round. */
export function cyclingSource(values) {
  let next = 0;
  return (bytes) => {
    for (let at = 0; at < bytes.length; at++) bytes[at] = values[next++ % values.length];
  };
}

/** A clock that gives the listed times, and then stays at the last. */
export function scriptedClock(...times) {
  return () => (times.length > 1 ? times.shift() : times[0]);
}

/**
 * The text with one character swapped for a non-ASCII one that a careless decoder takes for it: the same low
 * seven or eight bits, the full-width form, or a letter whose case folds to ASCII.
 */
export function lookAlikes(text) {
  const folding = { k: '\u212a', s: '\u017f', i: '\u0131' };
  return [...text].flatMap((character, at) => {
    const code = character.charCodeAt(0);
    return [
      ...String.fromCharCode(code + 0x80, code + 0x100, code + 0xfee0),
      folding[character.toLowerCase()],
    ]
      .filter(Boolean)
      .map((swap) => text.slice(0, at) + swap + text.slice(at + 1));
  });
}

/** The first value that is not above the one before it, if there is one. */
export const firstOutOfOrder = (values) => values.find((value, at) => at > 0 && !(value > values[at - 1]));

/** The error that the call throws. */
export function caught(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('The call did not throw');
}

/** The warnings that our packages have given since the last call, on either platform. */
export const takeWarnings = () => globalThis.idsWarnings.splice(0);

/** What code may throw that is no `Error`. Express and Fastify take several of these for "go on". */
export const NOT_ERRORS = [
  undefined,
  null,
  false,
  0,
  '',
  Number.NaN,
  'route',
  'router',
  'text',
  { status: 200 },
  Symbol('thrown'),
];
