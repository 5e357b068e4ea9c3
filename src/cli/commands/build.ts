import type { Command } from 'commander';
import { CourseError, SiteError } from '../../site/build/site-error.ts';
import { courseOption, type CourseOptions } from '../course-option.ts';
import { CommandError, UsageError } from '../errors.ts';

export function addBuild(program: Command): void {
  program
    .command('build')
    .description('build the course as a static site')
    .addOption(courseOption())
    .option('--out <dir>', 'a new or empty folder, or one that holds an earlier build', 'dist')
    .option('--base <path>', 'the path that the site will be served under', '/')
    .option('--team', 'add sign-in, sync and the dashboard, for "serve --site"')
    .action(async (options: CourseOptions & { out: string; base: string; team?: boolean }) => {
      const { loadCourse } = await import('../load-course.ts');
      const { buildSite } = await import('../../site/build/build-site.ts');
      const course = await loadCourse(options);
      const team = options.team ? await import('../../team/build/extension.ts') : undefined;
      const onStep = (step: string): void => console.error(`${step}…`);
      try {
        await buildSite(course, { ...options, extension: team?.teamExtension, onStep });
      } catch (error) {
        if (error instanceof CourseError) throw new CommandError(error.message);
        throw error instanceof SiteError ? new UsageError(error.message) : error;
      }
      const { length } = course.chapters.flatMap((chapter) => chapter.lessons);
      console.log(`Built ${length} ${length === 1 ? 'lesson' : 'lessons'} in ${options.out}`);
    });
}
