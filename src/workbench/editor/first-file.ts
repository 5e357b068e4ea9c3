import type { ExerciseFile } from '../../course/types.ts';
import { isTestFile } from '../../grader/paths.ts';

/** The file in which the learner most likely has to write. */
export function firstFile(
  files: ExerciseFile[],
  role: ExerciseFile['role'],
): ExerciseFile | undefined {
  const editable = files.filter((file) => !file.readonly);
  const ofRole = editable.filter((file) => file.role === role);
  return ofRole.find(({ path }) => isTestFile(path)) ?? ofRole[0] ?? editable[0] ?? files[0];
}
