// Whether BSON's time and memory grow in step with the document.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EJSON, ObjectId, serialize } from '@ids/bson';

/** The input that each operation needs, and the operation. */
const OPERATIONS = {
  deserialize: ["readFileSync(path + '.bson')", 'deserialize(input)'],
  serialize: ["deserialize(readFileSync(path + '.bson'))", 'serialize(input)'],
  'EJSON.parse': ["readFileSync(path + '.json', 'utf8')", 'EJSON.parse(input)'],
  'EJSON.stringify': ["deserialize(readFileSync(path + '.bson'))", 'EJSON.stringify(input)'],
};

function measure(path, [input, call]) {
  const source = `
    import { readFileSync } from 'node:fs';
    import { deserialize, EJSON, serialize } from '@ids/bson';
    const path = ${JSON.stringify(path)};
    const idle = process.memoryUsage().rss;
    const input = ${input};
    let peak;
    const times = Array.from({ length: 7 }, () => {
      gc();
      const start = performance.now();
      ${call};
      peak ??= process.memoryUsage().rss;
      return performance.now() - start;
    });
    console.log(JSON.stringify({ ms: times.sort((a, b) => a - b)[3], megabytes: (peak - idle) / 1e6 }));`;
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '--eval', source], { cwd }),
  );
}

export function* scaling(filter) {
  const folder = mkdtempSync(join(tmpdir(), 'ids-bench-'));
  try {
    const row = (at) => ({
      _id: new ObjectId(),
      name: `user ${at}`.padEnd(23),
      score: at + 0.5,
      tags: [at, true],
    });
    const paths = [1.6e6, 16e6].map((size) => {
      const path = join(folder, String(size));
      const document = {
        rows: Array.from({ length: size / (serialize(row(0)).length + 7) }, (_, at) => row(at)),
      };
      writeFileSync(`${path}.bson`, serialize(document));
      writeFileSync(`${path}.json`, EJSON.stringify(document));
      return path;
    });
    for (const [name, operation] of Object.entries(OPERATIONS)) {
      if (filter.test(name))
        yield { name, small: measure(paths[0], operation), large: measure(paths[1], operation) };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
