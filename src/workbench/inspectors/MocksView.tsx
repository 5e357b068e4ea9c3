import type { ReactNode } from 'react';
import type { Inspection, MockRecord } from '../../runner/types.ts';
import { Highlighted } from '../ui/Highlighted.tsx';
import { useTranslate } from '../ui/translate.ts';

function Calls({ calls }: Pick<MockRecord, 'calls'>): ReactNode {
  const t = useTranslate();
  return (
    <table className="wb-table">
      <thead>
        <tr>
          <th scope="col" className="wb-narrow">
            {t('mocks.call')}
          </th>
          <th scope="col">{t('mocks.arguments')}</th>
          <th scope="col">{t('mocks.result')}</th>
        </tr>
      </thead>
      <tbody>
        {calls.map(({ args, outcome, value }, index) => (
          <tr key={index}>
            <th scope="row">{index + 1}</th>
            <td>
              <code>
                <Highlighted code={`(${args.join(', ')})`} />
              </code>
            </td>
            <td>
              {outcome !== 'return' && (
                <span className={`wb-tag wb-tone-${outcome === 'throw' ? 'fail' : 'warn'}`}>
                  {t(`mocks.${outcome}`)}
                </span>
              )}{' '}
              {outcome !== 'incomplete' && <code>{value}</code>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function MocksView({ inspection }: { inspection: Inspection }): ReactNode {
  const t = useTranslate();
  const { mocks, mockedModules } = inspection;
  // An automatic mock of a module brings many functions that are never called.
  const calledFirst = mocks.toSorted(
    (a, b) => Math.sign(b.calls.length) - Math.sign(a.calls.length),
  );
  return (
    <>
      {mockedModules.length > 0 && (
        <ul className="wb-modules" aria-label={t('mocks.modules')}>
          {mockedModules.map(({ name, kind }, index) => (
            <li key={index}>
              <code>{name}</code> <span className="wb-muted">{t(`mocks.${kind}`)}</span>
            </li>
          ))}
        </ul>
      )}
      {calledFirst.map(({ name, calls }, index) => (
        <div key={index} className="wb-card" role="group" aria-label={name}>
          <p>
            <code>
              <strong>{name}</strong>
            </code>{' '}
            <span className="wb-muted">
              {calls.length > 0 ? t('mocks.calls', { count: calls.length }) : t('mocks.uncalled')}
            </span>
          </p>
          {calls.length > 0 && <Calls calls={calls} />}
        </div>
      ))}
    </>
  );
}
