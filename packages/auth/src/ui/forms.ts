// Answers a form with a redirect, so that a reload never sends it again. Its result travels in the flash cookie.
import type { Fields } from '../accounts/features/fields.ts';
import type { Exchange } from '../accounts/http/exchange.ts';
import type { NamedRoute, Outcome } from '../accounts/http/responses.ts';
import type { PlainResponse } from '../http/plain.ts';
import { FormResponse } from './form-response.ts';
import { readProfile } from './profile.ts';
import { limitingResends } from './resend-limit.ts';
import type { Site } from './site.ts';

/** Each of our forms has these hidden fields: the path and query of its page, and a random id of that page. */
export const FROM_FIELD = 'ui.from';
export const ID_FIELD = 'ui.id';

/** The ready page that sent this form, if one did. */
export function formOrigin(site: Site, { values, isForm }: Fields): URL | undefined {
  const { [FROM_FIELD]: from, [ID_FIELD]: id } = values;
  if (!isForm || typeof from !== 'string' || typeof id !== 'string' || !/^[\w-]{43}$/.test(id)) return;
  const url = URL.canParse(from, site.core.url) ? new URL(from, site.core.url) : undefined;
  return url && site.screenAt(url) ? url : undefined;
}

/** Our script puts a passkey's response into a field, as JSON. */
function parsePasskey(text: unknown): unknown {
  try {
    return JSON.parse(text as string);
  } catch {
    // The route rejects a form that has none.
  }
}

export async function respondToForm(
  site: Site,
  exchange: Exchange,
  route: NamedRoute,
  run: () => Promise<Outcome>,
): Promise<PlainResponse> {
  if (route.isCallback) {
    const departure = site.cookies.departure.read(exchange);
    site.cookies.departure.clear(exchange);
    return new FormResponse(
      site,
      exchange,
      route,
      departure && new URL(departure.from),
      departure?.values,
    ).after(await run());
  }
  const from = formOrigin(site, exchange.fields);
  const form = new FormResponse(site, exchange, route, from);
  if (!from) return form.after(await run());

  const { values } = exchange.fields;
  const profile = readProfile(site.settings.fields, values.profile);
  exchange.fields = { isForm: true, values: { ...values, profile, response: parsePasskey(values.response) } };
  try {
    const response = await site.onceOnly.run(exchange, JSON.stringify([route.name, values]), async () =>
      form.after(await (route.name === 'magic-link' ? limitingResends(site, exchange, run) : run())),
    );
    return response ?? form.afterUnknownResult();
  } catch (error) {
    exchange.context.report(error);
    return form.after({ error });
  }
}
