// What one import adds to a React Native app. Metro does not tree-shake, so that is the whole entry.
import { METRO_FILES, METRO_PACKAGES, metroBundle } from '../../../release/src/metro.js';
import { npmInstall, Scratch, writeFiles } from '../../../release/src/projects.js';

/** The function, our entry, and the peer. */
const IMPORTS = [
  ['v7', '@ids/uuid/v7', 'uuid'],
  ['v7', '@ids/uuid', 'uuid'],
  ['v4', '@ids/uuid/v4', 'uuid'],
  ['nanoid', '@ids/random/nanoid', 'nanoid'],
];

export function* metro() {
  const scratch = new Scratch();
  try {
    const project = scratch.project(METRO_FILES);
    npmInstall(
      project,
      ...scratch.packWithSiblings('uuid'),
      'uuid@14.0.3',
      'nanoid@6.0.2',
      ...METRO_PACKAGES,
    );
    function sizeOf(name, from) {
      writeFiles(project, { 'app.js': `import { ${name} } from '${from}'; console.log(${name}());` });
      return metroBundle(project, 'app').bytes;
    }
    for (const [name, from, peer] of IMPORTS)
      yield {
        name: `{ ${name} } from '${from}'`,
        peer,
        bytes: sizeOf(name, from),
        peerBytes: sizeOf(name, peer),
      };
  } finally {
    scratch.remove();
  }
}
