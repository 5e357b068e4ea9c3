import path from 'node:path';
import GithubSlugger from 'github-slugger';
import type { Chapter, Course, Lesson, Page } from '../../course/types.ts';
import { ACTIVITY_MARK } from '../prose/elements.ts';
import { renderProse } from '../prose/render-prose.ts';
import { activityBlock, type PageContext } from './activities.ts';
import type { Block, CoursePage, Link } from './types.ts';

export type CourseContext = Omit<PageContext, 'file' | 'slug'> & { course: Course };
type Body = Pick<CoursePage, 'blocks' | 'sections' | 'editUrl'>;

/** A course's `editUrl` is the address of its folder. */
function editUrlOf(page: Page, course: Course): string | undefined {
  if (!course.editUrl || page.borrowed) return undefined;
  const segments = path.relative(course.directory, page.origin.file).split(path.sep);
  return `${course.editUrl.replace(/\/$/, '')}/${segments.map(encodeURIComponent).join('/')}`;
}

function sectionsOf(blocks: Block[], headings: Link[]): Link[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'exercise') return { url: `#${block.name}`, title: block.props.title };
    if (block.kind !== 'html') return [];
    return headings.filter(({ url }) => block.html.includes(`<h2 id="${url.slice(1)}"`));
  });
}

async function renderBody(page: Page | Lesson | undefined, shared: CourseContext): Promise<Body> {
  if (!page) return { blocks: [], sections: [] };
  const lesson = 'exercises' in page ? page : undefined;
  const slugger = new GithubSlugger();
  const activities = lesson ? [...lesson.exercises, ...lesson.playgrounds, ...lesson.quizzes] : [];
  for (const { name } of activities) slugger.slug(name, true);
  const context: PageContext = {
    ...shared,
    file: page.origin.file,
    slug: (text) => slugger.slug(text),
  };

  const headings: Link[] = [];
  const html = await renderProse(page.body, { ...context, sections: headings });
  const blocks: Block[] = [];
  for (const [index, piece] of html.split(ACTIVITY_MARK).entries()) {
    const block: Block | undefined =
      index % 2 === 0
        ? { kind: 'html', html: piece }
        : lesson && (await activityBlock(piece, { ...context, lesson }));
    if (block) blocks.push(block);
  }
  return {
    blocks,
    sections: sectionsOf(blocks, headings),
    editUrl: editUrlOf(page, shared.course),
  };
}

/** A chapter's pages in reading order: its opening, its lessons, its recap. */
export async function chapterPages(
  chapter: Chapter,
  context: CourseContext,
): Promise<CoursePage[]> {
  const at = (url: string): Pick<CoursePage, 'url' | 'route' | 'chapterId'> => ({
    url: context.base + url.slice(1),
    route: decodeURIComponent(url.slice(1, -1)),
    chapterId: chapter.id,
  });
  const { title, summary } = chapter;
  const opening = await renderBody(chapter.intro, context);
  const pages: CoursePage[] = [{ kind: 'chapter', ...at(chapter.url), title, summary, ...opening }];
  for (const lesson of chapter.lessons) {
    pages.push({
      kind: 'lesson',
      ...at(lesson.url),
      lessonId: lesson.id,
      title: lesson.title,
      summary: lesson.summary,
      ...(await renderBody(lesson, context)),
    });
  }
  if (chapter.recap) {
    pages.push({
      kind: 'recap',
      ...at(`${chapter.url}recap/`),
      title: context.t('site.recap.title', { chapter: title }),
      summary: context.t('site.recap.summary'),
      ...(await renderBody(chapter.recap, context)),
    });
  }
  return pages;
}
