// The pages that need no login. Their forms go straight to the handler.
import { type Request, Router } from 'express';
import { providers } from '../accounts.ts';
import {
  checkbox,
  code,
  form,
  hidden,
  html,
  input,
  links,
  newPassword,
  outcome,
  page,
  queryOf,
  quietForm,
  scriptForm,
} from './html.ts';

export const signIn = Router();

const show = (path: string, title: string, content: (request: Request) => unknown[]) =>
  signIn.get(path, (request, response) => response.send(page(title, outcome(request), content(request))));

/** A form passes on the `token` or `returnTo` that its page was opened with. */
const carry = (request: Request, name: string) => hidden(name, queryOf(request, name));

const email = (autocomplete: string) =>
  input('Email', 'email', html`type="email" autocomplete="${autocomplete}" required autofocus`);

const providerForms = (request: Request) =>
  providers.map(({ name }) =>
    quietForm(`/auth/providers/${name}`, 'Continue with single sign-on', carry(request, 'returnTo')),
  );

show('/sign-in', 'Sign in', (request) => [
  form(
    '/auth/sign-in',
    'Sign in',
    carry(request, 'returnTo'),
    email('username webauthn'),
    input('Password', 'password', html`type="password" autocomplete="current-password" required`),
    checkbox('Keep me signed in', 'remember'),
  ),
  scriptForm('use-passkey', 'Use a passkey'),
  providerForms(request),
  links({ 'Sign up': '/sign-up', 'Forgot your password?': '/forgot' }),
]);

show('/second-step', 'One more step', (request) => [
  form(
    '/auth/second-step',
    'Continue',
    carry(request, 'returnTo'),
    code('Code from your app, or a recovery code', html`required autofocus`),
  ),
  links({ 'Start again': '/sign-in' }),
]);

show('/sign-up', 'Sign up', (request) => [
  form('/auth/sign-up', 'Send a link', email('username')),
  providerForms(request),
  links({ 'Sign in instead': '/sign-in' }),
]);

show('/finish-sign-up', 'Finish signing up', (request) => [
  form(
    '/auth/sign-up/finish',
    'Create account',
    carry(request, 'token'),
    input('Your name', 'profile.name', html`autocomplete="name" maxlength="100" required autofocus`),
    newPassword(),
  ),
  links({ 'Get a new link': '/sign-up', 'Sign in': '/sign-in' }),
]);

show('/forgot', 'Forgot your password?', () => [
  form('/auth/forgot', 'Send a link', email('username')),
  links({ 'Back to sign in': '/sign-in' }),
]);

show('/reset', 'Choose a new password', (request) => [
  form(
    '/auth/reset',
    'Save',
    carry(request, 'token'),
    newPassword(html`autofocus`),
    code('Code, if you use an authenticator app'),
    checkbox('Keep my passkeys and linked providers', 'keep', false),
  ),
  links({ 'Get a new link': '/forgot' }),
]);

show('/finish-email', 'Confirm your new address', (request) => [
  form('/auth/email/finish', 'Confirm', carry(request, 'token')),
  links({ 'Your account': '/account' }),
]);
