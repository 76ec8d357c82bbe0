// Without script, a double click sends a form twice, and the browser drops the first response with its new session
// cookie. So the second request does not run. It waits for the first one, and gets the same response.
import { pause } from '@ids/internal';
import { createCrypter, hashToken } from '@ids/token';
import type { Exchange } from '../accounts/http/exchange.ts';
import type { PlainResponse } from '../http/plain.ts';
import { Keyspace, RECORD_VERSION } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';

const RUNNING = JSON.stringify({ v: RECORD_VERSION });
const RUNNING_MS = 30_000;
const KEPT_MS = 10_000;
const POLLS = [25, 50, 100, 200, 400, 400, 800, 1000, 1000, 2000, 2000, 2000];

export class OnceOnly {
  private readonly keyspace: Keyspace;

  constructor(store: Store) {
    this.keyspace = new Keyspace(store, 'form', 'accounts');
  }

  /**
   * Gives nothing if the first request has not ended after 10 seconds.
   * @param form All that was sent, with the random id of the page that sent it.
   */
  async run(
    exchange: Exchange,
    form: string,
    respond: () => Promise<PlainResponse>,
  ): Promise<PlainResponse | undefined> {
    const { keyspace } = this;
    const { context, cookies } = exchange;
    const key = keyspace.keyFor(form);
    // The response may hold a session's token, so only someone who has the whole form can decrypt it.
    const crypter = createCrypter({ secret: hashToken(form, 'form'), purpose: '@ids/auth:accounts:form' });

    if (await keyspace.store.add(key, RUNNING, RUNNING_MS)) {
      const response = await respond();
      const sealed = crypter.encrypt(JSON.stringify({ response, cookies }));
      context.defer(() =>
        keyspace.replace(key, RUNNING, JSON.stringify({ v: RECORD_VERSION, sealed }), KEPT_MS),
      );
      return response;
    }

    for (const millis of POLLS) {
      await pause(millis);
      const { record } = await keyspace.read<{ sealed?: string }>(key);
      if (!record?.sealed) continue;
      const first: { response: PlainResponse; cookies: string[] } = JSON.parse(
        crypter.decryptText(record.sealed),
      );
      cookies.push(...first.cookies);
      return first.response;
    }
  }
}
