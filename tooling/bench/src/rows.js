// How the results of each suite read, on a terminal and in the docs.
const count = (value) => Math.round(value).toLocaleString('en');
export const ratio = (value) => `${value.toFixed(value < 10 ? 2 : 1)}×`;
const nanoseconds = (ns) => (ns < 1e4 ? `${count(ns)} ns` : `${count(ns / 1e3)} µs`);

/** Sets in bold where a peer is ahead. */
const marked = (text, peerWins) => (peerWins ? `**${text}**` : text);
const markedRatio = (value) => marked(ratio(value), value < 0.995);

function speedRow({ name, ours, peers, ratio: measured }) {
  const [peer, time] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0] ?? [];
  if (!peer) return [name, nanoseconds(ours), 'none', ''];
  return [name, nanoseconds(ours), `${nanoseconds(time)}, ${peer}`, markedRatio(measured)];
}

const SPEED = [['Operation', 'Ours', 'Peer', 'Ratio'], speedRow];

const SIZE = [
  ['Import', 'Ours (bytes)', 'Peer'],
  ({ name, bytes, peer, peerBytes }) => [
    `\`${name}\``,
    count(bytes),
    peer ? `${marked(count(peerBytes), peerBytes < bytes)}, ${peer}` : 'none for browsers',
  ],
];

/** For each suite: its headings, and a result's cells. */
export const ROWS = {
  speed: SPEED,
  browser: SPEED,
  accounts: SPEED,
  throttle: [[...SPEED[0], 'Our round trips'], (result) => [...speedRow(result), result.trips]],
  size: SIZE,
  metro: SIZE,
  workers: [['Where', 'One hash (ms)'], ({ name, ms }) => [name, count(ms)]],
  revocation: [
    ['Store', 'Total (ms)', 'Longest stall of the event loop (ms)'],
    ({ name, ms, stall }) => [name, count(ms), count(stall)],
  ],
  moving: [
    ['Database', 'Users', 'Time (s)', 'Most memory (MB)'],
    ({ name, users, seconds, megabytes }) => [name, count(users), seconds.toFixed(1), count(megabytes)],
  ],
  memory: [
    ['Id', 'Ours (bytes)', 'Peer'],
    ({ name, ours, peer, theirs }) => [
      name,
      count(ours),
      `${marked(count(theirs), theirs < ours - 4)}, ${peer}`,
    ],
  ],
  startup: [
    ['First call', 'Ours', 'Peer', 'Ratio'],
    ({ name, peer, ours, theirs, ratio: measured }) => [
      name,
      `${ours.toFixed(1)} ms`,
      `${theirs.toFixed(1)} ms, ${peer}`,
      markedRatio(measured),
    ],
  ],
  scaling: [
    ['Operation', '1.6 MB (ms)', '16 MB (ms)', '1.6 MB (MB of memory)', '16 MB (MB of memory)'],
    ({ name, small, large }) => [name, ...[small.ms, large.ms, small.megabytes, large.megabytes].map(count)],
  ],
  stores: [
    ['Store', 'Round trips', 'With 100,000 stored', 'With a million', 'With a million, and 32 callers'],
    ({ name, trips, smallRate, largeRate, busyRate }) => [
      name,
      trips || 'none',
      ...[smallRate, largeRate, busyRate].map(count),
    ],
  ],
};

export const line = (cells) => `| ${cells.join(' | ')} |`;
export const cellsOf = (row) => row.slice(2, -2).split(' | ');
const headingOf = (names) => [names, names.map(() => '---')].map(line).join('\n');
export const heading = (suite) => headingOf(ROWS[suite][0]);
export const table = (suite, results) =>
  [heading(suite), ...results.map((result) => line(ROWS[suite][1](result)))].join('\n');

/** One table for several runs of a suite, with the columns of each under its label. */
export function sideBySide(suite, runs) {
  const [[first, ...columns], cellsOfResult] = ROWS[suite];
  const names = runs.flatMap(({ label }) => columns.with(0, `${label}: ${columns[0].toLowerCase()}`));
  const rows = runs[0].results.map(({ name }, at) => [
    name,
    ...runs.flatMap(({ results }) => cellsOfResult(results[at]).slice(1)),
  ]);
  return [headingOf([first, ...names]), ...rows.map(line)].join('\n');
}

/** The older text, with the rows of a newer table in place of those of the same name. A new row follows the one before it. */
export function withRows(older, newer) {
  const lines = older.trimEnd().split('\n');
  let last = lines.length - 1;
  for (const row of newer
    .split('\n')
    .filter((each) => each.startsWith('| '))
    .slice(2)) {
    const at = lines.findIndex((each) => cellsOf(each)[0] === cellsOf(row)[0]);
    last = at < 0 ? last + 1 : at;
    lines.splice(last, at < 0 ? 0 : 1, row);
  }
  return lines.join('\n');
}
