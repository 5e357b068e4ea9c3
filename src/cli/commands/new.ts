import type { Command } from 'commander';
import { courseOption, type CourseOptions } from '../course-option.ts';

export function addNew(program: Command): void {
  program
    .command('new')
    .description('add a working lesson, and its chapter if that is new')
    .argument('<id>', "the lesson's id, as in timers/advancing-time")
    .addOption(courseOption())
    .option('--title <text>', "the lesson's title (default: from its id)")
    .action(async (id: string, options: CourseOptions & { title?: string }) => {
      const { addLesson } = await import('../scaffold/add-lesson.ts');
      await addLesson(id, options);
    });
}
