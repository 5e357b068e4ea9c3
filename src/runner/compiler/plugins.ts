import { types, type NodePath, type PluginObj } from '@babel/core';
import type { programVisitor } from 'istanbul-lib-instrument';
import { lasting } from '../kernel/modules.ts';
import { PROBE } from '../protocol.ts';

/** Istanbul's instrumenter, as babel-plugin-istanbul drives it. */
export function coveragePlugin(onCoverage: (empty: object) => void): PluginObj {
  const createVisitor = lasting<typeof programVisitor>('istanbul');
  const options = { coverageGlobalScope: 'globalThis', coverageGlobalScopeFunc: false };
  let visitor: ReturnType<typeof programVisitor>;
  return {
    visitor: {
      Program: {
        enter(path, { filename }) {
          visitor = createVisitor(types as never, filename, options as never);
          visitor.enter(path as never);
        },
        exit(path) {
          const result = visitor.exit(path as never) as { fileCoverage: object } | undefined;
          if (result) onCoverage(JSON.parse(JSON.stringify(result.fileCoverage)));
        },
      },
    },
  };
}

function nameOf(node: types.Node | null | undefined): string | undefined {
  if (types.isIdentifier(node)) return node.name;
  return types.isMemberExpression(node) ? nameOf(node.property) : undefined;
}

/** A function's own name, and that of whatever it is assigned to. */
function namesOf({ node, parent }: NodePath<types.Function>): (string | undefined)[] {
  const names = [node, parent].flatMap((holder) =>
    ['id', 'key', 'left'].map((field) => nameOf(Reflect.get(holder, field))),
  );
  return types.isExportDefaultDeclaration(parent) ? [...names, 'default'] : names;
}

/** Makes the named functions report each call of their real body. */
export function probePlugin(file: string, probes: string[]): PluginObj {
  return {
    visitor: {
      Program(program) {
        program.traverse({
          Function(path) {
            for (const name of probes.filter((probe) => namesOf(path).includes(probe))) {
              const api = types.stringLiteral(`./${file}#${name}`);
              const call = types.callExpression(types.identifier(PROBE), [api]);
              const { body } = path.node;
              if (types.isBlockStatement(body)) body.body.unshift(types.expressionStatement(call));
              else path.node.body = types.sequenceExpression([call, body]);
            }
          },
        });
      },
    },
  };
}
