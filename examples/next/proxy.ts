import { guard } from '@/lib/auth';

// This only renews sessions. Each page and action guards itself.
export default guard.proxy;

export const config = { matcher: '/((?!_next/|auth/).*)' };
