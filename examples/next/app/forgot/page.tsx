import Link from 'next/link';
import { Email, Form, Heading, type PageProps } from '@/components/forms';

export default function Forgot({ searchParams }: PageProps) {
  return (
    <>
      <Heading searchParams={searchParams}>Forgot your password?</Heading>
      <Form route="forgot" button="Send a link">
        <Email autoFocus />
      </Form>
      <nav>
        <Link href="/sign-in">Back to sign in</Link>
      </nav>
    </>
  );
}
