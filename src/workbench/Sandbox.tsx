import type { ReactNode } from 'react';
import type { SandboxProps } from './types.ts';

export default function Sandbox({ libraries }: SandboxProps): ReactNode {
  return <div className="wb">{libraries.join(', ')}</div>;
}
