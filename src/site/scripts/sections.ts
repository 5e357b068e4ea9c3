import { all } from './dom.ts';

/** Marks, in the contents, the section of the lesson that is being read. */
export function followSections(): void {
  const sections = all('[data-section]').map((link) => ({
    link,
    start: document.getElementById(link.getAttribute('href')?.slice(1) ?? ''),
  }));
  const draw = (): void => {
    const current = sections.findLast(
      ({ start }) => start && start.getBoundingClientRect().top < innerHeight * 0.4,
    );
    for (const each of sections) each.link.ariaCurrent = each === current ? 'location' : null;
  };
  addEventListener('scroll', draw, { passive: true });
}
