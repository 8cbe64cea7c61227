import { type EnumLike, except } from 'enumkit';
import { enumFrom } from './declare.ts';

/** One case of a drawn release. */
export interface Case {
  readonly name: string;
  /** What the case stands for in the model, whatever it is called. The first is what it writes; a merge adds more. */
  readonly meanings: readonly number[];
  /** The value, then the aliases, as numbers that the column turns into labels, integers or bits. */
  readonly spellings: readonly number[];
  readonly stage?: 'upcoming' | 'deprecated' | undefined;
}

/** All that a release declares about its one enum column. */
export interface Design {
  readonly cases: readonly Case[];
  readonly storage: 'native' | 'text' | 'integer' | 'array' | 'set' | 'json' | 'bitmask';
  readonly typeName?: string;
  /** A `read-only` fallback is a case outside the column's view. A `writable` one is the first case. */
  readonly fallback?: 'read-only' | 'writable' | undefined;
}

export const isSet = ({ storage }: Design) => ['array', 'set', 'json', 'bitmask'].includes(storage);

/** The cases that the release's own code writes. It also writes back whatever it has read. */
export const activeCases = ({ cases }: Design) => cases.filter(({ stage }) => !stage);

export function showDesign({ cases, ...column }: Design): string {
  const shown = cases.map(({ name, spellings, stage }) => `${name}=${spellings.join('|')}${stage ? ` ${stage}` : ''}`);
  return `${shown.join(', ')} ${JSON.stringify(column)}`;
}

/** Makes the release's enum, the view that its column holds, and its fallback. */
export function declare({ cases, fallback }: Design, scalarOf: (spelling: number) => string | number) {
  const declared = cases.map(({ name, spellings, stage }) => {
    const [value, ...aliases] = spellings.map(scalarOf);
    return [name, { value, aliases, ...(stage && { [stage]: true }) }];
  });
  const enumeration = enumFrom({ ...Object.fromEntries(declared), Unknown: scalarOf(0) });
  const onUnknown = fallback && enumeration.fromName(fallback === 'writable' ? (cases[0] as Case).name : 'Unknown');
  return { enumeration, view: except(enumeration, 'Unknown') as EnumLike, onUnknown };
}
