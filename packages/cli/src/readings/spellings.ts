// What editors, spreadsheets and database shells put around an id.

export const lowerAscii = (text: string): string =>
  text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** A line without its outer spaces, its quotes and a trailing comma. */
export function cleanItem(line: string): string {
  return line
    .trim()
    .replace(/[,;]$/, '')
    .trimEnd()
    .replace(/^["'`“‘](.*)["'`”’]$/, '$1')
    .trim();
}

/** The first group of each is the id. */
const WRAPPERS = [
  // How a spreadsheet is told that digits are text.
  /^="+([^"]*)"+$/,
  /^'([^']+)$/,
  // MongoDB's shells, and Python.
  /^(?:new )?(?:uuid\.)?(?:(?:J|CS|PY)?UUID|ObjectId|NumberLong|Long)\(\s*["']?([\w-]+)["']?\s*\)$/i,
  /^\{?\s*["']?\$(?:oid|uuid|numberLong)["']?\s*:\s*["']([\w-]+)["']\s*}?$/i,
  // SQL.
  /^'?([\da-f-]{36})'?::uuid$/i,
  /^(?:0x|\\{1,2}x|x')([\da-f]{32})'?$/i,
  /^\{(.*)}$/,
  /^\((.*)\)$/,
];

const BINARIES = [
  /^(?:new )?BinData\(\s*(?<subtype>\d+)\s*,\s*["'](?<base64>[^"']*)["']\s*\)$/i,
  /^Binary\.createFromBase64\(\s*["'](?<base64>[^"']*)["']\s*,\s*(?<subtype>\d+)\s*\)$/i,
];

/** A shell prints this only once it has put the bytes in order. */
export const isDecodedUuid = (item: string): boolean =>
  /^(?:new )?(?:J|CS|PY)?UUID\(|\$uuid\b/i.test(cleanItem(item));

/** What `mongoexport --fields _id` writes on each line. */
export const ID_DOCUMENT = /^\{\s*"_id"\s*:\s*(\{.*}|"[^"]*"|\d+)\s*}$/;

/** A binary in Extended JSON, version 2 or 1. Its subtype is in hex. */
function exportedBinary(text: string): { text: string; subtype: number } | undefined {
  if (!text.includes('"$binary"')) return;
  try {
    const { $binary, $type } = JSON.parse(text.startsWith('{') ? text : `{${text}}`);
    const { base64, subType } = typeof $binary === 'string' ? { base64: $binary, subType: $type } : $binary;
    if (typeof base64 === 'string' && /^[\da-f]{1,2}$/i.test(subType))
      return { text: base64, subtype: Number.parseInt(subType, 16) };
  } catch {
    // It is reported as no id.
  }
}

const SCIENTIFIC = /^\d(?:[.,]\d+E\+?|E\+)\d{1,3}$/i;

/** The id's own text, with the subtype if it is the base64 of a MongoDB binary. */
export function unwrap(item: string): { text: string; subtype?: number } {
  const text = cleanItem(cleanItem(item).replace(ID_DOCUMENT, '$1'));
  if (/^[\w-]*$/.test(text) && !/^0x/i.test(text)) return { text };
  if (SCIENTIFIC.test(text))
    throw new TypeError(
      'a spreadsheet has dropped its digits; export it again, with the column formatted as text',
    );
  for (const pattern of BINARIES) {
    const { base64, subtype } = pattern.exec(text)?.groups ?? {};
    if (subtype) return { text: base64, subtype: Number(subtype) };
  }
  const binary = exportedBinary(text);
  if (binary) return binary;
  const wrapper = WRAPPERS.find((pattern) => pattern.test(text));
  return { text: wrapper ? text.replace(wrapper, '$1').trim() : text };
}

/**
 * An id without the quotes, braces, `UUID("…")` or `="…"` around it.
 * @throws TypeError for a number whose digits a spreadsheet has dropped.
 */
export const unwrapId = (text: string): string => unwrap(text).text;
