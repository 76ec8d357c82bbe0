import { checkFunction } from '@ids/internal';
import type { AccountsOptions } from '../types.ts';
import { AccountsError } from './errors.ts';
import type { Mailer } from './mail/mailer.ts';
import { ALREADY_SIGNED_UP_MAIL, signUpMail } from './mail/sign-up-mails.ts';
import type { RequestContext } from './request-context.ts';
import type { MissingField } from './ui-settings.ts';
import type { Account, Change } from './users/account.ts';
import type { UsersTable } from './users/table.ts';
import type { SignUpSource } from './users/types.ts';

interface SignUpLink {
  needsPassword: boolean;
  callbackUrl: string | undefined;
  /** @param client For the token's claims. */
  tokenFor(client: string | undefined): string;
}

/** Who may have a new account, and the one way to make one. */
export class Registration {
  private readonly allowSignUp: NonNullable<AccountsOptions['allowSignUp']>;

  constructor(
    private readonly users: UsersTable,
    private readonly mailer: Mailer,
    { allowSignUp = () => true }: Pick<AccountsOptions, 'allowSignUp'>,
    private readonly missingField: (
      profile: Record<string, unknown>,
      context: RequestContext,
    ) => MissingField | undefined,
  ) {
    checkFunction(allowSignUp, 'allowSignUp');
    this.allowSignUp = allowSignUp;
  }

  /** @throws AccountsError `sign_up_closed`. */
  async requireAllowed(email: string): Promise<void> {
    const { allowSignUp } = this;
    if ((await allowSignUp(email)) !== true) throw new AccountsError('sign_up_closed');
  }

  /** Call it only for an email address that has been verified, since it tells whether there is an account. */
  async requireUnused(email: string): Promise<void> {
    if (await this.users.byEmail(email)) throw new AccountsError('email_taken');
  }

  /** Both checks. */
  async requireOpenTo(email: string): Promise<void> {
    await this.requireUnused(email);
    await this.requireAllowed(email);
  }

  /** Mails a sign-up link, or tells the owner that they have an account. */
  async mailLink(
    context: RequestContext,
    email: string,
    { needsPassword, callbackUrl, tokenFor }: SignUpLink,
  ): Promise<void> {
    const { users, mailer } = this;
    const client = await mailer.limits.countClient(context.ipAddress);
    // After the response, so that neither it nor its timing tells whether there is an account.
    context.defer(async () => {
      const reader = await users.byEmail(email);
      context.userId = reader?.id;
      if (reader)
        return mailer.sendLink(context, ALREADY_SIGNED_UP_MAIL, { to: email, returnTo: callbackUrl, reader });
      await this.requireAllowed(email);
      await mailer.sendLink(context, signUpMail(needsPassword), { to: email, token: tokenFor(client) });
    });
  }

  async createUser(
    context: RequestContext,
    user: Change & { email: string },
    profile: Record<string, unknown>,
    source?: SignUpSource,
  ): Promise<Account> {
    const missing = this.missingField(profile, context);
    if (missing)
      throw new AccountsError('bad_profile', `profile.${missing.name} must be given`).shownAs(
        'error.missingField',
        { label: missing.label },
      );
    const account = await this.users.create(user, profile, source);
    context.userId = account.id;
    context.emit('signed_up');
    return account;
  }
}
