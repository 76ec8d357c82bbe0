import { packageBuild } from '@ids/config/tsup';

export default packageBuild({ sharedEntry: 'pool', inlinesPlatform: true });
