import { expect, it } from 'vitest';
import { enumWith } from '../../work.fixture.ts';
import { findLimits } from './limits.ts';
import { objectOf, type PostgresScene, workOf } from './work.fixture.ts';

const NATIVE = { 'orders.status': { labels: ['new', 'sent', 'void'] } };
const merged = { 'orders.status': enumWith(['new', 'sent']) };

const refused = (scene: PostgresScene) =>
  findLimits(workOf(scene)).flatMap((finding) => ('refusal' in finding ? [finding.refusal.object] : []));
const viewOf = (query: string) => objectOf('view', `CREATE VIEW public.v AS ${query}`);

it('refuses a rebuild, and no online contraction, for what cannot be recreated', () => {
  const scene = {
    columns: merged,
    found: NATIVE,
    objects: [objectOf('other', '', { problem: 'cannot be recreated' })],
  };
  expect([refused(scene), refused({ ...scene, phase: 'online' })]).toEqual([['other it'], []]);
});

it.each([
  ["SELECT 'void'::public.state", ['view it'], []],
  ["SELECT (public.f() = 'sent'::public.state)", [], ['view it']],
  ["SELECT (public.f() = ANY (ARRAY['sent'::public.state, 'new'::public.state]))", [], []],
  ["SELECT 'sent'::public.other", [], []],
])('judges the constants of the type in %s', (query, inRebuild, online) => {
  const scene = { columns: merged, found: NATIVE, aroundTypes: { objects: [viewOf(query)] } };
  expect([refused(scene), refused({ ...scene, phase: 'online' })]).toEqual([inRebuild, online]);
});

it.each([
  ["SELECT id FROM public.orders WHERE (status = 'new'::text)", []],
  ["SELECT o.id FROM public.orders o, public.mails m WHERE (m.status ~~ 'n%'::text)", []],
  ["SELECT id FROM public.orders WHERE (status ~~ 'n%'::text)", ['view it']],
  ["SELECT id FROM public.orders WHERE (status = 'unheard of'::text)", ['view it']],
  ['SELECT lower(status) AS id FROM public.orders', ['view it']],
])('tells whether an enum can take the place of text in %s', (query, objects) => {
  const columns = { 'orders.status': { enum: enumWith('new'), storage: 'native' } } as const;
  expect(refused({ columns, found: { 'orders.status': {} }, objects: [viewOf(query)] })).toEqual(objects);
});

it('refuses a column that is inherited, but leaves alone a foreign table that only shares the type', () => {
  const found = { 'orders.status': { ...NATIVE['orders.status'], parent: 'public.base' } };
  expect(refused({ columns: merged, found })).toEqual(['table public.base']);
  const remote = { ...NATIVE, 'remote.status': { ...NATIVE['orders.status'], isForeign: true } };
  expect(refused({ phase: 'online', columns: merged, found: remote })).toEqual([]);
});
