import type { IncomingMessage, ServerResponse } from 'node:http';
import type {
  Auth,
  Authenticated,
  AuthenticateOptions,
  Login,
  LoginOptions,
  LogoutOptions,
} from '../../login/types.ts';
import {
  type AdapterOptions,
  checkAdapter,
  checkRequiredOptions,
  formFields,
  originGuard,
  RequestLogins,
  type RequiredOptions,
  replacing,
  reportedAnswer,
} from '../shared/guard.ts';
import { toRequest } from '../shared/incoming.ts';
import { headersOf, holdHeaders } from '../shared/outgoing.ts';
import { answer, type Middleware, middleware, type Next, orAnswer } from './middleware.ts';

/** An `Auth` for node:http and Express. A parsed `request.body` may hold `csrfToken` and `expectedIdentity`. */
export interface NodeAuth<Data> {
  /** Lets signed-in requests through and sets `request.auth`. It answers 401, 403 or 503 to the others. */
  required(options?: RequiredOptions): Middleware;
  /** The same for a plain handler: the login, or undefined once the request has been answered. */
  authenticate(
    request: IncomingMessage,
    response: ServerResponse,
    options?: AuthenticateOptions,
  ): Promise<Authenticated<Data> | undefined>;
  /** The typed login of a request that `required` let through. */
  current(request: IncomingMessage): Authenticated<Data>;
  /** Answers 403 to an unsafe request from another origin. Put it before the sign-in form's route. */
  sameOrigin(allowed?: string | readonly string[]): Middleware;
  /** Signs someone in, and appends the cookies. */
  login(response: ServerResponse, identity: string, options?: LoginOptions<Data>): Promise<Login>;
  /** Signs the request's sender out, and appends the cookies that clear the login. */
  logout(
    request: IncomingMessage,
    response: ServerResponse,
    options: LogoutOptions | undefined,
  ): Promise<void>;
  /** The same, in a form that can be passed as a callback. */
  logout(request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** An error handler that answers our errors from a route, as `errorResponse` does, and passes others on. */
  answerErrors(error: unknown, request: IncomingMessage, response: ServerResponse, next: Next): Promise<void>;
}

const fieldsOf = (request: IncomingMessage) => formFields((request as { body?: unknown }).body);

function send(response: ServerResponse, headers: Headers): void {
  holdHeaders(response, headers)?.applyTo(headersOf(response));
}

/**
 * The adapter for node:http and Express.
 * @example
 * const guard = nodeAuth(auth);
 * app.get('/me', guard.required(), (request, response) => response.json(guard.current(request).identity));
 */
export function nodeAuth<Data>(auth: Auth<Data>, adapterOptions: AdapterOptions = {}): NodeAuth<Data> {
  checkAdapter(auth, adapterOptions, 'nodeAuth');
  const logins = new RequestLogins<Authenticated<Data>>();

  const authenticate: NodeAuth<Data>['authenticate'] = (request, response, options) =>
    orAnswer(response, adapterOptions, async () => {
      const login = await auth.authenticate(toRequest(request), { ...fieldsOf(request), ...options });
      send(response, login.headers);
      logins.set(request, login, options);
      return login;
    });

  return {
    authenticate,
    required(options) {
      checkRequiredOptions(auth, options);
      return middleware((request, response) => authenticate(request, response, options));
    },
    current: (request) => logins.get(request),
    sameOrigin(allowed) {
      const check = originGuard(allowed);
      return middleware((request, response) =>
        orAnswer(response, adapterOptions, async () => {
          check(toRequest(request));
          return true;
        }),
      );
    },
    async login(response, identity, options) {
      const login = await auth.login(identity, replacing(response.req?.headers?.cookie, options));
      send(response, login.headers);
      return login;
    },
    async logout(request: IncomingMessage, response: ServerResponse, options?: LogoutOptions) {
      const rules = logins.logoutOptions(request, fieldsOf(request), options);
      send(response, (await auth.logout(toRequest(request), rules)).headers);
    },
    async answerErrors(error, _request, response, next) {
      const reply = response.headersSent ? undefined : reportedAnswer(error, adapterOptions);
      return reply ? answer(response, reply) : next(error);
    },
  };
}
