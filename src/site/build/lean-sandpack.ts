import type { Plugin } from 'vite';

/**
 * Sandpack builds its project templates and themes as it loads, so a bundler must keep them all.
 * Marking each top-level value as free of side effects lets it drop those that the editor never uses.
 */
export function leanSandpack(): Plugin {
  return {
    name: 'redgreen:lean-sandpack',
    apply: 'build',
    transform: {
      filter: { id: /sandpack-react.dist.*\.mjs$/ },
      handler(code) {
        const values = this.parse(code).body.flatMap((statement) =>
          statement.type === 'VariableDeclaration'
            ? statement.declarations.flatMap(({ init }) => init ?? [])
            : [],
        );
        const pieces: string[] = [];
        let done = 0;
        for (const { type, start, end } of values) {
          if (type === 'FunctionExpression' || type === 'Literal') continue;
          pieces.push(
            code.slice(done, start),
            `/*#__PURE__*/(() => (${code.slice(start, end)}))()`,
          );
          done = end;
        }
        return { code: pieces.join('') + code.slice(done), map: null };
      },
    },
  };
}
