import type { ReactNode } from 'react';
import type { Job } from '../state/use-jobs.ts';
import { Button } from '../ui/Button.tsx';
import { useTranslate } from '../ui/translate.ts';

export function JobStatus({ job, onStop }: { job: Job; onStop: () => void }): ReactNode {
  const t = useTranslate();
  return (
    <div className="wb-job">
      <span className="wb-spinner" />
      <span>{t(`job.${job.kind}`)}</span>
      <Button look="quiet" onClick={onStop}>
        {t('job.stop')}
      </Button>
      {job.progress !== undefined && (
        <span className="wb-job-progress" style={{ scale: `${job.progress} 1` }} />
      )}
    </div>
  );
}
