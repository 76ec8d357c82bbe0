// What a flow gives. The HTTP layer turns each into JSON or a redirect.
import type { StoredSession } from './session-data.ts';

interface AfterLink {
  /** Where the link that led here said to go next. */
  callbackUrl?: string;
}

/** `data` is more for the JSON response. A redirect cannot carry it, so a route that gives it says `returnsData`. */
interface Done<Data extends object = never> extends AfterLink {
  status: 'done';
  data?: Data;
}

interface MailSent {
  status: 'mail_sent';
  /** What ties the mail to the browser that asked for it. */
  request?: StepToken & { step: Step };
}

export interface SignedIn<Data extends object = never> extends AfterLink {
  status: 'signed_in';
  session: StoredSession;
  data?: Data;
}

/** Leads to the next step. A form's response keeps it in a cookie. */
interface StepToken {
  token: string;
  /** How long the token lasts. */
  millis: number;
}

export interface SecondStep extends StepToken, AfterLink {
  status: 'second_step';
}

/** The email address is verified, but `users.create` needs more for a new user. */
export interface ProfileRequired extends StepToken, AfterLink {
  status: 'profile_required';
  /** Why the profile that came with the request was not enough. */
  rejection?: Error;
}

/** What a `StepToken` is for. */
export type Step = 'second_step' | 'profile_required' | 'magic_link' | 'provider_sign_up';

export interface SavedSteps {
  /** The token that a redirect left with the browser. */
  savedToken(step: Step): string | undefined;
}

/** The browser must go to another site. */
export interface Redirect {
  status: 'redirect';
  url: string;
}

/** The result of a GET, which is the whole response. */
interface View<Data extends object> {
  status: 'view';
  data: Data;
}

export type Result =
  | Done<object>
  | MailSent
  | SignedIn<object>
  | SecondStep
  | ProfileRequired
  | Redirect
  | View<object>;
