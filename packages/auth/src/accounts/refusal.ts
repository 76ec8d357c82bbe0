const REFUSALS = {
  bad_request: [400, 'The request is not valid'],
  bad_email: [400, 'That is not an email address'],
  bad_profile: [400, 'The profile is not valid'],
  weak_password: [400, 'The password is too weak'],
  invalid_token: [401, 'This link or step is no longer valid; start again'],
  expired: [401, 'This link or step has expired; start again'],
  code_required: [401, 'Give a code from your authenticator app, or a recovery code'],
  sign_in_again: [401, 'Sign in again to do this'],
  email_unverified: [403, 'The provider has not verified an email address for you'],
  sign_up_closed: [403, 'This address cannot sign up'],
  email_taken: [409, 'That address already has an account'],
  already_linked: [409, "That provider's account is already linked"],
} as const;

/** A refusal that only the handler makes. Its message and code are safe to show. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: keyof typeof REFUSALS,
    message: string = REFUSALS[code][1],
    readonly status: number = REFUSALS[code][0],
  ) {
    super(message);
  }
}

export const endedLink = (): Refusal => new Refusal('invalid_token');
