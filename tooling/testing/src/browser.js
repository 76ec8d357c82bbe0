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
