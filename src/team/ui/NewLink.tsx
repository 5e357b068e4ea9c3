import { useRef, useState, type ReactNode } from 'react';
import { formatTime } from '../client/dates.ts';
import type { IssuedLink } from '../types.ts';
import { usePage } from './Frame.tsx';

/** A link that was just made. The server keeps only its hash, so this is the one time it is seen. */
export function NewLink({ link }: { link: IssuedLink }): ReactNode {
  const { t } = usePage();
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link.url);
      setCopied(true);
    } catch {
      // Over plain HTTP there is no clipboard, and the selection is left for the user to copy.
    }
  }

  return (
    <div className="team-notice team-link">
      <input
        ref={field}
        aria-label={t('team.link.label')}
        value={link.url}
        onFocus={(event) => event.target.select()}
        readOnly
        autoFocus
      />
      <button className="button" type="button" onClick={copy}>
        {t(copied ? 'team.link.copied' : 'team.link.copy')}
      </button>
      <p>{t('team.link.shownOnce', { time: formatTime(link.expiresAt) })}</p>
    </div>
  );
}
