import type { Command } from 'commander';
import { courseOption, type CourseOptions } from '../course-option.ts';

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write an exercise as a project that real Jest runs')
    .argument('<exercise>', "the exercise's id, as in timers/advancing-time#warning")
    .argument('<dir>', 'the folder to write it to')
    .addOption(courseOption())
    .option('--solution', 'write the model answer in place of the starter')
    .action(
      async (id: string, directory: string, options: CourseOptions & { solution?: boolean }) => {
        const { exportExercise } = await import('../scaffold/export-exercise.ts');
        await exportExercise(id, directory, options);
      },
    );
}
