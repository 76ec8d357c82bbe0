import type { IncomingMessage } from 'node:http';
import { checkFunction, checkOptions, warnOnce, wrongKind } from '@ids/internal';
import type { Accounts, HandleOptions } from '../../accounts/types.ts';
import { clientLeft, HANDLE_PLAIN, type PlainRequest, type PlainResponse } from '../../http/plain.ts';
import { toPlainRequest } from './plain-request.ts';

/** The options of `nodeAccounts` and `fastifyAccounts`. */
export interface MountOptions<Request> {
  /** The client's IP address, or `false` for no limits by client. Defaults to the framework's `request.ip`, or the socket's. */
  address?(request: Request): HandleOptions['address'];
  /** For a serverless host, which would otherwise stop before mail has gone. */
  waitUntil?(work: Promise<void>): unknown;
}

export type Handler = Pick<Accounts, 'basePath' | 'handle'> & { drain?(): Promise<void> };

function defaultAddress({ ip }: { ip?: string }, { socket, headers }: IncomingMessage): string | undefined {
  const address = ip ?? socket?.remoteAddress;
  if (headers['x-forwarded-for'] && address === socket?.remoteAddress)
    warnOnce(
      'A request came through a proxy, so all clients share its address and its limits. Tell your framework to trust the proxy, or give the option address',
    );
  return address;
}

/** A connection that was reset may not be closed yet. It has lost only its far end, while a Unix socket has no address at either. */
const hasLeft = ({ socket }: IncomingMessage): boolean =>
  socket?.destroyed || (socket?.remoteAddress === undefined && socket?.localAddress !== undefined);

/** An app may have wrapped `handle`, and then it needs the Fetch objects. */
async function handlePlain(
  accounts: Handler,
  request: PlainRequest,
  options: HandleOptions,
): Promise<PlainResponse> {
  const plain = (accounts.handle as { [HANDLE_PLAIN]?: (...call: unknown[]) => Promise<PlainResponse> })[
    HANDLE_PLAIN
  ];
  if (plain) return plain(request, options);
  const response = await accounts.handle(request.toFetch(), options);
  return { status: response.status, headers: [...response.headers], body: await response.text() };
}

/** Gives the function that answers one request of a framework. */
export function mount<Request extends object>(
  accounts: Handler,
  options: MountOptions<Request>,
  caller: string,
) {
  if (typeof accounts?.handle !== 'function')
    throw wrongKind('accounts', 'what createAccounts() gives', accounts);
  const { address, waitUntil } = checkOptions(options, caller, ['address', 'waitUntil']);
  if (address !== undefined) checkFunction(address, 'address');
  if (waitUntil !== undefined) checkFunction(waitUntil, 'waitUntil');

  return async (request: Request, raw: IncomingMessage): Promise<PlainResponse> => {
    const ipAddress = address ? address(request) : defaultAddress(request, raw);
    if (ipAddress === undefined && hasLeft(raw)) return clientLeft();
    return handlePlain(accounts, toPlainRequest(raw), { address: ipAddress, waitUntil: waitUntil ?? false });
  };
}
