import type { Auth, Authenticated, Login, LoginOptions, LogoutOptions } from '../../login/types.ts';
import {
  type AdapterOptions,
  checkAdapter,
  checkRequiredOptions,
  formFields,
  originGuard,
  RequestLogins,
  type RequiredOptions,
  replacing,
} from '../shared/guard.ts';
import { toRequest } from '../shared/incoming.ts';
import { holdHeaders, type Outgoing } from '../shared/outgoing.ts';
import { append, type FastifyHook, type FastifyReply, type FastifyRequest, hook } from './hook.ts';

/** An `Auth` for Fastify. A parsed `request.body` may hold `csrfToken` and `expectedIdentity`. */
export interface FastifyAuth<Data> {
  /** Lets signed-in requests through and sets `request.auth`. It answers 401, 403 or 503 to the others. */
  required(options?: RequiredOptions): FastifyHook;
  /** The typed login of a request that `required` let through. */
  current(request: FastifyRequest): Authenticated<Data>;
  /** Answers 403 to an unsafe request from another origin. Put it before the sign-in form's route. */
  sameOrigin(allowed?: string | readonly string[]): FastifyHook;
  /** Signs someone in, and appends the cookies. */
  login(reply: FastifyReply, identity: string, options?: LoginOptions<Data>): Promise<Login>;
  /** Signs the request's sender out, and appends the cookies that clear the login. */
  logout(request: FastifyRequest, reply: FastifyReply, options?: LogoutOptions): Promise<void>;
}

function send(reply: FastifyReply, headers: Headers): void {
  append(reply, headers);
  if (reply.raw) holdHeaders(reply.raw as Outgoing, headers);
}

/**
 * The adapter for Fastify.
 * @example
 * const guard = fastifyAuth(auth);
 * app.get('/me', { preHandler: guard.required() }, async (request) => guard.current(request).identity);
 */
export function fastifyAuth<Data>(auth: Auth<Data>, adapterOptions: AdapterOptions = {}): FastifyAuth<Data> {
  checkAdapter(auth, adapterOptions, 'fastifyAuth');
  const logins = new RequestLogins<Authenticated<Data>>();
  return {
    required(options) {
      checkRequiredOptions(auth, options);
      return hook(adapterOptions, async (request, reply) => {
        const login = await auth.authenticate(toRequest(request.raw), {
          ...formFields(request.body),
          ...options,
        });
        send(reply, login.headers);
        logins.set(request, login, options);
      });
    },
    current: (request) => logins.get(request),
    sameOrigin(allowed) {
      const check = originGuard(allowed);
      return hook(adapterOptions, async (request) => check(toRequest(request.raw)));
    },
    async login(reply, identity, options) {
      const login = await auth.login(identity, replacing(reply.request?.raw?.headers?.cookie, options));
      send(reply, login.headers);
      return login;
    },
    async logout(request, reply, options) {
      const rules = logins.logoutOptions(request, formFields(request.body), options);
      send(reply, (await auth.logout(toRequest(request.raw), rules)).headers);
    },
  };
}
