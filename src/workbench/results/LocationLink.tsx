import { use, type ReactNode } from 'react';
import type { SourceLocation } from '../../runner/types.ts';
import { SourcesContext } from './sources.ts';

export function LocationLink({ location }: { location?: SourceLocation }): ReactNode {
  const { files, goTo } = use(SourcesContext);
  if (!location || !files.some(({ path }) => path === location.file)) return null;
  return (
    <button type="button" className="wb-link" onClick={() => goTo(location)}>
      {location.file}:{location.line}
    </button>
  );
}
