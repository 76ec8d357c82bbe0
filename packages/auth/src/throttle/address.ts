import { invalidText } from '@ids/internal';

const IPV4 = /^(\d{1,3}(?:\.\d{1,3}){3})(?::\d+)?$/;
const IPV6 = /^(?:\[([\da-f:.]+)(?:%[\w.-]+)?](?::\d+)?|([\da-f:.]+)(?:%[\w.-]+)?)$/i;

/** Under these, the last 32 bits are an IPv4 client: a mapped address, and NAT64 (RFC 6052). */
const IPV4_PREFIXES = ['0:0:0:0:0:ffff', '64:ff9b:0:0:0:0'];

/** The eight groups of an IPv6 address. The URL parser checks it, and turns a dotted tail into hex. */
function groupsOf(text: string): number[] | undefined {
  const [, inBrackets, bare = inBrackets] = IPV6.exec(text) ?? [];
  if (!bare || !URL.canParse(`http://[${bare}]`)) return;
  const [head, tail = []] = new URL(`http://[${bare}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => (half ? half.split(':').map((group) => Number.parseInt(group, 16)) : []));
  return [...head, ...Array(8 - head.length - tail.length).fill(0), ...tail];
}

/**
 * The key by which to throttle an IP address. One IPv6 customer has a whole /64, so that is one key. A port is dropped.
 * @example addressKey('2001:db8::1') // '2001:db8:0:0::/64'
 * @throws TypeError for anything but one address.
 */
export function addressKey(address: string | undefined): string {
  const text = typeof address === 'string' && address.length < 100 ? address.trim() : '';
  const octets = IPV4.exec(text)?.[1].split('.').map(Number);
  if (octets?.every((octet) => octet < 256)) return octets.join('.');

  const groups = groupsOf(text);
  if (!groups) throw invalidText('address', 'one IPv4 or IPv6 address', address);
  const hex = groups.map((group) => group.toString(16));
  if (IPV4_PREFIXES.includes(hex.slice(0, 6).join(':')))
    return groups
      .slice(6)
      .flatMap((group) => [group >> 8, group & 255])
      .join('.');
  return `${hex.slice(0, 4).join(':')}::/64`;
}

/** One IPv6 customer may have a whole /48, which is 65,536 keys. So that network gets this many times a key's limit. */
export const NETWORK_LIMIT_FACTOR = 10;

/** The /48 network of a key from {@link addressKey}. An IPv4 address has none. */
export const networkKey = (key: string): string | undefined =>
  key.endsWith('/64') ? `${key.split(':', 3).join(':')}::/48` : undefined;
