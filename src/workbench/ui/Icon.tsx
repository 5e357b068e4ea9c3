import type { ReactNode } from 'react';

const PATHS = {
  play: 'M4.5 2.8v10.4L13 8z',
  tick: 'm3 8.5 3.3 3.3L13 4.5',
  cross: 'm4 4 8 8m0-8-8 8',
  dash: 'M4 8h8',
  plus: 'M3 8h10M8 3v10',
  reset: 'M2.5 3v3.5H6M2.8 6.3A5.5 5.5 0 1 1 2.7 9.5',
  lock: 'M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  expand: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
  shrink: 'M6 2.5V6H2.5m11 0H10V2.5m0 11V10h3.5m-11 0H6v3.5',
  bulb: 'M6 14h4M6 11.5c0-2-2-2.5-2-5.5a4 4 0 0 1 8 0c0 3-2 3.5-2 5.5z',
  bug: 'M5 7a3 3 0 0 1 6 0v3a3 3 0 0 1-6 0zM5 8.5H2m12 0h-3M5.2 6 3 4.5M10.8 6 13 4.5M5.3 11.3 3 13m7.7-1.7L13 13M6.7 4.2 6 2.5m3.3 1.7.7-1.7M8 8v5',
  warning: 'M8 2 14.5 13.5h-13zM8 6.5v3m0 2v.01',
  info: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12zM8 7.5V11m0-6v.01',
  target: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12zM8 10a2 2 0 1 0 0-4 2 2 0 0 0 0 4z',
  left: 'M10 3 5 8l5 5',
  right: 'm6 3 5 5-5 5',
  link: 'm6.5 9.5 3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1',
  pencil: 'm2.5 13.5.7-3L11 2.7 13.3 5l-7.8 7.8z',
  bin: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.7 9h6.6l.7-9',
};

export type IconName = keyof typeof PATHS;

/** Decorative, unless it has a `label`. */
export function Icon({ name, label }: { name: IconName; label?: string }): ReactNode {
  const access = label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
  return (
    <svg className={`wb-icon wb-icon-${name}`} viewBox="0 0 16 16" {...access}>
      <path d={PATHS[name]} />
    </svg>
  );
}
