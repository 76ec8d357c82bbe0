export { type SessionState, useSession } from './use-session.ts';
