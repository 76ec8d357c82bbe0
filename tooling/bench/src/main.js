import { idCases } from './cases/ids.js';
import { compare } from './measure.js';

const filter = new RegExp(process.argv[2] ?? '', 'i');
for (const { name, target, ours, peers } of idCases.filter(({ name }) => filter.test(name))) {
  const result = await compare(ours, peers);
  const others = Object.entries(result.peers).map(([peer, time]) => `${peer} ${time.toFixed(0)} ns`);
  console.log(
    `${name}: ${result.ratio.toFixed(2)}x (target ${target}x); ours ${result.ours.toFixed(0)} ns, ${others.join(', ')}`,
  );
}
