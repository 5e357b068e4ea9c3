import { anyDate } from './any-date.ts';
import { asserts } from './asserts.ts';
import { avoids } from './avoids.ts';
import { coverage } from './coverage.ts';
import { distinctFailures } from './distinct-failures.ts';
import { environment } from './environment.ts';
import { hook } from './hook.ts';
import { independent } from './independent.ts';
import { noConsole } from './no-console.ts';
import { noLeaks } from './no-leaks.ts';
import { noRealWaiting } from './no-real-waiting.ts';
import { noRetries } from './no-retries.ts';
import { noSkips } from './no-skips.ts';
import type { Rule } from './rule.ts';
import { snapshots } from './snapshots.ts';
import { testCount } from './test-count.ts';
import { uses } from './uses.ts';

/** By the name that authors write. `course/activities/rule-schemas.ts` lists their options. */
export const RULES: Record<string, Rule> = {
  asserts,
  'no-skips': noSkips,
  independent,
  'no-real-waiting': noRealWaiting,
  'no-leaks': noLeaks,
  coverage,
  uses,
  avoids,
  'test-count': testCount,
  'no-console': noConsole,
  'distinct-failures': distinctFailures,
  'no-retries': noRetries,
  'any-date': anyDate,
  environment,
  hook,
  snapshots,
};
