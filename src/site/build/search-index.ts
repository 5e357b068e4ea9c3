import { toHtml } from 'hast-util-to-html';
import * as pagefind from 'pagefind';
import type { NamedFile } from '../content/public-files.ts';
import type { Block, CoursePage, SiteContent } from '../content/types.ts';
import { element } from '../prose/hast.ts';

type Content = Pick<SiteContent, 'pages' | 'chapters' | 'lang'>;

/** The site has its own search box. */
const PAGEFIND_INTERFACE = /^pagefind-.*(ui|highlight)\./;

function visibleHtml(block: Block): string {
  switch (block.kind) {
    case 'html':
      return block.html;
    case 'exercise':
      return toHtml(element('h2', { id: block.name }, [block.props.title])) + block.taskHtml;
    case 'playground':
      return block.proseHtml;
    case 'quiz':
      return block.questionHtml;
  }
}

/** Only what a reader sees before answering anything: no hints, and no quiz's explanations. */
function documentOf(page: CoursePage, { chapters, lang }: Content): string {
  const chapter = chapters.find(({ id }) => id === page.chapterId)?.title;
  const body = element('body', {}, [
    element('h1', { dataChapter: chapter, dataPagefindMeta: 'chapter[data-chapter]' }, [
      page.title,
    ]),
    element('p', {}, [page.summary]),
    { type: 'raw', value: page.blocks.map(visibleHtml).join('\n') },
  ]);
  const html = toHtml(element('html', { lang }, [body]), { allowDangerousHtml: true });
  // An excerpt writes `<` and `&lt;` alike. An invisible joiner keeps the second apart.
  return html.replace(/(&amp;|&#x26;)(?=[lg]t;)/g, '$1\u2060');
}

function check<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length === 0) return response;
  throw new Error(`The search index could not be built: ${response.errors.join('; ')}`);
}

export async function buildSearchIndex(content: Content): Promise<NamedFile[]> {
  try {
    const { index } = check(await pagefind.createIndex({ forceLanguage: content.lang }));
    if (!index) throw new Error('Pagefind made no search index.');
    for (const page of content.pages) {
      check(await index.addHTMLFile({ url: page.url, content: documentOf(page, content) }));
    }
    const built = check(await index.getFiles()).files;
    return built
      .filter((file) => !PAGEFIND_INTERFACE.test(file.path))
      .map((file) => ({ ...file, path: file.path.replaceAll('\\', '/') }));
  } finally {
    await pagefind.close();
  }
}
