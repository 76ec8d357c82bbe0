/// <reference path="../../types/next.d.ts" />
import { useCallback, useState, useSyncExternalStore } from 'react';
import type { AccountsClient, CurrentSession } from '../client/types.ts';

/** What {@link useSession} gives. */
export interface SessionState {
  /** `null` if nobody is signed in, or if that is not known yet. */
  session: CurrentSession | null;
  /** True until the first read has ended, and on the server. */
  loading: boolean;
  /** Why the last read failed. `session` is then the one before. */
  error: Error | undefined;
}

/**
 * The session, kept fresh across tabs.
 * @param client From `createClient`. Make it once, outside the component.
 * @example const { session, loading, error } = useSession(client);
 */
export function useSession(client: Pick<AccountsClient, 'current' | 'subscribe'>): SessionState {
  if (typeof client?.subscribe !== 'function')
    throw new TypeError('useSession needs what createClient() gives');
  const [error, setError] = useState<Error>();
  const subscribe = useCallback(
    (onChange: () => void) =>
      client.subscribe((_session, failure) => {
        setError(failure);
        onChange();
      }),
    [client],
  );
  const session = useSyncExternalStore(
    subscribe,
    () => client.current,
    () => undefined,
  );
  return { session: session ?? null, loading: session === undefined && !error, error };
}
