import { join } from 'node:path';
import { AuthError, errorResponse } from '@ids/auth';
import { nodeAccounts } from '@ids/auth/node';
import { buildSync } from 'esbuild';
import express, { type ErrorRequestHandler } from 'express';
import { accounts, origin, port } from './accounts.ts';
import { account } from './pages/account.ts';
import { keys } from './pages/api-keys.ts';
import { html, links, page } from './pages/html.ts';
import { signIn } from './pages/sign-in.ts';

const entryPoints = [join(import.meta.dirname, 'browser.ts')];
const [script] = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles;

const showRefusal: ErrorRequestHandler = (error, request, response, next) => {
  if (response.headersSent || !errorResponse(error)) return next(error);
  if (error instanceof AuthError && error.status === 401 && request.method === 'GET')
    return response.redirect(303, `/sign-in?${new URLSearchParams({ returnTo: request.path })}`);
  const problem = html`<p role="alert">${error.message}.</p>`;
  response
    .status(error.status)
    .send(page('That did not work', problem, links({ 'Your account': '/account' })));
};

const server = express()
  .use(nodeAccounts(accounts))
  .use(express.urlencoded(), (_request, response, next) => {
    response.set({
      'Content-Security-Policy': "default-src 'self'; img-src data:; frame-ancestors 'none'",
      'Referrer-Policy': 'strict-origin',
      'Cache-Control': 'no-store',
    });
    next();
  })
  .get('/', (_request, response) => response.redirect(303, '/account'))
  .get('/style.css', (_request, response) => response.sendFile('style.css', { root: import.meta.dirname }))
  .get('/browser.js', (_request, response) => response.type('js').send(script.text))
  .use(signIn, account, keys, showRefusal)
  .listen(port, '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`Open ${origin}`);
  });

// Mail is sent after the response, so wait for it before the process ends.
process.once('SIGTERM', () => server.close(() => accounts.drain().then(() => process.exit())));
