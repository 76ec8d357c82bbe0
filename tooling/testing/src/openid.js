import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { HOST } from './servers.js';

/** A real OpenID provider on loopback, with one client. Whoever types a name there has that address at example.com. */
export async function startOpenIdProvider(redirectUri) {
  const { default: Provider } = await import('oidc-provider');
  const server = createServer();
  await once(server.listen(0, HOST), 'listening');
  const issuer = `http://${HOST}:${server.address().port}`;
  const client = { client_id: 'app', client_secret: 'made-up-client-secret', redirect_uris: [redirectUri] };
  const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
  const provider = new Provider(issuer, {
    clients: [client],
    jwks: { keys: [key] },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, name: sub, email: `${sub}@example.com`, email_verified: true }),
    }),
  }).callback();
  server.on('request', (request, response) => {
    // Its pages would fetch a font from the internet.
    response.setHeader('Content-Security-Policy', "default-src 'self' 'unsafe-inline'");
    provider(request, response);
  });
  return {
    settings: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: client.client_id,
      OIDC_CLIENT_SECRET: client.client_secret,
    },
    stop: () => server.close().closeAllConnections(),
  };
}

/** Does what a user does on that provider's pages. */
export async function approveAtProvider(page, name) {
  await page.fill('[name=login]', name);
  await page.fill('[name=password]', 'any');
  await page.getByRole('button', { name: 'Sign-in' }).click();
  await page.getByRole('button', { name: 'Continue', exact: true }).click();
  await page.waitForURL(/\/\/localhost/);
}
