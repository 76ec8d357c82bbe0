// An app on localhost and a Chromium, for the tests of one file.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { launchChromium } from '@ids/testing/browser';
import { afterAll, onTestFinished } from 'vitest';

const browser = await launchChromium();
afterAll(() => browser.close());

/** A server until the test ends. Set its `handle`, which may need to know its `origin`. */
export async function startSite(host = 'localhost') {
  const site = {};
  const server = createServer((...call) => site.handle(...call));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(site, { origin: `http://${host}:${server.address().port}` });
}

/** A page in a browser profile of its own, which can reach loopback alone. */
export async function newPage(options) {
  const context = await browser.newContext(options);
  onTestFinished(() => context.close());
  await context.route(
    ({ hostname }) => !/(^|\.)localhost$|^127\.0\.0\.1$/.test(hostname),
    (route) => route.abort(),
  );
  return context.newPage();
}
