/** The parts that we need of a response's headers. */
export type HeaderList = Pick<Headers, 'get' | 'getSetCookie' | 'set' | 'append' | 'delete'> & {
  keys(): Iterable<string>;
};

/** A CDN obeys these in preference to Cache-Control. */
const CDN_CONTROL = /^(surrogate-control|(.+-)?cdn-cache-control)$/;

const nameOf = (cookie: string): string => cookie.split('=', 1)[0];

/**
 * The headers of a login, a renewal or a logout. A handler, a static file server or other middleware may set the
 * same headers later, so the adapters apply these again at the last moment.
 */
export class CredentialHeaders {
  private readonly cookies = new Map<string, string>();
  private readonly superseded = new Set<string>();
  private readonly others = new Map<string, string>();

  /** @param yields Leaves a cookie that is already here, so that a renewal never undoes a login or a logout. */
  add(headers: Iterable<[string, string]>, yields = false): void {
    for (const [name, value] of headers) {
      if (name !== 'set-cookie') this.others.set(name, value);
      else if (!yields || !this.cookies.has(nameOf(value))) {
        const earlier = this.cookies.get(nameOf(value));
        if (earlier) this.superseded.add(earlier);
        this.superseded.delete(value);
        this.cookies.set(nameOf(value), value);
      }
    }
  }

  /** Says whether it changed anything. A cookie of the same name that the app has set itself is left to stand. */
  applyTo(target: HeaderList): boolean {
    const present = target.getSetCookie();
    const kept = present.filter((cookie) => !this.superseded.has(cookie));
    const missing = [...this.cookies.values()].filter(
      (ours) => !kept.some((cookie) => nameOf(cookie) === nameOf(ours)),
    );
    const differing = [...this.others].filter(([name, value]) => target.get(name) !== value);
    const cacheable = [...target.keys()].filter((name) => CDN_CONTROL.test(name));
    const changesCookies = missing.length > 0 || kept.length < present.length;
    if (changesCookies) {
      target.delete('set-cookie');
      for (const cookie of [...kept, ...missing]) target.append('set-cookie', cookie);
    }
    for (const [name, value] of differing) target.set(name, value);
    for (const name of cacheable) target.delete(name);
    return changesCookies || differing.length > 0 || cacheable.length > 0;
  }
}

/** Every response that carries a credential, or clears one, has this header. */
export const carriesCredential = (headers: Headers): boolean => headers.has('cache-control');
