// A lock for each key, within this process.
import { StoreError } from '../errors/store-error.ts';

interface Lock {
  waiting: (() => void)[];
  /** Rises each time the lock passes on, so that it names the present holder. */
  holder: number;
}

const locks = /* @__PURE__ */ new Map<string, Lock>();

function passOn(key: string, lock: Lock): void {
  const start = lock.waiting.shift();
  lock.holder++;
  if (start) start();
  else if (locks.get(key) === lock) locks.delete(key);
}

/** Each waiter keeps its own timer, since on Workers a timer ends with the request that set it. */
function acquire(key: string, lock: Lock, maxHoldMillis: number): Promise<number> {
  return new Promise((resolve) => {
    let seen = lock.holder;
    const timer = setInterval(() => {
      if (lock.holder === seen) passOn(key, lock);
      seen = lock.holder;
    }, maxHoldMillis);
    lock.waiting.push(() => {
      clearInterval(timer);
      resolve(lock.holder);
    });
  });
}

/** @param maxHoldMillis After this long the holder counts as hung, and the next one starts. */
export async function withLock<Result>(
  key: string,
  maxHoldMillis: number,
  work: () => Promise<Result>,
): Promise<Result> {
  const held = locks.get(key);
  const lock = held ?? { waiting: [], holder: 0 };
  locks.set(key, lock);
  const holder = held ? await acquire(key, lock, maxHoldMillis) : 0;
  try {
    return await work();
  } catch (error) {
    // When the store is unavailable, the others should fail together, and not one timeout after another.
    while (error instanceof StoreError && lock.waiting.length > 0) passOn(key, lock);
    throw error;
  } finally {
    if (lock.holder === holder) passOn(key, lock);
  }
}
