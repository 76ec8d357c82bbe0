import Link from 'next/link';
import { Email, Field, Form, Heading, type PageProps, Providers } from '@/components/forms';
import { PasskeySignIn } from '@/components/passkeys';

export default async function SignIn({ searchParams }: PageProps) {
  const { returnTo } = await searchParams;
  return (
    <>
      <Heading searchParams={searchParams}>Sign in</Heading>
      <Form route="sign-in" button="Sign in" hidden={{ returnTo }}>
        <Email autoComplete="username webauthn" autoFocus />
        <Field label="Password" name="password" type="password" autoComplete="current-password" />
      </Form>
      <PasskeySignIn />
      <Providers returnTo={returnTo} />
      <nav>
        <Link href="/sign-up">New here? Sign up</Link>
        <Link href="/forgot">Forgot your password?</Link>
      </nav>
    </>
  );
}
