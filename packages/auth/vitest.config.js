import { embedInTests } from '@ids/config/embed';
import { packageTests } from '@ids/config/vitest';

export default function authTests({ mode }) {
  const config = packageTests({ mode });
  config.plugins?.push(embedInTests);
  if (mode === 'integration') config.test.globalSetup = '../../tooling/scripts/large-tools.js';
  return config;
}
