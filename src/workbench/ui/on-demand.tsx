import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { DownloadFailed } from './DownloadFailed.tsx';
import { useTranslate } from './translate.ts';

/** Like `React.lazy`, but a failed download offers a retry and leaves the editor standing. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let cached: { default: ComponentType<Props> } | undefined;

  return function OnDemand(props: Props): ReactNode {
    const t = useTranslate();
    const [loaded, setLoaded] = useState(cached);
    const [failed, setFailed] = useState(false);

    useEffect(() => {
      if (loaded || failed) return;
      load().then(
        (module) => setLoaded((cached = module)),
        () => setFailed(true),
      );
    }, [loaded, failed]);

    if (loaded) return <loaded.default {...props} />;
    if (failed) return <DownloadFailed onRetry={() => setFailed(false)} />;
    return <p className="wb-muted wb-padded">{t('loading')}</p>;
  };
}
