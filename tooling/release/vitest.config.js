import { basename } from 'node:path';
import { packageTests } from '@ids/config/vitest';
import { BaseSequencer } from 'vitest/node';

const HALF_AN_HOUR = 30 * 60_000;

/** These take minutes each. Started last, one of them would end up running alone. */
const LONGEST = ['releasing', 'released-tests', 'installing', 'next-example', 'next-adapter', 'react-native'];

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) =>
      [...LONGEST, basename(moduleId, '.test.ts')].indexOf(basename(moduleId, '.test.ts'));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default function releaseTests({ mode }) {
  const config = packageTests({ mode });
  if (mode === 'integration')
    Object.assign(config.test, {
      globalSetup: ['../scripts/large-tools.js', 'src/pack.js'],
      sequence: { sequencer: LongestFirst },
      testTimeout: HALF_AN_HOUR,
      hookTimeout: HALF_AN_HOUR,
    });
  return config;
}
