// A proxy in front of a real MongoDB on loopback, which notes what a driver sends.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { deserialize } from '@ids/bson';

const HOST = '127.0.0.1';
const OP_MSG = 2013;

/** Where a message's command starts: after its header, its flags and the kind of its first section. */
const BODY = 21;

/** The session's id is random, and the same test may get several. */
const SESSION_ID = /036c736964001e000000056964001000000004[\da-f]{32}/;

/** `commands` gathers the name and the bytes of each command that is about a collection. */
export async function startRecorder(target) {
  const commands = [];

  function note(message) {
    if (message.readInt32LE(12) !== OP_MSG) return;
    const [[name, subject]] = Object.entries(
      deserialize(message, { index: BODY, allowObjectSmallerThanBufferSize: true }),
    );
    if (typeof subject === 'string')
      commands.push([name, message.toString('hex', BODY).replace(SESSION_ID, '')]);
  }

  const server = createServer((near) => {
    const far = connect(target, HOST).on('error', () => near.destroy());
    near
      .on('error', () => far.destroy())
      .pipe(far)
      .pipe(near);
    let pending = Buffer.alloc(0);
    near.on('data', (chunk) => {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= 4 && pending.length >= pending.readInt32LE(0)) {
        note(pending.subarray(0, pending.readInt32LE(0)));
        pending = pending.subarray(pending.readInt32LE(0));
      }
    });
  });
  await once(server.listen(0, HOST), 'listening');
  return { port: server.address().port, commands, stop: () => server.close() };
}
