import type { Command } from 'commander';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('create a course with one working lesson')
    .argument('[dir]', 'the folder to create it in', 'lessons')
    .option('--title <text>', "the course's title (default: from the folder's name)")
    .action(async (directory: string, options: { title?: string }) => {
      const { initCourse } = await import('../scaffold/init-course.ts');
      initCourse(directory, options.title);
    });
}
