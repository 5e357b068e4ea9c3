import type { ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';

interface NoticeProps {
  tone: 'info' | 'pass' | 'warn' | 'fail';
  icon?: IconName;
  title?: string;
  children?: ReactNode;
  actions?: ReactNode;
  /** Read out when it appears. Not for results, which are announced as a whole. */
  announce?: boolean;
}

export function Notice({ tone, icon, title, children, actions, announce }: NoticeProps): ReactNode {
  return (
    <div className={`wb-notice wb-tone-${tone}`} role={announce ? 'alert' : undefined}>
      <Icon name={icon ?? (tone === 'info' ? 'info' : 'warning')} />
      <div className="wb-notice-text">
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {actions && <div className="wb-actions">{actions}</div>}
    </div>
  );
}
