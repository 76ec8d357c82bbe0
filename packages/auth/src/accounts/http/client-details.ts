import { wrongKind } from '@ids/internal';
import type { RequestLike } from '../../http/request.ts';

const MAX_USER_AGENT_LENGTH = 256;

export function checkAddress(address: unknown): string | false {
  if (address === false || (typeof address === 'string' && address !== '')) return address;
  throw wrongKind('address', "the client's IP address, or false to have no limits by client", address);
}

export const userAgentOf = ({ headers }: Pick<RequestLike, 'headers'>): string | undefined =>
  headers.get('user-agent')?.slice(0, MAX_USER_AGENT_LENGTH);
