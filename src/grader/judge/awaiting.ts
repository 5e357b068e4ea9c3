import type { Failure, SourceLocation } from '../../runner/types.ts';
import type { Grading, Trial } from '../grading.ts';
import { testsOf } from '../results.ts';
import type { CheckResult } from '../types.ts';

const pointsAt = ({ frames }: Failure, { file, line }: SourceLocation): boolean =>
  frames.some((frame) => frame.file === file && frame.line === line);

/** An assertion that nothing waits for turns a run red or not by chance, so it catches nothing. */
export function judgeAwaiting(
  { isOwn, lenient, say, list }: Grading,
  { result }: Trial,
): Pick<CheckResult, 'message' | 'tests'> | undefined {
  for (const { fullName, observed, failures } of lenient ? [] : testsOf(result.files)) {
    // A test that failed for another reason may simply not have reached its `await`.
    const place = observed?.unawaited.find(
      (location) =>
        isOwn(location.file) &&
        failures.every((failure) => pointsAt(failure, location)) &&
        !failures.some(({ message }) => message.includes('Exceeded timeout')),
    );
    if (!place) continue;
    const assertion = say('at', { what: say('tests.unawaited.assertion'), ...place });
    return {
      message: say('tests.unawaited', { test: list([fullName]), assertion }),
      tests: [fullName],
    };
  }
  return undefined;
}
