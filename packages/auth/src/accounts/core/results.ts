// What a flow gives. The HTTP layer turns each into JSON or a redirect.
import type { StoredSession } from './sessions.ts';

/** `data` is more for the JSON response. A redirect cannot carry it, so a route that gives it says `returnsData`. */
export interface Done<Data extends object = never> {
  status: 'done';
  data?: Data;
}

export interface MailSent {
  status: 'mail_sent';
}

export interface SignedIn<Data extends object = never> {
  status: 'signed_in';
  session: StoredSession;
  data?: Data;
}

export interface SecondStep {
  status: 'second_step';
  token: string;
  /** How long the token lasts. */
  millis: number;
}

/** The browser must go to another site. */
export interface Redirect {
  status: 'redirect';
  url: string;
}

/** The result of a GET, which is the whole response. */
export interface View<Data extends object> {
  status: 'view';
  data: Data;
}

export type Result = Done<object> | MailSent | SignedIn<object> | SecondStep | Redirect | View<object>;
