import { cellsOf, ratio } from './rows.js';

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [860, 250, 60, 84, 26];
const TICKS = [0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 200];
const COLOURS = ['#3b4fd8', '#12a594'];

const x = (value) =>
  LEFT + ((WIDTH - LEFT - RIGHT) * Math.log(value / TICKS[0])) / Math.log(TICKS.at(-1) / TICKS[0]);
const text = (left, top, content, anchor = 'start', size = 12) =>
  `<text x="${left.toFixed(1)}" y="${top}" text-anchor="${anchor}" font-size="${size}">${content}</text>`;
const box = (left, top, width, height, colour) =>
  `<rect x="${left.toFixed(1)}" y="${top}" width="${width.toFixed(1)}" height="${height}" fill="${colour}"/>`;

/** The ratios in the speed table, for each Node. A row that says "beside" shows a floor and no rival, and is left out. */
function runsOf(table) {
  const [headings, , ...rows] = table.trim().split('\n').map(cellsOf);
  return [1, 4].map((column) => ({
    label: headings[column].split(':')[0],
    results: rows
      .filter(([name]) => !name.includes(', beside '))
      .map((cells) => ({ name: cells[0], ratio: Number.parseFloat(cells[column + 2].replaceAll('*', '')) })),
  }));
}

/** Bars from 1× on a logarithmic axis, so that a loss points left as plainly as a win points right. */
export function drawChart(table) {
  const runs = runsOf(table);
  const names = runs[0].results.map(({ name }) => name);
  const bottom = TOP + names.length * ROW;
  const title = 'Speed as a multiple of the fastest peer';
  const bars = runs.flatMap(({ label, results }, run) => [
    box(LEFT + run * 140, 38, 12, 12, COLOURS[run]),
    text(LEFT + run * 140 + 18, 48, label),
    ...results.flatMap((result, row) => {
      const [from, to] = [x(Math.min(result.ratio, 1)), x(Math.max(result.ratio, 1))];
      const top = TOP + row * ROW + run * 11;
      return [
        box(from, top, Math.max(to - from, 1), 10, COLOURS[run]),
        text(to + 4, top + 9, ratio(result.ratio), 'start', 10),
      ];
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="system-ui, sans-serif" fill="#1c2024" role="img">`,
    `<title>${title}</title>`,
    box(0, 0, WIDTH, bottom + 12, '#fff'),
    text(LEFT, 24, title, 'start', 16),
    ...TICKS.flatMap((tick) => [
      box(x(tick), TOP - 6, 1, bottom - TOP + 6, tick === 1 ? '#1c2024' : '#e4e6ea'),
      text(x(tick), TOP - 12, `${tick}×`, 'middle', 11),
    ]),
    ...names.map((name, row) => text(LEFT - 10, TOP + row * ROW + 15, name, 'end')),
    ...bars,
    '</svg>\n',
  ].join('\n');
}
