import { nodeBearer } from '@ids/auth/node';
import { Router } from 'express';
import { accounts, apiKeys, guard, users } from '../accounts.ts';
import { redirectWith, takeMessage } from './flash.ts';
import { errorPage, form, hidden, html, input, item, page, textOf } from './html.ts';

const dayOf = (time: Date): string =>
  `${time.toLocaleDateString('en', { dateStyle: 'medium', timeZone: 'UTC' })} (UTC)`;

export const keys = Router().use('/keys', guard.required());

keys.get('/keys', async (request, response) => {
  const login = guard.current(request);
  const newKey = takeMessage(request);
  const rows = (await apiKeys.list(login.identity)).map(
    ({ id, name, hint, scopes, expiresAt, lastUsedAt }) => {
      const detail = [
        hint,
        scopes.join(', ') || 'no scopes',
        lastUsedAt ? `used ${dayOf(lastUsedAt)}` : 'never used',
        expiresAt ? `expires ${dayOf(expiresAt)}` : 'never expires',
      ];
      const which = hidden('id', id);
      return item(
        name,
        detail.join(' · '),
        form(login, '/keys/rotate', 'Rotate', which),
        form(login, '/keys/revoke', 'Revoke', which),
      );
    },
  );
  const scope = html`<label class="choice"><input type="checkbox" name="profile" checked>May read my profile</label>`;
  response.send(
    page(
      login,
      'API keys',
      newKey &&
        html`<p role="status">Your new key is not shown again. Send it to /api/me in the header “Authorization: Bearer”.<br><code>${newKey}</code></p>`,
      html`<ul>${rows}</ul>`,
      form(login, '/keys', 'Create key', input('Name', 'name'), scope),
    ),
  );
});

// A rotation gives a new key too, so an admin who acts as this user may do none of this.
keys.post('/keys{/*action}', (request, response, next) => {
  if (!guard.current(request).actor) return next();
  response.status(403).send(errorPage('You cannot change API keys while you act as another user.'));
});

keys.post('/keys', async (request, response) => {
  const { name, profile } = request.body ?? {};
  const options = { name: textOf(name), scopes: profile ? ['profile'] : [], ttl: '90d' } as const;
  const { key } = await accounts.issueApiKey(guard.current(request), options);
  redirectWith(request, response, '/keys', key);
});

keys.post('/keys/rotate', async (request, response) => {
  const { key } = await apiKeys.rotate(guard.current(request).identity, textOf(request.body?.id));
  redirectWith(request, response, '/keys', key);
});

keys.post('/keys/revoke', async (request, response) => {
  await apiKeys.revoke(guard.current(request).identity, textOf(request.body?.id));
  response.redirect(303, '/keys');
});

const bearer = nodeBearer(apiKeys);
keys.get('/api/me', bearer.required({ scopes: ['profile'] }), async (request, response) => {
  const user = await users.byId(bearer.current(request).owner);
  response.json({ email: user?.email });
});
