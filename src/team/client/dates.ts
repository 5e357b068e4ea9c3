import { DAY, HOUR, MINUTE } from '../limits.ts';

/** The course's language, in the reader's own variety of it where they have one. */
function locale(): string {
  const { lang } = document.documentElement;
  return navigator.languages.find((each) => each.startsWith(`${lang}-`)) ?? lang;
}

/** A due date is a day on the reader's calendar, wherever they are. */
const endOf = (due: string): Date => new Date(`${due}T23:59:59`);

export const isPast = (due: string | null | undefined): boolean => !!due && endOf(due) < new Date();

export const formatDue = (due: string): string =>
  endOf(due).toLocaleDateString(locale(), { dateStyle: 'medium' });

export const formatTime = (time: number): string =>
  new Date(time).toLocaleString(locale(), { dateStyle: 'medium', timeStyle: 'short' });

export function formatAgo(time: number): string {
  const elapsed = Math.max(0, Date.now() - time);
  const format = new Intl.RelativeTimeFormat(locale(), { numeric: 'auto' });
  if (elapsed >= DAY) return format.format(-Math.floor(elapsed / DAY), 'day');
  if (elapsed >= HOUR) return format.format(-Math.floor(elapsed / HOUR), 'hour');
  if (elapsed >= MINUTE) return format.format(-Math.floor(elapsed / MINUTE), 'minute');
  return format.format(0, 'second');
}
