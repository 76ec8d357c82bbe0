// Plain forms that go straight to the handler, which sends the browser back with `?error=` or `?status=`.
import type { ComponentProps, ReactNode } from 'react';
import { providers } from '@/lib/auth';
import { problemFor } from '@/lib/words';

export interface PageProps {
  searchParams: Promise<{ error?: string; status?: string; token?: string; returnTo?: string }>;
}

const NOTICES = new Map([
  ['mail_sent', 'Check your mail. This example prints it in the terminal.'],
  ['signed_in', 'Saved. Your other devices are signed out.'],
  ['done', 'Saved.'],
]);

export async function Heading({ searchParams, children }: PageProps & { children: ReactNode }) {
  const { error, status = '' } = await searchParams;
  return (
    <>
      <h1>{children}</h1>
      {error && (
        <p className="problem" role="alert">
          {problemFor(error)}
        </p>
      )}
      {NOTICES.has(status) && (
        <p className="notice" role="status">
          {NOTICES.get(status)}
        </p>
      )}
    </>
  );
}

interface FormProps {
  route: string;
  button: string;
  hidden?: Record<string, string | undefined>;
  isQuiet?: boolean;
  children?: ReactNode;
}

export function Form({ route, button, hidden = {}, isQuiet, children }: FormProps) {
  return (
    <form method="post" action={`/auth/${route}`} className="stack">
      {Object.entries(hidden).map(
        ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
      )}
      {children}
      <button type="submit" className={isQuiet ? 'quiet' : undefined}>
        {button}
      </button>
    </form>
  );
}

export function Field({ label, ...input }: ComponentProps<'input'> & { label: string }) {
  return (
    <label>
      {label}
      <input required {...input} />
    </label>
  );
}

export const Email = (props: ComponentProps<'input'>) => (
  <Field label="Email" name="email" type="email" autoComplete="username" {...props} />
);

export const NewPassword = (props: ComponentProps<'input'>) => (
  <Field
    label="New password, of 15 characters or more"
    name="password"
    type="password"
    autoComplete="new-password"
    minLength={15}
    {...props}
  />
);

export const Providers = ({ returnTo }: { returnTo?: string }) =>
  providers.map(({ name }) => (
    <Form
      key={name}
      route={`providers/${name}`}
      button="Continue with single sign-on"
      hidden={{ returnTo }}
      isQuiet
    />
  ));
