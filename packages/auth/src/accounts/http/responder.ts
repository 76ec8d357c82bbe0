// For the methods whose response the app sends itself, such as `accounts.signIn`.
import { isRejection } from '../../errors/base-error.ts';
import { privateHeaders } from '../../http/private-headers.ts';
import { checkRequest } from '../../http/request.ts';
import { ownPath } from '../../http/return-to.ts';
import type { Core } from '../core/core.ts';
import type { RequestContext } from '../core/request-context.ts';
import type { Responder } from '../features/feature.ts';
import type { SignInResult } from '../method-types.ts';
import type { BrowserState } from './browser-state.ts';
import { checkAddress, clientOf } from './client-details.ts';
import { Exchange } from './exchange.ts';
import { nextUrl, tokenOf } from './responses.ts';

export const createResponder = (core: Core, state: BrowserState): Responder => ({
  credentialsOf: (session) => ({ headers: state.transport.loginHeaders(session), ...tokenOf(session) }),

  signIn({ request, address, returnTo, cookies }, flow) {
    const { method, headers } = checkRequest(request);

    async function respond(context: RequestContext): Promise<SignInResult> {
      const exchange = new Exchange(core, state, context, {
        method,
        headers,
        toFetch: () => request as Request,
      });
      // As with a form, anyone can write this value, so a bad one must not keep the user out.
      exchange.returnTo = ownPath(returnTo);
      const result = await flow(context, exchange).catch((error) => {
        // The app sees any other error, and reports it in its own way.
        if (isRejection(error)) context.report(error);
        throw error;
      });
      if (result.status === 'signed_in') await exchange.deliver(result.session);
      const url = String(nextUrl(exchange, 'home', result));
      const tokens = result.status === 'signed_in' ? tokenOf(result.session) : { token: result.token };
      const wantsCookies = result.status === 'signed_in' ? result.session.cookies : cookies !== false;
      return {
        status: result.status,
        url,
        headers: privateHeaders(wantsCookies ? exchange.cookies : []),
        ...tokens,
      };
    }

    return core.appCalls.run(respond, checkAddress(address), clientOf(request));
  },
});
