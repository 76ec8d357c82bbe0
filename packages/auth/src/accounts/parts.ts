// Reads the options, and makes the parts that the flows share.
import {
  checkFunction,
  checkOptions,
  checkRecord,
  checkString,
  checkText,
  parseDuration,
  showSetting,
  wrongKind,
} from '@ids/internal';
import { checkedClock } from '../checks/values.ts';
import { readSecureOrigin } from '../http/secure-url.ts';
import { createOAuth } from '../oauth/oauth.ts';
import { protocolOf } from '../oauth/protocol.ts';
import type { OAuth } from '../oauth/types.ts';
import { createPasswordChecker } from '../password/checker.ts';
import { readLimit } from '../throttle/limit.ts';
import { createThrottle } from '../throttle/throttle.ts';
import { Logins } from './logins.ts';
import { MailLimits } from './mail/limits.ts';
import { mailboxKey } from './mail/mailbox.ts';
import { Mailer } from './mail/mailer.ts';
import { readPages } from './pages.ts';
import { PasswordHasher } from './password-hasher.ts';
import { PendingWork } from './pending-work.ts';
import { createPolicy } from './policy.ts';
import { ProviderIndex } from './rows/provider-index.ts';
import { Table } from './rows/table.ts';
import { SecondFactor } from './second-factor.ts';
import { createTickets } from './tickets.ts';
import type { AccountsOptions } from './types.ts';
import { UsedTokens } from './used-tokens.ts';

/** What a provider's flow keeps: how to sign in, or the login that asked for a link. */
export type FlowData = { remember?: boolean; linkTo?: { id: string; sessionId: string } };

export interface ProviderPart {
  name: string;
  oauth: OAuth<FlowData>;
  issuer: string | undefined;
  postsCallback: boolean;
}

export type Parts = ReturnType<typeof createParts>;

const LONGEST_TIMER = 2 ** 31 - 1;

const OPTIONS = [
  'origin',
  'secret',
  'store',
  'users',
  'sendMail',
  'basePath',
  'pages',
  'origins',
  'name',
  'passkeys',
  'providers',
  'apiKeys',
  'allowSignUp',
  'minPasswordLength',
  'passwordRule',
  'limits',
  'recent',
  'idleTimeout',
  'maxAge',
  'cookie',
  'hashing',
  'usersTimeout',
  'onEvent',
  'now',
];

const LIMITS = ['pair', 'address', 'account', 'mailsToRecipient', 'mailsFromAddress', 'changes'];

function readBasePath({ basePath = '/auth' }: AccountsOptions): string {
  if (/^(\/[\w~-][\w.~-]*)+$/.test(checkString(basePath, 'basePath'))) return basePath;
  throw new TypeError(
    `basePath must be a path such as '/auth', with no slash at its end, got ${showSetting(basePath)}`,
  );
}

function readProviders({ providers = [], secret, now }: AccountsOptions, baseUrl: string): ProviderPart[] {
  if (!Array.isArray(providers)) throw wrongKind('providers', 'a list, such as [google(…)]', providers);
  return providers.map((provider, at) => {
    const { issuer, postsCallback } = protocolOf(provider);
    const { name } = provider;
    if (providers.findIndex((each) => each.name === name) < at)
      throw new TypeError(`Two providers are named ${name}; give one of them another name with oidc()`);
    const redirectUri = `${baseUrl}/providers/${name}/callback`;
    return { name, issuer, postsCallback, oauth: createOAuth({ provider, redirectUri, secret, now }) };
  });
}

function readCookie({ cookie = {} }: AccountsOptions, isHttps: boolean) {
  const { secure = isHttps } = checkRecord(cookie, 'cookie');
  if (isHttps && secure === false)
    throw new TypeError(
      'cookie.secure must not be false on https; an http origin on localhost needs no setting',
    );
  return { ...cookie, secure };
}

export function createParts(options: AccountsOptions) {
  const { secret, store, sendMail, passkeys, apiKeys, onEvent, hashing } = checkOptions(
    options,
    'createAccounts',
    OPTIONS,
  );
  const { origin, protocol } = readSecureOrigin(options.origin, 'origin');
  const others = [options.origins ?? []]
    .flat()
    .map((each) => readSecureOrigin(each, 'Each of origins').origin);
  const origins = [origin, ...others];
  const basePath = readBasePath(options);
  const pages = readPages(options.pages ?? {}, origins);
  const name = checkText(options.name ?? new URL(pages.home).hostname, 'name', 1, 200);
  if (/\p{Cc}/u.test(name)) throw new TypeError('name must be one line, since it goes into subjects');
  checkFunction(sendMail, 'sendMail');
  if (onEvent !== undefined) checkFunction(onEvent, 'onEvent');
  if (passkeys !== undefined && typeof passkeys?.signInOptions !== 'function')
    throw wrongKind('passkeys', 'what createPasskeys() gives', passkeys);
  if (apiKeys !== undefined && typeof apiKeys?.revokeAll !== 'function')
    throw wrongKind('apiKeys', 'what createApiKeys() gives', apiKeys);

  const now = checkedClock(options);
  const limits = checkOptions(checkRecord(options.limits ?? {}, 'limits'), 'limits', LIMITS);
  const { pair, address, account } = limits;
  const { idleTimeout = '14d', maxAge = '90d', recent = '10m', usersTimeout = '5s' } = options;
  const cookie = readCookie(options, protocol === 'https:');
  const table = new Table(
    options.users,
    Math.min(parseDuration(usersTimeout, 'usersTimeout'), LONGEST_TIMER),
  );
  const mailLimits = new MailLimits(store, limits, now);
  const changes = readLimit(limits, 'changes', { limit: 30, window: '1h' });

  return {
    origins,
    basePath,
    pages,
    cookie,
    now,
    onEvent,
    hashing,
    passkeys,
    apiKeys,
    table,
    recentMillis: parseDuration(recent, 'recent'),
    policy: createPolicy(options),
    tickets: createTickets(secret, origin + basePath, now),
    usedTokens: new UsedTokens(store),
    pendingWork: new PendingWork(),
    hasher: new PasswordHasher(store, hashing, now),
    changeLimit: createThrottle({ ...changes, store, purpose: '@ids/auth:accounts:changes', now }),
    mailLimits,
    logins: new Logins(table, { store, idleTimeout, maxAge, now }, cookie),
    passwords: createPasswordChecker({
      store,
      limits: { pair, address, account },
      normalize: mailboxKey,
      hashing,
      now,
    }),
    secondFactor: new SecondFactor(secret, store, name, now),
    mailer: new Mailer({ sendMail, limits: mailLimits, name, pages }),
    providers: readProviders(options, origin + basePath),
    providerIndex: new ProviderIndex(store, table, now),
  };
}
