import Link from 'next/link';
import { Email, Form, Heading, type PageProps, Providers } from '@/components/forms';

export default function SignUp({ searchParams }: PageProps) {
  return (
    <>
      <Heading searchParams={searchParams}>Sign up</Heading>
      <Form route="sign-up" button="Send a link">
        <Email autoFocus />
      </Form>
      <Providers />
      <nav>
        <Link href="/sign-in">Have an account? Sign in</Link>
      </nav>
    </>
  );
}
