import { use, type CSSProperties, type ReactNode } from 'react';
import type { Coverage, CoverageTotals, FileCoverage } from '../../runner/types.ts';
import { LocationLink } from '../results/LocationLink.tsx';
import { SourcesContext } from '../results/sources.ts';
import { useTranslate } from '../ui/translate.ts';

const METRICS = ['statements', 'branches', 'functions', 'lines'] as const;

/** The first line of each stretch that did not fully run. */
function gaps({ lines }: FileCoverage): number[] {
  const missed = Object.keys(lines)
    .filter((line) => lines[line] !== 'covered')
    .map(Number);
  return missed.filter((line) => !missed.includes(line - 1));
}

function Row({ name, totals }: { name: ReactNode; totals: CoverageTotals }): ReactNode {
  return (
    <tr>
      <th scope="row">{name}</th>
      {METRICS.map((metric) => {
        const { pct, covered, total } = totals[metric];
        return (
          <td
            key={metric}
            className="wb-meter"
            style={{ '--wb-share': `${pct}%` } as CSSProperties}
          >
            {pct}%{' '}
            <span className="wb-muted">
              {covered}/{total}
            </span>
          </td>
        );
      })}
    </tr>
  );
}

export default function CoveragePanel({ coverage }: { coverage: Coverage }): ReactNode {
  const t = useTranslate();
  const { files } = use(SourcesContext);
  const measured = Object.entries(coverage.files).filter(([path]) =>
    files.some((file) => file.path === path),
  );
  const missed = measured.flatMap(([file, each]) =>
    gaps(each).map((line) => ({ file, line, column: 1 })),
  );
  if (measured.length === 0) return <p className="wb-empty">{t('coverage.none')}</p>;

  return (
    <div className="wb-stacked">
      <div className="wb-card">
        <table className="wb-table wb-coverage">
          <thead>
            <tr>
              <th scope="col">{t('coverage.file')}</th>
              {METRICS.map((metric) => (
                <th key={metric} scope="col">
                  {t(`coverage.${metric}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {measured.map(([path, { totals }]) => (
              <Row key={path} name={<code>{path}</code>} totals={totals} />
            ))}
            {measured.length > 1 && <Row name={t('coverage.all')} totals={coverage.totals} />}
          </tbody>
        </table>
      </div>
      {missed.length > 0 && (
        <p className="wb-stack">
          {t('coverage.missed')}
          {missed.map((location, index) => (
            <LocationLink key={index} location={location} />
          ))}
        </p>
      )}
      <p className="wb-legend wb-muted">
        {(['covered', 'partial', 'uncovered'] as const).map((kind) => (
          <span key={kind} className={`wb-gutter-${kind}`}>
            {t(`coverage.${kind}`)}
          </span>
        ))}
      </p>
    </div>
  );
}
