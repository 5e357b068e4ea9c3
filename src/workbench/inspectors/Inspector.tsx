import type { ReactNode } from 'react';
import type { FiledTest } from '../results/summary.ts';
import { Notice } from '../ui/Notice.tsx';
import { useTranslate } from '../ui/translate.ts';
import type { InspectorKind } from './available.ts';
import { ClockView } from './ClockView.tsx';
import { EventsView } from './EventsView.tsx';
import { MocksView } from './MocksView.tsx';
import { PageView } from './PageView.tsx';

const VIEWS = { clock: ClockView, page: PageView, events: EventsView, mocks: MocksView };

interface InspectorProps {
  kind: InspectorKind;
  tests: FiledTest[];
  selected?: string;
  onSelect: (key: string) => void;
}

/** Shows the selected test, or else the first that failed, or else the first. */
export default function Inspector({ kind, tests, selected, onSelect }: InspectorProps): ReactNode {
  const t = useTranslate();
  const shown =
    tests.find(({ key }) => key === selected) ??
    tests.find(({ test }) => test.status === 'failed') ??
    tests[0];
  const inspection = shown?.test.inspection;
  if (!inspection) return null;
  const View = VIEWS[kind];

  return (
    <div className="wb-stacked">
      <label className="wb-picker">
        <span className="wb-label">{t('inspect.test')}</span>
        <select value={shown.key} onChange={(event) => onSelect(event.target.value)}>
          {tests.map(({ key, test }) => (
            <option key={key} value={key}>
              {test.status === 'failed'
                ? t('inspect.failed', { name: test.fullName })
                : test.fullName}
            </option>
          ))}
        </select>
      </label>
      <View key={shown.key} inspection={inspection} />
      {inspection.truncated && <Notice tone="info">{t('inspect.truncated')}</Notice>}
    </div>
  );
}
