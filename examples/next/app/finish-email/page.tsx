import { Form, Heading, type PageProps } from '@/components/forms';

export default async function FinishEmail({ searchParams }: PageProps) {
  const { token } = await searchParams;
  return (
    <>
      <Heading searchParams={searchParams}>Confirm your new address</Heading>
      <Form route="email/finish" button="Confirm" hidden={{ token }} />
    </>
  );
}
