import { structuredPatch } from 'diff';
import type { ReactNode } from 'react';
import type { Files } from '../../runner/types.ts';
import { Highlighted } from './Highlighted.tsx';
import { useTranslate } from './translate.ts';

interface DiffProps {
  before: Files;
  /** Only these files are compared. */
  after: Files;
  /** Unchanged lines to show around each change. */
  context: number;
  /** Shown after the file's name. */
  line?: number;
}

const lines = (text = ''): string => (text.trim() ? `${text.trimEnd()}\n` : '');

function DiffLine({ line }: { line: string }): ReactNode {
  const sign = line.charAt(0);
  const Row = sign === '+' ? 'ins' : sign === '-' ? 'del' : 'span';
  return (
    <Row className="wb-diff-line" data-sign={sign === '-' ? '−' : sign}>
      <Highlighted code={line.slice(1)} />
      {'\n'}
    </Row>
  );
}

export default function DiffView({ before, after, context, line: place }: DiffProps): ReactNode {
  const t = useTranslate();
  const patches = Object.entries(after)
    .map(([path, text]) =>
      structuredPatch(path, path, lines(before[path]), lines(text), '', '', { context }),
    )
    .filter((patch) => patch.hunks.length > 0);

  if (patches.length === 0) return <p className="wb-muted">{t('diff.same')}</p>;
  return patches.map(({ newFileName, hunks }) => (
    <div className="wb-diff" key={newFileName}>
      <div className="wb-diff-name">
        {newFileName}
        {place && `:${place}`}
      </div>
      {hunks.map((hunk) => (
        <pre key={hunk.newStart} translate="no">
          {hunk.lines.map((line, index) => (
            <DiffLine key={index} line={line} />
          ))}
        </pre>
      ))}
    </div>
  ));
}
