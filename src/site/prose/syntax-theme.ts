import type { ThemeRegistration } from 'shiki';

const SCOPES = {
  comment: ['comment', 'punctuation.definition.comment'],
  keyword: [
    'keyword',
    'storage',
    'variable.language',
    'keyword.operator.new',
    'keyword.operator.expression',
  ],
  string: ['string', 'punctuation.definition.string', 'markup.inline.raw'],
  number: ['constant.numeric', 'constant.language', 'constant.character', 'support.constant'],
  function: ['entity.name.function', 'support.function', 'entity.name.type', 'entity.name.command'],
  property: [
    'variable.other.property',
    'meta.object-literal.key',
    'support.type.property-name',
    'entity.other.attribute-name',
  ],
  punctuation: ['punctuation', 'meta.brace', 'keyword.operator', 'storage.type.function.arrow'],
  tag: ['entity.name.tag', 'support.class.component'],
  plain: ['meta.template.expression', 'meta.embedded'],
};

/** Its colours are the variables of tokens.css, so one rendering serves both themes and matches the editor. */
export const SYNTAX_THEME = {
  name: 'redgreen',
  fg: 'var(--syntax-plain)',
  bg: 'var(--code-bg)',
  settings: Object.entries(SCOPES).map(([kind, scope]) => ({
    scope,
    settings: { foreground: `var(--syntax-${kind})` },
  })),
} satisfies ThemeRegistration;

/** The class for a token of that colour. Plain text needs none. */
export function syntaxClass(colour: string | undefined): string | undefined {
  const kind = colour?.match(/--syntax-(\w+)/)?.[1];
  return kind && kind !== 'plain' ? `s-${kind}` : undefined;
}
