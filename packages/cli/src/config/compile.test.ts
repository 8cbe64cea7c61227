import type { JitiOptions } from 'jiti';
import { describe, expect, it } from 'vitest';
import { createCompiler } from './compile.ts';
import { createJitiAt } from './jiti.ts';

type Transform = NonNullable<JitiOptions['transform']>;

const real = createJitiAt(import.meta.filename, { tsconfigPaths: false }).options.transform as Transform;
const compile = (transform: Transform | undefined, source = 'class Order { @Column() id!: number }') =>
  createCompiler(transform, (specifier) => specifier)({ source, filename: 'order.ts', ts: true });

/** The real compiler, with a change to Babel's output before enumkit's plugins see it. */
function changing(visitor: object): Transform {
  const plugin = () => ({ post: ({ path }: { path: { traverse(visitor: object): void } }) => path.traverse(visitor) });
  return (options) => real({ ...options, babel: { plugins: [plugin, ...(options.babel?.plugins ?? [])] } });
}

it('compiles decorated fields with the installed jiti, and lists the imports', () => {
  const { error, imports } = compile(real, "import { Column } from 'orm'; class Order { @Column() id!: number }");
  expect([error, imports]).toEqual([undefined, [['orm', 'orm']]]);
});

it('leaves a syntax error to be reported as one', () => {
  expect(compile(real, 'class {').error).toBeDefined();
});

describe('names the jiti to use where another', () => {
  const renamesHelper = changing({
    Identifier({ node }: { node: { name: string } }) {
      node.name = node.name.replace('initializerWarningHelper', 'warn');
    },
  });
  const wrapsTypes = changing({
    ConditionalExpression: {
      exit(path: { node: object; replaceWith(node: object): void; skip(): void }) {
        path.replaceWith({ type: 'SequenceExpression', expressions: [{ ...path.node }] });
        path.skip();
      },
    },
  });
  const renamesInitializer: Transform = (options) => {
    const result = real(options);
    return { ...result, code: result.code.replaceAll('initializer: ', 'init: ') };
  };

  it.each<[string, Transform | undefined]>([
    ['does not lend its compiler', undefined],
    ['ignores Babel plugins', (options) => real({ ...options, babel: {} })],
  ])('%s', (problem, transform) => {
    expect(() => compile(transform, 'export {}')).toThrow(`${problem}. enumkit is tested with jiti 2.7.`);
  });

  it.each([
    ['cannot run a class with decorated fields', renamesHelper],
    ['loses the initial value of a decorated field', renamesInitializer],
    ['records the wrong type for a decorated field', wrapsTypes],
  ])('%s', (problem, transform) => {
    expect(() => compile(transform)).toThrow(problem);
  });
});
