import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { textsOf } from '../../course/activities/overlay.ts';
import { installedVersions } from '../../course/packages.ts';
import { exportProject } from '../../runner/project/export-project.ts';
import type { CourseOptions } from '../course-option.ts';
import { loadExercise } from '../load-course.ts';
import { shellPath, writeNewFiles } from './write-files.ts';

const markdown = unified().use(remarkStringify, { bullet: '-' }).use(remarkGfm).use(remarkMdx);

export async function exportExercise(
  id: string,
  directory: string,
  options: CourseOptions & { solution?: boolean },
): Promise<void> {
  const { course, exercise } = await loadExercise(id, options);
  const project = exportProject({
    name: exercise.id,
    files: { ...textsOf(exercise.files), ...(options.solution && exercise.solution.files) },
    environment: exercise.environment,
    readme: `# ${exercise.title}\n\n${markdown.stringify(exercise.task).trim()}`,
    versions: installedVersions(course),
  });
  writeNewFiles(directory, project);
  console.log(`\nRun it: cd ${shellPath(directory)} && npm install && npm test`);
}
