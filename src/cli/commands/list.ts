import type { Command } from 'commander';
import type { Course, Exercise } from '../../course/types.ts';
import { courseOption, type CourseOptions } from '../course-option.ts';

export function addList(program: Command): void {
  program
    .command('list')
    .description('list the lessons and exercises of a course')
    .addOption(courseOption())
    .option('--json', 'print JSON only')
    .action(async (options: CourseOptions & { json?: boolean }) => {
      const { loadCourse } = await import('../load-course.ts');
      const course = await loadCourse(options);
      console.log(options.json ? JSON.stringify(summarise(course)) : describe(course));
    });
}

function countsOf(exercise: Exercise): Record<string, number> {
  const parts = ['promises', 'bugs', 'refactors', 'checks'] as const;
  return Object.fromEntries(parts.map((part) => [part, exercise[part].length]));
}

function summarise(course: Course): object {
  const lessons = course.chapters.flatMap((chapter) => chapter.lessons);
  return {
    lessons: lessons.map(({ id, title, url, exercises }) => ({
      id,
      title,
      url,
      exercises: exercises.map((exercise) => ({ id: exercise.id, ...countsOf(exercise) })),
    })),
  };
}

function describe(course: Course): string {
  const lines = [course.title];
  for (const chapter of course.chapters) {
    lines.push('', chapter.title);
    for (const lesson of chapter.lessons) {
      lines.push(`  ${lesson.id}  ${lesson.title} (${lesson.minutes} min)`);
      for (const exercise of lesson.exercises) {
        const counts = Object.entries(countsOf(exercise))
          .filter(([, count]) => count > 0)
          .map(([noun, count]) => `${count} ${count === 1 ? noun.slice(0, -1) : noun}`);
        lines.push(`    ${exercise.id}  ${counts.join(', ')}`);
      }
    }
  }
  return lines.join('\n');
}
