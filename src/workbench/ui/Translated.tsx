import { useMemo, type PropsWithChildren, type ReactNode } from 'react';
import { createTranslate, TranslateContext } from './translate.ts';

export function Translated(
  props: PropsWithChildren<{ strings: Record<string, string> }>,
): ReactNode {
  const t = useMemo(() => createTranslate(props.strings), [props.strings]);
  return <TranslateContext value={t}>{props.children}</TranslateContext>;
}
