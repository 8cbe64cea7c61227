// jiti has no hook for resolving, and tries JavaScript before TypeScript. This Babel plugin redirects each import.

interface Node {
  type: string;
  name?: string;
  value?: unknown;
  source?: Node | null;
  expression?: Node;
  callee?: Node;
  arguments?: Node[];
}

interface Path {
  readonly node: Node;
  traverse(visitor: Record<string, (path: Path) => void>): void;
}

interface Babel {
  readonly template: { expression(code: string): (parts: Record<string, Node>) => Node };
  readonly types: { stringLiteral(value: string): Node };
}

interface Plugin {
  pre(file: { path: Path }): void;
}

/** Gives what to import in place of a specifier. */
export type Redirect = (specifier: string, importer: string) => string;

/** Compiled code finds the function under this registered symbol, for a specifier that is computed as it runs. */
const GLOBAL = 'enumkit.redirectImport';

export function serveComputedImports(redirect: Redirect): void {
  Object.assign(globalThis, {
    [Symbol.for(GLOBAL)]: (specifier: unknown, importer: string): unknown =>
      typeof specifier === 'string' || specifier instanceof URL ? redirect(String(specifier), importer) : specifier,
  });
}

export function redirectImports(redirect: Redirect, filename: string): (babel: Babel) => Plugin {
  return ({ template, types }) => ({
    pre({ path }) {
      const atRunTime = template.expression(`globalThis[Symbol.for('${GLOBAL}')](%%specifier%%, %%importer%%)`);
      const redirected = (specifier: Node): Node => {
        if (specifier.type !== 'StringLiteral')
          return atRunTime({ specifier, importer: types.stringLiteral(filename) });
        const target = redirect(specifier.value as string, filename);
        return target === specifier.value ? specifier : types.stringLiteral(target);
      };
      path.traverse({
        'ImportDeclaration|ExportNamedDeclaration|ExportAllDeclaration|ImportExpression'({ node }) {
          if (node.source) node.source = redirected(node.source);
        },
        TSExternalModuleReference({ node }) {
          if (node.expression) node.expression = redirected(node.expression);
        },
        CallExpression({ node }) {
          const [specifier, ...rest] = node.arguments ?? [];
          const imports = node.callee?.type === 'Import' || node.callee?.name === 'require';
          if (imports && specifier && specifier.type !== 'SpreadElement')
            node.arguments = [redirected(specifier), ...rest];
        },
      });
    },
  });
}
