import path from 'node:path';
import GithubSlugger from 'github-slugger';
import type { Link } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { SITE_PAGES } from './check-ids.ts';
import { locate } from './files/locate.ts';
import { entriesOf, isElement } from './mdx/elements.ts';
import { reporter } from './problems.ts';
import { allProse } from './prose.ts';
import { lineOf } from './source.ts';
import { suggest } from './suggest.ts';
import type { Chapter, Course, Lesson, Page, Problem } from './types.ts';

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;

interface Target {
  url: string;
  page?: Page | Lesson;
}

type Resolution = { url: string } | { cause: string; fix: string };

/**
 * Rewrites each internal link as a path from the site's base, and reports those that lead nowhere.
 * In a borrowed page such a link leads to a lesson that was left out, so it becomes plain text.
 */
export function resolveLinks(course: Course, drafts: Lesson[], problems: Problem[]): void {
  const targets = course.chapters.flatMap(targetsOf);
  const byPath = new Map<string, Target>();
  for (const url of ['/', ...SITE_PAGES.map((name) => `/${name}/`)]) byPath.set(url, { url });
  for (const target of targets) {
    const aliases = target.page && 'aliases' in target.page ? target.page.aliases : [];
    for (const alias of aliases) byPath.set(`/${alias}/`, target);
  }
  for (const target of targets) byPath.set(target.url, target);

  const resolve = (link: Link, from: Target, file: string): Resolution => {
    const [, written = '', query = '', anchor] =
      /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s.exec(link.url) ?? [];
    const address = path.posix.resolve(from.url, decode(written)).replace(/\/?$/, '/');
    const linkedFile = path.resolve(path.dirname(file), decode(written));
    const target = byPath.get(address) ?? targets.find((t) => t.page?.origin.file === linkedFile);
    if (!target) {
      const fix = drafts.some((draft) => draft.url === address)
        ? 'That lesson is a draft. Publish it, or remove the link.'
        : suggest(address, byPath.keys(), 'Link to a lesson as /chapter/lesson/, with no numbers.');
      return { cause: `The link "${link.url}" leads nowhere.`, fix };
    }
    if (!anchor) return { url: target.url + query };
    const anchors = target.page && anchorsOf(target.page);
    // A page that could not be parsed has no anchors, and has been reported already.
    if (anchors && target.page?.body.children.length && !anchors.includes(decode(anchor))) {
      const cause = `The link "${link.url}" names no heading or exercise of ${target.url}.`;
      return { cause, fix: suggest(anchor, anchors) };
    }
    return { url: written === '' ? link.url : `${target.url}${query}#${anchor}` };
  };

  for (const target of targets) {
    const { page } = target;
    if (!page) continue;
    const { file } = page.origin;
    const source = { file, root: course.directory, report: reporter(file, problems) };
    for (const prose of allProse(page)) {
      visit(prose, (node, index, parent) => {
        if (!('url' in node) || EXTERNAL.test(node.url)) return undefined;
        if (node.type === 'image' && !page.borrowed) {
          locate(decode(node.url), 'The image', lineOf(node), source);
        }
        if (node.type !== 'link' || !parent || index === undefined) return undefined;
        const resolution = resolve(node, target, file);
        if ('url' in resolution) node.url = resolution.url;
        else if (!page.borrowed) source.report(lineOf(node), resolution.cause, resolution.fix);
        else {
          parent.children.splice(index, 1, ...node.children);
          return index;
        }
        return undefined;
      });
    }
  }
}

function targetsOf(chapter: Chapter): Target[] {
  return [
    { url: chapter.url, page: chapter.intro },
    ...(chapter.recap ? [{ url: `${chapter.url}recap/`, page: chapter.recap }] : []),
    ...chapter.lessons.map((lesson) => ({ url: lesson.url, page: lesson })),
  ];
}

function anchorsOf(page: Page): string[] {
  const slugger = new GithubSlugger();
  const anchors: string[] = [];
  visit(page.body, (node) => {
    if (node.type === 'heading') anchors.push(slugger.slug(toString(node)));
    const id = isElement(node) && entriesOf(node).find(({ name }) => name === 'id');
    if (id) anchors.push(String(id.value));
  });
  return anchors;
}

function decode(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
