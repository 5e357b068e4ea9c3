import type { Plugin } from 'vite';

/** Other kinds may set a variable that the next declaration reads. */
const SELF_CONTAINED = ['ObjectExpression', 'ArrayExpression', 'CallExpression'];
const POLYFILL = '\0intersection-observer';

/**
 * Sandpack builds its project templates and themes as it loads, so a bundler must keep them all.
 * Marking each top-level value as free of side effects lets it drop those that the editor never uses.
 */
export function leanSandpack(): Plugin {
  return {
    name: 'redgreen:lean-sandpack',
    apply: 'build',
    enforce: 'pre',
    // Every browser that can run the course has IntersectionObserver.
    resolveId: { filter: { id: /^intersection-observer$/ }, handler: () => POLYFILL },
    load: { filter: { id: /intersection-observer$/ }, handler: () => '' },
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
          if (!SELF_CONTAINED.includes(type)) continue;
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
