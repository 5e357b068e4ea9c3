import { isDirectory } from '../../course/files/folders.ts';
import { grade } from '../../grader/grade.ts';
import { toGradingSpec } from '../../grader/spec.ts';
import type { CourseOptions } from '../course-option.ts';
import { UsageError } from '../errors.ts';
import { inParallel } from '../in-parallel.ts';
import { loadExercise } from '../load-course.ts';
import { readProject } from '../read-project.ts';
import { withRunner } from '../with-runner.ts';
import { describeVerdict, verdictAsJson } from './describe-verdict.ts';

/** Prints a verdict for each folder, in order. Resolves to whether all of them passed. */
export async function gradeFolders(
  id: string,
  folders: string[],
  options: CourseOptions & { json?: boolean },
): Promise<boolean> {
  const missing = folders.find((folder) => !isDirectory(folder));
  if (missing !== undefined) {
    throw new UsageError(`There is no folder ${missing}. Name the folder that holds the answer.`);
  }
  const { course, exercise } = await loadExercise(id, options);
  const { strings } = course;
  const spec = toGradingSpec(exercise);

  return withRunner(course, async (run) => {
    let allPassed = true;
    const verdicts = inParallel(folders, async (folder) => ({
      folder,
      verdict: await grade(spec, await readProject(folder), run, { strings }),
    }));
    for await (const { folder, verdict } of verdicts) {
      allPassed &&= verdict.passed;
      console.log(
        options.json ? verdictAsJson(verdict) : describeVerdict(folder, verdict, strings),
      );
    }
    return allPassed;
  });
}
