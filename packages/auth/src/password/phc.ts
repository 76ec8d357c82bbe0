// The PHC string format: `$id[$v=version]$name=value,...$salt$hash`, in base64 with no padding.
import { base64 } from '@ids/encoding';

interface Phc {
  id: string;
  version: string | undefined;
  parameters: Map<string, string>;
  salt: Uint8Array;
  hash: Uint8Array;
}

export const malformed = (): TypeError =>
  new TypeError('The stored hash is malformed, or of an unsupported kind; store what hashPassword returns');

export function readBase64(text: string): Uint8Array {
  try {
    return base64.decode(text.padEnd(Math.ceil(text.length / 4) * 4, '='));
  } catch {
    throw malformed();
  }
}

export const writeBase64 = (bytes: Uint8Array): string => base64.encode(bytes).replace(/=+$/, '');

export function readNumber(text: string | undefined): number {
  if (text !== undefined && /^\d+$/.test(text)) return Number(text);
  throw malformed();
}

/** @param names The parameters that may occur, once each and in any order. */
export function parsePhc(text: string, names: string[]): Phc {
  const match = /^\$([a-z0-9-]+)(?:\$v=(\d+))?\$([^$]+)\$([^$]+)\$([^$]+)$/.exec(text);
  if (!match) throw malformed();
  const parameters = new Map<string, string>();
  for (const pair of match[3].split(',')) {
    const [name, value, extra] = pair.split('=');
    if (!names.includes(name) || parameters.has(name) || !value || extra !== undefined) throw malformed();
    parameters.set(name, value);
  }
  return {
    id: match[1],
    version: match[2],
    parameters,
    salt: readBase64(match[4]),
    hash: readBase64(match[5]),
  };
}
