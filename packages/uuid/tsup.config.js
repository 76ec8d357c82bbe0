import { packageBuild } from '@ids/config/tsup';

export default packageBuild({ fromRoot: ['src/v7/v7.ts'], portableHolder: 'v7', inlinesPlatform: true });
