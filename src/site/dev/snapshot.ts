import type { ReadResult } from '../../course/read-course.ts';
import { buildSearchIndex } from '../build/search-index.ts';
import { prepareContent } from '../content/prepare-content.ts';
import { PublicFiles, type NamedFile } from '../content/public-files.ts';
import type { SiteContent } from '../content/types.ts';

/** The course as it stood at one save. */
export interface Snapshot {
  content: SiteContent;
  /** One of the files that a build would put beside the pages. */
  file: (url: string) => Promise<string | Uint8Array | undefined>;
}

export async function takeSnapshot(read: ReadResult, runnerUrl: string): Promise<Snapshot> {
  const files = new PublicFiles('/');
  const { content, problems } = await prepareContent(read.course, {
    base: '/',
    runnerUrl,
    files,
    dev: true,
  });
  const searchUrl = `/_search/${Date.now()}/`;
  // Most saves are never searched, so the index waits to be asked for.
  let index: Promise<NamedFile[]> | undefined;
  return {
    content: { ...content, searchUrl, problems: [...read.problems, ...problems] },
    file: async (url) => {
      if (!url.startsWith(searchUrl)) return files.get(url);
      index ??= buildSearchIndex(content);
      return (await index).find((file) => searchUrl + file.path === url)?.content;
    },
  };
}
