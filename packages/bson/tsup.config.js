import { packageBuild } from '@ids/config/tsup';

export default packageBuild({ fromRoot: ['src/index.ts'], bundledOnNode: ['@ids/encoding'] });
