// Past its limit a magic link is dropped in silence, since an error could show that there is an account. Its request
// would still replace the one whose code works. So each browser counts its own requests, and is stopped before that.
import { parseDuration } from '@ids/internal';
import { MAGIC_LINK_LIMIT } from '../accounts/features/magic-link/requests.ts';
import type { Exchange } from '../accounts/http/exchange.ts';
import type { Outcome } from '../accounts/http/responses.ts';
import { AccessError } from '../errors/access-error.ts';
import type { Site } from './site.ts';

export async function limitingResends(
  { core, cookies }: Site,
  exchange: Exchange,
  run: () => Promise<Outcome>,
): Promise<Outcome> {
  const { limit = MAGIC_LINK_LIMIT.limit, window = MAGIC_LINK_LIMIT.window } = core.limits.magicLinks ?? {};
  const email = String(exchange.fields.values.email ?? '')
    .trim()
    .toLowerCase();
  const now = core.now();
  const earlier = cookies.magicLinks.read(exchange);
  const { count, endsAt } =
    earlier?.email === email && now < earlier.endsAt
      ? earlier
      : { count: 0, endsAt: now + parseDuration(window, 'window') };
  if (count >= limit)
    return { error: new AccessError('throttled', { retryAfter: Math.ceil((endsAt - now) / 1000) }) };
  const outcome = await run();
  if ('result' in outcome) cookies.magicLinks.write(exchange, { email, count: count + 1, endsAt });
  return outcome;
}
