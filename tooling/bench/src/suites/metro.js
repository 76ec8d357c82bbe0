// What one import adds to a React Native app. Metro does not tree-shake, so that is the whole entry.
import { METRO_FILES, METRO_PACKAGES, metroBundle } from '../../../release/src/metro.js';
import { npmInstall, Scratch } from '../../../release/src/projects.js';

export function* metro() {
  const scratch = new Scratch();
  try {
    const use = (from) => `import { v7 } from '${from}'; console.log(v7());`;
    const project = scratch.project({ ...METRO_FILES, 'ours.js': use('@ids/uuid'), 'peer.js': use('uuid') });
    npmInstall(project, ...scratch.packWithSiblings('uuid'), 'uuid@14.0.3', ...METRO_PACKAGES);
    yield {
      name: 'v7',
      peer: 'uuid',
      bytes: metroBundle(project, 'ours').bytes,
      peerBytes: metroBundle(project, 'peer').bytes,
    };
  } finally {
    scratch.remove();
  }
}
