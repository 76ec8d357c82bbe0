// What an id costs to keep, and to get for the first time. Both need a process that has done nothing else.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { medianRound } from '../statistics.js';

/** For each kind: our module and call, then the peer's. */
const KINDS = {
  v4: ['@ids/uuid', 'm.v4()', 'uuid', 'm.v4()'],
  v7: ['@ids/uuid', 'm.v7()', 'uuid', 'm.v7()'],
  nanoid: ['@ids/random', 'm.nanoid()', 'nanoid', 'm.nanoid()'],
  'short UUID': ['@ids/uuid/short', 'm.shortUuid()', 'short-uuid', 'm.default.generate()'],
  TypeID: ['@ids/uuid/typeid', "m.typeid('user')", 'typeid-js', "m.typeidUnboxed('user')"],
  Cuid2: ['@ids/random/cuid2', 'm.cuid2()', '@paralleldrive/cuid2', 'm.createId()'],
  objectId: ['@ids/objectid', 'm.objectId()', 'bson', 'new m.ObjectId().toHexString()'],
  ksuid: ['@ids/ksuid', 'm.ksuid()', 'ksuid', 'm.default.randomSync().string'],
  ulid: ['@ids/ulid', 'm.ulid()', 'ulid', 'm.ulid()'],
};

/** From standard input, `crypto` is the same global as in a file. `--eval` would put the whole module there. */
function evaluate(source) {
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=module'], { cwd, input: source }),
  );
}

/** The heap that is freed by dropping the kept ids, for each of them. One in 200 is kept, for up to 3 seconds. */
const keptBytes = (from, call) =>
  evaluate(`
    import * as m from '${from}';
    const kept = [];
    function fill() {
      for (const end = Date.now() + 3000; kept.length < 200 || (kept.length < 5000 && Date.now() < end); ) {
        for (let skipped = 1; skipped < 200; skipped++) ${call};
        kept.push(${call});
      }
    }
    const heap = () => { for (let pass = 0; pass < 12; pass++) gc(); return process.memoryUsage().heapUsed; };
    fill();
    heap();
    const before = heap();
    kept.fill(0);
    const freed = before - heap();
    console.log(freed / kept.length);`);

export const coldStart = (from, call) =>
  evaluate(`
    const start = performance.now();
    const m = await import('${from}');
    ${call};
    const end = performance.now();
    console.log(end - start);`);

const chosen = (kinds, filter) => Object.entries(kinds).filter(([name]) => filter.test(name));

export function* memory(filter) {
  for (const [name, [from, call, peer, peerCall]] of chosen(KINDS, filter))
    yield { name, peer, ours: keptBytes(from, call), theirs: keptBytes(peer, peerCall) };
}

export function* startup(filter) {
  const { v4, v7, nanoid, ...others } = KINDS;
  const kinds = {
    v4,
    v7,
    nanoid,
    'nanoid, from its subpath': nanoid.with(0, '@ids/random/nanoid'),
    ...others,
    serialize: ['@ids/bson', 'm.serialize({ a: 1 })', 'bson', 'm.serialize({ a: 1 })'],
    '@ids/token, the import alone': ['@ids/token', '', 'jose', ''],
  };
  for (const [name, [from, call, peer, peerCall]] of chosen(kinds, filter)) {
    const rounds = Array.from({ length: 21 }, () => [coldStart(from, call), coldStart(peer, peerCall)]);
    const [ours, theirs] = medianRound(rounds, ([own, other]) => other / own);
    yield { name, peer, ours, theirs, ratio: theirs / ours };
  }
}
