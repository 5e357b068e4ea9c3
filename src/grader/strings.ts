/** Everything that the grader says to a learner. A course's `strings` override it by key. */
export const STRINGS = {
  'grader.quote': '“{name}”',
  'grader.more': '{list} and {count} more',
  'grader.or': '{first} or {second}',
  'grader.at': '{what} (`{file}`, line {line})',
  'grader.skipped': 'Not tried yet: sort out your tests first.',

  'grader.summary.passed': 'Passed',
  'grader.summary.tests': 'Your tests are not ready yet',
  'grader.summary.promise': 'Guarded {passed} of {total} promises',
  'grader.summary.promise.one': 'Guarded {passed} of 1 promise',
  'grader.summary.bug': 'Caught {passed} of {total} bugs',
  'grader.summary.bug.one': 'Caught {passed} of 1 bug',
  'grader.summary.refactor': 'Survived {passed} of {total} refactors',
  'grader.summary.refactor.one': 'Survived {passed} of 1 refactor',
  'grader.summary.check': 'Passed {passed} of {total} checks',
  'grader.summary.check.one': 'Passed {passed} of 1 check',
  'grader.summary.rule': 'Kept {passed} of {total} rules',
  'grader.summary.rule.one': 'Kept {passed} of 1 rule',

  'grader.tests.name': 'Your tests',
  'grader.tests.passed': 'Your tests pass.',
  'grader.tests.optional': 'This exercise needs no tests of your own.',
  'grader.tests.none':
    'No test ran. Write one with `test(name, fn)`, in a file whose name ends in `.test.js`.',
  'grader.tests.allSkipped':
    'No test ran, because all of them are skipped or still to do. Remove `.skip`, or give each `test.todo` a body.',
  'grader.tests.leftOut':
    'The tests in `{file}` came with the exercise, and did not run. Take out the configuration that leaves them out.',
  'grader.tests.shutOut':
    'Tests that came with the exercise did not run: {tests}. Remove any `.only` or `.skip` from the files that they load.',
  'grader.tests.failing': '{what} Press Run, and get to green before you check.',
  'grader.tests.reference':
    'On a correct version of the code, your tests do not pass. {what} Either a test expects something that the task does not promise, or it relies on a detail of your own code.',
  'grader.tests.unstable':
    'A snapshot changes from one run to the next. {what} Fix the clock or the random value in it, or match that field with `expect.any`.',
  'grader.tests.unawaited':
    '{test} does not wait for {assertion}, so it ends before the result is known and can catch nothing. Put `await` in front of it, and make the test function `async`.',
  'grader.tests.unawaited.assertion': 'an assertion',
  'grader.tests.deleted':
    'The tests that you brought to this step no longer catch what they did. Keep them as you change the code. Reset brings them back, but also resets the code, so copy that first.',
  'grader.tests.red': 'Your tests fail on the code as it stands, and pass once it is right.',
  'grader.tests.notRed':
    'Your tests pass, and this step needs one that fails. Leave the code alone, and write a test for what it does not do yet.',
  'grader.tests.redByEdit':
    'Your tests fail only because of your changes to the code. Write a test for what the code did not do to begin with.',

  'grader.what.failed': 'Failing: {tests}.',
  'grader.what.broken': '`{file}` failed to run.',
  'grader.what.stopped': 'The run was stopped. {message}',
  'grader.what.stoppedIn': 'The run was stopped in {test}. {message}',
  'grader.what.lost': 'No longer running: {tests}.',

  'grader.bug.caught': 'Caught by {tests}.',
  'grader.bug.broke': 'Caught: with this bug, `{file}` fails to run.',
  'grader.bug.stopped': 'Caught: with this bug, your tests do not finish.',
  'grader.bug.missed':
    'Your tests still pass with this bug. Which promise in the task has no test yet?',
  'grader.refactor.passed': 'Your tests still pass.',
  'grader.refactor.failed': '{what} {hint}',
  'grader.refactor.hint':
    'This version does all that the task promises, in another way. Check what the code does, not how.',
  'grader.check.passed': 'Your code passes this check.',
  'grader.check.failed': '{what} {hint}',
  'grader.check.hint': 'Compare your code with what the task asks for.',
  'grader.check.broken': 'This check could not run against your code.',
  'grader.check.outsideTests': 'Your code failed this check after its tests had run.',
  'grader.check.notRun':
    'Some of its tests never ran. Remove any `.only` or `.skip` from the files that it loads.',

  'grader.rule.asserts.title': 'Every test asserts something',
  'grader.rule.asserts.held': 'Every test makes an assertion.',
  'grader.rule.asserts':
    'No assertion ran in {tests}. A test without one only shows that nothing threw. Add an `expect` with a matcher, and make sure that it is reached before the test ends.',
  'grader.rule.no-skips.title': 'No test is skipped',
  'grader.rule.no-skips.held': 'No test is skipped.',
  'grader.rule.no-skips':
    'Did not run: {tests}. Remove `.skip` and any `.only`, and write or delete each `test.todo`.',
  'grader.rule.independent.title': 'Tests do not depend on each other',
  'grader.rule.independent.held': 'Each test passes alone, and in reverse order.',
  'grader.rule.independent.alone':
    'Failed when run alone: {tests}. That means relying on what another test leaves behind. Arrange what is needed in the test itself, or in a `beforeEach`.',
  'grader.rule.independent.reverse':
    'In reverse order, your tests do not pass. {what} One test leaves something behind that upsets another. Start each from fresh state.',
  'grader.rule.no-real-waiting.title': 'No waiting for real time',
  'grader.rule.no-real-waiting.held': 'No test waits for real time to pass.',
  'grader.rule.no-real-waiting':
    '{test} waited for {wait}. Move a fake clock, or wait for the result itself.',
  'grader.rule.no-real-waiting.wait': 'a real timer of {ms} ms',
  'grader.rule.no-leaks.title': 'Tests clean up after themselves',
  'grader.rule.no-leaks.held': 'Every test cleans up after itself.',
  'grader.rule.no-leaks': '{test} left something behind: {leak}. {advice}',
  'grader.rule.no-leaks.timer': 'Stop it before the test ends, or in an `afterEach`.',
  'grader.rule.no-leaks.listener': 'Remove it before the test ends, or in an `afterEach`.',
  'grader.rule.no-leaks.spy': 'Restore it in an `afterEach`, which runs even when a test fails.',
  'grader.rule.no-leaks.global': 'Delete it, or put the original back, in an `afterEach`.',
  'grader.rule.coverage.title': 'Enough of the code is covered',
  'grader.rule.coverage.held': 'Your tests cover enough of the code.',
  'grader.rule.coverage':
    'Your tests cover {actual}% of {metric}, and need {wanted}%. Switch Coverage on and press Run to see what they miss.',
  'grader.rule.coverage.unmeasured':
    'No coverage was measured for `{file}`. Test the real module, and do not leave it out in the configuration.',
  'grader.rule.coverage.statements': 'statements',
  'grader.rule.coverage.branches': 'branches',
  'grader.rule.coverage.functions': 'functions',
  'grader.rule.coverage.lines': 'lines',
  'grader.rule.api.real': 'the real {api}',
  'grader.rule.api.option': '{api} with `{option}`',
  'grader.rule.api.argument': '{api} with {count} or more arguments',
  'grader.rule.uses.title': 'Use what the task asks for',
  'grader.rule.uses.held': 'You used {api}.',
  'grader.rule.uses': 'This exercise asks you to use {api}, and that never happened in the run.',
  'grader.rule.uses.times':
    'This exercise asks you to use {api} at least {times} times. Counted in the run: {count}.',
  'grader.rule.avoids.title': 'Do without what the task rules out',
  'grader.rule.avoids.held': 'You did without {api}.',
  'grader.rule.avoids': 'Solve this one without {api}.',
  'grader.rule.avoids.in': 'Solve this one without {api}. It was used in {tests}.',
  'grader.rule.test-count.title': 'The number of tests',
  'grader.rule.test-count.held': 'The number of tests is right.',
  'grader.rule.test-count.min':
    'Write at least {min} tests: you have {count}. Give each behaviour a test of its own.',
  'grader.rule.test-count.max':
    'Use at most {max} tests: you have {count}. Drop those that catch nothing which the others miss.',
  'grader.rule.no-console.title': 'Nothing unwanted is printed',
  'grader.rule.no-console.held': 'Nothing unwanted was printed.',
  'grader.rule.no-console':
    '{source} printed {output}. Remove the cause or, if the output is expected, silence `console.{type}` with a spy.',
  'grader.rule.distinct-failures.title': 'Each bug fails its own tests',
  'grader.rule.distinct-failures.held': 'Each bug fails its own set of tests.',
  'grader.rule.distinct-failures.waiting': 'Not tried yet: catch every bug first.',
  'grader.rule.distinct-failures.all':
    'One bug fails every test that you have, so the results do not say what broke. Give each test one reason to fail.',
  'grader.rule.distinct-failures.same':
    'Two different bugs fail exactly the same tests: {tests}. Split them, so that the name of a failing test says what broke.',
  'grader.rule.no-retries.title': 'No test is retried',
  'grader.rule.no-retries.held': 'No test is retried.',
  'grader.rule.no-retries':
    'Remove {call}. A retry hides a bug that strikes only sometimes, so take away the cause of the flakiness.',
  'grader.rule.any-date.title': 'Tests pass on any date',
  'grader.rule.any-date.held': 'Your tests pass whatever today is.',
  'grader.rule.any-date':
    'Run at {date}, your tests do not pass. {what} Set the date in the test, with `jest.useFakeTimers({ now })`.',
  'grader.rule.environment.title': 'Tests run in the right environment',
  'grader.rule.environment.held': 'Your tests run in the {is} environment.',
  'grader.rule.environment':
    '`{file}` runs in the {actual} environment. Start it with `/** @jest-environment {is} */`, or set `testEnvironment` in the configuration.',
  'grader.rule.hook.title': 'Shared steps go in a hook',
  'grader.rule.hook.held': 'Your tests use `{type}`.',
  'grader.rule.hook': 'No test has any `{type}`. Move the steps that your tests share into one.',
  'grader.rule.hook.nested':
    'No `describe` block has its own `{type}`. Put one inside the block whose tests need it.',
  'grader.rule.snapshots.title': 'Snapshots are stored',
  'grader.rule.snapshots.held': 'Your stored snapshots match.',
  'grader.rule.snapshots.none':
    'No test compares a snapshot. Use `toMatchSnapshot` or `toMatchInlineSnapshot`.',
  'grader.rule.snapshots.unsaved':
    'A snapshot in `{file}` is not stored yet, so it would accept anything. Press Run, read what Jest recorded, then check again.',
} as const;
