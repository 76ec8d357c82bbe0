import { createThrottle, type IssuedApiKey } from '@ids/auth';
import { nodeBearer } from '@ids/auth/node';
import { Router } from 'express';
import { accounts, apiKeys, guard, store } from '../accounts.ts';
import { readName, users } from '../users.ts';
import { checkbox, dayOf, form, hidden, html, input, item, links, page, proofOf, quietForm } from './html.ts';

const newKeys = createThrottle({ store, purpose: 'new-api-key', limit: 20, window: '1d' });

const newKeyPage = ({ key }: IssuedApiKey) =>
  page(
    'Your new key',
    html`<p><code>${key}</code></p>`,
    html`<p>It is not shown again. Send it to /api/me in the header “Authorization: Bearer”.</p>`,
    links({ 'Back to your keys': '/keys' }),
  );

export const keys = Router().use('/keys', guard.required());

keys.get('/keys', async (request, response) => {
  const login = guard.current(request);
  const rows = (await apiKeys.list(login.identity)).map(({ id, name, hint, scopes, lastUsedAt }) => {
    const detail = [
      hint,
      scopes.join(', ') || 'no scopes',
      lastUsedAt ? `used ${dayOf(lastUsedAt)}` : 'never used',
    ];
    const which = [proofOf(login), hidden('id', id)];
    return item(
      name,
      detail.join(', '),
      quietForm('/keys/rotate', 'Rotate', which),
      quietForm('/keys/revoke', 'Revoke', which),
    );
  });
  const fields = [
    input('Name', 'name', html`autocomplete="off" required autofocus`),
    checkbox('May read my profile', 'profile'),
  ];
  const create = form('/keys', 'Create key', proofOf(login), fields);
  response.send(
    page('API keys', html`<ul>${rows}</ul>`, create, links({ 'Back to your account': '/account' })),
  );
});

keys.post('/keys', async (request, response) => {
  const login = guard.current(request);
  const { name, profile } = request.body ?? {};
  const scopes = [profile].flat().includes('on') ? ['profile'] : [];
  await newKeys.take(login.identity);
  response.send(newKeyPage(await accounts.issueApiKey(login, { name: readName(name), scopes, ttl: '90d' })));
});

keys.post('/keys/rotate', async (request, response) => {
  response.send(newKeyPage(await apiKeys.rotate(guard.current(request).identity, String(request.body?.id))));
});

keys.post('/keys/revoke', async (request, response) => {
  await apiKeys.revoke(guard.current(request).identity, String(request.body?.id));
  response.redirect(303, '/keys');
});

const bearer = nodeBearer(apiKeys);
keys.get('/api/me', bearer.required({ scopes: ['profile'] }), async (request, response) => {
  const user = await users.byId(bearer.current(request).owner);
  response.json({ email: user?.email, name: user?.name });
});
