import type { Command } from 'commander';
import { courseOption, type CourseOptions } from '../course-option.ts';

export function addStrings(program: Command): void {
  program
    .command('strings')
    .description("print the interface's texts as YAML, to translate")
    .addOption(courseOption())
    .option('--missing', 'only those that the course has not translated')
    .action(async (options: CourseOptions & { missing?: boolean }) => {
      const { stringify } = await import('yaml');
      const { interfaceStrings } = await import('../interface-strings.ts');
      const { loadCourse } = await import('../load-course.ts');
      const translated = options.missing
        ? (await loadCourse({ ...options, only: () => false })).strings
        : {};
      const texts = Object.entries(await interfaceStrings()).filter(([key]) => !translated[key]);
      if (texts.length === 0) console.error('Every text is translated.');
      else process.stdout.write(stringify(Object.fromEntries(texts), { lineWidth: 0 }));
    });
}
