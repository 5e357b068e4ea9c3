import { useState, type ReactNode } from 'react';
import { usePage } from './Frame.tsx';

interface Props {
  submit: string;
  onSubmit: (fields: FormData) => Promise<unknown>;
  onCancel?: () => void;
  children: ReactNode;
}

/** Keeps what was typed when the server refuses it, and sends once however often it is pressed. */
export function Form({ submit, onSubmit, onCancel, children }: Props): ReactNode {
  const { t, act } = usePage();
  const [busy, setBusy] = useState(false);
  return (
    <form
      className="team-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (busy) return;
        const fields = new FormData(event.currentTarget);
        setBusy(true);
        void act(() => onSubmit(fields).finally(() => setBusy(false)));
      }}
    >
      {children}
      <div className="team-tools">
        <button className="button primary">{submit}</button>
        {onCancel && (
          <button className="button" type="button" onClick={onCancel}>
            {t('team.cancel')}
          </button>
        )}
      </div>
    </form>
  );
}
