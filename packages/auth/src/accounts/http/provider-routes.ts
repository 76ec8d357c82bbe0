import { OAuthError } from '../../errors/oauth-error.ts';
import { acceptProof, removeProvider } from '../flows/providers.ts';
import type { Outcome } from '../flows/steps.ts';
import type { FlowData, ProviderPart } from '../parts.ts';
import { Refusal } from '../refusal.ts';
import type { Call } from './call.ts';
import { open, type Route, withRecentLogin } from './route.ts';

const cookiesOnly = (): Refusal => new Refusal('bad_request', 'Providers work only with cookies');

export function providerRoutes({ name, oauth, postsCallback }: ProviderPart): Record<string, Route> {
  async function start({ request, returnTo }: Call, data: FlowData): Promise<Outcome> {
    return { status: 'redirect', ...(await oauth.start(request, { returnTo, data })) };
  }

  async function finish(call: Call): Promise<Outcome> {
    const proof = await oauth.finish(call.request).catch(async (error) => {
      if (error instanceof OAuthError) call.keepCookies(error.headers);
      // Someone who is signed in was most likely linking.
      if (await call.optionalLogin().catch(() => false)) call.page = 'account';
      throw error;
    });
    call.keepCookies(proof.headers);
    call.returnTo = proof.returnTo;
    if (proof.data?.linkTo) call.page = 'account';
    return acceptProof(call.context, proof);
  }

  return {
    [`providers/${name}`]: open('signIn', async (_context, fields, call) => {
      const { cookies, remember } = fields.manner();
      if (cookies === false) throw cookiesOnly();
      return start(call, { remember });
    }),
    [`providers/${name}/link`]: withRecentLogin(
      (_context, { identity, sessionId, csrfToken }, _fields, call) => {
        if (csrfToken === undefined) throw cookiesOnly();
        // Apple's callback comes without the login's cookie, so the flow names the login.
        return start(call, { linkTo: { id: identity, sessionId: sessionId as string } });
      },
    ),
    [`providers/${name}/remove`]: withRecentLogin((context, caller) => removeProvider(context, caller, name)),
    [`providers/${name}/callback`]: {
      method: postsCallback ? 'POST' : 'GET',
      page: 'signIn',
      isCallback: true,
      run: finish,
    },
  };
}
