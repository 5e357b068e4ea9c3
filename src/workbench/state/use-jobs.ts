import { useMemo, useRef, useState } from 'react';

export interface Job {
  kind: 'run' | 'check' | 'further';
  /** The share that is done, where that is known. */
  progress?: number;
}

export interface JobControl {
  signal: AbortSignal;
  /** Another job has taken over, so this one's outcome must not be shown. */
  isReplaced: () => boolean;
  report: (progress: number) => void;
}

export interface Jobs {
  /** Cancels the job under way, if there is one. */
  start: (kind: Job['kind'], work: (control: JobControl) => Promise<void>) => Promise<void>;
  stop: () => void;
}

/** One Run, Check or search for survivors at a time. */
export function useJobs(): [Job | undefined, Jobs] {
  const [job, setJob] = useState<Job>();
  const current = useRef<AbortController>(undefined);

  const jobs = useMemo<Jobs>(
    () => ({
      async start(kind, work) {
        current.current?.abort();
        const controller = (current.current = new AbortController());
        const isReplaced = (): boolean => current.current !== controller;
        const report = (progress: number): void => {
          if (!isReplaced()) setJob({ kind, progress });
        };
        setJob({ kind });
        try {
          await work({ signal: controller.signal, isReplaced, report });
        } finally {
          if (!isReplaced()) {
            current.current = undefined;
            setJob(undefined);
          }
        }
      },
      stop: () => current.current?.abort(),
    }),
    [],
  );
  return [job, jobs];
}
