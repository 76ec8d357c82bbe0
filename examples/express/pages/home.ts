import { Router } from 'express';
import { guard } from '../accounts.ts';
import { teamsOf } from '../database.ts';
import { html, page } from './html.ts';

export const home = Router().get('/', guard.required(), async (request, response) => {
  const login = guard.current(request);
  const teams = await teamsOf(login.identity);
  const text =
    teams.length > 0
      ? `Your teams: ${teams.join(', ')}`
      : 'You are in no team yet. An admin can invite you to one.';
  response.send(page(login, `Hello, ${login.data.email}`, html`<p>${text}</p>`));
});
