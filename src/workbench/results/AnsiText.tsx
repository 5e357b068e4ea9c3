import type { ReactNode } from 'react';
import { parseAnsi } from './ansi.ts';

/** A terminal's output, with its colours. It never becomes markup. */
export function AnsiText({ text }: { text: string }): ReactNode {
  return (
    <pre className="wb-output" translate="no">
      {parseAnsi(text).map((part, index) => (
        <span key={index} className={part.styles.map((name) => `wb-ansi-${name}`).join(' ')}>
          {part.text}
        </span>
      ))}
    </pre>
  );
}
