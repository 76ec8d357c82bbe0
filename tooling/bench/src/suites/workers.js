// A request that only hashes waits for nothing, so on an idle machine its time is CPU time.
import { hashPassword } from '@ids/auth/password';
import { npmInstall, Scratch } from '../../../release/src/projects.js';
import { serveWorker } from '../../../release/src/worker.js';
import { median } from '../statistics.js';

const WORKER = `
  import { hashPassword } from '@ids/auth/password';
  export default { fetch: async () => new Response(await hashPassword('a made-up password')) };`;

async function medianTime(hash) {
  const times = [];
  for (let round = 0; round < 11; round++) {
    const start = performance.now();
    if (!(await hash()).startsWith('$argon2id$')) throw new Error('No hash came back');
    times.push(performance.now() - start);
  }
  return median(times);
}

export async function* workers() {
  const scratch = new Scratch();
  const project = scratch.project();
  npmInstall(project, ...scratch.packWithSiblings('auth'));
  const { url, stop } = await serveWorker(project, WORKER, { compatibilityDate: '2026-01-01' });
  try {
    yield { name: 'workerd, in JavaScript', ms: await medianTime(async () => (await fetch(url)).text()) };
    yield {
      name: 'Node, with the native addon',
      ms: await medianTime(() => hashPassword('a made-up password')),
    };
  } finally {
    await stop();
    scratch.remove();
  }
}
