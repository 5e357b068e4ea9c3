import { use, type ReactNode } from 'react';
import type { TestResult, TestStatus } from '../../runner/types.ts';
import { IconButton } from '../ui/Button.tsx';
import { Icon, type IconName } from '../ui/Icon.tsx';
import { useTranslate } from '../ui/translate.ts';
import { FailureView } from './FailureView.tsx';
import { SourcesContext } from './sources.ts';

const ICONS: Record<TestStatus, IconName> = {
  passed: 'tick',
  failed: 'cross',
  pending: 'dash',
  todo: 'pencil',
};

interface TestRowProps {
  test: TestResult;
  onSelect: () => void;
  onRunAlone: () => void;
}

export function TestRow({ test, onSelect, onRunAlone }: TestRowProps): ReactNode {
  const t = useTranslate();
  const { files, goTo } = use(SourcesContext);

  function select(): void {
    onSelect();
    const places = [...test.failures.flatMap(({ frames }) => frames), test.location];
    const place = places.find((at) => files.some((f) => f.path === at?.file && f.role === 'test'));
    if (place) goTo(place);
  }

  return (
    <li className="wb-test" data-status={test.status}>
      <div className="wb-test-line">
        <Icon name={ICONS[test.status]} label={t(`status.${test.status}`)} />
        <button type="button" className="wb-test-name" onClick={select}>
          {test.ancestorTitles.map((title, depth) => (
            <span key={depth} className="wb-muted">
              {title}
              {' › '}
            </span>
          ))}
          {test.title}
        </button>
        {test.durationMs >= 1 && (
          <span className="wb-time">
            {t('milliseconds', { count: Math.round(test.durationMs) })}
          </span>
        )}
        {test.status !== 'todo' && (
          <IconButton
            icon="play"
            label={t('alone', { name: test.fullName })}
            onClick={onRunAlone}
          />
        )}
      </div>
      {test.failures.map((failure, index) => (
        <FailureView key={index} failure={failure} />
      ))}
    </li>
  );
}
