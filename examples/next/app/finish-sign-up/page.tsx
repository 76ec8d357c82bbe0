import { Form, Heading, NewPassword, type PageProps } from '@/components/forms';

export default async function FinishSignUp({ searchParams }: PageProps) {
  const { token } = await searchParams;
  return (
    <>
      <Heading searchParams={searchParams}>Choose a password</Heading>
      <Form route="sign-up/finish" button="Create account" hidden={{ token }}>
        <NewPassword autoFocus />
      </Form>
    </>
  );
}
