import { types, type NodePath, type PluginObj } from '@babel/core';
import { LENIENT } from '../protocol.ts';

const GLOBAL_NAMES = ['window', 'self', 'global', 'globalThis'];

function namesTheGlobal(path: NodePath): boolean {
  if (path.isMemberExpression({ computed: false })) {
    const { property } = path.node;
    const isAlias = types.isIdentifier(property) && GLOBAL_NAMES.includes(property.name);
    return isAlias && namesTheGlobal(path.get('object'));
  }
  const name = path.isIdentifier() ? path.node.name : '';
  return GLOBAL_NAMES.includes(name) && !path.scope.getBinding(name);
}

const lenient = (method: string, ...args: types.Expression[]): types.Expression =>
  types.callExpression(
    types.memberExpression(types.identifier(LENIENT), types.identifier(method)),
    args,
  );

/** `name = value`, where the file does not declare `name`. */
function assignUndeclared(name: string, value: types.Expression): types.Expression {
  const given = (): types.Identifier => types.identifier(LENIENT);
  const assignment = types.assignmentExpression('=', types.identifier(name), given());
  const asWritten = types.arrowFunctionExpression([given()], assignment);
  const global = types.identifier('globalThis');
  return lenient('assign', global, types.stringLiteral(name), value, asWritten);
}

/**
 * Even in strict code, Jest's sandbox ignores `delete window.location` and
 * `window.localStorage = …`, and accepts `fetch = jest.fn()`. An ordinary global would throw, and
 * no proxy can hide that, so these go through the kernel.
 */
export const globalWritesPlugin: PluginObj = {
  visitor: {
    Program: {
      // Last, so that types are gone and `jest.mock` factories have been checked for outside names.
      exit(program) {
        program.traverse({
          AssignmentExpression(path) {
            const left = path.get('left');
            const { operator, right } = path.node;
            if (left.isMemberExpression() && namesTheGlobal(left.get('object'))) {
              left.node.object = lenient('writable', left.node.object);
            } else if (left.isIdentifier() && operator === '=') {
              const { name } = left.node;
              if (path.scope.getBinding(name) || types.isIdentifier(right, { name: LENIENT }))
                return;
              path.replaceWith(assignUndeclared(name, right));
            }
          },
          UnaryExpression(path) {
            const target = path.get('argument');
            if (path.node.operator !== 'delete' || !target.isMemberExpression()) return;
            const { object, property, computed } = target.node;
            if (!namesTheGlobal(target.get('object')) || types.isPrivateName(property)) return;
            const key =
              !computed && types.isIdentifier(property)
                ? types.stringLiteral(property.name)
                : property;
            path.replaceWith(lenient('remove', object, key));
          },
        });
      },
    },
  },
};
