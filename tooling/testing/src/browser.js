import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findProgram } from './servers.js';

/** Debian's Chromium, headless, with nothing that would reach past loopback. */
export function launchChromium(...args) {
  return chromium.launch({
    executablePath: process.env.CHROMIUM_PATH ?? findProgram('chromium', 'chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-proxy-server',
      ...args,
    ],
  });
}

/** Starts a program and its children. Gives the function that ends them all and removes the folder. */
function startGroup(folder, program, args, env) {
  const child = spawn(program, args, {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: folder, TMPDIR: folder, ...env },
  });
  const ended = once(child, 'exit');
  return async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGTERM');
    await ended;
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  };
}

/** Opens a loopback page in Debian's Firefox, and gives the function that closes it. */
export function openInFirefox(url) {
  const profile = mkdtempSync(join(tmpdir(), 'ids-firefox-'));
  // Its own services would call home, so it may resolve no name, and its proxy is the page's server.
  const preferences = {
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.proxy.type': 1,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': Number(new URL(url).port),
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': Number(new URL(url).port),
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  return startGroup(profile, findProgram('firefox-esr', 'firefox-esr'), [
    '--headless',
    '--no-remote',
    '--profile',
    profile,
    url,
  ]);
}

/** Opens a loopback page in WebKitGTK's own small browser, on a virtual screen, and gives the function that closes it. */
export function openInWebKit(url) {
  const folders = readdirSync('/usr/lib').flatMap((name) =>
    ['4.1', '4.0'].map((api) => `/usr/lib/${name}/webkit2gtk-${api}`),
  );
  const browser = findProgram('MiniBrowser', 'webkit2gtk-driver', folders);
  const home = mkdtempSync(join(tmpdir(), 'ids-webkit-'));
  return startGroup(home, findProgram('xvfb-run', 'xvfb'), ['--auto-servernum', browser, url], {
    NO_AT_BRIDGE: '1',
  });
}

/** Gives a page Chromium's virtual authenticator. `replace` swaps it for an empty one, and `setPresent` for a user who waits. */
export async function addAuthenticator(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('WebAuthn.enable');
  const options = {
    protocol: 'ctap2',
    transport: 'internal',
    hasResidentKey: true,
    hasUserVerification: true,
    isUserVerified: true,
  };
  const add = () => session.send('WebAuthn.addVirtualAuthenticator', { options });
  let current = await add();
  return {
    async replace() {
      await session.send('WebAuthn.removeVirtualAuthenticator', current);
      current = await add();
    },
    setPresent: (enabled) => session.send('WebAuthn.setAutomaticPresenceSimulation', { ...current, enabled }),
  };
}
