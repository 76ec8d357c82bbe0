// Keeps the session fresh for subscribers. With none, it holds no listener and sends no request.
import type { CurrentSession, SessionListener } from './types.ts';

export type SessionWatch = ReturnType<typeof watchSession>;

/** Neither comes in every case: a window may lose the focus and stay visible. */
const RETURN_EVENTS = ['focus', 'visibilitychange'];

/** @param read Reads the session, and gives it to `set`. */
export function watchSession(url: string, read: () => Promise<unknown>) {
  const listeners = new Set<SessionListener>();
  let current: CurrentSession | null | undefined;
  /** How many changes this tab and the others have made. */
  let changes = 0;
  let channel: BroadcastChannel | undefined;

  // React Native has no tabs, and no such class.
  const openChannel = () => globalThis.BroadcastChannel && new BroadcastChannel(`@ids/auth ${url}`);

  function notify(error?: Error): void {
    // A listener that throws must not fail the call, or keep the others from hearing.
    for (const listener of listeners)
      queueMicrotask(() => listeners.has(listener) && listener(current, error));
  }

  function set(session: CurrentSession | null): void {
    // The same object while nothing has changed, so that a framework need not render again.
    if (JSON.stringify(session) !== JSON.stringify(current)) current = session;
    notify();
  }

  const refresh = () => listeners.size > 0 && read().catch(notify);
  const onReturn = () => globalThis.document?.hidden || refresh();

  function onChange() {
    changes++;
    return refresh();
  }

  return {
    current: () => current,
    changes: () => changes,
    refresh,
    set,

    /** This client has changed something, so every tab reads the session again. It resolves once this one has. */
    async changed(isSignedOut: boolean): Promise<void> {
      const sender = channel ?? openChannel();
      sender?.postMessage(0);
      if (!channel) sender?.close();
      if (isSignedOut) set(null);
      else if (listeners.size === 0) current = undefined;
      await onChange();
    },

    subscribe(given: SessionListener): () => void {
      // A function of its own, so that one listener can have two subscriptions.
      const listener: SessionListener = (...news) => given(...news);
      listeners.add(listener);
      channel ??= openChannel();
      channel?.addEventListener('message', onChange);
      for (const name of RETURN_EVENTS) globalThis.addEventListener?.(name, onReturn);
      refresh();
      return () => {
        listeners.delete(listener);
        if (listeners.size > 0) return;
        channel?.close();
        channel = undefined;
        for (const name of RETURN_EVENTS) globalThis.removeEventListener?.(name, onReturn);
      };
    },
  };
}
