import { after } from 'next/server';
import { accounts } from '@/lib/auth';

/** Next.js passes on a client's own X-Forwarded-For, so only what your own proxies appended can be believed. */
const addressOf = ({ headers }: Request) =>
  headers
    .get('x-forwarded-for')
    ?.split(',')
    .at(-Math.max(1, Number(process.env.TRUSTED_PROXIES ?? 1)));

const handle = (request: Request) =>
  accounts().handle(request, { address: addressOf(request), waitUntil: after });

export { handle as GET, handle as POST };
