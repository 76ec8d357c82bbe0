/** Text for every language, or by language tag, such as `{ en: 'Name', fr: 'Nom' }`. The first one is the default. */
export type Label = string | Readonly<Record<string, string>>;

/** A field of the sign-up form. Its value is in the `profile` that `users.create` gets. */
export interface ProfileField {
  name: string;
  label: Label;
  /** A text field gives a string, and a checkbox gives true or false. */
  type: 'text' | 'checkbox';
  /** Nobody can sign up, in any way, until it is filled in or ticked. */
  required?: boolean;
}

/** The options of {@link createUi}. Each URL is a path of your own, or a whole https URL. */
export interface UiOptions {
  /** The URL of an image, for pages and mail. Without it they show the product's name. Mail clients need PNG or JPEG. */
  logo?: string;
  /** The URL of your CSS, which loads after ours. */
  stylesheet?: string;
  fields?: readonly ProfileField[];
  /** The URLs for the foot of each page. */
  links?: { terms?: string; privacy?: string };
  /** False hides the page and the links for signing up. It is `allowSignUp` that stops a sign-up. Defaults to true. */
  signUp?: boolean;
  /** What users read in place of a provider's name, such as `{ work: 'Acme SSO' }`. */
  providerLabels?: Readonly<Record<string, Label>>;
}

/** The ready pages, for the option `ui` of `createAccounts`. */
export interface Ui {
  readonly [Symbol.toStringTag]: 'Ui';
}
