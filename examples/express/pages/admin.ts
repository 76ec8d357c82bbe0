// The app decides only who is an admin. @ids/auth does the rest.
import { errorResponse } from '@ids/auth';
import { type Request, Router } from 'express';
import { accounts, guard, isAdmin } from '../accounts.ts';
import { firstUserIds, teamsOf } from '../database.ts';
import { redirectWith, takeMessage } from './flash.ts';
import { errorPage, form, hidden, html, input, item, page, textOf } from './html.ts';

export const admin = Router().use('/admin', guard.required({ recent: true }), (request, response, next) => {
  if (isAdmin(guard.current(request).data)) return next();
  response.status(403).send(errorPage('This page is for admins.'));
});

/** @param rejected An invitation that was not sent, so that its form can be shown again. */
async function adminPage(
  request: Request,
  rejected?: { email: string; team: string; reason: string },
): Promise<string> {
  const login = guard.current(request);
  async function rowOf(id: string) {
    const { user, disabled, totp } = await accounts.getUser(id);
    const detail = [disabled && 'disabled', totp ? '2FA on' : '2FA off', ...(await teamsOf(id))];
    const action = (path: string, label: string) => form(login, `/admin/${path}`, label, hidden('id', id));
    const actions = disabled
      ? action('enable', 'Enable')
      : [action('impersonate', 'Act as'), action('disable', 'Disable')];
    return item(user.email, detail.filter(Boolean).join(' · '), id !== login.identity && actions);
  }
  const rows = await Promise.all((await firstUserIds()).map(rowOf));
  const message = takeMessage(request);
  return page(
    login,
    'Admin',
    message && html`<p role="status">${message}</p>`,
    rejected && html`<p role="alert">${rejected.reason}.</p>`,
    html`<ul>${rows}</ul><h2>Invite someone to a team</h2>`,
    form(
      login,
      '/admin/invite',
      'Invite',
      input('Email address', 'email', rejected?.email),
      input('Team', 'team', rejected?.team),
    ),
  );
}

admin.get('/admin', async (request, response) => response.send(await adminPage(request)));

admin.post('/admin/invite', async (request, response) => {
  const [email, team] = [textOf(request.body?.email), textOf(request.body?.team)];
  try {
    await accounts.invite(email, { data: { team } });
    redirectWith(request, response, '/admin', `${email} is invited.`);
  } catch (error) {
    // It knows only the errors whose message is safe to show.
    const status = errorResponse(error)?.status;
    if (!status) throw error;
    response.status(status).send(await adminPage(request, { email, team, reason: (error as Error).message }));
  }
});

for (const action of ['disable', 'enable'] as const)
  admin.post(`/admin/${action}`, async (request, response) => {
    await accounts[action](textOf(request.body?.id));
    redirectWith(request, response, '/admin', `The user is ${action}d.`);
  });

admin.post('/admin/impersonate', async (request, response) => {
  const { headers } = await accounts.impersonate(guard.current(request), textOf(request.body?.id));
  response.append('Set-Cookie', headers.getSetCookie()).redirect(303, '/');
});
