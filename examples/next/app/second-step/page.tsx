import { Field, Form, Heading, type PageProps } from '@/components/forms';

export default async function SecondStep({ searchParams }: PageProps) {
  const { returnTo } = await searchParams;
  return (
    <>
      <Heading searchParams={searchParams}>One more step</Heading>
      <Form route="second-step" button="Continue" hidden={{ returnTo }}>
        <Field
          label="Code from your app, or a recovery code"
          name="code"
          autoComplete="one-time-code"
          autoFocus
        />
      </Form>
    </>
  );
}
