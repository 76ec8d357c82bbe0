import { compare } from '../measure.js';
import { geometricMean } from '../statistics.js';

async function run({ ours, peers, parts, count }) {
  if (!parts) return compare(ours, peers, count);
  const results = [];
  for (const part of parts) results.push({ name: part.name, ...(await run(part)) });
  const mean = (read) => geometricMean(results.map(read));
  const peerTimes = Object.keys(parts[0].peers).map((name) => [name, mean((result) => result.peers[name])]);
  return {
    ours: mean((result) => result.ours),
    peers: Object.fromEntries(peerTimes),
    ratio: mean(({ ratio }) => ratio),
  };
}

/** Times each operation against its peers, all in this process. */
export async function* speed(filter) {
  for (const group of ['ids', 'encodings', 'tokens', 'public-keys', 'bson']) {
    const { cases } = await import(`../cases/${group}.js`);
    for (const each of cases.filter(({ name }) => filter.test(name)))
      yield { name: each.name, ...(await run(each)) };
  }
}
