import { useState, type ReactNode } from 'react';
import type { Bench } from '../state/use-bench.ts';
import { useWorkspaceState } from '../state/use-workspace.ts';
import { Button } from '../ui/Button.tsx';
import { useTranslate } from '../ui/translate.ts';
import { MAX_SHARED_FILES, MAX_SHARED_KB, toFragment } from './share-link.ts';

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no clipboard without HTTPS or permission. The link can be copied by hand.
    return false;
  }
}

export function ShareButton({ bench }: { bench: Bench }): ReactNode {
  const t = useTranslate();
  const files = useWorkspaceState(bench.workspace, (state) => state.files);
  const [shared, setShared] = useState<{ of: unknown; url?: string; message: string }>();

  async function share(): Promise<void> {
    const fragment = await toFragment(bench.workspace.texts());
    const url = fragment && location.origin + location.pathname + fragment;
    const message = url
      ? t((await copy(url)) ? 'share.copied' : 'share.copy')
      : t('share.tooLarge', { size: MAX_SHARED_KB, files: MAX_SHARED_FILES });
    setShared({ of: files, url, message });
    bench.announce(message);
  }

  return (
    <>
      <Button icon="link" disabled={!bench.ready} onClick={share}>
        {t('share')}
      </Button>
      {shared?.of === files && (
        <div className="wb-share">
          <span>{shared.message}</span>
          {shared.url && (
            <input
              readOnly
              aria-label={t('share.link')}
              value={shared.url}
              onFocus={(event) => event.target.select()}
            />
          )}
        </div>
      )}
    </>
  );
}
