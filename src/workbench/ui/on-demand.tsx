import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { Loading } from './Loading.tsx';

/** Like `React.lazy`, but a failed download offers a retry and leaves the editor standing. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let cached: { default: ComponentType<Props> } | undefined;

  return function OnDemand(props: Props): ReactNode {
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
    return <Loading onRetry={failed ? () => setFailed(false) : undefined} />;
  };
}
