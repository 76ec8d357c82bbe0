'use client';

export default function ErrorPage() {
  return (
    <>
      <h1>That did not work</h1>
      <a href="/">Load your notes again</a>
    </>
  );
}
