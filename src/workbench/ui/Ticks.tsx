import type { ReactNode } from 'react';

/** Plain text in which `backticks` mark code. */
export function Ticks({ text }: { text: string }): ReactNode {
  return text.split(/`([^`\n]+)`/).map((part, i) => (i % 2 ? <code key={i}>{part}</code> : part));
}
