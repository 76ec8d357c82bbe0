// Signing in with a password, and changing it.
import { AccessError } from '../../errors/access-error.ts';
import { needsRehash, verifyPassword } from '../../password/password.ts';
import { AccountsError } from '../core/errors.ts';
import type { Notice } from '../core/mail/mailer.ts';
import type { RequestContext } from '../core/request-context.ts';
import { emailToSignIn } from '../core/session-rules.ts';
import type { Account, Columns, Edit } from '../core/users/account.ts';
import { type FeatureDefinition, sessionRoute, signInRoute } from './feature.ts';
import * as field from './fields.ts';

const METHOD = 'password';

const PASSWORD_CHANGED: Notice = { kind: 'password_changed', subject: 'mail.notice.passwordChanged' };

const wrongPassword = (): Error => new AccessError('bad_credentials');

/** Fields that we do not know are ignored. An old password must not be, since the app would believe that it was checked. */
const newPassword: field.FieldReader<string> = (fields, name) => {
  if (Object.keys(fields.values).some((each) => /^(current|old)[_-]?password$/i.test(each)))
    throw new AccountsError('bad_request', 'This route checks no old password; send that to sign-in first');
  return field.text(fields, name);
};

export const password: FeatureDefinition = {
  create({ users, passwords, policy, gate, changes }, { hashing }) {
    if (!passwords.areOn) return { describe: () => ({ hasPassword: false }) };

    /** A hash that we cannot read matches nothing. An error would show that the email address has an account. */
    async function findUser(context: RequestContext, email: string): Promise<Columns | undefined> {
      const user = await users.columnsByEmail(email);
      context.userId = user?.id;
      try {
        if (user?.hash) needsRehash(user.hash, hashing);
        return user;
      } catch (error) {
        context.report(error);
      }
    }

    /** An imported row has no stamp that would show a change, so the password must fit the row once it has one. */
    async function withStamp(checked: Account, password: string): Promise<Account> {
      if (checked.stamp) return checked;
      const account = await users.ensureStamp(checked);
      const fits = account.hash === checked.hash || (await verifyPassword(password, account.hash, hashing));
      if (fits && account.email === checked.email) return account;
      throw wrongPassword();
    }

    const signIn = signInRoute({
      fields: {
        email: field.unlessReauthenticating(field.signInEmail),
        password: field.text,
        ...field.preferences,
      },
      async run(context, { email: given, password, current, ...preferences }) {
        context.method = METHOD;
        const email = emailToSignIn(given, current);
        const attempt = { account: email, password, address: context.ipAddress };
        const { user, newHash } = await passwords.checker.check(attempt, () => findUser(context, email));
        const account = await withStamp(users.parse(user), password);
        const proceed = await gate.admit(context, account, { method: METHOD, current });
        const rehash: Edit = ({ hash }) => (newHash && hash === user.hash ? { hash: newHash } : undefined);
        const commit = () => users.update(account, rehash, { staleError: wrongPassword });
        // The request with the second factor no longer has the password.
        if (policy.secondFactorOf(account)) await commit();
        return proceed(account, { preferences, commit });
      },
    });

    const change = sessionRoute({
      needs: 'recent',
      fields: { password: newPassword },
      async run(context, session, { password }) {
        const { id, email } = session.account;
        await passwords.checkNew(password, email);
        await changes.count(id);
        const hash = await passwords.hasher.hash(password);
        const result = await changes.byUserWithNewStamp(context, session, {
          notice: PASSWORD_CHANGED,
          edit: () => ({ hash }),
          isCounted: true,
        });
        await passwords.trustClient(context, email);
        return result;
      },
    });

    return {
      // A user with no password can set one through a reset.
      letsIn: () => true,
      routes: { 'sign-in': signIn, password: change },
      describe: ({ hash }) => ({ hasPassword: Boolean(hash) }),
    };
  },
};
