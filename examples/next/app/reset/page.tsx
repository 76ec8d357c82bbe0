import { Field, Form, Heading, NewPassword, type PageProps } from '@/components/forms';

export default async function Reset({ searchParams }: PageProps) {
  const { token, error } = await searchParams;
  return (
    <>
      <Heading searchParams={searchParams}>Choose a new password</Heading>
      <Form route="reset" button="Save" hidden={{ token }}>
        <NewPassword autoFocus />
        {error?.includes('code') && (
          <Field label="Code from your app" name="code" autoComplete="one-time-code" />
        )}
        <label>
          <input type="checkbox" name="keep" />
          Keep my passkeys and linked providers
        </label>
      </Form>
    </>
  );
}
