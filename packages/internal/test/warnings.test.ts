import { expect, onTestFinished, test, vi } from 'vitest';
import { emitWarning } from '../src/platform/node.ts';

test('a warning goes to the console where process.emitWarning throws', () => {
  onTestFinished(() => vi.restoreAllMocks());
  vi.spyOn(process, 'emitWarning').mockImplementation(() => {
    throw new Error('not implemented');
  });
  const printed = vi.spyOn(console, 'warn').mockImplementation(() => {});
  emitWarning('take care');
  expect(printed.mock.calls).toEqual([['IdsWarning: take care']]);
});
