// jiti compiles with Babel, whose legacy decorators expect a class-fields transform that jiti does not carry. Alone,
// they refuse `@Column() id!: number` and make `new Order()` throw. This plugin closes that gap, and is the only place
// that knows Babel's output; `assertDecoratorsWork` stops a jiti that has changed it.

import { compileFunction } from 'node:vm';
import { unsupportedJiti } from './jiti.ts';

interface Node {
  type: string;
  name?: string;
  definite?: boolean;
  declare?: boolean;
  decorators?: Node[] | null;
  callee?: Node;
  arguments?: Node[];
  value?: unknown;
}

interface Path {
  readonly node: Node;
  traverse(visitor: Visitor): void;
}

type Visitor = Record<string, (path: Path) => void>;

interface Babel {
  readonly template: { expression(code: string): (parts: Record<string, Node | undefined>) => Node };
}

interface Plugin {
  pre(file: { path: Path }): void;
  post(file: { path: Path }): void;
}

/** `tsc` records a TypeScript `enum` as `String` or `Number`. Babel sees one file, and records the enum's object. */
const TYPE_AS_TSC_RECORDS_IT = `(type => typeof type !== 'object' || !type ? type
  : Object.values(type).some(member => typeof member === 'number') ? Number : String)(%%type%%)`;

export function decoratedFields({ template }: Babel): Plugin {
  const initialValue = template.expression('%%descriptor%%?.initializer?.call(this)');
  const recordedType = template.expression(TYPE_AS_TSC_RECORDS_IT);
  return {
    pre: ({ path }) =>
      path.traverse({
        ClassProperty({ node }) {
          if (node.decorators?.length) Object.assign(node, { definite: false, declare: false });
        },
      }),
    post: ({ path }) =>
      path.traverse({
        ClassProperty({ node }) {
          const value = node.value as Node | null;
          if (value?.callee?.name?.includes('initializerWarningHelper')) {
            node.value = initialValue({ descriptor: value.arguments?.[0] });
          }
        },
        'CallExpression|OptionalCallExpression'({ node }) {
          const [key, type] = node.arguments ?? [];
          if (key?.value === 'design:type' && type?.type === 'ConditionalExpression') {
            node.arguments = [key, recordedType({ type })];
          }
        },
      }),
  };
}

/** Relies on everything that the plugin does. It gets a `Reflect` of its own, and `Kind` stands for an imported enum. */
const PROBE = `exports.run = (Reflect: any, Kind: any, field: any) => {
  class Probe {
    @field definite!: number;
    @field declare declared: string;
    @field initial: Kind = 'a';
  }
  return new Probe();
};`;

/**
 * Babel's output is no public API, and a plugin that no longer finds its place would leave fields without their values
 * or types. So this compiles a class, and looks at what it does. `compile` turns TypeScript into CommonJS.
 */
export function assertDecoratorsWork(compile: (source: string) => string): void {
  const types: Record<string, unknown> = {};
  const metadata = (key: string, type: unknown) => (_: unknown, name: string) => {
    if (key === 'design:type') types[name] = type;
  };
  const exports: { run?: (...values: unknown[]) => { initial: unknown } } = {};
  let initial: unknown;
  try {
    compileFunction(compile(PROBE), ['exports'])(exports);
    initial = exports.run?.({ metadata }, { A: 'a' }, () => {}).initial;
  } catch (cause) {
    throw unsupportedJiti('cannot run a class with decorated fields', cause);
  }
  if (initial !== 'a') throw unsupportedJiti('loses the initial value of a decorated field');
  if (types.definite !== Number || types.declared !== String || types.initial !== String) {
    throw unsupportedJiti('records the wrong type for a decorated field');
  }
}
