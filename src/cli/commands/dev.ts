import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Problem } from '../../course/types.ts';
import { SiteError } from '../../site/build/site-error.ts';
import { courseOption, type CourseOptions } from '../course-option.ts';
import { UsageError } from '../errors.ts';

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number up to 65535.');
}

export function addDev(program: Command): void {
  const port = new Option('--port <number>', 'default: the first free port from 4322');
  program
    .command('dev')
    .description('preview the course while you write it, with drafts, reloading on every save')
    .addOption(courseOption())
    .addOption(port.env('PORT').argParser(parsePort))
    .action(async (options: CourseOptions & { port?: number }) => {
      const { courseDirectory, inspectCourse } = await import('../load-course.ts');
      const { formatProblem } = await import('../../course/problems.ts');
      const { startDev } = await import('../../site/dev/start-dev.ts');
      const directory = courseDirectory(options);
      const onRead = (problems: Problem[]): void => {
        for (const problem of problems) console.error(formatProblem(problem));
        const count = `${problems.length || 'no'} problem${problems.length === 1 ? '' : 's'}`;
        console.error(`${new Date().toLocaleTimeString('en-GB')} Read the course: ${count}.`);
      };

      console.error(`Reading ${directory}…`);
      const { url } = await startDev({
        directory,
        port: options.port,
        read: () => inspectCourse({ course: directory, drafts: true }),
        onRead,
      }).catch((error: unknown) => {
        throw error instanceof SiteError ? new UsageError(error.message) : error;
      });
      console.log(`\nThe preview is at ${url}\nPress Ctrl+C to stop.`);
    });
}
