import { afterEach, expect, it, vi } from 'vitest';
import { convertEach } from './each-row.ts';

afterEach(() => void vi.unstubAllGlobals());

function converted(count: number, key: string) {
  const rows = Array.from({ length: count }, (_, id) => ({ id, [key]: 'a', other: 'b' }));
  convertEach(rows, new Map([key, 'other'].map((each, index) => [each, (stored) => `${stored}${index + 1}`])));
  return rows.at(-1);
}

it.each([3, 3000])('converts %i rows, whatever their keys are', (count) => {
  const key = '"]; throw 1; //\\\n\u2028`';
  expect(converted(count, key)).toEqual({ id: count - 1, [key]: 'a1', other: 'b2' });
});

it('converts many rows where code cannot be made', () => {
  const forbidden = vi.fn(function refuse() {
    throw new EvalError('forbidden');
  });
  vi.stubGlobal('Function', forbidden);
  const last = converted(3000, 'status');
  vi.unstubAllGlobals();
  expect(forbidden).toHaveBeenCalledOnce();
  expect(last).toEqual({ id: 2999, status: 'a1', other: 'b2' });
});
