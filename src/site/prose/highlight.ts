import type { Element, ElementContent } from 'hast';
import {
  bundledLanguages,
  createHighlighter,
  type BundledLanguage,
  type BundledTheme,
} from 'shiki';
import { element } from './hast.ts';
import { SYNTAX_THEME, syntaxClass } from './syntax-theme.ts';

const highlighter = await createHighlighter({ themes: [SYNTAX_THEME], langs: [] });

// `dev` renders the whole course on every save, and nearly every block is as it was.
const rendered = new Map<string, ElementContent[]>();

const isBundled = (language: string): language is BundledLanguage =>
  Object.hasOwn(bundledLanguages, language);

export async function loadLanguages(languages: string[]): Promise<void> {
  const loaded = highlighter.getLoadedLanguages();
  const missing = [...new Set(languages)].filter(isBundled).filter((l) => !loaded.includes(l));
  if (missing.length > 0) await highlighter.loadLanguage(...missing);
}

function colourTokens(code: string, lang: BundledLanguage): ElementContent[] {
  // With a time limit, a busy machine would leave the rest of a line uncoloured.
  const options = { lang, theme: SYNTAX_THEME.name as BundledTheme, tokenizeTimeLimit: 0 };
  const parts = highlighter.codeToTokensBase(code, options).flatMap((line, index) => [
    ...(index > 0 ? ['\n'] : []),
    ...line.map(({ content, color }) => {
      const className = syntaxClass(color);
      return className ? element('span', { className: [className] }, [content]) : content;
    }),
  ]);
  return element('code', {}, parts).children;
}

const DIFF_LINES = { fail: /^-/, pass: /^\+/ };
const JEST_LINES = {
  fail: /^\s*(✕|●|FAIL\b|Received\b[^:]*:)/,
  pass: /^\s*(✓|PASS\b|Expected\b[^:]*:)/,
};

function colourLines(code: string, marks: typeof DIFF_LINES): ElementContent[] {
  const lines = code.split(/(?<=\n)/).map((line) => {
    const mark = Object.entries(marks).find(([, pattern]) => pattern.test(line));
    return mark ? element('span', { className: [`s-${mark[0]}`] }, [line]) : line;
  });
  return element('code', {}, lines).children;
}

function colour(code: string, language: string): ElementContent[] {
  if (language === 'diff') return colourLines(code, DIFF_LINES);
  return isBundled(language) ? colourTokens(code, language) : colourLines(code, JEST_LINES);
}

/** Call `loadLanguages` first. Text in no known language is coloured as Jest's output. */
export function highlight(code: string, language: string): Element {
  const key = `${language}\n${code}`;
  const children = rendered.get(key) ?? colour(code, language);
  rendered.set(key, children);
  // Focusable, so that a long line can be scrolled by keyboard.
  return element('pre', { tabIndex: 0 }, [element('code', {}, children)]);
}
