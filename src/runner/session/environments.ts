import BaseEnvironment from '@jest/environment-jsdom-abstract';
import type { EnvironmentContext, JestEnvironmentConfig } from '@jest/environment';
import { protect } from '../kernel/guard.ts';
import { lasting, provided } from '../kernel/modules.ts';

/** jest-environment-jsdom, but for where it finds jsdom. */
class JSDOMEnvironment extends BaseEnvironment {
  constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
    super(config, context, lasting<{ api(): never }>('jsdom').api());
  }
}

const asPackage = (Class: unknown): object => ({
  __esModule: true,
  default: Class,
  TestEnvironment: Class,
});

/** Call once the outer global is complete: the node environment lists its names on loading. */
export function provideEnvironments(): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would load it too soon
  const { TestEnvironment } = require('jest-environment-node');
  protect(TestEnvironment);
  protect(JSDOMEnvironment);
  provided.set('environments', {
    node: () => asPackage(TestEnvironment),
    jsdom: () => asPackage(JSDOMEnvironment),
  });
}
