import { join } from 'node:path';
import { errorResponse } from '@ids/auth';
import { nodeAccounts } from '@ids/auth/node';
import express, { type ErrorRequestHandler } from 'express';
import { accounts, port, welcome } from './accounts.ts';
import { admin } from './pages/admin.ts';
import { keys } from './pages/api-keys.ts';
import { home } from './pages/home.ts';
import { errorPage } from './pages/html.ts';

const showError: ErrorRequestHandler = (error, _request, response, next) => {
  if (response.headersSent) return next(error);
  const known = errorResponse(error);
  // A guard sends the browser to the page where the user can sign in.
  const location = known?.headers.get('location');
  if (location) return response.redirect(303, location);
  if (known) return response.status(known.status).send(errorPage(`${error.message}.`));
  // Any other error may hold details that are not for users.
  if (!error.expose) console.error(error);
  response.status(error.expose ? error.status : 500).send(errorPage('Something went wrong.'));
};

const server = express()
  .use(nodeAccounts(accounts))
  .use(express.static(join(import.meta.dirname, 'public')))
  .use((_request, response, next) => {
    response.set({
      'Content-Security-Policy': "default-src 'self'; img-src data:; frame-ancestors 'none'",
      'Cache-Control': 'no-store',
    });
    next();
  })
  .use(express.urlencoded(), home, keys, admin)
  .use((_request, response) => response.status(404).send(errorPage('There is no such page.')))
  .use(showError)
  .listen(port, '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(welcome);
  });

// Mail is sent after the response, so wait for it before the process ends.
process.once('SIGTERM', () => server.close(() => accounts.drain().then(() => process.exit())));
