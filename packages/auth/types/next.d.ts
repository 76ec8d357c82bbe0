// The little that we use of Next.js and React, which the workspace does not install. The release tests build real apps.

declare module 'next/headers.js' {
  export interface CookieJar {
    getAll(): { name: string; value: string }[];
    set(name: string, value: string, attributes: object): unknown;
  }
  export function cookies(): Promise<CookieJar>;
  export function headers(): Promise<Headers>;
}

declare module 'next/navigation' {
  export function redirect(path: string): never;
}

declare module 'next/server.js' {
  export const NextResponse: { next(init: { request: { headers: Headers } }): Response };
}

declare module 'server-only';

declare module 'react' {
  export function cache<Args extends unknown[], Result>(
    read: (...args: Args) => Result,
  ): (...args: Args) => Result;
  export function useCallback<Callback>(callback: Callback, dependencies: unknown[]): Callback;
  export function useState<State>(): [State | undefined, (next: State | undefined) => void];
  export function useSyncExternalStore<Value>(
    subscribe: (onChange: () => void) => () => void,
    read: () => Value,
    readOnServer: () => Value,
  ): Value;
}
