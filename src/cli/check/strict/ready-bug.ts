import { structuredPatch } from 'diff';
import { applyDiff } from '../../../course/activities/apply-diff.ts';
import { filesOf, type Suite } from '../../../grader/changes.ts';
import { namesOf, testsOf } from '../../../grader/results.ts';
import type { GradingSpec } from '../../../grader/types.ts';
import type { Mutant } from '../../../mutation/mutants.ts';
import { lineAt } from '../../../mutation/syntax.ts';
import type { Files } from '../../../runner/types.ts';
import { TWO_FAILURES } from './misses.ts';

const MOST_CONTEXT = 8;

/** The body of a `diff` block, with as little context as matches at one place. */
export function diffFor({ path, text }: Mutant, source: string): string | undefined {
  for (let context = 0; context <= MOST_CONTEXT; context++) {
    const { hunks } = structuredPatch(path, path, source, text, '', '', { context });
    const diff = hunks.map(({ lines }) => lines.join('\n')).join('\n@@\n');
    const applied = applyDiff(source, diff, path);
    if ('text' in applied && applied.text === text) return diff;
  }
  return undefined;
}

function firstChangedLine(before: string, after: string): number {
  const lines = after.split('\n');
  return before.split('\n').findIndex((line, at) => line !== lines[at]) + 1;
}

/** That of the bug which fails the most alike tests. Of equals, the nearest in the code. */
async function likelyPromise(
  { bugs }: GradingSpec,
  suite: Suite,
  mutant: Mutant,
): Promise<number | undefined> {
  const failing = async (files: Files): Promise<Set<string>> =>
    new Set(namesOf(testsOf((await suite.probe(files, TWO_FAILURES)).files, 'failed')));
  const source = suite.files[mutant.path] ?? '';
  const own = await failing(filesOf(mutant));
  const ranked = await Promise.all(
    bugs.map(async ({ files, breaks }) => {
      const theirs = await failing(files);
      const shared = [...own].filter((name) => theirs.has(name)).length;
      const text = files[mutant.path];
      const line = text === undefined ? -source.length : firstChangedLine(source, text);
      const distance = Math.abs(line - lineAt(source, mutant.start));
      return { breaks, likeness: shared / (own.size + theirs.size - shared || 1), distance };
    }),
  );
  return ranked.sort((a, b) => b.likeness - a.likeness || a.distance - b.distance)[0]?.breaks?.[0];
}

/** A change as a `<Bug>` that can be pasted into the exercise. */
export async function readyBug(
  spec: GradingSpec,
  suite: Suite,
  mutant: Mutant,
  name: string,
): Promise<string> {
  const { path, text } = mutant;
  const promise = await likelyPromise(spec, suite, mutant);
  const diff = diffFor(mutant, suite.files[path] ?? '');
  const body = diff ?? text.trimEnd();
  const fence = '`'.repeat(Math.max(2, ...(body.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const file = /\s/.test(path) ? `"${path}"` : path;
  return [
    `<Bug name="${name}"${promise === undefined ? '' : ` breaks="${promise}"`}>`,
    `${fence}${diff === undefined ? 'js' : 'diff'} file=${file}\n${body}\n${fence}`,
    '</Bug>',
  ].join('\n\n');
}
