// Reads the options that all features share, and makes the services that they use.
import {
  checkFunction,
  checkOptions,
  checkRecord,
  checkString,
  checkText,
  parseDuration,
  showSetting,
} from '@ids/internal';
import { checkedClock } from '../../checks/values.ts';
import { appOriginOf, readSecureOrigin } from '../../http/secure-url.ts';
import { readLimit } from '../../throttle/limit.ts';
import { createThrottle } from '../../throttle/throttle.ts';
import type { AccountsOptions, Pages } from '../types.ts';
import { AppCalls } from './app-calls.ts';
import { AccountChanges } from './changes.ts';
import { Descriptions } from './descriptions.ts';
import { flowTokenFactory } from './flow-tokens.ts';
import type { Hooks } from './hooks.ts';
import { Languages } from './languages/languages.ts';
import { MailLimits } from './mail/limits.ts';
import { Mailer } from './mail/mailer.ts';
import { type PageName, readPages } from './pages.ts';
import { Passwords } from './passwords.ts';
import { PendingWork } from './pending-work.ts';
import { Registration } from './registration.ts';
import { REMOVED } from './removed-credentials.ts';
import { AccountSessions } from './sessions.ts';
import { SignInGate } from './sign-in-gate.ts';
import { SignInPolicy } from './sign-in-policy.ts';
import type { UiSettings } from './ui-settings.ts';
import { UsersAdapter } from './users/adapter.ts';
import { type CredentialField, DISABLED, UNVERIFIED } from './users/credentials.ts';
import { UsersTable } from './users/table.ts';

/** What a feature adds to the options, and to a user's row. */
export interface Declarations {
  options?: string[];
  /** Its names in the option `limits`. */
  limits?: string[];
  /** The default paths of its pages. */
  pages?: Pages;
  credentials?: CredentialField[];
}

export type Core = ReturnType<typeof createCore>;

const CORE: Declarations = {
  options: [
    ...[
      'origin',
      'secret',
      'store',
      'users',
      'usersTimeout',
      'sendMail',
      'basePath',
      'pages',
      'origins',
      'name',
    ],
    ...['allowSignUp', 'allowSignIn', 'requireTwoFactor', 'publicUser'],
    ...['ui', 'translations', 'locale'],
    ...['passwords', 'minPasswordLength', 'passwordRule', 'hashing', 'limits'],
    ...['recent', 'idleTimeout', 'maxAge', 'cookie', 'onEvent', 'now'],
  ],
  limits: ['pair', 'address', 'account', 'mailsToRecipient', 'mailsFromAddress', 'changes'],
  pages: {
    home: '/',
    signIn: '/sign-in',
    account: '/account',
    reauthenticate: '/reauthenticate',
    twoFactor: '/two-factor',
  },
};

const LONGEST_TIMER = 2 ** 31 - 1;

function readBasePath({ basePath = '/auth' }: AccountsOptions): string {
  if (/^(\/[\w~-][\w.~-]*)+$/.test(checkString(basePath, 'basePath'))) return basePath;
  throw new TypeError(
    `basePath must be a path such as '/auth', with no slash at its end, got ${showSetting(basePath)}`,
  );
}

function readSettings(options: AccountsOptions, all: Declarations[], ui: UiSettings | undefined) {
  checkOptions(
    options,
    'createAccounts',
    all.flatMap((each) => each.options ?? []),
  );
  const { origin } = readSecureOrigin(options.origin, 'origin');
  const others = [options.origins ?? []]
    .flat()
    .map((each) => appOriginOf(each) ?? readSecureOrigin(each, 'Each of origins').origin);
  const origins = [origin, ...others];
  const basePath = readBasePath(options);
  const ready = Object.entries(ui?.paths ?? {}).map(([page, path]) => [page, `${origin}${basePath}/${path}`]);
  const defaults = Object.assign({}, ...all.map((each) => each.pages));
  const pages = readPages(options.pages ?? {}, defaults, origins, Object.fromEntries(ready));
  const name = checkText(options.name ?? new URL(pages.home).hostname, 'name', 1, 200);
  if (/\p{Cc}/u.test(name)) throw new TypeError('name must be one line, since it goes into subjects');
  checkFunction(options.sendMail, 'sendMail');
  if (options.onEvent !== undefined) checkFunction(options.onEvent, 'onEvent');
  const limits = checkOptions(
    checkRecord(options.limits ?? {}, 'limits'),
    'limits',
    all.flatMap((each) => each.limits ?? []),
  );
  const isNamed = (page: PageName) => options.pages?.[page] !== undefined;
  const readyPages = (Object.keys(ui?.paths ?? {}) as PageName[]).filter((page) => !isNamed(page));
  return {
    /** The pages that the handler serves itself. */
    readyPages,
    /** Those, and the pages that the app has named. Any other may not exist. */
    knownPages: [...readyPages, ...(Object.keys(pages) as PageName[]).filter(isNamed)],
    hasUi: ui !== undefined,
    url: origin + basePath,
    origins,
    basePath,
    pages,
    name,
    limits,
    now: checkedClock(options),
  };
}

export function createCore(options: AccountsOptions, features: Declarations[], ui?: UiSettings) {
  const settings = readSettings(options, [CORE, ...features], ui);
  const { url, pages, name, limits, now } = settings;
  const {
    store,
    secret,
    onEvent,
    idleTimeout = '14d',
    maxAge = '90d',
    recent = '10m',
    usersTimeout = '5s',
  } = options;

  /** Each feature adds its own once it has been created. */
  const hooks: Hooks[] = [];
  const adapter = new UsersAdapter(
    options.users,
    Math.min(parseDuration(usersTimeout, 'usersTimeout'), LONGEST_TIMER),
  );
  const users = new UsersTable(adapter, [
    DISABLED,
    UNVERIFIED,
    REMOVED,
    ...features.flatMap((each) => each.credentials ?? []),
  ]);
  const policy = new SignInPolicy(options, hooks);
  const sessions = new AccountSessions(
    users,
    policy,
    { store, idleTimeout, maxAge, now },
    parseDuration(recent, 'recent'),
  );
  const gate = new SignInGate(users, sessions, policy, hooks, now);
  const passwords = new Passwords(options, now);
  const languages = new Languages(options, name, ui?.texts);
  const mailer = new Mailer(new MailLimits(store, limits, now), {
    sendMail: options.sendMail,
    languages,
    pages,
    hasReset: passwords.areOn,
    toHtml: ui && ((content, language) => ui.mailToHtml(content, language, { name, url: pages.home })),
  });
  const pendingWork = new PendingWork();
  const changeLimit = readLimit(limits, 'changes', { limit: 30, window: '1h' });
  const [limit, signOutLimit] = ['changes', 'sign-outs'].map((kind) =>
    createThrottle({ ...changeLimit, store, purpose: `@ids/auth:accounts:${kind}`, now }),
  );

  return {
    ...settings,
    store,
    onEvent,
    hooks,
    users,
    sessions,
    gate,
    mailer,
    languages,
    pendingWork,
    changes: new AccountChanges({ users, sessions, gate, mailer, pendingWork, limit, signOutLimit, hooks }),
    passwords,
    policy,
    descriptions: new Descriptions(options, sessions, hooks),
    registration: new Registration(users, mailer, options, (profile, context) =>
      ui?.missingField(profile, languages.choose([], context)),
    ),
    appCalls: new AppCalls(users, pendingWork, onEvent),
    defineToken: flowTokenFactory(secret, url, now),
  };
}
