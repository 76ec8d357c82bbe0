import type { ReadOptions } from '@ids/cli/readings';
import { BOUNDS, boundsView } from './bounds.ts';
import { button, byId, valueList } from './dom.ts';
import { EPOCHS } from './epochs.ts';
import { formatOfMade, KINDS, make } from './generators.ts';
import { countOf, linesOf, needsEpoch, showResults } from './results.ts';

const input = byId<HTMLTextAreaElement>('input');
const [epoch, epochDay] = [byId<HTMLSelectElement>('epoch'), byId<HTMLInputElement>('epoch-day')];

function chosenFormat(): ReadOptions | undefined {
  const format = EPOCHS[epoch.value];
  const takesDay = Number.isNaN(format?.epoch);
  byId('epoch-day-label').hidden = !takesDay;
  return takesDay ? { ...format, epoch: epochDay.valueAsNumber } : format;
}

function inspect(): void {
  const lines = linesOf(input.value);
  byId('epochs').hidden = !lines.some(needsEpoch);
  byId('status').textContent = showResults(byId('results'), lines, chosenFormat());
}

epoch.append(...Object.keys(EPOCHS).map((name) => new Option(name)));
byId('epochs').addEventListener('input', inspect);
input.addEventListener('input', inspect);
input.focus();
inspect();

/** The user's own texts that a new id has replaced, with the latest last. */
const replaced: string[] = [];
const restore = byId('restore');

const ownText = (): string[] =>
  input.value.trim() && !formatOfMade(input.value.trim()) ? [input.value] : [];

function replaceInput(text: string): void {
  input.value = text;
  restore.hidden = replaced.length === 0;
  restore.textContent = `Bring back what you pasted (${countOf(linesOf(replaced.at(-1) ?? ''))})`;
  inspect();
}

restore.addEventListener('click', () => {
  // What was typed since then goes to the back, so that this button loses nothing either.
  replaced.unshift(...ownText());
  replaceInput(replaced.pop() ?? '');
  input.focus();
});

for (const name of KINDS) {
  const generator = button(name, () => {
    const id = make(name);
    replaced.push(...ownText());
    replaceInput(id);
    byId('new-id').replaceChildren(valueList([[`New ${name}`, id]]));
    byId('new-id').querySelector('button')?.focus();
  });
  byId('generators').append(generator);
}

const kind = byId<HTMLSelectElement>('kind');
const [from, to] = [byId<HTMLInputElement>('from'), byId<HTMLInputElement>('to')];

function showBounds(): void {
  byId('bounds').replaceChildren(boundsView(kind.value, from.valueAsNumber, to.valueAsNumber));
}

kind.append(...Object.keys(BOUNDS).map((name) => new Option(name)));
to.value = new Date().toISOString().slice(0, 10);
from.value = to.value.replace(/\d+$/, '01');
byId('range').addEventListener('input', showBounds);
showBounds();
