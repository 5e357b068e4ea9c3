import { tsxLanguage } from '@codemirror/lang-javascript';
import type { Language } from '@codemirror/language';
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import type { ReactNode } from 'react';

// The editor's own class names, so that one set of colours serves both.
const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'sp-syntax-keyword' },
  { tag: [tags.atom, tags.number, tags.bool], class: 'sp-syntax-static' },
  { tag: [tags.function(tags.variableName), tags.tagName], class: 'sp-syntax-definition' },
  { tag: tags.propertyName, class: 'sp-syntax-property' },
  { tag: tags.literal, class: 'sp-syntax-string' },
  { tag: tags.punctuation, class: 'sp-syntax-punctuation' },
  { tag: tags.comment, class: 'sp-syntax-comment' },
]);

interface HighlightedProps {
  code: string;
  language?: Language;
}

/** Code outside the editor. */
export function Highlighted({ code, language = tsxLanguage }: HighlightedProps): ReactNode {
  const parts: ReactNode[] = [];
  const add = (text: string, className: string): void => {
    parts.push(
      <span key={parts.length} className={className}>
        {text}
      </span>,
    );
  };
  highlightCode(code, language.parser.parse(code), highlighter, add, () => add('\n', ''));
  return parts;
}
