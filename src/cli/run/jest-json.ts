import path from 'node:path';
import { ROOT } from '../../runner/manifest.ts';
import type { FileResult, RunResult, SnapshotSummary, TestResult } from '../../runner/types.ts';
import { indent, plain } from '../terminal.ts';
import { describeFailure } from './describe-run.ts';

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

function statusOf({ error, tests }: FileResult): string {
  if (error || tests.some(({ status }) => status === 'failed')) return 'failed';
  const skipped = tests.filter(({ status }) => status === 'pending').length;
  if (skipped === tests.length) return 'skipped';
  return skipped > 0 ? 'focused' : 'passed';
}

function messageOf({ error, tests }: FileResult): string {
  const section = (title: string, text: string): string =>
    `  ● ${plain(title)}\n\n${indent(text, 4)}\n`;
  return [
    ...tests.flatMap(({ ancestorTitles, title, failures }) =>
      failures.map((failure) =>
        section([...ancestorTitles, title].join(' › '), describeFailure(failure)),
      ),
    ),
    ...(error ? [section('Test suite failed to run', describeFailure(error))] : []),
  ].join('\n');
}

function assertionOf(test: TestResult): object {
  const { ancestorTitles, durationMs, failureMessages, fullName, location, status, title } = test;
  const place = location ? { line: location.line, column: location.column } : null;
  return {
    ancestorTitles,
    duration: durationMs,
    failureMessages,
    fullName,
    location: place,
    status,
    title,
  };
}

/** A run that was stopped inside a file counts as that file failing to run. */
function filesOf({ files, stopped }: RunResult): FileResult[] {
  if (!stopped?.file || files.some(({ file }) => file === stopped.file)) return files;
  const snapshots = { added: 0, matched: 0, unmatched: 0, updated: 0, obsolete: 0 };
  const error = { message: stopped.message, frames: [] };
  return [
    ...files,
    {
      file: stopped.file,
      environment: 'node',
      error,
      tests: [],
      console: [],
      snapshots,
      durationMs: 0,
    },
  ];
}

/** The fields of `jest --json`, and beside them `warnings` and, for an unfinished run, `stopped`. */
export function asJestJson(folder: string, result: RunResult): object {
  const files = filesOf(result);
  const tests = files.flatMap((file) => file.tests);
  const suites = (...statuses: string[]): number =>
    files.filter((file) => statuses.includes(statusOf(file))).length;
  const count = (wanted: string): number => tests.filter(({ status }) => status === wanted).length;
  const snapshots = (key: keyof SnapshotSummary): number =>
    sum(files.map((file) => file.snapshots[key]));
  const onDisk = (file: string): string => path.resolve(folder, file);
  const endTime = Date.now();
  const startTime = endTime - Math.round(result.durationMs);
  const coverage = Object.entries(result.coverage?.map ?? {}).map(([file, data]) => {
    const name = onDisk(file.slice(ROOT.length + 1));
    return [name, { ...(data as object), path: name }];
  });
  return {
    numFailedTestSuites: suites('failed'),
    numFailedTests: count('failed'),
    numPassedTestSuites: suites('passed', 'focused'),
    numPassedTests: count('passed'),
    numPendingTestSuites: suites('skipped'),
    numPendingTests: count('pending'),
    numRuntimeErrorTestSuites: files.filter((file) => file.error).length,
    numTodoTests: count('todo'),
    numTotalTestSuites: files.length,
    numTotalTests: tests.length,
    snapshot: {
      added: snapshots('added'),
      matched: snapshots('matched'),
      unmatched: snapshots('unmatched'),
      updated: snapshots('updated'),
      unchecked: snapshots('obsolete'),
      total: sum((['added', 'matched', 'unmatched', 'updated'] as const).map(snapshots)),
    },
    startTime,
    success: result.success,
    testResults: files.map((file) => ({
      assertionResults: file.tests.map(assertionOf),
      endTime,
      message: messageOf(file),
      name: onDisk(file.file),
      startTime,
      status: statusOf(file),
      summary: '',
    })),
    wasInterrupted: false,
    ...(result.coverage && { coverageMap: Object.fromEntries(coverage) }),
    warnings: result.warnings,
    stopped: result.stopped,
  };
}
