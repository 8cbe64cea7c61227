import { expect, it, vi } from 'vitest';
import { createLabelReader } from './label-reader.ts';

it.each([400, 9000])('finds each of %i labels that differ only in characters that it does not read', (length) => {
  const labels = ['', 'a', '😀', ...Array.from({ length }, (_, index) => `a${index}${'-'.repeat(9)}`)];
  const cases = new Map(labels.map((label, index) => [label, index]));
  const read = createLabelReader(cases, (stored) => cases.get(stored as string));
  expect(labels.map(read)).toEqual(labels.map((_, index) => index));
});

it('answers a label itself, and passes on everything else', () => {
  const otherwise = vi.fn(() => 'other');
  const read = createLabelReader(new Map(Object.entries({ paid: 1, pending: 2 })), otherwise);
  expect([read('paid'), read('pending')]).toEqual([1, 2]);
  expect(otherwise).not.toHaveBeenCalled();
  for (const stored of ['pxid', 'Paid', 'paid ', '', 0, null, undefined, ['paid']]) expect(read(stored)).toBe('other');
});
