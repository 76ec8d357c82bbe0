// The accounts handler under Next.js's `basePath` and `trailingSlash`, set up as the manual says.
import { approveAtProvider, freePort, startOpenIdProvider } from '@ids/testing';
import { launchChromium } from '@ids/testing/browser';
import { describe, expect, onTestFinished, test } from 'vitest';
import { installedProject } from './installed.ts';
import { build, serve, VERSIONS } from './next-apps.ts';

const APP = {
  'next.config.mjs': "export default { basePath: '/shop', trailingSlash: true };",
  'auth.js': `
    import { memoryStore } from '@ids/auth';
    import { createAccounts, memoryUsers } from '@ids/auth/accounts';
    import { nextAuth } from '@ids/auth/next';
    import { oidc } from '@ids/auth/oauth';
    const { env } = process;
    export const accounts = () => createAccounts({
      origin: env.ORIGIN, secret: env.AUTH_SECRET, sendMail() {},
      // Pages and route handlers share one process here.
      ...(globalThis.tables ??= { store: memoryStore(), users: memoryUsers() }),
      basePath: '/shop/auth',
      pages: { home: '/shop', signIn: '/shop/sign-in' },
      providers: [oidc({ name: 'sso', issuer: env.OIDC_ISSUER, clientId: env.OIDC_CLIENT_ID, clientSecret: env.OIDC_CLIENT_SECRET })],
    });
    export const guard = nextAuth(() => accounts().auth);`,
  'middleware.js': `
    import { createAuth } from '@ids/auth';
    import { nextAuth } from '@ids/auth/next';
    export default nextAuth(() => createAuth({ secret: process.env.AUTH_SECRET })).proxy;`,
  'app/layout.js': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
  'app/auth/[...path]/route.js': `
    import { accounts } from '../../../auth.js';
    const handle = (request) => accounts().handle(request, { address: false, waitUntil: false });
    export { handle as GET, handle as POST };`,
  'app/sign-in/page.js': `
    export default async ({ searchParams }) => (
      <form method="post" action="/shop/auth/providers/sso">
        <input type="hidden" name="returnTo" value={(await searchParams).returnTo} /><button>Go</button>
      </form>);`,
  'app/orders/page.js': `
    import { guard } from '../../auth.js';
    export default async () => <p>{(await guard.required()).data.email}</p>;`,
};

describe.each(VERSIONS)('Next.js %s', (version) => {
  const project = installedProject(APP, `next@${version}`, 'react@19', 'react-dom@19', 'oauth4webapi');

  test('a visitor signs in at a provider, comes back to their page, and signs out', async () => {
    const { status, output } = build(project);
    expect(status, output).toBe(0);
    const port = await freePort();
    const origin = `http://localhost:${port}`;
    const provider = await startOpenIdProvider(`${origin}/shop/auth/providers/sso/callback`);
    const [server, browser] = [
      await serve(project, { ...provider.settings, ORIGIN: origin }, port),
      await launchChromium(),
    ];
    onTestFinished(() => Promise.all([browser.close(), server.stop(), provider.stop()]));

    const page = await browser.newPage();
    await page.goto(`${origin}/shop/orders/?page=2`);
    expect(page.url()).toBe(`${origin}/shop/sign-in/?returnTo=%2Fshop%2Forders%2F%3Fpage%3D2`);
    await page.getByRole('button').click();
    await approveAtProvider(page, 'ann');
    expect([page.url(), await page.innerText('p')]).toEqual([
      `${origin}/shop/orders/?page=2&status=signed_in`,
      'ann@example.com',
    ]);
    const post = "fetch('/shop/auth/sign-out', { method: 'POST' }).then((response) => response.json())";
    expect(await page.evaluate(post)).toEqual({ status: 'done' });
    expect(await (await page.request.get(`${origin}/shop/auth/session`)).json()).toEqual({ user: null });
  });
});
