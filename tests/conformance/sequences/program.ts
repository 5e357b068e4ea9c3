import * as fc from 'fast-check';
import type { Files } from '../../../src/runner/types.ts';
import type { Outcome } from '../real-jest/outcome.ts';

/** A test that runs `steps`, which are expressions, and notes in `trace` what each one gives. */
export interface Program {
  files: Files;
  before: string;
  steps: string[];
  after: string;
}

/** A template whose holes are filled at random. */
export function code(parts: TemplateStringsArray, ...holes: fc.Arbitrary<unknown>[]) {
  return fc.tuple(...holes).map((values) => String.raw(parts, ...values));
}

// A failure's message is the one text that both Jest and the runner hand back in full.
function testOf({ before, steps, after }: Program): string {
  const traced = steps.map(
    (step) => `
      trace.push(${JSON.stringify(step)});
      try { trace.push('  gave ' + (${step})); }
      catch (error) { trace.push('  threw ' + error.message.split('\\n')[0]); }`,
  );
  return `
    test('program #', async () => {
      const trace = [];
      ${before}
      try { ${traced.join('')} } finally { ${after} }
      throw new Error('TRACE ' + JSON.stringify(trace));
    });`;
}

/** One test file for all the programs, since a file costs real Jest far more than a test does. */
export function projectOf(programs: Program[]): Files {
  const numbered = programs.map((program, index) => {
    const fill = (text: string) => text.replaceAll('#', String(index));
    const files = Object.entries(program.files).map((entry) => entry.map(fill));
    return { files, test: fill(testOf(program)) };
  });
  return {
    ...Object.fromEntries(numbered.flatMap(({ files }) => files)),
    'programs.test.js': numbered.map(({ test }) => test).join('\n'),
  };
}

export function tracesOf({ files }: Outcome): string[][] {
  return files
    .flatMap(({ tests }) => tests)
    .map(({ failureMessages }) => {
      const trace = /TRACE (.*)/.exec(failureMessages.join('\n'))?.[1];
      if (!trace) throw new Error(`A program left no trace: ${failureMessages.join('\n')}`);
      return JSON.parse(trace);
    });
}
