// Keeps the session fresh for subscribers. With none, it holds no listener and sends no request.
import type { CurrentSession, SessionListener } from './types.ts';

export type SessionWatch = ReturnType<typeof watchSession>;

/** Neither comes in every case: a window may lose the focus and stay visible. */
const RETURN_EVENTS = ['focus', 'visibilitychange'];

/** @param read Reads the session, and gives it to `set`. */
export function watchSession(url: string, read: () => Promise<unknown>) {
  const listeners = new Set<SessionListener>();
  let current: CurrentSession | null | undefined;
  let channel: BroadcastChannel | undefined;

  // React Native has no tabs, and no such class.
  const openChannel = () => globalThis.BroadcastChannel && new BroadcastChannel(`@ids/auth ${url}`);

  function notify(error?: Error): void {
    // A listener that throws must not fail the call, or keep the others from hearing.
    for (const listener of listeners)
      queueMicrotask(() => listeners.has(listener) && listener(current, error));
  }

  function refresh(): void {
    if (listeners.size > 0) read().catch(notify);
  }

  const onReturn = () => globalThis.document?.hidden || refresh();

  return {
    current: () => current,
    refresh,

    set(session: CurrentSession | null): void {
      // The same object while nothing has changed, so that a framework need not render again.
      if (JSON.stringify(session) !== JSON.stringify(current)) current = session;
      notify();
    },

    /** This client has changed something, so every tab reads the session again. */
    changed(): void {
      const sender = channel ?? openChannel();
      sender?.postMessage(0);
      if (!channel) sender?.close();
      refresh();
    },

    subscribe(given: SessionListener): () => void {
      // A function of its own, so that one listener can have two subscriptions.
      const listener: SessionListener = (...news) => given(...news);
      listeners.add(listener);
      channel ??= openChannel();
      channel?.addEventListener('message', refresh);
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
